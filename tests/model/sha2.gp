\\ SHA-256 and SHA-512 (FIPS 180-4) on vectors of bytes, with the constants computed from their definition.

to_bytes(n, size) = Vec(digits(n, 256), -size);
ascii(text) = Vec(Vecsmall(text));

\\ The first w bits after the point of the n-th roots of the first primes.
root_bits(count, n, w) = [sqrtnint(q << (n*w), n) % 2^w | q <- primes(count)];

\\ Word size, initial state, round constants, and the rotations of Sigma0, Sigma1, sigma0 and sigma1.
SHA256 = [32, root_bits(8, 2, 32), root_bits(64, 3, 32), [2, 13, 22], [6, 11, 25], [7, 18, 3], [17, 19, 10]];
SHA512 = [64, root_bits(8, 2, 64), root_bits(80, 3, 64), [28, 34, 39], [14, 18, 41], [1, 8, 7], [19, 61, 6]];

rotate(z, n, w) = (z >> n) + ((z % 2^n) << (w - n));
big_sigma(z, n, w) = bitxor(bitxor(rotate(z, n[1], w), rotate(z, n[2], w)), rotate(z, n[3], w));
small_sigma(z, n, w) = bitxor(bitxor(rotate(z, n[1], w), rotate(z, n[2], w)), z >> n[3]);

sha2(H, message) = {
  my([w, state, K] = H, block = 2*w);
  my(padded = concat([message, [128], vector((-#message - 1 - w/4) % block), to_bytes(8*#message, w/4)]));
  forstep(start = 0, #padded - 1, block,
    my(W = vector(#K, j, if(j <= 16, fromdigits(padded[start + (j - 1)*w/8 + 1..start + j*w/8], 256))), s = state);
    for(j = 17, #K,
      W[j] = (small_sigma(W[j - 2], H[7], w) + W[j - 7] + small_sigma(W[j - 15], H[6], w) + W[j - 16]) % 2^w);
    for(j = 1, #K,
      my(choice = bitor(bitand(s[5], s[6]), bitnegimply(s[7], s[5])));
      my(majority = bitor(bitand(s[1], s[2]), bitand(s[3], bitor(s[1], s[2]))));
      my(t = s[8] + big_sigma(s[5], H[5], w) + choice + K[j] + W[j]);
      s = [t + big_sigma(s[1], H[4], w) + majority, s[1], s[2], s[3], s[4] + t, s[5], s[6], s[7]] % 2^w);
    state = (state + s) % 2^w);
  concat([to_bytes(word, w/8) | word <- state]);
}
