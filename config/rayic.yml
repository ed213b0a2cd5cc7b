# Rayiç's settings, at their defaults. Change them here, or keep your changes in a file of your own
# and name it with --config; that file then needs only what differs.

run:
  # en or tr, for the console, the pages and the workbook. --lang overrides it. The CSV reports are always the same.
  language: en
  # Threads for reading and valuing. 0 is one for each processor, up to 8. Results do not depend on it.
  threads: 0
  # How long to wait for another run that holds the home folder or the day.
  wait-seconds: 600
  # Nothing is published until its inputs have been unchanged for this long, in case one is still being copied.
  settle-seconds: 1
  # correct and diff call an error in the unit price material from this many basis points on. Set your own
  # procedure's figure. A fund may set its own in funds.yml.
  materiality-bp: 10
  # reconcile lets differences up to this many basis points pass, but none in a quantity.
  reconcile-tolerance-bp: 0.1

# The checks before a price goes out. A fund may set its own under checks: in funds.yml.
checks:
  # UNEXPLAINED_MOVE: what may be left over, besides the room for the day's trades. With none, it follows
  # from what the fund holds: 2 for a money market fund, and up to 8 for shares.
  unexplained-move-bp: none
  # SUSPECT_BOOKS: a pending trade's amount against its value.
  pending-amount-pct: 15
  # SUSPECT_BOOKS: a lot's own value in the books (Toplam Değer) against ours.
  ledger-value-pct: 5
  # TERMS_MISMATCH: a bond's accrued interest against the bulletin's, per 100, besides two days' accrual.
  accrued-interest-gap: 0.25
  # IMPLAUSIBLE: the gap from bid to ask, and a later trade against the rolled price. plausibility.csv has the bands of rates.
  quote-width-pct: 8
  later-trade-pct: 3
  # OLD_PRICE: the age of the last trade in a fixed-rate bond with over a year to run.
  idle-bond-months: 6
  # BOOKS_DIFFER: how far a supplied balance may be from the one that the journal carries.
  books-differ-lira: 1
  # PRICE_MOVE: the unit price against the fund's last one.
  unit-price-move-pct: 10
  # LINE_JUMP: a line's price against the fund's last priced day, by its class. fx-debt is eurobonds and all
  # other debt in foreign currency, and other is shares, notes, futures and forwards. Options and swaps are left out.
  line-jump-deals-pct: 2
  line-jump-fx-debt-pct: 3
  line-jump-lira-debt-pct: 5
  line-jump-metals-pct: 10
  line-jump-funds-pct: 15
  line-jump-other-pct: 25
  # One figure in place of those six. Only a fund's own figure for a class wins over it.
  line-jump-pct: none
  # OLD_PRICE: a stale price's age, in business days.
  stale-days: 5
  # Warnings that block the fund until a run has --accept CODE: [PRICE_MOVE, LINE_JUMP]
  block: []

# For funds with a risk: section in funds.yml, where each may set its own. docs/risk.md has the methods.
risk:
  # Value at risk: the one-sided confidence, the scenarios, and the holding period in business days.
  confidence-pct: 99
  observation-days: 250
  holding-days: 20
  # square-root scales one-day changes to the holding period; overlapping uses changes over the whole period.
  horizon: square-root
  # More exceptions than these in the backtest's 250 days call for a review of the model, and for a report.
  backtest-review: 3
  backtest-report: 5
  # Past days or spans to apply to today's positions: [2025-03-19, 2025-03-19..2025-03-21]
  replays: []
  # Days to sell assume that the fund makes this share of the average daily volume.
  volume-share-pct: 20
  # Liquidity under stress: redemptions of these sizes, in percent of the total value, against what can
  # be raised in so many business days while the market trades this share of its usual volume.
  redemptions-pct: [10, 25]
  redemption-days: 2
  stressed-volume-pct: 50
  # The lowest rating in issuers.csv that an issuer or a counterparty should have, such as BBB-, or none.
  rating-floor: none
  # Each limit is a number or none. Those in percent are of the total value, unless a comment says otherwise.
  # A fund with a benchmark has the relative limit, of the benchmark's VaR, in place of this absolute one.
  var-limit-pct: 25
  relative-var-limit-pct: 200
  # On the loss in each stress scenario and replay.
  stress-limit-pct: none
  leverage-limit-pct: none
  # These two bind a hedge fund only if it sets them itself. The second is for each counterparty and for all.
  open-position-limit-pct: 100
  counterparty-limit-pct: 10
  # For each issuer but the exempt ones: [Hazine]
  issuer-limit-pct: none
  exempt-issuers: []
  # The least liquidity ratio, by the factors of liquidity.csv.
  liquidity-floor-pct: none
  # The least cover of each redemption, in percent of it. 100 asks that it can be paid in time.
  redemption-floor-pct: none
  # For all that is below rating-floor.
  below-rating-limit-pct: 0
  days-to-sell-limit: none
  # Of any one issue.
  issue-share-limit-pct: none
  duration-limit-years: none
  average-maturity-limit-days: none

