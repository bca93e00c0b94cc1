// RELIC's pairing on BLS24-509, with affine inputs.
#include "../registry.hpp"

extern "C" {
#include <relic.h>
}

static_assert(FP_PRIME == 509, "RELIC must be built for BLS24-509");

namespace bench {
namespace {

struct Operands {
  g1_t p;
  g2_t q;
  gt_t out;
};

Task pair() {
  require(core_init() == RLC_OK && pc_param_set_any() == RLC_OK && ep_param_get() == B24_P509, "starting RELIC");
  Operands operands{};
  g1_rand(operands.p);
  g2_rand(operands.q);
  g1_norm(operands.p, operands.p);
  g2_norm(operands.q, operands.q);
  return [operands]() mutable { pc_map(operands.out, operands.p, operands.q); };
}

[[maybe_unused]] const bool kRegistered = [] {
  add("bls24_509/pair/relic", pair);
  return true;
}();

}  // namespace
}  // namespace bench
