#include "hash/sha2.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "field/limbs.hpp"

namespace libpairing {
namespace {

// The first 64 bits of the fractional part of the square or cube root of a small prime, found bit by bit.
constexpr uint64_t root_fraction(uint64_t prime, int degree) {
  Limbs<2> root{};
  for (int bit = 68; bit >= 0; bit--) {
    Limbs<2> guess = root;
    guess[bit / 64] |= uint64_t{1} << (bit % 64);
    Limbs<4> square{};
    Limbs<6> cube{};
    multiply_limbs<2, 2>(square.limb, guess.limb, guess.limb);
    multiply_limbs<4, 2>(cube.limb, square.limb, guess.limb);
    if ((degree == 2 ? square[2] : cube[3]) < prime) root = guess;
  }
  return root[0];
}

constexpr uint64_t nth_prime(int index) {
  for (uint64_t candidate = 2;; candidate++) {
    uint64_t divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor != 0) divisor++;
    if (divisor * divisor > candidate && index-- == 0) return candidate;
  }
}

template <int Degree, int Index>
constexpr uint64_t kRootFraction = root_fraction(nth_prime(Index), Degree);

template <int Degree, int... Index>
constexpr std::array<uint64_t, sizeof...(Index)> root_fractions(std::integer_sequence<int, Index...> /*indices*/) {
  return {kRootFraction<Degree, Index>...};
}

// The constants of SHA-512. Those of SHA-256 are their upper halves.
constexpr auto kInitialState = root_fractions<2>(std::make_integer_sequence<int, 8>{});
constexpr auto kRoundConstants = root_fractions<3>(std::make_integer_sequence<int, 80>{});

template <class Word>
constexpr Word upper_part(uint64_t constant) {
  return static_cast<Word>(constant >> (64 - 8 * sizeof(Word)));
}

// The rounds, and the amounts in the functions Sigma_0, Sigma_1, sigma_0 and sigma_1.
struct Shape {
  int rounds;
  int big[2][3];
  int small[2][3];
};
template <class Word>
constexpr Shape kShape = sizeof(Word) == 4 ? Shape{64, {{2, 13, 22}, {6, 11, 25}}, {{7, 18, 3}, {17, 19, 10}}}
                                           : Shape{80, {{28, 34, 39}, {14, 18, 41}}, {{1, 8, 7}, {19, 61, 6}}};

template <int Which, class Word>
Word big_sigma(Word x) {
  constexpr const int* kBy = kShape<Word>.big[Which];
  return std::rotr(x, kBy[0]) ^ std::rotr(x, kBy[1]) ^ std::rotr(x, kBy[2]);
}

template <int Which, class Word>
Word small_sigma(Word x) {
  constexpr const int* kBy = kShape<Word>.small[Which];
  return std::rotr(x, kBy[0]) ^ std::rotr(x, kBy[1]) ^ (x >> kBy[2]);
}

}  // namespace

template <class Word>
Sha2<Word>::Sha2() {
  for (int i = 0; i < 8; i++) state_[i] = upper_part<Word>(kInitialState[i]);
}

template <class Word>
void Sha2<Word>::compress() {
  Word w[kShape<Word>.rounds];
  for (int t = 0; t < 16; t++) w[t] = from_big_endian<1>(block_ + t * sizeof(Word), sizeof(Word))[0];
  for (int t = 16; t < kShape<Word>.rounds; t++) {
    w[t] = small_sigma<1>(w[t - 2]) + w[t - 7] + small_sigma<0>(w[t - 15]) + w[t - 16];
  }
  auto [a, b, c, d, e, f, g, h] = state_;
  for (int t = 0; t < kShape<Word>.rounds; t++) {
    const Word t1 = h + big_sigma<1>(e) + ((e & f) ^ (~e & g)) + upper_part<Word>(kRoundConstants[t]) + w[t];
    const Word t2 = big_sigma<0>(a) + ((a & b) ^ (a & c) ^ (b & c));
    h = g, g = f, f = e, e = d + t1;
    d = c, c = b, b = a, a = t1 + t2;
  }
  for (int i = 0; const Word word : {a, b, c, d, e, f, g, h}) state_[i++] += word;
}

template <class Word>
Sha2<Word>& Sha2<Word>::update(const uint8_t* bytes, size_t length) {
  while (length > 0) {
    const size_t used = length_ & (kBlockBytes - 1);
    const size_t taken = std::min(length, kBlockBytes - used);
    std::memcpy(block_ + used, bytes, taken);
    length_ += taken;
    bytes += taken;
    length -= taken;
    if (used + taken == kBlockBytes) compress();
  }
  return *this;
}

template <class Word>
void Sha2<Word>::finish(uint8_t* digest) {
  uint8_t bit_count[2 * sizeof(Word)];
  to_big_endian(bit_count, sizeof bit_count, Limbs<2>{length_ << 3, length_ >> 61});
  const uint8_t padding[kBlockBytes] = {0x80};
  update(padding, kBlockBytes - ((length_ + sizeof bit_count) & (kBlockBytes - 1)));
  update(bit_count, sizeof bit_count);
  for (int i = 0; i < 8; i++) to_big_endian(digest + i * sizeof(Word), sizeof(Word), Limbs<1>{state_[i]});
}

template class Sha2<uint32_t>;
template class Sha2<uint64_t>;

}  // namespace libpairing
