"""Checks that pass only because a beam or a plate is taken to weigh nothing.

It may stand upright, or its loads may include its weight, which only the designer knows.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from catalog.errors import InputError
from catalog.text.units import shown
from rules.standards import OutOfRange
from selector.design.model import CheckSpec
from selector.design.model_use.members import bent_about
from selector.design.model_use.results_read import (
    SLIGHT,
    highest_of,
    in_each_case,
    results_read,
    takes,
)
from selector.design.scope import Lacking, Pending, Scope

# By model and the start of a result's name: the result that shows how much it grows.
_GROWS_WITH = {
    "beam": {
        "deflection": "max_deflection_mm",
        "slope": "max_deflection_mm",
        "stress": "max_stress_MPa",
        "moment": "max_moment_Nm",
        "clamp_moment": "max_moment_Nm",
    },
    "plate": {"deflection": "deflection_mm", "stress": "stress_MPa", "moment": "moment_Nm"},
}


def weight_left_out(scope: Scope, check: CheckSpec, use: float) -> Iterator[str]:
    """`use` is the check's utilisation without the weight."""
    loads = scope.references.design.loads
    for name, key in sorted(results_read(scope.references, check.options.get("demand"))):
        if "own_weight" in loads[name].options or key.endswith("_at_mm"):
            continue
        for start, largest in _GROWS_WITH.get(loads[name].model.name, {}).items():
            if not key.removeprefix("max_").startswith(start):
                continue
            # A beam whose weight is not known refuses the option.
            with suppress(InputError, OutOfRange, Pending, Lacking):
                mass = _mass_of_members(scope, name)
                if use * (growth := _growth(scope, name, largest, mass)) > 1 + SLIGHT:
                    also = f'mass = "{shown(mass, "kg")}" and ' if mass else ""
                    yield (
                        f"the weight of {name} would add {growth - 1:.0%}. Give it {also}"
                        "own_weight = true, or false if it stands upright or its loads include "
                        "that."
                    )


def _mass_of_members(scope: Scope, name: str) -> float:
    """For a beam without a mass: that of the ordered profiles which read its largest moment."""
    design, beam = scope.references.design, scope.load(name)[0]
    if design.loads[name].model.name != "beam" or beam.masses_per_mm:
        return 0
    per_metre = 0.0
    for spec in design.parts.values():
        if not (spec.in_bom and takes(spec, "bending_y") and scope.chosen.parts.get(spec.name)):
            continue
        read = {key for load, key in results_read(scope.references, spec.options) if load == name}
        if any(key.startswith(("max_moment", "clamp_moment")) for key in read):
            own = float(scope.chosen.figure(spec.name, "mass_per_metre_kg_per_m") or 0)
            # Members that share the moment lie side by side.
            share = bent_about(scope, spec, name)[1]
            per_metre = max(per_metre, own / share if share else 0)
    return float(per_metre * beam.end / 1000)


def _growth(scope: Scope, name: str, key: str, mass: float) -> float:
    if not (without := highest_of(scope, name, key)):
        return 1
    model = scope.references.design.loads[name].model
    added = {"mass": mass} if mass else {}
    cases = (replace(each.load(name)[0], own_weight=True, **added) for each in in_each_case(scope))
    return max(model.solve(case).values.get(key, 0) for case in cases) / without
