"""Bounds the stack of the ifma back end from its machine code, so that a processor without it can check the limits too.

Usage: ifma_stack.py OBJDUMP AR libpairing.a CURVE...
"""
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

KIB = 1024
SMALL_CURVES = {"bls12_381", "bn254", "e9", "e11", "e12_1"}
LEAST_CREDIBLE = 16 * KIB  # a lower bound means that the code was misread

# The C functions reach the operations through a table, which the disassembly does not show. An operation belongs to the
# first row whose classes it uses, and is counted under the deepest C function of that row.
FAMILIES = [("pair_with", "Catalogue|FinalMethods", "_pair_with$"),
            ("powers", "SecretPower", "_(mul|msm|msm_vartime|pow)$"),
            ("others", "", "")]

# A frame is its return address, pushes, alignment and subtractions; a probed frame counts down to %r11.
LINE = re.compile(r"^[0-9a-f]+ <(?P<function>.+)>:$"
                  r"|\t(?P<push>push)"
                  r"|\t(?:sub|and|add)q? +\$0x(?P<amount>[0-9a-f]+),%rsp$"
                  r"|\t(?:lea +-|sub +\$)0x(?P<probed>[0-9a-f]{3,}000)(?:\(%rsp\))?,%r11$"
                  r"|\t(?:notrack )?(?P<indirect>call|jmp)q? +\*"
                  r"|\t(?P<branch>call|j\w+) .*\n\s+[0-9a-f]+: R_X86_64_\w+\s+(?:\.text\.)?(?P<target>[^\s+-]+)", re.M)


@dataclass
class Function:
    frame: int = 8
    calls: set[str] = field(default_factory=set)
    jumps: set[str] = field(default_factory=set)  # tail calls, which reuse the frame
    calls_through_table: bool = False


class Code:
    """The call graph of one object file, compiled with a section for each function."""

    def __init__(self, disassembly: str) -> None:
        self.functions: dict[str, Function] = {}
        function = Function()
        for line in LINE.finditer(disassembly):
            if line["function"]:
                function = self.functions[line["function"]] = Function()
            elif line["push"]:
                function.frame += 8
            elif line["amount"]:
                amount = int(line["amount"], 16)
                if line[0].startswith("\tsub"):
                    function.frame += amount if amount < 2 ** 63 else 0
                elif amount >= 2 ** 63:
                    function.frame += 2 ** 64 - amount
            elif line["probed"]:
                function.frame += int(line["probed"], 16)
            elif line["indirect"]:
                function.calls_through_table = True
            else:
                (function.calls if line["branch"].startswith("call") else function.jumps).add(line["target"])
        self.known: dict[tuple[str, bool], tuple[int, list[str]]] = {}

    def deepest(self, name: str, to_table: bool = False) -> tuple[int, list[str]]:
        """The bytes and names of the deepest chain from a function: any, or one that ends in an indirect call."""
        if name not in self.functions:
            return 0, []
        if (name, to_table) not in self.known:
            self.known[name, to_table] = 0, []  # a function may jump to itself
            function = self.functions[name]
            chains = [(function.frame, [name])] if function.calls_through_table or not to_table else []
            for callee in function.calls | function.jumps:
                depth, names = self.deepest(callee, to_table)
                if names:
                    chains.append((depth + (function.frame if callee in function.calls else 0), [name, *names]))
            self.known[name, to_table] = max(chains, default=(0, []))
        return self.known[name, to_table]

    def reachable(self, name: str) -> set[str]:
        found, pending = {name}, [name]
        while pending:
            function = self.functions.get(pending.pop(), Function())
            pending += (function.calls | function.jumps) - found
            found.update(pending)
        return found

    def entries(self) -> set[str]:
        """The functions that no other here calls: those of the table of operations."""
        return set(self.functions).difference(*((f.calls | f.jumps) - {name} for name, f in self.functions.items()))


def read_member(objdump: str, ar: str, library: str, member: str) -> Code:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, member)
        path.write_bytes(subprocess.check_output([ar, "p", library, member]))
        return Code(subprocess.check_output([objdump, "-dr", "--no-show-raw-insn", path], text=True))


def within_limits(curve: str, c_functions: Code, operations: Code) -> bool:
    """The figures are upper bounds: they take the deepest path, whether or not any input does."""
    remaining = {name: " ".join(operations.reachable(name)) for name in operations.entries()}
    holds = True
    for family, classes, callers in FAMILIES:
        members = [name for name, uses in remaining.items() if re.search(classes, uses)]
        remaining = {name: uses for name, uses in remaining.items() if name not in members}
        above = max(c_functions.deepest(name, True)[0] for name in c_functions.functions if re.search(callers, name))
        depth, names = max(map(operations.deepest, members))
        limit = KIB * (1024 if family == "pair_with" else 120 if curve in SMALL_CURVES else 480)
        print(f"{curve}, {family}: {(above + depth) // KIB + 1} KiB of {limit // KIB}")
        if not LEAST_CREDIBLE <= above + depth <= limit:
            holds = False
            print(f"  FAILED. {above} bytes in the C function, then:")
            print("".join(f"  {operations.functions[name].frame:8} {name}\n" for name in names), end="")
    return holds


def main(objdump: str, ar: str, library: str, *curves: str) -> int:
    results = [within_limits(curve, read_member(objdump, ar, library, f"{curve}_functions.cpp.o"),
                             read_member(objdump, ar, library, f"{curve}_operations_ifma.cpp.o")) for curve in curves]
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 4 else __doc__)
