"""The pool of constants that inner loops use, which every back end holds in its own form."""
from typing import Sequence

from algebra import require


class Pool:
    """Index 0 is one and index 1 is zero, so index 0 is also one in Fp2."""

    def __init__(self) -> None:
        self.values = [1, 0]

    def index(self, coefficients: Sequence[int]) -> int:
        """Where these values stand in a row; they are appended if they stand nowhere."""
        wanted = list(coefficients)
        for start, value in enumerate(self.values):
            if value == wanted[0] and self.values[start:start + len(wanted)] == wanted:
                return start
        self.values += wanted
        require(len(self.values) <= 2 ** 16, "unsupported shape: too many constants for a 16-bit index")
        return len(self.values) - len(wanted)

    def image(self, slot: int, coefficients: Sequence[int]) -> str:
        """An initialiser of Image."""
        return f"{{{slot}, {self.index(coefficients)}}}"
