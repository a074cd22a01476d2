@import dev.ballast.workbench.page.ParameterPage
@import dev.ballast.workbench.web.Links
@param ParameterPage page
!{var visit = page.visit(); var parameter = page.parameter();}
@template.workbench.shell(visit = visit, title = "Change a parameter", area = "law", body = @`
<p class="lead">${parameter.about()}</p>
<p><code>${parameter.name()}</code> in ${page.base().title()}. Its source there: ${page.latest().source()}.</p>
@if(!page.problems().isEmpty())
  <div class="callout failed" role="alert">@template.workbench.problems(visit = visit, problems = page.problems())</div>
@endif
@template.workbench.form(visit = visit, action = Links.with(Links.of(visit.insurer()) + "/law/change", "regime", page.base().key(), "parameter", parameter.name()), body = @`
  <input type="hidden" name="seen" value="${page.seen()}"/>
  @if(!page.base().isOwn())
    <label>Title of your new regime <input name="title" required size="50" value="${visit.field("title")}"/> <span class="note">The built-in regime stays as it is.</span></label>
  @endif
  <label>New value <textarea class="code" name="value" rows="${page.latest().text().length() > 80 ? 8 : 1}" required>${visit.has("value") ? visit.field("value") : page.latest().text()}</textarea> <span class="note">It holds at every date.</span></label>
  <label>Its source <input name="source" required size="50" value="${visit.field("source")}"/> <span class="note">Such as a board paper. Every trace cites it.</span></label>
  <button id="save">Save the change</button>
`)
`)
