"""One running `argand serve`, and the lines to and from it."""

from __future__ import annotations

import collections
import contextlib
import json
import os
import queue
import subprocess
import sys
import threading
from typing import Any, Dict, Optional

from ._errors import EngineError, UsageError
from ._locate import launcher

PROTOCOL = 1
_WAKE_SECONDS = 0.2
_STOP_SECONDS = 10

Event = Dict[str, Any]


class Process:
    """Threads do all reading and writing, so Ctrl-C can never leave half a line behind."""

    def __init__(self) -> None:
        self.owner = os.getpid()
        self.folder = os.getcwd()
        self._ended = False
        self._inboxes: dict[int, queue.SimpleQueue[Event]] = {}
        self._outbox: queue.SimpleQueue[Optional[bytes]] = queue.SimpleQueue()
        self._last_words: collections.deque[str] = collections.deque(maxlen=5)
        script = launcher()
        try:
            # In a group of its own, the child does not get the terminal's Ctrl-C.
            self.child = subprocess.Popen(
                [str(script), "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                bufsize=1 << 16, start_new_session=True, creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
        except OSError as error:
            raise EngineError(f"{script} cannot be started: {error}") from error
        self.expect(0)
        self._relay = threading.Thread(target=self._relay_errors, daemon=True)
        self._relay.start()
        threading.Thread(target=self._read, daemon=True).start()
        threading.Thread(target=self._write, daemon=True).start()
        try:
            ready = self.receive(0)
            if ready.get("protocol") != PROTOCOL:
                raise EngineError(f"{script} speaks protocol {ready.get('protocol')}, and this package {PROTOCOL}; "
                                  "install the package that came with it")
        except BaseException:
            self.finish()
            raise
        self.forget(0)
        self._most_bytes = ready["max_request_bytes"]

    def is_alive(self) -> bool:
        return not self._ended and self.child.poll() is None

    def expect(self, number: int) -> None:
        """Starts to keep the events of a request."""
        self._inboxes[number] = queue.SimpleQueue()

    def forget(self, number: int) -> None:
        del self._inboxes[number]

    def encode(self, request: Event) -> bytes:
        try:
            line = json.dumps(request, allow_nan=False).encode()
        except ValueError as error:
            raise UsageError("a setting or condition is NaN or infinite; give a finite number, or None") from error
        if len(line) > self._most_bytes:
            raise UsageError(f"the data take more than the {self._most_bytes >> 20} MiB of one call; "
                             "pass fewer at once, or the names of their files")
        return line + b"\n"

    def send(self, line: bytes) -> None:
        self._outbox.put(line)

    def receive(self, number: int) -> Event:
        """The next event of a request. It wakes up now and then, as Ctrl-C ends no endless wait on Windows."""
        inbox = self._inboxes[number]
        while not (self._ended and inbox.empty()):
            with contextlib.suppress(queue.Empty):
                return inbox.get(timeout=_WAKE_SECONDS)
        self.stop()
        self._relay.join(1)
        raise EngineError(f"Argand ended with status {self.child.returncode}. {' '.join(self._last_words)}".strip())

    def finish(self) -> None:
        """Closes the child's input, so that it ends when it has answered."""
        self._outbox.put(None)

    def stop(self) -> None:
        """Ends the child, which first gets some time to leave an instrument safe."""
        for number in list(self._inboxes):
            self.send(b'{"id":%d,"method":"cancel"}\n' % number)
        self.finish()
        try:
            self.child.wait(_STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self.child.kill()
            self.child.wait()

    def _write(self) -> None:
        assert self.child.stdin is not None
        # A child that has died is reported by whoever waits for its answer.
        with contextlib.suppress(OSError), self.child.stdin as pipe:
            for line in iter(self._outbox.get, None):
                pipe.write(line)
                pipe.flush()

    def _read(self) -> None:
        assert self.child.stdout is not None
        try:
            with self.child.stdout as pipe:
                for line in pipe:
                    self._deliver(line)
        finally:
            self._ended = True
            self.child.wait()

    def _deliver(self, line: bytes) -> None:
        if not line.startswith(b'{"'):  # Java's own messages come on stdout too
            self._last_words.append(line.decode(errors="replace").strip())
            return
        event = json.loads(line)
        for number, inbox in list(self._inboxes.items()):
            if event.get("id", number) == number:
                inbox.put(event)

    def _relay_errors(self) -> None:
        assert self.child.stderr is not None
        with self.child.stderr as pipe:
            for line in pipe:
                text = line.decode(errors="replace").rstrip()
                self._last_words.append(text)
                print(text, file=sys.stderr)
