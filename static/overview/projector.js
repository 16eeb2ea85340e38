// Turns the screens with the keys that a presenter's clicker sends.
"use strict";

document.addEventListener("keydown", (event) => {
  const turns = {
    ArrowRight: "next",
    PageDown: "next",
    " ": "next",
    ArrowLeft: "prev",
    PageUp: "prev",
  };
  if (!turns[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const screen = document.querySelector(".screen:target") ?? document.querySelector(".screen");
  screen?.querySelector(`[rel=${turns[event.key]}]`)?.click();
});
