// Benchmarks of the C API of one curve: the pairing and its halves, and the other steps of a protocol.
#include "inputs.hpp"

namespace bench::PAIRING_CURVE {
namespace {

Task pair() {
  return [p = g1_points(1), q = g2_points(1), out = Gt()]() mutable { C_(pair)(&out, p.data(), q.data()); };
}

Task miller_loop() {
  return [p = g1_points(1), q = g2_points(1), out = Miller()]() mutable {
    C_(miller_loop)(&out, p.data(), q.data(), 1);
  };
}

Task final_exp() {
  return [f = unreduced_pairing(), out = Gt()]() mutable { C_(final_exp)(&out, &f); };
}

template <size_t kCount>
Task pair_product() {
  return [p = g1_points(kCount), q = g2_points(kCount), out = Gt()]() mutable {
    C_(pair_product)(&out, p.data(), q.data(), kCount);
  };
}

Task g1_mul() {
  return [p = g1_points(1)[0], s = scalar(0), out = G1()]() mutable { C_(g1_mul)(&out, &p, &s); };
}

Task g2_mul() {
  return [q = g2_points(1)[0], s = scalar(0), out = G2()]() mutable { C_(g2_mul)(&out, &q, &s); };
}

Task gt_pow() {
  Gt f;
  C_(pair)(&f, g1_points(1).data(), g2_points(1).data());
  return [f, s = scalar(0), out = Gt()]() mutable { C_(gt_pow)(&out, &f, &s); };
}

Task g2_hash() {
  return [out = G2()]() mutable { require_ok(C_(g2_hash)(&out, kMessage.data(), kMessage.size(), kTag, kTagLength)); };
}

Task g2_decode() {
  return [bytes = compressed(g2_points(1)[0]), out = G2()]() mutable {
    require_ok(C_(g2_decode_compressed)(&out, bytes.data(), bytes.size()));
  };
}

// From bytes: both decodings with their subgroup checks, the check of the key, the hash and the pairing equation.
Task bls_verify() {
  return [input = signed_message()] {
    G1 p[2];
    G2 q[2];
    require_ok(C_(g1_decode_compressed)(&p[0], input.key.data(), input.key.size()));
    require(C_(g1_is_identity)(&p[0]) == 0, "the key is the identity");
    require_ok(C_(g2_hash)(&q[0], kMessage.data(), kMessage.size(), kTag, kTagLength));
    C_(g1_generator)(&p[1]);
    C_(g1_neg)(&p[1], &p[1]);
    require_ok(C_(g2_decode_compressed)(&q[1], input.signature.data(), input.signature.size()));
    require(C_(pair_check)(p, q, 2) == 1, "verifying a signature");
  };
}

// The points are as decoding leaves them, like those of a stored reference string.
template <size_t kCount>
Task g1_msm() {
  std::vector<G1> bases = g1_points(kCount);
  for (G1& point : bases) {
    const Bytes bytes = uncompressed(point);
    require_ok(C_(g1_decode_uncompressed)(&point, bytes.data(), bytes.size()));
  }
  return [bases, s = scalars(kCount), scratch = Bytes(C_(g1_msm_scratch_size)(kCount)), out = G1()]() mutable {
    require_ok(C_(g1_msm_vartime)(&out, bases.data(), s.data(), kCount, scratch.data(), scratch.size()));
  };
}

[[maybe_unused]] const bool kRegistered = [] {
  add_on_each_backend(name_of("pair"), pair);
  add_on_each_backend(name_of("miller_loop"), miller_loop);
  add_on_each_backend(name_of("final_exp"), final_exp);
  add_on_each_backend(name_of("pair_product_64"), pair_product<64>);
  add_on_each_backend(name_of("pair_product_1000"), pair_product<1000>);
  add_on_each_backend(name_of("pair_product_10000"), pair_product<10000>);
  add_on_each_backend(name_of("g1_mul"), g1_mul);
  add_on_each_backend(name_of("g2_mul"), g2_mul);
  add_on_each_backend(name_of("gt_pow"), gt_pow);
  add_on_each_backend(name_of("g2_hash"), g2_hash);
  add_on_each_backend(name_of("g2_decode"), g2_decode);
  add_on_each_backend(name_of("bls_verify"), bls_verify);
  add_on_each_backend(name_of("g1_msm_65536"), g1_msm<65536>);
  return true;
}();

}  // namespace
}  // namespace bench::PAIRING_CURVE
