"""Environments that choose an OpenGL driver, or make faults in one with tests/faults."""

import json
import sysconfig
from pathlib import Path

from support import BUILD, frond

FAULTS = BUILD / "tests" / "faults"
LIBRARIES = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"))

LLVMPIPE = {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe", "FROND_SOFTWARE_GL": "1"}


def shimmed(kernel_driver, **env):
    """Mesa's drm shims let a real driver compile and submit without its GPU. Nothing is drawn."""
    shim = LIBRARIES / f"lib{kernel_driver}_noop_drm_shim.so"
    return {"LD_PRELOAD": f"{FAULTS / 'libdrm-faults.so'} {shim}", **env}


def watched(env, **more):
    preloaded = f"{FAULTS / 'libgl-faults.so'} {env.get('LD_PRELOAD', '')}"
    return {**env, "LD_PRELOAD": preloaded, **more}


def faulty(fault, at=0, env=LLVMPIPE):
    return watched(env, GL_FAULT=fault, GL_FAULT_AT=str(at))


def counted(folder, *arguments, env, run=frond, **options):
    """Returns standard error, and the numbers of contexts, links and draws."""
    path = folder / "counts.json"
    result = run(*arguments, env=watched(env, GL_COUNTS=str(path)), **options)
    return result.stderr, json.loads(path.read_text())
