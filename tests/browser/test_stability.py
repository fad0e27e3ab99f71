"""One verdict on stability: in Python's three verbs, and in the browser."""

import itertools
import json

import numpy as np
import pytest
from pytest import approx

import dinapop as dp
from dinapop.analysis import stability
from dinapop.analysis.equilibria import about_totals
from dinapop.analysis.linearisation import jacobian
from dinapop.explorer.assets import bundle
from dinapop.formulas.functions import FUNCTIONS
from dinapop.system.declaration import system_of

from ..analysis import own_models as own

SCRIPT = bundle("equilibria", "status", "simulate")
continuous, discrete = dp.Model.continuous, dp.Model.discrete


def spec_of(model):
    return dp.explore(model, dp.TimeSeries(), sliders=[], presets={}, duration=1)._spec


def in_browser(engine, spec, model):
    script = """([spec, values]) => equilibriaModule.findEquilibria(spec, values)
        .map((each) => [each.x, stabilityModule.describe(each)])"""
    return engine.evaluate(script, [spec, [*model.initial.values(), *model.parameters.values()]])


def in_python(model):
    return [[approx(list(e.state.values()), rel=1e-5), e.description] for e in model.equilibria()]


def test_both_classifiers_say_the_same_of_the_same_eigenvalues(engine):
    assert engine.evaluate("stabilityModule.NEUTRAL") == stability.NEUTRAL
    # On either side of every threshold.
    offsets = [0, *(sign * size for sign in (1, -1) for size in (3e-10, 3e-9, 1e-5, 1e-4, 0.5))]
    reals = [centre + offset for centre in (0, 1, -1) for offset in offsets]
    spectra = [[a] for a in reals] + [list(two) for two in itertools.combinations(reals, 2)]
    for a, b, rest in itertools.product(reals, (1e-10, 1e-5, 1e-4, 1), ([], [-1e6], [0.3])):
        spectra.append([complex(a, b), *rest, complex(a, -b)])
    pairs = [[[complex(v).real, complex(v).imag] for v in each] for each in spectra]
    script = """([all, discrete, delayed]) => JSON.stringify(all.map((each) =>
        Object.values(stabilityModule.classifyEigenvalues(each, discrete, delayed))))"""
    kinds = set()
    for flags in [(False, False), (True, False), (False, True)]:
        found = [stability.classify(np.array(each, complex), *flags) for each in spectra]
        expected = [[v.item() for v in (e.kind, e.stable, e.alternates, e.flat)] for e in found]
        assert json.loads(engine.evaluate(script, [pairs, *flags])) == expected
        kinds |= {each[0] for each in expected}
    assert kinds == {"node", "focus", "saddle", "centre", "degenerate"}


@pytest.mark.parametrize("name", [*FUNCTIONS, "power"])
def test_every_function_has_its_slope_in_the_browser(engine, name):
    arguments = ", ".join(
        ["x*y", "y/x", "0.1*x - y"][: FUNCTIONS.get(name, FUNCTIONS["max"]).arity]
    )
    formula = "(x*y)^(y/x)" if name == "power" else f"{name}({arguments})"
    model = continuous({"x": formula, "y": "-x"}, initial={"x": 1.7, "y": 0.4})
    script = "(rates) => slopesModule.jacobian(rates, [0, 1.7, 0.4], [[1], [2]])"
    found = engine.evaluate(script, system_of(model).rates.describe())
    assert found == approx(jacobian(system_of(model), np.array([1.7, 0.4]), []), rel=1e-12)


@pytest.mark.parametrize("declare", [continuous, discrete])
@pytest.mark.parametrize("b", [0.9, 1.1])
def test_two_sexes_that_breed_only_together(engine, declare, b):
    # When rare, each sex is born at the rate sqrt(0.01 b * 25 b), with 2,500 males to a female.
    left = "-0.5" if declare is continuous else "0.5"
    model = declare(
        {"M": f"25*b*sqrt(M*F)*exp(-F) + ({left})*M", "F": f"0.01*b*sqrt(M*F) + ({left})*F"},
        {"b": b},
        {"M": 1, "F": 1},
    )
    origin = model.equilibria()[0]
    assert not any(origin.state.values()) and origin.stable == (b < 1)
    if b > 1:
        assert origin.eigenvalues[0] == approx(0.5 * b + float(left), rel=1e-4)
    assert in_browser(engine, spec_of(model), model)[0] == [[0, 0], origin.description]


