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
