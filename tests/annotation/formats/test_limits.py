"""Each limit on a whole file, at the limit and one above."""

import gzip
import tracemalloc

import pytest

from annotation.formats.common import limits
from tests.annotation.formats.files import zipped

WAYS_TO_PACK = {"gzip": gzip.compress, "zip": lambda content: zipped({"a": content})}


@pytest.mark.parametrize("pack", [bytes, *WAYS_TO_PACK.values()])
def test_the_unpacked_size_is_limited(files, monkeypatch, pack):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 400)
    assert files.read(pack(b"a\tx\n" * 100)).count == 100
    assert "limit of 400 bytes" in str(files.refusal(pack(b"a\tx\n" * 100 + b"\n")))


@pytest.mark.parametrize("way", WAYS_TO_PACK)
def test_only_a_small_file_may_unpack_to_any_multiple_of_its_size(files, monkeypatch, way):
    content = b"a ||| " + b"x" * 100_000
    packed = WAYS_TO_PACK[way](content)
    ratio = -(-len(content) // len(packed))
    monkeypatch.setattr(limits, "PACKING_RATIO", ratio - 1)
    monkeypatch.setattr(limits, "FREELY_PACKED_BYTES", len(content))
    assert files.read(packed).count == 1
    monkeypatch.setattr(limits, "FREELY_PACKED_BYTES", len(content) - 1)
    assert f"limit of {ratio - 1} times its size" in str(files.refusal(packed))
    monkeypatch.setattr(limits, "PACKING_RATIO", ratio)
    assert files.read(packed).count == 1


@pytest.mark.parametrize("start", [b"", b"\xef\xbb\xbf", b"\xe9"])
def test_a_bomb_of_five_gigabytes_is_refused_in_little_memory(files, start):
    bomb = gzip.compress(start) + gzip.compress(b"\n" * 5_000_000) * 1_000
    tracemalloc.start()
    try:
        assert "times its size" in str(files.refusal(bomb))
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


def test_the_entries_of_a_zip_are_limited(files):
    contents = {"a": "a\tx"} | {f"{number}/": "" for number in range(limits.ARCHIVE_ENTRIES - 1)}
    assert files.read(zipped(contents)).count == 1
    assert "limit of 1,000 entries" in str(files.refusal(zipped(contents | {"more/": ""})))


def test_the_length_of_a_line_is_limited(files):
    longest = "a ||| " + "x" * (limits.LINE_CHARACTERS - 6)
    assert files.read(f"a ||| x\n{longest}\n").count == 2
    assert files.refusal(f"a ||| x\n{longest}x\n").line == 2


def test_a_run_of_blank_lines_is_limited(files, monkeypatch):
    monkeypatch.setattr(limits, "BLANK_LINES", 2)
    assert files.read("\n \na ||| x\n\n\nb ||| y\n").count == 2
    assert "line 4: it is over the limit of 2 blank" in str(files.refusal("a ||| x\n\n \n\n"))
