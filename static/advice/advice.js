// Fills a fold under the sheet once it is opened, and keeps an open one in step with the sheet.
"use strict";

(() => {
  const opened = new Map(); // By id: the fold as last seen, and the change being tried in it.

  async function load(fold, query) {
    const request = { fold, query };
    opened.set(fold.id, request);
    fold.setAttribute("aria-busy", "true");
    const body = fold.lastElementChild;
    let html;
    try {
      const response = await fetch(fold.dataset.source + query, {
        headers: { "X-Fragment": "true" },
        redirect: "error", // To the sign-in page.
        signal: AbortSignal.timeout(20000),
      });
      if (response.ok || response.status === 403) html = await response.text();
    } catch {
      html = undefined;
    }
    if (opened.get(fold.id) !== request) return;
    fold.removeAttribute("aria-busy");
    body.innerHTML =
      html ??
      '<p class="notice warning" role="alert">This did not load. Close it and open it again.</p>';
  }

  async function tryChange(fold, query) {
    await load(fold, query);
    fold.querySelector('[aria-invalid="true"], .compared')?.focus();
  }

  document.addEventListener(
    "toggle",
    ({ target: fold }) => {
      if (!fold.matches(".aside") || !fold.isConnected) return;
      if (!fold.open) opened.delete(fold.id);
      else if (!opened.has(fold.id)) load(fold, "");
    },
    true,
  );

  document.addEventListener("click", (event) => {
    const link = event.target.closest(".aside [data-tries]");
    if (!link) return;
    event.preventDefault();
    tryChange(link.closest(".aside"), link.search);
  });

  document.addEventListener("click", ({ target }) => {
    const link = target.closest("[data-opens]");
    if (link) document.querySelector(link.hash).open = true;
  });

  document.addEventListener("submit", (event) => {
    const fold = event.target.closest(".aside");
    if (!fold) return;
    event.preventDefault();
    tryChange(fold, `?${new URLSearchParams(new FormData(event.target))}`);
  });

  // A save replaces the sheet. What was open stays, dimmed, until its new numbers come.
  new MutationObserver(() => {
    for (const [id, { fold: old, query }] of opened) {
      const fold = document.getElementById(id);
      if (!fold || fold === old) continue;
      fold.lastElementChild.replaceWith(old.lastElementChild);
      fold.open = true;
      load(fold, query);
    }
  }).observe(document.getElementById("main"), { childList: true, subtree: true });
})();
