import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from annotation.bitext.links import Link, LinkSet
from annotation.errors import UserError
from annotation.formats.svg import VIEWS, pair_as_svg
from tests.support.notation import links, pair

every_view = pytest.mark.parametrize("view", VIEWS)


def drawn(both, linked, view="rows", languages=("fr", "en")):
    return etree.XML(pair_as_svg(both, linked, *languages, view).encode())


def words(figure):
    return {one.text: (float(one.get("x")), float(one.get("y"))) for one in figure.iter("{*}text")}


def marks(figure, kind):
    return figure.findall(f".//*[@class='{kind}']")


@every_view
def test_sure_links_are_solid_possible_ones_dashed_and_nulls_marked(view):
    figure = drawn(pair("a b c", "x y z"), links("0-0 1p1", [2], [2]), view)
    assert sorted(words(figure)) == list("abcxyz")
    assert [one.get("stroke-dasharray") for one in marks(figure, "sure")] == [None]
    assert [bool(one.get("stroke-dasharray")) for one in marks(figure, "possible")] == [True]
    assert len(marks(figure, "null")) == 2


def test_a_cell_of_the_matrix_is_beside_its_source_and_below_its_target():
    figure = drawn(pair("a b c", "x y z"), links("2-1"), "matrix")
    (cell,), at = marks(figure, "sure"), words(figure)
    left, top, side = (float(cell.get(name)) for name in ("x", "y", "width"))
    assert left < at["y"][0] < left + side
    assert top < at["c"][1] < top + side


@every_view
def test_text_stays_text(view):
    figure = drawn(pair("<b>x</b> & a\x1bb", "]]>"), links(), view, ('"><a', "en"))
    assert list(words(figure)) == ["<b>x</b>", "&", "a␛b", "]]>"]


@every_view
def test_arabic_runs_from_the_right_unless_it_is_transliterated(view):
    at = words(drawn(pair("a b", "الأمم المتحدة"), links(), view, ("en", "ar")))
    assert at["الأمم"][0] > at["المتحدة"][0]
    at = words(drawn(pair("a b", "al umam"), links(), view, ("en", "ar")))
    assert at["al"][0] < at["umam"][0]


def test_han_characters_get_a_whole_em_each():
    figure = drawn(pair("国際連合本部 安全保障理事", "x"), links())
    at = words(figure)
    assert at["安全保障理事"][0] - at["国際連合本部"][0] > 6 * int(figure.get("font-size"))


def test_a_600_word_pair_is_wrapped_to_the_width_of_a_page():
    both = pair(*(" ".join(f"{stem}{n}" for n in range(600)) for stem in ("mot", "word")))
    figure = drawn(both, LinkSet.of(Link(n, n) for n in range(600)))
    assert (len(words(figure)), int(figure.get("width")) < 1000) == (1200, True)


@settings(max_examples=60)
@given(st.integers(0, 25), st.integers(0, 25), st.data())
def test_however_it_is_wrapped_each_line_joins_its_own_words(sources, targets, data):
    source, target = (
        [f"{stem * 20}{n}" for n in range(size)] for stem, size in (("s", sources), ("t", targets))
    )
    near = [(i, j) for i in range(sources) for j in range(targets) if abs(i - j) < 7]
    cells = sorted(data.draw(st.sets(st.sampled_from(near), max_size=8))) if near else []
    figure = drawn(
        pair(" ".join(source), " ".join(target)), LinkSet.of(Link(*one) for one in cells)
    )
    at = words(figure)
    assert len(figure.findall("{*}text")) == len(at) == sources + targets

    def word_at(x, y):
        (found,) = (word for word, place in at.items() if place[0] == x and abs(place[1] - y) < 20)
        return found

    joined = [
        tuple(word_at(float(line.get(f"x{end}")), float(line.get(f"y{end}"))) for end in "12")
        for line in marks(figure, "sure")
    ]
    assert joined == [(source[i], target[j]) for i, j in cells]
    assert all(0 < x < int(figure.get("width")) for x, _ in at.values())


def test_an_unknown_view_is_refused():
    with pytest.raises(UserError, match="rows, matrix"):
        pair_as_svg(pair("a", "x"), links(), "fr", "en", "tree")
