// The constants of the curve e26. Written by curves/derive from e26.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e26 {
  // k.
  static constexpr int kEmbeddingDegree = 26;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 2;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = 1;
  // Whether Fq is Fp[i]/(i^2 + 1), and not Fp.
  static constexpr bool kOverFp2 = false;
  // Whether the modulus is a trinomial.
  static constexpr bool kTrinomial = false;
  // X^k = wrap.
  static constexpr int kWrap = -4;
  // How points are encoded.
  static constexpr PointFormat kPointFormat = PointFormat::kTagged;
  // The hash of expand_message_xmd.
  static constexpr HashFunction kHash = HashFunction::kSha512;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 597;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 10;
    // The prime.
    static constexpr uint64_t kModulus[10] = {
      0x3f2ac74caf442dcb, 0xa437bd094e05a568, 0x2d47d29d26088dd, 0xc95802d6cfdddfd1, 0x90aa13f0b3d9f21f,
      0xfab63c07bc9b05d2, 0x5f5241b40351073, 0x20f20abe082dc3f3, 0x5a26991e3c27110b, 0x152abd,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xf850e685abfa701d;
    // 1, stored.
    static constexpr uint64_t kOne[10] = {
      0x264e29e7f1fcff46, 0x2e3679b3c53665e9, 0x3ddd1f4a2ad3d98, 0x731c5f0636bbddb6, 0x40d43776a25ed14,
      0xa3be52610cb83175, 0x9f8d32f263918d5c, 0x1a77a898a5c90a9, 0x7a4786190ec138e7, 0xece97,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[10] = {
      0x70be4e8d994a615b, 0x718b9f1e0b32ccb2, 0xcc4b7c469dacf0d2, 0x794eb611c45575c3, 0xcdc3bd96f72e7407,
      0xf8b9429d4f132a20, 0x27f51cbbe69982d1, 0x19756d3eda5eb38, 0xa172cbf99f3fff6d, 0x4de1a,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 107;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 1;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[10] = {
      0xfcab1d32bd10b72, 0x690def425381695a, 0x40b51f4a74982237, 0xf25600b5b3f777f4, 0xa42a84fc2cf67c87,
      0xfead8f01ef26c174, 0xc17d4906d00d441c, 0xc83c82af820b70fc, 0x5689a6478f09c442, 0x54aaf,
    };
    // z^Q for the non-residue z = 2, stored.
    static constexpr uint64_t kRootOfUnity[10] = {
      0x18dc9d64bd472e85, 0x7601435588cf3f7f, 0xfef6ab352fb34b45, 0x563ba3d09922021a, 0x8c9cd07949b4050b,
      0x56f7e9a6afe2d45d, 0x6667f128dca38317, 0x1f4a90347dd13349, 0xdfdf13052d65d824, 0x65c25,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[10] = {
      0x3b257eed0e52ad76, 0xb856fd226e06fe8, 0xe5ca9f40f155859c, 0x3ac41c8918cb7d83, 0x3d16900da9d6fde9,
      0x6d1e9c3b051f29b, 0xeef4725ac58f021b, 0xd92c757fbef0757f, 0xe77cf6e61a9258e5, 0xbc827,
    };
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 513;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 9;
    // The prime.
    static constexpr uint64_t kModulus[9] = {
      0x4d15401b08585161, 0x303bf5cae17c97e8, 0x60fa325a0a5eec13, 0xaece4893516c50da, 0x24799869b7a89b13,
      0x3752466e14767c06, 0xb0de27241e13d8b3, 0x79debd522b4b3e96, 1,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x1e89e5ce87c3ed5f;
    // 1, stored.
    static constexpr uint64_t kOne[9] = {
      0x39bd83ef0e5aec8f, 0xb3881150550d69a2, 0xdac37d8825c25f00, 0xf5ba316b06f5a468, 0xcbfd22e6ec0c2162,
      0x85f6628f2f11168a, 0x4f95902009dbc0e6, 0x21c049f06d77356f, 0,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[9] = {
      0x1090a73312e245f2, 0xc3e713d7838e3c7c, 0xbfc52761fa9ae9a9, 0x8f5dd7e6abfc0d79, 0xce8cf6cabb68a33f,
      0xdfd6388a19323ed1, 0xcec534c76f53a9be, 0xf919cf0484db0ccc, 0,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 97;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][10] = {{0, 0, 0, 0, 0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[26][26] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}, {15, 0}, {16, 0}, {17, 0}, {18, 0}, {19, 0}, {20, 0}, {21, 0}, {22, 0}, {23, 0}, {24, 0}, {25, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 15}, {15, 16}, {16, 17}, {17, 18}, {18, 19}, {19, 20}, {20, 21}, {21, 22}, {22, 23}, {23, 24}, {24, 25}, {25, 26}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 7}, {4, 9}, {5, 11}, {6, 13}, {7, 2}, {8, 4}, {9, 6}, {10, 8}, {11, 10}, {12, 12}, {13, 2}, {14, 4}, {15, 6}, {16, 8}, {17, 10}, {18, 12}, {19, 0}, {20, 3}, {21, 5}, {22, 7}, {23, 9}, {24, 11}, {25, 13}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 10}, {4, 13}, {5, 3}, {6, 6}, {7, 9}, {8, 12}, {9, 2}, {10, 5}, {11, 8}, {12, 11}, {13, 15}, {14, 18}, {15, 21}, {16, 24}, {17, 14}, {18, 17}, {19, 20}, {20, 23}, {21, 26}, {22, 16}, {23, 19}, {24, 22}, {25, 25}},
    {{0, 0}, {1, 5}, {2, 9}, {3, 13}, {4, 4}, {5, 8}, {6, 12}, {7, 3}, {8, 7}, {9, 11}, {10, 2}, {11, 6}, {12, 10}, {13, 3}, {14, 7}, {15, 11}, {16, 2}, {17, 6}, {18, 10}, {19, 0}, {20, 5}, {21, 9}, {22, 13}, {23, 4}, {24, 8}, {25, 12}},
    {{0, 0}, {1, 6}, {2, 11}, {3, 3}, {4, 8}, {5, 13}, {6, 5}, {7, 10}, {8, 2}, {9, 7}, {10, 12}, {11, 4}, {12, 9}, {13, 16}, {14, 21}, {15, 26}, {16, 18}, {17, 23}, {18, 15}, {19, 20}, {20, 25}, {21, 17}, {22, 22}, {23, 14}, {24, 19}, {25, 24}},
    {{0, 0}, {1, 7}, {2, 13}, {3, 6}, {4, 12}, {5, 5}, {6, 11}, {7, 4}, {8, 10}, {9, 3}, {10, 9}, {11, 2}, {12, 8}, {13, 4}, {14, 10}, {15, 3}, {16, 9}, {17, 2}, {18, 8}, {19, 0}, {20, 7}, {21, 13}, {22, 6}, {23, 12}, {24, 5}, {25, 11}},
    {{0, 0}, {1, 8}, {2, 2}, {3, 9}, {4, 3}, {5, 10}, {6, 4}, {7, 11}, {8, 5}, {9, 12}, {10, 6}, {11, 13}, {12, 7}, {13, 17}, {14, 24}, {15, 18}, {16, 25}, {17, 19}, {18, 26}, {19, 20}, {20, 14}, {21, 21}, {22, 15}, {23, 22}, {24, 16}, {25, 23}},
    {{0, 0}, {1, 9}, {2, 4}, {3, 12}, {4, 7}, {5, 2}, {6, 10}, {7, 5}, {8, 13}, {9, 8}, {10, 3}, {11, 11}, {12, 6}, {13, 5}, {14, 13}, {15, 8}, {16, 3}, {17, 11}, {18, 6}, {19, 0}, {20, 9}, {21, 4}, {22, 12}, {23, 7}, {24, 2}, {25, 10}},
    {{0, 0}, {1, 10}, {2, 6}, {3, 2}, {4, 11}, {5, 7}, {6, 3}, {7, 12}, {8, 8}, {9, 4}, {10, 13}, {11, 9}, {12, 5}, {13, 18}, {14, 14}, {15, 23}, {16, 19}, {17, 15}, {18, 24}, {19, 20}, {20, 16}, {21, 25}, {22, 21}, {23, 17}, {24, 26}, {25, 22}},
    {{0, 0}, {1, 11}, {2, 8}, {3, 5}, {4, 2}, {5, 12}, {6, 9}, {7, 6}, {8, 3}, {9, 13}, {10, 10}, {11, 7}, {12, 4}, {13, 6}, {14, 3}, {15, 13}, {16, 10}, {17, 7}, {18, 4}, {19, 0}, {20, 11}, {21, 8}, {22, 5}, {23, 2}, {24, 12}, {25, 9}},
    {{0, 0}, {1, 12}, {2, 10}, {3, 8}, {4, 6}, {5, 4}, {6, 2}, {7, 13}, {8, 11}, {9, 9}, {10, 7}, {11, 5}, {12, 3}, {13, 19}, {14, 17}, {15, 15}, {16, 26}, {17, 24}, {18, 22}, {19, 20}, {20, 18}, {21, 16}, {22, 14}, {23, 25}, {24, 23}, {25, 21}},
    {{0, 0}, {1, 13}, {2, 12}, {3, 11}, {4, 10}, {5, 9}, {6, 8}, {7, 7}, {8, 6}, {9, 5}, {10, 4}, {11, 3}, {12, 2}, {13, 7}, {14, 6}, {15, 5}, {16, 4}, {17, 3}, {18, 2}, {19, 0}, {20, 13}, {21, 12}, {22, 11}, {23, 10}, {24, 9}, {25, 8}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 20}, {14, 20}, {15, 20}, {16, 20}, {17, 20}, {18, 20}, {19, 20}, {20, 20}, {21, 20}, {22, 20}, {23, 20}, {24, 20}, {25, 20}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 8}, {14, 9}, {15, 10}, {16, 11}, {17, 12}, {18, 13}, {19, 0}, {20, 2}, {21, 3}, {22, 4}, {23, 5}, {24, 6}, {25, 7}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 7}, {4, 9}, {5, 11}, {6, 13}, {7, 2}, {8, 4}, {9, 6}, {10, 8}, {11, 10}, {12, 12}, {13, 21}, {14, 23}, {15, 25}, {16, 14}, {17, 16}, {18, 18}, {19, 20}, {20, 22}, {21, 24}, {22, 26}, {23, 15}, {24, 17}, {25, 19}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 10}, {4, 13}, {5, 3}, {6, 6}, {7, 9}, {8, 12}, {9, 2}, {10, 5}, {11, 8}, {12, 11}, {13, 9}, {14, 12}, {15, 2}, {16, 5}, {17, 8}, {18, 11}, {19, 0}, {20, 4}, {21, 7}, {22, 10}, {23, 13}, {24, 3}, {25, 6}},
    {{0, 0}, {1, 5}, {2, 9}, {3, 13}, {4, 4}, {5, 8}, {6, 12}, {7, 3}, {8, 7}, {9, 11}, {10, 2}, {11, 6}, {12, 10}, {13, 22}, {14, 26}, {15, 17}, {16, 21}, {17, 25}, {18, 16}, {19, 20}, {20, 24}, {21, 15}, {22, 19}, {23, 23}, {24, 14}, {25, 18}},
    {{0, 0}, {1, 6}, {2, 11}, {3, 3}, {4, 8}, {5, 13}, {6, 5}, {7, 10}, {8, 2}, {9, 7}, {10, 12}, {11, 4}, {12, 9}, {13, 10}, {14, 2}, {15, 7}, {16, 12}, {17, 4}, {18, 9}, {19, 0}, {20, 6}, {21, 11}, {22, 3}, {23, 8}, {24, 13}, {25, 5}},
    {{0, 0}, {1, 7}, {2, 13}, {3, 6}, {4, 12}, {5, 5}, {6, 11}, {7, 4}, {8, 10}, {9, 3}, {10, 9}, {11, 2}, {12, 8}, {13, 23}, {14, 16}, {15, 22}, {16, 15}, {17, 21}, {18, 14}, {19, 20}, {20, 26}, {21, 19}, {22, 25}, {23, 18}, {24, 24}, {25, 17}},
    {{0, 0}, {1, 8}, {2, 2}, {3, 9}, {4, 3}, {5, 10}, {6, 4}, {7, 11}, {8, 5}, {9, 12}, {10, 6}, {11, 13}, {12, 7}, {13, 11}, {14, 5}, {15, 12}, {16, 6}, {17, 13}, {18, 7}, {19, 0}, {20, 8}, {21, 2}, {22, 9}, {23, 3}, {24, 10}, {25, 4}},
    {{0, 0}, {1, 9}, {2, 4}, {3, 12}, {4, 7}, {5, 2}, {6, 10}, {7, 5}, {8, 13}, {9, 8}, {10, 3}, {11, 11}, {12, 6}, {13, 24}, {14, 19}, {15, 14}, {16, 22}, {17, 17}, {18, 25}, {19, 20}, {20, 15}, {21, 23}, {22, 18}, {23, 26}, {24, 21}, {25, 16}},
    {{0, 0}, {1, 10}, {2, 6}, {3, 2}, {4, 11}, {5, 7}, {6, 3}, {7, 12}, {8, 8}, {9, 4}, {10, 13}, {11, 9}, {12, 5}, {13, 12}, {14, 8}, {15, 4}, {16, 13}, {17, 9}, {18, 5}, {19, 0}, {20, 10}, {21, 6}, {22, 2}, {23, 11}, {24, 7}, {25, 3}},
    {{0, 0}, {1, 11}, {2, 8}, {3, 5}, {4, 2}, {5, 12}, {6, 9}, {7, 6}, {8, 3}, {9, 13}, {10, 10}, {11, 7}, {12, 4}, {13, 25}, {14, 22}, {15, 19}, {16, 16}, {17, 26}, {18, 23}, {19, 20}, {20, 17}, {21, 14}, {22, 24}, {23, 21}, {24, 18}, {25, 15}},
    {{0, 0}, {1, 12}, {2, 10}, {3, 8}, {4, 6}, {5, 4}, {6, 2}, {7, 13}, {8, 11}, {9, 9}, {10, 7}, {11, 5}, {12, 3}, {13, 13}, {14, 11}, {15, 9}, {16, 7}, {17, 5}, {18, 3}, {19, 0}, {20, 12}, {21, 10}, {22, 8}, {23, 6}, {24, 4}, {25, 2}},
    {{0, 0}, {1, 13}, {2, 12}, {3, 11}, {4, 10}, {5, 9}, {6, 8}, {7, 7}, {8, 6}, {9, 5}, {10, 4}, {11, 3}, {12, 2}, {13, 26}, {14, 25}, {15, 24}, {16, 23}, {17, 22}, {18, 21}, {19, 20}, {20, 19}, {21, 18}, {22, 17}, {23, 16}, {24, 15}, {25, 14}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {36};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][10] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xd253bc79ddba88f0, 0x8cfcc22ce5f9bab, 0x17c1ee290d1a9c35, 0x1a945d9411df6600, 0xab4e8a135af78bf7, 0xd739fc4eb3ca22e7, 0x4af54282a92a1cb7, 0xc4968823ae8a85b, 0xea25803acfd6227b, 0x8592e},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][10] = {
      {0xda38eef9c1a13196, 0xb43b11efb7142de, 0x642e5d3ef589bdc2, 0x504094540634b5cd, 0xe5eca127d74a4121, 0xec6182285d15a48c, 0xe69562b1829cc6a8, 0xe00735a8a617ac80, 0x51bbd257db1c4932, 0xfe6b2},
      {0x115ae5be8d4a95b, 0xbb8d84f9296c2bea, 0xd37e711b1b7ec5a0, 0x682348540ef37108, 0x75eed1428b04da5b, 0xd0ed6be99add7bd0, 0xbee9523019d70abe, 0x3fe39637664039c2, 0x4b26b3f3baa7954a, 0xdc3fc},
    };
    // The index in the pool of c: the endomorphism is (cx, y).
    static constexpr int kAutomorphism = 27;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^640).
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
          {0xd1f8244653982e21, 0x6ab74e4c31444d95, 0x2c84dbc856b0839b, 0x3705ab6315188e61, 1},
          {0x95446a3a2537b6e0, 0xce8ee213d728f265, 0xbd9487021dd61d32, 0x79716084cc8, 0},
        },
        {
          {0x95446a3a2537b6e0, 0xce8ee213d728f265, 0xbd9487021dd61d32, 0x79716084cc8, 0},
          {0xc34c45f3d19f88bf, 0x63d793c7a5e4a4cf, 0x910fab39c7259997, 0xc8fa5c3400efbe67, 0xfffffffffffffffe},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][10] = {
        {0x186bd9b082387961, 0x7c9da96997b846ee, 0xd4dad51de366f3f2, 0x53da069d06c001e1, 0x39fedbc804a14f06, 0xd2b630dfba0a90da, 0, 0, 0, 0},
        {0x516785d943750a44, 0xb5ab527f51f577df, 0x95bf8c2ff2f193ce, 0x994811c20689f19f, 0xa842dc9eb8f03ce9, 0x52467a9ad8c, 0, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 7 windows.
    static constexpr int kTableBlocks = 8;
    // Entry [b][j] is (j + 1) 2^(35 b) G, affine, stored.
    static constexpr uint64_t kTable[8][16][2][10] = {
      {
        {
          {0xda38eef9c1a13196, 0xb43b11efb7142de, 0x642e5d3ef589bdc2, 0x504094540634b5cd, 0xe5eca127d74a4121, 0xec6182285d15a48c, 0xe69562b1829cc6a8, 0xe00735a8a617ac80, 0x51bbd257db1c4932, 0xfe6b2},
          {0x115ae5be8d4a95b, 0xbb8d84f9296c2bea, 0xd37e711b1b7ec5a0, 0x682348540ef37108, 0x75eed1428b04da5b, 0xd0ed6be99add7bd0, 0xbee9523019d70abe, 0x3fe39637664039c2, 0x4b26b3f3baa7954a, 0xdc3fc},
        },
        {
          {0x41f9655008bdd770, 0xeac7dec9148575ec, 0xf485f0bfb02ba96f, 0x39a0fb22d1e97950, 0x6b93ecbf0b1fc2e0, 0xe88bd83dac86ba82, 0xc81d0dc2e2659410, 0x100ec3f580e29c90, 0xeb63977948413310, 0x9e750},
          {0xf5b9328d5aeb0774, 0x2cc197dc2b51de1, 0x1082aa4b86823f9c, 0x5366fe2e29e0782b, 0xccb17fa682110367, 0xff9fbf2a1d0c3be1, 0xd53d836e96ae711a, 0x43980460ec21347a, 0x588d7d069bc0f6ef, 0x49f6d},
        },
        {
          {0x85d055e004155252, 0x90463499dab3d65c, 0x19a9096c284621b3, 0xabe3192fe383e2b0, 0x36f95bcb976c0016, 0xc6807b3da6df3bba, 0x17b9f6fa69e06c69, 0x7e9a77e76452846e, 0xd812e008450f2ab, 0x5dd7e},
          {0xc1c363aab52a3396, 0x64c71fa3e0c7044a, 0x4e9d961d42c9aca7, 0x54340bf808fd781, 0xce8a784275398604, 0x25bd6bbc3cf6d3b5, 0xbfc24e6810404141, 0xadc890e8ecb0634d, 0x14ca50af8ac2aac0, 0xce7bd},
        },
        {
          {0xf09e7d6cfcc950c1, 0xe73e59eba4f613c4, 0x47084d086ca0b438, 0xd52de1af2c566f71, 0xf700d1bac961d76c, 0x10b1ea2b895429b3, 0x646d9b197b5b17b3, 0xd799dbb2ff80cf10, 0x750147c523257860, 0x7e836},
          {0xb9207f97e986eec, 0xcd27234a08ba549f, 0xeec1d5c1b3ea349d, 0x56a69fb1c22e9770, 0x39174ea18ca99bd2, 0xd3a89ae5e3e4cfad, 0x4ced3d9170e14ba, 0x6c9f70f3b76abb35, 0x8eabaab60571310f, 0x87bc1},
        },
        {
          {0xbae279e4a81b14f3, 0x9943ad08f1d82422, 0x77dad9074f6b4662, 0xa3c4f6da5d3baa63, 0x874612247aa91f90, 0x9a1936699dafec63, 0x9d2e99551d7ef339, 0xe623ea7f72fe7bc9, 0x5a843c60308d8cf7, 0x79e82},
          {0xbfccb3e1e48a5bba, 0x256b4372333a1db2, 0xfca28907348872e2, 0xeb0b1098d7ba31a7, 0xaf4954f01aefa934, 0x737164d7a26c9bec, 0x79eadaf44c0fd14, 0x7b97abfa105db14a, 0x7e62c11200faf9c, 0x1402ab},
        },
        {
          {0x2dff5011f614c660, 0x4a7655013be11a14, 0x53dc95b876b46952, 0x733fe9d5ed99ba48, 0xa33999bdcdf82b00, 0x7ae6cd90782485e1, 0x58afe15dddd9566e, 0xb909d94c440a56b8, 0x762125d55c46bef8, 0x225d9},
          {0x835df5f70890a36f, 0x34b1bf8ef6e28e81, 0x3dd516643b0174a2, 0x8868c85d0274cfbf, 0x3fb6437a0cea058b, 0x96e67a18f9c72609, 0x399c10bd5199c9, 0x6ea17517aa2575b1, 0x273329890eb72733, 0xeea50},
        },
        {
          {0xbf3db8dd0baa5541, 0x3d89e64f092333d4, 0x1cb796d17ab13a22, 0xcd09b53f5d8d0333, 0xaaeca9da5982df7f, 0x3711ddd996a1fd36, 0x4ba0b2683afc688d, 0x354766b96120c979, 0x6739afe9618e91ba, 0x12d25f},
          {0x1450746999daee66, 0xf85b35c5d575b822, 0xd8ee8b8ce3eac07a, 0x6c7e489ab2ff317b, 0xc8da46cd180df2b0, 0xcacf5a041d5e7417, 0xfe11a9c7420db202, 0x10935cccdeb6b1f3, 0x551858a76f4379f6, 0x3168},
        },
        {
          {0x286afdb35a2274de, 0x3a92fb4a1afd2c83, 0x29c714c26e155aac, 0xd3da5ed724bd3c48, 0x332d6a46ae6f322e, 0xde805d15afad8344, 0xff1589b2b6be7dae, 0xbd6c9612a89585fb, 0x5c30560722182caf, 0xf6f00},
          {0x6fe38246cf8884c, 0x6f1f9643bfeb7b0d, 0x678a2aa39660aff, 0x23f37eba4945927b, 0x6c649a881aacfaf2, 0xddc1e961f21068cd, 0xb24c7c0977a3ff70, 0x6b4c1c6c89558946, 0x1b21a1aa2e9c21a5, 0x12af58},
        },
        {
          {0x90f6142be45c5fc9, 0x59a7a90bf6a135f7, 0xcd21526175345bbd, 0xb566a15d881a1b38, 0x94354246a956fca7, 0x23a26a678f5a0d91, 0x9752cd94bfdab2cf, 0x8a573334505cc863, 0x20eb97b2492b0fa3, 0xf525d},
          {0x455536e2945babd9, 0xce78229dd779cd84, 0x5bab9de10fae4892, 0x7de07bbd10db104a, 0x148c9e54f78a88e4, 0x9af7e01ad9f02990, 0x759b5974738b4c5, 0xbe8600f4e15560a, 0x9f1714a72d0d56a2, 0x60102},
        },
        {
          {0xc1f38169dbc6fd8b, 0xe448e2086734b79d, 0xec9cab91fb6db3d5, 0x4adb55dedf4cb88b, 0x963a885615c3766e, 0xbf679a853a43e0f1, 0x8ceae9db5dbe7b4b, 0x97ccdb1f9186300d, 0x46a03b8594adba40, 0x11bdda},
          {0xad25dc002fe75e55, 0xa3bb17bbbd3e6636, 0xa4f79b8fc6cccb86, 0x56e0002592e5a184, 0x9b98b27d44680341, 0x100ca7d75ee5023a, 0xe9678992c467a860, 0x39c2377e6bfae277, 0xd7f55da938bc6187, 0x1527bb},
        },
        {
          {0x44f49322819c49c, 0xb748f6a87c75ea77, 0x7803add29e3dfe1a, 0xbc8a7b02992fbe7d, 0x660761a117873f8b, 0xa6d1b7b9f2cd2b46, 0xcb6c0986d61e4ce1, 0xc8378e006733b273, 0x9896534c4a5d65dc, 0xf51cd},
          {0x949b66e1800fb80c, 0x757ee166f339d39d, 0x21413853b620e078, 0x29ebce9462cf0efa, 0x63a3c2449f88a746, 0x6d943d208a4b1aa7, 0x19bbbbc62f617a39, 0xd3ab25ba86798c18, 0x59d6cbc0ca3d8a03, 0x1247d3},
        },
        {
          {0xcf47b95a852a084e, 0xab334ed260f6e496, 0x86ecd4c4b8dc666b, 0x94bd615c61a719bd, 0x46b7e97ccf76f48, 0xbf49fcdf10d9b7a5, 0xf90cc4dbe9d48702, 0xc3857e60747b3a10, 0x8c13a11a8842a3fa, 0x13b5a},
          {0xbd8325412c5613a0, 0x3d2b2af5fd8c1c23, 0x3fa3dfbf3d8c3a1d, 0xb2d8a125f1d2468a, 0x77f09457c9cfeedc, 0xdc54df1c8960680b, 0x1c77ab2f89516213, 0xc224ec46bd43a5f7, 0xc0a49617729edaa0, 0x17975},
        },
        {
          {0x3a4bc25bbdca25ff, 0x6e1289d9ca2c20e9, 0x13a60b2ec3a2f816, 0x6eaef12ce381a340, 0x2dc4423878580601, 0x2461fb6f79484521, 0xe5f8450cb6ff6966, 0x31d9dba75465ed66, 0x3420cdddda94d8c7, 0xf07a3},
          {0xceb9577b951c0a98, 0xaf3a1ee5a7fe65a, 0x69fee9b4ebed14a2, 0x942dac4c31dc0b4d, 0x4354c222ecbe79f, 0xb2cff2a35fbd53ef, 0xc28df7751853bdf5, 0x4845359448107a2e, 0x63b01980d1c7587d, 0xf3f49},
        },
        {
          {0x4c575350146fcfcd, 0x508a26d43abf8cd9, 0xbfa43136e1448fa6, 0x65fa2d765f0bdfa7, 0xee6a8e234c3a8969, 0x667d0e4d8a6d3590, 0xb1efac805b47abda, 0x6835f00c49ead42a, 0x19eb41ec742b854, 0xcfc1},
          {0x65b87103956ad6c6, 0x3e23cf9446d49228, 0xdd9345e1ea9c6b68, 0x29620a5435ce2975, 0xc07e99f3b20d1f9c, 0x98603016741c7bd, 0x4068725186fec86f, 0x614aa79b4c30d4d5, 0xe4d15966e249a422, 0xfb6fb},
        },
        {
          {0x529aab36b7384479, 0x2086c1fc1a7cc547, 0x2defcbb4a03a9644, 0x55337b0d6e17f4a9, 0xc337eb5c6ddef19c, 0xd3b082903018ef9a, 0xcc2fcf96a0cc20d, 0x13aa58a2bdc6f823, 0xadace42f13a21e95, 0x779c},
          {0xb3f34fdca0cb853d, 0xd51671f5a49342c0, 0x35dc86d33524e5f0, 0x9dfa87f0088e79d0, 0xf55dcc2deff57c0f, 0xbac4d5f1663496ee, 0xc5f3fd0bee0c97e, 0x83fdc679c6c7f987, 0x840a69306af0d7a, 0x7ac6f},
        },
        {
          {0x594e7d325069f0d8, 0x691edec0450344cc, 0x7bcc888d78f6f747, 0xc3d70c1fd4a19a1c, 0x35eadd9bc01fe58b, 0xc691d2029f7314ce, 0x26658173e90ba67, 0x73ceef1818b0a487, 0xd34c1004a6f97a25, 0x890be},
          {0x4ba870014f8ebec1, 0xab989f7d2de6502f, 0x828b20b2e3fbbba5, 0x8456347d5fb6a38a, 0x78ca1b8a0847470b, 0xddf8deb806c88e0e, 0x6842e232ee6b1400, 0xddb5c74d08aa2be3, 0xe1a030e65e9205bd, 0x45c2e},
        },
      },
      {
        {
          {0xabb7e5e0bcbe8084, 0xc6459ac2b162acea, 0x80a0384b3754744e, 0x7f04491a565b4e53, 0x2359335e9ac0f6f3, 0x358fe68933b5e613, 0xc9d7c8804e83a25c, 0xa1ba39f7174e4b10, 0x6172cbc74cfcc6e1, 0x28d6b},
          {0xe2811f1d987fd24f, 0xb5bebdf76c9784e4, 0xcab49c20e4b1b8e1, 0xc7901c33a6a7469, 0x4b8070202644dbde, 0x3771bc68162bb6e2, 0x6e3cde1045f23e65, 0xf9c9717097945e15, 0x9ca8ebb09c51984b, 0x565cd},
        },
        {
          {0x3f37308c78a97545, 0x1eb57c41b2814c32, 0xbddc43b801f08d6d, 0x5f9c21fb21539a7b, 0x89d1fb3490c70d56, 0x7a33d3c5b4d74dc5, 0xa001edf2b97f875f, 0x2536ff952a41e3c4, 0x389127774889917d, 0xb94ef},
          {0x683594f4190650e3, 0x98413d15e72059fa, 0x9aa669103487b9cc, 0x960550168fad7343, 0x45e7cd6b450ca02b, 0x7d1948cb2040196d, 0xe81d555c3fac681, 0xce3f9e99554a61d1, 0xea2fb0e645b885ae, 0x44fb5},
        },
        {
          {0x6e01d729410b9aef, 0x7bb9ec6efe3b8f17, 0x6ed06b0cc154e953, 0xa3715872e2ea991c, 0xbb691a5828611356, 0x88195529b319079d, 0xf13972275eaeea80, 0xd61a8e5ebe2b1502, 0x605e9420d99e7dfd, 0x100db},
          {0xc6ac7b0c7a16bfe7, 0x26fb41bf226a685a, 0xb9f07e69397c9f15, 0xd2db93b98d536841, 0x4cb0b5651b5d144, 0x26720cae7dc96501, 0x708272c3b71bfe43, 0x2b2705a074c09bdc, 0x145a34d336f78fc8, 0x1166c7},
        },
        {
          {0x9f0a3dc9a391ff09, 0x16a0a807682cece8, 0x6bd8aace50313d24, 0xf2bfc849086bafb1, 0x7e8e7a7a32e9a85a, 0xb6c66a242e8f7a6c, 0x34e32ed30615af7b, 0x198b07e9d44e48ef, 0x614e4ba9b50d0033, 0xca600},
          {0x37ec9e7913a6b070, 0x5466b2a4b0386cf2, 0x25456fd73d4cfefa, 0x3da628208868f7b2, 0x1623dee3da426e76, 0x7fbcd66c80352354, 0xf61345cf9b9e2bec, 0x7c5de3ad25fc6dd3, 0x2295100d45ab993f, 0x1142ca},
        },
        {
          {0xc741edb6f3ca7e05, 0xf3194aeb07e3bc6b, 0x64de7f1a3d8319e1, 0x536975f8adb73cd1, 0xa212ba091b6d9243, 0x57b3391d36e6c40, 0xfc0f454fbf6b7c82, 0xe515b007962de2d7, 0x99174c9341587c18, 0x47ee5},
          {0xe50e703113c9688f, 0xde13d5f126dff8e9, 0x6e9ce12f397f4120, 0x7513a400283a853b, 0x998224e47f976895, 0x16ac3b79d07f887e, 0x8341147f17b76860, 0xd669bd0b1b35f2e4, 0xf2d08da85d9a704b, 0x43685},
        },
        {
          {0x74f5c64476bb185a, 0x1b85ff728238c30f, 0xc2797c9a47f4077a, 0x7c7001bfe6750a38, 0xce623acadaae4c3e, 0xe525122ce6471167, 0xbb319386b54cce5c, 0x8d7c4e11da568912, 0x3267ac1d37856471, 0x677f8},
          {0xdadfd33cf54d3582, 0x4f627e0aef6a7f5d, 0x2981864ef608fc74, 0x655bbfcf066e7fcb, 0x9b0c4f1b48b0f50, 0xc95b07cb731b751f, 0xe01b9b2b644a41e0, 0xe5530cca59951486, 0xa79c9e68c82c7339, 0x75c16},
        },
        {
          {0x559a45c147f414fe, 0xee3d768f4c834bc7, 0x12502c698e353a61, 0x20db9c7afd7d1f8c, 0x1f2ed49882af77ca, 0x8479fe8d9ab54649, 0xd24a18d009735724, 0xfa30c504a6ef5871, 0x91ae56593b98a36b, 0x39ab5},
          {0x982808624748e6b1, 0xcf47bb1321ddef38, 0x58cc0a5d2d55c827, 0x7245256df4277cbe, 0xaaa7074e7fa8a84b, 0x147b4897be0647bf, 0xed9359fa3d682113, 0x8a49a7f2454e7bbf, 0x6358f8232ee75588, 0xbba3d},
        },
        {
          {0x204f5f8e81e7e457, 0xd974e8c8907e419, 0xf45596b7d3289e24, 0xedd2e2ebe73dcfde, 0x80fa13c913d30cbc, 0x92368beda59a6a25, 0x1e6b4a575756b03b, 0xa2c35dfee434a0fb, 0xec557beea9701003, 0x10ac02},
          {0xd33246d257816462, 0x74d344ea27b0a47d, 0xa21276f8e26caca5, 0x420f4f07a8a69c2, 0x3137d92a56c7c567, 0xdc9073ddd5e93465, 0x8bf567ddd7dc25cf, 0xd90f074142d19e23, 0x15b5dd32881d6ffb, 0x22f52},
        },
        {
          {0xd3f256352615c5e6, 0xade7eecfcde174c9, 0x658e312d2d262523, 0x19c5493a16f5fd67, 0x92b98ccfc3ea9160, 0xa1fd4cca79204867, 0x4c80db51d0bf298a, 0x20b685ce78288b0, 0xeb5515596098dc0f, 0x1b817},
          {0xacc33ab6e868479c, 0xbc0f3269f7ac367d, 0xbbe5b3fc0aead730, 0xc4f20323c7cb21a9, 0xf60ca4ba1d288e5d, 0x2be4d7c1efe0a012, 0xa5b73da955ac3d7d, 0x54f478bf9d0097ba, 0x6a8889d3c8c6c57e, 0x46171},
        },
        {
          {0x84f4d4fc96d54932, 0xfc4274022f8daea0, 0xf0674047afbc426f, 0x1e6d66d24421d665, 0x6c7b6c61fd2b7cd3, 0x640bd4fc6d4321fa, 0x8d60ddca54a80ff3, 0xe0d911ba6262ac09, 0x87f7dcf7cb879b83, 0x77234},
          {0xfc65f832565393e2, 0xff2bc754d054b81e, 0x9cdf7020c75c2fb6, 0xcb437189b0f32832, 0x40ecc05bf103df5b, 0x1a90ccfebce7a1a, 0x1dcca5431f2cc79a, 0x35ba577c8f86f717, 0x74dc57fe875430a3, 0xfa99f},
        },
        {
          {0x9a78e645adfcf4ad, 0xc2ece544b7970282, 0x1b33a906b161ec59, 0x9bed706fedbb1ba4, 0x598d69555ce52ddc, 0x1b4f5d8828326b39, 0xca995f4e0a73d4c0, 0x503f3312902a67fd, 0x125ac59e974c44e8, 0xacfcd},
          {0x4939a4b897be91e6, 0x4cc2b7e41d899b82, 0xbffa17cd596c58ba, 0xb9a2968aeae5762e, 0x940c9e8cfcb6823f, 0x16863f4c0b1d60e0, 0x882b5ee7ceeea0eb, 0xb77ea1582be1caeb, 0x467f0f4cb2930de8, 0x73778},
        },
        {
          {0x803866c86119234, 0xbfeedec7202efd5, 0xf4f2edabb1837a3, 0x79964cb2a25cc64b, 0xd11d3d43e671cdb7, 0x75ad10e92612c9c5, 0xb0f176bb4b1619a1, 0x4c2a3a62beb055f5, 0xcef3c433b5708b0c, 0x3d9bc},
          {0xd0a7900ca12b8fdd, 0xdc49f47603d90f78, 0xe601d38466ad4aa, 0xec6858e7040fc027, 0x2bdabf84271fb644, 0x732aabdcbeb2a541, 0x66e24fed6dc10be1, 0xb74218117872b510, 0xb3e87e14840a7f56, 0x7dbaa},
        },
        {
          {0x9e939f54728802b7, 0x948ade66dec3d9b1, 0x5459c2cbfc565037, 0xe3dadb0cf886c2d6, 0xf94ec4f5fd53900b, 0xf61d596389454a61, 0x2ec7b49531148f81, 0x67eee87d2521d706, 0x522b647c0bddeec7, 0x17de7},
          {0x8b6d70f5413d45c, 0xc6f28dee81bea658, 0x2962f30388a9da3b, 0x3cb37c42ddc91435, 0x14b16be8855b9d5, 0x3b418740ccaa94b7, 0x740f5b0e72c82ed6, 0x11ef6196cce1dc0e, 0x8496c64b44711956, 0x1be65},
        },
        {
          {0x91ee0e0e1240ace9, 0x8bbb0e6279feb663, 0xdd8f9297d6a2fb9, 0xea5404a597d4a0c1, 0x4484c6df188f8881, 0xcf4a347da222c0c9, 0xbc46811e73d3179a, 0x59b9e2b3484e4478, 0xbd98ce12c442f361, 0x136bb4},
          {0xe63c36987b5c042f, 0x25028d7479b608d9, 0xf669bc537702dad5, 0x2c65eeecc229cda6, 0x8fca1f2ae65b943f, 0x2559e0951a03e09a, 0x3d4bae57b9d30c7, 0xf68639dd84d74077, 0x7f29313d40ae8c6, 0xf38c2},
        },
        {
          {0x3ecf61381c6a736a, 0x37f05d23c3f1f371, 0x5bea48bded5acea3, 0xc43f708db2301217, 0xca5da4ae3c918ca, 0xca53d13e272750d, 0x34b8405053f4aba0, 0x1f9d47a6a9e87f9b, 0x661196e9d8b26472, 0x123fdc},
          {0x8438aa90e9204234, 0x3e193fbd33d75f37, 0x5229639404c62f83, 0xa22afb878ca9e4fc, 0x3801b3a95257fa0a, 0x57bf37c26df51e54, 0x2e823b3090c1254c, 0xe7c38dfdd3d974b8, 0x4c392be5d1caecde, 0xf6b67},
        },
        {
          {0x7542523771128612, 0x83f859401d551487, 0xd2a0d7f24baf0709, 0xbf29fa20b52ea410, 0xe3004eddfc8100e6, 0x11efcfca70b2a1f7, 0xf9281d7958076e3f, 0x2888487fec18499f, 0x292927f4bc204567, 0xffb06},
          {0x7ddec25fd3868d35, 0x8b80c7b0c7cb0b31, 0xa4163611a601baf8, 0xd7dd77816915c624, 0x9cad2047844f12d2, 0x2a34d6a407c23a17, 0x6d4f69951be814e3, 0xeb37220020286804, 0xbfcbd7760d0b22a9, 0x61175},
        },
      },
      {
        {
          {0x28f20e9a2c64e11d, 0x8bc294680993c732, 0x88010faf718b1680, 0x2dfd8e1a36312001, 0x7f6ebb80fbd6f5cb, 0x37f116b4dd3d1bd5, 0x8db0446361735cd, 0x97a98d17c58b18b0, 0x4719876e7fa6c883, 0x20c5d},
          {0x59c8e1a7cd5aa28c, 0x3eb8ce6e1fa14ef, 0xfac5ec69b34bd7e, 0xfaf9d42255ee4ea3, 0x3c725da4c003e4f5, 0x7ba86924895de7c5, 0xd28bc0b62480d7e8, 0xf1d01ae0b01cf57e, 0x6faa20ff4653ead8, 0x3d8a2},
        },
        {
          {0xd51be3353d669c2c, 0xf216dc9589ce9e9d, 0x8a486bb82c7b332, 0x4c02d26945642d, 0xe7aeb0caca382264, 0x139c49b083bf9559, 0x4b303dc6441f9b10, 0xa00e7af7cf27dcb4, 0xaa4a7b07e7644f88, 0x6c3a8},
          {0x28a8180284fbda1a, 0x476fb0fc6a949ca3, 0x266bbbb7208e2aac, 0x9ffae8885cc8eea7, 0xc5201f2939d574dd, 0xb31c48de8d4dd4cc, 0x928d0db502efafe8, 0x34b21a0d1743f83a, 0x6d8460e31e979950, 0xec5a2},
        },
        {
          {0xe51a8f884ba57ce3, 0xa6cd51385435d125, 0x47ea919a2f5fc084, 0xbafea3e9266e38a2, 0x6588ee3f0f240cc9, 0x2379507f16d212b0, 0x79e7cae99cd0757d, 0x82e96ea82b28ca31, 0xe1187ae6ac691373, 0x101ce7},
          {0x5d0d0afe0dda5250, 0xfb5242f45b4994db, 0xe050a408eb1e6a39, 0x5cdec8debcde54f1, 0xd912a4d3dc1658e3, 0xedc366b494e11568, 0xf5c9574458b7ab0f, 0xe43c707cb3e1e3a8, 0x899fe521955811e, 0x122f88},
        },
        {
          {0x40d8d2136bc7e794, 0x39b16fd147a9c5f1, 0xd7fbc865d0a28aca, 0x186bbfd1f9e2781a, 0x694fe9fefb2ecab1, 0x1f4410f3a7eca9b1, 0x661e80a4b8079174, 0xba2f9e99cef1bd49, 0x1c6a0c0d066504a, 0xb0af0},
          {0x579b2ea0a1512f2d, 0xbbcf2a014f2a1c49, 0xb59578bd2affdb67, 0x3db9a45a0cb263b5, 0x6f3e52e8ed372eac, 0x5103beeb8be01aa5, 0x70b3d92808fcf0b6, 0xb488d47900cef642, 0x47dd765b08f7da10, 0xb451d},
        },
        {
          {0xab556918af00aa4f, 0x45abd7515a0f685c, 0x31ce2b4f29030949, 0xc4da2a08d3388fd0, 0xd456d2efd8887eca, 0x42bc6f95226d9449, 0xc60324a480d0b78c, 0x1905d13d511b95ff, 0x68c44194a10bba0e, 0x86b78},
          {0x9062aeb73add6306, 0xf2454234f469818a, 0xf4332a47e86778e, 0x1b6624854f227a69, 0xb6735e4463b7a122, 0xe7c5973dfb6acefe, 0x1a449c59e6146af5, 0x69146a8ddc7cc28f, 0x5571c3a7aa64b4b0, 0x40984},
        },
        {
          {0xa045ccaccd08f075, 0x5ee5d434f67995a5, 0x8bd8c6b04249a997, 0xb7c415804343276b, 0xe626be4eb7ff4932, 0x5cf372e4fa51a19d, 0x1c3eb8791a75763a, 0x3c76b2c8b429d1ee, 0xc016acec95187fbb, 0x10a987},
          {0x4b60f467728ba76d, 0xc259fff0fd417f55, 0xedfb610643dd1423, 0xe9801868095e330e, 0xf0af92f33da22846, 0xe7d3feb38a9a677e, 0x3921c29e2ef9dbe5, 0x1579eda01b5b1ba2, 0x612a2c015c5eacb3, 0xb190c},
        },
        {
          {0x8e5f5e68b6d9c201, 0x2f7b3dd6c892dd52, 0x2ac9e1541ef6060f, 0x2b3c4a191bc5695a, 0x366a44c31b81bbbb, 0xbf083e00eb529b8f, 0x47e8689cf235da4d, 0x449fb12b500f1748, 0x90c594fc2663ba2d, 0xc66d2},
          {0xfe442af6e89eb1e9, 0x4d806702cadc821a, 0xb31e3cd21193d80b, 0x919df173a632d62c, 0xf1279e816515ef16, 0x642b15340187bc01, 0xe6bcf3ae948fb713, 0xcaca58d95f6e2219, 0x4ac66a9591695d85, 0x850e1},
        },
        {
          {0xddf30d2032800270, 0x7c030efa84d333d5, 0x5bfd47fd317b2919, 0x9fb0cebacbd1b219, 0x1ef1a03980094a1, 0xff9fc47afd1e61bb, 0x445cb22f7cd8dbc3, 0xe57a782163ec5e8f, 0xcf4c23286e6d3f0a, 0xe76b8},
          {0x59538bd7540db716, 0x6b429c2e1717d938, 0xbb0a9ef34eef43bf, 0xbd8a1278d7f46687, 0xd13b40fb2e498678, 0x495fcde2a7a5b1c2, 0x10425965d530e83, 0xd8261c54c9cc68ed, 0x1a9fa99b6f525850, 0xa5145},
        },
        {
          {0x1e217c6e0d95da33, 0x4ebf5cd2874f0292, 0xf6a44a0f0f4a1040, 0xc45d24e3d951a485, 0x167768f5233e8305, 0x4337a76fb951b41e, 0x86a22fc750333453, 0xdc668e988f97f26, 0x730493398ef9e270, 0x14e5e},
          {0x5515ab2dd5607a86, 0xec2b74774e551e3f, 0xf3acb407b5932ee4, 0xa385df5e1d6a93be, 0xc4540a294893eb87, 0xe7d128e037287ba8, 0x98e86fec807c2031, 0xa890f6c8a2315b39, 0xe0f9186cef8bd7c1, 0x119e3},
        },
        {
          {0xeb0d80bd90afe25e, 0x9dfc7aed70981160, 0x917087b7718b3ece, 0xb8a7cd067637b512, 0x26b2435cec220ba9, 0x81e8361660d70999, 0x604f9e9d5f2fea3c, 0xf6acd12a96d28198, 0xf84292d9bb87c860, 0x11ffe3},
          {0x1be3de8610e57257, 0x64ccc35007e84186, 0xb427517d07b59273, 0x4afa519bda046fcd, 0x94aa58bd98f812c9, 0x81f255c3342f5e88, 0x6782a283b9ee3244, 0xae43a1b8bf5c82db, 0x414e3764fb8b5cc7, 0xff532},
        },
        {
          {0xfc36ca105c9f25e4, 0xb75f534bc99d58af, 0xc7e0e8872f712545, 0xa91e9396aaf31aa, 0xeaa81d7f4ca75ad0, 0x1a6293d0e4ec72e4, 0x57106ee1453b, 0x673e896e80f3d0a1, 0x5e91b8617796a87c, 0x3322},
          {0xf6dc22c27fb20d72, 0xe21893a842b08c11, 0x2b587a2ba24f999d, 0x1a6b0e4e2c6223f8, 0xc23f8db620c88ee8, 0xc594a810b781a6e7, 0xca995d8125f38e0d, 0x233dc2f9bc7444f7, 0x735fb8241bc04183, 0xb26a5},
        },
        {
          {0xb089d28b8f22c695, 0x5c0557bd11f1860c, 0xdc727cde58e45c76, 0xc3ed29fd2532c7f2, 0xf611d40a670912cd, 0x5845bed987d1b949, 0x283215378222d16d, 0x42d2ceabed8a94ac, 0x96ef4f5ee38ab1ff, 0xb77d2},
          {0x3b03d3a9d7889924, 0xc18dc18445c55380, 0x58485f5143564ee5, 0x31d067a0a72380dd, 0xa2648bd8626f4f72, 0xd834e3e65fbc603, 0xd92a1bf782d65b5, 0xefb53e07552cee7e, 0xe09175861759621a, 0x129850},
        },
        {
          {0x29a5e120614278f4, 0x261cb9ab2c0abbb9, 0xcf09dd91b3a11240, 0x2018845d600bce33, 0xc37b9f965c0e0aa4, 0xb906a66e4cca92c9, 0xa6c3f0beda7870aa, 0xcf7cdf3204deefb1, 0x9ab0aa829245cd0, 0x142f73},
          {0x152bba2968ca4ea2, 0x417063fda031bd54, 0x3bbe26d559d6075, 0x2f975b12e547a912, 0xba9c3b56858e72f3, 0x2170f797e91c9b89, 0x8a07e059c4752a53, 0x569b52d8485d58f8, 0x71af3b5dd5f3674b, 0x120e62},
        },
        {
          {0xed28df962debe4da, 0x426d679062505b1d, 0x7aa043ca2ce59981, 0x613a5697c9a00589, 0x268a81ae6a259ee4, 0x2b0826abacbab50f, 0xc61d04ce34369f3c, 0x515b4526d8c84f0d, 0x316f21b98e390b31, 0x9fb4a},
          {0xbab22d768db41eb0, 0xc163bb4910e046c6, 0xdab2900d07ea84aa, 0xb32b026a8242a2a3, 0x3cf2fad5c3054cc6, 0xce209b534d39ab51, 0xf0e4f13d1b0a9fb3, 0x6f6ae364b63a71fd, 0xc3f88907bdf52040, 0x14a837},
        },
        {
          {0xf23abf794c4e271f, 0xc8e4c2a895bd96f4, 0xf2f1005d1c69342c, 0x145cf38b28dfcbdb, 0xc14ff2f5f88793ea, 0x819561b0e0ac886a, 0xb24faa2f05ce1ced, 0xf945824fd567b811, 0x4866be16ab907be1, 0x100a6e},
          {0x3394e1a87060d83b, 0xc99973ab9dc97c4d, 0xbe0cbd39d65be6a4, 0x5daa242d7c57ed13, 0xa2ea06bf98de07b2, 0xffbd577ac6090f14, 0x189386f29373a3ed, 0xb4e135329aca5225, 0x80f2883910ad7bbc, 0x14a4e3},
        },
        {
          {0x653296b634c37fc3, 0xf7209497630ef5c2, 0xb41434f68cf11999, 0xfce2c8e909fde17a, 0x466a96e251c70441, 0x5dd9d366c534c56f, 0xffdb196725d59594, 0xac33120614185132, 0x32042ca14bcad6af, 0xe2e22},
          {0x71116f51a2ccf664, 0x6cfda35beb14c143, 0x6520cc9180b68a8f, 0xe8b5c5aecfd95a92, 0x56c06d2e8cc1d19a, 0xfba95e5cd2c2ba08, 0x910eb4be735ee79c, 0x6e0ef32e51e0ef28, 0x17cde31d9767ea2d, 0x13fe0f},
        },
      },
      {
        {
          {0x3cba6a9bfc195b2c, 0x5b40c5f1e75bc1e, 0xb49b7ad784b29496, 0x532558b7dd75da60, 0xc122c93d203e621c, 0x765a5dfa47205c19, 0x601a623f4cd4e081, 0x641b335d67b3b477, 0xdad16e001393f531, 0x2c506},
          {0x342ac10517cbd916, 0x82f331e7a110882e, 0x912391b4fa3815dd, 0x9e4cd7fb3ada49fb, 0x1a43c3445e0410b6, 0xb4cec66d716e106f, 0x91690d30cd8706a3, 0x3ecfafe71187b5dc, 0x220aca07d88adaca, 0x1348bf},
        },
        {
          {0x57f2f18a5a12a5f7, 0xdf7c67f68b4148e9, 0x4961514087c7d46, 0x5a55f1f670067102, 0x16952680fe2d58f6, 0x820095be6aebb3a, 0xfa0777f662cbb8b8, 0x947407ef757c80d, 0xf11d3d3db713ab2e, 0x64a3},
          {0xd470ae3436f24164, 0x3146280e465b18d7, 0x4911eedf7b32977b, 0x22e871e90eaff9f7, 0xf4e3012376d5128a, 0x3f7124f1399b268e, 0xd18f6fc784376e72, 0x6b2eac6e518f9041, 0x554429b7ed8c63af, 0x124912},
        },
        {
          {0x418916fe96f35bb, 0x7cc2cfb76c0fd9e, 0x6a0951bddbf88787, 0xb6330afad6f8efa6, 0xdd121821f5c2561a, 0x62decc3b753876d3, 0xc323a5ed9acc9964, 0x482abbf43912a57f, 0x2c21de5b28be3f5d, 0x1448c9},
          {0x199bc21d92a2001f, 0xc3ff01959c5f5728, 0x5faaabe2b6fc545b, 0x935e17b53a9628e6, 0xf0fabf93db4b6ad2, 0x888259349d006bb, 0xa6d02605bebe065e, 0x5011708a94b0d3a2, 0x4524972c30e22ccc, 0x75899},
        },
        {
          {0x8067b32662fd4d0, 0x1bd833d721499c65, 0x6e218607dad24b13, 0x23832fcb08ab1b2a, 0x9d2888288ff4eb5b, 0x4c17854ce682e5b3, 0x576a0c20f1aab653, 0x90b08cfcc63ff2b1, 0xd5015698afa56720, 0x70142},
          {0xbf56412983bdcb7e, 0x539c97908171b2be, 0x87467af80c184648, 0x5fe7a27041073886, 0x82c8a92c6eb2f890, 0xdf541b770cb69f1f, 0x684aedd405400396, 0x55b7283efb324b7d, 0x7b500a1c844d08ef, 0xc96fa},
        },
        {
          {0x3b800f540be3ef9b, 0xf384e75d09df5ee7, 0xa2080045090b73ea, 0x348587ec5335372d, 0x43fd233369ba680b, 0x47e63194121a1dd, 0xb1383327664bfbcc, 0x4d78003fcae9eece, 0x71d4d5aa74d27f47, 0x125934},
          {0x8948dc07864708d, 0x8617e98c51f8d1ac, 0x29459f0eac506821, 0xb803dfd0e1507528, 0x8432cc227efdd7b8, 0x42801c7ad54cdcc7, 0xba4933c85b2fc3d8, 0x1f195bc7fdfc1ce0, 0x4833b73cd30b6855, 0xc4e91},
        },
        {
          {0xd13ae25f73ca1a38, 0x24da634bb3d6b07f, 0x7eea2ecd662888d3, 0x257c275eb00543cd, 0x15e3977d209fd59e, 0xe131f4191b510997, 0x302a4d15c4afa79c, 0xd0dbc6c740a0c411, 0xff26c80150e167a4, 0x891ca},
          {0x59472da6aeca3031, 0x6727573669c73f5b, 0xa73de995d7467dc2, 0xeadbd7c36fdee186, 0xf64c65097769172e, 0x9ef7772cd4bbe43f, 0x8ce03b9b8a511d85, 0x3100c78b188c7ccb, 0xaa370b81174d83d9, 0x8a623},
        },
        {
          {0x724fdb127d43eba3, 0xcef3ed94bab61f17, 0xa8bf317ccb04d8b7, 0xb1be5c018f3a2d72, 0x6b551293beb3e737, 0xef7f3cc2cc9ffede, 0xb09638674c4445f0, 0x2ff36c18bc388d18, 0x7a14241e219989f6, 0x90273},
          {0xd962c21821407945, 0x91e71bfb2c4a4cf7, 0x13041eb837ef61ca, 0x88b89533ccb121f, 0x5cb67473296034b0, 0x44b3c66ce835e9b6, 0x1291197c246d7055, 0xa12eed5f4eff3249, 0xe9e98ce886ffc08c, 0x13950d},
        },
        {
          {0x2645bd2ffd3c80c4, 0x95750bf287d547cb, 0x43e4863a4c13ea27, 0xfc26ea73372b8418, 0x60922a842c5077aa, 0x70a75e1803a3236f, 0x52c332c057424357, 0x732c174169ebd6a2, 0x15d8f016ff5abc71, 0xffabd},
          {0x96c5f0d286e40ac2, 0x767618d180e49fa5, 0x1c581836036a1f5f, 0x807019820cd383d7, 0xf11d098945faa0c2, 0x7982b5b43e6b50d8, 0xe27714796521d994, 0xef714daffb61563b, 0xe6696e806e93e7be, 0x11f0e4},
        },
        {
          {0xe63194c5441a8bac, 0x58cb7b4551921a84, 0xf0035a2e42cf0ce3, 0x2d34742839e5a7bb, 0x60b82420c1a29ec1, 0xe40395f689c95528, 0x2ae2acf015a8bbc0, 0xd9164ca8505034af, 0x4732fb84795acb14, 0xf9a28},
          {0x2cee342c85bfa78c, 0x15f6e6a026467d67, 0xa8542bf3ae7d2bce, 0x111fb113a6c301ca, 0x36baf50c66a9d938, 0x527914667dbf6895, 0x8a3a3aa939ec3794, 0x718e3f9705a454a5, 0x9cb962a67ff9eef7, 0x19560},
        },
        {
          {0x4b5d254d2b8d2c3c, 0x8b5f9948f51bf1c2, 0xb91dd4d837563ea0, 0x8b46f7aef0e61045, 0xc3480fddfee302d2, 0xb3214bfcaa6f0d7, 0x178621546327f18b, 0xb1673cfd29b77a83, 0x623e92395ac8e15e, 0x71f5e},
          {0xb3f75df9d1d6b010, 0x350f5fdbde258604, 0xf0312faf9b6194c, 0xbe92658ed80d7671, 0xe28835e91879f1ad, 0x832bff3dcb713083, 0x77a13f3ec5ff1b47, 0x1f83f94421111e31, 0xf84bee91fb3acba9, 0xb5929},
        },
        {
          {0xf9a70d119fd807f6, 0x978cfb51f5670d95, 0xf16cc5ad32f873e7, 0x7a735cc186ff7e80, 0x83668a110e4aec49, 0x424664767b64b3ea, 0xac37ffc947388d1b, 0x1cefa4b04042bc06, 0xbf3e0d226c370b58, 0x263be},
          {0x7bf6bd78f4561906, 0x7a60e67c680aa00f, 0x82916b6a5d2fef03, 0xa38efce47c8d48a9, 0x7583e51cebdedc14, 0x125a16e7d17c4ee6, 0xcba845c03f7966d4, 0x598368e66acb12e5, 0x72a39b60d1505eb9, 0xa06db},
        },
        {
          {0x74ae2a745a454380, 0xbd95f7869a3091c2, 0x2e644d334ff40e3b, 0x3cbc108bc789936, 0x8a20e4256ca20f82, 0x4e4d9c35eef597fb, 0xb622c3f4bcfd7c0c, 0xc1d8e91fb235e2db, 0x3f56d181d437c099, 0x707b0},
          {0x4c1609973cb045ab, 0xf67395cfc1c3f587, 0x97c551b181cb1c6e, 0xb73b63c7433a5831, 0x5068fe756066c2df, 0x9e5bd85ed0dc819a, 0xb8544736fdf6f386, 0xd2d72cd6419486b7, 0xdc7c72ba11c2f85b, 0x71451},
        },
        {
          {0x49481b8e9cefcbe, 0x383d4fc28d7ca27, 0x936ea9d0444ca6c, 0xc5bdbdf4eacf285d, 0xfe35ec254382f8fb, 0xd19d574b8c628ad5, 0xc79e8e689785756f, 0x35ba57d6e8492214, 0xf8434b848f486699, 0x9931c},
          {0xfd4b48ca2a045768, 0x39a0e3e77b2f89e0, 0x9ffbe2b0a7106d03, 0xd8cacad687333dfe, 0x7aaf531d00f3c71e, 0x4a2747b27cd4b94b, 0xedbbc02a69a4674a, 0x991dbcccb4e47bd9, 0x8b953e8ad805d5ff, 0x30eab},
        },
        {
          {0xb5cd416ca9b2418f, 0x3103868a7577d4ba, 0xb52fcffbe483580c, 0x71732d64e21a6603, 0xcdcaacc55ee2115d, 0x1c9d4dadaf120ad3, 0x49caa68aaed6a8bc, 0x7dd203559a92682c, 0xf8eb5b49a4d11144, 0xd117},
          {0xd3b2dae2fd7b36ea, 0x67d1a02a4b6de7ba, 0x3ab5231ffa144fee, 0x5da0d434b7db6e8d, 0x57db4a6566d11493, 0xe87eec52e5ec6372, 0x78031ac0acac5450, 0xc8cd47279c5fee89, 0xaf97a483c9d76b4d, 0x3e58b},
        },
        {
          {0x2ecf23a706678a8b, 0xe3ee6567de08fd49, 0xe7d7e39d8190ee9, 0xca2e3f0e5d860436, 0x363bebcb97d42942, 0x2a0574c98acfb878, 0x6dad4b76505a1cc4, 0x14e8025f6c781ad3, 0xe7ef78c5fe4fd312, 0xf096f},
          {0xeda98eb24fbb53bb, 0x444aa19d7647bc, 0xb6d7a0f8bd84db99, 0xbde4b6d7d1249fb0, 0x52032388103d93cb, 0x4c1422ffe8242898, 0x175417927729dd3d, 0xf9b5641dbe2d4f1c, 0xdcbec2677b36c356, 0x2823d},
        },
        {
          {0x295ef1452ec7fe02, 0x778300965c26283, 0x15cb1c151cae0df7, 0xa5ab378296dee4f2, 0x4cf322a6e00c01fc, 0x61765f27f13b6ade, 0x15371184ec24b8fe, 0xb0ae79faef4f5d66, 0x174d0a4e8991967c, 0x13e38c},
          {0x5a135076be1aed58, 0x6242c97c6e000694, 0xdbf49cb87ccf66fb, 0xb76d3b192fe7144, 0x87ed4bcccc97fed2, 0x2c853f09b89966da, 0x4b16cf8d3f5f6394, 0x6e57b3f45b5dec58, 0x4f6fbdedb153c7bc, 0xb1be3},
        },
      },
      {
        {
          {0x3ae68d20e6b93bdb, 0xa60af770603187ad, 0x25ddc32c07f1e663, 0x3c107d5d1e2a57e, 0xabf95e759dc297a2, 0x801e4cb533b8fca9, 0xd75654bd306a57d8, 0x8734eeb680ccfa26, 0xed322d76743542f5, 0x716f9},
          {0xa14d1de38df6a955, 0x5554735e18c19a60, 0xf4146927760bb139, 0x5f5d30afc65fb3d3, 0xf8427b77ccfcc7fc, 0xfc9096c45e47e1f5, 0xdc1dc3d6b28ab41e, 0xef2e5b177a61707d, 0x83a8a0adfd3d1803, 0x5a177},
        },
        {
          {0x324298ab61826f7, 0xd8458b318c697d60, 0x733cb568e4271096, 0xb9b60cbf33a96af0, 0xfda04c4f7f4cd60e, 0x87b3445a036f6ffd, 0x7478d92d125b75f3, 0x93e7a98266b7810e, 0xd5053ef3d911aa04, 0x12c878},
          {0xc52b04e04e544560, 0xf6b915e0c2701f97, 0xb1c9dc3637d6535a, 0x403a6fd7ac0e0954, 0xcdfac5b0294dc7df, 0xec18a395315b4a92, 0x94dc128211f69f8c, 0x21a736f0a98f51bb, 0x570db218079851ce, 0xe4cd5},
        },
        {
          {0x3d084e3ac7235abb, 0xb212d494297f445d, 0x6305cce18dcdd445, 0xe277dd87fe52593b, 0x378ad42cfd005a49, 0xf876af2f05cf4a0a, 0x87d5fde441e6f9ef, 0xf6c193e7f4d37ae7, 0x5cdbf7fed019a906, 0x123668},
          {0x2ccf1350da3c6f7a, 0xd15daa4f97a0fffa, 0x98b8574d0f042719, 0x2432690387e5f1ac, 0xe5d4a42f3d61733e, 0xa7e95aa66a9574ff, 0x554f821690d7fc14, 0x35a43ee0b4b96e53, 0x46a5f12b2c541269, 0xc8eb8},
        },
        {
          {0x82fe2745c73a8bff, 0x838e08c4b6f25843, 0x3c1100dfa22ef8ce, 0x624afd9314782690, 0xdc2c27ae2ba5df60, 0xa85e2e19137828c5, 0xc74bea177b3172c4, 0xfcd4cbcf826ed811, 0x32b635f179f31dc2, 0x97ca0},
          {0xa43e241706ad758d, 0xe318362fa87e24c6, 0x7283b65c13ea1b63, 0x9000ffb66a3010ac, 0x6e57369ff43e69af, 0x5dbad787ff028079, 0xe0dd143a6770b47c, 0x36aad8be2d807b85, 0x684e780c0e414403, 0x448d7},
        },
        {
          {0x4212102217d6eb34, 0x404628eed4c32074, 0xac18ed4ff9b69d3, 0xc97501b925c13694, 0xf405ec8fedcd42f4, 0x944c1677f0ae8330, 0xd81160d8c55e4e0b, 0x4a2358a47f64c18, 0x11c2b968550cec52, 0x14702a},
          {0x65b784201fb4795e, 0xed32579856cf61c8, 0x268a57ab240b06c5, 0x441056e14528f447, 0x64f962958a97c1c8, 0x9439215e91bbedd0, 0xdae1e0db0707deb2, 0x970f092bfed4af28, 0xb5d74920cfcb055f, 0xd2756},
        },
        {
          {0xc4a7f1e4a0a7f707, 0xe141ab09cb325967, 0xb0559e3fe2fb5943, 0xcc4e7d5e3ae6c779, 0xf02c8a673f8ee543, 0xa54e8932106490dd, 0x1579410e9ca92614, 0x44dcca765083662, 0x75bbb5763109fefd, 0x1169e1},
          {0xeac7af1de83dbebb, 0xab15e75f9ccfc815, 0xd99faf7e1351c4ad, 0x7760255559a10740, 0x80d077bb68a60f, 0x14dbfd69d0d1ad31, 0xe433d1e90097b032, 0xfb19fc885c801dc1, 0x9dc5886c579910fe, 0xfe902},
        },
        {
          {0x56fd2b35ea8f7ecf, 0x885efa26c0d08d91, 0x44b8b724b6d5708d, 0x93c00d7ebd195ecf, 0xb233b354050ba539, 0xfa3d87579f3af64d, 0x6379dabf2d7b9bba, 0x31cd626e6083e3d9, 0x6423b439e83706e3, 0x11b9fe},
          {0xeaaeedaf442e0b05, 0x77813e9d19e48144, 0xd3695f0047616425, 0x2bd86227d481c737, 0x276210b33601895d, 0x51b6a3f871257332, 0x47bcb8c083ee8dc1, 0xee9160420c1a7073, 0xc4177516866c4bdc, 0x12197},
        },
        {
          {0xbf2439d5891b1de, 0xa0f27908758c8225, 0x38111ce05176b20b, 0xff25205a4fd83e07, 0x43acb65b56c58563, 0x80bdd611af4a2690, 0x1b1e9bb19469f614, 0x9d0ebfb7f416c55b, 0xb8a1138aaef64a77, 0x9aa15},
          {0x77fa6ffe515b9b64, 0x2480347bd0357486, 0xcd9a5d54a2ddebbc, 0xbc37c5ab0ebf2f42, 0x16db8185a3bfc0fb, 0x4415da69056b65a1, 0xd4f38f0cc3d1bd7a, 0x58e2a3649fe371ed, 0x454e95e2c6d52903, 0xcb192},
        },
        {
          {0xdd7c60e72a4ba8a1, 0x1cbdf344253f6566, 0x58c6be4782e9579f, 0x20ef830dda8c5231, 0x9c34838b32ac3001, 0x4c68b1d1bf530cf7, 0xf27404c2069b6ba9, 0x60f8090523cf2a45, 0x111fcf3322f19e16, 0xec253},
          {0xc426996465f43427, 0x6a206810c21d8d3e, 0xdae58d8617bc8ef4, 0xa4064f3d13ac88e8, 0x149e01028e39228c, 0x1ae7ba7afc6e6d87, 0xaf96a9b15da3040d, 0xfb4ad2a0a9886aac, 0x796b91d2f72f6bad, 0x5853d},
        },
        {
          {0x8985712318fd1f22, 0x468e17426245ba37, 0xa68e6ad685f2e5bf, 0x118dc882d3c12acf, 0x1c308c2e72ad8e21, 0xae59f3e23aa0b0f8, 0xbca79ad9c4fb32ee, 0xd28cd13de159e695, 0x4177bc945f081cae, 0x11ef63},
          {0x77b105203e6822ca, 0xb5bf5181544b6d6c, 0x5b2eb6e05c8b0e3a, 0xdca5f8f89ae6b52d, 0x6a0939a360a11eb9, 0x711d3f990ec5493b, 0x5911c95d8606e05a, 0xf9c93b2da861adfb, 0x39f67cc9ade4c1f4, 0x912c5},
        },
        {
          {0xe574842d4b92a5be, 0x31c55c8bfd532f6b, 0xef99a39f50ed12d7, 0x3eed5da1ed391b91, 0x29e44014e52c23e, 0xa57ee90c914c3f2d, 0xef04838e59da17d2, 0x83dde864831cc251, 0x3bc4d6480240ba69, 0x13b4ec},
          {0x979f4766e6e14556, 0xf55530c390933a8e, 0x9a6addbd21b6b613, 0xe466705defb00d2a, 0x8434a7f2ef638fb6, 0x61f556603a25ef0a, 0x54d84dc74d735ce7, 0xec2da7c2e87af5b9, 0xb86ff1c1b019825a, 0xb554f},
        },
        {
          {0x3c0516fbd197b8d0, 0x44a46b7db71075e7, 0xbd669d06a2a4d276, 0x14d7eb22b59685fb, 0x8aa6aacd4e03019e, 0xb806efd413397c78, 0x1f0583cf609a11a5, 0x70a1d1475e660580, 0x4f9c01f76b8eee7d, 0x97f28},
          {0x20036bdd99506915, 0xbea62c9a49f9cbd7, 0xc9c6281d0ae8492d, 0x1b3e2906ad93e8bc, 0x777ebee11d5814a2, 0x76d5b749f3d35000, 0x9a5431496b43ecdc, 0x6f9038e453de5aa1, 0xe909a4116bfe2832, 0xfeb9},
        },
        {
          {0x57ad85c1b8bfb9f9, 0x1153f8c53fdf926f, 0xecd88889ff0220a5, 0x48f1a9c718338d36, 0xd503493670c6ddb8, 0x9c8672f272e8acc8, 0x8fa48a3c54e8fb47, 0x94275e4ec2429c7b, 0x64f762ca286d8906, 0xe56f7},
          {0x6188fa331869051f, 0xf9ecc568973ac7de, 0xa356947632a3c115, 0x66ee9be9dfa38dd5, 0x1e78580a680cfc18, 0x3ec60c43079fece9, 0xa0a9e2945e87cf62, 0x41e63e965652c25a, 0x6248b8e5a0cc425d, 0x871f2},
        },
        {
          {0xa81f81ad2ab7ab96, 0xd681112a328fa17d, 0xfcc2f33f200c17d1, 0x72320dfd4de1b590, 0x71a7e9b8ec5662be, 0x5d34ffceb3cd4efe, 0xb3271abf69746b75, 0x14f4f3f7f7e241dc, 0x51d9c8dd751bbf5f, 0x9bcf2},
          {0x6382cbe59f46e36e, 0x9427a0f710a4bec7, 0x9ac77413b49a5f42, 0x25633c5c1b6ebcf1, 0x604cad8edb57c63e, 0xe0889712dd98d1ab, 0xded49900aa709c00, 0x93e4c605f328781c, 0x171d2cdeefb83a0, 0x142996},
        },
        {
          {0x168c3b73f27de29f, 0xbbe458e1c908d479, 0x5c0551d6a1a03e82, 0xe67e95de16d32b71, 0xabb317e5b2f06943, 0x2b81fbd0abbd563, 0x994a7849a43e200b, 0xce7acf626db7cbdf, 0xeb3819c57b3f528b, 0xa32d9},
          {0xbf50fee3ba326355, 0x2470b1d9002b7216, 0x1af264bf572f8f7d, 0xdbe3147fb83f8e0e, 0xe5e0ee1ff6f3adba, 0xbbcb4d413af0c069, 0x46ef4300fa706f6c, 0x3c9d3626d0bf8581, 0xdd084bfccf4d64bd, 0x140edb},
        },
        {
          {0xf7369e9c5dca1b06, 0xa959d3c59fab4f46, 0xd627365614d27567, 0xc7abba6ac8b644f, 0x5d3d7c19a28f9b29, 0x8f6d719de18a9596, 0x362e43c7686f03dd, 0x1aac1aed14393103, 0x44ef03ad1854604, 0x145dbb},
          {0x8fc27e9ed1404b35, 0xe8fcfe7841daf6fb, 0x8a0a45d41d5957a9, 0x7ef5da0691374bf0, 0x535da5ce4de946ce, 0x8fc10c7d68501ce, 0x62df0de0dba6960c, 0xaaf35923bf0f86b6, 0x4dc8a547789f33b, 0x51b11},
        },
      },
      {
        {
          {0xf1bfc01c0bb60fe8, 0x3186fc627102878b, 0x9c182f0e1662bdcb, 0x33f41c65238f5e18, 0xed6a58fa96b1fc32, 0xe2beada99819fcc5, 0x5a888b79ecaf4da3, 0x46017b1d3206a73b, 0xe8ea47206476d09d, 0x99cca},
          {0x405878b026203ec3, 0x860baf5451e13ba4, 0x50bfa52ce1ec9f32, 0x851716c044167d0f, 0x60f7827d8bbe04a4, 0x53e86bf93fa395ce, 0x3b48fc483bb1ad38, 0x4f5b621075028b16, 0x551e7cfc8bc652a5, 0x4adf},
        },
        {
          {0x3dd8d020d0768627, 0x88917c49a406fffb, 0xe1d393bdc52e0662, 0xcd854a3651ffb43d, 0xa97da5081a7c1a82, 0x32bf8de46ca43cb9, 0xb4e654ae3a2b4cf5, 0x9320421e66042096, 0xb351720cb89d19c6, 0x95e58},
          {0xd256587f9e60aab8, 0x162062471659fae9, 0x2b3b5792089ed4f4, 0xabb48a278419cadd, 0x885056fa5fef5cab, 0x1bac2d44bbcd53e7, 0x922965fcad9ab9ce, 0xf038f335b192c751, 0x7e7c0f20c9efcec7, 0xfa6e},
        },
        {
          {0x1786289267960f65, 0xd26ac2abc3149d36, 0xac5d04d2c1dc95d7, 0x3bdae6871a84b561, 0xf609bea1d049eaf, 0x9cdb4895f9c218a0, 0x37f789232582eb3, 0xef6273a3c1726124, 0x697ba4d43e3225c7, 0x9ab96},
          {0xb466219d6b65a404, 0xeb56356e1b464c7f, 0x44c0344bebf4f33f, 0xc4a384ed12d4cf1, 0xf22c2f32bddb1a72, 0x563e82c39aa93977, 0x946888d3949e02d8, 0x626779efa964b73a, 0xa81b24ebe729a037, 0x12dba6},
        },
        {
          {0xc713ff4f6ddea34a, 0x13de11dc009b940e, 0x61fce7cd51eb53f4, 0xd84d5c5067451bb4, 0xa31b021ae680e6a7, 0xfe4d191862394629, 0x49f62979558d41a0, 0x847bf747016546f, 0x818d993aa75ff2c5, 0x1b709},
          {0xe6c3649d5815c9cd, 0x467250348b7eb271, 0x3104d7c161e70e94, 0x519ca2e853399cfa, 0xb273550725119ed6, 0xbb4805cdaadfd872, 0xf77961cda1f055f1, 0x1e2f9cbd928d5a62, 0x45e2295af63758cb, 0x139a36},
        },
        {
          {0xd80bd8a73aa3fd96, 0x235eed3673730a60, 0x461c00beedf46988, 0xc0c86e29c3e0c252, 0xc585c681032c281, 0x9f339c4bb3aeabf0, 0x7a9350b0349eb2cb, 0x9f0d83822f0d4129, 0x5aab29efeac19be8, 0x48cde},
          {0xefa20645f5ed3421, 0x9cde5c801f5fe092, 0xdde0eae92159418b, 0xf76420f1524f8a49, 0x42cd0a2e4734e28d, 0xbdfe3884893e0d3c, 0xa746c5793417f527, 0x59df26d62d06bf97, 0x6277761b738a3a7d, 0x2d394},
        },
        {
          {0x323de37c104d5868, 0x7ec236578dfef531, 0xbeb54698526e0abd, 0xc291faf48a6ee2ba, 0x7a3c229a4f04a7ae, 0x35b2a62103bef1e9, 0x3a42638a6b9816a4, 0x68e409d5f053676, 0x6e49624ece6857ac, 0x114e11},
          {0x597825d4ab4e665b, 0xcfeb9c8cec7a0fc2, 0xcbe312233e082bf2, 0x5e013effa1ebf33e, 0x31dd1c0434c10fa5, 0x9403a1f2ae609cf3, 0xf4a2825a6257d893, 0x1c46fec9387ac7f8, 0x9cc46ce97fc99384, 0x4720},
        },
        {
          {0xc98d9d6324dc75c5, 0x4a15b916cea14faf, 0xb6638f531c9d906c, 0xdcdccc75c30e72df, 0x67a27944ba929e7b, 0x926489bff33f1760, 0x87c52e134de55f36, 0x41b50f75625cd19a, 0xdaa122eb8ac4ead6, 0x36f7e},
          {0xf45a620cd713c60e, 0xf9d742dfecc9d98f, 0x42f7bea9e1c8778f, 0x31f8ea07c075960e, 0x9db8e959ba0caefd, 0x3858b2443fe07222, 0xa86fb8aba85a912e, 0xad5ea04bae457d2b, 0x7866c53bbe0ec73e, 0xae77f},
        },
        {
          {0xd7a29cc027906cbf, 0x881314aab0784802, 0x53312c4c60008f22, 0xa9561ec1f70d959a, 0xb26318ac7a4eb36d, 0xfb00a462cb0d2a4b, 0x54367456c28b8ad6, 0x29d980b4e6795639, 0x9cb258543c203506, 0xcc71f},
          {0x2d0af920ff19a7bd, 0x19a0970f2c4abe9, 0x517156aaac129b70, 0xf5ec1623ddb136f7, 0x13c55fa791660bd4, 0xc684e762e5bf03c2, 0x470d8d2ff139d30b, 0x2af830b1907d4869, 0xe02386937078ba69, 0xf4801},
        },
        {
          {0xf30cfb660749e0ed, 0x6635f7d4e70506c1, 0x358782f019c0e66f, 0x9009ef9fe8bb9c86, 0x88d1b3838924b91b, 0x85835c296f264a60, 0x42df9bb1316745dd, 0x474c03591d0102a5, 0xb035696ffac0cde0, 0x24b66},
          {0x54654b2901cc14b7, 0x10a8802ed4fe28c2, 0x6eb407053b924464, 0xe616faa993713a7c, 0x1d9b294633e923c0, 0xc7842bd31f6caa50, 0x4122e7cb1292eebb, 0x7f873d539e91a1db, 0xdd344a94753ff9d8, 0x13b8e1},
        },
        {
          {0x125b17fdb3034ab, 0x727fea6765c2609d, 0xfcd067f320f5db0b, 0x43ab6a87d2673ad, 0x6a0f47ad1fda452c, 0x8567889d6a572c8, 0x9784279090dc1349, 0x2f74e40af3fb5976, 0xc508180a77301a26, 0x4605a},
          {0x1a55e353bfc2c310, 0x6c376627ebb4031a, 0x82cb32009d09c6aa, 0x91dda4cb8f2802e4, 0x3b60164066b693ae, 0xa2da1cef4644dba5, 0x2846f922a66ada1c, 0x7610c3d5020122eb, 0x4ec171a92cb1a3cc, 0x9fdee},
        },
        {
          {0x930c967cdbcfa69d, 0x8975c60bd272631c, 0x789a43441ddce089, 0x5f7135a2e2909e91, 0x4c38807fdd03eef, 0xc050120eb01f130, 0xd78f2f90b023fbf2, 0x75b1ec5197e6cd26, 0xa7389a3a4728cabf, 0x3385a},
          {0xaf5cf8369d756e96, 0x37dab05159b4f563, 0x39723f6d2de8c939, 0xa59e7f531bb56658, 0x56ea06bc3e2d49c2, 0x4928a5878c041dfd, 0xd8a88c414aff3ae2, 0xdf45298cfa8d220a, 0x3f9ea6dc0df752ba, 0x2c7cd},
        },
        {
          {0x1948e049bb4f2d8, 0x329d0822cd69752a, 0x8b24d221d83bb96f, 0x339a205d3b0aa370, 0xcd8d2cdd4590c05e, 0xa9378e225264ea06, 0x40cc897b6b3e239e, 0xbf80a077f2dc0263, 0xe7834f968d9bab88, 0x56d87},
          {0xb4c3d647536ff608, 0x2b5dc158b78c1990, 0x9c6e43b68d5a1dda, 0x8721de6986be94ca, 0x25ef4af963a04e44, 0x419bab74b1037094, 0xb6f9e37c9d5e263d, 0x9393bb64bde43309, 0x9202dc47067aeb92, 0x1069d4},
        },
        {
          {0x8fb28d5e393795e7, 0x28e5218ae1ac6c8b, 0x54ee58c0b0aed992, 0x47ba937baee0709d, 0xccfa4def241c7ed, 0xd7ca97848dd9ea59, 0x4b9bd0cf3c4c414b, 0xea10c11d3f35166c, 0x4f7f32d543dd9619, 0xe9f6},
          {0x989942923dce6237, 0xa49b88698154b1e8, 0x8f59f4d5a76801ba, 0x9f53c38f824b0e6e, 0x745e8a755bc82eb8, 0x54feb86f87da8df0, 0x5c2510e15eb36c8, 0xd2fd11a946bca1bd, 0x90b9e021aa8aa577, 0xb2d40},
        },
        {
          {0xc200215d8d26a629, 0x504af511bd8da057, 0xa03ccdeba059aa57, 0xaae3c89a869348b4, 0xeeebc2db565846df, 0x3a76f0baa0b32948, 0xfb523bf6a109ac6f, 0x1978fc9191b1e177, 0x3bdc0f2fe72a541, 0x13ff85},
          {0xc75612feb702df04, 0xf1f92a8d38b2e32e, 0xf236ce99fe83f6f0, 0x13233430bcca25dc, 0x3408fe39ddaa9310, 0x23e10ca5508c73cf, 0xac6d61813fec1145, 0xbbaeaed5f64b0de3, 0x733f6a39c7d48741, 0x71177},
        },
        {
          {0x2ff62d3488d5510f, 0xedcc7361d106db01, 0xb8e36fd26c6eae4d, 0xc81adbbdf6b32dce, 0xc0a823b380dc8e5a, 0xef6e369cbc785096, 0xd73f71d67b7ec747, 0x2ca52860740ac711, 0xc22d88e7a5e50258, 0x9e705},
          {0xd88b6bc0f921f91e, 0x11c62840dab068a8, 0x3bfc6d7792218cc9, 0xbec33a69c11c22e3, 0x2080ac7279081a1f, 0x9dcc61f82fa24ac9, 0x97266c8e1440a3dc, 0x453c05fd30bd38a8, 0xbc459c07d7ffe254, 0x2448a},
        },
        {
          {0xb2682c775eb3ca8b, 0x8ad4e1425708b510, 0x580cc7021b9e8efd, 0xae02b8b7b7b0a852, 0xd8b30499d8d156cc, 0x99f22809a6f6ce63, 0x80bf69179c1f3509, 0xb2d36afb55022c6a, 0xf7947bfa87de5fdd, 0x2f8ac},
          {0x1f5a5f2fb6a9864, 0xe5081436db2158ff, 0x7284f5fc537aa728, 0xd28426175fe4805, 0x9e247890bb1c7c41, 0x838f202c069cf6ea, 0x1f47416a85b03a25, 0x4716a7acdcbbad7f, 0x60390e5b7f6f3e15, 0x88694},
        },
      },
      {
        {
          {0x6c1085cb206c1fab, 0x48febdfa2e9daa94, 0xdbe8e2967ac3481c, 0x5884a471f1a2057f, 0x1cf5d6acdc9b89d3, 0xb52590978ed77154, 0xa18556ee66b9c6a2, 0x742d400261d1f84c, 0x8f954b7d0e5dc21c, 0xbff27},
          {0x1b73ebb532591b94, 0x8f3c98719ec98a63, 0x12d9f438e91e9af7, 0x42aa8aa3c506264d, 0xb71c15dc389ca4df, 0xd3c0284c9aa2a103, 0x4cb65f2fd3c3d86c, 0x249d4baab23f184d, 0x30c8ffd4305c63c7, 0xa8b85},
        },
        {
          {0x8303183d7bc06465, 0xc6b08eec87362007, 0x807adefb78fcb66, 0x6b7f7b6e672cdee7, 0xe2ed03960b3546ea, 0x4a6ab2667f764bb3, 0xc969921a05f712bf, 0x8853c81d77c10b9e, 0xad99ff1f8bb86bb7, 0x22e46},
          {0x50ac0a42e84ea1b7, 0x1c37a6e2931ae510, 0x95b451df3dd40139, 0xf7898e50e403987d, 0x689b346366a62c1f, 0xd0f9b42154a0d413, 0x202a2d148bda0b41, 0xd182c5d9b7ba861c, 0x157ef8da0416680e, 0xf940a},
        },
        {
          {0xd02844e44f42894e, 0xb274a86359091bc7, 0x4b6266d09e97dd90, 0x83e56dfde8c2f217, 0xe01c711bf1758f28, 0x34999ceb57926327, 0xb21b093b02e62667, 0x4fc24e78fca668d0, 0xbfe6a7ccc1069566, 0x7d1be},
          {0x51e6e8de0f3ee59d, 0x7fab3caf95a82ced, 0x7aa3ee1eee0e2e26, 0x2b30d18d1dd43230, 0x5de0fec511f7c633, 0x81921f715a9d8a6a, 0x1d4685ae52d5b617, 0xb50124f4cf52d04f, 0x48fbdecf20b182c5, 0x7c6aa},
        },
        {
          {0x3b9890940ada4c5, 0x2578c143a50e5f45, 0xab0240c9713c1bd2, 0x4cc685d9bfcbdc8, 0xdddb6f0bf3b8770d, 0xe8dd96a9da400ec2, 0xa26a343872b18a72, 0xa6381c6fa0cf8a49, 0x8f6350fea93aee08, 0xb0f46},
          {0x58230dce8a2be6b5, 0x33baedc9ca99ab3f, 0x2cf120e045bf71ec, 0x661fb2dd157e899d, 0x334a703abbb94dc9, 0xafe33b84b9f5f87d, 0x98cdbb8ebee39c7f, 0x4dbfebcdcb274b1e, 0x99c19e0de2a9096e, 0xd34eb},
        },
        {
          {0xab61f991e8a449ab, 0x613a458ec8b05db5, 0x9096b0fd9d7adaa1, 0xc97c917f0c5cf46e, 0x93f9e6a06052ad1e, 0xe3eca390c73b04d6, 0x5753036c3d14a6df, 0xa23735e75416fc42, 0x3a55b85820be439d, 0x65f5e},
          {0xe03c02e317fbb6d6, 0xee492f767e3a22, 0xd8293e6b85edcdaa, 0xe6f880ea79547890, 0xdf34ce15808cdc84, 0x7b98b3984b0555a1, 0x4b141f92f741aa7d, 0xe916dff28f63f4d1, 0x5dace20d326fbe4c, 0x1361a8},
        },
        {
          {0xc6027e0eace548c5, 0x1cbdf219b596f3e5, 0xb7069329d20d4379, 0x8627c6f882ddea0f, 0x6669b2f5fba9be5e, 0x25b64360f1c8218f, 0x8e5f3b8902648e7, 0x91a4c09cd645c601, 0x22cbab6d42299c09, 0x92f21},
          {0x4131ff5e02bf35f1, 0x41f15692715661c9, 0x209b69ff4e390fbb, 0x285c9d0fe33b2307, 0xef3229371a688455, 0xb9e1540aac357c59, 0x5b2cddf75c6c8a68, 0x4e57d9f779fff670, 0x64059e7b0c1fa0d8, 0xea977},
        },
        {
          {0xa0104c14fa14aa02, 0x511216eaf20a5a9f, 0xcf64721433b58f4c, 0x8cae78ed01f0cdae, 0xa920e18f8b5ede76, 0xce7c26133763656a, 0x121e66a5176269a2, 0x808efd4e2bb987f8, 0x722e18b974d6a817, 0x4b6cc},
          {0x99371e17716936ce, 0x5c360e6a2258a1e, 0x4225460ae576172, 0x4ef2f6e683ed7510, 0x1a903cebcc1bf356, 0x61333e44712a59cc, 0x28f5cdd47155d9ec, 0x851ff854063d0fd9, 0x7b6835c50cef1b11, 0x4baaf},
        },
        {
          {0x7ff0707cdb98d3bc, 0x6937ba0ecd5b3603, 0xd95bb47018981582, 0x84239271f7e1f69c, 0x666faac56fdf21ed, 0x9928cbd68ceb5286, 0xfcc04ca8a6720410, 0xf870d1ee043ade6e, 0x5662c20eeb3baec5, 0x838fe},
          {0x3089c5a0efbba3f8, 0x5e7c9d6807c48a3d, 0xb07b76c2f65ed3f1, 0x2b4f95bc71a23ace, 0x5a75e6de120dd5a2, 0x8f2a99d6257588ce, 0x87a868b4a0600507, 0x91309eb9894cf0e4, 0x546244f0eeb85285, 0x580b2},
        },
        {
          {0xdc543b3ad5b48c83, 0xe003e0dbc6b31b6, 0x22d0e37abc78000, 0x63b90ee757b578fe, 0x2e08a06a8b4f34d2, 0xfd76c406fb0f63b6, 0xa403da335b3771e3, 0x3479a990fac8df47, 0x7c8822cc2b9c839d, 0xe6eae},
          {0x16767a9c33d4d62b, 0x28bbdb7b162f8737, 0xd2a4a9cbd57a0404, 0xf39c4e415fe72458, 0xb694a7cc8771a783, 0xef6bf34cb83e24e3, 0x43548a1860f71ee2, 0xe65abe27fe9ca57c, 0xc6eed3aeab4e7c5f, 0x5ddfe},
        },
        {
          {0x887e8134b60ec265, 0x945b430df3955582, 0xc0621dea96710869, 0xb5c58d6d03aef2dd, 0xd9bb56267cb5662b, 0x1ed895ef9cfc3ade, 0x8d6b4bc2b907d8cf, 0x40a80581942f6d6, 0x102d1e613d01e08, 0x1e3de},
          {0xa3e6e242b06f726a, 0xc12a6763a8cccc45, 0x7bfed2d824c6100c, 0xc8fc4831f2ec343f, 0xccb7bebf4ec909a9, 0x5bf4866c189c771a, 0x82d7009b8c39d976, 0xac4bc8fe59540df1, 0x7e2ffdb9d7f0f887, 0x12ebef},
        },
        {
          {0xe7ed23ba637a0a99, 0x34d9b81da5ee343e, 0xddf771c7b12c0f62, 0x71d2e30c5d5de432, 0x1728b21df1f4bfa4, 0x18df20ac31289f45, 0x8da4b9e0fc7d8f2e, 0xf789dda1db53de8d, 0x11267b1e2f751279, 0x7031c},
          {0x5d78ef310c89a914, 0x657f323b0a8b760f, 0x16442d2cead928ee, 0x9af609496c7ba811, 0x6600b4f52a301ec0, 0x8a0e4fb324c9800f, 0x4e734620c7e96c77, 0xf9203fe790d30aa7, 0x1673d70a81ede028, 0x13e5ef},
        },
        {
          {0xef32124981aebfdd, 0x265dc6da5e466be6, 0x38b226d7ed45776c, 0xfced4d99a26549b4, 0xf304414941dea4e3, 0xc2314e2b626f3d2b, 0x7cc9f3608d5a3bc1, 0xa4f088b7b1f2bb2f, 0x9239b6d25ef32648, 0xce04d},
          {0xe2f8ce525d94397d, 0x9f391faa0bb117d8, 0x9051806704a09ee5, 0x9d5ed0f55adcedae, 0x596792f702f654e5, 0x9766cebf10d9dbb8, 0x5c59bbc49dadeb31, 0x9d716d0ef92dd0b1, 0xe3e3dc62d7ba9cd7, 0xabce2},
        },
        {
          {0x9636ba85de0fc5ef, 0x76d910266853855f, 0x3f27ebfc9fb4fa8e, 0x6bff077dfcd924f0, 0x2e4fb0411e644691, 0x806f365c7b6d4460, 0x270de2869b1a4aee, 0x5f09d405dd174f71, 0xbb3844501de517be, 0xc55ee},
          {0xb69ad06090bcfae6, 0xfa21460956060a8e, 0x858a6eff2e984c58, 0x7190dffe6b335259, 0x42a511a574aa3ce8, 0x6d39bd58db2a61a1, 0x27edd08690a1e2, 0xd2b747f5a486ecc7, 0x61d14ca99a5d706a, 0x4e206},
        },
        {
          {0xa10db22ebacf1b57, 0x8b911efa2909bac0, 0x10ccf2fbb0f5b44a, 0x85f0f749dcd3687c, 0xb5d550792dec573d, 0xe5d8830f38e644b4, 0x41014c383c738437, 0xb32f12057eaef7ab, 0xd1605edb4ca18f24, 0x8c802},
          {0x6d0f2b4861c7b303, 0x433607a545f7595d, 0x4e5accde20e2280a, 0xe872839280047a79, 0xf512ef61acaa10f6, 0x43644d86b5cb20b2, 0x7a82d305c8229c19, 0x1622cd09b2a18f28, 0xa66545f38278740f, 0x75753},
        },
        {
          {0x895f3f8d3fae4977, 0xcf94fab3eeb045b9, 0xc9e107a281d4e421, 0xb2643665d8ae5155, 0xb073c37aedd4cc91, 0x4a0b15713dd13e82, 0x19e3ccb32aa9f4ce, 0xecd3ad33e4057c1a, 0x62a328f3aeedf6ba, 0x1510de},
          {0x8fec1ddf6551bc16, 0x7c56d63f9b7870a1, 0x2d4908883dfb6adc, 0x17bb0c644f329aa2, 0x7952edd7cbcf9dc6, 0x65f0286492259d5d, 0x46aa30b1fd3f5b1b, 0x53ea178e43a20275, 0xebfc35572c5c6208, 0x4b179},
        },
        {
          {0x78a13d5aa56b381d, 0xf85ddad48044c59e, 0xa0a9cb796ec06346, 0x945136fb2899098f, 0xcd405e9e1b146726, 0x63c162a7fe866b47, 0x56893129ade8d60, 0x2acc46f74a24996f, 0x97d4f07142a33022, 0xc80ec},
          {0xffabf56e1c9410a4, 0x2c9b997bb0fb295e, 0xdbb1d6fbb04402ac, 0x8756f81caa45715f, 0xd7c684cf8ab735b1, 0x53826156a20a01b4, 0x81a175423577aac2, 0x5e3ef00286d2318a, 0xb317df31dbc5a718, 0xad543},
        },
      },
      {
        {
          {0xee18c27e5461d37, 0x8b265f186b5240ec, 0xfb5dfc035bcb16f3, 0x8af945ea679c29a4, 0x15f7973f9641a20f, 0x6bf34ad64469f402, 0x5c88815f50528b77, 0xd5578c281c20e6c8, 0xc4b59452f149bfd8, 0x92223},
          {0x6b1710a4c7ede3b4, 0x6db06ec7fc189e6d, 0xeeb84eff8d10a0e3, 0xf000757d3d886144, 0x5e232d7014d22677, 0xc48b427f614175d7, 0x3434d04ba3c97ea5, 0xf704c5ce8a4b96de, 0x95edea8606c42bbb, 0x12a4c8},
        },
        {
          {0x960f4e258a29516, 0xa29203827c31d616, 0x70c75ac3a63ed6e4, 0xa6af74a151542409, 0x99c666bd618f6671, 0xa249cacd09076b1e, 0x959afb9f52a4ab4b, 0x8286d6d222eabd86, 0x1bf75581a4309867, 0x4eccc},
          {0x5956c37b7285ab78, 0x6ccb8a15b56eca3b, 0x3e0c974fbedd6f03, 0x16ca93f61db8734a, 0x2dc4fb9956be70e7, 0xd5b2471f027e73fe, 0x24a45b9a85a175de, 0x5c147b11f7765b19, 0x6ee3871f1c17e763, 0xd2d45},
        },
        {
          {0xfbe6e446ff7a5a16, 0xf13819e2901f8a7, 0x60db1721f4cc1f36, 0x1b5f7f0f9bcf4067, 0xdbcb90698522cd1f, 0x3864e13ba7224b87, 0xbbeab96dc362c94d, 0xc91338ba5d344be1, 0x82de90f4a5b082e, 0x30d9b},
          {0xa18dfeda2b78817a, 0x9755dde771abc53e, 0x73ce4419a976f2cb, 0xd934dc356208125c, 0xd8eadc3a4e8973b4, 0xf0ead976ef2f5559, 0x6353f1ae684e7490, 0xe26872e2a53d15cf, 0x750465da12fdaa61, 0x152148},
        },
        {
          {0x6f8ba84dcefb6dc, 0x45526490d12c4c56, 0x4c4862902271de3f, 0xa9a0cb6baa17d21c, 0xaf4949d28cbea0b6, 0x351ce12687308e52, 0x8d5e5e7d16efe86b, 0x5faea8a6650ca97d, 0x8b1368812ec1819f, 0xf9d},
          {0x18dc305d5458ff59, 0xc7e557758ba3f361, 0xa0f9475d2aeb8bc8, 0x5615486c4e4c9360, 0x5535a9b058f36979, 0xf22df80bd625481e, 0xb79fdbaefd078a5d, 0x88f17936f3c8e53f, 0xee7151bd8afe4306, 0x2e66f},
        },
        {
          {0xbac8dd8c119ca197, 0x88d9cbed5213a491, 0xaead6c7063233ea4, 0x43349fcb22bdc67e, 0x292eb964c234d0be, 0x1160f401b7621d, 0xd70ae46e68528e30, 0x986f4e9c10e72efb, 0xcbde927c78f0cd26, 0x119b17},
          {0xb162b64720fded31, 0xba7c77901918ef4, 0x274750659774b1f, 0x6f883a2da92f8e18, 0xb38e9f83b95c2b57, 0x7020211ecb0f4824, 0x3eac5d74219d1a4c, 0x589097e1b6134197, 0x9664bee5f87a21ab, 0x952a8},
        },
        {
          {0xfd6a299ddb1b39a6, 0xf7153270cf7f3e98, 0x7ac0655d13827945, 0xd13ab93589e73350, 0x190673cf8474374f, 0x6267684b0d67d9b1, 0x4f8f490edbf29153, 0xba64b98a92cbfc60, 0x7c634bb2c2b580bd, 0x133d1e},
          {0x9bdcdc2c96c0f004, 0x461fd00303d5c56d, 0x7281b85e2a497ff1, 0x49afbded11e88eac, 0xe7575fe43acae25c, 0x78f86be8f5fb502e, 0x596e40a26338cc84, 0xe8e61b3be10b03d6, 0x6d030c71225fc2a0, 0xb931d},
        },
        {
          {0xcc1438d36e8f1bf6, 0x7cb497d80e1f9df4, 0xb9d5dfd854671378, 0x6049114122a34eec, 0x31a08d3dad2b94e7, 0xd90c36758a2d4fdf, 0xeacdf7b85d32d040, 0x29089c685d2749c8, 0x5055a817d9311192, 0x3fb0b},
          {0xea949d865f559cd6, 0xcb138e381b56e698, 0x65d8a0a9c9829c36, 0x631b8d3cc5ad7ba1, 0x75f41cf35cd2828, 0xed45dad8f3539098, 0xb12b0b4996e0ec6e, 0x46c4add1ae721cf4, 0xd3d9dc241f4da53e, 0x32754},
        },
        {
          {0xecbf142c98bb6c23, 0x3dc9b45ad9c9e310, 0x463b3b5e0851fa2c, 0xc98d7136d40af64c, 0x7499491b8a497a93, 0xa48c5eab081fa522, 0xfe38603fb131ffa9, 0x7438ce4ebda70338, 0x13126098d80de375, 0xc4929},
          {0x7a0585762d6259ee, 0x934914e04c410c64, 0xb8a784e04420fdcd, 0xa53325ff1bb793fa, 0xbdf004ee5fa14f2f, 0x1a190901a584372c, 0x272c5c3c1f0308cd, 0xd88fbe2e7f83f8e1, 0xe82f5a93f538ca48, 0x17394},
        },
        {
          {0x55021ff2c7d8c4e, 0xb43ed53217a1653b, 0x8b8396300d0fc915, 0x52dbade3d7b50ec6, 0x4431bbc0c01fa06b, 0x11c7e82042d678ae, 0xa5f1d78346256218, 0xa6214d107af3aa8c, 0x12360a421e132f61, 0x540b7},
          {0x37ac8ec9e6bd69d4, 0x9184329676330b0f, 0x45a3bd93ebbe88ec, 0x6899732450156938, 0x71439ca53555cf34, 0x843a7cfbace6facd, 0xd8d01a1bf8f6814e, 0x78c4665ac330587d, 0x8446a69200f28dd2, 0x3a059},
        },
        {
          {0x915f93e738a706cf, 0x2a1a90148d07044b, 0xa7aaa37449c87f62, 0x8717ba0cd81a3834, 0xc76106407ea3a3dc, 0x965dcc390fcac917, 0x91b071a66ca904b2, 0x2457c336149a1fc3, 0xdcdcef9b35a63dff, 0xad520},
          {0x8f798350517ae118, 0x2671ec8fa744c9d2, 0x270f83e892e4f8b0, 0x73b786eb7bd25010, 0xdbfd677cfee59bab, 0x2545f3ba58dc11fb, 0xfab9ffdbf6f05ade, 0xdd0c3796694eec52, 0x9eba3699ab352863, 0xafe19},
        },
        {
          {0x45ebaa519480dcdd, 0xdde835aaa53682f3, 0x58332263517b681a, 0x203abcc121234aac, 0xf5f7a0307583589e, 0xa7abb944f1078738, 0x3bb46301d103272, 0x537f117dfe1f1398, 0x17e32b0204eb432a, 0x843b0},
          {0x3c7f211b850933f, 0xa8c590bb5b65bf53, 0xd395897ac6ff2e3d, 0xb6e51b4b33c499ae, 0x909ebcc479796914, 0x1e177bf9bec41d56, 0x9eb5ab47aa514caf, 0xa06886fe582a9943, 0x54530346cf2f16d3, 0xb7ca4},
        },
        {
          {0xf1bf390b241a1f2d, 0xb7c6c2cc2e44cd0d, 0x5588ddcfe3cef757, 0xb4611a18c258bc7b, 0x742ec3cbc085d58a, 0xce9c9e8e57193d43, 0xa2039836ebd5ce1f, 0x381f0dd435027206, 0x6bf93daca8a3c963, 0x9862f},
          {0x588c8d906c32f303, 0x54f660ef4b5ea738, 0x327d5688daa523cb, 0x28114051c24b5aa7, 0x3869ad81cd7d02b9, 0x2dfc95038e57f1ff, 0xdf53ba926bf60382, 0x873af7e1c4b68224, 0x3968b574138e4135, 0xe27c0},
        },
        {
          {0x715b468e6c7b0c62, 0xaef8da48da997c8f, 0xdad1f870e5fb5532, 0x2334ddf9cd0477, 0x711012f756bafe46, 0x75ba373228c50944, 0x804334bc33733667, 0x4455fc09a8a98a54, 0x874832b8c240438e, 0x82c52},
          {0xa097f5c521274386, 0x87dd6085711701f3, 0x7df59ebc0642ec3e, 0x74bc28017b266b37, 0x158ac80bb50db343, 0xb50e36bc10dbc86f, 0xb6b9b8b255fa701f, 0x92afa044dca31a6f, 0x69e7337d7ded1e2e, 0x9dfce},
        },
        {
          {0x1902545f8500d9d4, 0x4b7d0c4ca01c9747, 0xb79127fa02551707, 0x66f546202351b531, 0x122a11fcb0b7714d, 0xef9d66de63853336, 0x32c5ef05f435a990, 0xf13adbda80d64302, 0x2b4e1328aa2897c0, 0x150d35},
          {0x7cd4407a6705dc18, 0x918359b630f52a71, 0x64a1d4b1e6acd5e8, 0xde303b792ff2798d, 0xa83003382b4d889, 0xd7d53f71bf698247, 0xed3f2cb4e277f633, 0xfae9edc3b2e577c2, 0x31c90f0faa7a26d9, 0x5ae6c},
        },
        {
          {0x3d87f6462fbc50a9, 0xd1428e2268149c42, 0x393d6150b1384709, 0xd4eb3a93c4282625, 0x3c6664decf673880, 0x31d43abde07cf8ee, 0x6af40c18a7f03888, 0x40a98f28d7ef6f93, 0x19284279e4302755, 0xbf4f9},
          {0x294249460d88463e, 0x9b93cedefcabc5dc, 0xa3980a2b165c7259, 0x32c9f22754ac366a, 0xb1c2a35f9684e8cb, 0x5fcd0f783a54ea67, 0x442f4ceba21c4c67, 0xbe2840aabc6a828b, 0x1f09120cf4120b30, 0x7b1a1},
        },
        {
          {0xf2aaca48b37313ab, 0x6db1cc72a7d52660, 0xb64a16cc9e10d2bc, 0x1fceda573b4746bc, 0xf2dca301c3180547, 0x4e26986417ccaaa1, 0x202f4bdc54fc7fc2, 0x77cfb70ca9f5c44a, 0xe9d923a172855243, 0x76537},
          {0xea16c642755f787c, 0x5aac1a2e7a830664, 0xe7ff63e2bb9dd7e1, 0x1b9dd1b8ebc90693, 0xc793efc6f17a71bb, 0x45f653a9da3ddddd, 0xe312bd5dff85c36f, 0x2b9f0afe51a12584, 0xff694002088f6abe, 0xa4ed2},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[346] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kSquare, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 5},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 5},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 2},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 6}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 2},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 346, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[44] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kEndomorphism, 5, 0, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 6, 2, 1},
      {Step::kMultiply, 1, 1, 6}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 7, 0, 0}, {Step::kMultiply, 1, 1, 7},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 5, 1}, {Step::kSquare, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 1, 6, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 5, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 4},
      {Step::kEndomorphism, 1, 3, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kMultiply, 0, 3, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
      {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 1, 0}, {Step::kMultiply, 0, 3, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 1, 0}, {Step::kInvert, 1, 3, 0}, {Step::kMultiply, 0, 0, 1},
      {Step::kSquare, 0, 0, 5}, {Step::kInvert, 1, 4, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {8, 44, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][10] = {
      {0x264e29e7f1fcff46, 0x2e3679b3c53665e9, 0x3ddd1f4a2ad3d98, 0x731c5f0636bbddb6, 0x40d43776a25ed14, 0xa3be52610cb83175, 0x9f8d32f263918d5c, 0x1a77a898a5c90a9, 0x7a4786190ec138e7, 0xece97},
      {0xb9771f1520735a6b, 0x92ce88cd45905c2c, 0x18cb42f3dd6750ef, 0xc458b9c378bd63e5, 0x1eb1b99a114386eb, 0x804212a803e74e8a, 0xe48d5159cc8699a0, 0xecfed84dbd177511, 0xa466d35a2704a56, 0x1fd09},
      {0xac03b258b645ae28, 0x8d1c802f6b6a7273, 0xe5942f8109ea11, 0x8fc9d353b47ff0f6, 0xea37234fec6fb95, 0xa8d712d7363eed18, 0x362e8aa20e6c49c5, 0xa01e4d7942ff7b9e, 0x9d02d611b4c67497, 0xdc371},
      {0x497b4bd0dd5c08f2, 0x917091c3c1c070a5, 0xdea9f023b40e980d, 0x6ac325865c8c819b, 0x21f31efc7c2f0c29, 0xb3f216716d961dbd, 0xff9a6193027dea55, 0x8d5872cffb03096a, 0x6856a6ba1fdebebb, 0x9e510},
      {0x9d369ddb2eaa5fe7, 0x8b245bf79befd52c, 0x8c7023e4ab2c1cf3, 0x18e1b5d22ee15a9f, 0xbd1271cdf22a9390, 0x4fb3787d0cbbf26f, 0x7fe3624e2f8198f3, 0xe4f395010c0e7d30, 0xa1c8b22c0e3c0341, 0x128406},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[13] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[13] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -9, 0, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[26][10] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x4a95d82e37d58b8f, 0x6203ca009a6dbe7d, 0xfce4019f8f19e1d0, 0x2b2eb71cb660650, 0xa5d6716bdd1c0f22, 0x4e7bcf40fa87d18, 0x3337d37a95ea8946, 0x5ddfb09d797399dc, 0x9f9d390f8831886c, 0x131471},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[26][10] = {
      {0xb059b24c592c6b7b, 0xfa7b91da3e640752, 0x90721f09b3cce7f1, 0x5ec9945fb09ae0b7, 0x404074073a5556d0, 0xce02777fd7ae8588, 0x896b73ed0eda45d, 0x9af724cf67d6261c, 0xea59fbb7413ce1b4, 0x1a252},
      {0x6ab226a560c8006a, 0x4a4c136371dd5326, 0x24da2caf361bd316, 0x90b2ca35eb2473bc, 0xdb45e4fbefc3d98, 0x4f1d828e53956229, 0x5c3e853e57d8301e, 0x61f1ed6eb37bbe4e, 0xb7493f284e295aa4, 0xcb841},
      {0x2dd63a518550cdfb, 0xc976c2d6123555b8, 0x519ccad6e97eaceb, 0xb39cb33d19e9fd06, 0xab7a4df615dc4fcb, 0xa44acb3c30fa2117, 0xaf6d54b747bcb1d7, 0x82a0aacb8753f74a, 0x6db6f8d982386e9d, 0xca243},
      {0xce679d3a144728e, 0xb7fa86ec7c469c8b, 0xd37c30a62e45f1de, 0x928114468f08dade, 0x3c25ddb016b3fdd8, 0x10f0f7facd03dacf, 0x3d008f79b7f9a5f, 0x7682625b115b3613, 0x7a7fc0db3799c1f9, 0x10859},
      {0xa07615512a6f2149, 0x34774e75d81130f5, 0xef7c2b7a37f4adc2, 0xd31f07df9aa93789, 0xe66bc5e1b9f1b807, 0xd3f05ae659a9866c, 0xe2f0893be154f405, 0xdcfef75a3ac769d0, 0xb251f77f3a006da6, 0x839bb},
      {0xdc2b804bc26eac34, 0xa35d55e8b0df5252, 0xd8f11a0f3155a17f, 0xda094be44292b08, 0x7fe3bb972727e58b, 0xdd9c21145c0d239f, 0x2553eab075dcc912, 0xb51635a3a07fdae3, 0xd39fe413238a7d5a, 0xbd253},
      {0xeb0b00dbc0211e02, 0x33a615ab4ed46d23, 0xe7c4b6a1930ebf91, 0x9a048d1d9e0ada36, 0xdb50e9b9b5bf66d9, 0xd8084c3bfdd6f068, 0x82a28bc6fceaecdf, 0xbc488571f5cba134, 0x651bcda09cb74994, 0x83646},
      {0xb24905df50490829, 0x80ad4c7ea6160cce, 0xd780893e4e191a00, 0xdfd4f7a9f225f234, 0x322beae91993e3f6, 0x97cfddf40ab9daba, 0xd7a1d447e359c34b, 0x40286c822fdcc9c4, 0x32d92a1d175763af, 0x114d52},
      {0x8c2ff2dc94ac7609, 0xd03df649daa2480a, 0x90fda94748e76b46, 0x99ae398a9931f242, 0xaca6b56c0c4972f8, 0x634d9904a8c68c1c, 0x4c526019e927098d, 0x415d470371bee8f5, 0x9a3e205d6c3f750b, 0x1334ce},
      {0xb4f7fc4a9b09e402, 0x7f04f62790cbb3cd, 0xaeb308788be5c72d, 0x3ca2165cd6131c3, 0x702ffe5e11cbd253, 0x3a30b68b4fde3aa1, 0xe06459d839f5cb1, 0xd375195a73026e30, 0xebcb86a73b8afecd, 0xc712d},
      {0xfeb9e2e8b07cd0d7, 0xf40dd6dc3244786c, 0xa84e94521d4f512f, 0xfdcee3a97a0cdd0b, 0x69ff2bac3ebc9bb9, 0xed426e6d6ea92add, 0xe0f9a2757fa2fd31, 0xe59893486ef7a8e2, 0xcc0d071aa865b311, 0xc70f7},
      {0x24eff75c436c14, 0xe508d618a35edd7e, 0xea426e55b01a5df9, 0xf1146fbf7bfd9c0e, 0x53cb2c288b527eb, 0xee24df530c65f231, 0x2d5c157e56a4f029, 0x3456d32698c81ab3, 0x74f39a64db82d69a, 0xb6ea0},
      {0xc9b8f1e526a9fc19, 0x106c5d4b2fa2962c, 0x17307d2603f98ffa, 0xe5a5645c32e52c08, 0xd5b5b4976797c3d8, 0x7ffde3632c233211, 0xe905c57426faeef6, 0xff9b4c0112c0da81, 0x399c4ec822b67328, 0x297f0},
      {0xc6f68f9951e9171c, 0x56353f6e30dbc613, 0x9d9cb52938a214e8, 0xd815d614532010b8, 0x5f53d12f3eb2b104, 0x27cab6074a4ebc22, 0x8fda2025544254e5, 0x9e1c36e0cd730aeb, 0x639ec08e256914e6, 0x1ae69},
      {0xf194a472edcdd824, 0x3af4b9800d020aa6, 0xa2d46dcbfc2c0e9e, 0x4b88e6c9eca4ad26, 0x6d449bb7225524b7, 0xd484e410ffec4d1, 0x18324765b54b9399, 0x1de204b77c60aada, 0x494976dde20e9245, 0x14c5d8},
      {0xf17d497bcbb00689, 0x8eaa5bdf8cc199, 0x402a6ca15a258b8f, 0x1a07cf39fa0a5bc0, 0x6867eb4cb3e9d9eb, 0x4c6ae7ac7bec1013, 0x9e76d041b71b6fcb, 0xebb2aa9edc1b5920, 0xdbed914ae6cd27b7, 0xbbb89},
      {0xd97b74f0e4e6b876, 0xee8f2b9648f35240, 0xb8d10fe0cc66e05f, 0x89ba97dce6ce6a73, 0x9ab7c6ecb07b0ac, 0x21754c2b6ff920cb, 0x55c303db28b36e9f, 0xdac72786d5370ce3, 0xbdfdb783ee1150cc, 0xc0119},
      {0xaf1ba8ac07c79c6d, 0x147653a0b7e6aad, 0x30981ec0f7b306c1, 0x404c2ce34b93d27e, 0x3e643ba28d07d4f4, 0x8196ed1e2ba1d629, 0x7b0ee877e500fc9f, 0xa208f7750c61ee63, 0x183971482356b67b, 0x1315d6},
      {0xef89da65982cdfc6, 0x4250ed47b8872a06, 0x6d22beb96a57027f, 0xb66ed830368060cc, 0x638c2de6dc78a4e8, 0x66cb0942a896e7e6, 0x35224ee80c128360, 0x4f4f26355e8c00ba, 0x7cb1c8dcebc5abe7, 0x24c10},
      {0xb0178567309d26c0, 0x4dd25a707520de00, 0xe5284e1fa2b0dd07, 0xc1db75d09759e60f, 0xbc00199b991f29bd, 0x3afc90a4db0f20c, 0xd4b94bebf11cde4d, 0x3bc4cd423687147c, 0xefbedc93cf40d33e, 0x3311},
      {0xc964510fd7bb4858, 0x41e01ae0325fa68b, 0x1816612d78a3d64d, 0xbce8ada95e70878c, 0x8a06aa9a443a9689, 0x536582b3c6976ec1, 0xaa78c95a38dd41fa, 0x809e5690437a1ca9, 0xdb3cb5f35b3a1014, 0x455e1},
      {0x17cae6fdadca73b7, 0xcd943fcc66536f5, 0x7ef8446c50fb332b, 0x32289bdf1ccd561d, 0xc4734cc9c17fc043, 0xc96103ed085a5f41, 0x407b9da40a0081c6, 0xde94fdd3754c7f82, 0x2653056b8ec4667b, 0x146113},
      {0x364ec76c7c7f5162, 0x93bd9326c6fbd06a, 0xc89377098de3a018, 0x8a6f25f9a5f90474, 0x491ff6b58781aed4, 0x261b4695d79329d8, 0x6db3723e414910b6, 0x12fff88f3767da8e, 0xec1b0840070589d2, 0x14861a},
      {0x47426ef4081d4c72, 0x5aa5e71735fb9080, 0x2761451e2ca48491, 0x832b8f7e789c01c, 0xad825ce816924348, 0x46bde2c6d942556e, 0x1fc517bf8bef6228, 0x89a2aa13c5db7863, 0x40aede1240c9627, 0x454d3},
      {0xb0fc681ee122219d, 0x8764cdd626fddd32, 0x73099140a219432e, 0x4e5350d872e72100, 0x3a85002208dda263, 0x77fbcea5a0adaefb, 0xb2b899994e3b3420, 0x1456113cfdcf0483, 0x9cf5e487092a747, 0x124e},
      {0x458ee05ed14708cd, 0x803ea316e5cab998, 0xf593ef3e5058e925, 0x32695f9f04cc4fb7, 0xb354a5464d5c89f9, 0xfc09d14744376f46, 0x5bea5578a74b43e4, 0xa527fd08fa17cb16, 0x32b7115f5ea02bc1, 0xa6e2a},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][13] = {
      {{0, 2}, {1, 3}, {2, 4}, {3, 5}, {4, 6}, {5, 7}, {6, 8}, {7, 9}, {8, 10}, {9, 11}, {10, 12}, {11, 13}, {12, 0}},
      {{0, 15}, {1, 16}, {2, 17}, {3, 18}, {4, 19}, {5, 20}, {6, 21}, {7, 22}, {8, 23}, {9, 24}, {10, 25}, {11, 26}, {12, 14}},
    };

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^640).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 12;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 43;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[12][12][1] = {
        {
          {0x68f1b80ee11},
          {0x28fa17},
          {1},
          {0},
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
          {0},
          {0xfffff970e47f11ef},
          {0xffffffffffd705e9},
          {0xffffffffffffffff},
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
          {0},
          {0},
          {0xfffff970e47f11ef},
          {0xffffffffffd705e9},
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
          {0},
          {0},
          {0x68f1b80ee11},
          {0x28fa17},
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
          {0},
          {0},
          {0xfffff970e47f11ef},
          {0xffffffffffd705e9},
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
          {0},
          {0},
          {0x68f1b80ee11},
          {0x28fa17},
          {1},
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
          {0},
          {0},
          {0x68f1b80ee11},
          {0x28fa17},
          {1},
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
          {0},
          {0},
          {0xfffff970e47f11ef},
          {0xffffffffffd705e9},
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
          {0},
          {0},
          {0xfffff970e47f11ef},
          {0xffffffffffd705e9},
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
          {0},
          {0x68f1b80ee11},
          {0x28fa17},
          {1},
        },
        {
          {1},
          {0xffffffffffffffff},
          {1},
          {0xffffffffffffffff},
          {1},
          {0xffffffffffffffff},
          {1},
          {0xffffffffffffffff},
          {1},
          {0xffffffffffffffff},
          {0xfffff970e47f11f0},
          {0xffffffffffd705e8},
        },
        {
          {0xffffffffffd705e8},
          {0x28fa17},
          {0xffffffffffd705e9},
          {0x28fa17},
          {0xffffffffffd705e9},
          {0x28fa17},
          {0xffffffffffd705e9},
          {0x28fa17},
          {0xffffffffffd705e9},
          {0x28fa17},
          {0xffffffffffd705e9},
          {0x68f1ba9e828},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[12][10] = {
        {0x16c3473612aef22e, 0xc91f206668ef105c, 0xdae5621512ec8360, 0x3126e7b2d9a84b6e, 0x11b1269bfd201e6f, 0xab9ce26cac7bef4b, 0xee4a746f52078bf6, 0x29113b6f56e08e2a, 0x20943be6ee6c3b92, 0x2707bf},
        {0x230c5fac1fc8cf1f, 0xc748a61f8a22a72f, 0x910c5bc45c559d3, 0xc4bbd7bd18c27e2a, 0xe5120c784f472d55, 0x881495658e7ffcaa, 0x415d1a7a0c176f09, 0x4453470e1d1b4dc, 0xf3d6a3e7e06c33da, 0},
        {0x7251be262c3022b3, 0x3dadd23e97a2c80, 0x96e4412d59e79552, 0x967ee891bfb97029, 0x86de55dc65fa6c00, 0x202022, 0, 0, 0, 0},
        {0xa77380189fd9a538, 0x767b35440dcfa639, 0x89489c8635b045c9, 0x8928be0e08fa244, 0x15ff295d19f05f86, 0xf9e88e8a907e2421, 0x44c58bb3033f81ea, 0xe2fad741782de814, 0x252d13, 0},
        {0xe0523385e71dad6d, 0xa7dbafbc2bd87897, 0x91f1475092493c3d, 0xe763516e00bd0e15, 0x35068d2624d7c8e2, 0xbc5af4ab86f63c08, 0x26a5429f210758c5, 0xe8412f20a4a9b927, 0, 0},
        {0xe12ddf40bf8f3851, 0x371656dd89cd1e4a, 0x490ec180261daa15, 0x620dfa7c3b0e751e, 0x86de55dc65dbd290, 0x202022, 0, 0, 0, 0},
        {0x2f81b7844a8b966c, 0x31f061f8bdf73791, 0xc1e5566cb4644ab1, 0xf5a8638c939cd58d, 0xbb21e3dcc628ca22, 0x592330cc82420317, 0x5c73c5a28fd82b58, 0x2368f5, 0, 0},
        {0xfde2212417da56f2, 0xd1c585fb1a9473ad, 0xe9f00aba05087ddb, 0xfa9cc73209d45ce2, 0xe34048fdf83f16a1, 0xd012966a19df1907, 0xdd389aed410543b4, 0, 0, 0},
        {0x86e9c6a1db4bd1c1, 0x2f0734a993b9d7c3, 0xa60b82b9ee60dcd4, 0x620dfa7c3b2b9a6b, 0x86de55dc65dbd290, 0x202022, 0, 0, 0, 0},
        {0x70970c8eca9a74b3, 0xbc551d579dade618, 0x3119c1dfdafbd2da, 0xcac5118eb0d58546, 0xd8e7daf56e14c005, 0x4fc42772cc558e99, 0x21ba51, 0, 0, 0},
        {0xe8bbc5b4f9da6859, 0x1a3a11e5f1a73200, 0x10a5e407c49da1bd, 0x4f3012db48758ded, 0x69200e43236d5e80, 0xd2b6360421d45e89, 0, 0, 0, 0},
        {0x7ee8662b342ce4b4, 0xe7f115fd07f97333, 0xa60b82b9ee4519fb, 0x620dfa7c3b2b9a6b, 0x86de55dc65dbd290, 0x202022, 0, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 4;
    // Blocks of 11 windows.
    static constexpr int kTableBlocks = 1;
    // Entry [b][j] is (j + 1) 2^(44 b) G, affine, stored.
    static constexpr uint64_t kTable[1][8][26][10] = {
      {
        {
          {0xb059b24c592c6b7b, 0xfa7b91da3e640752, 0x90721f09b3cce7f1, 0x5ec9945fb09ae0b7, 0x404074073a5556d0, 0xce02777fd7ae8588, 0x896b73ed0eda45d, 0x9af724cf67d6261c, 0xea59fbb7413ce1b4, 0x1a252},
          {0x6ab226a560c8006a, 0x4a4c136371dd5326, 0x24da2caf361bd316, 0x90b2ca35eb2473bc, 0xdb45e4fbefc3d98, 0x4f1d828e53956229, 0x5c3e853e57d8301e, 0x61f1ed6eb37bbe4e, 0xb7493f284e295aa4, 0xcb841},
          {0x2dd63a518550cdfb, 0xc976c2d6123555b8, 0x519ccad6e97eaceb, 0xb39cb33d19e9fd06, 0xab7a4df615dc4fcb, 0xa44acb3c30fa2117, 0xaf6d54b747bcb1d7, 0x82a0aacb8753f74a, 0x6db6f8d982386e9d, 0xca243},
          {0xce679d3a144728e, 0xb7fa86ec7c469c8b, 0xd37c30a62e45f1de, 0x928114468f08dade, 0x3c25ddb016b3fdd8, 0x10f0f7facd03dacf, 0x3d008f79b7f9a5f, 0x7682625b115b3613, 0x7a7fc0db3799c1f9, 0x10859},
          {0xa07615512a6f2149, 0x34774e75d81130f5, 0xef7c2b7a37f4adc2, 0xd31f07df9aa93789, 0xe66bc5e1b9f1b807, 0xd3f05ae659a9866c, 0xe2f0893be154f405, 0xdcfef75a3ac769d0, 0xb251f77f3a006da6, 0x839bb},
          {0xdc2b804bc26eac34, 0xa35d55e8b0df5252, 0xd8f11a0f3155a17f, 0xda094be44292b08, 0x7fe3bb972727e58b, 0xdd9c21145c0d239f, 0x2553eab075dcc912, 0xb51635a3a07fdae3, 0xd39fe413238a7d5a, 0xbd253},
          {0xeb0b00dbc0211e02, 0x33a615ab4ed46d23, 0xe7c4b6a1930ebf91, 0x9a048d1d9e0ada36, 0xdb50e9b9b5bf66d9, 0xd8084c3bfdd6f068, 0x82a28bc6fceaecdf, 0xbc488571f5cba134, 0x651bcda09cb74994, 0x83646},
          {0xb24905df50490829, 0x80ad4c7ea6160cce, 0xd780893e4e191a00, 0xdfd4f7a9f225f234, 0x322beae91993e3f6, 0x97cfddf40ab9daba, 0xd7a1d447e359c34b, 0x40286c822fdcc9c4, 0x32d92a1d175763af, 0x114d52},
          {0x8c2ff2dc94ac7609, 0xd03df649daa2480a, 0x90fda94748e76b46, 0x99ae398a9931f242, 0xaca6b56c0c4972f8, 0x634d9904a8c68c1c, 0x4c526019e927098d, 0x415d470371bee8f5, 0x9a3e205d6c3f750b, 0x1334ce},
          {0xb4f7fc4a9b09e402, 0x7f04f62790cbb3cd, 0xaeb308788be5c72d, 0x3ca2165cd6131c3, 0x702ffe5e11cbd253, 0x3a30b68b4fde3aa1, 0xe06459d839f5cb1, 0xd375195a73026e30, 0xebcb86a73b8afecd, 0xc712d},
          {0xfeb9e2e8b07cd0d7, 0xf40dd6dc3244786c, 0xa84e94521d4f512f, 0xfdcee3a97a0cdd0b, 0x69ff2bac3ebc9bb9, 0xed426e6d6ea92add, 0xe0f9a2757fa2fd31, 0xe59893486ef7a8e2, 0xcc0d071aa865b311, 0xc70f7},
          {0x24eff75c436c14, 0xe508d618a35edd7e, 0xea426e55b01a5df9, 0xf1146fbf7bfd9c0e, 0x53cb2c288b527eb, 0xee24df530c65f231, 0x2d5c157e56a4f029, 0x3456d32698c81ab3, 0x74f39a64db82d69a, 0xb6ea0},
          {0xc9b8f1e526a9fc19, 0x106c5d4b2fa2962c, 0x17307d2603f98ffa, 0xe5a5645c32e52c08, 0xd5b5b4976797c3d8, 0x7ffde3632c233211, 0xe905c57426faeef6, 0xff9b4c0112c0da81, 0x399c4ec822b67328, 0x297f0},
          {0xc6f68f9951e9171c, 0x56353f6e30dbc613, 0x9d9cb52938a214e8, 0xd815d614532010b8, 0x5f53d12f3eb2b104, 0x27cab6074a4ebc22, 0x8fda2025544254e5, 0x9e1c36e0cd730aeb, 0x639ec08e256914e6, 0x1ae69},
          {0xf194a472edcdd824, 0x3af4b9800d020aa6, 0xa2d46dcbfc2c0e9e, 0x4b88e6c9eca4ad26, 0x6d449bb7225524b7, 0xd484e410ffec4d1, 0x18324765b54b9399, 0x1de204b77c60aada, 0x494976dde20e9245, 0x14c5d8},
          {0xf17d497bcbb00689, 0x8eaa5bdf8cc199, 0x402a6ca15a258b8f, 0x1a07cf39fa0a5bc0, 0x6867eb4cb3e9d9eb, 0x4c6ae7ac7bec1013, 0x9e76d041b71b6fcb, 0xebb2aa9edc1b5920, 0xdbed914ae6cd27b7, 0xbbb89},
          {0xd97b74f0e4e6b876, 0xee8f2b9648f35240, 0xb8d10fe0cc66e05f, 0x89ba97dce6ce6a73, 0x9ab7c6ecb07b0ac, 0x21754c2b6ff920cb, 0x55c303db28b36e9f, 0xdac72786d5370ce3, 0xbdfdb783ee1150cc, 0xc0119},
          {0xaf1ba8ac07c79c6d, 0x147653a0b7e6aad, 0x30981ec0f7b306c1, 0x404c2ce34b93d27e, 0x3e643ba28d07d4f4, 0x8196ed1e2ba1d629, 0x7b0ee877e500fc9f, 0xa208f7750c61ee63, 0x183971482356b67b, 0x1315d6},
          {0xef89da65982cdfc6, 0x4250ed47b8872a06, 0x6d22beb96a57027f, 0xb66ed830368060cc, 0x638c2de6dc78a4e8, 0x66cb0942a896e7e6, 0x35224ee80c128360, 0x4f4f26355e8c00ba, 0x7cb1c8dcebc5abe7, 0x24c10},
          {0xb0178567309d26c0, 0x4dd25a707520de00, 0xe5284e1fa2b0dd07, 0xc1db75d09759e60f, 0xbc00199b991f29bd, 0x3afc90a4db0f20c, 0xd4b94bebf11cde4d, 0x3bc4cd423687147c, 0xefbedc93cf40d33e, 0x3311},
          {0xc964510fd7bb4858, 0x41e01ae0325fa68b, 0x1816612d78a3d64d, 0xbce8ada95e70878c, 0x8a06aa9a443a9689, 0x536582b3c6976ec1, 0xaa78c95a38dd41fa, 0x809e5690437a1ca9, 0xdb3cb5f35b3a1014, 0x455e1},
          {0x17cae6fdadca73b7, 0xcd943fcc66536f5, 0x7ef8446c50fb332b, 0x32289bdf1ccd561d, 0xc4734cc9c17fc043, 0xc96103ed085a5f41, 0x407b9da40a0081c6, 0xde94fdd3754c7f82, 0x2653056b8ec4667b, 0x146113},
          {0x364ec76c7c7f5162, 0x93bd9326c6fbd06a, 0xc89377098de3a018, 0x8a6f25f9a5f90474, 0x491ff6b58781aed4, 0x261b4695d79329d8, 0x6db3723e414910b6, 0x12fff88f3767da8e, 0xec1b0840070589d2, 0x14861a},
          {0x47426ef4081d4c72, 0x5aa5e71735fb9080, 0x2761451e2ca48491, 0x832b8f7e789c01c, 0xad825ce816924348, 0x46bde2c6d942556e, 0x1fc517bf8bef6228, 0x89a2aa13c5db7863, 0x40aede1240c9627, 0x454d3},
          {0xb0fc681ee122219d, 0x8764cdd626fddd32, 0x73099140a219432e, 0x4e5350d872e72100, 0x3a85002208dda263, 0x77fbcea5a0adaefb, 0xb2b899994e3b3420, 0x1456113cfdcf0483, 0x9cf5e487092a747, 0x124e},
          {0x458ee05ed14708cd, 0x803ea316e5cab998, 0xf593ef3e5058e925, 0x32695f9f04cc4fb7, 0xb354a5464d5c89f9, 0xfc09d14744376f46, 0x5bea5578a74b43e4, 0xa527fd08fa17cb16, 0x32b7115f5ea02bc1, 0xa6e2a},
        },
        {
          {0xd0a12f5da83f36e1, 0xa9acba1641228b9f, 0xf09b33c9c8bffb6e, 0x432759f4e4779128, 0x21a31bf9e4d20b32, 0x6d76c0109c64ae9b, 0x3c894f59951824c4, 0x437532f9883fc890, 0xc76af474b43029ef, 0x9582e},
          {0xf2cc43868dfb4572, 0x95c0516c7f824832, 0xe716cb71aef29735, 0xbb5852bbe3e51f40, 0x57df86c820d8fc71, 0xbfdaf2cde4dd9f19, 0x9edf2577c4e51cda, 0x4a91f09f1e693c2a, 0x43d9d3f16907c737, 0x506ec},
          {0x4668d722e7b1ac62, 0xafbd6c71482a8f25, 0xc72ceb2f2b31b7e7, 0xa7178331fc294d05, 0xbc7b7477fad5e07f, 0xc1cac83d1870f1ac, 0x5cee7205dea07638, 0x2483a0f6e52b553d, 0x443bcc1f25134d4a, 0x97fa2},
          {0xa2f661a26a5319d2, 0x22292a0d1389b029, 0x4cea5f7ec2f45923, 0x1d670200de7ac62, 0xb607cf47ac8d2bc7, 0x2f359e9986155a03, 0xc3484cdc26b90dd4, 0x709cb94f437b3ff2, 0xa535747c7f1ba18d, 0x94f4d},
          {0xb0fe16611762391e, 0x7e8bc57d28b33004, 0xc7eaef864f7a8330, 0xe7be0668669efeed, 0x991dd547d83c250, 0xb704dd25be3f4f1d, 0x8007da456ffe176d, 0xa93922fc31cea30e, 0xe0d286fa94ab76a3, 0xe67f1},
          {0xe56f5acf9e3dc358, 0x171e1c44ace81100, 0xb5b04f74469f38af, 0x390cb97628cd207e, 0xddb6d7d6569d6ed4, 0xad62c2280f63a60c, 0xa0f0d2c18ed77d57, 0x3a96653857262407, 0xc9bdae7e202a2132, 0x129b7f},
          {0xa46ad162e8f628ca, 0x2d09022e127b49fa, 0xe1666f0f23318895, 0x9ff6f3a4214e3edc, 0x8e93ec81953843d6, 0x78ace63911631ea, 0x9378fc4aff991954, 0x37ddfa04795660f7, 0x7c3efc2605561b31, 0x14c154},
          {0x3ee26d8235691aa1, 0xca18eb1af16955f0, 0xf126d517b02c0515, 0xb8e2c44ff836faf7, 0x98df633beb2acd88, 0x91aed5b0bf98361f, 0x8c157050ba77d06f, 0x21d1c3d67807d035, 0x38c22478a46a8e3c, 0xff944},
          {0xeafe66bbc1cdb99, 0xe805c051190e53b8, 0xe3da6cda3c498644, 0x36f27c213d2b7fbf, 0xb76eccd52d545b8c, 0x84766a2b618e0a7d, 0xdca6506719bd90c6, 0xf4a2f3c3f9614b5c, 0xa761d17998f579ae, 0x9c71f},
          {0x59941c9e7434b95d, 0xb31dafe0f24b310, 0x8588fa1d7ae00f76, 0x99b2d827d30a4612, 0x652eeeef901aaa35, 0x54d08e7c75f756e8, 0x7bb7cffc76943eb4, 0x695b2d241df8075f, 0xb82151c72558444a, 0x1233e6},
          {0x943edf850d4c83b9, 0x639a83c485d78f70, 0xc2d97b19633b7919, 0x94cfcf3d452a720d, 0x59d274684c04978b, 0xcbd43266c02671bd, 0x9b2c61575b9af496, 0xb297613a51add3c9, 0x39371f6ba4dc1540, 0x140929},
          {0x994db7ee09ff10af, 0xde6afaf4124d5ef0, 0x7a86144127b9cd09, 0x9339c1ec61c17c8f, 0x9f9c86d9e0b6feff, 0xad993a28e7555bfd, 0x64e5969e6e2e0513, 0x52bd8659e7233c2, 0xdf940f3bb5e50e9, 0x11190c},
          {0x364ac15be81febb7, 0x7d44911c7ca8fc5e, 0x38bfb160c08d9275, 0x8c778d3083950365, 0xdec3d8cb223c7b71, 0xd2dcf1ec93a62bfa, 0xb1ca2afb4cfc28f1, 0x48614f5b33555389, 0x61d63425df3a2a2b, 0x14e76a},
          {0x6d8d68d06328fd09, 0x5df7d6c1d0f72898, 0xf0619284614ead78, 0xfc4c3eaf089c5b0, 0xefe5d2a25c7dd61f, 0xfd060ad966f88474, 0x5bab14e19f8320d, 0xb729ee294ab3ba67, 0x60106d2d09d199d7, 0x151fb},
          {0x89290da727403381, 0xfd5c49408743f934, 0x260b206900d194f2, 0x999ffdc4b32b34fb, 0x192332a6c62e6681, 0x75355bf13af3ad80, 0x4eb069213c437007, 0x22c0a70b1a78ac4a, 0x44763c0075faa306, 0xb21ae},
          {0x3568c253f631e4d7, 0xdf532b0ffde098a8, 0xa50e4093819085f1, 0x30df1c09068fea2d, 0xa93874f593da76fa, 0xc40c8a72b470a8b6, 0xf698c4687d452794, 0xc345e6018e85cd0b, 0x4ee01b1f4b27b8d2, 0xeeffa},
          {0xfbc2f3824d41f0ce, 0x58fefb557c177c71, 0xfde5ba521ff0ec21, 0xac307342a4f1e931, 0x27b11616b33085e7, 0x2c42bda6dd85ef3d, 0xd45dfed04181c23c, 0xecea67c5ef61c087, 0x51c4c4828875ae19, 0x10793c},
          {0x482d3b24ba5c4786, 0xe345c1ca0ae6733e, 0xe19cd9734c0ab623, 0xe47a2f8e529d5c21, 0x6682e62ef4f764f8, 0x45b8e38755f3cd60, 0xa094b2cfdf25ee31, 0xfb1c7c00b47c4520, 0x47997555b341554d, 0x8d9b9},
          {0xc6449966cdbc3c8d, 0x328b36ab3b025245, 0x79210987ba88c06, 0xf3b2aad2f94df7e1, 0x32bb9ed6d4ef85dc, 0x3268dc2d7858b2c5, 0x75453e2974337b17, 0xeb37fc0ac0000b30, 0x64600df670e12b4, 0x1e82f},
          {0x2aca46de301717ca, 0x94c8cc600c1c1666, 0xe9e98efa67bfe39d, 0xd71553e661b4d21a, 0x5d007570a772771d, 0x26cf006f6700157c, 0xc309ae1958705273, 0xd09d0a21da343bf7, 0x20a262c283cc9cb, 0x13604},
          {0x217ac04b50d7aeaf, 0x56934a1cdeb470fe, 0x72272fb465a9cb21, 0xef594635f75ac8be, 0x495dfae24ae3d4d7, 0x7d01e8aaad0dcbec, 0xb0cc0e88805776fe, 0xed3bb1ca05ea8d88, 0xf16907bb915ae213, 0xb719c},
          {0x70f51a250c130413, 0x37294d279ba3e6ed, 0x56e88623984be9b4, 0x2a82323408226e49, 0xb8c5ad885378641d, 0x2f68c8dc771a9ab0, 0xf49ce679ee92fae1, 0xb218536d59bca897, 0xc552a83efd0b7219, 0x1ed62},
          {0x2e80ed586b5244bf, 0xcd30204ff13224c3, 0xbf237ef696e809ca, 0x16b2e847f6602d16, 0x9af0c5bd40f68e11, 0x87ce90fa14d08240, 0x83879437da4d39fe, 0x1800017b6676437c, 0x57d8ceaba1e2be7d, 0x8d99c},
          {0x1753cf84cd4eb78a, 0xfcf67f7146ee4f0e, 0x5e362a57a03dd99f, 0xaf7b8d0700874bf7, 0x31e90f7b773b91ea, 0xf284abc7e439cabf, 0x96e1bd0ab583078b, 0xc2cdb5ed5efcb87f, 0x21ba75e9f6c61dc8, 0x963d0},
          {0x45da808fc756c5cd, 0x787d845ef174d432, 0x1f33d3e0fbcab205, 0x13f96d68b1184e6c, 0x2c22c0e82e9add84, 0x18ef7bb014e00554, 0x613ea2bc75e97683, 0x39094ea099fe1d68, 0x4f77799814f1dd00, 0xb5c59},
          {0x99be2e268d0a322a, 0x9508bb0a46191d80, 0xbc640cd4cedf7e64, 0xb5e1aefbd3aac52d, 0xb9671ea77d33bd9b, 0x88dcbfb03b2730b7, 0x344c7ecd4b60b922, 0x4f906cd19eaaf220, 0x743f8a6a30d7cab8, 0x94d56},
        },
        {
          {0x2d8b8c2cafad828d, 0xecd6a6774d3eca22, 0x60550106c469fa0d, 0x542c30ea6d91de03, 0x43b0ca0561b2c310, 0x963b25850b965db7, 0x4b84b4529f7d4aa4, 0xb3e76a49250098ab, 0x1513352c7ca41280, 0x141cc1},
          {0x2b13b7cbe3508f96, 0x50352039cfbc8913, 0x225e879d57a4cc8, 0x78a326d23a7088a0, 0xa7c40b877b3d31e6, 0x37f09ecd4424dfdf, 0xb484b4d18f3e88e7, 0xb2f583f9c624c546, 0x7db5f62da0ecf740, 0x37708},
          {0x98147b38660f3832, 0x1d8ebf26cc6940b8, 0x1c7f0447a9eb0d9, 0x152343b445201ffa, 0xf7e59b7663d75161, 0x75d79812e1e581db, 0x88fd9af3874b1053, 0xecc2085a5e5498b7, 0x6cca85710059efbb, 0xd67d6},
          {0xe1ab5ed45b7aaf1e, 0x718bd8d96caf1e5e, 0x8f598de8d3744b44, 0xf98e0e3e855724a4, 0x38909167e16a9445, 0xfe1b4a7d1ca5d2b6, 0x3456cafa4c65dda4, 0xe620808d2638eb6f, 0x5bb4239899bb680c, 0x54301},
          {0x9a9a4d30c094e6d5, 0x44852f2622752d60, 0x6e47dbc49610c28d, 0x855991bd435f471c, 0xd97e240d0fb0ea3d, 0x37127a0251880a38, 0xadcf0ec15cd7aa98, 0xe4b070bebf585a88, 0x8b16aa1155f2a0bc, 0xe3552},
          {0x7a7ac161e1488e7c, 0xdad8383fa1754d73, 0x215cb040bf053993, 0x4ea0d5b8f58e48a9, 0xed808e2c5b6c2837, 0x739e4b7dd31f8ebc, 0xbe292257b468693a, 0x1aa9857dc9af948c, 0xff84fa004b3954b1, 0xb97ed},
          {0xdd25de690d840967, 0x81d44484925ecca6, 0xf82e881b54a34fd9, 0xceb942bef8434924, 0xe69cb68d832d0e0b, 0xdb8761d419654dce, 0x45bcb8cfbf44527a, 0xba937e6888b44949, 0xe477242f7845c0cb, 0x59a54},
          {0x6b9ee0cf5aaccc28, 0x5680e6907344dda, 0x71f0a97ca6e4fb98, 0x8d0d4943ba254928, 0x5ad2cb82acbccae7, 0x16c5c50dd6e0cba0, 0xce04b210608fc625, 0x8236ea3a2b4e0d65, 0xdb00b950ddf7cfe2, 0x7b457},
          {0xf4bb1f1b674dcdd3, 0x1eca246a167558e1, 0xdeaf608a5f08b60a, 0xcdd0fcd244ff2bd7, 0xf4b03cb9df8dcd9b, 0x9a52c22106bd1533, 0xb2322f6082f12d2b, 0xf35079413d9e133d, 0x5607a58b8f928ac0, 0x15126a},
          {0xfee30c33991f0cab, 0x8eea562109f0114f, 0x7669984e1ed0c4ed, 0x6b388cf70c8cf9c3, 0x7bbe8062e5de62e9, 0xfcc76c54cc778611, 0x8cfaced8e72c9cc4, 0xfa57d67f29dffed3, 0x36f9a7a1ff297b26, 0xb5005},
          {0x66d45edb7851d634, 0x9f36324438340736, 0xd2bf210d23985db8, 0x4b700c821d4c2222, 0xdad796122da65e73, 0x97d264eed2204251, 0x83f96efe8c6dd7f, 0xc51bb94eb8ab8bf2, 0x198ced653946ae92, 0x10a130},
          {0x26dd56302f119e6f, 0xcf54192ca402e9a, 0x6eb710bb8d470edf, 0xb1994f45483f7381, 0xa5bff1fd5b5e3f25, 0x8daef263ee82b80f, 0x9886ac93dca20dfd, 0xd536eb2372eac4a4, 0x3e603defe47e5139, 0xa0cd7},
          {0xdb2f15628f3e94ab, 0xb6d96803266cfb56, 0x4429aa3e9e9282e4, 0x87a982ee3ee02347, 0x5ff855ba8b328046, 0xf15eaac298e57c19, 0x3c2cf7a75a7d0ff2, 0x666c1432947b98e6, 0x3deab1807871a78c, 0x29b5b},
          {0xe00e4644980848b6, 0x694650e1382a1252, 0x1fc33ca6ec8c8411, 0xa942db7a78a2445f, 0x98c4ecf26cd5c6ab, 0x712c2fe932ff95c8, 0xa83f4c5e875b5c1c, 0xca526a0bfad347ad, 0x16b7e11ad7913d48, 0xce4fc},
          {0xc183e150a7c5b32e, 0x22c97775a7aa87f7, 0x9122fd29bc67e474, 0xd2a407d65c1d60ac, 0xf273a7a07a7e24f1, 0xda5aa4d7bce9a49c, 0xee4c0c1911dba843, 0x1951b38a28697095, 0x923cb0a9f0f92a78, 0x5e7c1},
          {0xc7313add4d664535, 0x9ade0e366cd23fd6, 0x6b87bb45114338c7, 0xfb1c41af3d6fc2aa, 0x8df0df9e80eae2e, 0x9e9eea47310095ae, 0xfcf27d953442cd39, 0x6bc450e14cfc6cdf, 0xe880e01effaffaaf, 0x124878},
          {0xc810496b28b85dcf, 0x5231bc03758702ed, 0xd08c26a6d1fc5bb6, 0x6b3be78d03560030, 0x3453464a274b9c3b, 0xf5d298ba8b1522d6, 0x1d54ac332450896d, 0x652af64752aceef5, 0x146caaeb17e5b6d7, 0x8f59e},
          {0x61f20d1f94d96022, 0xd98f501686f3e33c, 0x59b228b8010853c0, 0x3613442adcc0daae, 0xbbec5db3d0e4a639, 0xf7ab193ef0a48569, 0x2e7b0dbdf7b5ec04, 0xc345d091896aace4, 0x961210313885e95f, 0x42a3f},
          {0xcf8cb3a5e903fcf5, 0x52a9751e82a794a5, 0x8e0ada059f176905, 0x7de197b8e9e0a79f, 0xdf394b9c3e21bd9d, 0xe132b768c74c006, 0x5369dd2014aa056b, 0x93f5a738579f1a07, 0x7bdc7101341b876d, 0x109e6c},
          {0x24ab0a2c3b6471bc, 0x4c4e5ebf54a0ce00, 0xe39ca161d4497b8c, 0x33699880119f0e49, 0x58ecba0c94132908, 0x91bd367dcc1cf317, 0x3ed5b6c15c488f06, 0xdda9ee64fb669c1, 0xcb5edf9163a3534, 0x63b7c},
          {0x25999dc5b903e93f, 0x7ff9a6505044a913, 0x6a7cb9bcacc05b9b, 0x2f2c6f6d7762e6ce, 0xe76909c884bd44b9, 0x1aa093f84aa33d4e, 0x5d02b4809ee11503, 0xb0b93b1a6d28e433, 0xa9914050e3f2282f, 0x120a88},
          {0xdc92b6e34451e0a6, 0xfeba365630d01e8d, 0xec1e902606d50b20, 0xa987074cc5247453, 0xef848251ea2f9cfc, 0x6bb727537c516684, 0x51c98f5ca0c706b2, 0xdf874a3f793739fa, 0x44b4b7076b4967b, 0xdf83c},
          {0x10071ce4facc2a5c, 0xdaff76f8e2bcc71a, 0xffb1268f61af4462, 0xdab02d0c8fa5e4be, 0x906c20af147202f2, 0x363af684b4c9a093, 0xb7b9810a7dc9c592, 0x47c9dfb2b7eaf700, 0x631d7e8efd1630eb, 0x1c2f7},
          {0xf9a8f5586960713a, 0x5f18592b72750826, 0xacac4456dbb3aa77, 0x3cb53b69090f25f0, 0xe5b158f1a6334219, 0x5ec0e623dcd6249e, 0x952f7c4b80cbc685, 0xc264cccafa91aa1a, 0x7c97010247d2ec4b, 0x451c0},
          {0x65317438c596d2c5, 0xe0a65871fa787b8, 0xb2947f5726c5cedc, 0x18fa12f15a4f6e98, 0xa9424a7d77f02b, 0xd737c3b9ca29f8b5, 0x7aaf38bab255f36f, 0x1c5557aa9611e97c, 0xb727bf8e6fd17318, 0x31d7d},
          {0xee6dbef02a63232c, 0xde38562c3b44a2ea, 0xae3e46811f46b4c2, 0x22cb988fee2d4291, 0xb7a8c36b59c9bf67, 0xdeb835438b656a1, 0x41e50c2be76e7e5a, 0x5d50c424f6db044a, 0x270802a4fa7cf67b, 0x962df},
        },
        {
          {0xdca6783f88779284, 0x957c64f2ee0a0de1, 0x1298d3defb9d9900, 0x58f5d6eaba70125a, 0x77c63affa427c4a1, 0x6f891458d1314cea, 0xc841ce9fdc5281da, 0xde17eda04960692, 0x10df247db432f63d, 0xf8116},
          {0x147c83a4d56729ff, 0x6e6dcf9a32ed870e, 0x63014aff4841aac3, 0x496700e36a933ea1, 0x55cb7f7e6d98e021, 0x390f8a9296a4b5e5, 0xc1b7ea107d48f290, 0xa4728f3e99fafd81, 0xa764f45d6e7ab88, 0xa35fe},
          {0xa09fa3915573f83a, 0xdcc05ff40d57c15c, 0x6a830b75fdc65b47, 0x4853e7526fea3188, 0xcb85f9c1af3cf2f0, 0x5911f6466fc669e0, 0xaafa169f990d7016, 0x28547085b5338ea2, 0x53cc82b7cda2b44b, 0x10632c},
          {0xb4e362199b63d2a6, 0x3406939e8f664a72, 0x80c37f82c9297a6e, 0x802fb5dbec623855, 0xedfef7522e06dd68, 0x8e549831b224e06d, 0x3a4f01aba1458741, 0x2631b1762fdbb161, 0x4285a5da2675d0ee, 0x2128b},
          {0x7b0194fec054235a, 0xb553770d6a2c0e62, 0x3eb946b063455e9d, 0x5864c1fae6f72e18, 0xd000c91c3d34cc3e, 0x63467874a2e030ab, 0x1ea717abfcf3106d, 0x816e08f1e392cd7f, 0x6ac7fe75893f4872, 0x11d93},
          {0xb6287349a6783935, 0xb85b0cc3dd6883db, 0x2cc7da3cf7fc02e1, 0x711347df9ba56408, 0xfbc820a276ec1532, 0x6f5b8b79463b7ed1, 0x7268f6c420cf2c8e, 0x96ba2d6244752ba6, 0x255f6e1c6a61653a, 0x8d4e6},
          {0x387529aa78509e57, 0x34b3bef4f2868f62, 0x3b5e3eeab81aeef6, 0x72ef278854e7312f, 0x3e44b4bd37667465, 0xc668708567e9cf77, 0x24bbe6c3bf518165, 0x9c50d8fbe7d57a02, 0x55401489c2023bea, 0x10b69},
          {0x49a3d902e6f51206, 0x374551d30f361280, 0x7cf1adbfb83fc7a0, 0xe01a6a0aac5548db, 0xb03dee55119caef2, 0xfefaaa1b3920d194, 0xc3d96d6787ad1716, 0x432ef9baf9602551, 0xc36f903fcb348252, 0xb917b},
          {0x4f1bc1da09cf65ee, 0xeffd245ab0e388b2, 0xe560ca1a3a9f84bd, 0xed754f72b36eabd9, 0x218f14135d0ee098, 0xe1ac2ad83f591cd7, 0xdacfed3823f97ec7, 0x262036d0643bf496, 0x1f9b4ff1ee997916, 0x67b54},
          {0x416dd9c22e046b67, 0xdfdf8ba37da1923b, 0x4982b09c115c6d1e, 0x45ff1d08f74044f5, 0x961994f8a2a2c1bc, 0xae151d0d33ccd7e0, 0x8aa69306ce85250f, 0x58ca9cfcca5b785e, 0x416705f0ef9520e2, 0x11c17},
          {0x7192117784a54a4c, 0x26e091a9dd6f8815, 0xaeb0c7f9169e783f, 0x44c9308cea774db5, 0x6e56f16ef1b93252, 0x3b6655f7737e7f27, 0xde9b73598907a682, 0x3147cd71232f8811, 0x69b2de84c2f713f4, 0x1d2d8},
          {0x2bdfa81050def1db, 0xf76b76ff6ad16e6d, 0x658707e2f2b3afe3, 0xfe6e858e25b97ed9, 0xa4267d0e9d8f8eff, 0xeb309817d80a2b15, 0x728069839cee136b, 0xf8a7ab966642cbb0, 0x31482af1ed3ba73c, 0xe6ef},
          {0xa769577a0458f427, 0xb25f118fededf69e, 0x14a09b35ba2a6fc9, 0xa1ac53ee55db73d4, 0x850e33030608c85, 0x6178316cc4e06813, 0xdc728e211ffce179, 0x68574ce315fb768d, 0xec3dd5c3417d2bf9, 0xddbe8},
          {0x470e1236b4ae3b6b, 0x78d3b5679dbbccbe, 0xbbea0fc9d2bf55f6, 0xc2d03209d3104f5a, 0xd4f0b6575c942bc5, 0x6a999690cb824713, 0xe04dda6a1f9458dd, 0x83938a81fdae3054, 0x2bb51135b5cb5e4d, 0xa13c4},
          {0xbb0dad634e574d21, 0x4e507f34425b2228, 0xc06566f1bfe98fff, 0xfb8615b6d66b387b, 0xeefcbe0d64fc7c67, 0x912e055524dbcb93, 0x7f1c24bdcb095a65, 0x3964ceaa146183d4, 0xf1f0c0b7cc0ab180, 0x2d3ee},
          {0xfecade587448a740, 0x55b067c733dbfbbe, 0xf4c7dd0635450da8, 0xfc4a97b567552f85, 0x6c1b4e3c832b5476, 0x458c8d9b9ca9506d, 0x36ec5211a0f84585, 0x461efeb1fae6d491, 0xf8de173d4687fc3b, 0x1e53b},
          {0x937f4ba8a941cf7, 0xbd48380df9622a0f, 0xfcfc2e1be7f34066, 0xaa7f6b845589ccfc, 0xa739af1ca2946a8, 0x7366b247456419cf, 0xfe86ffe27dda402e, 0x204ee3ed2771d4bc, 0xd64427d77c6f2c7c, 0xeb286},
          {0xfc47e7d8d63ae0a1, 0x10e463d5bfaaf553, 0x4c41f034d86dd822, 0xd259950f84b17681, 0xf384df16f416e174, 0x13c36565ad489b94, 0x1e626b81f0e5b66e, 0x306a18a0d524533c, 0xbfa1768ff51c2254, 0x12912},
          {0x2fe8623d1b779779, 0x190eb74d2cda8574, 0xe4f23f059b8bc6f9, 0xe400c76decbb4916, 0x95bbbbd09ef1d0df, 0x44e9a0987a64e2dc, 0xe5af8eea75389842, 0x2e4523ba90e67a2e, 0x3133b1e5fc78ab93, 0x7f7c1},
          {0xee47aed8ccaf6cda, 0x58ee1b53b4530712, 0x14d0915e35582f27, 0x4cebf1076cf8e733, 0xc4396d8367e39c2, 0x8d9dccb654e9f000, 0xe942b26f55c67a79, 0x2e2878081be397bb, 0x9a2f9d9898ed4fbd, 0xd029b},
          {0x6e66521de8353638, 0x77795e5f05e74a8b, 0x4607d084634a40f5, 0x46e6fc169f89b5d5, 0x33b9d88f4d0659a5, 0xd4296e1299414472, 0x6194155e1af5fc27, 0x848c14b214f844f9, 0xbb2db751c8771438, 0xc3721},
          {0x9fb28374d6349e8b, 0x3ec84329a5d184d2, 0x56b049daeecaac2a, 0x5559bb6a63bd7cf3, 0x1ed6b02df23e4da1, 0x2bfd7b669bc7a56f, 0x8c3099423e609d9a, 0x4c0be08f57c3ac51, 0x9dad216c4c2d26c, 0x71978},
          {0x9a87533b4ac0eb21, 0x6d4f354f932934be, 0x1f6c67b14153ad2c, 0x9416ed88aacad156, 0x236e139e653e47c4, 0x48f44de88102e9ec, 0x989b1882d79cbb57, 0x252a459f395cc8b7, 0xaa440997722479f7, 0x86c9b},
          {0xf282dbb44ae2739b, 0xde857ac92745e93e, 0xa77db1cc36d48331, 0x85df8f1965a513be, 0xc34b7297c5db5ef4, 0x7af29e34d6c80a6, 0x8bc65eb24ab3a4f, 0xbdcbf5255ed37ca9, 0x53e36028a12396e7, 0x1049f8},
          {0x4819f0dc1b35a5e5, 0x58cbb2467d2a427d, 0x2d27c6063b99a319, 0xb470171f466acfcc, 0x60cee9981c6f3528, 0x70b087f8ef079d1f, 0x7b939e294a4cd3a1, 0x331e6dfbd1d97d9f, 0x26a2c8ae9d9e4c51, 0x6a6bd},
          {0x19bc924d54bbd11d, 0x91ff394bdb2280cf, 0xc32dce4a3544ccc9, 0xaab68c4fce830a58, 0xc99ea6a25ae980da, 0xaef0bec2abb36ddb, 0x31d667c9fa35ee7, 0x132c693f5ce97050, 0x77247a9b15c6a09b, 0x19f32},
        },
        {
          {0xe557d206470e50b6, 0xad42e07a9cce19e6, 0xe1565fb05d41086e, 0x75ff576d4d8f3329, 0xf9381381a6bb2de4, 0x23bad291b7ca399f, 0x9f1f2014c3410700, 0x184cd69f86683ef4, 0x97e353e4c44a55f6, 0x3b547},
          {0x910c5964dc6b1587, 0x978b36bea420771e, 0xd8f3ed793d0c26c2, 0x9dd76d3001f14a85, 0x2b43d443dda273b3, 0xe7d920b1b824f224, 0x392304ff341a8956, 0xb63d0cd8ebd2e5b5, 0x1a02b7c6ab83b699, 0x11c6ee},
          {0xbd6b7a73e9322c92, 0xb8de8f140d5101da, 0xcb459a3597a28cf7, 0x9b2945b546abd7da, 0x43c0c763beeeac83, 0x1fc9b1970300a6fa, 0x409233ffe5f9bf71, 0xa31ecae3792db495, 0xe38a0490c42d9a13, 0x1398be},
          {0xc314c3aa8d691186, 0xcd6334cbfc21e41a, 0xf4b6b8361af84a9b, 0xdcd2672e2bffe038, 0x6d3db1b3fc39640f, 0x3db84e956aa42b59, 0x41abcecc166aefa3, 0xadee1acc85fabf60, 0xe3007b0500b34348, 0x90780},
          {0xcf0e1ea0de8cd2a3, 0x49b6595086f9ad6a, 0x7893035cadbc44b1, 0x2c5fe69866c88425, 0xd933c34d05c95207, 0x6a3d9456915c982a, 0x6d29c7d39e21f124, 0xe8f18b711484b7b2, 0x50830281843002d5, 0x3a0f4},
          {0xcee428272e5404da, 0x5781ceee8b4fe8c0, 0xba4e97e392bd2e9d, 0x10473b8ab6424896, 0x7212816f760e327d, 0xb9f58095726f5196, 0x30f7602f2109ccbb, 0x6c5cce03f731657e, 0x526060621d8653c7, 0xe083},
          {0xed69c23fcc760c14, 0xd70c1cc9642cb10e, 0x523f75deb95ab964, 0x2a01072c5c8c2747, 0x297d5c0321ccfc98, 0xd2e4310737956daa, 0x4766f2a6e6ae96a6, 0xbc2580eaeae72eb1, 0xcfc187d09df27099, 0xd1c2e},
          {0xc55e23cb08d6369f, 0xe100490d34ceb4b5, 0xa81090b03017a14c, 0xcea2a1fe0f6e6d03, 0x9f65d6d3a347ecfe, 0x273650a643054bb5, 0x680edcebdea92f94, 0xd01f4f3f4822b6f7, 0x548125de3e809030, 0x5757c},
          {0xe05759d18583c386, 0x603688860ab2c482, 0x112c96db9cdf1ff3, 0x28b16858ee4b22be, 0x2c6f58f297a17d1f, 0xe6784e07478d073f, 0x30d70cb85bc5ed98, 0xc8ad0c60f06b19cb, 0x8dd65d0c6ac08d9a, 0x16331},
          {0x4e73d70ad1dbf903, 0xd20aa7dc1b58daec, 0x7f9eafb0c8fa5ba1, 0x8e735897094ad2d1, 0x9cd446c1b1196c5f, 0xcb7fb0674dbc694d, 0x1e691acca60ce7fc, 0x841d7b100768e9cd, 0xe176fd8c9b8bfc8b, 0xeb4ee},
          {0xd653065a919d91e4, 0x4c1631594778ba22, 0xe20abec9e8a77a70, 0x4c7a304bb35d79bc, 0xe6a8a6fccdb3d139, 0x4a914612ac1ac96e, 0xeaff09a45e782674, 0x80a23c4448038b79, 0x13aa75787d5cc1e5, 0xf276c},
          {0x528425aad9dfca87, 0x88b438920c0e3357, 0x7ebd5a3430f677b0, 0xbd899bff0d89cc70, 0x28af50f51f00a8c4, 0x9b24e7df83647a24, 0xa3615db025c694b1, 0x519ca56a6c9be0f3, 0x3c46fff5eafb49c9, 0x129006},
          {0x90aca2b58dc4a869, 0xfb0968cefcfa423a, 0xec62a5e290ae6e20, 0xcd0665c7789c7151, 0xdbd19491cea79062, 0x70fcab0946eeab1b, 0x7a667dfc40074b8, 0xc711f6b635febfb1, 0x3eeec4a50fbdfbeb, 0x69e3d},
          {0xe50a159dc8d2533a, 0xe8c28ec52161d0ec, 0x1453c8c58b5b729, 0xff803c1112a092eb, 0x6bb1b1ed1c011afc, 0x3b1947d9637b93ca, 0x2e4770701907bdbf, 0x2afac25fc7faf50a, 0x743205e5b2c82283, 0x408a6},
          {0x6489afaf69c97687, 0x70bc6b9a35bc219a, 0x1d42d5a4bf023ac0, 0xb51ede02e1acd1d9, 0xdb4665800c019f14, 0x4e2791b152226821, 0xc0c216f8a749d997, 0x8dfb730ad8459918, 0x4b5b0b59c9d065da, 0x48be8},
          {0xf71315c775f5560f, 0xfe67faa6b71df9e2, 0x4373e92892e2ab20, 0x875a64f7e6e1461f, 0xba8fd962fa7fc86c, 0x3503fbc43ca1dbe5, 0x7f957b2a17c1ef0, 0xbf62df00adfd50be, 0xdf80afb7a78bed2e, 0x5ed5d},
          {0xfd6d299b31604e0c, 0xd4e96a7728b5c1d1, 0x5bff386eaa72774, 0x2941523f0c3d0fea, 0x31ae29788a4f1b3, 0xac3b5ad43003140c, 0x1c8c8a9b7cca3ea2, 0x81549ea6992bc4af, 0x83ad547497bcecee, 0x118233},
          {0x7a63f1f61cbb00c2, 0xb2dc60cb4bb9641a, 0x8a78ee004610fbc3, 0xb85d8dfe4cbfeefa, 0x672f0f8eeddd0e83, 0x30e403627cf47b2, 0xb40270b3ce7ebdb7, 0xdc410c70db1682e7, 0x86746905761b3c85, 0x13672d},
          {0x88a08c389588b041, 0x274eeb7622e0fc52, 0x4c7c53c0a4fb771d, 0xed83ef6acd6b87fb, 0x36d98433cea18b5, 0x92161b651b80451d, 0xacc1bb0a166fbba6, 0x53d8f39ce5a5a15d, 0x1f9177ba55a63ee8, 0x127ce1},
          {0x4d3f43a9e5c5b458, 0xabe1c0479251b3a4, 0x1d61c8fc30c76fa2, 0xdd68b64c29c26e6f, 0xd07783cba2f5b48c, 0x4629ea31e2ce8ea6, 0xde6a7efc8517bd00, 0xc6ffed6921b25ade, 0x3c8ca275a080189c, 0xde7b3},
          {0x4e849a5a03069f3b, 0x7dc8dcf3949e42d9, 0xdd48816df00a081f, 0xb7b8fe490e5b2f6b, 0x1b4345a7cbc8f342, 0x3b66ee0998c0ab4c, 0x14a65dffb581fd23, 0x55aee8d34417a39a, 0x37fd10d69b3c884b, 0xb425f},
          {0x2756ff494d51e8f1, 0x58012ffdc9963fb1, 0xdf3b56fcbb5acb85, 0x2b526a611652e432, 0x5f1b9bd36f9486c6, 0xf3307c5bc46f91db, 0x25ae536b3bdf0812, 0x970ddc077497134, 0x60793dbc7d5d85f7, 0x11b538},
          {0xfb3f6f261e5900bb, 0x3cf98512313853ab, 0x327be9a750f1f23f, 0xb4d48fb8710ae5d, 0x18fd93f022d2270c, 0xb23f600a7d83c52, 0x457e4b5d388986c9, 0x3f9562a7184143d2, 0x4ef859df9d2cebe, 0x11d18},
          {0xbfb885b74b5a7e69, 0xc41d919983b2630a, 0x597103005d705fca, 0x23e6f76d8b47c5f4, 0xbde0b8306f14e686, 0x3e4e87f3eef13b70, 0xa4d071b4f86fddf7, 0x11897d513e20b6f8, 0x3f50c87b88095fb5, 0x10c2a},
          {0xcb24106b1a16704a, 0x646d5c8178e8eeef, 0x84a77590dff0c91d, 0xa3904aca0f5c8513, 0xe103d58f5945130e, 0xc4732d490cb4fa02, 0xeb077a38b1086d50, 0xab4cbd7df4b5f6a7, 0x95c3c62df1827ef2, 0xccdf2},
          {0x61a259f48de5dffc, 0xdf671b0bfa5b5155, 0x74ff7e8b7c4d5c0c, 0x34b8594919457424, 0x63057e9abbba6a62, 0x455dc9f325889aca, 0xdbfbf2cd1e40fe3e, 0xf6c595d7f17a7e81, 0xdb2dfdcb3af2499d, 0xc393b},
        },
        {
          {0xde20df4e7fe7461a, 0x89eb771b81576538, 0x3a532996b1f37955, 0x232f550de4eebf79, 0x40f4f50f8d7f450e, 0x20048064e4ceae38, 0xd193fa1b48d3025e, 0xbc8a276922e27309, 0x9cedf39192d49ebf, 0x4eef3},
          {0xb9a4ad86318455bb, 0xc951dfe3c57b6e5b, 0x29a00a36931b80fc, 0x90424667e2d4998b, 0xe06238ba1b20ccba, 0xc983d593290db139, 0xf3a4bfcb6b740f1b, 0x7defe420214f2931, 0xbfb7fc4fe2bd38bd, 0x144662},
          {0xc6d3541fce13b2bd, 0x8191111fd74ec75d, 0xf71febe015e24bf4, 0x4373c80c27840309, 0x1ef1df58607463c6, 0x7478965b177516b5, 0x9af8468755c824d4, 0xebfadc2d2a4cf57c, 0xd4bd67cb8dc6487f, 0x103942},
          {0x2b76a2643bed2b40, 0x10340c01309e38d7, 0x9d94ab9cb7ff67f, 0x803bab9c6f20a9f0, 0xb8f29c2621dc6f82, 0x9d4d3410305a0434, 0x2d724ba258b0a905, 0x9ca5fdb8da8aca68, 0x3393797439c6e847, 0x113481},
          {0xbe1216dacfbeed73, 0xf7c5ded1622c1212, 0xa5df31e2ec8870e6, 0x94e4d8e622517e2a, 0x352bcc52aa82015b, 0xf2d08224868bb9d8, 0xf1d7c124fc14ad61, 0xb209acad20b47ab6, 0xde9522189766957, 0xa257e},
          {0x544dd1acc57fa5c, 0xdc612a05031c340f, 0xe65c9da011b907a, 0xaa19fd7d0fa1c022, 0x5ef4d651b4f13323, 0xca730a0a03fc3caf, 0x7be0c5077548bf0b, 0x9c55e266ad80e84c, 0x634c66ca10e5394, 0x24d9a},
          {0xf6319496724751bd, 0xa1b648c84f4ee997, 0x24f9323a9d17a242, 0x546d4b814acc53ac, 0x7b58578e32fa9e0e, 0x94d183592847777c, 0x83e3e7bbff156988, 0x39fb55ad31738d35, 0xf9715ce142218c9c, 0x3bcb7},
          {0xfb2ace557b878fb0, 0x9fe4f36ab29cf593, 0x2ce92d776b8e429a, 0x8004ce21aee0e85e, 0xce40b32785c06f3d, 0xba917af6cfdbe04a, 0xea8d29e5d3ac8961, 0x2d11c0d2694b1b75, 0xbe0df9396079b146, 0xd2e29},
          {0x3c5c6bea146e42c7, 0x312c62620519e04c, 0xa5bb9bf339fb568f, 0xe8fa5e0278a0871b, 0x775432cc2c2c33b1, 0xb4d0c3c6d0fb33dc, 0x61f88f77aabf90e5, 0xf05799582fd47708, 0xec4f58381892d42d, 0x92f},
          {0xd1d321b8648229fc, 0xfd2c8f6544825ef6, 0x683ab2e0ad3dcfbc, 0xbdf145cb6fd72f16, 0x6b4a4efa0407ec33, 0x34550a20098892f3, 0xb49100a6dd1492c8, 0x5d31f8e154436cb8, 0x3cb6f7bc8d5f2871, 0x7ca9},
          {0x83f59b7651157163, 0xea33b82975e71bcc, 0xb975786f2dc2ace2, 0x8424216826fa0051, 0xce71fc146c3aff13, 0xc9ada4e83a6548bc, 0x59bdd871b28e90b2, 0xe04440780e5aafc9, 0x5f4eb8d3d1529ee7, 0x88ecb},
          {0x5e341f9cd4bcf671, 0x20fe945d6dec0beb, 0x4fd89e411a331e88, 0x981dddd0feac5b74, 0x7eb8a7a479d494ca, 0x92bc5d268f5586db, 0xee900041b90a2bf9, 0xdd9d3b5225a515cd, 0x97099cccf4a9577d, 0xae2ce},
          {0x95c8e35eba888ca8, 0x9815eb0a550d795d, 0x796671b9b53da0fa, 0x494d5bb722876f6e, 0x9734e21ddd9f5d8d, 0xa80eaf4118b29a8, 0x1068e1e7e2759a34, 0xcacd70ff008c064e, 0x1a635f713b51c5f2, 0x6a33e},
          {0xfa63f5612ab4a8e7, 0xd9f6aff77abc9c97, 0x77973306e2265802, 0x68ec4d1cde348a55, 0xdbfc06667517bc61, 0xd3a0adeee1cf3e99, 0x4f8efcf81a8ba3f8, 0xd13cc69006add5e8, 0x419628d57c0bf160, 0xbd12f},
          {0x3753d1ac690c9dd4, 0xcd941a54bbc9f7b7, 0xb7e93696ba230b47, 0xf3b5aad238cceef4, 0xcc34a3b65ed8128, 0x4460c08a82549de7, 0xf33a6b3a411de958, 0xee7bfc980e530d48, 0x25c8aaf68c98db01, 0xa2d3d},
          {0x67ee0f5433a96598, 0xd01bf9aa9af57bd7, 0x88adffd135eb1fb9, 0x4115fd5382b09cec, 0x1fc4e9f186b750a8, 0xde165656a5c85401, 0xbde824aed4c602e0, 0x9d68f8c0025ea2c, 0x4c82c80926000045, 0x11c57a},
          {0xc89cf8c009898bbd, 0x81f6948f57e51ba5, 0x65161b13a2f01a66, 0xb526ddd921ece589, 0xc4aba24111548fd4, 0x30593e8ae42269d5, 0xbd8d3fa3bf008350, 0xde55bac017608590, 0x9ec4eca711037dd5, 0x32bf9},
          {0xf29ed01561c91dfa, 0xa669a2360f66d2e5, 0xc1d82809fdd88e32, 0xf711f09910552d0a, 0x309fe5e46be743da, 0xb84c1d469e2f32d0, 0x797047a0e5f3e432, 0x4fe1c48b3a24c143, 0x2f101310c712c5bd, 0x97f38},
          {0xd8401271fcf62b84, 0xcad7cb13eb4bbacf, 0xbf46e4aaacc99f7e, 0x7bf8a50819b01e78, 0xc9e48ab1a9b4b752, 0x662795e47f704362, 0x5aa7debef33bd185, 0x2221e4b46fc15f2a, 0x3c07180956f08d1a, 0x8d106},
          {0x137e3b854e7c2980, 0x6136d667f8226cc, 0x7b10b7e4d7e5bd9b, 0xf7e3f4a47ec77ffe, 0x8a13b92f59cb84a6, 0x8311c69309912694, 0xd295389555ffa281, 0xf589e17268a2e441, 0x53fa31f8b18c6499, 0xd1eeb},
          {0x4e3389df4448dc26, 0xc1e6dd057630f7cd, 0x6a9a25d8a7e309a2, 0xae5d3b481d106268, 0x1a1594064841eea7, 0x35c9b450178fc93f, 0x41eee123d91b304a, 0xdf29c413f9a1a9c5, 0xe15dfb8f6c809e7d, 0x74713},
          {0xe2beebf4f027812, 0x5fa5d61e50cc1148, 0xc799f179d4416ee4, 0xaff4a4d2d441103d, 0x65d0e5709704c3ba, 0xb9751e025dfb110e, 0xc335c1247ecaeed2, 0xba15aeeb71184689, 0x50c29610a672f130, 0x2b991},
          {0xfa73c47ec3e356cf, 0x7f321a0a55d24fdb, 0x70e55f91fd24c366, 0x958acdb0138ee79c, 0x5f78d6793c974bf1, 0x3506d8dee25b25db, 0xec872800926194f, 0x1920c6ede4b88e7a, 0xc3bc90f97a519abb, 0x9cff3},
          {0xcefcecf0241cf946, 0xca7b3f176e5df542, 0x7633fa510237bc4d, 0xe01306e8f843ac34, 0xd1524250bf7829ed, 0xa2ae6afa3c543a0, 0x29f00bf8434412c4, 0x909a3df13a01efb0, 0xf3bdb7c09c225496, 0xb729f},
          {0xbeddbb0183ed6e9, 0x426a704eb72eb81b, 0x51176d50efe947df, 0xcc22d29cbda5d0f8, 0x341cce3b0898bb0c, 0x443fd3538fecb591, 0x34c7a627e962d2c, 0x241f5a5a87565b29, 0x969806a70f3ff5e4, 0x7c20a},
          {0xa019be2893eda679, 0xd3eeac4ae0e152e8, 0x2f3346afb9fdfe28, 0xf12337e0e3a0244e, 0xa1c88d31e8c3dcb0, 0x1fee72d97d5241f5, 0x6b4c16d41fca79d7, 0xcbf9cff1e94e0a89, 0xc905d95b088b79e1, 0x58a56},
        },
        {
          {0xefadf2dc0064f754, 0x36ef42579481fa40, 0x5a34e62876a3f097, 0x6ab25bfcdba234b6, 0xdb136c79b6113d1f, 0xcd2cdb74290d69c7, 0x82f3bf1ebaba7a13, 0xc2feec0da94880f6, 0xe8e446c110058406, 0x1d23d},
          {0xdeba676ccd9092ad, 0xf1c6b9ffc551fc55, 0x9ac65db48abbc563, 0x1d6dee285e96b696, 0x8a4ccc2e9ade5f5, 0x10ac037b6138ff9f, 0xbd9b5d3a2e6b9e02, 0xf28a74f2cf83436b, 0xd3d370f4c4fb7746, 0x70be8},
          {0xeef0db80a3dd58bf, 0x85036ed7e392ac24, 0x3586814aa8480a16, 0x9eda23512cb3262c, 0x9909bd83c89a85fa, 0x55dfcd5bb43d91a7, 0xe76608ba23e5a139, 0x4eee90da108062f2, 0x4485b464821facff, 0x124665},
          {0x3a931ca32b16c7a6, 0xeec863c71f752ac7, 0x49bf57d8868d7d1c, 0xe25878767702efde, 0x9b4bbf3c2013a785, 0x85dccc0353efe256, 0x22f6e5bef87f759f, 0xf07f6578302bd551, 0xebbbef3ac9635ae9, 0x8a35a},
          {0xed08896c79829cfe, 0x82bf851d3fee11ac, 0x3ee9643c3d6959ed, 0x6d6ee02d59b1dbab, 0x324e3b10ff4a4891, 0xd7fbd0d576712d78, 0x9121662868a8c8d5, 0x747011e676e3edcd, 0xc313a22179f89adf, 0x26a86},
          {0xff4b1c99fa242d6, 0x960f32b3a2453db8, 0xbe76146876db48f, 0x2d1d7a72d406a719, 0xc03d121b8c3d5e6a, 0x45df3a84aae0fe5d, 0xf380f8d6b8914923, 0x80a8d4fe4ba0ac0f, 0x11d430638921d212, 0xabdf7},
          {0x7df07d4d19fcdb8d, 0xe07efcd87e013a92, 0x2b0b231acc825ed9, 0xe47bd33dc2cc0c8f, 0x467b5c6ac1283fbe, 0x29d730c98dfea605, 0x7af9d4bf9e9a3bbe, 0xd0feb0c49ecf5218, 0x5ea1d969a0a6ca0, 0xabce3},
          {0xc91f5aab53767acd, 0x9c3ab07fe736ce27, 0x8438bedeba08043a, 0x25465390cab99e56, 0x193884339f95d924, 0x77ae25638cb07a64, 0xf8a4eda68dce9973, 0x48aece7cfd4bdaca, 0xa7807b3889d79dbb, 0xec5de},
          {0xf4d40034738ad067, 0x670578bc7acc1c49, 0x19a36e15ae920697, 0xc5f212366c2ba79b, 0xffe7df85c91f429f, 0x9db97d5455d8d91d, 0x9a586437b0e2d1ef, 0x3f1139b95c9b01a2, 0x7a727ae2c0b0fbd5, 0x3c3d1},
          {0x2dc1ebf95e43f4ee, 0xd3c01d88650675fc, 0x1c1ca6c465344164, 0xcaa37779574dbaf4, 0x2232d9aece1e2878, 0x963a50780d08ec2d, 0x405c1db8d8ed9b28, 0x89863f5b6594870c, 0x2e1dbc4677aab321, 0xfb396},
          {0x953b14a0ec8a2546, 0x9f99d21b413dd4de, 0x1300d1a7270518bd, 0x8f9bba42393ccb07, 0x397f8fd53352e55a, 0xdda7189d79c354be, 0xb4f1db67cc57a393, 0xcd9d667de5e5af7a, 0xd1175bf1bc08d2ba, 0xb9f2a},
          {0x89895ee113414596, 0x7aa8e6264e8f5183, 0xa3077cfdbfcf7f37, 0x24dae856ce438cfc, 0x41002e57dd81c2bb, 0x4a130894871fc95c, 0xf5fcd28c6664c31e, 0x6382457755d00555, 0x39b73d123a895460, 0x58d58},
          {0x29668e4aa58f1dac, 0x556f814b9ac29cfc, 0xf487faffb3e6790c, 0x31c2d5d5404f072d, 0xd47048fe611a83bc, 0xbe87ee75593aa705, 0x4a70020a9e9a4cc1, 0x639de591fa5f5c18, 0x7f38041112496dfe, 0x1059fa},
          {0xe692252b088d2fc3, 0x6b82569f22f3853f, 0xca018604a1402fc2, 0xb0bab9ec0442ec43, 0xf438e2908ed92f93, 0x9940031727471ec0, 0xf59a2be3217331af, 0x2aa18daab6a95229, 0x4145344c2ba5e, 0x17eca},
          {0xef489313b416f55b, 0x52e99c7a1d34edb1, 0x246985ce9c087521, 0x61037e78f1c5a4cb, 0xc69212b8eed01acc, 0xe669d1eada11335d, 0xb4fe1d231e68e77d, 0xba0291396ed22c83, 0x5bb185691b30ad94, 0xbef77},
          {0xfd79c3bcee1384db, 0x4afa66fcac221e5b, 0x9cf94bb0161320f8, 0x7ddaccc0edb038d4, 0xd44ab2839137cc31, 0x7d5b34ae35fd81de, 0xd22d8d6b68abdd9e, 0xfb00d24dfb68ee17, 0x27f31ec58a3da0c9, 0x19349},
          {0x73f174f9736ac186, 0x2d91ca9226906f7a, 0xb685c1b44eb7b21b, 0x3227ec27b6858269, 0xb9c0451e5833f4c5, 0xe28241cb751b191f, 0x8d92658da0abfdec, 0x1634ba9fc86bab1f, 0x421d016351dc8461, 0x14381f},
          {0x95f0df515fb387a, 0x731f2d697b6a3781, 0x7cce2cbd14086bff, 0x9eb27feb562a3276, 0xaa052578c81f7047, 0x67956532f4bc9b7, 0xffdd807249ae7831, 0xc71ccbc0d6401e4c, 0x6ef2c5bbc0dae62d, 0xf07e8},
          {0x3a46b2bf90f66f71, 0x4d9f58996e107bb5, 0xc4c5ba572f6a82c2, 0x3d3e1096f4e31a2, 0xcbed15d93debf93d, 0x44f3f4df74be47b3, 0x6168af53e48244a0, 0xa839e8331c6b6b63, 0x6f8cc84458ea06d, 0x1024e1},
          {0x6cdc5d73e62ee9e7, 0x8ec72749eeee1177, 0xaf5092b92da51e27, 0x5af4700d61e021a6, 0xd1fce225c5b09fde, 0x21a95d9c6958b36c, 0x542232937236ebc7, 0xcc73e014097cb310, 0x568a2d3950eb21a0, 0x772de},
          {0x86adca1335188330, 0x882f379baa2577a2, 0x8e8baff640004901, 0x3929b4e7b70d99ef, 0x37de17d6c7c5890b, 0xd243fd31ad7ade0c, 0x348c51f6a05ff67f, 0xb14ca1754c63743, 0xccb44c5cf6d8e40c, 0x91813},
          {0xa8459d34329077a, 0x7eb866cc3e39a247, 0x9f424923ff79cbbc, 0xdb4af3eba7b936a5, 0x175e4619cca94413, 0x13cfdfedde2ce5eb, 0xb7014cfc1825391c, 0xf33b9cd8c85a92d7, 0xbf30a8b8f9d5eac0, 0xd76a6},
          {0xe019a7a7805b85e9, 0x90d63c6dc6fe7795, 0x896e0d630d6169df, 0x82aafa6af09eb2e0, 0x34be2d30a544b59e, 0x8fb57778faef668a, 0x189960b4ffeb19cd, 0xbb73b87262113ecf, 0xf05bf2ba637b433c, 0x576d7},
          {0x10d85b52fd021f29, 0x33acc33f50cbd04, 0x8a558cba7367d500, 0x2b69e5219c29f528, 0x547c189102a9c5da, 0x3ccdcd57c531082b, 0x77c47c33be2aafaa, 0x3287ddaae88dae36, 0xf9cc69d144e60a96, 0x10f477},
          {0xd17a96352cdafa60, 0x6cde74801e228ab0, 0xbf71992a6374ed6d, 0x409c0146941c3548, 0x8279c8f58561e625, 0x9da9bad66efb1efe, 0xa283f716af635877, 0x36609603de81c8a7, 0xf26a4493d7d0f840, 0xa57af},
          {0x1ec209d3ecf2e6b5, 0x7ed7cc89af72912a, 0x57621de68947b389, 0x9017386f3dcce60a, 0x2fbdf580c169e916, 0xefc29c9f27bfcbb6, 0xd9d7c1fb80ef729f, 0x67df303ec6a40967, 0x76f7e460d9ebf712, 0x5e228},
        },
        {
          {0xaf798c2275120b47, 0xa58a1e29f2655294, 0xd0ee5e99606afa15, 0xddb5dcd877c53d75, 0x165a6ceac9c21c46, 0x5f35ee339e6f493c, 0x481c73dcb4ff4502, 0xf4af419b4c2af08d, 0x1a7a734da28e33aa, 0x10ebf4},
          {0x321e8cbeb6b9e8c9, 0xd0e76812ff5aab42, 0x504d6c43a075822d, 0x8c3039dc628efc2d, 0xa3e1b5f6a6e9ce6d, 0x322ff7f1af173369, 0x21221b4a0b6d67a4, 0x8824995d3c3aba35, 0xc0f6861c863d69c, 0xcc3a2},
          {0x15762f987c8c9dd8, 0x1f256d44323c9e4a, 0x78d4b2dd9a02d8d2, 0x7af1c0addac164c5, 0xfc78d72452201eef, 0x1a85eb88ad916d7b, 0x88e9cbc414de8fc, 0x84a6dc25efed242d, 0x85aca5ef6aefa1c, 0x40fb5},
          {0x387fe88a5beb9f9a, 0x8fe4173fbd25a6a3, 0x8865e012ccc14051, 0x892b4a19c0b9b065, 0xb31bc4847a27e2b6, 0x30d6493a563de6b3, 0x1ddf0c9167bdd751, 0x15dd070707953759, 0xf5a7ea19d8f1aa1, 0xe0808},
          {0x993bfde07d872e7e, 0x46a9285c3f37b4d9, 0x40ed63517c5060d1, 0x1c5d100c28c7f490, 0xa1f6af2cafd0648, 0x7e898c10992c51a8, 0x55fddbd454f46744, 0x87f73d1434ffc115, 0x2a80a2dcc5b87ed1, 0xf58ad},
          {0xd75042dc826b3f16, 0x1d3c7d57e9022ebd, 0x6c048d2cbfa3b85a, 0xe3750e3449b396c4, 0x42292338bb506147, 0xc77b0f69b62ed6b5, 0x6b87412ad231c471, 0x1d54797591269a49, 0x7cab529befe04474, 0xcb9fe},
          {0x7ffdb1853b6417b4, 0x211c46890567bf18, 0x6d8958a9d9fb9f1c, 0x9337e84c0e5a1a06, 0x7bf1e463ac24c6ef, 0xa25818c572947915, 0xd41c6081d7d4b388, 0xcb2c24d729199b74, 0x9294a537f4f3f059, 0x9bd5b},
          {0x584e3f1d39a1da50, 0xe1f1fe362e60126, 0x428c1e0890019322, 0xbb4d4be5089c5126, 0xe21320f50a0c9c2f, 0x1847bad72138ca11, 0x25ee9ab8c214c909, 0xcc09fd97ae5a69f2, 0x92ef7659da86794c, 0x115b0b},
          {0x4ce1114ed8b53281, 0x1b442aedb943aa1b, 0xa99e76f7df558563, 0x8ff33dc500f14047, 0x75cee24716aaf264, 0x2c07e8ba64166604, 0x4c8cbc367e3f1915, 0xbc0773148ba8008, 0x67ba4ee0dab421d0, 0x73bdd},
          {0x84efbca21ac66a4d, 0x6ea512a81d6819c8, 0xcdbdfc0e922330c0, 0xc68fc6786c36aa3b, 0xfdbf8f6171dd36ee, 0x7de22534cf2c6ebd, 0x1455051afca5c86b, 0xc6a8d4ba3a227c83, 0xa0a1df73397eba56, 0x6ac25},
          {0x82cf7025d5980e92, 0x32ee1ea4040485d3, 0xf193bc1bd50b2dcf, 0xa6f8d269b8399aa9, 0xf527bca0dc982b47, 0x81ec732450b0604e, 0xf386588cf8b3db59, 0x21d9f414b28b90c0, 0x9902b5bee20e4e8a, 0x60638},
          {0xed21d33edff9bbb1, 0x1844306ed980ad32, 0x7fc56143e1ae6bc1, 0x16c250fd0959b81c, 0x70cf9fc39d992601, 0xd17fd83f5c0cea9c, 0x39e403bff0156341, 0xb3eac463c715262b, 0xdb34d6295e0b89ca, 0x2aa36},
          {0xa003bb75a8c5225e, 0x7759dce8863136bc, 0x262e560679e87408, 0xe04c5377202d093a, 0x34495108c6370a15, 0x9672ed442561410b, 0x4edb76bb98e7a290, 0x9b242520650ed1a8, 0x9949499c79f11d50, 0xb2fe1},
          {0xc4cd51e8dfd065e6, 0x9d09085ef7b8580c, 0xdbf337555bd1b4bc, 0xe5b2bb065e315698, 0xd7109f66469cf449, 0xaf917a470243baf6, 0xe4909f785493f487, 0xf49e477558592a4, 0x8b541118b3614512, 0xc711c},
          {0x575106a700b1251, 0x7dbb7fe7dac88a27, 0x1f3df3c74078d7e5, 0xef14b808122ac3e2, 0xe1a0ec2d6b3fe04e, 0xf1a01939bcfc593a, 0xf5955702d9202771, 0x51f447fcf8358a7b, 0xb0dc126f87bffcf7, 0x4fb19},
          {0x94c8556c6aed277c, 0x4bbaa1a076454063, 0xc1c12e9ed395f15e, 0x40820300c2eb6ab5, 0x469e3929c1d214db, 0x68b72e5e9ca899d8, 0xe7e304f212763481, 0x9af1a4277e243295, 0xa9db6c83222a8a3d, 0x12394a},
          {0x89bf9acb269ff2b8, 0xfc30be60666f3042, 0x8e700b33223f3fb5, 0x5fa73be79de64c9e, 0xbae41177b3518185, 0x992c33af747d97ac, 0xf31c02b1a2bceabf, 0x9a47d043dce38356, 0xca58219a490c3efd, 0x14ef87},
          {0xebadfa6f46fe207, 0x43ed40be3f52e332, 0x7b1d0eda454d80d7, 0x699313a1c190106a, 0xca7ee3988848fa0b, 0x167d7b841907587d, 0x24a5803673c931b0, 0xbf361f017d3c8cb1, 0x6108195cc2f53395, 0x58989},
          {0x23748eaa3d41ba79, 0x32a8da92d967da3f, 0xd0e5d1eeb788f22b, 0xee2802e056d3c03c, 0x3de456c2e55f5123, 0x6cd5689f8ef2876b, 0x80998d609df7c882, 0x1d18750657f3994a, 0x1438e3137103bc28, 0x11d6e8},
          {0xe91b4ddc6e054abe, 0x8b58500d52267b1a, 0xc85681d3a210e2c5, 0xf35a007ced2e494, 0xbaeb8f153031461e, 0x3c75e450ae29d2f1, 0x1666e8d665d6ceae, 0xc8cda00d5e84a50d, 0xb122fe05640dc657, 0x1227af},
          {0x57640ef3c8006690, 0x88cd80be8ee72b50, 0x695098ea6b50d9e9, 0xda9d6647ca79bb2a, 0x1e8deab5e0ba4fed, 0x22f0e92955e4725c, 0xebe1d8308f855731, 0x6b2b3c3f9f19665d, 0x94fa2d50d0b2991f, 0x87369},
          {0x2265e78a29b09abb, 0x49626042ad80991b, 0x6fdde320838e3f2b, 0x33e575a72a3fe11, 0x921c6e27403d34a7, 0xc32667dae9d73d63, 0xd448159376dc66a, 0xf5b73fb622e63375, 0x3284a2e31b004d20, 0x1c5ca},
          {0x53a57c7850bad6ba, 0x785a9ef84f0c8b86, 0x33a1c39ca4121abb, 0x4b9802467689761f, 0x32854d6f81faf077, 0x2cbc1a9453eda093, 0xd8f56526c4845f6e, 0x54e5f33ab2134db0, 0xa8d11bcca608183d, 0x12e32f},
          {0x202a47ff22d882a3, 0xa9114415de5fe061, 0x376a80ef14793779, 0x5e8783607abb1555, 0x7f199e12e8fac354, 0x60f1c397bb1b47f8, 0x88f26547ec0c3d65, 0xa3016bd5f23d2c26, 0x70f348f7a0b9d836, 0x103c76},
          {0xecfce8416e655ea, 0x85d6a02a6b93c68c, 0x9726cdba45b9a934, 0xf39f83e33703be1e, 0xfe98d6e1c27d2032, 0x3c0b3d0ad7753cb8, 0x4efac011a83335f8, 0xac80e57632a62688, 0x144fb4ef78a0d745, 0xf84d3},
          {0xd4cb797adbe1cac3, 0xd47ed62183142907, 0x67f362dca5db2e8b, 0xf702d20aec519752, 0xb8c23313dc2fe988, 0x98ff252322b1a736, 0xb6a0f2eeef35aacd, 0xe034d5e27aa2b134, 0xf66dea354a7ae46e, 0xbfdc},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[40] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 3},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 7}, {Step::kInvert, 3, 2, 0}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 2, 0, 0},
      {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 3, 0, 1}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 4, 1, 1}, {Step::kMultiply, 5, 1, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 7}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6},
      {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 4, 0, 2}, {Step::kMultiply, 1, 1, 4},
      {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 3, 2, 2}, {Step::kMultiply, 2, 2, 3},
      {Step::kEndomorphism, 3, 2, 4}, {Step::kMultiply, 3, 2, 3}, {Step::kEndomorphism, 3, 3, 4},
      {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 0, 0, 2},
      {Step::kMultiply, 0, 1, 0},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {7, 40, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[281] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1},
      {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 3}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 7}, {Step::kInvert, 3, 2, 0}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 6},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 3, 0, 0}, {Step::kMultiply, 1, 1, 3},
      {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 3}, {Step::kInvert, 4, 1, 0},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3},
      {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6},
      {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 1, 6}, {Step::kSquare, 6, 6, 6},
      {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 1, 5},
      {Step::kSquare, 5, 5, 9}, {Step::kInvert, 6, 3, 0}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 10},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 7},
      {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 3, 1, 3}, {Step::kInvert, 4, 1, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2},
      {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9},
      {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2},
      {Step::kMultiply, 6, 1, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5},
      {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 1, 5}, {Step::kSquare, 5, 5, 9}, {Step::kInvert, 6, 3, 0},
      {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 10}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 4, 2},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kInvert, 5, 3, 0}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 6, 4, 2}, {Step::kMultiply, 6, 5, 6},
      {Step::kSquare, 7, 6, 3}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 9}, {Step::kMultiply, 7, 4, 7},
      {Step::kSquare, 7, 7, 6}, {Step::kMultiply, 7, 6, 7}, {Step::kSquare, 7, 7, 2}, {Step::kMultiply, 7, 3, 7},
      {Step::kSquare, 7, 7, 6}, {Step::kInvert, 6, 6, 0}, {Step::kMultiply, 6, 7, 6}, {Step::kSquare, 6, 6, 5},
      {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 9}, {Step::kInvert, 6, 4, 0}, {Step::kMultiply, 3, 3, 6},
      {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 3, 3, 5},
      {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 3, 4, 3}, {Step::kEndomorphism, 1, 1, 6},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 1}, {Step::kMultiply, 4, 1, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0},
      {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 1}, {Step::kMultiply, 4, 1, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 7},
      {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 3}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 3, 3, 1}, {Step::kSquare, 4, 3, 1},
      {Step::kMultiply, 1, 1, 4}, {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6},
      {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 3, 3, 0},
      {Step::kMultiply, 4, 4, 3}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 4, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 2, 3, 1},
      {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 4, 3}, {Step::kInvert, 3, 4, 0},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 5, 2, 2}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 6, 5, 3},
      {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6},
      {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 6},
      {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 4, 4, 5},
      {Step::kSquare, 4, 4, 9}, {Step::kInvert, 5, 2, 0}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 10},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 7},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6},
      {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6},
      {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0},
      {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 9},
      {Step::kInvert, 5, 3, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2},
      {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 3, 2, 3}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2},
      {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9},
      {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2},
      {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5},
      {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 9}, {Step::kInvert, 5, 3, 0},
      {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 4, 2, 2},
      {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4},
      {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kInvert, 5, 3, 0},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 11},
      {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 5},
      {Step::kMultiply, 2, 5, 2}, {Step::kEndomorphism, 2, 2, 2}, {Step::kMultiply, 0, 0, 2},
      {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 3, 0, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 2, 2, 7}, {Step::kInvert, 4, 3, 0}, {Step::kMultiply, 2, 2, 4},
      {Step::kSquare, 2, 2, 6}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kSquare, 3, 2, 1},
      {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 2, 3},
      {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
      {Step::kMultiply, 0, 0, 2}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {8, 281, kClearCofactorSteps};
    // Z = 2.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[65][10] = {
      {0xd718c8334b5d0c1, 0xb835365e3c67266a, 0x4e726bf72f9f252, 0x1ce0bb359d99db9b, 0x777072fe2071e809, 0x4cc668ba5cd55d17, 0x392541c986ee0a45, 0xe25cea550c8b5d60, 0x9a687313e15b60c2, 0x87271},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xf69b6ac023931539, 0x3c9d1c6fa396f43f, 0x10c81dd3f987406d, 0xaa2ae9ffa6898e9b, 0x4d17b807cdedae04, 0x386366e1b6ba6e8b, 0xde9fe30adb8318a1, 0x68819e9629ffb18d, 0xf7b333149467200, 0xc9f09},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x4a95d82e37d58b8f, 0x6203ca009a6dbe7d, 0xfce4019f8f19e1d0, 0x2b2eb71cb660650, 0xa5d6716bdd1c0f22, 0x4e7bcf40fa87d18, 0x3337d37a95ea8946, 0x5ddfb09d797399dc, 0x9f9d390f8831886c, 0x131471},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x18dc9d64bd472e85, 0x7601435588cf3f7f, 0xfef6ab352fb34b45, 0x563ba3d09922021a, 0x8c9cd07949b4050b, 0x56f7e9a6afe2d45d, 0x6667f128dca38317, 0x1f4a90347dd13349, 0xdfdf13052d65d824, 0x65c25},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xc317bd7967cff2c4, 0x3845fcb73d1606eb, 0x484e68a4454f5ce4, 0x7353ff7e052909a5, 0xbc425dd9b0b551b5, 0xd1b40740ec93dae9, 0xd87436b8d95264c3, 0x2e4c905c32612cb0, 0x889e1389c01e8f7c, 0x55cf6},
      {0xaef5d494e654591e, 0xb8ec2c2c0374af88, 0xefcdc0ae97fc0652, 0xefceac3dde40be5, 0x3f2352bf6a00dedc, 0x609a6fd1734eb38d, 0xd729659fa678f68, 0xb5dff25f9f31fa32, 0x9907c8ff8bf22e7e, 0x51d5e},
      {0xb4ea3698f870aa88, 0x605cab40b4fb58be, 0xcf209d12a45e8e97, 0x220dab36226a01f2, 0xf6a29108e96d05be, 0x60ade8036d01e4c1, 0x53f534ea29cad359, 0xd62276d6c17020a7, 0xacbffc3c1ebe28a, 0x11bcbc},
      {0x55da269fc1ab0d4b, 0x826ad6517453723e, 0x5ef6e36a314fd481, 0xec42163caad50ea9, 0x5116fa5b4c57d0e5, 0xbd9574aa290d2f55, 0x42cc50dcbf4a6552, 0xcd3f6a564dfaf961, 0x75bc10b88b762316, 0x12b6b5},
      {0x92154bb402978614, 0x9a6722642e6eae87, 0xab2c07ad0fa44071, 0xb0597163158ee27b, 0xa076cf87ec4c790b, 0x4542ad05bdd0a4cb, 0xfbf9e5c1fb61e73a, 0xf9efd36afcf98a7f, 0x8cd03859e99aa5f2, 0xbfb19},
      {0x7dfc07c0d16670bc, 0x8853c932895aedf, 0xab8d048dc904e723, 0x9676110e1c5856a1, 0xa7446723033872ab, 0x43ae1d33acf2f4d2, 0x606d818dab263d7a, 0xc14d906f55be3148, 0x2899bc9779a08d2, 0xc7720},
      {0x406a91dc2e02f9c8, 0xc39cb227e9e1048b, 0xbf76c4727155342d, 0xdded124b20f061e4, 0x405e6d8e5d7dfd52, 0x9e7885735197caa6, 0xbbf41ee7837627c3, 0xc7ec174a4ee53f03, 0x4dd49e7a3d05722e, 0x839e5},
      {0x7a8f34301dd48a45, 0x3d2f20936304d94e, 0xc725b56131160e85, 0x48667a1db1deaa3d, 0x35021edc8f1aee92, 0xd400a3a1552c60ec, 0xe73ffd47cfbbca03, 0x14c08b6e578a9ba9, 0x4fdbcefd912dbd7a, 0x13fbcb},
      {0xabb803e55f982f32, 0xf8c19dd80b3a5bff, 0x59a435a99da77315, 0x2c7a6860e10e87fb, 0x9ee6a792f262cb57, 0x5d03d0305d2df15a, 0xe853ac627ebc75a9, 0x9732786486dfb56f, 0x43ad491422c0128, 0x4b6c},
      {0x7fdab7dd5636d708, 0x309969bd2f6f0d65, 0xd45bc1675b6fc808, 0xba850c0e0a11bcd6, 0x62b7ef84f60eb06d, 0xb214ee1c07a524a3, 0x5c9597e7dd21130f, 0xb84c2c7933a5301, 0x95fe869e027ab1ae, 0xfeb40},
      {0x77831952f460ea1e, 0xf98e7dc5695b8736, 0x75e2c16e15bb3580, 0xdbdba9bcf37cfc8a, 0x1164312d89be38a7, 0x3b4431397de080f4, 0x3a6f398e0e2e703a, 0xe7f37a080bda7f22, 0x38b173862902439e, 0x64377},
      {0xdcbda5e04e198fc9, 0xaac551339b7ae140, 0xb0024c9175ea1ef6, 0xc917d44a834137d4, 0x357533bcbcb71e5d, 0xdf95cf64c7ea0e32, 0x3d069dbe31877e2, 0x9d09c7825fa82809, 0xcacae932bfc2c9db, 0xece05},
      {0x9e72efd36f5dceac, 0xb3e72b01935c514c, 0x4a47cba955fde859, 0x1300100143f0cde2, 0x5a10331364f57b33, 0x1fec3c4d820b3c1f, 0x731c6cce4e09e70c, 0xbb7e18b384662c1d, 0xb913c70499eeb997, 0x1eff},
      {0x182fc9842e905d86, 0x77de35888e24e5b8, 0x50aeca71f2f31825, 0xb50f0847b8717067, 0x6bdb73f84ca416b3, 0x961b9c6201f587c2, 0x6271c05acc3b529b, 0xe82579629f64b0cc, 0x18e3cca450f58a58, 0x2d93c},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x264e29e7f1fcff46, 0x2e3679b3c53665e9, 0x3ddd1f4a2ad3d98, 0x731c5f0636bbddb6, 0x40d43776a25ed14, 0xa3be52610cb83175, 0x9f8d32f263918d5c, 0x1a77a898a5c90a9, 0x7a4786190ec138e7, 0xece97},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 513 digits, most significant first.
  static constexpr int8_t kTateBinary[513] = {
    1, 0, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0,
    1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1,
    1, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0,
    1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0,
    0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0, 0,
    0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1,
    0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0,
    1, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0,
    1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1,
    1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1,
    1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 0, 1,
    0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1,
    0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1,
    0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1,
  };
  // 1 by 513 digits, most significant first.
  static constexpr int8_t kTateNaf[513] = {
    1, 1, 0, 0, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0,
    -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0,
    0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0,
    0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, 0, -1, 0, 1, 0, 1,
    0, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0,
    1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0,
    -1, 0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0,
    -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0,
    0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, -1,
    0, 1, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0,
    0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1,
    0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 1,
    0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0,
    0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 513, kTateBinary}, {1, 513, kTateNaf}};
  // 1 by 299 digits, most significant first.
  static constexpr int8_t kAteBinary[299] = {
    1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1,
    0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1,
    1, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0,
    0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0,
    1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0,
    1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1,
    1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0,
    0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1,
    0, 1, 0,
  };
  // 1 by 300 digits, most significant first.
  static constexpr int8_t kAteNaf[300] = {
    1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, -1,
    0, 1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0,
    0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, -1,
    0, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0,
    0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0,
    1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 1,
    0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0,
    0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1,
    0, -1, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 299, kAteBinary}, {1, 300, kAteNaf}};
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{0, 0, nullptr}, {0, 0, nullptr}};
  // 3 by 43 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[129] = {
    1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 0,
    0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1,
    1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // 3 by 43 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[129] = {
    1, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0,
    0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0,
    0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{3, 43, kOptimalAteBinary}, {3, 43, kOptimalAteNaf}};
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{0, 0, nullptr}, {0, 0, nullptr}};
  // 3 by 43 digits, most significant first.
  static constexpr int8_t kPairDigits[129] = {
    1, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0,
    0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0,
    0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {3, 43, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = 28;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 13;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[2] = {1, 1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[13] = {1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[235] = {
    0xff7171f9758e5918, 0x78e820b314155868, 0x683575e9819ddfda, 0x660c3c8236dc429e, 0xc172e1ec6d03bbb0,
    0xc9c1f42d7fb9b02c, 0xe7b06912ab9ba0e7, 0x5f3bdb567995373, 0xe0f5ee0d973fbe42, 0xdf0ec6d6055280d4,
    0x65c0c9b26d36ff88, 0x6acc6a36b065ebbb, 0x7b8bd04240057734, 0xad9b5ca4a7a88804, 0x66d173817e56d31a,
    0xd0657ef8bfe1fa64, 0x9151a457c24d2136, 0x8ad89f13cf62edf7, 0x2c3cf69b14155379, 0x308b772c52c32ee,
    0x644190c63a3cb30b, 0xe09f2163f9fbf1a9, 0x3598e0c372ac40b8, 0xf78d2eea9ac971b7, 0x7b42127deb2928c4,
    0x25a78975ecaa619f, 0x1c31779caa93662f, 0x537b899ee7913d71, 0xa1b0478b9586128b, 0xe71d8ca9d7fbdd15,
    0xa573b0acd49ebe37, 0xe0e9842a89a05306, 0x5aa3a796328f247b, 0x7383f11ba548bada, 0xa20cd5fa0acce240,
    0x801a9417152d5e4b, 0x3fe6e11772281ff7, 0x8c277b40d856f0f9, 0x170c0d67bae678db, 0x2f25492f83a0d606,
    0x5e56c51f5b677739, 0x69bb24feef53d000, 0x191abd4e4f202be0, 0x4d5344065d9a9df4, 0xd8ffc35402187a30,
    0xe0d6441a980e54a2, 0x3570aa019ccb02f5, 0x2d02cb902ce649e3, 0x54a3cb853109b656, 0x91bcb5e31b679a7d,
    0x790eb19779f28dfe, 0x3054413f008f2cca, 0x6190433a91ab7bed, 0x11eb97f56e78dfba, 0x2297bc86b495effe,
    0xffb46707fa4e5481, 0x74b46416ecb0995, 0xa61cf3af928da5d5, 0x4d1c9f5d4ed2653a, 0x4232f067749ea1ea,
    0x8fda5dffd4455920, 0xfb5ef25d7d511161, 0x43419ee5f99a2caf, 0xa2be725ea4919392, 0x11882f66d4251846,
    0x6e28126cdb11000c, 0x40853eff4e2bbd61, 0x654c4b1442405b7a, 0x64e8762ec51aeed7, 0x209f1a215d44ad2,
    0xdb4d8135595b8ebf, 0xda5f45fe986e5004, 0x13ef7b70b6be9857, 0xefd3e32e71f74829, 0xd752818e63aeb451,
    0x6bdc789719a7fceb, 0x5d3abb5f632955e4, 0x24013ed4127ee2e4, 0x170e8a7aa5c5bd5e, 0xcd22d381144a5cff,
    0xae3a1e99ead2e32a, 0xdd90509e1ac62b5c, 0xbf0764d9f92218c4, 0xd821470c3f40c734, 0xe2d6ce49fc1e5d5f,
    0xa623a413bf10fde9, 0x68f808bb0836f808, 0x163ef284e148f787, 0x846997365215c746, 0x9576359c6527f861,
    0xa41f9e0d1a2a70e1, 0xc6d82a95205ec34, 0xc3d0dc444f7ff971, 0x33787217c428fa42, 0x81c88d1bd1178356,
    0xd53755f0c45f229c, 0x1e50c0459675326f, 0x796c7a80cc3e47df, 0x8243df6cd388a324, 0x79e3c5104e8977e3,
    0xce34b9ea60c1eba5, 0xb7fc62e8113bdf75, 0xd2533e681078b5b2, 0x36178cde929fad04, 0xaa04d44bcca9893c,
    0x39a95d3113fa85f0, 0xc5667bcad3218ae3, 0x9672500b5692659c, 0x5c644ba769cab467, 0xf9d3125831aa0865,
    0xfd03c18894b85964, 0x2daa212e79f5edb2, 0x7de5e659ff2bf180, 0xa2fdd754138855f6, 0xcd54dd2aeb9f70c,
    0x91b65bcb76c6420, 0xa174f4c836fa621b, 0x9f1dcfecb2387a7b, 0xe0a672740bb512e9, 0xfb27efda177554af,
    0x9c57022f8d83eec9, 0x2905e2ba574cfc45, 0xcd9e68bc8b5cbf31, 0x841a6f282f0527fa, 0xc4ea37823fa33b0,
    0xab2fb1ddacc8c1e6, 0xb660d40871a2313e, 0x4d60129848d99479, 0xc6543a69c832adc2, 0xe3df24d1e5cf96a0,
    0x278961baf264c6cc, 0x4c3927237d4589fc, 0xf608194bd323f028, 0x4543f895999760da, 0x2a8c62cadb1e86d9,
    0x5e0868d2540ba741, 0xddb8ac204a94ddac, 0xaa9e85bb1ae445c9, 0x91dfa93987855448, 0x4144cc769338874f,
    0x8195cf9bcf3b363a, 0xcb0226544aff849, 0x3a5b7e39b8b03180, 0x1d7650367228054f, 0x7127a861b8767220,
    0xb843ace7b88fe478, 0xbf1ace954c504db3, 0xeb3b09664fc707b2, 0xd4977e151b8a89a2, 0xdd9fba311c665d9b,
    0xda6ed83eaff1c03d, 0xbe8644a5c21f2f8f, 0x24a57368a3c6c0a8, 0x6a0e72a235488dde, 0x8acac3f1427d97f7,
    0xd68a42c5fe2df204, 0x739b904b7e03717f, 0x81ebcfcf553736cf, 0x6b68b0899ea9d74f, 0x58a50c47b2804646,
    0x110b9d2fe825cfc9, 0xef884882544b73ed, 0xea4d2eac459df55c, 0x6d35de826e7ac68e, 0xd79da96a0708c4b2,
    0x74f2b67783dfb678, 0xa9cd89a481a139f6, 0x40d66fecbd9f2765, 0xc3a4acac86936eb6, 0x84763e0add8a3976,
    0x1316fde88356c95e, 0x4b14afebb81cf456, 0x9fdaac5748d14859, 0x8dcc81551f5c3841, 0xcf727874fea8391c,
    0xee3aca356b2ea843, 0x2f158824ed8def39, 0xd9881dbab8eb3439, 0x276526bbdafd3baf, 0x7b1136758a506e54,
    0xdee19e4560802bb7, 0x5ba632012ddfa872, 0x9273268d1c223a41, 0x593b88e7b82754ba, 0x5809f556151a67e8,
    0x3e7034b7905e5877, 0xee0068f6b8de27a4, 0x552e33df016e3359, 0xc435b21e88805eaa, 0x3084385333d16a0e,
    0x2e64e037a852324e, 0xf67adec4b76ced95, 0x9b7cae2489286bc6, 0x5009bbedb41adf66, 0x4ed34ea478e32619,
    0xf67a0fd8aa7e5b61, 0x657d480d19954045, 0x91d57b9ae2c5685c, 0xe90412bea6f7c261, 0x24a625df80e9840e,
    0x1964822ccdd53fef, 0xa154afdaabb32638, 0xc90b13a3a09ad219, 0x1d8c21fa0832055f, 0xc1138e9f6e03565f,
    0x1a9be34768692baa, 0x6a56857924ed6a43, 0x2355be8c38b05120, 0x33a493228b2f8509, 0xb31db71cf5758b3b,
    0x5d2ef18e7e162eb0, 0xfc2843202e357459, 0x2873726a6541558c, 0xcc9ba0be8383d7ca, 0x95c0f955fe1cdb25,
    0x515fcd49c4933bbf, 0x3f6c0f5f206c32d3, 0xda0d7f898db0f3fd, 0x17ab7d1b0a284a3c, 0xc4aa9758bad94eb7,
    0xaea856e08298ba1e, 0x4a674cead862b742, 0xf3994b29ebea3b38, 0x2e2af1a970e4ca1, 0x392efd73448c1bb5,
    0x6af86b06b6bbb80, 0x99d92e9c72e10ce5, 0xb492b1e00cf00465, 0x9ed0df3a2b33433a, 0xb9fd92035c982cde,
    0x94c30d847d568991, 0xfd87dc2b63092de2, 0xcd5002de38d6184b, 0x62d16b9a74381bd6, 0x3d340,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[104] = {
    0x85e24293ba2d36a5, 0x4b9347469a004b14, 0x3cbbc93f8a03b13d, 0x64c7425b6ea823d2, 0x965354fb73c033f6,
    0x82a49ee30cd29b42, 0x1dbd4216b358fb69, 0xbafecb3012f96a1b, 0xb52658f0fefaff86, 0x5fda564bb363a8be,
    0x56142e84856be6cf, 0x673ae2ea0beb1472, 0x5d68a7e94f80329d, 0x2d788d312694e150, 0xb2e0d1a40bfc13f7,
    0x3af6a60098132e2b, 0xb16c249348fd87b6, 0xd306e5e65aa4d5fd, 0x9f2dbfd1c76d8623, 0xdd0a8c701b770ee7,
    0x8f3c81922f396557, 0xdb383f52a11adef0, 0x4744ade94c409ce6, 0xae61f54c659684da, 0x4cbe17c8e1649fcc,
    0x46a01eaf04a4768d, 0xd3d7e94bb48a611, 0xfbd12c633cde2461, 0x8771984f103b608, 0x59cd5e788bb1eb4c,
    0xe7a3e6d025bb5aa8, 0xbb51ebae5687c0a7, 0x7dac9bd7143957a5, 0xf8dd5d7235b96fb, 0xb4bc4d2a240db759,
    0x207c9deb3e9cfaee, 0xbd06712b5591b8e, 0xa1c9db9940b95e34, 0x3965a97b13f02f0a, 0x23aadf37f5813e60,
    0x977e87e7f451f801, 0x8bb98c616c7f8ecc, 0x5e210fbd77c48120, 0x6ff654808fb0f2b9, 0xc41de7a666a715b2,
    0x1782e78566ac7240, 0x3213be050ab4b0d8, 0x9a3b6ac8fbc440f9, 0xed3e72f849473dd0, 0xbfb2ee88e17b6e36,
    0xe704e3b8c3de1128, 0x7d6a0402fa79a5dd, 0x3a5ac5d0063683d8, 0x4b5060703dbc3e74, 0xd31d53480f9e3a79,
    0x5fc87b63822778e0, 0x29571cd116c504f, 0xdf2cf00ed581aa36, 0xdb8690fdf631b907, 0x7bda87005ad56fb1,
    0xca199f0411c12099, 0x9bb9c748ec55425c, 0x9e1e9753761364f, 0xcce5d6fd310fbfa5, 0xa10f4a65ae559990,
    0x3dcd7827102a7bee, 0xb51f281f63d5ecb0, 0x3e3f70ec9390bd7f, 0x4b91923283d41fda, 0x86c974471b33bfb7,
    0xd6b3f9bdb2324e76, 0x9771c986f23e8673, 0xc4047920566b9fdd, 0x1d22ebbbcaec8888, 0x6e93e1a6ff2fd55e,
    0x64eceb4527e86c6d, 0x8ef1a79db2d2abde, 0x10af52ff3a9dd0ba, 0x20d5eb2db2ba070a, 0xaee8dee80d399a7,
    0x7c9b827f654a3ec9, 0xfb8617dbe43f5907, 0xaba078dc45194796, 0x5fa984378fb5442d, 0xc9ab2ba282304ff7,
    0xd7bdcdd2825102ab, 0x52039f7a4f24ab4a, 0xf802bcd069c5a65e, 0xad8ba3796eb2e8d9, 0x2be3090c4efce53e,
    0x6db2ee906680f5fc, 0xe9d0b935cf457da, 0x2c20e206d6cf37fe, 0x7059658e430ad5e6, 0x2b853f628d8496a3,
    0x9fbbc73116a3d769, 0xd473cae16fb3271c, 0xc851a652dd3918f, 0x731d473b5110cd1b, 0xbcd16f9d900ba26a,
    0xfddb2fdaa012c4f2, 0xf2e526f0e3b38875, 0xaec31c5e814dec27, 0x13783924cb52bb,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[12][10] = {
    {0x66808b536585866c, 0xcfcf3c69782b09e6, 0xe441efbc2f3d5333, 0x59f1df6e9b9ba312, 0xc114e179a604e4ab, 0x116c1f, 0, 0, 0, 0},
    {0x92fec861a625f473, 0xcd86167605e48ba, 0xdf6087a990f2f451, 0xdfceabc76c86ea19, 0x2b333564baf6b591, 0xaa9c65dead4092f9, 0x37eca9402fa2989a, 0xc5412ce49dc06a49, 0x843d21a3a402752a, 0},
    {0x33aaef2b24c1011f, 0x69c89fc49060cf4d, 0x77e71f26c158f2fb, 0x82c5a4f6ef4d9aeb, 0x862630df588f413d, 0x18028ad949839587, 0x49e676866e36227b, 0x43eaf369f000f46, 0x142951, 0},
    {0x2baa392026a95af3, 0x8033da4717aa6c02, 0x9f10a38ea161bdef, 0xf504a5eb47f80686, 0xa83e3115b5b491f, 0xe2b3b12e7317704b, 0xbc0ead94d1feedf8, 0x1cb35b87692db4ac, 0x5a26991e3c12e7ba, 0x152abd},
    {0xe4d74183e6e4c223, 0x21acfd93e824551e, 0x5dcc654ef910b0ff, 0xa0d57f0001024fec, 0x2e6a8bf0a55ff741, 0xb1b261db497d74fd, 0x465201f562376243, 0x7df4e6b326fb5d5e, 0, 0},
    {0xbfada0bc4e2b2871, 0xddcc810cbb86b24c, 0xb893a00b9a6ba17a, 0x8d10366cd6d9e5f3, 0x1b880c50f39db0b3, 0x5852bafc503f43e6, 0x59529732760126c3, 0x13341f, 0, 0},
    {0xaf5491a62d417e9b, 0xfea670e9871ec735, 0xba5e5cfe00c2e670, 0x3c47cc69f913c849, 0x7522079fc03c416c, 0xa263810b6c5bc1ec, 0xaca28ce8ca33e9b0, 0x20f20abe081a8fd3, 0x5a26991e3c27110b, 0x152abd},
    {0x80530e139a21b883, 0x13e0d9239a064467, 0xcaea779a93afaaf1, 0xd19be90f5af8fc20, 0xfc5d228cbc27b4be, 0xe71f50bca57f2732, 0x77f91259ed0ef3eb, 0, 0, 0},
    {0x120fe6a5d859457f, 0x9aa2665f9932b040, 0x6c3ff36ec0ee1d2a, 0xb0e9562eddb67da6, 0x26acf17e142db248, 0x9f92e471c92d9f30, 0x124a93, 0, 0, 0},
    {0xeb3bae3486e62d43, 0xa5673a3d23f8fcc1, 0x969489bb118179e4, 0x186eaca7f227622a, 0x69fd22729fac3fd7, 0x5b235795f36d66a2, 0x5f5241b4022c5e0, 0x20f20abe082dc3f3, 0x5a26991e3c27110b, 0x152abd},
    {0x6bdde24a810f6193, 0xed9b9c17e4e681b0, 0xff89a6aa276cac5b, 0xca426bee9ae9ccf0, 0xa76f57cfe46c5eee, 0x72460370f4de3ead, 0, 0, 0, 0},
    {0x980d143bdff6d911, 0xe5718, 0, 0, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[275] = {
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 3},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 7}, {Step::kInvert, 3, 2, 0}, {Step::kMultiply, 1, 1, 3},
    {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 0, 0, 0},
    {Step::kMultiply, 1, 1, 0}, {Step::kEndomorphism, 3, 0, 1}, {Step::kMultiply, 1, 1, 3},
    {Step::kSquare, 3, 1, 3}, {Step::kInvert, 4, 1, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2},
    {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9},
    {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2},
    {Step::kMultiply, 6, 1, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 1, 5}, {Step::kSquare, 5, 5, 9}, {Step::kInvert, 6, 3, 0},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 10}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 4, 2},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 3}, {Step::kInvert, 4, 1, 0},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3},
    {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6},
    {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 1, 6}, {Step::kSquare, 6, 6, 6},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 1, 5},
    {Step::kSquare, 5, 5, 9}, {Step::kInvert, 6, 3, 0}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 10},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 7},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kInvert, 5, 3, 0}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 6, 4, 2}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 7, 6, 3}, {Step::kMultiply, 7, 5, 7},
    {Step::kSquare, 7, 7, 9}, {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 6}, {Step::kMultiply, 7, 6, 7},
    {Step::kSquare, 7, 7, 2}, {Step::kMultiply, 7, 3, 7}, {Step::kSquare, 7, 7, 6}, {Step::kInvert, 6, 6, 0},
    {Step::kMultiply, 6, 7, 6}, {Step::kSquare, 6, 6, 5}, {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 9},
    {Step::kInvert, 6, 4, 0}, {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 5, 3},
    {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 3, 4, 3},
    {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 1},
    {Step::kMultiply, 4, 1, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 1, 3},
    {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 3, 1, 1}, {Step::kMultiply, 4, 1, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3},
    {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 3, 3, 1}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kMultiply, 5, 3, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 7},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 4, 4, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 4, 4, 3}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 0, 0, 12}, {Step::kMultiply, 0, 3, 0}, {Step::kSquare, 2, 4, 3}, {Step::kInvert, 3, 4, 0},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 5, 2, 2}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 6, 5, 3},
    {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6},
    {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 6},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 9}, {Step::kInvert, 5, 2, 0}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 10},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 7},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6},
    {Step::kSquare, 6, 6, 9}, {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6},
    {Step::kSquare, 6, 6, 2}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 9},
    {Step::kInvert, 5, 3, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2},
    {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 3, 2},
    {Step::kSquare, 3, 2, 3}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 5, 3, 2},
    {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 6, 5, 3}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9},
    {Step::kMultiply, 6, 3, 6}, {Step::kSquare, 6, 6, 6}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 2},
    {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 6}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 9}, {Step::kInvert, 5, 3, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 4},
    {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kInvert, 5, 3, 0},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 11},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 7}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 5},
    {Step::kMultiply, 2, 5, 2}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 0, 0, 2},
    {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 3, 0, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 2, 2, 7}, {Step::kInvert, 4, 3, 0}, {Step::kMultiply, 2, 2, 4},
    {Step::kSquare, 2, 2, 6}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2},
    {Step::kMultiply, 0, 0, 2}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 0, 0, 1},
    {Step::kEndomorphism, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {8, 275, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[644] = {
    {Step::kEndomorphism, 1, 0, 1}, {Step::kEndomorphism, 2, 1, 1}, {Step::kEndomorphism, 3, 2, 1},
    {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kEndomorphism, 3, 3, 1}, {Step::kInvert, 4, 3, 0},
    {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kInvert, 4, 3, 0}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kInvert, 4, 3, 0}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kInvert, 4, 3, 0},
    {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 0, 1}, {Step::kMultiply, 4, 0, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3},
    {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 7}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 0, 0, 0},
    {Step::kMultiply, 3, 3, 0}, {Step::kMultiply, 0, 0, 3}, {Step::kEndomorphism, 4, 3, 1},
    {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 2, 2, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 3, 1},
    {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 3, 4},
    {Step::kSquare, 4, 4, 7}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 6},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
    {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 3, 0}, {Step::kEndomorphism, 4, 3, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 3, 1},
    {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 3, 4},
    {Step::kSquare, 4, 4, 7}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 6},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
    {Step::kEndomorphism, 4, 3, 9}, {Step::kMultiply, 2, 2, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 8}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 8},
    {Step::kMultiply, 0, 0, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 1, 1, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 6},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 5}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 5},
    {Step::kMultiply, 0, 0, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 1, 1, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 3},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 2}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 2},
    {Step::kMultiply, 0, 0, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 1, 1, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kMultiply, 2, 2, 3},
    {Step::kEndomorphism, 5, 3, 1}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kEndomorphism, 5, 3, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kMultiply, 2, 2, 3},
    {Step::kEndomorphism, 5, 3, 1}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 1, 1, 6},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0},
    {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 5, 3, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kEndomorphism, 5, 3, 8}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7},
    {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 7},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 8}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kEndomorphism, 5, 3, 5}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7},
    {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 4},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 5}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kEndomorphism, 5, 3, 2}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7},
    {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 1},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 2, 2, 6}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 2, 2, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 5, 3, 2}, {Step::kMultiply, 2, 2, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 3, 1},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 3, 5},
    {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 6},
    {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 3}, {Step::kInvert, 3, 3, 0},
    {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3},
    {Step::kInvert, 3, 4, 0}, {Step::kMultiply, 0, 0, 3}, {Step::kMultiply, 2, 2, 3}, {Step::kMultiply, 1, 1, 0},
    {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 3 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {8, 644, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[30] = {
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 3},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 7}, {Step::kInvert, 3, 2, 0}, {Step::kMultiply, 1, 1, 3},
    {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 2, 0, 0},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 0, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 7}, {Step::kInvert, 4, 3, 0}, {Step::kMultiply, 2, 2, 4},
    {Step::kSquare, 2, 2, 6}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 0, 0, 2}, {Step::kMultiply, 0, 1, 0},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {5, 30, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[29][10] = {
    {0x264e29e7f1fcff46, 0x2e3679b3c53665e9, 0x3ddd1f4a2ad3d98, 0x731c5f0636bbddb6, 0x40d43776a25ed14, 0xa3be52610cb83175, 0x9f8d32f263918d5c, 0x1a77a898a5c90a9, 0x7a4786190ec138e7, 0xece97},
    {0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0x3abd6c0a7c31857d, 0x9e9e553aaced1f00, 0x9156e915df202270, 0x10bbfea648bb7303, 0x7a626316131c89b2, 0x9b3a14eeafb5d027, 0xbf06a5f3910dd334, 0x7e791e7a4b90b9f4, 0x93521550d5b0a3db, 0x28ba6},
    {0x609c60cc1ba210de, 0xa55febdb44ee7a, 0xade6bb53f8cbab65, 0x1a5e2df85b71f14d, 0x3c95958575d47457, 0x14d1dce4cadd1fc9, 0x18d58c8e5de4869d, 0x1d80691fba315335, 0x702e4be7689cd1c1, 0x113963},
    {0x356242ff7f541553, 0xdf7a244a44e6cc95, 0x25d02e34fb5e9624, 0xfb1eaf704735ce34, 0x2d0d07f8dd32c62, 0x7476123eac915af6, 0x26bd54ecb21dbc39, 0xed1fe508908b4f86, 0x8a26d56d304541c2, 0x721c2},
    {0x7b8efe6e7f0fd367, 0xb336d1130364d85b, 0xf74e9c87f206c77e, 0x4cf3f1aa0372853, 0xa803438720c03045, 0xbaed52ba9836cca8, 0xfda77ae54df006dd, 0x3ab1dc3d6c6eb450, 0xa6fe482b51772110, 0xebeca},
    {0x8b6a5bfff6dffe9d, 0x68ec54cee458220b, 0x73d5dac60685f4b3, 0x65406dda7e411ccf, 0x13da03bd013db40a, 0xe74aedf6bd062689, 0x726d1ffd6abd8a6a, 0x62d56eaedb034732, 0x10958a3e8464d53f, 0xdf721},
    {0xdd156af3212e8b67, 0x6ed91d9c11abe629, 0xa61fc25f9b889dd9, 0x8636f1f151cb1fa5, 0x99dcd781513b0f91, 0xfedbd2dd98609cae, 0x583c2ec0d075f75d, 0x2b6285344409a67d, 0x4466a9c298e67fe8, 0x59d1b},
    {0xc89baeb76dd9d78b, 0xb71bcb2513528df4, 0xcec23f383e426265, 0x4609a297ce7d5641, 0x62506bcd0659a808, 0x368a2a53dcc5ca15, 0xcdfbfc650df14296, 0x471596a26b0a0d38, 0xd0fd2f652b62f07a, 0x12a874},
    {0x4a05eab24e2c776, 0x221b30a818b0aba6, 0xde70f334c05626d3, 0x272331bc99045008, 0x11a38a242f43cd10, 0x525552b88d3062cb, 0xb49a514389b948c6, 0xb80bedb087bd614a, 0xd85c717e880b71a, 0xbdf4c},
    {0x9a58fa2d6a395d30, 0x82d85c2248da0fb7, 0xe5ac6d9b1c36ba4f, 0x7c118295eb93142, 0xb3bf2262194f5893, 0x5153558d88acbb7, 0x2ce820b6bf9f1cdd, 0xad2d3f472749f60e, 0xfa07995d547df0af, 0x100d87},
    {0xd1ac85aeeca04979, 0x5ebf586cfce71354, 0x5653bf63110077f4, 0xdff114b12612075e, 0xa3a61aff5aeefb5f, 0xa3e06efa4b5f145e, 0xdd9082e004015453, 0x2e93917c0f81b410, 0xf31036703a911532, 0xded7c},
    {0x2d36726b7273e126, 0x45b91b4c0651a322, 0x4274a1d8246dbb28, 0xc59ca44145f6a4b7, 0xf1bc3172aa9e3068, 0x5d036787e883610a, 0x90908cdb785b9d2c, 0x8554e3cbc60a4380, 0xf98e3db4ae78a198, 0x85231},
    {0x789a744ece90115e, 0x450dc8f61e596586, 0x6df78ca066594bcc, 0xdd509473ea6b260f, 0x2400fb77a2589a08, 0xe2ceb14c905fae84, 0xa59cfa9f6007ad63, 0x32bc5b039d7d7027, 0xadfbf2e9678fc1c0, 0x34dca},
    {0x768f1895416a5640, 0xed1bf1e43ab31773, 0x34123df1941e2677, 0x834e603f0160898f, 0x2e59a823ad804a17, 0xc42c11b3dfd53bbd, 0x37f927b63243cddd, 0xd9dc741b9d23b6ba, 0x892969b910c42090, 0x28248},
    {0x3a8a68a18a616655, 0x821c8c613554f9c2, 0x246389f5120a620a, 0xa234d11a36d98fc8, 0x7f0689cc8496250f, 0xa860e94f2f6aa307, 0x515ad2d7b67bc7ad, 0x68e61d0d807062a8, 0x4ca0d20653a659f0, 0x94b71},
    {0xa4d1cd1f450ad09b, 0x215f60e7052b95b0, 0x1d280f8eb629ce8e, 0xc196eaad7124ae8e, 0xdceaf18e9a8a998c, 0xf5a106aee4103a1a, 0xd90d03648095f396, 0x73c4cb76e0e3cde4, 0x601effc0e7a9205b, 0x51d35},
    {0x6d7e419dc2a3e452, 0x4578649c511e9213, 0xac80bdc6c16010e9, 0xe966ee25a9cbd872, 0xed03f8f158eaf6bf, 0x56d5cd0d713bf173, 0x2864a13b3c33bc20, 0xf25e7941f8ac0fe2, 0x671662ae0195fbd8, 0x73d40},
    {0x11f454e13cd04ca5, 0x5e7ea1bd47b40246, 0xc05fdb51adf2cdb5, 0x3bb5e9589e73b19, 0x9eede27e093bc1b7, 0x9db2d47fd417a4c7, 0x7564973fc7d97347, 0x9b9d26f242238072, 0x60985b698dae6f72, 0xcd88b},
    {0xc69052fde0b41c6d, 0x5f29f4132fac3fe1, 0x94dcf0896c073d11, 0xec076e62e572b9c1, 0x6ca9187911815816, 0x17e78abb2c3b574e, 0x6058297be02d6310, 0xee35afba6ab053cb, 0xac2aa634d4974f4a, 0x11dcf2},
    {0x18dc9d64bd472e85, 0x7601435588cf3f7f, 0xfef6ab352fb34b45, 0x563ba3d09922021a, 0x8c9cd07949b4050b, 0x56f7e9a6afe2d45d, 0x6667f128dca38317, 0x1f4a90347dd13349, 0xdfdf13052d65d824, 0x65c25},
    {0x46d5b423312a84e, 0x59967cea1188668, 0x717d9413f340666d, 0xb89c043087226ccd, 0x1647b0daa0bd686d, 0x5f7c27190ce535ab, 0x46ee7e27af273d3f, 0xa278ec43bc9d09fe, 0xc6d483cd66766d2f, 0x129f16},
    {0xde8e668093a21ced, 0xa3925d1d72c0b6ed, 0x54edc1d5d994dd78, 0xaef9d4de746bee83, 0x54147e6b3e057dc8, 0xe5e45f22f1bde609, 0xed1f978ce25089d6, 0x371a19e4dfc70bd, 0xe9f84d36d38a3f4a, 0x3f159},
    {0x9c8844d2ff01878, 0xc4bd98bf091ed8d3, 0xdd044ef4d701f2b8, 0xce39536688a8119c, 0x8dd943712606c5bc, 0x864029c91009aadc, 0xdf37cf2e8e17543a, 0x33d225b577a2746c, 0xcfffc3b10be1cf48, 0xe08fa},
    {0xc39bc8de30345a64, 0xf100ebf64aa0cd0c, 0xb85e0a1e059c15e, 0xc488c3bc2fa6b77d, 0xe8a6d0699319c1da, 0x3fc8e94d24643929, 0x84da935f2450996, 0xe6402e809bbf0fa2, 0xb32850f2eaafeffa, 0x66bf2},
    {0xb3c06b4cb8642f2e, 0x3b4b683a69ad835c, 0x8efea263cbda942a, 0x641794fc519cc301, 0x7cd01033b29c3e15, 0x136b4e10ff94df49, 0x9388041dd5778609, 0xbe1c9c0f2d2a7cc0, 0x49910edfb7c23bcb, 0x7339c},
    {0x62155c598e15a264, 0x355e9f6d3c59bf3e, 0x5cb4baca36d7eb04, 0x432110e57e12c02b, 0xf6cd3c6f629ee28e, 0xfbda692a243a6923, 0xadb8f55a6fbf1915, 0xf58f8589c4241d75, 0x15bfef5ba3409122, 0xf8da2},
    {0xee61113cb51fe58c, 0xecbfa1bdaa75ed2a, 0x94929628dd24b6b5, 0x33661ec8779f0faa, 0xaff35ddaa4fcafe9, 0x8f28723006acc793, 0x5a9cf0f24c794453, 0x10c6c290495dab1c, 0x1d5b65464b8d3a37, 0x5d97b},
    {0x2a7b8c28082748f9, 0x8941a197de595254, 0x6a64150c528e948f, 0x22d585082182f270, 0xdca9729ea4b75522, 0xc7cf7776a9360cc9, 0xbcb0036902a3ec3, 0xe83cda43473882d, 0xc283adbee1d89ded, 0x82aa},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 13;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 1099511627776;
    // Primes; idle lanes repeat the first.
    alignas(64) static constexpr uint64_t kModuli[32] = {
      0x3ffffffffff8f, 0x3ffffffffff8b, 0x3ffffffffff5f, 0x3ffffffffff17, 0x3fffffffffeab, 0x3fffffffffe87,
      0x3fffffffffddf, 0x3fffffffffd73, 0x3fffffffffd67, 0x3fffffffffd57, 0x3fffffffffd1b, 0x3fffffffffd03,
      0x3fffffffffcd3, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f, 0x3ffffffffff8f,
      0x3ffffffffff8f, 0x3fffffffffccb, 0x3fffffffffc97, 0x3fffffffffc17, 0x3fffffffffbcb, 0x3fffffffffbc3,
      0x3fffffffffb9f, 0x3fffffffffb9b, 0x3fffffffffb53, 0x3fffffffffb4b, 0x3fffffffffaaf, 0x3fffffffffa87,
      0x3fffffffffa33, 0x3fffffffffa2b,
    };
    // 2^50 - modulus.
    alignas(64) static constexpr uint64_t kGaps[32] = {
      0x71, 0x75, 0xa1, 0xe9, 0x155, 0x179, 0x221, 0x28d, 0x299, 0x2a9, 0x2e5, 0x2fd, 0x32d, 0x71, 0x71, 0x71, 0x71,
      0x71, 0x71, 0x335, 0x369, 0x3e9, 0x435, 0x43d, 0x461, 0x465, 0x4ad, 0x4b5, 0x551, 0x579, 0x5cd, 0x5d5,
    };
    // 1/modulus mod R.
    alignas(64) static constexpr uint64_t kInverses[32] = {
      0xe43f6f0243f6f, 0xf023023023023, 0x8393e032e1c9f, 0x6514e02328a7, 0x80300c0300c03, 0xf23fd48a86737,
      0xbe1f00783fe1f, 0xd6bcf632f6fbb, 0x8e5700628ce57, 0x1072476ca3e67, 0xd513005871513, 0x70055ab0055ab,
      0xcc9867481bb5b, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f, 0xe43f6f0243f6f,
      0xe43f6f0243f6f, 0xb923dbd4588e3, 0x3004b11e34327, 0x178749e8fba7, 0x8a0aef1f9d1e3, 0xfc66df3424ceb,
      0x3a67adc9a605f, 0xc70de181ef293, 0xc0db0036c00db, 0xf003663003663, 0x80cca64719c4f, 0x3af99ac4fab37,
      0x96cc7489390fb, 0x18d1e01b6f483,
    };
    // (N/b_j) R^2 / M.
    alignas(64) static constexpr uint64_t kOverM[32] = {
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x209449f95e0ba, 0x266fdcde4cc47, 0x1491020611fff,
      0x148ea2167dbbe, 0x8d04c7441ec2, 0x29c16a7950d32, 0xc63c4e3cbe5b, 0x11b01ad1ce9d2, 0x1950fe5f6f1a0,
      0xebd80e0d4538, 0x2ad4f249ad68, 0x31db8d4b442df, 0x14ba4a4d507be,
    };
    // Row i: e_i p R / (a_i N/b_j).
    alignas(64) static constexpr uint64_t kAToB[13][32] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x25de77e5d3f81, 0x10d6a4d7ab4e0, 0x204cadb2d1d12, 0x33b58d648a56d, 0x354608940f7f7, 0x1c2b9dc2548f6, 0x33e830031ac89, 0x10165815700d8, 0x26b1d8ece2086, 0x3930fdcecc6ec, 0x37a1412782d8e, 0xac767ed7aa23, 0x1e5832fd68cd8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3c4418943977b, 0xee553171dfee, 0x276559ec63894, 0x3a97601d7e169, 0x8ccab85dcf85, 0x1629c00b84dc0, 0x2214ca9d87aa6, 0x1bffabd8d5dd9, 0x229a07d72a69a, 0x127b3b897f17b, 0x2311686f690c4, 0x2dcdfa324a239, 0x3a45cd001d17},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x48ce70481c0a, 0x3535a75382f5f, 0xe07ead2fb23f, 0x1cfc8cfa04d64, 0x62bbfe1922bf, 0x3d94327272405, 0x3efd4f1551315, 0x2b06938425102, 0x1558ebb9fb39c, 0x15143b28fdc4f, 0x18c04553fbb3a, 0x1f15ca0d4a5fe, 0x1199a5d61bf00},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1503cdac92d96, 0x2c011c3fe45cd, 0x6a757293d3b3, 0x2f199519e703f, 0x10be867052f4d, 0x9894cec0e89c, 0xc48ef6988e9d, 0x3aa833ca264bb, 0x21f5d367a60d4, 0xcfad16774928, 0x277a038c8978e, 0xe90a01ad6b3e, 0xc7ad4582b6e9},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3641bda632426, 0x337bc6eaf4a13, 0x292159699ca2a, 0x3bba50d88e454, 0x6a1b05e56928, 0xbca16b43e1f1, 0x22ad04816552d, 0x3412b9b6a9449, 0x39cb722b64c02, 0x9bd72c6d0470, 0x26355ee520ea, 0x3a5a8f700d725, 0x1459a7bf904d8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1d8f6a533f02d, 0x1be06683fd77a, 0x8306b4672bf0, 0x24acbe036fdb0, 0x3c491298865fe, 0x26388519bea81, 0x1ba7bf0adb57f, 0x22edb384c0884, 0x2d6e7dbc74fde, 0x5836ced3ac0e, 0x1b072c0c4ce68, 0x1abbd3afa156, 0x1c8aadadde5f8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x23ecc4426dd9f, 0x3380f49610018, 0xc5f6d33ceadb, 0x1d37a7aaa265f, 0x397e0f70e8dae, 0x114c5414141df, 0x22127a9d40a15, 0x1fd9c32212395, 0xdfc5d9a8d7bf, 0xc2ccf788458c, 0x349a1ca71d926, 0x3ac32f1c8615d, 0x2e9a50b4f00a7},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x98d4fdc022c2, 0x28bd69740cfb5, 0xc7a21757e4fd, 0x1f911cb864420, 0x18226cb2dc88b, 0x170484d398483, 0x18d7efd6a11be, 0x36882e990b9e0, 0x425bc9aafc82, 0x2fcc5aa4d39e5, 0x19b4f101c7cbb, 0x17c37ac5ecec0, 0x32b83e8440f73},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x182cbdb09b175, 0x24e8e427b6ed1, 0x313cb0f73f92, 0x2797662bde1e4, 0xc6a62374d4a, 0x1ff4a0195cbc7, 0x2565366d3b40d, 0x13c9701c4877b, 0x2df1d123b367, 0x9dc42b09b302, 0x15a3205257ee, 0x99b108ad8794, 0x3292ffa659568},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x18432ca19c2ab, 0x3d5908d4f97e2, 0x32b37962c9a9, 0x284374159747a, 0x3ac1f57fe4140, 0x2e027aa9347fb, 0x231a9a14833a, 0x3afabc0a87479, 0xc2f91eb41eec, 0x3163d3d5c7407, 0x23986c283fdfa, 0x21d333e79080f, 0x1128874b059d2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x58a71e52e8ed, 0x26c4503e94ace, 0x5f231bd52e96, 0x1e42c978d6879, 0x1eb7006cc713b, 0x33258ceb3c075, 0x97693dd84772, 0xc6b02cba9ed7, 0x300812627541f, 0x26bbcd579898b, 0xd8844312e675, 0x2aee586cfc2ab, 0x19ba5d926542c},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2358106bf9485, 0x284545a1d22eb, 0x5774c7e22f0d, 0x2f5b9de49833b, 0x2904ba0e892cb, 0x37505a03b8e1a, 0x2c3a3752af488, 0x25ff2d9e16cf5, 0x34fa8c67d4144, 0x141afd20b52e8, 0x2ea58f37ddde0, 0x3d4282c5a22a, 0x27f0556765b5b},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x376872f3d1942, 0x15497d567a7fb, 0x22187b41bed25, 0x39ad1df9cd14, 0x3b8d172028dd5, 0x108ebe7bfdcaf, 0xba5a24bb6ba0, 0x32bf1351d99fe, 0x2bcadc4abf198, 0x2f17bf36421e2, 0x60be40d68612, 0x28ac742f84f01, 0x8e02b3e822a2},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[14][32] = {
      {0x146f7db4e64b5, 0x204a22766029, 0x51d8fcc2eb0c, 0x11dab5bf2d7d, 0xd8983828650d, 0x809fa36b5c8c, 0x32eb39ef65310, 0x1c73966bb20cc, 0xd3cb01597b86, 0x190a107259e46, 0x2a4fed85ea1c5, 0x29c193abc2e5b, 0x20125fc291bd9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x284222ea8b135, 0x39289749a973, 0x2f2b39121fbfb, 0x2d6cdbd613df6, 0x25b7bddfa1933, 0x328d0f772aec0, 0x14fe2123faa86, 0xb40fe80c927b, 0x29ed841031b58, 0x14ecabfe0c34c, 0x1d85c641a525a, 0x1347edc15b955, 0x88afbb38ae2b, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xdb2d66341fe1, 0xf37d110513b9, 0x404f0fbdb8ae, 0x25dab73265e4d, 0x26efa5763319d, 0x282e7be2014c0, 0x3307a310e5a06, 0x2ca1bb6020e9a, 0x2f49e40a06565, 0x32f4673207395, 0x1bc9d2ee209b9, 0x3f0f8f83dffd7, 0x3a8e661e10eb0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x16b5bbecf59d8, 0x16d032a56cee6, 0xe4e502235c1e, 0x38967d7304215, 0x3db2b9f0f35ac, 0x187b5b6a61b89, 0x72b1e0e7bc18, 0x3f32a108dc279, 0x10d162fbbfa19, 0x1f7a81ef89bdd, 0x706d70780e46, 0x35718387daa47, 0x336567c013c67, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3599e6a035f36, 0x2a31ea4b32e5f, 0x3a766b66a7e4, 0x1499e26e54a61, 0xacc54d856a71, 0x50a98931f8f4, 0x1d8f019a58c5, 0x122cf362c5395, 0x25d4b66e6b784, 0x14b772b07f6fb, 0x3977cc133c436, 0x2281e03e0ed3e, 0xa5ae4b2e623c, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2f1d8c1a7d2b3, 0x10b6c1415cf0c, 0x138452dc60170, 0x5102fbce2870, 0x34a3649f17857, 0x21b35fa4c7480, 0x2dbb61180b1c2, 0x2e50e0a9f10e6, 0x128f8def7480, 0x3c54a8246248c, 0xc46b8bde06f5, 0x31b6e6548bd5e, 0x2c0dc6a4a33c6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2288affa013b9, 0x12ade71773ef9, 0xa68280703482, 0xbc4faad1719, 0x2505d320e47b8, 0x67ba7b037e15, 0x1e68df8aa2e62, 0x3358dec28908a, 0x2552e959b007d, 0x90c660cfe5c0, 0x1625fc2690bc4, 0x25c8c7539b61b, 0x17cbf553c2065, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1ed2bcd9571d5, 0x22802d04d2996, 0x2cc5bc792e85c, 0x360ee90d98536, 0x21e89fdfeb950, 0x21630f9940abb, 0x3c087b782f77a, 0x8c957dd7e83f, 0x2eb5679a8ab25, 0x258da534daca4, 0x2a3aef48e59af, 0x14d1fb7056d96, 0x2755b7540d954, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3a42a8b5fd615, 0x105d59dd41fff, 0x33c9200e5273e, 0xc86e2ebc5766, 0x394c658166ffe, 0x3bf6827661660, 0x182f2fdb5fe7, 0x247c38e91fdbe, 0x39de55008c678, 0x1e23e9090e2f6, 0x3a0dc7d94b87e, 0x1918a315dc3d0, 0x34e640a5edea1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xafa539f3db99, 0x50d52b5fcd07, 0x2d04249e67ad, 0x14538d11f91fc, 0x65ed479a89e8, 0x3bd28cffb5d8a, 0x1138f93e25fdc, 0x37909481b0a2d, 0x314fcf30fa2a2, 0x527b8178afa5, 0x36526e7fd2e7, 0x399d5b30c846d, 0x35b942cca6668, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3b22411fdc622, 0x3c1f402f1f2e8, 0x1d8fbc0573ac7, 0x9fc867c510a1, 0x14cc2cc02ddc, 0x187c537db8ca5, 0x387e1644d064f, 0x1da9b443fedcc, 0x1f53d1d80dffb, 0x1502ddd58997, 0x12b45ad9edcb1, 0x29ea672a7e889, 0xdeed5c3f4025, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x182a9b2d956f4, 0x4a3e7d12106, 0x730c43382c6c, 0x3512d76e401ce, 0x2c9df326a74c7, 0x13db557aa8efc, 0x1da832c7eca8e, 0x120d7e5f979d3, 0xa02cdd4a775a, 0x30efebf03fef6, 0xd7ef5c152f45, 0x32e463a9cd98f, 0x430fb0b75886, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x8421aa6452d9, 0x3b143b2604899, 0x3828045e409d9, 0x1a1ee9914f2bb, 0xaf94c210d4a9, 0x1223fc32f8d3, 0x2313e04274e99, 0x2c171e1589ea1, 0x22f52c4e45507, 0x3fe740a0f4dc7, 0x5dcedb1a684c, 0x16e781835db43, 0x37578eadf57f4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x457a84cee856, 0xcbdec5887ace, 0x3036ba6861ba4, 0x10259731c8436, 0x21d694bbdfee9, 0x314df6e34d3cf, 0x259a761935f7b, 0x2bdab6ace42a2, 0x10fb4d28798c8, 0x3180fe8931dee, 0x38fa39d932414, 0x22584d92a8f7c, 0x92fe148eb7c, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[12][32] = {
      {0x2c432d7015de, 0x184127b26b14c, 0x3137dabbe31f, 0x1686fc32d0721, 0x1e667e7d37e13, 0x233c3d5fe9910, 0x39ab768929bdf, 0x37365de64497e, 0x82aef4a2954d, 0x1c5cb3e5723ae, 0x363ff7c93c073, 0x3d8d45578e0bf, 0x231579d9429e, 0, 0, 0, 0, 0, 0, 0x1f1c745e7150f, 0x38309536cded1, 0x27067feb80a99, 0x2f1a8c50d710b, 0x311a1f8ab8789, 0x73bf5a3339eb, 0x39d57e6947c6d, 0x1e8ed0823c24c, 0x2f9416621f02d, 0xb1c1e74d6b0a, 0x1f4a837fcc193, 0x38726f5e81819, 0x26973523a37c4},
      {0x3ca7cc0a52c78, 0xe08a2b1c1860, 0x2927f84c83571, 0x353ee07d4fda3, 0x337823a8458f7, 0x2433d966d6a8, 0x35b2a19d6d5ee, 0x1c2954f11ae3, 0x142b13c7f1ca0, 0x12b0f2d40ac48, 0x359e5a0dcdf32, 0x1ad79a6ac5a1e, 0x4342fe5d586b, 0, 0, 0, 0, 0, 0, 0x31c2ac3a46157, 0x1d5fae7c5937b, 0x2cde6ae35311, 0x38092fda66c82, 0x116942bb8c56d, 0x12f654dfd27dc, 0x383587b42751d, 0x1f46a3579ee03, 0x9ccd3c8c5e06, 0x23a2aede507df, 0x3b914520e72ac, 0x227ce8a6ca40, 0x1d04109c56f5c},
      {0x2f92fb64cb557, 0xe898f4210874, 0x1191c12027a4c, 0x3e461e8fca2b8, 0x23a1c9f8c640e, 0x2791ac55bca5b, 0x3dc2b9c8071a2, 0xda1b2ecad2f0, 0x3b27f0dcfe95f, 0x9425cfc6f274, 0x271c4b1b1604c, 0x120e8931e9fdf, 0x2fc72e4d46dce, 0, 0, 0, 0, 0, 0, 0x1728b524d829e, 0x2b39cd542d153, 0x1a91a3d465fe3, 0x6eaffd77f102, 0x6c1470de0435, 0x19f7c84f5f2d3, 0x38d3c2795b486, 0x9025ff7920f2, 0x1f62f3089b522, 0x2306b075a0ce8, 0x2024cc6501ec2, 0x13fbbf8f4cc48, 0x3a2265b663d71},
      {0x27c6378fdba57, 0x231084c9209ca, 0x24166d35d94ba, 0x1646a2dd5dfb3, 0x1b72b839e271e, 0x299d416e1f259, 0x287f1ca9df201, 0x31f4f39539ee0, 0x1e4e7c8c63e9b, 0x1261090c2f336, 0x3a72d73f39598, 0x3ecd59c092875, 0x139262be0bec8, 0, 0, 0, 0, 0, 0, 0x2d6a7a32ddab3, 0x1d8b67d714298, 0x2220ded225d86, 0x3b2bc2a81e0ab, 0x269b5ab998687, 0x2e5cbfb3230a3, 0xac889bb44638, 0x3546ce16a34f5, 0x2b5c4bc41cc46, 0x637fa5d6fe2a, 0x6135ba7e4191, 0x89b0de62174f, 0x3bbfddbda358a},
      {0x25eb0e056f368, 0x88c34561cb73, 0x2213a0b57b4f5, 0x1b0c32c0efd56, 0x35b9b7bd34481, 0x7e90b8b385f8, 0x214ae53e1967a, 0x21f7b80dc72b5, 0x20fc05bbb0c53, 0x381177197277b, 0x145a21db12aec, 0x12311e53f4b27, 0x367a588327fce, 0, 0, 0, 0, 0, 0, 0x382d95708812f, 0x12b3ac59e3999, 0x224ea1801e8be, 0x3553ae0a91436, 0x3fb7ba3329acb, 0x234d9bec4ac2b, 0x35287428b4d90, 0x3fc86dcd7cd2, 0x2db7637ff491e, 0xd89303aaf326, 0x333ad6d601fb2, 0x15cb179087125, 0x231bd5a18b410},
      {0x4e2b79e2fd45, 0x324d0a5e2d71c, 0x16ebcb2dc6ace, 0x15ccbb2320520, 0xa92dcef2d057, 0x3cdd4828c58ef, 0x280a9c0eb14f1, 0x3c44d78c646b1, 0x2c8aa9bf3b334, 0xba4fe2d05a26, 0x238db9ca802da, 0x35e08065d4727, 0x3f2202a9916d6, 0, 0, 0, 0, 0, 0, 0x3a4a3894cdff6, 0x1de7d5bd9d5c8, 0x1875017af4ac2, 0x13ce0fc89b4f, 0x22fd9e5a7671, 0xe93c6bfc409f, 0x30acd21d74146, 0x1d511d8cc9f67, 0x2ea084d73255b, 0x3959b652ccf9e, 0x214472b2fb00e, 0x169cc29c1ab93, 0x1cc1b880cb67c},
      {0x2502f55609c16, 0x33ed78a60c30b, 0x1aa1f2bdca0b, 0x674e0e79c000, 0x4d23ab0b346b, 0x18c6177d05eb, 0x28106676808c, 0x24a71253dc8d3, 0xae1fe153e8f6, 0x310ccc0acff60, 0x274502577d039, 0x30ef6952f93a3, 0x2a135016e6682, 0, 0, 0, 0, 0, 0, 0x3e919e613b3e9, 0x2a8ad8e6205df, 0x360b443dbf5a0, 0x16071c2346218, 0x1aa2a80657135, 0x206dcfa3ee3cf, 0x39280b8d295db, 0x142d41ee07c7a, 0x2a1780d2898b1, 0x3b69cd9728711, 0x7f8ff28f5aef, 0x1a38139bfc018, 0x187ec140f80f6},
      {0x2a711a9bf6b76, 0x36b1a4d33d21e, 0x7e5ac6a73d46, 0x47fbe6ea3114, 0x3267737bc9f9b, 0x32559d23e4c65, 0x280ddb6826ef0, 0x1283c9d7523e3, 0x3047de6aa298a, 0xb6d2253bcb8c, 0x2a90599045d2c, 0x1c066aeebc838, 0x2233e03b2b9fc, 0, 0, 0, 0, 0, 0, 0x116b67f012795, 0x3e00ae57f7b44, 0x2dcc0da541be5, 0x29b7c74ee2491, 0x1cdcdc9c58cb9, 0x1a2520f5091c6, 0x1fe865ebe64f3, 0x3d50f751d7af0, 0x25cf78b7c373b, 0x2905679f6cfe3, 0x18c0ae4b436d9, 0x325962555877f, 0x24aaaf1fbede8},
      {0x298479ef6b7f3, 0x9c0ee713e1b3, 0x12095375a8ec2, 0x658058a048ff, 0x155825ac8614a, 0x14d23e7e3d1e3, 0x315d00906e01a, 0xcce9fab131b5, 0x2a2567a62166c, 0x23cf496a084e7, 0x227210f5ec42d, 0xeb45c0e924ac, 0x24f1a6b682ca6, 0, 0, 0, 0, 0, 0, 0x30e090e385d85, 0x94621330ad93, 0x10d359b029277, 0x215c61afdf419, 0x939c3fc55f8f, 0x3ae724d7b92eb, 0x92a75c6837ac, 0x9ac34ded8988, 0x34fdf71533a6, 0x1a0046a525435, 0x3226714de685e, 0x2e8bb7c4bce75, 0x10897378db558},
      {0x3675f338d1896, 0x1aea03afd76ad, 0x3338744796f88, 0x2edb19f041bf0, 0x11985312eeeb5, 0x3b4b1424b1208, 0x2978a42e86673, 0x2e594705b456a, 0x1c71c6d510fd7, 0x3d4df176a75ea, 0x2a446987baece, 0x7941b7890974, 0x44e9e9735913, 0, 0, 0, 0, 0, 0, 0x31b052bb6aad6, 0x193c19cf5218a, 0x303c7c016aa7d, 0x4ab777e0e0f1, 0x23f20eba5de5f, 0x1de1701f28777, 0x135fa90e20478, 0x391aca9db720a, 0x7fa3738d42a6, 0x75812ce12f7, 0x36848a739653d, 0x597656ef4c25, 0x1ae23e1d22a57},
      {0x39a377ee2580b, 0x5c66493b1bd3, 0x7ddce4353637, 0x92f1d91c956d, 0xc5e73879cd94, 0x2e620d6a8ed03, 0x20384979cbd20, 0x68371a54d1b0, 0x2cc4f355efd61, 0xd66b6998c606, 0x38b1284a254a0, 0x21d50a1cb6d57, 0x215d106591f37, 0, 0, 0, 0, 0, 0, 0x22a23b44c06b4, 0x17a4f36c58a72, 0xc5e5b18b7df1, 0x1e2a184d125d6, 0x17b25b55fba86, 0xad3e367f07ac, 0x1b7a1e4db098, 0x362c38ae61f60, 0x16f83575ea6d1, 0xa23812b3d838, 0x37f9513c1d757, 0xe5fc786ece45, 0xb1810d2e01ea},
      {0x1a7bd47deb0b8, 0x2eb5d09040fe6, 0x3508e583a012d, 0x12019aae9e42a, 0xfc15697801b3, 0x1a3ebc542d85e, 0x3eaa535687881, 0x1317194a3b3b4, 0x23d2288004c38, 0x2fa944d7923e8, 0x396adc305bc79, 0x21b96c8da6d76, 0x120b5cd47d03, 0, 0, 0, 0, 0, 0, 0x173b043d4c919, 0x367c1ae9c790b, 0xe15be8203647, 0x27db0af5b8c36, 0x1467cf7a8fa15, 0xcfbb141334f9, 0x1ee3d91df149e, 0x15f0fee4f483b, 0x1ca3122635399, 0xba008126df03, 0x3316295dd2cf3, 0x3b4db41134409, 0x176d422afd851},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[29][32] = {
      {0xd7b0377302bd, 0x251409c03fb3a, 0x2ec17f8f393dc, 0x302945432a0e8, 0x235cf5a509dcb, 0xcd20dacf2d82, 0xb54cc555dde6, 0x71b9a40c889c, 0x5a79d12df3ad, 0x2ed8f53440f48, 0x193e6301bc12a, 0x1588e7c3d2757, 0xd8652e3a01c8, 0, 0, 0, 0, 0, 0, 0x8efd8d33252, 0xd81481402f1c, 0x1c2a1d43978b2, 0x2f2d2000aec0b, 0x3991abbbb62b5, 0x2ca6ed1181219, 0xb237526a5acb, 0x387fe3678aa7f, 0x36b7ff145fe22, 0x26908dffc3a8c, 0x300fcb2ebee8b, 0x1b0a4d60e46f4, 0x1459e61b53097},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1ac21b22e8f29, 0x27d245188aae3, 0xd1e0d7a13479, 0x2ee197da36115, 0xd9742a44adf6, 0xc554dbedaca3, 0x2f8d7f845af8e, 0x2e1e929d2bff5, 0x31641b9a4a711, 0x1e923564a502, 0x398e5c3dab325, 0x2455807e90769, 0x2b055f198a943, 0, 0, 0, 0, 0, 0, 0x3c668f231d445, 0x14a6dbca0166f, 0x1739e4a3337af, 0x26ead693fed82, 0x26f67d39ceb52, 0x1bc76f59d64fa, 0x66052f17beb5, 0x129e320fa8576, 0x134e69e423e9b, 0x3d12e0b0e2221, 0x142be9adde209, 0x5e4e64d4e307, 0x2a9f4db6b1ad3},
      {0x2b4ce7e593039, 0x1891181071015, 0x23452aa8def10, 0x316fca85366fd, 0x1d49d37ec0b93, 0x114d373cf79b, 0x1c1f9e89f0142, 0x3f7e87f9a24ab, 0x18d514c69dde8, 0x2318ee8d242d3, 0xaa838dbcba28, 0x1d4ba1be087cc, 0x33a4d763e7777, 0, 0, 0, 0, 0, 0, 0x31cdbb89f5674, 0x2d9cec4d0df2c, 0x3c644ac229fe0, 0x129c1ec8911fd, 0x565d053de4c1, 0x39c1433c3fdd1, 0x25cf8781cfa82, 0x105ff34cbd79, 0x345339619711, 0x1e0127e4ce322, 0x2bf63a2debc85, 0x269e698e7befb, 0x37bd55203685f},
      {0x3b7010afebbdc, 0x37e05cddd6027, 0xf6b10958ffcb, 0x893a49057edb, 0x252b938c6db62, 0x1e2dc57b1952a, 0x33bc205690b1e, 0x3a8247e5ac327, 0xc6ff45d5a06d, 0x1b6c1f437c5f0, 0x3e1c7b864df, 0xc4aa7e348d7b, 0x28073aab61a3c, 0, 0, 0, 0, 0, 0, 0x1c2b651151bca, 0xcbbc533a095, 0xae899e6384f0, 0xd679eb8b6110, 0x139d3e29844c5, 0x6d2aaa3be9b9, 0x331bc6b01f029, 0x24802eb6d7aca, 0x2dd848720e7e0, 0x1804883432e50, 0x2c3a2dcad4cb8, 0x2d833edbe1035, 0x39128a7b533a8},
      {0x9c251586f71c, 0x1e3ca9a507651, 0xbf701bc3c7fa, 0x4db864e7f923, 0x28b4d18181831, 0x1bc52333699ed, 0x3e683d91174d2, 0x1e6a9dd7a9128, 0x39dca54a284e2, 0x31a8b407e3fcf, 0x36f38785cdf25, 0xb111c0001ca8, 0x7214fa3dc4a0, 0, 0, 0, 0, 0, 0, 0x18d63414a894c, 0x1328b1ec16d55, 0x39531e77cf25, 0x2895251e50a85, 0x3910de53b99c6, 0x2c292f47f6d88, 0x33706319068dd, 0x1e5b334f35b6, 0x20459f3abb385, 0x38b34868458a2, 0x36af7879c3c9f, 0x336b753b14999, 0xa32c9b7ed67c},
      {0x2e4cb7811ade0, 0x184e96ba71571, 0x1a1d640740705, 0x333055acee3ad, 0x3dadd1a88c471, 0x496a0466af56, 0x38e7bc916110a, 0x27bd516e1715a, 0x31e2f59fdd8c5, 0x1d70646026294, 0xf42a98c0198, 0x279d3ecac4acc, 0x30200e0549a35, 0, 0, 0, 0, 0, 0, 0x33f2a169497e, 0x3cf5cfe89a1c2, 0x2031760a84f97, 0x2e0bf8ebed47c, 0x36529b3aaf9d3, 0x1fcffd569c2b7, 0x14140bfe52a40, 0xeb8a9fbf5b, 0x2da98ec1bc20c, 0xaf4a0726a152, 0x17cf18fa20de9, 0x2215c293a06fe, 0x14c52f0edb76a},
      {0x324b305b89ce8, 0x2aa007ac57286, 0xc8fcb5245d7e, 0x30559a31cff43, 0x10e167b2703a6, 0x21211cb5c903b, 0x19cd5a8b26c4d, 0x3a699d345cab, 0x370e164baf27c, 0x1e83032bd4684, 0x310146d89ae41, 0x1b7724650f722, 0x1c68dc141d53d, 0, 0, 0, 0, 0, 0, 0x312047686a501, 0x354da84b0ecfc, 0x33763e3c7b536, 0x1fdcf13942c1c, 0x2860e218cdf9f, 0x6ba3f4b99805, 0x20eb7fabf4424, 0x38729206dc47d, 0x103c956d27705, 0x1c4f4a32fb938, 0x16fed1f2ae0cb, 0xd0cc0aa69f35, 0x2d2e3b8253d50},
      {0x355b61b0f694a, 0x221ccdd68d249, 0x2f67a5feb5ecf, 0x1a0d003ec231c, 0x3546cffbdc83e, 0x1c2ae2ee6e508, 0x1889b06948b08, 0x2c74009a3d913, 0x223134d89a3ca, 0x13501e7b658a2, 0x10c05568bb1f5, 0x34b70cc2b4895, 0xd3f245d7792b, 0, 0, 0, 0, 0, 0, 0xfbfe02e2689c, 0x198cc93f11032, 0x43d6545ba829, 0x140db51d18ea, 0x39a2364fee1bc, 0x1cfd7de8cda09, 0x796ddd1d6ecc, 0x24945c0253812, 0x2519c81a33283, 0x1599e9a0d2e71, 0x64d844fc6cfa, 0x281250ede073f, 0x2556a0f5a76ba},
      {0xb95836db6770, 0x20700a2b0456, 0xf8c5eae3161b, 0x2be53cd2c635e, 0x3c792159f0902, 0x32a32c9c266f2, 0x3d7195629e0df, 0x16e0b96ef60f5, 0x33b48feb8b85b, 0x1351efae6e3e4, 0x1a8d3f8f1e2f1, 0x25e0776081a7d, 0x213edc689dee3, 0, 0, 0, 0, 0, 0, 0x1cb0421994e89, 0x5972fe5f23fe, 0x2f536d510fae2, 0x161d82687f58f, 0x31284c5796177, 0x2eb6d5ea08de9, 0x21618554f6dfe, 0x3fe6ffb905217, 0x12009ad5bef46, 0xd2f79d968868, 0x3de6674749053, 0xb7b64cd3af4c, 0x2e8e1633a15c9},
      {0x345405c269c12, 0x353f38fb7e3a1, 0x39ef759630815, 0x289e6a30ab5e1, 0x340954fa0a177, 0x1897e3a1207, 0x3e78916aaad46, 0x3cd9b9bc46d88, 0x187847d76fb2, 0xd7fc2ca09818, 0x316d8267f3cc8, 0x2b237269f27a9, 0x2876714732a0a, 0, 0, 0, 0, 0, 0, 0x19f8b9d1e25f3, 0x2ff2157d9d249, 0x2b9a372262f95, 0x22d5046387fc7, 0x2d4a571d62dbc, 0x23126e073a96d, 0x1f239f0215669, 0x267d7b7618c16, 0x4b9cd850fda, 0x1ff09ac0a2288, 0xf7a34b1bf595, 0x386be51719dd2, 0x2985c42bfb8e9},
      {0xaf96b2b6c96f, 0x3943064633ffc, 0x23ecd4bfb795b, 0xe426119be32c, 0x3a5887575131d, 0x1d5bb14fbc481, 0x2612266e32db5, 0x2c223902a5519, 0x26bbff210c743, 0x3f7f9fc4e2049, 0x3337d9b29f27b, 0x389c30941616a, 0x194d90bdbfc5, 0, 0, 0, 0, 0, 0, 0x273e6caaf74d2, 0x1905019b02e38, 0xcc2460b7a7e7, 0x1998ce203bd01, 0x36d4c06defd89, 0x3c57473c902fe, 0x248792b22c669, 0x996ad62c956f, 0xa82163edecb5, 0x3eb55391b9133, 0x1182f7fcc9ffb, 0x14fa6efd05f2d, 0x8626504703bf},
      {0x1f1bc62b9ee4b, 0x1dc3b869e4c46, 0x340346bd59cc8, 0x2dd2d38c27859, 0x2f14a76a6a5f7, 0x3839ff5ce5e34, 0x138a375275227, 0x11d9bfec40052, 0x3f6b3ea4a166e, 0x9be8eee65f6d, 0x14ae95636d7a2, 0x7918a7d7d739, 0x13d6c82e07deb, 0, 0, 0, 0, 0, 0, 0xec55c89c25b, 0x39eb9acb2db8e, 0x3e81ab2453397, 0x2ff2899c05c65, 0x2a9deff9ea5db, 0x348af67f19608, 0x15b141528f74b, 0x100dce4040080, 0xa5f3f4242604, 0xc5bcdf6ade5f, 0x3a34491538641, 0x20912b16bc641, 0x204b633b22db0},
      {0x2291c71e6f0ba, 0x63b1262acf1c, 0x358e1cb91003a, 0x24969385b4495, 0x20a16af021b2d, 0x2fce9b6be3491, 0xcf08646257fc, 0x2cda36cc5d06, 0x37a82596a7986, 0x18df9c76ff0d5, 0x3fe72aa4cf3d3, 0x1c62122ec4e08, 0x21c63763555da, 0, 0, 0, 0, 0, 0, 0x1bd3095d67c0f, 0x9724b1d278f6, 0x293fda98218b1, 0x211124d9a2b12, 0x16b7b65d85b7e, 0x12b33a016283d, 0x39532507ca2f3, 0x23496dbffd6c7, 0x43b0929bf15e, 0xbb3f5e7cdb45, 0x2d231a5461f3e, 0x36b6c3491fffd, 0x16994c3dec1d8},
      {0x2564a5b2ed98a, 0xe8e511ca1a9, 0x3f6e04488db7, 0xce706deaab0c, 0x3c39fa9dab190, 0xa6e82cadd090, 0x195c11c08859, 0x12b0cbadada94, 0x2e6e18d139473, 0x2ad96ef43364a, 0x19fbc5d3eb16f, 0x17451638df4da, 0x1f0b2f20d9a7e, 0, 0, 0, 0, 0, 0, 0x22e643a58a9d0, 0x2165893cb2c7, 0x37fd8d55867d5, 0xa6084f935dde, 0x2fbb55a2fbbad, 0x12bbed7d9264a, 0x3a0fda56a43d, 0x2bd75b1d4269a, 0x571efbc4a40f, 0x11b3b771cdd02, 0x29799fad3e684, 0x27e85e9b60534, 0x3e2e101dfa790},
      {0xf2a83f62dbd5, 0x20feb245a6f9c, 0x23d227950d66b, 0x3b0eca4aa69e1, 0x3507a93f970cc, 0x33f6391d24d2d, 0x1caddc22b3061, 0x284412d8f52b2, 0x1ceabdbe47fe2, 0x2ad79dc12ab08, 0x102edbad88073, 0x261bab9b122f2, 0xb0b7715b34c6, 0, 0, 0, 0, 0, 0, 0x15f5e1ba1c3e3, 0x160bf1ece9efb, 0xce7854a3151c, 0x3583dde287d04, 0x38353f9b53bf2, 0x102957c5726a, 0x29d656224a0a6, 0x1084b76690c95, 0x188b1d00be74c, 0x1a1e27393830b, 0x31e0bcb5bbdb2, 0x47f4abc062f4, 0x34f69ae000881},
      {0x266c01a17a6c2, 0x2dc679ecd8fdc, 0x396f10ad0e3d0, 0x3e559cecc175e, 0x3d77759f7d857, 0x2680cdd5aa391, 0x1ba6e01aa63fa, 0x24b128ba461f, 0xf17c92c5cb24, 0x30a9caa58f6d4, 0x394e98d4b23b7, 0x20d8b091a15c6, 0x3d3e2371e99f, 0, 0, 0, 0, 0, 0, 0x18ad6a01cec79, 0x2bb10c553ed47, 0x10a0bb78de069, 0x28cc5be77f2cc, 0x3c1334d586fad, 0xca6fd5f256e6, 0x2c143c752b83b, 0x29ee3ba97d296, 0x2a401afe2c6b8, 0x75d0651fe8eb, 0x204cef4b45de9, 0x178eca7226ea1, 0x39feece7a6561},
      {0xfc69c38779d6, 0x29c2aca223381, 0xf71b1838732b, 0x18b1a603aeafc, 0x37284342366b1, 0x93db4698f117, 0x340d4b171e38b, 0x1302934545e8e, 0x29e34e88c70fa, 0x3ea9edaab6bfa, 0x3784418a06e04, 0x135ff2677dc05, 0x2ab57a72753e4, 0, 0, 0, 0, 0, 0, 0xb67b728b9d9a, 0x29e2037d94c1, 0x2f78ac8fc6817, 0x3208922acb592, 0x3288cb84f9fe0, 0x33622429cf8f4, 0x26b048c51483b, 0x6d509bcccdea, 0x2009a1979e9dd, 0x28984d80e74ef, 0x1e442c003b383, 0x3b00408c3ad46, 0x1b224c0f32060},
      {0x3ba4413845489, 0x541fa7e727ac, 0x3f5b3f85e4f1d, 0x39213391454e6, 0x26c232f1d52c, 0x2e5f665c655eb, 0x6953a32dc13a, 0x2d4b0c5bab355, 0x11340f05321cf, 0x346afe8132f7f, 0x160d85d938bc2, 0x46a987e16933, 0x18738b50495be, 0, 0, 0, 0, 0, 0, 0x31b9ce0b15011, 0x21b78707ae402, 0x3db94776ed87e, 0x1baed6af0162e, 0x3ebf9bf8ff78e, 0x3b2e74e7465ea, 0x35869a24b1759, 0x5de8df562d9, 0x202c78943b08e, 0x1af1d31bf2d14, 0x3592dae7cc7c4, 0x2f69847284632, 0x3394dd87f66f},
      {0x382e40457521a, 0x1ccaa085aa4d6, 0x3dd0698a2ebab, 0x25d7397b8993, 0x10df5fa965ff6, 0x36caca4d67f8e, 0xd2eeb3f2bb65, 0x3c5728db256a1, 0x18f728132beb7, 0x2549f0f899e17, 0x2ad4f097d6cac, 0x2f9a10cccef67, 0xa841c1afbdcf, 0, 0, 0, 0, 0, 0, 0x16d31a764965d, 0x1230d6b5b4a03, 0x12fb18031f74d, 0x2a903b7164781, 0x12a5d59564628, 0x1d063164fd816, 0x11e4b66f76bb1, 0x2d22495f987e5, 0x2650aeacbe534, 0x1b99ab2ad302e, 0x2a409a8a3440, 0x1943ec4020c76, 0xceb64d5b6247},
      {0xd4503ecb4088, 0x3df1a92817843, 0x49d06b4058aa, 0x36cac1da42c57, 0xe23d4f47dd58, 0x19c7580c58816, 0xecaa52ff357b, 0x3809320722b0b, 0xaf7b096f4729, 0xf50983b57fa4, 0x117db83aea23a, 0x36733b37c1618, 0x1ec4009ab11e1, 0, 0, 0, 0, 0, 0, 0x321726467e01a, 0xe21d9bed93dd, 0x2010d557a974c, 0x1c74404a58688, 0x2fcbe03733ab4, 0x3127e54dee3a, 0x1466509b83e, 0x17ebd3b80b42d, 0x33d3b8c21d3bb, 0xbd1312dd0e7, 0x3fb758ce45f7a, 0x34f062285c57f, 0xf2acaf84f388},
      {0x3ffdec40fb3ab, 0x3b336dcfcc89a, 0x264078c92b80d, 0x38126f4336c2a, 0x23e987f53cd2d, 0x1a4417fa708f5, 0x2a91f200f61b2, 0x110639aabf3b2, 0x1f3b320f8912c, 0x3c406a194e9ea, 0x312dbefefad5a, 0x27a6a27d03606, 0x144f464c6a66, 0, 0, 0, 0, 0, 0, 0x363f94b093af2, 0x6fc4608dac8a, 0x25010df80d84f, 0x24b689b708511, 0x2670eb91b654, 0x13f1fc0c89b59, 0x4d78885c5454, 0x3dcd850fed936, 0x173d4df2597f7, 0x2a3ac061be401, 0x1b9b3a4f27175, 0xa15c93bf2f39, 0x38e5635cf0377},
      {0x2f731f7e5129b, 0xa749ad7e63dd, 0x10195b9a5fd76, 0x35843c9836642, 0x1436f71ac6f90, 0x258492457bdfd, 0x3dffd2fb60ffe, 0x3fa6444e48c6f, 0x37ca38e335a55, 0x1b109ee274c19, 0x2013e260da93c, 0x2eb0813d8b5a3, 0x38a57c1a69905, 0, 0, 0, 0, 0, 0, 0xd86849bbbf8, 0x2e063585ce064, 0x3fd6a7d916c35, 0x3905418276096, 0x23f7bb9f0bce5, 0x35f8282a1fe21, 0x256853f571422, 0xf65b7eaca5e0, 0x2746844063f81, 0x94c792dd2851, 0x3d0e9cf196f9, 0x295c45fac4d78, 0x2bc75bf36b5eb},
      {0x1f4ff6b3f86f8, 0x2b25560a81356, 0x23f375adaecbb, 0x1e60628d14f4d, 0xc55370d19fc1, 0x86ba03e3206e, 0x2663512ec0622, 0x4a284623f080, 0x42f594c79a69, 0x22bd6e2c1c8fc, 0x2a7dfec11fe85, 0x3fb17b184aff4, 0x44318d2ef96d, 0, 0, 0, 0, 0, 0, 0x167abec25f6a2, 0x1ad7657fa2264, 0x315258b508b0e, 0x3e39c19251183, 0x15c04dc965ce1, 0x28e6c0c2a169a, 0x181c14c721e7b, 0x2beb8868be3e2, 0x3cb36f646e9fd, 0xf4918de6dd23, 0x38cf632306c6, 0x227770ad5fc3e, 0x2a7226984eaa2},
      {0x10fdb60b74c29, 0x4c909434fda1, 0x276784870248c, 0x221880ceed505, 0x8cbf918062f2, 0xad44285e1bab, 0x1bb733f439c6e, 0x20ba2e704227f, 0x16c2a85fab35b, 0xc80d967b4f1d, 0x33c893b6d815a, 0xeb06fb923c4, 0x252903da74f09, 0, 0, 0, 0, 0, 0, 0x19cfefbf08920, 0x87a6fe6c55a4, 0x38a5c0b3c40d9, 0x230c3b2cb680e, 0x304cad9f303a3, 0x3903c1e692cb, 0x17c7785e3a5c7, 0xe8603eaa2da3, 0xa46189bc230d, 0x2e9a58aa5ad80, 0x3917ab8341166, 0x1c8f3a4e2c2da, 0x1951e75bb4da3},
      {0x2c734fe2c94f4, 0xab71c2de5e81, 0x1941223bfe581, 0x33c3b1707e992, 0x33d2f8f0fb55d, 0x2202c572e0642, 0x2137b4f3f0036, 0x17677ad9d424d, 0x1ebc5809f5f78, 0x20b9290f72c58, 0x29c7f0a3e61cc, 0x245ee430cf2a3, 0x3c2a457907647, 0, 0, 0, 0, 0, 0, 0x2f66f9bd1c8ee, 0x1ead51ea41dce, 0x1c097c90bc067, 0x1d95675f19e17, 0x330af0b83a396, 0xfe96e0fc3d9c, 0x3723cf78ee464, 0x105cfe759a3fe, 0x3ce22914c0fd1, 0x1c5900a036a21, 0x17f80b02e4595, 0x2de4ecf5a0575, 0xebf8204c6cb5},
      {0x2874d7085a5ec, 0x3865ab3c000f7, 0x26cebaf0f8f08, 0x369e6ceb9cdfc, 0x209f62e71777d, 0x57849038255d, 0x5216fa2a714, 0x3b7e3274a56fc, 0x1991375e245c1, 0x1fa68a43c4868, 0x39bad4640b23e, 0x3084fe968464d, 0xfe1776a33e6c, 0, 0, 0, 0, 0, 0, 0x185dc6b46d6b, 0x26557987cd294, 0x8c4b45ec5ac8, 0x2bc46f11c4677, 0xfca9da1c207, 0x28ff2c1ac684e, 0x2a4c5bcb4ca80, 0x17f92518b9a2f, 0x1a4f226955f8d, 0xafe56dfa523b, 0x18c8520a572b3, 0x2edeeded730b, 0x365675914e0fa},
      {0x567acd318fab, 0x3de9c71324c95, 0x2cb626948213d, 0x29e588323378, 0x19ec5c67b66e, 0x82aa45ea3693, 0xe4d845e35322, 0x35cf854898709, 0x3c782ec40d124, 0x106809014d3a0, 0x16ab41968cf4f, 0x31960dbc77d27, 0x3f5a6c153a996, 0, 0, 0, 0, 0, 0, 0x25314cef0e143, 0x39a46b86f3cd9, 0xc5644649d5c6, 0x12741d5e15d82, 0x367f474482fd8, 0x1ea2bc79645aa, 0x28fee12eeccf3, 0x2364244947840, 0x2fa77eaaa417d, 0xf17925424ef4, 0x34625eb632f1f, 0x33df2bf527cbd, 0x39da40e709262},
      {0x7dd57199b0dd, 0x7e214f2bae, 0x17e6e01f836cc, 0x342c69571f8df, 0xc850f2e026ea, 0x119cb3adb5183, 0x7d20d1be259, 0x239acbe8a402, 0xe7f81d2e736c, 0x3ee88f3a0a95b, 0x3ad276a45d006, 0x4dd2d7b498f1, 0x1f6994857651e, 0, 0, 0, 0, 0, 0, 0xce5d9576fed7, 0x147d6e37e539b, 0x13ba90f30c186, 0xa0022ec42906, 0x394c98f2b069f, 0x246fc1db7a42f, 0x17158521ae6e6, 0x3487af6ec3740, 0x42c3a177923e, 0x31a580beb7ca2, 0xb54fa181305b, 0x1113633348c2, 0x15508a1145b51},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[14][10] = {
      {0xff3ed31690e1098e, 0xd7966de4d82e1634, 0xa3555598a7aff6f5, 0x8cf2152f70d88960, 0x1901ff2b544bb82f, 0x3d82e54f4d40f439, 0x37f39bc6ba3313f1, 0xf1877e5562bda446, 0x3d53871ed3d96, 0xf454f},
      {0x9c463ba12ab77701, 0x5ccb673b7b6df66f, 0x57386b3b29205c18, 0xac5b3ca436d563c3, 0xd3448bbac2bc0686, 0xc32b4d8670cf4d11, 0x56cd34ea850d95aa, 0x5a3684dad2ebb4c9, 0xf68fc22329744c97, 0x12edca},
      {0x55474b6260291c73, 0x46a6c7cc41033c9, 0x788b30f67d29d200, 0x189d3b644b73d66d, 0x1154b4f324843cc, 0x9ab97f34f10d32c9, 0xd7ebd7ef9cba2ec7, 0xe63191fa8e4b94b7, 0x7ebe1c5e2876ae92, 0x48e59},
      {0xeb1b5e6641b8bb27, 0x361969be6b7169ea, 0xa91b51dfab6f5d62, 0x9a3075c1f92023de, 0x1e914963ec97111, 0x1bba5ea3f9fecc46, 0x73dd990d40dadbdd, 0x32bcc952980f0d7e, 0x83ca96c7711942f1, 0x15811},
      {0x9b12d286e98576ef, 0x5a86ca1630274978, 0x1edb6135073a0751, 0xa14d57f0718389be, 0x667587c4af3643b5, 0x29efe050d941d3b7, 0x80995b4bd2c22e49, 0x9640729172270bcc, 0x1e07afe87f25d61f, 0xa3521},
      {0xa1678f7cde9d7332, 0xe2bd5f01ee1b3e28, 0x48d285f848caa8a9, 0x2bac6ea2f86965e9, 0x816a5fb5b6ab0e3c, 0xc973d660e0e35b51, 0x449f15784cc9342f, 0xc205a4d552cc7568, 0x204c32ff1c90fa47, 0x1047f8},
      {0x3c363b33fbc1d296, 0x542ff7ffcf397701, 0x809409f2b98356e9, 0x1856ee8be64a59d1, 0x8df071f0c03e8e0b, 0xd3bfee9966a2a66a, 0x4a9ec0c0f3dc316a, 0xa33d3f661e083048, 0xf20e375c5bae90ee, 0x12e63c},
      {0x356a9e1f90a2a357, 0x4aec2d2a3984fefc, 0x40da565945b41613, 0x89d1aa7e1381fba6, 0x376b9610f6818c2b, 0x5878ed952c421b2, 0x5d74928ab6c0a750, 0xf94d044840e69849, 0x2f3b0a6e1a250880, 0x111e2d},
      {0x527b338b04271c5e, 0xe729ed5670f554f5, 0x26400a064d84953e, 0x22cc96eca90e2c60, 0x395e65cdd504ac0d, 0x9328fd122edddbb3, 0xbc75be739066eab1, 0x7e0c3c5b9e7446d6, 0x322dab2df2f0eb81, 0xaa387},
      {0x356f67c69a083fa3, 0x567e5d390f0d7cf1, 0x96b4133c9f27b929, 0x7292825979a6fa4, 0x95bafab483bdba21, 0x3ccd17a98aaa71e3, 0xc9f2d2b7afc0c247, 0x84121a32d55fa128, 0xa5eaf71215098e44, 0x146842},
      {0x9e4f1a7ba9f44ffb, 0xbb1cb0c3f148c09e, 0x50f60269c6176821, 0x4ef3f6fccacf60fd, 0x41b3fe51c7825726, 0xc04941d76da9dcb2, 0xde57cb3f054beef5, 0xc9128f9bc2044a74, 0x980b1a0a12d9b4a3, 0x1518ba},
      {0x321edad628318a47, 0x5a7d990d98e59295, 0xac92ffd2100da16c, 0xba1ad635358e10b9, 0x431eb604a250d4c0, 0x5c188cc5d962d895, 0x4ed6512db88ccaf6, 0x210134e2276b06f, 0x79114a0321ef4739, 0x10ae28},
      {0xc5f0279e44f71187, 0xbb7d70c140025a4a, 0xd1eec2dd315ace3, 0xeb1d9d512d759a97, 0x17699f57483ee390, 0x115f9437b8f8a013, 0xb18587135f6c46a1, 0x21f7cbe69277bd65, 0x1e02e7b4947f3eb4, 0xfb910},
      {0xdcb99a6e28d3d18e, 0xa5818ae44559c46, 0xd4b57796fbd845de, 0xf94b46e6f7dda5b0, 0x9c75b8d529efe0a3, 0x1e63fd81cc3321dd, 0x2e685f559009cee6, 0x679b3a444b401f32, 0x2057a1f521fea8e1, 0xe9dcb},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
