import json

from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.stacks import LinkArrays
from annotation.models import Alignment
from annotation.models.links import decode_arrays

indexes = st.integers(0, 4999)
labels = st.lists(st.sampled_from(['"', "\\", "[1, 2, false", "[", "]", "é", "\n"])).map("".join)
link_sets = st.lists(
    st.builds(Link, indexes, indexes) | st.builds(Link, indexes, indexes, st.booleans(), labels)
).map(LinkSet.of)


@given(st.lists(link_sets, max_size=4), st.booleans(), st.sampled_from([", ", ","]))
def test_stored_links_are_read_whatever_their_labels_hold(alignments, ascii_only, comma):
    columns = [
        json.dumps(Alignment(link_set=one).links, ensure_ascii=ascii_only, separators=(comma, ":"))
        for one in alignments
    ]
    read, expected = decode_arrays(columns), LinkArrays.of(alignments)
    assert [array.tolist() for array in read] == [array.tolist() for array in expected]
