// The constants of the curve e16. Written by curves/derive from e16.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e16 {
  // k.
  static constexpr int kEmbeddingDegree = 16;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 4;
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
  static constexpr HashFunction kHash = HashFunction::kSha512;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 501;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 8;
    // The prime.
    static constexpr uint64_t kModulus[8] = {
      0xae18dd413180619d, 0x6a3fe7066a9339ec, 0x2756bc474dbbb93c, 0x69913fe259201db3, 0xa0339882762b0add,
      0xb9e5b6345c82615f, 0x86a600a91d8fc678, 0x10b7e749e98dd2,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x1cfac4f5c2fbd34b;
    // 1, stored.
    static constexpr uint64_t kOne[8] = {
      0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c,
      0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[8] = {
      0x4e00c08a9e034aa2, 0xb7e6bd6e530ef0a1, 0x93a2da1393470f79, 0xe4dd002f1d8d18e7, 0xbaf294c2b7a6b3a4,
      0x947c9ad34b7d5b56, 0x967b878f56dd19eb, 0xe333dd9c115e,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 87;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 2;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[8] = {
      0x95c31ba826300c33, 0x8d47fce0cd52673d, 0x64ead788e9b77727, 0xad3227fc4b2403b6, 0xf40673104ec5615b,
      0x173cb6c68b904c2b, 0x50d4c01523b1f8cf, 0x216fce93d31ba,
    };
    // z^Q for the non-residue z = -2, stored.
    static constexpr uint64_t kRootOfUnity[8] = {
      0x2a7030787cd77e50, 0x4cb25173f7b44c43, 0xc89b08057055f3d7, 0xb5b0cdbb9d7f4ac, 0x98938fb0e69728d0,
      0x6dcf044b7e9654a2, 0xe3cd47a557b24c8e, 0x4697684d62ead,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[8] = {
      0x72c26be7aae3260, 0x3f33e3b3e61b446d, 0x28be0bdbbada60f2, 0x8b7d46d0759ebbf7, 0xaea2dd6259ad8730,
      0xfb4506140b095ce7, 0xb1b7653a0141652c, 0x46f124d21d65b,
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
      0x6b2cc394814a1921, 0x2f0c67c7bd2e2e75, 0xb476300c22da4110, 0xb2cc4a5d41e233c, 0x60d7a5de1068b583,
      0xd013b350685594f8,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xc6937dc2eccf551f;
    // 1, stored.
    static constexpr uint64_t kOne[6] = {
      0x94d33c6b7eb5e6df, 0xd0f3983842d1d18a, 0x4b89cff3dd25beef, 0xf4d33b5a2be1dcc3, 0x9f285a21ef974a7c,
      0x2fec4caf97aa6b07,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[6] = {
      0x993bf89ed09e1e64, 0xdae0298ff7ef22d6, 0x953203ae99b379c7, 0x68bd0ed56ac913c0, 0x6cecee0c3792260a,
      0x2e544ce7c2525d85,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 72;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[3][8] = {
    {0x2a7030787cd77e50, 0x4cb25173f7b44c43, 0xc89b08057055f3d7, 0xb5b0cdbb9d7f4ac, 0x98938fb0e69728d0, 0x6dcf044b7e9654a2, 0xe3cd47a557b24c8e, 0x4697684d62ead},
    {0x2a7030787cd77e50, 0x4cb25173f7b44c43, 0xc89b08057055f3d7, 0xb5b0cdbb9d7f4ac, 0x98938fb0e69728d0, 0x6dcf044b7e9654a2, 0xe3cd47a557b24c8e, 0x4697684d62ead},
    {0, 0, 0, 0, 0, 0, 0, 0},
  };
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[16][16] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}, {15, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {7, 5}, {4, 6}, {5, 7}, {6, 8}, {10, 9}, {11, 10}, {8, 11}, {9, 12}, {13, 13}, {14, 14}, {15, 15}, {12, 16}},
    {{0, 0}, {1, 3}, {2, 0}, {3, 3}, {6, 17}, {7, 10}, {4, 12}, {5, 18}, {8, 4}, {9, 2}, {10, 4}, {11, 2}, {14, 19}, {15, 9}, {12, 11}, {13, 20}},
    {{0, 0}, {1, 4}, {2, 3}, {3, 2}, {5, 14}, {6, 13}, {7, 21}, {4, 22}, {10, 17}, {11, 19}, {8, 18}, {9, 20}, {15, 23}, {12, 24}, {13, 8}, {14, 7}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 4}, {5, 4}, {6, 4}, {7, 4}, {8, 3}, {9, 3}, {10, 3}, {11, 3}, {12, 2}, {13, 2}, {14, 2}, {15, 2}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {7, 25}, {4, 24}, {5, 6}, {6, 7}, {10, 19}, {11, 17}, {8, 20}, {9, 18}, {13, 14}, {14, 15}, {15, 21}, {12, 26}},
    {{0, 0}, {1, 3}, {2, 0}, {3, 3}, {6, 19}, {7, 9}, {4, 11}, {5, 20}, {8, 2}, {9, 4}, {10, 2}, {11, 4}, {14, 17}, {15, 10}, {12, 12}, {13, 18}},
    {{0, 0}, {1, 4}, {2, 3}, {3, 2}, {5, 13}, {6, 21}, {7, 15}, {4, 27}, {10, 10}, {11, 9}, {8, 12}, {9, 11}, {15, 28}, {12, 6}, {13, 24}, {14, 8}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 3}, {5, 3}, {6, 3}, {7, 3}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 3}, {13, 3}, {14, 3}, {15, 3}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {7, 28}, {4, 8}, {5, 24}, {6, 6}, {10, 9}, {11, 10}, {8, 11}, {9, 12}, {13, 15}, {14, 21}, {15, 13}, {12, 27}},
    {{0, 0}, {1, 3}, {2, 0}, {3, 3}, {6, 10}, {7, 17}, {4, 18}, {5, 12}, {8, 4}, {9, 2}, {10, 4}, {11, 2}, {14, 9}, {15, 19}, {12, 20}, {13, 11}},
    {{0, 0}, {1, 4}, {2, 3}, {3, 2}, {5, 21}, {6, 15}, {7, 14}, {4, 26}, {10, 17}, {11, 19}, {8, 18}, {9, 20}, {15, 25}, {12, 7}, {13, 6}, {14, 24}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 2}, {5, 2}, {6, 2}, {7, 2}, {8, 3}, {9, 3}, {10, 3}, {11, 3}, {12, 4}, {13, 4}, {14, 4}, {15, 4}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {7, 23}, {4, 7}, {5, 8}, {6, 24}, {10, 19}, {11, 17}, {8, 20}, {9, 18}, {13, 21}, {14, 13}, {15, 14}, {12, 22}},
    {{0, 0}, {1, 3}, {2, 0}, {3, 3}, {6, 9}, {7, 19}, {4, 20}, {5, 11}, {8, 2}, {9, 4}, {10, 2}, {11, 4}, {14, 10}, {15, 17}, {12, 18}, {13, 12}},
    {{0, 0}, {1, 4}, {2, 3}, {3, 2}, {5, 15}, {6, 14}, {7, 13}, {4, 16}, {10, 10}, {11, 9}, {8, 12}, {9, 11}, {15, 5}, {12, 8}, {13, 7}, {14, 6}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {1};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][8] = {
      {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
      {0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][8] = {
      {0xbd643d0ac3e6b3c, 0x723784a404e5fba, 0xe9b583438c335dba, 0x892f6eae8426869c, 0xcae1537294156154, 0x4e7639d910d50c6a, 0x87d06316ceb5991d, 0x102533722b8999},
      {0x5fc43f9ddd677e79, 0x50f4d241f82f9b68, 0xc5880b1c9d7d3c00, 0xefbd84d3dca3d0e6, 0x77a46925a4ccb4c2, 0x95b187fd49ef23da, 0x9817ce49a5805313, 0xde1b9cce5a2ab},
    };
    // The index in the pool of c: the endomorphism is (-x, cy).
    static constexpr int kAutomorphism = 2;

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
          {0xa82020987de00708, 0x20748de25bc52e51, 0xc3ef8b5256d5a636, 0},
          {0x7c6d4f173626c0f, 0x247a94a09f617aa1, 0x860774c54f49c0f4, 0xffffffffffffffff},
        },
        {
          {0xf8392b0e8c9d93f1, 0xdb856b5f609e855e, 0x79f88b3ab0b63f0b, 0},
          {0xa82020987de00708, 0x20748de25bc52e51, 0xc3ef8b5256d5a636, 0},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][7] = {
        {0xacdb0446fe1ca07c, 0xe780114dde8cbde8, 0x6f799841a93c7829, 0xf10ffde332b6e43e, 0, 0, 0},
        {0x9d35a820d1d6317e, 0x7a45f742211262b4, 0x9b58b3cdcf9080b2, 0x960ffeaf592e7b7f, 0, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 4 windows.
    static constexpr int kTableBlocks = 10;
    // Entry [b][j] is (j + 1) 2^(20 b) G, affine, stored.
    static constexpr uint64_t kTable[10][16][2][8] = {
      {
        {
          {0xbd643d0ac3e6b3c, 0x723784a404e5fba, 0xe9b583438c335dba, 0x892f6eae8426869c, 0xcae1537294156154, 0x4e7639d910d50c6a, 0x87d06316ceb5991d, 0x102533722b8999},
          {0x5fc43f9ddd677e79, 0x50f4d241f82f9b68, 0xc5880b1c9d7d3c00, 0xefbd84d3dca3d0e6, 0x77a46925a4ccb4c2, 0x95b187fd49ef23da, 0x9817ce49a5805313, 0xde1b9cce5a2ab},
        },
        {
          {0xf5f79ca8867b86df, 0x57d8aa946f829e40, 0x8efb6568125230d4, 0x3cecc99038f2afe3, 0x409edb19a72471fc, 0xbe04089abdae004b, 0x9067779e8f85eaa9, 0xcdf3d42beb448},
          {0x6f0f348291af43d0, 0x684c20a045fdc2b4, 0xa00d6eee5b9c657c, 0xabbad45cc92a1f5d, 0x27ccb4a9859c5dde, 0x1dd21be5aeef6f6b, 0x6bbbe29bcfbb8112, 0xc9840f8e0d8b1},
        },
        {
          {0x6e2fe1442d00f00f, 0x6cdab46084f7eeef, 0x4d210ac37e4d6c3a, 0xeb015555207d2ab3, 0xb04feacbc117fb9e, 0x556fcb1b6c2359c, 0x9ff6425b83148866, 0xb15eaa7e6521d},
          {0x3659f8ef89020fc3, 0x9135d7879767c9ab, 0x618a0dd5fbf2a12c, 0x758bd5e98065cc9f, 0x452032140b49fe95, 0x1e3d9013c46ac95c, 0x3f0c66080cf6b567, 0xbf9f919d90d73},
        },
        {
          {0x77ee82ef5ef89e79, 0x67e0565bbd739d59, 0x996e7ee8e7c52214, 0x796acc7290d87273, 0xa1f6db70561d29fd, 0x243e5da7f9126f4a, 0x321b2d1c6d740cfd, 0xb5352df68a438},
          {0x4bd06890d91354a1, 0xb37e38fafd0a156, 0xa11691ead2e41ba8, 0xd90e871e3c7eaf57, 0xfaff439a663a7f8d, 0x72368fd6e253e07d, 0x123f0b57ac761c75, 0x531109fbfe907},
        },
        {
          {0xb3d39c5e2e9d4965, 0xc5f2dc33abb16e07, 0xf8308b89974a6862, 0x3fe415dc7d61035c, 0x91fedc62e515aeb3, 0x638f62b67835ce5c, 0xc5857bf18d8ab1f8, 0x997eff3b8aeb},
          {0x5762af22235f9650, 0x6b01904d93dcf972, 0xa8ede35024769f95, 0x4f04341134f30686, 0x7744cbc31d808a37, 0xe1586900279c020b, 0x1e1c129f865c9cb1, 0x5a07da77b0730},
        },
        {
          {0xf303577a989d76cf, 0x24e423b16717abe8, 0x78a832e55c4ea1e9, 0x1ab2f930026ea4c7, 0x1efe7d698a5812f0, 0x2221f5ed63de0b21, 0x39d382c2a8a973b7, 0x60923df12db8b},
          {0x1b36c333077a3f62, 0xf6ce43ac4d2bd400, 0x821cdbdc6272a51b, 0x15558cbc3ab093ac, 0xf9363dbde98e8807, 0x4f2e8bb4aa61dcc0, 0x50582d570cdd5710, 0xc45543050b2fe},
        },
        {
          {0xa97f7f08570d506c, 0x85bd600b60db08d2, 0x82223e591d4a86c7, 0xfa744c7b8e221346, 0x29ab4ac470d2f254, 0x3ed7174a178f0846, 0x3e3f48770b355057, 0xb5abab650a35},
          {0x53ac204d0130a27c, 0x184fb581d206ff4f, 0x6e7fe6bbad9a3693, 0x27e5d2a04356149c, 0x30ce91a9caf441db, 0xd035e79b364d17cb, 0x3087ba68ca53cf46, 0x26eeb294558fa},
        },
        {
          {0x34316aa209324767, 0x25a63295547207ee, 0x43eae5fc1ccdad48, 0xf8826345c60ff88f, 0x1f351fcba338d001, 0x532bf521b1564c2d, 0x1fb516facee662d, 0xada61048d929},
          {0xa5711af4abaf9366, 0xf74e60e577cbbf4f, 0x87e48d3121e75a12, 0x8b2babd4fa27d7e6, 0x57e7778ef529fc8f, 0x36fc0de496d2a7a8, 0x8b61d0d6fb93478d, 0x97033b06c04d1},
        },
        {
          {0x8f4e025086284059, 0x39fcab2d0600bd2a, 0x378f9d17eed72b36, 0x2e46bd5ebab594b6, 0x68650a4756f2d101, 0xfcbda8c545bface8, 0x5a4a0059e1530930, 0xeb5ef2b8c994d},
          {0x797faa9be461ce1b, 0xab79fac59247b84c, 0xd7f887687fb840dc, 0x42427f66b0756f64, 0xfa6cd24ebbf139f5, 0xfd544da65ae19bb6, 0xb5e9fcde9f4dcef8, 0xcfe5c040fd4f0},
        },
        {
          {0xba0a801f8a9a7df2, 0xa3e2b6a84fecebc6, 0xcb2ba997456a98a4, 0xe4babe603828bb2c, 0xf556aeb609826f33, 0x83f9b1b04f96fd58, 0x508f7da83039ae1a, 0x82ac6ee9445b4},
          {0xad8c01aa4e975415, 0xb0198fb07d7ec682, 0x3a4a2428c76793b5, 0xa40537cff9c34a46, 0x6e34405b2899195e, 0x4e8b380a3aad61ca, 0xe2b18cb279ab9992, 0xdbb7ca8f758b3},
        },
        {
          {0x66dea06e2afdcaff, 0x2ed39d44793c888b, 0x9bf4aad3074c5913, 0x8e744574afe33934, 0x5d43205143ab445a, 0x296a0ad7bc1ac1e1, 0x267e64afd7df0a41, 0xe8563dfa462de},
          {0x7c78292ef05a3b82, 0xb7f1007c3643f8ea, 0xff4b5588e64bb65c, 0x517681e961910c42, 0x6fc5014c8e7ee0b8, 0xc089575174d8c4ed, 0xfd9d7e913e9b6d17, 0x3d5c96ca960e1},
        },
        {
          {0x420136fddd32f112, 0x41035920ba5a4a28, 0xaee882192f8b1532, 0xf53e63f09715f866, 0x6714ae89a66bbe8e, 0xdbf4b8ee4d2e5efc, 0x8137c9f04cd111ed, 0xccf3208e91db8},
          {0x954e5f6ae69a0fa9, 0xe491fc528cd9e903, 0xed506f7cebf8af68, 0x842aed7fa60464e, 0x7fdb242049da9799, 0xc6a1e923e288f4a0, 0xb4ad68fd34668183, 0xafc2b11581d1b},
        },
        {
          {0xf8162565331749b5, 0x1e33a713966fe990, 0xdaa7a49eef62e9a0, 0xfaff94432674c94d, 0xd89764f666df1c4e, 0x3e2151d5076c66ed, 0xa6241d5786967d53, 0x7a0a938c08eaf},
          {0xedfcc54a39e4e64c, 0x8ad7c284ca6096b3, 0x6101dbc13054ea0b, 0x83f60bb11b13578f, 0xeb5a31a1cd229c78, 0xab29f5818177f1b5, 0x5f8fde6aa8584857, 0xa06b770b04ab8},
        },
        {
          {0x45adfcb891474ff7, 0xc8d2c2c86c0881d5, 0xad7cc379e70add53, 0x5b7d19f28e6a2b22, 0xa90a7cce45999123, 0x9c69028ffc3f22e9, 0xcaf96173748c1f95, 0x9561199a8ba6d},
          {0xd8284714535d3ef, 0x73689aaf2a4484cb, 0x2ae261f457dc1b1c, 0x55f297f279c62731, 0xd32278a5412bae16, 0xf1feb03aac2119f5, 0x3c45c9e5cd7b782e, 0x3acb2794de444},
        },
        {
          {0x452e3777f0afa025, 0xcfeae45beb09c74d, 0xfd10786a13e8b353, 0xf61f269da9a7c0f9, 0x2f4191d93ac9a163, 0x11fa61013480302c, 0xa315854016ac065f, 0x52126f88e2aef},
          {0xe1bfa1fb62fabae0, 0x94e674d928a7df4a, 0x57a0c79b8960dbfb, 0x281bd8ab17a30398, 0xd749f9a39e89d215, 0x103b632b029ec30c, 0x5049a91a12a4067d, 0x106e6d4ec5dcbf},
        },
        {
          {0x192d37454a9f111e, 0xdf20f5f0f109450a, 0xd153d424b6480d14, 0xb4e8266216afca1, 0x4c28f5c01bd6ac92, 0x4b9f6847fec1fae6, 0xbef717ff576a8733, 0x9f9c0d00fed5d},
          {0x17b542fc8b313644, 0x35b66a53935b8090, 0x51866530d3a61179, 0xa462f24d292ca381, 0xbb2215ac69d39b60, 0x58c3a07e69f3dd02, 0x8fb1d2b0773314d9, 0x46b93ee8ab21e},
        },
      },
      {
        {
          {0xee496716c0f31dc7, 0x6f15cbee5e3bf593, 0xf2533984e4cfa3c0, 0xb947d6b7484f12f0, 0x6247b8e86d9f5119, 0x83983892732f266f, 0x51d05661165d5276, 0x864f28f722c75},
          {0x39cf44ad1fb4f968, 0xa07e5cd53e809ca, 0xcbe55d53e36d1fef, 0xfcc1f3f79d85e3f1, 0xa69d826e9671e23, 0xa1ddb69da8ddb96a, 0xa7b40194e2a9faf7, 0x4163889174385},
        },
        {
          {0x3eb72728e62f0a1d, 0xf785eb731cd61d48, 0xcb7206f6aad54b4f, 0x7da719182159d0d8, 0x133777abf5c0e1f7, 0xe3a170acf8cfdfff, 0xf9f145b88e8f1b52, 0x907d1ce3c14cb},
          {0x1b1f19ba651de7c6, 0x58f18ff54c8aaff7, 0x4a750401975c92db, 0xf580088aab9a9c15, 0x5da4fcebd53bd5a5, 0x288b2d652b190ed5, 0x6ee0a6ebdcae8b02, 0x976b968af37f5},
        },
        {
          {0x75dab9121190e7d9, 0x29d0e699c603fc77, 0xbc67e3cda97244b1, 0xd1fb54a671e0a043, 0x891d8c82f76abe6b, 0x26be27e06d1e302, 0xc408e0414537249f, 0x846c6a8ba5dcd},
          {0x618e60716b78059a, 0xfa521d6f20451fef, 0x7299b5faee214ee0, 0xbc59e5b9ae120459, 0x72c422d026f2f74e, 0xb22222c7a8fc9216, 0x7b5ac26f7cf47f08, 0x94c2118dd26f9},
        },
        {
          {0x25ab26558aa75f78, 0xebabfcd469585d30, 0x3948f378e5089ff1, 0x40255ed602afd1c8, 0x3e5998b642aaab85, 0x4295b4ae81e1ea73, 0xfbe94d682aaa8092, 0x954af8c2552c1},
          {0xbf870caf7127b6e, 0x111aa4f3f7ca3dbc, 0x33cc752ee64f18, 0x57a27a392af0d5e6, 0x23a28a8d0f023143, 0xd582414c75fd1fd6, 0xc40f8ac14027f652, 0xe4de566ef9893},
        },
        {
          {0xa2b37ba9f41d3024, 0x8ee9b1a0110e8236, 0xe15fd14af1be831f, 0x6accbdf376d7cd9b, 0x45758c2c817ceb3d, 0xcf7e94285f3e501d, 0xa9855cb358a670db, 0x810162dd458e9},
          {0x17a1f1ddbb7cc94, 0x40b7d4e627bcfae0, 0x6ea58ef8c04abe66, 0x40a3bfa4cc1640cf, 0x6a5f50be3deb00bb, 0x730a287139cbe3b8, 0xda5c9bb19ab0eb20, 0x88daf279538},
        },
        {
          {0x1f6bc4257bf7e6a1, 0xc96f1654082e4982, 0x47d204d064e1aa8d, 0xa98fc6817355d340, 0x5ac03e09eed201e8, 0xb2c9cf81f782840, 0x7a2687c02ce01bac, 0x4ed4ae36deb97},
          {0x258f0a33671168b4, 0x54ac53599fb0bcdf, 0x4eaf61d44c8418c8, 0xfc330fc0d19087a6, 0xb514d36c95a46bf9, 0x5a142372cc513f24, 0xc7b1f3188ce854ca, 0x108c1ae7d3c0c2},
        },
        {
          {0xf55204aea841b5dc, 0x1da0dad7c45bd17e, 0xcd7c3d0d40c9fbe0, 0x667c5d5ce2bd6f1, 0x50a248f6458f512a, 0xb92dbab875391a57, 0xeff8954a9da72044, 0x70ba1953106eb},
          {0x468740e0ea7d065c, 0x6d1ba3f94e839fb4, 0x877cb985ef5c632f, 0x65e8528a9a199322, 0xd0d4db1b1c7b75b8, 0x1ee01fa14d6a9410, 0x3368ed053175e19d, 0x6b91bd793df52},
        },
        {
          {0x8434defb872e1db7, 0xdbb96a64b101fb1b, 0xcf0b04fa4558e85d, 0x2de55876596df03e, 0x8d87ba9f9e0b0bbb, 0xfc59189d31275560, 0x86aab0f9c7218f6b, 0x1fbe27ec7ad6c},
          {0x656c8f36f11f09ab, 0x795c9d8ebc3c84c3, 0x2fd431a68f637d3b, 0x41e6e198648e97c9, 0x93d24cbd242a338c, 0xba2df837db71c504, 0xd8a959b9313eaac9, 0x5cd38ef6ac7f5},
        },
        {
          {0x78ce119287fef7d6, 0x7e2792f681977bf9, 0xcb254be7f9a573a, 0xfc7d13a1b1b0642d, 0x4f7e3abdc233f312, 0xcc0e68b9d4245417, 0xfe3c5a602019b247, 0x236830af6bbec},
          {0xfabee95e3a2b91af, 0x4c3eaee7dba4e828, 0x86f28c3136794783, 0x63b642dd818225f8, 0x50f79db325d50dba, 0x1e5d6153fd9af603, 0xa81b8933cb7223cf, 0xb21cfc53c9fa6},
        },
        {
          {0x68a9580c0e743d81, 0x98ef57232bff3d05, 0x3917fb4fc9661eb7, 0x98dd5d07e331feee, 0xdf95d183259f8d30, 0xc8b26d2f234b5df1, 0xef0612ec7d2e8f63, 0x7bac3fc25214c},
          {0x2f73a0a4ca06c9b9, 0x9502c53f57885c82, 0xf9a1c191dd991a8d, 0xbcd5c8fcd88a64d3, 0xbdfd8bcd188d7282, 0xf4d0c51ea378117e, 0xaaecc228b50fcf52, 0x107294fcb959c9},
        },
        {
          {0xdcf3e9811d5697af, 0x133f69b2e263038, 0xcb6cc2452b29858d, 0x820259cbcc783537, 0x9d16c6875a71e5ec, 0xee6604bc73f9c0ab, 0xb390f0f0931067ae, 0x7af28419e66ca},
          {0x83c577ad8fab4922, 0x939e6e3ddaef2549, 0x3f59af470474bf17, 0x60d69c8ee2a6f2e7, 0xdf59ac6df7874793, 0x3745ff1ddbfe3398, 0x3fe40278f48044a6, 0xcb07c4f6b606d},
        },
        {
          {0x433cab9baf4d67a5, 0xf3317f424082e4fe, 0xe199156601989ab4, 0x3f386e6764ab69f0, 0x75ab3122fb4e1aff, 0x95c5691aa9ff8eed, 0x12f34a74764b02e1, 0xd89f5ad58e3a5},
          {0x3b50167053004bdf, 0xe89ad6857e474cdb, 0xd46cd9c69292011a, 0xdc3725975faed8b4, 0xb3ca9a7bb6e7c4a6, 0x1f83620fe7e1d379, 0xbe42f390d1074923, 0x5d20fc5d7d22a},
        },
        {
          {0xe05b93d6f41a1a62, 0xb5a832ea5a9e0f17, 0x7c445feea072219a, 0x2e30f6b3e3249d1a, 0x3ea3836da5d85bf, 0xbc9ae3e3e7a5ac37, 0xb1ce10628065ed7d, 0x164118ef9eb13},
          {0x96c61d2d74489805, 0xf34ea1a561dd881c, 0x51c1c7dab1980e88, 0x672866813d8c50ce, 0x2d8631047e59b71c, 0xd543d908904cb76c, 0xe7365fd000b45a1b, 0xff2f69f13552c},
        },
        {
          {0x763efd77b373af4c, 0x929abc64e73b5715, 0xbaf0342e56125dcf, 0x7dbc70dc24646061, 0xdd266c436470117e, 0x1a63368a4078174, 0xc0ff68d852d01c7a, 0x8b8a8c7cdcbd3},
          {0xc4267187e809c9c, 0x10024ec8f90c331c, 0xcccadd05fd77e3a7, 0x73bb4d3f2126524a, 0x7a23bbd6170bac3c, 0x57526e27d3f0962c, 0x3bab5aeb6815e0b5, 0x80f29dc847d3a},
        },
        {
          {0xa129b247c8fb87, 0x91a5a2f02c397b67, 0xfd18d6263496dfa5, 0xd165ed3f039eee8c, 0x4f35527fd89f978e, 0x9cd63ff8f277f3bf, 0x621d7c41f578af38, 0x9733420ecdda2},
          {0xa1401123628e9076, 0x949ef8347e7cefde, 0xb098c30e8d89ecc, 0x83e7c8f3d4f9e551, 0x5f79067aa5dd5578, 0x732098488df77457, 0xb2dba9d737ba39b8, 0x7e178003f555c},
        },
        {
          {0xe5400d2f09500c23, 0xac2b4b1eae901686, 0x10bacfe01fdc6129, 0x3b9c522c8d38522f, 0x850c3ebda2000133, 0x137efc162256c159, 0x90f9ee6ab4840259, 0x406fa437ad9cb},
          {0x451ea5dcbfa47a92, 0xd44912381fc8c2d9, 0x452cac35fdbfa1ee, 0xbdcafe2297a52b60, 0x8c2e4d199562bcd9, 0x60e29ae0f9c3c3b8, 0x82ed8e810c4beb2b, 0x9456df57b47c8},
        },
      },
      {
        {
          {0x54527303e60b3339, 0xecccc232b1e0286c, 0xc60b50c89c69f43, 0xbbfa179c108e453d, 0xb19cdf9a895068a1, 0x874c4670cea5bce, 0x1e8348e4b50b74c7, 0x809cd7140089b},
          {0x846b9c56fdae51da, 0x136afedae89ec7e6, 0xe2de949c39f3d4bb, 0x8844b600b68158b2, 0x263255e72263643d, 0xe8e11272d283b791, 0xe2756f15494f2c90, 0x5954a59ec33c4},
        },
        {
          {0xd673e11ccdc61ac4, 0xfff362ec1561bd97, 0xbdf07f4b9e5dba2d, 0x68c2cce29e90a94b, 0xa2fb1212f68db211, 0x419ef5bbe4ef7cb1, 0x2a53cc9f694febbc, 0x41f0a143a6999},
          {0xcfe9d14cca8efd07, 0xf7269c7f8ad409df, 0x20a503a2019d079d, 0xbeff62a5009bacbf, 0x7a88abb100c20b23, 0x4dfab32c8a34c861, 0xb16afc3c0a3f14f1, 0x836fca126a735},
        },
        {
          {0xd3b6fa15b6bfde83, 0x19b080146c79fe48, 0xe4873bced8f40b4c, 0x7407f004fbae8c5, 0x48dc12e24efa7508, 0x602fa4c24ee30ad0, 0xad5b33ed3193b076, 0x1d1dbedbe4dba},
          {0x3cae0665a2bf1714, 0x8b6f2620ee637f01, 0x22201e586a85190e, 0x1a2b5ccb2c4caca, 0x384b577b51a8c573, 0xbf8f2bc026bbab49, 0xf3cea2f46e599b3f, 0x7e20ffcf2662a},
        },
        {
          {0x13c48750ea863dd3, 0x886041315519cc82, 0x789e8b6d2dc78cd1, 0xf0aa03ad9b8eba88, 0xcba30dd84bdd11b2, 0x42d5d479621acfbd, 0x5d15330f32e77170, 0x5757fda88d790},
          {0x61c417c7f4230ca2, 0x55e8c800c7feaa8d, 0x25c7d945c68eaf22, 0xc71e61eeb7853857, 0xd4bc363552c84736, 0x4f0ac3f1ce9bc90c, 0x8b17310225bd1139, 0x102f063873abd1},
        },
        {
          {0xb877e3ea0da995b, 0xd6b78fbdd9f7b5f8, 0xe1f81831e64c385b, 0xc2e5b8ba04961b56, 0x3dc6e48ed4be4fff, 0xa31ccc957a55c97e, 0xce8e6cffc1f82012, 0x14a455932730d},
          {0x2bf1c55ac76de3c9, 0x6d4850eca14220a7, 0x48ae79a3a702ccf1, 0xbe7ef8b29276621e, 0x1e14b3fdb3d435e9, 0x97fd0cacabf78916, 0x5ad0b3b2fb1004d1, 0xcf0baff2fd06f},
        },
        {
          {0x4bce053f9f46471c, 0x48bd62ff453dfd30, 0x883423420efabcae, 0xa54ba8c96dc2fc7e, 0xc879f1d8435e06e5, 0x454895d7aa149e07, 0x4fd0ee715590dfbe, 0xbc778452208f5},
          {0xaef1591df44394, 0x1a12a166e829f5f7, 0xe59ea32b9bd88f9b, 0x547efff465dbb1, 0x457d8a43ecd2b186, 0x7a175a6dc69bd8e7, 0xd959dafb7ddf123e, 0x60ff9040fb040},
        },
        {
          {0x380b6d627152e128, 0xd8f8d72fa94c00d1, 0x98c211abda668ff3, 0x1b4b49a262eadbb1, 0x198bc471da524d39, 0x3be920587a50d1c6, 0x6367c9a483aca98f, 0xe295911af3aee},
          {0xfb40cf4665635751, 0x7d2a8b5f6362e38d, 0x5f19126d18a0c70f, 0xfb5246e0611883bf, 0x2f24c85ed6f52c45, 0x9f3bacafc8d83e1f, 0x77f5f79f9bb90c61, 0xf1e47baac7bc8},
        },
        {
          {0x151e08435b363f9c, 0x760cf08fdd854adb, 0x4195b21e9a1fd580, 0x68a3a49661aae41f, 0x2e9f64c755cd28c6, 0x9d603eaa19eca4b9, 0xc0af51c0600eae82, 0x301f58463a149},
          {0xf0652acf5e5ce0c6, 0x4c6c1fc1e7aeaa7b, 0xfe87f2f4a6be1754, 0x8f939248cfd74792, 0x38dac285306d0ef9, 0x8e78f6496cb9d26f, 0x66a4b2f1458eaf29, 0xe694735877525},
        },
        {
          {0xe3e395b4ee01f49a, 0x8ca8f7967d8d5f56, 0x35c120faadf3ca53, 0xe5e830b0148c2da4, 0x4be86e9b1fc4a4eb, 0xa6a1b44dfd2bf9c0, 0xc82bd7828ccb89f2, 0xb689bec753b8d},
          {0x1632ae1ed272f926, 0x6ad2ad2b526fa8f1, 0x442b9189d17b5ccb, 0x7c1240fe54b7f7d9, 0x172290a5e792c68b, 0x6b2eeb11983ad983, 0x4c3dff65dd00dc56, 0x93b46ad526fd7},
        },
        {
          {0x958cafd18edca2b9, 0x2b07e422cf921126, 0x18145c9cbe4a198, 0x6008406126d6c408, 0xa8430e0c6ff9decb, 0xe3b9ee6294ab5145, 0xcd9d7d9a81d6dc57, 0x144ece989cc20},
          {0xf3e2f68eb0cf1a62, 0x5bcf952955771833, 0x546f36983a6b5a63, 0x3fe3f5bdc70fc0a9, 0x7c17b0505b917ef6, 0xbb337cc61c8a3b5, 0xf130340c012c6cee, 0x2dc795d556478},
        },
        {
          {0x27e4834637f4b212, 0x22f91c119c755454, 0x9419b85a01496ebb, 0x10470a87363e0706, 0xada9f220d5b6c72d, 0x60d2831a88cc07f9, 0x569b4f3da76cadec, 0x34d36bfe7de44},
          {0xdeda76431b7555c0, 0x4337b0177fdd4478, 0x1dd3d1ff44ae119, 0x993264b4f647552a, 0x143efeceffcb3572, 0xfb6c0c62779e27bf, 0x3f32a89704bff520, 0x3be4f570af2c2},
        },
        {
          {0x2c90c2edf9b57ac6, 0x9f3ef49f1426d573, 0xede2416cb079392a, 0x537666f4c9ffbb6e, 0x634b2962d83d671c, 0xbc72beff9a4e20ee, 0x234e48096b757dc9, 0xc16aac2c580fd},
          {0x6ceb2fb387c6f7a5, 0x6d634485bda8b611, 0x74f5df5211864528, 0x5aa86c56b74ba766, 0xc3f7504593572f61, 0xddc549fc1e0bb854, 0x621b3756bc2067c0, 0xddbd4c3090b35},
        },
        {
          {0xa9ed2a9b15aeed82, 0x8e0a25828196d2cf, 0x5665739cc5ed7877, 0x539f14442c78ce6d, 0xf1682a980376e59f, 0x50b89d7d6fcd724e, 0x940cca03a16af202, 0x7a1e11e5ab919},
          {0x92bd3dcb25eae248, 0x666d924a6971a3ed, 0xcfc81690e72c358f, 0xd657614ac432cfb5, 0xa7c361c9846d1692, 0x4d122afafba46a43, 0x800f3174fe5faa0a, 0xf7bc479d365d8},
        },
        {
          {0x21e54325c0fa4e86, 0x3113995e75186743, 0x9cf43d9779f6ea08, 0x13d437de0f50ef6b, 0x23b6dd49a822ca09, 0xba8a49741cbaa8a7, 0x33c264b1e27e4e31, 0xad33e7763da64},
          {0xa57b5b099c70e590, 0x41bf20fddfc90390, 0x4e0612f926a81c47, 0xcc0bac8b554bc2c2, 0x4e741c660f35cc30, 0xd1d9fbd90995a5d3, 0xbdbe63cbe763d75a, 0x22dedae47e695},
        },
        {
          {0x61355a16c9ec6be8, 0x8dd1868736334ba2, 0x1bc76427b34308c3, 0x1be7847c9779554b, 0xf10fec9355053dc2, 0xb7e776f4de9abb55, 0x285d96663c997fb8, 0x18c0de27e733c},
          {0xe76347a3b70e57ff, 0xea3e5d94e68d8dcc, 0xa86e12195a2a216e, 0x48b438f1419afae5, 0xe6c4136856f45a00, 0xece633bfc1fde76e, 0x25b7bbcc58633f6f, 0x1efec048e05a8},
        },
        {
          {0xb5647d9016214236, 0x7afca77b2d8147a5, 0x61cd5f7ce2499a59, 0x57dddbbcf27f634c, 0x7fd5e818ff67f611, 0xf5dcd684baadc8aa, 0x9e0a035e1317a1de, 0xbc31bb0355bea},
          {0x580f3698f8b62fa6, 0x7fee9225569e0e1, 0xd8980e302c9adfae, 0x4e2729bce387d518, 0xd536eea6424ade80, 0x5f87e2416c3812f9, 0x9e730bfeb99bc956, 0xd8d7d688ff1e},
        },
      },
      {
        {
          {0xb4853fefc584b222, 0xe18eec5ce5cdad72, 0x4cb04cb3d2746352, 0x59de53236f514b1c, 0xcd0d1addfa6875d3, 0x3631b3a901aad271, 0x7b3e44e1e1046b4a, 0xa33e32145b448},
          {0xf926a0247a67a2ba, 0x37834c7de6a9b2eb, 0x7b2198dee1dc2d53, 0x1c1feb47f8b096b6, 0x2edcc0d0b5ec6032, 0x317d9e87f4fae3ad, 0xa9ee217fd644da5a, 0xca383b5c90188},
        },
        {
          {0xbd3e1bf04b4207f1, 0xfaef2aa2b10523c5, 0x413965e3bbac3bb8, 0x13efcf6279dd3aaa, 0xca445385bad67223, 0x63b71e1f529bc65f, 0x97a8ebf6e4dafea6, 0x2d784d209647c},
          {0xb842aa251cf7ed3f, 0x2292bbac640459db, 0x8d286f2d106dc9a6, 0x2040b2d9a6bf4b3, 0x3c189addeaabe2ca, 0x148fb245b87a0aeb, 0xbebb64ac6417d844, 0x94cee7efc7979},
        },
        {
          {0x2ae391247f98c9f9, 0x39d4d631235ac9c2, 0x19d1d98afd4b94e0, 0x70e277921159ac96, 0x895c5541c982cbac, 0x22252e1d7f8a5db5, 0x43b525433661638d, 0xbbc666fc93cd8},
          {0x2f208a5672907a4d, 0xd25e14bbe10dddbf, 0xf8b3d47c36595c7c, 0x692aa5e8f5af05a8, 0xd28a0f0601487d27, 0xae27735e30206292, 0xdb555707a362fc12, 0x7bd18cc740560},
        },
        {
          {0xa9043e6702867549, 0x66000dd7a3fe8304, 0x43e29b993a9b9495, 0xbe2bcbcffa1cd31e, 0xb3c45ac77ee8ae4b, 0x36c11b040ad65cd7, 0x90278e2f17e96592, 0x102339d8255e3e},
          {0x791f986888ed8f1d, 0x4b281a2691126b7, 0x5a4742545a120d4, 0x280bac5461d0fb39, 0x10c178bb4588f2c0, 0x93b49895f18105d1, 0x92238fbaee6ee328, 0x82839d2e885d3},
        },
        {
          {0x3ab1de796bc28a3f, 0xae2d2be401b179ba, 0x949e60bb702a0a08, 0x5209805f1293a6c0, 0x775f79736d31b3b0, 0x2e1cd2097390c53c, 0x74de6a8c551f0b0e, 0xb28f1c2c8d9a7},
          {0x3fcb46577caf9d5a, 0x54402109046baca0, 0xd20e78acec2c4a65, 0xdbbede48953b882f, 0xdb4c6defbfe4d070, 0x8d29134e0de92e96, 0x6d6a2ce13625da92, 0x3cf8a93c3b545},
        },
        {
          {0xdc5492aa3259ee6e, 0xd03f55fd40db61cf, 0x7a191303ac5f4967, 0x1eb853997f6e8303, 0xa40313b5fa5a50c8, 0x19176dfec3a6b632, 0x1ebca226ec4011b7, 0x108e1862d813f0},
          {0xe3b933d67bb1fe4c, 0x44d530bd3001f590, 0xf7626f3a4b291b01, 0x4adda02943e667d5, 0x1ae31ae0d2dd1a65, 0xbb4639df54b6d2e5, 0x153ff7c8d34a8033, 0x9b99d01ff16e7},
        },
        {
          {0xb143e6e7adc7f3af, 0x64e58bb87fe75454, 0x229355d76cfbe354, 0x3ca9f637f487d584, 0x1354893c20c6b62d, 0xde49ed1271f5d15d, 0xad8431d1232bd7a7, 0x4a9bd54634330},
          {0x4f230da51dcf3c2b, 0x4b2a8c7f7ea34179, 0x7e4e4b5335c5383a, 0xb83c30ae9ddc7c68, 0x7ce7dabd19b5da1c, 0x67f4de76d8da14b2, 0x660d616678c34509, 0xf2dc7b06fcda2},
        },
        {
          {0x2be4d6c8e8d29278, 0x15e3740df746d166, 0x4e120bee6fcca247, 0xe73e796691790349, 0x8e155c9443865f14, 0x27c70d25677754b, 0x1a2ae18ba77d1194, 0x853b8c4a1be82},
          {0x53d9a75c2c4b1b3a, 0x29c5e4722e0884cc, 0x580c3f5d86565fdb, 0x7292e71c34cfce49, 0x4c9bf995a2773c5f, 0x7f3cf0a55ccd2480, 0x961e277635b21524, 0x546fb9c721a29},
        },
        {
          {0x8130f1b8069bfc95, 0x433ba7e8424700ca, 0x2b1aaa046467405d, 0x4ee823a9398829bb, 0xcb6369a743e8df6d, 0xe4d196f7a663a025, 0x6a6b67d82d89d0ee, 0x31c2f2f4b4129},
          {0xfc6912592b9b5010, 0xf8a8843f1da7d6d5, 0xe5be5610daad65c8, 0xd7f9b701dc1c30ab, 0x1977948b88dc8269, 0xf0908b1d99008295, 0xbfcac4ed8d42b687, 0x867a609f016e1},
        },
        {
          {0x3ac2449b59848e2b, 0x4d51d8a5c6a98a9f, 0x5208ad5749bb2121, 0x8602432f3154740b, 0xb65ed8f4c2881a7d, 0x7f68688cec779118, 0x25c1779bb0a58797, 0xdf55a820fdab9},
          {0x24195c8672ce9fac, 0x42a8598b2015ba91, 0x4747c6b00eba2481, 0x9663604c80b788db, 0xaaf9f3f53ab348e2, 0xdef7ea6617124cac, 0xd4d5241c054e2702, 0x85f7ad2992166},
        },
        {
          {0xa2c8d154c489a6e, 0xd772c704326864c8, 0xafc0c575d2a82c49, 0xce8f0c4b9e2922b7, 0xb8057fdfc7e1b5c5, 0xb7ad5123a7da8f67, 0xc728ddbfbeba50b4, 0x70ce39405dc05},
          {0x9cb0f093e06d7b46, 0xeb05f18a0775334f, 0x74d50c2175982da7, 0x1627fe7a57165a5f, 0x493913a94bcdbaaa, 0x766fafd17db9a173, 0x77dad967cac38e5b, 0xd5e8d0c2de093},
        },
        {
          {0x7d8db731b08e12df, 0x38e2d753c6d91f95, 0xd944f66168aab451, 0x40a88cd0db71007f, 0x95b9267c41c614f9, 0xafba08dbc25d530c, 0xc7fb1898c9655f87, 0xe4ae62db21e71},
          {0xaced0e12aa9fd851, 0x206f0abbcc4d8350, 0x7a47c365f3289da3, 0x2886e9c5b667ab38, 0xce018dfcab226a2d, 0xaa7a6d3b2296c22f, 0xea91997153179fa7, 0xd866bf4098739},
        },
        {
          {0x818590ac4029591b, 0x628cba4452a393af, 0x89e935ec103dc0bc, 0x48c21dab86f69a3d, 0xa9a355fa7305381c, 0xeb347adf883523cf, 0xdeab5921fa4b85f7, 0xd7ea096dc99e7},
          {0x9368d8cce4846368, 0x20e9df0e1a2ba35e, 0xdce0d4cdf0d8c035, 0x918a9e64648d659d, 0x285f0eeb9659e390, 0x12038095834705e4, 0xd6143efe5ac9ffa8, 0xc9d7b15ecd853},
        },
        {
          {0xab61684168113c11, 0xa71deef1439655eb, 0xc631c4f6e0037985, 0xdec1cec3b62d28e2, 0xd65f02359e3f4cd8, 0x8e9a5322ba81352a, 0x2edbd348e9382355, 0xbec5b5a861ac5},
          {0x2b789b441e5e4e93, 0xaa7bb59ac3778146, 0xeaf57a8ad854c24a, 0xe42cafb1bf75f618, 0x102cc43946e9dbbe, 0x56dd350298388c73, 0x3a718168f372b2fc, 0x240038a7eea60},
        },
        {
          {0x92a994956724d034, 0x4765ea31daa89dc7, 0xc8e362d6e0fbafa1, 0x240257b88e1ab336, 0x8d646bc1def576e8, 0xc109bdcc6c734931, 0xa23eb04cd758db8d, 0xd0e0106038569},
          {0xa96a815c10d0669e, 0x4cc098fa0dd89c5, 0xe3ae371278b5a8, 0x859ef1226d123d64, 0xe683cf29e7372e3, 0x519b68be5b04cd1b, 0x3422576c7aa1e96c, 0x108a8dab1e96ce},
        },
        {
          {0x435405137966837f, 0x8dc69e02f06ca8e8, 0x8fc4c558b11306e2, 0x5913f36a697978e6, 0xefc7a1b95251dda2, 0x79efe3b8a392828d, 0x575da16e4aada6a, 0x21a88af4b7209},
          {0xccfc7a356dd16a5a, 0xf346ef69b0bc24c4, 0xed44fb83de3e2f8d, 0x722e73b43171c94e, 0xdddf2d42a2187add, 0x228ad43859206ef, 0x3a6a736f0300e7e9, 0x454e6c0952361},
        },
      },
      {
        {
          {0x3c5c3250cd7f769f, 0x4a90b6f43b14f680, 0x7b8eb9c4eb55dda1, 0x34fd819ac0f436cf, 0x59a0de6fad8a3e91, 0x75e3f0b5fa495b46, 0x89b5a87ef2ee6c49, 0x6437b7017c410},
          {0x508137f001b5427c, 0xbd48562ab3143763, 0x50d7fae8d2f21169, 0xcd061b4fe0e36f0d, 0x77fd27ea5ddcd341, 0xefb7e74e2ba74301, 0x76bce09d671fdd5f, 0xae2702f30f435},
        },
        {
          {0x537b15e67c041718, 0xcdf4c8c375abf501, 0x9e96a10f55f37968, 0x7d8167763ec91390, 0x183b2a775d2ad81e, 0x83a082ccb5fad9a2, 0x8d455999681cd852, 0xfac508d9ee1df},
          {0x830ec6b526f85058, 0x7f43053ff1dd04e3, 0x6825fa61642b35ad, 0x9490e44878a4074a, 0xa709463f937d0625, 0xfe4b42a237e8904c, 0x1a6f90fb1d712cf1, 0x86b3c841d7fc6},
        },
        {
          {0x3295d564b64bfbdb, 0x9a4beca692ee912a, 0x695de55775eaf065, 0x6baac85d0dff528c, 0xa5b4fe96af1c5753, 0xb66d16d7bacf874c, 0xbd8280a34ffbee51, 0x32c746d2c6236},
          {0x16f416482ecd36a6, 0x392a01e3bed2f211, 0x91ed40d5720c5e18, 0x13a1d326903e9710, 0x9d648b6699228f22, 0xf40bb466f0ad0e9d, 0x3405c96ed5dbf5b9, 0x3ba8a57848eb5},
        },
        {
          {0x65252527956425f1, 0xb697de8a8769f122, 0x659ee29c8c9b3c54, 0x49f09686cd78f7f7, 0x45c91f086d4e69d8, 0x693b6c3a5d7e3096, 0xb727d760cbdd4f4d, 0x7ec23e761fc44},
          {0xb4570ba433cf09b1, 0x451522db1f94af4d, 0x8d17bacc3ec9c26d, 0x1d6f0c8c26d66d23, 0x981e46365f6ba487, 0x7b38fb1a98c403d5, 0xbefac941e0ea7f42, 0xc2a4690277f18},
        },
        {
          {0x383583b04e16afc2, 0x2ca99287f5f962c4, 0xe5c57bc10f934318, 0xc5413fde2cb38623, 0xa6390cdb41eb71d4, 0x2f3ed4fbb30398fd, 0xed9e73a6a7f9508d, 0x418436fc56da0},
          {0xce2819d1e9667877, 0x2277b5de397dce17, 0x9aed4482b66e7897, 0xe47a945d777c6a49, 0xe7f019a3529103dd, 0x40ae7d5b34176e49, 0x509341e19ce58a20, 0x32627dd1919c7},
        },
        {
          {0xd0534ab28a3f7f81, 0xd8645273e362e453, 0xe52262c30d94c34c, 0x202c7def5de03d5e, 0xcb3c2825ec14b8cb, 0xa4f1b3ed546cb044, 0xee84d65e7b180d23, 0x329990d6f4ca5},
          {0xb6be57fef8860d1b, 0x6787598538ceceeb, 0xf45045ae31f8c3dc, 0xd02b1af5a962eefa, 0xe3b476b9c9042845, 0xdac49ce6830f382c, 0xeea30520d5054127, 0x74c820491beff},
        },
        {
          {0xdaf69d36e8717e68, 0x4555f066895f1a3f, 0x1e0fe7cea0638154, 0x794aea03b6779740, 0xd7377ffad3a72d03, 0xf0d0d9a63ed621, 0x1d598fd8020fc5f4, 0x8fb3e86aa66ea},
          {0x1a2b3d755775c0af, 0x741c0a5be39c58f0, 0xf8cefdadb71abeec, 0x583b2ec012ae6a4e, 0xfbe18c2cb8c0e09c, 0x57f41d37d5650ee7, 0xf8b7ef933f5dda09, 0x808ccda802584},
        },
        {
          {0x3d3962eee7801450, 0xe7cb4407fe7b782a, 0x2eb9e7abcd786e74, 0x50ffd3354f7029cf, 0x707eebbb74f78c5f, 0x731a1a39a08e89b6, 0xe436390648d393f8, 0xbb72bef2cdef8},
          {0xd6fc100bbab22c17, 0xfd50ac55ac19eaa4, 0x42c7747715057114, 0xc948c9dc7f9c09c, 0x842d4dff5de733db, 0x1eb1b8535a025fe, 0xa5312e1759cca5fa, 0xc18ff27ba4d17},
        },
        {
          {0x259e068698e5e436, 0x86cf60a29be9790, 0xceab9d8c351b532d, 0x208c346884678060, 0xd34f3ce3fa26e7b6, 0x564051250d4d44e, 0x5bbd35670ddab392, 0xffc4bb4d6e611},
          {0x9dfc56ce35a6e0fe, 0xf7f09b8b3a06c26d, 0x5435fac354197f32, 0x6f2def4970c81a01, 0x153f891fba5632e6, 0x4d0d2f4c73f09812, 0x1be47c8339dd38b9, 0x3a1a6a9f13a47},
        },
        {
          {0x26199a4f0135d683, 0xa478123cc0c0c4bc, 0xe8a4883a0dd0b036, 0x35cded77cad77a0e, 0xe9aa8b3de76b4492, 0xd493537d8a8e5098, 0x7d719741e6e87d61, 0x28f970f2a5c34},
          {0xf568f42d8efc6d2a, 0xf0b42e9b16f660, 0xb3fc212314f11ba5, 0x4b137030381cb536, 0x4d2ec45b1a91a46d, 0xf2e7fa5c90f2bc4f, 0xb3c4b6b9f8788bf5, 0x10895721d9a22},
        },
        {
          {0xe780dee5abcd4626, 0xbcd3814d6c4fd3b5, 0xfffe5ac96ea7cff8, 0x38c4b2850f997fed, 0x3e1df1c17000ac02, 0x59c968cac08262e6, 0x69437af800456e5a, 0xe09b7c60723bc},
          {0x30e43af7390313b3, 0x10a7eafe6b8b1823, 0xa9ddb8c812de8863, 0x29f0301ad821669d, 0x2834d6944d48ed61, 0xcd871090853d90c5, 0x7bacb7db25291801, 0xf86454f7091a9},
        },
        {
          {0xf750b697d43915b4, 0x5ede32fab944334, 0x2b1e9cd6d8d768ff, 0x2867b8ccb6d8125f, 0xbe12bc31ae6a26ba, 0x8cb608ea9c6a3374, 0xde4ede1a312142e9, 0xd0fbc4a855245},
          {0xad2a0ac4973d358f, 0x5e57d90c6790242e, 0x20e4b5df439572, 0xcd1bcef0de1f0167, 0x8ccccc6bf259760e, 0xa199a662670cfe48, 0xbd5f787bfb4628d3, 0xadc7c979eb2d2},
        },
        {
          {0x3dc4eb32ee987863, 0x3b413aae19f641e, 0x6487fd5ea0631ecc, 0xc4cd0db5dc22dfa3, 0x11afe4cab70d244f, 0x411951a86056224, 0x22c2ed368fc30306, 0x338e95efab4dd},
          {0x75fa01eb4059603c, 0x47c9bc642e1f7f43, 0x5b763383cb85bfc6, 0x50f4ab77091502c1, 0xf39ba53cabb699fc, 0x399d4d163f6bf0d6, 0x2f658cb447567cc9, 0x5e8fbafb33465},
        },
        {
          {0xeb00ba933e2578b0, 0xdd3aefe940672d5f, 0x8be525415d9c5a69, 0x350ba9ebe6da3b41, 0x18fda2b93ee43fd5, 0xa9a02ef1c4ccec1c, 0x63bbea6273a2178, 0x4e079a5848680},
          {0xfda4d039f2c34326, 0xa4577c71779ee2f5, 0x79b5e8274562231d, 0xd69207e97c24caa1, 0xc01672cfe5b76ec8, 0xc67eb290549cd78c, 0x2cd265e604325372, 0x254c71b99547b},
        },
        {
          {0x44a68d262b27a59b, 0xf2f605ff0dc60813, 0x9b2a3b804bcf6584, 0x6f3d18742d4a4851, 0x24aadb79831bd5b0, 0x979de86cc7e4067d, 0x9465852733ea7f4c, 0x8e69270b38e2d},
          {0x70afb2acc267b682, 0xd962d1981ff97419, 0xf0c4e38e125abf05, 0xb8f91bb8b9edfde7, 0xf1fe4d4519f97134, 0x2c33f1f635e01613, 0x9188d61b011f35f9, 0x9232b804d4f4e},
        },
        {
          {0x4e3ae4f1bfb0ecbc, 0x6994b5e1c7f182e7, 0x9e39720066887a18, 0x6ff317c17dbb4976, 0xde1a3e50fd744aea, 0x67d1a8d19cdecbeb, 0x73cdb6143f97b65a, 0xa860dffdd6681},
          {0x73ff2c1982218c41, 0xc0ca2142ca2f156, 0x41e4631710cf2aa2, 0x601924ef8ae1390e, 0x549247cd86853399, 0xbdc6c42aa91f58da, 0x5aa1677406be3a50, 0x72b166e2c92b9},
        },
      },
      {
        {
          {0xc6eb00124a6c628e, 0x979abf93142dcced, 0xaef96d2d3b2f8a2d, 0x944f71a7ce72acc9, 0xe0f898c931812fce, 0x7d15a55dffbb1d4a, 0x22a5d1e868796a06, 0x945ef944c1eef},
          {0x6a493718ac5c960, 0x86008c4e58e7a588, 0xa4d610c078bee758, 0x23f630136bba30ca, 0x1b84d62ec8d895b3, 0x50c923eb35b9fa22, 0xb71374855eb97954, 0xf02202ea9a5c},
        },
        {
          {0x566aef4979149cb2, 0x65614bc429c02e89, 0xc44b6ab68ce7df23, 0x75fd84489e7c3b4d, 0x63bccf342c4cad8a, 0xc925a3a91b4954e3, 0xef22534a3ab8399c, 0x44ae2d88623e},
          {0xcfaa7f8689b1e818, 0x3fa7957cb1275a85, 0x4c456322da77c683, 0x6599b11289154fd6, 0x206ba13dd1aa2294, 0x69482cb00aa14c6, 0x15a111d18b76bbe9, 0x27b9d54fcb0f1},
        },
        {
          {0xd7337e2c8d9a445b, 0xd0ac733c17e7810c, 0xcf757d8d86736cba, 0x8aa540574ecbcf9e, 0x32ab8724528cbdfe, 0xa40414a24f3eec1c, 0xf1d2bd591705b8ef, 0xad530755eef4d},
          {0xeef159a7ac64454f, 0x59ff663f86f237cb, 0xbce3174d32fec483, 0x9a5bd250776a4b7c, 0x190c623a42468e87, 0xbb54ee57adecb81c, 0x78f483cd74a95cb9, 0x104b1721d31cf1},
        },
        {
          {0x19fb8f06f798f76c, 0xff3963f81f193084, 0x8ce44e68114b19, 0x69c6de4283d8d701, 0x82d3bb06327cbcea, 0xa860879ed4063f36, 0xe8f04dc7707f24c, 0xd417b0b1dbb7e},
          {0xb993a0888be60d0a, 0x76c0acfe67baddd, 0x9d677122d55c507f, 0x5858b02b411fe27a, 0xa9b77fe05dc4d3f5, 0xba9901e1fd41a792, 0xc0027a3e654bbd9d, 0xc7de9c0f8a633},
        },
        {
          {0xc0d825c29b8c78e, 0x1c275d5e6edeb887, 0xf4e78a14731af2ac, 0xabb2118aa4bc1ee5, 0x243323afd5ad162d, 0x993c30c3ee493ea5, 0x85a1a4a0b00c02f0, 0x93f01129cad70},
          {0xce0f906e8fcb0fde, 0xc71c432a01f72403, 0x291ef6c6693f65a4, 0x653d97ca70616203, 0x3e176e3ccf0854c3, 0x62a74725ec21a8bc, 0xf3a3d5aad8780bb4, 0xcb9c5d00d9830},
        },
        {
          {0xa8a7664b3a17d96d, 0x6e9812dbb936af50, 0x45930d4f5bb4be17, 0xe91b43bab49afea3, 0x7281a80fad805bf5, 0xc7ecd2aa77690a80, 0xa7ff9fda97d69343, 0x83955b1a5760b},
          {0xa76ba54794c089f, 0xa4f6d0bf67ad88bb, 0xf34efd29ca575194, 0x5e1d64e37c9d0f1e, 0x83558e2000ed996a, 0xd8da66772c9ad668, 0xc0e851b747b9312b, 0x1d86ee48a9975},
        },
        {
          {0x52e4bf9d12efb32a, 0x4d91d45eacf5d472, 0x373c52316f875f9c, 0x33c9fa9877b09b3f, 0x26eb1c52f8d16a6b, 0xf54fe362e2b1292e, 0x3fe70653636adbea, 0x9beed40ab5f6},
          {0x1379152d33d4ab4d, 0xdff76782b95f0733, 0x448add19ca63dba3, 0x62307b8b5b571036, 0x95f9d41c451bb170, 0x86f9fca3d7e75295, 0xf3464d1648073047, 0xe0c2a95cd6b57},
        },
        {
          {0x4d7747bf281b55c8, 0x7b1e8dcbca6837d, 0xa8af5dd591404282, 0x3b07ea201518ad6c, 0x9353ca3b6db7204d, 0x8b621a75e51aa07d, 0x5253a0a6f34ec556, 0xc9a517ab2f048},
          {0x9daf6def5ec11d3c, 0x9d493de3fae84dcd, 0x2e4f81c56f3b5654, 0x7cf332cd3d23396b, 0xfba7fc05ddec8fdf, 0xb3a48204b6790dea, 0x68287fa22d163e4f, 0xc94262ac14630},
        },
        {
          {0xdad5807215444de2, 0x11090e834774650a, 0x8c4c5c80f0124083, 0x878e5bc31a1d2d26, 0x4b41d0b285fcb4e1, 0x877b56522742c7be, 0xa846d26f8d18e3da, 0x1817834f94244},
          {0x1650494af976089a, 0xad27b9f84cbce3ba, 0x8344e6d12a842cf, 0x6d08671e3a02ade0, 0x9c8172cb9df93815, 0xa99e1d8ca057674c, 0x6bed4a289a90b886, 0xf0e07962bcd9d},
        },
        {
          {0xc34201f3c2aca67e, 0x70f1eedcf4abb737, 0x3470c9966803e530, 0x275e130a142441c4, 0xdf8558d6168896df, 0xbdd44597c2a02254, 0x381cce0ad345fb7, 0xe353abb06772b},
          {0xeea32c7b3b436e8, 0x4b38ef262e836c2e, 0x49913af34bfb206e, 0x2d3a431b39571a76, 0x8fa580f36d5fd3c, 0x4a2e73344a03b996, 0x908137144cdab149, 0xa68d4dd4a9585},
        },
        {
          {0x8c71762251d3285c, 0xfb2c0aaca7e4d03c, 0xca461cd6c7f70527, 0xe7ae3aeeb041b45a, 0x475cf425d8d47652, 0x7a2ddda180682bf1, 0xaa24324e2031bec3, 0x93aa6ba719d7c},
          {0xd8334ea7e7f43702, 0xf76847d47d04d405, 0x895c21046f107f7c, 0xcf114f77bb1e2a53, 0xf8555020e3635ce7, 0x523575412020be36, 0x5d8ac0f35cd2067e, 0x5334be0df7001},
        },
        {
          {0xdd99198a99821609, 0xa1fdd4c66a92dbb3, 0x988e4e508f0e132c, 0xa3191f91002acf87, 0x37c83f8d3fad8ae1, 0x12fc957d34754502, 0xf3e22e39b5091f27, 0x7a234566673d},
          {0x19f376094fc687a0, 0x82883c19dd6c0dce, 0x61d8508e213a3043, 0xa30fc12054b28b7c, 0xd9461bf02159c22a, 0x6dec6581ae6d7691, 0x484f050e56f5fbfe, 0xbec1c4a846d5b},
        },
        {
          {0xd9ef134eaca2f810, 0x95b34f5d18e47c66, 0xe85a635cd005aabf, 0x6a125c81c5276b56, 0x9342542939d81e88, 0x7247025575a5abe4, 0xc476dac302f5206a, 0x8ed0a4bf93bff},
          {0xd92207815153e56f, 0x47e9ae3529a1305d, 0x937257c097bb5121, 0x41e9d765da87569e, 0x6e4b9e8008709d66, 0x42c6db55b11bcbcb, 0x2966f21af128b8f5, 0xa08381d208e17},
        },
        {
          {0x945565855ad83711, 0xb69028869b0dd096, 0x90d5ca801cdc8039, 0x71c0dae5fe6ec17d, 0xb95c545c9045b28f, 0x41698122803eea16, 0x265fa846766ffaa9, 0xf10cf4061f8aa},
          {0xea32b752ec7a1b73, 0x2872d0ba4f731543, 0x68f489f5b0dd0217, 0x2220e9b9785769d8, 0x44176702b28e5cfd, 0xe3386729de9dfca6, 0x6f6dd1747facdefd, 0x9c89761fe2a8d},
        },
        {
          {0x50c0d18a900b5efd, 0xc0c0768fc5e04841, 0x85176abd24a07202, 0xb6dc8ff8271efc58, 0xb9d60eacc017d38b, 0xff089239060ddfd, 0xd8bb00122d7222ec, 0xf8eb62309c8c},
          {0x1481b85d9c20dee9, 0xdf71b1076e66c038, 0x227bde5e8ea06da1, 0x950309a514e90344, 0x7ab87c648de743f6, 0x5f00a527ec651a0d, 0xd74084918be93a46, 0xc82f53076218d},
        },
        {
          {0x92ff1115bdb4eafd, 0xf7e72ff1c566d771, 0x6cdfa29a95ee3ebb, 0xf3dd4e1706a80b2c, 0x4dfdaa625761bcea, 0x8cfc92f0e1e651d3, 0xb3ccabad7437c1e3, 0x731f47c734264},
          {0x8d9de883587324da, 0xe0cf94ab36115128, 0x5811f6f6dc3eb111, 0x594507eeddbd6b31, 0xfcd777d70b70c77e, 0x720f88a321111218, 0x694cd6b4dff9d854, 0xd17ffd3c23331},
        },
      },
      {
        {
          {0xbc43aa9db8c2b8c3, 0xba1dcbaa53641fcc, 0x6c7a548e44a2d1c7, 0x5a40b24510bffffb, 0xc50c7e557eb3fbb7, 0x5fe3b4c6f5b9b80d, 0x15833964a50f3401, 0x7a0a6fe257d11},
          {0xdb2a2e208e8129ef, 0xb46f91ff0aa28f3c, 0x668afca2e222950b, 0xa1caa567e072fbd8, 0x6551f52ccc4a952d, 0xf0771681e3b1a089, 0x4be4e80b7d5a2a7, 0x43dc83160ab82},
        },
        {
          {0x87723d12dfc0818a, 0xe9abf47747a4217d, 0xaf62f7c6d445fec8, 0xf3844431f7b4bdf9, 0x4d6d3ebce1a95623, 0x4e1125ddf58f93ae, 0x1fe9ad820967fa10, 0x54192f839295b},
          {0x850ae999f1f89f8c, 0x6fbac35ca08e10bc, 0x31ceaa5f19d846cb, 0xf29bd8f647f80061, 0x5e5d3439d3e7730b, 0xbe39165a500cb89d, 0xeb784f9d0ed6f5ab, 0x7bd4694a8ac48},
        },
        {
          {0x601ad04a9bb7f6b7, 0x5487fc01b47927cc, 0x35bcb2a4a8953a95, 0xe07bb5ab507fec08, 0x6d1f7c0bdbd114e2, 0xd8f9faf4a5a3c623, 0xf992c8c582da8c45, 0x994793f1adede},
          {0x19c5f50669a98923, 0x9b1bca15d5aa9b94, 0xfea6ca9166edd19b, 0xa4d4bc1d494f1f4f, 0xa8423818a799fe3d, 0x68473863ca7d9614, 0xed671677df8029fc, 0x98df03313610a},
        },
        {
          {0xae3fd438f4e9c10f, 0x8fbca30f2a0bee1e, 0x5f165d3b3b9b4953, 0x46b715f13db8e68a, 0xcc230f0aeb8cbe55, 0x666431613eb02620, 0x3f7b50d77c24a59b, 0x1d52a11e6efaa},
          {0x5d0fa8aa2fd41674, 0x1beb0b5ea808a505, 0xd7306ebf4af5d13d, 0xfdf06fa23792bab3, 0x6a5d7e3f3030a9ba, 0x8be03c84450edbe6, 0xdeb6a9d23025ee84, 0x18facb65b9539},
        },
        {
          {0x4c9b9359fedf4d61, 0x4377e07a84b20b24, 0x2a6298cc961c1301, 0x3207b0d29010529b, 0x4fcff9567b37286, 0xc695e369ac989efd, 0x3b9abceca9db82a4, 0x10321da67097e7},
          {0xc0bed3dd07a41e72, 0x452259fe2794f7ab, 0x125acf51e3750de2, 0xcfa577c3bba89242, 0xa42d0faccf06c855, 0x6108325cba6634e1, 0xe69a3701e18b3ccc, 0xb375beaeee024},
        },
        {
          {0x8ad030e381ba8fac, 0x5d0363d078e11706, 0xd46d455bdbcf30bc, 0x10a0b2a7dec44b51, 0x7febb66535754aa7, 0x5af169a329c23561, 0xe85ae34ff1c1977b, 0xdaee3893e76d2},
          {0x87a3caf9414c34ee, 0x16f3704be3b825ac, 0xef2d1beeeea0779d, 0xa8c11ced236bd17, 0xf900a5f2374e8e65, 0xb99f6433d1ca0e7, 0x8c4b655ae089b01a, 0x8ab907336fb49},
        },
        {
          {0xd6ea62bd64a1aea3, 0xf022bb535ad468da, 0x620498283f5c03c, 0x5510ccdb058c3eec, 0xc141f923980e67aa, 0xdb873d685d0cd1b7, 0x8cb6a1e69f1cb1e6, 0xea6d6493df469},
          {0x4db917a7cc50a80c, 0xd3629b4ae63b4eba, 0x8d9c396610bd9340, 0x9fbbbdb0108f1400, 0xabc130cd21aea26f, 0x8d3b6a9a61495b0e, 0xbac054d4ef8b4cbb, 0x2ccf9923e38ae},
        },
        {
          {0x1ef5d95da1750066, 0xbfb6332f92edd936, 0x2596e1e19ba0a72c, 0xc41e0a5183711e02, 0x1057eb23094c1be7, 0xb1287aac59dff845, 0x63cee3f56b4bdf0, 0x623f1730c4ae2},
          {0x36a1dc815347480e, 0x6c11591ef1467d41, 0xaa120739c81d3fad, 0xfab78bdf9ec66ff8, 0xab407438b53a2c79, 0x287a1759af47ecac, 0xd436a0f875024a65, 0x77eb1081e71fa},
        },
        {
          {0xc7195f321882e7d, 0xdbe9142cf37427a, 0x15f739e710c7e11b, 0x411fef5e5f69e98c, 0xef0b11441cbfd821, 0xc631db18c0a0694a, 0x60ed28406e96ac32, 0x1c1cd1e1edca9},
          {0x3064f70cf987e2ed, 0xa299bc3fa9975502, 0x510c453c140ad7bc, 0xa26aa3047aa91721, 0x15d6784bde75cedf, 0x52e81ff3c0c32cd0, 0x8badab49dbce2e90, 0x72afcff7e2dca},
        },
        {
          {0xe845b12d34cfd5dd, 0xd417246f5f169233, 0x518a39dd00dfbbb4, 0x416c84b89fb45e49, 0x895a617f7d06f7ca, 0x2aedacd94d3b0fe, 0xebccd10491d5e491, 0xc3a339ad77a93},
          {0xba33ea609bbd261a, 0x2b778e0c364b8911, 0xea97f1e07ed54e33, 0xa6019cde340616ab, 0xd962dbfdedb959b9, 0x66f5fa8fb1846eae, 0xb5d771c1908d45f3, 0xcee49d5d3befd},
        },
        {
          {0xfc84254ad308a27c, 0xa1cd9b5f1159b8ed, 0x68999d0d72dd3d39, 0x2e251b22e6c8960b, 0x92eb9877759aa499, 0x277a43eab6b2dab3, 0x32b22e624ed2006a, 0xe41469ea3420f},
          {0xdfe39fc60b719c2a, 0x4bc44d4f4adad0d3, 0x63137fbdcacc2dc4, 0x5fc00b51c53649c1, 0xc7573fd5ff612e7b, 0xf36b7eec4f73330c, 0x2f98970b7ab83566, 0xb2710f331fc43},
        },
        {
          {0x1f578b33d094b741, 0x54a69eba3d7e450c, 0x12595f9b03bcc696, 0x53f74c65e727c318, 0x80fae56b5ff4a467, 0xb6a7a2f8a1d72b5a, 0x3c74180e62e3c4ca, 0x80bbb2f7a8457},
          {0xdd2b198e7bb05841, 0x259020568084f9ae, 0x3d49572edf814c3, 0x43647efdca1bdab3, 0xbaf23e405bf956b0, 0xa0b2c5ded16a1a3e, 0xd640f2c3fae1b574, 0xdfd80361aad19},
        },
        {
          {0xf8417a919b7d3eb0, 0x94deaa33cc881a27, 0xfd94ce1a69471a4b, 0xcb797e76dfcabfc9, 0x996f35e6855a9aa7, 0x9edf270f0885df96, 0xb8c7fe891e20a7d, 0x108d806b11cfef},
          {0x98b65ee241a85c62, 0x3c62ec06d3256554, 0xbda3ebfe9ab406f6, 0x5ebe2141626fe8e, 0x76ee3fd0bc71775d, 0x70062210ae504b98, 0x3bc24d8f33165cf1, 0x638d39bf2bede},
        },
        {
          {0x2f67b62ca390b78b, 0xc2fa7100523ef41e, 0x7d62c2a243aec44b, 0xc9858dafb0b04038, 0xcfc1337906e50432, 0x277aaae7e8361993, 0x430c8d09762eee48, 0x3cfc37703f29},
          {0x67ce30f9523bf474, 0x7323888efaaf1958, 0x86c4753fed6cda4f, 0xdd63429c28adbd93, 0xf538ac6ffbc1f81b, 0x954326d4ac48b0ec, 0xb30b08972641e57d, 0xfc3cae27bed29},
        },
        {
          {0xff5eb00356b1bc3b, 0xdf5d1ee753889b86, 0x4f727df320e78474, 0xd72e7451de50ee00, 0x38e003fc55a14377, 0x4c74b00b3e17ad2, 0xc8ca2ca8a10a8b68, 0x54474bb76f851},
          {0xf26e987334ab9059, 0x258d7909c8431b78, 0xcd5be38c3541c73c, 0x27ad2c05b5398926, 0xdcc2a9d3ab624eb5, 0xa4940aac9fef6b23, 0x9c67b791fcb576c0, 0xe6227260e4b6f},
        },
        {
          {0x71726f6099eb0ae1, 0xc32c1421a4d6e7bf, 0x4fdb2514027d736, 0xc23f94416f5a9888, 0x66bf731ea97abe9, 0x24e13c1b2778db55, 0x4ce293700384d5bc, 0x4eb0e64e1c9fc},
          {0x6f00c4a7815db149, 0x4a50717a3f388633, 0x8580d53b69e5aa83, 0x51837a97772c709e, 0xb4afbf1f94eb0e8d, 0x7383cb2d8d705991, 0x5b3684accc33c6c7, 0x6298fd57120c},
        },
      },
      {
        {
          {0x9cee4a8226c47033, 0x7fc80df723c89dcc, 0x7ec9ba6f78bf26d5, 0xb058cd0a6f75ae5c, 0x5795abfd73e46239, 0x9e5e7bfdf4357468, 0xdb39f5541ad1d361, 0x3ff20ba37259e},
          {0xb7a69e023e12501f, 0x4e8c0096ad3b4f94, 0x5883e3b70170282b, 0x56fbe41a5d6a896b, 0x4019676f04210b8b, 0x164363d69e17b988, 0x8883ba072aea0c87, 0xb439ecbbb5559},
        },
        {
          {0xe62389fc145eb472, 0x5f05999001e0b9e7, 0x5c32a09990fb577, 0xbb2f16cf43f342b7, 0xac6b7c482e8623fc, 0xdb2d14490993e9d6, 0x31cbefb9a347adf, 0x106e421317541},
          {0x53ba1dea90e7e15c, 0xea2b4c36106b69bf, 0xabeebeb60e4072ab, 0x499fa075326f3636, 0x2a461dce0934d062, 0xf615d9f122fd8eb2, 0x5bdd96565ca2d594, 0x10622e152ed2b3},
        },
        {
          {0xea47dccad9369da4, 0xcd4d39b3f9ba29ff, 0xcd1e654457582e4c, 0x8a133318239a288e, 0xd4c2f33fa766eb00, 0xbbb2ac6a1fb60997, 0x23cb838bb5160b16, 0xcc108dececbc0},
          {0xc37db3fa8238063e, 0xaa7ab106531f0e44, 0xcbdf80bafa060526, 0x5a17a641caa40bc5, 0x24bd6946dbfe96d3, 0x23e6be8e4d8e20c7, 0x33e750be2a66c890, 0xe9b602fcfc89b},
        },
        {
          {0xd6b00f4c68b0921e, 0x2053a58b0367662b, 0xfd8e82398e41ddc6, 0x2686d447ff0f46e6, 0x49b4f70c03e8d312, 0x327a17d5305911b2, 0xd3bf95365df9938d, 0xb7fb68284a73e},
          {0xf55842cbbeeb74e6, 0x218778770e7d449b, 0xa2766398965aba91, 0x735eb08283fb150a, 0xe55914c648d2eded, 0xea010069a527a85, 0xa0ff0382d05e71fa, 0xbc06bbc570dd2},
        },
        {
          {0xb01c5e3293eacd0f, 0xf9b2573d7c413b12, 0x97ff3b06e5ea6f73, 0xc63ba153e7a9ec82, 0x1ca33f252eb512c7, 0x262da64fd3ca1ba4, 0x918912a0cfdbdea3, 0xd568c6b817bf3},
          {0x48934c183423494a, 0xc9627f2dc4b861f2, 0x61ca38fb36d32b06, 0xc65df06fffad9ad2, 0x80d9072640b0272b, 0x1a91b3c02adf147c, 0x156eacf56d49cba3, 0x460b21fca4386},
        },
        {
          {0xf5fcd6a45e694e6c, 0xc6ba57c99fa82677, 0x7918f2240beee41c, 0x75b62aa1f7d743c3, 0xdaf6bbd6de775952, 0x6c8837eb421b837b, 0x7f7f8caa5252968c, 0x48e2b7197f034},
          {0x8afaa28c37826d03, 0xfa82c1d842ef084d, 0x13db70eaded70a63, 0x4ddf7b35ef0ca648, 0x7a91dbc1d18e6be7, 0xfdec0d2301e3187a, 0xd4cae88ed7271b13, 0x84543f4ab768a},
        },
        {
          {0xbe4b4069a541f5cf, 0x3bf086152439fd36, 0xdfe1f3249736b676, 0x94c8cd6c6fc9b562, 0xd1e7e1980c6113a7, 0xff2be620a4fc339c, 0x9699c4f17479db28, 0x7f4324a021d8a},
          {0x4b2ab4ce7460875, 0x2b04713b4a35228c, 0xac77477ba705a493, 0x2b97eaa53d6fdc83, 0x832b2fa05a940c69, 0x18bf396c8ee3b1a4, 0x623733a11f31010c, 0xd77f3480aaa42},
        },
        {
          {0x7a8974d39ee7f559, 0xaba6871b999f069e, 0x52e835de7e29dc1b, 0x22daeff6c0615e81, 0xf4cf97d8fb1286a9, 0xd2bc8fde4b5735e2, 0x258cbb18681f304a, 0x1cd36550dd42c},
          {0x4cbf8151d15c2d37, 0x94210be6ef07b8f2, 0xa4d326daa03771e2, 0x24e36d68c9c3f8ed, 0xcc9b52174b00348a, 0xd3499d3b537711ec, 0xf2ed9b78c23f7231, 0xf8ee2b9ffb651},
        },
        {
          {0x1277ba65cc76bdd5, 0xac9451225c3e9633, 0x4253dbcc0327c763, 0x96cd1b2d79eec7ba, 0x1f32b48aa9188c46, 0xb9dabb1934b4288, 0xecd0cbe6bdb0734a, 0x30db0489ae663},
          {0x26145bfd9011cd9f, 0xaee3899da341fc66, 0x8e3a0b9603fcc8b3, 0xbd86ab9e748af83c, 0x44a643ced93180e4, 0x2dccd862a97a5b95, 0xd7ad9fa3bc4bcf3d, 0xc64c0d7485301},
        },
        {
          {0x2f1a7840bbd5ae99, 0x5e5189192f5a099c, 0xf2ff78aedf2ace94, 0xe3b42ac7a035b396, 0xbad8c59c43a5a9c8, 0xb183d06d618c5c24, 0x9a0291e5a4477056, 0xf17f272b44bb7},
          {0x352659663e018ba0, 0x9401be00ef7a744f, 0x75cf68a2b2ccdda8, 0xcc99f30bffcf5ba, 0x1c4dd097c0dac06e, 0xbc3a3429d7b2428e, 0x8384d88146ab1dcf, 0x98d41cdc2b967},
        },
        {
          {0x1bbdbf48bd822da0, 0x398ec77dc1ce24db, 0x40157e45961c4de5, 0x3f5cc71ac8c66063, 0x6d866fc35e65ac4c, 0xaa1b5afcd0dbb94f, 0xe3cf565ab22588c7, 0x3baee88e3fb18},
          {0xc7f7993b3ff1cfbb, 0x4ba78d60b98fa622, 0x59fd555d86f54ef5, 0x76176fdb155a0ea, 0x5afd2134a6c3f29a, 0x4238ffbeb694c705, 0xb8d8a95d51cccd35, 0x61c12fbcac86a},
        },
        {
          {0x1245bc84b6db3a29, 0xce24742b2dc8d20f, 0xb2de3673a402b5a7, 0xf3652799f0a753f2, 0xb4e472031792b912, 0xcb3cde586bbdd7fa, 0x2251f1e9e014f90e, 0xeddba5a3a150e},
          {0x94aa1e3b8690a4ab, 0x627da71cf93576cd, 0xbc972be4a1c67a5b, 0x59e0120c6b528d37, 0x4a3eb4e872d63dd4, 0xb096a0f3c435f68b, 0x6bbbb560a074a9e3, 0xfe196386ed738},
        },
        {
          {0xea4bd5160ba84ca5, 0x6ad9000dde50879, 0x77fb08233e0b30ef, 0x4bc34f1c50613d9c, 0xeb0b4cda6c2332cc, 0x10442f95bfecc6, 0x16948c83d7759a90, 0x8a43e9c23343d},
          {0x89bf1f3173b0ce0b, 0xa8c3289218a0aea3, 0x258788709c848a5f, 0x53f2bfaad773da9a, 0x233cec637f9ec10c, 0x8f623c90a6086ff8, 0xbcf93084d9b80707, 0x55eb7b3ac00c1},
        },
        {
          {0x50dda5d7deeb9f15, 0x1dabbbdae300ee78, 0x1f477dc51ad67044, 0x45b075bcea53c1b9, 0x67be1fd16fc0b441, 0xf88fa5861f27ad7c, 0x892e011c46d2b1d0, 0xd0347df2e6dcd},
          {0x9372fda289f99bbf, 0x8d164b17bda9f653, 0x4659f7f68ce0bda1, 0x41620883efb56bdd, 0x3f213209f4cbd0e7, 0x7734e5c8cb7a39aa, 0xbfc61bbb5eda63dd, 0x574eaaef99f4f},
        },
        {
          {0x5bf312542de06782, 0xae1f6745d5e5d899, 0xee4f8e75cedefa7d, 0xec8ea17a6d12f1c9, 0x8ee505374b370281, 0x6f00737870ced8fd, 0xe4842582e2a1ef51, 0x339493343fca6},
          {0xe8c225d35f81336d, 0x6f91600635b7942b, 0x98eaab8b99e246c4, 0x16f7e0b1b4fbc66d, 0x7713d7ae012a5df0, 0x71576ec665a762ba, 0x8539c1a1a74eebee, 0x6169959f10e91},
        },
        {
          {0xf6375960c85f90e3, 0x7af532cade1c9be6, 0x7f9333adf8893856, 0xbc92be116d538a9d, 0xe002286ebe60a1f3, 0x702a40e4709c2b4d, 0x5139c7ce34b1fb49, 0xad06c035161c5},
          {0x13bb0e43d06d01b6, 0x28aca99cf7c1be45, 0xef6f07da75d09863, 0xd39f98a9e8585511, 0xa352c6be7c3436c7, 0x6720fc68cc9f9d5d, 0xaf2c604e124a8978, 0x22ec36b7a2db4},
        },
      },
      {
        {
          {0xa4e23ff07aa2ff0e, 0xf063f24f8dd79efa, 0x3db2f9444bbe2cd1, 0xc3917d9e555c55d2, 0xb6978bd115045874, 0x6916ccaa05513650, 0x68e7c415978b0987, 0xc0ae371988445},
          {0x306774288b5b3709, 0xe8d59e1748e76427, 0x8908cd013adabcc6, 0x22eb553fbe3a383c, 0xe833717efc039f8, 0x39444e7d3794cd4e, 0x1eb6befda4c50d8e, 0xca5eae68ffdd3},
        },
        {
          {0x9afa60e07ec6325c, 0xe019585b4dea66b, 0x1894fe6aceac0c5c, 0x8105672f3ddcbba5, 0xe91e5528f8e677e7, 0xabeea008c0416a1a, 0x176f0682436941bc, 0x1b82c4ae6c414},
          {0x50299e1ee0e23476, 0xda904f9bc8386adb, 0x2f0a1af0535ea4ac, 0x5238ca93a5181e44, 0xd53f6aa32fa41c0c, 0x36946cc50873c5bf, 0x7256f2051edcbd34, 0xec27c82f5c5dc},
        },
        {
          {0x5589a27570580433, 0xbb6e9794c7f64cdf, 0xb3ae831b8b276ef0, 0x7a2298cdc7e0cbc4, 0xc474c45f5f8c0bad, 0x4c0163e001c9f9b, 0x7829d7f5c50f5b96, 0x6b434475e1a5},
          {0x4f46b655ef8448c6, 0x63525b544ef26f86, 0x8133c57606b38b40, 0x76ede0367ba9ce8d, 0xf01e6d38a2174a35, 0x5d33b1926b174b2f, 0xf6c6118613f69d09, 0x275432db8dac7},
        },
        {
          {0xa4dd91808233957a, 0xfc8d6609962eb8d7, 0x1685e6a9b9a3018d, 0xe86d5ca1635f886, 0x39e5d25572ab3e4d, 0x452ac50990c8a2b8, 0xe5bd8349bf9a6403, 0x2f9dd605039b0},
          {0x5f988666ec2d3c81, 0x25a709368a4c1f77, 0xf1d6574e2c50afd3, 0xac40ebd89c63443e, 0x266d62eb93176d7, 0xbc9f20aa8cda8d78, 0x71e25ea0877a89df, 0x3e45938e4a9fb},
        },
        {
          {0x95b2864486a33989, 0xa3e432ce3f5b9249, 0x846c50204a80ae10, 0x1e1da6c4c30fb0ce, 0xa8c4660b9d1bb308, 0x4e03664c62e12d43, 0xc92ab89b46e8eb81, 0xf4752d5ac5a06},
          {0x91270c4bd926eb53, 0xdea58a0eb125025b, 0xecbda776a115cee, 0xbe56fef4f242317a, 0xa42df28ef21e8923, 0x68ab970019960db6, 0x470d2a72ccede466, 0x6b608cf8dd942},
        },
        {
          {0x3c64976f5c420fe1, 0xfe681e790b607abf, 0xe849d764650aec82, 0x3e0bcdeeca9ff298, 0xcc4414249c16bc76, 0x90bba8a0da5414a0, 0x375544ae5d0b0516, 0x4bd5fb62d91eb},
          {0x563913ad16020124, 0x61a62e009a59a783, 0x5000a4e7a99081c, 0x9e136e5ba959a152, 0x5c57946bb8cc1c9f, 0x2e18ac056ad244c1, 0x7f9012888163f567, 0xdde4c5052c9e6},
        },
        {
          {0xa6534e7026b2ce26, 0x86fc5dbf368ce87b, 0x187ce4f6ae92b9ac, 0xe6fc006a11ff0e9b, 0x9d6b3b8df58ed12a, 0xac99e712c1aa5166, 0x655c398be983ec05, 0x48724b6bd1200},
          {0x5d091e984f0b4a24, 0xc322740d8980ebe8, 0xdcd3917dcc130eed, 0x90353ad9fb196295, 0xb6c74f1f2338ae4d, 0x2bfe0ef12c98a803, 0xc6bb8be1440dffc7, 0x7de907d368f41},
        },
        {
          {0xf1c95ee6038fb0de, 0x49589d7e91037285, 0x7243fc00cfa8b1a4, 0x6d51eeb2dfafb2a2, 0xff64bf0876bd954, 0xd220a103625e06bc, 0x92980be8ce4a4518, 0x57ab73d6e04bb},
          {0x69aa1974dced4546, 0x7ac7c0fa7b376aad, 0x186c606c86e18eea, 0xf9cbcf9477b7a9e5, 0x406f0cd836fa86d4, 0xb02ba9df22e3a39f, 0xf372d14d597de783, 0xef1a22c92cfc2},
        },
        {
          {0x3f4d8bca89c02bab, 0x23c32faf2cff3780, 0x32f062faa769fbe3, 0x66656de4e12ba09e, 0x97f6dcf6b9d6af6d, 0x95872d64e100954c, 0x972a212132b04533, 0xabd0c88c5b211},
          {0x1abd1eb57c7fc38a, 0xe4c40bd2357cd1af, 0x6b58c3413c6d306d, 0xefcf9148495a53a9, 0x18e8b8c5d6fde44b, 0xb6073e94815f92ba, 0x18c0066ebfeec031, 0xb703bc3421c4d},
        },
        {
          {0x245e02dff72ad152, 0x4856dae142525609, 0xc2903607d09e4e29, 0xc8932c153b97e454, 0x2155c03037a13260, 0x5aec61f4a0eada03, 0xc17919bc64623ed4, 0xe9872b148cbdb},
          {0x87f8bd931b9341fb, 0x5260b10931fde677, 0x4ce9d134253abdbd, 0x1ef23276ac69222, 0xd03b86c30dbbfdfb, 0xf6b491016eab9d34, 0xbc5b0fd18ca6c620, 0xc733e594c4e97},
        },
        {
          {0x7a45f908bc1432a, 0x89ba44931750e2c6, 0xfda0a3f83de03acb, 0xf5252b0822b827ca, 0xa7f1bfbf2f332031, 0xd5f52e77ddf04f52, 0x96b1d585f9ecf978, 0xccfb521db755f},
          {0x9d8c2c1a4fd650a3, 0x2de96cdadda70c70, 0x56dde551a57ab4bf, 0x265e3e29f43ac2f, 0x541ac7b4901e1d59, 0x5ad0303b40c557d6, 0x49b7087bb601f868, 0x101796a6dd6244},
        },
        {
          {0xfcf274aa754f23e, 0x9d7541a803955015, 0x4e67f21bc0d5f229, 0x40fe47033705303f, 0x97a6780208c7f2a0, 0x7a04e7d277061fc, 0x8c93192b1e84e7d7, 0x1c8538e3c199b},
          {0x12594d6878c371bf, 0x391e1cc963ba1124, 0xa72141b06037433c, 0x6da544d1962874e9, 0xea17d38396078f58, 0x7b5a6675ac1eaf60, 0x7707a51d8cf07b70, 0x3a36dae270f12},
        },
        {
          {0xab34c97fd7238bbf, 0xe5b4efcf053742dc, 0xb54c4553c20da6d1, 0xc8a041ebe00cbb42, 0x690aafe889552866, 0x889b6ce2a2dacd1d, 0x91fc3016260ecb16, 0x668edcd5d8da8},
          {0x35aa375d7bc8ede, 0xbc3514a1eb699578, 0x376ba1e586b434b7, 0xb4776ce5768d4cb0, 0x338c0d905c358dc7, 0xca172b8d811fbf8, 0xf7e97b006162e631, 0x5ab0ffd2ea7ea},
        },
        {
          {0x518456966f0b83b5, 0x26d1911113f2eb8d, 0x21492f744e1c5f16, 0xcf400ba19722957e, 0xe2ca31fcbc822f56, 0x624f90e3319bba01, 0xff42248dc893694c, 0x610ccd2bf30f7},
          {0x1929adfdfdcf567e, 0xf2c30f7f1cb1e7d2, 0xab5719b8a6bfe373, 0xa4fc119148b571cf, 0xb8aa3425bcc6fd91, 0x2991d5c66b12ed2a, 0xb60c0f4686d0d731, 0x5aeeec93d79e5},
        },
        {
          {0x9ca9573632ad4285, 0x8dda6cf2b66cece6, 0x58cb7f99acf356fa, 0x9b6ba333f59b63a1, 0x8632aa39275ad655, 0x2a47916f9141ce4d, 0x9090557dc5489283, 0x22d4aad16a800},
          {0x45b90116532b0b4a, 0xbe5de497125f4047, 0xecd2ad9ddcd42145, 0xd47114772be90055, 0x64045a52ad62abee, 0x78d4d5a68df54b1b, 0x9c108c94c4c03357, 0xf04248b85e019},
        },
        {
          {0x541c3533a8e15c0f, 0xa7642a6e7315e263, 0x445cccc001476089, 0x67b67d7d2ac61e60, 0x430e429a18cf58f8, 0x8ecf5cde87ecad0e, 0xa1e6f8406b383f11, 0x9edb0176d01d9},
          {0x46fd19ec3dd546b2, 0x95478c06a813c014, 0x88efce471935e078, 0xbd896afab6efc5fb, 0xfa73f5d3627edafd, 0x4c24e4b1c44b681a, 0xe782b725aa4dcede, 0xce7d5e38c1527},
        },
      },
      {
        {
          {0x2705c53e6a0febfb, 0xd508dbb80460a207, 0x72c42b83aa3874e8, 0xc7b9beff121ce097, 0x347e0c2bc8358b21, 0x48faa009dec4dbdc, 0xd022741ed280e825, 0x236f44ebe391e},
          {0xd2d1d5d06ae7d379, 0xdbb70ca16efc9fa6, 0xa9ab47a4df867355, 0x8a53e8f46ff76536, 0x65e28ecf081a5aa, 0xcc2b771b24aeb1aa, 0xe8c93d755d56f3d8, 0xfbb264ee9886f},
        },
        {
          {0x84e97f66c5dbe06f, 0xc909cf0b99ead211, 0xbf260bc022232c52, 0x71652b5fd517d7de, 0x73c736328056ffc, 0x6e18608c6d0d5d38, 0x16ed36e49f8110de, 0xf15acc3834139},
          {0x2abc1a4b56d8bb5f, 0xbe166318ad157f3b, 0xcd4f2138b909cf32, 0x982a2013f0c106c4, 0x684633ec01455bea, 0x819eacbff535b267, 0xa55b2c0f3a358e, 0x5cb1ce01d4f87},
        },
        {
          {0xea05da136953ce60, 0xaf5df46a0e93e946, 0x787b716659a97229, 0xa1a79d99733099b3, 0x9ca08100dac7754b, 0x2c0802c581d445e8, 0xb857fd61b2935ca, 0x71fb601e0784d},
          {0x4de183943697d4fa, 0x84cf4a023887dd67, 0x3b8ce09504561e3c, 0xe8a8a19f9b2d7779, 0x178c7d919e8fea88, 0xaef163dfa2f98242, 0x80e4d3313d7635f1, 0x5ef80d35ee35b},
        },
        {
          {0x60e8c8e1d1aa95d0, 0x461eb8b5c65bcd51, 0xf70c74c3328bb1dc, 0xc21d17d59149683b, 0xf272cec8193994ac, 0xa72a99fe8a156d0, 0xf4858b0bc86592cb, 0x9d5b483124aed},
          {0x6438f5570e2dd3cb, 0xef43fc5e1496e400, 0x5b97bad4e98b9753, 0xd17cc4d6ed5e18ff, 0xfc0fd6d2e5f5fbd2, 0xd15655229ba8a084, 0xe4d98185b5e0ba18, 0xdbfe7e8f6a50b},
        },
        {
          {0xb79f5882bb889fbc, 0x8ff7384ce93f4011, 0x9ff774a9f12721e0, 0x9a11ebaeffe89872, 0x5724bb4fcc4f83bb, 0xc8964b5eba13c610, 0x427a60c3f4768ef, 0x1099c2ee17485a},
          {0x72dffb2279a481be, 0x11de1743293ecae8, 0x867c13c9c7b92b55, 0x71bf2de3c8b69014, 0xd011c53f61542ef2, 0x846fd2f1577843ad, 0x38564c4d84cbc277, 0x78986ae536f9b},
        },
        {
          {0x387f9c154d8a197b, 0xf8ac2604c4f80e62, 0x8a2a3abecad7a210, 0xcd6c71b2d076b1c, 0x81103fe98ea6a2e2, 0xfc016cc97982f21a, 0x7dd86a4dae3ffd4b, 0xe33e413a37443},
          {0xc98596113c5e7d76, 0x3f9b7cda30a4a692, 0xc479a76f367dfc9b, 0x4fb85018973a32c3, 0x3a0d261bda7bff45, 0x3c77bccd445b94a0, 0x93f6f7824a99c87e, 0xaee32fc169c36},
        },
        {
          {0xe6953f25eb5207c8, 0xdeff899427678626, 0x174ea79de9a6e22f, 0x3f0f36af7d411ed8, 0x15fb9ad0876f5543, 0x129ef6c0fe5556b7, 0x376333a9a4761254, 0xc670addb4aadf},
          {0x22b836ac75116089, 0x2283104f859abd44, 0x9dcaaec017cd4cc8, 0xf6d944c1290af76d, 0xd468d29f30a64aa3, 0x9720cd7a8900818c, 0xcb5183bd8d76408b, 0x13f2c08ee4f89},
        },
        {
          {0x33273cda4a9d5f8d, 0x6433c75679f3b1f5, 0x56856f42c3b45268, 0x73f3310079af52ac, 0x43ce8aaf3dc11fc5, 0x79fe5e58391e70b2, 0x11041ef6c940269f, 0x10739d93657177},
          {0xc4d8ba47a840ec1, 0xa48cc3637fd36985, 0xc474724e440c1b12, 0x5081acf4a4c02e1c, 0xfe4ee0a56d957d04, 0xe0482161151e6bbb, 0x6ec4f3094ddf54c0, 0xcffc00bd0e33e},
        },
        {
          {0xf357dc020636a241, 0x6221de7f9a15f266, 0xd91c091eae93491d, 0x37e80695d071b78c, 0x65c33080444fb253, 0x84100ab9acdd919b, 0xc7bbe9f625413cb0, 0xefead79cea26e},
          {0x271a7fd654fc9e27, 0x4b24ab92c200565c, 0xd47972fee6ec5b49, 0xafa902b4b0a59dea, 0x33d11e3fa6795d3e, 0x32f2cbe307566aa3, 0x51f10c1531841525, 0xa4731f6d494da},
        },
        {
          {0xeef94306c751f05f, 0x452aa8dd2e1bea99, 0xc376dee36e1e6e15, 0xfad089051090ab01, 0x58449c5f32eb802b, 0xc050c5ab47d8e6a, 0x2515e2a0fb4d1ae, 0x774148c172acb},
          {0xb128e72fa94b804c, 0x92f397772e89435d, 0x23056878bfd20e92, 0x451a097b099479ec, 0xf0da50f76bf420ed, 0xbcdac372f7e83144, 0x8bdbf2acff7a2b59, 0x21ec4da60b06},
        },
        {
          {0xfc32b217c8d87e0c, 0xf0308f9abfdd9d8b, 0x6cf834098f1178a7, 0xb2b089ecbdc33e0, 0x655fa3c2d0ae6660, 0x2d9ae79c2d68aa01, 0x85dd16c04ee9cf3e, 0x514a23478df52},
          {0xf04d643aa0744a98, 0x2aac7bc208cc69, 0x8147031488f2ddc7, 0x95a1a145e2aed646, 0xe6871a6ba5a73e9d, 0x37664aba0dbbcc1f, 0xb6bde5c10762daa0, 0xab8fb753b39e2},
        },
        {
          {0x80ae2196351c5834, 0x67ac514360080ad1, 0xa8aba47632adcbba, 0xfce0584fc46c87d7, 0x2440673f7a0445ad, 0x8afca4f08c6c451b, 0xf3718fbdff7e70b7, 0x59904807cf48e},
          {0xc791a30f5939de14, 0x250b72852f2b212f, 0x39d390e0376a8b1a, 0x5ff71f17e6906776, 0x39b8d12cf610ef75, 0xf27d3ceac371f96f, 0xaef80a87cbe8ffe3, 0x2dea67c6e1788},
        },
        {
          {0x4f3d8fc27a46aa9, 0xe2178738607326dc, 0x2f95462a5cd74b19, 0xc21647dca830c45b, 0xbcd5b31634643e92, 0x9bc6440de921c512, 0xc35d24c4ed34762c, 0xef4ece13a36f},
          {0x242bb2129142204d, 0xde0ceb5440dec679, 0xf93de628d528f696, 0x27c8da8bde83b101, 0x461cadaf47088102, 0xced96332390a3afb, 0x65a893fae3cfd345, 0x63a9666284e55},
        },
        {
          {0xff1bd081230aea32, 0x988f8a25cb70e213, 0x8203f1b63df1b326, 0xd1410660e20bec69, 0x71c14bc119ac14f1, 0x818306e54fdbb3a1, 0xb8ead8ea2c56364b, 0x4602203631286},
          {0xca4197291eff5008, 0xae5893e6811ba941, 0x5f04e8bac75a4814, 0x3c8fc459c7b3e82e, 0xd17dda2de697cfda, 0x63a9852469fb1574, 0x44f93707251cf03c, 0x1377fa7ef6bef},
        },
        {
          {0x73df2d77cbb6f576, 0x201b137fa6e6ca0f, 0x33cb3a9a2edca137, 0x866646cb6e52fa7c, 0xebf3168a24df5331, 0x29070b1273bef5a0, 0x2fd19338132c02f2, 0x167ef24f92148},
          {0x8e8816137f889811, 0x53fabd05f6c2dd08, 0x1e1d3afa7efd145d, 0x3e980012596e8ce2, 0xf1b08a97dbaeb56c, 0xdd3dca0a3b0d8461, 0x3fb8d9b32c9cfe05, 0x2ecc975859cf5},
        },
        {
          {0x505645d991453d15, 0x334ab7564be29096, 0x729f9ddc378fab1a, 0x9ad3a45787bd2a98, 0x5983b6a4cb76ad27, 0xd18160b47fced08, 0x9aca62c483a3a3d3, 0xd32845960f54c},
          {0x2d322ec738861334, 0x45f441bd7c99bdfb, 0x22850827ece6838a, 0x1f27eeae62fbcec4, 0xbb4fea0ca26b2a32, 0x498a2cb27688e49d, 0xee9abc97515b5c81, 0x10993911cb20e6},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[240] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 5}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 6}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 5}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 3},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 240, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[61] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 5}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 5, 3, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 2, 2, 0},
      {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 5, 2, 1},
      {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kMultiply, 1, 5, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 3},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 5, 0, 1},
      {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 3}, {Step::kInvert, 5, 0, 0}, {Step::kMultiply, 1, 1, 5},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kSquare, 1, 1, 4},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 3, 0}, {Step::kSquare, 0, 0, 6}, {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 5},
      {Step::kEndomorphism, 1, 4, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kMultiply, 0, 4, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 5, 0}, {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 2, 0},
      {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 5, 0}, {Step::kSquare, 0, 0, 1},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {6, 61, kClearCofactorSteps};
    // Z = 7.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][8] = {
      {0xa4f5215740a1752d, 0xc8b4e746e5c270c7, 0x8661a16b441cbd7f, 0xe8a1aa3136b0aaaa, 0x5c878a8508e7639, 0xdbaba9b8855d277c, 0xe53f31987aa61a22, 0x1090a4cfd7f811},
      {0xe51e299025f633bd, 0xdd19f39e79cbf0b0, 0xb7777d4d6cae8e64, 0x3ac603499f5ba603, 0x77475fe71d9602ee, 0x528f4604573d12eb, 0x918f694bec1db3, 0x90ceb727a4e33},
      {0x8491ddf4f86f7638, 0x50c57fdfc2686492, 0x507a8d6e04cf7dde, 0xc077cad89137b984, 0xcd358fed12ce4a51, 0xef1d063deb929cf1, 0x50b367885174d62a, 0x13a13d08cae0},
      {0x95cc3408db259dab, 0x16f7e7015f874d7e, 0xc91c0afd053cb21, 0xd65f51bb5bb46803, 0x7f16b461e10721d0, 0xbddb1d392f92d17a, 0x1dedcdcc85dbf93a, 0x113cacbc72bde},
      {0xf29ef7f2284cde7e, 0xd04232b1794e748d, 0xbb5477e149da2382, 0xebb97756e5832dd0, 0xd7495fe5e45cf9ba, 0x71f070e2ad369ebc, 0xaf11aec3f823badd, 0xdb5ef50aeb14d},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[4] = {0, 1, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[4] = {0, 0, 0, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[8][8] = {
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[8][8] = {
      {0x151a1399ea4fb497, 0x52a75d62e14e4cca, 0xf5314982dd1802f9, 0xcfa8d08e71cd08a8, 0xcd1b9868a8a9285e, 0x83c051bb0778914e, 0x46bc7960d8bbe3dc, 0x809148f285822},
      {0xe98d414a3c893766, 0x9b856a7c64dc1d68, 0x3b0dd492e855f84b, 0xd3424655c98aaee7, 0x816d051b29476473, 0xb676ef2654d24e0b, 0x17fce75b9607ee0e, 0x17544cf09fd5e},
      {0x62e822d8fb2c4fab, 0xc4918038aa29510f, 0x94a2a243a5565b, 0xd86688858a977fc3, 0x89e65dc32f361643, 0xcfa04b88ea43814c, 0xdcc9dff0d514a73d, 0xc6beabb246b52},
      {0x71b68104408eb846, 0xeac331901cea4b04, 0x1597b0c15a501339, 0x83f6d3236bfbf5d3, 0x25e419350b51a77b, 0x8182e8038679b8cb, 0x332ed0e1f7d6235e, 0x4de3b7cca15eb},
      {0xd726e03658fd525f, 0x39bfc7c8830e3ef6, 0x5e2792230f6a280c, 0x42cb0340d2f7595c, 0xcea071dd86159f08, 0xc6cc6d2e845a1398, 0x13980f37b3ea7775, 0x53b9fdcdbf299},
      {0x2a4856bec0392426, 0xb258888c6d3c0627, 0xb9be8b24e2e5cc69, 0xd8885515cde6aa5b, 0xf479f4085614454d, 0x89638eb34385bd97, 0xc44ed3552ff6dbe7, 0xf1c21f749da86},
      {0xaad32e48a8120395, 0xcda0043c62cf844a, 0xe842afe7e9bdaa45, 0x971292fa924596b4, 0x85356a12667b2747, 0xdc15e298d3ba1245, 0xbade4367f55c9dfb, 0xeefb4e2966f87},
      {0xe49308864452289, 0x16c6c16d30313dc6, 0xf793dd3bde8358b, 0xaa1b3ea5039f5361, 0x1ac1ded7aa394f0b, 0xd24e3912439bb763, 0x64a6f941ba082631, 0xa3a005ace8811},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][4] = {{{2, 17}, {3, 9}, {0, 18}, {1, 11}}, {{3, 25}, {0, 24}, {1, 6}, {2, 7}}};

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 8;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 50;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[8][8][1] = {
        {
          {0xa9e658e1afe0},
          {0xffff6906b48d22b4},
          {0x2ef7bb2baefc},
          {0x285ea159993e},
          {0xffffd2c4c4e32e51},
          {0x601b1669f298},
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
        },
        {
          {0x601b1669f298},
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
          {0xffffd7a15ea666c2},
          {0x2d3b3b1cd1af},
        },
        {
          {0x285ea159993e},
          {0xffffd2c4c4e32e51},
          {0x601b1669f298},
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
        },
        {
          {0xffffd2c4c4e32e51},
          {0x601b1669f298},
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
          {0xffffd7a15ea666c2},
        },
        {
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
          {0xffffd7a15ea666c2},
          {0x2d3b3b1cd1af},
          {0xffff9fe4e9960d68},
        },
        {
          {0x2ef7bb2baefc},
          {0x285ea159993e},
          {0xffffd2c4c4e32e51},
          {0x601b1669f298},
          {0x864e17b0f736},
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
        },
        {
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
          {0xffffd7a15ea666c2},
          {0x2d3b3b1cd1af},
          {0xffff9fe4e9960d68},
          {0xffff79b1e84f08ca},
          {0x1701a0c4f43c},
          {0xa9e658e1afe0},
        },
        {
          {0xffffe8fe5f3b0bc4},
          {0xffff5619a71e5020},
          {0x96f94b72dd4c},
          {0xffffd10844d45104},
          {0xffffd7a15ea666c2},
          {0x2d3b3b1cd1af},
          {0xffff9fe4e9960d68},
          {0xffff79b1e84f08ca},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[8][7] = {
        {0x7c8f02aedb8bb6a5, 0x1b17dd070cc47e6e, 0xbc3e6616cf56672f, 0xf8e41a0c4c691fdd, 0x4e8fec987f55040, 0xffb835fd504359e2, 0x7fff},
        {0x54a75c48f0b051c6, 0xf02d43261bd92434, 0x46c72b8d04a860b4, 0xac6ab675c341fe9c, 0x2582ad372ee11605, 0xff9450fb84650755, 0xbfff},
        {0xe5ef9544e96f84ac, 0x1f46df6decccb462, 0xab52b5e81b8ae2dd, 0x86f27a2bd854e539, 0x904cc536d3942c1b, 0xffee0d7f1a10d6b9, 0x1fff},
        {0xc0554425ea19720e, 0xed91b8720ce442a1, 0x3738d425faebe98a, 0xa7078b0451ccb1e8, 0x9980faa83857cfde, 0xffca287dca3283a1, 0x5fff},
        {0xc0a54bb85fa410cc, 0x86b2749edc2937bb, 0x535ed156625fd869, 0x1ebe69d9397970ed, 0xc82c43d7dfc3e88c, 0xffb835fd08435a32, 0x7fff},
        {0x8630417beb3d8f46, 0xfb122c5a6dd980a9, 0x29a0a8a35c2f528a, 0x80e89eb40346ce41, 0xf4f53d4b82220600, 0xffdc1afe9821ad02, 0x3fff},
        {0x4d03a5846e34583c, 0x586c55a715dc6644, 0x81f4150f462c54b0, 0xa92fc88ee4945464, 0x5696d652ae194e20, 0xffdc1afe7421ad2b, 0x3fff},
        {0xeffca154bf0735f5, 0xba255721f3f6b182, 0xeeb129c8ef20f056, 0xdbf8ad9b758e53d2, 0x641624ebefdce811, 0xffdc1afe8421ad19, 0x3fff},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 5 windows.
    static constexpr int kTableBlocks = 2;
    // Entry [b][j] is (j + 1) 2^(25 b) G, affine, stored.
    static constexpr uint64_t kTable[2][16][8][8] = {
      {
        {
          {0x151a1399ea4fb497, 0x52a75d62e14e4cca, 0xf5314982dd1802f9, 0xcfa8d08e71cd08a8, 0xcd1b9868a8a9285e, 0x83c051bb0778914e, 0x46bc7960d8bbe3dc, 0x809148f285822},
          {0xe98d414a3c893766, 0x9b856a7c64dc1d68, 0x3b0dd492e855f84b, 0xd3424655c98aaee7, 0x816d051b29476473, 0xb676ef2654d24e0b, 0x17fce75b9607ee0e, 0x17544cf09fd5e},
          {0x62e822d8fb2c4fab, 0xc4918038aa29510f, 0x94a2a243a5565b, 0xd86688858a977fc3, 0x89e65dc32f361643, 0xcfa04b88ea43814c, 0xdcc9dff0d514a73d, 0xc6beabb246b52},
          {0x71b68104408eb846, 0xeac331901cea4b04, 0x1597b0c15a501339, 0x83f6d3236bfbf5d3, 0x25e419350b51a77b, 0x8182e8038679b8cb, 0x332ed0e1f7d6235e, 0x4de3b7cca15eb},
          {0xd726e03658fd525f, 0x39bfc7c8830e3ef6, 0x5e2792230f6a280c, 0x42cb0340d2f7595c, 0xcea071dd86159f08, 0xc6cc6d2e845a1398, 0x13980f37b3ea7775, 0x53b9fdcdbf299},
          {0x2a4856bec0392426, 0xb258888c6d3c0627, 0xb9be8b24e2e5cc69, 0xd8885515cde6aa5b, 0xf479f4085614454d, 0x89638eb34385bd97, 0xc44ed3552ff6dbe7, 0xf1c21f749da86},
          {0xaad32e48a8120395, 0xcda0043c62cf844a, 0xe842afe7e9bdaa45, 0x971292fa924596b4, 0x85356a12667b2747, 0xdc15e298d3ba1245, 0xbade4367f55c9dfb, 0xeefb4e2966f87},
          {0xe49308864452289, 0x16c6c16d30313dc6, 0xf793dd3bde8358b, 0xaa1b3ea5039f5361, 0x1ac1ded7aa394f0b, 0xd24e3912439bb763, 0x64a6f941ba082631, 0xa3a005ace8811},
        },
        {
          {0xf3e61b10b76b42c2, 0xf4230e6281688511, 0xe41d579a9965920c, 0xb3f70dc1b406eaa8, 0x765c9ddf219c6935, 0xcd63d7f4fe1b8f67, 0x2f3ebc4a0c0321c3, 0x28041f1174593},
          {0xc4222449481cd116, 0x8d31509335a6c0ee, 0x7d7e5704aac54be6, 0x80695cc5d29d251, 0x9f78d33307ae87f2, 0xe34f39d7425212fb, 0x1250e4cdc7cf93e5, 0x3bff65b0955d0},
          {0x84b424356a3f5732, 0x6143701a9167cafd, 0xec2c3d6465c02a75, 0x35840ce974726a4a, 0xeeaf8d88deca94f0, 0xb2fc40bfd785152c, 0x496076173360e9, 0x96321aabc8405},
          {0xe86cd613e0b1a864, 0x4ec44e5de1586825, 0x460b54726b8c9af7, 0x5f826528ed38ef4a, 0x798bafb6261b657d, 0xce1bf2700b779d77, 0xdeb02adb8ea7dd73, 0x6008091797529},
          {0x12355b71973a4e82, 0xe0f242a077dedda6, 0x89a743521baad1bd, 0x9a86b0f37936baee, 0x46d0e86c9a28fd40, 0xa62f6acf53289b65, 0xbc5dafe3909e0149, 0xaec79ad790e3b},
          {0x7385e60960845f05, 0x273752d7448ecedb, 0x79733f985afa028e, 0xd789ca03610a3c55, 0x62662a19c85696ca, 0xdfa6e6ef5a8d89e5, 0xa1ee60be05f4dc9b, 0xc1a495cfb7c3d},
          {0x3e9aefc0d90824c1, 0x4f8261467e0f5afc, 0xfe0e972e7fe24b07, 0x41f614d70f4cd40c, 0x30e44a25be9eb6d4, 0x5407a200e701ada9, 0xd479223b582fff92, 0x1745b53aec212},
          {0xe575a24d9e1fb530, 0xbfcd17d31445ec7c, 0xee32baa5b24cee69, 0x5bf502dfec57d0e9, 0xfd755ab34bfe2e45, 0x920f441c1706d7a3, 0x1d949dd580aec73b, 0x6154c1661c017},
        },
        {
          {0x5bdae93e91c02e2e, 0xc67bcc6346d3d7f9, 0xd3af64aa8f6b43ab, 0x9bbc404190ae8495, 0x187c182e45aed6db, 0xf6fb369fd4e5fd69, 0x89fa218fdb26ee24, 0x7df566250b5c9},
          {0xd7ca46a73991bf3, 0xab9477caa2fe6608, 0x1838ae35a3bc98d2, 0xc7363293b15a2dc1, 0xf21e8c9741795754, 0xe79ff1746a7c622c, 0x76f377f7da8145af, 0x265d4cb298844},
          {0x55fa0d28f9b566ae, 0x6361642017da824e, 0x8bd2b7a8f7535560, 0xafd57637e8021dfe, 0x213af3a8fa179167, 0x82e6befa4a24bf77, 0x81d1bd22f945708f, 0x85063bc238aa4},
          {0x81b6a92cd28e2e7f, 0x9bb287d0cb6eaeb8, 0x2471adde28c678e2, 0x6654bb31d5497b0c, 0x2cdc6882752dab04, 0xfa85588a457e5bf9, 0xbaced01bc353b817, 0xe6dfce4916a21},
          {0x68bc049b9a9d2a50, 0x3ca54ca44e1573d1, 0x5f854db75016565f, 0xfe3b92df3cfc7b9a, 0xc5ffe4308679660, 0xb08571a2ff1781b3, 0x4363c5a96fdf6783, 0x8fdde9eda4141},
          {0xc68859e382e9678a, 0xf954fa68caf84a83, 0xd608625c3ad32ea9, 0x37c310c961adfbe6, 0x45ead1a3a4a3c7c7, 0x7916756c52f856ef, 0x8caf0c8d5a114008, 0x109b5ae692286a},
          {0x1ffb0c6cbfacecf, 0x4c5c3266f8e33a41, 0xc5d789809108260a, 0xbab9f8b2edff634e, 0xccd6244092098774, 0x86fb666306e81b35, 0x9ba72f1e925ce1d8, 0x751b9f706d331},
          {0x100fe1266a7f2ffa, 0xcf6d72569cf092ee, 0xe54409fe667bd73a, 0xf676a8e32aa33819, 0x25ecfa24fe6f0a91, 0xf98d1820cadd355f, 0xafb0e92b7aa3a70c, 0xcd468eec2abb5},
        },
        {
          {0xbb1ac76117eab216, 0x9e5cebfcd7a9ad6, 0x9c303cfbd70ac975, 0x31c68a47d06c1fc7, 0xbaefb2b2a64429ce, 0x2cc5673d8a849faf, 0x84a2491a6b484f2a, 0x98f376e422f12},
          {0x55b810392116f21c, 0x9e83eb59cec4d3bf, 0x9138e74f9a987029, 0x213a64b872832a3b, 0x4a1c097511635892, 0x3302145c61cf8703, 0xb79a3ee2983b3e8a, 0x39f7c9920cf7},
          {0x480adf33756f570f, 0xc3a726ab69462e8a, 0x74acad59fd406544, 0xa144334814ca4535, 0x9d9aca3dd5520b68, 0xc45a53d2bbe3676c, 0xa470b809187d6852, 0xd181cce21b827},
          {0x5ab59700ca09b488, 0x9917839a809036a3, 0x1d881bb80d1ed6f3, 0xd0c87bf50ef613e, 0x75013c87fb8d2b26, 0x2aa4826c053aee47, 0xea86b29feef65f9b, 0xced14ed4da687},
          {0x846d653fc6e7c969, 0x359f65cb9c65bb4c, 0x8ee6d0b06fb30abe, 0x1079fe3b7e556308, 0x1a3f545c9eecfda6, 0x6bc2c9afe9642de5, 0x8e63da68fa315d55, 0x6c68056aff159},
          {0xfb0508fa9c676124, 0x4213bdbbc6990d7a, 0xbadde2d43731f61e, 0x4a676fabeb9075e0, 0x40dad4aa1889c8c, 0xee789b696f9c975f, 0xb83529975a6f544a, 0xa41b3bbe0a768},
          {0x9e619b3b65046387, 0x6c6d6803433da7f4, 0xee9915c4ced041a7, 0x9e61f0c0dd97cb8e, 0xddf924ba34eeaba2, 0xff85b332b3bb64f4, 0x58486ff561658770, 0x109d50a70176d8},
          {0xade3d5136db01b08, 0x5bcb389a401763a3, 0xd47375b332a16348, 0xb32fce12ccee0a23, 0x71502d3a1cb12cb6, 0x916abdf8a14e92e1, 0xbd60d486f89eedf6, 0xd9c9860bf2e6b},
        },
        {
          {0xb18b2885affae2e6, 0x1f8c3c70fac2f152, 0x6c50aed42ab425ac, 0x228f58128e023f94, 0x770c38b92f113b6a, 0xcd5c2913851f09f7, 0x6d1e1f16d2f37d70, 0xa8ce16324fe70},
          {0xaa1cbc29678af896, 0xcc25d9519e125f1, 0x6ece3f7212f4bd46, 0xb0ec0384e8c85da0, 0x75872ac7412f54ae, 0xdaa94e521bd3e76f, 0xed0c5cec158fe6a6, 0xa80e318500ce0},
          {0xd6e912d02aa4259b, 0x331e856a1fef466b, 0xb7291282145f72f8, 0xf1e0387cd5a3eaf4, 0xe9582ae0e7a7bcc, 0x5c411b0444f1ae11, 0x7be6c7a28cd37447, 0x9ec85aef510df},
          {0x570e7bd238e06594, 0x99945e61012f33ac, 0xa6ebbada9ac830a1, 0xef1e1ae147701f5e, 0xba07a5efe7262dcf, 0x528838127f4b2f79, 0x9038b14ea87fbb38, 0x49a83733b3275},
          {0xce768b70f41ee5ba, 0x484bbcf8c2f29337, 0x248d00972e953b75, 0x3db6610a0134677, 0x63eef7eec096902e, 0xcc6f992a8e54d508, 0xccad52fd6ea9ccf7, 0xc74dbbe8ee5dd},
          {0xf6206f298ddb995c, 0x2faca6228ac81665, 0x7d670f0c24baa278, 0x2771ca7e95501ea7, 0x654b149c684527b0, 0xf0c11932a6ddd12b, 0x6a7392e0cb79713b, 0xddd2b5b0a6e14},
          {0x7ac02ce2b9ced6ea, 0x53d16bb8b07fa23c, 0x8c2341b3374560b2, 0xba0e05d7146046fc, 0xa09008aa034153cd, 0x88b9ad792b5de007, 0x61941ded87d0d90b, 0xfd7f6ee410210},
          {0x13dcea9cd2a645ce, 0x2aa532e09d431608, 0x246e3c412507e76a, 0x874de18a327e1e02, 0xcb93f3ed092a93fc, 0xc732c09df4922c7f, 0x63fb2eb2ee6821ef, 0x9dee43c524eb7},
        },
        {
          {0x472e801d1e52ee91, 0xd6e391ebe0dcc5c2, 0x2dbcfb8b96421f5f, 0xf2a691a8d5e04a80, 0x36fe4588dd614233, 0x8137a9ddfd94100f, 0xc8578350606e49d2, 0x1986f0e958473},
          {0x7bac976dff48f3e4, 0x4ff48dfebe9338ab, 0xdffec1cbe784d7d2, 0xc60f206a02c64195, 0x9571a2f14c0e2ce2, 0xf3e503cb4d039c7c, 0x8532fbe58736d648, 0x16342cabb15d9},
          {0x3969e45293405d1d, 0x88034c6dcd38e720, 0x7a51d89fb4aba690, 0xa69aa144b775ba10, 0xc3c1ce2ffe563420, 0x61bd98e179240cab, 0xbfbc585744aaecea, 0xcd925076e43c6},
          {0x9b253aa25fcfb667, 0x341eb41000113271, 0x10d1212bf85974e2, 0xd35260f879ca34ce, 0x72bfea5b5b7aa9b2, 0x5c44a60eac7ac003, 0xee6ced80ebf8edd1, 0x109bce9748d00f},
          {0xbe0fb9369c6728c, 0x92d0866e628e1684, 0xe9f1032de3ebf211, 0xe876f1a4d9cfa87, 0x4430118fc5730eb8, 0x4300603e1bb6b77f, 0x9c18082ea34fa809, 0xdb86860790bad},
          {0xf3ae84215c411f7d, 0xb13247b20b524a20, 0xde7a26a1dbe7cd67, 0xfee2dab524a7a8fe, 0x368a558691fde4a3, 0x91a567f0aef9746d, 0x1167c2185da9395, 0xf32076dc85ddf},
          {0x9dcf1df6fd5bf363, 0x8b7e1f79896ed591, 0x93eeed5f87eee971, 0xdcf6e33f9d047d51, 0xcb7d4b8c8a5b4a2d, 0xbc904885313bad88, 0x9bfe9a1bcc98a89, 0x41918c9437ebd},
          {0xf004dc796d019535, 0x746098f8fc78a8e1, 0x170dccd9d5b6caa2, 0xb84645453f203a2e, 0x905cafbbb9d40244, 0x9ce1eb35dfdd96b0, 0xde921ef942b60ff0, 0x8ebe681e9c1e7},
        },
        {
          {0xf9babaa64b48c0d0, 0xe0778380ca3e23b, 0x4eaa05caaf95c140, 0x6de38ea79a22dcae, 0x59a7659e69f6ef95, 0x1d03c70be2f67e6, 0x42a0a698d227d561, 0x16855a7caa7},
          {0x4756857e5b3a450f, 0x8db704cfb5f60d83, 0x14e92ec2a6b2ac69, 0xa8c9f6bbaea606cc, 0xebbf2f4f95c89c66, 0xc66c4c186af54247, 0x4a7b33ab39469b22, 0x6cf4d968b9448},
          {0x8f109ce8b1a78985, 0xbf7496d76d256ac6, 0x811fd32cc19bbbd4, 0x7120ece7dec8f16f, 0x9427243d62b88a6b, 0x9955dfb1054d1004, 0x86c04913240390d5, 0xe312fe5ec570a},
          {0xc23a0cc118f8acd8, 0xe455dc4541be1b3d, 0x4fe2d7a17dd5fa5, 0x10a0af83e6824712, 0xd32eef3377c28181, 0xc959bf263c9af5e5, 0x398676e65a40734e, 0x771d9edc0d6a},
          {0x6cbfff4675f56797, 0xae394bfce7c77332, 0x30a7c7a893099eeb, 0x7258ea443b40de82, 0x741eb5245d8b4212, 0x98c8eb7562a9dda8, 0xb755599a498c0ecb, 0x453df266e16e},
          {0xe459a7c0b78f9c31, 0x17d12bfc8202cefe, 0x541eb75fd64d0099, 0x634130748c05c1fa, 0x9fd2609af49ea08a, 0x253f6744427c3da7, 0x9fa6da8ccd40edc3, 0x8f589291956a},
          {0xa661efffd0d46b76, 0x5c9db824904cbffc, 0xafaeb993ea091cb5, 0xbf1d16e85ca53fb1, 0xebec898058ef9a9e, 0xb7a549e30947c81a, 0xf9bf41f88ff24f31, 0xd7d98cc4cb4fb},
          {0xd2ade44aac4be39a, 0xea94d2d17c571918, 0x98172b90a612fb74, 0xb2bf701b5d65ee2e, 0x16c63d0144320d78, 0xc8b8abd0be61b603, 0x27da47db23a6bb6e, 0xb00c013d9f61b},
        },
        {
          {0x468792a873757c11, 0xdffd72e6b2065600, 0x3f92c94e4df74d80, 0x8d0e32641fa29bfe, 0x594fbf07dda64ae3, 0x32ce7929a35b93ff, 0x6d22a241a13d9e81, 0x5ce2f9e2de1d5},
          {0x3346f8b5e8fb98aa, 0xdaa87059b18014c4, 0x7bd586d59557e08d, 0xa4bfa5bb0b0dc8e0, 0xc3a4067f0d8ea07a, 0x8b042133fb8a4e58, 0xb87e01ec3259790d, 0xe68ef069c61c0},
          {0x18155a67c85d226c, 0xc1cd122b4a7c3efc, 0xbaeab040069c7474, 0xc518e1c1670d03a8, 0x1822c4a9655887b9, 0x714030f2a8a74b42, 0xb7c3a7a74181755b, 0x8843122e09125},
          {0x690cd6ec1891a12c, 0x4aa86ffce20d825a, 0x65d6dc60af708b67, 0xe1bd4304bf6d130f, 0xa31eff4dcb4825fd, 0xcdbd7d54f2cb9a7c, 0x5e11e94d6bf72d6f, 0x4874042b1931c},
          {0xb8c67c45836558d5, 0xec59e97a5c433962, 0xc94d2f7a5b308615, 0xb49f247f4f0c67c5, 0xa6669a9a70a8a689, 0xef865b739db79a8e, 0xaff2d8d83de8c2f, 0xab4e3a52b0203},
          {0x6a4fd5799faf019a, 0x4991712b1ce0b3bb, 0xe87d80a52dde7e00, 0x8916a71ecef92db4, 0x5d0623094757c411, 0xd50231674785877d, 0x9d17b428def014d6, 0x27bade67ec83e},
          {0xd0c557edfb6660f4, 0xa42419e78a0a496f, 0xc06c790ea61ac8d5, 0xafccb7ff917d5a7c, 0x2a277dc55b318438, 0x5bc7cae05b03bf58, 0x3ec5b8880d6b78a0, 0xd65877d9ac203},
          {0x2d69f314bfb7d0fa, 0x54a7e63dc10d39d2, 0xc030e80f7617a542, 0x89a209913bb8d6e, 0x4def46cc7f45e538, 0xb69807d7fb777411, 0x2582f672daae0438, 0xa25d859a82c3b},
        },
        {
          {0x981083e6d08cda0, 0xe11a3d6bb355fdd, 0x78e4d36ac4e27119, 0xedc98c909f653c8, 0xf4278bce3fe06f3f, 0x8606df1619ca43d6, 0x6867b08dab0e163d, 0x80acdaee7631f},
          {0xe05e41ee3b33e214, 0xb792f170d7191e6, 0x8bbb6815303e5389, 0xd6352ce20538de6a, 0xbf7dc9e01610ca98, 0xd3bf016c7234e7e9, 0x65fd356210ec5f0d, 0xf6edb0d32bfc8},
          {0x541ca370d8711921, 0xb63fec12ac007e75, 0xd64a72ad8679c8a7, 0x6227d2d8f747da1, 0x236f9c2d9062248e, 0xdf16d6f7df21f526, 0x9f10beb268ff52eb, 0x74d98ca11fec1},
          {0x3b2fae4417f076c6, 0x5a97a4d90794842d, 0xed18b9a442f1abde, 0xd464ca4829e25804, 0xd3a3c07515735b27, 0x5460c7e1f0f8f62e, 0xfef0400c99d98af8, 0x33d736a3fb75c},
          {0x635833f549dea6ea, 0x662a0b6b7fe76d54, 0x7e7ecac45dff51ac, 0xb0805030ec968f4d, 0xf26720f106aff26c, 0x95c861e65a0c7ff2, 0x6cc7e99b66d4e594, 0x52eb73a43f94d},
          {0x22269a51fb28238e, 0x7528509a80ece3d6, 0xaedb7aa692496d4f, 0x949a17e8ee305052, 0xfdbfe0fa25a75a43, 0x8fe879e4dfdb49fa, 0x7d5cd4e29ed016cc, 0xed06dc8247c6},
          {0x835273c3eac79aff, 0xbd1f64eeb7daa494, 0x4b638f5803d59cdd, 0x7a46cc75157d7842, 0x773a725fc9c0cf3d, 0x4e7935c0db14380a, 0x8d80d2bdefaafa2, 0x70acce8f12971},
          {0x3313743d2972a4de, 0x6086e79d884faccb, 0xc06029ef1dfbabaa, 0xca560d658e056e65, 0xb0f8eb20373a1971, 0x5b6dddf895102478, 0x1c9b16a5203f3c48, 0x48221127a837a},
        },
        {
          {0x1ba5b9dc51831701, 0xd6c02aec68732889, 0xe54caf70c0045738, 0x800b4d8ce7a00082, 0x616a289c4945f89e, 0xcb4f1c85447aed9c, 0x57b4e6a51b9ac904, 0x1050ee5b10f244},
          {0xd2893069aba65b6b, 0x7810bea9ee4024dc, 0xdad964cadb663de3, 0xb7103486b402292b, 0x7c7bda417a28a28e, 0x24cde9ad53346ae2, 0x33b81d94bc6f4ec, 0x9dd2711baeb71},
          {0x95ebcf291fff2106, 0x1670fb8565378e9a, 0x3852a6f78dc5c614, 0x1a3f1e233fcfae77, 0xcfc53034e65b5d78, 0x1c2f1fb2746902a6, 0xdd903589474a6587, 0xfd01de3d775a},
          {0x83bcbe4b648e8c5a, 0xe873bb16d5fe86a8, 0xe0a5295d38e81d7a, 0xe65e16fb68743f04, 0x3ce6e8a6cc28155a, 0x917a0611cdc8f73, 0x647e6388951067b3, 0xf000cfd3b0bd9},
          {0xf2982e39503015ee, 0xb6151f6774aeee2, 0x3042b2b3fc8714df, 0x8cc9c9399be47a29, 0x34c5d99cf787fca6, 0x6de2948e93d9412f, 0x2cdaf14b5b6c4264, 0x33b8e0aa6599f},
          {0x8636bc41582bcf42, 0x3e184203dc16d5fa, 0x4c0faa7c161f48d2, 0x34e29b81e57a3096, 0xc10b2d494eec4095, 0x2955e1e03b36ee49, 0x2f7061352f51407b, 0x1e232ca768432},
          {0xbb89a84f1b977450, 0x27c819528d0220c4, 0x50f75095a6f0e7a2, 0xadfe3d2960ae8f0c, 0xb06e42494322d38b, 0x48ae32ddeaa26747, 0x6244fa8cb7f069e7, 0x3ec4b4315af96},
          {0x1522dbecf5deb157, 0xbd24b586fcdfe41, 0x5475f68244a1b1b0, 0x14f66747422c46bf, 0xe379fafdbd9aac25, 0x3321718f089863c9, 0x3a361123b1e94862, 0x4400cfbe2d8ed},
        },
        {
          {0x5478ca0b966379bc, 0x773f9c1cc521c52f, 0x9f8f791ee6c33938, 0xdb5034c1066d460c, 0x424b3d7027898a52, 0xc97cd7f6109f551e, 0xd254eaab4d35f3e4, 0x845d3408a6e83},
          {0x1ea7b3c543ed2959, 0xf1e096a74e8e1afa, 0x9df5f5af291b5160, 0xfc17680507847e24, 0x9b68be7f9881b506, 0xd47e040b5054c495, 0x7bece670576a08cf, 0x95f71659695f5},
          {0xf5388ab4881be9ad, 0xe77533a2637e21f2, 0x7e163f91316f2387, 0x1f8c166c2b1e3ed, 0x2196c90ba7be2c21, 0x744f11066e5d034e, 0x431aad3aa74261ee, 0x188395748dfc2},
          {0x68fae2a16fd480ea, 0xec64fa2526a8a5b7, 0x77faf7dc32b5cbc5, 0xb4d7c1069e933d7a, 0x2f7c6919bd536037, 0xef425e15bc983172, 0x7754af952258cadd, 0xdc666ad7b0c31},
          {0x9ffeb608a008e54f, 0x264beb618ab76a2f, 0x203c5b16c42fd4f0, 0x70be0c54be12fd31, 0x4229046f07c8b8b0, 0xcc00ac93ee5857e6, 0x5332c893f767c0e8, 0xf680fd39ee00a},
          {0xbf2443b11c8bb125, 0x9b16e8c49fef43b0, 0x3f9eacf497d135d1, 0x5dba7f47aa5e7d1e, 0x6ff004ffa4de61a5, 0xff0c1226f05f9bd9, 0x55f2d5c458ac98db, 0x4c4e5d476e010},
          {0x67556f55c7c7e268, 0x4ac1e2809c8843a5, 0x6f856f95cf5a7a5e, 0x6f0294944918c08c, 0x4f5695987c1e5bb6, 0x47669ffcd92bcfe6, 0x5182e0e9b8d00131, 0x8006e7851f804},
          {0x87090922c943daba, 0x7acc32c4eaed8a29, 0x695b63e0d95887c, 0xebf177d14a0cda73, 0x5cd1a93f90c2b5ad, 0x72d881afa9c3586f, 0xbb35fb7b288ab969, 0xd9bcccdbbe856},
        },
        {
          {0xce33618144be650, 0xea4b6a32b885dd3e, 0xd65cee074fc3ce7b, 0xc59f9ec36de40821, 0x14204198a4053986, 0xcc1fd5c71dfdf3bc, 0xd51ff797a465f8bc, 0x3eea047c95d95},
          {0x963fc9c89d37d677, 0xe6fd515143953f58, 0x56f472696ea617e9, 0xadaedea9d7d85d05, 0x9378892e87f6e7b8, 0x282edb4dd0240f73, 0x839d207645137ffe, 0x7202cfed4bbf7},
          {0x59a775f36ccd12bc, 0xb6c4a3449bea857a, 0x62ded21965d76f5a, 0xed09fd74cece6b47, 0xd5ce303df1f96b61, 0x37c5da12187938f4, 0xa34739e7ce31b069, 0x1659ffb4d61ea},
          {0x2160ef6f50b2d23c, 0x573dbd04b6135127, 0xd04db264b036b809, 0xeba48e8ffacff3c4, 0xe01a71763dcf8346, 0x9a18f2a23b3a5c05, 0xb76bbcad8f7f0d7c, 0x39517974794ec},
          {0x82955794fd0279, 0x19dbaf7ac0e5afc3, 0x5bcaf1b3fe2dcb48, 0x1ed7b612a5c7d93a, 0x67db612d4060fd17, 0xee034617b0040226, 0xb15fa5087d6c8612, 0x8165db8c2f427},
          {0xb39287b99bd3fb9e, 0x6d802bf1176922ea, 0x90ace47352217233, 0xab55756123970f42, 0x2e7358da389e85be, 0x7aa29413d3fcd69f, 0x9501a832f4b1ab53, 0x5239e08e65e48},
          {0x7d02d8e3a894c550, 0xba933c4fc150d1d8, 0x3ead547ff2bb31c1, 0x80ac8c895d918494, 0x130e508e1bf75307, 0xd1f14ba5a6b45dc9, 0x3f534f75505fd942, 0x9f3a29aeb02e0},
          {0xf6d495c07ef0b9bd, 0x1998f911b79f3cda, 0x61ccb54d5c8a5896, 0xaea040fb79a7f5c2, 0x5873cdafcfdf8169, 0x18e7e44032fabd4f, 0xfcadbe4a5c27236a, 0x203856b0e6335},
        },
        {
          {0x9a01cf593f7fe9dd, 0x1536be8778c8ba65, 0x62e430c1df5ee5fb, 0xc02bc5f1b6ca54e9, 0x466e3aa63106ba45, 0xe921c9e592750f0c, 0x319a1784679854e9, 0xcfa61998249ca},
          {0xadd081671fd9c609, 0xe268f6628b85599c, 0x38509d8b0b4be45b, 0x76aa3f02c880ad97, 0x9cf4d7152bb66604, 0x76df5be411440935, 0x1e66dacdeb65a0bb, 0x471936b1d9779},
          {0x73c53c097496358, 0xde9a154f9ad17701, 0xfa69f6f580485aa4, 0x579cd033d45ca865, 0x9cc22ba9c661f9f2, 0xd75b5e08250d7f59, 0xcc4e3f60c3cf438f, 0x6e6f64fb0e5bb},
          {0x148072b40ff7c9c1, 0xe5b72b07e9875257, 0xed9a2888aa81f30f, 0xe50ec550a9fd692c, 0x81804e14710bec3, 0x457259333535e53f, 0xd7cf779065868b1a, 0x695f2526e388c},
          {0x8ddfde770726c36a, 0x86765b1c5278d3d7, 0x7eb77caa33e92c03, 0xe07e60b38c5fc908, 0x27abce98757d9b50, 0x638ae55fb5e998ec, 0x8d7aff89cd1259db, 0x862e95db26fc2},
          {0xc46b169c90f4e9a2, 0xa2823a0d1defc460, 0x8ba5192da71c70f5, 0x11710f173f267cc6, 0xd00d3deabc233fce, 0x58a592461f779c9d, 0xdd17722c989b18c0, 0x92d3a204c9c54},
          {0x62c7c86b804ad6e6, 0x5a8a0673821d031f, 0xb5cfc874e592d08d, 0x348e9bff568e9f03, 0x7f1985c8969b75fd, 0xc340b74e26ac1775, 0xd104e74d02583694, 0x67ebaf1e5f937},
          {0xb1566926ae53d940, 0x5d6a4a73c1656da1, 0x1bd16e1585e09cbd, 0xa57106d5309d554a, 0xd1016fd8fc1b3220, 0x591787f5be30fbd, 0x2ff110c0e81ad1aa, 0xb9f4dadc4e502},
        },
        {
          {0x374f83fa1d21e8f2, 0xcc7df72c71b7dcca, 0x78d29e5404638522, 0x63383b2d02f8d372, 0x57d156e301d00070, 0xd30ae8ab8349d156, 0x16aca7772e7ac47b, 0x797a4a64b7e30},
          {0x8dfc3f7475b0b84d, 0xdc67e6c7d331d713, 0xecd7564aff65c40c, 0x1eb28ceea19386df, 0x8f90f8c5cc2b6a94, 0xe41672d840e8f684, 0xaa2514b67ddda58a, 0x35828e7544533},
          {0xf015167062cf71f7, 0x12c4c1da8e612c84, 0x7ef9512f05a85246, 0xa7260d607dba86cb, 0x1e001497f98869e8, 0x460f85adb7a99b60, 0xfea56803e457b0f, 0x74d2d43df0e26},
          {0x40068cefbf201dd2, 0x81b4a207bbfbce80, 0x253ee42a395fe9a0, 0xd66ae5df83ebd231, 0x7313d8b7a9748e4a, 0xc84b85d84e5dbafe, 0xc13724fb5253f552, 0x72ec6bd269786},
          {0x8e7d69584d429c6e, 0xeca408552f135e76, 0x8d0f542a0fb0e78b, 0x253660074cf14232, 0x7881f202c63899cc, 0xf8745b6f8d212557, 0x52d829ec16d7e2fd, 0x8b8b8dc4169b3},
          {0x368ec3be3bf77c92, 0x9bca6a4819c1686, 0x8d326238f56b5ca4, 0xf8074fb7eb5e07c0, 0x9d564fdd0919d3f2, 0xe3ee72dd7441204e, 0x2738b0c3a48f2c8e, 0x9cbd2fad64c79},
          {0x5f1bf26b0c3a0bf2, 0xd63c0e657d260321, 0xe26eebc41b56bf09, 0x2d5151b7dcbc2a04, 0x708ff78a7a968888, 0x7ec82c603ddce533, 0x43ebbdb82caec47, 0x8bc1d7a867e29},
          {0xa33d31f64a41bfa2, 0x9f6cc9d994d434b1, 0x8591d39b817ef5a9, 0x1635017bc2e72f3b, 0x946c8914b9964f19, 0xd8458af9e696fd6c, 0xac01f47ab52c2250, 0xb971cb2cd8811},
        },
        {
          {0x5a71426839e61250, 0xaa469e86eea4013, 0xfc012d5c3564a15b, 0x4979a648552d5185, 0xe977153531d2276, 0xb7906b16a14b8f42, 0x9fc18cbeca39629b, 0xd8c9e52371fd9},
          {0x1caab6f4f768590e, 0xdbd0b404766e14b6, 0x38c77e07a4bf32ff, 0xf5cdb5580116647e, 0xcef94b3396ef17d4, 0x1a2c2872701cbdf3, 0x5214d6629a764b0e, 0x8b5f604ac15fe},
          {0xffae0cec5605d220, 0x543d62c56c8c42e4, 0xff37f9c44b7ac009, 0xffedc217edd7e42, 0xecd64971094c03a5, 0x950308fb18cddb99, 0x35ca5b294b0e2843, 0x2561ff9ec00f2},
          {0xc6e43f93ac60d2b2, 0xd0f4e4efc325e161, 0xa27e7009d6cf5f67, 0xf624e67441100b24, 0x51b18fabedfdbae6, 0xb0fdd4704bcebe3b, 0x9a8ce3a453403429, 0x8bd24a5c6e1c9},
          {0x973dd9d9a72a55e5, 0x2be8c1694c494943, 0x725b1405b52a497f, 0x9adc1cc1ae787472, 0xf38876b8e32c7548, 0x51db59d73e5a834a, 0x6967ae46fb51e170, 0x43356ba63cd80},
          {0x3075dc73e49e9ed9, 0x1536ebd78e7350f2, 0xa05b7edc3aeb7ca9, 0x368c4762337c070e, 0x87d6d0c2c2fb420a, 0x9ae97c710498e77b, 0xb37cee9fc82cada3, 0x869188fb5a4f0},
          {0x3e4c815473babdc, 0xe96df9d7e72c7e5a, 0xbc4c3b2e2575ea7d, 0xdde3b1c130f30cb8, 0x5d92f0387f9bfcf, 0xe0e3c64e962d135a, 0x905a7d7af1fdb683, 0x576cfbf539388},
          {0x2889b3257a7aac1d, 0x42f1ad92552c0fcc, 0x4046b72cc75aed01, 0x1b25d7a36f712989, 0xa301d201eea23602, 0xa575bc230e37d98a, 0x6f2dc83d00e8ed4, 0xc05a37023c7e1},
        },
        {
          {0xe0ca2fb43ebac234, 0x59ea350d89efbb45, 0xeba3b990f81374c5, 0x62b98cec46d79035, 0xafa65563059f700a, 0x8ec104824ac88d48, 0x69bcb04dc25bf5a4, 0xc439a3053a229},
          {0x37717133446967a0, 0x24a527758e7e4521, 0xba6bc0cdebae0ce5, 0x3545158f4b1d1bfa, 0xc884b9a0634f62e0, 0x80da3a15c3685aea, 0x4e45cd78d279d8ba, 0x957b0f7791d20},
          {0xd25a52813e68cd42, 0xd0343b3159187949, 0xf3945114be4e157c, 0x7fc51e3fe1418d57, 0xafffc1f900e71be3, 0xbbf4efaac424af61, 0x3a5a2f6620f52a9e, 0x104762d52a161},
          {0x97a42cc2b56d9d37, 0x78086e3e1da8aca, 0xccffc7cf481679e, 0xd760f420216872f5, 0x3d7809940f148568, 0xdad291265b84cf3a, 0x682be4eda16d31be, 0xed69b94be2724},
          {0x6884d4dcfaa2c817, 0xbb6a6cabdfc72fce, 0xbe4748d18a16f591, 0xdf7168f71832160c, 0xfa2ade7eae74ccbd, 0x9793e2cb2c01cd0d, 0x580c10cdfb909874, 0x61ffa6b6f751e},
          {0x75cde09e2765adbe, 0x81376b746fad52b6, 0x4f0b7a0492e7f40e, 0xabbefd05c1fd3d97, 0xe2c99824d645dbef, 0x669b02106d3d69ae, 0xa79e31705c31da3e, 0xe6af1a0e74f92},
          {0xbce56a05ed7bca9a, 0xa190ec420078a39f, 0x6852888265f26d69, 0x8ad18879cea524a6, 0x677197c7c5379b75, 0x6d96a15ce8898c6b, 0x5ab88ed8b9593d9c, 0xfc649f12c693b},
          {0x28c50b3b489692b, 0x8316e2e983854f13, 0xc46c70493c66e8aa, 0x7429b1a1183c1d5e, 0x51d4361de0be8934, 0x964a15fe43c760a8, 0xa3f1c1979f9bc0a1, 0x88a2a72d09b1b},
        },
      },
      {
        {
          {0x47128b1edca741c2, 0x705a6fa76c7ac4e4, 0xd015b8067d2d0be0, 0xd6120effaf4834fe, 0x863ebdf64ec9e33b, 0xef6b6efd967c76dc, 0xeb6b79b49bb91d46, 0xf5dd9794f958},
          {0xc4ccf3419807f804, 0x7e336e3de4c70e38, 0xbd06faa07c829edc, 0x948342d302f7294c, 0x2d9a9ee607f60c75, 0xae4dc5b17507671c, 0x239dfdad8056523e, 0x1086597af6d89a},
          {0xe45b4ca224fc9bfe, 0x2e4fc6c49ee5ffcd, 0xf5ed544e82489703, 0xd8fc81dee94668e9, 0x68af27d67259a572, 0x53680285b2978d6b, 0xdf0f06a1c718586d, 0x56e7db55cf226},
          {0xe431b0e0393768af, 0x38cf20faf0963276, 0x56655bfc5a8980ac, 0x5d0d2e2c25ea79ed, 0xdd2dd4159b09a0c4, 0x95a9e970dc5f39f, 0x6157db0ade7e5102, 0x50dab907d6426},
          {0x1f3c27336f87cb60, 0x1d34bd93f8473f1c, 0x8e13d94e442322d7, 0x8b677d80413b537d, 0x597cefa370bca11f, 0xb0d442fd2f404a17, 0xaa60c7495b3b594c, 0x7ff08b4fba733},
          {0xac3aff42ba0d88b3, 0x32a393c42010b793, 0xbad3ece24e37f4ea, 0x92a2075a59c8faaf, 0x5f595225eb3607c4, 0x692d771ec61e8313, 0x1462e6c55c1541c0, 0x1535ddbc35e11},
          {0x1ffde8c5d06f97bb, 0x1436b7f893ebf65a, 0x227e0a29b50411ce, 0xa4c8ca6017795abd, 0x8e800a82eb29d7c7, 0x5195c3a74e25156, 0xec21d1dce3aa1b00, 0x9d55f452270f2},
          {0x25e04d7f526c9c7d, 0x6fb6baf6c7fab309, 0x4fea4f3ec83e47aa, 0xad4a8b62912bca58, 0xa1a93ff223361941, 0xdd3bfc71f05898f9, 0x31cc15d0965ac757, 0x38e6999685f86},
        },
        {
          {0xb2e9e1f740ff58d9, 0x343d3440cf6540d3, 0xf0076d73074822e1, 0x3b5df8f8b749fc7d, 0xd1936d7c65af8702, 0x10ccde92cc092dbe, 0x11d365ad9e0d7d7c, 0xe0cbcdf91473e},
          {0x494d6c512198a025, 0x8fb3cf5715cd5d8c, 0x2e768d7dbb42db71, 0x1bf16379e92a42f4, 0xd561ea3c9fb040a4, 0xf10ab3010953a220, 0xb857ebedc2ed87c5, 0x106545d2c19b59},
          {0xc22755650478ef85, 0x4c6b61e6cf096817, 0xab7889b2050e3008, 0x864d0ded9895e6f4, 0x28169e68a033b097, 0xc890ec80ca587180, 0x70f0fbbbdcc91e80, 0x4f579071bb47a},
          {0x3adc98452b46a249, 0x76f3e1f5b67e142f, 0xe75589b691889ad6, 0x538200e52b4c734b, 0xbe70029ee01d3c09, 0x4a74e8bb6238245e, 0x894082226f7b107b, 0x8bfa7ffdcba2d},
          {0x3bc332bab28122d5, 0x13dbc3c80dd8a4e4, 0x512f1ef75dc23440, 0x3b5700a6f7ba7d5a, 0xc4c6595f8ffc79b1, 0x6ee0d1264b4b1697, 0x97f11f8dbac9b61c, 0xdd0192478fd3a},
          {0x3deae483f58f5926, 0x595cad9285916d28, 0x5dcaa21eb36d86e1, 0xa63b291065763dad, 0xbfa63caaf08973ec, 0x229cd0e07749702c, 0x82ce44dc9a715af1, 0x6a2f40abbe704},
          {0x12ae77b1c28f8eb5, 0xa85ca2110fc34538, 0xe627943420b0716, 0x26d4052af074b94c, 0xd17955a0257a57ff, 0x95347f27662515b8, 0xf9e5dc9939907bb1, 0xeaa10cc12ad52},
          {0x91798c43c4ccc009, 0xec2f2d79a49142c6, 0x287bfa3d9899d92c, 0x8e59602a13170add, 0xa588497b6ded62b7, 0xccd01fadc62d8f51, 0xf5ad60f607c0fd08, 0x9b92d6c20a4dc},
        },
        {
          {0x539b255a58bc9346, 0xdbacc53254933cfc, 0x3b3002884f9483f6, 0x3f7589b2889481d, 0x567c3e69b56767d6, 0xf3e974c161d56551, 0x660bbe7dd3ce6be7, 0x13e826db83816},
          {0x3c52e2e69b904622, 0x256e649d8300e514, 0xc1a11f8e50f21472, 0x59942099a53a9bec, 0x3be8f17a41ee8184, 0x6618ccb02a25900d, 0x84f185115eeb1e46, 0xc387e25076cc8},
          {0x2fdf05b1613e079e, 0xadb40589a5f4f97a, 0xac79810e79c774eb, 0xadd1405c66b0765a, 0xbf6a88159fc0cd85, 0x75a9f084973ed59b, 0xf1b89bfda3691442, 0xc06e47b91db04},
          {0x74e564b80699d40b, 0xf60910c58cdd2bbe, 0x610b4f733695095b, 0x864091758c5d7c4b, 0x9eb5e55487d227fe, 0x54d6e1a09e79410, 0x9fdfc9f8a0d8996c, 0xac2fa8c37b7c8},
          {0x2cc3b335cbe7a20, 0xf73153a2f7b0aeb6, 0x7be067b8a9812db5, 0x4432cad0b44fc5f6, 0xd7e57a8a45483efc, 0x67628f8aff30ae06, 0xfd07b96aff413b7b, 0x1fa64040d1e55},
          {0x5d962d911a0b1ce2, 0x4c41b1ff740e5ed1, 0xd973837d435b5726, 0x486fc78121cded6d, 0x485906f309dfc7af, 0xc996988cfbaadb77, 0x6b7a5e8a35b11f83, 0x2e224d16d3664},
          {0x2e70f189f110546f, 0x669ff20ce9205f47, 0x53d21bf9a7f1eb68, 0x212ab77258fb062, 0x454dab6a14c828d, 0x1d0c084e5f2adc00, 0xd69277d7fcbea20e, 0xa06431a034386},
          {0xd1b8e77c2108a612, 0x1014834687a57cad, 0xb354a4ba658aff59, 0x7cc18196a76c5d91, 0x8e3de85cd84341b0, 0xa64657f3b16d1361, 0x99cf6b37538fb677, 0x8a35c39f2d250},
        },
        {
          {0xc307bedaa39cc6aa, 0x52e9bfabdc28930f, 0xc9c5f3dcd29f925e, 0x7320b0509a1b7d7d, 0x73b84997602260e3, 0x6d483c8de8b0a377, 0x50bd6c5bba258158, 0x644c9d8f89a02},
          {0x8c4a6889c4b93836, 0x370330ec38d8852b, 0x1dff731c624f21e6, 0xa793def60bb51124, 0xbd6b6b44f63a498e, 0xd810faeac1512255, 0x789bcd29fac332fb, 0xc9c2dcf7584f8},
          {0x2a3fb15b815980d6, 0x76595e74952a6fb4, 0xe190435735f5f7ce, 0x8387c3f41fa21bc7, 0x1407e3c9772a17e9, 0xae8ef10a227ba825, 0xf728f7b4f66d4059, 0x7a50dbfdd7a45},
          {0x1f72a0901400d58e, 0x4c2290eba2de31be, 0x57762c56a663b265, 0xa5e93e0eb1ce0d44, 0x523e788397987016, 0xe6772c1f3aeabe40, 0x66d4fd6cd0cc40fc, 0x9f0edc05587f5},
          {0x296e514cac211b03, 0x5f16f2b6d2cd6cfb, 0x8d6a7f671ae2df3e, 0xe9c3dae242f3bc78, 0xeb8f779cd1325052, 0x5365093d5e9b79b5, 0x6ff62cfa7074983f, 0x6260ae2d2e65b},
          {0xbbdfa36a89f6e76b, 0xfd32f6d66b4e2425, 0x9409657c178279b0, 0x9b2f28f150a4dec, 0x4a3bb5959431ad37, 0x872548e7dfa433ce, 0xc06d262a6949c162, 0xd6257128e53d0},
          {0xe2fb934aba1d99c1, 0x23bf1df1eafaf468, 0x9c1170fe78782631, 0xbdd0c33645e15542, 0xf710ec66760adcfc, 0x562f7da4929fd465, 0x8c7da8cb8efc22, 0xbe92b0dc0e02c},
          {0x8ccf5bfb20e7ccc3, 0x717d6bacf165707, 0x59d905afa26d9846, 0xf4008f60a19e1d73, 0xffb2f192815bd27d, 0x4f1de76745926880, 0x937114a00fab9594, 0x50dbb55a19a8c},
        },
        {
          {0xdc7938312c495b64, 0x26d9c28fe145cde6, 0x5e89af8dc90e00e3, 0x2d7dd550b1e7acaf, 0xfc32be5c98ecf50e, 0xc4495b0c7806a0cd, 0x104d91a3cee7a140, 0xde8135929cd5c},
          {0xe7eb4130a523f008, 0x66685723738eeb42, 0x2a43be1b20493253, 0xe82484f0ee982701, 0xfc9af6a22a2e1d44, 0x66bf9b2cbe8e2925, 0x5740608cc512e232, 0x65e8018a51e9e},
          {0xc425a4ff9355c9b9, 0xb01d4b4bbb03dfbe, 0x33e91d2767bf94e1, 0x8106981deea8ffe6, 0x58059172b80d6006, 0xd9b170c49129393e, 0xd6f9f7b06b607bb, 0xb739cef3d7afd},
          {0x58a031a64b139f43, 0xbfaecdf6e6898838, 0xbeb164bd296bc304, 0x4f7d70da95bd8882, 0x9cc68a0e71481a15, 0xf8fcc6edbb8e749c, 0x3d743ca70d673462, 0xdba25e3f2f204},
          {0x70bbce6fa87e34b8, 0xee21679d87d854bd, 0xc106db5edb2d44f3, 0x5415543d57aa4ad, 0xb7696d9538dcec1, 0x422f22a99cd34468, 0xb631ab6088352ad4, 0xc5b950f07d48c},
          {0x9665684a47aab981, 0xdd16ac801f1b1d05, 0x3622a67984a1a47a, 0x3e923d3bb97eca89, 0x89932fb9fa9cdf9a, 0x312f8c1d4cc12406, 0xc124a84f92e9a4d7, 0x961e122f32cfc},
          {0xcfbeefe1d5c35056, 0x889bde65f99d1c17, 0xcd7d811d3816832, 0xfec8eaf30fc26abb, 0xa72c51ce9b4520c6, 0xe01596e31e01ceea, 0x8c9bfd2ecf4cae23, 0xe65a06d8cbc5e},
          {0xe87a4db9e7ef32d9, 0xdffabbbddf52763b, 0x2aa2784f64d45331, 0x13ce02585905aba3, 0x11c29fc8c42bf3b6, 0xaea3c674b258604a, 0xf0f2d467ccfa6055, 0x856ca9cf0b5b9},
        },
        {
          {0x64aa51a8d08fbe09, 0x874851d363088cb5, 0x15bccf3f74df11e4, 0x9ea5c884e4bac93b, 0x2ff6d0be2c730da7, 0x7803a54ddd45758, 0x388e6b078842064b, 0x5addbb5ecb366},
          {0x4d6fe13fa01d1dad, 0x15f9bd19c528da0f, 0xbbf6c3bd6e269c5d, 0x2bee132cead2e2a, 0xf7bfd57283dcc420, 0xc02380eca689346b, 0xc6573bc7d2d99bb7, 0x20a946e3e6bae},
          {0x92d1b8bd709521fd, 0x830fc6354e6a32e3, 0x9c9bf0e02c2e49cd, 0xcda471fd22214e8c, 0xc80eb03b5d209d62, 0x307ba75127d9d395, 0xad4be3b735e43b6a, 0x8b7f192cf8a24},
          {0x8acb47724692d40f, 0x5f5136a202b22688, 0xe938ede348c8d5b9, 0xd99acedd04f68044, 0xa72b42fc28e11d3, 0x895b1cd0a3f34d9a, 0x913197da86bbf08, 0xa212d2a73ec8f},
          {0x82df9ecbf9c018df, 0xfde293cf58a72cb5, 0xeed4c546815aa70a, 0x10f12741d0477971, 0x825f3f98983cab8a, 0xfdf3d9b4801a50aa, 0x25bf2818e2648bd7, 0x19080d8b9095f},
          {0xec78728dac1e0753, 0x8b347baff4454f11, 0xc465651e6b60e7a4, 0x33c7a9bd080a86f1, 0xb3bd1c8b8abe0889, 0x53768cf3fa124174, 0xa0c9653610b3d526, 0x7b8faf1cd2016},
          {0x16284ff0a5c84c4d, 0x2ec854ddf56eb003, 0xaf516cad826004f8, 0xf44a291fa475881c, 0xcd18aea45d0796d5, 0x980d52cb3a138fe2, 0xa5bd3b8da232787d, 0x8d8820f851d6b},
          {0xc9fff5ea02e40ba0, 0xe4f0616aca1f4d92, 0x11a502ce48dde9d6, 0x2721c92e131c7c7c, 0x5ff6d17601a035bd, 0xab4f882fe0a2f0da, 0x9632c6687eeb5502, 0x79513c66b4d73},
        },
        {
          {0x4101c4e9608949e8, 0x71f2dc0e49efd1ff, 0x77044fc4a6d97f22, 0x11aa72f40a5565f2, 0x88cf5e4429052041, 0x2e3f03ca12b3e340, 0x837a1fa1c03180db, 0x44b4e4a631733},
          {0x49593e00d7deaf40, 0x60899c3b354ad2d1, 0xfa5b40c1cd621286, 0x6cbcbb0b8e97420f, 0xb649b49acaccc33b, 0x7cfbd598bea26245, 0x6bf1ae70d35c108b, 0x30af6165a2d43},
          {0x8b9803b5c0c96908, 0x81b2f16be5391993, 0xd4a4a395221bb5d4, 0x758b519eab95dc50, 0x4730771e5a1853f3, 0x9017e21deff0d17, 0x68a3d3925afabea, 0x81f1779efd9fe},
          {0xe06cca04aeeab3f8, 0x14d4cb8a9e06a817, 0xa12429eef9a928be, 0xf80a66dc49bb6bb2, 0xa60400a195e86cb4, 0x1b3f36ad075e6d6e, 0xb511cbaa2332ed09, 0x6f066bc69a21f},
          {0x1c82b0c9979d0c0b, 0x6ef13df452dfed75, 0x28be55d44b8ab31f, 0xfe8bee818df4b10, 0x743875ee857f986, 0x6c1ba82647eb1333, 0x4b5d726a9df1e42f, 0xa312730fa52f9},
          {0x3206254335689601, 0x2529a054a9ea5ec0, 0x1970fb30ac1a91d4, 0xad91c4c27f8ec2b9, 0xd6bea9ec1cdb8256, 0xc0e56756bd3a3a87, 0x455fff54163e031b, 0xfe3e827b0c7f},
          {0x685c52ca8573bf8f, 0x4b4b66547966b29e, 0x77b9983f07503d67, 0x997c3a0f157ea733, 0x68a9804c8d7acbcc, 0x960dc056842c32cc, 0x350913164aed5331, 0xd3e5132854847},
          {0x26a85b74805ff1a7, 0xd3d7d1493aa58559, 0xe45f9caba0519a72, 0x23dcaffa4bf580c4, 0x78c1d45e6a93abf, 0x5fcbea1bd336d2cb, 0x97a467f632977a21, 0x3acc84af469bd},
        },
        {
          {0xbfc94a73e9701f54, 0x2ba8a7febd6f15ad, 0xc0f75928e070219c, 0x58a936c079c2049c, 0x7bfab88a3f42f467, 0x5ac8e4979e38c539, 0xd5005e126eba1ce5, 0x7a5db46f079de},
          {0x74c5702ac4f24bd5, 0xa6130b1f891d6e57, 0x1a275350d213c717, 0x9b5a6b73b39c6413, 0x5a6bd3bffef593c5, 0xa19918ef45c03ee0, 0x94e939a3e81bc720, 0xc9eac04ab0263},
          {0x6fb7e0b86bd134f6, 0xd75341e006ca91b5, 0xc971b2e7353f8708, 0xa6ea97fe2fdf3a60, 0xeb153cae25568d2, 0x3ac5885ed9aae9e9, 0x53e23cfab5a16f00, 0xa11e4a77efa3},
          {0x9df90e51f4194c4c, 0x22ec09fa0a1bb0c4, 0xeacbdb74e43cc973, 0x214dbb7a7eeb54f9, 0xe09e9b9bf5fd620f, 0xf85ff4ff20c93de, 0x84e84b21494e425d, 0x7c80c56d351a2},
          {0x99019f6970176849, 0x7810c4bcadc0741e, 0x943d99df87108e8c, 0x7b3a537141931859, 0xe098720ce9ab9236, 0x8c6e4ae1cec2e667, 0x55c3f65a1516646c, 0xfc42bbb0a5a13},
          {0x3a0ac5702b995fa7, 0x58d18e04f4b52c7b, 0xa900c9864e0285db, 0xcfb7938c6defd580, 0x9400d0576b14e464, 0xe2acd4f9737976f3, 0xf07826005254b399, 0xe61ea5b821c9c},
          {0x43dd6643c5d89fdc, 0xcb1cc6812a57b5a9, 0xc9d0fcb985eca24a, 0xf28a4d1754886714, 0x89da392d02c166f6, 0x62c805858ff5eca5, 0xcb297aa23cd14692, 0x4f1141661b6d7},
          {0x553fa8bf3d06d02e, 0x3423875ffe80faa2, 0xcc930b335175551, 0xb0cade14bfe0217, 0xfe871f94460f2ae8, 0x50741b5fcf801266, 0x869b19261ed67ffe, 0x10597e655b43b7},
        },
        {
          {0x5b28def5919afe6f, 0x4ff6e4a6ac4493f0, 0x6b67d5a4940c91c9, 0xb32103af02e960d5, 0xf1174c5c387225e, 0x95617afcf8387187, 0x3f216c8afe6e91df, 0xbb54ebe53b811},
          {0xe87e428607808d46, 0x5f0978066814221a, 0x91df1a71d34ecd2e, 0x3555318d9a2f7bc5, 0xa268b7e4ccea266a, 0x187d115112e82790, 0x136cd1c7738c7cab, 0xb99fef16f8c5},
          {0x4e888a98417358a9, 0x621180c6faf83f28, 0x184653525782ebe3, 0x74a116332d8d91a0, 0xcc59327f323b9a0e, 0x2e20b0e8078d6dc9, 0x19eab5fd1ed7f9fd, 0x7751f94e5190d},
          {0xebba02d0868d4856, 0x35d5996893fb85a3, 0xe06a0ac31329a1e7, 0xbe157986bc26fc15, 0xb94faf3eb8f53f95, 0x405ec50996751c58, 0x92db5da9b96939ba, 0xdd9a606209139},
          {0x178beed6f328aad8, 0x21f99465dd9aca9a, 0x2fb6613f0792e7f6, 0x27adaef32120244c, 0xb711167efdc1c562, 0x39b33ae426d82638, 0x51203785a057c666, 0x4864848bf5565},
          {0xbafab9f0e9708414, 0x60a7f28ea08661b, 0x36abe36e601c928, 0x97ed75223a450c79, 0xf697783b5fa221cc, 0x6a5143947e20c41c, 0x359ca7b062bfde7b, 0x56b9891556f3},
          {0x2c81c2e13b1822ff, 0x1560b42c8c454cf4, 0xe85e6e630b699356, 0xb79e297aa5943313, 0x3644b6d1a5ff09cd, 0x22ddd2788e51bdeb, 0xfc5f2feb23bf2b8b, 0x8c9a98a9e51fc},
          {0x7a4fd09bb01e4aa6, 0x728e5bc17a38a7c4, 0x5876030153f50ab9, 0x79c34fbb289a735b, 0xdcfb0f7e6fa13602, 0xba4133dab9f9f73, 0xc5aa5483b4a02545, 0x996100df97bfb},
        },
        {
          {0x66771c117dc78877, 0x5ef7f68c0f84a1d3, 0x91a6b83c2d41268c, 0x67658061dfe6e740, 0xcf64d5d3b793369e, 0x95a53f8e5625435a, 0x580703fac0aa320c, 0xb4676a04eabfc},
          {0xb1783fc71480dfe3, 0xf79fdf9b81f0a0a1, 0x53d47b84b5d98921, 0x2a4959908d1d48e7, 0xdd02954cccf69e3b, 0x781be864b879f988, 0x89540ba46c4284da, 0x2b34f00f60445},
          {0xca9733460d6273a8, 0xe1d3efd7237a1c3, 0x658b2377af9152ba, 0xf43847f43e369c1f, 0xc85851eba621fb9c, 0x4b6f9a7ed5824c2, 0x95e961edde21ec19, 0x5c0e7cad0ca7a},
          {0x842f80f0a93da673, 0x1a0582cd9eb8ba24, 0x16752ade9abfc1ce, 0xa915c27f50b32086, 0xa2a889789efda18b, 0x7e6700582db608e2, 0x71e40e8be8f4f6ff, 0x7b3736c9508cd},
          {0x818758dc9096dc6b, 0x9c9bf4c69f43b3fb, 0x9a0102257e9003f2, 0xd77383ed43790bf7, 0x7e670fcd5671bca0, 0x1441825bc007da3e, 0xe0a6c66764764d1a, 0x1046594f790cad},
          {0xf9db3f62a6ba3d34, 0x352f4a6ac2d53cf5, 0x47075b636204cbb8, 0x9a8cc03e11f8a7db, 0xf6a66700e587bc47, 0x89aea7ddedcc21cc, 0x7634d85956fd98ec, 0xbf265883f585d},
          {0x69bac48c6eb0e08f, 0xc4b9e37a9dfa834e, 0x47c77f651a8e04ce, 0x275ac08cef252ab3, 0xe2432fb19775a1b7, 0x3293dc463218b9a8, 0xb664b46b6d1aae40, 0x87946ea910915},
          {0xbf0cddd78afd5ce2, 0x3badf1c7c408c1b5, 0x9a38b54ca0bd5131, 0xdfa1f743a78128d0, 0x4e11bd2833279a6a, 0x2ef09c56e129a1dc, 0xcf252c63da9e4329, 0xf2fb9ea477b2a},
        },
        {
          {0xe3379c617421b672, 0x792e0ba094e21d89, 0xfb589c322155cd17, 0xb828f2c1e947da08, 0x227238726214c978, 0xa44c321c361bde37, 0xa8b117fa155d6cf3, 0x209a1759d386e},
          {0xf6be66fd5e0471d1, 0x2e17a5e16eed0760, 0x51656d54192baa57, 0xb91131d84a3fa4ca, 0x7c37d0a83fabc19b, 0xfaee308fb11a5a57, 0xaa7c86de24e3fbe1, 0x768bf794719bb},
          {0xb5208f0f23432011, 0x55347897b5144da1, 0x6305a68f00dca834, 0x535c593cf4930066, 0xe8785600781cc9c6, 0x669c89752894fa3d, 0xde9156eafe338dd9, 0x263aebf3c676b},
          {0x6c03185d19bf8c4d, 0x219cc7755d79b397, 0xec63933461af6f0e, 0x2c2c2c5f0098d450, 0x2a21e955d5484582, 0xb401739d61e0772, 0x14009c0f012e867, 0x55f43a67d70d7},
          {0x9e797414f20bcd65, 0xdf4dcd74125b0b90, 0xa5aca14bc1203edf, 0xd4ab046a44ec7a64, 0x35c2d6ec0893f4c6, 0xb30edaf5e7143b3b, 0xbd21c9be86fbd505, 0x9e83627f96f03},
          {0x94867c6e19e4b4e2, 0xe88393dbdfb7b82b, 0xd6d857dda1e3f373, 0x6a2e86e5b086bd0b, 0xb849db92064f4eaf, 0xa7b498603d972132, 0x9d38258db233c358, 0xf6db9c223bdb5},
          {0xdff6faa66285980c, 0x10b0d57d5432d521, 0xc46a396b62a85bb4, 0x7bdcba373625d50b, 0x25cbf2c1f1e89052, 0x406393fa17e48057, 0x4636b42a18f89ea1, 0x88d8249863f64},
          {0x8fbd653e93f9d37b, 0xe625b16b1e873451, 0xb40eab169ff93564, 0x38a4c58c50dc6024, 0x778b678875d65630, 0x261de6ee0e13298, 0xba6d8f519d5e8a12, 0x68609e6ff2866},
        },
        {
          {0xbe7b7c0ea2947cb9, 0xb51c439be27116d3, 0x7ca14cb33784ef09, 0x71f0dde34ba70c17, 0x1a45f99d715b2868, 0x3f6467bb0e1f5d18, 0xa99e79c2da7766e2, 0xa497f87ce16ff},
          {0x59f19d937a1e8acc, 0x3c1cb87feeeb6460, 0x7452aca33973ed87, 0x171b3f9ad18f301f, 0x14c92923d28afd0e, 0x555baa84806e548d, 0x8e80b0592de34a8, 0x58d13e5747cf0},
          {0x27a8b5b4a633c431, 0xf60c5ba35512bba6, 0x847415f2a1f69f81, 0x1b356632573cc0dc, 0xb463d7ffc685d924, 0x8781b15057f04e2, 0xf7d2871d8ba6e0e3, 0xbf8c391519917},
          {0x51c6a1ed105eab43, 0x43ca74e50f5dfdf1, 0xd6340d2a715c4038, 0xcadf0f4bda825b55, 0x9609139ba2c43539, 0x7f132657faf26704, 0x14fc8d54f81434e6, 0x10647cb9821f40},
          {0x276ee833ba52d77f, 0xd0fe34c19607ce80, 0x732402b29a75681c, 0x28cca597a1f8cdf2, 0x17761b4b7d02b363, 0xf3466b773e8ca5da, 0xcd84b40ff5b5e96a, 0xa1dcdf779e59f},
          {0xbd8910556debe42c, 0xe26cfa1d63932fad, 0x964f45798ed4f530, 0xc9a76d323a88f91, 0x52d6c288eac72a4c, 0x80d8e910493cbfdf, 0x2bd3d0d4f49d47b1, 0xa169e067f7b2c},
          {0x1df3b93aedc8e293, 0x392b264f1d82f410, 0x3f7e19d51c9e2334, 0x7b73fb7ab7d07b97, 0xfd6354a27c27b96a, 0x896c68c804453127, 0xd96fbedfb1f393b5, 0xe1fc72bccb206},
          {0xf340ad291b8a113f, 0xdab624436127f633, 0xd9bfd25b4ebaeff5, 0x30d4c032b0abcc7a, 0x95b6e8e41d3ad2c1, 0xcea3f4445eb63e7a, 0xe48a6c2c629b4c5b, 0xf9b445856eb0},
        },
        {
          {0x5e0ec9d0d16a453e, 0xd1639e000acc11d, 0x46fd63b95b318e76, 0xa3b4cdf346b9c10f, 0x685426ca3a5a1b8, 0xde02dbb16b2368a6, 0xb6e8d0010aa84f4d, 0x76ade5c2b74a7},
          {0x8bcf1e913126bb4b, 0x82c7dd1363fdde9e, 0x68e0038b9cbf19c5, 0xcd838faad1ff2f5, 0x24fa61afd37d5030, 0x68310b7c70022c0, 0xd1fe46afdbb2e57d, 0x3fdc78fa8de46},
          {0xdb5e764d5ebb1ee, 0x78c421b4029546cb, 0xe1752fd5a54cf894, 0x94c7a73cf3cadac, 0x767b99016acdd563, 0x880472ec92a3335a, 0x351ceb2170fddd47, 0xff348ceb46f1},
          {0x8fa10e910abd14cc, 0x58bf829d59e62bfc, 0x5be233a5b0bfb875, 0x92f6bcd821b6a69b, 0x5b8a36c91c28fa6a, 0xf9e53cc45eaff069, 0x2be89e39f652561d, 0x6716595182f6e},
          {0x4601740142d1b681, 0x705945647e7011b6, 0x9e4732c0c823ef9a, 0xfc1bf960a5d9ce2f, 0x22b3005dd9674151, 0xc4adae808e3dc08, 0x4d1db31cc616baed, 0x6e45ed7d04960},
          {0xd1041e049b911ca1, 0xfc8174a3c7cc9fbf, 0xc5fa2c31abc2e94f, 0x3723e261026535db, 0xa37676e7131ff012, 0x6696c36ef02512f2, 0x1a377d736950173b, 0x620cfde5b4acf},
          {0xdea4d3d2b8141dff, 0x7c080d3557a870be, 0x1b933564f115f31c, 0x7327ff0766cf2378, 0x98e002e8cf163600, 0x8a7cb1a81d635c51, 0xce1396f54b3b9b18, 0x24510749b1ac8},
          {0x7578991dcc2d9924, 0x5f0c05b0e861dcf0, 0xf576a1efe901a937, 0xa2e452db5a2ea416, 0x630ad0dc02026889, 0x45f6595982c386a2, 0x8ba803cfe4c2d9c2, 0xbf1273e12a441},
        },
        {
          {0x1b4ed786d8dd3977, 0xdccd61cb54fd5b6b, 0x613258898fc94a42, 0x7918d56197e623b6, 0x751f07a6c751f7dd, 0x9a071efe22fd001c, 0xae72392e06ba98c, 0x101bf2a1fac9c},
          {0x2f1de7dbf385a764, 0x4db230c262ec0ddd, 0xeeff2d75a0f5266c, 0x5082e08edff005b8, 0xcd3206a3dd9a65f, 0xbfee8a7a1b5d099f, 0xd02fdaac931d203b, 0x91e7e3fbdca4c},
          {0xdbae74b6c842031b, 0xf7201381915789a8, 0x7528ae806cdd2bf4, 0x315c78901c6d3ee0, 0x2481b51f4667a1b5, 0x48f27fe55b77b5d8, 0x929808f96714ddb0, 0x41a187b66a61f},
          {0xb3c81b6ec38947f1, 0x814b858c8742d13f, 0x9ecb4bdf2fda8e22, 0xfa08b291b73a1d0a, 0xe0c28b56fd96de8e, 0x3f4a5ccdf7f76624, 0xd9970810aea64f7e, 0x7e828790d68f},
          {0x1065e24f424d58f6, 0x49c5697c46e56799, 0x185d38ad640c4b90, 0x9e7c9a7ff840144f, 0x235182c0b7fdc8eb, 0x2f2aec716db10a84, 0x1f209622be22162f, 0xcf12ea3777274},
          {0xad04decdb09831a, 0x84bf1d2e6265d36c, 0x9121f8877544292f, 0x6fd568b0d5a27979, 0xd3a616bda0919733, 0xf1ea7cdba7186077, 0x57b2128e1b1274b8, 0xbfef5b870ac5d},
          {0xe956b107a53256ef, 0x82e29a77a4932799, 0x25ce529df12d794, 0x7e7989c52f58cc3c, 0xb76250d61af0a8c6, 0x99aae203b1dda7f4, 0x375d59b9567baa4e, 0xaf21505e8c808},
          {0x9b6035b331377b4, 0xda19f7245588fcd2, 0x8b18268514482b4d, 0xdbf3c6de10908e29, 0xfe590ad28e1ca340, 0xa0747c842a8f001c, 0x89872a440672f3df, 0xfebc6c1f909c8},
        },
        {
          {0x2edd9debfa6a40d8, 0x6c0a0db757691051, 0x9dc7ee1ad4655a06, 0xdaa17545871f8bac, 0x6b7b05c5333ae2f8, 0x9a8bf1ae589944bf, 0xbb624724c962eef8, 0x589a72cc44147},
          {0x130cac0438f6c04d, 0x3bda0cd57895279f, 0x29411a2f89af75ff, 0xd56ef0eda75552c9, 0x428b7cfba7ecd283, 0x2eaf20f97f2e8ff2, 0xe8b0e5848cffba8, 0xc614c05f2bff6},
          {0x6be3635ae2dc71e5, 0xd9211b5051b78a0, 0x798a221fac336f86, 0x41dfe8d68d04336f, 0x5caefbb1ae5f08fd, 0xb69b7789be15943, 0x471dac18eb62f7c9, 0x3bd553d48413},
          {0xe94cc977e9e35d5, 0xf0dc68555b1d8850, 0x2a7a0e99a6b05a0a, 0xc28c7232d5dfa25a, 0x8e075df81beb0a38, 0x243b3caebdccfb7c, 0xc9f38d431fdb43db, 0xeff43c42711e4},
          {0x76ee249d35385268, 0x8ce9933e0b91ef19, 0x9b022d613f108a88, 0x1f55d39b357a058b, 0xa795e60e760158c6, 0xf8e85ade8806fd13, 0x4bf72efacec51467, 0x694deed0d2cec},
          {0x271e06f00fae0f9e, 0xeb2b4ff7ea21bbff, 0x4f13aa8deb462250, 0xabd11afb44077a6f, 0xbaef50fe014fa313, 0x5bc2b6acaf8624ab, 0x5ad20210204455dc, 0x44e76725bcdb1},
          {0x26dcb330ce7bced9, 0x6a2975312d161681, 0xb8b3d7b9868eebd3, 0xab6dddc994797cd3, 0x6f6c111a6f646b99, 0xf03d2d3d76209f58, 0xe57dbfd9c0491b7a, 0x5d2d43f326d04},
          {0xa3dd1a6bfa5de9c5, 0x21f4ae67584a0ab8, 0xb8a95e3f43173f0c, 0xbc7e8a71c8179c75, 0x6610561f1f2c5cd2, 0x19274a0eb2172e0a, 0x1e2bbe8e18933052, 0xcffcaed3f2ec4},
        },
        {
          {0x712d0369d44c2e0c, 0x11c11d57e9b067f2, 0xf613226bb257775c, 0x6a1ba2f35e768a80, 0x637dcaf9c4139999, 0x6ad489c9fdf808ae, 0xb5b156dda718450a, 0xbdc211c3e3149},
          {0xc8831a2376a21aed, 0x1d90b1bac0f5589e, 0x70b9380edfb1123c, 0x34c5e2384a74474b, 0xae955fe07b7585af, 0xf1deda096f65958c, 0x141068ead11d311e, 0x953ee62041655},
          {0x6fd71c1093a25669, 0x9a0fbcae2e8841aa, 0xf3f187b752b7f18b, 0x6aea1478b8a420c0, 0x2acb75f816a10147, 0xc5c72b4e99603830, 0x996fb31bee3856e8, 0x97abb4e68133},
          {0x4d671823aa5d1cf4, 0x70d8846ba76096, 0x589ff73c7c1963e1, 0xa5e1f77b88fdb2c3, 0xe46b26549590812e, 0x32743dc5e603bf97, 0xe6ff74f22d7c99a7, 0x4ef5fc24e9157},
          {0x6dd9897e6f1b23fa, 0xf8551c52d8300a67, 0xe4c2a4669d53d072, 0x2b6b64a09a116dab, 0x44caefa1b8056676, 0xf7d3f3d65b1d4f7a, 0x584878b2072b300f, 0xe1ec81f994815},
          {0x63ae67343e25cf41, 0xdcf75e587a21a527, 0xd37173b92a239b7a, 0x2a365b9e035707a4, 0xd4d5d25937a11043, 0x8876134626c3b403, 0x29dd93d1606d030d, 0x1ba26ec117601},
          {0x8d47b722454ef54f, 0xb0faac6f33873826, 0xc38d5be47e42e01f, 0xfe8d3ca32512413, 0x9c638fd7ab9bfad5, 0x818a6b8445d79b35, 0xadc2fd5ba67ec02e, 0x24ef10d7854c2},
          {0x6d563519f5f4d30c, 0xd578d7819a1208d1, 0xb14a7a5fade41dd, 0x262ab4d5a76e7ca7, 0x3f5ea98f2e27ded1, 0x18404ba1fa5ea95c, 0x916d37e8cf0a2fea, 0xee6fc2e0bac5d},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[248] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 0, 1},
      {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 6},
      {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
      {Step::kEndomorphism, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 248, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[90] = {
      {Step::kSquare, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1},
      {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 3, 1, 2}, {Step::kSquare, 4, 3, 22}, {Step::kMultiply, 4, 0, 4},
      {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 7}, {Step::kInvert, 5, 2, 0},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 9},
      {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 0, 2},
      {Step::kEndomorphism, 4, 0, 4}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 2, 2, 3},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 4, 1, 2},
      {Step::kSquare, 5, 2, 24}, {Step::kMultiply, 5, 1, 5}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 1, 5},
      {Step::kSquare, 5, 5, 7}, {Step::kInvert, 6, 4, 0}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3},
      {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 9}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 4},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 5, 4, 1}, {Step::kMultiply, 6, 4, 5}, {Step::kSquare, 5, 5, 24},
      {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 5, 5, 7},
      {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 7, 5},
      {Step::kSquare, 5, 5, 9}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 4, 4, 5},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 1},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 2, 1, 1}, {Step::kSquare, 4, 2, 2},
      {Step::kMultiply, 5, 1, 4}, {Step::kSquare, 4, 4, 25}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8},
      {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 5, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 2, 3, 0},
      {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 0, 0, 1}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 3},
      {Step::kMultiply, 0, 1, 0}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 5},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {8, 90, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[20][8] = {
      {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
      {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0xee5dfb22feeb5a08, 0x7940c91ff7337c14, 0x301181eb2542368d, 0x40111cfa5de363a5, 0x8b07a6d8b98b2f30, 0x46bb00e446398422, 0xe6f50eca54c78c4f, 0x2cde425d3d6},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0},
      {0x2eae36b262428a2d, 0x969258136f81d5cd, 0x2b575ebcc6838243, 0xd4096da56ad88061, 0xa6bfd19d9b331235, 0x8390f764579ba918, 0x63c3a2ee87ef5a9d, 0xc3db3787d5a23},
      {0x6850defdcd5656b8, 0x687dd875029a04b9, 0xdd93a3641a3a803d, 0x1bbeb2a8d2b3c7aa, 0x15448f099b88e0ba, 0xe59b4d05ec318aef, 0x8a1dc9398abb15c5, 0xd6d891b7f1942},
      {0x676401cf06fc3d74, 0x7e6520eca6ba6708, 0x9a064ffbae863254, 0x9d6e09a78b5f51a6, 0x8e213dd2e915cba2, 0xd695096084c2b658, 0x21c18ca2a9c511d0, 0xe4f7a05b49ef1},
      {0xfd8ef5646ab76524, 0xe5143bcdd900dc29, 0x3554bd66fafde26a, 0x64c3fb8c0e0b3777, 0xb9e5144b0202172a, 0x3941279c9b97c2aa, 0x9e346e0b830910ee, 0x7440b3ba250c8},
      {0xc96f989cc8c9c272, 0x5888824aba42fb12, 0x3d68b0a29665e696, 0x33fc0052c83a2f57, 0x8fb3c85a4c08b947, 0x956e23824deb3e37, 0x7db55cf08acd0b6a, 0x712352a6c7d73},
      {0xe321106267bc2de6, 0x142159f5e1e77811, 0x4887971f23fb2ed9, 0x5693ccc42ad0de66, 0xc89c6ccb2d8438b5, 0xc6a3a1d5e6614e51, 0xc4b5014b920d4095, 0x1bf2303c54184},
      {0x6086de92862fe357, 0xb33e2a64f651c88c, 0x5712ca98e9efa9f2, 0x5a6b599b39f436b3, 0x29eb4c71eab362ad, 0x351d0f9eeba9b808, 0x7bf0a928f1c8ec0b, 0x33e73be46d7ea},
      {0x48b2156818c0674a, 0x282617da94a708d, 0x50cb6f63a692ee3a, 0xcdd1b31d437a7588, 0x32e8aa69c082d901, 0xdfc7b9f9ae1f4b8a, 0x9d8743a26a94996, 0x6d1ffde3d3ea9},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateBinary[384] = {
    1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1,
    0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1,
    0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0,
    0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0,
    0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0,
    0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1,
    0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1,
    0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1,
    1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0,
    0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1,
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateNaf[384] = {
    1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0,
    1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0,
    1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0,
    -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1,
    0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0,
    0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0,
    -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0,
    1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0,
    0, 1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, -1, 0,
    -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0,
    1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 384, kTateBinary}, {1, 384, kTateNaf}};
  // 1 by 251 digits, most significant first.
  static constexpr int8_t kAteBinary[251] = {
    1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1,
    0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1,
    0, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1,
    1, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0,
    1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1,
    0, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1,
  };
  // 1 by 252 digits, most significant first.
  static constexpr int8_t kAteNaf[252] = {
    1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1,
    0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0,
    -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0,
    -1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1,
    0, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0,
    1, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0,
    1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0,
    0, 0, 1, 0, 0, 1,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 251, kAteBinary}, {1, 252, kAteNaf}};
  // 1 by 1004 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[1004] = {
    1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0,
    0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0,
    0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0,
    0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0,
    0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0,
    1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0,
    1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 1,
    0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 0,
    1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1,
    0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 1,
    1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 1,
    0, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0,
    1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1,
    1, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0,
    0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0,
    0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1,
    1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 1, 0,
    1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1,
    0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0,
    1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0,
    1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0,
    1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1,
    0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0,
    0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 0, 1,
    0, 0, 0, 0, 1,
  };
  // 1 by 1004 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[1004] = {
    1, 1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1,
    0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0,
    0, 1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, -1,
    0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1,
    0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 0,
    0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0,
    0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1,
    0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1,
    0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, -1,
    0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0,
    0, 1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1,
    0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0,
    -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0,
    1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 0,
    1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0,
    0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1,
    0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0,
    1, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 1,
    0, -1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0,
    0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1,
    0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1,
    0, 0, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0,
    0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0,
    1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, -1,
    0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0,
    0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0,
    1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0,
    0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1,
  };
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 1004, kTwistedAteBinary}, {1, 1004, kTwistedAteNaf}};
  // 8 by 50 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[400] = {
    0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0, 1,
    0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, -1, 0, -1, 0, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1,
    -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, -1, -1, -1,
    0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, 0, 0, -1, 0, 0, 0, -1,
    0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1,
    0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 1,
    0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0,
    1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1,
    1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0,
    0, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1,
    1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0,
    1, 1, 0, 0, 1, 0, 1, 0, 1,
  };
  // 8 by 51 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[408] = {
    0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 1,
    0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0,
    -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0,
    -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0,
    -1, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0,
    1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, -1, 0,
    1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0,
    1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0,
    0, -1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0,
    1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0,
    0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0,
    0, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{8, 50, kOptimalAteBinary}, {8, 51, kOptimalAteNaf}};
  // 2 by 203 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[406] = {
    0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0,
    0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1,
    1, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0,
    0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 1,
    0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1,
    1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1,
    0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0,
    1, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1,
    0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1,
    0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1,
    0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1,
  };
  // 2 by 203 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[406] = {
    0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0,
    0, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0,
    0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0,
    -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1,
    0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, -1,
    0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0,
    0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0,
    0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, -1,
    0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, -1,
    0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0,
    0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1,
    0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1,
  };
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 203, kOptimalTwistedAteBinary}, {2, 203, kOptimalTwistedAteNaf}};
  // 14 by 52 digits, most significant first.
  static constexpr int8_t kPairDigits[728] = {
    1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1,
    0, 1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {14, 52, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 8;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[1] = {1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[9] = {1, 0, 0, 0, 0, 0, 0, 0, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[120] = {
    0xd93bb4d012d07140, 0xdf5f98a6bdcc59ee, 0x181d379de0f0b691, 0x5b859bbda34abb78, 0xbfe9a4c26388ecc,
    0x3ef865ffb148e3de, 0x136ef6ddc03d5157, 0xcce3270de03befdf, 0x3edba8990dcf5f2, 0x2120fa6d5773a60f,
    0xe8ef4e8d015377bc, 0xb2261fed8baaa277, 0xa03e5245693f4160, 0xb8b4bdccff2d11a, 0xd080421ce518e3e1,
    0x58bd27137fb88ec, 0xca0d996e02494b1c, 0x7ccf313785314a87, 0xba5e45ae9c52e231, 0xab9aeed24c2d8f8f,
    0x94693359b5eb405, 0x8275f0deba91675, 0xbb20467b2a8f1174, 0x40d286a0f595a34e, 0x784997f800afc84e,
    0x101edfc4e1469b26, 0x7f45683dc3ec890b, 0x1ed0ef16f708fc12, 0xbdb64796ca80c88c, 0x24ac7390b0f10018,
    0xce364954d728fd84, 0x6dca25fd00d55e08, 0x30bf72a5ae7d443f, 0x5d882e5150b8ffed, 0xcf2459540753b491,
    0x6de1877f7ed0252d, 0x1178bc30ff4e0dd0, 0xbcc3af2bf3c330e9, 0xe756479b6a740c34, 0x7c946261af43645b,
    0x9fe4a26f2a8f3fc0, 0xfb7f49e5d7a21d2d, 0x78870e07b5dc26f7, 0xb7aa825e6373bb5, 0xb3e79f16de1da790,
    0x6b2d393942fb805b, 0x8bf092c36c81355a, 0x1dc37d2f56b122e5, 0xc42935d60f8f8f33, 0xee2dccb6fe8f0ef5,
    0x5b9224e1690b8e81, 0xc15362574ae0e69, 0x20364ee1e321c492, 0x4a699ff376eb1bdc, 0x7771363a281c277e,
    0xae35e44837884e46, 0x37297b6bf005bace, 0x18b3cb4cbf703d04, 0x2b8f4383df8049b6, 0x8e04d7a315b815f7,
    0xceada8ad924ac44f, 0xf4abf6e92f992a9e, 0x827e2aceebf1b3fd, 0xfa07329b61510958, 0x38ae98d1be4cb40a,
    0x2fff40ecb0ff1c6c, 0xe7b34b866303b4b3, 0x773e76eddbc6d921, 0x2b78577d7bcae55c, 0xd6e9840f1679a5ca,
    0xf588f76b83aeb829, 0xa7147ac6341f7fe8, 0x5a31494cd7e52ff9, 0x41acb708e51c4e87, 0xba30e3aa3103c611,
    0x7118cea4a2a29e61, 0xe22302c5509d9d8d, 0xa432314b6e00d354, 0x2a88fce70d6bb810, 0x56b2d59b894ab637,
    0x7ae67384b56aedb2, 0xbce689b9faf12445, 0x3b0ecdaf43bb7db3, 0x151719988ca3eb3c, 0xb20bb793594af64e,
    0xc3573d9f5f0f3acc, 0xaf8da494051bf829, 0xc25f8f80c258eb5e, 0x8540f45c8a53f830, 0x782cd61bb1bb839,
    0x297cdfed915038f6, 0xfe0bdfd07636dd8b, 0x2d2850a5da14fd83, 0xf898e65827d8923f, 0x4fc0b14f98a48c90,
    0x39034cd3413ef14, 0x9387feb8914ad619, 0x8404f3e28735a34f, 0xb85d20cdb6fd8f4e, 0xa998e900d6abe666,
    0x513117aed59e9596, 0xb68d79606205e670, 0xcb16a4cdd65f700e, 0xb42a747a6c81f614, 0xb73e78433381b69,
    0x8df245e773766878, 0x19193c2855922fb0, 0x55d916b762ad8c85, 0xd9f61b1983074bfd, 0xfbf4fee83861a115,
    0xe4aa3c5fbf615b45, 0xf151ab22bcfe73b7, 0xedc68ab5f27ab32e, 0x87790191f8960ab8, 0xaa0a91273ac0dca3,
    0xdd1e347c8c68e28b, 0x16c5c46b1a8bbe3b, 0xe51655ba04e7457d, 0x7bf9b86d70b329e8, 2,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[57] = {
    0xbbc59b2c91135c62, 0x8f5af6b603dc6b46, 0xfcd02916e622d6db, 0x9e323c94ecf1390b, 0xa8f6179fdbeef0d7,
    0x76a04aa29a1e23b9, 0x84dc4cf36b57ea81, 0x3c5cb068b3150b52, 0x6b501e76e6ce88fe, 0xa9944403a628a7e0,
    0x7f690674385ddb0, 0x5c107ac5b8424ac1, 0x542d7b6c50ac6aed, 0x39fd37f2c654a39b, 0x16ce20fefe5f116d,
    0xb95460b3b06d808a, 0x37e8f7cdf755d6e3, 0xca16ab225a4f437c, 0xb978646cf9aae8b4, 0xa5634190e60548a5,
    0xc321c3226a555186, 0xea92dfe264acada8, 0x88e3dc32ed118194, 0xe091149f49d58a42, 0xa9090aead75153ac,
    0x1a043f167dd08df, 0x7715e0297ef146e8, 0xb3fb4d6368e370d8, 0xe4ddacf081a6838, 0xf980b4c1528ef831,
    0x7c86e3e6b6dbe4f2, 0xbfb7df3b1af2157e, 0x1a75b1f485fb1c5b, 0x82f2bb903c02b6e5, 0x6dce5054b8ec7d0b,
    0x8803a1b022f5d61, 0x406824f4d858df8b, 0xc08e3efeba9b6f89, 0x32ba194bdf4892c1, 0x63a7dfb5760b3363,
    0x9bbff7d485bcc121, 0x36fe5f995802de31, 0x7bdca0de1285f1ba, 0xf7ff9be573170a88, 0xf80641feebaef28a,
    0x689e9b4fc9b72baf, 0x459c87c042c9e65b, 0xa002267c21eda0c0, 0xd842e88a4202b062, 0x1b30aac174bf996b,
    0x6e03eccecdae9288, 0x9b2b3052c2047b24, 0x8258725194d1946a, 0x2cb0ca3eeadb993c, 0xc597ae4dcee18116,
    0x810e44908cff121a, 0x1bf8e8a2f,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[8][8] = {
    {0x2ffe230ca51881b7, 0x6bc88674046f2831, 0x7ad68281966ff30e, 0x3b25af8a96021810, 0xf223cdc30b9d8a1, 0x33c73e0429ed0397, 0x384f4df13607b7a3, 0x10b7e749e14789},
    {0x1b51bc5e16c2cf, 0xcccd3f9b7c55ed83, 0x3d7f3ab4ab3c2290, 0x9fa2b29702f27771, 0xc3d5800449603305, 0xa24675358fde08f8, 0x169124f78, 0},
    {0x52ef82fee94171e8, 0x5ee9a28bfc0a84f3, 0x2f769921c901bb22, 0x68c87a683d32a322, 0x6f2fa74a47756b3e, 0x4b3925b99c0e, 0, 0},
    {0x9df5cbf73376acbd, 0x5545602b2aa19810, 0xcfbe5ce36171140e, 0xeb6fa09f332bc758, 0x712fe108d2e4c85a, 0xb9e5b6345c82615f, 0x86a600a91d8fc678, 0x10b7e749e98dd2},
    {0x116313648b47a778, 0x5749a0fb8a87621c, 0x2d3621527c39e7eb, 0x95882e09f26cbec0, 0x9d192ac152450578, 0xfe9a5a88b067390c, 0xecc4c8e4c4eb66ae, 0x10b7e749e80cad},
    {0x6600815bd5e91980, 0x62050ebb9e4ae5e9, 0xa798bad88fb7c17c, 0xea0da718fe26066d, 0xf06c432769aac6d5, 0x36dd19ecf2050013, 0x86a600a73c22072d, 0x10b7e749e98dd2},
    {0x6eb21f3bf213167b, 0x3b33b0653c3a6e8, 0x5eed319f05026167, 0xd190f4d07a654644, 0xde5f4e948eead67c, 0x96724b73381c, 0, 0},
    {0x94a4bbee82330194, 0x1491a017127a28, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[176] = {
    {Step::kInvert, 1, 0, 0}, {Step::kEndomorphism, 2, 0, 4}, {Step::kEndomorphism, 1, 1, 7},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 1},
    {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 3, 1, 24}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 3},
    {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 7}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 0, 2}, {Step::kEndomorphism, 3, 0, 4},
    {Step::kMultiply, 3, 1, 3}, {Step::kEndomorphism, 3, 3, 5}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 5, 3, 24}, {Step::kMultiply, 5, 2, 5},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 6, 4, 0},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 6, 5}, {Step::kSquare, 5, 5, 9},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 5, 4, 1},
    {Step::kMultiply, 6, 4, 5}, {Step::kSquare, 5, 5, 24}, {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 5, 4, 5}, {Step::kSquare, 5, 5, 7}, {Step::kInvert, 7, 6, 0}, {Step::kMultiply, 5, 5, 7},
    {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 5, 7, 5}, {Step::kSquare, 5, 5, 9}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kEndomorphism, 2, 2, 4},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 1}, {Step::kEndomorphism, 2, 2, 4},
    {Step::kMultiply, 2, 3, 2}, {Step::kEndomorphism, 3, 4, 6}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 3, 3, 2}, {Step::kSquare, 5, 3, 1},
    {Step::kSquare, 6, 5, 21}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 6, 2, 6},
    {Step::kSquare, 6, 6, 7}, {Step::kInvert, 6, 6, 0}, {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 3},
    {Step::kMultiply, 6, 4, 6}, {Step::kSquare, 6, 6, 9}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 6, 4},
    {Step::kSquare, 4, 4, 4}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 4, 4, 2}, {Step::kSquare, 6, 4, 1},
    {Step::kMultiply, 7, 4, 6}, {Step::kSquare, 8, 6, 24}, {Step::kMultiply, 8, 4, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kMultiply, 8, 4, 8}, {Step::kSquare, 8, 8, 7}, {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 9, 8}, {Step::kSquare, 8, 8, 9}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 7, 4, 1}, {Step::kMultiply, 8, 4, 7},
    {Step::kSquare, 7, 7, 24}, {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 7, 4, 7},
    {Step::kSquare, 7, 7, 7}, {Step::kInvert, 9, 8, 0}, {Step::kMultiply, 7, 7, 9}, {Step::kSquare, 7, 7, 3},
    {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 9}, {Step::kMultiply, 7, 8, 7}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 7, 4, 1}, {Step::kMultiply, 8, 4, 7}, {Step::kSquare, 7, 7, 24},
    {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 7},
    {Step::kInvert, 9, 8, 0}, {Step::kMultiply, 7, 7, 9}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 9}, {Step::kMultiply, 7, 8, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 4, 4, 7},
    {Step::kMultiply, 5, 3, 5}, {Step::kEndomorphism, 5, 5, 4}, {Step::kMultiply, 3, 3, 5},
    {Step::kEndomorphism, 3, 3, 4}, {Step::kMultiply, 3, 4, 3}, {Step::kEndomorphism, 2, 2, 4},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 5, 2, 4},
    {Step::kSquare, 4, 4, 25}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kInvert, 7, 5, 0},
    {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 1},
    {Step::kSquare, 4, 2, 3}, {Step::kMultiply, 5, 2, 4}, {Step::kSquare, 4, 4, 25}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 4, 4, 8}, {Step::kInvert, 7, 5, 0}, {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 4, 4, 2},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 4},
    {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 1}, {Step::kMultiply, 2, 3, 2},
    {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 3}, {Step::kInvert, 0, 0, 0},
    {Step::kMultiply, 0, 1, 0}, {Step::kEndomorphism, 0, 0, 6}, {Step::kMultiply, 0, 6, 0},
    {Step::kSquare, 1, 0, 3}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 2},
    {Step::kMultiply, 0, 2, 0}, {Step::kEndomorphism, 0, 0, 2},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {10, 176, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[317] = {
    {Step::kEndomorphism, 1, 0, 3}, {Step::kEndomorphism, 2, 1, 1}, {Step::kEndomorphism, 3, 2, 3},
    {Step::kSquare, 4, 0, 1}, {Step::kMultiply, 5, 0, 4}, {Step::kSquare, 4, 4, 24}, {Step::kMultiply, 4, 0, 4},
    {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 7}, {Step::kInvert, 6, 5, 0},
    {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 6, 4}, {Step::kSquare, 4, 4, 9},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 0, 4},
    {Step::kEndomorphism, 5, 4, 2}, {Step::kEndomorphism, 6, 5, 1}, {Step::kEndomorphism, 7, 6, 3},
    {Step::kEndomorphism, 8, 7, 1}, {Step::kSquare, 9, 4, 1}, {Step::kMultiply, 10, 4, 9},
    {Step::kSquare, 9, 9, 24}, {Step::kMultiply, 9, 4, 9}, {Step::kSquare, 9, 9, 3}, {Step::kMultiply, 9, 4, 9},
    {Step::kSquare, 9, 9, 7}, {Step::kInvert, 11, 10, 0}, {Step::kMultiply, 9, 9, 11}, {Step::kSquare, 9, 9, 3},
    {Step::kMultiply, 9, 11, 9}, {Step::kSquare, 9, 9, 9}, {Step::kMultiply, 9, 10, 9}, {Step::kSquare, 9, 9, 4},
    {Step::kMultiply, 4, 4, 9}, {Step::kEndomorphism, 9, 4, 1}, {Step::kEndomorphism, 10, 9, 1},
    {Step::kEndomorphism, 11, 10, 1}, {Step::kEndomorphism, 12, 11, 2}, {Step::kEndomorphism, 13, 12, 1},
    {Step::kEndomorphism, 14, 13, 1}, {Step::kSquare, 15, 4, 1}, {Step::kMultiply, 16, 4, 15},
    {Step::kSquare, 15, 15, 24}, {Step::kMultiply, 15, 4, 15}, {Step::kSquare, 15, 15, 3},
    {Step::kMultiply, 15, 4, 15}, {Step::kSquare, 15, 15, 7}, {Step::kInvert, 17, 16, 0},
    {Step::kMultiply, 15, 15, 17}, {Step::kSquare, 15, 15, 3}, {Step::kMultiply, 15, 17, 15},
    {Step::kSquare, 15, 15, 9}, {Step::kMultiply, 15, 16, 15}, {Step::kSquare, 15, 15, 4},
    {Step::kMultiply, 4, 4, 15}, {Step::kEndomorphism, 15, 4, 1}, {Step::kEndomorphism, 16, 15, 1},
    {Step::kEndomorphism, 17, 16, 2}, {Step::kEndomorphism, 18, 17, 1}, {Step::kEndomorphism, 19, 18, 1},
    {Step::kSquare, 20, 4, 1}, {Step::kMultiply, 21, 4, 20}, {Step::kSquare, 20, 20, 24},
    {Step::kMultiply, 20, 4, 20}, {Step::kSquare, 20, 20, 3}, {Step::kMultiply, 20, 4, 20},
    {Step::kSquare, 20, 20, 7}, {Step::kInvert, 22, 21, 0}, {Step::kMultiply, 20, 20, 22},
    {Step::kSquare, 20, 20, 3}, {Step::kMultiply, 20, 22, 20}, {Step::kSquare, 20, 20, 9},
    {Step::kMultiply, 20, 21, 20}, {Step::kSquare, 20, 20, 4}, {Step::kMultiply, 20, 4, 20},
    {Step::kEndomorphism, 21, 20, 1}, {Step::kEndomorphism, 22, 21, 2}, {Step::kEndomorphism, 23, 22, 1},
    {Step::kEndomorphism, 24, 23, 1}, {Step::kSquare, 25, 20, 1}, {Step::kMultiply, 26, 20, 25},
    {Step::kSquare, 25, 25, 24}, {Step::kMultiply, 25, 20, 25}, {Step::kSquare, 25, 25, 3},
    {Step::kMultiply, 25, 20, 25}, {Step::kSquare, 25, 25, 7}, {Step::kInvert, 27, 26, 0},
    {Step::kMultiply, 25, 25, 27}, {Step::kSquare, 25, 25, 3}, {Step::kMultiply, 25, 27, 25},
    {Step::kSquare, 25, 25, 9}, {Step::kMultiply, 25, 26, 25}, {Step::kSquare, 25, 25, 4},
    {Step::kMultiply, 25, 20, 25}, {Step::kEndomorphism, 26, 25, 2}, {Step::kEndomorphism, 27, 26, 1},
    {Step::kEndomorphism, 28, 27, 1}, {Step::kEndomorphism, 29, 28, 2}, {Step::kInvert, 27, 27, 0},
    {Step::kMultiply, 27, 29, 27}, {Step::kSquare, 29, 25, 1}, {Step::kMultiply, 30, 25, 29},
    {Step::kSquare, 29, 29, 24}, {Step::kMultiply, 29, 25, 29}, {Step::kSquare, 29, 29, 3},
    {Step::kMultiply, 29, 25, 29}, {Step::kSquare, 29, 29, 7}, {Step::kInvert, 31, 30, 0},
    {Step::kMultiply, 29, 29, 31}, {Step::kSquare, 29, 29, 3}, {Step::kMultiply, 29, 31, 29},
    {Step::kSquare, 29, 29, 9}, {Step::kMultiply, 29, 30, 29}, {Step::kSquare, 29, 29, 4},
    {Step::kMultiply, 29, 25, 29}, {Step::kEndomorphism, 30, 29, 1}, {Step::kEndomorphism, 31, 30, 1},
    {Step::kEndomorphism, 32, 31, 1}, {Step::kInvert, 33, 32, 0}, {Step::kMultiply, 26, 26, 33},
    {Step::kEndomorphism, 32, 32, 2}, {Step::kEndomorphism, 33, 32, 1}, {Step::kInvert, 32, 32, 0},
    {Step::kMultiply, 32, 33, 32}, {Step::kSquare, 33, 29, 1}, {Step::kMultiply, 34, 29, 33},
    {Step::kSquare, 33, 33, 24}, {Step::kMultiply, 33, 29, 33}, {Step::kSquare, 33, 33, 3},
    {Step::kMultiply, 33, 29, 33}, {Step::kSquare, 33, 33, 7}, {Step::kInvert, 35, 34, 0},
    {Step::kMultiply, 33, 33, 35}, {Step::kSquare, 33, 33, 3}, {Step::kMultiply, 33, 35, 33},
    {Step::kSquare, 33, 33, 9}, {Step::kMultiply, 33, 34, 33}, {Step::kSquare, 33, 33, 4},
    {Step::kMultiply, 29, 29, 33}, {Step::kEndomorphism, 33, 29, 1}, {Step::kEndomorphism, 34, 33, 1},
    {Step::kEndomorphism, 35, 34, 2}, {Step::kEndomorphism, 36, 35, 1}, {Step::kEndomorphism, 37, 36, 1},
    {Step::kMultiply, 31, 31, 37}, {Step::kSquare, 37, 29, 1}, {Step::kMultiply, 38, 29, 37},
    {Step::kSquare, 37, 37, 24}, {Step::kMultiply, 37, 29, 37}, {Step::kSquare, 37, 37, 3},
    {Step::kMultiply, 37, 29, 37}, {Step::kSquare, 37, 37, 7}, {Step::kInvert, 39, 38, 0},
    {Step::kMultiply, 37, 37, 39}, {Step::kSquare, 37, 37, 3}, {Step::kMultiply, 37, 39, 37},
    {Step::kSquare, 37, 37, 9}, {Step::kMultiply, 37, 38, 37}, {Step::kSquare, 37, 37, 4},
    {Step::kMultiply, 37, 29, 37}, {Step::kEndomorphism, 38, 37, 1}, {Step::kEndomorphism, 39, 38, 3},
    {Step::kEndomorphism, 40, 39, 1}, {Step::kSquare, 41, 37, 1}, {Step::kMultiply, 42, 37, 41},
    {Step::kSquare, 41, 41, 24}, {Step::kMultiply, 41, 37, 41}, {Step::kSquare, 41, 41, 3},
    {Step::kMultiply, 41, 37, 41}, {Step::kSquare, 41, 41, 7}, {Step::kInvert, 43, 42, 0},
    {Step::kMultiply, 41, 41, 43}, {Step::kSquare, 41, 41, 3}, {Step::kMultiply, 41, 43, 41},
    {Step::kSquare, 41, 41, 9}, {Step::kMultiply, 41, 42, 41}, {Step::kSquare, 41, 41, 4},
    {Step::kMultiply, 41, 37, 41}, {Step::kEndomorphism, 42, 41, 4}, {Step::kMultiply, 6, 1, 6},
    {Step::kSquare, 43, 6, 1}, {Step::kInvert, 43, 43, 0}, {Step::kMultiply, 7, 7, 43},
    {Step::kMultiply, 13, 13, 7}, {Step::kMultiply, 5, 5, 13}, {Step::kMultiply, 13, 32, 13},
    {Step::kMultiply, 2, 2, 5}, {Step::kMultiply, 3, 3, 2}, {Step::kMultiply, 10, 10, 3},
    {Step::kInvert, 11, 11, 0}, {Step::kMultiply, 11, 10, 11}, {Step::kInvert, 12, 12, 0},
    {Step::kMultiply, 12, 11, 12}, {Step::kMultiply, 11, 30, 11}, {Step::kInvert, 6, 6, 0},
    {Step::kMultiply, 6, 12, 6}, {Step::kInvert, 18, 18, 0}, {Step::kMultiply, 18, 6, 18}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 1, 18, 1}, {Step::kMultiply, 8, 8, 1}, {Step::kMultiply, 1, 27, 1}, {Step::kInvert, 4, 4, 0},
    {Step::kMultiply, 4, 8, 4}, {Step::kMultiply, 0, 0, 4}, {Step::kMultiply, 15, 15, 0},
    {Step::kInvert, 20, 20, 0}, {Step::kMultiply, 20, 15, 20}, {Step::kMultiply, 9, 9, 20},
    {Step::kMultiply, 3, 3, 9}, {Step::kMultiply, 9, 34, 9}, {Step::kMultiply, 19, 19, 3},
    {Step::kMultiply, 3, 31, 3}, {Step::kMultiply, 16, 16, 19}, {Step::kMultiply, 11, 11, 19},
    {Step::kMultiply, 14, 14, 16}, {Step::kMultiply, 11, 16, 11}, {Step::kInvert, 16, 22, 0},
    {Step::kMultiply, 16, 14, 16}, {Step::kMultiply, 1, 1, 14}, {Step::kInvert, 14, 24, 0},
    {Step::kMultiply, 14, 16, 14}, {Step::kInvert, 19, 36, 0}, {Step::kMultiply, 16, 16, 19},
    {Step::kMultiply, 6, 6, 14}, {Step::kMultiply, 14, 26, 14}, {Step::kMultiply, 8, 8, 6},
    {Step::kMultiply, 6, 13, 6}, {Step::kMultiply, 2, 2, 8}, {Step::kMultiply, 10, 10, 2},
    {Step::kMultiply, 2, 28, 2}, {Step::kMultiply, 13, 18, 10}, {Step::kInvert, 18, 35, 0},
    {Step::kMultiply, 10, 10, 18}, {Step::kInvert, 18, 25, 0}, {Step::kMultiply, 18, 13, 18},
    {Step::kMultiply, 7, 7, 18}, {Step::kMultiply, 1, 1, 7}, {Step::kMultiply, 7, 9, 7},
    {Step::kMultiply, 9, 21, 1}, {Step::kMultiply, 1, 33, 1}, {Step::kMultiply, 12, 12, 9},
    {Step::kMultiply, 17, 17, 12}, {Step::kMultiply, 1, 1, 12}, {Step::kMultiply, 12, 14, 17},
    {Step::kInvert, 14, 40, 0}, {Step::kMultiply, 14, 17, 14}, {Step::kMultiply, 15, 15, 12},
    {Step::kMultiply, 6, 6, 15}, {Step::kMultiply, 0, 0, 6}, {Step::kMultiply, 6, 15, 6},
    {Step::kMultiply, 11, 11, 0}, {Step::kMultiply, 0, 12, 0}, {Step::kMultiply, 12, 20, 11},
    {Step::kMultiply, 11, 18, 11}, {Step::kInvert, 15, 29, 0}, {Step::kMultiply, 15, 12, 15},
    {Step::kMultiply, 0, 0, 12}, {Step::kInvert, 12, 23, 0}, {Step::kMultiply, 12, 15, 12},
    {Step::kMultiply, 3, 3, 12}, {Step::kInvert, 17, 39, 0}, {Step::kMultiply, 12, 12, 17},
    {Step::kMultiply, 5, 5, 3}, {Step::kMultiply, 3, 3, 12}, {Step::kMultiply, 9, 9, 5},
    {Step::kMultiply, 5, 15, 5}, {Step::kMultiply, 12, 16, 9}, {Step::kMultiply, 8, 8, 12},
    {Step::kMultiply, 1, 1, 8}, {Step::kMultiply, 5, 5, 8}, {Step::kMultiply, 2, 2, 1}, {Step::kMultiply, 1, 1, 5},
    {Step::kMultiply, 5, 7, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kInvert, 3, 37, 0}, {Step::kMultiply, 3, 5, 3},
    {Step::kMultiply, 5, 11, 5}, {Step::kMultiply, 7, 14, 3}, {Step::kInvert, 8, 42, 0}, {Step::kMultiply, 3, 3, 8},
    {Step::kMultiply, 4, 4, 7}, {Step::kMultiply, 3, 7, 3}, {Step::kMultiply, 0, 0, 4}, {Step::kMultiply, 1, 1, 4},
    {Step::kMultiply, 4, 38, 0}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 3, 13, 4},
    {Step::kMultiply, 4, 5, 4}, {Step::kInvert, 5, 41, 0}, {Step::kMultiply, 5, 3, 5}, {Step::kMultiply, 1, 1, 3},
    {Step::kMultiply, 3, 10, 5}, {Step::kMultiply, 1, 5, 1}, {Step::kMultiply, 5, 12, 3},
    {Step::kMultiply, 1, 3, 1}, {Step::kMultiply, 3, 6, 5}, {Step::kMultiply, 1, 5, 1}, {Step::kMultiply, 5, 9, 3},
    {Step::kMultiply, 3, 4, 3}, {Step::kMultiply, 2, 2, 5}, {Step::kMultiply, 1, 1, 5}, {Step::kMultiply, 3, 3, 2},
    {Step::kMultiply, 1, 2, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 0, 0, 1},
    {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 14 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {44, 317, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[244] = {
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
    {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 4, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 0, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
    {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 4},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 7},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6},
    {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
    {Step::kEndomorphism, 0, 0, 4},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {5, 244, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[29][8] = {
    {0xd15ce6fb33a9ad8d, 0x77be54c67c2c41c2, 0xc733b87103374c21, 0xe96f05ed9d595668, 0x8a244ad10314ac7c, 0x2c6fb46bd00f591a, 0xb8bbe3147400adda, 0x10b24b819de624},
    {0, 0, 0, 0, 0, 0, 0, 0},
    {0x2a7030787cd77e50, 0x4cb25173f7b44c43, 0xc89b08057055f3d7, 0xb5b0cdbb9d7f4ac, 0x98938fb0e69728d0, 0x6dcf044b7e9654a2, 0xe3cd47a557b24c8e, 0x4697684d62ead},
    {0xdcbbf645fdd6b410, 0xf281923fee66f829, 0x602303d64a846d1a, 0x802239f4bbc6c74a, 0x160f4db173165e60, 0x8d7601c88c730845, 0xcdea1d94a98f189e, 0x59bc84ba7ad},
    {0x83a8acc8b4a8e34d, 0x1d8d959272deeda9, 0x5ebbb441dd65c565, 0x5e3633069f482906, 0x7a008d18f93e20d, 0x4c16b1e8ddec0cbd, 0xa2d8b903c5dd79ea, 0xc4e70c5135f24},
    {0x7a544fd52830218c, 0x7aa24f9aa06d3924, 0x2f2e69ee4faed5ec, 0xac9bf82fb668be8d, 0xa67353e31fe0e97a, 0x13679ca9f56588c4, 0xa506ccc9d581052f, 0x66df83011e0ce},
    {0xb910725a44e4c43b, 0xa0dd8ca8a8229d18, 0x8e6542fc62eaf664, 0x68e6103324fffd50, 0xb5bb833017b703c7, 0xaef7353c3bf4bc9, 0x90dfad0552b733d5, 0x102fd2001593b9},
    {0xf4a89faa50604318, 0xf5449f3540da7248, 0x5e5cd3dc9f5dabd8, 0x5937f05f6cd17d1a, 0x4ce6a7c63fc1d2f5, 0x26cf3953eacb1189, 0x4a0d9993ab020a5e, 0xcdbf06023c19d},
    {0xf5086ae6ec9b9d62, 0xc9625a5dc2709cd3, 0x98f1794aead0c2d7, 0xab2faf34202062, 0xea7815525e740716, 0xaef642e098c31595, 0xf5c653a3cad892a3, 0x881549d3fa18},
    {0x2a82c9e1f429486d, 0x4aa5f52c778597b6, 0x92f7b659704e88c3, 0x23d29c7a1e50bfb7, 0xc8e229d149544745, 0x3c43332a56fdb2eb, 0xadca4e0c1cef13e2, 0xe805e2358a2a4},
    {0xa6da1d193f806520, 0x2d185f9a04a6aa0c, 0x343c021792e8c35e, 0xc59c69737f0896b1, 0xc14220ffb9c06537, 0xf02c81417911a62e, 0xaf19508571199f7, 0x231ed5e454380},
    {0xa6ecb682b6d22f3d, 0x2b0c03528477f57f, 0xfe98b06b92e1584a, 0xde13f911e38161bb, 0xf190bb201c7d83ac, 0xbea0b02051790477, 0xd4ee9b6f1c4e614b, 0xc48d4fcc7b776},
    {0x4db43a327f00ca40, 0x5a30bf34094d5419, 0x6878042f25d186bc, 0x8b38d2e6fe112d62, 0x828441ff7380ca6f, 0xe0590282f2234c5d, 0x15e32a10ae2333ef, 0x463dabc8a8700},
    {0x2e48c2df7f9e0ec2, 0xd44ec49aab5e4f32, 0x44a10efe737544bb, 0xbd4adf8a3cc76f57, 0xeefc4f48858424ed, 0x7df93afab37e6365, 0x5c825db12d7b0a9b, 0xa8df9bec1aa10},
    {0x394057f893027160, 0xaec6a3ce8edb25e, 0xabaf95b388a481e4, 0xbc9fafdb08a74ef4, 0x48439f627101dd7, 0xcf02f81a1abb4dd0, 0x66bc0a0d62a277f7, 0xa05e474edaff7},
    {0x7fd01a61b1e252db, 0x95f1226bbf34eaba, 0xe2b5ad48da467480, 0xac4660581c58ae5b, 0xb1374939f0a6e5ef, 0x3bec7b39a903fdf9, 0x2a23a2f7f014bbdd, 0x629ed8b27e3c2},
    {0xc467d2aff4848123, 0xab98ed7367482acf, 0x30086f1fc38d4a8b, 0xfae1fd3b82e8036, 0x68d4db69d7f530d2, 0xe42039ffd8f43a40, 0x46d21371a7b52976, 0x353e19ff1d21c},
    {0x73ec027f1fffc7d, 0x3d27876c65ec8fe0, 0xf31aba2fbad2f5de, 0xa3f4d66eda178701, 0xdef17782bc6aa5a5, 0xc9b934f2e370bb30, 0x7bb46ba0c67e2c80, 0xe85f9eba44a52},
    {0x6064a30eb27f975d, 0x100f27d26145e5d3, 0xbedeb81827ea3280, 0xde586cfb5b0ef050, 0x1daf568302aa406d, 0xd98cb3b16a5f1502, 0x70c2d6986f6c9288, 0xc540c8d5f06d2},
    {0x8396135f3d571930, 0x1f99f1d9f30da236, 0x945f05eddd6d3079, 0x45bea3683acf5dfb, 0xd7516eb12cd6c398, 0x7da2830a0584ae73, 0xd8dbb29d00a0b296, 0x237892690eb2d},
    {0x72c26be7aae3260, 0x3f33e3b3e61b446d, 0x28be0bdbbada60f2, 0x8b7d46d0759ebbf7, 0xaea2dd6259ad8730, 0xfb4506140b095ce7, 0xb1b7653a0141652c, 0x46f124d21d65b},
    {0x74d885489e7df03d, 0x5f537cc981a5878e, 0x7ba72693c5173758, 0xacf190075078cebe, 0x9baf5e8c4f1aed05, 0xeae2be1a41c7138f, 0x1fe9f69bbaed4e80, 0x6b202d4fbdddb},
    {0xae78a87dcdbbbbe7, 0x3e5da22eec296477, 0x61eb61b5992ed03b, 0x11047f32206ec0fb, 0x3dc5060e94dd3efe, 0x420cbfc10a7a656c, 0x325ebab93d664ebe, 0x4640c3399c64e},
    {0xfa843573764dceb1, 0xe4b12d2ee1384e69, 0x4c78bca57568616b, 0x5597d79a101031, 0xf53c0aa92f3a038b, 0xd77b21704c618aca, 0x7ae329d1e56c4951, 0x440aa4e9fd0c},
    {0xb9703d96e1201e85, 0x74fb47d129b8c7a3, 0xc8f9e86aae5e0d63, 0x10594f82ec4ea098, 0x534cf0bc366937e8, 0x93167ce071b74fd6, 0x3c986715728dbc1a, 0x3dbf6e9c5cc35},
    {0xb394a7cdbb3292ec, 0x858eb9d7895aeb82, 0xdaddffa1d85357d0, 0x693ba80abf100d81, 0xaaf78dd946f10752, 0xe26a94c41020d694, 0xbc2d6d738237d26, 0x1073dca4ff90c6},
    {0xffa034c363c4a5b6, 0x2be244d77e69d574, 0xc56b5a91b48ce901, 0x588cc0b038b15cb7, 0x626e9273e14dcbdf, 0x77d8f6735207fbf3, 0x544745efe02977ba, 0xc53db164fc784},
    {0xe9b10a913cfbe07a, 0xbea6f993034b0f1c, 0xf74e4d278a2e6eb0, 0x59e3200ea0f19d7c, 0x375ebd189e35da0b, 0xd5c57c34838e271f, 0x3fd3ed3775da9d01, 0xd6405a9f7bbb6},
    {0x33c48d6c09504011, 0xef9d976bca2600c8, 0xf8285258fe0ce34f, 0xbcf547b2a2b75f25, 0xf9c0449f564a2162, 0xa67e198a671cd89a, 0xe19f33df480ec149, 0xa49ef19d7ad03},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 11;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 1099511627776;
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
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1a018cddce29d, 0x1777c011fbe99, 0x59a4b8ac0222, 0x3c6c7fe852c16, 0x39f2655314220, 0x30b5cbe17b90f, 0x35fe48d3e72ee, 0x212a883fefc50, 0x28f2907e98fe3, 0x1acdf5dfbd295, 0x84a88472ec92},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x224721abe2f4a, 0x12b23a697f90f, 0x3c8c19d8d2ee7, 0x9b0b9a8bb78c, 0x6f305f20bf63, 0xe497233fa0f3, 0x10217548d70aa, 0x2e4168edb4298, 0x3bb723c1ea07e, 0x188881a153eb0, 0x1ebcb91a6febf},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1e9da59fc005f, 0x173b76426cb28, 0x1d486cf6962de, 0xee11e1a80c4f, 0xa0ee024a0734, 0x2549f164ea105, 0x16b8608f1e8df, 0x22d30f0feef54, 0x1469edbb136e0, 0xff036a3ed848, 0x94946dc419b},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xe114c66740e8, 0x299086b499ec1, 0x80d602ee7571, 0xfc0d7e3e2756, 0x30045280f85e, 0x1dda904cc3d68, 0x301a603c715d, 0x2ad65579024f9, 0xee2fb2e0cfe3, 0x320ee6cde9dcc, 0x55d3720903bf},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x28981ea730f29, 0x2cdcc9429c41, 0x384395d30e724, 0xd2d4902bf9bc, 0x29e4631757bc1, 0x3b472841c4a56, 0x3816886fae16e, 0x172b263afecd4, 0x2a1488e21bbc7, 0x28d29379d6648, 0x1e08de04a2273},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x617b7ee207cc, 0x851dfd1b7c45, 0x2656e7295bcbd, 0x5e00e4f55cd1, 0x2627b793c4345, 0x234380a2c617e, 0x5d1a389d266, 0x3110557fe9fe2, 0x3b2a0ec965900, 0x3972350fb74d, 0x24e7dc8a66652},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x58bb24e11212, 0x3cf8e41d71763, 0xd743316825a8, 0x38ad2f0b269e8, 0x3af2124343ed7, 0xc220d8fb284, 0x2b9cb01c2c167, 0x5f591901c213, 0x18553c60e684c, 0xb30a47799465, 0xbe1c615dc5d4},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3d2dd519585b8, 0x215417b151763, 0x3d12f5bd635a, 0x2971e90bf88eb, 0x32c19c582424e, 0x34e0415d88337, 0x2683dc23372d0, 0x2eb8159dac4c8, 0x223d596160ab6, 0x21a597f1397e8, 0x8a43530661d0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1a331154409a7, 0x1db2ed4e24452, 0xaa891ebde309, 0x17db35d0e0431, 0x1925305b91202, 0x11a95e48c095a, 0x3ec8d46e0ff78, 0x31bc559acebfd, 0x26e2711684011, 0xb8d631c132f, 0x2341633a9d1a9},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2e6d8e88df266, 0x2edfe348191bf, 0x2e9e93f831fd0, 0x9d824f79daba, 0x3a670c60250f4, 0x2ce157c00e133, 0xe93f3a7a65a8, 0x179df2514f67b, 0xd2fca7f1c7b2, 0x3dc48584a924c, 0x29b4ba4a152c8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1d808d20f26a4, 0x34badf5126deb, 0x2e6a7d0da81ea, 0x1a68846949123, 0x246d7a9d5bd22, 0x1688b402383ea, 0x36523e20512c4, 0x1deacc796deaf, 0xcc0bddd06f2e, 0x1f285b709e748, 0xeb1b20906b36},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[12][24] = {
      {0x3db728e77b79d, 0x30eb75396cfaa, 0x17a34dfdf4241, 0x394c8ec97e612, 0x9fdb569c457c, 0x37f437e8928ed, 0x2070f165b7fe4, 0x208222fe95347, 0x2298079aea44, 0x2a74e6d9c397c, 0x359887b3ffe81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1a08391dd3923, 0x1be40c0953d0e, 0x259a6c5f7a805, 0x2832cd1f37e76, 0x1713a2f6e0161, 0x175f341a1fd1a, 0x3d04d572113c8, 0x105b187f020f3, 0x2af9727bbb15c, 0x26a77ba1d9876, 0x2732d7e6aa934, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x63669a571bb3, 0x1d074614db971, 0x19e620962cffc, 0x30cb5c9dec403, 0x15a01bfb4b494, 0x165fcb61262a5, 0x1182d6add5761, 0x56c1ff0e309, 0x257d10b706d52, 0x3312f0e90ee3a, 0x23475be9331e2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x272285730cf78, 0x17a53fe81446a, 0x1b9a5a9c775f9, 0x6e09e44ab1e, 0x35ad54ea6e3a9, 0x1172a79b17d86, 0x17776349dcb3, 0x232afa8aea2ac, 0x3c1dcc89450b1, 0x229324ff4587c, 0x2ca75e7dd156c, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x32ca84a9f6556, 0x2677502325063, 0x38ebabe3b59ea, 0x5bb2e8e8e99, 0x27001459ab164, 0xc3a50b65b295, 0xfa6c54e448ee, 0x8fdbec1c0352, 0x15fa10e743292, 0x2e584965f673a, 0xadae1340fba8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x17f2d9ce7cf2a, 0x11055586c32b0, 0x391b0a1dd5ba, 0x1a6947cdded5e, 0x30c455f9773, 0xbff5230745ef, 0x1fb3848c3ab9e, 0x2a65ff955c75e, 0x3418fc632050f, 0x378d2935f310c, 0x3f41c08cdb410, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2f311d8b78bfb, 0xf4b1bb214117, 0x2ded84fd8dd6f, 0xebed3bfeb2d0, 0x190962e832b2, 0xf1db39c61b20, 0x1b706258d9272, 0x273e2effa1dd8, 0x2b2e73ec35a9e, 0x2d94811b88e3a, 0x3bd3f0c8ee09, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x213eec67d991, 0x7dc4db2d522f, 0x21ce36673eed5, 0x16cbd900c96af, 0x376389aa47f2, 0x20f71a6765331, 0x11b95c334b98f, 0x1f4d17b0e4321, 0x974e408b83da, 0x3ecbd84a27869, 0x14e69a1625abc, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2700a0ee2e292, 0x31bbefee0f315, 0x3aa0be24f55b2, 0x250b3875e09c0, 0x2b47e755ef5c5, 0x461ee74884af, 0x37a49e8ca390, 0x22d51dffa9d87, 0x8d15eb64755f, 0x9c316eaeda5f, 0x3759887b3fd8e, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3b155e81c8d76, 0x1d5a132274966, 0x3f72fa12933fa, 0x13abd7d41c53f, 0x1e120155e26ae, 0x3ff6b9fff729, 0xc8457bc3c828, 0x4cf7face27cf, 0x113f9ee2e70a5, 0xfd77ee1f624a, 0x3c158067c9f04, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x10aff019af01d, 0xb40f11c8e175, 0x19efa4c8dea61, 0x36cd31b4dde83, 0x3dcaba3646349, 0xa248707929cf, 0xad050773d54c, 0x2f68514da006e, 0x135d04d429c64, 0x15f3790981067, 0x346d681f60f55, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2e7c2d8e8b910, 0x1400b95be888b, 0x54c032c0dd9b, 0x1318bababcea4, 0xc34772d36d4a, 0xe24bc7e3fa6f, 0x210f736a2d43f, 0x38ef4f614fde8, 0x18362f8838a5b, 0x2e5bbf7436eff, 0x64cb8e0015fc, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[11][24] = {
      {0x358e79804f8e0, 0x3ab19c3e5c039, 0x252174d7a2585, 0x2eab9bc49c230, 0x31dbb5914436f, 0x2a076b13027f7, 0x8ecb35050d1c, 0x1bdc6f288bbeb, 0x284dc61be1563, 0xb4cac4accf12, 0x25e507a583338, 0, 0, 0x764070cd3b0c, 0x3e8d5d1c7da31, 0xc29e012da68f, 0x10f9441f56bfd, 0x33390ed8f63a7, 0x2ef31dab41bcc, 0x1216184b0452f, 0x2bc2904a7c08a, 0x31784a7b60718, 0x110b82e5c107c, 0x1a24d80afc4a7},
      {0x590b36264432, 0x26c5765992c2a, 0x9993ffad0e4a, 0xc9fa0bf88392, 0x14b5d6da93d1f, 0x237632bbfb41e, 0xdbb511e64009, 0xadcb2200b120, 0x25bf1d7dfc699, 0x22dee4780ccba, 0x29d09af63a5c0, 0, 0, 0x185efa22aa3a6, 0x2b68b512e79bb, 0x1bbf0fda93eb2, 0xc7b7d4a679ca, 0x14dbfd2332804, 0x6526950d4e6a, 0x1ee1e48e36382, 0x1b5790b869edc, 0x30e4f2e705ca6, 0x11ea5367d645d, 0x237c3b0075bee},
      {0x2141a78b8e218, 0x39364c239d5a1, 0x3514b5fe9cec0, 0x3b9644511fcda, 0x2d10fd900f36a, 0x3aa57d91dd788, 0x1bdeb8e9bfde5, 0x29a0c87e2174c, 0x3064a8f9ed87f, 0x25dc02d10342f, 0x27c4a93968738, 0, 0, 0x1c204188e4dcd, 0x391fbecb4147a, 0x3bf53ba247b65, 0x6b48b61dc85f, 0x19a26273f6309, 0x30d97363461ec, 0x389cb7b153c40, 0x18aba6c3fca2c, 0x23148458d2efb, 0x10b134e498bec, 0x281df56d6d3b2},
      {0x1460a34ff1eb4, 0x308875e1e90b, 0x1c30cd561d08d, 0x18e4b81758e0c, 0xab4d289df852, 0x340e38d834f08, 0x1ed960c3b6d7a, 0x382e6dffdea38, 0x35a6cc7440c1, 0x44993ede6f65, 0x1f46de0263e37, 0, 0, 0x172f27e0a66ed, 0x5297aada1026, 0x2bece6374c8de, 0x37c2ea4bdab65, 0x3225fbaae14d1, 0x30428a5774026, 0x206b8a78499f0, 0x1c9713a3fced3, 0x1f9be23f2e0f9, 0x593b0c530e14, 0xfddbd3b75351},
      {0x2de73a53c0cbd, 0x34bd2893bccc6, 0x250183cf5664e, 0x2e55ee5d0e068, 0x304421fc3fa0a, 0xf7aa866fcae6, 0x2e40dcad17a70, 0x39afeef1e6242, 0x3d14ceacde92e, 0x3b66d51a67a84, 0x18153380ecb70, 0, 0, 0x1587507b78bb6, 0x21992cdf6dbfa, 0x1c06420dec47, 0xac2e2a7f7bd5, 0x1ab864c9ee6cf, 0x3bebf8b4ca8d, 0x2331d003203c5, 0x1ad0fc03e67e0, 0xd0f69e8ae964, 0x264d0b2e491d8, 0x9524c21a0700},
      {0x1b4bda2a3dfed, 0x32e2b9f245f47, 0x6beefb1511b4, 0x17ab71799b8c2, 0x33e278b36e88d, 0x14153ed1f1f46, 0x24afebb3d47bd, 0x101daae6b0fe0, 0x27ad39ce54a50, 0x35a71aacab6df, 0x29c643fc6a851, 0, 0, 0x141e9fff85768, 0x197063a319ab, 0x11f46fd06ff67, 0x2d58c564c2c63, 0x399b69362c004, 0xe39fc8f8b97b, 0x23b850fc72fa5, 0x2c241ec356d7, 0x9ade702acc36, 0x30f9ab227ff3d, 0x1b7a9dd450e08},
      {0x2ffe631638387, 0x1fd66b0e89355, 0xba316afd868e, 0x2ba4716a85c68, 0x26565abdd3e9d, 0xcdd74ff33c6c, 0x8e66e12fe790, 0x1f523ed616b54, 0x3957994d2bf69, 0x282b9c25fbdab, 0x6919ab6b3168, 0, 0, 0x2a840f9aff80, 0x2458424331122, 0x11efd2ae83fa3, 0x317a1e83af2f2, 0x1893e1c97737, 0x11dd3a71eb01b, 0x23ff68d7cb66c, 0x3d3da3ce234c3, 0x69ca60b44fc5, 0x23f477653b93f, 0x29fbb5ff01fbe},
      {0x28fc7be0940c4, 0x3d363397ddade, 0x12df43c9dc816, 0x19901def65cd5, 0x160fa1046b1fa, 0x1c28638c0d44e, 0x2b8d28104d565, 0x101087ea244bd, 0x20fcedbb120b4, 0x1de93ab1a2fd6, 0x2846857a9725e, 0, 0, 0x1d28e570d1ca, 0x3bbe97f41249b, 0x2c08c0988b8de, 0x133faa1153709, 0x2dde9ac1701ad, 0x3af4a08f08219, 0x19f9cea701591, 0x9235519d18a8, 0x37dc7cb470687, 0x101f74cf177be, 0x14aebbb1b0ba3},
      {0x2a02fa0f1f5a2, 0x1e655e097db0, 0x1b1a61249cf15, 0x2b7c41ad5c540, 0x259d7c55ad021, 0x1a061844c3cd8, 0x359dd1caffc8f, 0xee5dca5a8395, 0x1942f7c564391, 0x56b42ac6a4a, 0x2c3973b63670d, 0, 0, 0x2aa8c2ca1c7f6, 0x116ff2f1f5151, 0x23c6d7b3662a5, 0x34bc196b75964, 0x27549adc8f433, 0xca342287e9dc, 0x38f0a59335d35, 0xbcfb8542ca8a, 0x228cf6566cc93, 0xd4f506260cc2, 0x2d42c8471ea06},
      {0x80c801abae13, 0x330d7a7557fc, 0x22bfc9a638777, 0x2af317b576b34, 0x285f023ffa27, 0x26417670a4242, 0x1ae5c8e7e3de0, 0x34d871b5bf1d4, 0x4ca7b034115e, 0x326a0e59ec193, 0xa526081189c3, 0, 0, 0xa3a79154f6b2, 0x2dc7f443ea5f3, 0x1d5731c6120c5, 0x361e09d230277, 0x6c0d48ba9eaa, 0x172ffd0324c61, 0x2b24311703027, 0x25929c48c9107, 0x3983ae7b7f54e, 0x20a2c6c4bac10, 0xce38274c90},
      {0x207f220e92304, 0x178ae26e943f9, 0x13404ea8b1bce, 0x2e6805d56ddd7, 0x336a66af23fa, 0x2177b0f0b24e5, 0x310cae460f6ff, 0x341ca3e75c322, 0x7de581df2292, 0x95724015d309, 0x18c6d92dbff, 0, 0, 0x254a032e676d9, 0x3396295615b45, 0x3703e22738c8b, 0x1ca7818838223, 0x17572a2de29d2, 0x367d1d129467f, 0x8452f7dfd3f4, 0x2f381e7a011b6, 0x3d76b958b928f, 0x1a75557a50c81, 0x1ae090f02edc3},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[29][24] = {
      {0x3daa5d3edc86d, 0x32e253bf1869c, 0x278c56b13928d, 0x11144523545c9, 0x998f8ef074fc, 0x30eb4450a59f7, 0x2f796b1f11f87, 0x14069b400240c, 0x1314572c4f635, 0x16f0151c39031, 0x180dcf9191636, 0, 0, 0x30c9bc058d6bb, 0x4726883d53b4, 0x2aa3b7df3910d, 0x21caefa066400, 0x36a55661372d8, 0x2289380149293, 0xc9ccd4152684, 0x13a6818bf22f5, 0x296c25923390b, 0x10b8d41246375, 0xabe5d22be20c},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2d2c755d21593, 0x171a354feae95, 0x126a6d4b7355, 0x29c49e8d4a5b9, 0x3cdd84cecdc82, 0x15cc72ed64646, 0x305f1af68706e, 0x206cbecc9d16a, 0x186009f3f9066, 0x2d95ac905f169, 0x1311f02a38e8f, 0, 0, 0x14e011113cda1, 0x22008ea9b44dc, 0x343353351d2ad, 0x1813b37c52970, 0x36dacda9d31ec, 0xd59c08335557, 0x2b9adff353900, 0x6c05c84a0fb3, 0xe240decd92e2, 0x3f370cf2bbf98, 0x38ed740f0b70c},
      {0x1f483c41e9d59, 0x2f8409accd9fe, 0x4b4fd7f67eab, 0x12a1c0498d3ec, 0x3513d75c954c, 0x22a5f0aaa39e5, 0x36991ddb76b, 0x1bf37f3dc0ae3, 0xe709afca842f, 0x22bb5659d2e24, 0xd5a0b2aad5c2, 0, 0, 0x20ccd975ababb, 0x142099273daa7, 0x3584182e29beb, 0x220c2a289884a, 0x3588bf9490915, 0x38f177a3438a4, 0x186e6013a6c07, 0x175fa1315b15c, 0x1600557dc0a47, 0x4b10ad6cf273, 0x3a88b23aed329},
      {0x2fc62423a5033, 0xb4c281bfb27a, 0x2b1aad5be9de3, 0x39f166df97313, 0x100cb19602c71, 0x3dc4c20de4d96, 0x3f50e94666463, 0xf8d5bb125d85, 0x924e834fe9fe, 0xc15bee5accec, 0x1255ea9205d69, 0, 0, 0x3cb68469fc3d5, 0x369273015e652, 0x2bf47cd845a4b, 0x2bc3664cac2da, 0x3553484bf4a01, 0xe20ef2157a15, 0x39704d61a554e, 0x2445c638ac49e, 0x31486d231b070, 0x1632d1f6591a3, 0xc599b4e9fe29},
      {0x359e9ce6729c5, 0x3191bdc011da8, 0x2da1c14035762, 0x383314b651d8a, 0x26798c9eef952, 0x1fed920b1311e, 0x19ae2fe5c9661, 0x17134c5cdabe9, 0x2aa16319c0b61, 0x156cb372c10f3, 0x3a554f5e4ee17, 0, 0, 0x3e886d0f28be7, 0x2ef6796524fd1, 0x2335922c8672e, 0x4f902f1a8513, 0x3dc8738866c42, 0x394fa0d4c40c0, 0x2b3ed71fa73e7, 0x340b88e00582d, 0x25195d7348bd3, 0x14731a92f00f2, 0x1a63980a716f2},
      {0x38b4989b1e4d1, 0x189c7e3318654, 0x2cfa52c7857e8, 0x2d19d6c16a81e, 0x22fb08a9645e, 0xcc0142a45b54, 0x3459ab998d603, 0x10b10f4242562, 0x33c8c5a6c93d8, 0x3a5161769aa5f, 0x5cac9155af88, 0, 0, 0x1e81583a0dad5, 0x3f3ccf311517b, 0x2317a4ffb400f, 0x1c66de4595e80, 0x15aae48e3e349, 0x23138437d33b5, 0xeb56b7a05e54, 0xdef059f31c28, 0x377f81ebd6637, 0x1e64f968c54a7, 0x377c001bad149},
      {0x2b3d39cce53fb, 0x23237b8023bc5, 0x1b4382806af65, 0x3066296ca3bfd, 0xcf3193ddf3f9, 0x3fdb24162623c, 0x335c5fcb92cc2, 0x2e2698b9b57d2, 0x1542c6338195b, 0x2ad966e5821e6, 0x34aa9ebc9df13, 0, 0, 0x3d10da1e51acb, 0x1decf2ca4a2cf, 0x66b24590d191, 0x9f205e350a26, 0x3b90e710cdc6d, 0x329f41a9885b5, 0x167dae3f4ec0b, 0x281711c00b4bb, 0xa32bae691c0b, 0x28e63525e01e4, 0x34c73014e2de4},
      {0x243e00e5a80f5, 0x9c9df38cdabb, 0x3f4701691b8af, 0x369c2eab770ae, 0xaba85da3a5ea, 0x6d120d103a01, 0x3b5658a35fece, 0x1f490b3b8098d, 0x2dbc2c822e3f3, 0x3f5a09ff7114d, 0x1f9d11a6e3c70, 0, 0, 0x33153d412b6a1, 0x19563279fd9b3, 0x3d102b0daece9, 0x27703b8368dca, 0x1683316789c8d, 0x38672b6cb9782, 0x1655c1daf3437, 0x1d171d1e1b829, 0x7ecf9241dd1b, 0x3704e5804fc94, 0xdcb0f41fe3ec},
      {0x36b840b140c50, 0x1f173ded89c8b, 0x2953820691838, 0x2582d60175c6e, 0x2cd2d5428500c, 0x1758032f45483, 0x37652a32bc1f5, 0x31c9fb7893f82, 0x2e1c9fb0a6ecd, 0x3182ea00f2d3a, 0x3531dd11cb85d, 0, 0, 0x36c02037c4d48, 0x1d826dc299d03, 0x2b4c1a5bbf5ac, 0x26c72af68936d, 0x15fc4f5696061, 0x1855139150654, 0x23068d517bde9, 0x3bf623e24f199, 0xd5a495aa76f0, 0x1375d3044fa8c, 0x2b8bfc38aedc0},
      {0x23e4b60e62254, 0x3631733d74b20, 0x2a7a28db48b8d, 0xf47748ec0310, 0x29b05a1152de3, 0x2d24761ca9ac9, 0x27c4452943484, 0x1236ba4531379, 0x67ca9a4a01cc, 0x1f1896915214c, 0x843cd3c049d1, 0, 0, 0xba0314901de6, 0x3f82fc6c4e1df, 0x1f7f6d90dcb8e, 0x3edade72dbcdd, 0xcd71d0069636, 0x25aed41485bab, 0xea16d44cfb26, 0x2b68066f05ad, 0x1b7e5747809d2, 0x12acdff70bed1, 0x24797047ba981},
      {0x107de7e1bb2da, 0x1bc81e6f2d807, 0x2665afdc81f38, 0x274fa69609f27, 0xcbb742039725, 0x1b1ed163413b1, 0x3f1a50288acf8, 0x3399dc7365015, 0x3ab44d3856336, 0x295a688bd9c1f, 0x4fbdf67587a7, 0, 0, 0x1be9aaf45091a, 0x2271d9da20bab, 0x367064aa1bb2b, 0x9b73c2413a90, 0x3fca88b763d03, 0x152f777e13d3c, 0x2101ed4dfe947, 0xce6250751342, 0x1b4817a55a629, 0x1181c71f89f30, 0x11d0e913b264b},
      {0x2ad6d29bfde71, 0x9fc890f035a6, 0x28b2fd85f05e2, 0x3ad8e3b09eb82, 0x6767dbdd52d3, 0x6b7b73e0a1b6, 0x1fd8861599216, 0x34735a0c9f576, 0x2b7461204869b, 0x485c1ac98443, 0x2b1fbfbbca4c5, 0, 0, 0x5a9cd16ca759, 0x2672f72d89890, 0x1ed70b14566ef, 0x39dea31cb8d70, 0x2d80240b0a8ad, 0x2fe2f8847e7ea, 0x3837ad34a5f84, 0x1a66de10932a8, 0x3790337f0cbed, 0xfefe105027ba, 0x3abd131c9dcd},
      {0x2af9b04cc4960, 0x2486609247fc8, 0x2822698ca8d41, 0x14f60555da733, 0x2558d18095d72, 0x2d4398db13514, 0x1bd4fe8a5d47f, 0x108e467fc7055, 0x1cff2c3bd227e, 0x27160747fd6de, 0x282d26d342338, 0, 0, 0x23cd7c4f096a6, 0x29fe20ad63109, 0xb666b610275d, 0x30aaa7b48b7f7, 0x390302641ffb, 0x30a14cb3dee82, 0x3271a0784eb3d, 0x3003170dae9af, 0x1e935ca6c0231, 0x11c447a1c284c, 0x2f25774563344},
      {0x23ae48e7e2ea2, 0x3d22dec56061c, 0x151cbc542e5ca, 0x20fdc174503a, 0x2788820b2c1d0, 0x3a03ad0559068, 0x102eaa23eaca3, 0x213f55c2095b7, 0x10c7f1e29b8ef, 0x216768be983e6, 0x2df7efe89d2c0, 0, 0, 0x24ed48917478, 0x293aefde785b1, 0x2e7e1060b676c, 0xd1185fa219e0, 0x193b14b480344, 0x13b4d0ebb266c, 0x1270bf254dce, 0x3df21cace05d7, 0x1612de9296ccd, 0x3029410a87cf3, 0x26a1776110942},
      {0x31f8e93401c66, 0x3ddffcd99e0d2, 0x41eeaa3f83f7, 0xec0001707282, 0x279164e43ab81, 0x264d9c2035ec8, 0x13db05b290273, 0x1f6bd3fdfbe9a, 0x485c5ed257e6, 0x1295642e0e777, 0x3d3ab3e8fc5db, 0, 0, 0x2dc9192c2fad0, 0x2e94e0fdafa25, 0x14c164ac608d0, 0x132c721473453, 0x289de5cf85fdb, 0x2ad962f0adcb5, 0x32998cdcaa311, 0x3b030baf9e641, 0x20d91e6934121, 0x3a5974752d9c, 0x16219818481f1},
      {0x2a69f84eff70d, 0x17df601edab9e, 0x3df82477bb9bb, 0x2069b2c1a85d6, 0x226cdb187aad, 0x2076250f68cf4, 0x30ad500ae8033, 0x128491064fc7f, 0xaf19c3f77a, 0x923660724977, 0x36880514fb988, 0, 0, 0x33071396f5180, 0x39e2de11ddd07, 0x3cd450b409eab, 0x164bf22b4440d, 0x6481373386b2, 0xbeef232d7d6c, 0x1d42ea8fb04d4, 0x10de169c73bbe, 0x2cb94215391e3, 0xae8a32bfa8ab, 0x7fbdf6475d4f},
      {0x390de37264372, 0x2c34ea2e7157a, 0x1c72b55585ab, 0x146e90de216a5, 0x2339dc537db10, 0x266cbede9f913, 0x7ebbf13aa26e, 0x1dc3603891b76, 0x1b08488457898, 0x1a92d4e4b9d09, 0x1d240d803a227, 0, 0, 0x5f664323768d, 0x1910053ec494f, 0xa8627c8649f, 0x4fc3b5622f6d, 0x1f56f8f55e9a0, 0x35cbdb9006f8c, 0x1669c01029765, 0x284fa2565cea4, 0x23ee23c873980, 0x2bcfef209717, 0x20cd9f15f0bb4},
      {0x321bc6e4c8755, 0x1869d45ce2b69, 0x38e56aab0b56, 0x28dd21bc42d4a, 0x673b8a6fb775, 0xcd97dbd3f39f, 0xfd77e27544dc, 0x3b86c071236ec, 0x36109108af130, 0x3525a9c973a12, 0x3a481b007444e, 0, 0, 0xbecc8646ed1a, 0x32200a7d8929e, 0x150c4f90c93e, 0x9f876ac45eda, 0x3eadf1eabd340, 0x2b97b7200e34d, 0x2cd3802052eca, 0x109f44acba1a9, 0x7dc4790e7765, 0x579fde412e2e, 0x19b3e2be1c1d},
      {0x263a58cf85976, 0x34f1f7e5c484, 0x2edd22a0f900, 0x3e332f6b6bc5e, 0x201761224b8e7, 0x3c3931cc03f59, 0x384ada0a312dc, 0x3e301f052ece0, 0x33685278508fe, 0x82881751911b, 0x3035fdaa730b6, 0, 0, 0x1ad675437442e, 0x3b1093e878e2b, 0x34dbb5b1a374c, 0x1d0feed2758dd, 0x1631c69f31f75, 0x3259c133c918, 0x204a0037d4a2, 0x2f0ffedafde57, 0x321231b54cc62, 0x1f40be4c5b5c, 0x19bb1324fc775},
      {0xc74b19f0b35d, 0x69e3efcb8908, 0x5dba4541f200, 0x3c665ed6d79a5, 0x2ec24497323, 0x387263980802b, 0x3095b414627d9, 0x3c603e0a5dc4d, 0x26d0a4f0a1495, 0x105102ea32236, 0x206bfb54e6451, 0, 0, 0x35acea86e885c, 0x362127d0f1f83, 0x29b76b63471cd, 0x3a1fdda4eb1ba, 0x2c638d3e63eea, 0x64b382679230, 0x4094006fa944, 0x1e1ffdb5fc10f, 0x2424636a99d29, 0x3e817c98b6b8, 0x33762649f8eea},
      {0x39445098e3724, 0x25437ea685a7e, 0x172497dc72b6e, 0x21a629559c97b, 0x2561b459a4723, 0x198d87f5f0374, 0x1f815a1902a4f, 0xebac4bbb9938, 0x10bd00465c175, 0x184402b773a6f, 0x376fead3a1653, 0, 0, 0xf47c0f221ffb, 0x2f5811cc9a57d, 0x31a9bfacac58c, 0x36c593cedd26a, 0x12f3014147c92, 0x7c5deb8da900, 0x23e42162a44bd, 0x2d1406106ca19, 0x29599c7d5d685, 0x25409dde8d448, 0x1ea597fc9abf3},
      {0x15f3609989331, 0x90cc12490005, 0x1044d31951b23, 0x29ec0aabb4e66, 0xab1a3012bc39, 0x1a8731b626ba1, 0x37a9fd14ba8fe, 0x211c8cff8e0aa, 0x39fe5877a44fc, 0xe2c0e8ffb065, 0x105a4da684955, 0, 0, 0x79af89e13049, 0x13fc415ac653f, 0x16ccd6c204eba, 0x21554f6917357, 0x720604c83ff6, 0x21429967be139, 0x24e340f09dab7, 0x20062e1b5d7bf, 0x3d26b94d80462, 0x23888f4385098, 0x1e4aee8ac6b3d},
      {0x20984d3337396, 0x16181e5259de5, 0x15c42accde544, 0xd291a0c2c5a6, 0xbd25e1f85819, 0xd312ae6267ab, 0x35832e7026ae0, 0x27a192dca1c3e, 0x7a08f5593078, 0x3c82bababe7d1, 0x2282763191434, 0, 0, 0x2255e95e3258a, 0x18f49a1288407, 0x2e9bfd8d88e8b, 0x35a3aaa633d0a, 0x158a3aea9026, 0x29f0ed88a3377, 0x1db07797f6361, 0x240e9fedb463d, 0x3acba1a09269, 0x26376234b293e, 0x9890f4fd4eeb},
      {0x31b55fb3e11cb, 0x3f42e1ebc24d5, 0x10fdd1b0361d3, 0x334fdc003dccf, 0x3ff71d26f14fa, 0x13b610e5231a0, 0x3c53a4715a80f, 0x1d381c40d71d, 0xc422bf576109, 0xed2049089c6f, 0x30bd3bffa0a00, 0, 0, 0x1485bb5ce76ab, 0x3aa60ee0c885f, 0x19bcabb455e9c, 0x39e513e5ae224, 0x309d2ee4f9f80, 0x28db6dfb04582, 0xe8d7f15aa680, 0x2ef10fd41f96, 0x3539c02962747, 0x2c83a9c334f57, 0x107fdf48c8751},
      {0x3c5a4c4d8f230, 0xc4e3f198c32a, 0x167d2963c2bf4, 0x168ceb60b540f, 0x117d8454b22f, 0x6600a1522daa, 0x3a2cd5ccc69f1, 0x85887a1212b1, 0x19e462d3649ec, 0x3d28b0bb4d3db, 0x2e5648aad7c4, 0, 0, 0x2f40ac1d06bec, 0x3f9e67988a727, 0x318bd27fd9e6d, 0xe336f22caf40, 0x2ad572471efb0, 0x3189c21be97c0, 0x75ab5bd02f2a, 0x6f782cf98e14, 0x3bbfc0f5eb0e9, 0x2f327cb4627fd, 0x3bbe000dd664a},
      {0x6ff38e73d306, 0x19599c475610a, 0x1bfc81174f615, 0x39c9fac12ca66, 0x2389363a4e0f, 0x390a03452283b, 0x3806072832bd3, 0xedd8d7e34e45, 0x278699b1532cf, 0x2b7f5ce610df0, 0x150d8d15ba2a3, 0, 0, 0x9fb9cdd2642a, 0x496c0504c91c, 0x95af94b5e173, 0x2281ca5fe78f3, 0x250db5a943fe0, 0x3a38163cce9fe, 0x27ec645b7d4, 0xafff4a1efc92, 0x245c1c273ef0, 0x31e14fa5900a3, 0x26fc20d2e49f8},
      {0x3288a131c6eb9, 0xa86fd4d0b571, 0x2e492fb8e56dc, 0x34c52ab393df, 0xac368b348f9b, 0x331b0febe06e8, 0x3f02b4320549e, 0x1d75897773270, 0x217a008cb82ea, 0x3088056ee74de, 0x2edfd5a742f8b, 0, 0, 0x1e8f81e443ff6, 0x1eb0239934e27, 0x23537f5958e4d, 0x2d8b279dba83d, 0x25e602828f924, 0xf8bbd71b5200, 0x7c842c548db7, 0x1a280c20d9893, 0x12b338fabb16f, 0xa813bbd1ad3d, 0x3d4b2ff9357e6},
      {0x2753fc9a53c01, 0x30d49fabd42f2, 0x3e9f92f06b935, 0x2b82f0b68fb42, 0x2670a9c5e0fa1, 0x33a3a2f0362be, 0x1601d45724091, 0x18e6ce20e8306, 0x36e38f0f36c6a, 0x243eb8034ad62, 0x2b128b5defafc, 0, 0, 0x130e286c1058f, 0x299c8845edb5d, 0x3cf23de0dc5ca, 0x3ede16d756737, 0x2e65a26d60fab, 0x222b0ecfc8a77, 0x39cc563551a67, 0x36fa99dd477c3, 0x1a531d9cab77f, 0xf6c456254f6, 0x2ae3775339e43},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[12][8] = {
      {0x679dea856098e9fa, 0xd30209c7b3ea3cde, 0x6d3f0504466093ad, 0x359c86a955be0e1b, 0x9c31670c5dc8d467, 0x982eaebb5762e3e8, 0xbe938243c0537d1e, 0x106606ed4a1626},
      {0x3afe8db016946fd7, 0x7477ee10d7430256, 0xd1e2a1a419bc2e2d, 0x67cb6e838012e255, 0xfe89ee0eaffe8733, 0x2c01e95d7879570b, 0x65bce17ca812c40a, 0xc6a0be8abbfc0},
      {0x44ce10f350d4c3d4, 0xd900c08db77a4d67, 0x5eea8e000f384a33, 0xdedd975db39a3ac7, 0x58639d2191af3e87, 0xee2ed473d07dbb99, 0xf01d7358398f11ea, 0x80dce36a6e6ed},
      {0xc64eba44ec0393ea, 0xa41157fbdfa42a63, 0x3db7f3dfd1e0110, 0x82a0b28f10385846, 0xc0b6064c4dee3ef7, 0xaf1af521a0f6725b, 0x6bebef28c226f3ab, 0xb2c7f88ab9973},
      {0xdff5bd0b7e4bb622, 0x2b8187e20a5e289, 0xe2d901eaccc6c7a0, 0xda4bf208d0e02945, 0xfc6b4db2ab924547, 0x9e783aed8cf04dfa, 0x36748ada62d43bf8, 0x1034187b09d303},
      {0xc4d2133af09fea69, 0x126af15d16340b2e, 0x8d3d041b639a8436, 0xa5611d857c20db35, 0x62c9df185c3c51bb, 0xdac1391ed3ddfcbb, 0x2e75053c9c2523f0, 0xc16de66d04ea4},
      {0x931fa2bacee1bf3c, 0x898dd7fa869d3ad5, 0x7a25033faed36b2c, 0x685635f4d95e2f53, 0xbbdb5fb95645458e, 0x3787a9566af5b88, 0x4ac83da7fa14881f, 0x4e32a97e7e0a8},
      {0x88f0111851545cbf, 0xf8074bba63c7ab1, 0x6ac4a3cbbe7d63de, 0xed810ab78d571a6c, 0x46b72464018a2090, 0xf5e5a5760fbb9413, 0xf4344c2c0519f8ec, 0xec4f99fd2e6ef},
      {0x2cd993610f7da085, 0xf988e4d6927650ac, 0xf58f0f6931f5f2af, 0xcd3a32be8ca53d84, 0x6f01853e3f87fe5c, 0x68e8606374c51091, 0x2f05d18d5a25b120, 0x108b23e31f24dd},
      {0xb64da98644a3b400, 0x509f623d03640e7a, 0xd29ab4121a5c7dd8, 0xd2b3f33eba82bd0e, 0x81f54f3df417179b, 0x6654ebdfb0dd4cc5, 0xdbcf4962aab7309c, 0x8c35c13940729},
      {0xf24f85293d352e4e, 0x2e0fac7522fa97ac, 0xc66872232749c368, 0xf38e30fb17704fc4, 0xb7b5ec489ff127aa, 0xdd78ecf3ce8963c4, 0xdfa12c73b4eb1417, 0x104ae7e7e621d3},
      {0x18e91b8905cdc5d1, 0x78eb18e04fab5d7, 0xf696aed4229191e7, 0xb8453cf5777b730, 0x8cb19b3be555b1a4, 0x10a01057d2566618, 0x1b44aa82b63a8ee4, 0xf50bc302744a3},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
