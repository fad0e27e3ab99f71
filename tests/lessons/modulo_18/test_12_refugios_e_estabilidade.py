"""What «Refúgios e estabilidade» says."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import dinapop as dp

from ..precision import about, given
from ..readings import coexistence, late, of
from ..sliders import corners, ranges


def test_the_exercises_on_refuges(lesson):
    says = lesson.exercise("E18.22")
    says("por hábito,", given(30, 30))
    says = lesson.exercise("E18.23")
    says("fator passa de", 1)
    says("R = #, basta que mais de #", 2, 1 - 1 / 2)


def test_refuges_in_lotka_volterra(lesson):
    share, fixed = lesson.button("40% protegidas"), lesson.button("100 protegidas")
    lesson.asks(of(share, "100*(1-p)"), of(fixed, "X_r X_r+d/(c*a)"))
    lesson.says("Com #% protegidas", of(share, "100*(1-p)"))
    lesson.says("Com # protegidas", of(fixed, "X_r"))


def test_a_proportional_refuge_in_nicholson_bailey(lesson):
    R, shares = (
        of(lesson["sazonal"], "R"),
        [
            of(lesson.button(label), "p")
            for label in ("10% protegidos", "35% protegidos", "55% protegidos")
        ],
    )
    for words, p in zip(
        ("o equilíbrio é instável", "o equilíbrio é estável", "os refugiados"), shares, strict=True
    ):
        lesson.says(f"Com #% protegidos, {words}", 100 * (1 - p))
    labels = [lesson["proporcional"].at(p, R).split(",")[0] for p in shares]
    assert labels == ["instável", "estável", "sem coexistência"]

    def growth(p):
        return abs(coexistence(lesson["sazonal"].set(p=p)).eigenvalues).max() - 1

    lesson.says("R = #, isso pede", R, 1 - 1 / R, brentq(growth, 0.65, 0.9, xtol=1e-4))


def test_a_fixed_refuge_in_nicholson_bailey(lesson):
    model, edge = lesson["sazonal"], 11.1
    lesson.says("R = #, o equilíbrio é estável", of(model, "R"), edge)
    sizes = edge - 0.05, edge + 0.05, 500
    assert [coexistence(model.set(X_r=n)).stable for n in sizes] == [0, 1, 1]
    assert lesson["fixo"].share("sem") == 0
    cycle = late(lesson.button("Pequeno"), 900)
    assert 10 <= cycle["X"].min() < cycle["X"].max() < 200
    assert cycle["Y"].min() > 0.1
    lesson.says("equilíbrio com os", of(model, "R*ln(R)/((R-1)*a*C)"))


def test_the_mixtures(lesson):
    def lowest(model):  # a regulated predator has a second equilibrium, with far more prey
        inner = [each for each in model.equilibria() if all(each.state.values())]
        return min(inner, key=lambda each: each.state["X"])

    mixed = [lowest(lesson.button(label)).stable for label in lesson["misturas"]]
    assert mixed == [False, True, False, True, True, True]
    added = [coexistence(lesson["sazonal"].set(**v)).stable for v in lesson["somas"].values()]
    assert added == [False, False, False, True]


def test_with_everything_off_the_hosts_crash_and_then_leave_the_chart(lesson):
    figure = lesson.figure("somas")
    hosts = np.asarray(figure.model.simulate(35)["X"])
    assert hosts.min() < 0.01
    assert hosts[hosts.argmin() :].max() > figure.views[0].ylim[1]
    assert set(figure.model.simulate(60).extinctions) == {"X", "Y"}


def test_a_very_abundant_prey_escapes_the_regulated_predator(lesson):
    model = lesson["continuo"].set(**lesson["misturas"]["II + predador regulado"])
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


def test_a_small_appetite_starves_the_predator(lesson):
    model, most = lesson["meu_modelo"], 4
    lesson.says("a presa acaba em", model.simulate().final["X"])
    final = model.extend(where={"g": f"min(a*X, {most})"}).simulate().final
    lesson.says("nunca come mais de", most, about(final["X"]))
    lesson.says("melhor receita é", most, most * of(model, "c"), of(model, "d"))
    assert final["X"] == approx(2000, rel=0.01) and final["Y"] < 1


def test_a_g_of_ones_own(lesson):
    model, k = lesson["meu_sazonal"], 0.5
    lesson.says("faça sentido vale", of(model, "G", Y=0))
    lesson.allows("entre 0 e 1")
    lesson.says("binomial negativa, com k =", k)
    assert of(model, "G") == approx(of(model, "(1+a*Y/k)^(-k)", k=k))
    assert coexistence(model).stable


def test_only_the_fixed_refuge_damps_lotka_volterra(lesson):
    for model in corners(lesson.figure("100 protegidas")):
        point = coexistence(model)
        assert point.stable if of(model, "X_r") else point.kind == "centre"


def test_small_refuges_of_both_kinds_give_cycles_with_deeper_troughs(lesson):
    share, fixed = lesson.button("10% protegidos"), lesson.button("Pequeno")
    for words, model in (("a rodar entre cerca de", share), ("hospedeiros entre cerca de", fixed)):
        hosts = late(model)["X"]
        lesson.says(words, about(hosts.min()), about(hosts.max()))
    shares = [share.set(p=p) for p in (0.99, 0.9, 0.8)]
    for models in (shares, [fixed.set(X_r=n) for n in (0.2, 1, 5)]):
        cycles = [late(each)["X"] for each in models]
        assert (np.diff([0, *(each.min() for each in cycles)]) > 0).all()
        assert all(each.max() < 1e5 for each in cycles)


def test_no_fixed_refuge_lets_the_host_escape_unless_it_holds_them_all(lesson):
    figure = lesson.figure("Refúgio fixo")
    lesson.says("Partimos de", of(figure.model, "X"))
    for model in corners(figure, steps=5):
        if of(model, "X_r"):
            run = model.simulate(500)
            assert not run.extinctions
            assert run["X"].max() < 1000
    assert figure.model.set(X=20).simulate().extinctions == {"Y": 1}


def test_the_sliders_start_switched_off(lesson):
    model = lesson["continuo"]
    lesson.says("é r/K |", of(model, "s Th n w p X_r z"))
    plain = dp.models.lotka_volterra.set(**model.initial)
    assert model.simulate(20).final == approx(plain.simulate(20).final)


def test_interference_damps_until_the_prey_escapes(lesson):
    figure = lesson.figure("misturas")
    limit = of(figure.model, "a/r")
    lesson.says("vai subindo, e em", limit)
    for model in corners(figure, "w", steps=8)[1:]:
        if of(model, "w") < limit:
            assert coexistence(model).stable
        else:
            assert model.simulate().final["X"] > 1e6


@pytest.mark.parametrize(("name", "stable"), [("s", True), ("Th", False), ("n", True), ("z", True)])
def test_each_component_alone_has_its_effect_all_along_its_slider(lesson, name, stable):
    for model in corners(lesson.figure("misturas"), name, steps=4)[1:]:
        if of(model, "s*d/(c*a)") < of(model, "r") * (1 - 1e-9):  # K is enough for the predator
            assert coexistence(model).stable == stable


@pytest.mark.parametrize("name", ["Th", "b"])
def test_what_never_stabilises_nicholson_bailey(lesson, name):
    figure = lesson.figure("somas")
    grid = {each: np.linspace(*ranges(figure)[each], 6) for each in (name, "R")}
    assert dp.stability_map(figure.model, **grid).share("instável") == 1


@pytest.mark.parametrize("name", ["w", "X_r"])
def test_stability_is_paid_for_in_hosts(lesson, name):
    models = corners(lesson.figure("somas"), name, 3, lesson.button("As três"))
    assert (np.diff([coexistence(each).state["X"] for each in models]) > 0).all()


def test_components_never_seen(lesson):
    r, a = 0.8, 0.02
    says = lesson.exercise("E18.35", r, a)
    says("ou seja, em", a, r, a / r)
