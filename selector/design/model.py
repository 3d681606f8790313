"""A design as its file states it, before anything is computed."""

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property
from pathlib import Path
from typing import Any

from catalog.frozen import frozen
from rules.family import AnyFamily
from rules.load_model import LoadModel
from rules.loads.drive_line.line import Line
from rules.results.checks import Check
from selector.design.expressions import Expression
from selector.design.solution import Assembly

Spelling = tuple[list[Expression], str]
"""An entry's expressions, and a text that differs wherever the entry does."""


@frozen
class Fit:
    """A `where` line. `wanted` is an Expression where it names something in the design."""

    owner: str
    text: str
    figure: str
    comparison: str
    wanted: Expression | str


@frozen
class Deviation:
    reason: str
    up_to: float | None = None
    """The utilisation up to which it is accepted."""

    def covers(self, check: Check) -> bool:
        if self.up_to is None or check.verdict != "fail":
            return True
        return check.utilisation is not None and check.utilisation <= self.up_to


@frozen
class PartSpec:
    name: str
    family: AnyFamily | None
    options: Mapping[str, Any]
    """The family's options, or what is stated of a listed part. May hold expressions."""
    quantity: Any = 1
    assembly: str | None = None
    description: str | None = None
    use: str | None = None
    maker: str | None = None
    rank: str | None = None
    fits: tuple[Fit, ...] = ()
    accept: Mapping[str, Deviation] = field(default_factory=dict)
    in_bom: bool = True

    @cached_property
    def deciding(self) -> list[Any]:
        """Its options and conditions: all that can read other entries when it is chosen."""
        return [self.options, [fit.wanted for fit in self.fits]]

    @cached_property
    def spellings(self) -> dict[str, Spelling]:
        """Kept for `fingerprints.py`, as most parts outlast a round and a change on screen."""
        return {}


@frozen
class CheckSpec:
    """A check of the designer's own."""

    name: str
    options: Mapping[str, Any]
    """Its demand and its capacity."""
    description: str | None = None
    reference: str | None = None
    accept: Deviation | None = None
    covers_fatigue: bool = False
    """Its capacity allows for a stress that changes."""

    @property
    def key(self) -> str:
        """Its name in the search, which no part can have."""
        return f"checks\t{self.name}"


@frozen
class LoadSpec:
    model: LoadModel[Any]
    options: Mapping[str, Any]
    line: Line | None = None
    """Set for a drive line. The search takes its results as fixed: see `drives/settling.py`."""

    @cached_property
    def spellings(self) -> dict[str, Spelling]:
        return {}


@frozen
class CaseSpec:
    share: float | None
    values: Mapping[str, Any]


@frozen
class Design:
    path: Path
    name: str
    values: Mapping[str, Any]
    cases: Mapping[str, CaseSpec]
    loads: Mapping[str, LoadSpec]
    assemblies: Mapping[str, Assembly]
    parts: Mapping[str, PartSpec]
    document: Mapping[str, Any]
    """The file as it was read."""
    changes: Mapping[str, str] = field(default_factory=dict)
    """Values that replace those of the file."""
    checks: Mapping[str, CheckSpec] = field(default_factory=dict)
    text: str = field(default="", repr=False)
    faults: tuple[str, ...] = ()
    """The faults found so far. A faulty design is solved only to find its other faults."""
    broken: frozenset[tuple[str, str]] = frozenset()
    """The entries that are incomplete because of a fault, each as (section, name)."""


def identifier(name: str) -> str:
    """How an expression spells a name."""
    return name.replace("-", "_").replace(" ", "_")


def expressions_in(item: Any) -> list[Expression]:
    if isinstance(item, Expression):
        return [item]
    found, waiting = [], [item]
    while waiting:
        if (item := waiting.pop()) is None or type(item) is str:
            continue
        if isinstance(item, Expression):
            found.append(item)
        elif isinstance(item, dict):
            waiting += reversed(item.values())
        elif isinstance(item, list):
            waiting += reversed(item)
    return found
