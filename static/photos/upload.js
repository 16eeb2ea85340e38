// Adds photos without leaving the worksheet. Each file goes in a post of its own, apart from the
// typing, which goes on saving meanwhile. The server's half is classroom/views/photos.py.
"use strict";

(() => {
  const TIMEOUT = 180000; // A full-sized photo, on a school's Wi-Fi, behind a whole class.
  const CHANGED_BY_A_PHOTO = ["photo-cards", "news", "stage", "checklist", "lacking"];
  const SIGNED_OUT = "You are signed out. Sign in again in another tab, then add it.";
  const CAUSES = {
    401: SIGNED_OUT,
    403: SIGNED_OUT,
    404: "This worksheet is no longer open to you.",
    413: "It is too large for this site to take.",
    429: "The site is busy. Try again in a moment.",
  };

  const status = () => document.getElementById("photo-status");
  const { action, accept, maxPhotos, maxBytes, tooLarge } = status().dataset;
  // Outside the form, so that no save holds a file, and outside all that a reshape replaces.
  const picker = document.body.appendChild(document.createElement("input"));
  Object.assign(picker, { type: "file", accept, multiple: true, hidden: true });
  const worksheet = () => document.getElementById("worksheet"); // A reshape may replace it.
  const count = () => document.querySelectorAll(".photo-card").length;
  const full = `A worksheet can have ${maxPhotos} photos at most. Remove one first.`;
  let queue = Promise.resolve();
  let waiting = 0;
  let errors = [];

  function showStatus(text) {
    const line = (className, textContent) =>
      Object.assign(document.createElement("p"), { className, textContent });
    const lines = errors.map((error) => line("notice error", error));
    if (text) lines.push(line("hint", text));
    status().replaceChildren(...lines);
  }

  // It resolves to the reasons why the file was not added.
  async function send(file) {
    const refusal = (cause) => [`“${file.name}” was not added. ${cause}`];
    if (file.size > maxBytes) return refusal(tooLarge);
    const body = new FormData();
    body.set("photos", file);
    try {
      const response = await fetch(action, {
        method: "POST",
        body,
        headers: { Accept: "application/json", "X-CSRFToken": csrfTokenOf(worksheet()) },
        signal: AbortSignal.timeout(TIMEOUT),
      });
      if (response.ok) return (await response.json()).errors;
      return refusal(CAUSES[response.status] ?? "The site has a fault. Try again in a minute.");
    } catch {
      return refusal("There is no connection. Try again when it is back.");
    }
  }

  // Asks for the page, and posts nothing: this tab may be behind another. If that fails, the next
  // save brings the same news.
  async function showPhotos() {
    const html = await fetch(worksheet().action).then(
      (response) => response.text(),
      () => "",
    );
    const page = new DOMParser().parseFromString(html, "text/html");
    const parts = CHANGED_BY_A_PHOTO.map((id) => page.getElementById(id)).filter(Boolean);
    const detail = Object.fromEntries(parts.map((part) => [part.id, part.innerHTML]));
    document.dispatchEvent(new CustomEvent("telford:changed", { detail }));
  }

  async function add(file) {
    showStatus(`Adding “${file.name}”…`);
    const before = count();
    const refusals = await send(file);
    errors.push(...refusals);
    await showPhotos();
    waiting -= 1;
    if (!refusals.length) document.querySelector('[data-note="photos"]').textContent = "";
    const news = count() > before ? "is added. Give it a caption" : "is on your worksheet";
    showStatus(refusals.length ? "" : `“${file.name}” ${news}.`);
  }

  picker.addEventListener("change", () => {
    if (!waiting) errors = [];
    for (const file of picker.files) {
      waiting += 1;
      queue = queue.then(() => add(file));
    }
    picker.value = ""; // So that the same file can be chosen again.
  });

  // Before autosave.js sees the click. A hand-in must not leave without a photo that is on its way.
  document.addEventListener(
    "click",
    (event) => {
      const button = event.target.closest("#worksheet button");
      if (button?.name === "add_photos") {
        event.preventDefault();
        if (count() < maxPhotos) return picker.click();
        errors = [full];
        showStatus();
      } else if (button?.name === "remove_photo" && !waiting) {
        errors = [];
        showStatus();
      } else if (button?.hasAttribute("formaction") && waiting) {
        event.preventDefault();
        document.querySelector("[data-uploading]")?.remove();
        const notice = warnAbove(button, "Not sent yet: a photo is still being added.");
        notice.dataset.uploading = "";
        queue.then(() => (notice.textContent = "Not sent yet. Check your photos, then send it."));
      }
    },
    true,
  );

  document.addEventListener("telford:leaving", () => (waiting = 0));
  addEventListener("beforeunload", (event) => waiting > 0 && event.preventDefault());
})();
