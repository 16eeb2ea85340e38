// Draws the bridge, and says whom it would affect, as its dimensions are typed.
"use strict";

(() => {
  const PAUSE_MS = 300;
  const PATIENCE_MS = 2500; // Before a field that is still being typed in is refused.
  const button = document.querySelector("[name=preview]");
  const { form } = button;
  const drawing = document.getElementById("drawing");
  let timer, request;
  button.hidden = true;

  function show(page) {
    const isDrawn = page.querySelector("#drawing svg") !== null;
    for (const note of form.querySelectorAll("[data-note]")) {
      const fresh = page.getElementById(note.id);
      Object.assign(note, { className: fresh.className, textContent: fresh.textContent });
      const isWrong = note.classList.contains("error");
      form.elements[note.dataset.note].setAttribute?.("aria-invalid", isWrong);
    }
    for (const id of isDrawn ? ["drawing", "effects"] : ["effects"]) {
      document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
    }
    drawing.toggleAttribute("data-outdated", !isDrawn);
  }

  async function preview() {
    request = new AbortController();
    const body = new URLSearchParams(new FormData(form));
    body.set("preview", "");
    try {
      const reply = await fetch(location.pathname, {
        method: "POST",
        body,
        signal: request.signal,
      });
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      const isHalfTyped = page
        .getElementById(`${document.activeElement.id}_note`)
        ?.matches(".error");
      if (isHalfTyped) timer = setTimeout(() => show(page), PATIENCE_MS);
      else show(page);
    } catch (error) {
      if (error.name === "AbortError") return;
      document.getElementById("effects").replaceChildren();
      button.hidden = false;
    }
  }

  form.addEventListener("input", () => {
    request?.abort();
    clearTimeout(timer);
    drawing.toggleAttribute("data-outdated", true);
    timer = setTimeout(preview, PAUSE_MS);
  });
})();
