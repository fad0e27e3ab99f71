"""Decide which pages a build must read again, by the content of what they are made from.

Sphinx goes by dates alone, and so misses a file replaced by an older one, and whatever a cell
reads.
"""

import hashlib
import importlib.metadata
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from dinapop.publishing import book

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.environment import BuildEnvironment

_PACKAGE = Path(__file__).parents[1]
_EXERCISE = re.compile(r"""exercise\(\s*\\?["']([^"'\\]+)""")  # As a notebook's JSON spells it.


def common_digest(root: Path) -> str:
    """Digest all that any page may depend on, which is everything but the pages and their keys."""
    listed = [root / page for page in book.pages(root)]
    own = {*listed, *map(_key_file, listed)}
    dropped = {root / page for page in book.dropped(root)}
    files = [root / "_config.yml", root / "_toc.yml", *_files(_PACKAGE)]
    files += [path for folder in book.FOLDERS for path in _files(root / folder) if path not in own]
    # Only the name of a dropped page counts: links to it become plain words.
    lines = [f"{path} {'' if path in dropped else _digest(path)}" for path in files]
    # The metadata holds the name and version. An interrupted install leaves a folder without it.
    lines += sorted(
        {each.read_text("METADATA") or "" for each in importlib.metadata.distributions()}
    )
    return hashlib.sha256(repr([sys.version, lines]).encode()).hexdigest()


def _files(folder: Path) -> Iterable[Path]:
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        if path.is_file() and not any(p.startswith(".") or p == "__pycache__" for p in parts):
            yield path


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


def _key_file(lesson: Path) -> Path:
    return lesson.parent / book.KEYS / f"{lesson.stem}.yml"


def _key_files(lesson: Path, root: Path) -> list[Path]:
    """Return the lesson's key file, and all the others if it sets an exercise that is not there."""
    own = _key_file(lesson)
    defined = own.read_text(encoding="utf-8", errors="replace") if own.is_file() else ""
    wanted = _EXERCISE.findall(lesson.read_text(encoding="utf-8", errors="replace"))
    if all(re.search(rf"(?m)^ +{re.escape(id)}:", defined) for id in wanted):
        return [own]
    return [own, *(_key_file(root / page) for page in book.pages(root))]


def watch(app: "Sphinx") -> None:
    """Have Sphinx read again each page whose sources differ from those of its last reading."""
    root = Path(app.srcdir)
    common = common_digest(root)
    # Taken before any page is read, so that a file saved during the build counts as changed.
    digests = {path: _digest(path) for folder in book.FOLDERS for path in _files(root / folder)}

    def sources(env: "BuildEnvironment", docname: str) -> tuple[str, dict[Path, str]]:
        page = Path(env.doc2path(docname))
        noted = ((root / name).resolve() for name in env.dependencies.get(docname, ()))
        paths = [page, *_key_files(page, root), *noted]
        return common, {path: digests.get(path) or _digest(path) for path in paths}

    def outdated(app: "Sphinx", env: "BuildEnvironment", *changes: set[str]) -> list[str]:
        known = getattr(env, "dinapop_sources", {})
        return [name for name in env.found_docs if known.get(name) != sources(env, name)]

    def remember(app: "Sphinx", env: "BuildEnvironment") -> None:
        vars(env)["dinapop_sources"] = {name: sources(env, name) for name in env.found_docs}

    def forget_failure(app: "Sphinx", error: Exception | None) -> None:
        """A page that is not read again would not repeat its warning."""
        if app._warncount:
            Path(app.doctreedir, "environment.pickle").unlink(missing_ok=True)

    app.connect("env-get-outdated", outdated)
    app.connect("env-updated", remember)
    app.connect("build-finished", forget_failure)
