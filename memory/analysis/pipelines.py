"""Finding and downloading spaCy pipelines. Finding one does not import spaCy, which is slow."""

import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path

from cachetools.func import ttl_cache

from annotation.bitext.tokenizer import primary_language
from annotation.errors import UserError

# The languages for which spaCy 3.8 publishes a pipeline.
_TRAINED_ON_WEB = ("en", "zh")
_TRAINED_ON_NEWS = (
    *("ca", "da", "de", "el", "es", "fi", "fr", "hr", "it", "ja", "ko"),
    *("lt", "mk", "nb", "nl", "pl", "pt", "ro", "ru", "sl", "sv", "uk"),
)
SECONDS_TO_DOWNLOAD = 900


def downloadable_pipeline(language: str) -> str | None:
    base = primary_language(language)
    if base in _TRAINED_ON_WEB:
        return f"{base}_core_web_sm"
    return f"{base}_core_news_sm" if base in _TRAINED_ON_NEWS else None


def find_pipeline(language: str, choices: str, folder: Path) -> str | None:
    """A name or path for `spacy.load`: from `choices`, downloaded to `folder`, or installed.

    `choices` reads `en=NAME_OR_PATH,fr=...`, and an empty value means no pipeline.
    """
    chosen = {
        code.strip().lower(): name.strip()
        for code, _, name in (choice.partition("=") for choice in choices.split(","))
    }
    base = primary_language(language)
    for code in (language.lower(), base):
        if code in chosen:
            return chosen[code] or None
    if downloaded := sorted(folder.glob(f"{base}_*/*/config.cfg")):
        return str(downloaded[-1].parent)
    return min((name for name in _installed() if name.startswith(f"{base}_core_")), default=None)


@ttl_cache(ttl=5)  # It reads every package's metadata, and each suggestion asks.
def _installed() -> set[str]:
    return metadata.entry_points(group="spacy_models").names


def download_pipeline(name: str, folder: Path) -> None:
    """Fetch with spaCy's own downloader, into `folder`: the installation may be read-only."""
    if (folder / name).exists():
        return
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".") as scratch:
        command = [
            sys.executable,
            "-m",
            "spacy",
            "download",
            name,
            "--no-deps",
            "--target",
            scratch,
        ]
        try:
            ended = subprocess.run(
                command, capture_output=True, text=True, timeout=SECONDS_TO_DOWNLOAD
            )
        except subprocess.TimeoutExpired:
            raise UserError(f"Downloading {name} took too long. Try again later.") from None
        if ended.returncode or not Path(scratch, name).is_dir():
            said = (ended.stderr.strip() or ended.stdout.strip()).splitlines()[-4:]
            raise UserError(
                f"Could not download {name}. On a server with no internet access, copy the "
                "pipeline to a folder and name it in ALIGNAPP_SPACY_MODELS. "
                f"The downloader said: {' '.join(' '.join(said).split())[-300:]}"
            )
        Path(scratch, name).rename(folder / name)
