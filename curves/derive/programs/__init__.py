"""Straight-line programs for a curve: hard parts, membership tests and cofactor maps."""

from .family import Family
from .membership import membership
from .program import Program
from .projections import clear_cofactor, hard_part
from .scott import scott_hard_part

__all__ = ["Family", "Program", "clear_cofactor", "hard_part", "membership", "scott_hard_part"]
