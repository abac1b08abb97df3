"""A thread in the API's answers."""

from typing import Any

from django.utils.functional import cached_property
from rest_framework import serializers

from annotation.queries.mentions import addressees, is_blind, mentions, people_of
from annotation.queries.permissions import Access
from annotation.queries.threads import phrase_of


class CommentSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    author = serializers.CharField()
    text = serializers.CharField(help_text="Empty for an opening comment that was deleted.")
    created_at = serializers.DateTimeField()
    mentions = serializers.ListField(child=serializers.CharField())
    is_mine = serializers.BooleanField()
    is_unread = serializers.BooleanField(help_text="Whether it waits in your inbox.")
    unseen_by = serializers.ListField(
        child=serializers.CharField(),
        help_text="On your own comment: the blind members whom it mentions or answers.",
    )


class ThreadSerializer(serializers.Serializer):
    """A discussion of some words of a pair, or with none of the whole pair."""

    id = serializers.IntegerField()
    pair = serializers.IntegerField()
    token_version = serializers.IntegerField()
    source_words = serializers.ListField(child=serializers.IntegerField())
    target_words = serializers.ListField(child=serializers.IntegerField())
    source_phrase = serializers.CharField()
    target_phrase = serializers.CharField()
    is_resolved = serializers.BooleanField()
    comments = CommentSerializer(many=True)

    @cached_property
    def _people(self) -> list[Access]:
        return people_of(self.context["view"].access.corpus)

    def to_representation(self, instance: Any) -> dict[str, Any]:
        """Takes a thread from `readable_threads`."""
        comments = []
        in_thread: set[int] = set()
        for comment in instance.shown:
            comments.append(self._comment_data(comment, in_thread))
            if comment.text:
                in_thread.add(comment.author_id)
        return {
            "id": instance.pk,
            "pair": instance.pair.number,
            "token_version": instance.pair.token_version,
            "source_words": instance.source_words,
            "target_words": instance.target_words,
            "source_phrase": phrase_of(instance, "source"),
            "target_phrase": phrase_of(instance, "target"),
            "is_resolved": instance.is_resolved,
            "comments": comments,
        }

    def _comment_data(self, comment: Any, in_thread: set[int]) -> dict[str, Any]:
        reader = self.context["view"].user
        is_mine = comment.author_id == reader.pk
        names = [person.user.username for person in self._people]
        blind = [x for x in self._people if is_mine and is_blind(x) and x.user != reader]
        return {
            "id": comment.pk,
            "author": comment.author_name,
            "text": comment.text,
            "created_at": comment.created_at,
            "mentions": [name for name in names if mentions(comment.text, name)],
            "is_mine": is_mine,
            "is_unread": comment.is_unread,
            "unseen_by": [x.user.username for x in addressees(comment.text, blind, in_thread)],
        }
