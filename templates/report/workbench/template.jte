@import dev.ballast.figure.Submission
@import dev.ballast.model.Names
@import dev.ballast.model.Numbers
@import dev.ballast.qrt.TemplateStanding
@import dev.ballast.workbench.page.FilingPage
@import dev.ballast.workbench.page.TemplatePage
@param TemplatePage page
!{var visit = page.visit(); var standing = page.standing(); var validations = FilingPage.validations(page.result(), standing.code());}
@template.workbench.shell(visit = visit, title = standing.code() + " " + standing.title(), area = "filing", wide = true, body = @`
<p>
  <span class="${standing.state() == TemplateStanding.State.FILLED ? "tag good" : standing.state() == TemplateStanding.State.NOT_DUE ? "tag" : "tag warning-tag"}">${Names.of(standing.state()).replace('-', ' ')}</span>
  @if(!page.result().fileable())<span class="tag warning-tag">pro-forma</span>@endif
  ${standing.reason()} Amounts are in ${page.result().undertaking().currency()}.
</p>
@if(!page.lacking().isEmpty())
  <div class="callout"><ul class="problems">@for(var text : page.lacking())<li>${text}</li>@endfor</ul></div>
@endif
@if(visit.mayPrepare() && (standing.state() == TemplateStanding.State.MISSING || standing.state() == TemplateStanding.State.UNDECIDED))
  <p>Supply it under <a href="${visit.link("filing")}">Filing</a>, or say why you do not report it.</p>
  @template.workbench.form(visit = visit, action = visit.link("filing/omit", "template", standing.code()), kind = "toolbar", body = @`
    <label>Reason <select name="reason" required>@template.workbench.options(choices = page.omissions(), nothing = "(choose)")</select></label>
    <button class="quiet">Do not report it</button>
  `)
@endif
@if(page.listed() > TemplatePage.LISTED)
  <p class="toolbar">
    <span>Rows ${page.first() + 1} to ${Math.min(page.listed(), page.first() + TemplatePage.LISTED)} of ${Numbers.grouped(page.listed(), 0)}</span>
    @if(page.first() > 0)<a href="${page.link(Math.max(0, page.first() - TemplatePage.LISTED))}">Earlier rows</a>@endif
    @if(page.first() + TemplatePage.LISTED < page.listed())<a href="${page.link(page.first() + TemplatePage.LISTED)}">Later rows</a>@endif
  </p>
@endif
@for(int n = 0; n < page.grids().size(); n++)
  !{var grid = page.grids().get(n); var keyed = grid.rows().stream().anyMatch(row -> !row.key().isEmpty());}
  @if(!grid.rows().isEmpty())
    <h2 class="table-title">${grid.code()} ${grid.title()}</h2>
    <div class="scroll grid form" tabindex="0" role="region" aria-label="Table ${n + 1}, ${grid.code()}">
      <table>
        <thead><tr>
          @if(grid.listed() == 0)<th class="words" scope="col">Row</th><th class="words" scope="col">Code</th>@endif
          @if(keyed)<th class="words" scope="col">Key</th>@endif
          @for(var column : grid.columns())<th class="number" scope="col">${column.inFull()}<span class="note">${column.code()}</span></th>@endfor
        </tr></thead>
        <tbody>
          @for(int r = 0; r < grid.rows().size(); r++)
            !{var row = grid.rows().get(r); var heading = row.label().heading();}
            @if(!heading.isEmpty() && (r == 0 || !heading.equals(grid.rows().get(r - 1).label().heading())))
              <tr class="group"><th class="words" colspan="${grid.columns().size() + (keyed ? 3 : 2)}">${heading}</th></tr>
            @endif
            <tr class="${row.total() ? "total" : null}">
              @if(grid.listed() == 0)<th class="words indent-${Math.min(row.label().indent(), 4)}" scope="row">${row.label().text()}</th><td class="note">${row.label().code()}</td>@endif
              @if(keyed)<td>${row.key()}</td>@endif
              @for(var cell : row.cells())
                <td class="${cell.number() ? "number" : "words"} cell-${cell.footing()}" title="${cell.origin().isEmpty() ? null : cell.footing().replace('-', ' ') + ": " + cell.origin()}">@if(cell.footing().equals("unknown"))unknown@elseif(page.trace(cell).isEmpty() || cell.text().isEmpty())${cell.text()}@else<a href="${page.trace(cell)}">${cell.text()}</a>@endif</td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
@endfor
@if(!page.grids().isEmpty())
  <p class="note">A purple cell is given or stated by you, or rests on a figure that is. Point at a cell to see where it comes from.</p>
@endif
@if(!validations.isEmpty())
  <details class="folded" open="${FilingPage.count(validations, Submission.State.FAILED) > 0}">
    <summary>Its validations: ${FilingPage.count(validations, Submission.State.PASSED)} of ${validations.size()} pass</summary>
    @template.workbench.validations(validations = validations)
  </details>
@endif
`)
