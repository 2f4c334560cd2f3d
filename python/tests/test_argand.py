"""The package against the real engine. Expected values are closed forms, or those that the examples were made from."""

import _thread
import inspect
import os
import signal
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from typing import Any
from unittest import mock

import matplotlib.figure
import numpy as np
import pandas
from numpy.testing import assert_allclose, assert_array_equal

import argand
from argand import _engine, _locate

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
FREQUENCY = np.logspace(5, -1, 40)
CIRCUIT = "R0-p(R1,C1)"


def impedance(frequency: Any, resistance: float = 100) -> Any:
    return 10 + resistance / (1 + 2j * np.pi * frequency * resistance * 1e-6)


def arc(resistance: float = 100) -> Any:
    return argand.Spectrum(FREQUENCY, impedance(FREQUENCY, resistance))


class Fitting(unittest.TestCase):
    def test_arrays_in_and_out(self) -> None:
        result = argand.fit(arc(), circuit=CIRCUIT)
        assert_allclose([one.value for one in result.parameters.values()], [10, 100, 1e-6], rtol=1e-6)
        self.assertEqual("F", result.parameters["C1"].unit)
        elsewhere = np.array([3.0, 7e5, 1591.0])
        assert_allclose(result.fit.predict(elsewhere), impedance(elsewhere), rtol=1e-6)

    def test_settings_take_python_values(self) -> None:
        result = argand.fit(arc(), CIRCUIT, fix={"R0": np.float32(10)}, bounds={"R1": (None, 90)},
                            mask=[(0.05, 1.1)], fmax="50 kHz", seed=np.int64(3))
        self.assertEqual(["fixed", "at_bound"], [result.parameters[name].status for name in ("R0", "R1")])
        self.assertEqual(np.sum((FREQUENCY > 1.1) & (FREQUENCY <= 5e4)), result["points"])
        self.assertEqual(3, result.provenance["seed"])

    def test_a_list_keeps_its_order_and_conditions(self) -> None:
        spectra = [arc(100 * k).with_conditions(temperature=f"{k} °C") for k in range(1, 21)]
        table = argand.fit(spectra, CIRCUIT).table()
        assert_allclose(table["R1"], 100 * np.arange(1, 21), rtol=1e-6)
        assert_allclose(table["temperature"], 273.15 + np.arange(1, 21))
        self.assertIsInstance(argand.fit(spectra[:1], CIRCUIT), argand.Results)

    def test_one_failure_loses_no_other_result(self) -> None:
        broken = argand.Spectrum([1, 2, 3], [1j, np.nan, 1])
        with self.assertRaisesRegex(argand.PartialFailure, "data #1") as caught:
            argand.fit([arc(), broken, arc()], CIRCUIT)
        self.assertEqual([0, 2], [result.index for result in caught.exception.results])
        self.assertIn("nyquist", caught.exception.results[1].plots)

    def test_mistakes_name_their_cause(self) -> None:
        self.assertRaisesRegex(argand.UsageError, "Xy1", argand.fit, arc(), "R0-Xy1")
        self.assertRaisesRegex(argand.UsageError, "NaN", argand.fit, arc(), CIRCUIT, fmin=np.nan)
        self.assertRaisesRegex(argand.UsageError, "Spectrum", argand.fit, FREQUENCY, CIRCUIT)
        self.assertRaisesRegex(TypeError, "wieghts", argand.fit, arc(), CIRCUIT, wieghts="unit")
        self.assertRaisesRegex(argand.InputError, "no such file", argand.read, "missing µ.csv")
        self.assertRaisesRegex(argand.InputError, "right order", argand.Spectrum, impedance(FREQUENCY), FREQUENCY)
        self.assertRaisesRegex(argand.InputError, "complex", argand.Spectrum, FREQUENCY, FREQUENCY)
        self.assertRaisesRegex(AttributeError, "analyze", getattr, argand, "analyse")

    def test_notices_are_warnings_at_the_callers_line(self) -> None:
        with self.assertWarns(argand.ArgandWarning) as caught:
            argand.fit(arc(), "R0-R2-p(R1,C1)")
        self.assertEqual(__file__, caught.filename)


