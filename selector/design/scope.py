"""Computing a design's expressions for the parts that are chosen so far."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, MutableMapping
from dataclasses import dataclass, field, replace
from itertools import chain, product
from typing import Any, NamedTuple, TypeVar

from catalog.errors import InputError, located
from catalog.frozen import changed, frozen
from catalog.part import Value
from catalog.text.units import split_key, to_unit
from rules.inputs.options import OptionError, read_case
from rules.load_model import Loads
from rules.standards import OutOfRange
from selector.design.arithmetic import CONSTANTS, quantity
from selector.design.expressions import Expression
from selector.design.faults import PlacedError
from selector.design.references import Needs, Node, References
from selector.design.solution import Solution, SolvedLine, SolvedPart
from selector.engine.candidate import Candidate

T = TypeVar("T")

MAX_CASE_COMBINATIONS = 1000


class Pending(Exception):
    """An expression needs a part that is not chosen yet."""


class Lacking(Exception):
    """An expression needs a figure that the chosen part lacks, or a part that is unfilled."""


class Broken(Lacking):
    """An expression needs something whose fault is noted already."""


@dataclass
class Chosen:
    """The solver's state. None stands for an unfilled part."""

    parts: MutableMapping[str, Candidate | None] = field(default_factory=dict)
    provisional: set[str] = field(default_factory=set)
    """Parts whose load depends on themselves or on a later part, so their results are not final."""
    makeshifts: int = 0
    """Counts the uses of a load model's result while one of its inputs still waits for a part.

    Whoever sees the count rise during a calculation knows that the result is not final.
    """

    def figure(self, part: str, key: str) -> Value:
        if part not in self.parts:
            raise Pending(part)
        if (candidate := self.parts[part]) is None:
            raise Lacking(f"it depends on {part}, which is unfilled")
        if part in self.provisional and (key in candidate.values or key == "utilisation"):
            raise Pending(part)
        if (value := candidate.get(key)) is None:
            name = split_key(key)[0]
            raise Lacking(f"it needs {part}.{name}, which is not known for {candidate.designation}")
        return value

    def by_case(self, part: str, key: str) -> dict[str, float | str]:
        candidate = self.parts.get(part)
        return candidate.by_case(key) if candidate else {}

    def signature(self, figures: Iterable[tuple[str, str]]) -> Hashable:
        """A key that is the same for any two states in which these figures are the same."""
        found = []
        for part, key in figures:
            candidate = self.parts.get(part)
            known = candidate and (candidate.get(key), candidate.backwards_in)
            each = tuple(self.by_case(part, key).items())
            found.append((part, key, part in self.parts, part in self.provisional, known, each))
        return frozenset(found)


