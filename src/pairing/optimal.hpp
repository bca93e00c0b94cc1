// The Miller loop of `pair`: the optimal ate function, for any number of pairs of points, with prepared points or
// without. It is Algorithm 1 with denominator elimination for even k, and Algorithm 2 for odd k.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "group/stack_budget.hpp"
#include "pairing/halved_loop.hpp"
#include "pairing/lines.hpp"
#include "pairing/walk.hpp"

namespace libpairing::inline PAIRING_ISA {

// Points come in their stored form.
template <class Arithmetic>
class OptimalAte {
  using Curve = typename Arithmetic::Curve;
  using Fp = typename Tower<Arithmetic>::Fp;
  using Fe = typename Tower<Arithmetic>::Fe;
  using Fk = typename Tower<Arithmetic>::Fk;
  using Twist = G2<Arithmetic>;
  using Line = typename Twist::Line;
  using Target = Evaluator<Twist>;

  static constexpr bool kEven = Curve::kEmbeddingDegree % 2 == 0;
  static constexpr bool kHalved = Curve::kPairRotation >= 0;
  static constexpr MillerLoop kLoop = {kHalved ? HalvedLoop<Arithmetic>::kChain : Curve::kPairChain,
                                       kEven ? Recurrence::kMiller : Recurrence::kBoxall, kEven, false, false};
  using Walker = Walk<Twist, Branches(kLoop.chain).count>;

  // The function as it is gathered: one fraction, with each line at each point.
  struct WholeLoop {
    Fraction<Fk> fraction;
    void square() { fraction.square(); }
    void multiply(const Target& target, const Factor& factor, const Line& line) {
      target.multiply(fraction, factor, line, Target::kMustNormalize);
    }
    const Fraction<Fk>& result() { return fraction; }
  };
  using Function = std::conditional_t<kHalved, HalvedLoop<Arithmetic>, WholeLoop>;

  template <class Visit>
  static constexpr void for_each_step(Visit&& visit) {
    for_each_factor(kLoop, visit);
    if (kHalved) visit(Factor{Factor::kHorizontal});
  }

  static constexpr size_t kLines = [] {
    size_t count = 0;
    for_each_step([&](const Factor& factor) { count += factor.kind == Factor::kSquare ? 0 : 1; });
    return count;
  }();

 public:
  // A prepared point is whether it is the identity, then its lines. It needs no alignment.
  static constexpr size_t kPreparedBytes = sizeof(Mask) + kLines * sizeof(Line);

  PAIRING_NOINLINE static void prepare(uint8_t* prepared, const uint64_t* stored_q) {
    const auto q = load<Point<Fe>>(stored_q);
    const Mask is_identity = is_zero(q.z);
    std::memcpy(prepared, &is_identity, sizeof is_identity);
    prepared += sizeof is_identity;
    Walker walk;
    walk.start(kLoop.chain, Twist::to_affine(q));
    for_each_step([&](const Factor& factor) {
      if (factor.kind == Factor::kSquare) return;
      Line line;
      walk.step(line, factor);
      std::memcpy(prepared, &line, sizeof line);
      prepared += sizeof line;
    });
  }

  PAIRING_NOINLINE static void multiply_pairs(Fraction<Fk>& total, const uint64_t* p, const uint64_t* q, size_t n) {
    constexpr size_t kBatch = batch_size<Twist>(sizeof(Walker) + sizeof(Target) + 4 * sizeof(Value<Fe>));
    for (size_t done = 0; done < n; done += kBatch) {
      const size_t count = std::min(kBatch, n - done);
      Walker walks[kBatch];
      Target targets[kBatch];
      start_pairs<kBatch>(walks, targets, p + done * kG1Words, q + done * kG2Words, count);
      multiply_batch(total, targets, count, [&](Line& line, size_t i, const Factor& factor, size_t /*index*/) {
        walks[i].step(line, factor);
      });
    }
  }

  // Each prepared point lies `offset` bytes into its memory.
  PAIRING_NOINLINE static void multiply_prepared(Fraction<Fk>& total, const uint64_t* p, const void* const* prepared,
                                                 size_t offset, size_t n) {
    constexpr size_t kBatch = batch_size<Twist>(sizeof(Target) + 2 * sizeof(Value<Fp>));
    for (size_t done = 0; done < n; done += kBatch) {
      const size_t count = std::min(kBatch, n - done);
      const auto bytes_of = [&](size_t i) { return static_cast<const uint8_t*>(prepared[done + i]) + offset; };
      Target targets[kBatch];
      Value<Fp> inverses[2 * kBatch];
      for (size_t i = 0; i < count; i++) {
        std::memcpy(&targets[i].skip, bytes_of(i), sizeof(Mask));
        inverses[i] = nonzero_z<Fp>(targets[i].skip, p + (done + i) * kG1Words);
      }
      invert_each(inverses, inverses + count, count);
      for (size_t i = 0; i < count; i++) {
        targets[i].point = G1<Arithmetic>::scaled(load<Point<Fp>>(p + (done + i) * kG1Words), inverses[i]);
      }
      multiply_batch(total, targets, count, [&](Line& line, size_t i, const Factor& /*factor*/, size_t index) {
        std::memcpy(&line, bytes_of(i) + sizeof(Mask) + index * sizeof line, sizeof line);
      });
    }
  }

 private:
  static constexpr size_t kG1Words = 3 * kStoredWords<Fp>;
  static constexpr size_t kG2Words = 3 * kStoredWords<Fe>;

  // The z of a stored point. For the identity it is 1, and the pair is marked to be skipped.
  template <class F>
  static Value<F> nonzero_z(Mask& skip, const uint64_t* point) {
    const auto words = Limbs<kStoredWords<F>>::from(point + 2 * kStoredWords<F>);
    const Mask is_identity = is_zero(words);
    Value<F> z = load<Value<F>>(words.limb);
    assign_if(is_identity, z, one<F>());
    skip = skip | is_identity;
    return z;
  }

  // Makes all the points affine with one inversion.
  template <size_t Batch>
  PAIRING_NOINLINE static void start_pairs(Walker* walks, Target* targets, const uint64_t* p, const uint64_t* q,
                                           size_t n) {
    Value<Fe> inverses[4 * Batch];
    for (size_t i = 0; i < n; i++) {
      inverses[2 * i] = embed<Fe>(nonzero_z<Fp>(targets[i].skip, p + i * kG1Words));
      inverses[2 * i + 1] = nonzero_z<Fe>(targets[i].skip, q + i * kG2Words);
    }
    invert_each(inverses, inverses + 2 * n, 2 * n);
    for (size_t i = 0; i < n; i++) {
      targets[i].point =
          G1<Arithmetic>::scaled(load<Point<Fp>>(p + i * kG1Words), inverses[2 * i].template part<Fp>(0));
      walks[i].start(kLoop.chain, Twist::scaled(load<Point<Fe>>(q + i * kG2Words), inverses[2 * i + 1]));
    }
  }

  // One loop for n pairs. next_line(line, i, factor, index) gives line number `index` of pair i.
  template <class NextLine>
  PAIRING_INLINE static void multiply_batch(Fraction<Fk>& total, const Target* targets, size_t n,
                                            NextLine&& next_line) {
    Function function;
    size_t index = 0;
    for_each_step([&](const Factor& factor) {
      if (factor.kind == Factor::kSquare) return function.square();
      for (size_t i = 0; i < n; i++) {
        Line line;
        next_line(line, i, factor, index);
        function.multiply(targets[i], factor, line);
      }
      index++;
    });
    total.multiply(function.result());
  }
};

}  // namespace libpairing::inline PAIRING_ISA
