"""What the book asks, lesson by lesson, and the index of exercises that follows from it."""

import posixpath
import re
from dataclasses import dataclass
from pathlib import Path

from dinapop.publishing import statements
from dinapop.publishing.book import has_tag, pages, read_notebook
from dinapop.publishing.statements import Note, Statement

INDEX_MARK = "<!-- índice dos exercícios -->"
_TITLE = re.compile(r"^# (.+)", re.MULTILINE)
# The book's own, which come before an instructor's.
_PREFIXES = ["E13", "E18", "ER", "EC", "EL", "EM"]


@dataclass(frozen=True)
class Lesson:
    """A notebook: its path in the book, its title in Markdown, and what it asks, in order."""

    path: Path
    title: str
    exercises: tuple[Statement, ...]
    notes: tuple[Note, ...]


def lessons(book: Path) -> list[Lesson]:
    """List the lessons in reading order, with their exercises, predictions and open questions."""
    return [read_lesson(book, path) for path in pages(book) if path.suffix == ".ipynb"]


def read_lesson(book: Path, path: Path) -> Lesson:
    """Read one lesson; `path` is relative to `book`."""
    cells = read_notebook(book / path).cells
    title = _TITLE.search("\n".join(each.source for each in cells if each.cell_type == "markdown"))
    answers = [index for index, cell in enumerate(cells) if has_tag(cell, "answer")]
    return Lesson(
        path,
        title[1].strip() if title else path.stem,
        tuple(statements.statement(cells, index) for index in answers),
        tuple(note for cell in cells for note in statements.notes(cell)),
    )


def with_index(text: str, page: Path, book: Path) -> str:
    """Put the tables of exercises at their mark, if `page` (relative to `book`) has one."""
    if INDEX_MARK not in text:
        return text
    listed = [(each, lesson) for lesson in lessons(book) for each in lesson.exercises]
    from_modules, additional = [], []
    for exercise, lesson in sorted(listed, key=lambda pair: _order(pair[0].id)):
        link = f"[{lesson.title}]({relative(lesson.path, page)})"
        if exercise.section:
            from_modules.append(_row(exercise.id, f"{exercise.title} ({exercise.section})", link))
        else:
            additional.append(_row(exercise.id, exercise.title, link))
    lines = []
    if from_modules:
        lines += [
            "## Exercícios dos módulos\n",
            "Os módulos não numeram os exercícios. Numerámo-los pela ordem em que aparecem.\n",
            "| Exercício | Assunto (secção do módulo) | Lição |\n|:--|:--|:--|",
            *from_modules,
        ]
    if additional:
        lines += ["\n## Exercícios adicionais\n", "| Exercício | Assunto | Lição |\n|:--|:--|:--|"]
    return text.replace(INDEX_MARK, "\n".join([*lines, *additional]))


def relative(target: Path, page: Path) -> str:
    """Return the link from one page of the book to another."""
    return posixpath.relpath(target.as_posix(), page.parent.as_posix())


def _order(identifier: str) -> tuple[int, str, int, str]:
    prefix, _, number = identifier.partition(".")
    return [*_PREFIXES, prefix].index(prefix), prefix, len(number), number


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
