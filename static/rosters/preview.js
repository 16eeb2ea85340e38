// Keeps the preview's counts true as rows are left out.
"use strict";

(() => {
  const boxes = [...document.querySelectorAll("[name=leave_out]")];
  if (boxes.length === 0) return;

  function count() {
    const leftOut = boxes.filter((box) => box.checked).length;
    document.getElementById("to-add").textContent = boxes.length - leftOut;
    const skipped = document.getElementById("skipped");
    skipped.textContent = Number(skipped.dataset.rows) + leftOut;
  }

  document.addEventListener("change", count);
  addEventListener("pageshow", count); // After Back, the browser has put its ticks back.
})();
