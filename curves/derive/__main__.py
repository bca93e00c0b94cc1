"""Derives and checks the constants of curves, and writes a C++ header and a CMake file for each."""
import argparse
import sys
from pathlib import Path

try:
    from generate import generate
except ModuleNotFoundError as missing:
    sys.exit(f"curves/derive needs Python 3.11 or later and cypari2, but {sys.executable} has no {missing.name}. "
             "On Debian and Ubuntu, install python3-cypari2 and use /usr/bin/python3.")

CURVES = Path(__file__).resolve().parent.parent


def write_outputs(folder: Path, outputs: dict[str, str]) -> None:
    """Leaves an unchanged file alone, so that it causes no rebuild."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in outputs.items():
        target = folder / name
        if not target.exists() or target.read_bytes() != text.encode():
            target.write_bytes(text.encode())


def main() -> int:
    parser = argparse.ArgumentParser(prog="curves/derive", description=__doc__)
    parser.add_argument("--out", type=Path, default=CURVES / "generated", metavar="DIR",
                        help="where to write (default: curves/generated)")
    parser.add_argument("files", type=Path, nargs="*", metavar="FILE.toml", help="default: every file in curves/")
    arguments = parser.parse_args()
    status = 0
    for path in arguments.files or sorted(CURVES.glob("*.toml")):
        try:
            write_outputs(arguments.out, generate(path))
            print(f"{path.stem}: derived", flush=True)
        except ValueError as error:
            print(f"{path}: {error}", file=sys.stderr)
            status = 1
        except OSError as error:
            print(f"{path}: cannot write to {arguments.out}: {error.strerror}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
