import gc
import subprocess
import sys

from quizgen.publishing.workers import rare_collections

SCRIPT = """
import sys
from quizgen.publishing.workers import rare_collections

def keeps_the_globals_in_a_cycle(): ...

notes = open(sys.argv[1], "w")
notes.write("never closed")
with rare_collections():
    pass
"""


def test_the_collector_is_left_as_it_was():
    before = gc.get_threshold()
    with rare_collections():
        assert gc.get_threshold() > before
    assert (gc.get_threshold(), gc.get_freeze_count()) == (before, 0)


def test_a_file_that_a_script_left_open_is_still_written_at_exit(tmp_path):
    subprocess.run([sys.executable, "-c", SCRIPT, tmp_path / "notes.txt"], check=True, timeout=60)
    assert (tmp_path / "notes.txt").read_text() == "never closed"
