import csv
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from selectolax.lexbor import LexborHTMLParser

from classroom.gradebook import moodle
from classroom.gradebook.files import to_csv


@pytest.mark.parametrize("write", [moodle.feedback, moodle.heading])
@given(text=st.text("<>;=-+@＝\\\"',(h) \t\né", max_size=12))
def test_any_text_reads_back_as_typed_and_starts_no_formula(write, text):
    line = to_csv([["first", write(text)]])
    [(_, cell)] = csv.reader([line])
    assert LexborHTMLParser(f"<p>{cell}</p>").css_first("p").text() == text
    assert "\\" not in line
    assert not re.search(r'(^|[;\t\n])[\s"]*[-=+@＝]', cell)
