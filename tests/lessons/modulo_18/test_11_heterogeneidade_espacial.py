"""What «Heterogeneidade espacial» says."""

from math import exp

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar
from scipy.stats import nbinom

import dinapop as dp

from ..precision import about, given, over
from ..readings import coexistence, of
from ..sliders import corners


def test_shares_add_up_to_one(lesson):
    lesson.says("um mundo de", given(120))
    lesson.allows("somam 1", "alpha_2 = 1")
    patches = 2
    says = lesson.exercise("E18.21", patches, 1)
    says("Com n =", patches, 1, patches)


def test_patches_stabilise_only_if_the_risk_is_uneven(lesson):
    model, strong = lesson["agregado"], lesson.button("Agregação forte")
    plain = dp.models.nicholson_bailey.simulate(10).final
    assert lesson.button("Parasitoides por igual").simulate(10).final == approx(plain)
    assert lesson.button("Hospedeiros por igual").simulate(10).final == approx(plain)
    lesson.says("mu = # acompanham", of(lesson.button("Agregação fraca"), "mu"))
    lesson.says("Há # manchas, e a rica tem #", of(model, "n alpha"))
    lesson.says(
        "a = #, # vezes a do costume",
        of(model, "a"),
        of(model, "a") / of(dp.models.nicholson_bailey, "a"),
    )
    lesson.says("#% dos parasitoides vão", of(strong, "100*beta"))
    crowded = 0.8
    lesson.says("sobe alpha para", crowded)
    cases = [lesson.button("Agregação fraca"), strong, strong.set(alpha=crowded)]
    assert [coexistence(each).stable for each in cases] == [False, True, False]


def test_the_giving_up_rule_agrees_with_simulated_visits(lesson):
    waits = np.random.default_rng(0).exponential(1 / (0.1 * np.arange(20, 0, -1)), (50_000, 20))
    caught = np.logical_and.accumulate(waits < 2, axis=1)
    expected = {"S": (waits * caught).sum(axis=1).mean() + 2, "N": caught.sum(axis=1).mean()}
    assert lesson["visita"].simulate(20).final == approx(expected, rel=0.01)


def test_travel_makes_the_risk_rise(lesson):
    lesson.says("Aqui a' =", lesson.coded('"#*(t + 1)"'))
    run = lesson["visita"].simulate(range(1, 241))
    assert 5 < np.diff(run["S"]).argmax() < 40
    assert (np.diff(run["N"] / run["S"] / run.t) < 0).all()
    risk = run["N"] / (run["S"] + of(lesson.button("Viagem longa"), "T_v")) / run.t
    lesson.says("subir perto das", about(run.t[risk.argmax()]))
    assert run.t[risk.argmax()] == approx(80, abs=2)


@pytest.mark.parametrize("R", [1.2, 2, 5])
def test_clumped_attacks_stabilise_below_one(lesson, R):
    tried = 0.9, 1.1
    lesson.says("Confirma-o com", tried)
    assert [coexistence(lesson["desigual"].set(R=R, k=k)).stable for k in tried] == [True, False]


def test_contrast_widens_the_stable_region_and_more_patches_alone_do_not(lesson):
    lesson.says("em cada pobre, é", of(lesson["agregado"], "alpha*(n-1)/(1-alpha)"))
    A, B, C, D = (100 * each.share("estável") for each in lesson["mapas"].values())
    lesson.says("De A para B, a zona estável passa de", about(A), B, C, D)
    lesson.says("encolhe para #", about(C / B, within=0.1))
    (n, contrast), (m, greater) = lesson["paisagens"][2:]
    lesson.says("fica só com", 100 * contrast / (contrast + n - 1))
    lesson.says("rica mantém # dos", greater / (greater + m - 1))
    for chart in lesson["mapas"].values():
        assert (np.diff(1 * chart.where("estável"), axis=1) >= 0).all()


def test_evenly_spread_parasitoids_are_nicholson_bailey_in_any_landscape(lesson):
    figure = lesson.figure("agregado =")
    for model in corners(figure, "alpha R", start=figure.button("Parasitoides por igual")):
        plain = dp.models.nicholson_bailey.set(R=of(model, "R"))
        assert model.simulate(6).final == approx(plain.simulate(6).final)
    run = figure.button("Parasitoides por igual").simulate(50)
    assert not run.extinctions
    assert run["X"].min() < 1e-3 and run["X"][-1] > 1e4


def test_the_ticks(lesson):
    ticks = lesson["carracas"]
    mean, most = ticks.mean(), lesson["contagens"][-1]
    lesson.says("na cabeça de", len(ticks), mean)
    lesson.says("deixa de fora os", 100 * (ticks > most).mean(), most)
    lesson.says("carraças, e só", 100 * exp(-mean), 100 * (ticks == 0).mean(), ticks.max())
    lesson.says("A variância é", ticks.var())
    k = minimize_scalar(lambda k: -nbinom.logpmf(ticks, k, k / (k + mean)).sum(), bounds=(0.1, 3)).x
    assert lesson["k"] == approx(k, abs=0.005)
    assert [law.mean() for law in lesson["leis"].values()] == approx([mean, mean])


def test_a_visit_lengthens_in_an_s_with_no_plateau_for_any_patience(lesson):
    figure, rich, richest = lesson.figure("visita ="), 120, 240
    for model in corners(figure, "L", steps=3):
        run = model.set(S=of(model, "L")).simulate(range(1, richest + 1))
        gains = np.diff(run["S"])
        assert max(gains[0], gains[-1]) < 0.8 * gains.max()
        lesson.says("não tem patamar: passar de", rich, richest, run["S"][-1] - run["S"][rich - 1])
        assert (np.diff(run["N"] / run["S"] / run.t) < 0).all()
        travelling = run["N"] / (run["S"] + of(figure.button("Viagem longa"), "T_v")) / run.t
        assert travelling.argmax() > 30


def test_clumped_attacks_always_spare_more_and_lose_no_population(lesson):
    Y = np.arange(1, 81)
    for model in corners(lesson.figure("desigual ="), steps=4):
        assert (model.evaluate("G - exp(-a*Y)", Y=Y) > 0).all()
        assert not model.simulate(40).extinctions


def test_eggs_per_caterpillar(lesson):
    mean, variance = 2, 10
    says = lesson.exercise("E18.34", mean, variance, given(0, 1))
    k = mean**2 / (variance - mean)
    says("/k. De", variance, mean**2, k)
    spared = (1 + mean / k) ** -k
    says("Ao acaso, escaparia", exp(-mean), 1, mean, k, -k, spared)
    says("mais do #", over(spared / exp(-mean)))
