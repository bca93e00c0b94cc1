// The arithmetic of the ifma back end: Montgomery form in a residue number system. field/montgomery.hpp describes the
// interface.
//
// The lanes of an element stand for a signed integer congruent to x M, of size at most weight * (2 n + 1) p. A
// reduction gives weight 1, provided that the weight of its sum is at most the curve's kMaxWeight.
#pragma once

#include <cstdint>

#include "field/bound.hpp"
#include "field/ifma/base_change.hpp"
#include "field/linear_form.hpp"
#include "field/portable/kernels.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class SerialArithmetic>
struct Residues {
  using Serial = SerialArithmetic;
  using Curve = typename Serial::Curve;
  using Tables = typename Curve::Residues;
  using Bases = BaseChange<Tables>;
  using Lane = Moduli<Tables>;
  static constexpr int kVectors = Bases::kVectors;

  using Element = typename Bases::Element;
  struct alignas(64) Sum {
    LaneSum vector[kVectors];
  };

  static constexpr bool kVector = true;
  static constexpr int kInlineDegree = kVectors <= 4 ? 2 : 1;

  static constexpr Bound element_bound(Bound nominal) { return bound(weight_of(nominal)); }

  PAIRING_INLINE static const Element* constants() { return reinterpret_cast<const Element*>(Tables::kConstants); }

  // The stored limbs, cut into digits, each times its constant.
  PAIRING_NOINLINE static void load(Element* out, const uint64_t* words, int count) {
    for (int c = 0; c < count; c++, words += kLimbs) {
      Sum sum{};
      for (int i = 0; i * kModulusBits < Curve::P::kBits; i++) {
        const Lanes digit = broadcast(bits_at(words, kLimbs, i * kModulusBits) % (uint64_t{1} << kModulusBits));
        each_vector([&](int v)
                        PAIRING_LAMBDA { sum.vector[v].add_product(digit, vector_of(Tables::kFromDigits[i], v)); });
      }
      begin_reduction<kReduced>(out[c], sum);
    }
    int done = 0;
    for (; done + Bases::kGroup <= count; done += Bases::kGroup) finish_reductions<Bases::kGroup>(out + done);
    for (; done < count; done++) finish_reductions<1>(out + done);
  }

  // The digits of base B, each times its constant, then one row of Montgomery's reduction on limbs.
  PAIRING_NOINLINE static void store(uint64_t* words, const Element* in, int count) {
    for (int c = 0; c < count; c++) {
      Limbs<kLimbs + 2> total{};
      for (int j = 0; j <= Bases::kCount; j++) {
        const uint64_t digit = j < Bases::kCount ? in[c].lane(Bases::kFirstLaneOfB + j) : Bases::overflow_count(in[c]);
        total[kLimbs] += multiply_row<kLimbs>(total.limb, Tables::kToLimbs[j], digit);
      }
      const uint64_t top = multiply_row<kLimbs>(total.limb, Curve::P::kModulus, total[0] * Curve::P::kInverse);
      total[kLimbs + 1] = add_limbs<1>(&total[kLimbs], &total[kLimbs], &top);
      PortableKernels<typename Curve::P>::subtract_once(reinterpret_cast<Limbs<kLimbs>*>(words)[c],
                                                        Limbs<kLimbs + 1>::from(total.limb + 1));
    }
  }

  template <int... Factor, class... Inputs>
  PAIRING_INLINE static void linear(Element& out, const Inputs&... x) {
    each_vector([&](int v) PAIRING_LAMBDA { out.vector[v] = Lane::template linear<1, Factor...>(v, x.vector[v]...); });
  }

  template <int... Factor, class... Inputs>
  PAIRING_INLINE static void linear(Sum& out, const Inputs&... x) {
    each_vector([&](int v) PAIRING_LAMBDA {
      out.vector[v] = {((x.vector[v].low * static_cast<uint64_t>(Factor)) + ...),
                       ((x.vector[v].high * static_cast<uint64_t>(Factor)) + ...)};
    });
  }

  // sum += Factor * a, as a product with that multiple of one.
  template <int Factor>
  PAIRING_INLINE static void add_element(Sum& sum, const Element& a) {
    each_vector([&](int v) PAIRING_LAMBDA {
      sum.vector[v].add_product(a.vector[v], Lane::template linear<3, Factor>(v, constants()->vector[v]));
    });
  }

  PAIRING_INLINE static void add_product(Sum& sum, const Element& a, const Element& b) {
    each_vector([&](int v) PAIRING_LAMBDA { sum.vector[v].add_product(a.vector[v], b.vector[v]); });
  }
  PAIRING_INLINE static void product(Sum& out, const Element& a, const Element& b) {
    each_vector([&](int v) PAIRING_LAMBDA { out.vector[v] = LaneSum{}; });
    add_product(out, a, b);
  }
  PAIRING_INLINE static void square(Sum& out, const Element& a) { product(out, a, a); }

