"""CMake falls back, or says plainly why it cannot go on."""

import platform

import harness
from harness import ROOT


class Configure(harness.Case):
    def configure(self, *options: str) -> tuple[int, str]:
        build = self.scratch / "build"
        command = harness.configure_command(ROOT, build, "-DBUILD_TESTING=OFF", "-DPAIRING_CURVES=e9", *options)
        result = harness.attempt(*command)
        return result.returncode, " ".join((result.stdout + result.stderr).split())

    def assert_refused(self, message: str, *options: str) -> None:
        status, output = self.configure(*options)
        self.assertNotEqual(status, 0)
        self.assertIn(message, output)

    def test_an_unknown_curve_is_refused(self) -> None:
        self.assert_refused("There is no curve named 'e10'. The curves are: bls12_381, ", "-DPAIRING_CURVES=e9;e10")

    def test_a_missing_curve_folder_is_refused(self) -> None:
        self.assert_refused("which is not a folder", f"-DPAIRING_CURVE_DIR={self.scratch / 'absent'}")

    def test_a_second_curve_of_one_name_is_refused(self) -> None:
        self.assert_refused("second curve named 'e9'", f"-DPAIRING_CURVE_DIR={self.write('mine/e9.cmake', '').parent}")

    def test_a_32_bit_target_is_refused(self) -> None:
        if platform.machine() != "x86_64":
            self.skipTest("-m32 is an x86 flag")
        self.assert_refused(
            "needs a 64-bit target", "-DCMAKE_CXX_FLAGS=-m32", "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY"
        )

    def test_another_compiler_is_refused(self) -> None:
        disguise = self.write("disguise.cmake", "set(CMAKE_CXX_COMPILER_ID NVHPC)\n")
        self.assert_refused("needs GCC or Clang", f"-DCMAKE_PROJECT_INCLUDE={disguise}")

    def test_without_nasm_only_portable_is_built(self) -> None:
        status, output = self.configure("-DPAIRING_NASM=OFF")
        self.assertEqual(status, 0, output)
        self.assertIn("back ends: portable --", output)

    def test_the_library_needs_no_test_framework(self) -> None:
        disabled = (f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("GTest", "benchmark", "Python3"))
        status, output = self.configure("-DPAIRING_ASM=OFF", *disabled)
        self.assertEqual(status, 0, output)
        self.assertIn("back ends: portable --", output)


if __name__ == "__main__":
    harness.main()