@frozen
class Scope:
    """Computes the values, load models and figures that expressions name, in one load case."""

    references: References
    chosen: Chosen = field(default_factory=Chosen)
    scale: Mapping[str, float] = field(default_factory=dict)
    """Factors on values, in every load case."""
    case: str | None = None
    memo: dict[Hashable, Any] = field(default_factory=dict)
    signed: bool = False
    """Whether magnitudes carry their direction as a sign, to find where a load reverses."""
    duty_cases: frozenset[tuple[str, str]] = frozenset()
    """For parts with a `duty` of their own, the case whose results count, as (part, case)."""
    lines: Mapping[str, SolvedLine] = field(default_factory=dict)
    """The drive lines, as they were computed last."""

    def in_each_case(self, source: Any = None) -> list["Scope"]:
        """A scope for each of the design's load cases.

        If `source` reads a part that has a `duty` of its own, there is one for each combination
        with that part's cases.
        """
        design = self.references.design
        own = [
            [(part, case) for case in candidate.case_values]
            for part in sorted(self.references.of(source).parts)
            if "duty" in design.parts[part].options
            and (candidate := self.chosen.parts.get(part))
            and candidate.case_values
        ]
        # Past the limit, one part goes through its cases while the others have their highest.
        is_few = math.prod(map(len, own)) <= MAX_CASE_COMBINATIONS
        together = list(product(*own)) if is_few else [(each,) for each in chain(*own)]
        return [
            changed(self, case=case, duty_cases=frozenset(cases))
            for case in design.cases or [self.case]
            for cases in together
        ]

    def for_cases(
        self, source: Any, cases: Iterable[str], compute: Callable[["Scope"], T]
    ) -> dict[str, T]:
        """Computed just once for all the cases that leave `source` alone."""
        needs, found, by_case = self.references.of(source), dict[str | None, T](), {}
        for case in cases:
            if (alike := needs.telling(case)) not in found:
                found[alike] = compute(self.in_case(case))
            by_case[case] = found[alike]
        return by_case

    def state_of(self, needs: Needs) -> Hashable:
        """A key that is the same wherever the parts and drive lines that are needed are."""
        lines = tuple(line.fingerprint for line in self.lines.values()) if needs.reads_line else ()
        return needs.figures and self.chosen.signature(needs.figures), lines

    def in_case(self, case: str | None) -> "Scope":
        return self if case == self.case else changed(self, case=case)

    def compute(self, source: Any) -> Any:
        if isinstance(source, Expression):
            return source.evaluate(self)
        if isinstance(source, list):
            return [self.compute(item) for item in source]
        if isinstance(source, dict):
            return {key: self.compute(item) for key, item in source.items()}
        return source

    def options(self, sources: Mapping[str, Any]) -> tuple[dict[str, Any], list[str]]:
        """The options that can be computed, and the names of those that must wait."""
        known, waiting = {}, []
        for key, source in sources.items():
            try:
                known[key] = self.compute(source)
            except Pending:
                waiting.append(key)
            except PlacedError:
                raise
            except InputError as error:
                raise InputError(f"{key}: {error}") from None
        return known, waiting

    def value(self, name: str) -> Any:
        if name not in self.references.values:
            return quantity(*CONSTANTS[name])
        design, name = self.references.design, self.references.values[name]

        def computed(scope: Scope) -> Any:
            own = design.cases[scope.case].values if scope.case else {}
            result = scope.compute(own.get(name, design.values[name]))
            return result * self.scale[name] if name in self.scale else result

        return self._once(("values", name), computed)

    def load(self, name: str) -> tuple[Any, Loads]:
        """A load model's inputs and results."""
        spec = self.references.design.loads[name]
        if spec.line:
            return self.line(name).in_case(self.case)

        def computed(scope: Scope) -> tuple[Any, Loads]:
            known, waiting = scope.options(spec.options)
            self.chosen.makeshifts += bool(waiting)
            try:
                case = read_case(spec.model.case_type, known)
                # Load cases, and the search for directions, often give a model the same inputs.
                if (key := (spec.model.name, repr(case))) not in self.memo:
                    self.memo[key] = spec.model.solve(case)
                return case, self.memo[key]
            except OptionError:
                if self.signed:
                    # The model takes magnitudes, so the direction ends here.
                    return replace(scope, signed=False).load(name)
                if waiting:
                    raise Pending(name) from None
                raise
            except (OutOfRange, ArithmeticError) as error:
                raise InputError(f"the model has no solution: {error}") from None

        found: tuple[Any, Loads] = self._once(("loads", name), computed)
        return found

    def line(self, name: str) -> SolvedLine:
        if name not in self.lines:
            raise Lacking(f"it depends on the drive line {name}")
        if error := self.lines[name].error:
            raise error.with_traceback(None)
        return self.lines[name]

    def member(self, owner: str, name: str) -> Any:
        if owner in self.references.parts:
            part = self.references.parts[owner]
            key = self.references.part_key(part, name)
            value = self._figure(part, key)
            return (
                value if isinstance(value, str | bool) else quantity(value or 0, split_key(key)[1])
            )
        load, before = self.references.loads[owner], self.chosen.makeshifts
        key, results = self.references.load_key(load, name), self.load(load)[1]
        unit = split_key(key)[1]
        if self.signed and results.with_signs:
            results = results.with_signs()
        if key in results.along:
            return lambda at: quantity(_at(results.along[key], at, f"{owner}.{name}"), unit)
        if key in results.values:
            return quantity(results.values[key], unit)
        if self.chosen.makeshifts > before:
            raise Pending(load)
        if load in self.lines and (doubts := self.lines[load].doubts):
            raise Lacking(next(iter(doubts.values())))
        raise InputError(f"{owner}.{name} has no value with the inputs that loads.{load} has")

    def _figure(self, part: str, key: str) -> Value:
        """A result has this load case's value. Outside its cases, the highest magnitude counts."""
        value, by_case = self.chosen.figure(part, key), self.chosen.by_case(part, key)
        numbers = [each for each in by_case.values() if not isinstance(each, str)]
        has_own = "duty" in self.references.design.parts[part].options
        case = dict(self.duty_cases).get(part) if has_own else self.case
        if case in by_case:
            value = by_case[case]
        elif numbers:
            value = max(numbers, key=abs)
        candidate = self.chosen.parts[part]
        # A torque that a part needs or gives reverses with its load.
        turns = self.signed and candidate is not None and case in candidate.backwards_in
        if turns and isinstance(value, float) and self.references.is_torque_result(part, key):
            return -abs(value)
        return value

    def _once(self, node: Node, computed: Callable[["Scope"], Any]) -> Any:
        if node in self.references.design.broken:
            raise Broken(f"{'.'.join(node)} has a fault")
        needs = self.references.needs[node]
        scope = self if needs.varies or needs.results else self.in_case(None)
        own = self.duty_cases if needs.results else None
        entry = self.references.fingerprints.of(*node)
        alike = needs.telling(scope.case)
        key = (entry, alike, self.signed and needs.hides_signs, own, self.state_of(needs))
        if key not in self.memo:
            before = self.chosen.makeshifts
            try:
                self.memo[key] = computed(scope), self.chosen.makeshifts > before
            except PlacedError:
                raise
            except InputError as error:
                case = f" (load case {scope.case})" if scope.case else ""
                raise PlacedError(f"{'.'.join(node)}: {error}{case}") from None
        result, is_makeshift = self.memo[key]
        self.chosen.makeshifts += is_makeshift
        return result


class Round(NamedTuple):
    """A design whose parts are chosen. Only the last of several rounds is worth finishing."""

    parts: Mapping[str, SolvedPart]
    """Without the listed ones."""
    scope: Scope
    finish: Callable[[], Solution]


def _at(result: Callable[[float], float], position: Any, name: str) -> float:
    with located(name):
        try:
            return result(to_unit(position, "mm"))
        except OutOfRange as error:
            raise InputError(str(error)) from None
