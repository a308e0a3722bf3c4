file(GLOB sources CONFIGURE_DEPENDS common/*.c)
add_library(slp_driver STATIC ${sources})
target_link_libraries(slp_driver PUBLIC slp_base)
target_compile_definitions(slp_driver PRIVATE SLP_VERSION="${PROJECT_VERSION}")

add_subdirectory(lesson)
add_subdirectory(explain)
add_subdirectory(slpc)
add_subdirectory(slplex)

if(SLP_INSTALL)
  add_subdirectory(install)
endif()
