"""The browser's solver and equilibria against Python's, for the whole catalogue."""

import json
import math

import numpy as np
import pytest
from pytest import approx

import dinapop as dp
from dinapop.explorer.assets import bundle
from dinapop.formulas.functions import FUNCTIONS
from dinapop.text import number

SCRIPT = bundle("simulate", "equilibria", "format")
CATALOGUE = {name: getattr(dp.models, name) for name in dp.models.__all__}
CASES = {
    f"{name}: {preset or 'default'}": model.preset(preset) if preset else model
    for name, model in CATALOGUE.items()
    if isinstance(model, dp.Model)
    for preset in ["", *model.presets]
}
CYCLE = dp.Model.continuous({"x": "x*(1 - y)", "y": "y*(x - 1)"}, initial={"x": 30, "y": 1})
AWKWARD = {
    "deep cycle": CYCLE,
    "absent predator": CYCLE.extend(initial={"y": 0}, duration=5),
    "refuge": dp.Model.continuous(
        {"X": "0.5*X - 0.01*max(X - 200, 0)*Y", "Y": "0.0002*max(X - 200, 0)*Y - 0.1*Y"},
        initial={"X": 100, "Y": 20},
    ),
    "tiny delay": dp.models.delayed_logistic.set(tau=1e-6),
    "short delay": dp.models.delayed_logistic.set(tau=0.01),
    "pulse": dp.models.allee.extend(pulses={"2.5": {"N": "0.3*N"}}),
    "discrete pulse": dp.models.tribolium.extend(pulses={"3": {"N1": "0"}}, duration=20),
    "zero over zero": dp.models.allee.extend({"N": "r*N*(K - N)/K*(N - E)/N"}).set(N=15),
    "refilled": dp.Model.continuous({"N": "t - 2"}, initial={"N": 1.5}, duration=4),
}


def spec_of(model):
    return dp.explore(model, dp.TimeSeries(), sliders=[], presets={})._spec


def browser_run(engine, model, end):
    script = """([spec, end]) => {
        const run = simulateModule.simulate(spec.system, spec.values, end);
        return JSON.stringify({ ...run, extinctions: [...run.extinctions] });
    }"""
    return json.loads(engine.evaluate(script, [spec_of(model), end]))


def horizon(model):
    """The model's duration or, if it is chaotic, until it has magnified an error 1,000-fold."""
    twin = model.set(**{name: value * (1 + 1e-7) for name, value in model.initial.items()})
    one, other = model.simulate(), twin.simulate()
    apart = np.any([abs(one[k] - other[k]) > 1e-4 * one[k].max() for k in model.states], axis=0)
    return float(one.t[apart.argmax()]) if apart.any() else model.duration


@pytest.mark.parametrize("name", CASES | AWKWARD)
def test_trajectories_agree(engine, name):
    model = (CASES | AWKWARD)[name]
    end = horizon(model)
    assert end >= min(model.duration / 5, 30)
    run = browser_run(engine, model, end)
    assert "failure" not in run
    assert run["t"][-1] == end
    # At a pulse the browser has a point before the jump too; Python reports the one after.
    kept = np.append(np.diff(run["t"]) > 0, True)
    python = model.simulate(np.array(run["t"])[kept])
    for row, state in zip(run["x"], model.states, strict=True):
        plotted = python[state].max()
        assert abs(np.array(row)[kept] - python[state]).max() <= 1e-4 * plotted
    lost = {model.states[i]: t for i, t in run["extinctions"]}
    assert lost == approx(python.extinctions, rel=1e-5)


@pytest.mark.parametrize("name", CASES)
def test_equilibria_agree(engine, name):
    script = """(spec) => equilibriaModule.findEquilibria(spec, spec.values)
        .map((each) => [each.x, stabilityModule.describe(each)])"""
    expected = [
        [approx(list(each.state.values()), rel=1e-5), each.description]
        for each in CASES[name].equilibria()
    ]
    assert engine.evaluate(script, spec_of(CASES[name])) == expected


def test_a_deep_cycle_keeps_its_invariant(engine):
    x, y = np.array(browser_run(engine, CYCLE, 200)["x"])
    assert x.min() == approx(2.81e-12, rel=1e-2)
    assert x - np.log(x) + y - np.log(y) == approx(31 - math.log(30), rel=1e-6)


def test_blow_up_says_when(engine):
    mutualists = CYCLE.extend({"x": "x*(1 - x + 2*y)", "y": "y*(1 - y + 2*x)"}).set(x=1)
    assert "explode em t = 0,6931" in browser_run(engine, mutualists, 5)["failure"]


def test_an_undefined_rate_is_a_failure(engine):
    model = dp.Model.continuous({"N": "N*sqrt(3 - t)"}, initial={"N": 1})
    assert "não tem valor em t = 3" in browser_run(engine, model, 5)["failure"]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_function_exists_in_the_browser(engine, name):
    arguments = ", ".join(["N", "0.4", "0.2"][: FUNCTIONS[name].arity])
    model = dp.Model.discrete({"N": f"5 + {name}({arguments})"}, initial={"N": 1.7})
    assert browser_run(engine, model, 1)["x"][0][1] == approx(model.simulate(1).final["N"])


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.002, "0,002"),
        (-0.0, "0"),
        (-1234.5678, "−1235"),
        (99.999, "100"),
        (4.7224e21, "4,722×10²¹"),
        (1e-7, "10⁻⁷"),
    ],
)
def test_numbers_read_alike(engine, value, text):
    assert number(value) == engine.evaluate("(v) => formatModule.number(v)", value) == text
