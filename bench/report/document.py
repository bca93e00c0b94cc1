"""A report, and the Markdown of its numbers and tables."""

import math
from dataclasses import dataclass

ABSENT = "–"
NOT_TIMED = "not timed"  # The processor or the build lacks the back end, or the peer was not given.


@dataclass(frozen=True)
class Document:
    title: str
    sections: list[str]
    chart: str = ""


def number(value: float | None) -> str:
    """Writes at least three significant digits."""
    if value is None:
        return ABSENT
    return f"{value:,.{max(0, 2 - math.floor(math.log10(value)))}f}"


def duration(nanoseconds: float | None) -> str:
    if nanoseconds is None:
        return ABSENT
    for unit, scale in (("s", 1e9), ("ms", 1e6), ("µs", 1e3)):
        if nanoseconds >= scale:
            return f"{number(nanoseconds / scale)} {unit}"
    return f"{number(nanoseconds)} ns"


def table(title: str, note: str, header: list[str], rows: list[list[str]], labels: int = 1) -> str:
    """Returns a section whose first `labels` columns are text. Rows with nothing measured are left out."""
    rows = [row for row in rows if any(cell != ABSENT for cell in row[labels:])]
    if not rows:
        return ""
    widths = [max(3, *map(len, column)) for column in zip(header, *rows)]
    rule = ["-" * width if i < labels else "-" * (width - 1) + ":" for i, width in enumerate(widths)]

    def line(cells: list[str]) -> str:
        padded = (cell.ljust(widths[i]) if i < labels else cell.rjust(widths[i]) for i, cell in enumerate(cells))
        return "| " + " | ".join(padded) + " |"

    return "\n\n".join([f"## {title}", note, "\n".join(map(line, [header, rule, *rows]))])
