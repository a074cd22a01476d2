@import dev.ballast.workbench.page.MatchPage
@param MatchPage page
@template.workbench.shell(visit = page.visit(), title = "Match " + page.sheet().label(), area = "data", body = @`
@if(!page.refused().isEmpty())
  <div class="callout failed" role="alert">@template.workbench.problems(visit = page.visit(), problems = page.refused())</div>
@endif
@template.workbench.matchForm(page = page)
`)
