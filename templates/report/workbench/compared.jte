@import dev.ballast.workbench.page.MainFigures
@import java.util.Map
@param MainFigures now
@param String heading
@param Map<String, MainFigures> earlier
@param String report
<div class="scroll" tabindex="0" role="region" aria-label="Main figures">
  <table>
    <thead><tr>
      <th class="words" scope="col">Figure</th>
      <th class="number" scope="col">${heading}</th>
      @for(var name : earlier.keySet())
        <th class="number" scope="col">${name}</th><th class="number" scope="col">Change since</th>
      @endfor
    </tr></thead>
    <tbody>
      @for(var row : now.labels().entrySet())
        <tr class="${row.getKey().equals(MainFigures.RATIO) ? "total" : null}">
          <th class="words" scope="row">${row.getValue()}</th>
          <td class="number"><a href="${report}#figure=${row.getKey()}">${now.shown(row.getKey())}</a></td>
          @for(var other : earlier.values())
            <td class="number">${now.shown(row.getKey(), other)}</td><td class="number">${now.changeSince(row.getKey(), other)}</td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
