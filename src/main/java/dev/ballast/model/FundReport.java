package dev.ballast.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Tripartite Template (TPT) file said about one holding in a fund, besides the positions.
 * Those are among the case's assets and derivatives.
 *
 * @param fund the holding's id in the assets table
 * @param date the day on which the fund was valued; null if the file does not say
 * @param netAssetValue that of the whole share class; null if the file does not say
 * @param currency the currency of the net asset value
 * @param opaque the positions that count as type 2 equity, because the file says too little
 * @param unshocked the derivatives that no shock moves, because Ballast cannot price them
 */
public record FundReport(
    String fund,
    @Nullable LocalDate date,
    @Nullable Double netAssetValue,
    String currency,
    List<Location> opaque,
    List<Location> unshocked) {
  public FundReport {
    opaque = List.copyOf(opaque);
    unshocked = List.copyOf(unshocked);
  }
}
