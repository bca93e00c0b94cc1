"""The groups that programs run in: the relation that the endomorphism satisfies, and what each step costs."""

from dataclasses import dataclass

from .family import Family, cyclotomic

COMPRESSED_RUN = 16  # from this many squarings on, the interpreter compresses them where it can


@dataclass(frozen=True)
class Group:
    """Costs are in multiplications (additions, for points)."""

    relation: tuple[int, ...]  # a monic polynomial in the endomorphism that kills every input
    order: int  # of the endomorphism; if it is even, half of it inverts
    registers: int
    square: float
    invert: float
    endomorphism: float
    repeated: bool = False  # a power of the endomorphism is applied one step at a time
    compressed: bool = False

    @property
    def signed(self) -> bool:
        """Whether inversion is cheap enough for signed digits."""
        return self.invert <= 1

    def squares_cost(self, count: int) -> float:
        compressed = self.compressed and count >= COMPRESSED_RUN
        return 0.65 * count * self.square + 3 if compressed else count * self.square

    def endomorphism_cost(self, count: int) -> float:
        return self.endomorphism * (count if self.repeated else min(count, 1))


FREE = 0.03  # a negation: enough to break ties


def cyclotomic_subgroup(f: Family) -> Group:
    invert = FREE if f.k % 2 == 0 else 1 if f.d == 3 else f.k if f.trinomial else 8
    return Group(tuple(cyclotomic(f.k)), f.k, registers=20, square=0.5 if f.k % 6 == 0 else 0.7, invert=invert,
                 endomorphism=1.3 if f.trinomial else 0.4, repeated=f.trinomial, compressed=f.k % 6 == 0)


def curve_points(f: Family) -> Group:
    return Group(tuple(cyclotomic(f.g1_order)), f.g1_order, registers=8, square=0.7, invert=FREE, endomorphism=0.15,
                 repeated=True)


def twist_points(f: Family) -> Group:
    """On the twist psi^e is an automorphism of order d, so the relation is Phi_d(psi^e)."""
    relation = [0] * (f.k // f.d * (len(cyclotomic(f.d)) - 1) + 1)
    relation[::f.k // f.d] = cyclotomic(f.d)
    return Group(tuple(relation), f.k, registers=8, square=0.7, invert=FREE,
                 endomorphism=0.4 if f.trinomial else 0.25, repeated=True)
