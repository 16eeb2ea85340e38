// Keeps the part of the sheet that a field feeds in view, where the sheet stands beside the form.
"use strict";

(() => {
  let followed;
  document.addEventListener("focusin", ({ target }) => {
    const name = target.closest("[data-follows]")?.dataset.follows;
    const pad = document.getElementById("pad");
    // Where several parts are named, it is the first that the sheet has.
    const parts = name?.split(" ").map((each) => pad.querySelector(`[data-part="${each}"]`));
    const part = parts?.find(Boolean);
    // Only on moving to another section, so that a reader who has scrolled is left in peace.
    if (!part || name === followed || pad.scrollHeight <= pad.clientHeight) return;
    followed = name;
    const reducesMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const top = part.previousElementSibling?.matches("h2") ? 0 : part.offsetTop - 12;
    pad.scrollTo({ top, behavior: reducesMotion ? "auto" : "smooth" });
  });
})();
