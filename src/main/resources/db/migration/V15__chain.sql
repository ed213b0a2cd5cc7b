-- Each entry lists the rows that one act put on record, by their hashes, and its own hash covers the entry before it.
CREATE TABLE chain_entry (
  seq BIGINT PRIMARY KEY,
  kind VARCHAR NOT NULL,
  valuation_date DATE,
  document ${large} NOT NULL,
  hash VARCHAR NOT NULL
);

-- Whoever adds an entry locks this one row. It says whether the rows from before the chain have their entries.
CREATE TABLE chain_lock (started BOOLEAN NOT NULL);
INSERT INTO chain_lock VALUES (FALSE);
