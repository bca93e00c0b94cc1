// The constants of the curve e15. Written by curves/derive from e15.toml: do not edit.
#pragma once

#include <cstdint>

#include "curve/tables.hpp"

// clang-format off
// NOLINTBEGIN
namespace libpairing::curves {

// Integers are limbs of 64 bits, least significant first.
struct e15 {
  // k.
  static constexpr int kEmbeddingDegree = 15;
  // d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].
  static constexpr int kTwistDegree = 3;
  // m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.
  static constexpr int kTwistSign = 1;
  // Whether Fq is Fp[i]/(i^2 + 1), and not Fp.
  static constexpr bool kOverFp2 = false;
  // Whether the modulus is a trinomial.
  static constexpr bool kTrinomial = false;
  // X^k = wrap.
  static constexpr int kWrap = -13;
  // How points are encoded.
  static constexpr PointFormat kPointFormat = PointFormat::kTagged;
  // The hash of expand_message_xmd.
  static constexpr HashFunction kHash = HashFunction::kSha512;

  // The field of coordinates, Fp.
  struct P {
    // Bits of the modulus.
    static constexpr int kBits = 574;
    // Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.
    static constexpr int kLimbs = 9;
    // The prime.
    static constexpr uint64_t kModulus[9] = {
      0x698109fe5e87a9b, 0x1a48e6af9e3308c6, 0xf284fd268e26506d, 0x53486a14c5dd49bd, 0xe5734558b20615ab,
      0xeb6bf7b5b56a2958, 0x5111ce391094c844, 0x9c751936714bf9b6, 0x376d0a1e9c647d23,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x4f7c3244b1b2246d;
    // 1, stored.
    static constexpr uint64_t kOne[9] = {
      0xe59fbd80685e1594, 0x96dc65418733dce7, 0x35ec0b65c766be4b, 0xb2de57ace88ad908, 0x6a32ea9d37e7a952,
      0x525021292a575a9c, 0xbbb8c71bbdacdeec, 0x8e2b9b263ad01926, 0x224bd7858e6e0b71,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[9] = {
      0x3d42fff3af988004, 0x8e8ae663b52a730, 0x5a2d94c6a29707b5, 0x9c018a1787b003e8, 0xafd0b257f9d952a4,
      0xdcc0c8829ba4fef5, 0xdb1cb82c4c6164f0, 0x60ce96055661113d, 0x1da4c6fbead2162e,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 96;
    // S, where p - 1 = 2^S Q with Q odd.
    static constexpr int kTwoAdicity = 1;
    // (Q - 1)/2, plain.
    static constexpr uint64_t kRootExponent[9] = {
      0x81a60427f97a1ea6, 0x469239abe78cc231, 0x7ca13f49a389941b, 0xd4d21a853177526f, 0x395cd1562c81856a,
      0x3adafded6d5a8a56, 0x9444738e44253211, 0xe71d464d9c52fe6d, 0xddb4287a7191f48,
    };
    // z^Q for the non-residue z = 2, stored.
    static constexpr uint64_t kRootOfUnity[9] = {
      0x20f8531f7d8a6507, 0x836c816e16ff2bde, 0xbc98f1c0c6bf9221, 0xa06a1267dd5270b5, 0x7b405abb7a1e6c58,
      0x991bd68c8b12cebc, 0x9559071d52e7e958, 0xe497e10367be08f, 0x152132990df671b2,
    };
    // z^((Q + 1)/2), stored.
    static constexpr uint64_t kTwistedRoot[9] = {
      0x75fe98968bbdc31c, 0x7aad68f0fe7a6970, 0xbe21a1ac6c0dc48b, 0x76a0782812d1ac1d, 0x899a3379a4ab4219,
      0x92eaa65c457e4c2, 0x893368a44b68219e, 0xbdccd4017c7f8b7f, 0x24bcf78b26937965,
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
      0x95324c9914a248c1, 0x8e16c28a0898757, 0x40bb8ce0d438c302, 0xc6965035a334004d, 0x6396c2f756e3100a,
      0xc0002ee412c7040c,
    };
    // -1/modulus mod 2^64.
    static constexpr uint64_t kInverse = 0x5b0f617745e1b8bf;
    // 1, stored.
    static constexpr uint64_t kOne[6] = {
      0x6acdb366eb5db73f, 0xf71e93d75f7678a8, 0xbf44731f2bc73cfd, 0x3969afca5ccbffb2, 0x9c693d08a91ceff5,
      0x3fffd11bed38fbf3,
    };
    // 2^(64 limbs), stored.
    static constexpr uint64_t kRSquared[6] = {
      0xcc2c70572e6a8bd3, 0x7c3847eddd0977ea, 0x9dc851a71bfcd5de, 0xbc6e12ec1ab80777, 0x4557fc19dabd79a2,
      0xaf17f8f4a7261d7d,
    };
    // L of RFC 9380.
    static constexpr int kHashBytes = 72;
  };
  // Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.
  static constexpr uint64_t kNormRoots[1][9] = {{0, 0, 0, 0, 0, 0, 0, 0, 0}};
  // Row s: where the p^s-th power sends each slot, and the constant that multiplies it.
  static constexpr Image kFrobenius[15][15] = {
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0}, {11, 0}, {12, 0}, {13, 0}, {14, 0}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 10}, {10, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 15}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 2}, {4, 4}, {5, 11}, {6, 13}, {7, 15}, {8, 12}, {9, 14}, {10, 7}, {11, 9}, {12, 6}, {13, 8}, {14, 10}},
    {{0, 0}, {1, 4}, {2, 2}, {3, 5}, {4, 3}, {5, 2}, {6, 5}, {7, 3}, {8, 0}, {9, 4}, {10, 3}, {11, 0}, {12, 4}, {13, 2}, {14, 5}},
    {{0, 0}, {1, 5}, {2, 4}, {3, 3}, {4, 2}, {5, 7}, {6, 6}, {7, 10}, {8, 9}, {9, 8}, {10, 13}, {11, 12}, {12, 11}, {13, 15}, {14, 14}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 12}, {6, 12}, {7, 12}, {8, 12}, {9, 12}, {10, 9}, {11, 9}, {12, 9}, {13, 9}, {14, 9}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 3}, {6, 4}, {7, 5}, {8, 0}, {9, 2}, {10, 5}, {11, 0}, {12, 2}, {13, 3}, {14, 4}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 2}, {4, 4}, {5, 8}, {6, 10}, {7, 7}, {8, 9}, {9, 6}, {10, 15}, {11, 12}, {12, 14}, {13, 11}, {14, 13}},
    {{0, 0}, {1, 4}, {2, 2}, {3, 5}, {4, 3}, {5, 13}, {6, 11}, {7, 14}, {8, 12}, {9, 15}, {10, 6}, {11, 9}, {12, 7}, {13, 10}, {14, 8}},
    {{0, 0}, {1, 5}, {2, 4}, {3, 3}, {4, 2}, {5, 4}, {6, 3}, {7, 2}, {8, 0}, {9, 5}, {10, 2}, {11, 0}, {12, 5}, {13, 4}, {14, 3}},
    {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 9}, {6, 9}, {7, 9}, {8, 9}, {9, 9}, {10, 12}, {11, 12}, {12, 12}, {13, 12}, {14, 12}},
    {{0, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 14}, {6, 15}, {7, 11}, {8, 12}, {9, 13}, {10, 8}, {11, 9}, {12, 10}, {13, 6}, {14, 7}},
    {{0, 0}, {1, 3}, {2, 5}, {3, 2}, {4, 4}, {5, 5}, {6, 2}, {7, 4}, {8, 0}, {9, 3}, {10, 4}, {11, 0}, {12, 3}, {13, 5}, {14, 2}},
    {{0, 0}, {1, 4}, {2, 2}, {3, 5}, {4, 3}, {5, 10}, {6, 8}, {7, 6}, {8, 9}, {9, 7}, {10, 14}, {11, 12}, {12, 15}, {13, 13}, {14, 11}},
    {{0, 0}, {1, 5}, {2, 4}, {3, 3}, {4, 2}, {5, 15}, {6, 14}, {7, 13}, {8, 12}, {9, 11}, {10, 10}, {11, 9}, {12, 8}, {13, 7}, {14, 6}},
  };

  // G1, on the curve over Fp.
  struct G1 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[1] = {0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[1] = {39};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[2][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x745c1a861d8343ac, 0xd6e9eed6ec09f196, 0x28d4aaf6af05266d, 0x7b072321a022b77b, 0x38fbbf364692ebd8, 0xd2b1f1697b1e4f2a, 0xffd3aaa01d210fd8, 0x548e173d72317944, 0x271a0d35872aba7},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[2][9] = {
      {0x8fdac3261cf0bceb, 0x6d78e9e5b0d96e50, 0xe942bdf4a1f0063, 0x2f11bbb21d052d6a, 0x7a3617cfc457d3eb, 0x53195ee348d03e55, 0x736982fed334688b, 0x5c7ca7d225adf332, 0xa486c6b8013296c},
      {0x2e02ec476f5d0591, 0xbac66a97ce8c6933, 0x8c455430c9dc8b0a, 0xd669b53944fc82d0, 0xd45a1c1fcc658e17, 0x92a1326d6c25cf1a, 0xc8178aed0e0360c8, 0x5e7fd8415776007f, 0x2d4bd1f5b723b1c8},
    };
    // The index in the pool of c: the endomorphism is (cx, y).
    static constexpr int kAutomorphism = 12;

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
          {0x2b7fc15d3a4433af, 0xbb1da0e4baa06328, 0xddb3f2554ed0de1c},
          {0xf063ef4cc363ba8f, 0xfb502e048d472732, 0xffffffffffff1a2d},
        },
        {
          {0xf9c10b33c9c4571, 0x4afd1fb72b8d8cd, 0xe5d2},
          {0x3b1bd21076e07920, 0xbfcd72e02d593bf5, 0xddb3f2554ed1c3ee},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[2][7] = {
        {0x8c7b1c6c8a976805, 0x1e043dc216d18c05, 0x1d912ff7900e65e8, 0x279a50404c601ce5, 1, 0, 0},
        {0x995e501a3f67662b, 0x8fe502482e0e1440, 0x10bef725c73d4944, 0x1326d, 0, 0, 0},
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
          {0x8fdac3261cf0bceb, 0x6d78e9e5b0d96e50, 0xe942bdf4a1f0063, 0x2f11bbb21d052d6a, 0x7a3617cfc457d3eb, 0x53195ee348d03e55, 0x736982fed334688b, 0x5c7ca7d225adf332, 0xa486c6b8013296c},
          {0x2e02ec476f5d0591, 0xbac66a97ce8c6933, 0x8c455430c9dc8b0a, 0xd669b53944fc82d0, 0xd45a1c1fcc658e17, 0x92a1326d6c25cf1a, 0xc8178aed0e0360c8, 0x5e7fd8415776007f, 0x2d4bd1f5b723b1c8},
        },
        {
          {0x47ab34c90441e614, 0x22b235a768bd7f8e, 0x26b8109d2af22612, 0x634591acf2a3845f, 0x70f1218dee29150d, 0x6486320152f6452, 0x86485771bd241319, 0xa266155b98fd23f, 0x1253636bf0b88c7e},
          {0x1f0d133ea1271b62, 0x8c55b1db96dfb0b6, 0x72a88762364f2dc, 0xa8f1a0187bee3d56, 0x79f37632e18fe7d1, 0xd1da7d5d6395e44d, 0xbc244f65e37de95d, 0x6b7aafa77e6a0b30, 0x31386f7d87a891dc},
        },
        {
          {0x846c54167a1201c7, 0xfac19163dcb31b80, 0xc114bd38dcaf8a8, 0xbeb7041b98da69b3, 0xd0e839aa32c39bb8, 0x799a7e237ce830b6, 0xafa2a1bad7966338, 0x6aaf80b787551472, 0x230a60fa59b835f7},
          {0x4f1ff7c9fbc1955a, 0x3b3b3f6cae18b12b, 0xf364a77146d23dea, 0xccd4979a60b77a3b, 0x11f42fd50889f5b8, 0x5ecd4651b8ee7598, 0xb560415470a930aa, 0xf22496389abcc19d, 0x83382fb14d2cde9},
        },
        {
          {0x7ae1d72e7dd87f8d, 0x2725b877256f5cf3, 0x753f221be60ebd16, 0x4b3ad6480347e820, 0x5a9b1b56939b1936, 0xab19e1316cc99e66, 0x814008e1b19b2c96, 0xf0d4142cbc0f9f00, 0x290bf46bb847eedc},
          {0x7ef7bf60dd877bb9, 0xf39763376227a998, 0x47d4f8b5e3b72535, 0x34b988a1631f931c, 0x7a2b1978e77e1abe, 0x65982dcf0158e591, 0x477ef76293e7a6e3, 0x99c6d49eb05867ef, 0x3451f30b6b8ec896},
        },
        {
          {0x8ef112ad4d2c59de, 0x2353e2729cc6dd6, 0x30cd09ef2e298b1f, 0x8e382f6fe9828991, 0x4ee08c9ac9c06d81, 0x6d0b81c22d9ced27, 0xb4ff1bae57ae684f, 0xa8f6306939f8fb37, 0x1ea15492e2b6945b},
          {0xe9743f6263a6d38, 0xcdc7c47c0c08dfd, 0x8585eb2d25eb3668, 0x290fa25861a8edab, 0x4586ca4f2897f5aa, 0xfa7cad29b5ccac1b, 0x9a97ebfd75f8652e, 0x93343e1b3658d7ed, 0x2dfe79a64a026043},
        },
        {
          {0x95ee0245917286a7, 0xc1c8d4133894d944, 0x8be6efc11c6b6659, 0x59afeb2eb522fc11, 0x73c57b9dd0b16447, 0xf03be0f076f9b7f7, 0x22b30872f3a6cc01, 0x2e8db1dc697b901f, 0xd0b85c96ee89d4e},
          {0x915a2b93118b8c5e, 0xad52b07555a3a23f, 0xa77d62ae211414f3, 0x707e3472126a11df, 0x4aa890137716b5a3, 0x58a558aa5945097e, 0xfe536dbd7b858869, 0x53d606141761330d, 0x2df6c41a549df97f},
        },
        {
          {0xfa296d28172733, 0x11e7ba37ba5c6cf, 0x253b405eb678b0a3, 0x4e1fad19d05258c1, 0xa61219f0abe71254, 0x6d114bc9364d8273, 0xfe33371594e40fa2, 0xfbeb08b4ba1edaa, 0x105061b7ebd491e2},
          {0xf12dcf89b3642297, 0x764a23eab1215824, 0x86c503285a9816c3, 0xdb870c9e97ef5bac, 0x464104e35b137e2d, 0x6b7d3af43c84316, 0x5be639019f3d9ffa, 0xb8758db2ffb59ca8, 0x97935974d01fff},
        },
        {
          {0x87eb8f3cba15e78f, 0xb55daed8503896b0, 0x4e9f7ab4476a8c37, 0xf4b3c2c05d95993a, 0x70f7ce0e6c6b7527, 0xd631d15a9d928885, 0x612dc5e5185f56c6, 0x3c27ffcf7a8752b8, 0xff56a645b92f58d},
          {0xf1b607c947a41b05, 0xaa7d78c0d44d0ee8, 0x94feb605aa62ebcf, 0x6a3c2da43362393e, 0x9869bb94f822dd46, 0xeb1c461fd49e9bdb, 0x5fdf128777ed6798, 0x91192b17d7ce0da4, 0x13db9649b1b9388e},
        },
        {
          {0x2b105ff85e4b9ee7, 0x8e90e7366eb4e024, 0x283615de79061afe, 0x486da09838543ed7, 0xe0b7d7cb81231b29, 0x111e4f0de7e2586f, 0x3875e7e4374b8791, 0xc32254d9f2e2ce65, 0x3671226c230619a4},
          {0xc09a3f8e21ea6f08, 0xfb578453db108607, 0x519090a2524d2ef9, 0xfb478633cba7c0a8, 0x3bb2d58a49b27a46, 0xb6c0a6b2f5387dea, 0x7ecf2ab792733808, 0xb63fb495386b63ad, 0x13d626540662b56b},
        },
        {
          {0x69bb920336dbccfa, 0xcd5481a76ca41623, 0xca114f19d8faf64d, 0x1900a207697ef143, 0xe042bf1e17ef05d, 0x2a3e0eb4d4bfa76e, 0xc57accb7d44ffbb5, 0x871bcddb1036b19e, 0x1eab5f0ce7f3c53a},
          {0xb76b2f4afec2218, 0x25b024bde232dfe8, 0x761280629b25c257, 0xffea8c3f3e5596c8, 0xe9dcfb20fa2038cb, 0x9a1e88e81129e411, 0x92c2cc5281e2f657, 0x91220ae3c5355a86, 0x24e532cd7e9a4c52},
        },
        {
          {0xba9600c30c2b0e94, 0x49319c40e7fc13e4, 0x115458bf0d6a3be3, 0x1adf8117b5865270, 0x7ef50eb5ee94484, 0xe0f8d3f891162b59, 0xe312b838210b8b7e, 0x24f0c78b4174f088, 0x3c93f8d075c820b},
          {0x901e75a3e0102a02, 0x988ca1f00d7e65c6, 0xf293f38fdfb261d8, 0x952167d55df61ffa, 0xae9ad521357cff8e, 0x4fa32321b701704, 0x69fbd6e6319d0615, 0x303fa082a06f9321, 0x529748f89d4bcc1},
        },
        {
          {0x7030f2b2f27026c6, 0xbd0a1c48adf5068, 0x1d913fadfcdcc542, 0x108ae27e85f2d57e, 0x30b0c77afde8e5c9, 0x269424ce6fb9a542, 0x1783b45947bf12f3, 0x2e5c96208124facb, 0x1dc421ff7581036},
          {0xa8dbdcb37aada739, 0x82507e1d9a4325b3, 0x5f209575883ace0d, 0xce25a1579ecf6e6a, 0xb1f38229296af487, 0x8a8ec0ceec7c2c92, 0xf662b2f73b8cf05d, 0x58a0f8470b9c8bc9, 0x2a17f8684343193a},
        },
        {
          {0x53ba89d224fec15d, 0x33917cef4a4251fe, 0xdac5111c4605d501, 0xd4f6fd17b66ac955, 0xa048cc68470aa2e9, 0x9e1439058aa8c6b4, 0xc43404c3572c6a1c, 0x816416086dc86cbf, 0xa37b35bfc187aeb},
          {0x76206df27b21c97c, 0x53042db18c7e048e, 0x388c7d6a9f3854fb, 0x5136d6e0a1c1545b, 0x2e8db2a7f0595e71, 0x321e7d5ce3758719, 0x529a05bad02fffc5, 0x7990ad96d0b3f3f2, 0x2c3773ec4853fbae},
        },
        {
          {0x6c3a76787dd4937a, 0x9df5c890537c6d31, 0xc396347a146f349e, 0x47f01555bb8064, 0xcd6540c210d26de9, 0xc9d92de9906dbd11, 0xf91135eccc24a68b, 0x8abf38e94d248303, 0x1c8d229463a063ad},
          {0xf55777649c1de74a, 0x84aa725ff7d089e, 0x253546f39791e9cf, 0x8da1c3fec65ed8b5, 0x5e5abe20031ab637, 0xfd2c9a49c8d52917, 0xa90e483bc6202f44, 0xa3fc0f8374b69e95, 0xabeedf4fed17d1e},
        },
        {
          {0x48b1b04baba1936b, 0xbc333597cf00a77, 0x3f8fb6cd3a849a05, 0x15891320e2405e1c, 0x9aae62831de46bce, 0xf24363cb5caf3513, 0x8b795522d47cd704, 0x7f8c75971e0554b9, 0x8055f11dbc878bb},
          {0x718448942f075c29, 0x538c13157b279c0, 0x9583d5f57fb0a2b2, 0x619c1a69d7c88b70, 0x36a7059e976bad7d, 0x67419383f19d609d, 0x2bfb5efd311e7c9f, 0x128d3f7a61619927, 0x11a07238de9589f},
        },
        {
          {0x626d21209fce34eb, 0x39e7786562e1487e, 0xf4ec6b0324289582, 0x7c22706e742ab2, 0xa64eba4ae5f2d96d, 0xa7b7f4039e027405, 0x55923067cb379139, 0xbebc9674a41e47b1, 0x33c42282fe03a57d},
          {0x132eb8fae4a940fd, 0x528f60f47fd20a61, 0x51b4bca0e96c6710, 0xb60506de5721cae8, 0x17a80b9fb06b363, 0xc5a2643abfdafe75, 0x345f8c670494c3d8, 0xab47def789c9b30f, 0x354198dd355d7c07},
        },
      },
      {
        {
          {0xdb3499ed629d6617, 0x515ce3d265c24a90, 0x1f5f5457dbcd52cf, 0xf32cccfa0a3e799, 0x79a5e868b1d2a84b, 0xa88f09979b2db477, 0xd8de3f9dfb0e947d, 0xea05d665f2a35af1, 0x25d091379c41a443},
          {0x9701eecc10a63a94, 0x641870832e636bd6, 0x3560b16a4e9fea6a, 0x2b162eeea6d530b7, 0x7746ef6343199b61, 0x8781e84b068abca0, 0x27a90c625b5886d5, 0x9acc7cd736823f0c, 0xbce48ce22fb16ab},
        },
        {
          {0x7b09230f38a5deee, 0x8c50073125c81ffd, 0xd6b8b2ba58832e1c, 0x1558f90c2bfedb57, 0x6f3b2a71b82df775, 0x170b580177dbdb23, 0xd7c203927c1a03c8, 0x978dddc33d965272, 0x43c6b1c797eac6c},
          {0xb9024e967135c748, 0xa1ddff94cf946f7a, 0xc7c676c2f997a8, 0x3eb691ea844d3ff4, 0x1c38eb97dbc574fe, 0xd25238c6091ae7c9, 0xaf10dd67aa14bc11, 0x9a702980008c6906, 0x977b028dd9be29a},
        },
        {
          {0xae1cf1cbc530968f, 0x91a503476a8eae47, 0x73327d55491b04c5, 0x3ca0dccc082d450e, 0x80594328cf615510, 0x254ecc1c873a7721, 0xbb35d7b4f79258c3, 0x24bf32142aaf02d2, 0x2d77c5e1194e27b5},
          {0xa12f81026d6e220b, 0xa5dd2b60ea0cabea, 0xf03138c0568e489b, 0x46218bec0988049c, 0x837d57af066b6af3, 0x23e29b5f158273f7, 0x4627a0a494d376c4, 0x8ba7e6195020e8a5, 0x16abc04c6c7a2f14},
        },
        {
          {0xf1bd7c3a76108fd9, 0xab3b9b98e2b4bb7d, 0xcbc5b145e8f547a1, 0x50f889f46aad9295, 0x214b5767233d3164, 0x11078be79157ab09, 0x9900a7dc2f2211b0, 0xb3a9126344748006, 0x461a9221049f441},
          {0x9a95b26c27078895, 0xe0dc945e644ec6e9, 0xe5baf90cb1540c1f, 0x82ce3989f124fed3, 0x1d6f6445666cd32b, 0x894b9db5bfc3d8d, 0xac812ba2fc8cf44b, 0x234100e0564706d7, 0xaca1026b1489e56},
        },
        {
          {0xa1566826ddda2807, 0x55411dc3eefeada0, 0xdc94e53975eb9a08, 0x3da0c07f4615dc89, 0x980f52d92003b420, 0x2bb2e94003e6f00c, 0x18e44e4be2e819f0, 0x7b6bfc4c86c0d659, 0xfa6f0f238b44c0b},
          {0xa247ce4b4e215910, 0xc9d381737a106535, 0x5854fc7f8cf2b628, 0xe22e7a708ae4b71f, 0x63dedaf43d81c23f, 0x6ff2f2f765a53e58, 0x23245c4a969add50, 0x8a7f710b1927cf14, 0xc4a0f07200f0a7},
        },
        {
          {0x278bb2c69c040532, 0xba5f86afac968518, 0xee81d26b583209a3, 0x8b1e00fcece95291, 0x48a12d13ed7b7a09, 0x38d739438c447cd1, 0x957d9abbfcf40d7e, 0xeff1e3f4f471adc9, 0x2db00469dec0dfee},
          {0x6e791c8b9263cc8f, 0x3df36010c84c7ade, 0x1ff7ee44adfd0a83, 0x7de363f8f78557ef, 0x4056a67bc969a78e, 0x7164dfe846410ea3, 0xe5ef9b8a23d48e05, 0xdb664a1b81baf56e, 0x237fa4e305198137},
        },
        {
          {0xa6e76d06655ef27, 0x4e54a9d1e688686, 0x21bc2dde8bb4cc85, 0xf82b5aa7a691d45c, 0xc8587fb846b8b7ae, 0x470abd0bf03da561, 0x42d6296fcc60e510, 0x8a8144bc70f58dd4, 0x9cab809ef373be6},
          {0xbfbb7a142ad86d6, 0x3b4c97b685182a85, 0x6c6028d10ecc42bd, 0x287e20c3f525d413, 0x3e726ebcd658e756, 0x102f96d8de470455, 0x3ffefa5e223837f8, 0x1ac67df2926e0d0, 0x1056395d4b0224de},
        },
        {
          {0x84bb75b5358b378a, 0xc022d77ff4029fdd, 0xf3c306e3c4e36288, 0xe88a7aca51ab1295, 0xc4f3ba1a9f3b646b, 0x853ebcd83f4480d8, 0xb895ce4a4c63cc26, 0xbfcb1746616944ab, 0x91ce6fba53e7be7},
          {0x3408263db0c9b6e6, 0xc0dda5c573737521, 0x367ef6b0cbb2b94b, 0xe82c0edcd6153dbf, 0xc03f5e1fbe54c9e, 0xe28b59a2c39831f2, 0xe886cff1497edd41, 0x340b46840e27bf82, 0x1301dabef17548d4},
        },
        {
          {0x7b17567a0de6c5fe, 0xd0ce4b1b606dc368, 0x6e98ed071da1afa, 0x467b8cdb8ea72b41, 0x46a221895aff8a0, 0x3eec23a2e5525f34, 0xdb27231c49b126cb, 0x5ba2eef157166223, 0x32f021b1eb07c58b},
          {0xff44875fa1ffc2e2, 0x9ab6620064b9772d, 0x68486f405b25e6bb, 0x4452fe8e179b2037, 0x6ad052289b26df80, 0x5529d9cdecb89557, 0xf5ad08cb5cd24203, 0xd95473c3bf7e7dc9, 0xf7e08d9cc3cdb7e},
        },
        {
          {0x33504199d6706604, 0x571f1e83b19eaa9, 0xe6fe806d813655fb, 0xefda37f54fb17a4d, 0x2c7672044a02eb71, 0xcdaa40e21988d831, 0xa54c57abb469ffa3, 0xbc4f74b08a829e24, 0xbb658311ad12d2e},
          {0x946e890a83179c0d, 0xa215fba0ba5ba187, 0x4f7f273e5857b3cc, 0x5e8fe29009413250, 0xf3c88e3620513f64, 0x381be1fd7c787202, 0xe2afd2926acd3347, 0x7fd1cdf40eec4750, 0x44cca97f44a695b},
        },
        {
          {0xd2b65dc6a62d2408, 0x2ceaddb5e620bb61, 0x25cef8d0e0dc2cf4, 0xf1990a3f8f655209, 0x24efe0465ce709c7, 0x17c940be77e76dc9, 0x5aab0b43a04a715e, 0x597fe8715270d0b9, 0xc9accbede9fa04},
          {0x9091bf0e610130ab, 0x2adab53fe5bd747, 0x299d7438bc37ed6e, 0x51895c3fbbd271c9, 0x80705a7d63ed73d, 0x927d99bea9854d92, 0x74292a0de5c04157, 0x5359aad425b2944b, 0x19f393abc8d19c1d},
        },
        {
          {0x36d18e182b955627, 0x4ed38374ce6f1d25, 0xd5b383fcc5a1785, 0x548c447eba8c71b1, 0x7bcd987c3aacb303, 0x94bffc773830448a, 0xc7ad5d2f449d7784, 0x8aacae0ecdd4e92, 0x166e5c281f7e235e},
          {0xbe009441b7e63d4, 0x72e5350e3f10aa8, 0x59152772135913fb, 0xc26a5f0e2288e4ec, 0x1f82501ff5787de1, 0x76bae995d834b6d6, 0xe5f75dc8a663d0c8, 0x695e40def448c8fa, 0x1c43036e46e1b68},
        },
        {
          {0xb0a275eef7edf975, 0xf7559f977b9140d7, 0xe05ad92843151cf5, 0xf40d8aa0a3d23b01, 0x16053717689a85d7, 0x4ca6f64d956dcb68, 0xc047f4134c6a85d8, 0xe0cde87f75eb7953, 0x186dca09d30849da},
          {0x5d47b663528e9022, 0xe7dd8a1499204428, 0xfdc43b73438e66a6, 0x9e4fd3949860de64, 0xd5c132711ec6f336, 0xf15f5afab8a4b7e4, 0xa7746a7dee9b1a4, 0x6dc0706bd3e5fb9e, 0x351a36de9ae90d21},
        },
        {
          {0xd16f823ae011cf3e, 0xa3ccfc4496c10338, 0x10d9492e0fdced27, 0x116fe7105cc3a18, 0xcfcb0f539e6998d3, 0x2c4859382869b895, 0xc664654d2b5aa598, 0x987ed6788df41195, 0x2279112066fc08ad},
          {0x398882d94fbdd01c, 0x5329560c950f4819, 0x2605f09fb789b20e, 0x2a49d32f0bd1f471, 0x81e6adfb759495c, 0x32e0ac145d9919e4, 0x20e30fa8b280d0cb, 0x2b2b06bcca5e816e, 0x25fa021bd86ae403},
        },
        {
          {0xbb1457a901ed4027, 0x70a4c1c1b1c3de3, 0xae1a544fa3ed354d, 0xba1b6a86b8929971, 0x9b6a3f75c3279b81, 0xd380e8dd10d1c5aa, 0x2633ec2bea427e5d, 0x8d04d629ff982342, 0xfbedd5cc2118fa1},
          {0x515d661c445499ff, 0x3890bf2d21f25d47, 0x53692f107634f137, 0x6cdc787443eee321, 0x34c01c88ff7947ee, 0x7901c5ca8b621f11, 0xaf29aa8d763d4a45, 0xd1e4abdd716e930f, 0xb3ff1bea1446ee8},
        },
        {
          {0x81a5d456d93673ad, 0x5e0529f61b34550, 0x6d95f81157905756, 0xc83f70547a323430, 0x4eddd78177098048, 0x443877ff486c3c01, 0x50917be8cef02377, 0x6896e52e74781f8, 0x30b2f348357cf945},
          {0x882f1074d7595eef, 0x1f60832595a8f4ff, 0x971b49a56496f93e, 0x8166f9bcadbc5f48, 0xa48d6ae6a0889526, 0x2134149eb9e5e31a, 0x6ef7ddbd77810253, 0xa523d20f4475e16d, 0x1e93c1fdf6a59cd3},
        },
      },
      {
        {
          {0xfe9c5ada39317396, 0x1e8b19712a90aa94, 0xd0a104404c095b35, 0x5748aeac128aad72, 0xbcdedbc937f903ec, 0x4d64ee9e93f25376, 0x3f7baab83dee703e, 0x25462c10e0753541, 0x2618cc0adf737a},
          {0x257d93db5f00b2e1, 0x2fde3eeed26864db, 0xe958b4008f3097ba, 0x4d89f96d774da216, 0x22bce6a5c0665ee5, 0x9a225bd761b5887, 0xf56c9de29f9196ff, 0xaa9dd71e8453ae04, 0x22204ec471d8ff4a},
        },
        {
          {0xc4e6460fbdf5c655, 0xdd6b824ce0ce69cd, 0xacd22b3203d901b0, 0x3538bc9f1705dd16, 0x71be6bbe4c03931, 0x5ca41ab54d5509c0, 0x596e42270ee52aec, 0x653da3dabcebaf2d, 0x4632793e937d1d},
          {0x3ee19a8280346719, 0x9d47c6f2d1f6b2d7, 0xcd3b4298bc8c7beb, 0x44151f9dcc4f4cda, 0x166a90a7928d3437, 0x990b3c90f0720617, 0xa2bb31e8e6d9ad18, 0xd1d9cd25a3c7fdd9, 0x323cd259338aa188},
        },
        {
          {0x20f8697c070417dc, 0x488ecff27f5479bb, 0x735a890462c6d3a1, 0xa43be7dc7c249e4b, 0xe6410bd26c24d146, 0x9ae39509f40407d8, 0xf0db0e2246e6db71, 0x56beb5e3e26c46cf, 0x279b214bc2d7d692},
          {0x6c6fc6e84a60f1a2, 0xdf775a622433e151, 0x6b29d54f934dfee9, 0xf9ac8fc3a1182146, 0x625a093ae4c1bc80, 0x5f4f981cf62f7514, 0x1ac94029cc704365, 0xf99805d060d76474, 0x23ef6b646c4653b4},
        },
        {
          {0x6b4570c593d3c9a6, 0x95bc1c12f7d4a59c, 0xd3bbd68bfe23bee4, 0x82d7e0d9777a8b11, 0xa4937cfe783e56e8, 0x99765475f8edff04, 0x2a467c333a50f40, 0x81af399a238f32c7, 0x10e0a4266262423d},
          {0x7c578c4e3bd3cfe, 0xf4065b975f3d6d9c, 0x478e7c56684df27c, 0x9748d9a9ed58562e, 0xb0f963fc07a3086c, 0xcb9ad5ec0b8be829, 0xb8345e0ed55e12bd, 0x589096bf4f933df4, 0x270c0b5ba9997c8b},
        },
        {
          {0x148b7e66c359c205, 0xac6abde0e394879b, 0xce28400383ba20bd, 0xc34a587d8109d676, 0x203843cb10a07ba2, 0xbccf3e7e04e94e4b, 0x2be89c0102f6a0cb, 0x71c10cb3e1128108, 0x1ad7ccc5f4e7d5d2},
          {0x8f371a27a522853c, 0x596b66e780309836, 0xfb67cf386b999236, 0xdabf6c6601f425f0, 0x9137760e7e20191, 0xd8c4d5263c8b6e28, 0x8393e67baf33178c, 0x236604db04b4c4f7, 0x2beffc7b351fee6d},
        },
        {
          {0xe18008c8d11895ba, 0x25faf6ef2064a3b2, 0x972b0b3abc0377a5, 0xe68c4077ecba63c7, 0xcc50069207e5e724, 0x56da68a590df4d64, 0xa6e7df8364d760ea, 0x6eae319518618605, 0x28e468de7741e2f2},
          {0xee43d8b8a54e3c68, 0xfb3e5cb74a2af6e7, 0x5850818ddb753a0e, 0x437dd3ca12807c13, 0x42335df4af8148ef, 0x7b42c0649f1068d3, 0xdfe5fe80384bb057, 0x61a0bb807f2a188d, 0xada46576cc22f42},
        },
        {
          {0x98b0b707115f2714, 0x5dff039274a8053c, 0x56f4cad742923b61, 0x4efaaa9c3ee3e1b4, 0xbd9341c15fcec67b, 0x4bf3b01383c1e5dc, 0x1b9d3a5491400817, 0x7c6eb7d3246d0dc8, 0x178a248842d9c16},
          {0x91d6df6d5f679e95, 0x166732365684f9c6, 0xc338b77168e1cf5d, 0x3aca23db23f366f4, 0x67bd4c999ba26069, 0x782f79d94494a5c7, 0x2533eae72f35d52, 0xad1753d353136d16, 0x147f7f2a984d393e},
        },
        {
          {0xc551a19a9132c16e, 0x4eb758aedde691c6, 0x42b887823f72fa6, 0x265e18e80f18acb6, 0x539a06328c8b6de2, 0x88743bf1590b23b3, 0x4b6f883645119289, 0x795a7636c105f9d, 0x2422b349a487c61e},
          {0x665a601d4ad620cc, 0x975230d20ecbd513, 0x58e2f63bea244706, 0xfc2ae2d4ec84f93d, 0x2677827717699b0, 0xef7e582f014da282, 0xca8ef67e893b6f97, 0xa0c0a816f5f0a401, 0x2de9a7985736ebae},
        },
        {
          {0xf2be3ee4571c5d76, 0xcb6dff06daded057, 0x4afd8ace2a410992, 0xa08eb3dd4d748b12, 0x4c43c2e93b093bc8, 0xdf5baba3caad6452, 0x7bae3d92c6f1dc72, 0xc000f4e20315c3ad, 0x19e2f1356a81cb2c},
          {0x2f21e802194805e5, 0x9cf09762e5fe47c5, 0xa7e3a4468d4a5249, 0xc092be28c5546f9d, 0x88796e80b72cd407, 0x2d7bbc1afb36e8ae, 0xa696e1b75ca38a63, 0x8452c4926d092cb6, 0x2b09277b1d658d83},
        },
        {
          {0xdf6e188f6a823eba, 0xb262131579b9584c, 0x1dc6512b29463f8e, 0xcaf92281a92c0853, 0x2e35c101f3a1723f, 0x78f731bed43e41b3, 0x525f93872adb1e56, 0x7463689079e59b71, 0x32de26c47b86fea3},
          {0x56c929b204b28edc, 0x3f7dfe016b996f1c, 0x230e318f6941cfed, 0x873bea0b882f4b19, 0x84857682505a6586, 0xc130c0b314cd5c43, 0xa63e602657dcf886, 0x95705c95062cb119, 0x10f2552e1f24dfa8},
        },
        {
          {0xe602a828b424c27b, 0x8ade80739b55858f, 0x140565d8baf45ea9, 0x2d178b3c9b9de29e, 0x4f0c2d68b1ec0911, 0xbf83011580264337, 0x68a205a99f47da15, 0x1551021d64151dbf, 0x21b6ae71dca11b44},
          {0xf7c18537ae17c70b, 0x8d90741a7476175e, 0xa04e707885eb56e7, 0x2d338c06ba792cbf, 0x4d6eb8b1d7f25a94, 0x29fbf014d5591602, 0xcbe6221dcd7b9651, 0xac2f06cdfb4f289f, 0x1502760ba3ab1c4e},
        },
        {
          {0x67057a501c777085, 0x462625391cf8e836, 0xe9f87a31a3656233, 0xaf02f73ed4b48a89, 0xbe66e377dc6e29, 0xed38fe125e5cf859, 0x2f61276854edf4e9, 0xf2061aa727c1b30a, 0x23b613a2064c1805},
          {0x4f31de3420ad080a, 0x9ac5492e5395e6b2, 0x44503eb761a051b5, 0xcd1a78634102f1cb, 0xe7215fde91ea0ab6, 0x5bc2dc7f04d3ce6a, 0x2e2cddc5bcdc2e64, 0x11a4222b6b15dbff, 0x2565e4341baa1a4a},
        },
        {
          {0x7ca50b1673fa2e59, 0x5b503884c91345fe, 0x221be06157fd272c, 0xc5dcba28f17cb1ca, 0x10341c258e3a93e4, 0x7463cd05b251877a, 0x84059ce1b4de1985, 0xcd33b4deac123b16, 0x418653467dfdd64},
          {0xf33f8f5bd3192903, 0xa03113a07bf04bcc, 0xf11ff42977a9ebe, 0x476d62ddf4f3b29d, 0x8279d7368178f042, 0x858f6cdee296577f, 0x213db4093500ae4f, 0x65efb32e5f03dae, 0x14b8522b7e1f4f5c},
        },
        {
          {0xe2ec4b4ebe13ec1, 0xb0dbf613275d48cc, 0x503bf31b3c5fa295, 0xc1b5bb1c7f79f17e, 0xf4e6dbef873ca2cf, 0x542a711c46d77893, 0x72efb43783236a53, 0x40f182eddfa00e50, 0x20b2df31cc16dd7},
          {0x7cb2630253a75890, 0x828d0ee480485db1, 0xbe10f03f5e4f3a7d, 0x747f2f3fc7d767b2, 0x8a7fd403c0bc3cbe, 0x647f3799a43ab531, 0x60453bc7245b3221, 0x9f7324bddfa8221a, 0x26cd55717ce80be6},
        },
        {
          {0xbded6784f384e532, 0x1f33fa5dc8c24a72, 0x7e3e08e0b96a9844, 0x2883df9eee459d15, 0xe20b2f366c9dbb01, 0x29cb8d2ff076ba51, 0x271ce436b49fbc46, 0xb328a379abfe9fc7, 0x34fb1133cf05c6bf},
          {0x942a50d4b84ab8ab, 0xcf8f6ad5f0364265, 0xb4ff2bf997aa278c, 0xb15fd5e346faf835, 0xa63d2d1f8c45fb54, 0x43256a3d8ea75815, 0xaf1f671b00643b07, 0x5fee2a4190dc4e49, 0x272929f1c3a8da01},
        },
        {
          {0x24b4664dd2a540b9, 0xe2c7b966a90ff70c, 0xbf04868251e8f4cf, 0x5febcb56ffb2aedc, 0xb0f14ff4e15a53cf, 0x48a8624c16896264, 0x8f3923fab7d9a72, 0x6145340a185176eb, 0x25204b093ba0399c},
          {0x63eb13a53bc2318a, 0xdc1edf73b498e9fb, 0x1745a43159754571, 0xcffca8cd4ec9ae5b, 0x55742962bfaebea2, 0xa8d3b0879294e2f5, 0xf4eb6546a947c6fb, 0x759b9b36328693aa, 0x9060b6a08e35920},
        },
      },
      {
        {
          {0x6566f11e9cdc53ce, 0x7b4fb71018a9e7e4, 0x15b06fad94caf2bb, 0xf0180ced4c9ef4bd, 0xb454b786960f28d4, 0xd80087ee1e477cb1, 0xd0c001657bbd98ef, 0x47297a0cfb746050, 0x1897b09606689cf2},
          {0xbc0e573424205462, 0x39b4d61150a75c2e, 0xa6d50eb2de68314e, 0x7d27d232b21b5fa2, 0x51a63ae06fbe4222, 0xf54d49bf4db4749c, 0x2ca3a14fd611366, 0xf41e6802de84d1d6, 0x7d1a776fa68083c},
        },
        {
          {0x41a36fe06e1089e, 0x1b65323e1e5300cc, 0x8821a17e98886e7a, 0x8156f41e4ef9d5fb, 0x511f5a4345ca2468, 0x4bd733b491b11bb3, 0xfdb06680114694a8, 0x404f15a6430abfae, 0x4dd775572cafe93},
          {0xa2d121b8e4490ec8, 0x7190d9b42beb662e, 0xadd465f62d785b86, 0x6e6796910e8f41d, 0xa0e383c5243ff1d0, 0x49db6c7c6fda292a, 0xa844847029c7e51, 0x665cfd38ea4d4b50, 0x24b96dacc1595303},
        },
        {
          {0x10b86a7567297a14, 0xe79ed63f0c585341, 0x7df175776d6c9f24, 0x10976aaf35ac456, 0xddc8be4615df2b08, 0xd2099632c71c8a9, 0xbd992d6cf1f29330, 0xe30768beff5caa81, 0x1b8a18392e626653},
          {0xbabebf9d553f6c8, 0xee21b24a654dd42f, 0x4a56b9bb1713bd15, 0x6de862cadb458ffe, 0x957dda3e2cbc6f1e, 0x9ab7ffdd35136a31, 0xd17fa88b9afb6ad5, 0x346b53fbdbeeb57, 0x2f5f834bffcc6586},
        },
        {
          {0x764c8228f2ff34c8, 0xc8910c26967022ca, 0x1e34d24b4f11f39a, 0xcaa3d2ef143f3768, 0x2db509bcd4ade54a, 0x2766e8dbc9f8fd9, 0x30fc55d95ce219b6, 0xc983291387ba417f, 0xeff48ad74290cf5},
          {0x129d290b79ab0ff7, 0x683afef3a28d15ca, 0x518818c0e61be409, 0xe80f2fbc79bba340, 0xe4cfce062c343534, 0x438277e3e688a784, 0x666b6b804baf52d1, 0x19df06c031f6f7e1, 0x215568f24ab72f14},
        },
        {
          {0x3927e840730c3530, 0xee6501281338fc02, 0xec9917fa488656bc, 0xf9291b90e8e881cc, 0x6b8e7b8d4c2563b, 0xed5648fef3931b7a, 0x70c6f6f4836835d8, 0xd89f24f74897fcb4, 0x2adcf53d9e10b4a8},
          {0xe93688cff5f3eeaa, 0x5c83a6660d724b8a, 0x636b63aed8270469, 0xa8d170b40a863fcd, 0x6b4203d1179f6526, 0x48480ac960317904, 0xb55c7b98977f22e2, 0x1218ed690a2a8d98, 0x1abe52c0769b7bf1},
        },
        {
          {0x1b6c92cd7531dd16, 0xc7e0ac2881ab7dc0, 0x3f9bfa3e7d21e377, 0xf1b4992501470943, 0xbb2b048b83720346, 0xf53434cd47bc96c8, 0x78c63efb4e2888b9, 0x8cb4d4a19d585329, 0xfb66a182c3611b0},
          {0xbb93c7484270ceca, 0xb1e99c567861f661, 0x57eea3d0b9f33ccc, 0x1dc97a83b4f26bbe, 0x4c2a432b0473984, 0x1632f451fc56b10a, 0xcdb79ea53a5c04f5, 0x89bfa7a5ceccad26, 0x360fe87e4a3db498},
        },
        {
          {0x5ff3509cabd310fd, 0x867754d3c53b37ab, 0x3565aa06036091c2, 0x96a9c1829819c58, 0x577be3711a32c7ff, 0x5fbf39ddb3d577ad, 0xc0225303130d97f5, 0x4661c0699c09dd5a, 0x29997a924a79f808},
          {0xa5e61a273d06c9d8, 0xd2d3534295dea722, 0xe25f310ae94eeee9, 0x835d40c367a137b9, 0x2a9adb39de839c53, 0xb574a64316396055, 0xb121224038028e9a, 0x689441b9e30a01a0, 0x3a732b6573e27f0},
        },
        {
          {0xa825d13176dc6eb5, 0x7d412c5c47218592, 0xeefac66678a3e989, 0x6d3139cede719e74, 0x692ce00cef7cd02a, 0x347e52297229083d, 0xef44045a32f24867, 0x6d7047b0f55b8f76, 0x106111c0fc4729e3},
          {0x2994c6c11cb95537, 0x36cce1290706a2d5, 0x341123f9f3d3423d, 0xf26604363f96586e, 0x3f0d17393d0c9d3e, 0xdc62af59ddd55aa8, 0x7858b732b51b02af, 0xbedd971d92ded1f4, 0x32a707b5dae29193},
        },
        {
          {0x9aed7bb4bd15ce7, 0x89801cde6c3a7e01, 0x2f1ecc9e523942f6, 0x8acb868b401e4784, 0xd039b8a210e3fbd2, 0xf47216ac222602cb, 0x66566e365e6bea83, 0xebce5ab4fff1cc51, 0x2a28d41ca2189841},
          {0x29d9e53f8b515ab8, 0xcd7efd346fcceaa1, 0xc76b418d050bb4c2, 0x2ca716355d13e347, 0x83ecd999073b3d38, 0x81a42ee47c562b21, 0xe5247c327f71093f, 0xbac1367bd77be1f5, 0x2e5dba6bd6afb82a},
        },
        {
          {0xa3560096910c2f15, 0xde110b05c1e3b9a1, 0x8aa230a8e47864d2, 0x5539c396727c83f5, 0xfd5d1288307875d6, 0x1b17954c99a458b0, 0xe0ddc2a9d1f792aa, 0xdd669ad20efe8f1b, 0x27a90eb848eb8dae},
          {0x77a1ae7e29422a5, 0x11a7350ac19d1432, 0x9af3e17ea50b81fc, 0x38d82efaa38bad8a, 0xea1dbf7284f83e15, 0x5acc3abed526339, 0x45c704c7cd85dbc, 0x5e2e4c0c439bf586, 0x10582d007786a105},
        },
        {
          {0x1977b4e7c1d653dc, 0x774c8a0778a49742, 0xa70fe7a940002a6f, 0x74a7ab5c0d2ad522, 0x1ca3fb70332fb855, 0x7b265491c090a029, 0x392fe04f8a1de4c1, 0xf98a5cd6c371827a, 0x2f5cb45d34fc8ab3},
          {0xa1949df3adb3bda4, 0xa9473a3db074191b, 0x7aa0059cdb3c49d7, 0xddf1587399bf210f, 0xdccb6cafff071664, 0x628a9a694d07d2df, 0xecf8bb4bc9603a0e, 0xb37355b44fef6e54, 0xb97a0202168197},
        },
        {
          {0xbb33df102348ebfd, 0x6011ee9889ed139b, 0x5907e6721ee187b, 0x3d68487528a78999, 0x36ca6e850c745618, 0x3c57ea773d52a87b, 0x568cb3771d2fba6d, 0x327e39fd7c5f5620, 0x29ecc2b936908433},
          {0x2b8058a08cda8eb1, 0xcc9b1b4e46d294e7, 0x343eed255328d91c, 0xd9877247e065e765, 0xaae1a8a681d34986, 0xe3ee7b52c2deef65, 0xc9188d3101660447, 0xb4ace5d2ae4ae9f6, 0xa8d9f00349e23bd},
        },
        {
          {0x3a7f91d0586e6812, 0xbe5f4813681b37e9, 0x878a3e0d487980eb, 0x14165a2d31bc6d23, 0xec397f427344b0e2, 0x53ceb09f7f1020d2, 0x3c1b5773dffd326b, 0x9f7fddc48b2ed7e2, 0xddf91c0fd02a547},
          {0x1a5056783356a700, 0xdb607ca7dfab88c0, 0xcd6726ed671b8490, 0xe26aa65b1ce8ef15, 0x9a82e6fce996ca7e, 0x9fee198de3aaeb43, 0xc6486b81ecbcf166, 0xded57ce9a2085bde, 0x1cc64156f29093f1},
        },
        {
          {0xd1389fae2a5e9d1e, 0x1d9fbf4541e29b47, 0x9c6af387e3d434df, 0x99611a7227852eb7, 0x2f5c1830cdf4f2fb, 0x73b2507b4d1a2f23, 0x817743647440a261, 0x63b045407656184c, 0x22371dce32046f1d},
          {0x810ad6c665e3d610, 0x45b63a1bcb69256f, 0x1209a66d36482d4b, 0xdc246f2c49a02a53, 0x41090fed61710ffb, 0xafe71029aa646d96, 0x7c7b35afde7f166d, 0xe3ff6f6445dd8c8c, 0x328513672c24bc5f},
        },
        {
          {0xc615f9409721f26, 0x765d28fbb305eec2, 0x9821a6857b5ad8cf, 0x430310bcbb7e5881, 0x88a056b253929304, 0xd5a82afb5c36a481, 0xc9cc0fead4086a26, 0x8c6e0dd40447a299, 0x5a31c465175b91c},
          {0x627c2853804a8390, 0xa46e5281c1001593, 0xcbd68442f5ee6ae3, 0xb9f51244f86e39c5, 0x81111daca86044fb, 0x7021791fe59e4867, 0xc0a21479930c312c, 0xe8c8c39c499bf4c4, 0x56c5bf3181bcf1e},
        },
        {
          {0xae161b74b9d3fd91, 0x84efd698adc9a62e, 0xd964b22fb3010882, 0xca4ad9b6a8ee3e3, 0xa0c3b0d29b851900, 0x115749b9028fe265, 0x54cc8a34833cf7f6, 0x50da790b56dc1c1f, 0x2ace55cabe696181},
          {0xa3917930f39be9db, 0xc3af853accd7829f, 0xf5b0c5f08544ac53, 0xcf4f0eada23e72f5, 0xa94567b7f7cbb04e, 0x8f1c0f8532940812, 0x344abec66ba51af3, 0xf2fe1b4af97938a3, 0x1dd4e4010aec657c},
        },
      },
      {
        {
          {0x1ae34809815d04a4, 0x71a3a0c9d6d09c27, 0xc7cd975d48cc35b4, 0x803cddd0b15324c6, 0x45949b6f38d599bd, 0xd3dac76b26f92e62, 0x715fe2986786015e, 0x72020174adbab1d8, 0x32dfeaee30eed61e},
          {0x7d85fc385fa764e3, 0x6b3a1d51bd089c2, 0xbfd8bd6a3e62c09, 0x635d7e10d8e63784, 0x7ced749af36efac, 0x172de41eaf79bebf, 0x340b470fc92bf559, 0x99bf3952c4247bbd, 0xca5450e3ea6d5e8},
        },
        {
          {0x84fa41f60e4d6640, 0xd1bf785b1b56fef3, 0xfbc4e64b86d224d9, 0xfe4a4d6666d1ab1e, 0xc340a030e419d76d, 0x91bebbb3071507f2, 0x82be8f775f342f78, 0xcd020c851d956909, 0x1821594133336c19},
          {0xa12ebf8b0463a0eb, 0x5a93ad2dda068c, 0x3b75a6c0fca450d, 0x909c7d4880cc9173, 0xfaa21f9cebd0fca3, 0xc9871f41c773864b, 0xb248e7aba414e34b, 0x78f187655bf3fdd7, 0x2d5c3988acee0ff},
        },
        {
          {0x6e4453f925e87c40, 0x1f57378413dafbbf, 0xbde78d31db9ed8e3, 0x1aef68caeb7be377, 0x9cbdcbda495f623f, 0xb66e59251b899cc5, 0x77313f460b8444b0, 0xadfb22ea06847b2c, 0x30793341d30495f3},
          {0x71a3133dae08d240, 0xbcf8fef384e55f6d, 0x4fb603d03f265239, 0x94955fdf70d1df7d, 0x6f300a3a5c854884, 0xe4a44607e20baeb, 0x488a2fcc13053ab4, 0x832aa19303c4c8fd, 0x1f99d18341714e0a},
        },
        {
          {0x5f55754be2eeccf5, 0x35582be37a2dcc9c, 0x6f32ac8dbf19b7e2, 0x165f3865b3ead0eb, 0xd1bcd2a599d0a79e, 0x645eb73908e0cee4, 0xdcbf885564024fa2, 0xacd79309b0df6d1e, 0x18c01988c8b48a0c},
          {0x10a7048ca43bc520, 0xc6fea7103d75512f, 0x49efcca1ab35568c, 0xdc0f133ef153a754, 0x60deebef1b0fec33, 0xff3cd1ec5f68fea, 0x7272111a4cd7592, 0x5190352b71e28fb0, 0x200aa124890b2d86},
        },
        {
          {0x8a1e1aa1eef9a75, 0xd1bb7963143e46f3, 0x328a97c627562d5b, 0xc44cc9558d9e6d6b, 0x3e9274c0a46dea74, 0xc504368f875affcc, 0x88c2b7a4f1b8be5b, 0x4b11e512a38a69ac, 0x2fdd04689a9a9965},
          {0x134981d280a1dcbe, 0x70fd95144fe5d5fd, 0xf68cf29c06abb333, 0xfb161320c6d96dac, 0xb1c9cb0d2f65ab37, 0x68dcdc103c59900f, 0x47f957d163049571, 0x11d6a14811530ce4, 0x36831e10ed374c99},
        },
        {
          {0x907a86a1a7ce7077, 0x1bcd5a11440f7633, 0x6964598e3d4daa91, 0x66a799bbc5535592, 0xd1980b9c3d3d07cd, 0xc6d0df31d2f712c9, 0x4a4cd14eba81c24a, 0xa88a512599103143, 0x331e343a840581ea},
          {0xaa15f3e59a90348c, 0xfebef9ff300c8707, 0x9e0aad4d9696382a, 0xb40eddc71f730d4b, 0xf5b1991115b9f2f8, 0x7a8a631de257d7c2, 0x5cb5cadb7c8a3257, 0xf6aa15cb722e29fc, 0x6e0b4dcc63620d},
        },
        {
          {0x94e03d633ed89a82, 0x57d1c7af4855d7f0, 0x922b40c7910c455d, 0x8873c97194bbc2fe, 0x95270b8257c72ee8, 0x61504caf429e3c46, 0x4c70106a7cc4a3fc, 0x25cf5e81b3993398, 0x5245e4b84e87c30},
          {0xa0fc6d243b185f8b, 0x5a50adbc8ea7a263, 0x9f80d7e9f1e1f399, 0x565f5cd8ba2f0921, 0x347ce77f29206277, 0x1dab40c2b5da4635, 0xdace8208d6e08243, 0xb8da4862e5fbff51, 0x26f6028f4b404c4},
        },
        {
          {0xa4ed55cd7c7c9f5f, 0xa6b2b59e5f078ef3, 0xe23ebf08fdaa5105, 0x88d2673821e0e91d, 0xbbc9479bebdd27d7, 0xc0f747ab93639ee2, 0x26d82ec0766a3993, 0x66ec32bede250222, 0x1ae583da9e4e621e},
          {0x1bfefd99f3d1c843, 0x7e4d25a55a6a1702, 0xfc426e963ccc948c, 0x507d698745efe8ba, 0x87c4cae94af7bb85, 0x87c5ee25cc883927, 0x5287aced36ee8e7c, 0x917d9a4591538893, 0x25c522791ea03b36},
        },
        {
          {0x676de0d36119dc63, 0x326bbabc56b270ba, 0x30a3f9f792b6633, 0xda9ca81a1317c031, 0xad416182e5548840, 0x29eeba999b25b03c, 0xf370dc839b08a9ea, 0x74e46510f4be7d43, 0x33726bc78c0bb444},
          {0xad39001bfd06c429, 0x7b040113194c0db9, 0xf99234fbf67459ed, 0x28b2d861bfb2d4b6, 0x600096d6c072fec, 0xebfd6cb80650f6d9, 0x5b0a8a9bb3751be9, 0xa83228b3db053faf, 0x1859886403889310},
        },
        {
          {0x34cb7557641ea213, 0x6a07c56e0ede1589, 0xeb10dcd8dbbcb8a7, 0x9141ecc92e819bbb, 0x75cd4bb8426c2b00, 0x3000646a47639f68, 0x7c6e7bb77a58d1b9, 0x656167f347059f15, 0x2b3100f67c570dad},
          {0xebe3f1093184c919, 0x45846eb4b448c792, 0xb70208104f627f14, 0x44c4b820338a2b59, 0x9f3b8e781c9688c9, 0x596190a43b3281e2, 0x8e59a9aea57265f0, 0x39668de65174cdea, 0x94425139249335},
        },
        {
          {0xbafa703031b632ae, 0xf66afd31f9ebef45, 0xf3a233c4ebd5b567, 0xe9bd510cd33b6e44, 0x8435c690a5538f77, 0x170d81e43bce8eb5, 0xe45976d18e588921, 0x91cdba605aedffaa, 0xcff74a670628e59},
          {0x5f684764cbab00cc, 0x510eba1df5d553bf, 0xdef77e75606dc8ff, 0xaaa73118d903d6f5, 0x6ad2141a8b22e428, 0x172fabccbf413c1, 0x92dbbd8671e869ea, 0x796aca3a77d109ae, 0xf7a9e0a44fb469f},
        },
        {
          {0xfa817c605887bbc7, 0x4fb1cd94c2535ae6, 0xed86ebf79afa28ac, 0xadb723d704e0c73a, 0xf1e174c170910a4c, 0x3419ed3b4fa74ac5, 0x677c43224e290d93, 0x8053b17d42d1794c, 0x9d599a5aacd590b},
          {0x5058a8e6e9deab82, 0x932f5c3dc40394ae, 0x8d8b54fa166e10b, 0xb5c34343a0435ee8, 0xfef0b67f7d7a6f9e, 0xe7af1f7a949b073a, 0x488f6c40e8655553, 0x74c777f4f6e14a8, 0x24f90f68c76ef268},
        },
        {
          {0x6e96797b14b880d2, 0xb81396ce504c8e74, 0x7a19a6e2e244f676, 0x7a1169826b383b94, 0x9b98f0e63cbb8744, 0x48fb3db23e3556af, 0xaae4daa05e75d681, 0xc9123dfd32d1938f, 0x15490ef490d32baf},
          {0x108668f0fa9d0633, 0x98321cfb8ed5d900, 0x6702819924435a57, 0x8342c49db00fcfab, 0x94bd140439869458, 0xda6849ce5ec5fb89, 0x8a86ca5fdcdae9b1, 0x10b26670f977a6a, 0x1ab00f5c3e056b9a},
        },
        {
          {0xfa47ca14a9749a13, 0x10a54ae2df0730ca, 0xcba499e49ef9d8e4, 0xbeec06c03813ad0a, 0x21d45068d065c0b3, 0xe3cf8cd9b8b4bbe6, 0x108df13f7beb25f, 0x15a1b59b59a804bc, 0x25daae2b63b9a2cc},
          {0x8be4007e015e17dc, 0x6d45f212d4b023e2, 0x8e3ab8c3e1355303, 0xee775f33d0d2a95, 0xa84b76f13fb747a9, 0xcdc677170bb8105c, 0xcc8592bd2262e77f, 0x815829336b11d477, 0x2235c4d1663cb41e},
        },
        {
          {0x92afbcbdff25dfbb, 0x2d0c8be19965cfc3, 0x9cc1f2a593ba92be, 0x44038513b7e6dc9d, 0xaba4417bd9b13af3, 0x1532620e4d231e25, 0xca1fb47e584d31cd, 0x7a308ab6f95bc928, 0x24717b4f2a9f111e},
          {0x1f572a1aeb25020, 0x4493c476e8fffe7b, 0x9b65ceb2abf5702f, 0x99a87a9354eec967, 0x454133ddf98c2b67, 0x6da026e0d48f870e, 0xb78bbc3eba8648fe, 0x9806eb4f64d21593, 0xc095581a8fb0eb2},
        },
        {
          {0xdbd8a52d34d0929, 0xa93c7f4af89a1b71, 0xe592fd8e077ffa68, 0x6540df0d25ba702e, 0x39ef076c141955fd, 0x323c2738c1d2af0c, 0xc7e00b5d47df15fc, 0x525bbdf7bc4be2c2, 0x2e2d6f9bcfb55b2d},
          {0x47beb87048cf752b, 0x8e1eb5f5d0788f3e, 0x58bdc0177cd4776b, 0x3102d7ff7de3db2a, 0x7f2673c53fb48a8f, 0x7512238b3c890bc1, 0x6ec11180a4c10c8, 0x9be48efd4dad3624, 0x1c2de4a3bb4557c9},
        },
      },
      {
        {
          {0x41ab1db38ad8e189, 0x2a15c99ee9b5ed85, 0x3b6693457627b082, 0xf3d851d2340b5f23, 0xc542b9546ea78f03, 0xdbb2ba06c7000ca2, 0x5c9e4d69e405ba1b, 0xf6f730c62f33bf74, 0xf3ffaf9f9df45b5},
          {0x758b6e881042d8d7, 0x96084583ea6b7252, 0xbd2e0d5a35b7420c, 0x2aefb1e029cc3442, 0x41fa2ba81aac71ec, 0x8e9fc49451a5a5de, 0x9175f49d8a41a9df, 0xc7cfea47da4fe471, 0x9c1c6bdede91d4c},
        },
        {
          {0xcff83acbec39615d, 0xf331c6b0644fd273, 0x2dd711e7cc02bc5d, 0xc024be855a7e2b64, 0x923216bca21bb72a, 0x12df6f86939853f5, 0x7a415013c28fdb85, 0xd78eabb635ac173, 0x1fe54bd8fbec5669},
          {0x24d3c4f1a8c107f5, 0x2d7704124821e41c, 0xe028a4029efe76ad, 0xf32f65f96c9d0fc4, 0x6decbd7688b3f9aa, 0x46ff19597f947e26, 0x89913e53155f5e17, 0xb97f7d20f1832115, 0x9bab140c8facd51},
        },
        {
          {0xa4ed4419ee25c787, 0x824855cb4251d2ea, 0xf8dd622ed297a2e8, 0xf30a00fbb459af46, 0x170339166a5ed98e, 0x1d3547fb9b8d954f, 0xe0a649358a537dd3, 0xd6e3058d13f51ef4, 0x145232d25c63dfc3},
          {0x12226a1a2c7302f0, 0x8b3386d1ff915aad, 0x29530209641aad13, 0x69c8ea730e751b04, 0xdf3ae3e1a59ec9c3, 0x895ea4889483d663, 0xd8cc4f40957f2d07, 0xe10f0bec6a788c8c, 0xcbb9330835d38d7},
        },
        {
          {0x9ce62c37873a56f, 0xe84587f8b3715296, 0x629678cd74294c1c, 0x30d8375efb79ee4, 0xa38396cb9efd4aa4, 0xf2e9f7bb54ec56b7, 0xd397b62fdc128e7c, 0x5f34ae6b5177170f, 0x1a9c97260382f1bd},
          {0x420fa6051dbbffc2, 0x5addac1e0e300817, 0x7008122ce65bdad5, 0x24706cee6b054291, 0xfef92f8e449128e5, 0x53175b9a9fdfbd30, 0x510ab1a1b8b9b26b, 0x660db54e2afb2088, 0x1c4c4480ae8c2367},
        },
        {
          {0xe1b1a76a9d3cb70e, 0x24be67aeeab12612, 0x2697a0c665ab9278, 0xca136a022996ff4a, 0x13ea535486774113, 0x947d152251c66f7c, 0x6159aeec366566a2, 0xe90e96d7d36d2ef2, 0x22919f4db6bb121b},
          {0xb1450e65de9d99a3, 0x6cd0b975079f1bb0, 0x1de804f859e205d9, 0x56d788fcec25f0ba, 0xd476f78a92e16c3e, 0x45ebc67e0a7de904, 0xd88c0f6c5109e249, 0xf8febfcb0d0a5bc7, 0x2df189ceecc6254c},
        },
        {
          {0xe109592b1a71504b, 0xf34be0a5937131ee, 0xe0802e7d42c12b16, 0xd02f53c1b2c460b6, 0x32f7eefba5760954, 0xe412c00ffa44df0b, 0x54a9b2a1c2795463, 0xb00cae09d72e5d8d, 0x1747f3e6c36bedd4},
          {0xac36c14022f25181, 0x9807bf9f29e74e1, 0x3873fed8d813dbe3, 0xe017873996c3015a, 0x1694990f38f3141e, 0xa481afa2a59763b8, 0x1441601d49ef6c65, 0x43984428bf01852, 0x610d4b9190ec336},
        },
        {
          {0xf1a6dac8bd6ffa20, 0x5dbbc84095201d8c, 0xf9f778a00e5a1d52, 0x30eb6f5321a5722a, 0xed7208ae45bd89e4, 0x503106f0fdae8339, 0x58fa06fc6312c431, 0x1f012cd6e05bc70d, 0x154be534c96961c3},
          {0xa90376c22063741e, 0x574622f30f9675d1, 0x940d97097f6f1d9a, 0x8dcc622075a1f4bf, 0xa14b76530ddbc6a0, 0x8b2131174e60d157, 0xce9191f816f14cfb, 0xa49e8e84403a6022, 0x34cf372ed0565586},
        },
        {
          {0xb48ecd8830433d4e, 0x6621ad85b1dd7d79, 0xccc36944704822b1, 0x4f3cf8bfad360d99, 0x73b3057e34ff1a19, 0x1fd17decd529eeac, 0xc29dad8261ba175e, 0x204a4f9d923d15e0, 0x309be83a1a4d2d4a},
          {0xae79e21275bf5709, 0x17cb802eae4a3463, 0xfd31cbb8a94b2723, 0xa4be884b7f0276df, 0x6219da1b448acef0, 0x6acde6f7373abd51, 0xf4e975f915355a99, 0xd980a085b4e57fed, 0x2af1d0851221660c},
        },
        {
          {0x6de1a2f9ac866cfb, 0xc6da8089b9038045, 0x584b67686bae9e2e, 0x1f1ca438595470fc, 0x81d416e70a35f624, 0xbe4c11c7c1c86758, 0xd1c399bc45a3d4d8, 0x95116c6c9340bedb, 0x2d2de2c75d11dbd2},
          {0xa11ab4d5e984aae6, 0xe7add28f90f48564, 0x99a9729715d0f9ae, 0x12a3242dcb8b5720, 0x1835845c94dfc9ee, 0x2fb464a3c1f79d6c, 0x2de8e110be429730, 0xfff82808fea581c7, 0x771eb66beb0b49},
        },
        {
          {0x320bd3450596a224, 0xca92f41f595a7871, 0x35b291090f448156, 0x35a943ff929fa0d4, 0x76e18f36d7b54b93, 0x76b2337142efa6d6, 0xe8ffb3f380f3d985, 0xee58a25eeed8cfa8, 0xf24d2aefe536038},
          {0x6502bfc28dec4e32, 0xfa50b1bfc5d129c7, 0x46cbd17de00473e7, 0xfc3e9a29580d3654, 0xaf99153fd234ed84, 0x3c49b6b701094b67, 0xe3a31cc8258ac753, 0xa9327fabf36d7508, 0x2440ba76970611d4},
        },
        {
          {0xc33bd8c3e9133d2a, 0xeee5908ee257184f, 0xca761a4bf314ee29, 0x2d369edb098dd65f, 0x9387d4843a062d51, 0x3e9a7a728fab3539, 0xa035a08e20c38b3, 0x6466b38aba33befd, 0x34c8eb9982c410ef},
          {0xc5e48c79b800d3b7, 0xb47e444ccce2298f, 0x6a009a028b869bb2, 0x57679640d374b074, 0xa37af2c27020be33, 0x19ab0452704b2e32, 0x8a39c1ce97489500, 0xbf8a5278ae57394c, 0x3429f511e7b9d0cc},
        },
        {
          {0xa58a2b152240a8a1, 0xe673e578fb6d26b0, 0x1d9609be5bfaa708, 0x3d1ec08c3319d07e, 0x3d04eb8a1ad3ada6, 0x777d183d74fb2161, 0xac6dfa67734a6022, 0xcd26a3a5c584681a, 0x26ab07ef7782d09f},
          {0x81e99a6f600a0eba, 0x82ebba874ce07920, 0xc87b080157c542f0, 0xf7f7c777bc1207d0, 0x11a7bfebd9fa30ee, 0x1111ccfdd742dc52, 0xbe1e774ed9bce578, 0xd2f989f10655ad04, 0x250f89fea87c10c8},
        },
        {
          {0x97a71db18ae643bc, 0x9b047ebcc96eb594, 0xde784144f45c818b, 0x1993cf59c7c08b04, 0x3397cb1eabcb414, 0x1f5267ab28f7de61, 0x60856117cb359e19, 0xfd6c4c378cce0496, 0x3f17e18fcc4ee56},
          {0xd81e07cbc2ddbcb6, 0xb50afc87e3e0f84b, 0x85d412745d09af62, 0x6f4cbd6af93c3f3d, 0x229ec8f5e667f0f5, 0x6cfb139bd589efd2, 0xc2301f5b917b5057, 0x69ece4eef63139ec, 0x2374d5c2e883b4dd},
        },
        {
          {0x923926920694a698, 0xa7bc69140dabc6f3, 0x353e64d134f24fee, 0xf0a7a5305594a1de, 0x9cb451f9d4ccf32b, 0xbc28e0fc6ac99d73, 0xdff46907cdb8f93d, 0xe0677e0549c37c4, 0x34de96a1330e8025},
          {0xac2c0c05116029c5, 0x967539881e0538b7, 0x96c4291fb18073a, 0x209b9346c7dcec51, 0xa870ab1af0bf3c59, 0xb0dbeaac820cebe5, 0x29280605197f59a6, 0x2734bf4132ee251e, 0x31a39b664b51f7dd},
        },
        {
          {0x4f8a9ca5645e8eca, 0x597917f4b8b31f2, 0x294cbb5dec6386cd, 0x7c0bb9f9a60a62d7, 0xd62272af31b005b0, 0x621127e3ddee2100, 0x85ef77cf90f2aaeb, 0xac06c62e043df05f, 0xf4a0f3f9de4acc1},
          {0x9a8f85f0fbb9419f, 0xfd9e923d66bb4b21, 0x909049aec343f6d4, 0x20461e9c985515b7, 0xf3e7c04a5b8d52f4, 0xe0ed4acca69196c9, 0xe49c37bda3567690, 0x4475b9513215ce92, 0x10df7f6e7c43bad3},
        },
        {
          {0xb7421bcf057a8ab3, 0xbade37e8e86b6ba0, 0x232d9c90514bf292, 0xc2c169e0ff82c732, 0xcb5652f4badfe41, 0x97449eb2f7411dee, 0x81f1b65e01aea205, 0x2e1c81fa5b02e3e5, 0x35852ad813a3ca50},
          {0xb3ef7d1ec2ba94d8, 0xf43616c5a2c44cf9, 0x53c0c27a27701072, 0xe51591d5c09a6ce2, 0x34e6fb1cd75472f4, 0x8d4043f74d86a42c, 0x6c48d50aab142f95, 0xa3b9093f457c6261, 0x2110ba6cfd1aecac},
        },
      },
      {
        {
          {0x2050dc631f28e4e3, 0x104ef88ec42f45d8, 0x27aa8519fe654562, 0xc7b0f96050ac483a, 0x94b5791b442c58aa, 0x8a79c4501c60db41, 0xdabced5208d07b21, 0xd82f5f3306e18207, 0x227bf085e87a8676},
          {0x8f10656d00ce994c, 0x434dff87b9bad895, 0x2683e9c1f13429da, 0x480664857f132b50, 0xa4194fe30274ac79, 0xb3234485a3bf6563, 0x5dd538336a10c039, 0xfd88dbdbd0d00792, 0x319f3931e6811afb},
        },
        {
          {0xa6b5ef1c014de938, 0x4a2fb15ae4c33e87, 0xcd3f9bc39414a399, 0x2ee7ba268eabf92, 0xbee389664637a718, 0x4316cd90663f8859, 0x2bd67f2e09a4f8da, 0x718b684e6a406c14, 0x30efdc9f2f1d1ecf},
          {0xcaf1c70a51ab8f16, 0x9d78e76d77343360, 0x62d4ab851802d00c, 0x6db35138cb9b8783, 0xbbe321e5610ae574, 0x84f4a3f8b660807d, 0xf8a673a2e08c6c06, 0x6f25aaff19355830, 0x2ca1cc2eca0d4039},
        },
        {
          {0xe27c9c4952b1acf3, 0x8dd33901687070ed, 0xb52ce7c0af5b8a52, 0xa9c8f6042c2bca08, 0x22cd96de30af718e, 0xdec619c382c8b263, 0x7cbe6f77046ce2bb, 0x5bb38f277208919d, 0x99a074a171fc6ad},
          {0xf68218df8a44b245, 0x8bb87a7e59d26d24, 0x799d7db6d7e9e6f7, 0x80d4675f7a23009f, 0xeb2dbf761881f9f0, 0x23a4fe3a0d83d573, 0x264456b52783cf6f, 0x8507a45ba62f52f5, 0x2b766b8e5cf1c4fa},
        },
        {
          {0xce91c49ea1ef4d02, 0x34e0556d9dfbbb89, 0x6faf453ac33bb8a4, 0x7756ec4fed4b1dd3, 0x4b222e257f57675e, 0xf30a6ff079d362cb, 0xb175a56d0660d062, 0xae9e8c8c4ac91e5d, 0x2ac028a35bce092d},
          {0x2298a4a47102db31, 0x23aa576051dc81a0, 0xaeefe00d583a683f, 0x7cedc13843b9e337, 0x85512b97c6804dfc, 0xc1f571a6f04c62df, 0xaa9c301fcce34580, 0xbd1c15c91c6f097c, 0x19c319e8c0f0a377},
        },
        {
          {0xe9ba344043eadeeb, 0x90c585188b6cbdd4, 0xf31284770626301c, 0xc436c9c81872f5dd, 0x9d207163ee644a84, 0xdf0d2766934242f8, 0xcddedd7fa4cc78c3, 0x80365568e6e35186, 0x28fd0e8dff06609a},
          {0x383a6a7a83fca5ef, 0x7c4adf5c0b09afa2, 0x1aca03aecda0a690, 0x13cb87372cbb6bb4, 0x2e262318338967a2, 0xb369b0ec01345d95, 0x4d0e77a494af1fda, 0xf0691313c8d51bed, 0xaaf8c666e9684d4},
        },
        {
          {0x1736e35fb347bde8, 0x8fcc5c78667aeb7c, 0x80f7586864dd5c74, 0x3fe1b2186d07ad71, 0x195b1ec0228be6cf, 0x86a4a176c37a5aee, 0x60fe182b772cda9a, 0x64371120963008c5, 0x13d6453ff5fae702},
          {0xc58ccc36f33535d1, 0x9c70d41e14e7f9d6, 0x43e6b8e007187af2, 0xad1b01ec8bcd0793, 0x4eb5c11a3e53be5b, 0xd879cda1b4fce617, 0xd659ac9ac8781e2a, 0xdd31a5b76a6f25ee, 0x2265538a01dc20a},
        },
        {
          {0x103f28889a5bdf41, 0xfb489c8143ddc921, 0x4ce0b35a19a7d70e, 0x1d9a26d810a7d430, 0xfbf4e2d4288c407b, 0x234f0dff3db4adc8, 0x5ab0be322718f4aa, 0xd5cc681c5cda557f, 0x27940b3c6246b739},
          {0x9a6fb20e1bf13d2c, 0x28a7c4707d04f3e, 0xadb2e9aaa50e8eae, 0x5d31b55a04a9902c, 0x7c85beb7594c7103, 0x67231d4f3cfb4703, 0x9252685c0cc68a67, 0xf6830a28cc1b91ed, 0x34ac1e31af649cc0},
        },
        {
          {0x9176c3a9f18a87e9, 0x82c055b9e9fa4ff9, 0xfd8fdbd0dfb572fa, 0x65a66f1f24eae8ed, 0xca6ff652c1864df9, 0x32e724d7e574901, 0x588f2cb907809a9a, 0x8fae757a3faffa7, 0xb8ade53f630eb8c},
          {0xa50e7e65784321cb, 0xe1e88ed86c6299b2, 0x35b6c75ac4148699, 0xf48bc5ebe5111eeb, 0x67cd08789cbf4e34, 0xad81519097bf55e8, 0x5026d3837187b158, 0x1c995ac32db276d, 0x3ee21921086746c},
        },
        {
          {0x94b7811374476a68, 0xf158da6b753b4e42, 0xd5d7dae029ce8703, 0x58a289d96700ce67, 0xbcb1ae1271c4fba8, 0x4be3689aa3b14ce2, 0xa0c4ee81e14f91fc, 0x6a887ab12bcdcfc1, 0x1b9351806be581bd},
          {0x6a024bf6a52cbf0e, 0xd05593e9a88a01af, 0x9652e57c8fb771e9, 0x394e6283d65a58d0, 0x2666164168e57b96, 0x88bcc23d7716efb2, 0x420aeb875e1ccbb7, 0x746e696100860b17, 0x3609738b02794356},
        },
        {
          {0x4ec5ad4edcb711ab, 0xdf260bd00b3b4e91, 0x8712114c5f50e736, 0x8c450629e0bb5eb8, 0x1290e60fedbad890, 0xb5335ed86defb911, 0x58ad23e7d3adc7d, 0x1acab7ff6eb88385, 0x297e22597da3da98},
          {0x469dc09f8bb886a5, 0xda3f328d59e84223, 0x949be40b802e41d4, 0x33cf1f260ffc913d, 0xe6ec5e816f2df928, 0xeea2af6be14fb17a, 0xe960bdf6f3deeb8a, 0x99fca6acb2e91fd8, 0x1328b86a8d1e3fe9},
        },
        {
          {0x2aeb4a36bd2838d, 0x2ccd544cb4a65b2a, 0xab84952127e35198, 0x8fce913cbe552091, 0x65a57a40f97c034b, 0xd652d5d9f37d6f7d, 0x386a256d564d9d73, 0x74e89aa1716e121f, 0x1b757e6b2496ccd4},
          {0xfa0d289f3694ec36, 0xb88929209884e01f, 0x7efd131ee90d2f28, 0xf338cae807df73d9, 0x9a30ad67ec3d9e82, 0x792742de0bdad8e5, 0x926e1cb93d92f6ed, 0xeb0be3de8be45367, 0x30d845878a900e81},
        },
        {
          {0xf6ec0cc9e4097091, 0xccd655199fd48bee, 0x9b495d6c83e24988, 0x82c5cc3393e23bda, 0xd73d0a4bb2e374f2, 0xa11e27778633c34, 0xbbadb7a44972a6a0, 0x9da5f0b9d7d04b4a, 0x1987f28e55b3ecae},
          {0x77e7c110459e1b73, 0x8fc70ed27019bfea, 0x335cb6ea3abc5e9e, 0x6c6f9d967e66381d, 0xc9aa8d26f58c4c3e, 0xcb5e3885adedc088, 0x483b8f36b6170dd6, 0x3d559a7655f767bd, 0x1245cc1bb3cb800e},
        },
        {
          {0x4148ba797bb0280, 0xf70ffbc7162ab877, 0xa9d3973ffbcef77d, 0x911bd2acc2ca4cf6, 0x6e89289d3facbafc, 0x23d139048d2a7115, 0xd047aeadbe19ebc3, 0x2a583e8a8fc19a79, 0x25075808bda7c62e},
          {0x3b3c0a31ae01d981, 0x577525f46faa28d0, 0xef56eac5da3a2e57, 0x27e706aab9005d11, 0xf0f4817f99c96067, 0xd07aafbd6a014165, 0x2e40ab258447ad70, 0x337924428726568b, 0xd9401be2f3fbe3d},
        },
        {
          {0xe005f7788fa695e, 0x60d3f74e2e4f1e57, 0xf2204c0e4b1042b7, 0x361710c21fa6b58a, 0x2b679749e17f85d1, 0x3891f749c97d5cda, 0xa1520fb9c3c4d858, 0x74f97be18c179605, 0x275cd49ad322a2f3},
          {0x65bf3b4d8b9b2dfd, 0x4e096d08ff2659ee, 0x19f3ea6e2cb9de6c, 0x1b2eee5d7c9479f3, 0xc021f319f7874dae, 0x3d4cf03ec5dec92b, 0xd56f40cf474eb956, 0xf7021c430c5f20a9, 0x1855d6873ba68eb5},
        },
        {
          {0x42d1e5fdf2d5af58, 0x74220bf7c6e7b91c, 0x70ef311099a670da, 0x26337f16d2723b0d, 0x9e4326efbb1a3e7a, 0xb2254b6c7f4b27ed, 0xd23a92b02344a6cb, 0x91337d0ff0552ab4, 0x14df38dcf4ca2cd},
          {0xe8274f98298ee038, 0x33f08514c15bc45b, 0x206de9aef24cb219, 0x71be9ec6711cb5c4, 0x13faeb0729523f97, 0x79172de659e8fe3f, 0x78910c0c50e9a101, 0xb7886da34e80b977, 0x12d8d9a30d87524b},
        },
        {
          {0xb05d1b507f014b8c, 0x87e990d9f1d6bb10, 0x1672d4bb707b2e4f, 0x20186396eacd8544, 0x72acbe21e6b9aba3, 0x6fe9d644a74e2fb3, 0xc7cb0cf6c925013a, 0x6a0dac1a97a3046a, 0x141683b0906edb34},
          {0x3cd3d6c410150b1f, 0xd15409aca5992dfb, 0x761c24aa31512906, 0xfd53ac6625308065, 0x77b9a7f1f4b7dc07, 0x2f99876667c54eff, 0xd56710cc8992bac1, 0x8157a045b8a58f1a, 0x2aebbbd25909f726},
        },
      },
      {
        {
          {0x8c5c505cb60013c1, 0x8a0bfec200494b15, 0x67b94539b81c9503, 0xf7015a5cce92a555, 0x177dede99905c412, 0xc2fa967900cf74b5, 0x955d07bf77aa882c, 0x585831e567d8d78b, 0x1452c5e82f00cb16},
          {0xeb56667b59d57adf, 0x7ea08f9684f041e1, 0x6e94a01d1d19118a, 0x49473c324922b2b8, 0x4c66a248efce7a17, 0xe71c46d0b9417527, 0xae07b383a5af9365, 0x572a2fe35261c3e7, 0x17ef45f075f060e9},
        },
        {
          {0x77dc400c7d8467d7, 0xd013a40ebedbf650, 0x9c9d0f4f0abce0ce, 0x3cf80c6222e4ec5a, 0xcd69c1d6e353a88c, 0x32f02c0a56744eb4, 0xfad642c71065f9de, 0xc79e4ebed30427d4, 0x28b036b0a2e46543},
          {0x52fa179198086102, 0x3a54f4da9c158e3, 0x71d97ede510253ab, 0x1b61118f799bc62d, 0x80d0ef86f1fb2bec, 0xd72bdd20f573114b, 0xca61e9f9bd4570cb, 0x6f39806d636e1807, 0xc76957254936d2a},
        },
        {
          {0x873463c6b4e8eeb4, 0x565bcf85a8361628, 0x464199d4526abaef, 0xea03732838189c4f, 0x89a8af260b9adbbf, 0xc2fa0b04cd34c4b8, 0x1468aaee308ac5b0, 0x19ca6fb5db4dff34, 0x10330b36262e8850},
          {0x6bafb22cf8d6f4e1, 0xad0e34085d9177d, 0x674c36aafd454c48, 0x4f5470c6ab862dac, 0x68fdd9cb07a9e37c, 0xf792c9dfcf74d399, 0xa3ce2927ef830082, 0x232f705e4fcad597, 0x313c32d5764f0c7d},
        },
        {
          {0x610c6a06f81e19, 0x3db1b7ec607b3828, 0x65079c9ae11867d7, 0x5c9ce7f0c102e567, 0x81f65f3bff112b0c, 0xc1f44d5aaa39e270, 0xb5cadedf59f78f53, 0x47535b82a42844d9, 0x17cc499423289b1e},
          {0x5b4b68873c995bd1, 0x83116397fb2661d8, 0xbaa1baf657debffb, 0xe5c29977aee3f92d, 0xd6c5b60e3f1d59f3, 0x167a5fad30cda196, 0xb6d3afdb200316ab, 0xab151a6e83e65b5b, 0x1d21899695aa0db4},
        },
        {
          {0xe38875f1831cd88b, 0xe73022183fa81f4c, 0x2ee3fa5e82fee5be, 0x2f623c6ce4904697, 0x8a6cb3340a906487, 0x80ddbee6c9e96c48, 0x9d6291a372e0e165, 0xc32eafc511137995, 0x1a4bee388f72d86c},
          {0xe3c6fe697bad4539, 0x656b8b504c0166f8, 0x2aca4febc7f153fa, 0x5727728e527cfb11, 0x6e977d4172111825, 0x1aeb1cfcf543cb50, 0x45f11dc3f9c228b9, 0xc8a327b43416469d, 0x1c3deced5702c12d},
        },
        {
          {0x134bea9b1450c653, 0xe719b7b32954c9d6, 0xd6be9f050093f944, 0xbcacd7dff62fd7d, 0x669eaf106a25532c, 0xa8a238bce7cd5d06, 0xba0cb5dbc847c3e9, 0xd7f42c8465b534db, 0x325f1885b1972f44},
          {0x6270fb9bc9e87461, 0x9eb6ca9aac8cd0dc, 0xaa0da2a6858304c0, 0xe69446511a2a649c, 0x8d025a23642e2511, 0xc2665cd51fa4fab2, 0xed2d7f0985de961b, 0x77e14c775562ba3, 0x37430628f255ba19},
        },
        {
          {0x7726ea13e882bee, 0xd12bb5bea4a0683c, 0x282e4514acfa17e8, 0xc751272ee0a9659f, 0x261ac8aec39a46b0, 0x9501b1b178c4df13, 0x5c48bdb936f514ae, 0xb235bff1ee9f485f, 0x2a63ca49a0098821},
          {0x99517d240df2d20d, 0xc0aaa62c5e7c1ec5, 0x17a295688289f901, 0xf13f6db2f98b0a3e, 0x2f7b95600e35cce0, 0x3d59357e4a05aa7c, 0x3ecb3591a16dc7a6, 0xdacd86099b9cbbe0, 0x32b7db180e1b1075},
        },
        {
          {0xadcd29f70e45b90c, 0xfb99d9439ad1bde3, 0x3c02352a9074172b, 0xe2b5aa7fd33fe871, 0xe3e45908d3bc98a3, 0x8d9654867193a2f8, 0x66dff71c71468065, 0xeb46f57418ff1c08, 0x27c3dc936e2d41e3},
          {0x37734060c68da9cf, 0xea0516e91d3ca2d, 0x4487af87ec7894d9, 0xee1f35acea97a02d, 0x8a566bee13da15fe, 0xff2a28bd191d2fe9, 0x26ae031ae59790e0, 0xd7d1575836ea5f51, 0x13c4549939a92789},
        },
        {
          {0xa4a32860731b7a25, 0x6ae50fbb8e124a39, 0x2de64700d984df53, 0xe663aa07d8db8f24, 0xa19bb5516d5908b4, 0x55af3daf656cbd3d, 0x7a4e635aaa5df2ec, 0x6b98b125261d6cbb, 0x301b526855ce50a2},
          {0xb2d182ed80536d5b, 0x7c3e6ac34d52d1e3, 0xb6cf1fade99ace44, 0x24e3b743d959c007, 0x452220bb5ba5ffcd, 0xe6b338f48ac6d44, 0x24115173fa6049f6, 0x4e63cec51a7ceafd, 0x2ae091ea3e2f2bfe},
        },
        {
          {0x75f0558a51affe8c, 0x2ae69214ef75c71e, 0xe6cd697dc9abc6cd, 0x9d26287b8d7798ee, 0xa874d3e2a3dbe81c, 0x71e453c2740fa33c, 0x73268ad86d92c168, 0xe65b3682a3b9d702, 0x132de61cb1544e35},
          {0x249cb441c47ff984, 0xa751371d95615579, 0xcc6c1221a12d8c29, 0xc6cfc21fa358c7bc, 0x2c3173cb8d1bf076, 0x8ddf9f16c4719376, 0x64d29705c69649d4, 0x558c1d4fe50d1d64, 0xb3ce4ed38b93db},
        },
        {
          {0x24411babd73c1f72, 0x485afd7961430750, 0x960ebe792434d7fb, 0xbcbf401e12962bdf, 0x1f0160b9b1f1cacb, 0x7036b70b030614a9, 0x7c08e93eb9c198f1, 0x9919e2f1552e83f2, 0xc771773214bb930},
          {0x11b3ffb9ed4a4db2, 0x2200d642b82d56fb, 0xafec29bcd9912339, 0x671cb8e70e7193b0, 0xed17443084e970b9, 0x7533d3d54858231a, 0x971c909514f73829, 0x5c5fe0d3a4c55e20, 0x17e5e12c14e14837},
        },
        {
          {0x397ebd4f55e91998, 0x4f5b2fd7faf58878, 0xc240463baccdab95, 0x1d51948ae3c69e63, 0x61c594d66f1addef, 0xfd576a0ddb02ab20, 0x9045756ba93de5fc, 0x6974abf9e0a96bea, 0x2d7dec062842e703},
          {0xadefb235fbe13102, 0xf5a05c0a1391da9d, 0xfaaaeda8a5881914, 0xce7f0b5ff5e3e47, 0x22c6aa3ef46563b, 0x4a39563b7ab81053, 0xd27acebf4cb0c9bc, 0xeefadcffba87148c, 0x12c7c399bdb325ee},
        },
        {
          {0x6372709228e51758, 0x30a2d7053a582151, 0x1120a5be5df84768, 0xff34ff56d63736f5, 0x40cea71c5294f987, 0x9d4e1dca6109376, 0xe61521694c91e901, 0x2af2f248a712a4cb, 0xac6033b14d8b722},
          {0x54184768477321ab, 0x504156df660366c4, 0xe8547f1fa10f4489, 0xa362c1d6814e341b, 0xd54e6afeb837e14f, 0xfc1fc4cd4a2ac7e9, 0x460e2103d3f5c35f, 0x61e1d2fc7bc46be1, 0x28d6dd8933e46d79},
        },
        {
          {0x3c708f7866c16ccc, 0x3d72eddf4b686f0e, 0xca763313ff58e268, 0xaa6dd6b5f312d3d, 0xf17df5d5e2a60a6c, 0x5cccc9f2932f34b4, 0xac665e0a055950d2, 0x9c6a0ce9b438759c, 0x222b403962bf12a7},
          {0x202f3a7bfb058b7d, 0xe3aaad0c2e6aa648, 0x3a5d0bd71e32c714, 0xf25435dbd29487c9, 0x27fc255bc412fbe1, 0xa2daf43132e9d644, 0xe75866cabafc340c, 0xb6565d72243c244c, 0x22d01d247868d5ec},
        },
        {
          {0xf24a8f04b172c1f1, 0x96563baf84d09bec, 0x87da6f70db0266e3, 0x9769ba0b1cfc2ee6, 0xa4254499c9291ac2, 0x7cc51b81875ea08b, 0x1481cd265271f99, 0x3a51bae309f5f5f8, 0x769d547f295deac},
          {0xbfc053724b01bfd8, 0x9f3fb789157e55c, 0x72a82ca26b111a45, 0x5085e65f8008830d, 0x5e6660efda4635f, 0x89370e1a6668ae18, 0x4bd9256e47be0e3c, 0x96b07138912968ad, 0x53d4c386921729e},
        },
        {
          {0xb0e191650ad89285, 0x7c1f9c7535b8aa12, 0x39faa68043edf028, 0x2e391fe59f22395, 0x777c67fede79b602, 0x65685ed0e61660bd, 0x9f127e3c25f1b9d9, 0xe85369e4ab683c6d, 0xbfebc724343a7cb},
          {0xefa27888761cdf5b, 0xc2cdbf5bac0b1100, 0x474d3cf2bfc2f410, 0xcb11a371ed7a3208, 0xbc72fbc04ac59cdd, 0x70f53cac79b2a19a, 0xe81b58e48d07a94c, 0x3af511ced667b859, 0x293ff74e0f0f8b90},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[105] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 2},
      {Step::kSquare, 5, 4, 1}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 5, 2, 5}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 5, 4}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 6, 3, 2}, {Step::kMultiply, 3, 3, 6},
      {Step::kSquare, 3, 3, 8}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 5, 3, 5},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 4, 3},
      {Step::kInvert, 4, 0, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 2}, {Step::kSquare, 5, 4, 2},
      {Step::kSquare, 6, 5, 1}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 6, 3}, {Step::kMultiply, 5, 5, 3},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 4, 4, 3},
      {Step::kSquare, 6, 4, 2}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 8}, {Step::kInvert, 5, 5, 0},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 5}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 5, 3}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 2},
      {Step::kSquare, 4, 3, 2}, {Step::kSquare, 5, 4, 1}, {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 5, 1},
      {Step::kMultiply, 4, 4, 1}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 3, 3, 1}, {Step::kSquare, 5, 3, 2}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 8},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 3, 1, 5}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 5}, {Step::kMultiply, 1, 4, 1}, {Step::kMultiply, 1, 2, 1},
      {Step::kSquare, 2, 1, 2}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 1}, {Step::kInvert, 1, 1, 0},
      {Step::kMultiply, 1, 4, 1}, {Step::kMultiply, 3, 3, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 11},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 2, 2, 1}, {Step::kSquare, 4, 2, 2}, {Step::kMultiply, 2, 2, 4},
      {Step::kSquare, 2, 2, 8}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 8},
      {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 5},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 5}, {Step::kMultiply, 1, 3, 1},
      {Step::kMultiply, 0, 0, 1},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {7, 105, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[135] = {
      {Step::kSquare, 1, 0, 1}, {Step::kMultiply, 2, 0, 1}, {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 1, 1, 3},
      {Step::kSquare, 4, 3, 1}, {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 4},
      {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 3},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 5}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0},
      {Step::kEndomorphism, 4, 4, 1}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 1},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 7}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 3, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 4}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 3, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 2}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 3}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 1}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 0, 4}, {Step::kSquare, 4, 4, 5}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 2},
      {Step::kMultiply, 4, 0, 4}, {Step::kInvert, 4, 4, 0}, {Step::kEndomorphism, 4, 4, 1},
      {Step::kMultiply, 4, 1, 4}, {Step::kSquare, 4, 4, 4}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 4, 4, 2},
      {Step::kEndomorphism, 4, 4, 2}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 4}, {Step::kInvert, 2, 2, 0},
      {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 2, 2, 1}, {Step::kEndomorphism, 2, 2, 1},
      {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 5}, {Step::kInvert, 2, 2, 0}, {Step::kEndomorphism, 2, 2, 2},
      {Step::kMultiply, 0, 0, 2}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 1, 0}, {Step::kSquare, 0, 0, 4}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 2},
      {Step::kMultiply, 0, 3, 0}, {Step::kInvert, 0, 0, 0}, {Step::kEndomorphism, 0, 0, 1},
      {Step::kMultiply, 0, 3, 0},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {5, 135, kClearCofactorSteps};
    // Z = -2.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[5][9] = {
      {0x41f0a63efb14ca0e, 0x6d902dc2dfe57bc, 0x7931e3818d7f2443, 0x40d424cfbaa4e16b, 0xf680b576f43cd8b1, 0x3237ad1916259d78, 0x2ab20e3aa5cfd2b1, 0x1c92fc206cf7c11f, 0x2a4265321bece364},
      {0x685681a2581cfc13, 0xa3734638c96a3635, 0x360d41893a8ec632, 0x847e7822391e5fef, 0x62a4c50801740d9b, 0xd94cbeacb3764903, 0xb76678df82a201ce, 0xf17abc1bd22c909e, 0x534173ff2f8c1cc},
      {0xe59fbd80685e1594, 0x96dc65418733dce7, 0x35ec0b65c766be4b, 0xb2de57ace88ad908, 0x6a32ea9d37e7a952, 0x525021292a575a9c, 0xbbb8c71bbdacdeec, 0x8e2b9b263ad01926, 0x224bd7858e6e0b71},
      {0xebb7e1f56e71bf52, 0x5c828a52d5439c5d, 0x7cb2db5b7a1dd381, 0xc99ad2f9315e06f, 0xac935d13e30f66cb, 0x70dbb4b17aecbd17, 0x5cd0b5b27cc345c8, 0x14aab0a7ea52265f, 0x1eb2b25fd451f197},
      {0x3925e569c8897bea, 0xe3cd249cb064f6b4, 0xe08091f8cff6b906, 0xd1c8ecb408287f18, 0x19e703ab5c34bbcc, 0xa2fd0d7c2442bbad, 0xbe9a50993a5ec7aa, 0xf6a1852d2b3d1ed6, 0x35b1025ea0bc3c89},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };

  // G2, on the twist over Fe.
  struct G2 {
    // a, if its coefficients are small; else zeros.
    static constexpr int kA[5] = {0, 0, 0, 0, 0};
    // The index of a in the pool; -1 if it is small.
    static constexpr int kAConstant = -1;
    // 3b, if its coefficients are small; else zeros.
    static constexpr int kB3[5] = {0, 0, 0, -3, 0};
    // The index of 3b in the pool; -1 if it is small.
    static constexpr int kB3Constant = -1;
    // a and b of y^2 = x^3 + ax + b, stored.
    static constexpr uint64_t kEquation[10][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x20f8531f7d8a6507, 0x836c816e16ff2bde, 0xbc98f1c0c6bf9221, 0xa06a1267dd5270b5, 0x7b405abb7a1e6c58, 0x991bd68c8b12cebc, 0x9559071d52e7e958, 0xe497e10367be08f, 0x152132990df671b2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // x and y, stored.
    static constexpr uint64_t kGenerator[10][9] = {
      {0x29a2ce84583e3008, 0xf70bb2168ef1615b, 0x3f811e53f1b151bb, 0xea2904ff426b201a, 0x542435c3f4336293, 0xb550642a48b63ee6, 0x2b011a127839d5d8, 0x577a8475f6c92616, 0x35b5cf8936178250},
      {0xb51611c02b2afdc1, 0x17e502a299653f7, 0x6cc452cd4a08942a, 0x2223a4695e3f5daf, 0xbfb0940607cc1253, 0xd5586d4e7fd1b07c, 0xafc8927148bc9448, 0xde3c7067fefc001, 0x2de59dc0533bd5b9},
      {0xec3ed2215b8ad087, 0x5d653e1246f1bf12, 0x33b149afbf2f440f, 0xe1725628713e3ec5, 0xc56ab4b162ab76db, 0x96b9598dc5aed1a7, 0xbf58e2617d22be0b, 0x6f6270672b7bde9, 0x18b47bdbdd36c7e1},
      {0x5edfaa7eac3da868, 0x44f8613d32967421, 0x3ce21f9ec3f4cb95, 0x2ad2a884af8ef8f3, 0x7bc0a25f0183fa3c, 0xaa0369d132b4a42c, 0xdffc0fe77f445c00, 0xe0b439bebaac9281, 0x1c9b2545330b95ca},
      {0xe46389e0ac890c20, 0x6c7c3f478115ad5e, 0xa025f321b1a8545b, 0x373cec401fa28416, 0x9d262d93c141fda2, 0x6c60c752e32d93e3, 0xa756d9797a181700, 0x89a72a1f2c45d742, 0x89ed95c9b400202},
      {0x4da3eed4a4982be6, 0x8a39366ac6709fea, 0x7465371e8afafe7f, 0x3ae57ff312cca7c5, 0xafc910074a2da97a, 0x38bcad7f47907baf, 0x707f9ff91381216b, 0xcc70600c565d45ae, 0x26c3f337166170f6},
      {0x4bc751f453d4f841, 0x98403f5b80486a31, 0xffd849b5cf36b562, 0x38ba769fe856951, 0x6d76b4af10c740b, 0x30a2582a548b6d6f, 0x7576fff068d8b020, 0x73d6919c87c743dd, 0x1cd5c60f390c6c54},
      {0x301f8a4f74faac09, 0xeb009a3e4a15ed76, 0x6dde7ce2a448cb08, 0x69fecb9200f901f9, 0xa27c35362072b553, 0x9a41ebf117849ad8, 0x360d226b57323937, 0x62fa7e225d00ed0e, 0x2bd9fb2cd82210d6},
      {0xbd47f2f613c5644f, 0x957471ab154bb399, 0xdd5c1babdbeadf1e, 0x8fed9071cd576dd6, 0xcfcbaf0f91d4fa4f, 0xdd7b650404c41197, 0xae7a8911845767e0, 0xa816d3b965d6b1ad, 0x53507bb909bcd74},
      {0x4d96c2ecdadb6bcb, 0x901341c57c60f8e5, 0x2b1202f3b0427be3, 0xed5d3f6b5bc0c820, 0xc19350c77f0abac9, 0xc312b759e2c6e9, 0xf587f820bcb71a78, 0x7672c12f28eab105, 0x3303a95e29537ee8},
    };
    // Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.
    static constexpr Image kPsi[2][5] = {
      {{0, 11}, {1, 12}, {2, 13}, {3, 14}, {4, 15}},
      {{0, 2}, {1, 3}, {2, 4}, {3, 5}, {4, 0}},
    };

    // Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each power of the endomorphism, with
    // c_i = round(n rounding_i / 2^448).
    struct Lattice {
      // Parts.
      static constexpr int kDimension = 8;
      // Bits of a part with its sign, proved for every n below r.
      static constexpr int kPartBits = 48;
      // Limbs of a part.
      static constexpr int kPartLimbs = 1;
      // One vector a row, in two's complement, truncated.
      static constexpr uint64_t kBasis[8][8][1] = {
        {
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0xffff090acab7294f},
          {0},
          {0},
          {0},
        },
        {
          {0},
          {1},
          {0},
          {0},
          {0},
          {0xf6f53548d6b1},
          {0},
          {0},
        },
        {
          {0xf6f53548d6b1},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
          {0},
        },
        {
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0xf6f53548d6b1},
          {0},
        },
        {
          {0},
          {0xf6f53548d6b1},
          {0xffffffffffffffff},
          {0},
          {0},
          {0},
          {0},
          {0xffffffffffffffff},
        },
        {
          {0xffffffffffffffff},
          {1},
          {0xffff090acab7294f},
          {0},
          {1},
          {0xffffffffffffffff},
          {0},
          {1},
        },
        {
          {0xffffffffffffffff},
          {0},
          {1},
          {0xffff090acab7294e},
          {1},
          {0},
          {0xffffffffffffffff},
          {1},
        },
        {
          {0},
          {0},
          {0},
          {1},
          {0},
          {0},
          {0},
          {0xf6f53548d6b1},
        },
      };
      // The coordinates of (1, 0, ..., 0) in the basis, in fixed point.
      static constexpr uint64_t kRounding[8][7] = {
        {0x995e501a3f67662b, 0x8fe502482e0e1440, 0x10bef725c73d4944, 0x1326d, 0, 0, 0},
        {0x5a1c21a6fe8e019c, 0x7085a94cb7e580b1, 0x13da54420, 0, 0, 0, 0},
        {0x7ed90457b7ba6eb3, 0xecc1af34ff158ba7, 0x23f0fa64062342d9, 0x5487ea8e04149f41, 0x648f413c09ecb0de, 0x8bc8c744bf08c0e0, 0x1095f},
        {0x931b14764f12e982, 0x93aa7d5a5731635e, 0xebbc9d660326a2d1, 0xea42cb701d5ab37c, 0xb7e3de6285c9a951, 0x11316f30e, 0},
        {0x408d90c7d3f2ca9b, 0x3c431cb87d7963e, 0xdafda6403be9598d, 0xea42cb701d59810f, 0xb7e3de6285c9a951, 0x11316f30e, 0},
        {0xeeb3521315efaa74, 0x8fe502482e0e1441, 0x10bef725c73d4944, 0x1326d, 0, 0, 0},
        {0xf31ccc524b3001d9, 0x8e1f3b79e8c377c4, 0xcd238d1c8d11ca3, 0x279a50404c5eea78, 1, 0, 0},
        {0xb44152eb9c7f3b24, 0x7d1213370aa7df93, 0x30e4389360ce23f7, 0xb66c6eff86347ad2, 0x11d296d53a4d8, 0, 0},
      };
    };
    // Bits of a signed window.
    static constexpr int kTableWindow = 4;
    // Blocks of 4 windows.
    static constexpr int kTableBlocks = 3;
    // Entry [b][j] is (j + 1) 2^(16 b) G, affine, stored.
    static constexpr uint64_t kTable[3][8][10][9] = {
      {
        {
          {0x29a2ce84583e3008, 0xf70bb2168ef1615b, 0x3f811e53f1b151bb, 0xea2904ff426b201a, 0x542435c3f4336293, 0xb550642a48b63ee6, 0x2b011a127839d5d8, 0x577a8475f6c92616, 0x35b5cf8936178250},
          {0xb51611c02b2afdc1, 0x17e502a299653f7, 0x6cc452cd4a08942a, 0x2223a4695e3f5daf, 0xbfb0940607cc1253, 0xd5586d4e7fd1b07c, 0xafc8927148bc9448, 0xde3c7067fefc001, 0x2de59dc0533bd5b9},
          {0xec3ed2215b8ad087, 0x5d653e1246f1bf12, 0x33b149afbf2f440f, 0xe1725628713e3ec5, 0xc56ab4b162ab76db, 0x96b9598dc5aed1a7, 0xbf58e2617d22be0b, 0x6f6270672b7bde9, 0x18b47bdbdd36c7e1},
          {0x5edfaa7eac3da868, 0x44f8613d32967421, 0x3ce21f9ec3f4cb95, 0x2ad2a884af8ef8f3, 0x7bc0a25f0183fa3c, 0xaa0369d132b4a42c, 0xdffc0fe77f445c00, 0xe0b439bebaac9281, 0x1c9b2545330b95ca},
          {0xe46389e0ac890c20, 0x6c7c3f478115ad5e, 0xa025f321b1a8545b, 0x373cec401fa28416, 0x9d262d93c141fda2, 0x6c60c752e32d93e3, 0xa756d9797a181700, 0x89a72a1f2c45d742, 0x89ed95c9b400202},
          {0x4da3eed4a4982be6, 0x8a39366ac6709fea, 0x7465371e8afafe7f, 0x3ae57ff312cca7c5, 0xafc910074a2da97a, 0x38bcad7f47907baf, 0x707f9ff91381216b, 0xcc70600c565d45ae, 0x26c3f337166170f6},
          {0x4bc751f453d4f841, 0x98403f5b80486a31, 0xffd849b5cf36b562, 0x38ba769fe856951, 0x6d76b4af10c740b, 0x30a2582a548b6d6f, 0x7576fff068d8b020, 0x73d6919c87c743dd, 0x1cd5c60f390c6c54},
          {0x301f8a4f74faac09, 0xeb009a3e4a15ed76, 0x6dde7ce2a448cb08, 0x69fecb9200f901f9, 0xa27c35362072b553, 0x9a41ebf117849ad8, 0x360d226b57323937, 0x62fa7e225d00ed0e, 0x2bd9fb2cd82210d6},
          {0xbd47f2f613c5644f, 0x957471ab154bb399, 0xdd5c1babdbeadf1e, 0x8fed9071cd576dd6, 0xcfcbaf0f91d4fa4f, 0xdd7b650404c41197, 0xae7a8911845767e0, 0xa816d3b965d6b1ad, 0x53507bb909bcd74},
          {0x4d96c2ecdadb6bcb, 0x901341c57c60f8e5, 0x2b1202f3b0427be3, 0xed5d3f6b5bc0c820, 0xc19350c77f0abac9, 0xc312b759e2c6e9, 0xf587f820bcb71a78, 0x7672c12f28eab105, 0x3303a95e29537ee8},
        },
        {
          {0xa5b4ed296d17df52, 0xf7cb246597cc8a30, 0xc9e890520e386c45, 0x16aa77c23e55637c, 0x6e378fc4b234d485, 0xdb522fcc0ace91e8, 0x91a9006e47e0b443, 0xc877db9505c1442c, 0x368f7472df26e104},
          {0x1d8f5c13b285b0a7, 0xd6e353d112922d9f, 0xb25fa3d94083268f, 0x79536f28e3f84195, 0x1a8c7d139903900, 0xc10bac8ca23c2d35, 0x3ec68377aff9ad74, 0x226d5f44f15ef485, 0x33100ac0dce2bfd4},
          {0xc4a80cb2f8099bc, 0xa5c42dcd068f085a, 0x8b7a240ca34d314d, 0x8306b660620cfcc8, 0x7e549aaeeca3de65, 0x9316f12e1f5ac246, 0x144cea3509440fa1, 0x1c554479e79db423, 0xffc98f764e49224},
          {0xd89415abefe9842f, 0x397d17b783c5427d, 0xd5cd4318f61428e7, 0x46405070582ede98, 0x3d30c5500708136b, 0x96aca86285273290, 0xad69c12d83465007, 0xc40ae6d65eb96a38, 0x2fc3109b116b8240},
          {0x9572f11e313c4a77, 0x277eac2fa80d5e38, 0x57a47db3103d2fd8, 0xbc0e4e2bf5fc9d14, 0xee0ea78b62faf669, 0x76a737c01df045a3, 0xba42ae8780db89ef, 0x6cb0e9e074c28ea5, 0x312db038911eac2a},
          {0x762a510d25fea649, 0x4da4d632f74ec687, 0x23da376f08af423f, 0xd8c79f9a0f15a41, 0xf9abe528a895b03c, 0x53a376f5cc1b07a2, 0xa23bc3643c96f4f0, 0xecce73b66e7667b, 0x30e10a6d501d4acb},
          {0x94f409ecb7b92393, 0xcc87ae593f6c0807, 0xe55c02c0774aa43, 0x765afe9f2441bf5b, 0x23da4868751d151d, 0x5cc19b4014e75ba3, 0x3d4eb9dd6eb2f909, 0x7f90c333b4e26ac3, 0x165b82dad29607b5},
          {0x14c0180916a159b1, 0x24f666cc8953d754, 0x515dbc33a54bc30a, 0xbf77d0a3f5c52fa3, 0x9effcbad22467823, 0xfb1b8bfc299b6abc, 0xc67be15c7e1fbdfa, 0x3f2c8242e9fd756d, 0x18baaee3ae1bba2d},
          {0x6bdba799584cc8d2, 0xb23a6f7d16e84c06, 0xd925f7c0c79a3260, 0x79a2d23f8e6720d5, 0x7a4579f091ae1d5d, 0x5aab3cddd9e65ff6, 0x71cbbe29165fbeb2, 0x14b1b15f20c2cd8, 0x443ab70ca68112d},
          {0x5ebcd56d1d4e910, 0x6d6a35c2ce5605c1, 0xd881a9fb117b39eb, 0x87f43321d2686e6f, 0xc60632d73a95e53b, 0x89c56b7450d65845, 0xc8632e729ade5dc5, 0xc060bbe990a55367, 0x46e8d2f53b3689f},
        },
        {
          {0x86bd85ed86e2fb87, 0x1723ea21b082610d, 0x196d921b52b08fda, 0xf65ede8d0776ee6a, 0x3bd39416dfa921f5, 0xd98820f9a3934006, 0x31a267fe366bcaeb, 0xcf31fbca28b33c0b, 0x161bafc374d524f4},
          {0x50cb54c6dacf17b4, 0x3910465143a0d014, 0x45e5d33867ade477, 0xb59c03e804491961, 0x62a205c2659e4461, 0x159075c13245c2be, 0xea2ecde980442f88, 0x8e4804e0c4c223e2, 0x2bdfb8b40346dc70},
          {0xe374c717cd35952f, 0x9d3dc800108805c0, 0x96455c8b023b1c8b, 0x3fedac6cbcfef773, 0x6fb9dfffb64adb17, 0xff63832f7a6fd8f5, 0x77ade70c86d23d53, 0x1e3ab39f5b8739d4, 0x1e70cf435944c247},
          {0xcdca835a1fb07335, 0x55f435e6f5b27369, 0x7aa57d2ef43d0ec4, 0xe104cc05348976ce, 0xb09816200463b66b, 0x68cda64e4e8624ed, 0x252682ff22b5424d, 0x17538646ae4a3ecb, 0x24974f3aabb66642},
          {0x4740d4ebe670da76, 0xacb5ddfb92a4a393, 0xab042fff76f1e12e, 0x2529a58e26051bff, 0x2f9425491ba29ede, 0xee689e856de0ca73, 0xa2bef01346e3df1, 0xfbd44a3b8d7cc50a, 0x1795a34243f49afe},
          {0xaa59f7b5049ab87b, 0x7f26c0f659740387, 0x2d099031edb2ac84, 0x6d2da7681c0fc2d2, 0xa60292217e7e8b27, 0x90939fd74b86d828, 0x144fe815c5c3a6d, 0xc64aea7f30b9eac7, 0x32995c44f3c555b0},
          {0x3acb041ac4dc0c26, 0x95cd116b02498514, 0x4e72a01ba7031bc2, 0xc5d2b35033f58ba4, 0xfc2c32586eb6c9b9, 0xa5aee581733e0518, 0xa4c74a2d5080eaef, 0x7f0cd3d806c5c59b, 0x16b65f69849c2950},
          {0xfe201d3c10774df2, 0x10499308127b5e6a, 0x5a4185ddfcbef6b4, 0x77c51657debd06f2, 0xcd17d80c50b04558, 0xebe7f3f91ba27a00, 0xe543b94ad7c21a6f, 0x7ebbd97401c54e81, 0x9a2a9b7a3b5a287},
          {0xe118592c46d26911, 0x336aa307ffffb2c5, 0x29ef891780836247, 0xea350da04b7ffe8e, 0x2ca133eb0027ab05, 0xc347c1bad54d9b60, 0x55742a3c70d70295, 0x1dbbcbd1e265c885, 0x1747ac9b195668ce},
          {0x72e2310896a1293, 0x71343d16481fdccc, 0xa3a84c95c484a50d, 0x658b7fd0aacf9465, 0xf62815a60a84ae70, 0xfbf5f61e8b52eb93, 0xfa66e9956cc859b5, 0x105a63d2e71a5702, 0x361e0838b59f38f0},
        },
        {
          {0xbc142a272db798d8, 0xe04cacdbd2b136ee, 0xbb1cb7bd71a7d47, 0x4ffd1e47b4c1326a, 0x54d705282b06f5d0, 0xd9d307d97b159044, 0x299a6a3da942dec0, 0x5ef3dd611b6d2b4d, 0x133de706b6e1a09c},
          {0xeaf2d567cfbe1274, 0x21e9df3ac07b2d7a, 0x49697491c9d0b9d6, 0x125b20784f9c4863, 0xc056a53104056566, 0x12e95bb8c0af6277, 0xfeab12b278813288, 0xd817b1f021dc58ac, 0x355c8c9896b6d94f},
          {0x602f977cbca45de, 0x5c154436a5b74d31, 0x7dad7042982cf532, 0xf05cf89eb8eaeac2, 0x2db89e14a9809658, 0x450b1a25aa7dd5b4, 0x9e2f89cc5f230cd8, 0xf01e7224dcacbbb5, 0x4d5a53423935e89},
          {0x28916983d7fa9dd3, 0x1f899a7a45d4339a, 0x1c4075d4248aa37b, 0xd4711e6242cb168, 0xd79cc44427ab28da, 0xaaf411b7feda4e3a, 0x1131736116e3b9dc, 0x38b0cd3141e9653a, 0x13325b61f0e3ee8f},
          {0x2703e0c084e70994, 0x32c8bc41909a2994, 0x78c5461c724c098a, 0xcb4f7b14323591b9, 0xce12897179c084bc, 0xf305bf5cec5bdbe8, 0x5cd48c283e36ab1e, 0x78b9ae92777174fd, 0x19310d20d515fcbf},
          {0x4b763f2289f28afa, 0xc5b044fe7abb140e, 0x2ec214f67fed8da6, 0x8df521ef3169ab45, 0x6a05de0398265f50, 0x6f820905b0002731, 0xbfa1ece9e05e4483, 0x50e4f9dac97414fe, 0x3572949abeeba60c},
          {0xadbc372cd3e17adc, 0xb9c728ee8274db8a, 0xa77adf761377bd66, 0xd003a82f2f76e46c, 0xe031825b4f8e5364, 0x78ef4514943d484c, 0x2549785b4e5ce5aa, 0xb2b78a12cd8b58e4, 0x247ac1a8685847da},
          {0xeefed631be030117, 0x7212248720c4b8f8, 0x49cd4c4dee8bc2b2, 0xd18eb6075890a3, 0x127ee73049d06db5, 0x7b3b69e72d847af0, 0xf099c33f2fe99240, 0x3a8be0263af6e0fb, 0x113094921b1c8f58},
          {0x7d4c19f9a27ff23c, 0xb7c2dff42c6b08f9, 0xc73433e01dd8b763, 0x7d83d7c47c1f1e80, 0x14ab7e8977c2607f, 0x7da005bf61a70f72, 0xd2209217c9607506, 0x6aab76096956ffd5, 0xf7b9d51489c1b28},
          {0x85d019cf429d554a, 0x40d77a7d204ae911, 0x82778bd46c2baff0, 0xc7fb88146aa3325b, 0xb3824775225ac1a0, 0xd8f25d482440004b, 0xd519015f295345c7, 0x97787028b60130a3, 0x10c9fac3b288a0b},
        },
        {
          {0x282cf8de1d2677f6, 0x8b1092951fe48f8f, 0xf00989703e7b393c, 0x714d4951643433d7, 0x77125d11e9686a4, 0x95ae16e4f6b094c4, 0xeeb84d80783a062, 0x326066ca1cd2c9b5, 0x2c243dddf0071cfa},
          {0x8e09b83262d89, 0x7086b9d47b731b11, 0xdf3d1650b4a2432f, 0xa2e12bf8e537ac53, 0x59ea9cdd362fc5e5, 0xb440beb305b77f2, 0xbef15ff8f3f246da, 0x147f309900766155, 0x16fcd60503672df1},
          {0x82e82f4f6301feb3, 0x8cf4036d66c5f7d1, 0x7b102ef4dd1ec7d1, 0x7ad2863dc92d5d8f, 0xdf446954568ba121, 0x1d572a17dcb49098, 0x4e1665f5c733273d, 0xe99b5b33d2e36d8a, 0x1200dfaaa607bc46},
          {0xf0a0733f6cb75866, 0xc148abea5a72540c, 0xd201bb519cd6c424, 0x546563fb2a0a3cd0, 0x902ca59a16ce9fe9, 0x6c72683f3a165d3a, 0x8f0bcfab002b0b8b, 0xfe2a6e71bc8912e1, 0x33493e1af6b42c76},
          {0xdb65df440123b40, 0xef307869c634e07b, 0xb821bdff97c0e2fb, 0xfc25699973e3b9c4, 0xa5d1cfb421bdce9d, 0x224cf02f5491abdf, 0xd3dd68db3e9ec91f, 0x81db6273cee3c0ce, 0xa2370e681891397},
          {0xd068f389d2a7e4cb, 0xfe7ec6fef03bed9, 0xe07b54a0ae105b0b, 0x7d847aa574ada7e0, 0x38b5d7f8aa8aa66d, 0xa7ac7e61a116bb61, 0xeace7d177dffaac6, 0x76b86d8629dece6c, 0xc9df81202b000d3},
          {0xaf06d88e55a4abdb, 0x63a86b861b992bb4, 0x2ee3491ed88f9c13, 0x4b228eeb132dc4cf, 0x596080501ee53008, 0x38b267c14e23f13f, 0x3fe3c1bf6a6fa29e, 0x24a77882e7083a29, 0x27ed28d0dd2c5f30},
          {0xc62b4af81af7f86e, 0x4d85cf1e929cb9cd, 0x27a91fcf05dacae7, 0x959209806dc83fa4, 0xb7404f64f2250521, 0x1ee75205e7837f1, 0x3db66d065298d57d, 0x8fa98bc641df1769, 0x20c880e5e86ed2a8},
          {0x6683e9e836616ba4, 0x3f25bfb88ea220e0, 0x2ff516f4d027a1ac, 0x3414e2e09c2a19a8, 0xe22ddcb519e9f245, 0x2a63929c7f56af93, 0x663b2f52102d45cc, 0xbd177abddbf7b566, 0x29d5b6e9ed425a1d},
          {0xd0d2e2f836a81a1c, 0x5a4ec91867e3bd10, 0xe24414f554927e9c, 0x154911fa8bea9368, 0xe569ea818a033213, 0x1a6969c474f38a02, 0xe706dd5f80687e9f, 0xe7a123ecbb10d143, 0x32111b8bf9ac20ad},
        },
        {
          {0xafaa747a7f931c04, 0x5a4ef964a4c76fd2, 0x395937e2e383e37a, 0x76ff7ecb2ab2f124, 0x9a9d4fdc2cc8b977, 0xd31663e3041ca11f, 0x4a6f4c18b96cecf8, 0x9d18c42520b51d3a, 0x32ab75f2a6b2f392},
          {0x28751ade0dcfaadc, 0xcb98bd1de53a6418, 0x5fbf41a8cb96376c, 0x1f8cb2d6702a7dee, 0xb9f65d84636cf71c, 0x28dd49a5baa264c7, 0xbed934d602f5840d, 0x7f771ced72b11721, 0xf8b3ff85204fe59},
          {0x6b882fa4f2146ee8, 0xebc630f6b4eaf2d7, 0xc8868312c16d4fe9, 0x2ff300ef78a0d8ef, 0x5e3bdafdcc34302a, 0x18686b87d04cef1d, 0xeac9fddc881d8738, 0x81983e794db017d7, 0x6349166079aabbf},
          {0xa281a1bc8c5ebd41, 0x9535b3938a5740d0, 0xaa56b61d5a45d76d, 0x4f66546d4b383569, 0xc39ba9d9d74a2668, 0xaffd4f7769ca59f, 0xc32708a52e4bc6b, 0x62a93719795eaa1c, 0x20029986986fc588},
          {0x7793c514eac3966d, 0x32346e9064a5aff, 0x8e9b9aaf29d8a56e, 0xe36ad40f71f33858, 0xbb7b4ba79fcce2c7, 0x21c373a1d28ca7fe, 0xff6ea89b4a32f3ac, 0x839681269ae56b98, 0x252211458c81d035},
          {0xe9780f7926465839, 0xe4da562f65def93, 0xe78c30db1504100d, 0x9d228f2984d6adc3, 0x457a12b2cb5155ae, 0x3fd716b5eb390d4d, 0x29c46d754fba84eb, 0x730c025c15925ca6, 0x341fa05ebd42d0e6},
          {0xd349a14743afd953, 0x73c437c3ac5c2924, 0xc5642a46bd471b51, 0x3d55dff2fbfbefd3, 0x2eacc1ff7d0ac625, 0x78caadaed700e59a, 0xfe4158bbad1a25ff, 0x47b90482ad9f6e59, 0x30c0410ad25b22ef},
          {0xa7aaccba99dcdbfd, 0x3c7c61f3d211b9f5, 0x4747b515e4b03acd, 0x75c0503baf89f31d, 0x1713c3f9f4d76e7, 0xc3f4bfa31e53b2a6, 0x94fd3a99f80bdef4, 0xf76f29e85a913793, 0x1e185236570e5089},
          {0xec4f40ffa4b7cbff, 0x1f44dc0930f87a0c, 0xbe48fdf12c560a77, 0x8f8c09c6a043d8af, 0xa266355809be4f61, 0x9350236ccaf8e0ad, 0xd58ed8cfa15877a, 0xebf61f3ecba57714, 0x26b12181d4490e0c},
          {0x70cd0c92c5e2c23b, 0x8ba99e15a0035b9b, 0xd481881cddb71d16, 0x1860bc2ef7a68d7b, 0xf22b5960d408b66, 0x39cf218752894869, 0x5ab2f589e330d1fd, 0x14d14c959b3a7892, 0x1815e6f55628ee94},
        },
        {
          {0x496cc36f8a7b4ad, 0x965aeb155c65122f, 0x7a5ea1bc59fe505f, 0xb1d6f2e009b302a, 0x1384f2e7940b3cc, 0xa55fbdd7568d1766, 0x20f128613f6852f3, 0xdc11e3c80ce25f26, 0x1fd3dc92a1244cbc},
          {0xdfe94fcfbf69dfba, 0xba904e415936da92, 0x7a6043f86e2d8f30, 0x3058ad43f234a4a6, 0x19ba0c7864590705, 0x3a5f4e69c86c83ed, 0x8778d77d5d0b41a3, 0x9a7b3b00eddb87d4, 0x2c38c569da6230c6},
          {0xee11c052c1d8c72f, 0xe1f4e7cd2b50de0, 0x2bf9c18cf2fe6b9c, 0x6537385b38285506, 0x4ce7cd2c64940339, 0xf6de2fcd4842ff19, 0xbe29eeb33c87e530, 0xdd7b94ce94dbd13c, 0x102906966dc356b7},
          {0xaabfae8b3c8180b3, 0xa9a01ccfa5d97f24, 0x7e819f603a598298, 0x372c6ccd9f2f6d06, 0xd55b0adfa418c3c4, 0xb41396bdc78e2ccd, 0x8224f5ca7163830d, 0xb281064d78d36274, 0x2f82c9b86c378391},
          {0xd91b1dc6f9ebea89, 0x39d680559899779b, 0x341916141cfb0081, 0x9c858e7e65e65ca2, 0xac104f04a28feb2c, 0xf63dc675b89e4e6c, 0xb49010277db99e88, 0x9073b8ba61937333, 0x1ea8dfac64e2d3da},
          {0xa5350c9f997c2799, 0xadc44332a4ff2938, 0x45a176c656c31e2a, 0xb9ecad346635869b, 0xec3f832e0e0d073c, 0xae10c60f7337d54e, 0x7f2e746b66c2c4a2, 0x17201e794328f5c0, 0x133c069261f00329},
          {0xebd616ca2669e1aa, 0xc7ea95bb651dd6f3, 0xa229110cee0dff88, 0x6c71b6c01c3b1dca, 0x23038a05f8fcf51b, 0x7eb7857bb2410e6b, 0xa0c5455facbb8d80, 0x5b9f5aeeff122b00, 0x239bc1d962cdd13b},
          {0xfa0523ef085cbdb0, 0x7690a753feb96736, 0xd55c31497b1500a, 0xcbd413c47f137954, 0xba3f153a496f4221, 0x1fcabab7c9d17686, 0xa944a7770719ba1b, 0x9a8535ba2de7ebae, 0x25746c76f274f2d1},
          {0xf91d74bc694677ff, 0x4ad6d23596c61383, 0x9fb72360afb4aeb6, 0xf69b860450ec84a, 0x765e4df24143be5e, 0x8e8597c1e13e1fd, 0x3bdb60bc4b28d44e, 0x653338f3106890be, 0xd15406e9a42b81b},
          {0x560efbb10f249a9f, 0xaec5ecaea9bdb40b, 0x65e6648d96dfee8a, 0x3eb5296d2852c8a0, 0xe33a479f7761d062, 0x44f8b419053a0c9, 0x897ea123a7e3ed53, 0xacb99b0a810bb398, 0x357da1ae348a31f2},
        },
        {
          {0xfcb00f094ddc29c4, 0x3b926d290ab11a61, 0xcc160774c47cd775, 0x264430af25b358dd, 0x52f62ea7d9c353a2, 0x4f874e9f953b8ea4, 0x56589bcd4c57e11d, 0xf5c84c62509aa762, 0x34930e9a61d43ffb},
          {0x4e2cb6fac7df87f, 0x100bb7560299adb7, 0xd93196fc38d3f915, 0x7dc480c15a448793, 0x9b211b32167b302, 0xb48b7d466f22603c, 0xdb5941e487942f7e, 0x7461fadfb857d54c, 0x2453503065286bad},
          {0xcec1d8ea0563201, 0x367559972dd86315, 0x10a7515a461b3c71, 0x69f610917fdd67ae, 0x1017dcf661fc8ddf, 0xe934d953353cb7e6, 0x4e1e9a1411158362, 0x5eb0f6fcaafac06, 0x4b6b967565c37b9},
          {0x35ea30ec873fb23a, 0xc37fc42e81ba45d1, 0xb88104425f8d5881, 0x6bc6c10bd9389178, 0x375568334eab66c, 0x367e6e066873b69, 0x1e65aa8353eef116, 0xe28b412d293ea8ed, 0x36478b55169a8551},
          {0x4e9af2e427ef238, 0x952716db3fdb9909, 0x42615f6f05601427, 0x45120c4df34435c0, 0xca1bc105203d4eb3, 0xdd5dad456a52a1f3, 0x6e7d5e4f0822deb, 0x58ceeb990d8c1ef5, 0x1fea3d338a5524b1},
          {0x938bf843e4fae078, 0xf075b1b5bc9c2a88, 0xc63e675c10aced38, 0x1a9000070d58407f, 0x41930238378fddd1, 0xc3831be0dbdcde99, 0x71e1453cc2d371be, 0xeeadef325957a3dc, 0x803c4af5e15ed2a},
          {0x7ca8928a1fe2419, 0x33db5b26740eafd2, 0x8eaa3da1d2a70ba, 0x154bd45b38edda43, 0x1c1fcec73a179323, 0xd4e80e813f0932eb, 0xe58ce4c9bdd89b1a, 0x1cd4ae907a2adf85, 0x359c9950088d1111},
          {0x646ac9165d7e5379, 0x54d67793030ff485, 0x9d8396361cd42c80, 0xa60329076f7ef4f2, 0xababbdcac01d1298, 0x640021883759226f, 0x70f34c7780c35525, 0x79c8cf068f645cb9, 0x144d214369fe3363},
          {0x3df07e19b5782ac1, 0xee2b34abad1acaef, 0x723dd10825c5332b, 0x1b366cf8ab8b8c3b, 0xba61afa3725ebc9d, 0xc7df369486e196a1, 0xa290652c7ec8394, 0x68004402ced0415c, 0x2ddb77658d7643e6},
          {0x1d31fdec6c7b74cd, 0x47512cd60d07de74, 0x69f51e6584174786, 0x6a58114a84ab9056, 0x96740114fa2885b7, 0x54eadd45c564b91a, 0x3d4bbf98d98a4fe7, 0x6f30c8c6f84a283d, 0x1dd02a2016f54896},
        },
      },
      {
        {
          {0x2ee7ca9bb58e5beb, 0xe75532f3ddfb746, 0xcf1266cea0500c6d, 0xa69c4a98a053b741, 0xdc5171a2b2967ebe, 0x7b04332e512eeacd, 0x3d307b73eb58bdc3, 0x55496e101dca71c8, 0x241874dda1c4ec8c},
          {0x56ae4d4e9557977a, 0xc2559067ec1b2fff, 0x439b7ed640a7ddb6, 0x510a690ef2cb700e, 0xd67037524a6085e9, 0x282fdd5cc823b1e6, 0x43caeb37b6ef0f3b, 0x6f68b4b46a511874, 0x2c46dbf556c66ea5},
          {0xf526b8b2a0a84978, 0x9a67d86e657ceed1, 0x602fdbfa3f71adf1, 0x75fd98a48fa7cd8b, 0xe11060390a8f9f9, 0x2725a5a3b79b5d54, 0x3d9ee1906fffa962, 0x9aabdd6c588b5bf9, 0x29d59502baacf688},
          {0xcd4ef1a1bf035ac3, 0x9195ca20ee7466e5, 0xc8471e486d13e732, 0x72ba661b06b0fda4, 0x2a1b71ece9f50c70, 0x115614cee6d700e, 0x9c5351fa4b636a57, 0x6884fd7177f32b8a, 0x2a456c6d5071d0db},
          {0x2b2ff8a383831519, 0x11cec04b75c6d7bc, 0x5b649719e889a998, 0xf7ce8cf2b22cdb7d, 0x7eb7c5ac2dc86a08, 0xb628aea713c06dcd, 0x101f0d37f341bdfa, 0xafbf6c9565dbeda8, 0x29e9b723fd62f7a5},
          {0xb1aa932e1cafb010, 0x9a32ec3df64f2fe7, 0x10f9e1e543abfc22, 0xea72abf782d2af2c, 0xeaeead5558d88251, 0xfe156e9f46279cdd, 0x460a2e58ae2279dc, 0xa8bd8e9b8c4264d1, 0x202a481e09b2806e},
          {0xd9ad76e0dcb7d291, 0x968b2fc73f203c38, 0xe4792a35f954d0ee, 0xc776c7be5982de83, 0x8b600c714a966ed0, 0xaedc3e26690979c6, 0xa26862c0d65a4985, 0xeb0b486f37f79aa7, 0x112fb197252191a},
          {0xa6c40387ca4e6e86, 0xa577278835f687dd, 0x36eafd9b3ef2b2f6, 0x5370497f9e1517c0, 0x8713878f0496a1d1, 0xc10ef105bb57fe7a, 0x6d3e8b9c1278df5c, 0x40fdcebb1803e22, 0x134536947eab4bed},
          {0xfa2aa4be1359739d, 0xe8edc21a0bdf0066, 0xc3c40c6551b25bac, 0x317f1618af60efdf, 0xc930838e9f6380ca, 0x4b0ef3c1aa2bee80, 0x582bbc6fa3d8c02f, 0x437b737d4f758269, 0x183693b748521dfe},
          {0xd80e3a8710537bcf, 0xae9d262a7f5fdf24, 0x1a68d4e8c9a43f3f, 0x548311eac1d8eed5, 0xc660efc68c4f7f4b, 0xe97273574d55fec6, 0x66a2a1b5641f1fa5, 0x30362a149fbd6014, 0x3139b5956ab9d275},
        },
        {
          {0x4e11ebb4c11f3d18, 0x55ed4dcc4f23b299, 0xd7bbfaa09bdd08c1, 0x2f287799d9a67b79, 0xed6f1c8717b746cb, 0x35587c80fce8d4b2, 0xcc2325c688c7806, 0xa9414fcaec0a493c, 0x847a9f29a07b408},
          {0x88cdf18a629c22ce, 0x9cbd143d8b1cf1e2, 0xf4e13c18aea0d0df, 0x34d85ea913052a40, 0xe810f6786b761ede, 0xedd51494e38aae47, 0xfe44098ff2c7b29b, 0xb91411d639630baa, 0x28680955489ff19f},
          {0x60aab50cece3b6c7, 0xffdcd3d1179ac748, 0x3c86d545c5744c7b, 0xec9066dc4f094752, 0x65d9f06f679acef1, 0x908de426136ea079, 0xc37ed76ee9db3ac3, 0x4c836984fc32d2b9, 0x164a7d9b439505af},
          {0xa7b4b7a87cf1ab0b, 0x2946c11ef0ad9806, 0xe60e3b40ddf41c42, 0xf0487d58258bafb1, 0x1572ece5c6d115bc, 0x5c357098444e2198, 0x8ade31d8c8c98fb9, 0x919c13730fc95f7e, 0x10897d8a2af1d992},
          {0xe92dbbc27b8413a8, 0xfec84b29ef6f4295, 0xe1655f31a3155928, 0xe5044d3527fa5bc1, 0x920e0f8ccdda97a0, 0x89335a70a9355350, 0xc03af9443b362afe, 0x2b28f2ce85865cf2, 0x126c311ad328696b},
          {0x2d8699b70c282fcc, 0x4ecbe131798c6567, 0xd4180364e8dc0e12, 0x709dae31ffbee4d3, 0xfce235a31fddef34, 0x852e8abdbd0d73d, 0x645b5a59c56c16fa, 0x252dce127eb0f209, 0x1c431631b5f87150},
          {0xa3e9e7b36a8340d7, 0x2502757dc11a78d5, 0x5875a299d11deaa2, 0x7b8b60975d7da81f, 0xdbf51324224ee102, 0x10406210a005621, 0xf0b55d2443e02891, 0x48e5aee5d97d62e8, 0x13a946d4222a9701},
          {0x147132314ebf1efa, 0x36ddd5ae052aa8ef, 0x950a0705b505b421, 0xe4eb3e2331588561, 0xedb10b9d5391b6c4, 0xd1da3de4228be01b, 0xb638c0950bc1775c, 0x9a659abf3cf472ab, 0x1b8b11c5badbdbc1},
          {0x23649f82bfaea574, 0x40c0e9ffab8d2995, 0xc40cf05bb95bebe, 0x2da4763e166bf909, 0x1fb784703a7d14ac, 0xdf305a6ff56f2f04, 0xb70bb13bb6c9b25c, 0x80196ca0ea0b82d7, 0x2be72009ce56d3a9},
          {0x880d6adc99c1768d, 0x7d6a49af068e55cd, 0x30754db5ca3bd5ad, 0xc6181a81358b901a, 0x87ed8589707de9d9, 0x7d6676cd1d78905e, 0x9af3b3191a40d929, 0xdc115d746ecc493b, 0x883acfb37000e},
        },
        {
          {0x792c66cb1a6dd761, 0x2ca95a0b1b5b6667, 0xef6ccf505c038cee, 0x35ae2e550a1f72, 0x2e67c38789677a75, 0x8159fa8d1881438, 0xe767923c16290d28, 0xc6cd6894bfc8df6c, 0x2bc1d7c4da8a59f6},
          {0x742ad9375bb31a8a, 0xe2a9b40d647a17a6, 0xf83af014f27b9290, 0xfb7a8e5a1da27abe, 0x19ef1155b4ad2727, 0x34af2ab20ec2072b, 0xec084bb57e764591, 0x29d08d224c166214, 0xf0870d6361d4ff},
          {0x4293665ad3d0d282, 0xf9318c0434ac26ea, 0x6b89a0bdb89087aa, 0x82a7d2533d885ddf, 0x8ae1418ea52e2903, 0xc3358b91b802907f, 0xf159f1b992655239, 0x6a5da8bdc9560be3, 0x113d389f72f52a5c},
          {0x7281f428904bf4fe, 0x62b319b4421718a3, 0xb3933948ff90e0d2, 0x92a67a7fdf58a9f1, 0x76c9dd3737cf0e2e, 0x5f5bd53bba7706a4, 0x378531b7e8d39b44, 0xbf10b15aa4c4fdf7, 0x32bd6a32e9c3e00},
          {0x5bc1b1dad66d603a, 0xc51c6ffc5a56a1a1, 0xe1b4f9bc46ed49bb, 0xccb5a88342a851ef, 0x465d29bcb2cb5a2f, 0x371b74141c713309, 0x58548f16d23b5e25, 0x17621db51d9f1885, 0x5c654c7eed6b51e},
          {0xa6e2e425b9c82ea1, 0x85aa496bbe718fa2, 0x4d5216f0a5558b0d, 0x368b8db3e4ef284d, 0x631083732c9762fa, 0xc0b86d75fc64ce47, 0xa2da64cfc6646cd9, 0xdceb644b1aa6b5c7, 0x23b7c6d5c0f04e4e},
          {0xb40a96f4100d72f2, 0x884edcd57823d23a, 0x81361683b9d415b, 0x2567178c37e909ba, 0xe303fa91bdffb1f8, 0xf3841f34e0292f46, 0x2edf609cde3fed60, 0xaba7c14a4b0d93ad, 0x127184bcf405d155},
          {0x29d5d756f9c5e345, 0x88895bf2bfba94fb, 0xe05cd37086e10f3f, 0x15c8671cd1a74bd0, 0x270390c09bbbe248, 0x63c762c174713ff1, 0x390c4a50e1b191df, 0x339dced0c90d3f4, 0x34b96211fe2c4b71},
          {0xb8f31c5cd9879408, 0x47cf876154bcecb6, 0xe2b9644aee60b56a, 0x99aae0262e1ab722, 0x3cb3f0f5e89c09a9, 0x85b742a0d43bc7e1, 0xc75a4ff457779ea4, 0xb1269b4e55d79df0, 0x1da4b1036bfdafff},
          {0x6feb9911e2b0620c, 0xdc614b2aeb047a0a, 0x5a4f976b3487ebcd, 0x786db3607d5253f, 0x555f54b69a316527, 0x279ae35321154e31, 0xc4a961485dbfc6f8, 0x5523b0284990b663, 0x15d8221360df0fe},
        },
        {
          {0x9817ef3636dd122c, 0x8f7d67498e250969, 0xe5797c51e48efe36, 0x13d04bedb29beeaf, 0xebfe3a17ad19a403, 0x36f4d1ff5be2435d, 0x6d00a5351a31e6ea, 0x84512a7b1bfaa39, 0x351fec75eee2ce30},
          {0x10bb4a9081ca6eef, 0x687f08c769c06899, 0xdeb6b8a9d4c3d43a, 0xfdccae06d99d4945, 0xa5fade021cf3a4b5, 0xbdfd3ac74ea5880a, 0x3a88317e6f1fb849, 0xdbe6548ddcabffc1, 0x237bcee999364e3c},
          {0x13f84aaba001d206, 0xa75286a97fe77264, 0x8f027310e13a5086, 0x6978985b0df25fb2, 0x5b131f6898d4096d, 0x3d83a0b83e1ee30b, 0xe1e8218db76bbfc7, 0x6bdda8fdd8f0eb5d, 0x12ef2ebee0c8d5c9},
          {0x6174edc2606932, 0x1c71f5ddc344794d, 0xfdf4a21363cbb423, 0x3fa51028d83c98a2, 0x25afb72d092c8c0b, 0x45ffe8a66ac083b9, 0x4578bc89096e0684, 0x36e42e5d48fca5bc, 0x31cd86b5a5f5b957},
          {0xd7e1e42480e07fc6, 0x4067f020978808aa, 0x7fdba78dd2300d34, 0x796043dbf793121e, 0x4f289d91a8b6e115, 0x73b02513b05cc20b, 0xf32e917d08765f, 0xd68e86ab608acffe, 0x205dfb52d259f031},
          {0xbdf2d09af4321613, 0x62948382b86d1892, 0x461e3dd69f086f9d, 0xc4f612d37a0a2209, 0x7f2f794fe8a3b4da, 0xdc8a77d7ca421c4b, 0x46735615cb60ea09, 0x710f52b63ac36119, 0x14ff2ab863f418cf},
          {0xe01b7db5c0db3780, 0x269b161e41b6220e, 0xed31ed988633fb81, 0x21aa5b79e94a69b5, 0x3f78e5317d0bbbe4, 0xfc51d7b53d2a7335, 0x9685022066b67633, 0x281d86ec0c17a83d, 0x142387ec8fbd126d},
          {0xf89842cb9e51ca7a, 0x14703f50d0849834, 0x2d64aa475122edaa, 0xc538bebae27ee380, 0x12f19223bbc5cc6e, 0xd8de8cd78efb6be4, 0xc3b4ac883a43338, 0xb997b18fc0eb907c, 0x7c028d7984bcc7b},
          {0xe83f1aed12fae83f, 0xa956c1f95d707e14, 0x86ff7c02966f7c6e, 0xf9b603e207f31316, 0x9178e272b21db656, 0x707d32ee50ec09f, 0x2edff2a969003c12, 0x676c7fdb66f2cfce, 0x31395f9dc87813ff},
          {0x8a6e2f56ad4b15ea, 0xe6322779f6cc07e4, 0xb08fdce319845fa8, 0xf11767b415f3cc97, 0xbfc834930fe93ae1, 0x1dd0596baaa2e31e, 0x20c88f7e19fcb698, 0x1e1b31d08467bcd3, 0x12095719a98d267d},
        },
        {
          {0x46e9b2d395bba77f, 0xe0237780211b8342, 0xf39603465ad4d6aa, 0x566352f7339a89dd, 0xde6514e578fa0e01, 0x6fa373ec100d40b6, 0x77aa97fdcf802900, 0xe3ffe7865be83d69, 0x20a03d6cd8f00287},
          {0x635cb32f8dbefae1, 0x818be5bf318bf107, 0x514af570bacb5e2, 0x631066a689892a9b, 0x979a6def7b7ce4fb, 0x1f16d5bd1f6c9e29, 0xcd04ee1f2f63a59f, 0x2728a37f3301f34a, 0x1ab4c33e4eebd764},
          {0x126027fd098b9df0, 0x4ada06d901343d44, 0x8efcc679f51b3fae, 0xf03f31b80af9fd11, 0xf266696f55ba70a3, 0xa2fab666e62c4cce, 0x5051ed036d52406f, 0x6c72984221b2d404, 0x13e89018c87fc5b},
          {0x38a913d9c14ae11b, 0xea08c2d534ad2bcc, 0xdd9cd3952a1a2492, 0xd2c90c41beb0209e, 0x693f93528a3306a2, 0xee0216d019708314, 0xc24fec5cc23aa96e, 0x530fe7cb0832e51a, 0x2458e7f4b8ee487d},
          {0x8f329af490f67595, 0x2b12dd3ec611cd30, 0x26ca74401e5cd7e8, 0x863a048ce5a0508b, 0x895c78ebf2f181ec, 0x384374abb8fe8de7, 0xe3a80ae4e3802c61, 0x72979b26805bf551, 0x1b65ae12bd908bd8},
          {0xa8678a0007d6f81c, 0x23e787c803e0c28b, 0xef984e3701e41565, 0xcbe08d1792ed3126, 0x2f1b9a13e52c9e8d, 0x26833a6442bac680, 0xfcae0466edced14e, 0xcf11d3b34788669b, 0x181bf4cdaf407893},
          {0x9efdd0c93df89c88, 0x5cdf10d819c7285c, 0x30abc75d6b5864a0, 0x231a32b384b7db3e, 0xf87ff541a8e86185, 0x242a0ddb07389142, 0x6d9cac540d696ccc, 0xd713898116e97d3d, 0x6edec1c0c6d6842},
          {0xe084944542710497, 0x7a754212d940d5fe, 0x310551dc045d6af2, 0xa99d49926b56304f, 0x50ba560d43c606ae, 0xda0b9294ff75dbe, 0xdb37e62424bc4d93, 0x2f71415433127dd2, 0x7d655dfcf1e3d4f},
          {0xb1ef1717293d7005, 0xfcb0bd77792f9dff, 0xb6b831c3dcb1f4cc, 0xfdb5f97a55305335, 0xabeaa9bc4a2c96f4, 0x5de59aa47b15716d, 0x2e97b9c3ff55004d, 0xcf136bdb9d985bb5, 0x30ff19e6b1efd9b1},
          {0x74ee674421539986, 0x2bc1314ec4caf5d1, 0x74bd7a1807dd1173, 0xea2c30dc3e12859d, 0x474c5d872cc61115, 0x41170d661118704a, 0xdf5bcffadb4abd9c, 0xbb3f1d0f59e280f9, 0x22291afea5771348},
        },
        {
          {0xbe23516ab7c2674e, 0xb0021084eae9f1ad, 0xc95da2325b19dd2c, 0x2cbdbf3ce3c736f5, 0x8cc9c368cf90a67f, 0xed7dd39f5474a526, 0xc11d12d9b141b2c0, 0x98b7f109c72ecd14, 0x10d4d14ef1db7d8},
          {0xe127a945e4b6d3ad, 0x5fa04ff8e6b6e190, 0xf89ad4860d2e5554, 0x2bd6537fe008be75, 0x2a1d20a7cbc8b61, 0xa856b03f2cf75d0c, 0x546eb7a12b1e97d, 0x8c738dd3f6487682, 0x1ea2b40caa2a64f5},
          {0x7c60666325d8ba1c, 0x78b40448b469b922, 0x7b7287d9ca50ffb5, 0x7c693abc8c3ee657, 0xc02be17e1458a7d4, 0xa1e8579953eddd48, 0x85f4310ae316ace0, 0xcbf8ec0ed4e0162a, 0x3199ecbe3d334f55},
          {0x3471d2dc376ecbe5, 0xfbe4fc012e9f6e4a, 0xe6d5331da970718a, 0x99388cea64097c8e, 0xd28858f31494fe23, 0xd11baae6a013d735, 0xd1110885d51e4bf3, 0xb4d6d0b2e4cce701, 0x37032788dd36439c},
          {0xd03beac46e6bace3, 0x7dd5cf4320c55d13, 0x9f436b386405cddd, 0x6183edbe2725e6bc, 0x1fd22de1a04c03c0, 0xb94df027bb6eaa14, 0xeffc716d5109ccdb, 0xa0314c62dc11527c, 0x201a9c2b42e7bb1d},
          {0x6f8910857a406005, 0x761353fd6afc92a2, 0x504e43187b93485d, 0xbaba645d85adde4a, 0xc82ac76f2f2e4af6, 0xe9c7c1443dd4ff87, 0x41f12bf219559b1b, 0x47717d9cb4944dfb, 0x122f2d0e364fe5cf},
          {0xe8faaa7e78cfd182, 0x75868e1daaa257eb, 0x181bb6253cd3a4bc, 0x62c4b338569c4dad, 0xbdbd2fe36e17bc98, 0x569e35d26cc0b785, 0xb07f0b53b3eb3e31, 0x37a8402e72931ec1, 0x76f614bf89721d1},
          {0xf191bb145b68c0a2, 0x91125cd84bf88cbb, 0x82a6b7f02c5ca48d, 0x50cd0cd6a1ac29e5, 0x5d0bc0f72188bb4f, 0x4995dee8c28059e6, 0xe03ff364e8035460, 0x202d7a1e5832cc98, 0x3210c221c331bea8},
          {0x54a3035d1c9e71c6, 0xf67228edba5af10b, 0x6719f9b423c7d07a, 0xd1cc3d87cc8171, 0x606e814cbd78acfd, 0x113c380016a793fd, 0x68371e762844878b, 0xeb5312331bfcda88, 0x1efb16edcecab4ed},
          {0x93c5b448a623a16d, 0xc270be9adb1b2fdd, 0x8f4f395b8e9b475a, 0xa4562bffefa297bf, 0x251630c0cf83fd6e, 0xf4a0c893b511dbe1, 0xcd986f800d27ad48, 0xbfa220735108e18d, 0xd4dfb3f9dcfc90e},
        },
        {
          {0xa39b44f7c0dcd7c9, 0x67be277269364d9e, 0x26a61a1f7002d6d2, 0xd6e47e8007e2331b, 0x9163395bccd0042a, 0x81667b84702f605a, 0x372ee7f6779a76b2, 0xb3f6285ffad591e0, 0x3638c496ddaf4764},
          {0xc77cf45aca00644f, 0x5f392e7c91b8b8e, 0x54275e1677ce2767, 0x232e3ace8e1faf4b, 0x7fefbe10646f0c75, 0x5ca7857d21415d89, 0x424aa129d45d24fa, 0xf3906f71e3d29a25, 0x1b4a124b47312d46},
          {0xc1786a9bc4290007, 0x88453cc784dfb19c, 0xcc7eeff489b4dab5, 0xab8a1958238726d5, 0x5796ecdd49d0fff6, 0xe693e418937757d, 0xd63c210a81639240, 0xe157fd25fc11ce80, 0x12d1b982903abf21},
          {0xfce5bc608137e01c, 0x3511b35345cf1bb0, 0x66633eea68270c0c, 0xd0dc0e2828aabd83, 0x47d9f97294da10a6, 0x4fa5ddb149f7c6fa, 0x413586fbc4e5d46, 0x8e87eb52dc912462, 0x1c97190bcd515392},
          {0xff6fce08b28624ca, 0x42507f9de3acb8d6, 0x2abc15c90253879e, 0x18e0f8d097fe119a, 0x465b7527f4b338d8, 0x9a6049946bab1a71, 0x73f98c739ca8c2d1, 0xbb9a9beed2a4a605, 0x188ce82c6d324a64},
          {0x685d6feb9140cf94, 0x56feba4eb540be60, 0xb43c37415033a4e5, 0x78cd94b036fa39b7, 0x4632e80f3602bed9, 0xb59d4eb680afa264, 0xe867710fb6d066e7, 0xf7870d137219b075, 0x18acf23cd1d9243d},
          {0x4e884100c869cfd4, 0x97edf51dd4f4ea8f, 0x496f0bd9fc92826d, 0xa14a6c43e6cf90e3, 0xfa7ca5bc1a410763, 0x29197835dbc97c74, 0xba50ff534369d388, 0xfa5fc94e2915e526, 0x24e9cfb9b0524cdf},
          {0x1451c4f3431039ca, 0x59e5546169dcb350, 0xfc180f54b0162266, 0x778af5170b52803a, 0xc99e66c7bdee1004, 0xbfb9ad73d9232cf6, 0xcaae4bbd358c6358, 0x54fdaba267cbdddf, 0x118e2ee24332626a},
          {0x4315e29edd5919a6, 0xfebff6158a1cc989, 0x93c346bbfd90928b, 0x492ded9c2d252eec, 0x7206fc0539452f99, 0x4d1ac5fd1e087f70, 0x4e6f9739711aba8, 0xb835d4cfc88adbfd, 0x2873cfa8ba13d02},
          {0x680b4e6e7fe24e04, 0x9901007a4ba28c88, 0x7cdcc8149e6b7244, 0xbfd09362bcde8fa, 0x3eda6d611d9e4b17, 0x8c4b21bf6ebf9bf2, 0x6b02fd2f31fc21ff, 0x831689bd482ab157, 0x36d9e55d01fbae39},
        },
        {
          {0xf36679014a982613, 0x784449b73aa22738, 0xf88a75f0f2b002a, 0x9dfc02d6370240c2, 0x9d9a93b3fed275e5, 0x37f4e3d3bdf556ff, 0x47a1c75da5334aed, 0xd2cdceb1fe387c6, 0x145b94871c55bd6e},
          {0x5fd8328248284edf, 0x9c78704fb0d094d2, 0xd5a96f05f811d4d5, 0xe62a2aaae73c7902, 0x7a5dc7f58865ef8b, 0x60656653bea6574b, 0x8cd22e5683786acc, 0xfe610bec8d72c0a3, 0x6ced642fc0a00f5},
          {0x213d1bad040f0703, 0xaf4eb2abcc03d29, 0x3282b7c424f17d30, 0x50c30c092e9db899, 0xc9c304d295b66b92, 0xdade824fee3a7517, 0xeced8b006b930d4d, 0x64d74c9e8e56f777, 0xc3ee7a085aa7673},
          {0x39dacf710609f5a3, 0x5377f3097308f39a, 0x92921f32a97b2032, 0x44bc58d8067d4e3d, 0xf05174c983f3fab3, 0x92c2b553ca85f670, 0x22d0d801ad6b3519, 0xbfce24871260812c, 0x1cead00464a7d320},
          {0xbd337edbd86ae06, 0x962fd78304062f0d, 0xc590b329bcf206b4, 0x2c72cb8ef8a3aa3, 0x545365e8ab9cef35, 0x9d42a576257c123f, 0x8fe9236d2f15b1f7, 0x77a43c04b0f5361, 0x204bcb15e3268e25},
          {0x3a2547a0b588e81f, 0x259ce4aa6cb21ba7, 0xe769beab6413db69, 0xc2d032e4a5c5a545, 0x9e8e87402dc32c73, 0x26f188f315f0018b, 0xc31da7590f40f492, 0xf54190b2482360be, 0x2f070d3e735712a8},
          {0xc0c1f1870697992a, 0xd0fe773ace0dcdbf, 0x33119173d95515b2, 0xc76dd4e601a1535d, 0x83ba157e9f89f605, 0x1d17ac38c3abf9e9, 0xaf58922773ad9588, 0xf3c223505f1a32ae, 0x49eb99298391209},
          {0xc44eb16e075e15c0, 0x219a16c86de7daea, 0xc85297093530bc46, 0x217e7c4d7e2d6ee4, 0xc14b46e629ae7fbd, 0x65fcb4cc54df10d2, 0x1b11231b4810f673, 0x47def3f320dbad33, 0x34e032ad423e98a},
          {0x1e55feee477a167b, 0xf4adde60f9e53a1f, 0x11320e3cb9114b3e, 0x7bc98bff7449fbda, 0x23278e85e9b6d91b, 0xc0417cc438366a72, 0x91d6209e3000e283, 0x6f3fb314ec48fade, 0x2d5e3c54599549fe},
          {0x4f82702f35b8e8f5, 0x80dcda1c5aa91105, 0xb24d948e615a47c3, 0xf92921db5ef5752e, 0x715437552bc41233, 0x1905a316701ced35, 0xb3abe602d3e257c2, 0x988aaae4ae8e7b2d, 0x3370fb9c8ef33564},
        },
      },
      {
        {
          {0x64ca1d94682806da, 0x5467c25d8faf1d57, 0xab78f2323e6de63a, 0x668d5e15b4113b4b, 0x8cf0483450cc4c50, 0x69cae7bf6ac010b9, 0x8b1be51ac92b154b, 0xf3956b6bf948ba76, 0x3e6a537b06a6b53},
          {0xa6d1edbb3d95f3c1, 0x26a54321519f3ddc, 0x5a8f30cf27ffbb16, 0x4ed1ac75b31682ef, 0x7c6f8689a99ebfa1, 0x2efe8bda69073545, 0x479c93e3f568cf3e, 0xe515a0a2a3e6fa31, 0x2a8d3474fca0a274},
          {0x741eff4826dde7e7, 0xac3a86c6f2a0d109, 0x747f75ed92df3adf, 0xd6c97765cb262512, 0xc9d21dbcffdbd53d, 0x1473b2049a01771c, 0xdcd3417bae15ce6, 0x908085dd04540d5b, 0xaaf74a0f4d09d46},
          {0x5aec8e663e55e7f7, 0xce207ce408d2ae57, 0xd93cb954de6370f1, 0xacb92d88ba836bea, 0x4e6a8e0f9f88aa2d, 0x621dc1f7b8c48e07, 0x7f64472b69799d3a, 0xafa2d7c55a6f2724, 0x19765f6905be2034},
          {0x69be040777a1e65c, 0xd3c73cc9d881e1e9, 0xe8d1fe3bda356ecc, 0xcc8c9c8deac8492c, 0x3213442b6c5cd1ae, 0x61f121f006ab7ab1, 0x2ed9eb98b6f0046d, 0xd6bf9832e61033be, 0xcb9cbe08dd35a2f},
          {0x7a7c67497ad85efc, 0x3bff09addab91aa8, 0xe0958e732b83fc16, 0xddd2f614eda13a92, 0xf48f3924dd2f3458, 0x9b536938f5e988e6, 0x36bc3450225729a8, 0x4cfed4abc5faf46, 0x1884cbc353a11e1f},
          {0x70e9d0ab129d5590, 0xf7457f96f348583d, 0x115fe921f1826fdb, 0xadadc849f609abdb, 0x9a3cd4c9066e803d, 0x810d2ff18b10008f, 0xa4442f8093f6caef, 0x913d8cc4a87c7caf, 0x1bb680f036e8eb25},
          {0x9e22057d14a1dbb9, 0xd9b0668121bcee28, 0xf761601116f74aaa, 0x90dec994ad87c34d, 0x911975d8dfaf4492, 0xa5907a63db699bbd, 0xe7baf38f66323663, 0xa8be843b681f72d7, 0x19a5aa40e7630b89},
          {0x1554d0354d824f07, 0xffabf11d6de98274, 0xc131d572ed430389, 0x4190dbe88ebeb970, 0x9f4e9d8d4dad5f3a, 0x4308c7988281463, 0x6b94f35ba056adc7, 0xafdeab0aaebb86e5, 0x36710a7109dc5234},
          {0xb42f8a5419c4a859, 0xfa6fe27521fee02c, 0x8b47efd5488e570d, 0x77bc8f327c38d323, 0x328781c30a9e6d52, 0x8bd5af98cace1041, 0x8e636a61981079d, 0xd8d98750d9b0742a, 0x138bf284e1ab64c7},
        },
        {
          {0xd68d5c0df228ffe7, 0x6ce51d0336106c0a, 0x6ba3cbe0da06f62e, 0x6df4093b664ac055, 0xe9949ec2df40ebe7, 0xe21398112d2230d1, 0xf94bc4e4e01540dd, 0x845f116175364919, 0x2bf916fc96007b3b},
          {0xce63cea11ebed381, 0xbed7ae613bd4792, 0x220a51d1a38e2682, 0x2fb64bd16a2a11de, 0xae9a916ab3de4233, 0x90b66ce55bda3c66, 0xa07e445a33ee915c, 0xc81815a463c3ea3f, 0x507c82665ada6be},
          {0x9c149fce94349d32, 0xbce3257669a017dc, 0xaca4d63ed391a06a, 0x46264cf4eb25ff5f, 0x2ada1f516f3abd5b, 0x1c1ff5940fb6304f, 0xfc8e93d102bd9a04, 0x184fe9fd7ff60e2c, 0x421565c6c10f6d5},
          {0x681225a07c14cc08, 0xe65cf8198756d937, 0x6ead1755ec0dc25b, 0x76b0ffadf40c1b03, 0xf06977996b2fbd17, 0xa05c9c22363fef7b, 0x3af65eeac8fedf94, 0x12b4e5ae88462b0, 0x173d7b6915a7440e},
          {0xacb0d8a1388921ea, 0x3d4f12dc6582e47c, 0x4c388cf46431bd45, 0xb5884501d13dbe7e, 0xa9c2ee21baf621e, 0x9ce6c342946f3832, 0x65d85c42f1c24021, 0x8e57807348d5ce9f, 0xecda138a0636f3e},
          {0x3359120b79d9cc41, 0xeecef9281d0e96eb, 0xa1b3d7aa2d35646f, 0xd7606ee31dad813f, 0xdb860ecd5aea40c0, 0xc34b6d9e238b6348, 0xb399378f003b6d75, 0x61d04c7ed9800ea, 0x1396575a8b38513},
          {0xde1b52faebd4bc7e, 0x66a1e54a92e5954, 0x596c8add838d364a, 0x2648501bf838c330, 0xa7bfd16659019a1e, 0x665bd7978046749b, 0x5f424e4b3c4302f8, 0xfac4034ea3b0f917, 0x44db1450082f423},
          {0x15a2bf2aeea96d37, 0x2bb8b7cfd7538305, 0xc9421e954213232, 0x14e50603ce4ca51d, 0x49b778e67bdef0ad, 0x8a2871af105c376d, 0xe0785d1b61d5fd75, 0x3252c08f30cdab00, 0x3223b70dbe8d9b72},
          {0x2a666f6894394efc, 0xdf86075179d9cefb, 0x9ee86ee7f103a431, 0x90fb090bfcb09244, 0xec38916100370db4, 0x94909d8b5e6c2d98, 0x87af08b371346dd6, 0x66e425b7ca7316ea, 0xb2d48a94e3dddd7},
          {0xad48bcc3519dab43, 0x8e49be5005b90cb0, 0x17da34b4258d1971, 0x4f66ca12c81800a2, 0xab77c624eb0295a4, 0x5cf0cd1f0102d51e, 0x16850b79868a2211, 0xc6547a876383094b, 0x22cd34027e5f2459},
        },
        {
          {0xd63bd8d5a8c333d1, 0x93ba7d2afd7776b9, 0x1c50a1cdec76bffa, 0xeb29ffe10a0a6c7b, 0xd1112d02d4d46d15, 0x3be82a40e03528e1, 0x28e718c3d1eef80c, 0xf97e8fdc8afc6b30, 0x24cfad8c42041270},
          {0x3f96468f90868f91, 0x3cb541ed6e80f045, 0x214b66bc2254ce6, 0xb59dedd99140037, 0x34374c1ebc58b76e, 0xe672e6b9fab5114a, 0xfe5d56b809017004, 0x16e12efdec822753, 0x857c124014b429c},
          {0xad42b223b026eb0f, 0xb61acc7db6528416, 0xf0e5ad856505113b, 0xaa948eee05174345, 0xfff6707c77506525, 0x3f6d3a23742e51b5, 0xcf123539cd07b652, 0xf3d07619fca316d5, 0xd5bf061e5bbd970},
          {0xf645fd2de1cb917d, 0xebfc493bfa1923ce, 0x64118c58e28c3070, 0xaaae2cef4eac38c8, 0x2fed8cd192d16d77, 0xe86484a5b264a791, 0x8e48b3a15928080a, 0x45046981972ca856, 0x1abfef78660ce938},
          {0x9a9c7aaf4758bd19, 0x8122cbce45ea49c7, 0x4e0259381a605cfb, 0xe1d8c53b07d64c50, 0xd185804b539c7400, 0xbab100b47c4b78c7, 0x73f8e0f8e8a96004, 0x2a17b18067d61b04, 0x2ecd28b0a03dfe65},
          {0xbe390934df23810d, 0x9b2e650c7c18391a, 0x14d683b147445d9b, 0x4cf354b3e192f7e3, 0x4b01bc6314e1d9eb, 0xb7bc4653f65e73ab, 0x5079f243f714ce53, 0xc7eaef7eb3d0ac5c, 0x367a1a8e8d7a44be},
          {0xdf5cd5551ba8716f, 0x756821b54a02a2b4, 0xfb6c5041bead8a73, 0xba877300e661ca4a, 0xaf2205afc14bd0e3, 0x74e6965da21b6ef3, 0xb8918d461727c137, 0xfbf4f495605445de, 0x13d40186265ed7f3},
          {0x3a5b56caf78e840c, 0x26674106789a597f, 0xf1584aa01e150dde, 0x7d74d2ac27d5461b, 0xaf3154f3726a916b, 0xb4777be863f8f2f6, 0x751ff5e44f855fa5, 0x33bb5bae88ab3af9, 0x2b027b9042cf67c4},
          {0x686e1e84f0bb8065, 0xe378270fa66b1e82, 0x66a3932e515ede99, 0x5f7b981c8ed6b7a9, 0x7f8a955fc5c60ddf, 0xfbb827b2028bf853, 0xe24723df21a08fb5, 0xd2086a036bad8014, 0x2958caab4841c09d},
          {0x20f1f27f224ec2c6, 0xdd09fa36bd6bf481, 0x3f4e97f98ea0e66e, 0x936852932ec0f001, 0x1ba4b061a11de28b, 0xea08e516ac69ea17, 0x6daccc1f0dafa5d1, 0x4587f0eee5d35bf1, 0x1bf14ed53950f09},
        },
        {
          {0x7fc1c8a707f955dc, 0xf5051ad17f0fa035, 0x66be3b098b56bf93, 0x27ff942195442ca5, 0x7fa8a05355963e1e, 0x4f4b23c11a5ed0a5, 0xd600d306f9d10631, 0x5497a8099727bcf2, 0x1b358e622c2a9e67},
          {0x8122cf87542d9b9e, 0x8a1e0f5fc2c592ef, 0x7eaf56c2133dc066, 0x615f549b42bceebe, 0x6c8a6500e7185473, 0xebe0866269eff137, 0x5ffeaa9fb0336071, 0x59a717aba2e8c2fb, 0x17d86a4865786192},
          {0xa777ab884688e370, 0x7e2b4f9bfdbde7da, 0xfc3c368ce6ca4c0c, 0xca6d6d1d998a79e6, 0xf3779ae21a44374f, 0x6e953cced39e6c42, 0xbf8d18062996922d, 0x27efa81056db0c5d, 0x223000ef53938c33},
          {0x329c8a3e4961470b, 0x1110851636154062, 0x49c1883a1d8c4d94, 0xa662046192998f3e, 0xa7c6441e77c28c00, 0x8bb557e2b78ab785, 0xf269a3a9e6c5a69c, 0xe77ae607b531e766, 0x27dda8f961c69239},
          {0x65e604dba38ec4f1, 0x94c2afd0789fd971, 0x52fcb1d06d363f31, 0x46ded3bacc0ba617, 0xaaf1ce24b884534a, 0x3deaaf012ccea376, 0x40b4034850c8d5eb, 0x64df1f43d9b68010, 0x162712d8ee4469ee},
          {0x2f2cdb49d5bf5bbd, 0x34653a1fb25f7841, 0xd76c484c9153d06b, 0xcb5f667b7714926d, 0xd3372ef6c8aa28a0, 0x3f804b69a782000c, 0x3c384224ebf8758b, 0x36229937129b61b2, 0x33e66f6289b0d7e},
          {0x5f96c4acfad50854, 0x3e3c76d5c77ef9dd, 0xf2247328854accb, 0x89bd6998ebf103c4, 0xba196195533696a9, 0x75f38978e1a22447, 0xfd3406fd7806a552, 0x48ba279d20af285a, 0x2e2140a033d63305},
          {0xc6c838790d7e622c, 0xdb710ad1bac55faf, 0x178dbd26b1792773, 0x5d10fc104e3bca3b, 0xa4a2833adea93c71, 0xbe3d2f279ccbc0f1, 0xdeb6b3f63c613646, 0xebce51bb443bdd4e, 0x2bd7ed6d2c93c7e0},
          {0xc9fcc36b3640227c, 0xb489765d00d711fa, 0x5cbb109a9f69084, 0x5b77041a6cc500ee, 0xa5a9e2aa00bb235e, 0x7e0babe7c8bb1c6b, 0x76f0c0504d2523d5, 0xe916d43338fdc3ff, 0x133029564937dbb4},
          {0xcde1fa9c17edcb61, 0x59a9d40ca9bc5733, 0xa2bf99fe9f8bc290, 0xa51cf51dc32276dc, 0x1b374f04e159ba09, 0x9a48d68767b1f3fd, 0x20dcb5de26e58fa8, 0xd2f9e992e6c8298c, 0xb0f8b2067e39153},
        },
        {
          {0xf3c81f4b1c3e940f, 0x2c39f0f57665f9bd, 0xe62d5cfd5ccf9fee, 0xf9bde899ae523596, 0x4a076dbf5fd364b7, 0xf4a5f8a9a5a55bae, 0xa574c2541899a509, 0x4aa521a798fae186, 0x1818d9f5cad3e18d},
          {0xd20161e27ed21e2d, 0xc0bfc4b473513f7e, 0x5b979f607ce616c2, 0xdddf5602b918d793, 0x3fb68d411bb0af, 0x91ee4985ed3730f7, 0x2bf9693aadbae424, 0x364645e9d22ad32e, 0x225e34b0b259600},
          {0xec531f2210e4c93b, 0x22345c3222ffbec7, 0x957f63bb7d84259e, 0xa7bb398fbcbacaf, 0x6f0a20b63b1fcd44, 0x541a9e3df388bff7, 0x6f651774eb4b27ad, 0x7f2a4a32adcdec1e, 0x366b22d05c699acd},
          {0x89cdb9c33ac3e4b8, 0x6399942dbedb1717, 0x1476d1b3ea718f39, 0x890480b711b5b31f, 0x15abeecf302960b6, 0x4e95af5a1f11ac94, 0x2046570bb43f019f, 0x8eb887372ccbeae6, 0x1368ba6b40e0da1c},
          {0x3da8e2bd94070c4c, 0x371d5fdf2b35bced, 0xf92ec8f93a932247, 0xcc2a207ccfacd0f7, 0x2ac561eb1d28da5b, 0x66eba828a45aba95, 0xf44ccbafc83b8b81, 0x97acf198649a6304, 0xeef9dbb1fa7982b},
          {0x874bdb13b3471af1, 0xdb0a5d5ad5eb6221, 0xdc1a8a1c5a9e91fe, 0x50e1f996c1f3995, 0x7f615f5146e0a784, 0xad084bfb31f0c660, 0xcfe4efeaeafde419, 0x2d64d34932af9c8, 0x243eea48fce66f54},
          {0xfddc45ca9bb5079f, 0xf02c2e32d163c1ab, 0xea3f360795e3f5e6, 0xc856f7d50a82dd01, 0x4fc14bbb6a7bb756, 0xbd65941e951d910e, 0x89f43c93b451fca0, 0x3c9b15b25c533e39, 0xba15ce56a5d287},
          {0x169146edc365503d, 0xdf25ecd07eaea803, 0xfb061b831e7954dc, 0xfd79b0a8b58d6702, 0x7f27511aa05c7496, 0x5b24c2b2f34be2ff, 0xfe84ce7ef366b6d8, 0x929af90e82143b06, 0x1433b413c6bd20e8},
          {0x36e0f81f3bb25b53, 0xf75c46d8a7b2c085, 0xb083c37815403d47, 0xd2f07d214cfc6bb6, 0x58ff18e4c1b1a8ac, 0x1b6b9f91081a447e, 0x3bd5ece2b7a7f3af, 0x215a2910d357fdf3, 0x2dd14cd54df398d7},
          {0x402166cb813e5def, 0xa0ebcb935e0ae996, 0xa678ea8f3c77be81, 0x6d2c18a7e5aa0cea, 0xc4015f0cea225d50, 0xc2e188bf8477cba1, 0x45b4074387675533, 0xa43d9183810a6a82, 0xc8b3eac13b8d18c},
        },
        {
          {0xb0dc406c73717778, 0x6c8a0ac1fe390fe4, 0x5a2bc9aa1a9c57b4, 0x836e0c2f678b691c, 0x6a45e1696126be90, 0xf6c9877391e643e6, 0x556ac288dc9ea638, 0x5f2a0ff4c60ba169, 0x2789ff200209f693},
          {0xf5d3313e0e5f73ab, 0xe3bccdfe22b08c6c, 0xb356ae3c22bcb69a, 0x501aee56da1c3476, 0x6738ebde3794e4c2, 0x2a31ad1099171235, 0x6e01f1e3f687b30d, 0x78c3540d02eb3640, 0x10de13203635df87},
          {0x49305529100c0bc8, 0xfd35c4a19f77839f, 0x44c4fe0bc149192, 0xf6fb2c6dfccd8e2e, 0x9f332e7805ac615c, 0x2c74e54cf6540c9c, 0x48a005a2d41f51f4, 0x12fe8294685d651a, 0x254d9e7b9690ebf6},
          {0x7187ed5e2da78413, 0x8cf0643771637eae, 0xc6d8d34b097d7562, 0xcfd5a68c61c4cee6, 0x8677fcb09bbfdd13, 0x2464b14b8bdc4ae5, 0x8d54871daeff1808, 0xea3541b322a40d50, 0x20c284397893fafa},
          {0xda6110c95e7d3c41, 0x57ac85c680bdd840, 0x6a5f0a5ac57f23c9, 0x118518905f5a99de, 0x10612753388b5143, 0xc8dfcbc66bef406b, 0x2d974cc73cbba9c5, 0x2825f76965e05bb5, 0x309e21644dd4a1b0},
          {0x92fe2d8dc2f57bc3, 0x7ae2beaba761dcce, 0x8ce4eefe57ce526d, 0xfa48c1b30fa99201, 0xe4d11aca9fed3cb3, 0xe2fab1adc80c21a0, 0x3cc7303edb49fb9d, 0x9951525a4abacd7f, 0x30c00196e4cc1536},
          {0xf4940ab649bc9988, 0x29bab3be8919a594, 0x6a73756b86483b98, 0x847bf5a8c4942518, 0xdf8abe75c91c824f, 0xedce25efff179b09, 0x41400d2b2f556f76, 0x3cd77ba47c91ee24, 0x14159f08d55f8bfa},
          {0xfa794fda351a624c, 0x849c290f125e95d9, 0x8bfcdbe8973255b0, 0x416869e82d807ef, 0xac3f8ee6084d2e21, 0xe4381d1dbd23ff85, 0x95cea39193ea0836, 0xaf161e92360d680c, 0x30bd104698ed53e2},
          {0x3ba8ba91ee6ef36d, 0x24fb907ce0e0b6e8, 0x549017fc8ddd749f, 0x4865e1657b155b0, 0x4a4c6cf5ddfb67ea, 0xef622944d4e74d6a, 0x5e67ea8487c73965, 0x57ee63a6cda262c3, 0x2e93f5958e030b5},
          {0x7656f8b07afb9157, 0x4ce9119409faf933, 0x3d40768c623c338, 0xb13c01c8400b5726, 0xbd15a5fe79818d1, 0x429f3ddd72e352be, 0x2dc11ac93d35c9e5, 0x4f0d7ce01faa0622, 0x33961eb228109c51},
        },
        {
          {0xbf7dd0f117f40a5e, 0x31db610fe535701a, 0xbdd7d65e5101a7df, 0x4fdeffe8f1350001, 0xd946761dc8f7881d, 0xc5dd5e5ce7e8db93, 0x81557c3c9cbfb5b7, 0x9c83f93272394d1e, 0x7e7bd308304d0e6},
          {0x55b4c75a8a055bb1, 0xcde886f99e7856ff, 0xc5f331de97bec51e, 0x382192003939fdc7, 0xf160f74cad7768db, 0xe9cb395e0784dd65, 0x913fe07b5e230cb5, 0x9678ef9c9d96752c, 0x316dc5e559712927},
          {0x85f1e70a3f535373, 0x24f2e7079e09735b, 0x6621b8ebae7d453d, 0xf23ff0ad2c3d88e1, 0xa3f4f8811c282f47, 0x2df0e88d2834fa0b, 0x860039b979d6c5ff, 0x7aa0d1e37e91255d, 0x128cdd9f9f1f066c},
          {0xa913215d43c34224, 0xe5b02d1037f1e1fc, 0x2c73a772f0683d0c, 0xfadd2e8c018bea7c, 0xd52b21891263b403, 0x768c59939ee700f6, 0xf504527307ff0a52, 0x1dc3683d89534944, 0x2a717598454b7660},
          {0xf8dadc62c880f996, 0xaaf0de0ccb0cd548, 0xb4bc415a32dda343, 0xa35d75e2eb1794eb, 0x9ce0ea4c5023f5e1, 0x9a311e09ab9b40da, 0x64ab1443b545cd43, 0xd3dfa83b2a3a6a5b, 0xbd5614a199a24b2},
          {0x479b5f77ade347e0, 0x4c0ccfdda5267b75, 0xf255526311db8921, 0x264bc6ee890fc08b, 0x2a80b81dfe213262, 0x27679d8e63e8bec7, 0x9e2da773b741fffe, 0xe1ffa0344ba7d59f, 0x33b0bc11705606bb},
          {0x5c97f209e3edd0f7, 0xd431b57ec9bbe64, 0x5048497e22c6ff92, 0xc678519b7f9cf365, 0x19aba4e7b59dabc8, 0xb257782f19d724cd, 0xcd4d7c824ce3d2bd, 0x6142d236b1d57159, 0x8ad64f4f7f96516},
          {0xa672c6fc04ef11c0, 0x91b909af72ef03cb, 0x5408d4b697a66578, 0xd3eb8b219b0101a5, 0xd4d22d89e4c78d62, 0x793144ec5cc4d89f, 0x3ae47bf8dd509871, 0x4f7396dd8bace36b, 0x7391aeeca4ae7f4},
          {0x303add74c14d2853, 0x10c0dc3d2e78e393, 0x88a207b6a2a0cea0, 0xe19ab6d0d3c23d22, 0x1efb417bd7bc820d, 0xa8d7a62a9dc08817, 0x5bd75c15f4d0a632, 0x8fcd439cb60d76bf, 0x23e1ebf2c22fb168},
          {0xdca22488581cea38, 0x55627e74d337565f, 0xe42224ff43be81b1, 0x6ecc80f4543f6a52, 0x92af092ea59d9887, 0x33bf7c0dfc9ed0c7, 0xd1dfabf17702581e, 0x598978f40c2a52de, 0x128e52e194a0b32d},
        },
        {
          {0xb718a127112c98e7, 0x876cdbee4bdc8a65, 0x83007bb6b565691, 0x7c91011b9591f4e6, 0xd30232408e68c0a9, 0x98b3833cd027486f, 0xf0d22fed5387f5d2, 0x877ec44971d4f33e, 0x24e0152f4ef047da},
          {0x9eed6ee6eb157aab, 0xb01ba52a864b86dd, 0xbb3be5efd45c97cd, 0x91de5b446ca03377, 0x11935e38b0b9cbf8, 0x337b5c4187f6264b, 0xe1a24a2f56293f60, 0x68c5f6e479bcbfd8, 0x24c0c9df76d53985},
          {0xc17b5a24949cc092, 0xbc94f3dc1e5c382c, 0x2c70d892e24ff29d, 0x82001d98f5ecb2ed, 0xd749a1c2e342d9ab, 0x20d29f4b4590c6ed, 0x2925f27d8dcb901, 0x424abd93bdc63ab8, 0xf9a0eedc5b5e062},
          {0x143d9b06282b71fe, 0xbe8e5b617f7f1c2b, 0x34e22d66e2b18425, 0x5756fbe6e3f34bfa, 0xe81b29703be45aa9, 0xe9dd4fab89d9c40b, 0x7a684e9ca60f9d95, 0x77110a16d1bd99fb, 0x17e70553f30d9634},
          {0xd750300b4569e480, 0x4fa97abec93a430b, 0xa46d50921866fa88, 0x8b4002b4bae83deb, 0x8704ac6f36e16ec, 0xbd7f055bc3e19bb8, 0x72448a38a6339bcb, 0xdb31a2bc8a67518e, 0x2c30b2e1a05007c2},
          {0xccd99a3e754be6ac, 0xcef23a396f6c0635, 0xe26c399717a19f11, 0xa89b1fd2f3687976, 0xa12079df5609c33, 0x61177324d7bea0e9, 0x4c9c20d7bb300b74, 0xf6ae096b2c126519, 0x309c423fbff38e3f},
          {0x12916eb71a73cb7, 0xb0a73e789cd0341b, 0x9f5e4ea6f1896c81, 0xbc25f01e7eca094, 0x31dbe0c003cd7580, 0x501daefd593b1b85, 0x1f1b07ba0cb8b955, 0x1cd61021b552fed9, 0x29f98e96267ae28},
          {0x93398de7cdfda49a, 0x3cb6a382f11d779a, 0x8399023e00951ba3, 0xe052741d601ac75c, 0x4ae0f454f80d18a2, 0x8472893850928ef3, 0xbfe044e2a2aacfb, 0x6c73db7b5609547f, 0x7aa9211e5b5ab67},
          {0xef3cf485dd7ee62f, 0x20027257cd02983a, 0x8847b21a0eccf915, 0x9834464ca3f9c661, 0x73f9cdf99a4a7ec4, 0xe6d87892bfc55150, 0x7373b0df704b66ec, 0xe9d5e3132efe0e78, 0x3384df0910fa72cf},
          {0x5437cab84652376f, 0xad3ae6adcb500df7, 0x7b18cf51f028aab2, 0x64f4075f88dc14a3, 0x3a6c30057f959bcd, 0x94a5b04e20dea41c, 0xb2dcf11d839eab58, 0x640a481b6c55b475, 0x606ecc56fb22f20},
        },
      },
    };
    // Whether every point of the curve is in the group.
    static constexpr bool kPrimeOrder = false;
    // The steps of kMembership.
    static constexpr Step kMembershipSteps[42] = {
      {Step::kSquare, 1, 0, 2}, {Step::kSquare, 2, 1, 2}, {Step::kSquare, 3, 2, 1}, {Step::kInvert, 4, 0, 0},
      {Step::kMultiply, 3, 3, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 11},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 1, 1, 3}, {Step::kSquare, 5, 1, 2}, {Step::kMultiply, 1, 1, 5},
      {Step::kSquare, 1, 1, 8}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 8},
      {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 1, 1, 3}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 3, 1, 5},
      {Step::kInvert, 1, 1, 0}, {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 5}, {Step::kMultiply, 1, 2, 1},
      {Step::kEndomorphism, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 2, 0, 1},
      {Step::kMultiply, 2, 4, 2}, {Step::kEndomorphism, 2, 2, 2}, {Step::kMultiply, 2, 0, 2},
      {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 2, 4, 2}, {Step::kEndomorphism, 2, 2, 1},
      {Step::kMultiply, 2, 0, 2}, {Step::kEndomorphism, 2, 2, 2}, {Step::kMultiply, 2, 4, 2},
      {Step::kEndomorphism, 2, 2, 1}, {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 0, 0, 1},
      {Step::kEndomorphism, 0, 0, 4}, {Step::kMultiply, 0, 1, 0}, {Step::kEndomorphism, 0, 0, 11},
    };
    // Gives the identity exactly on the group.
    static constexpr Program kMembership = {6, 42, kMembershipSteps};
    // The steps of kClearCofactor.
    static constexpr Step kClearCofactorSteps[138] = {
      {Step::kEndomorphism, 1, 0, 1}, {Step::kMultiply, 1, 0, 1}, {Step::kEndomorphism, 1, 1, 1},
      {Step::kMultiply, 0, 0, 1}, {Step::kEndomorphism, 1, 0, 5}, {Step::kInvert, 2, 0, 0},
      {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 3, 0, 2}, {Step::kSquare, 4, 3, 2}, {Step::kSquare, 5, 4, 1},
      {Step::kMultiply, 5, 2, 5}, {Step::kMultiply, 4, 4, 5}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 11},
      {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 6, 3, 2}, {Step::kMultiply, 3, 3, 6},
      {Step::kSquare, 3, 3, 8}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8},
      {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 5, 3, 5},
      {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 4, 3},
      {Step::kEndomorphism, 3, 3, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 2},
      {Step::kSquare, 5, 4, 1}, {Step::kInvert, 6, 2, 0}, {Step::kMultiply, 5, 5, 6}, {Step::kMultiply, 4, 4, 5},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 11}, {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 3, 3, 5},
      {Step::kSquare, 6, 3, 2}, {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 8}, {Step::kInvert, 4, 4, 0},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3},
      {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 5, 3, 5}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 5, 3},
      {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 4, 3, 2}, {Step::kSquare, 5, 4, 2},
      {Step::kSquare, 6, 5, 1}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 6, 3}, {Step::kMultiply, 5, 5, 3},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 11}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 4, 4, 3},
      {Step::kSquare, 6, 4, 2}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 4, 4, 8}, {Step::kInvert, 5, 5, 0},
      {Step::kMultiply, 4, 4, 5}, {Step::kSquare, 4, 4, 8}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 4, 4, 3},
      {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 5}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 3, 4, 3},
      {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 5, 3}, {Step::kEndomorphism, 2, 2, 7},
      {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 2}, {Step::kSquare, 5, 4, 1},
      {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 5, 2}, {Step::kMultiply, 4, 4, 2}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 3, 3, 11}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 3, 3, 2}, {Step::kSquare, 5, 3, 2},
      {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 8}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 3, 3, 4},
      {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 2, 2, 3},
      {Step::kSquare, 3, 2, 5}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 5},
      {Step::kMultiply, 2, 4, 2}, {Step::kEndomorphism, 0, 0, 3}, {Step::kMultiply, 0, 2, 0},
      {Step::kSquare, 2, 0, 2}, {Step::kSquare, 3, 2, 2}, {Step::kSquare, 4, 3, 1}, {Step::kInvert, 5, 0, 0},
      {Step::kMultiply, 4, 4, 5}, {Step::kMultiply, 3, 3, 4}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 11},
      {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 5, 2, 2}, {Step::kMultiply, 2, 2, 5},
      {Step::kSquare, 2, 2, 8}, {Step::kInvert, 3, 3, 0}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 8},
      {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 3}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 4, 2, 5},
      {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 2, 2, 5}, {Step::kMultiply, 2, 3, 2},
      {Step::kEndomorphism, 2, 2, 5}, {Step::kMultiply, 0, 0, 2}, {Step::kInvert, 0, 0, 0},
      {Step::kEndomorphism, 0, 0, 1}, {Step::kMultiply, 0, 1, 0}, {Step::kEndomorphism, 0, 0, 5},
    };
    // Maps the curve onto the group.
    static constexpr Program kClearCofactor = {7, 138, kClearCofactorSteps};
    // Z = -1.
    static constexpr MapToCurve kMap = MapToCurve::kSvdw;
    // Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.
    static constexpr uint64_t kMapConstants[25][9] = {
      {0x20f8531f7d8a6507, 0x836c816e16ff2bde, 0xbc98f1c0c6bf9221, 0xa06a1267dd5270b5, 0x7b405abb7a1e6c58, 0x991bd68c8b12cebc, 0x9559071d52e7e958, 0xe497e10367be08f, 0x152132990df671b2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x20f8531f7d8a6507, 0x836c816e16ff2bde, 0xbc98f1c0c6bf9221, 0xa06a1267dd5270b5, 0x7b405abb7a1e6c58, 0x991bd68c8b12cebc, 0x9559071d52e7e958, 0xe497e10367be08f, 0x152132990df671b2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x20f8531f7d8a6507, 0x836c816e16ff2bde, 0xbc98f1c0c6bf9221, 0xa06a1267dd5270b5, 0x7b405abb7a1e6c58, 0x991bd68c8b12cebc, 0x9559071d52e7e958, 0xe497e10367be08f, 0x152132990df671b2},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xf2cfdec0342f0aca, 0xcb6e32a0c399ee73, 0x1af605b2e3b35f25, 0x596f2bd674456c84, 0x3519754e9bf3d4a9, 0x29281094952bad4e, 0x5ddc638dded66f76, 0xc715cd931d680c93, 0x1125ebc2c73705b8},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x9a4d730b7b6cb9a, 0x7a82ea2fa423d11e, 0xc6580fe3831e5cb3, 0x8d141e49dff5159a, 0xf6c0f599963ff5d5, 0x58ba26a6e9fa1291, 0x57dfc9c2f9260f4b, 0x909d2d7c3e498888, 0x188259cf2aaad130},
      {0xb8edd0b560cc6588, 0xddf83a93fc5a4a6b, 0xe8bff62a966a6d0c, 0x61feed812ef9f915, 0x935b0da4dbf83e73, 0xbc83fe92886b019f, 0x94e0ba60615ff2f9, 0x62c72e531616b982, 0xa5b46f4e6d1469f},
      {0xf32f51a664ad25bb, 0xc1b1094b74aeef3a, 0x321b6a09936640ad, 0x910803aa8adfb5a0, 0x4263d207560788dc, 0xa34adb8964c0cd05, 0x226cc0c43524df50, 0xbf0adedf1527c0c4, 0x2bb3a86c1e5411a5},
      {0x60a6721e76758e7, 0xa031d8228335c7c6, 0x2c72923443ad07f7, 0x9eb6225bcb57df5, 0x4e3de73716631e07, 0x4fdac9c3285b3f44, 0x2ec820b66d7cc37e, 0x13ac7a93e44799b6, 0x838e8295e6601e4},
      {0xf10ab4c8ea1bc229, 0xea6903acc9994f05, 0xbfd9d852d9bb0fc4, 0x8eae8d0cfc723891, 0x29b5e428fa820ca4, 0xf64eb8cc26ac977b, 0x60c0bf72fc8b4b5d, 0x1325028f945e1b3d, 0x1d1b8dc90581d46c},
      {0xdcd4fcab35d2c770, 0x73d08702099a7bdf, 0x9d3ab9dd09de530f, 0x43d31f91360e76b5, 0x8d9938d19fdf8c6e, 0xc315818c387478d0, 0x4fa1097a523bd3e5, 0x683a2432f91576de, 0x2dba74b2133d6497},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xdcd4fcab35d2c770, 0x73d08702099a7bdf, 0x9d3ab9dd09de530f, 0x43d31f91360e76b5, 0x8d9938d19fdf8c6e, 0xc315818c387478d0, 0x4fa1097a523bd3e5, 0x683a2432f91576de, 0x2dba74b2133d6497},
      {0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // 0 where the map needs no isogeny.
    static constexpr int kIsogenyDegree = 0;
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateBinary[384] = {
    1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0,
    0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1, 1, 0,
    0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1,
    1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1,
    0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0,
    0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0,
    1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0,
    0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1,
    0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1,
  };
  // 1 by 384 digits, most significant first.
  static constexpr int8_t kTateNaf[384] = {
    1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1,
    0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0,
    -1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0,
    -1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1,
    0, -1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1,
    0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0,
    -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1,
    0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0,
    0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 1,
  };
  // r.
  static constexpr MillerVector kTateVector = {{1, 384, kTateBinary}, {1, 384, kTateNaf}};
  // 1 by 288 digits, most significant first.
  static constexpr int8_t kAteBinary[288] = {
    -1, -1, 0, 0, -1, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, -1, 0,
    0, 0, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0, 0, 0,
    -1, -1, -1, -1, -1, -1, 0, 0, 0, -1, 0, 0, 0, -1, -1, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, -1,
    -1, -1, 0, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, 0, 0, -1, -1, 0, -1,
    0, -1, 0, 0, -1, -1, -1, 0, -1, -1, 0, -1, 0, 0, -1, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1,
    -1, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1,
    0, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1,
    0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1,
    -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, 0, -1, -1, -1,
    0, 0, 0, 0,
  };
  // 1 by 288 digits, most significant first.
  static constexpr int8_t kAteNaf[288] = {
    -1, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, 0, -1,
    0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0,
    1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0,
    1, 0, 1, 0, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0,
    1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0,
    -1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0,
    0, 0, 0, 1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0,
    0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0,
    -1, 0, 0, 1, 0, 0, 0, 0,
  };
  // t - 1.
  static constexpr MillerVector kAteVector = {{1, 288, kAteBinary}, {1, 288, kAteNaf}};
  // 1 by 1439 digits, most significant first.
  static constexpr int8_t kTwistedAteBinary[1439] = {
    -1, 0, -1, 0, -1, -1, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, -1, 0, -1, -1, -1, -1,
    0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1,
    0, 0, 0, -1, 0, -1, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, 0, 0, 0, 0, 0, -1, -1,
    0, 0, -1, 0, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1,
    -1, -1, -1, -1, 0, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, 0, -1, -1, -1, 0, 0, -1, 0, -1,
    -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, 0,
    0, -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, -1, 0, -1,
    -1, 0, 0, -1, 0, -1, -1, 0, -1, -1, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1,
    -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1, 0,
    0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0,
    -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, 0, 0, -1, 0, 0, -1, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, -1,
    0, -1, -1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, -1, -1, -1, 0, 0,
    0, -1, 0, 0, -1, -1, -1, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0,
    -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1,
    -1, -1, 0, 0, 0, -1, 0, -1, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, -1, -1, -1, -1,
    -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, -1, 0,
    -1, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, -1, 0, 0, -1, 0, 0, -1,
    0, 0, 0, -1, -1, 0, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0,
    -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, 0, -1, -1, -1, 0, -1,
    -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0,
    -1, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, 0, -1, 0, 0, 0, 0,
    0, 0, -1, -1, 0, -1, -1, -1, 0, -1, -1, -1, -1, 0, 0, 0, -1, -1, -1, 0, -1, -1, -1, 0, 0, -1, 0, -1, 0, 0, 0,
    -1, 0, -1, -1, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, -1,
    -1, -1, 0, 0, -1, -1, 0, 0, -1, 0, -1, -1, 0, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, -1, -1, -1, -1,
    -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0,
    -1, 0, -1, -1, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0, 0, -1, -1, -1, 0, 0,
    0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, -1, 0, 0, -1, 0, 0, 0, -1, -1, -1,
    0, -1, 0, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, -1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0,
    0, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, 0,
    -1, 0, -1, -1, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0,
    -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0,
    -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0,
    0, 0, 0, 0, -1, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, -1,
    0, -1, -1, -1, -1, 0, -1, 0, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, -1, 0,
    0, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0,
    0, -1, 0, 0, -1, 0, 0, 0, -1, -1, 0, 0, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, -1,
    0, 0, -1, 0, -1, 0, -1, -1, -1, -1, -1, 0, 0, 0, -1, -1, 0, -1, 0, 0, 0, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1,
    0, 0, 0, -1, 0, -1, -1, -1, -1, 0, -1, -1, -1, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, -1, 0, 0, 0, -1,
    -1, -1, -1, -1, -1, -1, -1, 0, 0, -1, 0, 0, -1, -1, -1, -1, 0, -1, -1, -1, 0, 0, -1, -1, -1, -1, 0, -1, 0, 0,
    -1, -1, 0, -1, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, -1, 0, -1, -1, 0, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1,
    -1, 0, 0, 0, 0, -1, 0, -1, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, -1, 0, -1, 0, -1, 0, 0, -1, 0, -1, -1, -1,
    -1, 0, -1, 0, 0, 0, -1, -1, -1, -1, 0, 0, -1, 0, 0, 0, -1, -1, 0, 0, -1, -1, -1, 0, 0, -1, 0, -1, -1, -1, 0, -1,
    0, -1, -1, -1, 0, -1, 0, 0, -1, -1, 0, -1, -1, 0, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0, 0, 0, -1, -1, 0, -1, -1, 0,
    -1, -1, -1, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, 0, 0, -1, -1, -1, 0, -1, -1, 0, 0, 0, -1,
    0, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // 1 by 1439 digits, most significant first.
  static constexpr int8_t kTwistedAteNaf[1439] = {
    -1, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 1,
    0, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 1, 0, 0, 1,
    0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 0,
    0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, -1,
    0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, -1,
    0, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0,
    0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0, 0,
    0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, -1,
    0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0,
    0, 1, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0,
    0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 1,
    0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0,
    0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0, 1,
    0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0,
    -1, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0,
    1, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1,
    0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0,
    1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 1,
    0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, -1,
    0, 0, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 1, 0, -1, 0, 1,
    0, 0, 1, 0, -1, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, -1, 0, 0,
    0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0,
    1, 0, -1, 0, 0, 1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, -1, 0,
    0, -1, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0,
    -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0,
    1, 0, 0, 1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 0,
    0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
    -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, -1,
    0, -1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1,
    0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0,
    -1, 0, 1, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0,
    0, -1, 0, 1, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1,
    0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, 0,
    -1, 0, -1, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 1,
    0, -1, 0, -1, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1,
    0, 0, 0, -1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 1, 0, -1, 0, -1, 0, -1, 0, 1, 0, 0, 0, 1, 0, -1, 0,
    0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0,
    -1, 0, 0, 1, 0, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 0, 0, -1, 0, -1, 0, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0,
    0, -1, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  };
  // (t - 1)^e, where d >= 3.
  static constexpr MillerVector kTwistedAteVector = {{1, 1439, kTwistedAteBinary}, {1, 1439, kTwistedAteNaf}};
  // 5 by 48 digits, most significant first.
  static constexpr int8_t kOptimalAteBinary[240] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0,
    0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 0, 1,
  };
  // 5 by 49 digits, most significant first.
  static constexpr int8_t kOptimalAteNaf[245] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1,
    0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1,
  };
  // A multiple of r in base p.
  static constexpr MillerVector kOptimalAteVector = {{5, 48, kOptimalAteBinary}, {5, 49, kOptimalAteNaf}};
  // 2 by 192 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteBinary[384] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0,
    1, 0, 1, 1, 1, 1, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 0,
    0, 1, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 1,
    0, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0,
    1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1,
    0, 1, 0, 1, 0, 0, 1, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1,
    1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1,
    0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 1,
    0, 1, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 1,
    1, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0,
  };
  // 2 by 193 digits, most significant first.
  static constexpr int8_t kOptimalTwistedAteNaf[386] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1, 0, -1, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1,
    0, -1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, -1, 0,
    0, -1, 0, 0, 1, 0, 0, -1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1,
    0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, -1, 0, 1, 0, -1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0, 0, 1,
    0, 0, 1, 0, -1, 0, -1, 0, 0, -1, 0, 0, 0, 1, 1, 0, 0, -1, 0, 0, 0, -1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 0, -1,
    0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0,
    0, 0, 0, -1, 0, 0, 0, -1, 0, -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 0, -1, 0, 0, -1, 0, 1, 0, -1, 0, 0,
    -1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, -1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 0, 0, 0, -1, 0,
    1, 0, 1, 0, 1, 0, 0, 0, -1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
    0, 0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0,
  };
  // A multiple of r in base p^e, where d >= 3.
  static constexpr MillerVector kOptimalTwistedAteVector = {{2, 192, kOptimalTwistedAteBinary}, {2, 193, kOptimalTwistedAteNaf}};
  // 12 by 49 digits, most significant first.
  static constexpr int8_t kPairDigits[588] = {
    1, 0, 0, 0, 0, -1, 0, 0, -1, 0, 0, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, -1,
    0, -1, 0, 0, -1, 0, -1, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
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
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
  };
  // The multiple of r in base p that `pair` uses.
  static constexpr Chain kPairChain = {12, 49, kPairDigits};
  // If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.
  static constexpr int kPairRotation = -1;
  // (p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.
  static constexpr int kEasyShift = 5;
  // The polynomial rest, lowest power first.
  static constexpr int kEasyRest[3] = {1, 1, 1};
  // Phi_k, lowest power first.
  static constexpr int kCyclotomic[9] = {1, -1, 0, 1, -1, 1, 0, -1, 1};
  // (p^k - 1)/r.
  static constexpr uint64_t kFinalExponent[129] = {
    0x8840f18115da5352, 0x99653f0fe430e88a, 0x602c08ae050743a, 0xeb639ae2a257e9d8, 0xb49f38a263b11cc1,
    0x8f1e6e8181806d3, 0x873dbee87168162e, 0x2aebc835989ff768, 0x357a3b70140be23b, 0xe81f3e861b3c08e9,
    0xbc596347c5d9ff4, 0x520189909d2c4ce0, 0xd5d4e9f529564bae, 0xaa1906bc3fa37d09, 0xfa495804f8eb02da,
    0x77bdbb6fabd62021, 0xbf6019786d205688, 0xf810f8cc76598ad3, 0x940df11abdc31aa6, 0xea752290b6abfc8a,
    0x33fd67dbccb7fc38, 0x8af09b674dff57c0, 0x3bef02ac385ea03b, 0xbd93ec3d320aa943, 0xc93a8c8af478f18,
    0x686b9cce1127bcbf, 0x58c078c8d40289c4, 0x3e177c0b39a78afb, 0xe5d6fd00e13336c, 0xc5f86b0a811f6af3,
    0x71e3af32d0d9d318, 0xc206363199e7ca92, 0xb9f26b690173f2cf, 0x98a3c2077b107d4e, 0x2a75d0ee9f734f95,
    0x79a1b9829485f069, 0xac2ac5fbacd5b4cf, 0x7abcce3e7c69e300, 0xa291fdfe5a7af192, 0x60c3d9a6274ce35,
    0x17c280bcde4103f9, 0xe0931a5b1123e45a, 0x2d390dbc1b4e2b01, 0x40e9849ed39849f2, 0x98b210c10e7caeb1,
    0xb27c19c1a2b105df, 0x152c7a5f885b1e1b, 0xb4290f40d6e84b90, 0xd8fb4b2c51af886, 0x82315f013823bf0e,
    0xe21a1cd82eae7950, 0xeeebed29c0ee6027, 0x3dde168fd9a6def4, 0xc86cd02b47563223, 0xe64fa482dc3c0de3,
    0xe2bbff4231e2361e, 0x3073ca2bff2f994f, 0x1f77d188582359cb, 0x7bd9e669220ed96d, 0xff3e2f37c02620c0,
    0x3c71a9b85a771516, 0x6a34033eac7aa66e, 0x61d327fa716562e0, 0xa460922aed3ea380, 0xb22f9fd90d7e94ea,
    0xa045f1691d01f172, 0x2ac8ccdcdfe7d5d0, 0x5052f943ff484112, 0xf7cfe08bb94da6d, 0x5411e7dc7607ebac,
    0x14e4d53666eca91c, 0xa3ea64eacc64445e, 0xadc506ec1b696dc3, 0x94d18e8b139efe08, 0xd4162dd2ed8668bb,
    0x513b557e5fff94f2, 0xe63b37cdff58303c, 0xf084dce2a8f66fc8, 0x7454d13f6f3bf06f, 0x473ff90e685e3269,
    0xe5bc34277c9e0fb5, 0xbe4348a3d3689056, 0x459734ca2b5fae35, 0x749ed717e7301feb, 0x98dbdf4b4c66a4bf,
    0x84f0820072491b6f, 0x3a95a07015d0b292, 0x9d482e7acebb7838, 0x41405947928eeadf, 0x490c9f077a2b970a,
    0x2c56a2e8313dadd4, 0x950615c0efaa4054, 0x57a4173995d92519, 0x8b93f563688eb830, 0x1df48c52d7ca8198,
    0x9b474218e62de12f, 0x2eb34f0d2e9982ed, 0x32a90af9402bdf3f, 0x35370206220e7a67, 0xf7665cabc37d1162,
    0xd1f3430e2d0c8b06, 0x6c262f8258b3c510, 0xfaf95af994a19dab, 0xa51648814a89a0f8, 0xfcff5f140de38e25,
    0xeaddcee0a42f3948, 0xc9920743922a93cf, 0xcc72c060c87e24b8, 0x783a6315a61785c1, 0x6436e1ea032cf1fd,
    0xeb1f2dc48d8642dc, 0xa14efd77b6b57fd9, 0xe10942c6fffa54f4, 0xaf24e5dc11d2370d, 0xb585f8fe613f097a,
    0x95b24d01ae68627, 0xbd411b6381d4cae6, 0xcd41ab96eb69bf42, 0xbf2b069e5f860f89, 0xca0062429fb5966d,
    0x899b5aa467687980, 0x97604b43a3ebfdd9, 0x3838dd364047c48a, 0xa1d22c1b11d98732, 0x5941cc6a510bf069,
    0x72a88afb115d1587, 0xf402587aadeb7ea1, 0xa430cbd624e7157b, 0x9dd884c7,
  };
  // Phi_k(p)/r.
  static constexpr uint64_t kHardExponent[66] = {
    0x65a1004acee81ab1, 0xd46e1203e0e9cf55, 0xcca3e3e458924136, 0x42b8a3fd5190e27c, 0x96300a0df2d2e02c,
    0xf3ecade13caaa653, 0x1dc4357c092495e0, 0x298ff7586c97144f, 0xfcf482b5d7c5b956, 0x96d0edabd7db77f2,
    0xb818d8c13994cbfc, 0x50c60faa07ee088a, 0xa2aa9362fb8bec7c, 0x5b2dabb98554e755, 0xb5a0b0806c67657,
    0x205188a22256253e, 0x47875520bcfaf212, 0x396ab47efe1a71ae, 0x8b5750568ac88d8d, 0x98d01aa0572a90de,
    0x25a266e639a1f7b7, 0x662514d5b90c1f89, 0xd2d6cda773c82892, 0x8ec8d853d2bdeb41, 0x1427aea0671146eb,
    0xe23beb2d98705e82, 0x2264db8e9fc2bac8, 0x8301f027a3f6482d, 0x621289cf21f594f5, 0x7af1d684b8969680,
    0x322f15a1ce89573f, 0x2b426fbc233d30a, 0xad98e9d8cc5745bf, 0x73ed2394bed1d242, 0x1466643e70baae6d,
    0x8881e976cced3de7, 0xd1e0f743af1ed90, 0x76865ac296405a2, 0x1106ceced156595d, 0x529a6ed9876bbdc7,
    0x1a48643bdce52381, 0xc8c962a6ae8ae072, 0x123d48859c1fd09f, 0xc7e7bd9b597b88c0, 0x826874febe9ab765,
    0x6a397b4c8b923d0c, 0x116064be13dacf2b, 0xbc33e33e4a9ac31, 0x96565ae072375353, 0xc4d0ff0903472d3e,
    0x961b9ca29f17d4bf, 0x86af2fa709fd8f5c, 0xcb84d6572f7f8cee, 0xdfa28c8e07264fd8, 0xe1eedf0b14b580fd,
    0x21e5e656cbba1e5d, 0xdc7cf69a053b7522, 0x1402713d28edf798, 0x8e3d3b5163aaf484, 0x81cdaed6feba1eb6,
    0x1fa2e798adbc6330, 0x3487ff3acc6cbe9b, 0xc850654c7b11f346, 0xe55a9c055f943656, 0x6d87f55f1e3278d2,
    0x6c0122249672,
  };
  // Phi_k(p)/r in base p, lowest digit first.
  static constexpr uint64_t kHardDigits[8][9] = {
    {0xf356413aef630f41, 0x60bb99a38801ac86, 0x1f6dcdbf716b86ee, 0x3e17b43fa7304777, 0x9db3317b1f9f6ad2, 0xab6be81459d3445c, 0x5111ce391094c844, 0x9c751936714bf9b6, 0x376d0a1e9c647d23},
    {0x491449643776971a, 0x626ecb405a7d77a1, 0x1a5d5a7c4e71e70d, 0x63d6363ddb1330d2, 0x7c2ba035a5a4bf4b, 0x42fbe6eb924b640a, 0x1bb1740cd3b25a0e, 0x8f341e12ff4aad2e, 0x3974},
    {0x163f40059a98c8ca, 0x1b94684652eb0983, 0x5b151d78876d1132, 0xd2dd6d35b39dbcd0, 0xdb3e8acfde922ed8, 0xe38cf62395f1eda1, 0x19aea8620cc9d7cb, 0x7e0cdd1072b69f5a, 0x376d0a1e9c640a3a},
    {0x86dde7786dd2cb10, 0x4e5a9635c8822462, 0x2225b49ade075640, 0x1c950deba3ea6fcd, 0x8e091a532dcf2787, 0xc4e31aa68d2cd7ac, 0x1bb1b1ca3018966a, 0x8f341e12ff4aad2e, 0x3974},
    {0x1ba0e1e5aac95bfa, 0xf154a2f5ca03e78c, 0x744780376e99f34a, 0xa1917db3de37832d, 0xe2a31f26c63c32e2, 0x4e32a47e8c37a50, 0x1bb1b1ca3018966b, 0x8f341e12ff4aad2e, 0x3974},
    {0x1fd7471ef814cc60, 0x27efc823efbde154, 0x8016d06e1875acce, 0xce79b6a4ace1d6a3, 0x25fbe7b4f25f89e4, 0x7ff1b6c7b3a86dfe, 0xa66325f334eb1486, 0xd40fb23ad906665, 0x376d0a1e9c6443af},
    {0x7a44071eb7e78f10, 0x285c989fc4ffe9a3, 0xe5b5a54a52cc1fa1, 0x3c40a285b90e7086, 0xcf2174cb6cb10182, 0x52030e5bce68280a, 0xe00ec4b4bc25e598, 0x9c75193635bcdfd8, 0x376d0a1e9c647d23},
    {0xe543e7cb1cf12ca, 0x9094a9a678dd4068, 0x49e6a61c6f9a5b7d, 0, 0, 0, 0, 0, 0},
  };
  // The steps of kHardPart.
  static constexpr Step kHardPartSteps[283] = {
    {Step::kSquare, 1, 0, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 2, 2, 3}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 3},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 5}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 5},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 4, 2, 4}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 1},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 5}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 4},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 0, 1}, {Step::kInvert, 2, 0, 0},
    {Step::kEndomorphism, 2, 2, 11}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1},
    {Step::kMultiply, 3, 1, 2}, {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 5, 2, 4}, {Step::kMultiply, 6, 2, 5},
    {Step::kMultiply, 6, 2, 6}, {Step::kMultiply, 7, 2, 6}, {Step::kMultiply, 2, 2, 7}, {Step::kSquare, 8, 7, 3},
    {Step::kMultiply, 8, 2, 8}, {Step::kSquare, 8, 8, 7}, {Step::kMultiply, 8, 2, 8}, {Step::kSquare, 8, 8, 8},
    {Step::kMultiply, 8, 6, 8}, {Step::kSquare, 8, 8, 4}, {Step::kMultiply, 8, 4, 8}, {Step::kSquare, 8, 8, 6},
    {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 8, 8, 8}, {Step::kMultiply, 4, 4, 8}, {Step::kSquare, 4, 4, 7},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 6}, {Step::kMultiply, 2, 6, 2}, {Step::kSquare, 2, 2, 8},
    {Step::kMultiply, 2, 7, 2}, {Step::kSquare, 2, 2, 5}, {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 7},
    {Step::kMultiply, 2, 3, 2}, {Step::kSquare, 2, 2, 5}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 7},
    {Step::kMultiply, 2, 7, 2}, {Step::kSquare, 2, 2, 6}, {Step::kInvert, 3, 7, 0}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 5}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 1, 1, 7},
    {Step::kMultiply, 1, 2, 1}, {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 3}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 5, 3, 3}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 5, 3, 5}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 5, 3, 4}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 5, 3, 5}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 4, 2}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 1, 1, 2},
    {Step::kEndomorphism, 2, 0, 14}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 2},
    {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 3},
    {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 3, 1, 3},
    {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 5, 3, 3}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 5, 3, 5}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 1, 3},
    {Step::kSquare, 5, 3, 4}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 5, 3, 1}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 5, 3, 5}, {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 3}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 4, 2},
    {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 1, 2}, {Step::kEndomorphism, 0, 0, 5},
    {Step::kMultiply, 0, 2, 0}, {Step::kSquare, 3, 0, 1}, {Step::kMultiply, 0, 0, 3}, {Step::kSquare, 3, 2, 1},
    {Step::kMultiply, 4, 2, 3}, {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 7, 3, 6},
    {Step::kMultiply, 7, 3, 7}, {Step::kMultiply, 8, 3, 7}, {Step::kMultiply, 3, 3, 8}, {Step::kSquare, 9, 8, 3},
    {Step::kMultiply, 9, 3, 9}, {Step::kSquare, 9, 9, 7}, {Step::kMultiply, 9, 3, 9}, {Step::kSquare, 9, 9, 8},
    {Step::kMultiply, 9, 7, 9}, {Step::kSquare, 9, 9, 4}, {Step::kMultiply, 9, 5, 9}, {Step::kSquare, 9, 9, 6},
    {Step::kMultiply, 9, 6, 9}, {Step::kSquare, 9, 9, 8}, {Step::kMultiply, 5, 5, 9}, {Step::kSquare, 5, 5, 7},
    {Step::kMultiply, 3, 3, 5}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 7, 3}, {Step::kSquare, 3, 3, 8},
    {Step::kMultiply, 3, 8, 3}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 7},
    {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 6, 3}, {Step::kSquare, 3, 3, 7},
    {Step::kMultiply, 3, 8, 3}, {Step::kSquare, 3, 3, 6}, {Step::kInvert, 4, 8, 0}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 4, 2, 3},
    {Step::kMultiply, 5, 3, 4}, {Step::kMultiply, 6, 3, 5}, {Step::kMultiply, 7, 3, 6}, {Step::kMultiply, 7, 3, 7},
    {Step::kMultiply, 8, 3, 7}, {Step::kMultiply, 3, 3, 8}, {Step::kSquare, 9, 8, 3}, {Step::kMultiply, 9, 3, 9},
    {Step::kSquare, 9, 9, 7}, {Step::kMultiply, 9, 3, 9}, {Step::kSquare, 9, 9, 8}, {Step::kMultiply, 9, 7, 9},
    {Step::kSquare, 9, 9, 4}, {Step::kMultiply, 9, 5, 9}, {Step::kSquare, 9, 9, 6}, {Step::kMultiply, 9, 6, 9},
    {Step::kSquare, 9, 9, 8}, {Step::kMultiply, 5, 5, 9}, {Step::kSquare, 5, 5, 7}, {Step::kMultiply, 3, 3, 5},
    {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 3, 7, 3}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 8, 3},
    {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 4, 3}, {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 3, 4, 3},
    {Step::kSquare, 3, 3, 5}, {Step::kMultiply, 3, 6, 3}, {Step::kSquare, 3, 3, 7}, {Step::kMultiply, 3, 8, 3},
    {Step::kSquare, 3, 3, 6}, {Step::kInvert, 4, 8, 0}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 3, 3, 5},
    {Step::kMultiply, 2, 2, 3}, {Step::kEndomorphism, 2, 2, 10}, {Step::kMultiply, 1, 1, 2},
    {Step::kSquare, 2, 1, 2}, {Step::kMultiply, 2, 1, 2}, {Step::kSquare, 3, 2, 1}, {Step::kMultiply, 3, 2, 3},
    {Step::kSquare, 3, 3, 2}, {Step::kInvert, 4, 2, 0}, {Step::kMultiply, 5, 3, 4}, {Step::kSquare, 3, 3, 5},
    {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 3, 3, 1}, {Step::kMultiply, 3, 1, 3}, {Step::kSquare, 3, 3, 4},
    {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 3, 3, 8}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 3, 3, 5},
    {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 3, 3, 6}, {Step::kSquare, 3, 3, 6}, {Step::kMultiply, 2, 2, 3},
    {Step::kSquare, 2, 2, 5}, {Step::kMultiply, 2, 5, 2}, {Step::kSquare, 2, 2, 4}, {Step::kMultiply, 2, 4, 2},
    {Step::kSquare, 2, 2, 4}, {Step::kSquare, 3, 2, 2}, {Step::kMultiply, 3, 2, 3}, {Step::kSquare, 4, 3, 1},
    {Step::kMultiply, 4, 3, 4}, {Step::kSquare, 4, 4, 3}, {Step::kInvert, 5, 3, 0}, {Step::kMultiply, 4, 4, 5},
    {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 6, 4, 1}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 6, 4, 3}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 6, 4, 5}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 4, 4, 5}, {Step::kMultiply, 4, 2, 4}, {Step::kSquare, 6, 4, 4}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 6, 4, 1}, {Step::kMultiply, 4, 4, 6}, {Step::kSquare, 6, 4, 5}, {Step::kMultiply, 4, 4, 6},
    {Step::kSquare, 4, 4, 3}, {Step::kMultiply, 3, 3, 4}, {Step::kSquare, 4, 3, 1}, {Step::kMultiply, 3, 3, 4},
    {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 3, 5, 3}, {Step::kSquare, 3, 3, 4}, {Step::kMultiply, 2, 2, 3},
    {Step::kMultiply, 1, 1, 2}, {Step::kInvert, 1, 1, 0}, {Step::kEndomorphism, 1, 1, 5},
    {Step::kMultiply, 0, 0, 1},
  };
  // The hard part of `pair`: a multiple of Phi_k(p)/r.
  static constexpr Program kHardPart = {10, 283, kHardPartSteps};
  // The steps of kScottHardPart.
  static constexpr Step kScottHardPartSteps[518] = {
    {Step::kEndomorphism, 1, 0, 1}, {Step::kEndomorphism, 2, 1, 1}, {Step::kEndomorphism, 3, 2, 1},
    {Step::kEndomorphism, 4, 3, 1}, {Step::kMultiply, 1, 1, 4}, {Step::kEndomorphism, 4, 4, 2},
    {Step::kEndomorphism, 5, 4, 1}, {Step::kInvert, 4, 4, 0}, {Step::kMultiply, 4, 5, 4}, {Step::kSquare, 5, 0, 2},
    {Step::kMultiply, 5, 0, 5}, {Step::kSquare, 6, 5, 1}, {Step::kMultiply, 6, 5, 6}, {Step::kSquare, 6, 6, 3},
    {Step::kInvert, 7, 5, 0}, {Step::kMultiply, 6, 6, 7}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 6, 0, 6},
    {Step::kSquare, 8, 6, 1}, {Step::kMultiply, 6, 6, 8}, {Step::kSquare, 8, 6, 3}, {Step::kMultiply, 6, 6, 8},
    {Step::kSquare, 8, 6, 5}, {Step::kMultiply, 6, 6, 8}, {Step::kSquare, 6, 6, 5}, {Step::kMultiply, 6, 0, 6},
    {Step::kSquare, 8, 6, 4}, {Step::kMultiply, 6, 6, 8}, {Step::kSquare, 8, 6, 1}, {Step::kMultiply, 6, 6, 8},
    {Step::kSquare, 8, 6, 5}, {Step::kMultiply, 6, 6, 8}, {Step::kSquare, 6, 6, 3}, {Step::kMultiply, 5, 5, 6},
    {Step::kSquare, 6, 5, 1}, {Step::kMultiply, 5, 5, 6}, {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 7, 5},
    {Step::kSquare, 5, 5, 4}, {Step::kMultiply, 5, 0, 5}, {Step::kInvert, 6, 5, 0}, {Step::kMultiply, 0, 0, 6},
    {Step::kEndomorphism, 6, 5, 1}, {Step::kEndomorphism, 7, 6, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 4, 4, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 7, 5, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kMultiply, 0, 0, 5},
    {Step::kEndomorphism, 7, 5, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 3},
    {Step::kMultiply, 0, 0, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 4, 4, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7}, {Step::kSquare, 7, 5, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 5, 2},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 1, 1, 0},
    {Step::kMultiply, 1, 7, 1}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 3, 3, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 7, 7, 0}, {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 7, 5, 2}, {Step::kMultiply, 7, 5, 7},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3}, {Step::kInvert, 9, 7, 0},
    {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 1},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 4},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 8, 7, 1},
    {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 5, 5, 7}, {Step::kInvert, 7, 5, 0}, {Step::kMultiply, 4, 4, 7},
    {Step::kEndomorphism, 7, 5, 1}, {Step::kInvert, 2, 2, 0}, {Step::kMultiply, 2, 7, 2},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 0, 0, 8},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 0, 0, 8},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 3, 3, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 2, 2, 8}, {Step::kEndomorphism, 7, 7, 2},
    {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 7, 5, 2}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1},
    {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3}, {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 7, 5, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 3, 3, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 3, 3, 8}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 4, 4, 7},
    {Step::kSquare, 7, 5, 2}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8},
    {Step::kSquare, 8, 8, 3}, {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3},
    {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5},
    {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1},
    {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3},
    {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4},
    {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kInvert, 7, 5, 0},
    {Step::kMultiply, 0, 0, 7}, {Step::kEndomorphism, 7, 5, 1}, {Step::kMultiply, 2, 2, 7},
    {Step::kEndomorphism, 7, 7, 2}, {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 2, 2, 8},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 4, 4, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 7, 7, 0},
    {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 7, 5, 2}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1},
    {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3}, {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7},
    {Step::kMultiply, 1, 1, 5}, {Step::kEndomorphism, 7, 5, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 0, 0, 8}, {Step::kEndomorphism, 7, 7, 2}, {Step::kMultiply, 0, 0, 7},
    {Step::kEndomorphism, 7, 7, 2}, {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 0, 0, 8},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 7, 5, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kInvert, 7, 5, 0}, {Step::kMultiply, 4, 4, 7},
    {Step::kEndomorphism, 7, 5, 2}, {Step::kMultiply, 0, 0, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 0, 0, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 1, 1, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 6, 6, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 7, 7, 0}, {Step::kMultiply, 0, 0, 7}, {Step::kSquare, 7, 5, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 7, 5, 1},
    {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 6, 6, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 6, 6, 8}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kMultiply, 1, 1, 7}, {Step::kSquare, 7, 5, 2}, {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1},
    {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3}, {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8}, {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7},
    {Step::kEndomorphism, 7, 5, 1}, {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 1, 1, 8},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 2, 2, 7}, {Step::kEndomorphism, 7, 7, 1},
    {Step::kInvert, 8, 7, 0}, {Step::kMultiply, 1, 1, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 8, 7, 0},
    {Step::kMultiply, 1, 1, 8}, {Step::kEndomorphism, 7, 7, 1}, {Step::kMultiply, 0, 0, 7},
    {Step::kEndomorphism, 7, 7, 1}, {Step::kInvert, 7, 7, 0}, {Step::kMultiply, 4, 4, 7}, {Step::kSquare, 7, 5, 2},
    {Step::kMultiply, 7, 5, 7}, {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 8, 7, 8}, {Step::kSquare, 8, 8, 3},
    {Step::kInvert, 9, 7, 0}, {Step::kMultiply, 8, 8, 9}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 3}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 5}, {Step::kMultiply, 8, 5, 8},
    {Step::kSquare, 10, 8, 4}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 10, 8, 1}, {Step::kMultiply, 8, 8, 10},
    {Step::kSquare, 10, 8, 5}, {Step::kMultiply, 8, 8, 10}, {Step::kSquare, 8, 8, 3}, {Step::kMultiply, 7, 7, 8},
    {Step::kSquare, 8, 7, 1}, {Step::kMultiply, 7, 7, 8}, {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 7, 9, 7},
    {Step::kSquare, 7, 7, 4}, {Step::kMultiply, 5, 5, 7}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kMultiply, 4, 4, 5}, {Step::kEndomorphism, 5, 5, 1}, {Step::kInvert, 7, 5, 0},
    {Step::kMultiply, 1, 1, 7}, {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 4, 4, 5},
    {Step::kEndomorphism, 5, 5, 1}, {Step::kMultiply, 4, 4, 5}, {Step::kEndomorphism, 5, 5, 1},
    {Step::kInvert, 5, 5, 0}, {Step::kMultiply, 4, 4, 5}, {Step::kMultiply, 5, 3, 6}, {Step::kMultiply, 3, 3, 4},
    {Step::kMultiply, 2, 2, 5}, {Step::kMultiply, 3, 5, 3}, {Step::kMultiply, 0, 0, 2}, {Step::kMultiply, 2, 2, 3},
    {Step::kMultiply, 1, 1, 0}, {Step::kMultiply, 0, 0, 2}, {Step::kSquare, 1, 1, 1}, {Step::kMultiply, 0, 0, 1},
  };
  // Raises to 3 Phi_k(p)/r.
  static constexpr Program kScottHardPart = {11, 518, kScottHardPartSteps};
  // The steps of kGtMembership.
  static constexpr Step kGtMembershipSteps[33] = {
    {Step::kSquare, 1, 0, 2}, {Step::kMultiply, 1, 0, 1}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 2, 1, 2},
    {Step::kSquare, 2, 2, 3}, {Step::kInvert, 3, 1, 0}, {Step::kMultiply, 2, 2, 3}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 4, 2, 1}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 3},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 5}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 5},
    {Step::kMultiply, 2, 0, 2}, {Step::kSquare, 4, 2, 4}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 1},
    {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 4, 2, 5}, {Step::kMultiply, 2, 2, 4}, {Step::kSquare, 2, 2, 3},
    {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 2, 1, 1}, {Step::kMultiply, 1, 1, 2}, {Step::kSquare, 1, 1, 4},
    {Step::kMultiply, 1, 3, 1}, {Step::kSquare, 1, 1, 4}, {Step::kMultiply, 1, 0, 1},
    {Step::kEndomorphism, 0, 0, 11}, {Step::kMultiply, 0, 1, 0},
  };
  // Gives 1 on GT and nowhere else in the cyclotomic subgroup.
  static constexpr Program kGtMembership = {5, 33, kGtMembershipSteps};
  // The pool, stored. A constant in an extension is the index of its first coefficient.
  static constexpr uint64_t kConstants[16][9] = {
    {0xe59fbd80685e1594, 0x96dc65418733dce7, 0x35ec0b65c766be4b, 0xb2de57ace88ad908, 0x6a32ea9d37e7a952, 0x525021292a575a9c, 0xbbb8c71bbdacdeec, 0x8e2b9b263ad01926, 0x224bd7858e6e0b71},
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0x3116f3015ce0eb5e, 0x2c95515334f6d08, 0xee34f52b93f1317b, 0x71600fbb74112387, 0xf3aa840b7cd56ce3, 0x97cea301e5d63560, 0xb8246701fc1c4759, 0xc37ffb186e08dcc5, 0x1cc59bfd58e888},
    {0x1447c3a4cf698d52, 0x9bae91da4dd59649, 0xe0ba5d2991558f77, 0xa4941b6517036a07, 0x97f48f305679d109, 0x21e9ef153492e5f1, 0x5253aca3fa2ccbc3, 0x1c538660aaa010d2, 0x16c8f98f8f6411ea},
    {0x385db46dbf2abfa6, 0x703d6ad6c2641091, 0x43b8015b6f03a340, 0x2b29e8a3404b413b, 0x8f62a70ab1c5a184, 0x8a1c5f6e8d1206ed, 0xe6f8a416de2cd20b, 0xa595e9262c5ac025, 0xabce217e5047ade},
    {0xa9d3f8ab77fda74c, 0x8f00165771a920c1, 0x9c769b36c09b7e5b, 0xb29468b8d7cfeba8, 0x45b1e5cda70fa292, 0x40b2dcbc9901d5d5, 0xf4fa1d998f06cc75, 0x25552ca762c42c87, 0x2aeb9b7438997984},
    {0x2db4f65a7148f425, 0x2f0b0b5c91fe5b22, 0x7be94b944faa25b3, 0x73d0d6f9cf66567, 0x4ac4fca2e872f31d, 0x8f29b5dfe99a9a09, 0xec7c8b194a96b9af, 0x7f223476bbde33b3, 0xe6e148390d9392e},
    {0x50b32cbe48c0a7b0, 0xf7651613927d7a5a, 0xd5e80934b85b4595, 0xed1bc11d211d49e9, 0x6616bfad41ff53b0, 0x61eef1474edb26c0, 0xee1cace9f8aa24a6, 0x4a8f878040e28d90, 0x7dcaeef3cb6b14},
    {0x6e338d941b564ff1, 0xd11316bbdddd891e, 0xe4379f49cd7e75d8, 0xe2de3f2f4d99e3ba, 0xf8febc33f9a3e345, 0xdddd52efe28ba9ab, 0x5042e8a67979fd50, 0xa8bc157360d2960e, 0x28f38ac70a6b4ad6},
    {0x488c7468fda29851, 0xda538a6a05d233f9, 0xe7e924c6bfa98513, 0xae343d72c5d5f04e, 0x85299b200ab52560, 0xc5f93356271e518a, 0x473be72fa5e33e8, 0x13779cf3b6a22014, 0xa4cb5769ac25d14},
    {0xd807fc29f8ce711f, 0x62bb0ac9343a7ef7, 0xc717e173871f3aa4, 0x212588faba371020, 0x9be2770d3540dbe2, 0x41e8c1fe28b496b1, 0x72d3bd556a1080fa, 0xb304c40ece627c05, 0x2cadf48d0ef6ae19},
    {0xf5289b00387cfdf9, 0xd47ea04becdf67ab, 0x645bbfcc8e32aca5, 0x111e2c416650c418, 0x8c35e8afc358a57e, 0xb847bfbeef46d330, 0x5ce6963218a8c6c3, 0x6ad8f0521f0130d6, 0x1afaee01f5c435ec},
    {0xd86bdeb67fe7ccb6, 0xa918f704112cf7e4, 0xd4afccfa07160d0d, 0xf235d4f5177c8066, 0xf616bf9b6f6946f7, 0xd322a33663f47d31, 0x90e548aa5889b56f, 0xfad1e11c7fd9c07b, 0xad47d227334149d},
    {0xfd79217490391e1e, 0xb4c486d136a91cc5, 0x3d3826877315e44d, 0xc0c2d15e97951615, 0x55e64a3fffefcce5, 0x11b492b5a6df5d46, 0x2619a9e1aa67fff1, 0x25f05a0f34e0a0eb, 0xaa24ff59014e681},
    {0xc49b56a0a535f924, 0x4f8f4978be5f175a, 0x95e15468ad269b42, 0xa777414011e37a4e, 0x2b9b98573195184, 0x3a5852c0973ca95e, 0x1241967bcbd142d2, 0xff5e5f0acdb530, 0x1235fc0b7c27320b},
    {0x7d872f73ddfd1345, 0xb2a665c549517dda, 0xd8e4f29666c76796, 0x3b02c0546474be98, 0xeff9dea0be412076, 0xff60a6ffd97cfbaa, 0x7bfc7d3839bdd192, 0xac4fa890040eabff, 0x2c325d17c3949730},
  };

  // Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in the last. A lane holds x M mod p
  // times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1.
  struct Residues {
    // Moduli in each base.
    static constexpr int kCount = 12;
    // Products that one sum may hold.
    static constexpr int64_t kMaxWeight = 1472933;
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
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xacf3a4838843, 0x2c5774a47ee71, 0x271fc99510d2d, 0x238188c52beab, 0x2887f99dd0a92, 0x381843482edcf, 0x1f7d4bda9fbba, 0x3b516b9ea9318, 0x23abd73d6fdf7, 0x168b69f378c5d, 0x2a6fc3baa0119, 0x39ff271aa59a6},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3115193eb842a, 0x1a50c654c0278, 0x1c64c8fdc8efa, 0x22fe7573da90a, 0x3f4ccaad424f3, 0x3ef2372697536, 0x3178015b9451e, 0x30210cd790980, 0xb5df3d08e8ca, 0x237d7c3f65933, 0x3d24ddcd6a670, 0x837149650c0f},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x26b2821b47964, 0xa5481c7bb72d, 0x2ee27b620781, 0x1c645d62b96ec, 0x346fcc90d8337, 0x166ff6fc24267, 0x1105c725b0e7, 0x243f2adedc382, 0x1600e62792c75, 0x99aa6bafceb2, 0x1f5583e0cf7f7, 0x198ecf6e427ee},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1eb37b4e55cf5, 0x3fd7049c452d3, 0x2a75bf6103fdc, 0x270dc623fac95, 0x306ac6f6fbaa5, 0x9e93384d455d, 0x2c64b6f82ae73, 0x280892349472d, 0xe16360449de3, 0x3e76b314b0994, 0x298119e9b6928, 0x356f48ee0ad67},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xee25da1e8d55, 0x19cbcd8d5e221, 0x35d296e1e799e, 0x3ec614c82ae3d, 0x33f4dbd6dc2e7, 0xa53ea29f3fa6, 0x2126f0ae54b4d, 0x34bcc75e4c3b3, 0x277689bf5b36c, 0x19ba7688b8e2a, 0x1ee6b024b12e2, 0x356c427a2f5a3},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3079542d7ddec, 0x38de7bba322f7, 0x36c97b11d39a0, 0x3c22ef134d45, 0x2eaca0e67ff11, 0x1e5e0e44ba05a, 0x28993d7ac7e7b, 0x1404bec799df8, 0x35b635832af68, 0x11acbbf6e5d40, 0x3da07b5d15e67, 0x13f2ef2f8494b},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xbfeb2f9c556e, 0x3ce057bc3a916, 0x272430bd4c9dc, 0x201732c355a9e, 0x1f19099b14422, 0x24f8791b87d18, 0x171b44be97ab6, 0x1198a57ed640, 0x140ada12e7b8f, 0xcdd5b84df358, 0x395fa3d22206c, 0x13ad611e86b2d},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x28b561040877d, 0x8f6fdd0d2e4, 0x2d35191450eb1, 0x34d8c64f7dbbd, 0x3acad961a4f8e, 0x11c9689d95f65, 0x3740e677e282b, 0x215c46d0b2ec0, 0x14af3aa1cfb78, 0x257ce60da6f6b, 0x2d9a72eb1949b, 0x36250d6f8bc66},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x2f77fa2ddfa16, 0xf5f64c6abafd, 0x386e50ae1a7b2, 0x390516892fee0, 0x155bf11c69511, 0x3509ad6ee33ef, 0x7dd8e37ac0c7, 0x30b3466fbe34a, 0x2cbae17d0a307, 0x292a574127d10, 0x2d493fef26f89, 0x3a817b915d56f},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3051dcc90b99, 0xc20acf6bcf17, 0x38332898b8414, 0x2a87752326e20, 0xb64de5bf9b97, 0x2560650b73b03, 0x3c80c9b3af25a, 0x2af33cca7fba8, 0x5f9ddf822e68, 0x10341f3dd4be8, 0x11a5f7c8f5e5c, 0x16aed70500db4},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1a769eb3a13d1, 0x1ac6d15035330, 0xb587f21dc690, 0x10945c23811ca, 0x196db0ca74f37, 0x3120a7193f30c, 0x2fd6aaa934b1b, 0x3e56c1b5dbd55, 0x142f5c6736b34, 0xa6408db46c95, 0x35a7c9f76513, 0xa29fe291626e},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x7b1ee0d71f50, 0x1ae4f97278ac, 0x6c17ef07f311, 0xaac2015c256b, 0x33fff9779189d, 0x219cb3a18a68c, 0x21160994f90ae, 0x138fbd8ec88e9, 0x1c6ae189645f9, 0x2cb3f6b8b0e47, 0xff1e392fbe04, 0x1909c420f9ede},
    };
    // Row j: (N/b_j) s_i R. Last: -N s_i R.
    alignas(64) static constexpr uint64_t kBToA[13][24] = {
      {0x142d8a3d4225b, 0xe22388918d83, 0x1e3ed672a425e, 0x341259d540b80, 0x1d779b12c022d, 0x24a47240057a7, 0x48f24bb5b865, 0x144115bb5e06d, 0x3d9fb6785d532, 0x379d86bf0c104, 0x2166bcdcbadc8, 0x32f6557ab9f52, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x1825bd752c38, 0x1484bdb615a67, 0x142e8f94efbd7, 0x1b6aeae582095, 0x17a48bb04e01e, 0x1ac1c5865d085, 0x33bb39ed9422c, 0x19628e9a10642, 0xfcc09029a49c, 0x364411550b5e9, 0x37a9439374e72, 0x19656dd6e896a, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x21be27bf28b54, 0x8f2ce7616dfe, 0x2cf4823814ddd, 0x2f30a16942a6c, 0x1d07f372cd1c0, 0xf2d74f2155b3, 0x31c621227345a, 0x8e9842b2d1ff, 0xbd906c1f3b75, 0x163c4ca35855d, 0x1ddaf2a6f1872, 0x86d7b52fd5b2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3dbe6bd1bb0ad, 0x348a258fd99fb, 0x1d924c3e2a12b, 0x11fddbd7b78fd, 0xb6065977e8ef, 0x36bb1b50d5d65, 0xfecb7b965b1, 0x201dec90ff093, 0x755967810c6d, 0x33bdc79534e6c, 0x24d19ea386604, 0x3a181162b9354, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x33d4964e794f9, 0x357268fcfecb0, 0x23c81dac2693b, 0x4bb36bb93ef, 0x2876715cb8683, 0x3bc29627e0402, 0x1c481c20c9f65, 0xdae4bd2c7b17, 0x23ce7faef73cc, 0x27df2cea594c9, 0x2bba962f4c828, 0x11afbe61a66d2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xb5ef3e25f0bb, 0x31d4e7100fbae, 0x20b38b213d847, 0x2fc46135d44f3, 0x25f68bab8d22f, 0x2679848cab1ff, 0x95fb184ce980, 0x1f348cca22c40, 0x12aadec673c9f, 0x8aa99041fd8f, 0x1bd403cef1786, 0x27a4f338cf001, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x28add8e36dec9, 0x300b7bd868eb4, 0x1e002b664d42, 0x20db8db3a5a8e, 0x4b407316b182, 0x1f73a34c0e34f, 0x8c9b66c81ae8, 0x3a57e46bd13fa, 0x37ee38fa272e5, 0x3715a86c8384f, 0x30c551984e66b, 0xa77817538b3f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x7208308fb2a0, 0x26b61ad891244, 0x32fef2c4821f7, 0x2706313a4daa2, 0x25fc40a02fbaa, 0x32caa26c8118f, 0x118e0f3506f2c, 0x3016100b72362, 0x2fa7247269a48, 0x124396c32d187, 0x2643436962f23, 0x1c20d8327f21d, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x22fe3bfc1aa58, 0x13105d52a99b4, 0x4f3290fcf191, 0x340b0a7f3e4a2, 0x1947270ca82, 0x21d80fcaa03d1, 0xda734caa7f3b, 0x204f60bea31e6, 0xb5e79fafd1ae, 0x6c90aa7f13eb, 0x8a46ea996c21, 0x221b5ed4bf3ee, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x11db8d20b43f0, 0x36b03e84e0d06, 0x2508d65b36710, 0x1ba5d077e0097, 0x1b5b6a0c9d18c, 0x293f184bc28b4, 0x1ef13426d7874, 0x186be89e31780, 0x23da3b7de839e, 0x53750d830022, 0x2f1d2ef61ce09, 0x1132254096946, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0xfa01b7c9db72, 0x321815c0c49ef, 0xe4ccef850a7b, 0x3a8c28be720b2, 0x75c7df89d2f5, 0x1189627e3036d, 0x3ae8bd014c5f2, 0x200eb55cf6cec, 0x203af93122825, 0x3dfef48273266, 0x2205530ac4af9, 0x1c2874d80ee80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x335066f4c552d, 0x17366ffdc0e64, 0xbc633a5fb795, 0x1659c52824864, 0x10be6f8ea0e6b, 0x1c5a04a542507, 0x1279606f4b461, 0x11ae17d076a57, 0x1dc876c78206d, 0x2c5458b41774d, 0x392bca21635c6, 0x32f0c7a8a8769, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x2c85ff80e51f0, 0x2d09b4bb90215, 0x80a2bfa1c91c, 0x39938726bbaaf, 0x1485ea9252405, 0x281295096b71d, 0x5da7423d322f, 0x28ad951acc3aa, 0x20557d960b1c6, 0x2d397a824b552, 0x24e51e1494b59, 0xe300702e50ee, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
    };
    // Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2.
    alignas(64) static constexpr uint64_t kFromDigits[12][24] = {
      {0x32a5920844152, 0x127121b895e8a, 0xa8df91241001, 0x21ba18e40c1f9, 0x2da24c4af2106, 0x3570c678e1743, 0x37dff70d991b9, 0xc441f2281000, 0x32b2b75cce565, 0x23959b5827376, 0x239712459e45, 0x2f8b0ed766824, 0x33d68662cc8e9, 0x3915330f7356, 0x38db195854801, 0x11d08c7ac68fb, 0x3ec3e3c017a8a, 0x7b761970b4e1, 0x1a5f7c34c7c37, 0x17f5ef4a0f42f, 0x23e297739ed65, 0x283b8fec146e2, 0x1ca8d2d78053f, 0x31f9af7f4462},
      {0x323c60170021b, 0x3293a0a547f97, 0x3acc0f2dd2197, 0x2e72e8d9b8971, 0x2b0d286fc8bde, 0x17cf263c88754, 0x36d3c5fcb02e2, 0x12b59dfcecbd0, 0x2d4d20e801d, 0x3e0082c2526a1, 0x174b6069c1e92, 0x156a1383f8a53, 0x210b62cbc2682, 0x27945aadd2f1e, 0x1d3b3df573061, 0x319e4cd0c9d99, 0x26da3ec79fec, 0x351e8d569ac7b, 0x16039ab334641, 0x2fe3fbccc25fe, 0x1f2a1c250d9a1, 0x2e505621691ac, 0x34454cc6f4bd8, 0x32699a9054f22},
      {0x394ce8096419e, 0x1fa84b92b64e2, 0x252caa14dd99, 0x21d46b54cf3f2, 0x41eac985be70, 0x6c04ec3a4aa5, 0xa47d52f3e23d, 0x62dee930dbc7, 0x1b634487c18f7, 0x14adb0f677f1b, 0x9da8022f1c3e, 0x1e3cc2e87fd75, 0x16e90d70aeec7, 0x1cc6f129f3114, 0x34271f10f8fce, 0x490a7d8ae26, 0x31aa4e3c5cda5, 0x27b864c8a20ac, 0x22e055e19fc31, 0x3d0c4e634732c, 0x14f54e13e1672, 0x1ab3e6506ea26, 0x23450e1cbaa83, 0x2b12d7af6244e},
      {0xab549fc933e, 0x4864005cc987, 0x2847e873656dc, 0xe78a6ab7fe38, 0x3a6fb0e71d3f5, 0x36d5f2fd964c, 0x226cd048c83ed, 0x15ec59e772f00, 0x1a8ad7ee03a73, 0x203c292d1d2a0, 0x47e68c5fb217, 0x25e4e66a2cf5f, 0x1eee78041050, 0x244d8a245c39c, 0x3ee30d5fb0fe4, 0x31b024cb9ea10, 0x35e7a1c192dd, 0x32d88e1484f48, 0x25207cae25e29, 0x2821b8f34c1b8, 0xd4a826e7897d, 0xaac5c3d83b7, 0x3f46a430f25ed, 0x335ad799c1759},
      {0x1a9589b3e2462, 0xdd93ce45d720, 0x321271663ef94, 0xe800274c95c6, 0x2a3436bdf47c5, 0x2dd2a935d00f6, 0x68efa2477c50, 0x38707a129ba11, 0x78e92fb92503, 0x20af50213ce63, 0x3ca6f0edb1cb2, 0x1eb2144efa82c, 0x7f9a80789fa7, 0x15daa2bcf2bed, 0x2de24551ad59e, 0x1d2ba34dca48e, 0x22235f1c91c9e, 0x5b9a3ce1f6d9, 0x14e717ab3547e, 0x5263c9b2e9e2, 0x114a9b2375ae8, 0x39f970520d85f, 0xc5736ad72beb, 0x3a309ac43e54e},
      {0x17dfa7a2337d5, 0x294caf198ff03, 0x138e40131c339, 0x1a1da4e6a48ff, 0x62bc4b0fef62, 0x28da33237250b, 0x94c721c10268, 0x26297b4a862f2, 0x21a83d4bdaae8, 0x295ff8054a01e, 0x281d7f355a2fe, 0x1f0a485fd5265, 0x96d4ed4ccdd0, 0x27a87866d815a, 0xcf9130bc4abc, 0x31e5d99131c30, 0x2daf302b44f4, 0x3856c606b822d, 0x19e0de667e182, 0x34e231c14db70, 0x1d61ca6be74b1, 0x30b4a8ab12b6a, 0x3e3778b6a202, 0xb6806eb0d2aa},
      {0x29e2b6fe6916a, 0x63f6353636f4, 0x1d0413356e363, 0x23a526e6f1f73, 0x1ae3fda31d42f, 0x12f56e9f450f4, 0x328532444f084, 0x31421152942ef, 0x8216041713c9, 0x20030c54acf77, 0x122ef2362542c, 0x15af69e655e, 0xe0e3a4eb06e, 0x39101bd5ab864, 0x8b522c76783, 0x33fb9125f3528, 0x2c2e970be77a7, 0x4f8feb1c81fd, 0x126b50faaad05, 0x11f37b5ea0483, 0x2b941a0818999, 0x8fc68f50015a, 0x7eb4cc6d90ae, 0x187667947dad1},
      {0x18931fe5864f7, 0x3260990f34470, 0x38466c6f6be1c, 0x2aa647b52794a, 0x3b7ea75e4a89b, 0x2382738e70a48, 0x10739ed5a83a0, 0xc8544554aeb1, 0xc4ca39f155b2, 0x127c59f00fe0c, 0x1755821891021, 0x286f58c691cfe, 0x1bd6601e43cd6, 0x1ff831895dfb5, 0x1366561a15674, 0xfaecfd737e3d, 0x309146a2dbdbe, 0x13439198d5f73, 0x240013df7acda, 0x2f924eabfa0cb, 0xdf8f6bcc4dfc, 0x1ae3b81542c2b, 0x3077b04466bb2, 0x22200a8af1fe1},
      {0x75c28b5ceae1, 0xaad07441f36c, 0x108d688619edc, 0x1bffe77bb2d2, 0x10b8dbf5e2cd0, 0x1a43cb3909669, 0x335c033c79942, 0x11aadea5692b, 0xbf28b070b1fe, 0x13d0a94b65979, 0x1a8328b567, 0xe233c71e3e98, 0x29e0549a945c1, 0x28a3fb97cac17, 0xb55be1494d0d, 0x324d8b576f498, 0x1fde3ea79c326, 0x12d9a704f282, 0x213dd58666229, 0x144253cafe196, 0x39551fbdec8a7, 0x10b8b38167f85, 0x32711e1c8c4ed, 0x130af14fa269f},
      {0x25af77d326666, 0x320cd2970f910, 0x8f3624366c96, 0x1c650858e0921, 0x2689d513db88a, 0x3a1697f1a5edd, 0x2a788854ee95b, 0x198ce5403feb1, 0x3cad039938eaa, 0x31531dcf06e51, 0x34d41a880254d, 0x7a030f11b77a, 0x329a75e28b726, 0x262d6fa07cb06, 0x288882ddb002c, 0x18c7ae5cd63b6, 0x1775e211d66d0, 0x34e5ac8e6a867, 0x187a5665afeee, 0x3e14dd7ad4883, 0x262803e02f011, 0x1dc4bdb7298b4, 0x21c71df89157, 0x10ceb541da837},
      {0x378741383da76, 0x3b4e67e57967e, 0x2890eaea984bb, 0x810426dcd01c, 0x3b40dde0e02bc, 0x351568bae428c, 0x1e8e72b74192b, 0x15d93510cc7ff, 0xfd8e6e871155, 0x18b355bc1cdfa, 0x2a712c36f3db3, 0x3944b979746f8, 0x3dc8dd8dcf9ba, 0x3da19355f8236, 0x15e7a40cb4388, 0x881b28a04aba, 0xd208ca57d0a8, 0x13123990ee91a, 0x3eec739fb5c8, 0x177fe14e6463e, 0x30996ec46ce78, 0x239414509d5ac, 0x15821cbaebbcf, 0x162d9ed5dd1fb},
      {0x3f580bbf78c6a, 0x3328b000556b, 0x19303ea9697ff, 0x1ad07991ae024, 0x6ecc6eca07df, 0x243c20ab3b290, 0x8965f4794faf, 0x51254c22b89a, 0x25ccbd7f5d8fb, 0x3919e7f151c46, 0x14b6250fffd3f, 0x2dc091a28b2b3, 0xab74f651599, 0x927b1fd1a4ed, 0x246cecaebec14, 0x17e0feb6eccf6, 0x3e4876601ecb0, 0x3e53d2164f311, 0xe7da9542fd80, 0x33ec766c233a9, 0xc07d712fb91b, 0xb362e2227832, 0xd7c7dfe0165b, 0x2374a1aba966b},
    };
    // The pool.
    alignas(64) static constexpr uint64_t kConstants[16][24] = {
      {0x104095089b28b, 0x3012737897789, 0x1af29663d74a9, 0x80ede1896ddb, 0x36cabafc9fc7a, 0x248705417faef, 0x14fecb1507dba, 0xa976906d0898, 0x3cc474a8a1678, 0x367c55b2b3c78, 0x3cae2b4483344, 0x2d7d9e10a4793, 0xe0baa36fe3f0, 0x237d92a688ab5, 0x130f5661d1bb2, 0xb8fde165c1a5, 0x2fd5b606e7c91, 0x1aa651311183e, 0x2ad464d8cdea0, 0x3365a79cf0e59, 0x13b9a50889b79, 0x2889f8a93f8c7, 0x3d613bdfc8875, 0xd7ca16e3970c},
      {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
      {0x3eb980cc37faf, 0x2c351e71b1f46, 0x2f2ce1af4ff5c, 0x3064ce859953d, 0x21e298f3a11db, 0x3b84558c37971, 0x25d53456eb2ca, 0xfdd0dfee1142, 0x171a81c2513ba, 0x22884a13c0010, 0x24dd1344f510e, 0x1cd71d4926873, 0x1019f4feb54b3, 0x16796641b2116, 0x1e1515e39edd2, 0x112771fdade10, 0x1a632566123cd, 0x36ce824f124a4, 0x17b3be3b8166f, 0x375d0b1d71949, 0x172001a4339e7, 0x3358a56c3859, 0x3f65fd9d8cd8a, 0x30322237bdf36},
      {0x19d1c10fd5650, 0x3ce46b502a42, 0x8987272ca627, 0x205bef3d3562f, 0x25f187c393c8f, 0x157a981eca3d3, 0x3908633490aba, 0x7fc03e8b1063, 0x26c03c8a2d398, 0x3528e3af6ac8e, 0x32318a3ed252f, 0xf0d0870882c7, 0x12589789a7344, 0x3a5487171c217, 0xb3d98023c2c5, 0x2396d75dacbe6, 0x18aee5e8cf3c3, 0x1db7319d368f1, 0x3bbd8e7a50913, 0xa094d66e47e6, 0x5e355744c504, 0x3b4bfc04ebe05, 0x33185ab47c141, 0x1409d2703dc85},
      {0x3882d7a6b8a63, 0x28dee8db9dd85, 0xcd58614dff0c, 0x154323284c1e1, 0x16226d88e1cd8, 0x1338415662d80, 0x1b963dfc3b91d, 0x27059443c0864, 0x2719c6b0d6782, 0xe28107fc6381, 0x277a6d6496137, 0x36bf2ca7545d9, 0x1dc47edd4b99b, 0x2cf93c2710732, 0x98b7aee6976a, 0x342f3b1edd1d6, 0x627782d9754d, 0xdeee47ec631b, 0x1dbdca77318bb, 0x2ede260875b4a, 0x296cd250796fa, 0x2b7f04535562, 0x1a2ff555e7d47, 0x108089e174d21},
      {0x378901ad22ce5, 0x1b58c123dce53, 0xa35edfa077d5, 0xd0a9fa837cc0, 0x16df8a1995c2b, 0xabde220600d5, 0x2581615b2cbd6, 0x2e35837c61130, 0x2df8bd028bea0, 0x1b06bd4a911e3, 0x24bc503c4a79d, 0x3c39ffe33f391, 0x24c26ddeb3746, 0x453690c4110f, 0x27d70773c7248, 0x3568b2b746c98, 0x3421fb7d20d42, 0x1377dc0c57fab, 0x19b56b64021dc, 0x3d0ba70718045, 0x1be58dab9682a, 0x193a8388739c9, 0xaaa61fbebd5b, 0x1b8511cd51bf7},
      {0x1a18c61e9b9a3, 0x30c069de08c93, 0x3bdd014ac9627, 0x27898f8bca348, 0x35ba40adcaa58, 0x234d633ccddbf, 0x9881a3e8255d, 0xc4852b0dee2d, 0x26daaa59a0c4d, 0x1429e9102b23c, 0x2cbbd27738449, 0x160b4c1c81ca6, 0x2f9c6ff0cc4ca, 0x3e65cc38a610b, 0x3858759839df, 0x2807d28d2f404, 0x33816352544f8, 0x1bd00ca70deaf, 0x129a896dc5590, 0x3aaa3184ec4bc, 0x6fa7aea0ce84, 0x18f1cb129026c, 0x21e84a015aa60, 0x805af06a8c40},
      {0x24226e58b8c1f, 0x1e634e339614b, 0x3b824fb95e02e, 0x3bf6262c32643, 0x976b7f95f7a3, 0x36d58591bc5c2, 0x313f92425bb2e, 0x36408a40edd28, 0x1ccad513316e8, 0x8bf1df097d9c, 0x1493bf34d303, 0x2bfe4aef4b394, 0x381d60844d98d, 0x1ebfafdf0291b, 0x23de8b77ca8c0, 0x16bbd2df450be, 0x35a8da3a88faa, 0x203d2d5820673, 0x3bac4bf6d1fb, 0x3cd20c063f05d, 0x1d9e7329dd725, 0x38d89d4d1380a, 0x2a04770708d88, 0x179a317278af6},
      {0x98009629a749, 0x2d9d213c10546, 0x21405da7e26f9, 0x1c33c2735499c, 0xc33ecd2f01a0, 0x181c1831a13c8, 0xc8d20f017d25, 0xa1670b75d136, 0x45662aeb5ae5, 0x34ca079d5792c, 0x3270a32df4d29, 0x86e81fed5d96, 0x270ae60ab5014, 0x3693c40751be4, 0x1e4a37ebcddba, 0x3b2474b11d103, 0x4d1327170e21, 0xf71d06f2e976, 0x36a2631ca30f0, 0x252c74749a13, 0x22aaab1d216b5, 0x30b5a65c008f, 0x1f75f84211233, 0x368e7e508cc24},
      {0x137a5bed8161d, 0x13732e9133a3e, 0xadf36b602677, 0x3bf7ba1367a4d, 0x29245d102d7f3, 0xec1b6fe78c8d, 0x3a6dd0a4854bb, 0x8d98d40c99c0, 0x45494ceaadc4, 0x389bef4788d61, 0x1563ab4bca3f4, 0x35f6fba1a630, 0x28f143197ba7, 0x2af9a8cfdb967, 0x3b469e39bfadf, 0x9aaa46ae48d1, 0x2fde637031f63, 0x3ce56224d555b, 0x39401aa20e205, 0xb183e691cf3e, 0x1c12badbe1a82, 0x298d1affcb114, 0x2794f7afc2438, 0x2f351435b26ad},
      {0x3da2167113d1b, 0x14197abfe3f87, 0x6447932ccca7, 0x3f722c6d308a2, 0x371790cc04859, 0x127b5e64a02b2, 0x333163e270dc6, 0x2232b7c490d86, 0x3613fbe4fd40, 0x2d0d535a92815, 0x2a1a2984e6cd1, 0x3e83679029b34, 0x21b158c9f2f89, 0x26e53c43d237d, 0x2ccf9db30175a, 0x265356bf64b73, 0x3f57619201055, 0x82e5915464a6, 0x2f811b7defe39, 0x1bce89f543112, 0x12b908102c2a8, 0x49b150d69237, 0x1c23a896e8e0, 0x385abec59ac5f},
      {0x17cea528c6c86, 0x1b57a03ed99c5, 0x3e4d12f2ef23f, 0x11defc905d275, 0x88d5c69c68c6, 0x30a21c1143364, 0x2e57faca7b78, 0x3f5f9e7ac616b, 0x1d6296f740f99, 0x278b8c584d614, 0x8c692feec359, 0x7b26e72d210a, 0x2737cf91f156e, 0x2ab0f81f15c65, 0x27a3474a485f9, 0x3958eddf76c6e, 0x243e0711eff82, 0x2da9192cf23b5, 0x256118e92ea4e, 0x21575ee273989, 0x377f235461aa9, 0x26b814e4648ad, 0x2a999145a8cf6, 0x2baaa1a71d3c4},
      {0x8b0e726257b2, 0x2ea11f4598473, 0x2f0fe23092d16, 0x39881729f62e3, 0x15e1519e58cdc, 0x16754ef1a9bc8, 0x2b0d654268c93, 0x864d30fa80d7, 0x26bfd1dcf4dba, 0x2c95e3a5de2bb, 0x3de7eca448080, 0x15506a5fb49d7, 0x28e7d35516ecd, 0x2454d722efd5b, 0x88c4eb95d2b8, 0x1fb88822acc83, 0x2ee4810926b2f, 0x10bdaf7e55495, 0x16c7f43a0d987, 0x11dd00925ca27, 0xb3b4e2a216c9, 0x2f67e5c041098, 0x566c23247c44, 0x222d633e91d7a},
      {0x301040def62ae, 0x31d8281dcd76d, 0x1f7054684fc33, 0xdb7b4632ad2c, 0x1cd63feb80715, 0x3bbe5740ca5a8, 0x217368c299e78, 0x29c60393d01da, 0xd5d19d3a0395, 0xc188b31c8718, 0x102866ab9cbe, 0x2ad2f351230f6, 0x7b743f504a28, 0x356d7013cfce4, 0xbfd8fbe4e41d, 0x3d7841e6da98d, 0x34de13882d301, 0x294c876fe38e4, 0x33a799fb78584, 0x3d2f5185b58fe, 0x112ea45a2d035, 0x39ae5a051f498, 0x2934bd9ad7287, 0x365237e524a25},
      {0x388150edd0ff6, 0x3d9810bc57f65, 0x106c3b8cd8be8, 0x35a9308cf5194, 0x1a24a139c7a62, 0x10f60fd60a1b2, 0x37e98388e2ef1, 0x79172bdb249f, 0x1a3df47073211, 0x125b5be085073, 0x310c667e8ae40, 0x2115239d6982d, 0x378d8a4339329, 0x3a11bf4991b20, 0x81f23f92f00e, 0x295460b911326, 0x26851451d29d, 0x2ec2248ff7a8e, 0x2c845bccd3b89, 0xba767ac99b1c, 0x2e29ddb03393c, 0x2d413251cfa02, 0x155c510bfbd50, 0x2cf976b977e7},
      {0x3c326a39129c1, 0x1d0b4b8f92e8e, 0x216b88c69b1d3, 0x29e415576afc4, 0xc07add40b216, 0x96e4f7b254bf, 0x281e31b954e07, 0x1a657429d5e45, 0xbcd1ae47aab4, 0x207522cfd82af, 0x372fdd11483e5, 0x299d78be475c7, 0x1d234419c09a0, 0x19df392c9590b, 0x5a8043a993a, 0x1efb0749b8b5e, 0x2160e298615ee, 0x2266b3d192348, 0x14405833356c5, 0x35059b22203d5, 0x2f0416a2c2b69, 0x76d65404f599, 0x10857f26b51b5, 0x15a376710e941},
    };
    // Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.
    static constexpr uint64_t kToLimbs[13][9] = {
      {0x2ce4d6e26cc02ff, 0xa2ca3655571221a0, 0xa7a63fba7acade73, 0xd2a9a8dc640f36fa, 0xec3771356a3a238, 0x9809fef427147b64, 0xbfaf9db9a2157593, 0xcd76957b2938f8b2, 0xb6cdc1702e1ea35},
      {0x2d86c860e2172458, 0x431ea85ddf6fb7d1, 0xc5fb17b752f423a4, 0x7df8be533a7176b0, 0xddbacb5a77afdd4a, 0xd4be8d2a86ea6a94, 0xe1bd000bde9fb1a9, 0x5f2f49025d4fda, 0xd48c1d927a4b941},
      {0xa48824e1eb361865, 0x72a0329bd3df6b16, 0x91ef4aed4a82bbb2, 0x82f1c5da49a17f24, 0x361edc81895beee4, 0xee9b3335e819466a, 0x67b31e1c80c6e692, 0xbb9e5987d35e59a, 0x2e1b2f800155dd6b},
      {0x132c8dba39eda01f, 0x54be299608c10e62, 0x48d371fcf0de5408, 0xec26962c6c95c53b, 0x4158ee9a0957bc28, 0xc7d8e33dfbad5490, 0xaeadd0f021468bb6, 0x69b12ed7a9117e7b, 0x2c564a24e55d3314},
      {0x1f60c256b7de7f8f, 0x701092020971d5d3, 0x289abffc82bd6344, 0x93f4303d067b27b3, 0x25d3dec3ef3e2c18, 0xb7bf7e2f7656c05a, 0x80df80761fe4c763, 0xe9af72b1a31ec468, 0x14f888672a3ad511},
      {0x5c9cff6092c230b4, 0xffd6944d2195eefa, 0x27cfa5e9fabba2cb, 0x861c10bea612b4e6, 0x86a4e26993fc6045, 0x4d3c03069334d40b, 0x8dbf1896dc40782d, 0x5d3bc4db886c6447, 0x145e9464fc3727ee},
      {0xe69173c184d17bfc, 0x7990ac826a032560, 0x5ade3d3eb05fc08, 0xb20989e4b3ba1d0c, 0xa89211c865886ef7, 0xc96fa0d201742a57, 0x81f989bbd6338b88, 0x7b12100ae09b9ed4, 0x3651490e2482e0c6},
      {0xf50e84b32667c9da, 0x8b0cf21923009d3, 0x47765b6ced06e115, 0x26349c509fad1255, 0xbbed13345ca91f33, 0x3e47301b9e43539c, 0x541320ef8195ddb9, 0xeb4cfbf4fc068c95, 0x166cfd14c002d178},
      {0xfcd0d4b7421d7936, 0x2fa8258287aba3a, 0x888bb84586cc305, 0xf2d0435b52f04920, 0xc2acfd5b00efffba, 0x673e025b16f60e07, 0x31f5907c62b0db3d, 0x3c1a294eef1c6480, 0x240a01a46d2d2095},
      {0xea606d9e026950b, 0x27aa72cbb37618dc, 0xc661914e6c4c74c4, 0x385f326551f77b4f, 0xed17f6d26099e711, 0x41c72794f31e2d4c, 0xfe68a572b4e7ca6, 0x67d2eda8b5a910ec, 0x1262d030e47f50ec},
      {0x6ce563a049f7b71e, 0xe13bbb0b597b7c29, 0x4e3914259afe697c, 0xe3bfc3836670fffe, 0x6ae89cce6cd39d30, 0xd7e806fe407f82e2, 0x1b33857bb7c5fae4, 0x73ebc13f6436587b, 0x2c307363e59d6213},
      {0xc05a178cf78c8449, 0x15f85009d60d1831, 0x9c56a3a07f1989ac, 0xb4e13491e8abe66f, 0x4bad332a8ac4deef, 0x62049867fa2d861a, 0xf1cc1dae56a71341, 0xea4841ac90ff2fdc, 0x10a9113b6f16a47c},
      {0xb03361be67a5aa1a, 0xa476aea000092a1c, 0x1a62cfcbceb198d4, 0x7f2868c9c41ddc1f, 0xf9f45b8f2889344f, 0x5f36d1fd7cc482d9, 0x9008cd56340c083b, 0x76c5bf6cecc4782d, 0x3b9df44cf33361b},
    };
  };
};

}  // namespace libpairing::curves
// NOLINTEND
// clang-format on
