import re

import pytest

from models import CHECKOUT


def test_the_manuals_code_runs(session, tmp_path, monkeypatch):
    first, *later = re.findall(
        r"(?ms)^```python\n(.*?)^```", (CHECKOUT / "docs/python.md").read_text(encoding="utf-8")
    )
    (tmp_path / "examples").symlink_to(CHECKOUT / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(first, names)
    names["session"] = session
    for block in later:
        exec(block, names)
    assert (tmp_path / "out/report.html").is_file()
    # A thin dipole resonates a little short of half a wavelength, at about 72 Ω.
    impedance = min(names["dipole"].network().z[:, 0, 0], key=lambda z: abs(z.imag))
    assert impedance.real == pytest.approx(72, abs=6)
