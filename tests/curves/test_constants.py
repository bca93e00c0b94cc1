"""The committed output agrees with the known answers of the PARI/GP model, and the toys with the model itself."""
import re
import unittest
from decimal import Decimal
from pathlib import Path

from curve import build_curve
from curve_file import read
from groups import g2_cofactor
from support import HERE, KNOWN_ANSWERS, ROOT, cmake_values, model


class Header:
    """The constants of a generated header, read back as integers."""

    def __init__(self, path: Path) -> None:
        self.text = path.read_text()

    def arrays(self, name: str) -> list[list[int]]:
        """Every array of that name, as its innermost rows of limbs."""
        bodies = re.findall(rf" {name}\[.*?= (.*?);", self.text, re.DOTALL)
        rows = (re.findall(r"\{([^{}]*)\}", body) for body in bodies)
        return [[sum(int(limb, 0) << 64 * i for i, limb in enumerate(re.findall(r"\w+", row))) for row in array]
                for array in rows]

    def summary(self) -> list[object]:
        """p, r, k, d, m, and the coordinates of both generators."""
        (p,), (r,) = self.arrays("kModulus")
        radix = 2 ** (-(-p.bit_length() // 64) * 64)
        shape = [int(re.findall(rf" {name} = (.*);", self.text)[0])
                 for name in ("kEmbeddingDegree", "kTwistDegree", "kTwistSign")]
        return [p, r, *shape, *([c * pow(radix, -1, p) % p for c in point] for point in self.arrays("kGenerator"))]


def coordinates(point: dict[str, str], width: int) -> list[int]:
    digits = point["x"] + point["y"]
    return [int(digits[i:i + width], 16) for i in range(0, len(digits), width)]


class Constants(unittest.TestCase):
    def test_every_curve_has_known_answers(self) -> None:
        self.assertEqual({path.stem for path in (ROOT / "curves").glob("*.toml")}, set(KNOWN_ANSWERS))

    def test_headers(self) -> None:
        for name, known in KNOWN_ANSWERS.items():
            with self.subTest(name):
                case = next(case for case in known["cases"] if int(case["a"], 16) == int(case["b"], 16) == 1)
                generators = [coordinates(case[point], len(case["P"]["x"])) for point in "PQ"]
                self.assertEqual(
                    Header(ROOT / f"curves/generated/{name}.hpp").summary(),
                    [int(known[key]) for key in ("p", "r", "k", "twist_degree", "twist_m")] + generators)

    def test_cmake_files(self) -> None:
        for name, known in KNOWN_ANSWERS.items():
            with self.subTest(name):
                values, case = cmake_values(ROOT / f"curves/generated/{name}.cmake"), known["cases"][0]
                self.assertEqual([int(values[key], 16) for key in ("P_HEX", "R_HEX")], [int(known[k]) for k in "pr"])
                self.assertEqual([2 * int(values[f"{key}_BYTES"]) for key in ("SCALAR", "FP", "G2_COORDINATE", "GT")],
                                 [len(text) for text in (case["a"], case["P"]["x"], case["Q"]["x"], case["tate"])])

    def test_traces_and_cofactors(self) -> None:
        for name, known in KNOWN_ANSWERS.items():
            with self.subTest(name):
                curve = build_curve(read(ROOT / f"curves/{name}.toml"))
                self.assertEqual([curve.seed, curve.t, curve.g1_cofactor, g2_cofactor(curve)],
                                 [int(Decimal(known[key])) for key in ("seed", "t", "h1", "h2")])  # int() limits digits

    def test_toys(self) -> None:
        for name in ("toy", "toy9"):
            with self.subTest(name):
                *numbers, first, second = model(
                    f'choose("{name}");', 'foreach(["p", "r", "k", "d", "m"], key, print(get(c, key)));',
                    'print(lift(P)); print(concat([coefficients(c, z, get(c, "e")) | z <- Q]));')
                self.assertEqual(Header(HERE / f"generated/{name}.hpp").summary(), [*numbers, first, second])
