# Finds GoogleTest and adds each folder of tests.

find_package(GTest)
if(NOT GTest_FOUND)
  message(FATAL_ERROR "The tests need GoogleTest. Run ./dev test, which installs it, or pass -DBUILD_TESTING=OFF.")
endif()
include(GoogleTest)

# Stands in for tests whose tool is missing, so that CTest lists them as skipped.
function(pairing_add_skipped_test name reason)
  if(PAIRING_REQUIRE_TOOLS)
    message(FATAL_ERROR "The test ${name} cannot run: ${reason}")
  endif()
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "Skipped: ${reason}")
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endfunction()

foreach(folder support api internal curves programs model release)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
