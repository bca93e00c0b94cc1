// Implements bytes.hpp.
#include "support/bytes.hpp"

#include <fstream>
#include <iterator>
#include <stdexcept>

namespace support {

Bytes from_hex(std::string_view hex) {
  if (hex.starts_with("0x")) {
    hex.remove_prefix(2);
  }
  if (hex.size() % 2 != 0) {
    throw std::invalid_argument("an odd number of hexadecimal digits");
  }
  return hex.empty() ? Bytes() : to_bytes(Integer(std::string(hex), 16), hex.size() / 2);
}

std::string to_hex(const Bytes& bytes) { return to_integer(join({1}, bytes)).get_str(16).substr(1); }

Bytes from_text(std::string_view text) { return {text.begin(), text.end()}; }

Bytes read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw std::runtime_error("cannot read " + path);
  }
  return {std::istreambuf_iterator<char>(file), {}};
}

Bytes join(Bytes a, const Bytes& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Bytes slice(const Bytes& bytes, size_t start, size_t length) {
  if (start + length > bytes.size()) {
    throw std::out_of_range("a slice past the end of its bytes");
  }
  return {bytes.data() + start, bytes.data() + start + length};
}

Integer to_integer(const Bytes& bytes) {
  Integer value;
  mpz_import(value.get_mpz_t(), bytes.size(), 1, 1, 0, 0, bytes.data());
  return value;
}

Bytes to_bytes(const Integer& value, size_t length) {
  const size_t needed = (bit_length(value) + 7) / 8;
  if (value < 0 || needed > length) {
    throw std::out_of_range("an integer does not fit its bytes");
  }
  Bytes bytes(length);
  if (needed > 0) {
    mpz_export(bytes.data() + length - needed, nullptr, 1, 1, 0, 0, value.get_mpz_t());
  }
  return bytes;
}

size_t bit_length(const Integer& value) { return value == 0 ? 0 : mpz_sizeinbase(value.get_mpz_t(), 2); }

Integer power_of_two(size_t exponent) { return Integer(1) << exponent; }

Integer mod(const Integer& value, const Integer& modulus) {
  Integer out;
  mpz_mod(out.get_mpz_t(), value.get_mpz_t(), modulus.get_mpz_t());
  return out;
}

Integer inverse(const Integer& value, const Integer& modulus) {
  Integer out;
  return mpz_invert(out.get_mpz_t(), value.get_mpz_t(), modulus.get_mpz_t()) != 0 ? out : 0;
}

std::vector<Integer> corner_values(const Integer& modulus) {
  std::vector<Integer> values = {0, 1, modulus - 1, 2, modulus - 2, modulus / 2, modulus / 2 + 1};
  const size_t bits = bit_length(modulus);
  for (size_t i = bits - 1; i > 1; --i) {
    if (i == bits - 1 || i % 64 == 0 || i % 64 == 63) {
      const Integer power = power_of_two(i);
      values.insert(values.end(), {power, power - 1, modulus - power, modulus - power + 1});
    }
  }
  return values;
}

}  // namespace support
