package dev.ballast.model;

/** The sets of templates: the supervisor's annual and quarterly returns, and the public report. */
public enum TemplateSet {
  ANNUAL,
  QUARTERLY,
  PUBLIC
}
