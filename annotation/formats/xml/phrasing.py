"""An aligner's <phrase> elements, and the stage of its links."""

from functools import lru_cache

from annotation.bitext.phrasing import LAST_STAGE, PHRASE_KINDS, Phrase
from annotation.bitext.sentences import SIDES
from annotation.formats.xml.elements import Attributes, Items
from annotation.formats.xml.escaping import escape_attribute


@lru_cache(1 << 15)
def phrase_of(items: Items) -> Phrase:
    given = Attributes("phrase", items, ("kind", "label", *SIDES))
    source, target = (tuple(sorted(set(given.numbers(side)))) for side in SIDES)
    return Phrase(given.choice("kind", PHRASE_KINDS, "phrase"), given.text("label"), source, target)


def stage_of(given: Attributes) -> int | None:
    if "stage" not in given:
        return None
    if not 1 <= (stage := given.number("stage")) <= LAST_STAGE:
        raise given.invalid("stage", f"a number from 1 to {LAST_STAGE}")
    return stage


@lru_cache(1 << 15)
def phrase_line(phrase: Phrase) -> str:
    values = {
        "kind": phrase.kind,
        "label": escape_attribute(phrase.label),
        "source": " ".join(map(str, phrase.source)),
        "target": " ".join(map(str, phrase.target)),
    }
    attributes = " ".join(f'{name}="{value}"' for name, value in values.items() if value)
    return f"      <phrase {attributes}/>\n"
