"""Cased BERT's tokenizer (WordPiece), which is ready sooner than the library's.

It matters because a command that aligns a few hundred pairs takes only seconds in all.
"""

from collections.abc import Mapping
from typing import Any

import regex

_CASED_BERT = {
    "normalizer": {
        "type": "BertNormalizer",
        "clean_text": True,
        "handle_chinese_chars": True,
        "strip_accents": None,
        "lowercase": False,
    },
    "pre_tokenizer": {"type": "BertPreTokenizer"},
}
_INVISIBLE = regex.compile(r"(?![\t\n\r])[\p{Cc}\p{Cf}\p{Co}\ufffd]")
_PUNCTUATION = r"\p{P}!-/:-@\[-`{-~"
_IDEOGRAPHS = (
    r"\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff"
    r"\U00020000-\U0002a6df\U0002a700-\U0002b81f\U0002b920-\U0002ceaf\U0002f800-\U0002fa1f"
)
_RUN = regex.compile(rf"[{_PUNCTUATION}{_IDEOGRAPHS}]|[^\s{_PUNCTUATION}{_IDEOGRAPHS}]+")


def is_cased_bert(description: Mapping[str, Any]) -> bool:
    """`description` is what tokenizer.json holds."""
    return (
        all(description.get(part) == usual for part, usual in _CASED_BERT.items())
        and "max_input_chars_per_word" in description["model"]
        and all(token["special"] for token in description["added_tokens"])
    )


class WordPiece:
    def __init__(self, description: Mapping[str, Any]) -> None:
        model = description["model"]
        self._ids: dict[str, int] = model["vocab"]
        self._unknown = self._ids[model["unk_token"]]
        self._prefix: str = model["continuing_subword_prefix"]
        self._longest: int = model["max_input_chars_per_word"]

    def __call__(self, word: str) -> list[int]:
        runs = _RUN.findall(_INVISIBLE.sub("", word))
        return [one for run in runs for one in self._longest_first(run)]

    def _longest_first(self, run: str) -> list[int]:
        if len(run) > self._longest:
            return [self._unknown]
        ids: list[int] = []
        while run:
            prefix = self._prefix if ids else ""
            end = next((n for n in range(len(run), 0, -1) if prefix + run[:n] in self._ids), 0)
            if not end:
                return [self._unknown]
            ids.append(self._ids[prefix + run[:end]])
            run = run[end:]
        return ids
