import io
import zipfile

import pytest

from classroom.rosters import limits
from classroom.rosters.listing import list_students
from classroom.rosters.tables import read_file
from classroom.site.refusal import RefusalError
from tests.classroom.rosters import samples
from tests.classroom.rosters.samples import DARA, RENEE


def read(content, encoding=""):
    table = read_file(content.encode() if isinstance(content, str) else content, encoding)
    assert not table.layout().doubt
    students = list_students(table, table.layout().columns).students
    return [(each.first_name, each.last_name, each.email, each.student_number) for each in students]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    ("text", "has_emails", "has_numbers"),
    [
        (samples.BRIGHTSPACE, True, True),
        (samples.CANVAS, False, True),
        (samples.MOODLE, True, False),
        (samples.GOOGLE, True, False),
        (samples.ONEROSTER, True, True),
        (samples.FRENCH, True, True),
        (samples.NAMES, False, False),
    ],
    ids=["brightspace", "canvas", "moodle", "google", "oneroster", "french", "names"],
)
def test_no_byte_order_mark_or_code_page_spoils_a_format(text, has_emails, has_numbers, encoding):
    assert read(text.replace("\n", "\r\n").encode(encoding)) == [
        (first, last, email * has_emails, number * has_numbers)
        for first, last, email, number in (RENEE, DARA)
    ]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Renée", "mac_roman"), ("Łucja", "cp1250"), ("Ольга", "cp1251"), ("胡翰", "gb18030")],
)
def test_another_code_page_is_asked_for_rather_than_garbled(name, encoding):
    content = f"Name\n{name} Marsh".encode(encoding)
    with pytest.raises(RefusalError, match=r"line 2.*encoding"):
        read(content)
    assert read(content, encoding) == [(name, "Marsh", "", "")]


def test_a_workbook_keeps_the_zeros_that_its_format_shows():
    rows = [["Period 2"], [], ["Name", "OEN"], ["Marsh, Renée", 71], ["Ana de la Cruz", "0072"]]
    assert read(samples.xlsx(rows, "0000")) == [
        ("Renée", "Marsh", "", "0071"),
        ("Ana", "de la Cruz", "", "0072"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no students"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04 cut short", "damaged"),
        ('Name,OEN\n"Al Reed,1\nBo Reed,2', "Row 2 opens a quotation mark"),
        ("Name,OEN\nReed, Al,1", "Row 2 has more cells"),
        ("Name,OEN\nAl Reed,1\nBo Reed,1", "Rows 2 and 3"),
        ("Name,OEN\nAl Reed,9.001E+08", "rounded"),
        ("Name\nRenÃ©e Marsh", "garbled"),
        ("Name\nAl " + "e" * 81, "80 characters"),
    ],
)
def test_a_refusal_names_its_cause(content, cause):
    with pytest.raises(RefusalError, match=cause):
        read(content)


@pytest.mark.slow
def test_the_limits_hold():
    assert len(read(samples.long_list(limits.MAX_STUDENTS))) == limits.MAX_STUDENTS
    with pytest.raises(RefusalError, match="5,000 students"):
        read(samples.long_list(limits.MAX_STUDENTS + 1))
    with pytest.raises(RefusalError, match="10 MB"):
        read(b"a" * (limits.MAX_BYTES + 1))
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", bytes(limits.MAX_UNPACKED_BYTES + 1))
    with pytest.raises(RefusalError, match="unpack"):
        read(file.getvalue())
