-- What a run found for a fund beside its price, as JSON in gzip. A new kind of section needs a new name, and no migration.
CREATE TABLE fund_section (
  run_id BIGINT NOT NULL,
  fund_key VARCHAR NOT NULL,
  name VARCHAR NOT NULL,
  document BYTEA NOT NULL,
  same_as_run BIGINT,
  PRIMARY KEY (run_id, fund_key, name)
);
