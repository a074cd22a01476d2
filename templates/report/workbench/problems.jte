@import dev.ballast.model.Problem
@import dev.ballast.workbench.page.DataPage
@import dev.ballast.workbench.web.Visit
@import java.util.List
@param Visit visit
@param List<Problem> problems
@if(!problems.isEmpty())
  <ul class="problems">
    @for(var problem : problems)
      !{var place = DataPage.placeOf(visit, problem);}
      <li>
        @if(!place.isEmpty())
          <a href="${place}">${problem.location().toString()}</a>:
        @elseif(!problem.location().file().isEmpty())
          <b>${problem.location().toString()}</b>:
        @endif
        ${problem.message()}
      </li>
    @endfor
  </ul>
@endif
