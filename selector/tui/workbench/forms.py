"""The forms that change and add values, load cases, parts, checks and load models."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from catalog.errors import InputError
from catalog.reading.store import Catalog
from rules.duty import SHARE
from rules.families import get_family
from rules.inputs.kinds import Several, Words
from rules.inputs.options import Option, bad_option, options_of
from rules.loads import get_model
from selector.design.editing import changes
from selector.design.editing.changes import Change, Document
from selector.design.editing.typed import as_typed, from_typed
from selector.design.keys import Listed
from selector.tui.entries import Entry, narrowing_entries, option_entry
from selector.tui.workbench.desk import Desk, Target, edit, solution_of
from selector.tui.workbench.lists import supplied_texts

_VALUE = "A quantity such as 165 kN, a number, a text, or an expression that starts with =."
_NAME = Entry("name", "What the design calls it.", required=True)
_DESCRIPTION = Entry("description", "What it is for.", "…")
_USE = Entry("use", "A designation: this part is checked instead of chosen.", "chosen")
_IN_BOM = Entry("in_bom", "Whether it is ordered, or only checked.", "true", ("true", "false"))
_CHECK = (
    Entry("demand", f"It must be at most the capacity. {_VALUE}", required=True),
    Entry("capacity", _VALUE, required=True),
    _DESCRIPTION,
    Entry("reference", "The standard or source that it follows.", "…"),
    Entry(
        "covers_fatigue",
        "Whether the capacity allows for a stress that changes.",
        "false",
        ("true", "false"),
    ),
)
_WORDS = ("use", "maker", "rank", "description", "reference", "assembly")
_ELSEWHERE = ("family", "model", "accept")


def change(desk: Desk, target: Target) -> None:
    {"values": _value, "cases": _case}.get(target.section, _table)(desk, target)


def _read(texts: Mapping[str, str], name: str, **kind: bool) -> Any:
    try:
        return from_typed(texts.get(name, ""), **kind)
    except InputError as error:
        raise bad_option(name, error) from None


def _changed(typed: Mapping[str, str], shown: Mapping[str, str], names: Sequence[str]) -> list[str]:
    """What the user has not touched keeps its spelling in the file."""
    return [name for name in names if typed.get(name, "") != shown.get(name, "").strip()]


def _value(desk: Desk, target: Target) -> None:
    seen, name = desk.picture.state.document, target.name
    cases = {f"in {case}": case for case in seen.get("cases", {}) if name != "share"}
    shown = {field: as_typed(seen["cases"][case].get(name)) for field, case in cases.items()}
    shown["value"] = as_typed(seen["values"][name])
    entries = [Entry("value", _VALUE, required=True)]
    entries += [Entry(field, "What this load case has instead.", "the same") for field in cases]

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        in_cases = {cases[f]: _read(typed, f) for f in _changed(typed, shown, list(cases))}
        value = _read(typed, "value") if _changed(typed, shown, ["value"]) else None
        return changes.value_set(seen, name, value, in_cases)

    edit(desk, f"Change {name}", {"": entries}, shown, change_of)


def new_value(desk: Desk) -> None:
    seen = desk.picture.state.document

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        return changes.added(seen, "values", typed.get("name", ""), _read(typed, "value"))

    edit(desk, "New value", {"": [_NAME, Entry("value", _VALUE, required=True)]}, {}, change_of)


def new_check(desk: Desk) -> None:
    seen = desk.picture.state.document

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        names = [entry.name for entry in _CHECK if entry.name in typed]
        keys = {name: _read(typed, name, is_words=name in _WORDS) for name in names}
        return changes.added(seen, "checks", typed.get("name", ""), keys)

    edit(desk, "New check", {"": [_NAME, *_CHECK]}, {}, change_of)


def new_listed_part(desk: Desk) -> None:
    seen, options = desk.picture.state.document, options_of(Listed)
    entries = [*_position_entries(seen), *map(option_entry, options.values())]

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        names = [entry.name for entry in entries if entry.name in typed]
        keys = {name: _read(typed, name, is_words=_is_words(name, options)) for name in names}
        return changes.added(seen, "parts", typed.get("name", ""), keys)

    edit(desk, "New part that is only listed", {"": [_NAME, *entries]}, {}, change_of)


def new_case(desk: Desk) -> None:
    _case(desk, None)


def _case(desk: Desk, target: Target | None) -> None:
    """Where only this case's share is changed, the others share the rest as before."""
    seen, name = desk.picture.state.document, target.name if target else None
    cases, shares = seen.get("cases", {}), solution_of(desk).cases
    own = cases.get(name, {})
    values = {value: as_typed(v) for value, v in seen.get("values", {}).items() if value != "share"}
    fields = {f"{value} " if value == "name" else value: value for value in values}
    others = {f"share of {case}": case for case in cases if case != name}
    shown = {field: as_typed(own.get(value)) for field, value in fields.items()}
    shown |= {field: as_typed(cases[case].get("share")) for field, case in others.items()}
    shown["share"] = as_typed(own.get("share"))
    share = "Of the operating time; 0% for a rare peak. Without shares, each case lasts the life."
    replacing = [Entry(f, "What it is in this load case.", values[v]) for f, v in fields.items()]
    groups = {
        "": [*([] if name else [_NAME]), Entry("share", share, "none")],
        "It replaces": [entry for entry in replacing if shown[entry.name]],
        "The same as in the design": [entry for entry in replacing if not shown[entry.name]],
        "The other load cases": [Entry(field, share, "none") for field in others],
    }

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        touched = _changed(typed, shown, ["share", *fields])
        keys = {fields.get(field, field): _read(typed, field) for field in touched}
        if name:
            found = changes.keys_set(f"Change {name}", seen, ("cases", name), keys)
        else:
            found = changes.added(seen, "cases", typed.get("name", ""), keys)
        more: dict[Any, Any] = {
            ("cases", others[field], "share"): _read(typed, field)
            for field in _changed(typed, shown, list(others))
        }
        if "share" in keys and not more:
            more = _rest_of_the_time(
                keys["share"], {case: shares[case] for case in others.values()}
            )
        if not cases:
            # A design's first load case would otherwise take the place of its own values.
            base = changes.free_name({"cases": {typed.get("name", ""): {}}}, "cases", "normal")
            rest = _rest_of_the_time(keys.get("share"), {base: 1}) if "share" in keys else {}
            first = {("cases", base): {"share": rest["cases", base, "share"]} if rest else {}}
            return replace(found, edits=first | dict(found.edits))
        return replace(found, edits={**found.edits, **more})

    title = f"Change the load case {name}" if name else "New load case"
    edit(desk, title, {h: entries for h, entries in groups.items() if entries}, shown, change_of)


