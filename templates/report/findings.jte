@import dev.ballast.figure.Finding
@import dev.ballast.model.Names
@import dev.ballast.report.Shortlist
@param java.util.List<Finding> findings
<ul class="findings">
  @for(var finding : Shortlist.findings(findings))
    <li>
      <span class="tag ${Names.of(finding.severity())}-tag">${Names.of(finding.severity())}</span>
      <p>${finding.message()}</p>
      <p class="note"><code>${finding.code()}</code>${finding.source().isEmpty() ? "" : " · " + finding.source()}</p>
    </li>
  @endfor
</ul>
