"""Parts that are checked one way, under a load of which another part says that it reverses.

Only the designer knows whether a link goes slack, so this raises a doubt.
"""

from collections.abc import Iterator
from contextlib import suppress
from math import isclose, pi

from catalog.errors import InputError
from catalog.text.units import shown
from rules.standards.single_span import BUCKLING_LENGTHS
from selector.design.model import PartSpec, expressions_in
from selector.design.model_use.origins import Origins
from selector.design.model_use.reserves import highest_load
from selector.design.model_use.results_read import SLIGHT, stated, takes
from selector.design.model_use.shared_loads import is_only_pulled, stated_service
from selector.design.scope import Lacking, Pending, Scope

_MODULUS_MPA = 210_000
# Euler's load is that of a straight, elastic bar. This is a lead screw's usual safety against it.
_EULER_SAFETY = 4


def pushed_by_others(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """A tie or a screw in tension. One push is enough, so no cycles need be stated."""
    others = [each for each in (*origins.cylinders, *origins.with_service) if _may_reverse(each)]
    if not others or not (key := is_only_pulled(scope, spec)):
        return
    source = spec.options["axial_load"]
    if any("max(" in expression.text for expression in expressions_in(source)):
        return
    for other in others:
        with suppress(InputError, Pending, Lacking):
            if other is spec or not origins.bears(spec, other, "axial_load"):
                continue
            push, said = _push(scope, other, highest_load(scope, spec, "axial_load"))
            if _EULER_SAFETY * push > _euler_load(scope, spec):
                yield (
                    f"it is checked in tension, but {other.name} {said}, and {shown(push, 'N')} "
                    f'may buckle it. Write {key} = "compression", or max(..., 0 N) for a load '
                    "that never pushes it."
                )
                return


def slipping_bolts(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """Bolts without preload knock in their holes at each reversal, however few there are."""
    if "shear_type" in spec.options or scope.chosen.parts.get(spec.name) is None:
        return
    for other in origins.cylinders:
        with suppress(InputError, Pending, Lacking):
            if (
                stated(scope, spec, "connection") == "bearing"
                # With many cycles, the doubt about its service says so already.
                and stated_service(scope, other)[0] == "static"
                and all(highest_load(scope, other, key) for key in ("push", "pull"))
                and origins.bears(spec, other)
            ):
                yield (
                    f"it has no preload, but {other.name} both pushes and pulls. Preload it with "
                    'shear_type = "alternating", or add "static" if its shear never reverses.'
                )
                return


def _may_reverse(spec: PartSpec) -> bool:
    """By its text alone, which costs little."""
    kind = spec.options.get("load_type") or spec.options.get("shear_type")
    return kind not in (None, "static", "pulsating") or spec.options.keys() >= {"push", "pull"}


def _push(scope: Scope, other: PartSpec, pull: float) -> tuple[float, str]:
    """The force against a member's `pull` that follows from another part, and why."""
    if takes(other, "push", "pull"):
        one, another = (highest_load(scope, other, key) for key in ("push", "pull"))
        if one and another:
            # A member that has one of the two forces gets the other on the way back.
            for own, back in ((one, another), (another, one)):
                if isclose(pull, own, rel_tol=SLIGHT):
                    return back, "both pushes and pulls"
            return pull, "both pushes and pulls"
    service, said = stated_service(scope, other)
    return pull if service == "alternating" else 0, said


def _euler_load(scope: Scope, spec: PartSpec) -> float:
    """Zero where the length or the section is not known."""
    chosen = scope.chosen.parts[spec.name]
    assert chosen is not None
    length = stated(scope, spec, "free_length") or stated(scope, spec, "length")
    if takes(spec, "bending_y"):
        factor = BUCKLING_LENGTHS[stated(scope, spec, "support", "cantilever")]
        weakest = chosen.get("second_moment_v_mm4") or chosen.get("second_moment_z_mm4")
        second_moment = float(weakest or 0)
    else:
        factor = 2 if stated(scope, spec, "supports") == "fixed-free" else 1
        second_moment = pi / 64 * float(chosen.get("core_diameter_mm") or 0) ** 4
    return float(pi**2 * _MODULUS_MPA * second_moment / (factor * length) ** 2) if length else 0
