// Keeps the class page up to date. The server answers 204 until something has changed.
"use strict";

(() => {
  const PAUSE = 5000;
  const list = document.getElementById("class");
  let timer;
  let isAsking = false;

  // Rows must not move under a click that has begun, or take away a selection.
  const isInUse = () =>
    list.matches(":active") ||
    (!getSelection().isCollapsed && list.contains(getSelection().anchorNode));

  function show(html) {
    const focused = list.contains(document.activeElement) ? document.activeElement : null;
    list.innerHTML = html;
    const isSame = (each) => (focused.id ? each.id === focused.id : each.href === focused.href);
    if (focused)
      [...list.querySelectorAll("a, button")].find(isSame)?.focus({ preventScroll: true });
  }

  async function update() {
    const address = new URL(location);
    address.searchParams.set("since", list.querySelector("[data-state]").dataset.state);
    const response = await fetch(address, {
      redirect: "error",
      signal: AbortSignal.timeout(4 * PAUSE),
    });
    if (!response.ok) throw new Error(response.statusText);
    const html = await response.text();
    if (html && !isInUse()) show(html);
  }

  async function ask() {
    clearTimeout(timer);
    if (document.hidden || isAsking) return;
    isAsking = true;
    document.getElementById("offline").hidden = await update().then(
      () => true,
      () => false,
    );
    isAsking = false;
    timer = setTimeout(ask, PAUSE);
  }

  document.addEventListener("visibilitychange", ask);
  timer = setTimeout(ask, PAUSE);
})();
