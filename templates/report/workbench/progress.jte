@import dev.ballast.workbench.page.Panel
@param Panel panel
<div class="progress" hx-get="${panel.link("/progress")}" hx-trigger="load delay:300ms" hx-swap="outerHTML">
  <progress aria-label="Progress" max="100" value="${panel.status().percent() < 0 ? null : String.valueOf(panel.status().percent())}"></progress>
  <span>${panel.status().text()}…</span>
</div>
