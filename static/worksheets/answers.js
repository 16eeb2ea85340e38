// The answer boxes stand in the sheet, and are not part of the draft.
"use strict";

(() => {
  const isAnswer = (element) => element.matches?.("[data-answer]");

  // Stopped on the way down, so that typing an answer does not set off a save.
  document.addEventListener(
    "input",
    (event) => isAnswer(event.target) && event.stopImmediatePropagation(),
    true,
  );

  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !isAnswer(event.target)) return;
    event.preventDefault();
    event.target.closest(".question").querySelector("[name=check]").click();
  });
})();
