package dev.ballast.analysis.whatif;

import dev.ballast.figure.Finding;
import dev.ballast.model.Case;
import java.util.List;

/**
 * One named set of changes, and the case after them.
 *
 * @param caveats what a reader must know about these changes
 */
public record WhatIf(
    String id, String title, Case changed, List<Deal> deals, List<Finding> caveats) {
  /** One change, with the cash that it brings in. A payment is negative. */
  public record Deal(String action, String what, double cash) {}
}
