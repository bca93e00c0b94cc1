"""Writes the digits of the Miller loops and the exponents of the final exponentiation."""
from typing import Callable

import digits
from algebra import VARIABLE, coefficients_of, pari, require
from cpp import Writer, limb_count, limbs
from curve import Curve
from exponent_programs import Programs, write_program
from groups import Groups
from pool import Pool
from vectors import Vectors


def write_digits(out: Writer, name: str, vector: list[int], recode: Callable[[int], list[int]]) -> str:
    """Writes the digits that a Chain points to, and returns its initialiser."""
    if not vector:
        return "{0, 0, nullptr}"
    entries = [recode(entry) for entry in vector]
    length = max(map(len, entries))
    out.array("int8_t", name, [digit for entry in entries for digit in [0] * (length - len(entry)) + entry],
              f"{len(entries)} by {length} digits, most significant first.")
    return f"{{{len(entries)}, {length}, {name}}}"


def pair_rotation(curve: Curve, groups: Groups, vector: list[int], pool: Pool) -> int:
    """For a vector (y^2, y, 1), y/p is a cube root of unity modulo r, and an automorphism multiplies G1 by it."""
    if groups.automorphism_order != 3 or vector[2:] != [1] or vector[0] != vector[1] ** 2:
        return -1
    power = 1 if (groups.g1.eigenvalue * curve.p - vector[1]) % curve.r == 0 else 2
    return pool.index([pow(groups.automorphism, power, curve.p)])


def write_miller_loops(out: Writer, curve: Curve, groups: Groups, vectors: Vectors, pool: Pool) -> None:
    twisted = [(curve.t - 1) ** curve.tower.e] if curve.tower.d >= 3 else []
    for name, vector, comment in (
        ("Tate", [curve.r], "r."),
        ("Ate", [curve.t - 1], "t - 1."),
        ("TwistedAte", twisted, "(t - 1)^e, where d >= 3."),
        ("OptimalAte", vectors.optimal_ate, "A multiple of r in base p."),
        ("OptimalTwistedAte", vectors.optimal_twisted_ate, "A multiple of r in base p^e, where d >= 3."),
    ):
        binary = write_digits(out, f"k{name}Binary", vector, digits.binary)
        naf = write_digits(out, f"k{name}Naf", vector, digits.naf)
        out.value("MillerVector", f"k{name}Vector", f"{{{binary}, {naf}}}", comment)
    out.value("Chain", "kPairChain", write_digits(out, "kPairDigits", vectors.pair, digits.shortest),
              "The multiple of r in base p that `pair` uses.")
    out.value("int", "kPairRotation", pair_rotation(curve, groups, vectors.pair, pool),
              "If that is (y^2, y, 1), the index in the pool of the factor that y/p puts on x in G1; else -1.")


def write_final_exponentiation(out: Writer, curve: Curve, programs: Programs) -> None:
    k, p = curve.tower.k, curve.p
    shift = k // next(n for n in range(2, k + 1) if k % n == 0)
    cyclotomic = pari.polcyclo(k)
    rest = coefficients_of((VARIABLE ** k - 1) / ((VARIABLE ** shift - 1) * cyclotomic))
    require(set(rest) <= {0, 1}, "unsupported shape: k must have at most two distinct prime factors")
    hard = int(cyclotomic(p)) // curve.r
    out.value("int", "kEasyShift", shift, "(p^k - 1)/r = (p^shift - 1) rest(p) Phi_k(p)/r.")
    out.array("int", "kEasyRest", rest, "The polynomial rest, lowest power first.")
    out.array("int", "kCyclotomic", coefficients_of(cyclotomic), "Phi_k, lowest power first.")
    out.array("uint64_t", "kFinalExponent", limbs((p ** k - 1) // curve.r), "(p^k - 1)/r.")
    out.array("uint64_t", "kHardExponent", limbs(hard), "Phi_k(p)/r.")
    out.array("uint64_t", "kHardDigits",
              [limbs(hard // p ** j % p, limb_count(p)) for j in range(int(cyclotomic.poldegree()))],
              "Phi_k(p)/r in base p, lowest digit first.")
    write_program(out, "kHardPart", programs.hard_part, "The hard part of `pair`: a multiple of Phi_k(p)/r.")
    write_program(out, "kScottHardPart", programs.scott_hard_part, f"Raises to {programs.scott_power} Phi_k(p)/r.")
    write_program(out, "kGtMembership", programs.membership["gt"],
                  "Gives 1 on GT and nowhere else in the cyclotomic subgroup.")
