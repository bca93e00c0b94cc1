"""The vectors that LLL finds where a file gives none, and the test of degeneracy, against the PARI/GP model."""
import itertools
import math
import random
import unittest
from dataclasses import replace
from pathlib import Path

from algebra import pari
from curve import build_curve
from curve_file import read
from lll import lll
from support import HERE, KNOWN_ANSWERS, ROOT, model
from vectors import Base, Vectors, build_vectors

# Twist degrees 1, 3, 4 and 6, and every kind of modulus. The model is too slow for the larger curves.
SHAPES = ("e9", "e11", "e12_1", "e16", "e18", "bls12_381")


def found_vectors(path: Path) -> Vectors:
    file = read(path)
    values = {key: value for key, value in file.values.items() if not key.startswith("vectors.")}
    return build_vectors(build_curve(replace(file, values=values)))


class Search(unittest.TestCase):
    def test_vectors_are_multiples_of_r_of_optimal_size(self) -> None:
        for name, known in KNOWN_ANSWERS.items():
            found = found_vectors(ROOT / f"curves/{name}.toml")
            p, r, k, d = (int(known[key]) for key in ("p", "r", "k", "twist_degree"))
            searches = [(found.optimal_ate, p, k)] + [(found.optimal_twisted_ate, p ** (k // d), d)] * (d >= 3)
            with self.subTest(name):
                self.assertEqual(bool(found.optimal_twisted_ate), d >= 3)
                self.assertEqual(found.pair, found.optimal_ate)
                for vector, base, order in searches:
                    phi = sum(math.gcd(n, order) == 1 for n in range(order))
                    self.assertEqual(sum(entry * base ** j for j, entry in enumerate(vector)) % r, 0)
                    self.assertLessEqual(max(entry.bit_length() for entry in vector), r.bit_length() / phi + 4)

    def test_vectors_give_bilinear_pairings_of_order_r(self) -> None:
        for path in [HERE / "toy.toml", HERE / "toy9.toml", *(ROOT / f"curves/{name}.toml" for name in SHAPES)]:
            found = found_vectors(path)
            lines = [f'z = pair_by("{kind}", {vector}); '
                     f'print([z != 1, z^get(c, "r") == 1, pair_by("{kind}", {vector}, 5, 7) == z^35]);'
                     for kind, vector in (("optimal_ate", found.optimal_ate),
                                          ("optimal_twisted_ate", found.optimal_twisted_ate)) if vector]
            with self.subTest(path.stem):
                self.assertEqual(model(f'choose("{path.stem}");', *lines), [[1, 1, 1]] * len(lines))


class Degeneracy(unittest.TestCase):
    def test_every_small_vector_of_the_toys(self) -> None:
        """The predicted power of the Tate pairing is the model's, so it is 0 exactly for the degenerate vectors."""
        for name, kind, base, length, bound in (
            ("toy", "optimal_ate", Base(727, 12, 241), 5, 3),
            ("toy", "optimal_twisted_ate", Base(727 ** 2, 6, 241), 3, 16),
            ("toy9", "optimal_ate", Base(12487, 9, 73), 7, 1),
            ("toy9", "optimal_twisted_ate", Base(12487 ** 3, 3, 73), 3, 9),
        ):
            box = itertools.product(range(-bound, bound + 1), repeat=length)
            vectors = [list(v) for v in box if any(v) and base.value(v) % base.r == 0]
            powers = [base.tate_power(vector) for vector in vectors]
            arguments = "embed2(c, Q), embed1(c, P)" if kind == "optimal_ate" else "embed1(c, P), embed2(c, Q)"
            with self.subTest(name, kind=kind):
                self.assertEqual({power == 0 for power in powers}, {False, True})
                self.assertEqual(powers, model(
                    f'choose("{name}"); r = get(c, "r"); z = reduce(c, miller(get(c, "E"), r, {arguments}));',
                    f'foreach({vectors}, v, print(fflog(pair_by("{kind}", v), z, r)));'))


class Reduction(unittest.TestCase):
    def test_the_result_is_a_reduced_basis_of_the_same_lattice(self) -> None:
        generator = random.Random(1)
        for n in range(1, 9):
            rows = [[generator.getrandbits(200)] + [int(i == j) for i in range(1, n)] for j in range(n)]
            before, after = (pari.matrix(n, n, sum(basis, [])).mattranspose() for basis in (rows, lll(rows)))
            self.assertEqual(before.mathnf(), after.mathnf())
            squares = (after.mattranspose() * after).qfgaussred()  # |b*_i|^2 on the diagonal, and mu above it
            for i, j in itertools.combinations(range(n), 2):
                self.assertLessEqual(2 * abs(squares[i, j]), 1)
            for i in range(n - 1):
                self.assertGreaterEqual(100 * (squares[i + 1, i + 1] / squares[i, i] + squares[i, i + 1] ** 2), 99)
