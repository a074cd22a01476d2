package dev.ballast.qrt;

import dev.ballast.taxonomy.CheckDigits;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What no validation tests, because each runs only on templates that are there. */
public final class ContentCheck {
  private ContentCheck() {}

  /** Where the table of contents and the templates that are filed disagree, as sentences. */
  public static List<String> faults(Instance instance) {
    EntryPoint entryPoint = instance.entryPoint();
    Optional<Form> content = entryPoint.form(ContentTable.FAMILY);
    if (content.isEmpty()) {
      return List.of();
    }
    if (!instance.files(ContentTable.FAMILY)) {
      return List.of(content.get().code() + ", the content of the submission, is not filed.");
    }
    List<String> faults = new ArrayList<>();
    answers(instance, content.get())
        .forEach(
            (family, answer) -> {
              boolean said = ContentTable.saysReported(answer);
              if (said != instance.files(family)) {
                faults.add(
                    "%s says '%s' of %s, which is %s."
                        .formatted(
                            content.get().code(),
                            answer,
                            entryPoint.describe(family),
                            said ? "not filed" : "filed"));
              }
            });
    return faults;
  }

  /** Where the instance's own identifier and currency disagree with its basic information. */
  public static List<String> identity(Instance instance) {
    List<String> faults = new ArrayList<>();
    Instance.Filer filer = instance.filer();
    instance
        .basic("R0020")
        .filter(code -> code.startsWith("LEI/"))
        .map(code -> code.substring("LEI/".length()))
        .ifPresent(
            lei -> {
              if (!CheckDigits.isLei(lei)) {
                faults.add("S.01.02 R0020 has '" + lei + "', which is not a valid LEI.");
              } else if (!lei.equals(filer.lei())) {
                faults.add(
                    "S.01.02 R0020 has the LEI "
                        + lei
                        + ", but the contexts are for '"
                        + filer.lei()
                        + "'.");
              }
            });
    instance
        .basic("R0110")
        .filter(
            currency -> !filer.currency().isEmpty() && !currency.endsWith(":" + filer.currency()))
        .ifPresent(
            currency ->
                faults.add(
                    "S.01.02 R0110 has the currency "
                        + currency
                        + ", but the amounts are in "
                        + filer.currency()
                        + "."));
    return faults;
  }

  /** The templates that are left out for a reason which has to be justified to the supervisor. */
  public static List<String> unexplained(Instance instance) {
    return instance
        .entryPoint()
        .form(ContentTable.FAMILY)
        .filter(content -> instance.files(content.code()))
        .stream()
        .flatMap(content -> answers(instance, content).entrySet().stream())
        .filter(answer -> Omission.OTHER.isOf(answer.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<String, String> answers(Instance instance, Form content) {
    FormTable table = content.tables().get(0);
    Map<String, String> answers = new LinkedHashMap<>();
    for (KeyedCells cells : instance.in(table)) {
      ContentTable.points(content)
          .forEach(
              (family, point) ->
                  Optional.ofNullable(cells.value(table.indexOf(point.address())))
                      .map(instance.entryPoint().taxonomy().list(point.list())::get)
                      .ifPresent(label -> answers.put(family, label)));
    }
    return answers;
  }
}
