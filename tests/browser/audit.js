// Defines audit(tags), which gives the violations that axe finds.
//
// Contrast is three quarters of axe's work, and most of that is done again for text that looks
// like text before it. So a pass is remembered by the text's look. A look does not include the
// background of a positioned neighbour that the text lies over.
(() => {
  // Not the shorthand `font`, which is empty wherever digits are tabular.
  const STYLES = `color background opacity position textShadow fontSize fontWeight
    webkitTextFillColor webkitTextStrokeColor webkitTextStrokeWidth`.split(/\s+/);
  const numbers = new Map();
  let looks, passed;

  function spills(node) {
    const own = node.getBoundingClientRect();
    const { left, right, top, bottom } = (node.parentElement ?? node).getBoundingClientRect();
    return own.left < left || own.right > right || own.top < top || own.bottom > bottom;
  }

  // Equal for elements that are styled alike, inside ancestors that are styled alike.
  function lookOf(node) {
    if (!looks.has(node)) {
      const style = getComputedStyle(node);
      const styles = [spills(node), ...STYLES.map((name) => style[name])];
      const key = [lookOf(node.parentElement), node.getAttribute("class"), ...styles].join();
      if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
      looks.set(node, numbers.get(key));
    }
    return looks.get(node);
  }

  // The rule's costly `matches` moves into its check, where remembered text can skip it.
  const { matches } = axe.utils.getRule("color-contrast");
  const { evaluate } = axe._audit.checks["color-contrast"]; // Axe has no public way to it.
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
  // Axe's Python wrapper would bring back every pass too, which is slow.
  window.audit = async (runOnly) => {
    [looks, passed] = [new Map([[null, 0]]), new Set()];
    return (await axe.run({ runOnly, resultTypes: ["violations"] })).violations;
  };
})();
