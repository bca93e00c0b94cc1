# Finds GoogleTest and adds each folder of tests.

find_package(GTest)
if(NOT GTest_FOUND)
  message(FATAL_ERROR "The tests need GoogleTest. Run ./dev test, which installs it, or pass -DBUILD_TESTING=OFF.")
endif()
include(GoogleTest)

foreach(folder support api internal curves programs model release)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
