@import dev.ballast.report.chart.Chart
@param Chart chart
@param String note = ""
<figure class="chart">
  <figcaption>${chart.title()}</figcaption>
  $unsafe{chart.svg()}
  @if(!note.isEmpty())
    <p class="note">${note}</p>
  @endif
</figure>
