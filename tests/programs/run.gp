\\ Runs a program on real elements. A step is [operation, out, a, b], numbered as in src/curve/tables.hpp.
read("groups.gp");
read("suites.gp");

\\ `group` lists the four operations. A register that was never written holds a string, which none of them accepts.
run(program, group, start) = {
  my([registers, steps] = program, held = vector(registers, j, if(j == 1, start, "unset")), z = start);
  foreach(steps, s,
    z = held[s[3] + 1];
    if(s[1] == 0, z = group[1](z, held[s[4] + 1]),
       s[1] == 3, z = group[4](z),
       for(j = 1, s[4], z = group[s[1] + 1](z)));
    held[s[2] + 1] = z);
  z;
}

point_operations(c, n) = {
  my(E = group_curve(c, n));
  [(A, B) -> elladd(E, A, B), A -> elladd(E, A, A), endomorphism(c, n), A -> ellneg(E, A)];
}
gt_operations(c) = my(frobenius = fffrobenius(get(c, "X"))); [(a, b) -> a*b, sqr, a -> ffmap(frobenius, a), a -> 1/a];

\\ Exponents are polynomials in y that act on every point of the curve (n = 1) or of the twist (n = 2).
relation(c, n) = {
  my(d = get(c, "d"));
  if(n == 2, subst(polcyclo(d), x, y^get(c, "e")), polcyclo(if(d > 2, d, get(c, "b"), 3, 4), y));
}
program_exponent(c, n, program) = {
  my(T = Mod(y, relation(c, n)));
  run(program, [(a, b) -> a + b, a -> 2*a, a -> T*a, a -> -a], T^0);
}
documented_exponent(c, n) = Mod(subst(cofactor_map(c, n), x, get(c, "seed")), relation(c, n));

is_cyclotomic(c, z) = {
  my(frobenius = gt_operations(c)[3], total = 1);
  if(z == 0, return(0));
  foreach(Vecrev(polcyclo(get(c, "k"))), coefficient, total *= z^coefficient; z = frobenius(z));
  total == 1;
}
