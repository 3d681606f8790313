"""Reading quantities as people write them, and the units that names end in."""

import math
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from catalog.errors import InputError, quoted
from catalog.text.fractions import is_fractional, split_fraction
from catalog.text.plain import exact, number, with_exponents

if TYPE_CHECKING:
    import pint

# Nothing in a machine lies outside these, and inside them no formula overflows.
LARGEST, SMALLEST = 1e15, 1e-12
MAX_QUANTITY_LENGTH = 100
GRAVITY = 9.81

_WORDS = r"(?:N|kN|Nm|kNm|Nmm|mm|um|m|km|MPa|bar|rpm|Hz|kg|g|kW|W|J|kJ|h|s|min|rev|deg|rad|degC|K"
_WORDS += r"|arcmin|pct|EUR|A|V|l|t|kgm2|mPas|mm2|mm3|mm4|mm6|m2|m3|s2|cm2|cm3|cm4)"
_SUFFIX = re.compile(rf"(.+?)_((?:{_WORDS}_)?per_{_WORDS}(?:_{_WORDS})?|{_WORDS})")
_SYMBOLS = {"pct": "%", "um": "µm", "degC": "°C", "deg": "°", "mPas": "mPa·s", "": "1"}
_SYMBOLS |= {"degF": "°F"}
_SUPERSCRIPTS = str.maketrans("2346", "²³⁴⁶")

# In a torque, people write the pound and the ounce for their weights.
_POUND_TORQUES = {"ftlb": ("ft", "lb"), "inlb": ("inch", "lb"), "inoz": ("inch", "oz")}
_ARM, _WEIGHT = r"(?:ft|foot|in|inch)", r"(?:lbf|lbs?|pounds?|ozf?|kips?)"
POUND_TORQUE = rf"(?:{_ARM}\.?[-·⋅* ]?{_WEIGHT}|{_WEIGHT}\.?[-·⋅* ]?(?:{_ARM}|feet|inches))\b"
_POWERS_AND_TORQUES = frozenset(
    ["W", "kW", "MW", "hp", "PS", "Nmm", "Ncm", "Nm", "kNm", "MNm", *_POUND_TORQUES]
)
_TURNS = ("rpm", "Hz")
_GROUPING = "['’ \u00a0\u202f\u2009]"
_NUMBER = re.compile(
    rf"([-+\u2212]?(?:[0-9]{{1,3}}(?:{_GROUPING}[0-9]{{3}})+(?![0-9])(?:[.,][0-9]*)?"
    r"|[0-9][0-9.,]*|[.,][0-9]+))([eE][-+]?[0-9]+)?"
)
_FACTOR = re.compile(r"([A-Za-z]+|1)(?:\^?(-?[1-6]))?")
_RESPELLED = {
    "º": "°", "˚": "°", "° C": "degC", "° F": "degF", "deg C": "degC", "deg F": "degF",
    "°F": "degF", "℉": "degF", "″": "inch", "”": "inch", "''": "inch", "‑": "-", "–": "-",
    "°C": "degC", "℃": "degC", "°": "deg", "%": "percent", "µ": "u", "μ": "u", "€": "EUR",
    '"': "inch", "**": "^", "⁻": "-", "\u2212": "-", "¹": "1", "²": "2", "³": "3", "⁴": "4",
    "⁶": "6", "U/min": "rpm", "r/min": "rpm", "RPM": "rpm",
}  # fmt: skip


@cache
def registry() -> "pint.UnitRegistry[float]":
    import pint

    return pint.UnitRegistry(Path(__file__).with_name("units.txt"))


@cache
def split_key(key: str) -> tuple[str, str]:
    """The name and the unit in a column name or JSON key.

    >>> split_key("bore_mm"), split_key("rate_N_per_mm"), split_key("thread")
    (('bore', 'mm'), ('rate', 'N/mm'), ('thread', ''))
    """
    if not (match := _SUFFIX.fullmatch(key)):
        return key, ""
    above, per, below = match[2].partition("per_")
    words = [above.rstrip("_"), *(below.split("_") if per else ())]
    return match[1], "/".join(_SYMBOLS.get(word, word.translate(_SUPERSCRIPTS)) for word in words)


