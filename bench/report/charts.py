"""Draws the two SVG charts: bars of times, and time against security."""

import math
import re
from dataclasses import dataclass
from xml.sax.saxutils import escape

from document import duration

WIDTH = 760
BLUE, GREY, GRID = "#1f62b0", "#9aa0a6", "#e3e5e8"


@dataclass(frozen=True)
class Bar:
    label: str
    nanoseconds: float
    ours: bool


@dataclass(frozen=True)
class Point:
    label: str
    security_bits: int  # 0 where no estimate is published
    nanoseconds: float


def text(x: float, y: float, content: str, anchor: str = "start", weight: str = "normal") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" font-weight="{weight}">{escape(content)}</text>'


def line(x1: float, y1: float, x2: float, y2: float, colour: str = GRID) -> str:
    return f'<line x1="{x1:.0f}" y1="{y1:.0f}" x2="{x2:.0f}" y2="{y2:.0f}" stroke="{colour}"/>'


def svg(title: str, height: float, elements: list[str]) -> str:
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0f}"'
        f' viewBox="0 0 {WIDTH} {height:.0f}" font-family="sans-serif" font-size="13" fill="#202124">',
        f"<title>{escape(title)}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        text(16, 26, title, weight="bold"),
        *elements,
        "</svg>\n",
    ])


def bars(title: str, groups: dict[str, list[Bar]]) -> str:
    """Draws each group on its own scale, fastest first."""
    left, length, y = 190, 480, 46
    elements = []
    for name, group in groups.items():
        if not group:
            continue
        elements.append(text(16, y + 14, name, weight="bold"))
        slowest = max(bar.nanoseconds for bar in group)
        for bar in sorted(group, key=lambda bar: bar.nanoseconds):
            width = length * bar.nanoseconds / slowest
            colour = BLUE if bar.ours else GREY
            elements.append(text(left - 8, y + 14, bar.label, "end"))
            elements.append(f'<rect x="{left}" y="{y}" width="{width:.0f}" height="18" fill="{colour}"/>')
            elements.append(text(left + width + 6, y + 14, duration(bar.nanoseconds)))
            y += 23
        y += 16
    return svg(title, y, elements) if elements else ""


def label_points(placed: list[tuple[float, float, str]]) -> list[str]:
    """Puts each label at the first place around its point that covers no point and no earlier label."""
    boxes = [(x - 5, y - 5, x + 5, y + 5) for x, y, _ in placed]
    elements = []
    for x, y, label in placed:
        width = 7.5 * len(label)
        corners = [(x + 8, y - 6), (x - 8 - width, y - 6), (x - width / 2, y - 20), (x - width / 2, y + 7),
                   (x + 6, y - 17), (x + 6, y + 5), (x - 6 - width, y - 17), (x - 6 - width, y + 5)]
        free = (
            (left, top) for left, top in corners
            if all(left + width < a or left > c or top + 12 < b or top > d for a, b, c, d in boxes)
        )
        left, top = next(free, corners[0])
        boxes.append((left, top, left + width, top + 12))
        elements.append(text(left + width / 2, top + 10, label, "middle"))
    return elements


def time_against_security(title: str, points: list[Point]) -> str:
    """Time is on a logarithmic axis. Curves without an estimate stand in a column of their own."""
    if not points:
        return ""
    left, right, top, bottom, unrated = 76, 610, 48, 430, 684
    levels = [point.security_bits for point in points if point.security_bits] or [128]
    least_bits, most_bits = (min(levels) - 6) // 16 * 16, (max(levels) + 21) // 16 * 16
    times = [point.nanoseconds for point in points]
    low, high = min(times) / 1.5, max(times) * 1.5

    def x_of(bits: int) -> float:
        return left + (right - left) * (bits - least_bits) / (most_bits - least_bits) if bits else unrated

    def y_of(time: float) -> float:
        return bottom - (bottom - top) * math.log(time / low) / math.log(high / low)

    # The column stands apart, so that it is not read as the far end of the axis.
    column = unrated - 32
    elements = [f'<rect x="{column}" y="{top}" width="{WIDTH - 16 - column}" height="{bottom - top}" fill="#f3f4f6"/>']
    for tick in (digit * 10**power for power in range(3, 10) for digit in (1, 2, 5)):
        if low <= tick <= high:
            y = y_of(tick)
            elements += [line(left, y, right, y), line(column, y, WIDTH - 16, y)]
            elements.append(text(left - 8, y + 4, re.sub(r"\.0+ ", " ", duration(tick)), "end"))
    for bits in range(least_bits, most_bits + 1, 16):
        elements += [line(x_of(bits), top, x_of(bits), bottom), text(x_of(bits), bottom + 18, str(bits), "middle")]
    elements += [
        line(left, bottom, right, bottom, GREY),
        text(unrated + 14, bottom + 18, "no estimate", "middle"),
        text((left + right) / 2, bottom + 42, "Nearest published security estimate, in bits", "middle"),
    ]
    placed = [(x_of(point.security_bits), y_of(point.nanoseconds), point.label) for point in points]
    for (x, y, _), point in zip(placed, points):
        elements.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="4.5" fill="{BLUE if point.security_bits else GREY}"/>')
    return svg(title, bottom + 58, elements + label_points(placed))
