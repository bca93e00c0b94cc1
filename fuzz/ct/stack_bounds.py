"""Bounds from the machine code the stack under each use of with_wiped_stack, and compares that with what is wiped.

It runs nothing, so it also covers a back end whose instructions the processor lacks.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from disassembly import Function

RED_ZONE = 128  # what a function that calls nothing may use below the stack pointer
PAGE = 4096


@dataclass
class Frame:
    name: str
    size: int  # every way of lowering the stack pointer, added up
    callees: list[int]  # in the order of the code, tail calls included
    calls_through_pointer: bool


def frame_of(function: Function) -> Frame:
    frame = Frame(function.name, 8, [], False)
    for mnemonic, operands in function.instructions:
        if mnemonic == "push":
            frame.size += 8
        elif mnemonic == "call" or (mnemonic[0] == "j" and operands.endswith(">") and "+0x" not in operands):
            if direct := re.match(r"([0-9a-f]+) <", operands):
                frame.callees.append(int(direct[1], 16))
            else:
                frame.calls_through_pointer = True
        elif operands.startswith("rsp,0x") and mnemonic in ("sub", "add", "and"):
            constant = int(operands[4:], 16)
            constant -= constant >> 63 << 64
            frame.size += max(0, constant if mnemonic == "sub" else -constant)
        elif probed := re.match(r"r11,(?:\[rsp-)?(0x[0-9a-f]+000)\]?$", operands):
            if mnemonic in ("lea", "sub"):  # -fstack-clash-protection goes down to r11 in a loop, page by page
                frame.size += int(probed[1], 16) - PAGE
    return frame


def wipes(frames: dict[int, Frame]) -> Iterator[tuple[str, float, int]]:
    """Yields the name of each piece of work, the most stack that it can use, and the number of bytes wiped after it."""
    depths: dict[int, float] = {}

    def depth(address: int) -> float:
        if address not in frames:
            return RED_ZONE  # memcpy or another leaf in libc
        if address not in depths:
            frame = frames[address]
            depths[address] = float("inf")  # which stands after a recursion, or a call that cannot be followed
            if not frame.calls_through_pointer:
                depths[address] = frame.size + max(map(depth, frame.callees), default=RED_ZONE)
        return depths[address]

    for frame in frames.values():
        work = None
        for callee in filter(frames.__contains__, frame.callees):
            if "call_in_own_frame<" in frames[callee].name:
                work = callee
            elif work and (wiped := re.search(r"wipe_stack<(\d+)", frames[callee].name)):
                yield frames[work].name, depth(work), int(wiped[1])
                work = None
