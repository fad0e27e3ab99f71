"""Which pages are read again, with a stand-in for Sphinx that knows no dates."""

from types import SimpleNamespace

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from dinapop.publishing import freshness

# The exercise that each lesson sets, and the one that its key file defines.
LESSONS = {"aula": ("E1.1", "E1.1"), "outra": ("E1.10", "E1.10"), "revisao": ("E1.1", "E1.11")}


@pytest.mark.parametrize(
    ("edited", "expected"),
    [
        ("../../course/index.md", {"index"}),
        ("aula.ipynb", {"aula"}),
        ("revisao.ipynb", {"revisao", "outra"}),
        ("chaves/aula.yml", {"aula", "revisao"}),
        ("chaves/revisao.yml", {"revisao"}),
        ("dados.csv", {"index", *LESSONS}),
    ],
)
def test_an_edit_outdates_the_pages_made_from_it(
    small_book, edited, expected, tmp_path_factory, monkeypatch
):
    libraries = tmp_path_factory.mktemp("libraries")
    (libraries / "half_installed-1.0.dist-info").mkdir()
    monkeypatch.syspath_prepend(libraries)
    part = small_book / "notebooks/parte"
    (part / "chaves").mkdir(exist_ok=True)
    paths = {"index": small_book / "course/index.md"}
    for name, (asked, defined) in LESSONS.items():
        paths[name] = part / f"{name}.ipynb"
        nbformat.write(new_notebook(cells=[new_code_cell(f'dp.exercise("{asked}")')]), paths[name])
        (part / f"chaves/{name}.yml").write_text(f"exercicios:\n  {defined}:\n    dicas: [E1.1]\n")
    with (small_book / "_toc.yml").open("a") as toc:
        toc.write("  - file: notebooks/parte/outra\n  - file: notebooks/parte/revisao\n")
    noted = {"outra": {"notebooks/parte/revisao.ipynb"}}
    env = SimpleNamespace(found_docs=set(paths), doc2path=paths.get, dependencies=noted)

    def emit(event):
        handlers = {}
        app = SimpleNamespace(srcdir=small_book, connect=handlers.__setitem__)
        freshness.watch(app)
        return handlers[event](app, env)

    emit("env-updated")
    with (part / edited).open("a") as file:
        file.write("\n")
    assert set(emit("env-get-outdated")) == expected