def _rest_of_the_time(share: Any, others: Mapping[str, float | None]) -> dict[Any, Any]:
    if share is None:
        return {("cases", case, "share"): None for case in others}
    try:
        return changes.shares_scaled(others, 1 - SHARE.read(share))
    except InputError as error:
        raise bad_option("share", error) from None


def _table(desk: Desk, target: Target) -> None:
    seen = desk.picture.state.document
    written = seen[target.section][target.name]
    options, known = _known_keys(seen, target, written)
    # A list of tables, such as a shaft's seats, has a field for each and one for a further one.
    lists = {
        key: [f"{key} {number}" for number in range(1, len(value) + 2)]
        for key, value in written.items()
        if isinstance(value, list) and any(isinstance(item, dict) for item in value)
    }
    shown = {key: as_typed(value) for key, value in written.items() if key not in lists}
    for key, fields in lists.items():
        shown |= {f: _pairs(item) for f, item in zip(fields, written[key], strict=False)}

    def entries(keys: Sequence[str]) -> Iterator[Entry]:
        for key in keys:
            entry = replace(known.get(key, Entry(key, _VALUE)), required=False, long=False)
            if key in lists:
                entry = replace(entry, help=_item_help(entry), placeholder="a further one")
            yield from (replace(entry, name=field) for field in lists.get(key, [key]))

    supplied = supplied_texts(solution_of(desk), target)
    for key, (text, supplier) in supplied.items():
        about = f"Left empty, it comes from {supplier}. {known[key].help}"
        about = about.replace(" Required.", "")
        known[key] = replace(known[key], help=about, placeholder=f"{text}, from {supplier}")
    groups = {
        "In the file": list(entries([key for key in written if key not in _ELSEWHERE])),
        "From the rest of the machine": list(entries([*supplied])),
        "More": list(entries([key for key in known if key not in (*written, *supplied)])),
    }

    def change_of(_: Catalog, typed: dict[str, str]) -> Change:
        keys = {}
        for key in dict.fromkeys((*written, *known)):
            if key in _ELSEWHERE or not _changed(typed, shown, lists.get(key, [key])):
                continue
            if key in lists:
                keys[key] = [_item(typed, field) for field in lists[key] if field in typed] or None
            else:
                is_list = key in ("where", "duty") or isinstance(written.get(key), list)
                is_list |= key in options and isinstance(options[key].kind, Several)
                keys[key] = _read(typed, key, is_list=is_list, is_words=_is_words(key, options))
        if "use" in keys and "accept" in written:
            keys["accept"] = None
        return changes.keys_set(f"Change {target.name}: {', '.join(keys)}", seen, target.key, keys)

    kind = written.get("family") or written.get("model")
    title = f"Change {target.name}{f' ({kind})' if kind else ''}"
    edit(desk, title, {h: fields for h, fields in groups.items() if fields}, shown, change_of)


def _known_keys(
    seen: Document, target: Target, written: Mapping[str, Any]
) -> tuple[Mapping[str, Option], dict[str, Entry]]:
    options: Mapping[str, Option] = {}
    if target.section == "checks":
        further = list(_CHECK)
    elif target.section == "loads":
        options, further = options_of(get_model(written["model"]).case_type), [_DESCRIPTION]
    elif "family" in written:
        family = get_family(written["family"])
        duty = Entry("duty", "Its own load cases joined by |, each as share=40%; name=value.", "…")
        options, further = family.options, [_USE, *narrowing_entries(family), duty]
        further += [*_position_entries(seen), _IN_BOM]
    else:
        options, further = options_of(Listed), _position_entries(seen)
    return options, {e.name: e for e in (*map(option_entry, options.values()), *further)}


def _position_entries(seen: Document) -> list[Entry]:
    return [
        _DESCRIPTION,
        Entry("quantity", "How often it occurs in its assembly.", "1"),
        Entry("assembly", "The one that it belongs to.", "none", tuple(seen.get("assemblies", ()))),
    ]


def _is_words(key: str, options: Mapping[str, Option]) -> bool:
    return key in _WORDS or (key in options and isinstance(options[key].kind, Words))


def _pairs(item: Any) -> str:
    return as_typed(item)[2:-2] if isinstance(item, dict) and item else as_typed(item)


def _item(typed: Mapping[str, str], field: str) -> Any:
    """A table may be typed without its braces."""
    text = typed[field]
    return _read({field: f"{{ {text} }}" if text[0] not in '{"=' else text}, field)


def _item_help(entry: Entry) -> str:
    about = entry.help.partition(" (")[0].rstrip(".")
    return f'{about}. Write key = "value", key = "value". An empty field removes this one.'