def competitors(second):
    equations = {"x": "x*(1 - x)", "y": second}
    return continuous(equations, initial={"x": 0.5, "y": 0.5})


HARD = {
    "units 1e18 apart": (
        continuous(
            {"R": "0.5*(3 - R) - u*N", "Q": "u - 1.35*(Q - q)", "N": "1.35*(1 - q/Q)*N - 0.5*N"},
            {"q": 1.64e-9},
            {"R": 3, "Q": 2e-9, "N": 1e3},
            where={"u": "12.3e-8*R/(0.2 + R)"},
        ),
        "nó estável",
    ),
    "rates 1e8 apart": (competitors("1e-8*y*(1 - y)"), "nó estável"),
    "a repeated eigenvalue": (competitors("y*(2 - x - y)"), "nó estável"),
    "generations that alternate": (
        discrete({"x": "x*exp(1.8*(1 - x))", "y": "0.5*y + x"}, initial={"x": 1, "y": 1}),
        "estável, com oscilações",
    ),
    "a slow spiral beside a fast decay": (
        continuous(
            {"x": "x*(1 - 0.1*x - y)", "y": "y*(x - 1)", "z": "1e7*(x - z)"},
            initial={"x": 1, "y": 1, "z": 1},
        ),
        "foco estável",
    ),
    "no slope at zero": (continuous({"N": "N^2*(1 + N)"}, initial={"N": 1}), "instável"),
    "no slope at zero, beside another": (competitors("y^2*(1 + y)"), "caso-limite"),
    "a predator that barely persists": (
        continuous({"x": "x*(1 - x - y)", "y": "y*(x - 0.999999)"}, initial={"x": 1, "y": 1e-6}),
        "nó estável",
    ),
    "the largest harvest": (
        continuous({"N": "0.4*N*(1 - N/100) - 10"}, initial={"N": 80}),
        "caso-limite",
    ),
    "a fold in the plane": (competitors("y*(x - y) - 0.25"), "caso-limite"),
    "a conserved total": (own.SIS, "estável"),
    "a total with weights": (own.CLOSED_LAKE, "foco estável"),
    "two totals": (own.MALARIA, "nó estável"),
    "a total in generations": (own.WEEKLY_SIS, "estável"),
    "a spiral beside a slower decay": (own.MEASLES, "foco estável"),
    "one founder and a huge capacity": (own.FOUNDER, "estável"),
    "a huge capacity in generations": (own.HOLT, "estável"),
    "interference near its limit": (dp.models.hassell_varley.set(m=0.95), "nó estável"),
    "adults that never die": (dp.models.tribolium.set(d_a=0), "nó instável"),
    "a lag in generations": (own.LAGGED, "estável, com oscilações"),
    "a lag that destabilises": (own.LAGGED.set(r=1.1), "instável, com oscilações"),
    "negative values": (own.LORENZ, "sela, instável"),
    "a real variable at zero": (own.WELLS, "foco estável"),
    "a real variable in generations": (own.HENON, "sela, instável"),
    "held at a threshold": (own.QUOTA, "estável, no limiar"),
    "held by a choice": (
        continuous({"N": "se(N < 4, N, -N)", "C": "(N > 4) - C"}, initial={"N": 1, "C": 1}),
        "estável, no limiar",
    ),
    "prey held at a threshold": (own.GUARDED_PREY, "estável, no limiar"),
    "a closed epidemic": (
        continuous({"S": "-0.3*S*I", "I": "0.3*S*I - 0.1*I"}, initial={"S": 1, "I": 0.1}),
        "um de infinitos equilíbrios",
    ),
}


@pytest.mark.parametrize("name", HARD)
def test_hard_cases(engine, name):
    model, known = HARD[name]
    assert known in [each.description for each in model.equilibria()]
    found = in_browser(engine, spec_of(model), model)
    if "infinitos" in known:  # Each picks its own point of the line.
        assert [said for _, said in found] == [known]
    else:
        assert found == in_python(model)


