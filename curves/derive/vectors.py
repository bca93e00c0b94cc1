"""The vectors of the optimal pairings: taken from the file or found by LLL, and checked."""
import itertools
from dataclasses import dataclass
from typing import Sequence

import digits
from algebra import integer, pari, require
from curve import Curve
from lattice import reduced_basis


@dataclass(frozen=True)
class Base:
    """The eigenvalue q that a vector is written in, p or p^e, and its order modulo r."""
    q: int
    order: int
    r: int

    def value(self, vector: Sequence[int]) -> int:
        return sum(entry * self.q ** j for j, entry in enumerate(vector))

    def is_regular(self, vector: Sequence[int]) -> bool:
        """Whether the terms can be summed, from either end, with no identity or doubling before the last addition."""
        terms = [entry * self.q ** j for j, entry in enumerate(vector) if entry]
        return all(2 * abs(entry) < self.r for entry in vector) and all(
            (total - term) % self.r and total % self.r
            for order in (terms, terms[::-1]) for total, term in zip(itertools.accumulate(order), order[1:]))

    def tate_power(self, vector: Sequence[int]) -> int:
        """The pairing of a vector is this power of the reduced Tate pairing with the same two arguments.

        Vercauteren, "Optimal pairings", proof of Theorem 4: the function of the whole multiple of r is the vector's
        times f_q^derivative, and that of q^order - 1 is f_q^(order q^(order - 1)).
        """
        derivative = sum(j * entry * self.q ** (j - 1) for j, entry in enumerate(vector) if j)
        ate_power = (self.q ** self.order - 1) // self.r * pow(self.order * self.q ** (self.order - 1), -1, self.r)
        return int(self.value(vector) // self.r - ate_power * derivative) % self.r


@dataclass(frozen=True)
class Vectors:
    optimal_ate: list[int]
    optimal_twisted_ate: list[int]  # empty where d < 3
    pair: list[int]
    pair_power: int  # the pairing of `pair` is this power of that of `optimal_ate`


def trimmed(vector: Sequence[int]) -> list[int]:
    return list(vector[:max((j + 1 for j, entry in enumerate(vector) if entry), default=0)])


def search(base: Base) -> list[int]:
    """The non-degenerate vector of the reduced basis with the fewest steps, with its last entry negative."""
    rows = [trimmed(row) for row in reduced_basis(base.q, int(pari.eulerphi(base.order)), base.r)]
    usable = [[-entry for entry in row] if row[-1] > 0 else row for row in rows
              if base.tate_power(row) and base.is_regular(row)]
    require(usable, "degenerate vector: so is every vector of the lattice")
    return min(usable, key=lambda row: (sum(digits.steps(digits.shortest(entry)) for entry in row), len(row), row))


def read_vector(curve: Curve, key: str, base: Base) -> list[int]:
    vector = trimmed([integer(entry, f"an entry of {key}") for entry in curve.file.vector(key, {"x": curve.seed})])
    require(len(vector) <= base.order, f"{key} has more than {base.order} entries")
    require(base.value(vector) % curve.r == 0, f"{key}: vector no multiple of r")
    require(base.tate_power(vector), f"{key}: degenerate vector, its pairing is always 1")
    require(base.is_regular(vector),
            f"{key}: an entry exceeds r/2, or a run of terms sums to 0 or to the next term; give a shorter vector")
    return vector


def build_vectors(curve: Curve) -> Vectors:
    tower = curve.tower
    ate, twisted = Base(curve.p, tower.k, curve.r), Base(curve.p ** tower.e, tower.d, curve.r)

    def given(name: str, base: Base) -> list[int]:
        return read_vector(curve, f"vectors.{name}", base) if f"vectors.{name}" in curve.file else []

    require(tower.d >= 3 or "vectors.optimal_twisted_ate" not in curve.file,
            "vectors.optimal_twisted_ate needs a twist of degree 3, 4 or 6")
    optimal_ate = given("optimal_ate", ate) or search(ate)
    optimal_twisted_ate = (given("optimal_twisted_ate", twisted) or search(twisted)) if tower.d >= 3 else []
    pair = given("pair", ate) or optimal_ate
    power = ate.tate_power(pair) * pow(ate.tate_power(optimal_ate), -1, curve.r) % curve.r
    return Vectors(optimal_ate, optimal_twisted_ate, pair, power)
