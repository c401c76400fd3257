"""An office in this process: its people, and one project that has gone as far as an official report."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tests.service.processes import PASSWORD
from tests.studies import EXAMPLES

PEOPLE = {
    "contractor": {"organisation": "Eau Claire"},
    "rival": {"organisation": "Autre Bureau"},
    "reviewer": {"roles": ["reviewer"]},
    "approver": {"roles": ["approver"]},
    "both": {"roles": ["reviewer", "approver"]},
    "insider": {"organisation": "Eau Claire", "roles": ["reviewer", "approver"]},
    "administrator": {"roles": ["administrator"]},
}
REFERENCE, RULE = "EXEMPLE-IMMEUBLE-01", "indoor.flow-pressure"
SOUND = (EXAMPLES / "building" / "study.yaml").read_bytes()
# Too little pressure for the last tap, and for it alone.
WEAK = SOUND.replace(b"supply_pressure_bar: 3.5", b"supply_pressure_bar: 2.9")
ROUTE = "declarations.route"
DECLARING = SOUND + b"declarations: {route: {met: true, evidence: Plan 1}}\n"


def uploads(files):
    return [SimpleUploadedFile(name, data) for name, data in files.items()]


def work():
    from conformite.service._queue import CHECKS, SIGNING
    from conformite.service.jobs._jobs import recover
    from conformite.service.jobs._worker import work_once

    recover()
    while work_once((SIGNING, CHECKS)):
        recover()


class Page(HTMLParser):
    """A page as a browser holds it: its words, its banners, and the values of its forms."""

    def __init__(self, client, response):
        super().__init__()
        self.client, self.address, self.status = client, response.request["PATH_INFO"], response.status_code
        self.values, self.banners, self.badges, self._words, self._field = {}, [], [], [], None
        self.feed(response.text)
        self.text = " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        kind, _, tone = given.get("class", "").partition(" ")
        if kind in ("verdict", "status"):
            (self.banners if kind == "verdict" else self.badges).append(tone.split()[0])
        if tag in ("select", "textarea"):
            self._field, self.values[given["name"]] = (tag, given["name"]), ""
        elif tag == "input" and given.get("type") != "checkbox":
            self.values[given["name"]] = given.get("value", "")
        elif tag == "option" and "selected" in given:
            self.values[self._field[1]] = given["value"]

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._field = None

    def handle_data(self, data):
        self._words.append(data)
        if self._field and self._field[0] == "textarea":
            self.values[self._field[1]] += data

    def press(self, action, values=()):
        sent = self.values | dict(values) | {"action": action}
        return Page(self.client, self.client.post(self.address, sent, follow=True))

    def again(self):
        return Page(self.client, self.client.get(self.address))


@dataclass
class World:
    tokens: dict = field(default_factory=dict)

    def build(self):
        from conformite.service.accounts import Account, new_token, save_account

        for name, traits in PEOPLE.items():
            user = save_account(
                None, Account(username=name, full_name=f"The {name}", **traits), PASSWORD, new=True
            )
            self.tokens[name] = new_token(None, user, "test")
        self.project = self.api(
            "contractor", "/projects", {"reference": REFERENCE, "name": "Secret block"}, 201
        )["id"]
        self.submission = self.submit(WEAK)
        self.self_check = self.browser().post("/", {"files": uploads({"s.yaml": SOUND})}).url
        work()
        self.granted = self.ask()
        self.api("approver", f"/derogations/{self.granted}/grant", {"last_day": "2099-12-31"})
        self.requested = self.ask(last_day="2100-12-31")  # a renewal, before the check has run again
        self.attachment = self.api(
            "contractor", f"/derogations/{self.requested}/attachments", files={"a.html": b"<b>"}
        )["files"][0]["url"]
        self.report = self.conclude("accepted")["reports"][0]
        return self

    def browser(self, name=None, **options):
        from conformite.service.models import User

        client = Client(SERVER_NAME="localhost", **options)
        client.cookies["lang"] = "en"
        if name:
            client.force_login(User.objects.get(username=name))
        return client

    def page(self, name, address):
        client = self.browser(name)
        return Page(client, client.get(address))

    def decide(self, submission, subject, accepted, name="reviewer", on="declaration"):
        decision = {"on": on, "subject": subject, "accepted": accepted, "reason": f"Seen by the {name}."}
        self.api(name, f"/submissions/{submission}/decisions", [decision])
        work()

    def call(self, name, path, values=None, files=None, method=None):
        client = self.browser(headers={"Authorization": f"Bearer {self.tokens[name]}"} if name else {})
        path = path if path.startswith("/api") else "/api" + path
        if files is not None:
            return client.post(path, {**(values or {}), "files": uploads(files)})
        if values is not None:
            return client.post(path, values, "application/json")
        return client.generic(method or "GET", path)

    def api(self, name, path, values=None, status=200, files=None):
        response = self.call(name, path, values, files)
        assert response.status_code == status, response.getvalue()
        return response.getvalue() if response.streaming else response.json()

    def submit(self, study, project=REFERENCE, **others):
        files = {"study.yaml": study} | others
        return self.api("contractor", "/submissions", {"project": project}, 201, files)["id"]

    def checked(self, study, project=REFERENCE, **others):
        submission = self.submit(study, project, **others)
        work()
        return submission

    def fail_again(self):
        """Make the check that failed the latest, and the open request one that leaves room for another."""
        from conformite.service.models import Entry, Job

        first = Job.objects.filter(upload__project=self.project).earliest("created_at")
        Job.objects.filter(id=first.id).update(created_at="2099-01-01T00:00Z")
        for entry in Entry.objects.all():
            entry.request |= {"worst_value": 0.999, "last_day": None}
            entry.granted = entry.granted and entry.granted | {"worst_value": 0.999}
            entry.save()
        return first

    def state(self, submission=None):
        return self.api("contractor", f"/submissions/{submission or self.submission}")

    def ask(self, name="contractor", status=201, **terms):
        values = {"submission": self.submission, "rule": RULE, "reason": "The main is weak."} | terms
        return self.api(name, "/derogations", values, status).get("id")

    def conclude(self, outcome, submission=None, comment="Seen."):
        path = f"/submissions/{submission or self.submission}/conclusion"
        self.api("reviewer", path, {"outcome": outcome, "comment": comment}, 202)
        work()
        return self.state(submission)
