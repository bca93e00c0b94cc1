/* A plain C99 client of the shared library. It fails if a header and the library disagree on a size. Otherwise it
 * prints the back end, asks for another through the environment, which is too late, and prints the back end again. */
#define _POSIX_C_SOURCE 200112L

#include <stdio.h>
#include <stdlib.h>

#include "built_curves.inc"

/* NOLINTBEGIN(bugprone-macro-parentheses): the macro continues a condition. */
#define AGREES(curve, CURVE)                                                                                    \
  &&(info = pairing_curve_by_name(#curve)) != NULL && info->scalar_size == sizeof(pairing_##curve##_scalar) &&  \
      info->g1_size == sizeof(pairing_##curve##_g1) && info->g2_size == sizeof(pairing_##curve##_g2) &&         \
      info->gt_size == sizeof(pairing_##curve##_gt) && info->miller_size == sizeof(pairing_##curve##_miller) && \
      (info->p_bits + 7) / 8 == PAIRING_##CURVE##_FP_BYTES && ++curves > 0
/* NOLINTEND(bugprone-macro-parentheses) */

int main(void) {
  const pairing_curve_info* info = NULL;
  size_t curves = 0;
  if (!(1 FOR_EACH_CURVE(AGREES)) || curves != pairing_curve_count()) {
    printf("the headers and the library disagree after %zu curves", curves);
    return EXIT_FAILURE;
  }
  printf("%s", pairing_backend());
  if (setenv("PAIRING_BACKEND", "portable", 1) != 0) {
    return EXIT_FAILURE;
  }
  printf(" %s", pairing_backend());
  return EXIT_SUCCESS;
}
