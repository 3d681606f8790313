"""Which parts, utilisations and masses differ between two solutions of a design."""

from typing import NamedTuple

from catalog.frozen import frozen
from catalog.text.makers import maker_of
from selector.design.lock import is_same
from selector.design.solution import BEST_FIRST, Solution, SolvedCheck, SolvedPart, Status


class Standing(NamedTuple):
    """A part or a check at one time."""

    choice: str
    status: Status
    utilisation: float | None
    mass_kg: float | None
    """Of all its pieces in the machine."""
    origin: str = ""
    maker: str = ""
    accepted: frozenset[str] = frozenset()
    """The checks whose deviation is accepted."""


@frozen
class Move:
    name: str
    before: Standing | None
    after: Standing | None

    @property
    def is_exchanged(self) -> bool:
        return bool(self.before and self.after and self.before.choice != self.after.choice)

    @property
    def weight(self) -> tuple[int, bool, float]:
        """Highest for a worse verdict, then for another part, then for the greatest step."""
        sides = self.before, self.after
        old, new = (BEST_FIRST.index(side.status) if side else 0 for side in sides)
        first, second = ((side.utilisation or 0) if side else 0 for side in sides)
        is_other = self.is_exchanged or not all(sides)
        return new if new > old else 0, is_other, abs(second - first)


def moves(before: Solution, after: Solution) -> list[Move]:
    """The weightiest first."""
    same = {n for n, part in after.parts.items() if before.parts.get(n) is part}
    same = same if before.assemblies == after.assemblies else set()
    old, new = _standings(before, same), _standings(after, same)
    keys = (key for key in new | old if old.get(key) != new.get(key))
    found = [Move(key[1], old.get(key), new.get(key)) for key in keys]
    moved = (
        m for m in found if not (m.before and m.after and all(map(is_same, m.before, m.after)))
    )
    return sorted(moved, key=lambda move: move.weight, reverse=True)


def _standings(solution: Solution, but_parts: set[str]) -> dict[tuple[type, str], Standing]:
    entries = (e for e in solution.entries if isinstance(e, SolvedCheck) or e.name not in but_parts)
    return {(type(entry), entry.name): _standing(solution, entry) for entry in entries}


def _standing(solution: Solution, entry: SolvedPart | SolvedCheck) -> Standing:
    if isinstance(entry, SolvedCheck):
        return Standing("", entry.status, entry.check.utilisation, 0.0)
    if (part := entry.part) is None:
        return Standing("no part", entry.status, None, None)
    pieces = solution.total_quantity(entry) * part.count * entry.in_bom
    # A fit, or a part that is only checked, adds nothing to the machine.
    is_weightless = not pieces or bool(entry.request and entry.request.family.is_joint)
    lacking = 0.0 if is_weightless else None
    return Standing(
        f"{f'{part.count} × ' if part.count > 1 else ''}{part.display_name}",
        entry.status,
        entry.candidate.utilisation if entry.candidate else None,
        lacking if part.mass_kg is None else part.mass_kg * pieces,
        entry.origin,
        maker_of(part.manufacturer) or "",
        frozenset(entry.accepted),
    )
