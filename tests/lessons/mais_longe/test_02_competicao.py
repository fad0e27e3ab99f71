"""What «Competição» says."""

import numpy as np
from pytest import approx

import dinapop as dp

from ..readings import coexistence, ending, of, settled, started
from ..sliders import corners, ranges

TUBE = dp.models.competition
r1, r2, K1, K2, a12, a21 = of(TUBE, "r1 r2 K1 K2 alpha_12 alpha_21")
OUTCOMES = {
    ((True, False),): "ganha a 1",
    ((False, True),): "ganha a 2",
    ((True, True),): "coexistem",
    ((False, True), (True, False)): "depende do início",
}


def outcome(model):
    stable = (each.state.values() for each in model.equilibria() if each.stable)
    return OUTCOMES[tuple(tuple(map(bool, state)) for state in stable)]


def test_the_tubes(lesson):
    lesson.says("taxas intrínsecas, por dia", r1, r2, K1, K2, a12, a21)
    lesson.says("ter # rivais", 40, 40 * a12)
    lesson.says("corta os eixos em", K1, K1 / a12, K2 / a21, K2)
    lesson.allows("Ganha a 1", "Ganha a 2")


def test_aurelia_wins_wherever_the_sliders_are(lesson):
    figure = lesson.figure("Partida igual")
    for model in corners(figure):
        assert ending(model) == approx([K1, 0], abs=1e-6)
        shown = model.simulate().final
        assert shown["N1"] > 5 * shown["N2"]
    assert of(figure.button("Com avanço"), "N2") == K2
    early = figure.button("Estirpe rápida").simulate(3).final
    assert early["N2"] > 2 * early["N1"]


def test_the_four_outcomes(lesson):
    figure = lesson.figure("partidas")
    assert [outcome(figure.button(label)) for label in TUBE.presets] == list(OUTCOMES.values())
    for label in ("Ganha a 1", "Ganha a 2", "Coexistem"):
        goal = list(settled(figure.button(label)).values())
        starts = corners(figure, "N1 N2", start=figure.button(label))
        for model in starts + [figure.button(label).set(**each) for each in lesson["partidas"]]:
            assert ending(model) == approx(goal, abs=1e-4)
    both = settled(figure.button("Coexistem"))
    lesson.says("dar ao cruzamento:", both)
    assert sum(both.values()) > max(K1, K2)
    priority = figure.button("Depende do início")
    lesson.says("Sobe N_2(0) para", 40)
    assert coexistence(priority).kind == "saddle"
    assert ending(priority) + ending(priority, N2=40) == approx([K1, 0, 0, K2], abs=1e-6)


def test_drawing_before_simulating(lesson):
    says = lesson.exercise("EM.6", 200, 150, 1.6, 0.6)
    says("horizontal em K_1 =", 200, 200 / 1.6, 150, 150 / 0.6)
    assert outcome(TUBE.set(K1=200, K2=150, alpha_12=1.6, alpha_21=0.6)) == "ganha a 2"


def test_invasion_tells_the_outcome(lesson):
    figure = lesson.figure("dois_tubos")
    rare = 1e-9
    rates = [of(TUBE, "dN1/N1", N1=rare, N2=K2), of(TUBE, "dN2/N2", N1=K1, N2=rare)]
    lesson.says("explorador, valem", rates)
    lesson.says("Abaixo de #, a taxa", K2 / K1)
    lesson.says("acima de #. É a espécie", K1 / K2)
    for model in corners(figure, steps=3):
        alphas = dict(zip(("alpha_12", "alpha_21"), of(model, "alpha_12 alpha_21"), strict=True))
        assert outcome(TUBE.set(**alphas, r1=0.3, r2=2)) == lesson["mapa"].at(*alphas.values())
        readouts = [float(model.evaluate(each)) for each in figure.options["readouts"].values()]
        assert readouts == approx([of(model, "dN1/N1", N1=rare), of(model, "dM2/M2", M2=rare)])


def test_how_much_is_left_of_each(lesson):
    model = TUBE.set(K1=105, K2=64, alpha_12=1.2, alpha_21=0.4, r2=0.8)
    says = lesson.exercise("EM.7", of(model, "K1 K2 alpha_12 alpha_21 r2"))
    assert list(settled(model).values()) == approx([54.230769, 42.307692])
    says("dados, ficam", settled(model))
    says("a taxa é", of(model, "dN2/N2", N1=105, N2=1e-9))
    says("anula-se quando", 160)
    assert [outcome(model.set(K1=K)) for K in (159, 161)] == ["coexistem", "ganha a 1"]


