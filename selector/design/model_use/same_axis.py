"""Screws and guides that leave out the stroke or the shocks which a part of their axis states."""

from collections.abc import Iterator
from contextlib import suppress

from catalog.errors import InputError
from catalog.text.units import shown
from selector.design.model import PartSpec
from selector.design.model_use.origins import Origins
from selector.design.model_use.results_read import SLIGHT, in_each_case, stated, takes
from selector.design.scope import Lacking, Pending, Scope

# With which power of the load factor the utilisation of a check grows.
_POWERS = {"life": 3, "nut pressure": 1, "sliding load": 1}


def axis_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    if scope.chosen.parts.get(spec.name) is None:
        return
    for rule in (_stroke, _shocks):
        with suppress(InputError, Pending, Lacking):
            yield from rule(scope, spec, origins)


def _stroke(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """In a cross table, the guides of both axes bear one load. So any one of them may fit."""
    if "length" not in spec.options or not takes(spec, "travel_speed"):
        return
    strokes = {
        other.name: stated(scope, other, "stroke", 0)
        for other in scope.references.design.parts.values()
        if takes(other, "carriages") and origins.bears(spec, other)
    }
    length = stated(scope, spec, "length")
    if strokes and length < (1 - SLIGHT) * min(strokes.values()):
        guide = min(strokes, key=strokes.__getitem__)
        yield (
            f"it is checked for a length of {shown(length, 'mm')}, but {guide} travels "
            f"{shown(strokes[guide], 'mm')}. Give it its whole free length, or accept this check "
            "if a linkage lies between them."
        )


def _shocks(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    if "load_factor" in spec.options:
        return
    for other in scope.references.design.parts.values():
        if "load_factor" not in other.options or not origins.bears(spec, other):
            continue
        cases = in_each_case(scope, lasting=True)
        # The least of the load cases, as shocks in one of them may be too rare to count.
        factor = min((stated(each, other, "load_factor") for each in cases), default=1)
        if _use_with(scope, spec, factor) > 1 + SLIGHT:
            yield (
                f"{other.name} has shocks with a load factor of {factor:g}, which this part would "
                f"not last. Add load_factor = {factor:g}, or the one that it really has."
            )
            return


def _use_with(scope: Scope, spec: PartSpec, factor: float) -> float:
    """A part that fails under its own load has its own finding."""
    chosen = scope.chosen.parts[spec.name]
    assert chosen is not None
    uses = [0.0]
    for check in chosen.checks:
        if check.name in _POWERS and check.utilisation and check.utilisation <= 1:
            counted = _factor_counted(scope, spec) if check.name == "life" else 1
            uses.append(check.utilisation * (factor / counted) ** _POWERS[check.name])
    return max(uses)


def _factor_counted(scope: Scope, spec: PartSpec) -> float:
    """The life of a fast guide has a factor already."""
    if not takes(spec, "carriages"):
        return 1
    # Only here, so that a design without guides does not load their family.
    from rules.families.linear_guide.case import load_factor_at

    return load_factor_at(max(stated(each, spec, "speed", 0) for each in in_each_case(scope)))
