"""What the built libraries need, export and contain."""

import re
from collections import defaultdict
from pathlib import Path

import harness
from harness import BACKENDS, CC, CURVES, CXX, INCLUDES, SETTINGS, SHARED, STATIC, run

# Instructions with a VEX or EVEX prefix, as objdump names them: AVX, the mask registers, BMI1 and BMI2.
NEWER_INSTRUCTION = re.compile(
    r"^\s*[0-9a-f]+:\s+(v\w+|k\w+|(?:andn|bextr|blsi|blsmsk|blsr|bzhi|mulx|pdep|pext|rorx|sarx|shlx|shrx)[lq]?)\b",
    re.MULTILINE,
)


def members(archive: Path, folder: Path) -> list[Path]:
    run("ar", "x", f"--output={folder}", archive)
    return [folder / name for name in run("ar", "t", archive).split()]


def one_curve_program(curve: str) -> str:
    return f"""#include <pairing/{curve}.h>
int main(void) {{
  pairing_{curve}_g1 p;
  pairing_{curve}_g2 q;
  pairing_{curve}_g1_generator(&p);
  pairing_{curve}_g2_generator(&q);
  return pairing_{curve}_pair_check(&p, &q, 1) || !pairing_backend();
}}
"""


class SharedLibrary(harness.Case):
    def test_needs_only_libc(self) -> None:
        self.assertEqual([name for name in harness.needed_libraries(SHARED) if not name.startswith("libc.")], [])

    def test_calls_no_allocator_and_nothing_that_prints_or_aborts(self) -> None:
        imports = {line.split()[-1].split("@")[0] for line in run("nm", "-D", "-u", SHARED).splitlines()}
        self.assertTrue(imports)
        banned = re.compile(r"alloc|^free$|^mmap|printf|puts|write|abort|assert|exit|pthread|^_Z|__cxa_(?!finalize)")
        self.assertEqual([name for name in imports if banned.search(name)], [])

    def test_soname_has_the_major_version(self) -> None:
        major = SETTINGS["version"].split(".")[0]
        self.assertIn(f"Library soname: [libpairing.so.{major}]", run("readelf", "-d", SHARED))

    def test_exports_only_the_versioned_api(self) -> None:
        names = [line.split()[-1] for line in run("nm", "-D", "--defined-only", SHARED).splitlines()]
        self.assertIn("pairing_version@@PAIRING_0", names)
        self.assertEqual([name for name in names if not re.fullmatch(r"(pairing_\w+@@?)?PAIRING_[\d.]+", name)], [])

    def test_runs_no_constructor_of_its_own(self) -> None:
        self.assertNotIn("_GLOBAL__sub_I", run("nm", STATIC))


class Size(harness.Case):
    def test_shared_library_is_under_12_mib(self) -> None:
        print(f"{SHARED.stat().st_size / 2**20:.2f} MiB with {len(CURVES)} curves")
        self.assertLess(SHARED.stat().st_size, 12 * 2**20)


class StaticLibrary(harness.Case):
    def test_a_program_takes_in_only_its_curve(self) -> None:
        for curve in CURVES:
            with self.subTest(curve):
                program, link_map = self.scratch / curve, self.scratch / "map"
                source = self.write("one.c", one_curve_program(curve))
                run(CC, *INCLUDES, source, STATIC, f"-Wl,-Map={link_map}", "-o", program)
                run(program)
                taken = set(re.findall(r"libpairing\.a\(([^)]+)\)", link_map.read_text()))
                curves = {name for name in CURVES for member in taken if member.startswith(name + "_")}
                self.assertEqual(curves, {curve})
                self.assertLessEqual(sum(member.startswith("field_") for member in taken), 1)


class Hardening(harness.Case):
    def test_no_object_asks_for_an_executable_stack(self) -> None:
        self.assertRegex(run("readelf", "-lW", SHARED), r"GNU_STACK .* RW +0x")
        for member in members(STATIC, self.scratch):
            with self.subTest(member.name):
                notes = [line for line in run("readelf", "-SW", member).splitlines() if ".note.GNU-stack" in line]
                self.assertEqual(len(notes), 1)
                self.assertNotRegex(notes[0], r" [A-Z]*X[A-Z]* ")

    def test_every_x86_object_has_the_cet_note(self) -> None:
        objects = members(STATIC, self.scratch)
        self.assertEqual(any(member.name.startswith("field_") for member in objects), "adx" in BACKENDS)
        if "X86-64" not in run("readelf", "-h", SHARED):
            self.skipTest("CET is an x86 feature")
        self.assertEqual([member.name for member in objects if "IBT, SHSTK" not in run("readelf", "-n", member)], [])


def unsafe_shared_functions(vector_objects: list[Path], other_objects: list[Path]) -> list[str]:
    """The linker keeps one copy of an inline function. Returns those whose AVX-512 copy could serve other code.

    The other code is the rest of the library and, for the standard library's templates, the user's program.
    """
    weak: dict[Path, set[str]] = defaultdict(set)
    for path in vector_objects + other_objects:
        weak[path].update(re.findall(r"^\w+ W (\S+)$", run("nm", path), re.MULTILINE))
    elsewhere = {name for path in other_objects for name in weak[path]}
    faults = []
    for path in vector_objects:
        for name in sorted(weak[path]):
            if name in elsewhere or "10libpairing" not in name:
                found = NEWER_INSTRUCTION.search(run("objdump", f"--disassemble={name}", "--no-show-raw-insn", path))
                if found:
                    faults.append(f"{path.name}: {name} has {found[1]}")
    return faults


class NewerInstructions(harness.Case):
    def test_no_shared_inline_function_has_one(self) -> None:
        objects = members(STATIC, self.scratch)
        vector = [path for path in objects if "_ifma." in path.name]
        self.assertEqual(len(vector), len(CURVES))
        self.assertEqual(unsafe_shared_functions(vector, [path for path in objects if path not in vector]), [])

    def test_only_the_ifma_objects_and_the_assembly_have_one(self) -> None:
        for path in members(STATIC, self.scratch):
            if not path.name.startswith("field_"):
                found = NEWER_INSTRUCTION.search(run("objdump", "-d", "--no-show-raw-insn", path))
                self.assertEqual(found is not None, "_ifma." in path.name, f"{path.name}: {found}")

    def test_a_planted_one_is_found(self) -> None:
        source = self.write("shift.cpp", """
namespace libpairing { [[gnu::noinline]] inline long shift(long a, int n) { return a << n; } }
long use(long a, int n) { return libpairing::shift(a, n); }
""")
        vector, plain = self.scratch / "vector.o", self.scratch / "plain.o"
        run(CXX, "-O2", "-mbmi2", "-c", source, "-o", vector)
        run(CXX, "-O2", "-c", source, "-o", plain)
        self.assertEqual(unsafe_shared_functions([vector], [plain]), ["vector.o: _ZN10libpairing5shiftEli has shlx"])
        self.assertEqual(unsafe_shared_functions([vector], []), [])


if __name__ == "__main__":
    harness.main()
