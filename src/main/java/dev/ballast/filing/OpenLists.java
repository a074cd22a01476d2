package dev.ballast.filing;

import dev.ballast.close.Close;
import dev.ballast.figure.Submission;
import dev.ballast.filing.lists.AssetList;
import dev.ballast.filing.lists.CedantDeposits;
import dev.ballast.filing.lists.DerivativeList;
import dev.ballast.filing.lists.FundContents;
import dev.ballast.filing.lists.Listing;
import dev.ballast.model.Account;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.TemplateRows;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The lists that Ballast fills from the case's own rows, such as that of the assets.
 *
 * @param gaps for a template's family, what the case lacks for it to be whole, as sentences
 */
record OpenLists(List<TemplateRows> rows, Map<String, List<String>> gaps) {
  static OpenLists of(Close close, EntryPoint entryPoint, Map<String, Submission.Duty> duties) {
    CloseContext context = close.context();
    Taxonomy taxonomy = entryPoint.taxonomy();
    Map<String, Function<Form, Listing>> lists =
        Map.of(
            "S.05.01", form -> accounts(context.subject(), entryPoint),
            "S.06.02", form -> AssetList.of(close.valuation(), taxonomy, form),
            "S.06.03", form -> FundContents.of(context, taxonomy, form),
            "S.08.01", form -> DerivativeList.of(context, taxonomy, form),
            "E.01.01", form -> CedantDeposits.of(context, taxonomy, form));
    List<TemplateRows> rows = new ArrayList<>();
    Map<String, List<String>> gaps = new TreeMap<>();
    for (String family : entryPoint.families()) {
      Submission.Duty duty = duties.get(family);
      Function<Form, Listing> list = lists.get(family);
      if (list != null && duty != null && duty.need() != Submission.Need.NOT_DUE) {
        Listing listing = list.apply(entryPoint.form(family).orElseThrow());
        rows.addAll(listing.tables());
        gaps.put(family, listing.gaps());
      }
    }
    return new OpenLists(rows, gaps);
  }

  /** S.05.01 is filled from figures, so there is only a gap to tell of. */
  private static Listing accounts(Case subject, EntryPoint entryPoint) {
    List<Account> accounts = subject.rows(CaseTable.ACCOUNTS).items();
    if (accounts.isEmpty()) {
      return Listing.none(
          "S.05.01 is not filled, because the case has no table "
              + CaseTable.ACCOUNTS.name()
              + ". docs/lists.md describes it.");
    }
    return entryPoint.set() == TemplateSet.ANNUAL
            && !accounts.stream().allMatch(Account::splitsExpenses)
        ? Listing.none(
            "The annual S.05.01 needs the expenses by kind: administrative_expenses,"
                + " investment_expenses, claims_expenses, acquisition_expenses and"
                + " overhead_expenses.")
        : new Listing(List.of(), List.of());
  }
}
