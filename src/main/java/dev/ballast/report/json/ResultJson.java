package dev.ballast.report.json;

import static dev.ballast.report.json.Json.mapValues;
import static dev.ballast.report.json.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.EarlierPosition;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Signatory;
import dev.ballast.figure.Submission;
import dev.ballast.figure.Unit;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.model.Undertaking;
import dev.ballast.table.Content;
import dev.ballast.table.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes {@code result.json}, and reads it back. */
public final class ResultJson {
  public static final String FILE = "result.json";

  private static final int FORMAT = 1;

  private ResultJson() {}

  public static byte[] write(Result result) {
    return output(result).bytes();
  }

  public static Output output(Result result) {
    Undertaking undertaking = result.undertaking();
    return Json.output(
        object(
            "format",
            FORMAT,
            "date",
            result.date(),
            "regime",
            result.regime(),
            "status",
            result.status(),
            "regime-title",
            result.regimeTitle(),
            "taxonomy",
            result.taxonomy(),
            "undertaking",
            object(
                "name",
                undertaking.name(),
                "lei",
                undertaking.lei(),
                "country",
                undertaking.country(),
                "currency",
                undertaking.currency()),
            "findings",
            result.findings().stream().map(ResultJson::finding).toList(),
            "filing",
            SubmissionJson.write(result.submission()),
            "earlier-closes",
            result.earlier().stream().map(ResultJson::earlierClose).toList(),
            "figures",
            mapValues(result.figures(), Figure::value),
            "trace",
            mapValues(result.figures(), ResultJson::trace),
            "parameters",
            mapValues(result.parameters(), ResultJson::parameter),
            "curves",
            result.curves(),
            "files",
            result.files().stream()
                .map(file -> object("file", file.file(), "sha256", file.sha256()))
                .toList()));
  }

