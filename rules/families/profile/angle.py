"""An angle as a member. Nothing is taken to keep it from bending about its weak axis v."""

from dataclasses import dataclass
from math import sqrt

from catalog.geometry.angles import PrincipalAxes
from catalog.geometry.sections import Properties
from rules.families.profile.member import ANY_MOMENT, BUCKLING, LATERAL_BUCKLING, Member
from rules.standards import en1993_1_1 as ec3


def free_section(section: Properties, axes: PrincipalAxes) -> Properties:
    """With the moduli and second moments that hold where the angle is free to move sideways."""
    return section._replace(
        section_modulus_y_mm3=min(section.section_modulus_y_mm3, axes.free_moduli[0]),
        section_modulus_z_mm3=min(section.section_modulus_z_mm3, axes.free_moduli[1]),
        second_moment_y_mm4=min(section.second_moment_y_mm4, axes.free_second_moments[0]),
        second_moment_z_mm4=min(section.second_moment_z_mm4, axes.free_second_moments[1]),
    )


@dataclass
class AngleMember(Member):
    axes: PrincipalAxes

    def __post_init__(self) -> None:
        super().__post_init__()
        sheet, axes = self.sheet, self.axes
        # A brace along one leg does not hold the skew axis v, so the longer length counts.
        length = max(self.case.buckling_lengths(self.span))
        self.twist_length = max(self.twist_length, length)
        sheet.given(Lv=length, Iu=axes.second_moment_u, Iv=axes.second_moment_v)
        self.euler_u = ec3.euler_force(self.modulus, axes.second_moment_u, length)
        self.euler_v = ec3.euler_force(self.modulus, axes.second_moment_v, length)
        self.least_euler_force = self.euler_v
        sheet.step("Ncr,u", "π²·{E}·{Iu}/{Lv}²", self.euler_u, "N")
        sheet.step("Ncr,v", "π²·{E}·{Iv}/{Lv}²", self.euler_v, "N")

    def _both_ways(self, about_y: float, about_z: float) -> tuple[str, float]:
        return "{f(My)} + {f(Mz)}", about_y + about_z

    def amplifying_force(self, axis: str) -> tuple[str, float]:
        return "Ncr,v", self.euler_v

    def check_stability(self, strength: float) -> None:
        """A moment about either leg has a part about u, so all bending counts as tipping."""
        sheet, case = self.sheet, self.case
        bending = sheet.steps["σb"].value or 0.0
        share = 0.0
        if bending:
            share = case.safety * bending / (self._tipping_reduction(strength) * strength)
            sheet.step("m", "{S}·{σb}/({χLT}·{Re})", share)
            sheet.limit("lateral buckling", "m", "1", "", LATERAL_BUCKLING)
        if case.compression:
            squash = self.section.area_mm2 * strength
            slender = sheet.step(
                "λv", "√({A}·{Re}/{Ncr,TF})", sqrt(squash / self._twisting_force())
            )
            reduction = sheet.step("χv", "curve b({λv})", ec3.reduction_factor(slender, "b"))
            axial = case.safety * case.compression / (reduction * squash)
            sheet.step("nv", "{S}·{N}/({χv}·{A}·{Re})", axial)
            formula = "{nv} + (1 + 0.6·min({λv}, 1)·{nv})·{m}" if bending else "{nv}"
            sheet.step("u", formula, axial + ec3.interaction_factor(slender, axial) * share)
            sheet.limit("buckling", "u", "1", "", BUCKLING)
        self._doubt_torque()

    def _tipping_reduction(self, strength: float) -> float:
        """With the load on the tip of the long leg, and that leg in compression."""
        sheet, axes, height = self.sheet, self.axes, self.size.height_mm
        sheet.given(C2=ANY_MOMENT[1], h=height, βw=axes.asymmetry, Wu=axes.section_modulus_u)
        lever = sheet.step("z", "{C2}·{h} + {βw}/2", ANY_MOMENT[1] * height + axes.asymmetry / 2)
        sheet.given(LTv=self.twist_length)
        lateral = ec3.euler_force(self.modulus, axes.second_moment_v, self.twist_length)
        sheet.step("Nv", "π²·{E}·{Iv}/{LTv}²", lateral, "N")
        critical = ec3.critical_moment(lateral, self._twist_stiffness(), 1, lever)
        sheet.step("Mcr", "{Nv}·(√({K}/{Nv} + {z}²) - {z})", critical, "Nmm")
        slender = sqrt(axes.section_modulus_u * strength / critical)
        sheet.step("λLT", "√({Wu}·{Re}/{Mcr})", slender)
        return sheet.step("χLT", "curve d({λLT})", ec3.reduction_factor(slender, "d"))

    def _twisting_force(self) -> float:
        """The lowest force at which it bends about u or v, twists, or does all at once."""
        sheet, axes = self.sheet, self.axes
        along_u, along_v = axes.shear_centre
        polar = (axes.second_moment_u + axes.second_moment_v) / self.section.area_mm2
        polar += along_u**2 + along_v**2
        sheet.given(u0=along_u, v0=along_v)
        sheet.step("i0", "√(({Iu} + {Iv})/{A} + {u0}² + {v0}²)", sqrt(polar), "mm")
        twisting = sheet.step("Ncr,T", "{K}/{i0}²", self._twist_stiffness() / polar, "N")
        couplings = (along_u**2 / polar, along_v**2 / polar)
        coupled = ec3.unsymmetric_force((self.euler_u, self.euler_v), twisting, couplings)
        formula = "coupled({Ncr,u}, {Ncr,v}, {Ncr,T}, {u0}/{i0}, {v0}/{i0})"
        return sheet.step("Ncr,TF", formula, coupled, "N")
