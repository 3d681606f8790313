"""Computing a design's drive lines for the parts that are chosen."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from catalog.errors import InputError
from catalog.text.units import to_unit
from rules.inputs.kinds import Measured
from rules.inputs.line_roles import Fact, Fitted, Traits
from rules.inputs.options import OptionError, read_case
from rules.loads.drive_line import results_of
from rules.loads.drive_line.case import DriveLineCase
from rules.loads.drive_line.handing import handed, unit_of
from rules.loads.drive_line.line import Known, Line, Member
from rules.loads.drive_line.running import LineCase, Running
from rules.results.checks import Check
from selector.design.choices import Choice
from selector.design.drives.members import FromLine
from selector.design.faults import PlacedError
from selector.design.model_use.hidden_swings import hidden_swing
from selector.design.scope import Broken, Lacking, Pending, Scope
from selector.design.solution import SolvedLine

# With these options a drive has a brake of its own.
_OWN_BRAKES = ("brake_torque", "holding_brake")
# Up to this many times the running torque, a peak is what one would assume anyway.
_HIGH_PEAK = 2
# Those of a motor's `usual_speed`.
_USUAL_POLES = 4
# How a part is told that its load reverses, where its load cases do not show that.
_REVERSED: Mapping[str, bool | str] = {"reversing": True, "load_type": "alternating"}


def solved_lines(scope: Scope, choices: Mapping[str, Choice]) -> dict[str, SolvedLine]:
    """The scope has the same parts chosen, and the lines as they were computed before.

    For a part that is unfilled, `choices` may have an earlier one to estimate with.
    """
    found = {}
    for name, spec in scope.references.design.loads.items():
        if spec.line is not None:
            try:
                found[name] = _solved(scope, name, spec.line, choices)
            except (Lacking, PlacedError) as error:
                found[name] = SolvedLine(error=error)
            except (InputError, ArithmeticError) as error:
                found[name] = SolvedLine(error=PlacedError(f"loads.{name}: {error}"))
    return found


def _solved(scope: Scope, name: str, line: Line, choices: Mapping[str, Choice]) -> SolvedLine:
    design = scope.references.design
    if ("loads", name) in design.broken:
        raise Broken(f"loads.{name} has a fault")
    lacks: list[str] = []
    cases = []
    for case in design.cases or [None]:
        here = scope.in_case(case)
        known = Known(
            [_traits(member, choices.get(member.name), case) for member in line.members],
            [_stated(here, member) for member in line.members],
            _told(here, line),
        )
        is_rare = case is not None and design.cases[case].share == 0
        load = _load(here, name, lacks).starting(
            known.told.get("starts") or known.told.get("usual_starts")
        )
        cases.append(LineCase(load, known, is_rare))
    unfilled = [member.name for member in line.members if not scope.chosen.parts.get(member.name)]
    # Most parts that are checked again give the line what they gave before.
    inputs, key = (scope.references, cases, unfilled, lacks), (_solved, name)
    if key not in scope.memo or scope.memo[key][0] != inputs:
        scope.memo[key] = inputs, _computed(scope, name, line, cases, unfilled, lacks)
    found: SolvedLine = scope.memo[key][1]
    return found


def _computed(
    scope: Scope,
    name: str,
    line: Line,
    cases: list[LineCase],
    unfilled: list[str],
    lacks: list[str],
) -> SolvedLine:
    names: list[str | None] = [*scope.references.design.cases] or [None]
    running = Running(line, cases)
    doubts = [
        *((None, f"its loads are estimates: {lack}") for lack in lacks),
        *running.doubts(unfilled),
    ]
    is_sure = all(part is not None for part, _ in doubts)
    results = {
        case: (flow.load, results_of(running, flow, is_sure=is_sure))
        for case, flow in zip(names, running.flows, strict=True)
    }
    options = {
        (member.name, key): dict(zip(names, values, strict=True))
        for at, member in enumerate(line.members)
        for key, values in _options(scope, running, at)
    }
    stated = scope.references.design.loads[name].options
    if hidden_swing(scope, [stated.get("torque"), stated.get("force")]) == "alternating":
        options |= {
            (part, key): dict.fromkeys(names, _REVERSED[key])
            for part, key in options
            if key in _REVERSED
        }
    reasons = {
        m.name: why for part, why in doubts[::-1] for m in line.members if part in (None, m.name)
    }
    return SolvedLine(
        results,
        options,
        reasons,
        runs_back=running.runs_back,
        stands_under_load=running.stands_under_load,
        is_controlled=running.is_controlled,
    )


def _load(scope: Scope, name: str, lacks: list[str]) -> DriveLineCase:
    """An input that needs a part which is not there is left out, and noted in `lacks`."""
    options = scope.references.design.loads[name].options
    state = scope.state_of(scope.references.of(options))
    key = (_load, scope.references.fingerprints.of("loads", name), scope.case, state)
    if key not in scope.memo:
        scope.memo[key] = _read_load(scope, name)
    load: DriveLineCase = scope.memo[key][0]
    lacks += scope.memo[key][1]
    return load


def _read_load(scope: Scope, name: str) -> tuple[DriveLineCase, list[str]]:
    known: dict[str, Any] = {}
    missing = []
    for key, source in scope.references.design.loads[name].options.items():
        try:
            value, waiting = scope.options({key: source})
            known |= value
            missing += [f"the {key} of {name} depends on itself" for _ in waiting]
        except Broken:
            raise
        except Lacking as lack:
            missing.append(str(lack))
    try:
        return read_case(DriveLineCase, known), missing
    except OptionError as error:
        if missing:
            raise Lacking(missing[0]) from None
        raise InputError(f"{error}{f' (load case {scope.case})' if scope.case else ''}") from None


def _traits(member: Member, choice: Choice | None, case: str | None) -> Traits | None:
    if choice is None or choice.candidate is None or choice.question is None:
        return None
    if member.place.gives is None:
        return Traits()
    candidate, duty = choice.candidate, choice.question.request.duty
    inputs = next((each.case for each in duty if each.name == case), duty[0].case)
    results = {**candidate.values, **candidate.case_values.get(case or "", {})}
    if candidate.case_values and case not in candidate.case_values:
        # A part with load cases of its own counts with its highest results.
        for key in candidate.values:
            numbers = [v for v in candidate.by_case(key).values() if not isinstance(v, str)]
            results |= {key: max(numbers, key=abs)} if numbers else {}
    return member.place.gives(Fitted(candidate.part, inputs, results))


def _stated(scope: Scope, member: Member) -> float | None:
    """A stage's ratio or a drive's speed, to start from."""
    key, unit = ("speed", "rpm") if member.role == "drive" else ("ratio", "")
    options = scope.references.design.parts[member.name].options
    source = options.get(key)
    if source is not None and not isinstance(source, FromLine):
        with suppress(InputError, Lacking, Pending):
            return abs(to_unit(scope.compute(source), unit)) or None
    # With a wrong ratio the first motor is too large, and its peak keeps belts and motor so.
    if "poles" in options and (usual := member.place.usual_speed):
        return float(usual * _USUAL_POLES / (_typed(scope, member.name, "poles") or _USUAL_POLES))
    return None


def _told(scope: Scope, line: Line) -> dict[Fact, float]:
    told: dict[Fact, float] = {}
    for member in line.members:
        for key, tells in member.tells.items():
            stated = _typed(scope, member.name, key)
            if stated is not None and (value := tells.value(stated)):
                told[tells.fact] = max(value, told.get(tells.fact, 0))
    return told


def _options(scope: Scope, running: Running, at: int) -> Iterator[tuple[str, list[Any]]]:
    member = running.line.members[at]
    spec = scope.references.design.parts[member.name]
    assert spec.family is not None
    declared, takes = spec.family.options, running.line.takes(at)
    found = {key: handed(running, at, each, declared[key]) for key, each in takes.items()}

    def is_there(key: str | None, asking: tuple[str, ...] = ()) -> bool:
        """An option that has no effect without another one goes with it."""
        if key is None or key in asking or key not in found:
            return key is None or key in spec.options
        return found[key][0] is not None and is_there(declared[key].only_with, (*asking, key))

    for key, values in found.items():
        unit = unit_of(takes[key])
        if not is_there(key):
            values = [None] * len(values)
        yield key, [Measured(v, unit) if isinstance(v, float) else v for v in values]


def unheld_loads(scope: Scope) -> Iterator[tuple[str, str]]:
    """Each part of a line that cannot be trusted to hold its load, with what to do about it."""
    design = scope.references.design
    for name, solved in scope.lines.items():
        line = design.loads[name].line
        if not (line and (solved.runs_back or solved.stands_under_load)):
            continue
        member = line.members[line.drive]
        drive = member.name
        remedy = (
            f"Name a brake in the parts of {name}, state the one that the motor has, or confirm "
            "held_otherwise = true"
        )
        if line.named("brake") or any(_typed(scope, drive, key) for key in _OWN_BRAKES):
            for part in line.slipping_behind_brakes if solved.runs_back else ():
                reason = (
                    "the load falls if it slips or gives way, as no brake lies behind it. Put "
                    "one there, or confirm held_otherwise = true"
                )
                yield part, reason
        elif solved.runs_back:
            yield drive, f"nothing holds the load when the power is off. {remedy}"
        elif not member.place.sets_speed:
            has_inverter = solved.is_controlled or _typed(scope, drive, "starter") == "inverter"
            if not (has_inverter and _typed(scope, drive, "forced_cooling")):
                reason = (
                    "a load case has a torque at rest, under which the motor overheats without an "
                    f"inverter and forced_cooling. {remedy}. If the load ends, make it 0 there"
                )
                yield drive, reason


def blocked_loads(scope: Scope) -> Iterator[str]:
    """A warning for each line whose parts are sized for a peak that only the lack of data makes."""
    design = scope.references.design
    for name, solved in scope.lines.items():
        if (line := design.loads[name].line) is None or solved.error:
            continue
        load, results = solved.in_case(None)
        torque, peak = (results.values.get(key, 0) for key in ("torque_Nm", "peak_torque_Nm"))
        drive = design.parts[line.members[line.drive].name]
        is_limited = "torque_limit" in design.document["parts"][drive.name]
        has_followers = len(line.members) > line.output
        if (
            has_followers
            and not (load.has_inertia or is_limited)
            and peak > _HIGH_PEAK * torque > 0
        ):
            yield (
                f"{name}: without an inertia or a mass the load counts as blocked, so the parts "
                f"are sized for {peak / torque:.3g} times the running torque. State one, or a "
                f"torque_limit on {drive.name}, to lower that."
            )


def _typed(scope: Scope, part: str, key: str) -> Any:
    """The value of an option that the design states, else None."""
    spec = scope.references.design.parts[part]
    assert spec.family is not None
    if key in spec.options and not isinstance(spec.options[key], FromLine):
        with suppress(InputError, Lacking, Pending):
            return spec.family.options[key].kind.read(scope.compute(spec.options[key]))
    return None


def with_doubt(choice: Choice, reason: str, name: str = "drive line") -> Choice:
    """A part whose loads or whose use are not sure cannot pass."""
    if (candidate := choice.candidate) is None:
        return choice
    doubt = Check(name, "unverified", name, reason=reason)
    return replace(choice, candidate=replace(candidate, checks=(*candidate.checks, doubt)))
