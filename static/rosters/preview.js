// Keeps the preview's counts true, and swaps a row's names with no trip to the server.
"use strict";

(() => {
  const people = [...document.querySelectorAll(".person")];

  // The id of the count that a row belongs to, if any.
  function countOf(person) {
    if (person.querySelector("[name=leave_out]:checked, [name=put_back]:not(:checked)")) {
      return "skipped";
    }
    const answers = [...person.querySelectorAll(`[name="${person.id}"]`)];
    const answer = answers.find((each) => each.checked);
    if (answers.length === 0 || answer?.value === "new") return "to-add";
    if (answer?.matches("[data-skips]")) return "skipped";
    return answer || answers[0].type === "checkbox" ? "matched" : null;
  }

  // The counts cover other pages too, so only what changes here is added to them.
  let before = people.map(countOf);
  function recount() {
    const now = people.map(countOf);
    for (const total of document.querySelectorAll("#to-add, #matched, #skipped")) {
      const size = (counts) => counts.filter((id) => id === total.id).length;
      total.textContent = Number(total.textContent) + size(now) - size(before);
    }
    before = now;
  }
  document.addEventListener("change", recount);

  for (const person of people) {
    const [first, last] = person.querySelectorAll(".form-control");
    const putBack = person.querySelector("[name=put_back]");
    person.addEventListener("input", ({ target }) => {
      if (putBack && target.matches(".form-control")) putBack.checked = true;
      recount();
    });
    person.querySelector("[name=swap]").addEventListener("click", (event) => {
      event.preventDefault();
      [first.value, last.value] = [last.value, first.value];
      first.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
})();
