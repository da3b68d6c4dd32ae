import re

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
    # GIMP's own plug-ins say the first when GIMP hangs up before they have ended.
    # GTK says the second when a screen reader, as these tests are, sees its file chooser close.
    known = re.compile(r"(?<!frond): gimp_flush|gtk_popover_get_modal")
    lines = gimp.log()[editor.log_start :].splitlines()
    log = "\n".join(line for line in lines if not known.search(line))
    assert not any(word in log for word in ("WARNING", "CRITICAL", "crashed", "fatal")), log


@pytest.fixture
def last_values(gimp):
    """The file that GIMP keeps them in. Those that a test leaves must not reach the next."""
    path = gimp.folder / "plug-in-settings" / "GimpProcedureConfigRun-plug-in-frond.last"
    path.parent.mkdir(exist_ok=True)
    yield path
    path.unlink(missing_ok=True)
