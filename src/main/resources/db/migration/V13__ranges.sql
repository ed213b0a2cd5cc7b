-- The row of a staged run that is whole. It waits here for the other days of its range, which all move into run in one transaction.
CREATE TABLE sealed_run (
  id BIGINT PRIMARY KEY,
  publication BIGINT NOT NULL,
  valuation_date DATE NOT NULL,
  price_date DATE NOT NULL,
  run_at TIMESTAMP WITH TIME ZONE NOT NULL,
  run_by VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  program_version VARCHAR NOT NULL,
  half_day BOOLEAN NOT NULL,
  allowed_missing VARCHAR NOT NULL,
  manifest ${large} NOT NULL,
  price_book ${large} NOT NULL,
  asset_classes ${large},
  approval_required BOOLEAN NOT NULL
);
