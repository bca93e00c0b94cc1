"""Straight-line programs for a curve: hard parts, membership tests and cofactor maps."""

from .builder import Builder, total
from .chains import times
from .family import Family, T, X, cyclotomic, integers, pari, value_at
from .groups import Group, curve_points, cyclotomic_subgroup, twist_points
from .program import Program, exponent_of
from .rings import twist_module
from .scott import scott_hard_part

__all__ = ["Family", "Program", "clear_cofactor", "hard_part", "membership", "scott_hard_part"]


def _plain(group: Group, coefficients: list[int]) -> Program:
    builder = Builder(group)
    result = None
    for j, c in enumerate(coefficients):
        if c:
            term = times(builder.input, c).image(j) if j == 0 else times(builder.input.image(j).settled(), c)
            result = term if result is None else total([result, term])
    assert result is not None
    return builder.finish(result)


def hard_part(f: Family) -> tuple[Program, int]:
    program, m = scott_hard_part(f)
    if f.h1 == 1 and f.k == 12:
        m = 2 * f.x * (6 * f.x**2 + 3 * f.x + 1)
        n = m * (value_at(cyclotomic(f.k), f.p) // f.r) % value_at(cyclotomic(f.k), f.p)
        program = _plain(cyclotomic_subgroup(f), [n // f.p**i % f.p for i in range(4)])
    return program, m % f.r


def membership(f: Family, group: str) -> Program:
    if group == "g2" and f.d == 1:
        module = twist_module(f)
        vectors = ([f.t - 1 + j * f.r, -1] for j in range(99))
        return _plain(twist_points(f), next(v for v in vectors if module.kernel_size(module.element(v)) == f.r))
    return _plain(curve_points(f), [f.r])


def clear_cofactor(f: Family, group: str, formula: str | None) -> tuple[Program, int]:
    h = f.h1 if group == "g1" else f.h2
    if formula:
        points = curve_points(f) if group == "g1" else twist_points(f)
        program = _plain(points, integers(pari.subst(pari(formula.replace("psi", str(T))), X, f.x)))
        return program, value_at(exponent_of(program, points), f.p) * pow(h, -1, f.r) % f.r
    builder = Builder(twist_points(f))
    result = times(builder.input, h)
    return builder.finish(result.image(1) - result if group == "g2" and f.d == 1 else result), 1
