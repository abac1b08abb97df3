"""The index follows a corpus, and a search is complete however far behind it is."""

import pytest
from django.db import connection

from annotation.actions.corpora import purge_corpus
from annotation.actions.importing.append import append_pairs
from annotation.actions.token_edits import edit_tokens
from annotation.bitext.token_edits import TokenEdit
from annotation.models import Corpus
from annotation.sweep import sweep
from memory.concordance import indexing, search, vocabularies
from memory.db import full_text
from memory.methods.concordance.query.language import parse, pattern_of
from memory.models import IndexEntry
from tests.memory.concordance.searching import corpus_of, counts, find, numbers
from tests.support.clients import command
from tests.support.factories import make_layer, make_user
from tests.support.notation import pair

pytestmark = pytest.mark.django_db(transaction=True)


def proposed(corpus, query):
    """How many pairs the database's index alone gives."""
    pattern = pattern_of(parse(query, "en"), lambda atom: [atom])
    return len(list(full_text.pairs_with([(indexing.terms_for(corpus, "source"), pattern)], 10)))


def replace_first_word(corpus, *tokens):
    first = corpus.pairs.get(number=1)
    edit_tokens(first, TokenEdit("source", 0, 1, tokens), first.token_version, make_user())


def test_an_import_is_indexed_in_turns_and_so_are_appended_pairs(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("memory.listeners.start_analysis", lambda *_: None)
    monkeypatch.setattr("memory.listeners.analyse_from", lambda *_: None)
    monkeypatch.setattr(indexing, "SECONDS_PER_TURN", 0)
    monkeypatch.setattr(indexing, "PAIRS_PER_TRANSACTION", 1)
    (path := tmp_path / "pairs.tsv").write_text("a cat\tun chat\ncat a\tchat un\na dog\tun chien\n")
    command(capsys, "import_corpus", "pets", path, "--languages", "en", "fr", "--tokenized")
    corpus = Corpus.objects.get()
    assert [proposed(corpus, query) for query in ("a", "a cat", "chat")] == [3, 1, 0]
    assert numbers(corpus, "cat", inflected=True) == [1, 2]

    append_pairs(corpus, [pair("two cats", "deux chats")])
    assert proposed(corpus, "cats") == 1
    assert numbers(corpus, "cat", inflected=True) == [1, 2, 4]


def test_a_corpus_from_before_the_index_is_searched_whole_until_the_sweep(monkeypatch):
    monkeypatch.setattr(search, "PAIRS_PER_TRANSACTION", 1)
    corpus = corpus_of("a cat | un chat", "the cat | le chat", indexed=False)
    found = find(corpus, "cat", spotter="length-ratio")
    assert (found.total, "2 pairs" in found.notes[0], proposed(corpus, "cat")) == (2, True, 0)
    sweep()
    found = find(corpus, "cat", spotter="length-ratio")
    assert (found.total, found.notes, proposed(corpus, "cat")) == (2, [], 2)


def test_pairs_that_a_job_is_still_appending_are_not_found():
    corpus = corpus_of("a cat | un chat", "the cat | le chat")
    Corpus.objects.update(pair_count=1, last_number=1)
    assert numbers(corpus, "cat") == [1]


@pytest.mark.parametrize("indexed", [True, False])
def test_a_reworded_pair_is_found_once_and_by_its_new_words_alone(indexed, broker_down):
    corpus = corpus_of("blackcats sleep | ils dorment", indexed=indexed)
    replace_first_word(corpus, "black", "cats")
    for _ in range(2):
        assert [numbers(corpus, q) for q in ("blackcats", "cats", "sleep")] == [[], [1], [1]]
        assert numbers(corpus, "cat", inflected=True) == [1]
        indexing.forget_index(corpus)
        indexing.index(corpus)
    assert (proposed(corpus, "blackcats"), proposed(corpus, "black cats")) == (0, 1)


def test_old_words_never_meet_new_links(monkeypatch):
    corpus = corpus_of("blackcats sleep | chats dorment")
    make_layer(corpus, "links", {1: "0-0 1-1"})
    spot_hits, edits = search.spot_hits, [("black", "cats")]

    def edit_first(*arguments):
        if edits:
            replace_first_word(corpus, *edits.pop())
        return spot_hits(*arguments)

    monkeypatch.setattr(search, "spot_hits", edit_first)
    assert counts(find(corpus, "sleep").translations) == {"dorment": 1}


def test_an_indexer_that_is_overtaken_stops(monkeypatch):
    monkeypatch.setattr(indexing, "PAIRS_PER_TRANSACTION", 1)
    corpus, reports = corpus_of(*["a cat | un chat"] * 3, indexed=False), []
    indexing.index(corpus, lambda done: (reports.append(done), indexing.index(corpus)))
    assert (reports, proposed(corpus, "cat")) == ([1], 3)


def test_a_purged_corpus_leaves_nothing_in_the_index():
    gone, kept = corpus_of("a cat | un chat"), corpus_of("a cat | un chat")
    purge_corpus(Corpus.objects.get(pk=gone.pk))
    assert (proposed(gone, "cat"), proposed(kept, "cat"), IndexEntry.objects.count()) == (0, 1, 1)
    if connection.vendor == "sqlite":  # It raises if the index and the entries differ.
        connection.cursor().execute(
            "INSERT INTO memory_fulltext (memory_fulltext, rank) VALUES ('integrity-check', 1)"
        )


def test_stored_lemmas_serve_a_search_until_the_index_grows(monkeypatch):
    monkeypatch.setattr(vocabularies, "MIN_STORED_ATOMS", 0)
    corpus = corpus_of("a cat | un chat", "two cats | deux chats", indexed=False)
    indexing.take_a_turn(corpus)
    with monkeypatch.context() as patch:
        patch.delattr(vocabularies, "_atoms")
        assert numbers(corpus, "cat", inflected=True) == [1, 2]

    append_pairs(corpus, [pair("it ran", "il courait")])
    corpus.refresh_from_db()
    indexing.index(corpus)
    assert numbers(corpus, "run", inflected=True) == [3]
