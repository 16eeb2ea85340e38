// Says whom a change of settings would affect, as it is made.
"use strict";

(() => {
  const button = document.querySelector("[name=preview]");
  const { form } = button;
  const effects = document.getElementById("effects");
  let timer, request;
  button.hidden = true;

  async function preview() {
    request?.abort();
    request = new AbortController();
    const { signal } = request;
    const body = new URLSearchParams(new FormData(form));
    body.set("preview", "");
    try {
      const response = await fetch(location.pathname, { method: "POST", body, signal });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      effects.replaceChildren(...page.getElementById("effects").childNodes);
    } catch (error) {
      if (error.name === "AbortError") return;
      effects.replaceChildren();
      button.hidden = false;
    }
  }

  form.addEventListener("input", ({ target }) => {
    if (["title", "instructions"].includes(target.name)) return;
    clearTimeout(timer);
    timer = setTimeout(preview, 300);
  });
})();
