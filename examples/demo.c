/* A first run: computes and times pairings on two curves, checks that they are bilinear, then signs and verifies. */
#include <pairing/bls12_381.h>
#include <pairing/e24.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "bls.h"

enum { kRepeats = 100, kBytesShown = 16 };

static void print_bytes(const char* label, const uint8_t* bytes, size_t length) {
  printf("  %-28s", label);
  for (size_t i = 0; i < kBytesShown; ++i) {
    printf("%02x", bytes[i]);
  }
  printf("... (%zu bytes)\n", length);
}

static int report(const char* claim, int holds) {
  printf("  %-28s%s\n", claim, holds ? "yes" : "NO");
  return holds;
}

static void print_curve(const char* name) {
  const pairing_curve_info* curve = pairing_curve_by_name(name);
  printf("\n%s: k = %u, p of %u bits, r of %u bits, about %u bits of security\n", name, curve->embedding_degree,
         curve->p_bits, curve->r_bits, curve->security_bits);
}

static void print_time(clock_t ticks) {
  printf("  %-28s%.0f microseconds\n", "one pairing", 1e6 * (double)ticks / CLOCKS_PER_SEC / kRepeats);
}

/* Every curve has the same functions under its own prefix. This defines show_<curve>(), which returns 1 if all is well.
 */
#define DEFINE_SHOW(curve, CURVE)                                                                                 \
  static int show_##curve(void) {                                                                                 \
    pairing_##curve##_scalar a;                                                                                   \
    pairing_##curve##_scalar b;                                                                                   \
    pairing_##curve##_g1 p;                                                                                       \
    pairing_##curve##_g2 q;                                                                                       \
    pairing_##curve##_gt left;                                                                                    \
    pairing_##curve##_gt right;                                                                                   \
    uint8_t bytes[PAIRING_##CURVE##_GT_BYTES];                                                                    \
    print_curve(#curve);                                                                                          \
                                                                                                                  \
    pairing_##curve##_g1_generator(&p);                                                                           \
    pairing_##curve##_g2_generator(&q);                                                                           \
    const clock_t start = clock();                                                                                \
    for (int i = 0; i < kRepeats; ++i) {                                                                          \
      pairing_##curve##_pair(&right, &p, &q);                                                                     \
    }                                                                                                             \
    print_time(clock() - start);                                                                                  \
    pairing_##curve##_gt_encode(bytes, &right);                                                                   \
    print_bytes("e(P, Q)", bytes, sizeof bytes);                                                                  \
                                                                                                                  \
    if (pairing_##curve##_scalar_random(&a) != PAIRING_OK || pairing_##curve##_scalar_random(&b) != PAIRING_OK) { \
      return report("random scalars", 0);                                                                         \
    }                                                                                                             \
    pairing_##curve##_g1_mul(&p, &p, &a);                                                                         \
    pairing_##curve##_g2_mul(&q, &q, &b);                                                                         \
    pairing_##curve##_pair(&left, &p, &q);                                                                        \
    pairing_##curve##_scalar_mul(&a, &a, &b);                                                                     \
    pairing_##curve##_gt_pow(&right, &right, &a);                                                                 \
    return report("e(aP, bQ) = e(P, Q)^ab != 1",                                                                  \
                  pairing_##curve##_gt_equal(&left, &right) && !pairing_##curve##_gt_is_one(&left));              \
  }

DEFINE_SHOW(e24, E24)
DEFINE_SHOW(bls12_381, BLS12_381)

static int show_signature(void) {
  static const uint8_t kText[] = "Hello, pairings";
  const bls_message message = {kText, sizeof kText - 1};
  const bls_message other = {kText, sizeof "Hello" - 1};
  printf("\nA BLS signature on \"%s\"\n", (const char*)kText);

  bls_secret_key secret;
  bls_public_key key;
  bls_signature signature;
  const int signed_ok = pairing_bls12_381_scalar_random(&secret) == PAIRING_OK &&
                        bls_derive_public_key(&key, &secret) && bls_sign(&signature, &secret, message);
  pairing_wipe(&secret, sizeof secret);
  if (!signed_ok) {
    return report("signed", 0);
  }
  print_bytes("public key", key.bytes, sizeof key.bytes);
  print_bytes("signature", signature.bytes, sizeof signature.bytes);
  return report("another message is refused", !bls_verify(&signature, &key, &other, 1)) &&
         report("the signature verifies", bls_verify(&signature, &key, &message, 1));
}

int main(void) {
  printf("libpairing %s, back end: %s\n", pairing_version(), pairing_backend());
  return show_e24() && show_bls12_381() && show_signature() ? EXIT_SUCCESS : EXIT_FAILURE;
}
