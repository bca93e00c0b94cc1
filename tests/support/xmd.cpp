// Implements xmd.hpp. The constants of SHA-2 are computed from their definition in FIPS 180-4.
#include "support/xmd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace support {
namespace {

// The first 64 bits of the fractional parts of the roots of the first primes.
std::vector<uint64_t> roots_of_primes(unsigned long degree, size_t count) {
  std::vector<uint64_t> words;
  for (Integer prime = 2; words.size() < count; mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t())) {
    Integer root = prime << (64 * degree);
    mpz_root(root.get_mpz_t(), root.get_mpz_t(), degree);
    words.push_back(root.get_ui());
  }
  return words;
}

using Amounts = std::array<int, 3>;

template <class Word>
struct Sha2 {
  static constexpr size_t kBlockBytes = 16 * sizeof(Word);
  static constexpr int kUnusedBits = 64 - 8 * sizeof(Word);

  size_t rounds;
  Amounts big0, big1, small0, small1;

  static Word big_sigma(Word x, Amounts n) { return std::rotr(x, n[0]) ^ std::rotr(x, n[1]) ^ std::rotr(x, n[2]); }
  static Word small_sigma(Word x, Amounts n) { return std::rotr(x, n[0]) ^ std::rotr(x, n[1]) ^ (x >> n[2]); }

  void compress(std::array<Word, 8>& state, const Bytes& block) const {
    static const std::vector<uint64_t> constants = roots_of_primes(3, 80);
    std::vector<Word> w(rounds);
    for (size_t i = 0; i < kBlockBytes; ++i) {
      w[i / sizeof(Word)] = w[i / sizeof(Word)] << 8 | block[i];
    }
    std::array<Word, 8> v = state;
    for (size_t t = 0; t < rounds; ++t) {
      if (t >= 16) {
        w[t] = small_sigma(w[t - 2], small1) + w[t - 7] + small_sigma(w[t - 15], small0) + w[t - 16];
      }
      const auto [a, b, c, d, e, f, g, h] = v;
      const Word t1 = h + big_sigma(e, big1) + ((e & f) ^ (~e & g)) + (constants[t] >> kUnusedBits) + w[t];
      const Word t2 = big_sigma(a, big0) + ((a & b) ^ (a & c) ^ (b & c));
      v = {t1 + t2, a, b, c, d + t1, e, f, g};
    }
    for (size_t i = 0; i < 8; ++i) {
      state[i] += v[i];
    }
  }

  Bytes operator()(const Bytes& message) const {
    static const std::vector<uint64_t> start = roots_of_primes(2, 8);
    const Bytes length = to_bytes(8 * message.size(), 2 * sizeof(Word));
    Bytes padded = join(message, {0x80});
    while ((padded.size() + length.size()) % kBlockBytes != 0) {
      padded.push_back(0);
    }
    padded = join(padded, length);

    std::array<Word, 8> state{};
    std::transform(start.begin(), start.end(), state.begin(), [](uint64_t word) { return word >> kUnusedBits; });
    for (size_t i = 0; i < padded.size(); i += kBlockBytes) {
      compress(state, slice(padded, i, kBlockBytes));
    }
    Bytes digest;
    for (const Word word : state) {
      digest = join(digest, to_bytes(static_cast<unsigned long>(word), sizeof(Word)));
    }
    return digest;
  }
};

Bytes sha2(int bits, const Bytes& message) {
  return bits == 256 ? Sha2<uint32_t>{64, {2, 13, 22}, {6, 11, 25}, {7, 18, 3}, {17, 19, 10}}(message)
                     : Sha2<uint64_t>{80, {28, 34, 39}, {14, 18, 41}, {1, 8, 7}, {19, 61, 6}}(message);
}

}  // namespace

Bytes shortened_tag(int hash_bits, const Bytes& tag) {
  return sha2(hash_bits, join(from_text("H2C-OVERSIZE-DST-"), tag));
}

Bytes expand_message_xmd(int hash_bits, const Bytes& message, const Bytes& tag, size_t length) {
  const Bytes dst = tag.size() > 255 ? shortened_tag(hash_bits, tag) : tag;
  const auto hash = [&](const Bytes& start, uint8_t counter) {
    return sha2(hash_bits, join(join(join(start, {counter}), dst), to_bytes(dst.size(), 1)));
  };
  const Bytes first = hash(join(join(Bytes(hash_bits / 4), message), to_bytes(length, 2)), 0);
  Bytes block(first.size());
  Bytes out;
  for (uint8_t counter = 1; out.size() < length; ++counter) {
    block = hash(to_bytes(to_integer(first) ^ to_integer(block), first.size()), counter);
    out = join(out, block);
  }
  return slice(out, 0, length);
}

}  // namespace support
