"""Groups of points as modules over the endomorphism ring O = Z[w], w a root of unity of order 3, 4 or 6.

By Lenstra (Complex multiplication structure of elliptic curves, 1996) E(Fp) is O/(pi - 1), and the twist over Fp^e is
O/(pi^e - zeta) for a d-th root of unity zeta. A program acts as an element a of O, so on O/(m) its kernel has
[O : (a, m)] points. That count is exact, and decides both soundness and where a cofactor map lands.
"""

from dataclasses import dataclass
from itertools import combinations
from math import gcd
from typing import Sequence

from .family import Family, Gen, T, pari


@dataclass(frozen=True)
class PointModule:
    w: Gen
    endomorphism: Gen
    annihilator: Gen
    eigenvalue: int  # of the endomorphism on the subgroup of order r
    r: int

    @property
    def size(self) -> int:
        return int(pari.norm(self.annihilator))

    def element(self, exponent: Sequence[int]) -> Gen:
        return sum(c * self.endomorphism**j for j, c in enumerate(exponent))

    def kernel_size(self, a: Gen) -> int:
        rows = [coordinates(u * v) for u in (a, self.annihilator) for v in (1, self.w)]
        return gcd(*(u[0] * v[1] - u[1] * v[0] for u, v in combinations(rows, 2)))


def coordinates(a: Gen) -> list[int]:
    return [int(pari.polcoef(pari.lift(a), j, T)) for j in range(2)]


def _frobenius(f: Family) -> tuple[Gen, Gen]:
    """w and pi, such that w acts on G1 by its eigenvalue and pi by 1."""
    w = pari.Mod(T, pari.polcyclo(f.g1_order, T))
    root = w - pari.conj(w)
    height = pari.sqrtint((4 * f.p - f.t**2) // int(pari.norm(root)))
    for pi in ((f.t + height * root) / 2, (f.t - height * root) / 2):
        a, b = coordinates(pi)
        if pari.norm(pi) == f.p and (a + b * f.g1_eigenvalue) % f.r == 1:
            return w, pi
    raise ValueError("the curve's automorphism does not match its trace")


def curve_module(f: Family) -> PointModule:
    w, pi = _frobenius(f)
    return PointModule(w, w, pi - 1, f.g1_eigenvalue, f.r)


def twist_module(f: Family) -> PointModule:
    w, pi = _frobenius(f)
    for zeta in (sign * w**j for sign in (1, -1) for j in range(f.g1_order)):
        a, b = coordinates(pi**(f.k // f.d) - zeta)
        if zeta**f.d == 1 and (a * f.g1_eigenvalue + b) % f.r == 0:  # on G2, w acts by the inverse eigenvalue
            module = PointModule(w, pi, a + b * w, f.p % f.r, f.r)
            if module.size == f.h2 * f.r**(2 if f.d == 1 else 1):
                return module
    raise ValueError("no twist has the cofactor h2")
