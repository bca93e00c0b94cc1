"""The library beside blst, mcl and RELIC, and against its speed targets."""

import re
from dataclasses import dataclass

import charts
from document import ABSENT, NOT_TIMED, Document, duration, number, table
from runner import Group, Runner

YARDSTICK = "bls12_381/pair/blst"
PEER_NAMES = {"blst": "blst", "mcl": "mcl", "relic": "RELIC"}

# Curve, peer, and how many times as fast as the peer ifma must be. adx must match each of them.
PAIRING_SPEEDUPS = [("bls12_381", "blst", 4.5), ("bls12_381", "mcl", None), ("bn254", "mcl", 3.5),
                    ("bls24_509", "relic", 4.5)]

# The most that a pairing with ifma may cost, in BLS12-381 pairings of blst.
PAPER_LIMITS = {"e9": 0.20, "e11": 0.40, "e12_1": 0.20, "e12_2": 1.0, "e15": 1.25, "e16": 1.0, "e17": 1.8, "e18": 1.1,
                "e19": 1.7, "e12_3": 5.8, "e24": 1.9, "e25": 4.5, "e26": 3.3, "e27": 2.8}

# Operation on bls12_381, its label, and how many times as fast as blst ifma must be.
PROTOCOL_SPEEDUPS = [
    ("g1_mul", "G1 multiplication", 2.5),
    ("g2_mul", "G2 multiplication", 3.5),
    ("pair_product_64", "product of 64 pairings", 3.5),
    ("g2_hash", "hash to G2", 2.0),
    ("g2_decode", "decoding a compressed G2 point", 1.5),
    ("bls_verify", "BLS verification from bytes", 3.0),
    ("g1_msm_65536", "G1 sum of 65,536 multiples", 1.5),
]

PRODUCT_SIZES = (64, 1000, 10000)

# These take seconds to set up or to run, so they stay out of the rounds and run three times.
LONG = re.compile(r"/(g1_msm_65536|pair_product_10+)/")


@dataclass(frozen=True)
class Comparison:
    """Our benchmark against another. The target is a least speed-up, or a greatest cost, or there is none."""

    label: str
    ours: str
    other: str
    speedup: float | None = None
    cost: float | None = None
    as_cost: bool = False  # Shows the ratio as a cost though there is no target.

    def met(self, runner: Runner) -> bool | None:
        cost = runner.ratio(self.ours, self.other)
        if cost is not None and self.speedup is not None:
            return 1 / cost >= self.speedup
        if cost is not None and self.cost is not None:
            return cost <= self.cost
        return None

    def row(self, runner: Runner) -> list[str]:
        if self.cost is not None or self.as_cost:
            ratio, unit = runner.ratio(self.ours, self.other), "× the time"
        else:
            ratio, unit = runner.ratio(self.other, self.ours), "× as fast"
        target = f"≥ {self.speedup:g}" if self.speedup else f"≤ {self.cost:g}" if self.cost else ABSENT
        names = (self.ours, self.other)
        times = [duration(runner.times[name]) if name in runner.times else NOT_TIMED for name in names]
        verdict = {True: "met", False: "**missed**", None: ABSENT}[self.met(runner)]
        labels = [self.label, implementation(self.ours), implementation(self.other)]
        return [*labels, *times, ABSENT if ratio is None else number(ratio) + unit, target, verdict]


def implementation(name: str) -> str:
    last = name.rsplit("/", 1)[1]
    return PEER_NAMES.get(last, last)


