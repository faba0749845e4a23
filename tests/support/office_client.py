"""Converts files in a running LibreOffice. LibreOffice's own Python runs it, as only that has uno.

Arguments: the pipe's name, the extension to save as, the folder to save in, then the files.
"""

import os
import sys
import time
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.document.MacroExecMode import USE_CONFIG

FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "xls": "MS Excel 97", "ods": "calc8"}


def service(context, name):
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def desktop_at(pipe):
    """Waits for a LibreOffice that is still starting; the caller limits the time."""
    resolver = service(uno.getComponentContext(), "bridge.UnoUrlResolver")
    while True:
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
        else:
            return service(context, "frame.Desktop")


def main(pipe, extension, folder, *files):
    desktop = desktop_at(pipe)
    for file in map(Path, files):
        opening = properties(Hidden=True, ReadOnly=True, MacroExecutionMode=USE_CONFIG)
        document = desktop.loadComponentFromURL(file.as_uri(), "_blank", 0, opening)
        assert document is not None, f"LibreOffice could not open {file}"
        target = Path(folder, f"{file.stem}.{extension}")
        try:
            document.storeToURL(target.as_uri(), properties(FilterName=FILTERS[extension]))
        finally:
            document.close(True)
    os._exit(0)  # a normal exit can crash, as the bridge's threads are still running


if __name__ == "__main__":
    main(*sys.argv[1:])
