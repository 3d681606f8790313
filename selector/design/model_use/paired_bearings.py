"""A bearing whose mate induces more thrust than their `bearing-pair` assumes."""

from catalog.text.units import shown
from rules.standards.iso281 import SINGLE_ROW, Factors, equivalent_load, induced_load
from selector.design.model import PartSpec
from selector.design.model_use.origins import Origins
from selector.design.model_use.results_read import SLIGHT, in_each_case, results_read, stated
from selector.design.scope import Scope
from selector.engine.candidate import Candidate

_MATES = {"axial_load_a_N": "b", "axial_load_b_N": "a"}


def mate_left_out(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    if "axial_load" not in spec.options or "duty" in spec.options:
        return None
    for pair, key in sorted(results_read(scope.references, spec.options["axial_load"])):
        is_pair = scope.references.design.loads[pair].model.name == "bearing-pair"
        if not is_pair or key not in _MATES or (own := _factors(chosen)) is None:
            continue
        side = _MATES[key]
        for mate, y in _mates(scope, pair, side):
            growth = max(_growth(each, spec, own, pair, side, y) for each in in_each_case(scope))
            if growth > 1 and _use(chosen, growth) > 1 + SLIGHT:
                case = scope.load(pair)[0]
                assumed = getattr(case, f"y_{side}") or SINGLE_ROW[case.contact_angle].y2
                return (
                    f"{pair} takes Y = {shown(assumed, '')} for {mate}, which has only "
                    f"{shown(y, '')} and so induces more thrust. Give {pair} that as y_{side}, "
                    f'or give {mate} where = ["y >= {assumed:g}"].'
                )
    return None


def _factors(chosen: Candidate) -> Factors | None:
    # Only here, so that a design without bearings does not load that family.
    from rules.families.bearing.loading import paired_factors

    return paired_factors(chosen.part)


def _mates(scope: Scope, pair: str, side: str) -> list[tuple[str, float]]:
    """The name and the Y of each bearing that stands on this side."""
    found = []
    for name, other in scope.references.design.parts.items():
        chosen = scope.chosen.parts.get(name)
        if chosen is None or other.family is None or other.family.name != "bearing":
            continue
        read = results_read(scope.references, other.options.get("axial_load"))
        if (pair, f"axial_load_{side}_N") in read and (factors := _factors(chosen)):
            found.append((name, factors.y2))
    return found


def _growth(scope: Scope, spec: PartSpec, own: Factors, pair: str, side: str, y: float) -> float:
    """Of the equivalent load in one load case, if the mate on this side has that Y."""
    case = scope.load(pair)[0]
    outer = case.axial_load if side == "b" else -case.axial_load
    true = induced_load(getattr(case, f"radial_load_{side}"), y) + outer
    radial, axial = stated(scope, spec, "radial_load", 0), stated(scope, spec, "axial_load", 0)
    checked = equivalent_load(radial, axial, own)
    return equivalent_load(radial, max(axial, true), own) / checked if checked else 1


def _use(chosen: Candidate, growth: float) -> float:
    powers = {"life": 10 / 3, "static load": 1}
    each = (
        (c.utilisation or 0) * growth ** powers[c.name] for c in chosen.checks if c.name in powers
    )
    return float(max(each, default=0))
