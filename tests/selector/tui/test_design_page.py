import re
import tomllib
from pathlib import Path
from types import SimpleNamespace

import pytest

from selector.design.editing.workbench import Workbench
from selector.design.examples import example_files
from selector.tui.app import PartwiseApp
from selector.tui.dialogs import item_key
from tests.selector.tui.driving import in_event_loop, started

DESIGN = """
[parts.sensor]
family = "force-sensor"
force = "15 kN"
[parts.again]
family = "force-sensor"
force = "40 kN"
in_bom = false
[checks.grip]
demand = "6 kN"
capacity = "5 kN"
"""


@in_event_loop
async def test_it_shows_checks_warnings_and_why_a_part_has_its_size(shipped_db):
    Path("rig.toml").write_text(DESIGN)
    async with started(shipped_db, Path("rig.toml")) as user:
        await user.press("f4")
        for text in ("grip", "120%", "1 fail", "1 warning"):
            assert text in user.sees
        await user.press("5")
        assert "Warning: again: it checks" in user.sees
        await user.press("1", "enter")
        assert "the next smaller, HBM U2B 10 kN" in user.sees
        await user.press("escape", "down", "down", "enter")
        assert "needs 6 kN but has only 5 kN" in user.sees


FILE = Path("rig.toml")
RIG = """# A small rig
[values]
load = "15 kN"  # measured

[parts.sensor]
family = "force-sensor"
force = "= load"
maker = "HBM"

[parts.plate]
mass = "3 kg"
"""


def rig(catalog, text=RIG, **options):
    FILE.write_text(text)
    return started(catalog, FILE, **options)


def written():
    return tomllib.loads(FILE.read_text())


@in_event_loop
async def test_a_value_shows_what_moves_while_it_is_typed_is_saved_and_undone(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "right", "enter")
        await user.press(["40kN"])
        assert "75% →  80%" in user.line_with("U2B 20 kN → U2B 50 kN")
        assert FILE.read_text() == RIG
        await user.press("backspace", "backspace", "m", "enter")
        assert "✗ value" in user.sees
        await user.press("backspace", ["kN"], "enter")
        assert FILE.read_text() == RIG.replace('"15 kN"  ', '"40kN"   ')
        assert "U2B 20 kN → U2B 50 kN" in user.sees
        await user.press("plus", "plus", "left")
        assert written()["values"]["load"] == "44kN"
        assert "88%" in user.line_with("●  sensor")
        await user.press("u", "u", "u", "u")
        assert FILE.read_text() == RIG
        assert "nothing to undo" in user.sees
        await user.press("U")
        assert written()["values"]["load"] == "40kN"


@in_event_loop
async def test_an_editors_change_under_an_open_form_is_not_overwritten(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "2", "c")
        FILE.write_text(theirs := RIG.replace("15 kN", "16.5 kN"))
        await user.press(["40kN"], "enter")
        assert "changed by another program" in user.sees
    assert FILE.read_text() == theirs


@in_event_loop
async def test_a_part_is_fixed_replaced_accepted_freed_edited_and_removed(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "f")
        assert written()["parts"]["sensor"]["use"] == "HBM U2B 20 kN"
        await user.press("r")
        while "╭─ HBM U2B 10 kN" not in user.sees:
            row = user.app.screen.rows.cursor_row
            await user.press("down")
            assert user.app.screen.rows.cursor_row > row
        await user.press("enter")
        assert "pass → fail" in user.sees
        await user.press("a")
        await user.press(["once"], "enter")
        assert "fail → accepted" in user.sees
        assert list(written()["parts"]["sensor"]["accept"].values()) == [
            {"reason": "once", "up_to": "150%"}
        ]
        await user.press("f")
        assert FILE.read_text() == RIG
        await user.press("c")
        await user.press(["=load*2"], "enter")
        assert "U2B 50 kN" in user.line_with("●  sensor")
        await user.press("down", "space", "d")
        assert "mass -3 kg" in user.sees
    assert FILE.read_text() == RIG.replace("= load", "=load*2").partition("\n[parts.plate]")[0]


