@import dev.ballast.workbench.web.Visit
@param Visit visit
@param String action
@param String kind = "stack"
@param boolean files = false
@param gg.jte.Content body
<form class="${kind}" method="post" action="${action}" enctype="${files ? "multipart/form-data" : null}">
  <input type="hidden" name="csrf" value="${visit.csrf()}"/>
  ${body}
</form>
