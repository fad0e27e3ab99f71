"""Módulo 18, the components of predation: functional response, interference and space."""

from dataclasses import replace

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.derivation import Derivation
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

# An apostrophe cannot be part of a name; the modifier letter prime can, and looks the same.
_RATE = "a\N{MODIFIER LETTER PRIME}"
_PRIME = {"a'": _RATE}
_SEARCH = Symbols(
    f"a {_RATE} T Th Tp X Y n Ne Na",
    timed="X Y",
    definitions={"a": "a' T", "Ne": "n Y"},
    spellings=_PRIME,
)
_INDISCRIMINATE = replace(_SEARCH, definitions={"a": "a' T", "Tp": "Th"})
_SEASONAL = replace(_SEARCH, definitions={"a": "a' T", "Ne": "a X Y/(1 + a X Th/T)"})
_ENCOUNTERS = replace(_SEARCH, definitions={"a": "a' T"})
_COUNTS = Symbols("a X Y Na", timed="X Y", ranges={"X": (3, 6), "Na": (0.3, 2.5)})
_TYPE_II = Symbols("M H X g", definitions={"g": "M X/(H + X)"})
_TYPE_III = Symbols("M H X g", definitions={"g": "M X^2/(H^2 + X^2)"})
_PATCHES = Symbols(
    "R C a X Y alpha1 alpha2 beta1 beta2",
    timed="X Y",
    definitions={"alpha2": "1 - alpha1", "beta2": "1 - beta1"},
    ranges={"alpha1": (0.1, 0.9), "beta1": (0.1, 0.9)},
    spellings={"alfa": "alpha"},
)
_REFUGE = Symbols(
    "R C a X Y p r c d Xr",
    timed="X Y",
    ranges={"p": (0.1, 0.9), "X": (3, 6), "Xr": (0.3, 2.5)},
    spellings={"X_0": "Xr", "X0": "Xr", "X₀": "Xr"},
)
_ESCAPE = "alpha1 e^(-a beta1 Y) + alpha2 e^(-a beta2 Y)"
_REFUGES = (
    "proporção constante|proporção|proporcional|fração|fração constante",
    "número constante|número|número fixo|fixo",
    "nenhum dos dois|nenhum|nenhuma",
)
_DECIMAL_LOG = "Usaste o logaritmo de base 10. Aqui é o natural: a tecla ln da calculadora."
_DISCS = "n = a' (T - Th n) X"
_EXPONENT = "(-a' T Y + a' (Th - Tp) Na)/(1 + a' Tp X)"
_ATTACKS = "Na = X (1 - e^(-a Y))"
_INFLECTION = "Essa é a inflexão de $g$. Aí, o risco ainda sobe."
_LOST_T = "No denominador estava $a'$, que é $a/T$."


def _slips(start: str, *slips: tuple[str, str]) -> list[Mistake]:
    """Return derivations that go from `start` straight to a wrong line."""
    return [Mistake(f"{start}\n{line}", feedback) for line, feedback in slips]


