from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.decisions import Words, link_words, mark_untranslated
from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import LinkSet

SOME = st.sets(st.integers(0, 5), min_size=1, max_size=3).map(tuple)
PLACES = st.lists(st.builds(Words, SOME, SOME), min_size=1, max_size=3)


@given(st.lists(st.tuples(st.sampled_from(["sure", "possible", "null"]), PLACES), max_size=5))
def test_any_run_of_decisions_keeps_the_editors_rules_and_the_last_one_holds(decisions):
    links = LinkSet()
    for verdict, places in decisions:
        if verdict == "null":
            links = mark_untranslated(links, places)
            assert all(set(place.source) <= set(links.source_nulls) for place in places)
        else:
            links = link_words(links, places, sure=verdict == "sure", free=False)
            held = links.sure_cells if verdict == "sure" else links.cells - links.sure_cells
            assert all((i, j) in held for one in places for i in one.source for j in one.target)
        assert are_bicliques(links.cells)
        assert links.misfit(6, 6) is None
