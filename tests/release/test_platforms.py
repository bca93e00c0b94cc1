"""The known answers come out of the same binary on older processors, and out of builds for other architectures."""

import json
from pathlib import Path

import harness
from harness import BACKENDS, CC, CURVES, HERE, INCLUDES, ROOT, SETTINGS, SHARED, STRICT, run

VECTORS = ROOT / "tests/vectors"
PINNED_CURVES = [curve for curve in CURVES if (VECTORS / f"pinned/{curve}.json").exists()]


def known_answers(curve: str) -> tuple[list[str], dict[str, str]]:
    """Returns the arguments for answers.c, and what the PARI/GP model says that it must print."""
    case = json.loads((VECTORS / f"pairings/{curve}.json").read_text())["cases"][-1]
    pinned = json.loads((VECTORS / f"pinned/{curve}.json").read_text())
    hashed = pinned["hashes"][-1]
    points = {"g1_mul": case["P"], "g2_mul": case["Q"]}
    points |= {f"{group}_hash": hashed[group] for group in ("g1", "g2") if group in hashed}
    answers = {name: point["x"] + point["y"] for name, point in points.items()}
    answers |= {name: value for name, value in pinned.items() if name.endswith("compressed")}
    answers |= {"optimal_ate": case["optimal_ate"], "pair": pinned["pair"], "scalar_hash": hashed["scalar"]}
    return [case["a"], case["b"], hashed["msg"], pinned["dst"]], answers


class Replay(harness.Case):
    def compile(self, curve: str, *command: str | Path) -> Path:
        program = self.scratch / curve
        compiler, *options = command
        if "gt_compressed" in known_answers(curve)[1]:
            options.append("-DANSWERS_EVEN_K")
        run(compiler, "-std=c99", *STRICT, f"-DANSWERS_CURVE={curve}", f'-DANSWERS_HEADER="pairing/{curve}.h"',
            HERE / "answers.c", *options, "-o", program)
        return program

    def compile_natively(self, curve: str) -> Path:
        return self.compile(curve, CC, *INCLUDES, SHARED, f"-Wl,-rpath,{SHARED.parent}")

    def replay(self, curve: str, *command: str | Path, backend: str | None = None) -> dict[str, str]:
        """Checks the known answers and the back end, and returns every value printed."""
        arguments, answers = known_answers(curve)
        printed = dict(line.split() for line in run(*command, *arguments).splitlines())
        chosen = printed.pop("backend")
        if backend:
            self.assertEqual(chosen, backend)
        self.assertEqual({name: printed.get(name) for name in answers}, answers)
        return printed


class StoredValues(Replay):
    def test_every_curve_of_the_release_is_pinned(self) -> None:
        promised = {line.strip("[]") for line in (HERE / "abi.txt").read_text().splitlines()} & harness.KNOWN_CURVES
        self.assertTrue(promised)
        self.assertEqual(promised - {path.stem for path in VECTORS.glob("pinned/*.json")}, set())

    def test_the_shared_library_gives_the_pinned_values(self) -> None:
        for curve in PINNED_CURVES:
            with self.subTest(curve):
                self.replay(curve, self.compile_natively(curve))


class OlderProcessors(Replay):
    """Each model of qemu refuses the instructions that the real processor lacks."""

    def test_the_same_binary_gives_the_same_answers(self) -> None:
        self.need_tools("qemu-x86_64")
        if SETTINGS["emulated_lanes"] == "1":
            self.skipTest("with emulated lanes every processor runs ifma")
        with_adx = "adx" if "adx" in BACKENDS else "portable"
        models = {"core2duo": "portable", "Haswell": "portable", "Broadwell": with_adx}
        self.assertTrue(PINNED_CURVES)
        for curve in PINNED_CURVES:
            program = self.compile_natively(curve)
            native = self.replay(curve, program)
            for model, backend in models.items():
                if model == "Haswell" and curve != PINNED_CURVES[0]:
                    continue  # It tests the choice of back end: BMI2 without ADX. The code is that of core2duo.
                with self.subTest(curve, model=model):
                    self.assertEqual(self.replay(curve, "qemu-x86_64", "-cpu", model, program, backend=backend), native)

    def test_a_planted_instruction_is_refused(self) -> None:
        self.need_tools("qemu-x86_64")
        source = self.write("adx.c", 'int main(void) { __asm__ volatile("adox %%eax, %%eax" ::: "eax"); return 0; }')
        run(CC, source, "-o", self.scratch / "adx")
        for model, accepted in (("core2duo", False), ("Haswell", False), ("Broadwell", True)):
            # A shell without core files, so that the refusal leaves nothing behind.
            command = ["sh", "-c", 'ulimit -c 0; exec qemu-x86_64 -cpu "$@"', "sh", model, str(self.scratch / "adx")]
            self.assertEqual(harness.attempt(*command).returncode == 0, accepted, model)


class Cross(Replay):
    def check(self, processor: str, *curves: str) -> None:
        cc, cxx, qemu = f"{processor}-linux-gnu-gcc", f"{processor}-linux-gnu-g++", f"qemu-{processor}"
        self.need_tools(cc, cxx, qemu)
        build = self.scratch / "build"
        harness.build_project(
            ROOT, build, "-DCMAKE_SYSTEM_NAME=Linux", f"-DCMAKE_SYSTEM_PROCESSOR={processor}",
            f"-DCMAKE_C_COMPILER={cc}", f"-DCMAKE_CXX_COMPILER={cxx}", f"-DPAIRING_CURVES={';'.join(curves)}",
            "-DBUILD_TESTING=OFF", "-DPAIRING_WERROR=ON", target="pairing_static",
        )
        for curve in curves:
            with self.subTest(curve):
                includes = (f"-I{folder / 'include'}" for folder in (ROOT, build))
                program = self.compile(curve, cc, *includes, "-static", build / "libpairing.a")
                printed = self.replay(curve, qemu, program, backend="portable")
                if curve in CURVES:
                    self.assertEqual(printed, self.replay(curve, self.compile_natively(curve)))


class Aarch64(Cross):
    def test_known_answers(self) -> None:
        """A curve over Fp2, and a trinomial one."""
        self.check("aarch64", "bn254", "e11")


class S390x(Cross):
    def test_known_answers(self) -> None:
        """Byte order matters in both hash functions: SHA-256 on the first curve, and SHA-512 on the second."""
        self.check("s390x", "bls12_381", "e15")


if __name__ == "__main__":
    harness.main()
