"""Membership tests: the cheapest exponent found whose kernel is the subgroup of order r and nothing more.

The method is that of Scott (ePrint 2021/1130) and of Dai, Lin, Zhao and Zhou (ePrint 2022/348). In place of their
sufficient conditions, the size of the kernel is computed exactly.
"""

from dataclasses import replace
from itertools import combinations, count, islice, product
from typing import Iterator

from .builder import Schedule, cheapest
from .family import Family, cyclotomic
from .formulas import formulas_of
from .ideals import short_elements
from .operators import ENDOMORPHISM, Operator, geometric, operator
from .polynomials import polynomial
from .program import Program, reduced
from .subgroups import Subgroup, subgroup

REGISTERS = 8
TRIED = 3  # sound vectors of the lattice whose programs are compared
SHIFTS = (0, 1, -1, 2, -2, 3, -3)  # multiples of Phi_k(psi), which is zero on G2 but not on every point


def _shifts(target: Subgroup) -> tuple[int, ...]:
    return SHIFTS if target.group.relation != tuple(cyclotomic(target.group.order)) else SHIFTS[:1]


def _cyclotomic_operator(f: Family) -> Operator:
    """Phi_k(T), as a geometric sum if k is a prime power or twice a prime."""
    phi = cyclotomic(f.k)
    if min(phi) >= 0:
        return geometric(ENDOMORPHISM**phi.index(1, 1), operator(1), sum(phi))
    return polynomial(phi, f.x) if 0 in phi else geometric(-ENDOMORPHISM, operator(1), len(phi))


def _from_family(f: Family, target: Subgroup) -> Iterator[Operator]:
    if target.size == f.r:
        yield operator(0)
    if target.name != "g1" and (formulas := formulas_of(f)):
        for relation, shift in product(formulas.relations, _shifts(target)):
            yield relation + shift * _cyclotomic_operator(f) if shift else relation


def _from_lattice(f: Family, target: Subgroup) -> Iterator[list[int]]:
    order = target.group.order
    basis = short_elements(order, target.eigenvalue, f.r)
    sums = [[u + sign * v for u, v in zip(a, b)] for a, b in combinations(basis, 2) for sign in (1, -1)]
    for shift, vector in product(_shifts(target), basis + sums):
        yield [c + shift * phi for c, phi in zip(vector + [0], cyclotomic(order))]


def _last_resort(f: Family, target: Subgroup) -> Iterator[list[int]]:
    """r itself, unless the larger group holds other points of that order."""
    yield [f.r]
    yield from ([target.eigenvalue + j * f.r, -1] for j in count())


def sound_test(target: Subgroup, schedule: Schedule) -> Program:
    return target.checked(schedule, target.is_kernel_of, "the membership test is unsound")


def membership(f: Family, name: str) -> Program:
    """A program that gives the identity on "g1", "g2" or "gt", and nowhere else in the larger group."""
    target = subgroup(f, name)
    target = replace(target, group=replace(target.group, registers=REGISTERS))

    def sound(vectors: Iterator[list[int]], wanted: int) -> list[Operator]:
        found = (vector for vector in vectors if target.is_kernel_of(reduced(vector, target.group)))
        return [polynomial(vector, f.x) for vector in islice(found, wanted)]

    tests = list(islice((test for test in _from_family(f, target) if target.is_kernel_of(target.exponent(test))), 1))
    tests = tests or sound(_from_lattice(f, target), TRIED) or sound(_last_resort(f, target), 1)
    return sound_test(target, cheapest(target.group, tests))
