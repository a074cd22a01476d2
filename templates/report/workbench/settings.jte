@import dev.ballast.workbench.data.Setting
@import dev.ballast.workbench.page.SettingsPage
@param SettingsPage page
!{var visit = page.visit(); var locked = !visit.mayPrepare();}
@template.workbench.shell(visit = visit, title = "Settings", area = "data", body = @`
<p>Write amounts in units of the reporting currency, with a decimal point and no separators. Write rates as 27.5% or 35bp, and dates as 2025-12-31.</p>
@if(page.wasRefused())
  <div class="callout failed" role="alert">
    <p><b>Nothing was saved.</b> ${page.faults().getOrDefault("", "")}</p>
    @for(var setting : Setting.ALL)
      @if(page.faults().containsKey(setting.key()))
        <p><a href="#${setting.key()}">${setting.label()}</a>: ${page.faults().get(setting.key())}</p>
      @endif
    @endfor
  </div>
@endif
@template.workbench.form(visit = visit, action = visit.link("data/settings"), body = @`
  @for(var section : page.sections().entrySet())
    <fieldset class="fields settings" disabled="${locked}">
      <legend>${section.getKey()}</legend>
      @for(var setting : section.getValue())
        !{var key = setting.key(); var fault = page.faults().getOrDefault(key, ""); var invalid = fault.isEmpty() ? null : "true";}
        <div class="${page.isOpen(setting) ? "field needed" : "field"}">
          <label for="${key}">${setting.label()} @if(page.isOpen(setting))<span class="tag warning-tag">needed</span>@endif</label>
          <input type="hidden" name="seen-${key}" value="${page.stored(setting)}"/>
          @if(!page.choices(setting).isEmpty())
            <select id="${key}" name="${key}" aria-describedby="about-${key}" aria-invalid="${invalid}">@template.workbench.options(choices = page.choices(setting), chosen = page.value(setting), nothing = "(not stated)")</select>
          @elseif(setting.kind() == Setting.Kind.PAIRS)
            <textarea id="${key}" name="${key}" rows="3" aria-describedby="about-${key}" aria-invalid="${invalid}">${page.value(setting)}</textarea>
          @else
            <input id="${key}" name="${key}" value="${page.value(setting)}" aria-describedby="about-${key}" aria-invalid="${invalid}"/>
          @endif
          <div id="about-${key}">
            @if(!fault.isEmpty())<p class="fault">${fault}</p>@endif
            <p class="note">${setting.hint()} ${page.lastQuarter(setting).isEmpty() ? "" : "Last quarter: " + page.lastQuarter(setting)}</p>
          </div>
          @if(page.isOwed(setting) && !setting.required())
            <label class="tick"><input type="checkbox" name="drop" value="${key}" checked="${visit.fields("drop").contains(key)}"/> None this quarter</label>
          @endif
        </div>
      @endfor
    </fieldset>
  @endfor
  <fieldset id="given" disabled="${locked}">
    <legend>Figures that you give</legend>
    <p>Your own value in place of one that Ballast would calculate, such as <code>scr.non-life.catastrophe</code>. Every output shows your reason. Empty a row to remove it.</p>
    @if(page.faults().containsKey("given"))<p class="fault">${page.faults().get("given")}</p>@endif
    !{var given = page.given();}
    <input type="hidden" name="seen-given" value="${page.seenRows()}"/><input type="hidden" name="given-rows" value="${given.size()}"/>
    @for(int i = 0; i < given.size(); i++)
      <div class="given-row">
        <label>The figure's id <input name="given-figure-${i}" value="${given.get(i).figure()}"/></label>
        <label>Value <input name="given-value-${i}" value="${given.get(i).value()}"/></label>
        <label>Reason <input name="given-reason-${i}" value="${given.get(i).reason()}"/></label>
      </div>
    @endfor
  </fieldset>
  @if(!locked)
    <div class="toolbar pinned"><button id="save">Save and close again</button> <a href="${visit.link("data")}">Leave without saving</a></div>
  @endif
`)
`)
