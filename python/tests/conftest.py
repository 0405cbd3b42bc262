import os

import pytest

import juncta
from models import CHECKOUT, LIGHT


@pytest.fixture(scope="session", autouse=True)
def program(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JUNCTA", os.fspath(CHECKOUT / "juncta"))
        patch.setenv("JUNCTA_DEPLOY", os.fspath(tmp_path_factory.mktemp("deploy")))
        patch.delenv("JUNCTA_JAVA_OPTS", raising=False)
        yield


@pytest.fixture(scope="session")
def heard():
    """Tests put a function here to hear the shared session's progress."""
    return []


@pytest.fixture(scope="session")
def shared(program, heard):
    with juncta.Session(progress=lambda line: [listener(line) for listener in heard]) as session:
        yield session


@pytest.fixture
def session(shared, heard):
    yield shared
    heard.clear()


@pytest.fixture
def own_session():
    with juncta.Session(java_options=LIGHT) as session:
        yield session
