"""Addition chains."""

from .builder import Value


def times(value: Value, n: int) -> Value:
    result = value
    for bit in bin(abs(n))[3:]:
        result = (result << 1) + value if bit == "1" else result << 1
    return result if n > 0 else -result
