"""What build.py says when it cannot work, and what it serves and writes when it can."""

import socket
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from sitebuild import runtime
from sitebuild.assemble import build_site
from sitebuild.project import ROOT, BuildError
from sitebuild.server import files_in, serving


def complaint(*arguments, **options):
    """The one line with which build.py gives up."""
    command = [sys.executable, ROOT / "build.py", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, **options)
    assert done.returncode == 1
    [line] = done.stderr.splitlines()
    return line


def test_a_missing_node_gets_a_clear_line(tmp_path):
    assert "Node.js 20 or later is needed, and none" in complaint(env={"PATH": str(tmp_path)})


def test_an_old_node_gets_a_clear_line(tmp_path):
    (tmp_path / "node").write_text("#!/bin/sh\necho v18.19.0\n")
    (tmp_path / "node").chmod(0o755)
    assert "this is v18.19.0" in complaint(env={"PATH": str(tmp_path)})


def test_a_busy_port_gets_a_clear_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        line = complaint("serve", "--port", str(port))
    assert line == f"build.py: Port {port} is in use. Choose another with --port."


def test_the_server_sets_its_own_types_and_serves_only_its_folder(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/a.wasm").write_bytes(b"wasm")
    (tmp_path / "beside.txt").write_text("not part of the site")
    fetch = build_opener(ProxyHandler({})).open
    with serving(files_in(tmp_path / "site")) as origin:
        with fetch(f"{origin}/a.wasm?x=1") as reply:
            assert (reply.headers["Content-Type"], reply.read()) == ("application/wasm", b"wasm")
        for path in ("/b.wasm", "/../beside.txt"):
            with pytest.raises(HTTPError, match="404"):
                fetch(origin + path)


def test_two_builds_give_the_same_site(tmp_path, monkeypatch):
    build_site(tmp_path / "first")
    monkeypatch.setattr(runtime, "CACHE", tmp_path / "an empty cache")
    build_site(tmp_path / "second")
    first, second = (
        {file.name: hash(file.read_bytes()) for file in (tmp_path / name).iterdir()}
        for name in ("first", "second")
    )
    assert first == second
    notices = (tmp_path / "first/licences.txt").read_text("utf-8")
    for licence in ("MIT", "Mozilla Public", "PYTHON SOFTWARE FOUNDATION", "BSD", "Open Font"):
        assert licence in notices


def test_a_failed_build_names_the_fault_and_keeps_the_old_site(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/index.html").write_text("old")
    (tmp_path / "page.html").write_text('<script type="module" src="./absent.js"></script>')
    with pytest.raises(BuildError, match=r"absent\.js"):
        build_site(tmp_path / "site", [tmp_path / "page.html"])
    assert (tmp_path / "site/index.html").read_text() == "old"
