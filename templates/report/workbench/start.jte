@import dev.ballast.workbench.data.Examples
@import dev.ballast.workbench.page.StartPage
@import dev.ballast.workbench.web.Links
@param StartPage page
!{var visit = page.visit(); var insurers = page.insurers();}
@template.workbench.shell(visit = visit, title = insurers.isEmpty() ? "Welcome" : "Undertakings", body = @`
@if(!insurers.isEmpty())
  <ul class="cards">
    @for(var insurer : insurers)
      <li><a href="${Links.of(insurer)}">${insurer.name()}</a> <span class="note">${page.summary(insurer)}</span></li>
    @endfor
  </ul>
@elseif(page.mayAdd())
  <p class="lead">Take a quarter from your own exports to an approved submission and a pack. Start with an example to see how, or with your own undertaking.</p>
@else
  <p class="lead">You are signed in, but have no role in any undertaking. Ask whoever manages your access for one, and then sign out and in again.</p>
@endif
@if(page.mayAdd())
  <div class="pair">
    <section>
      <h2>Start with your own</h2>
      @template.workbench.form(visit = visit, action = "/undertakings", body = @`
        <label>Name of the undertaking <input name="name" required/></label>
        <label>Legal entity identifier <input name="lei"/></label>
        @template.workbench.firstQuarter(date = "", place = true)
        <button>Start the quarter</button>
      `)
    </section>
    <section>
      <h2>Open an example</h2>
      <p>Their figures are made up. You get a copy, which you can change freely.</p>
      @template.workbench.form(visit = visit, action = "/undertakings", kind = "choices", body = @`
        @for(var name : Examples.names())
          <button class="quiet" name="example" value="${name}">${Examples.settings(name).text("undertaking", "name")} at ${Examples.settings(name).text("date")}</button>
        @endfor
      `)
      @template.workbench.zipped(visit = visit, action = "/undertakings")
    </section>
  </div>
@endif
`)
