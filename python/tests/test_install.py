import subprocess
import sys

import pytest

from models import CHECKOUT


def test_the_archive_has_a_client_of_its_own_version(session, tmp_path):
    name = f"juncta-{session.version}"
    archive = CHECKOUT / f"runtime-config/target/{name}.tar.gz"
    if not archive.exists():
        pytest.skip("the archive is not built: mvn verify -DskipTests")
    subprocess.run(["tar", "xzf", archive, f"{name}/python"], cwd=tmp_path, check=True)
    offline = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--target=site"]
    install = [sys.executable, "-m", "pip", "install", *offline, f"./{name}/python"]
    subprocess.run(install, cwd=tmp_path, check=True)
    site = tmp_path / "site"
    assert (site / f"{name}.dist-info").is_dir() and (site / "juncta/py.typed").is_file()
    where = [sys.executable, "-c", "import juncta; print(juncta.__file__)"]
    assert subprocess.check_output(where, cwd=site, text=True).startswith(str(site))
