from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.factories import make_layer
from tests.support.notation import pair

NOUNS = {"chat": "cat", "chien": "dog", "oiseau": "bird"}
COLOURS = {"noir": "black", "blanc": "white", "gris": "grey"}
PAIRS = [
    *(pair(f"{n} {c}", f"{COLOURS[c]} {NOUNS[n]}") for n in NOUNS for c in COLOURS),
    pair("hérisson", "hedgehog"),
]
INDUCED = {*NOUNS.items(), *COLOURS.items()}


def entries(member, **query):
    return {(one["source"], one["target"]) for one in member.get("lexicon/", **query)["results"]}


def key_of(member, word, **query):
    return member.get("lexicon/", q=word, **query)["results"][0]["key"]


def upload(member, text, name="words.csv", **options):
    return member.submit("lexicon/upload/", file=SimpleUploadedFile(name, text.encode()), **options)


def collect_gold(curator):
    """Only the gold has `hérisson`."""
    make_layer(curator.corpus, "gold", {1: "0-1 1-0", 10: "0-0"}, kind="gold", teaches=True)
    return curator.submit("lexicon/build/", origin="gold")
