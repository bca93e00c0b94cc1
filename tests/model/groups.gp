\\ G1 (n = 1) and G2 (n = 2) behind one interface: curve, coordinates and endomorphism.
read("pairings.gp");

curve_named(name) = setup([row | row <- CURVES, row[1] == name][1]);
group_curve(c, n) = get(c, if(n == 1, "E1", "twist"));
group_degree(c, n) = if(n == 1, 1, get(c, "e"));
coordinate(c, n, z) = if(n == 1, [lift(z)], coefficients(c, z, get(c, "e")));

\\ The inverse of `coefficients`, for the field that `generator` (X or Y) generates.
from_coefficients(c, v, generator) = {
  my(xi = get(c, "xi"), i = if(xi, generator^(#v/2) - xi));
  subst(Polrev(if(xi, vector(#v/2, j, v[2*j - 1] + v[2*j]*i), v)), x, generator)*generator^0;
}
from_coordinate(c, n, v) = if(n == 1, Mod(v[1], get(c, "p")), from_coefficients(c, v, get(c, "Y")));

\\ The automorphism (u^2 x, u^3 y) that multiplies G1 by p^e or, where d < 3, by the least root of unity of its order.
phi(c) = {
  my(E = get(c, "E1"), p = get(c, "p"), r = get(c, "r"), d = get(c, "d"));
  my(unity = polcyclo(if(d > 2, d, get(c, "b"), 3, 4)), P = [0], n = 0);
  my(lambda = if(d > 2, p^get(c, "e") % r, vecmin(lift(polrootsmod(unity, r)))));
  while(P == [0], P = ellmul(E, point1(c, n), get(c, "h1")); n++);
  my(u = [z | z <- polrootsmod(unity, p), ellmul(E, P, lambda) == [z^2*P[1], z^3*P[2]]][1]);
  A -> if(A == [0], A, [u^2*A[1], u^3*A[2]]);
}

\\ To the curve, through the Frobenius map, and back to the twist.
psi_map(c) = {
  my(Y = get(c, "Y"), frobenius = fffrobenius(Y), u = Y^(get(c, "m")*(get(c, "p") - 1)/get(c, "d")));
  A -> if(A == [0], A, [u^2*ffmap(frobenius, A[1]), u^3*ffmap(frobenius, A[2])]);
}
endomorphism(c, n) = if(n == 1, phi(c), psi_map(c));

\\ A polynomial in the seed x and the endomorphism y, applied to a point.
apply_polynomial(c, n, polynomial, A) = {
  my(E = group_curve(c, n), order = if(n == 1, 2, get(c, "k")), map = endomorphism(c, n), images = vector(order));
  my(scale = denominator(content(content(polynomial))), total = [0]);
  if(scale > 1, polynomial = subst(polynomial, x, get(c, "seed")));
  for(j = 1, order, images[j] = if(j == 1, A, map(images[j - 1])));
  forstep(i = poldegree(polynomial, x), 0, -1,
    my(v = Vecrev(polcoef(polynomial, i, x) % (y^order - 1), order));
    total = ellmul(E, total, get(c, "seed"));
    for(j = 1, order, total = elladd(E, total, ellmul(E, images[j], v[j]))));
  total;
}
