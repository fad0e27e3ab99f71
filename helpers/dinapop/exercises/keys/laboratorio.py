"""The laboratory: first steps, and a model of one's own."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

EXERCISES = (
    Exercise(
        "EL.1",
        {
            "patamar": Number(
                "300",
                tolerance=0.02,
                mistakes=[
                    Mistake("100", "Esse é o patamar da ilha inicial. Carrega em **Ilha grande**."),
                    Mistake("5", "Esses são os coelhos do início. Olha para o fim da curva."),
                ],
            ),
            "efeito": Choice(
                "b",
                (
                    "estabilizar mais acima|mais acima",
                    "chegar mais cedo ao mesmo patamar|chegar mais cedo|mais cedo",
                    "estabilizar mais abaixo|mais abaixo",
                ),
                mistakes=[Mistake("a", "Guarda a curva, aumenta $r$ e compara o fim das duas.")],
            ),
            "livres": Expression(
                "K - N",
                Symbols("N K", timed="N"),
                mistakes=[
                    Mistake("N - K", "A subtração está ao contrário: daria um número negativo."),
                    Mistake("1 - N/K", "Essa é a *fração* livre. Pede-se o número de lugares."),
                ],
            ),
        },
        hints=(
            "O patamar é a altura a que a curva fica horizontal. Lê-a no eixo da esquerda.",
            "Se a ilha alimenta 100 coelhos e já lá vivem 30, que conta dá os lugares livres? "
            "Faz a mesma conta com as letras.",
        ),
    ),
    Exercise(
        "EL.2",
        {
            "limiar": Expression(
                "gamma/beta",
                Symbols("S I beta gamma", timed="S I", spellings={"gama": "gamma"}),
                using="beta gamma",
                mistakes=[
                    Mistake("beta/gamma", "O quociente está invertido: revê como isolaste $S$."),
                    Mistake("200", "Esse é o valor para estas focas. Escreve-o com as letras."),
                    Mistake("gamma*beta", "$\\beta$ multiplica $S$: passa para lá a dividir."),
                ],
            ),
            "vacinar": Number(
                "1000 - 0.1/0.0005",
                mistakes=[
                    Mistake("200", "Esses são os que podem ficar suscetíveis. E os outros?"),
                    Mistake("500", "Usa o $\\beta$ inicial, 0,0005, e não o que experimentaste."),
                    Mistake("0.8", "Essa é a fração. Pede-se o número de animais."),
                ],
            ),
        },
        hints=(
            "Põe $I$ em evidência em $dI/dt$. De que depende o sinal do que sobra?",
            "Um animal vacinado deixa de ser suscetível. Quantos tens de tirar aos 1000 para "
            "chegar ao limiar?",
        ),
    ),
    Exercise(
        "EL.3",
        {
            "equacao": Expression(
                "r N (1 - N/K) - H",
                Symbols("N r K H", timed="N"),
                mistakes=[
                    Mistake(
                        "r N (1 - N/K) - H N",
                        "Isso é um esforço constante. Uma quota tira o mesmo, haja muitos ou "
                        "poucos peixes.",
                    ),
                    Mistake("r N (1 - N/K) + H", "A pesca retira peixes: revê o sinal."),
                    Mistake("r N (1 - N/K)", "Falta a pesca."),
                    Mistake(
                        "0.6 N (1 - N/2000) - H",
                        "A ideia está certa. Escreve-a com as letras $r$ e $K$, sem os valores.",
                    ),
                ],
            ),
            "quota": Number(
                "0.6*2000/4",
                tolerance=0.03,
                mistakes=[
                    Mistake("1000", "Essa é a população nesse ponto. Pede-se o valor de $H$."),
                    Mistake("1200", "Isso é $rK$. Em $K$ a população já não cresce."),
                    Mistake("600", "Isso é $rN$ a meio caminho; falta o travão."),
                ],
            ),
            "tipo": Choice(
                "dobra",
                ("dobra|fold|sela-nó", "transcrítica", "Hopf"),
                mistakes=[
                    Mistake("b", "Aí a população desceria até zero aos poucos. É o que vês?"),
                    Mistake("c", "Uma só população contínua, sem atrasos, não pode oscilar."),
                ],
            ),
        },
        hints=(
            "Parte da logística e subtrai o que a pesca leva por ano.",
            "Copia as células do quimióstato, troca as equações e pede "
            '`dp.continuation(modelo, "H", (10, 1000))`.',
        ),
    ),
)
