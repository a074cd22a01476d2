@import dev.ballast.workbench.page.EvidencePage
@param EvidencePage page
!{var visit = page.visit(); var kinds = EvidencePage.QUESTIONS.documents();}
@template.workbench.shell(visit = visit, title = "Evidence", area = "evidence", body = @`
<p>The pack is one zip for your supervisor. It answers the checklist below, and holds the close, the stresses, the inputs, the rules and your documents.</p>
@template.workbench.panel(panel = page.pack(), verb = "Make the pack")
@template.workbench.downloads(panel = page.pack())
<section>
  <h2>The checklist</h2>
  @if(page.checklist().isEmpty())
    <p class="note">Make the pack to have each item answered, and to see which documents you need.</p>
  @elseif(!page.pack().status().isDone())
    <p><span class="tag warning-tag">out of date</span> These are the answers of the last pack. Make it again to bring them up to date.</p>
  @endif
  <table><tbody>
    @for(var point : EvidencePage.QUESTIONS.points())
      !{var answer = page.answer(point);}
      <tr id="item-${point.number()}">
        <th class="number" scope="row">${point.number()}</th>
        <td class="words">
          <b>${point.title()}</b> <span class="note">${point.basis()}</span>
          @if(answer.isPresent())<p class="answer">${answer.get().answer()}</p>@endif
          @for(var kind : kinds.keySet())
            @if(page.itemsOf(kind).contains(point.number()))<p class="answer"><a href="#${kind}">${kinds.get(kind)}</a>: ${page.attached(kind).isEmpty() ? "not attached" : "attached"}</p>@endif
          @endfor
        </td>
        <td class="words">@if(answer.isPresent())<span class="${switch (answer.get().state()) { case MET -> "tag good"; case NOT_MET -> "tag error-tag"; case MISSING -> "tag warning-tag"; default -> "tag"; }}">${answer.get().state().words()}</span>@endif</td>
      </tr>
    @endfor
  </tbody></table>
</section>
<section>
  <h2>Your documents</h2>
  <table><tbody>
    @for(var kind : kinds.keySet())
      <tr id="${kind}">
        <th class="words" scope="row">${kinds.get(kind)}
          <span class="note">@for(var item : page.itemsOf(kind))<a href="#item-${item}">Item ${item}</a> @endfor</span>
        </th>
        <td class="words">
          @for(var file : page.attached(kind))
            <div>
              <a href="${visit.link("data/file", "file", file)}">${file.substring(file.lastIndexOf('/') + 1)}</a>
              @if(visit.mayPrepare())
                @template.workbench.form(visit = visit, action = visit.link("evidence/detach", "kind", kind, "file", file), kind = "inline", body = @`<button class="link">Remove<span class="unseen"> ${file}</span></button>`)
              @endif
            </div>
          @endfor
        </td>
        <td class="actions">
          @if(visit.mayPrepare())
            @template.workbench.form(visit = visit, action = visit.link("evidence/attach", "kind", kind), kind = "inline attach", files = true, body = @`
              <input type="file" name="files" multiple required aria-label="${kinds.get(kind)}"/> <button class="quiet">Attach</button>
            `)
          @endif
        </td>
      </tr>
    @endfor
  </tbody></table>
</section>
`)
