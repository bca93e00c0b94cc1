"""Runs a benchmark program, and keeps the least time of each benchmark."""

import json
import platform
import re
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

BACKENDS = ("portable", "adx", "ifma")


@dataclass(frozen=True)
class Curve:
    name: str
    k: int
    p_bits: int
    r_bits: int
    security_bits: int  # 0 where no estimate is published


@dataclass(frozen=True)
class Group:
    """Benchmarks that share a process in each round."""

    label: str
    names: list[str]
    repetitions: int


def processor() -> str:
    try:
        text = Path("/proc/cpuinfo").read_text()
    except OSError:
        text = ""
    fields = dict(re.findall(r"^(model name|cpu family|model)\s*: (.*)$", text, re.MULTILINE))
    if len(fields) < 3:
        return platform.machine()
    return f"{fields['model name']} (family {fields['cpu family']}, model {fields['model']})"


class Runner:
    """Benchmarks are named curve/operation/implementation; `times` maps those measured to nanoseconds."""

    def __init__(self, program: Path, only: str, rounds: int, seconds: float) -> None:
        self._program = program.resolve()
        self._only = re.compile(only)
        self._seconds = seconds
        self.rounds = rounds
        self.available = set(self._run("--benchmark_list_tests").split())
        self.times: dict[str, float] = {}
        description = json.loads(self._run("--describe"))
        self._compiler: str = description["compiler"]
        self.backends: list[str] = description["backends"]
        self.best = self.backends[-1]
        curves = (Curve(**curve) for curve in description["curves"])
        self.curves = [curve for curve in curves if f"{curve.name}/pair/portable" in self.available]

    def _run(self, *arguments: str) -> str:
        return subprocess.run([str(self._program), *arguments], check=True, capture_output=True, text=True).stdout

    def selected(self, name: str) -> bool:
        return self._only.search(name) is not None

    def measure(self, label: str, names: Iterable[str], repetitions: int) -> None:
        """Times the benchmarks in one process, with their repetitions shuffled together so that drift hits all."""
        wanted = sorted(self.available.intersection(names))
        if not wanted:
            return
        end = "\x1b[K\r" if sys.stderr.isatty() else "\n"
        print(f"{label}: timing {len(wanted)} benchmarks", end=end, file=sys.stderr, flush=True)
        output = self._run(
            f"--benchmark_filter=^({'|'.join(wanted)})$",
            f"--benchmark_repetitions={repetitions}",
            f"--benchmark_min_time={self._seconds}",
            "--benchmark_enable_random_interleaving=true",
            "--benchmark_format=json",
        )
        for run in json.loads(output)["benchmarks"]:
            if run["run_type"] == "iteration":
                self.times[run["name"]] = min(run["cpu_time"], self.times.get(run["name"], float("inf")))

    def measure_in_rounds(self, groups: list[Group]) -> None:
        """Comes back to each group in every round, so that a busy spell of the machine spoils none of them."""
        for number in range(1, self.rounds + 1):
            for group in groups:
                self.measure(f"Round {number} of {self.rounds}, {group.label}", group.names, group.repetitions)

    def by_curve(self, operations: list[str], backends: list[str], repetitions: int) -> list[Group]:
        suffixes = [f"/{operation}/{backend}" for operation in operations for backend in backends]
        return [Group(name, [name + end for end in suffixes if self.selected(name + end)], repetitions)
                for name in (curve.name for curve in self.curves)]

    def ratio(self, numerator: str, denominator: str) -> float | None:
        if numerator in self.times and denominator in self.times:
            return self.times[numerator] / self.times[denominator]
        return None

    def conditions(self) -> str:
        text = (f"Measured on one core of {processor()}, with {self._compiler}. Each time is the least processor time"
                f" over {self.rounds} round{'s' * (self.rounds > 1)} of interleaved runs.")
        absent = [backend for backend in BACKENDS if backend not in self.backends]
        if absent:
            text += f" Not timed, because this processor or build lacks it: {', '.join(absent)}."
        return text
