"""What «Acaso» says. Probabilities come from closed forms and Markov chains, never from a draw."""

from math import exp, log, pi, sqrt

import numpy as np
from pytest import approx
from scipy import linalg, stats

import dinapop as dp

from ..precision import about, given, over, under
from ..readings import coexistence, of
from ..sliders import corners


def lost_by(t, b, d, start):
    return (d * np.expm1((b - d) * t) / (b * np.exp((b - d) * t) - d)) ** start


def chain(model, top):
    """The generator of a birth-death model, from its own rates, over 0 to `top`."""
    N = np.arange(top + 1)
    up, down = (model.evaluate(rate, N=N) for rate, _ in model._system.event_texts.values())
    rates = np.diag(up[:-1], 1) + np.diag(down[1:], -1)
    return rates - np.diag(rates.sum(axis=1))


def test_the_island(lesson):
    b, d, start = of(lesson["ilha"], "b d N")
    lesson.says("Soltamos", start)
    lesson.says("Com b = # e d = # por ano, o modelo", b, d)
    lesson.says("r = b - d =", b - d, 30, start * exp(30 * (b - d)))
    lesson.says("taxas somam", start * (b + d), 1 / (start * (b + d)))
    lesson.says("que é #%, ou", 100 * b / (b + d))
    runs, share = lesson.figure("soltura,").views
    lesson.says("gráfico mostra", runs.runs)
    lesson.says("extinções em", share.runs)
    lesson.says(
        "sorteio. As histórias mudam por completo, mas a percentagem de extinções muda pouco: em",
        19,
        20,
        5,
    )
    assert 2 * stats.norm.cdf(0.05 / (0.5 / sqrt(share.runs))) - 1 > 19 / 20
    assert lost_by(30, b, d, start) == approx(0.5, abs=0.01)
    assert lost_by(15, b, d, start) > 0.8 * (d / b) ** start
    for label, words in [("Quinze fêmeas", "cai para"), ("Vida curta", "risco sobe para")]:
        model = lesson.button(label)
        lesson.says(words, 100 * lost_by(500, *of(model, "b d N")))
        assert model.evaluate(lesson["risco"]) == approx(100 * lost_by(500, *of(model, "b d N")))
        assert of(model, "b-d") == approx(b - d)
    lesson.says("Há duas soluções", np.roots([b, -b - d, d]).max())
    lesson.says("Na nossa ilha", d / b, 100 * 0.512)


def test_no_slider_asks_for_a_negative_rate_or_too_many_events(lesson):
    for code in ("soltura,", "cheio", "falha =", "reserva,"):
        for model in corners(lesson.figure(code)):
            values = lesson.figure(code).views[0].values
            run = model.set(**{k: of(model, v) for k, v in values.items()}).simulate()
            rates = np.array([run[rate] for rate, _ in model._system.event_texts.values()])
            assert rates.min() >= 0 and np.trapezoid(rates.sum(axis=0), run.t) < 7e5


def test_how_many_otters(lesson):
    b, d = 0.6, 0.45
    says = lesson.exercise("EM.10", b, d, 4, 5, 0.15, 0.15)
    says("probabilidade d/b =", d / b, lost_by(500, b, d, 4))
    says("descer abaixo de", 0.05, 0.05, d / b, log(0.05) / log(d / b), 11)
    says("Com mais nascimentos", d / (b + 0.15), (d - 0.15) / b)


def test_the_marsh(lesson):
    lesson.says("N + 1 | | morte |", of(lesson["juncal"], "1-dN/N", N=1e-9))
    marsh = lesson["juncal"]
    lesson.says("logística, com r =", of(marsh, "dN/N", N=1e-9))
    lesson.asks(10, 5, 60)
    chains = {K: chain(marsh.set(K=K), 4 * K + 20) for K in (5, 10, 20, 40)}
    means = {K: -linalg.inv(q[1:, 1:]).sum(axis=1)[K - 1] for K, q in chains.items()}
    assert [means[K] for K in (5, 10, 20)] == approx([13.141, 51.393, 673.52], rel=1e-4)
    assert [lesson["tempo_medio"](K) for K in means] == approx([*means.values()], rel=1e-5)
    risk = {K: 100 * linalg.expm(100 * q)[K, 0] for K, q in chains.items()}
    lesson.says("Com K = #, o risco de extinção", 10, risk[10])
    lesson.says("Com K = #, o risco é", 20, risk[20], 40)
    assert (1 - risk[40] / 100) ** 400 > 0.5
    pairs = [(K, means[K]) for K in (5, 10, 20)]
    lesson.says("Com K = #, a população dura", *pairs, 40, over(means[40]))


