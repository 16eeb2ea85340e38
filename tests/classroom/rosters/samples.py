"""Class lists in each system's shape. Every name is made up."""

import io
import zipfile

from openpyxl import Workbook

RENEE = ("Renée", "Côté-Marsh", "RCote@example.org", "0071")
DARA = ("Dara", "O'Tarrow", "dot@example.org", "0072")
BRIGHTSPACE = """OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator
#0071,#rcote,Côté-Marsh,Renée,RCote@example.org,#
#0072,#dot,O'Tarrow,Dara,dot@example.org,#
"""
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Bridge (12)
,,,,,Manual Posting
    Points Possible,,,,,100.00
"Côté-Marsh, Renée",31,0071,rcote,P2,80
"O'Tarrow, Dara",32,0072,dot,P2,
"Student, Test",39,,9be1,P2,
"""
MOODLE = """"First name",Surname,"Email address",Groups
Renée,Côté-Marsh,RCote@example.org,"Deck, Tower"
Dara,O'Tarrow,dot@example.org,
"""
GOOGLE = """Last Name,First Name,Email Address,Bridge
Date,,,3-Nov-26
Points,,,100
Côté-Marsh,Renée,RCote@example.org,80
O'Tarrow,Dara,dot@example.org,
"""
ONEROSTER = """sourcedId,enabledUser,role,givenName,familyName,identifier,email,sms,phone,password
a,true,student,Renée,Côté-Marsh,0071,RCote@example.org,555-0101,555-0102,hunter-two
b,TRUE,student,Dara,O'Tarrow,0072,dot@example.org,,,
c,false,student,Gone,Away,0073,,,,
d,true,guardian,Pat,O'Tarrow,,,,555-0103,
"""
FRENCH = """Groupe 2;;;
;;;
 PRÉNOM ;Nom;Courriel;Numéro d'élève
Renée ; Côté-Marsh;RCote@example.org;0071

Dara;O'Tarrow;dot@example.org;0072
Total: 2;;;
"""
NAMES = "Côté-Marsh, Renée\nDara O'Tarrow\n"


def long_list(size):
    rows = (f"Sam,Reed{n},{n:09},s{n}@example.org\n" for n in range(1, size + 1))
    return "First name,Last name,Student number,Email\n" + "".join(rows)


def xlsx(rows, number_format="General"):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell in book.active["B"]:
        cell.number_format = number_format
    book.save(file)
    return file.getvalue()


def workbook(sheets, adjust=lambda book: None):
    """`sheets` is the rows of each, by its name."""
    book, file = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    adjust(book)
    book.save(file)
    return file.getvalue()


def zipped(name, content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


def ods_row(*cells, attributes=""):
    """As LibreOffice ends a row, with an empty cell that repeats to the sheet's edge."""
    filled = "".join(
        f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>" for cell in cells
    )
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return f"<table:table-row {attributes}>{filled}{rest}</table:table-row>"


def ods(*sheets):
    """Each sheet is the XML of its rows."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    rest = ods_row(attributes='table:number-rows-repeated="1048000"')
    tables = "".join(
        f'<table:table table:name="Sheet{place}">{rows}{rest}</table:table>'
        for place, rows in enumerate(sheets, 1)
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    return zipped(
        "content.xml", f"<office:document-content {spaces}>{body}</office:document-content>"
    )


# Al is in Period 1 and Bo in Period 2. With each list is what the teacher has to choose.
TWO_CLASSES = [
    (workbook({"Period 1": [["Name"], ["Al Reed"]], "Period 2": [["Name"], ["Bo Lund"]]}), "sheet"),
    ("Class,Name\nPeriod 1,Al Reed\nPeriod 2,Bo Lund", "class"),
    ("Period 1\nAl Reed\n\nPeriod 2\nBo Lund", "class"),
]
