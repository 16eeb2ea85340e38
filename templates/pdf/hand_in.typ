// One hand-in. All of its text arrives as JSON strings, which typst never reads as markup.
#import "look.typ": *
#import "sheet.typ": explanation, picture, worked-step

#let data = json(bytes(sys.inputs.data))
#let (sheet, summary, words, clues, mark, is_short) = data

#set document(title: data.assignment + ": " + sheet.title, author: data.student)
#set text(if is_short { 10pt } else { 10.5pt }, ink, font: "Libertinus Serif", lang: "en", region: "ca")
#set page(
  "us-letter",
  margin: if is_short { (x: 0.8in, top: 0.6in, bottom: 0.8in) } else { (x: 0.95in, top: 0.85in, bottom: 0.95in) },
  footer: context {
    set text(8.5pt, faint)
    block(stroke: (top: 0.5pt + rule), inset: (top: 6pt), grid(
      columns: (1fr, auto),
      gutter: 2em,
      // Isolated, so that a name written from right to left leaves the rest in order.
      [\u{2068}#data.student\u{2069} · Receipt #data.receipt #if data.for_teacher [· Teacher’s copy]],
      counter(page).display("1 of 1", both: true),
    ))
  },
)
#set par(leading: 0.58em, spacing: 0.9em)
#set enum(spacing: 0.9em, numbering: n => text(accent, weight: "bold")[#n.])
#set list(marker: text(accent)[•], spacing: 0.8em)
#set heading(numbering: (..n) => text(accent, numbering("1.1", ..n) + h(0.3em)))
#show heading.where(level: 1): set text(if is_short { 12pt } else { 15pt })
#show heading.where(level: 1): it => block(
  width: 100%, above: if is_short { 1.1em } else { 1.5em }, below: 0.8em, sticky: true,
  stroke: (bottom: 0.5pt + rule), inset: (bottom: 5pt), it,
)
#show heading.where(level: 2): set text(12pt)
#show heading.where(level: 2): set block(above: 1.6em)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show figure: set block(spacing: 1.6em)
#show figure.caption: it => pad(x: 2em, align(left, text(9.5pt, faint, it)))
// A pasted link, or a held key, must not run off the page.
#show regex("[!-~]{40,}"): it => it.text.clusters().join(sym.zws)

#let step-comment(key) = {
  let comment = data.step_comments.at("words." + key, default: "")
  if comment != "" { pad(left: 1.5em, from-teacher(comment)) }
}

#let answer(question, reply, key: "") = {
  if reply != "" {
    block(sticky: true, above: 1.1em, below: 0.6em, strong(question))
    if type(reply) == str { typed(reply) } else { reply }
  }
  step-comment(key)
}

#let numbered(items, key) = enum(..items.enumerate(start: 1).map(((number, item)) => {
  item
  step-comment(key + "-" + str(number))
}))

#let clue(clue, lead) = callout(
  [#lead #clue.person.replace(regex("^A (former )?classmate$"), it => lower(it.text))]
    + if clue.is_hidden [ (hidden from students)],
  [#typed(clue.notes) #parbreak() *Clue:* #emph(typed(clue.text))],
)

#text(11pt, accent, weight: "bold", data.assignment)
#block(above: 0.9em, below: 0.7em, text(if is_short { 16pt } else { 21pt }, weight: "bold", sheet.title))
#block(above: 1.2em, text(15pt, data.student))
#line(length: 100%, stroke: 1.5pt + ink)
#grid(
  columns: (1fr, auto, auto),
  gutter: 2.5em,
  fact("Course", data.course),
  fact(data.source, data.handed_in + if data.is_late { " (late)" }),
  fact("Receipt", data.receipt),
)

#let headlines = (
  (sheet.force_name, sheet.force),
  ("Allowed", sheet.capacity),
  ("Verdict", sheet.verdict),
  if mark == none { ("Mark", "") } else { (mark.name, mark.total + " / 100") },
).filter(((name, value)) => value != "")
#if headlines != () {
  block(fill: wash, inset: 11pt, radius: 3pt, above: 1.3em, grid(
    columns: (1fr,) * headlines.len(),
    ..headlines.map(((name, value)) => fact(name, text(15pt, weight: "bold", value))),
  ))
}
#explanation(sheet)
#if data.for_teacher {
  text(9.5pt, accent)[*Teacher’s copy.* It names every assessor and author, and shows hidden clues.]
}
#if data.returned != "" { from-teacher(data.returned, lead: "Returned for you to revise") }
#for alert in sheet.alerts {
  callout("Take note", strong(alert), fill: accent-wash, edge: accent)
}

// A picture whose part is blank, or has no step to show, goes at the end.
#let pictures-after(key) = for (each, part) in data.pictures.zip(sheet.pictures_after) {
  let is-shown = sheet.parts.any(shown => shown.key == part)
  if key == if is-shown { part } else { none } { picture(each) }
}

