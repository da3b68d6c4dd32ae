"""Listing and choosing GPUs, and measuring which back end is faster."""

import configparser
import re

import pytest

from drivers import LLVMPIPE, shimmed
from support import frond

SOFTWARE = {**LLVMPIPE, "FROND_SOFTWARE_GL": "0"}


def list_devices(env):
    return re.findall(r"^device (\d+): (.*)$", frond("info", env=env).stdout, re.MULTILINE)


def draw(folder, scene, *flags, **options):
    command = ("render", scene, "--size", "48x48", "--quality", 2, "-v", "-o", folder / "a.png")
    return frond(*command, *flags, **options).stderr


def test_each_device_is_listed_once():
    ((number, name),) = list_devices(SOFTWARE)
    assert number == "1" and name.startswith("llvmpipe")
    assert not list_devices({"__EGL_VENDOR_LIBRARY_FILENAMES": "/none"})


@pytest.mark.parametrize("device", ["1", "LLVMpipe", "llvmpipe (LLVM 3.0), OpenGL 3.3 Mesa 9"])
def test_a_chosen_device_is_taken_though_it_is_slow(device, tmp_path):
    assert "backend cpu" in draw(tmp_path, "fern", env=SOFTWARE)
    assert "backend gpu (llvmpipe" in draw(tmp_path, "fern", "--device", device, env=SOFTWARE)


@pytest.mark.parametrize("device", ["2", "0", "Voodoo"])
def test_a_device_that_is_not_there(device, tmp_path):
    flags, cause = ("--device", device), f'there is no device "{device}"'
    assert cause in draw(tmp_path, "fern", *flags, "--backend", "gpu", env=SOFTWARE, status=1)
    assert f"using the CPU: {cause}" in draw(tmp_path, "fern", *flags, env=SOFTWARE)


@pytest.mark.slow
def test_a_chosen_device_must_still_draw_rightly(tmp_path):
    env = shimmed("amdgpu", AMDGPU_GPU_ID="navi21", DRI_PRIME="1")
    assert "radeonsi" in list_devices(env)[0][1]
    said = draw(tmp_path, "fern", "--device", "radeonsi", "--backend", "gpu", env=env, status=1)
    assert "radeonsi" in said and "test pattern" in said


@pytest.mark.slow
@pytest.mark.rota(every=3, turn=2)
def test_auto_measures_once_and_takes_the_faster(tmp_path):
    env = {**LLVMPIPE, "FROND_SOFTWARE_GL": "measure", "XDG_CACHE_HOME": str(tmp_path)}
    path = tmp_path / "frond" / "speeds.ini"
    path.parent.mkdir()
    path.write_text("what is not a key file is measured again")
    said = draw(tmp_path, "peony", env=env)
    speeds = configparser.ConfigParser()
    speeds.read(path)
    (machine,) = speeds.sections()
    assert "llvmpipe" in machine and all(float(ratio) > 0 for ratio in speeds[machine].values())
    assert ("backend cpu" in said) == (float(speeds[machine]["flame"]) > 1)

    for flame, copies in (("0.5", "2"), ("2", "0.5")):
        speeds[machine].update(flame=flame, copies=copies)
        with path.open("w") as file:
            speeds.write(file)
        before = path.read_text()
        for scene, ratio in (("peony", flame), ("fern", copies)):
            said = draw(tmp_path, scene, env=env)
            assert ("backend cpu" if ratio == "2" else "backend gpu") in said
            assert ("measured to be slower" in said) == (ratio == "2")
            assert "backend gpu" in draw(tmp_path, scene, "--backend", "gpu", env=env)
        assert path.read_text() == before
