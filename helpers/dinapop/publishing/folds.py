"""Rewrite a notebook for the website: hints and solutions go inside closed folds."""

from collections.abc import Iterable
from itertools import groupby

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

import dinapop
from dinapop.publishing.book import exercise_id, has_tag

_WHERE_TO_ANSWER = (
    '<p class="dinapop-answer-note">As respostas são verificadas no JupyterLab: '
    "abre lá este caderno e preenche a célula.</p>"
)


def fold(cells: Iterable[NotebookNode]) -> list[NotebookNode]:
    """Put each run of `solution` cells in one fold, and the hints under each `answer` cell."""
    result = []
    for is_solution, run in groupby(cells, key=lambda cell: has_tag(cell, "solution")):
        if is_solution:
            solution = list(run)
            for cell in solution:
                if cell.cell_type == "code":
                    cell.metadata.tags.append("hide-input")  # The reader may not program.
            opening = new_markdown_cell(_opening("dinapop-solution", "Ver a solução"))
            result += [opening, *solution, new_markdown_cell("</details>")]
            continue
        for cell in run:
            result.append(cell)
            if has_tag(cell, "answer"):
                cell.metadata.tags.append("remove-output")  # It could only say "por responder".
                result.append(new_markdown_cell(_hints(exercise_id(cell))))
    return result


def _hints(identifier: str) -> str:
    folds = (
        f"{_opening('dinapop-exercise-hint', f'Dica {number}')}\n\n{hint}\n\n</details>"
        for number, hint in enumerate(dinapop.exercise(identifier).hints, start=1)
    )
    return "\n\n".join([_WHERE_TO_ANSWER, *folds])


def _opening(css_class: str, label: str) -> str:
    return f'<details class="{css_class}">\n<summary>{label}</summary>'
