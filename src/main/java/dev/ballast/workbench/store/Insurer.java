package dev.ballast.workbench.store;

import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Undertaking;
import java.text.Normalizer;
import java.util.Locale;

/**
 * An undertaking whose quarters the workbench keeps.
 *
 * @param id its folder, and its name in addresses and roles
 * @param fixed whether the server's operator set its name and LEI, which its cases must then bear
 */
public record Insurer(String id, String name, String lei, boolean fixed) {
  private static final int LONGEST_ID = 60;

  public static boolean isId(String text) {
    return text.matches("[a-z0-9][a-z0-9-]*") && text.length() <= LONGEST_ID;
  }

  /** An id that resembles a name. */
  public static String idFor(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return plain.isEmpty()
        ? Disk.fingerprint(name)
        : plain.substring(0, Math.min(plain.length(), LONGEST_ID));
  }

  /**
   * Where users can correct a name or an LEI, the closes that were recorded from its folder stay
   * its own.
   */
  public boolean owns(RecordedClose close) {
    return (!fixed && close.caseFile().contains("/undertakings/" + id + "/"))
        || close.outcome().isOf(Undertaking.of(name, lei, "", ""));
  }
}
