@param String address
@param String title
<p class="note"><a href="${address}" target="_blank" rel="noopener">Open it in a tab of its own</a> to print it.</p>
<iframe class="report" src="${address}" title="${title}"></iframe>
