"""Reads the functions and symbols of an x86-64 shared library, through objdump and nm."""

import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

PREFIXES = ("rep", "repz", "repnz", "lock", "notrack", "bnd", "data16", "cs", "ds", "{evex}", "{vex}")


@dataclass
class Function:
    address: int
    name: str
    instructions: list[tuple[str, str]] = field(default_factory=list)  # mnemonic and operands, in Intel's syntax


def lines_of(*command: str) -> Iterator[str]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        yield from process.stdout or ()
    if process.returncode != 0:
        raise SystemExit(f"{command[0]} could not read {command[-1]}")


def symbols(library: Path, kinds: str, *options: str) -> list[tuple[int, str]]:
    """Returns the addresses and names whose letter in nm's output is one of `kinds`."""
    rows = (line.rstrip().split(" ", 2) for line in lines_of("nm", "-C", "--defined-only", *options, str(library)))
    return [(int(address, 16), name) for address, kind, name in rows if kind in kinds]


def functions(library: Path) -> Iterator[Function]:
    names = dict(symbols(library, "tTwW"))  # objdump would demangle a name again at every branch
    current = None
    for line in lines_of("objdump", "-d", "--no-show-raw-insn", "-M", "intel", "-j", ".text", str(library)):
        if current and line[0] == " ":
            mnemonic, _, operands = line.partition("\t")[2].rstrip().partition(" ")
            while mnemonic in PREFIXES:
                mnemonic, _, operands = operands.lstrip().partition(" ")
            current.instructions.append((mnemonic, operands.lstrip()))
        elif heading := re.match(r"([0-9a-f]+) <(.*)>:", line):
            if current:
                yield current
            address = int(heading[1], 16)
            current = Function(address, names.get(address, heading[2]))
    if current:
        yield current
