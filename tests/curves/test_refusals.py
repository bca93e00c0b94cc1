"""A good curve file with one thing wrong is refused, in one line that names the cause."""
import json
import tomllib
from typing import Mapping

from curve_file import flatten
from support import HERE, ROOT, Case

Changes = Mapping[str, object]  # by dotted key; None removes the key


class Refusals(Case):
    def check(self, *cases: tuple[str, Changes], curve: str = "toy") -> None:
        folder = HERE if curve.startswith("toy") else ROOT / "curves"
        good = flatten(tomllib.loads((folder / f"{curve}.toml").read_text()))
        causes = {}
        for index, (cause, changes) in enumerate(cases):
            changed = {**good, **changes}
            lines = [f"{key} = {json.dumps(value)}\n" for key, value in changed.items() if value is not None]
            causes[self.write(f"case{index}.toml", "".join(lines))] = cause
        self.assert_refused(causes)

    def test_keys(self) -> None:
        required = ("family.k", "family.p", "family.r", "family.t", "curve.seed", "curve.a", "curve.b", "curve.modulus",
                    "hash.function", "hash.security", "security.bits", "security.note")
        self.check(
            *((f"missing key {key}", {key: None}) for key in required),
            ("unknown key curve.sed; did you mean curve.seed?", {"curve.sed": 4}),
            ("unknown key family.seed; did you mean curve.seed?", {"family.seed": 4}),
            ("unknown key g3.colour", {"g3.colour": 4}),
            ("missing key g1.z", {"g1.map": "sswu"}))

    def test_types(self) -> None:
        self.check(
            *(("family.k must be an integer", {"family.k": k}) for k in ("12", 12.0, -12, True, [12])),
            *(("curve.seed must be an integer or an expression", {"curve.seed": x}) for x in (4.0, False, [4])),
            *(("vectors.pair must be a list", {"vectors.pair": v}) for v in ("x", [], [[4], -1], [4.0, -1])),
            ("security.bits must be an integer from 0 to 65535", {"security.bits": 2 ** 40}),
            ("security.note must be a string", {"security.note": 1}),
            *(("security.note must be one line", {"security.note": note}) for note in ("a\nb", 'a"b', "a;b", "é")),
            ("hash.function must be one of sha256, sha512", {"hash.function": "SHA-256"}),
            ("curve.point_format must be one of", {"curve.point_format": 1}),
            ("g2.map must be one of svdw, sswu", {"g2.map": "elligator"}))

    def test_expressions(self) -> None:
        self.check(
            *(("family.t: cannot parse", {"family.t": text})
              for text in ("", "x +", "2x", "1.5*x", "x % 2", "x − 1", "sqrt(x)", "cyclotomic()", "True")),
            ("family.t: unknown name 'u'; this key allows x", {"family.t": "u + 1"}),
            ("family.t: a comment cannot stand inside", {"family.t": "x # trace\n + 1"}),
            ("family.t: cannot evaluate", {"family.t": "x/0"}),
            ("family.t: an exponent or index must be", {"family.t": "x^-1"}),
            ("family.t: an exponent or index must be", {"family.t": "2^x"}),
            ("family.t is not a polynomial in x", {"family.t": "1/x"}),
            ("family.t is not a polynomial in x", {"family.t": 5}),
            ("curve.seed: a power is too large", {"curve.seed": "((2^4096)^4096)^4096"}),
            ("curve.seed: the expression is nested too deeply", {"curve.seed": "1" + " + 1" * 5000}),
            ("curve.seed: cyclotomic(n) is a polynomial in x", {"curve.seed": "cyclotomic(3)"}),
            ("curve.seed is not an integer", {"curve.seed": "9/2"}),
            ("g1.z divides by p", {"g1.z": "1/727"}))

    def test_primes_and_orders(self) -> None:
        self.check(
            ("p(seed) is not an integer", {"curve.seed": 5}),
            ("p not prime: p(seed) = 28243", {"curve.seed": 7}),
            ("r not prime: r(seed)/r_cofactor = 4033", {"curve.seed": -8}),
            *(("r_cofactor does not divide", {"curve.r_cofactor": c}) for c in (0, -1, 2)),
            ("the curve does not have p + 1 - t points", {"curve.b": 1}),
            ("the curve does not have p + 1 - t points", {"family.t": "x"}),
            ("r does not divide p + 1 - t", {"family.r": "x + 235"}),
            *(("wrong embedding degree", {"family.k": k}) for k in (6, 24)),
            ("the curve is singular", {"curve.b": 727}))

    def test_shapes(self) -> None:
        self.check(
            ("p and r must be above 32", {"curve.seed": -2}),
            ("at most 1344 bits", {"curve.seed": "2^400"}),
            *(("k must be from 3 to 255", {"family.k": k}) for k in (0, 2, 256)),
            ("a or b must be 0", {"curve.a": 1}),
            ("supersingular", {"family.t": "x - 4"}),
            ("modulus reducible", {"curve.modulus": "X^6 - (1 + i)"}),
            ("modulus reducible", {"curve.modulus": "X^12 + 2"}),
            *(("the modulus must be", {"curve.modulus": m}) for m in ("X^6 + 2", "X^12 + 1024", "X^6 - 2*i", 7)),
            ("a trinomial modulus needs twist degree 1", {"curve.modulus": "X^12 + X + 1"}),
            ("hash.security must be from 1 to 128 with sha256", {"hash.security": 192}))

    def test_shapes_without_fp2(self) -> None:
        self.check(("modulus reducible: i^2 + 1 has a root", {"curve.modulus": "X^6 - (1 + i)"}),
                   ("the zcash format needs 3 spare bits", {"curve.point_format": "zcash"}), curve="e12_1")

    def test_point_format_without_fp2(self) -> None:
        self.check(("the ethereum format needs G2 over Fp[i]", {"curve.point_format": "ethereum"}), curve="toy9")

    def test_vectors(self) -> None:
        self.check(
            *((f"vectors.{key}: vector no multiple of r", {f"vectors.{key}": ["x", 1]})
              for key in ("optimal_ate", "optimal_twisted_ate", "pair")),
            ("vectors.optimal_ate: degenerate vector", {"vectors.optimal_ate": [1, 0, -1, 0, 1]}),
            ("vectors.optimal_twisted_ate: degenerate vector", {"vectors.optimal_twisted_ate": [1, -1, 1]}),
            ("vectors.pair: degenerate vector", {"vectors.pair": [0, 0]}),
            ("has more than 12 entries", {"vectors.pair": [0] * 11 + ["x", -1]}),
            ("an entry of vectors.pair is not an integer", {"vectors.pair": ["x/3", -1]}),
            ("an entry exceeds r/2", {"vectors.pair": ["x + 241", -1]}),
            ("a run of terms sums to 0", {"vectors.pair": ["x", -1, "x", -1]}))

    def test_twisted_vector_without_a_twist(self) -> None:
        self.check(("needs a twist of degree 3, 4 or 6", {"vectors.optimal_twisted_ate": [1]}), curve="e11")

    def test_generators(self) -> None:
        self.check(
            ("g1.generator must have two entries", {"g1.generator": [0]}),
            ("g1.generator is not on the curve", {"g1.generator": [1, 1]}),
            ("g2.generator is not on the curve", {"g2.generator": ["i", 1]}),
            ("g1.generator: unknown name 'i'", {"g1.generator": ["i", 1]}))

    def test_generator_of_another_order(self) -> None:
        self.check(("g1.generator does not have order r", {"g1.generator": [0, 2]}), curve="bls12_381")

    def test_svdw(self) -> None:
        self.check(("g1.z does not meet the criteria", {"g1.z": 0}))

    def test_sswu(self) -> None:
        self.check(
            ("g1.z does not meet the criteria", {"g1.z": 4}),
            ("g1.isogeny needs map", {"g1.map": "svdw"}),
            ("g1.isogeny.degree must be an odd prime", {"g1.isogeny.degree": 9}),
            ("g1.isogeny: a, b and the discriminant must not be 0", {"g1.isogeny.a": 0}),
            ("g2.isogeny: no isogeny of that degree and scale", {"g2.isogeny.scale": "1/2"}),
            curve="bls12_381")

    def test_cofactor_maps(self) -> None:
        self.check(
            ("g2.clear_cofactor must not be 0", {"g2.clear_cofactor": "x - 4"}),
            ("g2.clear_cofactor: unknown name 'phi'", {"g2.clear_cofactor": "x + phi"}),
            ("g2.clear_cofactor must be a polynomial in psi with integer", {"g2.clear_cofactor": "1/psi"}),
            ("g1.clear_cofactor must be a polynomial in psi with integer", {"g1.clear_cofactor": "x/3"}),
            *(("cofactor", {f"{group}.clear_cofactor": formula}) for group in ("g1", "g2") for formula in (2, 241)))
