"""The shape of the concordancer's answer."""

from rest_framework import serializers

from annotation.bitext.sentences import SIDES
from memory.concordance.listing import variant_key
from memory.concordance.results import Translation

MARK = "True if people marked it good, false if bad."


class PieceSerializer(serializers.Serializer):
    text = serializers.CharField()
    marked = serializers.BooleanField()


class MarkedSentenceSerializer(serializers.Serializer):
    language = serializers.CharField()
    direction = serializers.ChoiceField(["ltr", "rtl"])
    text = serializers.CharField(source="sentence.text")
    tokens = serializers.ListField(source="sentence.tokens", child=serializers.CharField())
    positions = serializers.ListField(
        child=serializers.IntegerField(), help_text="Of the query's tokens, or its translation's."
    )
    pieces = PieceSerializer(many=True, help_text="The text as typed, cut where those tokens are.")


class HitSerializer(serializers.Serializer):
    corpus = serializers.IntegerField(source="hit.corpus.pk")
    corpus_name = serializers.CharField(source="hit.corpus.name")
    number = serializers.IntegerField(source="hit.number")
    position = serializers.IntegerField(help_text="The pair's place, as pages show it.")
    token_version = serializers.IntegerField(source="hit.token_version")
    url = serializers.CharField(help_text="The editor's address, from the site's root.")
    side = serializers.ChoiceField(SIDES, source="hit.side", help_text="Where the query is.")
    source = MarkedSentenceSerializer()  # type: ignore[assignment]
    target = MarkedSentenceSerializer()
    translation = serializers.CharField(source="other_side.words", help_text="Empty if none.")
    group = serializers.CharField(source="group.key", allow_null=True, help_text="Its key.")
    layer = serializers.CharField(
        source="hit.layer.name", allow_null=True, help_text="Whose links gave the translation."
    )
    spotter = serializers.CharField(source="hit.spotter", help_text="What did, if no layer.")


class VariantSerializer(serializers.Serializer):
    key = serializers.CharField()
    text = serializers.CharField()
    count = serializers.IntegerField()
    mark = serializers.BooleanField(allow_null=True, help_text=MARK)


class TranslationSerializer(VariantSerializer):
    language = serializers.CharField()
    pattern = serializers.CharField()
    variants = VariantSerializer(many=True)

    def to_representation(self, instance: Translation) -> dict[str, object]:
        """By hand, since a common word has thousands of variants."""
        variants = [
            {"key": variant_key(instance, v), "text": v.text, "count": v.count, "mark": v.mark}
            for v in instance.variants
        ]
        group = {"count": instance.count, "language": instance.language}
        return variants[0] | group | {"pattern": instance.pattern, "variants": variants}


class ConcordanceSerializer(serializers.Serializer):
    total = serializers.IntegerField(help_text="Hits, whatever their translation.")
    capped = serializers.BooleanField(help_text="Whether there are more hits than were read.")
    notes = serializers.ListField(child=serializers.CharField())
    translations = TranslationSerializer(many=True, help_text="Commonest first.")
    filtered = TranslationSerializer(many=True, help_text="Those judged or marked bad.")
    untranslated = serializers.IntegerField(help_text="Hits for which no translation was found.")
    count = serializers.IntegerField(help_text="Hits of the chosen translation, on all pages.")
    next = serializers.URLField(allow_null=True)
    previous = serializers.URLField(allow_null=True)
    hits = HitSerializer(many=True)
