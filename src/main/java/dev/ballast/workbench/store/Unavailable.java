package dev.ballast.workbench.store;

import dev.ballast.table.Content;
import java.io.IOException;

/**
 * The ledger, the disk or the identity provider cannot be used for now. The request itself was
 * sound.
 */
public final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unavailable(String message) {
    super(message);
  }

  public static Unavailable disk(IOException e) {
    return new Unavailable(
        "The server's folder cannot be used: "
            + Content.reason(e)
            + ". Tell whoever runs the server, and then try again.");
  }
}
