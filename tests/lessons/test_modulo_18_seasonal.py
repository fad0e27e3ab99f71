"""What the lessons on Nicholson-Bailey, enrichment and the numerical response say."""

import math

import numpy as np
import pytest
from pytest import approx

import dinapop as dp


def coexistence(model):
    (point,) = (each for each in model.equilibria() if all(each.state.values()))
    return point


def started(model, start):
    """Return the model from a start given by formulas, as a view's `values` are."""
    return model.set(**{name: float(model.evaluate(each)) for name, each in start.items()})


def late(model, first=500, last=1000):
    return model.simulate(range(first, last))


class TestNicholsonBailey:
    @pytest.fixture
    def names(self, lesson):
        return lesson("modulo-18/05")

    def test_random_encounters(self, names):
        at = {"a": 0.05, "Y": np.array([2, 20, 40])}
        model = dp.models.nicholson_bailey
        assert model.evaluate(names["atacados"], **at) == approx([9.5, 63.2, 86.5], abs=0.05)
        never, once, more = (model.evaluate(each, **at) for each in names["vezes"].values())
        assert never + once + more == approx(100)
        assert more[-1] > 50

    def test_better_searchers_are_fewer(self, names):
        for a, parasitoids in [(0.05, 13.9), (0.1, 6.9)]:
            model = dp.models.nicholson_bailey.set(a=a)
            shown = [model.evaluate(names[each]) for each in ("X_estrela", "Y_estrela")]
            assert shown == approx(list(coexistence(model).state.values()))
            assert shown[1] == approx(parasitoids, abs=0.05)

    def test_the_first_twenty_generations(self):
        run = dp.models.nicholson_bailey.simulate(20)
        assert [run["X"][8], run["X"][18], run["Y"][19]] == approx([39, 183, 149], abs=0.5)
        assert run["X"][20] == approx(0.005, abs=5e-4)

    def test_the_three_endings(self, names):
        model = names["estufa"]
        assert model.simulate().extinctions == {"X": 20, "Y": 21}
        assert model.set(X=20.4, Y=10.2).simulate().extinctions == {"X": 53, "Y": 54}
        escape = model.set(X=40, Y=5).simulate()
        assert escape.extinctions == {"Y": 7}
        assert escape["X"][8:] / escape["X"][7:-1] == approx(2)

    def test_the_host_is_marked_as_unbounded_only_once_it_is_alone(self, names):
        escape = names["estufa"].set(X=40, Y=5).simulate()
        marked = escape[names["livre"]]
        assert np.isnan(marked[:7]).all()
        assert marked[7:] == approx(escape["X"][7:])
        assert not (names["estufa"].simulate()[names["livre"]] > 0).any()

    @pytest.mark.parametrize("name", ["R", "a", "C", "X", "Y"])
    def test_every_slider_end_gives_a_stated_extinction(self, names, name):
        model = names["estufa"]
        for value in model.symbols[name].span():
            assert "Y" in model.set(**{name: value}).simulate().extinctions

    def test_any_delay_opens_the_lotka_volterra_cycle(self, names):
        def drift(h):
            run = names["aos_saltos"].set(h=h).simulate()
            conserved = run["c*a*X - d*ln(X) + a*Y - r*ln(Y)"]
            return conserved[-1] - conserved[0]

        assert 0 < 10 * drift(0.05) < drift(0.5) < drift(1)


class TestRegulatedHost:
    @pytest.fixture
    def names(self, lesson):
        return lesson("modulo-18/06")

    def case(self, names, r, q):
        return started(names["por_q"].set(r=r, q=q), names["desvio"])

    def test_the_presets_in_k(self, names):
        model = names["regulado"]
        assert late(model).final == approx({"X": 18.5, "Y": 7.0}, abs=0.05)
        assert late(model.set(K=12)).final == approx({"X": 12, "Y": 0})
        rings = [late(model.set(K=55, X=X))["X"].max() for X in (20, 50)]
        assert rings[0] == approx(rings[1], rel=1e-3)

    def test_q_is_the_depression_and_falls_as_k_rises(self, names):
        for q, K in [(0.9, 17), (0.5, 37), (0.37, 54)]:
            exact = float(names["por_q"].evaluate("K", q=q))
            assert exact == approx(K, abs=0.5)
            assert coexistence(names["regulado"].set(K=exact)).state["X"] == approx(q * exact)

    @pytest.mark.parametrize(
        ("r", "q", "label"),
        [
            (1, 0.9, "estável, sem oscilações"),
            (1, 0.5, "estável, com oscilações"),
            (1, 0.37, "A: moderadas"),
            (1, 0.2, "B: violentas"),
            (3, 0.9, "B: violentas"),
        ],
    )
    def test_the_regions_of_figure_18_7(self, names, r, q, label):
        assert names["mapa"].at(r, q) == label

    @pytest.mark.parametrize(("r", "low"), [(0.5, 0.381), (1.5, 0.465), (2, 0.5), (3, 0.559)])
    def test_the_lower_bound_is_not_always_0_4(self, names, r, low):
        assert names["mapa"].at(r, low + 0.01).startswith("estável")
        assert names["mapa"].at(r, low - 0.01).startswith("A")

    def test_the_chaos_preset_is_chaotic(self, names):
        assert dp.lyapunov(self.case(names, 2.6, 0.3), 3000) > 0.05

    def test_a_better_parasitoid_calms_a_chaotic_host(self, names):
        assert late(self.case(names, 3, 0.9))["Y"].max() < 1e-6
        assert np.ptp(late(self.case(names, 3, 0.7))["X"]) < 1e-6

    def test_stability_is_not_always_global(self, names):
        model, fates = names["dois_destinos"], names["bacias"]
        assert late(model).final == approx({"X": 25.3, "Y": 17.6}, abs=0.05)
        cycle = late(model.set(X=19, Y=3.5), 997)["X"]
        assert sorted(cycle) == approx([4, 20, 79], abs=0.5)
        assert fates.at(19, 3.5) == "oscilações"
        assert fates.share("equilíbrio") > 0.9

    def test_a_treatment_throws_the_equilibrium_into_the_cycle(self, names):
        model = names["dois_destinos"]
        before = coexistence(model).state
        treated = model.set(X=before["X"] * 3 / 4, Y=before["Y"] / 5)
        assert sorted(late(treated, 997)["X"]) == approx([4, 20, 79], abs=0.5)


