@import dev.ballast.workbench.web.Visit
@param Visit visit
!{var events = visit.services().log().latest(visit.insurer().id(), 300);}
@template.workbench.shell(visit = visit, title = "Who did what", area = "log", body = @`
@if(events.isEmpty())
  <p class="lead">Nothing has been done for this undertaking yet. Each change, download and refusal will be listed here.</p>
@else
  <p>The latest changes, downloads and refusals, newest first. The server keeps them all in activity.jsonl.</p>
  <table>
    <thead><tr><th class="words" scope="col">Time (UTC)</th><th class="words" scope="col">Who</th><th class="words" scope="col">Quarter</th><th class="words" scope="col">What</th></tr></thead>
    <tbody>
      @for(var event : events)
        <tr>
          <th class="words nowrap" scope="row">${event.at().replace('T', ' ').replace("Z", "")}</th><td class="words nowrap">${event.name()}</td><td class="words nowrap">${event.quarter()}</td>
          <td class="words">@if(event.status() >= 400)<span class="tag warning-tag">refused</span> @endif${event.action()}${event.detail().isEmpty() ? "" : ": " + event.detail()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
`)
