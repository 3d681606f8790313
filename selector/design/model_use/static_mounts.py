"""Rod ends and brackets that are said to be at rest, in line with one whose force changes."""

from collections.abc import Iterator
from contextlib import suppress

from catalog.errors import InputError
from selector.design.model import PartSpec
from selector.design.model_use.origins import Origins
from selector.design.model_use.reserves import highest_load
from selector.design.model_use.results_read import takes
from selector.design.model_use.shared_loads import stated_service
from selector.design.scope import Lacking, Pending, Scope
from selector.engine.candidate import Candidate

ENDURED_SHARE = 0.36
"""Of its limit at rest, each mount endures this much as a changing force."""


def change_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """For a part whose `load_type` is static.

    A mount passes its whole force on to the next, so that cannot be rare for only one of them.
    """
    chosen = scope.chosen.parts.get(spec.name) if takes(spec, "pin") else None
    # Load cases that differ have it checked as changing anyway.
    if chosen is None or "fatigue" in [check.name for check in chosen.checks]:
        return
    for other in origins.with_service:
        known = other.family.options if other.family else {}
        if other is spec or not ("pin" in known or "push" in known):
            continue
        if "pin" in known and other.options.get("load_type") == "static":
            continue
        with suppress(InputError, Pending, Lacking):
            if not origins.bears(spec, other):
                continue
            service, said = stated_service(scope, other)
            if service == "static":
                continue
            changing = highest_load(scope, other, "force", "push", "pull")
            if min(changing, highest_load(scope, spec, "force")) > _endured(chosen):
                yield (
                    f"it is checked at rest, but {other.name} {said}. "
                    f'Write load_type = "{service}", and give a rare force a load case with '
                    'share = "0%".'
                )
                return


def _endured(mount: Candidate) -> float:
    at_rest = mount.get("nominal_force_N") or mount.get("static_rating_N") or 0
    return float(mount.get("pulsating_limit_N") or ENDURED_SHARE * float(at_rest))
