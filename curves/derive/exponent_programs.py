"""Asks the package `programs` for a curve's straight-line programs, and writes them."""
from dataclasses import dataclass

import programs
from algebra import VARIABLE, require
from cpp import Writer
from curve import Curve
from groups import Groups


@dataclass(frozen=True)
class Programs:
    hard_part: programs.Program
    hard_power: int  # the hard part raises to this multiple of Phi_k(p)/r
    scott_hard_part: programs.Program
    scott_power: int
    membership: dict[str, programs.Program]  # by group
    clear_cofactor: dict[str, programs.Program]


def build_family(curve: Curve, groups: Groups) -> programs.Family:
    return programs.Family(
        k=curve.tower.k, d=curve.tower.d, x=curve.seed, p=curve.p, r=curve.r, t=curve.t,
        h1=groups.g1.cofactor, h2=groups.g2.cofactor,
        p_poly=curve.polynomial("p"), r_poly=curve.polynomial("r"), t_poly=curve.polynomial("t"),
        r_cofactor=curve.r_cofactor, g1_eigenvalue=groups.g1.eigenvalue, g1_order=groups.automorphism_order,
        trinomial=curve.tower.shape.trinomial)


def cofactor_formula(curve: Curve, group: str) -> str | None:
    """The file's formula at the seed, as a plain polynomial in psi."""
    key = f"{group}.clear_cofactor"
    if key not in curve.file:
        return None
    formula = curve.file.expression(key, {"x": curve.seed, "psi": VARIABLE})
    require(formula.type() in ("t_INT", "t_POL") and formula.content().type() == "t_INT",
            f"{key} must be a polynomial in psi with integer coefficients")
    require(formula != 0, f"{key} must not be 0")
    return str(formula).replace(str(VARIABLE), "psi")


def build_programs(curve: Curve, groups: Groups) -> Programs:
    family = build_family(curve, groups)
    return Programs(
        *programs.hard_part(family), *programs.scott_hard_part(family),
        {group: programs.membership(family, group) for group in ("g1", "g2", "gt")},
        {group: programs.clear_cofactor(family, group, cofactor_formula(curve, group))[0] for group in ("g1", "g2")})


def write_program(out: Writer, name: str, program: programs.Program, comment: str) -> None:
    require(all(0 <= n < 256 for _, *operands in program.steps for n in operands),
            f"unsupported shape: {name} needs more than 256 registers")
    steps = [f"{{Step::{operation}, {target}, {a}, {b}}}" for operation, target, a, b in program.steps]
    if steps:
        out.array("Step", f"{name}Steps", steps, f"The steps of {name}.")
    pointer = f"{name}Steps" if steps else "nullptr"
    out.value("Program", name, f"{{{program.registers}, {len(steps)}, {pointer}}}", comment)
