"""A line in all its load cases: the speed that its drive needs, and the ratio that is left over."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from catalog.text.units import shown
from rules.inputs.options import OptionError
from rules.loads.drive_line.case import DriveLineCase
from rules.loads.drive_line.flow import (
    Flow,
    pass_back,
    pass_speed,
    ratio_behind,
    set_ratio,
    start_flow,
)
from rules.loads.drive_line.line import Known, Line
from rules.loads.drive_line.peaks import pass_peaks


class LineCase(NamedTuple):
    load: DriveLineCase
    known: Known
    is_rare: bool = False


def _is_pulled(flow: Flow) -> bool:
    return bool(flow.load.torque) or abs(flow.load.static_force) > flow.load.friction_force


def _is_held_at_rest(flow: Flow) -> bool:
    return not flow.wanted_speed and _is_pulled(flow)


class Running:
    """Members that are not chosen count with their stated ratio, and without losses."""

    def __init__(self, line: Line, cases: Sequence[LineCase]) -> None:
        self.line, self.cases = line, cases
        self.flows = [start_flow(line, case.load, case.known) for case in cases]
        if not self.top_speed:
            raise OptionError("the line must move in at least one load case")
        if (at := line.open_stage) is not None and cases[0].known.traits[at] is None:
            for flow in self.flows:
                set_ratio(flow, at, self._left_over(at, self._stated_speed))
        for flow in self.flows:
            pass_back(flow)
            pass_speed(flow)
            pass_peaks(flow)

    @cached_property
    def top_speed(self) -> float:
        """The highest that is wanted of the load's shaft."""
        return max(flow.wanted_speed for flow in self.flows)

    @cached_property
    def is_controlled(self) -> bool:
        """Whether the drive's speed is set. Several speeds, or a move, need an inverter."""
        slowest = min(flow.wanted_speed for flow in self.flows if flow.wanted_speed)
        return (
            self.line.members[self.line.drive].place.sets_speed
            or slowest < self.top_speed * (1 - 1e-9)
            or any(flow.load.move for flow in self.flows)
        )

    @cached_property
    def runs_both_ways(self) -> bool:
        """In regular service."""
        return {-1, 1} <= {case.load.sense for case in self.cases if not case.is_rare}

    @cached_property
    def judged(self) -> list[Flow]:
        """The cases whose speed counts. A motor that its load drives runs fast, whatever it is."""
        moving = [flow for flow in self.flows if flow.wanted_speed]
        usual = [
            flow
            for flow, case in zip(self.flows, self.cases, strict=True)
            if flow.wanted_speed and not (case.is_rare or flow.is_overhauling)
        ]
        return moving if self.is_controlled or not usual else usual

    @property
    def tolerance(self) -> float:
        """In %."""
        return min(flow.load.speed_tolerance for flow in self.flows)

    @property
    def deviation(self) -> float:
        """In %, the most that a speed is off."""
        return max(100 * abs(flow.end.speed / flow.wanted_speed - 1) for flow in self.judged)

    @property
    def _stated_speed(self) -> float:
        """Of the drive's output. One that is named with `use` is soon known."""
        at = self.line.drive
        return self.cases[0].known.stated[at] or self.line.members[at].place.usual_speed or 1450.0

    def _left_over(self, at: int, speed: float) -> float:
        return speed / self.top_speed / ratio_behind(self.flows[0], self.line.output, without=at)

    @cached_property
    def _running_speeds(self) -> tuple[float, float] | None:
        """The lowest and the highest on the mains."""
        speeds = [speed for flow in self.judged if (speed := flow.drive.running_speed)]
        return (min(speeds), max(speeds)) if speeds and not self.is_controlled else None

    def open_ratio(self, at: int) -> float:
        if self._running_speeds:
            return self._left_over(at, sum(self._running_speeds) / 2)
        is_set = self.line.members[self.line.drive].place.sets_speed
        rated = None if is_set else self.flows[0].drive.rated_speed
        return self._left_over(at, rated or self._stated_speed)

    @property
    def spare_tolerance(self) -> float:
        """In %, what the motor's slip between the load cases leaves of the tolerance."""
        low, high = self._running_speeds or (1, 1)
        return max(0.9 * (self.tolerance - 100 * (high - low) / (high + low)), 0.0)

    @cached_property
    def rated_speeds(self) -> tuple[float, float]:
        """Between these, a drive's rated speed gives the wanted one, with the slip that it has."""
        wanted, rated = (
            self.top_speed * self.flows[0].output.to_load,
            self.flows[0].drive.rated_speed,
        )
        low, high = (wanted * (1 + side * self.tolerance / 100) for side in (-1, 1))
        if rated and (running := self._running_speeds):
            lowest, highest = low * rated / running[0], high * rated / running[1]
            if lowest < highest:
                return lowest, highest
        return low, high

    @cached_property
    def is_driven_by_load(self) -> bool:
        """In regular service, as in lowering."""
        return any(
            flow.is_overhauling and not case.is_rare
            for flow, case in zip(self.flows, self.cases, strict=True)
        )

    def _has_weight(self, flow: Flow) -> bool:
        """A torque or a force counts as one where it is seen to drive, or hangs on a rope."""
        load = flow.load
        if abs(load.weight_force) > load.friction_force:
            return True
        if not (load.torque or load.force):
            return False
        on_rope = load.force and "falls" in self.line.members[-1].place.takes.values()
        return bool(on_rope or self.is_driven_by_load) and _is_pulled(flow)

    @cached_property
    def runs_back(self) -> bool:
        """Whether a weight turns the line when nothing holds it."""
        return any(self._has_weight(flow) and self.needs_holding(flow) for flow in self.flows)

    @property
    def stands_under_load(self) -> bool:
        """Whether a torque acts on the line while it is at rest, for more than a rare peak."""
        return any(
            _is_held_at_rest(flow) and self.needs_holding(flow) and not case.is_rare
            for flow, case in zip(self.flows, self.cases, strict=True)
        )

    def needs_holding(self, flow: Flow) -> bool:
        """A screw may lock itself."""
        is_locked = self.line.has_end and flow.traits[-1].efficiency < 0.5
        is_pulled = self._has_weight(flow) or _is_held_at_rest(flow)
        return is_pulled and not (is_locked or flow.load.held_otherwise)

    def doubts(self, unfilled: Collection[str]) -> Iterator[tuple[str | None, str]]:
        """What keeps a member from passing, or with None all of them."""
        line, drive = self.line, self.line.members[self.line.drive].name
        for member in line.members:
            if member.name in unfilled and (member.role != "link" or member.place.slips):
                yield None, f"its loads are estimates, as {member.name} is unfilled"
                return
        if line.has_end and not self.flows[0].traits[-1].feed:
            yield None, f"its loads are estimates, as {line.members[-1].name} gives no travel"
        for case in self.cases:
            if "usual_starts" in case.known.told and not case.load.has_inertia:
                yield drive, "a hoist starts often: give the line its `lifted_mass` or `inertia`"
        if not all(flow.drive.starting_peak for flow in self.flows):
            for member in line.members[line.output :]:
                yield member.name, f"the catalogue lacks the peak torque of {drive}"
            return
        if self.flows[0].drive.ratio == 1 or "outer_peak" in line.takes(line.drive).values():
            return
        own = max(max(f.drive.stall_torque or 0, f.drive.braking_peak or 0) for f in self.flows)
        peak = max(flow.output.peak_torque for flow in self.flows)
        slipping = [m for m in line.members[line.output :] if m.role == "brake" or m.place.slips]
        if slipping and peak > own * (1 + 1e-4):
            cause = " or ".join("a stop" if m.role == "brake" else m.name for m in slipping)
            yield drive, f"{cause} puts {shown(peak, 'Nm')} on its gear, more than its motor does"
