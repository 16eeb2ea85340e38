// Says whom a change of settings would affect, as it is made.
"use strict";

(() => {
  const button = document.querySelector("[name=preview]");
  const { form } = button;
  let timer, asking;
  button.hidden = true;

  async function ask() {
    asking?.abort();
    asking = new AbortController();
    const body = new URLSearchParams(new FormData(form));
    body.set("preview", "");
    try {
      const response = await fetch(location.pathname, {
        method: "POST",
        body,
        signal: asking.signal,
      });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      document
        .getElementById("effects")
        .replaceChildren(...page.getElementById("effects").childNodes);
    } catch (error) {
      if (error.name === "AbortError") return;
      document.getElementById("effects").replaceChildren();
      button.hidden = false;
    }
  }

  form.addEventListener("input", ({ target }) => {
    if (["title", "instructions"].includes(target.name)) return;
    clearTimeout(timer);
    timer = setTimeout(ask, 300);
  });
})();
