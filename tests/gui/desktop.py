"""A real GIMP on a display of its own. xdotool works it, and AT-SPI says where its widgets are."""

import contextlib
import io
import json
import os
import select
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
from accessible import FOCUSABLE, SHOWING, VISIBLE, Widget
from gi.repository import GLib
from PIL import Image

HERE = Path(__file__).parent
PATIENCE = float(os.environ.get("FROND_PATIENCE", 60))


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        # Widgets come and go while the tree is being walked.
        with contextlib.suppress(GLib.Error):
            if result := condition():
                return result
        time.sleep(0.05)
    raise TimeoutError(f"gave up waiting for {what}")


class Desktop:
    def __init__(self, folder, size="1366x768", server_options=""):
        self.folder, self.processes, self.found, self.strangers = folder, [], {}, set()
        self.env = {**os.environ, "HOME": str(folder), "GSETTINGS_BACKEND": "memory"}
        for name in ("WAYLAND_DISPLAY", "NO_AT_BRIDGE", "AT_SPI_BUS_ADDRESS", "GDK_SCALE"):
            self.env.pop(name, None)
        for name in ("DATA_HOME", "CONFIG_HOME", "CACHE_HOME", "RUNTIME_DIR"):
            self.env[f"XDG_{name}"] = str(folder / name.lower())
            (folder / name.lower()).mkdir(0o700)
        self.env |= {"LC_ALL": "C.UTF-8", "LANGUAGE": "en"}
        server = f"Xvfb -displayfd 1 -screen 0 {size}x24 -nolisten tcp -dpi 96 {server_options}"
        display = self.serve(server)
        self.env["DISPLAY"] = f":{display}"
        bus = self.serve("dbus-daemon --session --nofork --print-address")
        self.env["DBUS_SESSION_BUS_ADDRESS"] = bus
        self.start("openbox")
        ask = "--print-reply=literal --dest=org.a11y.Bus /org/a11y/bus org.a11y.Bus.GetAddress"
        self.root = Widget.desktop(self.run("dbus-send", *ask.split()).decode().strip())

    def start(self, *command, env=None, **options):
        options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **options}
        env = {**self.env, **(env or {})}
        self.processes.append(subprocess.Popen(command, env=env, start_new_session=True, **options))
        return self.processes[-1]

    def serve(self, command):
        return (
            self.start(*command.split(), stdout=subprocess.PIPE).stdout.readline().decode().strip()
        )

    def stop(self, process):
        """Xvfb cleans up when it is asked to end. GIMP can hang in its handler."""
        for number in (signal.SIGTERM, signal.SIGKILL):
            with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
                os.killpg(process.pid, number)
                process.wait(1)

    def close(self):
        for process in reversed(self.processes):
            self.stop(process)

    def run(self, *command):
        return subprocess.check_output([str(c) for c in command], env=self.env, timeout=PATIENCE)

    def xdo(self, *words):
        self.run("xdotool", *words)
        self.catch_up()

    def is_busy(self):
        """Whether a program of this desktop has a main thread that is running, or waits to."""
        sessions = {process.pid for process in self.processes}
        for pid in set(filter(str.isdigit, os.listdir("/proc"))) - self.strangers:
            with contextlib.suppress(OSError):
                if os.getsid(int(pid)) not in sessions:
                    self.strangers.add(pid)
                elif Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][:1] in "RD":
                    return True
        return False

    def catch_up(self):
        """Waits until every event has been dealt with, however busy the machine is. One program
        can wake another between two looks, so it takes several."""
        deadline, calm = time.monotonic() + PATIENCE / 6, 0
        while calm < 3 and time.monotonic() < deadline:
            calm = 0 if self.is_busy() else calm + 1
            time.sleep(0.004 if calm else 0.02)

    def keys(self, *keys):
        for key in keys:
            self.xdo("key", key)
            # A button that is pressed by its mnemonic stays down for a quarter of a second.
            if key.startswith("alt+"):
                self.xdo("sleep", 0.3)

    def type(self, text):
        self.xdo("type", "--delay", 20, "--", text.rstrip("\n"))
        if text.endswith("\n"):
            self.xdo("sleep", 0.3, "key", "Return")

    def move(self, point):
        self.xdo("mousemove", round(point[0]), round(point[1]), "sleep", 0.02)

    def click(self, point, button=1):
        self.move(point)
        self.xdo("click", button)

    @contextlib.contextmanager
    def holding(self, key):
        self.xdo("keydown", key)
        yield
        self.xdo("keyup", key)

    def drag(self, start, end, release=True):
        self.move(start)
        self.xdo("mousedown", 1)
        for point in np.linspace(start, end, 7)[1:]:
            self.move(point)
        if release:
            self.xdo("mouseup", 1)

    def screenshot(self):
        return Image.open(io.BytesIO(self.run("import", "-depth", 8, "-window", "root", "ppm:-")))

    def widgets(self):
        for application in self.root.children():
            if application.name == "frond":
                yield from application.walk()

    def find_in(self, application, name):
        others = (a for a in self.root.children() if application in a.name)
        return next((w for a in others for w in a.walk() if w.name == name), None)

    def find(self, name, role=None):
        def matches(widget):
            return widget.name == name and (widget.role == role if role else widget.role != "label")

        return self.search((name, role), matches)

    def reveal(self, name):
        """Gives the focus to a control of the open panel, which scrolls to it."""

        def look():
            pages = (w for w in self.widgets() if w.role == "page tab" and w.children())
            page = next(w for w in pages if w.children()[0].states & SHOWING)
            return next(
                (w for w in page.walk(VISIBLE) if w.name == name and w.states & FOCUSABLE), None
            )

        widget = wait_for(look, name)
        wait_for(lambda: widget.focus() or widget.states & SHOWING, name)
        self.catch_up()
        return widget

    def search(self, key, matches):
        """Walking the tree is slow, so the widget that was last found for `key` is tried first."""
        with contextlib.suppress(KeyError, GLib.Error):
            if self.found[key].states & SHOWING and matches(self.found[key]):
                return self.found[key]
        self.found[key] = wait_for(lambda: next(filter(matches, self.widgets()), None), key)
        return self.found[key]

    def box(self, name, role=None):
        return np.array(self.find(name, role).box)

    def press(self, name, role=None):
        box = self.box(name, role)
        self.click(box[:2] + np.minimum(box[2:] / 2, 30))

    def labels(self):
        return [w.name for w in self.widgets() if w.role == "label"]

    def wait_for_text(self, text):
        return self.search(text, lambda widget: text in widget.name and widget.role == "label")


