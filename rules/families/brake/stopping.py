"""A stop at constant torque: its time, its distance and the heat that it leaves."""

import math

from catalog.frozen import frozen
from catalog.tables.brake import Brake
from rules.families.brake.case import STOPPING_S_PER_HOUR, USUAL_LIFE, USUAL_SLIP_S, BrakeCase
from rules.families.brake.ratings import rating
from rules.results.sheet import Plot, Sheet, quotient
from rules.shared.dry_friction import usual_cooling
from rules.shared.terms import DATA_SHEET

METHOD = "stop at constant torque"
_USUAL_STOP = "a usual limit; `stop_time` or `stop_distance` replaces it"


@frozen
class Stop:
    """All at the brake's shaft. A load that pulls gathers speed until the brake grips."""

    case: BrakeCase
    inertia: float
    delay: float

    @classmethod
    def of(cls, brake: Brake, case: BrakeCase) -> "Stop":
        own = case.motor_inertia + (brake.inertia_kgm2 or 0)
        inertia = (case.inertia or 0) / case.ratio**2 + own
        return cls(case, inertia, max(case.delay, brake.closing_time_s or 0))

    @property
    def least_inertia(self) -> float:
        return min(self.case.least_inertia or math.inf, self.inertia)

    def _speed_with(self, inertia: float) -> float:
        return self.case.angular_speed + max(self.case.pull, 0) * self.delay / inertia

    @property
    def top_speed(self) -> float:
        return self._speed_with(self.least_inertia)

    @property
    def is_worse_if_light(self) -> bool:
        """Whether the least inertia gathers more energy than the greatest one has."""
        heavy = self.inertia * self._speed_with(self.inertia) ** 2
        return self.least_inertia * self.top_speed**2 > heavy

    @property
    def gripping_speed(self) -> float:
        return self.top_speed if self.is_worse_if_light else self._speed_with(self.inertia)

    @property
    def free_angle(self) -> float:
        """Turned before the brake grips, in rad."""
        return (self.case.angular_speed + self.top_speed) / 2 * self.delay

    @property
    def travel_per_radian(self) -> float:
        """In mm."""
        return (self.case.travel_speed or 0) / 0.06 / self.case.angular_speed

    def slip_time(self, slipping_torque: float) -> float:
        return self.inertia * self.gripping_speed / (slipping_torque - self.case.pull)

    @property
    def needed_torque(self) -> float:
        """The braking torque that meets the time and the distance. Infinite if none does."""
        case = self.case
        longest = math.inf if case.stop_distance else USUAL_SLIP_S
        if case.stop_time:
            longest = case.stop_time - self.delay
        if case.stop_distance:
            angle = case.stop_distance / self.travel_per_radian - self.free_angle
            longest = min(longest, 2 * angle / self.gripping_speed)
        if case.stop_room:
            longest = min(longest, case.stop_room - self.delay)
        if longest <= 0:
            return math.inf
        return (self.inertia * self.gripping_speed / longest + case.pull) / case.slip_factor


