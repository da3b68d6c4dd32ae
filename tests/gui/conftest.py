import pytest
from desktop import Desktop, Gimp
from editor import Editor


@pytest.fixture(scope="session")
def gimp(tmp_path_factory):
    desktop = Desktop(tmp_path_factory.mktemp("desktop"))
    try:
        yield Gimp(desktop)
    finally:
        desktop.close()


@pytest.fixture
def editor(gimp):
    start = len(gimp.log())
    editor = Editor(gimp)
    yield editor
    editor.abandon()
    log = gimp.log()[start:]
    assert not any(word in log for word in ("WARNING", "CRITICAL", "crashed", "fatal")), log
