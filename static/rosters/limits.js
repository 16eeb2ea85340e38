// Refuses a list that is too large before it is sent, when the server could not give it back.
"use strict";

for (const field of document.querySelectorAll("[data-most-bytes]")) {
  field.addEventListener("input", () => {
    const { size } = new Blob(field.files ?? [field.value]);
    field.setCustomValidity(size > Number(field.dataset.mostBytes) ? field.dataset.refusal : "");
    field.reportValidity();
  });
}