@in_event_loop
async def test_load_cases_share_the_time_and_the_first_keeps_the_designs_own(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "3", "n")
        await user.press(["peak"], "down", ["10%"], "down", ["45kN"], "enter")
        peak = {"share": "10%", "load": "45kN"}
        assert written()["cases"] == {"normal": {"share": "90%"}, "peak": peak}
        assert "U2B 20 kN → U2B 50 kN" in user.sees
        await user.press("enter")
        await user.press(["75%"], "enter")
        assert written()["cases"]["peak"]["share"] == "25%"
        await user.press("down", "d")
        assert written()["cases"] == {"normal": {"share": "100%"}}


@in_event_loop
async def test_lock_headroom_why_and_a_refused_removal(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "w")
        assert "the next smaller, HBM U2B 10 kN" in user.sees
        await user.press("escape", "l", "l")
        assert "locked" in user.line_with("●  sensor")
        assert Path("rig.lock").exists()
        await user.press("2", "h")
        assert "load can rise from 15 kN to 20 kN" in user.sees or "to 19.99 kN" in user.sees
        await user.press("escape", "d")
        assert "it is needed by sensor (force)" in user.sees
    assert FILE.read_text() == RIG


@in_event_loop
async def test_an_example_with_whole_shafts_its_contour_and_what_they_add(shipped_db):
    async with started(shipped_db) as user:
        key = item_key(list(example_files()).index("helical-gearbox"))
        await user.press("f4", "x", key)
        await user.press("enter")
        assert Path("design.toml").read_bytes() == example_files()["helical-gearbox"].read_bytes()
        await user.press("slash", ["output_shaft"])
        await user.press("enter", "s")
        for text in ("bearing A", "Moments along the shaft", "⣿"):
            assert text in user.sees
        await user.press("escape", "down", "d")
        assert "does not stand in the file" in user.sees
        await user.press("u")
        assert not Path("design.toml").exists()


@in_event_loop
async def test_keys_typed_while_a_form_saves_follow_it_unless_it_is_refused(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "right", "enter")
        await user.press(["40kN"], "enter", "plus", "left")
        assert written()["values"]["load"] == "42kN"
        assert "84%" in user.line_with("●  sensor")
        await user.press("right", "enter")
        await user.press(["3m"], "enter", "escape", "1", "d")
        assert user.line_with("✗ value").split()[3] == "3m"
        assert "sensor" in written()["parts"]


@in_event_loop
async def test_the_form_of_one_of_four_load_cases_fits_the_screen(shipped_db):
    cases = "".join(f'{name} = {{ share = "25 %" }}\n' for name in "abcd")
    text = RIG.replace("[values]", f"[cases]\n{cases}[values]\nx = 1\ny = 2")
    async with rig(shipped_db, text) as user:
        await user.press("f4")
        await user.press("3", "end", "enter")
        assert "load case d" in user.lines[0]
        assert user.lines[-2].startswith("╰")


@in_event_loop
async def test_a_long_name_leaves_room_for_the_verdict_and_a_refusal_says_so(shipped_db):
    (file := Path("a-design-with-a-very-long-name.toml")).write_text(RIG.replace("15 kN", "9 MN"))
    async with started(shipped_db, file) as user:
        await user.press("f4")
        assert "1 unfilled" in user.lines[0]
        await user.press("2", "d")
        assert "Refused to remove load: " in user.sees


