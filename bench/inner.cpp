// Benchmarks of what the C API of one curve does not offer by itself: field arithmetic, and the halves of pair_with.
#include <utility>

#include "api/operations.hpp"
#include "field_chains.hpp"
#include "inputs.hpp"

namespace bench::PAIRING_CURVE {
namespace {

using libpairing::tables::PAIRING_CURVE::operations;

constexpr std::pair<const char*, pairing_kind> kKinds[] = {
    {"weil", PAIRING_WEIL},
    {"tate", PAIRING_TATE},
    {"ate", PAIRING_ATE},
    {"twisted_ate", PAIRING_TWISTED_ATE},
    {"optimal_ate", PAIRING_OPTIMAL_ATE},
    {"optimal_twisted_ate", PAIRING_OPTIMAL_TWISTED_ATE},
};
constexpr std::pair<const char*, pairing_loop> kLoops[] = {
    {"miller_binary", PAIRING_MILLER_BINARY},
    {"miller_naf", PAIRING_MILLER_NAF},
    {"boxall_binary", PAIRING_BOXALL_BINARY},
    {"boxall_naf", PAIRING_BOXALL_NAF},
};
constexpr std::pair<const char*, pairing_final> kFinals[] = {
    {"naive", PAIRING_FINAL_NAIVE},
    {"hard_naive", PAIRING_FINAL_HARD_NAIVE},
    {"avanzi_mihailescu", PAIRING_FINAL_AVANZI_MIHAILESCU},
    {"nogami", PAIRING_FINAL_NOGAMI},
    {"scott", PAIRING_FINAL_SCOTT},
};

const FieldChains& chains() {
  switch (libpairing::active_backend()) {
#if defined(PAIRING_HAVE_IFMA)
    case libpairing::Backend::kIfma:
      return kIfmaChains;
#endif
#if defined(PAIRING_HAVE_ADX)
    case libpairing::Backend::kAdx:
      return kAdxChains;
#endif
    default:
      return kPortableChains;
  }
}

// The length makes the conversions at the two ends of a chain negligible.
void add_chain(const std::string& name, Chain FieldChains::*chain, int length) {
  const auto setup = [=]() -> Task {
    Gt start;
    C_(pair)(&start, g1_points(1).data(), g2_points(1).data());
    return [=]() mutable { (chains().*chain)(start.opaque, length); };
  };
  add_on_each_backend(name_of(name), setup, length);
}

Task miller_with(pairing_kind kind, pairing_loop loop) {
  return [=, p = g1_points(1)[0], q = g2_points(1)[0], out = Miller()]() mutable {
    operations().pairing.miller_with(out.opaque, p.opaque, q.opaque, kind, loop);
  };
}

Task final_with(pairing_final method) {
  return [method, f = unreduced_pairing(), out = Gt()]() mutable {
    operations().pairing.final_with(out.opaque, f.opaque, method);
  };
}

[[maybe_unused]] const bool kRegistered = [] {
  add_chain("fp_mul", &FieldChains::fp_mul, 4096);
  add_chain("fp_inv", &FieldChains::fp_inv, 64);
  add_chain("fpk_mul", &FieldChains::fpk_mul, 128);
  add_chain("fpk_inv", &FieldChains::fpk_inv, 16);
  add_chain("frobenius", &FieldChains::frobenius, 128);
  for (const auto& kind : kKinds) {
    const bool twisted = kind.second == PAIRING_TWISTED_ATE || kind.second == PAIRING_OPTIMAL_TWISTED_ATE;
    if (twisted && info().twist_degree < 3) continue;
    for (const auto& loop : kLoops) {
      add_on_each_backend(name_of(std::string("miller_") + kind.first + "_" + loop.first),
                          [=] { return miller_with(kind.second, loop.second); });
    }
  }
  for (const auto& method : kFinals) {
    add_on_each_backend(name_of(std::string("final_") + method.first), [=] { return final_with(method.second); });
  }
  return true;
}();

}  // namespace
}  // namespace bench::PAIRING_CURVE
