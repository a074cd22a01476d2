@import dev.ballast.workbench.page.TextPage
@param TextPage page
!{var visit = page.visit();}
@template.workbench.shell(visit = visit, title = page.file(), area = page.file().equals("case.yaml") ? "data" : "position", body = @`
@if(!page.problems().isEmpty())
  <div class="callout failed" role="alert">@template.workbench.problems(visit = visit, problems = page.problems())</div>
@endif
@template.workbench.form(visit = visit, action = visit.link("data/text", "file", page.file()), body = @`
  <input type="hidden" name="seen" value="${page.seen()}"/>
  <label>The file as the command line reads it. The manual describes every key.
    <textarea class="code" name="text" rows="28" spellcheck="false" wrap="off" readonly="${!visit.mayPrepare()}">${page.text()}</textarea>
  </label>
  @if(visit.mayPrepare())<button id="save">Save</button>@endif
`)
@if(!page.example().isEmpty())
  <h2 class="spaced">An example</h2>
  <pre>${page.example()}</pre>
@endif
`)