class Gimp:
    def __init__(self, desktop, theme="dark", scale=1, settings="", **environment):
        self.desktop, self.folder = desktop, desktop.folder / f"gimp-{len(desktop.processes)}"
        self.folder.mkdir()
        version = desktop.run("pkg-config", "--modversion", "gimp-3.0").decode().strip()
        (self.folder / "gimprc").write_text(
            f'(config-version "{version}")\n(show-welcome-dialog no)\n(check-updates no)\n'
            f"(theme-color-scheme {theme})\n{settings}\n"
        )
        pipes = []
        for name in ("questions", "answers"):
            os.mkfifo(self.folder / name)
            pipes.append(os.open(self.folder / name, os.O_RDWR))
        self.questions, self.answers = os.fdopen(pipes[0], "w"), os.fdopen(pipes[1])
        env = {"GIMP3_DIRECTORY": str(self.folder), "PIPES": str(self.folder)}
        env |= {"HELPERS": str(HERE.parent / "gimp"), "GDK_SCALE": str(scale), **environment}
        command = ["gimp", "-n", "-s", "-c", "--batch-interpreter", "python-fu-eval", "-b"]
        with open(self.folder / "log", "w") as log:
            script = (HERE / "inside.py").read_text()
            self.process = desktop.start(*command, script, env=env, stdout=log, stderr=log)
        self.run("pass")

    def send(self, code):
        print(json.dumps(code), file=self.questions, flush=True)

    def has_answer(self, seconds):
        return select.select([self.answers], [], [], seconds)[0]

    def answer(self):
        assert self.has_answer(2 * PATIENCE), self.log()
        answer = json.loads(self.answers.readline())
        assert "error" not in answer, answer["error"]
        return answer["result"]

    def run(self, code):
        self.send(code)
        return self.answer()

    def get(self, expression):
        return self.run(f"result = {expression}")

    def pixels(self, expression):
        self.run(f"np.save({str(self.folder / 'pixels.npy')!r}, {expression})")
        return np.load(self.folder / "pixels.npy")

    def log(self):
        return (self.folder / "log").read_text()

    def close(self):
        self.desktop.stop(self.process)
        self.questions.close()
        self.answers.close()
