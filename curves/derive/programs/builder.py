"""Builds a program from arithmetic on values, written additively: a + b is the group operation.

Signs and powers of the endomorphism stay pending until two values that differ in them meet. So a product of many
inverses inverts once, and a sum of images under one power of the endomorphism applies it once.
"""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import product
from typing import Callable, Iterable

from .groups import Group
from .program import ENDOMORPHISM, INVERT, MAX_COUNT, MULTIPLY, SQUARE, Program, Step, allocate, cost_of, operands


@dataclass(frozen=True)
class Value:
    """sign * endomorphism^turns of the result of step `name`."""

    builder: "Builder"
    name: int
    sign: int = 1
    turns: int = 0

    def __add__(self, other: "Value") -> "Value":
        return self.builder.add(self, other)

    def __neg__(self) -> "Value":
        return replace(self, sign=-self.sign)

    def __sub__(self, other: "Value") -> "Value":
        return self + -other

    def __lshift__(self, count: int) -> "Value":
        name = self.name
        for _ in range(count):
            name = self.builder.emit(SQUARE, name, 1)
        return replace(self, name=name)

    def image(self, turns: int, sign: int = 1) -> "Value":
        order = self.builder.group.order
        halves, turns = divmod(self.turns + turns, order if order % 2 else order // 2)
        flip = -1 if order % 2 == 0 and halves % 2 else 1
        return Value(self.builder, self.name, self.sign * sign * flip, turns)

    def settled(self) -> "Value":
        """The same value, with nothing pending."""
        name = self.builder.emit(INVERT, self.name, 0) if self.sign < 0 else self.name
        return Value(self.builder, self.builder.emit(ENDOMORPHISM, name, self.turns) if self.turns else name)


Schedule = Callable[[Value], Value]


class Builder:
    def __init__(self, group: Group) -> None:
        self.group = group
        self.input = Value(self, 0)
        self._names: dict[tuple[str, int, int], int] = {}

    def emit(self, operation: str, a: int, b: int) -> int:
        return self._names.setdefault((operation, a, b), len(self._names) + 1)

    def add(self, a: Value, b: Value) -> Value:
        if a == b:
            return a << 1
        # The sum keeps pending the sign of one operand and the power of one, whichever leave the least to settle.
        turns, sign = min(product((a.turns, b.turns), sorted({a.sign, b.sign}, reverse=True)),
                          key=lambda kept: sum(self._price(value.image(-kept[0], kept[1])) for value in (a, b)))
        first, second = sorted(value.image(-turns, sign).settled().name for value in (a, b))
        return Value(self, self.emit(MULTIPLY, first, second), sign, turns)

    def _price(self, value: Value) -> float:
        """What it costs to settle a value, given the steps that exist already."""
        name = self._names.get((INVERT, value.name, 0)) if value.sign < 0 else value.name
        price = self.group.invert if name is None else 0
        return price + (0 if (ENDOMORPHISM, name, value.turns) in self._names
                        else self.group.endomorphism_cost(value.turns))

    def finish(self, result: Value) -> Program:
        """The steps that the result needs, with runs of squarings merged and registers allocated."""
        uses = Counter([result.settled().name])
        needed = []
        for (operation, a, b), name in reversed(self._names.items()):
            if uses[name]:
                needed.append((operation, name, a, b))
                uses.update(operands(needed[-1]))
        steps: dict[int, Step] = {}
        for operation, name, a, b in reversed(needed):
            if operation == SQUARE and uses[a] == 1 and a and steps[a][0] == SQUARE and steps[a][3] < MAX_COUNT:
                _, _, a, run = steps.pop(a)
                b += run
            steps[name] = (operation, name, a, b)
        return allocate(list(steps.values()))


def build(group: Group, schedule: Schedule) -> Program:
    builder = Builder(group)
    return builder.finish(schedule(builder.input))


def cheapest(group: Group, schedules: Iterable[Schedule]) -> Schedule:
    """The first schedule of least cost, among those that fit the group's registers if any does."""
    def rank(schedule: Schedule) -> tuple[bool, float]:
        program = build(group, schedule)
        return program.registers > group.registers, cost_of(program, group)

    return min(schedules, key=rank)
