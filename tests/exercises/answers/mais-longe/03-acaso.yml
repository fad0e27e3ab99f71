EM.10:
  risco:
    right: ["0,316", "0,32", "0,75^4", "31,6%"]
    wrong:
      "0,75": "uma só linhagem"
  femeas:
    right: ["11", "11 fêmeas"]
    wrong:
      "10": "acima de 5%"
      "10,4": "inteiras"
  medida:
    right: ["b", "baixar a mortalidade"]
EM.11:
  media:
    right: ["c", "todas"]
  geometrica:
    right: ["sqrt((1+4g)(1-g))", "G = raiz(1 + 3g - 4g^2)", "((5g + 1 - g)(1 - g))^(1/2)"]
    wrong:
      "1 + 3g - 4g^2": "raiz quadrada"
  melhor:
    right: ["0,375", "3/8", "0,37", "0,38", "37%"]
    wrong:
      "0,4": "arredondado demais"
EM.12:
  uma:
    right: ["0,5", "1/2", "50%"]
  tres:
    right: ["0,875", "7/8", "0,87", "0,88"]
    wrong:
      "1/8": "falhar"
  conclusao:
    right: ["c", "sorte"]
EM.13:
  plano:
    right: ["b", "duas ilhas"]
  risco:
    right: ["0,214", "0,21"]
    wrong:
      "0,462": "falhar todas"
