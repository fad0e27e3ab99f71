"""What «Resposta funcional» says."""

import math
from math import exp

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, minimize
from scipy.stats import binom

import dinapop as dp

from ..precision import given
from ..readings import coexistence, of
from ..sliders import corners

value = dp.models.ricker.evaluate


def defaults(parameters, **changes):
    return {name: each.value for name, each in parameters.items()} | changes


def test_which_formula_saturates(lesson):
    plateau = 10
    says = lesson.exercise("E18.11", plateau, given(0.2, 100, 50, 5))
    says("num patamar de", plateau)


def test_the_three_types_cross_at_half_the_maximum(lesson):
    for formula in lesson["tipos"].values():
        assert value(formula, M=10, H=50, X=[0, 50, 1e9]) == approx([0, 5, 10])


def test_type_three_regulates_beyond_its_inflection(lesson):
    X = np.linspace(0.01, 300, 30_000)
    g = value(lesson["tipos"]["tipo III"], M=10, H=50, X=X)
    lesson.says("a inflexão fica em", X[np.diff(g).argmax()] / 50)
    assert X[(g / X).argmax()] == approx(50)


def test_the_ladybird(lesson):
    hours, Th = lesson.coded("X*Th/#"), lesson["joaninha"]["Th"].value
    says = lesson.exercise("E18.12", hours, 60 * Th)
    says("para a joaninha,", hours, Th, hours / Th)
    lesson.allows("o 1 do denominador", "denominador vale 1")

    def eaten(model):
        return model.evaluate(f"a*X*{lesson['livre']}", X=[10, 500])

    few, many = eaten(lesson.figure("joaninha").model)
    lesson.says("a joaninha come", few, 10, many, 500)
    lesson.says("o primeiro número", eaten(lesson.button("Procura mais depressa")))
    lesson.says("faz o contrário", eaten(lesson.button("Come mais depressa")))


def test_attacks_with_handling_time(lesson):
    X, Y, a, Th = 50, 10, 0.2, 0.1
    says = lesson.exercise("E18.13", X, Y, a, Th)
    mean = a * Y / (1 + a * X * Th)
    says("dados, a média é", a * Y, 1, a * X * Th, mean, mean * X, X, X, 1, X * (1 - exp(-mean)))


def test_what_a_second_meeting_costs(lesson):
    lesson.says("| entre # e", 0)
    lesson.says("Segue caminho.", 0)
    lesson.says("já lá não está.", of(lesson.button("Predador"), "f*Th"))
    says = lesson.exercise("E18.15")
    says("passa a valer", 1)


def test_the_time_budget_gives_the_attack_equation(lesson):
    a, Th = of(lesson.button("Predador"), "a Th")

    def attacked(Tp, X=100, Y=20):
        def unspent(S):
            firsts = X * -math.expm1(-a * S)
            return Y - Th * firsts - Tp * (a * S * X - firsts) - S

        return X * -math.expm1(-a * brentq(unspent, 0, Y))

    costs = [0, Th / 2, Th]
    found = value(lesson["atacados"](100, 20, "Tp"), Tp=costs, **defaults(lesson["arena"]))
    assert found == approx([attacked(Tp) for Tp in costs])
    lesson.says("T_p/T_h de", lesson["arena"]["f"].range, 1)
    Y = lesson.coded('atacados("X", #, Tp)')
    lesson.says("Todas tendem para", Y, Y / Th)
    lesson.says("# predadores matam", 20, attacked(0), 100, attacked(Th))


def test_the_responses_in_lotka_volterra(lesson):
    model, two, three = lesson["comunidade"], lesson.button("Tipo II"), lesson.button("Tipo III")
    lesson.allows("Com T = 1")
    lesson.says("left(fracX#", lesson.coded("a*(X/#)"))
    lesson.says("forma à resposta. Com", of(two, "n"), of(three, "n"), of(model, "d/(c*a)"))
    lesson.says("os de sempre:", of(model, "r a c d"))
    lesson.says("simulação começa com", 100 * (lesson.coded('f"#*{parada}"') - 1))
    lesson.says("fronteira do mapa. Com", of(three, "n (1-1/n)*c/d"))


