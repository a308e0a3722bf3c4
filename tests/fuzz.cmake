# Each file in fuzz/ is a libFuzzer target, which `./dev fuzz` runs. Other builds only compile them,
# so that they stay in step with the code.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.c)
if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  foreach(source IN LISTS fuzz_sources)
    get_filename_component(name "${source}" NAME_WE)
    add_executable(fuzz_${name} "${source}")
    target_link_libraries(fuzz_${name} PRIVATE slp_compiler slp_gen -fsanitize=fuzzer)
  endforeach()
else()
  add_library(fuzz_sources OBJECT ${fuzz_sources})
endif()
