"""Módulo 13: regulated growth in continuous breeders."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.derivation import Derivation
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

_MALTHUS = Symbols(
    "N N0 r t b d A A0 c",
    timed="N A",
    definitions={"r": "b - d", "N": "N0 e^(r t)", "A": "A0 + c t"},
    spellings={"Nt": "N", "At": "A", "No": "N0", "N(0)": "N0", "Ao": "A0", "A(0)": "A0"},
)
_RATES = Symbols(
    "N b d b0 d0 p q r K",
    timed="N b d",
    definitions={"b": "b0 - p N", "d": "d0 + q N", "r": "b0 - d0", "K": "r/(p + q)"},
    ranges={"b0": (2, 4), "d0": (0.3, 1.5)},
    spellings={"bo": "b0", "do": "d0"},
)
_LOGISTIC = Symbols("N r K", timed="N")
_TRENDS = (
    "aumenta|cresce|sobe|aumentar|crescer",
    "diminui|decresce|desce|diminuir|extingue-se",
    "fica constante|constante|mantém-se|mantém-se constante|permanece constante|não varia"
    "|não muda|fica igual|estacionária",
)
_DECIMAL_LOG = "Usaste o logaritmo de base 10. Aqui é o natural: a tecla ln da calculadora."
_BOTH_BRACKETS = "Põe o numerador entre parênteses, e o denominador também."
_ONE_OF_A_PAIR = (
    "Pouco antes do limite ainda há dois equilíbrios, e esse é um deles. Juntam-se a meio caminho."
)

EXERCISES = (
    Exercise(
        "E13.1",
        {
            "divisoes": Number(
                "24*3",
                tolerance=0,
                mistakes=[
                    Mistake("24", "Isso seria uma divisão por hora. Quantas cabem numa hora?"),
                    Mistake("3", "Essas são as divisões de uma hora. Falta o resto do dia."),
                    Mistake("480", "Os 20 minutos são a duração de uma divisão: divide por eles."),
                ],
            ),
            "celulas": Number(
                "2^72",
                tolerance=0.02,
                mistakes=[
                    Mistake(
                        "74",
                        "Usaste `^` fora de aspas? Para o Python, esse sinal não é uma potência. "
                        'Põe a conta entre aspas, como em `"2^5"`.',
                    ),
                    Mistake("2*72", "Cada divisão multiplica as células por 2; não lhes soma 2."),
                    Mistake("72^2", "Trocaste a base com o expoente."),
                    Mistake("2^71", "Falta uma duplicação: após a primeira já há 2 células."),
                    Mistake("2^73", "Contaste uma duplicação a mais: a célula-mãe não sobra."),
                    Mistake("2^24", "O expoente é o número de divisões, e não o de horas."),
                    Mistake("e^72", "Em cada divisão o número duplica: a base não é $e$."),
                ],
            ),
            "massa": Number(
                "2^72 * 1e-18",
                tolerance=0.02,
                unit="toneladas",
                mistakes=[
                    Mistake("2^72 * 1e-12", "Esse valor está em gramas. Passa-o a toneladas."),
                    Mistake("2^72 * 1e-15", "Esse valor está em quilogramas. Passa-o a toneladas."),
                    Mistake(
                        "2^72 * 1e-21",
                        "Revê as potências de 10. Se usaste um ponto para separar os milhares, "
                        "tira-o: eu leio-o como uma vírgula.",
                    ),
                ],
            ),
            "horas": Number(
                "ln(5,97e39)/ln(2)/3",
                tolerance=0.02,
                unit="horas",
                mistakes=[
                    Mistake("ln(5,97e39)/ln(2)", "Esse é o número de divisões. Passa-o a horas."),
                    Mistake("24", "É o que diz o romance. A massa que calculaste dá-lhe razão?"),
                    Mistake("20", "Essas são as horas além do primeiro dia. Conta desde o início."),
                    Mistake("ln(5,97e39)/3", r"Falta dividir por $\ln 2$: a colónia duplica."),
                ],
            ),
        },
        hints=(
            "Conta as divisões de uma hora, e depois as de um dia. Ao fim de 1, 2 e 3 divisões há "
            "2, 4 e 8 células: quantas há ao fim de $n$?",
            "Multiplica o número de células pela massa de uma. Uma tonelada são $10^6$ g.",
            r"Divide a massa da Terra pela de uma célula: obténs um número de células, $M$. "
            r"De $2^n = M$ vem $n = \ln M / \ln 2$. Falta passar de divisões a horas.",
        ),
    ),
    Exercise(
        "E13.2",
        {
            "solucao": Expression(
                "N0 e^(r t)",
                _MALTHUS,
                using="N0 r t b d",
                mistakes=[
                    Mistake("e^(r t)", "Em $t = 0$ a tua fórmula dá 1. Devia dar $N_0$."),
                    Mistake("N0 + r t", "Assim a população somava sempre o mesmo: é uma reta."),
                    Mistake("N0 e^r t", "O $t$ ficou fora do expoente. Usa parênteses."),
                    Mistake("N0 e^(-r t)", "Com $r > 0$, a tua população diminui. Revê o sinal."),
                    Mistake("N0 (1 + r)^t", "Isso é crescer aos saltos; aqui o tempo é contínuo."),
                ],
            ),
            "racao": Expression(
                "(A0 + c t)/(N0 e^(r t))",
                _MALTHUS,
                using="A0 c N0 r t b d",
                mistakes=[
                    Mistake("N/A", "Calculaste pessoas por alimento. Queremos o inverso."),
                    Mistake("A0 + c t/N", "Põe todo o numerador entre parênteses."),
                    Mistake("A/N0 * e^(r t)", "Põe todo o denominador entre parênteses."),
                    Mistake("A0 + c t/N0 * e^(r t)", _BOTH_BRACKETS),
                    Mistake("A - N", "Repartir o alimento pelas pessoas é dividir, não subtrair."),
                ],
            ),
            "destino": Choice(
                "tende para zero",
                (
                    "cresce sem limite|cresce|aumenta|infinito",
                    "estabiliza num valor positivo|estabiliza|constante",
                    "tende para zero|zero|0|tende para 0|vai para zero|anula-se|diminui",
                ),
                mistakes=[
                    Mistake("a", "O alimento total cresce sem limite. E as bocas a alimentar?"),
                    Mistake("b", "Para isso, o alimento teria de crescer ao ritmo da população."),
                ],
            ),
            "contra": Choice(
                "a, c",
                (
                    "a natalidade baixou em muitos países|natalidade",
                    "a área cultivável é finita|área|área cultivável",
                    "a tecnologia multiplicou as colheitas|tecnologia",
                    "houve fomes em regiões sobrepovoadas|fomes|fome",
                ),
                several=True,
                mistakes=[
                    Mistake("b", "Um limite para a terra cultivável dá força a Malthus."),
                    Mistake("d", "As fomes são o que Malthus previa: não o contradizem."),
                ],
            ),
        },
        hints=(
            "Em [13.5], com $r$ constante, a população cresce em proporção do que já é. Que função "
            "tem uma derivada proporcional a si própria?",
            "Divide o alimento pela população. Experimenta $A_0 = N_0 = c = 1$ e $r = 0{,}03$, "
            "com $t$ igual a 10, 100 e 1000.",
            "Malthus supõe que $r$ não muda e que o alimento cresce em linha reta. Que factos "
            "desmentem uma destas duas hipóteses?",
        ),
        unmarked="a tua discussão dos argumentos a favor e contra Malthus.",
    ),
    Exercise(
        "E13.3",
        {
            "taxa": Number(
                "0",
                tolerance=0,
                mistakes=[Mistake("1", "Esse é o valor de $e^{rt}$. Pede-se $r = b - d$.")],
            ),
            "destino": Choice(
                "fica constante",
                _TRENDS,
                mistakes=[
                    Mistake("aumenta", "Há nascimentos, sim. E quantas mortes por cada um?"),
                    Mistake("diminui", "Há mortes, sim. E quantos nascimentos por cada uma?"),
                ],
            ),
            "logaritmo": Expression(
                "ln(N0) + r t",
                _MALTHUS,
                using="N0 r t b d",
                without="exp",
                mistakes=[
                    Mistake("r t", r"Em $t = 0$ devias obter $\ln N_0$."),
                    Mistake("N0 + r t", "O logaritmo também se aplica a $N_0$."),
                    Mistake("ln(N0) r t", "O logaritmo de um produto é uma soma."),
                    Mistake("N0 e^(r t)", "Isso é $N$. Falta aplicar o logaritmo."),
                ],
            ),
            "forma": Choice(
                "reta",
                (
                    "curva em J|J|exponencial|curva exponencial",
                    "reta|recta|linha reta|linha recta|linear",
                    "curva em S|S|sigmoide|logística",
                ),
                mistakes=[
                    Mistake("a", r"Esse é o gráfico de $N$. Aqui o eixo vertical é $\ln N$."),
                    Mistake("c", "Neste modelo nada trava o crescimento."),
                ],
            ),
            "declive": Expression(
                "r",
                _MALTHUS,
                using="N0 r t b d",
                mistakes=[
                    Mistake("ln(N0)", "Essa é a altura a que o gráfico corta o eixo vertical."),
                    Mistake("r t", "O declive é a subida por unidade de tempo: não inclui $t$."),
                    Mistake("e^r", r"Esse é o fator que multiplica $N$. Quanto se soma a $\ln N$?"),
                ],
            ),
        },
        hints=(
            "Faz $b = d$ em [13.5]. Quanto fica a valer $dN/dt$?",
            r"Aplica o logaritmo a $N = N_0 e^{rt}$. Lembra-te de que $\ln(xy) = \ln x + \ln y$ e "
            r"de que $\ln(e^x) = x$.",
            "Compara o resultado com $y = a + m x$, pondo o tempo no lugar de $x$.",
        ),
        unmarked="o teu esboço do gráfico.",
    ),
    Exercise(
        "E13.4",
        {
            "taxa": Expression(
                "(b0 - d0) - (p + q) N",
                _RATES,
                using="b0 d0 p q N r",
                mistakes=[
                    Mistake("b0 - p N - d0 + q N", "O sinal menos afeta as duas parcelas de $d$."),
                    Mistake("(b - d) N", "Isso é $dN/dt$. Pede-se a taxa por indivíduo, $b - d$."),
                    Mistake(
                        "b0 - d0", "Isso só vale a densidades muito baixas. E o efeito de $N$?"
                    ),
                    Mistake("b + d", "As mortes subtraem-se aos nascimentos."),
                ],
            ),
            "passos": Derivation(
                """(b - d) N
                ((b0 - p N) - (d0 + q N)) N
                (b0 - d0 - (p + q) N) N
                (b0 - d0) N - (p + q) N^2""",
                _RATES,
                without="b d",
                mistakes=[
                    Mistake(
                        "(b - d) N \n (b0 - p N - d0 + q N) N",
                        "O sinal menos afeta as duas parcelas de $d$.",
                    ),
                    Mistake(
                        "(b - d) N \n (b0 - d0) N - (p + q) N",
                        "O $N$ de fora multiplica também as parcelas que já tinham um $N$.",
                    ),
                    Mistake("(b - d) N \n b0 - p N - d0 - q N", "Perdeste o $N$ que multiplica."),
                ],
            ),
        },
        hints=(
            "Troca $b$ e $d$ pelas expressões de [13.7], cada uma dentro dos seus parênteses.",
            "Tira os parênteses com cuidado: $-(x + y) = -x - y$.",
            "Junta as parcelas sem $N$ e, à parte, as que têm $N$. No fim, multiplica os dois "
            "grupos pelo $N$ que ficou de fora.",
        ),
    ),
    Exercise(
        "E13.5",
        {
            "capacidade": Expression(
                "(b0 - d0)/(p + q)",
                _RATES,
                using="b0 d0 p q r",
                mistakes=[
                    Mistake("(p + q)/r", "A fração ficou ao contrário."),
                    Mistake("r/(p - q)", "Os dois efeitos da densidade somam-se. Revê o sinal."),
                    Mistake("r/p + q", "Põe todo o denominador entre parênteses."),
                    Mistake("b0 - d0/(p + q)", "Põe todo o numerador entre parênteses."),
                    Mistake("b0 - d0/p + q", _BOTH_BRACKETS),
                ],
            ),
            "soma": Expression(
                "r/K",
                _RATES,
                using="r K",
                mistakes=[
                    Mistake("K/r", "A fração ficou ao contrário."),
                    Mistake("r K", "Para isolar $p + q$, o $K$ passa a dividir."),
                ],
            ),
            "passos": Derivation(
                """(b0 - d0) N - (p + q) N^2
                r N - (p + q) N^2
                r N - (r/K) N^2
                r N (1 - N/K)""",
                _RATES,
                through=["r N - (r/K) N^2"],
                mistakes=[
                    Mistake(
                        "(b0 - d0) N - (p + q) N^2 \n r N - (K/r) N^2",
                        "A fração que substitui $p + q$ ficou ao contrário.",
                    ),
                    Mistake(
                        "(b0 - d0) N - (p + q) N^2 \n r N (1 - N^2/K)",
                        "Ao pôr $rN$ em evidência, sai um $N$ de cada parcela.",
                    ),
                    Mistake(
                        "(b0 - d0) N - (p + q) N^2 \n r N (1 - r N/K)",
                        "Ao pôr $rN$ em evidência, sai o $r$ das duas parcelas.",
                    ),
                ],
            ),
        },
        hints=(
            "$K$ é a densidade, diferente de zero, que anula [13.8]. Põe $N$ em evidência e iguala "
            "a zero o outro fator.",
            "Faz uma troca de cada vez: primeiro $b_0 - d_0$, depois $p + q$.",
            "As duas parcelas de [13.10] têm o fator $rN$. O que sobra de cada uma sem ele?",
        ),
    ),
    Exercise(
        "E13.6",
        {
            "derivada": Expression(
                "r - 2 r N/K",
                _LOGISTIC,
                mistakes=[
                    Mistake("r - r N/K", "A derivada de $N^2$ é $2N$, e não $N$."),
                    Mistake("-r/K", "A derivada de um produto não é o produto das derivadas."),
                    Mistake("r N (1 - N/K)", "Essa é a própria $f(N)$. Falta derivá-la."),
                    Mistake("r + 2 r N/K", "Revê o sinal da segunda parcela."),
                    Mistake("1 - 2 N/K", "Perdeste o fator $r$."),
                    Mistake("r - 2 N/K", "O $r$ multiplica as duas parcelas."),
                ],
            ),
            "passos": Derivation(
                """r - 2 r N/K = 0
                1 = 2 N/K
                N = K/2""",
                _LOGISTIC,
                mistakes=[
                    Mistake("r - 2 r N/K = 0 \n N = 2 K", "O 2 que multiplica passa a dividir."),
                    Mistake(
                        "r - 2 r N/K = 0 \n r = -2 r N/K",
                        "Uma parcela que muda de lado muda de sinal.",
                    ),
                ],
            ),
            "maximo": Expression(
                "r K/4",
                _LOGISTIC,
                using="r K",
                mistakes=[
                    Mistake("K/2", "Essa é a densidade. Quanto vale $f(N)$ nesse ponto?"),
                    Mistake("r K/2", "Falta o fator $1 - N/K$, que aí não vale 1."),
                    Mistake(
                        "r/2", "Esse é o crescimento por indivíduo. Falta multiplicar por $N$."
                    ),
                ],
            ),
        },
        hints=(
            "Deriva a forma [13.10], parcela a parcela. A derivada de $aN$ é $a$, e a de $aN^2$ é "
            "$2aN$.",
            "No cimo de uma curva o declive é nulo. Iguala a tua derivada a zero e isola $N$, com "
            "uma operação em cada linha.",
            "Para saber a altura do cimo, substitui em [13.11] o $N$ que encontraste.",
        ),
    ),
    Exercise(
        "E13.7",
        {
            "abaixo": Choice(
                "diminui",
                _TRENDS,
                mistakes=[
                    Mistake("aumenta", "Isso seria na logística. Aqui, há parceiros que cheguem?"),
                    Mistake("constante", "Só exatamente em $E$ é que $dN/dt$ se anula."),
                ],
            ),
            "acima": Choice(
                "aumenta",
                _TRENDS,
                mistakes=[
                    Mistake("diminui", "Isso acontece acima de $K$. E entre $E$ e $K$?"),
                    Mistake("constante", "Só exatamente em $E$ é que $dN/dt$ se anula."),
                ],
            ),
            "tipo": Choice(
                "instável",
                (
                    "estável|atrator|atractor|stable",
                    "instável|repulsor|não estável|unstable",
                    "neutro|indiferente|neutral|neutralmente estável",
                ),
                mistakes=[
                    Mistake(
                        "estável", "Então um pequeno desvio seria corrigido. É o que acontece?"
                    ),
                    Mistake("neutro", "Então a população ficaria onde a deixasses. Fica?"),
                ],
            ),
        },
        hints=(
            "Vê o sinal de $dN/dt$ logo à esquerda e logo à direita de $E$.",
            "Desenha uma seta de cada lado de $E$, no sentido em que $N$ se move. Apontam para $E$ "
            "ou para longe dele?",
        ),
    ),
    Exercise(
        "E13.8",
        {
            "tempo_50": Number(
                "ln(19)/0,2",
                tolerance=0.02,
                mistakes=[
                    Mistake("ln(10)/0,2", "Esse seria o tempo sem travão, no modelo exponencial."),
                    Mistake("log10(19)/0,2", _DECIMAL_LOG),
                    Mistake("ln(19)", "Falta dividir por $r$."),
                    Mistake("0,2 ln(19)", "Multiplicaste por $r$; em [13.28] divide-se."),
                ],
            ),
            "tempo_95": Number(
                "ln(361)/0,2",
                tolerance=0.02,
                mistakes=[
                    Mistake(
                        "ln(19)/0,2", "Conta o tempo desde $N_0 = 5$, e não esqueças o travão."
                    ),
                    Mistake("log10(361)/0,2", _DECIMAL_LOG),
                    Mistake("ln(361)", "Falta dividir por $r$."),
                ],
            ),
        },
        hints=(
            "Em [13.28], $N_0$ é a densidade de partida e $N_t$ a de chegada.",
            "Calcula primeiro a fração, depois o seu logaritmo natural, e no fim divide por $r$.",
        ),
    ),
    Exercise(
        "E13.9",
        {
            "esforco": Number(
                "0,5/100 * (sqrt(100) - sqrt(20))^2",
                tolerance=0.03,
                mistakes=[
                    Mistake("0,5", "Esse é o limite sem efeito de Allee. Com ele, é mais baixo."),
                    Mistake("0,162", "Com esse esforço já não há equilíbrios. Recua um pouco."),
                    Mistake("0,17", "Com esse esforço já não há equilíbrios. Recua um pouco."),
                    Mistake("8", "Essa é a altura da parábola. $h$ é o declive da reta $hN$."),
                    Mistake(
                        "8/60", "Essa reta passa pelo cimo da parábola, mas corta-a duas vezes."
                    ),
                ],
            ),
            "densidade": Number(
                "sqrt(100*20)",
                tolerance=0.04,
                mistakes=[
                    Mistake("60", "Aí fica o cimo da parábola. A reta toca-lhe noutro ponto."),
                    Mistake("50", f"{_ONE_OF_A_PAIR} Com efeito de Allee, não é em $K/2$."),
                    Mistake("47,5", _ONE_OF_A_PAIR),
                    Mistake("41,5", _ONE_OF_A_PAIR),
                    Mistake("20", "Esse é o limiar sem pesca. Com pesca, o limiar sobe."),
                ],
            ),
        },
        hints=(
            "Há equilíbrio onde a reta da pesca, $hN$, corta a parábola do crescimento. O que "
            "acontece aos dois cruzamentos quando $h$ aumenta?",
            "Procura o $h$ em que os dois equilíbrios se juntam num só. A densidade pedida fica a "
            "meio dos dois últimos que consegues ver.",
            "Por álgebra: a condição de equilíbrio é uma equação do segundo grau em $N$. Tem uma "
            "só solução quando o que está dentro da raiz da fórmula resolvente é zero.",
        ),
    ),
    Exercise(
        "E13.10",
        {
            "sem_oscilacao": Number(
                "1/(0,5 e)",
                tolerance=0.02,
                mistakes=[
                    Mistake("1/e", r"Esse é o valor de $r\tau$. Falta isolar $\tau$."),
                    Mistake("0,5/e", r"Para isolar $\tau$, divide por $r$ em vez de multiplicar."),
                    Mistake("pi", "Esse é o outro limiar: as oscilações começam bem antes."),
                ],
            ),
            "ciclos": Number(
                "pi/2/0,5",
                tolerance=0.02,
                mistakes=[
                    Mistake("pi/2", r"Esse é o valor de $r\tau$. Falta isolar $\tau$."),
                    Mistake("pi/4", r"Para isolar $\tau$, divide por $r$ em vez de multiplicar."),
                    Mistake("2/e", "Aí começam as oscilações, mas ainda se amortecem."),
                ],
            ),
            "regime": Choice(
                "oscilações amortecidas",
                (
                    "sem oscilações|sem oscilação|não oscila|monótono|monótona",
                    "oscilações amortecidas|oscilação amortecida|amortecidas|amortecida|amortecido",
                    "ciclos permanentes|ciclos|ciclo|ciclo-limite|oscilações sustentadas"
                    "|oscilações permanentes|sustentadas",
                ),
                mistakes=[
                    Mistake("a", r"Compara com $1/e$ o produto $r\tau$, e não só $r$."),
                    Mistake("c", r"Compara com $\pi/2$ o produto $r\tau$, e não só $\tau$."),
                ],
            ),
            "dobro": Choice(
                "fica igual",
                (
                    "fica mais estável|mais estável|estabiliza",
                    "fica menos estável|menos estável|mais instável|desestabiliza",
                    "fica igual|igual|não muda|mantém-se|mesmo|nada|não se altera",
                ),
                mistakes=[
                    Mistake("a", "Há mais espaço, sim. Mas $K$ entra nos limiares?"),
                    Mistake("b", "As ondas ficam mais altas, sim. E em proporção de $K$?"),
                ],
            ),
        },
        hints=(
            r"O que decide o regime é o produto $r\tau$.",
            r"Os limiares são $r\tau = 1/e$ e $r\tau = \pi/2$. Resolve cada um em ordem a $\tau$.",
            "Duplica $K$ no explorador e compara a forma da curva, sem olhar aos números do eixo.",
        ),
    ),
    Exercise(
        "E13.11",
        {
            "larvas": Number(
                "6,598 * 100 * exp(-0,01155*100 - 0,01209*250)",
                tolerance=0.015,
                mistakes=[
                    Mistake("659,8", "Essas seriam as larvas se ninguém comesse ovos."),
                    Mistake("659,8 exp(-1,155)", "As larvas também comem ovos."),
                    Mistake("659,8 exp(-3,0225)", "Os adultos também comem ovos."),
                    Mistake("6,598 exp(-4,1775)", "Isso é $F_3$, por adulto. E os adultos todos?"),
                    Mistake("659,8 exp(-1,209 - 2,8875)", "Trocaste $c_{oa}$ com $c_{ol}$."),
                ],
            ),
            "pupas": Number(
                "250 (1 - 0,2055)",
                tolerance=0.005,
                mistakes=[
                    Mistake("250 * 0,2055", "Essas são as larvas que morrem. E as outras?"),
                    Mistake("5 (1 - 0,2055)", "As novas pupas vêm das larvas, $N_1$."),
                    Mistake("10,119 (1 - 0,2055)", "Usa as larvas do início do passo."),
                ],
            ),
            "adultos": Number(
                "5 exp(-0,01*100) + 100 (1 - 0,96)",
                tolerance=0.015,
                mistakes=[
                    Mistake(
                        "4",
                        "Esses são os adultos que sobrevivem. Faltam os que emergem, com o "
                        "$c_{pa}$ do enunciado.",
                    ),
                    *(
                        Mistake(n, "Esses são os que emergem. Faltam os adultos que sobrevivem.")
                        for n in ("5/e", "1,8")
                    ),
                    Mistake("6", "Está perto. Responde com uma casa decimal."),
                    Mistake("9", "Nem todas as pupas escapam aos adultos."),
                    Mistake("5/e + 96", "$d_a$ é a fração que morre, e não a que sobrevive."),
                    Mistake("198,625/e + 4", "Usa as pupas do início do passo."),
                ],
            ),
        },
        hints=(
            "Calcula primeiro os quatro elementos da matriz, $F_3$, $P_1$, $P_2$ e $P_3$, sempre "
            "com os números do início do passo.",
            "Cada linha da matriz dá um estádio: $F_3 N_3$, depois $P_1 N_1$, e por fim "
            "$P_2 N_2 + P_3 N_3$.",
        ),
    ),
    Exercise(
        "E13.12",
        {
            # The tolerances let through the next whole step.
            "horizonte": Number(
                "ln(100)/0,1",
                tolerance=0.025,
                unit="passos",
                mistakes=[
                    Mistake("log10(100)/0,1", _DECIMAL_LOG),
                    Mistake("1000", "O erro não soma o mesmo em cada passo: multiplica-se."),
                    Mistake("ln(100)", "Falta dividir pelo expoente de Lyapunov."),
                ],
            ),
            "ganho": Number(
                "ln(10)/0,1",
                tolerance=0.045,
                unit="passos",
                mistakes=[
                    Mistake("ln(1000)/0,1", "Esse é o novo horizonte. Quantos passos ganhaste?"),
                    Mistake("100 ln(100)", "O horizonte não cresce na proporção do rigor."),
                    Mistake("90 ln(100)", "O horizonte não fica dez vezes maior."),
                    Mistake("10", "Calcula o tempo que o erro leva a crescer dez vezes, com ln."),
                ],
            ),
        },
        hints=(
            r"Ao fim de $t$ passos, o erro foi multiplicado por $e^{\lambda t}$. Iguala isto a 100 "
            "e aplica o logaritmo natural.",
            "Um erro dez vezes menor tem de crescer 1000 vezes para chegar ao mesmo tamanho. "
            "Calcula o novo horizonte e subtrai o antigo.",
        ),
    ),
)
