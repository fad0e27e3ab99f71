"""The Sphinx extension that lets the website take answers, and fills the pages made of others."""

import json
import re
from pathlib import Path
from typing import Any

import nbformat
import yaml
from docutils import nodes
from sphinx.application import Sphinx

import dinapop
from dinapop.exercises.assets import checker_script
from dinapop.publishing import atomic, book, forms, outline
from dinapop.scripts import bundle
from dinapop.text import GREEK

SCRIPT = "dinapop-answers.js"
_PROGRESS_MARK = "<!-- progresso em cada lição -->"
_ASKED = re.compile(r"<!-- perguntas de (.+?) -->")
_EXPLORER = re.compile(r"^<!-- explorador\n(.*?)^-->", re.MULTILINE | re.DOTALL)


def script() -> str:
    """Return the classic script that checks and keeps the answers of any page."""
    ours = bundle(Path(__file__).parent / "js", "page")
    greek = f"const GREEK = {json.dumps(GREEK)};"
    return f'{checker_script()}\n(() => {{\n"use strict";\n{greek}\n{ours}}})();\n'


def _write_script(app: Sphinx) -> None:
    atomic.replace(Path(app.outdir) / "_static" / SCRIPT, script().encode())


def _rewrite_page(app: Sphinx, docname: str, source: list[str]) -> None:
    root = Path(app.srcdir)
    page = Path(app.env.doc2path(docname)).relative_to(root)
    if page.suffix == ".ipynb":
        notebook = nbformat.reads(source[0], as_version=4)
        notebook.cells = forms.with_forms(notebook.cells)
        source[0] = nbformat.writes(notebook)
        _depend_on(app, [page])
        # Kept with the lesson, so that a rebuild reads only the keys of those that changed.
        app.env.metadata[docname]["dinapop-asked"] = _asked(outline.read_lesson(root, page))
        return
    if outline.INDEX_MARK in source[0] or _PROGRESS_MARK in source[0]:
        _depend_on(app, [each for each in book.pages(root) if each.suffix == ".ipynb"])
    text = outline.with_index(source[0], page, root)
    if _PROGRESS_MARK in text:
        text = text.replace(_PROGRESS_MARK, _progress(page, root))
    source[0] = _EXPLORER.sub(lambda match: _explorer(yaml.safe_load(match[1])), text)


def _depend_on(app: Sphinx, lessons: list[Path]) -> None:
    for lesson in (Path(app.srcdir) / each for each in lessons):
        for path in (lesson, lesson.parent / book.KEYS / f"{lesson.stem}.yml"):
            if path.is_file():
                app.env.note_dependency(str(path))


def _asked(lesson: outline.Lesson) -> str:
    """Return what `js/progress.js` needs to say how far a lesson has got."""
    exercises = [
        {"key": dinapop.exercise(each.id).describe(), "anchor": forms.anchor(each.id)}
        for each in lesson.exercises
    ]
    notes = [{"id": note.id, "kind": note.kind} for note in lesson.notes]
    return forms.data_script({"exercises": exercises, "notes": notes})


def _progress(page: Path, root: Path) -> str:
    """List the lessons, each with a mark that `_fill_progress` replaces once all are read."""
    blocks = []
    for lesson in outline.lessons(root):
        mark = f"<!-- perguntas de {lesson.path.with_suffix('').as_posix()} -->"
        link = f"[{lesson.title}]({outline.relative(lesson.path, page)})"
        blocks += ['<div class="dinapop-lesson">', mark, link, "</div>"]
    return "\n\n".join(blocks)


def _fill_progress(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for markup in doctree.findall(nodes.raw):
        if mark := _ASKED.match(markup.astext()):
            markup[:] = [nodes.Text(app.env.metadata[mark[1]]["dinapop-asked"])]


def _explorer(about: dict[str, Any]) -> str:
    """Make an explorer for a Markdown page, which has no cell to run."""
    sliders = {name: dinapop.Parameter(*each) for name, each in about["cursores"].items()}
    parameters = {**about["constantes"], **sliders}
    explorer = dinapop.explore(
        dinapop.Model.continuous(about["equacoes"], parameters, about["inicio"]),
        dinapop.TimeSeries(about["curvas"], xlabel=about["eixo_x"], ylabel=about["eixo_y"]),
        sliders=list(sliders),
        presets=about["cenarios"],
        duration=about["duracao"],
        equilibria=False,
    )
    return "\n\n".join([about["antes"], explorer._repr_mimebundle_()["text/html"], about["depois"]])


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_css_file("dinapop-answers.css", priority=901)
    app.add_js_file(SCRIPT, priority=901)
    app.connect("builder-inited", _write_script)
    app.connect("source-read", _rewrite_page, priority=400)  # Before solutions are folded.
    app.connect("doctree-resolved", _fill_progress)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
