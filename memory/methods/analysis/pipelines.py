"""Finding and downloading spaCy pipelines. Finding one does not import spaCy, which is slow."""

import re
import shutil
import subprocess
import sys
import tempfile
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from cachetools.func import ttl_cache

from annotation.bitext.languages import primary_language
from annotation.errors import UserError

# The languages for which spaCy 3.8 publishes a pipeline.
_TRAINED_ON_WEB = ("en", "zh")
_TRAINED_ON_NEWS = (
    *("ca", "da", "de", "el", "es", "fi", "fr", "hr", "it", "ja", "ko"),
    *("lt", "mk", "nb", "nl", "pl", "pt", "ro", "ru", "sl", "sv", "uk"),
)
SECONDS_TO_DOWNLOAD = 900
LEMMATIZER_PACKAGES = {"ru": ["pymorphy3"], "uk": ["pymorphy3", "pymorphy3-dicts-uk"]}
_DEPENDENCIES = "alignapp-dependencies"
_NETWORK_ERROR = re.compile(r"connect|resol[uv]|network|timed out|proxy|ssl", re.IGNORECASE)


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
    if not (find_spec("pip") or shutil.which("uv")):
        raise UserError(
            f"Could not install {name}: this installation of Python has no pip. "
            "Run `python -m ensurepip` with it, and try again."
        )
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".") as scratch:
        # Without --no-deps, a second spaCy would be installed beside it.
        _install(name, [sys.executable, "-m", "spacy", "download", name, "--no-deps"], scratch)
        if not Path(scratch, name).is_dir():
            raise UserError(f"The download of {name} held no pipeline.")
        if packages := LEMMATIZER_PACKAGES.get(name.partition("_")[0]):
            pip = [sys.executable, "-m", "pip"] if find_spec("pip") else ["uv", "pip"]
            _install(name, [*pip, "install", *packages], Path(scratch, name, _DEPENDENCIES))
        Path(scratch, name).rename(folder / name)


def _install(name: str, command: list[str], target: Path | str) -> None:
    try:
        ended = subprocess.run(
            [*command, "--target", target],
            capture_output=True,
            text=True,
            timeout=SECONDS_TO_DOWNLOAD,
        )
    except subprocess.TimeoutExpired:
        raise UserError(f"Downloading {name} took too long. Try again later.") from None
    if ended.returncode:
        output = ended.stderr.strip() or ended.stdout.strip()
        advice = (
            "On a server with no internet access, copy the pipeline to a folder and name it in "
            "ALIGNAPP_SPACY_MODELS. "
        ) * bool(_NETWORK_ERROR.search(output))
        said = " ".join(" ".join(output.splitlines()[-4:]).split())[-300:]
        raise UserError(f"Could not download {name}. {advice}The downloader said: {said}")


def use_dependencies_of(name_or_path: str) -> None:
    """Let Python find the packages that were downloaded with a pipeline."""
    folder = Path(name_or_path).parent / _DEPENDENCIES
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.append(str(folder))
