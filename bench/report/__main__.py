"""Runs a benchmark program and reports its times as Markdown tables and SVG charts."""

import argparse
import re
import subprocess
import sys
from pathlib import Path

import backends
import paper
import peers
from runner import Runner

REPORTS = {"backends": backends.report, "paper": paper.report, "peers": peers.report}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("report", choices=REPORTS)
    parser.add_argument("program", type=Path, help="pairing_bench, or pairing_bench_peers for the peers")
    parser.add_argument("--out", type=Path, help="folder for the Markdown and the chart")
    parser.add_argument("--only", default="", metavar="REGEX", help="time only the matching curve/operation/back end")
    parser.add_argument("--rounds", type=int, default=5, help="the report takes the fastest (default: %(default)s)")
    parser.add_argument("--seconds", type=float, default=0.002, help="least length of a run (default: %(default)s)")
    options = parser.parse_args()
    if options.rounds < 1 or options.seconds <= 0:
        parser.error("--rounds and --seconds must be positive")
    try:
        runner = Runner(options.program, options.only, options.rounds, options.seconds)
        document = REPORTS[options.report](runner)
    except re.error as error:
        parser.error(f"--only is no regular expression: {error}")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"report: {options.program} did not run: {getattr(error, 'stderr', None) or error}")
    if not runner.times:
        sys.exit(f"report: no benchmark of this report matches '{options.only}'")

    text = "\n\n".join([f"# {document.title}", runner.conditions(), *filter(None, document.sections)]) + "\n"
    print("\x1b[K" * sys.stderr.isatty(), file=sys.stderr)
    if options.out:
        options.out.mkdir(parents=True, exist_ok=True)
        for suffix, content in (("md", text), ("svg", document.chart)):
            if content:
                path = options.out / f"{options.report}.{suffix}"
                path.write_text(content, encoding="utf-8")
                print(f"Wrote {path}", file=sys.stderr)
    print("\n" + text, end="")
    return 0


if __name__ == "__main__":
    sys.exit(main())
