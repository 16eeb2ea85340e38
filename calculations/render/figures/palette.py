"""The colours of every picture. The first five are the site's own."""

INK, FAINT_INK, RULE, WASH, ACCENT = "#1b2a41", "#55627a", "#c9cfd9", "#eef1f5", "#a8431c"
WHITE, BLUE, HIGHLIGHT = "#fff", "#1f5fa8", "#ffd95e"
PALE_BLUE, PALE_ACCENT, FAULT = "#dfecf9", "#f6d5c3", "#f6b8a0"
GREY, GHOST = "#8f9aad", "#dde3ec"
WOOD, DARK_WOOD, GRAIN, EARTH = "#f5e6c8", "#e3c999", "#d3b783", "#e9e4d8"
