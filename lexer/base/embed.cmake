# slp_embed(TARGET NAME FILE...) adds `const EmbeddedFile NAME[]`, with the files' text, to TARGET.
# The build runs this same file as a script to write that array.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(slp_embed target name)
    set(output "${CMAKE_CURRENT_BINARY_DIR}/${name}.c")
    list(TRANSFORM ARGN PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/" OUTPUT_VARIABLE files)
    add_custom_command(
      OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" "-DNAME=${name}" "-DFILES=${files}" "-DOUTPUT=${output}"
              -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      DEPENDS ${files} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      VERBATIM)
    target_sources(${target} PRIVATE "${output}")
  endfunction()
  return()
endif()

set(code "#include \"lexer/base/embedded.h\"\n")
set(entries "")
foreach(file IN LISTS FILES)
  get_filename_component(name "${file}" NAME)
  string(MAKE_C_IDENTIFIER "${name}" array)
  file(READ "${file}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND code "static const unsigned char ${array}[] = {${bytes}0};\n")
  string(APPEND entries "{\"${name}\", (const char *)${array}},")
endforeach()
file(WRITE "${OUTPUT}" "${code}const EmbeddedFile ${NAME}[] = {${entries}{NULL, NULL}};\n")
