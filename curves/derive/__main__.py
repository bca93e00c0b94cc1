"""Derives and checks the constants of curves, and writes a C++ header and a CMake file for each."""
import argparse
import sys
from pathlib import Path

from generate import generate

CURVES = Path(__file__).resolve().parent.parent


def main() -> int:
    parser = argparse.ArgumentParser(prog="curves/derive", description=__doc__)
    parser.add_argument("--out", type=Path, default=CURVES / "generated", metavar="DIR",
                        help="where to write (default: curves/generated)")
    parser.add_argument("files", type=Path, nargs="*", metavar="FILE.toml", help="default: every file in curves/")
    arguments = parser.parse_args()
    status = 0
    for path in arguments.files or sorted(CURVES.glob("*.toml")):
        try:
            outputs = generate(path)
            arguments.out.mkdir(parents=True, exist_ok=True)
            for name, text in outputs.items():
                target = arguments.out / name
                if not target.exists() or target.read_bytes() != text.encode():  # an unchanged file causes no rebuild
                    target.write_bytes(text.encode())
            print(f"{path.stem}: derived", flush=True)
        except (ValueError, OSError) as error:
            print(f"{path}: {error}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
