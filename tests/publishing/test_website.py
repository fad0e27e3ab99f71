import os
import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell

from dinapop.errors import InputError
from dinapop.publishing import atomic, manifest, student, website

BUILD = """
import pathlib, sys
from dinapop.publishing import book, cli
book.locate = pathlib.Path.cwd
sys.exit(cli.main(["site"]))
"""
PLAIN_BUILD = "from jupyter_book.cli.main import main; main(['build', '.'])"


def run(script, book):
    """Build in a process of its own, because Sphinx changes global state."""
    command = [sys.executable, "-X", "utf8", "-c", script]
    return subprocess.run(command, cwd=book, capture_output=True, encoding="utf-8", timeout=300)


def folder_of(path, **contents):
    path.mkdir(exist_ok=True)
    for name, text in contents.items():
        (path / name).write_text(text)
    return path


def contents_of(site):
    return {name: (site / name).read_text() for name, _ in manifest.scan(site)}


def test_plain_jupyter_book_and_the_command_share_a_folder(small_book):
    site = small_book / "_build/html"
    site.mkdir(parents=True)
    (site / "CNAME").write_text("meu")
    for script in (PLAIN_BUILD, BUILD):
        result = run(script, small_book)
        assert result.returncode == 0, result.stdout + result.stderr
        html = (site / "notebooks/parte/aula.html").read_text(encoding="utf-8")
        page = BeautifulSoup(html, "html.parser")
        (solution,) = page.select("details.dinapop-solution")
        assert "O segredo explica-se" in solution.text
        assert "segredo = 1" in solution.text
        assert page.select_one(".cell_output").text.strip() == "42"
        assert [row.text for row in page.select("div.math mtr")] == ["a=1", "b=2"]
        assert "mathjax" not in html.lower()
        assert (site / "CNAME").read_text() == "meu"


@pytest.mark.parametrize(
    ("name", "before", "after", "reported"),
    [
        ("course/index.md", "Início", "Início\n\n[ligação](perdida.md)", "perdida.md"),
        ("course/index.md", "Início", "Início\n\n$\\fracc12$", "«\\fracc12»"),
        ("notebooks/parte/aula.ipynb", "segredo = 1", "1 / 0", "ZeroDivisionError"),
        ("notebooks/parte/aula.ipynb", "segredo = 1", "__import__('warnings').warn('')", "stderr"),
    ],
)
def test_a_warning_or_a_failing_cell_publishes_nothing(small_book, name, before, after, reported):
    path = small_book / name
    path.write_text(path.read_text(encoding="utf-8").replace(before, after), encoding="utf-8")
    result = run(BUILD, small_book)
    assert result.returncode == 1
    assert reported in result.stderr
    assert "O livro não foi construído" in result.stderr
    assert manifest.scan(small_book / "_build/html") == set()


@pytest.mark.skipif(os.name != "posix", reason="sends Ctrl+C as a POSIX signal")
def test_ctrl_c_during_a_cell_stops_the_build_without_a_traceback(small_book):
    path = small_book / "notebooks/parte/aula.ipynb"
    press = "import os, time; os.kill(int(os.environ['BUILDER']), 2); time.sleep(20)"
    path.write_text(path.read_text(encoding="utf-8").replace("segredo = 1", press), "utf-8")
    listen = "import os, signal; signal.signal(2, signal.default_int_handler)"
    result = run(f"{listen}; os.environ['BUILDER'] = str(os.getpid()){BUILD}", small_book)
    assert result.returncode == 130, result.stderr
    assert "Interrompido" in result.stderr
    assert "Error" not in result.stderr
    assert manifest.scan(small_book / "_build/html") == set()


def test_a_warning_also_fails_plain_jupyter_book(small_book):
    (small_book / "course/index.md").write_text("# Livro\n\n[Sem destino](esquecida.md)")
    result = run(PLAIN_BUILD, small_book)
    assert result.returncode != 0
    assert "esquecida" in result.stderr
    assert not list(small_book.glob("_build/.doctrees/*.pickle")), "the next try would forget it"


