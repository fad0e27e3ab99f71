EM.6:
  corte_1:
    right: ["125", "N2 = 125"]
    wrong:
      "320": "Divide"
  corte_2:
    right: ["250", "150/0,6"]
  desfecho:
    right: ["b", "ganha a segunda", "espécie 2", "ganha a 2"]
EM.7:
  equilibrio:
    right:
      - "(K1 - alpha_12*K2)/(1 - alpha_12*alpha_21)"
      - "N1 = (α12 K2 - K1)/(α12 α21 - 1)"
      - "(K_1 - alfa_12 K_2)/(1 - alfa_12 alfa_21)"
      - "N1* = (k1 - α12 k2)/(1 - α12 α21)"
    wrong:
      "K1 - alpha_12*N2": "outra isoclina"
      "N1 = K1 - α12 (K2 - α21 N1)": "juntar as parcelas"
      "(K2 - N2)/alpha_21": "usando apenas"
      "r2*(1 - alpha_21*K1/K2)": "usando apenas"
  invasao:
    right: ["0,275", "0,27", "0,28", "0,275 por dia"]
    wrong:
      "0,344": "taxa intrínseca"
  limite:
    right: ["160", "K1 > 160"]
EM.8:
  primeira:
    right: ["a", "verde"]
  vencedora:
    right: ["b", "a dourada"]
  sobra:
    right: ["3", "R* = 3"]
  troca:
    right: ["0,3", "p > 0,3"]
EM.9:
  programa:
    right: ["b", "caçar porcos"]
  raposas:
    right: ["650", "650 raposas"]
    wrong:
      "154": "outro melhor"
