"""One side of a pair as TEI's `<ab>`, and back. Analysis follows the CLARIN.SI conventions."""

from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.formats.common.errors import FormatError
from annotation.formats.common.trees import head_fault
from annotation.formats.common.wording import quoted
from annotation.formats.markup.elements import XML_ID, Element, all_text, children, line_of
from annotation.formats.markup.escaping import attribute, escape, escape_token
from annotation.formats.markup.inline import on_one_line

_POS = "UPosTag="
_JOINED = ' join="right"'
_UNANALYSED = Word()


def write_sentence(side: str, identifier: str, language: str, sentence: Sentence) -> list[str]:
    """The words are identified by the sentence's identifier and their number from 1."""
    joins = _joins(sentence)
    details = joins or [""] * len(sentence)
    if sentence.analysis:
        analyses = map(_analysis, sentence.analysis)
        details = [one + join for one, join in zip(analyses, details, strict=True)]
    tokens = map(escape_token, sentence.tokens)
    return [
        f'        <ab type="{side}"{attribute("xml:lang", language)}>\n',
        f'          <note type="text">{escape(sentence.text)}</note>\n' if joins is None else "",
        f'          <s xml:id="{identifier}">\n',
        *(
            f'            <w xml:id="{identifier}{number}"{detail}>{token}</w>\n'
            for number, (token, detail) in enumerate(zip(tokens, details, strict=True), 1)
        ),
        _parse(identifier, sentence.analysis or ()),
        "          </s>\n        </ab>\n",
    ]


def _joins(sentence: Sentence) -> list[str] | None:
    """Which words have no space after them. None if that is not enough to rebuild the text."""
    text = sentence.text
    if text == " ".join(sentence.tokens):
        return []
    joins, at = [], 0
    for token in sentence.tokens:
        at += len(token)
        is_spaced = text.startswith(" ", at) or at >= len(text)
        joins.append("" if is_spaced else _JOINED)
        at += is_spaced
    return joins if _text(sentence.tokens, list(map(bool, joins))) == text else None


def _text(tokens: tuple[str, ...], joins: list[bool]) -> str:
    if not any(joins):
        return " ".join(tokens)
    spaces = ["" if is_joined else " " for is_joined in joins[:-1]]
    return "".join(token + space for token, space in zip(tokens, [*spaces, ""], strict=True))


def _analysis(word: Word) -> str:
    description = "|".join(filter(None, (word.pos and _POS + word.pos, word.morph)))
    return (
        attribute("lemma", word.lemma) + attribute("pos", word.tag) + attribute("msd", description)
    )


def _parse(sentence: str, words: tuple[Word, ...]) -> str:
    links = [
        f'              <link target="#{sentence}{"" if word.head == ROOT else word.head + 1}'
        f' #{sentence}{number}"{attribute("n", word.dep)}/>\n'
        for number, word in enumerate(words, 1)
        if word.head is not None
    ]
    start = '            <linkGrp type="UD-SYN" targFunc="head argument">\n'
    return f"{start}{''.join(links)}            </linkGrp>\n" if links else ""


def read_sentence(file: str, block: Element) -> tuple[Sentence, dict[str, int]]:
    """With it, the place of each word by the pointer to it."""
    places: dict[str, int] = {}
    tokens, joins, words = [], [], []
    for place, element in enumerate(block.iter("{*}w", "{*}pc")):
        given = dict(element.items())
        name = given.pop(XML_ID, None)
        if name and places.setdefault("#" + name, place) != place:
            raise FormatError(file, line_of(element), f"two words have the id {quoted(name)}")
        tokens.append(on_one_line(all_text(element)))
        joins.append(given.get("join") in ("right", "both"))
        if place and given.get("join") in ("left", "both"):
            joins[-2] = True
        words.append(_word(given) if given else _UNANALYSED)
    if not tokens and any(all_text(one).strip() for one in children(block, "s") or [block]):
        raise FormatError(file, line_of(block), "<ab> has bare text: put each token in a <w>")
    _add_heads(file, block, places, words)
    typed = [all_text(note) for note in children(block, "note") if note.get("type") == "text"]
    text = typed[0] if typed else _text(tuple(tokens), joins)
    is_analysed = words.count(_UNANALYSED) < len(words)
    return Sentence(text, tuple(tokens), tuple(words) if is_analysed else None), places


def _word(given: dict[str, str]) -> Word:
    pos, morph = "", given.get("msd", "")
    if morph.startswith(_POS):
        pos, _, morph = morph.removeprefix(_POS).partition("|")
    return Word(given.get("lemma", ""), pos, given.get("pos", ""), morph)


def _add_heads(file: str, block: Element, places: dict[str, int], words: list[Word]) -> None:
    for group in block.iter("{*}linkGrp"):
        if group.get("type") != "UD-SYN":
            continue
        root = f"#{group.getparent().get(XML_ID)}"
        for link in children(group, "link"):
            ends = link.get("target", "").split()
            if (
                len(ends) != 2
                or ends[1] not in places
                or not (ends[0] in places or ends[0] == root)
            ):
                cause = "the <link> does not join a head and a word of its sentence"
                raise FormatError(file, line_of(link), cause)
            head, word = places.get(ends[0], ROOT), places[ends[1]]
            words[word] = words[word]._replace(head=head, dep=link.get("n", ""))
        if fault := head_fault(words):
            raise FormatError(file, line_of(group), fault.cause)
