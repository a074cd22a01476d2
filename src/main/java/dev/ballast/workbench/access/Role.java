package dev.ballast.workbench.access;

/** What a person may be to one undertaking. */
public enum Role {
  READER,
  PREPARER,
  REVIEWER
}
