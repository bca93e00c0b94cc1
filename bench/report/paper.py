"""The tables of Enge and Milan's paper, measured on the fastest back end."""

import charts
from document import ABSENT, Document, duration, number, table
from runner import Curve, Runner

KINDS = {
    "tate": "Tate",
    "twisted_ate": "twisted ate",
    "optimal_twisted_ate": "optimal twisted ate",
    "ate": "ate",
    "optimal_ate": "optimal ate",
    "weil": "Weil",
}
LOOPS = {"miller_binary": "binary", "miller_naf": "NAF", "boxall_binary": "Boxall binary", "boxall_naf": "Boxall NAF"}
FINALS = {
    "naive": "naive",
    "hard_naive": "hard naive",
    "avanzi_mihailescu": "Avanzi–Mihăilescu",
    "nogami": "Nogami et al.",
    "scott": "Scott et al.",
}
FIELD_OPERATIONS = ["fp_mul", "fp_inv", "fpk_mul", "fpk_inv", "frobenius"]


class Tables:
    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.backend = runner.best

    def name(self, curve: Curve, operation: str) -> str:
        return f"{curve.name}/{operation}/{self.backend}"

    def time(self, curve: Curve, operation: str) -> float | None:
        return self.runner.times.get(self.name(curve, operation))

    def costs(self) -> str:
        ratios = [("fp_inv", "fp_mul"), ("fpk_mul", "fp_mul"), ("fpk_inv", "fpk_mul"), ("frobenius", "fpk_mul")]
        rows = [
            [curve.name, duration(self.time(curve, "fp_mul")), duration(self.time(curve, "fpk_mul"))]
            + [number(self.runner.ratio(self.name(curve, a), self.name(curve, b))) for a, b in ratios]
            for curve in self.runner.curves
        ]
        note = ("M1 and I1 are a product and an inversion in Fp; M2, I2 and π are a product, an inversion and the"
                " Frobenius map in Fp^k. Each operation waits for the result of the one before.")
        return table("Costs of field arithmetic", note, ["Curve", "M1", "M2", "I1/M1", "M2/M1", "I2/M2", "π/M2"], rows)

    def miller_loops(self) -> str:
        rows = [
            [curve.name, label, *(duration(self.time(curve, f"miller_{kind}_{loop}")) for kind in KINDS)]
            for curve in self.runner.curves for loop, label in LOOPS.items()
        ]
        note = "The unreduced pairings of `pair_with`. The twisted ones need a twist of degree 3 or more."
        return table("Miller loops", note, ["Curve", "Loop", *KINDS.values()], rows, labels=2)

    def final_exponentiations(self) -> str:
        rows = [
            [curve.name, *(duration(self.time(curve, f"final_{method}")) for method in [*FINALS, "exp"])]
            for curve in self.runner.curves
        ]
        note = "The methods of `pair_with`, and the one that `pair` uses."
        return table("Final exponentiations", note, ["Curve", *FINALS.values(), "`final_exp`"], rows)

    def fastest_row(self, curve: Curve) -> list[str]:
        loops = [(time, kind, loop) for kind in KINDS for loop in LOOPS
                 if (time := self.time(curve, f"miller_{kind}_{loop}"))]
        finals = [(time, method) for method in FINALS if (time := self.time(curve, f"final_{method}"))]
        pair = duration(self.time(curve, "pair"))
        if not loops or not finals:
            return [curve.name, *[ABSENT] * 6, pair]
        final, method = min(finals)
        total, miller, kind, loop = min((time + (0 if kind == "weil" else final), time, kind, loop)
                                        for time, kind, loop in loops)
        label, reduction = (ABSENT, ABSENT) if kind == "weil" else (FINALS[method], duration(final))
        return [curve.name, KINDS[kind], LOOPS[loop], label, duration(miller), reduction, duration(total), pair]

    def fastest(self) -> str:
        header = ["Curve", "Pairing", "Loop", "Method", "Unreduced", "Final exp.", "Reduced", "`pair`"]
        note = "The fastest choice of `pair_with` on each curve, as the sum of its parts, beside `pair`."
        return table("Fastest pairings", note, header, [self.fastest_row(curve) for curve in self.runner.curves], 4)

    def chart(self) -> str:
        points = [charts.Point(curve.name, curve.security_bits, time)
                  for curve in self.runner.curves if (time := self.time(curve, "pair"))]
        return charts.time_against_security(f"One pairing ({self.backend}) against security today", points)


def report(runner: Runner) -> Document:
    tables = Tables(runner)
    loops = [f"miller_{kind}_{loop}" for kind in KINDS for loop in LOOPS]
    finals = [f"final_{method}" for method in FINALS]
    operations = [*FIELD_OPERATIONS, *loops, *finals, "final_exp", "pair"]
    runner.measure_in_rounds(runner.by_curve(operations, [tables.backend], repetitions=2))
    sections = [tables.costs(), tables.miller_loops(), tables.final_exponentiations(), tables.fastest()]
    source = ("These are the tables of Enge and Milan, *Implementing cryptographic pairings at standard security"
              f" levels*, as `./dev bench paper` measures them on the {tables.backend} back end.")
    return Document("The paper's tables, measured again", [source, *sections], tables.chart())