def test_a_rebuild_runs_only_what_changed_and_equals_a_full_build(small_book):
    part, site = small_book / "notebooks/parte", small_book / "_build/html"
    lesson = nbformat.read(part / "aula.ipynb", as_version=4)

    def write(name, title, code):
        """Leave an old date on the file, as unpacking an archive does."""
        text = f"# {title}\n\n> **Prevê.** Sobe? <!-- id: {title.lower()} -->"
        cells = [new_markdown_cell(text, id="a"), new_code_cell(code, id="b")]
        nbformat.write(nbformat.from_dict({**lesson, "cells": cells}), part / f"{name}.ipynb")
        os.utime(part / f"{name}.ipynb", (1e9, 1e9))

    def rebuild(status=0):
        """Return the lessons that ran, by their own record, and check the progress against it."""
        log = small_book / "ran"
        log.write_text("")
        result = run(BUILD, small_book)
        assert result.returncode == status, result.stdout + result.stderr
        assert status or result.stderr == ""
        ran = log.read_text().split()
        for number, name in enumerate(ran, start=1):
            assert f"[{number}/{len(ran)}] notebooks/parte/{name}\n" in result.stdout
        return ran

    def code(name, picture):
        show = f"display({{'image/svg+xml': '<svg><text>{picture}</text></svg>'}}, raw=True)"
        return f"with open('../../ran', 'a') as log: log.write('{name} ')\n{show}"

    with (small_book / "_toc.yml").open("a") as toc:
        toc.write("  - file: notebooks/parte/outra\n")
    with (small_book / "course/index.md").open("a", encoding="utf-8") as index:
        index.write("\n<!-- progresso em cada lição -->\n")
    write("aula", "Aula", code("aula", 1))
    captured = "\nimport ipywidgets\nwith ipywidgets.Output(): print(1)"
    write("outra", "Antiga", code("outra", 2) + captured)
    assert rebuild() == ["aula", "outra"]

    published = manifest.scan(site)
    write("outra", "Antiga", code("outra", 2) + "\n1 / 0")
    assert [rebuild(status=1), rebuild(status=1)] == [["outra"], ["outra"]]
    assert manifest.scan(site) == published

    write("outra", "Recente", code("outra", 3))
    assert rebuild() == ["outra"]
    assert "Recente" in (site / "notebooks/parte/aula.html").read_text(encoding="utf-8")
    progress = (site / "course/index.html").read_text(encoding="utf-8")
    assert re.findall(r'"notes":\[\{"id":"([^"]*)"', progress) == ["aula", "recente"]

    rebuilt = manifest.scan(site)
    shutil.rmtree(small_book / "_build")
    assert rebuild() == ["aula", "outra"]
    assert manifest.scan(site) == rebuilt


def test_publishing_again_removes_stale_pages_and_nothing_else(tmp_path):
    site = folder_of(tmp_path / "site", notes="mine")
    website.publish(folder_of(tmp_path / "first", a="1", stale="1", edited="1"), site)
    (site / "edited").write_text("mine")
    website.publish(folder_of(tmp_path / "second", a="2"), site)
    assert contents_of(site) == {"a": "2", "notes": "mine", "edited": "mine"}


@pytest.mark.parametrize("first", [{"a": "1"}, {"a": "1", "b": "1"}], ids=["new", "edited"])
def test_a_file_in_the_way_stops_publishing_before_any_change(tmp_path, first):
    site = tmp_path / "site"
    website.publish(folder_of(tmp_path / "first", **first), site)
    (site / "b").write_text("mine")
    with pytest.raises(InputError, match="b» já existe"):
        website.publish(folder_of(tmp_path / "second", a="2", b="2"), site)
    assert contents_of(site) == {"a": "1", "b": "mine"}


def test_publishing_recovers_from_an_interruption(tmp_path, monkeypatch):
    site, replace, written = tmp_path / "site", atomic.replace, []

    def stop_after_one_page(path, content):
        if len(written) == 2:
            raise KeyboardInterrupt
        written.append(replace(path, content))

    website.publish(folder_of(tmp_path / "first", a="1", b="1"), site)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(atomic, "replace", stop_after_one_page)
        website.publish(folder_of(tmp_path / "second", a="2", b="2"), site)
    assert sorted(contents_of(site).values()) == ["1", "2"]
    website.publish(folder_of(tmp_path / "third", a="3", b="3"), site)
    assert contents_of(site) == {"a": "3", "b": "3"}


def test_a_manifest_cannot_claim_a_file_outside_the_site(tmp_path):
    site = folder_of(folder_of(tmp_path, notes="mine") / "site")
    manifest.write(site, {manifest.entry(site, "../notes")})
    website.publish(folder_of(tmp_path / "built", a="1"), site)
    assert (tmp_path / "notes").read_text() == "mine"


def test_a_dropped_chapter_leaves_the_site_the_handout_and_the_links(small_book):
    (small_book / "notebooks/parte/extra.md").write_text("Sem título: seria um aviso.")
    welcome = (
        "# Início\n\n[aula](../notebooks/parte/aula.ipynb), [extra](../notebooks/parte/extra.md)"
    )
    (small_book / "course/index.md").write_text(welcome, encoding="utf-8")
    result = run(BUILD, small_book)
    assert result.returncode == 0, result.stdout + result.stderr
    site = small_book / "_build/html"
    assert not (site / "notebooks/parte/extra.html").exists()
    assert (site / ".nojekyll").exists()
    page = BeautifulSoup((site / "course/index.html").read_text(encoding="utf-8"), "html.parser")
    assert [link.text for link in page.select("article p a")] == ["aula"]
    edition = {name.name: content for name, content in student.edition(small_book).items()}
    assert "extra.md" not in edition
    assert edition["index.md"].endswith(b"aula.ipynb), extra")
