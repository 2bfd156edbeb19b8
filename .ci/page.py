"""Starts the command that it is given as the local page, makes an example's report through it, and quits: page.py COMMAND..."""
import json
import os
import subprocess
import sys
import tempfile
import time
import urllib.request

with tempfile.TemporaryDirectory() as temporary:
    server = subprocess.Popen([*sys.argv[1:], "--no-open"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, stdin=subprocess.DEVNULL,
                              text=True, env={**os.environ, "JAVA_OPTS": f"-Djava.io.tmpdir={temporary}"})
    try:
        address = server.stdout.readline().strip()
        assert address.startswith("http://127.0.0.1:"), address
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

        def call(path, body=None):
            return opener.open(address + path, body, timeout=60).read()

        assert b"app.js" in call("") and b"Choose your data" in call("messages.js")
        desk = "desks/" + json.loads(call("desks/0/example/production", b""))["desk"]
        run = "runs/" + json.loads(call(desk + "/run", b"{}"))["run"]
        for _ in range(600):
            state = json.loads(call(run + "/state"))["state"]
            if state["phase"] not in ("waiting", "running"):
                break
            time.sleep(0.2)
        assert b"Allow at most" in call(run + "/en/report.html"), state
        call("quit", b"")
        assert server.wait(30) == 0 and not os.listdir(temporary)
    finally:
        server.kill()
