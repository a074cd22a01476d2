@import dev.ballast.workbench.page.MatchPage
@param MatchPage page
@template.workbench.shell(visit = page.visit(), title = "Match " + page.sheet().label(), area = "data", body = @`
@if(!page.refused().isEmpty())
  <div class="callout failed" role="alert">@template.workbench.problems(visit = page.visit(), problems = page.refused())</div>
@endif
@if(!page.toCheck().isEmpty())
  <div class="callout"><p><b>This file's layout has changed.</b> ${page.toCheck()} Check the headings and the unit below, and then save.</p></div>
@endif
@if(!page.sheet().head().titles().isEmpty())
  <p class="note">Above its headings it says: ${String.join(" · ", page.sheet().head().titles().stream().limit(12).toList())}</p>
@endif
@template.workbench.matchForm(page = page)
`)
