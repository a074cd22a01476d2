package dev.ballast.qrt;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Undertaking;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A result as the cell maps see it: figures and particulars, by name. */
final class CloseView {
  private final Result result;
  private final Map<String, String> particulars;
  private final Set<String> nil;
  private final boolean anyGiven;
  private final Map<String, Boolean> restsOnGiven = new HashMap<>();

  CloseView(Result result) {
    this.result = result;
    this.anyGiven = result.figures().values().stream().anyMatch(Figure::isGiven);
    this.nil = Set.copyOf(result.submission().nil());
    this.particulars = new HashMap<>(result.submission().particulars());
    Undertaking undertaking = result.undertaking();
    particulars.put("name", undertaking.name());
    particulars.put("lei", undertaking.lei());
    particulars.put("country", undertaking.country());
    particulars.put("currency", undertaking.currency());
    particulars.put("date", result.date().toString());
  }

  Optional<String> particular(String name) {
    return Optional.ofNullable(particulars.get(name)).filter(text -> !text.isEmpty());
  }

  boolean says(String name, String answer) {
    return particular(name).equals(Optional.of(answer));
  }

  CellValue figure(String id) {
    Figure figure = result.figures().get(id);
    if (figure == null) {
      return isNil(id) ? CellValue.BLANK : CellValue.unknown(id);
    }
    CellValue.Footing footing =
        figure.isGiven()
            ? CellValue.Footing.GIVEN
            : anyGiven && restsOnGiven(id)
                ? CellValue.Footing.RESTS_ON_GIVEN
                : figure.origin() == Figure.Origin.DEFAULT
                    ? CellValue.Footing.DEFAULT
                    : CellValue.Footing.CALCULATED;
    return new CellValue(footing, figure.value(), "", id);
  }

  private boolean isNil(String id) {
    return nil.contains(id) || (id.contains(".") && isNil(id.substring(0, id.lastIndexOf('.'))));
  }

  private boolean restsOnGiven(String id) {
    Boolean known = restsOnGiven.get(id);
    if (known == null) {
      // A stored result could have a cycle, which must not recurse for ever.
      restsOnGiven.put(id, false);
      Figure figure = result.figures().get(id);
      known =
          figure != null
              && (figure.isGiven() || figure.inputs().stream().anyMatch(this::restsOnGiven));
      restsOnGiven.put(id, known);
    }
    return known;
  }
}
