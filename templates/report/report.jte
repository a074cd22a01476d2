@import dev.ballast.report.page.HtmlReport
@param HtmlReport report
!{var glance = report.glance();}
@template.frame(frame = report.frame(), body = @`
<section id="position" aria-label="Position">
  <div class="tiles">
    @for(var tile : glance.tiles())
      <div class="${tile.breached() ? "tile breached" : "tile"}">
        <p class="tile-label">${tile.label()}</p>
        <p class="tile-value">@template.cell(cell = tile.value())</p>
        <p class="note">${tile.meaning()}</p>
      </div>
    @endfor
  </div>
  @if(!glance.alarms().isEmpty())
    <div class="callout alarm">
      @for(var alarm : glance.alarms())
        <p>${alarm.message()}</p>
      @endfor
    </div>
  @endif
  @if(glance.barring() > 0)
    <div class="callout">
      <p><b>This result is pro-forma</b> and not for filing, because of <a href="#findings">${glance.barring()} ${glance.barring() == 1 ? "finding" : "findings"}</a>.</p>
    </div>
  @endif
  @if(glance.given() > 0)
    <div class="callout supplied">
      <p><a href="#given"><b>${glance.given()} ${glance.given() == 1 ? "figure is" : "figures are"} given</b></a> by the undertaking, not calculated. The tables mark each with <span class="tag given">given</span>.</p>
    </div>
  @endif
  @template.blocks(blocks = glance.blocks())
  <p class="note screen-only hint">Select any underlined number to see its formula, rule and article, and follow its inputs down to the rows of a file.${report.frame().traceNote().isEmpty() ? "" : " " + report.frame().traceNote()}</p>
  <noscript><p class="note">Scripts are off, so the numbers do not open. The same trace is in result.json.</p></noscript>
</section>
@template.blocks(blocks = report.chapters())
<footer class="note">Calculated by Ballast. Each number is rounded on its own, so a total may differ from the sum of its parts in the last digit. The effect of the VA is the figure with it less the figure without it. Every calculated figure is unrounded in result.json.</footer>
`)
