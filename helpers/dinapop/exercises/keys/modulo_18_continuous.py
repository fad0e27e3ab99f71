"""Módulo 18, sections 18.1 to 18.5: definitions, Lotka-Volterra and a regulated prey."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.derivation import Derivation
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

_STARVING = Symbols("Y0 d t", ranges={"d": (0.1, 0.9)}, spellings={"Yo": "Y0", "Y(0)": "Y0"})
_OFFSET = Symbols("X Y r a c d k", timed="X Y")
_REGULATED = Symbols("X Y r K a c d", timed="X Y")
_DEFINITIONS = (
    "matar para comer|matar",
    "comer matéria viva|matéria viva",
    "ganhar à custa de outra população|ganhar à custa de outra|ganhar à custa",
    "passar matéria e energia|passar matéria|matéria|energia|fluxo de energia",
)
_TRENDS = (
    "aumenta|cresce|sobe|aumentar",
    "diminui|decresce|desce|baixa|diminuir",
    "fica constante|constante|mantém-se|não varia|não muda|fica igual|igual|nada",
)
_MOVES = (
    "aumentam ambas|ambas aumentam|aumentam as duas|as duas aumentam|aumentam ambas as populações",
    "só a presa aumenta|só a presa",
    "só o predador aumenta|só o predador",
    "diminuem ambas|ambas diminuem|diminuem as duas|as duas diminuem",
)
_LETTERS = "É esse o valor nesta lição. Escreve-o agora com as letras dos parâmetros."
_PREY = "O predador está certo. Revê a presa: há predadores a mais ou a menos para ela crescer?"
_PREDATOR = "A presa está certa. Revê o predador: há presas que cheguem para ele crescer?"
_BOTH = "Trocaste os dois sinais. Os predadores fazem mal à presa; as presas fazem bem ao predador."


def _move(*, prey_grows: bool, predator_grows: bool) -> Choice:
    """Return the question of which way a point moves, with feedback on the sign that is wrong."""

    def option(prey: bool, predator: bool) -> str:
        return _MOVES[2 * (not prey) + (not predator)].partition("|")[0]

    return Choice(
        option(prey_grows, predator_grows),
        _MOVES,
        mistakes=[
            Mistake(option(not prey_grows, predator_grows), _PREY),
            Mistake(option(prey_grows, not predator_grows), _PREDATOR),
            Mistake(option(not prey_grows, not predator_grows), _BOTH),
        ],
    )


EXERCISES = (
    Exercise(
        "E18.1",
        {
            "vespa": Choice(
                "matar para comer",
                _DEFINITIONS,
                mistakes=[
                    Mistake("b", "Serve, mas há uma mais estreita. A lagarta sobrevive?"),
                    Mistake("c", "Serve, mas pede-se a mais estreita das que servem."),
                    Mistake("d", "Essa inclui tudo. Pede-se a mais estreita das que servem."),
                ],
            ),
            "carraca": Choice(
                "comer matéria viva",
                _DEFINITIONS,
                mistakes=[
                    Mistake("a", "O veado morre para a carraça se alimentar?"),
                    Mistake("c", "Serve, mas há uma mais estreita. De que se alimenta a carraça?"),
                    Mistake("d", "Essa inclui tudo. Pede-se a mais estreita das que servem."),
                ],
            ),
            "fungo": Choice(
                "passar matéria e energia",
                _DEFINITIONS,
                mistakes=[
                    Mistake("a", "As folhas já estavam mortas quando o fungo chegou."),
                    Mistake("b", "Uma folha caída e seca ainda está viva?"),
                    Mistake("c", "O fungo ganha, sim. Mas a árvore perde alguma coisa?"),
                ],
            ),
            "livro": Choice(
                "ganhar à custa de outra população",
                _DEFINITIONS,
                mistakes=[
                    Mistake("a", "A frase não exige que alguém morra."),
                    Mistake("b", "A frase não diz que uma espécie come a outra."),
                    Mistake("d", "A frase exige que uma das espécies fique a perder."),
                ],
            ),
        },
        hints=(
            "Percorre as definições por ordem, e para na primeira que servir.",
            "Pergunta: a vítima acaba morta pelo ataque? Estava viva ao ser comida? A sua "
            "população fica a perder?",
        ),
        unmarked="a tua discussão das definições que encontraste nos livros.",
    ),
    Exercise(
        "E18.2",
        {
            "significado": Choice(
                "por uma joaninha",
                (
                    "por todas as joaninhas|todas as joaninhas|consumo total",
                    "por uma joaninha|uma joaninha|por predador|consumo por predador",
                    "as crias de uma joaninha|crias",
                ),
                mistakes=[
                    Mistake("a", "Em [18.1a], $g$ ainda vai ser multiplicada por $Y$. Porquê?"),
                    Mistake("c", "As crias entram na equação do predador. Aqui tiram-se presas."),
                ],
            ),
            "total": Number(
                "30*15",
                tolerance=0,
                mistakes=[
                    Mistake("30", "Isso é o que come cada joaninha. E todas juntas?"),
                    Mistake("30*2000", "Quem come são as joaninhas: multiplica por $Y$."),
                    Mistake("30*15*2000", "O efeito de $X$ já está dentro de $g$."),
                    Mistake("2", "O consumo total é um produto, e não um quociente."),
                ],
            ),
            "mais_presas": Choice(
                "sobe até um patamar",
                (
                    "sobe sem limite|suba sem limite|sem limite",
                    "sobe até um patamar|suba até um patamar|patamar|satura",
                    "não muda|não mude|constante",
                    "desce|desça|diminui",
                ),
                mistakes=[
                    Mistake("a", "Uma joaninha conseguiria comer um milhão de pulgões por dia?"),
                    Mistake("c", "Come o mesmo num faval quase sem pulgões?"),
                    Mistake("d", "Pede-se o número de pulgões comidos, e não a sua fração."),
                ],
            ),
            "mais_predadores": Choice(
                "diminui",
                _TRENDS,
                mistakes=[
                    Mistake("a", "O total comido pode subir. E a parte de cada joaninha?"),
                    Mistake("c", "Seria assim se elas não se estorvassem."),
                ],
            ),
        },
        hints=(
            "Em [18.1a], a presa perde $g$ vezes $Y$ por dia. O que tem então de ser $g$?",
            "Imagina o dia de uma joaninha: procura, come, digere, e cruza-se com outras. Qual "
            "destas tarefas lhe enche o dia quando há muitos pulgões? E muitas joaninhas?",
        ),
        unmarked="a tua explicação por palavras.",
    ),
    Exercise(
        "E18.3",
        {
            "forma": Choice(
                "exponencial decrescente",
                (
                    "reta|recta|linear",
                    "exponencial decrescente|exponencial|exponencial negativa",
                    "S invertido|S|sigmoide",
                ),
                mistakes=[
                    Mistake("a", "Morre sempre a mesma fração, e não o mesmo número."),
                    Mistake("c", "Seria realista, mas neste modelo a taxa de morte nunca muda."),
                ],
            ),
            "solucao": Expression(
                "Y0 e^(-d t)",
                _STARVING,
                mistakes=[
                    Mistake("Y0 e^(d t)", "Assim os linces aumentavam. Revê o sinal."),
                    Mistake("Y0 - d t", "Assim morria sempre o mesmo número de linces."),
                    Mistake("e^(-d t)", "Em $t = 0$ a tua fórmula dá 1. Devia dar $Y_0$."),
                    Mistake("Y0 e^(-d) t", "O $t$ ficou fora do expoente. Usa parênteses."),
                    Mistake("Y0 (1 - d)^t", "Isso é morrer aos saltos; aqui o tempo é contínuo."),
                ],
            ),
            "metade": Expression(
                "ln(2)/d",
                _STARVING,
                using="d",
                mistakes=[
                    Mistake("0,7/d", "É isso, mas arredondado demais. Usa mais algarismos, ou ln."),
                    Mistake("1/(2 d)", "Falta desfazer a exponencial, com um logaritmo."),
                    Mistake("-ln(2)/d", "Deu-te um tempo negativo. Revê o sinal."),
                    Mistake("d ln(2)", "Com mais mortalidade, o tempo devia ser mais curto."),
                    Mistake("1/d", "Nesse tempo a população divide-se por $e$, e não por 2."),
                ],
            ),
        },
        hints=(
            "Sem presas não há nascimentos. Escreve $dY/dt$ só com as mortes.",
            "Compara com $dN/dt = rN$, cuja solução conheces. O que faz aqui o papel de $r$?",
            "Iguala a tua fórmula a $Y_0/2$, corta $Y_0$ e aplica o logaritmo.",
        ),
    ),
    Exercise(
        "E18.4",
        {
            "presa": Expression(
                "-a k X",
                _OFFSET,
                using="a k X",
                mistakes=[
                    Mistake("a k X", "O sinal menos afeta as duas parcelas de $Y$."),
                    Mistake("-a k", "Esse é o crescimento por presa. Falta multiplicar por $X$."),
                    Mistake("-k X", "O $a$ multiplica as duas parcelas de $Y$."),
                ],
            ),
            "predador": Expression(
                "c a k Y",
                _OFFSET,
                using="c a k Y",
                mistakes=[
                    Mistake("-c a k Y", "Mais presas fazem mal ao predador? Revê o sinal."),
                    Mistake("c a k", "Esse é o crescimento por predador. Multiplica por $Y$."),
                    Mistake("k Y", "O fator $ca$ multiplica as duas parcelas de $X$."),
                ],
            ),
            "caso": _move(prey_grows=False, predator_grows=True),
        },
        hints=(
            "Parte de $(r - aY)X$ e de $(caX - d)Y$. Substitui só dentro dos parênteses.",
            "Desfaz os parênteses de dentro: na primeira corta o $r$, e na segunda o $d$.",
            "No caso concreto, compara os predadores com $r/a$ e as presas com $d/(ca)$.",
        ),
    ),
    Exercise(
        "E18.5",
        {
            "passos_predador": Derivation(
                """-d Y + c a X Y = 0
                c a X = d
                X = d/(c a)""",
                _REGULATED,
                mistakes=[
                    Mistake("-d Y + c a X Y = 0 \n X = c a/d", "A fração ficou ao contrário."),
                    Mistake(
                        "-d Y + c a X Y = 0 \n c a X = -d",
                        "Uma parcela que muda de lado muda de sinal.",
                    ),
                    Mistake(
                        "-d Y + c a X Y = 0 \n c a X = d Y", "Divide as duas parcelas por $Y$."
                    ),
                ],
            ),
            "passos_presa": Derivation(
                """r X - (r/K) X^2 - a X Y = 0
                r - (r/K) X - a Y = 0
                Y = (r/a)(1 - X/K)""",
                _REGULATED,
                mistakes=[
                    Mistake(
                        "r X - (r/K) X^2 - a X Y = 0 \n r - r/K - a Y = 0",
                        "Ao dividir $X^2$ por $X$, ainda sobra um $X$.",
                    ),
                    Mistake(
                        "r X - (r/K) X^2 - a X Y = 0 \n a Y = r + r X/K",
                        "O travão da logística continua a subtrair.",
                    ),
                    Mistake(
                        "r X - (r/K) X^2 - a X Y = 0 \n Y = r/a - r X/K",
                        "O $a$ divide as duas parcelas.",
                    ),
                ],
            ),
            "corte_vertical": Expression(
                "r/a",
                _REGULATED,
                using="r K a c d",
                mistakes=[
                    Mistake("K", "Esse é um número de presas. No eixo vertical estão predadores."),
                    Mistake("50", _LETTERS),
                    Mistake("a/r", "A fração ficou ao contrário."),
                    Mistake(
                        "(r/a)(1 - d/(c a K))", "Aí cruza a outra isoclina. No eixo, $X$ é zero."
                    ),
                ],
            ),
            "corte_horizontal": Expression(
                "K",
                _REGULATED,
                using="r K a c d",
                mistakes=[
                    Mistake("d/(c a)", "Esse é o corte da isoclina do predador."),
                    Mistake("r/a", "Esse é o corte com o outro eixo. Faz agora $Y = 0$."),
                ],
            ),
            "corte_predador": Expression(
                "d/(c a)",
                _REGULATED,
                using="r K a c d",
                mistakes=[
                    Mistake("K", "Aí acaba a isoclina da presa. A do predador é vertical."),
                    Mistake("500", _LETTERS),
                    Mistake("d a/c", "Põe todo o denominador entre parênteses."),
                ],
            ),
        },
        hints=(
            "Todas as parcelas da equação do predador têm $Y$, e todas as da presa têm $X$. "
            "Divide cada equação por esse fator.",
            "Na equação da presa, deixa $aY$ sozinho de um lado e põe $r$ em evidência no outro.",
            "No eixo vertical, $X = 0$. No eixo horizontal, $Y = 0$.",
        ),
        unmarked="o teu desenho das isoclinas.",
    ),
    Exercise(
        "E18.6",
        {
            "presa_d": Choice(
                "aumenta",
                _TRENDS,
                mistakes=[
                    Mistake("b", "Um predador que morre mais precisa de mais ou de menos presas?"),
                    Mistake("c", "Procura $d$ na fórmula de $X^*$."),
                ],
            ),
            "presa_r": Choice(
                "fica constante",
                _TRENDS,
                mistakes=[
                    Mistake("a", "Procura $r$ na fórmula de $X^*$."),
                    Mistake("b", "É o que diz a intuição. Mas $r$ entra na fórmula de $X^*$?"),
                ],
            ),
            "predador": Choice(
                "diminui",
                _TRENDS,
                mistakes=[
                    Mistake("a", "Há mais presas, sim. Mas vê o que acontece aos dois fatores."),
                    Mistake("c", "Os dois efeitos não se compensam. Vê um de cada vez."),
                ],
            ),
            "limite": Number(
                "0,02 * 0,01 * 3000",
                mistakes=[
                    Mistake("30", "Isso é o que um predador come. Falta convertê-lo em crias."),
                    Mistake("60", "Falta a eficiência de captura."),
                    Mistake("0,5", "Não é com $r$ que $d$ se compara. Anula o parêntese de $Y^*$."),
                ],
            ),
        },
        hints=(
            "Vê em qual das fórmulas de [18.6] entra cada parâmetro, e se está a multiplicar, a "
            "dividir ou a subtrair.",
            "$Y^*$ é um produto de dois fatores. O predador desaparece quando o segundo se anula.",
        ),
        unmarked="a tua explicação por palavras.",
    ),
    Exercise(
        "E18.7",
        {
            "baixo_esquerda": _move(prey_grows=True, predator_grows=False),
            "baixo_direita": _move(prey_grows=True, predator_grows=True),
            "cima_direita": _move(prey_grows=False, predator_grows=True),
            "cima_esquerda": _move(prey_grows=False, predator_grows=False),
        },
        hints=(
            "Trata uma população de cada vez: cada uma só muda de sentido na sua isoclina.",
            "Parte de um ponto da isoclina da presa e tira predadores: que faz a presa? Parte de "
            "um ponto da isoclina do predador e junta presas: que faz o predador?",
            "Em caso de dúvida, escolhe um ponto da zona e calcula as duas velocidades em [18.5].",
        ),
    ),
    Exercise(
        "E18.26",
        {
            "coelhos": Number(
                "0,4/(0,05*0,02)",
                mistakes=[
                    Mistake("30", "Esse é o equilíbrio das raposas. O da presa vem de $dY/dt$."),
                    Mistake("20", "Falta a conversão, $c$, no denominador."),
                    Mistake("0,16", "Divide pelo produto $ca$, todo entre parênteses."),
                ],
            ),
            "raposas": Number(
                "0,6/0,02",
                mistakes=[
                    Mistake("400", "Esse é o equilíbrio dos coelhos. O outro vem de $dX/dt$."),
                    Mistake("600", "A conversão, $c$, não entra na equação da presa."),
                ],
            ),
            "periodo": Number(
                "2 pi/sqrt(0,6*0,4)",
                tolerance=0.02,
                unit="anos",
                mistakes=[
                    Mistake("2 pi/0,24", "Falta a raiz quadrada."),
                    Mistake("2 pi sqrt(0,24)", "A raiz fica a dividir."),
                    Mistake("28,1", "Esse é o período da lição. Aqui, $r$ e $d$ são outros."),
                ],
            ),
            "retirar": Number(
                "47 - 0,6/0,02",
                mistakes=[
                    Mistake("47", "Sem raposas, os coelhos crescem sem limite."),
                    Mistake("30", "Essas são as que devem ficar. Quantas saem?"),
                    Mistake("34", "Assim passas para lá do centro, e as oscilações continuam."),
                ],
            ),
        },
        hints=(
            "Usa [18.4]. O período dos ciclos pequenos está a seguir à Figura 18.4.",
            "As oscilações só param se o ponto cair em cima do equilíbrio.",
            "No máximo das raposas, $dY/dt = 0$. Quantos coelhos há então nesse instante?",
        ),
    ),
    Exercise(
        "E18.27",
        {
            "antes": Number(
                "0,24/(0,05*0,04)",
                mistakes=[
                    Mistake("20", "Essa é a média das joaninhas."),
                    Mistake("6", "Falta a conversão, $c$, no denominador."),
                ],
            ),
            "depois": Number(
                "(0,24 + 0,1)/(0,05*0,04)",
                mistakes=[
                    Mistake("70", "O veneno soma-se à mortalidade das joaninhas."),
                    Mistake("120", "Seria assim se o veneno poupasse as joaninhas."),
                    Mistake("108", "O veneno não tira uma fração à média: muda os parâmetros."),
                ],
            ),
            "joaninhas": Number(
                "(0,8 - 0,1)/0,04",
                mistakes=[
                    Mistake("17", "Está perto. Responde com uma casa decimal."),
                    Mistake("18", "Está perto. Responde com uma casa decimal."),
                    Mistake("22,5", "O veneno subtrai-se ao crescimento dos pulgões."),
                    Mistake("20", "Essa é a média sem inseticida."),
                ],
            ),
            "erradicar": Number(
                "0,8",
                mistakes=[
                    Mistake("0,24", "Com essa dose, a média dos pulgões duplica."),
                    Mistake("0,56", "A mortalidade das joaninhas não entra na equação da praga."),
                ],
            ),
        },
        hints=(
            "A média de um ciclo é o equilíbrio [18.4].",
            "Com inseticida, troca $r$ por $r - m$ e $d$ por $d + m$.",
            "Para desaparecerem, os pulgões têm de diminuir mesmo quando já não há joaninhas.",
        ),
    ),
)
