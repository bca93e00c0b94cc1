// Repeatable inputs for the benchmarks of the curve PAIRING_CURVE, made through the C API.
#pragma once

#include <array>
#include <string>
#include <vector>

#include PAIRING_CURVE_HEADER
#include "registry.hpp"

#define BENCH_JOIN_(curve, name) pairing_##curve##_##name
#define BENCH_JOIN(curve, name) BENCH_JOIN_(curve, name)
#define BENCH_STRING_(curve) #curve
#define BENCH_STRING(curve) BENCH_STRING_(curve)

// C_(pair) is pairing_<curve>_pair.
#define C_(name) BENCH_JOIN(PAIRING_CURVE, name)

namespace bench::PAIRING_CURVE {

using Scalar = C_(scalar);
using G1 = C_(g1);
using G2 = C_(g2);
using Gt = C_(gt);
using Miller = C_(miller);
using Bytes = std::vector<uint8_t>;

inline constexpr uint8_t kTag[] = "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";
inline constexpr size_t kTagLength = sizeof kTag - 1;
inline constexpr std::array<uint8_t, 32> kMessage = {'b', 'e', 'n', 'c', 'h'};

inline const pairing_curve_info& info() { return *pairing_curve_by_name(BENCH_STRING(PAIRING_CURVE)); }

inline std::string name_of(const std::string& operation) { return BENCH_STRING(PAIRING_CURVE) "/" + operation; }

inline void require_ok(pairing_status status) { require(status == PAIRING_OK, pairing_status_string(status)); }

// A scalar of full length that depends only on `seed`.
inline Scalar scalar(uint64_t seed) {
  Scalar out;
  require_ok(C_(scalar_hash)(&out, reinterpret_cast<const uint8_t*>(&seed), sizeof seed, kTag, kTagLength));
  return out;
}

inline std::vector<Scalar> scalars(size_t n) {
  std::vector<Scalar> out(n);
  for (size_t i = 0; i < n; ++i) out[i] = scalar(i);
  return out;
}

template <class Point>
std::vector<Point> points(size_t n, void (*mul_generator)(Point*, const Scalar*)) {
  std::vector<Point> out(n);
  for (size_t i = 0; i < n; ++i) {
    const Scalar multiple = scalar(~i);
    mul_generator(&out[i], &multiple);
  }
  return out;
}

inline std::vector<G1> g1_points(size_t n) { return points(n, C_(g1_mul_generator)); }
inline std::vector<G2> g2_points(size_t n) { return points(n, C_(g2_mul_generator)); }

inline Miller unreduced_pairing() {
  Miller out;
  C_(miller_loop)(&out, g1_points(1).data(), g2_points(1).data(), 1);
  return out;
}

inline Bytes compressed(const G1& point) {
  Bytes out(info().g1_compressed_bytes);
  C_(g1_encode_compressed)(out.data(), &point);
  return out;
}

inline Bytes compressed(const G2& point) {
  Bytes out(info().g2_compressed_bytes);
  C_(g2_encode_compressed)(out.data(), &point);
  return out;
}

inline Bytes uncompressed(const G1& point) {
  Bytes out(info().g1_uncompressed_bytes);
  C_(g1_encode_uncompressed)(out.data(), &point);
  return out;
}

// A BLS public key in G1 and its signature on kMessage in G2, both compressed.
struct Signed {
  Bytes key, signature;
};

inline Signed signed_message() {
  const Scalar secret = scalar(0);
  G1 key;
  G2 signature;
  C_(g1_mul_generator)(&key, &secret);
  require_ok(C_(g2_hash)(&signature, kMessage.data(), kMessage.size(), kTag, kTagLength));
  C_(g2_mul)(&signature, &signature, &secret);
  return {compressed(key), compressed(signature)};
}

}  // namespace bench::PAIRING_CURVE
