"""Which results of load models a design reads, and how large they are."""

from typing import Any

from catalog.text.units import split_key, to_unit
from rules.inputs.kinds import Directed, Kind
from selector.design.model import PartSpec, identifier
from selector.design.references import References
from selector.design.scope import Scope

# A load or a span that falls short by less than this share raises no doubt.
SLIGHT = 0.05
# About 2 % of what S235 may bear at rest.
SLIGHT_STRESS_MPA = 3


def results_read(references: References, source: Any) -> frozenset[tuple[str, str]]:
    """Each as (load model, key), whether it is named directly or through values."""
    return references.of(source).model_results


def moves_behind(references: References, source: Any) -> list[str]:
    """The moves whose forces or ramps enter `source`, also through other load models."""
    loads = references.design.loads
    if not any(load.model.name == "motion" for load in loads.values()):
        return []
    found, seen, sources = set(), set(), [source]
    while sources:
        for name, key in results_read(references, sources.pop()):
            if loads[name].model.name == "motion":
                if key.endswith("force_N") or key.startswith("acceleration"):
                    found.add(name)
            elif name not in seen and not loads[name].line:
                seen.add(name)
                sources.append(loads[name].options)
    return sorted(found)


def highest_of(scope: Scope, load: str, key: str) -> float:
    """Of all load cases."""
    return max(each.load(load)[1].values.get(key, 0) for each in in_each_case(scope))


def largest_of(scope: Scope, load: str, key: str) -> float:
    """The size of a result with a sign, in all load cases."""
    return max(abs(each.load(load)[1].values.get(key, 0)) for each in in_each_case(scope))


def in_each_case(scope: Scope, *, lasting: bool = False) -> list[Scope]:
    """`lasting` leaves out rare peaks."""
    if not (cases := scope.references.design.cases):
        return [scope]
    return [scope.in_case(name) for name, case in cases.items() if not lasting or case.share != 0]


def stated(scope: Scope, spec: PartSpec, option: str, otherwise: Any = None) -> Any:
    """An option as the design states it, in the family's unit. A load is without its sign."""
    if spec.family is None or (value := scope.compute(spec.options.get(option))) is None:
        return otherwise
    return read_unsigned(spec.family.options[option].kind, value)


def read_unsigned(kind: Kind, value: Any) -> Any:
    """The kind itself refuses the minus sign of a load that reverses."""
    return abs(to_unit(value, kind.unit)) if isinstance(kind, Directed) else kind.read(value)


def takes(spec: PartSpec, *options: str) -> bool:
    return spec.family is not None and all(option in spec.family.options for option in options)


def line_for(option: str, load: str, key: str) -> str:
    """The line of a design file that gives this result to this option."""
    return f'{option} = "= {identifier(load)}.{split_key(key)[0]}"'
