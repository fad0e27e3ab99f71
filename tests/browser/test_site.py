"""Every page in _toc.yml, opened from file:// as a reader would."""

import os
import re
import subprocess
import sys
from itertools import groupby
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import dinapop as dp
from dinapop.publishing import book, portuguese, student

from .phone import every_slider_is_on_screen_with_its_plot
from .redrawing import every_slider_and_preset_redraws

# The text outside code, formulas and scripts, closed folds included.
PROSE = """selector => {
  const copy = document.querySelector(selector).cloneNode(true);
  copy.querySelectorAll("pre, code, script, style, math").forEach(n => n.remove());
  return copy.textContent;
}"""
# What scrolls sideways, other than a table or a formula without a number.
SCROLLING = """[...document.querySelectorAll("article *")].filter(box =>
  box.scrollWidth > box.clientWidth + 1 && /auto|scroll/.test(getComputedStyle(box).overflowX)
  && !box.querySelector("table") && !box.matches(".dinapop-display:only-child")
).map(box => box.textContent.slice(0, 80))"""
# A block paints no further than its clip margin, which is 16 px.
CLIPPED = """[...document.querySelectorAll("article section > *")].filter(box =>
  box.scrollWidth > box.clientWidth + 16 && getComputedStyle(box).overflowX === "visible"
).map(box => box.textContent.slice(0, 80))"""
# As if the reader had scrolled past everything. The Tab key starts every explorer.
WAKE = """async () => {
  const style = "article section > * { content-visibility: visible !important }";
  document.head.append(Object.assign(document.createElement("style"), {textContent: style}));
  dispatchEvent(new KeyboardEvent("keydown", {key: "Tab"}));
  dispatchEvent(new Event("beforeprint"));
  await Promise.all([...document.images].map(image => image.decode()));
}"""
OPEN_FOLDS = "document.querySelectorAll('article details').forEach(fold => { fold.open = true; })"
# As the theme's button does. A change of the system's scheme would reach the page only with the
# next frame, which restyles it whole and takes seconds on a busy machine.
SET_THEME = """async theme => {
  document.documentElement.dataset.theme = theme;
  do await new Promise(requestAnimationFrame);
  while (document.getAnimations().some(each => each.playState === "running"));
}"""
# In one call, as a round trip for each field would take minutes. test_answers.py types for real.
ANSWER = """(form, answers) => {
  const parts = [...form.querySelectorAll("[data-part]")];
  for (const part of parts) {
    const answer = answers[part.dataset.part];
    for (const field of part.querySelectorAll("input, textarea")) {
      if (/radio|checkbox/.test(field.type)) field.checked = answer.includes(field.value);
      else field.value = answer;
    }
    part.querySelector("input, textarea").dispatchEvent(new Event("input", {bubbles: true}));
  }
  form.querySelector("button[type=submit]").click();
  return Object.fromEntries(parts.map(part =>
    [part.dataset.part, [part.dataset.status, part.querySelector(".dinapop-mark").textContent]]));
}"""
BUDGET = 1_500_000  # Bytes that a page may load on opening, uncompressed.


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    if built := os.environ.get("DINAPOP_SITE"):
        return Path(built).resolve()
    folder = tmp_path_factory.mktemp("sítio do livro")
    subprocess.run([sys.executable, "-m", "dinapop", "site", folder], check=True)
    return folder


def visit(page, site, path):
    page.goto((site / path.with_suffix(".html")).as_uri())
    wake(page)


def wake(page):
    page.evaluate(WAKE)
    expect(page.locator(".dinapop-explorer:not([data-state=ready])")).to_have_count(0, timeout=60e3)


def it_opens_within_its_budget(page, site, page_path):
    loaded = set()
    page.on("request", lambda request: loaded.add(urlparse(request.url)))
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto((site / page_path.with_suffix(".html")).as_uri())
    page.evaluate("document.fonts.ready.then(() => new Promise(done => setTimeout(done, 150)))")
    files = {Path(url2pathname(url.path)) for url in loaded if url.scheme == "file"}
    assert {".html", ".css", ".js", ".woff2"} <= {file.suffix for file in files}
    sizes = {file.name: file.stat().st_size for file in files}
    assert sum(sizes.values()) <= BUDGET, sizes


def test_every_page(page, site, root, page_path):
    """One test, because loading a page and starting its explorers is most of the cost."""
    it_opens_within_its_budget(page, site, page_path)
    page.set_viewport_size({"width": 1280, "height": 900})
    wake(page)
    if page_path.suffix == ".ipynb":
        solutions_and_hints_are_folded_and_not_downloaded(page, site, root, page_path)
        every_question_takes_its_answer(page, book.read_notebook(root / page_path).cells)
    if page_path.suffix == ".ipynb" or page_path == book.pages(root)[0]:
        page.evaluate(OPEN_FOLDS)
        every_slider_and_preset_redraws(page)
    it_is_complete_offline_and_fits_a_phone(page)
    every_slider_is_on_screen_with_its_plot(page)


