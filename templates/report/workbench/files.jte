@import dev.ballast.workbench.page.DataPage
@param DataPage page
!{var visit = page.visit(); var evident = page.evident();}
<section id="files">
  <h2>Files</h2>
  @if(visit.mayPrepare())
    @template.workbench.drop(visit = visit, action = visit.link("data/upload"), revision = page.revision(), label = "Drop your exports here, or choose them.", hint = "Workbooks and text files as your systems wrote them, EIOPA's zip, and the ECB's exchange rates. A file replaces one of the same name.")
  @endif
  @if(!page.awaited().isEmpty())
    <table class="spaced">
      <caption>Awaited. Upload each under any name: Ballast knows it by its layout.</caption>
      <tbody>
        @for(var file : page.awaited().entrySet())
          <tr>
            <th class="words" scope="row">${file.getKey()}</th><td class="words">${file.getValue()}</td>
            <td class="actions">
              @if(visit.mayPrepare())
                @if(!page.unread().isEmpty())
                  @template.workbench.form(visit = visit, action = visit.link("data/rebind", "file", file.getKey(), "revision", page.revision()), kind = "inline", body = @`
                    <select name="other" required aria-label="The file that takes the place of ${file.getKey()}">@template.workbench.options(choices = page.unread(), nothing = "(choose a file)")</select>
                    <button class="link">Use this<span class="unseen"> for ${file.getKey()}</span></button>
                  `)
                @endif
                @if(page.wasThereLastQuarter(file.getKey()))
                  @template.workbench.form(visit = visit, action = visit.link("data/reuse", "file", file.getKey(), "revision", page.revision()), kind = "inline", body = @`<button class="link">Use last quarter's<span class="unseen"> ${file.getKey()}</span></button>`)
                @endif
                @template.workbench.form(visit = visit, action = visit.link("data/remove", "file", file.getKey(), "revision", page.revision()), kind = "inline", body = @`<button class="link" data-confirm="Forget how ${file.getKey()} is read?">Do without<span class="unseen"> ${file.getKey()}</span></button>`)
              @endif
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @if(visit.mayPrepare() && !evident.isEmpty())
    <div class="callout idle">
      <p>${evident.size() == 1 ? "One sheet needs" : evident.size() + " sheets need"} no matching:
        ${String.join(", ", evident.stream().map(source -> (source.sheet().isEmpty() ? source.file() : source.sheet()) + " as " + source.table()).toList())}.</p>
      @template.workbench.form(visit = visit, action = visit.link("data/evident", "revision", page.revision()), kind = "inline", body = @`<button>Read ${evident.size() == 1 ? "it" : "them"} so</button>`)
    </div>
  @endif
  @if(page.entries().isEmpty())
    <p class="note">This quarter has no files yet.</p>
  @else
    <table class="spaced">
      <thead><tr><th class="words" scope="col">File</th><th class="words" scope="col">Sheet</th><th class="words" scope="col">Read as</th><th scope="col"><span class="unseen">Actions</span></th></tr></thead>
      <tbody>
        @for(var entry : page.entries())
          !{var sheet = entry.sheet();}
          <tr>
            <th class="words" scope="row"><span class="${entry.firstOfFile() ? null : "unseen"}">${entry.file()}</span></th>
            <td class="words">${sheet == null ? "" : sheet.name()}</td>
            <td class="words">
              @if(!entry.fault().isEmpty())
                <span class="tag error-tag">unreadable</span> ${entry.fault()}
              @elseif(entry.use().isEmpty())
                <span class="tag warning-tag">not read</span> ${entry.suggestion().isEmpty() ? "" : "looks like " + entry.suggestion()}
              @else
                ${entry.use()}
              @endif
            </td>
            <td class="actions">
              @if(sheet != null)
                <a href="${visit.link("data/sheet", "file", entry.file(), "sheet", sheet.name())}">View<span class="unseen"> ${sheet.label()}</span></a>
                @if(visit.mayPrepare())
                  <a href="${visit.link("data/match", "file", entry.file(), "sheet", sheet.name())}">Match<span class="unseen"> ${sheet.label()}</span></a>
                @endif
              @endif
              @if(entry.firstOfFile() && visit.mayPrepare())
                @template.workbench.form(visit = visit, action = visit.link("data/remove", "file", entry.file(), "revision", page.revision()), kind = "inline", body = @`<button class="link" data-confirm="Remove ${entry.file()}, and forget how it is read?">Remove<span class="unseen"> ${entry.file()}</span></button>`)
              @else
                <span class="gap"></span>
              @endif
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
</section>
