-- The funds of ours whose price of the same day a revision took. It repeats what the revision's lines say, so that a holder
-- is found without decoding every fund. HeldFunds fills it for the revisions that were stored before it.
CREATE TABLE held_fund (
  valuation_date DATE NOT NULL,
  fund VARCHAR NOT NULL,
  revision INTEGER NOT NULL,
  held_key VARCHAR NOT NULL,
  run_id BIGINT NOT NULL,
  PRIMARY KEY (valuation_date, fund, revision, held_key)
);
