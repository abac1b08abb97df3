"""What is common to the formats that hold their own tokens and word links."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common import limits
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.matching import matched
from annotation.formats.common.wording import LineTally, counted
from annotation.formats.format import Upload
from annotation.formats.rows import check_length, note_empty_sides

Found = Iterator[tuple[int, PairRecord]]
"""Each pair with its line."""


def refuse_links_file(upload: Upload) -> None:
    if upload.links_file:
        name = upload.file.name
        cause = f"{name} has its own layers. Import it alone, then add these links as a layer"
        raise FormatError(upload.links_file.name, None, cause)


def check_link_count(file: str, line: int, links: int) -> None:
    if links > limits.PAIR_LINKS:
        raise FormatError(file, line, f"the pair is over the limit of {limits.PAIR_LINKS:,} links")


def confidence_of(certainty: str | None) -> float | None:
    """None for a word such as “high”, and for a score on some other scale than 0 to 1."""
    if not certainty or certainty.isalpha():
        return None
    try:
        return value if 0 <= (value := float(certainty)) <= 1 else None
    except ValueError:
        return None


def checked(file: str, line: int, record: PairRecord) -> tuple[int, PairRecord]:
    sizes = len(record.pair.source), len(record.pair.target)
    check_length(file, line, max(sizes))
    for alignment in record.alignments.values():
        links = alignment.links
        check_link_count(file, line, len(links.links))
        if (links.source_nulls or links.target_nulls) and (misfit := links.misfit(*sizes)):
            raise FormatError(file, line, misfit)
    return line, record


def swapped(found: Found) -> Found:
    for line, record in found:
        alignments = {
            layer: replace(
                alignment, links=alignment.links.swapped(), phrasing=alignment.phrasing.swapped()
            )
            for layer, alignment in record.alignments.items()
        }
        yield line, replace(record, pair=record.pair.swapped(), alignments=alignments)


def as_corpus(
    upload: Upload, header: CorpusHeader, count: int, found: Found, languages: Iterable[str]
) -> Reading:
    if upload.options.swap_links or upload.options.index_base:
        upload.notes.append("XML states how its links are numbered, so they were read as written.")

    def pairs() -> Iterator[PairRecord]:
        empty_sides = LineTally()
        for line, record in found:
            if not (record.pair.source.tokens and record.pair.target.tokens):
                empty_sides.add(line)
            yield record
        note_empty_sides(empty_sides, upload.notes)

    reading = Reading(upload.format, upload.file.encoding, header, upload.notes, count, pairs())
    reading.languages_found = tuple(dict.fromkeys(filter(None, languages)))
    return reading


def as_layer(
    upload: Upload, header: CorpusHeader, found: Found, sizes: Sequence[Size]
) -> Iterator[LinkSet | None]:
    """The finished alignments of the file's only layer, or of the one that the user names."""
    file = upload.file
    names = [layer.name for layer in header.layers]
    if not names:
        raise FormatError(file.name, None, "it holds no layer of word links")
    layer = names[0] if len(names) == 1 else upload.options.layer
    if layer not in names:
        cause = f"it holds the layers {', '.join(names)}"
        remedy = Remedy("layer", "name one with --layer", "give the new layer one of those names")
        raise FormatError(file.name, None, cause, remedy)

    def links() -> Iterator[LinkSet | None]:
        alignments = (
            (line, (len(one.pair.source), len(one.pair.target)), one.alignments.get(layer))
            for line, one in found
        )
        unfinished = phrased = 0
        for alignment in matched(file.name, alignments, sizes):
            unfinished += alignment is not None and alignment.status != "done"
            phrased += bool(alignment and alignment.phrasing)
            yield alignment.links if alignment and alignment.status == "done" else None
        if unfinished:
            upload.notes.append(f"Left out {counted(unfinished, 'unfinished alignment')}.")
        if phrased:
            upload.notes.append(
                f"Left out the phrases and stages of {counted(phrased, 'pair')}. "
                "Importing the file as a corpus keeps them."
            )

    return links()
