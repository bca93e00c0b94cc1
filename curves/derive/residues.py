"""The residue number system of the ifma back end: two bases of 50-bit primes, one prime a lane."""
import itertools
import math
from typing import Callable, Sequence

from algebra import ceil_div, pari
from cpp import Array, Writer, limb_count, limbs, words

DIGIT_BITS = 50
RADIX = 2 ** 52
LANES = 8
LARGEST_WEIGHT = 2 ** 40


def moduli(count: int) -> list[int]:
    """The largest primes that are 3 mod 4, where one of x and -x is always a square."""
    candidates = range(2 ** DIGIT_BITS - 1, 2 ** DIGIT_BITS - 2 ** 16, -4)
    return list(itertools.islice(filter(pari.isprime, candidates), count))


def max_weight(p: int, n: int) -> int:
    """How many products of values up to (2n + 1)p a sum may hold, so that its reduction is such a value again."""
    return min(LARGEST_WEIGHT, 99 * n * math.prod(moduli(n)) // (100 * (2 * n + 1) ** 2 * p))


class Residues:
    """The least pair of bases that allows sums of the given weight. Base A has product M, and base B product N."""

    def __init__(self, p: int, weight: int) -> None:
        self.p = p
        self.count = n = next(n for n in itertools.count(ceil_div(p.bit_length(), DIGIT_BITS))
                              if max_weight(p, n) >= weight)
        self.base_a, self.base_b = moduli(n), moduli(2 * n)[n:]
        self.idle = -2 * n % LANES
        self.m, self.n = math.prod(self.base_a), math.prod(self.base_b)
        # In base A the scale is such that a product, divided by the radix, is already the digit of the quotient.
        squares = {a: -RADIX * pow(p * (self.m // a), -1, a) % a for a in self.base_a}
        self.sign = {a: int(pari.kronecker(square, a)) for a, square in squares.items()}
        self.scale = {a: pow(self.sign[a] * square, (a + 1) // 4, a) for a, square in squares.items()}
        self.scale |= {b: pow(self.n // b, -1, b) for b in self.base_b}

    def lanes(self, in_a: Callable[[int], int] = lambda _: 0, in_b: Callable[[int], int] = lambda _: 0) -> list[str]:
        """One row of a table, from its value at each modulus of either base."""
        return words([in_a(a) % a for a in self.base_a] + [0] * self.idle + [in_b(b) % b for b in self.base_b])

    def scaled(self, value: int, power: int) -> list[str]:
        def lane(modulus: int) -> int:
            return value % self.p * pow(self.scale[modulus], power, modulus)
        return self.lanes(lane, lane)

    def a_to_b(self, a: int) -> list[str]:
        return self.lanes(in_b=lambda b: self.sign[a] * self.p * pow(a, -1, b) * self.scale[b] * RADIX)

    def b_to_a(self, multiple: int) -> list[str]:
        return self.lanes(in_a=lambda a: multiple * self.scale[a] * RADIX)

    def write(self, out: Writer, pool: Sequence[int]) -> None:
        p, m, limb_total = self.p, self.m, limb_count(self.p)
        montgomery = 2 ** (64 * limb_total)
        every = self.base_a + self.base_a[:1] * self.idle + self.base_b
        multiples = [self.n // b for b in self.base_b] + [-self.n]
        entry = m * m * pow(montgomery, -1, p)
        with out.struct("Residues", "Residues: base A (a_i, product M) in the first lanes, base B (b_j, product N) in "
                        "the last. A lane holds x M mod p times its scale: s_i in A, 1/(N/b_j) in B. R = 2^52, and "
                        "s_i^2 / R = -e_i / (p M/a_i) with e_i = 1 or -1."):
            out.value("int", "kCount", self.count, "Moduli in each base.")
            out.value("int64_t", "kMaxWeight", max_weight(p, self.count), "Products that one sum may hold.")
            tables: list[tuple[str, Array, str]] = [
                ("kModuli", words(every), "Primes; idle lanes repeat the first."),
                ("kGaps", words([2 ** DIGIT_BITS - modulus for modulus in every]), "2^50 - modulus."),
                ("kInverses", words([pow(modulus, -1, RADIX) for modulus in every]), "1/modulus mod R."),
                ("kOverM", self.lanes(in_b=lambda b: self.n // b * pow(m, -1, b) * RADIX ** 2), "(N/b_j) R^2 / M."),
                ("kAToB", [self.a_to_b(a) for a in self.base_a], "Row i: e_i p R / (a_i N/b_j)."),
                ("kBToA", [self.b_to_a(multiple) for multiple in multiples], "Row j: (N/b_j) s_i R. Last: -N s_i R."),
                ("kFromDigits", [self.scaled(entry << shift, 2) for shift in range(0, p.bit_length(), DIGIT_BITS)],
                 "Row i: (2^(50 i) M^2 / 2^(64 limbs) mod p) scale^2."),
                ("kConstants", [self.scaled(value * m, 1) for value in pool], "The pool."),
            ]
            for name, table, comment in tables:
                out.array("uint64_t", name, table, comment, aligned=True)
            leave = pow(m, -1, p) * montgomery * 2 ** 64
            out.array("uint64_t", "kToLimbs", [limbs(multiple * leave % p, limb_total) for multiple in multiples],
                      "Row j: (N/b_j) 2^(64 limbs + 64) / M mod p, plain. Last: the same with -N.")