def check_stop(brake: Brake, case: BrakeCase, torque: float, sheet: Sheet) -> float:
    """The sheet has `i` and `MB`, which is `torque`. Gives the highest speed, in rpm."""
    stop = Stop.of(brake, case)
    sheet.given(JL=case.inertia, JM=case.motor_inertia, JB=brake.inertia_kgm2 or 0, t1=stop.delay)
    sheet.given(ML=case.pull, k=case.slip_factor)
    sheet.step("J", "{JL}/{i}² + {JM} + {JB}", stop.inertia, "kgm²")
    sheet.step("ω", "π·{n}·{i}/30", case.angular_speed, "1/s")
    sheet.given(Jmin=stop.least_inertia)
    gathered, top = "{ω} + max({ML}, 0)·{t1}/", top_symbol(case)
    formula = gathered + ("{Jmin}" if stop.is_worse_if_light else "{J}")
    speed = sheet.step("ω1", formula, stop.gripping_speed, "1/s")
    if case.least_inertia:
        sheet.step(top, gathered + "{Jmin}", stop.top_speed, "1/s")
    slipping = sheet.step("Ms", "{k}·{MB}", case.slip_factor * torque, "Nm")
    if math.isinf(stop.needed_torque):
        sheet.note("No brake stops so soon: the delay alone takes it all. Shorten the delay.")
    if slipping <= case.pull:
        sheet.require("stopping", False, "the load pulls harder than the slipping brake", METHOD)
        return 30 * stop.top_speed / math.pi

    slip = sheet.step("ts", "{J}·{ω1}/({Ms} − {ML})", stop.slip_time(slipping), "s")
    time = sheet.step("t", "{t1} + {ts}", stop.delay + slip, "s", "stop_time_s")
    formula = f"({{ω}} + {{{top}}})·{{t1}}/2 + {{ω1}}·{{ts}}/2"
    angle = sheet.step("φ", formula, stop.free_angle + speed * slip / 2, "rad")
    sheet.value("stop_turns", angle / (2 * math.pi * case.ratio))
    if case.stop_time:
        sheet.given(t_max=case.stop_time)
        sheet.limit("stopping time", "t", "t_max", "s", METHOD)
    elif not case.stop_distance:
        sheet.given(ts_max=USUAL_SLIP_S)
        sheet.limit("stopping time", "ts", "ts_max", "s", _USUAL_STOP)
    if case.stop_room:
        sheet.given(z=case.stops)
        sheet.step("t_z", f"{STOPPING_S_PER_HOUR}/{{z}}", case.stop_room, "s")
        sheet.limit("time between stops", "t", "t_z", "s", "partwise's own limit")
    if case.travel_speed:
        sheet.given(v=case.travel_speed, s_max=case.stop_distance)
        travel = angle * stop.travel_per_radian
        sheet.step("s", "{φ}·{v}/(0.06·{ω})", travel, "mm", "stop_distance_mm")
    if case.stop_distance:
        sheet.limit("stopping distance", "s", "s_max", "mm", METHOD)
    _check_heat(brake, stop, torque, sheet)
    at_load = 30 / math.pi / case.ratio
    line = [(0.0, case.speed or 0.0), (stop.delay, speed * at_load), (time, 0.0)]
    sheet.plots.append(Plot("A stop", "Time in s", "Speed in rpm", {"load": line}))
    return 30 * stop.top_speed / math.pi


def top_symbol(case: BrakeCase) -> str:
    """Of the highest angular speed on the sheet."""
    return "ωmax" if case.least_inertia else "ω1"


def _check_heat(brake: Brake, stop: Stop, torque: float, sheet: Sheet) -> None:
    case = stop.case
    # A weaker brake takes more of a pulling load's work, and leaves more to a resisting one.
    symbol, torque = ("Ms", case.slip_factor * torque) if case.pull > 0 else ("MB", torque)
    heat = torque * stop.gripping_speed * stop.slip_time(torque) / 2
    sheet.step("W", f"{{J}}·{{ω1}}²/2·{{{symbol}}}/({{{symbol}}} − {{ML}})", heat, "J", "heat_J")
    sheet.given(W_perm=rating(sheet, brake.single_work_J, case.permitted_heat), z=case.stops)
    missing = "the friction work of one stop (give the maker's as `permitted_heat`)"
    sheet.limit("heat", "W", "W_perm", "J", DATA_SHEET, missing=missing)
    if case.cycle.is_rare:
        return
    if case.stops:
        sheet.step("Wh", "{W}·{z}", heat * case.stops, "J/h", "hourly_heat_J_per_h")
        sheet.given(Wh_perm=rating(sheet, brake.hourly_work_J_per_h, case.permitted_hourly_heat))
        missing = "the friction work in an hour (give the maker's as `permitted_hourly_heat`)"
        sheet.limit("hourly heat", "Wh", "Wh_perm", "J/h", DATA_SHEET, missing=missing)
        if case.permitted_hourly_heat and not brake.hourly_work_J_per_h:
            _doubt_stated_cooling(brake, heat * case.stops / 3600, sheet)
    if not (case.life or brake.total_work_J):
        sheet.note("The catalogue lacks the work that wears the linings out: no life is checked.")
        return
    sheet.given(Q=brake.total_work_J, N=case.life or USUAL_LIFE)
    life, wear = quotient(brake.total_work_J, heat), case.stops or 1.0
    sheet.life("lining_life", sheet.step("L", "{Q}/{W}", life), wear)
    sheet.limit("life", "N", "L", "", DATA_SHEET, missing="the linings' total work", wear=wear)


def _doubt_stated_cooling(brake: Brake, power: float, sheet: Sheet) -> None:
    """A stated rating counts for every size that is tried, and may be that of a far larger one."""
    if power > (shed := usual_cooling(brake.braking_torque_Nm)):
        reason = (
            f"the stops put {power:.0f} W into it, and a usual brake of this size sheds "
            f"{shed:.0f} W at most: take a larger one, or store the maker's `hourly_work` for "
            "this size with `partwise catalog edit`"
        )
        sheet.unverified("cooling", reason, "partwise's own limit")
