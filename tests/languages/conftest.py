import subprocess

import pytest

from fstmorph.building.templates import create_project


@pytest.fixture(scope="module")
def project(request, tmp_path_factory):
    """The module's TEMPLATE as `fstmorph new` writes it, after `make` and `make test`."""
    create_project(folder := tmp_path_factory.mktemp("project"), request.module.TEMPLATE)
    done = subprocess.run(["make", "all", "test"], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "warning" not in done.stderr
    return folder
