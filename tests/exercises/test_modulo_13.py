"""Right answers worked out apart from the keys, as students would type them."""

import math

import numpy as np
import pytest
import sympy as sp

from dinapop.exercises import all_exercises

N, N0, r, K, t = sp.symbols("N N_0 r K t")
ALLEE_N = np.linspace(20, 100, 80_001)
ALLEE_H = 0.5 * (100 - ALLEE_N) * (ALLEE_N - 20) / (100 * ALLEE_N)
LPA = np.array(
    [[0, 0, 6.598 * math.exp(-1.155 - 3.0225)], [0.7945, 0, 0], [0, math.exp(-1), 0.04]]
) @ [250, 5, 100]

RIGHT = {
    "E13.1": {
        "divisoes": [72, "72", "1440/20", "72 divisões", "n = 24 x 3 = 72", np.int64(72)],
        "celulas": [2**72, "2^72", "2⁷²", "4,7e21", "4,7 x 10^21 células", "≈ 4,72×10²¹"],
        "massa": [4722, "4 700 t", "4,7 mil toneladas", "4.722,4", "cerca de 4700"],
        "horas": [44, "44 h", "44h", 133 / 3, math.log2(5.97e27 / 1e-12) / 3],
    },
    "E13.2": {
        "solucao": [
            "N0*exp(r*t)",
            "Nt = N0 e^(rt)",
            "N(t) = N_0e^rt",
            "N_t = N₀ e^((b-d)t)",
            N0 * sp.E ** (r * t),
        ],
        "racao": [
            "(A0+ct)/(N0 e^(rt))",
            "At/Nt = (A0+ct)/(N0 e^(rt))",
            "A/N = (A_0 + c*t) e^-rt / No",
        ],
        "destino": ["c", "C)", "Tende para ZERO.", 0],
        "contra": ["a, c", "c e a", ["A", "C"], "ac", "(a) e (c)", "natalidade e tecnologia"],
    },
    "E13.3": {
        "taxa": [0, "zero", "r = 0", 0.0],
        "destino": ["c", "mantem-se", "A população fica constante"],
        "logaritmo": [
            "ln N0 + rt",
            "ln(Nt) = ln(N0) + rt",
            "ln Nt=ln N0+rt",
            "ln(N(t)) = rt + ln(N_0)",
            sp.log(N0) + r * t,
        ],
        "forma": ["b", "É uma recta", "b) reta"],
        "declive": ["r", "b - d", r, "declive = r"],
    },
    "E13.4": {
        "taxa": ["b0 - pN - d0 - qN", "b_t - d_t = (b_0 - d_0) - (p+q)N_t", "r - N(q+p)"],
        "passos": [
            ["(b-d)*N", "(b0 - p*N - (d0 + q*N))*N", "(b0-d0)*N - (p+q)*N**2"],
            "dN/dt = (b-d)N = b0N - pN² - d0N - qN² = N(b0-d0) - N²(q+p)",
            """
            1) dN_t/dt = (b_t − d_t) N_t      [13.5]
            Substituindo as duas taxas:
            b = b0 - pN, d = d0 + qN
               = [(b_0 - p N_t) - (d_0 + q N_t)] N_t   # por [13.7]
               = (b_0 - d_0) N_t - (p + q) N_t^2.
            """,
        ],
    },
    "E13.5": {
        "capacidade": ["(b0-d0)/(p+q)", "K = r/(p+q)", "N* = (d0-b0)/(-p-q)"],
        "soma": ["r/K", "p + q = r/K", r / K],
        "passos": [
            "(b0-d0)N - (p+q)N² \n [r - (p+q)N]N \n p+q = r/K \n rN - rN²/K \n rN(1-N/K)",
            ["(b0-d0)N-(p+q)N^2", "rN-(p+q)N^2", r * N - r * N**2 / K, r * N * (1 - N / K)],
        ],
    },
    "E13.6": {
        "derivada": ["r(1-2N/K)", "f'(N) = r(K - 2N)/K", sp.diff(r * N * (1 - N / K), N)],
        "passos": [
            "r(1 - 2N/K) = 0 <=> 1 - 2N/K = 0 <=> N = K/2",
            ["r(1-N/K) - rN/K = 0", "rK = 2rN", "N* = rK/(2r) = 0,5K"],
            ["f'(N) = 0", "f'(N) = r - 2rN/K = 0", "2N = K", "K/2 = N"],
            [sp.Eq(r - 2 * r * N / K, 0), sp.Eq(2 * N, K), sp.Eq(N, K / 2)],
        ],
        "maximo": ["rK/4", "0,25 r K", "f(K/2) = r (K/2)(1 - 1/2)"],
    },
    "E13.7": {
        "abaixo": ["b", "Decresce"],
        "acima": ["a", "(a)", "a população cresce"],
        "tipo": ["instavel", "É um equilíbrio INSTÁVEL", "opção b", "repulsor"],
    },
    "E13.8": {
        "tempo_50": [14.7, (14, 7), "14,72 dias", "5 ln(50*95/(5*50))", 15],
        "tempo_95": [29.4, "29,44", 5 * math.log(95 * 95 / 25)],
    },
    "E13.9": {
        "esforco": [0.15, "0,155 por ano", "15,3%", "0,153 ano⁻¹", ALLEE_H.max()],
        "densidade": [45, "20√5", ALLEE_N[ALLEE_H.argmax()]],
    },
    "E13.10": {
        "sem_oscilacao": ["2/e", 0.74, (0, 736), 2 / sp.E],
        "ciclos": ["π", "pi", 3.14, "3,1", sp.pi],
        "regime": ["b", "oscilacoes amortecidas"],
        "dobro": ["c", "não muda"],
    },
    "E13.11": {
        "larvas": [LPA[0], "10,1", 10],
        "pupas": [LPA[1], "198,6 pupas", 199],
        "adultos": [LPA[2], "5,8"],
    },
    "E13.12": {
        "horizonte": [46, 47, "10 ln 100", "46 passos"],
        "ganho": [23, 24, "ln(1000)/0,1 - ln(100)/0,1"],
    },
}


