@import dev.ballast.workbench.web.Visit
@param Visit visit
@template.workbench.shell(visit = visit, title = visit.session().isPresent() ? "Signed in" : "Signed out", body = @`
<p>${visit.session().isPresent() ? "You are signed in." : "You are signed out."} <a href="/">Open the workbench</a></p>
`)