  /** Reads a result from its file, or from the folder that holds it. */
  public static Result read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
    return read(Content.of(file), Location.of(file.toString()));
  }

  /**
   * Reads a result. Ledgers keep these files for ever, so any key added to the format must be
   * optional here.
   */
  public static Result read(Content file) {
    return read(file, Location.of(file.name()));
  }

  private static Result read(Content file, Location place) {
    try {
      JsonNode root = new ObjectMapper().readTree(file.text());
      if (root.required("format").asInt() != FORMAT) {
        throw new Refusal(
            place,
            "has format "
                + root.get("format")
                + ", which a later release of Ballast wrote. Upgrade to read it.");
      }
      return result(root);
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw new Refusal(
          place,
          "is not a whole result of Ballast. Name the " + FILE + " that 'ballast run' wrote.");
    }
  }

  private static Map<String, Object> finding(Finding finding) {
    return object(
        "code",
        finding.code(),
        "severity",
        Names.of(finding.severity()),
        "message",
        finding.message(),
        "source",
        finding.source(),
        "bars-filing",
        finding.barsFiling());
  }

  private static Finding finding(JsonNode node) {
    return new Finding(
        text(node, "code"),
        Names.parse(Finding.Severity.class, text(node, "severity")),
        text(node, "message"),
        text(node, "source"),
        node.required("bars-filing").asBoolean());
  }

  private static Map<String, Object> trace(Figure figure) {
    return object(
        "unit",
        Names.of(figure.unit()),
        "origin",
        Names.of(figure.origin()),
        "formula",
        figure.formula(),
        "inputs",
        figure.inputs(),
        "parameters",
        figure.parameters(),
        "rule",
        figure.rule(),
        "source",
        figure.source());
  }

  private static Map<String, Object> parameter(CitedParameter parameter) {
    return object(
        "value",
        parameter.value(),
        "source",
        parameter.source(),
        "mark",
        parameter.mark(),
        "unconfirmed",
        parameter.unconfirmed());
  }

  private static Result result(JsonNode root) {
    JsonNode undertaking = root.required("undertaking");
    return new Result(
        Undertaking.of(
            text(undertaking, "name"),
            text(undertaking, "lei"),
            text(undertaking, "country"),
            text(undertaking, "currency")),
        LocalDate.parse(text(root, "date")),
        text(root, "regime"),
        text(root, "regime-title"),
        text(root, "taxonomy"),
        map(root, "figures", (id, value) -> figure(id, value, root.required("trace").required(id))),
        map(root, "curves", (id, rates) -> rates.valueStream().map(ResultJson::number).toList()),
        map(
            root,
            "parameters",
            (name, node) ->
                new CitedParameter(
                    name,
                    text(node, "value"),
                    text(node, "source"),
                    text(node, "mark"),
                    node.required("unconfirmed").asBoolean())),
        list(root, "findings", ResultJson::finding),
        list(root, "files", node -> new Source(text(node, "file"), text(node, "sha256"))),
        root.has("filing") ? SubmissionJson.read(root.get("filing")) : Submission.NONE,
        root.has("earlier-closes") ? list(root, "earlier-closes", ResultJson::earlier) : List.of());
  }

  private static Map<String, Object> earlierClose(EarlierPosition close) {
    Map<String, Object> fields =
        object(
            "close",
            close.close(),
            "date",
            close.date(),
            "regime-title",
            close.regimeTitle(),
            "figures",
            close.figures());
    Optional.ofNullable(close.preparer()).ifPresent(who -> fields.put("prepared-by", person(who)));
    Optional.ofNullable(close.approver()).ifPresent(who -> fields.put("approved-by", person(who)));
    return fields;
  }

  private static Map<String, Object> person(Signatory who) {
    return object(
        "name",
        who.name(),
        "identity",
        who.identity(),
        "issuer",
        who.issuer(),
        "subject",
        who.subject());
  }

  private static EarlierPosition earlier(JsonNode node) {
    return new EarlierPosition(
        node.required("close").asInt(),
        LocalDate.parse(text(node, "date")),
        text(node, "regime-title"),
        map(node, "figures", (id, value) -> number(value)),
        signatory(node.get("prepared-by")),
        signatory(node.get("approved-by")));
  }

  private static @Nullable Signatory signatory(@Nullable JsonNode node) {
    return node == null
        ? null
        : new Signatory(text(node, "name"), text(node, "issuer"), text(node, "subject"));
  }

  private static Figure figure(String id, JsonNode value, JsonNode trace) {
    return new Figure(
        id,
        number(value),
        Names.parse(Unit.class, text(trace, "unit")),
        text(trace, "formula"),
        list(trace, "inputs", JsonNode::asText),
        list(trace, "parameters", JsonNode::asText),
        text(trace, "rule"),
        text(trace, "source"),
        origin(trace));
  }

  /**
   * A figure's origin. Release 0.1.0 did not write one, so it is inferred from that release's fixed
   * wording of the formula.
   */
  private static Figure.Origin origin(JsonNode trace) {
    if (trace.has("origin")) {
      return Names.parse(Figure.Origin.class, text(trace, "origin"));
    }
    String formula = text(trace, "formula");
    if (formula.startsWith("given, not calculated: ")) {
      return Figure.Origin.GIVEN;
    }
    return formula.equals("not stated, so 0") ? Figure.Origin.DEFAULT : Figure.Origin.CALCULATED;
  }

  private static double number(JsonNode node) {
    if (!node.isNumber()) {
      throw new IllegalArgumentException("Not a number");
    }
    return node.asDouble();
  }

  static String text(JsonNode node, String key) {
    return node.required(key).asText();
  }

  static <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> reader) {
    return node.required(key).valueStream().map(reader).toList();
  }

  static <T> Map<String, T> map(JsonNode node, String key, BiFunction<String, JsonNode, T> reader) {
    Map<String, T> map = new LinkedHashMap<>();
    node.required(key).forEachEntry((name, value) -> map.put(name, reader.apply(name, value)));
    return map;
  }
}