def test_the_lowest_r_star_wins(lesson):
    figure = lesson.figure("Água rica")
    rich, poor, eaten = (started(figure.button(b), {"R": "S"}) for b in figure.buttons)
    lesson.says("na água que entra |", of(rich, "S f a1 a2 m1 m2"))
    lesson.says("em água nova, cresce", of(rich, "dN1/N1 dN2/N2"))
    lesson.says("A rápida tem", of(rich, "m1/a1 m2/a2"))
    lesson.says("a deixar em", ending(rich)[2])
    lesson.says("S abaixo de", of(rich, "m2/a2"))
    lesson.says("sobe para #, as linhas", of(eaten, "m2/a2"), of(rich, "a2*m1/a1"))
    week, season = rich.simulate(range(1, 8)), rich.simulate(90).final
    assert (week["N1"] > week["N2"]).all() and season["N2"] > 100 * season["N1"]
    assert of(poor, "dN1") < 0 < of(poor, "dN2")
    for model in corners(figure, steps=4):
        S, *needs = of(model, "S m1/a1 m2/a2")
        *algae, left = ending(started(model, {"R": "S"}), 4000)
        assert left == approx(min(S, *needs), rel=1e-4)
        assert [N > 1e-6 for N in algae] == [need == min(S, *needs) for need in needs]


def test_three_algae(lesson):
    S, (a, m) = 12, np.array([[0.2, 0.1, 0.04], [0.9, 0.3, 0.2]])
    says = lesson.exercise("EM.8", S, a, m)
    says("No início |", np.c_[a * S - m, m / a].round(9))
    says("deixa o fósforo em", min(m / a))
    added = 0.3
    says("apanha a dourada quando", m[0], a[0], m[1], a[1], added, (m[0] + added) / a[0])
    assert [np.argmin((m + p) / a) for p in (0, added - 0.001, added + 0.001)] == [1, 1, 0]


def test_the_island(lesson):
    figure = lesson.figure("Poucos porcos")
    few, some, many = map(figure.button, figure.buttons)
    needed = of(some, "d/(c*a)")
    foxes, pigs, eagles = settled(some).values()
    lesson.says("taxas intrínsecas, por ano", of(some, "r1 r2 K1 K2 a c d"))
    lesson.says("somadas, forem", needed)
    lines = of(some, "K1 K1*a/r1 K2 K2*a/r2")
    lesson.says("valores da tabela, N_1 =", lines, needed, eagles, pigs, foxes)
    arrive, lost = of(some, "d/(c*a)-K1 d/(c*a)/(1-r1/r2)")
    lesson.says("multiplicadas por", of(some, lesson["animais"]["águias × 50"], P=1))
    lesson.says("Acima de K_2 =", arrive)
    lesson.says("O limiar é", lost)
    lesson.says("r/a águias:", of(some, "r1/a r2/a"))
    assert ending(few) == approx(of(few, "K1 K2 0"), abs=1e-3)
    assert many.simulate(80).final["N1"] < 1
    low, high = ranges(figure)["K2"]
    capacities = np.array([low, arrive - 10, arrive + 10, 1000, lost - 10, lost + 10, high])
    foxes, _, eagles = np.transpose([list(settled(some.set(K2=K)).values()) for K in capacities])
    assert ((eagles > 0) == (capacities > arrive)).all() and (np.diff(eagles[1:]) > 0).all()
    assert ((foxes > 0) == (capacities < lost)).all() and (np.diff(foxes[1:-1]) < 0).all()


def test_saving_the_foxes(lesson):
    today, goal, moved, hunted, cubs = lesson["ilha"].set(K2=3000), 600, 0.25, 0.5, 0.6
    says = lesson.exercise("EM.9", of(today, "K2"), goal, moved, hunted, cubs)
    K1, per_eagle_1, K2, per_eagle_2, needed = of(today, "K1 K1*a/r1 K2 K2*a/r2 d/(c*a)")
    per_eagle = per_eagle_1 + per_eagle_2
    says("Sem fazer nada,", K1, per_eagle_1, K2, per_eagle_2)
    assert settled(today)["N1"] == 0

    def result(model):
        state = settled(model)
        return state["P"], state["N1"]

    fewer = today.set(d=of(today, "d") + moved)
    twice = of(fewer, "d/(c*a)")
    says("Com d =", of(fewer, "d"), twice, K1 + K2, per_eagle, twice, result(fewer))
    hunting = today.extend({"N2": f"N2*(r2*(1 - N2/K2) - a*P - {hunted})"})
    left = K2 * (1 - hunted / of(today, "r2"))
    says("passam a ser", left, per_eagle_2, K1 + left, per_eagle, needed, result(hunting))
    nursery = today.set(r1=cubs)
    says("Agora N_1 =", K1, of(nursery, "K1*a/r1"), result(nursery))
    assert [result(each)[1] >= goal for each in (fewer, hunting, nursery)] == [False, True, False]
