@import dev.ballast.workbench.web.Visit
@param Visit visit
@param String action
@param String revision
@param String label
@param String hint
@template.workbench.form(visit = visit, action = action, kind = "drop", files = true, body = @`
  <input type="hidden" name="revision" value="${revision}"/>
  <label for="drop"><b>${label}</b> <span class="note">${hint}</span></label>
  <input id="drop" type="file" name="files" multiple required/>
  <button>Upload</button>
`)
