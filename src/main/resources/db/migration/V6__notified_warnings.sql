-- The warnings of a day's runs up to this one have been passed to the notification command.
ALTER TABLE scheduled_day ADD COLUMN notified_run_id BIGINT DEFAULT 0 NOT NULL;

UPDATE scheduled_day SET notified_run_id = (SELECT COALESCE(MAX(id), 0) FROM run);
