"""Parts that bear the load of another part, and are checked for a milder service than that one.

Only the designer knows whether the whole load comes in each cycle, so this raises a doubt.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from catalog.errors import InputError
from rules.shared.load_ranges import LOAD_RANGES
from rules.shared.spring_service import STATIC_CYCLES
from selector.design.model import PartSpec
from selector.design.model_use.hidden_swings import hidden_swing
from selector.design.model_use.origins import Origins, typed_loads
from selector.design.model_use.results_read import in_each_case, stated, takes
from selector.design.scope import Lacking, Pending, Scope

_TYPES = ("load_type", "shear_type")
_TIPPING = "lateral buckling"
_SHAFT_TYPES = ("bending_type", "torque_type", "axial_type")
# From the mildest.
_SERVICES = ("static", "pulsating", "alternating")
_STATIC, _PULSATING, _ALTERNATING = range(3)


def cycles_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    if (checked := _checked_for(scope, spec)) == _ALTERNATING:
        return
    worst, most, cause = checked, _worst_known(spec), ""
    for other in origins.with_service:
        with suppress(InputError, Pending, Lacking):
            if worst < most and other is not spec and origins.bears(spec, other):
                service, said = _stated_service(scope, other)
                if service > worst:
                    worst, cause = min(service, most), f"{other.name} {said}"
    hidden = hidden_swing(scope, typed_loads(spec)) if worst < most else None
    if hidden and (service := min(_SERVICES.index(hidden), most)) > worst:
        worst, cause = service, f"its expression hides that its load is {hidden}"
    if cause:
        way_out = '"pulsating" if it never reverses' if checked else '"static" if that load is rare'
        yield (
            f"it is checked {'as pulsating' if checked else 'at rest'}, but {cause}. Add "
            f'{_type_key(spec)} = "{_SERVICES[worst]}", or {way_out}.'
        )


def push_left_out(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """A member that is said to be pulled, by a load whose reversal is hidden."""
    if key := is_only_pulled(scope, spec):
        with suppress(InputError, Pending, Lacking):
            if hidden_swing(scope, spec.options["axial_load"], lasting=False) == "alternating":
                yield (
                    "it is checked in tension, but its expression hides that its load reverses. "
                    f'Write {key} = "compression", or the load with its sign.'
                )


def is_only_pulled(scope: Scope, spec: PartSpec) -> str | None:
    """The option that says so, if the part is in tension and not checked for buckling."""
    key = "direction" if "direction" in spec.options else "axial_direction"
    if not spec.options.keys() >= {key, "axial_load"}:
        return None
    chosen = scope.chosen.parts.get(spec.name)
    if chosen is None or any("buckling" in c.name and c.name != _TIPPING for c in chosen.checks):
        return None
    with suppress(InputError, Pending, Lacking):
        return key if stated(scope, spec, key) == "tension" else None
    return None


def stated_service(scope: Scope, spec: PartSpec) -> tuple[str, str]:
    """The load type that the design gives a part, and that in words."""
    service, said = _stated_service(scope, spec)
    return _SERVICES[service], said


def _type_key(spec: PartSpec) -> str:
    """The option that says how the part's load changes."""
    if not takes(spec, *_SHAFT_TYPES):
        return _TYPES[takes(spec, "shear_type")]
    if spec.options.keys() & {"bending", "radial_load"}:
        return "bending_type"
    return "torque_type" if "torque" in spec.options else "axial_type"


def _is_spring(spec: PartSpec) -> bool:
    return takes(spec, "load_type", "cycles", "fatigue_strength")


def _checked_for(scope: Scope, spec: PartSpec) -> int:
    """The worst service stands for a part of which nothing more can be asked."""
    chosen = scope.chosen.parts.get(spec.name)
    if (
        chosen is None
        or chosen.backwards_in
        or spec.options.keys() & {_type_key(spec), LOAD_RANGES}
    ):
        return _ALTERNATING
    if takes(spec, "load_type", "lateral_force"):
        return _PULSATING
    if not (takes(spec, LOAD_RANGES) or (_is_spring(spec) and "cycles" not in spec.options)):
        return _ALTERNATING
    # A bolt's fatigue is that of its axial load, which swings by default.
    if takes(spec, "shear_type"):
        shear = spec.options.get("shear_load")
        return _PULSATING if _differs_between_cases(scope, shear) else _STATIC
    return _PULSATING if any("fatigue" in check.name for check in chosen.checks) else _STATIC


def _differs_between_cases(scope: Scope, source: Any) -> bool:
    with suppress(InputError, Pending, Lacking):
        values = [each.compute(source) for each in in_each_case(scope, lasting=True)]
        return any(value != values[0] for value in values)
    return False


def _worst_known(spec: PartSpec) -> int:
    """A coil spring works one way, and a shaft's bending reverses anyway as it turns."""
    if spec.family and "load_type" in spec.family.options:
        with suppress(InputError):
            spec.family.options["load_type"].kind.read("alternating")
            return _ALTERNATING
    return _ALTERNATING if takes(spec, "shear_type") else _PULSATING


def _stated_service(scope: Scope, spec: PartSpec) -> tuple[int, str]:
    """What the design says of a part's load, and that in words."""
    keys = {*_TYPES, "cycles", "swings", "frequency"}
    if not spec.options.keys() & keys or not any(takes(spec, k) for k in _TYPES):
        return _STATIC, ""
    kind = stated(scope, spec, _type_key(spec))
    cycles = stated(scope, spec, "cycles") if takes(spec, "cycles") else None
    is_cylinder = takes(spec, "push", "pull")
    if (kind == "static" and not is_cylinder) or (cycles and cycles <= STATIC_CYCLES):
        return _STATIC, ""
    if cycles and is_cylinder and stated(scope, spec, "push") and stated(scope, spec, "pull"):
        return _ALTERNATING, f"works {cycles:.0f} times, and both pushes and pulls"
    if kind == "alternating":
        # A pin also alternates where it only turns under a steady force.
        return _STATIC if takes(spec, "cheek_width") else _ALTERNATING, "has an alternating load"
    if cycles and not takes(spec, "shear_type"):
        return _PULSATING, f"works {cycles:.0f} times"
    # The force on an eye pulsates unless it is said to be static.
    if "swings" in spec.options and (swings := stated(scope, spec, "swings", 0)) > STATIC_CYCLES:
        return _PULSATING, f"swings {swings:.0f} times under a pulsating load"
    pulsates = kind == "pulsating" or "frequency" in spec.options
    return _PULSATING if pulsates else _STATIC, "has a pulsating load"
