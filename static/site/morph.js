// Brings part of a page into line with new HTML, and touches only what differs. So the reader keeps
// their place, their selection, the focus, and the folds that they have opened.
"use strict";

const { morph, keepingPlace } = (() => {
  const CONTROLS = "form, input, select, textarea, button";
  const LANDMARKS = "[data-step], figure, .panel, .field [id]";
  // What a reader has typed or chosen shows through these until they touch the control.
  const READERS_OWN = { INPUT: ["value", "checked"], OPTION: ["selected"] };

  const isElement = (node) => node.nodeType === Node.ELEMENT_NODE;
  const keyOf = (node) => node.id || node.dataset?.step || node.dataset?.part;
  const kindOf = (node) => `${node.nodeName} ${keyOf(node) || (node.classList?.[0] ?? "")}`;

  // `fresh` is HTML, or a node whose children are taken. With `resets`, controls are replaced
  // whole, and so show the server's values. What another script fills is marked [data-filled].
  function morph(parent, fresh, { resets = false } = {}) {
    const wanted = [...(typeof fresh === "string" ? parse(fresh) : fresh).childNodes];
    const kinds = new Set(wanted.map(kindOf));
    let place = parent.firstChild;
    for (const node of wanted) {
      const match = findMatch(place, node, kinds);
      if (!match) {
        parent.insertBefore(node, place);
        continue;
      }
      removeBetween(place, match);
      place = match.nextSibling;
      update(match, node, resets);
    }
    removeBetween(place, null);
  }

  function parse(html) {
    return Object.assign(document.createElement("template"), { innerHTML: html }).content;
  }

  // Moving a node would lose its selection, so one is sought only further on.
  function findMatch(place, node, kinds) {
    const kind = kindOf(node);
    for (let old = place; old; old = old.nextSibling) {
      if (kindOf(old) === kind) return old;
      const isWantedLater = isElement(old) && kinds.has(kindOf(old));
      if (!isElement(node) || (isWantedLater && !keyOf(node))) break;
    }
    return null;
  }

  function removeBetween(first, end) {
    while (first !== end) {
      const next = first.nextSibling;
      first.parentNode.removeChild(first); // A form's `remove` may be its button of that name.
      first = next;
    }
  }

  function update(old, fresh, resets) {
    if (!isElement(old)) {
      if (old.data !== fresh.data) old.data = fresh.data;
    } else if (resets && old.matches(CONTROLS)) {
      old.replaceWith(fresh);
    } else if (!old.hasAttribute("data-filled") && (resets || !old.isEqualNode(fresh))) {
      updateAttributes(old, fresh);
      morph(old, fresh, { resets });
    }
  }

  function updateAttributes(old, fresh) {
    const own = READERS_OWN[old.nodeName] ?? [];
    for (const name of old.getAttributeNames()) {
      const stays = fresh.hasAttribute(name) || name === "open" || own.includes(name);
      if (!stays) old.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value && !own.includes(name)) old.setAttribute(name, value);
    }
  }

  // Holds still what is being typed in and what is being read, though things above them change
  // height. Safari would not, and no browser does for a field that is replaced.
  function keepingPlace(change) {
    const panes = [...document.querySelectorAll(".right")].filter(scrollsByItself);
    const holds = [document.documentElement, ...panes].map((each) => hold(each, panes));
    change();
    for (const putBack of holds) putBack();
  }

  function scrollsByItself(pane) {
    return getComputedStyle(pane).overflowY !== "visible";
  }

  // The anchor is the first thing in sight that outlasts the change, and if possible a whole one.
  function hold(scroller, panes) {
    const page = document.documentElement;
    const edge = () => (scroller === page ? 0 : scroller.getBoundingClientRect().top);
    const topOf = (element) => element.getBoundingClientRect().top - edge();
    const isInSight = (element) =>
      (panes.find((pane) => pane.contains(element)) ?? page) === scroller &&
      element.getBoundingClientRect().bottom > edge() &&
      topOf(element) < scroller.clientHeight;
    const candidates = [
      ...scroller.querySelectorAll(`:is(${CONTROLS}):focus`),
      ...scroller.querySelectorAll(LANDMARKS),
    ];
    // At the very top, what arrives there is meant to be seen.
    const anchors = scroller.scrollTop > 0 ? candidates.filter(isInSight) : [];
    anchors.sort((one, other) => (topOf(one) < 0) - (topOf(other) < 0));
    const tops = anchors.map(topOf);
    return () => {
      const now = anchors.map((old) => (old.isConnected ? old : document.getElementById(old.id)));
      const index = now.findIndex((each) => each?.getClientRects().length);
      const shift = index < 0 ? 0 : topOf(now[index]) - tops[index];
      if (Math.abs(shift) >= 1) scroller.scrollTop += shift;
    };
  }

  return { morph, keepingPlace };
})();
