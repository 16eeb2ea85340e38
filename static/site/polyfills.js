// What the other scripts use and Safari 15 lacks, only as far as they use it.
// docs/reference.md names the oldest browsers.
"use strict";

AbortSignal.timeout ??= (milliseconds) => {
  const request = new AbortController();
  setTimeout(() => request.abort(), milliseconds);
  return request.signal;
};

if (!Array.prototype.at) {
  Object.defineProperty(Array.prototype, "at", {
    value(index) {
      return this[index < 0 ? this.length + index : index];
    },
  });
}

Element.prototype.checkVisibility ??= function () {
  return this.getClientRects().length > 0;
};

// A copy is pressed, so that a button which asks first does not ask twice.
HTMLFormElement.prototype.requestSubmit ??= function (button) {
  const copy = this.appendChild(button.cloneNode());
  delete copy.dataset.confirm;
  copy.click();
  copy.remove();
};

// Before 15.4, Safari does not say which button sent a form. Enter in a field clicks one too.
(() => {
  let pressed;
  addEventListener("click", ({ target }) => (pressed = target.closest?.("button")), true);
  addEventListener(
    "submit",
    (event) => {
      if (event.submitter || pressed?.form !== event.target) return;
      Object.defineProperty(event, "submitter", { value: pressed });
    },
    true,
  );
})();

if (!("inert" in HTMLElement.prototype)) {
  for (const type of ["beforeinput", "click"]) {
    addEventListener(type, (event) => event.target.form?.inert && event.preventDefault(), true);
  }
}

// Other tabs hear of each change to the storage.
window.BroadcastChannel ??= class {
  constructor(name) {
    this.key = `channel-${name}`;
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.key && newValue) this.onmessage?.({ data: JSON.parse(newValue) });
    });
  }

  postMessage(data) {
    try {
      localStorage.setItem(this.key, JSON.stringify(data));
      localStorage.removeItem(this.key);
    } catch {
      // Storage is full or switched off.
    }
  }
};
