// The constants of the curve e18. Written by curves/derive from e18.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e18 {
  // k.
  static constexpr int kEmbeddingDegree = 18;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 6;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = 1;
  // Whether Fq is Fp[i]/(i^2 + 1), and not Fp.
  static constexpr bool kOverFp2 = false;
  // Whether the modulus is a trinomial.
  static constexpr bool kTrinomial = false;
  // X^k = wrap.
  static constexpr int kWrap = -19;
  // How points are encoded.
  static constexpr PointFormat kPointFormat = PointFormat::kTagged;
  // The hash of expand_message_xmd.
  static constexpr HashFunction kHash = HashFunction::kSha512;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 519;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 9;
    // The prime.
    static constexpr uint64_t kModulus[9] = {
      0xa4054deeaf41f7a5, 0xc2067cd83b8ea8e8, 0x172a4a4bb90ea090, 0x1e150e717952b4f0, 0xa7d331f9929305fa,
      0xe777b7d1a66c393a, 0x4a5892d33020bbd, 0x5a6e1d00519732ae, 0x6b,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xe77e5b321d8fe7d3;
    // 1, stored.
    static constexpr uint64_t kOne[9] = {
      0xb40cac54d0c4acb2, 0xf52e67798ea1b730, 0x28a858297d1849f4, 0x90c91d87ab283dde, 0x800f748de1a5d87e,
      0xa738d7f70e7c8f13, 0xc8c590463c73edac, 0xc3ca909bc3fe87ff, 0x5e,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[9] = {
      0x9fcbd503df367ad3, 0xd1b03d881b612ef6, 0x464fd68e39f251d2, 0x8656aaa5c60ba88b, 0x3fecdf103afa3d8,
      0xf318ffef93706f7c, 0x7b3003291cc28828, 0xea3c406e21287fc7, 0x20,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 89;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 2;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[9] = {
      0x1480a9bdd5e83ef4, 0x1840cf9b0771d51d, 0x2e549497721d412, 0x43c2a1ce2f2a569e, 0x54fa663f325260bf,
      0xbceef6fa34cd8727, 0xc094b125a6604177, 0x6b4dc3a00a32e655, 0xd,
    };
    // z^Q for the non-residue z = 2, stored.
    static constexpr uint64_t kRootOfUnity[9] = {
      0x46a33580073f5589, 0xb53f9e48815e2e85, 0x4e302d0ececcafe4, 0x84ccfeae3e49d87a, 0xe893584d85530918,
      0x7b1bff2bffb32273, 0x7c49d3dae3c75185, 0x24f0babf4ed71ca, 0x28,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[9] = {
      0x56aa93e628c20a96, 0xe86788e9d4713ccd, 0x5fae3aec92d65948, 0xf7810dc4701f6168, 0xc0cf9ae1d465db9c,
      0x3add1f5167c3784c, 0x4069daf3ed393374, 0x6bab7f476754c71c, 0x1b,
    };
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 384;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 6;
    // The prime.
    static constexpr uint64_t kModulus[6] = {
      0x885414c486d91a01, 0x46599b0d8b487559, 0x6d162122cd9e8415, 0x94012d651597c286, 0xdce0210ef8e0d971,
      0xf42fc000008b30a1,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x8f57f9b0183519ff;
    // 1, stored.
    static constexpr uint64_t kOne[6] = {
      0x77abeb3b7926e5ff, 0xb9a664f274b78aa6, 0x92e9dedd32617bea, 0x6bfed29aea683d79, 0x231fdef1071f268e,
      0xbd03fffff74cf5e,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[6] = {
      0x18014c5a94b664a3, 0x8ad525aa5f046f66, 0xb3b6e9bac94dabee, 0xf5acdde08bb4a38b, 0xc6f7c7660ef8c51c,
      0xa1640d208902d4e5,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 72;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][9] = {{0, 0, 0, 0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[18][18] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}, {15, 0}, {16, 0}, {17, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 4}, {5, 5}, {3, 6}, {8, 7}, {6, 8}, {7, 9}, {9, 10}, {10, 11}, {11, 12}, {13, 13}, {14, 14}, {12, 15}, {17, 16}, {15, 17}, {16, 18}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 19}, {3, 20}, {4, 9}, {7, 21}, {8, 14}, {6, 22}, {9, 2}, {10, 0}, {11, 3}, {14, 23}, {12, 8}, {13, 20}, {16, 13}, {17, 21}, {15, 24}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 10}, {4, 10}, {5, 10}, {6, 2}, {7, 2}, {8, 2}, {9, 11}, {10, 11}, {11, 11}, {12, 3}, {13, 3}, {14, 3}, {15, 12}, {16, 12}, {17, 12}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 13}, {5, 14}, {3, 15}, {8, 19}, {6, 9}, {7, 20}, {9, 3}, {10, 0}, {11, 2}, {13, 21}, {14, 13}, {12, 24}, {17, 7}, {15, 8}, {16, 9}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 25}, {3, 26}, {4, 18}, {7, 13}, {8, 21}, {6, 24}, {9, 12}, {10, 11}, {11, 10}, {14, 19}, {12, 20}, {13, 9}, {16, 4}, {17, 27}, {15, 28}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 2}, {4, 2}, {5, 2}, {6, 3}, {7, 3}, {8, 3}, {9, 0}, {10, 0}, {11, 0}, {12, 2}, {13, 2}, {14, 2}, {15, 3}, {16, 3}, {17, 3}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 5}, {5, 27}, {3, 29}, {8, 23}, {6, 20}, {7, 8}, {9, 10}, {10, 11}, {11, 12}, {13, 14}, {14, 21}, {12, 22}, {17, 30}, {15, 26}, {16, 17}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 23}, {3, 8}, {4, 20}, {7, 14}, {8, 13}, {6, 15}, {9, 2}, {10, 0}, {11, 3}, {14, 7}, {12, 9}, {13, 8}, {16, 21}, {17, 14}, {15, 22}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 11}, {4, 11}, {5, 11}, {6, 0}, {7, 0}, {8, 0}, {9, 11}, {10, 11}, {11, 11}, {12, 0}, {13, 0}, {14, 0}, {15, 11}, {16, 11}, {17, 11}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 14}, {5, 21}, {3, 22}, {8, 7}, {6, 8}, {7, 9}, {9, 3}, {10, 0}, {11, 2}, {13, 13}, {14, 14}, {12, 15}, {17, 23}, {15, 20}, {16, 8}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 30}, {3, 17}, {4, 26}, {7, 21}, {8, 14}, {6, 22}, {9, 12}, {10, 11}, {11, 10}, {14, 23}, {12, 8}, {13, 20}, {16, 27}, {17, 5}, {15, 29}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 3}, {4, 3}, {5, 3}, {6, 2}, {7, 2}, {8, 2}, {9, 0}, {10, 0}, {11, 0}, {12, 3}, {13, 3}, {14, 3}, {15, 2}, {16, 2}, {17, 2}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 27}, {5, 4}, {3, 28}, {8, 19}, {6, 9}, {7, 20}, {9, 10}, {10, 11}, {11, 12}, {13, 21}, {14, 13}, {12, 24}, {17, 25}, {15, 18}, {16, 26}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 7}, {3, 9}, {4, 8}, {7, 13}, {8, 21}, {6, 24}, {9, 2}, {10, 0}, {11, 3}, {14, 19}, {12, 20}, {13, 9}, {16, 14}, {17, 13}, {15, 15}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 12}, {4, 12}, {5, 12}, {6, 3}, {7, 3}, {8, 3}, {9, 11}, {10, 11}, {11, 11}, {12, 2}, {13, 2}, {14, 2}, {15, 10}, {16, 10}, {17, 10}},
    {{0, 0}, {1, 2}, {2, 3}, {4, 21}, {5, 13}, {3, 24}, {8, 23}, {6, 20}, {7, 8}, {9, 3}, {10, 0}, {11, 2}, {13, 14}, {14, 21}, {12, 22}, {17, 19}, {15, 9}, {16, 20}},
    {{0, 0}, {1, 3}, {2, 2}, {5, 16}, {3, 18}, {4, 17}, {7, 14}, {8, 13}, {6, 15}, {9, 12}, {10, 11}, {11, 10}, {14, 7}, {12, 9}, {13, 8}, {16, 5}, {17, 4}, {15, 6}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {57};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1c9beb608a7956e6, 0x1209e081dd160a13, 0x91d9e658b7e37422, 0xdd9c49fa1ed1487b, 0x3f286ee961eb1c2, 0xf1bc8a3bac7b0ac8, 0x9c5122634c79e7f1, 0xe126eb8a7270ed1b, 0x52},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][9] = {
      {0xd9f24627a7446c28, 0x85de3572ab66a87d, 0xa53ad454dd3d6a5d, 0x280d32bf140a7c3e, 0x63bbe2791e2bb6f7, 0x3de8edf267495e80, 0x57321daee005315b, 0x67465569861d3da2, 0x16},
      {0x92c1eefeee63f292, 0x8fba56ef06343be6, 0x82052e936de3fc10, 0xbb553b5b8015f05, 0x9b870c8691fc88a8, 0x45b68c9d21ad4f4d, 0xc2fee532177e2e8e, 0x8688358e4a44e382, 0x2d},
    };
    // The index in the pool of c: the endomorphism is (cx, -y).
    static constexpr int kAutomorphism = 3;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 2;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 193;
      // Limbs of a part.
      static constexpr int kPartLimbs = 4;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[2][2][4] = {
        {
          {0x2f69c3807889200, 0x6000005d937bebc8, 0xd8000000003d8fc, 0},
          {0x3556fbf0879a4401, 0xc00006945eb69410, 0xf3000000004541be, 0},
        },
        {
          {0x384d98288f22d601, 0x200006f1f2327fd8, 0x80000000491abb, 1},
          {0xfd0963c7f8776e00, 0x9fffffa26c841437, 0xf27ffffffffc2703, 0xffffffffffffffff},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][7] = {
        {0xc4f948797c87c9a6, 0x110358c4b4afdb3, 0x4f87425ce0ad0bd7, 0xe27328f0617e2af, 0, 0, 0},
        {0xe5e9a7e08a211221, 0x1323c3dd4b45d6a4, 0x9782aa87cc2ad51e, 0xfec18e0e6dadf053, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 5 windows.
    static constexpr int kTableBlocks = 8;
    // Entry [b][j] is (j + 1) 2^(25 b) G, affine, stored.
    static constexpr uint64_t kTable[8][16][2][9] = {
      {
        {
          {0xd9f24627a7446c28, 0x85de3572ab66a87d, 0xa53ad454dd3d6a5d, 0x280d32bf140a7c3e, 0x63bbe2791e2bb6f7, 0x3de8edf267495e80, 0x57321daee005315b, 0x67465569861d3da2, 0x16},
          {0x92c1eefeee63f292, 0x8fba56ef06343be6, 0x82052e936de3fc10, 0xbb553b5b8015f05, 0x9b870c8691fc88a8, 0x45b68c9d21ad4f4d, 0xc2fee532177e2e8e, 0x8688358e4a44e382, 0x2d},
        },
        {
          {0x19453bcc38f35fb7, 0x9df15e6c8fdfabf9, 0xcc420e3eaece376f, 0x25c84192b1298eb5, 0x9449e22dff94a516, 0x7f4a6e266cd7abec, 0x37c5481bf8796587, 0xcb3e93e8af1c1622, 0x44},
          {0x6aa235f232404a1f, 0xe6f1ccf56d5ba537, 0xa66cd0958917ef3f, 0x66c0ad35faada70d, 0x8060634365e1e51e, 0xbe75a40d36faf185, 0xf7efa6ac126d2353, 0x3c4013df107f616, 0x2e},
        },
        {
          {0xfe3646848a8a68c7, 0x9f3cf0108a0c8c5b, 0x82ff39d7f5637bb7, 0xd18c6d2da4411252, 0x3939cead7435f9eb, 0x9eba5cefc4e93bd9, 0xd501c4a96c48a14e, 0x13de57cbcee3fa82, 0x3f},
          {0xa3116df27e4f588f, 0xecd830a07f742dce, 0xf6f50af28f441e6c, 0x375e307737d67450, 0x1690ac403f665c69, 0x902032b811fd4f23, 0xb46d4fd72f16c448, 0xe6cad4ef673e2b2, 0x3f},
        },
        {
          {0x48a5d213d77a5f76, 0xc926ab0ec97a9c26, 0x9156c895135d141b, 0xa5598086c1864e28, 0x7a03075c5a1ce262, 0x9e6d9bec869de269, 0x82934d6c1d1c6b5a, 0xe7db15ff7b42ac57, 0x49},
          {0x494367737d1b1b6f, 0xeb8cf8cdbf9b2f81, 0x8246028e07862fc6, 0x456ee3555a98047b, 0xa9e6e051c255e198, 0x4b7092c2ecc2436f, 0x1507e5f3d03d7ba7, 0x7e9b95c65917e645, 7},
        },
        {
          {0x7970f67107b4f2ba, 0xed9c634fb7c19a64, 0xf2991dd43cd81234, 0x4c442824e1c8f4b7, 0x2f0ca0fa42524528, 0xa6a764b77aece101, 0xb4dd6a4607bc9696, 0x8b8770eef1c5497f, 0x18},
          {0x4d7a19f4fac4173c, 0x994867df8bb88929, 0x38a1390db405a8bc, 0xc05610db9d1a52d0, 0xe725af3f009fb035, 0x39fb461bfe00cca0, 0x6263d2e3b8c5488f, 0xad8559c1524cc642, 9},
        },
        {
          {0xe03fca62110b4050, 0xc2e315743a2a3ffe, 0x83f9b9b4afe347c5, 0xc6361a304236d5de, 0xf62c5699ab670932, 0xa7123b61c9b43add, 0xcfd15946bdd9fbf6, 0xf4bf7fa11ba3dae6, 0x25},
          {0x18986e74d6bbc0ec, 0xa05d6e7cd7f22d18, 0x2e38f8896cd04f0a, 0xfbb9eae7a0d8f2f3, 0x2255d78545284cf1, 0xa59269b8d7144f4, 0x84ab21a12d362522, 0xc1dd02e73f1041da, 0x3c},
        },
        {
          {0xeb5ff0e930773bba, 0x554912e66bcf5f0e, 0x2647387dd701a985, 0xaea88338d24d4419, 0x5db6c85062a28c10, 0xc9c93fc38623825e, 0xd787276097a1c8b, 0xe70bfa03b449af55, 0x1f},
          {0x52acb56532c5901f, 0xa92575743245c941, 0x2b9f07b7d3d1c56d, 0xd8da76cc2178aad9, 0x8a114a875ff8152d, 0x5b333e303ab39d46, 0x5e384611be825bf7, 0xd4c0df1760d9de5c, 0x2b},
        },
        {
          {0xa3cc2271f5f30503, 0x967c7d4551f1a245, 0x62c2acec4895ae37, 0x28cc8515c489dcfc, 0x610b2107b7e01d03, 0x69fa7f440f234740, 0x667ea0286bf6adb0, 0x9ca33598a0e05d84, 0x54},
          {0x556d1f09eb200794, 0xa2b85c852ab1992c, 0x20d6842cec80c7f4, 0x9379d236c38d2815, 0x84a7f7d23bb03fd1, 0x7c4cb93447d08a35, 0x66e27ec19a7a3d11, 0x7c445c3cfa3e9748, 0x5f},
        },
        {
          {0x32db6680f5cf95ef, 0x9c3275a9318939d2, 0x90f26ea40749967c, 0x3f080dc0e9ea9754, 0xb6f54e2d76cff3a5, 0xe3657ef0443b5400, 0x9eaddb1cdacb8522, 0x1136b293cb2bd498, 0x65},
          {0x3a854cb80478388, 0x917da0982dce9f67, 0x7a8b660a1f9e54f7, 0x304c9f1cc001502b, 0x6e0f31c06e23be61, 0xcfec130e914513c2, 0x34f1168c0f099cf4, 0xfa7fe1c28b9a114e, 0x12},
        },
        {
          {0x4a40974d6dbac48d, 0xe419a92fd39bf32b, 0xce318e2eef46442f, 0xbce3265f43888a3c, 0xc45d3b637415085a, 0xc4811d527b896a35, 0xccf54056a19e137b, 0x5cf7c2bfb8158e25, 0x44},
          {0xc4168d4b3eb816e0, 0xe27e6cc0f50be6f6, 0xc667cb5495581bc, 0x8ccd18cf95d18c4f, 0x30224c88574d5b88, 0xa66188f30fdf44b9, 0xdcd71d7c05659660, 0xb25216e6813f70d8, 0x2c},
        },
        {
          {0x90174e9c32e30c35, 0xccce38989badef91, 0x1149d112ec8a3ad4, 0x83963183fdc2945a, 0xf9dadd5c7d390a55, 0x67ef58ae8057085, 0xf7de54233087f140, 0x3898e0a2c44eb2a9, 0x24},
          {0xdec69b61d1db86ee, 0xc8e3d8aeb25843a1, 0x39b5a25ffc776fbe, 0x2a9273a7858a89a9, 0x9da7d4a652690c85, 0xd21fb1ee6c3871e, 0x1e01fa2bdb88d661, 0x1441d8bb9c080235, 0xd},
        },
        {
          {0xa6ff622c9a10593f, 0x6cc009379ac37c2c, 0xef9c174e7d55d9ee, 0xc4295bf108d2b567, 0xb7d4c2df660677a4, 0x7e160bde27b717b1, 0xca21223b22e3090a, 0x55d18036c487c24f, 0x10},
          {0x3b5f2e188f192c05, 0xef3c233cc9d82f44, 0xff87dd924c6f9953, 0x20df8704e020210b, 0xd369a057e4b050c0, 0x2a46b85073c33e49, 0x47149160bb18abbd, 0x71ab96556e40f6c5, 0x41},
        },
        {
          {0xce7407d0d36a10f5, 0x916cc57840e53a68, 0x55396c9b81fa6873, 0x61c119e571d94af9, 0x9df061d510609a2f, 0x4355809d327cb6b7, 0x5cba2f73f3bf682d, 0xfac81e340c2ae722, 0x16},
          {0x2727f02f8d296c5c, 0x7feec359e59bb71f, 0xb236dc98adf675e2, 0xcf623b234e18ce74, 0xbca13f8c7aa29ffc, 0xf52971df121584ee, 0x7d7b5432189998be, 0x803c8bb764885526, 0x3b},
        },
        {
          {0x6d19050054091cc5, 0x4c6f31ee1e591495, 0xa85100d74f732c83, 0x132ec3b1a5b8f5dc, 0xd25a2d3270fcd33c, 0x11be84bbdaf20fb3, 0xfbf68b07aaca1b4e, 0xc6c103b29bf7205f, 0xf},
          {0x9359c755a120f057, 0xcd2291b709f20e3e, 0xcde65772a3bade7c, 0x4d402f26b7f66d1a, 0x7328bf1793fd4f87, 0xe15545dc6a39a517, 0x732bf537594d9f9d, 0x26f83cefaf0aeebb, 0x33},
        },
        {
          {0x8721f8279d92f484, 0x460ee0ff8e73f3a, 0x9f964185adea86d, 0xee58763a705c7c30, 0x3ca7b73524006561, 0x635e914c0d2e03bc, 0x909fc0d64803b846, 0xe55b71a39a0101aa, 0x18},
          {0x669b2d0487a3985a, 0xc9b4568e05551cc, 0x165e73bb345c358d, 0xf5920f0b3cfe47c7, 0xd3209832edd6fa6b, 0x81049b78af7c7651, 0x10fd2fde139f77c9, 0xd5902e7bb6e9ccf4, 0x58},
        },
        {
          {0x56439dcae1aaaaf6, 0x7ed2f3d9cc26a899, 0xe18eb4c3143be12b, 0xb8d19107fc7e84f9, 0x40ec46bf14bdd99a, 0x7dcd5586556f03ef, 0xec4218bff6c6e04b, 0xa1bba66ef1da937c, 0x67},
          {0xeee66d206fdcc586, 0xf8b1e603fb5e3c41, 0xb61ebed844b7ad14, 0x5108c75f2dd8b134, 0xfc2a9584aa7f4380, 0xbc321d8dd8280ac1, 0x9f98b56ebaf9d3e1, 0x2ac8c04b2985d934, 0x3a},
        },
      },
      {
        {
          {0x11354d471cd6c2d0, 0x4137d1279806422e, 0x7357f9f97528ebe1, 0x190467dbb82ac55d, 0x4aeb88166d0a91f, 0x8c8b255f7f797cd5, 0x332db06be4c8659f, 0x71684bce5b53a53c, 0x3f},
          {0xd2319775d6de3ad, 0x280b056620e111c2, 0x6aab48b3f97ee5d2, 0x29f0ce975fedf4e2, 0x3ca07c0a39d4bb73, 0xff43feda20d8a3e5, 0x2f627e94a70d931d, 0xe9b6626d648197fe, 0x4c},
        },
        {
          {0x909604dbaa389ccf, 0xd069dadeaad8d976, 0x4c1eb0b9fec5ac, 0xae5b786a13349d90, 0xd8db9c74dfc76d69, 0x2654e1df21cb5e13, 0x8fadb54b74b58990, 0xbb2affc9c9bab664, 0x44},
          {0x315079805a79b5d1, 0x62bef755521140ac, 0x1b8515d6fced4293, 0xebd099ea25d301de, 0xd667dbcfd000ec51, 0x52927b6e41aff679, 0x96a0eff4439394f0, 0x6dd5f2cd2f186928, 0x60},
        },
        {
          {0x734daea6e59e4d23, 0xd6bc9a295c86b412, 0x6460eaab8e0d3aa8, 0x311afab43d02eb50, 0xee46564e5ceee4a6, 0x867c31ba777c78d4, 0xdfb52f4a2ada3ebf, 0xded3e7a9903c822f, 0x4b},
          {0x7813bc1e01795d80, 0xfd643837ae54fac9, 0x2dde93fbed0480e, 0xb28287e7f282c659, 0x5e5c96d38630470, 0x45b889648424d93c, 0x233b56980b15c52, 0xbfc1f2740a53fd4c, 0x2a},
        },
        {
          {0x7fefc0264234048f, 0x273a2e4119e69a97, 0xaef4880809b82c84, 0xd48c68083ceddd77, 0x79e3e8134625ccdf, 0x4eae629fc4dffe1, 0x11e9b5462358aaf7, 0xb1337e023b32900d, 0x56},
          {0x5bd4d6aa69aa5c6a, 0x732573cee35b6f0b, 0x3c06ced0eef42d0, 0x6c780bbc21b880f4, 0x38ab4d607543f8a2, 0x1fd49394b42d9d5d, 0x7559e6e8d5add7a7, 0x50caa132d18d05b9, 0x1c},
        },
        {
          {0xfad5d74198fdf94, 0x6f4ff45fa0978ec5, 0x8a45ef9f90296393, 0x3d60df6d9a62403b, 0x5eecff8b91f49b8b, 0x9614c2a115aa0432, 0x8608f611db3756ef, 0x4c6e81fdea61bd2a, 0x4c},
          {0x1f81265e8ddcff, 0x2d9d835ac71ca615, 0x3dcce921d5dd3769, 0xe98415d9c48384bf, 0x18e0f3417089c325, 0x5e68aa471fe031a6, 0x7556e75b6d91fade, 0x5262682042c24c9d, 7},
        },
        {
          {0xdaa17a606fa8b19c, 0x6922c0a065d786d6, 0xe37a69a0b5380bcf, 0x396efaa8ce817e92, 0x26b503960d2f6914, 0x78523db699de71b5, 0x9f7fa4634cd136ec, 0x3f8b89654d100e53, 0x36},
          {0x8a0f35c474c3a8bd, 0xa825f6e2f76cf081, 0xbe40d31b644d9971, 0xa625b739108b3c6, 0xb27619edfbfec0ff, 0x5128c73f78c32470, 0xf33d42fc4a95a06a, 0xfbdd003eab4284e9, 0x36},
        },
        {
          {0xb4d2493dad61a7b1, 0x663477fb17ea9e4f, 0xe19305400258cad6, 0xbc4ae4c65ef2f65b, 0xd26504eade031f52, 0x12a46cbe75420cca, 0x84b8b862bb812ed2, 0xa87c1b80098cca3, 0x5f},
          {0xb2dfa2ff8fb4544a, 0x9c9eef6bcb377e87, 0xce3ea3d5946ed1c5, 0xc54bba11466ddda6, 0xbb51e64142f31120, 0x3f56ed0a3fbd402e, 0x83a0c32873a7b097, 0xd362d7ecb1d6a99e, 0x23},
        },
        {
          {0xd1a1ac10c644cdbf, 0xdcfc1153e7f5c749, 0x96918989fd51235e, 0xe98a08b735c700f9, 0x49e83df954eb3ded, 0xe65b096023f58767, 0xf91f5cff967138e5, 0xe76ff14749c017d8, 0x12},
          {0x55859a672175d31f, 0x2fd1330b0985be1c, 0x30dd1a7d5fb81e97, 0xf47d85a939b2c954, 0xe879f8df72553777, 0x9f423ed79de2b7d3, 0x557cb76a1998f45c, 0x47fe388f8e6bcbb9, 0x25},
        },
        {
          {0xb8638d51f67218d0, 0xabd7c19b830661ce, 0x894337acc35bb052, 0x519f9fdf26630fc8, 0x84d3c56bfb3a57bf, 0xbea119931a27181e, 0xe85a78e9ace0cb0b, 0xa62485341d027e58, 0x43},
          {0x848b76294c2ae839, 0x33ccafb95924d814, 0x3c8ac47499f2b36f, 0x8699f800885e79c8, 0xe82dd8bbfcdaacd, 0x84775680c99fcf62, 0xa7dfcb6fdec55595, 0xb4c5b8a7e1e9af66, 0x5f},
        },
        {
          {0x5e709b1091dcd067, 0x4a50dffc9b741fe1, 0x2996193c3f49388d, 0x305b0c3fccb8284e, 0xbc8a9f3c0d1b4635, 0x9f228be45ab31388, 0xca66276d316ca659, 0x501bcf9e4b4d093b, 0x1e},
          {0xa88ed3fbe3b8fb0, 0x6d762f0883441945, 0x8a793b7a6631bd96, 0x5026727375f88200, 0x6249b8d52d2cfdaf, 0xf86c594d25cc5a4d, 0xdf2d144b97cf0d58, 0xaab27d31679d8fd1, 0x44},
        },
        {
          {0x31f3921cbe881517, 0xc10bec1cc5c2e354, 0xe6bce2db4d6046d3, 0x879cb59202aa9aa9, 0x7f9026c1e407cab0, 0x79110d7676c2963c, 0xa8e88ab3bdbf40d5, 0x1fac47d83c5c10f6, 0x3a},
          {0xb20b0b52d1876a22, 0x617cc01be28af9c3, 0x3aec8ac0feb26e12, 0xdbf48a2ac5559395, 0xe4fbd15b1da57ceb, 0x47996a167c87d82d, 0xfd369fdfee6df40d, 0xfeeb39a990da726d, 0x4c},
        },
        {
          {0x9c73b65133f77895, 0x54677e827884a021, 0x1b474eba15f32694, 0x865749fe118632dc, 0xec2fda6494688906, 0xd6c863f4c06a35e6, 0x855b27bcf21388e, 0x89c428a07efa42b0, 0x53},
          {0xdab922b7d27925b9, 0xe9a5eb92bc1b03fe, 0x75321f761c986583, 0xe25913bf7fb067d9, 0x5f2c01d1fdfef580, 0xc41e1f279398c1ab, 0x725a3e55331da425, 0xcd866ae4f4e51230, 0x21},
        },
        {
          {0xda33d658b5de2215, 0x7e272bd5c1eccfa3, 0x42a4ff8c139e755c, 0x8edac5c4261b75f4, 0x4f392129bc32fdc6, 0xc0d2a5f8b919e995, 0x33ac1ead5c170510, 0xdd80b7279bd59659, 0x16},
          {0x5d6765b8ca325709, 0xddf54b72028da25d, 0xc29c3b96ed0255c6, 0xa3d5081c9f7bd41d, 0x13b32c212945eb44, 0x2e99b851f16fee93, 0x58ab024c998c0ae2, 0x980a4ecc50681a28, 0x18},
        },
        {
          {0x55b8a076d2868b41, 0x800f43a0a5fab61f, 0x1961be4f3581c1b6, 0x6df18f3a9e306a41, 0x733d291a1cfe4e6a, 0x4da14a4034c93eff, 0x8f23c0c70eb45936, 0xaa9bf7a6804520f, 0x49},
          {0xc151e2d174e7b6a, 0x1bce1f300a67aba2, 0xbecea9d520a7235a, 0xb4f3beebe6884055, 0xf673c6303ebe05f5, 0xad1c25f06c30b71f, 0x5357ed7a34706568, 0xafdfa173e9f9f158, 0x43},
        },
        {
          {0x68b66448387bd9b5, 0x2269ddb706c977dc, 0x88bec18f32e9b4a0, 0xea45eb72503353a4, 0xef813592bd147448, 0x21d4c273e215b8ba, 0xe1d696073ca1b03a, 0x1014ae03f5a013f7, 0x28},
          {0xf6ae13a5776f902a, 0x69c3947a147c69a6, 0xadbfa81f5117536f, 0x192ca5a5b2e4f624, 0x76ffcb3481951e4b, 0xed2764f8215a46b5, 0x25f0a3b63e6b43fc, 0x2359f6eb98265001, 0x53},
        },
        {
          {0x71aa859ae23f545, 0x3eaa62c4303838ed, 0xc918b6c871f16612, 0x5d06ea06d4b84ea8, 0xf25b79c020630db3, 0xc5fc70fdf92a4d1f, 0x49d4d7d128ec1598, 0xaf197f7ec7890da0, 0x33},
          {0xb2d75d3cd5a4e729, 0xb48fbc1f385c736e, 0x4607b67c6514e7f5, 0x78c82f0da5fbaf65, 0x10025c84e08c20ff, 0x95dad8de6ea2dad4, 0x709fa0474a53599b, 0xe2162bed338cc3ba, 0x3e},
        },
      },
      {
        {
          {0xb3e928f3855a64e9, 0x93196cb0ce62235e, 0xac9ba5e0381436e4, 0x2693c2c6cb9f2685, 0xaf60f69c29adeaf6, 0x7fd9b38fda21ffc, 0x71ce1da02a079711, 0xfde36f96f4903758, 0x2a},
          {0xc67549a001b231c0, 0x254685c4fd7d8c7c, 0xbd3f8760c8af5ead, 0xcb125cab626dd8d4, 0x91bd63f078278b39, 0x3610e8902bdd3063, 0x5c5e34e311462977, 0x4cae223cf58ebc75, 0x17},
        },
        {
          {0x15a664d5dd2ce0f3, 0x255364f36e3e0fc7, 0x3c08f530b1f7717, 0xe62a88f852f34375, 0x1b11ed29f2f794b9, 0x3b848c7f7c4ead7d, 0xbc9c9d2f75aabb50, 0xb0a607724dcd6374, 0x2c},
          {0x66fa930bf38613ac, 0xaf8a98f74b3f013e, 0xe4c211f635d05a78, 0x4974d2b37109e2f1, 0x3a2c7f150f82cce8, 0xd5c2533d3dd66aca, 0xa99533934ba3aa52, 0x384435a2948f6cc1, 0x49},
        },
        {
          {0x866b0e1a02b2228f, 0xb91f2b16e9e53cc3, 0xf683d319af963894, 0x2d7c835e900f60d8, 0x6506823e18d0166c, 0x3a762bc133c3298c, 0x82d09cce4decf490, 0xd09171e8322cc824, 0x6a},
          {0x9e50c3026242939e, 0xdd4eb2d7acabc9a4, 0xc95eb73d68d62802, 0xd1dcd82247991a12, 0xd343a2a240a0fedc, 0x6123d93c566692b5, 0x4498811719199113, 0xa4adb44036f14e01, 0x31},
        },
        {
          {0x3dfcb3e8abaf40b8, 0x6566a33566d2cced, 0x497a79ec8960e964, 0xb9ed9a232b8deee7, 0x4dfe2a036fcb2578, 0x21588cec39c554d, 0x76c4d7f5d1054ddf, 0x85473460b1506ae5, 0x64},
          {0x4665e04744eeef01, 0xba925328b5a3762f, 0x4f78fc19bf1db27e, 0x6ecbd600d7f10361, 0xb1e8d07086241582, 0xfa72b56adfeb84fa, 0x56e90593cf3a82db, 0x5bad93cfeff1df6b, 0x13},
        },
        {
          {0x8ea54f6adb16cc98, 0x4055050c5855596b, 0x302512868bf77f67, 0x698b1cf677d5414a, 0x45301a22f7436026, 0xc9d1225420316f8a, 0x7b27ecf7819a04ec, 0x93570daac6b99a5b, 0x6a},
          {0xef2d5430ae31f571, 0xafc7aa1ea76ec5ea, 0x92da0925278c00b0, 0x1a59ceac573d463e, 0xb25ecb46999e1282, 0x1efb8abbc5ba399e, 0xf30d2ab79406ed6b, 0x84ecb47dfb3c34ad, 4},
        },
        {
          {0xf5b0e193b2ad13ff, 0xf36589f69c5be7c1, 0xf27839330004ca2a, 0x41dcbcae1c5c9ef, 0xafa2b1271f413763, 0x3217b2ffa7fa7bc5, 0x8210618d4a50166f, 0xc7209ba75a4bcbf4, 0x4a},
          {0x395bbfff9aeae043, 0x1824eeef48a27475, 0x8c56f04cb697f842, 0xbcb9f73dcfcae845, 0x29410744e965c788, 0x67d98725bddb4847, 0x8636f9a49b38a639, 0xfe87709c66901f11, 0x24},
        },
        {
          {0xacafd4897aba6a4, 0xc0f94193824576ba, 0xabcfd53b28cdd8a4, 0x4bd47b463f014de0, 0xa9e38cb9f76eca16, 0xbd37e4c6151f398e, 0x363db7985c7d6c68, 0xed8717be3c244578, 0xf},
          {0x212ddb07c1b39f82, 0x31832e08a6f9c7c1, 0xb64a688a5ddd9833, 0x1e0c2e2eaf27a5c1, 0x826911d54b697689, 0x83164df41a7d048a, 0x42809481ba48b2c4, 0x9c5c3c0ded42a6fc, 0x45},
        },
        {
          {0x9aebaae8865ae367, 0x386584a499910249, 0x5f91637f381ce6da, 0xa02e906349348433, 0xb015821a8b4432ca, 0xadd077960d7dadc3, 0x777d4bb6aebb6761, 0x2f24c388d9e8c249, 0x2f},
          {0xa9a6078e107310a2, 0x9bdce4f9c6d4b1a8, 0xd622858c38fdc564, 0x67db08fd01abaa5e, 0x7124aeb0e84e7b35, 0xc8463c46d9fe11fe, 0x9bd1d983d35ad7fb, 0xe4a026389b62d8cc, 0x2e},
        },
        {
          {0xbfe76af2d6e9ddae, 0xfc3fefcdedfaabb4, 0xbeef950a007eab1d, 0xd1f0c1f590c39bc, 0x5bec042765a9ebc7, 0xefff8a4f51448955, 0x8053dd7746a0d157, 0x143b2143d9454c3e, 0},
          {0x4a17861a42f900b2, 0x2a1bbea3b67136c2, 0x6ed14dcd13ad2d70, 0x719318ceb1e518b6, 0x7d5a40c8862bdd19, 0x2d13a060114e4d92, 0x17dbe4a406746aa3, 0x131239e22cfdb610, 0x47},
        },
        {
          {0x5867b12a1d993686, 0x20a7a0fd86b00a0e, 0x9b3aabcfe600ff10, 0x3a48fe3bb49e50f6, 0xb0183ab3f297b458, 0x4502172e1f29d6a8, 0xce9df437d93bf756, 0x19a39361c44d2909, 0x5b},
          {0xec469cdf89bd4932, 0xf55aa124e98688a8, 0xe8526b578e55d2d3, 0x2169140991ab6f50, 0x66a7997093d2a6eb, 0x86325d5e8d8eac5d, 0xa13be78d44a875d4, 0x93ddfff5c68a7fb0, 0x1c},
        },
        {
          {0x4763bc65cd66f5cd, 0x707b52bd041b5755, 0xdf9021798d4ac696, 0xe78e05c8e86ea465, 0x1fc07b4fc04e72ad, 0xf52b4b86c0c290e9, 0xd656cc3311079f1f, 0x297ddfe0d5f553db, 0x12},
          {0xc18ce1abc5fd3635, 0x8c41614cae646ff7, 0xb8649ec1d0c7e8b4, 0x83e1201538b73bf, 0xc5264f6443a68b68, 0x80d3ae67438e5893, 0xc5a4e58e6b6be979, 0x2b8a51be07bfbc32, 0x5d},
        },
        {
          {0xc3655cfa40855d6b, 0xe3c7394073362966, 0x9248356f61ae9965, 0xaaa1f49984fda28b, 0x16676920c5ef996c, 0x53903409c7302657, 0x41c3732656c82a5c, 0x6ed1355149453341, 0x63},
          {0x8cdece829c30829e, 0xa1cd4bb7848fe3c6, 0x637ebf0da35abe78, 0x36ae7a216bff9e46, 0xb05dfc3e3ce57aa2, 0xe2ff2bd9027fc394, 0xd28522bbc1eefd1c, 0xde81de6af9017d64, 0x6a},
        },
        {
          {0x91ca6b0f65da5eea, 0xdff10431b033e9a4, 0x5d9d877ee40f8be9, 0x181b78d23b487a3b, 0x537b0666b4c355c4, 0xfb352e658a211471, 0x3a87fa85ac9189c3, 0xe20e453b693c7236, 0x51},
          {0x54787ea9e3f7e01a, 0x69569e54fa933db2, 0xb519932560919bde, 0xd3089060c9b0a207, 0x2e48a23dc00eb342, 0x659edb577e376cb6, 0x5b0d76479127227a, 0x7fc79f75a3de0db9, 0x4c},
        },
        {
          {0xbd9d403d9d8b000, 0xda947b352eb565fd, 0xfb22b17b2acae82, 0xe0730cf7ba00022f, 0x32efad2f832d81ee, 0x7368537c28439744, 0xde287219dc4d20c3, 0x741c4cf471abe57e, 0x35},
          {0xb04cd8a2240666ee, 0xd71176f29f97e23f, 0x5bc1f1658a072656, 0xcaa103e1cedf4eac, 0x61926f60f0bab027, 0x764220760597331e, 0xc8309e7319e6e21a, 0x65b62ceaffb562a7, 0x29},
        },
        {
          {0x88d77b356cffc77a, 0xafe467e7df2939ac, 0x912e0e92d6076d10, 0x10f42eeee1bfbde7, 0xebfc866f79cd19dc, 0x8acad63821a1dffc, 0xece4b6104510a17e, 0xeb26df9c1d08642d, 0x5c},
          {0x106f0d3e6e1c75ce, 0x1e5ac72965ec7c3c, 0xf202a1fc31087466, 0xc7b754c5df65f9cd, 0xacac660a04e02b0, 0xb3d7e1e68e7cd12e, 0x683bf69a1a77aed, 0xb8107da54e01c6ef, 2},
        },
        {
          {0xbba505ce7c0d331f, 0xa70ead038ea1af8c, 0x5704d160a28a90fd, 0x17bab158d14631d0, 0xe49858015d5a3076, 0x5f3b1d502772353e, 0x6d4e4190eee7be5b, 0xc7c75c6410523fa3, 0x23},
          {0xd89c8d2be243fabe, 0xd5321d90f43bc54, 0x3672ed8c0661588a, 0x9737ac10f9540dd9, 0x5176d4cc5c8b87a9, 0x510bcfb55eaaf399, 0x922246f394dfcfcf, 0x18dbcab02b3b3aaf, 0x59},
        },
      },
      {
        {
          {0x203d3d3daacd9cb4, 0xf1691516829ecca1, 0x469ce1996da651a4, 0xda7febffacef0ebf, 0xc676f3f10ba17276, 0x852031a48bba66e, 0xdfa86b35dd7c75a0, 0xd4ab5665d55a3b8, 0x23},
          {0xc937b0747550c8a7, 0xb3bd73c4b05efbe4, 0x1022adce9ae7c1ce, 0x692f06ccd452a23c, 0xa1da59ca947c710f, 0x5d213c3172254a98, 0x1f448f9bfb22fc99, 0x869e0cdd659131b3, 0x22},
        },
        {
          {0xd7817efc07810b59, 0xceb90365088bc0c2, 0x9080254d2a15ff36, 0x41662696adb1c52e, 0x17ecc3d51b2f1081, 0xcc195feab5864b89, 0x1c640203e99f36f0, 0xfb51f9572174ecec, 0x4f},
          {0xae760b10d0c73a2, 0xbae9a23de2589776, 0xa4f3595a6baae0f2, 0x4358cf1fa7822927, 0x592453a5c5088d83, 0x4d7589ddde7713fb, 0xd460b78a4ecc9153, 0xcc563e8d6122a0ff, 0x22},
        },
        {
          {0x8f61842035a42341, 0xcc20118629058b8a, 0x7b5024d31f547667, 0x87ee386469abaab3, 0xa8d01352b047e987, 0xcd79ca32ae7c43ad, 0xbdf9f42f48b455be, 0xa17d3c152c3cc2fc, 0x47},
          {0xf78185b8e0afe0c0, 0xce7158472077a324, 0x9e7718634616362c, 0x4c56d673e6d572a2, 0x8b2b0c96e7e8271b, 0x5ced8b5b15049687, 0x38033455576cd82a, 0xb6ea836c30f48358, 0x10},
        },
        {
          {0xdca93dd4a8c2b3ca, 0x2437897cb0368429, 0x8b1fb6a982696075, 0x825c1d187926ff5a, 0x7f6d724aa804bc32, 0x9a93fb1195928569, 0x8029460a8ba43863, 0x254a3de7863f4553, 0xb},
          {0x28db0183185a4a81, 0x8e0684a2755ebb70, 0x3d60d15c7e0bfbff, 0x97d05cc535f14a3a, 0x5268922c95b8c0f6, 0x3ecefa8295d21c78, 0x9753e9621b8245c7, 0x73cef40f2fe44795, 1},
        },
        {
          {0x6a4d05a824abc573, 0xc887cb4545e2f703, 0x2137ca653f973526, 0x4a7b35bb37225188, 0x2fef83b03cc3a0dd, 0x1622f2818d79397f, 0xfd1de05f3c84f50e, 0xacd44194e97c0c60, 0x52},
          {0x3244d483c00f1329, 0x1d74e421c01751a9, 0xe469852369cc2d4e, 0x52beb63ce7bb3531, 0x92d2a6e20ba5ae55, 0xcbbfc8b7b20b2ae2, 0x5b8986b692caa3d1, 0xeec92dfd0e7fb73, 0x45},
        },
        {
          {0x76d4b19b9496a0f2, 0x6b41b589b8a4d335, 0x6aca8879a7f1c3a0, 0xaa38ec8cbe153e13, 0x571311fe698db578, 0xe5e41627221219b7, 0x6669ba1b4d3c9874, 0x17db84fae28f3a52, 0x50},
          {0x3f50d50fa16e8e22, 0x25360ddbb3a005ff, 0x7bf79d4b7fbb3515, 0xff42aec973f510ed, 0x9086d1a965e93a26, 0x6d0cfbcc51c9aa91, 0xdc92e8c217ada3b3, 0x86bc2d30cb53f21, 0x3e},
        },
        {
          {0xbe1002798cd420da, 0x3a406c738265e129, 0x21c50b8dbf00154, 0xebd81d200f9d8cb1, 0x9e12751c41647d02, 0x4f8b773c312efbd4, 0x88de176e933d5f8, 0x35cc5e13f6cbd417, 0x28},
          {0xb2537e1d1592b872, 0x98b2d7d42f4db175, 0xfac70bc7677437ad, 0x982a4fd818882366, 0x7e698473dcc71350, 0xf841b7bb0cc38338, 0xfdc1b43b605dc431, 0xe7eed328283ce697, 0x12},
        },
        {
          {0xe4c437f2969c6537, 0x94a3aeab0f0b6c23, 0xec9f142a4c5b8826, 0xf497b863f7c40b76, 0x64b893e2ff0d6c45, 0x26038633a646775b, 0x498f78071e9b4b44, 0x6123b24d5576be73, 0x1f},
          {0x8899ba5dcbefe959, 0x9f86f8454407e54c, 0x6c1c9d255d5152e6, 0x3e7cd350aa6edc7a, 0x1a3d0468af16ae83, 0xb0feda7ec570da17, 0x690ce6fdf9d680e1, 0xe95cb88e9d3ce62b, 0x32},
        },
        {
          {0x39ca368296d98eed, 0x6b22df3c7d6489cf, 0x804e329a987dcacf, 0xd35fe9e28ce9d51f, 0xfdaee44001f9a85a, 0xe1e3ab0d09cfe95e, 0x90faf680a92d8660, 0xbaea01086419ccd7, 0x1d},
          {0x7bd214eda3f77175, 0x5ede89649efbc05f, 0x4138aee093a66566, 0x550030a1a84bdc4, 0xf5ce209a1dc6d829, 0x3aecfb50127a1493, 0xd7ccd4fec289e4b9, 0x26b38130321f94b7, 0x2b},
        },
        {
          {0x6cca30656a59d8ba, 0x4503f020f4b33ba2, 0x890f6f4cff17024, 0x7a0c2013b4546f82, 0xce1cf4831941d8ad, 0xb5891d3ba8ca01cd, 0x58002e4ad07e407b, 0x5e9db6bc868e857e, 0x31},
          {0x94d8866f67a8bb4e, 0xef2a40cc502983f6, 0x1be4fd44cd02bf91, 0x839a3c7ad96670e7, 0x9af93c24bbf5712b, 0xc5de6c4449f31d3b, 0xca6e97aba7e2b822, 0x1cc271eab6d8f56d, 0x39},
        },
        {
          {0x7d912336e4154ee0, 0x90f69987bf3ec36a, 0xabaad9582d629875, 0xf2f8e5c538d98b3, 0x1787d9b4b4ac1616, 0xec18be34398d207c, 0x912de7c5077353e7, 0x75a9d035f800aea6, 0xf},
          {0xd6522d236560ee6b, 0x26b769e121d6b93c, 0xd524cdf33c7409e2, 0xadacbd351c2f3912, 0x395d1ebeef52628, 0xc92fdcaf5fdd753b, 0x9ee0c324d99bc5c, 0x22a3f8b57e9d7447, 0x5a},
        },
        {
          {0x72b3a380fb68fd72, 0xc8c5c69608546e37, 0xb0c58eaac59d6be7, 0xa9a375557212e1aa, 0xf6473f23488daa56, 0x27e2efc334a4abbb, 0x6c12d1866cace29e, 0x9c78c1803c3d979d, 0x38},
          {0xb62e8692f0e4d67e, 0x5ee9ddecfd26f6fc, 0x50e55cb52bb6647d, 0x3e55f6c6a271c123, 0x7548a685b141811e, 0xccfcb019b9f55ce7, 0x983a103f6398ef, 0x924ce5a97a6d0af9, 0x43},
        },
        {
          {0x32b4a50759ce8c6a, 0x1b6a99903de4c9dd, 0xe7d3b00223d09c2, 0x292e139f42848262, 0xf0de95120b2ab011, 0x2d88e3a6851a8b6, 0x81c1e1e81bbc27a2, 0x1c6015b317a63ba9, 0x3b},
          {0x49627707d3fdd9e1, 0x80fc394262634ec6, 0x3af11c27fe2e6e84, 0x368fe64ac73d568b, 0xe7997f95248cd560, 0x89b3c9b27e2bcd96, 0xfdc46075224bb33f, 0xdaa332da18807e21, 0x5e},
        },
        {
          {0xf744281918f7ec3, 0x6b4c5ac797ebb343, 0xdbe8568e8f971562, 0x6eeacf86e5b1d30c, 0xc0dcb504a840b80f, 0xf848b0a95a01c81, 0x6ab1d7a1a9e013fc, 0xcab334f0326236a1, 0x60},
          {0x7ee6c057b7c8fe67, 0xe03c1805b49dd586, 0x43701d26afd3ff0a, 0x46da9792adb549b2, 0xef8444438b4fb972, 0xde6a3f2aec6e006d, 0x4b4d26b8f3026c55, 0xcf0162f33eb2a50b, 0x1e},
        },
        {
          {0xd2ea6227a8daaf0, 0xd2c0bc437e0cef02, 0x64a3b487520ab6fd, 0xe3d1ae53cdccb1cb, 0xf98ac22d985a247a, 0xd5ad263140e45d98, 0xb55f7f86df27eb42, 0x4ce05fe27d4aefaa, 0x44},
          {0xed60b984917671ee, 0xa98f1e5d566692b3, 0xcd85194f795b00c9, 0x60f4ece28bac0e35, 0xd2be47f1591f127b, 0xc69f4a0b15fbf8be, 0x88a6c743484765b4, 0x63b59ea8c900d8, 0x43},
        },
        {
          {0x7cb87254fce02deb, 0xa462189ae740de42, 0x42c2dee387c25425, 0xad94b6a84788e4b5, 0x42cadeccbd9faba7, 0x2a314358b7c45877, 0xddfd0170029b124e, 0xa5a3ca20d79e2d35, 0x3b},
          {0xd5297e251a96cfd1, 0x5c1063334f67c05b, 0x1258d4e04a4d14ee, 0xce03ada5d0a67fab, 0x6155c31fd139caa7, 0x2ad676f10aec166b, 0x3dbd6603ccad2ebb, 0x4ec935dcb6eca30f, 0x32},
        },
      },
      {
        {
          {0x42ba4a56a56b9ca6, 0x4e90aa1e12d0c9bb, 0x26cb777b56871b69, 0x7f34383af934ca2a, 0xc8e198a0be78eb1f, 0x8f416e9c3cb49b62, 0xff1c6d02ab3070ba, 0xf15c1632753ba262, 0x2c},
          {0x4bdf2032268e6e40, 0x357bfdf66b8f3b5, 0x795b5b6f10b65995, 0xda797193f6840c7c, 0x69798f86e92a2dca, 0x81b41aed3bf8f08d, 0x8148fe9a242b641a, 0x71a7e565e7a4a213, 0x5c},
        },
        {
          {0x25c2ff81daf18045, 0x2d40524bfb0d4b32, 0x62964eb0f0bdd09c, 0xb2bc20e81ec192fb, 0xb85633930834857e, 0x4e0d1db43b3ee93, 0x82dc997863e75a09, 0x9c57d3e54c3dd154, 0xe},
          {0xb1775cf9fc16367d, 0xcfe62e3065b83e7e, 0x927655d17abe73cb, 0xa7d7c6b5173a8a22, 0x37e86e85bea98d60, 0x18f0407b693dcca4, 0xb08dedb7f6f12816, 0x8c765aeb756b48f8, 0x28},
        },
        {
          {0xb428ff610638d65a, 0x840abedcfd347b28, 0x8bca6f3995b24db, 0x63ce58495d7f270e, 0x5995d770e0b0c46b, 0x712da6d0f985a67d, 0x4251f688de28894e, 0xdc8f93c5b771fab2, 0x31},
          {0x51ab6f55baba6369, 0xc23ab3b0055312c1, 0xc4a1c815972f60c0, 0x8b74a857c63c770a, 0xac56e4a6525594a4, 0x85069a5db2be4a39, 0xc44915960561863e, 0x1a238b09d8a223dc, 2},
        },
        {
          {0x3be6c685f0dec216, 0x1af0840e297f881c, 0xf17c5eda004e00a4, 0x91ee158adf7080fc, 0xba29b4b7aeb6807f, 0x3e13776f6d81ba68, 0x10024baa7f410ad6, 0xeb85ab6d37e5adc1, 5},
          {0x5c49d8b1ca069f4a, 0x6cdaf3878d36ba31, 0xb04d44727836374b, 0x92ad4cb9ad3f027b, 0x389ea0d934e2b09c, 0x3b45abe8f686d79, 0x7137741f3c5638fd, 0xcf942fdfe80a97ce, 0x26},
        },
        {
          {0x6a9e41199496db3a, 0xe6d7748f94ac886a, 0xd9a96e7b9c449d26, 0x47a02f50dd025492, 0x8410b4279955bb5a, 0x323326abc45c5789, 0x12ecbec8cacc7a29, 0x2376377580757481, 0x4a},
          {0x73bb379c31cb8afa, 0x448be4b6995d960f, 0xc85ccc756a8dda38, 0xe47c9f98515a8c8f, 0xcb0ec5a327540b8e, 0x1f42a62654ef8559, 0x89e6e3aed86c24a8, 0x2fcbfc2fb01abe1b, 0x3b},
        },
        {
          {0x2b0d997ead84b53, 0xab1b3782bc2445b4, 0x7a605423de02edb3, 0x3896b9c066e7837c, 0xd9facdffcb6e688, 0x26b4832550644e5e, 0xf0ecb9349471f10c, 0x6b3cdc081f0caed3, 0x23},
          {0x59f4c4159840c845, 0x8c5907df2194294b, 0x808feadfa8b17fe7, 0x44b504e5bdf4d9e9, 0x4ab1b9844a0905ce, 0x3d95dee33fab1a75, 0x62434b22d5b20145, 0xf5c7d3eabe6e901, 0x69},
        },
        {
          {0x8c8bed661dd6bc6c, 0xe40b9df0906bfa4a, 0xbb30f2dedaddc0b5, 0x962c3c211b657d2b, 0x114a3350155c94ee, 0x1585ddfde15c120e, 0xe22d56b08a903e10, 0x4936f3708c0e86e7, 0x51},
          {0xe1624869ef22caff, 0x3c8a86f124a2b8de, 0xc0f93bcb54e8bdf5, 0xa36fc843cac351ce, 0xae6de2827db296b6, 0xe8412e5030a3528f, 0xfe1e1d72ede64b90, 0xfbc5ed21d2e4314, 0x3c},
        },
        {
          {0xb471b3308da7ca85, 0x7ce97eb325be47d, 0x9582ca223136dd95, 0x4f61232b96c3a79a, 0x4da19aac477bd735, 0x4d18cdea3d797799, 0x3617b9ff2c2d479c, 0xec9b218860669ee, 0x54},
          {0x53660089f0d389de, 0x936d5319f38bc95d, 0xdb046840ef769ab7, 0x2cc2b50d82e6edc, 0x8a318476c4078f1, 0x29ee46fee431f310, 0xac172a508b1afc7c, 0x48432d0484bc43a8, 9},
        },
        {
          {0xbd7e56625da136e0, 0x476b7730c842a783, 0x4400f0b422533d4c, 0x5f5ada91c7a2a0b6, 0x52fdf165e03cde5b, 0x4ed11e265fee57ec, 0x874a09b49b919748, 0xd9cf55c2762a6b73, 0x67},
          {0xa9e7fdf0681aba9b, 0xe06f618585f715d5, 0xff57eb6ca47f93e, 0xe4f64e2c9608f095, 0x169cb056744a8a3c, 0x19900628bd05f054, 0x5faa711d35a71a87, 0xabbcf8b4f3216b8e, 0x64},
        },
        {
          {0x2d5f1f5d31e7c3fc, 0xb6e7680a67f771f2, 0xaa423a609ed4aab3, 0xd7ef94fb6ce8f828, 0xfc262849ef5d276e, 0x8d52897f7360ae3d, 0x231091e7aacf6e04, 0xbe8e48c266971b38, 0x66},
          {0xcac81519b54c17a4, 0xb4f51cf0acf2fa2e, 0x45e15cc72502b20c, 0xadc8ac320d61be88, 0xe839ac1605eac1, 0x34651a723f5711f8, 0xc0d615e1a668fdf5, 0x92f89b1c07426048, 0x15},
        },
        {
          {0xff8b4a1d6948cf01, 0xc65f97541a636669, 0x480bcfd8440341c9, 0x437d5cc846f6e034, 0x11a16fb108c93b33, 0x4378972fff195308, 0x50854e08f364f662, 0x9b3135bcb10b4a87, 0x5c},
          {0xcb871426461ed68f, 0x90603e58d15b791c, 0xb0d409208672f103, 0xa7180f640b329722, 0x5c7f2bee63d4478e, 0x6c2a4f4411724bcb, 0xb53b288d017ce940, 0x417fdf36aacf2ee4, 0x13},
        },
        {
          {0xbfa68ed69b266292, 0x53ec9cbae49cc057, 0x710b5ea7caa6c1f6, 0xa1620161e7850bbb, 0xa5c40f465a600ffd, 0x86f1f1ad1d795f20, 0x3655174ad7db35c, 0xa4ec2466eef53d6, 0x10},
          {0x3f9f6cf133672df4, 0xd2e233e7aaae0245, 0xfdd7d03001d59162, 0xf6c35939493eaae1, 0x9266c232a844ef2, 0xa4b426792795f15a, 0x9d220e7d23d68b8, 0x22536d72c0ff9091, 0x37},
        },
        {
          {0x3b9b287e9ed43710, 0xa4af23bc8b6c5057, 0xec5d887aa0039b31, 0x76d11a12fb18135c, 0xe13aaf6b70d95543, 0x961998931c8dbcef, 0xd2644501d4c060e, 0xa0b2f911cac86424, 0x1b},
          {0xa91be154feec6bea, 0x6693ca6d025a44fb, 0x8304343f3b7b09b1, 0x5c3dd78931293843, 0x96363c739175d902, 0x68c651a5e825b12d, 0xb62cb3eee27690bb, 0x994c2f694f1416f6, 0xe},
        },
        {
          {0xbfa966d942e9d845, 0xa093bbacf5cbc519, 0xb34dac51f818da9d, 0xc3937d6263b7eb11, 0x30611561ec1c180a, 0x6adab4789afb475a, 0xa03ab08dc29a18ef, 0x9309776d626ba7a5, 0x35},
          {0xf7af6a47bc6f1d0d, 0x5ca594ca87406743, 0xf775bfb71de5a64e, 0x5f967c43f75ce7ec, 0x36c0a3bd798dcf6a, 0x7953b542d5a39c54, 0x338f9e1c2df30c99, 0xba9eb6478eda8252, 0xb},
        },
        {
          {0x47bc58aad7e93c69, 0x9d1c5ce613cdf536, 0xe1419433f8da33af, 0x7c5603559c11e5bb, 0x4f9d435354d81a33, 0xf79dc810cb356c2, 0x4f84002a8e3002cf, 0x2abf54dc9aa8a884, 0x13},
          {0xb5d5fabb8c041bf5, 0xf4147f8d31739d29, 0x6f5b8824861eafbc, 0x9c9f6d0aedfb700f, 0x5a29860fc4edcb6f, 0xaaf959a3472b80e, 0xb530d7603a9fc5d1, 0xb995a0fddd55a75f, 0},
        },
        {
          {0x8dd6f7098752ab3, 0xa86719f29e6545e2, 0x7571a222079b8582, 0x69dc96f1bbdd3218, 0x32bfbf867c655bde, 0x33582fa170ab30f9, 0xcfd2f18110d4d5a0, 0xb6a08ab25bdf1073, 0x19},
          {0x49a10a7b6bbfb86f, 0x178608df326e19cf, 0x8e69857da3e71694, 0x8f08000dd3113f8e, 0x7dfe9f44627bbad8, 0xa73334e9ecfb2971, 0xd7bfd68e3e76eef7, 0xb5e6f19026d9814, 2},
        },
      },
      {
        {
          {0x6c388973aa0aeb72, 0x5c235f46126ef0dc, 0x6bfa4ad116dfeb3, 0xd55b3245bfe50264, 0x265ab7646ebaa049, 0xc18255298070f5c0, 0xb87c4a68ad30c97c, 0x3706cda5606e9584, 0xa},
          {0xe470dd76bb674308, 0x515bc0fbadd734f0, 0x51651d433f9ecbd1, 0x55bd90db6e13ec9a, 0x43f44bb5d613284c, 0x5f5d2706bd9fc36c, 0x606580d4174cb5d4, 0xf2ee1f549b8e8b33, 0x63},
        },
        {
          {0x7eac1578c92ff68a, 0x17c6d0e19c6fb10, 0xac2af463104de83b, 0x50ff89d45294e763, 0xb7870e4c5572d551, 0x1a83804ec09662cb, 0xf094ff8cc0e80f67, 0x9ef494686dcc54b9, 0x32},
          {0xbb70abb05a0d46cb, 0x7d858f604643713f, 0xcebc24dd23a4ad81, 0x47a43f8332c38d3f, 0x14f27a6b1a9ba107, 0xd4229935f5866799, 0x9fb540f1d9144d92, 0x1b7e832d5661345a, 0x4a},
        },
        {
          {0x2f065ddfa3fe4fe5, 0xc6eefe2f1aaf0258, 0x3a2316a48cb6030f, 0x20dd1298a7082177, 0xcc64ad719861cbdd, 0x7b3d6fd1a84cbeb6, 0x33c4813d0e458d7b, 0xa97862c6bd5a2052, 0x41},
          {0x5c7302dda57e375, 0xe97a31e5b8ea0cea, 0x459cd2f9158b8086, 0x5711d111ae0e4483, 0x26a17e3f28b91e61, 0x8e88a984a136744c, 0xd06d237cb92ee738, 0x84cad2dd9b844b2d, 0x19},
        },
        {
          {0x885c6a7e36e20a13, 0x6b2861508aed3a64, 0x341b1375f67c63cc, 0x897406954e222ca2, 0x6d16ee30a4f0682e, 0xcf35aa8b2cf965c, 0x874f30cefb45eb80, 0x3b87e280d4ade8fb, 0x67},
          {0x4d1ae83d247d2c5e, 0xaa33544d2fbc9e6a, 0x9260511be3cfcc97, 0xe31cb8b6cd16272, 0xe995bfcad7c3a617, 0x190a40ac645bed5e, 0xf1e1e812899e69b5, 0x6a59660161a3e0b, 0x20},
        },
        {
          {0x2392494bcf4a23b7, 0x2292171573f253d8, 0x63eeea36c6a6ba7b, 0xb36dd95bef8315f3, 0xe50fa519cbcd6faa, 0x67e7e1fbf994a8e5, 0x12879060501cdf1e, 0x84e7b755d05731d3, 0x40},
          {0x484bf28ccb3704de, 0x9e0ef399cbfc2f3, 0x8825a6adb0e6d4c8, 0x247c37496bcc5cff, 0x71dddb385bc34093, 0x5b1cb0c2daa88700, 0xbb044f1e31234989, 0xeef39f053c6a7cec, 0x3f},
        },
        {
          {0x27283d61918ca6c9, 0xc7c0c5cce2fa31cd, 0x7dd442b4fb7b7904, 0xb57169ccc83e1b2f, 0x1b5025570b7acf0f, 0xfd996434507fb5d0, 0xc41b83ce2f298fa9, 0xa83ec6d24c78a160, 0x26},
          {0xa8bbae8b6f380006, 0xa37611292589612e, 0xa71282be06db2bb9, 0x85ccb914fda12b9d, 0xbe7f0111b344fd7e, 0x45fdd7cf2b000993, 0x15f1be2e786c654a, 0xffd83eda0159c5e7, 0x12},
        },
        {
          {0x19d63da3a22b1a4f, 0xa50e1c48b5156c97, 0x68a379563c513529, 0xeaf7c5c1a2d51705, 0xf9189d1d596b4eaf, 0x3ecee063ee9f3760, 0x85720ac1b5b958b0, 0xa59513f696ec6951, 0x14},
          {0x2d79fe3f5fad8ef8, 0x7a825afb6f3985ee, 0x64e7ad13dc10a477, 0x529a0352d728551b, 0xfe813c95325cb9ae, 0xab8810e01dd54164, 0x957a88f51d2f792f, 0xc96b8a2789f55579, 0x22},
        },
        {
          {0x14f0ef8a69872fd3, 0x6f8bbfa6170d0a87, 0x2133cd6146b8ab22, 0xba6075f6835b0a16, 0x2e4cf41a3ab7351b, 0xeb290b9d0c2cc79b, 0x1dba609199f567cf, 0x60806862c67953d5, 0x4d},
          {0x167bc6dfa2812007, 0x32739530bba8afd0, 0xaddadca0fb1bbafd, 0x56998d93eb722276, 0x6df912d18e7cf925, 0x9ae98f4e700ad681, 0x4d69802bb9ce7f7e, 0x513bbbd608ba8397, 0x2f},
        },
        {
          {0xa9056df746d5e5d4, 0x23c85847e975db46, 0x7cb0ca33777af290, 0xbcae894e752a364, 0x50074faf10805e48, 0x3a6b4cf2f4ebfd32, 0xc6c80042e3b3a584, 0x7bca819985427b62, 0x1d},
          {0xde9059dc5f793d8e, 0x819cdb786ed50612, 0x1ffcf443c25787e0, 0x3cc96292fe14ba13, 0x9fb95e8061e84935, 0x7e374731fd432755, 0xf4d5b67cdc6c5e0e, 0x9d66f9ca0381f1c4, 2},
        },
        {
          {0xca3ac91f92f239e8, 0x4c08e9e519b5af8c, 0x704076e540880e01, 0xb2b6d854603f367d, 0x6367c0fe67b072ba, 0x4869107512c31149, 0x7f4e779fd9aa7b12, 0xb9398428d8352238, 0x49},
          {0x20bcd4e643ba5748, 0x5a8a01068cfbbc6, 0xe3a486b2b274f531, 0xa88af78a19ff7cd, 0x3b20299635aaa11b, 0x9ebfe304d56aa984, 0x2e0eece155a7426b, 0xae72730cbb89b5e1, 0x3d},
        },
        {
          {0x2ab9dad9d2dc302a, 0x67553cea90816436, 0xd29e7fc7e2026b9b, 0x577cd054cba1f01f, 0xf9851b23535cae44, 0x4a62df81c0b4e6ab, 0x53c193ca51d3c1f6, 0x4c26be26e3109738, 0x25},
          {0x1cc84edb89c62b96, 0x6864e05efd647eae, 0xc2e4f4ea6891821b, 0xa8d6e82f7981f03e, 0xcc113fcf19448a7a, 0x6df7ba35c7e5c357, 0x9d68f929f4c60a95, 0xcc9433396fb951d6, 0x39},
        },
        {
          {0x56f8f15239f46750, 0x41bc714419bbe088, 0xff5335c2aa24f9ea, 0x4ea386123f56a94f, 0x27869a6a5de52670, 0x8e4c8640fec7bf80, 0x1453cef3e4b84061, 0xfc5627d517e643be, 0x5d},
          {0x659b90ab1405066a, 0x8ccc8e193b59caed, 0x25107faef9004a49, 0x939d5b08929e011d, 0x73cfe08caa55164, 0xb319540c7eec2be0, 0x29d98db452117129, 0xf9c880208eb53813, 0x3f},
        },
        {
          {0xb4e8491005dc8a59, 0x1d23b6ac4c174bb0, 0x1d356b05d5feb9d4, 0xd7fc31b0db3818fe, 0x6986e3541d7d5a75, 0x11644d3372de69dc, 0xbb9ef8438f572d68, 0x8c773cdb81b18de5, 0x38},
          {0x9a6f7cb39218f8a2, 0x95a331ea3f2df18, 0xa2681e61fbe4c536, 0x270c85a0c90784a1, 0xe2a9db71c8b3acaa, 0xf8d36a8cd887cf59, 0x76c09e4a16ccab6c, 0x21e2f353fbdc561c, 0x3f},
        },
        {
          {0x9828fd569df59552, 0xa09b1cdd005a7114, 0xa8603faa76aa645c, 0x7f930044cf8602a0, 0xb80cf49edb5e7411, 0x3f4c6257f28a38f2, 0x5a2154b335fd8a67, 0xf2bb03add5e160a8, 0x56},
          {0xb233b20e9fe7c907, 0x9cfcfdd47223e5f2, 0x6433475303ee5351, 0xd69c674337803601, 0xe00f077b787356c, 0xcc6765179e38a0f6, 0x9889624df24d29db, 0xdba0a0626e149b4d, 7},
        },
        {
          {0x9d3db8ed7d151479, 0x9472b93ede4c3232, 0x37b7d8de3050f601, 0xc60919c2f5eb82d4, 0xe3801cc76e97275d, 0x97f3aed702420b2e, 0x78168e68e4526b1f, 0x358d842732f7a902, 0xd},
          {0x241b17f7cc9b8440, 0xfd63cfec1b67e6fb, 0xad1e170768c86f4, 0x3561d628c390b540, 0xd9d6c598082fa241, 0xda1b1fac808dd968, 0x52beebadfd05fb88, 0x7087a0e9826c115, 0x48},
        },
        {
          {0x980de2fe91a34e8, 0x91f85c3395a57226, 0x3937e4c9fa2fdc88, 0x6bd2ba3a3ee56a11, 0x85b510b5aaa3d14, 0x57a6e8d9c8c750e8, 0xd406ad63a04994f2, 0xfd1b0dbf7ee501b7, 0x3d},
          {0x154ac0efe4c9618e, 0x68a6eb9f4da676e1, 0x7b036f9dee746d5, 0x7bf24c54e7c417e2, 0x10935503f6f3b660, 0x571c6db70e58eb2f, 0x597f36bf804126d9, 0xd55e8650a4c7b61f, 0x13},
        },
      },
      {
        {
          {0x26b92dc8a374b500, 0x83db1f745e3760b4, 0xbdf4548f48f6ea07, 0x9b4bb6f634762560, 0x5743ed02f6265bcb, 0x521ee797e24f3843, 0x9b5d7698d912330a, 0xc4ebd628fd1d6b8f, 0x23},
          {0xab25cf354c62da7a, 0x8977937b88ff72fb, 0xb1d9ddd0ea1680e, 0x15c57e6cf97902db, 0x89e7dff7d1777470, 0x16ec13fb3deeca72, 0xb4192a1621e8a365, 0xefe291fc4be279c1, 0x3e},
        },
        {
          {0x9d9aa041ddd2c6e4, 0x835acbb3fd0e6366, 0x16dd2435f214f92a, 0x72abd5497191bcb3, 0xea07413d8737d734, 0xb7db35cf45e61ebc, 0xab0571a427743e39, 0x2eba70aefd2d44b7, 0x23},
          {0x52924b87cbff7862, 0xfde15495b0a45afd, 0xd766ca50cdf1fd24, 0xfb851f43bae507a7, 0x38331405c1a561de, 0x2ce404c81b0d5b11, 0xff36698d53f9f94a, 0x7c6fe454b77fa33, 0x41},
        },
        {
          {0x7e6888409f8014e9, 0xfd1b526635c951f2, 0x4727c02d1f4b67e, 0xa83758d34b4a5e77, 0x9dcfab0ae5cd0353, 0x6c880cfd3a03b2a0, 0x3f4a87ec332c8cd3, 0x2e2bf2c37424c1a7, 0x58},
          {0xc50523c3d255ced5, 0xb0f8142a478d51aa, 0xfb2531f870db4052, 0x7dc44dd3d5f2559c, 0x1c0d7dcfbdb7c679, 0xcbdd60c9e91b752f, 0xd478c76ea76d70f8, 0x33d6cbb8bcbad127, 0x24},
        },
        {
          {0x5aa199a2b4f275e9, 0x34f07508e39ab292, 0x6a55db487c54ce54, 0xd06c979e50f33035, 0xfb30d91a43c3ddc7, 0x1ee5a83213bf1186, 0x9f16613745a3239d, 0x6e22e12fc48f56a5, 0x5a},
          {0xf1145e2777775a83, 0x6c4aec2815985237, 0xed3f398765c2c1f7, 0x5137f20be646f172, 0x11a4f26faeaf77ac, 0xa6acf489ceae2e11, 0xba16826cc62c4ac, 0xe0d64fdacd3ead57, 0x31},
        },
        {
          {0x2e33a81631156fc9, 0xe21a0f1fec5ba43a, 0x720bbad1e490484e, 0xb78508a84be586c, 0xe404b842bcd6aee3, 0x918c56a88129afbb, 0x17d0f761ef0da005, 0xde5efa63a971a6d2, 0x53},
          {0x9b09488e9a704746, 0xba15b0108ae4c354, 0xff89c408bfde6b66, 0x81b89de26e34bbb0, 0x5ca7ccf2615b3f65, 0xa11ca91e025be48f, 0x59d30471300852a6, 0x96c6a76cfaea7f3f, 0x62},
        },
        {
          {0x9d146500cb98acfc, 0xfa4b8c571c190464, 0x4ef239ba2a72b00e, 0x5fb4e4f6d6a0d99, 0xda8d6c920c8272c5, 0xfc06a9de6c89955f, 0xfbae380f03e8bbbc, 0xbd6b5085750df041, 0x55},
          {0x46f3353ad52191dd, 0xbba5a2d441514ca, 0x84d2ef47c074112f, 0x6b0cb291e2484ef9, 0xfcaf0dd905395b2, 0x785b7ded693317c5, 0x1aaae507d2f7cb7e, 0x6ed7caea4b3ca533, 0x18},
        },
        {
          {0x8f4f6b3587590197, 0xd15d2a99eae9771e, 0xb656117ef0179b73, 0x4fca44be86754d81, 0xbb09778a12e462e1, 0xb8f819afa8c66e2b, 0x6145cef4bc22404, 0xa77d88fbb3fdbd8, 0x6a},
          {0xbebd2b7dacdb3847, 0x688be8714a95bd2f, 0x916d5ad46e17693c, 0xc3fb27d962efc62, 0xe5f4c27529906b71, 0x7b5f16237329a39e, 0x24b7803cc88fa9, 0x9f8622b8b8376b5b, 0xb},
        },
        {
          {0x3261201a70a34586, 0x260697e8f5a388f5, 0x24c6acd65dbcaa31, 0xc21c26bc0d47230d, 0x301170aa3834658, 0x3b5d717e88ff5b20, 0x1ec9b99aa4580051, 0x9e184ff647dfaa42, 0x58},
          {0xd8822684f25ab160, 0x94596ef0cbcaba7f, 0xe848afa9b9c5880b, 0x42449697071f2c2b, 0x114def978f2245b1, 0x35f367c7ac5e15e0, 0xb5640b37f9f1e3f7, 0x93f07f6bd17f5fa3, 9},
        },
        {
          {0x944a482789634174, 0xa0d954f79ec308f2, 0x833ed61eec900bf3, 0xf91831b38b883db6, 0x434c19a847c555f2, 0x5808a1cedfd34d4a, 0x11eb71edaab37cfc, 0xaf5d5ec0cd0624b0, 0x57},
          {0xa570e690fbe63536, 0x4e12d194ebcd565c, 0x4bd13e68c22b27b7, 0xfa0f670d673ba985, 0xbcda7a66ed0fad30, 0x85ce003f517352ab, 0xcd688f0afea0c508, 0x7542331e5760acec, 0x11},
        },
        {
          {0x7037a2deb634b1e5, 0x32e9e60e3e921073, 0x770803161a669704, 0x3a014a4e0ca940ea, 0xac69be453cebb0a8, 0xa270e26610b9c32e, 0x51a84a702b012715, 0xd7c309b526bdf95d, 0},
          {0x279b0fe975803a04, 0x2b179fbfa763cbf7, 0x3c66fefc99e83174, 0xe60bd5f678ce109d, 0x4809aecaf73de467, 0xbb8416e5913f3987, 0x1f9e3e9f7a492931, 0x52e7b804656bb3b7, 0x3a},
        },
        {
          {0x21229944513192fd, 0x960dddfbe5ccd69, 0x2cfe90cb2d3d4109, 0xc7e565d77947bdd8, 0x3636ffc183e2b2fe, 0x4a75a890644e2dd9, 0xcc75dc36b6a72474, 0x9668a8d8937727ec, 0x58},
          {0x88eb2b41f7ff5837, 0xe5b9cf22bf709f13, 0x2d9d912e48945fcd, 0xc2ef2aac7c53a, 0x233699e043da1b11, 0xeb9613e1ca7261c8, 0xeae7257fed8e21a0, 0x2be2818f204af99b, 0xd},
        },
        {
          {0x895351719859a662, 0xb8d6e48e2eeb1725, 0x2a81007f0f91b7f, 0x7d6ff3c360865297, 0xcd0ed15ca8739ed2, 0x41d2a730e316c668, 0xe5404feb4c0497e9, 0x5560f0173a828c52, 0x49},
          {0x46aa2806fab84ad9, 0x71b5981f0849fde7, 0x5f91d91ee624368b, 0x205fe7d9814017ec, 0x958adfac5987a413, 0xf12a46d5c0080d73, 0x221afdf633fa1216, 0xc6a974a196280787, 0x35},
        },
        {
          {0x591477e77aa5c241, 0xe06f5bd5f97315eb, 0xe5319c4073a87489, 0x24a57195748b8da7, 0x46fccd940444feb, 0x3be4cf3c28cbdf3, 0x790b2c90da2acef5, 0x73552b15ad6dd808, 0x20},
          {0x13676227bb9b26d3, 0x81c0fe3ce5d36380, 0xce97dff86b173083, 0x5c8970e8aaedf5a5, 0xbc9d3ee33eebbe64, 0xa25ca19e5c377289, 0xd837c5fc536fd1f1, 0x60a28196bb011352, 0x49},
        },
        {
          {0x9e5539967476d78c, 0xd4b4f19502c5dd1f, 0xf0e6a5d657824b71, 0x6230ab8754031159, 0x8fe4da8dd1ffad9f, 0x863dc0f944498dda, 0x49a1061fa01d2e31, 0x2b35873d171521c7, 0x30},
          {0xcad881f6cc4975d8, 0x97921e290281873f, 0xcade4ec076cc09dc, 0x17351aeb5d0c7f12, 0xb39f0204603d97ec, 0xa13dc1c3cc358c5e, 0xbe4ff771eb25d56f, 0x4ecabee64217642, 0x5c},
        },
        {
          {0xd319ae6df4c87432, 0x79eee0ebfd80675e, 0xfa0a71d6fa531f89, 0x80d288048ae980e5, 0xa081606c10526562, 0xcb0034f8847260ce, 0xdf8dec5307d2f882, 0x1c05b663b14a5157, 0x16},
          {0x83f858e10d540b5a, 0xfa25afbad9ee84b6, 0x3df5e0a3ffb80c5a, 0x791b8101f2a8f24f, 0x93d07bb34dde933c, 0x3aab4a4b3fad9ee3, 0xf49e12c050e17467, 0xbfb81fbc398b1b76, 0x63},
        },
        {
          {0xa36f50abf02e9eca, 0x813bb9c7da6c2a19, 0x4c9f10464209c9cf, 0x91fce25c499093ab, 0x67799b8febbd9c74, 0x10639e24f3ad526e, 0x70ae46ee02849490, 0x2c9bc29492cd18fd, 0x31},
          {0x3adc15226eda6265, 0x6f5f92c415e2a867, 0x4b0e459715775592, 0xf996defd139944dc, 0xf489587b12ab9225, 0x7b0dfaafa199556, 0x9cf132de211ef293, 0x5a19ff452b7016f7, 5},
        },
      },
      {
        {
          {0xb04a73e75b29ed07, 0xd303aca53353d22d, 0xd8955ed2aa963449, 0xee035a780bb71c98, 0x9524fb008b669c05, 0x3f129f68d4f1f12e, 0x63cd796e0d910892, 0x853f0353a9b3f6cc, 0x56},
          {0x3946c6e6a009b29, 0xe7db8e657c452b39, 0xce30da5fcb5df083, 0xbf2725897dce854e, 0x24e9741aae01003b, 0xa2b1b5b30f62f42, 0x4bc11444abfd393e, 0xd666e416806ca3e6, 0x4a},
        },
        {
          {0x4ea0ddce8e49fa67, 0xcd0f465c341d312c, 0xebc466707bb7acf0, 0x3e9f364aa76e355c, 0x1c9f481000e05e3c, 0xb3a8b625abb23fa, 0xbd4fef417660ce7d, 0x773bbde040fcde77, 0x27},
          {0x143714d9ef2586f7, 0x2b0d56cc6087db15, 0x36dbe26c331ddafa, 0xa0b28cd36d0f7986, 0x23fb14d73a25895, 0xc8e859b55b915d6a, 0x3f2daf4a570ac7ab, 0xc6822811bedb0fff, 0x4a},
        },
        {
          {0x4e4aa297f9243a72, 0x52777a7e63b943ac, 0x281c7fd4b9836f83, 0x750bf8864149f6c6, 0x5a066e9e2307d6e8, 0x7c9364ce0c1e675b, 0x5aefeaf92a271dcc, 0x3f16632b941fca46, 0x68},
          {0x35eadb62a97c7cf1, 0xcb0342af987dc8db, 0x362ebb5269761e3f, 0xda65a90e8efb30a5, 0x1d577c8d774d7a8e, 0xb27c3f3f19f51781, 0x74480bf951e75e99, 0xeeb60900941b27c7, 0x47},
        },
        {
          {0xc306aad380752d0, 0x79c12638019672f7, 0x4e06e3e5534a2218, 0x5c9ab69cf2735978, 0x982792dca7340062, 0x522def2c6c93c19, 0x2d84450da69231e, 0x25785f8852fda0a0, 2},
          {0x3153a94fe0ab2509, 0x5f4b4ec7a969b7b5, 0xef12191f7b556d34, 0xefa36e78cc317d96, 0x83475cbd3d69d466, 0x79e5ec5e691d9e81, 0x31c2e5806da12734, 0xf55c49f92c7235a9, 0x16},
        },
        {
          {0xe53ee18fa160d4b4, 0xe7bf43b95e942ccf, 0x80da6ba83b7c82b7, 0xcf702e7475eb645f, 0x627c0d901baf4d26, 0x118643f9535e3e6f, 0xb259fc0e2fca157, 0xa9c3455f36b174a, 0x69},
          {0xb87ef5ce27652a64, 0x144909e1fb636504, 0x78543421d537645, 0xa8b77c8e5aa6754c, 0x587a13ce336a4a51, 0xa204c0d2ddc21f59, 0x48a9dfb277dfdf1, 0x3da5eaec760740b2, 0x44},
        },
        {
          {0x42ec3c58de4dc8e6, 0x96ca35fa3b0877bf, 0xd290a83914811b27, 0x9a663b7105e5b99, 0x3ee7e5f1b48e488d, 0x3e8ccb2810e7ee77, 0xcc38c3ff215ef7d0, 0x2b130897d43edf97, 0x2c},
          {0x227fd8249a6ebb7c, 0x311671f84a4161bb, 0xbfe0ac1345a33b2f, 0x4ee8754b96db2319, 0x327e40acef6ebff9, 0x52f7ecddf9691c78, 0x24bc5b0f6741dccb, 0xb4465b5f4f8303cc, 0x2e},
        },
        {
          {0xe7787cff4f27877f, 0x856530e037b7b827, 0x1bb97b7525d4b58f, 0xe82717a95a57a403, 0xf02862f9385c257c, 0x6571aefcd4cc626a, 0xbaffe3a49e42f4eb, 0x86aa1c060e774cb2, 0x5f},
          {0xb2a2d32e629cd472, 0xd9a621e23edbe408, 0x969ef2df7a5c764b, 0x260977355ce12f66, 0x365c1804b19e5a28, 0x8ad19174c5298bdf, 0xa383af9cd2639e56, 0xded3372fa2b65f32, 7},
        },
        {
          {0xe10a4f109e250f90, 0xe084506ba0810c72, 0x82865be659377457, 0x1a8912f9cba50f1e, 0x19feaaabde8bdbad, 0xaac698b1de1ea471, 0xcd46f46a18e9294, 0xa362408e90464cc6, 0x3b},
          {0x163471ffa4c9008f, 0x4e680cb908545527, 0xfc3e0d5ad9868ce9, 0xf4d2354245d26bf9, 0x8fa2cf45078585e2, 0xef06eb3243e23462, 0x1772a3bef37f9853, 0xe923c3676c1a9cf5, 0x29},
        },
        {
          {0x16e7515d9a5d16ab, 0x564ca1d6b9b830cc, 0x55704768b1bbb202, 0x5b1426b12701b5fa, 0xc851e2407088cf1, 0x568c72aa78aff5bc, 0xbed627297d1a7866, 0xb4d8167c7e372437, 0x29},
          {0xa909f5b7da08abc7, 0x525d7aa5b1bf198c, 0x4aec9de238f625bc, 0xf18b05da92912385, 0x38ec5e08259c44b7, 0x66356b3740d1b6e, 0xb87b1a244f8eb6a8, 0x30530b341b96db71, 0x60},
        },
        {
          {0x888b2c7170ffd7d4, 0xcfc39922185dd0f7, 0xe5290544cf3bee6a, 0xad15e95dd0cbcd20, 0x44939415504ce6e4, 0x4d35579a215bb333, 0x82c2b990cc70cad4, 0x6c805fa9cbfbe92c, 0x48},
          {0xae1bf97e7d6c4951, 0xcb18c0594e36b7d1, 0xc98f526d56a20a76, 0x28092d1a6657671d, 0x31dc4408eb51ee61, 0x1688119d1eda2a27, 0x88e0fdb2fc1e2098, 0x63b0c133553c070f, 0x20},
        },
        {
          {0x8b468e7434bcdd20, 0x37db0d5831e0ef84, 0x21778a8d756bfef9, 0xf96006422ae585b, 0x6649dddfdf528b7b, 0x5ac77aa3047a2f82, 0x5f571ee1720290, 0xb9d5c02002f47d43, 0x3d},
          {0xcc08da0c5a053a7f, 0x7363c3420021005c, 0xe89e3eac6befa94, 0xaa9aaa4cb4c2439, 0xc9cfae3cad5e944d, 0x2143a9809ad66cb6, 0x7bc4b35e306a75df, 0x4cfbf4670a35b66, 0x2f},
        },
        {
          {0xd86d3bfd23a09d93, 0x9fcc12c2d4495c40, 0x5025e64ad9e3faf1, 0xc38266559aa78dbc, 0xbff798b7f1493313, 0xf505eb84ddab184b, 0x9acbc803dc54d695, 0x98f2bf4585633365, 0x54},
          {0x5b43fa37c4200a2a, 0xd02326d694872969, 0x8dfcd9e282151fd9, 0xcd335bdb7d00e538, 0x5225382cebc1ad71, 0xe1a16693659f4521, 0xbea16172f236c5c2, 0x5eef52b261ba176e, 0x34},
        },
        {
          {0x7d93ea888cc3c7d9, 0x7a22a050738c3441, 0x33e6dc77b1a8638c, 0x94e0cf848e085014, 0x3f9cd808b1adba3a, 0xc4f043ccf21a90f3, 0x1209ee923be793c8, 0xc96e3f50796613fc, 0x44},
          {0x41818d94a5e69f91, 0x25698553ce8cca8a, 0xe349d559f2ca65, 0x5b0b8ada23b8855, 0xfabfdffc5b9880c5, 0x6ea037eda66043f9, 0x238e2608ec43c7b6, 0xc4c2e5dd2c3c4a7a, 0x1e},
        },
        {
          {0x41f8b83c6c140cc, 0x9538da129cb1ea48, 0x6c36de1d3bb58f93, 0x8d65e851995f202, 0x3b4f31b80b00f9f, 0xa394b8b6cb7e18e3, 0x1495fdc4a36c0ab3, 0xb259b0f0dfdc8dd0, 9},
          {0xa43d614d8b16b9fb, 0xa54486c9f4837bd1, 0x9ebc422931eabe38, 0x30589350e0f589b6, 0x18a6b3dc3122c882, 0xfecfe002d0c1dc9, 0xc0778cc2678cfa11, 0x53240273e7825228, 0x69},
        },
        {
          {0xcff3d6b46b56426e, 0xe24c242f513bc13d, 0xa0ac593352e51540, 0xe77d6813e3c2ea4e, 0x2df5149651307cc2, 0x98b92cf4a4b78da7, 0xbbcc9876591d8d7a, 0xa2c29a6d94df946f, 3},
          {0x8a0a7f217734c607, 0x9860340b1e0ba774, 0x7521dd7d167d8262, 0xd9cce8657e0d567b, 0xf9998b64535552ae, 0x412b5a6e86956334, 0x2ac8d30f148cbe2f, 0x7db5bcc153fab633, 0x2c},
        },
        {
          {0xa3d622e1f674aac6, 0x4648ca3ee4dc5ec8, 0xf4e73149a2d2174a, 0xc7039071d14fce2b, 0x4415370264a95e48, 0xdab27d99c9a0d54a, 0x166dc47785b51f85, 0x36822b92cbc1d824, 0x65},
          {0xb4798b6bf6bd836d, 0xfdf47efbca700d79, 0xc776de068a33ecba, 0x2cbbb15adc41a34f, 0xabb43e543319fcaf, 0x12a3855a450ec4a4, 0x9b4f6b1651740f66, 0xb47d5b2bb552aa4e, 0x52},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[55] = {
      {Step::kSquare, 1, 0, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 42},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 5}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3},
      {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 1, 1, 3}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 42},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 5}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3},
      {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 1, 1, 3}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 42},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 5}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3},
      {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 1, 1, 2},
      {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 1, 0},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {4, 55, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[37] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kInvert, 5, 0, 0}, {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 6, 4, 0},
      {Step::kEndomorphism, 7, 6, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 1, 1, 36},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 1}, {Step::kEndomorphism, 1, 5, 1},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 3}, {Step::kMultiply, 0, 6, 0}, {Step::kSquare, 0, 0, 2},
      {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 0, 0, 2},
      {Step::kMultiply, 0, 5, 0}, {Step::kSquare, 0, 0, 6}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 6, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 1, 0}, {Step::kMultiply, 0, 6, 0}, {Step::kSquare, 0, 0, 7},
      {Step::kInvert, 1, 2, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
      {Step::kMultiply, 0, 4, 0},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {8, 37, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][9] = {
      {0xb40cac54d0c4acb2, 0xf52e67798ea1b730, 0x28a858297d1849f4, 0x90c91d87ab283dde, 0x800f748de1a5d87e, 0xa738d7f70e7c8f13, 0xc8c590463c73edac, 0xc3ca909bc3fe87ff, 0x5e},
      {0x2ca349c6abfc0bf3, 0x4531cb233029185b, 0xa357f4367bed1d86, 0x5050591050a6d169, 0xdc2ec982e5318447, 0xb17daa61148b60a0, 0x6071297c55ebc9e0, 0x4a835f25e4d8426d, 0x46},
      {0x49fef7c446dfa14c, 0x476f491b743dcd50, 0x2d61e36fa827b96, 0xd5b07fada3be9601, 0xe7cb77b2a1c019ba, 0x93db4bd61f2df1b0, 0x2042c10a14c814e7, 0xf888d4b26f97eeae, 0x3b},
      {0x2f89965cf06abe56, 0xe46a32d39783f221, 0x4273ff0c16872d9e, 0xdb091bb8d52aff9, 0x5a26197fc8c6ad0f, 0x6674d3c2c4bf3bff, 0xb11c60a03741a2ca, 0x22b670562c76367b, 0x2d},
      {0x6880eb90749c9261, 0x106ec353fb57ddc4, 0xe80a5a0313d27933, 0x5da9ed06631ef30d, 0x823f7aa060fbaaf0, 0xfad029fae05d0db9, 0x840ea73215c7a93c, 0xa1bef37875cc2f71, 0xd},
    };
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
    static constexpr int kB3[3] = {0, 0, -3};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[6][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xeff8a199de7d4af3, 0xccd8155eacecf1b7, 0xee81f2223bf6569b, 0x8d4bf0e9ce2a7711, 0x27c3bd6bb0ed2d7b, 0x403edfda97efaa27, 0x3bdff8e6f68e1e11, 0x96a38c648d98aaae, 0xc},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[6][9] = {
      {0x64bd4f6fcc781b1b, 0x9caf41cba08fed47, 0x7035167188571839, 0xb4578c7029697116, 0x3806ea4446669bd8, 0xeab4d6c81f7064ff, 0xf48794822cf04eef, 0x27100d2f5bbb6665, 0xf},
      {0x281ec9a38bdc6ea7, 0x6ae7fcd1ab02da47, 0x947a0282c79439d6, 0x474025b2b339dc07, 0xeab8924ddeb430f4, 0xa75d320dee1c804b, 0x6562ff3f089e2ed1, 0x78e83f499d9f854a, 0x67},
      {0x57de2c422b22bc19, 0x94246976b3e4be3a, 0xc91eb335c38356c4, 0xebc909b491bb70bd, 0xab8f43554a9d1c15, 0xbdc68f8bdc3e1347, 0xd140e120559bd0a8, 0xeada5e3d9e514911, 0x6a},
      {0x75cefc2f056797e1, 0x36df5d7ad4447c32, 0x202c986060958878, 0x6ad29ec546a0144c, 0xb468566d7ffb5a9c, 0xfcb0ecaf15a308fd, 0xc1fd9f6d0a158a79, 0x3a6e4358b44bce09, 0x21},
      {0x282bad369e731dc5, 0xa0e7c418773b398e, 0xe338a991a4b0d0dd, 0xf1b15aaf2c420415, 0x168a0cdb85ada6c4, 0x70ddc60eb953e6d5, 0x43ac328a38df940e, 0x956e23fa56df1138, 0x62},
      {0xf66ac6c0e6d6d32, 0xc1ba76447f9e5994, 0x4b4f5a86e68a98cc, 0x88441fdec3347e4a, 0x3b3dbc090441aed2, 0x25ef5d9b1913f796, 0xf917ab8e40223dea, 0x81531ad75bc7044f, 0x51},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][3] = {{{2, 7}, {0, 8}, {1, 9}}, {{0, 10}, {1, 11}, {2, 12}}};

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 6;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 65;
      // Limbs of a part.
      static constexpr int kPartLimbs = 2;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[6][6][2] = {
        {
          {0xc000000000123d90, 0},
          {1, 0},
          {0, 0},
          {0x6000000000091ec8, 0},
          {0, 0},
          {0, 0},
        },
        {
          {0, 0},
          {0x3fffffffffedc270, 0xffffffffffffffff},
          {0xffffffffffffffff, 0xffffffffffffffff},
          {0, 0},
          {0x9ffffffffff6e138, 0xffffffffffffffff},
          {0, 0},
        },
        {
          {0, 0},
          {0, 0},
          {0xc000000000123d90, 0},
          {1, 0},
          {0, 0},
          {0x6000000000091ec8, 0},
        },
        {
          {0x6000000000091ec8, 0},
          {0, 0},
          {0, 0},
          {0xdfffffffffe4a3a8, 0xfffffffffffffffe},
          {0xffffffffffffffff, 0xffffffffffffffff},
          {0, 0},
        },
        {
          {0, 0},
          {0x9ffffffffff6e138, 0xffffffffffffffff},
          {0, 0},
          {0, 0},
          {0x20000000001b5c58, 1},
          {1, 0},
        },
        {
          {1, 0},
          {0, 0},
          {0x6000000000091ec8, 0},
          {0xffffffffffffffff, 0xffffffffffffffff},
          {0, 0},
          {0xdfffffffffe4a3a8, 0xfffffffffffffffe},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[6][7] = {
        {0x3f17e9a28964120f, 0x5333f74891bb8f91, 0xcf878bf5a4445cbc, 0xf8aafc9c7be97cc4, 0x30c30ed4c120638d, 0x24924924922d590c, 1},
        {0xbbe54baf250f2bec, 0xa72576d5649abb2a, 0xbe479b06ace9dd12, 0x7e5af9ec0bf27aac, 0x293725bb8011d4d9, 1, 0},
        {0xaae2f05a06a8dbc7, 0x1433f9699690d458, 0xe709ece4acd7e0f5, 0xce8c09d73c5d302, 1, 0, 0},
        {0x413bd62529dd44b1, 0xbd815194c8adfe26, 0xfc6c7809e6d57d8d, 0x52e3a9897ea32996, 0xbaebaf9c4060212f, 0x61861861860f1dae, 0},
        {0x79654b9f62be302f, 0xb50c08fd6448e1a7, 0xf6ecc0e42c122a2b, 0xeef8dc3387778cab, 0xb9c27795300b2507, 0, 0},
        {0xe5e9a7e08a211221, 0x1323c3dd4b45d6a4, 0x9782aa87cc2ad51e, 0xfec18e0e6dadf053, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 7 windows.
    static constexpr int kTableBlocks = 2;
    // Entry [b][j] is (j + 1) 2^(35 b) G, affine, stored.
    static constexpr uint64_t kTable[2][16][6][9] = {
      {
        {
          {0x64bd4f6fcc781b1b, 0x9caf41cba08fed47, 0x7035167188571839, 0xb4578c7029697116, 0x3806ea4446669bd8, 0xeab4d6c81f7064ff, 0xf48794822cf04eef, 0x27100d2f5bbb6665, 0xf},
          {0x281ec9a38bdc6ea7, 0x6ae7fcd1ab02da47, 0x947a0282c79439d6, 0x474025b2b339dc07, 0xeab8924ddeb430f4, 0xa75d320dee1c804b, 0x6562ff3f089e2ed1, 0x78e83f499d9f854a, 0x67},
          {0x57de2c422b22bc19, 0x94246976b3e4be3a, 0xc91eb335c38356c4, 0xebc909b491bb70bd, 0xab8f43554a9d1c15, 0xbdc68f8bdc3e1347, 0xd140e120559bd0a8, 0xeada5e3d9e514911, 0x6a},
          {0x75cefc2f056797e1, 0x36df5d7ad4447c32, 0x202c986060958878, 0x6ad29ec546a0144c, 0xb468566d7ffb5a9c, 0xfcb0ecaf15a308fd, 0xc1fd9f6d0a158a79, 0x3a6e4358b44bce09, 0x21},
          {0x282bad369e731dc5, 0xa0e7c418773b398e, 0xe338a991a4b0d0dd, 0xf1b15aaf2c420415, 0x168a0cdb85ada6c4, 0x70ddc60eb953e6d5, 0x43ac328a38df940e, 0x956e23fa56df1138, 0x62},
          {0xf66ac6c0e6d6d32, 0xc1ba76447f9e5994, 0x4b4f5a86e68a98cc, 0x88441fdec3347e4a, 0x3b3dbc090441aed2, 0x25ef5d9b1913f796, 0xf917ab8e40223dea, 0x81531ad75bc7044f, 0x51},
        },
        {
          {0x87c8578ee735b963, 0x7d44f81a1f48624c, 0xad6b9712c42bb838, 0xa02cbe1ec5960d92, 0xbc6a7e9db5dfae89, 0xa00dc6dceb19c65c, 0x40fb5a6f0affb550, 0x644abe7cad712de2, 0x2b},
          {0x15927f3026ca0257, 0x9b9ee96bb45ae293, 0xfd9ab442048f1931, 0x6c65882994d4c8e1, 0x8ab32688e29cfbef, 0x2f90d7786fa88a47, 0x14a81ff56980eab4, 0x226fd463f46cc768, 0xf},
          {0xbc6fc4e949bcb349, 0xabfedb3ddc0ae9ec, 0x6babe3e9018984b3, 0x809497614131acd8, 0xa579d68195206706, 0x50397dbfa268024b, 0x41e13132993a50ea, 0xc7957f972d26d090, 0xc},
          {0x42520a4c43e5b4e2, 0x3d5d4c8295643ed3, 0x48e0ac5be0c599d5, 0xd78322b653985c95, 0x858d80ace7bf0ed5, 0x7c4239846bae48e2, 0x752f03ac97f32e5a, 0xaf54a69893bcfe7d, 0xb},
          {0xcc5b48a7356f84b4, 0xfcbdcae6d51ad0e4, 0x1b37abbf82477dff, 0x937e27a7ac879756, 0xf0e53c1c140785b4, 0xad6d43b64d6c1b6, 0xcbe575f9492dbc87, 0x113de2ff6ce025dc, 0x2b},
          {0x70d12b9126b1b511, 0x13ae13300600f8b5, 0x3fe4f30f088a33a2, 0x631c049d3245fb93, 0xab296e74baeaceda, 0xef713d012554ce4c, 0x56e6de51f2ccf63f, 0x34fab5b21dc8d29b, 0x20},
        },
        {
          {0xc60692e279e966f1, 0xf5222b0a5dea8725, 0x8390908c2fbba8ab, 0xd9f8a7a2ea88b9f9, 0xb266382c0649b80e, 0x39414f6c9798cc8, 0xed0532cd6cf0e02d, 0x927bc9053a84804, 0x14},
          {0xc3c9325500d62ec6, 0xbdb4b04f61d45251, 0xc0d308f59f5c6b3b, 0xf59aa82d9a54c4ce, 0x570b3d4f340c118, 0xcbf8147f9047663e, 0x6a2c3a813141e6fc, 0x17a5b85817da0a02, 5},
          {0xf66a1b8d29b1492c, 0x27bb0fcd0fbc588f, 0xc8d885566fb92323, 0x8424dd581305efc3, 0x6e21cc05f76442ea, 0xa0472e53de4988e8, 0x3d3cc4ff66b5fd5b, 0x4c565af7188d8129, 4},
          {0x8971a7c134f25eae, 0x16c69c12690d5251, 0x719a4514e5bcb7d0, 0x66dace3ec62badb2, 0xa82910bf15de73f1, 0x1a22dc208e534a11, 0x937d5f0aa9e9cb18, 0xb8967228f3f1b263, 0xa},
          {0x6bf344f5359edbb7, 0xd0f38bd5478222cb, 0xae389bb69626ce2f, 0x3fa5bf80eadacb2e, 0xee08e06c18c8d83d, 0xeba2b70f058a148e, 0x58fd9f3b93fd05b2, 0x69d2c296a6813b80, 0x39},
          {0x75d48777a90375b, 0x808d16d04dfc0d3f, 0x77a788205053ecee, 0xd1dfdfc9c1210d2e, 0xc1375f5d7532241c, 0xdeaf288425b2fcd, 0x79008d0656a3fc82, 0x5934b873b603ab26, 0x11},
        },
        {
          {0xcf4c99d54f34ec15, 0xd1ae817fefb01ec3, 0xa92bbf849eedb555, 0xd8cd678a30938969, 0xb92afff639537cc9, 0x72eaac8ea021c3da, 0x85a7c4203aa1248f, 0x256204f5dee9d7be, 2},
          {0xe7ea21ff99f980b9, 0xcf5bccae57c9adc2, 0x36fa523ef5d2cb05, 0x70a77fc6d80f2b1f, 0x8ff688e494c7d60c, 0xde07b37287098121, 0xec6e2f6b8dbefd7d, 0xe6402adbb77e8447, 0x14},
          {0xed3315aec6cfdf45, 0xb254ee5c3698de49, 0xd52a94d805cc174b, 0xb3c9de5538145250, 0xb1a5c7b3862a60d2, 0x9edae3e2fe77e684, 0x39492286f45d9649, 0xe96924d3fc0f86b2, 0x2b},
          {0xc7a1ae453a15426, 0xfb775eff526f67fb, 0x45b03a67d3b21339, 0xa264e4cf86fa15a5, 0x1fc5ca29ae7abf01, 0xb9bd5f29d155674c, 0xae68563e9c3f0901, 0xeef7d6744e95c32d, 0x17},
          {0x3b0266c37810b1b3, 0x49fa1c44da52c65c, 0xb53fe496b23087ab, 0xe8a056393bb06a52, 0xdf9a2e9af12b16b4, 0x389177a425cd999, 0x72279badb16c61d2, 0xaedab456ad91f246, 0x28},
          {0x93ee31f5c85029ee, 0x43ab3faa27a3db7b, 0x4d655057ddf0d6b0, 0x9d6aeab6bf6a16e9, 0x9fad1a2a5d5d0200, 0x972e29e60823def0, 0x32be74530dbedab4, 0xb11a67c8cb81e214, 2},
        },
        {
          {0x125808eb6e577a09, 0x1d6b62555b5e7dda, 0xa6f0af08af29dad9, 0xed3a16b6c7a38671, 0xc5ecd1ba2a8191ab, 0x2706782410ec84bc, 0xda82858087c1c34e, 0x5685735de17949be, 0x16},
          {0xe7a0554ae309343d, 0x115323a834b6f285, 0x7d33f70ad40dca09, 0xaa82586fb5142077, 0xd31060a02065cd20, 0x48a9c6e20848df5e, 0xaf4539c5f95d6d1d, 0x8000fbd4227cae50, 0x36},
          {0x665caebc439058cb, 0x23dfeb90cf3a7ecf, 0x5fd5562de7a562c, 0x8313ad4c6fad2805, 0x71ec9aa3e9255ce4, 0xc1c98e6df8bb4e37, 0x6d0ac7dd1615a93e, 0xa1f569cb121ae24f, 0x58},
          {0xcfa948f179bdcb54, 0x6fe21abce8ba9879, 0x5e75ee6e48bff088, 0x121dde235654ec03, 0x5ec4a591565677d7, 0x7c275cb43fc60a88, 0x303f09c13d906297, 0xb277918503a3e154, 0x4e},
          {0x7ab21206e21814e4, 0x36b7273d8f62037b, 0xd1ca3ee8a2f8f394, 0xfa7b72257511baf9, 0x340abdbacbd15727, 0xebdae6b44e13103a, 0x5774719ffd29b85f, 0xec3e2bbc99b22c88, 0x1b},
          {0x6fe441ee37eab411, 0x3b9ac291d17447c, 0xffab9c272c721dd3, 0xa11130aee048cc64, 0x1c0c9d6ff55e01b4, 0x1cf1584299892623, 0xa97fc84100eafc06, 0x47eb5d458328bc37, 0xa},
        },
        {
          {0x5bd08e71c7a5b6f9, 0xee90c17754fe90e1, 0xf2ec3aa1d76a132a, 0x177f2c86c1ccf4c3, 0x4ba363fa6ef242bf, 0x10cc3efb5a331ed2, 0x8e337e23621d2f3e, 0x488876fb3833e5a8, 0x3f},
          {0x6608668f8f677a92, 0x77beae2f57eb8e78, 0x3ee3776edde8ed80, 0x685014ad0e8defe4, 0x8c2d562073125533, 0x1dc541c9d5071246, 0xabea2badcc353b21, 0x215a3fa7a751ee2c, 0x22},
          {0x68cbe3e50c9633eb, 0xf070ac352d9ebcdf, 0xbece8d5b1b403463, 0xb2d15174564db6d1, 0x689634e179565ec6, 0x3f2186233e236d2d, 0xbea538cfc3fcb060, 0xd8ea94aa99900eb6, 0x5f},
          {0xb42cd84a39905a79, 0xe925603b01aa0a45, 0xc9662860b57646ef, 0x1e7380ad41a8639f, 0x152a624483ab1b05, 0x6ed768416face70b, 0xe3b812d22bdccdfd, 0xeffc6e1378edb1e2, 0x23},
          {0x89564e7c45d92989, 0x6a2a0fbede341589, 0xa05036c1ace221eb, 0xf1aea0a39c8fd625, 0xdcceec18dccafc6f, 0xcca05c24498149ec, 0x62f68623cc8c38c3, 0x41ee47d8611c6fb6, 0x47},
          {0x2b81fc6df30242d6, 0xaf10a0de867c2a5c, 0xbb236e0924e98a6a, 0xdb1eda2de71ff085, 0x664aac8b857ba3db, 0xb619c07441b1d204, 0x84d0cf9e728b6475, 0xf70e8f84a80b9793, 0x28},
        },
        {
          {0x86913e19e240a8d6, 0x69e7bcb4b86cc064, 0x312d72525d682386, 0xfbfcdc38123aeb30, 0x2f950806c00bcb87, 0x76cb91522366f63f, 0x11d92cc0d92d6667, 0x9ab885dedc2efae1, 0x1c},
          {0x293b668641aa6fcd, 0x9ef18494bd071197, 0x36d1fdcedb41d87a, 0x1913f534c5266374, 0xe40c9896bb712f50, 0xde9164b6c73c36ef, 0x8af6b7bc02bae623, 0x8acd66fe9287b1fa, 0x60},
          {0xec8b33a8d924e20a, 0x7310dc1d9b2a896f, 0x97cf8a2216955ec9, 0x82bc341b2840dd4f, 0x9b86092338fc6a4, 0x70b954ad5622c84a, 0x851f1003db8cac0a, 0x906ec27cd398bab7, 8},
          {0x9413b07349889729, 0xac1dd5a042fa4b0b, 0x480b0e69b4ec0b72, 0x6f83a33a210488d2, 0x19b451455c4e269d, 0xdf7e0853b76950d8, 0x240f22d679e6c607, 0x8562ae017c5b4230, 0xc},
          {0xdbc502151f9fb9df, 0x54c50e0c7fe6edc7, 0x82faede9fb662c3, 0x7cb017e084ec970b, 0x7b7bba4f9a87cb05, 0x88a552c9bae30e52, 0x56e79c4fdc517d48, 0xb444cf69afec1842, 0x1f},
          {0x80f937498a5b1adf, 0xae695db39cf37aab, 0x515f3f03b28bd45f, 0x531b3f5e019528bb, 0xf22003a2e2ffdf11, 0xed1f8c95975626fe, 0x9efbddb530445ca9, 0x358eeb6decd92367, 0x66},
        },
        {
          {0xdf0ff023d656063, 0x68bf03e2b94d6826, 0x9372722990497617, 0x8fff97a0ae90277, 0x127af314247028cb, 0xcdadfb84fc683b83, 0x24f02446109a2782, 0x2ab76bfff26d523a, 0x44},
          {0x587be5aa0423c782, 0x4963e590ca63e3ec, 0xba8ec064962684b0, 0x8fcd56b0948c2e15, 0x8ceaf55d3b1e9792, 0xfd3cdbfa534062e5, 0xab297bfcf2a76987, 0x4d52e758b9177fc7, 0x47},
          {0x11615225e0d7ee8, 0xbb30630755bb4513, 0xec6218a840b18f2f, 0x54e9f0753cf19fd1, 0x1241d155c9646a5b, 0xa96d6450251a225b, 0xc517f6e79456df18, 0x20e000d69931b6d3, 0x1b},
          {0x8b024657969c4078, 0x29a94b1678370179, 0x94341b2239747c35, 0xe42babe9f38a9b1e, 0xba130ea6120ccd37, 0xb077e0e3416c8ad8, 0x50ffc61ca5ffbf0b, 0xbc4a5b985abe59fb, 0x20},
          {0x918eb9a854b824f, 0xc93626dd75fe5590, 0x9888a1508a04bb7b, 0x75bb7b8d2869c81d, 0xb723b2fcde2e7237, 0xd9031f833a52ae02, 0x4e1fa51ff6998ace, 0x2c822bf916e72731, 0x1a},
          {0x8208b5d27e7caf02, 0x38bddd731c82ef9c, 0xffede4d244666b0e, 0x71fde4aa1e0942d9, 0xa6d86795958c0ffb, 0x9ed1c47b7cb5936a, 0x221e14ac9cc61bf5, 0xa25cb05aea61a864, 0x33},
        },
        {
          {0x4ce40fd246463cc6, 0x49cca8238bfe417c, 0xed079da62c82bdb9, 0xe175963284768684, 0x5bc764d9cc09b646, 0x2cbbb98a9af970c, 0x45fa3364fae5425d, 0x3bd47f4a320f4243, 0x44},
          {0x1eb7c4b3c7310631, 0xeb42468df1b1e3b1, 0x9b7b0f4b1926009b, 0x1a8772f67f72dc0b, 0x306ccf425e4b439, 0xdf747fddfa8d3bd3, 0x19d3d3202e785ee7, 0xc25874c6a6189b7c, 0x6a},
          {0xa50fbd97f6ae42c7, 0xe1ad28aea4e7d2ff, 0xdde891c1a58b3fbd, 0xd9b88746796eef43, 0x73b1f1f6ff1eb5fb, 0xcaaa22eb0e9c4cc4, 0xd5ab036a767801ce, 0x46ce9079b749553, 0x57},
          {0x67b3c2ac17f33a02, 0xc7c3b0988dd8dc4e, 0x7b112afe7cdb8530, 0x8b28a55a7b1ed4cf, 0xaaa45c26a822e176, 0x1423cddfb57ad812, 0x9cb7b2865eefd03f, 0x8b08e876f8acda6b, 0x2b},
          {0x858c28946c853c28, 0x9ac73a7bece47ca6, 0x5a4e4aa89a67b517, 0xd0bac3f257ce2bfe, 0x38d5ac1de81397cc, 0x273b522d984a26a3, 0x494bb40e401e105a, 0x6e5ed935c5fdc501, 1},
          {0x8069900802611cda, 0x43b3f75bea8fcf39, 0x8d3ab3ae68837355, 0xcd28dadc0eba643, 0xa1765a33e1f260b3, 0x98705b8b25c9d50f, 0xa4010418c5c2b795, 0xdccf537e6c7202a7, 0x63},
        },
        {
          {0x762c771e1a819dd6, 0x2e234c74e863f725, 0x6a2777d7d3141db7, 0xd442ebc42b339f00, 0xc4e88b1cd3d00aab, 0x9eb222b93f37c112, 0x174773f5bc7900df, 0xa733627eafaa9694, 0x43},
          {0x532774fd438f42b2, 0x5ecd84877fba3bfc, 0x5a6bed9d63eb43f8, 0x6eee605ebfc28374, 0xab209f43424be89f, 0x3b016a5c4745500b, 0xaa3ac5b197d5b4e1, 0x6477aa6ff7c1ad61, 5},
          {0xbc268a1e17d4beb1, 0xa00b8b42a6e5612, 0xc70c1b7a0384507c, 0xdb95cb3543fa99f0, 0xa8bf3cac3e1d5d08, 0x4bc5c29224a059f, 0x82c906d5909596d5, 0xa4995d196d650ff8, 0x2e},
          {0x4fd262dfc6014e93, 0x77c29ea8348f9b8f, 0x5a65a8825503f039, 0xf0eb6c701d0fa7c3, 0xfd4536111e600529, 0x6562d6a74692c082, 0x389f2e46b6de19c7, 0xd0ab11312412954a, 0x42},
          {0xefd665f84ca0d992, 0xcc723c25ea385249, 0x7af6aff17cd12fe8, 0xf80a69c7c4631364, 0x3dad6666413fae4a, 0x8bc484c9d9487e6, 0x77adbfbabe5b39af, 0xd073ea5efd21d30a, 0x16},
          {0x9f29d75a3299be62, 0x826f5c9b6deb05cb, 0xc8c5debf29bdc5f9, 0x77d9bd2904661641, 0xfb5acb0d8c4f9f77, 0xe6328b650b81932f, 0xa18e958528ebce3, 0xa2ce7fb369ef5fb5, 0x2b},
        },
        {
          {0xf06648ecd41b503, 0x62b9b498ec0ca249, 0xf73acc103e97ce49, 0xdfc4670df4e5b22c, 0xc50603a3d9429ed0, 0xf1ba852a5891867a, 0x3cf905e4615dcdd3, 0xbca3fb38a6b031a2, 0x24},
          {0x26ca5d12ee383c41, 0x84ae5c89dff6b03b, 0x8d5a3a09d4dd1412, 0xd765bdab48fac9f9, 0xdd2cff1fd7b89a98, 0x6fcf2b132d449a3e, 0x7d206cb9856a55a1, 0x889e76785c27178a, 0x49},
          {0xa3646e214a19e15f, 0x5cdc62cf076ee46d, 0x40ad42c4509860eb, 0x69838ad3ea47de01, 0xea62cd485e37d907, 0xc6ad05324a03d013, 0xc8bbace5ba26909c, 0x6b09e6cb9cdf7165, 0x33},
          {0xc546c00b691214d3, 0x16b57b9945ec096c, 0xafb9d192bbabebd5, 0xf4bba31f333ff768, 0xf8f20e365a73986b, 0xbf7961be692354e4, 0x544cc1892b7ca0a0, 0xb5700fe37d733a9a, 0x2a},
          {0x1756f6434273350f, 0x53bf699c96042582, 0x21e0acc882655b40, 0x8c52cd95654486a6, 0x2e4fece8b3a9cd46, 0x501f6f1daf7aa169, 0x1e129cf46f76949d, 0x64cd83d82e3149f6, 0xf},
          {0x63a44477396c61c6, 0x78fb01b9e064bbf1, 0xd2b5430cd5bda797, 0xfc3f8eeac14ecba, 0x4983c7883071bbe5, 0xc86b86ffb6c4ec38, 0x28073c1e881cfd1c, 0x8d93734ec3c8dbdd, 0x66},
        },
        {
          {0x12916043a3a4de1c, 0x899c15265701cfa8, 0xe50352ccf05197ed, 0xb8db96946dad14a7, 0x2dae6660759e87ef, 0xce39a65f4a26418e, 0x32cd026d7d897476, 0x31d00b18948a18f1, 0x53},
          {0xfbca3bcbff0661db, 0x8a48fe4da1f39f1e, 0xfeb9f2c4b10c7e39, 0x61fdf429b8afeda0, 0xcc4e1c72ee3776c7, 0x3ac604b2c2e31b0b, 0xd2239d20ac8e34e1, 0xf4a4d7c728667798, 0x41},
          {0x674fd18121affe9c, 0x53234041d1d7cc6f, 0xcb46f8c0de7a901d, 0xf0ec24585365f28a, 0xc193eb3f89358d44, 0x2dd55ac21ddfe059, 0x8194d10b20a7ab2a, 0x26d8626ad09cd55f, 0x4d},
          {0x3da1fcc45675f687, 0xd5a2faccd42f89ea, 0x407ccac9bf32bb5e, 0x154e3664c4f68136, 0x313e5e8e4229fcc3, 0x8574d0aaef8917a5, 0x1a7a7bd239e2b39f, 0x4ce823c7168df923, 0x3c},
          {0xf2bea7d9d8f9a541, 0xc295349defd938ec, 0x4bdedb8f68829d25, 0x68847b52ca13b4c9, 0x9e5ae4b0c097fb6d, 0xf740b2d7b4838d9, 0x3c66fc0620c78ebd, 0x8f2625d89230ebc5, 0x58},
          {0x2ee5b232f712d328, 0x8611efa82d0e161a, 0x708a38cb8f1bf46d, 0x95873b18729140b2, 0x1a5e58b53c324b52, 0xc5216d1be2aac713, 0xbfaabd8b2363b6e7, 0xa497b55059cb5517, 0x43},
        },
        {
          {0x71062921932bcebe, 0x6ec0e6f687cbbd65, 0x8a48d6a49d8578d0, 0xaaf91f2ae4b85ed9, 0xb6ec2c7ad8f29145, 0x414beb4859eeae5c, 0xcdb29b13e15c2759, 0xb022191f4c1c613a, 0x56},
          {0x4e038146457654d4, 0x9c14f5708d39db7d, 0x73a96a3e09c82bcc, 0x10d3a1a719f9aa4b, 0x28d76f6bf3948aa1, 0x8843a4149f90086b, 0x6900b15bf0c15d47, 0xdfaaf21716dfb747, 0x66},
          {0x9c757fde389662aa, 0xe55d4e7869ccc01b, 0x554457e638ac34f4, 0x8dfd6b1c255dca40, 0x6be04fbf82427acb, 0x7c4588d52725aeb, 0xa95bc7c7e17f3b2e, 0x8280d75c69aa06b3, 0x4f},
          {0x4eacf9501a73c532, 0x2487f3805e7dd0bd, 0x1dcb8450ea9eb40e, 0x3ba0ce44a7cc3519, 0x313e255d7596cf04, 0x21951d78e643e228, 0x4e5b12729b05f9df, 0x588609d4df3a6c08, 0x1d},
          {0xd90078385442c81a, 0x69907b845cecdb25, 0x41f94ca9d15c0e25, 0xb322913daacc110a, 0x9f9053a3157c1dfc, 0x20110afe80771762, 0x5608b70def57e898, 0xf5b9f124c269fbce, 0x2d},
          {0x6d43f8c2d7d935ed, 0xc42ddee19a8b3e57, 0x59cb139d19e90e0a, 0x33548da0ec7e2739, 0xe748fcf1d9f189e9, 0x907a36e274de6fd5, 0x1ca9328a80f7daad, 0xd38e9f119c4c8f7d, 0xd},
        },
        {
          {0xb2186bc490c3cf94, 0x457e6df051d19cd, 0xb13598f82ae1a920, 0x8657094de8f23725, 0x4dcc5244c3e5cef9, 0x586d6ca18f86add3, 0xdb39d2ba868eebf, 0x800f6dd8bcfda9cc, 0xf},
          {0xb67e1ee562a24bba, 0x927391968061aaed, 0xfccbad9887bc4f3f, 0x865cfb635c1b93dd, 0xc66816a5a8daa26f, 0x5c9cfe4efeb2bab, 0xd886eb17b402b1c4, 0xf3c35a64e9469c60, 0x23},
          {0x261141aaa9116a16, 0xdd8ca11016ae1bc3, 0xc12dd8be7d2be27a, 0x5e91bb49c750a4b9, 0x7248b26582d38873, 0xf6ce5d0a8091a6c8, 0xb4413de43b92bc1e, 0xa730b9e2f5fe54a, 0x35},
          {0xbc7e9cbc356192b0, 0x4110875c304104ef, 0x46929bc486fe16eb, 0xed845f6680e44cd9, 0x11ef08569add6c62, 0xd55d270a2f6aaf74, 0xe18cf61ca8756c27, 0x8919b4390a2f3578, 0x55},
          {0x593222d792334f1f, 0xdb110109cf43cc76, 0x736ebc5dd22a116, 0x72f4e92519f87a63, 0x372816c5b94d62cd, 0xeb67b2986ac9c89c, 0x733c9339e4eff23b, 0xc7c5112fc3d30f69, 0x42},
          {0xeeb81a639ed9d02a, 0xb600bf06af224fff, 0xdbbfd89e30a23907, 0x889c4466e8c3cbd, 0xc2db7cd97ddc6350, 0xea26b151e6b94563, 0x618f5bbe9cba2021, 0x9e997f5d1f270530, 1},
        },
        {
          {0x8abacc730cc5d8c5, 0xc511fe4f91eda439, 0x75e555fdd2556ca3, 0xc1b4c0dd82fb0c49, 0x4878adc44a227d75, 0xeb851ae1ed0d188f, 0xc00d42be48114d74, 0xe8400b3be38d7a96, 8},
          {0x43a8fd6c58210c59, 0xb7a84d26b676907, 0x726e6f0679fdc64d, 0xe41a82e4555e020, 0x4572fd8f42bf6c24, 0x4880d1daa4befe62, 0x405c03ae581054f4, 0x7e46990ab72d53e9, 0x41},
          {0x4c09cfe202f23bc8, 0xb38c9c7a67d9624e, 0x979bb7ab6048e7c8, 0xa931552785fad440, 0x31697f5967568f9b, 0xafcbd1d418342cd1, 0x15be7a94d386a36, 0xac77c92b460e67a, 0x3d},
          {0xb8973d345c18d421, 0xfe15f929a3fe5aff, 0xbf21db691b4b7d26, 0x81a166a0ad09dc28, 0x418a5a8f1ec48a7c, 0xcfa403991a105859, 0x10ddf3417aebdd8c, 0x7598cb868b03b53e, 0x64},
          {0xc075c8e2ed0c9303, 0x36c587eae4d41ebf, 0x15dcf10e5e278202, 0xf258cce59305d465, 0x143ecddfbe9401b0, 0xd95fca2c11ea7da4, 0x99d5cbac624463a4, 0xa34164f3b1bfdca8, 0x38},
          {0x6d6cf3c003f1d12c, 0xeecd4c928f4abc5c, 0xfcf27f9bd84c78c3, 0xb3911951781020fa, 0xd5730e909f4b65bc, 0x34a18e41c4f7dcf7, 0xe9de42361948ea81, 0xc3421b3d95ecd4d8, 0x33},
        },
        {
          {0x665d87d2c437c9c8, 0x79f34c59abdc7557, 0x246bb771cd3cb49d, 0xaa37c11eab18edb4, 0x5798879db399e7d1, 0xfe9604ba482c95d8, 0x2ba628478b9ae988, 0x4f8f7355626840b7, 0x48},
          {0x571b3245bc7bb058, 0xfb9ded7fcd6d4fd1, 0x82e77c44346d2655, 0xf135be6fabdb6300, 0x51c0df8547d55935, 0x8321eb67f9fac591, 0x930feba061ab7368, 0xf41b33e984206c9, 0x50},
          {0xd3a795609884b62e, 0x7fc35e55be691385, 0xfe4f5e4d0b4bcab0, 0x969a974f1ee31e8a, 0xbe21faf60f9fc07b, 0x19fe7a88b25ee6c4, 0x8e66d162216f30ff, 0xcb4374b6cb4b43ac, 5},
          {0x3f5b8dfc873d877f, 0x40256d54721ed2b0, 0x24f777717bcc7bc3, 0x38b2ee680d8e032c, 0x18f77bf36f77f869, 0x16570070feffcc17, 0x1758175b19002f64, 0xc9b6a8548b67e8cf, 0x2f},
          {0xc705917b12f5ceb1, 0x35894772a8f6a6ee, 0x59302f09e93a66ff, 0x83105cae4655d7bd, 0x86c71714fccf5c06, 0x8d7ed88eec47df54, 0x51a38832e8014735, 0x7f4789089694b872, 0x34},
          {0x1b5e4e63b1889202, 0xd7c6c1584c028524, 0xa22899f0747cd004, 0x6fc36cc656992a2a, 0xc0f008eeb9766a1b, 0x4a23b750f5794c2a, 0x496363d79f67b1fe, 0x8084b8397899a7a4, 0x1b},
        },
      },
      {
        {
          {0x18df3a86ca3829cc, 0xa78599a92fd45755, 0x15408d2da0119501, 0xe3ac6bc921653728, 0x71694838edbb5cb5, 0x3eb0294c43c783c1, 0x16d790a82b1d0af, 0xebb1ae574abac520, 0x27},
          {0x6992ae5ee0cc2f14, 0xe77812eda1389049, 0xb4cb0e15c16f3633, 0x6b29f0c292994890, 0xdc4691fcdff9e945, 0x9b880e5376a35bf0, 0x16abcafc31288a5a, 0x2ab3501cd22dfdd7, 0x5f},
          {0xc9cab5f9dc897e2a, 0x618db0b30ec66776, 0xf857244cf0d53679, 0x942a89c424af4d86, 0x7070c0b1cd81058c, 0xbe8b5e9830b521bf, 0xfb9045e251ae65a5, 0xa4c308f33b9676e1, 0x4a},
          {0x423a818fef1f7fd, 0x2487e79336875435, 0x2b6d1ef5d0aceddd, 0xd4ac62d8a0823b4d, 0x1060743aaf46e87f, 0x4fac380cfc0a162, 0x9dc8029ffc798688, 0xfcf439cc75b6117b, 0x1b},
          {0x3b14ca6eea4113c9, 0x5d43c4a95e4f30c2, 0x21ccabbe7b8d3e9, 0x1f9e1d8cb1fdd072, 0x2671c073b856fd96, 0x73280bd6068ee314, 0x58a8aadd93c1540b, 0xaa1f5ace55f18d68, 0x14},
          {0x883b0df0b436666d, 0x348041be1ce53da6, 0x2e18aa7b7936e81c, 0x8c501880e5173e78, 0x2f2572a598652fad, 0xb778084f804b4798, 0xac82b0123def98c4, 0xbbc125efcf5b0c2c, 0x53},
        },
        {
          {0x1eeb1e5ac2f58204, 0xea982acb780e886c, 0xfdb47ef288f84323, 0x5f5740a3795ef3c6, 0xb52bf8992ef0b985, 0xfd22d9309884e27a, 0xb910d112a348dd21, 0x3db5876953fb3d2, 0x12},
          {0x514fa3f217d0bb91, 0xfb4f9b574ade4e7c, 0x613695cdb23dfca0, 0x84ba5f3b053b424a, 0x56bec170012f3c9d, 0x5c3435d58b3774ff, 0x78d2d1a58505e70c, 0x836866b76274d06b, 0x27},
          {0xd0a5064133146e3c, 0xfa86a97f881c37ce, 0xc940a62f74f6ca03, 0xe5273f914832e816, 0xe3402cfc1d803045, 0x808880594a65421a, 0xe4c252dd2458f6dc, 0x577297667bcbab8d, 9},
          {0x56919711b2d52fbb, 0x90d518b651bc7783, 0xe70c0925f80b024d, 0x8c62b0e07d44146f, 0xecdadb9e56296fa6, 0xa968ddbea74d33e1, 0xa9d91f6fde793feb, 0xc9c650767c00f484, 0x4a},
          {0x7d8e9ee6aff66821, 0x16eb08b7e0cbbbf0, 0x50435c31fa50c38d, 0x724692629b5518f7, 0xc6c6d688011b679b, 0x14ba7e405b19bb55, 0xa7dea818e3a167eb, 0xae056ad517794e2, 0x38},
          {0x946cbf76f5e5d5a8, 0x3a81f6418e72aa55, 0x716431c498c68b68, 0xc967dc3012e9bdd5, 0xd8f917aef58058e2, 0x28676e353a24169, 0xd29a1465486f1663, 0x79cbd76c4de4c68f, 0x2e},
        },
        {
          {0x22f95437e4da6654, 0xd605fac91414b7dc, 0x90c3ffe41ba305a3, 0x76c37b576150edfe, 0x3ea6ba028e8729be, 0x45a4d2fae64ba281, 0x68ad92838559929c, 0xa57353f767ee9739, 0x43},
          {0xf9408c56103f53da, 0x5b538f686066ac3d, 0x9f22d0073383dfb7, 0x81bfc8c321c1e272, 0x3fad6d56dd281f7e, 0x32146ef847edf127, 0x94f46c396da6ed50, 0xc78da5811cfc3f3a, 0x60},
          {0x3a882f4cb70c965b, 0x5c986d22a4546e55, 0xa5ec7b01069a25c4, 0xf3928bfaf4b4cfdf, 0x87ed113ed5a9e455, 0x2d789ec57a832e6b, 0x897303e195000052, 0xc6180b4228a58bd8, 0x49},
          {0xc0f8497198341bd3, 0x91ddf84b63b9d0d6, 0xb8682ba5a973d20f, 0x431f94142b3ba8ae, 0x938553453d84adf2, 0x9e96d1179d9df9a1, 0x60ca7308e3443365, 0x4a7d216de46445ca, 0xc},
          {0xec5add12698b84f0, 0x9b80ab270e5c5043, 0x479aef4a730c0868, 0x86445ed6adfb9d79, 0xd582a5db96b13ba9, 0x37fa1ed35b4cfa38, 0xac0eb32c4b9a5f17, 0xca7fa270a76b583c, 0x15},
          {0xfc031a2d2d7ca3b9, 0xed269fa1c31dfad1, 0x5a5739fc38d3a441, 0x11eceba84a4df940, 0x4893135c24537240, 0x73aeba6278693c05, 0x7d94724235c3834d, 0x7d9be8ec714962d3, 0x5d},
        },
        {
          {0x754bce4ece354f7, 0xff6edaa13989a82b, 0xb82f7c52905b521d, 0x96c4897359bbd242, 0xce4169cfbc0a9814, 0x57dd93a0e520610, 0xf8a7a4e6d2cad471, 0x34649905cab21517, 5},
          {0xd9486451d653b2e5, 0xcf36a2df0c376e8d, 0xbad12c86ab365fb3, 0xdcaed44bc29a2624, 0x8cf4398a3ad7439b, 0xb613002d05f63f20, 0x90e0bc7913b0e7a6, 0xbef50ec6eca64817, 0x48},
          {0xcbdc7aa5471ec394, 0x9c275c4e14b2a651, 0x7e670eb9290733a2, 0xe5610b768991b4f2, 0x20e05ef5ce955410, 0x7a6f149696d91421, 0x695a5a24d80d0dba, 0x84d0f78ca6e2e0da, 0x53},
          {0x1109acbe02e40240, 0xa12600328c6f670e, 0x991382ca1548a54a, 0xe8c3a6b9a48e443f, 0xdbda55cec3bb211a, 0xbb20460f24fc0f61, 0xc79b2f89c1f818e1, 0xbd4d7ddd77c33f49, 0x67},
          {0x17b3972c0db4466d, 0x436054d48106f9d3, 0xd99fe95f29f30029, 0x9207820164334e4d, 0x6ab22a8fcaf8e517, 0x74b45d18f575d51b, 0x1318e8bda1ab266a, 0x2d2ee422f4a67eff, 0x32},
          {0x9ab93aa71fc5ba01, 0xf30c4b36399f2c3c, 0x590d74473130b9d8, 0xbdb9b09d2ef51ba2, 0x80cccc446ceb73ea, 0xd1cc383f1fb43f4b, 0xf872d9b02148b41d, 0x5cc484fbaeb84f85, 0x13},
        },
        {
          {0x80573b984a98401a, 0x7854d766d32c71e4, 0xaa971e32070606e4, 0xa5f0ccca35cdfbbd, 0x8a26de41f1c57a7f, 0x96ff43aaf39a7e19, 0x2c286ff3f250f7d, 0x82c9012ffcdf5eb5, 0x45},
          {0x5525579ae99b3a74, 0xa5ad278f7a144b73, 0xba238bb802782586, 0xaee34ff3997d98e, 0xa9ebddcd762e67a6, 0xa701fed026d07e94, 0x921fb83e386a06a7, 0x1528a6d8bcfd5bc3, 0x4b},
          {0xa9553c48f491a5e7, 0x89b4654fd88337b4, 0x6e450cb30da1395, 0x505007b401c3d3cb, 0xa0e6efba35a13138, 0x55dde52ea6801dfd, 0x4a22b2b8f194260a, 0xac1d5a50320d7fc9, 0xe},
          {0xbb2e5c3054674d37, 0xe606c371f1a26518, 0x730fd039df0f8339, 0x83d7584d107f15ce, 0x9daf15e23126893f, 0x22bd58c5ce39fcee, 0x127f5ba0cecd5b6f, 0x88c738a6095d63df, 0x3d},
          {0x3777d25ecab501ea, 0x6ab59f70acca660a, 0x7b42f5e2d7aed27e, 0xca96a296b054e6e0, 0x21cd4b7aac795d5e, 0xc85da0c0db0e4353, 0x6b2389f5429df5ac, 0xbf787b897a7f71d7, 0x14},
          {0x7912176f971319bb, 0xeffff1b091435cab, 0x943445ab1b9623cc, 0x355e0ac2ac3d51a5, 0x55ab003ad427a453, 0x139d8749f03d47ae, 0xc9255231557d3898, 0x66eaac075d819318, 0xb},
        },
        {
          {0x6a7c1201c4c07310, 0x791d178a0574369e, 0x8a3fa79e5ca08915, 0x768be63dbcfb8296, 0xf99215fcbe531e34, 0x5cc6e87a8b58e746, 0xc712c63a33020cae, 0xb6945173b039f61b, 0xf},
          {0x7cb04dcb61630beb, 0x2a3382fe3c63c03b, 0xabd46733c0489b4a, 0xc29933f70ed87b88, 0x126b950284e4b4db, 0x824657d6dd696f75, 0xf6bdb4be15357d02, 0x4dc49e9b084a74e4, 0x2e},
          {0xe9aac8784d1ee5ea, 0x37ef68425e722594, 0xd910b2e333a7beb9, 0xecc0bfaa048a751c, 0x30ec6184c7411726, 0xe1ec749d56891198, 0xae700e9be19a4ba5, 0xee5995d60d4cc093, 0x2f},
          {0xa5c8c3e9185c2bfb, 0x7841cd9a61e72667, 0x83e11f00663bc22a, 0xe4329d8c6717dec5, 0xe6973034a4156a3f, 0x4ba34ae70ab996f, 0x11608dad6b405f75, 0xac7be8124456d92f, 0x5f},
          {0x3af8ef0f5c57c257, 0x19a3934e538b4ed6, 0xf43ab8d0ed02a28, 0x3b5c0e008edd5a69, 0x53f5986a642a8fa5, 0x7898333cf98a2847, 0xa7e1f8688d547d1f, 0x3d1d6c8ec61ba46e, 0x2d},
          {0x6e7065745625a454, 0x6af277e7b730757d, 0x222621a24445c073, 0x7f47ae35a310bcfd, 0x86c63a3c61937d14, 0xda24761785e6365e, 0xed80d7f5b8acbb23, 0x383de071e7dfb3aa, 0x68},
        },
        {
          {0x35189920afd773d9, 0x72ac3dc75b82cf48, 0x1bb1e19e4e842a9b, 0xb4442374f708c547, 0x6539df1402204874, 0xa74a343ad98fd32b, 0xc37d7f6443daa212, 0xba061264b6466444, 3},
          {0xfedee9a7c44300a5, 0x607f28f7f7178e7a, 0x4f4dcd1fe17b2547, 0x891f6f5748a528cf, 0x6baab0262c927936, 0x584578a208215455, 0x743456359a3bd5da, 0x881c877dbc38c237, 0x3f},
          {0x29edca19d9186d64, 0xfec0da027f604166, 0x9742cc618c357a10, 0xa6cea47561562848, 0xeee14e4261cbebc3, 0x367e1fc97836d678, 0x19ee80bd7925372e, 0x749de894791a5c6a, 0x32},
          {0x7692ff6ac56d5ddf, 0xd14524cc68aed6ba, 0x6221e74ae2b87b6d, 0x8cc9850c37cd3e13, 0x2ef2fefa72550a8, 0xed0e92f37354cb8f, 0x849c5fdfe90d300e, 0x855bfad121082749, 0x16},
          {0x56660d679712266f, 0x71eb81359f8d6246, 0x32656b58af4a8566, 0x63aa047c01572abb, 0x5e86a4064cd44ad5, 0xc36b6eda717e445d, 0x608850f2b29e9df1, 0xb17eda672e68d9b6, 0x26},
          {0xab33bf6b56986ea2, 0xd31133cfc09bec29, 0xc5c8c83136a0b40f, 0xb28f6bb657e7e3b4, 0x6b74d3955018a7d5, 0xec3c634869fb486a, 0xf57bcd3fe8a22b6d, 0xeb5b2cbe8e59e73d, 0x62},
        },
        {
          {0xb4d83af91606d355, 0x204686699d26ca86, 0x510b5415e5be1888, 0x65e8173efb104118, 0xa3881707ce79ee24, 0xca42bbf1f95bfe45, 0xce6aaa49176c9394, 0x9d22762be37fa80c, 0x56},
          {0x1c5588a92a5f70cd, 0x3f7a783d17466f3f, 0x713139821996216c, 0x1ffde6d2501f4600, 0x7df92d1da5b8c1d6, 0x7d2f3ead4213499, 0x8bd4a084c323cbbe, 0x480d2c92d6a26ca1, 0x3d},
          {0x44c3f68ee8e41c27, 0xe475a658a08c5b7a, 0x94d1e5033f3fac99, 0x586c7866064eb2a6, 0x7330eb3ce0267f96, 0xc1af70ccd47351a3, 0x3882c335083aea94, 0x186e9ad7ea4210c0, 0x53},
          {0xc5a5e242bfdb3804, 0x8df31aa2203bc8e0, 0x71e0cc775404123c, 0x2d7d855c3e578d09, 0x4d3409d6ebd1846b, 0x21d3f36f7f9dc30c, 0xbdaabf936983e5c2, 0x5d3b38c2c11d1085, 0x1d},
          {0xdac84c32be0d1c46, 0xab65a6fe8da08751, 0x9caa7215dc5ab067, 0x40912ceace9f4950, 0xead47f91972b5f7e, 0x3ede98636122ae46, 0x3c2b76225dc46288, 0x90378064997cecb1, 0x65},
          {0x7f6f5e0a1c8dc44f, 0xc60578be400e0a50, 0xe79d23bf64561, 0x9682724e6224229d, 0xd7bab792cc43c130, 0xce7912e2b57af437, 0xe4eb89f74193b50b, 0x66e0326040692c9d, 0x43},
        },
        {
          {0xb64b330ec19c7a21, 0x21112b1629ff81cc, 0xb51a5e353b1a1c49, 0x3f3a484d2940208, 0xf4099dc989fd0760, 0xbe0ceaeda48db360, 0xd2b45bba8c4e88fd, 0xc7b8937fe7222f54, 0x43},
          {0xac1c124290863b1c, 0xb55686010625d325, 0xaec9954960f503b6, 0xd540d023d04d789e, 0x49814b8e2af2ab7b, 0xa5fd561d0caefdce, 0x6f85767f436553b8, 0x8c2051a70aa31e19, 0x3c},
          {0xcbc76da1f13d1abf, 0x79dcd6f3c2e98af7, 0xe771711b2d23ce73, 0xfc7d793d29f2364a, 0xabc1642c142c93e8, 0xb7ffb4234073ebd1, 0x835a1f8985417fa5, 0xf894deca2af3b88d, 0xf},
          {0x7d2ce758552e1052, 0xb17c1fb191a6688, 0x3dfb7b6571fba546, 0x6c6800da89442cb6, 0xc29f1325644de5a3, 0x921d8fcd9c52a91f, 0x3166872a01d24c6, 0x684cd3ae81b9d745, 0x16},
          {0x19e00a473fc3fe93, 0xcd53b50b0271da8f, 0xbfb65698d7982b44, 0xc9eebb9f46df68ac, 0x4ff4915863e4ae57, 0x63caa7a66201ce3f, 0x1fdc25428ee33917, 0x387e99baeccb165, 0xb},
          {0x804fa8b9b61d78b0, 0x5693a252c52486ac, 0x327ffbab07114344, 0xb669920517a9381f, 0x173bc2969c0af16, 0x26d57bb308798006, 0x61f2bfd3f9416018, 0x6f073e60d4f8f0ca, 0x1c},
        },
        {
          {0xcd20673ef10120f7, 0xc27b22be56c981a1, 0x4d63077a56d95c7b, 0x31314e83450d9cee, 0xc7233a650f473f33, 0xddb1df348ad6ec4f, 0xe4ee9cc1ead01857, 0x55a13d917a6af6af, 0xf},
          {0x5acb8066d044b7d4, 0xf71d29e405658017, 0xc9064cfd9d24d84a, 0xa1e65374fdfd6330, 0xabbb3759724bd1ab, 0xd69795c72293002b, 0x5d3c6f325d3fc8be, 0x46e8df093a44b8b6, 0x30},
          {0x64dc6cf2b3f4ecb3, 0x6b6e87dc044ce3a7, 0x78604f4341a8e6f9, 0x8aaf1b410a38e515, 0xa83962a4b8f17247, 0x3e73641fb77e696c, 0x15f1332a3fa0563d, 0x90be428eac2b7f02, 5},
          {0xbbb8b275b30cb9e9, 0x3708ea9f6002aa57, 0xccef1f00b7924165, 0x4da1c9446f73a, 0xdb7edc2f5487d46e, 0xefab78ed9a3f713c, 0x3b61812b64fb1c15, 0x99d951c90032bacd, 0x3c},
          {0x751ea9e60b438a92, 0xb858598ac7e2d6b3, 0xf04de26dae9c8b0f, 0x875f38dce85599ed, 0xb74abd3432d1838f, 0x2b7c7d0fdc312c2c, 0x347cb4e38319525f, 0x140f7fd55a7b64a2, 0x2f},
          {0x71cc8a10217daae3, 0x8e0d71e13481a9c, 0xe1f235034d5c2053, 0x443733a51b1f1bf3, 0x752b4c1a715c39b, 0x512d687f57730367, 0x1bc663f3f6a2494c, 0x99665b39dc183986, 0x1e},
        },
        {
          {0x31257a0620dbb435, 0x77ea859b6f0eb142, 0xb1c5ae7c71ea6209, 0x43bcde25ffc33c65, 0x6694606acbe50a15, 0x68efd069ca3295c1, 0xed54b4b94e7d5286, 0x7be919513a8fb37c, 1},
          {0x3f5cdd424349ee4e, 0xd9210460593f51f7, 0x3065bd9139697d0e, 0xbba19081ed3a8c0a, 0xd9bd209aa024717a, 0xbeb3aaa309b1878b, 0xa7a266eaf0c571d5, 0x6bd4aae62a6b6c94, 0x42},
          {0x590604f18e8de35f, 0x724762d66a9537f5, 0x8240e2e584d693e9, 0x328f86a88aa22d7d, 0x87b4100e3d8f8f73, 0x3584abad1871a35c, 0x2ca4063f68ab267b, 0x6e0353f20b406c62, 0x30},
          {0xcb07c83b120435d6, 0x7eb0784c63e250d7, 0x2f383d684686e90a, 0x8d088281e155d246, 0x46fc0158d77a6a78, 0x86db04325879c433, 0x496fd4c297d81ae1, 0x6b537e00d98f7225, 0x1c},
          {0x6688feb4615fddad, 0x99994146d348ba6c, 0x450edab8263f7459, 0xeffcc9286da31704, 0x3bdc52f9eeedd126, 0x532fa11bcf9e2a42, 0x1b39c3125c336177, 0x6942e16f14354215, 0x45},
          {0x1cff2a78025e9491, 0x3791d26c384ad78a, 0xe2763c450cb39ca3, 0xc44ef89485088927, 0x6a22ff45775a7360, 0x79032024bcfc7b8e, 0x499b0ddda67a873b, 0xb0a7e34f2eda2844, 8},
        },
        {
          {0xe4c59dd8b6e5b712, 0xfb95110ec5af5bfd, 0xda2e23700d8f1c74, 0x32c22c6311a54ecc, 0x72f54b58d63770d4, 0x4dd9e9f206f364be, 0x66bcdb749ff33016, 0x4f906117037c76c2, 0x5a},
          {0x11bf38e4333f81f1, 0x75a9e0af3d0fbe06, 0xa404c9ed6a9553d0, 0x62a104f12de69a03, 0xf83b92884f5f6ba5, 0xec19e6c183a3db7d, 0xcf36a9bee8e3a015, 0xfebb33fcbdf95656, 0x1a},
          {0xa58d3c8f4f4980d8, 0x5629ec249e4f62a1, 0x52657e7b877c2f37, 0x381e5f30969601d0, 0xc2705ce8bbf2ae1b, 0xf549e5773a3b4317, 0x70a2a4ff6b42c199, 0x276b700584cd7545, 0x61},
          {0x9a3afa4a9c711b8e, 0x2a430be7022859ba, 0x6485ed93251cd100, 0x1216418805566c2e, 0x47d71b003ebe0d91, 0x1202d09f43c36b7, 0x66f2db972204b96c, 0x5b2169ae42b16ebc, 0x3b},
          {0x5c5e00490dee5880, 0xe6df46e2c59ff501, 0x3546e2cfe552b324, 0xf2e8f8cde8773dd7, 0xc9da346238953d09, 0xb7e9da99f009ca48, 0xd9a51d41daf67259, 0x9d6d32073a8dbf8d, 0x67},
          {0xbc194886b34fe96c, 0xd76154d5249d261a, 0xbcd1f46b6e595751, 0x7a7ef9b828a25f60, 0xd850fa6a441a8e2a, 0x2ae70f0b94df642b, 0x53b84c12fd33631d, 0x300d408bb0d8126f, 0x1b},
        },
        {
          {0xbce6f06672efda32, 0x595f70c7b551afd9, 0x77afad7e940c6a80, 0x3a100cd9a3699782, 0x44eaf01a0e4559f3, 0xe220092ef80e19d4, 0xe86a35226698587, 0x78bc999aa63b8292, 0x33},
          {0xb2a7bd2b4bbf136a, 0x45d1791707e5e224, 0xc9f02db2bbb7a730, 0x4c15d15d37f8cae3, 0x3a2c21d7419857d9, 0x43fb8b7b0cbeff0d, 0x3e05e1da0589ab64, 0x3960fa28f6daa82f, 7},
          {0x851be53456640f5a, 0x259844595a6fae33, 0xfc63b1f87dfd70ae, 0x256e645c727476d0, 0xcf1aa29f02379346, 0xa83e15b2448c992b, 0x59eb01480178b399, 0x3e133f5c34e6ff12, 0x2f},
          {0xe5daae9c2bf58dd3, 0xa2d98555202b3a9b, 0x2e7eb77e84f6943f, 0x8136b9d4bc2a1b38, 0x3dcf8694a39c7db4, 0xfd739a7b80fd0dc8, 0xb7fe57c0d3b8ea1c, 0x6705da1cf675b1ac, 0x60},
          {0xb9eecc417beaf1c, 0x2e0c2ed0f287969b, 0x5ca30243d61733bf, 0xb58dceff6433e0c0, 0x76b006bffda23083, 0x41afbf306da76fc6, 0x2245a2907eebc90f, 0x4ddd37e8b4338dbc, 0x4c},
          {0x94216c4e664b4064, 0x3c16b6a85e5a1d8d, 0x79513684a2e0729d, 0x7e34fe02fe7879fa, 0xadb7837886de4820, 0x43f0983f06e1a81f, 0x72f8d8fc975b92ce, 0xa1adb6dacace04ed, 0x56},
        },
        {
          {0xaf041ed74fb4a08d, 0xfe50490f04011a08, 0xda3ca82f4bf42e53, 0xc2a6f6757e66f02f, 0xaccae51c8e18b788, 0x838f3369e0663b9f, 0x43da642e8fc013d2, 0xea0ae652bab895b9, 0xa},
          {0xcc796984de450eb7, 0xd5abcd1aa879fe77, 0x72eabf885b2c8e1e, 0xcb1eb7345d778ad6, 0x7d1c6e02a3785a28, 0xef8021b279530683, 0xadbde65536573fac, 0x300ce682762d4b36, 0x2b},
          {0x8187baa129afaaf8, 0x6e49c04959776410, 0x1a49360986c49747, 0x535d78d83a58881c, 0x20acdd7184a0a2d9, 0x4ff4577494b33d9f, 0xcc4c6246a025e497, 0xf92773f85b9bd749, 0x5d},
          {0x4c9bfb18be9437a, 0x176045caf0195b0, 0xab9b90a4db2854ce, 0x5ee968c2f71f749e, 0x95d7e6538733f3a2, 0x49c4e35d099b648a, 0x2ea4f8f0ef318212, 0xdfe224468993699d, 2},
          {0x7d79a9257b7d43a7, 0xa3e34c96c6cf21a4, 0xfdd5628a2562c3e2, 0xb42e69691aea0316, 0xb9fffdd24f3f2842, 0x63b58412e7b9de7e, 0xf78bc46b8b3e21d0, 0x192e775d093abcbe, 0xd},
          {0xbcff93da7ac9a883, 0x5e4908c301571a8c, 0x755d62ab25df593d, 0xfc3fd4b5423a0c3a, 0xd97e85e61444e695, 0x5a6260d1057a9199, 0x624fa059bc177a01, 0xa4f1311cd9529bdd, 0x37},
        },
        {
          {0x98dceb589d24d278, 0xd3aa5914eddcb228, 0xb7971573e57b6bef, 0x7136f822be77cc5e, 0xdc283d588d9ef91a, 0x8459f658c40c993d, 0x28d71a9a0fab6934, 0xc248fc6f61b14364, 0x12},
          {0x16f7a1de1a51dcf1, 0xed9babc7234faa71, 0x69f6a9f2e3373cac, 0x522064510b8f2723, 0x906bd44ea02a30f1, 0xd1a7326a15227cc4, 0x3294f80c0c5eef71, 0xf7f720c7ee80f14a, 0x56},
          {0xac09f9d4ece89813, 0x25cc35f39d2348e3, 0xa180f20bd43d5058, 0xbe9ce526dc16ab02, 0x1fa9e74aff5ed82a, 0x310bb730bde1384e, 0x67f1826045a891e4, 0x31be8fed7d3da685, 0x2a},
          {0xff7113d25907467d, 0xcade40be617332e, 0x51580667cb8284a3, 0xdce88c0331f244f4, 0x65497195ad7f3203, 0xb93b6048a6a48fac, 0xcd7e6741c19f969b, 0xe9b567e56c019e25, 0x53},
          {0xf1ce758f8d0a961d, 0x953bec545ffe21f8, 0xf9e930a69a3900fe, 0x41f15451ab36953f, 0x1bf932eb7d9c8425, 0xd251a88ee79d6ce, 0x2784558ac285055, 0xfd820d66be3b671c, 0},
          {0xafbd5fc02f14e993, 0xf56af9ced6d74615, 0xace4e037e8dc0e78, 0xc91df25d1257d150, 0x48ce2982a9967d95, 0xea566e9a991dde3, 0x54190aab7b64c8fc, 0x9a422d41119daad4, 0x1b},
        },
        {
          {0xf89379f12d210dbe, 0x24a0eb0cc66e00c, 0xbe6c30f7b0b2592e, 0x18ed4309a7f8e652, 0x53f7ba211b7a512e, 0x448229cb80ce83ce, 0x3a39be38144af123, 0x24498e1065d0a026, 0x69},
          {0xdc5bbcdffd256650, 0x4823bd6ac51bde87, 0xd59defb1a892a1f1, 0x4fa3b50bf1a2eecf, 0xc0e350e9e5147214, 0xac6717ea6de9e17, 0xdf0ea05522a4a79c, 0x217c1be12e34defe, 5},
          {0x57a6dba4a58dbc5f, 0x134aeea6c7df2901, 0xb4b6f1aa9e74ef73, 0x8da0d9697274fb01, 0xde313b8ff275194c, 0x25621e2d03bc9931, 0x4b82f5ec562f9969, 0xc8e7412d366db3a1, 0x3f},
          {0xfc2b2a458ee0c86d, 0x4231ddfa5a426870, 0x1ec51064b9c357b3, 0x94b71dbf6e1d453d, 0xeb72490459a145bf, 0x57e84e1750aa0968, 0xd1c5d5dd5f225867, 0x5480dccbd5a9ffba, 0x10},
          {0x3a029e2ddb11039b, 0xdd58ec7b87d87733, 0x98d11b8329926820, 0x5eae153128e85992, 0xaedadb22593e421, 0xd40b84b12e08254c, 0xbe6ce327044a30e6, 0x654f9635fe1ab269, 0x4d},
          {0xdd69f6805a6f0806, 0x64d284159cdf6912, 0xef930fb3b7aefa46, 0x680c070defbcd545, 0x249897d71444a18, 0xcc4c70f683eba2c4, 0x6e0463c4ac3dad46, 0xe1f6819d055edf9a, 0x22},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[21] = {
      {Step::kSquare, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2},
      {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 39}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 3, 0, 0},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 1, 3, 3}, {Step::kMultiply, 0, 0, 1},
      {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 2, 0},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {4, 21, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[63] = {
      {Step::kSquare, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2},
      {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 39}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 3, 0, 0},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3},
      {Step::kMultiply, 4, 0, 1}, {Step::kEndomorphism, 3, 3, 3}, {Step::kMultiply, 3, 4, 3},
      {Step::kInvert, 4, 3, 0}, {Step::kEndomorphism, 5, 4, 1}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 2, 2},
      {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 6, 5, 2}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 39},
      {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 11}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5},
      {Step::kSquare, 5, 5, 4}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 5, 5, 2}, {Step::kSquare, 5, 5, 4},
      {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 2, 2, 3}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 3, 3, 5},
      {Step::kEndomorphism, 4, 4, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 3, 3, 2},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 39}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 4, 4, 3}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 2, 2, 0},
      {Step::kMultiply, 4, 4, 2}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 3, 3, 4},
      {Step::kEndomorphism, 2, 2, 3}, {Step::kMultiply, 2, 3, 2}, {Step::kMultiply, 0, 0, 2},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {7, 63, kClearCofactorSteps};
    // Z = -1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[15][9] = {
      {0xeff8a199de7d4af3, 0xccd8155eacecf1b7, 0xee81f2223bf6569b, 0x8d4bf0e9ce2a7711, 0x27c3bd6bb0ed2d7b, 0x403edfda97efaa27, 0x3bdff8e6f68e1e11, 0x96a38c648d98aaae, 0xc},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xeff8a199de7d4af3, 0xccd8155eacecf1b7, 0xee81f2223bf6569b, 0x8d4bf0e9ce2a7711, 0x27c3bd6bb0ed2d7b, 0x403edfda97efaa27, 0x3bdff8e6f68e1e11, 0x96a38c648d98aaae, 0xc},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xeff8a199de7d4af3, 0xccd8155eacecf1b7, 0xee81f2223bf6569b, 0x8d4bf0e9ce2a7711, 0x27c3bd6bb0ed2d7b, 0x403edfda97efaa27, 0x3bdff8e6f68e1e11, 0x96a38c648d98aaae, 0xc},
      {0x5a06562a68625659, 0x7a9733bcc750db98, 0x14542c14be8c24fa, 0x48648ec3d5941eef, 0xc007ba46f0d2ec3f, 0x539c6bfb873e4789, 0xe462c8231e39f6d6, 0x61e5484de1ff43ff, 0x2f},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x296ca1c01cdf0015, 0x19c6efa6973aa9f0, 0x8a371af3992f15d8, 0xa50b29ceef422eac, 0xbaf697a3b96c2ce4, 0xc9f944b0df82439d, 0xf8e6f5f93ae4b8fc, 0x48d9001392b23010, 0xa},
      {0x8b3f4daf98b67065, 0xa76b432339f7210c, 0x7429d8e1d9bc3503, 0xc2ee6243a2ce293c, 0x8e2ea4d6af6cf188, 0x89bc50a4cb18b5e6, 0xd51a3e0b60947df, 0x44a9ad6b8bc8a21, 0x20},
      {0x2098131a0f5b4441, 0x28e421ea775bce34, 0x60e14be4e93746f8, 0x3916c665fc6509f7, 0xc52ed446a25606f0, 0x99c92b6d45e3d3a1, 0x7a3cba4e179bc154, 0x6140ae2596f7d83b, 0x52},
      {0xb9647676dbf03e61, 0xb0e66059ffa81148, 0x2e7d0773691b826b, 0x61afcd39bbc4c0d8, 0xc8238abf5156c955, 0x91ce8d58dbd7565b, 0xa2592a3ea448e51, 0x91940c7a3f764f1b, 0x5a},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xb9647676dbf03e61, 0xb0e66059ffa81148, 0x2e7d0773691b826b, 0x61afcd39bbc4c0d8, 0xc8238abf5156c955, 0x91ce8d58dbd7565b, 0xa2592a3ea448e51, 0x91940c7a3f764f1b, 0x5a},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateBinary[384] = {
    1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 1, 1,
    1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0,
    0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0,
    1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1,
    0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0,
    0, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1,
    0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0,
    1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0,
    0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // 1 by 385 digits, most significant first.
  static constexpr int8_t kTateNaf[385] = {
    1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0,
    1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1,
    0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0,
    -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0,
    0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0,
    0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0,
    1, 0, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1,
    0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0,
    0, 0, 1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 384, kTateBinary}, {1, 385, kTateNaf}};
  // 1 by 259 digits, most significant first.
  static constexpr int8_t kAteBinary[259] = {
    1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 0, 0,
    0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1,
    1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0,
    1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0,
    0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 260 digits, most significant first.
  static constexpr int8_t kAteNaf[260] = {
    1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0,
    1, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0,
    0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0,
    -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0,
    0, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0,
    -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 259, kAteBinary}, {1, 260, kAteNaf}};
  // 1 by 777 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[777] = {
    1, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 0,
    1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0,
    0, 1, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0,
    1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0,
    0, 0, 1, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1,
    0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0,
    0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0,
    0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0,
    0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0,
    1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0,
    0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1,
    1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1,
    0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1,
    0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1,
    0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1,
    1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0,
    1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0,
    1, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 1,
    0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1,
    1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 777 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[777] = {
    1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0,
    -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0,
    0, 1, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0,
    1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0,
    -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, -1,
    0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0,
    0, 1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 1,
    0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, -1,
    0, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0,
    0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 1, 0,
    0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0,
    0, 1, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1,
    0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0,
    0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1,
    0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1,
    0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0,
    0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, -1,
    0, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, 0,
    -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0,
    -1, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 0,
    -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 777, kTwistedAteBinary}, {1, 777, kTwistedAteNaf}};
  // 6 by 65 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[390] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    0, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 1, 1, 1,
    0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, -1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, -1, 0, 0, -1, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, 0, 0, -1,
  };
  // 6 by 65 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[390] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0,
    -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, -1,
    0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1,
    -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, -1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{6, 65, kOptimalAteBinary}, {6, 65, kOptimalAteNaf}};
  // 2 by 193 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[386] = {
    1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0,
    1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0,
    1, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0,
    0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, 0, 0, 0, -1, -1, -1, -1, -1,
    -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1, -1, 0, -1,
    -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, 0, 0, 0,
    0, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 2 by 193 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[386] = {
    1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1,
    0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0,
    -1, 0, 1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0,
    -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0,
    0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1,
    0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0,
    -1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 1,
    0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 193, kOptimalTwistedAteBinary}, {2, 193, kOptimalTwistedAteNaf}};
  // 5 by 66 digits, most significant first.
  static constexpr int8_t kPairDigits[330] = {
    1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {5, 66, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 9;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[4] = {1, 0, 0, 1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[7] = {1, 0, 0, -1, 0, 0, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[140] = {
    0x368255aff867c18, 0xe00b6b4dbacc38f5, 0xb55bf2b3743960d3, 0x3c3bb51ee9f697ea, 0x1ce853a07a03dd2,
    0xb0be318f042b4e91, 0xb7ff88d03793a251, 0x748ef9121e0ba801, 0x9cfae08ad0a0d411, 0x67ce165ac3e30237,
    0xccff18ddbc63d168, 0x1b8c2c02dd42d13d, 0xf51a5acbfaa8acbb, 0xdaa40b814e02bb77, 0xabbdf976340e175d,
    0xed91e022e0bda1b1, 0x552084c857018378, 0x9f559c96d09974cc, 0xb5689e1271548a2d, 0xab02728b64137af0,
    0x694bea00e0f426f5, 0x57f317b8f9ef98f8, 0x46cddf2f46b465f0, 0xf8ffa7d2af31a1e8, 0x61893192e9ea025d,
    0x8dc2329b6bea1c97, 0xcd2696fbbb09bdbb, 0xeb4f134201141b8c, 0x9741d41419cab041, 0x3633040a9b9b2069,
    0xc9942930677d9dd0, 0x9a8f8e62212ec38c, 0xd4a3d3eab8b6f443, 0x65fe61f08b2ae7d6, 0x20156571c9ab4766,
    0x80851846bedee9a, 0x348981f626f6beeb, 0x50f8c18187595cc1, 0xaa96636d481ed996, 0x273d77d54c2799a0,
    0xdbd17203e9b7b153, 0x62ed5c14db29fe97, 0x7cd6f125a9eafaf7, 0x97d92e65d69f07b4, 0x55b2047687c7f780,
    0x82b1bb8dd91d6df4, 0x66bdece0245e495e, 0xaeb89c40dfc54a2b, 0x7ad134b962b72a32, 0x4b7bfbad2ff5eaaa,
    0x977e58f0db724b55, 0x533a419cc824b842, 0x22f0e5157ea8f946, 0x7c25e9182676b5be, 0x42ab1fbe4bd99584,
    0x3c722de291dcc0ef, 0x529666f0519f4c98, 0x751a55b93cd9e5d, 0x47285805da59ed5e, 0xa1d0a526961784f,
    0xad27e9402729a801, 0x60ffcb001c8ed605, 0xa10d8fcc2e7da28, 0x87fec2d2521407ff, 0x39f6dc5295c8c885,
    0xd2b8e56ea750a0ae, 0x52a58c60f6de1ce0, 0x2c1a3ad9be181c50, 0x26f2233fe8534945, 0xc6312f42ae62e1b6,
    0x4301cd44b0b860c3, 0xf22f9e6b80ab1bbe, 0xa9a1f03f53f57683, 0x309a1df279b902e9, 0xa1e1ecc6efc5301c,
    0x45539e1ab4818363, 0x4195ab8bdb046573, 0x13853b967f4a57f8, 0xe6297fb16a091175, 0x4b463795b3a917f9,
    0xccc2d28e56da2ec3, 0x4ecdde75b9940052, 0xda17c0148e619d5a, 0xd7ff2089df9c6fed, 0xcec413eb2ca7494d,
    0x907205277bc2b626, 0x7667e4e09a04a9a0, 0xa8421a5df66298a4, 0x765800a4a2fae5f1, 0xd5a16be1c1fb45d4,
    0xb745ab8f35579058, 0xd7686e8e383e515d, 0x8fd34637c0359f6c, 0xbf2c8b6fd9fdaf42, 0x26386059a02eafc6,
    0xe858e35eb96252fe, 0xcfde0b10246119fe, 0x62a2120e2e798273, 0x729ccfce68ea1a9d, 0x520d613187e5cfd1,
    0x2874ebb46f53f67d, 0xc9e7bbb3f83a7188, 0x8d5aa1e575ac05c6, 0xcc8e8499c1050629, 0x3f93b56a10c00f81,
    0xab8b3b1698af7848, 0x3aefd20ed1714258, 0x993b4febed7f66a3, 0x87f97f26ecadceb7, 0x772c4e3aeca4a424,
    0x75059acdef7a28f, 0xb57801db43f735f6, 0xd20b3e33be0277eb, 0x8f3e96287cb692c7, 0xe38b39c0df13ccdb,
    0xcfed228c3c607e4b, 0x2efa9e9d905611a2, 0x9f9c6a455728ff88, 0x4a1494a7448f2ca7, 0x7930fb525eca4001,
    0xcffa72025a6b68a8, 0x34ff425029735816, 0x5c870a50d1b48aec, 0xb60692494dad3959, 0xf221e3ca920c3d40,
    0x22eafc92df534e63, 0xef8e88450c8b6d9, 0xe40a991840faf44d, 0x98c43896bcf9bab7, 0x32fc19c0affd6915,
    0x1a48adee1164f404, 0x35fa276ac5b66df, 0x2b6dcbdaaa0bd63, 0xf661ec656c92ce3d, 0x4d50fe5b08bd9e0f,
    0xce212a6393363049, 0xdd122b42ddf2ebaf, 0x94aea4828afcfb83, 0xe81fb2767606a1e9, 0x2d427c7c864d325,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[43] = {
    0x9a3aa551a3c8f76d, 0xfd38b3910699a07, 0x94ee60483d5b6b4b, 0xb0dd561b0d8bbecc, 0x43c8ee76a3adfae8,
    0x6ed565cd95381929, 0x4c96ae94bdecfe30, 0x6836b64b2ab9ec53, 0x783917d23852531b, 0xe7c40ac694ed0515,
    0xbbcaffc4b8f907f4, 0x31890086d60b28d7, 0x49d6c633ca6d5f27, 0xfe8fa650e85a12f1, 0x6308cf88d1286c7b,
    0xbd384dbfe63ec48, 0x5714b77d2b0c9e8d, 0xe7ed195215403de0, 0xbe3d6fa7a05c3c2a, 0xa6c931e0ad80d2c2,
    0xa4ef6472b1261471, 0x61892df9647b0b45, 0x13c6523b1add4dae, 0xbb360f0821373632, 0x741fe3b8a8c121d8,
    0x42df5809b1d89fc, 0xc5b089b3ccd61c9d, 0x3b668925acefd6e0, 0xc81b9428e1e5293e, 0xdb1e1b7e3b4759dc,
    0x46312004f8347dfb, 0x2c375acd8d49e7c2, 0x49c2df9e14d48ca9, 0x94e43f9327cf70a2, 0x633c32d6aca6a1f,
    0x3d73213dce0b322d, 0x25849123f9fa1de0, 0x8d1efd92f9f80f75, 0xb7808c0057f051b4, 0x5f4c296b83e74b9f,
    0xd31130933027f761, 0xaf459fda737b313b, 0x175a2f872eb,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[6][9] = {
    {0xbf223f68124fb826, 0x1b729a047a87c52e, 0x51253534491034e6, 0x98cc1c72230eed5b, 0x65d0abf7de45daa8, 0x4b8fb0c1ffd11d89, 0x3134a12af7dfa82f, 0x5a6e1d0051972f53, 0x6b},
    {0xa93a19afb938cd7, 0x5b92242378c06598, 0x29510dfc4e78a117, 0xcf6da5d08befb80f, 0x3da2b3a2ddfd3d68, 0xcd3a8003664cca17, 0x5f6, 0, 0},
    {0xde5a6df69656c5ee, 0x340f04e2ed6c14f, 0x6dd38729103b53a3, 0x796d52518585f329, 0xeb8531f5cb930676, 0xe777b7d1a66c3146, 0x4a5892d33020bbd, 0x5a6e1d00519732ae, 0x6b},
    {0x9b9da644047d48f6, 0xc692ab97a5317e3, 0x370526d92f7b2f10, 0xc180d072f6733710, 0x8f2452a166126974, 0xe39fac0ce6146068, 0xa43eb1297b1e107a, 0x5a6e1d0051972d16, 0x6b},
    {0x888596497e4e583f, 0xdfc512273f76b464, 0xdce886fdfd2289f1, 0x67b6d2e845f7db73, 0x9ed159d16efe9eb4, 0x669d4001b326650b, 0x2fb, 0, 0},
    {0x6001040ad12dd925, 0x8c00000015626d48, 0x70, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[133] = {
    {Step::kSquare, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 39}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
    {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 3, 0, 0},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 3, 0, 1}, {Step::kEndomorphism, 3, 3, 6}, {Step::kMultiply, 3, 0, 3},
    {Step::kEndomorphism, 4, 3, 4}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 2},
    {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 39},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 4, 4, 4}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 4, 4, 2}, {Step::kSquare, 4, 4, 4},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 3}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 4, 3, 4},
    {Step::kEndomorphism, 4, 4, 6}, {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 3, 3, 8},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 5, 2, 4},
    {Step::kSquare, 6, 5, 2}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 39}, {Step::kMultiply, 6, 2, 6},
    {Step::kSquare, 6, 6, 11}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 4},
    {Step::kInvert, 6, 2, 0}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 3}, {Step::kSquare, 6, 5, 2}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 7, 6, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 39}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 11},
    {Step::kInvert, 6, 6, 0}, {Step::kMultiply, 6, 7, 6}, {Step::kSquare, 6, 6, 4}, {Step::kInvert, 5, 5, 0},
    {Step::kMultiply, 6, 6, 5}, {Step::kSquare, 6, 6, 4}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 3},
    {Step::kSquare, 7, 6, 2}, {Step::kMultiply, 7, 6, 7}, {Step::kSquare, 8, 7, 2}, {Step::kMultiply, 8, 6, 8},
    {Step::kSquare, 8, 8, 39}, {Step::kMultiply, 8, 6, 8}, {Step::kSquare, 8, 8, 11}, {Step::kInvert, 7, 7, 0},
    {Step::kMultiply, 7, 8, 7}, {Step::kSquare, 7, 7, 4}, {Step::kInvert, 6, 6, 0}, {Step::kMultiply, 7, 7, 6},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 6, 6, 7}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 3, 3, 6},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 3, 6, 6}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 39}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 7},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 6, 4, 3},
    {Step::kInvert, 7, 4, 0}, {Step::kMultiply, 6, 6, 7}, {Step::kSquare, 8, 6, 39}, {Step::kMultiply, 3, 3, 8},
    {Step::kSquare, 3, 3, 13}, {Step::kInvert, 6, 6, 0}, {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 2},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 7, 3}, {Step::kSquare, 3, 3, 1},
    {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 0, 0, 3}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 1},
    {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 6}, {Step::kMultiply, 0, 2, 0},
    {Step::kEndomorphism, 0, 0, 3},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {9, 133, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[227] = {
    {Step::kEndomorphism, 1, 0, 2}, {Step::kEndomorphism, 2, 1, 1}, {Step::kEndomorphism, 3, 2, 2},
    {Step::kSquare, 4, 0, 2}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 5, 4, 2}, {Step::kMultiply, 5, 0, 5},
    {Step::kSquare, 5, 5, 39}, {Step::kMultiply, 5, 0, 5}, {Step::kSquare, 5, 5, 11}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 4, 4, 0},
    {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 5, 4, 1},
    {Step::kEndomorphism, 6, 5, 1}, {Step::kEndomorphism, 7, 6, 2}, {Step::kEndomorphism, 8, 7, 1},
    {Step::kSquare, 9, 4, 2}, {Step::kMultiply, 9, 4, 9}, {Step::kSquare, 10, 9, 2}, {Step::kMultiply, 10, 4, 10},
    {Step::kSquare, 10, 10, 39}, {Step::kMultiply, 10, 4, 10}, {Step::kSquare, 10, 10, 11},
    {Step::kInvert, 9, 9, 0}, {Step::kMultiply, 9, 10, 9}, {Step::kSquare, 9, 9, 4}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 9, 9, 4}, {Step::kSquare, 9, 9, 4}, {Step::kMultiply, 4, 4, 9}, {Step::kSquare, 4, 4, 3},
    {Step::kEndomorphism, 9, 4, 1}, {Step::kEndomorphism, 10, 9, 1}, {Step::kEndomorphism, 11, 10, 1},
    {Step::kEndomorphism, 12, 11, 1}, {Step::kEndomorphism, 13, 12, 1}, {Step::kSquare, 14, 4, 2},
    {Step::kMultiply, 14, 4, 14}, {Step::kSquare, 15, 14, 2}, {Step::kMultiply, 15, 4, 15},
    {Step::kSquare, 15, 15, 39}, {Step::kMultiply, 15, 4, 15}, {Step::kSquare, 15, 15, 11},
    {Step::kInvert, 14, 14, 0}, {Step::kMultiply, 14, 15, 14}, {Step::kSquare, 14, 14, 4}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 14, 14, 4}, {Step::kSquare, 14, 14, 4}, {Step::kMultiply, 14, 4, 14},
    {Step::kSquare, 14, 14, 3}, {Step::kEndomorphism, 15, 14, 1}, {Step::kEndomorphism, 16, 15, 1},
    {Step::kInvert, 17, 16, 0}, {Step::kMultiply, 3, 3, 17}, {Step::kEndomorphism, 16, 16, 1},
    {Step::kEndomorphism, 17, 16, 1}, {Step::kSquare, 18, 14, 2}, {Step::kMultiply, 18, 14, 18},
    {Step::kSquare, 19, 18, 2}, {Step::kMultiply, 19, 14, 19}, {Step::kSquare, 19, 19, 39},
    {Step::kMultiply, 19, 14, 19}, {Step::kSquare, 19, 19, 11}, {Step::kInvert, 18, 18, 0},
    {Step::kMultiply, 18, 19, 18}, {Step::kSquare, 18, 18, 4}, {Step::kInvert, 14, 14, 0},
    {Step::kMultiply, 18, 18, 14}, {Step::kSquare, 18, 18, 4}, {Step::kMultiply, 18, 14, 18},
    {Step::kSquare, 18, 18, 3}, {Step::kEndomorphism, 19, 18, 1}, {Step::kEndomorphism, 20, 19, 1},
    {Step::kInvert, 21, 20, 0}, {Step::kMultiply, 8, 8, 21}, {Step::kEndomorphism, 20, 20, 1},
    {Step::kEndomorphism, 21, 20, 1}, {Step::kMultiply, 13, 13, 21}, {Step::kSquare, 21, 18, 2},
    {Step::kMultiply, 21, 18, 21}, {Step::kSquare, 22, 21, 2}, {Step::kMultiply, 22, 18, 22},
    {Step::kSquare, 22, 22, 39}, {Step::kMultiply, 22, 18, 22}, {Step::kSquare, 22, 22, 11},
    {Step::kInvert, 21, 21, 0}, {Step::kMultiply, 21, 22, 21}, {Step::kSquare, 21, 21, 4},
    {Step::kInvert, 18, 18, 0}, {Step::kMultiply, 21, 21, 18}, {Step::kSquare, 21, 21, 4},
    {Step::kMultiply, 21, 18, 21}, {Step::kSquare, 21, 21, 3}, {Step::kEndomorphism, 22, 21, 1},
    {Step::kEndomorphism, 23, 22, 1}, {Step::kInvert, 24, 23, 0}, {Step::kMultiply, 13, 13, 24},
    {Step::kEndomorphism, 23, 23, 1}, {Step::kEndomorphism, 24, 23, 1}, {Step::kInvert, 23, 23, 0},
    {Step::kMultiply, 23, 24, 23}, {Step::kSquare, 24, 21, 2}, {Step::kMultiply, 24, 21, 24},
    {Step::kSquare, 25, 24, 2}, {Step::kMultiply, 25, 21, 25}, {Step::kSquare, 25, 25, 39},
    {Step::kMultiply, 25, 21, 25}, {Step::kSquare, 25, 25, 11}, {Step::kInvert, 24, 24, 0},
    {Step::kMultiply, 24, 25, 24}, {Step::kSquare, 24, 24, 4}, {Step::kInvert, 21, 21, 0},
    {Step::kMultiply, 24, 24, 21}, {Step::kSquare, 24, 24, 4}, {Step::kMultiply, 24, 21, 24},
    {Step::kSquare, 24, 24, 3}, {Step::kEndomorphism, 25, 24, 1}, {Step::kEndomorphism, 26, 25, 2},
    {Step::kEndomorphism, 27, 26, 1}, {Step::kSquare, 28, 24, 2}, {Step::kMultiply, 28, 24, 28},
    {Step::kSquare, 29, 28, 2}, {Step::kMultiply, 29, 24, 29}, {Step::kSquare, 29, 29, 39},
    {Step::kMultiply, 29, 24, 29}, {Step::kSquare, 29, 29, 11}, {Step::kInvert, 28, 28, 0},
    {Step::kMultiply, 28, 29, 28}, {Step::kSquare, 28, 28, 4}, {Step::kInvert, 24, 24, 0},
    {Step::kMultiply, 28, 28, 24}, {Step::kSquare, 28, 28, 4}, {Step::kMultiply, 28, 24, 28},
    {Step::kSquare, 28, 28, 3}, {Step::kMultiply, 0, 0, 28}, {Step::kEndomorphism, 28, 28, 3},
    {Step::kMultiply, 6, 1, 6}, {Step::kSquare, 29, 6, 1}, {Step::kInvert, 29, 29, 0}, {Step::kMultiply, 5, 5, 29},
    {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 5, 1}, {Step::kMultiply, 9, 9, 1}, {Step::kInvert, 6, 6, 0},
    {Step::kMultiply, 6, 9, 6}, {Step::kInvert, 10, 10, 0}, {Step::kMultiply, 10, 6, 10},
    {Step::kMultiply, 6, 13, 6}, {Step::kMultiply, 7, 7, 10}, {Step::kInvert, 11, 11, 0},
    {Step::kMultiply, 11, 7, 11}, {Step::kMultiply, 12, 12, 11}, {Step::kInvert, 13, 16, 0},
    {Step::kMultiply, 13, 12, 13}, {Step::kMultiply, 4, 4, 13}, {Step::kMultiply, 9, 9, 4},
    {Step::kMultiply, 4, 27, 4}, {Step::kMultiply, 3, 3, 9}, {Step::kMultiply, 14, 14, 3},
    {Step::kMultiply, 1, 1, 14}, {Step::kMultiply, 15, 15, 1}, {Step::kMultiply, 1, 23, 1},
    {Step::kMultiply, 8, 8, 15}, {Step::kMultiply, 11, 11, 15}, {Step::kMultiply, 5, 5, 8},
    {Step::kMultiply, 6, 6, 8}, {Step::kMultiply, 7, 7, 5}, {Step::kMultiply, 5, 21, 5},
    {Step::kMultiply, 8, 10, 7}, {Step::kMultiply, 7, 11, 7}, {Step::kMultiply, 10, 12, 8},
    {Step::kMultiply, 8, 13, 8}, {Step::kMultiply, 11, 17, 10}, {Step::kMultiply, 12, 19, 11},
    {Step::kMultiply, 11, 25, 11}, {Step::kInvert, 13, 20, 0}, {Step::kMultiply, 13, 12, 13},
    {Step::kMultiply, 12, 14, 12}, {Step::kMultiply, 9, 9, 13}, {Step::kInvert, 0, 0, 0},
    {Step::kMultiply, 0, 13, 0}, {Step::kMultiply, 13, 22, 9}, {Step::kMultiply, 9, 11, 9},
    {Step::kMultiply, 11, 18, 13}, {Step::kMultiply, 2, 2, 11}, {Step::kMultiply, 11, 13, 11},
    {Step::kMultiply, 6, 6, 2}, {Step::kInvert, 13, 28, 0}, {Step::kMultiply, 2, 2, 13}, {Step::kMultiply, 1, 1, 6},
    {Step::kMultiply, 6, 9, 6}, {Step::kMultiply, 7, 7, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 4, 26, 0},
    {Step::kMultiply, 4, 7, 4}, {Step::kMultiply, 0, 0, 7}, {Step::kMultiply, 3, 3, 4}, {Step::kMultiply, 5, 5, 3},
    {Step::kMultiply, 0, 0, 3}, {Step::kMultiply, 3, 10, 5}, {Step::kMultiply, 7, 8, 3}, {Step::kMultiply, 0, 0, 3},
    {Step::kMultiply, 3, 24, 7}, {Step::kMultiply, 4, 4, 7}, {Step::kMultiply, 6, 6, 3}, {Step::kMultiply, 3, 3, 4},
    {Step::kMultiply, 4, 12, 6}, {Step::kMultiply, 0, 0, 6}, {Step::kMultiply, 6, 11, 4},
    {Step::kMultiply, 0, 4, 0}, {Step::kMultiply, 1, 1, 6}, {Step::kMultiply, 3, 3, 6}, {Step::kMultiply, 2, 2, 1},
    {Step::kMultiply, 1, 5, 1}, {Step::kMultiply, 0, 0, 2}, {Step::kMultiply, 1, 2, 1}, {Step::kMultiply, 1, 0, 1},
    {Step::kMultiply, 0, 3, 0}, {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 3 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {30, 227, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[23] = {
    {Step::kSquare, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2},
    {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 39}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 11},
    {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 3, 0, 0},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 0, 0, 1},
    {Step::kEndomorphism, 1, 2, 5}, {Step::kMultiply, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
    {Step::kEndomorphism, 0, 0, 4},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {4, 23, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[31][9] = {
    {0xb40cac54d0c4acb2, 0xf52e67798ea1b730, 0x28a858297d1849f4, 0x90c91d87ab283dde, 0x800f748de1a5d87e, 0xa738d7f70e7c8f13, 0xc8c590463c73edac, 0xc3ca909bc3fe87ff, 0x5e},
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0x47bf1ad85176975f, 0xa26eaa868a3e77ab, 0x98319e959655637b, 0x8225dbdc77b78e7c, 0x28cdd5c9b50f7f8f, 0x9ee6aabe49969124, 0x3176ad6deb8d9c3f, 0x5a35f965a3388cd7, 9},
    {0xa83986c18d06b394, 0x2a696ad822ae7a0c, 0x5650538ca5a0f320, 0xb26150d5672e895, 0xfef5e7a1fbddadec, 0xa158351c4e591902, 0xa694b790b0081d1, 0x3c6d92feea601dd7, 3},
    {0x13d5ad1b8f5c545e, 0x34083204a337a023, 0x1746215eeedf3d24, 0x9044645b02cf8317, 0x98bab20d770e1ff3, 0x709915f6cc4bfc9a, 0x7f86fd550ce5318c, 0x57f3b7fc0594d86e, 0x14},
    {0xc7ed3af3b3947377, 0x5bfb8e417c02dc3a, 0x43b731a136838c18, 0x1360947e3489a431, 0xe8205a9d512eb185, 0x93e9e1bc6065ce70, 0xb2324898c2eb7ec0, 0x85043e4960f60278, 0x34},
    {0x9f3791f1c0c73913, 0x97f96b1186a7500f, 0xaad1ad7619a568b5, 0xbc41cacd6bbd6f1d, 0xb25b98f9fd9f443a, 0x7c1bc478841f631a, 0x78fdc288086488d0, 0x293deb22c937df00, 0x60},
    {0x24a1032571aab497, 0xf86d7a55d9c1767d, 0xb3f49078a5b2e83e, 0x46fefb3fc326e6c3, 0xff86bf617e419fcd, 0xc41bd41aa05798d0, 0xf71ddbb7169486a3, 0x402a76a04a3a763, 0x38},
    {0x666ae394a8ae1217, 0x9a664e7266c84467, 0xe5e88a9951966ba5, 0x3726b932ad8a46f4, 0x5bccfdc15435edbc, 0xcc658efdc37eacfd, 0x34246fe6f39918c7, 0x394436745ed1d722, 7},
    {0x8d589ace9daba051, 0x37f6252aa8f96b4, 0xa4c191b1792d2bf0, 0xff086a8b8a707d20, 0xb4c674b4e37db8b4, 0x9e75b89d4933a775, 0xf9410c18ee5a7bb2, 0xe50f31671b02cd2a, 0x5a},
    {0xfbcbc72d223b4411, 0x979d120018e02edb, 0xc0d9f6bf136dad70, 0x12eef96422dfcc5a, 0xa8dd4a5796b5580e, 0x461f82b558132037, 0xfa3c3db4280189ec, 0x1e008a01673714d6, 0x68},
    {0xeff8a199de7d4af3, 0xccd8155eacecf1b7, 0xee81f2223bf6569b, 0x8d4bf0e9ce2a7711, 0x27c3bd6bb0ed2d7b, 0x403edfda97efaa27, 0x3bdff8e6f68e1e11, 0x96a38c648d98aaae, 0xc},
    {0x5c4633165dcb6046, 0x1f97d251b150313d, 0x7ef8abb622b93d15, 0x9bef3295019b2673, 0x7f055c2fdd83866a, 0x48910d135cd5a816, 0xd32edbbf47746f7e, 0x38239aae5ea5d6, 0x62},
    {0xdbc2e80f42f0c7d5, 0x9003c0461f3a7c5d, 0x5afd53002562c93c, 0xa3a4f8d937592748, 0x80db0caac83cd178, 0x482f7b32cb1cb0b, 0x31b945edcfd0b04d, 0xdcf7f645668adae7, 0x48},
    {0x902fa0d31fe5a347, 0x8dfe4ad3985708c5, 0xffe428ecca2f636c, 0x8dd0aa16768331d8, 0xf187fec1b84e606, 0x76dea1dada203ca0, 0x851e8bd8261cda31, 0x27a65044c025a3f, 0x57},
    {0x126ba2b22ab2dd08, 0x1712b421c32682f, 0x361c124d8a3fc0b8, 0x616d8360a24ed337, 0x53f9f7e6df4bf715, 0xd7264a9c4dc04f51, 0xfe990bfac67fe9d, 0xb1719a6f53f166d7, 0x1f},
    {0x2ba9b2a19f68975f, 0xd90acd498ce86523, 0x759e291e37e331d3, 0x48d7d8d5bfb36b63, 0x3d9d4e20688be513, 0x572962dd87e8c12b, 0x96ca49cd0456e581, 0x9602f9f8277a9698, 0x48},
    {0xf3c37e634659b268, 0x9de5b0c51157db1b, 0x8aaa1c4acac39795, 0x362f23be37fac415, 0x1093727637b3a671, 0x6adb479b0cb25473, 0x2d657bffe1f3947a, 0x1e5367db79d4a44d, 0x62},
    {0x3d9a6a5a0693e58e, 0x27a02e65d4c66481, 0x3141bfb2677834eb, 0xe6ee553ecbc86dfb, 0x4c0634383e5d183d, 0x1b1228d3e2ed8c3d, 0xd08119463f68f2f6, 0x2129e68bf2c55b8b, 0x64},
    {0x708af7c2dbde2c8, 0xe09d52f3b326eea6, 0xc1a998a592304994, 0x1d8dd95fc8c849f, 0x3e168ebeea4a4546, 0x930d8ec2e791285a, 0x9fac6e15edc25edd, 0x9200528e22d6ef34, 0x10},
    {0xb041cf8b68e8453d, 0x2420cc132a36cdcc, 0x8c802e00ee4b08fb, 0xe7e5eab34157f0da, 0x973fbf835adf5f88, 0x7c9c703699b9e4c7, 0xd7400d2d510e7743, 0x3c1ab524d7c28e60, 9},
    {0xdc1812fafbad842e, 0x660aee96bf8bccad, 0xd37318aa828b1478, 0xab479f344c910be, 0xbfb2d75c41645475, 0x538dd61546066ac9, 0x5273409470168cfd, 0xd569deb6f0a13035, 0x36},
    {0x4cdbbfcee7abe92, 0x2a0d11c6b4e758d9, 0x6c589cd59f6937db, 0x61d343a40d9545d2, 0xf57798ff94f3c1bf, 0x6b5bf359224cd61f, 0x8ba7c6a52a9d82ed, 0x313031dd885f53ad, 0xb},
    {0x785b9b4d0fd96046, 0xe8fbaf8eaea643c5, 0xa18c212d812b6ebc, 0xd53d359bb99f498c, 0x6a35e3d92a0720e6, 0x904e54f41e83780f, 0x6ddb3f602eab263c, 0xc46b23082a1c9c15, 0x22},
    {0x8ccbef3f96145c0b, 0x96883fcf6a74e7e0, 0x74b59b288f65a7fd, 0x5ad4476cc96e9be6, 0x5e61a1131e534d25, 0xa4f579dc365f13c9, 0x691431c85bfc8a32, 0x77cc50b375467829, 0x40},
    {0x7f644ac93d97430e, 0xc999028261cd326b, 0x6335b9d3135bb851, 0xd7161331b62bce2c, 0xa84c72981451662c, 0x235be3b70614a069, 0xd87ad761c6d851a, 0x566b75964cf38b4a, 0x33},
    {0x16acb32011965754, 0xbe871a8590ff1234, 0x7268b89a3fe174a0, 0x1f0ca3e5eee237cf, 0xf30cbd44af154d45, 0x4901ff345d3891c4, 0xb647d1444a7900b, 0x755eeb9936946583, 0x10},
    {0xc84265df6c512fd0, 0x3202bc921c542c8a, 0xbc2cf74b93abd754, 0x7a70159841f98da7, 0x26f8254eca563481, 0xe2f4c01e79ba6e2f, 0xd2ec433f63315b70, 0x7d7626baeb0c57c6, 0x22},
    {0x9199ab3c848f1a9d, 0xc09551961f5c40b9, 0xe10e37fe2ecedfd8, 0xbca78b10d703e1b8, 0x53d93a12b3470ee4, 0x10516d3558abe9e9, 0xf4bbf86d869a0d20, 0xa8fc8290fda5cbd6, 0x4b},
    {0x17395eaf192d9b9a, 0x2b7e3d08d119c108, 0xa274af2329a8f893, 0xc340c704afe41909, 0x497190e6743fb8d4, 0x42823df5700d2571, 0x9b915764d705818b, 0xe2a1cc4cdc50ba84, 0x2a},
    {0x9cfc9e72818414dd, 0xe16929e48867ba42, 0x5580b1a626de56fb, 0x1c3c30db7cc63050, 0x69bca33aa848c0b4, 0x546a290ebedb10e0, 0x64f91b17453face0, 0xc86dca722ec04379, 0x5a},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 11;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 52710468;
    // Primes; idle lanes repeat the first.
    alignas(64) static constexpr uint64_t kModuli[24] = {
      0x3ffffffffff8f, 0x3ffffffffff8b, 0x3ffffffffff5f, 0x3ffffffffff17, 0x3fffffffffeab, 0x3fffffffffe87,
      0x3fffffffffddf, 0x3fffffffffd73, 0x3fffffffffd67, 0x3fffffffffd57, 0x3fffffffffd1b, 0x3ffffffffff8f,
      0x3ffffffffff8f, 0x3fffffffffd03, 0x3fffffffffcd3, 0x3fffffffffccb, 0x3fffffffffc97, 0x3fffffffffc17,
      0x3fffffffffbcb, 0x3fffffffffbc3, 0x3fffffffffb9f, 0x3fffffffffb9b, 0x3fffffffffb53, 0x3fffffffffb4b,
    };
    // 2^50 - modulus.
    alignas(64) static constexpr uint64_t kGaps[24] = {
      0x71, 0x75, 0xa1, 0xe9, 0x155, 0x179, 0x221, 0x28d, 0x299, 0x2a9, 0x2e5, 0x71, 0x71, 0x2fd, 0x32d, 0x335, 0x369,
      0x3e9, 0x435, 0x43d, 0x461, 0x465, 0x4ad, 0x4b5,
    };
    // 1/modulus mod R.
    alignas(64) static constexpr uint64_t kInverses[24] = {
      0xe43f6f0243f6f, 0xf023023023023, 0x8393e032e1c9f, 0x6514e02328a7, 0x80300c0300c03, 0xf23fd48a86737,
      0xbe1f00783fe1f, 0xd6bcf632f6fbb, 0x8e5700628ce57, 0x1072476ca3e67, 0xd513005871513, 0xe43f6f0243f6f,
      0xe43f6f0243f6f, 0x70055ab0055ab, 0xcc9867481bb5b, 0xb923dbd4588e3, 0x3004b11e34327, 0x178749e8fba7,
      0x8a0aef1f9d1e3, 0xfc66df3424ceb, 0x3a67adc9a605f, 0xc70de181ef293, 0xc0db0036c00db, 0xf003663003663,
    };
    // (N/b_j) R^2 / M.
    alignas(64) static constexpr uint64_t kOverM[24] = {
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x174745b50e67b, 0x3e8ea48b3c9bc, 0x3d7e0f80dbf4b, 0x1a0313f41b602,
      0x1c1df9a3eca8, 0x3c783790dff1a, 0x383be5a0fcc96, 0x7cc913ec0ab1, 0xc500369a92c1, 0x26aef25b5a50f,
      0x63de742ee603,
    };
    // Row i: e_i p R / (a_i N/b_j).
    alignas(64) static constexpr uint64_t kAToB[11][24] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1225bd280da59, 0x385a793a55d58, 0x2f942bba5ad1f, 0x17df8db4b80cd, 0x3368507d4f640, 0x5ebf2b10898c, 0x23170649e1540, 0x3318fd11d52b3, 0x28a0dc9f2c314, 0x30aec1601918e, 0x11f2367dcf376},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1e554993bf8f3, 0x3ff765b524e28, 0x1ab24291ad286, 0x1358270c04762, 0x3816a2677a8dc, 0x36da8918e4fc0, 0x22954f5f11d0c, 0x3683fac85b817, 0x215e7ff68b2fe, 0x37e84d142a992, 0x141b03a941baa},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x253481cc49431, 0x4ad00340504e, 0x3a57be7941243, 0x37c696c3694b4, 0x1dc4ecbd5b4b6, 0x11cd8e9096b6e, 0x8cd2e945beb9, 0x33f28fe079524, 0x2d83be1a3a640, 0x335cea8ba20f8, 0x25df572fe642b},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1b52b602e1a82, 0x3328e072f9242, 0x17c9c53db9aa, 0x27a687b96536d, 0x48f62ef1bf5d, 0x8b4a0cb071a7, 0x15437aa0e5714, 0x39e3a27622493, 0xf0935e9d5a2d, 0x157919ce5c86b, 0x1cd3709bbe7b8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x102b66c9a7438, 0x351a5d919ea72, 0x3838a5e6b9a50, 0x14c0a346f8e38, 0x8cc160845c23, 0x26282d41dce64, 0x101798d106c86, 0x188cffd933068, 0x21c2a48620b55, 0xe5027d40fb8c, 0x206ddeaf364af},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3005339fa97fa, 0x29a269fdefe97, 0x134428f96ee18, 0x1e844c07fe89e, 0xf75661298876, 0x3548f6888a954, 0x3e4ba9ee8cf0, 0x159c147c7bb4a, 0x18174dfb7893b, 0x274aeee25db9a, 0x8cbb0b6d4983},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xe8978df352e, 0x111b548dd6b34, 0x11149af56fa27, 0x1b6a667c7abb0, 0x295d484f57622, 0x3f600104807aa, 0xda35b149d4aa, 0x16944520ca79d, 0x359458362fb5a, 0x3f28d7a09ea59, 0x2cc7af26883a2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1e371f724fa9e, 0x368bd25f381e8, 0x3acbdcda7f2f8, 0x2f8fe9879332c, 0x14d5375169e6a, 0x2ba6f03b8e975, 0xef3ce263b40d, 0x1bfaaeb55712, 0x36914e2e3a028, 0x16a78517f61d3, 0x12ce76edc0f61},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x28661a384a667, 0x2cd0a007c3024, 0x36d5afb23b958, 0x129df061d54f9, 0xa6c4fd9647b0, 0x2794d217363aa, 0x2cf699acca1e5, 0x26a05751d74b7, 0x19d14dd504aeb, 0x913420271e6d, 0x1a49644b8a2fa},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x28497f4314e28, 0x28e78aa1f6869, 0x2cf4a29fcbe72, 0x3bd4e640adfaf, 0x1db128ef00bf, 0x2d72187dd4274, 0x15b10f2146f0b, 0x1a4bdd5c0df98, 0x2d52f92a391c2, 0x38ae79a4114d, 0x71bf094d70e4},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x32fec2953657d, 0x3facd72c6645e, 0x1153e3685ade9, 0x61025735fb80, 0x2519c1c63ade8, 0x2f02ac4720fa4, 0xc7a7a2356343, 0x218d359568cef, 0x7980fe72db59, 0x154122582f80d, 0x536842bc6743},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[12][24] = {
      {0x2e6f084ace9dc, 0xc1843fcad468, 0x3e8a03034dc2e, 0x31532828f2896, 0x1d9d10eae185f, 0x15bdd8f35ef32, 0x1671ad4fd531b, 0x322e8e9c20c, 0x2374b4651018e, 0x192d7ed50544a, 0x3239e8668d390, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x16676b32a90d3, 0x2c5d36787e001, 0x1e0ec58a20ca3, 0x101c9b2043200, 0x327765fa0ba47, 0x35fd7f4e023eb, 0x6019d8df3cfe, 0x19bcba30a06d0, 0x371780cea9eec, 0x15d7222a77b37, 0x10bdf8222f130, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3593bb441e81, 0x39ad9bab7c8ff, 0x139bc7ccb8727, 0x1132db313cfc7, 0x3b39accf7a5e8, 0x3598109d52eca, 0x307fb6ab3a91c, 0x21745f12c08, 0x1ba6b54759135, 0x3581b27fcfdc7, 0x3577c5b85d755, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xc36d542df13d, 0x3814cc8f6fee1, 0x2b73c157fd6f, 0xe99ec953cd50, 0x1ce51ece724a3, 0x249ed510f59a1, 0x3983db028a0, 0x12b7cd3aa3380, 0x4bd07f582d8e, 0x2303e77d323e1, 0x37ad7012a52e8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1f35d91d8e7b1, 0x43b7d21793a0, 0x26438ab32331c, 0xc2aefd1b2b18, 0x2b12ac39cd5c0, 0x289881f9c9c50, 0xc8331ee601dd, 0x2c3375f8ee75c, 0x5fb1d4ed7169, 0x3b68be17ead88, 0x1aeb2fda6a4f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3c15fc0c5ade8, 0x2e9061175b580, 0x1ab46f8a9011e, 0x3db9e04a5755b, 0x3489c9bef6be9, 0x20e592958684f, 0x1d02bd1576eb4, 0x14948038fdb7f, 0x270d69ebcaaa3, 0x1c9d0b637d2da, 0x1f0422e2c0ddf, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x5997da9397c7, 0x12acce4e2c0e4, 0x172620fff174e, 0x1963ffd643510, 0x19d2a109fc622, 0x1e5b06148f207, 0x924d4d4ac30b, 0x2ab7ad416abde, 0x1195b10bdf3cf, 0x3f7b78501194, 0x1b516f7845520, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x231d26e32e470, 0x2b3f9902f468b, 0x17b195cbed09, 0x16a1acd1093cd, 0xbd4b91d37a4d, 0x3148e0b4e6e9, 0x1c92878761630, 0x228229c63b289, 0x30324b7d75f43, 0x19c08a3ff0a91, 0xb41a2e371fdc, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x216f72d290ca, 0x1a0f996b93f46, 0x2bb2e31530b81, 0x2cea6bc12cc38, 0x282dc29e5fd01, 0x3bf91643ad88, 0xced5364e6ed3, 0x7a3c59fab897, 0x1b2fa1a6aa681, 0x2070641a768be, 0x3239e8668d39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x18dbd1082741f, 0x140e8f3134c27, 0x166046f21c8a9, 0x1ab08c12593c0, 0x77da649470b5, 0x18f5ed85e33a7, 0x230ecc8a7248d, 0x25affa86c5b28, 0xde1f7901c07b, 0x419444666112, 0x9615d12defe2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2dfd520797fe, 0x37055ab327f2, 0x1304522c16708, 0x1d5df9893e28f, 0x280398e50b15b, 0xfc0d8ad67d90, 0x77b39c547109, 0x10bc44cf05aa6, 0x14c9c29774b90, 0x3949bc64972df, 0x39c533beaedf7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2c91e8646d19, 0x1d6c17969df02, 0xd9f1bcb8ef96, 0xcf75181cce2, 0xc2405059626c, 0x33bcd0dbf48b3, 0x9b0f09b40f21, 0x15f45e644e540, 0x1996777a52a57, 0x2ed9de5c0011, 0x356dc99d4099a, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[11][24] = {
      {0x2cc50e0945250, 0xa3b2e00f9ee3, 0x3d6d47839fe8f, 0x10a40a7c22a3d, 0x13f16a67f6635, 0x1ac54abfe352c, 0x3ede1ca49be5, 0x19e48311ad2fe, 0x157155ac87168, 0x375f9ac1c18b4, 0x359b76f504b39, 0, 0, 0x1a57853912a90, 0x2a4ed3de8a571, 0x6d014aefa585, 0x65adc481fd8c, 0x39b1b29300b82, 0x23ce0b4b1f549, 0x3d6cceb044eb8, 0x3c230a64db573, 0x2c1468a5a534, 0x290be1e105e7f, 0x2d184007ad3ff},
      {0x1cb919574a33c, 0x12e58c218c8a0, 0x2a9f5263bd494, 0x697c58556ae6, 0x3e3e99a5bac01, 0x363e64c2d89bb, 0x358566a69e08a, 0x1e8400ccf43a9, 0x313a1c6cbb8e9, 0x2eeba64f2eec6, 0x1ba553a1b4bc9, 0, 0, 0x1eb1b9295560d, 0x309ee3ac66a38, 0xf913d7d7e334, 0x1b05c15bc163, 0x2b5e82e9e4305, 0x8bb4c74dc012, 0x3945c31f2579d, 0x769a334142f2, 0x3f418832b3210, 0x11f7e6fd668d4, 0xa54eb6978256},
      {0x11d28e8d5891d, 0x10cd9644b1f32, 0x16550d575cacf, 0x8530beb10178, 0xba4dec145ab1, 0x6fc8e7bddf26, 0x27c4c93861725, 0x433cc03a6953, 0xeec2d63b1479, 0x2c6eea68829c7, 0x767affad834a, 0, 0, 0x28a52ac385ab7, 0x25ab9216860e8, 0xca809b75d2a6, 0x3982f5fc0f9c0, 0x216f612659e4b, 0x1f58f1801ecee, 0x2b8dcb27315d3, 0x32e01314347ba, 0x1cb290380f104, 0x193e0c95bdf03, 0x13b3841dcdc09},
      {0x257de25e080ca, 0xc401ab3b522c, 0x4014795e56d4, 0xd086fd38c250, 0x1d1c26732699b, 0x25bf0f3f32775, 0x247c44b7d6f25, 0x521a0c86f2f2, 0x19cb8586047be, 0x165d073831ce9, 0xf97f6d09668a, 0, 0, 0x284fbdf5e98c6, 0x200ea3591d28e, 0x26dda23ad287a, 0x157cd33d4982c, 0x3d2117809fd28, 0x36e5c41d0fb8e, 0x6e04ee584164, 0x38710720e8052, 0x31b87b34d160c, 0x3e7842e5a0d2b, 0x3c072c0e3b220},
      {0x3bc1005a617fd, 0x3a50f653838e6, 0x30520c6d3d04b, 0x2bf03bf35f87b, 0x2b9cd6ebdd7a0, 0x387ae5f44643c, 0x21ee84b5c0a1b, 0x32515b7c3b269, 0x288d101b705d8, 0x3d9f8a6f071d5, 0x2e795149e97f1, 0, 0, 0x106259cb996d2, 0x41a018a273a5, 0x3285744e6b999, 0x3571009711419, 0x251006974cbaa, 0xb1f6678b9735, 0x14f41e8698b3a, 0x145ea778bcdb4, 0x35a35892eb12e, 0x25c8a77a9e872, 0x3583a96e8a533},
      {0x16085d79d4d5f, 0x3cb8a8727c069, 0x359920aaa7b00, 0x3f5f81a3a9e98, 0x237ec799c04e5, 0x2fc5ece76421d, 0x28f0c1ba3dbec, 0x130f2bfe28991, 0x1ddb5d90eb684, 0xcbe557620a13, 0x287c86b03faa3, 0, 0, 0xbf1df00fac23, 0x3655d979df6c3, 0x1e01e67c7ea5e, 0x1fa9146ab367d, 0x31c3d64ef5d2a, 0x2d306919cc17a, 0xbc1085151f9a, 0x109405960331b, 0x1a69c97253b5a, 0x1062bc51c3fcb, 0x2a910104356fe},
      {0x2eb7d5878c8cb, 0x1e15b5b8db779, 0x2bb9ccb8d15cc, 0x281f8b819b3aa, 0x2663f778a9b8f, 0x20f351319dcc4, 0x2ae643c3f5f25, 0x259873dd3dcd2, 0x89b613455e87, 0x272e928f0314a, 0x3eceac52071bf, 0, 0, 0x3da41a4cc5240, 0x2e8ac860f5ec6, 0x1d78af2d4cb94, 0x22ad751bd1231, 0x33635ed1b463e, 0x3a188f11039f4, 0x2451dd12d1830, 0x90c5ed8e36dc, 0x1d4759b39241e, 0x21c79b1146e1, 0x1b460958bb9b5},
      {0x3b5d99e9456b4, 0x2033c1683af66, 0x2f67b303cb299, 0x1f72d312c1412, 0x39a6560d2961a, 0x29ce6a76a1cce, 0x3ac05639b4547, 0xbcb81a1bc356, 0x222a7c3c49195, 0x3c02d18577b4a, 0x3ddaf30783c9a, 0, 0, 0x94a006c01419, 0x323e621af0722, 0x140aecf0fe19e, 0x1c64118654177, 0x27de1fe14b26e, 0x33aea191dde1e, 0x1593060bfad3c, 0xe4f8d03c2db1, 0xd81b7e1101dc, 0x3629ef82383f4, 0x1bc6ecdae893},
      {0x1e213193cadea, 0x61af9536473f, 0xee466ca34b57, 0x303dd19cbb548, 0x31fadf82a1fc, 0x1dda92ad04d69, 0x1ac69e6963863, 0x54f808e079fc, 0x183dcae1fb755, 0x5968e644afe5, 0x363abd31069b, 0, 0, 0x14d16b053c473, 0x1dd2d2a145466, 0x5bf92a33e5d5, 0x27c6d052ac428, 0x1f4a1a85abe4f, 0x69a8e02bd7f0, 0x1efa1e0163fe9, 0x23b6cb8190541, 0x659296ea62c9, 0x38dc451933e05, 0x1b6d5446d4712},
      {0xaacf9089a8d, 0x28c22141bcb40, 0x245fd0c97bb5a, 0x263350197e915, 0x2b16df4ea80d7, 0x2124760f6747c, 0x3dacd979197df, 0x3bd5c60db05ac, 0x17c170d3c68fe, 0x8a0031c3aac8, 0x335bdb360a016, 0, 0, 0x385e528a7fd52, 0x2ccd58e163ffe, 0xdac0f4f23bfc, 0x1ce8e3b45dfeb, 0x326778baeabcb, 0x30e35579fe4e3, 0x1f93e5652daff, 0x162858af7762b, 0xfb9039e6e724, 0x23f60f81e26a9, 0xd69669791731},
      {0x30919352214e1, 0x1dc0aee16c26e, 0xf8420940e16a, 0x327ef93475a8e, 0x3d4a24457ecd9, 0x2e898849a1f8d, 0x20e33f45a62bb, 0x2aa45c5016346, 0xc4142ea11182, 0x4a49a7cd1f2d, 0x2ef9caab641a5, 0, 0, 0x291559a4e0987, 0x3fd8eae4c5c01, 0x20082364e2ef0, 0x2198c335ff0d8, 0x360b076cc835e, 0x674e5669ed53, 0xf47167a4eedb, 0x24e883c7ca9ba, 0x35b9ea624dcb6, 0x1023b4438d667, 0x3cb4e5c425cf1},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[31][24] = {
      {0xf49ff451050e, 0x111eb69e44b12, 0x28bdf73d4c624, 0x14b95d9d621b0, 0x1c40bcd28f5ad, 0x3057a2701e7ad, 0x11cc929d8f5a6, 0x5c353c76a25c, 0x2a4eb529c4077, 0x3eb03330031dc, 0x26a9b603c71e9, 0, 0, 0x16e5371009be6, 0x18e3716ebc8fa, 0x3c54ae0aca0d7, 0x1bdee192fdc43, 0x2d0bca2a7fe7d, 0x3a695088d5c3c, 0x3929393b782e1, 0x3139fc6964786, 0x3a20a218b0b51, 0x8c99ceac300d, 0x23413888233d6},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x18a8885a0c775, 0x13344f0f4cd71, 0x80321cdd343d, 0x398e88876d7c5, 0x1ce23d417ee8e, 0x1bcae03e546bf, 0x18cd9c6ddac36, 0x24ecbde0001b5, 0x2525c77a0b653, 0x257687ba215d5, 0x94a3d02972ac, 0, 0, 0x20ab4d8523ae2, 0x5e965ca65a5d, 0x1fbddecf180e7, 0x2940c281db177, 0x38d13470fefc7, 0x322aca97b0d19, 0x28230bee08b90, 0x10de0dd207e9f, 0x24ae246da4870, 0x231fdac9baee9, 0x24a1935f9c76d},
      {0xcbc38e05fca4, 0x39cb14776dcfa, 0x103c970a97cc, 0x3a5364bbac1ac, 0x256726bd1b3, 0x1254d1218795a, 0x34ac11b72304, 0x254b369fcc714, 0x18db02e2c8c22, 0x24b6912d2694, 0xd6f838006f6a, 0, 0, 0x299ca39d59ac4, 0x3505e99118dbc, 0x253d4ed52379a, 0x2638ac2a6ab94, 0x127ccac4109fd, 0x254c7697f8fc, 0x2b889ec6639b1, 0x3126f1d5386fe, 0x3f806ca8a0d37, 0xefe5e132956c, 0x15e78a4d4aac2},
      {0xa554ec02a396, 0x198700af51e98, 0x1647b746c7f78, 0x345b1907ed535, 0x1df47190b9583, 0x71a5c4f20e2, 0x25ac859e66f87, 0x3f2293416e0fa, 0x10f25511cea7, 0x3bbfe4b23a068, 0x3bde9ac5116b1, 0, 0, 0xd9226d406818, 0xce6cd381f17e, 0x23e8ad5f49608, 0x1093892e7d4e0, 0x2c951acbe517b, 0x80dc578db6ba, 0x39a0bb89fcac7, 0x3c041a549ee0d, 0x19e3ddc90648a, 0x1cba48b0fffd1, 0x1024f8c8da37d},
      {0x699c46f1c6b9, 0x301cfb12001aa, 0x2a6e7b4d3d0ce, 0x32246c37831a1, 0xd14fa40267ff, 0x1f5af783832cb, 0x150f3f3db5728, 0x19468e6dd7353, 0x4702d89adfff, 0x2ba6c546cc0de, 0xa97fbe1d0d1c, 0, 0, 0x2417e4978a22f, 0x2bd9c8152163b, 0x2fc32f8f74dcb, 0x2b39ecbb608be, 0x1176c6b40de01, 0x1539ad95248f8, 0x36bbf6f74e6ad, 0x1fa30fa0f89f2, 0x1d56a2d933ff9, 0x3dc4f4f7aabcc, 0x3ce624567b534},
      {0x3e3c2707e3cfb, 0x2be08fc21dad0, 0x2a1005aabb38d, 0x3ccaac1007ced, 0x3b96d2f9e0216, 0xd0f1270ef606, 0x23194aaaa5c86, 0x200164f2cc5bc, 0x2d08ab7482a05, 0x5b7119cd9dd0, 0x1787169c72934, 0, 0, 0x2ae1ecfedc47, 0x1c3ccc0b3fd44, 0x2752f532e184b, 0x13744da38f8f7, 0x2f061563dcfae, 0x284bce1bb9274, 0x9bb7449c384b, 0x19b348832b613, 0xbf05905bdaba, 0x2f7b63f080741, 0x3021750be8f2a},
      {0x10de48fa7bc9f, 0x2953394c4ed22, 0x29d34aa399fe4, 0x1fb9dca37fccd, 0x262a4fe2e517b, 0x27d8d96f6bcd8, 0x11f8b531a7d23, 0x2b724cacde3ad, 0x57a9abb04343, 0x3c70a8c845a04, 0x1b900db300e57, 0, 0, 0x21a4785d1a5d0, 0x32c5706f27093, 0x3c6a1d9e73612, 0x2ce70ef2a4ba5, 0x3d477928064e5, 0x1741763e7aab1, 0x3e3708ccb6a20, 0x3e6b67d076267, 0x15d2e8b5ab64e, 0x3d37da7d6ab17, 0x1e0ec76be82fe},
      {0x1202b4929de61, 0xaca17113f000, 0x16aec95701811, 0xa9eb81df3bc6, 0x25b51f2f3858, 0x329b4a32ffaf3, 0x353b2313bfdbe, 0x32181dd5b0565, 0x3af357650718a, 0x1138e6affc031, 0x3ddb4007f5fff, 0, 0, 0x1caae3d2470f9, 0x2ee2794a272eb, 0x3e3d551348b19, 0x42c10a2b3932, 0x3f289bba9f189, 0x18abbc4be5edd, 0xf943c9e21414, 0x33a1128b9d5, 0x214d8a2de8a7b, 0x2278a2035b5fb, 0x6a6db4545b7d},
      {0x2e7cb60492330, 0x66329989af02, 0x3ffc0cd6cd67, 0x102ca80488fa2, 0x12c89be40e270, 0x27cd91201948, 0x203a4f9bb545f, 0x76392fecff0e, 0x2d26247c48c6f, 0x2b23a02d31b54, 0xdd5c4411c4b9, 0, 0, 0x228a0b16af85c, 0x15c4def5c1474, 0x3da2ddaf4ab8d, 0x10fa0b5f89062, 0xd25623ddcdef, 0x21300a5736584, 0xe816a9371896, 0x21c513663e2a2, 0x3d59bb4dd1348, 0x28ac954b94c37, 0x3471f1bcf8305},
      {0x2d9b275f5e7b7, 0x1543f89b11d8a, 0x37dea7cd3b0fa, 0x29fa40b491b70, 0x1c7ec976a8944, 0x1ce6d8c675a89, 0x13a7b6f7fbf6c, 0x22b26d83ced38, 0x1b4cbce083554, 0x10eda8eba91e3, 0x314237c32b923, 0, 0, 0x6f9f07be9e02, 0x14e376d404937, 0x1b6a9f025f512, 0xf737bf537113, 0x9b019ebb7418, 0x151fa9db83a47, 0x1ae1d3318ea60, 0x28788c3319d63, 0xfa72ceeda345, 0xe758cd0aa4c5, 0x38fda0cd3a5e6},
      {0x2b0d60faadf4d, 0x3df056743af72, 0x10247a00982a2, 0xf9447d2dbc55, 0x6373cad654a, 0x3ee40777deabd, 0x525e575decca, 0x23a505c3147d, 0x9d90a99880ff, 0x1488dece783f2, 0x1808053f6b6a4, 0, 0, 0x19b15d0939ce0, 0x3105eef660df9, 0x4533fccb8bd5, 0x19cd468ca4064, 0x2f211a8547baf, 0x1d0b20bc2d2d2, 0xd4138bc7a130, 0x2865819eedcdb, 0x1506f77eca52b, 0x14aa4df910a24, 0x2ba3f29261cd2},
      {0x21aed7e5b1ce6, 0x3bdabe0332d13, 0x30df4f7011489, 0x2abf1ce8d0557, 0x3fc1f35be6b14, 0x1370c9a9a8d24, 0x3e24dba593419, 0x2310e6439b297, 0xf01f84940b23, 0x2dc28a4459ff9, 0x35677e409b5e1, 0, 0, 0xfeb46941fde4, 0x3fffa9ab7fc3, 0x20ea0f086abc5, 0xc6b659dc6b30, 0x235bb03ec8a65, 0x2549a6ad521f5, 0x1e476609e9881, 0x8c170364aa23, 0x2a797529d680c, 0x3a54101a1869b, 0x2a4397bae893b},
      {0x1697b2ef88583, 0x3a94eeaed2549, 0x7d3c15620780, 0x231dfcf329ba, 0xe653b337a28b, 0x3090f36077e51, 0x23c94cc8ae43f, 0x106b7d8baa001, 0x115793177ea97, 0x142d97fa8ab78, 0x7c4db63afb40, 0, 0, 0x11377524d181, 0x2ed734e822d99, 0x1303ef173b727, 0x6214dca3c0f7, 0x21defcd02b167, 0x5d301c8fcc6f, 0x29f2408958d63, 0x207abed4539e, 0x2812e70abefa2, 0x3d0b52c4d716c, 0x3e25f204d0354},
      {0x3002117f940c5, 0x35880c632dbec, 0x229ab9f71c94e, 0x2ff28c68507e7, 0x3eafbf0cac41f, 0x2eca04230b301, 0x3145f275070c8, 0x8db10e22d352, 0x33189a722f2cf, 0x17792d4c41566, 0x2d3207e211dc, 0, 0, 0x23046d453d0ae, 0x3d02932cfe575, 0x1cbf4078396a4, 0x25189ef1247c7, 0x2f97c9e3e28b1, 0xf66abcc27c89, 0xcc9b66df594a, 0x1d9b63b3b3654, 0x3543bbce74bf2, 0xb9a232d3a60, 0x3ec03251aad2b},
      {0x124af082f591a, 0x3044de4086f99, 0x10ee841b23b0f, 0x1827568b1b21e, 0xaefb989e5f75, 0xf416a2ae57d2, 0x37eca87103368, 0x285ff410de533, 0x5ff24c672d70, 0x1d089657e96c9, 0x1cddb8d287615, 0, 0, 0x14f349c44b2e6, 0x2c7d33a4bfe43, 0x1a59805024c8, 0x1036380daf851, 0x252f591050f06, 0x33753f068697b, 0x2fb6a6d39fd9b, 0x18c1c6759e6bb, 0xa1c163ea3c45, 0x1bd36b0848ab4, 0x25a72bdd5b44f},
      {0x36da3061db6f4, 0xe677ee47a980, 0x2005aeaf4f560, 0x7094f53abb4c, 0x3450b6aeafa86, 0x34fb531593829, 0x1535672841729, 0x27de216c80e9, 0x20f18539ef640, 0x116f359630924, 0x627180e66a1, 0, 0, 0x37067866285ea, 0x2c2cd4427da28, 0x21bb8026fde37, 0x3e2cfdaf0935d, 0x1faf773efcc43, 0x1f7f7caaf6220, 0x134b3e8c60ac9, 0xf41d15869cee, 0x1ecbc67ccd0ae, 0x24d6beef16fac, 0x1785ac46d1c1f},
      {0x6280a5771d36, 0x21e33975a409, 0x21cc18e689c11, 0x367dbab23ec7a, 0x387fbd399be7c, 0x5dc795d04058, 0x3e82fa9c06fad, 0x317e0cb0e4d9a, 0x33f1bc1e03c83, 0x292374deb230e, 0xcff4905dfc2b, 0, 0, 0xe9e5acfb308f, 0x3abdf7dacad3f, 0x3b3844eb109fa, 0x1f79f3e29a984, 0x30211948b4163, 0x2267555e1911e, 0x17ab3539a045c, 0x8593670773b5, 0xf7fabe43ed47, 0x2db14c6b1c801, 0x2c33a1e7b8925},
      {0x2854abad205fa, 0x444f60140af9, 0x2233a7e6e30b5, 0x19aeed524a23f, 0x1a48deaa7229f, 0x3ca05fb4fd777, 0x21b754ffae291, 0x15e5864deaee7, 0x3934685e44d53, 0x2002b4e7f846, 0xd67b3b3c88e, 0, 0, 0x13ebb046fc7cd, 0x1b06e71af6408, 0x26a98c43a193, 0x3180177cee375, 0x1d0448f5288a3, 0x3ec8b4f91d031, 0x36d63559d0ffd, 0x196bdcf5c6eed, 0x2dda0f6992601, 0x3afb48e077f89, 0x83e4fd53f9e0},
      {0x25fbe7675fa55, 0x251445982bbe9, 0x3632640bb54db, 0x274f72b02bd96, 0xe2666cbca90b, 0xd2279a627b51, 0x33cb1f699a06, 0x170b9569e9aaf, 0x1b76ea7eeb2fd, 0x14fe8ccdeac77, 0x24d263cde5565, 0, 0, 0x156200090e01a, 0x396763d356668, 0x255162888a4f0, 0x1145eebc647b8, 0x2267fe16f6375, 0x83e066c7b76f, 0x151435bfa9c6c, 0x10d66987f3626, 0x8f8ddc721a60, 0x279ee471abfe8, 0x3976e4dae946c},
      {0x342f55e84c725, 0xcf0d97b256f0, 0x171658575acb5, 0x2dcfeabdff0a2, 0x24247363c9b26, 0x295f308af938b, 0x186f7d77670a2, 0x167f9772b66b2, 0x3603a5484f3, 0x2a159d1fc92c0, 0x31b2723d52c62, 0, 0, 0x21f8394990837, 0xf2b688a529b4, 0x56fa8ec722b2, 0x1632343d07323, 0x2c0bcb67138c9, 0x350d1be6e9df0, 0x2ebf3cbe51fb5, 0x11464797db50d, 0x3fa7edb33c335, 0x2fc29e78b6d83, 0x22b18932cc783},
      {0x33bd9bd0a1da2, 0x1ef212007f8da, 0xe73f5f0a77f8, 0x32293938bab7b, 0xf8f365d3f2f8, 0xfe0b2647a118, 0x1e338d5b8b48, 0x2eb715b5c40f9, 0x2fb792399e177, 0x27924cb7af4f0, 0x3419bf6161b71, 0, 0, 0xc7eaf81b9697, 0x1e0f984ffc0b8, 0x10e4be480dee1, 0xa723b64413e9, 0xab61dfbba014, 0x23ac3afdea4b, 0xfae7b00a3d64, 0x39fc6e6759a6f, 0x31d0f6be47083, 0x1faef5ec289b8, 0x11ff06c409b74},
      {0x3c1b3937da6ef, 0x232e7d5061fb4, 0xed26b9329539, 0x2782f9603602f, 0x210d5da38578c, 0x222c97770dddd, 0x33d92d68c83c9, 0x27fc3f30cee90, 0x71f144ec9771, 0xd820061a1aa7, 0x272aa4a6bff59, 0, 0, 0x2de8754955c7f, 0x2dac9459dd9af, 0x1954f8a4a1461, 0x2237da7c123b0, 0x2d26cf4beaa7e, 0x2f28a32949c9a, 0x3caefdae2ebc6, 0x3fec358526e4e, 0x3374091bda27, 0x2df886f352e43, 0x1ec3b60e9c17e},
      {0x37d2fdde2d67, 0xa78e2e05179, 0x18dcc28e95366, 0x1d44561c922b9, 0x285379eeb5f1c, 0x3a4056d269a41, 0x1bd10eb2cb47, 0x57fc20cd35f0, 0x13363a895cb36, 0x1c9dc684af53, 0x3e4f49c24c1ec, 0, 0, 0x39901bb31afdf, 0x1dbc8c229fccb, 0x1eec6db084e75, 0x377f2a70985e1, 0x3c7d6d70cade9, 0x37f4f49a0ccee, 0x331f336b91948, 0xa5dacafe8bd4, 0x305bd31aadfce, 0x389d2bf4bc5d8, 0x375f7ed3b3489},
      {0x2bf13684ee3e1, 0x3b9bb18196ac2, 0x1921818f9787e, 0x24a35584ecacf, 0x30a7196ffa2a1, 0x3dcda84609cbb, 0x2b2ca239a26fd, 0x37a170e1eddfc, 0x270986ae0fc95, 0x28ae7b44f045e, 0x3aa95dc9eb03a, 0, 0, 0x2dbad50ba2664, 0x2fbf98667fbd4, 0x25ad5d2ddf383, 0x33e1595e00a6, 0x9d6bc538c0a8, 0x34d68f15324c4, 0x1a04cd7623673, 0xf1820d8cf58, 0x1d442c719e75, 0x13a7f8e837c8d, 0xa7a492e8dadb},
      {0x29791745427bc, 0x25bbd3c630d62, 0xf0f269a4a8e2, 0x493c8ccbe138, 0x3679e0ba80827, 0x762d0789170b, 0x4f9c2e1c654d, 0x1c8b5776bd09f, 0x2ead250847e33, 0x16c8693635bca, 0x2321ad9031a36, 0, 0, 0xef21bbc292f6, 0x1723eff5f6660, 0x43dd0390f69a, 0x8c5192cfd102, 0x1ee56b87c1547, 0x32fb0688892, 0x833692b3b9f1, 0x1b341637dc1fa, 0x3954b0e1cfa2e, 0x203c106668a6d, 0x30d663ae9cdaa},
      {0xbdaaa3b2c12b, 0x8abe379e4bf7, 0x34e2b07077b5f, 0x1420fd6bb4e63, 0x9db94b957887, 0x2cbed0d5fba9b, 0x36b82877b8bf0, 0x9a1124cb7cb, 0x7019b4703507, 0x281571d149a7a, 0x30dbf702163d4, 0, 0, 0xe0c89029406a, 0x3424816f5c27f, 0x30510283811f, 0x24b21cc018c45, 0xf078271eb026, 0x364466edcc98a, 0x37e9076480b7b, 0x37da6aa2141bf, 0x11cdde49a9d34, 0x34c755983e94d, 0x1a73395d8cda3},
      {0x23bfad5035ed8, 0x147a1e63ad53b, 0x310eafe7c4146, 0x221bc5a10b44b, 0xe3ef569eb86c, 0x3eaab68785419, 0x33292b4abfc10, 0x37922697f144b, 0x22d02cabcd6df, 0x3f0b7a03f0a56, 0x36ecdfdf82d4d, 0, 0, 0x2f831cc6f6745, 0x1b122b7cfa95a, 0x2da3fec047585, 0x2f8ada5565bb0, 0x3a4de7df9c8c5, 0x11a16f7c066d4, 0x1c78316e996ae, 0x1797d21b0d524, 0x2714b28cbc0da, 0x2068981efc418, 0x10bf3915b4d54},
      {0x280c6fbcc8b41, 0x1eca2ed1f8aeb, 0x27f3ed22c0db7, 0xc264ee522be7, 0x11b477137fb82, 0x1ffa3fbd17c11, 0x1f05cfa26ace7, 0x1f9db012bcf19, 0x2e289afcd9406, 0x36307ba691f05, 0x21d40270ab278, 0, 0, 0x1ba34a54f85e0, 0x1d6c2cc05d8b0, 0x3f0255d2807e4, 0x2575f011f2456, 0x36fd8b9f76b26, 0x23ff323e7c593, 0x16b3cb2452676, 0xddb792b4207, 0x50b8358d789c, 0x1a07fdb8af7d, 0x293dff3d29c59},
      {0xe6629bad007a, 0x13735b90e8fc2, 0x1fc0efae4d048, 0x3faa4feb5124d, 0x2bfd172d6b701, 0x316e01a1f35af, 0x2bc5d5d9cb952, 0x105c3341ad650, 0xd1e39153c4e1, 0x2a8a96b98b170, 0x4085d7947853, 0, 0, 0x2dbbf0da1262, 0x1a29c7fe9db1f, 0x1afa90a9a3929, 0x326e1289c1c01, 0x1256285c3bd6d, 0x229de22fd0a4a, 0x2c65a481ced9e, 0x18adfbfac596a, 0xd5356d06166c, 0x9cbf1fb9bda4, 0x46ae1ebf7a82},
      {0x145b78d85ea06, 0x29fac77a53e9b, 0x2b00d322f3eb, 0x3cfe32c011f86, 0xe7dc9d19b1ec, 0x22193041d5892, 0x13b5c61cd486a, 0x30f20eb9b199d, 0x18b0d54460e79, 0x3e3a853090957, 0x19df57754d328, 0, 0, 0x1b349410358ac, 0x1081fc91c708b, 0x1b568b4ef87bc, 0x246639633d4ef, 0x39c4e698d16b7, 0xf366ad887bd4, 0x31563c38487a5, 0x8c914805f29c, 0x62ebbd059a81, 0x35d506722759c, 0x156e463f9bc3c},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[12][9] = {
      {0x9bb2604b21bd83b, 0x51d3904fd0045d75, 0x92e4dc90391a5336, 0x3c9d99cbf5e8cbb7, 0xb317077b6ef21dc2, 0x4c93e077f77a6ba, 0x2a83d26bdfaa97f7, 0x3fa320c4eeca61d5, 0x20},
      {0x87aaac322a14c5cc, 0xd9d2764b37033b87, 0x5bf11f52d6831087, 0x6d9746e79f4dfe6a, 0x8a8df7dc99e3cd3, 0x39ffd4c319c9560d, 0x1570965966624a82, 0x1d108704892af65e, 0x5e},
      {0xb2beed3f3724f86d, 0x93888af77f9ceb2e, 0x5bb506bf8bfd2b28, 0xb0d458e858d77440, 0x3e6d7070ce9a5af3, 0x3a2df8346cf1ca94, 0xf95a5b6dad2fa2fd, 0x480428f2bfa4b9b5, 0x29},
      {0xeeae9970e8af4f8c, 0x212aab20c3f4279f, 0xe9927ae3823fb8ba, 0xd3c280d0ab24bf80, 0x5f946abdac7179ba, 0x9b96b1cc57efde02, 0xaa83d8e067f2802e, 0xf015286f9680bc74, 0x3d},
      {0x1a44ac511005cb86, 0x8e6f37ac7193d3af, 0x834ce9f65ea1634f, 0x2e4b21a12f32be51, 0x9e1aba9881a85b5b, 0x875a72c211e9be0c, 0xc6a8bffd1996b962, 0xe3d45083dd91067b, 0x1f},
      {0x580500997357efa3, 0x17e8456c0e0f571, 0xefc21e1091c211a4, 0x1d425b8103e6cc, 0x374aaf19e771a74c, 0xc064d048c822dbb5, 0x9d4260703c1adaec, 0x4ec815c4fc115df8, 0x64},
      {0x7c0706a5f19936dc, 0x28930ff3550fa07, 0x50e779eb699a1f44, 0xf019b47b6ca4d8fe, 0xe60243437270b95c, 0x38295eb6696563f1, 0x369acd9dd79547ce, 0xcb34c6e78a27b26a, 0xc},
      {0x600c554030182ca6, 0x6e1de1a4a7e88163, 0xb27620663ee3e267, 0x29a948fd025966b3, 0x17059f90171a580d, 0xd39c7f3cff6e0da3, 0xb03cc69f425268ea, 0x95762fc875b0d15a, 0x57},
      {0xfd712487286cc103, 0xaae4fb59d24baecb, 0x3dc60b721100caeb, 0xed30518f7c3ffd94, 0x4ec8d7045a71f837, 0x4ce153eee205ec13, 0xf0a9958bc35f2124, 0xf11c0093d7ef8200, 2},
      {0x6412b9d07d63a56, 0x7f04f63cd2d7f152, 0x62ee6ff242d3e9e7, 0x6880e5cea76556b3, 0xf245019ff3ac6ccb, 0x145374d227991547, 0xdaebaadee23c70d9, 0x5ed9d5c583ae6b1c, 0x33},
      {0xb9249a30c1cb5202, 0x9f9f682ff8e167a5, 0x3b093eeebf51761e, 0x86de8ed236063967, 0xc390945bc87fc002, 0x5125a8ffa93ebf8, 0xb0c61fed981f2b5f, 0x4dfe59d114378f02, 0xb},
      {0x45732e017b57274a, 0x8227c5751782ddad, 0xec99cedad51e648c, 0x8d16a52b186f67ab, 0x4ebd4ac7b8a28bf8, 0xca3379fe0819c6f, 0xbc74d77bdf3a8530, 0x264ae019836861c9, 0x4e},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
