"""The checks that need a length: deflection, and buckling of the whole member."""

from dataclasses import dataclass
from math import hypot, inf, sqrt

from catalog.geometry.sections import Properties
from catalog.tables.profile import CHANNELS, HOLLOW, I_SECTIONS, Profile
from rules.families.profile.case import ProfileCase
from rules.families.profile.torsion import write_warping_stress
from rules.results.sheet import Sheet
from rules.standards import en1993_1_1 as ec3
from rules.standards.single_span import DEFLECTION_DIVISORS, SHEAR_DEFLECTIONS

BUCKLING = "EN 1993-1-1:2005, 6.3.1, 6.3.3 and annex B"
LATERAL_BUCKLING = "EN 1993-1-1:2005, 6.3.2.2"
BEAM_THEORY = "elastic beam theory"
# C1 and C2 between fork supports. Any other beam gets a pair that gives a lower Mcr than both.
MOMENT_FACTORS = {"point": (1.348, 0.63), "uniform": (1.127, 0.454)}
ANY_MOMENT = (1.0, 0.454)
# Between fixed ends the height of the load counts far more.
FIXED_ENDS = (1.0, 1.0)
SOFT_BEAM = 150


def soft_deflection(case: ProfileCase, span: float) -> float:
    """The deflection in mm beyond which hardly any frame is built."""
    return span * (2 if case.support == "cantilever" else 1) / SOFT_BEAM


