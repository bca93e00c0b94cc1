// The constants of the curve e9. Written by curves/derive from e9.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e9 {
  // k.
  static constexpr int kEmbeddingDegree = 9;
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
  static constexpr HashFunction kHash = HashFunction::kSha256;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 361;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 6;
    // The prime.
    static constexpr uint64_t kModulus[6] = {
      0xe13c578410e39dcb, 0x6f12dafc7792933b, 0xf532c36fc94afef, 0xcf499e424f58e9f0, 0xc676d9af3d14b496,
      0x1fca056a003,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0xb1f96a17afc1601d;
    // 1, stored.
    static constexpr uint64_t kOne[6] = {
      0xab0a867a5b80af38, 0x57a8ee9208df0352, 0x1f6fe6a72c0a071d, 0x3663b77d631b6ee7, 0x310116a2286671a4,
      0x1ef72b2900c,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[6] = {
      0x521705eca4ba0d4d, 0xb52f0fa5225f1ae9, 0x4af5e190ee1ea31f, 0xdf328d0000ae9e94, 0x56aa847fdbaef010,
      0xdfc88591b3,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 62;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 1;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[6] = {
      0xf84f15e10438e772, 0xdbc4b6bf1de4a4ce, 0x3d4cb0dbf252bfb, 0xb3d2679093d63a7c, 0xf19db66bcf452d25, 0x7f2815a800,
    };
    // z^Q for the non-residue z = 2, stored.
    static constexpr uint64_t kRootOfUnity[6] = {
      0x3631d109b562ee93, 0x1769ec6a6eb38fe9, 0xefe3458fd08aa8d2, 0x98e5e6c4ec3d7b08, 0x9575c30d14ae42f2, 0xd2da40ff7,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[6] = {
      0xa3c636d994361221, 0x64063a5e465d1f53, 0xe5e7b11e3d41f83a, 0xdd54c129a3b78c86, 0x2810274f77f53bc,
      0x174a6672241,
    };
  };

  // The field of scalars.
  struct R {
    // Bits of the modulus.
    static constexpr int kBits = 271;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 5;
    // The prime.
    static constexpr uint64_t kModulus[5] = {
      0x8042bf68806a1aab, 0x37bbd50a36080d, 0x92c990a0f6949681, 0x557d03df4d654066, 0x5161,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x3c21cbbf8baeffd;
    // 1, stored.
    static constexpr uint64_t kOne[5] = {
      0xa162b9f9a49b5ac8, 0x8a908ea464a51e3d, 0x8f3fbc2a0f6a83ad, 0x33cf7f62fe324722, 0x324c,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[5] = {
      0x6a01d2ad3871f051, 0x440e98ee8a0df31c, 0x30d0bec386e683f2, 0x2c2048dd48e0529c, 0x27c4,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 50;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][6] = {{0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[9][9] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {5, 4}, {3, 5}, {4, 6}, {7, 7}, {8, 8}, {6, 9}},
    {{0, 0}, {1, 3}, {2, 2}, {4, 10}, {5, 8}, {3, 11}, {8, 12}, {6, 5}, {7, 13}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 2}, {4, 2}, {5, 2}, {6, 3}, {7, 3}, {8, 3}},
    {{0, 0}, {1, 2}, {2, 3}, {5, 14}, {3, 6}, {4, 13}, {7, 10}, {8, 7}, {6, 15}},
    {{0, 0}, {1, 3}, {2, 2}, {4, 7}, {5, 10}, {3, 15}, {8, 14}, {6, 13}, {7, 6}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 3}, {4, 3}, {5, 3}, {6, 2}, {7, 2}, {8, 2}},
    {{0, 0}, {1, 2}, {2, 3}, {5, 12}, {3, 13}, {4, 5}, {7, 8}, {8, 10}, {6, 11}},
    {{0, 0}, {1, 3}, {2, 2}, {4, 8}, {5, 7}, {3, 9}, {8, 4}, {6, 6}, {7, 5}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {21};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][6] = {
      {0, 0, 0, 0, 0, 0},
      {0x65dfa0401b2f17c6, 0xcb2d641370a9a3db, 0x801c454848ca1230, 0xa1004edfd9aa8cb1, 0xb03e8453ac50dff4, 0x1a060da303e},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][6] = {
      {0x8dc971491faf0940, 0x4d8981413b34c6ea, 0xd7cbdf2215bcbfe0, 0x510609366dea0396, 0x493ad8804d36610c, 0x93242adfed},
      {0x97160d2a8276baa1, 0x4f6ac8da788f734b, 0x7f31a19cac2a014b, 0x6c9748c01135cc06, 0xb71fcc6af3ad465f, 0xc40db95cf3},
    };
    // The index in the pool of c: the endomorphism is (cx, y).
    static constexpr int kAutomorphism = 2;

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^384).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 2;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 136;
      // Limbs of a part.
      static constexpr int kPartLimbs = 3;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[2][2][3] = {
        {
          {0x16c8c8a5c7eb3aab, 0x555569a68156fc06, 0x53},
          {0xe937375a3814c556, 0xaaaa96597ea903f9, 0xffffffffffffffac},
        },
        {
          {0x16c8c8a5c7eb3aaa, 0x555569a68156fc06, 0x53},
          {0x2d91914b8fd67555, 0xaaaad34d02adf80c, 0xa6},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][6] = {
        {0x2148062863dc4dea, 0x40282d956850d892, 0xb8573893f3c465c5, 0x20c49b9de624de7, 0, 0},
        {0xc1877f5769dd440e, 0xa01284237ddbb474, 0xdc2b9c49f9e232e2, 0x10624dcef3126f3, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 5;
    // Blocks of 3 windows.
    static constexpr int kTableBlocks = 10;
    // Entry [b][j] is (j + 1) 2^(15 b) G, affine, stored.
    static constexpr uint64_t kTable[10][16][2][6] = {
      {
        {
          {0x8dc971491faf0940, 0x4d8981413b34c6ea, 0xd7cbdf2215bcbfe0, 0x510609366dea0396, 0x493ad8804d36610c, 0x93242adfed},
          {0x97160d2a8276baa1, 0x4f6ac8da788f734b, 0x7f31a19cac2a014b, 0x6c9748c01135cc06, 0xb71fcc6af3ad465f, 0xc40db95cf3},
        },
        {
          {0x73926708182d405, 0x3e54d71d8a626e0f, 0x8b5e45cf7d38a108, 0x652bd6ce2f78ff4d, 0x7f5ff0fa1392a207, 0x10d4ffdac63},
          {0xd6b60eb1554bc402, 0x5e97694cf12c251f, 0xa9605aba1a7ce84, 0xe11c6ea5708e33b5, 0x87ee6a8af20913b2, 0xb742b03da3},
        },
        {
          {0x5047ad00c0828237, 0x135861234e085b80, 0xb6d65f54d620e541, 0xcb485504b380c2ec, 0x8885249d2362964, 0x10c9fec9828},
          {0xf06ef06085ae7c40, 0xbddd17cc4278d8ec, 0xa13592d7bde35a21, 0x7a658691aa45bc88, 0xec390b38fbd6fe11, 0x136368708b2},
        },
        {
          {0x1e0b41745b290125, 0xe80311469ede47b9, 0x8803e548f9166b10, 0x53134c70207b2d92, 0xf1e5252bffb3d0cd, 0x14da3fdd837},
          {0x760e5b880460eec3, 0x116be769f8b177c2, 0xca9abe8d9a43b571, 0xfad0e60ec30a29a1, 0x23bf55926264385f, 0xedb85c6fc5},
        },
        {
          {0xc02f58a420aaab25, 0x6a2fef8a065bd617, 0x6353a77007635f01, 0x90241eb382d6fdee, 0x471ea56c92807737, 0x157059740c4},
          {0x5a45dda078242afb, 0x83899cd4b11d3b3f, 0x7680ff4136a77ebb, 0x3fc01cdf1aca404c, 0x7b71bfa7474a60b7, 0x1ecec715a7},
        },
        {
          {0x1d2cab8cb8a2f3fa, 0xf34ece8a80320e09, 0x2620ee619ffdd69d, 0x1d4302c796c2c835, 0x491ee56938c73eda, 0x100a214a26b},
          {0xedc32cfc8a5a3f2c, 0xa4b9a9862c555086, 0xa7ff300f733daffa, 0x4fcc58e00fa8c89a, 0x1f2806b60804a115, 0x1f69be07231},
        },
        {
          {0x3f7d0118afb95899, 0x6509b56b8c357540, 0x9d9fc77fd874397c, 0x48f95c70aa460061, 0x62d75b4902584a26, 0x673def1f31},
          {0x7162cbdb033a2bd1, 0x66910bd25895b604, 0x3abe46859ebc6f5b, 0x5cfc5f0ee9d7378, 0x3cf1c9cbf8e77b4, 0x1ae0aca6372},
        },
        {
          {0x98d90d5216514441, 0xf33cff67391a1539, 0x16c8fe591290daad, 0xa3d1e21d9d85927d, 0x848470193e9568a7, 0x4b0912bc98},
          {0x4a5c7e789fd6f807, 0xdcd702bb103bcb52, 0x943b83aa11f4ddcf, 0x627c90ea80eebd4f, 0x497e8b40a26b1f9e, 0xea87c995c3},
        },
        {
          {0x292d59a29ec938a1, 0xc3038b7ad982fed4, 0x8123ef0773129fc4, 0xdca9e181bdd5be32, 0x20af53b7e2621a13, 0x1f4ca4da685},
          {0xb4485b5f8d33f559, 0x73e29b9c8621b03f, 0xc16bf5b135404af0, 0xdb0b823e10643cad, 0x74f8e8ae0527f813, 0x14ef28a8c02},
        },
        {
          {0xc77aaffa7a6c80f4, 0x15ff40f224ff0ce8, 0xd9521b95bd5d61dc, 0xab591d50a3f0cb4c, 0xc230b4c127eaeeac, 0x109c91e1d08},
          {0xf6cfcffee77728c3, 0x3409e3f149d8339a, 0x938f0042969ccf8f, 0x3fc5e4b063d74ac4, 0x273caa52cb8e5654, 0x195abdfaad2},
        },
        {
          {0x64676711c138e144, 0x86863927178dd019, 0xf9bc9298d6b16142, 0x68c8f4e052735f85, 0x9b075e7e5b631c24, 0x2972b3f8b7},
          {0x36f63390e9de08fd, 0xb6206fa9f1de355a, 0x31c230e7f4a0ee10, 0x3d180e32cb6a4b7d, 0x99936fe069420fd1, 0x74273a9ac},
        },
        {
          {0x594871a9502218d8, 0x3a99b0f2bfc4b5fa, 0x7cd848081d0d8f29, 0x28938c80b691550b, 0x885606f7f0a0c54, 0x1d7ed5652f},
          {0x3c5787e11db5fed3, 0xe6c9515df1ee86e0, 0x2e8d7b5b68c829c0, 0xbd99c961d7902436, 0x422c81aa37c3c091, 0x1d880861ee9},
        },
        {
          {0xea6d6628e42386a, 0xff844b2b1b389b90, 0x98182d9b5494002d, 0x4792ade8c84664e2, 0xa7fd3c774f9832e8, 0x120f7cd62f4},
          {0xcd5628f6d4012d72, 0x69795bd823820a60, 0x81a96fa7d216c2e2, 0x61aefdf72670af7a, 0x40fa4ab3b5dd5346, 0x182171c9491},
        },
        {
          {0x7beea1f087fe2feb, 0xbad4a7dbdc1213d7, 0xe488137d20a787fb, 0xc1c87f2fdf770f88, 0xe2f72ca57cbe0e7c, 0xaef167f613},
          {0x9d147feffabb7a15, 0xe9d0d7535ea37a37, 0xc0d7d3af11a432ef, 0x7f5dfda9a799c4d1, 0xe167ec6bc12d959b, 0x1e3e91eaba1},
        },
        {
          {0x253a0e3089ca896d, 0xcf627c14c4860a44, 0xa09baa89ea8ec17e, 0x475acf57f0224f1b, 0xd9d349a9019d9c50, 0x1494d59fccc},
          {0x8429dfaf75d9f29e, 0xa36842afca66215c, 0x43ae933b86302609, 0xb760d121c49cbd6f, 0xcce911a3d417639f, 0xbd3183b5c4},
        },
        {
          {0xb3d9f747918bfe9c, 0x94693ba4f14c3227, 0xf05e2526de3c9753, 0x9d0872f25419239a, 0x25e4df769f22a145, 0x1ad15ea631d},
          {0xedf0698e3b3e545, 0xf469bdf1ece5e167, 0xcb9884f120bc16c8, 0x4ff24061b7ff233, 0x3e4da5da9db749b, 0x754f5967c2},
        },
      },
      {
        {
          {0x9133b2a552a6e6a0, 0x78640747ab89fb6f, 0x7522dc7edf8a09b9, 0x9d10165800eb0ef4, 0x64b074ac4a6c2f26, 0x15aad5b3b3c},
          {0xa7443a99ef69fc87, 0x29b99a430c2392de, 0x5a4525d481976f63, 0x92d34e90deae99e6, 0xac70fe7e7465c8b5, 0x141622ea9b7},
        },
        {
          {0x5a2233bc14d24e56, 0x9987a9b75549219b, 0x8332c0807a9a7481, 0x5f39fc99dd94dc77, 0x56da9ecea7b2f04e, 0x120a0ba9866},
          {0xed208d04726e4dec, 0x5eca1bbf8fc7bab9, 0x405823d9f8c8e604, 0xecb622056893b51a, 0xaa0c19db4d8056be, 0x48d754c82},
        },
        {
          {0xe936ca45d52f214c, 0x1f716221c12ab9fd, 0x33c0555e2f612b00, 0x5b424ac5d6d169b6, 0x826618760345731d, 0x185a1edde4b},
          {0x251568549036a1f2, 0x932bf3870921a2cd, 0x917e6b7de387aee0, 0x4fc97ecb69abbc62, 0xc43416156a7a9e54, 0x1ac9a0b17a2},
        },
        {
          {0xcce1cc49a115876b, 0x897aabc4c93ebbc1, 0x2d0443989d10e8c5, 0xf5380a2dbb403c88, 0xde02ce7f6f478165, 0xb5b52470e4},
          {0x91064ec517fa988c, 0xad7e06ddd605530, 0x9691c6144f829421, 0xd042767cb1269f67, 0xbfb4abc790a97caa, 0x5e405729c9},
        },
        {
          {0x7baf6b207a7bb358, 0x8710ac0856a48cf6, 0x181a15eb2b651a14, 0x4918420de658fe25, 0xed8c2b91b4373f9c, 0x19a6887a5e3},
          {0x98df67e17d084a51, 0x68dfae71b4146c9a, 0x4761e80064ec532b, 0x6e173fc396e12428, 0xa1e3e64efa2e80a9, 0x1a0c8fee89f},
        },
        {
          {0x735f6a56833c3ab4, 0xbe2e59d94b5f1504, 0xea6c078d413d82da, 0xf73f81893b131de3, 0x3be99d33abf223cc, 0x1dba2fae13},
          {0x919702afab9541f8, 0x1e543655454152de, 0x6fe8fc55daf6d4e, 0x1a842f4b0dc810b2, 0xfbd2792000c159f3, 0x3f0f262e7e},
        },
        {
          {0xa65965a92260c7ab, 0x12519319c99a7a1e, 0x4c0167ad054f7384, 0x28abfcfee83e773f, 0xd11b0c65f8bcea97, 0x169b3c6eb28},
          {0x909ec4ac093a9c2f, 0x98bf9780eb1eb92a, 0x7c7b75a295aa1b65, 0x1ae19bb17f046605, 0xe652c51cb631ffe4, 0x1ded622d093},
        },
        {
          {0x676c4ec2b9545096, 0x84ae1642375e7a41, 0x3a514ff092f8e90f, 0xd4be8efd9d439baf, 0x7722f8c9c5d1ac07, 0x186dcea2009},
          {0xee45f43acf6a2845, 0x892744fa0b1f710e, 0x55adc2737c2b2ba0, 0xd3a668aaff5f50b2, 0xa9d1db9ec5c2b73c, 0x14295dc2917},
        },
        {
          {0xc3b1ea747afedc1f, 0x3db756317776d353, 0x2883aa1ee4400740, 0xd47b71fc3e250483, 0x3580c201abcf8ec3, 0x160ae422a4d},
          {0xb19facccf11a5921, 0xb6cef58d0d661779, 0x7a35c1f05334496e, 0x75fc35984d9bcf10, 0xcb16cc89ff6a3cff, 0xef157b2bec},
        },
        {
          {0xdcfe020b061531a4, 0xc366a45a02bb313b, 0xd13bd699b586a69c, 0x332e636ecd5a88c0, 0xe31a8cc62274eca3, 0x1259a501bb6},
          {0x4925fdbf3b965385, 0x3e2aed40988bbc09, 0xd65c1fad1fb6a974, 0xef8256afee6cccc7, 0x3417327d13bf65e, 0xb2cc7aefb5},
        },
        {
          {0x91d8103c8438e3d9, 0x44afc94fc80420ac, 0xe584cfd604d57340, 0xc1f1bc143a2e7559, 0x28f55dbc4789b947, 0xe52820c37},
          {0xfcf11c2ce1dd37ce, 0x5402882c03e4bf11, 0xee155ec1934dc8c4, 0x5520ff0240204b8, 0x55e59a055d7c4c0, 0xc786df4442},
        },
        {
          {0x7a27f1f85116d4f4, 0x98aa03ba41c01c0e, 0xe0f39b817a843ee3, 0xc0f8e9653ec25a4e, 0xd0c8c1a3a6aa9a1a, 0xfd006986b5},
          {0x2ff3bd4fdbfca22b, 0x5a87500a2374cd60, 0xa210571b63a54f41, 0xa1f898ed261980, 0xe3e03ff2104793fe, 0x4bca154673},
        },
        {
          {0x6b34270d29f9e756, 0x1c70268a03ae0e62, 0xb1e0c2e1e7601094, 0xe1dcbe234862a09a, 0x8ffd624bb963f7d5, 0x64e9b1a2fe},
          {0x23dc3c4c6966a7ac, 0xcf4fe5810ea25fd8, 0xbd72ed6f74d2de12, 0x74c04ccf54cc26f5, 0x1bf0264b631185ef, 0x162ab09542a},
        },
        {
          {0x2f1266957a6e94ba, 0xb4009a95757ccc6e, 0xa4f22e351deee1bc, 0x8791e880f598e994, 0xfa153d8dcc8d14db, 0x1bb883caaca},
          {0x5c0f4d3a0d215ac, 0x8be5ef02bc5c89c9, 0x6b440e1f9343e3cc, 0x2f117e006cc0cbd6, 0xbff5c029b23c39a1, 0x690c191f09},
        },
        {
          {0x253e3ccda896a53, 0x6aa6355e3ec13475, 0xc25387d8ee924c03, 0x2ab604bd66c43d8d, 0xa8fb89b482aeea65, 0x578d2918bd},
          {0x550862003de74bfb, 0xf15f863383d4704d, 0x4995d751f1141432, 0x79298b3bc66f05b9, 0x1648edce03bfa253, 0x102b0a41eac},
        },
        {
          {0xede7d81b6babbaf6, 0x2053b2c1dca4c149, 0xc9fea032b2658068, 0x61b4cdf518d60772, 0x368a5a9f22a00e00, 0x1a59e4c6016},
          {0x298b581fa6f4a029, 0x650e98ad5fc7b444, 0xecd47e20f147e473, 0xabd9127358bae93a, 0xbe5332e192e5e84b, 0xa01a04ee57},
        },
      },
      {
        {
          {0x3ac595d09a5b72ad, 0xff543ce1373e048e, 0xd76fbd1fb4feed74, 0xe1d886daf1010027, 0x7bf69c8c5115c6d1, 0x13e63c1ca75},
          {0x9e8ad7f8e5470902, 0x50d07e5bb6199e88, 0x107d04da56217f40, 0x5a0378264a5e6fa4, 0x2a613f5fd6af3cd7, 0x8374ff674c},
        },
        {
          {0xe4c1cac440c22bf1, 0x61a5f2f1b3777425, 0x359154ac8eb4ebf, 0x61b8074e3d5efd3a, 0x9b9246c0ecc92305, 0x188f0ff539d},
          {0x1dfb8ff335606df, 0x771c3792f761f356, 0xe49882aa61948053, 0xfd3cd68957e11916, 0x743ec66fa95b5e87, 0x32902d85a6},
        },
        {
          {0x997d737ddf69d61e, 0x60ce4f1510cb5c71, 0x7ff0d81ae806a532, 0xaaf2a7fae37d1ce3, 0xc17b430c896a669f, 0x20f82982de},
          {0xb4284841ea4489a1, 0xc925a68e357cc86d, 0x5a2349060f346631, 0x7fa20edc95637553, 0xebab37031df33c7f, 0x1ba6c0ae335},
        },
        {
          {0xa4478027e21b15f2, 0x194089cb2ee09a38, 0xd449be1b071784eb, 0x3ddee3937ea4190b, 0x904fd405f0edaf02, 0x1f14c83ef6f},
          {0x42b876b24a23e5e9, 0xc30a7e08e5924d4b, 0xa325ac13640173a5, 0x32e7cf15869c2eec, 0xc148c120b52fa814, 0x3ecb6f0a28},
        },
        {
          {0x23c0f9b34965b801, 0xa5ba4a511966c5f0, 0xfd8c81e5554ba0a4, 0xf66dc26b3a777bea, 0x9a7255045ba507ed, 0xcc64d37e1b},
          {0xe3d042f4a3bb8837, 0x7a331833e0fc86d9, 0x7e9384af18ddf6c0, 0xc51f493d927a2d03, 0x8b87ad4e47bb55f2, 0x2b6fd9466},
        },
        {
          {0xd81a178348525a87, 0x756aba871b238243, 0x3606546b69ca5d69, 0x8025e657818fe53d, 0xdc6a9c6c48b950c1, 0x17242932b8f},
          {0x18328f8ca044452f, 0x6e9275f8235aa84e, 0x2de3e57ed76e7976, 0x45ec51910b745976, 0x10fa26085125a1fd, 0x1ac6b18ab7},
        },
        {
          {0xcdaf81b3fdcbf03f, 0xf302d87347f2be53, 0xcd1402db84e4f18, 0x41f382cd69bad301, 0x5b82aa3299b44ef0, 0xcc7f4dfcc4},
          {0x4ce6858548c35e01, 0x9d8d2e27b4ed8b10, 0x5d42d3de49c6fdc5, 0xa0518ccc0bc50812, 0x6db2f6eadda766ad, 0x11668831798},
        },
        {
          {0xa20db1790ed08e9a, 0x7ebacfebd2dbcadc, 0xddd943fe6f3a2b50, 0x3b304d827a252e70, 0xd0fdb2d122de6b19, 0xff2e08b30d},
          {0xe776bace4290d0e4, 0x58d8da53841b37c8, 0x859c19fed5bf7240, 0xba04c09301a511c5, 0xea4aeaa49155f3b0, 0x11908dcf88d},
        },
        {
          {0x2de6a647ef3b6da1, 0xe9dbc87921a3dee7, 0x471b4773ff19319a, 0x2ca82b42418f0640, 0x3ba73a440139361b, 0x2da0bb3bb5},
          {0xd491a150af88e316, 0xa977021ad43c82c4, 0xaf654c7b14cfff56, 0xb1dacc94cf83bd08, 0xd293df850643aba4, 0x2b452ad66f},
        },
        {
          {0x23a718bb4b9c50ce, 0x51af085f2a81c7ad, 0xa98fba07a21487b6, 0x31f94a60ec3f36a1, 0x992c41fd3ba1a5e8, 0xd39bf138ba},
          {0xd2321cff64dc1959, 0x754b2b0777588b34, 0x75fb0a1309169067, 0xa658c329eae4728a, 0x7bf870d31f8fc7c8, 0x40ab4b0e39},
        },
        {
          {0x403e086bb1157850, 0x37e73c2642dae384, 0xc48521594c41de59, 0x731af2da3408cf7, 0xee4c42f1c1f04877, 0x3acf95b420},
          {0x965f8c72ed633962, 0x6fee96353bd9b22, 0xaa63e135f252d61c, 0xad56b3a525507180, 0xce897a542c3041f9, 0x1281a17290f},
        },
        {
          {0xbd84ac51d4411f9b, 0x158bbbfee3f24882, 0xf65508eab916ebe8, 0x9cc7a0cc2aec49fe, 0x327538892b9063fd, 0x704c378898},
          {0x524896cad49c26cc, 0xd23768b878163dd2, 0x2c67f0cd43ad694f, 0x35ad80cd7c537821, 0x49d67b994e2a76eb, 0x4a00f5accb},
        },
        {
          {0xc4b43ee351f75ef2, 0xec248a224fc6a22, 0x80400530f1d1417, 0x4e69c847620ccffa, 0xc8bdc1c4e9f29c5c, 0x18830b861a4},
          {0xd10c952014d0bbb6, 0x109d8f37f476e939, 0x8ae9352c0ca5a257, 0xf9242561bb21980f, 0x15c57a84e12a7133, 0x1ae67f859da},
        },
        {
          {0x597b62fe33ac8dfb, 0x2d42595c35131860, 0x24f8cd8b7500add0, 0x6d976b511b5f5067, 0x7e5869503805d2de, 0xa4db2edec9},
          {0xbc2261cf6412b5f9, 0xa5d553cb76da35b1, 0x5d5763464a744374, 0x584192a410e74935, 0x17d044b93d68e17, 0x1ce59bcb872},
        },
        {
          {0x10f1611b8f2e4cf5, 0x85c2b887c245e6c0, 0x145d99e632e7cc5b, 0x6be7ba5faa23ff52, 0xd3e02e0f0eee273c, 0x7731e1570c},
          {0x3bef01f746389ab2, 0xb33bcc2ce5422497, 0xf512e41397e0c7c6, 0x85c1dab961b1797b, 0x8ac9a452f4a4dc1d, 0x127509417c0},
        },
        {
          {0x4b2c6a221c6753a7, 0x52d355a257948466, 0xbbfddb669d98e921, 0x5cbc3ebf302c8e35, 0x9d4ddcc131973054, 0x127ef594c3e},
          {0xa5ee67463e55e20c, 0xaea0005145807f4f, 0x4c06461905539442, 0x8c512a50c7b9398, 0x67977319e157599d, 0x15913438fd3},
        },
      },
      {
        {
          {0xb56b407ae10e8c49, 0x1a31d4f7ee6aa22, 0x77e963ef38422718, 0xe773d76ad1d8f57c, 0x8a7de0c1e391cb58, 0x8e7dbda6b1},
          {0x6f34e118de3fa09a, 0x99bebd79f2e30571, 0x7b6006851a46ab2b, 0x4868ab47d53b40ab, 0x466f16cb1abb8e13, 0x1126e24f796},
        },
        {
          {0x22a358eab3abb287, 0xda3dc304c920d9cb, 0x1de4c10315030d57, 0x360f3451c41ce9d, 0x87b5b81893af6355, 0xe296256169},
          {0xae551aa05d30b8f8, 0xf7869003e17817d5, 0x6d4b80b8a22052f3, 0x6fdebd5de47fa627, 0x7a06ffff2f386c83, 0xd143f94bc6},
        },
        {
          {0x577109144b6a36cb, 0xe4b68023a6732e41, 0xc3dedd6757b8b620, 0x8bd891af8a5a5cae, 0x240d19e2300224bf, 0x105d010e0af},
          {0x4f0cfc8d3f9729c2, 0x38315236a3895920, 0xe0424a5b57326c59, 0x44c981a6ee426e01, 0x429df9d6e0198ad4, 0x5fe355c3c5},
        },
        {
          {0x203a6a535643a24c, 0x9ba3233449e92192, 0x5c20a91fe6ff94, 0xca3179685087998d, 0x2918e18ff51b159f, 0x89bcbfec4c},
          {0x1c4a80fa7cea727f, 0x94dc0c7a96dff1b8, 0x38ba45509993229c, 0x3212bd5f3bf34dba, 0x9e691ab6504da6e8, 0x1ba4a3483fc},
        },
        {
          {0xa11cdaac3085c3e0, 0x190c78df243d6c64, 0xdc0a262766c69cbb, 0xdab5c8167b00be32, 0x9aa6971684aa8c4b, 0x14722e18155},
          {0x86f4b3f2af379ab5, 0x52d13fc97b017a50, 0x2b472ebe052441c4, 0x3cd5e8fac99e1776, 0x51422d1a04d8e608, 0x7923b719c9},
        },
        {
          {0xa70dba9025468d70, 0x29435fd26de77235, 0x87e0b7cea675ca18, 0xacc95c81a787eab, 0xc6de97b1c17432fd, 0xa760e91ab0},
          {0x898c4b9e8aa501c5, 0x1b01c0e662257f21, 0xa2990a84a6da935, 0xdbfa34909e4665ce, 0x94792bc63269145a, 0x1c750647007},
        },
        {
          {0xd4a79c2cf100fdea, 0xd5446a1c7079046f, 0xd2f92e03400c51cc, 0xe050507338d26fcd, 0xda3a4e71594e4196, 0x60179c0c82},
          {0xc887ea32e95e5f69, 0x515dffb5244a4ff6, 0xe7828e0aa88b4305, 0x767ebfbbde5c1edc, 0xb071d761bec73713, 0x1e490ea8899},
        },
        {
          {0xf71f06bba950e19f, 0x53f9e5eb95d1944b, 0xf5b9b9ce61927405, 0xb53b6a371a0121, 0x28a376db6b9012b, 0x1f46a98c858},
          {0xbb22e4702d918125, 0xe0de646788ed98b7, 0xa262cd2fcd52723d, 0x6b59f7d0ed22644a, 0xc43a39be83c0d8d9, 0x16ea2f1b2ba},
        },
        {
          {0x4d2446d7d2445d6c, 0xbfd4cfb7511f05c1, 0xa61305ee178dc01, 0x41ff0b2321425dfa, 0xc42a7f152b1d3a8f, 0x1ad9657115c},
          {0x3944d3d7845d9b93, 0xef9e9b60b2529e62, 0x655330a199833cc1, 0x74fa9613e360f2f6, 0x3013327e99484c3c, 0xc50b57ff49},
        },
        {
          {0x7892e75045c133d1, 0x70b9d5b95ef5f804, 0xfcff74691bdd5e21, 0x398e0c465ac9c939, 0x3f5857e213f3619, 0x92ff27c954},
          {0x9aecec1e5856e3b8, 0xf201a6e7566734de, 0x37c6faae9f7b9fd4, 0x887c32160bd5d7e8, 0xa798f3fc7c8bfda5, 0x1b7369a288e},
        },
        {
          {0xab0680177b23cf8e, 0x92767fc3d7f9ebb0, 0x75346c2c53220bfe, 0x909e8f7bf4d60be1, 0x224c0943fcc8e3b0, 0x10da6d9347b},
          {0xdbb01bf879588731, 0x4703797940720fe4, 0x1694c494545ead5f, 0xf80d184372911165, 0x6e8935f825fcb126, 0x1f63abd5544},
        },
        {
          {0xf00bfd111426e8c9, 0x41e9ef9025b1a466, 0x33fa0c2b3fe07905, 0xaea4ada9d85b83bf, 0x999b3c7cc36bd243, 0x186f505f84e},
          {0x8d3c55ad0825c3ba, 0x2b4afd627cc4a56e, 0x6359ef33058bbe11, 0x7d25dabecfb4fe5a, 0xd00d0b9157b2f161, 0x130f6ea7096},
        },
        {
          {0xea3ba0f41f440f8d, 0xe057b110a371eb0c, 0xf88ff660b08450c5, 0x51a3c8fb82bf98d7, 0xf06f597fb001c055, 0x1e881c4bbf2},
          {0xbb6726360c25c936, 0xb813aa43d9d544dc, 0xa534ed656e28b187, 0x4adc8df957be52a1, 0x5622eba2014254a9, 0x16d8b5e68cd},
        },
        {
          {0x43bf6a9d6258ae79, 0x235ac974dafccfdd, 0x227c35a904f701f4, 0xa916797b636b6283, 0xdc45602a866ead5b, 0x2828853c70},
          {0xefdc13ccad340652, 0x98fa8115430a9ef7, 0x2ecf780c815e9129, 0x570faa629d5cd5b, 0x3a445bb520a51314, 0x1cabe3777ca},
        },
        {
          {0x318f22bc2688666f, 0x55abb1762db8b09d, 0x4d6f01e9655c51f4, 0xcdf450d5775c1ba5, 0x14fcdcc4877dfee, 0x1d28ac2766c},
          {0xce529b99178f6aeb, 0xf2509c964eb9cc, 0xcadcb6ee97656979, 0xd95b2e388246128f, 0x5ec8d73b86311a43, 0x6f6612e53f},
        },
        {
          {0x322b807c456b60bb, 0x742e5c2ee1a9809f, 0xf4edd03a0030fc0c, 0x6e7a8579a50f69a7, 0x3e8802dbd54c84cd, 0x13e2855c2c0},
          {0xcc68eeea4204e58e, 0x86d809f8353c6e08, 0x53238702774fc1ec, 0x252b1d38d06482d7, 0xbe51aa747431635d, 0x17cdc9c23c7},
        },
      },
      {
        {
          {0xeaaaf2bfb8e59844, 0x1e3e10aa68b249a0, 0xf8b3c1e6a2bcf28e, 0xcd4356bcf1dc1a4a, 0xdd9fd98a624b3128, 0x3ec424d531},
          {0x48bcf3f4d7a8ecb0, 0xb37e972b2363270, 0xc33a6d9bd3b0a16a, 0x5204067a6c0bef2, 0x3b25b6c5fe3dbbe4, 0xf69f557907},
        },
        {
          {0x49207838cd7e2d2d, 0xa1efbb2f35d3fb7d, 0xf37bd2011742414a, 0x40644c221f95fbba, 0xb1aea649bcfd96fc, 0x167ed191769},
          {0x3feb07641952687, 0x9d334c949d7d63f0, 0x75180cc4243c197c, 0xa4d562bffe951028, 0x4fb93a93e83d1acf, 0x11afe46867e},
        },
        {
          {0x111c00a3ab58f4f3, 0xa9d28d4b0c6af4d1, 0x3698763696e5102b, 0xeefc89f5d74377e5, 0xc166bb1cbc91325f, 0x14a23f0ba30},
          {0x8435499d4469da44, 0x1108de708444aed3, 0xbe36ffce2fbc3cbf, 0x31b7b70964f3d3c3, 0x7552eadaadd1aff7, 0x1ada338f325},
        },
        {
          {0x98dacf600e5f1c26, 0x741790ee4f4dfc86, 0x175f68505024f0b8, 0xd472632373413cd5, 0x7e857b9bb1324f3d, 0x26b8aaedee},
          {0x970c10403f856b6f, 0xc6950a75b5518ce9, 0xc88d4077461b57fd, 0x72c14809544e8888, 0x56f5c4b511a7a610, 0x1ca19284af9},
        },
        {
          {0x3cd63b2b435e9a49, 0xc689260dd00862b7, 0x53881b66c0ef36d9, 0xf0e9b2b352a0b766, 0x91989a518ba3fe40, 0x1a042021c55},
          {0x255fda73f514d153, 0x695a875207183020, 0x3aca6de38272e61b, 0xfa14bf7d56c637fa, 0xc08fd2ee84909756, 0x19f4f05751d},
        },
        {
          {0xeb31ff34106cc753, 0xafc5bb24c297106b, 0xa916431ba261ba62, 0xbcc9948c1e69b776, 0xe31a20ffcae806ff, 0xa85ec9dabb},
          {0xd04d32ca8af930f7, 0xc283de9b92bf5e51, 0x2629ad8f284b2fac, 0xd91fc7665032755f, 0x8107e938642e526b, 0x224b52d0d0},
        },
        {
          {0xc68636d808049ef9, 0x9858d3d9e9d46aac, 0x5d2998c1529dd448, 0x98c87f0464b586dd, 0xcd87e44de6daef87, 0x176222bbf2d},
          {0xe10fdcdc39bbaf77, 0xd8f3643c0de1dbef, 0xb32e770dfdea67b3, 0x92ae0b672397a704, 0x40c03cbb1389db4b, 0x10f24f98df3},
        },
        {
          {0xf0c256d77c69857b, 0xb63bc58b5b390eed, 0x30bb1d1f10a46c25, 0x3cc12f58b115e8a1, 0xf82be9f2370f2713, 0x14c9c88a832},
          {0x8b5dea64c479252f, 0x4671e87e89de153, 0xc5f14d8d1cad17b4, 0xf14040a4c9adcba5, 0xd2acc2025db46b75, 0x1b59554915c},
        },
        {
          {0x92a956d57c58da96, 0xa99cefe3a6bb019e, 0xd71e0c01185178ca, 0x4f1e26b2936ea7c5, 0xd6152601ab64ee58, 0x94d51719d4},
          {0x16cc18ba727de7b5, 0xe186e36e63ce025f, 0x104acd507a6b9dd1, 0x94f3df29ecf9e488, 0xa24b1a503e0731a8, 0xed8327e704},
        },
        {
          {0x584cb1402335500b, 0x24d33ef2117a4cfd, 0x98fbb6e8c344626b, 0x42dd2af29054dbe4, 0x5c3695fa5b3f4e72, 0x1a36440c175},
          {0x1236f8384e24e049, 0x172b403abc21c278, 0xfc1d30843bf21191, 0x7db23d4127eabd0e, 0xe97f39027d8d89ce, 0x876f8f424c},
        },
        {
          {0xbc398bfa74953fc6, 0xcb75b6605dfe7e8b, 0x7f74a7216cf9b6ad, 0xf05144f636f5e1cd, 0x35972bfcbaa8c1e3, 0x16d1b0f0935},
          {0x7dd536bddcb83949, 0x8ea9a494eecdb6af, 0xefecbf0df034734c, 0x73857d3b1cbd5e35, 0xaf5a2f616aef1477, 0x5dbffcdd4a},
        },
        {
          {0xbe23c14df4a431b1, 0xc799431823776819, 0x291985b184f1f22f, 0x858b83e464190c20, 0x355b1e081fe69fad, 0x712ff220c7},
          {0x2f8d44f4c87f063a, 0x22698cccf963db93, 0x9b5720f8d91b6f29, 0xcd1fafee951430ed, 0x8551cadb34182d10, 0x9a26bf0dea},
        },
        {
          {0xc39200875c2e36fd, 0x4dfd8843afe57e51, 0xcec208b307dc27f7, 0xf4e19fd8e3f6dc2d, 0x14c46dba3223e3b8, 0x3651f1381d},
          {0xe800e4ba76aa1a74, 0x255cce732d85472c, 0x85bab22ec3e135b, 0x4fb779ee3a9b7a35, 0xcc1c9c8d3f23735d, 0x14ac012ed23},
        },
        {
          {0x1f3f5b00bfbd4b2b, 0x35a330f1b9e9dd4c, 0xba732b004de5c6d9, 0x40cd183e48cc36dc, 0xfbf240a443acdfb2, 0x1cbdaa323a4},
          {0xc897a2e2db435c87, 0xb5a01105bf95c990, 0x802808489729278e, 0xb4ef13776103d125, 0x35499dabb6f0335b, 0x1fafcb6745e},
        },
        {
          {0xb1e4b7ee56548f07, 0xd658581656eebabe, 0x3dcbb0dbfca8f546, 0x5fcac7688ce15a96, 0x40a6b0266c1ab609, 0xc16ec4c874},
          {0xac8bc6f6de344edb, 0xd329c25ccd2e9bb9, 0xbaf7622b3373812a, 0xa0ffdb9aeb75c974, 0x53a7ddb4ed92dca4, 0xa369bd3b73},
        },
        {
          {0x66a9029a1621b342, 0x9480ff3a96293396, 0x711637cfd3bfd61a, 0xf0c8241ea79da9a8, 0x57ffd32d457d1ed3, 0x19c8c0e9725},
          {0xf111ec91c38fa5a7, 0xe64451a57a32d13d, 0x6524a0c465b91e7, 0x868d13315d53c063, 0x33b746ad33cbde9c, 0x37d86dd08f},
        },
      },
      {
        {
          {0x9c8995337100096d, 0x56142ad9c9ae313a, 0xc5437ee265f702e4, 0xa30ff91b7748fdfa, 0xeaa8b94d9aa5b10b, 0xc69ff6a703},
          {0x78906008ce5d655d, 0xeb0af8f91bc0c94e, 0x705fe29788a6b0dd, 0xcc55f660dcb1b84c, 0xadbcdd7ead03f4b1, 0xd5a84fd7fc},
        },
        {
          {0x85f5bdc4827bdac, 0x5c45efb10bde1cf3, 0x9507e77f4b44ba6, 0x52978210f9ecd8f3, 0x85f1c97ef7a1eeaa, 0x97f8e8c8d8},
          {0xfc5542f0979862ff, 0x975bcb7b158666, 0x2b9c0e3e5f270d52, 0xc29bfd6b55e7f820, 0xe7775220d8a85821, 0x1e562fce845},
        },
        {
          {0xe6307b890f7eb140, 0x692d7d708ef366ad, 0xc9543176120717a7, 0x305bbeaffe869e9, 0x4d48011e5f8146a3, 0x104d76bfcb3},
          {0xfb8c60533127cb8d, 0xa817b96839fab998, 0x815fae355b1b4299, 0x681c443fd37d2b8c, 0xbafbef6a6c078dd0, 0x28708a36ff},
        },
        {
          {0xdf3fec4b1b8fbe11, 0x1a1ddd609efbcae6, 0xc60e4eba38f9a124, 0xe50aa563ad91ab8f, 0xfce6587a14c3e0cb, 0x15e8694ba09},
          {0x7ea009a5318c675d, 0x491236be2e3747c, 0x596f5dae73f515d5, 0x9a1918621dd9488f, 0xaf384b23a00ce2fc, 0x574a25ffd8},
        },
        {
          {0xaf97ddad7bdb4659, 0xba06a6fd02a313cc, 0xb6138ca3ddc9bd7d, 0xfd54140e25439d0b, 0x5f7240f4f798103c, 0xbecf76665d},
          {0x6c6231e52e596a44, 0xc42f639a9e299093, 0xe241ebb37f4ef179, 0xf4326a30500b2bfc, 0xaed0a07bbdea7cc3, 0x169b7352e32},
        },
        {
          {0x908906d3935720db, 0x4c9811e364f62f00, 0x564961020eb609f7, 0xdef8f846aac9f8d4, 0x6f4d236e2e066066, 0x2716236a3c},
          {0x8b1736f53440b148, 0xdcbc1f70092de3ef, 0xec8d1ef6cf4a87f5, 0x610c620ae66b411e, 0x615bb8a9bb9b90f8, 0x1b2518de030},
        },
        {
          {0x92836d7663447d9d, 0x69a9178489d04602, 0xea80c454e66878be, 0x5ff48003e461aa78, 0xf11236075e7e1a7e, 0x13942c3d531},
          {0x44a4eca5739360a7, 0xb65f48f03eb09235, 0x97a20674a64bfbf6, 0xa1baaa19987be566, 0x4d69dfce5804df30, 0x1e245f1ea0d},
        },
        {
          {0x504c6dc8da42873, 0xd12423a94b388d53, 0x369f43a32a2074f7, 0x8e091ca36eb0c5f9, 0x48e0b8127b3280c3, 0x471c743d10},
          {0x73e325ceb2fa527b, 0x2ad235d20ede660, 0x6691ddd92cc3a1d, 0x6ce05d2cbc8fb3ae, 0xeca58474d773a03c, 0x7c90020d4a},
        },
        {
          {0x46dec3ab13acfbdc, 0x13d3f418378681ab, 0xb688d1179fc26759, 0x924bdef474a7d6c7, 0xd8fc6479d67fe2c0, 0x109a41a97f6},
          {0x6cdba211835fe212, 0x7a3e1a1df17bb0a4, 0xf4765fccb30292c1, 0xd3a99a418e61f6f6, 0x77f0a8a2435c1ff2, 0x82ccb53f96},
        },
        {
          {0xd3b2ca2fa05d8bd6, 0x8ab7c03b92e2672d, 0xe65b96b631d13553, 0x91d4794bfb6ce702, 0x75af5b3a8f23e883, 0x182c431ede6},
          {0x9bf6ad9732732d24, 0x70a500669df5fad3, 0x833460f89248ca4b, 0xa13e8cdcc324db96, 0x1bc27e65d22766b6, 0x341c2c0caa},
        },
        {
          {0x63b0fb54b53bf992, 0x60a642900684ded9, 0xb5237e275adaef0f, 0x2db68f73ec64bc0d, 0x3e11101e15f0b2a3, 0x159c06ae9dd},
          {0xf5642a7766d626ee, 0x63584819107f4b0a, 0xc7cab5fa21a8de59, 0x2f8843ba0eac3dee, 0xc9c6be95b9458f3d, 0x1366ed7bec},
        },
        {
          {0xcef5e0063c5d5ce6, 0x2f23f59e02115e65, 0x16bb4d8e29bbfddc, 0x814ce08d8d595a0f, 0xd15d43fbfea8efaf, 0x58820ef8f8},
          {0x26c2128d71bdf9b1, 0x41b74fd2fc417daf, 0xe6adca8d576a4012, 0x87721597cdd2c0ef, 0x100f8b3a084194d3, 0x1416bc4f2d4},
        },
        {
          {0x2cbbcb3cdda66983, 0x4e5945902f74caac, 0xdae0ec95b82100fd, 0x21f5016a00bf8e35, 0xc138c4a517d5d88d, 0x38e9dfd76f},
          {0x19d327b0e41b5523, 0x81f75769af1d8ce, 0xa472c7ac21fd2c0, 0x18bf288fbeef2313, 0xf8e47488c87e4744, 0x4bc9354b1c},
        },
        {
          {0x684f5f439cd9bbc0, 0xffd84adf4e09d518, 0x68171abe6ca22d07, 0x1d188f88a5a507d8, 0x1494719047f4bb19, 0x154ce27777a},
          {0x9016ad030d49e1a6, 0x3931994ee862080b, 0x94d993f84b8ccdf6, 0xca9aef5887a3cc79, 0xb1671b9a64c6617a, 0x9e5c64a160},
        },
        {
          {0x27b3dfe7e5e17b58, 0x8d6dd41502004b69, 0x8f62dd0f1fb83f05, 0xb33d7661a8456c18, 0xf48c826e58abd7b4, 0x49d7e2bc04},
          {0x8940f35ef029009c, 0x31997f0b08472357, 0xd8c13cfe518f9fa0, 0xb9006065dfd90a6e, 0x7a8790dd2a3d91de, 0xfd6aa8c2b2},
        },
        {
          {0x5cf4126f40320f0b, 0x6c8c0d05432c71af, 0xbd99aa36104d73e7, 0xbae17cf1d43dca21, 0xc0117cff7c6c0b48, 0x8ffa7a82cf},
          {0x647bcf666a5c6141, 0x5e8768fd617c05c5, 0x1489ce52702f170, 0xdf135ae4ea772027, 0xc87b302dc17806b9, 0xb3ea9d2e19},
        },
      },
      {
        {
          {0x913817aa79137523, 0xfa4af3dceb87bc69, 0xae4349ca3b663fd1, 0x141c44a3e024e0ea, 0x42feb1e72185db79, 0x1adb4032366},
          {0xba496702124f9462, 0xcf784493f5729cc8, 0x5409a703a41f27ea, 0xa417a580c9f0e84e, 0x2321bd6531ea9fd1, 0x109e012e5af},
        },
        {
          {0x921e92662ad9f5e2, 0xab6407ad6fe074ae, 0xd99378fb9aec95c8, 0x9323fb46173c2c39, 0xb3a9c498fd16e9b4, 0x3318547961},
          {0x9361bf59eeeeccca, 0x4463c07a3f66c77e, 0x7ecc35b75243e7fe, 0x9a61c8564479436b, 0x7287981c632fa871, 0xb6aa58ee2},
        },
        {
          {0xfd270b35a639b322, 0x87c17d721b757437, 0x7f005f698fa2d673, 0xcb74c1d4673af8fe, 0x4b1842d4938849df, 0x1abeeebfbd9},
          {0x5637ba2b62ef000a, 0xeb9219069c4a53c2, 0xc82e14bf7c39ddb9, 0x42ee69178aa0940c, 0xec61be1992b7f088, 0xaee5913056},
        },
        {
          {0xae24193af47cac16, 0x81560789bb16cefc, 0xdd1cb0326d77059e, 0x57e85ae5dee0aec, 0xa93398c6af699a4a, 0x1250cd2b043},
          {0x55ef7b71c8ccf42c, 0xa33187559f985861, 0x35e582fd619b9526, 0x68f0d4a92fcf2cc8, 0x136c293c1449617e, 0x190a33f2d6a},
        },
        {
          {0xd0ea2600e865da9c, 0x3d4bf73275a68b2d, 0x7ae68a938bfc4edc, 0xe0946877cc9dfb39, 0x83808ec9099caa41, 0x1a52c40841f},
          {0x44151066217078d5, 0x27ae8a08d50cc195, 0x9171dae7abe25289, 0x46b2fa1a98b1712a, 0x97050e99e4c995a1, 0x1721193ff4f},
        },
        {
          {0xea42eba9126bdeea, 0x7e7e659a5c05e4bf, 0x3fde0a045f09c08e, 0xc258a27131de081e, 0xedc1e9e56881cbe, 0x662fdce0c0},
          {0xaa1ebc2c623f5fe0, 0x843f10f026ebe3e5, 0xe672e6614bc1b42f, 0xd7bf51235c4491a, 0x26997aecb3aebeb6, 0x1cb79162b7f},
        },
        {
          {0x793c5944b06bbbff, 0xe667a84f9842e29, 0xa82c964e8990425b, 0x9d039c4ec1e71535, 0xaf6d3a41a59a8756, 0x13a22f1729e},
          {0x2d6ac5267d7317f, 0x14a100b5b7a2ca23, 0xa79d4c6eca00c93c, 0xac19fa719d14f93f, 0x2d4778b010171e25, 0x1b1ce915a56},
        },
        {
          {0x8aa9683ac50de2ad, 0x4eb0a0cef314f257, 0xe2bd38437d76a6fb, 0xe3b1c7ca68c076cc, 0x2445d8635a893abc, 0x12542ebb0eb},
          {0xbf6e736762072a0f, 0x86a048da4d6fa116, 0xbea4852a649b78f2, 0xe0146ba498a554a0, 0x4020481da22484a7, 0x1c9cd7044cb},
        },
        {
          {0x33c69a434c066217, 0xbb50231094eab739, 0xb0d38e5056f2341f, 0xf318bf6fd2973ae9, 0xe5ef7a76ad1acb2d, 0xa3c7a29e28},
          {0x181ceae07ff60f9e, 0x3fda13d4130c71ec, 0xcb007f5c719fcfd8, 0x767a9685ef553ed0, 0xccd28bc75f8ad6fa, 0x8b99fc1c93},
        },
        {
          {0x65ea7d328c71379e, 0x786f6927667d9ac2, 0x25aab00a030f5a49, 0x9f1e0006691e3b1e, 0x6874da0b5578398a, 0xab65faac1d},
          {0x8ebe9273897463d7, 0xdc0bea3844e8d79f, 0xa48003fd5effd934, 0x25566a49917443a4, 0x3e93491596a39176, 0xcdb4cea9},
        },
        {
          {0x5a7f8cb510ebb36a, 0x5330f59fbd771998, 0xbe15d8313af7ea5, 0xd96b4b3bd75df334, 0xa7e71ebd4e066c97, 0x77fa95d2c7},
          {0x4ef94893ddd19b19, 0xb410cbf6485d3c9d, 0x21e4ad636b2e73cd, 0x965f3042785e85d6, 0xea593229f2001921, 0x3ac60450c5},
        },
        {
          {0x3a04a4fedb88861c, 0xbaca6fcff5a2808f, 0x892237345d672299, 0x8e3025589935443e, 0x4e08f48583d1a410, 0x1c20d89449d},
          {0x7fbd295454928c96, 0x3d3a8a3ecaf64f03, 0x509642c39364ca4f, 0xb4cef98e2c08a824, 0xe5b7d333cd0b27ee, 0x1d4e629329f},
        },
        {
          {0x4c6899ff4014849a, 0xa335b04e5d0dc24c, 0x6203da5208e7c20e, 0x7df74e2406a15d0c, 0x3a4382f5822305cf, 0x5b7d098a5d},
          {0x553d988418749a28, 0x46bf5242de0182a4, 0x8bc0df9d2be2a06e, 0x5364fdc7d603b370, 0x5b9676f81a6d038, 0xe9e826e8a8},
        },
        {
          {0xaa339a620f21e9bb, 0x57505368ed96434e, 0x8edfa0186b36eeb1, 0xfd9a17d5f012444, 0xe72a9518d8038d7, 0x1f50ce62131},
          {0x144b6552a6d7731a, 0x309aaac4e87affd3, 0xa953d3a51907ffc2, 0x73df11ad62ecf24e, 0xd4f2f0dbdd931797, 0x69cac8ce4d},
        },
        {
          {0x42d9398d4a74230c, 0x2dff10d25388af59, 0xea2c2713383ff0e1, 0xfbfa692e3b9c3d23, 0xf448e9b172553cbb, 0x19aa520ba67},
          {0x7b3eff375a956dee, 0x84fbb6fa7233fed9, 0x451438b1f4ceefc1, 0xd98c0e3c7cc5a39d, 0x44c5c7d201965474, 0x1c990640a42},
        },
        {
          {0x9a6d25a84f985dcf, 0x3d00e9795fbec5d, 0xa82897fb185af6a7, 0x7f4a9963316b40d4, 0x7fa81cc81e8a92c1, 0xdd5de8b015},
          {0x2cdab284cddb7dce, 0x71c1ad13f00d06e4, 0x69caab7e60ac545a, 0x34965f8429a0cc9e, 0x10d6132f8a071f92, 0x4f15889105},
        },
      },
      {
        {
          {0xd3e246b79daaf7dc, 0x32a6a215f5472e5f, 0x558a0120fe778579, 0x175a2d5171d4e8f1, 0x50babfa5cdf03453, 0x11f238a0ae6},
          {0xf64b6ee1084ba836, 0xa91357fa4fc2f313, 0x6453d9e45a246ba5, 0x80ad0a24996fa928, 0x8c83d15a7d1696de, 0x2830b0c415},
        },
        {
          {0xbc457ffdf1b9e7b4, 0x229580d88c19d1c9, 0xeba8f5db3ebc1a2e, 0x5e6d1d23edf12d38, 0x6eaa1b2a322dfeb5, 0x15c957a0a7a},
          {0x7db7d6a4f8a04088, 0x8c058225dc643d3e, 0x45084c3e1ee18abf, 0x2bebd97de549732a, 0x2229fac75ba1536c, 0x1eaabc05892},
        },
        {
          {0x310a8041c22566a8, 0x9096b0b61253b668, 0x637bf1eb1d871184, 0xae67aab1440c4f94, 0xcedab725174217e1, 0x142c134b5d1},
          {0xe7ae92296c1940ee, 0x66887040e0601fee, 0xd499a5d80a8cd015, 0x4bca50ccfe5b06bf, 0xa1336f7671455d6, 0xda442c64f4},
        },
        {
          {0xc851ce958ba63d40, 0x95553a907fbe4b28, 0x374c705f58f1cdf0, 0x16aaf72b0d9e2d4a, 0xbee9e9413502a6b3, 0xf0af0adf69},
          {0x435c4cf4a1af1124, 0x51561980d63d4a22, 0x66576c01d0b1132e, 0xe33a5180ab96d255, 0x3afff9b084731155, 0x121500464d1},
        },
        {
          {0xf104a7830c32b693, 0xb376c6bea32c3ab5, 0x1e9f9586df36cce4, 0xebd1085af57b0f23, 0xef371b228038dddd, 0xb29d779719},
          {0x28bdec306e423acc, 0xd24bbe0abffc9fed, 0xb58a1f0faf0f219d, 0x567443ea3b02cf93, 0x9d5e242b58eb82fe, 0x7d5bcb8f0a},
        },
        {
          {0xf878c4e92e99c6bc, 0x9951998359c58207, 0x30a76361bafeeb41, 0xa2766847b4c037d6, 0xb2a5d8087dc62316, 0x1a28156b851},
          {0xd0b4151a5e539b23, 0x5e4b41b18779098c, 0x2323260354da9582, 0xdfba817bd99dd434, 0xe5ac91be8a9abee8, 0xc85e1013d7},
        },
        {
          {0x2e7d2bcf7dbd13e6, 0x94a912207556efb1, 0x333739bf0d57b1d4, 0x6cf0fd91882a8b41, 0xc49aa85aae8a4b73, 0x1f7b3020329},
          {0x17f0f8d0c64a38c4, 0x4ac4d83297fa61c0, 0xc9263951bb6c42b9, 0xd211bc3212617692, 0x2cde88a62b054cf2, 0xceba825d32},
        },
        {
          {0x610d5277911901b, 0x8ebc0a746ca29c47, 0xb3d541366a631c56, 0x2756d816aba4e85a, 0xf9b209aa9d4919f6, 0x11a52b3f5ad},
          {0xe37a746f23213864, 0x65137a712ba7ed21, 0x1620fb61f71eab8d, 0x3b25be77ed453bc8, 0xa2b07c8d7df440b3, 0x17d1f8006ee},
        },
        {
          {0x62015375445ed700, 0x96ccc4c96996af66, 0xbbcb6579af39db76, 0xc30016845084b90b, 0x70b26a79522834e8, 0xcf4830f3e5},
          {0x8fb5762be1bcfc9a, 0x395ed775e5d2a7bb, 0x80bcf11e455f439, 0x501ca8fd7a452703, 0xd84018234c68343f, 0x178954693ad},
        },
        {
          {0x325f2cdff2bdb545, 0xe76a09fb10926762, 0x1fc22224fc2bcaad, 0xcb758b357fa08927, 0x99ced141810f224f, 0x1e55dca4d0a},
          {0xb37a21d75262301, 0x1760e9baa56d98de, 0xea0687076f5232f7, 0xb75e4515e98f0b40, 0x1095fdb95ad2e63f, 0x6a9d49d86f},
        },
        {
          {0x94aad20fc9bf9960, 0xdcc5d76bc2325870, 0x9be96f042ce25d31, 0xf14e0901245031d3, 0xb429d7e46027c21d, 0xbdc1a65f50},
          {0x82ed0ead4c7887a7, 0xf2e3b68f50cb5981, 0xc54f9116f0ec37f5, 0xb91b3eb25ab3631e, 0x4559d63e84c0282d, 0x213f966eb5},
        },
        {
          {0x8140fecd2b914ad5, 0x49e6e1d5caec4165, 0xdf897d44a4685b83, 0xd3e85ae4bb16d3f8, 0xb5d63fc87dd7f7fd, 0x92fe343598},
          {0xdbca2175019e021d, 0xe8bafdac2bcec2b9, 0xb052712db4f7dba8, 0xb7ef7821b5b72bed, 0x56244ebe69d6f87c, 0x176f76554a4},
        },
        {
          {0x50727d7e36f17781, 0xd810b1748b309c4e, 0x9af50698e167773d, 0x77cecd82bdf596ab, 0x79bd183c35d614cb, 0x19ab47176d0},
          {0x79784080f6909ad5, 0x4fb354915ee7dee, 0x556ce653549dd154, 0xbfe874ad1abc387c, 0x4e5494330bc24a21, 0x18902943f1e},
        },
        {
          {0x4d394c6b58221c4c, 0x77977abfa084d238, 0xcf32c18ab39eb384, 0xe10ec316ea5b63b9, 0x2e0029dd03f44556, 0x14f93cd72fe},
          {0x608ce721f92f37e9, 0xa46e1a78b5371284, 0x943a4945d9a30915, 0x5701a81e18b72950, 0x9308643548f54917, 0x7a324a6343},
        },
        {
          {0xa0a14e42608918, 0x13981262561dc043, 0x70e5d188593af666, 0xd303507aaedebbc2, 0x2ec2c80e5c76c393, 0x1221c4569d9},
          {0x98595ea3a3871cc2, 0x195c0854c2254a93, 0x3183cb5e2b892c40, 0xb828c085a85531bd, 0xc97ebf35f5eb901d, 0xda432ff736},
        },
        {
          {0xac22b9fcc27209f, 0xd55e02606797e8d2, 0xb767c6d751e1d554, 0x9e6ddabd682f952f, 0xde2f6a1d4ef576e6, 0x91bad32aff},
          {0x1cf4931f00cb340f, 0x5af5dcb0eef03666, 0x8617084498401fa3, 0xe6b90f2824a4db47, 0x7a45115880eda4c7, 0x1dfd648787f},
        },
      },
      {
        {
          {0xef62e04bad7dc969, 0xd265f4c802dbbb01, 0xc2333251cb4d033b, 0xf79232251d6689b3, 0x2c6dc3177d67650, 0x2561e32f42},
          {0x3d0f494d5c4c301b, 0x808d4caf83a3d083, 0x7035e741700f82dc, 0x14136f3804c67528, 0xcddd2c7daa484ac1, 0x189322bde2a},
        },
        {
          {0x750613e0dea01e56, 0x47dee4b379e2ef6a, 0x313b969e2e26c334, 0xc7851de2965f187c, 0x677b1f3078640803, 0x1c159a4a40c},
          {0xc716d09ff264523a, 0x96d528b201abeec8, 0x6be6e82f24de798d, 0xab84d264cb118e7f, 0xb05c2dbbb6c11268, 0x540c795072},
        },
        {
          {0x629fade19fb53b05, 0xe530376b0255a03f, 0x447195021724b481, 0x3f98269e9cec017b, 0xe229f328f6ea95c4, 0x1e3324235bb},
          {0x53745c827b21f4ee, 0x23d5046fd04ec635, 0x9aa1c805e5f28815, 0xcb8c8de4064b121, 0x7212d74118e00c9b, 0x162ebb5501c},
        },
        {
          {0x1d005d2038db349, 0x52ed027e642911b7, 0x10a574baa54f366e, 0xc598748bbb2b2d2b, 0x6ed38abb04bbd31e, 0x1b399a018e0},
          {0x1cc9d5a93be2267b, 0x7f1f5bdaff50a2e8, 0x31fe0125d2d80a7, 0xef9c939a88c0606c, 0x1be6c80141721bf4, 0x1aec7ed5cc1},
        },
        {
          {0x746d2c660a1eda1c, 0x3ed0f14af897c6fa, 0xb32a7d7957e15e7c, 0xad5c5595944d8857, 0xc94e60cfaec2167e, 0x1b01a5f5edc},
          {0x73c93b060a44c1f8, 0x5ff91b0fe37e76c, 0x8760ea91bab29c54, 0xcdaabe5836ed7b26, 0x83985060b24bafc4, 0x15c40cfda6d},
        },
        {
          {0xd038ba9f25023bfd, 0x17e37a8e6ece4119, 0x89950e404773c5d8, 0xa41882959c13e1fa, 0xc1c69a23cfe02ec2, 0x409c7d106e},
          {0x5a80c40589f28201, 0x351f21d9c9643c4e, 0x10e3729a1a47fb20, 0xd411898826e3d921, 0x9d6fe3d822390212, 0x168f4cce61d},
        },
        {
          {0x721bd6ac8727b3ac, 0x7c112309b616d8ea, 0x51a9b9639be9818, 0xeb4fe2c40dd95f21, 0xf2ee3c60c7e57a50, 0x8e3f7bbfd2},
          {0x17c9bf2d583e7581, 0x50293359d0b0187f, 0x5abc9bc4487d27c2, 0x1a0927251ee2c423, 0x75782ccfeb5891bc, 0x1ae5a20d79b},
        },
        {
          {0xda32d590cd66559e, 0x11f64414f51a53ae, 0xb95ae1968fbd2aa9, 0x436f6e7df7c0fb0, 0x8687507e9a1225f0, 0xd929ce9449},
          {0x9836f3cdd133c1d, 0x72632d7b7ac54a68, 0x76fd26988027d24f, 0x4e9411b47ec92ef5, 0x5cead3bd4ef4bfb8, 0xeca6de5669},
        },
        {
          {0xd757f8a416e1626e, 0x299249cada8f8ba6, 0x6177a9f1b12006fe, 0x6ea03f588a587880, 0xa9df2678ba474587, 0x37270d42d8},
          {0x301c775ce7d9d149, 0xdb39838f60e364da, 0x8351b9f7ff8b5430, 0x1defddc34b80b5ce, 0xc4c729d2f58e9f29, 0xabb7c59293},
        },
        {
          {0xaa20491d3cef1efe, 0x34fc41906bfe66b5, 0xc03ecdf29e40ded7, 0xc5599b2b71daa9a4, 0x268b31dbee14406c, 0xa4668796cb},
          {0x49f61f12b4b9a687, 0x55021637aeaa45f9, 0xd35ace5f2cf7639c, 0x2dfda77bc9d0d10d, 0x4a76266f29ea7a61, 0x1245290096},
        },
        {
          {0x15a6afb93ae1fe65, 0xc92a9ea6e8f227b2, 0xa8eecd00891426fa, 0xbf83c311137847a8, 0xedeb314d206d5669, 0xd6883fc0bc},
          {0xb13e57cc596bcd05, 0xef11e66847d97ae, 0x85c2cdea9588e329, 0xf089bc61f07b6370, 0x1ae63fa9cf8929e4, 0x12aec285f3a},
        },
        {
          {0x85ef0060341b17ac, 0xbb6bc18f187d429b, 0x30a70f9340a2712b, 0xcab1b0553f19eff0, 0xee70d5e948721710, 0x18923d89d21},
          {0x5ee1ad1d9a4d9425, 0x1625bed0e137801c, 0x2777887c33fb2ea5, 0x9fbf3b9ffd0986f1, 0xa0c4cfdb488170ae, 0x5c48c15744},
        },
        {
          {0x2977c11323d15353, 0x725922d121b4a2f3, 0xc459cfbf20eaf8e1, 0xc30b819c4bb7b5c6, 0x771b5348a45d5877, 0x14c46a15ef5},
          {0x62ab87e81b19f112, 0x1f8fbe0f27b5f63, 0xd1a87217e0829e95, 0xd75436757862560f, 0x21f4e623fd2dd21, 0xcc3cba7825},
        },
        {
          {0xf03de2ad4086522c, 0xcadd0c62314a0de4, 0xf1a86bc8a252921b, 0xccd9c0fda324d963, 0x6de23ae34fef788a, 0x1d0d3e9c2c3},
          {0x656047a7d8e4ce0f, 0xfb1ee6648ed385e5, 0xc426c17da2086f55, 0xcd255f2c9341c6d9, 0x9c452b151bde5256, 0xf825c26452},
        },
        {
          {0x6385b039671e9096, 0x84e52ec85de245e8, 0x25970b629a865529, 0xab825fb2ac96d886, 0xd7f07eb6dc957f43, 0x881276b6a0},
          {0x8c561ec7f2ea6e9b, 0x82c844ae42ff5af2, 0x6e189ab1425e6ca, 0x89ccdc683c7dd170, 0x1968a3f500377782, 0x1abdd6c9cad},
        },
        {
          {0xa50d12f5d1a47016, 0xba60404917261b80, 0x35f7d15f0c647da8, 0xb3b7629621b1ede3, 0x37d2f3e9c4bb3a5a, 0xe4dce879c8},
          {0x5564b6d584af5d58, 0x162eb02ffa736763, 0xe26039fc5b5f49a4, 0xed59829a5c14b5cc, 0xae998f86799c6b34, 0x194044f7625},
        },
      },
      {
        {
          {0x9476989881bbb61a, 0x3fb93059687169c4, 0x428b18063a3b3a05, 0x7f59f618c2121805, 0xef68bba34843e642, 0x5ff60183c2},
          {0xd9315ed961657e6d, 0x73a692f9a12b8805, 0x5884da4fc2e3d696, 0x1985cb4a8706e496, 0x596df247181655b, 0x6b200bf75a},
        },
        {
          {0x25d91d508fa2d402, 0xfe6915936a9ebb2e, 0x9edd7f64d5646c94, 0x8a6d461d1269f239, 0x6bd378f8f6315ca2, 0x18f256b6d},
          {0x7656cc997b2dc6ec, 0x5e3cb2783e2d2e70, 0xa10eb1219b9e0f00, 0x7b6c9219cd5cdb2, 0x464dbc7540113db0, 0x3d0554794d},
        },
        {
          {0x1808196f7712db1a, 0xd7c2dd38bf40f677, 0x13195d0a59ef15f9, 0xd3bbbe627bd66d0, 0x42d19bba18ee4434, 0x655bab05ad},
          {0x43e7728ba8658836, 0x8ddc7ebca467e8aa, 0x10d0a299f9983910, 0xd122e23076dd6c4c, 0x5d271dff51ff0173, 0x1491e29a507},
        },
        {
          {0xb5b3f053403da6c6, 0x3b52e12f01a3ffcb, 0x5a568635efe9d6ec, 0xbabd8a15d2b99c85, 0x836ae44c2ecaae6c, 0x44b3adb239},
          {0x7d6511cf50183c56, 0xaaeb56ab00908988, 0x8a8869eaaaf14d63, 0xc0419aa4d77041f5, 0xdddb0cf61f9f754f, 0x1387586656f},
        },
        {
          {0x966e709b7c522caf, 0x7d46c92e36977df3, 0x526c2c4b466ca6d4, 0x8fc33bad9d356aab, 0x27cc50812b29514, 0xd34aaf3d68},
          {0xb82a994998b49a2b, 0xcc9e5af182a536c3, 0x38720070f0265f87, 0x5d9c255d509d2bd, 0x9b1f2d0836c4812c, 0x4e7a7c9d86},
        },
        {
          {0x7f4313cb8d9c9175, 0xb9fd54acea043b86, 0x3e20f9483853a2fb, 0x6e74560d5684a7dd, 0x6582f737c2dbb805, 0xb9dbc64fb5},
          {0xfd49ee1b0766eb48, 0xc3b1857186be3272, 0xeb2d1c123a50e911, 0xf8e6cb7afe358d07, 0x340d289b1af5189d, 0x5b6f71d398},
        },
        {
          {0x7a67fbf64c7bb453, 0x42720aa0040ed610, 0x7923cadebebe76d7, 0x89b62becb2a79573, 0xec3124199e7010ad, 0x8ba76a91d1},
          {0xaaa70ede0b052a5e, 0xc463b12cbba83829, 0xe93451ecce517723, 0x98a8afee046d42a6, 0x6de4da8131eeebeb, 0x13875a38bf4},
        },
        {
          {0x93e768a57425864e, 0xa787249e547ae30f, 0x5e903f2ceeee1995, 0x15999f54e72a0c53, 0x948185ebe0f6e793, 0x1112763c104},
          {0x2d6655a22f1323c0, 0x1699e46596afa545, 0xfc2576bd4cc56a2a, 0xb5983fab06ea2396, 0x1d4412002f4df16f, 0x1645eb45cf2},
        },
        {
          {0x80a854331bed96c1, 0xde802c7b386ed229, 0xfe78f09bbbd6b332, 0x4d12c80fa18a37d1, 0xeef35be5a1afb458, 0xba76703d3d},
          {0x6a58e1299ef218f4, 0x35fa2b70668144c9, 0x8bef2933ebd62c55, 0x399b90dc317475c6, 0xa2f28cdeb3c12b90, 0x14f31346523},
        },
        {
          {0x162340e3ca05332d, 0x626c1f225bf2582b, 0xf2c3215b5bf1f59c, 0xc19976db47a48a20, 0x9e3617ac8f43d307, 0x905478ef15},
          {0x13efe31f722f9623, 0x554c2262661c74f7, 0xe90657315f6c2467, 0x2ea91e5e087fa56, 0x21915926898a6256, 0xcb1bc18488},
        },
        {
          {0xa9237d5e675d6c4b, 0x11244a8373a56322, 0x690e27620db12608, 0xaa5f9dfa6dfa2b61, 0x4acfc9776701c590, 0x14679c166fc},
          {0x3ca93471562a6d0e, 0x80b5b898d43b9f2c, 0x440e80c32f69b270, 0x773cbe91cd6edce8, 0x2573c823b40ce980, 0x6af1450cb4},
        },
        {
          {0xb88422aa88bd2e8a, 0x8cdb306e52aa2ba3, 0xf0357711a2177de5, 0x8e74b5e978676a13, 0x2e094655dd160d7b, 0x250d366a8a},
          {0x168ed412a8c25be3, 0x874fa1463ba6b087, 0xf87973969e37c57d, 0x2cd984fee901cb0d, 0xed752c8916102b9d, 0x3d8ff681ad},
        },
        {
          {0xe84f383cbf3b2c2f, 0x2ccbb48313d26125, 0xbdf9400380545a58, 0xed6422d81abb8a5f, 0x7d9a7712ee9e685c, 0x1d06b129009},
          {0xa2458f3d42e97eed, 0x3f94f5c989a3b241, 0xb6459e0a9fb2d952, 0x389d347fb05e6812, 0xb90725eab146c17c, 0x56bdd9717f},
        },
        {
          {0x7ab007532ec41d7, 0x7dfecb5cfd25e9df, 0xc0dd57a138207c63, 0x412010ae3d3b873a, 0xd1e6de52699e9371, 0xf63e014fa0},
          {0x984ae7ae43fb4c2d, 0x10b4ef7a63bd4d08, 0x1cfd196c65129a6a, 0x556f01c4cf10ef54, 0x7ef5c8a7a8423b43, 0x1789754f4f2},
        },
        {
          {0xa06d37c82a1e8132, 0x52be9fb97215589c, 0xad76500fe0f13970, 0xbd5f055436bad5c6, 0xc8191a229e09172, 0xf3582d9e9b},
          {0xba449b847d6281ac, 0x6afe6dd8be58ef47, 0x4a3b2164ea31dfba, 0x27382dcc62b9ff04, 0xc9dc903f62885f7f, 0x1b5088f94d},
        },
        {
          {0x921d883400672fbd, 0xe9af7f3daa3468d2, 0xdc99d2932fbbb6b8, 0xf560b5b45e271e58, 0x8359f16498806aec, 0xc22b721f18},
          {0xc009fe389610ed92, 0x17721945bcbeb1a9, 0x2f28d65fd1ed3eee, 0x872184e2cd8bbda1, 0x8d3a55e6bda7839, 0x1a5d5f17046},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[67] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 3, 0, 0},
      {Step::kEndomorphism, 3, 3, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 0, 0, 5},
      {Step::kEndomorphism, 3, 1, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 4},
      {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 3, 0},
      {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 0, 0, 4}, {Step::kInvert, 2, 2, 0},
      {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 0, 0, 5}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kMultiply, 0, 3, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 5},
      {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 2, 3, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 1},
      {Step::kMultiply, 5, 2, 3}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 5, 3},
      {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 5, 3},
      {Step::kSquare, 3, 3, 4}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 1},
      {Step::kMultiply, 5, 2, 3}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 5, 3},
      {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2},
      {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 0, 4, 0}, {Step::kSquare, 0, 0, 1}, {Step::kMultiply, 0, 1, 0},
      {Step::kMultiply, 0, 2, 0},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {6, 67, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[15] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 2, 0, 1},
      {Step::kMultiply, 3, 0, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 27}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 0, 0, 10}, {Step::kMultiply, 0, 3, 0},
      {Step::kSquare, 0, 0, 4}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 1, 0}, {Step::kInvert, 0, 0, 0},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {4, 15, kClearCofactorSteps};
    // Z = -1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][6] = {
      {0x3631d109b562ee93, 0x1769ec6a6eb38fe9, 0xefe3458fd08aa8d2, 0x98e5e6c4ec3d7b08, 0x9575c30d14ae42f2, 0xd2da40ff7},
      {0x9c117149d0920659, 0xe297507ddf5d33c4, 0x6fff8ad81954bb02, 0x39e635a4c5e807ba, 0x45b44760c0ff22e7, 0x1ad8e7e4036},
      {0x5585433d2dc0579c, 0xabd47749046f81a9, 0x8fb7f3539605038e, 0x1b31dbbeb18db773, 0x18808b51143338d2, 0xf7b9594806},
      {0xb86261ff7608a2fe, 0x2125e1da93a05bb8, 0x7c42714a3df8271f, 0xd5de974a02e4183b, 0x4be185aed0c0228d, 0x197edce7948},
      {0xb18e884dab177498, 0xbb4f6353759c7f49, 0x7f1a2c7e84554690, 0xc72f362761ebd847, 0xabae1868a5721794, 0x696d207fbc},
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
    static constexpr int kB3[3] = {0, -7, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[6][6] = {
      {0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0},
      {0xbf4722195d294089, 0x80ae644b5204b1f2, 0x8f49bfc98efbff34, 0xeef42ea25c20105f, 0x8bb7583e03a469ef, 0x171d5633a99},
      {0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[6][6] = {
      {0xb4ef3328bfc7f207, 0x94f6fd3a6bfe5468, 0xd149c3688fff5176, 0xd3f4c941999a8529, 0xb59c3222202fb1a9, 0x12ac57707f3},
      {0xf094c192647838fa, 0x2fcb08853130f7a, 0x55300b7c8365758d, 0x92add864270bcde3, 0xed81b184a6cef444, 0x25e8f1a974},
      {0xeed85e38937ae10c, 0x6001024215b40981, 0x4d2d17b2f5ecc3f7, 0xa33d9530e3ea9ab5, 0x9d88f95349fab3fa, 0x16407c5725c},
      {0x7e75aa4771d47ceb, 0xad904ee9e8323a91, 0x850ee2788f477d8a, 0x8d3ba03e15e7e69a, 0xe577b11511d86194, 0x19061ee3a66},
      {0x3a5294c26630e3f6, 0x40be228920cdbf58, 0xab5d30fa8c53ab34, 0x68b7eba974f16d81, 0xe4cc9c9e5b1ac52d, 0xc5ba5012e7},
      {0x723f1b4d95034a, 0xd6c7d2be4f3382ef, 0x6a41ee4e7f3026c9, 0x4a2025ad8c8639ac, 0xc36d4826b9e7d12, 0x9595284c29},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][3] = {{{1, 7}, {2, 8}, {0, 9}}, {{0, 2}, {1, 3}, {2, 0}}};

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^384).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 6;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 47;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[6][6][1] = {
        {
          {0xfffff2aaaaa99546},
          {0xfffff2aaaaa99545},
          {0xfffff2aaaaa99545},
          {0xd5555566abb},
          {0xd5555566aba},
          {0xd5555566aba},
        },
        {
          {0xd5555566abb},
          {0xd5555566abb},
          {0xffffe55555532a8b},
          {0xfffff2aaaaa99546},
          {0xfffff2aaaaa99546},
          {0xfffff2aaaaa99546},
        },
        {
          {0x280000034030},
          {0},
          {0},
          {0},
          {1},
          {0},
        },
        {
          {0xd5555566aba},
          {0xd5555566aba},
          {0xd5555566abb},
          {0x1aaaaaacd575},
          {0xfffff2aaaaa99545},
          {0xfffff2aaaaa99546},
        },
        {
          {0},
          {0},
          {1},
          {0},
          {0xffffd7fffffcbfd0},
          {1},
        },
        {
          {0xd5555566aba},
          {0xffffe55555532a8b},
          {0xd5555566abb},
          {0xfffff2aaaaa99545},
          {0xfffff2aaaaa99546},
          {0xfffff2aaaaa99545},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[6][6] = {
        {0xa94aeecef723b543, 0x35bc6bb9dcb3a172, 0x2372f69b3d32d6fc, 0x10624dcef312066, 0, 0},
        {0x2148062863dc4dea, 0x40282d956850d892, 0xb8573893f3c465c5, 0x20c49b9de624de7, 0, 0},
        {0xcef6d3fa445a8134, 0x23093e9b65c0d906, 0x424634c7432047ef, 0x844045ea5c763df4, 0x65e140000ad224e5, 0x66666},
        {0x6966288847002b3, 0x79f8a1d512e48171, 0x2372f69b13416bfb, 0x10624dcef312066, 0, 0},
        {0x1f8eb856fe3b7ad0, 0x5c90484678bc0f4d, 0x7fe586b73e704183, 0xd604e856790a415e, 0x28f5c288b3, 0},
        {0x643c0b9ddc90f69d, 0x5bd64e0847aad476, 0xdc2b9c4a23d39de3, 0x10624dcef3126f3, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 6;
    // Blocks of 4 windows.
    static constexpr int kTableBlocks = 2;
    // Entry [b][j] is (j + 1) 2^(24 b) G, affine, stored.
    static constexpr uint64_t kTable[2][32][6][6] = {
      {
        {
          {0xb4ef3328bfc7f207, 0x94f6fd3a6bfe5468, 0xd149c3688fff5176, 0xd3f4c941999a8529, 0xb59c3222202fb1a9, 0x12ac57707f3},
          {0xf094c192647838fa, 0x2fcb08853130f7a, 0x55300b7c8365758d, 0x92add864270bcde3, 0xed81b184a6cef444, 0x25e8f1a974},
          {0xeed85e38937ae10c, 0x6001024215b40981, 0x4d2d17b2f5ecc3f7, 0xa33d9530e3ea9ab5, 0x9d88f95349fab3fa, 0x16407c5725c},
          {0x7e75aa4771d47ceb, 0xad904ee9e8323a91, 0x850ee2788f477d8a, 0x8d3ba03e15e7e69a, 0xe577b11511d86194, 0x19061ee3a66},
          {0x3a5294c26630e3f6, 0x40be228920cdbf58, 0xab5d30fa8c53ab34, 0x68b7eba974f16d81, 0xe4cc9c9e5b1ac52d, 0xc5ba5012e7},
          {0x723f1b4d95034a, 0xd6c7d2be4f3382ef, 0x6a41ee4e7f3026c9, 0x4a2025ad8c8639ac, 0xc36d4826b9e7d12, 0x9595284c29},
        },
        {
          {0xb2ab82390389a932, 0xd188de1ec854823a, 0xa43276e8cac1e0a9, 0x9883edb585a482f5, 0x83d4caffef0d663b, 0x1ef581ecb43},
          {0x2dc2e3854f924e2, 0x406fb36c21c7963c, 0x8fafd134bf53b26e, 0xd358762530b4b303, 0x5420482c44d1deae, 0x1787c89cb9a},
          {0xdfc7a3f974e30528, 0x70365fe1db885f1, 0x539f28f38666e188, 0xc6e7987cf8499a8a, 0x30fec8bd1b36183d, 0x174e603af65},
          {0x404673f1c35c433f, 0xb3f9b0458c12a3ad, 0x30d2bdc59bdf0c58, 0xfa712949341dacf5, 0x9dfc5fdefb8ecb29, 0x12fd2ab0d6c},
          {0xb1174b5d289fecb8, 0x1230273d990e70dc, 0xb590e4157e6fa79a, 0x6f14590ed41f68a2, 0xc09187e8d8d91838, 0x24806c59ec},
          {0x35d41943da9aa725, 0xfcab94ebf23e2a5, 0x52945c733189cfde, 0x64911acbccf1bf93, 0xcbb08e798bb5fd7, 0x16aa205ed46},
        },
        {
          {0xb5c897853501cf68, 0xadf87774e34883fb, 0x3a10370c5393122f, 0xc43af99e8fb5067e, 0x314ba4a029d6ee64, 0x1ab93e4d4c6},
          {0x79af1def5ffa69b3, 0x6f8a60a89325ad21, 0x6ce569041cff62dd, 0xd64dc0732c51bce2, 0xc34a9daa71aec384, 0x1ab0458e7a5},
          {0xcb8d6ba11adddf9c, 0x7975e63f79760bb4, 0x59c3a8d998e9a1e8, 0x56232e3e2d75d80c, 0x2f075d4714b4673a, 0x855c290c87},
          {0xd6ec47357af8daa1, 0xec729cdc0626d5f2, 0xc01c5fbcc99fce6a, 0x6c6626373aee323d, 0xf291a3ade6de73d, 0x799e33785d},
          {0x9c9096d7fbb3d69d, 0x28aea2b9e25641be, 0xb3ec8d6e1da17dcd, 0xaefdee1cb77573f3, 0x1804017a5a729e98, 0xa401119a49},
          {0x6fced26f60fe8c84, 0x8a65dc114ca9b51d, 0xed48212b5d379dfd, 0x8f0bf67c12b6efd9, 0x240adfaa3a3b9d7, 0x14faa49d51d},
        },
        {
          {0x1d8f6bc87547e983, 0x7471c507bf57f65e, 0x63d67bf493106843, 0xfe9ffb27c78cbd66, 0x9c195e32db71c1a1, 0x1a01380ad83},
          {0xc7bb327ab04109bf, 0xf80a0eb0c2349b4d, 0xa6259a9b658bdcd2, 0x115100264e42150e, 0x3e262d5c5caef959, 0x144a728b72b},
          {0x8dd0725bb569885a, 0x6d6c9fb2182662fa, 0x404c82dd46bee6bb, 0x3670b25f2424e75b, 0xa9992fa96fb9368a, 0x88dbe1588},
          {0x513ff2ebe8b27063, 0x35271b7a998002f5, 0xf77f5b8b5ebd5c7e, 0xf467532d008c2531, 0xcc896cb743159b77, 0x1800d16adee},
          {0x608b1cce20e3b2e, 0x7eed9191f200b32a, 0x13ac9245a73926f, 0xa670b88395fc7efd, 0xeb259d5d4ea5863f, 0x19564676ce2},
          {0x5112c51489be5ef4, 0xd86e058ae0098c49, 0x7e4ab864b6e19d73, 0xe7ee4aa90b19a58e, 0x6b47c79ef36189f4, 0x1ab61a57650},
        },
        {
          {0x66705f2dbdaf9529, 0x18466e408127de43, 0x2569c23c93089550, 0x4943261b37c24fad, 0x9fb31c41adecf91f, 0xaecff368a7},
          {0x190aebad2ae1ac2f, 0x201fa5c385ae6257, 0x2820136ad8d4ab30, 0x900ab514b667f15c, 0x1270fedad11df837, 0x89a754ae9b},
          {0x3d38e88845933de6, 0xa80fcf891c1b2da8, 0x2eb0880d7beb7319, 0xeb10d7f76b7f7563, 0xe9568fa62b31d676, 0x175c3a816de},
          {0x3b1d3930477edbdb, 0x6b4386161b8a3043, 0x186aa7f4f65165f5, 0xe3f65235de84ff34, 0x53e3bc26340a5129, 0x118a1e9e0d3},
          {0xe2aff3727bd43a4a, 0xc1f1aaa2cea4835b, 0x6c36067518668579, 0x8625b92c08f89204, 0x3442bc075b4b9ae3, 0xf5692a60e9},
          {0xf66039964cfafe6e, 0x9b076443b07b19e9, 0xb296974a308667cd, 0x147302fe953cdbb8, 0xdd420f1da61af105, 0x5c602f1dab},
        },
        {
          {0x96bbbdf05d7f23dd, 0x8eaa1304289279ea, 0xea64a5d57c3175ed, 0x19fe3c51fc0cb1e7, 0xbe738b9e4e13d9b, 0x19299efbb2a},
          {0x98ba2e192fe6bcb, 0xb7bd21800fe21218, 0xe6da852eebee3128, 0x4f65e30a2db6cb2, 0xc08b502b1431337e, 0x17db36556be},
          {0x43a8a43547d91e48, 0xc7160f9a71527fb9, 0x26ff9503364bf43b, 0xed1d5f3304302d47, 0xda20ec06c1c79f21, 0xf8f1b8f981},
          {0xb0cba1524328ba25, 0xdd1836109ac572, 0xdeb1fc9b9567f2e0, 0x3f34084ffb933486, 0xf8291ddd6f39962a, 0xd924d50204},
          {0x497eae38e3a57744, 0x835b36f9d083efde, 0xc1f978c4f79b5ad0, 0x502a1a623057f34a, 0x20d1ca51442a6ff0, 0x1f1e42cc33c},
          {0x2690131aa8684645, 0x16ed1e93f54a40d, 0x3930e273a3a4ed7a, 0x81c929b3a57b7545, 0x8bde2149db2d032, 0x1ee03367276},
        },
        {
          {0xf01d377b462b3a78, 0xd756e422ade000a9, 0x3cd110260059c525, 0x95cbdb3af0085213, 0x4a0002812bd3a716, 0x14765716cbb},
          {0x27b883ee1d62a7c2, 0x113a8d6da674b21, 0x70d706ee6dad942, 0x238442c6203d69ff, 0xa2308cfcef18ed0e, 0x1461b1bae8d},
          {0x89a97115c392b38e, 0x8bb2bb381b5904ff, 0x1dc15207e0797c87, 0xe7f15fadd1d8d30a, 0x5a20d28167a7e19b, 0x1f4456c859f},
          {0x51cd597245d7a6d8, 0x65855f46117c889f, 0x4653cf6a9a92e35e, 0x6d8e1cd24c361e0e, 0x9877051d4d5399f4, 0x5d099fbec3},
          {0xe14fa074254f163b, 0xb6ab566d09adf04a, 0x84a26ad5d14d4c60, 0xae09ade480bbd9ba, 0xf5708d2800efdf55, 0x4addd95f45},
          {0xd123f56520b15743, 0xfb9fdb9b1531342b, 0xc1ebd4572eec5b52, 0xbeb28c7957c0acba, 0x34cde42d297cdca2, 0xf4fc27f5eb},
        },
        {
          {0x424e12ec31e709ed, 0xda8e7ebcb6feba8, 0xd21e8754222c3c22, 0x16e229debb6fed52, 0xd622e61f4fb77b89, 0x120d0117300},
          {0xd7f3087f7a7c213f, 0xbac44ec5d661db38, 0xb113b1aae91e2bbc, 0x984ff740d03e19e8, 0x794ec79b3547faff, 0x7adb14ea73},
          {0x8010e5c115ee82fe, 0x9323467a101f9ba5, 0x991e8bb7b67139b6, 0x81b0ee9e8abd2415, 0x7421fd9acb0059d1, 0x1d4422f21f},
          {0x65831d35fcdcfb53, 0x8649657ec796b02b, 0x9872e99f12572710, 0x14485b25cbdbf9f8, 0xdc1c8a3a142fe737, 0x8c314835b1},
          {0x720e8200cc1e5ee7, 0x344c36522543d835, 0x9ddea32226dbfb3d, 0x2be8c0b4ad94be3e, 0x25b886700b21830f, 0xa8f45dfeb1},
          {0xce479483793ca130, 0xcccb29f1ee45b7ef, 0xa462f8a9615e5cda, 0xcaf729790fe2b056, 0x78c0c81dfe9a2e0c, 0x7834bc92b4},
        },
        {
          {0x3be11c5e485cd799, 0xe24b0e004bb84934, 0x56cf55453d621a23, 0xff0afb02ed410ee9, 0xb7b0fcdb9bb5a356, 0x17c655c222f},
          {0x8f569ffd7f02e9a5, 0x2e4a8d157dad502c, 0xbc97418134500c13, 0xb62d6d22fd1265f9, 0xe87ef488f0f140a0, 0x1c3aa7b76c},
          {0x7e6caf107141fc99, 0xd8d29d08f1ef4e38, 0x28aab7370f13edbd, 0x3e125d99467a2923, 0x85dc4270c7cc0be2, 0x3da47e6928},
          {0xacde34b3d8e755a7, 0x422901f955ad4b5d, 0xb1698e414e1d820d, 0x48a89f622e735a64, 0x5a24f5c913479671, 0x1dcefb40558},
          {0xde6a3126b9b6bd6c, 0x52023d41cbd3eecd, 0x17ef41439bcdf8c1, 0x3346e5f74bbcb563, 0xec1b8211109da568, 0x18b9b8c0f26},
          {0x366f2682e42f61de, 0xd21ca1fb3706f185, 0x9f91c7289e87185c, 0x2a8cb3381cc1b0d1, 0xe7ae95363f84e9b3, 0x11cff932a21},
        },
        {
          {0xd35d42a4dfea302a, 0xfbe637912068d1fe, 0x3d5804191b6271f3, 0x7aa1130f22a7647e, 0xaa83f471b7a9638a, 0x1d2097701d3},
          {0xb8061aeebd68fd62, 0x7bb56d3005811b46, 0x73f12c92f9548ee4, 0xa64dc50deceaaf4c, 0x61144f40d883e02f, 0x1ea19efbd7f},
          {0x86166ba769dcaf91, 0x5cf61e613ae9294b, 0x929e4bc51c8dd4dc, 0x2af7ca4b41c522ee, 0xd49ccc110289e4ae, 0x835e48c1e3},
          {0x97c4ab731a48c2c0, 0x31277483083d4339, 0xc7569a2645c51839, 0x561d1a57226724e0, 0xf1310a042c1934bd, 0x661bc12b5},
          {0xd3ecbe11c53629cb, 0x32b18f209651f162, 0x24147e174e0791e8, 0x36ea574d9c5b97c2, 0xac0e62548e2b6552, 0x13d7644d3b6},
          {0x5ef21761a3613ae7, 0xb82de0e355a1992d, 0x393ce3d923fda23, 0x4a26a677c91d19aa, 0xf5904873d3c2d69a, 0x2fea0ba733},
        },
        {
          {0x3e155b94ee0eddeb, 0x3b837d1793d8ca9, 0xa574ce304ecf645e, 0xb4fd9b167ed2e8ac, 0x45f2f0e0a2cf9f85, 0x1a126d1b9b1},
          {0x5d0c5554f89e4ff3, 0xabf931a55788bdd2, 0xc160e3489d337003, 0x83544daa08248281, 0xf47ac2e2ee435f56, 0x144edeee996},
          {0x8f594050fd13ef3c, 0xbbdc1d30d0d082bb, 0x6745dab1f5d690ed, 0x126da9c0a038704d, 0x1cdf2a5456daf185, 0x1c4f3875df1},
          {0xd7623155c983eb3a, 0xace15cac82e3743d, 0x4e669eb26b19b9f8, 0x2a611387f99792e5, 0x892d224fe9b3de81, 0xfe7e2d3733},
          {0x8ca0a7ab436df35, 0x591c77a134bf4b10, 0x57dcad576e648438, 0xbfbf465842e4a32d, 0xddf8a9ee44f204a7, 0x1dba4a13917},
          {0xa276634790049a17, 0x35429fa466cf0eea, 0xcf80f94ed551dbf6, 0x469fdf19d9848204, 0x867401db39e1d3c, 0x2152e87069},
        },
        {
          {0xa02c600a1d320b34, 0x3a505ee10340dee3, 0xf23cc20836716a21, 0xa4c69f0a56feccd, 0xae4888551860c9f3, 0x1a36f5f9b0c},
          {0x5c80936c8cc1125d, 0x99538529d60868d9, 0x7950ddfaeabf386c, 0xe95eed4d0ae277e2, 0x1d2b74d228f33037, 0xf34ea27914},
          {0x77c141b5d2ceabdf, 0x687acd163b7fefdc, 0x73124829eea87a4b, 0x10365b7e164df505, 0xd8931107fe4c2e0e, 0x16547ddaf39},
          {0xd609766bc601395d, 0x9f1f64cd61282233, 0x657cc44255dbf132, 0x54c8c65f7acf7f7f, 0x7e9cabc9906428b4, 0x242e2bb5c6},
          {0xc497e66b42ae5374, 0x2f315877e9718401, 0xe78be089a80cdf49, 0xaf53dc01aaf7dd5, 0x5354ad25347c6718, 0x171a139c638},
          {0x5f602758fa039841, 0x7950aa7bb593663d, 0x16bcdaf43b4c1f82, 0xd22e7e51f4e62667, 0xfc1c95209e474c1a, 0x8d08b375b2},
        },
        {
          {0x62e0b8ae20796029, 0xd2c5cfb6ad7aea19, 0x2d0a7857c95d87d6, 0x7cdef381d3d313f0, 0xffded5e097d0caa0, 0x17faffdfe72},
          {0xa57d2a36a1911df2, 0x7867dd27d4cfe947, 0xa1e1efbbf9ca23c, 0x62f3a812e7b17aed, 0x2f76b31efa64a68d, 0xbf6206de9},
          {0x48dcf9c8ac40a281, 0xc015bfb0dab07ae5, 0xae5e3b510e7baa4a, 0x20758aaea73fc98d, 0xab3af6c15d137e72, 0xbdbd631576},
          {0x950ede966f6f93da, 0x9f65dcaf5f5fcd22, 0xa7f01cc45688a275, 0x13877684d9ac0598, 0xa50d20fa4890c60d, 0x9fb4e8d2ee},
          {0xb5d462343338d3c, 0x190bb42612222caa, 0xb11f1e47f0bd8b76, 0x5813d4c920a8181, 0xc557e4c1fef196a2, 0x1944f3bf468},
          {0x580a133d1a01c403, 0xf5b532827968c0e0, 0x7c2e10f111348fbe, 0x40d0dadfb42ad37a, 0xf84a316d3ea511d8, 0x25f987a007},
        },
        {
          {0xcfc181cacb468a0c, 0xfcc9d1f1261f0a23, 0x82d1a4d10f6ed037, 0x1290fd0dde02eadc, 0x4f0aa32034247661, 0x1dde07d3c49},
          {0x5e16645bb2c007b2, 0xa4178c0ae2b1c038, 0x444c2e75bfe5dd99, 0xa0f75a10693f6050, 0xcb1ab551c9c1f31c, 0x1e6fc949d34},
          {0x9bbd747bae1bd85c, 0xee877d1d46ed5dc3, 0x46eb2c1d73269f56, 0x112ecf75a13efb20, 0xedeec7f30b023dd5, 0xa21a837bdf},
          {0xf3a65fdd41fe8a9, 0xe7b870a52df2fd08, 0x2c8aebd07d830434, 0x3e43338fbb7ee563, 0x44850175c53303f2, 0x1d438f7826c},
          {0x9c5f6345b4d76e40, 0x347fba56255e3fd1, 0x97cf8d4631a38718, 0x5f187e24d35c7697, 0x8e59b273f32da22c, 0x11c377fc0ea},
          {0x7da297b8f56572af, 0x10b70b11ee328ff8, 0x1de3ee5463f77568, 0xfda2dad265cb766f, 0x25f708926c76267b, 0x1ba36d7f1e},
        },
        {
          {0x4056f06a51e00015, 0xd271565f63d111ef, 0xabb13e3b4a605d88, 0x8f752f1dfa36f76b, 0xe33ece6dc0637f7e, 0x1bb1b4dbb0c},
          {0xab07d14ff465c902, 0x8aa4e05c8c8df45d, 0x447c176c9c90db5, 0x2efdef3fba912572, 0x3bdb74e92eced197, 0x1b3e21e7d89},
          {0x8364f91e9612c6bd, 0xca20792a5b15cc71, 0x80cd2b07189219ae, 0xfbe074aef84c2468, 0x6555fa64497a64cf, 0xd88e09bd93},
          {0x6ef86744ad139c94, 0x682cf6395196f391, 0x5f0502ad04cd873d, 0x947b97f2911408a8, 0x7c12abb4f9ecf933, 0x9fdf52ddb1},
          {0x3edd71da7a4609ac, 0x82d801879ce441d3, 0x6b16b3a4df2bf580, 0x111beed926ea7c0d, 0x477c1bb160947acd, 0x5c341e05d8},
          {0xb955b63786067c7c, 0x3586784856dedb81, 0x9698aec6bb5480a2, 0x76f1674f15e20bc8, 0x68fec24843681703, 0xfec3e71c56},
        },
        {
          {0x890468697922d37b, 0x63b1efb61e11b9dc, 0xfbe2cdebe8b18144, 0x7ca3f7c52ece9ec5, 0x13d6106281e1f1b, 0x4d2bf03a51},
          {0x96785058b72d6012, 0xd9f6991d637af184, 0x312beeb86755f92a, 0xc9520a47cb1fdd3e, 0xef0e9f01c6a4ff6e, 0xc65e2bfef0},
          {0xcd4ee535634f27b5, 0x2eca6f00c5ae636a, 0x95d7f39e8e2d37ca, 0xbcac6e482f773e5, 0x4f792bb83873708e, 0x12598a702d9},
          {0xff2be622cf53bab6, 0x6449f442b49ef636, 0xbed6562868f9242, 0x8b03d848b87937db, 0xfd32205c14728a05, 0x6a2f90e597},
          {0x3ffc8c7550a54ed1, 0xa950b7e77bd3d8a7, 0x2b4b80121256a3c8, 0xd185be92ede095c8, 0xde4c90e149dbb1ab, 0x13eb70edce0},
          {0x5ea40633bddfcd62, 0x4b8fd2b656bd6016, 0xcfbc9befcdcbd05c, 0xfcab0d5a921c6b52, 0xb35df37f0ba2801d, 0x269dccded3},
        },
        {
          {0x3167faf371b61a03, 0x8e162afc97ba70d9, 0x9af2ac843bbb568e, 0x7eb792e057e3d56e, 0xbf87f5be4dba4c26, 0x10a908ea92d},
          {0x325be04c6763e09b, 0x27a8a7c4af0b8444, 0x2cb2689a33c84de4, 0x888d5d5470bcf628, 0x2e4a5af4da179c13, 0x194ddefde48},
          {0xbe09a25714cc3a22, 0x71bb6bf6ccb18b78, 0x41ca1c00cfb79837, 0x8cd832377806016b, 0x4fb5c93f8be1b4d, 0xd7c014a108},
          {0x449558d2dfaab6c4, 0x69275d560bf8ad6d, 0x4434ca6afbff1397, 0x7ba804043cecb440, 0x3c82b9236c0a931, 0x2e830efd60},
          {0x9d80852dedb018b5, 0x9dd1d8b43d5d7c6c, 0xa945f2daff6ac626, 0xb4b365bbf7b7a8c7, 0x191d5ec48f8f0c76, 0x1e84be0af5a},
          {0x33dfd63101f9dea4, 0x244f8f737a8bdd3a, 0xf1465f004b683794, 0x44398a9c8e1f0e04, 0x6f65f4d0954bacda, 0x113c6ef39ad},
        },
        {
          {0x6e38e300e7bc2495, 0x7532a01e1ed6313c, 0xfa7af9e0739083ae, 0x11524d676f7c732e, 0xff16944a4f552652, 0xabacafde68},
          {0xc56510861a7d4ed2, 0xd5b8e5a66cb44324, 0x57fbf1c609309fe2, 0xd3eae0f4c4669059, 0x2525930cb9ecba49, 0xedb1e2bde2},
          {0xe7a669596594575d, 0x2f11a378ef50a749, 0x1278f5f190a0f76f, 0x8981642ba5a42f9f, 0x6a2c13fa4f8d842, 0x15c376ae119},
          {0x839902363938709d, 0xd703085cc9243047, 0xf542208820864326, 0x5f9b8cb5137d25ee, 0x74864899ae4373c6, 0x158c5e8c27a},
          {0xac38c90c359e8b4b, 0xf6b25fdd91f4e185, 0x3e0d5e6c9c680c8e, 0x568062d5c3a050af, 0x736fd3baabb8e961, 0x894f861ae},
          {0x970876f307b8488f, 0x66b69130ae398f2d, 0xa553c4f42a464f17, 0x78e1e773f7f5a1ae, 0x6864dcfc882a188, 0xc5400b109f},
        },
        {
          {0x88aa163d30c9e93b, 0x145ceda42a0de398, 0xbfbe2a5a42e7775f, 0xd11dcf906f636d56, 0xb9b73b2b8faece32, 0x74739e016e},
          {0xea6eb57fd3082287, 0x12a48be3ff8799f3, 0xc86e31b88e425fc5, 0x94a3c909c78b47cd, 0xbe603a6b69190545, 0x16d80082109},
          {0xa7f5df5d3c51639, 0x82a2c23ddcf9873f, 0xf0e0ed4b1b42adc2, 0x378a7674394c6c7a, 0xdd0367dda0859b73, 0x2657ce57b0},
          {0xc78813f212e21c19, 0xd7c0792727d14cda, 0xc0a81849fd961279, 0x782068e4ba8011d0, 0x3dd817613cf95820, 0x130a55c045a},
          {0x4f25b8ac8cad9b56, 0x589b348ef0eddc2b, 0xa99362b8932af89b, 0x228da14b03d091cb, 0x6b509f8fc398f1fc, 0x7a09dc723d},
          {0xb76a19610db01a30, 0x1c86ca5bba22a9ea, 0xe4d21914e820b90a, 0x4d33a39e280dbcda, 0x6ab8d5ca7e9604c4, 0x34347a6cf9},
        },
        {
          {0xbabdf380142af239, 0xdc93c7d1dd61b4a2, 0x5992de4d90cb4a08, 0xb42cb394f0d7fb56, 0x433a4426cf7e8ae8, 0xf9d15c0f68},
          {0x77f77d40a9880361, 0xa664be2fe8f51b88, 0xccb16f0f5d64d5ec, 0x8523c9b4554caba, 0x7e7abe1e17fa2d61, 0xaa937bb959},
          {0x29a7a1ace261016e, 0x9f7b20332f784d24, 0x90be2a1e01563ffc, 0x2edeec2583afd083, 0x107be2e421b4cdab, 0x5df38fb699},
          {0x3980754948e0942c, 0x5afc11a0700001e8, 0x8c09047e49156bb5, 0x9d1760a7b6660d8a, 0x41109ba1729e79a3, 0x19574a2da1c},
          {0xb1fd14540eef9d64, 0xe181ac1afa2e17e7, 0xdc98d120fa285d01, 0x5a3c13d78d70a636, 0x7c96113f01716e11, 0x18c633deffd},
          {0x773a361242a3b6f2, 0x4efb89b48d22fef2, 0xe3d81dc8787641d9, 0xf6faa458db8553c, 0xb3efcc41c56a7494, 0x16ab556184e},
        },
        {
          {0x60fa9d2925110789, 0x1dd07aa06982a520, 0x97ec3cbba0cf5cf0, 0xcce3fb8e3829ea9c, 0x991c55fbe38b7a9f, 0x7116cbdee8},
          {0x255b4f9ac2b0be54, 0x5edd98db6b4842fc, 0x219f86fe2bc120cd, 0xcd04b6c7b72139fe, 0xac9781f143d4b45c, 0xe09e48693},
          {0xa720d969781b174b, 0x282d00dcd501f821, 0x71e86e243405172f, 0x3e56afb5a441f448, 0x28ebb98787f326fe, 0x15aaf1b9036},
          {0xaf6701b276cc3ccb, 0x813649ea8c9e59ba, 0x52d90f86b9e348c1, 0xffe6b3ea05f6b9ed, 0x5c7b158e7d5094e2, 0x1cec875783d},
          {0x7d806c010b5f6ef5, 0x333145cd97e477dc, 0x77337685b20c0e29, 0xb6c56078c9f6c5bc, 0x99adf25e694ce14e, 0xe224e49ff4},
          {0xb29028eb277015a6, 0x5520fe7aa7800c40, 0x2c2d0bbe419088e7, 0xcc436e363e1fd8f2, 0x4678bd2417aca864, 0xf59c8c2c89},
        },
        {
          {0xedd53fe789e6fa93, 0xccd8352438842f5d, 0xc4275fe72978a06, 0x40dd6ee77563b110, 0x1f6353aca5edae1f, 0x13df89cffd1},
          {0x243193dc0d4233af, 0x36bd17ce42bbea0a, 0x946fca624aed7662, 0x9928049ea1d6ff4e, 0xbdb69bd5b8ecc8f1, 0xa1dc4bf873},
          {0x7de0938cd5ac0e8a, 0x9bb303236a9f1021, 0xf327ccdcade4e0c6, 0xeb54ba8e42657ec2, 0xf38d58c6533d4134, 0x11b169b23cf},
          {0xaf43b4288f22238b, 0xfb00768bdd7e879c, 0x9f734eff0e4dbf14, 0x7e18c62ce85df919, 0x10a94761b2b8b7eb, 0x8cde16a398},
          {0x8bdb3aa669593ac, 0x23ff061ea7b35295, 0x420b364fc381a5ee, 0x3b4a048c50883d2c, 0x1106824ddd4efd35, 0x12800c81ead},
          {0x280fba05364ffb91, 0x591fcd3880405669, 0xfddea75d7c0ccb63, 0x397ff685b9f6efc4, 0x28aca3403691cefe, 0xc7358bfb6e},
        },
        {
          {0x7034e4cb40118b60, 0x53df9b3e6ce1567d, 0x7d9935c8414154c2, 0x48815f52b5a587d7, 0x2cee406d4ad60fc7, 0x5a5e9a7c93},
          {0x557c00d1eaf6b6eb, 0xd884842e50919d89, 0x87e69d62911eb280, 0xd054066d91702e18, 0x1f526c6703c3a27d, 0x13840580f9f},
          {0x6a2d20e1deb201cf, 0x8e7a9b6026d7c76e, 0x17dbc1afd4ea71, 0x4055060ed89e13da, 0x2de019595fbc9de9, 0xb422ea7b8e},
          {0x56867a4dfb267264, 0x1b7ac3d104b5ba69, 0xcd0308e03ece13f, 0x8ab1b2e88ad3494c, 0xf3724d38239c32cf, 0x1e642bab630},
          {0x673d4aaf12a8658b, 0x8da8e076e387eda0, 0x8815fcb7bddecd06, 0xcc98106f0efbe814, 0xfa3efc551fbc0213, 0xe7d4ac39e3},
          {0x7a270e822bee388a, 0xd94ccf82a49ed024, 0x7100c818bfaddd46, 0x702d778ce3575ce8, 0x41b3cb8d103b6a91, 0x108f05518ea},
        },
        {
          {0xcdd06aaa9b4b72db, 0x12ee405a22e52526, 0xa2341d291988c9ef, 0xdd05a4e461d633dd, 0xdb2af35679fda03e, 0x9898e48133},
          {0x7f598f738f59acc, 0x783e439459ce6379, 0x8c02954ddc7b20c, 0xb9f08426d36ee790, 0xb992144c8f0ccc66, 0x32bd220fde},
          {0xc4d65bf3ed57f7e1, 0x7ecfcea45db778b2, 0xd3a21f3b17e499d1, 0x575ae2a4ef0c736a, 0x3913866955591f04, 0x1367ddd50cd},
          {0x5f34834dbbde16ed, 0x28f49813af51c43c, 0xd7a560205c2312c2, 0x3276c809ae48eae3, 0x12b545cbb962f8a4, 0x71e695cd2a},
          {0xa962b6d21286ecbb, 0x2155330b025d66fd, 0x62197e426eeebd2f, 0x1eee379868111ad3, 0xf2d80633859cd3a9, 0x13520bc771d},
          {0x551b31e535ad88a7, 0xb168994c67f8167d, 0xa8a148ce56085e18, 0xfbc7587e1c99e06b, 0x7cfec428c1a6f689, 0x7d590e34e2},
        },
        {
          {0xf8bb1b2dab38ca44, 0x5ff0b6ea02fa035e, 0x78f28941cf016675, 0xf2b2cf5062f9d8f2, 0x1dafa61591bfb3ab, 0x16bc62820b6},
          {0x352a933baaba6604, 0x535dc189e48de577, 0x84bfbeb9380deeb6, 0x79881e97d52f7f36, 0xc3bd9e041dba71b6, 0xf690b45fff},
          {0x7a06ccdb4a1e86e6, 0x4d9591536d8cba35, 0x38d0633c304e0e37, 0xcaf798c681f41500, 0x561cb23b29da1f5b, 0x102ae5bea28},
          {0x7f920d8bdd665643, 0x16b9f2e3a7d3c895, 0x1edcdadf14cb6d09, 0x99b136ee7b6b00a3, 0xdad7b1f48b971aaf, 0xd13ac9d64e},
          {0x54ba0e8f35f98fcd, 0xd9d3ca313ed3eb6e, 0x4259958088a7ac40, 0xe8be8232824b004, 0x1e6713fd5ac31087, 0x1681c4a142},
          {0x6bdc6f05378b2f68, 0x7228636716026fde, 0x3df2c258cc6db8a6, 0xc5892319d0f914d9, 0xad75472a136e312f, 0x86e82ed83},
        },
        {
          {0x571f373e0f73e72c, 0x85212e49fe420c6e, 0xe5e541285a2b2a23, 0x46816fb3ce202fb0, 0x4a1f6cf6562a371e, 0x16a092d4f22},
          {0x4b0b7350b1ce062f, 0xd3d6b57d29ac35a0, 0x7aebc5187cdcbf80, 0x192f4a9642b5fac4, 0x994c982817cb4be2, 0x1d6a4804561},
          {0xa6b8d754949421cc, 0x15ce75b821fbe703, 0xd1bcdfdd724c2c79, 0x586712f6c1772d0e, 0xea407089b2e19c87, 0x33ec5ae5c5},
          {0xc946072e978fdbfd, 0x417a5e17ac78ee66, 0x3605a3d60dd2eb48, 0x5e7464a7a9e18133, 0x4a5a3c5baa34c941, 0xcb32bbd7f7},
          {0xa28cb460f27912fa, 0xbd756fd5b1328a6b, 0xd53f2d61b6361172, 0xa6a6b6470065e9ec, 0x6b709f6254f0665d, 0xeb54a32b7e},
          {0xd6865010e9635c6, 0x2fb80217ec9717da, 0x3fd0483b51d07490, 0x9bf5f67ff93d78f1, 0xb4f240ef7c44dee2, 0x1ea48f83432},
        },
        {
          {0xc4c988d0fd974bb9, 0x3b5d2379ab97e1a3, 0x3df90d954e3e610e, 0xb9d4af79bc146f93, 0xe52070a256be4c71, 0x1972b393d54},
          {0x8c10262e8b07909a, 0xea320556eae7bf, 0xf8a161712c3635e7, 0x19541560c09782ff, 0xf379d656e58e7466, 0x14b8c6ef2b},
          {0x4785f99d1ba31ce9, 0xd2afb0602815a44c, 0xa6780a674385a6ef, 0x80b47e4c2eb8f0c8, 0xc09d7dd6f7d330bd, 0x37bb3df8a3},
          {0xedc1b74c63c8acc1, 0x68d2cd8d4a2cbbbf, 0xefe09a61ede3a26c, 0x100cfa62fc18bf89, 0x557982d71e7aa2e, 0x1d3351432d1},
          {0x80a672223f99673, 0x9f3100bc5d01a349, 0xc60998b7247be22f, 0xa010effc3235d001, 0xfa7540ed7618dcae, 0x41441179d4},
          {0xc770c07ecdbade5, 0x23a9ceed375b7b83, 0xc3668742e3787337, 0x7becc3f60ac3ee43, 0x932a8888433b6a50, 0xcd46e26044},
        },
        {
          {0xdc9b0dd2465bb74d, 0xfdd3065c311a5bd9, 0x294649532016424f, 0xc1794d4cada7ded4, 0x64dbcf8dc2a9aac, 0x1b15feb5102},
          {0x405bc0d5513f9829, 0x2f15d885c1097c02, 0xc8fb6c803130e1b6, 0x4e5c9c5ffafbdd6b, 0xbb976de97b148ec9, 0xfe60cccc98},
          {0x5cc7e182a242f10d, 0x70f5e50de97f55d2, 0x9f30fdd6a7a263b1, 0x1d4faddc5cc3a9d8, 0x3aeac9a69a1d47b0, 0x1f320ed083d},
          {0x9e2a99b3a27d7657, 0xd28481f8aa2d4cbb, 0x7b1514cfd412d498, 0x1a3d4e2cf93dc8ba, 0xb25ded27a287dea4, 0xa03954062b},
          {0x93a98c1676ab72aa, 0x32b72986d6dde772, 0xfda48e69010e50cf, 0x74ad1826fabbccb4, 0xbfca41a57f8fa35c, 0xb3dbb8fd62},
          {0xfeb3027cc52f7d3d, 0x5ff745f4989ad877, 0x24025a14f0b5fb35, 0xef9a7cc8cc9eb8d5, 0x4d676099ecf189d3, 0x4b754ca4c0},
        },
        {
          {0x5125a66cd9e8101c, 0x81562c2c6ebcb9e9, 0x8afd3b6cef188c0c, 0xc586d980f653e311, 0x7b9dd1a168a53a2c, 0x402edf502e},
          {0xda83fe29ae431e7, 0x9af82fded48cac1d, 0x1662dcff51b32583, 0x523c7b30de4a21ec, 0x1fd594d19cfe8e37, 0x26e4059327},
          {0xdd82e090fb6a44dd, 0x2fbc3ac027cd5a0d, 0x153d5ac052e31b84, 0x177b31cfde58ded4, 0x4e213aa978900d3d, 0x3ee721d8f1},
          {0x8fcaff4d5fe47fde, 0xec4cef93f92021c6, 0x7e4259c848bbb5ac, 0xaa9180142cfcff31, 0xb316508e9d52016c, 0x1a5e276fe62},
          {0x593ebd4372c43176, 0x584607e0d309dab6, 0xc1d4c0f5a533debe, 0xd6b4b06eea7085ac, 0x48c0ef9f5a0c559d, 0x106a5488475},
          {0x2c138785cda35d5, 0x247c2227b41c4b14, 0xf2e4dbea8f83dd49, 0x3785b9ef6d11b794, 0x812d1b1f1212b0ba, 0x6ea795d48c},
        },
        {
          {0x577676fd64a5861, 0xc0307b99748f8bf, 0xf966ef5eb1c7409a, 0xe7c15ec299daaeb3, 0x7d187777ac067b43, 0xb438cddbad},
          {0xbb1e15fa698be264, 0x2613e0f4776491d8, 0x5f78bb9c243bfd27, 0x7791529a22de5d1e, 0xa1c4c64e7842a77f, 0x11ea6c59a8e},
          {0xf1d08fb0a9499e48, 0x25dbf6ad59cd1ecd, 0x298d904f54201b1f, 0xe1ad5132a8e96d7b, 0x51b04ba4b0366d1, 0x209c18d169},
          {0x3ffc0f0c39b04288, 0x1473f38c440ec7d6, 0xc548db660015e67d, 0xfab027252b883ede, 0x89c7d1c127136911, 0x1d411f1bd3f},
          {0xf0c06428907098d0, 0xb50f9d86f254d08d, 0x322a69876b67933e, 0x40c6dc9b87f5788, 0x9d89fe70b1c28086, 0x36bb890749},
          {0xb6eb9ab83a337791, 0xc9186dfd4e1e3f19, 0x820a8e1a31d7fd0e, 0xd0ea828ff842c038, 0x4ffd1347f9d28465, 0x5cb36ad55},
        },
        {
          {0x7c9e16db4095f7a2, 0x96ac37454d7be16, 0xd64e19158960e041, 0x8fc261731cc7ff0d, 0x9ae876d33d714493, 0xbd2bffc546},
          {0x43194ad25188130f, 0x86fd3cc13c8cc89d, 0xf409415d390ba37a, 0x6906106f4bdfa594, 0xf6e69e860afcdb07, 0x15a2f5b0f8f},
          {0x8f6791fd3b6912ef, 0x6743cdd06c875c4f, 0xf9fbefa9b407b84a, 0xa05737328b4c51aa, 0x948f56e7e8f94b77, 0xf910e73f22},
          {0xd312d9aa8e74baa3, 0x97baf326af7c2f2c, 0xb82306c907cf3738, 0x9ea64afd726b96c, 0x30d48ee2c9391c06, 0xf465c77568},
          {0xc7623ea7010bec99, 0x1dfa96d6f9c26a24, 0x62ae84246411613, 0x1d3f124a4aeffefd, 0xa0075461727f0484, 0x5900928e3c},
          {0xae4940d3fb5109c7, 0x7e28019597ff8a15, 0xee75b9b8e6856f57, 0x34bb34edaaa0531c, 0xf9c7d453f1ea1910, 0x1106a44042d},
        },
        {
          {0x4404cdb4c04d3e26, 0x259b2d85bd72715a, 0x228df2e5c9702b1a, 0xacf4c877328f84a5, 0x44641caf29b419f4, 0x5c737fb0f2},
          {0xdd6bdfa11e719a75, 0x6deea0f79c965e93, 0x28f6e9268f54fd02, 0xaf7feed0725b2dd, 0x9abca1db6913ec09, 0x82779d5843},
          {0x771b6b9064c1accd, 0x85d6a77775c6fb09, 0xbfbc90395a3a4702, 0x6d2a8687643276ef, 0x4796242d3bfb9311, 0x13372c2a5f9},
          {0xaaeac7de1fc49e9a, 0x1bece30f04b4b2e7, 0xab44a7b6ea225988, 0x18a19a5e5cf074c1, 0xf0aae57047beeff, 0x135ebf6df80},
          {0xe23d0ca694d8c0f1, 0x5538047dd291c7f1, 0x1aaf2e519a315c3d, 0xc60950932decb00, 0x6a665e9e125c51f5, 0x73f85280f5},
          {0xc3893e8bccab2772, 0xdeabb0202969a7fc, 0xec2fd188947dba91, 0x8f1353c1d534c042, 0x77261529e24e5d62, 0xd23eddde84},
        },
      },
      {
        {
          {0xe1539288f3b7a42a, 0x23de8309fd0a465a, 0x43fe237c94d607f1, 0x11b8542e71a7622c, 0x7a7ffc21a6db7d0f, 0x1c140b6209d},
          {0x1b07b8bbccd69c8c, 0x16e26de02fbb0637, 0xc295cbdf7b23935, 0xd731cf4bad728d88, 0x79a82af33fe33ae, 0x1632ad0bf5c},
          {0xd7a3f5f980b563fd, 0x81596b08009cd940, 0x38394d0d9fd44620, 0x5187ca07f12c51b, 0xd1261363f5da5bfa, 0x1c96a72db0d},
          {0xf6667d303870eb3f, 0x46fa1904647847ec, 0xb5e68be544956fc0, 0x8711add75dcae25e, 0x81d7e9e8aae7b1a0, 0xe74d04998c},
          {0xe4ed888c15acdbbe, 0xe022bb8bd8b99d4a, 0xb4ba0f9ad2420e9e, 0xf5da9205178b20fe, 0x2971b3417484e67a, 0x1b12fe619bd},
          {0xecc44cbcdfd94a27, 0x2d96a630c339a059, 0x2c362b9cbd634c91, 0x2f75836a8fd2e93b, 0x8141f74df60ea144, 0x9d37056aa},
        },
        {
          {0x7891100d5daf5fcf, 0x6f6d082e6e0a9e44, 0x79f146d827edb235, 0x9f6fe3d0d16cfa83, 0x288282b23ab598bc, 0x86414f5873},
          {0x9b46445fb03ca844, 0xa70b2024dbd59aa5, 0x561e07e5a0b82a84, 0xcba8fef14f79d218, 0x8acb80a01ca47d86, 0x6d04e6fa4a},
          {0x53ccb0c21182c0a9, 0xf86a20b80c89fbf5, 0x33d7790d904562b1, 0xcbc7866e2726b375, 0xa8bd12580e8da5f4, 0x836bb07473},
          {0xf6d0a174bc172cb0, 0xe753612fb52a258a, 0x642e513ea0d1973b, 0x75034768c6b8d78, 0xb8c22985ead4c2c8, 0x35d08af703},
          {0x9a6e6da5e2eeb212, 0x7f5699c6fa0df909, 0x90489a890325e440, 0x1995da76c8168c7, 0x4dbfb1d441c8b0b7, 0xeed060d4e6},
          {0xecbd0a7dd6de99c2, 0x8a3d5b57f1a995a1, 0x5a2aaf5e927b27b9, 0x947f23ac6616a7e1, 0x4164fc072153a745, 0x1261b467646},
        },
        {
          {0xb51520f8b14a19ad, 0x7b6f52f05ffc0ad9, 0x1e261445e9a40cbf, 0x7504dc3b644db2c6, 0x84c13ffe6aad2702, 0x14ee4cd04b},
          {0x76faaa4a45ac35ee, 0x6f0c0e885316a702, 0x9d67008b8a6cd643, 0xfd80b0df03327bc9, 0x974af4dc582427cf, 0x572a117b2d},
          {0x98199365b3d382c6, 0x7d7c5615231fae56, 0xffc14b258e5bb619, 0xb8dadfd7269bfbbf, 0x408cfc92cbe9110b, 0x1ea6f35fd6a},
          {0x872c1ecfb3f84af4, 0x934079f35188f9c6, 0x8fc081f2322d7232, 0xc4cf182b099a6d57, 0x98f7158b1a21429f, 0x2dffa9343c},
          {0xb925a7965eac6b70, 0x9f951aaae58abcac, 0xc964a5576ed0a9c, 0x6553eee48da06738, 0xb33f0c6ff7f5fad, 0x9beab724e3},
          {0x12bf0e2fe5221f59, 0x8f6d1a051352335f, 0x93767ebe5e9be197, 0xa57dac62f8f60eaf, 0xb38267249ef26e6c, 0x1cdbc84cf81},
        },
        {
          {0x37fd964cd7f81f05, 0xcc1968228205ced3, 0xaea167e7fcdf463b, 0x77b91081fb70e2f1, 0x3a80b8bdc58dca91, 0x1c9c4587ac9},
          {0xc52783e9f6332483, 0xc27766968bddfde8, 0x961012c6cc345087, 0xd7d96129614817db, 0xc44f20f11689b01d, 0x144f4642cdc},
          {0x1ce6458347c17288, 0xd92a5da1305865f7, 0x8a0207dd4de5f317, 0xa67a8ab69d3e925d, 0x41146c28ded6973a, 0x1336af6e211},
          {0x491d279c1e3ad4e2, 0xa806e7c3b41f3fa5, 0xa58cfdfa3c9efecd, 0x8c418b8acdc0fe9b, 0xf6168eacf31bbcba, 0xfddd833afa},
          {0x1abf54d0e15f895f, 0x213cdae419c7905b, 0x9ba6662733a35ea3, 0x6dc31cace11c8138, 0xe5c22b51d7282fe6, 0x1bb09e5452c},
          {0x2fd0aaaa4cd2c75f, 0xfd2a45431c35c84f, 0x6e56fa874e7b3f67, 0x2afbe2195eb5cdc8, 0x8b741d024368ab42, 0x5134212b2a},
        },
        {
          {0x10af131010ff0e70, 0xfcf6ff3630a80b0e, 0xa31635daf8c245fd, 0x7525fa02995d1599, 0xf271d3aeaa7f63d9, 0x1cc941b6719},
          {0xa415b206866d782c, 0xfb26adcb5cb88539, 0x2ceea2fbf941035b, 0x99c547406fcc6298, 0x869fe47bf9fb16f9, 0x140e6bf26f6},
          {0x3f252467bc3415b, 0xe9cc8e60dd07b10a, 0xbd3753173837282b, 0xb1386edab7b86bf8, 0x49e66815c14970dd, 0xba24f320a8},
          {0xa91970277a5f7dea, 0x92bfcfa0a5409e0, 0xdb032af40c7bbb5b, 0x18e5179287fcf303, 0x8cc6eeef33beadf5, 0xf37f1316},
          {0x17894ddb858eb58d, 0x253eef7f83b8b031, 0x981c5ff7205aca6b, 0xe4ff3402cb2020b3, 0x7488317c13d70d0a, 0x21b446e17},
          {0x5525e5c2be56b8c3, 0xbd8791908801486e, 0x4f80741192a4092d, 0xacbec8474f177f04, 0x2581bd11ff9b1cd1, 0x16e854d588f},
        },
        {
          {0xe737b7c5266e5901, 0x5fdc67fcba29a5de, 0x37b47d7dbfeddb8d, 0xa9c3c5a9885dbe85, 0x38b2a4d21d16f5a9, 0x1d7f0fe111d},
          {0xce4cc99013b8e9b0, 0xac49deacf88f675a, 0xdc6e97d7f6d8fed8, 0x896aaf29a73a21db, 0x3097de8d899e38df, 0x1ebb0afcd17},
          {0x7609a3768c6498d2, 0xcb188c0c5bdcebdb, 0x80096e5af28d5eab, 0xdb54d2d71bd9e9ab, 0x8a7f9229211b266b, 0x1a3e940eb63},
          {0xbde940ca50ca41f, 0xf630dfa24a5c2ca4, 0xe562951f312d4468, 0xf894dfad44c6cee, 0x9e7a654c9c0967cd, 0x199e9437d61},
          {0x910ea2a8cb288669, 0xcefeae114a52cbc0, 0x3a8362260013e996, 0x8bda7aab3de9e212, 0xf90274e73931229d, 0x46ad14cb38},
          {0x34009f9e0ddeef91, 0x821799e0e4d4c393, 0x12f37e09eeb781ae, 0xc97038096ef2928c, 0x6f1042701ab3608d, 0x9f11ea1d0c},
        },
        {
          {0x4fe20b58dbf42e32, 0xc51d116b17c8182, 0x3ba44e70e86c71f2, 0x378a929b0d40b54d, 0x4858fb8ed21291fe, 0x5ec3a36364},
          {0xa2425b67c4c275f6, 0xbbe3821d2ca4d70d, 0xfa4457da7913d42d, 0x89db308e7da692b2, 0xbff47488fb0cdae3, 0x6d703da5e},
          {0x430ba1de9b7da046, 0x20b288c6792aae1e, 0xc53b7565f2c1741a, 0xd1787ef6f53e4ef3, 0x4703c9bbed1a939a, 0xde7df379b8},
          {0x90f9a8a1697cbec4, 0x6b03624fb63147a1, 0x50f8d5a5805e1413, 0x8aa86c2cac5cf567, 0x442d86b54bbdf0c5, 0x1dc95cd22ec},
          {0xb5e3ec5bdf14c46c, 0x117d30ef03298ce0, 0x1dc5b3100e57fa13, 0x13a9a850acabae84, 0x8e826025ca8fbcd, 0x1967fdf8459},
          {0xf78163c556bf9770, 0x995069dda41f8f0e, 0x24a5b03de96a49df, 0xf386d4fb24966bae, 0x82b37333c389958, 0x18ef9f9304a},
        },
        {
          {0x37aab067e3481091, 0xe53e3a0aa070a7a4, 0x58e1de86e71705de, 0x2e73f0fb202580dc, 0xd4f5b5bc3e824c39, 0xf31b4a19a5},
          {0x8ffcf7e10a911542, 0xa7f805a496cdf90, 0xe85830df38181b91, 0xc5898ec4f67e2d91, 0x5f3e372b1c886a21, 0x1e83f971ab6},
          {0x58c65792bf43385e, 0xe9df1b3f1d555346, 0xd09ba794f2506a17, 0xf451742f0384e0c8, 0x4f238331e4b88211, 0x133961bdf15},
          {0xf01f17b75ca5ea71, 0xe11c33052852f744, 0xfc2865445f412e0e, 0x9f4c83d31135985e, 0xf0ef9fdb55a78d2e, 0x15aac7502e5},
          {0x3f2f7463d97b2316, 0x34666b7ace3a9b4, 0xd96fac788c0da00c, 0x18bc1e1127e76de4, 0x3b77e36a55751f4e, 0x1d2c84592c6},
          {0x6c652bb51b3c6ca3, 0xacb934d9b2df9d5c, 0xeeecbf691f49b36, 0x1f1c069ca505a013, 0xc86d94244c474a92, 0x1dc8e146771},
        },
        {
          {0xd79667f167e8956b, 0xc1b18bf2bb4c9152, 0xc0b525b3fd2c7118, 0x217352bdd0b8c394, 0x9cc6ca66d431ba9b, 0x2909add913},
          {0xb8a94425243c5711, 0xf33f30b4785a1b38, 0x9c3852397f3aaabc, 0x9f7c2cd3cd74bb00, 0xce865bacbd4c41f, 0x11c844a94ab},
          {0x7502d833e6661228, 0x55b665ac67eeb36b, 0xbc0790e20662e18, 0x3cc65f64d369db94, 0x5a245d6345926972, 0xb799b8c501},
          {0x60fe5443dcd49315, 0x47aa5a3ee9abdbb2, 0x20bd1f37e02a77b9, 0xbf81b976e950d7f1, 0xca2a117ae2b8fada, 0x9db90872c0},
          {0xdafc2054561fb29, 0x29d60ed5686573ea, 0x1c52ecc4965ee3bc, 0x666081b05c43d37, 0x89884bde10ae7c69, 0x18a6ace529a},
          {0x7633c67d7c4ce579, 0x7a2846bda92d2234, 0x5d32c832a08c2fab, 0x4136b3a11751b5b, 0x5cf81ddf52b49854, 0x15e4f55cae},
        },
        {
          {0xa6b82cece85d9f8b, 0xa2ba335d2b573d9a, 0x6f240f64f4016713, 0xf3e658fac87f04fe, 0x28d72c68a43415b, 0x1208cfb95e5},
          {0x9edcf3186d791aff, 0x24387e0d2ba43e84, 0x9dbe647587fa51e1, 0x274bae198dac4de2, 0x328362d8c116a123, 0x8b89dd54a},
          {0x7720c8a6aae15833, 0x6c593763b36a347d, 0x8e1c31d38e146ec, 0x476d7877d1f04598, 0x78cb5e03c75f5181, 0x2e61fe2238},
          {0xa3e00c4dfbdfc7d1, 0xbc8b5833d66bd679, 0x56e01958d6c36367, 0x43d3f85ba9eef1f9, 0xc046d2a3dde3e39c, 0x11c7184b36a},
          {0x7190c10e968e9c75, 0xfbafa3e42fb63654, 0xcf468d0d978b768b, 0x324e7873672747f7, 0x711d1ac5db81f2ed, 0xfc8ad75f3f},
          {0x8954acc7c243a940, 0x1694a9837c280e00, 0x4f82e79ba3fb831c, 0xd28452abfd994083, 0xd06332234034a530, 0xf9390a9e10},
        },
        {
          {0x76b8e9ff7c38f77b, 0x1e3eb4c91cd6c06c, 0xde078c059cdceda9, 0x347c80b8a06d670a, 0xb608e1e237660d6c, 0x1dd91d68cee},
          {0x146e8bc5e9c2a5fd, 0x4c1d078b32971649, 0xe3684d869318ab39, 0x24bf3f20b6b40539, 0x45cb6f76f6540ec9, 0x139b726bc81},
          {0x236e1814a803b2e, 0xcc3d61cb3b4d3c91, 0xd8e0783167e2d8f6, 0xcc35d76285a3b7b3, 0x7e408325e179482b, 0xae31141f47},
          {0x198e0e71635024f, 0xa7296e7206ec6f99, 0x80de63ab53ec0d24, 0xd4484f708cfa3ddc, 0xff6bf97067e6afa7, 0x9fefd4fb3c},
          {0x969aafdd7fa89741, 0x136bd2f953b05b4d, 0xe1bf2be5fc2543df, 0x2af74230a7b8ca34, 0x6b74cfea42801930, 0xcac0f37372},
          {0x37d4a1fa56d17282, 0xc6889c4802ed7fe9, 0x19b6d9b4953e1351, 0x6016a881810f0d30, 0x44724121d6ec87cd, 0xb6eeefb15b},
        },
        {
          {0x529b3ddd607f6e1a, 0xad45e0d897d07fce, 0xf4877f6b8182d15, 0x5b8af446d8295d9f, 0x112ccf3e5fb8d1b0, 0x1180c7fee6e},
          {0xafbe500a8ed65f61, 0xd93d3fdf1066819b, 0xe41d378faa383aa1, 0x13716227ed651f56, 0xad3e7f94c79c1134, 0xaab9c800b2},
          {0xb5744fd4e7f1f14e, 0x402ba50c516763bb, 0xa794cd3429f08b86, 0xcbf28479c215d495, 0xbb2caa6ec976a712, 0x9264618668},
          {0xd54497a7d6781302, 0x236e840555899184, 0x2f095284c1c5909c, 0x4cb433b8d38d0006, 0xabb126956e260df6, 0xeae2c25d3d},
          {0xcae5d9ef3edfdb1, 0x38644b790a07f3b4, 0x8a583ded78e918db, 0xb6630825b0ce416, 0x620746db9fbc9faa, 0x133f0b2491d},
          {0x92f95696204cc86f, 0x5816bfcc648dade4, 0x6025a3b099a78a5d, 0x4863e68512d808f0, 0x6693b1c1bf70e7a7, 0x1d429f8c956},
        },
        {
          {0x4233d7ab85795035, 0x4bbf375f64c8b3f9, 0xc45a7cbc1e58cb11, 0x8a1fd2d354e422e5, 0x370b9409a21abaff, 0x4d3b6e4b75},
          {0x47a81b99cc1810a6, 0x212ad5f3b6412c92, 0x724aac4835e4e696, 0xe50b2c5ded849435, 0x2aeced7e92627035, 0x101fa85a5b},
          {0x726c259a3d3c1018, 0xf7e1061237541787, 0xb7a4dfd3053b0a0f, 0x18984a34ae153994, 0xbc2889f880cdd3d9, 0x1c11e0266cd},
          {0xff38fea2f0fb77ae, 0x61bed533253df5a3, 0x1040e3a1879e6e4b, 0x9b737792e013bcba, 0x9c25d5611ad7a940, 0x150c8d227e6},
          {0x933f96b8aac8851b, 0x30d2fcc565abd1f3, 0x2dbd8be6748bc767, 0x37fec73fea6cf5a6, 0x130056955545c9d8, 0x1e314b9e3ab},
          {0xdb435d4baa7b2ea, 0x292cc8bd5562252c, 0x6b8c819600d6c4d9, 0xc7e8baae56441e0f, 0xdfb36434b2061718, 0x1f18a1bdbe},
        },
        {
          {0x471d5bf715fdc1ca, 0xdf8b66fddaf3bfcf, 0xc5a2859af08ffb3a, 0x24ccc47c603cae1e, 0x3ffa31e209ef2986, 0xe14f2a0b2d},
          {0xf0a3df8ff78edf11, 0x6561820499ef668, 0x4053bec5b8d46fa9, 0x3c30c17a33bad5e6, 0x554c96bd673be331, 0x191fc581094},
          {0x33a684a1abf9763b, 0xfcd869823a1b29f3, 0x3041dda6ffa32900, 0x6cdb6f498dc84716, 0xb498648276ff896d, 0x31b6ba2ae5},
          {0x367ef82ea078554f, 0x58a395b968761313, 0xc6397e1821059566, 0xe9ba383c171827bb, 0xabc3c1a948c165ab, 0x12ecf8827ec},
          {0x45487cdf82f93414, 0x4905059a247cabd2, 0x5d037cf870d91d29, 0xd5c10701741f2da0, 0x9806e5200ec2e83, 0x1cde8bb373f},
          {0xc749315ebc8c69d2, 0x97544a4ca86288ba, 0x23f9e28329919cb0, 0xea33cb791817caab, 0x314cec94262e77a3, 0x104be667ad3},
        },
        {
          {0x64e17f2a67acb467, 0xe0ccada3433772ca, 0x7fbb616e8994288c, 0x9ad87de866d493d0, 0x60adfc67cc7e9319, 0x1478fcac79c},
          {0xa2d8e3af5f325af4, 0x7baeff07b629682, 0x8d3ed593923bfa66, 0xda6f85cf34cd3ef2, 0xb5313ac4752e80dd, 0x95551b024c},
          {0xaab9dfcaa5f1a643, 0xaac859e449e1f2a2, 0x5da39d13a9a171c3, 0x892f3cfdddd447ea, 0xab41d1296ee7976e, 0xbc54149126},
          {0x6bddbd021d60be73, 0xc10a14c2ca340e96, 0xe57f18ef4bba4db9, 0x192ad531b68bd863, 0x2980739acf803148, 0x14f712553d4},
          {0x3e70e17c7c86acde, 0xe33a605e9247b734, 0x760ad4b83e4726b4, 0x12aa82ba2508db54, 0x7d7cbe5759a8a4b7, 0x5325fe2d11},
          {0x3caf086bc58accf0, 0x9e6f185e54991315, 0x96396cd22684465b, 0xf1ce55b727f7402c, 0xe2170dee50e30009, 0x13af42e435d},
        },
        {
          {0x3ff1b504ebf4cf27, 0x4ce09ede5ce8d548, 0x9c5fb80375421957, 0x2909f5a314171f57, 0x6cd84abe5222fd4c, 0xfad9981674},
          {0x51fca019d766e04f, 0xd7df4abc763fe6ba, 0xc7cd5147b4dbbf1f, 0xc82b8e4bc08a907, 0x265185425aef91fa, 0xe5349e0e79},
          {0xd64457b403816f65, 0x317391b00a3ab904, 0x622a865eb7ce884f, 0x68b8a99fc911bd8a, 0x6f556efe65fb483b, 0xde906a9f68},
          {0x29a5cff67d7cffb1, 0x3bd6958a8a7476af, 0x39c2fb08c32d8767, 0x3eb7e44e8376d1de, 0xe49bb72444e094e, 0xf1e803a226},
          {0x26e394246c0df0be, 0x7a0e907262a06c55, 0xed4e7294d71818b9, 0x1a63b6f3ad184e51, 0x5cd3e7783dd669cc, 0x122a7cbd803},
          {0x50f2af6387b95d39, 0x84ad68412121a475, 0x48c4d93624d7d324, 0x842948d65c15d765, 0x8b9228b892c7a0ea, 0x8084679e23},
        },
        {
          {0xef8031396ae6b76e, 0x4f2ecadc8276046f, 0x9b1f7271e237b7d6, 0x4568f05b2b91faae, 0x9cc3b19bf6293765, 0x8d7875812c},
          {0xfb18bfd1acf1847b, 0x9d93d103d9080607, 0x74d235ac80ce91d, 0x3ba1d3f5668f5577, 0xefd8e8b96aa14571, 0x1e90aa67d8f},
          {0x64dd377329768430, 0xe8327b8bc5f47804, 0x6c6aea3e6c4584ec, 0xc998abe87b5a5d16, 0x479d52dea4634840, 0x1fb804e99b6},
          {0xca4a2d271ac9dc43, 0xc01ddcc794da6a2e, 0xd1e995c08c36320a, 0x8f980aa4a1926703, 0xb72c84da2f700e3c, 0xc3e4afe31c},
          {0x7fd3c71e7d7f6ffb, 0xd791c13906fb9ffe, 0x41177d9e9a62cc6a, 0xc0f9dcabed22687f, 0x10dc8975577cf03f, 0x1baf173bfcb},
          {0x214e20b8e5273388, 0x2724d6929f4f9861, 0xe462b9b7915af778, 0x39a186214f1f5c1c, 0xeaf00bfef2cbb1c2, 0x125e3dcf502},
        },
        {
          {0x9bfb4db2650dd515, 0x1172397d0fb285f4, 0xdc800acf9d7bdc78, 0xda47cd38afe1ae9d, 0x3030c783b8e5dd4e, 0x469de79d17},
          {0x17f57b94d9eacfec, 0xde0aeccd2ead97eb, 0xdc33904382f5bccb, 0x263894b992d507d4, 0xfdbb5c3d054ddca6, 0xe8e2c37e99},
          {0xa5e0b02031920576, 0xd219334d104eb497, 0x7ca34b5a25734602, 0xd19cf4dc78b986ff, 0xef4d574a4ba5188d, 0xb1d57a6},
          {0x9799c1c307e84117, 0xfb837fffdbc52858, 0x2d919bc2c3247fec, 0x78aae9568cd7e353, 0x5b93636ddf14f3d0, 0xb9865196a4},
          {0xe4e77e0be8033e00, 0x692ddd49f870f208, 0x591a57bb59f9360d, 0x3d509b2451d8c0bd, 0xf376782cf866d59a, 0x178642dda66},
          {0x840c6b186cddcbba, 0x5def2c3bc27d3662, 0x36d6ccf0936b351f, 0xb05d6d52df376c27, 0xae0bf943af16a65c, 0xf9265316be},
        },
        {
          {0xb3bd1885c5d2d1dd, 0x3a16bdbe5eedc79f, 0x323bcc07b1b0d6f1, 0xae001c56120a4874, 0x59dbdd133defbcdf, 0x72c0aaf4fd},
          {0xd5e9a1c0ebbdb8f6, 0xdae446d61f52d4b4, 0xf87a3471267528ee, 0x247b70b81bd22816, 0x8e013efd85c0131e, 0x1e2a1d2cc76},
          {0x15be23eb4582b3ab, 0xde5e9217306a7346, 0x59c79f0b0366956d, 0x7c576193f550a1f3, 0x8e645e7eb76b965b, 0x1b0c701ca83},
          {0x6eba5ec743f9dbce, 0xd27a0028c0a50f75, 0xe46112af8a80871a, 0x335695e8d4607da5, 0x4c586526e014e9a1, 0x11f30c3e9d5},
          {0x88770e424b890d8e, 0x4dc50d4cbe5d9fc1, 0xcc29fde80c174ba4, 0x55bb668803cbf6d, 0x3566d1980cee3dc4, 0xa6f6049ada},
          {0xd79995e9d3280565, 0xec7b0f8f4b27fd87, 0xe9469b7a81f3719f, 0xf5eacd0e93eee6af, 0xbf89bd7d113b105c, 0x6b95da340a},
        },
        {
          {0x37d9be2db4be810c, 0xa8878d637f8c80d2, 0xe3d2bd87b8844ee1, 0xd2e7cfa2761de25a, 0x9eaedc9e2b7e4214, 0xd4fb7a271d},
          {0x63a5e188dc0924c, 0xdaf7960926c1a0d5, 0x88e8025b5d036f8, 0x4463f0dafaf09bd6, 0x4f4b9ad16d400ec9, 0x1a5ffb3d3d8},
          {0x835f1c6f34816303, 0xb83ee83a6140950d, 0xda72ce070a231f0f, 0x3120d46755997d69, 0x463112db39c96609, 0x8fb5bbef6f},
          {0x7171da7395e68073, 0x530c311f31ccc20, 0x7dc026a99973e1a6, 0x28954c2cb18503a, 0x915d823a511caf63, 0x1bf1557b439},
          {0x728029560d0cb62b, 0xfdff8c42bdc12f30, 0xa35218fa9bd1ba86, 0xeaa5489720d9a844, 0xc711e27e82bbf4ac, 0x1d4bcec0c7},
          {0xa90429345f9c9396, 0x75a36e0106306e71, 0x68926ca866b86326, 0x5e7b357b24ade77, 0x298694759bb6fe86, 0x1d0a4f4c72c},
        },
        {
          {0xcd40579ebed1bd80, 0x98ed61c91a8d3821, 0x22ba79e4c282f14e, 0xf2c320171d37fb6b, 0x29f8110485e7443d, 0x18fe70d3901},
          {0x26deb313885e572d, 0x11c418a4e2112368, 0x2ef264fc980bb45a, 0x544bce4d9efc4bc1, 0x9c6de100732a041d, 0xf64aa45926},
          {0xc3e63c5cfbf4ed8b, 0x76b60bbb1ed3ea4d, 0x94a79d54ad021a30, 0xc3529dc15983f081, 0x3721908279d7f762, 0x177657ad46a},
          {0x92cc7c92f32c6c76, 0x5b77b51e3d5cf31b, 0xb546b289b57404f4, 0xdbf4ab202280890d, 0xa2cf0e1c54fc7bc1, 0x2ebb3c1df9},
          {0xa798f8aa342d13dd, 0x1a3233dd65ca7c2d, 0x938d756d36314eaf, 0x2f552800cea09af7, 0xe118780f8db4b40e, 0x4335dcb4cc},
          {0xf57c2e4cc2396fd7, 0x253ed53ed8b0c9ec, 0x16c9ec2e0920852f, 0x7dfa732d5b212931, 0x3c0809cd8d3bf7ae, 0x6508fe16b6},
        },
        {
          {0xdab62f3c7e9900f3, 0xe12d97f868069f14, 0x829987aa31e7012d, 0x49343c330e3bebce, 0x585f7f880ec04573, 0x14f9327ba2},
          {0xf3573ef9b2144cd2, 0x1d685a185d180ae9, 0x9d04c88b8f67038e, 0x93ff30a88d43daae, 0xc3d9c3e1e4f422d7, 0x105bfaa0e6d},
          {0xf6b1835ae03e9739, 0x5673ba888de5291b, 0x70e80d20a0f43030, 0xde7cca7ed7e0d79a, 0xfc4d3f7b638ae528, 0x13c90e869d4},
          {0x2f74d07075aa75f3, 0x86bf4b0fe7977406, 0xf8c4b47d928a5df, 0x38c0beaf54299a44, 0x38eca799584a71bc, 0x102eed6da2},
          {0x18a9c97858876e91, 0xf02eec8542d168ae, 0x8aaad858062612cd, 0x22344598c7fd08e8, 0x48d6d63aa594bd1a, 0x1be5c96de8a},
          {0x27bf50fe7376adf5, 0x4244c5681b2394eb, 0x36c159ee2e45f5f7, 0xffe37796baec3a39, 0xb815c09fc2c4b8fc, 0x15d184c3498},
        },
        {
          {0x57dfe9b2fede9214, 0xaee0ff81844ea8cd, 0xfcbf2fbe45aa40bb, 0x914b275b8d0097e9, 0x9be43fa79dba1361, 0x14e9f52d70e},
          {0x18b2989a103a68d, 0x2e29a34aabaf5b6, 0xd4fdfa3359b8d4b5, 0xfac7a98a7f9b300f, 0x7bc3dd94f1f023d0, 0xe11398bba9},
          {0xf52c411e26ff235d, 0x884c5a620996fbac, 0xaee415e9c3de8617, 0x482281b3257bf2cb, 0xbb6251fae5efc10b, 0xaed856e486},
          {0xf71b42369c2dddc5, 0x29baebab36ac17f1, 0x5b4662c425ba681f, 0x32a5facfb7aee6d1, 0x509cd7915fa716e9, 0x1896fc406bb},
          {0xaae9a0c591528801, 0xbd584d9195eabfc, 0x3b538a49abf55314, 0x16e3b361b82f5d2b, 0xc92d1d6625e9532a, 0xa2821746a8},
          {0x74afdb7e6f037c89, 0x5472c984327a917a, 0xec918f833c20e2b1, 0x3fc87b4156722d91, 0xc24a94e3f7663bc1, 0x8c3162c09f},
        },
        {
          {0x5c655b6ddd77c960, 0x38d8f0d51f32b53a, 0x263ac7d2494b1557, 0xd523424204612d54, 0x66f741fffc7d38f2, 0x3a4d5430c3},
          {0x11db43e514ac090, 0x40205fe2c052a3a6, 0xe7ed2e0fb0158f65, 0xea265eb1a1ce244f, 0xb0ec242be29b1dfb, 0x12044f2e821},
          {0xb3c79985af8d9a6a, 0x7a12cb4d0788e3c2, 0x6da2fa1ad09faa03, 0x331f1b626791d0c1, 0x15d5e15aa7e6b9bc, 0xb46e485d60},
          {0x225d2df5badd3c48, 0x1a42a1cf23b42b8a, 0x34dfdbfb12b3de68, 0xb8925c785614c5b1, 0xaae2ef975f65490c, 0xf11346fef8},
          {0x742a70e84ec4ed38, 0x4e6824b2b088366e, 0xa4f00e592dc33369, 0x25e6ece1f93c3da2, 0xdfc015192e01b438, 0x106a994cbd0},
          {0x5a1d70d068a84c4d, 0x8d658ed0faf33422, 0x5bba9a9e99eee336, 0xdea4379da3c35b33, 0x9851cd75ed09c5cc, 0x1ccb0d8db66},
        },
        {
          {0xff856afc81de88cf, 0xdece5baa835ddd1, 0x39bcc9949697afaa, 0x9b28724e7d569f54, 0x2e8edcefe73c824f, 0xfff9c4a579},
          {0xffa6377f34ed8726, 0xf918762f8fe64da9, 0xad4921d20c3608b5, 0x88f237c79c779c21, 0x839c1e55ad1eca4a, 0x199756ad7e3},
          {0x18d8675c342ed687, 0x6e9cb7986a0a41c7, 0xd8e06458f2e613d5, 0xa923c0fdd57ddb26, 0x1c878d418ed2e114, 0x2173334793},
          {0x485f2257a05998f9, 0x5ec614a10e158270, 0x7f49edb910bc482, 0xa008a01788a7d127, 0xafb725f6e7633820, 0x197cc8d0dbd},
          {0x32eaeb361f6aa646, 0x980457452a46b64, 0x2e15b7029e1ef956, 0x6a41e678c01eed31, 0xc07918c695e14e4, 0x1cf1d04eec1},
          {0x2039cc53ec22a31f, 0xa02d321f7a2941ee, 0xa5a9de740daac35f, 0x4b250b555d4e9d70, 0x7f224553443b6895, 0x5bfeda824f},
        },
        {
          {0x4cfb8ecc3ba4c454, 0x9cc6d71b5422f724, 0x62fb1592546976d2, 0x891eb83aa2feea93, 0x93053eed26417915, 0x49f1249ff8},
          {0x585b1e021dff17f7, 0xef05c8c3f7370c47, 0x66906975fea915aa, 0xde620c68f0a5dcaf, 0xa0b72c7ddfee2805, 0x280184f662},
          {0x354acd910d06b13e, 0xd1a5a48703591e9a, 0x69a6edd67dfe8872, 0x865c69f4401ccf52, 0x37e9e6b5d03fcd80, 0x10727d665b},
          {0x7fd8e74fada36368, 0xfedd3f08941a3a92, 0x196307c39bd40efb, 0xb29901eb5711f175, 0x34f2710011075c3e, 0xa10b0827c2},
          {0x508752d9576e3b4e, 0x54c9185f8b38b1d0, 0x7db89a5152c44b72, 0x44b89bfbb5a8a87a, 0xeb99c312dcf0411, 0x1f58867cef4},
          {0x43c2da344d30e78f, 0x92f865d913353d70, 0x8f849f0a4e74222, 0xa47549baee8461d, 0x46378dd71624f183, 0x56afc6f272},
        },
        {
          {0xc28cfa9c76dc157e, 0x657ad7a2773c67f3, 0xff527c24cee67749, 0x4ed8dd3375e327b9, 0xa62dc59f37ef21a5, 0xd93ff9f5c3},
          {0xe5ed817846de8524, 0xee1b212c6938bb1a, 0x831242c51e274fca, 0xe4cbf5217e21d55a, 0x9694e80ee444fec6, 0x1b54a58ebc},
          {0x6a613ce5bdf51e26, 0x878bfc8cb2532a97, 0x3db5b0f6e7edd47e, 0xf821eb8f4678aa60, 0x2d3755cdbf10f988, 0xd146010611},
          {0x399a34d0344a3b79, 0x666ad718e91fec9a, 0x52a433afd5b55127, 0x761bca363211e6fa, 0x6bd64075cde9a117, 0xf300256074},
          {0x11457b50831c985, 0x26b06575515630df, 0xa1e9da8fbaddca47, 0x50d16be2dcbf56f9, 0x42b1836536b19cee, 0xbfc4862779},
          {0x93da78832a6225e0, 0xe13f8f80f47f37ca, 0x186e11380636b490, 0xd1694e165e9025e1, 0xe28c58d9e9c5c6c3, 0x1bc77c0a91},
        },
        {
          {0xe80c3bf8606e7e0, 0xc31661b0e371945a, 0x3bca01eff42180f3, 0x35761a671eef96fd, 0x5077cbe090d259ff, 0x1a6d766a61},
          {0x9bf9e55bd202529d, 0x4f2c667262b2345a, 0xd48aa205d962305e, 0x4451ba67d1001e9c, 0xd59c42a63542a56e, 0x3c078c330b},
          {0xccef84a469bdf5b5, 0xd914eed20b9242a1, 0xf7ee69db3832bb04, 0x8754650b5c04228, 0x2a823d5256ded517, 0x3b4122ce94},
          {0x82cd33846e78b989, 0xd1ccc642824cb6ed, 0x3c51081883872f8b, 0xeea12381b28a175a, 0xaa2aff84d67b2c17, 0xd1ba42653},
          {0xf4e4612c26b2c848, 0xb0bca51e519bcbba, 0x1fcc615d8fc0300f, 0xb3a6f59fd74bdc66, 0xc02200561767ed7a, 0x8cef0d9b80},
          {0x7e4ca6505f381a53, 0xddc6586a8725c10d, 0x71d5fa1c9f4d9342, 0x4da84fe91e69bfaf, 0x57e2dfa6679ad846, 0x4d4ea45529},
        },
        {
          {0x1f444ac7677bdeee, 0x8954e6dbde170a6e, 0x6d5083d0dcbd05c8, 0xcc4bec619f223670, 0xfe0277b1f4422421, 0xdf79ef9242},
          {0xfd5dbf380148b89f, 0xf278a9f1dcec1768, 0x7edd8758781b5632, 0x9d652f31008c821d, 0xe5d0f414d63a2eb, 0x99492d7a40},
          {0x83c49c545816cc1b, 0x60470aa3c8c84047, 0x5ca6b99f40ba8267, 0x2a8c44a1aeedac41, 0xab775930fdd1585e, 0x1c95004fb8f},
          {0x1c0c62b522951931, 0x1f08fac1b592251b, 0x232af0bb86ba134b, 0x862a05253c5fbe65, 0x3d4c95cfd7c02d40, 0x14b552d2e0c},
          {0xf595d5c294e6df02, 0x670896eb07ffc64e, 0x6c2fb0696e63f75f, 0xcb0c8c9e53174ee6, 0x88b7b0a63ce707a4, 0x10d42c5d72c},
          {0x36cfd064d5892d55, 0x56a28ebd4cd849d5, 0xbc6066501cce3ce0, 0xfdc4002f3335ae36, 0x329d8f9af728ec71, 0x1b16354bb97},
        },
        {
          {0x4c9666aedfc95c69, 0x5ff00a470c9405ef, 0xc12f40254ec73acd, 0xb246bc54be3ba9f, 0xe5dd1ef54baf7d6b, 0xf00c159745},
          {0x71c86eeaaf03b367, 0x36eba7e730f8008c, 0x9f5e211d0c6bd139, 0xfe9b0f54ebd34cd9, 0x7cc837cd513c00e6, 0x23da038c93},
          {0xb023986407bd8519, 0xe302f4f674dcb00b, 0x4ea9d9db3ddf5ce0, 0xfca89c0831b672bf, 0x4730b4ae953b6146, 0x353027b90b},
          {0x5a76324919fdeb45, 0xc5967866cbbf39de, 0x864d609306e1b57e, 0x207902d9cf582dad, 0xf3fb016b4a48e0ca, 0x9629f8d7f5},
          {0xf9269541a8bc3acb, 0xcedb6e35a43f6531, 0xecfa97344e898c5b, 0x1e2ec8c383776107, 0xa825f291c0434e21, 0x14e6ed93a8c},
          {0x5feb473b0465c41a, 0xa24eaad3d6cb117d, 0x499644eadd36ac93, 0x44dce028c521e65, 0xcd43c4ccc0965179, 0x15ec7ebd989},
        },
        {
          {0x9cf796168aed7f4e, 0xcbf29c5a40f6f3cf, 0x2d301a613772360c, 0x7a197292342f25dc, 0x13511e9470a27e31, 0x913c9afef0},
          {0xc19f12764772c43d, 0x35e95197b3ae05d1, 0x57d847fc27db552d, 0x948527b99323d8f6, 0xb59e30ab59465f91, 0xdc88a0d0cf},
          {0x75c6cdd1fd236732, 0x3735526017c59582, 0x3dd6fd211059715d, 0x163db38bb9b6307, 0xbbac79cd0b84e91f, 0x148718bd611},
          {0x7a0a5306b54504dd, 0xfa323bbdfb9f1b92, 0x9c1e8af3e5e653e9, 0x9269f6fc7ff61a0e, 0xd94da55e01133219, 0x15ff59a6c92},
          {0xeeada31b5e74d9aa, 0xa3a24954617d13e5, 0xd246b4227b9dc230, 0xbd5be1977c35a45f, 0x6d057d54f87a3140, 0x1c348cd9c66},
          {0xa0d1746918f12529, 0x6662386e88f10a93, 0xcdc17137eec88186, 0xfc033691f9248c44, 0xfce945b1d76c2a7b, 0x1af0c21ad14},
        },
        {
          {0xa978bcd107612a6a, 0x128816749e6d19a, 0x16091128f5311f2b, 0x49374ccd64bae31b, 0x878abea0fc5e2de7, 0x19466a60be9},
          {0x71ffab17cd257756, 0xae7a98c85b248d1, 0x4a28f87d4120a6b0, 0x2134ec2f8b65a55b, 0x51aa8af9e19d33a9, 0xa0cdba4677},
          {0xf3c9011dbbac750b, 0x7218a4bcd65badb2, 0x5a3f4bc1c79d2cb6, 0xc25d9e00def875e4, 0x2c61bef5a52694b6, 0x37967c57f0},
          {0x54820674e5ba9c53, 0xad725d7009928491, 0xdf45cdedbad0dfcd, 0x86a7c34154193206, 0xbf2914d05517dfef, 0x4d1afac00},
          {0x377a1a40b1143afa, 0x9f6e87d88b55a25c, 0xf1d17546e0f72551, 0x2a8d9412cf6c0aaf, 0x9abf651082151645, 0x1bb5ff8bf15},
          {0x50202e764ffebeee, 0x579e2e98ea2e2936, 0x8a3f3a91e36f2f89, 0xf1931d59494c27d8, 0x84f0e4e7c6c48a39, 0x1c8deba992f},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[30] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 1, 1, 3}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 2, 1, 9}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 9},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 4},
      {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 2, 2, 0}, {Step::kSquare, 2, 2, 9}, {Step::kMultiply, 2, 3, 2},
      {Step::kSquare, 3, 2, 3}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 1, 1, 2},
      {Step::kEndomorphism, 2, 1, 4}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 2, 2, 4},
      {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 2, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
      {Step::kMultiply, 1, 2, 1}, {Step::kEndomorphism, 0, 0, 3}, {Step::kMultiply, 0, 1, 0},
      {Step::kEndomorphism, 0, 0, 6},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {5, 30, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[43] = {
      {Step::kInvert, 1, 0, 0}, {Step::kEndomorphism, 2, 1, 3}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 3, 0, 1},
      {Step::kMultiply, 4, 0, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 3, 0, 3}, {Step::kSquare, 3, 3, 10}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 4}, {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 1},
      {Step::kMultiply, 4, 1, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 10}, {Step::kMultiply, 1, 4, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 1, 1, 1}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 0, 1},
      {Step::kMultiply, 3, 0, 1}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 1, 1, 27}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 10}, {Step::kMultiply, 1, 3, 1},
      {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 0, 0, 3}, {Step::kMultiply, 0, 1, 0},
      {Step::kEndomorphism, 1, 2, 4}, {Step::kInvert, 0, 0, 0}, {Step::kMultiply, 0, 1, 0},
      {Step::kEndomorphism, 0, 0, 8},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {5, 43, kClearCofactorSteps};
    // Z = 1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[15][6] = {
      {0xab0a867a5b80af38, 0x57a8ee9208df0352, 0x1f6fe6a72c0a071d, 0x3663b77d631b6ee7, 0x310116a2286671a4, 0x1ef72b2900c},
      {0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0},
      {0xab0a867a5b80af38, 0x57a8ee9208df0352, 0x1f6fe6a72c0a071d, 0x3663b77d631b6ee7, 0x310116a2286671a4, 0x1ef72b2900c},
      {0xbf4722195d294089, 0x80ae644b5204b1f2, 0x8f49bfc98efbff34, 0xeef42ea25c20105f, 0x8bb7583e03a469ef, 0x171d5633a99},
      {0, 0, 0, 0, 0, 0},
      {0x8bb71446e323462f, 0xc33e63b373231192, 0x7f9b38e3668fac60, 0xb417c2839dcb327c, 0xadf64e5e28e17bc4, 0x104e6fd57fd},
      {0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0},
      {0x96c9b884d858d6b7, 0x548c9c207a999547, 0x6c4be0e7eef672e5, 0xae4955202e622b68, 0xc42f8d580a58ddc8, 0x1f32293c4ee},
      {0xf28d54db8de199aa, 0xac16f6371557b0a3, 0x46cfbcd4994cb9dd, 0x2cfd2c937f5c812a, 0x4ec367223666ebb3, 0x1f7b0f2d059},
      {0x7e4bffe484f2cd3a, 0xadbf44e7e6ba20f7, 0x9523320e0f3cdb3, 0x7a80cf2fed953d40, 0x95d4b35114a62f79, 0x6421682166},
      {0x8915510fa7c651f6, 0x694477e0e3512209, 0x9f667a39be715662, 0x560e47dd6fe29556, 0xf6419530eef626fd, 0x164a7bf2aa1},
      {0xd7f19c8e44f87c58, 0x3ddb48ec321281b6, 0xc9091e77640f9, 0x8071ea2a99a12216, 0xa3aa01ec4c95b8de, 0xb90e99dc8d},
      {0, 0, 0, 0, 0, 0},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 271 digits, most significant first.
  static constexpr int8_t kTateBinary[271] = {
    1, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0,
    1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0,
    1, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0,
    1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
    0, 1, 0, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1,
    1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1,
  };
  // 1 by 271 digits, most significant first.
  static constexpr int8_t kTateNaf[271] = {
    1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0,
    1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0,
    0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 1,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0,
    1, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0,
    1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 271, kTateBinary}, {1, 271, kTateNaf}};
  // 1 by 182 digits, most significant first.
  static constexpr int8_t kAteBinary[182] = {
    -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, -1, -1,
    0, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, 0,
    -1, 0, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1,
    0, -1, -1, 0, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0,
    0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1,
    -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1, -1, 0, -1, 0, 0, 0, 0,
  };
  // 1 by 182 digits, most significant first.
  static constexpr int8_t kAteNaf[182] = {
    -1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0,
    -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0,
    1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0,
    0, 1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, -1,
    0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0,
    0, 0, 0,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 182, kAteBinary}, {1, 182, kAteNaf}};
  // 1 by 544 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[544] = {
    -1, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, -1,
    -1, 0, 0, 0, 0, -1, -1, -1, -1, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0,
    0, 0, 0, -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, 0,
    0, -1, -1, -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, -1, 0,
    -1, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, -1, -1, 0, -1, 0, -1,
    -1, -1, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1, 0, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, -1, -1,
    0, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0, -1,
    0, 0, 0, 0, -1, -1, -1, 0, -1, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1,
    0, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, -1, 0, 0, -1, -1, -1,
    0, 0, 0, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0,
    0, 0, -1, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0,
    -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, -1, -1, -1, 0,
    -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, 0,
    -1, -1, -1, -1, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0,
    0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1,
    -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0,
    -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 545 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[545] = {
    -1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0,
    0, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0,
    -1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0,
    0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0,
    0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, -1,
    0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0,
    1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 1,
    0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1,
    0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1,
    0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0,
    1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0,
    1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, -1, 0, 1, 0,
    0, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0,
    1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1,
    0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 544, kTwistedAteBinary}, {1, 545, kTwistedAteNaf}};
  // 6 by 44 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[264] = {
    1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1,
    0, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1,
    1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
    1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 1, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1,
    0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1,
    -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1,
    0, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0,
    -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0,
  };
  // 6 by 45 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[270] = {
    1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1,
    0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0,
    -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 1, 0, 0, -1, 0, -1, 0, -1, 0,
    -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0,
    -1, 0, -1, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1,
    0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
    1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1,
    0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{6, 44, kOptimalAteBinary}, {6, 45, kOptimalAteNaf}};
  // 2 by 135 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[270] = {
    1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1,
    1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0,
    1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 1,
    1, 1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1,
    0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, 0, 0,
    0, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, -1, 0,
    -1, -1, 0, -1, -1, 0, 0, -1, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, 0, 0, 0,
    -1, -1, -1, -1, -1, -1, 0, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0,
  };
  // 2 by 135 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[270] = {
    1, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1,
    0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0,
    -1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0,
    -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0,
    -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0,
    1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 0,
    -1, 0, 1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1,
    0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0,
  };
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 135, kOptimalTwistedAteBinary}, {2, 135, kOptimalTwistedAteNaf}};
  // 5 by 46 digits, most significant first.
  static constexpr int8_t kPairDigits[230] = {
    1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0,
    0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {5, 46, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 3;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[1] = {1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[7] = {1, 0, 0, 1, 0, 0, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[47] = {
    0xb5f1c4ef2191c2be, 0x6e73b2b9598b363f, 0xb133d18376579f94, 0xaa1da5540d6b01f5, 0x501ae3e168f75a54,
    0x3a1d2e0c695e9e8f, 0x639c6b564cfacd17, 0xb5b3c28457ea186c, 0x4b653751efa101e1, 0xa0ea9f3189043cf3,
    0xd2c83d138165fb7, 0xfd7b024ac4bc3c7d, 0x22a59367912af9da, 0xd0524308863d3741, 0x4571f6746e8efdf,
    0x3b1f5b8b00915872, 0x5adc748e04e9c014, 0x8a07da5942a2b17a, 0xdd4c3e21640f66a2, 0xc175c7a30d268416,
    0x41aa9ce1cff208fd, 0xabff33e6f9d84b68, 0x27315977588a8fd2, 0x5f1e51ec6263b996, 0x88a97eed1c0be665,
    0x799e56b1524aacc8, 0x2fdd81bc1c1aaab8, 0xc1b1170b2c1d485, 0xb867c50364d8906a, 0x65b7a46de1ce7d7f,
    0x5f31bc593710155b, 0x30485f953fd9ac3f, 0x16316992ec5be5f0, 0x2bc641d68b0eb418, 0xc3fb25ed567446b9,
    0x850bbb4dca1dbc36, 0x68680caf2612f177, 0x78d24e90a197c853, 0xec79f12be96d0577, 0x6f696ee33c313d87,
    0x4e9c2211fd22c4fd, 0x7e50c1b1e6745891, 0xe01cf4a3c83263ba, 0x8981228717261927, 0xe66afb22c2ed5728,
    0x3936a6965b5fc682, 0x5ed93e786,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[30] = {
    0xaf24fd168fa50057, 0x10081cb5ada31f02, 0x18b2c305736c3601, 0x4f3b9b31faaef7a, 0x5200db584f149deb,
    0x4311f8a6c855d3c9, 0x6500a5965ef6cce5, 0x92e789d66205b033, 0x6019764b4b38949a, 0x583037be133ba599,
    0x8c3577e32b1ebdb3, 0x24dec4cf474779b9, 0xd15915621dbd9484, 0x511da2078c1a4c5e, 0xdd307841c5c8a39a,
    0x5f618f502316c9db, 0x691eaf7c6f6dcd2f, 0xa82928951e51c63b, 0x76392e736eba4eb7, 0x568c132a2ccafe66,
    0x87d5a560cca148d5, 0x460bd7c31cb4907, 0x80aee5a4f69864b0, 0x76e8156bdfd4ba3a, 0xfcc40531eab238a7,
    0x7d8ad553d3f5351f, 0xb2e259c35dc23df, 0x37d25f461971e49b, 0xbcbfde08ed06f88c, 0xc17f3eca34,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[6][6] = {
    {0x68c676f4e71c44ce, 0xe2cd6288fd20b004, 0xf2c1c36efe1f567, 0xcf499e424f58e9f0, 0xc676d9af3d14b496, 0x1fca056a003},
    {0xb9bfc8274a6ab8ca, 0x4e69bc01e68bd35e, 0x3f6ed186336476e6, 0xced292aa81a92b37, 0xc676d9af3d13c072, 0x1fca056a003},
    {0xf7844eeeb81772b, 0x8f144c90faed52d0, 0x26dad504e2072381, 0xcf499e3c34d8e775, 0xc676d9af3d14b496, 0x1fca056a003},
    {0xc42bf115f1f8adca, 0x9cb4267fe0595a6c, 0x64da301a1d552d6a, 0x5d7d34d4e460e433, 0xa051399989a23430, 0x1fca056a003},
    {0xfa0b4a0e10f79ffa, 0x4e69f8f56450c76f, 0x3f6ed186336477e0, 0xced292aa81a92b37, 0xc676d9af3d13c072, 0x1fca056a003},
    {0x40ed80a9134c8d0, 0x6400001, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[87] = {
    {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 27},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 1, 1, 10},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 4}, {Step::kInvert, 2, 0, 0}, {Step::kEndomorphism, 2, 2, 4},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 27}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 1, 1, 10}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kEndomorphism, 2, 0, 8},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 27}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kEndomorphism, 0, 0, 6},
    {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 3, 0, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 4, 3},
    {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2},
    {Step::kSquare, 2, 2, 4}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 2, 2, 4}, {Step::kEndomorphism, 2, 2, 3},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 27}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 3, 1, 0},
    {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 27}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 1, 1, 2},
    {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 6}, {Step::kMultiply, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {5, 87, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[132] = {
    {Step::kEndomorphism, 1, 0, 2}, {Step::kEndomorphism, 2, 1, 3}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 0, 1}, {Step::kMultiply, 3, 0, 2}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 27},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 2}, {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 2, 2, 10},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 4}, {Step::kEndomorphism, 3, 2, 2},
    {Step::kEndomorphism, 4, 3, 2}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 5, 2, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 4},
    {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 2, 1},
    {Step::kMultiply, 0, 0, 4}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 3, 3, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 5, 2, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 2, 2, 4},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 4, 2, 2}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 0, 0, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 5, 2, 4}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 2, 2, 4},
    {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 4, 2, 0},
    {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 2, 1}, {Step::kInvert, 5, 4, 0},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1},
    {Step::kMultiply, 5, 2, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2},
    {Step::kSquare, 2, 2, 4}, {Step::kEndomorphism, 4, 2, 1}, {Step::kMultiply, 1, 1, 4},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1},
    {Step::kMultiply, 5, 2, 4}, {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4},
    {Step::kSquare, 4, 4, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2},
    {Step::kSquare, 2, 2, 4}, {Step::kEndomorphism, 4, 2, 1}, {Step::kInvert, 5, 4, 0}, {Step::kMultiply, 1, 1, 5},
    {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 1},
    {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 1, 1, 4}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 5, 2, 4},
    {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 27}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 2},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 10}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 4},
    {Step::kEndomorphism, 2, 2, 3}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 1, 1, 2},
    {Step::kMultiply, 2, 3, 0}, {Step::kMultiply, 0, 0, 1}, {Step::kSquare, 1, 2, 1}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 1 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {6, 132, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[34] = {
    {Step::kSquare, 1, 0, 2}, {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 1, 2, 1},
    {Step::kSquare, 3, 1, 4}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 1, 1, 3},
    {Step::kSquare, 1, 1, 5}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 4},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 6}, {Step::kMultiply, 1, 2, 1},
    {Step::kEndomorphism, 2, 1, 5}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 1, 1, 1},
    {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 2, 1, 0}, {Step::kEndomorphism, 1, 1, 3},
    {Step::kMultiply, 1, 2, 1}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 4},
    {Step::kMultiply, 0, 1, 0}, {Step::kEndomorphism, 0, 0, 5},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {4, 34, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[16][6] = {
    {0xab0a867a5b80af38, 0x57a8ee9208df0352, 0x1f6fe6a72c0a071d, 0x3663b77d631b6ee7, 0x310116a2286671a4, 0x1ef72b2900c},
    {0, 0, 0, 0, 0, 0},
    {0x31d379635b129937, 0xc720410dfc699e00, 0x4df751fb6b63153d, 0xb145f5da1248797a, 0xaea2062b402605a0, 0x1695ba4d563},
    {0xe59aaf2a6b33f327, 0xbf5c8658e9dc8524, 0xb13f1fcb61bc4383, 0xb6e98f2d294deb7e, 0xad4a9691119cf1e8, 0xa07255da97},
    {0xb340dd40c972dbaf, 0xa4cd665386920e50, 0x1aba7ff09571cded, 0x95cfe1a445328c90, 0x86608844b1c7b0d9, 0x186f3200feb},
    {0xdb077c1e03ac61d1, 0x18375606036f6539, 0x8a3744ae9906d534, 0xb48587b8ef7d1540, 0xd18a9eb3900fcb41, 0x1ceed7e97d1},
    {0x5d7ec42047c89371, 0x671e01f818b4327c, 0xb6a50eec2ab9e4a5, 0x3da07ef190c1a67f, 0xfb20206b483292b4, 0xc94b8af7ec},
    {0x2ffb29104ac12002, 0x5920bf24506c1f3f, 0x47a1f31fa7d4cb28, 0x8a649e09e80c3177, 0x88dbc8b4015765ca, 0x11f20f17950},
    {0x9b41ddf28f70264e, 0x9430803325494852, 0x46784cb802ee3c35, 0xce4c6cb87d2ffa79, 0x6d55d7731c997fb3, 0x5b55d5186},
    {0x807abd847db03525, 0x58e0e309e98da379, 0x9afb935003b4662a, 0x3ac98204e05b99e1, 0x1c1e06c61cbdfbe4, 0x171e295c081},
    {0x15ff508136b2577b, 0x81c19ba501dd2baa, 0x8138ec5f51d1a891, 0x7698937fea1cbdff, 0xd04539881f23cf18, 0xd7ca07d52c},
    {0x328733d74183db90, 0xd2c3788bfde0c8ba, 0x47c07f0f01aafe65, 0xff656266e68d3f7a, 0xf25a5942762337cd, 0x9bddd8d415},
    {0xc2121623f8f61750, 0xa208da546f568267, 0xd2717c92ee56b90d, 0xbabec9471f185d1a, 0x72c1798b7a592e5a, 0x1b987284d5f},
    {0x89f26ec9d6524654, 0x5ed05dfad3018ec1, 0xddca04d33568a605, 0xac6d35da1e73181f, 0xc042f43fa1e70b37, 0x16107a3b048},
    {0x4d25bba35f5e4897, 0x974f7550f93c95bf, 0x317a5bea7560d8e3, 0x4e0491993a66ea35, 0x93cbb18e4e0889f9, 0xb8c664e2bc},
    {0xf76bdac62932ae1, 0xb2815a6307b6ba44, 0x3bea460ef3c9fb4e, 0x64645818d7c8fa84, 0x7e755355e748357b, 0x1eb803eab70},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 8;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 15165903882;
    // Primes; idle lanes repeat the first.
    alignas(64) static constexpr uint64_t kModuli[16] = {
      0x3ffffffffff8f, 0x3ffffffffff8b, 0x3ffffffffff5f, 0x3ffffffffff17, 0x3fffffffffeab, 0x3fffffffffe87,
      0x3fffffffffddf, 0x3fffffffffd73, 0x3fffffffffd67, 0x3fffffffffd57, 0x3fffffffffd1b, 0x3fffffffffd03,
      0x3fffffffffcd3, 0x3fffffffffccb, 0x3fffffffffc97, 0x3fffffffffc17,
    };
    // 2^50 - modulus.
    alignas(64) static constexpr uint64_t kGaps[16] = {
      0x71, 0x75, 0xa1, 0xe9, 0x155, 0x179, 0x221, 0x28d, 0x299, 0x2a9, 0x2e5, 0x2fd, 0x32d, 0x335, 0x369, 0x3e9,
    };
    // 1/modulus mod R.
    alignas(64) static constexpr uint64_t kInverses[16] = {
      0xe43f6f0243f6f, 0xf023023023023, 0x8393e032e1c9f, 0x6514e02328a7, 0x80300c0300c03, 0xf23fd48a86737,
      0xbe1f00783fe1f, 0xd6bcf632f6fbb, 0x8e5700628ce57, 0x1072476ca3e67, 0xd513005871513, 0x70055ab0055ab,
      0xcc9867481bb5b, 0xb923dbd4588e3, 0x3004b11e34327, 0x178749e8fba7,
    };
    // (N/b_j) R^2 / M.
    alignas(64) static constexpr uint64_t kOverM[16] = {
      0, 0, 0, 0, 0, 0, 0, 0, 0x33aa528e26cb4, 0x1fa5266b4c50f, 0x599fb5e54dd1, 0x3cabf4422730e, 0x1cf3e09c90b94,
      0x1995fcb8c842b, 0x232f3c2c474f3, 0x3453c823e8f21,
    };
    // Row i: e_i p R / (a_i N/b_j).
    alignas(64) static constexpr uint64_t kAToB[8][16] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0x1fafc417cb9b4, 0x1138539e70c65, 0x3af70fee17b5e, 0x37e58f1e3ec1, 0x7dc42148f070, 0x27c4b4bfb193f, 0x3998e909c2be7, 0x3b6014cb81a77},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x340166399a96d, 0x3ebb7313c328a, 0x30ad28a5c5d76, 0xc99fdd6f05d4, 0x20eac3ee6c762, 0x34b8bb980e2ef, 0x3622f59ba797, 0x12cfb838280b3},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x4ea293b45793, 0x8c27956df541, 0x2306257b8dc5a, 0x320e7fc654676, 0x3fce6c190b208, 0x326e26d545ded, 0x37bbb3d5f074c, 0x3642a8302d58f},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x25bbdac5264df, 0x22adf20433dc, 0x16daabcd91c9c, 0x3389b97d14c65, 0x32197b484a5e5, 0x2651d7ff0fca1, 0x79a6b44687d1, 0x558e7f4b1ce1},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x7a523b18883a, 0x18b0f5d0285af, 0x2c6283265a633, 0x2b88943517b68, 0x12b72d2f9c9a4, 0x1d57756540327, 0x2db7d7a8e95e4, 0x2dc933260b422},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x276637d8464cc, 0xa478ec2fb304, 0x128d7f79c883, 0x375ae9eaedb44, 0x2d802854ad298, 0x2dfb86ff1d74, 0x27bce0f20da80, 0x2aa644fa38aae},
      {0, 0, 0, 0, 0, 0, 0, 0, 0x1e8eec6d75ae9, 0x224599779adcd, 0x14706c82b4efb, 0xb84695882e4a, 0x38d450e575776, 0x3c4681bf36f60, 0x1ffe66e4aa992, 0x154f50ea9e875},
      {0, 0, 0, 0, 0, 0, 0, 0, 0xe6ac3b9665e9, 0x22adf20433dc0, 0x384b6b6883fd9, 0x24ce311223496, 0x1d9c5ee60e0e9, 0x261e73fcb7903, 0x104cdaf58d13b, 0x338669d564ef6},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[9][16] = {
      {0x3f5308202548e, 0x162a4b66cf49f, 0x1cc3befac486a, 0x1abc1b3ab61ca, 0x38153338ceb7a, 0x2132b3895f49f, 0x6e297d04d96a, 0x2bc6eff042bbd, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1c303dfb2f10d, 0xa82fd8177d1, 0x4f723601732, 0x39c7ac8ae66fc, 0x1e1a39d8c5051, 0x1c1515e07539d, 0x2f7ca4122641b, 0x12c2f91dd3751, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x16a44ba054f71, 0x309803dbedd2f, 0x1f2cbeac0147e, 0xba602ff88bc2, 0xffcb12b74478, 0x37ce17e5a82fa, 0x3b1291312a2a2, 0x3d3e097237820, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x346f219425d95, 0xffaae6201795, 0x55a6fe3e61e8, 0x3406765a056ad, 0xf1507bebafb0, 0x39a1acda172d6, 0xf6452ceb5eee, 0x14b0be4774d31, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x37d741f335d5, 0x60cb402f88c7, 0x1ce8fb48e9949, 0x24af6acaa0582, 0x27950fa2a7ee8, 0xdb5743e8ecee, 0xca2980935d36, 0x2e7bb8653818f, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xa5217b0ed5b8, 0x99e036baa161, 0xdd1fce4bb50d, 0x25ed774541dca, 0x22a7e8f98b89d, 0x3820e328ac764, 0x88f0a5a9106e, 0x23207eda4dd47, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1fd89a1cbcc55, 0x3244957893886, 0x29ef3c66b91f8, 0x353ef8c7a14b5, 0x3c9f327183a2b, 0x6e3a20db337c, 0x24dc440786760, 0x3ee59d60e2e85, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2071e274d8e8e, 0x6b4e04a7e41, 0x2adbd8fcdc4cc, 0x3709cf5106670, 0x19344c58657b8, 0x8d8df0a2279, 0x3b13356cb5fbb, 0xec03d3d400fb, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xb09855074332, 0x32896813bfabd, 0x215ffdb2f1ed2, 0x1d6df3135a8b4, 0x3ad4d3e5b7f5f, 0x1909fa8b40e4d, 0x3a3729a46033c, 0xd533f4322144, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[8][16] = {
      {0x34baebb011026, 0x239425e5d9fb3, 0x1f22abc519f55, 0x801adfae2d26, 0x21c764b560538, 0x3170b60b7325f, 0x1abce77331e86, 0x3f07d75dd0df, 0xc33185d31fdd, 0x1c032437c5a22, 0x5c93c862154e, 0x3caace03fe895, 0x25db12da027f3, 0x2608176e2316, 0xd6931cf7546b, 0x19c4acb1e440},
      {0x30b7af9532b9b, 0x25cf37e510078, 0x3825b3ddc497d, 0x2096b87ad08be, 0x3afd867f00bf8, 0x36857df73426, 0x107477e624fe3, 0x3bac22161d9d6, 0x31350465c2fa3, 0x9df8471d7bf, 0x117037ccd9bc3, 0x37b92080cf7f5, 0x3a5d0a79c490f, 0x2636ca232ad7d, 0x8795ae7991a5, 0x2e6d4f2040126},
      {0x3a67c0b5d3faa, 0xe86d3253b9ad, 0x327ef3a1746ae, 0xdccf0f500962, 0xd21fa312a475, 0x21b9f372150c6, 0x1975b124c7b5a, 0x23f5c3ef82c07, 0x13b604a7dfc11, 0x8df9a662eb16, 0xda5e0833f476, 0x39585f2f559ef, 0xd203c91c39c9, 0x715ce8d67e1f, 0x99e7871ecda3, 0x3d12d96de1278},
      {0x2260f16182243, 0x3fa959fb1266e, 0x27ff030d3f51c, 0xc3a7b395a69f, 0xc570b1534436, 0x845888541edd, 0x1d3031eac6cd4, 0x6a4ded18232c, 0xe67b45d54dd, 0x2e5e37a92fa7a, 0x1010102816512, 0x3a46e3c32be85, 0x23dbee4b4a423, 0x1b215be863b77, 0x1f4f9b2bf0243, 0x117df335a59d7},
      {0x2a1914d8fae38, 0x11b7c56e4308f, 0x2bfd4fe0034d1, 0x13560dff47ccf, 0x2f4f829e0bd41, 0x388eccfc4ce12, 0xbefbaf672c2f, 0x2594b7133ba56, 0x102ed861bdedc, 0x2671b6379f718, 0x160236db0f2f6, 0xef90b0d7afdc, 0x86e2e3f37573, 0x16fde49c1e28c, 0x26e78b45d6091, 0x4a97ee8b0b43},
      {0x112387434b141, 0x3ef6552123e6a, 0xab1cbccf3ecc, 0x3c51cf6c64c93, 0x2e57050f27572, 0x3e4444b176365, 0x2b83306fba80f, 0x7b04da9b448d, 0x387dc2b8be98c, 0x21ca8c40da66f, 0x2a967c832cccf, 0x2cfd786f6dfa5, 0x2a66ab303c6fa, 0x63a5d1326062, 0x2e3e902766a27, 0x6a7cb5935ba6},
      {0x14215d99b0e6a, 0x19be05f2901d4, 0x97d1bca978c4, 0x17de2808dc0c2, 0x17bb7a2ac1049, 0x1ace359b70d5b, 0x1821952500648, 0x328858df0e07e, 0x90fcae223d6b, 0x63f168be352d, 0x3ef914887a48b, 0x386814dbd28e, 0x2d6bdcb5e6506, 0x26501512089c3, 0x2c2968b2cd6c3, 0x1fc5a7af8817e},
      {0x8ed1ac4685a8, 0x6e272a0675c6, 0x3a246ea8ea453, 0xef78abfd0966, 0x7fe5131bbb35, 0xe33eb8cee90, 0x2c741caf9ecb0, 0x1fb3763484d22, 0x202b9b0d71775, 0x38cef8074bb7b, 0x87baa8783d59, 0x12d19b2c6e0ad, 0x1d27c015379f1, 0x1a9a0126d7cc1, 0x2046e780a4cf2, 0x1ac1cbd714302},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[16][16] = {
      {0x2e4c83112846a, 0x113eaa7aac26f, 0x25fc0e5d89fc2, 0x3805006e5691c, 0x11afd565995a5, 0xd48c1448e16a, 0x9c8acdbb5d3f, 0x1de4e79e1fdc9, 0x3886eb6ffa338, 0x131c5bfc33d3b, 0x269a8a99199dc, 0x306841613097c, 0x15c0c68c50bc3, 0x2da81e74b5427, 0x3426b177dc35d, 0x25ca5620a4f48},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x342253f790abb, 0xe38b8840d4c9, 0x1563553b106f8, 0x1fd7359bfc0fa, 0x1c39424c7d869, 0x2a85513d60dc9, 0x2d048d19f3e16, 0x12fce9b4f63c4, 0x1845405d8e4d7, 0x1a8843ea176c6, 0x20cca6162594c, 0xfe7360857032, 0x10eccbc9c6f81, 0x841af87c7aa3, 0x2ca5c68682739, 0x16aa5dc1cc3eb},
      {0x3b8cf811b7a80, 0x364b7aab43f1f, 0x39a2bc3fefaf7, 0x3108d1d1111b6, 0x25991cbe1a2c8, 0x15ae13f09496, 0x3adf9767f2603, 0x3e2d4afe89f9, 0x1f315364c347e, 0x28f36debc1bde, 0x9b94c383c5aa, 0x3537062ab9ba5, 0x358059a5499, 0x11418a3d388e7, 0x2a90304d6da97, 0x3ce3b16838fc3},
      {0x2ae71d239a59f, 0x3f4c21d02e01d, 0x37a94a6a12b21, 0x8182300b9412, 0x2e7bae670f36a, 0x2c626a01798f3, 0x211d6bf694131, 0x2613ea1693f12, 0x313f08dbe7f7a, 0x396615dfe30fc, 0x22901017d4183, 0x3743f634d8824, 0xa809b74a644f, 0x227853912596, 0x3a8b341846160, 0x34538631891a8},
      {0x13e0879bb5e12, 0x2a4a70e86ca71, 0xe4ec35c8e4e1, 0x36dbe97fb4462, 0x2d24b8454793d, 0xd36132ae55ea, 0x2b91e3a59bcac, 0x1db6fb4777da9, 0xe692fb2daa36, 0x2ab7e1869437f, 0x3c164e2d3cd60, 0x2d0089e954d14, 0x35c040fae93e1, 0x306fa87a38009, 0x1bfe9907426b5, 0x1b9994339b040},
      {0xed900b4a88b5, 0x3dd716de1ff8f, 0x23aafc091fad1, 0x188777a71394d, 0xacc1e7fb502b, 0x3ec837188f126, 0x6198ee08436e, 0x1fc01cf945407, 0x15566bae917ab, 0x2ae2524707f96, 0x1a796532c3b72, 0x344db20f3605, 0x2de7eb34c602, 0xedb8ef74929e, 0x8465af5c383e, 0x8089916561c2},
      {0x2907f2ed3472d, 0x64dc8452f500, 0x13003968b42df, 0x364c5d2a42ea5, 0x2cfa29d252140, 0x2c5f993e727cf, 0x1078a9fdfb07c, 0x2bb58af76fa75, 0x282aaecda5b1b, 0x3106fd3f4270e, 0x2bbc18e5e902e, 0x397094c5bd435, 0x1a32bb383f64a, 0x26ba42a0090a5, 0x1764832fcd8c1, 0x2950253f5b0e4},
      {0x2dce70120a6c6, 0x305a405e08c79, 0x89c585a559f9, 0xa49dd471e60c, 0x2533eb7df5de5, 0x331ffccd12a24, 0x884215526c10, 0x3eb3d6baf97da, 0x12a33c7c1ff99, 0x977644eff566, 0x8c72c20b73d3, 0x1935bdbad500c, 0x11636e69bc05e, 0x32c5611584d99, 0x18086728e37c9, 0x25b73eb12f967},
      {0x3789725613b29, 0x353cd6aac323, 0x35285844e30d, 0x346b238b0e378, 0x3946f1488e583, 0x28c154811b3da, 0x207327ecfaf5e, 0x30152c12bdd4b, 0x286d8311df3fc, 0xd970fefb1ee2, 0x23d913b8a76c8, 0x27a93b2354e45, 0x286de0de56dc3, 0x1bde6ca19f35, 0x1d3bc298604bd, 0x371193e1a0a70},
      {0x7256c1b31c23, 0x1f1ad506c54de, 0x19658e158057a, 0x84ecd6a02804, 0x1541f1fe91b1, 0x19a95db57305d, 0x18b0060a7a6ed, 0xa5b4450956aa, 0x352f93e8861d9, 0x1c19ac43cb36b, 0x1c9d37e0db4d1, 0x22e02b13af112, 0x3b4ce90dc1608, 0x2dabb4842763e, 0x1befbdf31b80c, 0x2a51015a1f8ab},
      {0x11e1dde00b99a, 0xdbaf3af6e332, 0x1682838ab2ade, 0x2a72744a4cdc3, 0x3654d1315342c, 0x309ea1e61cc0b, 0x39193c12792b1, 0xc06581e2ef5d, 0xf7c326280acf, 0xecf1cfd4c150, 0x367c70a97e1cc, 0x23f7fe0d2a1df, 0xbbc6a5edd357, 0x16923c7675000, 0x2add72e24a29e, 0x3a142831ee1c5},
      {0x2a0ae75100224, 0xb99bc8af40ba, 0x23f2bbe93a803, 0x26f006b600b1a, 0x10d26562dc379, 0x1251bcd84c699, 0x36cde3b94ca32, 0x3a779eae682b8, 0x10e1f109a025a, 0x27ab40d15924c, 0x1fbd1cb827343, 0x19ac4b147a4d1, 0x7d209c6c5120, 0x3ea1d1ca6ceb4, 0x22ec35d3fa6e1, 0x24a954f338788},
      {0xc445f3cd9e44, 0x22bfe70e7207c, 0x28875086970d6, 0x350f22c6e9f4e, 0x31d043731bdae, 0x30962f9d0789f, 0x72af628ae092, 0x1ceb3ac0c2186, 0x343f2437b9b19, 0x35b1d31b6a0dd, 0x12008b13bd0b2, 0x2a7dd9bfd8612, 0x3ad2c9a9a8948, 0x44a74ab59797, 0x1696028e0558, 0x190a055b63f79},
      {0x909caa5d6253, 0xadcff4edb580, 0x196619853ce8d, 0x19dcde24a9d89, 0x143420a6459f3, 0x3a74cce7322c4, 0x19c181adbb5f5, 0x14391d3e0272f, 0x2ddc854cc3ab9, 0x3586b720d09ee, 0xed350178040c, 0x24963c4aee85e, 0x14906d7451a6e, 0x662013636367, 0x2de53e5f8bcec, 0x205b8a25e89c6},
      {0x2592975718fd7, 0x39d2adbae449c, 0xac06dd4433e, 0x2594ec1856bc2, 0x3a2557be36c12, 0x2334837943fca, 0x1f4a04af59c7c, 0x1e46ced09268e, 0x20150a24c5e2f, 0x2ee5d9fc08669, 0xe3aba11980f0, 0xf220599a1907, 0x3f473e1aaa211, 0x2b4588dc4bb09, 0x1d951eab3b987, 0xb867691c615d},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[9][6] = {
      {0xf69abbee2d7ee796, 0xa0b14082a8085efa, 0x7d6721257164290e, 0xf424c108c2385a80, 0x426b3433f021a2e0, 0x174b626e80e},
      {0x8f0a3e4a8f25e41f, 0xc4a75b93df91f65b, 0xf6074e3af2fff067, 0x6d4c8e50621d5cba, 0xe15207de2f11ed4d, 0x1ec254b24f2},
      {0xf7194e359f112647, 0xc6c206f830623058, 0x10c1b235e172a00d, 0x31483727cb451034, 0x6a943631bd7668fc, 0x16581fcc9fc},
      {0xa566831975348360, 0x658ef84dc8f3bc6a, 0xcc54178ac9d16702, 0x8e5c1c8ab54da528, 0x93560d3ceb9b580, 0x27350a9cf4},
      {0xccb2cf57e90ea6ca, 0xe6a6a7f442cd952f, 0x71dd0b51e8473e55, 0x1d5c83144a5a4acd, 0x169b3d58ca175865, 0x81bdee44d8},
      {0x2120b4d71d9be14b, 0x154320720fa67890, 0xf4d6634634623bfc, 0xe5f5b6e759668a02, 0x2af3a1c51f4ac692, 0xfa443a617},
      {0xdf1c64decf1e66c2, 0xed7cc428c72e9a71, 0x3beaf8631be5844f, 0x9b04bfd671f70a9a, 0xa2084a7b51bfc7af, 0x124b95f9404},
      {0xad10c0fcbcda8ee9, 0xee4910eeee913bef, 0x1d66a148bf96127d, 0xad8e6d5a11819ca2, 0x3d16b6e6d873a0ab, 0xe4425a355f},
      {0x6ea7ab4c4e5070af, 0xfd7f1a96343f9315, 0x542cd81718ee5ebd, 0x768bb7f58666e616, 0x599117457d52534c, 0x1084f111c57},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
