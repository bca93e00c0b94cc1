"""The programs that map a larger group onto its subgroup of order r: the hard part of `pair`, and cofactor maps."""

from math import gcd

from .builder import cheapest
from .family import Family, T, cyclotomic, integers, pari, value_at
from .formulas import Formulas, formulas_of
from .ideals import least_element
from .operators import ENDOMORPHISM, Operator, operator
from .polynomials import polynomial
from .program import Program, exponent_of, reduced
from .rings import curve_module
from .scott import scott_hard_part
from .subgroups import Subgroup, subgroup


def seed_factor(f: Family, formulas: Formulas) -> list[int]:
    """A family's formulas may leave a part of r(x)/r in the order. This is the least polynomial that removes it."""
    gt = subgroup(f, "gt")
    left = gt.size // gt.kernel_size(gt.exponent(formulas.hard_part))
    left //= gcd(left, f.r)
    return least_element(f.k, f.p, left) if left > 1 else [1]


def hard_part(f: Family) -> tuple[Program, int]:
    """A program that raises to m * Phi_k(p)/r, and m modulo r. Scott's method serves the families with no formula."""
    gt = subgroup(f, "gt")
    if formulas := formulas_of(f):
        schedule = formulas.hard_part * polynomial(seed_factor(f, formulas), f.x)
        if gt.is_image_of(gt.exponent(schedule)):
            program = gt.checked(schedule, gt.is_image_of, "the hard part has the wrong exponent")
            return program, value_at(exponent_of(program, gt.group), f.p) // (gt.size // f.r) % f.r
    return scott_hard_part(f)


def _g1_maps(f: Family) -> list[Operator]:
    """The family's map, then the quotient of pi - 1 by the least polynomial that kills G1."""
    formulas = formulas_of(f)
    module = curve_module(f)
    quotient = module.annihilator / module.element(least_element(f.g1_order, f.g1_eigenvalue, f.r))
    general = polynomial(max(integers(pari.lift(sign * quotient * module.w**j))
                             for j in range(f.g1_order) for sign in (1, -1)) if f.h1 > 1 else [1], f.x)
    return [formulas.g1_cofactor, general] if formulas and formulas.g1_cofactor else [general]


def _g2_maps(f: Family, g2: Subgroup) -> list[Operator]:
    """The family's map, after the factor that leads into the kernel of Phi_k(psi), then multiplication by h2."""
    general = operator(f.h2) * (ENDOMORPHISM - 1 if f.d == 1 else 1)
    if not (formulas := formulas_of(f)):
        return [general]
    into_kernel = integers(pari.Polrev(g2.group.relation) / pari.Polrev(cyclotomic(f.k)))
    return [formulas.g2_cofactor * polynomial(seed_factor(f, formulas), f.x) * polynomial(into_kernel, f.x), general]


def clear_cofactor(f: Family, name: str, formula: str | None) -> tuple[Program, int]:
    """A program that maps every point into "g1" or "g2", and what it multiplies that group by.

    `formula`, an integer polynomial in psi, overrides the choice.
    """
    target = subgroup(f, name)
    maps = _g1_maps(f) if name == "g1" else _g2_maps(f, target)
    schedule = next(candidate for candidate in maps if target.is_image_of(target.exponent(candidate))).schedule
    if formula:
        wanted = reduced(integers(pari(formula.replace("psi", str(T)))), target.group)
        same = [schedule] if target.exponent(schedule) == wanted else []
        schedule = cheapest(target.group, [*same, polynomial(wanted, f.x)])
    program = target.checked(schedule, target.is_image_of, "clear_cofactor does not map the curve onto the group")
    return program, target.multiplier(exponent_of(program, target.group))