def test_every_part_is_covered():
    parts = {each.id: each.parts for each in all_exercises() if each.id.startswith("E13.")}
    assert parts == {id: tuple(answers) for id, answers in RIGHT.items()}


def test_right_answers_pass(right_answer, assert_passes):
    assert_passes(*right_answer)


@pytest.mark.parametrize(
    ("id", "name", "answer", "said"),
    [
        ("E13.1", "celulas", 2 ^ 72, "entre aspas"),
        ("E13.1", "divisoes", 73, "ainda não"),
        ("E13.1", "divisoes", "72 mil", "Li 72000"),
        ("E13.1", "divisoes", "72 biliões", "não consegui ler"),
        ("E13.1", "divisoes", "71 ou 72", "não consegui ler"),
        ("E13.1", "horas", "44 dias", "em horas"),
        ("E13.1", "horas", "20 h", "desde o início"),
        ("E13.2", "racao", "A0+ct/N0 e^(rt)", "denominador também"),
        ("E13.2", "solucao", "N", "usando apenas"),
        ("E13.2", "contra", "a", "Falta ou sobra"),
        ("E13.2", "contra", "a, b, c", "dá força"),
        ("E13.3", "logaritmo", "ln(N0 e^(rt))", "simplificar"),
        ("E13.3", "logaritmo", "N = ln N0 + rt", "não são iguais"),
        ("E13.4", "taxa", "b - d", "usando apenas"),
        ("E13.4", "passos", "(b-d)N = bN - dN = (b0-d0)N - (p+q)N²", "Falta mostrar"),
        ("E13.4", "passos", "N(b-d) = -N N(q+p) + N(-d0+b0) = (b0-d0)N-(p+q)N²", "Falta mostrar"),
        ("E13.4", "passos", "(b-d)N = (b0-pN-d0-qN)N", "forma pedida"),
        ("E13.4", "passos", "(b0-d0)N - (p+q)N² = (b0-pN-d0-qN)N = (b-d)N", "Começa"),
        ("E13.4", "passos", ["(b-d)N", "bN-dN", "b0N-dN", "(b0-d0)N-(p+q)N²"], "linha 3"),
        ("E13.4", "passos", ["(b-d)N", "= b0N-dN = (b0-d)N", "(b0-d0)N-(p+q)N²"], "linha 2"),
        ("E13.4", "passos", ["(b-d)N", "(b0-pN"], "Linha 2"),
        ("E13.5", "capacidade", "b0-d0/p+q", "denominador também"),
        ("E13.5", "passos", "(b0-d0)N-(p+q)N² = rN-(p+q)N² = rN(1-N/K)", "forma intermédia"),
        ("E13.6", "passos", ["r - 2rN/K = 0", "N = N", "N = K/2"], "linha 2"),
        ("E13.6", "passos", ["2N = K", "4N = 2K", "N = K/2"], "Começa"),
        ("E13.6", "passos", ["r - 2rN/K = 0", "N - K/2 = 0", "N = K/2"], "Falta mostrar"),
        ("E13.6", "derivada", "r-2N/K", "duas parcelas"),
        ("E13.6", "maximo", "0,2501 rK", "ainda não"),
        ("E13.7", "tipo", "não instável", "Não reconheço"),
        ("E13.7", "tipo", "estável e instável", "uma só"),
        ("E13.7", "tipo", "a) instável", "uma só"),
        ("E13.9", "esforco", "0,16", "já não há equilíbrios"),
        # What the explorer lists at h = 0.15 and at h = 0.152.
        *(("E13.9", "densidade", n, "dois equilíbrios") for n in ("40", "50", "42,15", "47,45")),
        ("E13.11", "adultos", "1,8", "adultos que sobrevivem"),
        ("E13.11", "adultos", "4,0", "do enunciado"),
        ("E13.11", "adultos", "6", "casa decimal"),
    ],
)
def test_wrong_answers_are_told_why(id, name, answer, said, assert_told_why):
    assert_told_why(id, name, answer, said)
