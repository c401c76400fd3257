"""A real Chromium goes the whole way.

`CONFORMITE_TEST_SCREENSHOTS` names a folder for pictures of each page.
"""

import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import conformite
from tests.service.processes import PASSWORD
from tests.studies import EXAMPLES, example

SLOW = {"timeout": 120_000}


@pytest.fixture
def browser(tool):
    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"), args=quiet)


class Visit:
    def __init__(self, browser, site):
        self.site, self.page, self.faults = (
            site,
            browser.new_context(viewport={"width": 1200, "height": 800}).new_page(),
            [],
        )
        self.page.set_default_timeout(SLOW["timeout"])
        self.page.on("pageerror", lambda error: self.faults.append(error))
        self.page.on(
            "console", lambda line: "Content Security" in line.text and self.faults.append(line.text)
        )
        self.page.on(
            "request", lambda request: request.url.startswith(site.url) or self.faults.append(request.url)
        )

    def sign_in(self, name):
        self.page.context.clear_cookies()
        self.page.goto(self.site.url + "/login")
        self.look("login")
        self.page.get_by_label("Identifiant").focus()
        self.page.keyboard.type(name)
        self.page.keyboard.press("Tab")
        self.page.keyboard.type(PASSWORD)
        self.page.keyboard.press("Enter")
        expect(self.page.get_by_role("button", name="Déconnexion")).to_be_visible(**SLOW)

    def press(self, name, /, **fields):
        for field, value in fields.items():
            self.page.locator(f"[name={field}]").fill(value)
        self.page.get_by_role("button", name=name, exact=True).click()

    def follow(self, name):
        self.page.get_by_role("link", name=name).first.click()

    def sees(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text, **SLOW)

    def look(self, name):
        """On a desk and on a phone, nothing spills sideways and every control has a label."""
        self.page.wait_for_load_state()
        for width in (360, 1200):
            self.page.set_viewport_size({"width": width, "height": 800})
            assert self.page.evaluate("() => document.documentElement.scrollWidth") <= width, name
            if folder := os.environ.get("CONFORMITE_TEST_SCREENSHOTS"):
                self.page.screenshot(path=Path(folder, f"{width}-{name}.png"), full_page=True)
        controls = self.page.locator("input:not([type=hidden]), select, textarea")
        assert controls.evaluate_all("all => all.every(control => control.labels.length)"), name


