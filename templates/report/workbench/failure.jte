@import dev.ballast.workbench.web.Failure
@import dev.ballast.workbench.web.Links
@param Failure page
@template.workbench.shell(visit = page.visit(), title = page.title(), body = @`
<div class="callout failed" role="alert">
  <p>${page.message()}</p>
  @template.workbench.problems(visit = page.visit(), problems = page.problems())
</div>
@if(page.status() == 401 && page.visit().services().team().isPresent())
  <p><a href="${Links.with("/sign-in", "next", page.back())}">Sign in</a></p>
@elseif(page.status() != 401 && page.status() != 421)
  <p><a href="${page.back()}">Go back to the page</a>. Your browser's Back button also keeps what you typed.</p>
@endif
`)
