# One entry for each fund, under its code. docs/files.md describes every key.
funds:
  ABC:
    name: Örnek Portföy Birinci Fon
    type: standard # or fund-of-funds, hedge
    policy: tspb-2024 # a file of config/policies
    classes:
      A: TRY
    fees:
      management-pct: 0 # a year; leave it at 0 if the ledger accrues the day's fee itself
      board-fee: false
    # A fund that holds futures states whether the margin in its books has the day's result in it:
    # rules: {futures-result-in-books: false}
    # risk: {var-limit-pct: 25} # asks for the daily risk report
  # A carried fund: its books are given once, and each later day needs only a journal.
  # docs/carrying.md describes it. Its example rows are never carried on, so put in your own.
  # Delete this entry, and its rows, if you carry no fund.
  DEV:
    name: Örnek Portföy Devreden Fon
    fees: {management-pct: 3.65}
    carried-from: FIRST_DAY
