@import dev.ballast.model.Names
@import dev.ballast.workbench.page.PositionPage
@param PositionPage page
!{var visit = page.visit(); var view = page.view();}
@template.workbench.shell(visit = visit, title = "Position", area = "position", body = @`
<nav class="tabs" aria-label="Analyses">
  @for(var each : PositionPage.View.values())
    <a href="${visit.link("position", "view", Names.of(each), "regime", page.regime())}" aria-current="${each == view ? "page" : null}">${each.title}</a>
  @endfor
</nav>
<p>${view.about}</p>
<form class="toolbar" action="${visit.link("position")}">
  <input type="hidden" name="view" value="${Names.of(view)}"/>
  <label>Regime
    <select name="regime">
      <option value="">The case's own</option>
      @for(var choice : page.regimes())
        <option value="${choice.key()}" selected="${choice.key().equals(page.regime())}">${choice.title()}</option>
      @endfor
    </select>
  </label>
  <button class="quiet">Show</button>
  @if(!view.task.file().isEmpty())
    <a href="${visit.link("data/text", "file", view.task.file())}">${view == PositionPage.View.WHAT_IFS ? "All what-ifs as text" : view == PositionPage.View.SENSITIVITIES ? "Your own stresses" : "Your limits on switches"}</a>
  @endif
</form>
!{var empty = view == PositionPage.View.WHAT_IFS && !visit.quarter().has(view.task.file());}
@if(view == PositionPage.View.WHAT_IFS && visit.mayPrepare())
  <details class="folded" open="${empty}">
    <summary>Add a what-if</summary>
    @template.workbench.form(visit = visit, action = visit.link("position/what-if", "regime", page.regime()), body = @`
      <div class="fields">
        <label>Title <input name="title" required/></label>
        <label>Sell <select name="sell">@template.workbench.options(choices = page.classes(), nothing = "(nothing)")</select></label>
        <label>Buy more of <select name="buy-more">@template.workbench.options(choices = page.classes(), nothing = "(nothing)")</select></label>
        <label>Amount of the trade <input name="amount"/></label>
        <label>Pay a dividend of <input name="dividend"/></label>
      </div>
      <p class="note">For single bonds, hedges, debt or a quota share, edit the what-ifs as text.</p>
      <button>Add it and close</button>
    `)
  </details>
@elseif(empty)
  <p>There is no what-if yet. A preparer can add one.</p>
@endif
@if(!empty)
  @template.workbench.panel(panel = page.panel(), verb = view.verb)
  @template.workbench.downloads(panel = page.panel())
  @if(page.panel().status().isDone())
    @template.workbench.report(address = page.panel().file("report.html"), title = view.title)
  @endif
@endif
`)
