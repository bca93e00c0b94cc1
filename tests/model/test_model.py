"""The model reproduces the pinned files, and other people's test vectors."""
import json
import os
import tempfile
import unittest
from pathlib import Path

import cypari2

HERE = Path(__file__).resolve().parent
PINNED = HERE.parent / "vectors" / "pinned"
PUBLIC = Path(os.environ.get("PAIRING_PUBLIC_VECTORS", ""))

gp = cypari2.Pari(size=1 << 27)
gp.default("path", str(HERE))
gp.read(str(HERE / "pinned.gp"))


def as_bytes(text):
    return gp(list(text.encode()))


def public(name):
    return json.loads((PUBLIC / name).read_text())


class Pinned(unittest.TestCase):
    def test_files_are_what_the_model_writes(self):
        with tempfile.TemporaryDirectory() as folder:
            for name in ("e9", "e12_1", "bn254", "bls12_381"):
                with self.subTest(name):
                    gp(f'write_pinned("{name}", "{folder}")')
                    self.assertEqual(Path(folder, f"{name}.json").read_text(), (PINNED / f"{name}.json").read_text())

    def test_every_curve_has_a_file(self):
        self.assertEqual({path.stem for path in PINNED.iterdir()}, {str(row[0]) for row in gp("CURVES")})


class Public(unittest.TestCase):
    def test_expand_message_xmd(self):
        for name in ("SHA256_38", "SHA256_256", "SHA512_38"):
            file = public(f"rfc9380/expand_message_xmd_{name}.json")
            self.assertTrue(file["tests"])
            for case in file["tests"]:
                out = gp("expand_message_xmd")(gp(file["hash"]), as_bytes(case["msg"]), as_bytes(file["DST"]),
                                               int(case["len_in_bytes"], 16))
                self.assertEqual(bytes(map(int, out)).hex(), case["uniform_bytes"])

    def test_bn254_hashes(self):
        curve = gp('curve_named("bn254")')
        for n in (1, 2):
            suite = public("bn254_hash.json")[f"g{n}"]
            self.assertTrue(suite["cases"])
            for case in suite["cases"]:
                point = gp("hash_to_group")(curve, n, as_bytes(case["msg"]), as_bytes(suite["dst"]))
                self.assertEqual(json.loads(str(gp(f"g{n}")(curve, point))), {"x": case["x"], "y": case["y"]})

    def test_bls12_381_hashes_before_and_after_the_map(self):
        curve = gp('curve_named("bls12_381")')

        def numbers(text):
            return [int(number, 16) for number in text.split(",")]

        for n in (1, 2):
            suite = public(f"rfc9380/bls12_381_g{n}.json")
            self.assertTrue(suite["vectors"])
            for case in suite["vectors"]:
                u = gp("hash_to_field")(curve, as_bytes(case["msg"]), as_bytes(suite["dst"]),
                                        int(suite["field"]["p"], 16), 2, n)
                self.assertEqual([list(element) for element in u], [numbers(text) for text in case["u"]])
                q0, q1, point = (gp([gp("from_coordinate")(curve, n, numbers(case[key][axis])) for axis in "xy"])
                                 for key in ("Q0", "Q1", "P"))
                total = gp.elladd(gp("group_curve")(curve, n), q0, q1)
                self.assertEqual(gp("apply_polynomial")(curve, n, gp("cofactor_map")(curve, n), total), point)

    def test_zcash_encodings(self):
        curve = gp('curve_named("bls12_381")')
        for n, generator in enumerate(gp("generators")(curve), 1):
            for compressed, kind in enumerate(("uncompressed", "compressed")):
                data = (PUBLIC / "zkcrypto" / f"g{n}_{kind}.dat").read_bytes()
                size = len(data) // 1000
                for multiple in range(1, 20):
                    point = gp.ellmul(gp("group_curve")(curve, n), generator, multiple)
                    self.assertEqual(str(gp("encode_point")(curve, n, point, compressed)),
                                     data[multiple * size:(multiple + 1) * size].hex())

    def test_ethereum_encodings_of_the_generators(self):
        inputs = "".join(case["Input"] for case in public("eip-197/bn256Pairing.json"))
        pinned = json.loads((PINNED / "bn254.json").read_text())
        self.assertIn(pinned["g1_uncompressed"] + pinned["g2_uncompressed"], inputs)
