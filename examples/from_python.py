"""Drives the shared library through ctypes, on every curve built in, with all sizes taken from its curve table.

Usage: python3 from_python.py path/to/libpairing.so
"""
import ctypes
import sys
from ctypes import c_char_p, c_size_t, c_uint, c_uint64
from typing import Any


class CurveInfo(ctypes.Structure):
    """pairing_curve_info of <pairing/pairing.h>."""

    _fields_ = [
        ("name", c_char_p),
        *((field, c_uint) for field in ("embedding_degree", "twist_degree", "p_bits", "r_bits")),
        ("p_hex", c_char_p), ("r_hex", c_char_p), ("security_bits", c_uint), ("security_note", c_char_p),
        *((f"{kind}_size", c_size_t) for kind in ("scalar", "g1", "g2", "gt", "miller")),
        *((f"{encoding}_bytes", c_size_t) for encoding in (
            "scalar", "g1_coordinate", "g2_coordinate", "g1_compressed", "g1_uncompressed",
            "g2_compressed", "g2_uncompressed", "gt", "gt_compressed")),
    ]


class Curve:
    def __init__(self, library: ctypes.CDLL, info: CurveInfo) -> None:
        self.library = library
        self.info = info
        self.name: str = info.name.decode()

    def function(self, name: str) -> Any:
        return getattr(self.library, f"pairing_{self.name}_{name}")

    def new(self, kind: str) -> ctypes.Array[c_uint64]:
        """Makes room for a value, in 64-bit words so that it is aligned."""
        size: int = getattr(self.info, f"{kind}_size")
        return (c_uint64 * (size // 8))()

    def call(self, name: str, kind: str, *arguments: object) -> object:
        """Calls a function that cannot fail, and returns its output."""
        out = self.new(kind)
        self.function(name)(out, *arguments)
        return out

    def scalar(self, value: int) -> object:
        out = self.new("scalar")
        encoded = value.to_bytes(self.info.scalar_bytes, "big")
        status = self.function("scalar_decode")(out, encoded, c_size_t(len(encoded)))
        if status != 0:
            raise ValueError(self.library.pairing_status_string(status).decode())
        return out

    def pair(self, a: int, b: int) -> bytes:
        """Returns e(aP, bQ) for the generators P and Q."""
        p = self.call("g1_mul_generator", "g1", self.scalar(a))
        q = self.call("g2_mul_generator", "g2", self.scalar(b))
        encoded = ctypes.create_string_buffer(self.info.gt_bytes)
        self.function("gt_encode")(encoded, self.call("pair", "gt", p, q))
        return encoded.raw


def main(path: str) -> int:
    library = ctypes.CDLL(path)
    library.pairing_curve_count.restype = c_size_t
    library.pairing_curve_at.restype = ctypes.POINTER(CurveInfo)
    library.pairing_status_string.restype = c_char_p

    for index in range(library.pairing_curve_count()):
        curve = Curve(library, library.pairing_curve_at(c_size_t(index)).contents)
        value = curve.pair(6, 35)
        bilinear = value == curve.pair(10, 21) and value != curve.pair(10, 22)
        print(f"{curve.name:10} e(6P, 35Q) = e(10P, 21Q) = ...{value[-8:].hex()}: {'yes' if bilinear else 'NO'}")
        if not bilinear:
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
