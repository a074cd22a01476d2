package dev.ballast.analysis.whatif;

import dev.ballast.figure.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * The changes of one what-if as they are read: a line for each, and the cash that they bring in.
 */
final class Dealings {
  private final List<WhatIf.Deal> deals = new ArrayList<>();
  private final List<Finding> caveats = new ArrayList<>();

  /** {@code cash} is in the reporting currency, and negative for a payment. */
  void add(String action, String what, double cash) {
    deals.add(new WhatIf.Deal(action, what, cash));
  }

  void warn(String code, String message) {
    caveats.add(Finding.warning(code, message));
  }

  double cash() {
    return deals.stream().mapToDouble(WhatIf.Deal::cash).sum();
  }

  List<WhatIf.Deal> deals() {
    return List.copyOf(deals);
  }

  List<Finding> caveats() {
    return List.copyOf(caveats);
  }
}
