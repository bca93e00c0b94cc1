"""The PARI instance, and the arithmetic expressions that curve files are written in."""
import ast
import operator
from typing import Any, Callable, Mapping

import cypari2  # type: ignore

Gen = Any  # a PARI object; cypari2 publishes no types

pari: Gen = cypari2.Pari(size=1 << 26, sizemax=1 << 31)
VARIABLE: Gen = pari("'x")
LARGEST_EXPONENT = 4096

OPERATORS: dict[type, Callable[[Gen, Gen], Gen]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}


class CurveError(ValueError):
    """A curve that cannot be used. The message names the cause."""


def require(holds: object, cause: str) -> None:
    """Refuses the curve unless the condition holds."""
    if not holds:
        raise CurveError(cause)


def ceil_div(a: int, b: int) -> int:
    return -(-a // b)


def integer(value: Gen, what: str) -> int:
    require(value.type() == "t_INT", f"{what} is not an integer")
    return int(value)


def coefficients_of(polynomial: Gen) -> list[int]:
    """The integer coefficients of a polynomial, lowest power first."""
    return [int(c) for c in pari.Vecrev(polynomial)]


def evaluate(text: str, names: Mapping[str, Gen], what: str) -> Gen:
    """The value of an expression in integers, `names`, + - * / ^ and cyclotomic(n).

    It is parsed here and not by GP, so that a curve file cannot run commands.
    """
    def small(node: ast.expr) -> int:
        number = value(node)
        require(number.type() == "t_INT" and 0 < number <= LARGEST_EXPONENT,
                f"{what}: an exponent or index must be an integer from 1 to {LARGEST_EXPONENT}")
        return int(number)

    def value(node: ast.expr) -> Gen:
        if isinstance(node, ast.Constant) and type(node.value) is int:
            return pari(node.value)
        if isinstance(node, ast.Name):
            require(node.id in names, f"{what}: unknown name '{node.id}'")
            return pari(names[node.id])
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            return -value(node.operand)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return value(node.left) ** small(node.right)
        if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS:
            return OPERATORS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "cyclotomic" and len(node.args) == 1:
            require("x" in names, f"{what}: cyclotomic(n) is a polynomial in x, which has no meaning here")
            return pari.subst(pari.polcyclo(small(node.args[0])), VARIABLE, names["x"])
        raise SyntaxError

    try:
        return pari.simplify(value(ast.parse(" ".join(text.replace("^", "**").split()), mode="eval").body))
    except (SyntaxError, cypari2.PariError) as error:
        raise CurveError(f"{what}: cannot evaluate '{text}'") from error