@pytest.mark.parametrize("n", [1, 1.3, 2, 2.5])
def test_stability_needs_a_rising_risk(lesson, n):
    for Th in (0.01, 0.06, 0.09, 0.115, 0.14):
        assert lesson["mapa"].at(Th, n).startswith("estável") == (Th * 5 < 1 - 1 / n)
    model = lesson["comunidade"].set(Th=0.06, n=n)
    assert coexistence(model).state["X"] == approx(model.evaluate(lesson["parada"]))


@pytest.mark.parametrize("efficiency", ["a/(1 + 0.005*X)", "a*X/20", "a*X/(10 + 0.001*X^2)"])
def test_no_functional_response_stabilises_nicholson_bailey(efficiency):
    """The eigenvalues multiply to R·ln(R)/(R - 1), which exceeds 1, whatever a(X) is."""
    equations = {"X": "R*X*exp(-A*Y)", "Y": "C*X*(1 - exp(-A*Y))"}
    model = dp.models.nicholson_bailey.extend(equations, where={"A": efficiency})
    assert np.prod(coexistence(model).eigenvalues) == approx(2 * math.log(2))


def test_type_three_eats_least_below_half_saturation(lesson):
    for model in corners(lesson.figure("holling =")):
        X = np.linspace(0.01, 0.99, 50) * of(model, "H")
        one, two, three = (model.evaluate(each, X=X) for each in lesson["tipos"].values())
        assert (three < np.minimum(one, two)).all()


def test_the_curves_part_as_the_search_improves_and_join_without_handling(lesson):
    figure, X = lesson.figure("arena ="), np.arange(1, 601)

    def gap(model):
        best, worst = (model.evaluate(lesson["atacados"]("X", 5, Tp), X=X) for Tp in ("0", "Th"))
        return (1 - worst / best).max()

    assert gap(figure.model) < 0.15 < gap(corners(figure, "a")[-1])
    for model in corners(figure, "f a", start=figure.button("Sem manipulação")):
        assert gap(model) == approx(0, abs=1e-9)


def test_the_risk_decides_stability_over_the_whole_map(lesson):
    chart = lesson["mapa"]
    margin = 1 - 1 / chart.y[:, None] - 5 * chart.x
    clear = abs(margin) > 1e-3
    assert (chart.where("estável") == (margin > 0))[clear].all()


def test_the_tadpoles(lesson):
    X, eaten = lesson["tanques"].to_numpy().T
    Y, T, few, twice = lesson.coded("a*14*#"), lesson.coded("a*#*3"), 30, 50
    lesson.says("em tanques com # larvas", Y, T, len(X), X.min(), X.max())
    low, high = ([eaten[part].sum(), X[part].sum()] for part in (few >= X, few < X))
    lesson.says("tanques com até", few, low, high)
    assert 0.45 < low[0] / low[1] < 0.5 and high[0] / high[1] < 1 / 3
    lesson.says("dois tanques com", twice, eaten[twice == X])

    def misfit(a, Th):
        mean = [brentq(lambda N, x=x: x * -math.expm1(-a * (T * Y - Th * N)) - N, 0, x) for x in X]
        return -binom.logpmf(eaten, X, mean / X).sum()

    a, Th = minimize(lambda p: misfit(*p), [0.02, 0.5], method="Nelder-Mead").x
    lesson.says("mais prováveis são", a, Th, T * Y / Th)
    assert of(lesson.button("O melhor com manipulação"), "a Th") == approx([a, Th], rel=0.01)
    linear = -math.log(1 - eaten.sum() / X.sum()) / (T * Y)
    assert of(lesson.button("O melhor sem manipulação"), "a") == approx(linear, rel=0.02)
    assert misfit(linear, 0) > misfit(a, Th) + 4


def test_type_two_oscillates_out_of_the_chart(lesson):
    figure = lesson.figure("comunidade =")
    model, series = figure.button("Tipo II"), figure.views[0]
    start = {name: model.evaluate(formula) for name, formula in series.values.items()}
    assert model.set(**start).simulate(120)["X"].max() > series.ylim[1]
