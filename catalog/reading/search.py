"""Finding parts by what people type. A fuzzy match is only ever a suggestion."""

from functools import lru_cache
from typing import Any

from sqlalchemy import ColumnElement, bindparam, literal, select, union_all

from catalog.errors import InputError, quoted
from catalog.frozen import frozen
from catalog.part import Part
from catalog.reading.seniority import senior
from catalog.reading.store import Catalog, F
from catalog.schema import ALIAS, PART, FamilyTable
from catalog.tables import family_of, family_table
from catalog.text.plain import designation_key

# Fuzzy matching compares this many keys on each side of the query in the index.
NEIGHBOURS = 10_000
LEAST_SCORE, STARTS_WITH = 60, 90
# People name a part by the brand that is stamped on it.
_OWNERS = {"FAG": "Schaeffler", "INA": "Schaeffler"}
_NAMED = union_all(
    *(
        select(literal(order).label("way"), PART.c.family, PART.c.id).where(way)
        for order, way in enumerate(
            (
                PART.c.key == bindparam("key"),
                PART.c.id.in_(select(ALIAS.c.part_id).where(ALIAS.c.key == bindparam("key"))),
                PART.c.stock_number == bindparam("text"),
            )
        )
    )
)


@frozen
class Match:
    part: Part[Any]
    score: float
    """100 for the very designation, less for a suggestion."""


@lru_cache(1024)
def is_maker(typed: str, manufacturer: str) -> bool:
    """SEW is SEW-EURODRIVE, and Rexroth is Bosch Rexroth."""
    words = manufacturer.replace("-", " ").split()
    return designation_key(typed) in map(designation_key, [manufacturer, *words])


def exact_matches(
    catalog: Catalog, text: str, family: str | None = None, maker: str | None = None
) -> list[Part[Any]]:
    """The parts with this designation, other name or stock number, with or without the maker."""
    readings = _readings(text)
    by_brand = [(_OWNERS[m.upper()], rest) for m, rest in readings if m and m.upper() in _OWNERS]
    for named_maker, designation in (*readings, *by_brand):
        rows = _named_rows(catalog, designation)
        named = dict.fromkeys((name, id_) for _, name, id_ in rows if family in (None, name))
        found = (catalog.part(family_table(name), id_) for name, id_ in named)
        if parts := [p for p in found if p and _is_by(p, maker) and _is_by(p, named_maker)]:
            # 06-8108 and 068108 share a key; the one typed to the letter is meant.
            to_the_letter = {part.manufacturer for part in parts if part.designation == designation}
            return [
                part
                for part in parts
                if part.designation == designation or part.manufacturer not in to_the_letter
            ]
    return []


def _named_rows(catalog: Catalog, designation: str) -> list[Any]:
    """Remembered, as each round of a design names its parts again."""
    rows = catalog.rows(_NAMED, key=designation_key(designation), text=designation)
    return catalog.remember((_named_rows, designation), lambda: sorted(rows))


def find(
    catalog: Catalog, text: str, family: str | None = None, maker: str | None = None
) -> Part[Any]:
    """The one part that the text names, or an error with suggestions."""
    parts = exact_matches(catalog, text, family, maker)
    if len(parts) > 1:
        readings = [designation for _, designation in _readings(text)]
        parts = senior(catalog, parts, readings)
    if len(parts) == 1:
        return parts[0]
    if parts:
        # Here the maker's place tells them apart, even where a standard fills it.
        names = ", ".join(part.full_name for part in parts[:10])
        raise InputError(
            f"{quoted(text)} names {len(parts)} parts: {names}. "
            "Write the maker before the designation."
        )
    message = f"no {family or 'part'} {quoted(text)}{f' by {quoted(maker)}' if maker else ''}"
    message += " in the catalogue."
    if elsewhere := exact_matches(catalog, text):
        raise InputError(f"{message} There is the {elsewhere[0].family} {_listed(elsewhere[:1])}.")
    if close := [match.part for match in search(catalog, text, family, maker, limit=5)]:
        raise InputError(f"{message} Did you mean {_listed(close)}?")
    raise InputError(f"{message} `partwise catalog list` shows what there is.")


