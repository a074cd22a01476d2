@import dev.ballast.model.Names
@import dev.ballast.report.page.PageTable
@param PageTable table
<div class="scroll">
<table>
  @if(!table.caption().isEmpty())
    <caption>${table.caption()}</caption>
  @endif
  <thead><tr>
    @for(int i = 0; i < table.headings().size(); i++)
      <th scope="col" class="${table.columnClass(i)}">${table.headings().get(i)}</th>
    @endfor
  </tr></thead>
  <tbody>
    @for(var row : table.rows())
      <tr class="${Names.of(row.weight())}">
        <th scope="row" class="words" colspan="${row.weight() == PageTable.Weight.GROUP ? Integer.toString(table.headings().size()) : null}">@template.cell(cell = row.cells().get(0))@if(!row.note().isEmpty()) <span class="note">${row.note()}</span>@endif</th>
        @for(int i = 1; i < row.cells().size(); i++)
          <td class="${table.columnClass(i)}">@template.cell(cell = row.cells().get(i))</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
</div>
