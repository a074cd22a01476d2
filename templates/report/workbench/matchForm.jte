@import dev.ballast.model.Numbers
@import dev.ballast.workbench.data.Mapping
@import dev.ballast.workbench.page.MatchPage
@import dev.ballast.workbench.web.Failure
@param MatchPage page
!{var visit = page.visit(); var sheet = page.sheet(); var preview = visit.link("data/preview", "file", sheet.file(), "sheet", sheet.name());}
<form id="match" class="stack" method="post" action="${visit.link("data/match", "file", sheet.file(), "sheet", sheet.name())}" hx-post="${preview}" hx-trigger="change" hx-swap="outerHTML" hx-sync="this:replace">
  <input type="hidden" name="csrf" value="${visit.csrf()}"/>
  <input type="hidden" name="seen" value="${page.seen()}"/>
  <input type="hidden" name="drawn-for" value="${page.table()}"/>
  <label>This sheet is the table <select id="table" name="table">@template.workbench.options(choices = page.tables(), chosen = page.table(), nothing = "(not read)")</select></label>
  @if(!page.rivals().isEmpty())
    <fieldset class="ticks">
      <legend>That table is read from ${String.join("; ", page.rivals().stream().map(source -> source.label()).toList())} already</legend>
      <label><input id="rivals-add" type="radio" name="rivals" value="add" checked="${visit.field("rivals").equals("add")}"/> Add these rows to it</label>
      <label><input id="rivals-replace" type="radio" name="rivals" value="replace" checked="${visit.field("rivals").equals("replace")}"/> Read this sheet in its place</label>
    </fieldset>
  @endif
  @if(page.mapping().isPresent())
    !{var mapping = page.mapping().get(); var shape = mapping.shape(); var trial = page.trial(mapping); var faults = Failure.shown(visit, trial.problems());}
    @if(sheet.standardTable().isPresent())
      <p>This is one of the standard templates. Ballast reads its columns by their codes or titles.</p>
    @else
      <p>${page.isSuggested() ? "These are Ballast's guesses, so check each one." : "Say which column each heading is."} Amounts under several headings are added up. What you save is kept for next quarter.</p>
      @template.workbench.matchColumns(page = page, mapping = mapping)
    @endif
    <fieldset class="fields">
      <legend>How its values are written</legend>
      @for(var option : Mapping.OPTIONS.entrySet())
        @if(shape.settings().contains(option.getKey()))
          !{var chosen = mapping.options().getOrDefault(option.getKey(), "");}
          <label>${Mapping.title(option.getKey())}
            <select id="${option.getKey()}" name="${option.getKey()}">@template.workbench.options(choices = java.util.stream.Stream.concat(option.getValue().stream(), java.util.stream.Stream.of(chosen)).distinct().toList(), chosen = chosen, nothing = option.getKey().equals(Mapping.TIME_UNIT) ? "(choose)" : "(not stated)")</select>
          </label>
        @endif
      @endfor
    </fieldset>
    <section id="preview" aria-live="polite">
      <h2>Preview</h2>
      @if(faults.isEmpty())
        <p>All ${Numbers.grouped(trial.rows(), 0)} rows can be read. The first are shown before any unit or sign is applied.</p>
      @else
        <div class="callout failed">
          <p>It cannot be read like this yet. You can still save, and mend the file afterwards.</p>
          @template.workbench.problems(visit = visit, problems = faults.stream().limit(10).toList())
        </div>
      @endif
      @if(!trial.firstRows().isEmpty())
        <div class="scroll grid" tabindex="0" role="region" aria-label="The first rows">
          <table>
            <thead><tr>@for(var column : trial.firstRows().get(0).keySet())<th class="words" scope="col">${column}</th>@endfor</tr></thead>
            <tbody>
              @for(var row : trial.firstRows())
                <tr>@for(var cell : row.values())<td>${cell}</td>@endfor</tr>
              @endfor
            </tbody>
          </table>
        </div>
      @endif
    </section>
  @elseif(!page.table().isEmpty())
    <p>A fund's report is read by the numbers of its headings, so there is nothing to match.</p>
  @endif
  <div class="toolbar">
    <button id="save">Save</button>
    <noscript><button class="quiet" formaction="${preview}">Preview</button></noscript>
    <a href="${visit.link("data")}">Leave without saving</a>
  </div>
</form>
