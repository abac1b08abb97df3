"""A person's notices, across corpora."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.discussion import mark_inbox_read
from annotation.api.base import ApiView
from annotation.db.rows import row_of
from annotation.models import Notice
from annotation.queries.permissions import notices_of


class NoticeSerializer(serializers.Serializer):
    corpus = serializers.IntegerField(source="comment.thread.pair.corpus_id")
    pair = serializers.IntegerField(source="comment.thread.pair.number")
    thread = serializers.IntegerField(source="comment.thread_id")
    comment = serializers.IntegerField(source="comment_id")
    author = serializers.CharField(source="comment.author_name")
    text = serializers.CharField(source="comment.text")
    created_at = serializers.DateTimeField(source="comment.created_at")
    is_mention = serializers.BooleanField()
    is_read = serializers.BooleanField()


class UnreadSerializer(serializers.Serializer):
    count = serializers.IntegerField()


class InboxView(ListModelMixin, ApiView):
    serializer_class = NoticeSerializer
    queryset = Notice.objects.none()

    def get_queryset(self) -> QuerySet[Notice]:
        return notices_of(self.user).select_related("comment__thread__pair")

    def get(self, request: Request) -> Response:
        """Comments that mention you or answer a thread that you are in, newest first."""
        return self.list(request)


class UnreadView(ApiView):
    serializer_class = UnreadSerializer

    def get(self, request: Request) -> Response:
        """How many of your notices are unread."""
        if not row_of(Notice, user_id=self.user.pk, is_read=False):  # As on most polls.
            return Response({"count": 0})
        return Response({"count": notices_of(self.user).filter(is_read=False).count()})

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Mark them all as read."""
        mark_inbox_read(self.user)
        return Response(status=204)
