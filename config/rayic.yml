# Rayiç's settings, at their defaults. Change them here, or keep your changes in a file of your own
# and name it with --config; that file then needs only what differs.

run:
  # Threads for reading and valuing. 0 is one for each processor, up to 8. Results do not depend on it.
  threads: 0

# A file's own cells nearly always show how it writes numbers and dates. Where they do not (1.250,
# 01/02/2025), the run names the cell, and listing the file here settles it. Paths start at the data
# folder, and * stands for any text: [books/*/positions.csv, instruments/deals.csv]
input:
  decimal-point: []
  decimal-comma: []
  day-first: []
  month-first: []
