@param String date
@param boolean place
@if(place)
  <label>Country of the head office <input name="country" required pattern="[A-Za-z]{2}" size="4"/> <span class="note">Two letters, such as BE.</span></label>
  <label>Reporting currency <input name="currency" required pattern="[A-Za-z]{3}" size="4" value="EUR"/></label>
@endif
<label>Reference date <input name="date" required size="12" value="${date}"/> <span class="note">Such as 2025-12-31.</span></label>