def join_key(name: str, unit: str) -> str:
    """The JSON key for a value in this unit.

    >>> join_key("speed", "m/s"), join_key("temperature", "°C"), join_key("count", "")
    ('speed_m_per_s', 'temperature_degC', 'count')
    """
    if not unit:
        return name
    words = {symbol: word for word, symbol in _SYMBOLS.items()}
    plain = str.maketrans("²³⁴⁶", "2346")
    above, *below = (words.get(part, part.translate(plain)) for part in unit.split("/"))
    return "_".join(filter(None, [name, above, *(["per", *below] if below else [])]))


@lru_cache(4096)
def split_quantity(text: str) -> tuple[float, str]:
    """The number, and the text of the unit behind it.

    >>> split_quantity("16,5 kN"), split_quantity("1475 1/min"), split_quantity("21 100 Nm")
    ((16.5, 'kN'), (1475.0, '1/min'), (21100.0, 'Nm'))
    """
    text = with_exponents(text.strip())
    if len(text) <= MAX_QUANTITY_LENGTH and is_fractional(text) and (found := split_fraction(text)):
        return found
    if len(text) > MAX_QUANTITY_LENGTH or not (match := _NUMBER.match(text)):
        raise InputError(f"{quoted(text)} does not start with a number")
    digits = re.sub(_GROUPING, "", match[1]).replace("\u2212", "-")
    unit = text[match.end() :].strip()
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits) and not match[2]:
        both = (digits.replace(",", ""), unmistakable(digits.replace(",", ".")))
        raise InputError(
            f"{quoted(text)} can be read two ways: write "
            + " or ".join(f"{reading} {unit}".strip() for reading in both)
        )
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+\.\d+|[-+]?\d{1,3}(,\d{3}){2,}", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+,\d+|[-+]?\d{1,3}(\.\d{3}){2,}", digits):
        digits = digits.replace(".", "")
    try:
        return in_range(float(digits.replace(",", ".") + (match[2] or ""))), unit
    except ValueError:
        raise InputError(f"{quoted(text)} is not a number") from None


def unmistakable(digits: str) -> str:
    """A number with three decimals, written so that nobody takes them for a thousand.

    >>> [unmistakable(digits) for digits in ("20.000", "1.500", "1.234")]
    ['20', '1.5', '1.2340']
    """
    return digits.rstrip("0").rstrip(".") if digits.endswith("0") else f"{digits}0"


def in_range(value: float) -> float:
    if abs(value) > LARGEST or math.isnan(value):
        raise InputError(f"the number is not finite or too large (the limit is {LARGEST:g})")
    if 0 < abs(value) < SMALLEST:
        raise InputError(f"{value:g} is too small (the limit is {SMALLEST:g})")
    return float(value)


@cache
def parse_unit(text: str) -> "pint.Unit":
    """A product of known units with powers. All that follows a slash divides."""
    spelled = text
    for old, new in _RESPELLED.items():
        spelled = spelled.replace(old, new)
    spelled = re.sub(r"\b(in|ft|lbs?|oz|sec)\.$", r"\1", spelled)
    spelled = re.sub(rf"^{POUND_TORQUE}(?=$|\s*/)", _pound_torque, spelled)
    if re.match(r"(\d+\s*)?/\s*([2-9]|\d\d)", spelled):
        raise InputError(
            f"unknown unit {quoted(text)}. Only inches, feet and horsepower are read as fractions"
        )
    units = registry()
    result = units.Unit("")
    if re.search(r"/[\s*·⋅×()]*(/|$)", spelled):
        raise InputError(f"unknown unit {quoted(text)}")
    for position, side in enumerate(spelled.split("/")):
        for word in re.findall(
            r"[^\s*·⋅×()]+", re.sub(r"(?<=[a-zA-Z])[-.](?=[a-zA-Z])", " ", side)
        ):
            name, power = _unit_and_power(word, text)
            if name != "1":
                result *= units.Unit(name) ** (-power if position else power)
    return result


