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
  OEF:
    name: Örnek Portföy Endeksli Borçlanma ve Altın Fonu
    policy: tspb-aof2
    fees: {management-pct: 1.5, board-fee: true}
  OYF:
    name: Örnek Portföy Yabancı Varlıklar Fonu
    policy:
      - {from: 2024-03-01, use: tspb-bloomberg}
      - {from: 2026-05-22, use: tspb-2024}
    classes: {A: TRY, B: USD, C: EUR}
    fees: {management-pct: 2, board-fee: true}
  OSR:
    name: Örnek Portföy Serbest Fon
    type: hedge
    policy: prospectus-1745
    fees: {management-pct: 2, board-fee: true}