@in_event_loop
async def test_a_key_acts_on_the_design_as_the_keys_before_it_leave_it(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4")
        user.hurry("f", "f", "f", "c", "2", "0", "k", "N", "enter")
        await user.press()
        assert "another program" not in user.sees
        assert written()["parts"]["sensor"]["use"] == "HBM U2B 20 kN"
        assert written()["parts"]["sensor"]["force"] == "20kN"


@in_event_loop
async def test_a_form_shows_what_the_drive_line_and_the_shaft_supply(shipped_db):
    text = example_files()["helical-gearbox"].read_text(encoding="utf-8")
    async with rig(shipped_db, text) as user:
        await user.press("f4")
        assert "3 × Optibelt" in user.line_with("belt")
        await user.press("slash", ["coupling RRJ"], "enter", "c")
        # 6.5 kW at 290 rpm.
        assert "214 Nm, from drive" in user.line_with("torque")
        assert "mm, from output_shaft" in user.line_with("  shaft ")
        await user.press("enter")
        assert FILE.read_text() == text


@in_event_loop
async def test_escape_closes_a_message_and_never_leaves_the_page(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "2", "plus")
        await user.press("d")
        assert "Refused to remove" in user.sees
        await user.press("escape")
        assert "Refused to remove" not in user.sees
        assert "1 moved" in user.sees
        await user.press("escape", "escape", "escape")
        assert user.app.tab == "design"


@in_event_loop
async def test_a_refusal_marks_no_field_that_may_be_right(shipped_db):
    text = RIG.replace('mass = "3 kg"', 'quantity = "= load / 15 kN"')
    async with rig(shipped_db, text) as user:
        await user.press("f4", "3", "n")
        await user.press(["peak"], "down", "down", ["45kN"], "enter")
        assert "Refused: " in user.sees
        assert "must be the same" in user.sees
        assert "✗" not in user.sees
    assert FILE.read_text() == text


@in_event_loop
async def test_steps_in_a_row_are_compared_with_their_start_until_escape(shipped_db):
    async with rig(shipped_db, RIG.replace("15 kN", "40 kN")) as user:
        await user.press("f4", "2", "plus", "plus")
        assert "load: 40 kN → 44 kN" in user.sees
        assert "80% →  88%" in user.sees
        await user.press("escape", "plus")
        assert "88% →  92%" in user.sees


@in_event_loop
async def test_each_changed_line_of_a_scrolled_list_is_drawn_again(shipped_db):
    others = "".join(f'other_{n} = "1 mm"\n' for n in range(30))
    text = RIG.replace("[values]\n", f'[values]\n{others}twice = "= 2 * load"\n')
    async with rig(shipped_db, text) as user:
        await user.press("f4", "2", "end", "plus")
        for load in (15.5, 16):
            assert f"{2 * load:g} kN" in user.line_with("= 2 * load")
            await user.press("plus")


@in_event_loop
async def test_an_outside_change_that_moves_nothing_leaves_the_list(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "2", "plus")
        FILE.write_text(f"{FILE.read_text()}# A remark\n")
        await user.press("f4")
        assert user.app.design_page.picture.state.content == FILE.read_bytes()
        assert "load: 15 kN →" in user.sees
        assert "1 moved" in user.sees


@in_event_loop
async def test_a_change_that_moves_nothing_is_confirmed(shipped_db):
    async with rig(shipped_db) as user:
        await user.press("f4", "f")
        await user.press("l", "l")
        assert "Lock in rig.lock" in user.sees
        assert "Saved. Nothing moved" in user.sees


@in_event_loop
async def test_a_preview_says_how_many_moves_it_has_no_room_for(shipped_db):
    more = "".join(f'[checks.c{n}]\ndemand = "= load"\ncapacity = "90 kN"\n' for n in range(8))
    async with rig(shipped_db, RIG + more) as user:
        await user.press("f4", "2", "enter")
        await user.press(["18kN"])
        assert "9 moved" in user.sees
        assert f"… and {9 - user.sees.count('% →')} more" in user.sees


@in_event_loop
async def test_the_longest_verdict_is_whole_at_80_columns(shipped_db):
    async with rig(shipped_db, example_files()["axle-gearbox"].read_text("utf-8")) as user:
        page = user.app.design_page
        page.work_on(Workbench(FILE.rename("axle-gearbox.toml")))
        await user.press("f4")
        assert re.search(r"axle-\w*… 1 unverified $", user.lines[0])


@pytest.mark.parametrize(
    ("named", "tab"), [(["design.toml"], "design"), (["new.toml"], "select"), ([], "select")]
)
def test_a_file_that_is_named_and_exists_opens_on_its_page(run, monkeypatch, named, tab):
    Path("design.toml").write_text(RIG)
    terminal, opened = SimpleNamespace(isatty=lambda: True), []
    streams = SimpleNamespace(stdin=terminal, stdout=terminal, stderr=terminal)
    monkeypatch.setattr("selector.cli.tui.sys", streams)
    monkeypatch.setattr("selector.tui.computing.favour_the_screen", lambda: None)
    monkeypatch.setattr(PartwiseApp, "run", lambda app: opened.append(app.tab))
    assert run("tui", *named).code == 0
    assert opened == [tab]


@in_event_loop
async def test_a_listed_part_stays_while_a_shaft_carries_it(shipped_db):
    async with rig(shipped_db, text := example_files()["axle-gearbox"].read_text("utf-8")) as user:
        await user.press("f4")
        page = user.app.design_page
        page.rows.move_cursor(row=[target.name for target in page.targets].index("left_wheel"))
        await user.press("d")
        assert "it is needed by axle (seats)" in user.sees
    assert FILE.read_text() == text
