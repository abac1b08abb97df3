"""Corpora: the list, importing one, and its settings."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.corpora import unused_name, update_corpus
from annotation.actions.importing import start_import
from annotation.actions.uploads import store_upload
from annotation.api.base import ApiView, CorpusApiView, validated
from annotation.api.jobs import JobSerializer
from annotation.formats.base import ReadOptions
from annotation.formats.registry import FORMATS
from annotation.models import Corpus, Upload
from annotation.permissions import corpora_of


class CorpusSerializer(serializers.ModelSerializer):
    name = serializers.CharField(max_length=200)
    link_labels = serializers.ListField(child=serializers.CharField(max_length=200))

    class Meta:
        model = Corpus
        read_only_fields = ["id", "uid", "source_language", "target_language", "pair_count"]
        fields = [*read_only_fields, "name", "guidelines", "link_labels", "free_links", "is_blind"]


class ImportSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200)
    file = serializers.FileField()
    target_file = serializers.FileField(required=False)
    links_file = serializers.FileField(required=False)
    source_language = serializers.CharField(required=False, help_text="Our XML names its own.")
    target_language = serializers.CharField(required=False)
    format = serializers.ChoiceField(
        [name for name, format in FORMATS.items() if format.can_read], required=False
    )
    tokenized = serializers.BooleanField(required=False)
    encoding = serializers.CharField(required=False, max_length=40)
    index_base = serializers.ChoiceField([0, 1], required=False)
    swap_links = serializers.BooleanField(required=False)
    layer = serializers.CharField(required=False, max_length=200)


class CorpusListView(ListModelMixin, ApiView):
    serializer_class = CorpusSerializer
    parser_classes = [MultiPartParser]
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
        files = {part: data.pop(part) for part in Upload.PARTS if part in data}
        job = start_import(name, store_upload(self.user, files), ReadOptions(**data))
        return Response(JobSerializer(job).data, status=202)


class CorpusView(CorpusApiView):
    serializer_class = CorpusSerializer

    def get(self, request: Request, **ids: int) -> Response:
        """A corpus and its settings."""
        return Response(CorpusSerializer(self.access.corpus).data)

    def patch(self, request: Request, **ids: int) -> Response:
        """Change its settings."""
        changes = validated(CorpusSerializer, request.data, partial=True)
        update_corpus(self.access.corpus, **changes)
        return self.get(request)
