"""The one Java process that runs all commands. It starts at first use, and ends when its input is closed."""

from __future__ import annotations

import atexit
import os
import shlex
import shutil
import struct
import subprocess
import tempfile
import threading
import warnings
from typing import IO

from ._errors import TeleiaError, TeleiaWarning

_JAR = os.path.join(os.path.dirname(__file__), "teleia-cli.jar")
_NUMBER = struct.Struct(">i")
_GET_JAVA = ("Teleia needs Java 17 or newer. Install a JRE, such as the package openjdk-17-jre-headless or Temurin,"
             " and put java on the PATH or set JAVA_HOME.")


def _command() -> list[str]:
    if not os.path.exists(_JAR):
        launcher = shutil.which("teleia")
        if launcher is None:
            raise TeleiaError("This copy of the package has no jar. Install the wheel, or put teleia on the PATH.")
        return [launcher]
    home = os.environ.get("JAVA_HOME")
    java = (shutil.which("java", path=os.path.join(home, "bin")) if home else None) or shutil.which("java")
    if java is None:
        raise TeleiaError(_GET_JAVA)
    # The JVM logs to standard output unless told otherwise.
    return [java, "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData",
            *shlex.split(os.environ.get("JAVA_OPTS", "")), "-jar", _JAR]


class _Server:
    """Speaks the protocol that the Java class org.teleia.cli.Server describes."""

    def __init__(self) -> None:
        command = _command()
        environment = dict(os.environ)
        # In the C locale, Java cannot open files whose names go beyond ASCII.
        if (environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG", "C")) in ("C", "POSIX"):
            environment["LC_ALL"] = "C.UTF-8"
        self._log = tempfile.TemporaryFile()
        # Without buffers, a forked child holds nothing that it could write again. A new session spares it Ctrl-C.
        self.process = subprocess.Popen([*command, "--serve"], bufsize=0, stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, stderr=self._log, env=environment,
                                        start_new_session=True)
        assert self.process.stdin is not None and self.process.stdout is not None
        self._requests: IO[bytes] = self.process.stdin
        self._answers: IO[bytes] = self.process.stdout

    def ask(self, fields: list[bytes]) -> tuple[int, bytes, bytes]:
        request = memoryview(b"".join(_NUMBER.pack(len(field)) + field for field in fields))
        while request:
            request = request[self._requests.write(request):]
        return self._number(), self._read(self._number()), self._read(self._number())

    def _number(self) -> int:
        return int(_NUMBER.unpack(self._read(_NUMBER.size))[0])

    def _read(self, size: int) -> bytes:
        parts = []
        while size > 0:
            parts.append(self._answers.read(min(size, 1 << 20)))
            if not parts[-1]:
                raise EOFError
            size -= len(parts[-1])
        return b"".join(parts)

    def stop(self) -> str:
        """Ends the process, and returns what it has said by itself."""
        self.process.kill()
        self.process.wait()
        self._log.seek(0)
        said = self._log.read().decode(errors="replace").strip()
        self.close()
        return said

    def close(self) -> None:
        for file in (self._requests, self._answers, self._log):
            file.close()


_lock = threading.Lock()
_server: _Server | None = None


def _stop() -> str:
    global _server
    server, _server = _server, None
    return "" if server is None else server.stop()


def _forget_in_child() -> None:
    """The process is the parent's, and the lock may be held by a thread that the child does not have."""
    global _lock, _server
    _lock = threading.Lock()
    if _server is not None:
        _server.close()
        _server.process.returncode = 0
        _server = None


atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_child)


def _ask(fields: list[bytes]) -> tuple[int, bytes, bytes]:
    global _server
    said = ""
    # A process that has died is started again, once for each call.
    for _ in range(2):
        _server = _server or _Server()
        try:
            return _server.ask(fields)
        except (OSError, EOFError):
            said = _stop()
        except BaseException:
            # After Ctrl-C, the next answer would be the one to this request.
            _stop()
            raise
    too_old = "UnsupportedClassVersionError" in said or "-Xlog" in said
    raise TeleiaError(_GET_JAVA if too_old else "Teleia's process has stopped. " + said)


def run(arguments: list[str], text: bytes = b"", key: str = "", warns: bool = True) -> bytes:
    """Runs a command, and returns its output. Commands with the same key and arguments share their rules."""
    with _lock:
        status, output, messages = _ask([key.encode(), "\0".join(arguments).encode(), text])
    lines = [line.removeprefix("teleia: ") for line in messages.decode(errors="replace").splitlines()]
    if status != 0:
        raise TeleiaError("\n".join(lines))
    for line in lines:
        if warns or line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), TeleiaWarning, stacklevel=4)
    return output
