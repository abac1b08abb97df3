"""A query's groups as a spreadsheet, one row for each."""

from collections.abc import Callable, Iterator

from annotation.formats.tables.spreadsheet import Value, write_xlsx
from annotation.formats.tables.workbook.parts import Column
from memory.groups.finding import FoundGroup, Groups


def as_xlsx(groups: Groups, address: Callable[[FoundGroup], str]) -> Iterator[bytes]:
    titles = groups.fields.titles
    columns = [Column("Pair", 8), Column("Source", 24), Column("Target", 24)]
    columns += [Column(titles[name]) for name in groups.listed_fields]
    columns += [Column("Source sentence", 60), Column("Target sentence", 60), Column("Address", 40)]

    def rows() -> Iterator[list[Value]]:
        for found in groups.every():
            shown, facts = found
            texts = shown.source.sentence.text, shown.target.sentence.text, address(found)
            yield [shown.position, shown.source.words, shown.target.words, *facts.values(), *texts]

    return write_xlsx("Groups", columns, rows(), [])
