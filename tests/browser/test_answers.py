"""A student's answers on the website: typed, checked, kept, saved, loaded and erased."""

import json
import re

import pytest
from playwright.sync_api import expect

LESSON, PROGRESS = "notebooks/laboratorio/primeiros-passos", "course/progresso"
MARKUP = '<img src=x onerror="window.ran = 1"> $x$ </script>'
LONG_AGO, FAR_AHEAD = "2001-01-01T00:00:00.000Z", "2999-01-01T00:00:00+01:00"


@pytest.fixture
def go(page, small_site):
    return lambda name, tab=page: tab.goto((small_site / f"{name}.html").as_uri())


def part(page, name):
    return page.locator(f".dinapop-exercise[data-id='EL.1'] [data-part={name}]")


def field(page, name):
    return part(page, name).locator("input")


def press(page, label):
    page.get_by_role("button", name=label).click()


def answer(name, text, time=LONG_AGO, exercise="EL.1"):
    return {"exercise": exercise, "part": name, "text": text, "time": time, "checked": True}


def answer_file(*answers, **fields):
    content = {"format": "dinapop-respostas", "version": 1, "student": "", "notes": []}
    return json.dumps({**content, "answers": answers, **fields})


def load(page, text):
    chosen = {"name": "respostas.json", "mimeType": "application/json", "buffer": text.encode()}
    page.locator("input[type=file]").set_input_files(chosen)
    return page.locator(".dinapop-message")


def save(page):
    with page.expect_download() as download:
        press(page, "Guardar num ficheiro")
    return json.loads(download.value.path().read_text(encoding="utf-8"))


def texts(page):
    return {each["part"]: each["text"] for each in save(page)["answers"]}


def test_typing_checking_and_coming_back(page, go):
    go(LESSON)
    expect(field(page, "livres")).to_have_attribute("autocapitalize", "none")
    expect(field(page, "livres")).to_have_attribute("autocorrect", "off")
    field(page, "livres").press_sequentially("N/K - 1")
    expect(part(page, "livres").locator(".dinapop-preview mfrac")).to_be_visible()
    field(page, "patamar").fill("300")
    field(page, "patamar").press("Enter")
    for name, status in {"patamar": "right", "efeito": "blank", "livres": "wrong"}.items():
        expect(part(page, name)).to_have_attribute("data-status", status)
    heard = page.locator(".dinapop-exercise").get_by_role("status")
    expect(heard).to_contain_text("1 em 3")
    expect(heard).to_contain_text("Pergunta 3: ainda não.")
    press(page, "Ver o que falta")
    expect(field(page, "efeito").first).to_be_focused()

    hints = page.locator(".dinapop-exercise-hint > summary:visible")
    expect(hints).to_have_text(["Dica 1 de 2"])
    hints.click()
    expect(hints).to_have_text(["Dica 1 de 2", "Dica 2 de 2"])

    page.get_by_label("chegar mais cedo").check()
    page.keyboard.press("Enter")
    field(page, "livres").fill("K - N")  # It is kept, but its verdict has not been asked for.
    page.get_by_label("A tua previsão").fill("Acho que sim")
    for _ in range(2):
        expect(part(page, "efeito")).to_have_attribute("data-status", "right")
        assert part(page, "livres").get_attribute("data-status") is None
        expect(field(page, "livres")).to_have_value("K - N")
        expect(page.get_by_label("A tua previsão")).to_have_value("Acho que sim")
        page.reload()

    go(PROGRESS)
    chip = page.locator("[data-exercise='EL.1']")
    expect(chip).to_have_attribute("data-state", "started")
    expect(page.locator(".dinapop-tallies").first).to_have_text("Previsões: 1 de 1")
    with page.expect_navigation():
        chip.click()
    press(page, "Verificar")
    page.go_back()
    expect(chip).to_have_attribute("data-state", "done")
    expect(page.locator(".dinapop-total")).to_contain_text("certos: 1 de")


def test_a_verdict_made_ready_is_neither_seen_nor_heard_until_asked_for(page, go):
    go(LESSON)
    mark, typed = part(page, "patamar").locator(".dinapop-mark"), field(page, "patamar")
    for text, words in [("300", "certo"), ("500", "ainda não")]:
        typed.fill(text)
        expect(mark).to_contain_text(words)
        expect(mark).to_be_hidden()
        expect(typed).to_have_accessible_description("")
        typed.press("Enter")
        expect(mark).to_be_visible()
        expect(typed).to_have_accessible_description(re.compile(f"{words}.*Li {text}"))


