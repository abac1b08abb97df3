"""A corpus's layers."""

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView
from annotation.models import Layer


class LayerSerializer(serializers.ModelSerializer):
    class Meta:
        model = Layer
        fields = ["id", "name", "kind", "author", "model_labelled", "teaches"]


class LayerListView(ListModelMixin, CorpusApiView):
    serializer_class = LayerSerializer
    queryset = Layer.objects.none()

    def get_queryset(self) -> QuerySet[Layer]:
        return self.access.layers()

    def get(self, request: Request, **ids: int) -> Response:
        """The layers that you may see."""
        return self.list(request)
