"""Checks the machine code of the library without running it, and that the other checkers know all its functions."""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from disassembly import Function, functions, lines_of, symbols
from stack_bounds import frame_of, wipes

# Their time depends on their operands, or their addresses on a vector. Poisoning reports no division.
FORBIDDEN = re.compile(r"(v|f|fi|i)?(div|sqrt)|vp?(gather|scatter)")
SOFTWARE_DIVISION = re.compile(r"__u?(div|mod|divmod)[dt]i[34]")

# All that the assembly may use: no branch, no call, and nothing that is known to take a varying time.
ASSEMBLY = re.compile(r"(adc|adcx|add|adox|and|clc|cmov\w+|endbr64|imul|lea|mov|mulx|neg|not|or|pop|push|ret|sar|sbb"
                      r"|shl|shr|stc|sub|test|xor)$")
ASSEMBLY_ADDRESS = re.compile(r"\[(rdi|rsi|rdx|rcx|rax|rsp)([+-]0x[0-9a-f]+)?\]")  # a pointer and a constant
PADDING = re.compile(r"nop|int3|xchg ax,ax")

# The choice of back end, and a flag that the C runtime adds to every library.
WRITABLE = re.compile(r"libpairing::\(anonymous namespace\)::chosen$|completed\.\d+$")

WITHOUT_SECRETS = re.compile(r".*(_vartime|_size|_g[12]_generator|_g[12]_identity|_gt_one|_miller_one)$"
                             r"|pairing_(version|status_string|backend|wipe|curve_(count|at|by_name))$")

PLANTED = ("planted_division", "planted_gather", "planted_scatter", "libpairing_adx_planted_branch",
           "libpairing_adx_planted_index", "planted_state", "planted_short_wipe", "pairing_planted_unlisted")


def instruction_faults(function: Function) -> Iterator[str]:
    mnemonics = {mnemonic for mnemonic, _ in function.instructions}
    yield from filter(FORBIDDEN.match, mnemonics)
    if SOFTWARE_DIVISION.match(function.name):
        yield "a division in software"
    if function.name.startswith("libpairing_adx_"):
        for mnemonic, operands in function.instructions:
            allowed = ASSEMBLY.match(mnemonic) and ("[" not in operands or ASSEMBLY_ADDRESS.search(operands))
            if not allowed and not PADDING.match(f"{mnemonic} {operands}"):
                yield f"{mnemonic} {operands} is not on the list for the assembly"


def faults(library: Path, listed: set[str]) -> tuple[list[str], str]:
    """Returns what is wrong, and how much was examined."""
    found = []
    frames = {}
    for function in functions(library):
        frames[function.address] = frame_of(function)
        found += [f"{fault} in {function.name}" for fault in instruction_faults(function)]
    bounds = list(wipes(frames))
    found += [f"{wiped} bytes wiped of {used} in {name}" for name, used, wiped in bounds if used > wiped]
    if not bounds:
        found.append("no wiping of the stack; is the library stripped?")
    for row in (line.rstrip().rsplit("|", 6) for line in lines_of("nm", "-C", "--format=sysv", str(library))):
        if row[-1] in (".data", ".bss", ".tdata", ".tbss") and row[4].strip() and not WRITABLE.match(row[0].strip()):
            found.append(f"mutable state: {row[0].strip()}")
    for _, name in symbols(library, "T", "-D"):
        if name.startswith("pairing_") and name not in listed and not WITHOUT_SECRETS.match(name):
            found.append(f"{name} is not in fuzz/harness/calls.cpp")
    return found, f"functions: {len(frames)}, wiped stacks: {len(bounds)}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="the objects of the library, linked as a shared one")
    parser.add_argument("planted", type=Path, help="the library built from planted_code.cpp")
    parser.add_argument("checker", help="a checker, to list the calls that it makes")
    options = parser.parse_args()
    listed = {line.strip().partition(":")[0] for line in lines_of(options.checker, "--list")}
    found, extent = faults(options.library, listed)
    caught = "\n".join(faults(options.planted, listed)[0])
    found += [f"missed {name}" for name in PLANTED if name not in caught]
    for detail in found[:20] or [f"{extent}, planted faults caught: {len(PLANTED)}"]:
        short = re.sub(r"libpairing::|\(anonymous namespace\)::|baseline::", "", detail)[:300]
        print(f"{'FAILED' if found else 'clean':7} {'machine code':16} {'all built':10} {'all':21} {short}")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
