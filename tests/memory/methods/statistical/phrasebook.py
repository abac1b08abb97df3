"""A made-up language pair, in which no word looks like its translation and adjectives move."""

from itertools import product

from tests.support.notation import pair

NOUNS = {"chien": "dog", "oiseau": "bird", "cheval": "horse", "poisson": "fish", "loup": "wolf"}
ADJECTIVES = {"noir": "black", "rouge": "red", "vieux": "old", "lourd": "heavy"}
VERBS = {"dort": "sleeps", "mange": "eats", "tombe": "falls"}

LINES = [
    line
    for (nom, noun), (verbe, verb) in product(NOUNS.items(), VERBS.items())
    for line in [
        (f"{nom} {verbe}", f"{noun} {verb}"),
        *((f"un {nom} {a} {verbe}", f"a {b} {noun} {verb}") for a, b in ADJECTIVES.items()),
    ]
]
PAIRS = [pair(*line) for line in LINES]
