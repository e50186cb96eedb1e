"""A calculation written out: formula, substituted values and result."""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache, reduce
from typing import Any, NamedTuple

import numpy as np

from advisor.justification.model import Node, Value
from advisor.report.units import figure

STEPS_PRINTED = 24
_LEAST_DIGITS, _MOST_DIGITS = 4, 8
_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "eps": "ε", "eta": "η", "kappa": "κ",
    "mu": "µ", "nu": "ν", "pi": "π", "psi": "ψ", "rho": "ρ", "phi": "φ", "sigma": "σ",
}  # fmt: skip
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "!=": "==", "==": "!="}
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")


class Working(NamedTuple):
    formula: str
    substituted: str  # a value that differs over the duty keeps its symbol, and is listed after `where`
    result: str  # without its unit


def working(node: Node) -> Working:
    """The inputs get as many figures as it takes to arrive at the printed result."""
    assert node.formula is not None
    values = {operand.symbol: operand.value for operand in node.operands or ()}
    if "sum(" not in node.formula:  # what is the same in every step is written once
        values = {
            name: each[0] if isinstance(each, list) and len(set(each)) == 1 else each for name, each in values.items()
        }
    places = 4 if node.unit in ("mm", "r/min") else 3
    varies = any(isinstance(each, list) for each in values.values())
    result = _written(node.value[0] if isinstance(node.value, list) and not varies else node.value, places)
    for digits in range(_LEAST_DIGITS, _MOST_DIGITS + 1):
        rounded = {symbol: _rounded(value, digits) for symbol, value in values.items()}
        if _written(_evaluated(node.formula, rounded), places) == result:
            break

    def substituted(name: re.Match[str]) -> str:
        value = values.get(name[0])
        if value is None or isinstance(value, list):
            return name[0]
        text = _written(value, digits)
        return f"({text})" if text.startswith("−") or "e" in text else text

    branch, condition = _branch_taken(node.formula, rounded)
    if not varies:
        branch = re.sub(r"\b(sum|largest|least)\(", "(", branch)  # of a single step
    text = typeset(_NAME.sub(substituted, f"{branch}, since {condition}" if condition else branch), times=" × ")
    listed = [
        f"{typeset(name)} = {_written(each, digits)}"
        for name, each in values.items()
        if isinstance(each, list) and re.search(rf"\b{name}\b", branch)
    ]
    return Working(
        typeset(f"{node.symbol} = {node.formula}"), f"{text}, where {', '.join(listed)}" if listed else text, result
    )


def _branch_taken(formula: str, values: Mapping[str, Any]) -> tuple[str, str]:
    """The formula without the alternatives that do not apply, and the condition that decides its outermost choice."""
    text, condition = formula.replace("^", "**"), ""
    while _evaluated(text, values) is not None:
        whole = _parsed(text)
        choices = (term for term in ast.walk(whole) if isinstance(term, ast.IfExp))
        choice = next((term for term in choices if np.ndim(_evaluated(_source(text, term.test), values)) == 0), None)
        if choice is None:
            break
        test = _source(text, choice.test)
        holds = bool(_evaluated(test, values))
        only_a_guard = holds and test.endswith(("!= 0", "> 0"))
        if choice is whole and isinstance(choice.test, ast.Compare) and not condition and not only_a_guard:
            condition = test if holds else re.sub("[<>!=]=?", lambda sign: _OPPOSITES[sign[0]], test)
        taken = _source(text, choice.body if holds else choice.orelse)
        text = text[: choice.col_offset] + taken + text[choice.end_col_offset :]
    return text.replace("**", "^"), condition.replace("**", "^")


def _source(text: str, term: ast.expr) -> str:
    return text[term.col_offset : term.end_col_offset]


def is_plain_arithmetic(node: Node) -> bool:
    """A sum, product or the like, whose symbols stand for anything."""
    return node.source == "mechanics" and {operand.symbol for operand in node.operands or ()} <= {"a", "b", "f"}


def _rounded(value: Value, digits: int) -> Any:
    if isinstance(value, list):
        return np.array([_rounded(step, digits) for step in value])
    return np.float64(f"{value:.{digits}g}" if isinstance(value, float) else value)


def _written(value: Any, digits: int) -> str:
    if value is None:
        return "no finite value"
    if np.ndim(value) == 0:
        return figure(float(value), digits)
    if len(value) > STEPS_PRINTED:
        return f"[{len(value)} steps, from {figure(min(value), digits)} to {figure(max(value), digits)}]"
    return f"[{'; '.join(figure(step, digits) for step in value)}]"


def typeset(text: str, times: str = "·") -> str:
    text = re.sub(rf"\b({'|'.join(_GREEK)})(?![a-z])", lambda name: _GREEK[name[0]], text)
    text = re.sub(r"(?<!\de)-", "−", re.sub(r" ?\* ?", times, text))
    return text.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠").replace("==", "=")


_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.And: np.logical_and,
    ast.Or: np.logical_or,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "ln": np.log,
    "log10": np.log10,
    "exp": np.exp,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
    "sum": np.sum,
    "largest": np.max,
    "least": np.min,
}


@cache
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula.replace("^", "**"), mode="eval").body


def _evaluated(formula: str, values: Mapping[str, Any]) -> Any:
    """What a reader's calculator gives; None where the formula holds something that it has no key for."""
    try:
        with np.errstate(all="ignore"):
            return _value(_parsed(formula), {"pi": np.pi, **values})
    except (KeyError, SyntaxError):
        return None


def _value(term: ast.expr, values: Mapping[str, Any]) -> Any:
    match term:
        case ast.Constant(value=int() | float() as constant):
            return np.float64(constant)
        case ast.Name():
            return values[term.id]
        case ast.UnaryOp():
            return _OPERATORS[type(term.op)](_value(term.operand, values))
        case ast.BinOp():
            return _OPERATORS[type(term.op)](_value(term.left, values), _value(term.right, values))
        case ast.BoolOp():
            return reduce(_OPERATORS[type(term.op)], (_value(each, values) for each in term.values))
        case ast.Compare(ops=[comparison], comparators=[right]):
            return _OPERATORS[type(comparison)](_value(term.left, values), _value(right, values))
        case ast.IfExp():
            return np.where(*(_value(each, values) for each in (term.test, term.body, term.orelse)))
        case ast.Call(func=ast.Name(id=name)):
            return _FUNCTIONS[name](*(_value(each, values) for each in term.args))
    raise KeyError(type(term).__name__)
