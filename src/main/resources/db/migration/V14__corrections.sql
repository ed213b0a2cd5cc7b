-- A correction of stored days. Its prices and amounts are JSON in gzip, and its file of orders is in the archive.
CREATE TABLE correction (
  id INTEGER PRIMARY KEY,
  first_date DATE NOT NULL,
  last_date DATE NOT NULL,
  made_at TIMESTAMP WITH TIME ZONE NOT NULL,
  made_by VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  orders_file VARCHAR NOT NULL,
  orders_hash VARCHAR NOT NULL,
  document ${large} NOT NULL
);

-- A row is added with its correction, and goes once the reports are written. So the next command can finish those of a killed one.
CREATE TABLE unwritten_correction (
  id INTEGER PRIMARY KEY,
  report_language VARCHAR NOT NULL,
  formats VARCHAR NOT NULL
);
