"""The tower Fp <= Fq <= Fe <= Fk of a curve: its shape, its fields and the order of their coefficients.

Fq is Fp, or Fp2 = Fp[i]/(i^2 + 1). Fe = Fq[Y] has degree e over Fp, and Fk = Fe[X]/(X^d - Y).
"""
import itertools
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

from algebra import VARIABLE, Gen, pari, require
from curve_file import CurveFile

GENERATOR: Gen = pari("'y")
polynomial_of: Gen = pari("z -> z.pol")


@dataclass(frozen=True)
class Shape:
    """An extension of degree n: Z^n = wrap, or Z^n = wrap - Z (trinomial), or Z^(n/2) = wrap + i (over Fp2)."""
    degree: int
    wrap: int
    over_fp2: bool = False
    trinomial: bool = False

    @property
    def width(self) -> int:
        """The degree of Fq over Fp."""
        return 2 if self.over_fp2 else 1

    @property
    def slots(self) -> int:
        """The degree over Fq."""
        return self.degree // self.width

    def minimal_polynomial(self) -> Gen:
        """That of Z over Fp."""
        rest = GENERATOR ** self.slots - self.wrap
        return rest ** 2 + 1 if self.over_fp2 else rest + GENERATOR if self.trinomial else rest

    def basis_product(self, a: int, b: int) -> dict[int, int]:
        """The product of two basis elements, as integer coefficients by position."""
        power, imaginary = a // self.width + b // self.width, a % self.width + b % self.width
        terms = [(power, imaginary, 1)]
        if power >= self.slots:
            power -= self.slots
            terms = [(power, imaginary, self.wrap)]
            terms += [(power, imaginary + 1, 1)] if self.over_fp2 else []
            terms += [(power + 1, 0, -1)] if self.trinomial else []
        return {self.width * z + i % 2: -c if i >= 2 else c for z, i, c in terms}

    def growth(self, factor: Sequence[int]) -> int:
        """The largest absolute row sum of the matrix of multiplication by a small element."""
        matrix = [[0] * self.degree for _ in range(self.degree)]
        for a, b in itertools.product(range(self.degree), repeat=2):
            for position, c in self.basis_product(a, b).items():
                matrix[position][b] += factor[a] * c
        return max(sum(abs(entry) for entry in row) for row in matrix)

    def product_growth(self) -> int:
        """The largest sum of the absolute structure constants of one coefficient of a product."""
        sums = [0] * self.degree
        for a, b in itertools.product(range(self.degree), repeat=2):
            for position, c in self.basis_product(a, b).items():
                sums[position] += abs(c)
        return max(sums)


