"""What the machine has learned catches up with pairs that are appended."""

from annotation.actions.importing.append import append_pairs
from annotation.jobs.runner import advance
from annotation.models import Corpus
from memory.training import statistical as statistics
from memory.training.analysis import start_analysis
from memory.training.model_files import is_trained
from tests.support.clients import as_text, command
from tests.support.factories import make_layer
from tests.support.notation import pair


def test_analysis_and_statistics_under_way_do_not_miss_new_pairs(corpus, broker_down):
    analysis, training = start_analysis(corpus), statistics.start_statistics(corpus)
    broker_down.undo()
    arrivals = [pair("le chien dort", "the dog sleeps")]
    advance(training.pk, lambda *progress: arrivals and append_pairs(corpus, [arrivals.pop()]))
    advance(analysis.pk)

    corpus = Corpus.objects.get()
    assert [one.bisentence.source.is_tagged for one in corpus.pairs] == [True] * 4
    assert is_trained(corpus, statistics.KEY, statistics._basis(corpus))


def test_links_appended_to_a_layer_that_teaches_are_learned(annotator, tmp_path, capsys):
    make_layer(annotator.corpus, "gold100", teaches=True)
    assert as_text(annotator.suggestions(1)) == ""
    more = tmp_path / "more.tsv"
    more.write_text("le chat noir dort\tthe black cat sleeps\t0-0 1-2 2-1 3-3\n")
    command(capsys, "import_corpus", annotator.corpus.name, more, "--append", "--layer", "gold100")
    assert as_text(annotator.suggestions(1)) == "0-0 1-2 2-1 3-3"
