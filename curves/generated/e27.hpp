// The constants of the curve e27. Written by curves/derive from e27.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e27 {
  // k.
  static constexpr int kEmbeddingDegree = 27;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 3;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = 1;
  // Whether Fq is Fp[i]/(i^2 + 1), and not Fp.
  static constexpr bool kOverFp2 = false;
  // Whether the modulus is a trinomial.
  static constexpr bool kTrinomial = false;
  // X^k = wrap.
  static constexpr int kWrap = -3;
  // How points are encoded.
  static constexpr PointFormat kPointFormat = PointFormat::kTagged;
  // The hash of expand_message_xmd.
  static constexpr HashFunction kHash = HashFunction::kSha512;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 569;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 9;
    // The prime.
    static constexpr uint64_t kModulus[9] = {
      0x6ba38fc6e48918ab, 0xe1e180ed0962575c, 0x560df4bd2b86d24c, 0xded0858f98da670b, 0xda1702d569d007f8,
      0x8c47d42c75051639, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x829790a2aca5ddfd;
    // 1, stored.
    static constexpr uint64_t kOne[9] = {
      0x33b758a93ff98656, 0xe24214d0b06d524d, 0x9e272c4ed03b57b7, 0xed1b7b86574dc2c0, 0x9d2b304103981712,
      0xd0bb7be3e4f3f299, 0x9e35aa4ff15bd8ec, 0x49228b29a0cead2d, 0xb6ae94f0468bdd,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[9] = {
      0x61c58bb513a6cb83, 0x34d1c4641777bab8, 0xbc177eeaeef21b38, 0xd9e4e7d18fc36b11, 0x1922b675a526c9d3,
      0xa517f735321ed00, 0xb7c992d4309aa600, 0x4a476024e7431d06, 0xc2f1b3236f4844,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 104;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 1;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[9] = {
      0x1ae8e3f1b922462a, 0x3878603b425895d7, 0xd5837d2f4ae1b493, 0x37b42163e63699c2, 0x7685c0b55a7401fe,
      0x2311f50b1d41458e, 0xd23cec6e4894d2af, 0x91d15a1158485d0e, 0x4052fa4f62b3c4,
    };
    // z^Q for the non-residue z = 2, stored.
    static constexpr uint64_t kRootOfUnity[9] = {
      0x37ec371da48f9255, 0xff9f6c1c58f5050f, 0xb7e6c86e5b4b7a94, 0xf1b50a09418ca44a, 0x3cebd2946637f0e5,
      0xbb8c5848901123a0, 0xaabe076930f771cf, 0xfe22dd1bc052c70d, 0x4a9d544d444334,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[9] = {
      0x305204dc09613c3c, 0xf7d771a24299128a, 0x4199b178be2c9b3f, 0xf98c196890df8fef, 0xa4d8c6f3aabf1e02,
      0x734f76f75342552, 0x343bfd0563bcc1d9, 0xe9f136a902f5bb61, 0x100ef3d7b81488d,
    };
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 512;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 8;
    // The prime.
    static constexpr uint64_t kModulus[8] = {
      0x42a120554054acab, 0xe538c1bb4fc8fc26, 0x46224b710c7acca8, 0x8595d70b46286273, 0xd35e9bcac070902,
      0x908a5f151b21da0, 0xf99a2f3173a904e0, 0x84560c2e7b9c72cb,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x57d0a21a128e11fd;
    // 1, stored.
    static constexpr uint64_t kOne[8] = {
      0xbd5edfaabfab5355, 0x1ac73e44b03703d9, 0xb9ddb48ef3853357, 0x7a6a28f4b9d79d8c, 0xf2ca164353f8f6fd,
      0xf6f75a0eae4de25f, 0x665d0ce8c56fb1f, 0x7ba9f3d184638d34,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[8] = {
      0x45c3e88969d5d28d, 0x42b84fb948e1d552, 0x8ae69cda85fe6f4f, 0x41eca0dd80143a04, 0x5890d62fe57bf09,
      0xd688ea108ab57716, 0xc8e1fddef39d840c, 0x7c3d8acc19a9046,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 96;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][9] = {{0, 0, 0, 0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[27][27] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}, {15, 0}, {16, 0}, {17, 0}, {18, 0}, {19, 0}, {20, 0}, {21, 0}, {22, 0}, {23, 0}, {24, 0}, {25, 0}, {26, 0}},
    {{0, 0}, {7, 2}, {5, 3}, {3, 4}, {1, 5}, {8, 6}, {6, 7}, {4, 8}, {2, 9}, {11, 10}, {9, 11}, {16, 12}, {14, 13}, {12, 14}, {10, 15}, {17, 16}, {15, 17}, {13, 18}, {22, 19}, {20, 20}, {18, 21}, {25, 22}, {23, 23}, {21, 24}, {19, 25}, {26, 26}, {24, 27}},
    {{0, 0}, {4, 28}, {8, 29}, {3, 7}, {7, 6}, {2, 5}, {6, 4}, {1, 30}, {5, 31}, {16, 32}, {11, 20}, {15, 19}, {10, 27}, {14, 26}, {9, 25}, {13, 24}, {17, 23}, {12, 33}, {23, 34}, {18, 14}, {22, 13}, {26, 12}, {21, 11}, {25, 10}, {20, 18}, {24, 17}, {19, 35}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 0}, {4, 4}, {5, 7}, {6, 0}, {7, 4}, {8, 7}, {15, 2}, {16, 36}, {17, 29}, {9, 31}, {10, 5}, {11, 8}, {12, 31}, {13, 5}, {14, 8}, {21, 3}, {22, 6}, {23, 28}, {24, 3}, {25, 6}, {26, 28}, {18, 30}, {19, 37}, {20, 9}},
    {{0, 0}, {7, 36}, {5, 28}, {3, 4}, {1, 8}, {8, 3}, {6, 7}, {4, 31}, {2, 37}, {17, 38}, {15, 12}, {13, 16}, {11, 11}, {9, 15}, {16, 10}, {14, 14}, {12, 18}, {10, 39}, {25, 40}, {23, 19}, {21, 23}, {19, 27}, {26, 22}, {24, 26}, {22, 21}, {20, 25}, {18, 41}},
    {{0, 0}, {4, 3}, {8, 36}, {3, 7}, {7, 28}, {2, 31}, {6, 4}, {1, 37}, {5, 8}, {13, 42}, {17, 43}, {12, 20}, {16, 22}, {11, 24}, {15, 26}, {10, 44}, {14, 21}, {9, 45}, {26, 46}, {21, 16}, {25, 47}, {20, 11}, {24, 13}, {19, 15}, {23, 17}, {18, 48}, {22, 49}},
    {{0, 0}, {1, 7}, {2, 4}, {3, 0}, {4, 7}, {5, 4}, {6, 0}, {7, 7}, {8, 4}, {12, 3}, {13, 28}, {14, 6}, {15, 3}, {16, 28}, {17, 6}, {9, 30}, {10, 9}, {11, 37}, {24, 36}, {25, 2}, {26, 29}, {18, 5}, {19, 31}, {20, 8}, {21, 5}, {22, 31}, {23, 8}},
    {{0, 0}, {7, 29}, {5, 6}, {3, 4}, {1, 31}, {8, 28}, {6, 7}, {4, 5}, {2, 30}, {14, 34}, {12, 13}, {10, 11}, {17, 47}, {15, 16}, {13, 14}, {11, 49}, {9, 48}, {16, 17}, {19, 20}, {26, 43}, {24, 42}, {22, 23}, {20, 21}, {18, 44}, {25, 26}, {23, 24}, {21, 33}},
    {{0, 0}, {4, 6}, {8, 2}, {3, 7}, {7, 3}, {2, 8}, {6, 4}, {1, 9}, {5, 5}, {10, 20}, {14, 42}, {9, 21}, {13, 26}, {17, 22}, {12, 27}, {16, 23}, {11, 44}, {15, 24}, {20, 13}, {24, 47}, {19, 14}, {23, 10}, {18, 15}, {22, 11}, {26, 16}, {21, 49}, {25, 17}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 4}, {10, 4}, {11, 4}, {12, 4}, {13, 4}, {14, 4}, {15, 4}, {16, 4}, {17, 4}, {18, 7}, {19, 7}, {20, 7}, {21, 7}, {22, 7}, {23, 7}, {24, 7}, {25, 7}, {26, 7}},
    {{0, 0}, {7, 2}, {5, 3}, {3, 4}, {1, 5}, {8, 6}, {6, 7}, {4, 8}, {2, 9}, {11, 13}, {9, 14}, {16, 34}, {14, 16}, {12, 17}, {10, 18}, {17, 10}, {15, 11}, {13, 49}, {22, 42}, {20, 26}, {18, 27}, {25, 19}, {23, 20}, {21, 21}, {19, 33}, {26, 23}, {24, 24}},
    {{0, 0}, {4, 28}, {8, 29}, {3, 7}, {7, 6}, {2, 5}, {6, 4}, {1, 30}, {5, 31}, {16, 40}, {11, 23}, {15, 22}, {10, 21}, {14, 20}, {9, 44}, {13, 27}, {17, 26}, {12, 25}, {23, 12}, {18, 11}, {22, 10}, {26, 47}, {21, 17}, {25, 16}, {20, 15}, {24, 14}, {19, 39}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 0}, {4, 4}, {5, 7}, {6, 0}, {7, 4}, {8, 7}, {15, 36}, {16, 29}, {17, 2}, {9, 5}, {10, 8}, {11, 31}, {12, 5}, {13, 8}, {14, 31}, {21, 28}, {22, 3}, {23, 6}, {24, 28}, {25, 3}, {26, 6}, {18, 9}, {19, 30}, {20, 37}},
    {{0, 0}, {7, 36}, {5, 28}, {3, 4}, {1, 8}, {8, 3}, {6, 7}, {4, 31}, {2, 37}, {17, 50}, {15, 34}, {13, 10}, {11, 14}, {9, 18}, {16, 13}, {14, 17}, {12, 49}, {10, 35}, {25, 32}, {23, 42}, {21, 20}, {19, 24}, {26, 19}, {24, 23}, {22, 27}, {20, 33}, {18, 51}},
    {{0, 0}, {4, 3}, {8, 36}, {3, 7}, {7, 28}, {2, 31}, {6, 4}, {1, 37}, {5, 8}, {13, 19}, {17, 32}, {12, 23}, {16, 42}, {11, 27}, {15, 20}, {10, 33}, {14, 24}, {9, 51}, {26, 50}, {21, 13}, {25, 34}, {20, 17}, {24, 10}, {19, 49}, {23, 14}, {18, 35}, {22, 18}},
    {{0, 0}, {1, 7}, {2, 4}, {3, 0}, {4, 7}, {5, 4}, {6, 0}, {7, 7}, {8, 4}, {12, 6}, {13, 3}, {14, 28}, {15, 6}, {16, 3}, {17, 28}, {9, 37}, {10, 30}, {11, 9}, {24, 2}, {25, 29}, {26, 36}, {18, 31}, {19, 8}, {20, 5}, {21, 31}, {22, 8}, {23, 5}},
    {{0, 0}, {7, 29}, {5, 6}, {3, 4}, {1, 31}, {8, 28}, {6, 7}, {4, 5}, {2, 30}, {14, 47}, {12, 16}, {10, 14}, {17, 12}, {15, 10}, {13, 17}, {11, 15}, {9, 39}, {16, 11}, {19, 26}, {26, 40}, {24, 22}, {22, 20}, {20, 27}, {18, 25}, {25, 23}, {23, 21}, {21, 44}},
    {{0, 0}, {4, 6}, {8, 2}, {3, 7}, {7, 3}, {2, 8}, {6, 4}, {1, 9}, {5, 5}, {10, 23}, {14, 19}, {9, 24}, {13, 20}, {17, 42}, {12, 21}, {16, 26}, {11, 33}, {15, 27}, {20, 10}, {24, 34}, {19, 11}, {23, 16}, {18, 49}, {22, 17}, {26, 13}, {21, 18}, {25, 14}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 7}, {10, 7}, {11, 7}, {12, 7}, {13, 7}, {14, 7}, {15, 7}, {16, 7}, {17, 7}, {18, 4}, {19, 4}, {20, 4}, {21, 4}, {22, 4}, {23, 4}, {24, 4}, {25, 4}, {26, 4}},
    {{0, 0}, {7, 2}, {5, 3}, {3, 4}, {1, 5}, {8, 6}, {6, 7}, {4, 8}, {2, 9}, {11, 16}, {9, 17}, {16, 47}, {14, 10}, {12, 11}, {10, 49}, {17, 13}, {15, 14}, {13, 15}, {22, 22}, {20, 23}, {18, 24}, {25, 42}, {23, 26}, {21, 27}, {19, 44}, {26, 20}, {24, 21}},
    {{0, 0}, {4, 28}, {8, 29}, {3, 7}, {7, 6}, {2, 5}, {6, 4}, {1, 30}, {5, 31}, {16, 43}, {11, 26}, {15, 42}, {10, 24}, {14, 23}, {9, 33}, {13, 21}, {17, 20}, {12, 44}, {23, 47}, {18, 17}, {22, 16}, {26, 34}, {21, 14}, {25, 13}, {20, 49}, {24, 11}, {19, 48}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 0}, {4, 4}, {5, 7}, {6, 0}, {7, 4}, {8, 7}, {15, 29}, {16, 2}, {17, 36}, {9, 8}, {10, 31}, {11, 5}, {12, 8}, {13, 31}, {14, 5}, {21, 6}, {22, 28}, {23, 3}, {24, 6}, {25, 28}, {26, 3}, {18, 37}, {19, 9}, {20, 30}},
    {{0, 0}, {7, 36}, {5, 28}, {3, 4}, {1, 8}, {8, 3}, {6, 7}, {4, 31}, {2, 37}, {17, 46}, {15, 47}, {13, 13}, {11, 17}, {9, 49}, {16, 16}, {14, 11}, {12, 15}, {10, 48}, {25, 43}, {23, 22}, {21, 26}, {19, 21}, {26, 42}, {24, 20}, {22, 24}, {20, 44}, {18, 45}},
    {{0, 0}, {4, 3}, {8, 36}, {3, 7}, {7, 28}, {2, 31}, {6, 4}, {1, 37}, {5, 8}, {13, 22}, {17, 40}, {12, 26}, {16, 19}, {11, 21}, {15, 23}, {10, 25}, {14, 27}, {9, 41}, {26, 38}, {21, 10}, {25, 12}, {20, 14}, {24, 16}, {19, 18}, {23, 11}, {18, 39}, {22, 15}},
    {{0, 0}, {1, 7}, {2, 4}, {3, 0}, {4, 7}, {5, 4}, {6, 0}, {7, 7}, {8, 4}, {12, 28}, {13, 6}, {14, 3}, {15, 28}, {16, 6}, {17, 3}, {9, 9}, {10, 37}, {11, 30}, {24, 29}, {25, 36}, {26, 2}, {18, 8}, {19, 5}, {20, 31}, {21, 8}, {22, 5}, {23, 31}},
    {{0, 0}, {7, 29}, {5, 6}, {3, 4}, {1, 31}, {8, 28}, {6, 7}, {4, 5}, {2, 30}, {14, 12}, {12, 10}, {10, 17}, {17, 34}, {15, 13}, {13, 11}, {11, 18}, {9, 35}, {16, 14}, {19, 23}, {26, 32}, {24, 19}, {22, 26}, {20, 24}, {18, 33}, {25, 20}, {23, 27}, {21, 25}},
    {{0, 0}, {4, 6}, {8, 2}, {3, 7}, {7, 3}, {2, 8}, {6, 4}, {1, 9}, {5, 5}, {10, 26}, {14, 22}, {9, 27}, {13, 23}, {17, 19}, {12, 24}, {16, 20}, {11, 25}, {15, 21}, {20, 16}, {24, 12}, {19, 17}, {23, 13}, {18, 18}, {22, 14}, {26, 10}, {21, 15}, {25, 11}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {27};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x4b9cbf49e48f2504, 0xa909b5c7fb89d88c, 0x8b0cd2564ced27a9, 0x1d14365b7c9d6e81, 0x69faa148a5789fd5, 0xce861f84e75020b, 0xda2cd278ae46dfe8, 0xe69672d6607b5d36, 0x645bc5013a1059},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][9] = {
      {0xfa53ba61755474d, 0xc8f8f1380cfe6771, 0xdd4bba38fe9cca38, 0x13c4bd1f50777d06, 0x4132c53e3d7a2ec8, 0xf7394193541b92e9, 0xe6ffc164284b9d3b, 0xb86a97ee92342b4a, 0x64c8a909e8c2fd},
      {0xd7e7141e9687b402, 0x5ed86a9c7b901c58, 0xef70264431eba8a4, 0xcfa32c892d28765f, 0xc88b9c663ad61dbe, 0x20db7f767277afad, 0x7eff8e34368120ca, 0x8bfafe7992dd61cf, 0xfa4834b2602def},
    };
    // The index in the pool of c: the endomorphism is (cx, y).
    static constexpr int kAutomorphism = 4;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^576).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 2;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 257;
      // Limbs of a part.
      static constexpr int kPartLimbs = 5;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[2][2][5] = {
        {
          {0x92993c5082f35756, 0xeadd972b92ca2c96, 0xb9f1fff9d0b033f1, 0x6a445c581e492f70, 0},
          {0x6d66c3af7d0ca8ab, 0x152268d46d35d369, 0x460e00062f4fcc0e, 0x95bba3a7e1b6d08f, 0xffffffffffffffff},
        },
        {
          {0x92993c5082f35755, 0xeadd972b92ca2c96, 0xb9f1fff9d0b033f1, 0x6a445c581e492f70, 0},
          {0x253278a105e6aeab, 0xd5bb2e572594592d, 0x73e3fff3a16067e3, 0xd488b8b03c925ee1, 0},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][9] = {
        {0x608f810b15074823, 0x6f2841f67c23778d, 0xb162fa5fffab3ea1, 0x63c12a67e4cee117, 0x9b23eea6430337f7, 1, 0, 0, 0},
        {0xb8ab1a85ac590ea2, 0xb79420fb3e11bbc5, 0xd8b17d2fffd59f50, 0xb1e09533f267708b, 0xcd91f75321819bfb, 0, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 7 windows.
    static constexpr int kTableBlocks = 8;
    // Entry [b][j] is (j + 1) 2^(35 b) G, affine, stored.
    static constexpr uint64_t kTable[8][16][2][9] = {
      {
        {
          {0xfa53ba61755474d, 0xc8f8f1380cfe6771, 0xdd4bba38fe9cca38, 0x13c4bd1f50777d06, 0x4132c53e3d7a2ec8, 0xf7394193541b92e9, 0xe6ffc164284b9d3b, 0xb86a97ee92342b4a, 0x64c8a909e8c2fd},
          {0xd7e7141e9687b402, 0x5ed86a9c7b901c58, 0xef70264431eba8a4, 0xcfa32c892d28765f, 0xc88b9c663ad61dbe, 0x20db7f767277afad, 0x7eff8e34368120ca, 0x8bfafe7992dd61cf, 0xfa4834b2602def},
        },
        {
          {0x796e0e7f6ae1ec62, 0xcf529f308dc872e8, 0xaaf44d2088256d3d, 0xcd5616fa06183568, 0x91aaf9906e647248, 0x402e98bab8c01b3e, 0x1a055ee01cfb5493, 0xfe73d78b9383a83b, 0x53ff9af69751ed},
          {0x64a2cb1e4c844137, 0x9dcc216920d2ae73, 0x9382c127c4aac948, 0xac8980e9371cb23a, 0x579009cc991e2df0, 0xdf15f9eb5d81c1ae, 0x6f08f17676c21ca, 0xd1502a399ea1ba4a, 0x796f75db0b25ab},
        },
        {
          {0xef80a7610e0d1b0d, 0x18f6b0c7ad84aa90, 0xadd0daba76e5b825, 0x7360cdbdb24f8645, 0x77397045031c3179, 0xa4288618675128f8, 0xa45979f6a0705b73, 0xa1aa0f9c9ba82b7d, 0xdb72b652c54de9},
          {0x54dc9802f0d054d8, 0x69c0d3cf47d8a144, 0x8cd6953a9cfa97ea, 0xe74aebee8443ed7, 0xb8cc2364c35c4a50, 0xbc9413b89396478f, 0xdd29f6c046279c38, 0xdf0186b6700992c9, 0xb5c76a677b700c},
        },
        {
          {0x18b33d0d6efdbf01, 0xb64a40cb28a70320, 0xb266af002b4ea728, 0xbce1a76d0d0c1d96, 0xa95b17023d5c557f, 0x8d83a9fbb2c3d103, 0xa98328afd87268f8, 0xb7dcee10eac6bc7c, 0x5098a70d6da0fe},
          {0x71348bcc7ea62c40, 0x4d668ac3f4e45ff6, 0x84ecac156e756f75, 0x3c1adfc5dc503626, 0xf1d04ae50dbee3b1, 0x3d7f32a73a550385, 0x804f5c953ce08b54, 0xdaa06843d01735ee, 0xeee375594244a},
        },
        {
          {0x35a7daaf9f2e2d4b, 0x288a22d4e27facb9, 0x68955dd7a883dbcc, 0xecf3073fab053bff, 0x34e64708e00e9dae, 0x38ae736c7b72a4fc, 0xe60bf61378a31303, 0xc53db4301fb536cb, 0xce2d250a7a1133},
          {0x640184d6626596c0, 0xd221a6a7828871fc, 0xdba653c08a69d82e, 0x978e17e7682f4729, 0x472ec6808a50126c, 0xb17da0907013d249, 0x9b0a85c75f111ac6, 0x7deb7dc2153b0d23, 0x66fe1ae285afff},
        },
        {
          {0xa1594405c9320e46, 0xf34e56589cf6a9c3, 0x9fdbf8ffa7f4a1c6, 0xc48d1427313d9504, 0x198d91c48919fa84, 0xde9b55f02f5babb4, 0x7c5cc298c0701ca2, 0xb25e77fe132a8862, 0x3875e6260728c3},
          {0xae471197b9cebda6, 0x93d606f4fb4a1b2e, 0x9895fd3087629ade, 0x4e06a35cf05c76dc, 0x79accfbbb947d1dd, 0x462f9923f2a323b, 0x12cf43d367f4910c, 0xe2792e36a45576dd, 0x1efba9281fd1d9},
        },
        {
          {0xb376eda1c2f1e476, 0xe0cc164a0acb6762, 0x116c079285483958, 0x9c3b6e0347ba1e80, 0xdcb03dda624c1671, 0xaad97e17a2111449, 0xd660b7baca9bbadc, 0xa47bc4d5f34ee9d6, 0x8c4725b7ec35f0},
          {0x723e3df6a9033d2c, 0x93a1b786ae528f02, 0xc0be87c28d3c7850, 0x6654d2836dcac233, 0x7d0076f3bd3e631a, 0x856467dee572fe07, 0x59f31cfa3fdf1b0, 0x14587b969d2d3846, 0x3ecd3d97b94b7},
        },
        {
          {0xbab2592feffc7687, 0x89fb8759dca8bc40, 0x9e6c4bf85edb6cba, 0xd88e0ab4051d1159, 0x30bfa3425743d10f, 0xc87412ffb792252, 0x86fb1b27556bfcc2, 0xa025bfa5758b1670, 0xc3dc8bfe84888c},
          {0x50b47958236d0f16, 0xc57318936d1211dd, 0xaf3b40edd483964a, 0xe692ae7dae345d3c, 0xba68fcb5d99e0229, 0xc52d1d84b38129fa, 0xc2a4f701fcf7b7b3, 0xbaa414231c64846a, 0xa8d65d6590ec8c},
        },
        {
          {0x9888b09a30bb741a, 0xfcb64ae40d9169ad, 0x6c0f810822737c8d, 0x4600d590abb7c0b4, 0x14c9c1acb7eadcd7, 0x1add26de37e67ddd, 0xbbdeaf4637a9aa05, 0xa60c5ed85619390c, 0x25bef82c8271c8},
          {0x31e153eb4bae238a, 0x19b9f499971f442f, 0xd6a36520b5f249a9, 0x583d67c6d8a5ec0d, 0xd0945ecc69d9a4a7, 0xc1914d3bff7e077a, 0x972e02199d3369cf, 0xd5eb634c20a37a07, 0x9835dbc8800d2f},
        },
        {
          {0x13d6e87fc1239ebe, 0xa68cb3a63bdfcbdd, 0x83d953d5c909729, 0xcfbaed1f229ebe44, 0xe989ae99514dea93, 0x29a9f5400f77bca9, 0x958715035f99ce43, 0x9bf94d6f4f11d601, 0xed45e1c5dde9c1},
          {0x1a8924c73d302875, 0xfaa6e5329a4d766c, 0xc7be93e1a931e801, 0x75ecfbf9c93d318e, 0xbca6d5c19bc78565, 0x76d7aae0c253bb67, 0xaad7a0c3711bd85d, 0x44eced5d3e5613b9, 0x7a29908a128634},
        },
        {
          {0x9cc782e9efe813a6, 0x32c004464735ff4b, 0x9c0f5b727dedd384, 0x4ce5adff9708983, 0xfd71b698d75c03e6, 0x5c9eb5f1df3b5067, 0xe8bfdb5966d23b62, 0x909755a99698fd80, 0x903dff35b18294},
          {0xbaf080aa6e049344, 0xd6cf8457fc78f5b4, 0x90f73615505aba7e, 0x1e79ed9a78cf6ad, 0x4a0fd17741661ac0, 0xe6dbb4d8cf99638e, 0xc062575bab805cc1, 0xc27a18113dfb0771, 0x3a3caa68b0afad},
        },
        {
          {0x26b89e7a8e966d3f, 0x71932457487c261f, 0x2015e54da96fad2e, 0xf61339e4cd77e894, 0xb14d0271cf3f09db, 0xcb4823a5fb2f0a7a, 0xcbbadc0b2bb3fb3b, 0x62e11e920f691856, 0x9aae9974b0c620},
          {0xe868f57374ae9156, 0x5b6d4be11f1d2d88, 0x7550a5731b6f807c, 0xc28a4c45d3ec8f5, 0x4bd4c3e6700362a2, 0xba2c65a7be9596d9, 0x6ccf43d427840702, 0xa985fd128d982024, 0xdfac8b314e772a},
        },
        {
          {0x86fad0fe0d9aaca1, 0x35df01685a11ca95, 0xbccce2ca71f8de7c, 0xf877905208ece5c1, 0x382554dafce345df, 0xe033eba5b6e1b452, 0x81f1385d82a304db, 0x77a3888e9d216e2b, 0x5d4d06f5f04716},
          {0xf8ee5db952bd0312, 0x1c5c4c11d6f53f1d, 0x83dd895036268526, 0xf9486dc21ed62f16, 0x48855acae1446c42, 0x7a7386c691af1c04, 0x6b6b4aff7c4f2510, 0x3f84cdc7de83d34d, 0x7c7c7281385309},
        },
        {
          {0x3cab925a0158d26a, 0x74d43b70c01db1a8, 0x33880a5c48d2c87a, 0x23d8f5ad9f4bad57, 0x17eb6e6c760d00a9, 0x44621ae3c5c93dad, 0x7992cfc5e6b96cad, 0x34172f57f95c067c, 0xaa597ba2f7a203},
          {0x94b45908df37cc87, 0x70166136667a615a, 0xdf418d31c9263ccd, 0x18d2b37f56cf30fc, 0x11e7bf2634a7854c, 0xe53d0a45cf6662cf, 0xdef48ad1c40113c0, 0x6e3974d9f23526bc, 0x100236644ad9faf},
        },
        {
          {0x4e5f9834ac44f1bf, 0xf15fd0773b8ccd84, 0xfa3f9c7f48b599fe, 0x741c0afca428ab8c, 0xbd574fe8a5d30879, 0x1dcd5da63ec4841d, 0xddeff0b748085638, 0x50ed7713c65d131e, 0xb4a587b7b3031e},
          {0x238c79a8f1efb9, 0x88a29ed4f7a5088f, 0x233b0fd2c7309169, 0x48627bb48ca24e06, 0xfb5bb133223588a5, 0x17e5c6b3e96c9ad2, 0xacfd5fa8c3a6dc9c, 0x51af0460f133bfb4, 0xea032ec64c3627},
        },
        {
          {0xca073151ac683d7d, 0x185124f334ee5ae0, 0xdbcf6b5d5e36522a, 0x75c513488490b365, 0x4edd442002ac1a28, 0xcaf43f69eab82b8a, 0x8525b48e459a9ae9, 0xfb21f0b21a8432fb, 0xe6c07270a6490},
          {0x83357439ec92e36a, 0x5f4eaec8cef3590a, 0xd3cff8091fbfa8d0, 0x9579c0070f5836f5, 0xe9c89b4e12c1841, 0x84f0e17bbebd4e3c, 0x135c2d5fa0606519, 0x7d97c5c23be4996, 0xffa4007783f925},
        },
      },
      {
        {
          {0x7db5aac97123ddb3, 0xfac1003898fdfbaa, 0x5c215e8fdf8a562c, 0x98864fa1b7a6eec8, 0xe5c6a6b77dcf2234, 0xafb934014e1b63e1, 0xdf5cfde820d52fb1, 0xc541d673a2be25af, 0x7d5e9cf9061a21},
          {0xa3e25a8b2aceafad, 0xd207f5bf7d6c6d72, 0xc55cfb1d64cd4ee1, 0x89ac0892819b612e, 0x72e8b60e87126466, 0x90852153775422d2, 0x45be9c2cc4a13f4a, 0xc4df959581d83529, 0x879b551a8b8ad2},
        },
        {
          {0x88e5ab4c1825bb25, 0x82adc242b6789d7a, 0x1e9bc45c1add4d09, 0xf856af64a8675f10, 0x43939ba95f94ceba, 0x3ba2848d0e32dc46, 0x13294b1ebd2543c4, 0x485bfd73bbeffc3, 0x6be5a7188807dc},
          {0x968ac815b2a068f9, 0x370c9e3b2b6ae7c4, 0xe04db2d0e945d01b, 0x955961c92d99cb15, 0x3016cbb5d6c1c645, 0x22f6e59f6f2b6a95, 0xe8666549a8278b6e, 0x259b1470659ccdf3, 0x3ce2cc48b56007},
        },
        {
          {0x912baa60440a9c65, 0x75b8356da01f692e, 0x6796d7f102224944, 0xa9fbe13147f57319, 0x1df0c31be8a9df47, 0xf51df9529569559b, 0x5589a4a2c617c436, 0x327110c61d74cfe6, 0x4ee3fef460607c},
          {0xa1041c72ccf37a1f, 0xe7c01d0f970d40a6, 0x9be5748cc7c1d2be, 0xf2ed3850f59723f0, 0xcbe65efe0cc6dee8, 0x48cdff459387cd1, 0x98217dc25fb8d8f8, 0xa3f67920b4d9698b, 0x4ba494e9ea6d37},
        },
        {
          {0xa200b7f755ef1d12, 0x56a1670ccff97799, 0x2e8cc7f086d08259, 0xa2d4bad1ed761fce, 0xb5da76dc6899d76a, 0x61b977f59361a6ec, 0x4817908c08ef3427, 0xd324cf53f09acba7, 0xf57cb8ec282585},
          {0xe990264910599089, 0x4dc404a39dd501d5, 0xb4c78879403baa01, 0xf299e824e836cb7e, 0x92a0a81be228d15e, 0x1b45dae4d8c9d85a, 0x5ae10a1c62dcb5c4, 0xbbb61ed5ef5df8de, 0x825ba97ac0522a},
        },
        {
          {0x3bc5390884cfc5e2, 0xfd2b7436e4f4898e, 0x6b97d87a61e2b98f, 0x5b6eb27a429ae158, 0x7d13ca9d9fd76d45, 0x5070d9e5d3d30360, 0x7ff2fa1304f1a7fe, 0xcdf83ac49155b3c0, 0xf352910aa891ae},
          {0x213f077aa5759c79, 0x6fe8fd4a3f8e0a8, 0x7dc5f10638b1b014, 0xb50863528bad036c, 0x55914358a07c808c, 0x9bbd0b76976477c3, 0x13833deca4a88024, 0x36ce903a4d9d5aab, 0xfd572352c3c718},
        },
        {
          {0xb3a7cf537b443244, 0x5e9e7c2202ae00f1, 0x4af0e41946deda91, 0x13580aebfeeee968, 0x2faca1ef0a567fe9, 0x83416ec06cd3ee9a, 0x44c20f74c6303567, 0x86795f88d798b7c1, 0x795882bbccd7aa},
          {0xf716920ebe1f6c00, 0xb6bebbc351e8c75d, 0x36c941552d6592ae, 0x934e6bf9be755da8, 0x68e5874e7b8478e9, 0x2d6b30ea76f13191, 0x395904a78ac405b6, 0xd895d8d5e24ca883, 0x174755234348aa},
        },
        {
          {0x6da30b8cfdbfb5e5, 0x4f466caf7f374a5c, 0xf9fd181dc5a7765e, 0x440f5f677cbc8f3d, 0xf819dc492bc0dc14, 0xf3dbddb63e49f865, 0xa54a9d0c35ca2637, 0x6ac948dff6b7a088, 0x54ec579a8d3bc5},
          {0x9a1a5d63d5e58cef, 0x1c7eab999caecad9, 0x8b9587c279032b36, 0xb23558c605966a33, 0x5cf31f6b1d67d8c8, 0xe3983065cde64ccf, 0xc80d78f18053e5fb, 0xe3df7a6a5fe875e7, 0xd4dbc344e26174},
        },
        {
          {0x77ef46ec6f28c859, 0xab145981e4f8f342, 0x21a0c8639f864de3, 0xd7f90a08870229e8, 0x2495e1f359731c14, 0xb4eb5a07a62f999c, 0x43f3a83a1651f0f4, 0xff35db350ced018a, 0x469d9b285481dc},
          {0xa2e0d568c0581603, 0x259231344cd15cf0, 0x71f8d33413edaf60, 0xd3949b7490316e44, 0xf3ceb9a9f6a6de80, 0xea95149f2663c843, 0xb8c0be4ab80da6d3, 0x7554c0aa0fb6acd, 0xfc701abc6d7752},
        },
        {
          {0x4c40b365db2d4128, 0xd1401632c720d6, 0xf122fc5a0b0d5db9, 0xf035676ce84df71e, 0x7d0ca6cb0cda21fe, 0xda3684a8642fa00e, 0xadb923fe4a951880, 0xfd1dda05c29f9b64, 0xc235139faafe5d},
          {0xe980c97ce3e72b8f, 0x145529087c4d051b, 0x9ccbc693fb87eaae, 0xae35de9ae3c649f8, 0x56bf59b9d436d559, 0x2595ae742626eb27, 0x26e6500e6e302928, 0xcde78c36c19f383b, 0xf532591babeb2c},
        },
        {
          {0xc30e65ec82e478b0, 0x584c6443729bd38a, 0x57c35e008dd3c22a, 0x8d087bf7397a0e9a, 0x9b5a2449c72ab16c, 0xd8f5647423c7920c, 0x3150fe34e9c243f2, 0xafa51de184d023a3, 0x77483c5b3ec299},
          {0x748752d4c50ef6f0, 0x8d37d65b63c0b679, 0xc5e3f5998acb028a, 0x510afba0f3f1c7bd, 0x5dca55fc6bda4300, 0xc6c6a02ae4734dd3, 0xe2856d357e80355e, 0x8dc066fa4c94d938, 0x12a3139eb69de5},
        },
        {
          {0x47157a547fb6ee34, 0x7b5aea913e6b1fb1, 0x32b6942e97110ffa, 0xd28b58ae03950a02, 0xb9f8e7891b12c1e6, 0x843a5724f4e26d8c, 0xa6c5f85c75eff78d, 0x7dd6e48d28000a1b, 0x1f76cb31742d42},
          {0xf47e83648d0aef9b, 0xbd386084dd332c93, 0xeab63216046d3577, 0xa4f384b0d0d6ca67, 0xa7666fdcb1c987d5, 0x4426b5743436837e, 0x615b7231b1a02a0b, 0xa2a66e410f71167b, 0xf6d55624166ba1},
        },
        {
          {0x58ac755c2a2cd53a, 0x953877a2b6c55bd8, 0xbaf418bda09e7875, 0x79ec425f2b0e5ea0, 0xd3be5a6559469cd, 0x68c3b039bcd6aaa2, 0xa071081c3550230b, 0x9965ee28f0324e99, 0x6ee467f3200e87},
          {0x384c8823cf63e9e3, 0xbeb941b9479b5c1c, 0x12d620d8029281e7, 0xb1ebe3ac23d0bea4, 0x6717b3c3729aa55a, 0xdafe7046e521cd2a, 0xbd461afb54670f1d, 0x240875637c4a71bd, 0x373078d6805c08},
        },
        {
          {0x6853b9ea57113427, 0xb87095ca7cdd7201, 0xcf71c51f3b708dff, 0x7e8c301a96d6fe60, 0x6f78acffac512318, 0x7d17f48b19cc914f, 0x5f3603e5da2e7fc2, 0x5359cdeef0edc6b5, 0x369dc64dd0a169},
          {0xb79986076dabb1a3, 0x65b9973b35f4810e, 0x132a33184bf4081f, 0xbaeb5fcd947877c4, 0x8e1c15e93f0cf0d, 0x7eb6f2c796e41e9d, 0xad523a4fdd1b65d6, 0x384b9bdd415bc3f1, 0x6845a257e0bc58},
        },
        {
          {0x1c75e96e3740105e, 0x48b8fa216a90ddb7, 0xc55b74c79152f62a, 0xfd94a48cfc3489b9, 0xe20b98f61c91e585, 0x7c6595021a726428, 0x994e7fdc065d3bfd, 0x27123b419a2174a, 0x822d6886eb8bd7},
          {0xea5057fad0c5cd2e, 0x6dd806a4fdf4e212, 0xfaf6962424e66854, 0x32abdf17da8f4dad, 0xc95ab13fa32c4032, 0x6f391b38d0e4f8f6, 0x718d244e31ee3599, 0x1880212d500a0d06, 0x7649b95045d0d},
        },
        {
          {0xfcdc8692b49df34, 0x9c4127935688c899, 0x9b176a9a5cfbaa73, 0xce52820a02cebbb0, 0xff67bf7471fe898a, 0xd21eafba1c2a7eda, 0x9ffa92342bb86a0a, 0xdd8fa503d48c2170, 0x5d80b324f31ee7},
          {0x5bc83555702a673a, 0x404ca02a70374b4b, 0xc669fe82b2d0edf9, 0x26f201ea009ab733, 0x3887632aafae3f99, 0x2da9a0e26c0b71d2, 0x3ddbcf7bc0d7895e, 0x421a138c69aab788, 0x6989879be52660},
        },
        {
          {0xd8b29ac949542371, 0x5a1d844ffddd7b73, 0xf06521db02ebbe32, 0xbcc6eeb846b4bf35, 0xd43cccc15606c41a, 0xd2fa0f7c55e76370, 0xd2b4333d0e34a496, 0x3818e3b81ad55ba6, 0xd98f268d71f048},
          {0x22902f7cad4669b6, 0xb30a7b0eb24039ba, 0x526d92346cbadf16, 0xea8460c6eac4d5f6, 0xb92c8addaa1f78c2, 0x1b7d38a276dc4c0, 0x6c518ea5a33f1ab7, 0xee3d24e423c7c732, 0x42ca805b0738ee},
        },
      },
      {
        {
          {0x806555f2f315371a, 0x16b53c3afd5928c0, 0x3cba7c9a989756bb, 0x5f5a793e0978484f, 0xe143094f3bf21371, 0xa3f4ef473f3600e5, 0xafd551e5ba610553, 0x2e585492541e9896, 0x3f748dc330c105},
          {0xd54e5230490dbc59, 0xbcab72fe72faa31f, 0x8ceb64ab95a99237, 0x4b286424630b884, 0xad230dff098d3825, 0x496ed2a755940a, 0x8314aa4a5a5828ef, 0x62454266bb9a9b7, 0xe43cbe265387b0},
        },
        {
          {0x820d2bbe001accec, 0xdd4e15a078da4b52, 0x11c15f048d603a48, 0x90691da0e16a74b8, 0x160083a3ee250a48, 0xfca295932c2c39d0, 0x9c252cfa40143ee6, 0x836ef1c2b6c01f97, 0xce4c664c58a917},
          {0x2eb0220dd2af63f2, 0x382f500f2a89b696, 0x4cb614e65ad96189, 0x87c2a78a92ab3b08, 0x82406660668c8dba, 0x4702216ca31645b4, 0x3b8a3809bf986e3e, 0xb17f211bd7785c02, 0xc57c62544c4e87},
        },
        {
          {0x2a9120b49b39a48c, 0xb2c0c0476a7c00b8, 0xa7d761b2d9736052, 0x56a71ef6f53f48ee, 0xbd922ce3a8fac000, 0xb0b9f9cdbec3e395, 0xfef52798a6116fd6, 0xca5b7492008ba814, 0xc59d913e0f9bc9},
          {0x32405dabc5bff290, 0x33f14aad908f389d, 0xa1610eb2f473cef, 0x71827e6ccb4452b5, 0x6909f4c25551bead, 0x3b0a4a222db06554, 0x721fa1a48e9d2784, 0xcfae5dd63ed2e86e, 0xae35f7d638aa64},
        },
        {
          {0xec9d30428359860a, 0x2c374b1e3bf7948b, 0x89599095ed66ed4c, 0xecf5d3bf28ec9b32, 0x22f124afeae14bae, 0xd68c947aae9e20e2, 0x99609cb2d252bce8, 0xde6c503ac3ef03ff, 0x47b2e2ebf4f2e9},
          {0x5a91f2219b6fc34f, 0xd1fcc225275c34d6, 0x130b5e6e7b200950, 0x976cdeab18491fe, 0x66d90cec8852b8b5, 0x82d37532230cfa3d, 0xda9f94bd35aae965, 0x1d711f34ba8a562f, 0x31f334db2c3aa3},
        },
        {
          {0xc9a4abbfeb2e59b9, 0xf5208f1fcd5d5733, 0xfa72ab281ad01f35, 0x9c5d73a6ba40cf, 0x732642debd27d1cb, 0x80770abc2e75d9dd, 0x35be436a07a2890e, 0x31bafed465f4bb64, 0x1401ccfbe44be5},
          {0x1453c5804b9ad9a, 0x2aecab469f38dd64, 0xa5bf43036798ccdb, 0xf892b7dcab98caaa, 0x809ffe7b21c6c8f0, 0x7a6b3aed31723ad, 0xfcfc3c981253b4fb, 0xfa0c400dd9f8f212, 0xbd7e7bd0bb7474},
        },
        {
          {0xd6de2902326abf31, 0x15e72094aa0d9023, 0xe7ba0717819ef194, 0x618e9341a2939df4, 0xa191f000cab39291, 0xb414defec664904e, 0x4b94136d657953ac, 0x5acf8ed71f885a2d, 0x718cc42cb31eb2},
          {0x9a14243a7a928aa2, 0x917a903afa67ec1, 0x3d5f2782af4d6434, 0xdfad3e3a7d8f6f18, 0x12bc62fdaf1cfa34, 0x1d5a4c269a1b295c, 0xa79e78726549c08b, 0x3b6560de62225073, 0x49cbed879ed209},
        },
        {
          {0x97231d80a4548f46, 0xd86266e178eaca0c, 0x57dae20c706f99a5, 0xb30ff620a60dc871, 0xbdeeebff304b526b, 0x468e21474f30eb58, 0x13e0df8bad6157dc, 0x11231f7344b08faf, 0xb0d637d1af1ee6},
          {0xdbdf72abf9c1193e, 0x83b1ea8099802b2e, 0xbd7c0cf62c7d7772, 0x6cf88879cf3bca78, 0x65a79dedfd0dc608, 0x5b399377e09c5a54, 0x191453f441563b33, 0x962505dfffc3f72d, 0xf5e60107dca299},
        },
        {
          {0xd63c325864f1ddf5, 0xa85d2ebe4e229bfd, 0xccbbcae2fdb272f0, 0xca2da54b0b7571f, 0xcb2c745cdde40168, 0xdf91e1cf8a3e1b0d, 0x9f175c183fc1bdae, 0x7491acd0594a554e, 0x99839bc0e12de},
          {0xd0c79f3e13884a7c, 0x400b2dfcaf8da38e, 0x7be6e08e5e8f2b64, 0x35fb829035b27685, 0x77caaf651202c9aa, 0x53c44c3f31f92972, 0x4fa16ec9499cf373, 0xf1369a07b2c41e89, 0x9c680caf17b153},
        },
        {
          {0x3681d47e02ea2102, 0xff1d8f8785a0b300, 0x2b4fee7ea8a89301, 0xf3768442331ff3a1, 0xe23c1370061e9277, 0x7ebec87615740b1, 0xf9e0e602059fab31, 0x49c2bcfd2eb3dffa, 0x3e1beb9e245679},
          {0xfaa0e6d347a5703, 0xf0625e2c9e16ecbe, 0xa96a56e6652a266f, 0x42c947c97311b134, 0xea2476939ef66877, 0xec400ee3d2017569, 0xb2618c686c8d8d7c, 0x9857484b506a5c1e, 0x172054ed962828},
        },
        {
          {0x79f1386d92ae3713, 0xbc44aa6fdbb983fb, 0x8a1a09c2b6524b3f, 0x1e42e9a9c25d5aaa, 0x953a2cd9d129350, 0xce523e3169dfb5ad, 0x245ffd164625014e, 0x7de8f4bedc6c54d5, 0x118a52b2e3442a},
          {0x58b6eb8704e19229, 0xc2a765d315154784, 0x472fe2bd049667b1, 0x708543772c4145a2, 0x5ade3265ff7d95e7, 0xd9f767f176956bc3, 0xe1158bc72d874a36, 0x7f8a4de206003366, 0xe95c92d3b30d5a},
        },
        {
          {0xff5a37cb2231d23, 0xf7941d149c5d3245, 0x1715da00bbba83a2, 0x58aedfc24fdaf24a, 0xdb934e078aee52fb, 0x23c982dc631f014b, 0x34bab6fe7c508353, 0xe1524ea0d299ae0b, 0x2325538c870a81},
          {0x359667d3ff467384, 0x96ed11237d7736b1, 0xd88197cac55af2a5, 0xc102bbf1eadbafc9, 0x9a20ea1c32731bbf, 0x618f1115e2718fbf, 0xd6d275908b798e8a, 0x88799572e81214bd, 0x4bb6937ccfb115},
        },
        {
          {0x76f901c8c58f05fd, 0x1a9d46a09a9b7a, 0x457dd493c7b52c90, 0x35ee59b3ee22cb9e, 0xb8fc03fd64149101, 0xf7bc246799b291d4, 0xe238e0f30cb17f6f, 0xef27a145c5287749, 0xbbc203e3bb999c},
          {0x51ea67f7f9dc1f8c, 0x2d27f3c445c6980, 0x580384074080bab5, 0xcbfab99bfefda948, 0xf3d6d855d775aab8, 0xfe207c71fa91459e, 0x9a05f2a1ac5f96ce, 0x3a00cf7b3779083b, 0xfc28fcb8af344d},
        },
        {
          {0xdff28ab4f96c6e9a, 0x3a4e1a420fb20782, 0xfd22b151cb3e62ae, 0xe2820cfb90060b74, 0x8e125119bf5e58af, 0xe679967d084ea12c, 0xf5351ebefa5d1b0b, 0xfbae82a0a2757eec, 0xbbe8c047c00cbe},
          {0x2a9880b66b5fc818, 0xe609db9ade85f537, 0xb381d59a88eada51, 0xf75864d1d72feacc, 0x18ecfdf2a2323db6, 0x22082ebcdb3632c3, 0xb058f3bd5d06c85, 0xe69d0312f4e84a5b, 0x56f6b4bad3ab41},
        },
        {
          {0x2a2d8bb262a5658b, 0xc0cf64772836c490, 0x130f5ad0ef65e8fb, 0x7953f11d05013ddf, 0xae60d17c54bba132, 0xf58c173d322cfb4a, 0x3c16fccb29d62640, 0xf256464e4558584d, 0x9c3c0fbaa15cbd},
          {0x707974e69186cecc, 0x800b81917bf88bd7, 0xd863a913ff287f02, 0xa43695f59ca08113, 0x642a1eb31806e2a7, 0x5d22e16ec59e4675, 0xff319609bbed1fd5, 0xc06c1c4be371bf7f, 0xf23a1af8e53e09},
        },
        {
          {0xd2119c86b89b8eee, 0x712a4a98b97636a, 0xb848b2fba5565027, 0x4e44f652241d15a5, 0x67319d3b8e5a2f22, 0x41bd76364e5beffe, 0x6e6f4e706919ddc0, 0x54dac9dec6b65e44, 0x1c27bd13dd2020},
          {0x1b11756ddde96436, 0x3af25540a46af417, 0x3a5e4467b60a2a6b, 0x27222a7aedc285a, 0x57a02c4fcb8ff154, 0x50a5b4e3a01a36c9, 0x63cc13d2847e8e54, 0xde6ffd7ac2bd0eb1, 0x25d3f1c8c0bd81},
        },
        {
          {0x8ba41bcf04c940ba, 0x9aaf9ce47446af50, 0x13f5d74751944f1a, 0x8e29801f101d82a0, 0x120339bf8097b98e, 0x2e1a43b14dcc5dc, 0xbf9c9509a0a1c1f2, 0x1247358e4c47ad85, 0x21399d89da0f73},
          {0xd702dd0cf208544a, 0x783c9640bf754e61, 0x33ae9ece5b677a0b, 0x461f2db2f3e2ca1d, 0x54bb4c413f5877dd, 0xc432b45f5e24705d, 0xfdde602d2ae43b7a, 0x5103a2f285875ffb, 0x97bb5ad38049b3},
        },
      },
      {
        {
          {0x554c31403e952c2c, 0xa1ec6d932ac5dac1, 0x9aded8718517e5bf, 0x3105f06c6cd651b1, 0x57c1e7648e327f9b, 0xefba393886b64ecd, 0xdc43bf50fb29a4f5, 0xcf4739286e630d4c, 0x6298fcd97d8bf1},
          {0x7c6d479e33565ae3, 0xf54a362143ad3db1, 0x2f7b6c1740177353, 0x8ede00a6d9579c9a, 0x643011a99d437f0e, 0xf732e0d2fdd4f76e, 0x778e18b538b02f76, 0xf13a70ad8af541e0, 0xc2613361fdd397},
        },
        {
          {0x4ec45664e1ad1af9, 0xa7318f8138b23f61, 0xa705d85a9d8c0360, 0xf263f2897f8e4894, 0xdd6c23912d7d3d91, 0x460bb2b3e1e15d13, 0xdfac8ef8ccd69297, 0xae9b26e5ae31321f, 0x3aa51c463bb69b},
          {0xcd47d15351d72e2, 0x39f4af6e30b18a35, 0x82b40e02e72a7446, 0x950faf89c0117035, 0xd58295e8a2265bec, 0x3708ef87181e9b14, 0xef9c5b99545f3f2, 0x657473fadd7cf2b5, 0x96c2aa25d82168},
        },
        {
          {0x669b7618c73f6a36, 0x97020ab27952b4dc, 0xf966c2ed1e11e360, 0x4823724c4fbfe4f6, 0xaacaf3c3cb37b3ef, 0x2b00071d5283bf4c, 0x84d79198c0ef3455, 0x121b010f82d51366, 0x452949f29c5df},
          {0xb135daf19de636e9, 0x15145ced544c1072, 0x72f70937204c81e2, 0x6d8c7ea9085a302c, 0xf9b59ec058bc0475, 0xa4818738ed57a903, 0x90be31c8cd8be2d, 0xc5c3e3f10c3c64e9, 0x89883102051528},
        },
        {
          {0xea7509c13cdca7d3, 0x5808ac2f959c53b, 0x539cf7b377b4b7f8, 0x39777e45989da7ea, 0xf3b49efbfcfc6370, 0x5c0e643d805ae9b0, 0x77bb976c915792ad, 0x72a262c05e9a5a9e, 0x61327ea7c5ff81},
          {0x2e824c679c4874e9, 0x1f61a7bb17ce3d39, 0x1dd166c350f591a9, 0x7f8ba3ab76e0f8c9, 0x8e7014e23069b5e0, 0xd507c74340400876, 0xfe931a32912aa83f, 0x8dd9bb5669260e25, 0xd8062db190f05},
        },
        {
          {0x2ed05c1526d102f1, 0xfff890b9a919a4e9, 0xde2ff7f623896e1d, 0x95ed67f296d8d0f3, 0x1a1fa7030ce8b2b3, 0x52a5d1eed206dcda, 0x475b6611ab4b74a6, 0xfeb7e6ed85ad344a, 0x750c397005a5da},
          {0x7856c683b223fa82, 0x75ae040bd40f847e, 0xd6eba0e90bfdd0cd, 0x1abe9093574d920, 0xa0244eea30119ebf, 0xeda3c73d127bf5f1, 0x323fe3c6f404a3da, 0x3fe11ff108598582, 0x68fdca12eafdc},
        },
        {
          {0x7029e0776cd033bf, 0x3bd86d38d60e3105, 0x1111b7f6161c05f2, 0x6bb5ee71f114011d, 0x85339e14fe076ca5, 0x8378356be190cba1, 0xeb7755f2300704cc, 0x54b41ef098c954d4, 0xf670a7a10944b2},
          {0xf38b3c71e3e23ca1, 0x65147246a5f84a73, 0x26a309b34ae32899, 0x420c0c4de8210968, 0x729bfd24331fbdf, 0x1845468f831a5b11, 0xd269ef688edc9eda, 0x4f1b58afaaa9efb4, 0x661a9fa3f3ba8a},
        },
        {
          {0x2c0ea838dfad0758, 0x928158db5941ad12, 0x1063a3a715e6dbdc, 0x6eca9c960f45ea06, 0x5d4224fcb12e030, 0xf5995913f78ded6c, 0x7e151b1e4be71f9f, 0xf1daff3b7b0e9f4e, 0x9366954474f330},
          {0x1458679369e75662, 0xe68ed7e13ff53824, 0x1c63cd378d419f2, 0x18ed0b192c8a16e, 0x2dc03564b26036b6, 0xdcd1a7973358fe7f, 0xaba61e6312a29417, 0x44daee9797982544, 0xafe6f90dd5f73f},
        },
        {
          {0xfb0d2a6652ed0699, 0xa5db7b4bbeca2846, 0x9eb6b0345e67463c, 0x89943931bdf48a41, 0x504d6a331fed3da4, 0x8331305c13324d05, 0xe5ae34da01ea37b4, 0x7f3484ad6bd2bb59, 0x885503d8cf0fac},
          {0x4674dc3156c55a6c, 0xee97f77175a08109, 0x86339bf239385712, 0x1fb5a1b13e2b8a7d, 0xb9923a1a890c1529, 0x460d61a1ff98e18b, 0xa212222a55672ac8, 0x325e7f98ef0da580, 0x397df9875facc5},
        },
        {
          {0xc6253ea89e826458, 0xfb11dd016afc421a, 0xf31eb3ed618ddd04, 0xf2edfc32195f4aed, 0x2f3b68036613f745, 0xd5ff1c6b93540fce, 0x7443a3987f88ce60, 0x17d9193f8d22741d, 0x13dc65fcb3face},
          {0x76dbeacffb24fac3, 0xc60c9cfb99c17e34, 0x4adab884ba6a8a4b, 0x9853196446fd7723, 0x3c310908e3ea7de7, 0xe24787aaf3755cab, 0xf94252134951e95e, 0x5354b9a03ef2b283, 0x70141740611e9f},
        },
        {
          {0xceae89936f2bbd3b, 0xff1d5fc78a59078e, 0x6406e3816851407e, 0xbe641beba9eabbb1, 0x9a81f46bd1f8112c, 0x95eb581905902b1b, 0x90a85c9729a05567, 0xa0d1c5fdc26c7037, 0x2a9ee1529ecbe9},
          {0xb2ad0e1b630afe42, 0x3658873a31dcefbd, 0xe57dc2301d9c9533, 0x508bac0e6619c9ac, 0x8a5aedaea4327ca8, 0x67bbbcdd99f32789, 0x501239b24e6f89a4, 0xaecc89705193b547, 0xdd27250a9fb2c5},
        },
        {
          {0x5d967b1045dc179a, 0x95a014430eff0815, 0x2841c959c83f07a7, 0x7389006dca3d54db, 0xcf28ad100d293b45, 0x5ceb49dc83bc8752, 0x1dd10b8588f96fa5, 0x10f7b6b7fba26b1d, 0x5963efefe93498},
          {0x22b61313fcb60136, 0x9ac83d9781e8f9ca, 0xdb56ad738ef26cec, 0x636ef02b71920e2f, 0x6cb2fa4a1527253b, 0xbd2aca5917a05640, 0x918407eea0e5cc53, 0x83a203e5a7920c26, 0xa09afb2aec72b7},
        },
        {
          {0x2cc5c1ecabcea329, 0x28b7aebe23dc6715, 0xb1cd6657bf512d07, 0xcb3099c2f33edce9, 0x131c342d94d6af58, 0x70ac570005c50c80, 0xe31d76a779873c9, 0xe0797bcb2728e821, 0xde618dab4c3285},
          {0x8117ce93b65bba44, 0x3c91ba5e8bde03ac, 0x22a1f083d72e3470, 0x700a601341983fd5, 0x7b534cb1f6b09153, 0x541742171c59c27, 0x4483239879bdce59, 0x74d2ce23886a38c1, 0x45c42a7e2c7e},
        },
        {
          {0x301a1126da0a76dd, 0xa4fd690aae777c76, 0x4a5e156c0899c6d5, 0xb8699a8de422c666, 0xef630a450b712fe3, 0x24cf5a5ee3c20a93, 0x241f622ab079e46d, 0xb08bff78a30ee116, 0x5e2bf32e6b1e39},
          {0x19941b1ccc74735e, 0xd12a00fd1dc53263, 0xaa56b1f8b0e111b2, 0xaef1996f936b862f, 0xd776694cbf05e927, 0x91a8ba1318e9d50b, 0xca61a8fb25b9e673, 0x7ebe88a6ecdef1b0, 0x36526d8a6857da},
        },
        {
          {0x827098882a7a594d, 0xb684042433f58efd, 0x57d4094019132c6, 0xb6bbc554dc789c85, 0xd69108be86520fdb, 0xa79727ffb5c420f8, 0xaedfca309419e122, 0xfbb7e746d5123a78, 0x259c47bc6ce4c4},
          {0xbedf20903ef2b895, 0x3a37ff24b86559eb, 0x2ae534672d999d36, 0xbec9873bf2b5982d, 0x8bc8662a92e83bc9, 0x8382464708a6aa4e, 0x25c40c3cfb53e723, 0xa7fd03bc6725eb96, 0xe26c74253d809f},
        },
        {
          {0x60b32975023da3a6, 0x700f74bf14ce81ff, 0x8ea00deb4d7eca44, 0xa917a6ca764a5132, 0xa899ca1af17d9983, 0xa3e41f9fc09a134c, 0x210bdd4758181066, 0x88a7ad11fb06dd8a, 0x1a3c81b26e709c},
          {0x698851c1108faeba, 0xbb0500f766e34eb4, 0x3dbf959f2283b49e, 0x31cad567bff0e35d, 0xe49fe8f4b9cdb5b7, 0x724da2185698afcb, 0x715d7a8df34c0746, 0x80c635b06297d382, 0xb9f9cc6dddde41},
        },
        {
          {0x717a56a9dae6e74a, 0xb5ce9d08c8df9474, 0x601869a3c103df5e, 0x8e326155986c9235, 0xd57ad74689bd0604, 0x2c534e19fe3b36a4, 0xb8093f2286fd791, 0x7cbb4a5d936bcb4, 0x5caeb71883d502},
          {0xe345ced6dca0a607, 0x3c6f43791e8ddeed, 0xbb229a33e5573a41, 0x75caad3dd487d10a, 0x20dc339f229f6490, 0xb1c838545b0181a6, 0x88e18fb56f459314, 0xc75b84b42e4af954, 0x2d01d473e6114c},
        },
      },
      {
        {
          {0x5cf4183b3a0e45a8, 0x55a5a8e0ce4213f2, 0x6eb9c83a8d98bb52, 0xb965586caddf95d7, 0x8e1bc30d500282bb, 0x40348677e8c1cf56, 0xd7667da628baf0e5, 0x1966f1f64e8b6117, 0xa9d3eb3c84945e},
          {0x694592f6af6aa650, 0xda86de9a0ebcfb30, 0x8aace8ffd3e60bb6, 0x837556fd29176a73, 0x3c1f867d6432d4c6, 0x8e30eb87514f332e, 0x156fa139cc2c7251, 0xf43dc35b06325d14, 0x44702899fdec74},
        },
        {
          {0xbb5df81a4f333ae2, 0x5293cd3cbfb22983, 0xe5d723939356c4ef, 0x6649fd951203bced, 0x73735ec9701eecf2, 0x9ae03f4c3a6271a2, 0x1d004d6248c3f5a4, 0x9f4930171a2f7850, 0xbac8478db9c330},
          {0x6c302ec800900e2a, 0xc5b932b34443d58b, 0x63becf60467734ad, 0xa4ba539f6a6caf77, 0xe134a0ec884686e8, 0xb1195f4e5fecd745, 0x203515e7499ed4ec, 0x88a0dfdfdc118038, 0x3ccd49a57842b7},
        },
        {
          {0x46dcfc0d19a5cca4, 0xfae40d14df39f9f0, 0x2962549db1b20d60, 0x4b5b6780a9ce66d9, 0x86796992f533cb60, 0x8042c45dcf27a72a, 0xf824771c09f479f9, 0xcab896ad44769022, 0x7509ac005e7e75},
          {0x119894edc92b3b08, 0xac92a17fa8cdf13b, 0xf047ee0f8a5c657c, 0xa737f85f47843ed4, 0x4a78c7c8b06d2b77, 0xdae27f94938acee1, 0x9a1b7cb7f34f9f7f, 0xd87b641342521af3, 0x1c88f4cdc96ea1},
        },
        {
          {0xe9423422730d81be, 0x30d5f8b76f6234a5, 0xe1e363f2cc685fa6, 0x7ef7fff2635b785d, 0x91d3f005217f2a31, 0xe54f0005f1326b9e, 0x41c620bf7b5fd19, 0x5a9ff8907f298a8e, 0xca8420a1cde030},
          {0x587b652f73b8fb4b, 0x144b40f64ab9bd, 0xdd9732e1c739d18e, 0x7df51ff44b5b7a77, 0xf93eaca267289532, 0x52c086cccec83f30, 0x4c2b08869a7e27e9, 0x514d28fe1a604597, 0xf087443d771d6f},
        },
        {
          {0x497a2649c8686643, 0xd26010b284647c39, 0xc2b35b7f41894a95, 0x312c1fa2ac437114, 0xcac38572f5aa9a1a, 0x8f8320738256d072, 0xa6764ed9acc211ba, 0xcf3670d73654414a, 0x8b473d5cfcd1bd},
          {0x2b70765d2495c075, 0x82d810abdda8b71f, 0x142a1c89446ef83d, 0x6d34401870668fc2, 0x956956402730713f, 0xc69813bcb4543514, 0x999199cfd89e8b88, 0xceeea452183ba38a, 0x44f39a81e7f659},
        },
        {
          {0x3098ef8097dabf7, 0xfb14a0b1d3cf86c5, 0x9ce82b2b69bdf660, 0x56151fd35d6f07c0, 0x7c60b6e5e6a1eda8, 0x8c86495d63771713, 0x826fdf31ee8d9d55, 0x2550447ded0d56e4, 0x438916c5b59a50},
          {0x1fa9566b8fc036e1, 0x97cb8ab2d67562d9, 0x961e156e6394bc8d, 0xb3bd0c23c84e5bd6, 0xf478fc6861150251, 0x67a54fd609c9d080, 0x8574ea34896cf4ca, 0xa76f0744aefc99df, 0x2c51a3b66abe59},
        },
        {
          {0x9597382e05911c7, 0x96235a30834ade0c, 0x103893c16894bf65, 0xc3bbabcb983612ab, 0xbf5793389cb3951, 0xe2aad6d40b3b6224, 0x27d5199d3c072b9c, 0x94bf029bbde75868, 0xd0038878fc89b3},
          {0xee9fe7baac811ccf, 0x9d74032eabee07ed, 0x69b61d1b38e5f54f, 0xb1c4ac4b3342dea4, 0xc074db9aba7720c3, 0x94ddb03b2295b53, 0x759f8e1147544295, 0x7175501626248794, 0xcc8f1f17d9cf49},
        },
        {
          {0x164a95e11491bddb, 0xa410eca88c8c28, 0x16204d24c64e6539, 0x9ea0061aa155d03e, 0xc98f10574ba46a5b, 0x58a316bc71a4c239, 0xc88506838d0901dd, 0x4cb63d72cda71618, 0x9a3710b6583872},
          {0x1c12b7123a5666e0, 0x950d32f80dbd669d, 0xcef7177fce87e9e3, 0x906560b07d670f82, 0xae90a010d1e1b41e, 0x1fe11d5531dbe420, 0x7f7c6e6e2497ea98, 0xda199553c37c2b3, 0xeeda87df0cdea3},
        },
        {
          {0x17f3aff07cb14351, 0x98b7fc3979609fbc, 0xa0e34246e55c9e96, 0x4d60aa70683dfc2, 0x734667ea3d242242, 0x3064b453b4c5c3cb, 0x326d68dd5c229412, 0x8d96600734ef36d1, 0xb4516ea5c0f9},
          {0x253cc9fc8283077c, 0xbae21b7254723a9f, 0x9e420cd2240050b7, 0xab3878e37910545c, 0x4f01c45f6a94a9b5, 0xdea128c264e33720, 0x14e2dd025c214648, 0xfb8f422579ec1b98, 0xadf510e2d357a2},
        },
        {
          {0x7714cd4b871e109b, 0x70a794a76e7e639d, 0x6f68b4e0d8ce387f, 0xf44f571a8e601115, 0x9e06c8613597009d, 0xf3760ebb0254d643, 0xe737a4706422b075, 0x732eae3275ffb7e5, 0x3c368312b4d43f},
          {0xbb2ca31fec37e24c, 0xf4fdc114218420de, 0xceddc4174387ce53, 0xb02466ad7580bc19, 0x7dc2dd8abdd5e9f0, 0x185687bf76d5e119, 0x55d5e4e53398f18a, 0xd0f6fdc464ad72d9, 0x5aed35f830f2be},
        },
        {
          {0x9210bc09e9dedd2d, 0xbde5ee649ee2d29f, 0x409a23e706efbf2b, 0xf466146e3ff862d3, 0x323092e21f41dd51, 0x3cfb05fdccb6819c, 0x897a5afe0e21b967, 0x104d49d55d6c5a6b, 0xb4b141f690d806},
          {0xd05668e4b1eecc0b, 0x286242e8ea1f7970, 0x67bcc8b715c0df1e, 0xf2ab91a95056ce5, 0xbcb9a967cf7f7618, 0x9556c3d39223bc29, 0x2eeaaf58ae409f53, 0x3bf69318ab204fc1, 0xafff9d7235aa33},
        },
        {
          {0xb292692ee8a51d87, 0xd2b19164f2144913, 0x18945e1f8a82e35b, 0x8414b264a5b104e8, 0x659ce138ffec1ad9, 0x79274b0d5ce62cf8, 0x277f8f23dbb24640, 0xe6ff33415cb07385, 0x65dfa3a310fe77},
          {0x5b02f8339b98a7af, 0x5fc16eeb106a9653, 0x77f38098c8542859, 0xec7f35ce78df40af, 0xbc0e4255fc6c89d, 0x41c42569319f962a, 0x2e7f85d5518435da, 0x9eea67ec02d28eb6, 0x7e502ada5d28c2},
        },
        {
          {0x1ca40663479470d9, 0x4924a21353a995ee, 0xceb63f04fa75fb35, 0xd26ceb4d1300e31e, 0xbb2e330cedabfe89, 0x41889c2ce0608f2e, 0x2467383b5f93e01b, 0xc238653b2487c237, 0x46e9c4e2f2c77e},
          {0xff43a0ab19399ea4, 0xa6341c3b3342c5f0, 0x4350f1c9de0eb1a4, 0x8b9f86af5e6837cc, 0xf4fdfba9dd347b01, 0x9f8b5a3b4eb72cf7, 0xcb7bc5c8de8ed8a8, 0xfaddad0d4b7c4278, 0xe96d12f3bf8893},
        },
        {
          {0x98b814a5577799b0, 0x55744693f485c3d, 0xd04e88f46b35f52d, 0x26f1212f96c81099, 0x18f7c70c440c54f8, 0xde20756f49c49130, 0x8df8c8dcf7ca8083, 0xb3e8c864dbf61a6e, 0x2f9a8421fd9f57},
          {0xa64628ef1cde1c08, 0xc860a439daaabbf3, 0x236fa7d3a18be6d3, 0xb93db28b14924770, 0xee9f3b8d6fd4425e, 0x57b6afbe1f40f20d, 0xe0f61117d8eb6c3b, 0x25376853195a13fb, 0xc7c0f434a5ea54},
        },
        {
          {0xea2a507c713be9cc, 0x2299a1068ccccc87, 0x5c5a4c38ac2551c2, 0x3ced5a8b4ab46001, 0x94e107813cf3a678, 0xdedbabc8f29da352, 0xcb542024e1799110, 0xd41caa5e18e09523, 0x62b0886cc8b196},
          {0xded8a44b21fc0517, 0x7bbe5e5b9820a6b4, 0x6b24d3094f0ebbdd, 0x5afc9ae55dc2557f, 0xa92a3e0a78b482e2, 0x1c649f03b18889b0, 0xf52dde9a01da3945, 0x4e9bb9357a20f6b6, 0x901123b24a3456},
        },
        {
          {0x5cd7b8d94f5ec80f, 0x99bfac82c7ce27b7, 0xa2d9cec36e2fa410, 0xcbd00cd4ef21d4f3, 0xada7a8330968fcb0, 0xdeec52e556783c29, 0x912f49a413600a59, 0x737ba0c278277c94, 0xe39a9dca0cd0ef},
          {0x7d13609d5fdb00c7, 0xcaf991697aafa50a, 0xde2606e5b7655fed, 0xbaa7a38953eceebd, 0x8cf4fdc8b098f241, 0xa8add325c450f9e9, 0x30f61f340b455046, 0xf7851a9e406a5263, 0x9eff49ab0d8b2f},
        },
      },
      {
        {
          {0xd2fd1a071f4fbf7f, 0xbf3a0e1967f24de4, 0x269316dbbcc5d7c, 0x895132be1a00fb1, 0xd06d1dc3444a8c7f, 0xc3cfee445bdf8a8, 0x2d3b04c277555929, 0xa3a80ace4c65d47d, 0x5fb3e2ebb2a82b},
          {0xe4c381ff76cf1b69, 0xebf568242aa5f125, 0xce25d473550c41d2, 0x81a72bb8aa4abbcc, 0xf4eed6628933a635, 0xf70b2897d5a55ed8, 0x29b0d916206654d6, 0x4224b30203dc1c19, 0x6f2c819f764926},
        },
        {
          {0x8fbc1d4cfa8fd1e4, 0x36f3b073f01081e0, 0xaf90282cfc8805f8, 0x73518bc6b69bc1e0, 0x522b836e33e74002, 0xd50691a1aa675323, 0xc8688691783f7bec, 0x8fb5720803fcdde1, 0x860dc627cf1d56},
          {0xb607275e4b23e915, 0x198dde51c773aea6, 0x64f429f158146f07, 0x1de4215ee0291d0, 0x524220d2e4b91822, 0x694e11f5db412868, 0x40f4696ef9d269f1, 0xa7dd3911222b7a39, 0x42bb6a71eba31d},
        },
        {
          {0xbbb2dad9a5b0cb13, 0x156c7a0b5d9842d5, 0x9ac6d20540987978, 0xffa4865582525212, 0xff975810a4a6a70, 0x20d46bd34f095081, 0x3e63db8a21227769, 0xd8d6be24a42438f6, 0xbcf0b3617873b},
          {0xfc6e2525130e2532, 0x6833130e141f4c4, 0xb70f15d6c2646538, 0x2ab9396a3f569360, 0x50035ba5a72fd22b, 0x45c60eadbb57f75b, 0xbc33d575a8648210, 0x32e3b9311c9622cb, 0xa2ceae961a7dba},
        },
        {
          {0x69371b5925c89774, 0x60363ff966d8c22b, 0x5450fe7385e14f3d, 0x22b0e5573f63e97b, 0x8c39b4472bd99f94, 0xe8632cf01533b85c, 0x4f9ea47e157d3bd9, 0x98374f51925a4c37, 0xb79ba33a67044f},
          {0x4619c99bc9102a90, 0x77c59aa9c2897927, 0x1be53b1a2cd8320e, 0x6488c9a79421e76, 0x623277e2d3c329d1, 0x44a6046b02fde9f6, 0x441e81a88b855252, 0xe522f814297cae42, 0xcffe39dac4ef4b},
        },
        {
          {0xd4496acbe791fd91, 0x7c98483afc5c3701, 0x2500e6b3f29a8e8b, 0x45f72c960a38bb0c, 0x25665b4a8f82ae3c, 0xc9ea92357214fcbd, 0x6f410c63cc643a, 0x39827e297f28ad1f, 0xdc865967bd10b6},
          {0x2f18da748590761e, 0x333bc3a94c7c16aa, 0xb00db2976d479902, 0x233a5754725126f4, 0x20d241f4b3d5fdc1, 0x341e8637e9bf9a7f, 0xe83765e5a4e5fe52, 0x78b32d3b109e48ab, 0x877f2780a9f660},
        },
        {
          {0x8810c5b9185d41a5, 0x9ff6360f68e50653, 0x541a1d9f31a20f6, 0x1ab88e7bb575cd53, 0x2e559bb84e00a3c7, 0x968a0b8a7e966908, 0x1fcdebe7c6e424cd, 0x1635d2969ed9a3cf, 0x112dd13eb884bc},
          {0x9735c01a0814ca9a, 0x6748259c2a2bb27e, 0xbe9f233615f2e15e, 0x8af5709ef4d62e0d, 0x7ddbc86549de8b3a, 0xe6d2a5b690d2a89, 0xf6706718918ed3e3, 0xf78cd72bd3d50a34, 0xd89920785ce1c9},
        },
        {
          {0x20f9672cb63bd648, 0xd7ff6762805f6a89, 0xc00bbb1667c3833b, 0x3d10b05da1666fc7, 0x24d519d4fc9c76fd, 0x543608b86e61b1c, 0xe0ec3d7847f17251, 0xd57b4f6bbd793cf5, 0x5e33e5914ed57a},
          {0x8cd0f265948b3ecd, 0xffa315845db8f75e, 0xcf577ac5665236e1, 0x530a6dd55f0d20d4, 0x42b8aeb4c360828, 0x99915b6a37bf95a3, 0xdcae23992d2fa90f, 0xb4c37d840ea96070, 0xf5ac622af0ff08},
        },
        {
          {0x16f13cae100fa340, 0x864704c4f899143e, 0x9a3c0ffd40384732, 0xa481861b1068677d, 0x27a77a61b09f152e, 0xd3dc0786db7bc4fd, 0x97731ccc98c0c7e5, 0x4825b3f63b7a757d, 0x702136dd4b9dff},
          {0x56a818cb474ee94c, 0x36386f9d2c4a2aae, 0xc28c07ef39ed734a, 0x1beef1284e1bf861, 0x174322fc74980170, 0x57c9c270df907cdf, 0xda6e87e4c7cfce30, 0x33254aa0c6a58f91, 0xad069f6535740d},
        },
        {
          {0x761e3de34857b9af, 0xc450a16050dde49, 0x9c651eaad2e5989e, 0x2795ccb594717d9e, 0x8ac9c476c3242d53, 0xf7ce84c020e7173f, 0xec06bcf04d4b4450, 0xd5baec7205c2a462, 0x3a52562789b7e8},
          {0x6b3823dad5dee8e2, 0xe7d59b364139b01e, 0x162a409660fa3793, 0xd456590bef8eef3, 0x719162c547c79fba, 0xa34af2b43ce027ac, 0x9d2269ac7c0c121e, 0x9f19c97d35058074, 0x83901e3a3e7357},
        },
        {
          {0x286f7c98f5b33d61, 0x20e5b88a6aace545, 0x187dace19f9183b4, 0x4bffea669607875c, 0xee6c7256220a8296, 0x5839e73fdea8e059, 0x5c1f034a584a514c, 0xfecc6c9e88377897, 0x33c25493da0b5},
          {0x5f511b2599d913c, 0xb415f6bcc280699, 0xc51ff180daa9c249, 0xfaedc8ea46bdc0a3, 0xacda3ad495c8ec7, 0x5162b228d95534d5, 0x96a12783641ff56d, 0x22a711a3d85aa961, 0x939a2ffbe2c0c1},
        },
        {
          {0x1ccf7adb43aa71dd, 0xa8552f76eea0068c, 0xa608837d8f860473, 0x434d78ca235cdd36, 0x803b0a2a9753f122, 0xc0ced4b51c352027, 0x4d896da099d8dd61, 0xfea4447f57b9e771, 0x67ba07a4f15d6a},
          {0x9a5499c48307f590, 0xaf43368960a58829, 0x94825fe4df11b3c9, 0x45c305f6371b6a1f, 0x23316f6fa02ff2, 0xf435bda3fbd9d532, 0xc6f5467405b614b0, 0x276271288fca2e81, 0xe811fb30a616af},
        },
        {
          {0x34d9dea0bc36b384, 0xf94134eedad1ded8, 0xe46a3f28556396c8, 0xaf15099f18c5d76f, 0xde6b84c8114f21e3, 0xa71e2eef44f0d729, 0x8b9144bc523482, 0xa147b492f8eff56e, 0x6cd3781f2fcee0},
          {0xcf6e0e9d5a8056cb, 0xcdc9cca1605164a5, 0x4cbb5ab350cf4a44, 0x5edd8d3edcec24b7, 0x5edce3f30bb3f6ce, 0x30cf2f5371a7f0e1, 0xd07a6f8d0e4be0e8, 0xfe1a5e247ba1ae85, 0xb63009df735f7},
        },
        {
          {0x69c83d880eda0260, 0x93127ed19fc5771, 0xfaf3007807d3c103, 0x6bb3020582d2afe2, 0xd14932d1397a714b, 0xa9281b5fd582a94b, 0xb5cca93658e8747b, 0x3ed7efa8ab228861, 0xa124e52049610e},
          {0x2ec70c60559c155b, 0x8d904e00ae35a739, 0xdb38bfc34b913b61, 0xa93e1385293240d9, 0x7882214afd2b374d, 0x26b4e8833fe865e0, 0xd25db7d467fef961, 0xc7eb9108d2671e7f, 0xf298f0d59f2ac5},
        },
        {
          {0xf50d0fbcf601333f, 0xcdc92d7da1abb03c, 0xd5dea8243fe65fb8, 0x4c086607b13f35a9, 0x7c85a948d0005e98, 0x8b36afe5d425caae, 0xc9d71e903cc0f5b7, 0xbe21161f541cee26, 0x5f36a3c9cce052},
          {0x18730ddeefe0cf11, 0xda60632f293a0a7d, 0xfcb44cfe4bc46421, 0x7fc0ebbba6e6ee0e, 0x586b8c4b965c387, 0xcd4d8c043a9f210c, 0x262f31d0d1dfab7c, 0xc7cd9458701d15f8, 0xbbe54ecf8527b3},
        },
        {
          {0x2d93cb6159f08f2f, 0xefb2856db1ca31f5, 0xafa6c7de42be30b, 0xb3e1b89838200d03, 0x817f1d4cfbd540f, 0xdacde01f09c78a81, 0xd95a2b742f963c30, 0xdfa53d72a4a3bc45, 0x51ed140323594c},
          {0x105c1fb10ca1fd85, 0x2e18e68d820f6157, 0x56d986cac5bc7de3, 0xe608dcffce776503, 0x73c82abfd1c3ebc2, 0x6d2302cb6f577672, 0x55eded118028360c, 0xd859c8294f6e2862, 0x2fb59a340a2fc7},
        },
        {
          {0x5e2a7c97cfd98bf8, 0xc437cc73928e43ce, 0x6feb1a5cf9ede7a1, 0xfb04a7f3e34bcb1e, 0xff7d462489c03d5b, 0x42cb54171b969c20, 0x4ed8e86c385bed93, 0xae989169b436e08b, 0xe13412d1a82e09},
          {0xcffcc610765afa38, 0x5789889d07e78383, 0x27445656859d39fd, 0x7c05517c05ad20e8, 0x18c2012d3dd0c648, 0xb220aa74be6cce45, 0xefd31f2b16fd99c9, 0x6021313e6a740592, 0x82a6719eb32a26},
        },
      },
      {
        {
          {0xaab6afc8441cdb8c, 0x5e142127edd4e924, 0xbe012d4af554799c, 0x79fafccde48d0f4b, 0x1092527f2716c53c, 0x4879952ef80cce80, 0x9d11940faf18c39f, 0x1397bd08073cbcf0, 0x1010b1f631fc4e4},
          {0x2cf1bc62a4c04c42, 0x562c47c0cc424318, 0x91d290669f15eaf1, 0x1553b5e39dd81604, 0xc4d329928251eae8, 0x5d2551c4db509a1f, 0x2c529edcefda7d0d, 0xbe239c8c55779017, 0x8ebff9d4f6bf79},
        },
        {
          {0xfc33148d2f853a54, 0x4d4cd37cec5a2fa7, 0x581ff78ad45929d7, 0x36317dd082d3df7a, 0x706b8e131e4c4bdc, 0x3494dbb12d81f2de, 0x43aceede7ba5a1a3, 0xe785a17969e1c4e, 0xed470fc1527be6},
          {0xa73302c160d43255, 0x7ea916130377056c, 0xa9d2a18c26e8ac1f, 0x1475f4953149ff0f, 0xf823f23cf86d2be0, 0x29a3ab8b54c8db1e, 0x67b7d470e8264bbe, 0xb877f461b86bc63b, 0x9f67083efd45a3},
        },
        {
          {0x20698a70393726b, 0xe8957261dc8570d4, 0xab093f37ba816ee8, 0xf706231630cc37b6, 0x61d91749a88f20a9, 0xaea32c9822086017, 0x78021112a701ed42, 0x53d3ad684f8e616f, 0x9d8f1f3aafccb1},
          {0x73c4de5447c7ece8, 0x5c07458bb486bec2, 0xeb718109b69da00a, 0x51ad8a457cfb3325, 0x46e2c374f366a93e, 0x23fd78527ab32cad, 0xe42dbf5bf421276e, 0x64d4c55dfb4c8cf6, 0xac91e5e600dcb0},
        },
        {
          {0x9e15495a5d8c9aa7, 0xe5e5c46ffd0561d, 0x3fa8d4a90e824792, 0xa955223f2df9d053, 0x91a8682fcae65026, 0x4f829ad9b5211e38, 0xb97d2a9d657948a8, 0x42cdce2ee9c051ca, 0xc15598440c8941},
          {0x9ef8eaad5a4c656d, 0xc6df33bb6a3f0ac6, 0x94560c9b2d4f4c61, 0x539556c6180f6632, 0x672a871a2cc55c24, 0x37dd72443a9da920, 0xd39425c25cd870ba, 0x5dc368724b12b22a, 0xa29f250243c899},
        },
        {
          {0xca514bf762a29d0e, 0x6d6fcb4717f429a8, 0xadcbf091de2a34ea, 0xe208c20206411ce, 0x974bdadeb73cf659, 0x1a3f13b80c0f4a9e, 0xd372d0c12d619e9b, 0xf5763ba8dae7c5f8, 0x709a2483d1d0ee},
          {0x414a06b307d6e584, 0x4b9d5bae68dda30b, 0x6a0d4827516508c1, 0x367cefde5a896743, 0x831753b0e39214bc, 0x8dcbc84bef6270dd, 0xba64b50ecc8b96c2, 0xa2451dd6944a2b0c, 0xbec3dd4804270c},
        },
        {
          {0x29f9a9664b52db26, 0xd7372b4b7c1834c3, 0xee0008b3f0815587, 0x10d3e34b4e821e77, 0xf683aba75e081799, 0x20392c406893e843, 0xd1113125119e0695, 0xebbc60af2d63965f, 0x4042ad279f8f49},
          {0xc1a77815aae47677, 0x82ee8378916d248, 0xc7a0c97eb46df7a2, 0xd47c035ec798af3d, 0xe58d0d6afd038d16, 0xf725bd1e3953cc24, 0xd08fcb0347ae87cc, 0x1e2689c3c15b4beb, 0xc798698544e73},
        },
        {
          {0x4b9b967f750133dc, 0xb237bbb192722c6d, 0x497e478de5cec59d, 0x792794fb4eb7a869, 0xae6a923b6ef93252, 0x4ce7e5b955867181, 0xf3463a0e3320280c, 0x9793bebbdfc163d9, 0x25dfdd604dcc96},
          {0x4a5a842fa06c922b, 0xdcceaf5687abd399, 0xc8fd4c6a74d66e9c, 0xe96e2a937ac4ce57, 0xb3c3ac034972cfba, 0xb461d7d1bb57a941, 0x11f07ef4b1abffc1, 0x1f419425a26858e, 0xff8c52290f9ec8},
        },
        {
          {0x960c09b44ac84ec2, 0x511452c690d9e070, 0xea5001f0a7acff66, 0x3460b1c2266ee007, 0xb58956f0d6b652f3, 0x2eecc03a112eb0d, 0x85bdf52884fe0b90, 0x6c621a392a47df5d, 0xbf419dac1ff9f8},
          {0x480ebcb30a2c1ac2, 0x108380487486f0fb, 0x36287007042175ba, 0x61fe3617f66e54df, 0x4a0a39554768bf3d, 0x4eb2967b2284edec, 0x6dcf3726281684b1, 0x9343be3ac8fc87c9, 0x612a5adbb4b744},
        },
        {
          {0xab617e18fa8ddbe7, 0xe3ef6afb6fe2a767, 0x2170bbd632581aba, 0xc4944d8d23d8bdd2, 0xd1a47f094e9d235e, 0xd8986b74fe030a64, 0x4bcbb97b8cfb271, 0x3f539cad4a958f3d, 0x1ad14982b8361c},
          {0x34e5a0c887ce327, 0x2eb894b803302c21, 0xebcff946839b906e, 0xbbfb6e836a93e4b, 0x45ea6477330178c9, 0xd7b7e9ac7dd2ef16, 0x17988f3e297a3e29, 0xe91a6151f47748f7, 0x93b92d9fde4758},
        },
        {
          {0xa80de1f970a40828, 0xbfd64b63574f124d, 0xe0864b58457d7948, 0x3473105d2ccfb2f0, 0x1988ef3225ce0fd1, 0x6b64d0ad039b6263, 0xed2151994e0611a6, 0xb9b0a06579660127, 0xaeefa46ac64227},
          {0x4eaa12f48557b78e, 0x41de460aecbeb197, 0xde5e8d6bab9f8711, 0x2fa45237a1478ebd, 0x3f03e5580160977d, 0x7c1552f84aaba138, 0xd0e20c447aa94410, 0x42a31b86447dc011, 0x8b380811bf15f3},
        },
        {
          {0x92fdebfeae4c2490, 0x714f8c84b4d98730, 0x7099eeb2e94d5b4, 0x35d257868976f5ed, 0x29cf32f1470e4702, 0xf21974e068470138, 0xc6aece3d44c8bc3f, 0x12ef0e3dc1dd5099, 0x474009ea746ba3},
          {0x9929d0d20920f62f, 0x58338e9d677d1cde, 0x4d675607c4d9007f, 0x1d1678b280bf250b, 0x5ecdd47d75d777b8, 0x950c608cb754cf83, 0xac2891e35b3bdcc2, 0x3887032dee625705, 0x243e656bfadf13},
        },
        {
          {0x5cd0ae14df44c0ba, 0x66e03a7f83ac3e79, 0x8b8b28de1b02136b, 0xb9a12b9e887be2d4, 0xf0c2ef3cf567982a, 0xe62041fc960a7a58, 0xb77b656c1017bb43, 0x601027ca90a47eca, 0x8b6ce0bd128fe5},
          {0x9ab0289a748b6c37, 0xf7c80ddb8e896415, 0xb724cd2380490d6, 0x86ff215222fbcd09, 0x1e20874041815d02, 0x2ed01faa1c658a3d, 0x441de926da3c27fd, 0x842b0fae6c21d02a, 0x99124eee42aa11},
        },
        {
          {0xea8d21eb995d4d7e, 0x8f1e038ca2da481b, 0x64c0ded2314bb01c, 0x64878232b258773, 0xf37837dd1ebd2b1d, 0xa6ba35f838359e8, 0xd86fed99d666d82e, 0x2b1e1cd190da56f4, 0xb3e999372df29},
          {0x7c567823e1ef3336, 0xa512ab1fff220dda, 0x1bf8fa3b706667e9, 0xedcda9707744e41, 0x390739ae1c38312e, 0x4117148e4124271a, 0x3056f16f42a83d98, 0xce9733c2e2cde9b6, 0x4f5b0fbd71f94d},
        },
        {
          {0x1c7d46302953dd31, 0xcc7b740af10e8653, 0x1d98794ddde7d71f, 0xa9d0ca6e78ca5702, 0x687f1083a1e3e249, 0x88491824d661d7f, 0x97e5ec1224a6254f, 0xf3eb68f3d3916f5b, 0xfdfa9ac9a9103d},
          {0x7342e930803dfeb2, 0xc5c660b6267d1a7b, 0xfb58dda4fb35ecea, 0xed385c45561e55dd, 0x5c1b905d5c15378e, 0x5b74a9f338cae0ed, 0x439c11587acb7443, 0x66ffc2ac80f9e771, 0xde50e65075bbae},
        },
        {
          {0xd28dc711898d61d2, 0xee31024034f2cc18, 0x8696ccd77e89d7d9, 0xa5b86d59c85bb95a, 0xe869fba5fa8c92e0, 0xf79474f7a9a64ff9, 0x78e3ce3974abf89a, 0x1db26c377b55d39b, 0xc92c347871f477},
          {0x9978784978f2c094, 0x87b70c3d514d6ab4, 0x69a95ce5cd28daf7, 0xb7b838d4ac59fd24, 0xb6e56c8fe879ae34, 0x546a21d46e555197, 0xa92ec4ddb95b1aa6, 0xcba72a13c406b302, 0x519e5716e8420e},
        },
        {
          {0xc24211bf7b10004a, 0x7e0a1bccc06c055d, 0x45f2383fbb84016d, 0xe190ab09b00aac8e, 0x664bc0f034a64546, 0xc847e20a0414e190, 0xf30d9a63bfb2c4d0, 0xa017f809367461b1, 0xca423578ce2d32},
          {0x27b959c9be98c0e4, 0x1741ca2dfc6ae5fb, 0x9db17cf24921e0c9, 0xd95a9398afcf4efc, 0xb81720a814f7dccd, 0xb1d5e394a588b5ed, 0x17b4f5f6b7608b41, 0x7e804dd3341176c1, 0x2665c8a62c1e73},
        },
      },
      {
        {
          {0x60ce5d215781dd63, 0x25328231e7d8fc6b, 0x5379e2f838779eeb, 0xc5fb8543a5d891be, 0x67adcccc3cb248db, 0x1dcc0c72358bc6f0, 0x1f4c644263e26c67, 0x70c66262f03ea105, 0xd14f7fd6e07149},
          {0x7008032dd7f46f3e, 0xb75ba1fae021c703, 0x2dd78bc5ba9232ff, 0xe9f3d2c26f724752, 0xf6365a78d167341c, 0xa262c8fbbdfb2bf3, 0xdfb0bf88626a7715, 0x4ff52fa62cf9d811, 0x89e12138f977ca},
        },
        {
          {0xe5d2780d638332cd, 0x591a8dc9a4426f63, 0x481e234e49f64e92, 0x3bc7a9139f1039b3, 0x49c1599d02ca2562, 0x927368f45e0d8f7b, 0xe5c92cc39ecd27e1, 0x5334c48d69f4e09c, 0x9600549dea8cee},
          {0x49cfaf48d6ae3dc1, 0x3a906df6b8284762, 0x897621f2002c762b, 0x40fdae238ad584b8, 0xc4500628d2a8c5c4, 0x16c1aac723f1a6c2, 0x78faaebeec4e8fd7, 0x7b40832654f109f7, 0x6f655dab5b7299},
        },
        {
          {0xef21117748f7bed4, 0xc3fbc063d1efcde8, 0xc74ba84ad6ed9932, 0x4735c0ad6c923170, 0x12bc513826a80a0a, 0xce9dc0e7033ddadc, 0x6b006ea6d8105095, 0x65c7d5bbd57e7a4a, 0xf0b8d923286d72},
          {0xd148573b81af9323, 0x99c2f231936ebccf, 0xd8ee689e216d3dcd, 0x8c33232909b6c25c, 0x5714a75f6d7321fe, 0xb26d17958ebb2aed, 0xe1be0a69b629e039, 0x316b4c80b0fca8d9, 0xfb443c9bde349f},
        },
        {
          {0xbbb5d91936d0c356, 0xd637079f5f7b4cc1, 0x6fc77c65b326c96, 0xe39852cb55579e66, 0xf57650c6879b7974, 0x263fe19d0e8c94fc, 0x8e8825fe4c0dc972, 0x9290b781cfacc9de, 0x9eb6f4c41822cc},
          {0x6e2943483569ec64, 0x7936ce77d613ef18, 0xc8a6248a43b749d8, 0xe4e8bd54840d6366, 0x20dc85802d6a829b, 0x6a38f1af0ef97a1b, 0xb4f6e1a124406a64, 0x7a941ace28a3bf81, 0x33b02e87415a90},
        },
        {
          {0xcd958c94dff6051e, 0xcd6077f357205f16, 0xb061b4b6b060fb80, 0xd492a51a3fd9532a, 0xcc9a54727715389, 0xb9aa8bf1c92c7c22, 0x1de23781e7fda21c, 0xe9e439973cfad007, 0x896509cf765e82},
          {0xa8bffa88bc5c315e, 0xaac9043d7f712388, 0xcdee564b84483bc8, 0xccd52ea5ed4e9c07, 0xa68e176918ad9105, 0x639a677869b95cd5, 0xdece3bf774fadff8, 0xafbcf16fbfa4b4ae, 0xaad78a616d5053},
        },
        {
          {0xde6a1558223cce46, 0xae38c2ce8f0a1cf1, 0x6429ce5b59fd3cc6, 0x2ae19adcb01239b1, 0x3683f1d3576c6719, 0x670b0dbc68cfcdc3, 0x141b327247544a64, 0x8bcc5deed0a8ba1f, 0xff7dba1fb02e34},
          {0x57eeb406aed611a7, 0xcabb22725102f590, 0xbf8ab50562b24d72, 0xdf906c33d9a43ce6, 0x78a3f83d5a715cc2, 0xbd8e6fe10de0a2da, 0x9230e98b2da11e4f, 0xd3b797adf70def7e, 0x2e69c6e2eba91e},
        },
        {
          {0x6e5590e13c1bf3c2, 0xf46c8f2eeee1ac7b, 0xe53f808b5ef5caf4, 0xe24a68abb05bf9bf, 0x9363b7fc75c4c401, 0xe0dfa1f783f3badb, 0xf8dc77be07adc505, 0xee0cc16d389f29d7, 0x38acbf77bb7a11},
          {0x4818d44b45363d19, 0xec70a246fe9ca9dc, 0x65371565144986d0, 0x5bf8a5398e307513, 0x4aa8275b76ee2071, 0x704823d83deedbb6, 0x7f20ebbb61d26f61, 0xc465a5cde388dc1d, 0xf14f1f8edf462d},
        },
        {
          {0xc4c49d6f6a8dfbd0, 0xc8e4342d63ed99ff, 0x23e4a8efde7c2a76, 0x31ae2d6e9d27bf6e, 0x5d456dd1d27bade6, 0x20960593fccf35d8, 0xd006ea84929b8c83, 0xbbad103d995354e3, 0xba534efbf8fe10},
          {0xca9d50f2d7530eae, 0xe9ea4b8f1a29ebab, 0x96f23b083ba7eb5c, 0xb05c51338b790a48, 0xe76507f9c6860625, 0xa86f8d6f6f989a17, 0x8658f3829d9fc652, 0x116edfce35a47006, 0x7f98a9f8be67a4},
        },
        {
          {0x3115aabf0009dd32, 0x4acdea0a25c78569, 0xe4dc267a2b36f501, 0xc9b6ac07af39bf13, 0x780a95c521369d7, 0x191988e89ac94419, 0x272ec9e25b9d94d7, 0x21f804c7598b829b, 0xcd04705de8397c},
          {0xfeeed82ff819e6eb, 0xbfee502ac6640542, 0x7a98d6085a1544e8, 0x629d5a7f5aad03fc, 0x24f6b3ba55722931, 0xfadc376a0dbbf3e0, 0xda7f7b1ae1d71322, 0x7ffd66ffe9d23bb0, 0x45cca20fe917d},
        },
        {
          {0xa06e13f5d90efc35, 0xf4c90cdb535314d7, 0xed3dc411c645e92f, 0xd1276ac9b8f26465, 0xae54445f7a0e248c, 0xdb4530ad741c9a2e, 0xafdbc5c87586fb1a, 0xff51f33355bedd60, 0x266399ca4e0708},
          {0x9f40de7fd67f8283, 0xbb2f6c6acb442ea4, 0x67d2e4a2ac7a89f4, 0x188ce01a767218c6, 0x9341ddca2379384a, 0x3fc9f0d24e74b029, 0x32a4bece1fb571ca, 0xd72024b4d37b449e, 0x4ed6feea4c4040},
        },
        {
          {0xde0358c0f9450e57, 0x50bd587ed7eca54c, 0xfe720be84f413f72, 0x9521e615cee197f, 0xad48d0c3b6446365, 0xa263bf205d05def9, 0xd63e4a8224b7de79, 0xaac7163337916003, 0xf452c3e95748e2},
          {0x8eff7472eb4ad1e6, 0xb861455c960a4692, 0xc1415b4834ba5584, 0xb846efa72346762b, 0x18dd301f8b3758c3, 0xc823a51bee141ff9, 0x7958c7fd88245ac2, 0x3ddd7b844b6b4d8a, 0x10b18237006166},
        },
        {
          {0x8db710663efe389a, 0xf7feba1c44aeb152, 0x11c75546d2fa4021, 0xd82f47d30a4031a7, 0x11d88f4cfe965f54, 0xca38c4dcccfc71fd, 0x5caf09cb6120850e, 0xa3fab9ddd11ed0b, 0x69211d712e325b},
          {0x641ca3e274f836f9, 0x346ac8a80da2a6e4, 0xae21f23ebe177537, 0x56e5d274d71577e4, 0xe52264e04d4a0db9, 0x88c610d64419b848, 0xb7e56a5326a9bd3a, 0x717c8b54da63d709, 0x3b0af65e46768d},
        },
        {
          {0x469654bea785b797, 0xac96522d24eae40c, 0xe04415e37d596167, 0x1c049f8ccf9ab17c, 0xf65130dbe856e9ed, 0xd700e9a2a9c73216, 0x11844cdb73e16e69, 0xf92535e0764beaea, 0x538b2ca4a83c47},
          {0xbfc5ee12d3937b43, 0x758c5799a081ca24, 0xcd6d4400e4de2a52, 0x7e3228eaa41c917c, 0xd76c2a4b0db1e3d8, 0xd27c89e1467b6937, 0x7cf3b38f9fe3dfa2, 0x44d3c512e51e98f8, 0xf0997287f67c26},
        },
        {
          {0x670b0092ff5e10d7, 0xb5af75e7a8c64183, 0x3e4d9852db06b26b, 0x3ee23b1956e341f6, 0x153dee4b2fabba47, 0xd3976ae0cbbe10ac, 0xa71019e834bfdae5, 0xc3eae7a885a481ee, 0x6a573fafbfa117},
          {0xfc7ce9fa72392c64, 0xa31d969187593089, 0xff4d91ef7386dba1, 0x9112f103fd02e6d9, 0x2fed1039bc07f29a, 0x76bde3e7697e17b6, 0x4bfed2a7b916c808, 0xa93431e61924fa8, 0x47ef708b32f842},
        },
        {
          {0xcff3ae5c26c2932, 0xadc13b4e780a7cf5, 0x9e1ecb14a3bab7b0, 0xf251c9eb2c432a38, 0x8fa8bdf5b33d0fac, 0xbdf0222be02ddfe3, 0xee1157fabb5379b0, 0x18dab7022c9877ca, 0x367a9d37a88763},
          {0xc5e15fd874310cb0, 0xfcba14c203f6a8b0, 0xe6e82d001f6e35a2, 0x1887cde35895c8b, 0x6d8101968d1221cb, 0x3d2cb76263917c1b, 0xccd9ad0574d0523, 0xa28a5bb548275d1b, 0xd9bae90704ad47},
        },
        {
          {0xcd7254b49dd44924, 0xaa42031a29f984ef, 0x134a303e8683eae5, 0x834d31c5f14c0923, 0x10578c787e82a24f, 0xd7d284ef8ecf747e, 0xb1a4fce51e588e47, 0x3fdec099bcf7d317, 0x6d54ee7dcb3e3},
          {0x728a8c89a138bea3, 0x36989cbaa38a9f86, 0x5e08e9f1c6096109, 0x47a6532ba42217b3, 0xd6537547fb96b32b, 0x9e00dd769815b820, 0x828581a712ea9e2f, 0x20dff5fc85f08cc3, 0x734aef3ee7a68a},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[134] = {
      {Step::kSquare, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2},
      {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 2, 0, 2},
      {Step::kMultiply, 0, 0, 1}, {Step::kMultiply, 0, 1, 0}, {Step::kMultiply, 1, 1, 0},
      {Step::kEndomorphism, 3, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 4, 3, 1}, {Step::kSquare, 4, 4, 4},
      {Step::kMultiply, 4, 3, 4}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 9}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 3, 3, 4}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 6},
      {Step::kEndomorphism, 3, 0, 1}, {Step::kMultiply, 1, 1, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 1, 2, 0},
      {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 1, 3},
      {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 2, 0, 0},
      {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2},
      {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 1, 1, 2},
      {Step::kMultiply, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 134, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[13] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 2},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 11},
      {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 4}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 1, 1, 9}, {Step::kMultiply, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {4, 13, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][9] = {
      {0x33b758a93ff98656, 0xe24214d0b06d524d, 0x9e272c4ed03b57b7, 0xed1b7b86574dc2c0, 0x9d2b304103981712, 0xd0bb7be3e4f3f299, 0x9e35aa4ff15bd8ec, 0x49228b29a0cead2d, 0xb6ae94f0468bdd},
      {0x13b0882c3fff92af, 0xa96a49aba294d37d, 0xd32609e7f1a1ad14, 0x2b5f2c523b10ca36, 0x2d0eceb43f40aeef, 0x515c09afbe63de6b, 0x2f6ecb0f7d4f6e18, 0xe87395baa0289629, 0x19be70b3f5cd24},
      {0xd1c7e372448c5580, 0xf0c07684b12bae35, 0x6fa5e95c3692670, 0x6842c7cc6d3385ab, 0xb816ab4e803fc6f, 0x23ea163a828b1ced, 0x79d8dc9129a55e46, 0xa2b422b090ba1da4, 0xa5f49ec5678923},
      {0x4ed113b421b08f6e, 0xf9f721e69010befe, 0x2b5dac0198a2593d, 0x439740c7ce176792, 0x5e46df5f0be3342e, 0xe6dbb3c5818a27f7, 0x5fc06821c30d9df0, 0xfd6788d145c03bc4, 0x9fc4ede17eb057},
      {0xb44b25074c2e44a5, 0x69681e14d5050322, 0xadd1ef09cc555f53, 0x65c69c178edd14ba, 0x61f3ed56ceef1969, 0x6cf28f247e7c8984, 0x2e682c7e645c861e, 0xe1d25b1e4ad50932, 0x3370b779e688d4},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[9] = {0, 0, 0, 0, 0, 0, 0, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[9] = {0, 0, 0, 0, 0, 0, 0, -9, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[18][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xa7c4a558edaeb6ff, 0xfede44550adf0f2d, 0x27b4594b11e26fbe, 0xd51f1e1bc4a5ece0, 0xb6c377bd32a7d2b1, 0x32a508d9b0336ae0, 0x3a163b92e6556f, 0xfa68975340f85529, 0xdfd7fce7ccc99e},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[18][9] = {
      {0xc132827fae9cbc9e, 0xd69d6bf7e69e9847, 0x796a053735b069ac, 0x5abddae9887b31ab, 0xa3d993b505cedf0, 0x7b445cbec979bf4c, 0x7ebd73181e41f4a2, 0xa760eedde51a7fe0, 0xc5a4ed1f15567f},
      {0x213f2cce1b185512, 0x471430814c1a4b7b, 0x3e552f9f1778789e, 0xd6bce71b16f6425f, 0x740755c382bc03a8, 0x7649b0d5092c782e, 0x6cc25468372dc2ca, 0xaa965c5998415c6c, 0x72829dbb86ff0f},
      {0xf956e505370bbb33, 0x87b1c11c3f3b35f1, 0xfcc1fcb29e0812c7, 0x95d9d2ba2abc1677, 0x62bba10bf68017f1, 0x93b78b5d2e6aede4, 0xc45d167a6dd93f41, 0x7b071ab6164e8a6d, 0x6629a2bf5be705},
      {0x7d02a946ed7aa641, 0x78bc28aef29c654c, 0xb7969c02e29f9b6e, 0x8dfb4763e2aa282c, 0xd669814c9ef2d919, 0x87d8d9b79912cd90, 0xeb319d4988292da9, 0xec0cdb6d61670df3, 0xebe635328da84b},
      {0xbb28f49a7811a8a1, 0x850115ad181e6862, 0xe5b62aa7f75076fc, 0xf4a7870707e494ef, 0x13515fe3ea4bdb82, 0xc79392e71794cf9, 0x8d547891b29f29da, 0xad2cecff8122f6f4, 0xdb4d5247a2368b},
      {0xf7907bd715e8bcde, 0x7c7baa0a068139b9, 0x3145881df877031b, 0x94e86937cbc842e4, 0xbdae9f723a0950b, 0x1109b628df12562d, 0xe135a5649e395afe, 0x64acf9f2159248e4, 0x1873514a482063},
      {0x74ee766590212e30, 0xdc6929f679dfbb4f, 0x14e17268f3512e50, 0xf834faaee2be9feb, 0x3202f413c18313e6, 0xba770e69e7e97f10, 0x8745ea22d48db1ba, 0x78632340ea033e3a, 0x551ccd3135a36b},
      {0x689cee35d42927fb, 0x4d8357ec4b633dc5, 0x2d2f08911aef5571, 0x8c13649e41cc12de, 0xbc30931e636b1305, 0x458a5e7c9be01561, 0x75a239cfedf467d, 0x7880967e61608dea, 0x89c62437d147d1},
      {0x8c548bd1e2ff9fe7, 0xa8a9cdd2eef2166b, 0x89a24bbbdcc08698, 0x1b81271ec94f3658, 0xc02a970541b883db, 0xa130e856d86649ce, 0x70191e2ebe2fe662, 0xb2c247b4d7dedb6a, 0x7d2a44393feb4d},
      {0x548a140738859480, 0xa1be0751ed0d95ce, 0x6fafec657ee39bab, 0xd0c1ab29d9d720f7, 0x1c477f805d01715e, 0x2ced610fb685450b, 0x751b7e6325deb18e, 0xa057acb1e8c7d0d8, 0x6d5e5d68fb45e3},
      {0xa0b51870adf8e276, 0x99d1e333d6e78064, 0x4168622dafceb087, 0x9a4e469916e6abc3, 0xa2e98e13762f6f30, 0x5ae946124022871a, 0xc7ed8defb81f59c6, 0x4c565226efd5e079, 0xa9de825a917af2},
      {0x10fe6d18b4e7602e, 0x140eadc95ce99aa9, 0xad8bb95fcd5c9b1d, 0xf199fa9557aa2d2d, 0xf4ba45516c71bc75, 0xa05c1dfc64c290d0, 0x605a3859fcb8bca4, 0x287ceadbbc44c7c3, 0x3335fbf6bb3cf3},
      {0x835dbe91ce9cc5f5, 0xc81e69c1515619c3, 0xc45c355ca92dc3ce, 0xf43719040e0be743, 0xe7568dda2b2c3802, 0x6180cdb531f48439, 0x975a300dcd79949a, 0x5c2aa21dd0456422, 0xccacc7e68f248d},
      {0x9ad2412ca7417c80, 0x11d78451e7e993af, 0xbe65e0591f417490, 0xcce42b8ad7a85f06, 0x55a536de965b2a82, 0x8b97651f3c225dd9, 0x6a060e13bf7eb983, 0xf2ff0168ff85432b, 0x7e59a33784f23},
      {0xdf9cdc8776a72140, 0x3687a84c66682729, 0xe18fa75107c3e439, 0xc5adc0cd49138fc1, 0x63b408c69841d90f, 0x6da1f9cf89b52b1d, 0x74e0e16fa26a80bf, 0xcd999c39a741c536, 0x1e369b5746b76},
      {0x258bfcc8e570f74d, 0x1face2f6131108d5, 0x9c9ccbbf6ee319ad, 0x9f8d9c0d105b74b5, 0x508d604b127daae, 0xd7dfc7d01346bec, 0xa3184cbca2c2ab6e, 0x17aaed7da667f947, 0x6d222905fd3669},
      {0x959e613aa767ee32, 0x311aa15f208b8c34, 0xa7b57938c662e802, 0xe7339c8116bca1fc, 0xd1c904f70e64e8c7, 0x3ff03c8d9a14f163, 0x44b05f5a57317b3b, 0x638b436e311aa4f1, 0xecbb6f041f242e},
      {0xd83605bd69c71175, 0x1713a07d6e1135f9, 0xd73a7a02285d9ecc, 0xad9da49c76c139d5, 0x96df8bda6023d36f, 0x51b57e7138175e71, 0x565cd8f48a160dcd, 0xd7d8024c64a8f39b, 0xa176079ec48872},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][9] = {
      {{4, 19}, {2, 20}, {0, 21}, {7, 22}, {5, 23}, {3, 24}, {1, 25}, {8, 26}, {6, 27}},
      {{6, 2}, {4, 3}, {2, 4}, {0, 5}, {7, 6}, {5, 7}, {3, 8}, {1, 9}, {8, 0}},
    };

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^576).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 18;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 29;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[18][18][1] = {
        {
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0x164f5601},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0xffffffffe9b0a9ff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
        },
        {
          {0x76fc755},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0x76fc756},
          {0xfffffffff89038aa},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
          {0xfffffffff89038ab},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {1},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0xffffffffffffffff},
          {0},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {1},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0x164f5601},
          {0xffffffffffffffff},
          {0},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {1},
        },
        {
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffe9b0a9ff},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[18][9] = {
        {0x608f810b15074823, 0x6f2841f67c23778d, 0xb162fa5fffab3ea1, 0x63c12a67e4cee117, 0x9b23eea6430337f7, 1, 0, 0, 0},
        {0xba279c18226e7c31, 0x837c2ad509ffa867, 0x7c57032f61feee4c, 0xff71979c0723a03b, 0xe13bdd8404e7903c, 0x5bb31fc1f1d2976, 0xa27d5175da7c2103, 0x40816040f5ae61bd, 0xb79877822},
        {0x3b8b3a5daf179df9, 0xd686413405650ea8, 0x8bcab22bc25dbc1d, 0x9c83c0e390d45c80, 0xcd91f749eaa53511, 0, 0, 0, 0},
        {0xccd3a0f052491e0c, 0x8755a05596ea4496, 0xef246b6b30335510, 0x6d276f14b2d14f1b, 0xcd91f75321819c65, 0, 0, 0, 0},
        {0x7beab99d77e9d325, 0x6d7f6299c04c9add, 0xff315ae61ec84cb6, 0x8f2b0bf92b81282d, 0xabe2cc7935ec3edc, 0x9dcb7e18d08048cd, 0x8699c5b3aed4295e, 0xab55aa31d898bc14, 0x83},
        {0x3ea0921ed598fb9c, 0x4dd31654c71f80e9, 0x8ee107369a88365b, 0xd8b8bb0355537f89, 0x1a169b0e5d7e49d3, 0xe5166adf8991c61a, 0xb4c1b8d992ab094e, 0x5e6de56f1b0, 0},
        {0x2b04d20890a42175, 0xf3721429c237776b, 0xbeaeda5926ead406, 0x74f78bde33016482, 0x7ef2ac681a7b11dc, 0xe5166adf8991c618, 0xb4c1b8d992ab094e, 0x5e6de56f1b0, 0},
        {0x2fd56a6781f20477, 0x339ea0009739528a, 0xd96200b8285c62d5, 0x82ea25979bab8598, 0x532ee0bd038833e, 0x8e5881428925ad8a, 0xcc57bd0cb9ec9b11, 0x43b8, 0},
        {0x1a9b0a242195ba06, 0xbc28db46488cd7b5, 0x716cc8354880b991, 0xb1e09533f267a6ed, 0xcd91f75321819bfb, 0, 0, 0, 0},
        {0xe9df63fa8375a8c1, 0x933e2ec9a0249a63, 0xd8af0d2d879c4e9a, 0xb1e09533f267708b, 0xcd91f75321819bfb, 0, 0, 0, 0},
        {0x193a9b90c16056c5, 0x26bc62f1ba353353, 0x8a14778fff80ddf2, 0x15a1bf9bd73651a3, 0x68b5e5f96484d3f3, 2, 0, 0, 0},
        {0xac6c5e3fb02e556a, 0xae27ea91d5dd4a6, 0x1c029b3980c691de, 0xac05dae05e5c6ec0, 0x5044445f257aa1b8, 0x63b200f5363331fd, 0x30916f6960990, 0, 0},
        {0x529741b8037f6816, 0x6df294a635999963, 0x45ffa748c72a4673, 0xb91d1f30d8a4c18c, 0xc0b7d64c5fc47404, 0xaac6194a1db843bc, 0x22d4e3, 0, 0},
        {0xcdb06b15293c1a72, 0x51af3b7eab73992a, 0xf762a1a8c6b98cbe, 0x1cde4998bd73a2a3, 0x5bdbc4f2a2c7abfc, 0xaac6194a1db843be, 0x22d4e3, 0, 0},
        {0x9901997e56d51dc8, 0xd6139b7f5cad67e3, 0x89f1a18f64f76790, 0x9860be7eb6282f6e, 0xabbb6a5ac1895bb8, 0x18faed68ebd8bb6, 0, 0, 0},
        {0xdb16cd734faafef2, 0xb6532e1542c2165a, 0xd8b17d2fffd59f50, 0xb1e09533f267708b, 0xcd91f75321819bfb, 0, 0, 0, 0},
        {0xea781375f52bf5d5, 0x87f2147601bcb62b, 0x61da6e8edd347f37, 0xf3fc25067f961a53, 0x809e67a84e5bbee1, 0x11ea405b, 0, 0, 0},
        {0x92076aeedc216de3, 0xb79420fb4c74884d, 0xd8b17d2fffd59f50, 0xb1e09533f267708b, 0xcd91f75321819bfb, 0, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 4;
    // Blocks of 8 windows.
    static constexpr int kTableBlocks = 1;
    // Entry [b][j] is (j + 1) 2^(32 b) G, affine, stored.
    static constexpr uint64_t kTable[1][8][18][9] = {
      {
        {
          {0xc132827fae9cbc9e, 0xd69d6bf7e69e9847, 0x796a053735b069ac, 0x5abddae9887b31ab, 0xa3d993b505cedf0, 0x7b445cbec979bf4c, 0x7ebd73181e41f4a2, 0xa760eedde51a7fe0, 0xc5a4ed1f15567f},
          {0x213f2cce1b185512, 0x471430814c1a4b7b, 0x3e552f9f1778789e, 0xd6bce71b16f6425f, 0x740755c382bc03a8, 0x7649b0d5092c782e, 0x6cc25468372dc2ca, 0xaa965c5998415c6c, 0x72829dbb86ff0f},
          {0xf956e505370bbb33, 0x87b1c11c3f3b35f1, 0xfcc1fcb29e0812c7, 0x95d9d2ba2abc1677, 0x62bba10bf68017f1, 0x93b78b5d2e6aede4, 0xc45d167a6dd93f41, 0x7b071ab6164e8a6d, 0x6629a2bf5be705},
          {0x7d02a946ed7aa641, 0x78bc28aef29c654c, 0xb7969c02e29f9b6e, 0x8dfb4763e2aa282c, 0xd669814c9ef2d919, 0x87d8d9b79912cd90, 0xeb319d4988292da9, 0xec0cdb6d61670df3, 0xebe635328da84b},
          {0xbb28f49a7811a8a1, 0x850115ad181e6862, 0xe5b62aa7f75076fc, 0xf4a7870707e494ef, 0x13515fe3ea4bdb82, 0xc79392e71794cf9, 0x8d547891b29f29da, 0xad2cecff8122f6f4, 0xdb4d5247a2368b},
          {0xf7907bd715e8bcde, 0x7c7baa0a068139b9, 0x3145881df877031b, 0x94e86937cbc842e4, 0xbdae9f723a0950b, 0x1109b628df12562d, 0xe135a5649e395afe, 0x64acf9f2159248e4, 0x1873514a482063},
          {0x74ee766590212e30, 0xdc6929f679dfbb4f, 0x14e17268f3512e50, 0xf834faaee2be9feb, 0x3202f413c18313e6, 0xba770e69e7e97f10, 0x8745ea22d48db1ba, 0x78632340ea033e3a, 0x551ccd3135a36b},
          {0x689cee35d42927fb, 0x4d8357ec4b633dc5, 0x2d2f08911aef5571, 0x8c13649e41cc12de, 0xbc30931e636b1305, 0x458a5e7c9be01561, 0x75a239cfedf467d, 0x7880967e61608dea, 0x89c62437d147d1},
          {0x8c548bd1e2ff9fe7, 0xa8a9cdd2eef2166b, 0x89a24bbbdcc08698, 0x1b81271ec94f3658, 0xc02a970541b883db, 0xa130e856d86649ce, 0x70191e2ebe2fe662, 0xb2c247b4d7dedb6a, 0x7d2a44393feb4d},
          {0x548a140738859480, 0xa1be0751ed0d95ce, 0x6fafec657ee39bab, 0xd0c1ab29d9d720f7, 0x1c477f805d01715e, 0x2ced610fb685450b, 0x751b7e6325deb18e, 0xa057acb1e8c7d0d8, 0x6d5e5d68fb45e3},
          {0xa0b51870adf8e276, 0x99d1e333d6e78064, 0x4168622dafceb087, 0x9a4e469916e6abc3, 0xa2e98e13762f6f30, 0x5ae946124022871a, 0xc7ed8defb81f59c6, 0x4c565226efd5e079, 0xa9de825a917af2},
          {0x10fe6d18b4e7602e, 0x140eadc95ce99aa9, 0xad8bb95fcd5c9b1d, 0xf199fa9557aa2d2d, 0xf4ba45516c71bc75, 0xa05c1dfc64c290d0, 0x605a3859fcb8bca4, 0x287ceadbbc44c7c3, 0x3335fbf6bb3cf3},
          {0x835dbe91ce9cc5f5, 0xc81e69c1515619c3, 0xc45c355ca92dc3ce, 0xf43719040e0be743, 0xe7568dda2b2c3802, 0x6180cdb531f48439, 0x975a300dcd79949a, 0x5c2aa21dd0456422, 0xccacc7e68f248d},
          {0x9ad2412ca7417c80, 0x11d78451e7e993af, 0xbe65e0591f417490, 0xcce42b8ad7a85f06, 0x55a536de965b2a82, 0x8b97651f3c225dd9, 0x6a060e13bf7eb983, 0xf2ff0168ff85432b, 0x7e59a33784f23},
          {0xdf9cdc8776a72140, 0x3687a84c66682729, 0xe18fa75107c3e439, 0xc5adc0cd49138fc1, 0x63b408c69841d90f, 0x6da1f9cf89b52b1d, 0x74e0e16fa26a80bf, 0xcd999c39a741c536, 0x1e369b5746b76},
          {0x258bfcc8e570f74d, 0x1face2f6131108d5, 0x9c9ccbbf6ee319ad, 0x9f8d9c0d105b74b5, 0x508d604b127daae, 0xd7dfc7d01346bec, 0xa3184cbca2c2ab6e, 0x17aaed7da667f947, 0x6d222905fd3669},
          {0x959e613aa767ee32, 0x311aa15f208b8c34, 0xa7b57938c662e802, 0xe7339c8116bca1fc, 0xd1c904f70e64e8c7, 0x3ff03c8d9a14f163, 0x44b05f5a57317b3b, 0x638b436e311aa4f1, 0xecbb6f041f242e},
          {0xd83605bd69c71175, 0x1713a07d6e1135f9, 0xd73a7a02285d9ecc, 0xad9da49c76c139d5, 0x96df8bda6023d36f, 0x51b57e7138175e71, 0x565cd8f48a160dcd, 0xd7d8024c64a8f39b, 0xa176079ec48872},
        },
        {
          {0x49647dc88dbecc1a, 0x84f926f141baf0d3, 0xb7f23d1dc25de528, 0x7103b15881ec4684, 0x3de87872089c2589, 0xa7afba152ecd6a7a, 0xc83403e41266d7be, 0x6fa216f1bac44ceb, 0xc32c39c077ce03},
          {0xf0e5dd6f06b7973b, 0x5589d5177fce0f87, 0xf2f5b61eae89bc10, 0x566d22ea48038888, 0xcfb3291b12c84622, 0x9baedf0c8bf30d14, 0x16b70696a0986ef5, 0x51d62964eccb61ba, 0x2c3729d60ccc26},
          {0xb7fd20a8ebf4a12c, 0x52d49df18ea40f2b, 0x4af99f6507fc5b05, 0xf81f3a96f577c79b, 0x93e202db4833ec5f, 0x67e0f355a79054be, 0xc6758750182bedb8, 0xe86bede57d4d49a8, 0xbc6a238279e4c2},
          {0xc82aaa5cc3fd38f4, 0x170d138ebf7c8860, 0x5fe18eb1aa0bc7fc, 0xde66b4010753ee08, 0x829a474f6b90ed74, 0x5dd04edbbd91d70, 0xd758d2c70210b9f7, 0x68a9cf0ef91e7f51, 0x86a19927b7d29e},
          {0xf1920726c69763ab, 0x565e91941a10c29b, 0xafab35cbdc20992d, 0x6c834ac997f53179, 0xc17259b4a47b8a7, 0x4c19c518d21b1cf5, 0x36d004a0db662183, 0x4efa4f6cabc8aba3, 0xc167b2609db184},
          {0x6742bed58a3909b0, 0x89d01049ff6ad360, 0x149efced136736a6, 0x8a280fd0b7d14012, 0xb9d20f95985a9bdd, 0x2efc9e2ebad8f096, 0xf6d972db43e55a29, 0xc75a4a8e17db79d2, 0x8c928585e042f0},
          {0x33139d591e238956, 0xeb3ee8b2c22633a5, 0x2b69463f1f6e47e4, 0x976f5fef186982e8, 0x7fd11eb079660e63, 0x81d3a19e9297a457, 0xb1f5c6f303d8b40c, 0x2f680ae3f65b5630, 0x5fb83e26af8a4b},
          {0x8293257d03215d5a, 0x932373fcf2979cb9, 0xe51f46599a43841c, 0xaa917212c87e0df1, 0x78e5cee16fe2d19e, 0x40cbcf37e9b143b7, 0x3165f479078d80a1, 0xb08efc683ed83b08, 0x221feefcd85715},
          {0x5c0986786bcac14, 0xa5498596a4295553, 0xf20e8f7eb45e8e7d, 0xfc3458f3d2ec89fc, 0x751921e1e9cdfa80, 0x3cfffdf629885346, 0x3fe2644ecc0df2b9, 0x2b444d5cc79c53b8, 0xf9c361a1a3f4f6},
          {0x8d2b670951dc7cf9, 0x171158a7aaaae3ab, 0xe8b5980c00140766, 0xdfefa39150df285e, 0x64578a62d3db7cf9, 0x39dbb57a352efd86, 0x18f3f7d8055062a0, 0xefce384022b5eb07, 0xf3008380a54acf},
          {0xf287ee4805ec9033, 0xac2278e692939d0a, 0x7666af70ab3b8284, 0x337e7c200222f21b, 0x6e618ec770b1a54e, 0xd77dc90f50bef84a, 0x8cd5d74dea358bed, 0xad59058b62517584, 0x6ab98ae380e13b},
          {0x97c0ea078b1015d0, 0xecb95037ac9c1d28, 0xd4407397db73bc0d, 0xfbaba3b0c30f19b8, 0xc13598e56789864a, 0xb118e1554da28f48, 0x60d907cb96aec727, 0x511ce3ec0ee9b76e, 0xf68074f53d82b7},
          {0x64af1a6f44cc69be, 0x7f34d5aa25a053f2, 0xa43a6714d0bdf5b0, 0x40575b8a4f85308e, 0x354a9bb490e84a3b, 0xe6114a5b85111b69, 0xaeb04bac0d029ec2, 0x255081617f0505d3, 0x5643c5fc401df6},
          {0x722ffcca750efa6d, 0x23634492a78d9f3d, 0xa7a28d48d9080323, 0x17fa3a29cbd13c7, 0xaac789c30fa82dd5, 0xbe8c10ad6e604881, 0xa43780118e522b6a, 0xedb39168803cdf93, 0xb284a5e3b4e5a6},
          {0x94efd212db00937, 0xb82be9abc203f159, 0x3dd38adf6e215a88, 0x4d8ea1b10aec7a6b, 0xd9ed56ea760f0a50, 0xb63343b5b3a4ad0, 0xb5b6e2455a1c8ca2, 0x94f45ad38eff1499, 0xe24a5ce7ca491e},
          {0xe8889156e67e11a9, 0x23f9ffca7e18ed10, 0xbe43036d08d243f0, 0x9d9a10298ed3b1, 0xb35123a132eb725f, 0xab18eec7700172de, 0x3d8fac14217bb9bc, 0xd83c9181c5208df4, 0x46d0a6c492339f},
          {0x5568fea8f3c014a4, 0x5afa166819f787c2, 0xc81de35fa40dfe5a, 0x3c7e49af7638aa87, 0xec156606ebf7edc8, 0x33c326c50995af3a, 0xa6179b831fb37779, 0x9703eeee2360a09, 0x199355b187fde6},
          {0xa271708a3da3d127, 0x6edef0bdf9902bba, 0xb69445f4cedbb7fe, 0xe05f15cd2b4e503b, 0xe157f565c6357027, 0x4fe6943437bc0249, 0x3d1ee42d6b42f35d, 0x3e64d38969fc6a7f, 0xff01d5b6d6ebe},
        },
        {
          {0x5ad9500be639bcf1, 0xfb48cb94ae6e5e5a, 0xec3acefece9fdb88, 0x7020e9cb406a40b4, 0xa24015918e7a0136, 0xe3740258e48c3f9, 0x605c0ad6d4388374, 0x5b54f51f66927085, 0xe1eb8034aaeba5},
          {0xa9c8ce8553c76d6, 0xca4e077deb6eac52, 0x50edb322711742b7, 0xe6a173e44d39142, 0xc1f7182a5909c7e8, 0xa90287fdbca28db6, 0x7c8660f388a1ff81, 0xefddf27398d1ef01, 0x230aa6c0af116a},
          {0x21222798c753b278, 0x8248619f75bf524e, 0x10f0c06023a9424d, 0x9c71b3a839abb68e, 0xc56ce7c0c1ea6f60, 0xaf4c0aa815c1977b, 0x929d11cad319e08e, 0x3c2dd98ac54ab18c, 0xb8fa56b663b7cf},
          {0x1ae8c340942f1872, 0xdbf0a4f563ff33e3, 0x9db8a4494ec7916c, 0xf9be0008cdabe29e, 0x19dd92a1a24c3aa7, 0xd295fff947668b6e, 0x5ab904d78fef7fce, 0x46b39ae7a7096687, 0xbebb1ec89e6b98},
          {0x7d6e8af532b6840e, 0x41a2063cc4019c6, 0xc4fe685b2f1af5d6, 0x90a2f75bf4065981, 0xb785ded804ff1a8b, 0x99b4cce5f9689034, 0x5d564f9fe6d199bd, 0x2f33140d1650e7ca, 0xaba147aba61ca3},
          {0x483c7b999c6eb7c7, 0x12e0f99b7a4261f5, 0x82b4db9896a6cba8, 0x4fe909b851df9fc0, 0x49667673a1ea52a9, 0xff5259ea82060b4f, 0xa47c48dcef54c293, 0x4118c252ef6bf76d, 0x3f414c9815a630},
          {0xa6d0d239d87dc859, 0x6027b68c1893ec95, 0xc74fb5ef42314fe0, 0x5610730c6593a368, 0x35b194a54ae90684, 0x2ccedd04ee1535a5, 0xeb7064796d567618, 0xc1d82d9012aeb52, 0x7b65842831b0a6},
          {0x3ea18621832b8d89, 0x98f3db56fd078d2e, 0x272f049960aa8a29, 0x9eaa076a0d56a746, 0x4d4e9be66fd4fe07, 0xfe363e5a52f444a3, 0xff2283f96fdbb632, 0x808cd797c6505fe9, 0x57ed4222925c58},
          {0xbbed5c67efcc490e, 0xa1edc1bcb215c7e1, 0x15c34e5b2439fcc3, 0x77398b8ee597cb17, 0x7765f53c5027a957, 0x975395abb62b89f8, 0xb55baa1758da7b1c, 0xe0c3aaa55d1e8075, 0xc950df6c04c64},
          {0xf24e2735d5051f1b, 0xe16eb3f1d75b581, 0xd0da0cc155cff24a, 0x5bc10e993fc445c3, 0x8c7a49bed45d043f, 0xa6f55addca0c9e59, 0x17fe6b4c870a96aa, 0x289bb3e5dd72b7ab, 0xef108e60e04fe},
          {0x526b491f6dfacbe1, 0x9249e51d551e4d9, 0xc8864481b25fae68, 0x1b4caee4406a84e, 0xe6254fe256d9cf2, 0xd3667009ff3839e8, 0xe73e0c710a2281c4, 0x5505b7054ef1e98d, 0xaaa73823ada7de},
          {0x3cbcb8bc4f0fb0db, 0xe7f4c5b1bacdbd37, 0xcb101391318d5347, 0xff38fe1fd6cfe0ea, 0x4f5558cb553405b1, 0x5d04c522ebb72280, 0x4ea0248a5179e939, 0x24fb937561e887f7, 0xfc824b0988f8cb},
          {0x9a5cd260bd0429e6, 0xdb868188049844d7, 0x86999b924d8da34c, 0xbc9fffb0a415d435, 0x888bda5812dcf806, 0x20c40d754a844a99, 0x46d01f0cf07d8725, 0x59a92ab4e2671819, 0x7d9ff231fff710},
          {0x42a3172ab6ad3683, 0xa17229b52fddf39, 0x6e22f7ce00382f40, 0xd599a3efc5992ca3, 0x1fd030691b8b1fad, 0x410e0d67864704a7, 0xe72457e4af3aaa64, 0xcbbdb52a88f9c199, 0x8a574b55797353},
          {0xd24da25ce14ec317, 0xb0bcb55e52bd25de, 0xe050e8917da425df, 0xb459f3150219bac4, 0x5c1527b4b5509761, 0x734bdbd5f881e93e, 0x2ea739c5e9cc9a4f, 0x667a48ff95d6a34e, 0xe35bba8fab8b9d},
          {0xc487a9411499da4a, 0x8c3ad8f5bd3e528, 0xf27117930be837f4, 0xbce67543127df445, 0xb553d59de7c6e7c7, 0x48f717eff646e65a, 0x58515a4454cea943, 0x8716da69a5dc7ee6, 0x23647637f6927},
          {0x42c5b6f79c24b0c5, 0xd16a6aaeec538d03, 0x8ccfe44931fd473f, 0xdd0d43c87eb25471, 0x91314fcaa38e2e1b, 0x5f76e070590062e4, 0xc4da04b3de374af, 0xd4a48b7f4a0c3053, 0xc09c8aabee0e23},
          {0x1e794643ee59b92, 0x22b870a7e6930e06, 0xbd81063d1baf440b, 0xad71039edd72c8cf, 0x50292521daf3d8ea, 0xae946eff11dc1603, 0x1b0cfd473ece8425, 0xb8d5ab51a953ff21, 0xd50d886971caae},
        },
        {
          {0xf849ba5d943a3a45, 0xb3e9f031b5f5b757, 0x831a9df2b22d499e, 0x92655d5138bb714c, 0xb5c14c6ae52b0c6d, 0xcf58b8b434415e25, 0x12e432c6f18b640f, 0x16b320049611b8c, 0xa33a3e9271db81},
          {0xad7ad1b58fc29189, 0x609257dbefcdecf2, 0x3c17652bc29f19c6, 0x614fdca8e1b6fcdb, 0xc06f6120e190675a, 0x574a579dc2c85b1d, 0xa0064f59a8f3172d, 0xc9c884e79bcacd17, 0x9d2015a0d6c6d1},
          {0x22daf8f419eee944, 0x98a8fe38dbd52a4f, 0x5e7f5d3cb7a5d95b, 0xb7579bfb2585655f, 0x26424bf5a0da4b6c, 0x502a6744733f66b, 0xe35665161a295cec, 0x3765d1a73704a4f9, 0xc66198ad62cec6},
          {0x6426031427be9e7b, 0x1be1c46e58b8e194, 0xe7d766edeaded189, 0xebcc7daba9e1ce85, 0x62ab2aa3d850a0b8, 0xbda59cb229f4d381, 0x219b917f9ce94a, 0xb1998142fa16e08b, 0xe6adcc71e320de},
          {0xe8da81d484d1e1ef, 0x2653010d95d8e3d4, 0x909b24b9d63f4ad1, 0xa14a1ae49b9091d9, 0xb06f06d9e02b32eb, 0x9e99ff480945c539, 0xd30e62e5c58e621, 0xe5eae370c362bae7, 0x1a49c9d100206c},
          {0xb639fc03ab26721d, 0x6e669522089b16ef, 0x73a21c92f4535fa9, 0xaa028aba6099bd2f, 0xb12337e7aea73671, 0x91e28bc83beb4897, 0x335135f15623a867, 0x815a6c28596da168, 0xc8e248a07fa3e2},
          {0xe0e75c9562224107, 0xf8ac02385a4891f4, 0x18af082f0f14c23c, 0xd99002f47462be79, 0x193eec31d0614cb8, 0x6517d0d9881fbe0c, 0xa88a214e47209fe9, 0xa138c4f0087f8514, 0x6a2f9d39b89d56},
          {0xd32756ba0bcf0ef0, 0xb45e0f5b5d4c6c3e, 0xac2053f69e0e51fe, 0x33e3ab86d69df005, 0x5f4f727f84b2693d, 0x84ba456f6b316e63, 0x56a5bebe9f4b273c, 0xc81de70b284549da, 0x6b74e980c7d89b},
          {0x687404ded9c0c181, 0x3fa1ed17f1bcd291, 0x4a29fa6d3237d5f5, 0x475d0346599ecbfe, 0x1cca11d3c9d6ca6e, 0x8af7797ae598fd2e, 0x1a2291e39b2176df, 0xcb5b5577e7023d04, 0x5d6265c128381d},
          {0xe9c101f3486a24ce, 0x778f14cd386b97bc, 0x17024d6a075c313, 0x3297707cdc142d68, 0xf1af2ca3d02b5fc, 0x2288de043230e23, 0xafce1985fa1764e4, 0xac4b521151c4ac44, 0xf7916e4458aff0},
          {0x246dd1e7de37fc7d, 0x7581781c568dc490, 0x57913ad350f3270a, 0xb0b055b953fbd7e0, 0xe40b8edb60efe393, 0x188ec696d009dec, 0x208cdb14a8250ca7, 0x3f2acd9f3fb2d85d, 0xd2a28d09fe89ea},
          {0x8379a3c1715b69f1, 0xe98b0062a54e8682, 0x506bc7588cabcea5, 0xfa6ce8c1a94083b, 0x7156f7dbaf0dc181, 0x9be90de5c3169a69, 0x3c4813ed44e0f0c7, 0x3e7d96bf59c7829, 0x2cce87fe166704},
          {0x960d660005dff852, 0x5eef6bcc0e510ca9, 0x3178e8f9fc6851f8, 0x2265ccd5bc5df264, 0x963410e97436b467, 0x3c10f23a96de15fc, 0x48f07568f32e0c31, 0x6ff833d2ca407702, 0xc6f58e5dbf98f4},
          {0x650105968d979317, 0x315cad1b5b92c715, 0xa963ebe1a182d0b9, 0x26805ad2d82b0173, 0xf5cfccdd26e2b084, 0x5011f4afc11a1277, 0xb062788cef320d88, 0xf3ae9c316997b71d, 0x1c17ec8cd59bd6},
          {0xa8a2f9072babe614, 0xf8f64c4828f59252, 0x30f6c7230e44c5aa, 0x6b4fb68bd10a10ab, 0x7d0ed5254404c14a, 0x1f314526afdc363b, 0xecd5068c8be4aeb9, 0xd843f1504bff360b, 0x56dfbbd9b1c679},
          {0x3e697075954fe78f, 0x47d3bc90b761ee3, 0xd902934f889da293, 0xb0c15849a2fadf5e, 0x4424665730aba91a, 0x571b1e627d3fa722, 0x42310ca9ad582453, 0xcd638ae8e4873493, 0x3e35279daba1bb},
          {0x9e5acb295f05ce82, 0x1d5c62490d6d418c, 0xa4833b83bfd908f1, 0x7a9f444374f3a403, 0x6280dce145661f02, 0x47256187a2a75abe, 0x41208ee1d7280c49, 0xf0e2298f82a95c5a, 0xbd4f655401eec7},
          {0x287fd5d5702a957c, 0xe5a551788ae3fed0, 0x960a4b69c137f77d, 0x22bc9f3aa6dcb9af, 0xd45a4d2d11d2413a, 0x4637d50b1bbde921, 0xce1040b14228f4e, 0x663cae2c49fde064, 0xed10961698b2f3},
        },
        {
          {0xc21472eb365c2952, 0x25a1936d12544311, 0xe6f7c7f4d16df855, 0xa35617205fc55c60, 0xbd776d863f165be0, 0xef4d90412e4dcc7c, 0x7110198b20ca2737, 0xad1fd695e0b992ed, 0xdcf42a9779b125},
          {0x8c52bb43aa16688, 0xc667345cbbd452e7, 0x54bf3ecd24b8b5e3, 0xb083ccff0a5ec816, 0xdb7c306a5f35a462, 0x4091828079f95a27, 0xd8a6f631de27b3b, 0xa41c472f7566523d, 0xb76577305ba18a},
          {0x97f2b10ed2500004, 0x4a6f1f78d83491d5, 0x5dc198568319aa29, 0xff67031700c8240, 0xfe53fc465be3d44e, 0x2eeb334593fe2d21, 0xd3c1064ed4b80557, 0xeb4699d5f17b5715, 0x113e7ffe7a4446},
          {0xb2dfa9c189e6ed8d, 0xb64c93567048a317, 0xe0ddfa4d4267fcba, 0x1fe6edf6b959bb4f, 0xad0df6f27886cae9, 0xf64cb107b6eb17f, 0xdf2dd03e725b8af8, 0xdd34d1a1c10cc108, 0x9840048bd15aa5},
          {0x55a4efdbbc6d810b, 0x78cca9a45759465f, 0x5e1ada5f24028bec, 0x8b0ec05d4e4b54c0, 0x1ef816a4e47d6b4f, 0xc7be742f76f733ae, 0xcc9cec8a0ed350af, 0xe489b3a1ee6f7036, 0xdad2eaae9575e4},
          {0xa350a1a58ea75b04, 0xf9a87f1eb82c93ee, 0x3938edc888f557c2, 0x592585feee708163, 0x42cc57f60e85ce2f, 0x2d71799de6ade7f0, 0xd6330600a5ca02f5, 0xe09e2b656636da3e, 0xaa3bb69e6c2aaf},
          {0x25e3ad0ec6694dd8, 0xb5c6f1cb91709d6b, 0x296f53ac5eb5a76e, 0x8eca0fd4eb569972, 0xcff627337aa028d6, 0x6422118e0eb4d703, 0xaf09b1dcca115e20, 0x8f9f4a0806208aec, 0xa74dbda46e7590},
          {0x7d1a7f9fbe6ccc14, 0x8b715b5c627543e4, 0xa3f3b098743058e4, 0xf4a2e1c4b1cebf19, 0xd663b1e263c2889a, 0x31eb3431492b432a, 0x3343a0968276ec35, 0x3efec4d4dbdf3b5e, 0x9f73d4f6c64f1},
          {0x82fa24148251f27a, 0x9af41abe4d7b7c8, 0x9082d29b7968ad6f, 0x16f9b9407a0ab427, 0x672f7e78cad83c68, 0x5f05b23a9ef99ca6, 0x83998eca55acf223, 0xecc198852e99789c, 0x2c574ee7143327},
          {0xd339580f77c154f3, 0x448dcf514cc6fd56, 0xa220b0a2ec833b10, 0xc7f96d5294465e9c, 0x456ce9e5966e5eff, 0xb900d45e6a1d25e, 0x157c9da1564af38, 0xadf4dcda2871c6de, 0x38d0333c006bd},
          {0x8956ef325a8d42b0, 0x44b56cfb9e77ba18, 0xc09418261582cbaa, 0xc537fffc22bc62c4, 0x16381a746affc147, 0x627a54a9a94373b7, 0x31482f5c85483f39, 0x88def58736186a73, 0x459b7a80e346b7},
          {0xfaa7e2c7387a2688, 0xa963343bf990e070, 0x9476b52d23644c44, 0xd7acef405103f2be, 0xe203cfa536e9ea5c, 0x6824892e0cb1164, 0xfc28a3ae4a867d5c, 0x9db019f52a83b2c5, 0x7eb4ef790d319},
          {0x64d53a33e7d1d124, 0xef39b3aa8843ab50, 0xda9bb6f4ad9d8ead, 0xa641bac454333e38, 0xa3ee768b8254b7f6, 0xc05b88a3e2c9906, 0x9d45faca0d11b249, 0x88374e5ce8abbef0, 0x39bf023915c57b},
          {0x2a93ae211dbece46, 0xdce4b27544979800, 0xc0abc44e125887c3, 0xfd12c63639ec78e4, 0x9c5039ff01213283, 0x4077d6f72cc7ec24, 0x24cfdad76adbe25, 0x49c1d8e1f4f2348, 0xae9ff550a5ccd0},
          {0x98cc9114cd7853ca, 0x376f87010e6af254, 0x3d829a6c39201c65, 0xe04905ff5063f7bf, 0x73ac0dfbab82da90, 0xabf645a18361910f, 0x43b559502b41e0e7, 0xe1df0325d7ca55ae, 0xe013f5cc5b2ded},
          {0x47cef3897bcfb4e, 0xbdb78a05f142f4b3, 0x2773a1471ac22647, 0x17727d8af21bcff, 0x826867366f26d26f, 0xe0d19d7e3ee65b99, 0x681ab59586da4fc8, 0xf6d17602ac92539a, 0x4ecec871c419e},
          {0x521c7b318e769b22, 0xa5a5e2c4eab7ad63, 0x20c82ffbe2ef6c2d, 0x1baf9d7126bb875, 0x8dabb1cfec165d6c, 0xc182fd540d702b6, 0x6d40af8286244f53, 0x56d69b5d90dd5563, 0x9d74c4963922f1},
          {0x59d23868b50855ef, 0xa89d69cd5b171507, 0x515c5014580b1f26, 0x8476c236b164c4d, 0x81aacecdbe1290c, 0x804972186f38dd92, 0xaa86c02314b99a98, 0x51499311b15fa75b, 0x4bd7ec2c546ef3},
        },
        {
          {0xea8ee4df237f60c6, 0xbcb6842a0eadb5c7, 0x3c502e4d6e2c3499, 0x17c9bdc300762103, 0xb4fbca675c0ad2ad, 0xa6cda014ba667ddb, 0x3750e39e8fc515bf, 0x51e32e14adfe2a18, 0x42a3edc92d77e2},
          {0x6c2a4f4a0753e698, 0xce3b68fc1a042bf0, 0xd44897e0c34300f5, 0x64314b49532ab05c, 0x5aee66890f3c7bad, 0x7ec0c8bfaedcb3d1, 0x71c5ffecd83f6953, 0x763f6d720f317c2, 0x4083ccfedc63b6},
          {0x1dde301f86dfe8d4, 0x53582497c8392dbf, 0x8aa04b3e4f5a4984, 0xaeeeb014bfcfb3d7, 0x5b444893675870af, 0x46c966244bb8ce99, 0xd4c54cd53ff29f9f, 0xf2680b509933254e, 0x483436c1119393},
          {0x1768c923ec64b37c, 0x1fc28614a8807ed5, 0xa52d4865b3d38fde, 0xe31566ffe9fd8a91, 0x4d23f909035a12e8, 0x1d25f643a1cecde0, 0xcef0b9aeb4a6da9, 0x620d4d989e5923a8, 0xd67e21cdf72483},
          {0x208ffebdefdea47e, 0x92f3340a4bcd12c4, 0x806edd7b62de3bc5, 0xdda007a912624824, 0x2a65db22fbdfc803, 0xdd32f2360a7d02a0, 0x767ceb03bcd20fd9, 0x8b89df0b6f583c65, 0x6b963cb02a69df},
          {0x158ab2e081c5f283, 0xf1a4ef0457ef3f83, 0x62ac4134e668196d, 0xb2987a1a9257acad, 0xa48fc73422ed31c6, 0x6328621bd603e781, 0x3d7f44cf7169b65e, 0x639674c07256706f, 0x9cf9ef7cf9319f},
          {0x7f97c1077ad60525, 0x83d757a90c7228da, 0xb2231f9c07e55748, 0xec4d39501c4371f5, 0xdfd7b28cc420f43, 0xe4d6d786fbc98f62, 0x9ac3e3712836bcb1, 0x1e6c1abef515adcc, 0x7780e4177bfb4d},
          {0x5de67fba91dc0654, 0xaf5dda71a79f12c0, 0x7565bb6cc15343d2, 0xa7f48340af61c15d, 0x363c1cd7ff831ce7, 0x6878e916f7ffae9e, 0xcf8c1b2179dfa703, 0xffe80470cc344332, 0x412b4c66bc7a01},
          {0xf69a34956687d333, 0x542aa001d41ca3d1, 0x4cc546e71600d8fa, 0x82dcb7d8577b2073, 0xfffb2eeee599f29f, 0x3166002758fba792, 0x65d71534ff36a3ee, 0xc8c5661b618f8a54, 0xd09d12f0741a12},
          {0x9c1c3f80b88229b0, 0xcf1af033c54dd722, 0xf46fb58aaa098e29, 0x990606651dfecdd8, 0xcbffb5579f7bf12, 0x65beb6699e2f86cd, 0xb884dee7d1ae03b6, 0xd52601be4508d15d, 0xa97209a4fd0d3},
          {0xba179396731e9906, 0x3cf7d509fb19e884, 0x3a903391ea8b56f0, 0xf4bbe5edcf3dc691, 0x4ab1d78480c15a39, 0x3a3e4c1b995e480e, 0x764f06d7fffd42f3, 0x39fcf73c47b20aae, 0xda7b4c453929b2},
          {0x3f96bbd28963c9fc, 0x6bd8fc4725d47cc9, 0xe8670c92f1989922, 0xae4ef23ae4bce864, 0xd7b77c35a806baa6, 0x84313e4c5f0d2478, 0x632b928f033747ff, 0x9c6db7c59bd83115, 0xdb4f569d001234},
          {0x87d026992d06067a, 0x7b7256e8536b0bf1, 0xf34020ea738a871f, 0x2e1aec180f32390a, 0x28e9d56eb9470201, 0xaf9a9fa86c566757, 0x702e568e10df3a7d, 0xad80dcc036052399, 0x45bead7a4a7118},
          {0x6ef91e5056b78743, 0xb19a9822f4484100, 0xcf6a035cbedf78a7, 0x4dfb7f95b9fafdf3, 0xa7362b9a11525124, 0x86ce1fc8aa65f0c5, 0xde55d8832482b6ca, 0x7e8e12f4bbde2285, 0x638512b2f6c011},
          {0x8a298ed6f9c6610c, 0x1e5c2f7397907ef8, 0x1779a026c7c649e1, 0x6f5aacf2c7e967c0, 0x831212d91e36fcda, 0x5235bc57156f335a, 0xca09fa317556fa4d, 0x431308533b597c0, 0x73c18629bb4874},
          {0x8c0f64b81fbb1213, 0xad767c1b6a918fd7, 0x33023479533535eb, 0xf0fd03bcd3c467f9, 0x437df67b826a3c37, 0xebed8ba3757345e, 0xe9f7d26a162192b8, 0xdad61aa3e6faac29, 0xc69dc4bfd803f4},
          {0x180ed70eb783ce9e, 0x7096aa778436eba2, 0xdf7f6aaff5b73feb, 0xe6dadd021b39ca0a, 0xfc9663c9da55fea3, 0xd836e05dc194c6dc, 0xa89ade58c47258b9, 0x9def7a0df551bb3b, 0x59459ea498cd9e},
          {0x80018e6210972b78, 0x1059138cfde56ed7, 0xf6186a9ebd299abe, 0x8ca375e052a44f9e, 0x1b51790e8710da2a, 0xa89db73ce2978e32, 0xbe4ab7faeea79c47, 0x204e95d8740e69a0, 0x6e350b920d1528},
        },
        {
          {0x2b3ff335b7dea747, 0x359cbc54275768dc, 0x60a10b4da53437f6, 0xa8512b34425d36c8, 0x34bb6d3111f83b7e, 0xb333ef9507ea1991, 0x57b8503eb3539511, 0x94f726056aa0b2e2, 0x289a3ad8ea4a6e},
          {0x291a07967476d001, 0x5a28db6e08c0ebff, 0xb746bcc4f95c59e2, 0x9c7ae3f4a18d9348, 0x838de83dd9d2d7a0, 0x70c3aa2cd6cfb123, 0xc911de702a357a22, 0x69d2779fb841361e, 0x4992045aed41e1},
          {0x23bd588a6b45d56f, 0xe520bd7ee8dc14df, 0x7940349908ccb00f, 0x3f9315971c4eaea0, 0x7b4848a12531ac06, 0x2555173bf40b8d69, 0x74c6223ae2dc1f82, 0xebdca991c37f233d, 0xafa358ec0d8fae},
          {0xd46266c0f3d1e15b, 0x5deb4e27f71a5696, 0x73f8dea994cb669f, 0x7a19016ae94cabb9, 0x5d9537700da6a8e, 0x43e585a1c27e284b, 0x3b6150ea90da153f, 0x336fbcb4a6faa2e1, 0xe794f7221e4794},
          {0x36986580f78542f7, 0x74dff47f9feb09fa, 0xb351d977545028a6, 0x36cb048f374d5d35, 0x136787933ec60897, 0xc8341d27936be7f1, 0xd69ea0a26ffcc447, 0xcaadce07ed864992, 0xed0323fce1e0e9},
          {0x5b36b35c23dfafeb, 0xc4d870f653aa9fb, 0xb517871f8ec6f354, 0x2dd2c8a0fa5942fd, 0xe559c8d17dce7633, 0x7df64f4038f4302a, 0x50013f34690ec849, 0xdc69e954d8d6e573, 0x9f341890c0cc61},
          {0xb25e7a8e6657c6cc, 0x6f747b16375541bc, 0xaae7cf75eed0b633, 0x8f48d0d271214ce5, 0x6994b905c437d4d8, 0x5b54b498362d5db2, 0x5e7839e31475beed, 0xa33712b1d032b8c2, 0x2cb835c1b1eb9},
          {0x2d0a20dd641768a7, 0xe0f3d11b907a0c4b, 0x63ca9b959363fc6d, 0xccaf3410e6c05780, 0x369cd47db7ac821e, 0x897d39f49ee09d15, 0x4d59ac97a8c68c14, 0x4f2a1c293e6215c9, 0xb1b106f7a3303b},
          {0xc21ea2997aa35ff4, 0x9466ea927051bf8c, 0x3e1f375a14f85db7, 0xac4c03becf7d3bc2, 0x66355262515dbb75, 0x99311de71afb617f, 0xf2a768be10e01712, 0x381718f8bf7a43cf, 0x71db1f2a9cd674},
          {0x511a7739ca257328, 0xc73a6fad45b4838b, 0xcd97086f8ea5c98e, 0xfe908502ae2c37e7, 0xa80cee256ea9a2ba, 0x9f9be24458b7daee, 0xde0efa9acb419f77, 0x529c53d2a1225dfb, 0xb0c47c6b5d74ed},
          {0x5460f514232ba933, 0xda20a9027d9532a3, 0x34fb2d056eee3f42, 0xb9f2ad007550b1e9, 0x43f0d9b41e52f9f1, 0x1754350168221283, 0xe0f0d3e594697536, 0x99633869d8fcea2a, 0xe875e37690ca1c},
          {0x10c63fecb7101e79, 0xb0bf6c059a2c1141, 0xc369e23d5254115c, 0x85330a0e77090efd, 0x9d31e3a3fd76f1af, 0xb69cf9faea4f1f86, 0x1d6cce2c9d51319a, 0x5d2cce5c7d0e260f, 0x4a9b8b36f45a6c},
          {0xf63f0d4bdcfb3cd7, 0x8f99014977585473, 0x4b12b67b9303fcff, 0xa30a172f06928f8a, 0x871ccf2332bd9c96, 0xa374db4cfb22204c, 0x396a4fe03a46a962, 0xfa4d68e785d928fc, 0x7b4f799407116e},
          {0xe1146c028655f8ea, 0x833a0d464a0aba2e, 0x8832a24d41a0ea12, 0x87e71f98c77a5ef2, 0xb9747a5160240b76, 0xf258b840bffd97a4, 0x6a0a2f1751d30121, 0x424e688cbbed85da, 0x5382c2d8e336c7},
          {0x36cf6b490f4f6672, 0x282f2aeb17dda86c, 0x27f0f08241ad7b10, 0x8e2ec98297fe92d2, 0x188d4edca0389b8c, 0xafb7e7b9bbf74d60, 0x80ce232592f6d7ee, 0x15fb38657465902e, 0x9bc6cd290bdde1},
          {0x3d09b38530f434fa, 0xe1596203f6e6fd31, 0xea804a42c8a91f34, 0x7987ee39e1b8e216, 0xd036e5c31ab14dd9, 0x69b2cb9fb267d79, 0xbd3854e55923214a, 0x5a13a84f4639abed, 0x80cfd3280b71f},
          {0xce5a69a226b64bbd, 0xfc1a34c8e92dc066, 0x1bf482b5f125089, 0x1c8f36201d7d37fd, 0x4821ba0d8690ec35, 0x2b6f713c3c6e75d2, 0x9bacd903fa36284f, 0xd8e5f2de24965039, 0x475f6e2e9575d8},
          {0x632568bd5609cfec, 0xda61be6b3d4cc5aa, 0xe50bef3ca3ac2d08, 0xd614d56016fe8173, 0xa8120ac9726551d3, 0x40f6f8062e5465f4, 0xb2016b4bb5759f21, 0xb127032292d0dc0, 0xce7423db30ba0b},
        },
        {
          {0xb84d787c81336554, 0x1d2c0759c4383627, 0x1cc22b634611987d, 0x17a49221becd14f0, 0x28a5660bd56a0fd9, 0x8ceb3b3097cc958b, 0xa8802f4d2e5db9be, 0x10b3e92eeb88978c, 0x8d8177654f1531},
          {0xffde51eed970dc83, 0x50d543ea392ebe8a, 0x91e77c97334944b9, 0x73c735972931bf50, 0x958630198ab6335b, 0x5ee66abbe92c75e2, 0xdb5d3f9d002ed54b, 0xa3b6e9d963e3e2d7, 0x340e99d8252c79},
          {0x503fb3bb220b39d, 0xdaab25546a10b8b7, 0x452e127e0b76bc46, 0x4ac8535d698b88d, 0xb3686625a72b7027, 0x2b443a6acc28eb47, 0xb25dba157387392a, 0x4bb12132e9d25161, 0x15e551d910915},
          {0xd73da883996ee90d, 0x5a92092f1046aaa4, 0xb97cc1476633849b, 0x9cea3990707e9416, 0x6600aa52ad313ee6, 0xb1bdd32e71ddafb7, 0xca2c82777857119e, 0x11b041f2959c3a5, 0xe53a0a81bdeb94},
          {0x39b917f3a6a54a52, 0x1ea0222cdb4a7b9a, 0x4b77e2f2641ea8a8, 0x4ca4059c2a31110b, 0x88ee30144e7492fb, 0x8179cbf8270966a0, 0xba109c92fa026f25, 0xeeb689a804f5e8e3, 0x4db11fc5fb5c23},
          {0x94299ac542b9790a, 0xbe11455fa3eef57a, 0x45a4acdd97779a84, 0xa093006e6337950, 0x1ace8d9a35e1fd37, 0x7a559fabb797e396, 0x7b6055b66a4ead48, 0x7716836a969111fa, 0x364bc1d9803a58},
          {0x78a40fc0c173b06e, 0x1b5a7a448137f1ce, 0x3c28911d61ddc8f4, 0xc4502c717971945a, 0x22a828cfd93b791b, 0x4225beafc5ca605e, 0xdeb4de160fe2b22, 0xd35d61d06b56380a, 0x7f93a8d0bf0870},
          {0xf6377232d7aba4fd, 0x98fa9ba712e02403, 0xd27e29595dae779d, 0x3e07e4d0efb8c952, 0xc9258996a533f2dd, 0x64b635569a169075, 0x11ffe7daccf818a6, 0xf15c69d9d04897d7, 0x97b5481c1a1c86},
          {0xdb3f4f2683743fc4, 0x9714b93ef629c56d, 0x71166d829c8ef79a, 0x1e75769e96b2bf60, 0x813299d81614f67f, 0x2a432c0650a85e75, 0x7b3ea88af5106ef7, 0x88242a7fe480557d, 0x66838e934f0675},
          {0x932455d3f2ee1464, 0x50563875a109b61a, 0x8be39fb9c14ad7ff, 0x975c4fc86bd5328c, 0x43e7a4e5ad3bab95, 0xe5123a6179152468, 0xded1968e67faa0ec, 0x81f0788e073afb03, 0xc244c0a6ce363},
          {0x2fb88cbf75a842bb, 0x5ca0ede044912803, 0x7cbc4cc811733522, 0xd534d068042e5860, 0x5d7dc91e040313f4, 0x721a265184bc1ff3, 0xc1cd37a2eaf110e9, 0xfe9ebfe602103243, 0xa3da5d305b7b61},
          {0x53c4a9f4acae60b7, 0x6e7245e27768fea9, 0x51411d17a0fee646, 0x98454d7abcd9e00, 0x551d7a2d20bd71aa, 0x1ed445f7f6759e03, 0x306ca894e1c80b66, 0x99ccd5b0ece6a870, 0x186c7d4cf90ae3},
          {0x9b6c7069000e64ab, 0x15dead1c49d3a5a4, 0x5888d81601619ac3, 0x27ae5bb82ff0075e, 0xc894dda2f1dd5525, 0x856a0fd4c80a1a97, 0xf8a28a0213f89750, 0xebd0466d429aa57a, 0xf1c3b4b302adb},
          {0xf98559b46bc8ccc0, 0x5a13d8f2cf2dec13, 0xb336bb7f8b08b1b6, 0x8897590cb1b8fdc0, 0xbff63eea96f383da, 0xa5d9501b9e24a070, 0x848118c96a5bb8b0, 0xea3588729118119e, 0x45a6604a417740},
          {0x2ad4dcbf35bf0bfe, 0x104e13e7bb1697fd, 0xaf56ba563b233971, 0xbdbcd44e4be1289a, 0xc5a614fa03c8fb2f, 0x23fded216533409c, 0x8017986a01f7ef7e, 0x353b006243d0c479, 0xd41350ddf35b02},
          {0xf306ede692137123, 0xc5eddfd6e2a794e7, 0x84985cc19854264c, 0x7d203f016920a44c, 0x253f4682aacd2ef7, 0x60c95fa14a25d0dd, 0x229a13770ec9f8b9, 0x3c8f0fde335217bc, 0x15371fe25d7b97},
          {0xaddd9b810db1cc44, 0xa083130d1c4acae3, 0x243ba4fd97aa3ef6, 0x1a4ac0a05827e1bd, 0xd1ef45f9143bac82, 0xff98e2d827381cfe, 0x7f66b981a9e8555f, 0x5d1f58036e50e8f3, 0xe49c942b22b2d},
          {0x2dabd3ca0fdc5840, 0x91cd30b1bf5ac5e0, 0x351ab9cf2529d4ea, 0x91f133debf486ea2, 0x59f3bc46fa740152, 0xad6e545a890c9bcf, 0x19ca67031ba65576, 0xa70738293c7f2106, 0xf8d2730cf8e199},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[30] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 2, 1, 2}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 3, 1, 4}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 9}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 6}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 2, 1, 10},
      {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 2, 2, 10}, {Step::kMultiply, 1, 1, 2},
      {Step::kEndomorphism, 2, 1, 3}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 2, 2, 3},
      {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 2, 1, 0}, {Step::kEndomorphism, 1, 1, 9},
      {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 9},
      {Step::kMultiply, 0, 1, 0}, {Step::kEndomorphism, 0, 0, 18},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {4, 30, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[117] = {
      {Step::kInvert, 1, 0, 0}, {Step::kEndomorphism, 2, 1, 9}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 0, 2},
      {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 11},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 3, 0, 3}, {Step::kEndomorphism, 1, 1, 10},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 4}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 1, 1, 9}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3},
      {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9},
      {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kInvert, 3, 0, 0}, {Step::kEndomorphism, 3, 3, 3}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 2},
      {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3},
      {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9},
      {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 1, 1, 3},
      {Step::kEndomorphism, 0, 0, 6}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 4}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 1, 1, 9}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 0, 0, 9},
      {Step::kMultiply, 0, 1, 0}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 11},
      {Step::kMultiply, 0, 2, 0}, {Step::kEndomorphism, 0, 0, 9},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {5, 117, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[45][9] = {
      {0x33b758a93ff98656, 0xe24214d0b06d524d, 0x9e272c4ed03b57b7, 0xed1b7b86574dc2c0, 0x9d2b304103981712, 0xd0bb7be3e4f3f299, 0x9e35aa4ff15bd8ec, 0x49228b29a0cead2d, 0xb6ae94f0468bdd},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x33b758a93ff98656, 0xe24214d0b06d524d, 0x9e272c4ed03b57b7, 0xed1b7b86574dc2c0, 0x9d2b304103981712, 0xd0bb7be3e4f3f299, 0x9e35aa4ff15bd8ec, 0x49228b29a0cead2d, 0xb6ae94f0468bdd},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xa7c4a558edaeb6ff, 0xfede44550adf0f2d, 0x27b4594b11e26fbe, 0xd51f1e1bc4a5ece0, 0xb6c377bd32a7d2b1, 0x32a508d9b0336ae0, 0x3a163b92e6556f, 0xfa68975340f85529, 0xdfd7fce7ccc99e},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xd1c7e372448c5580, 0xf0c07684b12bae35, 0x6fa5e95c3692670, 0x6842c7cc6d3385ab, 0xb816ab4e803fc6f, 0x23ea163a828b1ced, 0x79d8dc9129a55e46, 0xa2b422b090ba1da4, 0xa5f49ec5678923},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x69b4197164a12af0, 0x41e356dd9c2eca24, 0xa7397b89e5fbb47d, 0x8509264ee07e0998, 0x4c7679907cfbd088, 0x650db2ff13f08c86, 0xdf727c66206c7069, 0xa0b883a9ad5bc357, 0x936f9737351bf7},
      {0xe29ee13be2951838, 0xc2a7c690a905f112, 0x1eafce75480b03b, 0x6780cfc3e033b906, 0x11070effbc08a3f6, 0x103eec6d23a041d6, 0x4c2b288669fb2fda, 0xdec1d0ae9b2322b, 0xd049b5a2fbcf7f},
      {0xb8e445ba76377eca, 0x2d8ac2ae650640ab, 0xaf5b32055c4f34ca, 0xf627866f04adecb1, 0x766aa3d9161d2fab, 0x5aa5ecb40f770e30, 0x641585114fb289b5, 0x293e21c45623d3a4, 0x9cf52280d154d3},
      {0x367271f098492438, 0x45ec711b563d97b1, 0x3019a4068d737664, 0x5898e27dd368a1ae, 0xa765a1cde96eeced, 0x4e26c167e634fec3, 0xdb0ded36bfa085ff, 0xf6a9d5a8fc85029f, 0x95979a8393ce9e},
      {0xdd12c538343965a, 0x34b4586876df042, 0xef9a855c7cb1fd5e, 0xda62f1423522723, 0x310f3e3d9075a60c, 0xf6b5cc6f51f328d1, 0x4d4766c4d9e70ea4, 0x4f2188597edb7bae, 0xb6b362cfdb64a7},
      {0x3d89d46f74803173, 0xba7457768254b9f9, 0x7a2a45d9361d4ac1, 0xde237b1bddcb11b0, 0x342783faafeb3bf7, 0x364df89dd7f4877f, 0x4dd7136814aaf0dd, 0x5c58e5b2273a68d4, 0xccd8339cccf1de},
      {0x202d4003ece32dc0, 0x1251e3513962fb9, 0x9ed0d79dd0da7700, 0xe8a720bf507e55b9, 0xb7515d61c261f3be, 0xf69ee88a6534add7, 0x82e97d256b721371, 0xd87d5f263c39016a, 0x59d903062d66fe},
      {0xe0364b7c935334c, 0x1cd1b935630a49b9, 0x849d315b8d143a9c, 0xc304e225e854fbea, 0xf6cb83de25587576, 0xaed5a1557e43d43d, 0x35d5c5586f06023e, 0x5edb4493808ca24e, 0x5c6497b801585c},
      {0x80f7251163494cf2, 0xb54516abf96ec14b, 0x2d93c9e586a57d6e, 0x182ec45e16d515b3, 0x148811f3b7ba5a44, 0xffa502f0dbfc2389, 0x1a7dfb02d7968500, 0x99b20a7da00471c7, 0x8cc282d340a247},
      {0xc3c6cebf2797cb55, 0xf5751074cf1223dd, 0x67385cd232e6e98a, 0x8c8c39e6dfaefd67, 0xef4219b7ab8fee85, 0xd37dbc6f91c336e8, 0x514e9a74a2105b53, 0x15459ee6cb79857b, 0xb94068d0de9ea2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xf796431736d3e802, 0xc5455168aef09a7b, 0xcc80c7c0e9dfba45, 0xf6cce2fa2b823ceb, 0xc07ebb593ac04c59, 0x2a5e4736a9c59df2, 0xe6ef45cd80c8ce3a, 0x95ff5c1bc0f7cc3f, 0xd8228146049150},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 512 digits, most significant first.
  static constexpr int8_t kTateBinary[512] = {
    1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 1,
    0, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 0,
    0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0,
    1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0,
    0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1,
    0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 1,
    0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0,
    0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0,
    0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0,
    0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1,
    0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0,
    1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0,
    0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0,
    1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1,
  };
  // 1 by 512 digits, most significant first.
  static constexpr int8_t kTateNaf[512] = {
    1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0,
    0, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0,
    1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1,
    0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0,
    0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0,
    1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1,
    0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1,
    0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0,
    1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0,
    -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0,
    1, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 1,
    0, 1, 0, 1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0,
    -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0,
    0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1,
    0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 512, kTateBinary}, {1, 512, kTateNaf}};
  // 1 by 285 digits, most significant first.
  static constexpr int8_t kAteBinary[285] = {
    -1, -1, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, 0,
    -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, -1, -1, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1,
    0, -1, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, -1, -1,
    -1, 0, 0, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1,
    -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, 0,
    -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, -1, 0, 0, 0, 0, 0, -1, -1, -1, 0, 0, -1, 0,
    0, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1,
    -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, -1, 0,
    -1, 0, -1, 0, 0, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 286 digits, most significant first.
  static constexpr int8_t kAteNaf[286] = {
    -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 1,
    0, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0,
    0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0,
    0, -1, 0, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0,
    0, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0,
    1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1,
    0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 285, kAteBinary}, {1, 286, kAteNaf}};
  // 1 by 2564 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[2564] = {
    -1, 0, 0, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0,
    -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0, 0, -1, -1,
    0, -1, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0,
    -1, 0, 0, 0, 0, -1, -1, -1, -1, -1, 0, -1, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, -1, 0, 0,
    0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, -1, -1, -1, 0, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, -1,
    -1, -1, 0, -1, -1, 0, -1, -1, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0, 0, -1, -1, 0, 0, 0,
    -1, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1,
    -1, -1, -1, 0, -1, 0, 0, -1, -1, -1, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0,
    -1, 0, 0, 0, -1, -1, -1, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0,
    -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, -1, -1, -1,
    0, -1, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, -1,
    0, 0, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1, 0, 0, -1, 0,
    0, 0, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1,
    0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0,
    0, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, -1, -1, 0, -1, 0, 0,
    0, 0, 0, 0, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, -1, 0, -1, 0, 0, 0, -1, 0,
    0, 0, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, 0, -1, -1, 0, 0, -1, -1, 0, -1, -1,
    -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0,
    0, 0, -1, -1, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1, 0, -1, 0,
    -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0,
    0, 0, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, 0, 0, -1, -1, 0,
    -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, 0, -1, 0, -1, 0,
    -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, -1, 0, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0,
    0, -1, 0, 0, 0, 0, -1, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0,
    -1, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0,
    0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1,
    -1, -1, -1, -1, 0, -1, 0, 0, 0, -1, -1, -1, -1, -1, 0, 0, -1, -1, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1,
    0, 0, 0, -1, 0, 0, -1, 0, -1, -1, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, -1, -1, 0, -1,
    -1, -1, 0, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, -1,
    0, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0,
    0, -1, 0, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1,
    -1, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, -1, 0, 0,
    0, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0,
    0, 0, 0, -1, 0, 0, -1, -1, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0,
    -1, 0, 0, 0, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0, 0, 0,
    -1, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, 0, -1, 0,
    -1, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1,
    -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, -1,
    0, -1, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1,
    0, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, 0, -1, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0,
    -1, 0, -1, 0, -1, -1, 0, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1,
    0, 0, 0, 0, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0,
    -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, 0,
    0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, 0,
    -1, 0, 0, -1, -1, 0, -1, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, -1, 0, -1, 0,
    -1, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1,
    0, 0, 0, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0,
    0, 0, 0, -1, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0, 0,
    0, 0, 0, -1, -1, -1, 0, -1, -1, -1, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, 0, 0,
    -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, -1, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0,
    0, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1,
    -1, -1, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, -1, 0, 0, 0, 0, -1, 0, 0, -1, -1, -1, -1, -1, -1, 0, -1, -1,
    0, -1, 0, -1, 0, 0, -1, -1, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, -1, -1, -1,
    -1, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, 0, -1,
    0, -1, 0, -1, 0, -1, 0, 0, 0, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, 0,
    -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1,
    0, -1, 0, -1, -1, -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0,
    -1, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1,
    -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0, -1, -1, -1, 0, 0, 0, 0, -1, 0, 0, 0,
    -1, 0, -1, 0, 0, 0, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0, -1, -1, -1, 0, -1, -1, 0, -1, 0, -1, -1, 0, -1, -1, 0,
    -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, 0, 0,
    0, 0, -1, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, -1, 0, -1, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, -1, 0, -1,
    0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, 0, 0, -1, 0,
    0, 0, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0,
    0, 0, -1, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, -1, 0, 0, 0,
    -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, 0, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, 0,
    -1, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, 0,
    -1, -1, 0, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1,
    0, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1,
    0, -1, -1, 0, -1, 0, 0, -1, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0,
    0, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, -1,
    0, 0, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1,
    0, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1,
    0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, 0, -1, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1,
    -1, -1, -1, 0, 0, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1,
    -1, -1, -1, -1, -1, -1, -1, 0, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, -1, 0, 0,
    0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 2564 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[2564] = {
    -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0,
    1, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0,
    -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1,
    0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 1,
    0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 1,
    0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0,
    1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0,
    0, -1, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0,
    0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0,
    0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 1,
    0, 1, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1,
    0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0,
    -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0,
    -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 1,
    0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0,
    -1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1,
    0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, -1,
    0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0,
    1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0,
    0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 1,
    0, 1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0,
    -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 0, -1, 0, -1,
    0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0,
    0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1,
    0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0,
    0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0,
    0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0,
    -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0,
    0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1,
    0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0,
    -1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0,
    -1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1,
    0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0,
    1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0,
    0, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0,
    0, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0,
    1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1,
    0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0,
    0, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0,
    0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0,
    -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, -1,
    0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, -1,
    0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0,
    0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, 0,
    0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1,
    0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0,
    1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0,
    -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0,
    0, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0,
    0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0,
    0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, -1,
    0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1,
    0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0,
    0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1,
    0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0,
    -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0,
    1, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0,
    0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 1,
    0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1,
    0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0,
    1, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, -1,
    0, 1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0,
    0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 0,
    -1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 1,
    0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, -1,
    0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0,
  };
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 2564, kTwistedAteBinary}, {1, 2564, kTwistedAteNaf}};
  // 11 by 29 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[319] = {
    1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // 11 by 29 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[319] = {
    1, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{11, 29, kOptimalAteBinary}, {11, 29, kOptimalAteNaf}};
  // 2 by 257 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[514] = {
    1, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1,
    1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1,
    1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0,
    0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0,
    0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1,
    1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0,
    0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // 2 by 257 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[514] = {
    1, 0, 1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1,
    0, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0,
    -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0,
    0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0,
    -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0,
    -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0,
    -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0,
    1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 257, kOptimalTwistedAteBinary}, {2, 257, kOptimalTwistedAteNaf}};
  // 11 by 29 digits, most significant first.
  static constexpr int8_t kPairDigits[319] = {
    1, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {11, 29, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 9;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[1] = {1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[19] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[232] = {
    0xb2a06dc17d99e256, 0x9af3945f54c8e485, 0xa6542cf0fad45f40, 0x7b0dafc7d4929a34, 0xaaebd5f60e973c87,
    0xa0ee5b575bb74a20, 0xfa3d836e4f3fbcdb, 0x10e1cb7db02b89b5, 0xa617884d3ad1a8e0, 0x89c210f363ba7bca,
    0xfcde7e3cb2862d88, 0x10b176c4330f765f, 0xe3b01fa6ced1ea40, 0x8f1abdcabc83b4df, 0xe7a1f44184c43025,
    0x5614461aa4f45c96, 0x86b900fdf2a3e3a3, 0xfbb5097d81850831, 0xefced941160f8ba9, 0xe998b0e4f6d5ed98,
    0x86c0b72a35e9523d, 0x8c726d45cc16b4de, 0xc9bddc200abc1539, 0xb1300e8edeb1f0b6, 0x210c3d51928aa7e,
    0xbc63581c3e90bd02, 0x605b8a71ff980645, 0xa90e7ea94587de5b, 0xfc83ba2262629688, 0x235c8425bcce9eb7,
    0xbebec819cfd72327, 0xc2d9e9ea43315f3, 0x1f55e3818e79458, 0xd1e8eec6d2707e3, 0x782704fd6a5228f2,
    0x955bcded33bd53ce, 0x6279e96b0656b538, 0x9943d2078fb76961, 0x8b6eb4409376cb0b, 0x7066936323720e08,
    0x5e953964aafdd9f5, 0x1073309e733cce70, 0xc3f8b74487c2c0e4, 0xeb362bc045ee16cb, 0x92d4336941ee5158,
    0xf2dd3c7ffb792204, 0xbd2ff23d15873e23, 0xb3d7ed6862b48cff, 0x9d60307de2ef2ac9, 0x53b31e9f33fcc766,
    0x717bd12aa62d1350, 0xaae229794c9d5e9, 0xd6a4041212e09b78, 0xea8dde6e6afc3302, 0xe8b1a6dc6a969faa,
    0x8120df0d819093bb, 0x994e2c173780469c, 0xabb11d1ce8c3b8c3, 0x5ab96d04e17e8173, 0x10eef44623fe8f76,
    0x5750865b441e8096, 0x344fe524dabf71c6, 0xcde6cf3ce48c9d7a, 0x6482969409c055a9, 0xd367e260122a2a52,
    0xb39a0e275ff9c94, 0x59c74126b1bc1a5b, 0x105ca33bf4fe8ac8, 0x6e93ee66153dc8f7, 0x587445cf92b81c1c,
    0x59a9fcfcf7b6915e, 0x2fdfda4085364a9c, 0xdb9aedbb9bf03638, 0x6f208ed77fbe616d, 0x74e08d5e1076d3,
    0x1c7f313fa279f909, 0x965c1f36c8b9d216, 0xfb19ed20cc424e44, 0x83862ccbba74fd87, 0xba6da57510eaa268,
    0xd8c279c3cd20c2f3, 0xacb7fe265c10425c, 0x26fb121924b938df, 0xd1b9455fed123de8, 0x8bdbf14b5fd37431,
    0xb1a7fa0d8fd110cb, 0xbd93322b0ece7870, 0xa236a5c660eace0d, 0xd4478dfca371f93f, 0x8116c1a779db08a,
    0x8293ddfc62a094b, 0x2ba7ffde841c47dd, 0xa589645a2cd23fa1, 0xa7172dd3517793a9, 0x5c967ee0c3648d66,
    0x5de8e0c76a716441, 0xf960c3554e0eec13, 0xb672a68bc814a46e, 0xea6dea6394ed6ebf, 0x9b9addbc9e69302f,
    0x5cf761bf9533f441, 0x9d73aeed9299b4b6, 0x150642e2456eaaa8, 0x56d4edbed175db8d, 0x4c8d4f608614c1b0,
    0x3b6070a96057dceb, 0xf93d84f2822987a8, 0x554f51815910e067, 0xf3f4b2fb724eaad7, 0x613be64b134b17df,
    0xeb473ef99e1bb1fa, 0xadc2c2aa66c92fcf, 0xa4899b1f511418e5, 0xf60e3ac8e4b5794f, 0x30d5d75cab9c8c11,
    0xd4362ab8f23e5d29, 0x5f505edbfa68898c, 0x6507a114ae8315b5, 0x63898418078ec01e, 0x8cae595cc5e20194,
    0x4a0d7effa2013fba, 0x6743880865a3be3b, 0x98f14df17534e6df, 0x96556de3b4fca26b, 0x4cd04a1782220d74,
    0xe11e07755a30acb6, 0xd727955843cb9bcf, 0x23e93e2d6d1b1810, 0x79e659e12c3759c1, 0x3f80ee2eab9adace,
    0x9406e1f1d7e4f82a, 0x7cb88dc1cba9f369, 0x8480111f5f2a1a95, 0x2228fb56f438a28d, 0xb7d934619e42257c,
    0x55effbd586cfef11, 0x1671d451a34f6cd9, 0x8cf837fac68786f1, 0x51f2b594c06f8548, 0x7c45e5dd139bd61b,
    0xc98f94c6b76b1fc3, 0x1c4eeffa70e6d3a8, 0xcdb42d2ba31fb506, 0xbcd7db61a5d3696a, 0x415b31b8eeb343ab,
    0x331bdb597e36829, 0x6008fe6ae52380ee, 0xdc628cc3a38c4cab, 0xdb330a44304aab97, 0x5a6eff4bde5af76f,
    0x4039ab18788eee99, 0xb71dd57e3bf61b54, 0x979d09b988be2351, 0x6d16039a263130d5, 0xb590aa2c7178412,
    0xc5260ff852fa618a, 0xf3d01cacaeb19aab, 0x364379fb72cbd4f9, 0x7a19d366077d2b4b, 0xe8e094f593d49bdb,
    0xdb37f5380ea0b28b, 0xfbaf4dce93cfa0bb, 0x566252a8e97cf8bc, 0xd0e4a5a726aac4da, 0x7ad2d6ae882ccb70,
    0x869dbe4c1844ba1c, 0x99e4c70e45b7956e, 0x603f5949a42aa91d, 0x56021730020d79ed, 0xbafd1d08a4645dc2,
    0x39b5426e55a907b4, 0x5642125ad78a7ec0, 0x82c8c12af3482865, 0x77dc0f0472d60250, 0x3fc82d496898fb55,
    0x10a8081ca5d29dca, 0xa20b4b4d40e98f9, 0xc05a3260c603b148, 0xe7b7507c8b370171, 0x13b8c558735b8af1,
    0xcce336e3d768a9d0, 0x7396b74a88d4c232, 0x64e342784104ac29, 0x81c18d4899e75176, 0x447504f197e01a38,
    0x15f91accd61d890c, 0xf9b1e9b86532fa51, 0x8926b7106c2ee393, 0xcd5f1adebebb9a30, 0x515ec2444243a704,
    0x6d238555dd362f34, 0x341d7e35add0d4be, 0xa0f00deb6bdedb8e, 0x41bf482ecb994a12, 0xcb144cca5474da23,
    0x5f7fc04c30541581, 0xb9daccf4b9aa8657, 0x451142a9b76a39ca, 0xb2f8635acfd79fb1, 0x48cf7fc7878a6e8f,
    0x7b31c3ba3796a811, 0x633459efc05f5a97, 0x62e547a6cf159145, 0x18c282ac9d1e483f, 0xf88e08f4212db988,
    0x5a3c36b6788e5146, 0xb2fedb384944efab, 0x6e6c91a00293de6c, 0xc8f0b88199f76f8f, 0x8b8f106f1012811,
    0x73656a44c35a3036, 0x976b4b96f6f0eb04, 0x56d068a99c473457, 0xcfcedca4f5c4a17b, 0x882bdd5a3e597f90,
    0x61f144868ca0bd9f, 0x64ccf47bb3692267, 0x9b060ef3f560b7fe, 0xcf03fd341540da6d, 0x7d15f7685900877d,
    0x3234ea65e62eb6ee, 0x1a54489d9a5626e0, 0x9929cdad50e98eaf, 0x90fb87dfa2b089fc, 0x652de7882e62f8f4,
    0x273b9f519387e820, 0x7e981719c0b8f914, 0x1700b083f6a99e0f, 0xae5ef16142a98c74, 0x4bc7b917b2fa667a,
    0x96232c99b48cc329, 0x2379847ca8b,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[152] = {
    0xb836810cf64ed94f, 0xca7fbd0b7ec41233, 0x675c567c1e1b0259, 0x5a7783ca6f0e3bee, 0x87fe13411a572554,
    0xadc037da78da8ce4, 0x29516f9beb3d3159, 0x34ff006a34de0d0, 0xc39af5a96be2e08, 0xc35f1553d8582a51,
    0xff19fe960ac86ea8, 0x82835c1c6cb838cd, 0xad58157701821e1b, 0x3f956133c7880955, 0x6b1649ba38ad61c5,
    0xea51fb129735a992, 0xbdcd13372152fc24, 0x52b68507fd588a73, 0xb438d025511e46c4, 0xaf5642034b9aa9da,
    0x3ae4dae10e23c764, 0xc218cc2894b6512c, 0x41f19a0162e50459, 0x791c8645071d7484, 0x29ee37c4ef5782a0,
    0x6faf3bf74efd4076, 0xda5172938c7ebdf2, 0xc6b943f448dd0a0b, 0xd14fee411c2a36db, 0x9f0b7b4ccab24169,
    0x439b8dec8e326af8, 0xd7b4d94f8fe03751, 0x11709b06be5583be, 0x5969c3329bc567cd, 0xbfecaa91313304d7,
    0x647a04eaf4b39acf, 0xe5a1db92adf35ba9, 0xc8e9c5a19b78f397, 0x475fe249e181b1e0, 0xa0af39e0db36f524,
    0xe7fa9de431da5e9d, 0x8f8005f2ca968d3b, 0x41ec4ef736025165, 0x41e1b66a1bf7a91b, 0x723d14efde3ffdbb,
    0x9ea565ac398ad8f6, 0x60686d38152f93b9, 0x623832e09f39e1c7, 0x7692d19850eee526, 0xa89a47727439b9cb,
    0xdf549e6845149eae, 0x6f374593ab3448dd, 0x44d6e3f7ce558053, 0xdda82d19deab82aa, 0x855ac9292a48154c,
    0x46fa487d943a6a8a, 0xfaffee27fb5863bd, 0x28f55445a942ef92, 0xeb4c17f88278ffff, 0x6f23ea619b03bc14,
    0x9369de6306890ab1, 0x5f8f366ab92bafc, 0xb05a958cdd9a680e, 0xc09bf30348004cad, 0x46b4c53bc28d9a2c,
    0x6939b2ae22b4e6af, 0x295b4bc2c68c32f1, 0x9a77d80daa2db475, 0x2d3b4f2cc135ec1c, 0x64e0e44a638167d4,
    0x4267b3b6aa8b5a62, 0xb612435d8e11db2b, 0x5b465f1c906f9c1f, 0xfa20e6dee25e5687, 0xd6f9eec30c0d9a40,
    0xa47ebf7062ee2e7a, 0x8f54d50094c5bb80, 0xe36692ac5485ae66, 0xe5bbf61d179fe0a5, 0xce1dd481b3e13b0a,
    0x218cbaf93eeca2bd, 0x58ae56c42889458f, 0xcaa2f80af7f750a7, 0xde7f8b9fac801d7e, 0x6428ffc5c136d7ec,
    0x3137fc0836f14474, 0xba91e37a23cde0f9, 0x785e6d8c7be8b08c, 0x11cea48f2bd3e05c, 0x26f995a9597b32cc,
    0xe4bf81bfdfb13949, 0x26c9261361e9d45b, 0x102e1ba846726a52, 0x6236c548e5379227, 0x32f4a45b92aea0e9,
    0x63dc3c24f98671be, 0xdf830587908eb996, 0x136634435511000f, 0x20220ef12ab6afb6, 0xdbb2f090ec894024,
    0x913a47ac3798bdcc, 0x9e570bc2333402fc, 0x928f9146b00dfd88, 0x59ba882989d7b9a8, 0x631149c61ee88cff,
    0xedb013dba103fa40, 0x48cb69c47e928c76, 0x7a75330eabc938fb, 0x6516b88539f54bf5, 0xeef74cb24de190ce,
    0xec1ba350326ff55e, 0xc53d7f5d0f10aee9, 0x78a876f11364b4e3, 0xd40fb3318426d652, 0xe1a47b41e1ac900c,
    0x9f0a57436f1d46b6, 0x6f690051c0ec26d2, 0x1d830d8016f86c96, 0x545c699b794bd7ce, 0x55331eaee38da0b,
    0xbc5b0415a822031f, 0xc29bd78c5a8bf6f0, 0xe46496fbc21fff6f, 0x2a9d8736124540f9, 0x120ab615aa9c340,
    0x32802b7661d56d67, 0x1b8ccff95f16106c, 0x7f48a3806d990c2f, 0xefc851f4f7af9491, 0x927e1618d572472,
    0xc2488efa70637156, 0xe09e95fabed1852, 0xeb80d2305e6ac4f2, 0xc64b4f947ddaca79, 0xbad4cd1a92532a6b,
    0xb5d6a54953bf6a22, 0x10785e254d89964e, 0xca09f13ff8942d7c, 0xe6f181a900b9531e, 0x4b6113b362f43743,
    0x4229683e27bfb779, 0xb2852a1d9e51474f, 0x25cd4d611418c977, 0x23174b848d753cb8, 0x5ba705dd24c907b8,
    0xd64ecf9de85526e0, 0xeee61340c72edab, 0x1e67b5c5cb9baa91, 0x8c909a8fdb386bb2, 0x3d7aa1330cbbfa41,
    0x2505ce9cd022f593, 0x21e5dce8056ff,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[18][9] = {
    {0x846653726acb12ad, 0x6ba02d3fde429cec, 0x54caaa27cb8f3772, 0xc45cceff9196b88f, 0xda1702d54e079bc7, 0x8c47d42c75051639, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0xbeb2126de18072ac, 0x108ee199904c4921, 0x46c9a9b9515e3fdd, 0x735b9f4b47c1298e, 0x22a54e98af02991e, 0x251e69c60a6e7899, 0x67c5bf231b136265, 0xba4343cbb9dbc6be, 0x1014be93d8acf10},
    {0xbd46dfc2583120ad, 0xd5b23de27438014e, 0x5f08b936c4adefc9, 0x6a3f2a86571f6d2d, 0x5af8d3956d37e2f6, 0x3f5003116df57dad, 0x3d530d93bb25e4b2, 0x474568339591c954, 0x1014be93d8acf12},
    {0x16bd200a6c1c0400, 0xf481972ab011ceba, 0xf84f6703cf389e9f, 0xa3, 0, 0, 0, 0, 0},
    {0xf7497135c8e8a9fe, 0x476d510b6ba61ac3, 0xdbe30e8880cf3902, 0x888c2fd6928fbf71, 0x10b3c05bcad9f9c7, 0x730b757c5e49211b, 0x9271371d6bb, 0, 0},
    {0x411b70dbb529fdfd, 0x2b123ffc667c844b, 0x68b2c9e9a5e38f59, 0xb4e966ab7710c5bf, 0xb0c02c252a7fc027, 0x25fbd4311e7cc0a1, 0x6906, 0, 0},
    {0xfd735ee4160b16aa, 0xe1ddb933fc03a2f0, 0x560df4bd2b86d24c, 0xded0858f98da670b, 0xda1702d569d007f8, 0x8c47d42c75051639, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0xe878f9b66dc86aac, 0x2ab7468c759c8baf, 0x3dce9942d851b6bd, 0x23dfa94406bd81cb, 0x29fd12163354cd56, 0x8c47d42c74cf11ca, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0x138bc7c32e9914ad, 0xc55ef7f30f396629, 0xdf6497330df5b85e, 0x2df65dad5498e3f5, 0xd7ab2d5a5e42017f, 0x8c47d42c75051639, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0x49db7d79ec5b1eac, 0xf7de93e4b88c73bd, 0xdaa68f54e3adfd5a, 0x3ff379fa143191e7, 0x194d9aebb1220428, 0x989c2bf0fd1e1965, 0x375b9e036d2fa0d0, 0x4c17ca310cb06312, 0x1014be91af196e6},
    {0xe4ae7a2785cf22ad, 0x5c170450801aa300, 0xb1b93244bf191759, 0xb228b44558752e76, 0x22a54e98af02991f, 0x251e69c60a6e7899, 0x67c5bf231b136265, 0xba4343cbb9dbc6be, 0x1014be93d8acf10},
    {0x6802655927c35a00, 0xce97cb9374e5977b, 0xc2e67ebb86e1f1be, 0xe4a278969, 0, 0, 0, 0, 0},
    {0x322e811c3b65fdfe, 0xfe6da5c4525d8f3b, 0x59f678a6e7cd6cb3, 0xd46dd9e2b9e85da1, 0xb314eb3c3f123105, 0x3dfe9e927a31d2b7, 0x31cdf244b1504c03, 0xcc, 0},
    {0x2e63c380ef8ffbfd, 0xbc435e3585bf3f55, 0xdbe3072efe435ff2, 0x888c2fd6928fbf71, 0x10b3c05bcad9f9c7, 0x730b757c5e49211b, 0x9271371d6bb, 0, 0},
    {0x394aa0770d0fc0aa, 0x13844afb42c866da, 0x560df4bd2b867df7, 0xded0858f98da670b, 0xda1702d569d007f8, 0x8c47d42c75051639, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0xe0c63d682df316ac, 0xaa9a3b5d55ae7495, 0x372d438d25f84828, 0xbffdb39010dd0c3c, 0xb96c6eb7b959bf46, 0x8c431f0d57b7f9ef, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0xb92c33b942f16ad, 0x2ab7468c75c7ec0a, 0x3dce9942d851b6bd, 0x23dfa94406bd81cb, 0x29fd12163354cd56, 0x8c47d42c74cf11ca, 0x48f3b1b922534abc, 0x474568456121743b, 0x1014be93d8acf12},
    {0x1f1bb5e47335600, 0, 0, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[228] = {
    {Step::kSquare, 1, 0, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 0, 2},
    {Step::kSquare, 2, 2, 11}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 4},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 9}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 2, 0, 0},
    {Step::kEndomorphism, 2, 2, 10}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 2},
    {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 11},
    {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 0, 20},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
    {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kInvert, 3, 1, 0}, {Step::kEndomorphism, 3, 3, 3},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
    {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 1, 1, 6},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
    {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 2, 1, 2},
    {Step::kEndomorphism, 0, 0, 18}, {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 3, 0, 1},
    {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
    {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
    {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 2, 2, 9}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 1, 3},
    {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9},
    {Step::kMultiply, 2, 2, 3}, {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 18}, {Step::kMultiply, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {5, 228, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[401] = {
    {Step::kEndomorphism, 1, 0, 8}, {Step::kEndomorphism, 2, 1, 9}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 0, 2}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 0, 3},
    {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 2, 0, 2},
    {Step::kEndomorphism, 3, 2, 8}, {Step::kEndomorphism, 4, 3, 8}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 2, 6}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 0, 0, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5},
    {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 5}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 0, 0, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5},
    {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 5}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 2, 3},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 0, 0, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 8}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 3, 3, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 2}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 0, 0, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 2}, {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 7}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 0, 0, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 8}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 4, 2, 8}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 0, 0, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 2, 7}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 8}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 2, 7},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 7}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5},
    {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 5}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 2},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 4}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 2}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 4}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 7},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 2}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 8},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 2},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 7}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5},
    {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 2, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 8}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 9},
    {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 2, 2, 9}, {Step::kInvert, 2, 2, 0},
    {Step::kMultiply, 1, 1, 2}, {Step::kMultiply, 2, 3, 0}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 2, 1},
    {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 1 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {6, 401, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[29] = {
    {Step::kSquare, 1, 0, 3}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 1, 1, 0}, {Step::kSquare, 2, 1, 4},
    {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 9}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 3, 2},
    {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 2, 1, 17},
    {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 2, 1, 24}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 1, 1, 21},
    {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 2, 1, 0}, {Step::kEndomorphism, 1, 1, 9},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 0, 0, 10}, {Step::kMultiply, 0, 1, 0},
    {Step::kEndomorphism, 0, 0, 17},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {4, 29, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[52][9] = {
    {0x33b758a93ff98656, 0xe24214d0b06d524d, 0x9e272c4ed03b57b7, 0xed1b7b86574dc2c0, 0x9d2b304103981712, 0xd0bb7be3e4f3f299, 0x9e35aa4ff15bd8ec, 0x49228b29a0cead2d, 0xb6ae94f0468bdd},
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0x9ddcb91cd1f18b8a, 0x2e9b35d7bc52cf9a, 0xfc036fdbc4368b51, 0x348b1e7ea5be8b0c, 0x993f64a6e25161d3, 0x9818958523ea4b0d, 0x2a3e5baf98f54a87, 0x4c3514dff9cf558d, 0x47e724897733c0},
    {0xb852cc8745ecbb3c, 0xbd898b247a2430b3, 0x83f59ed792f16a4a, 0xb64b3a6773e0c930, 0x3b94780228b22c2, 0x5a8fc67a5c4b9130, 0x569e48266e4e7b22, 0xf8a55484ad6570ab, 0x69a60588f8c978},
    {0xc9d920636f31c181, 0x23a8ed43b1f92b, 0x35183838b45c5955, 0x1e1a6acc03678877, 0xbec696e8e5a11d53, 0x19b21d07aa582c15, 0x87efde7fe2902bf1, 0xd771d6e5daa4983b, 0xd73572d14d77bb},
    {0x42752fa3924ea161, 0xf35127db5cbd1f7f, 0x6626ab40de7c4b76, 0x576d1267194df931, 0xaf1b391ae809a64c, 0x5c78bc8544de4aec, 0x2e9044dee062fa64, 0x20576b2964c35a06, 0x874671c186ba8f},
    {0x2ff4c817e23ff162, 0x92d1b85b0e70821e, 0x85c4953bd44431fd, 0xad112d5d3fb66eac, 0xf59fdf719f637acb, 0xf68d994c8f12eb4a, 0x2c058b6a092d552b, 0x3622a44c25cb6599, 0x748cd0887a4500},
    {0xd9b6a68119e6e97f, 0xe15d441c1ea5633f, 0xd8dc84f2d275f38c, 0xb26b24ccd6ff82de, 0x583c3e80ea66db8b, 0x2e220f6d5abe0dc4, 0x6bc1daa270ba909b, 0x6df66e7b46cfa30d, 0x74b3cab9819a8b},
    {0x9720fbb2e386013d, 0x988079abd83b4f50, 0x8de3a4526e27567c, 0x46344914d7eda7f5, 0x1ca2f4d9beea7f2d, 0x6bd1040a26e0963c, 0x502ace2fea7ce532, 0xc447d37688aaa6a1, 0x506efbdadee0b1},
    {0xe18f9e4faf73d484, 0x2d4ec8a486f969bc, 0x7112b2bfde93303f, 0x6c742c2ee910d980, 0x37dd6f2a722bc8b9, 0xdac876fbd81148fd, 0xf604173f21ccdb71, 0xfdcd19e7b74f9a56, 0x9800afb9438d46},
    {0x38abc369d95dedbb, 0x341a17f095135670, 0xedfa94b4820b0599, 0x5926c15e6df0f103, 0xdce03eccea4dd524, 0xa2c6973dd54adede, 0x1f2c1d76d913f349, 0xb54c37542f419cd6, 0xd45c730693529d},
    {0x198e7b6916b2d95b, 0xcffc5c4dcae84daa, 0xb044b7c817fdf340, 0xc24ac0627b69f78c, 0x9c9cb9ec1b079bff, 0xc7ef74c8f2af5721, 0xbcd77f0d46b68639, 0x581a2b357b95f5b3, 0xb5863cbce4d732},
    {0xf0f153fcd38e1288, 0xac1cb7a32bec81cb, 0x1568f0c08ab8bf32, 0x1327ccf250bc3098, 0xff435d5c3da4106, 0x1c4158edb0e3bbee, 0x82a5c3ec8a210c57, 0xdb3305d8846f6794, 0x3853c2902da64e},
    {0xc1a93d7722f1cc7, 0x9fe02eacab9e73b6, 0x6527526aeefc0f85, 0x8be41e58efd04509, 0x786a6f2258d333a4, 0xfa8fb5029d211110, 0x1cef9c4cb3fae77f, 0xc478b050512c9e47, 0xd4156c6a785d9b},
    {0x95d4e801737f82cc, 0x2de8b77af1af0288, 0x4671e769885534f, 0x5938e6b61d4509c, 0x72128a460a0f0eb5, 0xdf236e4cd7769798, 0x356c505d775d6848, 0x52b0bcb4818bc9b4, 0xe82a6f649b396c},
    {0xd983056c12604ec, 0x893105ccc59c3fb6, 0xe1bbdcb66510dd00, 0x2b54b1418b4aec0b, 0x8b4e3ad394601381, 0x7a260770192ff680, 0xd9093c3634ccd4e6, 0xedcbf175310469d7, 0x8c60ca39762804},
    {0x9280c84c7d8526d4, 0xefc8bb3cd212e492, 0x58fa025ae6068f7a, 0xd8962b67d3f39809, 0x5ee357bb907f0728, 0x7b395c18779e3c84, 0x55cba9aeb797baaf, 0x14c5e8e641d4ad59, 0x5a25f30a09edeb},
    {0x27e3bc233edfd52f, 0xc5ddee11562d5e86, 0xf770133ba68a5e09, 0xf5c2bc51547685ed, 0xa57ec178ae89653c, 0x717cc5431fe43db9, 0x9fa394078692a6f6, 0xe3bfe8a0c521290e, 0x64e72659958d85},
    {0xc53bcb9fb98432ac, 0x7b25211cbe2945ad, 0x5e7ef58b3b196097, 0xe22b59566e9a5bc, 0xa48e66adb72eaf91, 0xda9e0358f97b3d49, 0xaee80f8f6996501e, 0xa3cd20145c49cce5, 0x1c9a7d7712cae7},
    {0x6c5f1be66302f016, 0xc2fabcceb7569d5e, 0xb107a117e8109223, 0x3f7f69d2ff341cd6, 0x501a050154c197f4, 0xa6129e902a0590a5, 0x6e1eee117b146f91, 0xbe145b0f4a6665b6, 0x91c3d4b5157e2c},
    {0x43cf36182408364a, 0x147cdec53eda9ca, 0x544bcbc74fc76285, 0xb066406d496de7a2, 0x11010bdf0bc34020, 0xec9d3ebb0149839f, 0x68c66df327217326, 0x60050261922bb36c, 0x91b4738b5b2859},
    {0x333e58abe0c94f37, 0x845068df437b88ab, 0xf27db0ec1b3d2363, 0x4cb713fd23e0a908, 0xf7da4ef5d7560c45, 0xae265b9660bef4bc, 0x15f4ee061108a519, 0x83cba7f0b2f0411e, 0xefe7a15e508ddd},
    {0x610d9d3a6584aebd, 0x35ef45f885c1d6b1, 0xf61c1f4ee7f4ea84, 0xe130769e2ff79a3e, 0x673498b169db411, 0xc3d6201463887c36, 0xf0e8100d4d6bf0a3, 0x1329f0ca382dc48c, 0xd37b67e6aaea1d},
    {0xa10af9d6048ba862, 0xbe48225efdb3323c, 0x70afee5085b3c75b, 0x92a4eecf89d705d2, 0x2f6bd80114060093, 0x2667060169e4ee9, 0x36dd55cc351d1b75, 0x618eecf6344ae8f4, 0x2bbfd6563b9ad9},
    {0x8ef833a71a095aef, 0x8262270b08818586, 0x6b8a66e0df6de81a, 0x4531c6882338b43b, 0x175a6948853cfa38, 0x22bae36dfcd22822, 0x973c6d8c9daf70c, 0x84d3a7da90ea7d40, 0x54d2782eb59b39},
    {0xb9b7ec46c77279cd, 0x633804a191bffebd, 0x9d336e3fc1f52cc4, 0xe6cd8b152a198913, 0x9b4be04f9addc42e, 0xc9aeb3bd495cdaa, 0xf9463377d033f5ae, 0x56a542770336addc, 0x2a8e10dd15fc94},
    {0x86c95fd8bbf539ff, 0x225190a1b7c17b55, 0x91123aa5560ba86c, 0x9bc55652c5957996, 0x99aa1ef54a06c744, 0x9d4425115d1d43b1, 0xa94fedf9c614bc20, 0x85b178ed9aaad7da, 0x43d79f5bf40bdf},
    {0x1510933ace3f8730, 0xbd1071efc6c7a087, 0x4e13d1ad5c62991b, 0x2bb83099ea9b70d2, 0xa4f94d6c770d0974, 0x47ae69548c790f94, 0x727eae9369c2f953, 0x85eb80bf7e682a18, 0xbdddb8ee0f750d},
    {0x835bfb27bc5c6c0d, 0x91863d6d80cda48a, 0x4c53c0a9c4513604, 0x7b741dcae5432f2e, 0xe0bddbe3a7e16a6a, 0x3b2a746589a699be, 0xc64fde28aad77a6e, 0x187d6f748df09df6, 0x2319132c17c099},
    {0x6ab76148f72ebab3, 0xe6b82ba13831fcd, 0xb4bd6c62a2f76f5f, 0x7d2440ae1ded0cb5, 0x87d9059b06e73041, 0x3994e16f96633212, 0x6b3edc6b73633ac2, 0xee16545c1332c09c, 0x90b8478abce9d0},
    {0xae4eb9f7f74bffa2, 0x8b26606ca4581c9d, 0x203b0cf39e3965b9, 0x9abf5be8d6127285, 0xa9022f2a6bfea7a9, 0x8e054e9d52778e3, 0x8e0c8afef9bb2412, 0xa49ad2fcba129674, 0xc5a5c1e02b41b9},
    {0x920d64706eb4760d, 0x560fdf65d469e88c, 0x6203a529dee33059, 0x412f2a13a79ec5e4, 0xe58d4e0c2dbe27f, 0xc3fe139d09463511, 0xca389eaa57736b25, 0x62a629a573b37393, 0x29967ba12533d1},
    {0x12cc67b3abea987c, 0x7485b2af41f79a3b, 0x2130169b056de4f8, 0x30b325db7c533f56, 0xa0bee69fdb7dfe91, 0x4a0b283206c20b29, 0xbbaa413bb06e3736, 0x967deac6e4bb1109, 0x5cc17f5136b11},
    {0x1fc1d7a57d0d3dca, 0x3d6b0dd8ae18201, 0x1fd5804acab5b75a, 0xf8e02cd43aa86665, 0x7aeb2bdef996fbb4, 0x59551c483475ce0b, 0x822e5037eb60e4a, 0x9c5266717adb0f0b, 0x897184049faedf},
    {0x433a4fbd02a40ece, 0x68db54046f0d7a56, 0x98caaeebfb544288, 0x30c41df48ccdf603, 0xd9fee47bfbffed0, 0x34cde04d9af36751, 0xe84a0d1405489586, 0x3594f507306a2a34, 0x7cbd02c08a7cb5},
    {0x1fc4c6a85082bcda, 0xf468d0239c8c0101, 0xa12de269a4f9f628, 0x33de88e7b5da05fa, 0x9783fe782222fa77, 0xa6e3940f832f76e6, 0x908466661ddf656a, 0x503915d7fcc4e06a, 0xf425f95cf7d463},
    {0x630f75611b68d26e, 0xa4dac85b398c67f4, 0xa54d187ec458d79c, 0x2d212662d52ecf48, 0xb8fe9893809775e4, 0xba9a5d37bab79919, 0xb376799e15fac572, 0xcf9ff09541f5e11, 0x28ac7d2956b181},
    {0x4768c74622525d30, 0xb4dd8c8e773285e, 0x1ace29c6da410ea1, 0xb66d830772918211, 0xd34e6755f5759f8e, 0x34e6dc733cd16a92, 0xdd6c134291e95f5, 0xec22e3a650e0b7ab, 0xa4f160e1a6cf23},
    {0x90251107a3e7c46, 0x4a9786e741fde285, 0x39343a94958b2f4, 0x378f9c1f275d8fbc, 0xf84217ad2fa23b8f, 0x111e3d16150e56fb, 0x691280614acd1315, 0x50b01aba74c11136, 0xdfa9871fae4a90},
    {0x1e9af3ce570df3ac, 0xc603f6c1194baaf3, 0xd2b3e6f6b5a04855, 0xf8c535a3fb1e6605, 0x2505bb1932f67cfc, 0xb5285d7d87ac0f7c, 0x840c40454b0929b5, 0x886627df2fde81dc, 0x87a37679375463},
    {0x9ee3c95fee2a9494, 0x1fd51df6004af09c, 0x4e2bd9f4195da366, 0x888a3fad2735e645, 0x40e988844c310495, 0x7884503f7d664f5d, 0xbfd54e4ac8281be5, 0x40d09578f0125253, 0x397dd05a471148},
    {0xbd97d455cf98e78, 0xbfeb981516fbb15a, 0xaf38862467b77d0a, 0xac6e49d7556b172f, 0x812ae20db0564f8f, 0x52b7ec27e62da196, 0x57941998cf423c04, 0x6e7bc9660bbfce31, 0x4d7a77d9042518},
    {0x9da666d008a9283, 0xcad8ff12d5ac3aa9, 0x4f82913870827f1, 0x9cf12aae02891701, 0x5da0b71e6840c3eb, 0xaea6e9b45c7c1f98, 0x32e065537c263543, 0xbd4c84b13faebe33, 0x9d5895df5535da},
    {0xb9f35eb34a73eb9b, 0x4d86b047c71fcc84, 0xe6b2042e0cbb49ee, 0x25932006f551416f, 0xf86e93b1422104d2, 0xc9b85bbaf0dcbbb2, 0xcd742232a9bcf7a0, 0x6ff6e8058c5410dd, 0xc20200ee3052b8},
    {0x9229cbdaa0096114, 0x7ad2cb6decc0d69d, 0x990506329edbee2e, 0xff22cda634187792, 0xc3dff6a6d55b4814, 0x2657cca86bf97a83, 0x478a993dd36946c4, 0x544dbf5ce30fb753, 0x4d4c545bd5239e},
    {0x8882a244d6e61f85, 0xa70919d01048c0a6, 0x3fe29cb9a6b7c39, 0x26e1b920fb555594, 0x4bd37ad22dbe063e, 0x8514830c312a297e, 0xa45bb05482fbf85d, 0x2298a162c440b95e, 0x7e0c663ad7fe86},
    {0x6b2612841c863a2e, 0x8748c3750b073965, 0xe29199013f82c5c3, 0x3d59d43beff57f28, 0x160929219885ab14, 0x687968aeb0dbdc49, 0x1ed3b106ef186465, 0x13f35bf215925f96, 0x5e24765cd376e8},
    {0x3777ec0d0e56f755, 0xcce975456e685b3a, 0xa7da5510a579d091, 0x9ae49aa8bb50406f, 0xbc82deb7e635c822, 0x3b389af1292df2fa, 0xde03e0b892e9a8df, 0x367d6d65ac47e271, 0x4c3b23ecd2ac0e},
    {0x98e76517218180d0, 0x9563af55ced02c4, 0x383a2019fc73661b, 0x90fd4c9380bc6216, 0xf7a44c197e86987d, 0xbc83b6cbdf2ea610, 0x7d56bcc6dbbe0658, 0xb5eb92d3959f862f, 0x86ce62a4e6755d},
    {0x98cf93d069dee113, 0xdd8b5a03859cd1f8, 0x15d3227b8b5c94b4, 0xa5591eb8a6a5d543, 0xaa3a61541e4144e6, 0x3783c9636259e26f, 0xc10265f383f025b7, 0xb5ac56bbd3d33d7d, 0x5850a18d01dc25},
    {0x631ebbf9324d7ae2, 0xf1e2b77dc5bf92ce, 0xc5f70ccfce322be1, 0x48b79ac41a61bf31, 0xa5e2c4dc0b78294e, 0x9ef80294241ff92e, 0xa01320a0ac11dfe, 0x29e759de37ef77aa, 0xc4c9d4fe93dcac},
    {0xd747703cb0a96aae, 0x7aeccf07e21de55b, 0xa2d744cd2963d908, 0xb8082974819fa47, 0xd18a5f58bbbb22b, 0xb47b64f85dad4b25, 0x4d03e7cbd015165a, 0xb630fd7c9120ecab, 0x35c50b29aeab73},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 12;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 81227357;
    // Primes; idle lanes repeat the first.
    alignas(64) static constexpr uint64_t kModuli[24] = {
      0x3ffffffffff8f, 0x3ffffffffff8b, 0x3ffffffffff5f, 0x3ffffffffff17, 0x3fffffffffeab, 0x3fffffffffe87,
      0x3fffffffffddf, 0x3fffffffffd73, 0x3fffffffffd67, 0x3fffffffffd57, 0x3fffffffffd1b, 0x3fffffffffd03,
      0x3fffffffffcd3, 0x3fffffffffccb, 0x3fffffffffc97, 0x3fffffffffc17, 0x3fffffffffbcb, 0x3fffffffffbc3,
      0x3fffffffffb9f, 0x3fffffffffb9b, 0x3fffffffffb53, 0x3fffffffffb4b, 0x3fffffffffaaf, 0x3fffffffffa87,
    };
    // 2^50 - modulus.
    alignas(64) static constexpr uint64_t kGaps[24] = {
      0x71, 0x75, 0xa1, 0xe9, 0x155, 0x179, 0x221, 0x28d, 0x299, 0x2a9, 0x2e5, 0x2fd, 0x32d, 0x335, 0x369, 0x3e9,
      0x435, 0x43d, 0x461, 0x465, 0x4ad, 0x4b5, 0x551, 0x579,
    };
    // 1/modulus mod R.
    alignas(64) static constexpr uint64_t kInverses[24] = {
      0xe43f6f0243f6f, 0xf023023023023, 0x8393e032e1c9f, 0x6514e02328a7, 0x80300c0300c03, 0xf23fd48a86737,
      0xbe1f00783fe1f, 0xd6bcf632f6fbb, 0x8e5700628ce57, 0x1072476ca3e67, 0xd513005871513, 0x70055ab0055ab,
      0xcc9867481bb5b, 0xb923dbd4588e3, 0x3004b11e34327, 0x178749e8fba7, 0x8a0aef1f9d1e3, 0xfc66df3424ceb,
      0x3a67adc9a605f, 0xc70de181ef293, 0xc0db0036c00db, 0xf003663003663, 0x80cca64719c4f, 0x3af99ac4fab37,
    };
    // (N/b_j) R^2 / M.
    alignas(64) static constexpr uint64_t kOverM[24] = {
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x278d2ed0f203b, 0x1a75d046dd73c, 0x2e06e3fa56125, 0x24a9b99f44bfd,
      0x352efc7a2d136, 0x2546890f27fcb, 0x3c4612e784b84, 0xf80f5f54b380, 0x1309d17e20f9, 0x14ef5c9c4481,
      0x2e888f9cd41dd, 0x2ca2be870fb6d,
    };
    // Row i: e_i p R / (a_i N/b_j).
    alignas(64) static constexpr uint64_t kAToB[12][24] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2672f31969139, 0x22a2b77f7aca2, 0xb96109f55a7, 0x2087e50834ca6, 0x20485b1498ca6, 0x1e247437db508, 0x34f2606b71a04, 0x1cf1a61e32b6, 0x3a407786f4a18, 0x2bd5337c65038, 0x246b43ecd6562, 0x36fb2c167561d},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x228681346b6d1, 0x369f448ce2c73, 0x3f45a3dd9b6bd, 0x10435d1dfb6f7, 0x2cea8af0a6415, 0x1f16a29304d90, 0xc1dff1193c30, 0x2b63e2771ec86, 0x8d9d7acb107a, 0x34018b623486d, 0x3ccd2febb60d1, 0xac51c7f99ae},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1c37a17b7db24, 0x2d76af8536341, 0x3300986b4d597, 0x3ade0de1616fd, 0x21a8ac7196d20, 0x2cc2612c4e2bc, 0x22018128c84f4, 0x291f2629b3db8, 0x3ed935d69e9ad, 0x2199a3e4df8a4, 0x1caf29ff72aa2, 0x11c23227a33a},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1ca167d880f37, 0x69f574c618d1, 0xb23dcc42c9a6, 0x3e62df2e82944, 0x16463a8c43e59, 0x3ef6dcc3e1564, 0x705447c3f31, 0x1ca7fa2d11a75, 0x1d91447b5d14a, 0x7a5055e1fa30, 0x17b4e5debb617, 0xad27977036fc},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xf1d1dfadb43c, 0x368331572a8e0, 0x3ef72c3aea6cd, 0x1c606ec1c201a, 0x1931ece0d8fde, 0x1cbfdbc78a7c1, 0x29da7794a7c40, 0xee232b70f4c, 0x27e09ae10f132, 0x899a609e3976, 0x1dfb4077d2369, 0x3dacfda115e02},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2ee4ce40e3e14, 0x22b757ef8806e, 0x61dc20562dec, 0x11b4c3ea798dc, 0x1caf5f75eb74e, 0x2d65d142801b8, 0x2df16cd9c8a61, 0x3d8d72e4f98e1, 0x24a20953d650c, 0x1f3c27b1466d8, 0x32972cf9151ea, 0x858128bbff0f},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x11550ee4fe55, 0x1610b55224ee2, 0x20e5bb620033d, 0x3bfb29cc9cb5d, 0xcc8677250b7d, 0x30e6acaf160c, 0x1ca828bc071e8, 0x3ac52a806c5a8, 0x284ee94675fe8, 0x23497a6c125b8, 0xa85ef6a38fc0, 0x3efd855409402},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1fc91870d3aba, 0x372db18b55541, 0x206853af0d640, 0x1281ec89f47de, 0x126052bb6f1bd, 0x3c2dfa8252034, 0x306c1ca26d08b, 0x3f60290fbfb21, 0x828f3b4f6166, 0x2eda3b89e9a44, 0x991061919544, 0x2da5bf093d574},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3b0aec7f1ae0a, 0x1844f2077c761, 0x22a558b81411a, 0xcd4dd4c8bcc1, 0x3d3e6cb8e450f, 0x3edf704ed334, 0x2e4dacb79d28f, 0x1d946d3dc0768, 0x19d2465094911, 0x323d5cbcf9f5b, 0xe8b5f50661bb, 0x10378d274dd8a},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1adef1465887, 0x289d3b7400130, 0x2522353894ad4, 0x2286e46fa03ad, 0x2ed3bd6e2e730, 0x34f1cc8136cb2, 0x4605f9ecc9c4, 0x3e2edf8af9eed, 0x1e6ea5a4fb674, 0x3f0911c60b8f4, 0xcf8e0b3bb7c6, 0x10223c827d0c9},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x796745a9b281, 0x38ecd7f4ff782, 0x9fcc9dc3ecd7, 0x15815d0075a07, 0x243d4e74ffbce, 0x1b1f8fd368f45, 0x379068dc56312, 0x1e19cd874e93d, 0x13755208ad606, 0x34664f3d08725, 0x66ae88532436, 0x2e6649a0316c3},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x149e5178172a8, 0x258914a20062d, 0x3ae77b0f413a1, 0x14c842c2bf538, 0x18f90df827677, 0x2ad7abc98879e, 0x1183126110ae, 0x1317ad4d89d4c, 0x16209b2fba931, 0xb11c85de42b7, 0x2fdfd1fb73ce3, 0x26cafc0c7a227},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[13][24] = {
      {0x9ad5cc7f1179, 0x3d4501fb0e6ee, 0xe24bb99a8cd8, 0x1782dab96e797, 0x201ab1de9eeeb, 0x82294423c3c6, 0x204f5d474ee94, 0x342028393f535, 0x14477b375dc35, 0xfc4c9ddcd888, 0xc04a0c2efbb, 0x16ec7b8b8ff37, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xb6031ca05822, 0x3264393b1cd1b, 0x5d39bd8f5e39, 0x1dba1c319660, 0x2c4eaa371a78, 0x12f1860e4d95d, 0x2402dc6e0d8ab, 0x1943327faa15c, 0x19cda9690a2b3, 0x2fc82c0ba4722, 0x2d79dc3e2a288, 0xa818e779ffc1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1155921679009, 0x28272665197c4, 0xf1be271627c9, 0x1b4e96380c1cb, 0x32233ba4ca92d, 0xa3f6dadd5fa2, 0x1a664f565c92e, 0x25e8d76f73df8, 0x235a3f0ec7960, 0x2ad74ac87d389, 0x17aeb406a532a, 0x313c52195551, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x16e85f0c507e7, 0x1dfebae61945b, 0x92643982ee8f, 0x216c27d95f6ad, 0x3c321f028120a, 0x4dd158a2d5f0, 0x10be5cff3e1a0, 0x1dd9d1c20b720, 0x1bfaea1556f76, 0xce7934517f74, 0x3f39301320866, 0xb2bc25921992, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x74ae5e51a5a6, 0x1c6ba16f9dabd, 0x379f2d37b6ba1, 0x2735868922a59, 0x3c3da427cf9c9, 0xcbf3ab2c37ef, 0x3c10e1ff59b4d, 0x2e3c6fc851cae, 0x399d67e9a2cc0, 0x2fec4349ef112, 0xde00fde0a077, 0x2110b08b9fe80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x5ea69cc0a559, 0x3048e3cde668a, 0x1f97262d41e76, 0xde6e69fe2a4e, 0x3b97d12fa416c, 0x397069c38bb55, 0x20a0c04f0133f, 0x2d613e4e17639, 0x99588111267d, 0x2b2c051fea57c, 0x13818c8586cd6, 0x203d1288224f0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3a469ce02e839, 0x20878d1a26915, 0x10017b25290a9, 0xf116e927c0c8, 0x32ef5550e36a6, 0x317f9e73e3ec6, 0x2296b44a111e9, 0x38a88848158d9, 0x2c3225bee1b47, 0x37ee3c8f57208, 0x992eaff9d160, 0x2facd440d6dfe, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2ca36cb2c61d5, 0x1e1d5ccbd31d3, 0x110069a369aac, 0x1a7af7d58eff8, 0x1fbc7ac21bbfd, 0x23e2df510bcb1, 0xeedf0d6cc2fc, 0x182d9cd252322, 0xe50e068a17c9, 0x336404a9b9861, 0x34240de248a99, 0x752bb23acc7f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x230f987d55c53, 0x35b50146c5074, 0x5b0527b644e7, 0x3df2509c2e3e3, 0x8bafb32fa56c, 0x95212e387ab6, 0x309e442e96276, 0x45b17a3fd6d, 0x25e1d735e6086, 0x33a96938bd628, 0x32a5192a581e2, 0x10c4f14865495, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xe6890ceefe04, 0x245ef7daf4874, 0x36712d8f0b3b6, 0xdc412d7ff8d0, 0x25181093b0df7, 0xb15eb21a4098, 0x36c4040a3f11, 0x39c689cdcf776, 0x393b69d46385c, 0x2dfccf300e896, 0x138521c5f903, 0x17723c05ea680, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2c9b7eb511e0b, 0x30e3eeffb41b7, 0x12f50eda41, 0x34b692f60a786, 0x14d9b98357c0, 0x7c46512f10ed, 0x186a61253942c, 0x2573bde18c13d, 0x3bda3c0a4d2d3, 0x9d6636bcf087, 0x3d9c1c6b1e0e7, 0x3487e0b70d29e, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xc37431ec03e2, 0x27ca7d7c1fbef, 0xc643e4e51528, 0x2da5cd0d2d2f5, 0x30592b757bdb9, 0x12f6b92033a00, 0x1e73c37c01ef4, 0x348fc6e48b639, 0x30f28c4164d3e, 0x13f525024380e, 0x37efbd9aedb1e, 0x285f2179a07cc, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3609b2b73f535, 0x139d628f50772, 0x58dcb59f10b0, 0x4778c1e573f9, 0x3137f2751bba4, 0x1ae480ce9be37, 0x1315a6a6ae257, 0x141923c7a8cba, 0x39533c023c622, 0x2178165dffb40, 0x3614d36d36c98, 0xc572a2b00d1d, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[12][24] = {
      {0x730423d43ce8, 0x2d597ad4b8273, 0xdcd322a6b44c, 0x27034ea7c99b8, 0x1370ab09d28c2, 0x1fb0f7dde3cc5, 0x1455864767726, 0x1d91eca000b30, 0x396ed2cdbde32, 0x1d4789c1b5bd2, 0x486757f45deb, 0x26601fa715a56, 0x2acc28d06ba18, 0x20e2a9c5f71d7, 0x1e43fa8f475e3, 0x27411c516b649, 0x1153c9d1a6874, 0xda63549a3a7b, 0x39e77dbf793d2, 0x251a8cb9d293c, 0xfd11e1f1899b, 0x2d633593ace39, 0x480dbedd0ab9, 0x182049c18365},
      {0x18433427ef72a, 0x355ab205e5be4, 0x2d4e452383da, 0x397a9f57dc252, 0x331a843d0ff44, 0x335d759096480, 0xe929ac478ba5, 0x384e9015d23b6, 0x714853489cb, 0x15dcba785d9f6, 0x1ca4729a16a5d, 0x15940218a22b9, 0x2944973c8990e, 0x12282f8aa89ea, 0x5fdccb2061d3, 0x89bf7b0d4643, 0x34f7b3b529f1e, 0x3907f52cf68df, 0x1eff6da4926be, 0x25b73ead245e6, 0x6b470cf5b3c, 0x60b244feb35, 0x11cf9339d26f5, 0x296935d3b3482},
      {0x760a4d966e70, 0x2b4c012d7e250, 0x104660493c61c, 0x3821eaee9e364, 0x166fedba46435, 0x1f2eb74460d0b, 0x293c302638d8f, 0x2627799efe5b, 0xc8255647ea8c, 0x79a0dfe8993b, 0x10bc7799c36dc, 0x64428da62454, 0x1f1d1a6e82831, 0x3dc66d6bcfc6e, 0x236e81110b6a6, 0x29415421c76ee, 0x231660dde8d36, 0x16d3cd67c0002, 0x3f27dc058defc, 0x1cc1b5fa2ea07, 0x23519dbd0cc17, 0x15ec345bff11c, 0x21d75fc8d5901, 0x1954c3247c678},
      {0x1a31fc6e7427f, 0x31fd54395d0a0, 0x219e1aeff93b1, 0x1292630da74c, 0x301b830af07ab, 0x27f4061ee2033, 0x2a8aa70207c04, 0x6216b3c62f3, 0x29b35f14b5909, 0x1f260c139f94c, 0x1d14941373c05, 0x37b0e80e5628c, 0x335de3fc4e495, 0x31c9bbf51c13c, 0x94ca6d0c99bf, 0xcbe1090fbee8, 0x274e953492ec1, 0x3582af760fb7d, 0x219a9a79963e8, 0x1f1d6d77152a4, 0x5cce21255619, 0x3755508aee4bc, 0x4d227b2c7402, 0x1f29edaa1b4bf},
      {0x3aa06a751b7e8, 0xe6638b349a8c, 0x2adb9e59d4b30, 0x252b5ecec4a65, 0x17903f426d7eb, 0x16acdd959e1aa, 0x27fef3648930a, 0x2ea2bb352b332, 0x29a9b6a551c8a, 0x29cf6dd22959, 0x2d1e2b2edc8cf, 0x1378e7fd13ff1, 0x28fdf1fe4388a, 0xed7f4efeeb44, 0x26930cf09ed98, 0x3d1073e04bbf2, 0x2fb1a7872a16b, 0x3ce06c306a6ae, 0x9b5484b19067, 0x66bf3ff6ae81, 0x11481e33da118, 0x60368ec11e63, 0x3cac079254057, 0x3af0828424a0c},
      {0x1944d238f8fe, 0x4707c3226b31, 0x31657c1a874bd, 0x34744ef489dc4, 0x696ca382cf43, 0x2907d6c0901a9, 0x34eba65bfecfe, 0x2fe4f013c6b87, 0x1351fab5eced1, 0x4ab3d4083a83, 0xfde2a0d047be, 0x306d417c0cbe1, 0x30ae7cbb2f115, 0x38985ad622918, 0x35dddb76d1e81, 0xf1737de89544, 0x28d39d37f48c5, 0x3fcb25be854ee, 0x15dddd5be7fbc, 0x1519fe1c49204, 0x3a62d3db8ba7, 0x25487dafcefa7, 0x1d451c88c9fd9, 0x19c4b6929f53f},
      {0x30c040cc52c69, 0x77674f76d92a, 0xf3aa94803d03, 0x2c982be3e1cd5, 0x12e8e1f22826f, 0x2f63c81ce6372, 0x347c68117d540, 0x253b9b46d6128, 0x782463a6866a, 0x23247d4d53469, 0x1cb940485c604, 0x17d43f22bd217, 0x3c53940046c6f, 0x2c71965f9f04c, 0x2abd2b69217dc, 0x3364ea62f90b1, 0xbb15061252c7, 0x167c1d9fee921, 0xcf4306917c79, 0x358789a917280, 0x1d1f9bd3d235f, 0x312ff7c01f32b, 0x2867e244345f9, 0x316d3b309da1e},
      {0xba6bec12a115, 0xd73f4357458a, 0x378ef06356b23, 0x1082c8f626fe9, 0x1db459e5f715e, 0x396b34c9842ed, 0x20c220ab710b3, 0x2d685ac2941be, 0x20bf3428be298, 0x121e1e5f06162, 0xb86421a64850, 0x3d3892cf5f735, 0x4b3dbfbf7a47, 0x290652ae5d567, 0x1828f9e29f32e, 0x1bc1421510c9c, 0x39ad753b87d6f, 0x10732e7c38381, 0x2d53a758e9005, 0x74829ea206e7, 0x2e9e25ada4a19, 0x34fa5e1264e38, 0x14ef5cf22d184, 0x3f6147fa10ea6},
      {0x35a67bd0a9beb, 0x3061afd533725, 0x1591e59c48d03, 0xf036fb1b2b4b, 0x1f0d9efca8946, 0x3627f66a13c8a, 0x31b3c13b6689e, 0x37f44723c5810, 0x1c710d7a12643, 0x3e6308dacdc01, 0x1a39e7a433aa5, 0x24b9e4fa928b8, 0x2278afa51a28d, 0x9dbf61cbc35, 0x1c21a149bad0e, 0x10bb8389cd08f, 0x1bd8fc2f31fbb, 0x1865eaf57018b, 0x2d117445cc4c1, 0x254e153f55703, 0xd49c0e3f0095, 0x2ae4153dac7b7, 0x16463a70e14a7, 0x1eb66b528eb3e},
      {0x2af310c1add9f, 0x1ea9e13549dc0, 0x18fe768ad101, 0x3638e825d8fd7, 0x9535b4a57186, 0x29b23d0fc7ded, 0x33be4b4482d52, 0x2d5eb1442a786, 0x8459e892d06b, 0x117d1edb8b3b9, 0x1f771adc1b770, 0x193acf88a388a, 0x379551800c66a, 0x86ec522a6222, 0x31ce7dd77c96, 0x1fb251638eff1, 0x6af44aaeae99, 0x3abcb1705a287, 0x2f73cb3ecf107, 0xf41eab2695f5, 0x57206cee7a77, 0xcef968baddb1, 0x10a67a66ca43a, 0x178a7e8076c61},
      {0x293350a9d72f4, 0x314ef5d5cc721, 0xe40a53d979b4, 0x254231446c543, 0x7db4f5c2870e, 0x198bd77a89527, 0x3c85e26734296, 0x1dbeab1654bff, 0x2dfd4706e580c, 0x68f1ee680ff, 0x16f2d99a22d99, 0x29da42d12de88, 0x1b8cbc2c20810, 0x245273b04cb80, 0x19447dca7fd8f, 0x16059096f5da0, 0x3593e72b6ed97, 0x8689d3701e99, 0x1c732c95ec50c, 0xf2019390c44e, 0x17027b2f21668, 0x16d7d0ae73959, 0x29d4c1255a30e, 0x1a23e16f9149d},
      {0x25ceb63f1a469, 0x343085ae4ffc7, 0x38ec924515cf2, 0x470e98b1bf6c, 0x30fca2746269f, 0x1914f3fe15d5f, 0x2a0110934d184, 0x9187c4936931, 0xda4e76241d00, 0x17356b7f8cd5e, 0xad7920117ba6, 0x26a198eb816dd, 0x1351e5a0a4f4e, 0x3deccd39fb4cd, 0x1eb570f76e9, 0x2df8495c8a54f, 0x1c938c79cb56b, 0x3e41f39ebb630, 0x1ba056a9999d, 0x3d933da1aa6bf, 0xedeef498e217, 0x34e02dc5d66e2, 0x30a704037e380, 0x86e48e65df79},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[52][24] = {
      {0xcee7691cc4d, 0x31f12022ccf0e, 0x232ee9dfc6843, 0x2d15013990220, 0x3a6cf62a49a1c, 0x324b23c9853e2, 0x29f2a9c3a98f2, 0x166761b265f46, 0xb29b9b528b8d, 0x121dc3ca7eee0, 0x217a434192749, 0x21fc59ec6b2ce, 0x15df8e1f338a7, 0x81247850c973, 0x28ce78eae8f88, 0x3109e7c9d7c32, 0x60cf4a22c019, 0x3d8fb8a9f712d, 0xeafb5bf8735d, 0x3c3169952d2e5, 0x3c8a146c43f14, 0x308e63088ace1, 0x243fa149908e2, 0x285fe447d8e21},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3a00cea1acd9, 0x2d9dd452c025d, 0x17132444b75a6, 0xf97a60a2d853, 0x528fccbc9192, 0x28f69058f195f, 0x191b8163bef56, 0x32c39bcb6490, 0x373e24e24fc34, 0x64aa9def0de4, 0x35f63291891ce, 0x153e0d7c664ce, 0x30669dedbb7fd, 0x2c7bd112ee5b0, 0x41fe8633f78e, 0xcb38f75860fc, 0x2618af4f460f2, 0x187cff0a3bd96, 0x10d2cd26050c, 0x326b629a424ae, 0x1e3f8c64c0f43, 0x33590b0b218cb, 0x485056144134, 0xa1e3e8f4af2c},
      {0x35e2d9f50a1c5, 0xf4a93e5d6293, 0x1dc4822097907, 0x2ec2b6d00f925, 0x22ef081f6f3c2, 0x133fb0dc0589, 0x48a641e91be1, 0x1e39023b6070a, 0x10e18c7b78420, 0x99995d03185c, 0x37cbc6940e626, 0x2261e4e47ce00, 0x1ba826e936fcb, 0x308776306aba0, 0x14682fa370980, 0x2421f4e3a77d, 0x3cf10e29d5da6, 0x2473782a661d8, 0x21b8492fd0dbb, 0x2686b8f26220d, 0x39d3d7b4dba9c, 0x8be21493edf1, 0x26ccf890658, 0x30c9c587b6daf},
      {0x242a9946fc9da, 0x26a249943afb0, 0x11b3d87b748d5, 0x29aabbbab8d9c, 0x13dd735e482db, 0x1ef8d2a5936df, 0x33c2ecf8116d8, 0x251aca95c7817, 0x3777c416e957b, 0x3ee979ccb9943, 0x55626a70f60c, 0x337a39980d19, 0x21cff4bc2dae2, 0x1f8d7f21a12af, 0x184de43ceb63e, 0x3fcc4b5099d03, 0x70dde6d07581, 0x8ebf71edfde9, 0x217f74342dbc1, 0x31772a4120877, 0x4eb43c07a511, 0x94586615cfbb, 0xaf71b5774a8d, 0x2a70031a32790},
      {0xaa3651d472da, 0x1056bfbe8f298, 0x18e3b492ab55e, 0x305b9c5e706c1, 0x3601b8ccfdfed, 0x2dcd815f04d44, 0x154a9c9790c97, 0x77647ca9b6a6, 0x321462fa86b, 0x35cf6baa00f3f, 0x7646e20f34a6, 0x7b5e946f17d1, 0x24962d052e16f, 0x1d20d67831fde, 0x102b88730f651, 0x35d2ce0f32177, 0x31ccd02b16a1a, 0x32a6a207dffa9, 0x189d0afb0b4d9, 0x19616dbb0c78c, 0x59c4cf4edd54, 0x1a712b159013b, 0x331ca3e29bbf, 0x3e9978ceb432c},
      {0x251aff883f0d0, 0x1153a5dcadb7b, 0x36dc3c9ea577, 0x3c1ba7bfc23df, 0x2e9e758a78f68, 0x1ab2168383b00, 0x25cbcf5347107, 0x1f638c3e15855, 0x11d5f0e4e93f2, 0x173aeb9319b42, 0x1f2e76e8f9e6f, 0x3cbb3df01f0d4, 0x315732ba925a, 0x2a3c45a331a7a, 0x140d269b11e7b, 0x258427f04c88a, 0xe60e4e3d6d35, 0x33f87b29d9b6a, 0x35f9b61da0fb0, 0x24d1f1413e442, 0xc39dd9c56f45, 0x24258cd08c164, 0x7fd9df0602b7, 0x39ae8dc1d090},
      {0x2f5dca2985f48, 0x35b388e80c7e0, 0x1c589a6cf985a, 0x23fa679ea0764, 0x6932c78ffbb3, 0x8cf39a9d0fab, 0x2f1dd133f6089, 0x3181a6c5b9600, 0x2a8b8b2065f70, 0x1976f829640e8, 0x226530564f8ff, 0x16ead1f6f2a88, 0x1c520d343501, 0x2d848ca4bc500, 0x21b35f64846d2, 0x153f527e75a55, 0x37bc06bb76178, 0x79693262a8d4, 0xf722847b89c7, 0x233a98bf41d24, 0x181df55886251, 0x1a918fea1549c, 0x3cc67e1912677, 0x384e4260e058b},
      {0x3cc1a1093b1, 0x3882bd39b14f4, 0x2c55b83b7ab94, 0x3e6b55c01814f, 0x19793d965d374, 0xd162fabd0052, 0x3607e793ac16b, 0x20e656b8770a, 0x25885a43f5163, 0x1d1091f2d17c4, 0x1a7e2993a868e, 0x38043f2e41699, 0x2c9dacc4049b5, 0x28529cc099467, 0x3c3430b6aecf0, 0x3047e0515fd94, 0x7d3dc2bbcf1, 0x16d05b16d3919, 0x2a8a7b7c155ea, 0x3de0ba13baae3, 0x1522583955522, 0x3f99f60bd4ddb, 0xa5d45e5a27dd, 0x1fc142df2c4df},
      {0x13f3abeafd772, 0x3705d56a4e392, 0x2fe4bb66e7d41, 0x106cadf6b90c3, 0x360fb6f903e2b, 0x578a4690edec, 0x1888628676b1a, 0x31ca3242ace5f, 0x209f5d5bbbc6a, 0x2302e2e80b515, 0x294de9ba44ac3, 0x28fafa073802c, 0x2fdae332b2677, 0x10de399896ee8, 0x10f0cd167c7ee, 0x251244f0de1ea, 0x13714bc909b5b, 0x1f0d112fbb008, 0x83207360d1f3, 0x2f6078da317d9, 0x56f3763ca594, 0x97a9e51690ed, 0x1475908c892e6, 0x3bd38de2b6dac},
      {0x3edbe9cc77960, 0xa197f1bb3bcb, 0x2f57d409eeb96, 0x1031a6b18d8cc, 0x35783c36a18e8, 0x2a94d47fcf785, 0x2dcade04da1ca, 0x2b897a64c352, 0x3287cc406d711, 0x15043132c2531, 0x3aeee85cf2f2f, 0x383173a326518, 0x204adfcbcf568, 0x2956b80f1d7c, 0x14a9b5ea45bdc, 0x2d79e21f13786, 0x2aa522cac9044, 0x3bdaedc2bb191, 0xb032ef6fa9cf, 0x369cd664eeb92, 0x14d71c3b39dbe, 0xf58637f95ce5, 0x70332476896d, 0x7a954be610a1},
      {0x116d775a14c16, 0x3203837d17ce6, 0x2a087bb14aa7a, 0x19f87ee702b7b, 0x3adadc83afffc, 0xa9e4a4d3629d, 0x28a6ce8e309a4, 0x37001de199dc4, 0x22ec0a37e89c5, 0x1fbab81760981, 0x3be0cd557fec1, 0x14de40fdd0389, 0x23cc8f8da857c, 0x2c1fb44e75f9f, 0x159d200c595a5, 0x3a36b72fd6e7b, 0x19e9fcc70844e, 0x1ecae3d8f738c, 0x3bdafb2800809, 0x2966775c2ccd2, 0x13cdb86e675f3, 0x3ca3b7d62ff0d, 0x338829012545c, 0x3e4ff87dffe81},
      {0x311ad2b7c8904, 0x2e6cb265dd3e8, 0x638a2c8a73e5, 0x1e66a6c2cd40c, 0xa86486342107, 0x14301c4668279, 0x1a94aca3a51c, 0x196b0fcf0375, 0x3ab48f6f038d, 0x37cfcef36a449, 0x16e608211ce1d, 0x2c75dbf902312, 0x97ca8f459750, 0x29ea851f04ab6, 0x33a7ea2ec797b, 0xcd63a9e90629, 0x3c0ca5b5b4b63, 0x29c07022b1b65, 0x16f6ffaf2917d, 0x27ebf16236a15, 0x277705425a490, 0x22aaee6f077f4, 0xc9eb8125e6d6, 0x10a9fa71ee3b4},
      {0x3c16b80d873ef, 0xb396f2a0f1e6, 0x25a60120ed4b4, 0x3c9a6041416f2, 0x2e13b4c5146ae, 0x370a3aa909ca9, 0x5abe3e71dc96, 0x24b1032995931, 0x2d1331150e44a, 0xecb2be6e91c6, 0x2a43012152643, 0x1cc9cf88df677, 0xd29429a498e5, 0x9d065cf7a151, 0x25dbff291c04a, 0x22a0b0efaeb26, 0x34aa2caaf20f1, 0xc543ab6f3bc5, 0x362e89817fa56, 0x3195e94ea4600, 0x4fce70028e56, 0x171a58ae37697, 0x3c5360ea774ea, 0x1f5c2cb2c2ea9},
      {0xe382bbd7f440, 0x27bae3e7d514, 0x72f890d4f4c5, 0x59bb95374c35, 0x3f60019ced0ae, 0x1998469741954, 0x261858e72c0b8, 0x3b767edcf2823, 0x3651610010b87, 0x1fb64d4cc632d, 0x1727723af7cc1, 0x3f2fafe294e94, 0x1feca102e6304, 0x1dfe11b0aa517, 0x32e2e14ba00ca, 0x14e9aa37fbdd7, 0x3d0f52c70bf4a, 0x335f9a1ab50ca, 0x1b0a9236e5255, 0x1b03401737c6f, 0xe83348aa6e2a, 0x23be89a173320, 0x2b2eb9259ea9f, 0x365b8b4745eb7},
      {0xaf0e88856752, 0x2ed12d07015c5, 0x27dc5569a069, 0x1389f2e1dfacc, 0x259691d25afc0, 0x307c1915b9a45, 0x99911be8a39f, 0x1fe21c9471761, 0x70ebfdcb4202, 0x33b680195b142, 0x26ddfbbab3967, 0x22b029e4cfa28, 0x3dd2e57687344, 0x13db08b9d5a3e, 0xcd0bbf85bd6f, 0x1ddb88535e24b, 0x250970494eab3, 0x3e45473d8a90e, 0x2a8df109ff809, 0x22a9b67e53a71, 0x2b4eafedf2c0e, 0x1cf3bd07a4bee, 0x33ce4da243d0b, 0x170eb3dd130c3},
      {0x2dbbf3d93fd8f, 0x73af6f86615f, 0xd78e4658d33b, 0x28a8423304054, 0x62f3b076d313, 0x12875108fa223, 0x26300df36a8a9, 0x329e0b4bec351, 0x3abf14837482e, 0x312d0e678e071, 0x2d394aff9d736, 0x23425bcdb794f, 0x57524f7305f4, 0x1de2d546689e1, 0xb19c405503dc, 0x3c1078230cc3a, 0x2a5e641f97cef, 0x13f55d64546bb, 0x3e10ebfe60da5, 0x399399778c838, 0x195297cf26a32, 0x258367a2d85e, 0x14a3e24250017, 0x2f36d214b4799},
      {0x908f29baab6a, 0x280eb38293ca1, 0x313eb4d1cf446, 0x15e010eb5b94b, 0x2f804de2860aa, 0xfefcf4d5bbd9, 0xae7a86a05cad, 0x2791095d41760, 0x11ca6a0f70d6, 0x158b661d12aba, 0x3f62f4ed6b126, 0x242fae19582c1, 0x2f3016ccba894, 0x202ae097b40c3, 0x3d1f77c0b862a, 0x3d0aa9c9fc294, 0x32b464073ea8c, 0x9fa07ea56fbb, 0x285d1717f576c, 0x1d5ca1b7bb4ee, 0x10d5ae117b229, 0x868b130574f8, 0x3943934d6ba22, 0x2190cfc092432},
      {0x340844c563e4b, 0xe2df78b81ee0, 0x3ef0c63b27092, 0xcefdcd39e94f, 0x251eb155d9801, 0x32010ba494fc8, 0x2e8f66b0734ff, 0x37de235477dfa, 0x16c6121ba42fb, 0x93ab7004728e, 0x149e8269b17b7, 0x26929a895849f, 0x252e71b7e03c8, 0x14c03357ce4c2, 0x2b574607a226a, 0x291a1ef6b4d4, 0xa45a70d26499, 0x30e9c63b88cfa, 0x1ab5bbc80df28, 0x436f112c06e9, 0x31831253d767f, 0x36a794f174601, 0x6109fdabf2ef, 0xfd111b5cb42b},
      {0x29cd04b5649f5, 0x1ea90521ea032, 0x14696c008f112, 0x143d4199d808b, 0x337c2f227a4d1, 0x1453967e8f4d0, 0x11f465aa8a985, 0x2343b5b3ee2b1, 0x205fa57adaa14, 0x141b93560e246, 0x20e55c3115bca, 0x1c8b6b5fb4ce5, 0x2370985736f04, 0x3c3e84da82ae4, 0x1524a747c349, 0x1bc478f41c747, 0x130b387bbf6bd, 0x89dc7f9d31b, 0x7273b0e27b5c, 0x15bf7bd06f6a4, 0x26ac124c8ca3d, 0x36a57df00bc44, 0x8cee176fa6eb, 0x2c9de1d851b63},
      {0x2d30fff8224b2, 0x3e768afe3c9e, 0x3a93b3c42d373, 0x1188d238c9a3f, 0xf331b6f3df07, 0xbe58616cc94d, 0x35be91c6aa173, 0x2beeb540bf83e, 0x10fa6c888698a, 0x18e2e4dcefcd0, 0x281f7dbab423f, 0x1210dae805192, 0x1f20fef73ea1e, 0x2b08c1a146151, 0x27f288eb00884, 0xba2ea264cd00, 0x2340f8620c130, 0x1e7f6f62b9cb0, 0x39f57ce240da2, 0x786fc8f80e24, 0x2d6d5f5bbc83a, 0x3aafcb6796684, 0x384f837900b2b, 0x1e973ce3908de},
      {0xa292631944d5, 0x30eb44d3d36ac, 0x22f582953c5b1, 0x2dcc75c59d938, 0x385df01cba4fc, 0x12acf1563c20, 0x31fa0d828ec53, 0x3ea10d19b2c03, 0x2fc8bfda556c2, 0x1f3f59ced81cd, 0x2713d049ee08, 0x2df03f5f2e858, 0x1e1b414c2a178, 0x169a2e4b5d380, 0x310785d001f4f, 0x2a42a4742cae5, 0x2e887267e2aef, 0x1a9972dda5ca9, 0x1c4eb4fc1256e, 0x2faec26d9aff3, 0x8b2a60204045, 0x1694f1eba6a29, 0x3cab66c4811db, 0x3eee0ac2ff387},
      {0x44aa6e84b5da, 0x6c2882d7672a, 0xabc3117e1c0f, 0x10d07b33cb2f5, 0x2b0d96d1009dd, 0x3d2e122830931, 0x2eeef8c0ffcc1, 0x3455eb2e21118, 0x248eb5f92ab0b, 0x251b440c410da, 0x38e914993dc08, 0x20e2eb3461901, 0xc24772a9bd80, 0x18efbabb47a, 0x3bfc1a74b7ac3, 0x2f54f73dec69, 0x24d644e719197, 0x3ae2753619da7, 0x28b8bb669ff60, 0x3d4ce29a8b678, 0xfe58cb795686, 0x3504c89984d1a, 0x39dc837da03ae, 0x304bfe452b96c},
      {0x12eefa1ea4e2b, 0x2dc51e737c7d4, 0x321cf1032bafc, 0xeef4330fc61b, 0xe6635d1e0124, 0xabc0a7fc8509, 0x2e16556d52205, 0x2bfd1ed7d8d8, 0x1454f378d405d, 0x5261ea2f9816, 0x2ce0e18262c74, 0x1fa72c1a3990, 0x47a0d5f03b7f, 0x2eb43d91338e0, 0x197049ed26636, 0x3f875b58b7df4, 0x19a7c07af3c82, 0x3ee4cfcbb8396, 0x293b121a80ca6, 0x2c71b657b6162, 0x2d1bac1c61f70, 0xf85133482726, 0xb8c30dc06acd, 0x3d73c6e440404},
      {0x15c07bdc538bc, 0x259bac37fc5ab, 0x3228a5bfc8295, 0x1ff1fec6f5e00, 0xde53ab4beb84, 0x16a95740bbdb, 0x31b33b9eaa59d, 0xa1d1e873ad6a, 0xe41ff153c59c, 0x23dfcb2fb9ba3, 0x292a95d50034b, 0x91106fa73ac8, 0x2da3c5cc75613, 0xa12cd2ae168b, 0x7b85bbce508e, 0x260a6a2346b89, 0xa42092360fd3, 0xdc3621a388dc, 0x38f01d8a0d935, 0x54c2fd07b93, 0x938c311b5ade, 0x62d7c8593e88, 0x1d8af9f7399bd, 0x1c4b21d587264},
      {0x38e9d772927ed, 0x3726dd71cf7f4, 0x188364287ff17, 0x440a41d4388a, 0x826f9d42a80d, 0xc38399098d61, 0xf5c7b83da4c0, 0x12bd966e91e40, 0x1a16eeaa2f319, 0x1abaf247aa90, 0x2894e96334b41, 0x7cfc5c8c84f9, 0x28ec9fcae5d0a, 0x2075109210ff3, 0x2cac3c8a37a20, 0x3d742d453189, 0x144910fde344a, 0x39fbe9651e5e7, 0x111a9a70a03de, 0x359868eab0af6, 0x3d67a6f7535bd, 0x3168ee4cbd285, 0x180d43f5702ef, 0x2a44f94cc7620},
      {0x288e9b9c77872, 0x2ae15e1ac8a29, 0x35c614c910475, 0x14fc33bc0d0a1, 0xc21dac2053d3, 0x1d84cf9b3e974, 0x35d1e8ab66170, 0x2b591eed90ebe, 0x350ab1d795c3b, 0x36f3680150282, 0x3d6ad540cbdf5, 0x2432515014cb9, 0xf4e3b0706ea4, 0x108ba7645ab48, 0x43ca6408b148, 0x100c5b2ca7db, 0xcc4fab8534a7, 0x3ec046af90f8e, 0x1c12157a19782, 0x2dcda643e8ea9, 0x189d8f926a9ef, 0x1e96140be197b, 0x141ec11f28876, 0x3a314fbe07488},
      {0x8c4f3a556e2f, 0x606f43259244, 0xd58913b64b3f, 0x27b5d4993f8da, 0x23780131aa229, 0x3190fba863fcf, 0x35f986be292f8, 0x11497a7ae0667, 0x1c4f52e95e9c4, 0x11dd4682a79f8, 0x26cf61a443e3a, 0x13c58a01b4bb, 0x272a4044a9989, 0x99bab2095ea3, 0xcdf978bcb025, 0x3bddfc9a5b878, 0x10e3380a0f797, 0x33c7b0e624e8c, 0x2a03d1f0bb327, 0x31c2d3c07d2a9, 0x213b31f6cfb23, 0xc088436c0329, 0x3dc414b874d85, 0x3b0326ed51b7f},
      {0xdb0bc35f58ba, 0x3befab7ba508d, 0x14473a5e75a8, 0xa95ea960130e, 0x182dae593af7f, 0x18404ea08f741, 0x2f509c6d89a21, 0x1c6b17a258075, 0x37a294788ee10, 0x3427ea1dee3ca, 0x3b70f700da813, 0x19207c252160a, 0x142bad486921c, 0xf84eac337f5f, 0x1d2a22da2f807, 0x2464c3f3482c8, 0x3e5bc087a6349, 0x3b89289c36cf, 0x2790a5296945f, 0x166daef77f7e0, 0x2d18e5b9567b8, 0x3be7448e2f7d0, 0xfd60a8b3fab0, 0x21d7a522048a4},
      {0xd7b46b0bc805, 0x21590d56d2866, 0x276055c6fa270, 0x27ada6773e49e, 0x1ac0a4ceeca67, 0x225abad756755, 0x368a4d6e92074, 0x32a86ae56ccbf, 0x119b3d31a9195, 0x3d4e9dda228c6, 0x27f9ae4e1375e, 0x131fee7eb16, 0x21933886c384, 0x15fcadf213b06, 0x2dce6d7600ec0, 0x33f663a024f23, 0x18657c9b87c78, 0x171c0e42653a8, 0x1c3d62fe41ea0, 0x214c8a5d21a4d, 0x1f56c0f06697d, 0x3865a98961aa0, 0x2f34652f845c0, 0x1229058ce40ac},
      {0x70607d42058f, 0x2eae298ca66e2, 0x929332ea2870, 0x292c24b5a43ba, 0xee13a4d5763, 0x308a6f089272f, 0xc07a383ad587, 0x3f5c9f69ac829, 0x27b56c66879c2, 0x382faa10a4e54, 0x2b07e0c1b7751, 0x1117f04c46ade, 0x1ff0d2a1a41b3, 0x18b2440593f64, 0x866ea2e60382, 0x564ad4720041, 0x12da8917d10fd, 0x2eca1d5ed0a4c, 0x1a19c8e768899, 0x2e322e53f93a3, 0x5ab13ebf5d18, 0xe908ecc3e207, 0x17860e8a7f0b7, 0x3df02eeb385d},
      {0x977241b4ef55, 0x56d75a6d3f87, 0xc01effa0e880, 0xbf3327460f10, 0x5629f9e36549, 0x1f2f7f0e14cd6, 0x180e3c474472, 0x237f25d7c423a, 0x7729a4588943, 0x179e3823ca208, 0x2753028a55b20, 0x3c64a707ab908, 0x2840c9e571a39, 0xfb0e0129ecdd, 0x167003629a957, 0x1ffad7385547f, 0x128ccbdcd7007, 0x49b45d04df28, 0x3c79cbc44c9c1, 0x39a104c6c8611, 0x3ed4a85701400, 0x3a5a583297d6d, 0x1e6e2a964bb9b, 0x2cc36e150b331},
      {0x1f81cfd5e377e, 0x39363578c7257, 0x2a8067a90ef11, 0x17e29bcabc79e, 0x25c9bea222ec8, 0x2653db097a8bb, 0xd39961ef1392, 0x1e7788560906c, 0x2385c5ff88eed, 0x3c945b3b75ac3, 0x553527dc16ce, 0x36f1fde2fa81, 0x6ef575b0a643, 0x68f7d6e7d1ba, 0x3187fbc2e534b, 0x35f8223f36008, 0x90c6b0f257ce, 0x2b2e5baac9bb9, 0x36514fd3982a9, 0x10b2879481a14, 0x38d151ad8198d, 0x612003ec6b3b, 0x1e6faf8fe4d16, 0x326f6d96482ce},
      {0x3025ebd3fc012, 0x168d3f54da11a, 0x137d8310f8a0c, 0x3dbcfc1d5b025, 0x3d6ffd91b2dbc, 0x16af59d22b52a, 0x19ad4d8c1433a, 0x2a09b79f519e9, 0x19daf8d9e8812, 0x1028d51d1308e, 0x30e590f11aee4, 0x11b3acd977747, 0x7f0858c1a778, 0x3f222ab20cf97, 0x347ae646e38e8, 0x960a26f1acd9, 0x2001beaab14a6, 0x398f692ab6ec9, 0x4b9c47e690f0, 0x3ac2ddf10d347, 0x1d0942690ddd7, 0x1e22122f6910f, 0x166225b566d4a, 0x1076827941b54},
      {0x34948f0e4d684, 0x39e992bd0d2a4, 0x1ffda6bdefbb4, 0x35f8c76bfbc1f, 0x16b6de1042ba3, 0x2be36d095de31, 0x300494b59d5c3, 0x1361d882742d1, 0x66e70a969793, 0x35c1f9229f59c, 0x392f12ebba574, 0x1c847c5c4f392, 0x11b220a2409f0, 0x779df49aa4d0, 0x3d9a3f0ac73eb, 0x3a1a80f4d02e6, 0x36e16bc401514, 0x349fbf8ad2b83, 0x1c3c3bcef3deb, 0x15098b8eeebea, 0x17f2a3b4321d9, 0x1947bc8ac73bd, 0x21640d45f9406, 0x3fb9dfe2ec3ba},
      {0x1f7aba277f231, 0x6dd0054f6af3, 0x3a0c0c5fc19d4, 0x3b7b828cc6e2d, 0x172d7aecdbac5, 0x3c906d16e4fe8, 0x2716a60522aed, 0x22d843809354, 0x2a1cd44e92866, 0x175404a8f36c, 0xabf537f0a706, 0xe768b90968f1, 0x2289d877b8265, 0x10a026c39a7d6, 0x24522d08c146e, 0x17f9a2c8a864f, 0xa9287368b757, 0x20446db105fe0, 0x50fe07bb847a, 0x350b8cc479cbd, 0x272ed39d15303, 0x21c24f39722c0, 0x1a0ecead3fe29, 0x897dd47baa9f},
      {0x33bf73ec8102, 0x3f5010f581bdb, 0x12c7e2bc8315c, 0x374d8117db18, 0x34f3f466dbcb1, 0xec1e4e8a19b8, 0x3d2d991d60089, 0x372f2e6bc3c0e, 0x2453a6d87f2af, 0x26e4ee0789261, 0x2b45b95f54a43, 0x26cda211f9a8b, 0x6f4d2387cd09, 0x12abd4466806c, 0x30e166b31864a, 0x56b92833c754, 0x658addfdb9a8, 0x1e7935a2606ac, 0x2256c26acb539, 0x3d2b3f9e2b985, 0x1bfd00301cdb6, 0x28a6c4bf79918, 0x3843d0294f2f2, 0x2ed6e5a6bd0dd},
      {0x395d971a8186e, 0x2892f3a81fc2a, 0x182d6e32aa3c1, 0x12151e68c38c, 0x1ddfcb63b831c, 0x24101ca748551, 0x284361e58d1d3, 0x3bdd01618d448, 0x24d83f2a34a4c, 0xf4ba8c7ec5a2, 0x34dfcfc2f515b, 0x20be5295ff65, 0x29a8edda4dd33, 0x2b93d5ad3f2d6, 0x97805477c491, 0x1b9e9360e9548, 0x1e8b04e9ceaba, 0x3b146075d96, 0x1d55821df7e59, 0x3350856764d04, 0xe79023584877, 0x3c5a4c3655e44, 0x19ba30fb9a, 0xb6b98f181aac},
      {0x1fe1e107dbff7, 0x26d51093dc5d7, 0x3b12ac3f889ff, 0x1fdc12be27ced, 0x1368f4b589b55, 0x36bcdaf6d2855, 0x2f950d271ed69, 0x26278994d974d, 0x1dbf23bd531c4, 0x3fd0572162274, 0x1bad6a857d3d6, 0x1c04a5a021b5f, 0x2be8658584c71, 0x35f41ffb57f9, 0x182aab1d53225, 0x1a602077f0ec6, 0x32531a84b1521, 0x30b8d4a68eab3, 0x324c8474f71ff, 0x16cde7d12186b, 0x361af9a859e41, 0x2020c07d3660f, 0x34e7a0b79688e, 0x26e3d69717468},
      {0x8c1b864484f1, 0x9288a5f100e6, 0x2c012f5d5f7c, 0x3a5f4cf4f825c, 0x345da3b577749, 0x291ae04f9fac2, 0x15768c19ba7fd, 0x18f86facf442b, 0x4d87863dc55, 0x13191d8d1b073, 0x1cd7cb58dd318, 0x1dfeffdbfdee5, 0x4e2233d11549, 0x21fbc873d0912, 0x36db3829b6bbc, 0x2a5e7dfbaa8d0, 0x3086075f26263, 0x53a18a82a126, 0x1c585a2dc9bad, 0x1de7c9d4c2914, 0x3dc3338f53667, 0x37e161f15194d, 0xefd8d6ee1996, 0x345f7307c116},
      {0x37c1cc3ad8d56, 0x17130e8c6b028, 0x15d87add9c901, 0x5697a509794f, 0x103bd7c5520d3, 0x444fe479086f, 0x3c42541023095, 0x29a4c8e0d361c, 0x286c5e900ebdd, 0x1e88f206097d3, 0x10d212f7f1729, 0xe6e77d40d8d5, 0x3f9361bfd2aca, 0x11c8b9927477e, 0x359248a2b7404, 0xebcb78d25636, 0x16c0d6bede9ef, 0x34267790eebb5, 0x17514862be749, 0x10c6eb968d819, 0x168061d4b2cd9, 0x27aba52776a2e, 0x22243cbd04bf8, 0x17051e7bbf38f},
      {0x3572e0a4772a8, 0x1f1e9dcd920be, 0x3f6fb0c1629e, 0x3b93f70e5fa47, 0x10ff6fb6fb0e8, 0x2a88fe06577c8, 0x53e827b15524, 0x33f596776704, 0x1497d52bd4f2e, 0x34d1f2ab06cac, 0x2342558cb7f24, 0x3e29ddbe8cd94, 0xefaee2631e71, 0x3e52b4fe6c2a8, 0x30979ae40930e, 0x2f57d257d072b, 0x24c1a439d85db, 0xeb87aa4d7a28, 0x1103800b861c9, 0x1c1490122d972, 0x471ca7c9840e, 0xd2109c5344d1, 0x1b0925c3456d3, 0x594c69e13277},
      {0x3a96ea158eb80, 0x372257eec873f, 0x3511c77f8705, 0x10668c582fd7b, 0xb31660fa83fb, 0x22a4b78b13850, 0x18c37173d80c3, 0x26e0539bec0b, 0x156bb664eb103, 0x1bc5941eea448, 0x389cc3b38f4d6, 0x3acf4865a6ef8, 0x35437db767bd, 0x2df132019661b, 0x851142f7e1f6, 0x2d7142c9d3f1f, 0x11cc36327aa05, 0x20b834284c34f, 0xf62ae0213b6f, 0xeb9fac025113, 0x3c94fc06670d6, 0x3d20ac1e69912, 0x154f107f953d5, 0x395273685ac9b},
      {0x116af9a28267b, 0xc44a138f6c1c, 0x221dd709bdb73, 0x1828330a7f00e, 0x33b5959bae30e, 0x98d86e0c86a0, 0x102ae5b04e2e2, 0x11eb54e4f194c, 0xe67ed4958b58, 0x39df1e3fba229, 0x3c45cf0830196, 0x2660074780485, 0x2c668e426c007, 0x11f06f95e2f76, 0x1e8534b31554a, 0x776316573c91, 0x29e071c74f09c, 0x3ccfb2a24a866, 0x31a00c40847d8, 0x4ce60011067, 0x23d4e78854b33, 0x3b0d4d41bd1bc, 0x1766892746560, 0xcc7c773d1086},
      {0x3f9ed26cb02df, 0xed9c8777f58d, 0x3675d256f0a62, 0x3376a8eb34763, 0x2424349d45ce0, 0x113ecccf0f53f, 0x309d06cf73f0f, 0x1d40580dea7ab, 0x26682a54d8af7, 0x327e73fabef3, 0x38f0ba2993283, 0x1eba2c577db9b, 0x20c220648fbf, 0xab16b52b65ef, 0x2478564796991, 0x3ef325ee6146d, 0x1562e3ecbe969, 0x2899334e2db24, 0x296e4587d215d, 0x316b124f61b8d, 0x18b5b1aa27e05, 0x193ff22bd4391, 0x298b0bc958e35, 0x1b80d7bfcf56f},
      {0x2fe1a757500ce, 0x133e89e3b36aa, 0xc1fe686e61f0, 0x8a67f92ddeaa, 0x3e888a8d82f3d, 0x13f240b27a8af, 0xf63cf976bed9, 0x11c83053557d9, 0x1d5b376e7450b, 0x58a0f984d1cf, 0xbc88ff6ba74c, 0x324e46b4d2b2b, 0x257b1f403e1c4, 0x1e2bede3397a4, 0x394e9b513e9f7, 0xd94f927a7121, 0x3cb672247789e, 0x1f76167ada0d5, 0x3916e2758bd8, 0x1c713623fd5a4, 0x2bd396b562e9c, 0x3a3bb90a731b3, 0x3555e2e01be07, 0x1de0fed916fe5},
      {0x1e2778a73fd05, 0x1e0612553932d, 0x917bad65dfcb, 0xff2da9b74c42, 0x2373b8ccbcae2, 0x8da0888db4d2, 0x2684d252bcc10, 0x1f85b7bf9e70c, 0x36ad90484a723, 0x27175f66d1086, 0x291696164e54d, 0x2859fa5d0d66f, 0x6543773765bf, 0x418dc4cb8bdd, 0x1b943299b0945, 0x27c075a89bb05, 0x434caef6d105, 0x3841a3ebc48ef, 0xc12b0bffcbf2, 0x2cebb306a29c9, 0xc36777ff62b4, 0x170423022d157, 0x2443e96f85a2a, 0x354aed6a309be},
      {0x2ff33ed28bc7, 0x3437a01b3e79a, 0x3c407009d23ec, 0x2114daf709fe7, 0x87e058f9e754, 0x3412d6e20d5a7, 0x27f8f05f8ac2a, 0x50f1c9c69c1b, 0x1040583896d9b, 0x276aa36b2fada, 0x25619710bbfc, 0x2f4346a46be3a, 0x17ba7dc6af301, 0x38e4422e255f3, 0x145d4fdf22f33, 0x53a4f9e6e9c0, 0x16bfa21b9cdad, 0x3dc456307e8ec, 0xc0f68f8be6c3, 0x24d0dc39fa830, 0x33bcf213fcb30, 0x2cd847ae2bb74, 0x29f7b01bd8392, 0x5d87930fdf75},
      {0x2c1ad84dd7e4d, 0x3e4167eb0db3a, 0x146f3d729d022, 0x4df55112a697, 0x952775f3e69c, 0x3467e2b264e49, 0x104635d0d3f8a, 0x11dddf28e986b, 0x2c2ad17a7e56, 0x15efd7e8f27d5, 0x219e7b6709c36, 0xfa944104a299, 0x1208a7f9db0dc, 0x22886413ff03a, 0x7a25759e0c6e, 0x3bd64d494854, 0x9be4b34f7d58, 0x2893bc95d16e4, 0x1e391791eb8be, 0x3defd5fc532af, 0x34a14658db85f, 0x3ac1c82939076, 0x2f0de9df6778, 0x3f40554ab5500},
      {0x29b56865845b2, 0x1f8ec0aba59f6, 0x21082dfea828a, 0x14fa797054ce0, 0x1f05e8daeeae8, 0x11a93b7784c44, 0x217e577064e6b, 0x2476632e4a79, 0x3c853fe098125, 0x180b346797398, 0x16eeb6597de6f, 0x2efada8b95617, 0xfe7f02ee1a08, 0x1ad6a85309ae, 0xd777718b4029, 0x2bbde0ef05bb0, 0x1a5e9c3ede30d, 0x2cf57864ef9cc, 0x39fef7a4cda99, 0x3ae5b19a0bcd5, 0x1654d8c8bef0c, 0x152fa0aee1536, 0x1e1b87f72ce74, 0x2f5c8df2fa1f5},
      {0x164df12a83873, 0x96bcfb5fee0f, 0xd10f5b24dfa8, 0xaeb37394ceda, 0x1e00e87f4b273, 0x1a7c4c993bd45, 0x36b98875d56da, 0x275691b96ef04, 0x18c054e6da791, 0x3967f3869611, 0x47199a325d31, 0x37c02f7faf5a4, 0x73806b5a965a, 0xdac34fefc081, 0x2f10ded55512e, 0x3f4ef785ada8, 0xe4ef4568b0ec, 0x2517ca5cae00b, 0x1421d0679af4, 0xd2991bdcbab1, 0x1741dc5cf4581, 0x1d4095d4999d2, 0x12d1b092fb72e, 0x2eef65c1a3d16},
      {0x2f02c2ddd8188, 0x1be9caedcefab, 0x1247b3538585, 0x367fadf1abe2f, 0x5559bbd13885, 0x1b97f160179f5, 0x383115dd2fe77, 0x17fc49531b10d, 0x3b39fc522ec3f, 0x3022337d48a90, 0x1a2ab4bb7efe4, 0xba6ab097eeb3, 0x4fe964834855, 0x38a5b069c43a1, 0x38e9865710c2a, 0x928ba196ff27, 0x235ec36c59464, 0x1fe3b1cf4fced, 0x2b0c64088eb44, 0x185d665f64dcf, 0x294dec53493cc, 0xd08b68455ab4, 0x1b9e3216b650c, 0x27a8644bc1e59},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[13][9] = {
      {0xac2c71203b644d50, 0x3bcf8c61ce4dbd38, 0x85b12204d4866bd5, 0xdc8a5101d1ffd80c, 0x52794ad1b69d939a, 0xda1cfcabc6ed5f6a, 0xb31d2028b4a60bbd, 0x236707c4c60ca039, 0x37a2192b9a18f4},
      {0x36a1cdb21b19c792, 0x908cba1848ad0a9a, 0xd7f29b43049ebe88, 0xb398d427f0dff206, 0xa421fba6fa1a559e, 0xaf6549e7b133a7c4, 0x1877a705b1e16b97, 0x65c31c55f2c67cf9, 0x99e7cc69ce703a},
      {0x851097436b0db3e1, 0x41846ba933c43f88, 0xd57fbc54d5c403a3, 0xb38151968c433ea4, 0x12fef797807e9d0a, 0xcf42cbc4898f86ec, 0x2b1c5e82b34e9dc7, 0x80c40a032c232222, 0xeca349f11f8718},
      {0x5e1e0c446e40a95c, 0x972f677d1530640f, 0xb4655b005ca974a7, 0xc328a432cbdca68e, 0xfbe9b162390c94e0, 0xb5d8ecb609158706, 0xf5874092cffa139, 0xfa3ec7f8d3ec6513, 0xdfa59d4bf460ac},
      {0x1186aa94fbb992a0, 0x52310e8f6b573087, 0xf10240bf84071083, 0x716052736cc9a829, 0x1bd0c8f7fc0a7c76, 0xb9c34484edf0e250, 0xdb3eb7bd527c82b7, 0x8ad69ffb2984b678, 0x7553ba09435a3c},
      {0xcc127bf1aa47002e, 0x314a4250ff59d30b, 0x3c441ce87c2dab81, 0x4372b942aab0a9b, 0xfa0d88014eb3f46, 0xc4a0cb70b7cdc71b, 0xb831482e2399411c, 0xd24564e4bffd48d1, 0xd14a58784cc34c},
      {0x6968c2106d718e07, 0x275cc88e40f882a7, 0xa56a4934f07e8627, 0xd6cf0cdd032c1a6d, 0xcbe2983a17f52139, 0xd0ad4d14819660a2, 0xc6d67955bd9e6a21, 0x709e5a45aaf78815, 0x7fc78dfc7065b},
      {0xac9eb49ec719ebe0, 0xfb62855eda772c20, 0xf61b3f12d8ece36, 0xb14ca42fa0318369, 0x9647c0402124b9cb, 0xb3012e6c6984885a, 0x3129c59822f83afd, 0x7d3d0e516848f375, 0x63473d9f9eda3f},
      {0x424d0ded18ea8ccf, 0xeb7c885d62f5f2b8, 0xfa6a1f5245c8d8a7, 0xba8cdec329e1dc26, 0xb023051e7fdb71c7, 0x817ab6f1de95fdd1, 0x132300b43264dc84, 0xc9b5bf5d86c96b9e, 0xcf159eb7472072},
      {0xb0024e78bc0f04fb, 0xc23dc7c82bc289f7, 0xc2533261dc64dabb, 0x8762195850f3da45, 0xaa13b1ab71624253, 0x633b4417f6c93422, 0xefba03bbf4ac64d0, 0xa95101548e4923e4, 0x505500876b8b4},
      {0xed8f6645b436915e, 0xc1f611ee53dbe792, 0x80be84510d472d02, 0x14360249e00d8406, 0xa4c354087276a402, 0xcc76c72affc28387, 0xef772568fdfa4215, 0xfa6c497f6fccfe9f, 0x619d7e9f3165d},
      {0xa3cde8a919e220af, 0xd7cf56bcbc128260, 0x18e66d2629e652cb, 0xa86deeae6ce7c395, 0xb093c1b782854bbb, 0x4bbdcb1e1de2082c, 0x29d8d84fb56844c9, 0xf3cc5b6c650279ad, 0xfb7cfa011a8196},
      {0x480a1f4fd6fe13ed, 0x874e68f7b9c0f46, 0x8ef74b247e13b7f9, 0x2a87020dae1049b, 0x9d17d2d251afff39, 0x2300bf9c7adf5d2, 0x718c64c82ff8e7c1, 0x6b2ed219b6d87155, 0xc315e112d64d70},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
