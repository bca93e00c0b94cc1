"""Reads a curve file: knows its keys and their types, and none of the mathematics."""
import codecs
import difflib
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping

from algebra import CurveError, Gen, integer, require
from expressions import evaluate

Kind = str | tuple[str, ...]  # one of the four below, or the strings to choose from, of which the first is the default
EXPRESSION, VECTOR = "an integer or an expression in quotes", "a list of integers or expressions"
TEXT, NUMBER = "a string", "an integer from 0 to 65535"

GROUP_KEYS: dict[str, Kind] = {
    "generator": VECTOR, "clear_cofactor": EXPRESSION, "map": ("svdw", "sswu"), "z": EXPRESSION,
    "isogeny.a": EXPRESSION, "isogeny.b": EXPRESSION, "isogeny.degree": NUMBER, "isogeny.scale": EXPRESSION}
KEYS: dict[str, Kind] = {
    "family.k": NUMBER, "family.p": EXPRESSION, "family.r": EXPRESSION, "family.t": EXPRESSION,
    "curve.seed": EXPRESSION, "curve.r_cofactor": EXPRESSION, "curve.a": EXPRESSION, "curve.b": EXPRESSION,
    "curve.modulus": EXPRESSION, "curve.point_format": ("tagged", "zcash", "ethereum"),
    "vectors.optimal_ate": VECTOR, "vectors.optimal_twisted_ate": VECTOR, "vectors.pair": VECTOR,
    "hash.function": ("sha256", "sha512"), "hash.security": NUMBER,
    "security.bits": NUMBER, "security.claimed_bits": NUMBER, "security.note": TEXT,
    **{f"{group}.{key}": kind for group in ("g1", "g2") for key, kind in GROUP_KEYS.items()}}
REQUIRED = ("family.k", "family.p", "family.r", "family.t", "curve.seed", "curve.a", "curve.b", "curve.modulus",
            "hash.function", "hash.security", "security.bits", "security.note")
RESERVED_NAMES = ("all", "pairing")  # PAIRING_CURVES=all, and <pairing/pairing.h>


@dataclass(frozen=True)
class CurveFile:
    """The values of one file, by dotted key."""
    name: str
    values: Mapping[str, Any]

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def text(self, key: str) -> str:
        require(key in self, f"missing key {key}")
        return str(self.values[key])

    def choice(self, key: str) -> str:
        return self.text(key) if key in self else KEYS[key][0]

    def expression(self, key: str, names: Mapping[str, Gen]) -> Gen:
        return evaluate(self.text(key), names, key)

    def integer(self, key: str, default: int | None = None) -> int:
        return default if default is not None and key not in self else integer(self.expression(key, {}), key)

    def vector(self, key: str, names: Mapping[str, Gen]) -> list[Gen]:
        return [evaluate(str(entry), names, key) for entry in self.values[key]]


def has_kind(value: object, kind: Kind) -> bool:
    if isinstance(kind, tuple):
        return value in kind
    if kind == VECTOR:
        return isinstance(value, list) and len(value) > 0 and all(has_kind(entry, EXPRESSION) for entry in value)
    if kind == NUMBER:
        return type(value) is int and 0 <= value < 2 ** 16
    return isinstance(value, str) or (kind == EXPRESSION and type(value) is int)


def flatten(table: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in table.items():
        flat |= flatten(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return flat


def decode(data: bytes) -> str:
    """UTF-8, or what a byte-order mark declares, with any line endings."""
    marks = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32",
             codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
    encoding = next((name for mark, name in marks.items() if data.startswith(mark)), "utf-8")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[:error.start].decode(encoding).count("\n") + 1
        raise CurveError(f"line {line} is not valid {encoding.upper()}; save the file as UTF-8") from error
    require("\0" not in text, "the file holds zero bytes, as UTF-16 does; save it as UTF-8")
    return re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff"))


def load(path: Path) -> dict[str, Any]:
    try:
        return flatten(tomllib.loads(decode(path.read_bytes())))
    except OSError as error:
        raise CurveError(f"cannot read the file: {error.strerror}") from error
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise CurveError(f"not valid TOML: {error}") from error


def check_entry(key: str, value: object) -> None:
    if key not in KEYS:
        misplaced = [known for known in KEYS if known.endswith("." + key.rpartition(".")[2])]
        near = difflib.get_close_matches(key, KEYS, 1, 0.85) or misplaced
        raise CurveError(f"unknown key {key}" + (f"; did you mean {' or '.join(near)}?" if near else ""))
    kind = KEYS[key]
    require(has_kind(value, kind), f"{key} must be {kind if isinstance(kind, str) else 'one of ' + ', '.join(kind)}")


def read(path: Path) -> CurveFile:
    """The curve takes its name from the file."""
    values = load(path)
    require(re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", path.stem),
            "the file's name must be lower-case letters, digits and single underscores, starting with a letter")
    require(path.stem not in RESERVED_NAMES, f"the name '{path.stem}' is reserved; rename the file")
    for key, value in values.items():
        check_entry(key, value)
    for key in REQUIRED:
        require(key in values, f"missing key {key}")
    # The note passes through a CMake string into a C string.
    require(re.fullmatch(r"[ -~]*", values["security.note"]) and not set(values["security.note"]) & set('"\\;$@[]'),
            'security.note must be one line of ASCII without any of " \\ ; $ @ [ ]')
    return CurveFile(path.stem, values)
