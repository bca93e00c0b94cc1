// Byte strings and big integers, the conversions between them, and a seeded source of both.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace support {

using Bytes = std::vector<uint8_t>;
using Integer = mpz_class;

Bytes from_hex(std::string_view hex);  // with or without 0x
std::string to_hex(const Bytes& bytes);
Bytes from_text(std::string_view text);
Bytes read_file(const std::string& path);

Bytes join(Bytes a, const Bytes& b);
Bytes slice(const Bytes& bytes, size_t start, size_t length);

// Big-endian. to_bytes throws if the value does not fit.
Integer to_integer(const Bytes& bytes);
Bytes to_bytes(const Integer& value, size_t length);

size_t bit_length(const Integer& value);
Integer power_of_two(size_t exponent);
Integer mod(const Integer& value, const Integer& modulus);      // never negative
Integer inverse(const Integer& value, const Integer& modulus);  // 0 where there is none

// Values below the modulus that invite wrong carries: those next to 0, to the modulus and to its half, and 2^i, 2^i - 1
// and their negatives for i on both sides of each limb boundary.
std::vector<Integer> corner_values(const Integer& modulus);

class Random {
 public:
  explicit Random(unsigned long seed) { state_.seed(seed); }

  Integer below(const Integer& bound) { return state_.get_z_range(bound); }
  size_t index(size_t bound) { return below(bound).get_ui(); }
  Bytes bytes(size_t length) { return to_bytes(below(power_of_two(8 * length)), length); }

 private:
  gmp_randclass state_{gmp_randinit_lc_2exp_size, 128};
};

}  // namespace support
