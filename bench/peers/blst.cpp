// The benchmarks of api.cpp on blst, with the same points and scalars. Its pairings and sums get affine inputs.
#include <blst.h>

#include "../inputs.hpp"

namespace bench::bls12_381 {
namespace {

constexpr size_t kScalarBits = 255;

void require_success(BLST_ERROR error) { require(error == BLST_SUCCESS, "a call of blst"); }

std::vector<blst_p1_affine> blst_g1_points(size_t n) {
  std::vector<blst_p1_affine> out;
  for (const G1& point : g1_points(n))
    require_success(blst_p1_deserialize(&out.emplace_back(), uncompressed(point).data()));
  return out;
}

std::vector<blst_p2_affine> blst_g2_points(size_t n) {
  std::vector<blst_p2_affine> out;
  for (const G2& point : g2_points(n))
    require_success(blst_p2_uncompress(&out.emplace_back(), compressed(point).data()));
  return out;
}

std::vector<blst_scalar> blst_scalars(size_t n) {
  std::vector<blst_scalar> out;
  for (const Scalar& value : scalars(n)) {
    uint8_t bytes[PAIRING_BLS12_381_SCALAR_BYTES];
    C_(scalar_encode)(bytes, &value);
    blst_scalar_from_bendian(&out.emplace_back(), bytes);
  }
  return out;
}

Task pair() {
  return [p = blst_g1_points(1), q = blst_g2_points(1), out = blst_fp12()]() mutable {
    blst_miller_loop(&out, q.data(), p.data());
    blst_final_exp(&out, &out);
  };
}

// blst reads {array, null} as one contiguous array.
template <size_t kCount>
Task pair_product() {
  return [p = blst_g1_points(kCount), q = blst_g2_points(kCount), out = blst_fp12()]() mutable {
    const blst_p1_affine* const ps[] = {p.data(), nullptr};
    const blst_p2_affine* const qs[] = {q.data(), nullptr};
    blst_miller_loop_n(&out, qs, ps, kCount);
    blst_final_exp(&out, &out);
  };
}

Task g1_mul() {
  blst_p1 p;
  blst_p1_from_affine(&p, blst_g1_points(1).data());
  return [p, s = blst_scalars(1)[0], out = blst_p1()]() mutable { blst_p1_mult(&out, &p, s.b, kScalarBits); };
}

Task g2_mul() {
  blst_p2 q;
  blst_p2_from_affine(&q, blst_g2_points(1).data());
  return [q, s = blst_scalars(1)[0], out = blst_p2()]() mutable { blst_p2_mult(&out, &q, s.b, kScalarBits); };
}

Task g2_hash() {
  return [out = blst_p2()]() mutable { blst_hash_to_g2(&out, kMessage.data(), kMessage.size(), kTag, kTagLength); };
}

Task g2_decode() {
  return [bytes = compressed(g2_points(1)[0]), out = blst_p2_affine()]() mutable {
    require_success(blst_p2_uncompress(&out, bytes.data()));
    require(blst_p2_affine_in_g2(&out), "blst's subgroup check");
  };
}

// blst_core_verify_pk_in_g1 makes both subgroup checks and refuses the identity as a key.
Task bls_verify() {
  return [input = signed_message()] {
    blst_p1_affine key;
    blst_p2_affine signature;
    require_success(blst_p1_uncompress(&key, input.key.data()));
    require_success(blst_p2_uncompress(&signature, input.signature.data()));
    require_success(
        blst_core_verify_pk_in_g1(&key, &signature, true, kMessage.data(), kMessage.size(), kTag, kTagLength));
  };
}

template <size_t kCount>
Task g1_msm() {
  const size_t words = blst_p1s_mult_pippenger_scratch_sizeof(kCount) / sizeof(limb_t);
  return [p = blst_g1_points(kCount), s = blst_scalars(kCount), scratch = std::vector<limb_t>(words)]() mutable {
    const blst_p1_affine* const bases[] = {p.data(), nullptr};
    const byte* const multiples[] = {s[0].b, nullptr};
    blst_p1 out;
    blst_p1s_mult_pippenger(&out, bases, kCount, multiples, kScalarBits, scratch.data());
  };
}

[[maybe_unused]] const bool kRegistered = [] {
  add(name_of("pair/blst"), pair);
  add(name_of("pair_product_64/blst"), pair_product<64>);
  add(name_of("g1_mul/blst"), g1_mul);
  add(name_of("g2_mul/blst"), g2_mul);
  add(name_of("g2_hash/blst"), g2_hash);
  add(name_of("g2_decode/blst"), g2_decode);
  add(name_of("bls_verify/blst"), bls_verify);
  add(name_of("g1_msm_65536/blst"), g1_msm<65536>);
  return true;
}();

}  // namespace
}  // namespace bench::bls12_381
