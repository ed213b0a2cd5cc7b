-- The portfolio limits that a run checked. One document holds those of a whole chunk of funds.
CREATE TABLE limit_report (
  run_id BIGINT NOT NULL,
  first_fund_key VARCHAR NOT NULL,
  document BYTEA NOT NULL,
  PRIMARY KEY (run_id, first_fund_key)
);

-- An issuer's type may be corrected without changing a price, so the classes of asset are a run's and no part of a revision.
ALTER TABLE run ADD COLUMN asset_classes ${large};
