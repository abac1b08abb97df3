import io

import pytest
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command

from annotation.actions.layers import delete_layer
from annotation.models import Job
from memory.training.model_files import trained_models
from memory.translation.adding import add_translation
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair


@pytest.fixture
def translate(monkeypatch, capsys):
    def run(text, *options, name="animals", language="xx"):
        content = text if isinstance(text, bytes) else text.encode()
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))
        call_command("translate", name, "--from", language, *options)
        run.output, run.notes = capsys.readouterr()
        return run.output

    return run


def test_each_line_gives_one_line_in_either_direction(corpus, translate):
    text = "\ufeffLe chat blanc court.\r\n\n \t\nun\u2028cheval\x0c\nle chat dort"
    assert translate(text) == "The white cat runs.\n\n\nA horse\nThe cat sleeps\n"
    assert translate("The white horse sleeps.", language="YY-br") == "Le cheval blanc dort.\n"
    assert translate("") == ""
    assert Job.objects.filter(kind="examples").count() == 1


def test_a_sentence_that_the_corpus_holds_is_translated_as_it_was_there(corpus, translate):
    assert translate("Un chien") == "A hound\n"
    add_translation(corpus, "target", "One\ndog!", "un chien")
    assert translate("Un chien") == "One dog!\n"


def test_unknown_words_are_named_and_can_be_marked(corpus, translate):
    assert translate("le zèbre dort 12") == "The zèbre sleeps 12\n"
    assert translate.notes == "Unknown words, left as they were (1): zèbre\n"
    assert translate("le zèbre dort 12", "--mark-unknown") == "The *zèbre sleeps 12\n"


def test_it_follows_changes_to_links_and_to_words(admin, translate):
    assert translate("chat") == "Cat\n"
    admin.finish(1, "0-0 1-3 2-1 3-2 4-4")  # A person's layer comes before an imported one.
    assert translate("chat") == "Sleeps\n"
    assert translate("chat", "--layer", "hand") == "Cat\n"
    stored = admin.corpus.pairs.get(number=1)
    stored.bisentence = pair("le chat noir dort .", "the black tom sleeps .")
    stored.token_version += 1
    stored.save()
    assert translate("chat", "--layer", "hand") == "Tom\n"


def test_a_layer_gives_nothing_from_pairs_that_it_has_not_finished(corpus, translate):
    layer = make_layer(corpus, "first", {1: "0-0 1-2 2-1 3-3 4-4"})
    assert translate("chat\nun chien", "--layer", "first") == "Cat\nUn chien\n"
    [row] = trained_models(corpus)
    delete_layer(layer)
    translate("")
    assert not default_storage.exists(row.file_name)


def test_a_corpus_with_no_links_is_linked_by_its_statistics(db, translate):
    nouns, verbs = {"ka": "cat", "ko": "dog", "ki": "owl"}, {"mu": "eats", "ma": "runs", "me": "is"}
    pairs = [pair(f"{n} {v}", f"{nouns[n]} {verbs[v]}") for n in nouns for v in verbs]
    corpus = make_corpus(pairs[1:] * 3, "bare", ("xx", "yy"))
    assert translate("ka mu", name="bare") == "Cat eats\n"
    assert not corpus.layers.exists()


def test_with_no_example_at_all_the_words_pass_through(corpus, translate):
    make_layer(corpus, "unlinked", {1: ""})
    assert translate("chat noir", "--layer", "unlinked") == "Chat noir\n"


def test_it_parses_the_corpus_first_unless_told_not_to(transactional_db, translate):
    corpus = make_corpus(name="parsed", languages=("xx", "en"))
    make_layer(corpus, "hand", {1: "0-0 1-2 2-1 3-3", 2: "0-0 1-2 2-1 3-3"})
    parsed = corpus.pairs.filter(target_analysis__isnull=False)
    for flags, count in ((["--no-parse"], 0), ([], 2), ([], 2)):
        output = translate("the white cat", "--layer", "hand", *flags, name="parsed", language="en")
        assert (output, parsed.count()) == ("Le chat blanc\n", count)
    assert Job.objects.filter(kind="examples").count() == 2


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", ["--from", "de"], "no side in “de”. Its languages are xx and yy"),
        ("", ["--layer", "foot"], "no layer named “foot”"),
        ("", ["--layer", "empty"], "No pair is finished in the layer “empty”"),
        (b"chat\nz\xe8bre\n", [], "Line 2 of the input is not UTF-8"),
    ],
)
def test_a_mistake_is_named(corpus, translate, text, options, message):
    make_layer(corpus, "empty")
    with pytest.raises(CommandError, match=message):
        translate(text, *options)
