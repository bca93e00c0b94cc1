"""Includes run one way through the layers of src/."""

import re
from pathlib import Path

import harness

LAYERS = ["curve", "ct", "field", "extension", "group", "pairing", "hash", "encoding", "api"]


def upward_includes(src: Path) -> list[str]:
    """Returns each include of a later layer. A folder that is no layer is an error."""
    faults = []
    for path in sorted(src.rglob("*.[ch]pp")):
        layer = LAYERS.index(path.relative_to(src).parts[0])
        for name in re.findall(r'^\s*#\s*include\s*["<]([^">]+)[">]', path.read_text(), re.MULTILINE):
            for target in ((path.parent / name).resolve(), (src / name).resolve()):
                if target.is_file() and LAYERS.index(target.relative_to(src).parts[0]) > layer:
                    faults.append(f"{path.relative_to(src)} includes {name}")
    return faults


class Layers(harness.Case):
    def test_no_layer_includes_a_later_one(self) -> None:
        src = harness.ROOT / "src"
        self.assertCountEqual([path.name for path in src.iterdir() if path.is_dir()], LAYERS)
        self.assertEqual(upward_includes(src), [])

    def test_a_planted_include_is_found(self) -> None:
        self.write("group/point.hpp", '#include "field/fp.hpp"\n')
        self.write("field/fp.hpp", '#include "group/point.hpp"\n#include "../group/point.hpp"\n')
        self.assertEqual(
            upward_includes(self.scratch.resolve()),
            ["field/fp.hpp includes group/point.hpp", "field/fp.hpp includes ../group/point.hpp"],
        )


if __name__ == "__main__":
    harness.main()
