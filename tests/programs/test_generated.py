"""Runs the programs in curves/generated with PARI's arithmetic, on the model's elements."""
import json
import re
import unittest
from pathlib import Path

import cypari2

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
OPERATIONS = ("kMultiply", "kSquare", "kEndomorphism", "kInvert")
REGISTERS = {"kHardPart": 20, "kScottHardPart": 80, "kGtMembership": 8, "kMembership": 8, "kClearCofactor": 8}
LARGEST_CLEARED = 3600  # bits of a coordinate up to which the cofactor map also runs on a point

gp = cypari2.Pari(size=1 << 28)
gp.default("path", str(HERE.parent / "model"))
gp.read(str(HERE / "run.gp"))
IDENTITY = gp([0])


class Curve:
    def __init__(self, name):
        self.name = name
        self.model = gp(f'curve_named("{name}")')
        self.known = json.loads((ROOT / f"tests/vectors/pairings/{name}.json").read_text())
        self.header = (ROOT / f"curves/generated/{name}.hpp").read_text()
        self.p, self.r = int(self.known["p"]), int(self.known["r"])

    def call(self, function, *arguments):
        return gp(function)(self.model, *arguments)

    def program(self, name, n=1):
        """The n-th program of that name: G1's comes before G2's."""
        found = list(re.finditer(rf"Program {name} = \{{(\d+), (\d+), ", self.header))[n - 1]
        registers, length = map(int, found.groups())
        steps = re.findall(r"\{Step::(\w+), (\d+), (\d+), (\d+)\}", self.header[:found.start()])
        rows = [gp([OPERATIONS.index(step[0]), *map(int, step[1:])]) for step in steps[len(steps) - length:]]
        return gp([registers, gp(rows)])

    def numbers(self, text):
        width = 2 * ((self.p.bit_length() + 7) // 8)
        return [int(text[i:i + width], 16) for i in range(0, len(text), width)]

    def point(self, n, entry):
        return gp([self.call("from_coordinate", n, self.numbers(entry[axis])) for axis in "xy"])

    def element(self, text):
        return self.call("from_coefficients", self.numbers(text), self.call("get", '"X"'))

    def cyclotomic_element(self):
        return next(self.element(entry["element"]) for entry in self.known["not_in_gt"] if entry["why"] == "cyclotomic")

    def on_point(self, name, n, point):
        return gp("run")(self.program(name, n), self.call("point_operations", n), point)

    def on_element(self, name, element):
        return gp("run")(self.program(name), self.call("gt_operations"), element)


CURVES = [Curve(str(row[0])) for row in gp("CURVES")]


class Generated(unittest.TestCase):
    def test_registers(self):
        for curve in CURVES:
            for name, limit in REGISTERS.items():
                counts = re.findall(rf"Program {name} = \{{(\d+),", curve.header)
                self.assertLessEqual(max(map(int, counts)), limit, f"{curve.name} {name}")

    def test_hard_parts(self):
        for curve in CURVES:
            with self.subTest(curve.name):
                z = curve.cyclotomic_element()
                exact = z ** (gp.polcyclo(curve.known["k"], curve.p) // curve.r)
                self.assertNotEqual(exact, 1)
                self.assertEqual(curve.on_element("kHardPart", z), exact ** curve.call("hard_multiple"))
                self.assertEqual(curve.on_element("kScottHardPart", z), exact ** curve.known["scott_power"])

    def test_pair_power_is_the_pinned_one(self):
        for curve in CURVES:
            power = json.loads((ROOT / f"tests/vectors/pinned/{curve.name}.json").read_text())["pair_power"]
            self.assertIn(f"set(CURVE_PAIR_POWER {power})", (ROOT / f"curves/generated/{curve.name}.cmake").read_text())

    def test_membership_of_points(self):
        for curve in CURVES:
            for n, key in ((1, "P"), (2, "Q")):
                with self.subTest(curve.name, group=n):
                    member = curve.point(n, curve.known["cases"][-1][key])
                    self.assertEqual(curve.on_point("kMembership", n, member), IDENTITY)
                    outsiders = curve.known[f"not_in_g{n}"]
                    self.assertEqual(bool(outsiders), curve.known[f"h{n}"] != "1")
                    for entry in outsiders:
                        result = curve.on_point("kMembership", n, curve.point(n, entry["point"]))
                        self.assertNotEqual(result, IDENTITY, entry["why"])

    def test_membership_in_gt(self):
        """The library refuses zero, and what is not cyclotomic, before it runs the program."""
        for curve in CURVES:
            with self.subTest(curve.name):
                self.assertEqual(curve.on_element("kGtMembership", curve.element(curve.known["cases"][-1]["tate"])), 1)
                for entry in curve.known["not_in_gt"]:
                    z = curve.element(entry["element"])
                    if entry["why"].startswith("cyclotomic") or curve.call("is_cyclotomic", z):
                        self.assertNotEqual(curve.on_element("kGtMembership", z), 1, entry["why"])

    def test_membership_in_gt_where_r_is_a_factor_of_the_familys_order(self):
        """The optimal vector passes elements whose order divides the other factor."""
        for name, order in (("e16", 337), ("e17", 12071636373225929)):
            curve = next(curve for curve in CURVES if curve.name == name)
            z = curve.cyclotomic_element() ** (gp.polcyclo(curve.known["k"], curve.p) / order)
            self.assertEqual(z ** gp.Polrev(curve.call("pair_vector"))(curve.p), 1)
            self.assertNotEqual(curve.on_element("kGtMembership", z), 1)

    def test_cofactor_maps_are_the_documented_polynomials(self):
        for curve in CURVES:
            for n in (1, 2):
                self.assertEqual(curve.call("program_exponent", n, curve.program("kClearCofactor", n)),
                                 curve.call("documented_exponent", n), f"{curve.name} G{n}")

    def test_cofactor_maps_lead_into_the_group(self):
        for curve in CURVES:
            for n in (1, 2):
                if curve.call("group_degree", n) * curve.p.bit_length() > LARGEST_CLEARED:
                    continue
                for entry in curve.known[f"not_in_g{n}"][:1]:
                    with self.subTest(curve.name, group=n):
                        image = curve.on_point("kClearCofactor", n, curve.point(n, entry["point"]))
                        self.assertNotEqual(image, IDENTITY)
                        self.assertEqual(gp.ellmul(curve.call("group_curve", n), image, curve.r), IDENTITY)
                        self.assertEqual(curve.on_point("kMembership", n, image), IDENTITY)
