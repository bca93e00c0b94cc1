// The constants of the curve toy9. Written by curves/derive from toy9.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct toy9 {
  // k.
  static constexpr int kEmbeddingDegree = 9;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 3;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = -1;
  // Whether Fq is Fp[i]/(i^2 + 1), and not Fp.
  static constexpr bool kOverFp2 = false;
  // Whether the modulus is a trinomial.
  static constexpr bool kTrinomial = false;
  // X^k = wrap.
  static constexpr int kWrap = -2;
  // How points are encoded.
  static constexpr PointFormat kPointFormat = PointFormat::kTagged;
  // The hash of expand_message_xmd.
  static constexpr HashFunction kHash = HashFunction::kSha256;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 14;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 1;
    // The prime.
    static constexpr uint64_t kModulus[1] = {0x30c7};
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xabe2116d16686f09;
    // 1, stored.
    static constexpr uint64_t kOne[1] = {0x15a6};
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[1] = {0x2027};
    // L of RFC 9380.
    static constexpr int kHashBytes = 18;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 1;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[1] = {0xc31};
    // z^Q for the non-residue z = 3, stored.
    static constexpr uint64_t kRootOfUnity[1] = {0x1b21};
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[1] = {0x2e6d};
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 7;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 1;
    // The prime.
    static constexpr uint64_t kModulus[1] = {0x49};
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x81c0e070381c0e07;
    // 1, stored.
    static constexpr uint64_t kOne[1] = {2};
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[1] = {4};
    // L of RFC 9380.
    static constexpr int kHashBytes = 17;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][1] = {{0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[9][9] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 4}, {5, 5}, {3, 6}, {8, 7}, {6, 8}, {7, 9}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 10}, {3, 11}, {4, 9}, {7, 4}, {8, 12}, {6, 13}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 2}, {4, 2}, {5, 2}, {6, 3}, {7, 3}, {8, 3}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 5}, {5, 12}, {3, 14}, {8, 15}, {6, 11}, {7, 8}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 15}, {3, 8}, {4, 11}, {7, 12}, {8, 5}, {6, 14}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 3}, {4, 3}, {5, 3}, {6, 2}, {7, 2}, {8, 2}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 12}, {5, 4}, {3, 13}, {8, 10}, {6, 9}, {7, 11}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 7}, {3, 9}, {4, 8}, {7, 5}, {8, 4}, {6, 6}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {6};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][1] = {{0}, {0x2b4c}};
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][1] = {{0x1499}, {0x2cbf}};
    // The index in the pool of c: the endomorphism is (cx, y).
    static constexpr int kAutomorphism = 3;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^128).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 2;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 4;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[2][2][1] = {{{1}, {0xfffffffffffffff8}}, {{9}, {1}}};
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][2] = {
        {0x70381c0e070381c, 0x381c0e070381c0e},
        {0x381c0e070381c0e0, 0x1c0e070381c0e070},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 4;
    // Blocks of 1 windows.
    static constexpr int kTableBlocks = 1;
    // Entry [b][j] is (j + 1) 2^(4 b) G, affine, stored.
    static constexpr uint64_t kTable[1][8][2][1] = {
      {
        {
          {0x1499},
          {0x2cbf},
        },
        {
          {0x3fa},
          {0x29cd},
        },
        {
          {0x52f},
          {0x11dc},
        },
        {
          {0xb3e},
          {0x21e},
        },
        {
          {0x28c1},
          {0x6b0},
        },
        {
          {0x24b6},
          {0x2b1b},
        },
        {
          {0x121c},
          {0x2c38},
        },
        {
          {0xc08},
          {0x2cbf},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[4] = {
      {Step::kSquare, 1, 0, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {2, 4, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[7] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 1},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {3, 7, kClearCofactorSteps};
    // Z = -1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][1] = {{0x1b21}, {0x15a6}, {0xad3}, {0x25a}, {0x242c}};
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[3] = {0, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[3] = {0, 0, 6};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[6][1] = {{0}, {0}, {0}, {0}, {0}, {0x2b4c}};
    // x and y, stored.
    static constexpr uint64_t kGenerator[6][1] = {{0x29a7}, {0x2bf4}, {0x2bd0}, {0x2edb}, {0x226b}, {0x2ab8}};
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][3] = {{{1, 12}, {2, 4}, {0, 13}}, {{0, 3}, {1, 0}, {2, 2}}};

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^128).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 6;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 3;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[6][6][1] = {
        {
          {1},
          {0},
          {0},
          {0},
          {0xfffffffffffffffe},
          {0},
        },
        {
          {2},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
        },
        {
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {2},
        },
        {
          {1},
          {1},
          {0xffffffffffffffff},
          {0xffffffffffffffff},
          {0},
          {1},
        },
        {
          {1},
          {2},
          {0},
          {1},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {1},
          {0xfffffffffffffffe},
          {1},
          {1},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[6][2] = {
        {0x70381c0e070381c, 0x381c0e070381c0e},
        {0xe070381c0e070382, 0x70381c0e070381c0},
        {0x6231188c46231189, 0x31188c46231188c4},
        {0xe070381c0e07038, 0x70381c0e070381c},
        {0x2a150a8542a150a8, 0x150a8542a150a854},
        {0xe070381c0e07038, 0x70381c0e070381c},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 3;
    // Blocks of 1 windows.
    static constexpr int kTableBlocks = 1;
    // Entry [b][j] is (j + 1) 2^(3 b) G, affine, stored.
    static constexpr uint64_t kTable[1][4][6][1] = {
      {
        {
          {0x29a7},
          {0x2bf4},
          {0x2bd0},
          {0x2edb},
          {0x226b},
          {0x2ab8},
        },
        {
          {0xa61},
          {0x133a},
          {0x214},
          {0x10ce},
          {0x226b},
          {0x29b7},
        },
        {
          {0x22f0},
          {0x987},
          {0x2ea5},
          {0xb67},
          {0xc9e},
          {0xecc},
        },
        {
          {0x1454},
          {0x2b88},
          {0x1f86},
          {0x21e5},
          {0x226b},
          {0xd1f},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[4] = {
      {Step::kSquare, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {2, 4, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[18] = {
      {Step::kSquare, 1, 0, 3}, {Step::kInvert, 2, 0, 0}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 5}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 3, 3, 1},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 3}, {Step::kMultiply, 0, 0, 1},
      {Step::kSquare, 0, 0, 7}, {Step::kMultiply, 0, 2, 0},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {5, 18, kClearCofactorSteps};
    // Z = 2.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[15][1] = {
      {0x2b4c},
      {0},
      {0},
      {0x1adb},
      {0},
      {0x2b4c},
      {0x1b21},
      {0},
      {0},
      {0x13cb},
      {0x22aa},
      {0x2285},
      {0x1791},
      {0},
      {0x1216},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 7 digits, most significant first.
  static constexpr int8_t kTateBinary[7] = {1, 0, 0, 1, 0, 0, 1};
  // 1 by 7 digits, most significant first.
  static constexpr int8_t kTateNaf[7] = {1, 0, 0, 1, 0, 0, 1};
  // r.
  static constexpr MillerVector kTateVector = {{1, 7, kTateBinary}, {1, 7, kTateNaf}};
  // 1 by 3 digits, most significant first.
  static constexpr int8_t kAteBinary[3] = {1, 0, 0};
  // 1 by 3 digits, most significant first.
  static constexpr int8_t kAteNaf[3] = {1, 0, 0};
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 3, kAteBinary}, {1, 3, kAteNaf}};
  // 1 by 7 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[7] = {1, 0, 0, 0, 0, 0, 0};
  // 1 by 7 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[7] = {1, 0, 0, 0, 0, 0, 0};
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 7, kTwistedAteBinary}, {1, 7, kTwistedAteNaf}};
  // 2 by 3 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[6] = {1, 0, 0, 0, 0, -1};
  // 2 by 3 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[6] = {1, 0, 0, 0, 0, -1};
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{2, 3, kOptimalAteBinary}, {2, 3, kOptimalAteNaf}};
  // 2 by 4 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[8] = {0, 0, 0, 1, -1, 0, 0, 0};
  // 2 by 4 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[8] = {0, 0, 0, 1, -1, 0, 0, 0};
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 4, kOptimalTwistedAteBinary}, {2, 4, kOptimalTwistedAteNaf}};
  // 2 by 3 digits, most significant first.
  static constexpr int8_t kPairDigits[6] = {1, 0, 0, 0, 0, -1};
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {2, 3, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 3;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[1] = {1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[7] = {1, 0, 0, 1, 0, 0, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[2] = {0xcc0c7c46c6a641d6, 0x13792d5a1ece9e};
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[2] = {0x2df22aa94f1f4761, 0xaff};
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[6][1] = {{0xc07}, {0x1b65}, {0x2b6e}, {0xab0}, {0x2ac}, {0xab}};
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[64] = {
    {Step::kEndomorphism, 1, 0, 2}, {Step::kEndomorphism, 2, 1, 3}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 0, 2}, {Step::kEndomorphism, 3, 2, 1}, {Step::kMultiply, 1, 1, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kEndomorphism, 4, 3, 2}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 3, 3, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 3, 3, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 2, 3, 0}, {Step::kMultiply, 2, 0, 2},
    {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 2, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 1},
    {Step::kMultiply, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {5, 64, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[64] = {
    {Step::kEndomorphism, 1, 0, 2}, {Step::kEndomorphism, 2, 1, 3}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 0, 2}, {Step::kEndomorphism, 3, 2, 1}, {Step::kMultiply, 1, 1, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kEndomorphism, 4, 3, 2}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 3, 3, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 2, 2, 2},
    {Step::kMultiply, 3, 3, 2}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 2, 3, 0}, {Step::kMultiply, 2, 0, 2},
    {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 2, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 1},
    {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 1 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {5, 64, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[4] = {
    {Step::kSquare, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 0, 0, 1},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {2, 4, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[16][1] = {
    {0x15a6},
    {0},
    {0x2721},
    {0x24c7},
    {0x124d},
    {0xe45},
    {0x105d},
    {0x2666},
    {0x2305},
    {0x29c7},
    {0x6e1},
    {0x14c2},
    {0x1035},
    {0x143d},
    {0xc2d},
    {0x380},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 1;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 9918234143;
    // Primes; idle lanes repeat the first.
    alignas(64) static constexpr uint64_t kModuli[8] = {
      0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f,
      0x3ffffffffff8f, 0x3ffffffffff8b,
    };
    // 2^50 - modulus.
    alignas(64) static constexpr uint64_t kGaps[8] = {0x71, 0x71, 0x71, 0x71, 0x71, 0x71, 0x71, 0x75};
    // 1/modulus mod R.
    alignas(64) static constexpr uint64_t kInverses[8] = {
      0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f,
      0xe43f6f0243f6f, 0xf023023023023,
    };
    // (N/b_j) R^2 / M.
    alignas(64) static constexpr uint64_t kOverM[8] = {0, 0, 0, 0, 0, 0, 0, 0xd5e4};
    // Row i: e_i p R / (a_i N/b_j).
    alignas(64) static constexpr uint64_t kAToB[1][8] = {{0, 0, 0, 0, 0, 0, 0, 0x164af3}};
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[2][8] = {
      {0x359e4c26b9c10, 0, 0, 0, 0, 0, 0, 0},
      {0x1679309ae7193, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[1][8] = {{0x34dcd71990912, 0, 0, 0, 0, 0, 0, 0x26f6}};
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[16][8] = {
      {0x290ab9609214a, 0, 0, 0, 0, 0, 0, 0x2ded},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0x3129ed850f40c, 0, 0, 0, 0, 0, 0, 0xe3a},
      {0x2999e18cb45e8, 0, 0, 0, 0, 0, 0, 0x2567},
      {0x2761d8fc9a423, 0, 0, 0, 0, 0, 0, 0x2d4b},
      {0x183e08c85fbd3, 0, 0, 0, 0, 0, 0, 0x1d47},
      {0x3989f6de7362d, 0, 0, 0, 0, 0, 0, 0x2cf},
      {0x3b073af5dae1e, 0, 0, 0, 0, 0, 0, 0x1d49},
      {0x84c1754de58a, 0, 0, 0, 0, 0, 0, 0x20b0},
      {0x2dc25e96d7723, 0, 0, 0, 0, 0, 0, 0x19e2},
      {0x3dc1388ebbada, 0, 0, 0, 0, 0, 0, 0x206f},
      {0xdc012869ff02, 0, 0, 0, 0, 0, 0, 0x26fc},
      {0x42ea6ad5bbb9, 0, 0, 0, 0, 0, 0, 0x16fc},
      {0x135276e196409, 0, 0, 0, 0, 0, 0, 0x2700},
      {0x350ad679212f8, 0, 0, 0, 0, 0, 0, 0x6f8},
      {0xb0614edbf246, 0, 0, 0, 0, 0, 0, 0x23d6},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[2][1] = {{0x243d}, {0xf3f}};
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
