"""What every step of the derivation shares: the PARI instance, and the way to refuse a curve."""
from typing import Any

import cypari2

Gen = Any  # a PARI object; cypari2 publishes no types

pari: Gen = cypari2.Pari(size=1 << 26, sizemax=1 << 31)
VARIABLE: Gen = pari("'x")


class CurveError(ValueError):
    """A curve that cannot be used. The message names the cause."""


def require(holds: object, cause: str) -> None:
    """Refuses the curve unless the condition holds."""
    if not holds:
        raise CurveError(cause)


def ceil_div(a: int, b: int) -> int:
    return -(-a // b)


def integer(value: Gen, what: str) -> int:
    require(value.type() == "t_INT", f"{what} is not an integer")
    return int(value)


def coefficients_of(polynomial: Gen) -> list[int]:
    """The integer coefficients of a polynomial, lowest power first."""
    return [int(c) for c in pari.Vecrev(polynomial)]
