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
def editor(gimp, tmp_path):
    editor = Editor(gimp)
    yield editor
    gimp.desktop.screenshot().save(tmp_path / "last-seen.png")
    editor.abandon()
    # libgimp says this of any plug-in that is still ending when GIMP hangs up.
    # GTK says the second when a screen reader, as these tests are, sees its file chooser close.
    known = ("gimp_flush()", "gtk_popover_get_modal")
    lines = gimp.log()[editor.log_start :].splitlines()
    log = "\n".join(line for line in lines if not any(text in line for text in known))
    assert not any(word in log for word in ("WARNING", "CRITICAL", "crashed", "fatal")), log
