"""Parts that are ordered for each support of a beam, and are sized for a lighter one."""

import re
from collections.abc import Iterator

from catalog.text.units import shown
from selector.design.model import PartSpec, identifier
from selector.design.model_use.results_read import SLIGHT, highest_of, results_read, stated, takes
from selector.design.scope import Scope

_REACTION = re.compile(r"reaction_([a-w])(?:_[xyz]|_total)?_N")
# The worst support, or one by its position.
_ANY_SUPPORT = re.compile(r"(max_)?reaction(_[xyz]|_total)?_N")


def support_left_out(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """With fewer pieces than supports, or a reader of the worst, the others are other parts."""
    is_set = "count" in spec.options and takes(spec, "arrangement", "stroke")
    if (spec.quantity == 1 and not is_set) or not (own := _supports(keys)):
        return
    supports = len(scope.load(beam)[0].positions)
    # Two springs side by side often hold one end of a lever.
    is_spread = is_set and supports > 2 and stated(scope, spec, "count") == supports
    if supports < 2 or (round(float(scope.compute(spec.quantity))) % supports and not is_spread):
        return
    worst = highest_of(scope, beam, "max_reaction_N")
    if (load := _highest(scope, beam, own)) >= (1 - SLIGHT) * worst:
        return
    design = scope.references.design
    tables = (design.parts, design.checks, design.loads)
    sources = [entry.options for table in tables for entry in table.values()]
    read = {key for name, key in results_read(scope.references, sources) if name == beam}
    if any(map(_ANY_SUPPORT.fullmatch, read)):
        return
    if _highest(scope, beam, _supports(read)) < (1 - SLIGHT) * worst:
        yield (
            f"it is ordered for all {supports} supports of {beam} and checked for one with "
            f"{shown(load, 'N')}, but another bears {shown(worst, 'N')}. "
            f"Give it {identifier(beam)}.max_reaction, or that support a part of its own."
            + (" Springs share their force by count, so write quantity." if is_spread else "")
        )


def _supports(keys: set[str]) -> set[str]:
    return {match[1] for match in map(_REACTION.fullmatch, keys) if match}


def _highest(scope: Scope, beam: str, supports: set[str]) -> float:
    return max(highest_of(scope, beam, f"reaction_{name}_N") for name in supports)
