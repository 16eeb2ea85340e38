// Drawing a picture costs the server as much as twenty saves. So one that a save has changed, or
// that the server was too busy for, is asked for only while it is on the screen, one at a time.
"use strict";

(() => {
  const SHORTEST_PAUSE = 500;
  const LONGEST_PAUSE = 30000;
  const loaded = new Set();
  const lastShown = new Map(); // By caption. It stands in, dimmed, until the new one comes.
  let pause = SHORTEST_PAUSE;
  let isRunning = false;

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

  function hold(image) {
    image.dataset.wanted = image.getAttribute("src");
    if (lastShown.has(caption(image))) image.src = lastShown.get(caption(image));
    else image.removeAttribute("src");
    run();
  }

  function show(image) {
    image.src = image.dataset.wanted;
    delete image.dataset.wanted;
  }

  async function run() {
    if (isRunning) return;
    isRunning = true;
    while (waiting().length) {
      await new Promise((resolve) => setTimeout(resolve, pause * (1 + Math.random())));
      const address = waiting().find(isOnScreen)?.dataset.wanted;
      if (!address || document.hidden) continue;
      try {
        await Object.assign(new Image(), { src: address }).decode();
        loaded.add(address);
        waiting()
          .filter((image) => image.dataset.wanted === address)
          .forEach(show);
        pause = Math.max(pause / 2, SHORTEST_PAUSE);
      } catch {
        pause = Math.min(pause * 4, LONGEST_PAUSE);
      }
    }
    isRunning = false;
  }

  function settle(image) {
    if (!image.matches?.("img[data-drawn]") || image.dataset.wanted) return;
    if (image.naturalWidth) remember(image);
    else hold(image);
  }

  for (const type of ["load", "error"])
    document.addEventListener(type, ({ target }) => settle(target), true);
  pictures()
    .filter((image) => image.complete)
    .forEach(settle);
  // This runs before the browser has begun to fetch what the save put in.
  document.addEventListener("telford:updated", () => {
    pictures()
      .filter((image) => !image.dataset.wanted && !loaded.has(image.getAttribute("src")))
      .forEach(hold);
  });
  addEventListener("beforeprint", () => waiting().forEach(show));
})();