def comparisons(runner: Runner) -> dict[tuple[str, str], list[Comparison]]:
    """Returns the rows of each table, under its title and note."""
    shared = []
    for curve, peer, speedup in PAIRING_SPEEDUPS:
        shared.append(Comparison(curve, f"{curve}/pair/ifma", f"{curve}/pair/{peer}", speedup=speedup))
        shared.append(Comparison(curve, f"{curve}/pair/adx", f"{curve}/pair/{peer}", speedup=1))
    shared.append(Comparison("bls12_381", "bls12_381/pair/portable", "bls12_381/pair/mcl", cost=2))
    protocol = []
    for operation, label, speedup in PROTOCOL_SPEEDUPS:
        stem = f"bls12_381/{operation}"
        protocol.append(Comparison(label, f"{stem}/ifma", f"{stem}/blst", speedup=speedup))
        protocol.append(Comparison(label, f"{stem}/adx", f"{stem}/blst", cost=1.1))
    paper = [Comparison(curve, f"{curve}/pair/ifma", YARDSTICK, cost=limit) for curve, limit in PAPER_LIMITS.items()]
    if runner.best != "ifma":
        paper = [Comparison(curve, f"{curve}/pair/{runner.best}", YARDSTICK, as_cost=True) for curve in PAPER_LIMITS]
    return {
        ("One pairing, beside other libraries", "The peers get affine points. mcl and RELIC run in variable time."):
            shared,
        ("One pairing on the paper's curves", "The yardstick is blst on BLS12-381. Only ifma has targets here."): paper,
        ("One pairing, assembly beside C++", "Both back ends run the same formulas on the same values."): [
            Comparison(curve.name, f"{curve.name}/pair/adx", f"{curve.name}/pair/portable", speedup=1.5)
            for curve in runner.curves
        ],
        ("The rest of a protocol on bls12_381", "Decoding and verification include the subgroup checks on both sides."):
            protocol,
    }


def product_table(runner: Runner, products: dict[str, int]) -> str:
    rows = []
    for name, n in products.items():
        time = runner.times.get(name)
        rows.append([implementation(name), f"{n:,}", duration(time), duration(time and time / n)])
    return table("Products of n pairings on bls12_381", "One call of `pair_product`.",
                 ["Back end", "n", "Time", "Time / n"], rows, labels=2)


def chart(runner: Runner) -> str:
    groups = {}
    for curve in dict.fromkeys(curve for curve, _, _ in PAIRING_SPEEDUPS):
        names = (f"{curve}/pair/{last}" for last in (*reversed(runner.backends), *PEER_NAMES))
        groups[curve] = [
            charts.Bar(implementation(name), runner.times[name], implementation(name) in runner.backends)
            for name in names if name in runner.times
        ]
    return charts.bars("One pairing: libpairing (blue) and other libraries (grey), each curve on its own scale", groups)


def summary(runner: Runner, rows: list[Comparison]) -> str:
    verdicts = [row.met(runner) for row in rows if row.speedup or row.cost]
    text = f"Targets met: {verdicts.count(True)}. Missed: {verdicts.count(False)}. Not timed: {verdicts.count(None)}."
    if runner.best != "ifma":
        text += " The targets for ifma on the paper's curves are not timed either."
    absent = {implementation(row.other) for row in rows if row.other not in runner.available}
    if absent:
        text += (f" Not compared, for want of {', '.join(sorted(absent))}: give their folders with -DPAIRING_BLST=,"
                 " -DPAIRING_MCL_384=, -DPAIRING_MCL_256= and -DPAIRING_RELIC=, and include the curve bls12_381.")
    return text


def report(runner: Runner) -> Document:
    built = {curve.name for curve in runner.curves}
    tables = {
        heading: [row for row in section if row.ours.split("/")[0] in built and runner.selected(row.ours)]
        for heading, section in comparisons(runner).items()
    }
    rows = [row for section in tables.values() for row in section]
    products = {f"bls12_381/pair_product_{n}/{runner.best}": n for n in PRODUCT_SIZES}
    names = [name for row in rows for name in (row.ours, row.other)] + list(filter(runner.selected, products))
    paper = [name for name in names if name.split("/")[0] in PAPER_LIMITS]
    shared = [name for name in names if name not in paper and not LONG.search(name)]
    runner.measure_in_rounds([Group("the peers' curves", shared, 30), Group("the paper's curves", paper, 4)])
    runner.measure("Long sums and products", filter(LONG.search, names), min(runner.rounds, 3))

    header = ["", "Back end", "Against", "Ours", "Theirs", "Ratio", "Target", ""]
    sections = [table(title, note, header, [row.row(runner) for row in section], labels=3)
                for (title, note), section in tables.items()]
    return Document("Beside other libraries", [*sections, product_table(runner, products), summary(runner, rows)],
                    chart(runner))
