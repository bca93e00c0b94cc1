"""What the release tests share: the settings of the build, and a test case that runs commands in a scratch folder."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SETTINGS: dict[str, str] = json.loads(Path(os.environ["PAIRING_TEST_SETTINGS"]).read_text())
BUILD, STATIC, SHARED = (Path(SETTINGS[key]) for key in ("build", "static", "shared"))
CURVES, BACKENDS = (SETTINGS[key].split(";") for key in ("curves", "backends"))
CMAKE, CC, CXX = (SETTINGS[key] for key in ("cmake", "cc", "cxx"))
INCLUDES = [f"-I{ROOT / 'include'}", f"-I{BUILD / 'include'}"]
KNOWN_CURVES = {path.stem for path in (ROOT / "curves/generated").glob("*.cmake")}
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]


def attempt(*command: str | Path, stdin: str = "", **environment: str) -> subprocess.CompletedProcess[str]:
    inherited = {key: value for key, value in os.environ.items() if key != "PAIRING_BACKEND"}
    return subprocess.run(
        command, input=stdin, capture_output=True, text=True, env={**inherited, "LC_ALL": "C", **environment}
    )


def run(*command: str | Path, stdin: str = "", **environment: str) -> str:
    """Returns the output of a command, which must succeed."""
    result = attempt(*command, stdin=stdin, **environment)
    if result.returncode != 0:
        line = " ".join(map(str, command))
        raise AssertionError(f"{line} ended with {result.returncode}:\n{result.stdout[-4000:]}{result.stderr[-4000:]}")
    return result.stdout


def configure_command(source: Path, build: Path, *options: str) -> list[str | Path]:
    return [CMAKE, "-S", source, "-B", build, "-G", SETTINGS["generator"], *options]


def build_project(source: Path, build: Path, *options: str, target: str = "all") -> None:
    run(*configure_command(source, build, *options))
    run(CMAKE, "--build", build, "--target", target, "--parallel", "1")


def code_blocks(page: Path, *languages: str) -> Iterator[tuple[int, str, str]]:
    """Yields the line, the language and the text of each fenced block of a Markdown page in one of the languages."""
    text = page.read_text(encoding="utf-8")
    for match in re.finditer(r"^ *```(\S*)\n(.*?)^ *```$", text, re.MULTILINE | re.DOTALL):
        if match[1] in languages:
            yield text.count("\n", 0, match.start()) + 1, match[1], match[2]


def needed_libraries(binary: Path) -> list[str]:
    return [line.split("[")[1].rstrip("]") for line in run("readelf", "-d", binary).splitlines() if "(NEEDED)" in line]


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.scratch = Path(tempfile.mkdtemp(prefix="pairing-"))
        self.addCleanup(shutil.rmtree, self.scratch)

    def need_tools(self, *tools: str) -> None:
        for tool in tools:
            if not shutil.which(tool):
                self.assertEqual(SETTINGS["require_tools"], "0", f"{tool} is required, and not installed")
                self.skipTest(f"{tool} is not installed")

    def need_curve(self, curve: str) -> None:
        if curve not in CURVES:
            self.skipTest(f"{curve} is not in this build")

    def write(self, name: str, text: str) -> Path:
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path


def main() -> None:
    """Runs the named test cases. The exit status 77 tells CTest that none failed but some were skipped."""
    result = unittest.main(exit=False, verbosity=2).result
    sys.exit(1 if not result.wasSuccessful() or not result.testsRun else 77 if result.skipped else 0)
