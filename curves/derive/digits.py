"""Integers in signed binary, most significant digit first, as the Miller loops walk them."""


def binary(n: int) -> list[int]:
    """The digits of a negative integer are 0 and -1."""
    return [int(bit) * (1 if n > 0 else -1) for bit in f"{abs(n):b}"] if n else []


def naf(n: int) -> list[int]:
    """The non-adjacent form, but a leading 1, 0, -1 is 1, 1, which saves a doubling."""
    digits: list[int] = []
    while n:
        digits.insert(0, 2 - n % 4 if n % 2 else 0)
        n = (n - digits[0]) // 2
    if len(digits) >= 3 and digits[2] == -digits[0]:
        digits[:3] = [digits[0], digits[0]]
    return digits


def steps(digits: list[int]) -> int:
    """The doublings and additions of a walk, plus two."""
    return len(digits) + sum(abs(digit) for digit in digits)


def shortest(n: int) -> list[int]:
    return min(binary(n), naf(n), key=steps)
