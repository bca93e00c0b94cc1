\\ Checks, and values as JSON text, for the scripts that write vectors.

check(holds, what) = if(!holds, error("check failed: ", what));
quoted(s) = Str("\"", s, "\"");
hex(n, like) = strprintf(Str("%0", 2*(logint(like, 256) + 1), "x"), n);
object(pairs) = Str("{", strjoin([Str(quoted(kv[1]), ": ", kv[2]) | kv <- pairs], ",\n"), "}");
array(items) = Str("[", strjoin(items, ",\n"), "]");
field_hex(c, v) = strjoin([hex(z, get(c, "p")) | z <- v]);
field(c, v) = quoted(field_hex(c, v));
g1(c, P) = object([["x", field(c, [lift(P[1])])], ["y", field(c, [lift(P[2])])]]);
g2(c, Q) = my(e = get(c, "e")); object([["x", field(c, coefficients(c, Q[1], e))], ["y", field(c, coefficients(c, Q[2], e))]]);
gt(c, z) = field(c, coefficients(c, z, get(c, "k")));
