# Tests of curves/derive, and of adding a curve to the library. They are Python unit tests on the system's interpreter,
# which is the one that has cypari2.

find_program(PAIRING_PARI_PYTHON python3 HINTS /usr/bin DOC "A Python 3.11 or later that has cypari2")
find_program(PAIRING_GP gp DOC "The PARI/GP interpreter")
execute_process(COMMAND ${PAIRING_PARI_PYTHON} -c "import cypari2, tomllib" RESULT_VARIABLE failed ERROR_QUIET)
if(failed OR NOT PAIRING_GP OR CMAKE_CROSSCOMPILING)
  pairing_add_skipped_test(curves "it needs Python 3.11 with cypari2, PARI/GP and a native build")
  return()
endif()

set(environment PYTHONPATH=${PROJECT_SOURCE_DIR}/curves/derive GP=${PAIRING_GP} CMAKE=${CMAKE_COMMAND}
    CMAKE_GENERATOR=${CMAKE_GENERATOR} CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER} PAIRING_ASM=${PAIRING_ASM})

foreach(name command constants files new_curve refusals vectors)
  add_test(NAME curves.${name} COMMAND ${PAIRING_PARI_PYTHON} -B -m unittest -v test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(curves.${name} PROPERTIES LABELS curves ENVIRONMENT "${environment}")
endforeach()
