"""Writes the constants of G1 and G2."""
from fractions import Fraction

from algebra import Gen, ceil_div, pari
from cpp import Writer, limb_count, limbs, stored
from curve import Curve
from exponent_programs import Programs, write_program
from groups import Group, Groups
from lattice import Decomposition, decomposition
from maps import build_map
from pool import Pool

SMALL = 2 ** 10
TABLE_BYTES = 20 * 1024


def rows(group: Group, *elements: Gen) -> list[list[str]]:
    return [stored(c, group.field.p) for element in elements for c in group.field.coefficients(element)]


def small_coefficients(group: Group, element: Gen) -> list[int] | None:
    """The coefficients as signed integers, if all of them are small."""
    p = group.field.p
    signed = [c - p if 2 * c > p else c for c in group.field.coefficients(element)]
    return signed if all(abs(c) < SMALL for c in signed) else None


def coefficient_growth(group: Group) -> int:
    """The most that a product by a or 3b enlarges a value; a product by a pooled constant is reduced."""
    smalls = (small_coefficients(group, element) for element in (group.a, 3 * group.b))
    return max(1 if small is None else group.field.shape.growth(small) for small in smalls)


def write_equation(out: Writer, group: Group, pool: Pool) -> None:
    for name, text, element in (("kA", "a", group.a), ("kB3", "3b", 3 * group.b)):
        small = small_coefficients(group, element)
        out.array("int", name, small or [0] * group.field.degree, f"{text}, if its coefficients are small; else zeros.")
        out.value("int", f"{name}Constant", -1 if small else pool.index(group.field.coefficients(element)),
                  f"The index of {text} in the pool; -1 if it is small.")
    out.array("uint64_t", "kEquation", rows(group, group.a, group.b), "a and b of y^2 = x^3 + ax + b, stored.")
    out.array("uint64_t", "kGenerator", rows(group, *group.generator), "x and y, stored.")


def write_psi(out: Writer, curve: Curve, sign: int, pool: Pool) -> None:
    tower = curve.tower
    images = [[pool.image(*tower.monomial((slot * tower.d + shift) * curve.p - shift))
               for slot in range(tower.fe.shape.slots)] for shift in (2 * sign, 3 * sign)]
    out.array("Image", "kPsi", images, "Untwist, Frobenius, twist, which acts on G2 as p: the slots of x, then of y.")


def write_lattice(out: Writer, lattice: Decomposition) -> None:
    part_limbs = ceil_div(lattice.part_bits, 64)
    with out.struct("Lattice", "Splits a scalar n into the parts (n, 0, ..., 0) - sum(c_i basis_i), one for each "
                    f"power of the endomorphism, with c_i = round(n rounding_i / 2^{64 * lattice.rounding_limbs})."):
        out.value("int", "kDimension", len(lattice.basis), "Parts.")
        out.value("int", "kPartBits", lattice.part_bits, "Bits of a part with its sign, proved for every n below r.")
        out.value("int", "kPartLimbs", part_limbs, "Limbs of a part.")
        out.array("uint64_t", "kBasis", [[limbs(entry, part_limbs) for entry in row] for row in lattice.basis],
                  "One vector a row, in two's complement, truncated.")
        out.array("uint64_t", "kRounding", [limbs(g, lattice.rounding_limbs) for g in lattice.rounding],
                  "The coordinates of (1, 0, ..., 0) in the basis, in fixed point.")


def table_layout(lattice: Decomposition, point_bytes: int) -> tuple[int, int, int]:
    """The window, blocks and rows of the cheapest comb that fits, with costs counted in additions."""
    layouts = []
    for window in range(3, 7):
        windows = ceil_div(lattice.part_bits, window)
        for blocks in range(1, windows + 1):
            row_count = ceil_div(windows, blocks)
            cost = len(lattice.basis) * windows * (1 + Fraction(2 ** window, 200))
            cost += Fraction(7, 10) * window * (row_count - 1)
            if (blocks * point_bytes << (window - 1)) <= TABLE_BYTES or (window, blocks) == (3, 1):
                layouts.append((cost, window, blocks, row_count))
    return min(layouts)[1:]


def write_generator_table(out: Writer, group: Group, lattice: Decomposition) -> None:
    window, blocks, row_count = table_layout(lattice, 2 * group.field.degree * 8 * limb_count(group.field.p))
    table, base = [], group.generator
    for _ in range(blocks):
        multiples = [base]
        while len(multiples) < 2 ** (window - 1):
            multiples.append(pari.elladd(group.model, multiples[-1], base))
        table.append([rows(group, *point) for point in multiples])
        base = pari.ellmul(group.model, base, 2 ** (window * row_count))
    out.value("int", "kTableWindow", window, "Bits of a signed window.")
    out.value("int", "kTableBlocks", blocks, f"Blocks of {row_count} windows.")
    out.array("uint64_t", "kTable", table, f"Entry [b][j] is (j + 1) 2^({window * row_count} b) G, affine, stored.")


def write_map(out: Writer, curve: Curve, group: Group) -> None:
    found = build_map(curve, group)
    out.value("MapToCurve", "kMap", f"MapToCurve::k{'Sswu' if found.isogeny_degree else 'Svdw'}", f"Z = {found.z}.")
    out.array("uint64_t", "kMapConstants", rows(group, *found.constants),
              "Z, A', B', sqrt(Z / non-residue), then x_num, x_den, y_num, y_den, lowest power first; stored."
              if found.isogeny_degree else "Z, c1, c2, c3, c4 of RFC 9380, appendix F.1; stored.")
    out.value("int", "kIsogenyDegree", found.isogeny_degree, "0 where the map needs no isogeny.")


def write_group(out: Writer, curve: Curve, groups: Groups, group: Group, programs: Programs, pool: Pool) -> None:
    first = group is groups.g1
    with out.struct(group.name.upper(), "G1, on the curve over Fp." if first else "G2, on the twist over Fe."):
        write_equation(out, group, pool)
        if first:
            formula = {3: "(cx, y)", 4: "(-x, cy)", 6: "(cx, -y)"}[groups.automorphism_order]
            out.value("int", "kAutomorphism", pool.index([groups.automorphism]),
                      f"The index in the pool of c: the endomorphism is {formula}.")
        elif not curve.tower.shape.trinomial:
            write_psi(out, curve, groups.twist_sign, pool)
        lattice = decomposition(group.eigenvalue, group.dimension, curve.r)
        write_lattice(out, lattice)
        write_generator_table(out, group, lattice)
        out.value("bool", "kPrimeOrder", group.cofactor == 1 and (first or curve.tower.d > 1),
                  "Whether every point of the curve is in the group.")
        write_program(out, "kMembership", programs.membership[group.name], "Gives the identity exactly on the group.")
        write_program(out, "kClearCofactor", programs.clear_cofactor[group.name], "Maps the curve onto the group.")
        write_map(out, curve, group)
