"""How the package lives in the interpreter: memory, the lock, signals, stubs and Jupyter."""

import ast
import gc
import html
import os
import signal
import threading
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
import numpy as np
import pytest
from command_line import run_mvt
from nbclient.client import NotebookClient
from numpy.testing import assert_array_equal

import mvt
from mvt import _core

ROOT = Path(__file__).parents[2]


def long_run() -> mvt.Pulses:
    """These pulses are simulated as they are read, which would take many minutes."""
    return mvt.simulate(pulses=2_000_000, samples=5000)


def test_an_array_is_not_copied_and_lives_as_long_as_it_is_needed(pulses: mvt.Pulses) -> None:
    samples = np.asfortranarray(pulses.samples)
    wrapped = mvt.Pulses(samples, dt=pulses.dt)
    samples[0, 0] = 0.125
    assert wrapped.samples[0, 0] == 0.125
    design = mvt.study(wrapped, thresholds=2)
    watched = weakref.ref(samples)
    del samples, wrapped
    gc.collect()
    assert watched() is not None and design.score([0.05, 0.2])["tested"] > 50
    del design
    gc.collect()
    assert watched() is None


def test_results_are_not_copied_and_outlive_the_design(pulses: mvt.Pulses, design: mvt.Design) -> None:
    given = design.with_thresholds([0.05, 0.2])
    rises, falls = given.digitise(pulses)
    charge = given.reconstruct(rises, falls)["charge"]
    before = charge.copy()
    del given
    gc.collect()
    assert not rises.flags.owndata and not charge.flags.owndata and charge.flags.writeable
    assert_array_equal(charge, before)


def test_ctrl_c_stops_a_job_while_other_threads_run(design: mvt.Design) -> None:
    started = threading.Event()

    def interrupt() -> None:
        started.wait()
        os.kill(os.getpid(), signal.SIGINT)

    def note(stage: str, done: int, total: int) -> None:
        started.set()

    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        design.digitise(long_run(), progress=note)
    signal.signal(signal.SIGINT, earlier)


def test_progress_comes_on_the_calling_thread_and_can_stop_the_job() -> None:
    def stop(stage: str, done: int, total: int) -> None:
        assert stage and 0 < done <= total and threading.current_thread() is threading.main_thread()
        raise InterruptedError

    with pytest.raises(InterruptedError):
        mvt.study(long_run(), progress=stop)


def test_threads_share_a_design(pulses: mvt.Pulses, design: mvt.Design) -> None:
    rises, falls = design.digitise(pulses, front_end="offset=2mV")
    calibrated = design.calibrate(rises, falls)
    rises, falls = np.tile(rises, (50, 1)), np.tile(falls, (50, 1))
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda threads: calibrated.reconstruct(rises, falls, threads=threads), [1, 2, 0, 1]))
    for result in results:
        assert_array_equal(result["charge"], np.tile(results[0]["charge"][: len(pulses)], 50))


def test_a_design_shows_its_report(pulses: mvt.Pulses, design: mvt.Design, tmp_path: Path) -> None:
    assert "Simulated data" in design.report() and "mvt study" in design.report()
    assert html.escape(design.report()) in design._repr_html_()
    assert "simulated" in repr(design) and "simulated" in repr(pulses)
    design.save(tmp_path / "a.mvt")
    assert mvt.open(tmp_path / "a.mvt")._repr_html_().startswith("<pre>")


def test_a_project_of_an_array_is_not_taken_for_the_demo(pulses: mvt.Pulses, tmp_path: Path) -> None:
    design = mvt.study(mvt.Pulses(pulses.samples, dt=pulses.dt, simulated=True), thresholds=2, dac="ad5668")
    assert "--demo" not in design.report()
    design.save(tmp_path / "a.mvt")
    design.export(tmp_path / "a.mem")
    assert "SIMULATED" in (tmp_path / "a.mem").read_text()
    assert "pulses in memory" in str(mvt.open(tmp_path / "a.mvt"))
    np.save(tmp_path / "pulses.npy", pulses.samples)
    again = run_mvt("study", tmp_path / "a.mvt", "--relocate", tmp_path / "pulses.npy")
    assert again["recommended"] == design.results["recommended"]


def test_the_stub_lists_what_the_binding_has() -> None:
    def public(names: list[str]) -> set[str]:
        return {name for name in names if not name.startswith("_")}

    def defined(body: list[ast.stmt]) -> set[str]:
        return public([node.name for node in body if isinstance(node, (ast.FunctionDef, ast.ClassDef))])

    stub = ast.parse(Path(mvt.__file__).with_name("_core.pyi").read_text())
    assert defined(stub.body) == public(dir(_core))
    for node in stub.body:
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            assert defined(node.body) == public(dir(getattr(_core, node.name)))


def test_the_manuals_example_runs(pulses: mvt.Pulses, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    for block in (ROOT / "docs/python.md").read_text().split("```python\n")[1:]:
        exec(block.split("```")[0], {})
    assert mvt.open("board.mvt").corrections


def test_the_notebook_runs(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(ROOT / "docs/example/board.ipynb", as_version=4)  # type: ignore[no-untyped-call]
    NotebookClient(notebook, timeout=None, startup_timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [kind for cell in notebook.cells for output in cell.get("outputs", []) for kind in output.get("data", {})]
    assert "text/html" in shown and "image/png" in shown
    board = mvt.open(tmp_path / "board.mvt")
    assert board.simulated and not board.corrections[0]["as_designed"]
