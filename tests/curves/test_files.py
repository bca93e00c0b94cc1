"""Curve files as editors save them and people mistype them: the same curve, or a refusal that names the cause."""
import codecs

from support import HERE, TOY, Case, contents, derive, output


class Files(Case):
    def test_encodings_and_spellings_give_the_same_output(self) -> None:
        windows = TOY.replace("\n", "\r\n")
        forms: dict[str, str | bytes] = {
            "byte-order mark": codecs.BOM_UTF8 + TOY.encode(),
            "CRLF": windows,
            "CR": TOY.replace("\n", "\r"),
            "UTF-16 LE": codecs.BOM_UTF16_LE + windows.encode("utf-16-le"),
            "UTF-16 BE": codecs.BOM_UTF16_BE + windows.encode("utf-16-be"),
            "UTF-32": TOY.encode("utf-32"),
            "accented comment, no final newline": "# Mihăilescu\n" + TOY.rstrip(),
            "expression on two lines": windows.replace("seed = 4", 'seed = """ +0x2^3\r\n\t- 2**2 * 5^0"""'),
        }
        expected = {name: data for name, data in contents(HERE / "generated").items() if name.startswith("toy.")}
        for index, (form, data) in enumerate(forms.items()):
            with self.subTest(form):
                output(derive("--out", self.out / str(index), self.write("toy.toml", data)))
                self.assertTrue(contents(self.out / str(index)) == expected)

    def test_unreadable_files(self) -> None:
        (self.scratch / "folder.toml").mkdir()
        self.assert_refused({
            self.scratch / "absent.toml": "cannot read the file: No such file",
            self.scratch / "folder.toml": "cannot read the file: Is a directory",
            self.write("latin.toml", ("\n# é\n" + TOY).encode("cp1252")): "line 2 is not valid UTF-8",
            self.write("unmarked.toml", TOY.encode("utf-16-le")): "as UTF-16 does; save it as UTF-8",
            self.write("odd.toml", TOY.encode("utf-16")[:-1]): "is not valid UTF-16",
            self.write("empty.toml", ""): "missing key family.k",
            self.write("cut.toml", TOY[:TOY.index("cyclotomic")]): "not valid TOML",
            self.write("unquoted.toml", "\nseed = 2^74"): "(at line 2, column 9)",
            self.write("twice.toml", TOY + TOY): "not valid TOML",
            self.write("nested.toml", "k = " + "[" * 5000): "not valid TOML",
        })

    def test_names(self) -> None:
        malformed = {self.write(f"{name}.toml", TOY): "the file's name must be"
                     for name in ("Toy", "bls12-446", "12a", "a__b", "a b")}
        self.assert_refused(malformed | {self.write(f"{name}.toml", TOY): "reserved" for name in ("all", "pairing")})
