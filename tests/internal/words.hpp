// Integers as the library's limbs, and the values that invite wrong carries.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "support/bytes.hpp"

namespace internal {

using support::bit_length;
using support::Bytes;
using support::Integer;
using support::mod;
using support::power_of_two;
using support::Random;

using Words = std::vector<uint64_t>;

Words to_words(const Integer& value, size_t count);  // in two's complement, cut to that length
Integer from_words(std::span<const uint64_t> words);
Integer from_signed_words(std::span<const uint64_t> words);

// support::corner_values, and 2^i, 2^i - 1 and their negatives for i within the limbs too.
std::vector<Integer> edge_values(const Integer& limit);

// A value below the limit that is made of long runs of ones and of zeros.
Integer runs_below(const Integer& limit, Random& random);

// The number of random cases: `usual`, or twenty times that if PAIRING_TEST_THOROUGH is set.
size_t rounds(size_t usual);

}  // namespace internal