def _pound_torque(written: re.Match[str]) -> str:
    arm = "inch" if "in" in written[0] else "ft"
    weight = next((name for name in ("kip", "oz") if name in written[0]), "lb")
    names = {factors: name for name, factors in _POUND_TORQUES.items()}
    return names.get((arm, weight), f"{arm} {'ozf' if weight == 'oz' else weight}")


@cache
def unit_names() -> frozenset[str]:
    return frozenset(registry()) | {"in"}


def _unit_and_power(word: str, text: str) -> tuple[str, int]:
    name, power = word.replace("m^2", "m2"), 1
    if name not in unit_names() and (match := _FACTOR.fullmatch(word)):
        name, power = match[1], int(match[2] or 1)
    if name != "1" and name not in unit_names():
        alike = sorted(known for known in unit_names() if known.lower() == name.lower())
        # Milli is no slip for mega.
        alike = [known for known in alike if name[:1] + known[:1] != "mM" or name.islower()]
        hint = f". Did you mean {' or '.join(alike)}?" if alike else ""
        raise InputError(f"unknown unit {quoted(text)}{hint}")
    return "inch" if name == "in" else name, power


@cache
def factor(source: str, target: str) -> float:
    """The size of one unit in the other. Use `convert` for values, as °F has an offset too."""
    if source == target:
        return 1.0
    wanted = parse_unit(target)
    one, zero = (aligned(registry().Quantity(n, parse_unit(source)), wanted) for n in (1.0, 0.0))
    if one.dimensionality != wanted.dimensionality:
        raise InputError(f"{source or 'a plain number'} is not {_kind_of(target)}")
    return float((one - zero).m_as(wanted))


@cache
def _offset(source: str, target: str) -> float:
    wanted = parse_unit(target)
    return float(aligned(registry().Quantity(0.0, parse_unit(source)), wanted).m_as(wanted))


def aligned(quantity: Any, target: Any) -> Any:
    """The quantity in the dimension of the target unit, where no plain factor leads there.

    That is between °F and °C, and between angles and turns in a speed. Else it stays as it is.
    """
    if quantity.dimensionality == target.dimensionality:
        return quantity
    units, written_in = registry(), dict(quantity.unit_items())
    degrees, turn = quantity.magnitude, units.Quantity(360.0, "deg")
    readings = []
    if written_in == {"degF": 1}:
        readings.append(units.Quantity(round((degrees - 32) / 1.8, 12), "degC"))
    elif written_in == {"degC": 1}:
        readings.append(units.Quantity(round(degrees * 1.8 + 32, 12), "degF"))
    elif "pi" in written_in:
        # Whoever brings in pi has converted between turns and radians already.
        pass
    elif target.is_compatible_with("rpm"):
        readings += [quantity / turn] if str(target) in _TURNS else []
    elif target.is_compatible_with("deg / s"):
        readings += [quantity * turn] if written_in.keys() & _TURNS else []
    elif {"rad", "s"} <= written_in.keys() and not written_in.keys() & _TURNS:
        # Torque times angular speed is a power, and radius times angular speed a speed.
        plain = quantity / units.Quantity(1.0, "rad") ** written_in["rad"]
        readings += [] if target.dimensionless else [plain]
    for name in written_in.keys() & _POUND_TORQUES:
        # As a mass on an arm, which the user has multiplied by gravity.
        arm, mass = map(units.Unit, _POUND_TORQUES[name])
        readings.append(quantity * (arm * mass / units.Unit(name)) ** written_in[name])
    return next((item for item in readings if item.is_compatible_with(target)), quantity)


def convert(value: float, source: str, target: str) -> float:
    """Rounded to 12 digits, so that 0.09 m equals 90 mm."""
    if source == target:
        return value
    try:
        scaled = value * factor(source, target)
    except InputError as error:
        weight = _weight(registry().Quantity(value, parse_unit(source)), target)
        if not weight:
            raise
        raise InputError(
            f"{error}. If the weight of {exact(value)} {source} is meant, write {weight}"
        ) from None
    offset = _offset(source, target)
    return float(exact(round(scaled + offset, 9) if offset else scaled))


