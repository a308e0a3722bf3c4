cmake_minimum_required(VERSION 3.22)
project(slp VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "A straight-line compiler and the scanner generator behind it")

set(SLP_LEXER slplex CACHE STRING "The generator that builds slpc's scanner: slplex or flex")
set_property(CACHE SLP_LEXER PROPERTY STRINGS slplex flex)
option(SLP_INSTALL "Add the rules that install" ${PROJECT_IS_TOP_LEVEL})
option(SLP_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(SLP_LLVM AUTO CACHE STRING "Build the LLVM back end: ON, OFF, or AUTO if LLVM is found")
  option(BUILD_TESTING "Build the tests, which need cmocka and flex" ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug or Release" FORCE)
  endif()
endif()

include(GNUInstallDirs)
include(lexer/base/embed.cmake)

# These hold for this folder and below, and so leave a parent project alone.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
include_directories("${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}")
add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _DARWIN_C_SOURCE)
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${SLP_WERROR}>:-Werror>)

add_subdirectory(lexer)
add_subdirectory(ast)
add_subdirectory(ast/llvm)
add_subdirectory(parser)
add_subdirectory(driver)

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
