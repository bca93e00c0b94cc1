"""Adds BLS12-446 from its one file, by the commands of docs/adding-a-curve.md, and checks it against the model."""
import os

from support import HERE, ROOT, Case, attempt, cmake_values, derive, model, output

A, B = 0x0123456789abcdef, 0xfedcba9876543210
FP_BYTES = 56


class NewCurve(Case):
    def test_bls12_446(self) -> None:
        build, program, cmake = self.scratch / "build", self.scratch / "pair", os.environ["CMAKE"]
        output(derive("--out", self.out, HERE / "bls12_446.toml"))
        output(attempt(cmake, "-S", ROOT, "-B", build, f"-DPAIRING_CURVE_DIR={self.out}", "-DPAIRING_CURVES=bls12_446",
                       "-DBUILD_TESTING=OFF", f"-DPAIRING_ASM={os.environ['PAIRING_ASM']}"))
        output(attempt(cmake, "--build", build, "--target", "pairing_static", "--parallel", "1"))
        output(attempt(os.environ["CC"], "-std=c99", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include",
                       f"-I{build}/include", HERE / "bls12_446.c", build / "libpairing.a", "-o", program))

        power = int(cmake_values(self.out / "bls12_446.cmake")["PAIR_POWER"])
        values = model(f'choose("bls12_446"); z = pair("optimal_ate", {A}, {B});',
                       f"print(flat(z)); print(flat(z^{power}));")
        expected = ["".join(c.to_bytes(FP_BYTES, "big").hex() for c in value) for value in values]
        seen = []
        for wanted in ("portable", "adx", "ifma"):  # a processor without one of them falls back on the one before
            backend, *found = output(attempt(program, str(A), str(B), PAIRING_BACKEND=wanted)).split()
            self.assertEqual(found, expected, backend)
            seen.append(backend)
        self.assertEqual(seen[0], "portable")
        print("back ends run:", *dict.fromkeys(seen))
