"""The temperature that a shaft's bearings, seals and press fits take from those that state one."""

from typing import Any

from catalog.errors import located
from selector.design.arithmetic import quantity
from selector.design.shafts.machine import Machine
from selector.design.shafts.orders import ByCase
from selector.design.shafts.seats import Shaft

USUAL_DEGC = 70.0
"""The default of both families. A milder temperature is not handed on, as it might grant a pass."""
_KEYS = ("temperature", "coldest")
_OF_A_FIT = (-100.0, 300.0)
"""The range that a press fit takes."""


def shared_temperature(machine: Machine, shaft: Shaft, *, cold: bool) -> dict[str, Any]:
    """As default options. With `cold`, frost counts too where nothing is hot.

    Frost is always that of the coldest start, which thickens no film and hides no heat.
    """
    if not (by_case := _by_case(machine, shaft)):
        return {}
    options: dict[str, Any] = {}
    found = [_worst(stated, cold) for stated in by_case]
    if any(each != USUAL_DEGC for each in found):
        options["temperature"] = ByCase(tuple(quantity(each, "°C") for each in found))
    if (frost := min(map(min, by_case))) < 0:
        options["coldest"] = quantity(frost, "°C")
    return options


def joint_temperature(machine: Machine, shaft: Shaft) -> dict[str, Any]:
    """As a default option. A press fit has load cases of its own, so it gets the worst of all."""
    stated = [each for case in _by_case(machine, shaft) for each in case]
    if not stated or (worst := _worst(stated, cold=True)) == USUAL_DEGC:
        return {}
    least, most = _OF_A_FIT
    return {"temperature": quantity(min(max(worst, least), most), "°C")}


def _by_case(machine: Machine, shaft: Shaft) -> list[list[float]]:
    held = dict.fromkeys(each.part for each in shaft.seats if each.role in ("bearing", "seal"))
    typed = [(name, key) for name in held if name for key in _KEYS if machine.is_typed(name, key)]
    cases: list[str | None] = list(machine.design.cases) or [None]
    return [[_stated(machine, *each, case) for each in typed] for case in cases if typed]


def _stated(machine: Machine, name: str, key: str, case: str | None) -> float:
    with located(f"{name}: {key}"):
        stated = machine.amount(name, key, "°C", case)
    return USUAL_DEGC if stated is None else stated


def _worst(stated: list[float], cold: bool) -> float:
    if cold and min(stated) < 0 and max(stated) <= USUAL_DEGC:
        return min(stated)
    return max(*stated, USUAL_DEGC)
