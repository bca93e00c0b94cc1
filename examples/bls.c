/* BLS signatures with aggregation. A signature is secret * H(message), and it is valid when
 * e(generator, signature) = e(public key, H(message)). */
#include "bls.h"

#include <string.h>

static const uint8_t kTag[] = "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

static int hash_message(pairing_bls12_381_g2* out, bls_message message) {
  return pairing_bls12_381_g2_hash(out, message.bytes, message.length, kTag, sizeof kTag - 1) == PAIRING_OK;
}

static int decode_signature(pairing_bls12_381_g2* out, const bls_signature* signature) {
  return pairing_bls12_381_g2_decode_compressed(out, signature->bytes, sizeof signature->bytes) == PAIRING_OK;
}

/* With the identity as the key, the identity would be a valid signature on every message. */
static int decode_key(pairing_bls12_381_g1* out, const bls_public_key* key) {
  return pairing_bls12_381_g1_decode_compressed(out, key->bytes, sizeof key->bytes) == PAIRING_OK &&
         !pairing_bls12_381_g1_is_identity(out);
}

/* If two messages could be the same, a signer could choose a key that cancels another signer's. */
static int all_differ(const bls_message* messages, size_t n) {
  for (size_t i = 0; i < n; ++i) {
    for (size_t j = 0; j < i; ++j) {
      const size_t length = messages[i].length;
      if (length == messages[j].length && (length == 0 || memcmp(messages[i].bytes, messages[j].bytes, length) == 0)) {
        return 0;
      }
    }
  }
  return 1;
}

int bls_derive_public_key(bls_public_key* out, const bls_secret_key* secret) {
  pairing_bls12_381_g1 key;
  pairing_bls12_381_g1_mul_generator(&key, secret);
  pairing_bls12_381_g1_encode_compressed(out->bytes, &key);
  return !pairing_bls12_381_g1_is_identity(&key);
}

int bls_sign(bls_signature* out, const bls_secret_key* secret, bls_message message) {
  pairing_bls12_381_g2 point;
  if (!hash_message(&point, message)) {
    return 0;
  }
  pairing_bls12_381_g2_mul(&point, &point, secret);
  pairing_bls12_381_g2_encode_compressed(out->bytes, &point);
  return 1;
}

int bls_aggregate(bls_signature* out, const bls_signature* signatures, size_t n) {
  pairing_bls12_381_g2 sum;
  pairing_bls12_381_g2_identity(&sum);
  for (size_t i = 0; i < n; ++i) {
    pairing_bls12_381_g2 point;
    if (!decode_signature(&point, &signatures[i])) {
      return 0;
    }
    pairing_bls12_381_g2_add(&sum, &sum, &point);
  }
  pairing_bls12_381_g2_encode_compressed(out->bytes, &sum);
  return n > 0;
}

/* Checks that e(-generator, signature) * e(keys[0], H(messages[0])) * ... = 1, with one final exponentiation. */
int bls_verify(const bls_signature* signature, const bls_public_key* keys, const bls_message* messages, size_t n) {
  pairing_bls12_381_g1 p;
  pairing_bls12_381_g2 q;
  if (n == 0 || !all_differ(messages, n) || !decode_signature(&q, signature)) {
    return 0;
  }
  pairing_bls12_381_miller product;
  pairing_bls12_381_g1_generator(&p);
  pairing_bls12_381_g1_neg(&p, &p);
  pairing_bls12_381_miller_loop(&product, &p, &q, 1);

  for (size_t i = 0; i < n; ++i) {
    if (!decode_key(&p, &keys[i]) || !hash_message(&q, messages[i])) {
      return 0;
    }
    pairing_bls12_381_miller factor;
    pairing_bls12_381_miller_loop(&factor, &p, &q, 1);
    pairing_bls12_381_miller_mul(&product, &product, &factor);
  }
  pairing_bls12_381_gt result;
  pairing_bls12_381_final_exp(&result, &product);
  return pairing_bls12_381_gt_is_one(&result);
}
