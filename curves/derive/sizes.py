"""The sizes of a curve's values and encodings, and the CMake file that gives them to the build."""
from algebra import ceil_div, require
from cpp import limb_count
from curve import Curve

FLAG_BITS = {"tagged": 0, "zcash": 3, "ethereum": 2}  # what each point format takes from the top of x
DIGEST_BYTES = {"sha256": 32, "sha512": 64}


def point_format(curve: Curve) -> str:
    name = curve.file.choice("curve.point_format")
    require(-curve.p.bit_length() % 8 >= FLAG_BITS[name],
            f"unsupported shape: the {name} format needs {FLAG_BITS[name]} spare bits in the top byte of p")
    require(name == "tagged" or (curve.tower.shape.over_fp2 and curve.tower.e == 2),
            f"unsupported shape: the {name} format needs G2 over Fp[i]")
    return name


def hash_bytes(curve: Curve, modulus: int) -> int:
    """L of RFC 9380, section 5, within the limits that section 5.3.1 puts on expand_message_xmd."""
    function, security = curve.file.choice("hash.function"), curve.file.integer("hash.security")
    digest, length = DIGEST_BYTES[function], ceil_div(modulus.bit_length() + security, 8)
    require(0 < security <= 4 * digest, f"hash.security must be from 1 to {4 * digest} with {function}")
    require(2 * curve.tower.e * length <= 255 * digest,
            f"unsupported shape: a hash to G2 needs more bytes than expand_message_xmd gives with {function}")
    return length


def cmake_file(curve: Curve, pair_power: int) -> str:
    file, tower = curve.file, curve.tower
    k, even, limbs = tower.k, tower.k % 2 == 0, limb_count(curve.p)
    fp_bytes, scalar_bytes = ceil_div(curve.p.bit_length(), 8), ceil_div(curve.r.bit_length(), 8)
    tag_bytes = int(point_format(curve) == "tagged")
    values: dict[str, int | str] = {
        "NAME": file.name, "UPPER": file.name.upper(), "K": k, "TWIST_DEGREE": tower.d, "EVEN_K": int(even),
        "P_BITS": curve.p.bit_length(), "R_BITS": curve.r.bit_length(),
        "P_HEX": curve.p.to_bytes(fp_bytes, "big").hex(), "R_HEX": curve.r.to_bytes(scalar_bytes, "big").hex(),
        "SECURITY_BITS": file.integer("security.bits"), "SECURITY_NOTE": f'"{file.text("security.note")}"',
        "CLAIMED_BITS": file.integer("security.claimed_bits", 0),
        "FP_BYTES": fp_bytes, "SCALAR_BYTES": scalar_bytes, "SCALAR_WORDS": limb_count(curve.r)}
    for group, degree in (("G1", 1), ("G2", tower.e)):
        values |= {f"{group}_COORDINATE_BYTES": degree * fp_bytes,
                   f"{group}_COMPRESSED_BYTES": tag_bytes + degree * fp_bytes,
                   f"{group}_UNCOMPRESSED_BYTES": tag_bytes + 2 * degree * fp_bytes,
                   f"{group}_WORDS": 3 * degree * limbs}
    values |= {"GT_BYTES": k * fp_bytes, "GT_COMPRESSED_BYTES": k // 2 * fp_bytes if even else 0,
               "GT_WORDS": k * limbs, "MILLER_WORDS": (1 if even else 2) * k * limbs, "PAIR_POWER": pair_power}
    return (f"# The sizes of the curve {file.name}. Written by curves/derive from {file.name}.toml: do not edit.\n"
            + "".join(f"set(CURVE_{key} {value})\n" for key, value in values.items()))
