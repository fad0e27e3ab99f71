"""The website's checker says what Python's says, word for word."""

import json
import os
import random
import re

import pytest
import yaml

import dinapop as dp
from dinapop.exercises import Exercise, all_exercises, exercise
from dinapop.exercises.assets import checker_script
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.symbols import Symbols
from dinapop.exercises.typed import as_text
from dinapop.formulas.functions import FUNCTIONS
from dinapop.language import LANGUAGE

GENERATED = int(os.environ.get("DINAPOP_GENERATED", 2000))
FIELDS = ("status", "feedback", "reading", "formula", "problem")
KEYSTROKES = [
    *"0123456789,.+-*/^()[]=<>:;% \nxXeEtNKkraY'_²½×·−√≈≥π😀中\u00a0\u200b\ufeff\"\\${}",
    *(" e ", " ou ", "ln", "log2(", "exp(", " mil", " dias", " por ano", " h ", " kg", "(3)", "…"),
    *("logo ", " porque sim", "(=)", " <=> ", "cerca de ", "até ", "dois ", "um terço", "1e300"),
    *(" (dividi)", "_{t+1}", "constructor", "__proto__", "1234567890125", "0,125", "𝑁", "$&"),
]  # fmt: skip
SLIPS = ["-{}", "1/{}", "2{}", "{}/2", "100{}", "{}/1000", "1,03{}", "1 - {}", "{}/ln(10)", "{}^2"]
CHECK = """([keys, cases]) => {
  keys = JSON.parse(keys);
  return JSON.stringify(JSON.parse(cases).map(([id, answers]) => {
    try { return dinapopChecker.check(keys[id], answers); } catch (error) { return error.stack; }
  }));
}"""


@pytest.fixture
def differences(page):
    page.add_script_tag(content=checker_script())

    def compare(exercises, cases):
        by_id = {each.id: each for each in exercises}
        keys = {id: each.describe() for id, each in by_id.items()}
        theirs = json.loads(page.evaluate(CHECK, [json.dumps(keys), json.dumps(cases)]))
        found = []
        for (id, answers), there in zip(cases, theirs, strict=True):
            here = by_id[id].check(**answers)
            assert isinstance(there, dict), (id, answers, there)
            for name, mark in here.marks.items():
                twin = there["marks"][name]
                line = f"{twin['sign']} {name}: {twin['heading']}."
                if any(twin[field] != getattr(mark, field) for field in FIELDS):
                    found.append(f"{id} {answers!r}\n  Python: {mark}\n  browser: {twin}")
                elif not mark.describe(name, rich=False).startswith(line):
                    found.append(f"{id} {answers!r}: {line}")
            if (there["right"], there["summary"]) != (bool(here), summary(here)):
                found.append(f"{id} {answers!r}: {there['summary']}")
        return "\n".join(found[:20])

    return compare


def summary(verdict):
    return repr(verdict).splitlines()[0].partition(": ")[2]


@pytest.fixture(scope="module")
def known(root):
    """Each (exercise, part, answer) of the keys and of the exercise tests."""
    found = [
        (each.id, name, answer)
        for each in all_exercises()
        for name, part in each.key.items()
        for answer in (part.answer, *(mistake.answer for mistake in part.mistakes))
    ]
    for file in sorted(root.glob("tests/exercises/answers/*/*.yml")):
        for id, parts in yaml.safe_load(file.read_text(encoding="utf-8")).items():
            for name, cases in parts.items():
                found += [(id, name, answer) for group in cases.values() for answer in group]
    return list(dict.fromkeys(found))


def mistyped(text, chance):
    for _ in range(chance.choice([1, 1, 2, 3])):
        start = chance.randrange(len(text) + 1)
        end = start + chance.choice([0, 0, 1, 1, 3])
        new = chance.choice(["", text[start:end].swapcase(), *chance.choices(KEYSTROKES, k=3)])
        text = text[:start] + new + text[end:]
    return text


