"""One running LibreOffice, to which every conversion is handed."""

import itertools
import os
import signal
import subprocess
import time

from xlcalc.workbook.cells import Cells, store
from xlcalc.workbook.package import Package
from xlcalc_udfs.libreoffice.locations import ENVIRONMENTS

# As from the desktop's menu: LibreOffice would take a virtual environment for its Python.
_PLAIN = {key: value for key, value in os.environ.items() if key not in ENVIRONMENTS}
_PLAIN["PATH"] = os.defpath
_QUIET = subprocess.DEVNULL  # a pipe would outlast the time limit in LibreOffice's children


def without_stored_values(package):
    """LibreOffice keeps stored values, so a file that has them proves nothing."""
    cells = Cells(package)
    for sheet, part in package.sheets.items():
        package.edit(part)
        for position, cell in cells.on(sheet).items():
            if cells.has_formula(sheet, position):
                store(cell, None)
    return package.to_bytes(compressed=False)


class LibreOffice:
    def __init__(self, program, folder, arguments=()):
        self._folder = folder
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        self._command = [program, profile, *arguments, "--headless", "--norestore"]
        self._batches = itertools.count()

    def __enter__(self):
        # The first start makes the profile and restarts; it must be over before others join.
        subprocess.run(
            [*self._command, "--terminate_after_init"], check=True, timeout=120, env=_PLAIN
        )
        # With no document open it would quit after the first conversion.
        command = [*self._command, "private:factory/scalc"]
        self._server = subprocess.Popen(
            command, stdout=_QUIET, stderr=_QUIET, start_new_session=True, env=_PLAIN
        )
        deadline = time.monotonic() + 60
        while not (self._folder / "profile" / ".lock").exists() and time.monotonic() < deadline:
            time.sleep(0.1)
        return self

    def __exit__(self, *_):
        if hasattr(os, "killpg"):
            os.killpg(self._server.pid, signal.SIGKILL)
        else:
            self._server.kill()
        self._server.wait()

    def convert(self, contents, to="xlsx"):
        folder = self._folder / f"batch{next(self._batches)}"
        folder.mkdir()
        files = [folder / f"{at}.xlsx" for at in range(len(contents))]
        for file, content in zip(files, contents, strict=True):
            file.write_bytes(content)
        command = [*self._command, "--convert-to", to, "--outdir", folder / "out", *files]
        subprocess.run(
            command,
            check=True,
            stdout=_QUIET,
            stderr=_QUIET,
            env=_PLAIN,
            timeout=90 + 30 * len(files),
        )
        assert self._server.poll() is None, "the shared LibreOffice has quit"
        return [(folder / "out" / f"{file.stem}.{to}").read_bytes() for file in files]

    def recalculate(self, packages):
        """Each package as LibreOffice calculates it from nothing."""
        saved = self.convert([without_stored_values(package) for package in packages])
        return [Package(content, "LibreOffice's copy") for content in saved]
