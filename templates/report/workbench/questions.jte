@import dev.ballast.workbench.page.DataPage
@param DataPage page
!{var visit = page.visit();}
<section>
  <h2>${page.questions().size() == 1 ? "One question" : page.questions().size() + " questions"} for you</h2>
  <p>The result is pro-forma until each has an answer, or its cause is mended. Your answers go into the report and the pack.</p>
  @for(var question : page.questions())
    <div class="question" id="question-${question.code()}">
      <p><span class="tag warning-tag">${question.places().isEmpty() ? "simplification" : "doubt"}</span> ${question.text()}</p>
      @if(visit.mayPrepare())
        @template.workbench.form(visit = visit, action = visit.link("data/answer", "code", question.code(), "doubt", question.places().isEmpty() ? "" : "yes"), body = @`
          @if(!question.places().isEmpty())
            <fieldset class="ticks">
              <legend>Where the input is right as it stands</legend>
              @for(var place : question.places())
                <label><input type="checkbox" name="place" value="${place}" checked="${question.places().size() == 1}"/> ${place}</label>
              @endfor
            </fieldset>
          @endif
          <label>${question.places().isEmpty() ? "Why is this proportionate?" : "Why is it right?"} <textarea name="reason" rows="2" required></textarea></label>
          <button class="quiet">Save the answer</button>
        `)
      @endif
    </div>
  @endfor
</section>
