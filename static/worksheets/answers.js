// The answer boxes stand in the sheet, which each save replaces. They are not part of the draft.
"use strict";

(() => {
  const isAnswer = (element) => element.matches?.("[data-answer]");
  let kept = [];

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

  document.addEventListener("telford:updating", () => {
    const boxes = [...document.querySelectorAll("[data-answer]")];
    kept = boxes.map((box) => [box.id, box.value, box === document.activeElement]);
  });
  document.addEventListener("telford:updated", () => {
    for (const [id, value, hadFocus] of kept) {
      const box = document.getElementById(id);
      if (box) box.value = value;
      if (hadFocus) box?.focus({ preventScroll: true });
    }
  });
})();
