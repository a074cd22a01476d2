@import dev.ballast.workbench.page.DataPage
@param DataPage page
!{var visit = page.visit();}
<section>
  <h2>${page.questions().size() == 1 ? "One question" : page.questions().size() + " questions"} for you</h2>
  <p>The result is pro-forma until each has an answer, or its cause is mended. Your answers go into the report and the pack.</p>
  @template.workbench.form(visit = visit, action = visit.link("data/answer"), body = @`
    @for(var question : page.questions())
      <div class="question stack">
        <p><span class="tag warning-tag">${question.places().isEmpty() ? "simplification" : "doubt"}</span> ${question.text()}</p>
        @if(visit.mayPrepare())
          <input type="hidden" name="code" value="${question.code()}"/>
          @if(!question.places().isEmpty())
            <input type="hidden" name="doubt" value="${question.code()}"/>
            <fieldset class="ticks">
              <legend>Where the input is right as it stands</legend>
              @for(var place : question.places())
                <label><input type="checkbox" name="place-${question.code()}" value="${place}" checked="${question.places().size() == 1}"/> ${place}</label>
              @endfor
            </fieldset>
          @endif
          <label>${question.places().isEmpty() ? "Why is this proportionate?" : "Why is it right?"} <textarea name="reason-${question.code()}" rows="2">${page.lastAnswer(question)}</textarea>
            @if(!page.lastAnswer(question).isEmpty())<span class="note">This is last quarter's answer. Save it only if it still holds.</span>@endif
          </label>
        @endif
      </div>
    @endfor
    @if(visit.mayPrepare())<button>Save the answers</button>@endif
  `)
</section>
