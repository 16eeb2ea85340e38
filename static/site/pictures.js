// When a whole class wants charts at once, the server turns some away. This asks for them again.
"use strict";

for (const image of document.querySelectorAll("img[data-drawn]")) {
  const delays = [0.5, 1, 2, 3, 4, 6, 8, 12, 16]; // In seconds. After the last, its words show.
  const askAgain = () => {
    const delay = delays.shift();
    image.classList.toggle("awaited", delay !== undefined);
    if (delay) setTimeout(() => (image.src = image.src), 1000 * delay * (1 + Math.random()));
  };
  image.addEventListener("error", askAgain);
  image.addEventListener("load", () => image.classList.remove("awaited"));
  if (image.complete && !image.naturalWidth) askAgain();
}
