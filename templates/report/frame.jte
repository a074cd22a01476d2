@import dev.ballast.report.page.PageFrame
@param PageFrame frame
@param gg.jte.Content body
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="${frame.policy()}"/>
<title>${frame.title()}: ${frame.kind()}${frame.status().isEmpty() ? "" : " (" + frame.status() + ")"}</title>
<style>$unsafe{frame.styles()}</style>
</head>
<body class="${frame.status()}">
<div class="sheet">
<header class="masthead">
  @if(!frame.status().isEmpty())
    <p class="status">${frame.status().equals("fileable") ? "Fileable" : "Pro-forma: not for filing"}</p>
  @endif
  <p class="kind">${frame.kind()}</p>
  <h1>${frame.title()}</h1>
  <p class="facts">
    @for(var fact : frame.facts().entrySet())
      <span class="fact"><span class="label">${fact.getKey()}</span> ${fact.getValue()}</span>
    @endfor
  </p>
</header>
@if(!frame.contents().isEmpty())
  <nav class="contents" aria-label="Contents">
    @for(var section : frame.contents().entrySet())
      <a href="#${section.getKey()}">${section.getValue()}</a>
    @endfor
    @if(!frame.trace().isEmpty())
      <button type="button" data-find="any">Find a figure</button>
    @endif
  </nav>
@endif
<main>
${body}
</main>
</div>
@if(!frame.trace().isEmpty())
  @template.trace(frame = frame)
@endif
</body>
</html>
