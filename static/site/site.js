// On every page: keeps one person's unsaved typing from the next, and small conveniences.
"use strict";

// Typing that the server has not acknowledged, kept by user and record.
const unsaved = {
  prefix: `telford:${document.body.dataset.user}:`,

  // Storage can be full or switched off. Saving then goes on without this safety net.
  use(action) {
    try {
      return action(window.localStorage);
    } catch {
      return null;
    }
  },
  keys() {
    return (this.use(Object.keys) ?? []).filter((key) => key.startsWith("telford:"));
  },
  keysOf(record) {
    const keys = this.keys().filter((key) => key.startsWith(this.prefix + record));
    return keys.map((key) => key.slice(this.prefix.length));
  },
  read(record) {
    return this.use((storage) => storage.getItem(this.prefix + record));
  },
  keep(record, text) {
    return this.use((storage) => storage.setItem(this.prefix + record, text) ?? true);
  },
  drop(record) {
    this.use((storage) => storage.removeItem(this.prefix + record));
  },
  dropAll(isKept = () => false) {
    for (const key of this.keys()) {
      if (!isKept(key)) this.use((storage) => storage.removeItem(key));
    }
  },
};

function warnAbove(button, text) {
  const notice = document.createElement("p");
  Object.assign(notice, { className: "notice warning", textContent: text });
  notice.setAttribute("role", "alert");
  (button.closest(".actions") ?? button).before(notice);
  return notice;
}

(() => {
  const { user, signedOut } = document.body.dataset;
  const tabs = new BroadcastChannel("telford");

  if (signedOut !== undefined) {
    unsaved.dropAll();
    tabs.postMessage({ user: "" });
  } else if (user) {
    unsaved.dropAll((key) => key.startsWith(unsaved.prefix));
    tabs.postMessage({ user });
  }

  // Someone signed out, or someone else signed in: this tab must not go on showing private work.
  tabs.onmessage = ({ data }) => {
    if (!user || data.user === user) return;
    document.dispatchEvent(new Event("telford:leaving"));
    unsaved.dropAll((key) => !key.startsWith(unsaved.prefix));
    document.body.replaceChildren();
    location.replace("/");
  };

  document.addEventListener("click", (event) => {
    const question = event.target.closest("button[data-confirm]")?.dataset.confirm;
    if (question && !confirm(question)) event.preventDefault();
  });

  // Sent with no connection, a plain form would be replaced by the browser's error page. The site
  // is asked first, since one that runs on this very computer needs no network.
  let isReachable = false;
  document.addEventListener(
    "submit",
    async (event) => {
      const { target: form, submitter } = event;
      const holdsTyping = form.matches("[data-guards-typing], [data-released]");
      if (navigator.onLine || isReachable || !holdsTyping) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      form.querySelector("[data-offline]")?.remove();
      const icon = document.querySelector("link[rel=icon]").href;
      isReachable = await fetch(icon, { cache: "no-store" }).then(
        () => true,
        () => false,
      );
      if (isReachable) {
        form.requestSubmit(submitter);
        isReachable = false;
        return;
      }
      const text = "Not saved: no connection. Keep this page open, and try again.";
      warnAbove(submitter, text).dataset.offline = "";
    },
    true,
  );

  // A plain form that holds much typing warns before it is left.
  for (const form of document.querySelectorAll("form[data-guards-typing]")) {
    let isTypedIn = form.querySelector(".is-invalid, .notice.error") !== null; // Sent, and refused.
    form.addEventListener("input", () => (isTypedIn = true));
    form.addEventListener("submit", () => (isTypedIn = false));
    document.addEventListener("telford:leaving", () => (isTypedIn = false));
    addEventListener("beforeunload", (event) => isTypedIn && event.preventDefault());
  }

  document.addEventListener("submit", (event) => {
    const { confirm: question, signOut } = event.target.dataset;
    const wouldLose = signOut !== undefined && unsaved.keys().length > 0;
    const warning = "Some of your typing is not saved yet. Sign out and lose it?";
    if ((question || wouldLose) && !confirm(question ?? warning)) {
      event.preventDefault();
    } else if (signOut !== undefined) {
      document.dispatchEvent(new Event("telford:leaving"));
      unsaved.dropAll();
    }
  });

  // The reply to a double click's second post would hide that of the first, which did the work.
  let sentAt = 0;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || !event.target.matches("[data-once]")) return;
    if (Date.now() - sentAt < 2000) event.preventDefault();
    else sentAt = Date.now();
  });

  for (const button of document.querySelectorAll("[data-prints]")) {
    button.hidden = false;
    button.addEventListener("click", () => print());
  }
})();
