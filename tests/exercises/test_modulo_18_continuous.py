"""Answers to the exercises of sections 18.1 to 18.5, as students would type them."""

import math

import pytest
import sympy as sp

from dinapop.exercises import exercise

X, Y, r, K, a, c, d, k = sp.symbols("X Y r K a c d k")

RIGHT = {
    "E18.1": {
        "vespa": ["a", "(a)", "Matar para comer"],
        "carraca": ["B", "comer materia viva"],
        "fungo": ["d)", "passar matéria e energia"],
        "livro": ["c", "ganhar à custa de outra população"],
    },
    "E18.2": {
        "significado": ["b", "por uma joaninha"],
        "total": [450, "30 x 15", "450 pulgões"],
        "mais_presas": ["b", "suba até um patamar"],
        "mais_predadores": ["b", "desce"],
    },
    "E18.3": {
        "forma": ["b", "uma exponencial decrescente"],
        "solucao": ["Y0*exp(-d*t)", "Y(t) = Y_0 e^(-dt)", "Y_t = Y₀/e^(dt)"],
        "metade": ["ln2/d", "t = -ln(1/2)/d", "-ln(0,5)/d", sp.log(2) / d, "0,693/d"],
    },
    "E18.4": {
        "presa": ["-akX", "dX/dt = -X k a", -a * k * X],
        "predador": ["cakY", "dY/dt = k*Y*a*c"],
        "caso": ["c", "so o predador aumenta"],
    },
    "E18.5": {
        "passos_predador": [
            "-dY + caXY = 0 \n Y(caX - d) = 0 \n X = d/ca",
            "dY/dt = caXY - dY = 0 <=> caX = d <=> X* = d/(ca)",
        ],
        "passos_presa": [
            "rX - (r/K)X² - aXY = 0 \n aY = r - rX/K \n Y = (r/a)(1 - X/K)",
            ["rX(1 - X/K) = aXY", "r(1 - X/K) = aY", "Y* = r(1 - X/K)/a"],
        ],
        "corte_vertical": ["r/a", "Y = r/a", r / a],
        "corte_horizontal": ["K", "X = K"],
        "corte_predador": ["d/ca", "X* = d/(a c)", "d/c/a"],
    },
    "E18.6": {
        "presa_d": ["a", "sobe"],
        "presa_r": ["c", "não muda"],
        "predador": ["b", "Diminui."],
        "limite": [0.6, "0,6", "d = 3/5"],
    },
    "E18.7": {
        "baixo_esquerda": ["b", "só a presa aumenta"],
        "baixo_direita": ["a", "aumentam ambas as populações", "as duas aumentam"],
        "cima_direita": ["c", "só o predador"],
        "cima_esquerda": ["d", "diminuem ambas"],
    },
    "E18.26": {
        "coelhos": [400, "0,4/0,001", "400 coelhos"],
        "raposas": [30, "Y* = 30"],
        "periodo": ["12,8 anos", 13, 2 * math.pi / math.sqrt(0.24)],
        "retirar": [17, "47 - 30"],
    },
    "E18.27": {
        "antes": [120, "0,24/0,002"],
        "depois": [170, "170 pulgões"],
        "joaninhas": ["17,5", (17, 5)],
        "erradicar": [0.8, "m = 0,8"],
    },
}


@pytest.mark.parametrize("id", RIGHT)
def test_every_part_is_covered(id):
    assert exercise(id).parts == tuple(RIGHT[id])


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("E18.1", "vespa", "a, b, c, d", "uma só"),
        ("E18.1", "fungo", "c", "a árvore perde"),
        ("E18.2", "total", 60_000, "multiplica por"),
        ("E18.3", "solucao", "Y0 e^(dt)", "sinal"),
        ("E18.3", "metade", "0,5/d", "logaritmo"),
        ("E18.3", "metade", "0,7/d", "arredondado"),
        ("E18.4", "presa", "rX - aX(r/a + k)", "usando apenas"),
        ("E18.4", "caso", "a", "Revê a presa"),
        ("E18.5", "passos_predador", "-dY + caXY = 0 \n X = d/(ca)", "Falta mostrar"),
        ("E18.5", "passos_presa", "Y = (r/a)(1 - X/K)", "Começa"),
        ("E18.5", "passos_presa", "rX - rX²/K - aXY = 0 \n r - r/K = aY", "ainda sobra"),
        ("E18.5", "corte_vertical", "(r/a)(1 - X/K)", "ainda não"),
        ("E18.5", "corte_vertical", 50, "letras"),
        ("E18.5", "corte_predador", 500, "letras"),
        ("E18.6", "presa_r", "diminui", "intuição"),
        ("E18.7", "baixo_esquerda", "a", "Revê o predador"),
        ("E18.7", "cima_esquerda", "a", "os dois sinais"),
        ("E18.26", "retirar", 30, "devem ficar"),
        ("E18.27", "depois", 70, "soma-se"),
        ("E18.27", "joaninhas", 18, "casa decimal"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
