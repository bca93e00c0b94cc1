// Implements words.hpp.
#include "internal/words.hpp"

#include <cstdlib>

namespace internal {

Words to_words(const Integer& value, size_t count) {
  Integer low;
  mpz_fdiv_r_2exp(low.get_mpz_t(), value.get_mpz_t(), 64 * count);
  Words words(count);
  mpz_export(words.data(), nullptr, -1, sizeof(uint64_t), 0, 0, low.get_mpz_t());
  return words;
}

Integer from_words(std::span<const uint64_t> words) {
  Integer value;
  mpz_import(value.get_mpz_t(), words.size(), -1, sizeof(uint64_t), 0, 0, words.data());
  return value;
}

Integer from_signed_words(std::span<const uint64_t> words) {
  return from_words(words) - (words.back() >> 63) * power_of_two(64 * words.size());
}

std::vector<Integer> edge_values(const Integer& limit) {
  std::vector<Integer> values = support::corner_values(limit);
  for (size_t i = 1; i + 1 < bit_length(limit); i += rounds(1) > 1 ? 1 : 31) {
    const Integer power = power_of_two(i);
    values.insert(values.end(), {power, power - 1, limit - power, limit - power + 1});
  }
  std::erase_if(values, [&](const Integer& value) { return value >= limit; });
  return values;
}

Integer runs_below(const Integer& limit, Random& random) {
  const size_t bits = bit_length(limit - 1);
  Integer value = 0;
  for (size_t edges = 2 + random.index(6); edges > 0; --edges) {
    value ^= power_of_two(random.index(bits + 1)) - 1;
  }
  return value % limit;
}

size_t rounds(size_t usual) {
  static const bool thorough = std::getenv("PAIRING_TEST_THOROUGH") != nullptr;
  return thorough ? 20 * usual : usual;
}

}  // namespace internal
