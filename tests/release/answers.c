/* Prints values of the curve ANSWERS_CURVE, one "name hex" a line, to be compared across processors and with the
 * known answers. usage: answers <a, in hex> <b, in hex> <message> <domain tag>, where P = a G1 and Q = b G2. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include ANSWERS_HEADER

#define JOIN_(curve, name) pairing_##curve##_##name
#define JOIN(curve, name) JOIN_(curve, name)
#define C_(name) JOIN(ANSWERS_CURVE, name)
#define QUOTE_(curve) #curve
#define QUOTE(curve) QUOTE_(curve)
#define TEXT(string) (const uint8_t*)(string), strlen(string)

static const pairing_curve_info* curve;
static uint8_t bytes[8192];

static void require(pairing_status status) {
  if (status == PAIRING_OK) return;
  fprintf(stderr, "%s\n", pairing_status_string(status));
  exit(EXIT_FAILURE);
}

static void print(const char* name, size_t length) {
  printf("%s ", name);
  for (size_t i = 0; i < length; ++i) printf("%02x", bytes[i]);
  printf("\n");
}

static C_(scalar) read_scalar(const char* hex) {
  C_(scalar) out;
  const size_t length = strlen(hex) / 2;
  for (size_t i = 0; i < length; ++i) {
    const char digits[] = {hex[2 * i], hex[2 * i + 1], 0};
    bytes[i] = (uint8_t)strtoul(digits, NULL, 16);
  }
  require(C_(scalar_decode)(&out, bytes, length));
  return out;
}

/* Prints a hash and the generator's encodings. Returns scalar * generator, by way of both decoders. */
#define DEFINE_POINT(G)                                                                        \
  static void print_##G(const char* name, const C_(G) * point) {                               \
    require(C_(G##_to_affine)(bytes, bytes + curve->G##_coordinate_bytes, point));             \
    print(name, 2 * curve->G##_coordinate_bytes);                                              \
  }                                                                                            \
  static C_(G) multiple_##G(const C_(scalar) * scalar, const char* message, const char* tag) { \
    C_(G) out;                                                                                 \
    require(C_(G##_hash)(&out, TEXT(message), TEXT(tag)));                                     \
    print_##G(#G "_hash", &out);                                                               \
    C_(G##_generator)(&out);                                                                   \
    C_(G##_encode_uncompressed)(bytes, &out);                                                  \
    print(#G "_uncompressed", curve->G##_uncompressed_bytes);                                  \
    require(C_(G##_decode_uncompressed)(&out, bytes, curve->G##_uncompressed_bytes));          \
    C_(G##_encode_compressed)(bytes, &out);                                                    \
    print(#G "_compressed", curve->G##_compressed_bytes);                                      \
    require(C_(G##_decode_compressed)(&out, bytes, curve->G##_compressed_bytes));              \
    C_(G##_mul)(&out, &out, scalar);                                                           \
    print_##G(#G "_mul", &out);                                                                \
    C_(G##_mul_generator)(&out, scalar);                                                       \
    return out;                                                                                \
  }

DEFINE_POINT(g1)
DEFINE_POINT(g2)

static void print_gt(const char* name, const C_(gt) * value) {
  C_(gt_encode)(bytes, value);
  print(name, curve->gt_bytes);
}

int main(int argc, char** argv) {
  if (argc != 5) return EXIT_FAILURE;
  curve = pairing_curve_by_name(QUOTE(ANSWERS_CURVE));
  printf("backend %s\n", pairing_backend());
  C_(scalar) a = read_scalar(argv[1]);
  const C_(scalar) b = read_scalar(argv[2]);
  const C_(g1) p = multiple_g1(&a, argv[3], argv[4]);
  const C_(g2) q = multiple_g2(&b, argv[3], argv[4]);

  C_(gt) value;
  require(C_(pair_with)(&value, &p, &q, PAIRING_OPTIMAL_ATE, PAIRING_BOXALL_NAF, PAIRING_FINAL_NOGAMI));
  print_gt("optimal_ate", &value);

  /* e(P, Q)^(1 / ab) = e(G1, G2), whose value is pinned. */
  C_(pair)(&value, &p, &q);
  C_(gt_encode)(bytes, &value);
  require(C_(gt_decode)(&value, bytes, curve->gt_bytes));
  C_(scalar_mul)(&a, &a, &b);
  C_(scalar_inv)(&a, &a);
  C_(gt_pow)(&value, &value, &a);
  print_gt("pair", &value);
#ifdef ANSWERS_EVEN_K
  C_(gt_encode_compressed)(bytes, &value);
  print("gt_compressed", curve->gt_compressed_bytes);
#endif

  require(C_(scalar_hash)(&a, TEXT(argv[3]), TEXT(argv[4])));
  C_(scalar_encode)(bytes, &a);
  print("scalar_hash", curve->scalar_bytes);
  return EXIT_SUCCESS;
}
