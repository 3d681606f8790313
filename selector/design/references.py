"""What depends on what in a design, found before anything is computed."""

import ast
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from catalog.errors import InputError, located, unknown
from catalog.frozen import changed, frozen
from catalog.text.units import split_key
from rules.figures import figure_named
from selector.design.arithmetic import CONSTANTS, KEEPING_SIGNS
from selector.design.expressions import Expression
from selector.design.fingerprints import Fingerprints
from selector.design.memory import slot
from selector.design.model import Design, expressions_in, identifier

MAX_CHAIN = 100

Node = tuple[str, str]
"""("values", name) or ("loads", name)."""
Named = frozenset[tuple[str, str | None]]
"""The references of an expression."""


@frozen
class Needs:
    figures: frozenset[tuple[str, str]] = frozenset()
    """Each as (part, key)."""
    varied_in: frozenset[str] = frozenset()
    """The load cases that replace a value which it rests on."""
    depth: int = 0
    results: frozenset[tuple[str, str]] = frozenset()
    """Those of the figures that a rule computes, and that can so differ between load cases."""
    implied: frozenset[tuple[str, str]] = frozenset()
    """The options, with values, that a part gets by reading this: see `LoadModel.implies`."""
    reads_line: bool = False
    """Whether it rests on a drive line, whose results change from round to round."""
    model_results: frozenset[tuple[str, str]] = frozenset()
    """Those that it names, directly or through values, each as (load model, key)."""
    hides_signs: bool = False
    """Whether anything in it may give a magnitude for what has a direction."""

    @property
    def varies(self) -> bool:
        return bool(self.varied_in)

    @property
    def reads_model(self) -> bool:
        return bool(self.model_results)

    def telling(self, case: str | None) -> str | None:
        """The load case, or None for each of those that leave it as [values] has it."""
        return case if self.results or case in self.varied_in else None

    @property
    def parts(self) -> frozenset[str]:
        return frozenset(part for part, _ in self.figures)


class ChainError(InputError):
    """Values or load models that need themselves, or rest on too many others."""

    def __init__(self, node: Node, cause: str) -> None:
        super().__init__(f"{'.'.join(node)}: {cause}")
        self.node = node


