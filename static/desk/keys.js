// Marking by keyboard. A key that scrolls never scores, and none changes a released mark.
"use strict";

(() => {
  const STORAGE_KEY = "telford-desk-keys";
  const LINE_HEIGHT = 40; // Pixels, as browsers scroll for an arrow key.
  const rows = () => [...document.querySelectorAll(".rubric-row")];
  const form = () => document.getElementById("mark");
  const isReleased = () => "released" in form().dataset;
  const checkedLevel = (row) => row.querySelector("[type=radio]:checked:not([value=''])");
  const firstUnscored = () =>
    rows().find((row) => !checkedLevel(row) && !row.querySelector(".own-points input").value);
  const currentRow = () => document.querySelector(".rubric-row.current");
  const usesKeys = () => unsaved.use((storage) => storage.getItem(STORAGE_KEY)) !== "off";
  let lastScoredIndex;

  function highlight(row) {
    for (const each of rows()) each.classList.toggle("current", each === row);
  }

  // After the last row the focus rests on the pane: on a button, Space would press it.
  function focusRow(row) {
    const pane = document.getElementById("pane");
    const target = row ? (checkedLevel(row) ?? row.querySelector("[type=radio]")) : pane;
    target.focus({ preventScroll: true });
    highlight(row);
    if (pane.scrollHeight > pane.clientHeight) row?.scrollIntoView({ block: "nearest" });
  }

  function score(row, level) {
    const radio = row?.querySelector(`[type=radio][value="${level}"]`);
    if (!radio) return;
    radio.checked = true;
    radio.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // The browser would move a radio button instead, or scroll the rubric's own pane.
  function scrollWork({ key, shiftKey }) {
    const page = innerHeight * 0.8;
    const all = document.documentElement.scrollHeight;
    const top = {
      ArrowDown: LINE_HEIGHT,
      ArrowUp: -LINE_HEIGHT,
      ArrowLeft: 0,
      ArrowRight: 0,
      PageDown: page,
      PageUp: -page,
      " ": shiftKey ? -page : page,
      End: all,
      Home: -all,
    }[key];
    if (top !== undefined) scrollBy({ top, behavior: "instant" });
    return top !== undefined;
  }

  function focusStepComment() {
    const summaries = document.querySelectorAll(".step-comment summary");
    const shown = [...summaries].filter((each) => each.checkVisibility());
    const below = document.querySelector(".desk-bar").getBoundingClientRect().bottom;
    (shown.find((each) => each.getBoundingClientRect().top > below) ?? shown.at(-1))?.focus();
  }

  function toggleWorking() {
    const working = document.getElementById("working");
    if (working?.toggleAttribute("open")) working.scrollIntoView();
  }

  function actionOf(key, target) {
    const row = currentRow();
    const index = rows().indexOf(row);
    const follow = (rel) => () => document.querySelector(`.desk-bar [rel=${rel}]`)?.click();
    const scoreAndMoveOn = () => (score(row, key), focusRow(rows()[index + 1]));
    if (/^[1-4R]$/.test(key)) return row && scoreAndMoveOn;
    if (/^[-+=]$/.test(key)) {
      const last = rows()[lastScoredIndex];
      return last && (() => score(last, checkedLevel(last)?.value[0] + (key === "-" ? "-" : "+")));
    }
    if (key === "0" || key === "DELETE") return row && (() => score(row, ""));
    if (key === "BACKSPACE") return () => focusRow(rows().at(row ? Math.max(index - 1, 0) : -1));
    if (key === "ENTER" && !target.matches("a, button, summary")) {
      // A revision must not get its old mark from an Enter that was meant for the sheet before.
      const untouched = document.querySelector("#carried .notice");
      if (untouched) return () => untouched.focus();
      return isReleased() ? follow("next") : () => form().elements.next.click();
    }
    const comment = () => document.getElementById("id_comment").focus();
    return {
      C: comment,
      S: focusStepComment,
      W: toggleWorking,
      N: follow("next"),
      P: follow("prev"),
    }[key];
  }

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (!usesKeys() || event.isComposing) return;
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    const mayScroll = target.matches("#pane, .levels input") && !event.altKey && !event.metaKey;
    if (mayScroll && scrollWork(event)) return event.preventDefault();
    if (key === "Escape") {
      return focusRow(isReleased() ? undefined : (currentRow() ?? firstUnscored()));
    }
    if (isModified || target.matches("textarea, input:not([type=radio])")) return;
    if (target.closest("[data-stale]")) return; // The warning may have come in mid-sentence.
    const action = actionOf(key.toUpperCase(), target);
    if (!action) return;
    event.preventDefault();
    // A held key would score every row, or run through the class.
    if (!event.repeat) action();
  });

  document.addEventListener("focusin", ({ target }) => {
    if (target.matches(".rubric-row input")) highlight(target.closest(".rubric-row"));
  });
  document.addEventListener("input", ({ target }) => {
    const row = target.closest(".rubric-row");
    if (row) lastScoredIndex = rows().indexOf(row);
    if (target.id !== "uses-keys") return;
    unsaved.use((storage) => storage.setItem(STORAGE_KEY, target.checked ? "on" : "off"));
  });

  function start() {
    document.getElementById("keys").hidden = false;
    document.getElementById("uses-keys").checked = usesKeys();
    const needsReading = isReleased() || form().querySelector("[data-stale], [data-refusal]");
    if (!usesKeys() || needsReading || document.activeElement !== document.body) return;
    focusRow(firstUnscored() ?? rows()[0]);
  }

  document.addEventListener("telford:reshaped", start);
  start();
})();
