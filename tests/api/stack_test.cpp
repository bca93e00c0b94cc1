// Measures the stack of every function against the limits in <pairing/pairing.h>. The tests of pair_with and of long
// arrays measure their own calls. --gtest_output=xml gives each figure.
#include "support/stack.hpp"

#include <cstdio>

#include "fixture.hpp"

namespace api {
namespace {

[[gnu::noinline]] void use_200_kib() {
  volatile uint8_t bytes[200 * 1024];
  for (volatile uint8_t& byte : bytes) {
    byte = 0;
  }
}

TEST(StackMeter, SeesAPlantedFrame) {
  const size_t depth = stack_depth(use_200_kib);
  EXPECT_GE(depth, 200U * 1024);
  EXPECT_LT(depth, 208U * 1024);
}

class Stack : public CurveTest {
 protected:
  // A call that fails may stop early, so one that returns a status must succeed.
  template <class Result, class... Parameters, class... Arguments>
  void measure(const std::string& name, Result (*function)(Parameters...), Arguments&&... arguments) {
    const auto call = [&] {
      if constexpr (std::is_same_v<Result, pairing_status>) {
        status_ = function(arguments...);
      } else {
        function(arguments...);
      }
    };
    record(name, call);
  }

  void measure_format(const std::string& prefix, const std::string& suffix, const Format& format, Buffer value) {
    Bytes bytes(format.length);
    measure(prefix + "_encode" + suffix, format.encode, bytes.data(), value);
    measure(prefix + "_decode" + suffix, format.decode, value, bytes.data(), bytes.size());
  }

  void measure_scalars() {
    const ScalarFunctions& api = curve.api.scalar;
    Buffer out = curve.scalars.blank();
    measure_format("scalar", "", api.format, scalar_);
    measure("scalar_reduce", api.reduce, out, text_.data(), text_.size());
    measure("scalar_from_u64", api.from_u64, out, 7);
    measure("scalar_random", api.random, out);
    measure("scalar_hash", api.hash, out, text_.data(), text_.size(), text_.data(), text_.size());
    measure("scalar_add", api.add, out, scalar_, scalar_);
    measure("scalar_sub", api.sub, out, scalar_, scalar_);
    measure("scalar_mul", api.mul, out, scalar_, scalar_);
    measure("scalar_neg", api.neg, out, scalar_);
    measure("scalar_inv", api.inv, out, scalar_);
    measure("scalar_equal", api.equal, out, scalar_);
    measure("scalar_is_zero", api.is_zero, scalar_);
  }

  void measure_group(const Group& group) {
    const Element a = group.at(3);
    Element out(group);
    measure(group.name + "_identity", group.api.identity, out);
    measure(group.name + "_is_identity", group.api.is_identity, a);
    measure(group.name + "_equal", group.api.equal, out, a);
    measure(group.name + "_add", group.api.add, out, a, a);
    measure(group.name + "_neg", group.api.neg, out, a);
    measure(group.name + "_mul", group.api.mul, out, a, scalar_);
    measure_format(group.name, "_uncompressed", group.api.uncompressed, a);
    if (group.api.compressed.length > 0) {
      measure_format(group.name, "_compressed", group.api.compressed, a);
    }
  }

  void measure_points(const PointGroup& group) {
    const PointFunctions& api = group.points;
    const Element a = group.at(3);
    Element out(group);
    Buffer scratch(api.msm_scratch_size(1));
    Bytes x(api.coordinate_bytes);
    Bytes y(api.coordinate_bytes);
    measure(group.name + "_generator", api.generator, out);
    measure(group.name + "_sub", api.sub, out, out, a);
    measure(group.name + "_double", api.doubled, out, a);
    measure(group.name + "_mul_generator", api.mul_generator, out, scalar_);
    measure(group.name + "_msm", api.msm, out, a, scalar_, 1);
    measure(group.name + "_msm_scratch_size", api.msm_scratch_size, 1000);
    measure(group.name + "_msm_vartime", api.msm_vartime, out, a, scalar_, 1, scratch, scratch.size());
    measure(group.name + "_hash", api.hash, out, text_.data(), text_.size(), text_.data(), text_.size());
    measure(group.name + "_to_affine", api.to_affine, x.data(), y.data(), a);
    measure(group.name + "_from_affine", api.from_affine, out, x.data(), y.data(), x.size());
  }

  void measure_pairings() {
    const PairingFunctions& api = curve.api.pairing;
    const Element p = curve.g1.at(3);
    const Element q = curve.g2.at(5);
    Element out(curve.gt);
    Buffer miller = curve.blank_miller();
    Buffer prepared(api.g2_prepared_size());
    const void* const pointer = prepared;
    measure("pair", api.pair, out, p, q);
    measure("pair_product", api.pair_product, out, p, q, 1);
    measure("pair_check", api.pair_check, p, q, 1);
    measure("miller_one", api.miller_one, miller);
    measure("miller_loop", api.miller_loop, miller, p, q, 1);
    measure("miller_mul", api.miller_mul, miller, miller, miller);
    measure("final_exp", api.final_exp, out, miller);
    measure("g2_prepared_size", api.g2_prepared_size);
    measure("g2_prepare", api.g2_prepare, prepared, prepared.size(), q);
    measure("miller_loop_prepared", api.miller_loop_prepared, miller, p, &pointer, 1);
  }

  size_t deepest = 0;
  std::string deepest_name;

 private:
  void record(const std::string& name, const std::function<void()>& call) {
    SCOPED_TRACE(name);
    status_ = PAIRING_OK;
    const size_t depth = expect_within_stack(call, stack_limit());
    EXPECT_EQ(status_, PAIRING_OK);
    RecordProperty(name, std::to_string(depth));
    if (depth > deepest) {
      deepest = depth;
      deepest_name = name;
    }
  }

  const Buffer scalar_ = curve.scalars.from(random_scalar());
  const Bytes text_ = random.bytes(300);
  pairing_status status_ = PAIRING_OK;
};

TEST_P(Stack, EveryFunctionIsWithinTheLimit) {
  measure_scalars();
  for (const Group* group : curve.groups()) {
    measure_group(*group);
  }
  for (const PointGroup* group : curve.point_groups()) {
    measure_points(*group);
  }
  measure_pairings();
  if (deepest == 0) {
    GTEST_SKIP() << "The limits do not apply to a debug build, under a sanitizer or on emulated lanes.";
  }
  std::printf("Deepest stack: %s, %zu KiB of %zu\n", deepest_name.c_str(), deepest / 1024 + 1, stack_limit() / 1024);
}

INSTANTIATE_ON_CURVES(Stack);

}  // namespace
}  // namespace api
