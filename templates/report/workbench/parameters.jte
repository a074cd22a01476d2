@import dev.ballast.model.Names
@import dev.ballast.regime.Parameter
@import dev.ballast.workbench.page.LawPage
@import dev.ballast.workbench.store.Laws
@import java.util.List
@param LawPage page
@param List<Parameter> parameters
<table class="parameters"><tbody>
  @for(var parameter : parameters)
    <tr>
      <th class="words" scope="row">${parameter.about()} <span class="note"><code>${parameter.name()}</code></span></th>
      <td class="words long">
        @for(var dated : parameter.values())
          <div>
            @if(dated.text().length() > 160)
              <details><summary>${dated.text().substring(0, 80)}…</summary>${dated.text()}</details>
            @else
              <b>${dated.text()}</b>
            @endif
            <span class="note">${dated.from() == null ? "" : "From " + dated.from() + ". "}${dated.source()}</span>
            <span class="${dated.mark().isUnconfirmed() ? "tag warning-tag" : "tag"}">${Names.of(dated.mark())}${dated.mark().isUnconfirmed() ? ": unconfirmed" : ""}</span>
          </div>
        @endfor
      </td>
      <td class="actions">
        @if(page.visit().mayPrepare() && page.choice().canBeChanged() && Laws.isTyped(parameter))
          <a href="${page.link("/law/change", "parameter", parameter.name())}">Change<span class="unseen"> ${parameter.name()}</span></a>
        @endif
      </td>
    </tr>
  @endfor
</tbody></table>
