"""Small polynomials in an n-th root of unity T that lie in the ideal (modulus, T - root)."""

from lll import lll

from .family import cyclotomic, pari


def short_elements(n: int, root: int, modulus: int) -> list[list[int]]:
    """A reduced basis."""
    degree = len(cyclotomic(n)) - 1
    return lll([[-pow(root, j, modulus) if j else modulus] + [int(i == j) for i in range(1, degree)]
                for j in range(degree)])


def least_element(n: int, root: int, modulus: int) -> list[int]:
    """The greatest list of coefficients among the elements c with the least trace of c * conj(c).

    Pairings and hashes depend on it, so it is defined without reference to what LLL happens to return.
    """
    rows = short_elements(n, root, modulus)
    degree = len(rows)
    basis = pari.matrix(degree, degree, sum(rows, [])).mattranspose()
    traces = pari.polsym(pari.polcyclo(n), degree)
    form = pari.matrix(degree, degree, [traces[abs(i - j)] for i in range(degree) for j in range(degree)])
    gram = basis.mattranspose() * form * basis
    shortest = basis * pari.qfminim(gram, flag=2, precision=4 * modulus.bit_length() + 128)[2]
    return max((-int(pari.qfeval(form, column)), [sign * int(c) for c in column])
               for column in shortest for sign in (1, -1))[1]
