"""Class lists in each system's shape. Every name is made up."""

import io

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
