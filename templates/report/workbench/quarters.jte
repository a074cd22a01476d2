@import dev.ballast.report.page.PageFrame
@import dev.ballast.workbench.page.MainFigures
@import dev.ballast.workbench.page.QuartersPage
@import dev.ballast.workbench.web.Links
@param QuartersPage page
!{var visit = page.visit();}
@template.workbench.shell(visit = visit, title = "Quarters", area = "quarters", body = @`
@if(!page.ledgerFault().isEmpty())
  <div class="callout failed" role="alert"><p>${page.ledgerFault()}</p></div>
@endif
@if(page.rows().isEmpty())
  <p class="lead">There is no quarter yet. ${visit.mayPrepare() ? "Start the first one below." : "A preparer can start one."}</p>
@else
  <table>
    <thead><tr>
      <th class="words" scope="col">Reference date</th><th class="number" scope="col">SCR ratio with the VA</th><th class="number" scope="col">Without</th>
      <th class="number" scope="col">VA</th><th class="words" scope="col">Status</th><th class="words" scope="col">These figures are of</th>
    </tr></thead>
    <tbody>
      @for(var row : page.rows())
        <tr>
          <th class="words" scope="row"><a href="${row.link().isEmpty() ? row.closeLink() : row.link()}">${PageFrame.date(row.date())}</a></th>
          <td class="number"><b>${row.figures().shown(MainFigures.RATIO)}</b></td>
          <td class="number">${row.figures().shown(MainFigures.RATIO_WITHOUT)}</td>
          <td class="number">${row.figures().shown(row.va())}</td>
          <td class="words">@if(!row.status().isEmpty())<span class="${row.status().equals("fileable") ? "tag good" : "tag warning-tag"}">${row.status()}</span>@endif</td>
          <td class="words">@if(row.closeLink().isEmpty())${row.standing()}@else<a href="${row.closeLink()}">${row.standing()}</a>@endif</td>
        </tr>
      @endfor
    </tbody>
  </table>
  <div class="pair">
    @for(var chart : page.charts())
      @template.chart(chart = chart)
    @endfor
  </div>
@endif
@if(visit.mayPrepare())
  <section>
    <h2>${page.hasCases() ? "Start the next quarter" : "Start a quarter"}</h2>
    @if(page.hasCases())
      <p>It keeps how your files are read, your approvals and your options. You bring the new files, and give the figures that belong to the new date.</p>
    @endif
    @template.workbench.form(visit = visit, action = Links.of(visit.insurer()) + "/quarters", body = @`
      @template.workbench.firstQuarter(date = page.nextDate(), place = !page.hasCases())
      <button>Start the quarter</button>
    `)
    @template.workbench.zipped(visit = visit, action = Links.of(visit.insurer()) + "/quarters")
  </section>
@endif
`)