def status_of(engine, model):
    script = """(spec) => statusModule.statusLines(spec, spec.values,
        (values) => equilibriaModule.findEquilibria(spec, values),
        simulateModule.simulate(spec.system, spec.values, 20), [])[1].textContent"""
    return engine.evaluate(script, spec_of(model))


@pytest.mark.parametrize("model", [own.SIS, own.CLOSED_LAKE, own.MALARIA, own.WEEKLY_SIS])
def test_the_status_line_states_the_same_totals(engine, model):
    assert status_of(engine, model).startswith(about_totals(model) + " Equilíbrios")


def test_the_status_line_claims_no_total_or_extinction_that_is_not_there(engine):
    assert "conserva" not in status_of(engine, own.SIS.set(alpha=1e-9))
    leslie = discrete({"J": "4*A", "A": "0.3*J"}, initial={"J": 10, "A": 0})
    assert "extingue" not in status_of(engine, leslie)
    stages = continuous({"J": "A - J", "A": "J - A"}, initial={"J": 1, "A": 1})
    assert "extingue" not in status_of(engine, stages.extend(pulses={"1": {"A": "0"}}))


def test_the_status_line_counts_what_it_does_not_list(engine):
    three = continuous({k: f"{k}*(1 - {k})" for k in "xyz"}, initial=dict.fromkeys("xyz", 0.5))
    ending = "nó estável. Há mais 7, em que falta alguma espécie; nenhum deles é estável."
    assert status_of(engine, three).endswith(ending)


def test_a_map_knows_a_fold():
    """The equilibria of x·(1 − x) = h meet at h = 1/4."""
    model = continuous(
        {"x": "x*(1 - x) - h", "y": "a*(x - y)"}, {"h": 0.1, "a": 1}, {"x": 1, "y": 1}
    )
    regions = dp.stability_map(model, h=[0.125, 0.25, 0.375], a=[1, 2])
    said = [regions.at(h, 1) for h in regions.x]
    assert said == ["estável, sem oscilações", "neutro", "sem coexistência"]


def test_a_map_finds_the_stable_equilibria_beside_a_saddle():
    model = dp.models.printed_fuzzy_interaction
    assert [each.stable for each in model.equilibria() if all(each.state.values())] == [1, 0, 1]
    assert dp.stability_map(model, s1=[4, 5], s2=[4, 5]).share("estável") == 1


def label_of(model):
    """What `stability_map` should say, from the words of `equilibria`."""
    inside = [each for each in model.equilibria() if all(each.state.values())]
    if not inside:
        return "sem coexistência"
    (said,) = (each.description for each in inside)
    if "instável" in said or "estável" not in said:
        return "instável" if "instável" in said else "neutro"
    return f"estável, {'com' if 'foco' in said or 'oscilações' in said else 'sem'} oscilações"


@pytest.mark.parametrize(
    ("name", "axes"),
    [
        ("regulated_nicholson_bailey", {"r": (0.4, 3.4), "K": (13, 33)}),
        ("rosenzweig_macarthur", {"K": (900, 4100), "d": (0.05, 0.13)}),
        ("lotka_volterra", {"r": (0.1, 1), "d": (0.1, 0.5)}),
        ("delayed_logistic", {"r": (0.1, 1.1), "tau": (0, 3)}),
    ],
)
def test_the_verbs_and_the_explorer_agree_at_every_point(engine, name, axes):
    model = getattr(dp.models, name)
    spec, (across, up) = spec_of(model), axes
    regions = dp.stability_map(model, **{k: np.linspace(*ends, 4) for k, ends in axes.items()})
    for x, y in itertools.product(regions.x, regions.y):
        here = model.set(**{across: x, up: y})
        assert regions.at(x, y) == label_of(here)
        assert in_browser(engine, spec, here) == in_python(here)
    model = model.set(**{up: regions.y[2]})
    for branch in dp.continuation(model, across, axes[across]).branches:
        for k in range(0, len(branch.values), 40):
            state = approx({each: row[k] for each, row in branch.state.items()}, rel=1e-5)
            listed = model.set(**{across: branch.values[k]}).equilibria()
            assert [each.stable for each in listed if each.state == state] == [branch.stable[k]]
