"""The warnings of a solved design."""

from collections.abc import Iterator, Mapping
from typing import Any

from catalog.part import Part, figure_values
from catalog.text.units import split_key
from selector.design.choices import Kept
from selector.design.drives.passing import blocked_loads
from selector.design.duties import follows_cases
from selector.design.lock import change_text, is_same
from selector.design.loose_sections import loose_sections
from selector.design.model import Design, PartSpec, identifier
from selector.design.model_use.doubts import unchecked_stresses
from selector.design.model_use.shortfalls import shortfall_warnings
from selector.design.recall import Recall
from selector.design.scope import Scope
from selector.design.solution import SolvedCheck, SolvedPart
from selector.design.texts import rounded_designation
from selector.design.typed_numbers import design_number_warnings

MOST_FIGURES = 5


def warnings_of(
    recall: Recall,
    parts: Mapping[str, SolvedPart],
    checks: Mapping[str, SolvedCheck],
    kept: Mapping[str, Kept],
) -> Iterator[str]:
    scope, design = recall.scope, recall.scope.references.design
    for name, spec in design.parts.items():
        yield from recall.texts(_highest_taken, spec)
        if name in kept:
            yield from _since_the_lock(spec, parts[name], kept[name])
        yield from recall.texts(shortfall_warnings, spec)
        yield from _of_part(spec, parts[name])
    for name, check in checks.items():
        if design.checks[name].accept and check.status == "pass":
            yield f"The check {name} passes, so its `accept` can go."
    yield from loose_sections(scope.references, parts)
    yield from blocked_loads(scope)
    yield from recall.answer(unchecked_stresses, lambda: tuple(unchecked_stresses(scope)))
    yield from _unused_values(design)
    yield from design_number_warnings(design)


def _since_the_lock(spec: PartSpec, solved: SolvedPart, kept: Kept) -> Iterator[str]:
    if (part := solved.part) is None:
        return
    other_maker = not part.made and kept.manufacturer not in (None, part.manufacturer)
    if other_maker and (spec.use is None or kept.designation == part.designation):
        locked = f"{kept.manufacturer} {kept.designation}"
        yield f"{spec.name}: {part.full_name} replaces the locked {locked}, of another maker."
    elif rounded_designation(kept.designation) != rounded_designation(part.designation):
        if spec.use is None:
            yield f"{spec.name}: {part.designation} replaces the locked {kept.designation}."
    elif not part.made and (changes := list(_changed_figures(part, kept))):
        more = f", and {len(changes) - MOST_FIGURES} more" if len(changes) > MOST_FIGURES else ""
        yield (
            f"{spec.name}: the figures of {part.full_name} have changed since the lock: "
            f"{', '.join(changes[:MOST_FIGURES])}{more}."
        )


def _changed_figures(part: Part[Any], kept: Kept) -> Iterator[str]:
    """A text for each catalogue figure of a locked part that has changed since the lock.

    Figures that were empty then are skipped, and so are those that the design sets, like a stroke.
    """
    before = {**kept.attributes, "mass_kg": kept.piece_mass_kg}
    today = {k: v for k, v in figure_values(part.figures).items() if k not in part.settings}
    if not (part.settings or part.components):
        today["mass_kg"] = part.mass_kg
    for key, value in today.items():
        if before.get(key) is not None and not is_same(before[key], value):
            yield change_text(key, before[key], value)


def _unused_values(design: Design) -> Iterator[str]:
    for name in design.values:
        if design.cases and all(name in case.values for case in design.cases.values()):
            yield f"Every load case replaces {name}, so its entry in [values] is never checked."


def _highest_taken(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """A warning for each option that gets only the highest value of another part's result.

    That happens where the result differs between load cases and the option cannot.
    """
    for key, source in spec.options.items():
        follows = follows_cases(scope, spec, key)
        for part, result in sorted(scope.references.of(source).results):
            has_own = "duty" in scope.references.design.parts[part].options
            if scope.chosen.by_case(part, result) and (has_own or not follows):
                name = f"{identifier(part)}.{split_key(result)[0]}"
                yield (
                    f"{spec.name}: its {key} takes the highest {name} of all load cases. "
                    f"Write highest({name}) if that is meant."
                )


def _of_part(spec: PartSpec, solved: SolvedPart) -> Iterator[str]:
    if solved.part is None or solved.candidate is None:
        return
    for part in (solved.part, *(component.part for component in solved.part.components)):
        if part.retirement:
            yield f"{spec.name}: {part.full_name} is {part.retirement}."
    for check in solved.candidate.checks:
        if check.name in spec.accept and check.verdict == "pass":
            yield f"{spec.name}: {check.name} passes, so its `accept` can go."
