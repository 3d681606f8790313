"""The range of a load that travels or turns between load cases.

A result such as a beam's greatest moment is one number for each case. The numbers can be equal
while the moment at each place swings widely, and it is that swing which tires a part.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from itertools import combinations
from typing import Any

import pint

from catalog.errors import InputError
from catalog.frozen import frozen
from catalog.text.units import to_unit
from rules.load_model import Loads, Spread
from selector.design.scope import Lacking, Pending, Scope

# As a share of the greatest value. A range that is wider by less is rounding.
_NOISE = 1e-6


@dataclass
class _Reading:
    """How an expression uses one result of a load model, over all cases."""

    positions: set[float] = field(default_factory=set)
    greatest: float = 0.0

    def noted(self, value: Any) -> Any:
        self.greatest = max(self.greatest, abs(value.magnitude))
        return value


@frozen
class _Watcher(Scope):
    """Notes the results of load models that an expression reads, also through values."""

    plain: Scope | None = None
    readings: dict[tuple[str, str], _Reading] = field(default_factory=dict)

    def value(self, name: str) -> Any:
        assert self.plain is not None
        needs = self.references.needs.get(("values", self.references.values.get(name, name)))
        if needs and needs.reads_model:
            return super().value(name)
        return self.plain.in_case(self.case).value(name)

    def load(self, name: str) -> tuple[Any, Loads]:
        assert self.plain is not None
        return self.plain.in_case(self.case).load(name)

    def member(self, owner: str, name: str) -> Any:
        found = super().member(owner, name)
        if (load := self.references.loads.get(owner)) is None:
            return found
        key = self.references.load_key(load, name)
        reading = self.readings.setdefault((load, key), _Reading())
        if not callable(found):
            return reading.noted(found)

        def at(position: Any) -> Any:
            value = reading.noted(found(position))
            reading.positions.add(to_unit(position, "mm"))
            return value

        return at


def lasting(scope: Scope, values: Mapping[str, Any]) -> dict[str, Any]:
    """The quantities of the load cases that are not rare."""
    cases = scope.references.design.cases
    return {
        name: value
        for name, value in values.items()
        if cases[name].share != 0 and isinstance(value, pint.Quantity)
    }


def wider_range(scope: Scope, source: Any, values: Mapping[str, Any]) -> Any:
    """An option's range at its worst place, or None if its signed `values` show as much."""
    if not scope.references.of(source).reads_model or len(amounts := lasting(scope, values)) < 2:
        return None
    share = 0.0
    with suppress(InputError, Pending, Lacking):
        share = max(_shares(scope, source, list(amounts)), default=0.0)
    greatest = max(map(abs, amounts.values()))
    shown = max(amounts.values()) - min(amounts.values())
    found = share * greatest
    return found if found > shown + _NOISE * greatest else None


def _shares(scope: Scope, source: Any, cases: list[str]) -> Iterator[float]:
    """For each result that is read, its widest range as a share of its greatest value."""
    own: dict[str, Any] = {each.name: getattr(scope, each.name) for each in fields(Scope)}
    watcher = replace(_Watcher(**own, plain=scope), memo={})
    watcher.for_cases(source, cases, lambda each: each.compute(source))
    for (load, key), reading in watcher.readings.items():
        results = {id(each): each for each in (scope.in_case(c).load(load)[1] for c in cases)}
        found = [each.spreads().get(key) for each in results.values()]
        if reading.greatest and (spreads := [each for each in found if each]):
            yield _widest(spreads, reading.positions) / reading.greatest


def _widest(spreads: list[Spread], positions: set[float]) -> float:
    places = positions or {place for spread in spreads for place in spread.places()}
    loads = ({spread.at(place) for spread in spreads} for place in places)
    return max((abs(a - b) for here in loads for a, b in combinations(here, 2)), default=0.0)
