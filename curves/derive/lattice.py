"""The lattice of vectors v with sum(v_j base^j) = 0 mod r, and the splitting of scalars by rounding in it."""
import math
from dataclasses import dataclass
from fractions import Fraction

from algebra import ceil_div, pari, require
from lll import lll


@dataclass(frozen=True)
class Decomposition:
    """A scalar n has the parts (n, 0, ..., 0) - sum(round(n rounding_i / 2^(64 rounding_limbs)) basis_i)."""
    basis: list[list[int]]
    rounding: list[int]
    rounding_limbs: int
    part_bits: int  # every part lies in [-2^(part_bits - 1), 2^(part_bits - 1))


def reduced_basis(base: int, dimension: int, r: int) -> list[list[int]]:
    """An LLL-reduced basis, one vector a row."""
    return lll([[-pow(base, j, r) if j else r] + [int(i == j) for i in range(1, dimension)] for j in range(dimension)])


def decomposition(eigenvalue: int, dimension: int, r: int) -> Decomposition:
    """Babai rounding, as in Gallant, Lambert and Vanstone, and Galbraith and Scott."""
    basis = reduced_basis(eigenvalue, dimension, r)
    inverse = pari.matrix(dimension, dimension, [entry for row in basis for entry in row]) ** -1
    alphas = [Fraction(str(inverse[0, i])) for i in range(dimension)]  # (1, 0, ..., 0) = sum(alpha_i basis_i)
    basis = [[-entry for entry in row] if alpha < 0 else row for row, alpha in zip(basis, alphas)]
    limbs = ceil_div(r.bit_length(), 64) + 1
    scale = 2 ** (64 * limbs)
    rounding = [round(abs(alpha) * scale) for alpha in alphas]
    require(max(rounding) < scale, "unsupported shape: r is too small for the lattice of the endomorphism")

    # Part j is sum((n alpha_i - c_i) basis_ij), and c_i misses n alpha_i by at most errors[i] for 0 <= n < r.
    errors = [Fraction(1, 2) + (r - 1) * abs(Fraction(g, scale) - abs(alpha)) for g, alpha in zip(rounding, alphas)]
    bound = max(math.floor(sum(error * abs(row[j]) for error, row in zip(errors, basis))) for j in range(dimension))
    return Decomposition(basis, rounding, limbs, bound.bit_length() + 1)
