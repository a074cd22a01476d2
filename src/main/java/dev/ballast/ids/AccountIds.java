package dev.ballast.ids;

import dev.ballast.figure.FigureKind;

/** The premiums, claims and expenses of the year to date, as S.05.01 shows them. */
public final class AccountIds {
  /** All the figures of one column of the table. */
  public static final FigureKind ENTRY = FigureKind.shared("accounts.{account-entry}").fixed();

  /** The amount of a line or of all life or non-life lines, for one kind of business or net. */
  public static final FigureKind AMOUNT =
      FigureKind.shared("accounts.{account-entry}.{account-line}.{account-part}").fixed();

  private AccountIds() {}
}
