"""The laboratory: fitting models to data."""

from dinapop.exercises.checking import Exercise
from dinapop.exercises.choice import Choice
from dinapop.exercises.number import Number
from dinapop.exercises.part import Mistake

_ALL_CENSUSES = "Usaste todos os censos. Em 1970 ainda não havia os três últimos."
_UNTIL_1910 = "Esse é o resultado com os censos até 1910. Muda o ano e repete o ajuste."
_WITHOUT_1970 = "Deixaste de fora o censo de 1970: usa <=, e não <."
_LOGNORMAL = "Esse é o resultado com erros lognormais. Aqui pedem-se erros normais."
_STANDARD_ERROR = "Esse é o erro-padrão. A estimativa está na coluna anterior."
_ROUNDED = "Arredondaste demais. Responde com três casas decimais."

EXERCISES = (
    Exercise(
        "EL.4",
        {
            "capacidade": Number(
                "311.7",
                unit="milhões",
                mistakes=[
                    Mistake("198.5", _UNTIL_1910),
                    Mistake("440.8", _ALL_CENSUSES),
                    Mistake("253.1", _WITHOUT_1970),
                    Mistake("228.6", _LOGNORMAL),
                    Mistake("30", _STANDARD_ERROR),
                    Mistake("311.7e6", "Dá a resposta em milhões."),
                ],
            ),
            "previsao": Number(
                "244.4",
                unit="milhões",
                mistakes=[
                    Mistake("185.6", _UNTIL_1910),
                    Mistake("274.9", _ALL_CENSUSES),
                    Mistake("218.5", _WITHOUT_1970),
                    Mistake("208.6", _LOGNORMAL),
                    Mistake("281.4", "Isso foi o que o censo contou. O que previa o modelo?"),
                    Mistake("244.4e6", "Dá a resposta em milhões."),
                ],
            ),
            "conclusao": Choice(
                "c",
                (
                    "a diferença é obra do acaso|acaso",
                    "o computador não encontrou o melhor ajuste|computador",
                    "um K constante não descreve esta população|K muda",
                ),
                mistakes=[
                    Mistake("a", "Quantos erros-padrão separam as duas estimativas?"),
                    Mistake("b", "Nenhum dos ajustes avisa que não convergiu. Pensa no modelo."),
                ],
            ),
        },
        hints=(
            "Escolhe as linhas como na lição, com `censo[censo.ano <= ...]`, e repete `dp.fit`.",
            "Se guardares o resultado em `novo`, a previsão para 2000 vê-se com "
            '`print(novo.predict(2000)["N"])`.',
        ),
    ),
    Exercise(
        "EL.5",
        {
            "taxa_luz": Number(
                "0.2846",
                tolerance=0.02,
                mistakes=[
                    Mistake("0.3111", 'Falta pedir errors="lognormal".'),
                    Mistake("0.0918", "Essa é a taxa do frasco à sombra."),
                    Mistake("0.013", _STANDARD_ERROR),
                    Mistake("0.3", _ROUNDED),
                ],
            ),
            "taxa_sombra": Number(
                "0.0918",
                tolerance=0.025,
                mistakes=[
                    Mistake("0.0805", 'Falta pedir errors="lognormal".'),
                    Mistake("0.2846", "Essa é a taxa do frasco à luz."),
                    Mistake("0.0063", _STANDARD_ERROR),
                    Mistake("0.1", _ROUNDED),
                ],
            ),
            "incerto": Choice(
                "d",
                ("r à luz|r luz", "K à luz|K luz", "r à sombra|r sombra", "K à sombra|K sombra"),
                mistakes=[
                    Mistake(letter, "Divide cada erro-padrão pela sua estimativa e compara.")
                    for letter in "abc"
                ],
            ),
            "remedio": Choice(
                "b",
                (
                    "medir mais vezes na primeira semana|medir mais vezes",
                    "prolongar a experiência|prolongar",
                    "juntar um parâmetro ao modelo|juntar um parâmetro",
                ),
                mistakes=[
                    Mistake("a", "Nos primeiros dias, a curva quase não depende de K."),
                    Mistake("c", "Mais parâmetros com os mesmos dados dão mais incerteza."),
                ],
            ),
        },
        hints=(
            'O modelo é `dp.models.logistic`, o tempo está na coluna `"dia"` e '
            '`observed={"N": "luz"}` escolhe um dos frascos.',
            "Desenha os dois ajustes com `.plot()`. Qual das curvas chega ao patamar?",
        ),
    ),
)
