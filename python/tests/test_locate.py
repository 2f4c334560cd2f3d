"""Finding an installed Argand. The registry of Windows is a stand-in, since no Python for Windows runs here."""

import os
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import argand
from argand import _locate


class LocateTest(unittest.TestCase):
    def test_it_finds_an_app_and_prefers_argand_itself(self) -> None:
        with tempfile.TemporaryDirectory() as home, mock.patch.dict(os.environ, ARGAND_HOME="", PATH="", HOME=home), \
                mock.patch.object(_locate, "_checkouts", list), \
                mock.patch.object(_locate, "_USUAL_FOLDERS", _locate._USUAL_FOLDERS[-1:]):
            self.assertRaisesRegex(argand.EngineError, "was not found", _locate.launcher)
            for name in ("Lab", "Argand Bio", "Argand"):
                program = Path(home, "Applications", name + ".app", "Contents/Resources/argand/argand")
                program.parent.mkdir(parents=True)
                program.touch()
                self.assertEqual(program, _locate.launcher())

    def test_it_reads_what_the_installer_has_put_into_the_registry(self) -> None:
        registry = mock.MagicMock()
        registry.QueryInfoKey.return_value = (0, 2, 0)
        registry.EnumValue.side_effect = [("argand-bio", r"C:\Bio", 1), ("argand", r"D:\Labor\Argand", 1)]
        with mock.patch.dict(sys.modules, winreg=registry), mock.patch.object(sys, "platform", "win32"):
            self.assertEqual([r"D:\Labor\Argand", r"C:\Bio"], _locate._installations())
        registry.OpenKey.assert_called_once_with(registry.HKEY_CURRENT_USER, r"Software\Argand\Installations")
