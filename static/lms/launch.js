// The pages that an LMS opens. Each also works without this, by its own link or button.
"use strict";

(() => {
  document.querySelector("form[data-sends-itself]")?.submit();

  // The LMS's hint in this link works once. A second click would get the LMS's own error.
  const link = document.querySelector("a[data-works-once]");
  for (const type of ["click", "auxclick"]) {
    link?.addEventListener(type, (event) => {
      if (event.button > 1) return;
      setTimeout(() => {
        link.parentElement.hidden = true;
        document.getElementById("opened").hidden = false;
      });
    });
  }

  const done = document.querySelector("[data-closes]");
  const lms = window.opener ?? window.parent;
  if (done && lms !== window) {
    done.hidden = false;
    done.addEventListener("click", () =>
      lms.postMessage({ subject: "org.imsglobal.lti.close" }, "*"),
    );
  }

  // The second post of a double click would find the launch ended by the first.
  let sentAt = 0;
  document.addEventListener("submit", (event) => {
    if (Date.now() - sentAt < 2000) event.preventDefault();
    else sentAt = Date.now();
  });
})();
