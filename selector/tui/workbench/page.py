"""The page itself: its lists, its keys, and following the file."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import Screen

from catalog.errors import InputError
from catalog.reading.store import Catalog
from rules.family import AnyFamily
from selector.design.editing.rewriting import value_at
from selector.design.editing.workbench import Workbench
from selector.design.lock import lock_path
from selector.engine.candidate import Candidate
from selector.tui import computing
from selector.tui.dialogs import Item, Menu, Reader
from selector.tui.form import Line
from selector.tui.headline import Headline
from selector.tui.page import Page
from selector.tui.panes import Pane, Rows
from selector.tui.workbench import actions, files, forms, lists
from selector.tui.workbench.desk import Picture, Target, without_places
from selector.tui.workbench.moved import MovedView
from selector.tui.workbench.offers import offers
from selector.views.layout import plain

T = TypeVar("T")

_POLL_S = 1.0
_PATIENCE_S = 0.4
_EMPTY = (
    "No parts yet.\n\nPress x to start from an example.\n\nOr press F2, choose a family and fill "
    "in its load case. Enter leads to the ranking, and there a adds a part to this design.\n\n"
    "Or press o to open another design file."
)
_NONE = {"values": "No values. n adds one.", "cases": "No load cases. n adds one."}
_UNSHOWN = {"plus": "+", "minus": "-"} | {key: key for key in "awsdlU"}


class DesignPage(Page):
    """A hidden key always answers, if only with why it does nothing here."""

    BINDINGS = [
        Binding("enter", "enter", "Details", priority=True),
        Binding("c", "do('c')", "Change"),
        Binding("r", "do('r')", "Replace"),
        Binding("h", "do('h')", "Headroom"),
        Binding("f", "do('f')", show=False),
        Binding("n", "do('n')", show=False),
        *(Binding(key, f"do({sign!r})", show=False) for key, sign in _UNSHOWN.items()),
        Binding("u", "do('u')", "Undo"),
        Binding("ctrl+z", "do('u')", show=False),
        Binding("ctrl+y", "do('U')", show=False),
        Binding("e", "do('e')", "Export"),
        Binding("o", "do('o')", show=False),
        Binding("x", "do('x')", show=False),
        Binding("space", "menu", "More"),
        Binding("right", "turn(1)", "List", key_display="←→", priority=True),
        Binding("left", "turn(-1)", show=False, priority=True),
        *(Binding(str(n), f"list({tab!r})", show=False) for n, tab in enumerate(lists.TABS, 1)),
        Binding("slash", "filter", show=False),
        Binding("m", "moves", show=False),
        Binding("down", "leave_filter", show=False),
        Binding("tab", "app.focus_next", show=False),
        Binding("escape", "back", show=False),
    ]

    def __init__(self, path: Path, catalog: Path) -> None:
        super().__init__(classes="empty")
        self.bench, self.picture = Workbench(path), Picture()
        self.rows, self.about, self.moved = Rows(), Pane(id="about"), Pane(id="moved")
        self.filter = Line(placeholder="Filter by any word of a line")
        self.filter.display = self.moved.display = False
        self.moved.border_subtitle = "m shows all, Esc closes"
        self.tab = "parts"
        self.targets: list[Target] = []
        self._cursors: dict[str, Target | None] = {}
        self._queue = computing.Queue(catalog)
        self._seen: object = None
        self._jobs = 0
        self._waiting: Callable[[], object] | None = None
        self._described: object = None
        self._frame: object = None
        self._keys_shown_for: object = None

    def compose(self) -> ComposeResult:
        yield Vertical(self.rows, self.filter, id="list")
        yield Vertical(self.moved, self.about, id="beside")

    def on_mount(self) -> None:
        self._follow()
        self.set_interval(_POLL_S, self._follow)

    def on_unmount(self) -> None:
        self._queue.close()

    def enter(self) -> None:
        self._follow()
        self._take_keyboard()

    def add(self, family: AnyFamily, given: Mapping[str, Any], candidate: Candidate) -> None:
        files.add(self, family, given, candidate)

    # What the actions ask of the page.

    async def computed(self, job: Callable[[Catalog], T]) -> T:
        return await self._queue.computed(job)

    async def changed(self, job: Callable[[Catalog], object]) -> None:
        """Run a job that may change the design, and show the design as it then is."""
        bench = self.bench

        def run(catalog: Catalog) -> Picture:
            job(catalog)
            return self.picture.followed_by(bench)

        self._jobs += 1
        # Most changes are done before anyone could read that they are being solved.
        slow = self.set_timer(_PATIENCE_S, self._tell)
        try:
            picture = await self.computed(run)
            if bench is self.bench and picture.state is not self.picture.state:
                self._show(picture)
        finally:
            self._jobs -= 1
            slow.stop()
            self._tell()
            if self._waiting and not self._jobs:
                self.partwise.release_keys(self._waiting)
                self._waiting = None

    def start(self, job: Awaitable[object]) -> None:
        async def work() -> None:
            try:
                await job
            except InputError as error:
                self.partwise.say(without_places(error, self.bench), warning=True)

        self.run_worker(work())

    def open(self, screen: Screen[Any]) -> None:
        self.app.push_screen(screen)

    def work_on(self, bench: Workbench) -> None:
        if bench is not self.bench:
            self.bench, self.tab, self._cursors, self.targets = bench, "parts", {}, []
            self.filter.value, self.filter.display = "", False
            self._show(Picture())
        self._seen = None
        self._follow()

    # The keys.

    @property
    def target(self) -> Target | None:
        row = self.rows.cursor_row
        return self.targets[row] if 0 <= row < len(self.targets) else None

    @property
    def offered(self) -> list[Item]:
        return offers(self, self.app, self.tab, self.target)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        is_typing = self.screen.focused is self.filter
        if action == "do" and parameters[0] in ("c", "r", "h", "e"):
            # These follow the list and not the line, so that the foot stays calm.
            tabs = {"r": ["parts"], "h": ["values"], "c": list(lists.TABS)[:-1]}
            is_here = self.tab in tabs.get(str(parameters[0]), lists.TABS)
            return is_here and self.picture.state.solution is not None
        if action in ("turn", "list", "filter", "moves"):
            return not is_typing and self.picture.state.solution is not None
        if action == "enter":
            return is_typing or bool(self.targets)
        return action != "leave_filter" or is_typing

    def action_do(self, key: str) -> None:
        if key in "uU":
            # Whether there is a step is known only when the changes before it are done.
            self.start(self.changed(self.bench.undo if key == "u" else self.bench.redo))
        elif self._jobs and key not in "+-":
            self._after_solving(partial(self.action_do, key))
        elif item := next((item for item in self.offered if item.key == key), None):
            self._attempt(item.act)
        else:
            self.partwise.say(self._why_not(key), warning=True)

    def _after_solving(self, act: Callable[[], object]) -> None:
        """The page still shows the design before the last change, which a key must not act on."""
        target = self.target
        self.partwise.hold_keys()
        self._waiting = lambda: act() if target in (None, self.target) else None

    def _why_not(self, key: str) -> str:
        solution, target = self.picture.state.solution, self.target
        if solution and target and value_at(solution.document, target.key) is None:
            return lists.added_by(solution, target.name)
        return f"{key} does nothing here. Space shows what can be done."

    def _attempt(self, act: Callable[[], object]) -> None:
        self.app.clear_notifications()
        try:
            act()
        except InputError as error:
            self.partwise.say(str(error), warning=True)

    def action_menu(self) -> None:
        if self._jobs:
            self._after_solving(self.action_menu)
            return
        items = [item._replace(act=partial(self._attempt, item.act)) for item in self.offered]
        items += [Item("m", "All that moved", self.action_moves)] if self.picture.outcome else []
        items += [Item("/", "Filter the list", self.action_filter)] if self.targets else []
        self.open(Menu(self.bench.path.name, items))

    def action_enter(self) -> None:
        if self.screen.focused is self.filter:
            self.action_leave_filter()
        elif self._jobs:
            self._after_solving(self.action_enter)
        elif target := self.target:
            (forms.change if target.section in ("values", "cases") else actions.read)(self, target)

    def action_moves(self) -> None:
        if self.picture.outcome:
            self.open(
                Reader(self.picture.cause, MovedView(self.picture.moves, self.picture.outcome))
            )

    def action_turn(self, by: int) -> None:
        tabs = list(lists.TABS)
        self.action_list(tabs[(tabs.index(self.tab) + by) % len(tabs)])

    def action_list(self, tab: str) -> None:
        self._cursors[self.tab], self.tab = self.target, tab
        self.filter.value, self.filter.display = "", False
        self._list(self._cursors.get(tab), 0)
        self._take_keyboard()

    def action_filter(self) -> None:
        if not self.has_class("empty"):
            self.filter.display = True
            self.screen.set_focus(self.filter)

    def action_leave_filter(self) -> None:
        self.filter.display = bool(self.filter.value)
        self.screen.set_focus(self.rows)

    def action_back(self) -> None:
        """It never leaves the page: a message may go by itself just before the key comes."""
        if self.partwise.withdraw_message():
            return
        if self.filter.display:
            self.filter.value = ""
            self.action_leave_filter()
        elif self.moved.display:
            self.bench.end_steps()
            self.picture = replace(self.picture, moves=(), outcome="")
            self._list(self.target, self.rows.cursor_row)
            self._take_keyboard()

    def on_resize(self) -> None:
        self._describe()

    def on_input_changed(self) -> None:
        self._list(self.target, 0)

    def on_data_table_row_highlighted(self) -> None:
        self._describe()

    # Following the file, and showing it.

    def _follow(self) -> None:
        """Solve again when the design, its lock file or the catalogue has changed on disk."""
        path = self.bench.path
        watched = [path, self.partwise.catalog_path, *([lock_path(path)] if path.name else [])]
        if (stamps := list(map(computing.stamp, watched))) != self._seen:
            self._seen = stamps
            self.start(self.changed(self.bench.refresh))

    def _show(self, picture: Picture) -> None:
        target, self.picture = self.target, picture
        self._list(target, self.rows.cursor_row)
        if picture.outcome:
            self.moved.show(MovedView(picture.moves, picture.outcome), picture.cause, may_fit=True)
        if picture.state.solution:
            self.partwise.basket = lists.Basket(picture)
        elif picture.state.fault:
            self.partwise.basket = Text("The design has an error; F4 shows it.", "red")
        else:
            self.partwise.basket = Text("Empty. In the ranking, a adds a part.", "dim")
        if self.display and (self.has_class("empty") or self.screen.focused is not self.filter):
            self._take_keyboard()

    def _list(self, target: Target | None, row: int) -> None:
        """The cursor stays on its target, or else in its row."""
        picture, solution = self.picture, self.picture.state.solution
        found = lists.Listing([], [])
        if solution and self.tab != "bom":
            found = lists.listing(self.tab, solution, {move.name for move in picture.moves})
        self.set_class(not found.targets, "empty")
        self.moved.display = bool(picture.outcome and found.targets)
        self.set_class(self.moved.display, "moving")
        found = found.filtered(self.filter.value)
        self.targets = list(found.targets)
        if (frame := (lists.tab_strip(self.tab), lists.tally(solution))) != self._frame:
            self.rows.border_title, self.rows.border_subtitle = self._frame = frame
        self.rows.show(found.columns, self.targets.index(target) if target in self.targets else row)
        self._describe()
        if (usable := (self.tab, solution is None, bool(self.targets))) != self._keys_shown_for:
            self._keys_shown_for = usable
            self.refresh_bindings()

    def _describe(self) -> None:
        state, target = self.picture.state, self.target
        if self._described == (described := (id(state), self.tab, target, bool(self.targets))):
            return
        self._described = described
        if self.narrow and self.moved.display:
            self._described = None
        elif state.solution and target:
            self.about.show(lists.about_view(state.solution, target), target.name)
        elif state.solution and self.has_class("empty"):
            view: RenderableType = Text(_NONE.get(self.tab, f"No {self.tab}."))
            if self.tab == "bom" and self.picture.bom:
                view = lists.whole_bom_view(state.solution, self.picture.bom)
            self.about.show(view, lists.tab_strip(self.tab))
        elif state.solution:
            self.about.show(Text("No line has these words. Esc shows all."))
        elif state.fault:
            lines = [plain(line, "red") for line in state.fault.split("\n")]
            advice = Text("\nThe file is read again whenever it is saved.")
            self.about.show(Group(*lines, advice), self.bench.path.name)
        else:
            self.about.show(Text(_EMPTY if state.memory else ""), self.bench.path.name)

    def _take_keyboard(self) -> None:
        self.screen.set_focus(self.about if self.has_class("empty") else self.rows)

    def _tell(self) -> None:
        state = self.picture.state
        if self._jobs:
            news = [Text("solving…", "dim")]
        elif state.solution:
            news = [lists.tally(state.solution, worst_only) for worst_only in (self.narrow, True)]
        else:
            news = [Text("error", "red") if state.fault else Text("new", "dim")]
        if (told := Headline(self.bench.path.name, news)) != self.partwise.design_state:
            self.partwise.design_state = told
