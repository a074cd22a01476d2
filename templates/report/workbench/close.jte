@import dev.ballast.ledger.StoredFile
@import dev.ballast.report.page.PageFrame
@import dev.ballast.workbench.access.Need
@import dev.ballast.workbench.page.ClosePage
@import dev.ballast.workbench.page.MainFigures
@import dev.ballast.workbench.web.Links
@import java.util.Map
@param ClosePage page
!{var visit = page.visit(); var close = page.close(); var outcome = close.outcome(); var snapshot = page.snapshot(); var figures = MainFigures.of(close);}
@template.workbench.shell(visit = visit, title = "Close " + close.id() + ", of " + PageFrame.date(outcome.date()), area = "quarters", body = @`
@template.workbench.tiles(figures = figures, report = page.file("report.html"), status = outcome.status())
<p>Version ${close.version()} under ${outcome.regime()}, prepared by ${close.stamp().describe()} at ${close.stamp().at().toString()}.
  @if(!close.reason().isEmpty())The reason given: ${close.reason()}@endif
  @if(page.quarter().isPresent())<a href="${Links.of(page.quarter().get(), "review")}">Go to the quarter</a>@endif
</p>
<p class="note">Its hash is <code>${close.hash()}</code></p>
@for(var flag : snapshot.flags(close))
  <div class="callout"><p>It drew on close ${flag.reliance().close()}, which close ${flag.restatement()} has since restated. What it took from there has ${flag.changed() ? "changed" : "not changed"}.</p></div>
@endfor
<p>Its submission is ${page.submission()}</p>
<p class="downloads">
  <span class="label">Download</span>
  @for(var file : close.files(StoredFile.Role.OUTPUT))<a href="${page.file(file.path())}?save=yes">${file.path()}</a> @endfor
</p>
<section id="approval">
  <h2>Approval</h2>
  @if(snapshot.successor(close).isPresent())
    <div class="callout"><p>This close is <a href="${Links.of(visit.insurer(), snapshot.successor(close).get())}">${snapshot.state(close)}</a>. Do not file it.</p></div>
  @endif
  @if(page.approval().isPresent())
    <div class="callout done"><p>Approved by ${page.approval().get().stamp().describe()} at ${page.approval().get().stamp().at().toString()}.</p></div>
  @elseif(snapshot.successor(close).isEmpty())
    @if(page.isOwn())
      <p>You prepared this close, so a second person must approve it.</p>
    @elseif(!visit.may(Need.APPROVE))
      <p>It awaits a reviewer's approval.</p>
    @else
      <p>Read the report and what changed, both below. An approval cannot be undone: a mistake is put right by a restatement.</p>
      @template.workbench.form(visit = visit, action = Links.of(visit.insurer(), close) + "/approve", body = @`
        <input type="hidden" name="hash" value="${close.hash()}"/>
        @template.workbench.name(visit = visit)
        <label class="tick"><input type="checkbox" name="reviewed" required/> I have reviewed this close</label>
        <button id="approve">Approve close ${close.id()}</button>
      `)
    @endif
  @endif
</section>
<section>
  <h2>What changed</h2>
  @if(page.from().isEmpty())
    <p>This is the undertaking's first close in the ledger, so there is nothing to compare it with.</p>
  @else
    !{var from = page.from().get(); var analysis = page.analysis().get();}
    <form class="toolbar" action="${Links.of(visit.insurer(), close)}">
      <label>Since
        <select name="from">
          @for(var other : page.earlier())
            <option value="${other.id()}" selected="${other.id() == from.id()}">Close ${other.id()}, of ${other.outcome().date().toString()} (${snapshot.state(other)})</option>
          @endfor
        </select>
      </label>
      <button class="quiet">Show</button>
    </form>
    @template.workbench.compared(now = figures, heading = "Close " + close.id(), earlier = Map.of("Close " + from.id(), MainFigures.of(from)), report = page.file("report.html"))
    <p>${page.changedInputs(from).isEmpty() ? "Both have the same input files." : "The input files that differ: " + String.join(", ", page.changedInputs(from)) + "."}</p>
    @template.workbench.panel(panel = analysis, verb = "Explain the change, cause by cause")
    @template.workbench.downloads(panel = analysis)
    @if(analysis.status().isDone())
      @template.workbench.report(address = analysis.file("report.html"), title = "The analysis of change")
    @endif
  @endif
</section>
<section>
  <h2>Its report</h2>
  @template.workbench.report(address = page.file("report.html"), title = "The report of close " + close.id())
</section>
`)
