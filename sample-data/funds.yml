# Made-up funds. Every name, code and figure in this folder is invented.
funds:
  OBF:
    name: Örnek Portföy Borçlanma Araçları Fonu
    fees: {management-pct: 1.75, board-fee: true}
    risk:
      issuer-limit-pct: 10
      exempt-issuers: [Hazine, Takasbank, Deneme Bankası]
      liquidity-floor-pct: 60
      average-maturity-limit-days: 730
  OHF:
    name: Örnek Portföy Hisse Senedi Fonu
    classes: {A: TRY, B: USD}
    rules: {futures-result-in-books: false}
    fees: {management-pct: 2.9, board-fee: true}
    risk:
      benchmark: XU030
      leverage-limit-pct: 100
      issuer-limit-pct: 25
      days-to-sell-limit: 5
      issue-share-limit-pct: 9
      replays: [2025-03-19, 2025-03-19..2025-03-21]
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
    risk:
      var-limit-pct: 30
      horizon: overlapping
      proxies: {CLN-USD: NOT-USD, loan-participation-note: NOT-USD}
    fees: {management-pct: 2, board-fee: true}
  OSR:
    name: Örnek Portföy Serbest Fon
    type: hedge
    policy: prospectus-1745
    risk:
      var-limit-pct: 100
      leverage-limit-pct: 300
    fees: {management-pct: 2, board-fee: true}
  ODF:
    name: Örnek Portföy Değişken Fon
    category: variable
    limits:
      shares: {least: 10, most: 40}
    fees:
      management-pct: 2.4
      expenses:
        Bağımsız denetim: {per-year: 36500}
        Saklama: {pct: 0.05}
  OTF:
    name: Örnek Portföy Temettü Fonu
    fees: {management-pct: 2}
    carried-from: 2026-05-25 # from the next day on, the journal is all that it needs
