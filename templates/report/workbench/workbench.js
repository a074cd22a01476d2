// Small comforts. Every page also works without them.
"use strict";
(() => {
  const dropZone = (event) => event.target.closest?.("form.drop");

  for (const type of ["dragover", "dragleave"]) {
    document.addEventListener(type, (event) => {
      // A file that misses the zone must not take the page's place.
      if (event.dataTransfer.types.includes("Files")) event.preventDefault();
      dropZone(event)?.classList.toggle("over", type === "dragover");
    });
  }

  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length || (event.target.type === "file" && !dropZone(event))) return;
    event.preventDefault();
    const form = dropZone(event);
    if (form) {
      form.elements.files.files = event.dataTransfer.files;
      form.requestSubmit();
    }
  });

  document.addEventListener("change", (event) => {
    if (event.target.type === "file" && event.target.closest("form.drop, form.attach")) event.target.form.requestSubmit();
  });

  document.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
    } else if (event.target.matches("form.drop")) {
      event.target.querySelector("button").textContent = "Uploading…";
    }
  });

  // A preview must not take back what was typed while it was on its way.
  document.addEventListener("htmx:beforeSwap", (event) => {
    const form = event.detail.target;
    if (form.id === "match" && form.dataset.typing) event.detail.shouldSwap = false;
  });
  document.addEventListener("input", (event) => {
    if (event.target.form?.id === "match") event.target.form.dataset.typing = "yes";
  });
  document.addEventListener("htmx:beforeRequest", (event) => delete event.detail.elt.dataset.typing);

  // A poll that finds no server says so, and keeps trying.
  document.addEventListener("htmx:sendError", (event) => {
    const text = event.target.matches(".progress") && event.target.querySelector("span");
    if (text) {
      text.textContent = "The server does not answer. Trying again…";
      setTimeout(() => htmx.ajax("GET", event.target.getAttribute("hx-get"), { source: event.target, target: event.target, swap: "outerHTML" }).catch(() => {}), 2000);
    }
  });
})();
