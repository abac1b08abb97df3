"""Whether a file's pairs belong in a stored corpus, and which layers its links go to."""

from dataclasses import replace

from annotation.actions.importing.sources import Files, read_parts
from annotation.actions.names import checked_name
from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.formats.common.base import Reading, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.jobs.kinds import Report
from annotation.models import Corpus, Layer, LayerKind


class LayerRefused(UserError):
    option = "layer"


def options_for(corpus: Corpus, options: ReadOptions) -> ReadOptions:
    ours = corpus.source_language, corpus.target_language
    chosen = options.source_language or ours[0], options.target_language or ours[1]
    if _codes(chosen) != _codes(ours):
        raise UserError(f"“{corpus}” is {' to '.join(ours)}, not {' to '.join(chosen)}.")
    tokenizers = [corpus.tokenizer_of(side) for side in SIDES]
    return replace(
        options,
        source_language=chosen[0],
        target_language=chosen[1],
        source_tokenizer=tokenizers[0].replace("spaces", "words"),
        target_tokenizer=tokenizers[1].replace("spaces", "words"),
        prefers_spaces="spaces" in tokenizers,
    )


def read_for_appending(
    corpus: Corpus, files: Files, options: ReadOptions, report: Report = lambda *_: None
) -> tuple[Reading, dict[str, str]]:
    """Also return, by the name of each of the file's layers, its name in the corpus."""
    reading = read_parts(files, options_for(corpus, options), report)
    _check_languages(corpus, reading, files)
    if options.links_are != "comparison":  # New pairs leave no links over for a layer apart.
        return reading, {layer.name: layer.name for layer in reading.header.layers}
    return reading, _destinations(corpus, reading, options.layer)


def imported_layer(corpus: Corpus, name: str) -> Layer | None:
    """The layer of that name, if there is one. A file may add only to what came from a file."""
    layer = corpus.layers.filter(name=name).first()
    if layer and layer.kind != LayerKind.IMPORTED:
        raise LayerRefused(
            f"The layer “{name}” was not imported, so a file cannot add to it. Name another layer."
        )
    return layer


def _codes(languages: tuple[str, ...]) -> list[str]:
    return [primary_language(language) for language in languages]


def _check_languages(corpus: Corpus, reading: Reading, files: Files) -> None:
    ours, found = (corpus.source_language, corpus.target_language), reading.languages_found
    agree = set(_codes(found)) >= set(_codes(ours)) or set(_codes(found)) < set(_codes(ours))
    if reading.format == "xml":  # Its sides are read as written, and take any name that is chosen.
        own = read_parts(files, ReadOptions(format="xml", encoding=reading.encoding)).header
        found = own.source_language or ours[0], own.target_language or ours[1]
        agree = _codes(found) == _codes(ours)
    if not agree:
        cause = f"its languages are {', '.join(found)}, but “{corpus}” is {' to '.join(ours)}"
        raise FormatError(files["file"].name, None, f"{cause}. Import it as a new corpus")


def _destinations(corpus: Corpus, reading: Reading, chosen: str) -> dict[str, str]:
    names = [layer.name for layer in reading.header.layers]
    if len(names) == 1 and (chosen != ReadOptions().layer or names == [chosen]):
        destinations = {names[0]: chosen}
    else:
        made_here = corpus.layers.exclude(kind=LayerKind.IMPORTED).values_list("name", flat=True)
        destinations = {name: f"{name} (imported)" if name in made_here else name for name in names}
    destinations = {name: checked_name(ours, "layer") for name, ours in destinations.items()}
    if len(set(destinations.values())) < len(destinations):
        raise UserError("Two of the file's layers would get the same name. Export one at a time.")
    for name in destinations.values():
        age = "existing" if imported_layer(corpus, name) else "new"
        reading.notes.append(f"Links go to the {age} layer “{name}”.")
    return destinations
