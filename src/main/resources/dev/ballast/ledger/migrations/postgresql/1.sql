-- Format 1. A released migration is never edited: a change is the next number.
-- Every table only ever gains rows, so the application needs no right but SELECT and INSERT.

-- One row for each migration. The highest is the ledger's format.
CREATE TABLE ledger (
  format INTEGER PRIMARY KEY
);

INSERT INTO ledger VALUES (1);

CREATE TABLE entry (
  number INTEGER PRIMARY KEY,
  -- SHA-256 of the text as UTF-8. The text holds the hash of the entry before.
  hash VARCHAR(64) NOT NULL UNIQUE,
  text TEXT NOT NULL
);

-- Each entry's hash once more. The last row shows up a deleted end of the chain.
CREATE TABLE chain_end (
  number INTEGER PRIMARY KEY,
  head VARCHAR(64) NOT NULL
);

-- A file is its parts, joined in order and then unpacked with gzip.
CREATE TABLE file (
  sha256 VARCHAR(64) NOT NULL,
  part INTEGER NOT NULL,
  bytes BYTEA NOT NULL,
  PRIMARY KEY (sha256, part)
);

-- The parts are compressed already.
ALTER TABLE file ALTER bytes SET STORAGE EXTERNAL;

CREATE FUNCTION ledger_is_append_only() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The ledger is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger
  FOR EACH STATEMENT EXECUTE FUNCTION ledger_is_append_only();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entry
  FOR EACH STATEMENT EXECUTE FUNCTION ledger_is_append_only();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON chain_end
  FOR EACH STATEMENT EXECUTE FUNCTION ledger_is_append_only();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON file
  FOR EACH STATEMENT EXECUTE FUNCTION ledger_is_append_only();
