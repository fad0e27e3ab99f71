"""The browser's runs against closed forms and Python's, and the explorer that shows them."""

import json
import re

import numpy as np
import pytest
from scipy import stats

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.system.chance import Chance
from dinapop.system.declaration import system_of

from ..solvers.chance_cases import FAMILY, FAULTS, KNOWN, YEARS, check_distribution, drawn
from .explorers import press, show, tool, type_value

SCRIPT = bundle("gillespie")
# The last state of each run, or the first failure.
SAMPLE = """(text) => {
    const [system, chance, values, end, length] = JSON.parse(text);
    const sampler = new gillespieModule.Sampler(system, chance, values, [0, end]);
    const last = [];
    for (let k = 0; k < length; k++) {
        const work = sampler.run(drawsModule.streamOf(1, k));
        let step = work.next();
        while (!step.done) step = work.next();
        if (step.value.failure) return JSON.stringify(step.value.failure);
        last.push(step.value.x.map((row) => row[1]));
    }
    return JSON.stringify(last);
}"""


@pytest.fixture(scope="module")
def sample(engine):
    def run(model, end, count, formula="N"):
        system, values = system_of(model), [*(model.initial | model.parameters).values()]
        given = [system.describe(), Chance(system).describe(), values, end, count]
        last = json.loads(engine.evaluate(SAMPLE, json.dumps(given)))
        if isinstance(last, str):
            return last
        return model.evaluate(formula, **dict(zip(model.states, np.transpose(last), strict=True)))

    return run


@pytest.mark.parametrize("name", KNOWN)
def test_the_distribution_is_the_closed_form(sample, name):
    model, end, formula, exact = KNOWN[name]
    slow = "push" in name or not system_of(model).autonomous
    check_distribution(sample(model, end, 600 if slow else 5000, formula), exact)


def test_both_agree_where_there_is_no_closed_form(sample):
    events = {
        "nasce": ("X*(1 + sin(3*t)/2)", {"X": 1}),
        "come": ("X*Y/20", {"X": -1, "Y": 1}),
        "morre": ("Y", {"Y": -1}),
    }
    hunted = dp.Model.events(events, {}, {"X": 20, "Y": 9}, pulses={"1": {"Y": "poisson(Y)"}})
    ricker = drawn("poisson(N*exp(normal(1.5, 0.4) - N/20))", 5)
    for model, formula in [(hunted, "X - Y"), (ricker, "N")]:
        python = dp.realizations(model, [2], 1000, seed=1)[formula][0]
        assert stats.ks_2samp(sample(model, 2, 1000, formula), python).pvalue > 0.001


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_named(sample, name):
    model, words = FAULTS[name]
    assert re.search(re.sub(r"[()]", ".", words), sample(model, 10, 20))


def test_a_run_keeps_its_luck_when_a_value_changes(sample):
    assert np.corrcoef(*(sample(FAMILY.set(b=b), 10, 400) for b in (0.5, 0.51)))[0, 1] > 0.85
    for formula in ("poisson(a*N)", "binomial(N, a/2)", "N*exp(normal(a - 1, 0.3))"):
        model = drawn(formula, 190, parameters={"a": 1})
        fewer, more = (sample(model.set(a=a), 4, 400) for a in (0.98, 1.03))
        assert (more >= fewer).all() and np.corrcoef(fewer, more)[0, 1] > 0.9


def picture(page):
    return page.locator("canvas").nth(1).evaluate("canvas => canvas.toDataURL()")


def test_only_the_button_changes_the_draw(page):
    show(page, FAMILY.extend(duration=20))
    legend = page.locator(".dinapop-legend")
    assert re.fullmatch(r"N: 20 corridas, \d+ a zero no fimsem acaso", legend.first.text_content())
    share = re.fullmatch(r"N: ([\d,]+)% de 400 no fim", legend.last.text_content())[1]
    assert abs(float(share.replace(",", ".")) - 46.6778) < 4 * 50 / 20
    first = picture(page)
    type_value(page, "b", "0,45")
    assert picture(page) != first
    type_value(page, "b", "0,5")
    assert picture(page) == first
    press(page, "Novo sorteio")
    assert picture(page) != first
    press(page, "Repor")
    assert picture(page) == first
    assert page.locator("input[type=range]").last.get_attribute("step") == "1"
    for symbol, text, words in [("b", "9", "acontecimentos a mais"), ("N₀", "2,5", "inteiro")]:
        type_value(page, symbol, text)
        assert words in page.locator(".dinapop-status").text_content()


def test_a_picture_without_chance_has_no_such_button(page):
    show(page, YEARS, dp.TimeSeries())
    assert tool(page, "Repor").count() == 1 and tool(page, "Novo sorteio").count() == 0
