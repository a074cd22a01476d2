@import dev.ballast.workbench.page.MainFigures
@import java.util.List
@param MainFigures figures
@param String report
@param String status
<div class="tiles">
  @for(var id : List.of(MainFigures.RATIO, MainFigures.RATIO_WITHOUT))
    <div class="${figures.figures().getOrDefault(id, 1.0) < 1 ? "tile breached" : "tile"}">
      <p class="tile-label">${figures.labels().get(id)}</p>
      <p class="tile-value"><a class="figure" href="${report}#figure=${id}">${figures.shown(id)}</a></p>
    </div>
  @endfor
  <div class="tile">
    <p class="tile-label">Status</p>
    <p class="${status.equals("fileable") ? "standing good" : "standing"}">${status.equals("fileable") ? "Fileable" : "Pro-forma: not for filing"}</p>
  </div>
</div>
