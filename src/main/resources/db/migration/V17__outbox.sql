-- A day whose prices.csv and released.csv may be behind the database. A row is added with the run or the decision, and goes
-- once the files are written.
CREATE TABLE unwritten_day (valuation_date DATE PRIMARY KEY);

-- That a day's released.csv has changed. A row is added with the run or the decision, and goes once it is delivered.
CREATE TABLE unsent_notice (
  seq BIGINT NOT NULL,
  valuation_date DATE NOT NULL,
  head VARCHAR NOT NULL,
  message ${large} NOT NULL,
  PRIMARY KEY (seq, valuation_date)
);

-- Earlier releases could leave a superseded or withdrawn price in the file of such a day.
INSERT INTO unwritten_day
SELECT valuation_date FROM approval WHERE NOT approved
UNION
SELECT a.valuation_date FROM approval a
JOIN revision r ON r.valuation_date = a.valuation_date AND r.fund = a.fund AND r.revision > a.revision
WHERE r.unit_price IS NULL;
