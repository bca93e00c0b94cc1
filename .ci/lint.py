"""Runs clang-format, flake8, mypy and clang-tidy over the project's own sources."""

import argparse
import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON = "/usr/bin/python3"  # The system's, which has the packages that ./dev installs.
REPRESENTATIVE_CURVE = "bls12_381"

Command = list[str]


def sources() -> list[Path]:
    """Returns the files of the project, without build folders and generated code."""
    folders = [path for path in ROOT.iterdir() if path.is_dir() and not re.match(r"build|\.(?!ci$)", path.name)]
    files = (path.relative_to(ROOT) for folder in folders for path in folder.rglob("*"))
    return sorted(path for path in files if "generated" not in path.parts)


def format_commands(files: list[Path], _build: Path) -> list[Command]:
    names = [str(path) for path in files if path.suffix in (".c", ".h", ".cpp", ".hpp")]
    return [["clang-format-14", "--dry-run", "-Werror", *names]] if names else []


def python_commands(files: list[Path], build: Path) -> list[Command]:
    """Checks types folder by folder, because each folder of scripts is its own root for imports.

    A package goes with the folder that holds it.
    """
    roots: dict[Path, list[str]] = {}
    for path in files:
        if path.suffix == ".py":
            root = next(folder for folder in path.parents if not (ROOT / folder / "__init__.py").exists())
            roots.setdefault(root, []).append(str(path))
    commands = []
    for root, names in roots.items():
        mypy = [PYTHON, "-m", "mypy", "--config-file", ".ci/mypy.ini", "--cache-dir", str(build / "mypy")]
        annotations = ["--allow-untyped-defs", "--allow-untyped-calls", "--allow-incomplete-defs"]
        commands += [[PYTHON, "-m", "flake8", *names], mypy + annotations * (root.parts[0] == "tests") + names]
    return commands


def compiled_by(file: Path, build: Path) -> list[Path]:
    """A file in the build folder is an instance or a unity file, and stands for the sources that it includes."""
    if not file.is_relative_to(build):
        return [file]
    return [Path(name).resolve() for name in re.findall(r'#include "(.*)"', file.read_text() if file.exists() else "")]


def tidy_commands(files: list[Path], build: Path) -> list[Command]:
    """Takes each source once, for one curve. The library's sources are taken once for each back end."""
    wanted = {ROOT / path for path in files if path.suffix in (".c", ".cpp")}
    entries = json.loads((build / "compile_commands.json").read_text())
    entries.sort(key=lambda entry: REPRESENTATIVE_CURVE not in entry["command"])
    chosen: dict[tuple[Path, str], dict[str, str]] = {}
    for entry in entries:
        backend = re.search(r"PAIRING_ARITHMETIC_\w+", entry["command"])
        for source in wanted.intersection(compiled_by(Path(entry["file"]), build)):
            chosen.setdefault((source, backend[0] if backend and source.is_relative_to(ROOT / "src") else ""), entry)
    for source in sorted(wanted - {source for source, _ in chosen}):
        print(f"lint: tidy: SKIPPED {source.relative_to(ROOT)}, which this build does not compile")
    database = build / "tidy"
    database.mkdir(exist_ok=True)
    units = {entry["file"]: entry for entry in chosen.values()}
    (database / "compile_commands.json").write_text(json.dumps(list(units.values())))
    tidy = ["clang-tidy-14", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "-p", str(database)]
    return [[*tidy, file] for file in units]


def passes(command: Command) -> bool:
    try:
        result = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    except FileNotFoundError:
        print(f"lint: {command[0]} is not installed", flush=True)
        return False
    if result.returncode != 0:
        print(result.stdout, end="", flush=True)
    return result.returncode == 0


def main() -> int:
    checks = {"format": format_commands, "python": python_commands, "tidy": tidy_commands}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a configured build folder")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--check", choices=checks, action="append", help="run only this check")
    parser.add_argument("--only", default="", metavar="REGEX", help="take only the files whose path matches")
    options = parser.parse_args()
    files = [path for path in sources() if re.search(options.only, str(path))]
    outcomes: list[bool] = []
    for name in options.check or checks:
        # The runs of mypy share one cache, so they take turns.
        with ThreadPoolExecutor(1 if name == "python" else options.jobs) as pool:
            results = list(pool.map(passes, checks[name](files, options.build.resolve())))
        print(f"lint: {name}: {sum(results)} of {len(results)} runs clean", flush=True)
        outcomes += results
    if not outcomes:
        sys.exit("lint: there was nothing to check")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
