package dev.ballast.report.json;

import static dev.ballast.report.json.Json.object;
import static dev.ballast.report.json.ResultJson.list;
import static dev.ballast.report.json.ResultJson.map;
import static dev.ballast.report.json.ResultJson.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.model.TemplateSet;
import java.util.Map;

/** The {@code filing} part of {@code result.json}. */
final class SubmissionJson {
  private SubmissionJson() {}

  static Map<String, Object> write(Submission submission) {
    return object(
        "set", Names.of(submission.set()),
        "particulars", submission.particulars(),
        "nil", submission.nil(),
        "cells", submission.cells(),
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
        list(
            node,
            "validations",
            item ->
                new Submission.Validation(
                    text(item, "id"),
                    Names.parse(Finding.Severity.class, text(item, "severity")),
                    Names.parse(Submission.State.class, text(item, "state")),
                    item.required("comparisons").asInt(),
                    text(item, "detail"))));
  }
}
