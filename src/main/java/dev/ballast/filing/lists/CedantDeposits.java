package dev.ballast.filing.lists;

import dev.ballast.model.Asset;
import dev.ballast.model.Rows;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.Answers;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * E.01.01, the ECB's list of deposits to cedants. It has a line for each row of the assets table.
 */
public final class CedantDeposits {
  private static final List<String> COLUMNS =
      List.of("EC0010", "EC0020", "EC0030", "EC0040", "EC0050", "EC0060");
  private static final List<String> HEADINGS =
      List.of("id", "country", "currency", "market_value", "accrued_interest", "nominal");

  private CedantDeposits() {}

  public static Listing of(CloseContext context, Taxonomy taxonomy, Form form) {
    FormTable table = form.tables().get(0);
    Rows<Asset> deposits =
        ReportedAssets.of(context.subject()).where(ReportedAssets::isCedantDeposit);
    BinaryOperator<String> member =
        (column, code) ->
            Answers.find(taxonomy.list(table.points().get(table.indexOf(column)).list()), code)
                .orElse("");
    Gaps gaps = new Gaps(form.code());
    List<List<String>> rows = new ArrayList<>();
    for (Asset deposit : deposits.items()) {
      int index = rows.size();
      List<String> row =
          List.of(
              Integer.toString(index + 1),
              member.apply("EC0020", deposit.country()),
              member.apply("EC0030", deposit.currency()),
              Listing.cents(context.value(deposit)),
              Listing.cents(deposit.description().number("C0180")),
              Listing.cents(ReportedAssets.nominal(context, deposit)));
      IntStream.range(0, row.size())
          .filter(i -> row.get(i).isEmpty())
          .forEach(
              i -> gaps.add("lacks " + COLUMNS.get(i), () -> deposits.at(index, HEADINGS.get(i))));
      rows.add(row);
    }
    return new Listing(
        rows.isEmpty()
            ? List.of()
            : List.of(
                new TemplateRows(table.code(), deposits.source().file(), false, COLUMNS, rows)),
        gaps.sentences());
  }
}
