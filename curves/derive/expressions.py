"""The arithmetic expressions that curve files are written in.

They are parsed here and not by GP, so that a curve file cannot run commands.
"""
import ast
import operator
from typing import Callable, Mapping

from cypari2 import PariError

from algebra import VARIABLE, CurveError, Gen, pari, require

LARGEST_EXPONENT = 4096
LARGEST_POWER_BYTES = 2 ** 20  # the exponent times PARI's storage for the base; it stops a tower of powers

OPERATORS: dict[type, Callable[[Gen, Gen], Gen]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}


def evaluate(text: str, names: Mapping[str, Gen], what: str) -> Gen:
    """The value of an expression in integers, `names`, + - * / ^ and cyclotomic(n)."""
    def small(node: ast.expr) -> int:
        number = value(node)
        require(number.type() == "t_INT" and 0 <= number <= LARGEST_EXPONENT,
                f"{what}: an exponent or index must be an integer from 0 to {LARGEST_EXPONENT}")
        return int(number)

    def value(node: ast.expr) -> Gen:
        match node:
            case ast.Constant(int(number)) if not isinstance(number, bool):
                return pari(number)
            case ast.Name(name):
                require(name in names, f"{what}: unknown name '{name}'; this key allows {', '.join(names) or 'none'}")
                return pari(names[name])
            case ast.UnaryOp(ast.UAdd(), operand):
                return value(operand)
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, ast.Pow(), right):
                base, exponent = value(left), small(right)
                require(base.sizebyte() * exponent <= LARGEST_POWER_BYTES, f"{what}: a power is too large")
                return base ** exponent
            case ast.BinOp(left, operation, right) if type(operation) in OPERATORS:
                return OPERATORS[type(operation)](value(left), value(right))
            case ast.Call(ast.Name("cyclotomic"), [index], []):
                require("x" in names, f"{what}: cyclotomic(n) is a polynomial in x, which has no meaning here")
                return pari.subst(pari.polcyclo(small(index)), VARIABLE, names["x"])
        raise SyntaxError

    line = " ".join(text.split())
    require("#" not in line, f"{what}: a comment cannot stand inside an expression")
    try:
        return pari.simplify(value(ast.parse(line.replace("^", "**"), mode="eval").body))
    except SyntaxError as error:
        raise CurveError(f"{what}: cannot parse {line!a}; use integers, + - * / ^ and brackets") from error
    except (RecursionError, MemoryError) as error:
        raise CurveError(f"{what}: the expression is nested too deeply") from error
    except PariError as error:
        raise CurveError(f"{what}: cannot evaluate {line!a}: {error}") from error
