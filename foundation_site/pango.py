"""Show WeasyPrint where Pango is, on the systems whose loader does not look there.

`python -m foundation_site.pango` says what to install, and exits 1, where PDFs cannot be made.
"""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterator, MutableMapping
from contextlib import redirect_stdout, suppress
from pathlib import Path

_MACOS_FOLDERS = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib")
"""Homebrew on Apple silicon, Homebrew on Intel, and MacPorts."""

_CURES = {
    "win32": (
        "  1. Install MSYS2 from https://www.msys2.org/, into C:\\msys64.\n"
        "  2. In its window, run: pacman -S mingw-w64-ucrt-x86_64-pango\n"
        "  3. Start Pondasi again.\n"
        "If Pango's DLLs are elsewhere, set WEASYPRINT_DLL_DIRECTORIES to their folder."
    ),
    "darwin": "  Install Homebrew from https://brew.sh/, and run: brew install pango",
    "linux": (
        "  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "
        "fonts-dejavu-core\n  Fedora: sudo dnf install pango"
    ),
}


def make_findable(environment: MutableMapping[str, str] = os.environ, platform: str = sys.platform) -> None:
    """Call this before WeasyPrint is imported. A folder that the user has named comes first."""
    if platform == "win32" and "WEASYPRINT_DLL_DIRECTORIES" not in environment:
        # One folder alone: DLLs from two installations do not work together.
        if folder := _holding(_windows_folders(environment), "*pangoft2-1.0-0.dll"):
            environment["WEASYPRINT_DLL_DIRECTORIES"] = str(folder)
    elif platform == "darwin":
        prefixes = (environment.get(name) for name in ("HOMEBREW_PREFIX", "CONDA_PREFIX"))
        folders = [*(Path(each, "lib") for each in prefixes if each), *map(Path, _MACOS_FOLDERS)]
        if folder := _holding(iter(folders), "libpangoft2-1.0*.dylib"):
            # The loader read this at the start, but ctypes, on which WeasyPrint falls back, reads it at each search.
            named = environment.get("DYLD_FALLBACK_LIBRARY_PATH", "").split(":")
            paths = dict.fromkeys(filter(None, [*named, str(folder), "/usr/local/lib", "/usr/lib"]))
            environment["DYLD_FALLBACK_LIBRARY_PATH"] = ":".join(paths)


def _windows_folders(environment: MutableMapping[str, str]) -> Iterator[Path]:
    """Those of MSYS2, conda and GTK's installer, and then the PATH."""
    home, drive = environment.get("USERPROFILE", ""), environment.get("SYSTEMDRIVE", "C:") + os.sep
    for root in (Path(drive, "msys64"), Path(drive, "tools", "msys64"), Path(home, "scoop/apps/msys2/current")):
        yield from (root / each / "bin" for each in ("ucrt64", "mingw64"))
    for prefix in filter(None, (environment.get("CONDA_PREFIX"), sys.base_prefix)):
        yield Path(prefix, "Library", "bin")
    yield Path(environment.get("PROGRAMFILES", drive), "GTK3-Runtime Win64", "bin")
    yield from map(Path, filter(None, environment.get("PATH", "").split(";")))


def _holding(folders: Iterator[Path], pattern: str) -> Path | None:
    for folder in folders:
        with suppress(OSError):
            if folder.is_absolute() and any(folder.glob(pattern)):
                return folder
    return None


def _is_whole() -> bool:
    make_findable()
    try:
        with redirect_stdout(io.StringIO()):
            from weasyprint.text.ffi import harfbuzz_subset
    except OSError:
        return False
    return bool(harfbuzz_subset)


if __name__ == "__main__" and not _is_whole():
    cure = _CURES.get(sys.platform, _CURES["linux"])
    sys.exit(f"PDFs need Pango, which was not found. All else works without it. To install it:\n{cure}")
