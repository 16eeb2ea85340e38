// Shows on the page what autosave.js learns from the server. It sends nothing itself.
"use strict";

const caretOf = ({ id, selectionStart, selectionEnd }) => ({ id, selectionStart, selectionEnd });

function putCaret({ id, selectionStart, selectionEnd }, options) {
  const control = document.getElementById(id);
  control?.focus(options);
  if (typeof selectionStart === "number") control?.setSelectionRange(selectionStart, selectionEnd);
}

// Signing in again changes the token, so it is read afresh each time.
function csrfTokenOf(form) {
  const cookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  return cookie?.[1] ?? form.elements.csrfmiddlewaretoken.value;
}

const TYPING_ENDS = 2500; // After the last keystroke, if the cursor stays in the field.
const CLICK_ENDS = 300; // A message that came between press and release would move the target.

class LiveForm {
  #held; // A reply that finds fault with the field being typed in, which may be half a word.
  #release;
  #typedAt = -Infinity;
  #typedIn = new Map(); // When each field was last typed in.
  #rewritten = {}; // By field: what to put in which fields once the cursor has left it.
  #shownRegions = {};
  #interrupted; // Where the caret was when a conflict took the focus.
  #unsent = ""; // What a button failed to do. A later save does not do it either.

  constructor(element) {
    this.element = element; // A reshape may replace it.
    this.record = element.dataset.record; // Absent where nothing is stored.
    // A newer reply is on its way.
    document.addEventListener("input", ({ target }) => {
      if (target.form !== this.element) return;
      this.#typedAt = performance.now();
      this.#typedIn.set(target.name, this.#typedAt);
      this.#forgetReply();
    });
    document.addEventListener("focusout", () => {
      if (this.#held) this.#releaseIn(CLICK_ENDS);
      setTimeout(() => this.#rewrite());
    });
    // Another script has changed the record, and has HTML by id for the parts that show it.
    document.addEventListener("telford:changed", ({ detail }) => {
      keepingPlace(() => this.#morph(Object.entries(detail)));
      delete this.element.dataset.basis;
    });
  }

  #forgetReply() {
    this.#held = undefined;
    this.#rewritten = {};
  }

  #releaseIn(delay) {
    clearTimeout(this.#release);
    this.#release = setTimeout(() => this.#held && this.#show(this.#held), delay);
  }

  #rewrite() {
    const left = ([name]) => name !== document.activeElement.name;
    for (const [source, typed] of Object.entries(this.#rewritten).filter(left)) {
      // What has been typed in another field since is the newer word.
      const isOlder = ([name]) => !(this.#typedIn.get(name) > (this.#typedIn.get(source) ?? 0));
      for (const [name, value] of Object.entries(typed).filter(isOlder)) {
        const control = this.element.elements[name];
        const isSelected = control === document.activeElement && control.selectionStart === 0;
        control.value = value;
        if (isSelected) control.select(); // As Tab left it, so that typing replaces it.
        control.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }
  }

  get isStale() {
    return this.element.querySelector("[data-stale]") !== null;
  }

  get isRefused() {
    return this.element.querySelector("[data-refusal]") !== null;
  }

  get hasFailed() {
    return document.querySelector("#save-status.failed") !== null;
  }

  fields() {
    const fields = new URLSearchParams(new FormData(this.element));
    fields.delete("csrfmiddlewaretoken");
    return fields;
  }

  // Puts in each value that differs between two readings of the fields.
  fill(now, before) {
    for (const name of new Set(now.keys())) {
      const value = now.getAll(name).at(-1);
      const control = this.element.elements[name];
      if (!control || value === before.getAll(name).at(-1)) continue;
      if (control[1]?.type === "checkbox") control[1].checked = value === "true";
      else control.value = value;
    }
  }

  // The button as it stands now, since a reshape may have replaced it or taken it away.
  findButton(button) {
    return [...this.element.querySelectorAll("button")].find((each) => each.isEqualNode(button));
  }

  focusWarning(selector = "[data-stale], [data-refusal]") {
    document.querySelector(selector)?.focus();
  }

  showOffer(isShown) {
    const offer = this.element.querySelector("[data-offer]");
    if (offer) offer.hidden = !isShown;
  }

  showStatus(text, { failed = false, signIn = false } = {}) {
    const status = document.getElementById("save-status");
    status.classList.toggle("failed", failed || Boolean(this.#unsent));
    status.querySelector("span").textContent = this.record || failed ? this.#unsent + text : "";
    status.querySelector("a").hidden = !signIn;
  }

  // Says that a button did not do its job. With no button, it takes that back.
  showUnsent(button) {
    document.querySelector("[data-unsent-notice]")?.remove();
    const status = document.querySelector("#save-status span");
    const rest = status.textContent.replace(this.#unsent, "");
    this.#unsent = button?.dataset.unsent ? `${button.dataset.unsent}. ` : "";
    status.textContent = this.#unsent + rest;
    if (!this.#unsent || !button.isConnected) return;
    const advice = `Once your work is saved, press “${button.textContent.trim()}”.`;
    warnAbove(button, this.#unsent + advice).dataset.unsentNotice = "";
  }

  clearRefusal() {
    this.element.querySelector("[data-refusal]")?.remove();
  }

  // A brief reply has no regions or messages: those on the page still stand.
  showChanges(reply, { hasNewTyping = false } = {}) {
    if (this.record) this.element.elements.revision.value = reply.revision;
    const { name, type } = document.activeElement;
    const wait = this.#typedAt + TYPING_ENDS - performance.now();
    const isFaulted = reply.errors?.[name] ?? reply.doubts?.[name];
    this.#held = reply;
    if (isFaulted && type === "text" && wait > 0) this.#releaseIn(wait);
    else this.#show(reply);
    if (hasNewTyping) return;
    this.#rewritten = reply.rewritten ?? {};
    this.#rewrite();
  }

  #show({ regions, notices, errors, readings, doubts, basis }) {
    this.#held = undefined;
    const changed = Object.entries({ ...regions, ...notices }).filter(
      ([id, html]) => document.getElementById(id) && this.#shownRegions[id] !== html,
    );
    if (!regions && !changed.length) return;
    keepingPlace(() => {
      this.#morph(changed);
      for (const note of regions ? document.querySelectorAll("[data-note]") : []) {
        const name = note.dataset.note;
        this.showNote(note, errors[name], readings[name], doubts[name]);
      }
      document.dispatchEvent(new CustomEvent("telford:updated", { detail: new Map(changed) }));
    });
    if (regions) this.element.dataset.basis = basis ?? "";
  }

  #morph(regions) {
    for (const [id, html] of regions) {
      const region = document.getElementById(id);
      if (region) morph(region, (this.#shownRegions[id] = html));
    }
  }

  // From the page that refused a save. The other fields keep their notes.
  showErrorsIn(page) {
    for (const { dataset, textContent } of page.querySelectorAll("[data-error-of]")) {
      const note = document.querySelector(`[data-note="${CSS.escape(dataset.errorOf)}"]`);
      if (note) this.showNote(note, textContent);
      delete this.element.dataset.basis; // Only a full reply will clear it.
    }
  }

  showNote(note, error, reading, doubt) {
    const isWrong = error !== undefined;
    const text = error ?? doubt ?? (reading ? `Read as ${reading}` : "");
    if (note.textContent !== text) note.textContent = text;
    note.classList.toggle("error", isWrong);
    note.classList.toggle("doubt", !isWrong && doubt !== undefined);
    this.element.elements[note.dataset.note]?.setAttribute?.("aria-invalid", isWrong);
    if (isWrong || doubt) note.closest("details")?.setAttribute("open", "");
  }

  // `before` is the fields as they were when the request left. Restored typing may open a fold.
  showPage(html, before, { hasNewTyping, isRestored }) {
    const page = new DOMParser().parseFromString(html, "text/html");
    this.#forgetReply();
    const now = this.fields();
    const focused = document.activeElement;
    const caret = this.element.contains(focused) && focused.id && caretOf(focused);
    const wasStale = this.isStale;
    if (!wasStale) this.#interrupted = caret;
    const main = document.getElementById("main");
    const opens = ({ id, open }) => [id, open || (isRestored && page.getElementById(id)?.open)];
    const folds = [...main.querySelectorAll("details[id]")].map(opens);

    keepingPlace(() => {
      morph(main, page.getElementById("main"), { resets: true });
      this.element = main.querySelector("form[data-live]") ?? main.querySelector(".right form");
      for (const [id, isOpen] of folds) {
        const fold = document.getElementById(id);
        if (fold) fold.open = isOpen || fold.querySelector(".note.error") !== null;
      }
    });
    this.#shownRegions = {};
    this.fill(now, before); // Whatever was typed while the request was on its way.

    // A button that stays is focused only for a page without scripts, which loses its place.
    const wanted = main.querySelector("[autofocus]:not([data-stays])");
    const same = caret && document.getElementById(caret.id);
    if (wanted && !(hasNewTyping && same)) {
      wanted.focus();
    } else if (same) {
      putCaret(caret, { preventScroll: true });
    } else if (wasStale && !this.isStale && this.#interrupted) {
      putCaret(this.#interrupted);
    }
    document.dispatchEvent(new Event("telford:reshaped"));
  }
}
