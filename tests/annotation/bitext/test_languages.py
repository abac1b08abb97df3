import pytest

from annotation.bitext.languages import primary_language, typed_tag


@pytest.mark.parametrize(
    ("typed", "tag", "filed_under"),
    [
        ("French", "fr", "fr"),
        ("français", "fr", "fr"),
        ("French (Canada)", "fr", "fr"),
        ("Chinese (Traditional)", "zh-Hant", "zh"),
        ("fra", "fra", "fr"),
        ("no", "no", "nb"),
        ("pt_BR", "pt-BR", "pt"),
        ("Englishman", "", ""),
        ("", "", ""),
    ],
)
def test_a_language_is_a_code_or_a_whole_name(typed, tag, filed_under):
    assert (typed_tag(typed), primary_language(tag)) == (tag, filed_under)