def it_is_complete_offline_and_fits_a_phone(page):
    expect(page.locator("html")).to_have_attribute("lang", "pt-PT")

    assert page.locator(".math:not(:has(math))").all_text_contents() == []
    assert [each for each in page.locator("math").all_text_contents() if "\\" in each] == []
    prose = page.evaluate(PROSE, "article")
    for markup in ("$", "\\(", "\\[", "**", "|--"):
        assert markup not in prose, prose[max(0, prose.find(markup) - 80) :][:160]

    for image in page.locator("img").all():
        alt = image.get_attribute("alt") or ""
        assert alt.strip() and "_images/" not in alt, "an image has no description"
        assert image.evaluate("image => image.naturalWidth") > 0

    for link in page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)"):
        if link.startswith("file:"):
            assert Path(url2pathname(urlparse(link).path)).is_file(), link

    for link in page.eval_on_selector_all(".dinapop-ref", "all => all.map(link => link.href)"):
        target = Path(url2pathname(urlparse(link).path)).read_text(encoding="utf-8")
        assert f'id="{urlparse(link).fragment}"' in target, link

    labels = page.eval_on_selector_all(
        "a, button, nav, div, p, summary",
        """all => all.flatMap(e => [e.title, e.ariaLabel, e.dataset.bsOriginalTitle,
            e.dataset.tooltip, e.matches("a, button, p") ? e.textContent.trim() : ""])""",
    )
    assert set(labels) & {*portuguese.PHRASES, "Copy", "Search", "Contents"} == set()

    page.set_viewport_size({"width": 375, "height": 700})
    page.evaluate(OPEN_FOLDS)
    page.wait_for_function(
        """() => [document.documentElement, ...document.querySelectorAll(
            ".bd-article-container, article, .dinapop-explorer")
        ].every(box => box.scrollWidth <= box.clientWidth)""",
        timeout=10e3,
    )
    page.evaluate("new Promise(done => setTimeout(() => requestAnimationFrame(done), 100))")
    assert page.evaluate(SCROLLING) == []
    assert page.evaluate(CLIPPED) == []


def as_entered(exercise, name, answer):
    """Return an answer as its field takes it: a choice goes by its letters."""
    if exercise.describe()["parts"][name]["kind"] != "choice":
        return answer
    reading = exercise.check(**{name: answer}).marks[name].reading
    return ", ".join(re.findall(r"(?:^|; )([a-z])\) ", reading))


def answer_all(page, rightly):
    """Answer each form, and see that it says what Python says. Return the exercises' ids."""
    identifiers = []
    for form in page.locator(".dinapop-exercise").all():
        exercise = dp.exercise(form.get_attribute("data-id"))
        identifiers.append(exercise.id)
        answers = {}
        for name, part in exercise.key.items():
            right = rightly(len(answers)) or not part.mistakes
            typed = as_entered(exercise, name, part.answer if right else part.mistakes[0].answer)
            answers[name] = typed, "right" if right else "wrong"
        entered = {name: typed for name, (typed, _) in answers.items()}
        shown, marks = form.evaluate(ANSWER, entered), exercise.check(**entered).marks
        assert list(shown) == list(answers), exercise.id
        for name, (status, words) in shown.items():
            assert status == answers[name][1], (exercise.id, name, words)
            for plain in re.split(r"\$.*?\$|`.*?`|\*+", marks[name].feedback):
                assert plain in words, (exercise.id, name)
    return identifiers


def every_question_takes_its_answer(page, cells):
    asked = [book.exercise_id(cell) for cell in cells if book.has_tag(cell, "answer")]
    assert answer_all(page, lambda number: True) == asked
    # The mistakes stay, so that the checks of the page's text and width cover their feedback.
    assert answer_all(page, lambda number: False) == asked
    expect(page.locator(".dinapop-exercise button[type=submit]")).to_have_count(len(asked))
    expect(page.locator(".dinapop-exercise button:not([type])")).to_have_count(0)
    text = "\n".join(cell.source for cell in cells if not book.has_tag(cell, "solution"))
    expect(page.locator(".dinapop-note input")).to_have_count(text.count("> **Prevê"))
    expect(page.locator(".dinapop-note textarea")).to_have_count(text.count("> **Por escrito"))