# For rayic schedule. Times are Istanbul's. Restart the scheduler after a change here.
schedule:
  # Quartz cron expressions: second, minute, hour, day of month, month, day of week.
  # A business day is first tried at the first time that its expression names on that day, or at the time
  # below if it names none. Write the days of the week by name: 1 is Sunday here, and not Monday as on Unix.
  full-day: 0 0 19 ? * MON-FRI
  half-day: 0 0 14 ? * MON-FRI
  # While a fund is blocked, the day is tried again at this interval until the cut-off.
  retry-seconds: 600
  full-day-cut-off: "22:00"
  half-day-cut-off: "17:00"
  # After a stop, missed business days are run, at most this many back.
  catch-up-days: 10
  # Whether the publishers' files are downloaded before each try.
  fetch: false
  # A program and its arguments, started without a shell when a day's outcome changes: [/opt/ops/mail-result, ops@example.com]
  notify: []

# Notices by e-mail. Fill in host, from and to, restart the desk and the scheduler, and try it with rayic test-mail.
mail:
  host: # smtp.example.com
  # Left empty, it is 587 for starttls, 465 for tls and 25 for none.
  port:
  # starttls, tls or none. Only none sends anything unencrypted, the password included.
  tls: starttls
  # The account to log in with, if the server asks for one. Its password comes from RAYIC_MAIL_PASSWORD.
  user:
  from: # rayic@example.com
  # Who is told of priced, warned, waiting, blocked, failed, missed and released: {blocked: [ops@example.com], released: [custodian@example.com]}
  to: {}
  # A PEM file with the authority that issued the server's certificate, if that is your firm's own.
  certificate:
  # A server that is silent for this long is tried again later.
  timeout-seconds: 15

# With true, a price is PENDING until someone other than whoever ran it approves it, and only released.csv is sent on.
approval:
  required: false

# For rayic serve. Any address but this machine's own needs hosts, and either a certificate or behind-proxy.
desk:
  address: 127.0.0.1
  port: 8642
  # The names under which browsers reach it, besides localhost: [rayic.example.com]
  hosts: []
  # PEM files, for TLS.
  certificate:
  private-key:
  # Set this only if a reverse proxy in front of the desk does the TLS.
  behind-proxy: false

# For rayic fetch. The addresses are second-hand, and have not been tried against the publishers.
fetch:
  bist: https://www.borsaistanbul.com
  tcmb: https://www.tcmb.gov.tr
  # The longest that one download may take, the pause between requests, and how often a failed one is tried again.
  timeout-seconds: 60
  pause-millis: 1000
  retries: 3
  # Files that your funds do not need. Any of tcmb, equity, debt, metals, viop, tlref, tlref-index, tlrefk,
  # tlrefk-index, securities and indices: [metals, tlrefk, tlrefk-index]
  skip: []

# With no url, the database is an H2 file in the home folder. The password comes from RAYIC_DB_PASSWORD.
database:
  url: # jdbc:postgresql://db.example.com/rayic
  user: rayic
  # A server that does not answer for this long is an error. A machine that falls silent loses its lock after three times as long.
  timeout-seconds: 60

# A file's own cells nearly always show how it writes numbers and dates. Where they do not (1.250,
# 01/02/2025), the run names the cell, and listing the file here settles it. Paths start at the data
# folder, and * stands for any text: [books/*/positions.csv, instruments/deals.csv]
input:
  decimal-point: []
  decimal-comma: []
  day-first: []
  month-first: []
  # Your own headings, each with the column that it is, or with ignore: {Senet: instrument, Bakiye Adet: quantity, Notlar: ignore}
  headings: {}
  # Your own words for a fund, an instrument, a kind, a type or a currency: {Banka Hesabı: cash, Teknoloji Fonu: YHZ}
  values: {}
  # Sheets in the day's workbooks that are no part of the books: [Özet, Kurlar]
  ignore-sheets: []
  # A row of the books that is hidden by hand: block, read or skip. A row that a filter hides is always read.
  hidden-rows: block
  # A payable with a minus sign. auto reads it as owed, with a warning; owed does so in silence; offset takes it off the other payables.
  negative-payables: auto
