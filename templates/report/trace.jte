@import dev.ballast.report.page.PageFrame
@param PageFrame frame
<dialog id="trace" aria-labelledby="trace-name">
  <div class="trace-bar">
    <button type="button" id="trace-back">← Back</button>
    <input id="trace-search" type="search" placeholder="Find any figure" aria-label="Find any figure" autocomplete="off"/>
    <button type="button" id="trace-close">Close</button>
  </div>
  @if(!frame.traceNote().isEmpty())<p class="note" style="margin: 12px 24px 0">${frame.traceNote()}</p>@endif<div id="trace-body"></div>
</dialog>
<script type="application/json" id="trace-data">$unsafe{frame.trace()}</script>
<script>$unsafe{frame.script()}</script>
