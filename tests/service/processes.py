"""The service as its operator runs it: real processes, spoken to over loopback."""

import json
import re
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid

PASSWORD = "tuyau-de-source-42"


def until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.1)
    return found


class Site:
    def __init__(self, folder, database_url):
        self.folder, self.processes, self.url = folder, [], None
        self.place = ["--data", folder / "data", *(["--database", database_url] if database_url else [])]

    def command(self, *arguments):
        return [sys.executable, "-m", "conformite", *map(str, (*arguments, *self.place)), "--lang", "en"]

    def run(self, *arguments, code=0):
        ran = subprocess.run(self.command(*arguments), input=PASSWORD, capture_output=True, text=True)
        assert ran.returncode == code, ran.stderr + ran.stdout
        return ran.stdout.strip() or ran.stderr

    def start(self, *arguments):
        log = self.folder / f"{len(self.processes)}.log"
        with log.open("w") as file:
            process = subprocess.Popen(self.command(*arguments), stderr=file)
        process.log = log
        self.processes.append(process)
        until(lambda: "ready" in log.read_text() or process.poll() is not None)
        assert process.poll() is None, log.read_text()
        return process

    def serve(self, *options):
        process = self.start("serve", "--port", 0, *options)
        self.url = re.search(r"http://[\d.:]+", process.log.read_text())[0]
        return process

    def stop(self):
        for process in self.processes:
            process.terminate()
        for process in self.processes:
            process.wait(30)

    def token(self, name, *options):
        self.run("admin", "user", name, *options)
        return self.run("admin", "token", name)

    def call(self, token, path, values=None, files=None):
        """The status and the body, which is parsed if it is JSON."""
        headers, body = (
            {"Authorization": f"Bearer {token}"},
            None if values is None else json.dumps(values).encode(),
        )
        if files:
            mark = uuid.uuid4().hex
            parts = [(f'name="{key}"', str(value).encode()) for key, value in (values or {}).items()]
            parts += [(f'name="files"; filename="{name}"', data) for name, data in files.items()]
            body = b"".join(
                f"--{mark}\r\nContent-Disposition: form-data; {head}\r\n\r\n".encode() + data + b"\r\n"
                for head, data in parts
            )
            body, headers["Content-Type"] = (
                body + f"--{mark}--\r\n".encode(),
                f"multipart/form-data; boundary={mark}",
            )
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            response = opener.open(urllib.request.Request(self.url + path, body, headers))
        except urllib.error.HTTPError as error:
            response = error
        with response:
            data = response.read()
        return response.status, json.loads(data) if "json" in response.headers.get(
            "Content-Type", ""
        ) else data
