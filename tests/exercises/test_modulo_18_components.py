"""The components of predation: answers worked out apart from the keys, as students type them."""

import math

import pytest

from dinapop.exercises.keys.modulo_18_components import EXERCISES

EXPONENT = "(-a' T Y + a' (Th - Tp) Na)/(1 + a' Tp X)"
RIGHT = {
    "E18.11": {
        "poucas": ["a", "Aumenta"],
        "muitas": ["b)", "quase nao muda", "estabiliza"],
        "formula": ["c", "C)", "10X/(50+X)"],
    },
    "E18.12": {
        "passos": [
            "n = a'(T - T_h n)X\nn = a'TX - a'T_h n X\nn(1 + a'T_h X) = aX\nn = aX/(1 + aX(Th/T))",
            [
                "Ne/Y = a'(T - Th Ne/Y)X",
                "n/(a'X) = T - Th n",
                "n (1/(a'X) + Th) = T",
                "n = a’TX/(1 + a’ThX)",
                "n = aX/(1 + aXTh/T)",
            ],
        ],
        "maximo": [48, "720/15", "48 pulgões"],
        "sem_manipulacao": ["aX", "a'TX", "n = a X_t"],
    },
    "E18.13": {
        "por_presa": ["aY/(1+aX(Th/T))", "Ne/X = aTY/(T + a Th X)", "a'TY/(1 + a'T_h X)"],
        "ataques": ["X[1 - exp(-aY/(1+aXTh/T))]", "N_a = X - X e^(-aTY/(T + aXTh))"],
        "numero": [31.6, 32, "50(1 - 1/e)"],
    },
    "E18.14": {
        "passos": [
            f"{EXPONENT}\n= (-a'TY + 0)/(1 + a'ThX)\n= -aY/(1 + aXTh/T)",
            [EXPONENT, "-aY/(1 + a' Th X)", "-aY/(1 + aX(T_h/T))"],
        ],
    },
    "E18.15": {
        "ataques": ["X(1 - exp(-a'TY + a'Th Na))", "Na = X[1 - e^(-aY + a'T_h N_a)]"],
        "significado": ["b", "tempo de pesquisa"],
    },
    "E18.16": {
        "risco_ii": ["M/(X+H)", "g/X = MX/(X(H+X))"],
        "risco_iii": ["MX/(H²+X²)", "M/(H^2/X + X)"],
        "regula": ["b", "III", "tipo iii", "tipo 3"],
        "limite": ["H", "X = H"],
    },
    "E18.17": {
        "passos": [
            "N_a = X(1 - exp(-aY))\nNa/X = 1 - e^(-aY)\n-aY = ln(1 - Na/X)\na = ln(X/(X-Na))/Y",
            "Na = X - Xe^(-aY) <=> Xe^(-aY) = X - Na <=> e^(aY) = X/(X-Na) <=> "
            "a = 1/Y * ln(X/(X-Na))",
        ],
        "eficiencia": [0.092, "0,0916", "ln(2,5)/10", "0,09"],
    },
    "E18.18": {"analogo": ["a'Th", "a T_h/T", "Th*a′"], "pesquisa": [0.2, "20%", "1/5"]},
    "E18.21": {
        "hospedeiros": [
            "RX(α1 exp(-aβ1Y) + α2 exp(-aβ2Y))",
            "R X (alfa1 e^(-a beta1 Y) + (1 - alfa1) e^(-a (1 - beta1) Y))",
        ],
        "parasitoides": ["CX(alpha_1(1 - e^(-a beta_1 Y)) + alpha_2(1 - e^(-a beta_2 Y)))"],
        "uniforme": ["exp(-0,5aY)", "G = e^(-aY/2)"],
    },
    "E18.22": {
        "independente": ["a", "proporção"],
        "dependente": ["c", "nenhum"],
        "buracos": ["b", "número constante"],
    },
    "E18.23": {
        "hospedeiros": ["RX(1 - p + p e^(-aY))", "X_{t+1} = R(1-p)X_t + RpX_t exp(-aY_t)"],
        "parasitoides": ["CpX(1 - exp(-aY))", "C(pX - pXe^(-aY))"],
        "minimo": ["(R-1)/R", "p = 1 - 1/R"],
    },
    "E18.24": {
        "presas": ["dX/dt = rX - aY(X - X_r)", "rX - a(X - X0)Y"],
        "predadores": ["Y(ca(X - Xr) - d)"],
        "hospedeiros": ["R(Xr + (X - Xr)exp(-aY))"],
        "parasitoides": ["C(X - X_0)(1 - e^(-aY))"],
    },
    "E18.25": {
        "taxa": ["a' = Ne/(TXY)", "N_e/X/T/Y"],
        "proporcao": ["Ne/X", "N_e/X_t"],
        "valor": [0.01, "1%", "0,01 por hora"],
    },
    "E18.31": {
        "m_aparente": [0.35, "0,34", math.log(10 * math.log(0.7) / math.log(0.2), 10)],
        "m_corrigido": [0.67, "m = 0,668", math.log(21 * math.log(0.7) / math.log(0.2), 10)],
    },
}


