# The flags of the library, and the functions that compile a source with them for one curve and back end.

set(PAIRING_WARNINGS -Wall -Wextra -Wno-psabi)
if(PAIRING_WERROR)
  list(APPEND PAIRING_WARNINGS -Werror)
endif()
add_compile_options(${PAIRING_WARNINGS})

# pairing_internals: what any code that includes a header under src/ needs.
add_library(pairing_internals INTERFACE)
target_include_directories(pairing_internals INTERFACE
  ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include ${PAIRING_INCLUDE_DIR} ${PAIRING_CURVE_PATH})
# A value is read as its coefficients over any field below it, and as the words of the C API.
target_compile_options(pairing_internals INTERFACE -fno-strict-aliasing)
target_compile_definitions(pairing_internals INTERFACE
  $<$<IN_LIST:adx,${PAIRING_BACKENDS}>:PAIRING_HAVE_ADX>
  $<$<IN_LIST:ifma,${PAIRING_BACKENDS}>:PAIRING_HAVE_IFMA>
  $<$<BOOL:${PAIRING_EMULATE_LANES}>:PAIRING_EMULATE_LANES>
  $<$<BOOL:${PAIRING_POISON}>:PAIRING_POISON_${PAIRING_POISON}>)
if(PAIRING_POISON STREQUAL "MSAN")
  add_compile_options(-fsanitize=memory)
  add_link_options(-fsanitize=memory)
endif()

set(PAIRING_CODE_FLAGS
  -fno-exceptions -fno-rtti -fno-threadsafe-statics -fvisibility=hidden -fvisibility-inlines-hidden -fPIC
  -ffunction-sections -fdata-sections $<$<NOT:$<CONFIG:Debug>>:${PAIRING_OPTIMIZE}>)
if(PAIRING_TARGET_IS_X86_64_ELF)
  list(APPEND PAIRING_CODE_FLAGS -fcf-protection)
endif()
set(PAIRING_IFMA_FLAGS -mavx512f -mavx512dq -mavx512vl -mavx512bw -mavx512ifma -mbmi2)
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  # Clang would turn some scalar loops into gathers and scatters, which the constant-time checks forbid.
  list(APPEND PAIRING_IFMA_FLAGS -fno-vectorize -fno-slp-vectorize)
endif()

# pairing_add_instance(<target> <source> CURVE <name> [BACKEND portable|adx|ifma] [EMULATE_LANES]
#                      [DEFINITIONS <NAME[=value]>...] [OPTIONS <flag>...])
# Adds to `target`, which must be of the current directory, `source` compiled as the library's own sources are for
# that curve and back end. A stub includes the source, so one target can hold many instances of it.
function(pairing_add_instance target source)
  cmake_parse_arguments(PARSE_ARGV 2 arg "EMULATE_LANES" "CURVE;BACKEND" "DEFINITIONS;OPTIONS")
  get_filename_component(source ${source} ABSOLUTE)
  get_filename_component(name ${source} NAME_WE)
  pairing_load_curve(${arg_CURVE})
  set(options ${PAIRING_CODE_FLAGS})
  set(definitions ${arg_DEFINITIONS} PAIRING_CURVE=${arg_CURVE} PAIRING_PRIME_BITS=${CURVE_P_BITS}
      PAIRING_EVEN_K=${CURVE_EVEN_K}
      PAIRING_CURVE_TABLES="${arg_CURVE}.hpp" PAIRING_CURVE_HEADER="pairing/${arg_CURVE}.h")
  string(JOIN _ name ${arg_CURVE} ${name} ${arg_BACKEND})
  if(arg_BACKEND)
    string(TOUPPER ${arg_BACKEND} backend)
    list(APPEND definitions PAIRING_ARITHMETIC_${backend})
  endif()
  if(arg_EMULATE_LANES)
    list(APPEND definitions PAIRING_EMULATE_LANES)
    string(APPEND name _emulated)
  elseif(arg_BACKEND STREQUAL "ifma" AND NOT PAIRING_EMULATE_LANES)
    list(APPEND options ${PAIRING_IFMA_FLAGS})
  endif()
  list(APPEND options ${arg_OPTIONS})

  set(stub ${CMAKE_CURRENT_BINARY_DIR}/instances/${target}/${name}.cpp)
  file(CONFIGURE OUTPUT ${stub} CONTENT "#include \"@source@\"  // NOLINT(bugprone-suspicious-include)\n" @ONLY)
  set_source_files_properties(${stub} PROPERTIES COMPILE_OPTIONS "${options}" COMPILE_DEFINITIONS "${definitions}")
  target_sources(${target} PRIVATE ${stub})
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:pairing_internals>)
endfunction()

# pairing_add_assembly(<target> <bits>)
# Adds to `target` the adx kernels for primes of that size. It does nothing where there are none to add.
# NASM runs as a custom command because enabling it as a language would hand it a parent project's C flags.
function(pairing_add_assembly target bits)
  if(NOT "adx" IN_LIST PAIRING_BACKENDS OR bits LESS_EQUAL 192)
    return()
  endif()
  set(folder ${PROJECT_SOURCE_DIR}/asm/x86_64)
  set(object ${PROJECT_BINARY_DIR}/asm/field_${bits}.o)
  if(NOT TARGET pairing_asm_${bits})
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*)
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/asm)
    add_custom_command(OUTPUT ${object} DEPENDS ${sources} WORKING_DIRECTORY ${folder} VERBATIM
      COMMAND ${PAIRING_NASM} -f elf64 -DBITS=${bits} -I./ $<$<BOOL:${PAIRING_WERROR}>:-Werror> -o ${object} field.asm
      COMMAND_EXPAND_LISTS COMMENT "Assembling the adx kernels for ${bits} bits")
    add_custom_target(pairing_asm_${bits} DEPENDS ${object})
  endif()
  set_source_files_properties(${object} PROPERTIES EXTERNAL_OBJECT ON GENERATED ON)
  target_sources(${target} PRIVATE ${object})
  add_dependencies(${target} pairing_asm_${bits})
endfunction()
