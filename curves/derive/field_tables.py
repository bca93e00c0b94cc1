"""Writes the constants of the prime fields and of the tower."""
from cpp import Writer, limb_count, limbs, stored
from pool import Pool
from tower import Tower


def write_modulus(out: Writer, modulus: int, hash_bytes: int) -> None:
    count = limb_count(modulus)
    out.value("int", "kBits", modulus.bit_length(), "Bits of the modulus.")
    out.value("int", "kLimbs", count, "Limbs of 64 bits. The stored form of x is x 2^(64 limbs), reduced.")
    out.array("uint64_t", "kModulus", limbs(modulus), "The prime.")
    out.value("uint64_t", "kInverse", hex(-pow(modulus, -1, 2 ** 64) % 2 ** 64), "-1/modulus mod 2^64.")
    out.array("uint64_t", "kOne", stored(1, modulus), "1, stored.")
    out.array("uint64_t", "kRSquared", stored(2 ** (64 * count), modulus), "2^(64 limbs), stored.")
    out.value("int", "kHashBytes", hash_bytes, "L of RFC 9380.")


def write_square_roots(out: Writer, tower: Tower) -> None:
    p, z = tower.p, tower.non_residue
    two_adicity = ((p - 1) & (1 - p)).bit_length() - 1
    odd = (p - 1) >> two_adicity
    out.value("int", "kTwoAdicity", two_adicity, "S, where p - 1 = 2^S Q with Q odd.")
    out.array("uint64_t", "kRootExponent", limbs(odd // 2, limb_count(p)), "(Q - 1)/2, plain.")
    out.array("uint64_t", "kRootOfUnity", stored(pow(z, odd, p), p), f"z^Q for the non-residue z = {z}, stored.")
    out.array("uint64_t", "kTwistedRoot", stored(pow(z, (odd + 1) // 2, p), p), "z^((Q + 1)/2), stored.")


def norm_roots(tower: Tower) -> list[int]:
    """For s = 1, 2, 4, ..., e/2 in a row: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)].

    Except for z_2 = c + i, z_2s is the square root of z_s, so the quotient is -1.
    """
    if tower.e % 2 == 1:
        return [0]
    fp, fq, shape = tower.fp, tower.fq, tower.shape
    roots = fp.coefficients(fp.sqrt(-fp.one * (shape.wrap ** 2 + 1 if shape.over_fp2 else 1)))
    while (s := len(roots) + 1) < tower.e:
        roots += fq.coefficients(fq.sqrt(-fq.one)) + [0] * (s - fq.degree)
    return roots


def write_extension(out: Writer, tower: Tower, pool: Pool) -> None:
    out.array("uint64_t", "kNormRoots", [stored(root, tower.p) for root in norm_roots(tower)],
              "Rows s - 1 to 2s - 2: a square root in Fs of Norm(z_2s)/z_s, where F2s = Fs[sqrt(z_s)]; 0 for odd e.")
    if tower.shape.trinomial:
        images = [tower.fe.coefficients(image) for image in tower.fe.frobenius_images]
        out.value("int", "kFrobeniusMatrix", pool.index([c for row in zip(*images) for c in row]),
                  "Coefficient j of f^p is the sum of f_i times the constant at this index + j k + i.")
        return
    powers = sorted(range(tower.shape.slots), key=tower.slot)
    out.array("Image", "kFrobenius",
              [[pool.image(*tower.monomial(power * tower.p ** s)) for power in powers] for s in range(tower.k)],
              "Row s: where the p^s-th power sends each slot, and the constant that multiplies it.")
