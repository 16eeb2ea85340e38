// The site's colours, and the small pieces that every part of a document uses.
#let ink = rgb("#1b2a41")
#let faint = rgb("#55627a")
#let rule = rgb("#c9cfd9")
#let wash = rgb("#eef1f5")
#let accent = rgb("#a8431c")
#let accent-wash = rgb("#fbefe8")

#let tag(words, fill: faint) = text(8pt, fill, tracking: 0.06em, weight: "bold", upper(words))

#let fact(name, value) = [#tag(name) \ #value]

// Someone's own words. Each line runs in the direction of its first letter.
#let typed(words) = {
  let leftward = regex("^\\P{L}*[\\p{Arabic}\\p{Hebrew}\\p{Syriac}\\p{Thaana}\\p{Nko}]")
  let lines = words.split("\n")
  if not lines.any(line => leftward in line) { return words }
  for line in lines {
    set text(dir: if leftward in line { rtl } else { ltr })
    block(width: 100%, spacing: 0.58em, align(start, line))
  }
}

#let callout(from, body, fill: wash, edge: ink) = layout(page => {
  let panel = block.with(
    width: 100%,
    fill: fill,
    stroke: (left: 2pt + edge),
    inset: (x: 10pt, y: 8pt),
    {
      block(sticky: true, below: 0.7em, text(9.5pt, edge, weight: "bold", from))
      body
    },
  )
  // Only a long one may split: kept whole, it could run off the page.
  panel(breakable: measure(panel(), width: page.width).height > 4in)
})

#let from-teacher(words, lead: "From your teacher") = callout(lead, typed(words), fill: accent-wash, edge: accent)
