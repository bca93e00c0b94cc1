/* BLS signatures on BLS12-381: the basic scheme of the IRTF's draft, with keys in G1 and signatures in G2. */
#ifndef PAIRING_EXAMPLES_BLS_H
#define PAIRING_EXAMPLES_BLS_H

#include <pairing/bls12_381.h>

/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this header is C. */
#ifdef __cplusplus
extern "C" {
#endif

typedef pairing_bls12_381_scalar bls_secret_key;

typedef struct {
  uint8_t bytes[PAIRING_BLS12_381_G1_COMPRESSED_BYTES];
} bls_public_key;

typedef struct {
  uint8_t bytes[PAIRING_BLS12_381_G2_COMPRESSED_BYTES];
} bls_signature;

typedef struct {
  const uint8_t* bytes;
  size_t length;
} bls_message;

/* The functions that return int give 1 for success and 0 for failure. */

/* Fails if the secret key is zero. */
PAIRING_MUST_USE int bls_derive_public_key(bls_public_key* out, const bls_secret_key* secret);

PAIRING_MUST_USE int bls_sign(bls_signature* out, const bls_secret_key* secret, bls_message message);

/* Adds n > 0 signatures into one. Fails if one of them is malformed. */
PAIRING_MUST_USE int bls_aggregate(bls_signature* out, const bls_signature* signatures, size_t n);

/* Checks that the signature is the aggregate of one by keys[i] on messages[i] for each i < n; n = 1 checks a plain
 * signature. Fails if n is 0, a key is the identity or two messages are the same. */
PAIRING_MUST_USE int bls_verify(const bls_signature* signature, const bls_public_key* keys, const bls_message* messages,
                                size_t n);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, readability-identifier-naming) */

#endif /* PAIRING_EXAMPLES_BLS_H */
