"""Corpora: the list, importing one, its settings, and deleting it."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.corpora import unused_name, update_corpus
from annotation.actions.deletion import delete_corpus, undelete_corpus
from annotation.actions.importing.corpus import start_import
from annotation.api.base import ApiView, CorpusApiView, validated
from annotation.api.imports import ImportSerializer, ReceivesFiles, upload_and_options
from annotation.api.jobs import JobSerializer
from annotation.models import Corpus
from annotation.queries.permissions import corpora_of, corpus_to_undelete, deleted_corpora_of


class CorpusSerializer(serializers.ModelSerializer):
    name = serializers.CharField(max_length=200)
    link_labels = serializers.ListField(child=serializers.CharField(max_length=200))

    class Meta:
        model = Corpus
        read_only_fields = [
            "id",
            "uid",
            "source_tokenizer",
            "target_tokenizer",
            "metadata_names",
            "pair_count",
            "is_reordered",
        ]
        fields = [
            *read_only_fields,
            "source_language",
            "target_language",
            "name",
            "guidelines",
            "link_labels",
            "free_links",
            "is_blind",
        ]


class CorpusChangeSerializer(CorpusSerializer):
    seen = serializers.DictField(
        required=False,
        write_only=True,
        help_text="Settings as you read them. Changing one that has changed since answers 409.",
    )

    class Meta(CorpusSerializer.Meta):
        fields = [*CorpusSerializer.Meta.fields, "seen"]


class DeletedCorpusSerializer(serializers.ModelSerializer):
    class Meta:
        model = Corpus
        fields = ["id", "name", "pair_count", "deleted_at", "deleted_by", "kept_until"]
        read_only_fields = fields


class CorpusListView(ReceivesFiles, ListModelMixin, ApiView):
    serializer_class = CorpusSerializer
    queryset = Corpus.objects.none()

    def get_queryset(self) -> QuerySet[Corpus]:
        return corpora_of(self.user)

    def get(self, request: Request) -> Response:
        """The corpora that you are a member of."""
        return self.list(request)

    @extend_schema(request=ImportSerializer, responses={202: JobSerializer})
    def post(self, request: Request) -> Response:
        """Import a corpus in the background. Once the job is done, it names the corpus."""
        data = validated(ImportSerializer, request.data)
        name = unused_name(data.pop("name"))
        job = start_import(name, *upload_and_options(self.user, data))
        return Response(JobSerializer(job).data, status=202)


class CorpusView(CorpusApiView):
    serializer_class = CorpusSerializer

    def get(self, request: Request, **ids: int) -> Response:
        """A corpus and its settings."""
        return Response(CorpusSerializer(self.access.corpus).data)

    @extend_schema(request=CorpusChangeSerializer)
    def patch(self, request: Request, **ids: int) -> Response:
        """Change its settings."""
        changes = validated(CorpusChangeSerializer, request.data, partial=True)
        update_corpus(self.access.corpus, user=self.user, **changes)
        return self.get(request)

    def delete(self, request: Request, **ids: int) -> Response:
        """Delete it for everyone, and cancel its jobs. That can be undone for 30 days."""
        delete_corpus(self.access.corpus, self.user)
        return Response(status=204)


class DeletedCorpusListView(ListModelMixin, ApiView):
    serializer_class = DeletedCorpusSerializer
    queryset = Corpus.objects.none()

    def get_queryset(self) -> QuerySet[Corpus]:
        return deleted_corpora_of(self.user)

    def get(self, request: Request) -> Response:
        """The deleted corpora that you can bring back, the latest first."""
        return self.list(request)


class UndeleteView(ApiView):
    serializer_class = CorpusSerializer

    @extend_schema(request=None)
    def post(self, request: Request, corpus_id: int) -> Response:
        """Bring a deleted corpus back. If its name has been taken, it gets the nearest free one."""
        corpus = corpus_to_undelete(self.user, corpus_id)
        undelete_corpus(corpus)
        return Response(CorpusSerializer(corpus).data)
