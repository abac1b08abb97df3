"""Apart from 0011, since PostgreSQL cannot alter a table in the transaction that updates it."""

from typing import Any

import regex
from django.db import migrations
from django.db.models import F

UNSPACED = regex.compile(r"[\p{Han}\p{Hiragana}\p{Thai}]")


def tokenizer_behind(sentences: list[Any]) -> str:
    """Until now, a script with no spaces was split into characters."""
    unspaced = [token for _, tokens in sentences for token in tokens if UNSPACED.match(token)]
    if unspaced and all(len(regex.findall(r"\X", token)) == 1 for token in unspaced):
        return "characters"
    is_spaced = all(text.split() == " ".join(tokens).split() for text, tokens in sentences)
    return "spaces" if is_spaced and sentences else "words"


def place_pairs(apps: Any, schema_editor: Any) -> None:
    database = schema_editor.connection.alias
    pairs = apps.get_model("annotation", "Pair").objects.using(database)
    documents = apps.get_model("annotation", "Document").objects.using(database)
    pairs.update(position=F("number"))
    for corpus in apps.get_model("annotation", "Corpus").objects.using(database):
        corpus.last_number = corpus.pair_count
        first = pairs.filter(corpus=corpus, number__lte=200)
        for side in ("source", "target"):
            sentences = list(first.values_list(f"{side}_text", f"{side}_tokens"))
            setattr(corpus, f"{side}_tokenizer", tokenizer_behind(sentences))
        corpus.save()
        if corpus.pair_count:
            documents.create(corpus=corpus, title=corpus.name, pair_count=corpus.pair_count)


class Migration(migrations.Migration):
    dependencies = [("annotation", "0011_documents")]

    operations = [migrations.RunPython(place_pairs)]
