"""The back ends side by side, from the field product up to the pairing."""

from document import NOT_TIMED, Document, duration, number, table
from runner import BACKENDS, Runner

OPERATIONS = {
    "fp_mul": "Fp product",
    "fpk_mul": "Fp^k product",
    "miller_loop": "Miller loop",
    "final_exp": "final exponentiation",
    "pair": "pairing",
}


def report(runner: Runner) -> Document:
    runner.measure_in_rounds(runner.by_curve(list(OPERATIONS), runner.backends, repetitions=4))
    rows = []
    for curve in runner.curves:
        for operation, label in OPERATIONS.items():
            portable, adx, ifma = names = [f"{curve.name}/{operation}/{backend}" for backend in BACKENDS]
            if runner.times.keys() & names:
                times = [duration(runner.times.get(name)) if name in runner.available else NOT_TIMED for name in names]
                ratios = [number(runner.ratio(portable, adx)), number(runner.ratio(adx, ifma))]
                rows.append([curve.name, label, *times, *ratios])
    header = ["Curve", "Operation", *BACKENDS, "portable / adx", "adx / ifma"]
    note = "Each field product waits for the result of the one before. The other operations are calls of the C API."
    return Document("The back ends side by side", [table("Times and ratios", note, header, rows, labels=2)])
