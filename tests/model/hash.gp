\\ Hashing as RFC 9380 defines it, with the Shallue-van de Woestijne map. Section numbers are the RFC's.
read("groups.gp");
read("sha2.gp");
read("suites.gp");

\\ Sections 5.3.1 and 5.3.3.
expand_message_xmd(H, message, dst, size) = {
  if(#dst > 255, dst = sha2(H, concat(ascii("H2C-OVERSIZE-DST-"), dst)));
  my(tag = concat(dst, #dst), b0 = sha2(H, concat([vector(2*H[1]), message, to_bytes(size, 2), [0], tag])));
  my(b = 0*b0, out = []);
  for(i = 1, ceil(size/#b0),
    b = sha2(H, concat([vector(#b, j, bitxor(b0[j], b[j])), [i], tag]));
    out = concat(out, b));
  out[1..size];
}

hash_function(c) = if(security(c) <= 128, SHA256, SHA512);
hash_length(c, modulus) = ceil((#binary(modulus) + security(c))/8);

\\ Section 5.2: `count` lists of `degree` coefficients.
hash_to_field(c, message, dst, modulus, count, degree) = {
  my(L = hash_length(c, modulus), bytes = expand_message_xmd(hash_function(c), message, dst, count*degree*L));
  vector(count, i, vector(degree, j, my(end = L*(j + (i - 1)*degree)); fromdigits(bytes[end - L + 1..end], 256) % modulus));
}
hash_to_scalar(c, message, dst) = hash_to_field(c, message, dst, get(c, "r"), 1, 1)[1][1];

right_side(E, z) = z^3 + E.a4*z + E.a6;
root_with_sign(c, n, z, sgn) = my(root = sqrt(z)); if(sgn0(coordinate(c, n, root)) == sgn, root, -root);

\\ Appendix H.1.
svdw_z(E) = {
  for(size = 1, oo, foreach([size, -size], Z,
    my(g = right_side(E, Z), h = 3*Z^2 + 4*E.a4);
    if(g && h && issquare(-h/(4*g)) && (issquare(g) || issquare(right_side(E, -Z/2))), return(Z))));
}

\\ Section 6.6.1, for each element of a list.
map_to_curve(c, n, elements) = {
  my(E = group_curve(c, n), Z = svdw_z(E), g = right_side(E, Z), h = 3*Z^2 + 4*E.a4, root = root_with_sign(c, n, -g*h, 0));
  vector(#elements, j,
    my(u = elements[j], plus = 1 + u^2*g, minus = 1 - u^2*g, inverse = if(plus*minus, 1/(plus*minus), 0*u));
    my(offset = u*minus*inverse*root);
    my(X = [z | z <- [-Z/2 - offset, -Z/2 + offset, Z - 4*g/h*(plus^2*inverse)^2], issquare(right_side(E, z))][1]);
    [X, root_with_sign(c, n, right_side(E, X), sgn0(coordinate(c, n, u)))]);
}

\\ Section 3, into G1 (n = 1) or G2 (n = 2).
hash_to_group(c, n, message, dst) = {
  my(u = [from_coordinate(c, n, v) | v <- hash_to_field(c, message, dst, get(c, "p"), 2, group_degree(c, n))]);
  my([A, B] = map_to_curve(c, n, u));
  apply_polynomial(c, n, cofactor_map(c, n), elladd(group_curve(c, n), A, B));
}
