"""A query's groups as a spreadsheet, one row for each."""

from collections.abc import Callable, Iterator

from annotation.formats.tables.spreadsheet import Value, write_xlsx
from annotation.formats.tables.workbook.parts import Column
from memory.groups.finding import Groups


def as_xlsx(groups: Groups, absolute: Callable[[str], str]) -> Iterator[bytes]:
    titles = groups.fields.titles
    columns = [Column("Pair", 8), Column("Source", 24), Column("Target", 24)]
    columns += [Column(titles[name]) for name in groups.listed_fields]
    columns += [Column("Source sentence", 60), Column("Target sentence", 60), Column("Address", 40)]

    def rows() -> Iterator[list[Value]]:
        for shown, facts in groups.every():
            texts = shown.source.sentence.text, shown.target.sentence.text, absolute(shown.url)
            yield [shown.position, shown.source.words, shown.target.words, *facts.values(), *texts]

    return write_xlsx("Groups", columns, rows(), [])
