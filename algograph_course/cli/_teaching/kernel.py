"""A Jupyter kernel with limits on each cell's time and memory."""

import ast
import json
import os
import queue
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from algograph_core.errors import AlgographError

_GRACE = 2.0  # seconds for a cell to notice an interrupt
_START = 300.0  # seconds for a busy machine to start a kernel and import the package
_MEMORY = 2 * 2**30  # bytes: twice what any lecture is allowed
_SETTINGS = {"ALGOGRAPH_PROGRESS": "0", "OPENBLAS_NUM_THREADS": "1"}


class Stopped(Exception):
    """A cell raised an error, ran out of time or memory, or killed the kernel."""


class Kernel:
    """A kernel in ``folder`` that has imported a ``helper`` module, whose functions we ``call``.

    Attributes
    ----------
    lost
        Whether the kernel died or had to be killed. It then runs nothing more.
    """

    def __init__(self, folder: Path, helper: str) -> None:
        # With no folders to search, the kernel is this Python's own, which has the package.
        self._manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        self._helper, self.lost = f"__import__('importlib').import_module({helper!r})", False
        self._manager.start_kernel(
            cwd=str(folder),
            env=os.environ | _SETTINGS,
            extra_arguments=["--HistoryManager.enabled=False"],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self._client = self._manager.blocking_client()
        try:
            self._process = psutil.Process(getattr(self._manager.provisioner, "pid", None))
            self._client.start_channels()
            self._client.wait_for_ready(timeout=_START)
            self._client.iopub_channel.stop()  # or a loop that prints would fill our memory
            self.run(self._helper, _START)
        except BaseException as error:
            self.close()
            if isinstance(error, Stopped | RuntimeError | psutil.Error):
                raise AlgographError(f"A Jupyter kernel would not start: {error}") from error
            raise

    def run(self, code: str, seconds: float) -> None:
        """Run a cell, and discard its output."""
        self._execute(code, {}, seconds)

    def call(self, function: str, *arguments: Any, seconds: float = _START) -> Any:
        """Call a function of the helper on Python literals. It answers with a string of JSON."""
        call = f"{self._helper}.{function}(*{arguments!r})"
        value = self._execute("", {"value": call}, seconds)["user_expressions"]["value"]
        _raise_if_failed(value)
        try:
            return json.loads(ast.literal_eval(value["data"]["text/plain"]))
        except (KeyError, SyntaxError, TypeError, ValueError):
            raise Stopped("the kernel's answer could not be read.") from None

    def kill(self) -> None:
        """End the process. Unlike the other methods, any thread may call this."""
        with suppress(psutil.Error):
            self._process.kill()

    def close(self) -> None:
        self.lost = True
        if self._manager.has_kernel:
            self._client.stop_channels()
            self._manager.shutdown_kernel(now=True)

    def _execute(self, code: str, expressions: dict[str, str], seconds: float) -> dict[str, Any]:
        if self.lost:
            raise Stopped("the kernel had died.")
        request = self._client.execute(
            code.encode(errors="replace").decode(),
            user_expressions=expressions,
            allow_stdin=False,
            stop_on_error=False,
        )
        reply = self._reply(request, seconds)
        if reply is None:
            self._manager.interrupt_kernel()
            if self._reply(request, _GRACE) is None:  # it is in C code, or it catches everything
                self.close()
            raise Stopped(f"stopped at the time limit, after {seconds:.3g} s.")
        _raise_if_failed(reply)
        return reply

    def _reply(self, request: str, seconds: float) -> dict[str, Any] | None:
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            with suppress(queue.Empty):
                message = self._client.get_shell_msg(timeout=0.1)
                if message["parent_header"].get("msg_id") == request:
                    return dict(message["content"])
            if trouble := self._trouble():
                self.close()
                raise Stopped(trouble)
        return None

    def _trouble(self) -> str | None:
        with suppress(psutil.Error):
            if self._process.memory_info().rss > _MEMORY:
                return f"stopped at the memory limit of {_MEMORY / 2**30:g} GB."
        return None if self._manager.is_alive() else "the kernel died."


def _raise_if_failed(reply: dict[str, Any]) -> None:
    if reply["status"] != "ok":
        raise Stopped(f"{reply.get('ename')}: {reply.get('evalue')}"[:1000])
