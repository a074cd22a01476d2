@import dev.ballast.workbench.access.Need
@import dev.ballast.workbench.page.MainFigures
@import dev.ballast.workbench.page.ReviewPage
@import dev.ballast.workbench.web.Links
@import dev.ballast.workbench.work.Status
@param ReviewPage page
!{var visit = page.visit(); var recording = page.recording().status();}
@template.workbench.shell(visit = visit, title = "Review", area = "review", body = @`
<p>A preparer records the close in the ledger, with its inputs and outputs. A second person then approves it.</p>
@if(recording.state() != Status.State.NOT_STARTED)
  @template.workbench.panel(panel = page.recording(), verb = "", need = Need.PREPARE)
@endif
@if(!page.versions().isEmpty())
  <table class="spaced">
    <caption>This quarter in the ledger</caption>
    <thead><tr><th class="words" scope="col">Close</th><th class="number" scope="col">SCR ratio</th><th class="words" scope="col">Status</th><th class="words" scope="col">Prepared by</th><th class="words" scope="col">Approval</th><th class="words" scope="col">Reason</th></tr></thead>
    <tbody>
      @for(var close : page.versions())
        !{var state = page.snapshot().state(close);}
        <tr>
          <th class="words nowrap" scope="row"><a href="${Links.of(visit.insurer(), close)}">Close ${close.id()}</a></th>
          <td class="number">${MainFigures.of(close).shown(MainFigures.RATIO)}</td><td class="words nowrap">${close.outcome().status()}</td><td class="words">${close.stamp().by()}</td>
          <td class="words">@if(state.equals("recorded"))<a href="${Links.of(visit.insurer(), close)}#approval">Awaits approval</a>@else${state}@endif</td>
          <td class="words">${close.reason()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
<section>
  <h2>The present draft</h2>
  @template.workbench.panel(panel = page.close(), verb = "Close the quarter")
  @if(page.draft().isPresent())
    !{var draft = page.draft().get();}
    @template.workbench.compared(now = MainFigures.of(draft), heading = "This draft", earlier = page.earlier(), report = page.close().file("report.html"))
    @if(page.isRecorded(draft))
      <p>This draft is recorded as close ${page.last().get().id()}. No input has changed since.</p>
    @elseif(!visit.mayPrepare())
      <p>This draft is not recorded yet. A preparer can record it.</p>
    @elseif(!recording.isRunning())
      @if(!draft.status().equals("fileable") || !draft.submission().equals("complete"))
        <div class="callout"><p>This draft is ${draft.status()}, and its submission is ${draft.submission()}. You can record it, but it is not one to upload.</p></div>
      @endif
      @template.workbench.form(visit = visit, action = visit.link("review/record", "revision", page.revision(), "versions", page.versions().size()), body = @`
        @template.workbench.name(visit = visit)
        @if(!page.versions().isEmpty())
          <label>${page.isRestatement() ? "Why the approved close is restated" : "Why there is a new version (optional)"} <textarea name="reason" rows="2" required="${page.isRestatement()}"></textarea></label>
        @endif
        <button id="record">${page.isRestatement() ? "Record the restatement" : "Record the close"}</button>
      `)
    @endif
  @endif
</section>
`)
