"""Módulo 18: Nicholson-Bailey, enrichment and the numerical response."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.derivation import Derivation
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

_GROWING = {"R": (1.5, 4)}
_HOST = Symbols("X Y R a C", timed="X Y", ranges=_GROWING)
_PARASITOID = Symbols("X Y R a C", timed="X Y", ranges=_GROWING, definitions={"Y": "ln(R)/a"})
_REGULATED = Symbols("X Y r K a C", timed="X Y")
_PREDATOR = Symbols("X Y Y0 a c d t", timed="X Y", spellings={"Yo": "Y0", "Y(0)": "Y0"})
_THRESHOLD = Symbols("X Y Na a b c", timed="X Y", definitions={"Na": "X (1 - e^(-a Y))"})
_OSCILLATIONS = (
    "permanentes|permanente|neutras|neutrais|constantes",
    "divergentes|divergente|crescentes",
    "amortecidas|amortecida|convergentes",
)

EXERCISES = (
    Exercise(
        "E18.8",
        {
            "passos_y": Derivation(
                """X = R X e^(-a Y)
                1 = R e^(-a Y)
                a Y = ln(R)
                Y = ln(R)/a""",
                _HOST,
                mistakes=[
                    Mistake(
                        "X = R X e^(-a Y) \n -a Y = ln(R)",
                        "Revê o sinal: ao passar para o outro lado, $R$ fica a dividir.",
                    ),
                    Mistake(
                        "X = R X e^(-a Y) \n a Y = R",
                        "Para desfazer a exponencial, aplica o logaritmo aos dois lados.",
                    ),
                    Mistake("X = R X e^(-a Y) \n Y = R/a", "Falta o logaritmo de $R$."),
                ],
            ),
            "escapam": Expression(
                "1/R",
                _PARASITOID,
                using="R",
                mistakes=[
                    Mistake("1 - 1/R", "Essa é a fração atacada. Pede-se a que escapa."),
                    Mistake("R", "Uma fração não pode passar de 1. Revê o sinal do expoente."),
                    Mistake("e^(-R)", r"No equilíbrio, $aY$ vale $\ln R$, e não $R$."),
                ],
            ),
            "passos_x": Derivation(
                """Y = C X (1 - e^(-a Y))
                ln(R)/a = C X (1 - 1/R)
                R ln(R)/a = C X (R - 1)
                X = R ln(R)/((R - 1) a C)""",
                _PARASITOID,
                without="Y",
                mistakes=[
                    Mistake(
                        "Y = C X (1 - e^(-a Y)) \n ln(R)/a = C X (1 - R)",
                        r"O expoente é negativo: $e^{-\ln R}$ não é $R$.",
                    ),
                    Mistake(
                        "Y = C X (1 - e^(-a Y)) \n X = ln(R)/(a C (1 - R))",
                        "Com $R > 1$, esse $X$ é negativo. Revê o valor da exponencial.",
                    ),
                    Mistake(
                        "Y = C X (1 - e^(-a Y)) \n ln(R)/a = C X/R",
                        "Os parasitoides saem dos hospedeiros atacados, e não dos que escapam.",
                    ),
                ],
            ),
        },
        hints=(
            "Na equação do hospedeiro, divide os dois lados por $X$. Fica só uma incógnita.",
            "Isola a exponencial: é ela a fração que escapa. Depois aplica o logaritmo.",
            "Na equação do parasitoide, troca o $Y$ da esquerda e a exponencial inteira pelo que "
            "já sabes. Reduz o parêntese ao mesmo denominador e isola $X$.",
        ),
    ),
    Exercise(
        "E18.9",
        {
            "parasitoide": Expression(
                "r (1 - X/K)/a",
                _REGULATED,
                using="r a K X",
                mistakes=[
                    Mistake("r/a", "Isso seria sem o travão do hospedeiro. Falta o efeito de $K$."),
                    Mistake("r (1 - X/K)", "Isso é $aY$. Falta um passo."),
                    Mistake("r (X/K - 1)/a", "Revê o sinal: abaixo de $K$, $Y$ é positivo."),
                    Mistake("(r (1 - X/K) - 1)/a", "A exponencial vale 1 se o expoente for zero."),
                ],
            ),
            "hospedeiro": Expression(
                "Y/(C (1 - e^(-a Y)))",
                _REGULATED,
                using="C a Y",
                mistakes=[
                    Mistake("Y/C * (1 - e^(-a Y))", "Põe todo o denominador entre parênteses."),
                    Mistake("Y/(C e^(-a Y))", "Usaste a fração que escapa, em vez da atacada."),
                    Mistake("Y/(1 - e^(-a Y))", "Falta $C$, que nem sempre vale 1."),
                ],
            ),
            "obstaculo": Choice(
                "a incógnita fica tanto dentro como fora de uma exponencial",
                (
                    "há mais incógnitas do que equações|incógnitas a mais",
                    "a incógnita fica tanto dentro como fora de uma exponencial",
                    "a equação nunca tem solução positiva|sem solução",
                ),
                mistakes=[
                    Mistake("a", "Depois de substituíres, tens uma equação e uma incógnita, $Y$."),
                    Mistake("c", "O explorador encontra uma, com $K = 35$. Tenta isolar $Y$."),
                ],
            ),
            "capacidade": Number(
                "2*(0,5/0,068)/(1 - e^(-0,5))",
                tolerance=0.015,
                mistakes=[
                    Mistake("(0,5/0,068)/(1 - e^(-0,5))", "Isso é $X^*$, que é metade de $K$."),
                    Mistake("0,5/0,068", "Isso é $Y^*$. Usa-o para calcular $X^*$, e depois $K$."),
                ],
            ),
        },
        hints=(
            "Põe $X$ e $Y$ dos dois lados de [18.13]. Na equação do hospedeiro, divide por $X$: "
            "quanto tem de valer o expoente?",
            "Na equação do parasitoide, $X$ só aparece uma vez. Divide por tudo o que o "
            "multiplica.",
            "Se sabes $X/K$, a tua primeira fórmula dá $Y$. Com ele, a segunda dá $X$.",
        ),
    ),
    Exercise(
        "E18.10",
        {
            "picos": Choice(
                "depois do das presas",
                (
                    "antes do das presas|antes",
                    "ao mesmo tempo|simultâneo",
                    "depois do das presas|depois|atrasado",
                ),
                mistakes=[
                    Mistake("a", "Os predadores só aumentam quando já há muitas presas."),
                    Mistake("b", "No pico das presas, os predadores têm fartura. Param de subir?"),
                ],
            ),
            "lotka_volterra": Choice(
                "permanentes",
                _OSCILLATIONS,
                mistakes=[
                    Mistake("b", "Em [18.3] não há atraso que amplie um desvio."),
                    Mistake("c", "Em [18.3] não há travão que corrija um desvio."),
                ],
            ),
            "nicholson_bailey": Choice(
                "divergentes",
                _OSCILLATIONS,
                mistakes=[
                    Mistake("a", "Seria assim sem o atraso de uma geração."),
                    Mistake("c", "Em [18.10] o hospedeiro não tem travão, e há um atraso."),
                ],
            ),
            "presa_regulada": Choice(
                "amortecidas",
                _OSCILLATIONS,
                mistakes=[
                    Mistake("a", "Em [18.5] as presas competem. O que faz isso a um desvio?"),
                    Mistake("b", "Em [18.5] não há atraso nem saciedade que amplie um desvio."),
                ],
            ),
            "conflito": Number(
                "1/3",
                tolerance=0.02,
                mistakes=[
                    Mistake("3", "Esse é o ganho de uma mutante rara. Onde está $a$ em [18.11]?"),
                    Mistake("0,3", "Está perto. Dá uma fração, ou duas casas decimais."),
                    Mistake("1", "Em [18.11], $Y^*$ depende de $a$."),
                ],
            ),
            "volterra": Number(
                "2",
                mistakes=[
                    Mistake("0,8", "Isso acontece ao predador. A média da presa depende de $r$?"),
                    Mistake("1,6", "Só um dos dois parâmetros entra na média da presa."),
                    Mistake("0,5", "Um predador que morre mais precisa de mais presas, ou menos?"),
                ],
            ),
            "enriquecimento": Choice(
                "b, c",
                (
                    "a presa aumenta no equilíbrio|presa",
                    "o predador aumenta no equilíbrio|predador",
                    "as oscilações apagam-se mais devagar|mais devagar",
                    "o equilíbrio fica instável|instável",
                ),
                several=True,
                mistakes=[
                    Mistake("a", "É a equação do predador que fixa $X^*$, e nela não entra $K$."),
                    Mistake(
                        "d", "Isso pede um atraso ou um predador saciável, que [18.5] não tem."
                    ),
                ],
            ),
        },
        hints=(
            "Para cada modelo, pergunta: há um travão, que corrige os desvios? Há um atraso, que "
            "os amplia?",
            r"Escreve os equilíbrios. Em [18.10], $Y^* = \ln R/a$. Em [18.3], as médias são "
            "$X^* = d/(ca)$ e $Y^* = r/a$.",
            "Para o enriquecimento, volta ao primeiro explorador desta lição.",
        ),
        unmarked="as tuas justificações.",
    ),
    Exercise(
        "E18.19",
        {
            "resposta": Expression(
                "a X",
                _PREDATOR,
                mistakes=[
                    Mistake("a X Y", "Isso é o que comem todos os predadores; $g$ é o de um só."),
                    Mistake("c a X", "Em [9.10], a conversão $c$ fica fora de $g$."),
                    Mistake("c a X - d", "Essa é a resposta numérica. Pede-se só o consumo."),
                ],
            ),
            "sem_presas": Expression(
                "Y0 e^(-d t)",
                _PREDATOR,
                using="Y0 d t",
                mistakes=[
                    Mistake("Y0 e^(d t)", "Assim o predador aumentava sem comer. Revê o sinal."),
                    Mistake("Y0 - d t", "Morre uma fração constante, e não um número constante."),
                    Mistake("Y0 (1 - d)^t", "Isso seria aos saltos. Aqui o tempo é contínuo."),
                    Mistake("e^(-d t)", "Em $t = 0$ a tua fórmula dá 1. Devia dar $Y_0$."),
                ],
            ),
            "forma": Choice(
                "uma curva que desce cada vez mais devagar",
                (
                    "uma reta que desce até zero|reta|recta|linear",
                    "uma curva que desce cada vez mais devagar|cada vez mais devagar|exponencial"
                    "|exponencial negativa|exponencial decrescente",
                    "uma curva que desce cada vez mais depressa|cada vez mais depressa",
                ),
                mistakes=[
                    Mistake("a", "Só em escala logarítmica. Com menos predadores, morrem tantos?"),
                    Mistake("c", "Neste modelo, a mortalidade não aumenta com o tempo de jejum."),
                ],
            ),
            "conversao": Choice(
                "b, d",
                (
                    "as duas espécies medem-se em biomassa|biomassa",
                    "de cada lagarta saem dezenas de vespas|vespas",
                    "são linces a comer lebres|linces",
                    "a presa mede-se em toneladas|toneladas",
                ),
                several=True,
                mistakes=[
                    Mistake("a", "Pode um quilo de comida dar mais de um quilo de predador?"),
                    Mistake("c", "Uma só lebre chega para criar mais de um lince?"),
                ],
            ),
        },
        hints=(
            "Põe $Y$ em evidência na equação de Lotka-Volterra e compara com [9.10]: o que é que "
            "está a multiplicar $c$?",
            "Sem presas, $g = 0$. Fica a equação do crescimento exponencial: com que taxa?",
            "A conversão diz quantas unidades de predador rende uma unidade de presa. Em cada "
            "caso, quais são as unidades?",
        ),
    ),
    Exercise(
        "E18.20",
        {
            "por_predador": Expression(
                "X (1 - e^(-a Y))/Y",
                _THRESHOLD,
                using="X Y a",
                mistakes=[
                    Mistake("X (1 - e^(-a Y))", "Isso é o total. Reparte-o pelos predadores."),
                    Mistake("a X", "Esses são os encontros de um predador, com as repetições."),
                    Mistake("X e^(-a Y)/Y", "Usaste a fração que escapa, em vez da comida."),
                ],
            ),
            "passos": Derivation(
                """c (Na/Y - b) Y
                c (Na - b Y)
                c (X (1 - e^(-a Y)) - b Y)""",
                _THRESHOLD,
                mistakes=[
                    Mistake("c (Na/Y - b) Y \n c (Na - b)", "O $Y$ multiplica também o $b$."),
                    Mistake("c (Na/Y - b) Y \n c Na - b Y", "O $c$ multiplica as duas parcelas."),
                ],
            ),
            "sem_minimo": Choice(
                "Nicholson-Bailey",
                ("Lotka-Volterra|Lotka Volterra", "Nicholson-Bailey|Nicholson Bailey", "Ricker"),
                mistakes=[
                    Mistake("a", "Esse modelo é contínuo, e não tem nenhuma exponencial."),
                    Mistake("c", "Essa equação descreve uma espécie sozinha."),
                ],
            ),
        },
        hints=(
            "Em [18.9], o total de presas comidas é $X$ vezes a probabilidade de uma presa ser "
            "encontrada.",
            "Multiplica por $Y$ cada parcela do parêntese. Só depois troca $N_a$ pela sua fórmula.",
        ),
    ),
    Exercise(
        "E18.28",
        {
            "encontros": Number(
                "0,05*200*30",
                mistakes=[
                    Mistake("0,05*30", "Essa é a média por hospedeiro. Pede-se o total."),
                    Mistake("0,05*200", "Esses são os de um só parasitoide. Pede-se o total."),
                    Mistake("200 (1 - e^(-1,5))", "Esses são os atacados. Conta as repetições."),
                ],
            ),
            "parasitoides": Number(
                "200 (1 - e^(-1,5))",
                mistakes=[
                    Mistake("300", "Um hospedeiro encontrado duas vezes só dá um parasitoide."),
                    Mistake("200 e^(-1,5)", "Esses são os hospedeiros que escapam."),
                ],
            ),
            "hospedeiros": Number(
                "3*200 e^(-1,5)",
                mistakes=[
                    Mistake("200 e^(-1,5)", "Esses são os que escapam. Falta reproduzirem-se."),
                    Mistake("600", "Os hospedeiros atacados não se reproduzem."),
                    Mistake("600 (1 - e^(-1,5))", "Reproduzem-se os que escapam, não os atacados."),
                    Mistake("600*0,22", "Está perto. Não arredondes a exponencial tão cedo."),
                ],
            ),
            "necessarios": Number(
                "ln(20)/0,05",
                mistakes=[
                    Mistake("0,95/0,05", "Só chegavam se nenhum encontro fosse repetido."),
                    Mistake("-ln(0,95)/0,05", "Com esses, escapam 95%. Queremos que escapem 5%."),
                    Mistake("log10(20)/0,05", "Usa o logaritmo natural, ln, e não o de base 10."),
                ],
            ),
        },
        hints=(
            "Os encontros vêm de [18.7]. A média por hospedeiro é $aY$, e escapa a fração "
            "$e^{-aY}$.",
            "Os atacados dão parasitoides, por [18.10b]. Os outros dão hospedeiros, por [18.10a].",
            "Se 95% são atacados, que fração escapa? Iguala-a a $e^{-aY}$ e aplica o logaritmo.",
        ),
    ),
    Exercise(
        "E18.29",
        {
            "q_minimo": Number(
                "0,4647",
                tolerance=0.04,
                mistakes=[
                    Mistake("0,4", "Essa regra é aproximada: a fronteira sobe com $r$."),
                    Mistake("0,28", "Aí passa-se de A para B, e ambas são instáveis."),
                    Mistake("0,8", "Aí começam as oscilações amortecidas, que ainda são estáveis."),
                ],
            ),
            "q_maximo": Number(
                "0,789",
                tolerance=0.04,
                mistakes=[
                    Mistake("0,559", "Essa é a fronteira de baixo. Procura a de cima."),
                    Mistake("1", "Com este $r$, o hospedeiro sozinho é estável?"),
                ],
            ),
            "promessa": Choice(
                "flutuações violentas",
                (
                    "um equilíbrio estável|equilíbrio estável|estável",
                    "flutuações moderadas|moderadas",
                    "flutuações violentas|violentas",
                ),
                mistakes=[
                    Mistake("a", "Compara o $q$ anunciado com o menor $q$ estável."),
                    Mistake("b", "Essas ficam na região A. Põe o losango no ponto anunciado."),
                ],
            ),
        },
        hints=(
            "Acerta primeiro o cursor de $r$. Depois move o de $q$, até o losango ficar em cima "
            "de uma fronteira.",
            "As zonas azul e verde são ambas estáveis. Ficar em 15% de $K$ é ter $q = 0{,}15$.",
        ),
    ),
    Exercise(
        "E18.30",
        {
            "presa": Expression(
                "d/(a (c - d Th))",
                Symbols("X a c d Th", ranges={"Th": (0.01, 0.09)}),
                using="a c d Th",
                mistakes=[
                    Mistake("d/(c a)", "Isso é sem tempo de manipulação. Usa o $g$ de tipo II."),
                    Mistake("d/(a (c + d Th))", "Ao mudar de lado, uma parcela muda de sinal."),
                    Mistake("(d/a) (c - d Th)", "Põe todo o denominador entre parênteses."),
                    Mistake("d/c", "Isso é o que cada predador tem de comer. Com quantas presas?"),
                ],
            ),
            "k_minimo": Number(
                "0,1/(0,01 (0,02 - 0,1*0,15))",
                tolerance=0.02,
                mistakes=[
                    Mistake("1000", "Esse é o do predador da lição. Este é mais lento."),
                    Mistake("500", "Esse é o de um predador que não se sacia."),
                ],
            ),
            "k_hopf": Number(
                "2*2000 + 1/(0,01*0,15)",
                tolerance=0.02,
                mistakes=[
                    Mistake("3000", "Esse é o do predador da lição. Este é mais lento."),
                    Mistake("4000", "O cimo não fica em $K/2$: falta a parcela $1/(aT_h)$."),
                    Mistake("4000 - 1/0,0015", "Revê o sinal de $1/(aT_h)$ ao isolar $K$."),
                    Mistake("5000", "O valor de $1/(aT_h)$ também muda com $T_h$."),
                ],
            ),
        },
        hints=(
            r"Escreve $c\,g(X) = d$, multiplica os dois lados pelo denominador de $g$ e junta as "
            "parcelas com $X$.",
            "O predador só se instala se o lago, sem ele, tiver mais presas do que $X^*$.",
            "Na bifurcação de Hopf, o cimo da isoclina da presa está em $X^*$. Resolve em ordem "
            "a $K$.",
        ),
    ),
)
