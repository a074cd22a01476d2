@import dev.ballast.workbench.page.Panel
@param Panel panel
@if(!panel.status().files().isEmpty())
  <p class="downloads">
    <span class="label">Download</span>
    @for(var name : panel.status().files())
      <a href="${panel.saved(name)}">${name}</a>
    @endfor
  </p>
@endif