def test_what_is_typed_survives_saving_erasing_and_loading_and_stays_text(page, go):
    go(LESSON)
    page.get_by_label("A tua previsão").fill(MARKUP)
    field(page, "livres").fill(MARKUP)
    press(page, "Verificar")
    expect(part(page, "livres")).to_have_attribute("data-status", "unreadable")
    expect(page.locator(".dinapop-exercise img")).to_have_count(0)
    go(PROGRESS)
    page.get_by_label("O teu nome").fill(MARKUP)
    saved = save(page)
    assert (saved["format"], saved["version"], saved["student"]) == ("dinapop-respostas", 1, MARKUP)
    assert saved["answers"] == [answer("livres", MARKUP, saved["answers"][0]["time"])]
    [note] = saved["notes"]
    assert (note["kind"], note["text"]) == ("prediction", MARKUP)
    assert note["question"].startswith("Se os coelhos")

    press(page, "Apagar tudo")
    press(page, "Cancelar")
    assert texts(page) == {"livres": MARKUP}
    press(page, "Apagar tudo")
    press(page, "Sim, apagar")
    assert texts(page) == {}
    expect(page.get_by_label("O teu nome")).to_have_value("")

    expect(load(page, json.dumps(saved))).to_contain_text("2 respostas novas")
    assert {**save(page), "saved": ""} == {**saved, "saved": ""}
    expect(load(page, answer_file(student="Outro nome"))).to_contain_text(f"são de «{MARKUP}»")
    assert page.evaluate("window.ran") is None


def test_loading_keeps_the_newer_answer_says_so_and_judges_again(page, go):
    go(PROGRESS)
    now = "2020-01-01T00:00:00Z"
    first = answer_file(answer("patamar", "1", now), answer("livres", "N", now))
    expect(load(page, first)).to_contain_text("2 respostas novas")
    claimed = {**answer("livres", "N - K", FAR_AHEAD), "status": "right"}
    gone = answer("antiga", "7", exercise="EX.9")
    message = load(page, answer_file(answer("patamar", "300"), claimed, gone))
    expect(message).to_contain_text("Em 1 resposta (EL.1), ficou o que já aqui tinhas")
    expect(message).to_contain_text("Em 1 resposta (EL.1), ficou o que vinha no ficheiro")
    press(page, "Prefiro o ficheiro")
    assert texts(page) == {"patamar": "300", "livres": "N - K", "antiga": "7"}
    go(LESSON)
    expect(part(page, "patamar")).to_have_attribute("data-status", "right")
    expect(part(page, "livres")).to_have_attribute("data-status", "wrong")


def test_a_wrong_or_damaged_file_changes_nothing(page, go):
    go(PROGRESS)
    good = answer("patamar", "300")
    refusals = [
        ("", "não é um ficheiro de respostas"),
        (answer_file(good)[:-9], "estragado"),
        ('{"cells": [], "nbformat": 4}', "não é um ficheiro de respostas"),
        (answer_file(good, answer("livres", 3)), "estragado"),
        (answer_file(good, version=2), "edição mais recente"),
        (answer_file(good, answer("livres", "N", "ontem")), "estragado"),
        (answer_file(*[good] * 5001), "mais de 5000"),
        (answer_file(good, notes=[None]), "estragado"),
        (" " * 5_000_001, "mais de 5 MB"),
    ]
    for text, words in refusals:
        expect(load(page, text)).to_contain_text(words)
    assert texts(page) == {}


def test_two_tabs_keep_each_other_s_answers(browser, go):
    with browser.new_context() as window:
        one, other = window.new_page(), window.new_page()
        for tab in (one, other):
            go(LESSON, tab)
        field(one, "patamar").fill("300")
        field(other, "livres").fill("K - N")
        expect(field(one, "livres")).to_have_value("K - N")
        press(one, "Verificar")
        expect(part(other, "patamar")).to_have_attribute("data-status", "right")
        go(PROGRESS, other)
        assert texts(other) == {"patamar": "300", "livres": "K - N"}


def test_a_browser_that_keeps_nothing_still_checks_and_says_so(page, go):
    page.add_init_script("""
      const set = Storage.prototype.setItem;
      Storage.prototype.setItem = function (key, value) {
        if (key.startsWith("dinapop")) throw new DOMException("", "QuotaExceededError");
        set.call(this, key, value);
      };""")
    go(LESSON)
    field(page, "patamar").fill("300")
    press(page, "Verificar")
    expect(part(page, "patamar")).to_have_attribute("data-status", "right")
    page.get_by_label("A tua previsão").fill("Sim")
    for box in (".dinapop-exercise", ".dinapop-note"):
        expect(page.locator(box)).to_contain_text("não está a deixar guardar")
    expect(page.locator(".dinapop-note")).not_to_contain_text("Guardada")
