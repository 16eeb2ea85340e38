// Sends a form[data-live] as it is typed in. The server's half is classroom/site/autosave.py.
//
// There are two kinds of request. A save gets JSON: the regions and messages that changed.
// A reshape (a new row, other units, a conflict) gets the page that a plain post would get.
"use strict";

(() => {
  const PAUSE = 400; // After the last keystroke.
  const LONGEST_PAUSE = 4000; // However steadily someone types.
  const RETRY = 4000;
  const TIMEOUT = 20000;

  // After Back, a remembered page would show a draft or a mark as it no longer is.
  addEventListener(
    "pageshow",
    ({ persisted }) => persisted && document.querySelector("[data-record]") && location.reload(),
  );

  let form = document.querySelector("form[data-live]");
  if (!form) return;
  const record = form.dataset.record; // Absent where nothing is stored.
  const ownKey = `${record}:${form.elements.tab?.value}`; // Two tabs must not share what they keep.
  let isDirty = false;
  let isSending = false;
  let unsent = ""; // What a button failed to do. A later save does not do it either.
  let needsReshape = false;
  let isLeaving = false;
  let timer, deadline;
  let queue = Promise.resolve(true);
  const shownRegions = {};

  const isStale = () => form.querySelector("[data-stale]") !== null;
  // What was refused waits for its author: it must not slip in when the tab is next shown.
  const sendUnasked = () => form.inert || form.querySelector("[data-refusal]") || send();

  function fields() {
    const data = new URLSearchParams(new FormData(form));
    data.delete("csrfmiddlewaretoken");
    return data;
  }

  // Signing in again changes the token, so it is read afresh each time.
  function csrfToken() {
    const cookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
    return cookie?.[1] ?? form.elements.csrfmiddlewaretoken.value;
  }

  function say(text, { failed = false, signIn = false } = {}) {
    const status = document.getElementById("save-status");
    status.classList.toggle("failed", failed || Boolean(unsent));
    status.querySelector("span").textContent = record || failed ? unsent + text : "";
    status.querySelector("a").hidden = !signIn;
  }

  function keep() {
    return record && !isLeaving && unsaved.keep(ownKey, fields().toString());
  }

  function sayUnsent(button) {
    document.querySelector("[data-unsent-notice]")?.remove();
    const status = document.querySelector("#save-status span");
    const said = status.textContent.replace(unsent, "");
    unsent = button?.dataset.unsent ? `${button.dataset.unsent}. ` : "";
    status.textContent = unsent + said;
    if (!unsent || !button.isConnected) return;
    const notice = Object.assign(document.createElement("p"), {
      className: "notice warning",
      role: "alert",
    });
    notice.textContent = `${unsent}Once your work is saved, press “${button.textContent.trim()}”.`;
    notice.dataset.unsentNotice = "";
    (button.closest(".actions") ?? button).before(notice);
  }

  function changed(event) {
    if (event.target.form !== form) return;
    isDirty = true;
    needsReshape ||= "reshapes" in event.target.dataset;
    keep();
    if (isStale()) return;
    if (!document.querySelector("#save-status.failed")) say("Saving…");
    clearTimeout(timer);
    timer = setTimeout(send, needsReshape ? 0 : PAUSE);
    deadline ??= setTimeout(send, LONGEST_PAUSE);
  }

  // One request at a time, so that an older save can never land on a newer one.
  function send(options) {
    queue = queue.then(() => exchange(options ?? {})).catch(() => fail());
    return queue;
  }

  async function exchange({ button, restored }) {
    clearTimeout(timer);
    clearTimeout(deadline);
    deadline = undefined;
    if (isLeaving || (isStale() && !button)) return false;
    const renumbers = button !== undefined && "renumbers" in button.dataset;
    // A second click, queued behind the first, would remove whichever row has moved up.
    if (renumbers && !button.isConnected) return exchange({});
    if (!isDirty && !button) return true;

    const reshapes = Boolean(needsReshape || button || restored);
    const before = fields();
    const body = new URLSearchParams(restored ?? before);
    if (button) body.set(button.name, button.value);
    isDirty = needsReshape = false;
    // Rows are about to be renumbered, so typing now could land in the wrong one.
    form.inert = Boolean(restored) || renumbers;
    isSending = true;
    let response, reply;
    try {
      response = await fetch(form.action, {
        method: "POST",
        body,
        headers: {
          Accept: reshapes ? "text/html" : "application/json",
          "X-CSRFToken": csrfToken(),
        },
        signal: AbortSignal.timeout(TIMEOUT),
      });
      reply = await response.text();
    } catch {
      response = undefined;
    }
    form.inert = isSending = false;
    if (isLeaving) return false;

    const isRefused = response?.status === 409 || response?.status === 422;
    if (!response?.ok && !isRefused) {
      needsReshape ||= reshapes;
      return fail(response?.status, restored);
    }
    if (reshapes || isRefused) showPage(reply, before);
    else showChanges(JSON.parse(reply));

    if (isLeaving) {
      unsaved.drop(ownKey); // The page no longer saves itself, and guards its own typing.
      document.querySelector("[data-stale], [data-refusal]")?.focus();
    } else if (isRefused) {
      isDirty = true;
      keep();
      say("Not saved", { failed: true });
      document.querySelector("[data-stale], [data-refusal]")?.focus();
    } else if (isDirty) {
      keep();
    } else {
      if (record) unsaved.drop(ownKey);
      say("Saved");
    }
    showOffer();
    return !isRefused;
  }

  function fail(status, restored) {
    isDirty = true;
    // The site will never take this text, so its author must be let in to shorten it.
    if (restored && (status === 400 || status === 413)) {
      refill(new URLSearchParams(restored), fields());
      restored = undefined;
    }
    const signIn = Boolean(record) && (status === 401 || status === 403);
    const causes = {
      400: "this is too much text",
      404: "this is no longer open to you",
      413: "this is too much text",
      429: "the site is busy",
    };
    const cause = signIn
      ? "you are signed out"
      : (causes[status] ?? (status ? "the site has a fault" : "no connection"));
    const kept =
      restored || keep() ? " Your typing is kept on this device." : " Keep this page open.";
    say(record ? `Not saved: ${cause}.${kept}` : `Not updated: ${cause}.`, {
      failed: true,
      signIn,
    });
    form.inert = Boolean(restored);
    timer = setTimeout(() => send({ restored }), RETRY);
    return false;
  }

  function showChanges({ revision, regions, notices, errors, readings, shape }) {
    form.querySelector("[data-refusal]")?.remove();
    if (shape !== (form.dataset.shape ?? "")) {
      isDirty = needsReshape = true;
      send();
    }
    if (record) form.elements.revision.value = revision;
    document.dispatchEvent(new Event("telford:updating"));
    for (const [id, html] of Object.entries({ ...regions, ...notices })) {
      const region = document.getElementById(id);
      if (region && shownRegions[id] !== html) region.innerHTML = shownRegions[id] = html;
    }
    document.dispatchEvent(new Event("telford:updated"));
    for (const note of document.querySelectorAll("[data-note]")) {
      const name = note.dataset.note;
      const text = errors[name] ?? (readings[name] ? `Read as ${readings[name]}` : "");
      if (note.textContent !== text) note.textContent = text;
      note.classList.toggle("error", name in errors);
      form.elements[name]?.setAttribute?.("aria-invalid", name in errors);
      if (name in errors) note.closest("details")?.setAttribute("open", "");
    }
  }

  function refill(now, before) {
    for (const name of new Set(now.keys())) {
      const value = now.getAll(name).at(-1);
      const control = form.elements[name];
      if (!control || value === before.getAll(name).at(-1)) continue;
      if (control[1]?.type === "checkbox") control[1].checked = value === "true";
      else control.value = value;
    }
  }

  function showPage(html, before) {
    const page = new DOMParser().parseFromString(html, "text/html");
    const old = form;
    const now = fields();
    const focused = document.activeElement;
    const main = document.getElementById("main");
    const opened = [...main.querySelectorAll("details[id][open]")].map(({ id }) => id);
    const [pageTop, paneTop] = [scrollY, main.querySelector(".right").scrollTop];

    main.replaceChildren(...page.getElementById("main").childNodes);
    form = main.querySelector("form[data-live]") ?? main.querySelector(".right form");
    isLeaving = !("live" in form.dataset);
    for (const id of Object.keys(shownRegions)) delete shownRegions[id];
    for (const id of opened) document.getElementById(id)?.setAttribute("open", "");

    refill(now, before); // Whatever was typed while the request was on its way.

    main.querySelector(".right").scrollTop = paneTop;
    scrollTo(scrollX, pageTop);
    const wanted = main.querySelector("[autofocus]");
    const same = old.contains(focused) && focused.id && document.getElementById(focused.id);
    if (wanted && !(isDirty && same)) {
      wanted.focus();
    } else if (same) {
      same.focus({ preventScroll: true });
      if (typeof focused.selectionStart === "number") {
        same.setSelectionRange(focused.selectionStart, focused.selectionEnd);
      }
    }
    document.dispatchEvent(new Event("telford:reshaped"));
  }

  let isCleared = false;
  document.addEventListener("submit", async (event) => {
    if (event.target !== form || isLeaving) return;
    if (isCleared) {
      isCleared = false;
      form.elements.csrfmiddlewaretoken.value = csrfToken();
      return;
    }
    event.preventDefault();
    const button = event.submitter;
    if (button && "reshapes" in button.dataset) {
      send({ button });
    } else if (!button || "saves" in button.dataset) {
      isDirty = true;
      send();
    } else {
      // Leave the page only once the server has the typing and is known to be there.
      isDirty = true;
      let isSaved = await send();
      // That save may have brought a new shape, such as a clue to answer.
      while (isSaved && isDirty) isSaved = await send();
      const twin =
        isSaved && [...form.querySelectorAll("button")].find((each) => each.isEqualNode(button));
      sayUnsent(twin ? undefined : button);
      if (!isSaved) return document.querySelector("[data-stale]")?.focus();
      isCleared = Boolean(twin);
      if (twin) form.requestSubmit(twin);
    }
  });

  // What other pages of this record left unsaved on this device.
  const leftOver = () => (record ? unsaved.keysOf(record).filter((key) => key !== ownKey) : []);
  const offered = new Set();

  function showOffer() {
    const offer = form.querySelector("[data-offer]");
    if (offer) offer.hidden = isLeaving || isStale() || !leftOver().some((key) => offered.has(key));
  }

  function restore(key) {
    const restored = unsaved.read(key);
    unsaved.keep(ownKey, restored);
    unsaved.drop(key);
    isDirty = true;
    send({ restored });
  }

  // Typing that began from what is saved now comes back by itself. Any other is only offered.
  function followsSaved(key) {
    const kept = new URLSearchParams(unsaved.read(key));
    return (
      kept.get("revision") === form.elements.revision.value ||
      kept.get("tab") === form.dataset.savedFrom
    );
  }

  document.addEventListener("input", changed);
  document.addEventListener("telford:leaving", () => (isLeaving = true));
  document.addEventListener("click", async (event) => {
    const { target } = event;
    const other = leftOver().find((key) => offered.has(key));
    const link = target.closest("a[href]:not([target], [href^='#'])");
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented);
    if (target.closest("[data-discards]")) {
      isLeaving = true;
      unsaved.drop(ownKey);
    } else if (target.closest("[data-takes-offer]")) {
      if (other && (await send())) restore(other);
      showOffer();
    } else if (target.closest("[data-drops-offer]")) {
      unsaved.drop(other);
      showOffer();
    } else if (link && isPlain && record && (isDirty || isSending) && !isLeaving) {
      event.preventDefault();
      await sendUnasked();
      location.assign(link.href);
    }
  });
  document.addEventListener("visibilitychange", sendUnasked);
  addEventListener("online", sendUnasked);
  addEventListener("beforeunload", (event) => {
    if (record && (isDirty || isSending) && !isLeaving) event.preventDefault();
  });

  isDirty = "unsaved" in form.dataset || isStale();
  const own = isDirty ? undefined : leftOver().find(followsSaved);
  for (const key of leftOver()) offered.add(key);
  if (own) restore(own);
  else showOffer();
})();
