"""What the lessons on functional response, interference and space say that their models show."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import dinapop as dp

RESPONSE, INTERFERENCE, SPACE = "modulo-18/08", "modulo-18/09", "modulo-18/11"
value = dp.models.ricker.evaluate


def coexistence(model):
    inner = [each for each in model.equilibria() if all(each.state.values())]
    return min(inner, key=lambda each: each.state["X"], default=None)


def defaults(parameters, **changes):
    return {name: each.value for name, each in parameters.items()} | changes


def test_the_three_types_cross_at_half_the_maximum(lesson):
    for formula in lesson(RESPONSE)["tipos"].values():
        assert value(formula, M=10, H=50, X=[0, 50, 1e9]) == approx([0, 5, 10])


def test_type_three_regulates_beyond_its_inflection(lesson):
    X = np.linspace(0.01, 300, 30_000)
    g = value(lesson(RESPONSE)["tipos"]["tipo III"], M=10, H=50, X=X)
    assert X[np.diff(g).argmax()] / 50 == approx(0.58, abs=0.005)
    assert X[(g / X).argmax()] == approx(50)


@pytest.mark.parametrize(
    ("changes", "eaten"), [({}, [5.3, 41]), ({"a": 1.2}, [9.6, 44]), ({"Th": 0.125}, [5.6, 73])]
)
def test_the_ladybird(lesson, changes, eaten):
    names = lesson(RESPONSE)
    found = value(f"a*X*{names['livre']}", X=[10, 500], **defaults(names["joaninha"], **changes))
    assert found == approx(eaten, rel=0.011)


def test_the_time_budget_gives_the_attack_equation(lesson):
    def attacked(Tp, X=100, Y=20, a=0.2, Th=0.1):
        def unspent(S):
            firsts = X * -math.expm1(-a * S)
            return Y - Th * firsts - Tp * (a * S * X - firsts) - S

        return X * -math.expm1(-a * brentq(unspent, 0, Y))

    names, costs = lesson(RESPONSE), [0, 0.05, 0.1]
    found = value(names["atacados"](100, 20, "Tp"), Tp=costs, **defaults(names["arena"]))
    assert found == approx([attacked(Tp) for Tp in costs])
    assert found[[0, 2]] == approx([89, 74], abs=0.5)


@pytest.mark.parametrize("n", [1, 1.3, 2, 2.5])
def test_stability_needs_a_rising_risk(lesson, n):
    names = lesson(RESPONSE)
    for Th in (0.01, 0.06, 0.09, 0.115, 0.14):
        assert names["mapa"].at(Th, n).startswith("estável") == (Th * 5 < 1 - 1 / n)
    model = names["comunidade"].set(Th=0.06, n=n)
    assert coexistence(model).state["X"] == approx(model.evaluate(names["parada"]))


@pytest.mark.parametrize("efficiency", ["a/(1 + 0.005*X)", "a*X/20", "a*X/(10 + 0.001*X^2)"])
def test_no_functional_response_stabilises_nicholson_bailey(efficiency):
    """The eigenvalues multiply to R·ln(R)/(R - 1), which exceeds 1, whatever a(X) is."""
    equations = {"X": "R*X*exp(-A*Y)", "Y": "C*X*(1 - exp(-A*Y))"}
    model = dp.models.nicholson_bailey.extend(equations, where={"A": efficiency})
    assert np.prod(coexistence(model).eigenvalues) == approx(2 * math.log(2))


def test_the_map_of_interference_follows_the_printed_bound(lesson):
    names = lesson(INTERFERENCE)
    chart = names["mapa"]
    bound = 1 - (chart.x - 1) / (chart.x * np.log(chart.x))
    stable = np.char.startswith(np.array(chart.labels)[chart.codes], "estável")
    assert (stable == (chart.y[:, None] > bound)).all()
    assert coexistence(names["estorvo"].set(R=5)).state == approx({"X": 12.5, "Y": 10})


def test_interference_raises_the_equilibrium():
    hosts = [coexistence(dp.models.hassell_varley.set(m=m)).state["X"] for m in (0, 0.5, 0.8)]
    assert hosts == approx([7, 24, 1000], rel=0.011)


def test_pseudo_interference(lesson):
    apparent = lesson(INTERFERENCE)["aparente"]
    assert value(apparent, beta=0.5, Y=[1, 80]) == approx(0.1)
    falling = value(apparent, beta=0.9, Y=np.arange(1, 81))
    assert falling[0] == approx(0.15, abs=0.005)
    assert (np.diff(falling) < 0).all()
    assert brentq(lambda Y: value(apparent, beta=0.9, Y=Y) - 0.1, 1, 80) == approx(17, abs=0.5)


def test_the_simulated_experiment(lesson):
    names = lesson(INTERFERENCE)
    each = (names["esperadas"] / names["predadores"])[names["cem"]]
    assert [each.max(), each.min()] == approx([14, 2], abs=0.2)
    assert -names["declive"] == approx(0.4847, abs=0.04)
    fit = names["ajuste"]
    assert not fit.warnings
    for name, truth in {"Q": 0.5, "Th": 0.05, "m": 0.8}.items():
        assert abs(fit.parameters[name] - truth) < 2 * fit.standard_errors[name] < 0.3 * truth


@pytest.mark.parametrize(
    ("changes", "apparent"),
    [
        ({"Th": 0}, 0.8),
        ({"X": 10}, 0.75),
        ({"X": 300}, 0.27),
        # Without discrimination the measured rate is a'/(1 + a'·Th·X), and a' falls 16-fold.
        ({"f": 1}, 0.8 - math.log((1 + 2.5) / (1 + 2.5 / 16), 32)),
    ],
)
def test_the_bias_of_the_usual_method(lesson, changes, apparent):
    names = lesson(INTERFERENCE)
    one, many = value(names["medida"]("Y"), Y=[1, 32], **defaults(names["ensaio"], **changes))
    assert (one - many) / math.log10(32) == approx(apparent, abs=0.005)


def test_patches_stabilise_only_if_the_risk_is_uneven(lesson):
    model = lesson(SPACE)["agregado"]
    plain = dp.models.nicholson_bailey.simulate(10).final
    assert model.set(mu=0).simulate(10).final == approx(plain)
    assert model.set(mu=2, alpha=0.2).simulate(10).final == approx(plain)
    assert model.set(mu=2).evaluate("beta") == approx(0.8)
    cases = [{"mu": 1}, {"mu": 2}, {"mu": 2, "alpha": 0.8}]
    assert [coexistence(model.set(**each)).stable for each in cases] == [False, True, False]


def test_contrast_and_more_patches_widen_the_stable_region(lesson):
    low, contrasted, many = (each.share("estável") for each in lesson(SPACE)["mapas"].values())
    assert 0 < low < contrasted < many


def test_empty_leaves(lesson):
    laws = lesson(SPACE)["folhas"].values()
    assert [law.mean() for law in laws] == approx([4, 4])
    assert [law.var() for law in laws] == approx([4, 4 + 4**2 / 0.5])
    assert [law.pmf(0) for law in laws] == approx([0.02, 1 / 3], abs=0.002)


def test_the_giving_up_rule_agrees_with_simulated_visits(lesson):
    waits = np.random.default_rng(0).exponential(1 / (0.1 * np.arange(20, 0, -1)), (50_000, 20))
    caught = np.logical_and.accumulate(waits < 2, axis=1)
    expected = {"S": (waits * caught).sum(axis=1).mean() + 2, "N": caught.sum(axis=1).mean()}
    assert lesson(SPACE)["visita"].simulate(20).final == approx(expected, rel=0.01)


def test_travel_makes_the_risk_rise(lesson):
    run = lesson(SPACE)["visita"].simulate(range(1, 121))
    assert 5 < np.diff(run["S"]).argmax() < 40
    assert (np.diff(run["N"] / run["S"] / run.t) < 0).all()
    assert run.t[(run["N"] / (run["S"] + 40) / run.t).argmax()] == approx(80, abs=2)


@pytest.mark.parametrize("R", [1.2, 2, 5])
def test_clumped_attacks_stabilise_below_one(lesson, R):
    model = lesson(SPACE)["desigual"]
    assert [coexistence(model.set(R=R, k=k)).stable for k in (0.9, 1.1)] == [True, False]


def test_refuges_in_nicholson_bailey(lesson):
    names = lesson(SPACE)
    model, shares = names["sazonal"], (0.9, 0.65, 0.45)
    labels = [names["proporcional"].at(p, 2).split(",")[0] for p in shares]
    assert labels == ["instável", "estável", "sem coexistência"]
    assert [coexistence(model.set(X_r=n)).stable for n in (11.05, 11.15, 500)] == [0, 1, 1]
    assert names["fixo"].share("sem") == 0
    late = model.set(X_r=5).simulate(range(900, 1000))
    assert 10 <= late["X"].min() < late["X"].max() < 200
    assert late["Y"].min() > 0.1


def test_the_mixtures(lesson):
    names = lesson(SPACE)
    mixed = [coexistence(names["continuo"].set(**v)).stable for v in names["misturas"].values()]
    assert mixed == [False, True, False, True, True, True]
    added = [coexistence(names["sazonal"].set(**v)).stable for v in names["somas"].values()]
    assert added == [False, False, False, True]


def test_a_very_abundant_prey_escapes_the_regulated_predator(lesson):
    names = lesson(SPACE)
    model = names["continuo"].set(**names["misturas"]["II + predador regulado"])
    final = model.set(X=3e5, Y=900).simulate(20).final
    assert final["X"] > 1e8
    assert final["Y"] < 1000


@pytest.mark.parametrize(
    ("changes", "sign"),
    [
        ({"s": 0.0002}, -1),
        ({"Th": 0.01}, 1),
        ({"Th": 0.02, "n": 2}, -1),
        ({"Th": 0.12, "n": 2}, 1),
        ({"w": 0.001}, -1),
        ({"z": 0.001}, -1),
        ({"p": 0.6}, 0),
        ({"X_r": 10}, -1),
    ],
)
def test_the_closing_table_for_lotka_volterra(changes, sign):
    growth = coexistence(dp.models.predator_prey.set(**changes)).eigenvalues.real.max()
    assert np.sign(round(growth, 9)) == sign


@pytest.mark.parametrize(
    ("changes", "stable"),
    [
        ({"s": 0.005}, False),
        ({"s": 0.02}, True),
        ({"Th": 0.1}, False),
        ({"w": 0.02}, False),
        ({"w": 0.05}, True),
        ({"b": 0.5}, False),
    ],
)
def test_the_closing_table_for_nicholson_bailey(changes, stable):
    assert coexistence(dp.models.host_parasitoid.set(**changes)).stable == stable
