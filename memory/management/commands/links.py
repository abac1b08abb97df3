import json
from argparse import ArgumentParser
from collections.abc import Iterable
from typing import Any

from tqdm import tqdm

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.batches import batched
from annotation.bitext.sentences import Side
from annotation.formats.common.wording import counted
from annotation.management.base import UserCommand, seldom_collecting
from annotation.models import Layer
from memory.groups.fields import KINDS, SHAPES, TITLES
from memory.groups.finding import GroupQuery, Groups
from memory.training.analysis import PAIRS_PER_BATCH, analyse_pairs, pipeline_for, unanalysed

_FILTERS = ("source", "target", "label", "kind", "shape", "document", "where", "count_by")
_COLUMNS = ("position", "source_words", "target_words", "kind", "shape", "label")


class Command(UserCommand):
    help = "List or count a layer's groups."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("name", metavar="NAME")
        add("--layer", required=True)
        add("--source", metavar="QUERY", help='such as [pos="NOUN"], or a word with wildcards')
        add("--target", metavar="QUERY")
        add("--label", help="* is any label")
        add("--kind", choices=KINDS)
        add("--shape", choices=SHAPES)
        add("--document", metavar="TITLE")
        add("--where", metavar="FIELD=VALUE", action="append", help="such as genre=news")
        fields = f"{', '.join(TITLES)}, or a name from the metadata; two are crossed"
        add("--count-by", metavar="FIELD", nargs="+", action="extend", help=fields)
        add("--json", action="store_true")

    @seldom_collecting()
    def handle(self, *args: Any, **flags: Any) -> None:
        layer = layer_named(corpus_named(flags["name"]), flags["layer"])
        query = GroupQuery(**{name: flags[name] for name in _FILTERS if flags[name]})
        groups = Groups(layer, query)
        if sides := [x for x in groups.lacking_tags() if pipeline_for(layer.corpus, x)]:
            _tag(layer, sides)
            groups = Groups(layer, query)
        self._write(groups, flags["json"])
        for note in groups.lacking_tags().values():
            self.note(f"{note} Name a tagger in ALIGNAPP_SPACY_MODELS.")
        self.note(f"{counted(len(groups), 'group')}.")

    def _write(self, groups: Groups, as_json: bool) -> None:
        if groups.count_by:
            columns = (*groups.count_by, "count")
            rows = (dict(zip(columns, (*values, n), strict=True)) for values, n in groups.counts())
        else:
            columns, rows = _COLUMNS, (one.as_json() for one in groups.every())
        if as_json:
            self.stdout.write(json.dumps(list(rows), ensure_ascii=False))
            return
        for row in rows:
            self.stdout.write("\t".join(" ".join(str(row[x]).split()) for x in columns))


def _tag(layer: Layer, sides: Iterable[Side]) -> None:
    """A worker would have done it, but a command may run with none."""
    corpus = layer.corpus
    waiting = (unanalysed(corpus, x).filter(pk__in=layer.alignments.values("pair")) for x in sides)
    ids = sorted({pk for pairs in waiting for pk in pairs.values_list("pk", flat=True)})
    for batch in batched(tqdm(ids, "Find lemmas and tags", disable=None), PAIRS_PER_BATCH):
        analyse_pairs(corpus, list(corpus.pairs.filter(pk__in=batch)))
