# Made-up funds. Every name, code and figure in this folder is invented.
funds:
  OBF:
    name: Örnek Portföy Borçlanma Araçları Fonu
    fees: {management-pct: 1.75, board-fee: true}
  OHF:
    name: Örnek Portföy Hisse Senedi Fonu
    classes: {A: TRY, B: USD}
    fees: {management-pct: 2.9, board-fee: true}
  OSF:
    name: Örnek Portföy Fon Sepeti Fonu
    type: fund-of-funds
    fees: {management-pct: 1, board-fee: true}
