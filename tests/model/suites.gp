\\ The choices that fix the values of `pair` and of hashing, copied from docs/formats.md and not from the programs.
\\ x is the seed, and y stands for the documentation's T: p in a hard part, psi on G2, phi on G1.

\\ Each family gives [hard part E, cofactor map H of G2].
bn_exponents() = {
  my(a = 12*x^3 + 6*x^2 + 6*x);
  [a + 6*x^2 + 1 + (a - 2*x)*y + a*y^2 + (a - 2*x - 1)*y^3, x + 3*x*y + x*y^2 + y^3];
}
bls_exponents(e) = my(G = (x^e - y^e)/(x - y)); [(x - 1)^2*(x^e + y^e - 1)*G + 3, (x - 1)*G + 2*y^e - 1];
cubic_exponents(m, s) = {
  my(w = s^m, G = (x^m + w)/(x + s));
  [3*(x*G + w^2) - (x^2 - x + 1)*(x^m + w^2)*G, w - w^2 - (x + w)*G];
}
one_mod_six_exponents(m, sigma) = {
  my(s = sigma*y, A = x*(x^(m - 1) - s^(m - 1))/(x^2 - x*s + s^2), B = 1 + s*x*A);
  my(E = (x^2 - sigma*x + 1)*(B + s^2*x^m*A) - s^2*(x + sigma)^2*A - 3*y);
  [E, E + 3*y^2*B];
}
e11_exponents() = {
  my(A = x*(x^2*(x^9 + y^9)/(x^2 - x*y + y^2) - y^9), F = (x^2 - x + 1)*(1 + y*(y*x^10 - 1)*A));
  [F + 3*y*(y*A - 1), F + 3*y*(1 - y)*(y*A - 1)];
}
e16_exponents() = {
  my(i = y^4, a = y*(2*i - 1), G = (x^4 - a^4)/(x - a));
  (2 + y^4 - y^7)*[((x^2 + 2*x + 5)*(x^4 + 24 - 7*i) + 56*x)*G - 196*(1 + 2*i), (x + 1 - 2*i)*G - 14*i];
}
e17_exponents() = {
  my(F = (x^2 + 1)^2*(x^34 + y^17)/(x^2 + y));
  Polrev([10, 4, 4, 6, 1, 1, 5, -1, 4, 0, 4, 6, 6, 4, 0, 2], y)*[F - 4, F + 4*(y - 1)];
}
e18_exponents() = {
  my(w = y^3, a = y*(w - 3), G = x^2 + a*x + a^2);
  [((x^2 + 5*x + 7)*(x^3 + 19 - w) + 3*x)*G - 3*(2 + w), (x + 3 - w)*G + 1 - 2*w];
}

\\ Columns: security level, vector of `pair` as a polynomial, [E, H], the factor D of H, cofactor map of G1.
bn_suite(level) = [level, 6*x + 2 + y - y^2 + y^3, bn_exponents(), 1, 1];
bls_suite(level, e) = [level, x - y, bls_exponents(e), 1, 1 - x];
{SUITES = Map([
  "e9", [128, x + y^4, cubic_exponents(3, y^4), 1, x + (x - 1)*y];
  "e11", [128, x^2 - x*y + y^2, e11_exponents(), y - 1, (x^2 - x + 1)*(2 + y)/3];
  "e12_1", bn_suite(128);
  "e12_2", bn_suite(192);
  "e12_3", bn_suite(256);
  "e15", [192, x + y^11, cubic_exponents(5, y^11), y^2 + y + 1,
          49153454468824080245207140981 + 24576727234412311655624956907*y];
  "e16", [192, x + y + 2*y^13, e16_exponents(), 1, 278547646264548340 - 170911611572184130*y];
  "e17", [192, x^2 + y, e17_exponents(), y - 1, 111947726932836052147 + 4150689844508070437*y];
  "e18", [192, x + 3*y - y^4, e18_exponents(), 1, 216749242866105959559 - 163714853654186416259*y];
  "e19", [192, x^2 - x*y + y^2, one_mod_six_exponents(19, 1), y - 1, (x^2 - x + 1)*(2 + y)/3];
  "e24", bls_suite(256, 4);
  "e25", [256, x^2 - x*y + y^2, one_mod_six_exponents(25, 1), y^5 - 1,
          78091543991743238550793 + 39054145526216005214831*y];
  "e26", [256, x^2 + x*y + y^2, one_mod_six_exponents(13, -1), y + 1, 4807807682912 + 2403901155993*y];
  "e27", [256, x + y^10, cubic_exponents(9, y^10), 1, x + (x - 1)*y];
  "bls12_381", bls_suite(128, 2);
  "bn254", bn_suite(128);
  "bls24_509", bls_suite(192, 4)
]);}

suite(c) = mapget(SUITES, mapget(c, "name"));
security(c) = suite(c)[1];
pair_vector(c) = Vecrev(subst(suite(c)[2], x, mapget(c, "seed")));
hard_exponent(c) = substvec(suite(c)[3][1], [x, y], [mapget(c, "seed"), mapget(c, "p")]);

\\ The cofactor map of G1 (n = 1) or G2 (n = 2), as a polynomial in x and y.
cofactor_map(c, n) = if(n == 1, suite(c)[5], suite(c)[3][2]*suite(c)[4]);

\\ The multiple of Phi_k(p)/r that the hard part raises to, modulo r.
hard_multiple(c) = {
  my(r = mapget(c, "r"), m = hard_exponent(c)*r/polcyclo(mapget(c, "k"), mapget(c, "p")));
  if(type(m) != "t_INT" || m % r == 0, error("the hard part is no multiple of Phi_k(p)/r prime to r"));
  m % r;
}