def test_the_answers_of_the_tests_and_of_the_keys(differences, known):
    cases = [(id, {name: answer}) for id, name, answer in known]
    for each in all_exercises():
        right = [part.answer for part in each.key.values()]
        for order in (right, right[::-1], [*right[1::-1], *right[2:]], [""] * len(right)):
            cases.append((each.id, dict(zip(each.parts, order, strict=True))))
    assert not differences(all_exercises(), cases)


def test_generated_answers(differences, known):
    chance = random.Random(GENERATED)
    cases = [
        (id, {name: mistyped(answer, chance)})
        for id, name, answer in chance.choices(known, k=GENERATED)
    ]
    cases += [
        (each.id, {name: slip.format(f"({part.answer})")})
        for each in all_exercises()
        for name, part in each.key.items()
        if isinstance(part, Number | Expression)
        for slip in chance.sample(SLIPS, 3)
    ]
    assert not differences(all_exercises(), cases)


def test_keys_unlike_the_book_s_and_answers_at_the_limits(differences):
    parts = {
        "any_unit": Number("2"),
        "percent": Number("82,5", unit="%"),
        "zero": Number("0", 0.1, unit="kg por semana"),
        "constant": Expression("ln(2)", Symbols("")),
        "greek": Expression("theta_1 c_pa/Th", Symbols("theta_1 c_pa Th x e")),
    }
    texts = ["2 anos", "82,5%", "5 g/dia", "0,69", "teta1 cpa/th", "x e", "-0", "1e308 toneladas"]
    texts += [f"{name}({'; '.join(['0.5'] * each.arity)})" for name, each in FUNCTIONS.items()]
    texts += ["(" * 60 + "1" + ")" * 60, "1+" * 999 + "1", "1+" * 1001, "😀" * 1500, "a " * 990]
    cases = [("ET.1", {name: text}) for name in parts for text in texts]
    cases += [("E13.4", {"passos": "(b-d)N\n" * lines}) for lines in (60, 61, 2000)]
    assert not differences([Exercise("ET.1", parts, ()), exercise("E13.4")], cases)


def test_both_take_the_same_characters_for_letters(differences):
    kept = [letter for letter in map(chr, range(32, 0x2B00)) if as_text(letter) == letter]
    assert len(kept) > 900
    cases = [("E13.7", {"tipo": f"x{letter}"}) for letter in kept[::7]]
    cases += [("EL.1", {"livres": f"K{letter}"}) for letter in kept]
    assert not differences([exercise("EL.1"), exercise("E13.7")], cases)


def test_the_preview_shows_the_reading_and_nothing_of_the_verdict(page):
    page.add_script_tag(content=checker_script())

    def preview(id, name, text):
        arguments = [exercise(id).describe(), name, text]
        return page.evaluate("all => dinapopChecker.preview(...all)", arguments)

    assert preview("EL.1", "livres", "n/K-1") == [r"\frac{N}{K} - 1"]
    assert preview("EL.1", "livres", "N/(") == []
    assert preview("EL.1", "patamar", "1:4") == [r"\frac{1}{4} \approx 0{,}25"]
    assert preview("E13.6", "passos", "r = 2\nlogo n = K\nN = (") == ["r = 2", "N = K"]


def test_every_pattern_suits_both_languages_and_safari_15():
    steps = [source for group in LANGUAGE["rewrites"].values() for source, _ in group.values()]
    for source in [*LANGUAGE["patterns"].values(), *steps]:
        assert not re.search(r"\(\?<[=!]|\(\?P|(?<!\\)\\[wWbBAZ]", source), source


def test_an_unknown_name_with_one_near_it_or_two(differences):
    typed = ["K - alpha_12", "alpha_1 K1", "r", "K3", "alpha_122", "K11"]
    cases = [("EM.7", {"equilibrio": each}) for each in typed]
    assert differences([dp.exercise("EM.7")], cases) == ""
