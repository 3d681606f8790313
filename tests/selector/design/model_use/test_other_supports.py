"""Parts that are ordered for all supports of a beam must bear the worst of them."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part

# Two spans of 3 m under 5 N/mm: 3/8 · 15 kN = 5625 N at the ends, and 10/8 · 15 kN between them.
BEAM = (
    '[loads.b]\nmodel = "beam"\nlength = "6 m"\nsupports_at = ["0 m", "3 m", "6 m"]\n'
    'distributed = [{y = "-5 N/mm"}]\n'
)


def legs(result: str, quantity: int | str, name: str = "it") -> str:
    return part("profile", name, axial_load=f"= b.{result}", length="2 m", quantity=quantity)


@pytest.mark.parametrize(
    "text",
    [
        legs("reaction_a", 3),
        legs("reaction_c_y / 2", "= 2 * 3"),
        part("pin", force="= b.reaction_a_total", quantity=3),
        part("bearing", radial_load="= b.reaction_a", speed="10 rpm", quantity=3),
    ],
)
def test_parts_for_all_supports_are_doubted_with_a_lighter_one(solved, text):
    [doubt] = doubts(solved(BEAM + text))
    assert "5625 N, but another bears 18.75 kN" in doubt


@pytest.mark.parametrize(
    "text",
    [
        legs("reaction_a", 2),
        legs("reaction_b", 3),
        legs("max_reaction", 3),
        legs("reaction_a", 6) + legs("reaction_b", 3, "middle"),
        legs("reaction_a", 6) + legs("reaction(3 m)", 3, "middle"),
    ],
)
def test_they_pass_where_the_worst_support_has_its_part(solved, text):
    assert not doubts(solved(BEAM + text))


@pytest.mark.parametrize(("count", "doubted"), [(3, 1), (2, 0)])
def test_a_set_of_springs_may_stand_under_all_supports(solved, count, doubted):
    springs = part("spring", force="= b.reaction_a", count=count, stroke="20 mm")
    assert len(doubts(solved(BEAM + springs))) == doubted
