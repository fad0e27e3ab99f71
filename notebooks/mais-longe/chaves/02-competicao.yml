versao: 1
exercicios:
  EM.6:
    partes:
      corte_1:
        numero: 200/1,6
        erros:
          200*1,6: Cada rival conta por mais de um, por isso bastam menos. Divide.
          200: Esse é o corte com o eixo horizontal.
          200/0,6: Quem sofre é a espécie 1. Usa o coeficiente que começa por esse índice.
          150/1,6: A isoclina da espécie 1 usa a capacidade da espécie 1.
      corte_2:
        numero: 150/0,6
        erros:
          150*0,6: Cada rival conta por menos de um, por isso são precisos mais. Divide.
          150: Esse é o corte com o eixo vertical.
          150/1,6: Quem sofre é a espécie 2. Usa o coeficiente que começa por esse índice.
          200/0,6: A isoclina da espécie 2 usa a capacidade da espécie 2.
      desfecho:
        escolha: b
        opcoes:
          a: ganha a primeira | primeira | ganha a espécie 1 | espécie 1 | ganha a 1
          b: ganha a segunda | segunda | ganha a espécie 2 | espécie 2 | ganha a 2
          c: coexistem | coexistência
          d: depende do início | depende
        erros:
          a: Não basta ter o maior $K$. Qual das retas fica por fora?
          c: Para isso, as retas teriam de se cruzar. Compara os cortes em cada eixo.
          d: Para isso, as retas teriam de se cruzar. Compara os cortes em cada eixo.
    dicas:
      - Escreve a equação de cada isoclina, e põe a zero uma densidade de cada vez.
      - Marca os dois cortes de cada eixo. A mesma espécie tem o mais afastado em ambos?

  EM.7:
    partes:
      equilibrio:
        simbolos:
          nomes: K1 K2 alpha_12 alpha_21 N1 N2 r1 r2
          intervalos: {alpha_12: [0.2, 0.8], alpha_21: [0.2, 0.8]}
        formula: (K1 - alpha_12 K2)/(1 - alpha_12 alpha_21)
        usando: K1 K2 alpha_12 alpha_21
        erros:
          K1 - alpha_12 N2: Essa é a isoclina da espécie 1. Falta tirar $N_2$ da outra isoclina.
          K1 - alpha_12 (K2 - alpha_21 N1): Vais bem. Falta juntar as parcelas com $N_1$ de um lado.
          K1 - alpha_12 K2: No cruzamento, a espécie 2 não está em $K_2$. Também ela é travada.
          (K2 - alpha_21 K1)/(1 - alpha_12 alpha_21): Esse é o valor de $N_2$.
          (K1 - alpha_12 K2)/(1 + alpha_12 alpha_21): Revê o sinal ao desfazer o parêntese.
          (K1 - alpha_21 K2)/(1 - alpha_12 alpha_21): O primeiro índice é o de quem sofre.
      invasao:
        numero: 0,8*(1 - 0,4*105/64)
        algarismos: 2
        tambem:
          - 0,27
        unidade: por dia
        erros:
          1 - 0,4*105/64: Falta multiplicar pela taxa intrínseca da invasora.
          0,8*(1 - 1,2*64/105): Troca todos os índices de (M.10). A invasora é a espécie 2.
          0,8*(1 - 0,4*64/105): A residente é a espécie 1, e é a sua capacidade que vai em cima.
      limite:
        numero: 64/0,4
        limiar: acima
        erros:
          1,2*64: Abaixo desse valor, é a espécie 1 que não consegue invadir.
          64*0,4: Ao isolar $K_1$, o coeficiente passa a dividir.
          64/1,2: Quem sofre é a espécie 2. Usa o coeficiente que começa por esse índice.
    dicas:
      - Tira $N_2$ da isoclina da espécie 2, e substitui-o na da espécie 1.
      - Quando a espécie 2 invade, é rara, e a espécie 1 está na sua capacidade de sustentação.
      - A espécie 2 é excluída quando a sua taxa de invasão deixa de ser positiva.

  EM.8:
    partes:
      primeira:
        escolha: a
        opcoes:
          a: verde
          b: dourada
          c: azul
        erros:
          b: No início, o fósforo ainda está em $S$. Calcula o crescimento de cada alga aí.
          c: Perde pouco, mas também capta pouco. Calcula o saldo de cada alga em água nova.
      vencedora:
        escolha: b
        opcoes:
          a: verde
          b: dourada
          c: azul
        erros:
          a: É a mais eficiente, mas também a que mais perde. De quanto fósforo precisa?
          c: É a que menos perde, mas também a que menos capta. De quanto fósforo precisa?
      sobra:
        numero: 0,3/0,1
        erros:
          4,5: Com esse fósforo, há uma alga que ainda cresce, e que o faz descer mais.
          5: Com esse fósforo, há algas que ainda crescem, e que o fazem descer mais.
          0: As algas deixam de aumentar antes de o fósforo acabar.
          1/3: Inverteste a fração de (M.12).
      troca:
        numero: 0,3
        limiar: acima
        erros:
          0,15: As perdas sobem nas três algas, e não só na vencedora.
          0,6: Essas são as perdas totais da antiga vencedora. Pede-se só o que se somou.
          0,9: Aí a antiga vencedora já nem sozinha vivia. É ultrapassada antes.
    dicas:
      - O crescimento por indivíduo é $aR - m$. No início, $R = S$; no fim, vale a regra do $R^*$.
      - Soma uma incógnita $p$ a cada $m$, e vê quando é que dois dos $R^*$ ficam iguais.

  EM.9:
    partes:
      programa:
        escolha: b
        opcoes:
          a: capturar águias | águias | capturar as águias
          b: caçar porcos | porcos | caçar os porcos
          c: proteger as crias | crias | proteger crias
          d: nenhum
        erros:
          a: Ajuda, mas os porcos continuam a sustentar muitas águias. Quantas raposas ficam?
          c: Com mais crias, também há mais comida para as águias. Quantas raposas ficam?
          d: Há um que chega. Em cada programa, recalculaste o número de águias?
      raposas:
        numero: 1000 - 50*7
        tolerancia: 0,5%
        unidade: raposas
        erros:
          400: Esse é o resultado de um dos programas, mas há outro melhor.
          2000/13: Esse é o resultado de um dos programas, mas há outro melhor.
          1000: Nenhum dos programas acaba com as águias.
          600: Esse é o objetivo. Quantas dá o modelo?
          7: Essas são as águias. Quantas raposas ficam com elas?
    dicas:
      - Cada programa muda uma das equações. O que queres comparar são os três equilíbrios.
      - >-
        Repete os dois passos da lição: de quantas presas precisam as águias, e quantas ficam de
        cada espécie quando há $P$ águias.
      - Uma mortalidade adicional subtrai-se dentro do parêntese reto, ao lado de $aP$.
    sem_correcao: os riscos do teu programa.
