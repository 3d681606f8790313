"""The load case of a profile."""

from dataclasses import replace
from math import inf
from typing import NamedTuple

from catalog.frozen import frozen
from catalog.tables.profile import ALL_SERIES, ANGLE
from rules.conditions import Condition
from rules.inputs.kinds import Amount, Choice, Directed, Flag, Words
from rules.inputs.options import Record, missing_one_of, option
from rules.results.checks import TOLERANCE
from rules.shared.axial_direction import is_compressed, lasting_cases
from rules.shared.load_ranges import RANGES_HELP, range_option, stated_range
from rules.shared.steel_fatigue import FatigueCase
from rules.shared.terms import SAFETY
from rules.standards.single_span import (
    BUCKLING_LENGTHS,
    DEFLECTION_DIVISORS,
    SHEAR_FACTORS,
    WEIGHT_DIVISORS,
)

LOADS = ("bending_y", "bending_z", "axial_load", "torque", "shear_z", "shear_y")

_DIN_1025 = ("IPN", "HEB", "HEA", "HEM", "IPE")
SERIES = {
    **{name: [Condition("series", "==", name)] for name in ALL_SERIES},
    "DIN 1025": [Condition("series", "!=", name) for name in ALL_SERIES if name not in _DIN_1025],
    "DIN 1026": [Condition("series", "~", "UP")],
    "EN 10210": [Condition("finish", "==", "hot finished")],
    "EN 10219": [Condition("finish", "==", "cold formed")],
}
_OTHER_NAMES = {
    "IPN": ("I", "INP", "DIN 1025-1"),
    "HEB": ("IPB", "DIN 1025-2"),
    "HEA": ("IPBl", "DIN 1025-3"),
    "HEM": ("IPBv", "DIN 1025-4"),
    "IPE": ("DIN 1025-5",),
    "UPN": ("U", "UNP", "DIN 1026-1"),
    "UPE": ("DIN 1026-2",),
    ANGLE: ("angle", "EN 10056", "EN 10056-1"),
    "EN 10210": ("EN 10210-2", "DIN EN 10210", "DIN EN 10210-2"),
    "EN 10219": ("EN 10219-2", "DIN EN 10219", "DIN EN 10219-2"),
}
_SERIES_NAME = Choice(
    tuple(SERIES), {other: name for name, others in _OTHER_NAMES.items() for other in others}
)


class Added(NamedTuple):
    """What a section adds to the loads that were given, in N and N·mm."""

    weight_moments: tuple[float, float] = (0.0, 0.0)
    weight_along: float = 0.0
    eccentric_moment: float = 0.0
    """About z, of an angle that is joined by one leg."""


NOTHING_ADDED = Added()


@frozen(kw_only=True)
class ProfileRanges:
    bending_y: float | None = range_option("Nm")
    bending_z: float | None = range_option("Nm")
    axial_load: float | None = range_option("N")
    torque: float | None = range_option("Nm")
    shear_z: float | None = range_option("N")
    shear_y: float | None = range_option("N")


