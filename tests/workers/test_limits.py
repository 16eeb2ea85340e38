"""Limits, lockouts and the chart and PDF processes belong to the server, and not to a worker."""

import os
import re
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle

import pytest

from classroom.site.ratelimit import CALCULATIONS
from tests.servers import eventually, needs_linux
from tests.visitors import Visitor
from tests.workers.workers import each_worker, lab_chart, replace

pytestmark = needs_linux


def pool_pids(server):
    return set(server.pids()) - {server.process.pid, *server.worker_pids()}


def test_the_calculators_limit_is_for_all_workers_and_outlasts_them(server):
    def minute():
        return time.time() // CALCULATIONS.seconds

    teacher = Visitor()  # Who has no share to use up first.
    teacher.sign_in(server, "teacher")
    began = None
    while began != minute():  # The count starts afresh each minute.
        began, served = minute(), 0
        teacher.cookies["browser"] = f"{began:.0f}"
        with each_worker(server) as workers:
            for worker in cycle(workers):
                if teacher.send(worker, "/lab/plate/").status == 429 or began != minute():
                    break
                served += 1
        replace(server)
        afterwards = teacher.send(server, "/lab/plate/").status
    assert (served, afterwards) == (CALCULATIONS.per_browser, 429)


@pytest.mark.database
def test_guesses_that_race_across_workers_get_no_more_than_the_lockout_allows(server):
    def guess(worker):
        visitor = Visitor()
        visitor.cookies["csrftoken"] = "a" * 32
        return visitor.send(worker, "/accounts/login/", {"username": "student8", "password": "x"})

    with each_worker(server, times=8) as workers, ThreadPoolExecutor(len(workers)) as pool:
        statuses = [response.status for response in pool.map(guess, workers)]
    assert sorted(statuses) == [200] * 9 + [429] * 7
    assert Visitor().sign_in(server, "student8").status == 429


def test_all_workers_draw_in_one_process_which_any_of_them_can_start_again(server):
    chart = lab_chart(server)
    assert not pool_pids(server)
    with each_worker(server) as workers:
        assert ["<svg" in Visitor().send(each, chart).text for each in workers] == [True, True]
    assert len(pool_pids(server)) == 1
    replace(server)
    assert "<svg" in Visitor().send(server, chart).text
    assert len(pool_pids(server)) == 1


def test_a_student_has_one_pdf_made_at_a_time(server):
    student, before = Visitor(), pool_pids(server)
    student.sign_in(server, "student5")
    worksheet = student.send(server, "/assignments/1/").headers["Location"]
    pdf = re.search(r"/receipts/[^/]+/", student.send(server, worksheet).text)[0] + "pdf/"
    with each_worker(server) as workers, ThreadPoolExecutor() as pool:
        assert student.send(server, pdf).status == 200
        (typesetter,) = pool_pids(server) - before
        os.kill(typesetter, signal.SIGSTOP)
        try:
            asking = [pool.submit(student.send, each, pdf) for each in workers]
            eventually(lambda: any(each.done() for each in asking))
        finally:
            os.kill(typesetter, signal.SIGCONT)
        assert sorted(each.result().status for each in asking) == [200, 429]
