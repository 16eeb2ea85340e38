// The answer boxes stand in the sheet, and are not part of the draft.
"use strict";

(() => {
  const isAnswer = (element) => element.matches?.("[data-answer]");
  const boxes = () => document.querySelectorAll("[data-answer]");
  const typed = new Map(); // By id, since a box is gone while a size is half typed.

  // Stopped on the way down, so that typing an answer does not set off a save.
  document.addEventListener(
    "input",
    (event) => {
      if (!isAnswer(event.target)) return;
      typed.set(event.target.id, event.target.value);
      event.stopImmediatePropagation();
    },
    true,
  );

  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !isAnswer(event.target)) return;
    event.preventDefault();
    event.target.closest(".question").querySelector("[name=check]").click();
  });

  document.addEventListener("telford:updated", () => {
    for (const box of boxes()) if (!box.value && typed.get(box.id)) box.value = typed.get(box.id);
  });
  // The server has emptied those that it judged.
  document.addEventListener("telford:reshaped", () => {
    typed.clear();
    for (const box of boxes()) typed.set(box.id, box.value);
  });
})();
