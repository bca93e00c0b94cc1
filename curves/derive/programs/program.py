"""Finished programs: register allocation, cost, and the exact exponent that a program applies."""

from dataclasses import dataclass
from typing import Callable, Sequence

from .groups import Group

MULTIPLY, SQUARE, ENDOMORPHISM, INVERT = "kMultiply", "kSquare", "kEndomorphism", "kInvert"
MAX_COUNT = 255

Step = tuple[str, int, int, int]  # operation, out, a, b, as in src/curve/tables.hpp
Exponent = tuple[int, ...]  # a polynomial in the endomorphism, lowest power first, reduced by the group's relation


@dataclass(frozen=True)
class Program:
    registers: int
    steps: tuple[Step, ...]


def operands(step: Step) -> tuple[int, ...]:
    return step[2:] if step[0] == MULTIPLY else step[2:3]


def allocate(steps: Sequence[Step]) -> Program:
    """Gives registers to steps that each write a fresh name; name 0 is the input."""
    last_use = {name: i for i, step in enumerate(steps) for name in operands(step)}
    held = {0: 0}
    placed = []
    for i, step in enumerate(steps):
        operation, out, a, b = step
        a, b = held[a], held[b] if operation == MULTIPLY else b
        for name in operands(step):
            if last_use[name] == i:
                held.pop(name, None)
        held[out] = min(set(range(len(held) + 1)) - set(held.values()))
        placed.append((operation, held[out], a, b))
    return Program(1 + max((step[1] for step in placed), default=0), tuple(placed))


def reduced(coefficients: Sequence[int], group: Group) -> Exponent:
    degree = len(group.relation) - 1
    rest = list(coefficients) + [0] * (degree - len(coefficients))
    while len(rest) > degree:
        if top := rest.pop():
            rest[-degree:] = [c - top * m for c, m in zip(rest[-degree:], group.relation)]
    return tuple(rest)


def exponent_of(program: Program, group: Group) -> Exponent:
    """Runs the program on exponents, as the library runs it on group elements."""
    held = {0: reduced([1], group)}
    out = 0
    for operation, out, a, b in program.steps:
        if operation == MULTIPLY:
            held[out] = tuple(u + v for u, v in zip(held[a], held[b]))
        elif operation == SQUARE:
            held[out] = tuple(u << b for u in held[a])
        elif operation == ENDOMORPHISM:
            held[out] = reduced((0,) * b + held[a], group)
        else:
            held[out] = tuple(-u for u in held[a])
    return held[out]


def cost_of(program: Program, group: Group) -> float:
    prices: dict[str, Callable[[int], float]] = {
        MULTIPLY: lambda _: 1, SQUARE: group.squares_cost, ENDOMORPHISM: group.endomorphism_cost,
        INVERT: lambda _: group.invert}
    return round(sum(prices[operation](b) for operation, _, _, b in program.steps), 2)
