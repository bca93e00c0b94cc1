/* The part of the libpairing C API that all curves share: statuses, the choices of pair_with, the back end and the
 * table of curves. Each curve has a header of its own, such as <pairing/bls12_381.h>, which includes this one.
 *
 * These rules hold for every function of every curve.
 *  - There is no initialisation, no heap and no mutable state but the one-time choice of back end. Any function may be
 *    called from any thread. Nothing prints, throws or aborts.
 *  - Values are opaque structs that the caller owns and may copy. Their sizes are ABI; their contents are not a storage
 *    format. An input value must have been written by this library: zeroed memory is not the identity.
 *  - Outputs come first, and may be the same object as an input of that type.
 *  - Every g1, g2 and gt value is in its group of order r, and the identity is an ordinary input.
 *  - An array or byte string may be null when its length is 0. No other pointer may be, unless its function says so.
 *  - Time and memory addresses do not depend on points, scalars, GT elements or hashed messages, unless the name of the
 *    function ends in _vartime. Counts, lengths, domain tags and the status returned are public.
 *  - After an error the output is the identity, zero or one. The identity satisfies many verification equations, so
 *    the compiler warns when a status is ignored.
 *  - A call needs at most 120 KiB of stack on bls12_381, bn254, e9, e11 and e12_1, and at most 480 KiB on the other
 *    curves, whatever the count of its inputs. pair_with may need 1 MiB. */
#ifndef PAIRING_PAIRING_H
#define PAIRING_PAIRING_H

/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this header is C. */
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define PAIRING_API __attribute__((visibility("default")))
#define PAIRING_MUST_USE __attribute__((warn_unused_result))
#else
#define PAIRING_API
#define PAIRING_MUST_USE
#endif

/* In C an enum holds any int. A fixed underlying type gives C++ the same range, so that a choice out of range is an
 * error that the library reports and not undefined behaviour. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define PAIRING_ENUM_OF_INT enum : int
#else
#define PAIRING_ENUM_OF_INT enum
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* What a call that can fail returns. Decoders check length, encoding, curve and subgroup in that order, and report the
 * first that fails. */
typedef PAIRING_ENUM_OF_INT{
    PAIRING_OK,              /* success */
    PAIRING_BAD_LENGTH,      /* the input does not have the length of its format */
    PAIRING_BAD_ENCODING,    /* a number out of range, an unused tag or flag, or an identity with stray bits */
    PAIRING_NOT_ON_CURVE,    /* the coordinates do not satisfy the curve equation, or no point has this x */
    PAIRING_NOT_IN_SUBGROUP, /* the point or field element is outside the group of order r */
    PAIRING_BAD_ARGUMENT,    /* an argument breaks the contract of the function */
    PAIRING_UNSUPPORTED,     /* this pairing does not exist on this curve */
    PAIRING_NO_ENTROPY       /* the operating system gave no random bytes */
} pairing_status;

/* The six pairings of Enge and Milan, "Implementing cryptographic pairings at standard security levels". The two
 * twisted ones exist where the twist degree is 3, 4 or 6. */
typedef PAIRING_ENUM_OF_INT{
    PAIRING_WEIL,               /* two Miller functions of order r, and no final exponentiation */
    PAIRING_TATE,               /* one Miller function of order r, on the G1 point */
    PAIRING_ATE,                /* a shorter loop, on the G2 point */
    PAIRING_TWISTED_ATE,        /* the counterpart of ate on the G1 point */
    PAIRING_OPTIMAL_ATE,        /* loops over a short lattice vector, on the G2 point */
    PAIRING_OPTIMAL_TWISTED_ATE /* the same on the G1 point */
} pairing_kind;

/* The Miller loops. All four give the same value. */
typedef PAIRING_ENUM_OF_INT{
    PAIRING_MILLER_BINARY, /* double and add */
    PAIRING_MILLER_NAF,    /* signed digits in non-adjacent form */
    PAIRING_BOXALL_BINARY, /* the variant of Boxall et al., which needs no vertical lines */
    PAIRING_BOXALL_NAF     /* the same with signed digits */
} pairing_loop;

/* The final exponentiations. The first four give the same value, and the last a fixed power of it. */
typedef PAIRING_ENUM_OF_INT{
    PAIRING_FINAL_NAIVE,             /* one power by (p^k - 1) / r */
    PAIRING_FINAL_HARD_NAIVE,        /* the easy part by Frobenius maps, then one power */
    PAIRING_FINAL_AVANZI_MIHAILESCU, /* the hard part in base p, by the method of Avanzi and Mihailescu */
    PAIRING_FINAL_NOGAMI,            /* the hard part in base p, by the method of Nogami et al. */
    PAIRING_FINAL_SCOTT              /* the hard part from the family's polynomials, after Scott et al. */
} pairing_final;

/* Returns the version of the library in use, as "major.minor.patch". Like every string that the library returns, it is
 * static. */
PAIRING_API const char* pairing_version(void);

/* Returns a short English description of a status. Never null, even for a value out of range. */
PAIRING_API const char* pairing_status_string(pairing_status status);

/* Returns the back end in use: "portable", "adx" or "ifma". It is the best one that the build, the processor and the
 * operating system support. The environment variable PAIRING_BACKEND, read once, can name a lower one. */
PAIRING_API const char* pairing_backend(void);

/* Sets size bytes to zero, in a way that the compiler does not remove. */
PAIRING_API void pairing_wipe(void* memory, size_t size);

/* A curve that is built into the library, for bindings and for programs that choose a curve at run time. */
typedef struct {
  const char* name;          /* as in the function names: "bls12_381" */
  unsigned embedding_degree; /* k: GT lies in Fp^k */
  unsigned twist_degree;     /* d: the coordinates of G2 lie in Fp^(k/d) */
  unsigned p_bits;
  unsigned r_bits;
  const char* p_hex;         /* the field's characteristic: big-endian hexadecimal in whole bytes, no prefix */
  const char* r_hex;         /* the order of the groups, likewise */
  unsigned security_bits;    /* the nearest published estimate today, or 0 if there is none */
  const char* security_note; /* what that estimate rests on */

  /* sizeof each opaque struct. */
  size_t scalar_size;
  size_t g1_size;
  size_t g2_size;
  size_t gt_size;
  size_t miller_size;

  /* The length of each byte format. */
  size_t scalar_bytes;
  size_t g1_coordinate_bytes;
  size_t g2_coordinate_bytes;
  size_t g1_compressed_bytes;
  size_t g1_uncompressed_bytes;
  size_t g2_compressed_bytes;
  size_t g2_uncompressed_bytes;
  size_t gt_bytes;
  size_t gt_compressed_bytes; /* 0 where k is odd */
} pairing_curve_info;

/* Returns the number of curves built in. */
PAIRING_API size_t pairing_curve_count(void);

/* Returns the curve at an index, or null if the index is not below pairing_curve_count(). The entry is static. */
PAIRING_API const pairing_curve_info* pairing_curve_at(size_t index);

/* Returns the curve of exactly this name, or null if there is none or the name is null. */
PAIRING_API const pairing_curve_info* pairing_curve_by_name(const char* name);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, readability-identifier-naming) */

#endif /* PAIRING_PAIRING_H */