def test_from_a_failing_study_to_a_revoked_derogation(new_site, browser, desk):
    site = new_site()
    site.serve()
    site.run("admin", "user", "admin")
    visit = Visit(browser, site)
    page = visit.page

    page.goto(site.url)
    visit.look("home")
    page.locator("[name=files]").set_input_files(list((EXAMPLES / "ngangi").iterdir()))
    visit.press("Contrôler")
    visit.sees(".verdict", "Non conforme")
    visit.look("self-check")
    drawing = page.locator(".pressure .drawing")
    page.get_by_role("button", name="Agrandir").first.click()
    before = drawing.get_attribute("viewBox").split()
    drawing.press("ArrowRight")
    after = drawing.get_attribute("viewBox").split()
    assert (before[2], float(after[0]) - float(before[0])) == ("250", 50)
    visit.press("Demander une proposition")
    visit.sees("#changes + table", "T4")
    visit.look("proposal")
    with page.expect_download() as download:
        visit.follow("Télécharger")
    download.value.save_as(desk.folder / "proposal.zip")
    assert conformite.check(desk.folder / "proposal.zip").rule("pressure.minimum").status == "pass"

    visit.sign_in("admin")
    for name, role in (("prestataire", None), ("reviseur", "reviewer"), ("approbateur", "approver")):
        page.locator(f"[value={role}]").check() if role else page.locator("[name=organisation]").fill(
            "Eau Claire"
        )
        visit.press("Enregistrer", username=name, full_name=name.title(), password=PASSWORD)
        visit.sees("table", name)
    visit.look("users")

    visit.sign_in("prestataire")
    visit.look("projects")
    visit.press("Créer le projet", reference="EXEMPLE-RURAL-01", name="SAEP de Morne-Exemple")
    study, inp = example("rural-gravity")
    study["network"]["pipes"].append({"ids": ["D3"], "cover_m": 0.4})
    page.locator("[name=files]").set_input_files([desk.write(inp, **study), desk.folder / "network.inp"])
    visit.press("Déposer")
    visit.look("progress")
    visit.sees(".verdict", "Non conforme")
    visit.look("submission")
    submission = page.url
    visit.follow("Demander une dérogation")
    visit.look("ask")
    page.locator("[name=files]").set_input_files(desk.file("sondage.txt", "Roche à 0,5 m"))
    visit.press(
        "Envoyer la demande",
        reason="La roche affleure.",
        conditions="Enrobage en béton.",
        last_day="2099-12-31",
    )
    visit.sees("#state", "Demandée")
    page.goto(site.url + "/account")
    visit.press("Créer un jeton", name="Essai")
    assert site.call(page.locator("#secret").inner_text(), "/api/submissions")[1]["count"] == 1
    visit.look("account")

    visit.sign_in("approbateur")
    visit.follow("Demande du")
    visit.look("request")
    visit.press("Accorder et signer")
    visit.sees("#state", "Accordée")
    derogation = page.url

    visit.sign_in("reviseur")
    visit.look("queue")
    page.goto(submission)
    visit.sees(".verdict", "Conforme avec dérogations")
    page.locator("[name=comment]").fill("Enrobage à contrôler sur le chantier.")
    visit.press("Filtrer")
    visit.press("Contrôler de nouveau")
    expect(page.locator("[name=comment]")).to_have_value("Enrobage à contrôler sur le chantier.", **SLOW)
    stale = page.context.new_page()
    stale.goto(submission)
    page.locator("[name='declaration:declarations.route']").select_option("yes")
    page.locator("[name='reason:declarations.route']").fill("Vu sur la carte.")
    page.keyboard.press("Enter")
    visit.sees(".author", "Accepté · Reviseur")
    stale.get_by_role("button", name="Accepter et signer").click()
    expect(stale.get_by_role("alert")).to_contain_text("Vu sur la carte.", **SLOW)
    visit.look("review")
    visit.press("Accepter et signer")
    visit.sees("#state", "Acceptée")
    visit.sees(".verdict", "Enrobage à contrôler")
    visit.look("accepted")
    with page.expect_download() as download:
        page.locator("a.report").click()
    number = page.locator("a.report").inner_text()
    download.value.save_as(desk.folder / "report.pdf")
    visit.follow("SAEP de Morne-Exemple")
    visit.look("project")

    page.context.clear_cookies()
    page.goto(site.url + "/verify")
    page.locator("[name=file]").set_input_files(desk.folder / "report.pdf")
    visit.press("Vérifier le fichier")
    visit.sees(".verdict", "Authentique")
    visit.look("genuine")

    visit.sign_in("approbateur")
    visit.look("register")
    page.goto(derogation)
    visit.press("Révoquer", ground="L’enrobage n’a pas été réalisé.")
    visit.sees("#state", "Révoquée")
    visit.look("derogation")
    page.context.clear_cookies()
    page.goto(f"{site.url}/verify/{number}")
    visit.follow("English")
    visit.sees(".verdict", "Rests on a revoked derogation")
    visit.look("verify")
    visit.sign_in("prestataire")
    visit.follow("EXEMPLE-RURAL-01")
    page.locator("[name=files]").set_input_files(list((EXAMPLES / "rural-gravity").iterdir()))
    visit.press("Déposer")
    visit.sees("#mended", "D3")
    visit.look("comparison")
    visit.sign_in("admin")
    visit.follow("Journal")
    visit.look("audit")
    assert re.match(r"Trail intact: \d\d lines", site.run("admin", "audit")) and not visit.faults
