"""Builds a program from arithmetic on values, written additively: a + b is the group operation.

Signs and powers of the endomorphism stay pending until two values that differ in them meet. So a product of many
inverses inverts once, and a sum of images under one power of the endomorphism applies it once.
"""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Iterable

from .groups import Group
from .program import ENDOMORPHISM, INVERT, MAX_COUNT, MULTIPLY, SQUARE, Program, Step, allocate, operands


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
        name = self.builder.emit(ENDOMORPHISM, self.name, self.turns) if self.turns else self.name
        return Value(self.builder, self.builder.emit(INVERT, name, 0) if self.sign < 0 else name)

    def up_to_unit(self) -> "Value":
        """Drops what is pending, for callers that any root of unity times the value will serve."""
        return Value(self.builder, self.name)


def total(values: Iterable[Value]) -> Value:
    first, *rest = values
    return sum(rest, first)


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
        # Keep what is pending on one operand, and bring the other to it.
        a, b = min((a, b), (b, a), key=lambda pair: self._price(pair[1].image(-pair[0].turns, pair[0].sign)))
        other = b.image(-a.turns, a.sign).settled()
        return replace(a, name=self.emit(MULTIPLY, min(a.name, other.name), max(a.name, other.name)))

    def _price(self, value: Value) -> float:
        """What it costs to settle a value, given the steps that exist already."""
        name = self._names.get((ENDOMORPHISM, value.name, value.turns)) if value.turns else value.name
        price = self.group.endomorphism_cost(value.turns) if name is None else 0
        return price + (self.group.invert if value.sign < 0 and (INVERT, name, 0) not in self._names else 0)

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
