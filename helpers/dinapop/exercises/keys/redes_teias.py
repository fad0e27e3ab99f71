"""The dissertation's chapters 4 to 6: the keystone predator, open chains and the synthesis."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

# Replaced in order: "alpha12" is shortened first, since it ends in "a12".
_ALPHAS = {
    "alfa": "alpha",
    "alpha12": "a12",
    "alpha21": "a21",
    "a12": "alpha_12",
    "a21": "alpha_21",
}
_COMPETITORS = Symbols("N1 N2 alpha_12 alpha_21", spellings=_ALPHAS)
_KEYSTONE = Symbols("r m b", ranges={"r": (3, 6), "m": (0.3, 2)})
_EMIGRATION = "0,3*exp(-0,6)"

EXERCISES = (
    Exercise(
        "ER.9",
        {
            "diferenca": Expression(
                "(alpha_21 - 1)*N1 - (alpha_12 - 1)*N2",
                _COMPETITORS,
                mistakes=[
                    Mistake(
                        "(alpha_12 - 1)*N2 - (alpha_21 - 1)*N1",
                        "Subtraíste ao contrário: é a taxa da espécie 1 menos a da espécie 2.",
                    ),
                    Mistake(
                        "N1*(1 - N1 - alpha_12*N2) - N2*(1 - N2 - alpha_21*N1)",
                        "Essas são as taxas das populações. Divide cada uma pela sua densidade.",
                    ),
                    Mistake(
                        "-N1 - alpha_12*N2 - N2 - alpha_21*N1",
                        "O sinal menos troca o sinal de todas as parcelas do segundo parêntese.",
                    ),
                ],
            ),
            "proporcao": Number(
                "0,1/2",
                mistakes=[
                    Mistake("20", "Calculaste $N_2/N_1$. Queremos o inverso."),
                    Mistake("1,1/3", "Falta o travão que cada espécie põe a si própria."),
                ],
            ),
            "desfecho": Choice(
                "ganha N2",
                (
                    "ganha N1|N1|N_1|espécie 1|dominante|ganha a espécie 1|ganha o dominante",
                    "ganha N2|N2|N_2|espécie 2|rival|ganha a espécie 2|ganha o rival",
                    "coexistem",
                ),
                mistakes=[
                    Mistake("a", "Ser dominante não chega. Compara a partida com a fronteira."),
                    Mistake("c", "O equilíbrio com as duas espécies é uma sela."),
                ],
            ),
        },
        hints=(
            "A taxa por indivíduo é $dN/dt$ a dividir por $N$: o que está dentro do parêntese.",
            "Iguala a diferença a zero, passa a parcela de $N_2$ para o outro lado e divide.",
            "Calcula a diferença no ponto de partida. O sinal diz quem está a ganhar terreno.",
        ),
    ),
    Exercise(
        "ER.10",
        {
            "dominante": Number(
                "1,2/4",
                mistakes=[
                    Mistake("0,25", "Esse era o valor antes da apanha."),
                    Mistake("0,1", "Esse é o valor do rival, $N_2$."),
                ],
            ),
            "predador": Choice(
                "aumenta",
                ("aumenta|sobe|cresce", "diminui|desce", "fica igual|igual|não muda|mantém-se"),
                mistakes=[
                    Mistake("b", "É o que diz a intuição. Faz a conta com (4.2) nos dois casos."),
                    Mistake("c", "O $m$ aparece duas vezes em $P^*$, e as parcelas não cortam."),
                ],
            ),
            "perdida": Choice(
                "N2",
                ("N1|N_1|dominante|espécie 1", "N2|N_2|rival|espécie 2", "P|predador"),
                mistakes=[
                    Mistake("a", "O dominante só ganha com a apanha do seu predador."),
                    Mistake("c", "É a espécie apanhada, mas vê qual das fórmulas desce com $m$."),
                ],
            ),
            "mortalidade": Number(
                "4/3",
                tolerance=0.03,
                mistakes=[
                    Mistake("4", "Aí perde-se o predador. Outra espécie desaparece muito antes."),
                    Mistake("3/4", "Inverteste a fração: $m$ tem de ser maior do que no início."),
                ],
            ),
        },
        hints=(
            "Substitui em (4.2) todos os valores menos $m$. Ficas com três retas em função de $m$.",
            "Qual das três retas desce quando $m$ sobe? Iguala-a a zero.",
        ),
    ),
    Exercise(
        "ER.11",
        {
            "predador": Expression(
                "1 - m/r",
                _KEYSTONE,
                mistakes=[Mistake("m/r", "Essa é a densidade do dominante. Falta um passo.")],
            ),
            "limite": Expression(
                "r/m*(1 + b*(1 - m/r))",
                _KEYSTONE,
                mistakes=[
                    Mistake("r/m", "Esse é o limite sem medo. Com ele, é o limite de $f(P)$."),
                    Mistake("r/m*(1 + b)", "Em (4.5), $b$ multiplica a densidade de predadores."),
                    Mistake("r/m/(1 + b*(1 - m/r))", "Assim, o medo baixava o limite."),
                    Mistake("4 + 3*b", "Certo para os valores da lição. Deixa ficar $r$ e $m$."),
                ],
            ),
            "medo": Number(
                "4,5/3",
                mistakes=[Mistake("4,5/4", "Usaste $P = 1$. Usa o $P$ da primeira alínea.")],
            ),
        },
        hints=(
            "Com $N_2 = 0$, iguala a zero o parêntese do predador e depois o de $N_1$.",
            "O rival invade se o seu parêntese for positivo com $N_2$ quase zero. Põe lá os "
            "valores de $N_1$ e de $P$ que encontraste.",
            r"Iguala esse parêntese a zero, troca $f(P)$ por (4.5) e isola $\alpha_{21\max}$.",
        ),
    ),
    Exercise(
        "ER.12",
        {
            "emigracao": Number(
                _EMIGRATION,
                tolerance=0.035,
                mistakes=[
                    Mistake("exp(-0,6)", "Falta multiplicar por $e_{G0}$."),
                    Mistake("0,3*exp(-1,5)", "Faltam as trutas no expoente."),
                    Mistake("0,3*exp(-2,4)", "As trutas aumentam a emigração. Revê o sinal."),
                ],
            ),
            "larvas": Number(
                f"1/({_EMIGRATION} + 0,015)",
                tolerance=0.035,
                mistakes=[
                    Mistake(f"1/({_EMIGRATION})", "Faltam as larvas que são comidas."),
                    Mistake(f"1/({_EMIGRATION} + 0,03)", "Só as larvas expostas são comidas."),
                    Mistake("8,275", "Esse é o equilíbrio com as algas livres. Aqui são fixas."),
                ],
            ),
            "comidas": Number(
                f"0,015/({_EMIGRATION} + 0,015)",
                tolerance=0.045,
                mistakes=[
                    Mistake("0,015", "Essa é a taxa de predação. Divide-a pela taxa total."),
                    Mistake(f"0,015/({_EMIGRATION})", "Divide pela soma das duas perdas."),
                    Mistake("8,35", "Se é uma percentagem, escreve também o sinal %."),
                ],
            ),
        },
        hints=(
            "Na segunda linha de (5.3), cada perda é uma taxa por larva, multiplicada por $G$.",
            "Soma as duas taxas. A densidade é a imigração a dividir por essa soma, e a fração "
            "comida é a parte da soma que cabe à predação.",
        ),
    ),
    Exercise(
        "ER.13",
        {
            "larvas": Number(
                "10,139",
                tolerance=0.015,
                mistakes=[
                    Mistake("19,77", "Seria assim se as algas ficassem na mesma. Ficam?"),
                    Mistake("9,64", "Falta tirar as trutas."),
                    Mistake("9,883", "Esse é o valor antes de a imigração duplicar."),
                ],
            ),
            "algas": Number(
                "1,398",
                tolerance=0.03,
                mistakes=[
                    Mistake("3,623", "Esse é o valor antes de a imigração duplicar."),
                    Mistake("4,48", "Falta tirar as trutas."),
                ],
            ),
            "permanencia": Choice(
                "cai para cerca de metade",
                (
                    "quase duplica|duplica|aumenta",
                    "quase não muda|não muda|fica igual",
                    "cai para cerca de metade|cai para metade|metade|diminui",
                ),
                mistakes=[
                    Mistake("a", "Com menos comida, as larvas ficariam mais tempo?"),
                    Mistake("b", "Isso é a densidade. Divide-a pelas chegadas."),
                ],
            ),
        },
        hints=(
            "Escolhe o botão sem trutas e só depois mexe em $I_G$. Lê a linha dos equilíbrios.",
            "A densidade é o produto das chegadas pela permanência. Isola a permanência.",
        ),
    ),
    Exercise(
        "ER.14",
        {
            "regresso": Number(
                "5,857",
                tolerance=0.03,
                mistakes=[
                    Mistake("2", "Aí é o cimo da bossa. Continua a juntar trutas."),
                    Mistake("9,883", "Essa é a densidade de larvas. Pede-se o número de trutas."),
                ],
            ),
            "expostas": Number(
                "18,38*0,5/3",
                tolerance=0.03,
                mistakes=[
                    Mistake("18,38", "Essas são todas as larvas, escondidas ou não."),
                    Mistake("18,38*0,5", "Essa fração é a de um troço sem trutas. Usa (5.4)."),
                    Mistake("0,5/3", "Essa é a fração exposta. Multiplica-a pela densidade."),
                ],
            ),
            "essencial": Choice(
                "retenção",
                (
                    "retenção|retenção pelas algas|alpha|alfa|α",
                    "fuga|gamma|gama|γ",
                    "predação",
                ),
                mistakes=[
                    Mistake("b", "Sem fuga, o que desaparece é a descida. Experimenta."),
                    Mistake("c", "As trutas comem tão pouco que a curva mal muda. Experimenta."),
                ],
            ),
        },
        hints=(
            "No plano de fase, lê $G$ sem trutas. Depois sobe $P$ até o reencontrares.",
            "A equação (5.4) passa do total de larvas para as expostas.",
            "Na Figura 5.11, leva a zero um parâmetro de cada vez, repondo entre tentativas.",
        ),
    ),
    Exercise(
        "ER.15",
        {
            "medo": Number(
                "50 - 20",
                mistakes=[
                    Mistake("50", "Falta descontar as algas que já havia no controlo."),
                    Mistake("70 - 28", "Esse é o efeito do medo quando também há mortes."),
                ],
            ),
            "mortes": Number(
                "28 - 20",
                mistakes=[
                    Mistake("28", "Falta descontar as algas que já havia no controlo."),
                    Mistake("70 - 50", "Esse é o efeito das mortes quando também há medo."),
                    Mistake("70 - 20", "Os lagostins à solta matam, mas também assustam."),
                ],
            ),
            "interacao": Number(
                "70 - 50 - 28 + 20",
                mistakes=[
                    Mistake("70 - 38", "Desconta o controlo também aos lagostins à solta."),
                    Mistake("70 - 50 - 28", "Compara diferenças para o controlo, e não biomassas."),
                ],
            ),
            "regra": Choice(
                "se multiplicam",
                (
                    "se somam|somam-se|somam",
                    "se multiplicam|multiplicam-se|multiplicam",
                    "se anulam|anulam-se|anulam",
                ),
                mistakes=[
                    Mistake("a", "Nesse caso, a interação seria zero."),
                    Mistake("c", "Nesse caso, o último tanque seria igual ao controlo."),
                ],
            ),
        },
        hints=(
            "Em que tanque há susto sem mortes? E mortes sem susto? Compara-os com o controlo.",
            "Para a última alínea, divide cada biomassa pela do controlo e compara os resultados.",
        ),
    ),
    Exercise(
        "ER.16",
        {
            "fator": Number(
                "0,8/0,5",
                mistakes=[
                    Mistake("0,8*0,5", "Se cada caracol pesa menos nas algas, cabem mais. Divide."),
                    Mistake("0,5/0,8", "Inverteste a fração: a produção fica no numerador."),
                ],
            ),
            "provas": Choice(
                "gaiolas, cheiro",
                ("mais algas", "mais caracóis", "gaiolas", "cheiro"),
                several=True,
                mistakes=[
                    Mistake("a, c, d", "As mortes, sozinhas, também produzem uma cascata."),
                    Mistake("b, c, d", "Um dos seis modelos tem bossa sem medo nenhum."),
                ],
            ),
        },
        hints=(
            r"Usa $C^* = p/\Lambda$, antes e depois da invasão.",
            "Para cada observação, pergunta: um predador que só matasse podia produzi-la?",
        ),
        unmarked="o teu plano de experiência.",
    ),
)
