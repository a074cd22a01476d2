package dev.ballast.model;

/** Whether an investment qualifies as one in an infrastructure project or corporate. */
public enum Infrastructure {
  NONE,
  PROJECT,
  CORPORATE
}
