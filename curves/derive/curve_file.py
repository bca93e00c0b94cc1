"""Reads a curve file: knows its keys and their types, and none of the mathematics."""
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping, Sequence

from algebra import CurveError, Gen, evaluate, integer, require

EXPRESSION, VECTOR, TEXT, NUMBER = "an expression", "a list of expressions", "a string", "a non-negative integer"

GROUP_KEYS = {"generator": VECTOR, "clear_cofactor": EXPRESSION, "map": TEXT, "z": EXPRESSION,
              "isogeny.a": EXPRESSION, "isogeny.b": EXPRESSION, "isogeny.degree": NUMBER, "isogeny.scale": EXPRESSION}
KEYS = {
    "family.k": NUMBER, "family.p": EXPRESSION, "family.r": EXPRESSION, "family.t": EXPRESSION,
    "curve.seed": EXPRESSION, "curve.r_cofactor": EXPRESSION, "curve.a": EXPRESSION, "curve.b": EXPRESSION,
    "curve.modulus": EXPRESSION, "curve.point_format": TEXT,
    "vectors.optimal_ate": VECTOR, "vectors.optimal_twisted_ate": VECTOR, "vectors.pair": VECTOR,
    "hash.function": TEXT, "hash.security": NUMBER,
    "security.bits": NUMBER, "security.claimed_bits": NUMBER, "security.note": TEXT,
} | {f"{group}.{key}": kind for group in ("g1", "g2") for key, kind in GROUP_KEYS.items()}
REQUIRED = ("family.k", "family.p", "family.r", "family.t", "curve.seed", "curve.a", "curve.b", "curve.modulus",
            "hash.function", "hash.security", "security.bits", "security.note")


@dataclass(frozen=True)
class CurveFile:
    """The values of one file, by dotted key."""
    name: str
    values: Mapping[str, Any]

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def text(self, key: str, default: str | None = None) -> str:
        require(key in self or default is not None, f"missing key {key}")
        return str(self.values.get(key, default))

    def choice(self, key: str, choices: Sequence[str]) -> str:
        """One of the choices; the first, if the key is absent."""
        chosen = self.text(key, choices[0])
        require(chosen in choices, f"{key} must be one of {', '.join(choices)}")
        return chosen

    def expression(self, key: str, names: Mapping[str, Gen]) -> Gen:
        return evaluate(self.text(key), names, key)

    def integer(self, key: str, default: int | None = None) -> int:
        return default if default is not None and key not in self else integer(self.expression(key, {}), key)

    def vector(self, key: str, names: Mapping[str, Gen]) -> list[Gen]:
        return [evaluate(str(entry), names, key) for entry in self.values[key]]


def has_kind(value: object, kind: str) -> bool:
    if kind == VECTOR:
        return isinstance(value, list) and len(value) > 0 and all(has_kind(entry, EXPRESSION) for entry in value)
    if kind == NUMBER:
        return type(value) is int and value >= 0
    return isinstance(value, str) or (kind == EXPRESSION and type(value) is int)


def flatten(table: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in table.items():
        flat |= flatten(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return flat


def read(path: Path) -> CurveFile:
    """The curve takes its name from the file."""
    require(re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", path.stem),
            "the file's name must be lower-case letters, digits and single underscores, starting with a letter")
    try:
        values = flatten(tomllib.loads(path.read_text(encoding="utf-8")))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise CurveError(f"not valid TOML: {error}") from error
    for key, value in values.items():
        require(key in KEYS, f"unknown key {key}")
        require(has_kind(value, KEYS[key]), f"{key} must be {KEYS[key]}")
    for key in REQUIRED:
        require(key in values, f"missing key {key}")
    # The note passes through a CMake string into a C string.
    require(re.fullmatch(r'[ -~]*', values["security.note"]) and not set(values["security.note"]) & set('"\\;$@[]'),
            'security.note must be one line of ASCII without any of " \\ ; $ @ [ ]')
    return CurveFile(path.stem, values)
