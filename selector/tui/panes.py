"""What the pages are built of: a table with a cursor, and text that scrolls."""

from collections.abc import Iterable, Sequence
from typing import Self

from rich.cells import cell_len
from rich.console import RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.coordinate import Coordinate
from textual.geometry import Region
from textual.widgets import DataTable, Static

from selector.views.layout import Column, plain

_PADDING = 2
_LEAST_WIDTH = 8


class Pane(VerticalScroll):
    BINDINGS = [Binding("down", "scroll_down", "Scroll", key_display="↑↓")]

    def __init__(self, view: RenderableType = "", id: str | None = None) -> None:
        super().__init__(id=id)
        self._text = Static(view, markup=False)

    def compose(self) -> ComposeResult:
        yield self._text

    def action_scroll_end(self) -> None:
        """At once, so that it stays in order with the keys that follow."""
        self.scroll_end(animate=False, immediate=True)

    def show(self, view: RenderableType, title: str | Text = "", *, may_fit: bool = False) -> None:
        """With `may_fit`, the screen is laid out again only if the text has another height."""
        self._text.update(view, layout=not (may_fit and self._keeps_height(view)))
        self.border_title = title if isinstance(title, Text) else plain(title)
        if self.scroll_y:
            self.scroll_home(animate=False, immediate=True)

    def _keeps_height(self, view: RenderableType) -> bool:
        width, height = self._text.size
        options = self.app.console_options.update_width(width)
        return bool(width) and len(self.app.console.render_lines(view, options)) == height


class Rows(DataTable[Text]):
    """Drops minor columns and then folds the widest, so that nothing is cut or out of sight."""

    BINDINGS = [
        Binding("home", "scroll_top", show=False),
        Binding("end", "scroll_bottom", show=False),
    ]
    _is_replacing = False

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id, cursor_type="row", cursor_foreground_priority="renderable")
        self._shown: Sequence[Column] = ()
        self._main_rows: int | None = None
        self._fitted_to = 0
        self._frame: object = None
        self._cells: list[list[Text]] = []

    def show(self, columns: Sequence[Column], row: int = 0, main_rows: int | None = None) -> None:
        """A long text below the `main_rows` is folded, and costs no column."""
        self._shown, self._main_rows, self._fitted_to = columns, main_rows, self.size.width
        cells = [[c if isinstance(c, Text) else plain(c) for c in col.cells] for col in columns]
        widths = self._widths(cells)
        frame = widths, [(column.heading, len(column.cells)) for column in columns]
        before, self._cells = self._cells, cells
        if frame == self._frame and self._mended(before, widths):
            if row != self.cursor_row:
                self.move_cursor(row=row)
            return
        self._frame = frame
        self.clear(columns=True)
        self.header_height = max((columns[i].heading.count("\n") + 1 for i in widths), default=1)
        for index, width in widths.items():
            column = columns[index]
            above = "\n" * (self.header_height - 1 - column.heading.count("\n"))
            self.add_column(_aligned(Text(above + column.heading), column), width=width)
        for texts in zip(*(cells[index] for index in widths), strict=True):
            placed = list(zip(texts, widths, strict=True))
            folds = any(text.cell_len > widths[index] for text, index in placed)
            aligned = (_aligned(text, columns[index]) for text, index in placed)
            self.add_row(*aligned, height=None if folds else 1)
        self.move_cursor(row=row)

    def _mended(self, before: list[list[Text]], widths: dict[int, int]) -> bool:
        """Replacing the few cells that differ is much quicker than building the table again."""
        for place, (index, width) in enumerate(widths.items()):
            for row, (old, new) in enumerate(zip(before[index], self._cells[index], strict=True)):
                if (old, old.style) != (new, new.style):
                    if max(old.cell_len, new.cell_len) > width:
                        return False
                    self._replace(Coordinate(row, place), _aligned(new, self._shown[index]))
        return True

    def _replace(self, place: Coordinate, cell: Text) -> None:
        """Only its row is drawn again, where Textual would draw all."""
        self._is_replacing = True
        try:
            self.update_cell_at(place, cell)
        finally:
            self._is_replacing = False
        self.refresh_row(place.row)

    def refresh(self, *regions: Region, **how: bool) -> Self:
        return self if self._is_replacing else super().refresh(*regions, **how)

    def on_resize(self) -> None:
        if self.size.width != self._fitted_to:
            self.show(self._shown, self.cursor_row, self._main_rows)

    def _widths(self, cells: list[list[Text]]) -> dict[int, int]:
        columns = self._shown
        room = (self.size.width or self.app.size.width) - self.styles.scrollbar_size_vertical

        def needed(indexes: Iterable[int], rows: int | None) -> dict[int, int]:
            return {
                index: max(
                    *map(len, columns[index].heading.split("\n")),
                    *(
                        cell.cell_len
                        for cell in cells[index][: None if columns[index].minor else rows]
                    ),
                    1,
                )
                for index in indexes
            }

        def excess() -> int:
            return sum(widths.values()) + _PADDING * len(widths) - room

        widths = needed(range(len(columns)), self._main_rows)
        while excess() > 0 and (minor := [index for index in widths if columns[index].minor]):
            del widths[max(minor, key=lambda index: columns[index].minor)]
        widths = needed(widths, None)
        if excess() <= 0:
            return widths
        longest_words = {i: _longest_word(cells[i]) for i in widths if _folds(columns[i])}
        # A word breaks only where folding between words is not enough.
        for least in (longest_words, dict.fromkeys(longest_words, _LEAST_WIDTH)):
            while excess() > 0 and (names := [i for i in least if widths[i] > least[i]]):
                widths[max(names, key=widths.__getitem__)] -= 1
        return widths


def _longest_word(cells: Iterable[Text]) -> int:
    words = (word for cell in cells for word in cell.plain.split())
    return max((_LEAST_WIDTH, *map(cell_len, words)))


def _folds(column: Column) -> bool:
    """Names do. Numbers, bars and verdicts do not."""
    return not (column.minor or column.right) and isinstance(column.cells[0], str)


def _aligned(text: Text, column: Column) -> Text:
    copy = text.copy()
    copy.justify, copy.overflow = "right" if column.right else "left", "fold"
    return copy
