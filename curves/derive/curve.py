"""Evaluates a family at its seed and checks that the result is a pairing-friendly curve."""
import math
from dataclasses import dataclass
from fractions import Fraction

from algebra import VARIABLE, Gen, integer, pari, require
from curve_file import CurveFile
from tower import Tower

LARGEST_EMBEDDING_DEGREE = 255  # a slot is one byte
LARGEST_PRIME_BITS = 21 * 64  # the adx kernels go up to 21 limbs


@dataclass(frozen=True)
class Curve:
    """y^2 = x^3 + ax + b over Fp, with p + 1 - t points, of which r is a prime factor."""
    file: CurveFile
    seed: int
    p: int
    r: int
    t: int
    r_cofactor: int
    a: int
    b: int
    tower: Tower

    @property
    def g1_cofactor(self) -> int:
        return (self.p + 1 - self.t) // self.r

    def polynomial(self, name: str) -> tuple[Fraction, ...]:
        """The family's p, r or t, lowest power first."""
        return tuple(Fraction(str(c)) for c in pari.Vecrev(family_polynomial(self.file, name)))


def family_polynomial(file: CurveFile, name: str) -> Gen:
    polynomial = file.expression(f"family.{name}", {"x": VARIABLE})
    require(polynomial.type() == "t_POL", f"family.{name} is not a polynomial in x")
    return polynomial


def build_curve(file: CurveFile) -> Curve:
    k, seed, a, b = (file.integer(key) for key in ("family.k", "curve.seed", "curve.a", "curve.b"))
    p, multiple_of_r, t = (integer(family_polynomial(file, name)(seed), f"{name}(seed)") for name in "prt")
    r_cofactor = file.integer("curve.r_cofactor", 1)
    require(r_cofactor > 0 and multiple_of_r % r_cofactor == 0, "r_cofactor does not divide r(seed)")
    r = multiple_of_r // r_cofactor

    require(max(p, r).bit_length() <= LARGEST_PRIME_BITS,
            f"unsupported shape: p and r must have at most {LARGEST_PRIME_BITS} bits")
    require(pari.ispseudoprime(p), f"p not prime: p(seed) = {p}")
    require(pari.ispseudoprime(r), f"r not prime: r(seed)/r_cofactor = {r}")
    require(min(p, r) > 32, "unsupported shape: p and r must be above 32")
    require(3 <= k <= LARGEST_EMBEDDING_DEGREE, f"unsupported shape: k must be from 3 to {LARGEST_EMBEDDING_DEGREE}")
    require(a == 0 or b == 0, "unsupported shape: a or b must be 0")
    require(a % p or b % p, "the curve is singular")
    require(t % p, "unsupported shape: the curve is supersingular")
    require(pari.ellinit([a, b], p).ellcard() == p + 1 - t,
            "wrong order: the curve does not have p + 1 - t points; check a, b and t")
    require((p + 1 - t) % r == 0, "wrong order: r does not divide p + 1 - t")
    require((p + 1 - t) % r ** 2, "wrong order: r divides the cofactor of G1")
    require([n for n in range(1, k + 1) if pow(p, n, r) == 1] == [k], f"wrong embedding degree: it is not {k}")
    return Curve(file, seed, p, r, t, r_cofactor, a, b, Tower(file, p, k, math.gcd(k, 6 if a == 0 else 4)))
