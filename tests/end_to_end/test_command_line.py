import json
import logging
import subprocess
import sys

import pytest
from PIL import Image

from bot.logs import DiscreetFormatter
from tests.support.process import Kvalitet


@pytest.fixture
def run(tmp_path):
    return Kvalitet(tmp_path).run


def test_json_gives_an_object_a_line(run):
    result = run("ask", "--json", "-", stdin="\ufeffØ30 H7/k6\r\n\n8 T8\n30 H7; M12\n")
    fit, empty, refused, two = map(json.loads, result.stdout.splitlines())
    assert (fit["topic"], fit["designation"], fit["notes"]) == ("fit", "Ø30 H7/k6", [])
    assert fit["values"]["fit.min_clearance"] == "-0.015"
    assert (empty["error"], refused["error"], refused["suggestions"]) == (
        "unreadable",
        "undefined",
        ["Ø8 S8", "Ø8 U8"],
    )
    assert two["more"][0]["topic"] == "thread"


def test_json_steps_name_their_formula_and_source(run):
    steps = {
        step["key"]: step for step in json.loads(run("ask", "--json", "--steps", "30 H7").stdout)["steps"]
    }
    assert (steps["hole.max"]["formula"], steps["hole.max"]["figures"]) == ("D + ES", "30 + 0,021")
    assert steps["hole.it"]["source"]["trust"] == "confirmed"


def test_text_with_steps_and_a_picture(run, tmp_path):
    result = run("ask", "--lang", "en", "--steps", "--picture", "fit.png", "--edition", "1982", "25", "js7")
    assert result.returncode == 0 and "dmax = d + es = 25 + 0.01 = 25.010 mm" in result.stdout
    assert Image.open(tmp_path / "fit.png").format == "PNG"


def test_exit_statuses(run):
    assert "save the diagram" in run("ask", "--help").stdout
    assert run("ask", "привет").returncode == 1
    unwritable = run("ask", "--picture", "no/such/folder.png", "30 H7")
    assert unwritable.returncode == 2 and "+21" in unwritable.stdout and "folder.png" in unwritable.stderr


def test_a_bad_setting_in_the_env_file_is_named(run, tmp_path):
    (tmp_path / ".env").write_text("KVALITET_SEND_RATE=fast\r\n", "utf-8-sig")
    result = run()
    assert result.returncode == 1 and result.stderr.startswith("KVALITET_SEND_RATE is not valid")


def test_logs_hide_secrets_and_the_words_of_errors():
    error = ValueError("what a student wrote")
    record = logging.LogRecord(
        "bot", logging.ERROR, "", 0, "/bot1:abc/ /bot1%3Aabc/", (), (ValueError, error, None)
    )
    assert DiscreetFormatter(["1:abc"]).format(record).endswith("/bot***/ /bot***/\nValueError")


def test_a_reader_that_stops_early_causes_no_traceback(tmp_path):
    environment = Kvalitet(tmp_path).environment
    command, pipe = [sys.executable, "-m", "bot", "ask", "-"], subprocess.PIPE
    with subprocess.Popen(command, env=environment, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        process.stdout.close()
        assert process.communicate(b"30 H7\n")[1] == b""


def test_json_names_what_was_asked_and_what_was_left_unread(run):
    found = json.loads(run("ask", "--json", "какой наибольший натяг у 40 H7/s6 длиной 55").stdout)
    assert (found["asked"], found["unread"]) == (["fit.n_max"], ["длиной 55"])


def test_explain_shows_tokens_facts_and_the_match(run):
    lines = [
        " ".join(line.split()) for line in run("ask", "--explain", "шпонак для вала 40").stdout.splitlines()
    ]
    assert "'шпонак' word keys.key (for шпонка)" in lines
    assert "match: key/key, cost 0, cues keys.key" in lines
    assert "diameter = 'вала 40' (shaft, shaft)" in lines
    assert json.loads(run("ask", "--explain", "--json", "30 H7").stdout)["topic"] == "fit"


def test_a_bare_designation_loads_no_dictionary():
    program = "import sys; from core.calculator import solve; solve('вал 30 h7'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "core.topics.fits.topic" in modules
    assert not {"pymorphy3", "rapidfuzz", "core.topics.threads.topic"} & set(modules)
