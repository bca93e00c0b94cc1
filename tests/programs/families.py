"""The built-in curves as inputs of the programs package, read from the model and its known answers."""

import json
import sys
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "curves" / "derive"))

from programs.family import Family, Gen, pari  # noqa: E402


def known_answers(name: str) -> dict[str, Gen]:
    return dict(json.loads((ROOT / "tests" / "vectors" / "pairings" / f"{name}.json").read_text()))


def _fractions(polynomial: Gen) -> tuple[Fraction, ...]:
    return tuple(Fraction(str(c)) for c in pari.Vecrev(polynomial))


def _family(row: Gen) -> Family:
    known = known_answers(str(row[0]))
    k, d, p, r = known["k"], known["twist_degree"], int(known["p"]), int(known["r"])
    order = 4 if known["b"] == 0 else 6 if d == 6 else 3
    eigenvalue = pow(p, k // d, r) if d > 2 else int(pari.lift(pari.polrootsmod(pari.polcyclo(order), r)[0]))
    return Family(k, d, int(known["seed"]), p, r, int(known["t"]), int(known["h1"]), int(pari(known["h2"])),
                  _fractions(row[2]), _fractions(row[3]), _fractions(row[4]), int(row[9]), eigenvalue, order,
                  trinomial=" + X + " in known["modulus"])


pari.read(str(ROOT / "tests" / "model" / "curves.gp"))
FAMILIES = {str(row[0]): _family(row) for row in pari("CURVES")}