def _weight(mass: Any, unit: str) -> str | None:
    """What a mass weighs, if that is what the unit measures: a force, or a torque of kg·m."""
    weight = mass * registry().Quantity(GRAVITY, "m / s ** 2")
    is_mass = dict(mass.unit_items()).keys() & {"g", "kg", "t", "lb", "oz"}
    if not (is_mass and weight.is_compatible_with(parse_unit(unit))):
        return None
    return shown(weight.m_as(parse_unit(unit)), unit)


def to_unit(given: object, unit: str) -> float:
    """A text such as "83 kN", a number or an expression's result, as a number in this unit."""
    if isinstance(given, bool) or not (
        isinstance(given, str | int | float) or hasattr(given, "m_as")
    ):
        raise InputError(f"{quoted(given)} is not {_kind_of(unit)}")
    if not isinstance(given, str | int | float):
        return _from_pint(given, unit)
    value, written = split_quantity(given) if isinstance(given, str) else (in_range(given), "")
    if written:
        return in_range(convert(value, written, unit))
    if unit not in ("", "%", "°"):
        raise InputError(f"{exact(value)} needs a unit, such as {exact(value)}{_typed(unit)}")
    return value


def _from_pint(quantity: Any, unit: str) -> float:
    size = _plain_factor(tuple(quantity.unit_items()), unit)
    value = _checked_amount(quantity, unit) if size is None else quantity.magnitude * size
    return in_range(float(exact(round(value, 12))))


@lru_cache(4096)
def _plain_factor(powers: tuple[tuple[str, float], ...], unit: str) -> float | None:
    """None where it takes more than a factor. pint is slow to find it each time."""
    kind: Any = registry().Quantity
    one = kind.from_tuple((1.0, powers))
    if one.dimensionality != parse_unit(unit).dimensionality:
        return None
    return _checked_amount(one, unit)


def _checked_amount(quantity: Any, unit: str) -> float:
    target = parse_unit(unit)
    quantity = aligned(quantity, target)
    if quantity.dimensionality != target.dimensionality:
        written = f"{quantity.units:~P}" or "a plain number"
        hint = ""
        if weight := _weight(quantity, unit):
            hint = f". If its weight of {weight} is meant, multiply it by gravity"
        elif {"rad", "pi"} <= dict(quantity.unit_items()).keys():
            hint = ". A speed in rad/s needs no 2 * pi"
        raise InputError(f"the result is in {written}, which is not {_kind_of(unit)}{hint}")
    written_in = dict(quantity.unit_items())
    turned = _POWERS_AND_TORQUES & written_in.keys() and unit in _POWERS_AND_TORQUES
    if turned and "rpm" in written_in and "pi" not in written_in:
        raise InputError("rpm counts turns, so a power is 2 * pi * torque * speed")
    if unit in ("%", "rev") and not written_in:
        raise InputError(f"the result is a plain number; multiply it by 1 {unit} if that is meant")
    return float(quantity.m_as(target))


def _typed(unit: str) -> str:
    return f" {unit}" if unit[0].isdigit() else unit


def _kind_of(unit: str) -> str:
    kinds = {
        "N": "a force", "mm": "a length", "Nm": "a torque or moment", "MPa": "a pressure or stress",
        "bar": "a pressure", "rpm": "a rotational speed", "kg": "a mass", "kW": "a power",
        "h": "a time", "s": "a time", "°": "an angle", "°C": "a temperature", "m/s": "a speed",
    }  # fmt: skip
    if not unit:
        return "a plain number"
    return f"{kinds.get(unit, 'a quantity')} such as 10 {unit}"


def shown(value: float | str | None, unit: str = "") -> str:
    """A value with its unit for people: large forces in kN, and a dash for no figure.

    >>> shown(83046.0, "N"), shown(90.0, "mm"), shown(None, "kg"), shown(45.0, "°")
    ('83.05 kN', '90 mm', '-', '45°')
    """
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if unit in ("N", "Nm") and abs(value) >= 1e4:
        value, unit = value / 1000, f"k{unit}"
    return f"{number(value)}{'' if unit == '°' else ' '}{unit}".rstrip()
