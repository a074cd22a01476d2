@import dev.ballast.workbench.web.Visit
@param Visit visit
@param String action
<details class="folded">
  <summary>Bring in a case from the command line</summary>
  @template.workbench.form(visit = visit, action = action, files = true, body = @`
    <input type="hidden" name="zipped" value="yes"/>
    <label>A zip of its folder, with case.yaml and every file that it names <input type="file" name="files" accept=".zip" required/></label>
    <button class="quiet">Bring it in</button>
  `)
</details>
