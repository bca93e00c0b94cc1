"""Lattice reduction in exact integers: Cohen, A Course in Computational Algebraic Number Theory, Algorithm 2.6.7.

PARI's own reduction uses floating point and may return another basis in another version. The basis decides the tables
and, where a file gives no vector, the value of `pair`, so it has to be the same everywhere.
"""
from fractions import Fraction

LOVASZ = Fraction(99, 100)


class Reduction:
    """Rows with their Gram-Schmidt data: gram[i] is the Gram determinant of i rows; mu_ij = lam[i][j]/gram[j + 1]."""

    def __init__(self, rows: list[list[int]]) -> None:
        self.rows = list(rows)
        self.gram = [1]
        self.lam: list[list[int]] = []

    def orthogonalise_next(self) -> None:
        k = len(self.lam)
        self.lam.append([])
        for j in range(k + 1):
            u = sum(a * b for a, b in zip(self.rows[k], self.rows[j]))
            for i in range(j):
                u = (self.gram[i + 1] * u - self.lam[k][i] * self.lam[j][i]) // self.gram[i]
            self.lam[k].append(u)
        self.gram.append(self.lam[k].pop())

    def size_reduce(self, k: int, j: int) -> None:
        q = (2 * self.lam[k][j] + self.gram[j + 1]) // (2 * self.gram[j + 1])
        self.rows[k] = [a - q * b for a, b in zip(self.rows[k], self.rows[j])]
        for i, value in enumerate([*self.lam[j], self.gram[j + 1]]):
            self.lam[k][i] -= q * value

    def swap_if_shorter(self, k: int) -> bool:
        """Exchanges rows k - 1 and k unless they meet Lovasz's condition."""
        lam, gram, m = self.lam, self.gram, self.lam[k][k - 1]
        swapped = (gram[k - 1] * gram[k + 1] + m * m) // gram[k]
        if swapped >= LOVASZ * gram[k]:
            return False
        self.rows[k - 1], self.rows[k] = self.rows[k], self.rows[k - 1]
        lam[k - 1], lam[k] = lam[k][:-1], [*lam[k - 1], m]
        for row in lam[k + 1:]:
            old = row[k]
            row[k] = (gram[k + 1] * row[k - 1] - m * old) // gram[k]
            row[k - 1] = (swapped * old + m * row[k]) // gram[k + 1]
        gram[k] = swapped
        return True


def lll(rows: list[list[int]]) -> list[list[int]]:
    """A reduced basis of the lattice that the independent rows span."""
    state, k = Reduction(rows), 1
    while k < len(rows):
        while len(state.lam) <= k:
            state.orthogonalise_next()
        state.size_reduce(k, k - 1)
        if state.swap_if_shorter(k):
            k = max(1, k - 1)
            continue
        for j in reversed(range(k - 1)):
            state.size_reduce(k, j)
        k += 1
    return state.rows
