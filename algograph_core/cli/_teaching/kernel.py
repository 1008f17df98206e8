"""A Jupyter kernel in a scratch folder, with a limit on each cell's time and on the total."""

import ast
import os
import queue
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

_GRACE = 5.0  # seconds for a cell to notice an interrupt


class Stopped(Exception):
    """A cell raised an error, ran out of time or killed the kernel."""


class TimedKernel:
    def __init__(self, manager: KernelManager, client: Any, total: float, each: float) -> None:
        self._manager, self._client, self._each = manager, client, each
        self._deadline = time.monotonic() + total
        self._stuck = False

    @property
    def usable(self) -> bool:
        return not self._stuck and time.monotonic() < self._deadline and self._manager.is_alive()

    def run(self, code: str, **expressions: str) -> dict[str, Any]:
        """Run a cell, discarding its output, and return the kernel's reply."""
        if not self.usable:
            alive = self._manager.is_alive()
            raise Stopped("the time limit had passed." if alive else "the kernel had died.")
        self._client.execute(
            code, user_expressions=expressions, allow_stdin=False, stop_on_error=False
        )
        seconds = min(self._each, self._deadline - time.monotonic())
        reply = self._reply(seconds)
        if reply is None and not self._manager.is_alive():
            raise Stopped("the kernel died.")
        if reply is None:
            self._manager.interrupt_kernel()
            self._stuck = self._reply(_GRACE) is None
            raise Stopped(f"stopped at the time limit, after {seconds:.0f} s.")
        if reply["status"] != "ok":
            raise Stopped(f"{reply.get('ename')}: {reply.get('evalue')}")
        return reply

    def evaluate(self, expression: str) -> Any:
        """The value of an expression whose repr is a Python literal."""
        reply = self.run(f"_graded = repr({expression})", value="_graded")
        text = reply["user_expressions"]["value"]["data"]["text/plain"]
        return ast.literal_eval(ast.literal_eval(text))

    def _reply(self, seconds: float) -> dict[str, Any] | None:
        end = time.monotonic() + seconds
        while time.monotonic() < end and self._manager.is_alive():
            try:
                message = self._client.get_shell_msg(timeout=0.2)
            except queue.Empty:
                continue
            if message["msg_type"] == "execute_reply":
                return dict(message["content"])
        return None


@contextmanager
def timed_kernel(total: float, each: float) -> Iterator[TimedKernel]:
    # With no folders to search, the kernel is this Python's own, in which the package is installed.
    manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        manager.start_kernel(cwd=folder, env=os.environ | {"ALGOGRAPH_PROGRESS": "0"}, **quiet)
        client = manager.blocking_client()
        try:
            client.start_channels()
            client.wait_for_ready(timeout=120)
            client.iopub_channel.stop()  # or a loop that prints would fill our memory
            yield TimedKernel(manager, client, total, each)
        finally:
            client.stop_channels()
            manager.shutdown_kernel(now=True)
