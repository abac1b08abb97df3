import codecs
import os
import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterator
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.errors import UserError
from annotation.management.base import UserCommand, seldom_collecting
from memory.methods.translation.decoder.scoring import METHODS
from memory.methods.translation.vocabulary import LEVELS
from memory.translation.building import start_building
from memory.translation.origins import Origin
from memory.translation.translating import Direction, exact_translation, side_in

UNKNOWN_WORDS_NAMED = 10


class Command(UserCommand):
    help = "Translate standard input, one sentence a line, by the examples in a corpus."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("name", metavar="NAME")
        add("--from", dest="language", metavar="LANG", required=True, help="the input's language")
        add("--layer", help="use only the pairs that this layer has finished, with its links")
        add("--mark-unknown", action="store_true", help="put * before each unknown word")
        add("--no-parse", dest="parse", action="store_false", help="run no spaCy on the corpus")
        add("--matching", choices=LEVELS, default="lemma", help="lemma by default")
        add("--method", choices=METHODS, default="fluent", help="fluent by default")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus, layer = corpus_named(options["name"]), options["layer"]
        side = side_in(corpus, options["language"])
        origin = Origin(corpus) if layer is None else Origin.of_layer(layer_named(corpus, layer))
        if job := start_building(origin, parse=options["parse"], in_foreground=True):
            with seldom_collecting():
                self.run_job(job)
        direction = Direction(origin, side, options["matching"], options["method"])
        mark, unknown = "*" * options["mark_unknown"], Counter[str]()
        try:
            for line in _lines():
                self.stdout.write(_translated(direction, line, mark, unknown) + "\n")
                self.stdout.flush()  # Another program may be waiting to send the next line.
        except BrokenPipeError:  # As after `head`. Python would flush again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return
        if unknown:
            named = ", ".join(word for word, _ in unknown.most_common(UNKNOWN_WORDS_NAMED))
            more = ", …" * (len(unknown) > UNKNOWN_WORDS_NAMED)
            self.note(f"Unknown words, left as they were ({len(unknown):,}): {named}{more}")


def _lines() -> Iterator[str]:
    """Only a line feed ends a line, as for `wc` and `paste`."""
    for number, line in enumerate(getattr(sys.stdin, "buffer", sys.stdin), 1):
        try:
            yield line if isinstance(line, str) else line.removeprefix(codecs.BOM_UTF8).decode()
        except UnicodeDecodeError:
            raise UserError(f"Line {number} of the input is not UTF-8. Convert it first.") from None


def _translated(direction: Direction, line: str, mark: str, unknown: Counter[str]) -> str:
    sentence = direction.sentence(line.strip())
    if stored := exact_translation(direction.matches(sentence, least=1)):
        return stored
    translation = direction.recombined(sentence)
    unknown.update(word for piece in translation.pieces if piece.is_unknown for word in piece.words)
    marks = [mark * piece.is_unknown for piece in translation.pieces for _ in piece.words]
    written = zip(direction.translator.spell(translation.words), marks, strict=True)
    return "".join(space + own + text for (space, text), own in written)
