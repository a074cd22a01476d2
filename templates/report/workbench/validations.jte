@import dev.ballast.figure.Submission
@import dev.ballast.model.Names
@import java.util.List
@param List<Submission.Validation> validations
<table>
  <thead><tr><th class="words" scope="col">Validation</th><th class="words" scope="col">Outcome</th><th class="words" scope="col">What it compares</th></tr></thead>
  <tbody>
    @for(var validation : validations)
      <tr>
        <th class="words" scope="row">${validation.id()}</th>
        <td class="words"><span class="${validation.state() == Submission.State.FAILED ? "tag " + Names.of(validation.severity()) + "-tag" : validation.state() == Submission.State.PASSED ? "tag good" : "tag"}">${Names.of(validation.state()).replace('-', ' ')}${validation.state() == Submission.State.FAILED ? ": " + Names.of(validation.severity()) : ""}</span></td>
        <td class="words long">${validation.detail()}</td>
      </tr>
    @endfor
  </tbody>
</table>
