import signal
import threading
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.core.exceptions import PermissionDenied
from django.db import OperationalError
from django.utils import timezone

from geotech.records import InputError
from projects import reports
from projects.jobs import queue, runner, sweep, work, worker
from projects.models import Job, ResultPart, Revision
from projects.services import catalogue, contents, results
from projects.services.contents import Change
from projects.services.errors import BusyError, RefusedError
from tests.projects.conftest import at_once


@pytest.fixture
def sent(monkeypatch):
    """The messages to the queue, which no worker takes."""
    ids = []
    monkeypatch.setattr(runner, "send", ids.append)
    return ids


@pytest.fixture
def job(owner, project, sent):
    return queue.compare(owner, project)


def state(job):
    return Job.objects.get(pk=job.pk).state


def fall_silent():
    Job.objects.update(seen_at=timezone.now() - timedelta(minutes=5))


def meanwhile(monkeypatch, happening):
    """Have something happen once, after a job's long part and before it stores."""
    real = work.prepare

    def prepare(job, progress):
        monkeypatch.setattr(work, "prepare", real)
        store = real(job, progress)
        happening()
        return store

    monkeypatch.setattr(work, "prepare", prepare)


def test_a_message_delivered_twice_does_the_work_once(job):
    runner.run(str(job.pk))
    runner.run(str(job.pk))
    assert (state(job), Revision.objects.count()) == ("done", 1)


def test_a_job_compares_the_project_as_it_was_when_asked(owner, project, job):
    contents.save(owner, project, Change(("name",), "Later"))
    runner.run(str(job.pk))
    assert results.inputs(Revision.objects.get())["name"] == "Pos jaga"


def test_asking_again_for_pending_work_gives_the_same_job(owner, engineer, project, job, sent):
    assert queue.compare(engineer, project) == job
    contents.save(owner, project, Change(("name",), "Later"))
    assert queue.compare(owner, project) != job
    assert len(sent) == 2


def test_a_key_names_one_request_even_after_it_has_ended(owner, project):
    first = queue.compare(owner, project, key="k")
    assert (queue.compare(owner, project, key="k"), Revision.objects.count()) == (first, 1)
    with pytest.raises(RefusedError, match="different request"):
        queue.compare(owner, project, "Another note", key="k")


def test_a_project_with_no_columns_is_refused_before_any_job(owner, project):
    contents.save(owner, project, Change(("columns",), []))
    with pytest.raises(InputError, match="columns"):
        queue.compare(owner, project)
    assert not Job.objects.exists()


def test_a_firm_cannot_fill_the_queue(owner, project, job, monkeypatch):
    monkeypatch.setattr(queue, "MOST_PENDING", 1)
    with pytest.raises(BusyError):
        queue.compare(owner, project, "Another")


def test_progress_is_stored_and_a_cancel_stops_the_next_step(owner, viewer, job, monkeypatch):
    seen = []

    def prepare(running, progress):
        progress(1, 4)
        seen.append(Job.objects.get().percent)
        queue.cancel(owner, job)
        progress(2, 4)
        seen.append("went on")

    monkeypatch.setattr(work, "prepare", prepare)
    monkeypatch.setattr(runner, "_PROGRESS_EVERY_S", 0)
    with pytest.raises(PermissionDenied):
        queue.cancel(viewer, job)
    runner.run(str(job.pk))
    assert (seen, state(job)) == ([25], "cancelled")


def test_a_document_tells_its_progress(owner, revision, monkeypatch):
    def report(*args, progress, **_units):
        progress(3, 4)
        return b"%d" % queue.pending(revision.project).get().percent

    monkeypatch.setattr(reports, "report_pdf", report)
    queue.document(owner, revision, "pdf", "id")
    assert bytes(revision.documents.get().content) == b"75"


@pytest.mark.parametrize("ending", ["cancelled", "failed"])
def test_work_that_reports_nothing_is_found_stuck_once_cancelled_or_past_its_time(
    transactional_db, owner, job, monkeypatch, settings, ending
):
    def prepare(running, progress):
        if ending == "cancelled":
            queue.cancel(owner, job)
        found.append(runner.stuck.wait(60))
        return lambda: found.append("stored")

    found, settings.JOB_LIMIT_S = [], 0 if ending == "failed" else 3600
    monkeypatch.setattr(work, "prepare", prepare)
    for name, value in {"stuck": threading.Event(), "_HEARTBEAT_EVERY_S": 0.01, "_TIME_TO_STOP_S": 0}.items():
        monkeypatch.setattr(runner, name, value)
    runner.run(str(job.pk))
    assert (found, state(job)) == ([True], ending)
    assert ("PONDASI_JOB_LIMIT_S" in queue.error_of(Job.objects.get()).text()) == (ending == "failed")


def test_a_worker_told_to_stop_does_so_although_the_database_fails_meanwhile(monkeypatch):
    def run():
        runs.append("again" if runs else "first")
        if len(runs) == 2:
            taker.worker.running_task = True
            taker.worker.shutdown(signal.SIGTERM, None)
        raise OperationalError("gone")

    taker, runs = worker.DatabaseQueue(), []
    monkeypatch.setattr(taker.worker, "run", run)
    monkeypatch.setattr(taker.worker, "configure_signals", lambda: None)
    monkeypatch.setattr(worker, "connection", SimpleNamespace(close=lambda: None))
    monkeypatch.setattr(worker, "time", SimpleNamespace(sleep=lambda seconds: None))
    taker.run()
    assert runs == ["first", "again"]


