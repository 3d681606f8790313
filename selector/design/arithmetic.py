"""What the operators and functions of expressions do with quantities and texts."""

import ast
import math
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Self

import pint

from catalog.errors import InputError, quoted
from catalog.text.plain import exact, typed_number, with_exponents
from catalog.text.units import (
    GRAVITY,
    aligned,
    parse_unit,
    registry,
    shown,
)

MAX_EXPONENT = 12
MAX_TEXT_LENGTH = 1000


def quantity(value: float, unit: str = "") -> Any:
    # A cache would take 0 and -0 for the same.
    return (_remembered if value else _quantity)(float(value), unit)


def _quantity(value: float, unit: str) -> Any:
    return registry().Quantity(value, parse_unit(unit))


_remembered = lru_cache(4096)(_quantity)


def usual_form(value: Any) -> tuple[float, str]:
    """A quantity as a number and a unit. A product such as N·m gets its dimension's usual unit."""
    if len(list(value.unit_items())) > 1 or value.units == registry().Unit("pi"):
        for unit in ("", "N", "mm", "Nm", "MPa", "kW", "rpm", "kg", "h", "m/s", "N/mm", "kgm2"):
            if (usual := aligned(value, registry().Unit(unit))).is_compatible_with(unit):
                return usual.m_as(unit), unit
    unit = f"{value.units:~P}".replace("percent", "%").replace("deg", "°")
    return value.magnitude, unit


def value_text(value: Any) -> str:
    return shown(value) if isinstance(value, str | bool) else shown(*usual_form(value))


def rounded(value: float) -> str:
    """A computed number as a name can hold it.

    >>> rounded(857.65479443), rounded(10 / 3), rounded(0.123456), rounded(12345678.0)
    ('857.7', '3.33', '0.1235', '12345678')
    """
    if abs(value) < 1:
        return typed_number(value)
    return exact(round(value, 1 if abs(value) >= 100 else 2))


class Composed(str):
    """A text with quantities in it, such as "Ring 40 mm".

    `bare` is its form for designations, with lengths in mm and without the unit: "Ring 40".
    """

    bare: str

    @classmethod
    def of(cls, *pieces: Any) -> Self:
        forms = [cls._forms(piece) for piece in pieces]
        text = cls("".join(whole for whole, _ in forms))
        text.bare = "".join(bare for _, bare in forms)
        if len(text) > MAX_TEXT_LENGTH:
            raise InputError(f"a computed text may have at most {MAX_TEXT_LENGTH} characters")
        return text

    @staticmethod
    def _forms(piece: Any) -> tuple[str, str]:
        piece = getattr(piece, "as_text", piece)
        if not isinstance(piece, pint.Quantity):
            return shown(piece), getattr(piece, "bare", shown(piece))
        amount, unit = usual_form(piece)
        whole = with_exponents(shown(amount, unit)) if unit else rounded(amount)
        return whole, rounded(piece.m_as("mm")) if piece.is_compatible_with("mm") else whole


def _plain(value: Any) -> float:
    return float(_numeric(value).m_as(""))


def _numeric(value: Any) -> Any:
    if not isinstance(value, pint.Quantity):
        raise InputError(f"{quoted(value)} is not a number")
    return value


def _in_unit(value: Any, unit: Any) -> Any:
    if _numeric(value).units == unit:
        return value.magnitude
    return aligned(value, unit).m_as(unit)


