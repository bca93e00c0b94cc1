# Tests of the library as it is released: its binaries, its packages, other processors, and the code in the docs.
# They are Python unit tests, which read what they need to know about this build from settings.json.

find_package(Python3 3.10 COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  pairing_add_skipped_test(release "Python 3.10 was not found")
  return()
endif()

# pairing_add_release_tests(<file without .py> <test case>...)
function(pairing_add_release_tests module)
  foreach(case IN LISTS ARGN)
    add_test(NAME release.${case} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${module}.py ${case})
    set_tests_properties(release.${case} PROPERTIES LABELS release SKIP_RETURN_CODE 77
      ENVIRONMENT PAIRING_TEST_SETTINGS=${CMAKE_CURRENT_BINARY_DIR}/$<CONFIG>/settings.json)
  endforeach()
endfunction()

file(READ settings.json.in settings)
string(CONFIGURE "${settings}" settings @ONLY)
file(GENERATE OUTPUT $<CONFIG>/settings.json CONTENT "${settings}")

pairing_add_release_tests(test_layers Layers)

# An instrumented library needs its runtime, so it is not the one that is released.
if(PAIRING_POISON OR CMAKE_CXX_FLAGS MATCHES "-fsanitize|--coverage" OR CMAKE_CROSSCOMPILING
   OR NOT CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  pairing_add_skipped_test(release.Binaries "this build is instrumented, cross-compiled or not ELF")
  return()
endif()

pairing_add_release_tests(test_abi Abi)
pairing_add_release_tests(test_binaries SharedLibrary StaticLibrary Hardening)
pairing_add_release_tests(test_platforms StoredValues)
pairing_add_release_tests(test_docs Docs)
pairing_add_release_tests(test_consumers Subproject)
set_tests_properties(release.Subproject PROPERTIES COST 40) # The long tests start first.
pairing_add_release_tests(test_configure Configure)
if(PAIRING_INSTALL AND NOT PAIRING_PREBUILT)
  pairing_add_release_tests(test_consumers Installed Packages)
  set_tests_properties(release.Installed release.Packages PROPERTIES RESOURCE_LOCK install_manifest)
else()
  pairing_add_skipped_test(release.Installed "this build has no install rules")
endif()
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  pairing_add_release_tests(test_binaries Size)
endif()
if(PAIRING_TARGET_IS_X86_64_ELF)
  pairing_add_release_tests(test_platforms OlderProcessors Aarch64 S390x)
  set_tests_properties(release.OlderProcessors release.Aarch64 release.S390x PROPERTIES COST 40)
  if("ifma" IN_LIST PAIRING_BACKENDS AND NOT PAIRING_EMULATE_LANES)
    pairing_add_release_tests(test_binaries NewerInstructions)
  endif()
endif()

# The tests compile answers.c themselves. This target only shows it to clang-tidy and to editors.
list(GET PAIRING_CURVES 0 curve)
add_library(pairing_answers OBJECT EXCLUDE_FROM_ALL answers.c)
target_link_libraries(pairing_answers PRIVATE pairing::static)
target_compile_definitions(pairing_answers PRIVATE ANSWERS_CURVE=${curve} ANSWERS_HEADER="pairing/${curve}.h")