class Field:
    """A field of the tower, with PARI's elements."""

    def __init__(self, p: int, shape: Shape) -> None:
        self.p, self.shape, self.degree = p, shape, shape.degree
        self.generator: Gen = pari.Mod(shape.wrap, p)
        if self.degree > 1:
            self.generator = pari.ffgen(pari.Mod(1, p) * shape.minimal_polynomial())
        self.one: Gen = self.generator ** 0
        # What curve files may write in an element of this field.
        self.names: dict[str, Gen] = {"Y": self.generator} if self.degree > 1 else {}
        if shape.over_fp2:
            self.names["i"] = self.generator ** shape.slots - shape.wrap

    def element(self, value: Gen, key: str) -> Gen:
        """The value of a file's expression in this field."""
        require(value.type() != "t_FRAC" or value.denominator() % self.p, f"{key} divides by p")
        return value * self.one

    def coefficients(self, z: Gen) -> list[int]:
        """The coefficients over Fp, lowest power first; a coefficient in Fp2 is c0, c1."""
        if self.degree == 1:
            return [int((z * self.one).lift())]
        flat = [int(c) for c in pari.Vecrev(polynomial_of(z * self.one), self.degree)]
        if not self.shape.over_fp2:
            return flat
        pairs = zip(flat, flat[self.shape.slots:])
        return [c for low, high in pairs for c in ((low + self.shape.wrap * high) % self.p, high)]

    def sgn0(self, z: Gen) -> int:
        """RFC 9380, section 4.1."""
        return next((c % 2 for c in self.coefficients(z) if c), 0)

    def is_square(self, z: Gen) -> bool:
        """By the norm, since cypari2's issquare also computes the root."""
        return bool(pari.kronecker(pari.lift(z if self.degree == 1 else z.norm()), self.p) >= 0)

    def sqrt(self, z: Gen) -> Gen:
        """The square root whose sgn0 is 0."""
        low, *high = self.coefficients(z)
        if not any(high) and pari.kronecker(low, self.p) >= 0:
            root = pari.Mod(low, self.p).sqrt() * self.one
        else:
            root = self.root_by_norm(z) if self.degree % 2 else z.sqrt()
        return -root if self.sgn0(root) else root

    def root_by_norm(self, z: Gen) -> Gen:
        """For odd degree n, where w = z^((p + p^3 + ... + p^(n - 2))(p + 1)/2) has w^2 z = Norm(z).

        That is a power by p where Tonelli-Shanks takes powers by p^n.
        """
        w, image = self.one, self.frobenius(z ** ((self.p + 1) // 2))
        for _ in range(self.degree // 2):
            w, image = w * image, self.frobenius(self.frobenius(image))
        return w * z / z.norm().sqrt()

    @cached_property
    def frobenius_images(self) -> Gen:
        """The p-th powers of 1, Z, Z^2, ..."""
        return pari.Col(pari.powers(self.generator ** self.p, self.degree - 1))

    def frobenius(self, z: Gen) -> Gen:
        return pari.Vecrev(polynomial_of(z), self.degree) * self.frobenius_images


class Tower:
    """The fields that the file's modulus defines, for embedding degree k and twist degree d."""

    def __init__(self, file: CurveFile, p: int, k: int, d: int) -> None:
        self.p, self.k, self.d, self.e = p, k, d, k // d
        self.shape = shape = read_shape(file, k)
        require(self.e > 1, "unsupported shape: the twist lies over Fp itself")
        require(not shape.trinomial or d == 1, "unsupported shape: a trinomial modulus needs twist degree 1")
        require(self.e & (self.e - 1) == 0 or (self.e % 2 == 1 and not shape.over_fp2),
                f"unsupported shape: k/d = {self.e} must be a power of two, or odd with a modulus over Fp")
        require(not shape.over_fp2 or p % 4 == 3, "modulus reducible: i^2 + 1 has a root, as p is 1 mod 4")
        require(pari.polisirreducible(pari.Mod(1, p) * shape.minimal_polynomial()),
                "modulus reducible: it factors modulo p")
        self.fp = Field(p, Shape(1, shape.wrap))
        self.fq = Field(p, Shape(shape.width, shape.wrap, shape.over_fp2))  # its generator is X^slots
        self.fe = Field(p, Shape(self.e, shape.wrap, shape.over_fp2, shape.trinomial))

    @cached_property
    def non_residue(self) -> int:
        """The non-residue of Fp that square roots use; for even e, the one that defines Fp2."""
        if self.e % 2 == 0:
            return -1 if self.shape.over_fp2 else self.shape.wrap
        return next(z for z in itertools.count(2) if pari.kronecker(z, self.p) == -1)

    def slot(self, power: int) -> int:
        """Where the coefficient of X^power is kept: those of Fe come first, then those of X Fe, and so on."""
        return power % self.d * self.fe.shape.slots + power // self.d

    def monomial(self, exponent: int) -> tuple[int, list[int]]:
        """For a binomial: X^exponent as a slot and a coefficient in Fq."""
        wraps, power = divmod(exponent, self.shape.slots)
        return self.slot(power), self.fq.coefficients(self.fq.generator ** (wraps % (self.p ** self.fq.degree - 1)))


def read_shape(file: CurveFile, k: int) -> Shape:
    imaginary = pari("'i")
    modulus = file.expression("curve.modulus", {"X": VARIABLE, "i": imaginary})
    forms = [(VARIABLE ** k, False, False), (VARIABLE ** k + VARIABLE, False, True)]
    forms += [(VARIABLE ** (k // 2) - imaginary, True, False)] if k % 2 == 0 else []
    wraps = [(pari.simplify(form - modulus), over_fp2, trinomial) for form, over_fp2, trinomial in forms]
    shapes = [Shape(k, int(wrap), *rest) for wrap, *rest in wraps if wrap.type() == "t_INT" and abs(wrap) < 1024]
    require(shapes, "unsupported shape: the modulus must be X^k + c, X^k + X + c or X^(k/2) - (c + i), with |c| < 1024")
    return shapes[0]
