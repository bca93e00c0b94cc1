# Refuses a target that the library cannot serve, and sets PAIRING_BACKENDS to the back ends that this one can have.

include(CheckCXXSourceCompiles)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  message(FATAL_ERROR "libpairing needs GCC or Clang, for their optimiser barriers and 128-bit integers. "
                      "This compiler is ${CMAKE_CXX_COMPILER_ID} (${CMAKE_CXX_COMPILER}).")
endif()

function(pairing_check_source result source)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_source_compiles("${source}" ${result})
endfunction()

pairing_check_source(PAIRING_TARGET_HAS_INT128 "__extension__ unsigned __int128 product;")
if(NOT PAIRING_TARGET_HAS_INT128)
  message(FATAL_ERROR "libpairing needs a 64-bit target with unsigned __int128, and this target has none.")
endif()

pairing_check_source(PAIRING_TARGET_IS_X86_64_ELF "
  #if !defined(__x86_64__) || !defined(__LP64__) || !defined(__ELF__)
  #error
  #endif")

set(PAIRING_BACKENDS portable)
if(PAIRING_ASM AND PAIRING_TARGET_IS_X86_64_ELF)
  find_program(PAIRING_NASM nasm DOC "The NASM assembler")
  if(PAIRING_POISON STREQUAL "MSAN")
    list(APPEND PAIRING_BACKENDS ifma) # MemorySanitizer cannot follow values through assembly.
  elseif(PAIRING_NASM)
    list(APPEND PAIRING_BACKENDS adx ifma)
  else()
    message(WARNING "NASM was not found, so libpairing gets only its portable back end, which is several times slower. "
                    "Install nasm, or pass -DPAIRING_ASM=OFF to silence this.")
  endif()
endif()
if(PAIRING_EMULATE_LANES AND NOT "ifma" IN_LIST PAIRING_BACKENDS)
  list(APPEND PAIRING_BACKENDS ifma)
endif()
