"""A C99 program outside the checkout verifies a signature, by each way of getting the library.

The program is the BLS example. Its CMake projects are the ones printed in docs/installing.md.
"""

import json
import shutil
from pathlib import Path

import harness
from harness import BUILD, CC, CMAKE, CURVES, ROOT, SETTINGS, STRICT, run

VERSION = SETTINGS["version"]
SONAME = f"libpairing.so.{VERSION.split('.')[0]}"


def documented_project(word: str) -> str:
    (block,) = (text for _, _, text in harness.code_blocks(ROOT / "docs/installing.md", "cmake") if word in text)
    return block


class Consumer(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.need_curve("bls12_381")
        sources = ((ROOT / "examples" / name).read_text() for name in ("bls.h", "bls.c", "bls_signatures.c"))
        self.source = self.write("app/app.c", "".join(sources).replace('#include "bls.h"\n', ""))
        self.build = self.scratch / "build"

    def build_app(self, project: str, *options: str) -> Path:
        self.write("app/CMakeLists.txt", project)
        harness.build_project(self.source.parent, self.build, f"-DCMAKE_C_COMPILER={CC}", *options)
        return self.build / "app"

    def assert_verifies(self, program: Path, libraries: list[str], **environment: str) -> None:
        """`libraries` are all that the program may load besides libc."""
        self.assertRegex(run(program, **environment), r"(?s)signatures: accepted\n.*: refused\n")
        self.assertEqual([name for name in harness.needed_libraries(program) if "libc." not in name], libraries)

    def compile_with_pkg_config(self, prefix: Path, *options: str) -> tuple[Path, Path]:
        """Returns the program, and the folder of the libraries."""
        self.need_tools("pkg-config")
        (file,) = prefix.rglob("pairing.pc")
        search = {"PKG_CONFIG_LIBDIR": str(file.parent), "PKG_CONFIG_PATH": ""}
        self.assertEqual(run("pkg-config", "--modversion", "pairing", **search).strip(), VERSION)
        flags = run("pkg-config", "--cflags", "--libs", "pairing", **search).split()
        run(CC, "-std=c99", *STRICT, *options, self.source, *flags, "-o", self.scratch / "program")
        return self.scratch / "program", file.parent.parent

    def assert_serves_pkg_config(self, prefix: Path) -> None:
        program, libraries = self.compile_with_pkg_config(prefix)
        self.assert_verifies(program, [SONAME], LD_LIBRARY_PATH=str(libraries))


class Installed(Consumer):
    def setUp(self) -> None:
        super().setUp()
        self.prefix = self.scratch / "prefix"
        run(CMAKE, "--install", BUILD, "--config", SETTINGS["configuration"], "--prefix", self.scratch / "first")
        (self.scratch / "first").rename(self.prefix)  # An installation must not depend on where it was made.
        self.search = f"-DCMAKE_PREFIX_PATH={self.prefix}"

    def test_find_package(self) -> None:
        self.assert_verifies(self.build_app(documented_project("find_package"), self.search), [SONAME])

    def test_find_package_static(self) -> None:
        project = documented_project("find_package").replace("pairing::pairing", "pairing::static")
        self.assert_verifies(self.build_app(project, self.search), [])

    def test_find_package_names_a_missing_curve(self) -> None:
        self.write("app/CMakeLists.txt", documented_project("find_package").replace("bls12_381", "e10"))
        result = harness.attempt(*harness.configure_command(self.source.parent, self.build, self.search))
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("built without the curve e10", result.stderr)

    def test_pkg_config(self) -> None:
        self.assert_serves_pkg_config(self.prefix)

    def test_pkg_config_static(self) -> None:
        self.assert_verifies(self.compile_with_pkg_config(self.prefix, "-static")[0], [])

    def test_the_headers_of_all_curves_are_complete(self) -> None:
        for suffix, compiler in (("", [CC, "-std=c99"]), ("pp", [harness.CXX, "-std=c++20"])):
            source = self.write(f"all.c{suffix}", "".join(f"#include <pairing/{name}.h{suffix}>\n" for name in CURVES))
            run(*compiler, *STRICT, "-fsyntax-only", f"-I{self.prefix / 'include'}", source)


class Packages(Consumer):
    def pack(self, generator: str, pattern: str) -> Path:
        run(SETTINGS["cpack"], "--config", BUILD / "CPackConfig.cmake", "-C", SETTINGS["configuration"],
            "-G", generator, "-B", self.scratch / "packages")
        (package,) = (self.scratch / "packages").glob(pattern)
        return package

    def test_tarball(self) -> None:
        shutil.unpack_archive(self.pack("TGZ", f"libpairing-{VERSION}-*.tar.gz"), self.scratch / "unpacked")
        self.assert_serves_pkg_config(self.scratch / "unpacked")

    def test_deb(self) -> None:
        self.need_tools("dpkg-deb")
        package = self.pack("DEB", f"libpairing_{VERSION}_*.deb")
        self.assertEqual(run("dpkg-deb", "--field", package, "Depends"), "libc6\n")
        run("dpkg-deb", "--extract", package, self.scratch / "root")
        self.assert_serves_pkg_config(self.scratch / "root/usr")


class Subproject(Consumer):
    def commit_sources(self) -> str:
        """Returns the URL of a new repository that holds the sources as they are now."""
        repository = self.scratch / "libpairing"
        shutil.copytree(ROOT, repository, ignore=lambda folder, names: [
            name for name in names if Path(folder) == ROOT and name.startswith(("build", "."))
            or (Path(folder, name) / "CMakeCache.txt").exists()
        ])
        git: list[str | Path] = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email="]
        for step in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Sources"]):
            run(*git, *step, GIT_CONFIG_GLOBAL="/dev/null")
        return repository.as_uri()

    def test_fetch_content_builds_the_library_and_leaves_the_parent_alone(self) -> None:
        self.need_tools("git")
        project = documented_project("FetchContent") + "enable_testing()\n"
        program = self.build_app(
            project, f"-DPAIRING_URL={self.commit_sources()}", f"-DCMAKE_CXX_COMPILER={harness.CXX}",
            "-DBUILD_TESTING=ON", "-DCMAKE_C_FLAGS=-DPARENT", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
        )
        self.assert_verifies(program, [])

        commands = {Path(entry["file"]).name: entry["command"].split()
                    for entry in json.loads((self.build / "compile_commands.json").read_text())}
        flags = [word for word in commands.pop("app.c") if word.startswith("-") and not word.startswith("-I")]
        self.assertEqual(flags, ["-DPARENT", "-o", "-c"])
        self.assertEqual([name for name, words in commands.items() if "pairing_objects.dir" not in words[-3]], [])
        self.assertIn("Total Tests: 0", run(SETTINGS["ctest"], "--test-dir", self.build, "-N"))
        cache = (self.build / "CMakeCache.txt").read_text()
        self.assertNotRegex(cache, r"(?m)^(CMAKE_BUILD_TYPE:STRING=.|BUILD_SHARED_LIBS|CPACK_|GTest)")
        run(CMAKE, "--install", self.build, "--prefix", self.scratch / "prefix")
        self.assertFalse((self.scratch / "prefix").exists())


if __name__ == "__main__":
    harness.main()
