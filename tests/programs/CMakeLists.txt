# The straight-line programs: those in curves/generated on real elements, and the code that derives them.

include(../model/pari_test.cmake)

pairing_add_pari_test(programs.generated test_generated)
pairing_add_pari_test(programs.derivation test_derivation)
