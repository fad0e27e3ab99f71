versao: 1
exercicios:
  EM.10:
    partes:
      risco:
        numero: (0,45/0,6)^4
        algarismos: 2
        erros:
          0,75: Esse é o risco de uma só linhagem. Têm de acabar as quatro.
          1 - 0,75^4: Essa é a probabilidade de a população se salvar.
          (0,45/1,05)^4: Uma linhagem também pode acabar depois de ter havido filhas. Usa (M.15).
          4*0,75: As probabilidades de acontecimentos independentes multiplicam-se.
      femeas:
        numero: 11
        unidade: fêmeas
        erros:
          10: Com essas, o risco ainda fica um pouco acima de 5%.
          ln(0,05)/ln(0,75): A conta está certa, mas as fêmeas são inteiras.
      medida:
        escolha: b
        opcoes:
          a: somar à natalidade | natalidade | subir a natalidade
          b: tirar à mortalidade | mortalidade | baixar a mortalidade
          c: tanto faz
        erros:
          a: Calcula $d/b$ depois de cada medida.
          c: O crescimento médio é o mesmo, mas o risco não depende só de $r$.
    dicas:
      - Calcula primeiro a probabilidade de acabar a linhagem de uma só fêmea.
      - Vai multiplicando por $d/b$ até ficares abaixo de 0,05, ou tira logaritmos.

  EM.11:
    partes:
      media:
        escolha: c
        opcoes:
          a: nenhuma semente | nenhuma
          b: metade das sementes | metade
          c: todas as sementes | todas
        erros:
          a: Assim o fator é sempre 1. Quanto dá, em média, uma semente que germina?
          b: Escreve a média dos dois fatores. Sobe ou desce com $g$?
      geometrica:
        simbolos:
          nomes: g
          intervalos: {g: [0.1, 0.9]}
        formula: sqrt((1 + 4g)(1 - g))
        erros:
          (1 + 4g)(1 - g): Esse é o fator de dois anos. Falta a raiz quadrada.
          sqrt(5g(1 - g)): Num ano de chuva, as sementes que não germinam também ficam.
          sqrt((1 + 5g)(1 - g)): As sementes que germinam deixam de estar no solo.
          1 + 1,5g: Essa é a média aritmética.
      melhor:
        numero: 3/8
        algarismos: 2
        tambem:
          - 0,37
        erros:
          1: Essa planta extingue-se no primeiro ano seco.
          0,5: Num ano de chuva, as sementes que não germinam também ficam.
          1,25: Essa é a média geométrica máxima. Com que $g$ se obtém?
    dicas:
      - Parte de uma semente. Quantas há um ano depois, se chover? E se não chover?
      - Em qualquer dos casos, fica no solo a fração $1 - g$. Usa depois (M.16).
      - A raiz é máxima quando o que está lá dentro é máximo, e isso é uma parábola.

  EM.12:
    partes:
      uma:
        numero: 1 - 0,1/(0,0005*400)
        tolerancia: 0,5%
        erros:
          0,8: Esse é o valor sem vacina. Quantas suscetíveis restam?
          0,2: Usa só as suscetíveis que restam, e repara que (M.17) dá o risco de falhar.
          2/3: As vacinadas são 600. As suscetíveis são as outras.
      tres:
        numero: 1 - 0,5^3
        tolerancia: 0,5%
        algarismos: 2
        tambem:
          - 0,87
        erros:
          0,125: Essa é a probabilidade de o surto falhar.
          1,5: Uma probabilidade não passa de 1. Calcula a de falharem as três linhagens.
          0,992: Esse é o valor sem vacina. Quantas suscetíveis restam?
      conclusao:
        escolha: c
        opcoes:
          a: a colónia está protegida | protegida
          b: o modelo está errado | errado
          c: pode ter sido sorte | sorte
        erros:
          a: Com que probabilidade falhava esse surto, segundo a tua primeira resposta?
          b: O modelo não diz que o surto é certo. Que probabilidade lhe dá?
    dicas:
      - Em (M.17), $S$ são só as focas que não foram vacinadas.
      - Há um grande surto se não falharem todas as linhagens.

  EM.13:
    partes:
      plano:
        escolha: b
        opcoes:
          a: uma ilha | uma
          b: duas ilhas | duas
          c: três ilhas | três
        erros:
          a: É o plano com mais aves, mas uma só invasão acaba com todas. Compara os riscos.
          c: Protege das ratazanas, mas com tão poucas fêmeas cada ilha falha muitas vezes.
      risco:
        numero: (0,2 + 0,8*0,8^5)^2
        algarismos: 2
        erros:
          0,2 + 0,8*0,8^5: Esse é o risco de uma das ilhas. Têm de falhar todas.
          0,8^10: Faltam as ratazanas.
          0,04: Mesmo sem ratazanas, as aves podem ter azar.
          (0,2 + 0,8^5)^2: Contaste duas vezes as ilhas em que há ratazanas e também azar.
          0,2 + 0,8*0,8^12: Esse é o risco de um dos planos, mas há outro melhor.
          1 - (0,2 + 0,8*0,8^5)^2: Essa é a probabilidade de a espécie ficar.
    dicas:
      - Começa por uma só ilha. De que maneiras pode ficar sem aves?
      - Uma ilha salva-se se não chegarem ratazanas e, além disso, não acabarem todas as linhagens.
      - As ilhas são independentes, e a espécie só se perde se falharem todas.
    sem_correcao: o que muda com uma seca.
