"""The axial force at which a stepped beam buckles on its supports."""

from collections.abc import Sequence
from math import ceil, inf, pi, sin
from typing import NamedTuple

from rules.standards.stepped_beam import Load, SteppedBeam

_PIECES, _MOST_ITERATIONS = 40, 100


class Pushed(NamedTuple):
    """A stretch in compression, in mm and N."""

    start: float
    end: float
    force: float


def least_buckling_force(beam: SteppedBeam) -> float:
    """That of a cantilever of the whole length and the thinnest section. No beam bears less."""
    rigidity = beam.modulus * min(section.second_moment for section in beam.sections)
    return rigidity * (pi / (2 * beam.steps[-1])) ** 2


def buckling_factor(beam: SteppedBeam, stretches: Sequence[Pushed]) -> tuple[float, float]:
    """How many times the forces buckle the beam, and the place that then gives way most.

    The shape is loaded with the forces that its own slope turns sideways, until it stays
    (Vianello). Stretches in tension would stiffen it, and are left out.
    """
    pieces = []
    for start, end, force in stretches:
        step = (end - start) / (count := ceil(_PIECES * (end - start) / beam.steps[-1]) + 1)
        pieces += [Pushed(start + n * step, start + (n + 1) * step, force) for n in range(count)]
    # A symmetric first shape would stay so, and miss spans that bow to either side in turn.
    places = [p.start / beam.steps[-1] for p in pieces]
    slopes, softness, weakest = [1 + x + sin(30 * x * x) for x in places], 0.0, 0.0
    for _ in range(_MOST_ITERATIONS):
        bent = beam.bend(
            Load(x, side * piece.force * slope)
            for piece, slope in zip(pieces, slopes, strict=True)
            for x, side in ((piece.start, -1), (piece.end, 1))
        )
        ends = [(bent.deflection(p.start).real, bent.deflection(p.end).real) for p in pieces]
        found = [(b - a) / (p.end - p.start) for p, (a, b) in zip(pieces, ends, strict=True)]
        work = _work(pieces, slopes, found)
        if work <= 0:
            return inf, weakest
        before, softness = softness, _work(pieces, found, found) / work
        weakest = max((abs(a + b), p.start) for p, (a, b) in zip(pieces, ends, strict=True))[1]
        if softness - before < 1e-5 * softness:
            break
        slopes = [slope / softness for slope in found]
    return 1 / softness, weakest


def _work(pieces: Sequence[Pushed], first: Sequence[float], second: Sequence[float]) -> float:
    each = zip(pieces, first, second, strict=True)
    return sum(piece.force * (piece.end - piece.start) * a * b for piece, a, b in each)