class Data(unittest.TestCase):
    def test_a_spectrum_makes_the_round_trip_whole(self) -> None:
        file = EXAMPLES / "randles.csv"
        spectrum = argand.read(file, conditions={"temperature": "25 °C"})
        frequency, real, imaginary = np.loadtxt(file, delimiter=",", skiprows=2, unpack=True)
        assert_array_equal(spectrum.frequency, frequency)
        assert_array_equal(spectrum.z, real + 1j * imaginary)
        from_arrays, from_file = argand.fit([spectrum, file], "randles")
        self.assertEqual(from_file.provenance, from_arrays.provenance)
        self.assertEqual(298.15, from_arrays.conditions["temperature"])
        self.assertAlmostEqual(250, from_arrays.parameters["Rct"].value, delta=1)
        self.assertEqual(np.sum(frequency < 10), len(spectrum[spectrum.frequency < 10]))

    def test_time_records(self) -> None:
        time = np.arange(2000) / 1000
        current, voltage = 0.1 * np.sin(20 * np.pi * time), -0.3 * np.cos(20 * np.pi * time)
        spectrum, = argand.sine_spectrum(argand.TimeRecord(time, current, voltage)).spectra
        assert_allclose([spectrum.frequency[0], spectrum.z[0]], [10, -3j], atol=1e-4)
        record, = argand.read_records(EXAMPLES / "signal" / "pulse.csv")
        self.assertEqual(record.time.shape, record.voltage.shape)

    def test_a_project_gives_its_fits(self) -> None:
        project = ROOT.parent / "shared" / "stored" / "window-fit.argand"
        if not project.exists() and "CI" not in os.environ:
            self.skipTest(f"{project} is absent")
        result, = argand.project_fits(project)
        self.assertEqual("peis-v1133.mpr", result.conditions["dataset"])
        self.assertEqual("0.9 (fixed)", str(result.parameters["CPE1_1"]))
        assert_array_equal(argand.read(project).frequency, result.fit.frequency)

    def test_a_files_name_follows_the_working_folder(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        argand.workflows()
        os.chdir(EXAMPLES)
        self.assertEqual("randles.csv", argand.read("randles.csv").file)


class Showing(unittest.TestCase):
    def test_every_workflow_has_a_signature_and_help(self) -> None:
        for name, description in argand.workflows().items():
            function = getattr(argand, name)
            self.assertIn(description, function.__doc__)
            for parameter in set(inspect.signature(function).parameters) - {"other_keys"}:
                self.assertIn(f"\n{parameter}\n", function.__doc__)
        self.assertEqual("modulus", inspect.signature(argand.fit).parameters["weights"].default)
        self.assertEqual(0.01, argand.drt(arc(), lambda_=0.01)["lambda"])

    def test_a_result_opens_with_its_answer_and_has_tables(self) -> None:
        result = argand.drt(arc())
        self.assertTrue(result.answer and repr(result).startswith(result.answer))
        self.assertIsInstance(result.tables["peaks"], pandas.DataFrame)
        with mock.patch.dict(sys.modules, pandas=None):
            peaks = argand.drt(arc()).tables["peaks"]
        self.assertIsInstance(peaks, dict)
        assert_allclose(peaks["tau_s"], [1e-4], rtol=0.02)

    def test_plots(self) -> None:
        result = argand.fit(argand.Spectrum(FREQUENCY, impedance(FREQUENCY), name="<b>$x^$"), CIRCUIT)
        ax = result.plot("nyquist", matplotlib.figure.Figure().subplots())
        assert_allclose(np.sort(ax.lines[0].get_ydata()), np.sort(-impedance(FREQUENCY).imag))
        self.assertIn("<svg", result._repr_html_())
        self.assertNotIn("<b>$", result._repr_html_())
        for plot in argand.drt_map([arc(100), arc(200), arc(400)]).plots.values():
            self.assertTrue(plot.draw(matplotlib.figure.Figure().subplots()).has_data())

    def test_each_fit_of_a_list_has_its_own_plots_even_after_the_engine_has_ended(self) -> None:
        spectra = [arc(100), arc(400)]
        results = argand.fit(spectra, CIRCUIT, fmax=1e3)
        argand.close()
        for spectrum, result in zip(spectra, results):
            assert_allclose(result.plots["nyquist"].series[0].x, spectrum[spectrum.frequency <= 1e3].z.real)


class Engine(unittest.TestCase):
    def test_ctrl_c_cancels_and_keeps_the_engine(self) -> None:
        # A job in a shell's background starts with Ctrl-C ignored.
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        child = _engine.process().child
        with self.assertRaises(KeyboardInterrupt):
            argand.fit([arc()] * 2000, "R(RQ)(RQ)(RQ)", progress=lambda *_: _thread.interrupt_main())
        self.assertAlmostEqual(100, argand.fit(arc(), CIRCUIT).parameters["R1"].value, places=3)
        self.assertIs(child, _engine.process().child)

    def test_a_dead_engine_is_restarted(self) -> None:
        _engine.process().child.kill()
        self.assertAlmostEqual(100, argand.fit(arc(), CIRCUIT).parameters["R1"].value, places=3)

    def test_the_engine_ends_with_a_client_that_dies_at_work(self) -> None:
        script = "import argand, os, sys; argand.fit(sys.argv[1:] * 999, 'randles', intervals='bootstrap',"
        script += " progress=lambda *_: os._exit(0))"
        # The engine inherits this pipe, which therefore closes only when it has ended.
        ours, theirs = os.pipe()
        keeping = "import functools, subprocess as s; s.Popen = functools.partial(s.Popen, close_fds=False); "
        subprocess.run([sys.executable, "-c", keeping + script, EXAMPLES / "randles.csv"],
                       pass_fds=[theirs], check=True)
        os.close(theirs)
        with open(ours, "rb") as pipe:
            self.assertEqual(b"", pipe.read())

    def test_the_operator_is_asked(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            plan = Path(folder, "ask.plan")
            plan.write_text("argand-plan 1\ninstrument simulator  circuit=R0\nwith R0=5\n"
                            "prompt Insert the cell\nsweep 1k:10:2\n")
            confirm = mock.Mock(return_value=True)
            result = argand.plan(plan, confirm=confirm, journal=Path(folder, "journal"))
        self.assertIn("Insert the cell", confirm.call_args[0][0])
        assert_allclose(result.spectra[0].z.real, 5, rtol=0.05)

    def test_it_finds_the_checkout_or_says_how_to_get_argand(self) -> None:
        with mock.patch.dict(os.environ, ARGAND_HOME=""):
            self.assertEqual(ROOT / "argand", _locate.launcher())
        with mock.patch.dict(os.environ, ARGAND_HOME=str(EXAMPLES)):
            self.assertRaisesRegex(argand.EngineError, "Unpack an Argand archive", _locate.launcher)


def setUpModule() -> None:
    warnings.simplefilter("ignore", argand.ArgandWarning)
    warnings.simplefilter("ignore", argand.ArgandRemark)
