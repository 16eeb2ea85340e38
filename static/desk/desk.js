// The rubric's form. A released mark does not save itself, so its edits are guarded here.
"use strict";

(() => {
  const MARK_FIELDS = /^(comment$|level\.|points\.|step\.)/;
  const form = () => document.getElementById("mark");
  const isReleased = () => "released" in form().dataset;
  const PREVIEW_DELAY = 200;
  let isLeaving = false;
  let view = new LiveForm(form());
  let request, timer;

  // Shows what the edit would come to. The server stores nothing.
  async function preview() {
    request = new AbortController();
    const body = new URLSearchParams(new FormData(form()));
    body.set("preview", "");
    const response = await fetch(form().action, { method: "POST", body, signal: request.signal });
    // The page keeps its own revision, or it would not notice a change made elsewhere.
    view.showChanges({ ...(await response.json()), revision: form().elements.revision.value });
  }

  // For a page that does not save itself. On any other, each save brings the same news.
  function schedulePreview() {
    request?.abort();
    clearTimeout(timer);
    if (!isReleased() && !view.isStale) return;
    timer = setTimeout(() => preview().catch(() => {}), PREVIEW_DELAY);
  }

  document.addEventListener("telford:reshaped", () => {
    view = new LiveForm(form());
    schedulePreview();
  });

  // A row has a level or typed points, never both. This runs before the form is saved.
  document.addEventListener(
    "input",
    ({ target }) => {
      const row = target.closest(".rubric-row");
      if (row && target.type === "radio") row.querySelector(".own-points input").value = "";
      else if (row) row.querySelector("[type=radio][value='']").checked = true;
      if (target.form !== form()) return;
      document.getElementById("carried").replaceChildren();
      schedulePreview();
      if (!isReleased()) return;
      form().dataset.unsaved = "";
      document.getElementById("save-status").classList.add("failed");
      document.querySelector("#save-status span").textContent = "Not saved";
    },
    true,
  );

  document.addEventListener("submit", (event) => {
    if (event.target !== form() || !isReleased()) return;
    isLeaving = !("saves" in event.submitter.dataset);
    if (!isLeaving) event.preventDefault();
  });

  function restore(typed) {
    for (const [name, value] of new URLSearchParams(typed)) {
      const control = form().elements[name];
      if (!MARK_FIELDS.test(name) || !control || control.value === value) continue;
      control.value = value;
      const isLevel = name.startsWith("level.");
      const edited = isLevel ? [...control].find((each) => each.checked) : control;
      edited.closest("details")?.setAttribute("open", "");
      edited.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  // Typing kept on this device before the mark was released.
  const keptKey = () => (isReleased() ? unsaved.keysOf(form().dataset.record)[0] : undefined);
  document.addEventListener("click", ({ target }) => {
    if (!keptKey() || !target.closest("[data-takes-offer], [data-drops-offer]")) return;
    if (target.closest("[data-takes-offer]")) restore(unsaved.read(keptKey()));
    unsaved.drop(keptKey());
    form().querySelector("[data-offer]").hidden = !keptKey();
  });
  if (keptKey()) form().querySelector("[data-offer]").hidden = false;

  document.addEventListener("telford:leaving", () => (isLeaving = true));
  addEventListener("beforeunload", (event) => {
    if (isReleased() && "unsaved" in form().dataset && !isLeaving) event.preventDefault();
  });

  document.addEventListener("click", (event) => {
    isLeaving ||= Boolean(event.target.closest("[data-discards]"));
    const comment = event.target.closest(".step-comment summary")?.parentElement;
    if (!comment || comment.open) return;
    // Opened here and now, so that the very next key lands in the comment.
    event.preventDefault();
    comment.open = true;
    comment.querySelector("input").focus();
  });
})();