def test_waiting_jobs_are_sent_again_only_while_a_worker_is_idle(owner, project, job, sent):
    running = queue.compare(owner, project, "Second")
    fall_silent()
    sweep.announce("busy")
    Job.objects.filter(pk=running.pk).update(state="running", seen_at=timezone.now())
    sent.clear()
    sweep.recover()
    assert sent == []
    sweep.announce("idle")
    sweep.recover()
    assert sent == [job.pk]


@pytest.fixture
def take(sent, settings, monkeypatch):
    """Gives the notes of the jobs that a worker takes for so many messages."""
    taken, settings.JOBS_INLINE = [], False
    monkeypatch.setattr(work, "prepare", lambda job, progress: lambda: taken.append(job.arguments["note"]))

    def run(count):
        taken.clear()
        for _ in range(count):
            runner.run_job.func(str(sent.pop(0)))
        return " ".join(taken)

    return run


def test_firms_take_turns(owner, outsider, project, small_job, take):
    theirs = catalogue.create(outsider, small_job)
    for user, where, notes in ((owner, project, "a1 a2 a3 a4"), (outsider, theirs, "b1 b2")):
        for note in notes.split():
            queue.compare(user, where, note)
    assert take(6) == "a1 b1 a2 b2 a3 a4"


def test_a_person_goes_before_a_batch_but_does_not_starve_it(owner, outsider, project, small_job, take):
    queue.compare(outsider, catalogue.create(outsider, small_job), "theirs")
    queue.compare(owner, project, "batch")
    for number in range(4):
        queue.compare(owner, project, f"p{number}", awaited=True)
    assert take(6) == "p0 p1 p2 theirs p3 batch"


def test_a_caller_who_waits_goes_ahead_and_a_full_batch_leaves_room_for_people(owner, project, take, monkeypatch):
    monkeypatch.setattr(queue, "MOST_PENDING", 2)
    _, second = (queue.compare(owner, project, note) for note in ("first", "second"))
    sweep.announce("busy")
    queue.wait(second, 0)
    queue.compare(owner, project, "page", awaited=True)
    assert take(3) == "second page first"


def test_one_file_sent_by_several_at_once_makes_one_project(transactional_db, owner, engineer, small_job, sent):
    jobs = at_once(*(lambda user=user: queue.compare_file(user, small_job) for user in (owner, engineer) * 2))
    assert len({job.pk for job in jobs}) == catalogue.visible(owner).count() == 1


def test_a_revision_of_another_release_is_not_studied(owner, revision):
    revision.engine_version = "0.1.0"
    with pytest.raises(RefusedError, match="Compare again"):
        queue.study(owner, revision, "strictness")


def test_a_job_cancelled_at_the_last_moment_stores_nothing(owner, job, monkeypatch):
    meanwhile(monkeypatch, lambda: queue.cancel(owner, job))
    runner.run(str(job.pk))
    assert (state(job), Revision.objects.count()) == ("cancelled", 0)


def test_a_worker_taken_for_dead_cannot_store_beside_its_successor(job, monkeypatch):
    def replaced():
        fall_silent()
        sweep.recover()
        runner.run(str(job.pk))

    meanwhile(monkeypatch, replaced)
    runner.run(str(job.pk))
    assert (state(job), Job.objects.get().attempt, Revision.objects.count()) == ("done", 2, 1)


def test_losing_the_database_while_storing_leaves_no_half_revision(job, sent, monkeypatch):
    def away(*args, **values):
        raise OperationalError("gone")

    with monkeypatch.context() as patch:
        patch.setattr("projects.services.revisions.record", away)
        runner.run(str(job.pk))
    assert (state(job), Revision.objects.count(), ResultPart.objects.count()) == ("running", 0, 0)
    sweep.recover()
    assert len(sent) == 1
    fall_silent()
    sweep.recover()
    assert (state(job), len(sent)) == ("queued", 2)


def test_a_job_that_keeps_killing_its_worker_is_given_up(job):
    Job.objects.update(state="running", attempt=sweep.MOST_ATTEMPTS)
    fall_silent()
    sweep.recover()
    assert "stopped 3 times" in queue.error_of(Job.objects.get()).text()


def test_a_fault_of_ours_fails_the_job_with_a_reference_and_no_traceback(job, monkeypatch, caplog):
    monkeypatch.setattr(work, "prepare", lambda *args: 1 / 0)
    runner.run(str(job.pk))
    assert str(job.pk) in queue.error_of(Job.objects.get()).text("id")
    assert "ZeroDivisionError" in caplog.text


def test_with_no_worker_alive_a_caller_who_waits_does_the_work(job):
    sweep.announce("busy")
    queue.wait(job, 0.05)
    assert job.state == "queued"
    sweep.Worker.objects.all().delete()
    queue.wait(job, 30)
    assert job.state == "done"


def test_tidying_drops_old_jobs_and_keeps_their_revisions(revision):
    sweep.tidy()
    assert Job.objects.exists()
    Job.objects.update(finished_at=timezone.now() - timedelta(days=31))
    sweep.tidy()
    assert (Job.objects.count(), Revision.objects.get()) == (0, revision)
