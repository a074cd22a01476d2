@import dev.ballast.report.page.PageFrame
@import dev.ballast.workbench.web.Links
@import dev.ballast.workbench.web.Visit
@import java.util.List
@param Visit visit
@param String title
@param String area = ""
@param boolean wide = false
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"historyEnabled":false}'/>
<title>${title}${visit.findInsurer().map(insurer -> ": " + insurer.name()).orElse("")} · Ballast</title>
<link rel="icon" href="data:,"/>
<link rel="stylesheet" href="/assets/style.css"/>
<script src="/assets/htmx.js" defer></script>
<script src="/assets/workbench.js" defer></script>
</head>
<body class="${wide ? "workbench wide" : "workbench"}">
<header class="bar">
  <a class="skip" href="#main">Skip to the content</a>
  <nav class="trail" aria-label="Where you are">
    <a class="brand" href="/">Ballast</a>
    @if(visit.findInsurer().isPresent())
      <a href="${Links.of(visit.insurer())}">${visit.insurer().name()}</a>
    @endif
    @if(visit.findQuarter().isPresent())
      <span>${PageFrame.date(visit.quarter().date())}</span>
    @endif
  </nav>
  @if(visit.person().isAuthenticated())
    <form class="who" method="post" action="/sign-out">
      <input type="hidden" name="csrf" value="${visit.csrf()}"/>
      <span>${visit.person().name()}</span>
      <button class="quiet">Sign out</button>
    </form>
  @endif
</header>
@if(visit.findInsurer().isPresent())
  <nav class="areas" aria-label="Areas">
    <a href="${Links.of(visit.insurer())}" aria-current="${area.equals("quarters") ? "page" : null}">Quarters</a>
    @if(visit.findQuarter().isPresent())
      @for(var name : List.of("data", "runs", "position", "filing", "review", "evidence"))
        <a href="${visit.link(name)}" aria-current="${area.equals(name) ? "page" : null}">${name.equals("runs") ? "Model runs" : name.substring(0, 1).toUpperCase(java.util.Locale.ROOT) + name.substring(1)}</a>
      @endfor
    @endif
    <a href="${Links.of(visit.insurer())}/law" aria-current="${area.equals("law") ? "page" : null}">Law</a>
    <a href="${Links.of(visit.insurer())}/log" aria-current="${area.equals("log") ? "page" : null}">Log</a>
  </nav>
@endif
<main id="main" tabindex="-1">
  <h1>${title}</h1>
  !{var notices = visit.notices();}
  @if(!notices.isEmpty())
    <div class="callout done" role="status">
      @for(var notice : notices)
        <p>${notice}</p>
      @endfor
    </div>
  @endif
  ${body}
</main>
</body>
</html>
