"""The hard part by Scott, Benger, Charlemagne, Dominguez Perez and Kachisa (Pairing 2009).

The exponent is written in base p(x), and each digit in base x. The values b^(x^j p^i) come from powers by x and the
Frobenius map; those that share a coefficient are multiplied together; an addition sequence through the coefficients
then raises the products to them, all at once.
"""

from dataclasses import replace
from math import lcm

from .builder import Builder, Value
from .chains import gather, through_sequence, times
from .family import Family, cyclotomic, in_x, integers, pari, value_at
from .groups import cyclotomic_subgroup
from .program import Program, exponent_of

REGISTERS = 80


def _coefficients(f: Family) -> tuple[list[list[int]], int]:
    """Row i holds the coefficients of x^j p^i in s * Phi_k(p)/r, for the least s that makes them integers."""
    p = in_x(f.p_poly)
    rest, remainder = pari.divrem(pari.polcyclo(f.k, p) * f.r_cofactor, in_x(f.r_poly))
    if remainder:
        raise ValueError("r(x) does not divide Phi_k(p(x))")
    digits = []
    while rest:
        rest, digit = pari.divrem(rest, p)
        digits.append(digit)
    power = lcm(*(int(pari.denominator(pari.content(digit))) for digit in digits))
    return [integers(digit * power) for digit in digits], power


def scott_hard_part(f: Family) -> tuple[Program, int]:
    """A program that raises to s * Phi_k(p)/r, and s."""
    rows, power = _coefficients(f)
    group = replace(cyclotomic_subgroup(f), registers=REGISTERS)
    builder = Builder(group)
    above: dict[int, Value] = {}
    below: dict[int, Value] = {}  # where inversion is dear, negative coefficients get a sequence of their own
    base = builder.input
    for j in range(max(map(len, rows))):
        base = times(base, f.x).settled() if j else base
        image, turns = base, 0
        for i, c in ((i, row[j]) for i, row in enumerate(rows) if j < len(row) and row[j]):
            image, turns = image.image(i - turns).settled(), i
            if c > 0 or group.signed:
                gather(above, abs(c), image if c > 0 else -image)
            else:
                gather(below, -c, image)
    result = through_sequence(above)
    program = builder.finish(result - through_sequence(below) if below else result)
    order = value_at(cyclotomic(f.k), f.p)
    if (value_at(exponent_of(program, group), f.p) - power * order // f.r) % order:
        raise ValueError("Scott's hard part has the wrong exponent")
    if program.registers > REGISTERS:
        raise ValueError(f"Scott's hard part needs more than {REGISTERS} registers")
    return program, power
