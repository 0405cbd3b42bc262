"""Ctrl-C, a dead child, and what is left behind."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import juncta
from models import CHECKOUT, LIGHT, QUICK, SMALLEST, glass

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these read /proc")

ENDLESS = {"wavenumber": {"from": 0.1, "to": 0.2, "count": 20000}}


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def ends(pid):
    deadline = time.monotonic() + 60
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.05)
    return not is_running(pid)


def script(body):
    """Another Python in a group of its own, like a terminal's. It first prints its child's id."""
    start = f"""
import juncta, signal
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
def show(line):
    if "%" in line: print("busy", flush=True)
session = juncta.Session(java_options={LIGHT!r}, progress=show)
case, quick, endless = {str(SMALLEST)!r}, {QUICK!r}, {ENDLESS!r}
print(session.pid, flush=True)
"""
    python = subprocess.Popen(
        [sys.executable, "-c", start + body],
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    return python, int(python.stdout.readline())


def test_ctrl_c_cancels_the_solve_and_keeps_the_process():
    python, child = script("""
try:
    session.solve(case, endless)
except KeyboardInterrupt:
    print("then", session.solve(case, quick).summary["converged"], session.pid)
""")
    with python:
        assert python.stdout.readline() == "busy\n"
        os.killpg(python.pid, signal.SIGINT)
        assert f"then True {child}\n" in python.communicate(timeout=120)[0]
    # The script never closed its session.
    assert python.returncode == 0 and not is_running(child)


def test_the_child_ends_when_python_is_killed_though_a_fork_lives_on(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    python, child = script("""
import os
if not os.fork():
    signal.pause()
session.solve(case, endless)
""")
    with python:
        try:
            assert python.stdout.readline() == "busy\n"
            python.kill()
            assert ends(child)
        finally:
            os.killpg(python.pid, signal.SIGKILL)


def test_a_cancelled_sweep_is_resumed(session, heard, tmp_path):
    def stop_half_way(line):
        if list(tmp_path.glob("**/*.batch")) and line:
            raise KeyboardInterrupt

    case = glass(wavelength=np.linspace(400, 500, 12))
    heard.append(stop_half_way)
    with pytest.raises(KeyboardInterrupt):
        session.solve(case, out=tmp_path)
    heard.clear()
    assert not (tmp_path / "summary.json").exists()
    runs = session.solve(case, out=tmp_path, resume=True).table("runs")
    rayleigh = runs["scattering_m2"] * runs["wavelength_m"] ** 4
    assert len(rayleigh) == 12
    assert_allclose(rayleigh, rayleigh[0], rtol=1e-3)


def test_progress_shows_and_is_wiped_away(capsys):
    with juncta.Session(java_options=LIGHT, progress=True) as session:
        session.solve(SMALLEST, QUICK)
    drawn = capsys.readouterr().err.split("\r")
    assert any(line.startswith("Solving") for line in drawn)
    assert not drawn[-2].strip() and "\n" not in "".join(drawn)


def test_a_child_that_dies_is_an_error_now_and_later():
    def kill(line):
        if "%" in line and is_running(session.pid):
            os.kill(session.pid, signal.SIGKILL)

    with juncta.Session(java_options=LIGHT, progress=kill) as session:
        for _ in range(2):
            with pytest.raises(juncta.SessionError, match="killed by signal 9"):
                session.solve(SMALLEST, ENDLESS)


def test_tables_outlive_their_session_which_has_no_port(own_session):
    result = own_session.solve(SMALLEST, QUICK)
    files = Path(f"/proc/{own_session.pid}/fd").iterdir()
    sockets = {str(file.resolve()).rpartition("socket:[")[2].rstrip("]") for file in files}
    for table in Path("/proc/net").glob("[tu][cd]p*"):
        assert not sockets & {row.split()[9] for row in table.read_text().splitlines()[1:]}
    own_session.close()
    assert not is_running(own_session.pid)
    assert len(result.table("rcs")["rcs_m2"]) == 74
    with pytest.raises(juncta.SessionError, match="is closed"):
        result.fields([0, 0, 0])


def test_a_session_that_is_dropped_ends():
    child = juncta.Session(CHECKOUT, java_options=LIGHT).pid
    assert ends(child)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_process_is_refused_and_harms_nothing(session):
    result = session.solve(glass())
    forked = os.fork()
    if not forked:
        try:
            session.solve(glass())
        except juncta.SessionError:
            del result
            session.close()
            os._exit(0)
        finally:
            os._exit(1)
    assert os.waitpid(forked, 0)[1] == 0
    assert result.fields([0, 0, 0]).domain == "glass"


def test_threads_take_turns(session):
    wavelengths = [220, 230, 240]
    with ThreadPoolExecutor(3) as pool:
        results = pool.map(lambda each: session.solve(glass(wavelength=each)), wavelengths)
        assert_allclose([1e3 * r.summary["runs"][0]["wavelength_m"] for r in results], wavelengths)


def test_a_program_that_is_missing_or_does_not_start(monkeypatch, tmp_path):
    with pytest.raises(juncta.SessionError, match=r"(?s)status 2.*--threads takes a number"):
        juncta.Session(threads=0, java_options=LIGHT)
    with pytest.raises(juncta.SessionError, match="neither Juncta's start script nor its folder"):
        juncta.Session(tmp_path)
    monkeypatch.delenv("JUNCTA")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(juncta.SessionError, match=r"not on the PATH.*variable JUNCTA"):
        juncta.Session()
