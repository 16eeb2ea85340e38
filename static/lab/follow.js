// Makes a topic, or the example bridge, follow its fields. It asks for the very page that the form's
// button would, and takes the answer from that, so the address always holds what is typed.
"use strict";

(() => {
  const PAUSE_MS = 300; // In typing, before anything is asked.
  const GAP_MS = 250; // Between requests: 240 a minute at most, and the site allows 300.
  const PATIENCE_MS = 2500; // Before a field that is still being typed in is refused.
  const TIMEOUT_MS = 15000;
  const RETRY_SECONDS = 5;

  const byId = (id, page = document) => page.getElementById(id);
  const form = byId("inputs");
  const chart = byId("chart") && new LabChart(byId("chart"));
  // A long form marks each field with the text that an address need not repeat.
  const isNews = ([name, text]) => form.elements[name].dataset?.example !== text;
  const queryNow = () => new URLSearchParams([...new FormData(form)].filter(isNews)).toString();

  let timer;
  let isAsking = false;
  let notBefore = 0;
  let typedAt = -Infinity; // When a key was last pressed in a field that has not been left.
  let held; // A refusal that waits for the typing to end.

  function outdate(isOutdated) {
    for (const id of ["answer", "drawing", "working"]) {
      byId(id).toggleAttribute("data-outdated", isOutdated);
    }
    byId("progress").textContent = isOutdated ? "Updating…" : "";
    if (isOutdated) chart?.outdate();
  }

  function askAfter(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(ask, Math.max(milliseconds, notBefore - performance.now()));
  }

  function keepInAddress() {
    const hash = location.hash === "#answer" ? "" : location.hash;
    try {
      history.replaceState(null, "", `?${queryNow()}${hash}`);
    } catch {
      // Safari allows 100 changes in 30 seconds. The next one that it allows catches up.
    }
  }

  async function ask() {
    if (isAsking) return; // Its reply will notice that the fields have moved on.
    const query = queryNow();
    keepInAddress();
    if (held?.query === query) return showWhenFair(held.page, query);
    isAsking = true;
    notBefore = performance.now() + GAP_MS;
    const page = await fetchPage(query);
    isAsking = false;
    if (!page) return;
    if (query === queryNow()) return showWhenFair(page, query);
    // A slider has moved on. This is still marked as out of date, but it is nearer than the last.
    if (!isRefusal(page)) keepingPlace(() => take(page, "sentence", "drawing"));
    askAfter(typedAt + PAUSE_MS - performance.now());
  }

  async function fetchPage(query) {
    let seconds = RETRY_SECONDS;
    let cause = "There is no connection.";
    try {
      const reply = await fetch(`?${query}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      if (reply.ok && byId("inputs", page)) {
        byId("trouble").textContent = "";
        return page;
      }
      if (reply.status < 500 && reply.status !== 429) {
        showTrouble("The site turned this down. Reload the page to see why.");
        return null;
      }
      seconds = Number(reply.headers.get("Retry-After")) || seconds;
      cause = "The site is busy.";
    } catch {
      // The cause stands.
    }
    showTrouble(`${cause} It will be tried again shortly.`);
    notBefore = performance.now() + 1000 * seconds;
    askAfter(0);
    return null;
  }

  function showTrouble(words) {
    const text = `This answer is for your earlier numbers. ${words}`;
    byId("progress").textContent = "";
    if (byId("trouble").textContent !== text) byId("trouble").textContent = text;
  }

  const isRefusal = (page) => page.querySelector("[data-refused]") !== null;

  function showWhenFair(page, query) {
    const wait = isRefusal(page) ? typedAt + PATIENCE_MS - performance.now() : 0;
    held = wait > 0 ? { page, query } : null;
    if (held) askAfter(wait);
    else keepingPlace(() => show(page));
  }

  function take(page, ...ids) {
    for (const id of ids) morph(byId(id), byId(id, page));
  }

  function show(page) {
    const keepsDrawing = isRefusal(page) && byId("drawing").querySelector("figure") !== null;
    takeValues(byId("inputs", page));
    chart?.show(byId("chart", page).querySelector("figure"));
    take(page, "sentence", "inputs", "working", ...(keepsDrawing ? [] : ["drawing"]));
    outdate(false);
    byId("drawing").toggleAttribute("data-outdated", keepsDrawing);
    keepInAddress();
  }

  // After a change of units, each bare number comes back with the unit that it was typed in.
  function takeValues(fresh) {
    if (fresh.elements.typed_in.value !== form.elements.typed_in.value) {
      for (const { name, value } of fresh.querySelectorAll("[type=text], [type=hidden]")) {
        form.elements[name].value = value;
      }
    }
    for (const slider of form.querySelectorAll("[data-slides]")) {
      const twin = fresh.querySelector(`[data-slides="${slider.dataset.slides}"]`);
      for (const name of ["min", "max", "step"]) slider[name] = twin[name];
      if (twin.getAttribute("value")) slider.value = twin.getAttribute("value");
    }
  }

  form.addEventListener("input", ({ target }) => {
    const { slides, suffix } = target.dataset;
    if (slides) form.elements[slides].value = target.value + suffix;
    const isTyping = target.type === "text";
    typedAt = isTyping ? performance.now() : -Infinity;
    outdate(true);
    if (byId("trouble").textContent) keepInAddress(); // The next request may be far off.
    askAfter(isTyping ? PAUSE_MS : 0);
  });

  function finishTyping() {
    typedAt = -Infinity;
    if (byId("answer").hasAttribute("data-outdated")) askAfter(0);
  }
  form.addEventListener("focusout", finishTyping);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    finishTyping();
  });

  // On a slow connection, typing can begin before this script has come.
  const wasTypedIn = [...form.querySelectorAll("[type=text]")].some(
    (field) => field.value !== field.defaultValue,
  );
  if (wasTypedIn) {
    outdate(true);
    askAfter(PAUSE_MS);
  }
  document.documentElement.classList.add("follows");
})();
