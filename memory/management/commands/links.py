import json
from argparse import ArgumentParser
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.formats.common.wording import counted
from annotation.management.base import UserCommand, seldom_collecting
from memory.groups.fields import KINDS, SHAPES
from memory.groups.finding import GroupQuery, Groups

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
        add(
            "--count-by",
            metavar="FIELD",
            nargs="+",
            action="extend",
            help="such as label or source.pos; two cross",
        )
        add("--json", action="store_true")

    @seldom_collecting()
    def handle(self, *args: Any, **flags: Any) -> None:
        layer = layer_named(corpus_named(flags["name"]), flags["layer"])
        groups = Groups(
            layer, GroupQuery(**{name: flags[name] for name in _FILTERS if flags[name]})
        )
        if groups.count_by:
            columns = (*groups.count_by, "count")
            rows = (dict(zip(columns, (*values, n), strict=True)) for values, n in groups.counts)
        else:
            columns, rows = _COLUMNS, (one.as_json() for one in groups.every())
        if flags["json"]:
            self.stdout.write(json.dumps(list(rows), ensure_ascii=False))
        else:
            for row in rows:
                self.stdout.write("\t".join(" ".join(str(row[x]).split()) for x in columns))
        self.note(f"{counted(len(groups), 'group')}.")
