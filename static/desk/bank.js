// Offers lines from the comment bank that match the line being typed. Tab reaches them.
"use strict";

(() => {
  const MAX_SUGGESTIONS = 3;
  const comment = () => document.getElementById("id_comment");

  function suggest() {
    const lines = comment().value.split("\n");
    const words = lines.at(-1).toLowerCase().split(/\s+/);
    const buttons = [...document.getElementById("bank").options]
      .map(({ value }) => value)
      .filter((line) => !lines.includes(line))
      .filter((line) => words.every((word) => line.toLowerCase().includes(word)))
      .slice(0, MAX_SUGGESTIONS)
      .map(suggestionButton);
    document.getElementById("suggestions").replaceChildren(...buttons);
  }

  function suggestionButton(line) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", textContent: line });
    button.addEventListener("click", () => {
      comment().value = [...comment().value.split("\n").slice(0, -1), line, ""].join("\n");
      comment().focus();
      comment().dispatchEvent(new Event("input", { bubbles: true }));
    });
    return button;
  }

  for (const type of ["input", "focusin"]) {
    document.addEventListener(type, ({ target }) => target === comment() && suggest());
  }
})();
