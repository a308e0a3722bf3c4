# slplex_target(NAME SPEC OUTPUT [COMPILE_FLAGS "FLAG..."] [DEFINES_FILE HEADER])
#
# Like FLEX_TARGET, adds the rule that makes OUTPUT from SPEC, and no target. SPEC is relative to
# the caller's source folder, and OUTPUT and HEADER to its build folder. Sets SLPLEX_<NAME>_OUTPUTS,
# SLPLEX_<NAME>_OUTPUT_HEADER, SLPLEX_<NAME>_INPUT and SLPLEX_<NAME>_DEFINED.
function(slplex_target name spec output)
  cmake_parse_arguments(PARSE_ARGV 3 given "" "COMPILE_FLAGS;DEFINES_FILE" "")
  if(DEFINED given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "slplex_target(${name}) does not know '${given_UNPARSED_ARGUMENTS}'; "
                        "it takes COMPILE_FLAGS and DEFINES_FILE.")
  endif()
  get_filename_component(spec "${spec}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
  get_filename_component(output "${output}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  separate_arguments(flags UNIX_COMMAND "${given_COMPILE_FLAGS}")
  set(outputs "${output}")
  set(header "")
  if(given_DEFINES_FILE)
    get_filename_component(header "${given_DEFINES_FILE}" ABSOLUTE
                           BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    list(APPEND outputs "${header}")
    list(APPEND flags "--header-file=${header}")
  endif()
  list(TRANSFORM outputs REPLACE "[^/]+$" "" OUTPUT_VARIABLE folders)
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${CMAKE_COMMAND}" -E make_directory ${folders}
    COMMAND slp::slplex ${flags} -o "${output}" "${spec}"
    DEPENDS "${spec}" slp::slplex
    COMMENT "Generating the scanner ${name} with slplex"
    VERBATIM)
  set(SLPLEX_${name}_DEFINED TRUE PARENT_SCOPE)
  set(SLPLEX_${name}_INPUT "${spec}" PARENT_SCOPE)
  set(SLPLEX_${name}_OUTPUTS "${outputs}" PARENT_SCOPE)
  set(SLPLEX_${name}_OUTPUT_HEADER "${header}" PARENT_SCOPE)
endfunction()
