"""Bolts whose axial load is checked for a smaller swing than another part says that it has."""

from collections.abc import Iterator
from contextlib import suppress

from catalog.errors import InputError
from catalog.text.units import shown
from rules.shared.load_ranges import LOAD_RANGES
from selector.design.model import PartSpec
from selector.design.model_use.origins import Origins
from selector.design.model_use.reserves import highest_load
from selector.design.model_use.results_read import SLIGHT
from selector.design.model_use.shared_loads import stated_service
from selector.design.scope import Lacking, Pending, Scope


def swing_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """A stated lowest load says how far it swings, unless it denies any swing."""
    chosen = scope.chosen.parts.get(spec.name)
    if chosen is None or spec.options.keys() & {LOAD_RANGES, "duty"}:
        return
    for other in origins.with_service:
        with suppress(InputError, Pending, Lacking):
            if other is spec or not origins.bears(spec, other, "axial_load"):
                continue
            service, said = stated_service(scope, other)
            if service == "static" or not (highest := highest_load(scope, spec, "axial_load")):
                continue
            lowest = float(chosen.get("lowest_axial_load_N") or 0) * chosen.part.count
            use = max((c.utilisation or 0 for c in chosen.checks if c.name == "fatigue"), default=0)
            if lowest >= (1 - SLIGHT) * highest:
                checked = "steady"
            elif (
                service == "alternating"
                and "min_axial_load" not in spec.options
                and lowest == 0
                # Only a preloaded bolt feels a push, which doubles its swing.
                and chosen.get("permitted_preload_N")
                and 2 * use > 1 + SLIGHT
            ):
                checked = "rising from zero"
            else:
                continue
            least = shown(-highest if service == "alternating" else 0, "N")
            yield (
                f"its axial load is checked as {checked}, but {other.name} {said}. Write "
                f'min_axial_load = "{least}", or the lowest load that it really has.'
            )
            return
