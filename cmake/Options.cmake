# Declares the build options. As a subproject, nothing here touches a setting of the parent.

set(PAIRING_CURVES all CACHE STRING "Curves to build: a list of names, or all")
set(PAIRING_CURVE_DIR "" CACHE PATH "An extra folder of generated curves")
set(PAIRING_OPTIMIZE -O2 CACHE STRING "Optimisation flag of the library in every build type but Debug")
option(PAIRING_ASM "Build the adx and ifma back ends where the target has them" ON)
option(PAIRING_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

option(PAIRING_WERROR "Treat warnings as errors" OFF)
option(PAIRING_EMULATE_LANES "Run the ifma back end on emulated lanes, for tests on any processor" OFF)
set(PAIRING_POISON OFF CACHE STRING "Declassification hooks for constant-time checks: OFF, VALGRIND or MSAN")
set_property(CACHE PAIRING_POISON PROPERTY STRINGS OFF VALGRIND MSAN)
set(PAIRING_PREBUILT "" CACHE PATH "A folder with libpairing.a and libpairing.so to use instead of compiling them")
mark_as_advanced(PAIRING_OPTIMIZE PAIRING_EMULATE_LANES PAIRING_POISON PAIRING_PREBUILT)

if(PAIRING_POISON AND NOT PAIRING_POISON MATCHES "^(VALGRIND|MSAN)$")
  message(FATAL_ERROR "PAIRING_POISON is '${PAIRING_POISON}'; it must be OFF, VALGRIND or MSAN.")
endif()

# These hold for this directory and those below it only.
set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests (needs GoogleTest, GMP and nlohmann/json)" ON)
  option(PAIRING_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" OFF)
  set(PAIRING_PUBLIC_VECTORS "" CACHE PATH "Folder of public test vectors; without it their tests are skipped")
  option(PAIRING_REQUIRE_TOOLS "Fail, and do not skip, a test whose tool is missing" OFF)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
