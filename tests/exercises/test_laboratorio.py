"""The first steps and the student's own models, answered as students would type."""

import pytest

RIGHT = {
    "EL.1": {
        "patamar": [300, "300 coelhos", "cerca de 298"],
        "efeito": ["b", "B)", "mais cedo"],
        "livres": ["K − N", "K(1-N/K)", "livres = K - N"],
    },
    "EL.2": {
        "limiar": ["gamma/beta", "γ/β", "S = gamma/beta", "gama/beta"],
        "vacinar": [800, "800 focas", "1000 - 200", 799],
    },
    "EL.3": {
        "equacao": ["r*N*(1 - N/K) - H", "dN/dt = rN(K-N)/K - H", "rN - rN²/K - H"],
        "quota": [300, "300 toneladas por ano", "0,6*2000/4", 295],
        "tipo": ["a", "de dobra", "sela-nó"],
    },
}


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("EL.1", "patamar", "100 coelhos", "Ilha grande"),
        ("EL.1", "efeito", "mais acima", "Guarda a curva"),
        ("EL.1", "livres", "(K - N)/K", "fração"),
        ("EL.1", "livres", "k - n", "Querias dizer"),
        ("EL.2", "limiar", "β/γ", "invertido"),
        ("EL.2", "limiar", "200", "letras"),
        ("EL.2", "vacinar", "80%", "número de animais"),
        ("EL.2", "vacinar", 500, "0,0005"),
        ("EL.3", "equacao", "rN(1-N/K) - HN", "esforço constante"),
        ("EL.3", "equacao", "0,6N(1-N/2000) - H", "letras"),
        ("EL.3", "quota", 1000, "população"),
        ("EL.3", "tipo", "Hopf", "não pode oscilar"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
