-- Format 2 has the same tables, but its entries may hold authenticated names. Release 0.1.0 would
-- take two people of one name for one, so a ledger gets this format with its first such entry.

UPDATE ledger SET format = 2;
