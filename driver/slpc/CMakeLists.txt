# All but main() is a library, for the tests and the fuzzer.
file(GLOB sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
add_library(slp_compiler STATIC ${sources})
target_link_libraries(slp_compiler PUBLIC slp_parser slp_explain slp_driver ${CMAKE_DL_LIBS})

add_executable(slpc main.c)
target_link_libraries(slpc PRIVATE slp_compiler)
if(TARGET slp_llvm)
  add_dependencies(slpc slp_llvm)
endif()
add_executable(slp::slpc ALIAS slpc)
