\\ The curves of this folder as rows of the PARI/GP model, written apart from their files, and what tests ask of it.

{TEST_CURVES = [
  bls("toy", 12, 7, 2, 4),
  ["toy9", 9, (x - 1)^2*polcyclo(9)/3 + x, polcyclo(9)/3, x + 1, 0, 2, y^9 + 2, 4, 19, [x, -1], [1, -8]],
  bls("bls12_446", 12, 1, 1, -(2^74 + 2^73 + 2^63 + 2^57 + 2^50 + 2^17 + 1))
];}

\\ Makes a curve the current one: c, with generators P and Q.
choose(name) = {
  c = setup([row | row <- concat(CURVES, TEST_CURVES), row[1] == name][1]);
  [P, Q] = generators(c);
}

\\ The pairing of aP and bQ.
pair(variant, a = 1, b = 1) = pairing(c, variant, ellmul(get(c, "E1"), P, a), ellmul(get(c, "twist"), Q, b));

\\ The same for an optimal pairing with the vector v.
pair_by(variant, v, a = 1, b = 1) = {
  mapput(c, if(variant == "optimal_ate", "ate_vector", "twisted_vector"), v);
  pair(variant, a, b);
}

flat(z) = coefficients(c, z, get(c, "k"));
