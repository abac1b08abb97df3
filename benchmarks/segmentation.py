"""Word F of the tokeniser, on raw text, against a treebank's words and KFTT's.

python -m benchmarks.segmentation ../shared/data
"""

import gzip
import sys
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

from annotation.bitext.tokenizer import tokenize


def spans(tokens: Sequence[str]) -> set[tuple[int, int]]:
    return set(pairwise(accumulate((len("".join(x.split())) for x in tokens), initial=0)))


def treebank(path: Path) -> Iterator[tuple[str, list[str]]]:
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    for block in content.decode().strip().split("\n\n"):
        lines = block.split("\n")
        text = next(x.removeprefix("# text = ") for x in lines if x.startswith("# text = "))
        yield text, [x.split("\t")[1] for x in lines if x.split("\t")[0].isdecimal()]


if __name__ == "__main__":
    data = Path(sys.argv[1])
    kftt = (
        x.split("\t")[0].split(" ") for x in (data / "gold/kftt.ja-en.tsv").open(encoding="utf-8")
    )
    sets = {
        "zh": list(treebank(next(data.glob("treebanks/zh_pud*")))),
        "ja": [("".join(x), x) for x in kftt],
    }
    for language, sentences in sets.items():
        for tokenizer in ("words", "characters"):
            both = [
                (spans(tokenize(x, language, tokenizer).tokens), spans(y)) for x, y in sentences
            ]
            f = 2 * sum(len(a & b) for a, b in both) / sum(len(a) + len(b) for a, b in both)
            print(f"{language}, {tokenizer}: {f:.3f}")
