package dev.ballast.ledger;

import dev.ballast.model.Refusal;
import java.sql.SQLException;

/** A PostgreSQL role that can read the ledger and add to it, and do nothing else to it. */
record AppendOnlyRole(String name, LedgerStore store) {
  /** Refuses a role that could change or remove entries whatever it is granted. */
  void grant(PostgresTables tables) throws SQLException {
    if (!tables.holds(
        "pg_has_role((SELECT relowner FROM pg_class WHERE oid = 'ledger'::regclass), 'USAGE')")) {
      throw refusal("only the role that owns the ledger's tables can set it up. Log in as that.");
    }
    if (!tables.holds("EXISTS (SELECT FROM pg_roles WHERE rolname = ?)", name)) {
      throw refusal(
          "there is no role %s. Create it first, for example with 'createuser --pwprompt'."
              .formatted(name));
    }
    String role = tables.query("SELECT quote_ident(?)", row -> row.getString(1), name).get(0);
    String schema =
        tables
            .query(
                "SELECT relnamespace::regnamespace::text FROM pg_class WHERE oid ="
                    + " 'ledger'::regclass",
                row -> row.getString(1))
            .get(0);
    String all = String.join(", ", PostgresTables.ALL);
    tables.execute("GRANT USAGE ON SCHEMA " + schema + " TO " + role);
    tables.execute("REVOKE ALL ON " + all + " FROM " + role);
    tables.execute("GRANT SELECT ON " + all + " TO " + role);
    tables.execute("GRANT INSERT ON " + String.join(", ", PostgresTables.GROWING) + " TO " + role);
    for (String table : PostgresTables.ALL) {
      if (canAlter(table, tables)) {
        throw refusal(
            "the role %s could still change or drop the table %s: it is a superuser or an owner, may create roles, or has such a right through another role. Choose a role that has no other rights."
                .formatted(name, table));
      }
    }
    // PostgreSQL only warns of a grant that the grantor may not make.
    if (!tables.holds("has_schema_privilege(?, ?::regnamespace, 'USAGE')", name, schema)) {
      throw refusal(
          "the role %s may not use the schema %s. Ask the schema's owner to grant it USAGE."
              .formatted(name, schema));
    }
  }

  /**
   * The owner of a schema or a database can drop what is in it. Up to PostgreSQL 15, a role that
   * may create roles can make itself a member of the owner.
   */
  private boolean canAlter(String table, PostgresTables tables) throws SQLException {
    return tables.holds(
        """
        EXISTS (
          SELECT FROM pg_roles r, pg_class c, pg_namespace n, pg_database d
          WHERE pg_has_role(?, r.oid, 'MEMBER') AND c.oid = to_regclass(?)
            AND n.oid = c.relnamespace AND d.datname = current_database()
            AND (r.oid IN (c.relowner, n.nspowner, d.datdba) OR r.rolcreaterole
              OR has_table_privilege(r.oid, c.oid, 'UPDATE, DELETE, TRUNCATE, TRIGGER')))
        """,
        name,
        table);
  }

  private Refusal refusal(String message) {
    return store.refusal(message + " Nothing was changed.");
  }
}
