# The constant-time checkers and the fuzzers. ct.sh and fuzz.sh build and run them; SECURITY.md describes them.

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()

set(includes "")
set(entries "")
foreach(curve IN LISTS PAIRING_CURVES)
  string(APPEND includes "#include <pairing/${curve}.hpp>\n#include \"${curve}.hpp\"\n")
  string(APPEND entries " X(${curve}, \"\")")
endforeach()
file(CONFIGURE OUTPUT tested_curves.inc CONTENT "@includes@#define PAIRING_FOR_EACH_CURVE(X)@entries@\n" @ONLY)

add_library(pairing_harness_headers INTERFACE)
target_include_directories(pairing_harness_headers INTERFACE . ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(pairing_harness_headers INTERFACE pairing_internals)
# The least optimisation that keeps the harness's own copies of a secret off the stack.
target_compile_options(pairing_harness_headers INTERFACE -O1)

# An archive, so that a program can bring its own, instrumented, copy of a member.
add_library(pairing_harness STATIC EXCLUDE_FROM_ALL
  harness/calls.cpp harness/checker.cpp harness/planted.cpp harness/source.cpp
  ${PROJECT_SOURCE_DIR}/tests/support/binding.cpp)
target_include_directories(pairing_harness PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(pairing_harness PUBLIC pairing_harness_headers pairing::static)

function(pairing_add_harness_program name)
  add_executable(${name} EXCLUDE_FROM_ALL ${ARGN})
  target_link_libraries(${name} PRIVATE pairing_harness)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzz)
endfunction()

add_subdirectory(ct)
add_subdirectory(targets)
