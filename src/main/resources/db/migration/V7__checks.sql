-- The checks that funds passed or failed in a run. One document holds those of a whole chunk of funds.
CREATE TABLE check_report (
  run_id BIGINT NOT NULL,
  first_fund_key VARCHAR NOT NULL,
  document BYTEA NOT NULL,
  PRIMARY KEY (run_id, first_fund_key)
);
