package dev.ballast.report.json;

import static dev.ballast.report.json.Json.object;
import static dev.ballast.report.json.ResultJson.list;
import static dev.ballast.report.json.ResultJson.map;
import static dev.ballast.report.json.ResultJson.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.model.TemplateRows;
import dev.ballast.model.TemplateSet;
import java.util.List;
import java.util.Map;

/** The {@code filing} part of {@code result.json}. */
final class SubmissionJson {
  private SubmissionJson() {}

  static Map<String, Object> write(Submission submission) {
    return object(
        "submission",
        submission.extent(),
        "lacking",
        submission.lacking(),
        "set",
        Names.of(submission.set()),
        "particulars",
        submission.particulars(),
        "nil",
        submission.nil(),
        "cells",
        submission.cells(),
        "duties",
        Json.mapValues(
            submission.duties(),
            duty ->
                object(
                    "need",
                    Names.of(duty.need()),
                    "answer",
                    duty.answer(),
                    "reason",
                    duty.reason())),
        "tables",
        submission.tables().stream()
            .map(
                rows ->
                    object(
                        "table",
                        rows.table(),
                        "source",
                        rows.source(),
                        "supplied",
                        rows.supplied(),
                        "columns",
                        rows.columns(),
                        "rows",
                        new Json.Lines(rows.rows())))
            .toList(),
        "validations",
        submission.validations().stream()
            .map(
                validation ->
                    object(
                        "id", validation.id(),
                        "severity", Names.of(validation.severity()),
                        "state", Names.of(validation.state()),
                        "comparisons", validation.comparisons(),
                        "detail", validation.detail()))
            .toList());
  }

  static Submission read(JsonNode node) {
    return new Submission(
        Names.parse(TemplateSet.class, text(node, "set")),
        map(node, "particulars", (name, value) -> value.asText()),
        list(node, "nil", JsonNode::asText),
        map(node, "cells", (name, value) -> value.asText()),
        node.has("tables") ? list(node, "tables", SubmissionJson::rows) : List.of(),
        node.has("duties")
            ? map(
                node,
                "duties",
                (name, duty) ->
                    new Submission.Duty(
                        Names.parse(Submission.Need.class, text(duty, "need")),
                        text(duty, "answer"),
                        text(duty, "reason")))
            : Map.of(),
        list(
            node,
            "validations",
            item ->
                new Submission.Validation(
                    text(item, "id"),
                    Names.parse(Finding.Severity.class, text(item, "severity")),
                    Names.parse(Submission.State.class, text(item, "state")),
                    item.required("comparisons").asInt(),
                    text(item, "detail"))),
        node.has("lacking") ? list(node, "lacking", JsonNode::asText) : Submission.UNCHECKED);
  }

  private static TemplateRows rows(JsonNode node) {
    return new TemplateRows(
        text(node, "table"),
        text(node, "source"),
        node.required("supplied").asBoolean(),
        list(node, "columns", JsonNode::asText),
        list(node, "rows", row -> row.valueStream().map(JsonNode::asText).toList()));
  }
}