def _arithmetic(operation: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *operands: operation(*map(_numeric, operands))


def _product(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """Multiplying or dividing. The unit is looked up, as pint is slow to find it each time."""

    @lru_cache(4096)
    def unit_of(*operands: tuple[tuple[str, float], ...]) -> Any:
        kind: Any = registry().Quantity
        return operation(*(kind.from_tuple((1.0, each)) for each in operands)).units

    def apply(left: Any, right: Any) -> Any:
        unit = unit_of(tuple(_numeric(left).unit_items()), tuple(_numeric(right).unit_items()))
        return registry().Quantity(operation(left.magnitude, right.magnitude), unit)

    return apply


def _sum(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def apply(left: Any, right: Any) -> Any:
        if _numeric(left).unit_items() == _numeric(right).unit_items():
            # pint is slow to see that nothing needs converting.
            return registry().Quantity(operation(left.magnitude, right.magnitude), left.units)
        if left.dimensionality == right.dimensionality:
            return operation(left, right)
        if _numeric(left).is_compatible_with("degC") and _numeric(right).is_compatible_with("K"):
            right = quantity(right.m_as("K"), "degC")
        elif left.is_compatible_with("degF") and _numeric(right).is_compatible_with("K"):
            right = quantity(1.8 * right.m_as("K"), "degF")
        elif not _numeric(right).dimensionality.keys() & {"[temperature]", "[fahrenheit]"}:
            # Between °C and °F, nobody can tell whether a temperature or a difference is meant.
            right = aligned(right, left.units)
        return operation(left, right)

    return apply


_add = _sum(operator.add)


def _plus(left: Any, right: Any) -> Any:
    if isinstance(left, str) or isinstance(right, str):
        return Composed.of(left, right)
    return _add(left, right)


def _comparison(operation: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def compare(left: Any, right: Any) -> bool:
        if isinstance(left, str) and isinstance(right, str):
            return operation(left, right)
        return operation(_numeric(left).magnitude, _in_unit(right, left.units))

    return compare


def _power(base: Any, exponent: Any) -> Any:
    if _numeric(exponent).is_compatible_with("deg"):
        raise InputError("an angle is no exponent. Use exp(...), which takes it in radians")
    if abs(_plain(exponent)) > MAX_EXPONENT:
        raise InputError(f"an exponent may be at most {MAX_EXPONENT}")
    # The root of kN·mm/MPa has a unit only once that is seen to be mm³.
    base = _numeric(base) if _plain(exponent).is_integer() else _numeric(base).to_base_units()
    result = base ** _plain(exponent)
    if isinstance(result.magnitude, complex):
        raise InputError("it takes the root of a negative number")
    return result


def _exp(exponent: Any) -> Any:
    """An angle counts in radians, as in the belt friction exp(mu * wrap)."""
    is_angle = _numeric(exponent).is_compatible_with("deg")
    return quantity(math.exp(exponent.m_as("rad") if is_angle else _plain(exponent)))


def _ln(ratio: Any) -> Any:
    if _plain(ratio) <= 0:
        raise InputError("ln needs a number above 0")
    return quantity(math.log(_plain(ratio)))


def _of_angle(function: Callable[[float], float]) -> Callable[[Any], Any]:
    return lambda angle: quantity(function(math.radians(_numeric(angle).m_as("deg"))))


def _to_angle(function: Callable[[float], float]) -> Callable[[Any], Any]:
    return lambda ratio: quantity(math.degrees(function(_plain(ratio))), "deg")


def _alike(function: Callable[..., float]) -> Callable[..., Any]:
    def apply(first: Any, *others: Any) -> Any:
        unit = _numeric(first).units
        found = function([_in_unit(item, unit) for item in (first, *others)])
        return registry().Quantity(found, unit)

    return apply


def _in_steps(function: Callable[[float], int]) -> Callable[..., Any]:
    def apply(value: Any, step: Any = None) -> Any:
        step = quantity(1) if step is None else _numeric(step)
        return function(round(_plain(_numeric(value) / step), 9)) * step

    return apply


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": _arithmetic(abs),
    "sqrt": lambda value: _power(value, quantity(0.5)),
    "exp": _exp,
    "ln": _ln,
    "min": _alike(min),
    "max": _alike(max),
    "hypot": _alike(lambda sides: math.hypot(*sides)),
    "ceil": _in_steps(math.ceil),
    "floor": _in_steps(math.floor),
    "sin": _of_angle(math.sin),
    "cos": _of_angle(math.cos),
    "tan": _of_angle(math.tan),
    "asin": _to_angle(math.asin),
    "acos": _to_angle(math.acos),
    "atan": _to_angle(math.atan),
}
# Where only the direction of a result is wanted, these keep the sign of their largest argument.
KEEPING_SIGNS = dict.fromkeys(("abs", "hypot", "max"), _alike(lambda each: max(each, key=abs)))
OVER_CASES = "highest"
CONSTANTS = {"pi": (1.0, "pi"), "gravity": (GRAVITY, "m/s²")}
OPERATORS = {
    ast.Add: _plus,
    ast.Sub: _sum(operator.sub),
    ast.Mult: _product(operator.mul),
    ast.Div: _product(operator.truediv),
    ast.Pow: _power,
    ast.USub: _arithmetic(operator.neg),
    ast.UAdd: _arithmetic(operator.pos),
    ast.Eq: _comparison(operator.eq),
    ast.NotEq: _comparison(operator.ne),
    ast.Lt: _comparison(operator.lt),
    ast.LtE: _comparison(operator.le),
    ast.Gt: _comparison(operator.gt),
    ast.GtE: _comparison(operator.ge),
}