class Names:
    """What the names in a design's expressions mean."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.values = {identifier(name): name for name in design.values}
        self.loads = {identifier(name): name for name in design.loads}
        self.parts = {identifier(name): name for name in design.parts}
        self.all_names = frozenset((*self.values, *self.loads, *self.parts))
        self._results: dict[str, dict[str, str]] = {}
        self._named: dict[Named, tuple[set[Node], set[tuple[str, str]]]] = {}

    def part_key(self, part: str, name: str) -> str:
        if (family := self.design.parts[part].family) is None:
            raise InputError(f"{part} has no family, and so no figures; use a value")
        return figure_named(family, name).key

    def load_key(self, load: str, name: str) -> str:
        if load not in self._results:
            derived = self.design.loads[load].model.derived
            self._results[load] = {split_key(key)[0]: key for key in derived}
        keys = self._results[load]
        if name not in keys and name not in keys.values():
            raise unknown(f"result of {load}", name, keys)
        return keys.get(name, name)

    def is_torque_result(self, part: str, key: str) -> bool:
        return key.endswith("torque_Nm") and self._is_result((part, key))

    def _is_result(self, figure: tuple[str, str]) -> bool:
        family = self.design.parts[figure[0]].family
        return family is not None and figure[1] in family.derived

    def direct(
        self, expressions: Iterable[Expression], *, per_case: bool = False
    ) -> tuple[set[Node], set[tuple[str, str]]]:
        """What the expressions name directly: values and load models, and figures of parts."""
        nodes, figures = set[Node](), set[tuple[str, str]]()
        for expression in expressions:
            named = expression.per_case if per_case else expression.references
            if named not in self._named:
                self._named[named] = self._looked_up(named)
            nodes |= self._named[named][0]
            figures |= self._named[named][1]
        return nodes, figures

    def _looked_up(self, named: Named) -> tuple[set[Node], set[tuple[str, str]]]:
        nodes, figures = set(), set()
        for owner, name in sorted(named, key=str) if len(named) > 1 else named:
            if name is None and owner in self.values:
                nodes.add(("values", self.values[owner]))
            elif name is None and (owner in self.parts or owner in self.loads):
                raise InputError(f"name a figure of {owner}, as {owner}.NAME")
            elif name is None:
                if owner not in CONSTANTS:
                    raise unknown("value", owner, [*self.values, *CONSTANTS])
            elif owner in self.loads:
                self.load_key(self.loads[owner], name)
                nodes.add(("loads", self.loads[owner]))
            elif owner in self.parts:
                figures.add((self.parts[owner], self.part_key(self.parts[owner], name)))
            else:
                raise unknown("part or load model", owner, [*self.parts, *self.loads])
        return nodes, figures


class References(Names):
    """What each entry of a design depends on. Unknown names and circular values are refused."""

    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.needs: dict[Node, Needs] = {}
        self._known: dict[tuple[Expression, ...], Needs] = {}
        self._by_identity: dict[int, tuple[Needs, object]] = {}
        self.fingerprints = Fingerprints(design, lambda named: self.direct(named)[0])

        sources = {("loads", n): tuple(expressions_in(x.options)) for n, x in design.loads.items()}
        replacing = tuple((name, frozenset(case.values)) for name, case in design.cases.items())
        replaced = {name for _, names in replacing for name in names}
        for name, value in design.values.items():
            cases = design.cases.values() if name in replaced else ()
            sources["values", name] = tuple(
                expressions_in([value, *(case.values.get(name) for case in cases)])
            )
        kinds = (
            tuple((name, load.model, bool(load.line)) for name, load in design.loads.items()),
            tuple((name, part.family) for name, part in design.parts.items()),
        )
        # Another number changes no dependency, and neither do most rounds of a solve.
        if known := slot((tuple(sources.items()), replacing, kinds)):
            self.needs, self._known, self._named = known[0]
        else:
            self._analyse(sources)
            known.append((self.needs, self._known, self._named))

    def _analyse(self, sources: Mapping[Node, tuple[Expression, ...]]) -> None:
        design, graph = self.design, {}
        for node, source in sources.items():
            with located(".".join(node)):
                graph[node] = self.direct(source)[0]
        try:
            order = list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            circle = [name for _, name in reversed(error.args[1])]
            cases = [
                n for n, case in design.cases.items() if not case.values.keys().isdisjoint(circle)
            ]
            hint = f" (it is replaced in cases.{cases[0]})" if cases else ""
            raise ChainError(
                error.args[1][0], f"circular: {' needs '.join(circle)}{hint}"
            ) from None
        for node in order:
            needs = self._needs_of(sources[node])
            if node[0] == "loads" and design.loads[node[1]].line:
                needs = Needs(varied_in=frozenset(design.cases), reads_line=True)
            own = design.cases.items() if node[0] == "values" else ()
            varied_in = needs.varied_in.union(n for n, case in own if node[1] in case.values)
            if needs.depth >= MAX_CHAIN:
                raise ChainError(node, f"rests on more than {MAX_CHAIN} steps")
            implied = needs.implied if node[0] == "values" else frozenset()
            self.needs[node] = changed(
                needs, varied_in=varied_in, depth=needs.depth + 1, implied=implied
            )

    def of(self, source: Any) -> Needs:
        """What an expression, or a table of them, needs at any depth."""
        if found := self._by_identity.get(id(source)):
            return found[0]
        expressions = tuple(expressions_in(source))
        if (needs := self._known.get(expressions)) is None:
            needs = self._known[expressions] = self._needs_of(expressions)
        # With the source, so that no other object gets its identity.
        self._by_identity[id(source)] = needs, source
        return needs

    def plain_figure(self, source: Any) -> tuple[str, str] | None:
        """The part and the key, if an expression is one figure of a part and nothing else."""
        if isinstance(source, Expression) and isinstance(source.tree, ast.Attribute):
            ((owner, name),) = source.references
            if owner in self.parts and name:
                return self.parts[owner], self.part_key(self.parts[owner], name)
        return None

    def _needs_of(self, expressions: tuple[Expression, ...]) -> Needs:
        nodes, figures = self.direct(expressions)
        per_case, read = self.direct(expressions, per_case=True)
        found = [self.needs[node] for node in nodes]
        named = frozenset(self._model_results(expressions))
        results = named.union(*(self.needs[n].model_results for n in nodes if n[0] == "values"))
        return Needs(
            frozenset(figures.union(*(needs.figures for needs in found))),
            frozenset[str]().union(*(self.needs[node].varied_in for node in per_case)),
            max((needs.depth for needs in found), default=0),
            frozenset(filter(self._is_result, read)).union(
                *(self.needs[node].results for node in per_case)
            ),
            frozenset(self._implied(named)).union(*(needs.implied for needs in found)),
            any(needs.reads_line for needs in found),
            results,
            bool(results or figures)
            or any(needs.hides_signs for needs in found)
            or any(name in each.text for each in expressions for name in KEEPING_SIGNS),
        )

    def _model_results(self, expressions: Iterable[Expression]) -> Iterable[tuple[str, str]]:
        for expression in expressions:
            for owner, name in expression.references:
                if name is not None and (load := self.loads.get(owner)):
                    yield load, self.load_key(load, name)

    def _implied(self, results: Iterable[tuple[str, str]]) -> Iterable[tuple[str, str]]:
        for load, key in results:
            if key in (implies := self.design.loads[load].model.implies):
                yield implies[key]
