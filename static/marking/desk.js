// Marking by keyboard. The keys work only while the rubric has the focus.
"use strict";

(() => {
  const rows = () => [...document.querySelectorAll(".rubric-row")];
  const chosen = (row) => row.querySelector("[type=radio]:checked");
  const ownPoints = (row) => row.querySelector(".own-points input");
  const nextButton = () => document.querySelector("[data-desk] [name=next]");
  const firstUnscored = () => rows().find((row) => !chosen(row) && !ownPoints(row).value);
  let lastScored;

  function enter(row) {
    const target = row ? chosen(row) ?? row.querySelector("[type=radio]") : nextButton();
    target.focus({ preventScroll: true });
  }

  function score(index, level) {
    const radio = rows()[index].querySelector(`[value="${level}"]`);
    if (!radio) return;
    radio.checked = true;
    radio.dispatchEvent(new Event("input", { bubbles: true }));
    lastScored = index;
  }

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (key === "Escape") return enter(firstUnscored());
    const isInRubric = target.matches(".levels input") || target === nextButton();
    if (!isInRubric || event.ctrlKey || event.metaKey || event.altKey) return;
    const index = rows().indexOf(target.closest(".rubric-row"));
    if (/^[1-4r]$/i.test(key) && index >= 0) {
      score(index, key.toUpperCase());
      enter(rows()[index + 1]);
    } else if (/^[-+=]$/.test(key) && lastScored !== undefined) {
      const level = chosen(rows()[lastScored])?.value[0];
      score(lastScored, level + (key === "-" ? "-" : "+"));
    } else if (/^c$/i.test(key)) {
      document.getElementById("id_comment").focus();
    } else if (/^s$/i.test(key)) {
      const steps = [...document.querySelectorAll(".step-comment summary")];
      (steps.find((step) => step.getBoundingClientRect().top > 0) ?? steps.at(-1)).focus();
    } else if (key === "Backspace") {
      enter(rows().at(index < 0 ? -1 : Math.max(index - 1, 0)));
    } else if (key === "Enter") {
      nextButton().click();
    } else {
      return;
    }
    event.preventDefault();
  });

  // A row has a level or typed points, never both. This runs before the form is saved.
  document.addEventListener(
    "input",
    ({ target }) => {
      const row = target.closest(".rubric-row");
      if (!row) return;
      if (target.type === "radio") ownPoints(row).value = "";
      else if (chosen(row)) chosen(row).checked = false;
      lastScored = rows().indexOf(row);
    },
    true,
  );

  document.addEventListener("click", (event) => {
    const comment = event.target.closest(".step-comment summary")?.parentElement;
    if (!comment || comment.open) return;
    // Opened here and now, so that the very next key lands in the comment.
    event.preventDefault();
    comment.open = true;
    comment.querySelector("input").focus();
  });

  enter(firstUnscored() ?? rows()[0]);
})();
