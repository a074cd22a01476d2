@import dev.ballast.model.Numbers
@import dev.ballast.workbench.page.SheetPage
@param SheetPage page
!{var visit = page.visit(); var sheet = page.sheet(); var width = page.width();}
@template.workbench.shell(visit = visit, title = sheet.label(), area = "data", wide = true, body = @`
@if(!page.problems().isEmpty())
  <div class="callout failed">
    <p>The last close found ${page.problems().size() == 1 ? "a problem" : Numbers.grouped(page.problems().size(), 0) + " problems"} here. Mend the file and upload it again, or change how it is read.</p>
    @template.workbench.problems(visit = visit, problems = page.general())
  </div>
@endif
<form class="toolbar" action="${visit.link("data/sheet")}">
  <input type="hidden" name="file" value="${sheet.file()}"/><input type="hidden" name="sheet" value="${sheet.name()}"/>
  <label>From row <input name="from" size="8" inputmode="numeric" value="${page.from()}"/></label><button class="quiet">Go</button>
  @if(page.previous() > 0)<a href="${page.link(page.previous())}">Earlier rows</a>@endif
  @if(page.next() > 0)<a href="${page.link(page.next())}">Later rows</a>@endif
  @if(page.nextProblem() > 0)<a href="${page.link(page.nextProblem())}">Next problem</a>@endif
  @if(visit.mayPrepare())<a href="${visit.link("data/match", "file", sheet.file(), "sheet", sheet.name())}">Change how it is read</a>@endif
  <a href="${visit.link("data/file", "file", sheet.file())}">Download the file</a>
</form>
@if(page.rows().isEmpty())
  <p>There are no rows from here on.</p>
@else
  <div class="scroll grid" tabindex="0" role="region" aria-label="Rows">
    <table>
      <thead><tr>
        <th class="number" scope="col">Row</th>
        @for(int i = 0; i < width; i++)
          !{var heading = sheet.head().header().text(i); var column = page.columns().getOrDefault(heading, heading);}
          <th class="words" scope="col">${heading.isEmpty() ? "(no heading)" : heading}@if(!column.equals(heading))<span class="note">as ${column}</span>@endif</th>
        @endfor
      </tr></thead>
      <tbody>
        @for(var row : page.rows())
          !{var faults = page.in(row);}
          <tr id="row-${row.number()}" class="${faults.isEmpty() ? null : "faulty"}">
            <th class="number" scope="row">${row.number()}</th>
            @for(int i = 0; i < width; i++)
              !{int position = i;}
              <td class="${faults.stream().anyMatch(fault -> page.isAt(fault, position)) ? "at-fault" : null}">${row.text(i)}</td>
            @endfor
          </tr>
          @for(var fault : faults)
            <tr class="faulty"><td></td><td class="why" colspan="${width}"><span>${fault.location().column().isEmpty() ? "" : fault.location().column() + ": "}${fault.message()}</span></td></tr>
          @endfor
        @endfor
      </tbody>
    </table>
  </div>
@endif
`)
