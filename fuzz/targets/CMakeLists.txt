# The fuzz targets. With PAIRING_FUZZ they link libFuzzer; in a build with tests they replay their seeds.

set(PAIRING_FUZZ OFF CACHE STRING "Instrument the library for the fuzzers: OFF, SANITIZE or TRACE")
mark_as_advanced(PAIRING_FUZZ)
set(coverage -fsanitize-coverage=inline-8bit-counters,pc-table)

add_library(fuzz_driver OBJECT EXCLUDE_FROM_ALL driver.cpp)
target_link_libraries(fuzz_driver PRIVATE pairing_harness_headers)
target_compile_definitions(fuzz_driver PRIVATE PAIRING_SEEDS="${PROJECT_SOURCE_DIR}/fuzz/seeds"
  $<$<BOOL:${PAIRING_FUZZ}>:PAIRING_LIBFUZZER>)

function(pairing_add_fuzz_target name)
  pairing_add_harness_program(fuzz_${name} ${name}.cpp $<TARGET_OBJECTS:fuzz_driver> ${ARGN})
  target_link_options(fuzz_${name} PRIVATE $<$<BOOL:${PAIRING_FUZZ}>:-fsanitize=fuzzer>)
endfunction()

pairing_add_fuzz_target(trace ../harness/planted.cpp)
if(PAIRING_FUZZ STREQUAL "TRACE")
  set(hooks ${coverage},trace-pc,no-prune -fsanitize=kernel-address -mllvm=-asan-instrumentation-with-call-threshold=0
      -mllvm=-asan-stack=0 -mllvm=-asan-globals=0)
  target_compile_options(pairing_objects PRIVATE ${hooks})
  set_source_files_properties(../harness/planted.cpp PROPERTIES COMPILE_OPTIONS "${hooks}")
  target_link_options(fuzz_trace PRIVATE
    LINKER:--wrap=__sanitizer_cov_trace_pc,--wrap=memcpy,--wrap=memmove,--wrap=memset)
elseif(PAIRING_FUZZ STREQUAL "SANITIZE")
  target_compile_options(pairing_objects PRIVATE ${coverage})
  add_subdirectory(${PROJECT_SOURCE_DIR}/tests/support support)
endif()

if(NOT TARGET pairing_test_support)
  return()
endif()
foreach(name bytes differential)
  pairing_add_fuzz_target(${name})
  # The support library comes first, and with it its list of curves: those that have known answers.
  set_property(TARGET fuzz_${name} PROPERTY LINK_LIBRARIES pairing_test_support pairing_harness)
  if(PAIRING_FUZZ)
    target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer-no-link)
  elseif("bls12_381" IN_LIST PAIRING_CURVES)
    set_property(TARGET fuzz_${name} PROPERTY EXCLUDE_FROM_ALL OFF)
    add_test(NAME fuzz.${name}.seeds COMMAND fuzz_${name} bls12_381,bn254,e9,e11,e12_1,e16)
    add_test(NAME fuzz.${name}.planted
      COMMAND sh -c "PAIRING_FUZZ_PLANT=1 \"$0\" bls12_381; true" $<TARGET_FILE:fuzz_${name}>)
    set_tests_properties(fuzz.${name}.planted PROPERTIES PASS_REGULAR_EXPRESSION "FAILED.*expected: ")
  endif()
endforeach()
