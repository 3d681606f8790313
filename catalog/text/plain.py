"""Cleaning and comparing users' text."""

import re
import unicodedata

# C0 and C1 controls, line separators, zero-width and direction marks, lone surrogates.
_INVISIBLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u00ad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufffe\uffff\ud800-\udfff]"
)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_IDLE_DECIMAL = re.compile(r"(?<=\d)\.0(?![\d.])")
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISED = str.maketrans("0123456789-", SUPERSCRIPTS)
LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789-")
_POWER_OF_TEN = re.compile(r"(?<=[0-9]) ?[·*×] ?10(\^-?[0-9]+(?![0-9]*[.,/])|⁻?[⁰¹²³⁴-⁹]+)")
_IGNORED_IN_KEYS = re.compile(r"[\s_\-\u2010-\u2015\u2212]")


def printable(text: str) -> str:
    """One line of text that cannot steer a terminal."""
    return " ".join(_INVISIBLE.sub("", " ".join(text.split())).split())


def designation_key(designation: str) -> str:
    """What stays of a designation however people type it.

    Points and slashes stay, because NK 5/10 is not NK 51/0.

    >>> designation_key("6205 2rsh"), designation_key("rhs 50×30×2,6")
    ('62052RSH', 'RHS50X30X2.6')
    """
    text = designation
    if text.isascii() and (bare := text.replace("-", "").replace(" ", "")).isalnum():
        return bare.upper()
    if not (text.isascii() and text.isprintable()):
        text = printable(unicodedata.normalize("NFKC", text)).replace("×", "x")
    if "," in text:
        text = _DECIMAL_COMMA.sub(".", text)
    if ".0" in text:
        text = _IDLE_DECIMAL.sub("", text)
    return _IGNORED_IN_KEYS.sub("", text).upper()


def number(value: float) -> str:
    """For people: four significant digits or all whole ones, and beyond that a power of ten.

    >>> number(59029.4), number(0.74201), number(1250.0), number(7.72e9), number(-2.5e-6)
    ('59029', '0.742', '1250', '7.72 · 10⁹', '-2.5 · 10⁻⁶')
    """
    return with_power(typed_number(value))


def typed_number(value: float) -> str:
    """The digits of `number` as programs read them, for designations and commands.

    >>> typed_number(7.72e9)
    '7.72e9'
    """
    if 1e4 <= abs(value) < 1e7:
        return f"{value:.0f}"
    text = f"{value + 0.0:.4g}"
    if text in ("1e+04", "-1e+04"):
        return f"{value:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", text) if "e" in text else text


def with_power(digits: str) -> str:
    """A number's exponent as a power of ten.

    >>> with_power("1.25e-05"), with_power("12.5")
    ('1.25 · 10⁻⁵', '12.5')
    """
    factor, _, exponent = digits.partition("e")
    return f"{factor} · 10{str(int(exponent)).translate(_RAISED)}" if exponent else digits


def with_exponents(text: str) -> str:
    """The powers of ten in a text as programs read them.

    >>> with_exponents("7.72 · 10⁹ rev"), with_exponents("2.5*10^-6")
    ('7.72e9 rev', '2.5e-6')
    """
    return _POWER_OF_TEN.sub(lambda power: f"e{power[1].lstrip('^').translate(LOWERED)}", text)


def exact(value: float) -> str:
    """A stored figure with all its digits, less the noise of unit conversion."""
    return f"{value:.12g}"
