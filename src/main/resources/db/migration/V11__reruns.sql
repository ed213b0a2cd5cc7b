-- A rerun that comes to the same report stores no copy: its document is empty, and this names the run that has it.
ALTER TABLE risk ADD COLUMN same_as_run BIGINT;
ALTER TABLE check_report ADD COLUMN same_as_run BIGINT;
ALTER TABLE limit_report ADD COLUMN same_as_run BIGINT;

-- A run that came to a revision's figures again. It takes the place of revision.last_run_id, which no longer changes,
-- because to change it the database writes the whole row anew, document and all.
CREATE TABLE confirmation (
  valuation_date DATE NOT NULL,
  fund VARCHAR NOT NULL,
  revision INTEGER NOT NULL,
  run_id BIGINT NOT NULL,
  PRIMARY KEY (valuation_date, fund, revision, run_id)
);
