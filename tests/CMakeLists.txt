find_library(CMOCKA_LIBRARY cmocka)
find_program(FLEX_EXECUTABLE flex)
if(NOT CMOCKA_LIBRARY OR NOT FLEX_EXECUTABLE)
  message(FATAL_ERROR "The tests need cmocka and flex. Run ./dev test, which installs them, "
                      "or configure with -DBUILD_TESTING=OFF.")
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

# slp_c_test(FILE LIBRARY...): a cmocka program. unit/regex.c becomes the test unit/regex.
function(slp_c_test file)
  string(REGEX REPLACE "\\.c$" "" name "${file}")
  string(MAKE_C_IDENTIFIER "${name}" target)
  add_executable(${target} "${file}")
  target_link_libraries(${target} PRIVATE ${ARGN} "${CMOCKA_LIBRARY}")
  add_test(NAME ${name} COMMAND ${target})
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

# slp_shell_test(FILE ARGUMENT...): a script that begins by reading support/check.sh.
function(slp_shell_test file)
  string(REGEX REPLACE "\\.sh$" "" name "${file}")
  add_test(NAME ${name} COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/${file}" ${ARGN})
  set(environment "SLP_SOURCE=${PROJECT_SOURCE_DIR}" "SLP_BUILD=${PROJECT_BINARY_DIR}"
                  "CC=${CMAKE_C_COMPILER}" "CFLAGS=${CMAKE_C_FLAGS}")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77
                                          TIMEOUT 1800)
endfunction()

slp_shell_test(unit/layers.sh)

# Each part of the product lists its tests in a file of its own.
file(GLOB parts CONFIGURE_DEPENDS *.cmake)
foreach(part IN LISTS parts)
  include("${part}")
endforeach()