def butterflies(model):
    """The chance of dying out in 60 years, and of ending above the start."""
    good, bad = of(model, "m+s m-s")
    alive = np.array([1.0])
    for year in range(1, 61):
        k = np.arange(year + 1)
        N = 100 * good**k * bad ** (year - k)
        alive = np.convolve(alive, [0.5, 0.5]) * (N >= 1)
    return 1 - alive.sum(), alive[N > 100].sum()


def test_good_and_bad_years(lesson):
    model = lesson.button("Clima incerto")
    good, bad, mean, start = of(model, "m+s m-s m N")
    lesson.says("Num ano bom, a população", good, bad, mean, start)
    lesson.says("acabam com perto de", about(start * mean**60))
    assert model.simulate(60).final["N"] == approx(start * mean**60)
    lost = butterflies(model)[0]
    lesson.says("é o mesmo, mas o risco", 100 * lost)
    assert dp.realizations(model, [60], 2500, seed=1).extinct()[0] == approx(lost, abs=0.04)
    lost, risen = butterflies(lesson.button("Clima ameno"))
    assert lost < 0.001 and risen > 0.8
    lesson.says("multiplicam a população por", good, bad, good * bad, 0.894427)
    lesson.says("A nossa perde", 100 * (1 - sqrt(good * bad)), mean, sqrt(mean**2 - 1))
    lesson.says("A média de", mean)


def test_the_seed_bank(lesson):
    says = lesson.exercise("EM.11", 5)
    g = np.linspace(0, 1, 1001)
    typical = np.sqrt((5 * g + 1 - g) * (1 - g))
    says("cada semente dá", 5, 5 - 1)
    says("aritmética é", 5 / 2 - 1)
    says("geométrica é", 5 - 1, -1 / 4, 1, g[typical.argmax()], typical.max())


def fails(model):
    """The chance that an outbreak ends before 60 seals have caught it, summed over its paths."""
    beta, gamma, S, first = of(model, "beta gamma S I")
    sick, ended = np.zeros(80), 0.0
    sick[int(first)] = 1
    for caught in range(60):
        cure = gamma / (gamma + beta * (S - caught))
        for i in range(79, 0, -1):
            sick[i - 1] += cure * sick[i]
        ended += sick[0]
        sick = np.r_[0, 0, (1 - cure) * sick[1:-1]]
    return 100 * ended


def test_the_outbreak(lesson):
    model = lesson.button("Uma doente")
    lesson.says("colónia com", of(model, "S"))
    lesson.says("Com beta = # e gamma = #, a primeira", of(model, "beta gamma beta*S/gamma"))
    lesson.says("Em cerca de", fails(model))
    lesson.says("falham menos de", under(fails(lesson.button("Três doentes"))))
    assert fails(lesson.button("Pouco contagioso")) == approx(50, abs=1)
    assert model.evaluate(lesson["falha"]) == approx(fails(model), abs=0.1)
    says = lesson.exercise("EM.12", 1000, 0.0005, 0.1, 600)
    one = fails(model.set(S=400)) / 100
    says("Restam", 400, round(one, 2), round(1 - one, 2), 1, round(one, 2), 1 - round(one, 2) ** 3)
    says("descer até", 0.1 / 0.0005, 1 - fails(model) / 100)


def test_cycles_that_chance_keeps_alive(lesson):
    lesson.allows("(500A)", "(100A)")
    for model in corners(lesson.figure("reserva,")):
        point = coexistence(model)
        assert point.stable
        lesson.says("tende para", [each / of(model, "A") for each in point.state.values()])
        lesson.says("mais ou menos de", [2 * pi / abs(point.eigenvalues[0].imag)] * 2)
    # Once the curve without chance has settled, the runs still swing, at its period.
    late = dp.realizations(lesson["reserva"].set(A=2, X=200, Y=160), [20, 23.5, 27], 150, 1)["X"]
    together = np.corrcoef(late)[0]
    assert together[1] < -0.3 and together[2] > 0.15
    # In the small reserve some runs lose the predators, and the prey then leave the picture.
    small = lesson.button("Pequena").set(X=75, Y=40)
    runs = dp.realizations(small, [70, 80], 60, 1)
    alone = runs["X/A"][-1, runs["Y"][0] == 0]
    assert 0 < len(alone) < 30 and alone.min() > lesson.figure("reserva,").views[0].ylim[1]


def test_eggs_in_one_basket(lesson):
    says = lesson.exercise("EM.13", 0.5, 0.4, 0.2, 12, 5, 2)
    each = [1 - 0.8 * (1 - lost_by(500, 0.5, 0.4, n)) for n in (12, 5, 2)]
    says("isso tem probabilidade", 0.2, 1 - 0.2, [(p, p**k) for k, p in enumerate(each, 1)])


def test_the_last_runs(lesson):
    lesson.says("Aqui estão", given(lesson["corridas"]["N"].shape[1]), lesson["corridas"].t[-1])
