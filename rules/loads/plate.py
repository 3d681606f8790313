"""A thin rectangular plate: a strip on one or two edges, or on four by Navier's series."""

import math
from dataclasses import replace

from catalog.frozen import frozen
from catalog.text.units import GRAVITY
from rules.inputs.kinds import Amount, Choice, Flag, magnitude, signed
from rules.inputs.options import bad_option, missing_one_of, option
from rules.load_model import Action, FreeBody, LoadModel, Loads, loads_of, reversing
from rules.results.sheet import Sheet

_ODD_TERMS = range(1, 80, 2)
# A longer plate bends like one without end, to four digits.
_LONGEST_ASPECT = 8


@frozen(kw_only=True)
class PlateCase:
    length: float = option("mm", "Span, or how far a cantilever stands out")
    width: float = option("mm", "Width, along the supported edges")
    thickness: float = option("mm", "Thickness")
    supports: str = option(
        Choice(("cantilever", "two-edges", "four-edges")),
        "Clamped along one edge; resting on two opposite edges; resting on all four",
    )
    force: float | None = option(signed("N"), "Load that is spread across the width", None)
    at: float | None = option(
        magnitude("mm"), "Where it acts; else at the tip or the middle", None, only_with="force"
    )
    pressure: float | None = option(signed("MPa"), "Load on the whole face", None)
    own_weight: bool = option(Flag(), "It lies level, and its weight adds to the load", False)
    density: float = option("kg/m³", "Density, for its weight", "7850 kg/m³")
    modulus: float = option("MPa", "Modulus of elasticity", "210 GPa")
    poisson_ratio: float = option(Amount("", least=0, most=0.5), "For four edges", 0.3)

    def __post_init__(self) -> None:
        if self.force is None and self.pressure is None:
            raise missing_one_of("force", "pressure")
        if self.force is not None and self.supports == "four-edges":
            raise bad_option("force", "a plate on four edges takes a pressure only")
        if (self.at or 0) > self.length:
            raise bad_option("at", f"{self.at:g} mm is beyond the end at {self.length:g} mm")
        if (self.force or 0) * (self.pressure or 0) < 0:
            raise bad_option("pressure", "must act the same way as the force; a beam takes both")


class Plate(LoadModel[PlateCase]):
    name = "plate"
    summary = "Bending stress and deflection of a rectangular plate"
    case_type = PlateCase
    derived = {
        "moment_Nm": "Largest bending moment over the whole width",
        "stress_MPa": "Largest bending stress",
        "deflection_mm": "Largest deflection",
    }
    to_check = {"stress_MPa": ()}

    def solve(self, case: PlateCase) -> Loads:
        sheet = Sheet()
        sheet.given(l=case.length, b=case.width, t=case.thickness, E=case.modulus)
        sheet.given(F=abs(case.force or 0))
        solver = _on_four_edges if case.supports == "four-edges" else _strip
        bodies = solver(sheet, case, _write_pressure(sheet, case))
        way = case.force or case.pressure or 1
        loads = reversing(loads_of(sheet), moment_Nm=way, stress_MPa=way)
        return replace(loads, free_bodies=lambda: bodies)


def _write_pressure(sheet: Sheet, case: PlateCase) -> float:
    """A plate has no up and down, so its weight acts with the load."""
    pressure = abs(case.pressure or 0)
    if not case.own_weight:
        sheet.given(p=pressure)
        return pressure
    sheet.given(p0=pressure, ρ=case.density, g=GRAVITY)
    pressure += 1e-9 * case.density * GRAVITY * case.thickness
    return sheet.step("p", "{p0} + {ρ}·{g}·{t}/10⁹", pressure, "MPa")


def _strip(sheet: Sheet, case: PlateCase, pressure: float) -> list[FreeBody]:
    length, force, free = case.length, abs(case.force or 0), case.supports == "cantilever"
    at = (length if free else length / 2) if case.at is None else case.at
    sheet.given(a=at)
    spread = sheet.step("q", "{p}·{b}", pressure * case.width, "N/mm")
    second = sheet.step("I", "{b}·{t}³/12", case.width * case.thickness**3 / 12, "mm⁴")
    actions = [Action("load", at, -force, "F"), Action("distributed", 0, -spread, "q", length)]
    if free:
        moment = force * at + spread * length**2 / 2
        sag = force * at**2 * (3 * length - at) / 6 + spread * length**4 / 8
        formulas = "{F}·{a} + {q}·{l}²/2", "{F}·{a}²·(3·{l} − {a})/6 + {q}·{l}⁴/8"
        actions.append(Action("reaction", 0, force + spread * length, "A"))
        actions.append(Action("moment", 0, moment / 1000, "MA"))
    else:
        near = sheet.step("c", "min({a}, {l} − {a})", min(at, length - at), "mm")
        far = force * near / length + spread * length / 2
        sheet.step("R", "{F}·{c}/{l} + {q}·{l}/2", far, "N")
        x = min(far / spread if spread else length, length - near)
        sheet.step("x", "min({R}/{q}, {l} − {c})" if spread else "{l} − {c}", x, "mm")
        moment = far * x - spread * x**2 / 2
        sag = force * near * (length**2 - near**2) ** 1.5 / (9 * math.sqrt(3) * length)
        sag += 5 * spread * length**4 / 384
        formulas = (
            "{R}·{x} − {q}·{x}²/2",
            "{F}·{c}·({l}² − {c}²)^1.5/(9·√3·{l}) + 5·{q}·{l}⁴/384",
        )
        for place, share, name in ((0, 1 - at / length, "A"), (length, at / length, "B")):
            actions.append(Action("reaction", place, force * share + spread * length / 2, name))
    sheet.step("M", f"({formulas[0]})/1000", moment / 1000, "Nm", "moment_Nm")
    stress = 6 * moment / (case.width * case.thickness**2)
    sheet.step("σ", "6000·{M}/({b}·{t}²)", stress, "MPa", "stress_MPa")
    sag /= case.modulus * second
    sheet.step("f", f"({formulas[1]})/({{E}}·{{I}})", sag, "mm", "deflection_mm")
    return [FreeBody("Plate, from the side", length, (0,) if free else (0, length), tuple(actions))]


def _on_four_edges(sheet: Sheet, case: PlateCase, pressure: float) -> list[FreeBody]:
    short, long = sorted((case.length, case.width))
    aspect, poisson = min(long / short, _LONGEST_ASPECT), case.poisson_ratio
    sag = bending = 0.0
    for m in _ODD_TERMS:
        for n in _ODD_TERMS:
            along = (n / aspect) ** 2
            term = (-1) ** ((m + n) // 2 - 1) / (m * n * (m**2 + along) ** 2)
            sag += 192 * (1 - poisson**2) / math.pi**6 * term
            bending += 96 / math.pi**4 * term * (m**2 + poisson * along)
    sheet.given(ν=poisson)
    sheet.step("s", "min({l}, {b})", short, "mm")
    sheet.step("α", "Navier's series({l}/{b}, {ν})", sag)
    sheet.step("β", "Navier's series({l}/{b}, {ν})", bending)
    slender = short / case.thickness
    sheet.step("σ", "{β}·{p}·{s}²/{t}²", bending * pressure * slender**2, "MPa", "stress_MPa")
    sag *= pressure * short * slender**3 / case.modulus
    sheet.step("f", "{α}·{p}·{s}⁴/({E}·{t}³)", sag, "mm", "deflection_mm")
    return []


MODEL = Plate()
