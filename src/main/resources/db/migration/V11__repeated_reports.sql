-- A rerun that comes to the same report stores no copy: its document is empty, and this names the run that has it.
ALTER TABLE risk ADD COLUMN same_as_run BIGINT;
ALTER TABLE check_report ADD COLUMN same_as_run BIGINT;
ALTER TABLE limit_report ADD COLUMN same_as_run BIGINT;
