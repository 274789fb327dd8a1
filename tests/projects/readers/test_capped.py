import psutil
import pytest

from projects.readers import capped
from projects.readers.capped import Caps, CrashedError, TooLargeError, TooSlowError, answers_of

MB = 2**20
START = (
    "import marshal, os, sys, time\n"
    "def answer(value):\n"
    "    data = marshal.dumps(value)\n"
    "    sys.stdout.buffer.write(len(data).to_bytes(8, 'big') + data)\n"
    "    sys.stdout.flush()\n"
    "given = sys.stdin.buffer.read()\n"
)


def run(script, seconds=20):
    return answers_of(["-c", START + script], b"file", Caps(100 * MB, 200 * MB, seconds))


def test_answers_come_in_order():
    assert list(run("answer(given); answer([1.5])")) == [b"file", [1.5]]


def test_where_the_system_sets_no_limit_on_memory_the_watch_ends_the_process(monkeypatch):
    monkeypatch.setattr(capped, "_limit", lambda *_: None)
    with pytest.raises(TooLargeError):
        list(run("held = b'x' * 300 * 2**20; time.sleep(15)"))


def test_on_windows_the_process_that_a_launcher_starts_is_watched_and_ended(monkeypatch):
    monkeypatch.setattr(capped, "_limit", lambda *_: None)
    monkeypatch.setattr(capped, "_HAS_LAUNCHER", True)
    real = "import time; held = b'x' * 300 * 2**20; time.sleep(15); print('outlived')"
    with pytest.raises(TooLargeError):
        list(run(f"import subprocess; subprocess.run([sys.executable, '-c', {real!r}])"))


def test_a_process_that_does_not_answer_in_time_is_ended():
    with pytest.raises(TooSlowError):
        list(run("time.sleep(15)", seconds=0.1))


def test_a_crash_is_told_with_what_the_process_said():
    with pytest.raises(CrashedError, match="broken"):
        list(run("sys.exit('broken')"))


def test_a_process_whose_answers_are_no_longer_wanted_is_ended():
    answers = run("answer(os.getpid()); time.sleep(15)")
    pid = next(answers)
    answers.close()
    assert not psutil.pid_exists(pid)
