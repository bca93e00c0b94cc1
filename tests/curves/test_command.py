"""The command curves/derive: its output for the toy curves, its exit status, and what it leaves alone."""
import os
import sys

from support import HERE, TOY, Case, attempt, contents, derive, output


class Command(Case):
    def test_the_committed_toys_are_up_to_date_whatever_the_hash_seed(self) -> None:
        for seed in ("1", "2"):
            output(derive("--out", self.scratch / seed, *sorted(HERE.glob("toy*.toml")), PYTHONHASHSEED=seed))
            self.assertTrue(contents(self.scratch / seed) == contents(HERE / "generated"),
                            "run: /usr/bin/python3 curves/derive --out tests/curves/generated tests/curves/toy*.toml")

    def test_only_a_changed_output_is_written(self) -> None:
        output(derive("--out", self.out, self.write("toy.toml", TOY)))
        for path in self.out.iterdir():
            os.utime(path, (1, 1))
        output(derive("--out", self.out, self.write("toy.toml", TOY.replace("bits = 0", "bits = 3"))))
        self.assertEqual([path.name for path in self.out.iterdir() if path.stat().st_mtime != 1], ["toy.cmake"])

    def test_a_refused_file_does_not_stop_the_next(self) -> None:
        result = derive("--out", self.out, self.write("empty.toml", ""), HERE / "toy.toml")
        self.assertEqual((result.returncode, result.stdout), (1, "toy: derived\n"))
        self.assertEqual(sorted(contents(self.out)), ["toy.cmake", "toy.hpp"])

    def test_an_output_folder_that_is_a_file(self) -> None:
        result = derive("--out", self.write("out", ""), HERE / "toy.toml")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, r"\A.*toy.toml: cannot write to .*out: File exists\n\Z")

    def test_a_python_without_cypari2(self) -> None:
        result = attempt(sys.executable, "-S", "curves/derive", "--out", self.out)  # -S hides installed packages
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, r"\A.*has no cypari2.*install python3-cypari2.*\n\Z")