  // out[j] = the sum over i of a[i] times the form Plan.form_of[j][i] of b, one vector of moduli at a time. The forms
  // are the rows of Forms, and -1 stands for none.
  template <const auto& Plan, const auto& Forms>
  PAIRING_INLINE static void bilinear(Sum* __restrict out, const Element* a, const Element* b) {
    constexpr int kDegree = std::remove_cvref_t<decltype(Plan)>::kDegree;
    constexpr int kForms = std::remove_cvref_t<decltype(Forms)>::kRows;
    constexpr int kBlocks = divide_up(kDegree, 12);  // two registers for each output of a block
    constexpr int kBlock = divide_up(kDegree, kBlocks);
    constexpr bool kSmall = kDegree <= kInlineDegree;
    for_each_index<kVectors, kSmall>([&](int v) PAIRING_LAMBDA {
      Lanes forms[kForms];
      for_each_constant<kForms>([&](auto f) PAIRING_LAMBDA {
        with_terms<Forms, decltype(f)::value>(
            b, [&]<int... Factor>(const auto&... x)
                   PAIRING_LAMBDA { forms[f] = Lane::template linear<3, Factor...>(v, x.vector[v]...); });
      });
      for_each_constant<kBlocks>([&](auto block) PAIRING_LAMBDA {
        constexpr int kFirst = decltype(block)::value * kBlock;
        constexpr int kOutputs = kDegree - kFirst < kBlock ? kDegree - kFirst : kBlock;
        LaneSum sums[kOutputs];
        for_each_constant<kOutputs>([&](int j) PAIRING_LAMBDA { sums[j] = LaneSum{}; });
        for_each_index<kDegree, true>([&](int i) PAIRING_LAMBDA {
          const Lanes* operands = kSmall ? forms : reloaded(forms);
          const Lanes factor = a[i].vector[v];
          for_each_constant<kOutputs>([&](int j) PAIRING_LAMBDA {
            if (Plan.form_of[kFirst + j][i] < 0) return;
            Lanes operand = operands[Plan.form_of[kFirst + j][i]];
            if constexpr (!kSmall) pin(operand);  // one load for both halves
            sums[j].add_product(factor, operand);
            if constexpr (!kSmall) sums[j].pin_halves();
          });
        });
        for_each_constant<kOutputs>([&](int j) PAIRING_LAMBDA { out[kFirst + j].vector[v] = sums[j]; });
      });
    });
  }

  template <Bound B>
  PAIRING_INLINE static void begin_reduction(Element& out, const Sum& sum) {
    static_assert(weight_of(B) <= Tables::kMaxWeight, "the bases are too small for this sum");
    static_assert(terms_of(B) < kMostTerms, "a lane would overflow");
    each_vector([&](int v) PAIRING_LAMBDA { out.vector[v] = Lane::settle(sum.vector[v], v); });
  }

  template <Bound B, int Factor>
  PAIRING_INLINE static void begin_tripled_reduction(Element& out, const Sum& sum, const Element& a) {
    Sum total;
    linear<3>(total, sum);
    add_element<Factor>(total, a);
    begin_reduction<B>(out, total);
  }

  template <int Count>
  PAIRING_INLINE static void finish_reductions(Element* x) {
    constexpr int kGroup = divide_up(Count, divide_up(Count, Bases::kGroup));
    constexpr int kRest = Count % kGroup;
    for (int i = 0; i + kGroup <= Count; i += kGroup) Bases::template divide<kGroup>(x + i);
    if constexpr (kRest > 0) Bases::template divide<kRest>(x + Count - kRest);
    for (int i = 0; i + kGroup <= Count; i += kGroup) Bases::template extend<kGroup>(x + i);
    if constexpr (kRest > 0) Bases::template extend<kRest>(x + Count - kRest);
  }

 private:
  static constexpr int kLimbs = Curve::P::kLimbs;

  template <class Body>
  PAIRING_INLINE static void each_vector(Body&& body) {
    for_each_index<kVectors, (kVectors <= 4)>(body);
  }

  // The same address, hidden, so that the compiler reads operands from memory and keeps the registers for the sums.
  PAIRING_INLINE static const Lanes* reloaded(const Lanes* address) {
#if !defined(PAIRING_POISON_MSAN)
    __asm__ volatile("" : "+r"(address));
#endif
    return address;
  }
};

}  // namespace libpairing::inline PAIRING_ISA
