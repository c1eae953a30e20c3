"""Headless Chromium, driven through the pipes of its DevTools protocol."""

import base64
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

FLAGS = """--headless --remote-debugging-pipe --use-angle=swiftshader --enable-unsafe-swiftshader
    --disable-quic --no-first-run --disable-background-networking --disable-component-update
    --disable-sync""".split()  # noqa: SIM905
PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser")


class Browser:
    """`events` are all that the page reported: its errors, and what it asked for."""

    def __init__(self, page, size=(900, 600)):
        self._profile, self._count, self._session = tempfile.TemporaryDirectory(), 0, {}
        self._unread, self.events = b"", []
        as_root = ["--no-sandbox"] * (os.geteuid() == 0)
        own = [f"--user-data-dir={self._profile.name}", *as_root, "about:blank"]
        pipes = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh"]
        self._process = subprocess.Popen(
            [*pipes, PROGRAM, *FLAGS, *own], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self._page, self._size = Path(page).absolute(), size

    def __enter__(self):
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Network"):
            self.call(f"{domain}.enable")
        size = {"width": self._size[0], "height": self._size[1], "deviceScaleFactor": 1}
        self.call("Emulation.setDeviceMetricsOverride", **size, mobile=False)
        self.call("Page.navigate", url=self._page.as_uri())
        while self.value("location.protocol + document.readyState") != "file:complete":
            self.settle()
        return self

    def __exit__(self, *_):
        self._session = {}
        self.call("Browser.close")
        self._process.communicate()
        shutil.rmtree(self._profile.name, ignore_errors=True)

    def call(self, method, **params):
        self._count += 1
        message = {"id": self._count, "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(message).encode() + b"\0")
        self._process.stdin.flush()
        while True:
            while b"\0" not in self._unread:
                more = self._process.stdout.read1(2**20)
                assert more, "Chromium ended"
                self._unread += more
            text, _, self._unread = self._unread.partition(b"\0")
            reply = json.loads(text)
            if reply.get("id") == self._count:
                assert "error" not in reply, reply
                return reply["result"]
            self.events.append(reply)

    def value(self, code):
        reply = self.call(
            "Runtime.evaluate", expression=code, awaitPromise=True, returnByValue=True
        )
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def settle(self, frames=4):
        for _ in range(frames):
            self.value("new Promise(requestAnimationFrame)")

    def point_at(self, x, y):
        for step in (2, 1, 0):
            self.call("Input.dispatchMouseEvent", type="mouseMoved", x=x + step, y=y)
            self.settle()

    def wait_for(self, code, frames=300):
        """Whether it comes true."""
        for _ in range(frames):
            if self.value(code):
                return True
            self.settle(1)
        return False

    def click(self, element):
        """A click sent while the page scrolls can miss, and is then sent again."""
        self.value(f"hit = false; {element}.addEventListener('click', () => hit = true)")
        middle = "(r => [r.x + r.width / 2, r.y + r.height / 2])"
        for _ in range(3):
            self.value(f"{element}.scrollIntoView()")
            self.settle()
            x, y = self.value(f"{middle}({element}.getBoundingClientRect())")
            for kind in ("mousePressed", "mouseReleased"):
                self.call(
                    "Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1
                )
            if self.wait_for("hit", 60):
                return self.settle()
        raise AssertionError(f"No click reached {element}")

    def press(self, element, key, code):
        self.value(f"{element}.focus()")
        for kind in ("rawKeyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)
        self.settle()

    def picture(self):
        """As PNG."""
        self.settle()
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def told(self, method):
        return [own["params"] for own in self.events if own.get("method") == method]
