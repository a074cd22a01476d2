@import dev.ballast.figure.Submission
@import dev.ballast.model.Names
@import dev.ballast.qrt.TemplateStanding
@import dev.ballast.report.SubmissionStatus
@import dev.ballast.workbench.page.FilingPage
@import dev.ballast.workbench.web.Links
@import java.util.List
@param FilingPage page
!{var visit = page.visit();}
@template.workbench.shell(visit = visit, title = "Filing", area = "filing", body = @`
@if(page.approved().isPresent())
  !{var approved = page.approved().get();}
  <div class="${approved.outcome().fileable() ? "callout done" : "callout"}">
    <p><a href="${Links.of(visit.insurer(), approved)}">Close ${approved.id()}</a> is approved${approved.outcome().fileable() ? ". Take the files to upload from there, since they are those that the reviewer saw." : ", but it is pro-forma and not for filing."} What follows is the present draft.</p>
  </div>
@endif
@template.workbench.panel(panel = page.close(), verb = "Close the quarter")
@if(page.result().isPresent())
  !{var result = page.result().get(); var all = result.submission().validations(); var templates = FilingPage.templates(result);}
  <p class="lead">The submission is ${SubmissionStatus.of(result)}</p>
  @if(!result.fileable())
    <p>The figures are pro-forma. <a href="${visit.link("data")}">Data</a> says why.</p>
  @elseif(result.uploadable() && page.approved().isEmpty())
    <p>Have it approved under <a href="${visit.link("review")}">Review</a> before you upload it.</p>
  @endif
  @template.workbench.downloads(panel = page.close())
  @if(!result.submission().lacking().isEmpty())
    <section>
      <h2>What it lacks</h2>
      <ul class="problems">@for(var text : result.submission().lacking())<li>${text}</li>@endfor</ul>
      @if(visit.mayPrepare())
        <h3>Supply templates that Ballast cannot fill</h3>
        @template.workbench.panel(panel = page.blank(), verb = "Make a workbook to fill in")
        @template.workbench.downloads(panel = page.blank())
      @endif
    </section>
  @endif
  <section>
    <h2>Templates</h2>
    @for(var due : List.of(true, false))
      !{var shown = templates.stream().filter(each -> (each.state() != TemplateStanding.State.NOT_DUE) == due).toList();}
      <details class="folded" open="${due}">
        <summary>${due ? "Due or reported" : "Not due"} (${shown.size()})</summary>
        <table><tbody>
          @for(var template : shown)
            !{var failed = FilingPage.count(FilingPage.validations(result, template.code()), Submission.State.FAILED);}
            <tr>
              <th class="words nowrap" scope="row"><a href="${visit.link("filing/templates/" + template.code())}">${template.code()}</a></th>
              <td class="words">${template.title()}</td>
              <td class="words nowrap">
                <span class="${template.state() == TemplateStanding.State.FILLED ? "tag good" : due ? "tag warning-tag" : "tag"}">${Names.of(template.state()).replace('-', ' ')}</span>
                @if(failed > 0)<span class="tag warning-tag">${failed} failed</span>@endif
              </td>
            </tr>
          @endfor
        </tbody></table>
      </details>
    @endfor
  </section>
  <section>
    <h2>Validations</h2>
    <p>${FilingPage.count(all, Submission.State.PASSED)} pass, ${FilingPage.count(all, Submission.State.FAILED)} fail, ${FilingPage.count(all, Submission.State.NOT_RUN)} could not be run and ${FilingPage.count(all, Submission.State.OFF)} are switched off.</p>
    @if(FilingPage.count(all, Submission.State.FAILED) > 0)
      @template.workbench.validations(validations = all.stream().filter(each -> each.state() == Submission.State.FAILED).toList())
    @endif
  </section>
@endif
@if(visit.mayPrepare())
  <section>
    <h2>Templates that you supply</h2>
    @template.workbench.drop(visit = visit, action = visit.link("filing/supply"), revision = visit.quarter().revision(), label = "Drop filled-in templates here, or choose them.", hint = "The workbook from this page, or a table of cells like qrt.csv.")
  </section>
@endif
`)
