@import dev.ballast.evidence.PackPage
@import dev.ballast.evidence.Reply
@import dev.ballast.model.Names
@param PackPage page
!{var checklist = page.checklist();}
!{var glance = page.glance();}
@template.frame(frame = page.frame(), body = @`
<p class="running">${page.frame().title()} · ${page.frame().facts().get("Reference date")} · ${page.pack().close().regime()}</p>
<section id="summary">
  <h2>1&#8194;Summary</h2>
  <div class="tiles">
    @for(var tile : glance.tiles())
      <div class="${tile.breached() ? "tile breached" : "tile"}">
        <p class="tile-label">${tile.label()}</p>
        <p class="tile-value">@template.cell(cell = tile.value())</p>
        <p class="note">${tile.meaning()}</p>
      </div>
    @endfor
  </div>
  @for(var item : checklist.items())
    @if(item.point().headline())
      <div class="${item.state() == Reply.State.NOT_APPLICABLE ? "callout calm" : "callout alarm"}"><p>${item.answer()}</p></div>
    @endif
  @endfor
  @for(var alarm : page.alarms())
    <div class="callout alarm"><p>${alarm.message()}</p></div>
  @endfor
  @if(glance.barring() > 0)
    <div class="callout"><p><b>This result is pro-forma</b> and not for filing, because of <a class="paged" href="#findings">${glance.barring()} ${glance.barring() == 1 ? "finding" : "findings"}</a>.</p></div>
  @endif
  @if(glance.given() > 0)
    <div class="callout supplied"><p><a class="paged" href="#given"><b>${glance.given()} ${glance.given() == 1 ? "figure is" : "figures are"} given</b> by the undertaking</a>, not calculated.</p></div>
  @endif
  <h3>Approval of the close</h3>
  <p class="wide">${page.pack().approval()}</p>
  <h3>The checklist's ${checklist.items().size()} items: ${checklist.tally()}</h3>
  @if(!checklist.open().isEmpty())
    <table class="open">
      <tbody>
        @for(var item : checklist.open())
          <tr>
            <td class="item">${item.point().number()}</td>
            <td class="words"><a href="#item-${item.point().number()}"><b>${item.point().title()}.</b></a>@if(!item.point().headline()) <span class="note">${item.shortfall()}</span>@endif</td>
            <td class="state"><span class="tag ${Names.of(item.state())}">${item.state().words()}</span></td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
</section>
<section id="contents">
  <h2>Contents</h2>
  <p class="entry"><a href="#summary">1&#8194;Summary</a></p>
  <p class="entry"><a href="#checklist">2&#8194;Checklist</a></p>
  @for(var chapter : page.chapters())
    <p class="entry"><a href="#${chapter.id()}">${chapter.name()}</a></p>
  @endfor
  <h3>How to read this document</h3>
  <p class="wide">Ballast calculated it from the undertaking's files, which lie beside it in the zip. It holds no statement by the undertaking or its board, other than those that it quotes from the case. The law sets no size for the stresses: the sizes here are Ballast's defaults, and any that the undertaking added in inputs/stresses. Each number is rounded on its own, so a total may differ from the sum of its parts in the last digit.</p>
  <p class="wide">The checklist is drawn from Directive 2009/138/EC, whose articles it cites, and from supervisors' published practice. It is not any supervisor's form. An item that rests on practice is no legal duty in the EU, and the PRA's statement SS23/15 has since been deleted. A regime that is advice or a what-if is held against the duties of the law that it starts from.</p>
  <table class="open">
    <tbody>
      <tr><td class="state"><span class="tag met">met</span></td><td class="words">The figures are there and pass any test, and any document is attached. Whether it is adequate is for the supervisor.</td></tr>
      <tr><td class="state"><span class="tag not-met">not met</span></td><td class="words">The figures fail the item's test.</td></tr>
      <tr><td class="state"><span class="tag missing">missing</span></td><td class="words">A document is not attached or cannot be read, or a figure could not be calculated.</td></tr>
      <tr><td class="state"><span class="tag">not applicable</span></td><td class="words">These rules, or these figures, do not call for it.</td></tr>
    </tbody>
  </table>
</section>
<section id="checklist">
  <h2>2&#8194;Checklist</h2>
  <table>
    <thead><tr><th scope="col" class="item">No.</th><th scope="col" class="words subject">Item and basis</th><th scope="col" class="words">Answer</th><th scope="col" class="state">State</th></tr></thead>
    <tbody>
      @for(var item : checklist.items())
        !{var evidence = page.evidence(item).orElse(null);}
        <tr id="item-${item.point().number()}">
          <td class="item">${item.point().number()}</td>
          <th scope="row" class="words subject"><b>${item.point().title()}</b> <span class="note">${item.point().basis()}</span></th>
          <td class="words">@for(var reply : item.replies())<div>${reply.text()}</div>@endfor@if(evidence != null) <span class="note">See <a class="paged" href="#${evidence.id()}">section&#160;${page.number(evidence)}</a>.</span>@endif</td>
          <td class="state"><span class="tag ${Names.of(item.state())}">${item.state().words()}</span></td>
        </tr>
      @endfor
    </tbody>
  </table>
</section>
@template.blocks(blocks = java.util.List.copyOf(page.chapters()))
`)
