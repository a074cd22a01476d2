@import java.util.List
@param List<String> choices
@param String chosen = ""
@param String nothing = ""
<option value="">${nothing}</option>
@for(var choice : choices)
  @if(!choice.isEmpty())
    <option value="${choice}" selected="${choice.equals(chosen)}">${choice}</option>
  @endif
@endfor
