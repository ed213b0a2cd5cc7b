-- A run writes its revisions, findings and risk reports fund by fund, under a number that has no row in
-- "run" yet. They count only once that row is there. Until then the number is listed here.
CREATE TABLE staged_run (
  id BIGINT PRIMARY KEY,
  valuation_date DATE NOT NULL
);
