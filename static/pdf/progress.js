// Each request makes a few more PDFs. Without this script, the page reloads itself to ask.
"use strict";

(async () => {
  const run = document.getElementById("run");
  const bar = run.querySelector("progress");
  const status = document.getElementById("made");
  const pause = () => new Promise((resolve) => setTimeout(resolve, 2000));

  async function nextPage() {
    const response = await fetch("?continue");
    if (response.status >= 500) throw new Error(response.statusText);
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  while (bar) {
    const page = await nextPage().catch(() => null);
    const next = page?.querySelector("progress");
    if (page && !next) return location.replace(location.pathname);
    status.textContent = page
      ? page.getElementById("made").textContent
      : "The site is not answering. Trying again…";
    if (!next || next.value === bar.value) await pause();
    else bar.value = next.value;
  }
})();
