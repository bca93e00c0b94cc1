# pairing_test_support: the C API of every curve behind one interface, and independent models to check it against.

find_path(PAIRING_GMP_INCLUDE_DIR gmpxx.h)
find_library(PAIRING_GMP_LIBRARY gmp)
find_library(PAIRING_GMPXX_LIBRARY gmpxx)
find_package(nlohmann_json 3 QUIET)
if(NOT PAIRING_GMP_INCLUDE_DIR OR NOT PAIRING_GMP_LIBRARY OR NOT PAIRING_GMPXX_LIBRARY OR NOT nlohmann_json_FOUND)
  message(FATAL_ERROR "The tests need GMP and nlohmann/json. Run ./dev test, which installs them, "
                      "or pass -DBUILD_TESTING=OFF.")
endif()
find_package(Threads REQUIRED)

set(includes "")
set(entries "")
set(tested "")
foreach(curve IN LISTS PAIRING_CURVES)
  if(NOT EXISTS ${PROJECT_SOURCE_DIR}/tests/vectors/pairings/${curve}.json)
    message(STATUS "tests/vectors has no known answers for ${curve}, so the tests of the API leave it out")
    continue()
  endif()
  pairing_load_curve(${curve})
  list(APPEND tested ${curve})
  string(APPEND includes "#include <pairing/${curve}.hpp>\n#include \"${curve}.hpp\"\n")
  string(APPEND entries " X(${curve}, \"${CURVE_PAIR_POWER}\")")
endforeach()
set(PAIRING_TESTED_CURVES ${tested} PARENT_SCOPE)
file(CONFIGURE OUTPUT tested_curves.inc CONTENT "@includes@#define PAIRING_FOR_EACH_CURVE(X)@entries@\n" @ONLY)

add_library(pairing_test_support STATIC
  binding.cpp buffer.cpp bytes.cpp curve.cpp field.cpp group.cpp json.cpp point_model.cpp stack.cpp xmd.cpp)
target_include_directories(pairing_test_support
  PUBLIC ${PROJECT_SOURCE_DIR}/tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(pairing_test_support SYSTEM PUBLIC ${PAIRING_GMP_INCLUDE_DIR})
target_compile_definitions(pairing_test_support PRIVATE PAIRING_VECTORS="${PROJECT_SOURCE_DIR}/tests/vectors")
target_link_libraries(pairing_test_support
  PUBLIC pairing::static pairing_internals ${PAIRING_GMPXX_LIBRARY} ${PAIRING_GMP_LIBRARY} Threads::Threads
  PRIVATE nlohmann_json::nlohmann_json)
# The tests spend their time in the library and in GMP, so optimising them would only slow the build.
target_compile_options(pairing_test_support PRIVATE -O0)
set_target_properties(pairing_test_support PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
  UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
