// A whole bridge: its rating, each part's check, the shop's pages and the working. Its text arrives as JSON.
#import "look.typ": *
#import "sheet.typ": explanation, worked-step

#let data = json(bytes(sys.inputs.data))
#let (rating, title) = data

#set document(title: title)
#set text(10pt, ink, font: "Libertinus Serif", lang: "en", region: "ca")
#set page("us-letter", margin: (x: 0.8in, top: 0.7in, bottom: 0.9in), footer: context {
  set text(8.5pt, faint)
  block(stroke: (top: 0.5pt + rule), inset: (top: 6pt), grid(
    columns: (1fr, auto),
    gutter: 2em,
    // The shop's page travels alone, so every page has the rating.
    rating.headline,
    counter(page).display("1 of 1", both: true),
  ))
})
#set par(leading: 0.58em, spacing: 0.9em)
#set list(marker: text(accent)[•], spacing: 0.6em)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.2em, below: 0.6em, sticky: true, stroke: (bottom: 0.5pt + rule), inset: (bottom: 5pt), it,
)
#show heading.where(level: 2): set block(above: 1.5em)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show regex("[!-~]{40,}"): it => it.text.clusters().join(sym.zws)

#let drawn(picture) = image(bytes(picture.svg), format: "svg", alt: picture.description, width: 100%)

#let tabled(each) = {
  heading(each.title)
  // The last column of words takes the room that is left.
  let columns = range(each.headings.len())
  let widest = columns.filter(at => at not in each.numbers).last()
  table(
    columns: columns.map(at => if at == widest { 1fr } else { auto }),
    align: columns.map(at => if at in each.numbers { right } else { left }),
    inset: (x: 6pt, y: 3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }),
    table.header(..each.headings.map(tag)),
    ..each.rows.flatten().map(cell => table.cell(breakable: false, cell)),
  )
  if each.notes != () { text(9pt, faint, list(..each.notes)) }
}

#block(below: 0.9em, text(20pt, weight: "bold", typed(title)))
#if data.subtitle != "" { text(11pt, accent, weight: "bold", typed(data.subtitle)) }
#block(fill: wash, inset: 11pt, radius: 3pt, width: 100%, {
  text(13pt, weight: "bold", rating.headline)
  parbreak()
  [#rating.weakest #rating.test_loads #rating.basis]
  for warning in (rating.provisional, rating.low_safety) {
    if warning != "" { par(text(accent, strong(warning))) }
  }
  par(text(9.5pt)[#strong(rating.caution) #data.school_method])
})
#block(stroke: 0.5pt + rule, drawn(data.drawing))
#for warning in data.warnings { callout("Take note", warning, fill: accent-wash, edge: accent) }

#data.layout.map(((label, value)) => box[#text(faint, label + ":") #value]).join[ #h(0.9em)]
#for each in data.tables { block(breakable: false, above: 1.2em, tabled(each)) }

#block(breakable: false, above: 1.5em)[
  = Not checked
  #text(9.5pt, list(..data.not_checked))
]

#if data.parts != () { heading[Each part under the test loads] }
#for part in data.parts {
  block(breakable: false, above: 1.5em, {
    heading(level: 2)[#part.name: #part.size]
    if part.credit != "" { block(text(faint, typed(part.credit))) }
    // The bridge’s own list has what was not checked.
    explanation(part.sheet + (not_checked: ()))
  })
}

#for (at, each) in data.shop.enumerate() {
  // The cut list starts a page, and what to buy goes to the yard in one piece.
  if at == 0 { pagebreak(weak: true) }
  block(breakable: at != 1, above: 1.2em, tabled(each))
}

#if data.pictures != () {
  heading[The bolted ends]
  grid(columns: (1fr,) * 3, gutter: 1em, ..data.pictures.zip(data.pictures_of).map(((each, name)) => block(
    breakable: false,
    [#strong(name) #drawn(each) #text(9pt, faint, each.description)],
  )))
}

#set page(columns: 2, margin: (x: 0.6in)) if not data.is_short
#set text(9.5pt)
#for part in if data.is_short { () } else { data.parts } {
  let sheet = part.sheet
  pagebreak(weak: true)
  place(top, scope: "parent", float: true, heading[#part.name: the working])
  tag("The model assumes")
  list(..sheet.assumptions)
  for each in sheet.parts {
    heading(level: 2, each.title)
    for step in each.steps { worked-step(step, "") }
  }
  heading(level: 2)[Verdict: #sheet.verdict]
  sheet.reason
  list(..sheet.cautions)
}

#if data.has_boxes {
  block(above: 2em, text(9pt, faint)[A box stands for a character that the server has no font for.])
}
