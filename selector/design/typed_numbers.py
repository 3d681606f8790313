"""Warnings about the numbers in a design that can be read two ways, such as 20.000 h."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from catalog.text.thousands import in_value, may_be_grouped
from selector.design.model import Design
from selector.engine.typed_numbers import number_warnings

_TEXTS = frozenset([
    "name", "description", "note", "reference", "accept", "designation", "use", "maker",
    "standard", "stock_number",
])  # fmt: skip
_UNQUOTED = re.compile(r"[=\[,]\s*[-+]?[1-9]\d{0,2}\.\d{3}\b")


def design_number_warnings(design: Design) -> Iterator[str]:
    """For the file, and for the values that replace some of its own."""
    document = _as_typed(design)
    for name, given in {**document.get("values", {}), **design.changes}.items():
        place = f"setting {name}" if name in design.changes else f"values.{name}"
        yield from (f"{place}: {found}" for found in in_value(name, given))
    for section, entries in document.items():
        if section != "values" and isinstance(entries, Mapping):
            for name, table in entries.items():
                for warning in _in_table(design, section, name, table):
                    yield f"{section}.{name}: {warning}"


def _in_table(design: Design, section: str, name: str, table: Any) -> Iterator[str]:
    if not (isinstance(table, Mapping) and may_be_grouped(repr(table))):
        return
    given = {key: value for key, value in table.items() if key not in _TEXTS}
    spec = design.parts.get(name) if section == "parts" else None
    if spec and spec.family:
        where = given.pop("where", [])
        yield from number_warnings(spec.family, given, [where] if isinstance(where, str) else where)
        return
    for key, value in given.items():
        yield from (f"{key}: {found}" for found in in_value(key, value))


def _as_typed(design: Design) -> Mapping[str, Any]:
    """The document with unquoted numbers as their text, since 1.000 is parsed to 1.0."""
    if _UNQUOTED.search(design.text):
        return tomllib.loads(design.text, parse_float=str)
    return design.document
