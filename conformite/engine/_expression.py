"""Arithmetic in rules: parsed by Python's grammar, walked by us, never run as code."""

import ast
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from conformite.engine._rule import Expression

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.USub: np.negative,
}
_FUNCTIONS: dict[str, Any] = {
    "sqrt": np.sqrt,
    "ceil": np.ceil,
    "floor": np.floor,
    "min": np.minimum,
    "max": np.maximum,
}


def calculate(expression: Expression, lookup: Callable[[str], Any]) -> Any:
    """The value of `expression`, a number or an array. Raises ValueError if it is not plain arithmetic."""

    def walk(node: ast.expr) -> Any:
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                return float(value)
            case ast.Name(id=name):
                return lookup(name)
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return _OPERATORS[type(operator)](walk(left), walk(right))
            case ast.UnaryOp(operator, operand) if type(operator) in _OPERATORS:
                return _OPERATORS[type(operator)](walk(operand))
            case ast.Call(ast.Name(id=name), args, []) if (
                name in _FUNCTIONS and len(args) == _FUNCTIONS[name].nin
            ):
                return _FUNCTIONS[name](*map(walk, args))
        raise ValueError(expression)

    with np.errstate(all="ignore"):
        return walk(_parse(str(expression)))


def names(expression: Expression) -> list[str]:
    """The parameters and facts that `expression` reads."""
    found: list[str] = []

    def record(name: str) -> float:
        found.append(name)
        return 1.0

    calculate(expression, record)
    return found


@cache
def _parse(source: str) -> ast.expr:
    try:
        if len(source) <= 300:
            return ast.parse(source.strip(), mode="eval").body
    except SyntaxError:
        pass
    raise ValueError(source)
