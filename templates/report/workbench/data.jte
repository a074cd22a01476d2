@import dev.ballast.workbench.page.DataPage
@import dev.ballast.workbench.page.MainFigures
@param DataPage page
!{var visit = page.visit(); var stocked = page.isStocked();}
@template.workbench.shell(visit = visit, title = "Data", area = "data", body = @`
@if(page.headline().isPresent())
  @template.workbench.tiles(figures = MainFigures.of(page.headline().get()), report = page.close().file("report.html"), status = page.headline().get().status())
@elseif(stocked)
  @template.workbench.panel(panel = page.close(), verb = "Close the quarter")
@else
  <p class="lead">The close still needs what is not ticked here${page.awaited().isEmpty() ? "" : ", and the files that are awaited below"}.</p>
  <ul class="steps">
    @for(var step : page.steps())
      <li class="${step.done() ? "ticked" : "open"}"><span class="unseen">${step.done() ? "Done:" : "Needed:"}</span> @if(step.done())${step.text()}@else<a href="${step.link()}">${step.text()}</a>@endif</li>
    @endfor
  </ul>
  <details class="folded">
    <summary>What the close says so far</summary>
    @template.workbench.panel(panel = page.close(), verb = "Close the quarter")
  </details>
@endif
@if(!page.questions().isEmpty())
  @template.workbench.questions(page = page)
@endif
@if(!page.otherFindings().isEmpty())
  <section>
    <h2>${page.questions().isEmpty() ? "Findings" : "Other findings"}</h2>
    @template.findings(findings = page.otherFindings())
  </section>
@endif
@template.workbench.files(page = page)
<section>
  <h2>Settings</h2>
  <p>The <a href="${visit.link("data/settings")}">settings</a> hold the figures that are in no table, your approvals and options, and any figure that you give.
    You can also <a href="${visit.link("data/text", "file", "case.yaml")}">read them as text</a>, or <a href="${visit.link("data/case.zip")}">download the whole case</a> for the command line.</p>
  @if(!page.answers().isEmpty())
    <details class="folded">
      <summary>The answers that you have given (${page.answers().size()})</summary>
      <table><tbody>
        @for(var answer : page.answers())
          <tr>
            <th class="words" scope="row">${answer.code()}</th><td class="words">${answer.text()}</td>
            <td class="actions">
              @if(visit.mayPrepare())
                @template.workbench.form(visit = visit, action = visit.link("data/withdraw", "section", answer.section(), "code", answer.code(), "revision", page.revision()), kind = "inline", body = @`<button class="link">Withdraw<span class="unseen"> ${answer.code()}</span></button>`)
              @endif
            </td>
          </tr>
        @endfor
      </tbody></table>
    </details>
  @endif
  @if(visit.mayPrepare())
    <details class="folded">
      <summary>Remove this quarter</summary>
      @template.workbench.form(visit = visit, action = visit.link("data/discard", "revision", page.revision()), body = @`
        <label>Type its date, ${visit.quarter().date().toString()} <input name="date" required size="12"/> <span class="note">Its recorded closes stay in the ledger.</span></label>
        <button class="quiet">Remove the quarter</button>
      `)
    </details>
  @endif
</section>
`)
