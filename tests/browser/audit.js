// Defines audit(tags), which gives the violations that axe finds.
//
// Contrast is three quarters of axe's work, and most of that is done again for text that looks
// like text before it. Only passes are remembered, so each failure is still found and named.
(() => {
  const STYLES = ["color", "background", "opacity", "font", "position", "textShadow"];
  const numbers = new Map();
  let looks, passed;

  // Equal for elements that are styled alike, inside ancestors that are styled alike.
  function lookOf(node) {
    if (!looks.has(node)) {
      const style = getComputedStyle(node);
      const styles = STYLES.map((name) => style[name]);
      const key = [lookOf(node.parentElement), node.getAttribute("class"), ...styles].join();
      if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
      looks.set(node, numbers.get(key));
    }
    return looks.get(node);
  }

  // The rule would test every element before its check sees any, so the check does that too.
  const { matches } = axe.utils.getRule("color-contrast");
  const { evaluate } = axe._audit.checks["color-contrast"];
  const hasText = (node) => [...node.childNodes].some((each) => each.data?.trim());
  axe.configure({
    rules: [{ id: "color-contrast", matches: (node) => hasText(node) || "value" in node }],
    checks: [
      {
        id: "color-contrast",
        evaluate(node, options, virtualNode) {
          if (passed.has(lookOf(node)) || !matches(node, virtualNode)) return true;
          const result = evaluate.call(this, node, options, virtualNode);
          if (result && axe.commons.dom.isVisibleOnScreen(node)) passed.add(lookOf(node));
          return result;
        },
      },
    ],
  });

  // Axe also parses the same few colours again and again.
  const { Color } = axe.commons.color;
  const { parseString } = Color.prototype;
  const parsed = {};
  Color.prototype.parseString = function (text) {
    const { r, g, b, alpha } = (parsed[text] ??= parseString.call(new Color(), text));
    return Object.assign(this, { r, g, b, alpha });
  };

  // Each audit starts afresh, since another size of screen has other styles.
  window.audit = async (runOnly) => {
    [looks, passed] = [new Map([[null, 0]]), new Set()];
    return (await axe.run({ runOnly, resultTypes: ["violations"] })).violations;
  };
})();
