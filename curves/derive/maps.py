"""The constants of the maps to the curve in RFC 9380: Shallue-van de Woestijne, and simplified SWU with an isogeny."""
from dataclasses import dataclass

from algebra import VARIABLE, CurveError, Gen, pari, require
from curve import Curve
from groups import Group

ISOGENY_KEYS = ("a", "b", "degree", "scale")
LARGEST_ISOGENY_DEGREE = 31


@dataclass(frozen=True)
class Map:
    z: str  # as a reader would write it
    constants: list[Gen]
    isogeny_degree: int  # 0 for Shallue-van de Woestijne


def suits_svdw(group: Group, z: Gen) -> bool:
    """The criteria of section 6.6.1."""
    def g(x: Gen) -> Gen:
        return x ** 3 + group.a * x + group.b

    slope = 3 * z ** 2 + 4 * group.a
    is_square = group.field.is_square
    return bool(g(z) != 0 and slope != 0 and is_square(-slope * g(z)) and (is_square(g(z)) or is_square(g(-z / 2))))


def svdw(curve: Curve, group: Group) -> Map:
    """Z, then c1 to c4 of appendix F.1. Unless the file gives Z, it is the first of 1, -1, 2, ... (appendix H.1)."""
    field, key = group.field, f"{group.name}.z"
    require(not any(f"{group.name}.isogeny.{name}" in curve.file for name in ISOGENY_KEYS),
            f'{group.name}.isogeny needs map = "sswu"')
    if key in curve.file:
        text, z = curve.file.text(key), field.element(curve.file.expression(key, field.names), key)
        require(suits_svdw(group, z), f"{key} does not meet the criteria of RFC 9380")
    else:
        candidates = (sign * n for n in range(1, field.p) for sign in (1, -1))
        found = next((n for n in candidates if suits_svdw(group, n * field.one)), 0)
        require(found, f"missing key {key}: no integer meets the criteria of RFC 9380")
        text, z = str(found), found * field.one
    value, slope = z ** 3 + group.a * z + group.b, 3 * z ** 2 + 4 * group.a
    return Map(text, [z, value, -z / 2, field.sqrt(-value * slope), -4 * value / slope], 0)


def isogeny(source: Gen, group: Group, degree: int, scale: Gen) -> list[Gen]:
    """x_num, x_den, y_num, y_den of Velu's isogeny followed by (scale^2 x, scale^3 y), if that ends on the curve.

    Only kernels whose x-coordinates lie in the field are tried.
    """
    multiples = [pari.ellxn(source, n) for n in range(1, degree // 2 + 1)]
    for root in pari.polrootsmod(pari.elldivpol(source, degree)):
        kernel = pari.vecprod([VARIABLE - pari.subst(top / bottom, VARIABLE, root) for top, bottom in multiples])
        (*_, a, b), (x_num, _, h) = pari.ellisogeny(source, kernel, 0, "x", "z")
        if a * scale ** 4 == group.a and b * scale ** 6 == group.b:
            y_num = x_num.deriv() * h - 2 * x_num * h.deriv()
            return [scale ** 2 * x_num, h ** 2, scale ** 3 * y_num, h ** 3]
    raise CurveError(f"{group.name}.isogeny: no isogeny of that degree and scale leads to the curve")


def sswu(curve: Curve, group: Group) -> Map:
    """Z, A', B', the square root of Z over the field's non-residue, then the isogeny (section 6.6.3)."""
    field, name = group.field, group.name
    z, a, b, scale = (field.element(curve.file.expression(key, field.names), key)
                      for key in (f"{name}.z", f"{name}.isogeny.a", f"{name}.isogeny.b", f"{name}.isogeny.scale"))
    degree = curve.file.integer(f"{name}.isogeny.degree")
    require(2 < degree <= LARGEST_ISOGENY_DEGREE and pari.isprime(degree),
            f"{name}.isogeny.degree must be an odd prime up to {LARGEST_ISOGENY_DEGREE}")
    require(a * b * (4 * a ** 3 + 27 * b ** 2) != 0, f"{name}.isogeny: a, b and the discriminant must not be 0")
    g = VARIABLE ** 3 + a * VARIABLE + b
    require(not field.is_square(z) and z != -field.one and pari.polisirreducible(g - z)
            and field.is_square(g(b / (z * a))), f"{name}.z does not meet the criteria of RFC 9380")
    non_residue = field.generator if field.degree % 2 == 0 else curve.tower.non_residue
    polynomials = isogeny(pari.ellinit([a, b]), group, degree, scale)
    constants = [z, a, b, field.sqrt(z / non_residue)] + [c for f in polynomials for c in pari.Vecrev(f)]
    return Map(curve.file.text(f"{name}.z"), constants, degree)


def build_map(curve: Curve, group: Group) -> Map:
    return (svdw if curve.file.choice(f"{group.name}.map") == "svdw" else sswu)(curve, group)
