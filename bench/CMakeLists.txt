# Two benchmark programs, which bench/report runs. Both time the C API; pairing_bench adds the library's inner
# operations, and pairing_bench_peers adds other libraries.

find_package(benchmark REQUIRED)

add_library(pairing_bench_api OBJECT registry.cpp)
target_link_libraries(pairing_bench_api PUBLIC pairing::static benchmark::benchmark)
target_compile_definitions(pairing_bench_api PRIVATE
  PAIRING_COMPILER="$<IF:$<CXX_COMPILER_ID:GNU>,GCC,${CMAKE_CXX_COMPILER_ID}> ${CMAKE_CXX_COMPILER_VERSION}")
add_executable(pairing_bench)
target_link_libraries(pairing_bench PRIVATE pairing_bench_api)

# api.cpp and inner.cpp only call the library, so they are optimised just enough to make that cost nothing.
# field_chains.cpp renames the namespace, or the linker would put its copies of templates in place of the library's.
set(chains_portable kPortableChains)
set(chains_adx kAdxChains)
set(chains_ifma kIfmaChains)
foreach(curve IN LISTS PAIRING_CURVES)
  pairing_add_instance(pairing_bench_api api.cpp CURVE ${curve} OPTIONS -Og)
  pairing_add_instance(pairing_bench inner.cpp CURVE ${curve} OPTIONS -Og)
  foreach(backend IN LISTS PAIRING_BACKENDS)
    pairing_add_instance(pairing_bench field_chains.cpp CURVE ${curve} BACKEND ${backend}
      DEFINITIONS BENCH_CHAINS=${chains_${backend}} libpairing=libpairing_copy)
  endforeach()
endforeach()

add_subdirectory(peers)
