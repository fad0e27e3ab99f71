versao: 1
exercicios:
  ER.6:
    partes:
      dois:
        numero: 0,12/(0,1*0,1)
        limiar: acima
        erros:
          8: Esse é o valor da lição. Aqui, $m_C$ é outro.
          1,2: Divide pela taxa de ataque e também pela eficiência.
      tres:
        numero: 12/(1 - 0,6)
        limiar: acima
        erros:
          12/0,6: No denominador de (3.4), a fração subtrai-se à unidade.
          12/0,3: Neste campo, $m_P$ também mudou.
          80/3: Esse é o valor da lição. Aqui, as mortalidades são outras.
      mortalidade:
        numero: 0,1*2*0,05/0,1
        limiar: acima
        erros:
          0,085: Esse é o limite com $K = 80$. E se $K$ for enorme?
          0,09: Esse é o limite no campo da lição. E se $K$ for enorme?
          0,06: Isola $m_P$ em (3.3), e não $e_P$.
      adubo:
        escolha: b
        varias: sim
        opcoes:
          a: recurso | ervas
          b: consumidor | só o consumidor | gafanhotos
          c: predador | aranhas
        erros:
          a: Quantos níveis há com estes $K$? Só com três vale (3.2).
          c: Compara estes $K$ com o limiar do predador.
    dicas:
      - Os limiares de $K$ são (3.6) e (3.4). A condição em que $K$ não entra é (3.3).
      - Antes de escolher a fórmula do equilíbrio, vê quantos níveis cabem no campo.

  ER.7:
    simbolos: P e_C e_P m_C m_P lambda_C lambda_P alpha beta
    partes:
      consumidor:
        formula: m_P exp(beta P)/(e_P lambda_P)
        erros:
          m_P/(e_P lambda_P): Esse é o caso sem medo. Falta a exponencial.
          m_P exp(-beta P)/(e_P lambda_P): >-
            Revê o sinal do expoente: ao passar para o outro lado, a exponencial inverte-se.
      recurso:
        formula: exp(alpha P) (m_C + lambda_P exp(-beta P) P)/(e_C lambda_C)
        erros:
          (m_C + lambda_P P)/(e_C lambda_C): Esse é o caso sem medo, (3.7).
          exp(alpha P) m_C/(e_C lambda_C): Este predador também come.
          exp(alpha P) (m_C + lambda_P P)/(e_C lambda_C): >-
            O ataque do predador também diminui com $P$.
          exp(-alpha P) (m_C + lambda_P exp(-beta P) P)/(e_C lambda_C): >-
            Revê o sinal do expoente: ao passar para o outro lado, a exponencial inverte-se.
      decide:
        escolha: b
        opcoes:
          a: só alfa | alfa | alpha | α
          b: só beta | beta | β
          c: ambos | dois
        erros:
          a: Procura $\alpha$ na tua fórmula do consumidor.
          c: Entram os dois na tua fórmula do consumidor?
    dicas:
      - Iguala a zero o parêntese de cada equação, como se $P$ fosse um número conhecido.
      - >-
        Dividir por $e^{-x}$ é multiplicar por $e^{x}$. No fim, vê o que tem de acontecer para a
        fórmula de $C$ crescer com $P$.

  ER.8:
    simbolos: R r K e_C m_C
    partes:
      consumidor:
        formula: e_C r R (1 - R/K)/m_C
        erros:
          r R (1 - R/K): Essa é a produção do recurso. Quanto come cada um?
          m_C r R (1 - R/K)/e_C: Divide pela ração, em vez de multiplicar.
      melhor:
        numero: ln(3)/0,25
        tolerancia: 0,3%
        algarismos: 2
        erros:
          ln(6)/0,25: Aí o recurso chega a $K$, e o consumidor extingue-se.
          ln(3): Isso é $\alpha P$. Falta isolar $P$.
          ln(5)/0,2: Esse é o pico da figura. Aqui, $K$ e $\alpha$ mudaram.
      pobre:
        numero: 2*0,08/(0,1*0,1)
        limiar: abaixo
        erros:
          8: Abaixo disso, o consumidor nem existe. A bossa some-se antes.
          14: Com esse $K$ já não há bossa, mas não é o limiar.
    dicas:
      - >-
        Tira de $dC/dt = 0$ quanto come cada consumidor, $\lambda_C e^{-\alpha P} R$, e substitui em
        $dR/dt = 0$.
      - >-
        O consumidor é máximo quando o recurso produz mais depressa. Usa $R_T$, de (3.14), para
        saber que $P$ o põe aí.
      - O medo só faz subir o recurso. Onde tem ele de começar para isso ajudar?
