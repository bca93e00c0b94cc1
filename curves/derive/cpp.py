"""Lays out C++ structs of constants."""
import textwrap
from contextlib import contextmanager
from typing import Iterator, Sequence, Union

from algebra import ceil_div

Array = Sequence[Union[str, int, "Array"]]
COLUMNS = 120


def limb_count(n: int) -> int:
    return ceil_div(n.bit_length(), 64)


def words(values: Sequence[int]) -> list[str]:
    return [hex(value) if value > 9 else str(value) for value in values]


def limbs(n: int, count: int = 0) -> list[str]:
    """The low limbs of n in two's complement, least significant first; all of them if no count is given."""
    return words([n >> 64 * i & (2 ** 64 - 1) for i in range(count or limb_count(n))])


def stored(value: int, modulus: int) -> list[str]:
    """The limbs of the Montgomery form."""
    count = limb_count(modulus)
    return limbs((value << 64 * count) % modulus, count)


def braces(array: Array) -> str:
    return "{" + ", ".join(str(item) if isinstance(item, (str, int)) else braces(item) for item in array) + "}"


def extents(array: Array) -> str:
    return f"[{len(array)}]" + ("" if isinstance(array[0], (str, int)) else extents(array[0]))


def rows(array: Array) -> list[str]:
    """The lines inside the braces of a long array: a line for each innermost array, or filled lines of scalars."""
    if isinstance(array[0], (str, int)):
        filled = textwrap.wrap(" ".join(f"{item},".replace(" ", "~") for item in array), COLUMNS - 8)
        return [line.replace("~", " ") for line in filled]
    lines = []
    for item in array:
        assert not isinstance(item, (str, int))
        flat = isinstance(item[0], (str, int))
        lines += [braces(item) + ","] if flat else ["{", *("  " + line for line in rows(item)), "},"]
    return lines


class Writer:
    """Collects the members of nested structs."""

    def __init__(self, depth: int = 0) -> None:
        self.lines: list[str] = []
        self.depth = depth

    def line(self, text: str) -> None:
        self.lines.append("  " * self.depth + text)

    def comment(self, text: str) -> None:
        for line in textwrap.wrap(text, COLUMNS - 3 - 2 * self.depth):
            self.line(f"// {line}")

    @contextmanager
    def struct(self, name: str, comment: str) -> Iterator[None]:
        self.lines.append("")
        self.comment(comment)
        self.line(f"struct {name} {{")
        self.depth += 1
        yield
        self.depth -= 1
        self.line("};")

    def value(self, kind: str, name: str, value: Union[str, int], comment: str) -> None:
        self.comment(comment)
        self.line(f"static constexpr {kind} {name} = {str(value).lower() if isinstance(value, bool) else value};")

    def array(self, kind: str, name: str, array: Array, comment: str, aligned: bool = False) -> None:
        self.comment(comment)
        head = f"{'alignas(64) ' if aligned else ''}static constexpr {kind} {name}{extents(array)} = "
        if len(whole := f"{head}{braces(array)};") + 2 * self.depth <= COLUMNS:
            self.line(whole)
            return
        for line in (head + "{", *("  " + row for row in rows(array)), "};"):
            self.line(line)
