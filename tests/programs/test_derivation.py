"""The code that derives programs: its schedules keep the exponent, and its checks refuse what is wrong."""
import random
import unittest
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import product
from pathlib import Path

from algebra import pari
from curve import build_curve
from curve_file import read
from exponent_programs import build_family
from groups import build_groups
from programs import clear_cofactor, membership
from programs.builder import build
from programs.formulas import formulas_of
from programs.membership import sound_test
from programs.operators import ENDOMORPHISM as T, geometric, operator
from programs.polynomials import polynomial
from programs.program import exponent_of, reduced
from programs.subgroups import subgroup

ROOT = Path(__file__).resolve().parents[2]


@cache
def load(name):
    curve = build_curve(read(ROOT / ("tests/curves" if name.startswith("toy") else "curves") / f"{name}.toml"))
    groups = build_groups(curve)
    return build_family(curve, groups), groups


def targets():
    """Inversion is free on toy, cheap on toy9 and dear on e11."""
    return [subgroup(load(name)[0], group) for name in ("toy", "toy9", "e11") for group in ("g1", "g2", "gt")]


class Schedules(unittest.TestCase):
    def test_chains(self):
        numbers = [*range(-9, 70), 2**255, 2**256, 2**600 + 1, 2**64 - 1, random.Random(1).getrandbits(40), -3**100]
        for target, n in product(targets(), numbers):
            program = build(target.group, operator(n))
            self.assertEqual(exponent_of(program, target.group), reduced([n], target.group))
            self.assertLess(max((step[3] for step in program.steps), default=0), 256)

    def test_polynomials(self):
        source = random.Random(2)
        for target, bits in product(targets(), (2, 9, 30)):
            coefficients = [source.randint(-2**bits, 2**bits) for _ in target.group.relation[1:]]
            self.assertEqual(target.exponent(polynomial(coefficients, 35 * 29)), tuple(coefficients))

    def test_geometric_sums(self):
        for target, n in product(targets(), range(1, 13)):
            self.assertEqual(target.exponent(geometric(operator(3), -T, n)),
                             reduced([3**(n - 1 - j) * (-1)**j for j in range(n)], target.group))


class Soundness(unittest.TestCase):
    def assert_unsound(self, family, group, test):
        with self.assertRaisesRegex(ValueError, "unsound"):
            sound_test(subgroup(family, group), test)

    def test_kernel_sizes_against_every_point_of_a_toy_curve(self):
        family, groups = load("toy")
        model, target = groups.g1.model, subgroup(family, "g1")
        points = [pari([x, y]) for x in range(family.p) for y in pari.ellordinate(model, x)]
        for a, b in [(1, 1), (3, 0), (2, -1), (16, -1), (15, 1), (16, 1), (241, 0), (31, 14), (48, -3)]:
            killed = sum(pari.ellmul(model, point, -a) ==
                         pari.ellmul(model, [groups.automorphism * point[0], -point[1]], b) for point in points)
            self.assertEqual(target.kernel_size((a, b)), 1 + killed, (a, b))

    def test_an_exponent_that_misses_the_group(self):
        family, _ = load("toy")
        for group in ("g1", "g2", "gt"):
            self.assert_unsound(family, group, operator(family.r + 1))

    def test_the_optimal_vector_of_e9_passes_cube_roots_of_unity(self):
        family, _ = load("e9")
        root = pari.polrootsmod(pari.polcyclo(3), family.p)[0]
        self.assertEqual((root**pari.polcyclo(9, family.p), root**(family.x + family.p**4)), (1, 1))
        self.assert_unsound(family, "gt", operator(family.x) + T**4)

    def test_without_a_twist_neither_r_nor_the_optimal_vector_is_enough(self):
        """Both kill points of E(Fp), on which psi is the identity."""
        family, groups = load("e11")
        x, model = operator(family.x), groups.g1.model
        generators = pari.ellgenerators(model)
        point = pari.ellmul(model, generators[0], family.r)
        self.assertEqual((len(point), len(pari.ellmul(model, point, family.x**2 - family.x + 1))), (2, 1))
        self.assert_unsound(family, "g2", x * (x - T) + T**2)
        self.assert_unsound(family, "g2", operator(family.r))

    def test_cofactor_maps_that_miss_the_group(self):
        family, _ = load("e9")
        for group, formula in product(("g1", "g2"), ("1", str(family.h1 * family.h2 * family.r), "psi - 1")):
            with self.assertRaisesRegex(ValueError, "cofactor"):
                clear_cofactor(family, group, formula)

    def test_a_family_without_formulas(self):
        for name in ("toy", "toy9", "e11"):
            family = replace(load(name)[0], p_poly=(Fraction(load(name)[0].p),))
            self.assertIsNone(formulas_of(family))
            g2 = subgroup(family, "g2")
            exponent = exponent_of(clear_cofactor(family, "g2", None)[0], g2.group)
            self.assertEqual(exponent, reduced([-family.h2, family.h2] if family.d == 1 else [family.h2], g2.group))
            exponent = exponent_of(membership(family, "gt"), subgroup(family, "gt").group)
            order = pari.polcyclo(family.k, family.p)
            self.assertEqual(pari.gcd(pari.Polrev(exponent)(family.p), order), family.r)
