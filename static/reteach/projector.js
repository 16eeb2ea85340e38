// Turns the screens with the keys that a presenter's clicker sends.
"use strict";

document.addEventListener("keydown", (event) => {
  const directions = {
    ArrowRight: "next",
    PageDown: "next",
    " ": "next",
    ArrowLeft: "prev",
    PageUp: "prev",
  };
  if (!directions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const screen = document.querySelector(".screen:target") ?? document.querySelector(".screen");
  screen?.querySelector(`[rel=${directions[event.key]}]`)?.click();
});
