"""Two students and two teachers who use the site at random, often from pages left open."""

import csv
import io
import re
from copy import deepcopy
from itertools import count

from django.core.management import call_command
from openpyxl import load_workbook

from classroom.models import Version
from tests.classroom.builders import COMPLETE, url
from tests.classroom.pages import Page, client_of, reply_in
from tests.classroom.workflow.ledger import PERCENTS, Ledger, Settings

STALE = 0.4  # How often someone goes on with the page that they had open.
DESK_BUTTONS = (
    "Save and next",
    "Release",
    "Return to revise",
    "Change the released mark",
    "Take back the release",
    "Take back the return",
)


def shown_standing(html):
    stage = re.search(r'<span class="tag [\w-]+">([^<]+)</span>', html)[1]
    return stage, set(re.findall(r'<b class="flag">(late|overdue|changed)', html))


def found(pattern, html):
    return next(iter(re.findall(pattern, html)), "")


class Lesson:
    def __init__(self, random, assignment, students, teachers, writes):
        self.random, self.assignment, self.writes = random, assignment, writes
        self.students, self.teachers = students, teachers
        self.clients = {user: client_of(user) for user in (*students, *teachers)}
        self.settings = Settings()
        self.ledgers = {student: Ledger(self.settings) for student in students}
        self.left_open = {}
        self.checked = {}  # For each student, and the exports, how things stood at the last check.
        self.unused = {}  # Pages that a check fetched, by their user, address and count of writes.
        self.numbers = count(700)
        self.stages = set()  # Those reached, to show that the lesson got somewhere.

    def get(self, user, where):
        fetched = self.unused.pop((user, where, len(self.writes)), None)
        return fetched or Page(self.clients[user].get(where, follow=True))

    def read(self, user, where):
        """The page is kept for the next act, if nothing is written before then."""
        page = self.get(user, where)
        assert (page.status, page.url) == (200, where)
        self.unused[user, where, len(self.writes)] = page
        return page.html

    def page(self, user, key, where, facts=None):
        """A fresh page or the one left open, with the `facts` that held when it was opened."""
        if (user, key) not in self.left_open or self.random.random() > STALE:
            self.left_open[user, key] = [self.get(user, where), facts]
        return self.left_open[user, key]

    def versions(self, student):
        return Version.objects.filter(worksheet__enrolment__student=student).order_by("number")

    def step(self):
        """Returns the students whom it may have affected."""
        student = self.random.choices(self.students, (3, 1))[0]
        teacher = self.random.choice(self.teachers)
        own = {self.save: 3, self.hand_in: 5, self.mark: 12, self.extend: 1, self.record: 2}
        shared = {self.release_all: 2, self.change_settings: 2, self.change_rubric: 1}
        [act] = self.random.choices([*own, *shared], [*own.values(), *shared.values()])
        if act in own:
            act(student, teacher)
            return [student]
        act(teacher)
        return self.students

    # The student's acts

    def worksheet(self, student):
        where = url("assignment", self.assignment)
        return self.page(student, self.random.choice("AB"), where, self.ledgers[student].force)

    def save(self, student, _):
        tab, ledger, force = self.worksheet(student), self.ledgers[student], str(next(self.numbers))
        reply = tab[0].autosave(COMPLETE | {"live.0.force": force})
        assert reply.status_code == (200 if tab[1] == ledger.force else 409)
        if reply.status_code == 200:
            ledger.force = tab[1] = force
            tab[0].fields["revision"] = reply.json()["revision"]
            stage = reply_in(reply)["notices"]["stage"]
            assert shown_standing(stage) == (ledger.stage_for_student, ledger.flags)

    def hand_in(self, student, _):
        tab, ledger = self.worksheet(student), self.ledgers[student]
        label = next((each for each in tab[0].buttons if each.startswith("Hand in")), None)
        if label is None:
            return
        force = tab[1] if tab[1] and self.random.random() < 0.5 else str(next(self.numbers))
        page = tab[0].press(label, COMPLETE | {"live.0.force": force})
        is_stale = tab[1] != ledger.force
        if not is_stale:
            ledger.force = tab[1] = force
        is_repeat = not ledger.needs_new_sheet and not ledger.sheets[-1].is_collected
        if is_stale or (ledger.stage in ("Marked", "Mark released") and not is_repeat):
            assert "Nothing was handed in" in page.text
            return
        if not is_repeat:
            ledger.add_sheet()
        assert page.url == url("receipt", self.versions(student).last())

    # The teachers' acts

    def mark(self, student, teacher):
        ledger = self.ledgers[student]
        if not ledger.sheets:
            return
        where = url("desk", self.versions(student).last())
        desk, number = self.page(teacher, student, where, len(ledger.sheets))
        sheet, typed = ledger.sheets[number - 1], self.scores()
        label = self.random.choice([None, *(each for each in DESK_BUTTONS if each in desk.buttons)])
        page = desk.press(label, typed) if label else Page(desk.autosave(typed))
        if label == "Take back the release":
            sheet.is_released = False
        if page.status != 200 and "data-unsaved" in page.html:
            return
        self.note_scores(sheet, desk, desk.fields | typed, page)
        if page.status == 200 and label == "Release":
            # A newer hand-in is never passed over by a teacher who has not heard of it.
            assert sheet.is_released or int(desk.fields["latest"]) == len(ledger.sheets)
            sheet.is_released = True
        elif page.status == 200 and label in ("Return to revise", "Take back the return"):
            sheet.is_returned = label == "Return to revise"

    def scores(self):
        if self.random.random() < 0.3:
            return {}
        first, rest = self.random.choices(["", *PERCENTS], (2, 3, 3, 3, 3), k=2)
        levels = {f"level.{row}": rest if row else first for row in range(5)}
        return levels | {"comment": f"Comment {next(self.numbers)}."}

    def note_scores(self, sheet, desk, posted, page):
        before = (sheet.levels, sheet.comment, sheet.total)
        if not any(sheet.levels):
            sheet.first_row = self.settings.first_row
        sheet.levels = (posted.get("level.0", ""), posted.get("level.1", ""))
        sheet.comment = posted["comment"]
        if sheet.is_released and (sheet.levels, sheet.comment) != before[:2]:
            assert "Change the released mark" in desk.buttons
            told = f"went from {before[2]} to" if sheet.total != before[2] else "is still"
            assert f"The released mark {told} {sheet.total}. " in page.text

    def marked(self):
        ledgers = (each for each in self.ledgers.values() if each.stage == "Marked")
        return [(each.sheets[-1], each.sheets[-1].total) for each in ledgers]

    def release_all(self, teacher):
        marked = self.marked()
        state = [(id(sheet), total) for sheet, total in marked]
        page, offered = self.page(teacher, "class", url("assignment", self.assignment), state)
        if label := next((each for each in page.buttons if each.startswith("Release")), None):
            page = page.press(label)
            assert ("Nothing was released" in page.text) == bool(marked and offered != state)
            for sheet, _ in marked if offered == state else ():
                sheet.is_released = True

    def extend(self, student, teacher):
        ledger = self.ledgers[student]
        ledger.is_extended = not ledger.is_extended
        typed = {"until": "2100-01-04T09:00"} if ledger.is_extended else {"days": "0"}
        page = self.get(teacher, url("extensions", self.assignment))
        page.press("Set the due time", typed | {"student": student.enrolments.get().pk})

    def record(self, student, teacher):
        ledger = self.ledgers[student]
        where = url("student-work", self.assignment, student.enrolments.get())
        page, _ = self.page(teacher, where, where)
        offered = [each for each in page.buttons if each.startswith(("Record as", "Clear", "Mark"))]
        if not offered:
            return
        label = self.random.choice(offered)
        if "Nothing was recorded" in page.press(label).text:
            return
        assert int(page.fields["latest"]) == len(ledger.sheets)
        if label != "Mark this draft":
            ledger.record = page.buttons[label]["value"] or ""
        elif ledger.needs_new_sheet:
            ledger.add_sheet(is_collected=True)

    def change_settings(self, teacher):
        page, _ = self.page(teacher, "settings", url("edit-assignment", self.assignment))
        due, factor = self.random.choice(["2020", "2099"]), self.random.choice([10, 10, 12])
        typed = {"due_at": f"{due}-01-06T09:00", "safety_factor": str(factor)}
        if "The settings are saved" in page.press("Save", typed).text:
            self.settings.is_past_due, self.settings.factor = due == "2020", factor

    def change_rubric(self, teacher):
        points = self.settings.first_row = 50 - self.settings.first_row
        page = self.get(teacher, url("edit-rubric", self.assignment))
        page.press("Save the rubric", {"form-0-points": points, "form-1-points": 45 - points})
        page = self.get(teacher, url("move-marks", self.assignment))
        keys = [attrs["value"] for _, attrs in page.tags if attrs.get("name") == "move"]
        if keys and self.random.random() < 0.5:
            page.press("Move the ticked marks", {"move": keys})
            for ledger in self.ledgers.values():
                for sheet in filter(None, [ledger.counted, *ledger.sheets[-1:]]):
                    sheet.first_row = points

    # What everyone is shown

    def is_news(self, subject):
        """With nothing written and the ledgers unchanged, a check would only repeat the last."""
        now = len(self.writes), deepcopy(self.ledgers)
        before, self.checked[subject] = self.checked.get(subject), now
        return now != before

    def check(self, students):
        teacher = self.teachers[0]
        for student in filter(self.is_news, students):
            class_page = self.read(teacher, url("assignment", self.assignment))
            ledger = self.ledgers[student]
            self.stages.add(ledger.stage)
            row = class_page.partition(f">{student}</a>")[2].partition("</tr>")[0]
            assert shown_standing(row) == (ledger.stage, ledger.flags)
            assert found(r"<b>([\d.]+)</b> · level", row) == ledger.mark
            self.check_own_pages(student, ledger)
            if ledger.sheets:
                desk = self.read(teacher, url("desk", self.versions(student).last()))
                self.check_desk(desk, ledger)
        if self.is_news("exports"):
            self.check_exports(self.clients[teacher])

    def check_own_pages(self, student, ledger):
        home = self.read(student, url("home"))
        assert shown_standing(home) == (ledger.stage_for_student, ledger.flags)
        assert found(r"See your mark: ([\d.]+)", home) == ledger.mark

        data = self.clients[student].get(url("my-data"))
        worksheet = next(iter(data.json()["courses"][0]["worksheets"]), {"draft": {}})
        stored = [worksheet, *worksheet.get("versions", ())]
        forces = [each["draft"].get("live", [{"force": ""}])[0]["force"] for each in stored]
        assert forces == [ledger.force, *(sheet.force for sheet in ledger.sheets)]
        totals = [str(each.get("mark", {}).get("total", "")) for each in stored[1:]]
        released = [sheet.total if sheet.is_released else "" for sheet in ledger.sheets]
        assert [each.removesuffix(".0") for each in totals] == released

        receipt = (
            self.read(student, url("receipt", self.versions(student).last())) if totals else ""
        )
        assert found(r"Thinking: <b>([\d.]+)", receipt) == "".join(released[-1:])
        readable = {s.comment for s in ledger.sheets if s.is_released or s.is_returned}
        assert set(re.findall(r"Comment \d+\.", home + receipt + data.text)) == readable - {""}

    def check_desk(self, desk, ledger):
        newest = ledger.sheets[-1]
        assert shown_standing(desk) == (ledger.stage, ledger.flags)
        assert found(r"(?:counts is <a [^>]+>|success\">)([\d.]+)", desk) == ledger.mark
        if "not saved for this version yet" not in desk:
            assert found(r"Thinking: <b>([\d.]+)", desk) == newest.total
            assert newest.comment in desk

    def check_exports(self, teacher):
        def download(kind, **more):
            return teacher.post(url("export-marks", self.assignment), {"format": kind} | more)

        def rows(text):
            return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))

        ledgers = [self.ledgers[each] for each in self.students]
        table = rows(download("csv").text)
        assert [(row[5], row[8] == "yes", row[10].split(", with")[0]) for row in table[1:]] == [
            (each.mark, "late" in each.flags, each.stage + ", overdue" * ("overdue" in each.flags))
            for each in ledgers
        ]
        printed = io.StringIO()
        code = self.assignment.course.code
        call_command("export_marks", course=code, stdout=printed, stderr=io.StringIO())
        assert rows(printed.getvalue()) == table
        cells = load_workbook(io.BytesIO(download("xlsx").content)).active["F"][1:]
        assert [str(cell.value or "") for cell in cells] == [each.mark for each in ledgers]
        marks = [each.mark for each in ledgers if each.mark]
        for kind, top, column in (("brightspace", 1, 2), ("moodle", 1, 1), ("canvas", 2, 5)):
            assert [row[column] for row in rows(download(kind).text)[top:]] == marks
        assert [row[5] for row in rows(download("csv", unreleased="on").text)[1:]] == [
            each.sheets[-1].total if each.stage == "Marked" else each.mark for each in ledgers
        ]
