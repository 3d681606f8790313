"""Short keys that stay the same as long as an entry, and all that it rests on, is written the same.

What is computed from an entry is remembered under its fingerprint. So nothing has to be forgotten
when a design changes.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from functools import cached_property
from hashlib import blake2b
from operator import is_not
from typing import Any

import pint

from selector.design.expressions import Expression
from selector.design.model import Design, Spelling, expressions_in

Entry = tuple[str, str]
"""A section of the design, and a name in it."""
_OF_PARTS = ("parts", "choices", "positions")


class Fingerprints:
    def __init__(
        self, design: Design, named_by: Callable[[Iterable[Expression]], Collection[Entry]]
    ) -> None:
        """`named_by` gives the values and load models that some expressions name."""
        self._design, self._named_by = design, named_by
        self._frame = _digest(ascii(_frame(design)).encode())
        self._known: dict[Entry, bytes] = {}
        self._below: dict[Entry, list[Entry]] = {}
        self.asked: dict[Entry, bytes] | None = None
        """Where it is set, each answer is noted in it."""

    def of(self, section: str, name: str) -> bytes:
        """For a part it covers the options alone. The section "choices" has all that decides it."""
        if (entry := (section, name)) not in self._known:
            expressions, text = self._spelling_of(section, name)
            below = self._below[entry] = sorted(self._named_by(expressions))
            below += [("parts", name)] * (section == "choices")
            self._known[entry] = self._digest_of(below, text)
        if self.asked is not None:
            self.asked[entry] = self._known[entry]
        return self._known[entry]

    def carry_on(self, memo: dict[Hashable, Any]) -> None:
        """Takes over from the last solve with this outline all that no changed number enters."""
        numbers = {name: self._source("values", name) for name in self._design.values}
        earlier, known, below = memo.get(key := (Fingerprints, self.outline), (numbers, {}, {}))
        stale = {
            ("values", name) for name, given in numbers.items() if _differ(given, earlier[name])
        }
        # Each entry follows those that it rests on.
        for entry, fingerprint in known.items():
            if entry in stale or not stale.isdisjoint(below[entry]):
                stale.add(entry)
            else:
                self._known[entry], self._below[entry] = fingerprint, below[entry]
        memo[key] = numbers, self._known, self._below

    @cached_property
    def outline(self) -> bytes:
        """The whole design, without what [values] and [cases] state that is no expression."""
        design = self._design
        tables = (design.values, *(case.values for case in design.cases.values()))
        formulas = [
            {name: [each.text for each in expressions_in(value)] for name, value in table.items()}
            for table in tables
        ]
        entries = [
            *((section, name) for name in design.parts for section in _OF_PARTS),
            *(("loads", name) for name in design.loads),
            *(("checks", name) for name in design.checks),
        ]
        texts = [ascii(formulas), *(self._spelling_of(*entry)[1] for entry in entries)]
        return _digest(self._frame + "".join(texts).encode())

    def _spelling_of(self, section: str, name: str) -> Spelling:
        design = self._design
        kept = design.parts[name].spellings if section in _OF_PARTS else {}
        if section == "loads":
            kept = design.loads[name].spellings
        if section not in kept:
            kept[section] = _spelling([section, name, self._source(section, name)])
        return kept[section]

    def of_source(self, source: Any) -> bytes:
        expressions, text = _spelling(source)
        return self._digest_of(sorted(self._named_by(expressions)), text)

    def _digest_of(self, below: Iterable[Entry], text: str) -> bytes:
        return _digest(b"".join([self._frame, *(self.of(*each) for each in below), text.encode()]))

    def _source(self, section: str, name: str) -> Any:
        design = self._design
        if section == "values":
            return [design.values[name], *(case.values.get(name) for case in design.cases.values())]
        if section == "loads":
            return design.loads[name].options
        if section == "checks":
            return [design.checks[name].options, design.checks[name].accept]
        part = design.parts[name]
        if section == "parts":
            return [part.family and part.family.name, part.options, part.maker, part.rank]
        if section == "positions":
            return [part.quantity, part.assembly, part.description, part.in_bom]
        fits = [[fit.text, fit.wanted] for fit in part.fits]
        return [part.use, fits, part.accept]


def _frame(design: Design) -> object:
    """What every expression depends on."""
    # No expression in the file can name the values and parts that a shaft adds.
    values, parts = (design.document.get(section) for section in ("values", "parts"))
    written = parts if isinstance(parts, Mapping) else {}
    return (
        [(name, case.share) for name, case in design.cases.items()],
        list(values) if isinstance(values, Mapping) else None,
        [(name, load.model.name) for name, load in design.loads.items()],
        [
            (name, part.family and part.family.name, "duty" in part.options)
            for name, part in design.parts.items()
            if name in written
        ],
        sorted(design.broken),
    )


def _differ(these: list[Any], those: list[Any]) -> bool:
    return any(map(is_not, these, those)) and _spelling(these)[1] != _spelling(those)[1]


def _spelling(source: Any) -> Spelling:
    return expressions_in(source), ascii(_spelled(source))


def _spelled(source: Any) -> object:
    """Spelling counts: 1 kN is not 1000 N, nor 1 true."""
    if source is None or type(source) in (str, int, float, bool):
        return source
    if isinstance(source, Expression):
        return type(source).__name__, source.text
    if isinstance(source, list):
        return [_spelled(item) for item in source]
    if isinstance(source, pint.Quantity):
        return source.magnitude, tuple(source.unit_items()), vars(source).get("as_text")
    if isinstance(source, Mapping):
        return {key: _spelled(item) for key, item in source.items()}
    return type(source).__name__, source


def _digest(content: bytes) -> bytes:
    return blake2b(content, digest_size=16).digest()
