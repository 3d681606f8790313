"""Reading a design file. Every fault names the key and the cause."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar, cast

from catalog.errors import InputError, located, quoted, unknown
from catalog.text.plain import printable
from rules.duty import MAX_CASES, SHARE, whole_shares
from rules.families import get_family
from rules.inputs.kinds import Flag, Whole, Words
from rules.inputs.options import options_of
from rules.loads import get_model
from selector.design.drives.members import with_drive_lines
from selector.design.faults import Faults, listed_error
from selector.design.keys import (
    Listed,
    only_keys,
    read_deviation,
    read_fit,
    read_parent,
    read_table,
    read_value,
    read_words,
    with_expressions,
)
from selector.design.memory import slot
from selector.design.model import (
    CaseSpec,
    CheckSpec,
    Design,
    Deviation,
    LoadSpec,
    PartSpec,
    identifier,
)
from selector.design.own_checks import SIDES
from selector.design.solution import Assembly
from selector.design.title_block import TITLE_KEYS, title_entry
from selector.design.toml_file import MAX_DESIGN_BYTES as MAX_DESIGN_BYTES
from selector.design.toml_file import mended_toml
from selector.design.toml_file import read_toml as read_toml

DESIGN_FORMAT = 1
MAX_ENTRIES = 2000
MAX_ASSEMBLY_DEPTH = 20

_SECTIONS = ("values", "cases", "loads", "assemblies", "parts", "checks")
T = TypeVar("T")


def read_design(path: Path) -> Design:
    """Raises one error for all faults that reading alone can find."""
    if (design := draft_design(path)).faults:
        raise listed_error(path, design.text, design.faults)
    return design


def draft_design(path: Path) -> Design:
    """The design with its faults noted, so that solving it can add the others."""
    faults = Faults()
    document, text = mended_toml(path, faults)
    return design_of(path, document, text, faults)


def design_of(path: Path, document: Mapping[str, Any], text: str, faults: Faults) -> Design:
    try:
        return with_drive_lines(_Reader(document, faults).design(path, text))
    except InputError as error:
        raise listed_error(path, text, [*faults, str(error)]) from None


def with_values(design: Design, changes: Mapping[str, str]) -> Design:
    """The design with other values, as `--set` gives them."""
    names = {identifier(name) for name in (*design.values, *design.loads, *design.parts)}
    values = dict(design.values)
    for name, given in changes.items():
        with located(f"setting {printable(name)}"):
            if name not in values:
                raise unknown("value", name, values)
            values[name] = read_value(given, names)
    return replace(
        design, values=values, changes={n: printable(str(v)) for n, v in changes.items()}
    )


def _section(document: Mapping[str, Any], key: str) -> dict[str, Any]:
    with located(key):
        entries = read_table(document.get(key, {}))
        if len(entries) > (limit := MAX_CASES if key == "cases" else MAX_ENTRIES):
            raise InputError(f"there are {len(entries)}; the limit is {limit}")
        for name in entries:
            if not name or name != printable(name):
                raise InputError(f"{quoted(name)} is no name")
    return entries


class _Reader:
    """Reads on after a fault. The faulty key is left out, and its entry counts as broken."""

    def __init__(self, document: Mapping[str, Any], faults: Faults) -> None:
        self.document, self.faults = document, faults
        self.broken: set[tuple[str, str]] = set()
        written = document.get("format", DESIGN_FORMAT)
        if type(written) is not int or written != DESIGN_FORMAT:
            raise InputError(
                f"format: this release reads format {DESIGN_FORMAT}, not {quoted(written)}"
            )
        for key in document:
            with faults.caught():
                only_keys({key: None}, ("format", "name", "description", *TITLE_KEYS, *_SECTIONS))
        self.sections = {key: _section(document, key) for key in _SECTIONS}
        self.names = self._distinct_names()
        if not (faults or any(self.sections[key] for key in ("parts", "loads", "checks"))):
            raise InputError("it has no parts; start one with a line such as [parts.bearing]")

    def design(self, path: Path, text: str) -> Design:
        name = None
        with self.faults.caught():
            name = read_words(self.document, "name")
        for key in TITLE_KEYS:
            with self.faults.caught():
                title_entry(self.document, key)
        # A value at fault keeps its name, as others refer to it.
        values = dict.fromkeys(self.sections["values"], "") | self._each(
            "values", lambda _, given: read_value(given, self.names)
        )
        return Design(
            path,
            name or printable(path.stem),
            values,
            self._cases(),
            self._each("loads", partial(self._once, self._load)),
            self._assemblies(),
            self._each("parts", partial(self._once, self._part)),
            self.document,
            checks=self._each("checks", self._check),
            text=text,
            faults=tuple(self.faults),
            broken=frozenset(self.broken),
        )

    @contextmanager
    def _noting(self, section: str, name: str, key: str = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.broken.add((section, name))
            self.faults.add(": ".join(filter(None, [f"{section}.{name}", key, str(error)])))

    def _each(self, section: str, read: Callable[[str, Any], T]) -> dict[str, T]:
        found = {}
        for name, entry in self.sections[section].items():
            with self._noting(section, name):
                found[name] = read(name, entry)
        return found

    def _once(self, read: Callable[[str, Any], T], name: str, table: Any) -> T:
        """A design that is worked on is read after each change, and most entries are the same."""
        assemblies = tuple(self.sections["assemblies"])
        known = slot((read.__name__, name, repr(table), self.names, assemblies))
        if not known:
            sound = len(self.broken)
            found = read(name, table)
            if len(self.broken) > sound:
                return found
            known.append(found)
        return cast(T, known[0])

    def _keys(
        self, section: str, name: str, readers: Mapping[str, Callable[[Any], Any]]
    ) -> dict[str, Any]:
        """Each key of an entry, as its reader gives it."""
        found = {}
        for key, given in read_table(self.sections[section][name]).items():
            with self._noting(section, name, key if key in readers else ""):
                if key not in readers:
                    raise unknown("key", key, readers)
                found[key] = readers[key](given)
        return found

    def _distinct_names(self) -> frozenset[str]:
        """All names of the design. Two that an expression could not tell apart are refused.

        A value may share its name with a part, since only a part is followed by a point.
        """
        places: dict[tuple[bool, str], str] = {}
        for section in ("values", "loads", "parts"):
            for name in self.sections[section]:
                here = f"{section}.{name}"
                other = places.setdefault((section == "values", identifier(name)), here)
                if other != here:
                    raise InputError(f"{here}: expressions could not tell it from {other}")
        return frozenset(name for _, name in places)

    def _value(self, given: Any) -> Any:
        return read_value(given, self.names)

    def _option(self, given: Any) -> Any:
        return with_expressions(given, self.names, 1)

    def _cases(self) -> dict[str, CaseSpec]:
        readers = dict.fromkeys(self.sections["values"], self._value) | {"share": SHARE.read}
        found = self._each("cases", lambda name, _: self._keys("cases", name, readers))
        given = [changed.pop("share", None) for changed in found.values()]
        shares: list[float | None] = [None] * len(found)
        if not any(section == "cases" for section, _ in self.broken):
            with self.faults.caught("cases"):
                shares = whole_shares(given)
        return {name: CaseSpec(s, found[name]) for name, s in zip(found, shares, strict=True)}

    def _load(self, name: str, table: Any) -> LoadSpec:
        model = get_model(read_words(read_table(table), "model") or "")
        options = dict.fromkeys(options_of(model.case_type), self._option)
        given = self._keys("loads", name, options | {"model": str, "description": str})
        return LoadSpec(model, {key: value for key, value in given.items() if key in options})

    def _assemblies(self) -> dict[str, Assembly]:
        def read(name: str, table: Any) -> Assembly:
            readers = {"description": Words().read, "quantity": Whole().read, "assembly": _same}
            given = self._keys("assemblies", name, readers)
            parent = read_parent(table, self.sections["assemblies"])
            return Assembly(name, given.get("description"), given.get("quantity", 1), parent)

        assemblies = self._each("assemblies", read)
        for name in assemblies:
            if fault := _nesting_fault(name, assemblies):
                self.faults.add(f"assemblies.{name}: {fault}")
                break
        return assemblies

    def _part(self, name: str, table: Any) -> PartSpec:
        named = read_words(read_table(table), "family")
        family = None if named is None else get_family(named)
        own = [*family.options, "duty"] if family else list(options_of(Listed))
        readers: dict[str, Callable[[Any], Any]] = dict.fromkeys([*own, "quantity"], self._option)
        readers |= {"family": _same, "assembly": _same, "description": Words().read}
        if family:
            readers |= dict.fromkeys(("use", "maker", "rank"), Words().read)
            readers |= {"in_bom": Flag().read, "where": _same, "accept": _same}
        elif strange := [key for key in table if key not in readers]:
            # Without its family, all its options would be called unknown.
            hint = "A part that is chosen or checked needs a family."
            raise InputError(f"{unknown('key', strange[0], readers)} {hint}")
        given = self._keys("parts", name, readers)
        parent = None
        with self._noting("parts", name):
            parent = read_parent(table, self.sections["assemblies"])
        options = {key: value for key, value in given.items() if key in own}
        count, description = given.get("quantity", 1), given.get("description")
        spec = PartSpec(name, family, options, count, parent, description)
        if family is None:
            return spec
        fits, lines = [], given.get("where", [])
        for line in lines if isinstance(lines, list) else [lines]:
            with self._noting("parts", name, "where"):
                fits.append(read_fit(name, family, line, self.names))
        stated = {key: given[key] for key in ("use", "maker", "rank", "in_bom") if key in given}
        return replace(spec, fits=tuple(fits), accept=self._accepted(name, table), **stated)

    def _accepted(self, name: str, table: Mapping[str, Any]) -> dict[str, Deviation]:
        found = {}
        with self._noting("parts", name, "accept"):
            if "accept" in table and "use" not in table:
                raise InputError("a deviation is accepted for one part; name it with `use`")
            if not isinstance(accept := table.get("accept", {}), dict):
                raise InputError(
                    'name the check and the reason: accept = { life = "replaced yearly" }'
                )
            for check, given in accept.items():
                with self._noting("parts", name, f"accept: {check}"):
                    found[check] = read_deviation(given)
        return found

    def _check(self, name: str, table: Any) -> CheckSpec:
        def accepted(given: Any) -> Deviation:
            # As with a part, the check may be named.
            is_named = isinstance(given, dict) and list(given) == [name]
            return read_deviation(given[name] if is_named else given)

        readers: dict[str, Callable[[Any], Any]] = dict.fromkeys(SIDES, self._value)
        readers |= {"description": Words().read, "reference": Words().read, "accept": accepted}
        readers["covers_fatigue"] = Flag().read
        given = self._keys("checks", name, readers)
        sides = {side: given.pop(side) for side in SIDES if side in given}
        for side in SIDES:
            if side not in table and table.keys() <= readers.keys():
                with self._noting("checks", name):
                    raise InputError(f"{side} is missing")
        return CheckSpec(name, sides, **given)


def _same(given: Any) -> Any:
    return given


def _nesting_fault(name: str, assemblies: Mapping[str, Assembly]) -> str | None:
    chain = [name]
    while chain[-1] in assemblies and (parent := assemblies[chain[-1]].parent) is not None:
        if parent in chain:
            return f"circular: {' in '.join([*chain, parent])}"
        chain.append(parent)
        if len(chain) > MAX_ASSEMBLY_DEPTH:
            return f"nested more than {MAX_ASSEMBLY_DEPTH} deep"
    return None
