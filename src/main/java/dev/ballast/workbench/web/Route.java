package dev.ballast.workbench.web;

import dev.ballast.workbench.access.Need;
import java.util.function.Consumer;

/**
 * One address, and who may use it.
 *
 * @param path in which {@code {undertaking}} and {@code {quarter}} are looked up before the handler
 *     runs
 * @param action what the log calls it; empty if only a refusal is logged
 */
public record Route(String method, String path, Need need, String action, Consumer<Visit> handler) {
  public static final String API = "/api/v1";

  public boolean isApi() {
    return path.startsWith(API);
  }

  public boolean changes() {
    return !method.equals("GET");
  }
}
