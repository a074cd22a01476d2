@import dev.ballast.report.page.StudyPage
@param StudyPage page
@template.frame(frame = page.frame(), body = @`
@if(!page.result().answer().isEmpty())
  <section aria-label="Answer"><p class="lead">${page.answer()}</p></section>
@endif
@if(page.warnings() > 0)
  <div class="callout">
    <p>Read these figures with the <a href="#findings">${page.warnings() == 1 ? "warning" : page.warnings() + " warnings"} at the end</a>.</p>
  </div>
@endif
@for(var chapter : page.result().chapters())
  <section id="${page.id(chapter)}">
    <h2>${chapter.title()}</h2>
    <p>${chapter.text()}</p>
    @for(var table : page.tables(chapter))
      @template.table(table = table)
    @endfor
    <div class="pair">
      @for(var chart : page.charts(chapter))
        @template.chart(chart = chart)
      @endfor
    </div>
  </section>
@endfor
@if(!page.result().findings().isEmpty())
  <section id="findings">
    <h2>Findings</h2>
    @template.findings(findings = page.result().findings())
  </section>
@endif
<p class="note">Calculated by Ballast. The figures are unrounded in result.json, which also lists every input file with its hash, and in ${String.join(", ", page.result().tables().keySet())}.</p>
`)
