"""Help, in the real dialog. The browser is a script that the desktop has been told of."""

import shutil
from pathlib import Path

import pytest
from desktop import wait_for

from support import BUILD

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]
BUILT = BUILD / "plug-in" / "manual" / "manual.html"


@pytest.fixture
def unpacked(gimp):
    path = Path(gimp.desktop.env["XDG_CACHE_HOME"]) / "frond" / "manual.html"
    path.parent.mkdir(exist_ok=True)
    yield path
    path.rmdir() if path.is_dir() else path.unlink(missing_ok=True)


@pytest.fixture
def browser(gimp, tmp_path):
    """Copies the file that it is given to `seen.html`."""
    program = tmp_path / "browser"
    program.write_text(f'#!/bin/sh\ncd "{tmp_path}" && cp "$1" part && mv part seen.html\n')
    program.chmod(0o755)
    applications = Path(gimp.desktop.env["XDG_DATA_HOME"]) / "applications"
    applications.mkdir()
    (applications / "browser.desktop").write_text(
        f"[Desktop Entry]\nType=Application\nName=Browser\nExec={program} %f\nMimeType=text/html\n"
    )
    (applications / "mimeapps.list").write_text(
        "[Default Applications]\ntext/html=browser.desktop\n"
    )
    yield program
    shutil.rmtree(applications)


@pytest.mark.rota(every=6, turn=0)
def test_f1_gives_the_browser_this_version_s_manual(editor, browser, unpacked):
    unpacked.write_text("the manual of an earlier version")
    editor.open("fern")
    editor.desktop.keys("F1")
    seen = browser.with_name("seen.html")
    wait_for(seen.exists, "the browser")
    assert seen.read_bytes() == BUILT.read_bytes()


@pytest.mark.rota(every=6, turn=3)
def test_help_says_what_is_in_its_way(editor, browser, unpacked):
    unpacked.mkdir()
    editor.open("fern")
    editor.desktop.press("Help")
    assert "Is a directory" in editor.desktop.wait_for_text("Cannot save the manual").name

    # GIO lists a program that it then cannot start, and so takes no other browser in its place.
    unpacked.rmdir()
    entry = Path(editor.desktop.env["XDG_DATA_HOME"]) / "applications" / "browser.desktop"
    entry.write_text(entry.read_text() + f"Path={browser.with_name('missing')}\n")
    editor.desktop.press("Help")
    editor.desktop.wait_for_text(f"The manual is in {unpacked}")
    assert unpacked.read_bytes() == BUILT.read_bytes()
