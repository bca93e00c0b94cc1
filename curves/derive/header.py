"""Assembles the C++ header of a curve."""
from cpp import Writer, stored
from curve import Curve
from exponent_programs import Programs
from field_tables import write_extension, write_modulus, write_square_roots
from group_tables import coefficient_growth, write_group
from groups import Groups
from pairing_tables import write_final_exponentiation, write_miller_loops
from pool import Pool
from residues import Residues
from sizes import hash_bytes, point_format
from vectors import Vectors


def write_shape(out: Writer, curve: Curve, groups: Groups) -> None:
    tower, shape = curve.tower, curve.tower.shape
    relation = "X^(k/2) = wrap + i" if shape.over_fp2 else "X^k = wrap - X" if shape.trinomial else "X^k = wrap"
    function = curve.file.choice("hash.function")
    out.value("int", "kEmbeddingDegree", tower.k, "k.")
    out.value("int", "kTwistDegree", tower.d, "d. With e = k/d and Y = X^d, Fe = Fq[Y] and Fk = Fe[X].")
    out.value("int", "kTwistSign", groups.twist_sign, "m: (x, y) -> (x X^2m, y X^3m) maps the twist to the curve.")
    out.value("bool", "kOverFp2", shape.over_fp2, "Whether Fq is Fp[i]/(i^2 + 1), and not Fp.")
    out.value("bool", "kTrinomial", shape.trinomial, "Whether the modulus is a trinomial.")
    out.value("int", "kWrap", shape.wrap, f"{relation}.")
    out.value("PointFormat", "kPointFormat", f"PointFormat::k{point_format(curve).title()}", "How points are encoded.")
    out.value("HashFunction", "kHash", f"HashFunction::k{function.title()}", "The hash of expand_message_xmd.")


def heaviest_sum(curve: Curve, groups: Groups) -> int:
    """The largest weight of a sum of products: in the complete addition formulas, or in the formulas over Fk."""
    c = max(coefficient_growth(groups.g1), coefficient_growth(groups.g2))
    return max(2 * (3 * c + 1) * (c + 1) * curve.tower.fe.shape.product_growth(),
               32 * curve.tower.shape.product_growth())


def header(curve: Curve, groups: Groups, vectors: Vectors, programs: Programs) -> str:
    name = curve.file.name
    out, pool = Writer(), Pool()
    with out.struct(name, "Integers are limbs of 64 bits, least significant first."):
        write_shape(out, curve, groups)
        with out.struct("P", "The field of coordinates, Fp."):
            write_modulus(out, curve.p, hash_bytes(curve, curve.p))
            write_square_roots(out, curve.tower)
        with out.struct("R", "The field of scalars."):
            write_modulus(out, curve.r, hash_bytes(curve, curve.r))
        write_extension(out, curve.tower, pool)
        for group in (groups.g1, groups.g2):
            write_group(out, curve, groups, group, programs, pool)
        write_miller_loops(out, curve, groups, vectors, pool)
        write_final_exponentiation(out, curve, programs)
        out.array("uint64_t", "kConstants", [stored(value, curve.p) for value in pool.values],
                  "The pool, stored. A constant in an extension is the index of its first coefficient.")
        Residues(curve.p, heaviest_sum(curve, groups)).write(out, pool.values)
    return "\n".join([
        f"// The constants of the curve {name}. Written by curves/derive from {name}.toml: do not edit.",
        "#pragma once", "", "#include <cstdint>", "", '#include "curve/tables.hpp"', "",
        "// clang-format off", "// NOLINTBEGIN", "namespace libpairing::curves {", *out.lines, "",
        "}  // namespace libpairing::curves", "// NOLINTEND", "// clang-format on", ""])
