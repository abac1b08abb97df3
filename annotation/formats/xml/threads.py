"""Reading <thread>: a discussion of a pair, or of some of its words."""

from annotation.bitext.records import CommentRecord, ThreadRecord
from annotation.bitext.sentences import SIDES, BiSentence
from annotation.formats.markup.elements import Element
from annotation.formats.xml.elements import Attributes, Items, parsed, text_of, unexpected


def thread_of(element: Element, pair: BiSentence) -> ThreadRecord:
    comments = tuple(map(_comment, element))

    def thread(items: Items) -> ThreadRecord:
        given = Attributes("thread", items, (*SIDES, "resolved", "report"))
        if not comments:
            raise ValueError("<thread> needs a <comment>")
        for side in SIDES:
            length = len(pair.side(side))
            if (last := max(given.numbers(side), default=-1)) >= length:
                raise ValueError(f"the thread's word {last} is past the {length} {side} words")
        words = given.numbers("source"), given.numbers("target")
        flags = bool(given.flag("resolved")), bool(given.flag("report"))
        return ThreadRecord(comments, *words, *flags)

    return parsed(element, thread)


def _comment(element: Element) -> CommentRecord:
    if element.tag != "comment":
        raise unexpected(element)
    text = text_of(element, is_prose=True)

    def comment(items: Items) -> CommentRecord:
        given = Attributes("comment", items, ("author", "created"))
        return CommentRecord(given.text("author"), text, given.time("created"))

    return parsed(element, comment)