class TestEnrichment:
    @pytest.fixture
    def names(self, lesson):
        return lesson("modulo-18/07")

    @pytest.mark.parametrize("K", [1000, 3000, 6000, 1e5])
    def test_a_linear_response_only_weakens_the_damping(self, names, K):
        model = names["linear"].set(K=K)
        point = coexistence(model)
        assert point.state == approx({"X": 500, "Y": 50 * (1 - 500 / K)})
        assert point.eigenvalues.real == approx([-0.5 * 500 / (2 * K)] * 2)
        assert started(model, names["empurrao"]).initial == approx(point.state | {"X": 700})

    def test_the_seasonal_model_loses_stability(self, names):
        model = names["sazonal"]
        assert [coexistence(model.set(K=K)).stable for K in (45, 46)] == [True, False]
        assert model.set(K=55).simulate(1000)["Y"].min() > 1
        assert model.set(K=100).simulate()["Y"].min() < 1e-3

    def test_the_hump_crosses_the_equilibrium_at_the_hopf_point(self, names):
        model = names["lago"]
        assert model.evaluate(names["cimo"], K=3000) == approx(1000)
        assert [coexistence(model.set(K=K)).stable for K in (2990, 3010)] == [True, False]

    def test_the_cycle_attracts_from_both_sides(self, names):
        model, times = names["lago"].set(K=3600), np.linspace(340, 400, 600)
        inside, outside = (model.set(Y=Y).simulate(times)["X"].max() for Y in (70, 20))
        assert inside == approx(outside, rel=0.01)

    def test_the_troughs_deepen(self, names):
        prey = names["ciclos"]["X"]
        assert (np.diff(prey.min(axis=0)) < 0).all()
        assert prey[:, -1].min() == approx(2, abs=0.2)
        assert 5600 < prey[:, -1].max() < 5700


class TestNumericalResponse:
    @pytest.fixture
    def names(self, lesson):
        return lesson("modulo-18/10")

    def test_the_curves_are_the_models_responses(self, names):
        model, at = names["os_dois"], {"X": np.array([1000, 1000, 300]), "Y": [60, 120, 5]}
        expected = {"[9.10]": (1, [0, 0, -0.7 / 13]), "[9.11]": (0, [0, -0.1, 0.1 - 0.65 / 36])}
        for label, (w, rates) in expected.items():
            assert model.evaluate(names["respostas"][label], **at) == approx(rates)
            assert model.evaluate("dY/Y", w=w, **at) == approx(rates)

    def test_the_same_equilibrium_answers_enrichment_differently(self, names):
        model = names["os_dois"]
        for w in (0, 1):
            assert model.set(w=w).simulate(1000).final == approx({"X": 1000, "Y": 60}, rel=1e-4)
        rich = model.set(w=0, K=6000)
        assert rich.simulate(1000).final == approx({"X": 3500, "Y": 93}, rel=0.01)
        assert np.ptp(late(rich.set(m=20))["X"]) > 1000

    def test_the_stable_region_shrinks_but_gains_a_sliver(self, names):
        shares = [each.share("estável") for each in names["mapas"].values()]
        assert shares[0] > shares[1] > shares[2]
        both = names["comparacao"]
        expected = ["nenhum", "só o parasitoide", "só o parasitoide", "os dois"]
        assert [both.at(1, q) for q in (0.415, 0.435, 0.532, 0.552)] == expected
        assert 0 < 5 * both.share("só o predador") < both.share("só o parasitoide")
        gained = both.codes == both.labels.index("só o predador")
        assert both.x[gained.any(axis=0)].min() > 2

    def test_both_consumers_start_five_per_cent_from_their_equilibrium(self, names):
        for start in names["consumidores"].values():
            model = started(names["por_q"].set(q=0.38), start)
            point = coexistence(model).state
            assert model.initial == approx({"X": 1.05 * point["X"], "Y": point["Y"]})
            assert ("Y" in model.simulate().extinctions) == (model.parameters["b"] > 0)

    @pytest.mark.parametrize(("X", "Y", "lost"), [(40, 25, 2), (5, 5, 1), (70, 10, 2)])
    def test_releases_that_fail(self, names, X, Y, lost):
        run = names["largada"].set(X=X, Y=Y).simulate()
        assert run.extinctions == {"Y": lost}
        assert run.final["X"] == approx(40)
        assert names["bacias"].at(X, Y) == "extinção de Y"

    def test_a_small_release_succeeds_as_any_does_without_a_threshold(self, names):
        model = names["largada"]
        X, Y = late(model).final.values()
        assert late(model).final == approx({"X": 26.1, "Y": 5.1}, abs=0.05)
        assert X * -math.expm1(-0.068 * Y) / Y == approx(0.5 + 1)
        assert dp.basins(model.set(b=0), **names["partidas"]).share("equilíbrio") == 1
