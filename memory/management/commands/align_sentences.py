import json
from argparse import ArgumentParser
from typing import Any

from tqdm import tqdm

from annotation.actions.importing.documents import two_documents
from annotation.actions.names import checked_language
from annotation.formats.common.base import InputFile
from annotation.management.base import UserCommand
from annotation.management.reading import add_document_options, read_options, readable_files
from memory.sentences import align, fetch_encoder


class Command(UserCommand):
    help = "Align the sentences of a document and its translation, and print them as TSV."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_document_options(parser)
        parser.add_argument("--json", action="store_true", help="sentence numbers, from 0")

    def handle(self, *args: Any, **flags: Any) -> None:
        files = {part: InputFile(path, str(path)) for part, path in readable_files(flags).items()}
        both = two_documents(files, read_options(flags))
        checked_language(both.header.source_language, "source")
        checked_language(both.header.target_language, "target")
        if obstacle := fetch_encoder():
            self.note(obstacle)
        with tqdm(total=sum(map(len, both.sentences)), disable=None, leave=False) as bar:
            units = align(*both.sentences, lambda done, _: bar.update(done - bar.n), both.notes)
        for note in both.notes:
            self.note(note)
        if flags["json"]:
            listed = [x._asdict() | {"source": [*x.source], "target": [*x.target]} for x in units]
            self.stdout.write(json.dumps(listed))
            return
        for unit in units:
            self.stdout.write(
                f"{both.text('source', unit.source)}\t{both.text('target', unit.target)}"
            )
