"""The dissertation's chapters 1 to 3: indirect effects in closed food chains."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.expression import Expression
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake
from dinapop.exercises.symbols import Symbols

_EFFECTS = (
    "direto|directo|efeito direto",
    "mediado pela densidade|densidade|mediado por densidade|indireto mediado pela densidade"
    "|efeito indireto mediado pela densidade|indirecto mediado pela densidade",
    "mediado por traço|traço|mediado pelo traço|indireto mediado por traço"
    "|efeito indireto mediado por traço|indirecto mediado por traço",
)
_FORAGER = Symbols("B K D")
_CHAIN = Symbols("P e_C e_P m_C m_P lambda_C lambda_P alpha beta", spellings={"alfa": "alpha"})
_SIGN = "Revê o sinal do expoente: ao passar para o outro lado, a exponencial inverte-se."

EXERCISES = (
    Exercise(
        "ER.1",
        {
            "lontras": Choice(
                "mediado pela densidade",
                _EFFECTS,
                mistakes=[
                    Mistake("a", "As lontras não tocam nas algas. Quem está pelo meio?"),
                    Mistake("c", "O caso fala do que cada ouriço faz, ou de quantos há?"),
                ],
            ),
            "cheiro": Choice(
                "mediado por traço",
                _EFFECTS,
                mistakes=[
                    Mistake("a", "Sem caracóis, o cheiro faria alguma coisa às algas?"),
                    Mistake("b", "O número de caracóis no aquário não mudou."),
                ],
            ),
            "joaninhas": Choice(
                "direto",
                _EFFECTS,
                mistakes=[
                    Mistake("b", "A densidade muda, sim. Mas há uma terceira espécie pelo meio?"),
                    Mistake("c", "Os pulgões são comidos. Há uma terceira espécie pelo meio?"),
                ],
            ),
            "prova": Choice(
                "trutas numa gaiola",
                (
                    "larvas no estômago|estômago",
                    "menos larvas|há menos larvas",
                    "trutas numa gaiola|gaiola|trutas presas|trutas presas numa gaiola",
                ),
                mistakes=[
                    Mistake("a", "Isso mostra que as trutas comem, e não que assustam."),
                    Mistake("b", "Menos larvas já explicam mais algas, sem medo nenhum."),
                ],
            ),
        },
        hints=(
            "Desenha o diagrama de cada caso. Quantas espécies são precisas para haver o efeito?",
            "Se há uma espécie pelo meio, o que mudou nela: quantos são, ou o que cada um faz?",
        ),
    ),
    Exercise(
        "ER.2",
        {
            "equilibrio": Expression(
                "K (1 - a f C/r)",
                Symbols("r K a f C"),
                mistakes=[
                    Mistake("K (1 - a C/r)", "Falta a atividade dos gafanhotos."),
                    Mistake("1 - a f C/r", "Isso é $R/K$. Falta um passo."),
                    Mistake("K (1 + a f C/r)", "Revê o sinal: os gafanhotos tiram erva."),
                ],
            ),
            "atividade": Number(
                "28/70",
                mistakes=[
                    Mistake("30/72", "Compara a erva que falta, e não a que fica."),
                    Mistake("42/70", "Essa é a atividade perdida. Qual é a que se mantém?"),
                    Mistake("0,28", "Compara com a erva que falta na gaiola sem aranhas."),
                ],
            ),
            "medo": Number(
                "ln(70/28)/2",
                tolerance=0.02,
                mistakes=[
                    Mistake("ln(70/28)", r"Isso é $\alpha P$. Quantas aranhas há?"),
                    Mistake("ln(28/70)/2", "O expoente já tem um sinal menos."),
                    Mistake("log10(70/28)/2", "Usa o logaritmo natural, ln."),
                ],
            ),
            "retirar": Number(
                "20 (1 - 28/70)",
                unit="gafanhotos",
                mistakes=[Mistake("8", "Esses são os que ficam. Quantos tiras?")],
            ),
        },
        hints=(
            "Põe $dR/dt = 0$, divide por $R$ e isola $R$.",
            "A erva que falta para chegar a $K$ é proporcional ao produto $fC$. Compara o que "
            "falta nas duas gaiolas com gafanhotos.",
            r"Sabendo $f$, aplica o logaritmo a $f = e^{-\alpha P}$. Para a última pergunta, "
            "procura o $C$ que dá o mesmo produto $fC$ sem medo.",
        ),
    ),
    Exercise(
        "ER.3",
        {
            "pico": Expression(
                "(K - 1/(a Th))/2",
                Symbols("K a Th"),
                mistakes=[
                    Mistake("K/2", "Aí é máxima a produção do recurso. A saciedade desvia o pico."),
                    Mistake("(K + 1/(a Th))/2", "Uma das raízes da parábola é negativa."),
                ],
            ),
            "melhor": Number(
                "8/3 - 2",
                tolerance=0.02,
                mistakes=[
                    Mistake("8/3", "Essa é a mortalidade total. Falta tirar $m_N$."),
                    Mistake("4/3", "Esse é o recurso no pico. Que $P$ põe lá a isoclina vertical?"),
                    Mistake("0,913", "Esse é o valor do lago da lição. Aqui, $K$ é outro."),
                ],
            ),
            "extincao": Number(
                "30/10 - 2",
                mistakes=[
                    Mistake("3", "Falta passar do recurso, ou da mortalidade total, para $P$."),
                    Mistake("10/3 - 2", "Isso seria com comida sem fim. O recurso para em $K$."),
                    Mistake("1,123", "Esse é o valor do lago da lição. Aqui, $K$ é outro."),
                ],
            ),
        },
        hints=(
            "O vértice de uma parábola fica a meio caminho entre as suas raízes.",
            "Iguala a zero o parêntese de $dN/dt$ e isola $P$: ficas a saber que $P$ corresponde "
            "a cada $R$.",
            "O consumidor desaparece quando a isoclina vertical chega a $R = K$.",
        ),
    ),
    Exercise(
        "ER.4",
        {
            "esforco": Expression(
                "sqrt(B R/(3P))",
                Symbols("B R P"),
                mistakes=[
                    Mistake("B R/(3P)", "Isso é $C^2$. Falta um passo."),
                    Mistake("B R/(2P)", "Esse é o ótimo com o risco $C^2$."),
                    Mistake("sqrt(B R/P)", "Iguala as derivadas, e não o ganho e o risco."),
                ],
            ),
            "fator": Number(
                "1/2",
                mistakes=[
                    Mistake("1/4", "Repara que $P$ está dentro de uma raiz."),
                    Mistake("2", "Com mais predadores, o esforço aumenta ou diminui?"),
                ],
            ),
            "linear": Choice(
                "máximo possível",
                ("nulo|zero", "intermédio|intermediário", "máximo possível|máximo"),
                mistakes=[
                    Mistake("a", "Com $BR > P$, o esforço rende mais ou menos do que custa?"),
                    Mistake("b", "Desenha a aptidão em função de $C$. Ainda tem uma bossa?"),
                ],
            ),
        },
        hints=(
            "Escreve a aptidão (2.7) com o novo risco e deriva em ordem a $C$.",
            "A derivada de $C^3$ é $3C^2$. Com $g(C) = C$, a derivada da aptidão já não depende "
            "de $C$: olha para o seu sinal.",
        ),
    ),
    Exercise(
        "ER.5",
        {
            "melhor": Expression(
                "B^2 K^2/(16 D)",
                _FORAGER,
                mistakes=[
                    Mistake("K/2", "Esse é o recurso. Que $P$ o põe aí?"),
                    Mistake("B^2 K^2/(8 D)", "Ao elevar $K/2$ ao quadrado, eleva também o 2."),
                    Mistake("1/16", "Esse é o valor da figura. Pede-se a fórmula geral."),
                ],
            ),
            "extincao": Expression(
                "B^2 K^2/(4 D)",
                _FORAGER,
                mistakes=[
                    Mistake("B^2 K^2/(8 D)", "A bossa não é simétrica: $R$ cresce com uma raiz."),
                    Mistake("B K/(4 D)", "Para desfazer a raiz, eleva os dois lados ao quadrado."),
                ],
            ),
            "predacao": Expression(
                "D",
                _FORAGER,
                mistakes=[
                    Mistake("2D", "Essa é a mortalidade total. Qual é a parte da predação?"),
                    Mistake("2D/B", "Essa é a ração de cada consumidor."),
                ],
            ),
        },
        hints=(
            "Resolve (2.11) em ordem a $P$.",
            "Quanto vale o recurso no cimo da bossa? E quando já não há consumidores?",
            "Em $C_{opt}^2 P$, substitui primeiro (2.9) e depois o $R$ de (2.11).",
        ),
    ),
    Exercise(
        "ER.6",
        {
            "dois": Number(
                "0,12/(0,1*0,1)",
                mistakes=[
                    Mistake("8", "Esse é o valor da lição. Aqui, $m_C$ é outro."),
                    Mistake("1,2", "Divide pela taxa de ataque e também pela eficiência."),
                ],
            ),
            "tres": Number(
                "12/(1 - 0,6)",
                mistakes=[
                    Mistake("12/0,6", "No denominador de (3.4), a fração subtrai-se à unidade."),
                    Mistake("12/0,3", "Neste campo, $m_P$ também mudou."),
                    Mistake("80/3", "Esse é o valor da lição. Aqui, as mortalidades são outras."),
                ],
            ),
            "mortalidade": Number(
                "0,1*2*0,05/0,1",
                mistakes=[
                    Mistake("0,085", "Esse é o limite com $K = 80$. E se $K$ for enorme?"),
                    Mistake("0,09", "Esse é o limite do explorador. E se $K$ for enorme?"),
                    Mistake("0,06", "Isola $m_P$ em (3.3), e não $e_P$."),
                ],
            ),
            "adubo": Choice(
                "consumidor",
                ("recurso|ervas", "consumidor|só o consumidor|gafanhotos", "predador|aranhas"),
                several=True,
                mistakes=[
                    Mistake("a", "Quantos níveis há com estes $K$? Só com três vale (3.2)."),
                    Mistake("c", "Compara estes $K$ com o limiar do predador."),
                ],
            ),
        },
        hints=(
            "Os limiares de $K$ são (3.6) e (3.4). A condição em que $K$ não entra é (3.3).",
            "Antes de escolher a fórmula do equilíbrio, vê quantos níveis cabem no campo.",
        ),
    ),
    Exercise(
        "ER.7",
        {
            "consumidor": Expression(
                "m_P exp(beta P)/(e_P lambda_P)",
                _CHAIN,
                mistakes=[
                    Mistake("m_P/(e_P lambda_P)", "Esse é o caso sem medo. Falta a exponencial."),
                    Mistake("m_P exp(-beta P)/(e_P lambda_P)", _SIGN),
                ],
            ),
            "recurso": Expression(
                "exp(alpha P) (m_C + lambda_P exp(-beta P) P)/(e_C lambda_C)",
                _CHAIN,
                mistakes=[
                    Mistake("(m_C + lambda_P P)/(e_C lambda_C)", "Esse é o caso sem medo, (3.7)."),
                    Mistake("exp(alpha P) m_C/(e_C lambda_C)", "Este predador também come."),
                    Mistake(
                        "exp(alpha P) (m_C + lambda_P P)/(e_C lambda_C)",
                        "O ataque do predador também diminui com $P$.",
                    ),
                    Mistake("exp(-alpha P) (m_C + lambda_P exp(-beta P) P)/(e_C lambda_C)", _SIGN),
                ],
            ),
            "decide": Choice(
                "só beta",
                ("só alfa|alfa|alpha|α", "só beta|beta|β", "ambos|dois"),
                mistakes=[
                    Mistake("a", r"Procura $\alpha$ na tua fórmula do consumidor."),
                    Mistake("c", "Entram os dois na tua fórmula do consumidor?"),
                ],
            ),
        },
        hints=(
            "Iguala a zero o parêntese de cada equação, como se $P$ fosse um número conhecido.",
            "Dividir por $e^{-x}$ é multiplicar por $e^{x}$. No fim, vê o que tem de acontecer "
            "para a fórmula de $C$ crescer com $P$.",
        ),
    ),
    Exercise(
        "ER.8",
        {
            "consumidor": Expression(
                "e_C r R (1 - R/K)/m_C",
                Symbols("R r K e_C m_C"),
                mistakes=[
                    Mistake("r R (1 - R/K)", "Essa é a produção do recurso. Quanto come cada um?"),
                    Mistake("m_C r R (1 - R/K)/e_C", "Divide pela ração, em vez de multiplicar."),
                ],
            ),
            "melhor": Number(
                "ln(3)/0,25",
                tolerance=0.02,
                mistakes=[
                    Mistake("ln(6)/0,25", "Aí o recurso chega a $K$, e o consumidor extingue-se."),
                    Mistake("ln(3)", r"Isso é $\alpha P$. Falta isolar $P$."),
                    Mistake("ln(5)/0,2", r"Esse é o pico da figura. Aqui, $K$ e $\alpha$ mudaram."),
                ],
            ),
            "pobre": Number(
                "2*0,08/(0,1*0,1)",
                mistakes=[
                    Mistake("8", "Abaixo disso, o consumidor nem existe. A bossa some-se antes."),
                    Mistake("14", "Com esse $K$ já não há bossa, mas não é o limiar."),
                ],
            ),
        },
        hints=(
            r"Tira de $dC/dt = 0$ quanto come cada consumidor, $\lambda_C e^{-\alpha P} R$, e "
            "substitui em $dR/dt = 0$.",
            "O consumidor é máximo quando o recurso produz mais depressa. Usa $R_T$, de (3.14), "
            "para saber que $P$ o põe aí.",
            "O medo só faz subir o recurso. Onde tem ele de começar para isso ajudar?",
        ),
    ),
)