@dataclass
class Member:
    sheet: Sheet
    case: ProfileCase
    size: Profile
    section: Properties
    span: float
    modulus: float

    def __post_init__(self) -> None:
        sheet, section, modulus = self.sheet, self.section, self.modulus
        self.moments = self.case.moments
        length_y, self.length_z = self.case.buckling_lengths(self.span)
        about_y, about_z = section.second_moment_y_mm4, section.second_moment_z_mm4
        sheet.given(L=self.span, Ly=length_y, Lz=self.length_z, E=modulus, Iy=about_y, Iz=about_z)
        self.twist_length = self.case.twist_length(self.span)
        sheet.given(LT=self.twist_length, **{"1": 1})
        self.euler_y = ec3.euler_force(modulus, about_y, length_y)
        self.euler_z = ec3.euler_force(modulus, about_z, self.length_z)
        self.least_euler_force = self.euler_y if self.euler_y < self.euler_z else self.euler_z
        sheet.step("Ncr,y", "π²·{E}·{Iy}/{Ly}²", self.euler_y, "N")
        sheet.step("Ncr,z", "π²·{E}·{Iz}/{Lz}²", self.euler_z, "N")

    def check_deflection(self) -> None:
        """Under the loads as given. A compressive force adds to it."""
        sheet, case, force = self.sheet, self.case, self.case.compression
        if not any(self.moments) and case.max_deflection is None:
            return
        divisors = DEFLECTION_DIVISORS[case.support]
        sheet.given(c=case.deflection_divisor, cg=divisors["uniform"], fmax=case.max_deflection)
        sheet.given(ce=divisors["any"])
        parts = [self._bent(axis, force) for axis in "yz"]
        found = sheet.step("f", *self._both_ways(*parts), "mm", "deflection_mm")
        if case.max_deflection is not None:
            sheet.limit("deflection", "f", "fmax", "mm", BEAM_THEORY)
            if sheet.checks[-1].verdict == "pass":
                self._check_with_shear(found)
        elif found > soft_deflection(case, self.span):
            sheet.note("It bends far for its length. Give the deflection that is permitted.")

    def _check_with_shear(self, from_bending: float) -> None:
        """A short, deep beam gives more by shear than by bending."""
        sheet, case, section = self.sheet, self.case, self.section
        about_y, about_z = self.moments
        areas = section.shear_area_z_mm2, section.shear_area_y_mm2
        factor = SHEAR_DEFLECTIONS[case.support][case.load_shape]
        sheet.given(cV=factor, Az=areas[0], Ay=areas[1])
        sheared = 2.6 * factor / self.modulus * hypot(about_y / areas[0], about_z / areas[1])
        sheet.step("fV", "2.6·{cV}/{E}·√(({My}/{Az})² + ({Mz}/{Ay})²)", sheared, "mm")
        sheet.step("ftot", "{f} + {fV}", from_bending + sheared, "mm")
        sheet.limit("deflection with shear", "ftot", "fmax", "mm", "Timoshenko's beam theory")

    def _both_ways(self, about_y: float, about_z: float) -> tuple[str, float]:
        return "√({f(My)}² + {f(Mz)}²)", hypot(about_y, about_z)

    def amplifying_force(self, axis: str) -> tuple[str, float]:
        return f"Ncr,{axis}", self.euler_y if axis == "y" else self.euler_z

    def _bent(self, axis: str, force: float) -> float:
        steps = self.sheet.steps
        terms = {
            f"{{{moment}}}/{{{divisor}}}": (steps[moment].value or 0) / (steps[divisor].value or 1)
            for moment, divisor in ((f"M{axis},F", "c"), (f"M{axis},g", "cg"), (f"M{axis},e", "ce"))
            if moment in steps and steps[moment].value
        }
        if not terms:
            return self.sheet.step(f"f(M{axis})", "", 0.0, "mm")
        formula = f"({' + '.join(terms)})·{{L}}²/({{E}}·{{I{axis}}})"
        bent = sum(terms.values()) * self.span**2 / (self.modulus * (steps[f"I{axis}"].value or 0))
        if force:
            symbol, critical = self.amplifying_force(axis)
            formula += f"/(1 - {{N}}/{{{symbol}}})"
            bent = bent / (1 - force / critical) if force < critical else inf
        return self.sheet.step(f"f(M{axis})", formula, bent, "mm")

    def check_stability(self, strength: float) -> None:
        """The design loads are the given ones times the safety, and γM1 is 1."""
        sheet, case, series = self.sheet, self.case, self.size.series
        tips = bool(self.moments[0]) and series not in ("SHS", "CHS")
        if not (tips or case.compression):
            return
        shares = self._bending_shares(strength, tips)
        if tips:
            sheet.step("uLT", "{my} + {mz}", sum(shares))
            sheet.limit("lateral buckling", "uLT", "1", "", LATERAL_BUCKLING)
        if case.compression:
            self._check_buckling(strength, *shares)
        if (
            case.torque
            and any(case.given_moments)
            and series in I_SECTIONS
            and not case.compression
        ):
            self._check_tipping_with_torque(strength, sum(shares))
        else:
            self._doubt_torque()

    def _check_tipping_with_torque(self, strength: float, bending: float) -> None:
        """The nearer the beam is to tipping, the more its twist grows."""
        sheet, safety = self.sheet, self.case.safety
        warping = write_warping_stress(sheet, self.case, self.size, self.section)
        left = 1 - safety * self.moments[0] / (sheet.steps["Mcr"].value or inf)
        if bending > 1 or left <= 0 or not warping:
            self._doubt_torque()
            return
        share = bending + safety * warping / (strength * left)
        sheet.step("uT", "{my} + {mz} + {S}·{σω}/({Re}·(1 - {S}·{My}/{Mcr}))", share)
        sheet.limit(
            "buckling with torque", "uT", "1", "", "second-order theory, partwise's own sum"
        )

    def _doubt_torque(self) -> None:
        case = self.case
        # Its own weight alone does not tip a bar that is there to twist.
        if (
            case.torque
            and self.size.series not in HOLLOW
            and (any(case.given_moments) or case.compression)
        ):
            reason = "the buckling rules do not cover an open section under a torque"
            self.sheet.unverified("buckling with torque", reason, BUCKLING)

    def _bending_shares(self, strength: float, tips: bool) -> tuple[float, float]:
        sheet, section, safety = self.sheet, self.section, self.case.safety
        resistance = section.section_modulus_y_mm3 * strength
        if tips:
            resistance *= self._lateral_reduction(resistance)
        formula = "{S}·{My}/({χLT}·{Wy}·{Re})" if tips else "{S}·{My}/({Wy}·{Re})"
        about_y, about_z = (safety * moment for moment in self.moments)
        weak = section.section_modulus_z_mm3 * strength
        return (
            sheet.step("my", formula if about_y else "", about_y / resistance),
            sheet.step("mz", "{S}·{Mz}/({Wz}·{Re})" if about_z else "", about_z / weak),
        )

    def _lateral_reduction(self, resistance: float) -> float:
        """With the load on the top flange."""
        sheet, case, size = self.sheet, self.case, self.size
        simple = case.support == "pinned" and case.braced_length is None
        c1, c2 = MOMENT_FACTORS.get(case.load_shape, ANY_MOMENT) if simple else ANY_MOMENT
        if case.support == "fixed" and case.braced_length is None:
            c1, c2 = FIXED_ENDS
        elif case.added.weight_moments[0]:
            c1 = self._with_even_load(c1)
        sheet.given(C1=c1, C2=c2, h=size.height_mm)
        lever = sheet.step("z", "{C2}·{h}/2", c2 * size.height_mm / 2, "mm")
        lateral = ec3.euler_force(self.modulus, self.section.second_moment_z_mm4, self.twist_length)
        sheet.step("Nz", "π²·{E}·{Iz}/{LT}²", lateral, "N")
        critical = ec3.critical_moment(lateral, self._twist_stiffness(), c1, lever)
        sheet.step("Mcr", "{C1}·{Nz}·(√({K}/{Nz} + {z}²) - {z})", critical, "Nmm")
        slenderness = sheet.step("λLT", "√({Wy}·{Re}/{Mcr})", sqrt(resistance / critical))
        if size.series in HOLLOW and slenderness <= ec3.STOCKY_BEAM:
            return sheet.step("χLT", f"1, as {{λLT}} ≤ {ec3.STOCKY_BEAM}", 1.0)
        curve = "d"
        if size.series in I_SECTIONS:
            curve = ec3.rolled_i_lateral_curve(size.height_mm, size.width_mm or size.height_mm)
        return sheet.step(
            "χLT", f"curve {curve}({{λLT}})", ec3.reduction_factor(slenderness, curve)
        )

    def _with_even_load(self, c1: float) -> float:
        """C1 of a load and the member's weight together: Dunkerley's sum of their shares."""
        share = self.case.added.weight_moments[0] / self.moments[0]
        return 1 / ((1 - share) / c1 + share / min(c1, MOMENT_FACTORS["uniform"][0]))

    def _check_buckling(self, strength: float, share_y: float, share_z: float) -> None:
        """Equations 6.61 and 6.62."""
        sheet, is_open = self.sheet, self.size.series not in HOLLOW
        squash = self.section.area_mm2 * strength
        sideways = ("{Ncr,z}", self.euler_z)
        if is_open:
            sideways = ("min({Ncr,z}, {Ncr,TF})", min(self.euler_z, self._twisting_force()))
        modes = zip("yz", (("{Ncr,y}", self.euler_y), sideways), self._curves(), strict=True)
        axial, factors = [], []
        for axis, (symbol, critical), curve in modes:
            slender = sheet.step(f"λ{axis}", f"√({{A}}·{{Re}}/{symbol})", sqrt(squash / critical))
            reduction = ec3.reduction_factor(slender, curve)
            sheet.step(f"χ{axis}", f"curve {curve}({{λ{axis}}})", reduction)
            share = self.case.safety * self.case.compression / (reduction * squash)
            axial.append(sheet.step(f"n{axis}", f"{{S}}·{{N}}/({{χ{axis}}}·{{A}}·{{Re}})", share))
            formula = f"1 + 0.6·min({{λ{axis}}}, 1)·{{n{axis}}}"
            factors.append(sheet.step(f"k{axis}", formula, ec3.interaction_factor(slender, share)))
        if share_y or share_z:
            # kzy: its upper bound in table B.2 for open sections, and table B.1 for closed ones.
            crossed, symbol = (1, "") if is_open else (0.8 * factors[0], "0.8·{ky}·")
            use = max(axial[0] + factors[0] * share_y, axial[1] + crossed * share_y)
            formula = f"max({{ny}} + {{ky}}·{{my}}, {{nz}} + {symbol}{{my}}) + {{kz}}·{{mz}}"
            sheet.step("u", formula, use + factors[1] * share_z)
        else:
            sheet.step("u", "max({ny}, {nz})", max(axial))
        sheet.limit("buckling", "u", "1", "", BUCKLING)

    def _curves(self) -> tuple[str, str]:
        size = self.size
        if size.series in I_SECTIONS:
            width = size.width_mm or size.height_mm
            return ec3.rolled_i_curves(size.height_mm, width, size.flange_mm or 0)
        hot_hollow = size.series not in CHANNELS and size.finish == "hot finished"
        return ("a", "a") if hot_hollow else ("c", "c")

    def _twist_stiffness(self) -> float:
        torsion, warping = self.section.torsion_constant_mm4, self.section.warping_constant_mm6
        self.sheet.given(It=torsion, Iw=warping)
        stiffness = ec3.twist_stiffness(self.modulus, torsion, warping, self.twist_length)
        return self.sheet.step("K", "{E}·({It}/2.6 + π²·{Iw}/{LT}²)", stiffness, "Nmm²")

    def _twisting_force(self) -> float:
        sheet, section = self.sheet, self.section
        offset = section.shear_centre_mm
        polar = (section.second_moment_y_mm4 + section.second_moment_z_mm4) / section.area_mm2
        sheet.given(y0=offset)
        radius = sheet.step("i0", "√(({Iy} + {Iz})/{A} + {y0}²)", sqrt(polar + offset**2), "mm")
        twisting = sheet.step("Ncr,T", "{K}/{i0}²", self._twist_stiffness() / radius**2, "N")
        if not offset:
            return sheet.step("Ncr,TF", "{Ncr,T}", twisting, "N")
        coupled = ec3.torsional_flexural_force(self.euler_y, twisting, (offset / radius) ** 2)
        return sheet.step("Ncr,TF", "coupled({Ncr,y}, {Ncr,T}, {y0}/{i0})", coupled, "N")
