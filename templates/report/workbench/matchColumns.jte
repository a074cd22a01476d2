@import dev.ballast.workbench.data.Mapping
@import dev.ballast.workbench.page.MatchPage
@import java.util.Map
@param MatchPage page
@param Mapping mapping
!{var shape = mapping.shape(); var headings = page.sheet().head().headings();}
<table>
  <thead><tr><th class="words" scope="col">Heading in row ${page.sheet().head().header().number()}</th><th class="words" scope="col">First values</th><th class="words" scope="col">Ballast's column</th></tr></thead>
  <tbody>
    @for(int i = 0; i < headings.size(); i++)
      @if(!headings.get(i).isEmpty())
        <tr>
          <th class="words" scope="row"><label for="heading-${i}">${headings.get(i)}</label></th>
          <td class="words note">${page.sample(i)}</td>
          <td class="words"><select id="heading-${i}" name="heading-${i}" class="${mapping.columns().containsKey(headings.get(i)) ? null : "unset"}">@template.workbench.options(choices = shape.columns().all(), chosen = mapping.columns().getOrDefault(headings.get(i), ""), nothing = "(not read)")</select></td>
        </tr>
      @endif
    @endfor
  </tbody>
</table>
<fieldset class="fields">
  <legend>One value for every row, for columns that the sheet lacks</legend>
  @for(var column : page.constants(mapping))
    <label>${column}
      @if(shape.choices(column).isEmpty())
        <input id="constant-${column}" name="constant-${column}" value="${mapping.constants().getOrDefault(column, "")}"/>
        @if(shape.amounts().contains(column))<span class="note">Write 0 if there is none.</span>@endif
      @else
        <select id="constant-${column}" name="constant-${column}">@template.workbench.options(choices = java.util.stream.Stream.concat(shape.choices(column).stream(), java.util.stream.Stream.of(mapping.constants().getOrDefault(column, ""))).distinct().toList(), chosen = mapping.constants().getOrDefault(column, ""), nothing = "(choose)")</select>
      @endif
    </label>
  @endfor
  !{var further = mapping.constants().containsKey(page.visit().field("further-column")) ? "" : page.visit().field("further-column");}
  <label>A further column <select id="further-column" name="further-column">@template.workbench.options(choices = shape.columns().optional(), chosen = further, nothing = "(none)")</select></label>
  @if(!further.isEmpty())
    <label>Its value <input id="further-value" name="further-value"/></label>
  @endif
</fieldset>
@for(var column : page.labels().entrySet())
  <fieldset class="fields">
    <legend>What each label under ${column.getKey()} means</legend>
    @for(int i = 0; i < column.getValue().size(); i++)
      !{var label = column.getValue().get(i);}
      <label>${label}
        <input type="hidden" name="label-${column.getKey()}" value="${label}"/>
        <select id="value-${column.getKey()}-${i}" name="value-${column.getKey()}">@template.workbench.options(choices = shape.choices(column.getKey()), chosen = mapping.labels().getOrDefault(column.getKey(), Map.of()).getOrDefault(label, ""), nothing = "(choose)")</select>
      </label>
    @endfor
  </fieldset>
@endfor
@if(shape.amounts().stream().anyMatch(mapping.columns()::containsValue))
  <fieldset class="ticks">
    <legend>Amounts whose sign must be turned. Ballast wants income and outgo both positive</legend>
    @for(var column : shape.amounts())
      @if(mapping.columns().containsValue(column) || mapping.columns().containsValue("item"))
        <label><input id="negate-${column}" type="checkbox" name="negate" value="${column}" checked="${mapping.negated().contains(column)}"/> ${column}</label>
      @endif
    @endfor
  </fieldset>
@endif
