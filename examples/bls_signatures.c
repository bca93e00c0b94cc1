/* Three signers each sign a message with bls.c, and one aggregate of 96 bytes vouches for all three. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bls.h"

enum { kSigners = 3 };

static int sign_with_new_key(bls_signature* signature, bls_public_key* key, bls_message message) {
  bls_secret_key secret;
  const int signed_ok = pairing_bls12_381_scalar_random(&secret) == PAIRING_OK && bls_derive_public_key(key, &secret) &&
                        bls_sign(signature, &secret, message);
  pairing_wipe(&secret, sizeof secret);
  return signed_ok;
}

int main(void) {
  const char* texts[kSigners] = {"open the gate", "lower the bridge", "light the lamps"};
  bls_message messages[kSigners];
  bls_public_key keys[kSigners];
  bls_signature signatures[kSigners];
  for (int i = 0; i < kSigners; ++i) {
    messages[i] = (bls_message){(const uint8_t*)texts[i], strlen(texts[i])};
    if (!sign_with_new_key(&signatures[i], &keys[i], messages[i])) {
      return EXIT_FAILURE;
    }
  }
  bls_signature aggregate;
  if (!bls_aggregate(&aggregate, signatures, kSigners)) {
    return EXIT_FAILURE;
  }

  const int genuine = bls_verify(&aggregate, keys, messages, kSigners);
  printf("the aggregate of %d signatures: %s\n", kSigners, genuine ? "accepted" : "refused");

  messages[1].length -= 1;
  const int altered = bls_verify(&aggregate, keys, messages, kSigners);
  printf("the same with one message cut short: %s\n", altered ? "accepted" : "refused");

  return genuine && !altered ? EXIT_SUCCESS : EXIT_FAILURE;
}
