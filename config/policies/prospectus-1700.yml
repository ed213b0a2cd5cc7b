# A prospectus (izahname) before its amendment, with prices of 16:30-17:00. tspb-2024.yml describes each setting.
extends: tspb-2024

foreign-share: mean-of-last
foreign-share-window: 16:30-17:00
foreign-share-half-day: previous-valuation
foreign-fund: as-foreign-share
eurobond-window: 16:30-17:00
eurobond-no-quote: rolled
eurobond-half-day: last-full-day
unlisted-note: latest-price
otc-repo: exchange-rate
repo-without-trade: last-rate
fx-forward: points
fx-swap: points
