"""The whole derivation, from one curve file to the text of its two outputs."""
from pathlib import Path

from cypari2 import PariError

from algebra import CurveError
from curve import build_curve
from curve_file import read
from exponent_programs import build_programs
from groups import build_groups
from header import header
from sizes import cmake_file
from vectors import build_vectors


def generate(path: Path) -> dict[str, str]:
    """The outputs by file name. Raises ValueError, naming the cause, for a curve that cannot be used."""
    try:
        curve = build_curve(read(path))
        vectors = build_vectors(curve)
        groups = build_groups(curve)
        programs = build_programs(curve, groups)
        return {f"{path.stem}.hpp": header(curve, groups, vectors, programs),
                f"{path.stem}.cmake": cmake_file(curve, vectors.pair_power * programs.hard_power % curve.r)}
    except PariError as error:
        raise CurveError(f"PARI cannot compute with this curve: {error}") from error
