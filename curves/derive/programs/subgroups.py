"""G1, G2 and GT, each inside the larger group that its programs are run on, and what an exponent does there."""

from dataclasses import dataclass, replace
from math import gcd
from typing import Callable

from .builder import Schedule, build
from .family import Family, cyclotomic, value_at
from .groups import Group, curve_points, cyclotomic_subgroup, twist_points
from .program import Exponent, Program, cost_of, exponent_of
from .rings import curve_module, twist_module

REGISTER_COST = 0.3  # the work that it is worth to save one register


@dataclass(frozen=True)
class Subgroup:
    name: str
    group: Group
    size: int  # of the larger group
    kernel_size: Callable[[Exponent], int]  # in the larger group
    r: int
    eigenvalue: int  # of the endomorphism on the subgroup

    def exponent(self, schedule: Schedule) -> Exponent:
        return exponent_of(build(self.group, schedule), self.group)

    def multiplier(self, exponent: Exponent) -> int:
        """What the exponent multiplies the subgroup by."""
        return value_at(exponent, self.eigenvalue) % self.r

    def is_kernel_of(self, exponent: Exponent) -> bool:
        return self.multiplier(exponent) == 0 and self.kernel_size(exponent) == self.r

    def is_image_of(self, exponent: Exponent) -> bool:
        return self.multiplier(exponent) != 0 and self.kernel_size(exponent) * self.r == self.size

    def checked(self, schedule: Schedule, holds: Callable[[Exponent], bool], fault: str) -> Program:
        """The program of a schedule, if the exponent that its steps really apply has the property."""
        # A schedule plans each of its parts alone, so the whole may fit only when the parts are given less room.
        rooms = sorted({self.group.registers, 8, 6, 4})
        programs = (build(replace(self.group, registers=room), schedule) for room in rooms)
        program = min(programs, key=lambda p: (p.registers > self.group.registers,
                                               cost_of(p, self.group) + REGISTER_COST * p.registers))
        if not holds(exponent_of(program, self.group)):
            raise ValueError(f"{self.name}: {fault}")
        if program.registers > self.group.registers:
            raise ValueError(f"{self.name}: a program needs more than {self.group.registers} registers")
        return program


def subgroup(f: Family, name: str) -> Subgroup:
    if name == "gt":
        size = value_at(cyclotomic(f.k), f.p)
        return Subgroup(name, cyclotomic_subgroup(f), size, lambda e: gcd(value_at(e, f.p), size), f.r, f.p % f.r)
    group, module = (curve_points(f), curve_module(f)) if name == "g1" else (twist_points(f), twist_module(f))
    return Subgroup(name, group, module.size, lambda e: module.kernel_size(module.element(e)), f.r, module.eigenvalue)
