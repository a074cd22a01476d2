-- Format 1. A released migration is never edited: a change is the next number.
-- All that an entry says is in its text, so no column can disagree with what was hashed.

CREATE TABLE ledger (
  format INTEGER NOT NULL,
  -- The hash of the last entry, which shows up a deleted end of the chain.
  head VARCHAR(64) NOT NULL
);

INSERT INTO ledger VALUES (1, REPEAT('0', 64));

CREATE TABLE entry (
  number INTEGER PRIMARY KEY,
  -- SHA-256 of the text as UTF-8. The text holds the hash of the entry before.
  hash VARCHAR(64) NOT NULL UNIQUE,
  text VARCHAR NOT NULL
);

-- A file is its parts, joined in order and then unpacked with gzip.
CREATE TABLE file (
  sha256 VARCHAR(64) NOT NULL,
  part INTEGER NOT NULL,
  bytes VARBINARY NOT NULL,
  PRIMARY KEY (sha256, part)
);
