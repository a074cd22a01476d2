package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Description;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.taxonomy.Form;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the derivatives table: under Ballast's own headings, or under the column codes of template
 * S.08.01.
 */
final class DerivativeRows implements RowReader<Derivative> {
  private static final List<String> SHOCKS =
      Arrays.stream(Derivative.Stress.values()).map(DerivativeRows::column).toList();
  private static final Columns COLUMNS =
      Columns.required("id", "counterparty", "cqs", "market_value")
          .optional(
              "currency",
              "loss_given_default",
              "counterparty_group",
              "hedge",
              "clearing",
              "collateral",
              "netting_set",
              "in_fund",
              "unit_linked",
              "ring_fenced",
              "shocked_regime",
              "shocked_curve")
          .optional(SHOCKS)
          .optional(ContractColumns.NAMES);

  private final TableSettings settings;
  private final Case values;

  /**
   * The partly built case {@code values} supplies the reporting currency and the exchange rates.
   */
  private DerivativeRows(Yaml entry, Case values) {
    this.settings =
        new TableSettings(
            entry,
            Descriptions.among(COLUMNS, ListColumn.OF_DERIVATIVES),
            Stream.of(
                    List.of("market_value", "loss_given_default", "collateral"),
                    SHOCKS,
                    ContractColumns.AMOUNTS)
                .flatMap(List::stream)
                .toList());
    this.values = values;
  }

  static RowReader<Derivative> of(Yaml entry, Case values) {
    return new DerivativeRows(entry, values);
  }

  static String column(Derivative.Stress stress) {
    return Names.of(stress).replace('-', '_');
  }

  @Override
  public TableSettings settings() {
    return settings;
  }

  @Override
  public Columns header() {
    return new Columns(
        Stream.concat(COLUMNS.required().stream(), ListOfDerivatives.REQUIRED.stream()).toList(),
        List.of());
  }

  @Override
  public Form<Derivative> of(Table table) {
    boolean template = ListOfDerivatives.fits(table);
    Descriptions descriptions =
        new Descriptions(ListColumn.OF_DERIVATIVES, table, template, settings);
    if (template) {
      ListOfDerivatives list = new ListOfDerivatives(table, COLUMNS, values);
      return new Form<>(
          list.columns(),
          descriptions.headings(),
          row -> {
            ListOfDerivatives.Line line = list.translate(row);
            return List.of(
                read(line, line.listedIn(), line::rejectType, descriptions.read(row, 1, 1)));
          });
    }
    Columns columns =
        table.has("type") || table.isStated("type")
            ? COLUMNS
            : COLUMNS.requiring("currency").requiring("loss_given_default");
    return new Form<>(
        columns,
        descriptions.headings(),
        row -> {
          if (row.get("type").isEmpty() && isShocked(row)) {
            row.get("loss_given_default").required();
          }
          return List.of(read(row, "", () -> {}, descriptions.read(row, 1, 1)));
        });
  }

  static boolean isShocked(Table.Row row) {
    return SHOCKS.stream().anyMatch(column -> !row.get(column).isEmpty());
  }

  /**
   * @param untyped called for a row that needs terms and has no type
   */
  private Derivative read(
      Table.Row row, String listedIn, Runnable untyped, Description description) {
    Cells.refuseRingFenced(row);
    boolean unitLinked = row.get("unit_linked").yesOrNo().orElse(false);
    if (row.get("type").isEmpty() && !unitLinked && !isShocked(row)) {
      untyped.run();
    }
    Optional<Contract> contract =
        terms(
            row,
            listedIn,
            unitLinked || (isShocked(row) && !row.get("loss_given_default").isEmpty()));
    Field curve = row.get("shocked_curve");
    Derivative.Builder derivative =
        Derivative.builder(
                row.get("id").text(), currency(row), settings.amount(row, "market_value"))
            .counterparty(row.get("counterparty").text(), Cells.quality(row.get("cqs")))
            .counterpartyGroup(row.get("counterparty_group").text())
            .lossGivenDefault(settings.amountIfAny(row, "loss_given_default").orElse(null))
            .statedFor(
                new Derivative.StatedFor(
                    row.get("shocked_regime").text(),
                    curve.text().matches("(?i)fp-.*")
                        ? curve.text()
                        : curve.date().map(LocalDate::toString).orElse("")))
            .contract(contract.orElse(null))
            .hedge(row.get("hedge").choice(Derivative.Hedge.class).orElse(Derivative.Hedge.YES))
            .clearing(
                row.get("clearing")
                    .choice(Derivative.Clearing.class)
                    .orElse(Derivative.Clearing.NONE))
            .collateral(settings.amountOrZero(row, "collateral"))
            .nettingSet(row.get("netting_set").text())
            .inFund(row.get("in_fund").text())
            .unitLinked(unitLinked)
            .description(description);
    for (Derivative.Stress stress : Derivative.Stress.values()) {
      settings.amountIfAny(row, column(stress)).ifPresent(value -> derivative.value(stress, value));
    }
    return derivative.build();
  }

  /**
   * @param optional whether the row is complete without terms, so that its type may be a mere label
   */
  private Optional<Contract> terms(Table.Row row, String listedIn, boolean optional) {
    Field cell = row.get("type");
    if (optional
        && Arrays.stream(ContractColumns.Type.values())
            .map(Names::of)
            .noneMatch(cell.text().replaceAll("[ _]", "-")::equalsIgnoreCase)) {
      return Optional.empty();
    }
    return cell.choice(ContractColumns.Type.class)
        .flatMap(
            type -> {
              ContractColumns columns = new ContractColumns(row, settings, listedIn);
              Optional<Contract> contract = columns.read(type);
              if (!columns.missing().isEmpty() && !optional) {
                cell.reject(
                    "this "
                        + Names.of(type)
                        + " cannot be valued without "
                        + String.join(", ", columns.missing())
                        + ". Add what is missing as a column or under 'constants', or state its"
                        + " loss_given_default and its value after each shock.");
              }
              return contract;
            });
  }

  /** An exchange of two currencies needs no currency of its own, and takes the foreign one. */
  private String currency(Table.Row row) {
    String reporting = values.undertaking().currency();
    return !row.get("currency").isEmpty()
        ? row.get("currency").text()
        : Stream.of("buy_currency", "sell_currency")
            .map(column -> Codes.currency(row.get(column).text()))
            .filter(code -> !code.isEmpty() && !code.equals(reporting))
            .findFirst()
            .orElse("");
  }
}
