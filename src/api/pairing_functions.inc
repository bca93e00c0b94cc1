// The C functions that compute pairings.
#include <cstring>

#include "api/names.hpp"

namespace libpairing {
namespace {

using Miller = C_(miller);
constexpr size_t kGtWords = sizeof(C_(gt)) / sizeof(uint64_t);
constexpr size_t kMillerWords = sizeof(Miller) / sizeof(uint64_t);
static_assert(kMillerWords == (Curve::kEmbeddingDegree % 2 == 0 ? 1 : 2) * kGtWords);

// A prepared point opens with a word that differs from curve to curve and from back end to back end.
uint64_t prepared_tag() { return Curve::P::kInverse ^ static_cast<uint64_t>(active_backend()); }

bool is_prepared(const void* memory) {
  const uint64_t tag = prepared_tag();
  return memory != nullptr && std::memcmp(memory, &tag, sizeof tag) == 0;
}

pairing_status check_choices(pairing_kind kind, pairing_loop loop, pairing_final method) {
  const auto within = [](int choice, int last) { return choice >= 0 && choice <= last; };
  if (!within(kind, PAIRING_OPTIMAL_TWISTED_ATE) || !within(loop, PAIRING_BOXALL_NAF)) return PAIRING_BAD_ARGUMENT;
  if (kind != PAIRING_WEIL && !within(method, PAIRING_FINAL_SCOTT)) return PAIRING_BAD_ARGUMENT;
  const bool twisted = kind == PAIRING_TWISTED_ATE || kind == PAIRING_OPTIMAL_TWISTED_ATE;
  return twisted && Curve::kTwistDegree < 3 ? PAIRING_UNSUPPORTED : PAIRING_OK;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void C_(pair)(C_(gt) * out, const C_(g1) * p, const C_(g2) * q) { C_(pair_product)(out, p, q, 1); }

void C_(pair_product)(C_(gt) * out, const C_(g1) * p, const C_(g2) * q, size_t n) {
  operations().pairing.pair_product(out->opaque, words_of(p), words_of(q), n);
}

int C_(pair_check)(const C_(g1) * p, const C_(g2) * q, size_t n) {
  C_(gt) product;
  C_(pair_product)(&product, p, q, n);
  return C_(gt_is_one)(&product);
}

void C_(miller_one)(Miller* out) {
  for (size_t at = 0; at < kMillerWords; at += kGtWords) set_to_one(out->opaque + at, kGtWords);
}

void C_(miller_loop)(Miller* out, const C_(g1) * p, const C_(g2) * q, size_t n) {
  operations().pairing.miller_loop(out->opaque, words_of(p), words_of(q), n);
}

void C_(miller_mul)(Miller* out, const Miller* a, const Miller* b) {
  for (size_t at = 0; at < kMillerWords; at += kGtWords) {
    operations().gt.multiply(out->opaque + at, a->opaque + at, b->opaque + at);
  }
}

void C_(final_exp)(C_(gt) * out, const Miller* a) { operations().pairing.final_exponentiation(out->opaque, a->opaque); }

size_t C_(g2_prepared_size)(void) { return sizeof(uint64_t) + operations().pairing.prepared_size; }

pairing_status C_(g2_prepare)(void* prepared, size_t size, const C_(g2) * q) {
  if (prepared == nullptr) return PAIRING_BAD_ARGUMENT;
  const uint64_t tag = prepared_tag();
  if (size < C_(g2_prepared_size)()) {
    std::memset(prepared, 0, size < sizeof tag ? size : sizeof tag);  // whatever it held is no longer a prepared point
    return PAIRING_BAD_ARGUMENT;
  }
  operations().pairing.prepare(static_cast<uint8_t*>(prepared) + sizeof tag, q->opaque);
  std::memcpy(prepared, &tag, sizeof tag);
  return PAIRING_OK;
}

pairing_status C_(miller_loop_prepared)(Miller* out, const C_(g1) * p, const void* const* prepared, size_t n) {
  for (size_t i = 0; i < n; i++) {
    if (prepared != nullptr && is_prepared(prepared[i])) continue;
    C_(miller_one)(out);
    return PAIRING_BAD_ARGUMENT;
  }
  operations().pairing.miller_loop_prepared(out->opaque, words_of(p), prepared, sizeof(uint64_t), n);
  return PAIRING_OK;
}

pairing_status C_(pair_with)(C_(gt) * out, const C_(g1) * p, const C_(g2) * q, pairing_kind kind, pairing_loop loop,
                             pairing_final final_exponentiation) {
  const pairing_status status = check_choices(kind, loop, final_exponentiation);
  if (status != PAIRING_OK) {
    C_(gt_one)(out);
    return status;
  }
  Miller unreduced;
  operations().pairing.miller_with(unreduced.opaque, p->opaque, q->opaque, kind, loop);
  if (kind == PAIRING_WEIL) {
    std::memcpy(out->opaque, unreduced.opaque, sizeof *out);
  } else {
    operations().pairing.final_with(out->opaque, unreduced.opaque, final_exponentiation);
  }
  return PAIRING_OK;
}

}  // extern "C"
#pragma GCC visibility pop
}  // namespace libpairing