@frozen(kw_only=True)
class ProfileCase(FatigueCase):
    bending_y: float | None = option(
        Directed("Nm"), "Greatest bending moment about the strong axis", None, varies=True
    )
    bending_z: float | None = option(
        Directed("Nm"), "Greatest bending moment about the weak axis", None, varies=True
    )
    axial_load: float | None = option(Directed("N"), "Force along the axis", None, varies=True)
    axial_direction: str = option(
        Choice(("compression", "tension")),
        "How the axial load acts",
        "compression",
        varies=True,
        only_with="axial_load",
    )
    torque: float | None = option(Directed("Nm"), "Torque about the axis", None, varies=True)
    shear_z: float | None = option(
        Directed("N"),
        "Shear force along the web, which goes with bending about y",
        None,
        varies=True,
        enables="shear along the web",
    )
    shear_y: float | None = option(
        Directed("N"), "Shear force along the flanges", None, varies=True
    )
    material: str = option(Words(), "Steel grade", "S235")
    safety: float = option(SAFETY, "Against yield and buckling", 1.6, varies=True)
    bending_yield_factor: float = option(
        Amount("", least=1, most=1.5), "Yield strength in bending, as a multiple of Re", 1
    )
    series: str | None = option(_SERIES_NAME, "Series or standard; IPB, I and U too", None)
    length: float | None = option(
        "mm", "Cut length", None, enables="its own weight, and buckling of any kind"
    )
    free_length: float | None = option(
        "mm", "Span or overhang, where it is not the cut length", None, only_with="length"
    )
    buckling_length: float | None = option(
        "mm", "For ends that no support describes; else from that", None, only_with="length"
    )
    braced_length: float | None = option(
        "mm",
        "Distance between braces that stop sideways movement and twist",
        None,
        only_with="length",
    )
    support: str = option(
        Choice(tuple(BUCKLING_LENGTHS), {"simply supported": "pinned", "fixed-fixed": "fixed"}),
        "Fixed at one end, pinned at both, or fixed at both",
        "cantilever",
        only_with="length",
    )
    load_shape: str = option(
        Choice(("any", "point", "uniform")),
        "What bends it; a point load acts at mid-span or at the free end",
        "any",
        varies=True,
        only_with="length",
    )
    solved_forces: bool | None = option(
        Flag(),
        "Moment and shear force come from one beam calculation, and need not fit the load shape",
        None,
        only_with="length",
    )
    max_deflection: float | None = option(
        "mm", "Permitted deflection", None, varies=True, only_with="length", enables="deflection"
    )
    max_twist: float | None = option(
        "°", "Permitted twist from the torque", None, varies=True, only_with="length"
    )
    own_weight: str = option(
        Choice(("auto", "y", "z", "axial", "no"), {"true": "auto", "yes": "auto", "false": "no"}),
        "The axis that its weight bends it about; auto follows the bending, or else is axial",
        "auto",
        only_with="length",
    )
    angle_joint: str = option(
        Choice(("one leg", "centred")),
        "How an angle takes its axial load",
        "one leg",
        only_with="axial_load",
    )
    channel_load: str = option(
        Choice(("web", "shear centre"), {"held": "shear centre"}),
        "Where a channel is loaded; shear centre also if it is held against twisting",
        "web",
        only_with="length",
    )
    detail_category: float = option(
        Amount("", most=160), "Of its worst notch to EN 1993-1-9; 160 is a plain rolled bar", 71
    )
    load_ranges: ProfileRanges | None = option(Record(ProfileRanges), RANGES_HELP, None)
    added: Added = NOTHING_ADDED

    def __post_init__(self) -> None:
        if all(getattr(self, name) is None for name in LOADS):
            raise missing_one_of(*LOADS)

    @property
    def given_moments(self) -> tuple[float, float]:
        """About y and z, in N·mm."""
        return 1000 * (self.bending_y or 0), 1000 * (self.bending_z or 0)

    @property
    def moments(self) -> tuple[float, float]:
        """With what the section adds. All peaks are taken to meet in one place."""
        (about_y, about_z), (weight_y, weight_z) = self.given_moments, self.added.weight_moments
        return about_y + weight_y, about_z + weight_z + self.added.eccentric_moment

    @property
    def axial_force(self) -> float:
        return (self.axial_load or 0) + self.added.weight_along

    @property
    def compression(self) -> float:
        pushed = self.axial_load and is_compressed(self, "axial_load", "axial_direction")
        return self.axial_force if pushed or self.axial_load is None else self._reversed_pull

    @property
    def _reversed_pull(self) -> float:
        """The push into which a pull turns if it alternates, or if its range reaches below zero."""
        pull = self.axial_load
        if not pull or self.cycle.is_rare:
            return 0
        if self.load_type == "alternating":
            return self.axial_force
        if not (swing := stated_range(self.load_ranges, "axial_load")):
            return 0
        # Load cases that push tell the other end of the range themselves.
        cases = lasting_cases(self) or [self]
        differs = len({each.axial_direction for each in cases}) > 1
        if differs or self.cycle.reverses("axial_load"):
            return 0
        push = min(swing - max(each.axial_load or 0 for each in cases), pull)
        return push + self.added.weight_along if push > TOLERANCE * swing else 0

    @property
    def is_tie(self) -> bool:
        """Whether it is only pulled, in all load cases."""
        others = [name for name in LOADS if name != "axial_load"]
        cases = self.cycle.cases or (self,)
        return (
            not any(c.compression or any(getattr(c, name) for name in others) for c in cases)
            and not self.compression
        )

    @property
    def weight_axis(self) -> str:
        """The same in all load cases. A member that only twists or is sheared lies level."""
        if self.own_weight != "auto":
            return self.own_weight
        cases = self.cycle.cases or (self,)
        for name, axis in (("bending_y", "y"), ("bending_z", "z"), ("axial_load", "axial")):
            if any(getattr(each, name) for each in cases):
                return axis
        return "y"

    def with_section(self, weight: float, eccentricity: float) -> "ProfileCase":
        """`weight` is in N/mm, and `eccentricity` that of the axial load in mm."""
        span, axis = self.span or 0.0, self.weight_axis
        moment = weight * span**2 / WEIGHT_DIVISORS[self.support]
        added = Added(
            (moment * (axis == "y"), moment * (axis == "z")),
            weight * span * (axis == "axial"),
            eccentricity * (self.axial_load or 0),
        )
        return self if added == self.added else replace(self, added=added)

    @property
    def span(self) -> float | None:
        return self.free_length or self.length

    def shears(self, load_shape: str) -> tuple[float, float]:
        """Along z and y: as given, and at least what a load of this shape needs for the moment."""
        factors, span = SHEAR_FACTORS[self.support], self.span or inf
        # A shape that is only tried out does not overrule a given force.
        is_stated = load_shape == self.load_shape
        along_z, along_y = (
            max(
                factors.get(load_shape, 0) * moment / span * (given is None or is_stated),
                given or 0,
            )
            + factors["uniform"] * weight / span
            for given, moment, weight in zip(
                (self.shear_z, self.shear_y),
                self.given_moments,
                self.added.weight_moments,
                strict=True,
            )
        )
        return along_z, along_y

    def buckling_lengths(self, span: float) -> tuple[float, float]:
        """For buckling about y, and sideways."""
        whole = self.buckling_length or BUCKLING_LENGTHS[self.support] * span
        return whole, self.twist_length(span) if self.braced_length else whole

    def twist_length(self, span: float) -> float:
        """For tipping and twisting, against which fixed ends get no credit."""
        factor = max(BUCKLING_LENGTHS[self.support], 1)
        if self.braced_length:
            return factor * self.braced_length
        return max(factor * span, self.buckling_length or 0)

    @property
    def passes_torque_on(self) -> bool:
        """From one support to the other. In a beam that is bent, it enters between them."""
        return self.support != "cantilever" and not any(self.given_moments)

    @property
    def twisted_length(self) -> float:
        is_whole = self.support == "cantilever" or self.passes_torque_on
        return (self.span or 0.0) / (1 if is_whole else 2)

    @property
    def deflection_divisor(self) -> float:
        return DEFLECTION_DIVISORS[self.support][self.load_shape]
