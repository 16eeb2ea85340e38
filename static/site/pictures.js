// Drawing a picture costs the server as much as twenty saves. So one that a save has changed, or
// that the server was too busy for, is asked for only while it is on the screen, one at a time.
"use strict";

(() => {
  const MIN_DELAY = 500;
  const MAX_DELAY = 30000;
  const loaded = new Set();
  const lastShown = new Map(); // By caption. It stands in, dimmed, until the new one comes.
  let delay = MIN_DELAY;
  let isLoading = false;

  const pictures = () => [...document.querySelectorAll("img[data-drawn]")];
  const waiting = () => pictures().filter((image) => image.dataset.wanted);
  const caption = (image) => image.closest("figure")?.querySelector("figcaption")?.textContent;

  function isOnScreen(image) {
    const { top, bottom } = image.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  function remember(image) {
    loaded.add(image.getAttribute("src"));
    lastShown.set(caption(image), image.getAttribute("src"));
  }

  function postpone(image) {
    image.dataset.wanted = image.getAttribute("src");
    if (lastShown.has(caption(image))) image.src = lastShown.get(caption(image));
    else image.removeAttribute("src");
    loadWaiting();
  }

  function show(image) {
    image.src = image.dataset.wanted;
    delete image.dataset.wanted;
  }

  async function loadWaiting() {
    if (isLoading) return;
    isLoading = true;
    while (waiting().length) {
      await new Promise((resolve) => setTimeout(resolve, delay * (1 + Math.random())));
      const address = waiting().find(isOnScreen)?.dataset.wanted;
      if (!address || document.hidden) continue;
      try {
        await Object.assign(new Image(), { src: address }).decode();
        loaded.add(address);
        for (const image of waiting()) if (image.dataset.wanted === address) show(image);
        delay = Math.max(delay / 2, MIN_DELAY);
      } catch {
        delay = Math.min(delay * 4, MAX_DELAY);
      }
    }
    isLoading = false;
  }

  function onLoadOrError(image) {
    if (!image.matches?.("img[data-drawn]") || image.dataset.wanted) return;
    if (image.naturalWidth) remember(image);
    else postpone(image);
  }

  for (const type of ["load", "error"]) {
    document.addEventListener(type, ({ target }) => onLoadOrError(target), true);
  }
  for (const image of pictures()) if (image.complete) onLoadOrError(image);
  // This runs before the browser has begun to fetch what the save put in.
  document.addEventListener("telford:updated", () => {
    for (const image of pictures()) {
      if (!image.dataset.wanted && !loaded.has(image.getAttribute("src"))) postpone(image);
    }
  });
  addEventListener("beforeprint", () => waiting().forEach(show));
})();
