// Fetches a part's working when its fold is opened, and leads from the drawing to each part.
"use strict";

(() => {
  const TIMEOUT_MS = 15000;

  // If this fails, the link that it would have replaced is still there to follow.
  async function fetchWorking(fold) {
    const link = fold.querySelector("[data-part=link] a");
    if (!link) return;
    const address = link.href;
    fold.setAttribute("aria-busy", "true");
    const html = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS) })
      .then((reply) => reply.text())
      .catch(() => "");
    fold.removeAttribute("aria-busy");
    const page = new DOMParser().parseFromString(html, "text/html");
    const sheet = page.querySelector(`#${fold.id} > [data-part=sheet]`);
    if (!link.isConnected || link.href !== address) return fetchWorking(fold); // It has changed.
    if (sheet && fold.open) fold.lastElementChild.replaceWith(sheet);
  }

  document.addEventListener(
    "toggle",
    ({ target: fold }) => {
      if (!fold.matches("[data-working]")) return;
      // A live page asks again only for the sheets that are open.
      for (const asking of fold.querySelectorAll("[name=working]")) asking.disabled = !fold.open;
      if (fold.open) fetchWorking(fold);
    },
    true,
  );

  document.addEventListener("click", ({ target }) => {
    const part = target.closest("[data-loading] [data-bridge-part]")?.dataset.bridgePart;
    const place = part && document.querySelector(`#design-${part} input, #part-${part}`);
    place?.focus({ preventScroll: true });
    place?.scrollIntoView({ block: "center" });
  });

  document.documentElement.classList.add("leads-to-parts");
})();