def test_every_part_is_covered():
    assert {each.id: each.parts for each in EXERCISES} == {k: tuple(v) for k, v in RIGHT.items()}


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("E18.11", "formula", "d", "não há presa"),
        ("E18.12", "passos", ["n = a'(T - Th n)X", "n = aX/(1 + aXTh/T)"], "Falta mostrar"),
        ("E18.12", "passos", ["n = a'(T - Th n)X", "n(1 - a'ThX) = a'TX"], "sinal"),
        ("E18.12", "maximo", 0.8, "mesma unidade"),
        ("E18.12", "sem_manipulacao", "a'X", "unidade de tempo"),
        ("E18.13", "ataques", "X exp(-aY/(1 + aXTh/T))", "escapam"),
        ("E18.13", "numero", 31, "casa decimal"),
        ("E18.13", "numero", 32.2, "ainda não"),
        ("E18.15", "ataques", "exp(-a'TY + a'Th Na)", "fração que escapa"),
        ("E18.23", "parasitoides", "CX(1 - e^(-apY))", "esconde hospedeiros"),
        ("E18.23", "parasitoides", "CX(1 - p e^(-aY))", "contam como atacados"),
        ("E18.14", "passos", [EXPONENT, "-aY/(1 + aXTh/T)"], "Falta mostrar"),
        ("E18.15", "ataques", f"X(1 - exp({EXPONENT}))", "usando apenas"),
        ("E18.16", "regula", "II", "sobe ou desce"),
        ("E18.16", "limite", "H/√3", "inflexão"),
        ("E18.16", "regula", "tipo 2", "sobe ou desce"),
        ("E18.16", "limite", "0,58H", "inflexão"),
        ("E18.18", "pesquisa", 20, "percentagem"),
        ("E18.25", "proporcao", "Ne/(XY)", "a de todos"),
        ("E18.17", "passos", ["Na = X(1 - e^(-aY))", "a = ln(X/(X-Na))/Y"], "Falta mostrar"),
        ("E18.17", "eficiencia", 0.06, "repetidos"),
        ("E18.18", "analogo", "aTh", "plica"),
        ("E18.21", "uniforme", "exp(-aY)", "metade"),
        ("E18.23", "minimo", "1/R", "refugiada"),
        ("E18.24", "presas", "r(X - Xr) - a(X - Xr)Y", "também se reproduzem"),
        ("E18.25", "taxa", "a'", "usando apenas"),
        ("E18.31", "m_aparente", -0.35, "declive"),
        ("E18.31", "m_aparente", math.log10(15 / 4), "ataques por predador"),
        ("E18.31", "m_corrigido", 0.8, "ainda não"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
