"""What the tests of curves share: paths, a scratch folder, and ways to run the curve program and the PARI/GP model."""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TOY = (HERE / "toy.toml").read_text()
KNOWN_ANSWERS: dict[str, Any] = {
    path.stem: json.loads(path.read_text()) for path in sorted((ROOT / "tests/vectors/pairings").glob("*.json"))}

Result = subprocess.CompletedProcess[str]


def attempt(*command: str | Path, stdin: str = "", cwd: Path = ROOT, **environment: str) -> Result:
    return subprocess.run(command, input=stdin, cwd=cwd, env=os.environ | environment, capture_output=True, text=True)


def output(result: Result) -> str:
    """What a command printed. It must have succeeded."""
    if result.returncode != 0:
        raise AssertionError(f"{result.args} ended with {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout


def derive(*arguments: str | Path, **environment: str) -> Result:
    return attempt(sys.executable, "curves/derive", *arguments, stdin="", cwd=ROOT, **environment)


def model(*lines: str) -> list[Any]:
    """Runs GP lines after the model and model.gp. Each line that they print is a number or a nested list."""
    script = "\n".join(['read("pairings.gp");', 'read("../curves/model.gp");', *lines, ""])
    result = attempt(os.environ["GP"], "-fq", "-s", "256M", stdin=script, cwd=ROOT / "tests/model")
    if result.stderr:  # GP goes on after an error, and ends with status 0
        raise AssertionError(result.stderr)
    return [json.loads(line) for line in output(result).splitlines()]


def cmake_values(path: Path) -> dict[str, str]:
    return dict(re.findall(r"^set\(CURVE_(\w+) (.*)\)$", path.read_text(), re.MULTILINE))


def contents(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.iterdir()}


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="pairing-")))
        self.out = self.scratch / "out"

    def write(self, name: str, data: str | bytes) -> Path:
        path = self.scratch / name
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        return path

    def assert_refused(self, causes: dict[Path, str]) -> None:
        """Each file gets one line that names it and holds its cause, and nothing else is printed or written."""
        result = derive("--out", self.out, *causes)
        lines = result.stderr.splitlines()
        self.assertEqual((result.returncode, result.stdout, len(lines)), (1, "", len(causes)), result.stderr)
        for (path, cause), line in zip(causes.items(), lines):
            with self.subTest(cause):
                self.assertTrue(line.startswith(f"{path}: "), line)
                self.assertIn(cause, line)
        self.assertFalse(self.out.exists())