#let chosen = [
  = Member and loads
  #let pairs(facts) = facts.map(((label, value)) => box[#text(faint, label + ":") #value]).join[ #h(0.9em)]
  #pairs(summary.results.filter(((label, _)) => label not in (sheet.force_name, "Allowed")) + summary.member)
  #step-comment("member")
  #table(
    columns: (1fr, auto),
    align: (left, right),
    inset: (x: 0pt, y: 2.5pt),
    stroke: none,
    ..summary.loads.map(((title, rows, total)) => (
      strong(title),
      strong(if rows == () { "none listed" } else { total }),
      rows.map(((label, details, weight)) => (
        pad(left: 1em)[\u{2068}#label\u{2069} #if details != weight { text(faint, details) }],
        weight,
      )),
    )).flatten(),
  )
  #step-comment("loads")
]

#let calculations = {
  heading[Calculations]
  for part in sheet.parts {
    heading(level: 2, part.title)
    for step in part.steps {
      let worked = worked-step(step, data.step_comments.at(step.key, default: ""))
      if sheet.verdict != "" and part == sheet.parts.last() and step == part.steps.last() {
        // The verdict stays on the page of the step that decides it.
        block(sticky: true, width: 100%, above: 1.15em, worked)
        block(stroke: 1.2pt + ink, inset: 9pt, above: 1.3em, {
          text(12pt)[Verdict: *#sheet.verdict*]
          if sheet.reason != "" { block(above: 0.7em, sheet.reason) }
        })
      } else { worked }
    }
    pictures-after(part.key)
  }
  pictures-after(none)
  if sheet.cautions != () [
    == Cautions
    #text(10pt, list(..sheet.cautions))
  ]
}

// Whole, and as large as `room` allows. Its caption stays on the same page.
#let photo(number, room) = {
  let (key, caption, shape) = data.photos.at(number - 1)
  let svg = data.photo_svgs.at(number - 1)
  block(breakable: false, width: 100%, above: 1.2em, if svg == "" {
    text(faint)[Photo #number was erased by a teacher.]
  } else {
    block(below: 0.6em)[*Photo #number#if caption != "" [.]* #typed(caption)]
    let width = calc.min(room.width, room.height * shape)
    box(stroke: 0.5pt + rule, image(bytes(svg), format: "svg", width: width, alt: "Photo " + str(number)))
  })
  step-comment(key)
}

#let own-working = {
  heading[Own working]
  let numbers = range(1, data.photos.len() + 1)
  if is_short {
    grid(columns: (1fr,) * 3, gutter: 1em, ..numbers.map(n => photo(n, (width: 2.2in, height: 2.4in))))
  } else {
    for n in numbers { photo(n, (width: 6.6in, height: 7.5in)) }
  }
}

#let steps = sheet.parts.map(part => part.steps).flatten()

#if not data.is_on_paper [
  #chosen

  #if data.is_warm_up {
    if not is_short { calculations }
  } else [
    = Assumptions
    #numbered(
      words.assumptions.map(((assumed, reason)) => {
        typed(assumed)
        if reason != "" { block(above: 0.58em, width: 100%, text(faint)[_Reason:_ #typed(reason)]) }
      }),
      "assumption",
    )
    #if not is_short {
      if sheet.assumptions != () { answer("The model also assumes", list(..sheet.assumptions)) }
      calculations
    }
    #if data.photos != () { own-working }

    = Conclusion
    #answer("Does the member hold?", words.answer, key: "holds")
    #answer("What governs, and why?", words.governs, key: "governs")
    #answer("Within what limits of use?", words.limits, key: "limits")
  ]

  #if words.needs != () [
    = Self-assessment
    #answer("I still need to learn, or want to connect", numbered(words.needs.map(typed), "need"))
  ]

  #if clues.received + clues.given != () or words.changes != "" [
    = Peer assessment
    #for each in clues.received { clue(each, "From") }
    #answer("What I changed because of the clue", words.changes, key: "changes")
    #for each in clues.given { clue(each, "My clue for") + step-comment(each.key) }
  ]

  #let commented = steps.filter(step => step.key in data.step_comments)
  #if is_short and commented != () [
    = Comments on the working
    #for step in commented { from-teacher(data.step_comments.at(step.key), lead: step.title) }
  ]
]

#if mark != none {
  heading[Mark]
  if mark.note != "" { block(sticky: true, mark.note) }
  block(breakable: false, table(
    columns: (1fr, auto, auto),
    align: (left, center, right),
    inset: (x: 8pt, y: if is_short { 4pt } else { 6pt }),
    stroke: (_, y) => (bottom: if y in (0, mark.rows.len()) { 1pt + ink } else { 0.5pt + rule }),
    fill: (_, y) => if y > mark.rows.len() { wash },
    table.header(tag("Criterion"), tag("Level"), tag("Points")),
    ..mark.rows.map(row => (
      [#strong(row.title) #if row.guidance != "" [\ #text(9.5pt, faint, row.guidance)]],
      row.level,
      [#row.earned / #row.points],
    )).flatten(),
    ..("Thinking", mark.level, mark.total + " / 100").map(cell => text(12pt, strong(cell))),
  ))
  if mark.is_rounded { block(text(9pt, faint)[Each row is rounded. The total adds up their exact points.]) }
  if mark.comment != "" { from-teacher(mark.comment) }
}
#for (key, comment) in data.step_comments {
  if not key.starts-with("words.") and steps.all(step => step.key != key) { from-teacher(comment) }
}

#if data.has_boxes {
  block(above: 2em, text(9pt, faint)[A box stands for a character that the server has no font for.])
}
