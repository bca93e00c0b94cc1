\\ The byte formats of docs/formats.md, as hexadecimal text, for points other than the identity.
read("json.gp");

\\ The two standard formats write c1 before c0, and put flags in the top bits of the first byte.
standard_point(c, n, A, compressed) = {
  my(p = get(c, "p"), [X, Y] = [Vecrev(coordinate(c, n, z)) | z <- A], larger = lex(Y, -Y % p) > 0);
  my(flags = if(get(c, "name") == "bn254", 0x80 + 0x40*larger, 0x80 + 0x20*larger));
  if(compressed, X[1] += flags*256^logint(p, 256));
  field_hex(c, if(compressed, X, concat(X, Y)));
}

encode_point(c, n, A, compressed) = {
  if(get(c, "name") == "bn254" || get(c, "name") == "bls12_381", return(standard_point(c, n, A, compressed)));
  my([X, Y] = [coordinate(c, n, z) | z <- A]);
  if(compressed, Str("0", 2 + sgn0(Y), field_hex(c, X)), Str("04", field_hex(c, concat(X, Y))));
}

\\ z = u + v X becomes (1 + u)/v, of which the coefficients of the even powers of X are written.
compress_gt(c, z) = {
  my(X = get(c, "X"), k = get(c, "k"), conjugate = z^(get(c, "p")^(k/2)), width = if(get(c, "xi"), 2, 1));
  my(u = (z + conjugate)/2, v = (z - conjugate)/(2*X), all = coefficients(c, (1 + u)/v, k));
  field_hex(c, [all[j + 1] | j <- [0..k - 1], j\width % 2 == 0]);
}
