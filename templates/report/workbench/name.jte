@import dev.ballast.workbench.web.Visit
@param Visit visit
@if(!visit.person().isAuthenticated())
  <label>Your name <input name="name" required autocomplete="name"/> <span class="note">The ledger keeps it as a declared name, which nothing has checked.</span></label>
@endif
