ALTER TABLE run ADD COLUMN approval_required BOOLEAN DEFAULT FALSE NOT NULL;

-- Rows are only ever added. A revision's state is its decision with the highest seq.
CREATE TABLE approval (
  valuation_date DATE NOT NULL,
  seq INTEGER NOT NULL,
  fund VARCHAR NOT NULL,
  revision INTEGER NOT NULL,
  approved BOOLEAN NOT NULL,
  decided_at TIMESTAMP WITH TIME ZONE NOT NULL,
  decided_by VARCHAR NOT NULL,
  remark VARCHAR NOT NULL,
  warnings BYTEA NOT NULL,
  PRIMARY KEY (valuation_date, fund, seq)
);

-- Who uploaded or removed a file, or entered a board's price, at the desk.
CREATE TABLE contribution (
  valuation_date DATE NOT NULL,
  file_path VARCHAR NOT NULL,
  fund_key VARCHAR NOT NULL,
  made_at TIMESTAMP WITH TIME ZONE NOT NULL,
  made_by VARCHAR NOT NULL
);

-- The spellings, besides its key, under which a fund has been stored, so that its history is found without reading all days.
CREATE TABLE fund_code (fund VARCHAR NOT NULL);
INSERT INTO fund_code SELECT DISTINCT fund FROM revision;
