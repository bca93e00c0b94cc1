// mcl's pairing on the curve BENCH_MCL_CURVE, with affine inputs. mcl keeps its curve in global state, so each curve
// has its own copy of mcl, hidden in its own shared library with this file.
#include <mcl/bn.h>

#include "../registry.hpp"

namespace bench {
namespace {

Task pair() {
  mclBnG1 p;
  mclBnG2 q;
  require(mclBn_init(BENCH_MCL_CURVE, MCLBN_COMPILED_TIME_VAR) == 0, "starting mcl (check its MCL_FP_BIT)");
  require(mclBnG1_hashAndMapTo(&p, "p", 1) == 0 && mclBnG2_hashAndMapTo(&q, "q", 1) == 0, "hashing with mcl");
  mclBnG1_normalize(&p, &p);
  mclBnG2_normalize(&q, &q);
  return [p, q, out = mclBnGT()]() mutable { mclBn_pairing(&out, &p, &q); };
}

[[maybe_unused]] const bool kRegistered = [] {
  add(BENCH_CURVE_NAME "/pair/mcl", pair);
  return true;
}();

}  // namespace
}  // namespace bench
