-- The day's expenses beside the two fees. It is null in a revision from before there were any.
ALTER TABLE revision ADD COLUMN expenses NUMERIC(90, 2);
