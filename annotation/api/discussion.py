"""Threads and their comments."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.functional import cached_property
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions import discussion
from annotation.api.alignments import ConflictSerializer, whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.api.threads import ThreadSerializer
from annotation.db.rows import row_of
from annotation.models import Thread
from annotation.queries.mentions import is_blind, people_of
from annotation.queries.permissions import Permission
from annotation.queries.threads import latest_first, readable_threads

MAX_COMMENT_LENGTH = 5000


class ReplySerializer(serializers.Serializer):
    text = serializers.CharField(
        max_length=MAX_COMMENT_LENGTH, help_text="`@name` mentions a member."
    )


class NewThreadSerializer(ReplySerializer):
    source_words = serializers.ListField(child=whole_number(), default=list)
    target_words = serializers.ListField(child=whole_number(), default=list)
    token_version = whole_number(default=1, help_text="The pair's, when the words were chosen.")


class ResolutionSerializer(serializers.Serializer):
    is_resolved = serializers.BooleanField()


class ThreadFilterSerializer(serializers.Serializer):
    resolved = serializers.BooleanField(
        default=None, allow_null=True, help_text="Leave it out for both kinds."
    )


class ReadingSerializer(serializers.Serializer):
    last_seen = whole_number(help_text="The id of the last comment that was seen.")


class MentionableSerializer(serializers.Serializer):
    name = serializers.CharField()
    is_blind = serializers.BooleanField(help_text="They see no comment but their own.")


class DiscussionView(CorpusApiView):
    to_write = Permission.ANNOTATE
    serializer_class = ThreadSerializer
    queryset = Thread.objects.none()

    @cached_property
    def thread(self) -> Thread:
        return self.find(self.kwargs["thread_id"])

    def find(self, thread_id: int) -> Thread:
        if thread := readable_threads(self.access).filter(pk=thread_id).first():
            return thread
        raise Http404("There is no such thread. It may have been deleted.")

    def afresh(self, thread: Thread, status: int = 200) -> Response:
        return Response(self.get_serializer(self.find(thread.pk)).data, status)


class CorpusThreadsView(ListModelMixin, DiscussionView):
    def get_queryset(self) -> QuerySet[Thread]:
        threads = latest_first(self.access, readable_threads(self.access))
        resolved = validated(ThreadFilterSerializer, self.request.query_params.dict())["resolved"]
        return threads if resolved is None else threads.filter(is_resolved=resolved)

    @extend_schema(parameters=[ThreadFilterSerializer])
    def get(self, request: Request, **ids: int) -> Response:
        """The corpus's threads, the one with the latest comment first."""
        return self.list(request)


class PairThreadsView(DiscussionView):
    pagination_class = None

    @extend_schema(responses=ThreadSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The pair's threads, oldest first."""
        if not row_of(Thread, pair_id=self.pair.pk):  # As for most of the pairs that editors poll.
            return Response([])
        threads = readable_threads(self.access).filter(pair=self.pair)
        return Response(self.get_serializer(threads, many=True).data)

    @extend_schema(
        request=NewThreadSerializer, responses={201: ThreadSerializer, 409: ConflictSerializer}
    )
    def post(self, request: Request, **ids: int) -> Response:
        """Start a thread on some words, or with none on the whole pair."""
        data = validated(NewThreadSerializer, request.data)
        return self.afresh(discussion.start_thread(self.pair, self.user, **data), 201)


class ThreadView(DiscussionView):
    def get(self, request: Request, **ids: int) -> Response:
        """One thread, with its comments."""
        return Response(self.get_serializer(self.thread).data)

    @extend_schema(request=ResolutionSerializer)
    def patch(self, request: Request, **ids: int) -> Response:
        """Resolve it, or open it again."""
        discussion.set_resolved(self.thread, **validated(ResolutionSerializer, request.data))
        return self.afresh(self.thread)


class RepliesView(DiscussionView):
    @extend_schema(request=ReplySerializer, responses={201: ThreadSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Reply. Those who wrote in the thread, and those mentioned, find it in their inbox."""
        discussion.add_comment(self.thread, self.user, **validated(ReplySerializer, request.data))
        return self.afresh(self.thread, 201)


class ReadingView(DiscussionView):
    to_write = Permission.READ

    @extend_schema(request=ReadingSerializer, responses={204: None})
    def post(self, request: Request, **ids: int) -> Response:
        """Mark your notices of this thread as read."""
        thread = self.thread
        discussion.mark_thread_read(self.user, thread, **validated(ReadingSerializer, request.data))
        return Response(status=204)


class CommentView(DiscussionView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, comment_id: int, **ids: int) -> Response:
        """Delete a comment of your own. A thread goes with its last comment."""
        comment = get_object_or_404(self.access.comments(), pk=comment_id)
        if comment.author_id != self.user.pk:
            raise PermissionDenied("Only its author may delete a comment.")
        discussion.delete_comment(comment)
        return Response(status=204)


class MentionableView(CorpusApiView):
    to_read = Permission.ANNOTATE
    pagination_class = None

    @extend_schema(responses=MentionableSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The others whom a comment can mention."""
        others = (person for person in people_of(self.access.corpus) if person.user != self.user)
        return Response([{"name": x.user.username, "is_blind": is_blind(x)} for x in others])
