# The checkers. Each links the library of this build; objects that it lists take the place of the library's own.

set(api ${PROJECT_SOURCE_DIR}/src/api)

if(PAIRING_POISON STREQUAL "MSAN")
  pairing_add_harness_program(ct_poison poison.cpp)
  return()
endif()

# ct_poison runs the library as it ships. A function that returns a status must declassify it, so ct_poison_<curve>
# has the C functions of one curve compiled again with that hook, over the same back ends.
find_path(PAIRING_VALGRIND_INCLUDE_DIR valgrind/memcheck.h)
if(PAIRING_VALGRIND_INCLUDE_DIR)
  add_library(ct_poison_main OBJECT EXCLUDE_FROM_ALL poison.cpp)
  target_link_libraries(ct_poison_main PRIVATE pairing_harness_headers)
  pairing_add_harness_program(ct_poison $<TARGET_OBJECTS:ct_poison_main>)
  foreach(curve IN LISTS PAIRING_CURVES)
    add_library(ct_hooked_${curve} OBJECT EXCLUDE_FROM_ALL)
    pairing_add_instance(ct_hooked_${curve} ${api}/functions.cpp CURVE ${curve} DEFINITIONS PAIRING_POISON_VALGRIND)
    pairing_add_harness_program(ct_poison_${curve}
      $<TARGET_OBJECTS:ct_poison_main> $<TARGET_OBJECTS:ct_hooked_${curve}>)
  endforeach()
endif()

pairing_add_harness_program(ct_timing timing.cpp)

# These two are static, so that they also run on an emulated processor with nothing installed.
pairing_add_harness_program(ct_wipe wipe.cpp)
target_link_options(ct_wipe PRIVATE -static)
if(PAIRING_TARGET_IS_X86_64_ELF)
  pairing_add_harness_program(ct_steps steps.cpp)
  target_link_options(ct_steps PRIVATE -static)
  add_library(ct_planted_code MODULE EXCLUDE_FROM_ALL planted_code.cpp)
  target_link_libraries(ct_planted_code PRIVATE pairing_harness_headers)
  target_link_options(ct_planted_code PRIVATE LINKER:-Bsymbolic)

  # The library's objects with their calls resolved, as in libpairing.so, but with every symbol kept.
  file(CONFIGURE OUTPUT empty.c CONTENT "")
  add_library(ct_library MODULE EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/empty.c)
  target_link_libraries(ct_library PRIVATE -Wl,-Bsymbolic,--whole-archive pairing::static -Wl,--no-whole-archive)
endif()

# The sanitizer sees the shared sources, and the C functions and portable back end of two curves.
list(SUBLIST PAIRING_CURVES 0 2 curves)
file(GLOB shared CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/*/*.cpp)
list(REMOVE_ITEM shared ${api}/functions.cpp ${api}/operations.cpp)
pairing_add_harness_program(ct_threads threads.cpp ../harness/planted.cpp ${shared})
foreach(curve IN LISTS curves)
  pairing_add_instance(ct_threads ${api}/functions.cpp CURVE ${curve} OPTIONS -O0)
  pairing_add_instance(ct_threads ${api}/operations.cpp CURVE ${curve} BACKEND portable OPTIONS -O0)
endforeach()
list(JOIN curves , curves)
target_compile_definitions(ct_threads PRIVATE PAIRING_THREAD_CURVES="${curves}" PAIRING_VERSION_STRING="")
target_compile_options(ct_threads PRIVATE -fsanitize=thread)
target_link_options(ct_threads PRIVATE -fsanitize=thread -pthread)