def find_in(catalog: Catalog, model: type[F], text: str, maker: str | None = None) -> Part[F]:
    """`find` for rules: typed, and remembered."""
    return catalog.remember(
        (find_in, model, text, maker), lambda: find(catalog, text, family_of(model), maker)
    )


def search(
    catalog: Catalog,
    text: str,
    family: str | None = None,
    maker: str | None = None,
    limit: int = 20,
) -> list[Match]:
    """The best matches first: equal, then starting with the text, containing it, or alike."""
    if not designation_key(text):
        raise InputError("give some text to search for, such as 6205")
    if family:
        family_table(family)
    scores = {part.id: 100.0 for part in exact_matches(catalog, text, family, maker)}
    for named_maker, designation in _readings(text):
        rows = _nearby(catalog, designation_key(designation), family, (maker, named_maker))
        for part_id, score in _scored(designation_key(designation), rows):
            scores[part_id] = max(score, scores.get(part_id, 0))
    best = sorted(scores, key=lambda part_id: -scores[part_id])[: min(limit, NEIGHBOURS)]
    parts = {part.id: part for part in parts_where(catalog, PART.c.id.in_(best))}
    return [Match(parts[part_id], scores[part_id]) for part_id in best]


def _readings(text: str) -> list[tuple[str | None, str]]:
    """The text as a designation, then with its first one or two words as the maker."""
    words = text.split()
    return [
        (" ".join(words[:count]) or None, " ".join(words[count:]))
        for count in range(min(len(words), 3))
    ]


def _is_by(part: Part[Any], maker: str | None) -> bool:
    return not maker or is_maker(maker, part.manufacturer)


def parts_where(catalog: Catalog, where: ColumnElement[bool]) -> list[Part[FamilyTable]]:
    families = {family for (family,) in catalog.rows(select(PART.c.family).where(where))}
    return [
        part
        for family in sorted(families)
        for part in catalog.parts(family_table(family), [where], [PART.c.id])
    ]


def _nearby(
    catalog: Catalog, key: str, family: str | None, makers: tuple[str | None, ...]
) -> list[tuple[int, str]]:
    columns = (PART.c.id, PART.c.family, PART.c.manufacturer)
    parts = select(*columns, PART.c.key)
    after = parts.where(PART.c.key >= key).order_by(PART.c.key)
    before = parts.where(PART.c.key < key).order_by(PART.c.key.desc())
    # Where one side has fewer keys, the other takes its share. So a small catalogue is read whole.
    rows = list(catalog.rows(after.limit(NEIGHBOURS)))
    is_cut = len(rows) == NEIGHBOURS
    rows += catalog.rows(before.limit(2 * NEIGHBOURS - len(rows)))
    if is_cut:
        rows += catalog.rows(after.offset(NEIGHBOURS).limit(2 * NEIGHBOURS - len(rows)))
    aliases = select(*columns, ALIAS.c.key).select_from(ALIAS.join(PART))
    rows += catalog.rows(aliases.limit(NEIGHBOURS))
    allowed = {
        name
        for name in {row[2] for row in rows}
        if all(is_maker(maker, name) for maker in makers if maker)
    }
    return [(row[0], row[3]) for row in rows if family in (None, row[1]) and row[2] in allowed]


def _scored(query: str, rows: list[tuple[int, str]]) -> list[tuple[int, float]]:
    from rapidfuzz.fuzz import ratio

    scored = []
    for part_id, key in rows:
        likeness = ratio(query, key)
        if key.startswith(query):
            scored.append((part_id, STARTS_WITH + likeness * 0.09))
        elif query in key:
            scored.append((part_id, 80 + likeness * 0.09))
        elif likeness >= LEAST_SCORE:
            scored.append((part_id, likeness * 0.89))
    return scored


def _listed(parts: list[Part[Any]]) -> str:
    return ", ".join(part.display_name for part in parts[:10])
