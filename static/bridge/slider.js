// Loads the bridge as its slider moves. The server has worked every stop, and sent them all.
"use strict";

(() => {
  const STEPS = { prev: -1, next: 1 };
  const slider = () => document.getElementById("load");
  const showIf = (element, isShown) => element.setAttribute("display", isShown ? "inline" : "none");

  function show() {
    const range = slider();
    if (!range) return;
    const stops = JSON.parse(range.dataset.stops);
    const stop = stops[range.value];
    const all = (selector) => range.closest("[data-loading]").querySelectorAll(selector);
    const write = (selector, text) => all(selector).forEach((each) => (each.textContent = text));

    write("[data-slot=load]", stop.load);
    write("[data-slot=outcome]", stop.outcome);
    write("[data-slot=flag] text", stop.flag);
    for (const bags of all("[data-heap]")) showIf(bags, +bags.dataset.heap <= +stop.heap);
    for (const [part, { colour, number, meter, burst }] of Object.entries(stop.parts)) {
      const own = `[data-bridge-part="${part}"]`;
      for (const group of all(own)) group.setAttribute("color", colour);
      for (const bar of all(`${own} [data-slot=meter] rect`)) bar.setAttribute("width", meter);
      for (const star of all(`${own} [data-slot=burst]`)) showIf(star, burst);
      write(`${own} [data-slot=number] text`, number);
    }
    for (const svg of all("figure > svg")) {
      const words = svg.getAttribute("aria-label");
      const old = stops.find(({ description }) => words.endsWith(description)).description;
      svg.setAttribute("aria-label", words.slice(0, -old.length) + stop.description);
    }
    for (const link of all("a[rel]")) {
      link.setAttribute("aria-disabled", !stops[range.valueAsNumber + STEPS[link.rel]]);
    }
    range.setAttribute("aria-valuetext", `${stop.load} ${stop.outcome}`);
  }

  document.addEventListener("input", ({ target }) => target === slider() && show());
  // A live page may have brought a new slider, which has no words yet.
  document.addEventListener("focusin", ({ target }) => target === slider() && show());
  document.addEventListener("submit", (event) => {
    if (event.target === slider()?.form) event.preventDefault();
  });
  // The projector's script presses these for a clicker.
  document.addEventListener("click", (event) => {
    const step = STEPS[event.target.closest("[data-loading] a")?.rel];
    if (!step) return;
    event.preventDefault();
    slider().valueAsNumber += step;
    show();
  });

  document.documentElement.classList.add("slides");
  show(); // It may have been moved before this script came.
})();
