package dev.ballast.model;

/** Further facts about a holding or its issuer on which the law's treatment of it depends. */
public record Particulars() {
  public static final Particulars NONE = new Particulars();
}
