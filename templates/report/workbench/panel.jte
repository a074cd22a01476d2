@import dev.ballast.workbench.access.Need
@import dev.ballast.workbench.page.Panel
@import dev.ballast.workbench.work.Status
@param Panel panel
@param String verb
@param Need need = dev.ballast.workbench.access.Need.CALCULATE
!{var visit = panel.visit(); var state = panel.status().state();}
@if(state == Status.State.RUNNING)
  <div class="callout working">
    @template.workbench.progress(panel = panel)
    @if(visit.may(need))
      @template.workbench.form(visit = visit, action = panel.link("/cancel"), kind = "inline", body = @`
        <input type="hidden" name="back" value="${visit.address()}"/>
        <button class="quiet">Cancel</button>
      `)
    @endif
  </div>
@elseif(state != Status.State.DONE)
  <div class="${state == Status.State.FAILED ? "callout failed" : "callout idle"}">
    @if(state == Status.State.NOT_STARTED)
      <p>This has not been calculated yet.</p>
    @elseif(state == Status.State.OUT_OF_DATE)
      <p>Something has changed since this was calculated, so its figures are not shown.</p>
    @elseif(panel.status().problems().isEmpty())
      <p>${panel.status().text()}</p>
    @else
      <p><b>Mend ${panel.problems().size() == 1 ? "this problem" : "these problems"} first.</b></p>
      @template.workbench.problems(visit = visit, problems = panel.problems())
      @if(panel.problems().stream().anyMatch(problem -> problem.message().contains("case.yaml")))
        <p class="note">You need not edit case.yaml yourself. Under Data, use Match for how a file is read, and the settings for the rest.</p>
      @endif
    @endif
    @if(!verb.isEmpty() && visit.may(need))
      @template.workbench.form(visit = visit, action = panel.link(""), kind = "inline", body = @`
        <input type="hidden" name="back" value="${visit.address()}"/>
        <button class="${state == Status.State.FAILED ? "quiet" : null}">${state == Status.State.FAILED ? "Try again" : verb}</button>
      `)
    @elseif(!verb.isEmpty())
      <p class="note">A preparer or a reviewer can start it.</p>
    @endif
  </div>
@elseif(!panel.status().text().isEmpty())
  <p class="outcome">${panel.status().text()}</p>
@endif
