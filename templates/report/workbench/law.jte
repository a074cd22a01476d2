@import dev.ballast.workbench.page.LawPage
@import dev.ballast.workbench.web.Links
@param LawPage page
!{var visit = page.visit(); var regime = page.regime(); var topics = page.topics();}
@template.workbench.shell(visit = visit, title = "Law", area = "law", body = @`
<form class="toolbar" action="${Links.of(visit.insurer())}/law">
  <label>Regime
    <select name="regime">
      @for(var choice : visit.services().laws().choices(visit.insurer()))
        <option value="${choice.key()}" selected="${choice.equals(page.choice())}">${choice.title()}</option>
      @endfor
    </select>
  </label>
  <label>Find <input name="search" type="search" value="${page.search()}"/></label>
  <button class="quiet">Show</button>
</form>
<p class="lead">${regime.title()} ${regime.inForce() == null ? "is not law, so a close under it is pro-forma" : "is law " + (regime.inForce().to() == null ? "" : "from ") + regime.inForce()}.</p>
<p>Each value has its source, and a mark of how well it is established. To make a regime of your own, change a parameter.
  @if(page.latest().isPresent())<a href="${Links.of(page.latest().get(), "position", "regime", page.choice().key())}">See the latest quarter under this regime</a>.@endif
  @if(page.choice().isOwn())<a href="${page.link("/law/file")}">Download its file</a>.@endif
</p>
@if(!regime.builtIn())
  <h2 class="spaced">What it changes in ${regime.basedOn()}</h2>
  @template.workbench.parameters(page = page, parameters = page.changed())
@endif
<h2 class="spaced">Parameters by topic</h2>
@if(topics.isEmpty())
  <p>No parameter matches. Try a shorter word, or an article's number.</p>
@endif
@for(var topic : topics.entrySet())
  <details class="folded" open="${!page.search().isEmpty()}">
    <summary>${topic.getKey()} (${topic.getValue().size()})</summary>
    @template.workbench.parameters(page = page, parameters = topic.getValue())
  </details>
@endfor
`)
