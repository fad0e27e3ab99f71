"""The instructor's index against the lessons that it points to."""

import re
from functools import cache
from pathlib import Path

from dinapop.publishing import book, outline, student

INDEX = Path("course/indice.md")


@cache
def rows(root):
    text = outline.with_index((root / INDEX).read_text(encoding="utf-8"), INDEX, root)
    return re.findall(r"^\| ([^|]+) \| ([^|]+) \|.*\]\(\.\./(.+?)\) \|$", text, re.MULTILINE)


def test_it_lists_the_book_s_exercises_under_their_lessons(root, notebook_path, master):
    answers = {book.exercise_id(cell) for cell in master.cells if book.has_tag(cell, "answer")}
    listed = {first for first, _, page in rows(root) if page == notebook_path.as_posix()}
    assert {each for each in listed if each.startswith("E")} == answers


def test_the_exercises_of_the_modules_come_first_in_order_with_their_sections(root):
    text = outline.with_index(outline.INDEX_MARK, INDEX, root)
    from_modules = re.findall(r"^\| (E\S+) \| [^|]+ \(([^|(]+)\) \| \[", text, re.MULTILINE)
    numbered = [f"E13.{n}" for n in range(1, 8)] + [f"E18.{n}" for n in range(1, 26)]
    assert [identifier for identifier, _ in from_modules] == numbered
    assert dict(from_modules)["E18.25"] == "anexo I"
    assert "| E13.8 | Quanto tempo demora? | [Equação logística](../notebooks/" in text


def test_the_student_edition_has_the_tables_too(root):
    assert b"| E13.1 |" in student.edition(root)[INDEX]


def test_every_listed_figure_has_a_caption_in_its_lesson(root):
    figures = [
        (number, page)
        for source, numbers, page in rows(root)
        if not source.startswith("E")
        for number in numbers.split(", ")
    ]
    assert len(figures) == 9 + 9 + 36 + 5
    for number, page in figures:
        text = "\n".join(cell.source for cell in book.read_notebook(root / page).cells)
        assert re.search(rf'["*]Figura {re.escape(number)}(?![0-9])', text), number
