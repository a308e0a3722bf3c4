# The back end, as the module lib/slp/llvm.so. SLP_LLVM says whether to build it.
#
# This asks llvm-config and not find_package(LLVM), where a version is an exact match and not a
# minimum, and which stops with an error if any of LLVM's many optional parts is missing.

# Sets llvm_version, llvm_headers and llvm_library, if `config` has all that the back end needs.
function(slp_try_llvm config)
  execute_process(COMMAND "${config}" --version --includedir --libfiles --link-shared core
                  OUTPUT_VARIABLE answer RESULT_VARIABLE failed ERROR_QUIET)
  if(failed OR NOT answer MATCHES "^([0-9.]+)[^\n]*\n([^\n]+)\n([^\n]+)")
    return()
  endif()
  if(CMAKE_MATCH_1 VERSION_GREATER_EQUAL 14 AND EXISTS "${CMAKE_MATCH_2}/llvm-c/Core.h")
    set(llvm_version "${CMAKE_MATCH_1}" PARENT_SCOPE)
    set(llvm_headers "${CMAKE_MATCH_2}" PARENT_SCOPE)
    # Past the links of the development package, which an installation must not depend on.
    file(REAL_PATH "${CMAKE_MATCH_3}" library)
    set(llvm_library "${library}" PARENT_SCOPE)
  endif()
endfunction()

set(LLVM_CONFIG "" CACHE STRING "The llvm-config of the LLVM to use; empty to search for one")
if(LLVM_CONFIG)
  set(candidates "${LLVM_CONFIG}")
elseif(LLVM_DIR) # PREFIX/lib/cmake/llvm, which is how other projects are told
  set(candidates "${LLVM_DIR}/../../../bin/llvm-config")
else()
  set(candidates llvm-config /opt/homebrew/opt/llvm/bin/llvm-config
                 /usr/local/opt/llvm/bin/llvm-config)
  foreach(version RANGE 14 30)
    list(INSERT candidates 1 llvm-config-${version})
  endforeach()
endif()

set(llvm_version "")
foreach(config IN LISTS candidates)
  if(SLP_LLVM AND NOT llvm_version)
    slp_try_llvm("${config}")
  endif()
endforeach()

if(NOT llvm_version)
  if(SLP_LLVM AND (NOT SLP_LLVM STREQUAL AUTO OR LLVM_CONFIG))
    message(FATAL_ERROR "The back end needs the headers and shared library of LLVM 14 or newer. "
                        "Install them (apt-get install llvm-dev), name their llvm-config with "
                        "-DLLVM_CONFIG=FILE, or configure with -DSLP_LLVM=OFF.")
  endif()
  message(STATUS "LLVM back end: left out")
  return()
endif()
message(STATUS "LLVM back end: LLVM ${llvm_version}")

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(slp_llvm MODULE ${sources})
slp_embed(slp_llvm runtime_files runtime/arithmetic.ll runtime/hosted.ll runtime/standalone.ll)
target_compile_definitions(slp_llvm PRIVATE SLP_VERSION="${PROJECT_VERSION}")
target_include_directories(slp_llvm SYSTEM PRIVATE "${llvm_headers}")
target_link_libraries(slp_llvm PRIVATE slp_base "${llvm_library}")
set_target_properties(slp_base slp_llvm PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                   C_VISIBILITY_PRESET hidden)

# slpc looks for it in ../lib/slp, in the build tree as in an installation.
set_target_properties(slp_llvm PROPERTIES PREFIX "" OUTPUT_NAME llvm SUFFIX .so
                      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/slp"
                      INSTALL_RPATH_USE_LINK_PATH ON)
