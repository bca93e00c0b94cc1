/* A user's program for a curve that the library does not ship. For two integers a and b it checks bilinearity, then
   prints the back end, the optimal ate pairing of a G1 and b G2, and `pair` of the same points. */
#include <pairing/bls12_446.h>
#include <stdio.h>
#include <stdlib.h>

static void require(int holds, const char* what) {
  if (!holds) {
    (void)fprintf(stderr, "failed: %s\n", what);
    exit(1);
  }
}

static void print_gt(const pairing_bls12_446_gt* value) {
  uint8_t bytes[PAIRING_BLS12_446_GT_BYTES];
  pairing_bls12_446_gt_encode(bytes, value);
  for (size_t i = 0; i < sizeof bytes; i++) {
    printf("%02x", bytes[i]);
  }
  printf("\n");
}

/* Returns e(a p, b q), which must be e(p, q)^(a b) and not one. It leaves a p and b q in the arguments. */
static pairing_bls12_446_gt pair_multiples(pairing_bls12_446_g1* p, pairing_bls12_446_g2* q,
                                           const pairing_bls12_446_scalar* a, const pairing_bls12_446_scalar* b) {
  pairing_bls12_446_gt power;
  pairing_bls12_446_pair(&power, p, q);
  pairing_bls12_446_gt_pow(&power, &power, a);
  pairing_bls12_446_gt_pow(&power, &power, b);

  pairing_bls12_446_gt value;
  pairing_bls12_446_g1_mul(p, p, a);
  pairing_bls12_446_g2_mul(q, q, b);
  pairing_bls12_446_pair(&value, p, q);
  require(pairing_bls12_446_gt_equal(&value, &power), "bilinearity");
  require(!pairing_bls12_446_gt_is_one(&value), "non-degeneracy");
  return value;
}

int main(int count, char** arguments) {
  require(count == 3, "two arguments");
  pairing_bls12_446_scalar a;
  pairing_bls12_446_scalar b;
  pairing_bls12_446_scalar_from_u64(&a, strtoull(arguments[1], NULL, 10));
  pairing_bls12_446_scalar_from_u64(&b, strtoull(arguments[2], NULL, 10));

  pairing_bls12_446_g1 p;
  pairing_bls12_446_g2 q;
  pairing_bls12_446_g1_generator(&p);
  pairing_bls12_446_g2_generator(&q);
  const pairing_bls12_446_gt value = pair_multiples(&p, &q, &a, &b);
  pairing_bls12_446_gt ate;
  require(pairing_bls12_446_pair_with(&ate, &p, &q, PAIRING_OPTIMAL_ATE, PAIRING_MILLER_NAF, PAIRING_FINAL_NOGAMI) ==
              PAIRING_OK,
          "pair_with");
  puts(pairing_backend());
  print_gt(&ate);
  print_gt(&value);

  /* Hashed points test the derived maps and cofactors, and full-length scalars the derived lattices. */
  const uint8_t tag[] = {'t'};
  require(pairing_bls12_446_g1_hash(&p, NULL, 0, tag, sizeof tag) == PAIRING_OK, "hash to G1");
  require(pairing_bls12_446_g2_hash(&q, NULL, 0, tag, sizeof tag) == PAIRING_OK, "hash to G2");
  pairing_bls12_446_scalar_inv(&a, &a);
  pairing_bls12_446_scalar_inv(&b, &b);
  pair_multiples(&p, &q, &a, &b);
  return 0;
}
