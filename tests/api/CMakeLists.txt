# Tests of the public API. One program holds them all; ctest runs it once for each curve and back end.
# The environment variables PAIRING_TEST_THOROUGH and PAIRING_TEST_SEED are described in fixture.hpp.

if(NOT PAIRING_TESTED_CURVES)
  return()
endif()

add_library(pairing_api_cases OBJECT
  catalogue_test.cpp common_test.cpp decoding_test.cpp encoding_test.cpp ethereum_test.cpp fixture.cpp group_test.cpp
  hash_test.cpp msm_test.cpp pairing_test.cpp scalar_test.cpp stack_test.cpp)
target_link_libraries(pairing_api_cases PUBLIC pairing_test_support GTest::gtest)
target_compile_options(pairing_api_cases PUBLIC -O0)
target_compile_definitions(pairing_api_cases PRIVATE PAIRING_PUBLIC_VECTORS="${PAIRING_PUBLIC_VECTORS}"
  PAIRING_CLIENT="$<TARGET_FILE:pairing_api_client>" PAIRING_EXPECTED_VERSION="${PROJECT_VERSION}")
# Most of the time to compile a test goes into GoogleTest's headers, so the files are compiled as one.
set_target_properties(pairing_api_cases PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
  UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  target_compile_definitions(pairing_api_cases PRIVATE PAIRING_WRAP_GETENTROPY)
  target_link_options(pairing_api_cases INTERFACE LINKER:--wrap=getentropy)
endif()
if("bls12_381" IN_LIST PAIRING_CURVES)
  target_sources(pairing_api_cases PRIVATE bls_example_test.cpp wrapper_test.cpp ${PROJECT_SOURCE_DIR}/examples/bls.c)
  target_include_directories(pairing_api_cases PRIVATE ${PROJECT_SOURCE_DIR}/examples)
endif()

function(pairing_add_api_test name program filter)
  add_test(NAME api.${name} COMMAND ${program} --gtest_filter=${filter})
  set_tests_properties(api.${name} PROPERTIES LABELS api SKIP_RETURN_CODE 77)
endfunction()

# The tests of the public vectors get an entry of their own, so that ctest shows when they are skipped.
function(pairing_add_curve_tests program curve backend label)
  pairing_add_api_test(${curve}.${label} ${program} "*/${curve}_${backend}-Public*")
  if(curve MATCHES "^(bls12_381|bn254)$")
    pairing_add_api_test(${curve}.${label}.public ${program} "Public*/${curve}_${backend}")
  endif()
endfunction()

# A client in C99 with no -D flag, which includes the header of every curve and links the shared library.
list(TRANSFORM PAIRING_CURVES REPLACE "(.+)" "#include <pairing/\\1.h>\n" OUTPUT_VARIABLE includes)
set(entries "")
foreach(curve IN LISTS PAIRING_CURVES)
  string(TOUPPER ${curve} upper)
  string(APPEND entries " X(${curve}, ${upper})")
endforeach()
list(JOIN includes "" includes)
file(CONFIGURE OUTPUT built_curves.inc CONTENT "@includes@#define FOR_EACH_CURVE(X)@entries@\n" @ONLY)
add_executable(pairing_api_client client.c)
target_include_directories(pairing_api_client PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(pairing_api_client PRIVATE -pedantic-errors)
target_link_libraries(pairing_api_client PRIVATE pairing::shared)

add_executable(pairing_api_tests main.cpp)
target_link_libraries(pairing_api_tests PRIVATE pairing_api_cases)
add_dependencies(pairing_api_tests pairing_api_client)

pairing_add_api_test(common pairing_api_tests "*-*/*")
foreach(curve IN LISTS PAIRING_TESTED_CURVES)
  foreach(backend IN LISTS PAIRING_BACKENDS)
    pairing_add_curve_tests(pairing_api_tests ${curve} ${backend} ${backend})
  endforeach()
endforeach()

# The ifma back end on emulated lanes, for processors without it, on a curve of each shape: over Fp2, odd degree with
# a twist, a trinomial, and a != 0. These objects define the same symbols as the library's, and are linked before it.
set(emulated ${PAIRING_TESTED_CURVES})
list(FILTER emulated INCLUDE REGEX "^(bls12_381|e9|e11|e16)$")
if(emulated AND "ifma" IN_LIST PAIRING_BACKENDS AND NOT PAIRING_EMULATE_LANES)
  add_executable(pairing_api_tests_emulated main.cpp)
  target_link_libraries(pairing_api_tests_emulated PRIVATE pairing_api_cases)
  list(JOIN emulated " " names)
  target_compile_definitions(pairing_api_tests_emulated PRIVATE PAIRING_EMULATED_CURVES="${names}")
  foreach(curve IN LISTS emulated)
    pairing_add_instance(pairing_api_tests_emulated ${PROJECT_SOURCE_DIR}/src/api/operations.cpp
      CURVE ${curve} BACKEND ifma EMULATE_LANES)
    pairing_add_curve_tests(pairing_api_tests_emulated ${curve} ifma emulated)
  endforeach()
endif()

# Emulated lanes do not have the real code's stack frames, so those are read from the disassembly.
if("ifma" IN_LIST PAIRING_BACKENDS AND NOT PAIRING_EMULATE_LANES AND CMAKE_BUILD_TYPE STREQUAL "Release"
   AND NOT PAIRING_POISON AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize|-flto")
  find_package(Python3 3.10 COMPONENTS Interpreter)
  find_program(PAIRING_GNU_OBJDUMP objdump)
  if(Python3_FOUND AND PAIRING_GNU_OBJDUMP)
    add_test(NAME api.ifma_stack COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/ifma_stack.py
      ${PAIRING_GNU_OBJDUMP} ${CMAKE_AR} $<TARGET_FILE:pairing::static> ${PAIRING_TESTED_CURVES})
    set_tests_properties(api.ifma_stack PROPERTIES LABELS api)
  else()
    pairing_add_skipped_test(api.ifma_stack "it needs Python 3.10 and objdump")
  endif()
endif()
