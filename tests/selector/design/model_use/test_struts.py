"""A member that takes a beam's compression buckles on that beam's supports."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part


def mast(supports: str, push: str = "60 kN", across: str = "0 N") -> str:
    return (
        f'[loads.b]\nmodel = "beam"\nlength = "4 m"\nsupports = "{supports}"\n'
        f'forces = [{{at = "4 m", x = "-{push}", y = "{across}"}}]\n'
    )


def strut(force: str = "max_normal_force", **options: str) -> str:
    given = {"use": "SHS 90x90x4 hot", "length": "4 m", "support": "pinned"} | options
    return part("profile", axial_load=f"= b.{force}", **given)


# With 166 cm⁴, Euler gives 215 kN over 4 m, and 54 kN over the 8 m of a cantilever.
@pytest.mark.parametrize(
    ("text", "length"),
    [
        (mast("cantilever") + strut(), 8000),
        (mast("cantilever") + strut("axial_reaction"), 8000),
        (mast("cantilever") + strut(support="fixed"), 8000),
        (
            mast("cantilever", across="50 N")
            + strut(bending_y="= b.max_moment", braced_length="2 m"),
            8000,
        ),
        (mast("pinned", "120 kN") + strut(length="1 m"), 4000),
    ],
)
def test_too_short_a_buckling_length(solved, text, length):
    [doubt] = doubts(solved(text))
    assert f'buckling_length = "{length} mm"' in doubt


@pytest.mark.parametrize(
    "text",
    [
        mast("pinned") + strut(),
        mast("clamped-pinned") + strut(support="fixed"),
        mast("cantilever", "10 kN") + strut(),
        mast("cantilever") + strut(buckling_length="4 m"),
        mast("cantilever") + strut("axial_reaction", length="1 m"),
    ],
)
def test_a_strut_that_holds_or_is_another_bar(solved, text):
    assert not doubts(solved(text))
