"""A part's options in each load case of a design, and the direction of its loads."""

from contextlib import suppress
from typing import Any

import pint

from catalog.errors import InputError
from catalog.frozen import changed
from rules.family import AnyFamily
from rules.inputs.kinds import Directed, OneWay
from rules.inputs.options import Record, bad_option, options_of
from rules.shared.load_ranges import LOAD_RANGES
from selector.design.model import PartSpec
from selector.design.model_use.hidden_swings import hidden_swing
from selector.design.model_use.origins import typed_loads
from selector.design.model_use.results_read import takes
from selector.design.model_use.shaft_parts import thrust_reverses
from selector.design.model_use.shortfalls import made_whole, may_fall_short
from selector.design.model_use.turning_parts import reverses_in_ramps
from selector.design.moving_loads import lasting, wider_range
from selector.design.scope import Lacking, Pending, Scope


def part_options(scope: Scope, spec: PartSpec) -> tuple[dict[str, Any], list[str]]:
    """The options that can be computed, and the names of those that wait for another part.

    What differs between the design's load cases becomes the part's `duty`.
    """
    assert spec.family is not None
    cases = scope.references.design.cases
    varying = {k: source for k, source in spec.options.items() if follows_cases(scope, spec, k)}
    options, waiting = scope.options({k: v for k, v in spec.options.items() if k not in varying})
    if may_be_short := may_fall_short(scope, spec):
        options = made_whole(scope, spec, options)
    implied = scope.references.of(spec.options).implied
    options = {key: value for key, value in implied if key in spec.family.options} | options
    if _reverses_unseen(scope, spec):
        options["reversing"] = True
    if not varying:
        return _stated(options), waiting

    by_case = scope.for_cases(varying, cases, lambda each: each.options(varying))
    if may_be_short:
        for name, (known, keys) in by_case.items():
            by_case[name] = known | made_whole(scope.in_case(name), spec, known), keys
    waiting += sorted({key for _, keys in by_case.values() for key in keys})
    duty: dict[str, dict[str, Any]] = {name: {} for name in cases}
    of_moves = {} if LOAD_RANGES in spec.options else options.get(LOAD_RANGES, {})
    ranges, passes_zero = {}, False
    for key in (key for key in varying if key not in waiting):
        values = {name: known[key] for name, (known, _) in by_case.items()}
        if _can_vary(spec, key) and _is_directed(spec.family, key):
            values = _with_directions(scope, varying[key], values)
            if _takes_range(spec, key) and (wider := wider_range(scope, varying[key], values)):
                # A load that travels, and swings in a move's ramps, can do both at one place.
                both = wider + of_moves[key] if key in of_moves else wider
                ranges[key] = min(both, 2 * max(map(abs, values.values())))
        elif _can_vary(spec, key) and isinstance(spec.family.options[key].kind, OneWay):
            passes_zero = _reverses(scope, varying[key], values)
        first, *others = values.values()
        if all(other == first for other in others):
            options[key] = first
        elif key == "duty" or "duty" in spec.options:
            raise bad_option("duty", "a part has its own duty or follows the design's cases")
        elif not _can_vary(spec, key):
            raise bad_option(key, "must be the same in all load cases; highest(...) takes the top")
        else:
            for name, value in values.items():
                duty[name][key] = value
    if ranges:
        options[LOAD_RANGES] = of_moves | ranges
    if passes_zero:
        for each in [each for each in duty.values() if "load_type" in each] or [options]:
            each["load_type"] = "pulsating"
    if any(duty.values()):
        options["duty"] = [
            {"name": name, **own, **({} if case.share is None else {"share": case.share})}
            for (name, own), case in zip(duty.items(), cases.values(), strict=True)
        ]
    return _stated(options), waiting


def _reverses_unseen(scope: Scope, spec: PartSpec) -> bool:
    """`highest` and a move each give one value, so the part cannot see the reversal itself."""
    if not takes(spec, "reversing") or spec.options.keys() & {"reversing", "duty"}:
        return False
    if hidden_swing(scope, typed_loads(spec)) == "alternating" or reverses_in_ramps(scope, spec):
        return True
    # A shaft's `reversing` speaks of its torque alone.
    may_be_pushed = "axial_load" in spec.options and not takes(spec, "axial_type")
    return may_be_pushed and thrust_reverses(scope, spec)


def _stated(options: dict[str, Any]) -> dict[str, Any]:
    """The options, without those for which a drive line has no value."""
    return {key: value for key, value in options.items() if value is not None}


def follows_cases(scope: Scope, spec: PartSpec, key: str) -> bool:
    """Whether an option is computed for each load case.

    One that cannot differ between cases reads the highest value of another part's result.
    """
    needs = scope.references.of(spec.options[key])
    has_cases = bool(scope.references.design.cases)
    return needs.varies or (has_cases and bool(needs.results) and _can_vary(spec, key))


def _can_vary(spec: PartSpec, key: str) -> bool:
    if spec.family is None or "duty" in spec.options:
        return False
    return spec.family.options[key].varies


def _is_directed(family: AnyFamily, key: str) -> bool:
    return isinstance(family.options[key].kind, Directed)


def _takes_range(spec: PartSpec, key: str) -> bool:
    """Whether the part asks for this load's range, and the design does not state it."""
    option = spec.family.options.get(LOAD_RANGES) if spec.family else None
    if option is None or LOAD_RANGES in spec.options or not isinstance(option.kind, Record):
        return False
    return key in options_of(option.kind.case_type)


def _reverses(scope: Scope, source: Any, values: dict[str, Any]) -> bool:
    signed = [v.magnitude for v in lasting(scope, _with_directions(scope, source, values)).values()]
    return bool(min(signed, default=0) < 0 < max(signed, default=0))


def _with_directions(scope: Scope, source: Any, values: dict[str, Any]) -> dict[str, Any]:
    """A load that is given as a magnitude gets a minus sign in the cases in which it reverses.

    The signs come from computing it again with signed reactions, and without `abs`.
    """
    if not all(isinstance(v, pint.Quantity) and v.magnitude >= 0 for v in values.values()):
        return values
    if not scope.references.of(source).hides_signs:
        return values

    def signed(each: Scope) -> float:
        with suppress(InputError, Pending, Lacking):
            if isinstance(found := changed(each, signed=True).compute(source), pint.Quantity):
                return float(found.magnitude)
        return 0.0

    amounts = scope.for_cases(source, (n for n, v in values.items() if v.magnitude), signed)
    backwards = {name: amount < 0 for name, amount in amounts.items() if amount}
    forwards = next(iter(backwards.values()), False)
    # A torque's sign is its sense of turning, which a gear's forces follow. A reaction's sign says
    # nothing by itself, so there the first load case counts as forwards.
    if len(set(backwards.values())) > 1 and next(iter(values.values())).is_compatible_with("Nm"):
        forwards = False
    return {n: -v if backwards.get(n, forwards) != forwards else v for n, v in values.items()}
