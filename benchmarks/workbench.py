"""A changed value on the Design page, from the key to the drawn screen, against a whole solve."""

import asyncio
import gc
import math
import shutil
import statistics
import time
from collections.abc import Iterator
from pathlib import Path

from textual import events

from benchmarks.timing import Result
from catalog.reading.store import Catalog
from selector.cli.app import ALLOCATIONS_PER_COLLECTION
from selector.design.examples import example_files
from selector.design.solving import solve
from selector.tui.app import PartwiseApp
from selector.tui.computing import favour_the_screen
from selector.tui.workbench.desk import Target

A_FEW_PARTS = ("small_span", "shaft_mass", "pressure", "frame_height", "axle_height")
# Seven parts, ten, a whole shaft, and nearly all. These have no limit.
MORE = ("large_width", "block_mass", "bearing_span", "wheel_load")
SCREEN = (80, 24)
# With more steps, the frame would be lower than its axle.
MOST_ROUNDS = 11


def workbench(shipped: Path, rounds: int) -> Iterator[Result]:
    """CPU times. Each round steps the value further, so that none has been solved before."""
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    for name in (*A_FEW_PARTS, *MORE):
        design = Path(shutil.copy(example_files()["test-rig"], shipped.with_name("bench.toml")))
        yield asyncio.run(_measure(shipped, design, name, min(rounds, MOST_ROUNDS)))


async def _measure(catalog: Path, design: Path, name: str, rounds: int) -> Result:
    app = PartwiseApp(catalog, design)
    page, changed, whole, moved = app.design_page, [], [], []

    async def press(key: str) -> None:
        app.post_message(events.Key(key, None))
        for _ in range(2):
            drawn = asyncio.Event()
            app.call_after_refresh(drawn.set)
            await drawn.wait()
            await app.workers.wait_for_complete()

    async with app.run_test(size=SCREEN):
        await press("f4")
        await press("2")
        page.rows.move_cursor(row=page.targets.index(Target("values", name)))
        favour_the_screen()
        for _ in range(rounds + 1):
            before, start = page.picture, time.process_time()
            await press("minus")
            changed.append(time.process_time() - start)
            assert page.picture is not before
            moved.append(len(page.picture.moves))
            start = time.process_time()
            with Catalog(catalog) as opened:
                solve(opened, design)
            whole.append(time.process_time() - start)
    title = f"`{name}` changed on screen, {statistics.median_low(moved)} parts move"
    most = 1 / 5 if name in A_FEW_PARTS else math.inf
    return Result(title, statistics.median(changed[1:]), statistics.median(whole[1:]), most)
