"""A stored example base, opened once in each process."""

import threading
from typing import IO, TYPE_CHECKING

from annotation.bitext.sentences import SIDES, Side
from annotation.errors import UserError
from memory.methods.translation.array_file import under
from memory.methods.translation.decoder.scoring import Method
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.examples.whole_sentences import SentenceIndex
from memory.methods.translation.vocabulary import Level
from memory.training.model_files import load_model
from memory.translation.origins import Origin

if TYPE_CHECKING:
    from memory.methods.translation.translator import Translator

_opening = threading.Lock()


class NotBuilt(UserError):
    def __init__(self) -> None:
        super().__init__("The examples have not been gathered yet. Gather them first.")


class OpenBase:
    def __init__(self, file: IO[bytes]) -> None:
        self.examples = ExampleBase.load(file)
        arrays = self.examples.arrays
        self.sentences = {side: SentenceIndex(under(f"sentences.{side}", arrays)) for side in SIDES}
        self.last_number: int = arrays["last_number"].item()
        """Of the corpus's last pair, when the base was built."""
        self._translators: dict[tuple[Side, Level, Method], Translator] = {}

    def translator(
        self, side: Side, level: Level = "lemma", method: Method = "fluent"
    ) -> "Translator":
        # Imported here, so that a web process loads Numba only once someone translates.
        from memory.methods.translation.translator import Translator

        if (side, level, method) not in self._translators:
            self._translators[side, level, method] = Translator(self.examples, side, level, method)
        return self._translators[side, level, method]

    def is_analysed(self, side: Side) -> bool:
        """Whether most of that side came with a parse."""
        unparsed = self.examples.arrays["unparsed"].item(SIDES.index(side))
        return 2 * unparsed < self.examples.pair_count


def stored_base(origin: Origin) -> OpenBase | None:
    """The last one built, even if the corpus has changed since."""
    with _opening:
        return load_model(origin.corpus, origin.key, OpenBase)


def required_base(origin: Origin) -> OpenBase:
    if base := stored_base(origin):
        return base
    raise NotBuilt
