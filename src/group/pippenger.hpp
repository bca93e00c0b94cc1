// Sums of multiples of public points by public scalars: Pippenger's buckets with signed digits, in caller scratch.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "field/power.hpp"
#include "group/affine_batch.hpp"
#include "group/points.hpp"
#include "group/recoding.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class G>
class Pippenger {
  using F = typename G::F;
  using R = typename G::Curve::R;
  // Affine additions are cheaper in products but run one after another, which the vector back end does badly.
  static constexpr bool kMergesAffine = !G::Arithmetic::kVector;
  using Batch = std::conditional_t<kMergesAffine, AffineBatch<G>, char>;

 public:
  static constexpr size_t kMostPoints = size_t{1} << 31;
  static constexpr int kWidestWindow = 20;

  // The window with the fewest additions. A bucket costs two projective ones, which are dearer than a point's.
  static constexpr int best_window(size_t n) {
    const auto cost = [n](int window) { return (n + (size_t{kMergesAffine ? 3 : 2} << (window - 1))) * rows(window); };
    int best = 1;
    for (int window = 2; window <= kWidestWindow; window++) best = cost(window) < cost(best) ? window : best;
    return best;
  }

  static size_t scratch_size(size_t n, int window) { return Pippenger(nullptr, n, window).end_; }

  // For n <= kMostPoints stored points and scalars, and scratch of scratch_size(n, window) bytes at any address.
  PAIRING_NOINLINE static void sum_vartime(uint64_t* out, const uint64_t* points, const uint64_t* scalars, size_t n,
                                           int window, void* scratch) {
    Pippenger state(scratch, n, window);
    state.load_bases_vartime(points);
    Accumulator<G> total;
    for (int row = rows(window) - 1; row >= 0; row--) {
      state.fill_buckets_vartime(scalars, row);
      if constexpr (kMergesAffine) state.merge_within_buckets_vartime();
      total.twice(window);
      state.add_buckets_vartime(total);
    }
    store(out, total.result());
  }

 private:
  // The top digit needs a zero bit above the scalar. A table keeps the library free of division instructions, which
  // lets a check of the machine code forbid them all.
  static constexpr auto kRows = [] {
    std::array<int, kWidestWindow + 1> table{};
    for (int window = 1; window <= kWidestWindow; window++) table[window] = R::kBits / window + 1;
    return table;
  }();
  static constexpr int rows(int window) { return kRows[window]; }

  Pippenger(void* scratch, size_t n, int window)
      : end_(reinterpret_cast<uintptr_t>(scratch)),
        n_(n),
        window_(window),
        buckets_(size_t{1} << (window - 1)),
        bases_(take<Slot<F>>(n)),
        sorted_(take<Slot<F>>(n)),
        starts_(take<uint32_t>(buckets_ + 2)),
        batch_(take<Batch>(1)) {}

  // Takes the same number of bytes whatever the alignment.
  template <class T>
  T* take(size_t count) {
    const uintptr_t start = (end_ + alignof(T) - 1) & ~uintptr_t{alignof(T) - 1};
    end_ += count * sizeof(T) + alignof(T) - 1;
    return reinterpret_cast<T*>(start);
  }

  // Points fresh from a decoder already have z = 1. The others share one inversion, with `sorted_` as working room.
  void load_bases_vartime(const uint64_t* points) {
    const auto unit = stored(one<F>());
    auto* const inverses = reinterpret_cast<Value<F>*>(sorted_);
    const auto z_of = [&](size_t i) { return Limbs<kStoredWords<F>>::from(points + (3 * i + 2) * kStoredWords<F>); };
    const auto needs_inverse = [&](size_t i) {
      return bases_[i].filled && !equal(z_of(i), unit).declassify("the points are public");
    };
    size_t count = 0;
    for (size_t i = 0; i < n_; i++) {
      bases_[i] = {load<Affine<F>>(points + 3 * i * kStoredWords<F>),
                   !is_zero(z_of(i)).declassify("the points are public")};
      if (needs_inverse(i)) inverses[count++] = load<Value<F>>(z_of(i).limb);
    }
    if (count == 0) return;
    invert_each(inverses, inverses + count, count);
    for (size_t i = 0, next = 0; i < n_; i++) {
      if (needs_inverse(i)) bases_[i].point = G::scaled(G::projective(bases_[i].point), inverses[next++]);
    }
  }

  // A counting sort. Bucket b, for digits of size b >= 1, is then sorted_[starts_[b]] up to sorted_[starts_[b + 1]].
  void fill_buckets_vartime(const uint64_t* scalars, int row) {
    const auto digit_of = [&](size_t i) { return signed_digit(scalars + i * R::kLimbs, R::kLimbs, 0, window_, row); };
    std::fill_n(starts_, buckets_ + 2, 0);
    for (size_t i = 0; i < n_; i++) starts_[digit_of(i).size]++;
    for (size_t b = 1; b <= buckets_ + 1; b++) starts_[b] += starts_[b - 1];
    for (size_t i = 0; i < n_; i++) {
      const Digit digit = digit_of(i);
      Slot<F>& slot = sorted_[--starts_[digit.size]];
      slot = bases_[i];
      if (digit.negative.declassify("the scalars are public")) slot.point.y = -bases_[i].point.y;
    }
  }

  // Adds neighbours in each bucket, then their sums, for as long as a round has enough additions to repay its
  // inversion.
  void merge_within_buckets_vartime() {
    constexpr size_t kFewestAdditions = 32;
    batch_->clear();
    for (size_t stride = 1;; stride *= 2) {
      const auto each_pair = [&](auto&& visit) {
        for (size_t b = 1; b <= buckets_; b++) {
          for (size_t i = starts_[b]; i + stride < starts_[b + 1]; i += 2 * stride) visit(i);
        }
      };
      size_t additions = 0;
      each_pair([&](size_t /*i*/) { additions++; });
      if (additions < kFewestAdditions) return;
      each_pair([&](size_t i) { batch_->merge_vartime(sorted_[i], sorted_[i + stride]); });
      batch_->flush();
    }
  }

  // total += the sum of b times bucket b, as a sum of running sums.
  void add_buckets_vartime(Accumulator<G>& total) {
    Accumulator<G> running;
    for (size_t b = buckets_; b >= 1; b--) {
      for (const Slot<F>* slot = sorted_ + starts_[b]; slot != sorted_ + starts_[b + 1]; slot++) {
        if (!slot->filled) continue;
        if (running.empty) {
          running.combine(G::projective(slot->point));
        } else {
          G::add_affine(running.value, running.value, slot->point);
        }
      }
      total.combine(running);
    }
  }

  uintptr_t end_;
  size_t n_;
  int window_;
  size_t buckets_;
  Slot<F>* bases_;
  Slot<F>* sorted_;
  uint32_t* starts_;
  Batch* batch_;
};

}  // namespace libpairing::inline PAIRING_ISA
