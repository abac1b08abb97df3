"""What `make run` installs with: the tested versions, or else the nearest that have wheels here."""

import platform
import re
import subprocess
import sys

NETWORK_ERROR = re.compile(r"Retrying \(|ConnectionError|ProxyError|SSLError")
NO_WHEEL = re.compile(r"No matching distribution found for ([\w.-]+)|ResolutionImpossible")


def pip_install(*requirements: str) -> str:
    """What pip said if it failed. Building Numba or ONNX Runtime from source would take hours."""
    command = [sys.executable, "-m", "pip", "install", "--quiet", "--only-binary", ":all:"]
    ended = subprocess.run([*command, *requirements], stderr=subprocess.PIPE, text=True)
    return (ended.stderr or "pip failed.") if ended.returncode else ""


def lacks_wheel(failure: str) -> "re.Match[str] | None":
    return None if NETWORK_ERROR.search(failure) else NO_WHEEL.search(failure)


def main() -> None:
    print("Installing the libraries, which takes a minute or two.", flush=True)
    failure = pip_install("--requirement", "requirements.txt", "--editable", ".")
    if lacks_wheel(failure):
        print("The tested versions have no wheels for this machine. Trying the nearest that do.")
        failure = pip_install("--editable", ".")
    if missing := lacks_wheel(failure):
        system = f"{platform.system()} {platform.mac_ver()[0]} {platform.machine()}"
        sys.exit(
            f"{missing[1] or 'A library'} has no wheel for Python {platform.python_version()} on "
            f"{' '.join(system.split())}. Delete .venv and name an older Python, as in: "
            "make run PYTHON=python3.13"
        )
    sys.exit(failure or None)


if __name__ == "__main__":
    main()
