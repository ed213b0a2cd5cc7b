# The directive, as a manager that prices from Bloomberg applies it. tspb-2024.yml describes each setting.
extends: tspb-2024

foreign-share: last-price
eurobond-no-quote: rolled
eurobond-half-day: last-full-day
home-fx-debt-half-day: bulletin
unlisted-note: latest-price
unlisted-currency: vendor
repo-must-equal-exchange: true
fx-swap: points
forward-price: theoretical
counterparty-exposure: all-contracts
hedge-var-limit-pct: 100
