"""Writing in threads, and the notices that follow from it."""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction
from django.http import Http404

from annotation.actions.alignments import lock_pair
from annotation.errors import UserError
from annotation.models import Comment, Notice, Pair, Thread
from annotation.queries.mentions import addressees, mentions, people_of
from annotation.queries.permissions import notices_of


@transaction.atomic
def start_thread(
    pair: Pair,
    author: User,
    text: str,
    source_words: Sequence[int] = (),
    target_words: Sequence[int] = (),
    token_version: int = 1,
) -> Thread:
    """With no words it is about the whole pair, whatever has become of the tokens."""
    if source_words or target_words:
        pair = lock_pair(pair, token_version)
    for side, words in (("source", source_words), ("target", target_words)):
        length = len(getattr(pair, f"{side}_tokens"))
        if words and max(words) >= length:
            raise UserError(f"{pair}: word {max(words)} is past the {length} {side} words.")
    thread = Thread.objects.create(
        pair=pair, source_words=sorted(set(source_words)), target_words=sorted(set(target_words))
    )
    add_comment(thread, author, text)
    return thread


@transaction.atomic
def add_comment(thread: Thread, author: User, text: str) -> Comment:
    """A blind member gets a notice too, which stays hidden for as long as the comment does."""
    _lock(thread)
    in_thread = set(thread.comments.exclude(text="").values_list("author", flat=True))
    comment = thread.comments.create(author=author, author_name=author.username, text=text)
    Notice.objects.bulk_create(
        Notice(user=person.user, comment=comment, is_mention=mentions(text, person.user.username))
        for person in addressees(text, people_of(thread.pair.corpus), in_thread)
        if person.user != author
    )
    return comment


def set_resolved(thread: Thread, is_resolved: bool) -> None:
    Thread.objects.filter(pk=thread.pk).update(is_resolved=is_resolved)


@transaction.atomic
def delete_comment(comment: Comment) -> None:
    """A thread goes with its last comment.

    An opening comment that has replies stays, with no text: it alone says whose thread this is,
    which decides who may see the thread in a blind corpus.
    """
    thread = comment.thread
    _lock(thread)
    if not thread.comments.exclude(pk=comment.pk).exclude(text="").exists():
        thread.delete()
    elif thread.comments.filter(pk__lt=comment.pk).exists():
        comment.delete()
    else:
        comment.notices.all().delete()
        thread.comments.filter(pk=comment.pk).update(text="")


def mark_thread_read(user: User, thread: Thread, last_seen: int) -> None:
    """A comment that arrived after the last one seen stays unread."""
    seen = notices_of(user).filter(comment__thread=thread, comment__lte=last_seen)
    seen.filter(is_read=False).update(is_read=True)


def mark_inbox_read(user: User) -> None:
    notices_of(user).filter(is_read=False).update(is_read=True)


def _lock(thread: Thread) -> None:
    """Keeps a reply from landing in a thread that is being deleted."""
    if not Thread.objects.select_for_update().filter(pk=thread.pk).first():
        raise Http404("This thread has been deleted.")