def solutions_and_hints_are_folded_and_not_downloaded(page, site, root, notebook_path):
    master = book.read_notebook(root / notebook_path)
    runs = groupby(master.cells, key=lambda cell: book.has_tag(cell, "solution"))
    solutions = page.locator("details.dinapop-solution")
    expect(solutions).to_have_count(sum(is_solution for is_solution, _ in runs))
    expect(page.locator("article details[open], .tag_solution:visible")).to_have_count(0)
    expect(solutions.locator(".cell:not(.tag_solution), section")).to_have_count(0)
    expect(page.locator(".tag_hide-input .cell_input:visible")).to_have_count(0)
    solutions.first.get_by_text("Ver a solução").click()
    expect(solutions.first.locator(".tag_solution").first).to_be_visible()

    answers = [book.exercise_id(cell) for cell in master.cells if book.has_tag(cell, "answer")]
    hints = sum(len(dp.exercise(identifier).hints) for identifier in answers)
    expect(page.locator("details.dinapop-exercise-hint")).to_have_count(hints)
    expect(page.locator(".tag_answer")).to_have_count(0)

    with page.expect_download() as download:
        page.locator("a.dinapop-download").click()
    page.mouse.move(640, 450)  # Or the button's tooltip would stay, and trail each scroll.
    page.locator("a.dinapop-download").blur()
    assert download.value.suggested_filename == notebook_path.name
    content = download.value.path().read_bytes()
    assert content == student.notebook(root, notebook_path)
    assert content == (site / "_sources" / notebook_path).read_bytes()
    assert b'"solution"' not in content


class TestAccessibility:
    """A class, so that another worker can take it."""

    def test_axe_finds_no_serious_fault_in_either_theme(self, page, site, root):
        """On a page of each kind, as all share their markup; DINAPOP_AXE_ALL tries all."""
        pages = book.pages(root)
        last_of_each_folder = {path.parent: path for path in pages}.values()
        sample = [
            pages[0],
            *last_of_each_folder,
            *(each for each in pages if each.stem == "progresso"),
        ]
        page.set_viewport_size({"width": 375, "height": 700})
        faults = []
        for path in pages if os.environ.get("DINAPOP_AXE_ALL") else sample:
            visit(page, site, path)
            answer_all(page, lambda number: number % 2)
            page.evaluate(OPEN_FOLDS)
            for theme in ("light", "dark"):
                faults += [(path.stem, theme, *fault) for fault in serious_faults(page, theme)]
        assert faults == []


def serious_faults(page, theme):
    page.evaluate(SET_THEME, theme)
    # Preloading would fetch the stylesheets, which a page opened from file:// may not do.
    options = {"preload": False, "resultTypes": ["violations"]}
    if theme == "dark":  # Only the colours differ.
        options["runOnly"] = ["color-contrast", "link-in-text-block"]
    return [
        (fault["id"], fault["nodes"][0]["html"][:200], fault["nodes"][0]["failureSummary"])
        for fault in Axe().run(page, options=options).response["violations"]
        if fault["impact"] in ("serious", "critical")
    ]


def test_the_front_page_leads_to_a_search_in_portuguese(page, site):
    page.goto((site / "index.html").as_uri())
    page.wait_for_url("**/course/index.html")
    page.locator("button.search-button-field").click()
    page.keyboard.type("logística\n")
    expect(page.locator(".search-summary")).to_contain_text("Resultados encontrados")
    expect(page.locator("ul.search")).to_contain_text("logística")


def test_the_menu_opens_on_a_phone_and_the_theme_follows_the_system(page, site):
    page.set_viewport_size({"width": 375, "height": 700})
    page.emulate_media(color_scheme="dark")
    visit(page, site, Path("course/index.md"))
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    chapter = page.locator(".bd-docs-nav").get_by_text("Instalação")
    expect(chapter).not_to_be_in_viewport()
    page.locator("button.primary-toggle:visible").click()
    expect(chapter).to_be_in_viewport()


def test_a_reference_leads_to_its_equation_in_another_lesson(page, site):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto((site / "notebooks/modulo-13/03-efeito-de-allee.html").as_uri())
    page.locator("a.dinapop-ref", has_text="[13.13]").first.dispatch_event("click")
    page.wait_for_url("**/02-equacao-logistica.html#equacao-13.13")
    page.wait_for_timeout(1000)  # The explorers around it start, and must not push it away.
    expect(page.locator("div.math", has_text="[13.13]")).to_be_in_viewport(ratio=1)


def test_paper_has_the_lesson_and_its_pictures_but_no_controls(page, site):
    page.emulate_media(color_scheme="dark")
    visit(page, site, Path("notebooks/modulo-13/03-efeito-de-allee.ipynb"))
    page.emulate_media(media="print")
    expect(page.locator("h1:visible")).to_have_count(1)
    expect(page.locator("button:visible, nav:visible, summary:visible")).to_have_count(0)
    expect(page.locator(".dinapop-still").first).to_be_visible()
    expect(page.locator("article p").first).to_have_css("color", "rgb(0, 0, 0)")
