"""Compares the ABI with abi.txt: each line there must still hold, and each addition must be recorded.

To record additions, run the test with PAIRING_RECORD_ABI=1 on a build of all curves. That never drops a line.
"""

import os
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator

import harness
from harness import CC, CURVES, INCLUDES, SHARED, run

BASELINE = harness.HERE / "abi.txt"
COMMON = "common"
PREAMBLE = """\
# The ABI of libpairing on 64-bit targets. A heading names the curves that the lines under it hold for.
# C_ stands for pairing_<curve>_, and PAIRING_C_ for the same in capitals.
"""

# A fact is a curve (or COMMON) and one line of the baseline.
Fact = tuple[str, str]


def signatures(code: str) -> Iterator[tuple[str, str]]:
    """Yields each function's name and its declaration, without the names of the parameters."""
    for result, name, parameters in re.findall(r"([\w *]+?) ?\b(pairing_\w+) ?\(([^)]*)\) ?;", code):
        types = [re.sub(r"(?<=[\w*]) ?\b\w+$", "", parameter.strip()) for parameter in parameters.split(",")]
        yield name, f"{result.strip()} {name}({', '.join(types)})"


def constants(code: str, macros: str) -> Iterator[str]:
    """Yields the C expressions whose values are ABI: lengths, enumerators and the layout of each type."""
    yield from re.findall(r"^#define (PAIRING_\w+_BYTES) ", macros, re.MULTILINE)
    for kind, body, name in re.findall(r"typedef (struct|enum) ?\{([^}]*)\} ?(pairing_\w+)", code):
        yield from (f"sizeof({name})", f"_Alignof({name})")
        if kind == "enum":
            yield from re.findall(r"PAIRING_\w+", body)
        elif "opaque" not in body:
            for field in re.findall(r"(\w+) ?[,;]", body):
                yield from (f"offsetof({name}, {field})", f"sizeof((({name}*)0)->{field})")


def fact(line: str) -> Fact:
    for curve in CURVES:
        general = line.replace(f"pairing_{curve}_", "C_").replace(f"PAIRING_{curve.upper()}_", "PAIRING_C_")
        if general != line:
            return curve, general
    return COMMON, line


def read_baseline() -> set[Fact]:
    facts: set[Fact] = set()
    owners: list[str] = []
    for line in BASELINE.read_text().splitlines():
        if line.startswith("["):
            owners = line.strip("[]").split()
        elif line and not line.startswith("#"):
            facts.update((owner, line) for owner in owners)
    return facts


def write_baseline(facts: set[Fact]) -> None:
    owners, sections = defaultdict(list), defaultdict(list)
    for owner, line in sorted(facts):
        owners[line].append(owner)
    for line in sorted(owners):
        heading = [" ".join(owners[line])] if " = " not in line or "_Alignof" in line else owners[line]
        for names in heading:
            sections[names].append(line)
    order = sorted(sections, key=lambda names: (names != COMMON, -names.count(" "), names))
    BASELINE.write_text(PREAMBLE + "".join(f"\n[{names}]\n" + "\n".join(sections[names]) + "\n" for names in order))


class Abi(harness.Case):
    def current(self, includes: list[str]) -> set[Fact]:
        headers = "".join(f"#include <pairing/{curve}.h>\n" for curve in CURVES)
        source = self.write("headers.c", headers)
        code = re.sub(r"__attribute__ ?\(\((?:[^()]|\([^()]*\))*\)\)", "", run(CC, *includes, "-E", "-P", source))
        code = " ".join(code.split())
        exports = dict(re.findall(r" T (\w+)@@(\S+)", run("nm", "-D", "--defined-only", SHARED)))
        declared = dict(signatures(code))
        self.assertEqual(set(declared), set(exports), "the headers and the library must have the same functions")

        expressions = constants(code, run(CC, *includes, "-E", "-dM", source))
        prints = "".join(f'printf("{value} = %ld\\n", (long)({value}));\n' for value in expressions)
        probe = self.write("probe.c", f"{headers}#include <stdio.h>\nint main(void) {{\n{prints}}}\n")
        run(CC, *includes, probe, "-o", self.scratch / "probe")
        functions = [f"{declaration} @{exports[name]}" for name, declaration in declared.items()]
        return set(map(fact, functions + run(self.scratch / "probe").splitlines()))

    def broken(self, includes: list[str]) -> list[Fact]:
        promised = {(owner, line) for owner, line in read_baseline() if owner in (COMMON, *CURVES)}
        return sorted(promised - self.current(includes))

    def test_the_baseline_holds(self) -> None:
        if os.environ.get("PAIRING_RECORD_ABI"):
            write_baseline(read_baseline() | self.current(INCLUDES))
        self.assertEqual(self.broken(INCLUDES), [])

    def test_the_baseline_is_complete(self) -> None:
        """A curve that the baseline does not name, such as one that a user has added, carries no promise."""
        baseline = read_baseline()
        owners = {owner for owner, _ in baseline}
        unrecorded = sorted((owner, line) for owner, line in self.current(INCLUDES) - baseline if owner in owners)
        self.assertEqual(unrecorded, [], "record additions with PAIRING_RECORD_ABI=1")

    def test_no_curve_is_withdrawn(self) -> None:
        self.assertEqual({owner for owner, _ in read_baseline()} - harness.KNOWN_CURVES, {COMMON})

    def test_planted_changes_are_found(self) -> None:
        self.need_curve("bls12_381")
        shutil.copytree(harness.BUILD / "include/pairing", self.scratch / "pairing")
        header = self.scratch / "pairing/bls12_381.h"
        header.write_text(header.read_text().replace("opaque[18]", "opaque[19]").replace("uint64_t value", "int value"))
        lines = ["sizeof(C_g1) = 144", "void C_scalar_from_u64(C_scalar*, uint64_t) @PAIRING_0"]
        self.assertEqual(self.broken([f"-I{self.scratch}", *INCLUDES]), [("bls12_381", line) for line in lines])


if __name__ == "__main__":
    harness.main()
