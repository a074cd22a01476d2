@import dev.ballast.workbench.page.RunsPage
@param RunsPage page
!{var visit = page.visit();}
@template.workbench.shell(visit = visit, title = "Model runs", area = "runs", body = @`
<p>Where your own model values the liabilities, take the curves and the list of runs away, fill in each run's two values, and bring the list back.</p>
<nav class="tabs" aria-label="Which runs">
  <a href="${visit.link("runs")}" aria-current="${page.stresses() ? null : "page"}">For the close</a>
  <a href="${visit.link("runs", "stresses", "yes")}" aria-current="${page.stresses() ? "page" : null}">For the stresses and the pack</a>
</nav>
@template.workbench.panel(panel = page.panel(), verb = "List the curves and runs")
@template.workbench.downloads(panel = page.panel())
@if(!page.owed().isEmpty())
  <details class="folded">
    <summary>The start of the list</summary>
    <table>
      <thead><tr><th class="words" scope="col">Group</th><th class="words" scope="col">Run</th><th class="words" scope="col">The curve's fingerprint</th></tr></thead>
      <tbody>
        @for(var run : page.owed())
          <tr><td>${run.text(0)}</td><td>${run.text(1)}</td><td><code>${run.text(2)}</code></td></tr>
        @endfor
      </tbody>
    </table>
  </details>
@endif
<section>
  <h2>The answers</h2>
  @if(visit.mayPrepare())
    @template.workbench.drop(visit = visit, action = visit.link("runs"), revision = visit.quarter().revision(), label = "Drop the filled-in runs.csv here, or choose it.", hint = "Each round is added to those before it.")
  @endif
  @if(page.answers().isEmpty())
    <p class="note">This quarter has no results of your model.</p>
  @else
    <p>The close reads ${String.join("; ", page.answers().stream().map(source -> source.label()).toList())}. You can view or remove each under <a href="${visit.link("data")}#files">Data</a>.</p>
  @endif
</section>
`)
