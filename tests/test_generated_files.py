import io
import math
import re
from zipfile import ZipFile

import pytest

from workbooks.regenerate import ROOT, of_template, of_the_whole
from xlcalc.sheet.template import templates

STORED_NUMBER = re.compile(rb"(?<=v>)(-?\d[\d.eE+-]*)(?=</)")


def unpacked(content):
    """A workbook's text and its stored numbers, in turn."""
    with ZipFile(io.BytesIO(content)) as archive:
        parts = (name.encode() + archive.read(name) for name in archive.namelist())
        return STORED_NUMBER.split(b"".join(parts))


def alike(path, one, other):
    """Compression differs between zlibs, and a result's last digits between processors."""
    if one == other or not path.endswith(".xlsx"):
        return one == other
    one, other = unpacked(one), unpacked(other)
    return one[::2] == other[::2] and all(
        math.isclose(float(a), float(b), rel_tol=1e-9, abs_tol=1e-6)
        for a, b in zip(one[1::2], other[1::2], strict=True)
    )


@pytest.mark.parametrize("name", [None, *templates()])
def test_committed_files_are_up_to_date(name):
    stale = [
        path
        for path, content in (of_template(name) if name else of_the_whole()).items()
        if not (ROOT / path).exists() or not alike(path, (ROOT / path).read_bytes(), content)
    ]
    assert not stale, "run python workbooks/regenerate.py"


def test_no_workbook_has_outlived_its_template():
    committed = {path.stem.removesuffix("-en") for path in ROOT.glob("workbooks/*.xlsx")}
    assert committed == {"self-test", *templates()}
