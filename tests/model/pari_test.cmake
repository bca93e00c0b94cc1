# Adds a Python unit test of the current folder, on an interpreter that has cypari2.
include_guard()

find_program(PAIRING_PARI_PYTHON python3 HINTS /usr/bin DOC "A Python 3.11 or later that has cypari2")

function(pairing_add_pari_test name target)
  execute_process(COMMAND ${PAIRING_PARI_PYTHON} -c "import cypari2, tomllib" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    pairing_add_skipped_test(${name} "it needs Python 3.11 with cypari2")
    return()
  endif()
  add_test(NAME ${name} COMMAND ${PAIRING_PARI_PYTHON} -B -m unittest -v ${target}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set(environment PYTHONPATH=${PROJECT_SOURCE_DIR}/curves/derive PAIRING_PUBLIC_VECTORS=${PAIRING_PUBLIC_VECTORS})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endfunction()
