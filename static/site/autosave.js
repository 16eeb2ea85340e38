// Sends a form[data-live] as it is typed in, and keeps on the device what has not been saved.
// live-form.js shows the answers. The server's half is classroom/views/autosave.py.
//
// There are two kinds of request. A save gets JSON: the regions and messages, or none of them if
// the basis that the page sends shows that they still stand.
// A reshape (a new row, other units, a conflict) gets the page that a plain post would get.
"use strict";

// After Back, a remembered page would show a draft or a mark as it no longer is.
addEventListener("pageshow", ({ persisted }) => {
  if (persisted && document.querySelector("[data-record]")) location.reload();
});

(() => {
  const DELAY = 400; // After the last keystroke.
  const MAX_DELAY = 4000; // However steadily someone types.
  const RETRY_DELAY = 4000;
  const TIMEOUT = 20000;
  const MAX_UNANSWERED = 9999;
  const CAUSES = {
    400: "this is too much text",
    404: "this is no longer open to you",
    413: "this is too much text",
    429: "the site is busy",
  };

  if (!document.querySelector("form[data-live]")) return;
  const form = new LiveForm(document.querySelector("form[data-live]"));
  const { record } = form;
  document.documentElement.classList.add("autosaves");
  // Two tabs must not share what they keep.
  const ownKey = `${record}:${form.element.elements.tab?.value}`;
  const offeredKeys = new Set();
  let isDirty = false;
  let isSending = false;
  let needsReshape = false;
  let isStopped = false; // The page is being left, or no longer saves itself.
  let maySubmit = false;
  let mayBePosted = Boolean(record);
  let unanswered = 0; // Saves that may yet land, since the last that is known to have.
  let timer, deadline;
  let queue = Promise.resolve(true);

  const hasUnsavedTyping = () => record && (isDirty || isSending) && !isStopped;
  const keepOnDevice = () => record && !isStopped && unsaved.keep(ownKey, form.fields().toString());
  // What other pages of this record left unsaved on this device.
  const otherKeys = () => (record ? unsaved.keysOf(record).filter((key) => key !== ownKey) : []);
  const offeredKey = () => otherKeys().find((key) => offeredKeys.has(key));
  const updateOffer = () => form.showOffer(!isStopped && !form.isStale && offeredKey());
  // What was refused waits for its author: it must not be sent when the tab is next shown.
  const sendUnlessRefused = () => form.element.inert || form.isRefused || send();

  // With no answer, there is no status.
  async function post(body, type) {
    try {
      const response = await fetch(form.element.action, {
        method: "POST",
        body,
        headers: {
          Accept: type,
          "X-CSRFToken": csrfTokenOf(form.element),
          "X-Basis": form.element.dataset.basis ?? "",
        },
        signal: AbortSignal.timeout(TIMEOUT),
      });
      return { ok: response.ok, status: response.status, text: await response.text() };
    } catch {
      return { ok: false };
    }
  }

  // One request at a time, so that an older save can never land on a newer one.
  // It resolves to whether the server has the typing.
  function send(options) {
    queue = queue.then(() => save(options ?? {})).catch(() => retryLater());
    return queue;
  }

  // `restored` is typing from the device, which is sent in place of the form's own.
  async function save({ button, restored }) {
    clearTimeout(timer);
    clearTimeout(deadline);
    deadline = undefined;
    if (isStopped || (form.isStale && !button)) return false;
    const renumbers = button !== undefined && "renumbers" in button.dataset;
    // A second click, queued behind the first, would remove whichever row has moved up.
    if (renumbers && !button.isConnected) return save({});
    if (!isDirty && !button) return true;

    const reshapes = Boolean(needsReshape || button || restored);
    const before = form.fields();
    const body = new URLSearchParams(restored ?? before);
    if (button) body.set(button.name, button.value);
    // Restored typing names another tab, whose count is not known.
    if (!restored) body.set("unanswered", unanswered);
    isDirty = needsReshape = false;
    // Rows are about to be renumbered, so typing now could land in the wrong one.
    form.element.inert = Boolean(restored) || renumbers;
    isSending = true;
    const { ok, status, text } = await post(body, reshapes ? "text/html" : "application/json");
    form.element.inert = isSending = false;
    if (!status || status >= 500) unanswered = Math.min(unanswered + 1, MAX_UNANSWERED);
    if (isStopped) return false;

    const isRefused = status === 409 || status === 422;
    if (!ok && !isRefused) {
      needsReshape ||= reshapes;
      return retryLater(status, restored, text);
    }
    if (reshapes || isRefused) {
      form.showPage(text, before, { hasNewTyping: isDirty, isRestored: Boolean(restored) });
      isStopped = !("live" in form.element.dataset);
    } else {
      const changes = JSON.parse(text);
      if (changes.regions && changes.shape !== (form.element.dataset.shape ?? "")) {
        isDirty = needsReshape = true;
        send();
      }
      form.clearRefusal();
      form.showChanges(changes, { hasNewTyping: isDirty });
    }
    if (ok) unanswered = 0; // No sooner, since a Wi-Fi's sign-in page also answers 200.
    finish(isRefused);
    return !isRefused;
  }

  function finish(isRefused) {
    if (isStopped) {
      unsaved.drop(ownKey); // The page now guards its own typing.
      form.focusWarning();
    } else if (isRefused) {
      isDirty = true;
      keepOnDevice();
      form.showStatus("Not saved", { failed: true });
      form.focusWarning();
    } else if (isDirty) {
      keepOnDevice();
    } else {
      if (record) unsaved.drop(ownKey);
      forgetPost();
      form.showStatus("Saved");
    }
    updateOffer();
  }

  // If this page answered a post, a reload would send that again over newer typing.
  function forgetPost() {
    if (mayBePosted) history.replaceState(null, "");
    mayBePosted = false;
  }

  // A failed reply may give its cause in [data-cause], and a field's error in [data-error-of].
  function retryLater(status, restored, html = "") {
    isDirty = true;
    const reply = new DOMParser().parseFromString(html, "text/html");
    const given = reply.querySelector("[data-cause]")?.textContent.replace(/\s+/g, " ");
    const isTooMuch = status === 400 || status === 413;
    // The site will never take this text, so its author must be let in to shorten it.
    if (restored && isTooMuch) {
      form.fill(new URLSearchParams(restored), form.fields());
      restored = undefined;
    }
    const signIn = Boolean(record) && (status === 401 || status === 403);
    const fault = CAUSES[status] ?? (status ? "the site has a fault" : "no connection");
    const cause = signIn ? "you are signed out" : given?.trim().replace(/\.$/, "") || fault;
    const isKept = restored || keepOnDevice();
    const advice = isKept ? "Your typing is kept on this device." : "Keep this page open.";
    const text = record ? `Not saved: ${cause}. ${advice}` : `Not updated: ${cause}.`;
    form.showStatus(text, { failed: true, signIn });
    form.showErrorsIn(reply);
    form.element.inert = Boolean(restored);
    // Too much text is sent again only once it has been changed.
    if (status !== 413) timer = setTimeout(() => send({ restored }), RETRY_DELAY);
    return false;
  }

  // Leaves the page only once the server has the typing and is known to be there.
  async function saveThenSubmit(button) {
    isDirty = true;
    let isSaved = await send();
    // That save may have brought a new shape, such as a clue to answer.
    while (isSaved && isDirty) isSaved = await send();
    const sameButton = isSaved && form.findButton(button);
    form.showUnsent(sameButton ? undefined : button);
    if (!isSaved) return form.focusWarning("[data-stale]");
    maySubmit = Boolean(sameButton);
    if (sameButton) form.element.requestSubmit(sameButton);
  }

  function restore(key) {
    const restored = unsaved.read(key);
    unsaved.keep(ownKey, restored);
    unsaved.drop(key);
    isDirty = true;
    send({ restored });
  }

  // Typing that began from what is saved now comes back by itself. Any other is only offered.
  function beganFromSaved(key) {
    const kept = new URLSearchParams(unsaved.read(key));
    const { elements, dataset } = form.element;
    const isSameRevision = kept.get("revision") === elements.revision.value;
    return isSameRevision || kept.get("tab") === dataset.savedFrom;
  }

  document.addEventListener("input", ({ target }) => {
    if (target.form !== form.element) return;
    isDirty = true;
    needsReshape ||= "reshapes" in target.dataset;
    keepOnDevice();
    if (form.isStale) return;
    if (!form.hasFailed) form.showStatus("Saving…");
    clearTimeout(timer);
    timer = setTimeout(send, needsReshape ? 0 : DELAY);
    deadline ??= setTimeout(send, MAX_DELAY);
  });

  document.addEventListener("submit", (event) => {
    if (event.target !== form.element || isStopped) return;
    if (maySubmit) {
      maySubmit = false;
      form.element.elements.csrfmiddlewaretoken.value = csrfTokenOf(form.element);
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
      saveThenSubmit(button);
    }
  });

  document.addEventListener("click", async (event) => {
    const { target } = event;
    const offered = offeredKey();
    const link = target.closest("a[href]:not([target], [href^='#'])");
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented);
    if (target.closest("[data-discards]")) {
      isStopped = true;
      unsaved.drop(ownKey);
    } else if (target.closest("[data-takes-offer]")) {
      if (offered && (await send())) restore(offered);
      updateOffer();
    } else if (target.closest("[data-drops-offer]")) {
      unsaved.drop(offered);
      updateOffer();
    } else if (link && isPlain && hasUnsavedTyping()) {
      event.preventDefault();
      await sendUnlessRefused();
      location.assign(link.href);
    }
  });

  document.addEventListener("telford:leaving", () => (isStopped = true));
  document.addEventListener("visibilitychange", sendUnlessRefused);
  addEventListener("online", sendUnlessRefused);
  addEventListener("online", () => form.isStale && form.showStatus("Not saved", { failed: true }));
  addEventListener("beforeunload", (event) => hasUnsavedTyping() && event.preventDefault());

  isDirty = "unsaved" in form.element.dataset || form.isStale;
  if (!isDirty) forgetPost();
  const resumed = isDirty ? undefined : otherKeys().find(beganFromSaved);
  for (const key of otherKeys()) offeredKeys.add(key);
  if (resumed) restore(resumed);
  else updateOffer();
})();
