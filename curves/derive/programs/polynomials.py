"""Schedules for a polynomial in the endomorphism that is given only by its integer coefficients."""

from functools import partial
from math import gcd
from typing import Sequence

from .builder import Schedule, Value
from .chains import gather, through_sequence
from .operators import Choice, Operator, operator


def _balanced(n: int, base: int) -> tuple[int, int]:
    """The nearest quotient, and its remainder."""
    quotient = (2 * n + base) // (2 * base)
    return quotient, n - quotient * base


def _interleaved(coefficients: Sequence[int], width: int, turning: bool, value: Value) -> Value:
    """Signed windows over shared doublings. `turning` saves registers: the sum is moved to meet the table."""
    terms = []
    for j, c in enumerate(coefficients):
        for position in range(c.bit_length() + 1):
            digit = _balanced(c, 1 << width)[1] if c % 2 else 0
            terms += [(position, j, digit)] if digit else []
            c = (c - digit) // 2
    table = [value]
    for _ in range(max(abs(digit) for _, _, digit in terms) // 2):
        table.append(table[-1] + (value << 1))
    result, level = None, 0
    for position, j, digit in sorted(terms, reverse=True):
        term, sign = table[abs(digit) // 2], 1 if digit > 0 else -1
        if result is None:
            result = term.image(j, sign)
        elif turning:
            flip = sign if value.builder.group.invert < 1 else 1
            turned = (result << level - position).image(-j, flip).settled()
            result = (turned + term.image(0, sign * flip)).image(j, flip)
        else:
            result = (result << level - position) + term.image(j, sign)
        level = position
    assert result is not None
    return result << level


def _by_sequence(coefficients: Sequence[int], value: Value) -> Value:
    terms: dict[int, Value] = {}
    for j, c in enumerate(coefficients):
        gather(terms, abs(c), value.image(j, 1 if c > 0 else -1).settled())
    return through_sequence(terms)


def _common_part(coefficients: Sequence[int]) -> int:
    """A number of which the coefficients are nearly multiples: Euclid's algorithm, blind to half of the bits."""
    noise = 1 << max(c.bit_length() for c in coefficients) // 2
    common = 0
    for c in (abs(c) for c in coefficients):
        while c > noise:
            common, c = c, abs(_balanced(common, c)[1])
    return common


def _in_base(coefficients: Sequence[int], base: int) -> Operator:
    """Horner's rule, on digits that are polynomials with small coefficients."""
    high, low = zip(*(_balanced(c, base) for c in coefficients))
    if not any(high):
        return _dense(low)
    upper = operator(base) * _in_base(high, base)
    return upper + _dense(low) if any(low) else upper


def _dense(coefficients: Sequence[int]) -> Operator:
    options: list[Schedule] = [partial(_interleaved, coefficients, width, turning)
                               for width in (2, 3, 4) for turning in (False, True)]
    if all(c.bit_length() <= 12 for c in coefficients):
        options.append(partial(_by_sequence, coefficients))
    return Operator(Choice(lambda: options))


def polynomial(coefficients: Sequence[int], seed: int) -> Operator:
    """The cheapest of the schedules above. Digits in base `seed` recover the shape of a family's formula."""
    if not any(coefficients[1:]):
        return operator(coefficients[0])
    seeds = {abs(seed) // divisor for divisor in (1, 5, 7) if seed % divisor == 0}  # 5 and 7 divide KSS seeds
    bases = sorted(seeds | {gcd(*coefficients), _common_part(coefficients)})
    return Operator(Choice(lambda: [_dense(coefficients)] + [_in_base(coefficients, b) for b in bases if b > 16]))
