# The PARI/GP model, run through cypari2: against the pinned files, and against public vectors.

include(pari_test.cmake)

pairing_add_pari_test(model.pinned test_model.Pinned)
if(PAIRING_PUBLIC_VECTORS)
  pairing_add_pari_test(model.public test_model.Public)
else()
  add_test(NAME model.public COMMAND ${CMAKE_COMMAND} -E echo "Skipped: PAIRING_PUBLIC_VECTORS is not set")
  set_tests_properties(model.public PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endif()
