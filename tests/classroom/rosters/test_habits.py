"""Lists as people type them and as systems export them. “?” marks a line that has a doubt."""

import pytest

PEOPLE = (
    ("Ines", "Varga", "iv@example.org", "350118801"),
    ("Al", "Reed", "ar@example.org", "350118802"),
    ("Bo", "Lund", "bl@example.org", "350118803"),
)
AL_AND_BO = ["Al/Reed", "Bo/Lund"]


@pytest.mark.parametrize(
    ("start", "shape", "between"),
    [
        ("", "{first} {last} <{email}>", ", "),
        ("To: ", "{last}, {first} <{email}>", "; "),
        ("From: Jo Orr <jo@example.org>\nTo: ", '"{last}, {first}" <{email}>', ",\n "),
        ("", "{first} {last} {email}", "\n"),
        ("", "{first} {last}", ", "),
        ("", "{last}, {first}", "; "),
        ("", "{first} {last} {number}", "\n"),
        ("", "{number} {first} {last}", "\n"),
        ("", "{number}: {last}, {first}", "\n"),
        ("", "{first} {last} (ID: {number})", "\n"),
        ("", "{first} {last}\t{number}\t{email}", "\n"),
        ("", "{place} - {first} {last}", "\n"),
        ("", "({place}) {last}, {first}", "\n"),
        ("", "• {first} {last} (they/them)", "\n"),
        ("Grade 12 Design\nMs. Orr\nRoom 9\nSemester 1\n", "{first} {last}", "\n"),
        ("Name\n", "{last},{first}", "\n"),
        ("Name (Last First)\n", "{last} {first}", "\n"),
        ("", "{first} {last},Student,{email}", "\n"),
        ("ID,Email,Name\n", "{place},{email},{first} {last}", "\n"),
        ("Identifier,Full name\n", "Participant 10{place},{first} {last}", "\n"),
        ("First Name,Last Name,SID\n", "{first},{last},{number}", "\n"),
        ("Nom;Prénom;Mail élève;Mail parents\n", "{last};{first};{email};p@example.org", "\n"),
        ("Name,Guardian email\n", "{first} {last},p{place}@example.org", "\n"),
        (
            "Time,Your name,What is your student number?\n",
            "2026/09/01,{first} {last},{number}",
            "\n",
        ),
    ],
)
def test_an_ordinary_list_is_read_with_no_doubt(lines, start, shape, between):
    rows = [
        shape.format(first=first, last=last, email=email, number=number, place=place)
        for place, (first, last, email, number) in enumerate(PEOPLE, 1)
    ]
    assert lines(start + between.join(rows)) == [
        f"{first}/{last}"
        + f" {email}" * ("{email}" in shape)
        + f" {number}" * ("{number}" in shape)
        for first, last, email, number in PEOPLE
    ]


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Alan (Al) Reed", "Alan/Reed ?"),
        ("Wen Zhou (Sam)", "Wen/Zhou ?"),
        ("Zhou, Wen (Sam)", "Wen/Zhou ?"),
        ('Alan "Al" Reed', "Alan/Reed ?"),
        ("Al Reed (he/him)", "Al/Reed"),
        ("Al Reed Jr.", "Al/Reed Jr."),
        ("Al Reed, III", "Al/Reed III"),
        ("Reed, Jr., Al", "Al/Reed Jr."),
        ("Reed, Al, Jr.", "Al/Reed Jr."),
        ("MARCHAND Éloi", "Éloi/MARCHAND"),
        ("DE LA TOUR Éloi", "Éloi/DE LA TOUR"),
        ("AJ Reed", "AJ/Reed"),
        ("Jo van der Berg", "Jo/van der Berg"),
        ("Jo B. Lund", "Jo B./Lund"),
        ("Ana Ruiz Soto", "Ana Ruiz/Soto ?"),
        ("Page, Al", "Al/Page"),
        ("Page Turner", "Page/Turner"),
        ("Suyin", "Suyin/ ?"),
        ("Al R.", "Al/R. ?"),
        ("M. Reed", "M./Reed ?"),
        ("Al Reed - absent", "Al/Reed ?"),
        ("al.reed@example.org", "Al/Reed al.reed@example.org ?"),
    ],
)
def test_a_whole_name_is_split_or_doubted(lines, written, read):
    assert lines(f"Name\n{written}") == [read]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Legal Last Name,Legal First Name,Preferred First Name\nReed,Alan,Al\nLund,Bo,",
            AL_AND_BO,
        ),
        ("First Name,Preferred Name,Last Name\nAlan,Al Reed,Reed\nBo,,Lund", AL_AND_BO),
        ("Last Name,First Name\nPage,Al\nTotal,", ["Al/Page"]),
        ('Name,Student Number\nAl Reed,"350,118,801"', ["Al/Reed 350118801"]),
        (
            "Name,Role\nAl Reed,Student\nBo Lund,Learner\nMorgan Pryce,TA\nInes Varga,Designer",
            AL_AND_BO,
        ),
        ("Name,Role\nAl Reed,Designer\nBo Lund,Project manager", AL_AND_BO),
        ("Name,Status\nAl Reed,Active\nBo Lund,\nCy Marr,Withdrawn", AL_AND_BO),
        ("Name,Notes\nAl Reed,\nBo Lund,moved away", ["Al/Reed", "Bo/Lund ?"]),
        ("Name,Dropped\nAl Reed,\nBo Lund,x", ["Al/Reed", "Bo/Lund ?"]),
        ("Al Reed\nBo Lund\n\nWithdrawn:\nCy Marr", [*AL_AND_BO, "Cy/Marr ?"]),
        ("Bridge Builders\nAl Reed\nBo Lund", ["Bridge/Builders ?", *AL_AND_BO]),
        ("sourcedId,givenName,familyName,grades\na,Al,Reed,12\nb,Jo,Orr,", ["Al/Reed", "Jo/Orr ?"]),
        (
            "1. Summary\nTitle\tDesign\n\n2. People\nName\tJoined\tEmail\tRole\n"
            "Jo Orr\t9:00\tjo@example.org\tOrganizer\nAl Reed\t9:00\tar@example.org\tAttendee\n\n"
            "3. Activities\nName\tEmail\tRole\nAl Reed\tar@example.org\tAttendee",
            ["Al/Reed ar@example.org"],
        ),
        ("Name,Fiche\nAl Reed,350118801", ["Al/Reed ?"]),
        ("Name,Reach me at\nAl Reed,ar@example.org", ["Al/Reed ?"]),
        ("Name,ID\nAl Reed,17\nBo Lund,42", ["Al/Reed ?", "Bo/Lund ?"]),
        ("Al Reed\nAl Reed", ["Al/Reed", "Al/Reed ?"]),
        ("Reed,Al\nLund,Bo", ["Al/Reed ?", "Bo/Lund ?"]),
        (
            "Smith John\nBrown Emily\nWilson Jack",
            ["John/Smith ?", "Emily/Brown ?", "Jack/Wilson ?"],
        ),
        ("Student,Name (parent)\nAl Reed,Jo Reed", ["Al/Reed"]),
        ("Name (required),Email (parent)\nAl Reed,jo@example.org", ["Al/Reed"]),
        ("Student,Guardian,Email\nAl Reed,Jo Reed,jo@example.org", ["Al/Reed jo@example.org ?"]),
        ("Name,Preferred,Type\nAl Reed,Text,Regular\nBo Lund,Call,Co-op", AL_AND_BO),
        ("Name,Status\nAl Reed,Transferred in\nBo Lund,D", AL_AND_BO),
        ("Name,Homeroom\nAl Reed,P1\nBo Lund,P2", AL_AND_BO),
        ("Name,,Email\nAl Reed,Blue,\nBo Lund,Red,", AL_AND_BO),
        ("First,Last\nAl,Null", ["Al/Null"]),
        (
            "Emily Brown\nJack Wilson IEP\nJo Orr x",
            ["Emily/Brown", "Jack Wilson/IEP ?", "Jo/Orr x ?"],
        ),
        ("Al Reed 3/4/2009\nBo Lund 5/6/2009", ["Al/Reed ?", "Bo/Lund ?"]),
        ("Emily Brown\nBest regards,\nJack Wilson", ["Emily/Brown", "Jack/Wilson ?"]),
        ("To: Al Reed <a@s.org>\nCc: Jo Orr <j@s.org>", ["Al/Reed a@s.org ?", "Jo/Orr j@s.org ?"]),
        (
            "John, Smith\nEmily, Brown\nJack, Wilson",
            ["Smith/John ?", "Brown/Emily ?", "Wilson/Jack ?"],
        ),
        (
            "Name,Email\nZed Quill,quillzed@s.org\nIvo Marr,marrivo@s.org",
            ["Zed/Quill quillzed@s.org ?", "Ivo/Marr marrivo@s.org ?"],
        ),
        ("Al Reed\tBo Lund", ["Al/Reed ?", "Bo/Lund ?"]),
        ("Al Reed\n350118801\nBo Lund\n350118802", ["Al/Reed 350118801 ?", "Bo/Lund 350118802 ?"]),
    ],
)
def test_an_awkward_list_is_read_rightly_or_doubted(lines, text, expected):
    assert lines(text) == expected
