"""How much of a class list is read before it is refused."""

MAX_STUDENTS = 5_000
MAX_ROWS = MAX_STUDENTS + 50  # Room for titles, headings and totals.
MAX_COLUMNS = 500
MAX_BYTES = 10_000_000
MAX_CELL_LENGTH = 300  # Longer than anything that is stored, so a cell cut to it is still refused.
MAX_SHEETS = 50
MAX_UNPACKED_BYTES = 30_000_000
MAX_CHARACTERS = 15_000_000  # In a workbook's cells, once repeats are written out.
MAX_XML_ELEMENTS = 2_000_000
MAX_XML_DEPTH = 100
# These two travel as form fields, and the site takes 1 MB of those in one request.
MAX_PASTED_BYTES = 900_000
MAX_CARRIED_BYTES = 800_000
# The site also takes at most 1,500 fields, and a row of the preview has up to six.
ROWS_A_PAGE = 100

TOO_MANY_STUDENTS = f"A list can have {MAX_STUDENTS:,} students at most. Split this one."
TOO_MANY_COLUMNS = f"A list can have {MAX_COLUMNS} columns at most. Delete those with marks."
TOO_MANY_CELLS = "This workbook has too many cells, empty ones included. Save the list as CSV."
TOO_LARGE = f"A file can be {MAX_BYTES // 10**6} MB at most. Delete the columns with marks."
TOO_MUCH_PASTED = f"Pasted text can be {MAX_PASTED_BYTES // 1000} kB at most. Upload it as a file."
TOO_MANY_SHEETS = f"A workbook can have {MAX_SHEETS} sheets at most. Save the list’s sheet as CSV."
