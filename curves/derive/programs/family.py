"""The facts about a curve that its programs depend on, and the PARI instance that computes with them."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Sequence

import cypari2

Gen = Any  # a PARI object
pari: Any = cypari2.Pari()
X: Gen = pari("x")  # the family's variable
T: Gen = pari("y")  # the endomorphism; PARI orders y after x, so a polynomial in X has coefficients in T


@dataclass(frozen=True)
class Family:
    """A family at one seed x. Polynomials are listed lowest power first, and r_poly(x) = r * r_cofactor."""

    k: int
    d: int
    x: int
    p: int
    r: int
    t: int
    h1: int
    h2: int
    p_poly: tuple[Fraction, ...]
    r_poly: tuple[Fraction, ...]
    t_poly: tuple[Fraction, ...]
    r_cofactor: int
    g1_eigenvalue: int
    g1_order: int
    trinomial: bool


def in_x(coefficients: Sequence[Fraction]) -> Gen:
    return pari.Polrev([pari(c.numerator) / c.denominator for c in coefficients], X)


def integers(polynomial: Gen) -> list[int]:
    """The coefficients of an integer polynomial in one variable, lowest first."""
    coefficients = pari.Vecrev(pari.simplify(polynomial))
    if any(c.type() != "t_INT" for c in coefficients):
        raise ValueError(f"{polynomial} does not have integer coefficients")
    return [int(c) for c in coefficients]


def value_at(coefficients: Sequence[int], point: int) -> int:
    total = 0
    for c in reversed(coefficients):
        total = total * point + c
    return total


def cyclotomic(n: int) -> list[int]:
    return integers(pari.polcyclo(n))
