"""Parts that bear the load of another part, and would not survive the peak that it states.

Only the designer knows whether a stop takes the peak off them, so this raises a doubt.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from catalog.errors import InputError
from catalog.text.units import shown
from selector.design.model import PartSpec
from selector.design.model_use.origins import PEAKS, Origins
from selector.design.model_use.reserves import (
    FORCES,
    WITH_SPRINGS,
    forces_behind,
    highest_load,
    own_cases,
    reserve,
    size_of,
    working_force,
)
from selector.design.model_use.results_read import SLIGHT, takes
from selector.design.scope import Lacking, Pending, Scope


def peak_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    """A part with a peak or load cases of its own has said what it bears."""
    if scope.chosen.parts.get(spec.name) is None or spec.options.keys() & {"duty", *PEAKS}:
        return
    own = forces_behind(spec, origins, WITH_SPRINGS)
    for other in origins.with_peaks if own else ():
        with suppress(InputError, Pending, Lacking):
            for source, load, peak in _peaks(scope, other):
                if own == origins.of(source) and (
                    doubt := _doubt(scope, spec, working_force(scope, spec, source, load), peak)
                ):
                    yield f"{other.name} has a peak of {shown(peak, 'N')}, {doubt}"
                    return


def _peaks(scope: Scope, spec: PartSpec) -> Iterator[tuple[Any, float, float]]:
    """Each force as it is written, its size, and the highest that the part states of it."""
    tables = [spec.options, *own_cases(spec)]
    for key in FORCES:
        for source in (table[key] for table in tables if key in table):
            yield source, size_of(scope, spec, key, source), highest_load(scope, spec, key, *PEAKS)


def _doubt(scope: Scope, spec: PartSpec, working: float, peak: float) -> str | None:
    if not working or peak <= (1 + SLIGHT) * working:
        return None
    if peak <= (1 + SLIGHT) * (borne := working * reserve(scope, spec)):
        return None
    cure = f'Give it {peak / working:.3g} times its load, in a load case with share = "0%"'
    for option in PEAKS:
        if takes(spec, option):
            cure = f"Give it that peak as its {option}"
    return f"but this part bears that only up to {shown(borne, 'N')}. {cure}."
