"""Addition chains for one integer, and addition sequences for several."""

from dataclasses import dataclass
from functools import cache
from math import log2
from typing import Iterator

from .builder import Value, build
from .groups import Group
from .program import cost_of

BEAM = 6  # partial recodings kept after each addition
SEARCHED_BITS = 72  # a longer integer gets a table of consecutive odd numbers
LONGEST_SHIFT = 5  # in a table entry or a factor

Entry = tuple[int, int, int]  # (a, shift, b) is a * 2^shift + b, where |a| and |b| are 1 or earlier entries
Move = tuple[int, int, bool]  # (shift, digit, factor) takes m to m * 2^shift + digit * (m if factor else 1)


def _split(n: int) -> tuple[int, int]:
    """The odd part of n, and the number of times that 2 divides it."""
    shift = (n & -n).bit_length() - 1
    return n >> shift, shift


def _digits(table: tuple[Entry, ...]) -> list[int]:
    return [1] + [(a << shift) + b for a, shift, b in table]


@dataclass(frozen=True)
class Chain:
    """A table of odd multiples, then moves from one of them to an odd integer."""

    table: tuple[Entry, ...]
    start: int
    moves: tuple[Move, ...]

    def __call__(self, value: Value) -> Value:
        multiples = {1: value, -1: -value}
        for a, shift, b in self.table:
            n = (a << shift) + b
            multiples[n] = (multiples[a] << shift) + multiples[b]
            multiples[-n] = -multiples[n]
        result = multiples[self.start]
        for shift, digit, factor in self.moves:
            result = (result << shift) + ((result if digit > 0 else -result) if factor else multiples[digit])
        return result


def _recode(n: int, table: tuple[Entry, ...], group: Group) -> Chain:
    """A beam search down from odd n, which takes off a digit of the table or a factor 2^shift +- 1 at each move."""
    signs = (1, -1) if group.signed else (1,)
    digits = _digits(table)
    factors = [((1 << shift) + sign, shift, sign) for shift in range(1, LONGEST_SHIFT + 1) for sign in signs
               if shift > 2 or sign > 0]
    cost_of_a_bit = group.square + 1 / (2 + log2(len(digits) * len(signs)))
    beam: dict[int, tuple[float, tuple[Move, ...]]] = {n: (0, ())}
    finished = []
    while beam:
        reached: dict[int, tuple[float, tuple[Move, ...]]] = {}
        for m, (cost, moves) in beam.items():
            if m in digits:
                finished.append((cost, m, moves))
                continue
            options = [(*_split(m - sign * d), sign * d, False) for d in digits if d < m for sign in signs]
            options += [(m // factor, shift, sign, True) for factor, shift, sign in factors if m % factor == 0]
            for rest, shift, digit, is_factor in options:
                price = cost + 1 + group.squares_cost(shift)
                if rest < m and (rest not in reached or price < reached[rest][0]):
                    reached[rest] = price, ((shift, digit, is_factor), *moves)
        beam = dict(sorted(reached.items(), key=lambda item: item[1][0] + cost_of_a_bit * item[0].bit_length())[:BEAM])
    return Chain(table, *min(finished)[1:])


def _extensions(table: tuple[Entry, ...], n: int, group: Group) -> Iterator[tuple[Entry, ...]]:
    """The tables with one more entry."""
    digits = _digits(table)
    seen = set(digits)
    for shift in range(1, LONGEST_SHIFT + 1):
        for a in digits:
            for b in digits + [-d for d in digits if group.signed]:
                if 0 < (entry := (a << shift) + b) < min(n, 4 << LONGEST_SHIFT) and entry not in seen:
                    seen.add(entry)
                    yield *table, (a, shift, b)


@cache
def _chain(n: int, group: Group) -> Chain:
    """The best chain found for odd n. A searched table grows for as long as the best new entry pays for itself."""
    def cost(chain: Chain) -> float:
        return cost_of(build(group, chain), group)

    room = group.registers // 2 - 1
    best = _recode(n, (), group)
    while n.bit_length() <= SEARCHED_BITS and len(best.table) < room and len(best.moves) > 2:
        longer = min((_recode(n, table, group) for table in _extensions(best.table, n, group)), key=cost)
        if cost(longer) >= cost(best):
            break
        best = longer
    windows = [tuple((1, 1, 2 * j + 1) for j in range(size)) for size in (1, 3, 7) if size <= room]
    return min([best] + [_recode(n, table, group) for table in windows], key=cost)


def times(value: Value, n: int) -> Value:
    if n == 0:
        return value - value
    odd, shift = _split(abs(n))
    result = _chain(odd, value.builder.group)(value) << shift
    return result if n > 0 else -result


def gather(terms: dict[int, Value], coefficient: int, value: Value) -> None:
    """Adds coefficient * value to a sum that is held by coefficient."""
    if coefficient:
        terms[coefficient] = terms[coefficient] + value if coefficient in terms else value


def through_sequence(terms: dict[int, Value]) -> Value:
    """That sum by Bos and Coster's sequence: the largest coefficient is reduced by the next, until one is left."""
    while len(terms) > 1:
        second, first = sorted(terms)[-2:]
        value = terms.pop(first)
        gather(terms, second, times(value, first // second))
        gather(terms, first % second, value)
    (coefficient, value), = terms.items()
    return times(value, coefficient)
