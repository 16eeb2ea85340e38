// Keeps the class page up to date. The server answers 204 until something has changed.
"use strict";

(() => {
  const INTERVAL = 5000;
  const list = document.getElementById("class");
  let timer;
  let isPolling = false;

  // Rows must not move under a click that has begun, or take away a selection.
  const isInUse = () =>
    list.matches(":active") ||
    (!getSelection().isCollapsed && list.contains(getSelection().anchorNode));

  function show(html) {
    const focused = list.contains(document.activeElement) ? document.activeElement : null;
    list.innerHTML = html;
    if (!focused) return;
    const isSame = (each) => (focused.id ? each.id === focused.id : each.href === focused.href);
    [...list.querySelectorAll("a, button")].find(isSame)?.focus({ preventScroll: true });
  }

  async function update() {
    const address = new URL(location);
    address.searchParams.set("since", list.querySelector("[data-state]").dataset.state);
    const response = await fetch(address, {
      redirect: "error",
      signal: AbortSignal.timeout(4 * INTERVAL),
    });
    if (!response.ok) throw new Error(response.statusText);
    const html = await response.text();
    if (html && !isInUse()) show(html);
  }

  async function poll() {
    clearTimeout(timer);
    if (document.hidden || isPolling) return;
    isPolling = true;
    document.getElementById("offline").hidden = await update().then(
      () => true,
      () => false,
    );
    isPolling = false;
    timer = setTimeout(poll, INTERVAL);
  }

  document.addEventListener("visibilitychange", poll);
  timer = setTimeout(poll, INTERVAL);
})();
