// The shapes of the tables that the curve program writes into curves/generated/.
#pragma once

#include <cstdint>

namespace libpairing {

enum class PointFormat : uint8_t { kTagged, kZcash, kEthereum };
enum class HashFunction : uint8_t { kSha256, kSha512 };
enum class MapToCurve : uint8_t { kSvdw, kSswu };

// Public integers in signed binary, side by side and most significant digit first. Each digit is -1, 0 or 1.
struct Chain {
  int entries;  // 0 where the curve has no such pairing
  int length;
  const int8_t* digits;  // digit i of entry j is digits[j * length + i]
};

// A vector of integers, once for each way to walk it. The binary digits of a negative integer are 0 and -1.
struct MillerVector {
  Chain binary;
  Chain naf;
};

// One step of a straight-line program in a group that is written multiplicatively.
struct Step {
  enum Operation : uint8_t {
    kMultiply,      // out = a * b
    kSquare,        // out = a^(2^b); b is a count
    kEndomorphism,  // out = a under the group's endomorphism, b times; b is a count
    kInvert,        // out = 1 / a
  };
  Operation operation;
  uint8_t out, a, b;
};

// The input is in register 0 and the result in the last step's `out`. With no steps, the result is the input.
struct Program {
  int registers;
  int length;
  const Step* steps;
};

// Where a Frobenius-like map sends one coefficient over Fq, and the index of the constant that multiplies it.
struct Image {
  uint8_t slot;
  uint16_t constant;
};

}  // namespace libpairing
