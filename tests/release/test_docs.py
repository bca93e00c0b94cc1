"""Every block of C or C++ in the manual compiles without a warning and runs, and every link to a file finds it."""

import re
from pathlib import Path

import harness
from harness import CC, CURVES, CXX, INCLUDES, ROOT, STATIC, STRICT, run

COMPILERS = {"c": [CC, "-std=c99"], "cpp": [CXX, "-std=c++20"]}
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


def as_program(block: str) -> str:
    """A block without a main function is the body of one, after its includes."""
    if re.search(r"\bmain\(", block):
        return block
    includes = re.compile(r"^#include .*\n", re.MULTILINE)
    return f"{''.join(includes.findall(block))}int main(void) {{\n{includes.sub('', block)}return 0;\n}}\n"


def dead_links(page: Path) -> list[str]:
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\(([^()#:\s]+)(?:#[^)]*)?\)", prose)
    return [target for target in targets if not (page.parent / target).exists()]


class Docs(harness.Case):
    def test_code_blocks_compile_and_run(self) -> None:
        blocks = [(page, *block) for page in PAGES for block in harness.code_blocks(page, *COMPILERS)]
        self.assertTrue(blocks)
        for page, line, language, block in blocks:
            with self.subTest(page.name, line=line):
                for curve in harness.KNOWN_CURVES.intersection(re.findall(r"<pairing/(\w+)\.h", block)) - set(CURVES):
                    self.need_curve(curve)
                source, program = self.write(f"block.{language}", as_program(block)), self.scratch / "block"
                run(*COMPILERS[language], *STRICT, *INCLUDES, source, STATIC, "-pthread", "-o", program)
                run(program)

    def test_links_find_their_files(self) -> None:
        self.assertEqual([f"{page.name}: {target}" for page in PAGES for target in dead_links(page)], [])

    def test_a_planted_dead_link_is_found(self) -> None:
        self.assertEqual(dead_links(self.write("page.md", "[here](page.md#top), [gone](gone.md#top)")), ["gone.md"])


if __name__ == "__main__":
    harness.main()
