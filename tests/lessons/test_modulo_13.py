"""What the prose of Módulo 13 says that the explorers show."""

import numpy as np
from pytest import approx
from scipy.signal import find_peaks

import dinapop as dp


def test_only_the_difference_of_the_rates_counts(lesson):
    model = lesson("modulo-13/01")["malthus"]
    assert model.simulate(30).final["N"] == approx(200, abs=1)
    assert model.set(b=0.6, d=0.5).simulate(30)["N"] == approx(model.simulate(30)["N"])


def test_the_reindeer(lesson):
    herd = lesson("modulo-13/01")["renas"].simulate([19, 22])["N"]
    assert herd == approx([6000, 14_000], rel=0.03)


def test_the_lines_cross_at_100_whichever_rate_reacts(lesson):
    model = lesson("modulo-13/02")["retas"]
    assert model.simulate(60).final["N"] == approx(100)
    assert model.set(p=0, q=0.005).simulate()["N"] == approx(model.simulate()["N"])


def test_where_the_theta_curves_peak(lesson):
    model, N = lesson("modulo-13/02")["teta"], np.arange(501)
    peaks = [model.evaluate("dN", N=N, theta=theta).argmax() / 500 for theta in (0.3, 6)]
    assert peaks == approx([0.42, 0.72], abs=0.005)


def test_the_yeast_fit(lesson):
    names = lesson("modulo-13/02")
    fitted = names["cultura"].set(r=0.54, K=665).simulate(range(19))["N"]
    assert fitted == approx(names["leveduras"].y, abs=0.02 * 665)


def test_two_animals_decide_the_fate(lesson):
    model = lesson("modulo-13/03")["captura"]
    assert model.set(f=0.79).simulate(60).final["N"] == approx(100)
    assert model.set(f=0.81).simulate(60).extinctions["N"] - 5 == approx(7, abs=0.1)
    assert model.set(f=0.81, E=0).simulate(60).final["N"] == approx(100)


def test_fishing_brings_the_equilibria_together(lesson):
    model = lesson("modulo-13/03")["pesca"]
    assert [e.state["N"] for e in model.set(h=0.1).equilibria()] == approx([27.6, 72.4], abs=0.05)
    assert model.set(h=0.17).equilibria() == []


def test_the_limit_cycle_attracts_from_inside():
    run = dp.models.delayed_logistic.set(r=0.9, N=450).simulate(100)
    assert run["N"][run.t > 85].max() == approx(1149, rel=0.02)


def test_the_times_of_the_wave_seen_closely(lesson):
    wave = lesson("modulo-13/04")["onda"]
    shown = (wave.t > 28) & (wave.t < 36)
    t, N = wave.t[shown], wave["N"][shown]
    above = t[N > 500]
    assert [above[0], t[N.argmax()], above[-1]] == approx([30, 32, 33.5], abs=0.2)


def test_the_same_product_gives_the_same_waves():
    slow, fast = (
        dp.models.delayed_logistic.set(N=400, r=r, tau=1.4 / r).simulate(20 / r)["N"]
        for r in (0.5, 1)
    )
    assert len(find_peaks(slow)[0]) > 2
    assert slow == approx(fast)


def test_seasonal_thresholds(lesson):
    model = lesson("modulo-13/04")["sazonal"]
    slopes = [model.set(r=r).equilibria()[-1].eigenvalues[0] for r in (1, 2)]
    assert slopes == approx([0, -1], abs=1e-9)
    late = model.set(r=2.3).simulate(range(200, 204))["N"]
    assert late[2:] == approx(late[:2])
    assert late[0] != approx(late[1])
    assert dp.lyapunov(model.set(r=3)) > 0.1


def test_twin_jars(lesson):
    def gap(c_pa):
        run = lesson("modulo-13/05")["frascos"].set(c_pa=c_pa).simulate(range(78, 101))
        return run["abs(N1 - M1) + abs(N2 - M2) + abs(N3 - M3)"].max()

    assert gap(0) < 1e-6
    assert 0.05 < gap(0.1) < 2
    assert gap(0.35) > 100


def test_longer_lived_adults_leave_no_chaos():
    model = dp.models.tribolium.set(d_a=0.5)
    assert dp.lyapunov(model, 2000, c_pa=np.linspace(0, 1, 41)).max() < 0.005
