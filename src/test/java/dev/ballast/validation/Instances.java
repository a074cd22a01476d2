package dev.ballast.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.InstanceFile;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Instance;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Small instances for the interpreter's tests, written as the lines of a qrt.csv. */
final class Instances {
  static final EntryPoint QUARTERLY = EntryPoint.of("2.8.2", TemplateSet.QUARTERLY, false);

  private Instances() {}

  static Instance of(EntryPoint entryPoint, String lines) {
    Problems faults = new Problems();
    Instance instance =
        InstanceFile.read(
            Content.of("qrt.csv", ("template,row,column,key,value\n" + lines).getBytes(UTF_8)),
            entryPoint,
            faults);
    faults.refuseIfAny();
    return instance;
  }

  static Optional<Outcome> run(String formula, Rule.Rounding rounding, Instance instance) {
    Rule rule =
        new Rule(
            "BV1",
            Finding.Severity.ERROR,
            false,
            Set.of(),
            false,
            formula,
            rounding,
            "a test",
            Location.of("rules.csv"));
    return Validator.run(new Validations(List.of(rule), Set.of()), instance).stream().findFirst();
  }
}
