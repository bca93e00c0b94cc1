\\ The values that no release may change: `pair`, encodings and hashes. From this folder, for every curve:
\\   echo 'foreach(CURVES, row, write_pinned(row[1], "../vectors/pinned"))' | gp -fq -s 1G pinned.gp
read("hash.gp");
read("formats.gp");

DST = "LIBPAIRING-V01-PINNED";
MESSAGES = ["", "abc", strjoin(vector(20, j, "0123456789"))];

\\ The pairing of a vector as a power of the reduced Tate pairing of (Q, P): Vercauteren, "Optimal pairings", Theorem 4.
tate_power(c, v) = {
  my(p = get(c, "p"), r = get(c, "r"), k = get(c, "k"), h = Polrev(v));
  Mod(subst(h, x, p)/r - (p^k - 1)/r*subst(h', x, p)/(k*p^(k - 1)), r);
}

pinned_pair(c, P, Q) = {
  my(p = get(c, "p"), k = get(c, "k"), v = pair_vector(c));
  my(z = reduce(c, lattice_function(c, v, p, embed2(c, Q), embed1(c, P)))^hard_multiple(c));
  my(power = lift(hard_multiple(c)*tate_power(c, v)/tate_power(c, get(c, "ate_vector"))));
  check(z == pairing(c, "optimal_ate", P, Q)^power, "pair is the stated power of the optimal ate pairing");
  concat([["pair_power", quoted(power)], ["pair", gt(c, z)]], if(k % 2, [], [["gt_compressed", quoted(compress_gt(c, z))]]));
}

\\ The model has no SSWU, which bls12_381 uses: RFC 9380 has the vectors for its points.
pinned_hash(c, text) = {
  my(message = ascii(text), dst = ascii(DST), r = get(c, "r"));
  my(entries = [["msg", quoted(text)], ["scalar", quoted(hex(hash_to_scalar(c, message, dst), r))]]);
  if(get(c, "name") == "bls12_381", return(object(entries)));
  my([P, Q] = [hash_to_group(c, n, message, dst) | n <- [1, 2]], T = get(c, "twist"));
  check(P != [0] && ellisoncurve(get(c, "E1"), P) && ellmul(get(c, "E1"), P, r) == [0], "the hash is in G1");
  check(Q != [0] && ellisoncurve(T, Q) && ellmul(T, Q, r) == [0], "the hash has order r");
  check(psi_map(c)(Q) == ellmul(T, Q, get(c, "t") - 1), "the hash is in G2");
  object(concat(entries, [["g1", g1(c, P)], ["g2", g2(c, Q)]]));
}

write_pinned(name, folder) = {
  my(c = curve_named(name), G = generators(c), entries = pinned_pair(c, G[1], G[2]));
  for(n = 1, 2, entries = concat(entries, [[Str("g", n, "_compressed"), quoted(encode_point(c, n, G[n], 1))],
                                           [Str("g", n, "_uncompressed"), quoted(encode_point(c, n, G[n], 0))]]));
  entries = concat(entries, [["dst", quoted(DST)], ["hashes", array([pinned_hash(c, text) | text <- MESSAGES])]]);
  my(file = fileopen(Str(folder, "/", name, ".json"), "w"));
  filewrite(file, object(entries));
  fileclose(file);
}
