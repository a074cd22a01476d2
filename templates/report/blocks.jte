@import dev.ballast.report.page.PageBlock
@param java.util.List<PageBlock> blocks
@for(PageBlock block : blocks)
  @if(block instanceof PageBlock.Chapter chapter)
    <section id="${chapter.id()}">
    <h2>${chapter.name()}</h2>
    @template.blocks(blocks = chapter.blocks())
    </section>
  @elseif(block instanceof PageBlock.Subheading heading)
    <h3>${heading.text()}</h3>
  @elseif(block instanceof PageBlock.Prose prose)
    <p class="prose">${prose.text()}</p>
  @elseif(block instanceof PageBlock.Tabulated tabulated)
    @template.table(table = tabulated.table())
    @if(!tabulated.note().isEmpty())
      <p class="note">${tabulated.note()}</p>
    @endif
  @elseif(block instanceof PageBlock.Drawn drawn)
    @template.chart(chart = drawn.chart(), note = drawn.note())
  @elseif(block instanceof PageBlock.Flagged flagged)
    @template.findings(findings = flagged.findings())
  @elseif(block instanceof PageBlock.Abreast pair)
    <div class="pair">
    @for(var side : java.util.List.of(pair.left(), pair.right()))
      @if(!side.isEmpty())
        <div>@template.blocks(blocks = side)</div>
      @endif
    @endfor
    </div>
  @elseif(block instanceof PageBlock.Folded folded)
    <details class="folded">
    <summary>${folded.summary()}</summary>
    @template.blocks(blocks = folded.blocks())
    </details>
  @endif
@endfor
