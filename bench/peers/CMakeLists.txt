# Adds to pairing_bench_peers each library whose folder is given. They are built beforehand, as static libraries.

set(PAIRING_BLST "" CACHE PATH "blst: the folder with libblst.a and bindings/")
set(PAIRING_MCL_384 "" CACHE PATH "mcl for bls12_381 (MCL_FP_BIT=384): the folder with lib/libmcl.a and include/")
set(PAIRING_MCL_256 "" CACHE PATH "mcl for bn254 (MCL_FP_BIT=256): the folder with lib/libmcl.a and include/")
set(PAIRING_RELIC "" CACHE PATH "RELIC for bls24_509: the prefix with lib/librelic_s.a and include/relic/")

add_executable(pairing_bench_peers)
target_link_libraries(pairing_bench_peers PRIVATE pairing_bench_api)
set_target_properties(pairing_bench_peers PROPERTIES ENABLE_EXPORTS ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

function(pairing_link_peer target library include_dir)
  if(NOT EXISTS ${library})
    message(FATAL_ERROR "${library} does not exist. Build that library first, or clear its setting.")
  endif()
  target_link_libraries(${target} PRIVATE ${library})
  target_include_directories(${target} SYSTEM PRIVATE ${include_dir})
endfunction()

function(pairing_add_mcl curve mcl_curve bits)
  set(folder ${PAIRING_MCL_${bits}})
  if(folder AND curve IN_LIST PAIRING_CURVES)
    set(target pairing_bench_mcl_${bits})
    add_library(${target} SHARED mcl.cpp)
    pairing_link_peer(${target} ${folder}/lib/libmcl.a ${folder}/include)
    target_compile_definitions(${target} PRIVATE
      BENCH_CURVE_NAME="${curve}" BENCH_MCL_CURVE=${mcl_curve} MCL_FP_BIT=${bits} MCL_FR_BIT=256)
    target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
    target_link_options(pairing_bench_peers PRIVATE LINKER:--no-as-needed)
    target_link_libraries(pairing_bench_peers PRIVATE ${target})
  endif()
endfunction()

if(PAIRING_BLST AND "bls12_381" IN_LIST PAIRING_CURVES)
  pairing_add_instance(pairing_bench_peers blst.cpp CURVE bls12_381)
  pairing_link_peer(pairing_bench_peers ${PAIRING_BLST}/libblst.a ${PAIRING_BLST}/bindings)
endif()
pairing_add_mcl(bls12_381 MCL_BLS12_381 384)
pairing_add_mcl(bn254 MCL_BN_SNARK1 256)
if(PAIRING_RELIC AND "bls24_509" IN_LIST PAIRING_CURVES)
  find_library(PAIRING_GMP gmp REQUIRED) # RELIC's assembly presets take their integers from GMP.
  target_sources(pairing_bench_peers PRIVATE relic.cpp)
  pairing_link_peer(pairing_bench_peers ${PAIRING_RELIC}/lib/librelic_s.a ${PAIRING_RELIC}/include/relic)
  target_link_libraries(pairing_bench_peers PRIVATE ${PAIRING_GMP})
  target_link_options(pairing_bench_peers PRIVATE LINKER:-z,noexecstack) # Its assembly lacks the note that says so.
endif()
