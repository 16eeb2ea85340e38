// Keeps the part of the sheet that a field feeds in view, where the sheet stands beside the form.
"use strict";

(() => {
  let followed;
  document.addEventListener("focusin", ({ target }) => {
    const name = target.closest("[data-follows]")?.dataset.follows;
    const pad = document.getElementById("pad");
    const part = pad.querySelector(`[data-part="${name}"]`);
    // Only on moving to another section, so that a reader who has scrolled is left in peace.
    if (!part || name === followed || pad.scrollHeight <= pad.clientHeight) return;
    followed = name;
    const reducesMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const top = part.previousElementSibling?.matches("h2") ? 0 : part.offsetTop - 12;
    pad.scrollTo({ top, behavior: reducesMotion ? "auto" : "smooth" });
  });
})();
