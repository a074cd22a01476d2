@import dev.ballast.report.page.PageCell
@param PageCell cell
@if(cell.figure().isEmpty())${cell.text()}@else@if(cell.given())<span class="tag given">given</span> @endif<a class="figure" href="#${cell.fragment()}" data-figure="${cell.figure()}">${cell.text()}</a>@endif
