// The C functions of a curve with their struct types erased, so that a test is compiled once for all curves.
#pragma once

#include <pairing/pairing.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace support {

using Constant = void (*)(void*);
using Unary = void (*)(void*, const void*);
using Binary = void (*)(void*, const void*, const void*);
using OverArrays = void (*)(void*, const void*, const void*, size_t);
using Predicate = int (*)(const void*);
using Relation = int (*)(const void*, const void*);
using Hash = pairing_status (*)(void*, const uint8_t*, size_t, const uint8_t*, size_t);

struct Format {
  size_t length;  // 0 where the curve lacks the format
  void (*encode)(uint8_t*, const void*);
  pairing_status (*decode)(void*, const uint8_t*, size_t);
};

struct ScalarFunctions {
  size_t size;
  Format format;
  void (*reduce)(void*, const uint8_t*, size_t);
  void (*from_u64)(void*, uint64_t);
  pairing_status (*random)(void*);
  Hash hash;
  Binary add, sub, mul;
  Unary neg, inv;
  Relation equal;
  Predicate is_zero;
};

// What G1, G2 and GT share, in additive names: in GT, identity is one, add is mul, neg is inv and mul is pow.
struct GroupFunctions {
  size_t size;
  Format uncompressed, compressed;
  Constant identity;
  Predicate is_identity;
  Relation equal;
  Binary add, mul;
  Unary neg;
};

struct PointFunctions : GroupFunctions {
  size_t coordinate_bytes;
  Constant generator;
  Binary sub;
  Unary doubled, mul_generator;
  OverArrays msm;
  size_t (*msm_scratch_size)(size_t);
  pairing_status (*msm_vartime)(void*, const void*, const void*, size_t, void*, size_t);
  Hash hash;
  pairing_status (*from_affine)(void*, const uint8_t*, const uint8_t*, size_t);
  pairing_status (*to_affine)(uint8_t*, uint8_t*, const void*);
};

struct PairingFunctions {
  size_t miller_size;
  Binary pair, miller_mul;
  OverArrays pair_product, miller_loop;
  int (*pair_check)(const void*, const void*, size_t);
  Constant miller_one;
  Unary final_exp;
  size_t (*g2_prepared_size)();
  pairing_status (*g2_prepare)(void*, size_t, const void*);
  pairing_status (*miller_loop_prepared)(void*, const void*, const void* const*, size_t);
  pairing_status (*pair_with)(void*, const void*, const void*, pairing_kind, pairing_loop, pairing_final);
};

// The fixed-point multipliers by which the library splits a scalar, as limbs. The tests aim at their rounding
// boundaries.
using Rounding = std::vector<std::span<const uint64_t>>;

struct Binding {
  const char* name;
  ScalarFunctions scalar;
  PointFunctions g1, g2;
  GroupFunctions gt;
  PairingFunctions pairing;

  // What the curve's generated files state.
  const char* pair_power;  // in decimal
  int hash_bits;           // SHA-256 or SHA-512
  size_t scalar_hash_bytes;
  Rounding g1_rounding, g2_rounding;
};

// The curves of this build that have known answers.
const std::vector<Binding>& bindings();

}  // namespace support