EXERCISES = (
    Exercise(
        "E18.11",
        {
            "poucas": Choice(
                "aumenta",
                ("aumenta|cresce|sobe", "quase não muda|não muda|constante", "diminui|desce"),
                mistakes=[
                    Mistake("b", "Um predador esfomeado deixaria passar as presas a mais?"),
                    Mistake("c", "Com mais presas, fica mais fácil ou mais difícil achar uma?"),
                ],
            ),
            "muitas": Choice(
                "quase não muda",
                (
                    "duplica|dobra",
                    "quase não muda|não muda|constante|fica igual|estabiliza|satura",
                    "cai para metade|metade|diminui",
                ),
                mistakes=[
                    Mistake("a", "Isso é o que Lotka-Volterra supõe. O dia estica? E o estômago?"),
                    Mistake("c", "Porque comeria ele menos, se não lhe falta comida?"),
                ],
            ),
            "formula": Choice(
                "10X/(50 + X)",
                ("0,2X", "X²/100", "10X/(50 + X)", "5 + X/(50 + X)"),
                mistakes=[
                    Mistake("a", "Uma reta nunca deixa de subir."),
                    Mistake("b", "Essa curva sobe cada vez mais depressa."),
                    Mistake("d", "Quanto come esse predador quando não há presa nenhuma?"),
                ],
            ),
        },
        hints=(
            "Com poucas presas, o predador passa o dia à procura. E com muitas, em que o passa?",
            "Experimenta cada fórmula sem presas, com mil e com um milhão.",
        ),
        unmarked="o teu esboço da curva.",
    ),
    Exercise(
        "E18.12",
        {
            "passos": Derivation(
                """
                n = a' (T - Th n) X
                n + a' Th X n = a' T X
                n (1 + a' Th X) = a' T X
                n = a X/(1 + a X Th/T)
                """,
                _SEARCH,
                own_steps=2,
                mistakes=_slips(
                    _DISCS,
                    ("n - a' Th X n = a' T X", "Revê o sinal."),
                    ("n = a' T X - Th n", "O que está fora multiplica as duas parcelas."),
                    ("n = a X/(1 + a X Th)", _LOST_T),
                ),
            ),
            "maximo": Number(
                "12/0,25",
                mistakes=[
                    Mistake("0,25/12", "Esse é $T_h/T$, a fração do dia que uma presa ocupa."),
                    Mistake("12/15", "Põe os dois tempos na mesma unidade."),
                    Mistake("4", "Essas são as presas de uma hora."),
                ],
            ),
            "sem_manipulacao": Expression(
                "a X",
                _SEARCH,
                using=f"a {_RATE} T X",
                mistakes=[
                    Mistake("a X/(1 + a X)", "O zero anula toda a parcela em que é fator."),
                    Mistake("a' X", "Esses são os de uma unidade de tempo. Em [9.3] está $a$."),
                    Mistake("a X Y", "Esses são os encontros de todos os predadores juntos."),
                ],
            ),
        },
        hints=(
            "A incógnita, $n$, está nos dois lados. Desfaz os parênteses e junta à esquerda as "
            "parcelas que a têm.",
            "Põe $n$ em evidência e divide. No fim, troca $a'$ por $a/T$.",
            "Se achar presas não levasse tempo nenhum, quantas manipulações cabiam no dia?",
        ),
        unmarked="a tua explicação do máximo.",
    ),
    Exercise(
        "E18.13",
        {
            "por_presa": Expression(
                "a Y/(1 + a X Th/T)",
                _SEASONAL,
                using=f"a {_RATE} T Th X Y",
                mistakes=[
                    Mistake("a X/(1 + a X Th/T)", "Esses são os encontros de cada predador."),
                    Mistake("a X Y/(1 + a X Th/T)", "Esse é o total. Reparte-o pelas presas."),
                    Mistake("a Y", "Falta o efeito do tempo de manipulação."),
                ],
            ),
            "ataques": Expression(
                "X (1 - e^(-a Y/(1 + a X Th/T)))",
                _SEASONAL,
                using=f"a {_RATE} T Th X Y",
                mistakes=[
                    Mistake("X e^(-a Y/(1 + a X Th/T))", "Essas são as presas que escapam."),
                    Mistake("1 - e^(-a Y/(1 + a X Th/T))", "Essa é a fração atacada."),
                    Mistake("X (1 - e^(-a Y))", "Essa é [18.9], sem tempo de manipulação."),
                ],
            ),
            "numero": Number(
                "50 (1 - e^(-1))",
                tolerance=0.0125,  # just wide enough for 32
                mistakes=[
                    Mistake("50", "Esses são os encontros. Alguns repetem o mesmo hospedeiro."),
                    Mistake("50 e^(-1)", "Esses são os que escapam."),
                    Mistake("50 (1 - e^(-2))", "Esqueceste o tempo de manipulação."),
                    Mistake("31", "Está perto. Dá uma casa decimal."),
                ],
            ),
        },
        hints=(
            "[9.3] dá $N_e/Y$. Por quanto tens de multiplicar e dividir para obter $N_e/X$?",
            "Na distribuição de Poisson, a probabilidade de zero encontros é $e$ elevado a menos "
            "a média. São atacadas todas as outras presas.",
        ),
    ),
    Exercise(
        "E18.14",
        {
            "passos": Derivation(
                """
                (-a' T Y + a' (Th - Tp) Na)/(1 + a' Tp X)
                -a' T Y/(1 + a' Th X)
                -a Y/(1 + a X Th/T)
                """,
                _INDISCRIMINATE,
                without="Tp",
                mistakes=_slips(
                    _EXPONENT,
                    ("-a Y/(1 + a X Th)", _LOST_T),
                    ("a Y/(1 + a X Th/T)", "Perdeste o sinal menos."),
                    ("-a Y", "$T_p$ é igual a $T_h$, e não a zero: o denominador fica."),
                ),
            ),
        },
        hints=(
            "Escreve $T_h$ onde está $T_p$. Quanto vale a diferença entre os dois?",
            "Falta passar de $a'$ para $a$: em cima usa $a'T = a$, e em baixo $a' = a/T$.",
        ),
    ),
    Exercise(
        "E18.15",
        {
            "ataques": Expression(
                "X (1 - e^(-a' (T Y - Th Na)))",
                _SEARCH,
                using=f"a {_RATE} T Th X Y Na",
                mistakes=[
                    Mistake("X (1 - e^(-a' T Y))", "Anulaste também $T_h$. Só $T_p$ é zero."),
                    Mistake("X (1 - e^(-a' (T Y + Th Na)))", "Manipular tira tempo: revê o sinal."),
                    Mistake("-a' (T Y - Th Na)", "Esse é só o expoente. Escreve o resto."),
                    Mistake("e^(-a' (T Y - Th Na))", "Essa é $G$, a fração que escapa."),
                ],
            ),
            "significado": Choice(
                "o tempo total de pesquisa",
                (
                    "o tempo total de manipulação|manipulação",
                    "o tempo total de pesquisa|pesquisa|tempo de pesquisa",
                    "o número de presas que escapam|presas",
                ),
                mistakes=[
                    Mistake("a", "Esse é só $T_h N_a$, a parcela que se subtrai."),
                    Mistake("c", "Vê as unidades: $T$ e $T_h$ são tempos."),
                ],
            ),
        },
        hints=(
            "Com $T_p = 0$, quanto vale o denominador do expoente? E $T_h - T_p$?",
            "$TY$ é o tempo de todos os predadores somado. O que se lhe está a descontar?",
        ),
    ),
    Exercise(
        "E18.16",
        {
            "risco_ii": Expression(
                "M/(H + X)",
                _TYPE_II,
                using="M H X",
                mistakes=[
                    Mistake("M X/(H + X)", "Esse é o consumo. Divide-o pelo número de presas."),
                    Mistake("M H/(H + X)^2", "Esse é o declive da curva. Pede-se um quociente."),
                ],
            ),
            "risco_iii": Expression(
                "M X/(H^2 + X^2)",
                _TYPE_III,
                using="M H X",
                mistakes=[
                    Mistake("M X^2/(H^2 + X^2)", "Esse é o consumo. Divide-o pelas presas."),
                    Mistake("M/(H^2 + X^2)", "Dividiste por $X$ duas vezes."),
                ],
            ),
            "regula": Choice(
                "tipo III",
                ("tipo II|II|tipo 2", "tipo III|III|tipo 3|sigmoide", "ambas|as duas", "nenhuma"),
                mistakes=[
                    Mistake("a", "Nessa, o risco de cada presa sobe ou desce com a densidade?"),
                    Mistake("c", "O consumo sobe nas duas. E o risco de cada presa?"),
                    Mistake("d", "Olha para os dois riscos quando as presas são raras."),
                ],
            ),
            "limite": Expression(
                "H",
                _TYPE_III,
                using="M H",
                mistakes=[
                    Mistake("H/sqrt(3)", _INFLECTION),
                    Mistake("0,58 H", _INFLECTION),
                    Mistake("M/(2 H)", "Esse é o valor do risco máximo. Pede-se a densidade."),
                ],
            ),
        },
        hints=(
            "Na logística, cada indivíduo passa pior quando há mais. Procura a resposta em que "
            "o risco de cada presa sobe com $X$.",
            "O risco deixa de subir onde a sua derivada é zero. Na derivada de um quociente, "
            "basta anular o numerador.",
        ),
    ),
    Exercise(
        "E18.17",
        {
            "passos": Derivation(
                """
                Na = X (1 - e^(-a Y))
                e^(-a Y) = (X - Na)/X
                a Y = ln(X/(X - Na))
                a = (1/Y) ln(X/(X - Na))
                """,
                _COUNTS,
                own_steps=2,
                mistakes=_slips(
                    _ATTACKS,
                    ("a = (1/Y) ln((X - Na)/X)", "Perdeu-se o sinal menos do expoente."),
                    ("a = (1/Y) ln(X/Na)", "A exponencial é a fração que escapa."),
                ),
            ),
            "eficiencia": Number(
                "ln(200/80)/10",
                tolerance=0.02,
                mistakes=[
                    Mistake("120/200/10", "Assim ignoras os encontros repetidos. Usa [9.6]."),
                    Mistake("ln(200/120)/10", "No denominador vão as larvas que escaparam."),
                    Mistake("ln(200/80)", "Falta dividir pelo número de vespas."),
                    Mistake("log10(200/80)/10", _DECIMAL_LOG),
                ],
            ),
        },
        hints=(
            "Divide por $X$ e deixa a exponencial sozinha de um dos lados.",
            r"Aplica o logaritmo. Para tirar o sinal menos, usa $-\ln(u/v) = \ln(v/u)$.",
        ),
    ),
    Exercise(
        "E18.18",
        {
            "analogo": Expression(
                "a' Th",
                _SEARCH,
                using=f"a {_RATE} T Th X",
                mistakes=[
                    Mistake("a' Th X", "Esse é o análogo de $b T_w Y$. Tira-lhe a densidade."),
                    Mistake("a Th", "O análogo de $b$ é a taxa por unidade de tempo, com plica."),
                    Mistake("Th", "Esse é o análogo de $T_w$ sozinho."),
                    Mistake("a' T", "$T$ é o tempo todo. Qual é o que se gasta num encontro?"),
                ],
            ),
            "pesquisa": Number(
                "1/(1 + 0,02*0,5*100 + 0,4*0,25*30)",
                mistakes=[
                    Mistake("1/2", "Falta o tempo perdido com os outros predadores."),
                    Mistake("1/4", "Falta uma das três parcelas do denominador."),
                    Mistake("5", "Esse é o denominador. Uma fração do tempo não passa de um."),
                    Mistake("20", "Se é uma percentagem, junta-lhe o sinal %, entre aspas."),
                    Mistake("4/5", "Essa é a fração em que ele não pesquisa."),
                ],
            ),
        },
        hints=(
            "$b T_w$ é uma taxa de encontro vezes o tempo que cada encontro custa. Quais são as "
            "duas quantidades correspondentes, quando o encontro é com uma presa?",
            "A fração pedida é $T_s/T$. Tens $T_s$ na dedução de [9.8].",
        ),
    ),
    Exercise(
        "E18.21",
        {
            "hospedeiros": Expression(
                f"R X ({_ESCAPE})",
                _PATCHES,
                mistakes=[
                    Mistake(_ESCAPE, "Essa é só a fração que escapa, $G$."),
                    Mistake(f"X ({_ESCAPE})", "Os que escapam ainda se reproduzem."),
                    Mistake(
                        "R X (alpha1 e^(-a Y) + alpha2 e^(-a Y))",
                        "Em cada agregação só está uma parte dos parasitoides.",
                    ),
                ],
            ),
            "parasitoides": Expression(
                f"C X (1 - ({_ESCAPE}))",
                _PATCHES,
                mistakes=[
                    Mistake(f"C X ({_ESCAPE})", "Eles nascem dos hospedeiros que não escapam."),
                    Mistake(f"C X (1 - {_ESCAPE})", "O sinal menos afeta as duas parcelas de $G$."),
                    Mistake(f"X (1 - ({_ESCAPE}))", "Falta o fator de conversão, $C$."),
                ],
            ),
            "uniforme": Expression(
                "e^(-a Y/2)",
                _PATCHES,
                using="a Y",
                mistakes=[
                    Mistake("e^(-a Y)", "Cada agregação só recebe metade dos parasitoides."),
                    Mistake("2 e^(-a Y/2)", "Quanto somam as duas frações de hospedeiros?"),
                ],
            ),
        },
        hints=(
            "Escreve primeiro $G$: a soma de [9.14] tem aqui duas parcelas.",
            "Em [18.2], os hospedeiros vêm da fração $G$ e os parasitoides da fração $1 - G$.",
            "Se as duas exponenciais forem iguais, podes pô-las em evidência.",
        ),
    ),
    Exercise(
        "E18.22",
        {
            "independente": Choice(
                "proporção constante",
                _REFUGES,
                mistakes=[
                    Mistake("b", "Se houver o dobro das presas, quantas vão para lá?"),
                    Mistake("c", "Cada presa tem sempre a mesma probabilidade de lá estar."),
                ],
            ),
            "dependente": Choice(
                "nenhum dos dois",
                _REFUGES,
                mistakes=[
                    Mistake("a", "A fração escondida é a mesma com poucos e muitos predadores?"),
                    Mistake("b", "Escondem-se tantas com poucos predadores como com muitos?"),
                ],
            ),
            "buracos": Choice(
                "número constante",
                _REFUGES,
                mistakes=[
                    Mistake("a", "Se as presas duplicarem, os buracos também duplicam?"),
                    Mistake("c", "Os buracos estão todos ocupados, e são sempre os mesmos."),
                ],
            ),
        },
        hints=(
            "Em cada caso, duplica as presas: as que estão protegidas também duplicam?",
            "Agora duplica os predadores. Algum dos dois tipos de refúgio reage a isso?",
        ),
        unmarked="os teus exemplos.",
    ),
    Exercise(
        "E18.23",
        {
            "hospedeiros": Expression(
                "R (1 - p) X + R p X e^(-a Y)",
                _REFUGE,
                mistakes=[
                    Mistake("R p X e^(-a Y)", "Faltam os descendentes dos refugiados."),
                    Mistake("R p X + R (1 - p) X e^(-a Y)", "$p$ é a fração exposta."),
                    Mistake("(1 - p) X + R p X e^(-a Y)", "Os refugiados também se reproduzem."),
                    Mistake("R X e^(-a p Y)", "Assim todos ficam expostos, só que a menos risco."),
                ],
            ),
            "parasitoides": Expression(
                "C p X (1 - e^(-a Y))",
                _REFUGE,
                mistakes=[
                    Mistake("C X (1 - e^(-a Y))", "Só os hospedeiros expostos são atacados."),
                    Mistake("C (1 - p) X (1 - e^(-a Y))", "$p$ é a fração exposta."),
                    Mistake("p X (1 - e^(-a Y))", "Falta o fator de conversão, $C$."),
                    Mistake("C X (1 - e^(-a p Y))", "O refúgio esconde hospedeiros, e não vespas."),
                    Mistake("C X (1 - p e^(-a Y))", "Assim os refugiados contam como atacados."),
                ],
            ),
            "minimo": Expression(
                "1 - 1/R",
                _REFUGE,
                using="R",
                mistakes=[Mistake("1/R", "Essa é a fração refugiada. Pede-se a exposta.")],
            ),
        },
        hints=(
            "Separa os hospedeiros em refugiados e expostos. Só aos expostos se aplica [18.10].",
            "Se todos os expostos morrerem, por quanto se multiplica a população numa geração? "
            "Iguala esse fator a um.",
        ),
    ),
    Exercise(
        "E18.24",
        {
            "presas": Expression(
                "r X - a (X - Xr) Y",
                _REFUGE,
                mistakes=[
                    Mistake("(r - a Y)(X - Xr)", "As presas refugiadas também se reproduzem."),
                    Mistake("r X - a Xr Y", "São comidas as que ficam fora do refúgio."),
                ],
            ),
            "predadores": Expression(
                "c a (X - Xr) Y - d Y",
                _REFUGE,
                mistakes=[
                    Mistake("c a X Y - d Y", "O predador só converte as presas que apanha."),
                    Mistake("c a (X - Xr) Y", "Falta a mortalidade do predador."),
                ],
            ),
            "hospedeiros": Expression(
                "R Xr + R (X - Xr) e^(-a Y)",
                _REFUGE,
                mistakes=[
                    Mistake("R (X - Xr) e^(-a Y)", "Faltam os descendentes dos refugiados."),
                    Mistake("Xr + R (X - Xr) e^(-a Y)", "Os refugiados também se reproduzem."),
                ],
            ),
            "parasitoides": Expression(
                "C (X - Xr)(1 - e^(-a Y))",
                _REFUGE,
                mistakes=[
                    Mistake("C X (1 - e^(-a Y))", "Só os hospedeiros expostos são atacados."),
                    Mistake("(X - Xr)(1 - e^(-a Y))", "Falta o fator de conversão, $C$."),
                ],
            ),
        },
        hints=(
            "Quantas presas ficam de fora, se $X_r$ estão protegidas?",
            "Parte dos modelos com refúgio proporcional. Onde estava $pX$ põe as expostas; onde "
            "estava $(1 - p)X$ põe as protegidas.",
        ),
    ),
    Exercise(
        "E18.25",
        {
            "taxa": Expression(
                "Ne/(T X Y)",
                _ENCOUNTERS,
                using="Ne T X Y",
                mistakes=[
                    Mistake("Ne/(X Y)", "Essa é $a$, que vale para todo o intervalo."),
                    Mistake("T X Y/Ne", "A fração está de pernas para o ar."),
                    Mistake("Ne X Y/T", "Põe todo o denominador entre parênteses."),
                ],
            ),
            "proporcao": Expression(
                "Ne/X",
                _ENCOUNTERS,
                using="Ne T X Y",
                mistakes=[
                    Mistake("Ne/Y", "Esses são os encontros de cada predador."),
                    Mistake("Ne/(X Y)", "Essa é a parte de um predador. Pede-se a de todos."),
                    Mistake("X/Ne", "A fração está de pernas para o ar."),
                ],
            ),
            "valor": Number(
                "24/(3*200*4)",
                mistakes=[
                    Mistake("24/200", "Falta dividir pelas vespas e pelas horas."),
                    Mistake("24/(200*4)", "Falta dividir pelas horas."),
                    Mistake("24/(200*3)", "Falta dividir pelas vespas."),
                ],
            ),
        },
        hints=(
            "Em [9.2], divide os dois lados por tudo o que multiplica $a'$.",
            "Uma proporção é a parte a dividir pelo todo. Depois, cada «por» é mais uma divisão.",
        ),
    ),
    Exercise(
        "E18.31",
        {
            "m_aparente": Number(
                "log10((ln(100/70)/2)/(ln(100/20)/20))",
                tolerance=0.03,
                mistakes=[
                    Mistake("-0,346", "Esse é o declive da reta, que é $-m$."),
                    Mistake("0,796", "Usa o mesmo logaritmo nos dois eixos."),
                    Mistake("0,574", "Usaste ataques por predador. Calcula a eficiência, [9.6]."),
                ],
            ),
            "m_corrigido": Number(
                "log10((ln(100/70)/(2 - 0,04*30))/(ln(100/20)/(20 - 0,04*80)))",
                tolerance=0.03,
                mistakes=[
                    Mistake("-0,668", "Esse é o declive da reta, que é $-m$."),
                    Mistake("0,346", "Desconta a manipulação, $T_h N_a$, ao tempo $TY$."),
                ],
            ),
        },
        hints=(
            "Calcula a eficiência em cada caixa. Entre as duas, $Y$ multiplica-se por dez, e por "
            "isso o seu logaritmo de base 10 sobe uma unidade.",
            "Então $m$ é o logaritmo de base 10 da primeira eficiência a dividir pela segunda.",
            "Para corrigir, troca o $YT$ de [9.6] pelo tempo realmente passado a pesquisar.",
        ),
    ),
)
