// The constants of the curve e17. Written by curves/derive from e17.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e17 {
  // k.
  static constexpr int kEmbeddingDegree = 17;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 1;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = 0;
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
    static constexpr int kBits = 516;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 9;
    // The prime.
    static constexpr uint64_t kModulus[9] = {
      0x5b2dff80af986d21, 0x2e1ff9328c0ae819, 0x9f7696bd06550974, 0x3f7e1414c84a6365, 0xb5c81033ef11bb0b,
      0xa7498be72aa2346a, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xacf381cb0c80a91f;
    // 1, stored.
    static constexpr uint64_t kOne[9] = {
      0x433e7e35214cc1ee, 0x71912da28a766573, 0x4a7e9d4f74d6ddf7, 0x918e14ebd97e0c4c, 0xbdbe8c462c84f6d9,
      0xdb951524b787440b, 0xe81bd0ccfa09b6dc, 0x482c328a89e70954, 4,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[9] = {
      0xa83ff63d2fab44bd, 0x203bf27e74a415dc, 0xff11bb0634a632e7, 0x3424ba9fdd026321, 0x706c939bb30486a3,
      0xc9621f87e9fda01, 0xa782ee4180ef5eb5, 0x6bfb82b75c9f7268, 1,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 89;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 5;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[9] = {
      0x656cb7fe02be61b4, 0xd0b87fe4ca302ba0, 0x967dda5af4195425, 0x2cfdf8505321298d, 0xaad72040cfbc46ec,
      0x869d262f9caa88d1, 0x33271fcedd96c52b, 0x3e030e89ddb51d07, 0,
    };
    // z^Q for the non-residue z = 11, stored.
    static constexpr uint64_t kRootOfUnity[9] = {
      0x78bc37cf7427558d, 0x60aa57004ed3ea8c, 0xf2b63272bd0ce1cd, 0x2034e9f389eaa864, 0x1d55823d6d8b914f,
      0x75259e0bd29cccd1, 0xab694be81c94f1e, 0xfb2567e384eca967, 7,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[9] = {
      0x142215f193d54d99, 0xa90e6cd3c146c4aa, 0x636cea39588d27f3, 0x4cf2b0a968182c0f, 0x877ce57b7b870399,
      0xcf92be51f039e4e1, 0x96508796c2b24b77, 0xdc226e41b7057360, 5,
    };
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 383;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 6;
    // The prime.
    static constexpr uint64_t kModulus[6] = {
      0xaeb35cb6a93c6ef9, 0x2ee2d14501f7ada7, 0x11abca1b10ba3f2f, 0xd9f250ecbbfe12d2, 0xe115a1e9a6f477b7,
      0x6b9d1b73cc569a8d,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x1783b64b16a10cb7;
    // 1, stored.
    static constexpr uint64_t kOne[6] = {
      0xa2994692ad87220e, 0xa23a5d75fc10a4b0, 0xdca86bc9de8b81a1, 0x4c1b5e268803da5b, 0x3dd4bc2cb2171090,
      0x28c5c9186752cae4,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[6] = {
      0x4701e80d3a95cb80, 0x162f50a27ab425f6, 0x865b9e06a4517490, 0x4ef31d96f661adbe, 0x6bb610d9d1581da1,
      0xad0793c3a014014,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 72;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][9] = {{0, 0, 0, 0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[17][17] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}, {15, 0}, {16, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 15}, {15, 16}, {16, 17}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 7}, {4, 9}, {5, 11}, {6, 13}, {7, 15}, {8, 17}, {9, 2}, {10, 4}, {11, 6}, {12, 8}, {13, 10}, {14, 12}, {15, 14}, {16, 16}},
    {{0, 0}, {1, 4}, {2, 7}, {3, 10}, {4, 13}, {5, 16}, {6, 2}, {7, 5}, {8, 8}, {9, 11}, {10, 14}, {11, 17}, {12, 3}, {13, 6}, {14, 9}, {15, 12}, {16, 15}},
    {{0, 0}, {1, 5}, {2, 9}, {3, 13}, {4, 17}, {5, 4}, {6, 8}, {7, 12}, {8, 16}, {9, 3}, {10, 7}, {11, 11}, {12, 15}, {13, 2}, {14, 6}, {15, 10}, {16, 14}},
    {{0, 0}, {1, 6}, {2, 11}, {3, 16}, {4, 4}, {5, 9}, {6, 14}, {7, 2}, {8, 7}, {9, 12}, {10, 17}, {11, 5}, {12, 10}, {13, 15}, {14, 3}, {15, 8}, {16, 13}},
    {{0, 0}, {1, 7}, {2, 13}, {3, 2}, {4, 8}, {5, 14}, {6, 3}, {7, 9}, {8, 15}, {9, 4}, {10, 10}, {11, 16}, {12, 5}, {13, 11}, {14, 17}, {15, 6}, {16, 12}},
    {{0, 0}, {1, 8}, {2, 15}, {3, 5}, {4, 12}, {5, 2}, {6, 9}, {7, 16}, {8, 6}, {9, 13}, {10, 3}, {11, 10}, {12, 17}, {13, 7}, {14, 14}, {15, 4}, {16, 11}},
    {{0, 0}, {1, 9}, {2, 17}, {3, 8}, {4, 16}, {5, 7}, {6, 15}, {7, 6}, {8, 14}, {9, 5}, {10, 13}, {11, 4}, {12, 12}, {13, 3}, {14, 11}, {15, 2}, {16, 10}},
    {{0, 0}, {1, 10}, {2, 2}, {3, 11}, {4, 3}, {5, 12}, {6, 4}, {7, 13}, {8, 5}, {9, 14}, {10, 6}, {11, 15}, {12, 7}, {13, 16}, {14, 8}, {15, 17}, {16, 9}},
    {{0, 0}, {1, 11}, {2, 4}, {3, 14}, {4, 7}, {5, 17}, {6, 10}, {7, 3}, {8, 13}, {9, 6}, {10, 16}, {11, 9}, {12, 2}, {13, 12}, {14, 5}, {15, 15}, {16, 8}},
    {{0, 0}, {1, 12}, {2, 6}, {3, 17}, {4, 11}, {5, 5}, {6, 16}, {7, 10}, {8, 4}, {9, 15}, {10, 9}, {11, 3}, {12, 14}, {13, 8}, {14, 2}, {15, 13}, {16, 7}},
    {{0, 0}, {1, 13}, {2, 8}, {3, 3}, {4, 15}, {5, 10}, {6, 5}, {7, 17}, {8, 12}, {9, 7}, {10, 2}, {11, 14}, {12, 9}, {13, 4}, {14, 16}, {15, 11}, {16, 6}},
    {{0, 0}, {1, 14}, {2, 10}, {3, 6}, {4, 2}, {5, 15}, {6, 11}, {7, 7}, {8, 3}, {9, 16}, {10, 12}, {11, 8}, {12, 4}, {13, 17}, {14, 13}, {15, 9}, {16, 5}},
    {{0, 0}, {1, 15}, {2, 12}, {3, 9}, {4, 6}, {5, 3}, {6, 17}, {7, 14}, {8, 11}, {9, 8}, {10, 5}, {11, 2}, {12, 16}, {13, 13}, {14, 10}, {15, 7}, {16, 4}},
    {{0, 0}, {1, 16}, {2, 14}, {3, 12}, {4, 10}, {5, 8}, {6, 6}, {7, 4}, {8, 2}, {9, 17}, {10, 15}, {11, 13}, {12, 11}, {13, 9}, {14, 7}, {15, 5}, {16, 3}},
    {{0, 0}, {1, 17}, {2, 16}, {3, 15}, {4, 14}, {5, 13}, {6, 12}, {7, 11}, {8, 10}, {9, 9}, {10, 8}, {11, 7}, {12, 6}, {13, 5}, {14, 4}, {15, 3}, {16, 2}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {13};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][9] = {
      {0x58a26a30a21c91b3, 0x39ff65a963e26e8e, 0xea0a38d1dbea2934, 0xa5bcd3bbb28775ae, 0x8154eef4758b57ea, 0x30b56f27d1f7d758, 0x6c11bf42816a6892, 0x27f3a9a2b8e5b3e9, 9},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][9] = {
      {0x7097af863bf86e31, 0xc2e357f57a63e05b, 0xff40448ee2600a27, 0x554dab3e08ca236f, 0x42db2eb57c43fd69, 0xa94719926e938795, 0xe07d32646c6a406, 0x60e21eb7ec442b99, 5},
      {0x5c4e4ea5d1d8d17d, 0xe3b71424d2310bb, 0x7a12d1a60000ed63, 0x6bbda1b1ddd263ea, 0xf917dbe61453ee9, 0xb4d3d8f4019aab8e, 0xe4e2609824f83a85, 0x859727287d25bebf, 3},
    };
    // The index in the pool of c: the endomorphism is (-x, cy).
    static constexpr int kAutomorphism = 18;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 2;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 192;
      // Limbs of a part.
      static constexpr int kPartLimbs = 3;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[2][2][3] = {
        {
          {0xb7dc99d2d69455cb, 0x8345ff776bb2c46e, 0xa5dd823c37dd3d83},
          {0x9a1f22b2d0f33200, 0x6079df92b53f51c6, 0xf9d9a733c7048803},
        },
        {
          {0x65e0dd4d2f0cce00, 0x9f86206d4ac0ae39, 0x62658cc38fb77fc},
          {0xb7dc99d2d69455cb, 0x8345ff776bb2c46e, 0xa5dd823c37dd3d83},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][7] = {
        {0xbc1a3314da7c0625, 0x3c33b39caf4adf62, 0x6d0eb479d9b4659d, 0x8a92cd7f58feafb4, 1, 0, 0},
        {0x486ada1bf507d0f1, 0xe064aacc4f98932b, 0xcb73285a152e7bdf, 0xea12e5db71cde5e, 0, 0, 0},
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
          {0x7097af863bf86e31, 0xc2e357f57a63e05b, 0xff40448ee2600a27, 0x554dab3e08ca236f, 0x42db2eb57c43fd69, 0xa94719926e938795, 0xe07d32646c6a406, 0x60e21eb7ec442b99, 5},
          {0x5c4e4ea5d1d8d17d, 0xe3b71424d2310bb, 0x7a12d1a60000ed63, 0x6bbda1b1ddd263ea, 0xf917dbe61453ee9, 0xb4d3d8f4019aab8e, 0xe4e2609824f83a85, 0x859727287d25bebf, 3},
        },
        {
          {0x7dacee348af564e6, 0xa3519b6e1a348f79, 0xa20b2cc153c2f0a0, 0xda566dbad89f59c3, 0x6e2d380c37ce6688, 0xeba454c314bff328, 0x6b492ff47e158973, 0x429b9fb6efbb85a1, 1},
          {0x88521f0ba420edda, 0xba26b5231a4bb479, 0xb65909809f57f426, 0x95c9d98bbd7a1281, 0xb7a79be0724b2383, 0xc159dbc6a71f4590, 0x532e9c3a3bfc2413, 0x9b58db5dde1c5271, 4},
        },
        {
          {0x5efadbd3d8782c97, 0x5572443e7e680609, 0xd76b076327a011e9, 0xb102b6c82559d334, 0x3878ea7f00ea94fe, 0x45e42e6b2f75427, 0x482a1ced8102cbcd, 0x61a60a45cec09956, 7},
          {0x52f772f9ec3c1d18, 0xe924944a355e6f1b, 0xf201c0fa99127bf0, 0xf9d45a4b644fcabc, 0xe10aceb59175daef, 0x8d3ae3b0201abcdc, 0x589422d68b9a9bb7, 0x68decdaa0d4f1c2c, 0xc},
        },
        {
          {0x2cca4215790db5e3, 0x48d4b8c528d754ef, 0x18f675ae6446a4af, 0x1f80e843b389ef04, 0xaf36b5f8209004d6, 0xab9cb96d0f50b385, 0x82882656aee5d306, 0x802f8f787367e485, 0xf},
          {0x67dcccdc1601a962, 0x44a622c3c9d7ca7d, 0x4730571d7bbe9749, 0x870f44c7e92fabef, 0x5d58c2f33773dec, 0xaaf9c096a5db6f8b, 0x683396afa5bdbb7b, 0x2c6f78f4ff53dd0, 1},
        },
        {
          {0xf7ec0a1631d51da0, 0x3d14db7cd1f96914, 0xad965362dac1df5b, 0x1a1839abb9774ac4, 0x5aee7aa7ce54c543, 0x67bfcef99a3f3d88, 0x3f282f9d7951edcf, 0x308db570dc0e5385, 6},
          {0xba57e3e644f28aaf, 0x508045011235acac, 0x5cdce2ab55948c76, 0x37f21f5e18251873, 0x969b675128838dab, 0x5b2fdb36a4b20d0c, 0xa7b4fae9709cbda, 0x9fc4ba5857301680, 0xe},
        },
        {
          {0xcbfc6d5983e9911e, 0xca2ebc0274f23586, 0x222b75870d1f6992, 0x9c75f71c1054b393, 0x3e976cb410c5d2d5, 0x73af55505d39b8aa, 0x7d8ff59694199564, 0xf89b269df54ba24d, 7},
          {0xf7fc6881623a77e5, 0x39f6d992ac84420f, 0x5403e9a9aa8040e7, 0x516c49622b2c7625, 0x9b37bff1b4be368d, 0xc005ffe4ff901753, 0xba5bbc9bda46ecdd, 0xac510bbb49151fc6, 4},
        },
        {
          {0xf9b7da5fb6155ea5, 0x13fa9329c9cbb125, 0xf5596dd681fdd443, 0xa77d0a3515623829, 0x3d2ffc12ee45e7c6, 0xe17de7290bb5ae5b, 0xce8fa6a7865d733f, 0x3e5f34040c8793, 0xd},
          {0xdaa4e72762fbbd9e, 0xa46857f36b26f7a0, 0x5c156fb589ad2b10, 0x3d819577a8390e17, 0xd54a1c7c03344258, 0x72909e1f54b3cac4, 0x30713236524a010d, 0x4de7dda02fd48dd5, 1},
        },
        {
          {0x362293d207a841, 0x15d076e1552a647c, 0x7149a0528ee1fe68, 0xf6b311c7827b9846, 0x340e814e6403e355, 0x8e1b56058c4b5cb3, 0xe18cbfb3fcfec203, 0x755e393c198ff16a, 6},
          {0x6b9b0760b13bdeb2, 0xf1f550d000b3334b, 0x693e0fe0194ce10c, 0xb2d06a6ec81123a4, 0x29858a960b06818c, 0x4134697ea5950c39, 0xaa9d43b54c3bb7b6, 0x716ef565c1c58d42, 0xb},
        },
        {
          {0x4d1301ca1f182a04, 0xc11bf5824db9f371, 0x8d4132a2912f52f6, 0x517eaab1132d7aee, 0xcc1a99181176b293, 0xcd93b5f88da71d37, 0x92a3c291fa93229f, 0xa582defb0d9cf280, 0},
          {0xc7097d10387a082d, 0x8bd9be9b2df912ca, 0x1563663c2ba6873b, 0x588d4bcc82136e06, 0x69cf5561eb67be76, 0x590cb535b76c7c57, 0x9cf9c8b81594f005, 0xd8ffa045344f0fb3, 0xd},
        },
        {
          {0x54278c8c558c0528, 0xc55e627935db825b, 0x6384acb193d6b1f3, 0x851e413b1c571a47, 0xbe54e70b4dc985da, 0xff9f9c61e66afffd, 0x7e62186354bedb07, 0xe9933b01b049a828, 3},
          {0x239704975c95f7d8, 0xa09664ad8b0f6eb1, 0xbdcb025533fa80d4, 0xe84d63ccb7f4aaf7, 0x217341617fa0ec9f, 0x7c316e67dc5cd975, 0x1f2a0ddd7ad8d1c5, 0x5a16acf270fcb2d0, 0xd},
        },
        {
          {0xe7b4f7dcf584099d, 0x8a6c1020ee0c340f, 0x45bd08e62fd60da4, 0x3dd4160d791ea3b9, 0x5aa85f2995167583, 0xf5268a40b9f3bcf3, 0xcebbc62dfcf08f72, 0xadb6b460475f5e80, 1},
          {0x55f5a27640945b41, 0xfd435187c5795c4, 0x3b8e5a733abc6e6b, 0x86fb5614b7228875, 0x368e4fed7ea0f8da, 0x47bc96f054a99d24, 0x31dd7da40429b679, 0xd17ae7a420ff23f2, 5},
        },
        {
          {0x4907a77999caab57, 0xdc867bbc05fa2174, 0xc9117880dbe673c6, 0xa636f62e9f7c29ea, 0xa2c60b655ca352ee, 0xbfe3b5742914f282, 0xb0453793ffc7933c, 0x48cdf2ce6431b199, 1},
          {0xf1cd7c3f438179fa, 0x441b4e8ad8be26c, 0xe383dc063e85da7b, 0xcea9ff68172803cf, 0xca3ec732dde249e9, 0x6d267d7d663cf08b, 0x70aabbfdffaf1e8a, 0x9d6c0eb6d0e356b0, 6},
        },
        {
          {0x89f20ef6f7b2efc9, 0x1af6b720c480062f, 0x94644a6853c36b82, 0xd799f2c55847c4ca, 0xbd9b60aa9ca4c80f, 0x5a625adeb24ee8af, 0xbc891371e3b82a5e, 0x95839b585188872a, 6},
          {0xff776165aa72f5dc, 0x3fbba6884fc971b6, 0x2e01a237c49a1224, 0x2a686c0a0d33c448, 0xf3a3bf3315f43456, 0x7cf618aea7761fc3, 0x88f4c1eebb0e6c95, 0x968debf438eb1411, 6},
        },
        {
          {0xa1801c63e9f3cc71, 0x5844ac41dd0ab951, 0xad7e57b99d14993f, 0x4e656fe256857c81, 0x34b5210171ecbca7, 0xbb7f33e157a416e8, 0xdd14037603a33283, 0x39db68c2644e589b, 3},
          {0x819c59ab156c3c6a, 0x75a96a2604e44c3a, 0x6f2d3f9331444be1, 0x74f31197da30a57a, 0xc4676f2fede247af, 0xf764b17614352897, 0x4653c2460d7388bf, 0x8954a9a912b1cdc7, 9},
        },
        {
          {0x30f89f40f191797c, 0xdcd4039934696776, 0x834c91a5138c23dd, 0x5492a7f3332077f, 0x922a6320cb346ded, 0xcb270737c460d41d, 0x73188c930edeb531, 0x504c5ea83c7d0d4f, 0xf},
          {0x642b718fcdbfee83, 0x6de4d68f767556e, 0xe385d165aeb8a972, 0xac039038a8b363d1, 0x17b778d392314d0c, 0x10c83d9d6ea91a34, 0x8b7ff153e3f604b7, 0xcdb3e55c13c6d3b3, 8},
        },
        {
          {0x80c703be41b46380, 0x200a4f64462103c6, 0x840c07fb2e0e5d5a, 0x2a5f07e44a4f6bf1, 0x96b462ca7c4c27b, 0xb11d774acdf7443e, 0xa426084c4484160, 0x6e7a3e4fe2b11524, 0xc},
          {0x146fc5bbb54bd430, 0x3822ce48cc798219, 0xc9f70e99a7bcb9b8, 0xa17d95ba8435fe23, 0xe00afabb6f842747, 0x8c1adc5a196bb3b9, 0xc435630740d092d, 0x31f7401e3db05998, 9},
        },
      },
      {
        {
          {0xd2dbd781e17b99af, 0xbb48c5b3912d45f4, 0x8bc92fcb51cb7d6d, 0xca8a4c40d15f2c43, 0xc1ec702b5a3d47ff, 0x46d489de035856cc, 0xb19f9c9fa84b82ba, 0x395437ebf8f57e0b, 7},
          {0xfd631e260be1f722, 0x7ba2095b10b59082, 0xcfb6efa4cb80e09b, 0x7b22c75b81329436, 0x3341ed0f43e63672, 0x77022905ac2e3f12, 0x673c069eef3ce092, 0x3778603a7b72d9a9, 6},
        },
        {
          {0x309fd822cfa1faa1, 0x96fe7d7dbbe2af79, 0xfae6b67dad90a6ca, 0x140443800258223c, 0xe58f1315a3657233, 0x566397e74b625ef, 0x66196c8650087002, 0xe9d78d78333e5fbf, 3},
          {0xbf94c5123c05a443, 0x403042153d0ee230, 0x8ce8ffca4cff273f, 0xfc8fa6afc1b255a1, 0x92c158a45aeb585, 0xcbcd7e261c64d578, 0x78ba8f6e5c3922c2, 0xc126dfabe85165be, 9},
        },
        {
          {0x73b988376348dfdd, 0xef8e2e5f0e7e9937, 0xed28da4564195327, 0xb068c66a45b32234, 0x4b25a381ebe02dbd, 0x4fad48797f672f7, 0x16096bedc2761358, 0x7a73293999804167, 6},
          {0x5a97a8c00a30b471, 0xb0f7b5cc918365e5, 0xab1e647817f26f8b, 0xd5430bac49eed789, 0x12b307d01ba7db8, 0xbb3304c987107ca6, 0xb92cdcaab4e65c5e, 0x7fcebd82e180d949, 0xb},
        },
        {
          {0x287c71a3feb16f85, 0xf21bbf7d21654083, 0x739d1f843db7e36f, 0x16feea46ffa5f49b, 0x5b5f130bae9f0e3, 0x5527a6a2ba9cb201, 0xa4246710cd875687, 0x5b1c28c3fa799778, 6},
          {0x1ad79a78a7925184, 0x2a49fce2f7f1e080, 0x6b0ef419eb8398f1, 0x53a8279b01ac6578, 0xe887d11dd1c87ade, 0x893ceb708a76bf8b, 0x4207ed25bd6d912a, 0xe2f9bc36963ee9dd, 0xa},
        },
        {
          {0x401609797f146948, 0xf5aef48069be98c8, 0x3ef934751869a45b, 0xde0dc4d96e41b10e, 0x2d4093173a542aff, 0xb93481cfcbf97dba, 0xb21b6bbbbbff207a, 0x453770f11919211d, 6},
          {0x75e3b02f82646651, 0x4ef136ab0abfabb2, 0x8b62bca23bff3cb3, 0xb8f00337d1cd15bb, 0x9f54dfb2e01aee2, 0x4e488c0ee25712f, 0xcf515ff96eff2edb, 0x96b88a56b00b0211, 9},
        },
        {
          {0x19b08fa2dd145e5b, 0xd3192f137bcdafe8, 0xc8ff96945c70a40b, 0x6f112e090b44aef7, 0xa14341ca408d83af, 0x18bb6c6d76f444b0, 0x4c57810a2e6ae3e3, 0x86ada1ed1fcb0ef3, 0xe},
          {0x50637a081b0b5a80, 0x52d9ca10729b96c2, 0x6877a92540c5962, 0xece02f47f91d4db8, 0x9a618e5ee802609d, 0x1798fced9c58e8dd, 0xcac11797178db06b, 0x83dc3c633c87c96e, 4},
        },
        {
          {0xef610bbbba35b87d, 0x79448bc31bcaecc8, 0x94d6986da362a15c, 0xc7a4798f5fa44f82, 0xf15998785a9d0cd6, 0x45cf6201fc3f0c69, 0xef116e2d4d27949f, 0x6ffb10d97b6f8b7e, 0xe},
          {0xc53a749106328db5, 0x1a79e7e086f4c1e6, 0xe530b3e38cfb0a45, 0xbdaeacae963e8104, 0x4fc6a308365cc6b0, 0xec24f847cb527cdf, 0x30b38d89100ce50c, 0xc10ddc7590f527b3, 0xc},
        },
        {
          {0xb1dabce07653896c, 0x74cfd78a20a9757c, 0x6d9a775f343a9f20, 0x3ceaf0719f443300, 0xa40952111606fef7, 0xf1c218e8c7280493, 0x20f15b8667853f80, 0x97ff739f975851af, 9},
          {0xd7f1a244e309e8a2, 0xc86da851a88056f3, 0x2b88da377f8ef02a, 0x6b9976525cebf0eb, 0x32332f4a15492fb6, 0x9a4ed4e3199fb391, 0xf54554067f567841, 0xc6ff25939a00194f, 4},
        },
        {
          {0xb68f3102fbe2830e, 0xff04c90a1cf971ca, 0x17713752c2b276b1, 0xcab1162919afd283, 0xcf8616a69960faaf, 0xe80655389043caa5, 0x1f53a59a25115bd6, 0x52038c9be103c058, 0xb},
          {0xea9ea3ef73b6c770, 0xa7de88b619f872d, 0xd03d0ec02fdca910, 0xbd9b8cecc29c92f2, 0xc85427fdb575caa8, 0x7403fdfd97a055d6, 0x7761c50f81631d96, 0x4b115abd1c001a63, 0xd},
        },
        {
          {0x59f8d89331640ec2, 0x22ec6a8e48fdb2ba, 0x8982b7b071664c25, 0x871947c7ef5b2ff4, 0x2bf4d9ae5bfb7296, 0xbab9ed715d2af6d6, 0x3eb8650161440c8b, 0xd4540aee49727b88, 0xd},
          {0x832be4acc80f0c78, 0x15a6d2a7593f813f, 0x3e7b7e42771f0cad, 0x4fe0991ddebe864e, 0x9db0d25f0d738634, 0x31d7986bd8e3698c, 0x95eed3a878e02e6a, 0xebb27e169719284a, 4},
        },
        {
          {0xe64f714168ed4752, 0xed84fe2a8f8783e5, 0x40d60340ed992e57, 0xab3fda11d0feaee8, 0xd4fb7562d09bcc5c, 0x9285b8f084180981, 0x91071f0c7fceb45e, 0x731e197cc150cd88, 7},
          {0x9ec33e3ae1e9df31, 0x4dde7ec136303df0, 0x51f694df47a89a67, 0xce01b5164d491e94, 0x8dc77392b3c42da5, 0x4cd483a6dfd3fd5e, 0x59e3007e465845eb, 0xcc61c073eab589ab, 9},
        },
        {
          {0xeed41b17ca912878, 0x4fe94ba7c214f7, 0x5b96876d9617f4a7, 0x4a4baa09a1567c3a, 0xa433c2fda2cd2a8e, 0xef181741ea501f8a, 0xa3a426c1303346b8, 0xbf6a4b21d52eac33, 0xa},
          {0xfd52e8b855d8ff8d, 0xc030e7c650f65484, 0xa2660bf3eb44f6b2, 0x4cd4a554d2870475, 0x86464525a9a7d9a3, 0xc03898464074dd00, 0x15c63919507b95a9, 0x59feb3e818fd9c77, 8},
        },
        {
          {0xc6f259917ee137aa, 0x44f4eb57dbea4c99, 0x96a284913b8fa4e2, 0x5a876dee0fded4fd, 0x7c6891c73dc0e774, 0xc0b5d80e6fff8500, 0xce965977925cd5ef, 0x7e79b089e39f570f, 8},
          {0xaef48c529d4367a, 0x9c75cb793bbfdf12, 0x20c3fa68a23dd114, 0x7a244100e1bb33d4, 0xcd303f653d33358a, 0x59803adaa00cff63, 0xdaca69be1a5956e4, 0x6aa0a6ee4230fa30, 0xa},
        },
        {
          {0xe1416a9e614e9583, 0x9cc4f927f1c5b76a, 0xd7b0a863040fb6cb, 0x1239f854a09ff080, 0x4b136a99c9d335bc, 0x841c0369b9745cba, 0x7114993bbfe04b7c, 0xd6738d6d6f390e77, 0xb},
          {0x1095a5831d13b428, 0xfd3057e22d22032a, 0x794f278f02657fb2, 0xb281db4d4a10d239, 0x62251f9d9986cf6f, 0x21ecf6c87ab2d05d, 0xff8fd382b654be21, 0x931e50669328035e, 0xc},
        },
        {
          {0xfc1bb05c98ac48e0, 0x9aa2f33884d9f779, 0xb47a4376ec31380b, 0xb4f2ef51c4bb90a3, 0xb7f7612ae3af6393, 0x568a9fdb96963508, 0xca38a083033ea843, 0x1f1c4d79f12ef0bf, 6},
          {0xeb2cdbd91516168b, 0xbaed6aac2e45d558, 0x7b15f04fdf504cd6, 0x826f06d71acca9ea, 0xf25fafc355dbca1c, 0xb4cf9a871f2e4f9a, 0xb15a77560694c8ae, 0xeca4714d1228585f, 8},
        },
        {
          {0xeb7816c9e820e476, 0x4b3ba7051a452918, 0xf02848f01ce03398, 0x8e8fa8d4b9b02b44, 0x38c83c0007f0725, 0x68aaf2a3ac6d6620, 0xa45284322c573cde, 0x83457567685e1b4c, 2},
          {0xcee85ee21572fd8e, 0x4329b0acf71c75f0, 0xe11289e5201588fb, 0xb4949782275cd4ba, 0x96066b6e2dc72a99, 0xdf8ce69ab9554005, 0x3b635344987cb268, 0x906f0c6cc20b5d5d, 4},
        },
      },
      {
        {
          {0xd295b550a8bbdebf, 0x85e12ddfdef3295f, 0x8f083536ae861455, 0x59972d98f47fb889, 0x29ae82ad5ab9d0af, 0x83772ec42d39806d, 0x1ab57e77fcb12b67, 0x1f8533f590d305a7, 3},
          {0x3b1773d6bbc4c393, 0x477a23b7232af96, 0x23ef3a0883cf76d1, 0xed8354424598337d, 0xa988e0b1eee2b1a3, 0x45209fcd1049d371, 0xc78ad18ff0317e73, 0x32d7dd619fb666b8, 0xa},
        },
        {
          {0xe2f5d1fd0fead5a1, 0x5e4ece09948df47d, 0x61d37dae6bc57162, 0x71065e07eb8688aa, 0x932d1895a312a76f, 0x6fbb10fa241e39, 0x4a8487c14d21929d, 0xa976454a49d7d397, 0xd},
          {0x99c8d038ff670a4a, 0x1e4bca90415b514b, 0x5c1e8e813f479b29, 0x56667570cc911dab, 0xec12746d8497c984, 0x11e88ba5c03d9b03, 0x4e21f226b21648d1, 0x95554c9518a0d8b0, 4},
        },
        {
          {0xa9602d61aa348714, 0xcc58d78fd429324f, 0x457707092c1de37a, 0x36ae389d20fd0d99, 0x21ff001131f1e5b2, 0xa549e3c209e1b3ee, 0x52db4de27c5af661, 0x754ec01a24b20c67, 9},
          {0x78dca12aa8787417, 0x92ce47c0046b42e, 0xcb818a7197d56789, 0x1d9c85c378e6c9ba, 0x5894d6fb52660640, 0x36b2b6588774bf62, 0xd00c0cb459814d3a, 0x6eeee30a47dfb6ad, 0xb},
        },
        {
          {0xa7c823400045ef2a, 0x4165f566c5dde1b7, 0xc7534f99a661f0ae, 0x6b6628d8af5ba17, 0xad9817407ce45ed9, 0x8b424598ec0abd17, 0x51ab686f89735a3c, 0xeed23994de429467, 0},
          {0xd517db98c512e6e, 0x85807e52d3cd8186, 0xb57a594c0ea4e65f, 0x203863c8a5f4e8e6, 0x467e17c9cdfd2ba6, 0x4d3adb49ace06e20, 0x6451fd960826641c, 0x13a1a70e8d5882a2, 7},
        },
        {
          {0xd0512648ffc28f1d, 0xf72590435b49693c, 0x8257147894f1db5b, 0xc4962a79fc18fb82, 0xc9a937b84bbd5d7, 0xa90a644e5e33d730, 0x644156c15ef8878e, 0xc626d166440cdcd0, 0xb},
          {0xac9355ed41c808a4, 0x2409e4b40f3b54b8, 0xaecd38a71eda7446, 0x658af980dfed9c3f, 0x298857af26aa0d4, 0x142fcb207462e6ab, 0xc812f8735da6f3f8, 0xa478b64544396c16, 3},
        },
        {
          {0x5d222753517ea3c, 0x9c93490af2328944, 0xd78ff8eca46835f9, 0x8cd6b78d844a5fe0, 0x29d8b0907229802d, 0xe8dcbba85a2afe2, 0x858cbdb8dfdd6140, 0x61f3c735850a44c4, 6},
          {0xad1733d7cb7801df, 0x4bcfe88e62b6ae7e, 0xd4593e1aaca80fea, 0x34d3f9646721026f, 0x45de0ebef2dfa368, 0x4a242c61e3d0332, 0x9236efecfde6de7c, 0x5736323a6036d9b, 1},
        },
        {
          {0x15a626080c16e721, 0xa8fb04617eed789b, 0x4081764497fad1a0, 0x693fb7809e9c5601, 0x9d7a26ef822f1e10, 0x5bc4f553767a6602, 0x6f16f601d005ba17, 0x669534f4f8aa5bfd, 0xe},
          {0x17786c7db7b0e80b, 0xa93da13c04afd272, 0xe0daf558fa3e703f, 0x9096be1cb25539a2, 0x6ed359e0aab453ba, 0x8b20b03546d8e793, 0xf1d733b71e2b7e2c, 0xdf74c0d827c9dfc8, 9},
        },
        {
          {0x95ed009630b7271f, 0xa00767d68a6f84f1, 0xc049c604679a494b, 0x6d99b6a707404572, 0x72ea34beea4040e4, 0xbf1d6e50122b327c, 0x55b4c1b5fa997b3, 0xefcae9eeab269d0b, 6},
          {0x749fb2328e949101, 0xe88db3be9415d988, 0xbc63dfe0a4af4952, 0xeb9ace2136df7eed, 0xcd7a0578f16c79fc, 0x1effd0285949d0a0, 0x3c303acaa0249417, 0x54aed514a2e13028, 6},
        },
        {
          {0xb5abd2dcdac421d5, 0x79a0ef67c49aed0c, 0xfe1816a7bebde0eb, 0x4aecb1b45e82ab9d, 0x1b0b5ea9f3547e90, 0xd263900297a7305d, 0x207164d9dbcd5802, 0xa9c137a4e530d13b, 9},
          {0x40e30f96c3907fb2, 0x20633c95c8f1535a, 0x34183ee2f90a6098, 0xd524e05729642302, 0xd712ac7f1084275d, 0xb17c75acd0fcc438, 0x344581a3c65b7e46, 0x5d661a8ede31a21, 4},
        },
        {
          {0x308f7175b3677875, 0xe76a112e90b99f06, 0x2c220e890c719c3b, 0x55b684d0fb99de41, 0xedac408970756c0b, 0xf8b0ce3c84f8c45e, 0xb0ae95c3c2a361a9, 0x486fbc5273174b54, 0xf},
          {0x6743158baf17878d, 0xc66126e21d5cffa, 0xc83ef12ac0c608d6, 0x65dd77f2249f599c, 0x69909ac3647dd79, 0x9089bdcb28bb0e62, 0xdd188f6276a58a04, 0xd64b03f54ba67b0, 0xb},
        },
        {
          {0x57646c092f2314f6, 0x203dcc206368ac7e, 0x5f67a44a78693306, 0x7511da64e3d9ac9b, 0x356a2bcc80824e1b, 0xd0298aa0523a5944, 0x3984ed2e1af94fcd, 0xfa51650487965461, 0xd},
          {0x372f4a0ee75b290f, 0x79d9222589b40988, 0xb12ab82d23b49c04, 0xa2f118807137f50d, 0xb8126edf802a1332, 0xcceed5fd0bcecf2a, 0x8fa8e161f5c97a9e, 0xa96616a4e3b2674e, 0xa},
        },
        {
          {0x1e364cafca0be359, 0xfbdf44785e4cc683, 0x3e0799c5723630fd, 0x977fc4e7e809050b, 0xa36ccc3baeb99461, 0x2d6d920ad20d66a5, 0x2039c4c1a0c9fe44, 0x92deb109094f76cf, 6},
          {0xa492ad561e0afad2, 0x1d23bfdc6a2d1082, 0xef9b7a9cec8d2659, 0xeb0901e072f0bf5c, 0x126985ddba79bc4f, 0x3fca04342cca2e10, 0x4bbc88fcc446a061, 0x5e5dc181d2af7128, 0},
        },
        {
          {0x79ebd1ba3936eab8, 0x6948ceb5fe9a0813, 0x8f9b1d6339ecc1fe, 0xbbf39c52acd33d5a, 0xc37ef86316b5ede3, 0xafc263691b4369b, 0x974ee260db683870, 0xeea7c99c6b223e8e, 5},
          {0x76d7f122c97abe6c, 0xc3b878f0b4a6b511, 0x8e31a5debee57c8e, 0xc0ea91a24fc28f5, 0xc1a455591f059f0a, 0x2b83767dfd626dc8, 0x78c15289abfca0d6, 0x575ea43b08b4a89d, 0xd},
        },
        {
          {0xcdd51376c4ed427f, 0x163a33b7ebf0f262, 0xb419f032c8210155, 0xab5e18607990e9ba, 0xd30920747ee5a185, 0x1cb73046b6ec60cc, 0x42753d9d29bcfd96, 0x384b89149bcd0212, 0xd},
          {0x475a312983c17361, 0x686e05dedae0d5d4, 0x1ad2d8e97d452e4a, 0xfc7d793e9bdd6c7a, 0x971d2c9fd99578d4, 0x2d83b957fd053ecb, 0x61cc71e7ed1612d2, 0xbf83eee61294e634, 1},
        },
        {
          {0xcd8b66dd51d09f64, 0xa48c21bb6f4d7322, 0xc976fc3f40b1220c, 0x3fb48e616d5505c3, 0x7eead5a4674cc092, 0x1edadd61893bb655, 0x639bb6425b6f5b2, 0x2f66d54d2b5a8b29, 1},
          {0xe16799c473d4fc40, 0x58e5a3acf6085925, 0xcc6dc459848a24d8, 0x697d7d43fe0d2ae8, 0xa3d14d3756333aa4, 0x120140e72ae5d411, 0x17a060dea30a446d, 0xb0aecc30c974caac, 8},
        },
        {
          {0x15f549524c816220, 0xa370aee43082362d, 0x87d080565f67c169, 0xbfa876d62f10e357, 0xcaf53c42f2f954ea, 0x1fd3f0e89af1f6cb, 0x6fcb6e65dc044fa9, 0x468bac8d7bc3eb4d, 0xb},
          {0x1f9f0932b6b3d2ce, 0x4e2a56f699028a39, 0xcb4ec7439aec247b, 0x3a16ee242a0c9b19, 0xde32b953b0f903f8, 0x8fc6c12d9a8a0f86, 0x7f61e4fee58b34cd, 0x3fe0e5a1dbd603ee, 4},
        },
      },
      {
        {
          {0x2bcce0a16927cb25, 0x7805dc6b81e1fdf0, 0x4e7200059577a85c, 0xac1370e59757c86f, 0xa0ab0666d7ae9b4a, 0x9345d90cbf07df50, 0xd71d1835539328f, 0xd59f5a24f3f7ba4c, 8},
          {0xe31f9d8224b97d7e, 0x4acca11d884759f4, 0xa35f84a18b8b6669, 0xd544aae5dd4af55, 0x7144f5aa26a9ca2f, 0x28a51c35a6f93b2a, 0xf5dda9c114970336, 0xaa6bf2c88a7d3eca, 6},
        },
        {
          {0x42f48299198de7ab, 0x75da6fa46b96b01a, 0xf7956e542e02b7d4, 0x9638b48c726f9913, 0x51708e0d371d0e2, 0x33615b562303da48, 0x39fe0f406996a68d, 0x87a8deaecbd92965, 6},
          {0x56a56d057ce9e4c7, 0xa0f52cda822c3edd, 0x16967ea10f55c332, 0xacd24f0cf01bc050, 0x3a995f5f76af5bf2, 0xb7b0331aa9efc22d, 0xea27152620fbcc66, 0xe0793f131bd7816, 0xc},
        },
        {
          {0x1d23b1a684ee4c69, 0x4671bd77c7541c04, 0x53145de644f43ebe, 0xa17fc88203fa7c3d, 0x336de8aee3af6afc, 0xdeb76f2833550ff4, 0xb4a0ac2cddd8c5a3, 0x61e150cb93b42435, 8},
          {0xa191a65c0e0822ad, 0xa00169e338760c4b, 0xd9b51882ef5999c6, 0xc8b8331618ffa523, 0x1c80f7856ebe52ab, 0xe45c625ba4df7fcf, 0x297c19a5a8d4f253, 0x72c86e997c8753b, 0},
        },
        {
          {0x3d7e0a1cacb1e95d, 0xbe2f9614412c7749, 0x29f254e52483678d, 0x82a5cc88556ea88d, 0xabe0733fed2107a7, 0x99404b4ad89ffdce, 0x79ad50ff0f57eaa3, 0xad7207e7c7c58416, 0xc},
          {0x25952ca7adb565c3, 0xd2a0f6fe70dd1906, 0xafa60bd3310c63cb, 0xd61f016c05d705a4, 0x7fe961560500f873, 0x9325b41a6e759481, 0xac62e95be9f75a13, 0x19bdc386185c58ee, 4},
        },
        {
          {0x56ea7be1cca312d8, 0xdfcb8a47ce1709a9, 0xe6d75e98db914378, 0xd1bbabc33917646a, 0x1aa17cdd9077c1ca, 0xadbecd20710a6600, 0x16b0d5cbca169eab, 0xae600f857dbe375b, 0xa},
          {0x5075527d05954860, 0x5f71d5520fc32e4f, 0xaf8e238ea032012a, 0x476a9f789e01073d, 0x6acd7d8ae0ac14ac, 0xd0c905b3818e16f4, 0xd65ee1dc92600bcd, 0x2ce9b832a4e7a1cb, 0xf},
        },
        {
          {0x53320bbdd9f9ad68, 0x55aae0daebe704b7, 0x5d62f9af33b4cfd0, 0xb87951dfd7fd8000, 0x4e5c76f20da6d5a3, 0x4667bf3a3ee6fc76, 0xa166956a955b71e6, 0x8a7a4c7d0dd20b15, 8},
          {0xc9afaa22f4cd18e0, 0x763ec0a8855380b4, 0xcd6bdc1890ba128a, 0xb6df5d2e8dd9fad9, 0x6760c78db82b0f71, 0xe2befbe2d1a379f6, 0x8f26d9b6d3d0fc90, 0x77e8dd570ebe0b73, 0xd},
        },
        {
          {0x8182590245ed060e, 0xd4d119d6741af286, 0x103bcb311a3b72e9, 0x43d8cbfe4555993d, 0xa48258d65a573c85, 0x6cbb27dacd31e43c, 0xcfc695d985970930, 0x8ccf40c25b6303ff, 0xb},
          {0x3b30ef35c477b170, 0xb19a8d135274daae, 0xa38c91ccd400c396, 0x74547195fc5890f4, 0x99394cefe29de581, 0xe0a968bc67a901c2, 0xa7186905c16cc69a, 0x99734a3e5c13cc3b, 0xd},
        },
        {
          {0x906c7feae0924597, 0x39ea2f115bb5dd05, 0xaa4cf330444185aa, 0x364f32f48a31fffd, 0xb5ddc0cf9db2b561, 0xaa66b28cdcccd349, 0x82ac6bf0de2b7052, 0xec27cd15da9957da, 0xc},
          {0x3c6823899afc2732, 0x572845a1637ee57c, 0x48d3e2e800059131, 0xcbe30805e2df880d, 0x828cb3c2b5905fec, 0xd3e5b0da2164a9b2, 0x12a62a6ebe74c7fa, 0x3fce908c0db4eb73, 5},
        },
        {
          {0xab23353313347f02, 0x33a44f44895c58dd, 0xa92339a7dfca0f29, 0x1440d9763741a68a, 0x6257c58d0bc9d86b, 0x152406f91713302e, 0x1db512cecc7c18a8, 0xd1d1d0790a3bbdca, 2},
          {0x755e72e00e22cee7, 0xa719eb9b1d4f0dda, 0x29b644784fc1d79f, 0x6884a72672fce60d, 0xe4934a661e528845, 0x40540ad9a1aee5f0, 0x19aba952084faf67, 0xc38d3736e2dcaddb, 0xe},
        },
        {
          {0xe3e24d297b4521fd, 0x8718c7589656107d, 0x8a59160eba35142, 0xe3fdbd7818eda634, 0x3a4b82ecacfee385, 0x5d6826704846e735, 0x7e602f370b208ad2, 0x1473f77234730370, 0xc},
          {0xb56f6269972c8ca3, 0x2992aa20931876b8, 0xae136a4446f957d5, 0x9db007ab98816f02, 0xff6af5e04a548c8a, 0x75df3c2fd5248956, 0xaa6e4ee0133c639a, 0x23e3aa2192392999, 6},
        },
        {
          {0x36a56fd60b28b973, 0x1294078ab81e4ad3, 0x98891eceea718d74, 0xf6af28cbc924ea03, 0x2952ca5f0960429, 0x4a5cc9ae66dd7600, 0x39a9d05062172fc5, 0xfade782a38dbeedf, 0xc},
          {0x812bc31c74c647, 0xb50ad18dd70f3ae6, 0x16e1ae130913102f, 0x723dd05a5e83619a, 0x3e56761a1f809db2, 0x208aa5f3b56a47dc, 0xb9072a6df9307f66, 0x401aee74dbbfcce7, 0xa},
        },
        {
          {0x47bc0869f2a0ad93, 0x9f1487eb53dd9d9a, 0xd28a8c013c4ede27, 0xd3fc0db08515cb72, 0xea6d26ed016b0988, 0x51c76dfd0e999edc, 0xb8d6761b35f6c831, 0xb3944dd3774bec68, 8},
          {0xfea49075643d425d, 0x7adfbe838dbecea8, 0xc9044f573d801734, 0xec06b1e526e053b5, 0xbb5b8133a3c76a5, 0xa9e14f8e1c644c08, 0x1b010c69c08e11c, 0x11f5591bd165a69c, 0xc},
        },
        {
          {0xafb44677cf2edd3d, 0x54a97fcccfedf0b1, 0x57473579c9abc3af, 0xa6834db70b0bb816, 0x12e997e00ed974d5, 0xdd5415c24350591b, 0x45d15b3cf408653b, 0xe24d663a389aa4d2, 9},
          {0x4d367c54c779cdb4, 0xbcc05fad3b242c77, 0x1501cda13f628141, 0x560f8817af509a5c, 0x49278f07e6e66b94, 0x5d2afa64c3089a4b, 0x699a7295f56c4178, 0x8ae74947a96c120b, 1},
        },
        {
          {0x43005ab317ff1203, 0x27b31a505764479d, 0x1fd13797389859e7, 0x65f8cb787aa66fcd, 0x4c866cabc4e73d62, 0xfa5e09616f8b99d2, 0xa8d6875f1e271ff7, 0xb5e1f8377933fe6c, 4},
          {0x182fc5d8812174e, 0x999620955a7fb797, 0x2d9f1d694dda80e0, 0x7edd08c779ccb94f, 0x9aa8525e3e1c623e, 0xc94c09749117f29a, 0x328054518bc2a959, 0xa4694c311ae636ad, 0xe},
        },
        {
          {0x9ccd2a5eb341e987, 0xc9ad2f8ae1a05e9a, 0x7e4ae1b6f454e81a, 0xf9816520869890ed, 0xabd6fcd7e219db34, 0x46fcea00f94801e6, 0x6203cbb9e3afe5df, 0x5d6210b6a5338395, 9},
          {0xfea6d990693b226d, 0x20413a975e7a7851, 0xa10ba59298b320b8, 0x2e7dbc9ea1b0ad15, 0x519ea1be17d186ae, 0x10690c718d70e7b9, 0x7772385ea43fc964, 0xf1d81fbd6def43cf, 0},
        },
        {
          {0xabb49a1652907dc3, 0xcb666f0f4a1f95ef, 0x2b75c8f11d807657, 0xb1225a3326085b8a, 0x46348f986970ddb4, 0x304d2a2c0c703116, 0x1d5f3a166151833e, 0x9ce93122d895adb3, 8},
          {0xa9e28aad3dbc817d, 0x886bccb1f3c397f1, 0x2e34fcca04a0749c, 0xd067421752899e65, 0x90e612d10e317861, 0x737974225701d1ee, 0x117166a0c64ceab7, 0x5a3638e14e21677f, 5},
        },
      },
      {
        {
          {0xda18401478ecd785, 0xf4fa49cca11e2b09, 0xea4528ddeb03b0b5, 0x76e7326221ecbd1c, 0x970fa21a82731a2b, 0x89c975be2f0b2c30, 0xdbf546581de658cb, 0xcc78ada4d46c23d6, 0xa},
          {0xd5158efe2d8357a2, 0xf283ed4e7fc82fae, 0x583dabf05e6333b1, 0xd000b06824f7d8e8, 0x6ac68fafab6922ee, 0x6e01b8c9005aafec, 0x87d3d62958dade4b, 0x3b3e3be19e97d148, 0xe},
        },
        {
          {0x7fd4fe0539e8e0a4, 0x61d7857862b9564, 0x230f5c58562f7fd0, 0x1c7f9a63cd559218, 0xd56c0385d813fa0, 0xd92a889df0da4354, 0xfcb1224c4795f565, 0x7c3b0ca66e30c12c, 0xe},
          {0xe79f1949661ecf3, 0xd85dcefc800352d4, 0xda41626b2970b63e, 0x18c8449310cb82ca, 0x46e2cb7b60b19321, 0x7329f2fb0e041011, 0x81d39615bf5e8fd1, 0xa4d413fdcf39d15a, 9},
        },
        {
          {0x52b6eba90976a6bf, 0x3938361eb5b9906c, 0x128bbddd9cd7db72, 0x5115d66d04c36958, 0xc602d98f5057574d, 0x5a63f47a7d010b35, 0x6689e23d5d8ded0e, 0x93763da03b1199f9, 6},
          {0x684fbff41dbfc7c9, 0x2c77ff839c3d4f1b, 0xddfe7bb494ed4a3d, 0xc4cd5b5b397b4ac8, 0x95db80f71e179ad2, 0x59e29a20bae36281, 0xd32710b43afb84d9, 0x2148916bafc15c7d, 4},
        },
        {
          {0x8f8a106770e4f3a2, 0xaeb66bbb7c3a84e6, 0xa7bd4821e80e88f1, 0xda519f44f51462d5, 0x2d48ae758ab9da06, 0xe83abd689dcac5a1, 0x58a91cb98ded3ffc, 0xa2b16dd55e3aca58, 0xc},
          {0x415f242871bd484, 0xdfed7a221dbd6a1a, 0x3e1e940189131400, 0xe592b31471d64be7, 0xe3507254b3062172, 0x8901e068e0fe0c55, 0x5f4ebed9822fca75, 0xdf4e5d65a47f9785, 3},
        },
        {
          {0xcbce3863988c7302, 0x684ab905ae48eeab, 0x46144ea3ae87f7ee, 0xbc1d30bb571f2d4e, 0x3221c10955dc3055, 0xced13aaa051b4501, 0xb6f63f43178583e1, 0x134f0c16b207fb2, 1},
          {0x1f23bc6e3e0da9a4, 0x311ecfd2520333fd, 0x46a9a69428dc324b, 0xf35f5f5ec0031cb5, 0x726ad152bfb513e3, 0xd5e9f3c4427d80c1, 0x48ded99b51f40f34, 0xf367dce83b1a642e, 9},
        },
        {
          {0x5718cfeea076585b, 0xa46b722b298ca05b, 0x770705c24190165a, 0xe0caa9b2d53a6010, 0x904293490aa46aad, 0xb6b9e648096ef5c2, 0x145508786f45f5e4, 0x9ad28e40e93737af, 1},
          {0xbfa1dd5eb37a6925, 0x841f37703de67ca0, 0xd3880af6040f0186, 0x7b4c42dae4610c5c, 0xa4c86f7648ae6183, 0x7d1a6162c739d70e, 0xf89c5f01978516f2, 0x214174cf8db471c, 0xf},
        },
        {
          {0x1e57d105255cba4a, 0xac4557d6855fc6b8, 0x1b9c138d120c2641, 0x597a0496b444c698, 0xcdd7687dc086c223, 0xce201af33dc026b0, 0xd7328853463a767a, 0x6c658c24832e79f0, 7},
          {0x5d7664dc1fa39aa3, 0xd31c9cac157bbb50, 0x85a09f9bec67b7d5, 0x8ab0fb6c009c2703, 0xeb5d323c7f86ccc9, 0x61e77268cea8b4ae, 0x373358931b3c7753, 0x7ea19ce064d0ef7f, 5},
        },
        {
          {0xe7c0a36509e941d3, 0xcc8a7c007bd9d823, 0x4d04024a9ab5a1a7, 0xe7c657cf00a8af80, 0x1bd6dad95562f728, 0xcf9d969e3f59fc9e, 0xc8a9008f599b801b, 0x133234067d81836e, 3},
          {0x74803112cf11db68, 0x22593a016aa8a0dd, 0x87f120abe99961a2, 0xc186c51f812edd9a, 0xa5b2c937c0c3fd28, 0x70d3c97ce3a8aa7c, 0x12376a556e519440, 0xe2cf8f09aae40772, 2},
        },
        {
          {0xbc1b72fb5393ded0, 0x3272fde834fd392e, 0xe202895d4dd3efc7, 0x4fc46c5c41b917fe, 0x58a86ad89b89a550, 0x1500d766aeed86a4, 0x85bface3d7897f49, 0x589407014a17e296, 0xd},
          {0x211594510c1fb560, 0xb12728c9b2d375f0, 0x14af940cc0158a85, 0xcce4cc57cb30cae8, 0x9650b37ee3172d82, 0x6963e18d6f3de1a6, 0xbaaa7670280c02fd, 0xaa5e3b70c5c0cb45, 5},
        },
        {
          {0xb089583a199afa79, 0x7a35c9c6c86e3c, 0x4877f067469b9e2f, 0x60248895f4f38cfa, 0xc263cfe0be5eb9c7, 0xf2cac6c8d6021856, 0x9bd0950a5c4d8204, 0x808b0ac591d79030, 7},
          {0x11ea51eaefba403b, 0x316a3bb2b0a77e10, 0xe2e7c4fb948c1c26, 0x75f046ae913577e0, 0xdbbae20152f42925, 0x406cbc153443d3da, 0x2224c8dcb98349ab, 0x43d15118db7eef3e, 0xd},
        },
        {
          {0xab999ca32ad01f31, 0xe92e19923bb48709, 0x4dab6f59c49b66d9, 0xc604795798770917, 0x3bc5a7202890a829, 0x83776ce1ba021b45, 0x8d9b4bafb0b11a0, 0xa5ecd17fde674fcb, 1},
          {0xadcf1ff56e575838, 0xff3104bac081661d, 0x95529cc30217e6ec, 0xd01162e8aab71097, 0x5f679e08f7a1679c, 0x66b71b322a927d70, 0x23e04024beae16e3, 0xe2ce0a2c258e1868, 0xa},
        },
        {
          {0xc7c2a3be31f19758, 0x5548e69b2af678b8, 0x52231dfdb7d80ce2, 0x7ed0da4c40de52c5, 0xa9a2083867298ccf, 0x1030994fef6e3fd9, 0xfe55d93a9ad7bebf, 0xd8c1282756b798ef, 0xb},
          {0x1650609230da928f, 0x1a34657793f13db7, 0x9c2b2b4366653934, 0x7b13f771e7187db0, 0x927e319a17654752, 0xd8b81df7b7d189bb, 0x641be07d290c6b3a, 0x60feac0a631eaf5b, 5},
        },
        {
          {0xd061a93d7e93d0b3, 0xce69fca27f87a6b9, 0x4c4ff67e14fbb805, 0x701b58b4ca633133, 0xeb16611d31d7cf8f, 0x74b79c3a85759e8e, 0x8ec937e57ec44ca6, 0x1728bb0e074491ee, 5},
          {0x512c5392fb1f61a4, 0xea4ad5ec5b6bd82a, 0xb8612da33aa329cd, 0xfd1565dc55723826, 0xb008ed81a766c77b, 0x5d32f73f3e9dc47f, 0x60c903a4bbafcc9e, 0xeda7ffa45412d3e1, 0xc},
        },
        {
          {0x1d717d949667eeeb, 0x4b726f2eba053f3d, 0x74d706255f3125ec, 0x56ed44faf7676518, 0x9e9bf625170f956a, 0x6546705bbeba5237, 0x54fc327361bd230b, 0x4aa74cb741dc967c, 4},
          {0xa55690920d6d4def, 0x558e85d40b29ebf8, 0x492d53bd2907277f, 0xd26d80f1d2b86646, 0x2606d720907a7ae8, 0x1a1c0f2d7abd5837, 0x91a3df439dc0b0d1, 0x3d1d8d3fa1c38eda, 0xb},
        },
        {
          {0xe13054530181439, 0xf6c9032181881afa, 0xc8beedb2ecd11c2f, 0x538f5af8ff2d9db, 0xe18540b8b5312a5c, 0x50e3b92029af82fe, 0xcb115ce490ae288e, 0xed74dd46b48cdb2e, 5},
          {0xd56a9e7606373cea, 0x9df69047fd31572e, 0x84f116850bc368af, 0x8697b99c13df3dfa, 0x513477f7cc3c7a76, 0x869a5f21af9137f5, 0x30c8dba19c2fba30, 0x29cfb553acda51e3, 0xa},
        },
        {
          {0x88a6cbcb708893ee, 0xda92bcad063745a, 0xa52fe008a7acfcf1, 0x3b9ba3f78280367f, 0x5b84cc3dd27f0dcf, 0x768d355130ad9c08, 0x9985776beee93d83, 0xf033b50909cab662, 6},
          {0xf40313f90670b4e2, 0x85ddbc63e8ccaafd, 0x8d7d1f851a475db3, 0x3c01f9e2ec852f91, 0x2bf3977ff8f12282, 0x66c9eeea561e6e2e, 0xbd856730834f7bd9, 0x40ff47203c4b3d5b, 2},
        },
      },
      {
        {
          {0xf870b7aa5a9c7653, 0x74441646250d0098, 0x111803b75b55d9fa, 0x4487d89fa259e3c5, 0xa93361cf2453435a, 0x5361c4552f5d5876, 0xef5af44c724ed2c3, 0x95a3a7ecbbdf812a, 4},
          {0x6ff75a409f696658, 0x46c9b641aecca08e, 0x1e0dd926420edecc, 0xd1a879c07e60245a, 0x69251b0f85e3533b, 0xfc941782be201f54, 0xaa18dba2983bf0e9, 0x41b7514e8386bbfb, 0xa},
        },
        {
          {0x9ab458db5980f281, 0x106f477c39c6454c, 0x5fd535af32889d90, 0x5399290171f1c3a3, 0xa21204cd0f3eddf9, 0x6d9ef18454c59280, 0x3b37d98c8d6ef7c0, 0x6b779e931fa9cf7, 0xa},
          {0x9d08beb7c84c55d2, 0x379ecc3be8b45be7, 0x5b2a338f5f25220b, 0xb68d76b461d658ea, 0x2c39ec37ffef9173, 0x895f7759533280c9, 0x70199b9554ccc8cd, 0x2890e2962c72b134, 0xd},
        },
        {
          {0x886f74c2cd28cf58, 0xf45563c47fb0e36e, 0xd4ec5a3277d0d461, 0xd8adfe7254510469, 0x2c4e9fa05a1d4363, 0xfa9935939ef62612, 0xa44ffc9bcca57860, 0xcf9510a6e20a9763, 7},
          {0x3f7d7bf2fd7f7a29, 0x64e91d3029b0bb77, 0xa735ad4962218eb6, 0xc6164584ba1cc629, 0xe2244f556bc839b, 0x1b0108496a69620f, 0x425538ce5c5e60a1, 0x80a5b27f7a74134e, 5},
        },
        {
          {0x40b26cc32d61a2aa, 0xa8361c0c7769ee8c, 0xd482170b97b0648f, 0x8568c7be76f604c, 0xd32a1ba04e07eb04, 0xe024134b4c1970b9, 0x7eda53b84979fa8e, 0xb17136aa3913bd8c, 8},
          {0x4e0bad3455800a5a, 0x58e456c830310b94, 0x6fe56502d273ad9c, 0x4f1b52bb94f00f18, 0x719a668121ef3403, 0xab2d088d63e985cb, 0xc45dcafb88db2bdc, 0x5c294325c6694ac2, 0xa},
        },
        {
          {0xc5991b880858657a, 0x202595428c25d92f, 0x5fb5e96ca95b6a33, 0xd6591ae9d80bda0, 0x40cd84a344195645, 0x549c444bc08f06a5, 0xa14fb003f678528e, 0x1fdfa069aad2328f, 9},
          {0xf7a2776d35618844, 0x3261dff216c7c30b, 0xf4fcd59d8a0d706c, 0xb415d3b35dd529d, 0xdaa9ca82ef06b2d2, 0xba905fee7a77a0cf, 0xdc530ea3dc72030b, 0x8cee24dd5664c41c, 7},
        },
        {
          {0xd7ffef2101634f58, 0x63de3ee2bc12820a, 0xd08862dfa36939f0, 0xbaec28341137999f, 0xed2333e8db67af1, 0x1d09e8baf719a455, 0x9b1ae8d41a9f7909, 0xe7059126e2bf181c, 0xa},
          {0xa6a7710918dbb873, 0xcf7f5e780bd2345c, 0x839d92ee33d7200c, 0x24a1835eeb0ee693, 0x839aa64806582e4d, 0x249113243b5a06ce, 0x636e590ec30cb71b, 0xce51880ad4207ada, 0xa},
        },
        {
          {0xd89da5032f32a346, 0x4ed37b423dfe32da, 0x56269cc9f9fd1cb2, 0xa0858a288e3c2fd4, 0xb7e741867eaa15a1, 0x370e13c4f76b2e74, 0xaffbcea697aadb26, 0xaf15905198d904c, 0xd},
          {0x659a66535506f60b, 0x9e052e487fcc4bbc, 0xf484dea77caf30ac, 0x40d6eac0111aa488, 0x65f96d90d33b10d3, 0x7194113e305b2969, 0xdc100ae8fe3250ee, 0x309f100d3769b121, 0xf},
        },
        {
          {0x2b68651194399cd9, 0x6b1d4f74ddc25aad, 0x74dd06cd2b2efb81, 0x3ab2b40b076b7fee, 0xed2d9ec2b14d132e, 0x397e581f2f3f2b89, 0xd1e4127697308ef, 0x1f01a78e89a88b0, 8},
          {0x29ee59d6654170bf, 0xb5a13fceef9c588e, 0x2be514d622b67640, 0x4f4130291d524482, 0xa706e8e6de556110, 0xaf56c9c7f6a0aaab, 0x1dd38ce12348611d, 0x80eb7e45599a450a, 8},
        },
        {
          {0xfa617b480ba9d1e7, 0x9644cde5b41958af, 0x96774ef6a3fcdccc, 0x3f02c4a469483e3d, 0xb45081609ec3816d, 0x8af4fb348eb6f52, 0x5e0c4809d21571c0, 0x1ed2d3c1564b5935, 7},
          {0x14e0b581cabf2e1b, 0x8a4455939800cbd0, 0xfccf651c6063bc1, 0xae2204d8c5ebe450, 0x21548ed32ba7c6b1, 0x96a77d112996d139, 0x7e53e480a5bf58d5, 0x2597e2ec1984e946, 6},
        },
        {
          {0x5913cd9236858f9f, 0x3463657ad76a117c, 0xae3429f5afa22b3d, 0x1dd508e9f636d9da, 0xfdfe4a07cdada5ad, 0x93508a89a4f77e73, 0xd30d225c27c8b5dc, 0xfcc449e534e3906c, 8},
          {0xe1b5ed823a56c70f, 0x6574742b3960d7da, 0xc4dea95aafb3d460, 0xf42ca267760003eb, 0xe1a72308b9d8c521, 0x82bc231e951ae53, 0x6b23bccb67b4e9cc, 0xdb8f76d337c0f08b, 0xd},
        },
        {
          {0x6cf5d2f0938ce8a8, 0x3d90fe42ef100edf, 0x22d8df1f98b7e130, 0xf98e4e564b6ef459, 0x50cb872ed6fe533c, 0x942aa3af6c0ab031, 0x6bc662ef8b058d99, 0xcb2113a7fff1be4f, 0xd},
          {0x1e7c0fa873feb002, 0x4095501afc541d44, 0x5f05dea20dc0d458, 0xde4c3c69387aac4f, 0xd794d236f55b0dbb, 0x5fd2b14e5809782f, 0xc0600e2cec9eed66, 0xc58f7185dd582bce, 0xa},
        },
        {
          {0xe48768440f3eceeb, 0x696347ab0af4a1c7, 0xbd0c2f402f420cbb, 0xdc56228aa1a55ff1, 0xe5f88c50fb0736c5, 0x3c73ad7b3e83a24e, 0x67157ae0701254f8, 0xc02ba551d0ffbadb, 0xc},
          {0x8367ed99e2488248, 0x74ee512bbea1f1f9, 0xef7f83e64230c5a6, 0xdfbe74650b947d70, 0xad6348ba63e5e3f5, 0x926a31b061d59e79, 0x74aecf3a83f2fd1b, 0x3b97e82d2b1bcdb0, 7},
        },
        {
          {0x8a993273b77bdb8a, 0x429c3c9a75d5264c, 0xa18e09096623f57, 0xfec4fac911903601, 0x2a1dc9881cb24bc, 0x3b3047131525f391, 0x9255d1ec937adaaa, 0x2cc7adfc032d8306, 9},
          {0x49163b0581a1059b, 0xa897cf3049abe6f3, 0x224cb3fbdaeaff3f, 0x661d02a51a3f8184, 0xeb93238263b60019, 0x5b41f0393de38504, 0x6c5fa29f4f0925b2, 0x66d5accdd3cdaa7d, 1},
        },
        {
          {0x64329189cd6fd4e2, 0x3feace61ce2d4208, 0xe4d08d47e47c792f, 0x4d3c00f686d6abf9, 0x1b8b3ca3293dc2d8, 0xa7b77c1126f6bc4d, 0xd6cb0472eadc163d, 0x93f7a591040ab88a, 7},
          {0xb71ae1866be8850d, 0x5374b45bcc9fa229, 0xd5a7f0acb09db97a, 0x9fc12fa437cf77c7, 0x9489e77e6523547e, 0x464c8d42a5b9add, 0x9b2f8828353e4ca6, 0x2b43eb47c6337f0a, 7},
        },
        {
          {0x845c1f5aff9dc39f, 0xb7d74bd31634f1bc, 0xa0a3c55887897227, 0xa3eb8b13aa7c657d, 0xd87b1aa2c12252b7, 0x3d6cb23fac003c26, 0x3191b82f4b5257f0, 0x925b6e1c203e0949, 4},
          {0x27285f224fa2c167, 0xb16bdb1900e9f537, 0x20b0fafedad902a7, 0xfcbeb7e5965eea1b, 0x797f515679197b52, 0x88c9209c98b3c131, 0xaee021a229bb5cc, 0xe5b7cabf3b1a332a, 9},
        },
        {
          {0x2707439ae88946c2, 0x57daf3aca6396827, 0xb50e025ca516aaca, 0x9b1b5cd422dface1, 0x64d40a4352dfb68e, 0xd748a0c5f6c28841, 0xb96e95deea671423, 0x4836f1f73cc7c841, 3},
          {0xfe2ca37ae74ced2d, 0x50bb40d32d51108e, 0x9bc352a6d436e91f, 0xdeb3259616550ed8, 0xaccbebdb39ec8667, 0xba27285f9c6feafb, 0x63a16311e9738cd4, 0x60c923327a644215, 0xe},
        },
      },
      {
        {
          {0xb31d404843ec7a94, 0x3f6fa7b105a7c273, 0x8b3c1447522fe3a9, 0xe172970edaf060d2, 0x6bd0ada686154dc0, 0x7e61cdfc4daf658, 0x93e3eb83ae4057c2, 0xca1bf4b04d6e52c4, 5},
          {0xac6cae9c96756213, 0x20892317ffdbb17b, 0xebe75af9f923b828, 0x7a4551282e8f9288, 0x1130b489e5c5fd77, 0x9af090d9c62ba62c, 0xe4a7f30d85fcb204, 0xfefba2cbfce696ed, 0xe},
        },
        {
          {0xe1ecc67255b9bc7e, 0x477e7daf61a30180, 0xff17e97bd30618e9, 0x5930921b938a0449, 0x67bc2e0b5506df49, 0x52599dc9bae4a3bd, 0x53900ce7234e8c0c, 0x707f458cd5ca3f19, 0xa},
          {0x38df9ceee2ccb166, 0x1234db9efb8367f, 0xe20b34778aac237f, 0x957cb0215e918114, 0x24a705584082de15, 0xf1936d2d687619ee, 0xa233b6078d554dfb, 0x61e64cc7ed271a5a, 8},
        },
        {
          {0x20eb25aaf6c82575, 0xc70917b147e1129d, 0x60b7d76ab6d05d44, 0x9891b848f89bf745, 0x69d7557e9cdb06a5, 0x3263844787d8dea3, 0x50baa12df5b5f975, 0xb7b32d7bda952879, 0xe},
          {0xe9a7507f4312116c, 0x670e930105f96a16, 0x5561dfb8b27ad8cf, 0x7b875b6dd3a2cae9, 0x5574679f87545920, 0xbd0463745999d6ff, 0xd3d5465300ad5800, 0x9b5443172f96fcbd, 0xd},
        },
        {
          {0xf063483c7d53af3b, 0xe00be0c2c061b273, 0x834a9158e6bbba6e, 0xb605d2905aca768b, 0x963c224077b4cbec, 0x964ad6d084860ef6, 0x7938e35d724f48df, 0x6dfbc3a3999ff964, 5},
          {0x65849947ac2b3ea5, 0x1fdef21030276d83, 0x5e5ab833ea9a3d4b, 0xedc93e557445a76d, 0x779b2c4f9bbebb8c, 0x80254dce799486f7, 0xf5c3957b0e4e8762, 0x5271bb999087b7fd, 0xd},
        },
        {
          {0x134bbdee009ff8b6, 0xbdd373ed031a2b65, 0xeea323dde6ee62c, 0x186f77a0a1d10cf2, 0xc62fc53febf98642, 0x48394d8fbd363a74, 0x2b1d9df3d1ee6f, 0xdda0200b5495db35, 7},
          {0xb04d8eed303a9f9f, 0x212663d618f903f6, 0x99b72e428c68f5d, 0xf966d94a2666a556, 0x19a9d5e3cbb20b63, 0x8c372e0af9029bb5, 0xdab3e646c7570c5b, 0x8c5bcc617fc556eb, 0xd},
        },
        {
          {0xe2ec2d4708076d05, 0x2a04a69e00bf6f3a, 0x72c2d9c5238dacaa, 0x3f502099124ac832, 0xd74d4d8249b1d83d, 0x200dc04ae2736737, 0x242761723fdf0df6, 0x43c1d8b6a4304795, 8},
          {0xe596878a9aada61a, 0xa6e9789fb1ee7a4d, 0xaceea0c852cd53c8, 0x70ca41e908e85ff8, 0x9e0e7237fd72cdef, 0x93e31368f1a07ba3, 0xc13df1a33ad959e1, 0x2e6dc85c119a108b, 6},
        },
        {
          {0xf75b28f90bc7c3cd, 0x115372709573da37, 0x5cd33d8dca7e522f, 0x9d64880a31186f59, 0x58f03d922dd3840b, 0x21d1edd017eb3ee6, 0x6ce2a753903d8691, 0xe7852fc6d823a617, 7},
          {0x3d759f49266f07d0, 0xfd22f584b5df9418, 0xd4541155fd9e2455, 0xce33f52576a43d43, 0x4bd67505f78bfc59, 0x7900e6796980bbab, 0x2f52143bec720f6b, 0x4392e40eaf58c025, 5},
        },
        {
          {0xb0c7ccb74d37891c, 0xf392d8fd4ad82074, 0xc8193512c3f37791, 0x509aad1047f80ae7, 0xe56fa070e8882e0, 0xc353bb226ddc2627, 0x7d9007e2920bdfe1, 0x734473aa2da2b148, 0xa},
          {0x8da8697d167bece1, 0x97fae1449c896072, 0xc676247ae9e75875, 0xad97431f92b17de3, 0x2241318449b9d9e7, 0x4c5dee14bdec1041, 0x81d6776b656fca0c, 0xa2d6e74d45475104, 9},
        },
        {
          {0xc33ce620aa0c8ec5, 0x3bdaf5eb4d22ea8f, 0x48870e24e70edc60, 0xbdfd4953725b5a00, 0xcd901700c8b095b8, 0x9ab8d5ff3371121, 0x1d5b69f496e22b98, 0xd88ecf35efbd61fd, 0xc},
          {0xa22f6ecfa54ef22d, 0x4bf2308a3dcce76f, 0x1017f236fe2fa655, 0xface4f383ceae550, 0x11a55dfd075485b8, 0x22dadbf2cf3b08cb, 0xd26cc3dc5fa7a5f, 0xcc6836cb0fe6cda0, 2},
        },
        {
          {0xa5b5fb57bc29c385, 0xfe3a109f8c3296cb, 0xede8a4fcd08cf8a3, 0xc71b811bd56e1678, 0xeae234feb6491ba4, 0xc3d4ef2fc29bf813, 0x605902b9953b5507, 0x6a490ed8590ca004, 5},
          {0xe58bd232c4f13868, 0x220edd9b4d431bd2, 0x1dcff4628a2a91f8, 0x12e0f542e576b376, 0x61ec7e0345dc0fec, 0x59c9a08682e25ebd, 0xdde9a22df8f2efc1, 0x267fa31b3d3c0b3f, 2},
        },
        {
          {0x9f5fec2aa93c504f, 0x971a5590e707b24, 0x93b119cacf887f4d, 0x6ec824dca726366f, 0xa06b8433ffccce9c, 0x2619f32cc0d40d7f, 0x3ed0512b74c0f239, 0x8003f5a1944496e2, 9},
          {0xa9f6b70736ee97c2, 0x3b4bd956ba0e1b67, 0x6541b521d2048d04, 0xdd54a4727b8aad91, 0x679c9436b1c3600, 0xccc6b93c025875d, 0x1c69f874a147cfd9, 0x36d107ca5dd7521b, 0},
        },
        {
          {0x86a0571cfea32f8, 0x5ed62ca29905fcf0, 0xc54707ecca403621, 0x78bef1e66ec8fc35, 0x3a31b93904f3ce8e, 0x3a1f1bc16d9abcda, 0xf5a723b5dd752794, 0x124e675de0f576c4, 4},
          {0x23a5ea586c1ff73d, 0x483278134f6c978a, 0xeefc012d4d025e47, 0xa4edadf64e2ee207, 0xc8786c16ed7ae9c8, 0x95adaae2446cd69, 0x67cd31b3cd12900, 0xc4f6d4ad95d6286c, 9},
        },
        {
          {0xd402771705ce7b1a, 0xf5c5a925104a2ab, 0x7fbfbc6b4bb1f0ec, 0x4b10f10803214836, 0x4bf7e00d57bf45fb, 0xdd6cb62373e6919, 0xe37f82d2968482c8, 0xe33ebc31895ea684, 1},
          {0xdac866567e177860, 0x722eadb368fd9fca, 0xf9b760231710db71, 0xffae2110126ceb71, 0x78c27175cba6c896, 0x772683ea12c61992, 0x5be11281d2f37e1, 0xf840911a42d524ae, 0xa},
        },
        {
          {0x3efbf7c6ee52a49f, 0x342f0e37ad4bfd01, 0xf71a92a79b7acef5, 0x42a9c17bdfc7f1d9, 0xec18d0ecdd20182c, 0xeba02cef7f7927ea, 0xee1a8fdf03e2b1d3, 0x422e72c527edc3b7, 0xb},
          {0x1265b41a65aa6812, 0xc0087e36141d9b27, 0x12c462114098c312, 0x386f3cf1dff01c59, 0x5d7b55583cbf0073, 0x6e89c00e07f6f7d5, 0xca55eb2d236f0f2d, 0x9465ddf4fe692472, 6},
        },
        {
          {0xf9b97647d0b42bac, 0xe6c4b6085ab2afae, 0x4a4c1397d0fd1714, 0x9d0821d2c0f4d707, 0x77a346d84cb865a4, 0x922c70b402a6bf92, 0xfa1bf0c7e75a19e, 0x9c44c79c904683d, 2},
          {0xeb115940fd86c3e8, 0xd2d548c11d2e6f5e, 0xfb936ddbb9465296, 0x4e84c174a16e5e11, 0xda06e1c698d9216e, 0x2e748ea9df9278b0, 0x5e6ed8b189464f5f, 0x1237dba08ba4c012, 0xf},
        },
        {
          {0x15ede3be977b34cc, 0xa263de0498ecc1cb, 0x4d2da82f091f40e3, 0xa35793887b3f822f, 0x5c69612ae2e299d2, 0x31ffe156892c5a90, 0xab9eb41938f5361a, 0xe26eb14c328037b5, 0xa},
          {0xe1b3895e310f5a8d, 0x87701795fa85ae84, 0x73bbca5eb88cc0a3, 0x8bab30664829d44c, 0xc40d95eab14b21a5, 0xdb24b4258ca934e7, 0x84c8d36ba6b14850, 0x2e223a826b90b118, 1},
        },
      },
      {
        {
          {0x5563a4c821a8eb0b, 0xb3f839068dfe23eb, 0x32f7f4864fafa5b8, 0x27758c5adaa32800, 0x32a9a9b874f4f26a, 0xded8593b26b29516, 0x626c5c29619b6618, 0x61d57a7e1a92e9c2, 0xe},
          {0xaa0be1631c931364, 0x71a0995852d870ee, 0x6579b1cb38eacf54, 0xb340e338425d2f88, 0x6029b4598f38af4b, 0xc797b2bc867e2b26, 0xa529f358434e14bc, 0x5ed568496a3f716a, 3},
        },
        {
          {0x2a568a85879af2c3, 0x4354781a99ec0d67, 0x5fb6a8b294db60c8, 0xb22951e18371037d, 0x9291550273295b4c, 0x92e21ab7ba4545d8, 0xc5d73b742915ddd3, 0x544a94beb0bdfe76, 0xe},
          {0x57840523351e8d9c, 0xc46e648153829291, 0x1bac8c43e6443ed, 0xa14d237d62c910a6, 0x179f71e76ea1c9b6, 0x9259c94734840c98, 0x30791c11b25511e9, 0x3ad28d550aaa0c92, 9},
        },
        {
          {0x886a7803d9b83816, 0x1ca8e6a34cf6e1d2, 0x4da60b7d2d0b2209, 0x5ceee2d55f471969, 0xd9e0d73a477603b2, 0x7aa5a400e5b7a393, 0x6cba24b3f8001ab, 0xcb47cb611346df7d, 8},
          {0x8f001e4e1effc2a5, 0xaae5bbbc214c28f4, 0xa703d7c52597bd80, 0x1b1826657e0b8b0d, 0x357cea073bd70c04, 0xb8afbd5f527dfae, 0xca59e2aeda0ed12a, 0x808e37336c1f2918, 7},
        },
        {
          {0x4104431f75138057, 0x22d21efbc0ff21a8, 0xdc9268acb34c10db, 0x410facb65be77ef7, 0xc2945f3550798f98, 0x743580621fd0faf6, 0xe617a7a1b4d76fca, 0xdeca36f220e7c901, 8},
          {0xe894b0dba4254d3b, 0x5ef23eaa9a2a1a97, 0x542a0a5b0458e921, 0xad490604915c75, 0x1288a3a8db5e1e10, 0x7890598f4d7ec4c6, 0xb505e89c4674c4c5, 0x9f2b49554becaa3a, 0xc},
        },
        {
          {0xee5b71464083cf40, 0xb2594b99ab968ffe, 0x41def17f2b71a75, 0xe65f6ac2f4720f16, 0x7292a2c249602de3, 0xb42e4a6756bb9328, 0x91ece07cb0dbc2bc, 0x809eb5ee981e0d44, 0xf},
          {0xafb41ec6656a6960, 0x86bf49d6bd9668f6, 0x1dcd4a4963b93a2b, 0x55d4387b2fdcddcd, 0xd764dcfccafdf970, 0x192e372e23a7cec9, 0xd2b21deed76b708f, 0x3e21068fb8a12425, 0xe},
        },
        {
          {0xb0772ec9dcb89272, 0x6ce602ae8b95dc53, 0x50ac8e5844099d56, 0x40745d32a0ebe9c8, 0xf81a1cfa58a6d953, 0x48198ca5b3024d1f, 0x2c2926376212f62d, 0x50a620dfe720c902, 9},
          {0x9341e05101b0992a, 0xe7f064fbdf9a868, 0x4c42619dc4b2e87c, 0x6d933a59b84ce41c, 0x791a00f0deb581d0, 0x337d78df0b348860, 0x693e325a96982f9, 0x6a31288cb3164928, 0xb},
        },
        {
          {0xaad0f687b16bfb75, 0xcae4b8391f1c496e, 0xcf4005dd192e2329, 0xacc1bc864de0c5af, 0x8c09a8e7bbee8341, 0x57cd0b96ca13f7cf, 0x35dedc921d0ed4f6, 0xd7a9ec2f8c54e23, 0},
          {0x8a3c5bacd60d9308, 0x9e934c32323ac057, 0xc3a25e7bdf72b2b, 0x82c85071c4334081, 0x8d60bdfe6dc58e80, 0xed08d8d22b6f8feb, 0x82c79a97caa7fce0, 0xea9f7685835fb98a, 9},
        },
        {
          {0xfa6b1fd8968d2441, 0xbebc3a7c194012e6, 0x234920f93d1c59f, 0xcde0e8ceda5d8f67, 0xbd93619244b7c4fc, 0xd2fed88435ec0104, 0xc91745186c715b3d, 0xff15ac8b0af28f89, 5},
          {0xc2918fa59cb825f0, 0xe9d8aaa1fd81456, 0x805ee70ef33147a0, 0x4660789e14a79d0, 0x219a3370f3c16e0, 0x7d078a6d7a5cc4e9, 0xab312f9b234cb262, 0xfbef2207360f0dbb, 2},
        },
        {
          {0x24d486b59b4cc960, 0xaf98b63015bc14a5, 0xac8c5b76b6f4c1d, 0xb4573fe942c892d7, 0xe3e66c3ecd85b148, 0x5803a97f7c57b532, 0xca647f1172061018, 0xef172287c52bb527, 3},
          {0xe5df71fb718ad372, 0x3277b81d387dd474, 0x50a1678390700543, 0x97d42b3d42445de3, 0x41bb38755b4b0287, 0x22f00c268d617ac6, 0xa18affc7bd0a4a2f, 0x5cbc0aa3b078143, 5},
        },
        {
          {0x4ee60620f837eb59, 0x3f0275f54280a169, 0x49d8d1b8b09ec140, 0x2943e676775c38c, 0x380347c99e195330, 0xc5a416ae9f72a162, 0x52c629029031cf95, 0xcb014c2f6ebb27d7, 5},
          {0x8e917b67a9d30495, 0x94bac4fb7163427f, 0x8ea7913e2514c952, 0x9f18e465ceafbce5, 0x55af7f64b0910118, 0xd0893cb349b32de1, 0x65d82694296efebc, 0xf9a0eda1e3101cbf, 5},
        },
        {
          {0x42b4f5718374c7ce, 0xf9962724b5873a01, 0x83cf99602fa94377, 0x8ab13ea21a4e3964, 0x86ef7e690e990dc6, 0x751e01921c3d5c84, 0xae42d502de176497, 0xc317595bfae5de73, 0xd},
          {0xd39db95dea88bc57, 0x1774f6dc4cc7bc13, 0x777bcb4b9f4f47fa, 0x68978522f2268915, 0x6cb05d3f88b0807a, 0x3c9d14ffda914220, 0x949acfa8540bb6fe, 0x3b8ac2e7a4704cca, 0xf},
        },
        {
          {0x3e76d07cd4a0e667, 0x43461a1fc8f9aff, 0x7ccfc1237ad99ee5, 0xb4ce34cbdaed5ff, 0xcae8598e775d125a, 0x4360e3fa46ccef16, 0x8f6fc47b120b3944, 0xf92952eb0dd33de4, 2},
          {0xe283612f8d48ff81, 0xd7ca31044ce1b607, 0x5f6de35b65b61eec, 0x8e2c6b98f915028d, 0xfa66f81931d63dd3, 0x751984de91cd9f72, 0x88b4b24e7e71e606, 0x9c83abbc36a0192c, 0},
        },
        {
          {0x1a9bffcfea823a76, 0x93c31a506f357d89, 0x77cc68061fea69a4, 0xb0eff4e05eb25986, 0xf283d21c8ccb7e4a, 0x211510c85c945bc7, 0xe25835459bbf5e6d, 0xa24fd1d0c3b290d9, 6},
          {0x5dbb13f1dff08be2, 0xc58888e5cb8da973, 0x4bd7dd1309ede68f, 0xb0b7c9334468256d, 0x119db65ad7ef8672, 0xfd11f6d1609632b8, 0xbc75c67852d5a353, 0xc79aceb8947a46ee, 0},
        },
        {
          {0x400f1b9c7400e8b5, 0xaea5517e4c9b0e61, 0x508f35fabd0ff243, 0x3a6cc387f74d3aed, 0x9a00be23931e9001, 0x9a33a76acea66037, 0x3f632aaaba466246, 0xcc50d049e4d6a244, 9},
          {0x4ff721dfb755a638, 0xe2c62e4056359915, 0x760156e81a8c549d, 0xde12233954213288, 0x61bc3f3121c79231, 0x7b3f60439b9f6549, 0xfc9aa809d0ce7fdc, 0x17bca7dc19d4f662, 0xe},
        },
        {
          {0x938070a7dc369dce, 0x17eb0b80e08f82f3, 0xa2a81994eab292d6, 0x9faaf4a73ecf708f, 0x4237d9e9781c97a7, 0x807fbd9117e86276, 0x5fe51fa0ddc4a05f, 0x59dcc1f9e33c7e49, 5},
          {0x2978e141dd2f83b8, 0x6292abf25d825144, 0x72c96b3318ea72af, 0x55df5b5074f3070f, 0xef2898c88715d5aa, 0x1fd4c07c16cf06eb, 0x1b42f3cfbd73b43a, 0xd07e30b6f541aeb, 9},
        },
        {
          {0x666336fafc22f133, 0x531d686393b3833e, 0x9d08f44c86719597, 0xe86323d93dc81367, 0x30839b9cf2a1bc7e, 0xf98c9c8a245d55d4, 0x8e6c951c5a410e0d, 0xad42752408b9b9a, 9},
          {0x5a71810a0667e50e, 0xd379f538f018293, 0x394c41b6f83c5dd0, 0xc9fac5258ee2dcee, 0x5f8ef3982619f991, 0xa56fea4ff4e1114d, 0xc956c88bcacdb283, 0xe73f29d5b855b5e4, 0xc},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[242] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4},
      {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 1, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 5}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 5}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 2, 4},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 6}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4},
      {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4},
      {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4},
      {Step::kSquare, 4, 4, 2}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 3},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 5},
      {Step::kMultiply, 4, 3, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4},
      {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 0, 0, 4}, {Step::kSquare, 0, 0, 1}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 5}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 3, 0},
      {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 4},
      {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 1}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 4}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 3, 0},
      {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 5},
      {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 4},
      {Step::kMultiply, 0, 3, 0}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 242, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[74] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 4, 2, 3}, {Step::kEndomorphism, 5, 0, 1}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4},
      {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 6, 2, 1}, {Step::kMultiply, 4, 4, 6},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 6, 4}, {Step::kMultiply, 4, 3, 4},
      {Step::kSquare, 4, 4, 6}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 6, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 5},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 3, 4}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 7, 3, 1}, {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 4, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 7, 4},
      {Step::kSquare, 4, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 6, 4}, {Step::kSquare, 4, 4, 1}, {Step::kMultiply, 0, 0, 4},
      {Step::kSquare, 0, 0, 3}, {Step::kMultiply, 0, 6, 0}, {Step::kSquare, 0, 0, 1}, {Step::kInvert, 0, 0, 0},
      {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 3}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 3}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 5, 0},
      {Step::kSquare, 0, 0, 1}, {Step::kInvert, 1, 3, 0}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 4},
      {Step::kMultiply, 0, 7, 0}, {Step::kMultiply, 0, 2, 0},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {8, 74, kClearCofactorSteps};
    // Z = 2.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][9] = {
      {0x867cfc6a429983dc, 0xe3225b4514eccae6, 0x94fd3a9ee9adbbee, 0x231c29d7b2fc1898, 0x7b7d188c5909edb3, 0xb72a2a496f0e8817, 0xd037a199f4136db9, 0x9058651513ce12a9, 8},
      {0xb9aec7883fd5eb73, 0x76284ccf7757506a, 0x49a597e84b8c25c7, 0x19701297d820238f, 0xcf460f7e82093580, 0x4836e3bfe04331ce, 0xbbaa29c6a20ea766, 0xefe0033792ded13, 6},
      {0x17ef814b8e4bab33, 0xbc8ecb90019482a6, 0x54f7f96d917e2b7c, 0xadefff28eecc5719, 0xf80983edc28cc431, 0xcbb476c2731af05e, 0xe1ac22ea6ba79404, 0x38976fece3603877, 0xb},
      {0x7fdfb42aa2fe690d, 0x71b6105575b47c5f, 0xc5f04db7bebd7350, 0x916c52d4e207d3d4, 0xe8114ba2606f1a15, 0x23fe3a6b3a9dbcdc, 0xe5c61dbf9ad84eaf, 0x1d93085b8f8bb512, 0},
      {0x157db36f9cef35bf, 0x514379ec82cc967e, 0x194be2c4ec772f69, 0x1a50a29a680bf06a, 0x15212211d4b2bfba, 0xeada5bff59fa36b7, 0x2a1adb15f8f05393, 0x8734ce732cea7d85, 2},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[17] = {13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[17] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[34][9] = {
      {0x58a26a30a21c91b3, 0x39ff65a963e26e8e, 0xea0a38d1dbea2934, 0xa5bcd3bbb28775ae, 0x8154eef4758b57ea, 0x30b56f27d1f7d758, 0x6c11bf42816a6892, 0x27f3a9a2b8e5b3e9, 9},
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
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[34][9] = {
      {0x1cb80ae7968fbf2c, 0x523116070a8b084b, 0x26b01f006b6e3056, 0xf96a86382149cd8d, 0x46212ce94b6c69a3, 0x79f1ae961626fc30, 0x8f23a7fefaa67c4f, 0x9085971c3c8ecb97, 3},
      {0xeed1361c15685f27, 0x37769837854313e5, 0xdc021eef9b233c9a, 0x1ddb2050fc1c00d7, 0x293d07d2e0c04bcd, 0xb7f306cdff1ed4bc, 0xcef489ccb28709f5, 0x5dbadf921a64ed2a, 0xe},
      {0xa97bf6eb1299e90e, 0x520a13cbda0550aa, 0xb7bcff4124b5ec65, 0x6935c20096859baf, 0x7fb7d0617dc27aba, 0x2936f08c3addd392, 0x2fe7bb1161041be4, 0x30e0e92dabd96b44, 4},
      {0xc0a127ae1342e2ba, 0xf0ecf9916691a634, 0x4c66b7a5c1d38f4f, 0x4e7102df8819caf4, 0xd86a5079920fa902, 0xc24c23d9feaaafce, 0x963b8fb249524fe8, 0xb84bf82eb76978d1, 6},
      {0xc80b23b70425107b, 0x22a1b5424690976f, 0x33bbeef512d59b02, 0x764c97f6c50b2035, 0xc142062b08e8d9e6, 0xc725b82b158d07f5, 0x79daee412be2ae19, 0x66744e906b15f029, 0},
      {0x50c8bce29358452b, 0x10cee30b11c4bbd, 0xa335b09263060a4e, 0x932e0081a3b247c8, 0xb08de6aa7743cb0b, 0xdf3e1af7383d174b, 0xfad4a8db708491e, 0xc243d9aec2084ef, 0xf},
      {0x43ab0014e11494da, 0x1fcda9f01705fdd5, 0xe4f53413b21413f7, 0xf93fab0bc95bec77, 0xcac432663351e07, 0xbb4fdf65f4721de7, 0x1a14c14c504c41e5, 0x63a0df13e947790a, 1},
      {0xfd211db33e3e9ac2, 0xe8f379e9f0739ab8, 0xfa0e5aefdb20bda9, 0xf0a233d695bbb5a3, 0xe8cafbbb60f82229, 0x66e8a0626d93394, 0xeef8bdb3a893f2a5, 0x71959413c14c50b4, 0xf},
      {0x1e20d4d7abcd34e9, 0xfb182c5c2006e835, 0x73807a2072446f7, 0x390730d0aa98eddc, 0x2bfd5b7d3481edb4, 0xc9c1c705d6998058, 0x406da6a3958d2f07, 0x667b1ed22e85878e, 9},
      {0xfcb50400e2604941, 0x9eafe13254fc5da2, 0x857284c0f503b63b, 0x5235ab4f1966416a, 0x8f0f59b696b91b51, 0x9d706798342e94b1, 0x3769e96fb05ee378, 0x412b8dbefd9b4bc6, 6},
      {0x3252adc8f6ac4dd0, 0xd958860b28743fcc, 0x5ec05bd5b58aeb1c, 0x202d359269c2f57, 0xea623cbd501fd996, 0x52d60541cb0c1750, 0x256d9b810165696e, 0xfad27882597d09b4, 8},
      {0xc57428eb3ab48792, 0x9b3dde5ff5c2e872, 0x2e6d5ee00a96f4ad, 0xac4a949fb6e8390e, 0xdfa2e8a408c7243b, 0x37adeb395d0566a5, 0xab44cb1784f3c12f, 0xd0714e3dc48cc2c, 0xc},
      {0x1aab378a53af68ef, 0xb007806ac0b2fd07, 0x47ed6e61063de571, 0xd159807d43df7ec5, 0x2e0b1a3a2107db00, 0x15338f48bb9126f3, 0xf43f4aa9764a196, 0xcb13069f0f2cc618, 6},
      {0x1632e8a212ca81cd, 0xbbee99fa8c905d3a, 0xa6a85bec053f5a82, 0x7a58ae05ee22fe40, 0x1b69ff24213931fa, 0xffd349d5f6d2e7ff, 0x6064b1512fb46da9, 0x5a8b6115d26150b9, 1},
      {0x18f97c48b2038d3f, 0xe4d429000b5fe9b8, 0x49fbdde21d57e49d, 0x52dba5c7942e9926, 0xe0e905eb3240da82, 0xeef70d2c6d572f66, 0x8aa3579a1f351898, 0xdc60f129de964dd, 1},
      {0x55a395a20add6f14, 0x82efe07594ed78d1, 0x207afd96185e9dba, 0x9f2ee55f07ba7fba, 0xcaf9c04ade5f003, 0x6eac43587bc7886b, 0x38c357cfd02613f4, 0x174166226223b718, 0xf},
      {0x24b95a53fb3e1e99, 0x75e5614eb3dee1c5, 0xa3b9fc804b0178a9, 0xd6f17c0b4ef2ddd, 0xc5bc21f607a0a97a, 0xea52e0091998bb21, 0xd79cd0f93d36ecf8, 0x120940bab0f7393d, 8},
      {0x132a86cb592c98f4, 0xe8f5c5bbf43ba952, 0xf369d4578eecf2c3, 0x601537218cb4895e, 0x329ff58324b31b38, 0x88f785a8a9152976, 0xa624f74c7cf6ac09, 0x5163ae6b4cfd960b, 9},
      {0x1a21998cef274b0b, 0x465d2182a6c674f7, 0xc18924229f8336fa, 0xbfa58e17c326c936, 0x1e6164b30db943d7, 0xf32f9c3d4a60a845, 0x1795cb45e769777f, 0x8be80c1438a8619d, 7},
      {0xb9046655f5654df1, 0x3c4094845372ef1e, 0x4989d5c871ad7cb2, 0x47f0223d52f075c0, 0x8192bc7bd2d5218b, 0x5d698facdbf92b9, 0x5a3f11fa565c1977, 0x35644df594d45e09, 3},
      {0x1d0a98b590ad80, 0x34874ec5a9f307d8, 0x626be4a3e9913ef6, 0x194ce75620e3c6d1, 0x8f13c804eb05694f, 0xfefb88f389181c61, 0x47e441af062bad15, 0x7ec3df2e230d02ce, 4},
      {0x8b2beed5df2136a1, 0x85fca85b1946d074, 0xeeaac08fdef35a47, 0x36992a442f147e6c, 0xd71a210dcd38f6c2, 0x50a6d5cb3de77ba6, 0xe39b0a5099d1c8cb, 0x5c4aea5c689eff52, 6},
      {0xda6b81862a81044, 0x695645ed02993ccd, 0x4bc9804f2d20c702, 0xcc8a3d3098c32dab, 0x3c9369fdc0ac2112, 0xc95a83f0d56fa1e4, 0xa39ebc5fc80ac989, 0x53f33d085794be17, 0xf},
      {0x7f42b27d0e1ecc6b, 0xcb5d19f79f625fa0, 0xaa75ce938a3b1d0d, 0x23ff6cca25e423e9, 0xdffb63b7be980193, 0x6e9016dc81e12037, 0x8f50a00e0f7b5b05, 0xd880c01c64a998ab, 0xc},
      {0x2b47be0fe082a016, 0xce5203fee3868b12, 0x436c56481ea2d94d, 0xbb6008538b00eb7, 0xb1afd0b150d4acd0, 0x4da0a33a42564625, 0x889cf9337e15a82c, 0x8778cbe270f75bbb, 8},
      {0x88c5c791c2caca3a, 0x45c92768b42e15ac, 0xa6aafaab87600621, 0x15d0d6290d4456c8, 0xc35a6f0e6c02a015, 0xee9a7dc75f83eb53, 0x70abd3680193ad04, 0x69f67b09e951c880, 0xa},
      {0xaff17391edf20262, 0x66450fa642b8aadc, 0xb2e135ffe1ecfddb, 0xd71fc57b23119e3a, 0xb00bee8a243216d4, 0x3c03ef4a8b36457b, 0xbead3e65ed07dacf, 0xd8dc52d0092d0f64, 3},
      {0xef70a9b9e6c12637, 0x13db55eabf8e562e, 0x1563e08f20469e8c, 0x11b3122efbb1b8fa, 0x20537e824b2c4e7, 0xaa37036ef2001cd0, 0x8e4c9ab51d71a369, 0x2904c93688518458, 1},
      {0xc04bcb46b08753a7, 0x3da5f4d14b995eaa, 0x62eac49b4496994f, 0xa234fce0968a96b4, 0xc13cdf5279285dfe, 0xfb6c4dcd4d4f64ce, 0x6373c8e9389a962b, 0x1ffab7e8e70fa7a0, 1},
      {0xc9183305808fd2e3, 0xe97d857cdd0acc3e, 0xd1ecfe72e8f3793d, 0xdf83535b93fa55f7, 0x6a6824bff0d05e45, 0xb8aa2a30b3382b48, 0xb86813f3b32dabb8, 0xd141c553eeeab2ac, 0xe},
      {0x485500e86d61dea3, 0xfbe20ff14c462650, 0x9ec7b32d522ced28, 0xe87430f58c397216, 0x947db9f8b9cf6a10, 0x253730d29f665913, 0x23be34c8edf9347b, 0xa72a470363e1ad3c, 0xa},
      {0x512dfa987afe1ffd, 0x7b92695b7df85520, 0xe9ed8f1e9037268a, 0xa6f479d6979a683, 0xfc2e6d826a895538, 0x336ef264ff30788d, 0x96eaf545cacdde3f, 0xb6a41447f18cdfe4, 5},
      {0xba26b0aaec73e7de, 0xaad9bcee853c3f65, 0x8f05430a6836649f, 0x3d8a9b9ba950fa63, 0x54d648c84335fe86, 0xd1316593e032acd6, 0x3e738d795ddaef73, 0x5b2ae1d625407f83, 7},
      {0xb6184751c2b39dde, 0xc45a57c3fdba040f, 0xb9302e0f69edef8d, 0xaffe43afce0bbc6d, 0x145b948e615ce2e2, 0x88dc52b3c6cadae3, 0xda1d9fd4823d43d3, 0x2100fde803a1080e, 0xc},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][17] = {
      {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 15}, {15, 16}, {16, 17}},
      {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 15}, {15, 16}, {16, 17}},
    };

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 16;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 27;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[16][16][1] = {
        {
          {0x44a6ea},
          {0xfffffffffff1442b},
          {0xca309},
          {0x6a94a},
          {0x657a66},
          {0xffffffffffdb08e2},
          {0xffffffffff7eb531},
          {0xa5667},
          {0x1a95fc},
          {0xffffffffff35c194},
          {0xffffffffffb6f7f7},
          {0x107685},
          {0x1d7090},
          {0xffffffffffa357aa},
          {0xffffffffffb7e795},
          {0xffffffffffe87197},
        },
        {
          {0xffffffffffa12ee4},
          {0x2ba068},
          {0x87f419},
          {0xfffffffffffc52e3},
          {0xffffffffffec134e},
          {0xd0e7b6},
          {0x4fb153},
          {0xfffffffffff632c5},
          {0xffffffffffe938ba},
          {0x6351a0},
          {0x4ec1b5},
          {0x1e37b3},
          {0x6a94a},
          {0xffffffffffc20260},
          {0x15651f},
          {0xfffffffffffa0641},
        },
        {
          {0xffffffffff95447e},
          {0x1eaf6},
          {0x2adf82},
          {0x204b24},
          {0xffffffffff618b54},
          {0xffffffffffc97dfe},
          {0xffffffffffdea922},
          {0xfffffffffffc314a},
          {0xffffffffffe20718},
          {0x1915dd},
          {0x90c86c},
          {0xffffffffffff2d77},
          {0x4dbefe},
          {0xa821e2},
          {0xffffffffffca97ce},
          {0xfffffffffffcba76},
        },
        {
          {0x498ee4},
          {0x1d7090},
          {0xffffffffffa83fa4},
          {0xffffffffffe413fa},
          {0xffffffffff840e32},
          {0xffffffffffdd6ab0},
          {0xffffffffff633ab6},
          {0xfffffffffff3a5f9},
          {0xfffffffffff1288e},
          {0xffffffffffeff8dc},
          {0x3c0cf8},
          {0x95402a},
          {0x3ca32},
          {0x8f200c},
          {0xef9e},
          {0x2189f6},
        },
        {
          {0xfffffffffffed04e},
          {0x4ae46a},
          {0xa4179c},
          {0x12a1a4},
          {0x9df77e},
          {0xfc710},
          {0x306168},
          {0xed772},
          {0x586656},
          {0x2c4802},
          {0xffffffffffb71716},
          {0xfffffffffff2eb6c},
          {0xffffffffff92e5a4},
          {0xffffffffffec4222},
          {0xffffffffff721228},
          {0x27d6b},
        },
        {
          {0xffffffffffe87197},
          {0xffffffffffa3caad},
          {0xfffffffffff72d6c},
          {0xffffffffffdbce8e},
          {0xffffffffffe1c84d},
          {0xffffffffff82f731},
          {0xd68b5},
          {0x69bc66},
          {0xffffffffffde1b30},
          {0xffffffffffcddb9b},
          {0xb2b003},
          {0x3179a0},
          {0xffffffffffd7fb12},
          {0xffffffffffcb0107},
          {0x4519ed},
          {0x308a02},
        },
        {
          {0xadc5a3},
          {0xffffffffffb4dcb1},
          {0xffffffffffecf918},
          {0xffffffffff916d86},
          {0xffffffffffb12388},
          {0x7a1db1},
          {0x177107},
          {0xfffffffffffc9d14},
          {0x22b1ac},
          {0x96df3},
          {0xffffffffffc51a89},
          {0xffffffffffd5a8a6},
          {0x35975a},
          {0x581634},
          {0x9f3ec1},
          {0xfffffffffff61563},
        },
        {
          {0x7530ec},
          {0x395c96},
          {0x99625e},
          {0x4005e0},
          {0xba35da},
          {0x29ca97},
          {0x2c4802},
          {0x2d77b4},
          {0xffffffffffe16398},
          {0xffffffffff883066},
          {0x19a65e},
          {0xffffffffff8e5084},
          {0x1c80f2},
          {0xfffffffffffbe69a},
          {0x1d7090},
          {0xffffffffffd3e1ac},
        },
        {
          {0x5c53b1},
          {0xffffffffffd0b27b},
          {0xffffffffffc072e6},
          {0xa5474e},
          {0x2410eb},
          {0xffffffffffca925d},
          {0xffffffffffbd9852},
          {0x37b138},
          {0x23214d},
          {0xfffffffffff2974b},
          {0xffffffffffdb08e2},
          {0xffffffffff9661f8},
          {0xffffffffffe9c4b7},
          {0xffffffffffce65d9},
          {0xffffffffffd45f98},
          {0xffffffffff758e7c},
        },
        {
          {0xffffffffffa29b77},
          {0xffffffffffa1250c},
          {0xffffffffffbcfdc9},
          {0xffffffffffd5db18},
          {0x931e58},
          {0xffffffffffc9cddc},
          {0x77101c},
          {0xffffffffffc1e575},
          {0xffffffffff3c36ce},
          {0x4b5c38},
          {0x61993e},
          {0x220320},
          {0xfffffffffffb6292},
          {0xfffffffffff8d2de},
          {0x85f327},
          {0xfffffffffff4f31f},
        },
        {
          {0xffffffffff9f55ed},
          {0x89b04},
          {0xffffffffffb7cd49},
          {0xffffffffffa7b60c},
          {0x6f8daa},
          {0x64fcfe},
          {0xaa4c94},
          {0xffffffffffdff6c9},
          {0xffffffffff3cbffa},
          {0x660f96},
          {0x453dd7},
          {0xffffffffff8df52a},
          {0xfffffffffff8ef91},
          {0xffffffffffa7ce56},
          {0xffffffffffda8bbb},
          {0x2715c7},
        },
        {
          {0x23ae10},
          {0x7b08dd},
          {0xffffffffffee0aa3},
          {0xffffffffffc9b2d2},
          {0xffffffffff615dd8},
          {0xffffffffff5d65ca},
          {0xffffffffffcf0526},
          {0xfffffffffff956b6},
          {0x2da94},
          {0x914426},
          {0x7bf87b},
          {0xffffffffffc605b5},
          {0xffffffffffac4242},
          {0x2ad18},
          {0xffffffffff96c260},
          {0xfffffffffff33698},
        },
        {
          {0x34d3f0},
          {0x8e6992},
          {0x1f8845},
          {0xffffffffffd876cc},
          {0x5c4d2},
          {0x2ee1a2},
          {0xffffffffff99da1a},
          {0x8b55da},
          {0xffffffffffa6a382},
          {0xaf03ea},
          {0xfffffffffffdfe4f},
          {0x2205b0},
          {0xffffffffffd9a67e},
          {0xffffffffffb9b0b6},
          {0xffffffffffd5ae70},
          {0x2b5012},
        },
        {
          {0x402e5e},
          {0xffffffffff85ea39},
          {0x7d8021},
          {0x913415},
          {0xffffffffffee77b0},
          {0x1b5ede},
          {0x3a349f},
          {0xffffffffffe4bb55},
          {0xfffffffffff30e9d},
          {0x34e064},
          {0x7a18e6},
          {0x2b9e73},
          {0xffffffffff556037},
          {0x65f1b8},
          {0x4c8d2b},
          {0x41da6f},
        },
        {
          {0xad216c},
          {0x319773},
          {0xffffffffff598040},
          {0x48e554},
          {0xffffffffff825f5b},
          {0xfffffffffff33698},
          {0x89735c},
          {0xffffffffffda3ca6},
          {0xffffffffffe67e7a},
          {0x6d3d25},
          {0xffffffffffeab455},
          {0xfffffffffff72ea6},
          {0x17d400},
          {0xffffffffffafeb16},
          {0xffffffffffdcfa9c},
          {0xffffffffffded393},
        },
        {
          {0x8bb84a},
          {0x201c87},
          {0xffffffffff6e4f8c},
          {0x8440a},
          {0x5a5566},
          {0xffffffffffbab980},
          {0xffffffffffed7570},
          {0xffffffffff70b5c2},
          {0x8e414e},
          {0xfffffffffffac3db},
          {0x4a10a},
          {0xfffffffffff3509d},
          {0x4b0d64},
          {0xffffffffffd57029},
          {0x79a352},
          {0xa8b624},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[16][7] = {
        {0x95e4bed1e6b5be3, 0x380efa904f92db5a, 0x6eac1e7e101780a2, 0x3443af9c831cb260, 0x75004f958998984e, 0xb79a085022ea0e00, 0xbaf600aaf6},
        {0xbdb87d974475d7, 0x29121c039d5744c2, 0x995badd006ad833a, 0xc1a6992e2189d022, 0x13c91616a2a82b33, 0x4a6cca22050b, 0},
        {0xe0e0e5e56e2dea8d, 0x6376424c5a2a0964, 0x8ee423a77bc74014, 0x5e3817ad6229b5c8, 0xf0f56b84769d9d77, 0x51411d3ad67b3142, 0x5020497b60},
        {0xc3fe12bae15ef51b, 0xeaa4fba1e90595e2, 0x26f8516a4ed39224, 0xdc658c610643cc47, 0x4d26cc87415e591, 0xcad8e8219e0f18d0, 0x1ab56db9c8},
        {0xa0a6cc01deee2fd, 0xdb5ba4d6476d3bd5, 0x4c4d5974fb32c7ec, 0x22ef7450d5bdaed8, 0xc060e43cf5b1497d, 0xd1de52504bfcdfb4, 0x6ad5b73abb},
        {0xd0c8466b78b293ad, 0xbda45a87c1838bce, 0xf6ae868912b397c1, 0xd8ae46c34eafaa4a, 0xd8c6a472439d814, 0xfcc90fbe37edebea, 0x1ab56dd2dc},
        {0x939cd99a97cf116a, 0xeeb07719925846c8, 0xe23006ce9d208df7, 0xa077ab8ccef26a6d, 0x8bf32fbc90ed0062, 0xbace5abed0463168, 0xa04092d819},
        {0x36e12d39012909e3, 0x6d2bf6052b2ceda2, 0x4857e15bccd16d51, 0x40687e7c4d5fe34c, 0xb2a700d05e7ff753, 0x5f5589e025219334, 0x1ab56daea3},
        {0x8219ba674140a565, 0x76ac31a981c3b889, 0x59fc6c509e31ee20, 0x9f8770cd8a9c7abe, 0xff5bf7109cd57185, 0x6b8487f4a127f3d5, 0xb25},
        {0x75578afbd8d0bec2, 0xc9bcacdf6fb43b03, 0x7afd57f6b2076017, 0xd184dc1b451e3918, 0x493e70a96ee38d50, 0x43d1e47ba5d8d3ae, 0x356adba027},
        {0xa81d7f00b3d008e4, 0xf9fcd7614165d3eb, 0xdfde414ef6f1cded, 0xde4b8bfd4fa8a941, 0xf2dc939c9dab4181, 0xb5c164b3f25c818d, 0x592},
        {0x70a69eebe40039fb, 0xb187702cb42a116c, 0xf7452298ccd9824d, 0xecf4135c3ed43de2, 0x345c6880aba6e5cf, 0xdb816488e7d3b2d3, 0x1ab56dc224},
        {0x42d765e6e3175faa, 0xedfa5ebb485e3ced, 0xa5f2992ee0148e8c, 0xc2c5db5062dc7b14, 0x55eb2760e9674d0a, 0x8e0ec13af6cf430b, 0x356adb9a94},
        {0x9367631c8fce7811, 0x490037bd4c0c22d0, 0xb56ac4ec6dc12c69, 0x1b87f1854107f974, 0x170f56eebbe3cd65, 0x43d1e47ba5aa3cea, 0x356adba027},
        {0xa0eb56ab1fcdab55, 0x8ea3bca9963ea28f, 0x51b6adb4b5764b76, 0x361c2223fdb42056, 0x945a25a33732cdb, 0xf79bfebef05c24d6, 0x858b24f74d},
        {0x493ae298963a90d3, 0xaaad549792288dc5, 0x599a6b0bf13fc4dd, 0x905bafddd6441491, 0x8ab856d2dc5af8a9, 0x470681571d18ddc6, 0x1ab56dcd4a},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 4;
    // Blocks of 7 windows.
    static constexpr int kTableBlocks = 1;
    // Entry [b][j] is (j + 1) 2^(28 b) G, affine, stored.
    static constexpr uint64_t kTable[1][8][34][9] = {
      {
        {
          {0x1cb80ae7968fbf2c, 0x523116070a8b084b, 0x26b01f006b6e3056, 0xf96a86382149cd8d, 0x46212ce94b6c69a3, 0x79f1ae961626fc30, 0x8f23a7fefaa67c4f, 0x9085971c3c8ecb97, 3},
          {0xeed1361c15685f27, 0x37769837854313e5, 0xdc021eef9b233c9a, 0x1ddb2050fc1c00d7, 0x293d07d2e0c04bcd, 0xb7f306cdff1ed4bc, 0xcef489ccb28709f5, 0x5dbadf921a64ed2a, 0xe},
          {0xa97bf6eb1299e90e, 0x520a13cbda0550aa, 0xb7bcff4124b5ec65, 0x6935c20096859baf, 0x7fb7d0617dc27aba, 0x2936f08c3addd392, 0x2fe7bb1161041be4, 0x30e0e92dabd96b44, 4},
          {0xc0a127ae1342e2ba, 0xf0ecf9916691a634, 0x4c66b7a5c1d38f4f, 0x4e7102df8819caf4, 0xd86a5079920fa902, 0xc24c23d9feaaafce, 0x963b8fb249524fe8, 0xb84bf82eb76978d1, 6},
          {0xc80b23b70425107b, 0x22a1b5424690976f, 0x33bbeef512d59b02, 0x764c97f6c50b2035, 0xc142062b08e8d9e6, 0xc725b82b158d07f5, 0x79daee412be2ae19, 0x66744e906b15f029, 0},
          {0x50c8bce29358452b, 0x10cee30b11c4bbd, 0xa335b09263060a4e, 0x932e0081a3b247c8, 0xb08de6aa7743cb0b, 0xdf3e1af7383d174b, 0xfad4a8db708491e, 0xc243d9aec2084ef, 0xf},
          {0x43ab0014e11494da, 0x1fcda9f01705fdd5, 0xe4f53413b21413f7, 0xf93fab0bc95bec77, 0xcac432663351e07, 0xbb4fdf65f4721de7, 0x1a14c14c504c41e5, 0x63a0df13e947790a, 1},
          {0xfd211db33e3e9ac2, 0xe8f379e9f0739ab8, 0xfa0e5aefdb20bda9, 0xf0a233d695bbb5a3, 0xe8cafbbb60f82229, 0x66e8a0626d93394, 0xeef8bdb3a893f2a5, 0x71959413c14c50b4, 0xf},
          {0x1e20d4d7abcd34e9, 0xfb182c5c2006e835, 0x73807a2072446f7, 0x390730d0aa98eddc, 0x2bfd5b7d3481edb4, 0xc9c1c705d6998058, 0x406da6a3958d2f07, 0x667b1ed22e85878e, 9},
          {0xfcb50400e2604941, 0x9eafe13254fc5da2, 0x857284c0f503b63b, 0x5235ab4f1966416a, 0x8f0f59b696b91b51, 0x9d706798342e94b1, 0x3769e96fb05ee378, 0x412b8dbefd9b4bc6, 6},
          {0x3252adc8f6ac4dd0, 0xd958860b28743fcc, 0x5ec05bd5b58aeb1c, 0x202d359269c2f57, 0xea623cbd501fd996, 0x52d60541cb0c1750, 0x256d9b810165696e, 0xfad27882597d09b4, 8},
          {0xc57428eb3ab48792, 0x9b3dde5ff5c2e872, 0x2e6d5ee00a96f4ad, 0xac4a949fb6e8390e, 0xdfa2e8a408c7243b, 0x37adeb395d0566a5, 0xab44cb1784f3c12f, 0xd0714e3dc48cc2c, 0xc},
          {0x1aab378a53af68ef, 0xb007806ac0b2fd07, 0x47ed6e61063de571, 0xd159807d43df7ec5, 0x2e0b1a3a2107db00, 0x15338f48bb9126f3, 0xf43f4aa9764a196, 0xcb13069f0f2cc618, 6},
          {0x1632e8a212ca81cd, 0xbbee99fa8c905d3a, 0xa6a85bec053f5a82, 0x7a58ae05ee22fe40, 0x1b69ff24213931fa, 0xffd349d5f6d2e7ff, 0x6064b1512fb46da9, 0x5a8b6115d26150b9, 1},
          {0x18f97c48b2038d3f, 0xe4d429000b5fe9b8, 0x49fbdde21d57e49d, 0x52dba5c7942e9926, 0xe0e905eb3240da82, 0xeef70d2c6d572f66, 0x8aa3579a1f351898, 0xdc60f129de964dd, 1},
          {0x55a395a20add6f14, 0x82efe07594ed78d1, 0x207afd96185e9dba, 0x9f2ee55f07ba7fba, 0xcaf9c04ade5f003, 0x6eac43587bc7886b, 0x38c357cfd02613f4, 0x174166226223b718, 0xf},
          {0x24b95a53fb3e1e99, 0x75e5614eb3dee1c5, 0xa3b9fc804b0178a9, 0xd6f17c0b4ef2ddd, 0xc5bc21f607a0a97a, 0xea52e0091998bb21, 0xd79cd0f93d36ecf8, 0x120940bab0f7393d, 8},
          {0x132a86cb592c98f4, 0xe8f5c5bbf43ba952, 0xf369d4578eecf2c3, 0x601537218cb4895e, 0x329ff58324b31b38, 0x88f785a8a9152976, 0xa624f74c7cf6ac09, 0x5163ae6b4cfd960b, 9},
          {0x1a21998cef274b0b, 0x465d2182a6c674f7, 0xc18924229f8336fa, 0xbfa58e17c326c936, 0x1e6164b30db943d7, 0xf32f9c3d4a60a845, 0x1795cb45e769777f, 0x8be80c1438a8619d, 7},
          {0xb9046655f5654df1, 0x3c4094845372ef1e, 0x4989d5c871ad7cb2, 0x47f0223d52f075c0, 0x8192bc7bd2d5218b, 0x5d698facdbf92b9, 0x5a3f11fa565c1977, 0x35644df594d45e09, 3},
          {0x1d0a98b590ad80, 0x34874ec5a9f307d8, 0x626be4a3e9913ef6, 0x194ce75620e3c6d1, 0x8f13c804eb05694f, 0xfefb88f389181c61, 0x47e441af062bad15, 0x7ec3df2e230d02ce, 4},
          {0x8b2beed5df2136a1, 0x85fca85b1946d074, 0xeeaac08fdef35a47, 0x36992a442f147e6c, 0xd71a210dcd38f6c2, 0x50a6d5cb3de77ba6, 0xe39b0a5099d1c8cb, 0x5c4aea5c689eff52, 6},
          {0xda6b81862a81044, 0x695645ed02993ccd, 0x4bc9804f2d20c702, 0xcc8a3d3098c32dab, 0x3c9369fdc0ac2112, 0xc95a83f0d56fa1e4, 0xa39ebc5fc80ac989, 0x53f33d085794be17, 0xf},
          {0x7f42b27d0e1ecc6b, 0xcb5d19f79f625fa0, 0xaa75ce938a3b1d0d, 0x23ff6cca25e423e9, 0xdffb63b7be980193, 0x6e9016dc81e12037, 0x8f50a00e0f7b5b05, 0xd880c01c64a998ab, 0xc},
          {0x2b47be0fe082a016, 0xce5203fee3868b12, 0x436c56481ea2d94d, 0xbb6008538b00eb7, 0xb1afd0b150d4acd0, 0x4da0a33a42564625, 0x889cf9337e15a82c, 0x8778cbe270f75bbb, 8},
          {0x88c5c791c2caca3a, 0x45c92768b42e15ac, 0xa6aafaab87600621, 0x15d0d6290d4456c8, 0xc35a6f0e6c02a015, 0xee9a7dc75f83eb53, 0x70abd3680193ad04, 0x69f67b09e951c880, 0xa},
          {0xaff17391edf20262, 0x66450fa642b8aadc, 0xb2e135ffe1ecfddb, 0xd71fc57b23119e3a, 0xb00bee8a243216d4, 0x3c03ef4a8b36457b, 0xbead3e65ed07dacf, 0xd8dc52d0092d0f64, 3},
          {0xef70a9b9e6c12637, 0x13db55eabf8e562e, 0x1563e08f20469e8c, 0x11b3122efbb1b8fa, 0x20537e824b2c4e7, 0xaa37036ef2001cd0, 0x8e4c9ab51d71a369, 0x2904c93688518458, 1},
          {0xc04bcb46b08753a7, 0x3da5f4d14b995eaa, 0x62eac49b4496994f, 0xa234fce0968a96b4, 0xc13cdf5279285dfe, 0xfb6c4dcd4d4f64ce, 0x6373c8e9389a962b, 0x1ffab7e8e70fa7a0, 1},
          {0xc9183305808fd2e3, 0xe97d857cdd0acc3e, 0xd1ecfe72e8f3793d, 0xdf83535b93fa55f7, 0x6a6824bff0d05e45, 0xb8aa2a30b3382b48, 0xb86813f3b32dabb8, 0xd141c553eeeab2ac, 0xe},
          {0x485500e86d61dea3, 0xfbe20ff14c462650, 0x9ec7b32d522ced28, 0xe87430f58c397216, 0x947db9f8b9cf6a10, 0x253730d29f665913, 0x23be34c8edf9347b, 0xa72a470363e1ad3c, 0xa},
          {0x512dfa987afe1ffd, 0x7b92695b7df85520, 0xe9ed8f1e9037268a, 0xa6f479d6979a683, 0xfc2e6d826a895538, 0x336ef264ff30788d, 0x96eaf545cacdde3f, 0xb6a41447f18cdfe4, 5},
          {0xba26b0aaec73e7de, 0xaad9bcee853c3f65, 0x8f05430a6836649f, 0x3d8a9b9ba950fa63, 0x54d648c84335fe86, 0xd1316593e032acd6, 0x3e738d795ddaef73, 0x5b2ae1d625407f83, 7},
          {0xb6184751c2b39dde, 0xc45a57c3fdba040f, 0xb9302e0f69edef8d, 0xaffe43afce0bbc6d, 0x145b948e615ce2e2, 0x88dc52b3c6cadae3, 0xda1d9fd4823d43d3, 0x2100fde803a1080e, 0xc},
        },
        {
          {0x47cb6a29913c7926, 0xf526a0bf9f3d87dd, 0x59114b98f5e778b5, 0xf53a02394db5ba10, 0x33da76c08892a9ae, 0x444e8414e1b5b3df, 0x657854ac3df21d73, 0x4af6aa21673240a2, 0xd},
          {0xfbc6185ca64a1305, 0x1f6dfe5fce59f94a, 0x189701690bb3ba65, 0xfe8877fe130b425f, 0xed920855b732ec43, 0xbc749050a29dfd0b, 0x1bc8e58deecc939b, 0xc104ab4df5605fdd, 5},
          {0x6dfadfb98b274432, 0x3d330723abd286a8, 0x68c2cbbfab173a0d, 0xe92c46615d99bf18, 0x4c631129dc2a71d3, 0xb2bf29c5d85843ba, 0x749723adaaa3f2ed, 0x14a669b18f346323, 8},
          {0x1108594f6b0fcf9d, 0x70b9f4d649c547d5, 0xc893e8a3a640a0e4, 0x47885db8ee200ac4, 0x8a598855963b22c7, 0xc61c5ff3e602294d, 0xb78979d3e4ea8a47, 0xb91aa9318441c988, 0xd},
          {0x9bd1304cdc216a37, 0xb6f26f18fd5ab682, 0x4658b7d7f2be46c5, 0xca119cc1b84534a2, 0x1104f3950af28bb3, 0xee52b4bd776d9831, 0x9aa4f63086cefbd1, 0x70634d99bd419bdb, 0xc},
          {0x4de17c2bd97e04b6, 0xcbeecd05673eab3e, 0xd8ad1ee86cb3446b, 0x37155ad45bf41ff5, 0x5d892ba50889b302, 0xc725464f6a491bae, 0x54fdeb19ddd91116, 0x85e0d97d7a58b114, 1},
          {0xbf833dc0b3f93c95, 0x28843edc091248b9, 0xf3cc188b94ccf2d9, 0x5e5164ebce7493b1, 0x23ec0f2db612f0fe, 0xe08e4d1523d6ab4, 0x7eba9462524185f2, 0x6209d3c322c743e1, 0xc},
          {0x233d8ecf57fb5014, 0xe4b77472ea178016, 0x8ced20011903abca, 0x460eb120da65ee29, 0xd14f1ab59121535c, 0x94c35f3cee21da6e, 0x629d98d56e8b03c4, 0x9261147b3ac1f3bc, 4},
          {0x93949a997c774269, 0x90ed4e01e3d9fe9a, 0x8f21a94021ff2f92, 0xb0038cb1e29e2097, 0xa5e04c93f0c3d4f7, 0xaa0f91448a5c203, 0xad9c6460f98d4cef, 0x55b71ed647ebe812, 0xb},
          {0xdeb50087cbed9435, 0x2e19c575275206b1, 0xb5158b9534ed3e69, 0x54097b87f992b3c1, 0xa1064afcdd245b23, 0x84c6dc1fd8cf032b, 0x935e2ee80f513ecc, 0x98ffe09094e81119, 0xb},
          {0x90a6af4201d0d8bc, 0x52d00115b2c4ee51, 0x4c70ff5d7579d79e, 0x7d39e88a2af8bb3, 0xbcfe3463a2b4c7a7, 0x917fa97779efd99d, 0x12668ff9e8df00fa, 0x9c624f8587dd4854, 1},
          {0x49d060d9ef0020ab, 0x2ee2e5e53a1c8f27, 0x1268450c4ff8d5b3, 0x5d0cedf61329459c, 0x8d6de33f2489b402, 0xa6e30838b47d3f81, 0xabeab009f576b74d, 0xd9488ed37ff2061c, 0xb},
          {0x8e1430032913ea91, 0x749d45f64881a74b, 0xb17208250b058e8f, 0x1ae60f2467d4c08e, 0x4f898493e39adfd3, 0x5a160d0d300b1251, 0x8cf3ffdd355d99a7, 0xdc7f0897504d7ae1, 1},
          {0xed33e86f2f937233, 0x4372d8208310483a, 0xf4b33d386101d9c, 0x2ed424d55b46ee, 0x6b493ac5e0b82ab9, 0xc0ea94c4c4ba21f7, 0x6519e36f7430a773, 0x69e5d5c89d1eeda6, 9},
          {0x964f51e92b560564, 0xa52999daaeda426e, 0x7f8040d074729109, 0x17a11ce79e6d4d60, 0xbde7a8009ed23b1f, 0x4150886bf8b6cafa, 0x92659d682cd053aa, 0x5693efa8e4f808fd, 5},
          {0x97c9bbcae3796b2, 0xb55b1167e480a1df, 0xfbd7ef6074123248, 0xd9d81629d1c4ad46, 0x482add2cd6af6ecd, 0xfaba83a83345d559, 0xac28a7061cc4206a, 0x9747f76dc7b65066, 5},
          {0x79429fb96d71079e, 0xca5b24fa4fca05e8, 0xaf343158fa6d672f, 0x6cb0cc46ce01ccac, 0x7010047359205692, 0x56e9bba3148c3c08, 0x8377f795bbc2a3e1, 0xf49f9121bd115370, 9},
          {0x9a936998f416bb75, 0xa91fbc8ba295831c, 0x120a014aac3aa44, 0xb95e61bc3effe98b, 0xef551af64e09bee7, 0x2b8d774f436a90ba, 0xc87132530e19f9da, 0x2496125c29ba9401, 0xa},
          {0xa42371b03d0a7216, 0x26a412f8e95879b2, 0xefcfaeaad19bc7b5, 0x983d67c4a66fde3e, 0x8f5bb0d06079e8fa, 0xb0cc6864014920d9, 0xc446b6a2c1465947, 0x707ee056869a7165, 7},
          {0x48ae9b29e2a25c30, 0x223500c23ac0af8c, 0xf2873bcba5dcf3b9, 0x77dd2096f741df87, 0x48431e985d921803, 0x53150bb6eea2124a, 0x20f0cefc7fb6ad43, 0x67743311ca66f9e2, 8},
          {0x224fdb7501e0ba12, 0xd58bc8f4c3a750e6, 0xc246ecffe083ca44, 0xafe05fdc4360f1eb, 0xb81fce31de8ca25e, 0x28bcce12676709d0, 0xcfcb888ff4658436, 0x2bb10a23aa77dd7c, 9},
          {0xcafaafc1a097db82, 0x16547f7422b6016d, 0x98cb69273bdea438, 0xde2474d7773ed764, 0xcecb5eeb45480b3b, 0xfe1b2ffc5c9f624e, 0xfca0b2dedbb978e7, 0xb54aa2a0c5b552e9, 7},
          {0xb5f6b6b8c0edd1fe, 0x1baddbe6984632cd, 0x5f2cb5c2be82c839, 0x1ee9a7c500deadc4, 0xe021b16541641fe3, 0x65565ecb0e8a1b5e, 0xb45dc29dd4ce3ad7, 0x1007f25496653682, 9},
          {0x6bf88897dd07649, 0x2d7aa2eaf2ad8da3, 0x657669b5830aecbc, 0xd469a913763df027, 0x28378d6559d6afc, 0xcffbe5d7ff89de5b, 0xa52c4b1ad1ce6a1f, 0x5c16ed78caef430, 3},
          {0x30bfbc19478fe9a4, 0x3206e67bf1c1209f, 0x3a40ce6e0b7f6da7, 0x5818bddaef18404a, 0xf6ee4fbbba451a86, 0xbe3ede573a5b282f, 0xb69382144174222d, 0xe6336b3a97f0a245, 0},
          {0xd8b4550a5c7d80f, 0x7f36d5026a304809, 0x42c05ee36e25b5bc, 0x2f3c90be10591673, 0xace1d3f9c9ec5fba, 0xa0f9cbbcdc46252, 0xd77ba697335f44ee, 0x79a5468ddfc6147, 4},
          {0xe7151b61280dfc16, 0x65c63eb591256083, 0x827104e2ec4a8dd3, 0x1cef19eb5505ec3d, 0x7933b80e53d7717b, 0x76a39265ac5756a6, 0x2208774dbcb62c8b, 0x24a52e15d6fdddcc, 0xf},
          {0x751a002633072265, 0x6ee54ee586d6df80, 0xe626f15e24bf7643, 0xc737228f0efc006b, 0x4da5c84eac2bd40b, 0x7b2c3d041231bb49, 0x25bac9a428b05760, 0xc6772747b6f142d9, 3},
          {0xd0130d64dea22054, 0xf88735f71ce0f0f0, 0xc50bbe67805493ae, 0x40ee712de63618a9, 0x80a074df21997f7a, 0x74bf9a942d6a5944, 0xf9e333414ff343d7, 0x544d072325462c30, 8},
          {0x907e5468b2e5e4ef, 0x4b84f7d3d4fa0e3f, 0x5837072e947001b4, 0xb98f023d3fb3499b, 0x198109d77d606cfe, 0xe0508035ebcbf62c, 0x4620126d4eea031, 0x5744380699cfd3d6, 8},
          {0x19e87bad1a878ac1, 0xce1c85f8065c7228, 0x2cfc0e1c44281f25, 0x2a7f24cad9c926f3, 0xf4aea81d7bfe18b, 0x405f94323f389afe, 0xb0d5722b9dd303ec, 0xe3bc5c164198d8af, 8},
          {0xd30cf80ea3663803, 0x102f21ea84fb16d5, 0x912d8455be637b9e, 0xe12a815a83fd11c6, 0x5092a14f77ac600b, 0x401b3e03becf1009, 0xdec12fa32226b99a, 0x10e2fe90e75f9ab1, 0},
          {0x91decd9c70153408, 0x228c45e44471c2b3, 0xd6b52df82542d20b, 0x6dd0101c99293947, 0xbe48af3de7c6409, 0x29e535dc923e41b, 0xe26cdac4d793e856, 0x8f37239e50f67161, 0xe},
          {0xc66ee4b7695ec342, 0xb9ae6db51ab2028a, 0xbf0551f7d305460b, 0x328b569e033f24da, 0x9d956a8cdb6d47f0, 0xcbe8e9feeadc45f4, 0x7c50fe04a7380591, 0x55bdbd7b0db70e08, 7},
        },
        {
          {0x9ed98d651edcf371, 0xd3f1bd361f8cf041, 0xbb04e81e7b42468a, 0x41116d68ba73bb48, 0x17d55564d8bd28d3, 0xcc3e9b284984a1f8, 0xcdb47f79087e8829, 0xdaf03a4154be5a43, 0xc},
          {0x3f9fb9db540622f2, 0x45c099cc730caa17, 0x80b5525e28eb3d47, 0x1acdcead097eafcf, 0x7561c6a9b14e2c1e, 0x410e54f3903cee29, 0xcd7e0ccc0c463bc0, 0x4dc5524a212dc995, 0},
          {0x6f039c4d07a8327, 0x5d4c43ccee3273d8, 0x993712d5d44d7249, 0x6b344a857577cc0d, 0x956e5e89fbd6310a, 0x9e8e097cbb1c0c1e, 0x3c174d05ddf16bc2, 0x4fe94c1f4af607f0, 6},
          {0xda534e9cc431971d, 0x5a3684c93b189f64, 0xdf3a20d71b4cd7b4, 0x7bdc5926cc82656e, 0x98fa1663f467e1ce, 0xea428fe848756a25, 0x603b6855888e0a39, 0x6010834a0a955bc0, 9},
          {0x42cf9c1906d75cb9, 0x826110505938085b, 0xf87b4a4365622e71, 0x68c7c359d4373dcf, 0x3cb77ac75ba165e5, 0x22f5d40255cf44d9, 0xfafb147253c51679, 0x7a27985f132ee9aa, 0xe},
          {0x86096655184087b4, 0xe89a5c4e8fe836bc, 0x8b5fb70978430dec, 0x13500b01031e268d, 0x9a48dc40f3791fff, 0xba2407270a461247, 0x9a6b805698766cb8, 0x6b09657f9d535429, 0xf},
          {0x751ef82ba248270c, 0x16f9acc60da426, 0xd1ef10e08a250c74, 0xc6f2cf6317389254, 0x466a8ea09927c8b3, 0x3a92e52790e571ab, 0x3cb5126bf943eb7c, 0x28e52f1e99af445d, 1},
          {0x84f13342cdf4d775, 0xfdd3ab898e58ed36, 0xf2dcc81fc7451498, 0x728fd06749b74169, 0x5c447a0c73e23cad, 0x779469ec683ef4cf, 0xe78ae20093c954ac, 0xa2a9bf1bca8762e6, 0xb},
          {0x9ab0fb87f79c4341, 0x828121cbf01d4fb9, 0xe3e56c2f729bea9a, 0x6dc22a01345fb156, 0x2870dddd4654416f, 0x19ca7770c008e851, 0xccb871dc5fe6260a, 0x15087ed8458304de, 7},
          {0x4f47bad2e4747349, 0xaf37ef8d8d8ea7a9, 0x9f0fef49815c3478, 0x259a5503606c1320, 0x3ddc9cb061d711f1, 0x6bdc60239085af5e, 0x8ecaef4b008f9c7b, 0x1df9f16435178c0f, 0xa},
          {0xc9aad474c3fbbb44, 0x42487f0df40fd97d, 0x7dbf2bc4410eb766, 0xdc872a0890c196c1, 0xec4ee750084156ec, 0x9de6c74eeee01648, 0x4804c15764f7014a, 0xc24f32141348bfd0, 4},
          {0x753a5ae28e137e02, 0x846075e28af56178, 0x741250b5fa901102, 0x3a833bbd69fc6cff, 0x191f448aaae9ee96, 0x15353fcc9b34e29, 0x2de2c3cc8f8e8486, 0x943462543d0859c6, 0xa},
          {0xe5345158f53da130, 0xba67abbf3dfbdde2, 0x8a76bc24266bad19, 0x570dabcbc5d48b96, 0x3a8435c4365eb42f, 0xa3f669081e33f476, 0x819bd7bb84ab88de, 0x44b809cadb79f4b1, 2},
          {0x14b72a8169a70ce0, 0x5a25f6d049dfa5, 0x3c25cbd31f1d8cbe, 0x92dcec6ba486a295, 0xffe459bb28eec161, 0x8f548ce9de852f52, 0x366132ca612e6e6e, 0x8915cd10d2607dc9, 5},
          {0x28fd117dd8435e50, 0x9a2acf3451a0b591, 0x1dfe338b257d9e4f, 0x8a6b88244ab95829, 0x681527d8c7a9e434, 0x1a243409fd6463fc, 0x673107c7dca0a12, 0xc07de6b309134efa, 8},
          {0xf1628f7360af42d5, 0xa25f15fe8950868e, 0x67c0d37ecba2599f, 0x798296223e1bab74, 0x5c77ff0ca15b23d5, 0x21784ccfea4ffab6, 0x623a643bcc7c9e23, 0x3ef4fa39baf76e7f, 1},
          {0x51663be20cc7c89a, 0x65125aedb3694f0a, 0x95f0dd8e8c1e1add, 0xce04dc526d54a5b9, 0xcfb02ec90df7b08e, 0x60ee9171f1034edc, 0x2c3158c5e7c01185, 0x238557d0e19aa1b7, 0xa},
          {0x50a7b2fe103277ac, 0x9618cc490adb2391, 0x28c0b3e55fb1a06c, 0x339fe95e8518d979, 0xb3a6dcf0d7b02559, 0x1a80a49ef6921091, 0x3db107b074ce4a9a, 0x60357ab902481d09, 8},
          {0x7f4b938ffe83fdc3, 0xdcdbf42c4fe203e, 0xaa64034adde3d1f0, 0xd7b5961ca29c729f, 0xfce085ba586e3fd8, 0xa77c5898471e61c8, 0x3721e8fd62be5dfe, 0xb20fae8565a0ff3f, 5},
          {0x5b55cc72a84a2dbf, 0xc2048f2ad2761146, 0xbee7611a1cc74543, 0x53f4e9b05090f6df, 0xeb0c2328fcb4dc35, 0xb50cc949a1680e04, 0xe9f29b8ccb210fa2, 0xd330bb5e64bf7a68, 6},
          {0x902689527b2b61a2, 0xb9c7656d9cbc4218, 0x6a193f7a295a0715, 0x204134313d8fcbfc, 0x712443388c657cbf, 0x8168d983d6f6880, 0xefa148bbffa5b6cd, 0xc61ffbb1f3414225, 0xa},
          {0x44bf66a24efdddff, 0xdcb1a1fecac20c1e, 0xc25c5026a94e2e88, 0x536dfe280489004b, 0xceefcc5be71a4a92, 0x8890894dd3f1791e, 0x78511d1c9b312665, 0x912b45243a937fb6, 0xb},
          {0x4b6167578a52563c, 0x50ce7882beabcfae, 0x78a8a16f6846b845, 0xb6c6ffd253f4b135, 0xdd6015b55b51b40f, 0x2405576bf57abb58, 0x74360c551526a93b, 0x4f12f7ca3f2f3bf2, 0xc},
          {0x6f245e84cc6ceaf8, 0xb83aab312acadf4a, 0x75e3a21f7f5698d6, 0x7b15532060a7b847, 0x7cd6239cf39d91f1, 0x16d280cadaae43e5, 0x992be962113acac6, 0x17fccbbf3a0bdf71, 9},
          {0x966fd9e7dca2515e, 0x79e97cec4646c2c9, 0xa2816b1585cc0a20, 0x979dd3426dd88ba8, 0x9c9e7f0c04512639, 0x58601cebf765bc3, 0x25c6624553e8b745, 0xdfaa3b02e5fd580f, 0xb},
          {0x8756729928a3378c, 0x6ac1e6a0a60ae67f, 0x8734395eb4a02700, 0x871468edc503bd2e, 0x8c94dd88955f976d, 0x403e3d8f53bffb48, 0xc45d5f4a388294bc, 0x1e7cda905c61817d, 8},
          {0x12ade9c38b5c83c5, 0xe937aa33b4bc67b1, 0x8d6aa5960bf2d83d, 0xd99b6f67b9aadfe9, 0x6695361cf2e2ecec, 0x24a134a8998364a3, 0xafbd7da1002f592e, 0xf010732ecd81ff82, 0},
          {0xf6b4ee5ceb666478, 0x8d8d4da5b624164f, 0xd6c051fafbbe87ce, 0xa365cafe7c42648, 0x231f4808914cf4b8, 0x94fd9eb2f0d19c88, 0xd13a62508b01f9c0, 0x4fce39e5f831b77e, 8},
          {0x63e17c9d4ee4af90, 0xd5cb62faa92d36d0, 0x6e45945ea7aeb746, 0x526a84c6f8fb49d3, 0x79f49591168439fa, 0x395f5ae67d7ec09e, 0x68273c5a400ef2ff, 0x8dece27c5481489, 9},
          {0x9670752bc574a697, 0x2fe0d2a06bad758d, 0xd54841665fd8cc9b, 0xa849732a43543fed, 0xbb6a0f2a8ec29953, 0x64aef99b3962340a, 0x8da30c6bce28cea7, 0x2d24c05be6b1103f, 0xd},
          {0x8b5b640aa58ea8c1, 0x830501819f27226c, 0xd0f150c053cee29b, 0x203b09e64fb2d5ba, 0xe56bd23244a9a89a, 0x914fb5f1a41bd2b1, 0x51d5aaa75eb3f0d3, 0xd2a13bafecb0404d, 8},
          {0x5b206a5d79242461, 0x7519db883057bfa4, 0x9234e7516bdf2018, 0x862be1fff6b17b18, 0x731e6fc5b701d498, 0x168eb7e8933914a, 0x747c6dc45da85ff0, 0x8ac042e6a32c8d24, 3},
          {0x7c633820c10c45e0, 0x186480127e43d1be, 0xadc5b0ff289961cd, 0xb9d48ecf7a082dc, 0xafa11f19cf0f7080, 0x3d57c2e3c1d474e3, 0x7e90e595e5010899, 0xf57aa90ae1b3dd74, 3},
          {0xa213a35c25a14874, 0x7fb7be2306854e89, 0x4eeea3f7cdcde981, 0x3e683f0c5db8df61, 0xd760ceb01b62bece, 0x27e4d10e2a8c886c, 0x7bbaa76caaad7eb8, 0xdf4df8f475dc4bd5, 0xe},
        },
        {
          {0x86d6438b64491a05, 0x84b296b8b0509dfa, 0xd6da9196fbcf240c, 0x23a5fbaeb1ced31d, 0x68d7d356c6b8d172, 0xbaa2a4d399087e9a, 0x42d15006ce5adb0d, 0x85807c7061688a54, 0},
          {0xb98ce5ce26fb26cd, 0x8de002d13bccad50, 0x801fe692f8e7f86a, 0x9c517a8367a985dc, 0x1976206945200b61, 0xc6fd91e43046b542, 0x275eadb3d4bcd94c, 0xf72084fe8938fc31, 9},
          {0x3fca1305c4697222, 0x5d069b97d6987901, 0xfb0db02fb5bbaa61, 0xa08b2256ab3407d4, 0xeab37673349be4c0, 0x61966b6b6c4a761e, 0xffff84511cb9cf65, 0x6744c65bff1139dd, 0xe},
          {0x853b38b67832a47b, 0xb76fd93e4d7d63b5, 0x73cd32a8d33b11d2, 0xee2a5e42aef357cc, 0xc57a1b2bc7c70c7a, 0xea85c78e3677b275, 0x2af74c2eb64cb422, 0xbdbb48edcc5830, 9},
          {0x98faddb7a783e04c, 0x4ce7f59b62a899cd, 0x8ff6283485595828, 0xed268f346d42e135, 0x4f7001435f50abb6, 0xd9bd9c558e6ab87c, 0x4e9f8bee964faea6, 0x3fb0431f0e77b2f, 6},
          {0xc1f23aabcc3c6b55, 0x592d295a81df124a, 0x5152684aa4846e8d, 0xf76e0b02090ff205, 0xb0b3460cec278571, 0x113469410658b62c, 0xde3e8bf8ce6c5a64, 0x92d6b459efb661f, 2},
          {0x11bbb25ce9aba9bc, 0x1cc33abd4f33dd3b, 0x7ab1db2644c5a6e1, 0x6a5a96f9f268debc, 0xd41d2ede50b40723, 0x5a57fc19301919dc, 0x515156f528d14797, 0x46c2ead2076de078, 3},
          {0xee0dc33fdefd95b4, 0x22a64922bdead015, 0x98c94eab2f4e7886, 0x63621eb05f98bb8b, 0x72a9ff1c67309288, 0xcbe1f25e78e133bb, 0xbd38830223140a37, 0xa66453b31038b4ac, 0xd},
          {0x96768958a0333410, 0x314362bb4065cb1e, 0x239e7a3968639917, 0xeb070ef72b3dc78c, 0x854c6dbc4e683351, 0x20fccfe61ea480ad, 0x43cff4a17cb9c7cf, 0x7873c8ca605bff3e, 1},
          {0xedd154bd7482b30, 0xb36f494fab4c9b4c, 0x66d31f56d13a9cbe, 0xbea753b58d0fd92d, 0x5f14701c791f2172, 0x2ebc3fc96211e704, 0xa86c17433e4cab19, 0x6a02a1bc6b852814, 4},
          {0x204243e2865d505f, 0xcf027ce836f45d4, 0x230998fbb6fe0ed9, 0xd758213c5d435364, 0x873251fb2d073b46, 0x4c6be08bf74944a2, 0xb815e982e57219f2, 0x63346090813c64e0, 0xa},
          {0x820c61f04577944d, 0xa993528a18a88a13, 0x6611ae02799305a6, 0x94cf61e006a59b91, 0xd8be915212fdd9c3, 0x4f774c1faa88c505, 0x319da7dffdbd3734, 0x3d356973a34e3e24, 0xa},
          {0xdd3f5371d9c21b0e, 0xd3ff3e11fdf22b26, 0x264fd9c8764e6349, 0xf3ebd727e85f68c8, 0xcc2e77aefbe4bb57, 0x8568ae76d8b2e91f, 0x63b4c4be1a2be2e1, 0xf249de9e88b4024d, 6},
          {0x720de450653b122b, 0xb62378be9dbba8b3, 0x73c5346258aff06b, 0x5116a892dd77d6f2, 0x4b43af462eef890f, 0xf0071b9b81ecc89d, 0xf6bb6d1ced14ab7, 0x83da76450422c10b, 9},
          {0x177b25828f057158, 0x26d55f4ba525e08d, 0xdb664d4993dd20a1, 0x992eb2de90c546a8, 0x81c31387183a510b, 0x6f466c9d699c43a0, 0xbe31523a3e1ddd55, 0xa64c1b2282332ea0, 0xe},
          {0x43560d61ed3a593a, 0x26f5a502c7c1afbf, 0x32ebd68e11625a17, 0x7015698c39267c22, 0x4f4420dccdfbdf96, 0x923417111f15bd33, 0x594916146d00016d, 0xefaa6d63148193d9, 7},
          {0x9c911e6ce7616059, 0xceb0822c6b01a2af, 0x199d5bc29219feb2, 0xa75cf2fb16e5a0ac, 0x2039af52d5a9408b, 0x2ddc3bcf074a3bbf, 0x1b595de2c13b1fb8, 0xf8a44b1094b0ca79, 0xd},
          {0x557df09c74453bb4, 0x458eccaedcbdf6a5, 0x74bc13b0f1acfa85, 0xaa7c082e80065481, 0xaf73ef9588b6aa27, 0x1c5de811dac105e1, 0x4f30a0435ce3802a, 0x38904bea746ccb4d, 0xe},
          {0xcad4b57b487c44b5, 0x864eb840369e0366, 0xbd867db7bbe93782, 0x6d90be93156169ed, 0xb5f0b32113a05b47, 0xc3b7d273332f9668, 0xd5997b5c7dda9731, 0x6dc66743679ba8e5, 0},
          {0x5dae6d687e8a49ec, 0xf2b20d96dae83a3f, 0xcbc7b5cc3997f254, 0xbdeb3b277e3d63d9, 0x797063af2818a15c, 0x3cd13dcd6d9c046b, 0x31180d2e80449e59, 0x49f9b16ce605e870, 0},
          {0x971c6d7569939851, 0x1efe8ffa8bdffea9, 0xf19439b031090215, 0x10ad55a6dd538ddd, 0xeeda874f2f7a2455, 0x6a25301d780778d0, 0x540ee7470e598e02, 0x976c241b1af70ef9, 5},
          {0x807ad8bf5b8ec75e, 0x90be441702dbb968, 0x2af6d1a2c6257196, 0xeccdfe55c4b4bf84, 0x39b73a2e75d18bfc, 0x7ba6f01d74d19bc5, 0x74e256279bcfc4d6, 0x5b18760c11aa70ae, 3},
          {0x7d5cd1eea68ab73c, 0xb3a4d8ef53fd72c, 0x672fcf48fdb89dc0, 0x95edcb4cbe1387eb, 0x60367ec45778d93a, 0xed452bf1b5f87766, 0xefc2c6ea9f6844e, 0xae43e577f8778e73, 0xc},
          {0x82454415f8e1f8e3, 0x84d452639ac0ff0, 0x1545e8af887e8abb, 0xc93a795cbe6bec7d, 0x28e3c6bcaa0a7901, 0x68ba00c6b6ca2bc4, 0x31b4b0228c798071, 0x41a29287bf4e9ed8, 3},
          {0x9ac51c1e8b57fba8, 0xb520915af592e8d8, 0xb8250e0d74995693, 0xed914fb79b4c6e4d, 0xbd30ad9949b00c12, 0x5a1e09d71ad471ec, 0x7876398842e6cab9, 0x8ac0f5828bf08edb, 2},
          {0x5786ed8c8ff243ac, 0xa8ae9c0c78716eff, 0xc248f5289abbf961, 0xc6438aafe2dd5bd7, 0x9fc811d880136177, 0xff664d1bf9a76da7, 0x9a37ef710d1723c3, 0x806dc45e78819e63, 6},
          {0x83e4cb7b5459c982, 0x9fa12e6357afe46b, 0xc648cfadc5fe2b7a, 0xc21c775bf5684e9f, 0x9529648db4569236, 0xb2cb133b7ef36db0, 0x6a9be56f7971ea52, 0x5109afc66c3d790f, 0xf},
          {0x59809a47d7ecd193, 0x88286cce53c302c1, 0x73ae74036a8fe743, 0x5340209fc7d0dc43, 0xc7336d93fc7b2757, 0xdfad09a5bea9ff88, 0x2e0b11466802d13d, 0x60a83b6eaa1c8774, 5},
          {0x9dce83253d5414a5, 0x689107eb12bba373, 0xcd47c6b9099cad9e, 0x7cf7e355e2a78449, 0x6a164014c764afac, 0x2023a633ce500a05, 0xe5a0df060427e2b7, 0x12f95a721cd988b1, 1},
          {0xb5fc7c5bc86cf3b2, 0xe0d12445d6159466, 0xfd3782712ea9ca67, 0x9a82685d84bce669, 0x96eb62ac4283816b, 0xfcbf3d92dc6f9421, 0xe37f7ab2e1fe748c, 0x19be8a63d70ea644, 9},
          {0x497168a1695bf3bb, 0xbb7f263bfff9a5df, 0xe2f1d07eb76b5811, 0xd090b1d47270b1d, 0xe691fa514b01ba7, 0xaffd167bcbcbe11e, 0x7be13118c5d8932d, 0x6286b0e2b19ea530, 6},
          {0x37514dc858cf436f, 0x126bdac736a3ae4f, 0x18d3e66642deaf32, 0x407d3d298c577242, 0x7db8cf33e2e4c198, 0x1492661ede25f407, 0xf6284dfd511357ce, 0x3cd8517febf2d16a, 5},
          {0x5ad23e981fe24eb2, 0x6d77dc1640ccbbbf, 0xdecf4bdff6149765, 0xefe1109ba05b6c72, 0x35a88a19aefcfee9, 0x81fc5268edcd6d9f, 0x893b4b8298cf5255, 0xb6bc79420e119028, 1},
          {0x107d14565c34b86c, 0x6b6aff47680bfa15, 0x5dec6809d7def9a9, 0x3eafd8b1d182ccfa, 0xf8667ac3645bf7a7, 0x109e711403c69d09, 0xb219e42f7aabbbf, 0x49da77088c924217, 7},
        },
        {
          {0x7c6d2abf86c7377c, 0x4e2171c70800aff, 0x2ddbed5e00cd2b0f, 0xc7a14c6f90d5251b, 0x1bcdb30d32a069, 0x2134622fa09605ee, 0xc1a9eed820542fc8, 0xd2abf56b8be62d4f, 0},
          {0x9f24b6e3a7dfda80, 0xe21b843d2bfe035d, 0x6e7bfcd18006517c, 0x4299ed2b2ad10570, 0x42d54bd5c4129d54, 0xa7f93fa67a7ea751, 0x42ad1ec0d90c767f, 0xd9e9e853e0021d44, 1},
          {0xef8dffa346b56143, 0x367285a3ff30883e, 0x14adb091ceef732a, 0xa8fc1a32adfc01fd, 0x9ef8bbdfa16c3224, 0xe3ab2c1841f36484, 0xbd0977076fcdf0a8, 0xcfaf554170bf6ad5, 3},
          {0x456c20145e28beee, 0xf9711952355179e4, 0xa9eec7ee42c216df, 0x4826e5a2f75dbd9, 0x69b92ac7019921f8, 0x4e22c61a4e0ebc40, 0x71930aeae04f5207, 0xc35fe4c1325fe600, 5},
          {0xd6766fa19e0869fb, 0xdbfcdbb39e665c25, 0x24044306766d9550, 0xa7396c72b0d8a89f, 0xd60fa0441aedba90, 0xad2f540488345ba6, 0xee14ea8fb1d0445b, 0xd61a1c79b1a1e306, 0xb},
          {0x186c63b0f399cbba, 0x5794aa0e8deb3723, 0x49c365ef3424caaa, 0xb4269808f52e4968, 0x526a8f1b00e061d, 0x7a68d72f6bdd7a8b, 0x6f448728454bea2f, 0x836101129e10b8ac, 7},
          {0xe4ce1d13bad6f542, 0x5551a4ae109ab175, 0x91650958814f6e1d, 0xd6195edaf3970823, 0x3b48ebe92dda3ac9, 0x21ff9b4e33d82cad, 0x7ca55ad5dee20999, 0x8cc2faa09f3b31ce, 6},
          {0x9b1d70f693d10018, 0xae5deddbdce2c916, 0xa2132e2dcc5c3b9, 0xb9ea37c50f41e02b, 0x19161f2a0e4c10ab, 0x99e271b471c683c2, 0x638c7b1eb29fbf63, 0xb344ca4b3d12d277, 0},
          {0x76d8df517842d73f, 0xea6ae6cdf2be26e7, 0xd730a0d92f5d295d, 0x61c65ab7cdcf8410, 0xb0d7a51c68fbc8cb, 0xb775dfab54488e41, 0x247cf00cd6791fc6, 0xb83a5e7c112a68a, 8},
          {0x8f7b99eec00cfe70, 0xfccd71d174dc2397, 0xcbb9f72f5b508ca7, 0x805eb04681926120, 0xe18ab14db16dff51, 0x2d0d18862cabd695, 0x908df54551d6edc8, 0xc9643dd8dd85f8e2, 0xc},
          {0x70f937e97ccdd13d, 0x58c21e6ed17293c3, 0x1feb43fe3b92ca4c, 0xdee0bd54fc48fd35, 0xcc6101aa0e931a8e, 0x745fd9771a350e5a, 0xfc6007275f04ef86, 0x140fde7a78ed96e3, 0xa},
          {0x8b1cb1f55874d638, 0xb849096018dff73c, 0x4c1ae9e59780198d, 0x7ff22d4b6af263b7, 0xdfaacad8405c45de, 0x66ac3a418975566f, 0x7c294747e153445a, 0xeadecdf75acb23fe, 5},
          {0x12633771ba52caca, 0xfe8b8a3c722a68ef, 0xaf8a4dd679e4b106, 0x8e5983c5a7eeb6a1, 0x4ac71ffa6ae8a276, 0xfaf33ca078337b27, 0x38c05c471b332435, 0x24f8619278dfecc2, 0xf},
          {0xa1ffe99db5973d86, 0x885c8bd9fa73514a, 0xdf2a63eec0ffbb0e, 0x83e41f45a3d9b471, 0x79f54f0cce2f5e88, 0xfae20087da7c7ad2, 0xebf8f545553e3f, 0x69f55c6921989a8f, 4},
          {0x5c1ff256e1677e84, 0xd3f6218fa738b220, 0xb56856defcfb7d07, 0xb27c6914fe4b4395, 0x289f3aa8fb97119, 0xed1eca36f6926da2, 0x2b2e45479a80b7a7, 0x995b024574433740, 0xc},
          {0x35259904d33ed014, 0xecb891c88da796d9, 0xbb42986b28e8772a, 0x155142ff173c063b, 0x8944e1aff9da00bd, 0xd493550d6474ac36, 0x98bb8b9f5c308988, 0x2f51291e47974883, 0xa},
          {0x8bc7ace5635570f, 0x375ef2c7a78fce20, 0x85a09162c9fa4e99, 0xdc4774088d595711, 0xc4a5ee92ed8e6ec2, 0x803b24606717cd47, 0xcfcfc8ca44169083, 0x5a4c964f06a342b3, 0xb},
          {0xd8aa4ec28bcc22b7, 0x44d31d7af49ba7b7, 0x1faed5334dc0de0c, 0x29eedbe2b1934297, 0x39f86806ae3904cb, 0x7cf1d6e7403a4664, 0x2d01b56a2163e1ba, 0x864594adc4de80be, 0xd},
          {0xbf811326c30e7352, 0xfa271dda0c97222b, 0xe9594831f9a1f29c, 0xe842e8d1a5677f2c, 0x3968c76186ce08d4, 0xd0e9ad21b096f969, 0xea620765d5ebacff, 0xf2a3170070b5f96d, 7},
          {0x91e4cb0c68698135, 0x9dddb12d6ad3bed5, 0x78357c906264f84c, 0x46dc2e4e7e3a7901, 0x335482ffebce86bb, 0x4a13980c7663b818, 0x8b41c520db3444f4, 0xfe3525b674e00c82, 8},
          {0x3f368a22317bef67, 0xf3a2813117362ef0, 0x6fefb5c562b3f6d4, 0xb693996c115fc951, 0x287a546ffb7c0e31, 0x35d11df85fa0a581, 0xe113253546b6aa39, 0x55251135461e2c35, 3},
          {0x8d3b665839c38cc6, 0x887ac9ff360a68ff, 0x7e5f4598161cf8f8, 0x3e298fb0aa3f5c3d, 0x2c2e10af4a6a32c0, 0xb041a6574bb35f0d, 0xa480bd24bbc19748, 0x9642a1e817fd9efc, 8},
          {0x58d47d7f3a3e18cb, 0x620cdcacd12754e1, 0x77ad3bd5ddf37ffe, 0x42af38a628621979, 0x44d83b10077c4f79, 0x24802ec1ebff0776, 0x9308abb109d39826, 0xf365596f508af7, 9},
          {0x1751b6f0d57fbe25, 0x1b2930c98f4313ac, 0x3251dc28c406485d, 0x727ea4d066774475, 0x579d5f72fc82649c, 0x53a98fbeaf4dca7, 0x87613104e91de5c0, 0x801bc672b4337c81, 8},
          {0xc86f5e7d6a97e7cc, 0xfa65cae7ac4932ee, 0x5fe1c38101c5ed23, 0x9b9a277b4ed81a33, 0x18c9be2ee42568ff, 0xd15a060bc9013761, 0x3a9fb37f8348f084, 0x8c561748eaa2e502, 0xb},
          {0x4e7f27f8b007fe71, 0xe88b3c5c98e0cac1, 0x63443782b625368d, 0xeb8e274a7ada30c6, 0x497b5e14c3713a94, 0xa78ce09b34b2d096, 0x59a8d39360c629d5, 0xda0324405fb07795, 0},
          {0xfd82b0ae6a0100a2, 0xa8671a31d388197c, 0xafc020ebd9b9feb9, 0x5d6aa4318e28d0e0, 0x737eed9025dd2eb4, 0x774e2157a0b462cc, 0xeebf10c4ea0e55f3, 0x9650ebd4363c9e8b, 0xa},
          {0x5418637c0a4c327e, 0x583fb9494e761678, 0xfc2ef2b4fe3e62ae, 0xe44f6b224c63c57b, 0x2d19d13a7d8c714a, 0xf1c40000ed978619, 0x761c9c0bdeb40955, 0x9e1452dc3be99e2e, 0xa},
          {0x748d8143a2b85327, 0xd63caa03c9e9f5b2, 0xa30ffba6168b6f94, 0x6955eda99907e7d1, 0x258121cf3f62b753, 0x9501a2d074012665, 0x7dc9a98926ebd426, 0x41b14a6deea98381, 0xb},
          {0x7d49862550c38fff, 0xf08a51b31c9e6736, 0x84d5549a9689cca1, 0xb4d0f8b41b486d2, 0x5b58b7e1b7ef4fd6, 0x592144d52dd12151, 0x49553e9876a1511b, 0xb38b247208e286bc, 9},
          {0x86cb11a10ae59372, 0x2026bcc4bf874264, 0xcf169c902d80fd0b, 0x822c1f468fb5c9e8, 0x9cffc9ee3b2413d9, 0xc0ca1f5a741f21f3, 0xc37ae65082f0aa25, 0x731c72485dec1d2f, 0xc},
          {0xb92db6553b0f5392, 0x2a0621b200dc2229, 0x9d590ffc39240146, 0x1cd25da8586804, 0xff89fd2c4f72ccd8, 0x7a5cae9f083db6c5, 0xbe7fc40f2e589ef9, 0x5c0ed2043a9ef3ba, 5},
          {0x74e0cc12918afdb4, 0x9f3470f508725780, 0xfa75256da6bee574, 0xef541b6ba5590d5a, 0x8ab762b7730de0d2, 0xd6f670770012b6df, 0x5b6ff2777688d78d, 0xd3aa07ad03e987df, 4},
          {0x7e6ae4e668c397a4, 0xbdce86a5d12207cb, 0xb410fccfc8a1d9fe, 0x9401ce33b61ad65a, 0xc42039813f805f11, 0x44d597d3b54d9c0c, 0xd35336c37e8d60aa, 0xab1cc516d2aead63, 0xd},
        },
        {
          {0xbaa66be729c60e0f, 0xec47e73f8f515581, 0x3880c122c344ee0f, 0x2ba0946dcf228749, 0x87ef3cb1071cd4ac, 0x6a2f1680b8339d8c, 0x2c562bd8cdcabd7c, 0xafdee3ad9759baa5, 7},
          {0x60a6c6e5cd37ea64, 0x9569f1d9520761e2, 0x2aada64a32d919ad, 0xc13cf5ef41da4a1e, 0xf54077b65474ad31, 0xce482407356697e8, 0xecadd8417aaea016, 0xe77beff3b119c0a7, 1},
          {0xfcbd318dd9f7faf8, 0xb87a3b6263ff7868, 0x7d7ab16a1a510bd5, 0x75b6ae6770643f5c, 0xf6c81fa418bbe7de, 0x1004ae0ccc30ecf2, 0xeadb7c0a92612313, 0x9a99c6428861521a, 2},
          {0x8e698ce36a3e9676, 0x62fd1d5a4187d5de, 0x291bd0dad1cb98dc, 0x3cc57407ecea69b7, 0xf9a5ed374fa47d7a, 0x899b98bd855c1845, 0xd9dc774e89f908f, 0x23524e473cc55edc, 0xf},
          {0x5784e30d4ee2631b, 0xf6074ecd823822e, 0x3305b138b3c69e2b, 0x5768055f03d8e177, 0x6d2747a200395161, 0x60cf23c95012a500, 0xd1a29dc9606fa816, 0xda1309e10e4920cb, 0xe},
          {0x862908a031ed24ab, 0x6a10adedd5a4c0ac, 0xf7147ed40a3b52c2, 0x9b8d6cda30b9fe62, 0x69e285dcf22fd728, 0x1b59b31a5f5f9744, 0xb8b71e5c23345d68, 0x3dc53cfffbf7c0a3, 0xa},
          {0x2a8df6ac4ea622d3, 0x49cfe123886d17e8, 0x769d9c13a7ba5db1, 0x688cf43a47723969, 0x58a5f9457d60e90d, 0x861c8a31d0a9de3c, 0x97246b2158053b53, 0xd117570bb9fc93e3, 0xd},
          {0x457e027cf96819b2, 0x2b95b79f95f3de4b, 0x17f710a50c206a99, 0x1ef5d89dbf4111d3, 0xffc8a30e2956c46b, 0x8d51879b003f7d4f, 0x66da15213565ddd5, 0xe6d0695e0eab5e14, 4},
          {0xc697abd9dba22f6c, 0x60bed8ba06a12ee3, 0xede2e7634ada867f, 0xb71bc7f70ebfa79d, 0x3d3ea2e5ae3e9b87, 0x85ff641bec729df, 0xc83b9f075b828937, 0xb14e11a866d65613, 6},
          {0x1c1bf9229da1dca5, 0x9c65eb5e92323748, 0xd5476f0244241093, 0x34b51d8092934d47, 0xdd8c44c896c606a8, 0x427116b7fe56719e, 0xddc7b8e9daaf0406, 0xbc76ef3733aeeff4, 0xe},
          {0x9466e3066bd8bdc5, 0xaf0949a4a767caca, 0xbb4428fe36e5f7a2, 0xb2be7a927d596c34, 0xe7381a7dbc5e2338, 0x607331c2ebd17ad5, 0x7981012a11512a69, 0xc0064e324852050a, 0xc},
          {0xda8e7ed01e2e60c6, 0x895c5b5cbcf35e63, 0x1726db33d8eb9475, 0x6666aa33d5c9bc2a, 0xad88132ec944d414, 0xb009540655c099fe, 0xb26667b309cab338, 0x69194bbb27aead5f, 0xc},
          {0xa04c79d26d61b413, 0x7d4162341f2f489a, 0x9b933113fed34dd1, 0x7d49326ab291535a, 0x9fa08dbf8fc7f87b, 0x65638bdfccba69df, 0x84fb292ed3a1d67c, 0x3d35d805dfba1cd3, 6},
          {0x64ef5cdd10a0a8d8, 0xffac8ec9b9d2f5ab, 0x2b07822201733d8c, 0xd8bc1dfc4ed1fb2a, 0xffdb908a69ab838a, 0x5f6bc0d8bed4ff41, 0x50c4e5a44bc60c8f, 0x78744c48dfc2dfbe, 9},
          {0xb7d18d85f21ceaf8, 0x5a1056f2413dd24e, 0xc6d34cfb02a14e35, 0x88b5655d53262e73, 0x9bec920c82cb033f, 0xb5ec7bc912412ae8, 0x677cfffc1e012f40, 0xb95ec81060d2306e, 4},
          {0x3493133c2e1e6d37, 0xb9b7e60a31cf6700, 0xa135864e4ca4c355, 0x6340afa08a63f000, 0xb99babad4f899bc4, 0xf26ecbcb24af6cd9, 0x7291c908bc912a2f, 0x1f042f7344e6a5e8, 9},
          {0xf187b1f62aea269b, 0x97588e7b6cd713ea, 0xeb547997fd519b6a, 0x91d02d8f647f7182, 0x6cdd9f03edfc9ed, 0xed937f5099c594b2, 0xf2f0fff25aeeb33b, 0x106ecc287de6c38c, 9},
          {0x6b60d0d9806056b, 0xaf75938b875a6e0f, 0xf613f667f06ba2b4, 0xf80766c46c96f220, 0xc04f14076412a8f4, 0x39dae0ceb7b5e1f8, 0x8261cba8daac5711, 0x617026a8e7714311, 5},
          {0x8171c91f47b4966c, 0x653faeeb2c97d339, 0x5b01b5c95f59754a, 0xd5469aecf717192d, 0x1935770de978b740, 0x38597dd4a2919a4f, 0x87358804b28badae, 0x210ea58e2c1ed143, 0},
          {0x2694ae40318b39d9, 0xd40bd3e24fc02c67, 0x85230f945efaa25d, 0x3a2c500c2a29dcf4, 0xf54cec27629de5c5, 0xeb8e90e0f3f9dcd5, 0x7cf87eb5f8305bba, 0x563984070b081512, 4},
          {0x6aa585ff25ae2b41, 0x4972602f46b95b2d, 0xb1467e4b426ca1f, 0x85c8ab804ce16d11, 0x7585fe908b3820ab, 0x415e3994da9d3823, 0xef6f80375062e970, 0x3c54b8705f57b1e4, 0xb},
          {0x4567311500c29e76, 0x96622edf848f1cab, 0x829585ba00ae5b15, 0xf3e72e441822d87, 0x69777ac30ccc0845, 0x3afd4cb8130d25fb, 0x846136b7e0e71947, 0xc702045412649a61, 3},
          {0x958d331672612d48, 0x2c5e71b2aa9af2fb, 0xa051daca0a5a1a1f, 0xd696d740df77435d, 0x7e8d42ebe8a8c787, 0x1eb9a7514072e55c, 0x8c81d89d9f9d2985, 0x73b36ea01b640dd3, 0xd},
          {0xf478a1c291dc4b5e, 0xa93d37134ec2281f, 0x90dc162694fb646d, 0xddbb6b71f1ccb718, 0x9ee0c627321e2a2a, 0x723e7fca3d3182cf, 0x5feedbe9a5bd4861, 0x6b3395fb46c23f8c, 7},
          {0xad858d856417ccac, 0x73651da71f9b46b0, 0xa1e46f03be0c6142, 0xfd54c4a39a77a51c, 0x4a459a5e0fb7253b, 0x71cd4d341c72f64, 0x89c1bf2033333fb6, 0x63a3b33364432cd9, 9},
          {0xe2c1f622803af481, 0xcaf46917262329b1, 0x7c05d830f6b08815, 0x19af5cee0de7c6cf, 0x45cd697df41e63d8, 0xff6e037bb0836503, 0x2ab2af811c7ca373, 0xe0b118bee87dd3e7, 0},
          {0x26f13c4d12f779e, 0x2d9d5bb5d96338d9, 0x5ab7773dda522d93, 0xefb8c2f10e6eb48e, 0x3b01bb61bbd4bb29, 0x17677a9ea1bd6e91, 0xa27224a0f5f1e787, 0xfae130847aed8346, 2},
          {0xcbcca1940b8b74af, 0x7483ac3cff9cac0b, 0x543983cc9be8c2ea, 0x4d86eea6039d734f, 0xccdb8570eef6f84c, 0xc20b1f9dd6210926, 0xe6ead892dec30558, 0x7d8313c1d535db6e, 0xb},
          {0xbdb76fb0e7acc6f7, 0x2343cb01ed80bbff, 0xdb2125343acc6fa7, 0xfec281fc48ab2cce, 0xd0a29e1f7d3a1c21, 0xae319b3a9413fc21, 0x49bae6647ce6d002, 0xea87274b9e4b350e, 0xc},
          {0xf8f03e7a9b769b6, 0x3e662cb36342a972, 0xf4a2eac799695f43, 0x9fedaf4225985c35, 0x7b6756244ffed2a, 0x25b0513c9bacc232, 0x81f13b2ea6b4edc2, 0x9107754fb022d2d2, 3},
          {0xc274467bc2122388, 0xe66a7491b16097e6, 0x85f3fbdd4dc0b63c, 0xd00c27a3c491c70, 0xc77c483e05474820, 0xe2c815112b85f244, 0x75e489287b795b1c, 0xa3a7a3b7a6b9fdcd, 7},
          {0xf6cd749a1fd25c9d, 0xeb497141cee23794, 0x119ce260d1a16be, 0xb929e32258c6f488, 0xc8a444706dd3c5b5, 0x971752e698d452e3, 0x887f319cbd9689e0, 0x7b1ad0cf5943a57e, 0xa},
          {0x4a8a3951ced8c897, 0xac3d6ba4a352ed79, 0x459dc2a18695a1, 0x8e59d74ecb7e8cab, 0x5fdf18597ae8d852, 0x2cab27d1350a1d6a, 0xa48a8a99e65c0531, 0x33fcd3af33c846d6, 3},
          {0x7829a8d5a5fa50d2, 0xba055e0909b3327f, 0x4083e29faf4b827d, 0x846b9043c5ca49f9, 0xc0b0338a97bf5caa, 0xb78344be09e48664, 0x57bc90d251b64d67, 0xc0b1c24c0645043, 4},
        },
        {
          {0x5658e14c0d396f99, 0x898392241bd961a2, 0x1176e5712177e7f7, 0xcc5baa21a3fe2b1c, 0x6379e638ddbed641, 0xe67c3bf115720ff7, 0x674785cb5e8ae3eb, 0x5ba4693a1b6e9dc3, 7},
          {0xa92057ea933e1453, 0x2e0aa1c3f1dd22c3, 0x9f32eaa884640f7, 0x8b4dbd6bcd5cc416, 0xcdeb2100df17f5fb, 0xaae315e04bc54e13, 0x97885e511671b9dd, 0x45730ec45b39271e, 9},
          {0x51a25573d9ed5110, 0x8aaaa2f3b894bd87, 0x1a51afb444897ca9, 0x285426164c5c8b6b, 0x450be2649db628fe, 0xe3a8b0cc085143d, 0xd7b00bd1110600ff, 0xe1fa4008d8648ea7, 0xc},
          {0xd27a9fb8c439dfb9, 0xbd9d6cf81deb4e05, 0x5ae92ab7345814b3, 0x15e94db016eebfdc, 0x81b03ede4466ee4b, 0x93b584cd79dd1400, 0xa66d11a23e63bec0, 0x554d22cae226ed71, 4},
          {0x5b0c87b1d05aaaa1, 0x437e61fcdcedfca1, 0x8fd88d3d9ff3cb55, 0x36f0ef868f069fa7, 0xe90380cd2e155f94, 0xd77cf7cfb28006a3, 0xc0f3186dec2d6760, 0x32c500634b11c644, 0xa},
          {0x7044734a0493ffad, 0xe4f718fa6b14ca97, 0x4bdf7fc1583612ad, 0x7297544a19287747, 0xe2c27bcd3c02e781, 0x1dbbfb2e3cfeee5e, 0x23cb624ba7bd8ce2, 0xb1f86a404811126a, 1},
          {0xa57fc91a3f32696, 0xdfb47cc8f7e8d86d, 0x8cb9d2a105f100a2, 0x10d6fe37917c2fe0, 0x5ab5bb8d4b776317, 0x68688e7f1ac92bc7, 0xdd99e8509510aa65, 0x2eccee945f34b05d, 4},
          {0xe60e9404b66bdeee, 0x8e7287a727198af, 0x9e3b18aa5d80369f, 0xd5c3ecd5431a0aa9, 0x9b76595409e0f718, 0xcf0a1e14866fc7a5, 0xf23ec6062711f73d, 0x49e723712c0b6f, 4},
          {0xc02aa0f9162c875c, 0x584750c46a19777e, 0x368b4075e1054c86, 0x3c621055c8da40fc, 0x4edbcf5b862f04f9, 0xe7f9fed0e57c3f2b, 0x9174392e26fed86a, 0xb167ede93147da2f, 6},
          {0x3d97731c6051da74, 0x3a28c95aa9f37c1, 0x7b63305fb152c0c5, 0xab6a2f6673da39ae, 0x9b0f710f2b4d5b60, 0xd48f85c97da134dd, 0x792ea5caf0e898a3, 0x568e24fc62f9a983, 4},
          {0x42d1c0557f848e35, 0xf7a9226f718c1916, 0xa1fce0194239acc3, 0x589c08d0b95b846e, 0xce791df877611e6c, 0x304835a497da37d4, 0x18206cdde49e96f0, 0x39ec8059673eb126, 7},
          {0xbf6b059c335cb395, 0x5206bf4607b3674d, 0x84c0a885c667697c, 0x30a6ee1b9ba5fc04, 0xc2208292e5932dd8, 0x2ddda33ba0567fe8, 0x26e568bc8c1dd65d, 0xa3308b0ada4d9921, 2},
          {0xe3201c3b57a9221d, 0x47740f581d89ee76, 0xa7de4cf87a40c490, 0xe4d15dc4247b1b89, 0x7d9c668523ea20f9, 0x371d4914de7237d7, 0xbf66ff0ac8f5e956, 0x9897c08b6b94d7cf, 5},
          {0xa40574cfe6708e95, 0xa0abac80ab54709a, 0xa1cbb28180c85fef, 0x797fd1f28e231ecd, 0x16f053c92ec59a00, 0x367e1b28bc40e905, 0x1484983289f5c1c2, 0x2e894421a93ace4f, 0xd},
          {0x10ab183601705695, 0xb6ecafbc0f2e1cc7, 0x9fb90343ec07202a, 0x39ebbcd7fe62b337, 0x296aec5a3335c079, 0xbfd4ec82bd667c77, 0xf7c2560fd2a34f00, 0x2e528c469079130e, 7},
          {0x5bbc29418568cc7e, 0x780157395ca32a1a, 0x4b5958cfec31ff95, 0x8982af154c7626a, 0xefb970f09869ca76, 0x6af514cc09a1d79b, 0x3241ecdb89c79a96, 0x8ea880c87a40c3e2, 4},
          {0xc890a05a6b962c1d, 0xe7a0f8bc0a1d1479, 0xbfd2a96b27c6547f, 0xd01e7b93a963b9f5, 0xc18e58471b830dc9, 0x18f89c5d219363a3, 0xc38acd93d6186e73, 0xa00430d8c294d02f, 9},
          {0x6942f02df9f4ae03, 0x13de5f55be903f52, 0x8e4f186827467aa6, 0xbd8ca1e7486c60bc, 0x7b8faeab2d488b2d, 0xfd2a5defead6312e, 0x22ef36304b279499, 0xdef3a9b9bb938748, 2},
          {0x3cccbca8d21786d4, 0x9eac786d1f0aeb5c, 0xdd5372a826148f13, 0xf6a53e61bab481d8, 0xb9e6327034938cf1, 0x6bd9f1aae7a41d7a, 0xc8afbba66c731bdb, 0xe1e0895741d9c559, 4},
          {0x3343117ce1c9ba41, 0x965e61532b829a68, 0xd8b71c3fa7dd2b69, 0x666bab66a5402bba, 0x61c126b51ed567a7, 0x9d63a9d0b2bb8282, 0x331876a711a01c81, 0xb7fdaf4d1f40605a, 0xb},
          {0xb208a117facc2723, 0xeeeeddd2673d83cd, 0x2271d484a9a26236, 0x35a1d25782df8f39, 0x4914a2d61322075a, 0xcc52e98755e55e9d, 0xa74b6df782e9dd85, 0xb010aff2a63097c7, 5},
          {0x1b314242e9a50f9a, 0x2206176f19bbbe6a, 0x82471698529ff1f7, 0x8cc5b2b1c1a41d77, 0xc9a666cd47511d8a, 0x1f4b5b4b3f4ef5c8, 0x6853049707250eee, 0x65ea0fd58b4e0aa8, 0xc},
          {0x91673d4370edc309, 0xeed21bb41f946817, 0x768289d641a1674c, 0xc4d88ddc05db0169, 0x6dbe4c6cdc91cadf, 0x5e0d29384b27d411, 0xbdd98315bd841b7b, 0xca64c7f9b8f76604, 0xa},
          {0x2b61ef91ead127a7, 0xa65d5e2a48616cbc, 0x79c6483cbaaeed52, 0xe71cae09f98471e6, 0x1e672db7e9b3637d, 0xd9b560451fd20aa9, 0xa29ee7d055354b59, 0xcd2c666f5217ebb8, 2},
          {0x491d290940b3d914, 0xadfe7519ae490ccd, 0x1f6353171d975145, 0x6b99c03d43ea41ca, 0x540449b9886fb750, 0x202af874e9c17814, 0xb5ded2eaa65a6e3d, 0x4a5714c1cd172d74, 0xe},
          {0x865dd5c2eeb78fac, 0x126bb6e6b41aead0, 0xc15b1232e2e59678, 0xab4099ab303567, 0x93732684c7a47044, 0xf2d03ec3cd8f7485, 0xb1c1601063febd14, 0x7992b106553ed7af, 8},
          {0xebfe7c51c6d8905b, 0xb6f3a2cdf780d9a0, 0xa7c1652d162b2a8c, 0x2238df7fc9c3f706, 0xdb065cd96ee0d5ad, 0x22703be245cd380, 0x544dc27f5c5b3e5e, 0x6b221ce9926dd7e9, 2},
          {0x1ee479f7cb3b864f, 0xe41156b286e15ed4, 0xb31e3d8683d82a24, 0x3045dbc0f40a0d5e, 0xaa50e73b0a52e268, 0x49088b5d1613521, 0x29f81a7313308e5d, 0x4580262f75cdd31f, 0xd},
          {0xef14d5b099ca5355, 0xcc1bae6818a6499f, 0xab5b36b154930b32, 0x1dbef878e9b1548c, 0x8b33fc8256abcd1e, 0xa3d3364b2b5a3c8b, 0x15beb74f3907d436, 0x3c36c54da66e43a8, 1},
          {0xd56b4ebdccc9f67a, 0xc5c3e1d991c17425, 0xbb828bd960bfbc58, 0x57b35f8c42a8bed4, 0xf624f324f250edae, 0x926c161563ce88f, 0xf1354ab2dc47c91f, 0x7903fbc422566dbf, 7},
          {0xebf66cf92be79b14, 0x586d77fd8f9939ef, 0x3c0c9ceaa127dce, 0x8561983c6b441b3a, 0xf65f1ee5af7eef54, 0xbd71a42986d4dc98, 0x5ddb599f93a84a23, 0xbbf1135755a1cdb7, 4},
          {0x8dc3bd9809fc5f95, 0xe4c723ba40a4776b, 0xa951bfce825147a6, 0x6b5012e58ff7bf5f, 0xe081710a8e6d255f, 0x2eb55a0d55532c7c, 0xdfee556f363257d5, 0x793e741e4d3ca747, 0},
          {0x56baa4621d133e4a, 0x587cf1e38c247d67, 0x3d4de5a18c6d3ac, 0x67b2db51f2cf5c24, 0x6a1046927ad27403, 0xf15c52f6df4bf1ba, 0x2dcb4c3bb42c1d72, 0xf628318f57fd95f, 0xd},
          {0xfbc1c1f8030f583e, 0xc585d7e04cb983fa, 0xda68a6f4a329c655, 0xc20ccb8c2211bc19, 0x1bf4df7083474a5e, 0x1d89e1ba2ec96859, 0xb279380a1fed3c11, 0xa23052f9eff4c121, 4},
        },
        {
          {0x32b637042ab5d43c, 0x32b2c9e36a0657d7, 0x1c839469bf4acf51, 0x7bacc1e566409628, 0x8996c61aca2f8f4, 0x7cad5eb4e5e4eb91, 0xbcb5051f798af05b, 0x459386ef3e75b2f6, 0},
          {0xa1a816907a7f491d, 0xbe47c91f5d87c8f4, 0x16387c4b0d0838a0, 0xc384bcb1e94507a8, 0x450d2dc1c07d66db, 0xc43ce91d2c11c026, 0x188773e57b09c1d5, 0x969e9e552ee4052, 6},
          {0xfea7d76fd1fa4fa1, 0xf6cde8f2e79152ee, 0x4ff138a308f9c1bb, 0xd22bbdfe6c9cb758, 0x858c26ce8dd83c8d, 0x161c6319e80c3f48, 0xc01fe6a4ae86d09c, 0xd8d25eda5fb8695d, 2},
          {0x4882d3ff60c18714, 0xc1a406dbb3526ff1, 0x13324e5f059f9176, 0xd8ec9a4cc8bb7a55, 0xffcd801ed34bf6ae, 0x77576b8c3c00cddd, 0x52b5f1e1b0d46e59, 0x381f41c285d3d854, 0xd},
          {0xb7d951787956c41, 0x1ec0001a0ef56354, 0xace9a5716146712d, 0x52ae18a0ccad073e, 0x5f72d77af7988b20, 0xc9606e93cbab2867, 0x3ddec1743871a92e, 0xe45909fc6cae3423, 0xa},
          {0x54f8909321056ebf, 0x1f3486ad963d7459, 0x2d265243eb44fc8c, 0x7dded7b52141a469, 0x214bb32c563d01cf, 0x59855f872ee3f9c9, 0x2488887f7bfa9014, 0xd97485073d83b5b7, 8},
          {0xc238437b93aa0955, 0xacb9642ac4b56c6c, 0xd4c0d437c0176f90, 0xb7a94c701e158b2c, 0x55a84bf00e65af76, 0x70209f4b27a58fad, 0xed5fd8f5d57b3146, 0x234c17b9cf6c1f45, 4},
          {0x2f0032a66e2f1bf7, 0xa4308b2817653947, 0xbfcf8a161faac3a0, 0x67e2503a95844a27, 0x46ad4b14370dcdac, 0x95d738f5e6373d35, 0xa242ffa7ce429cd3, 0x34b976baef2712c0, 9},
          {0xaf537745a939861c, 0x2eef24b4ffda98c, 0x88648350a2f344e, 0x7e8d0ae405be3456, 0xd3a77c08ea72f41f, 0xb78f9b9d0e320ba7, 0x4c64075da8ecc7c8, 0x58086b86cd3e5752, 1},
          {0xd874d0ced14ace22, 0xcf5d7b89b365cd8f, 0x69017e0ef81cc036, 0xf4e47983463ee217, 0xbdedc3c565b566a8, 0x9baf6473894e44b0, 0xe506362e281fdbf4, 0x3a1671e814f0c705, 0xb},
          {0x229f241debf7187f, 0x9509d0fc4af51130, 0xd8bbf92013b81890, 0x25b9a668a760588b, 0xe6a3c7b1627bcd0, 0xc6681ecee31cb72, 0x1ce6cb2e10b33a90, 0x79c1357b8243d160, 5},
          {0x18d996638927fe12, 0x19ddd3a7749074ee, 0x41aaea265b9d04a2, 0x84d603cd1b0df88d, 0xec5de9c8925893b4, 0xb8b590eabd479c46, 0xd21880c6b798c8d4, 0x74c1c237494d1e6a, 0xe},
          {0x29e1abf7e4570bcf, 0x6b4a52da5551a728, 0xfc09c55d5fa3d9f0, 0x51d18aaf301ee7f2, 0x860dceec4b7b1d4f, 0xf23885d3241e96b8, 0xfbd8e5db6bbe4480, 0x587eed439c62d281, 1},
          {0xce6bc17100ba5868, 0x47f0338f83476694, 0xffe37e75bff8061f, 0x8f8355de0a67c637, 0x546e330be34f1180, 0xb436c0543a6798cb, 0x24e7291c5a984782, 0x2461066424defca8, 9},
          {0xecec20ec33ae608, 0xc0d9bf8d379b10da, 0xac19fe36f88b0b9e, 0x9abceba5fb4625d9, 0x85753f988ba98084, 0x6875866e8f17b8a1, 0xc30be2569a345f05, 0xbeab6f9fd02dcd8a, 8},
          {0xe81f6ee9cbd26ec5, 0xb7abddf74e3d0b98, 0x916ea4b52a6af54d, 0x84744de2e0d42950, 0x76dae0170d0cdba1, 0x6adb8fffd23fea8b, 0x40b8658c5675bb04, 0x39a9274d50b387b6, 0xb},
          {0xe13bc3e9de90c74b, 0x9c7386d32bc51802, 0x34a48ff24e850e86, 0xa7eb7b2a9f16dda2, 0x3d997c4ef98c044, 0x182b5b5e6bb42504, 0xcda21fe472826875, 0x5e8505be84f02b4d, 0xf},
          {0x838b35e183327f2b, 0x99df6759c3592ef6, 0xea50f2d8cdfaa185, 0x2cc5658177a15519, 0x202bc4a45c3975f, 0x48da68610bd0597b, 0x46d03799bcfce0ff, 0xe0a233bc7dd06a46, 0},
          {0x609f5b416038d20, 0x45b8e3b9c16f35c9, 0x42e510645b52d9be, 0x6e57692cfa31f335, 0xda6d356089651e2a, 0x3b4861a24ecdcebf, 0x49e981bc98cb125b, 0x47115340cc4bda89, 2},
          {0xb8a680b7d048602c, 0x53a5b780613aad03, 0xa01c8d378f588235, 0x1a5e0724ab463206, 0x92bee888d3036331, 0x15558e6f352ce766, 0x567f98c012c166d2, 0x9eaadd13f2aca5d3, 0xd},
          {0x3a56e798f229a35f, 0x29b268b86eff2d00, 0x5392d8f6b89b9317, 0xb24ce3515bb6a215, 0xd971c66fa7b6ea08, 0xeb8fd02486f530c4, 0xd5a3b6a1a4e54dae, 0x6af5734df038b7bd, 5},
          {0x4a2a6c5f3d786fdb, 0xe846569ae0ed04c6, 0xe291356bba8c56a5, 0x90c646b6bd0889a4, 0x2bf366906563b71d, 0x5ddfea6c61f54997, 0xc247448e43e43c66, 0x29ff4a0cd7353deb, 0xe},
          {0x9b448abdd239972f, 0x8b288e680e04fc86, 0x81cfe4eb2cc79d4d, 0xd9964d0f00e0056f, 0x7d0ae469a8ad2e3, 0x16fc9103557a6dae, 0xa72c6fe337a694a4, 0x5d689ecc27f055c, 5},
          {0x9ac6169500fc27fc, 0x6c2706ca0971994e, 0xd6df8ee829a8c0b4, 0x38668c72576b7c7d, 0x91bd813f84f68f3c, 0x80ceaf565d5dd8ee, 0xbc1bf5fcd98ef209, 0xb6b91978315ef9a4, 1},
          {0xf70e8f9969b5ae, 0x7fcd203db8e2a1ce, 0x6049dd8965732cd4, 0x1a71041638b6b2a0, 0xb66157a3f5c02c5f, 0x89c748e8cae8a067, 0xe46b4a66ee088f40, 0x734195e37b0c027, 0xb},
          {0xf9fb13e6a6271c69, 0x6041598800cfa797, 0xce2ccf9e4fdc091, 0xc831921ad01e5901, 0x112cba3206b62bfe, 0x79c8dc1a9d4f9171, 0xd48e578ffc12550, 0xd0d2685c4490af97, 1},
          {0xee3870a8d35a1630, 0xd541d2a36b81f0be, 0xc9f4aabd26eee92b, 0x322c40ac9c226914, 0x4e8d591c088ed671, 0xe709fcaa60ac0f12, 0x8495087eaf7d8ae6, 0x564ed8aab7c7d458, 0xb},
          {0x5dd59b3ab94f159d, 0xc62bc2244601cdcc, 0x10ea42b546e7bbcc, 0xd3925a889d242864, 0x5c2cf6e3e2dd8ce5, 0x2e42e01f183f2197, 0xc88010ebc85beccc, 0xdaa3a355b2c28e16, 0xc},
          {0x88739b1104c8043a, 0x7a7b1671a0bcb338, 0x25e66987763b1b65, 0xf2fed212a701b048, 0x9d19abe8d3a8408e, 0x2dc51c89241af52f, 0x8fb0fd3805150ec5, 0xc3bbe4dde7704ecf, 8},
          {0xeecff0700b9e3c6f, 0xc26ea846e28a3d02, 0xd12db14b8ecfd520, 0x442c6b59d3f693d3, 0x6d04c7986ed3ccc3, 0xa5c9685c11c4ad80, 0xb77c4b02c9bb5145, 0x4f89fd8d135673ce, 6},
          {0xa0246d0578af26fd, 0x7a094fe43c728b21, 0x35a30d0aee0bc45e, 0xc1efd3814dcfab1a, 0x91dad30b28a8f19d, 0xf1b740910169c5b4, 0xb2a0fcbc32f37b74, 0xe30cf93bcb33d4b7, 7},
          {0x34144b9f4c6181c2, 0x7ecef070486a2ad5, 0x85d213000dd39947, 0xb7b4023d67f7e47, 0x72866335f61d8d02, 0xea90d66816e12395, 0xcdd871edbad02c3e, 0x1cda70f7554dcaf9, 9},
          {0x5b4ad627e27175cb, 0x8d6b70a540eef754, 0xda596e0e10584797, 0x4ef3c375572875d9, 0xccfa20647ccc7b4c, 0xe5312aceb3ff4517, 0x47ec8225f37f4e39, 0x662890b5e8a13556, 4},
          {0x752eaaed8d1932ff, 0x135160d6fd364445, 0x2cad1ba4e4453f5f, 0x231c6d0c73eaab2a, 0x159341292858ac53, 0x9083c7da7cb9198f, 0x3b8c00ed676a2029, 0xaa9ae7223cb3367e, 8},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[209] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 1, 3},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 9}, {Step::kMultiply, 1, 0, 1},
      {Step::kEndomorphism, 1, 1, 10}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 10}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 0, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 6},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 6},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 10},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 4, 1},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 8},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 13},
      {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6},
      {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5},
      {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 8}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 14}, {Step::kMultiply, 1, 2, 1},
      {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 9}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 13}, {Step::kMultiply, 1, 4, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2},
      {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1},
      {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 4},
      {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 8},
      {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 14},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 4, 1},
      {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 4, 1},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kSquare, 1, 1, 1},
      {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 2}, {Step::kMultiply, 0, 4, 0},
      {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 3, 0},
      {Step::kEndomorphism, 0, 0, 3}, {Step::kMultiply, 0, 4, 0}, {Step::kInvert, 0, 0, 0},
      {Step::kEndomorphism, 0, 0, 2}, {Step::kMultiply, 0, 3, 0}, {Step::kEndomorphism, 0, 0, 2},
      {Step::kMultiply, 0, 4, 0}, {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 2, 0},
      {Step::kSquare, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 13}, {Step::kMultiply, 0, 4, 0},
      {Step::kEndomorphism, 0, 0, 7},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 209, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[289] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 1},
      {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 3, 0, 3},
      {Step::kMultiply, 3, 0, 3}, {Step::kEndomorphism, 3, 3, 2}, {Step::kMultiply, 3, 0, 3},
      {Step::kEndomorphism, 3, 3, 6}, {Step::kMultiply, 3, 0, 3}, {Step::kEndomorphism, 3, 3, 1},
      {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 1}, {Step::kEndomorphism, 3, 3, 3},
      {Step::kMultiply, 3, 0, 3}, {Step::kEndomorphism, 3, 3, 3}, {Step::kMultiply, 3, 2, 3},
      {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 3, 2, 3}, {Step::kEndomorphism, 3, 3, 8},
      {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 2, 2, 3}, {Step::kMultiply, 2, 1, 2},
      {Step::kSquare, 2, 2, 1}, {Step::kInvert, 2, 2, 0}, {Step::kEndomorphism, 2, 2, 10}, {Step::kMultiply, 2, 0, 2},
      {Step::kInvert, 2, 2, 0}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2},
      {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 0, 2},
      {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 4, 3, 4}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 8},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3}, {Step::kMultiply, 2, 2, 3}, {Step::kInvert, 3, 0, 0},
      {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3},
      {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4},
      {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 2, 2, 2}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 3, 2, 3}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4},
      {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kEndomorphism, 2, 2, 4}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 3},
      {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4},
      {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4},
      {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2},
      {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 4, 3, 2}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 5, 4},
      {Step::kSquare, 5, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 8},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4},
      {Step::kEndomorphism, 2, 2, 8}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 3},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 3, 3, 7},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 4}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3}, {Step::kMultiply, 2, 2, 3},
      {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 2, 0, 2},
      {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 2},
      {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 7},
      {Step::kInvert, 4, 0, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 9}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 7}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3},
      {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 7},
      {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4},
      {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 0, 0, 2}, {Step::kEndomorphism, 2, 1, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
      {Step::kEndomorphism, 0, 0, 3},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {6, 289, kClearCofactorSteps};
    // Z = 2.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[85][9] = {
      {0x867cfc6a429983dc, 0xe3225b4514eccae6, 0x94fd3a9ee9adbbee, 0x231c29d7b2fc1898, 0x7b7d188c5909edb3, 0xb72a2a496f0e8817, 0xd037a199f4136db9, 0x9058651513ce12a9, 8},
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
      {0xb9aec7883fd5eb73, 0x76284ccf7757506a, 0x49a597e84b8c25c7, 0x19701297d820238f, 0xcf460f7e82093580, 0x4836e3bfe04331ce, 0xbbaa29c6a20ea766, 0xefe0033792ded13, 6},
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
      {0x17ef814b8e4bab33, 0xbc8ecb90019482a6, 0x54f7f96d917e2b7c, 0xadefff28eecc5719, 0xf80983edc28cc431, 0xcbb476c2731af05e, 0xe1ac22ea6ba79404, 0x38976fece3603877, 0xb},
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
      {0x7fdfb42aa2fe690d, 0x71b6105575b47c5f, 0xc5f04db7bebd7350, 0x916c52d4e207d3d4, 0xe8114ba2606f1a15, 0x23fe3a6b3a9dbcdc, 0xe5c61dbf9ad84eaf, 0x1d93085b8f8bb512, 0},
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
      {0x157db36f9cef35bf, 0x514379ec82cc967e, 0x194be2c4ec772f69, 0x1a50a29a680bf06a, 0x15212211d4b2bfba, 0xeada5bff59fa36b7, 0x2a1adb15f8f05393, 0x8734ce732cea7d85, 2},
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
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 383 digits, most significant first.
  static constexpr int8_t kTateBinary[383] = {
    1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1,
    0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 0,
    0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0,
    0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1,
    0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1,
    1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0,
    1, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1, 0, 0,
    1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1,
    0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1,
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateNaf[384] = {
    1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, -1, 0,
    1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0,
    0, 1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0,
    0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, -1,
    0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0,
    0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0,
    0, 1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0,
    -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1,
    0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0,
    0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0,
    1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 383, kTateBinary}, {1, 384, kTateNaf}};
  // 1 by 28 digits, most significant first.
  static constexpr int8_t kAteBinary[28] = {
    -1, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, -1, 0, -1, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0, -1,
  };
  // 1 by 28 digits, most significant first.
  static constexpr int8_t kAteNaf[28] = {
    -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 0, -1,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 28, kAteBinary}, {1, 28, kAteNaf}};
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{0, 0, nullptr}, {0, 0, nullptr}};
  // 2 by 28 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[56] = {
    1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // 2 by 28 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[56] = {
    1, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{2, 28, kOptimalAteBinary}, {2, 28, kOptimalAteNaf}};
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{0, 0, nullptr}, {0, 0, nullptr}};
  // 2 by 28 digits, most significant first.
  static constexpr int8_t kPairDigits[56] = {
    1, 0, 1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {2, 28, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 1;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[1] = {1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[17] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[132] = {
    0xc1fcae33f0758020, 0x28764d6bf16cef25, 0xaa1e842fbec87f2, 0xb1783ac668b78976, 0xbfd9ae3fa1cb43d6,
    0x3f1ee03d5bb6ccd8, 0x30884a84eaf964d2, 0xc232a35f5f4113b2, 0xdbb91fe31880c21e, 0x7194c62d8dfc1ef6,
    0x79f8762d23ad8631, 0x185cbe922c6b9cf1, 0x75830a7c9febe8d5, 0x3bbc432a3b550473, 0x827e91a77bd0cda5,
    0x420fb7bb13263bd3, 0xd71298fb34a4a655, 0xe276937694da504b, 0xfbc4f19e8c0a733f, 0x51b6532f1d0c852d,
    0xfc87e3adfe5b2363, 0xf8058f221b26515d, 0xa56857803e96a3ef, 0xc862e637d6cefd14, 0x36b558c826b38a2,
    0x1111496f7defebbb, 0x4b23272b98fc0976, 0x67a5d9e71f2868fb, 0x82ce1a4ba99ff216, 0x5d7d9e6a5f4f4ae5,
    0xe31f3ac055c1dc40, 0xc842cb5cae31230f, 0x2d045a42f2befa8a, 0x7b560470efd195b6, 0x64da7e43c65204bf,
    0xc0a921c604f79940, 0x1295946a86b8658, 0x6b84088500a1851f, 0xcd3c89a7ab82b225, 0x9b279bbcb0de2d2c,
    0xad1f7c274223cb29, 0xf62ddc0164e9dfd4, 0x65b1492086107487, 0xd01061e92cddb789, 0xd1287df31e835548,
    0xb272d69c80512d90, 0x9b0bd1cefe229e71, 0x6dde3c4323e7ef94, 0x2bde11ab33bf4e0e, 0xb83ebf57bee2f515,
    0xd6edb149a19ed58, 0x9e77e61a2ba90b87, 0xc6f70ba46ccd9a0a, 0xb064c8fe1fe04e8b, 0x5685745f25b2f932,
    0x8b7eb52a00a1fe0, 0xb731620f5b789c90, 0x815e2948a62dce9f, 0xf6a5a2e5b7b3117d, 0xf25bdfa6740b7b5a,
    0x5deb5b146e0e1981, 0xd072d7b8378923cc, 0x3f1fa7d8087c8442, 0x97e208a4f87abf54, 0x56642dfe37aa1a88,
    0x939e5e1be8e49f14, 0x3fce30562e3f74ea, 0x9f190915c3ca3d29, 0xb915869db13b4c3a, 0x1b2cc95a27fa253a,
    0x28b062dc3ca1fefa, 0x1d7ad33eb828d234, 0x2521c18ffddc50e8, 0xcc7e9bc9b8224cd1, 0x81bc699eb036399,
    0x1b19f4e1b31c6400, 0x453a17b512dbf9c9, 0xe72722eb8dea6d9c, 0x1009cdbafff91101, 0xd21a2337318c1fe9,
    0x27c9249aa7f35ce8, 0xaa9d153aaad36323, 0x22e8fa3e27c79c12, 0x56a47871284d5392, 0x9d0497993962dd03,
    0xec612e24bc64f8a3, 0xd9c3066f03df1bd2, 0x59803186b32a8adc, 0xf84835a2342e8579, 0x88d04c57cf935f89,
    0x6ec0b0f68f6fe6f9, 0x563776e2448e52b5, 0x1fa88bced6118245, 0xc7055be2ea4f71ad, 0x4bad7862b3bff214,
    0xbcf6d22a4a8372da, 0xd5b7eaabde6509e6, 0x71762e890c61a1ea, 0x2942d0041c96a53d, 0xa7268becb1549ca3,
    0x9123739c8a1df44d, 0x3bea2475579438b7, 0xee4790e57c8a17f9, 0xeed29f8748cea1df, 0x88fb2061461a6f5,
    0x79a853943994e056, 0x288b9b59d692e4f8, 0x8980e383e3d60252, 0x6eefe1ecd55cc1cf, 0xea90aaa789b6ea4b,
    0xcd0365fa80ca2849, 0x1d9d9a90efb00939, 0x713c11c9d7829eca, 0x5022696ad59af9fa, 0xbde718ac580360,
    0xf2874d8db07fec7, 0xeeca69e9eab7eccb, 0x8c47baafdad0c53f, 0x8f1c7f4465ab25e4, 0xe6cbd8fcfaa7fe99,
    0x73e1d57402858f0f, 0xd3a374e4b3e162aa, 0x28b0c808502ac515, 0x8e8879c4cda9c9d5, 0xd578b39f7ede4bc,
    0x3b52c895a69d0ea4, 0x8ff5a0c010b5618c, 0xad19c792908f6608, 0x7e5566bd1c686144, 0x502c636306489597,
    0x426789e063adfdeb, 0x16,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[124] = {
    0xd2dff2fb3458c8d9, 0x3352ff3216632182, 0xe8743a68b97277b8, 0xc605f4f778db93a5, 0x83d01ed14045df4b,
    0xbcbadd707e75cc4e, 0xa1cfc46195acb114, 0x50683cdf95853ce7, 0xfadb820779874a67, 0xffac532c57e16a2d,
    0x5d4a81c0d2331578, 0xf110488ced2a554b, 0xcac5288f70bee11e, 0x5495c83f0df8467c, 0x9fc1ef94dbf096b5,
    0xd52fa427f73e4a40, 0x1736f00f05dc6132, 0x13ee12db45cd67ba, 0xfcc0ee44bf084d12, 0xaaf1ed7feb74992f,
    0xed3cfd82c90793e6, 0xf67d3937a6425ae7, 0x5f185c8989e135c9, 0xf0bb5ff7e9931544, 0x3f23e4e6da0494e5,
    0x6a66cd178b7477ef, 0xdf74f44d4db2625b, 0xc7cf0ced873bf5b1, 0x4ffb5809ea097455, 0x3f707a4211e3d172,
    0x540d39dd1709cb0b, 0xf04bbaecd0e3bb82, 0x627941fd3171abf4, 0xa9d5e7d75160725a, 0xd2dcd2e2967834e8,
    0x3d56b76bdf1f7fd, 0xdbbb5f5b6e5e4adb, 0xcc913013434342a1, 0xd47a643e4a2b0c9, 0xdec199067fe23f8a,
    0xc4d9301666dc309f, 0x42e72e35e5b99a24, 0x6b2157a90c156007, 0x505dc32932aa559a, 0x425170d6294bcc84,
    0x99422e48aa89154a, 0x94964d8ff5a78cd7, 0x9c4a59cafd36bfd8, 0xe1a397e0bf38040f, 0x142632f5186bb100,
    0xb65383a4ba18d0c2, 0x37f8b3dc4bf68d9e, 0xb3e42c1f9e2374d4, 0x8f30a1c4cf6b340e, 0x486d8dfea31e26ed,
    0x7c5dd3ad2ce05ae0, 0x3bdc34c6b529f95c, 0xb23aec2a1dbd4b57, 0x6b65ee870057ebbf, 0x85e93511b5ebdbf3,
    0x2c8e08fd029ca51a, 0x7c4bb2b363d1b8d6, 0x91a27c8678572dc8, 0xff6ae463b431723c, 0x2d021f4001a2e9a7,
    0xe88ca037be3e4a2b, 0xae681e291788cc88, 0xd041a24b1fd3eff7, 0x4ddfba46bc96aa73, 0xb0e8a70aa18f3769,
    0xfa60d23b85ba90f8, 0x9464f7f423b5ab87, 0xaffedf16e82c2dd4, 0xd6876076d1a9fe43, 0x2148b754e7fa0a97,
    0x833a9f3c1211e06a, 0xf01a4cbfc8d30fd0, 0x415684022d491417, 0xa3d5e8818bef8ad8, 0x85469ec0866fdbf0,
    0x4aba65e4fb9b79bd, 0x4a9b15d63d7e7e30, 0xbd2ab0a592c40bec, 0x1cc269c4816347d7, 0xcc0c1e0b9b5c5d0e,
    0x2d635fa30b8e2bf0, 0x24c3bd27e240ed4, 0x51f357d598a82c96, 0x8fccd1b97630b65a, 0xf47eca243908f2f7,
    0x9e0e093978def078, 0xa85e21a5047db4ef, 0x4f366afda681b0f7, 0xffaefdb53f529b5, 0x607b0ecd1f58d085,
    0x2a433c123869f01c, 0x20e5267cec619b73, 0x3dc7a13c9d830a1a, 0x185b0089a1f9509, 0xd0fd4158eff8f1f7,
    0xb17f1a6fc6c0e32e, 0xfc9199ebdc707d7e, 0x6de7e38a67390336, 0x65c73a84199e7383, 0xd2607d849728a575,
    0x15e3fff011c10341, 0x761a0ebc795cae6f, 0xc7cec9cd8963af4b, 0xef3c0078950d18c9, 0x778d83f3a4a1fe87,
    0xf39216e532abf86b, 0xa5ec320954f7afee, 0x8eb23072c42defbf, 0xe1950ae63ead60da, 0xc3073c90163221c2,
    0xfa6d009df9d9bb31, 0x5633561386fa7b53, 0x2f51437e0814c204, 0x6d2a041e82c4b14, 0xc8aa68ac04f79a0f,
    0x6e68dce2193c4d35, 0xd431700e9d0c2492, 0x6f9175fcc60fbf29, 1,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[16][9] = {
    {0xdefa295513ab35f0, 0x4a0f84edfd73d1f7, 0x4eeb63219fb46165, 0xba01f23bb29b4f4, 0xa9658166d2bb4b8e, 0x2aaf549b2c8e3a02, 0xaf2d7c5585fad9b0, 0x9321af239fe32427, 0xa},
    {0x58454435f58d719b, 0x9fb7cac09fcc0d7e, 0xbb2e96143d59ade7, 0xa3c6487688d8980a, 0x707c8c102ea2a2c3, 0x637f85fec8d2d422, 0x99c6d6dcd6686990, 0x3cb5be7c487f2660, 7},
    {0xafbe25694bea2c1, 0xb16fd7d6fa8601ed, 0x6acf98ea0cabbcc, 0x3dbe840b9a945d05, 0x8f6108e4fa984e2e, 0xac9145b9769db69a, 0x27f03a7ea7c47bc, 0x80c3a1b621cad691, 0xf},
    {0xb63700253069de41, 0x5c0b4b0922184657, 0x9a584e6710c0952d, 0xa42f6c947290ca2a, 0xe596bc9faa7f739f, 0x8a07ba5aea2d89e5, 0xa7e7e6c562481849, 0x142a, 0},
    {0xe8f1d398d9fdb961, 0x31914f2789e80dfa, 0x22afb8c67dee940a, 0xf8daa0aaf13e2d64, 0xc501bbca67d270fb, 0xa9db9bdd933a64b7, 0xc9c5d917894f9683, 0x80c3a2776d4741cc, 0xf},
    {0xf864536f602919a1, 0x38cfee278df94e5e, 0x4dbb4cd9ce79c18, 0xc549fc03aad813b8, 0xeca4e87a2f548d48, 0x68dfa058f9225324, 0x3831f6, 0, 0},
    {0x95c22d058d7dcc01, 0xd6fea6cf8533bc08, 0x9918e9c010f4f80b, 0x93ffc899d2e7e280, 0x31825d19de3f07a6, 0xa16ca5739221e79b, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf},
    {0xe9bfb58e89ae1901, 0xeedaee5d83ecc84, 0x5707e3cb234bf7e4, 0x137370001eddf78d, 0x98c560d914b6df39, 0x9c971a5e, 0, 0, 0},
    {0x8767a2817acd5aa1, 0x3e104492af3c6034, 0xc350d05636565bf9, 0x4aa735334ab8cf82, 0x5f7564bf37ed65ed, 0xa7498be72aa2345a, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf},
    {0x309422fa42f25c61, 0x885f0ed7f636f1c9, 0x30f46e802a7ec79e, 0x967388659cb2ccca, 0x1b4586f8a9e, 0, 0, 0, 0},
    {0x96eb746eb4eae541, 0x80c748329140614b, 0xc052816cab545918, 0x68051f29e87a3e0, 0xb5c81033ef118d85, 0xa7498be72aa2346a, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf},
    {0x93684da10d7f63c1, 0x943d7deff08214a5, 0x2330da54a88fbf81, 0x4bfe5363a3bd9, 0, 0, 0, 0, 0},
    {0xd114722a2044ebe1, 0xf4b7c6544421dcb9, 0x97ce0e964370b947, 0x3f7e1414c7cb8867, 0xb5c81033ef11bb0b, 0xa7498be72aa2346a, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf},
    {0x58264059ec6eaf21, 0xa0326eff39c7034c, 0xd3c2509f9603458, 0, 0, 0, 0, 0, 0},
    {0xf540cba4bcb9ee81, 0xe848b677b9a984e5, 0x9f7696bba4d8132c, 0x3f7e1414c84a6365, 0xb5c81033ef11bb0b, 0xa7498be72aa2346a, 0xc9c7f3b765b14ae1, 0x80c3a2776d4741cc, 0xf},
    {0xe8a8ff663a69be81, 0xe135fb09fa006ab2, 0x24, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[257] = {
    {Step::kEndomorphism, 1, 0, 1}, {Step::kEndomorphism, 2, 0, 2}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 0, 3}, {Step::kEndomorphism, 3, 0, 4}, {Step::kEndomorphism, 4, 0, 5},
    {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 0, 6}, {Step::kInvert, 5, 0, 0},
    {Step::kEndomorphism, 5, 5, 7}, {Step::kMultiply, 3, 3, 5}, {Step::kEndomorphism, 5, 0, 8},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 0, 10}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 0, 11}, {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 0, 12},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 0, 13}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 0, 15}, {Step::kMultiply, 2, 0, 2}, {Step::kMultiply, 0, 0, 1},
    {Step::kMultiply, 1, 4, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kMultiply, 0, 0, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 5, 0}, {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 1, 0},
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kSquare, 3, 1, 1},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 4, 3, 5},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 3},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kInvert, 3, 0, 0},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 6},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 5, 3, 5}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 8},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 1},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 4, 4, 2},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 5},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 4, 3, 3},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 2, 2, 2}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 4, 3, 4}, {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 6, 3, 5},
    {Step::kMultiply, 7, 3, 6}, {Step::kMultiply, 8, 3, 7}, {Step::kMultiply, 3, 3, 8}, {Step::kSquare, 9, 3, 3},
    {Step::kMultiply, 7, 7, 9}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 9},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 6},
    {Step::kMultiply, 7, 8, 7}, {Step::kSquare, 7, 7, 8}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 2},
    {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 14}, {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 4, 4, 5},
    {Step::kMultiply, 4, 8, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 7},
    {Step::kMultiply, 4, 6, 4}, {Step::kSquare, 4, 4, 5}, {Step::kMultiply, 4, 8, 4}, {Step::kSquare, 4, 4, 9},
    {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 4, 6, 4}, {Step::kSquare, 4, 4, 4},
    {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 8, 3}, {Step::kSquare, 3, 3, 6},
    {Step::kMultiply, 3, 2, 3}, {Step::kEndomorphism, 2, 2, 4}, {Step::kMultiply, 2, 3, 2},
    {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 4, 3, 4}, {Step::kMultiply, 5, 3, 4},
    {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 7, 3, 6}, {Step::kMultiply, 8, 3, 7}, {Step::kMultiply, 3, 3, 8},
    {Step::kSquare, 9, 3, 3}, {Step::kMultiply, 7, 7, 9}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 7, 5, 7},
    {Step::kSquare, 7, 7, 9}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 5, 7},
    {Step::kSquare, 7, 7, 6}, {Step::kMultiply, 7, 8, 7}, {Step::kSquare, 7, 7, 8}, {Step::kMultiply, 7, 5, 7},
    {Step::kSquare, 7, 7, 2}, {Step::kMultiply, 7, 4, 7}, {Step::kSquare, 7, 7, 14}, {Step::kMultiply, 4, 4, 7},
    {Step::kSquare, 4, 4, 5}, {Step::kMultiply, 4, 8, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4},
    {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 6, 4}, {Step::kSquare, 4, 4, 5}, {Step::kMultiply, 4, 8, 4},
    {Step::kSquare, 4, 4, 9}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 4, 6, 4},
    {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 8, 3},
    {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 5, 3, 4},
    {Step::kMultiply, 5, 4, 5}, {Step::kMultiply, 6, 4, 5}, {Step::kMultiply, 7, 4, 6}, {Step::kMultiply, 8, 4, 7},
    {Step::kMultiply, 9, 4, 8}, {Step::kMultiply, 4, 4, 9}, {Step::kSquare, 10, 4, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 6, 8}, {Step::kSquare, 8, 8, 9}, {Step::kMultiply, 8, 6, 8},
    {Step::kSquare, 8, 8, 4}, {Step::kMultiply, 8, 6, 8}, {Step::kSquare, 8, 8, 6}, {Step::kMultiply, 8, 9, 8},
    {Step::kSquare, 8, 8, 8}, {Step::kMultiply, 8, 6, 8}, {Step::kSquare, 8, 8, 2}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 8, 8, 14}, {Step::kMultiply, 5, 5, 8}, {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 9, 5},
    {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 3, 5}, {Step::kSquare, 5, 5, 7}, {Step::kMultiply, 5, 7, 5},
    {Step::kSquare, 5, 5, 5}, {Step::kMultiply, 5, 9, 5}, {Step::kSquare, 5, 5, 9}, {Step::kMultiply, 5, 6, 5},
    {Step::kSquare, 5, 5, 6}, {Step::kMultiply, 5, 7, 5}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 10}, {Step::kMultiply, 4, 9, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 3, 3, 4},
    {Step::kEndomorphism, 2, 2, 8}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 6},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 5}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 8},
    {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 3, 2, 3}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 0, 0, 16}, {Step::kMultiply, 0, 2, 0},
    {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 0, 3},
    {Step::kSquare, 4, 3, 1}, {Step::kSquare, 5, 4, 1}, {Step::kMultiply, 5, 2, 5}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 1}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 6, 4, 4}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 3, 4},
    {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 0, 3},
    {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 0, 0, 2},
    {Step::kSquare, 0, 0, 2}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {11, 257, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[530] = {
    {Step::kEndomorphism, 1, 0, 1}, {Step::kEndomorphism, 2, 1, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1},
    {Step::kMultiply, 1, 1, 2}, {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 0, 1},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 5}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 5}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 4},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 2, 2, 3},
    {Step::kEndomorphism, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3},
    {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1},
    {Step::kMultiply, 4, 4, 3}, {Step::kEndomorphism, 3, 3, 1}, {Step::kSquare, 5, 2, 1},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 6, 5, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 2, 1},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 6, 5, 5}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4},
    {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 3}, {Step::kMultiply, 2, 2, 5}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 5, 2, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 5, 5, 2},
    {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 5, 2, 1}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 6, 5, 5},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 2, 2, 5}, {Step::kSquare, 5, 2, 1}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 6, 5, 5},
    {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 2, 5}, {Step::kSquare, 5, 5, 3},
    {Step::kMultiply, 2, 2, 5}, {Step::kEndomorphism, 5, 2, 13}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kEndomorphism, 6, 5, 1}, {Step::kMultiply, 1, 1, 6},
    {Step::kSquare, 6, 2, 1}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 7, 6, 5}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 6, 6, 4}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 2, 2, 6},
    {Step::kSquare, 6, 2, 1}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 7, 6, 5}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 6, 6, 4}, {Step::kMultiply, 6, 2, 6}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 2, 2, 6},
    {Step::kEndomorphism, 6, 2, 12}, {Step::kEndomorphism, 7, 6, 1}, {Step::kMultiply, 4, 4, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 11}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 10}, {Step::kMultiply, 6, 6, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 9}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 8}, {Step::kMultiply, 6, 6, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 7}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 6}, {Step::kMultiply, 6, 6, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 5}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 4}, {Step::kMultiply, 6, 6, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 3}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 2}, {Step::kMultiply, 6, 6, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 2, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kSquare, 7, 2, 1}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7},
    {Step::kMultiply, 6, 6, 2}, {Step::kEndomorphism, 7, 2, 1}, {Step::kMultiply, 4, 4, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7}, {Step::kMultiply, 5, 5, 2},
    {Step::kEndomorphism, 7, 2, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7}, {Step::kSquare, 7, 2, 1},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 8, 7, 5}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 2, 7}, {Step::kSquare, 7, 7, 3}, {Step::kMultiply, 2, 2, 7}, {Step::kMultiply, 2, 6, 2},
    {Step::kMultiply, 3, 0, 3}, {Step::kMultiply, 0, 0, 4}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 1, 1, 3},
    {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 1, 0, 3}, {Step::kMultiply, 1, 0, 1},
    {Step::kSquare, 3, 1, 1}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 4, 3, 4},
    {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 6, 4, 1}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 0, 4},
    {Step::kSquare, 6, 4, 4}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 6, 4, 1}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 0, 0, 4},
    {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 3, 0}, {Step::kSquare, 0, 0, 7}, {Step::kMultiply, 0, 3, 0},
    {Step::kSquare, 3, 0, 2}, {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 0, 0, 6}, {Step::kMultiply, 0, 1, 0},
    {Step::kSquare, 1, 5, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 3}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 4}, {Step::kMultiply, 4, 3, 4},
    {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 5, 4, 1}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 7}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 4, 1, 4},
    {Step::kSquare, 5, 4, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 5, 4, 1}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 6}, {Step::kMultiply, 1, 1, 4},
    {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 7}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 3, 1, 2}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 2, 1},
    {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 4 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {9, 530, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[207] = {
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kEndomorphism, 1, 1, 10}, {Step::kInvert, 3, 0, 0},
    {Step::kMultiply, 1, 1, 3}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 11}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 8},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 9}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 11},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 1, 1, 8}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 14},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 8}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 2, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 11}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 9},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 9},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 4},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 2}, {Step::kEndomorphism, 1, 1, 4},
    {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 5}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 2},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 4, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 3, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 3, 1},
    {Step::kSquare, 1, 1, 1}, {Step::kEndomorphism, 1, 1, 8}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 1, 1, 3}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 11}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 4},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 7}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 1},
    {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 4, 1}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 2}, {Step::kMultiply, 1, 3, 1},
    {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 2}, {Step::kMultiply, 0, 4, 0},
    {Step::kEndomorphism, 0, 0, 2}, {Step::kMultiply, 0, 3, 0}, {Step::kEndomorphism, 0, 0, 1},
    {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 0, 0, 1}, {Step::kEndomorphism, 0, 0, 13},
    {Step::kMultiply, 0, 3, 0}, {Step::kEndomorphism, 0, 0, 7},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {5, 207, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[19][9] = {
    {0x433e7e35214cc1ee, 0x71912da28a766573, 0x4a7e9d4f74d6ddf7, 0x918e14ebd97e0c4c, 0xbdbe8c462c84f6d9, 0xdb951524b787440b, 0xe81bd0ccfa09b6dc, 0x482c328a89e70954, 4},
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0x2953bef968aadf8e, 0x9a19f925c3ce62f5, 0x3bf74e95dd299586, 0xf9c0c1622af37629, 0x40795171fb87ffe6, 0x68f4b84c98ee6a30, 0x585bd1fc90727e86, 0xad006cb0276f22a2, 6},
    {0x250e664b2ead119c, 0x3e435c894a8128c4, 0xbbe0b1c0269f0046, 0x3dd76da306835bcf, 0x40b1bb9b3fd1b493, 0xb8ff80e2a5f84002, 0x40458d07416814a6, 0xd5fc74e7cad35830, 4},
    {0xb10162bc924f4fd8, 0x8fbe727ddb25f705, 0xaffc0f08543466fd, 0xce1eae61644a60c1, 0xd3e8d3b68e0cfcb7, 0x809628e7ee5c9f21, 0x541e974bfb869458, 0xa5f29d4e14210a52, 0xe},
    {0x827f865f004f79ab, 0xbc2736bb0dcd9515, 0x71a0e9ff2f4f7620, 0xfb91dce8225e9325, 0x9f965630f8e2ba1c, 0xd614aa30c3837e58, 0xfa277ceb33f5c0e1, 0xaf5c72061f1492ed, 7},
    {0xf6ac9041b4fbc04, 0x9fb195e03f01fb9, 0x90a070c09be94602, 0xb39b45bcbef7a01a, 0x5c40018bc91d5cc7, 0x2e0d4554c62e8a7a, 0xfe77778fa0e0dde7, 0x9881c5edc473ae79, 0xa},
    {0x32a6779e1f56a7ba, 0x13a9a0882af5d5b4, 0xe84f62830c6072f1, 0x77a49d1949b9d4e2, 0xab7fabb4ef3549b, 0x6040f9647adeaa11, 0x8a1b9fd650b37473, 0xd1c5f216dbaba479, 0xb},
    {0x31f92548bec2004e, 0xbfcfdfa9322511f9, 0x3f1eaa2c2a3f7902, 0xda856541c9631f7f, 0x366c578e68ba3ba0, 0x64a89f3f4586b93b, 0x4ec823894272d878, 0xaed595482dbf7134, 0xd},
    {0x2eb3423964d7fc65, 0xe160887ab3603e9f, 0xc3f9acba3b39dc64, 0x10c7e7524bc9a1b1, 0xaf1399077025ca3e, 0x80d7fde5577d6b9e, 0x3b21e348de877367, 0xdd47dde448c5582a, 9},
    {0x39d2ba393e46a6f1, 0xf9820fe28c40393f, 0x86b137533bc71e0c, 0x9cf022c06fde4fa6, 0x5e8f2e5bfef9e32b, 0xb70d60759e4a9de7, 0xc26f9b1202192225, 0x71e43fa16599045a, 0xf},
    {0xd17711fb048938b6, 0x7d6652560772776e, 0x9deeb1187273e392, 0xc972fed152d2ab97, 0x33334d02f1c9a372, 0x1895445257c47a42, 0xba15f7e54b4b35ae, 0xfd724edaca46464a, 8},
    {0x3cb12968a760c623, 0x2b72620e15a0e7c6, 0xa69f209ef33d20f7, 0xac2aee37b8896c1d, 0xda041e27f9782959, 0x29112e6883f6a161, 0x774524683c29e2a1, 0xa094da97600e4ffa, 9},
    {0x30773b9a5d935084, 0x4454e0477bbf2998, 0xe686df02fa04483e, 0x6207d9b18f70ca18, 0xf7a8359d66f15de5, 0x1a9dc68928a200b2, 0x10e27bd504cdbd96, 0x239dacc82862801, 9},
    {0x88b4bb71bc7a5d86, 0xe1433d614f8b3fcd, 0xa39c4ed79ee76c0e, 0xd85c212432675f26, 0x9ca4d1df8124558f, 0xf95e5c04c6d31280, 0x7e2346d14132588e, 0xaf7034203b53aee2, 2},
    {0xf8a07db94525398, 0xe1ad6689a4d464c9, 0x6e72783614880afe, 0x53729e51a5a31f7c, 0xc5c27c270b0ef34c, 0xfd97cb309ae4520a, 0x6bc8d48eb36f783c, 0xfcd17856bd8ee6ac, 0xc},
    {0x4a935bebd262dccd, 0x7091ad17138c4963, 0xe3409d6d45c114ce, 0x622b0f57387bbfd6, 0x7d6743821ec306fb, 0x81db8184522b12ae, 0x9d839fd19654966b, 0x54570cd698cd784c, 8},
    {0xcca875dcc77ce205, 0x5e6477d4b5499da9, 0xb390d602a0bf089b, 0xcef911e3083a69ae, 0xd7b291427aced750, 0x34b93749cd6c7594, 0x74323483d1ab500f, 0xde090cd4daa183c9, 3},
    {0x2aa2b5a8cd2e8a32, 0xf98c1a253c2802e4, 0x5aecdb9a11e1aee5, 0xb1e9cf1e9a9dd07e, 0xbe54f5f9ba2d7a21, 0xb9c5cdb87874e49, 0xa300b381f0bdd152, 0xe0c0b087b18af6b, 0xd},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 11;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 365003233;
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
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1d3e04850f480, 0x7a66e8d7d87b, 0x1c5bc6fe075c6, 0x24fff5e8eff66, 0x277278394d08a, 0x3086d0fae5a55, 0xe74d76c446af, 0x2c4ba7426d9ab, 0x38803cbeb411, 0x152885c9cac8d, 0x21ca85ef47bbb},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x5b81459a2686, 0x17829b5373e75, 0x15f963c2619ae, 0xd273da5173cf, 0x164004ee442e8, 0xedcb61e138ab, 0xb9b682e4d2ce, 0x2618f57096dd7, 0x2962f79f0363f, 0xa91eac9976fa, 0x30bd266d560be},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x34c739d97a473, 0x3509c8216ae75, 0x2292f30a8dfe, 0x21228f15bd761, 0x403550540acf, 0x1dfa80dae381d, 0x1e81c39ebb29e, 0x7e3c393d97ba, 0x3497740c2f07f, 0x97da17af15bf, 0x3ff7332bf830c},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x23dc6a198ebf3, 0x3d63459bdb09b, 0x1752cc7a893e2, 0xc100bfb62dbb, 0xe63a4fdbeb36, 0x1eb74df87b2b5, 0x284bd426bc872, 0x3c6bda5aa5b4a, 0x24bf3ad4ea973, 0x1ea5d1a83db74, 0x1ec723ffd1dc4},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3a3ff875aac7d, 0x3edef6655cb83, 0x2d075f1d17a5b, 0x196da87156e51, 0x687653f22014, 0x3d1fe26a030e9, 0x2aa0e7e427bce, 0x278536ac7df6e, 0x10a3d0a7dff1d, 0x2ed4cfb42cf7a, 0x3d5ff78033774},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x273dfd09d2733, 0x1806828537e35, 0x1a317b9512b75, 0x349074ab1d1e1, 0x1f855c518b41e, 0x128dc68fa5c77, 0x2ccbcca1a796c, 0x233d3530b5a26, 0x1799e704d4cae, 0x1a68c4d78f334, 0x3a7a666f83a46},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x34f9132fd6f58, 0x349d875cc35c5, 0x52ad5050e43e, 0x1aa8ad3bae26e, 0x14ddb790699d3, 0x1d7b590d182cb, 0x3f9415d6b7ad6, 0x227b9b4bbfb6b, 0x1e08159fba1c9, 0x29631b48d8e92, 0x35790fc7e13f7},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3a56f7f9665fd, 0x3687dc54fa888, 0x11a1cbace08cc, 0x17747ff293fd6, 0x3ea6f08843a2a, 0x2cd724ddb6737, 0x2f791b4c65baa, 0x3e21fa35d82dc, 0x1dda349b0df27, 0x383122956d5b0, 0x28486658b9f2d},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x27bd909c72bbe, 0x22bc63d17d9fe, 0x21c1ef08f1c6d, 0xc8024de1c919, 0x2a08548d21911, 0x52300a885410, 0x3650ae5d3569b, 0x324b4ae66b662, 0x2b6e5e0c2d6bd, 0x2d6de99e92861, 0x1dccda6613776},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x78c0ab377408, 0x24b0a75aef08f, 0x113dd863bf385, 0x17ca82ba0b97d, 0x1d7740d23612f, 0x2db9f78ebaf87, 0x1b2d6413b1505, 0x3a6c26bd6afc9, 0x5be167dc2e2f, 0xbb4627c42f5d, 0x7e2a1dd28579},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2595da8bde6e7, 0x766cd2e9edf0, 0x31d3c551711d5, 0x11c22a944c0dd, 0x345988d5e47e6, 0x1eadf7aa11024, 0x38a3fe8f91a02, 0x3c5a59e14dadc, 0x1b5c35fe96844, 0x2a55908e55a8e, 0xfec3322ef045},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[12][24] = {
      {0x3254977f6d44e, 0x16ba6887ccf8c, 0x26254b86d6e74, 0xf5b86f0a2a8a, 0x1c389c4b54c66, 0x3b01240df146d, 0x12f44fa579e4d, 0x38e9ffd99cb03, 0x2e3846b326275, 0x385ab125127ca, 0x278d98b9e328, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2271e657f8114, 0x36439f1d54e3d, 0x293a1b8fc25df, 0x1b53f3d3e4a24, 0x2773f03250797, 0x18533792477d1, 0x31f29570e9b8d, 0x3b0a33185408b, 0x33fc82cc12ced, 0x29ae13a33a4b7, 0x2b7d9dd9349ca, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2b18630488c93, 0x2948abda16d70, 0x3bbbbb08961bc, 0x1a15db9cc3eb2, 0x5ba8a0f57b5a, 0x3e8474d7238ce, 0x4e7d79a2987e, 0x109bffe668831, 0x2e09d16c465d5, 0x8366a49718f0, 0x272441437c269, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x159ecd6bf8b2b, 0x25c45998f8d32, 0x2a6d4d03a50a8, 0xc414f807388, 0x2a38aac2c66d3, 0x1c179a23ae50a, 0x3de24e659fb46, 0x197bc811b185d, 0x12875d1134d06, 0x30a7ad8038069, 0x235bca7679c16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xcbcf50027e11, 0x281e12b4a1d2f, 0x25ca5c19083bd, 0x15f8bc2405ff9, 0x3887aa39b4159, 0x2a32bc076e4e, 0x2f81d7184ed3, 0x5cfb954bfb37, 0xe848ef245421, 0x397ce8021ae9, 0x2328a3c263a6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x55c44793d2b6, 0x15bdd35baa5a6, 0x38bbce4ed9b3f, 0x1279feea2eb5f, 0x94d22630cac4, 0x1f9bb1f9197c8, 0x14d4ab85df9d0, 0x177c9a86c3ef3, 0x2d64a6494ec42, 0xde4b13668c3d, 0x1b9aeaf7afcb3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1d051f099faf4, 0x6c07cfbb387c, 0x33cf3c73d8edd, 0x3a90e3482237b, 0x9e3b3e8ddbd7, 0x34390830234ae, 0x372129ee151e1, 0xa03c7127df7d, 0x3ed0725b6a7a0, 0x5616e56484bc, 0xc14569e93ef0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x9b2a7126c467, 0xc5fd5508240f, 0x39111095e7309, 0x1831116b43741, 0xd5f19e20e93e, 0x12ba66c27435c, 0x2faf174f33ce5, 0x13172de9af54a, 0x331e4e61ac316, 0x1fb439175e3d1, 0x3765f2cad6a2a, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2e56e1196eddf, 0x3c534332ba9ab, 0x29296cee8263b, 0x1aaa88bb24273, 0x381e1967464c, 0x33a16cf1aa07, 0x284b03ba5a4e0, 0x23332fb177912, 0x204f043d34c27, 0x35e7a4f92ce61, 0x20278d98b9cc0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xa6f566626562, 0x1a6fd8517afa3, 0x66cb960678e4, 0x2a778e73cd852, 0x39a46a20873e3, 0x196bef57c4969, 0x3003e89debcab, 0xd99968eaf504, 0x34f567c16effd, 0x121aabb8a3bb0, 0x37f9fa908511, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x305624110177c, 0x3c986f32c3783, 0x912a260a588d, 0x34ea750ca90db, 0x26bcf75ddb591, 0x2ca77db9db652, 0x1ba6c53728964, 0x3193a6ed14911, 0x22a2200e36682, 0x3fc05ed70aa36, 0x6bfa152418b1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2f71d88a598a8, 0x7d897bedc37e, 0x3ffe322317b77, 0x2a346c120da5f, 0x3dc2dcc4780b2, 0x2dbaa521d02f1, 0x9f47234c948d, 0x265fef349cdd7, 0xdfb9dfaf30bc, 0x3dc2202a1d079, 0x3b546516d4bc0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[11][24] = {
      {0xb6cfc2f9f89b, 0x393fdd98e7c25, 0x23cb0c0469c35, 0x3b5530fe43910, 0x218f0d589d48d, 0x55ea06f0faec, 0x27378b831ec0c, 0x2aa1583c1ac6e, 0x8e0e52442e97, 0x3eaf8233218cc, 0x1a496c954ecbf, 0, 0, 0x2e0919a818167, 0x1e05e1e06ef53, 0xacdc168a63c7, 0x2523388ce3dc0, 0x204a3d558f73d, 0x22f849f507e8a, 0x316712f50645e, 0x3e478dc9a9242, 0x2cd5bd303fcfe, 0x215cb1475c7f7, 0x39b740c5a32fd},
      {0x11c0d24a481a2, 0x3ed1e45fc70b2, 0x152068eeca96d, 0x20107c91b951e, 0xa2f71957d040, 0x1d58f315813d8, 0x373bbcc4ddfb2, 0x2b0771711eedc, 0x11620cb4c129d, 0x205bb819861ba, 0x251778610969, 0, 0, 0xf89aceef217c, 0xc61e3b1c0b76, 0x1ef5c8254bf2d, 0x24f992775671d, 0xea67e2114931, 0x18da21655a7a2, 0x286efd5e03a60, 0x15ac8d35ebc4b, 0x1072f6f9ddb8b, 0x3784d602b1333, 0x3c641651b770},
      {0x8970d4d7fb83, 0x87585f201c77, 0x27f0952704cc3, 0x3b6aa8eb6281c, 0x38e16e97954e6, 0x1580f17540aaf, 0x49edd5126f7a, 0x3d661a7d5f036, 0x2951ed66fdc87, 0x470d46c26bf0, 0x1a05033fe1611, 0, 0, 0x2beb7050b1973, 0x1cea6a899181, 0x4bb1da458ac0, 0x2e500138c02b3, 0x3bf59e3603ee7, 0x1b07fee428fc6, 0x31ebb79d78cb4, 0x224309fd999c3, 0x1e9f2698a892c, 0x104a6fe130101, 0x34cea22acf4ae},
      {0xc0996ca9947, 0x2cd966eee1890, 0x3b20e4da8dcc7, 0x1a30aef8763ee, 0xa3bd02e597fb, 0x21151a0fdef72, 0x116ea9a5c794a, 0x3919eafc74cf4, 0x24fe098a5db35, 0x71b49d4e4acb, 0x3fd6521d0ae6e, 0, 0, 0x3ce460006126b, 0x432d8354c48a, 0x3a79fb912c70, 0x1094e3bf837fc, 0x16c5e3cffda3b, 0x32344cfe306d5, 0xf3ec9f9bb7f7, 0x1122a269f9694, 0x70a728abec6d, 0x1a0ef291627, 0x2c2a2c9aa76bd},
      {0x1514f050cbfae, 0x13a219432f752, 0x33a98e60a4b0a, 0x35fbb54df014b, 0x2ba1b781da9f8, 0x22850f11c6dda, 0x95b3e567efba, 0x1ed89dc4e9736, 0x188e962b68aa5, 0x1ac383a0e5e96, 0x3a77f73802c06, 0, 0, 0xa2511c5d29fe, 0x30332bee35ac0, 0x1875da508ba0e, 0x34aa7d8a0a119, 0x7f9463af9774, 0x272341b62e25b, 0x2ba51c6452ace, 0x37d874562bdc, 0x2b7c351b5e323, 0xabfd800badae, 0x3619362d53055},
      {0x37e8358c5e253, 0x2224deff08ede, 0x155297c505ccd, 0xf1ad99bfa56d, 0x10b80d342ee35, 0x1f8a8310a3ed7, 0x3950f2986cfe, 0x1b036fa332def, 0x74382255e51d, 0xc84ee417f5c, 0x142c79df2c59d, 0, 0, 0x164d9c55b4230, 0x3b7107f77ebe1, 0x3651037d0022f, 0x23599021a8bd0, 0x11cece93de457, 0x2595606cac4fc, 0x36c34c80c1613, 0x2c743b0f25b6d, 0x20de0627a18d3, 0x6f091d24d442, 0x3ec0abd1e694d},
      {0x1db23a00f19e7, 0x2e55010cab9af, 0x35a147d45aaa2, 0x11ffa4fd77cf0, 0x2c75432b90a63, 0x30dc629e15c0, 0xdd8e8ea5c228, 0x3f0d54dcc6dd9, 0x14247d5279959, 0x27b5afaf44cdf, 0x18d0aa78995cb, 0, 0, 0x17058a7d6dd53, 0xa7e3763d2af9, 0x2b4a1ab7ea3aa, 0x21e88a039f494, 0x4f6ffb705900, 0x36973c96d625a, 0x5d55ced0a915, 0x7c3a1d6cc78a, 0x32bf83312f214, 0x6255071bcaa0, 0x2c435e88a60b3},
      {0x29ffc0c4b5a33, 0x2bdcfb99a0b30, 0x8ac8c2e48015, 0x1ada6ddda7502, 0xb7611bebba83, 0x2d0bcef2c4216, 0x1c32ecb077a38, 0x2f2a2407dd344, 0x3b8095cad5563, 0x39b50d1d2efe5, 0xe09f21cee9ca, 0, 0, 0x2791e27717a64, 0x2823d052fe197, 0x2de88e4fcdaff, 0x253b5a7287274, 0x1abb167ed28ac, 0x272ab9323f642, 0x3f4a26fa6b20, 0x33d62a52640e2, 0xcefa35d93bba, 0x22974ef12adb7, 0x1db67d3a996e7},
      {0x14d972e70ae8c, 0x1c3677e2a4f81, 0xbdaff7bc0199, 0x24bca9615aa25, 0xa69dbd139f68, 0x18e8fa6361e2c, 0x5238768ec1c9, 0x3f06ccc9b77e6, 0xea7f3a8ef718, 0xa5ec3bb263c4, 0x183413fb1db7d, 0, 0, 0x13c5de2507de3, 0x1a461c0d2cc67, 0x1ddaedf776f8d, 0x2299a16d36266, 0x24f9aca7cebd, 0x2e19b8fc2ca01, 0x3e0964b74bd0d, 0x6430562bf310, 0x26d2dcce37a5a, 0x148a5779e942f, 0x225d62fbc823e},
      {0x19f0c00b0dd81, 0xd14a85bca55c, 0x126bbf4df2019, 0xe9110a598648, 0x2cbb789bcda97, 0x5da0070b84e4, 0x24911cd88e194, 0x1ec02ee589c99, 0x1f8bd8e52f70e, 0x35ab48ceae40e, 0x8ccbf3e9265d, 0, 0, 0x1daea21b09c89, 0x27ffdf8239d8, 0x197c2933b3bc4, 0x49cd42c54722, 0x6c9a7fc9f8ae, 0x1165003d3403f, 0x1778a63089083, 0x216d5ba7f6e06, 0x761584b6b051, 0x3feb44b5b61a6, 0x35cabed6d2a6d},
      {0x39824db55eea3, 0x3a6194c5dad7a, 0x15ee0f6ac21c6, 0x3628983e1159d, 0x3b70d80445784, 0x39fe592a8e86e, 0x2876ac28ee245, 0x3a88b7caf8d84, 0x287a6a1374022, 0x1391775902017, 0xb14dde2715c4, 0, 0, 0x304738ba855c2, 0x11db3d0499182, 0x34926a0d05441, 0x33e4a2351b753, 0xa670077b85e, 0x1fce5197668c3, 0x1346e9d31afec, 0x1ef2fb2bdd434, 0x3f635acecbcdb, 0x2e1e227b51932, 0x1b1a48ceae278},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[19][24] = {
      {0x13d48babcf398, 0xa25e6e5aadba, 0x3f22b80621142, 0x696bb803e695, 0x2c668dc55183, 0x110d98499d947, 0x38d9764e82743, 0x17e7b54a3f01a, 0x2fc4a2e00de78, 0x333fe63347b44, 0x144880adf9d11, 0, 0, 0x2a9b2d4e86d61, 0x3e0740d1c2a84, 0x13005501d6e53, 0x130dc8ee44ac9, 0x20a1f0e14fcd, 0x301cca1739f9a, 0x87e48cceb11a, 0x278d60c40f162, 0x294d51e22a4f4, 0x5c35c3179dbb, 0x200c3325b82f3},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3692c872725a0, 0x1800ec00a1a82, 0x1858a559e3c17, 0xeb6d28da186c, 0x3b232ae55c411, 0xc74e8f63dbc6, 0x106bd02209329, 0x86ef2986265f, 0x311f439fee50, 0x3d03953bf4511, 0xdea88337472b, 0, 0, 0x1a4f04f0d8e23, 0x37ed83f912120, 0x26af273062125, 0x235cc8a0cb20, 0xb7aa0a42088, 0x2c97cfcbf63be, 0x1aad130d49868, 0x7a49eb4eb10f, 0x26729093214ab, 0x16d00c5c630be, 0x37fabad3bb2f6},
      {0x84a3bb972495, 0x3f98e165f5d6b, 0x2656a19212d9d, 0x26217b6788957, 0x18566c5e3c2af, 0x616499ae9aa8, 0x1d2e791ab9a7c, 0x39a0ee43db404, 0x2f3f4d9d089c4, 0x21c44cb63a8a1, 0x2f0a3b449307d, 0, 0, 0x14771642a7d2a, 0x3b682670efa06, 0x22d2ae007bd9c, 0x33a1e08e7ef43, 0xe0a940820567, 0x1b3c234a850f2, 0x90467181f5da, 0xe20131619cac, 0x5c2010c5cee5, 0x902ad3f1a323, 0xa7c54f11821a},
      {0x183e17489220b, 0x2890e6ff3afa7, 0x2eb28366f9316, 0x1c6978acd446d, 0x3519216c34ca2, 0x12f8fc8521f9b, 0xa2858c4bc9a6, 0x2ddacdf8fa71b, 0x20b9006c72693, 0x22913d86bd7b4, 0x2ab48f40272a8, 0, 0, 0x2392f0da95af, 0x226b99bc42f6e, 0x32ddc7d7e0a4e, 0x24fef16cb916, 0x4836d82c83a6, 0x301bc354fad0f, 0x26623a58e6eb0, 0x17e34c29b9b67, 0x23399547e7790, 0x1991577b8d360, 0x367ddc29959df},
      {0x17671bdfc4e2c, 0x31e3dcd3c84e0, 0x3e3537e57769c, 0xc113326582e1, 0x311027da429, 0x14991fd08f5a2, 0x27d83c33a6e3d, 0x33e41ec770d66, 0xdef1ca45f48f, 0x102476e299daf, 0x3a06149120ddb, 0, 0, 0x3f9b5d38016d1, 0x1c2e89b384e83, 0x2a7f17803c737, 0xe8a361cde933, 0x2e964a40bac84, 0x2fad5b5883ac5, 0x1c9698ab3ae81, 0x26b007969e4f2, 0xe055bdcd99f8, 0xa247f63f2a11, 0x3178aa5b807f0},
      {0x1a94a56d9385a, 0x2bf5201793db6, 0x27a35a180f85a, 0x146e4b8df2bf9, 0xf3719719744c, 0x73382321e5b, 0x2916e279e2ef3, 0x3c01adb77c5c0, 0x2b3bfe44eb245, 0x3cdd6f8030c25, 0x33216bc930e89, 0, 0, 0x3ba5c0c95bc85, 0x1db1f92b3953d, 0x10c2b822c31dc, 0x210197f6b14c1, 0x3e482acf9c27a, 0x1515ef4cfd0e7, 0x37b7735b372c4, 0x26bfc85b06655, 0x3f6bed8126e8b, 0x21f28f1016dfb, 0x21b0238de09f1},
      {0x3d4070b20875a, 0x35e781af18eb4, 0xe90751ea5490, 0xbd80adecb1b4, 0x50d530de12ce, 0x1edba406f97e3, 0xcef3c7224999, 0x12d9508a0c172, 0x3a6494694607, 0x2edd14d802060, 0x1e38c76c31f58, 0, 0, 0x217c687bac958, 0x1b364b0897ac0, 0x1bed0f26c8f11, 0x30226210f239a, 0xb7bbb0ed1f96, 0x1de340bc1074e, 0x1ee2e68683575, 0x16317230d712e, 0xdebdd183784, 0xadf4c722ed5a, 0xd0c7c7e1d2c5},
      {0x36a9cf1fd4b93, 0x13e833eee152f, 0x2938428d02f13, 0x395bbff1a05d9, 0x2045319aab8fb, 0x2433b2700d360, 0x94e40d8adbdb, 0x26de0278fc7d0, 0x25e43c8043aaf, 0x1e6edb8fb9b34, 0x6774b7513530, 0, 0, 0x23dd745a40a98, 0x17cdd2242c880, 0x49c0bc3eef97, 0x263eed90f1db4, 0x330b1cd7fd9e7, 0x2d2e9ca1c6db7, 0x2897052521837, 0x1bf9d6f3adcd6, 0x2417eae7951a3, 0x273d9843a3224, 0x2959a76ee83f9},
      {0x8d84a05b165b, 0x2b4ecec582861, 0xa60b616340ad, 0xa12ba3f25fbd, 0x8b2cf2c85c8c, 0x15faba7455d3e, 0x18f913cc7a3c4, 0x1ea46ef981a6e, 0x1e2f2b9849e05, 0x3bdb33a2ecc1b, 0xf87f35151d35, 0, 0, 0x214c66180923c, 0x24c122c874450, 0x3237221972256, 0x8f96a9a7453f, 0x359ae64df383a, 0x239bee0f8a68f, 0x380ce7129419b, 0x32a2ad3621e1e, 0x28517fcc0fbc3, 0x3c6fec1ffa1a8, 0x161a15d96901e},
      {0x11491879166b2, 0xf5a73741ca28, 0xc57e51728034, 0x176734b5b6fe2, 0x200e033659ad5, 0x1bbf43c17b2cd, 0x2e51030a670e1, 0x30a6a5286d188, 0x1860a1af53466, 0x32270dfd021ce, 0x392a843d89d96, 0, 0, 0x1d85008f846cf, 0x5f56100b3d, 0x22e430e999b8e, 0x2fd65e171558a, 0x8f8bd065c4b3, 0x10a6cb9e69b4b, 0x2ef1dbd86e993, 0x284c6a51714e8, 0x182cd54a99963, 0x3c3d3781c59fd, 0xa729f73d388a},
      {0x1cc4bbb5d2af2, 0x3325b5fab711d, 0x311c897963ce9, 0x32727dc12d78f, 0x2a5a9b9c59156, 0x2128eb774ebec, 0x64f1a0774a4c, 0x20770dd97c406, 0x1cc820a0f5671, 0x3760f4173aaf1, 0x2bce38d4ad7bd, 0, 0, 0x1d8bf3cad8206, 0x26cf707f6d061, 0x1d8a39d44b55f, 0x106350f13c129, 0x147392e6cb6f, 0x2d00ec7e66ba5, 0x244abd2ab5477, 0x209baa4e67699, 0x15effa3bb2232, 0x98532788fdfc, 0x3b13571605deb},
      {0xdd12162e1954, 0xa1942fc4bbc9, 0xdaf2cfff35c3, 0x1d166b3bd92e2, 0x34325afead34a, 0x15c134544af85, 0x23d56551fdf6, 0x3a342afe7d918, 0x22a1c6272de01, 0x1cdf109bb979c, 0x28389b8896eef, 0, 0, 0xf19ab7bab9bb, 0x1cbec786a165, 0x38240979b46c4, 0x12c87e617e01b, 0x627148681280, 0x1a38f4171aeea, 0x1e373501c7dd7, 0x3d98bade6aca, 0x85391f587f6c, 0x20bf3650ec83c, 0x38aa4e9cff6c3},
      {0x37e706ea8262a, 0x1fffc21d82, 0x13e7850005d5a, 0x3e77aed54030b, 0xed13a11c8030, 0x2f5bb550d8128, 0x34e611c4efc26, 0x16c4446ad2874, 0x20bc048d6b45e, 0x13385f7d0e72c, 0x1e8e4206a37e1, 0, 0, 0x2da6d7f37124b, 0x2903fce4716cf, 0x200883cf44877, 0x5678f231d8fd, 0xa23c0d297ddc, 0x57109ed29c87, 0x2108cde0b47e1, 0x4d75af09dce4, 0x32b9f94830d2b, 0x3f8d93af70b9, 0x17bd5221827f4},
      {0xcc9ccf381e7b, 0x305f93a7d6865, 0x12a3b6f5d6c21, 0x3d0cca1a654d7, 0x1276a6c183496, 0x94b6af6658d6, 0x3cc0ba7b2d89e, 0x37921f5b2f2c8, 0x99bc151ccb57, 0x79c0374471e0, 0x3d3a22ef4c004, 0, 0, 0x23a2770d8bc4d, 0x4afb07057604, 0x23e053900bb3, 0xa5d03dc21ce9, 0x17182164120ce, 0x2192a5eea0092, 0x3f793ef5df4c6, 0x33dbb8d0f80c, 0x1afaec864df18, 0x862dc0841a47, 0x2c534508d6092},
      {0x57c2fe3aa194, 0x3627bff6e2416, 0x3fa99816f200e, 0x38fbc1a31b37e, 0x15dfd11e2ae13, 0x395a3f6c8621b, 0x14626067f9bc1, 0x238b785a362e8, 0x85298273639c, 0x10edd746bb41a, 0x1eb825ef66842, 0, 0, 0x1848631f72d2a, 0x2cff2ebda2ccc, 0x1bbf45133846c, 0x34f40fab72dc7, 0x16e18f0e8f32e, 0xac89a4c00361, 0x3d40afab092ba, 0xb718fbcb6b37, 0x2305a23b4fe7d, 0x546885838187, 0x175c860e6ccff},
      {0x1d2d8bd57ad54, 0x2b3e6955cef16, 0x2d132f6434a65, 0x2ddefcdd20e3, 0x22126ccce4df8, 0x19497ad55dd2a, 0x211337c8c566a, 0x235999d170271, 0x1f6cf087f0bae, 0x16f9513f9dfde, 0x266f31728919b, 0, 0, 0x2cb369a95286, 0x287ec3735dc6c, 0x24ffbadd96dc6, 0x385d4a7c9fd35, 0x976df7a3912d, 0x3cf3d82bea45, 0xe586c9f17dd7, 0x329f915f94bf7, 0x27310947839c2, 0x34e1bd5541afa, 0xd081eff72653},
      {0x1699d6ec7f2e6, 0x2d5ee01e2305a, 0x17b8903b2096d, 0x1c1998a82425c, 0xd5e06dbe285d, 0x2554bfcb2be2f, 0x378a60b8566b5, 0x27791eaae2bbd, 0x203937fa4b3d8, 0x1331fa63a0ff9, 0x1298c1d116bfa, 0, 0, 0x3788d37bbabac, 0x195c456a65df4, 0x3369af833ff82, 0x29f04319ffcaa, 0x29cf4841be44c, 0xc42a9fd7c019, 0x17921ab97e8d, 0x2933b071bf8d8, 0x3bce0d5d71083, 0x1f06488849b8f, 0x162dda3a53c33},
      {0x3105023396173, 0x3bcadc091ba44, 0x129db52c87b2f, 0x57988ee5cab1, 0x17bd9f36fba9e, 0x2a26e404f7560, 0x2c7d062bd9e34, 0x211a6094fc426, 0x280d3ff30b733, 0x3ac233625e6c, 0x334618afd6b35, 0, 0, 0x2ecf76b75ed4c, 0x2beadd9a6945c, 0x2b8a9ad305418, 0x311f93b724bc, 0x21c74eca57e15, 0x36134bd46b241, 0x1fe11fff562b9, 0x2d12bd2bc05b0, 0x10307bf4c86b9, 0x3280a1d36b19d, 0xf29820db7ee3},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[12][9] = {
      {0xa293dc164512b81d, 0x13b4a092351eea42, 0x91d8081be42f6431, 0xdc81ae9269292f51, 0xe3cefaccf3260746, 0x38a015fc35f950dd, 0xabe97601c592f4cd, 0xe6458ffb078feebf, 6},
      {0x57bfd180c49bd5be, 0xf4ba3e641e3c2cbe, 0xf7c637276a59a8e3, 0xa4bbd34c8aa24be0, 0x54f57d8fd35675d8, 0xdebd39a86b6635a1, 0x7c35eec3e5fbedab, 0xf8c9daa2b0da79b6, 0xe},
      {0x26a3e2e553724c28, 0x30fc018ac1fb05a4, 0x667438a4edf6a570, 0x511dcdcfc751e49d, 0x9d04a9ae49bf6824, 0xcb1512804116482e, 0xf9bfd73ac13c8321, 0xfeda860734b7b225, 0xb},
      {0x4c7ae4a6ed253355, 0x8cec1514b4374afb, 0x89fc63cd2cab9e98, 0xfb14ad809f0e2da8, 0x21849711290105c9, 0xeea6ba8578dc409b, 0x614c677f8a753051, 0xb3ac592a061413a5, 0},
      {0xe566d9ef91932525, 0x6daed89c79054f7, 0x1b6e2895943f56e2, 0xe636a0e39428d23b, 0xed32f38fdff8994, 0xbdfefd2114a30637, 0xb36a06cff47765e4, 0x149ac76b251d9d77, 0xa},
      {0x5f021f909820324b, 0xbcb5fc868877f796, 0xde1f0b0500ed2d2d, 0x40600a9618bd4962, 0x5a8f6c27e42a3fc2, 0x6f3ea8a1bb9c39fc, 0x84f43aac9fc36ba9, 0xe9d5cb392b12564e, 0},
      {0xa9464c0aebfcdafd, 0x4562ffe23110a642, 0xdcde2c83e02852f8, 0xb7e33eece289a816, 0x6672149831d48301, 0xebd1e148a8c271ee, 0xefec0b798bc3a62, 0x35a15c1c304d6ed2, 0xd},
      {0x319d95d8653d8548, 0x38e4010915fba816, 0x3fb3e01b4a0cbd7d, 0x13f3c110de5cd49f, 0x3488d03bdb7e9a7b, 0xdf500d16807fd01a, 0x8ef1dfb0992fe6db, 0xe8bc0208f3699d50, 5},
      {0x807c471a9a0c5e3d, 0xdc4629634f2de17d, 0xd78cc2029eed1044, 0xba9e49bcfb4fe7a3, 0x771d7038bc22eddd, 0xb46b672e3df84e92, 0xd360f70e0438d33, 0x279c2495f5dcaa94, 0},
      {0xc1f09e6cf86539b6, 0x599c4ca5a826289, 0x107f6d0f42748086, 0x5aa9dc325bdb2785, 0x5bc145e3d03d230a, 0x83a8316d14f9e4e5, 0xb8dc2882de18113, 0xbe01d560a43b5b1c, 1},
      {0xfae3f643e57e6eef, 0x294d9b55e961df45, 0xba591fdc8beeacc3, 0x4893e98ead0652bc, 0x8e26e8052925e77d, 0x22772dc8808e23a2, 0x63ac430a468ce50f, 0xe7e23d30d72cf720, 9},
      {0x81123d0bd771154f, 0xe46f530d9dfca60d, 0x114bd4e9d217f04c, 0xf7e7febfb9315b9d, 0x189afb5139e5a2e0, 0xcb4e9100b56e92e8, 0xf8d2d347e56700f8, 0xe9bfe3563151c08b, 0xd},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
