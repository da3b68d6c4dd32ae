"""Hostile files, and things that go wrong."""

import resource
import signal
import subprocess
import time
from xml.etree import ElementTree

import pytest

from oversized import FILES
from support import BUILD, frond, scene_of

NAME = "<b>&\"'%s%n\x1b]0;x\x07\u202e../../x\n}{;"


def memory_cap(mib):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (mib << 20, mib << 20))


@pytest.mark.slow
@pytest.mark.parametrize("name", FILES)
def test_past_a_limit(name, write, tmp_path):
    make, cause = FILES[name]
    command = ("render", write(make()), "--backend", "cpu", "-o", tmp_path / "a.png")
    assert cause in frond(*command, status=1, preexec_fn=memory_cap(400)).stderr


def test_too_many_samples(tmp_path):
    flags = ("--size", "60000x60000", "--quality", 1e5, "-o", tmp_path / "a.png")
    assert "samples" in frond("render", "fern", *flags, status=1).stderr


@pytest.mark.slow
@pytest.mark.parametrize("scene", ["fern", "peony", "spiral-glow", "halos", "contours"])
@pytest.mark.sweep(every=5)
def test_a_failed_allocation_is_an_error(scene, tmp_path):
    for mib in (60, 100, 150, 250):
        flags = (
            "--size",
            "4000x4000",
            "--quality",
            2,
            "--backend",
            "cpu",
            "-o",
            tmp_path / "a.png",
        )
        assert (
            "not enough memory"
            in frond("render", scene, *flags, status=1, preexec_fn=memory_cap(mib)).stderr
        )
    assert not list(tmp_path.iterdir())


def test_entities_stay_text(write):
    secret = write("the secret", "secret")
    text = f"""<!DOCTYPE flame [<!ENTITY a SYSTEM "{secret.as_uri()}"><!ENTITY b "&a;&a;">]>
    <flame name="&b;"><xform weight="1" linear="1" coefs=".5 0 0 .5 0 0"/></flame>"""
    assert scene_of(write(text))["name"] == "&b;"


def test_a_name_stays_text(tmp_path):
    frond("convert", "fern", "--set", f"name={NAME}", "-o", tmp_path / "a.frond")
    assert scene_of(tmp_path / "a.frond")["name"] == NAME
    for extension in ("frond", "flame", "ifs"):
        frond("convert", tmp_path / "a.frond", "-o", tmp_path / f"b.{extension}")
        listed = frond("list", tmp_path / f"b.{extension}")
        assert listed.stdout[:-1].isprintable() and "%s%n" in listed.stdout and not listed.stderr
    assert ElementTree.parse(tmp_path / "b.flame").getroot().get("name").startswith("<b>&\"'")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_kill_leaves_the_old_file(number, write, tmp_path):
    old = write("old", "a.png")
    command = [BUILD / "cli" / "frond", "render", "peony", "--quality", "1e6", "--backend", "cpu"]
    with subprocess.Popen([*command, "-o", old]) as process:
        while len(list(tmp_path.iterdir())) < 2 and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(number)
    assert process.returncode == -number and old.read_text() == "old"
    assert number == signal.SIGKILL or list(tmp_path.iterdir()) == [old]


def test_saving_keeps_a_link_and_the_permissions(write, tmp_path):
    real = write("old", "real.frond")
    real.chmod(0o640)
    (tmp_path / "link.frond").symlink_to(real)
    frond("convert", "fern", "-o", tmp_path / "link.frond")
    assert scene_of(real) == scene_of("fern") and real.stat().st_mode & 0o777 == 0o640
