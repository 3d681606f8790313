"""The `partwise` command."""

import atexit
import gc
import io
import signal
import sys
from collections.abc import Callable, Sequence
from copy import copy
from functools import cache
from typing import Annotated

import typer

from catalog.errors import InputError
from selector.cli import (
    browse,
    common,
    designs,
    documents,
    editing,
    families,
    maintain,
    transfer,
    tui,
)
from selector.cli.plain_letters import spell_out

ALLOCATIONS_PER_COLLECTION = 700_000

# Plain help, because rich markup would swallow units in brackets.
app = typer.Typer(
    rich_markup_mode=None,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
    epilog=common.example("select bearing --radial-load 10kN --speed 1500rpm --life 20000h"),
)
catalog = typer.Typer(
    help="Look after the catalogue.", no_args_is_help=True, epilog=common.example("catalog list")
)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"partwise {version('partwise')}")
        raise typer.Exit


@app.callback()
def partwise(
    db: common.Db = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Turn load cases into ranked catalogue parts, and machines into bills of materials."""
    common.Before.db = db


families.register(app)
designs.register(app)
documents.register(app)
tui.register(app)
browse.register(app, catalog)
transfer.register(catalog)
editing.register(catalog)
maintain.register(catalog)
app.add_typer(catalog, name="catalog")


@cache
def _command(name: str) -> Callable[..., object]:
    """The program with only the command of this name, if there is one: each is slow to build."""
    named = copy(app)
    if own := [each for each in app.registered_commands if _name_of(each) == name]:
        named.registered_commands, named.registered_groups = own, []
    return typer.main.get_command(named)


def _name_of(command: typer.models.CommandInfo) -> str:
    return command.name or getattr(command.callback, "__name__", "")


def main(arguments: Sequence[str] | None = None) -> None:
    # Loading the libraries makes many objects and little garbage, and the exit needs no sweep.
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            spell_out(stream)
    # A reader that stops early, such as head, must not look like exit 1.
    if arguments is None and hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    try:
        first = (sys.argv[1:] if arguments is None else arguments)[:1]
        _command("".join(first))(arguments, prog_name="partwise")
    except InputError as error:
        from rules.inputs.options import OptionError, as_flag

        common.say(f"Error: {error.spelled(as_flag) if isinstance(error, OptionError) else error}")
        sys.exit(2)
