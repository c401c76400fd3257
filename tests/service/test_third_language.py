"""A language that is added to a service which already holds checks."""

import re

from tests.service.test_operation import opened, reaches, submit
from tests.service.world import SOUND, WEAK


def test_new_checks_speak_it_and_earlier_ones_stay_readable(new_site, translated, monkeypatch):
    site = new_site()
    site.serve()
    token = opened(site)
    spoiled = submit(site, token, b"project: {name: Block}")
    french = reaches(site, token, spoiled, "unusable")["check"]["message"]
    earlier = submit(site, token, WEAK)
    reaches(site, token, earlier, "done")
    site.stop()

    monkeypatch.chdir(translated.folder)
    monkeypatch.setenv("PYTHONPATH", str(translated.folder))
    site.serve()
    later = submit(site, token, SOUND)
    reaches(site, token, later, "done")

    assert site.call(token, f"{spoiled}?lang=zz")[1]["check"]["message"] == french
    assert site.call(token, f"{earlier}/result?lang=zz") == site.call(token, f"{earlier}/result")
    reasons = {rule["reason"] for rule in site.call(token, f"{later}/result?lang=zz")[1]["rules"]}
    assert "OUTSIDE THE STUDY’S SCOPE (WATER SYSTEM)." in reasons
    assert site.call(token, f"{later}/comparison?lang=zz")[0] == 200
    home = site.call(token, "/?lang=zz")[1].decode()
    assert "SIGN IN" in home and re.findall(r'lang="\w+">(\w+)</a>', home)[:2] == ["Français", "English"]
    assert 'lang="zz">LOUD</a>' in site.call(token, "/")[1].decode()
