import pytest
from django.core.management import CommandError
from openpyxl.styles import Font

from classroom.rosters import limits
from classroom.rosters.layout import find_layout
from classroom.rosters.listing import Choices, list_students
from classroom.rosters.tables import read_file
from classroom.site.refusal import RefusalError
from tests.classroom.rosters import samples
from tests.classroom.rosters.samples import DARA, RENEE, ods, ods_row, workbook, zipped


def read(content, encoding=""):
    (table,) = read_file(content.encode() if isinstance(content, str) else content, encoding)
    layout = find_layout(table)
    listing = list_students(table, Choices(layout.columns))
    assert not any((layout.doubt, listing.doubts, listing.offers, listing.classes))
    assert not any(each.doubts for each in listing.students)
    return [(s.first_name, s.last_name, s.email, s.student_number) for s in listing.students]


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
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (zipped("word/document.xml", "<a/>"), "Word"),
        (zipped("content.xml", "<a>" * 101), "nested"),
        (zipped("content.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "damaged"),
        (ods(*[ods_row("Al Reed")] * 51), "50 sheets"),
        (ods(ods_row("Al Reed", attributes='table:number-rows-repeated="999999999"')), "5,000"),
        (ods(ods_row(*"a" * 501)), "500 columns"),
        (
            ods(ods_row(*["a" * 300] * 499, attributes='table:number-rows-repeated="4000"')),
            "too many cells",
        ),
        (b"PK\x03\x04 cut short", "damaged"),
        ('Name,OEN\n"Al Reed,1\nBo Reed,2', "Row 2 opens a quotation mark"),
        ("Name,OEN\nReed, Al,1", "Row 2 has more cells"),
        ("Name,OEN\nAl Reed,1\nBo Reed,1", "Rows 2 and 3"),
        ("Name,OEN\nAl Reed,9.001E+08", "rounded"),
        ("Name\nRenÃ©e Marsh", "garbled"),
        ("Name\nAl " + "e" * 81, "80 characters"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_refusal_names_its_cause(command, content, cause):
    with pytest.raises(CommandError, match=cause):
        command(content, "--preview")


@pytest.mark.slow
def test_the_limits_hold():
    assert len(read(samples.long_list(limits.MAX_STUDENTS))) == limits.MAX_STUDENTS
    with pytest.raises(RefusalError, match="5,000 students"):
        read(samples.long_list(limits.MAX_STUDENTS + 1))
    with pytest.raises(RefusalError, match="10 MB"):
        read(b"a" * (limits.MAX_BYTES + 1))
    with pytest.raises(RefusalError, match="unpack"):
        read(zipped("sheet.xml", bytes(limits.MAX_UNPACKED_BYTES + 1)))
    with pytest.raises(RefusalError, match="too many cells"):
        read(zipped("content.xml", "<a/>" * (limits.MAX_XML_ELEMENTS + 1)))


def test_an_ods_is_read_without_its_hidden_rows(lines):
    rows = ods_row("Name", "OEN") + ods_row("Al<text:s/><text:span>Reed</text:span>", "007")
    rows += ods_row("Bo Lund", "008", attributes='table:visibility="filter"')
    assert lines(ods(rows, "")) == ["Al/Reed 007"]


def test_rows_that_are_filtered_or_struck_out_are_skipped(lines):
    def hide(book):
        book.active.row_dimensions[3].hidden = True
        book.active["A4"].font = Font(strike=True)

    rows = [["Name"], ["Al Reed"], ["Bo Lund"], ["Cy Marr"]]
    assert lines(workbook({"List": rows}, hide)) == ["Al/Reed"]


@pytest.mark.parametrize(
    ("second_row", "expected"), [([], "Al/Reed 7 ?"), (["Last", "First"], "Al/Reed 7")]
)
def test_a_heading_merged_over_two_columns_keeps_both_names(lines, second_row, expected):
    rows = [["Name", None, "Student Number"], second_row, ["Reed", "Al", 7]]
    content = workbook({"List": rows}, lambda book: book.active.merge_cells("A1:B1"))
    assert lines(content) == [expected]


def test_a_class_merged_down_its_rows_covers_them_all(lines):
    rows = [["Class", "Name"], ["A", "Al Reed"], [None, "Bo Lund"], ["B", "Cy Marr"]]
    assert lines(workbook({"List": rows}), "--class=A") == ["Al/Reed", "Bo/Lund"]


def test_a_sheet_of_instructions_is_not_a_second_class(lines):
    sheets = {"Read me": [["Fill in the next sheet."]], "List": [["Name"], ["Al Reed"]]}
    assert lines(workbook(sheets)) == ["Al/Reed"]
