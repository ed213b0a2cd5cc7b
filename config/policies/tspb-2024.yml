# TSPB's valuation directive (Yönerge), in force from 2024-03-01. Every setting is here, at its default.
# To make a policy of your own, write a file beside this one that starts with "extends: tspb-2024" and
# holds only what differs. A fund's "rules:" in funds.yml change single settings in the same way.

# Ek/2. 1: one yield from the last price. 2: start afresh on each coupon date since the last price.
coupon-method: 1

# true: a T+1 trade serves as a lira bond's price on a day with no same-day trade.
accept-next-day-trades: false

# T: the books hold what was due by the valuation day, and a later payment up to the price date is
# added to the bond's price. A: the books hold that payment already.
flows-in-books-to: T

# How a TLREF note's return so far becomes its coupon (4.1.1(c)). simple: in proportion to the days,
# as published fund reports show. compound: compounded over the period.
tlref-projection: simple

# From when a TLREF note's return so far is measured, to project its coupons. period: from the start
# of the running period. issue: from the issue date.
tlref-projection-from: period

# How a participation account (katılma hesabı) earns over its term: simple or compound. Managers differ.
participation-accrual: simple

# The decimals to which a bond's price is rounded before it is multiplied by the nominal, or none.
debt-price-decimals: none

# Times are Istanbul's, and a window includes both its ends.

# A foreign share's price on a full day.
#   close-or-average: the close if its exchange has closed by the window's end, else the last weighted average in the window (4.7)
#   last-price:       the last price up to the window's end; if there is none, the last weighted average
#   mean-of-last:     the mean of the last prices in the window
#   window-average:   the last weighted average in the window
foreign-share: close-or-average
foreign-share-window: 17:30-18:00

# A foreign share's price on a half day.
#   close-in-window:    a close announced in half-day-window, else the last trading day's weighted average (5(1))
#   latest-close:       the latest close up to the end of half-day-window
#   previous-valuation: the previous business day's valuation price
foreign-share-half-day: close-in-window
half-day-window: 12:30-13:00

# A foreign fund. latest-price: its latest announced price (article 6). as-foreign-share: by the settings above.
foreign-fund: latest-price

# A eurobond's mid is that of the last bid and ask in this window.
eurobond-window: 17:30-18:00

# With no quote in the window. last-mid: the last mid plus accrued interest (4.4(c)). rolled: the last dirty price, carried at its yield.
eurobond-no-quote: last-mid

# On a half day. window: the mid in half-day-window (5(2)). last-full-day: the last full day's final mid.
eurobond-half-day: window

# A: interest accrues to the price date, and a coupon due by then is added. T: to the valuation day, with no such coupon.
eurobond-accrual-to: A

# Foreign-currency debt issued at home, on a half day. vendor-close: a close announced in
# half-day-window, else the bulletin (5(1)). bulletin: the bulletin alone.
home-fx-debt-half-day: vendor-close

# An unlisted note. window-average: the weighted average in note-window, else the latest price (4.6(b)).
# latest-price: the latest price up to the end of note-window.
unlisted-note: window-average
note-window: 17:30-18:00

# Gold's price. aof: the weighted average, from the bulletin's volumes. aof-2: the one without self-trades and registered trades; if it is absent, aof with a warning.
gold-average: aof

# An over-the-counter repo. own-yield: at its own return (4.10(b)). exchange-rate: what it pays at
# maturity, discounted at the exchange's repo rate for the days from the price date to maturity.
otc-repo: own-yield

# Under exchange-rate, when the exchange has no repo of that term. nearest-term: the nearest term's rate.
# last-rate: the rate at which the repo was last valued, which at first is its own.
repo-without-trade: nearest-term

# true: a warning for any over-the-counter repo whose rate is not the exchange's, to two decimals.
repo-must-equal-exchange: false

# How many percentage points an over-the-counter deal's rate may be from the exchange's before a warning (4.10(a)).
repo-tolerance-points: 2

# true: the ledger has booked the day's result on futures, so the run adds no margin line for it.
# A fund with futures and their margin is warned until its own rules or policy state this.
futures-result-in-books: false

# TCMB's rate, buying or selling, for a foreign-currency lot whose trade_date is the valuation day.
bought-today-rate: buying

# TCMB's rate for a balance of the type redemptions. Guide 5.6 allows buying in a hedge fund with units in that currency.
redemptions-rate: selling

# A currency for which TCMB gives no rate. blocked: no price. vendor: the vendor's last bid in vendor-rate-window.
unlisted-currency: blocked
vendor-rate-window: 15:30-15:45

# An FX forward, and an FX swap's far leg. rates: from the two currencies' curves. points: from the vendor's swap points.
fx-forward: rates
fx-swap: rates

# A forward's level. quote: a market or counterparty quote if there is one (4.9(b)). theoretical: never a quote.
forward-price: quote

# The spot of a contract's underlying. own-rule: as the underlying itself is valued (4.9(c)). vendor: the
# vendor's latest price of the day, such as USDTRY Curncy; with none, its own rule and a warning.
derivative-spot: own-rule

# false: a forward is worth quantity × (level − strike), without discounting.
discount-forwards: true

# An option's bid-ask spread (4.9(c)); half of it is taken off or added. It is measured on the notional, which for a digital is its payout, or on the premium.
option-spread-bp: 100
option-spread-base: notional

# A counterparty's quote is used if it is within this percentage of the theoretical price (4.9(d)).
quote-tolerance-pct: 20

# The risk unit's price is used if it differs by more than this percentage from the price so far.
risk-price-tolerance-pct: 1

# A warning if a forward's quoted and theoretical values differ by more than this percentage of the fund.
forward-gap-pct: 0.1

# 4.9(a): a warning if a new forward or swap gains or loses at once more than forward-gap-pct of the fund,
# or more than this percentage of its own notional.
entry-gap-pct: 2

# What counts as counterparty exposure. derivatives: over-the-counter derivatives (Guide 4.2.7).
# all-contracts: over-the-counter repo and promises too.
counterparty-exposure: derivatives

# The VaR limit of a hedge fund that sets none itself. none: that of rayic.yml.
hedge-var-limit-pct: none

# What the management fee and the percentage expenses are charged on. after: the total value after all of
# the day's fees, as published fund reports show. before: the value before them.
fee-base: after
