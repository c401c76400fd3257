"""The pages of the register."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from conformite._errors import InputError
from conformite.derogations import waivable
from conformite.report import explain_rule
from conformite.rulebook import DINEPA, find_pack, load_vocabulary
from conformite.service import accounts, projects, register
from conformite.service._http import download, lang_of
from conformite.service.models import User
from conformite.service.refusals import forbidden, read
from conformite.service.web._pages import STUDY_ROLES, form, page, paged, posted, render

_MOST_LISTED = 8


def _elements(request: HttpRequest) -> list[str]:
    return [line for line in request.POST.get("elements", "").splitlines() if line.strip()]


def _wanted(request: HttpRequest) -> register.Filter:
    return read(register.Filter, {name: request.GET.get(name) for name in register.Filter.model_fields})


@page("GET", roles=STUDY_ROLES)
def register_page(request: HttpRequest, user: User) -> HttpResponse:
    entries = accounts.visible_entries(user)
    listed = paged(request, register.filtered(entries, _wanted(request)))
    return render(
        request,
        "register",
        listed=listed,
        entries=list(map(register.row, listed)),
        expiring=list(map(register.row, register.expiring(entries)[:_MOST_LISTED])),
        most_waived=list(register.most_waived(entries).items())[:_MOST_LISTED],
        rules=entries.order_by("rule").values_list("rule", "rule").distinct(),
        states=register.STATES,
        soon_days=register.SOON_DAYS,
    )


@page("GET", roles=STUDY_ROLES)
def export(request: HttpRequest, user: User) -> HttpResponseBase:
    rows = map(register.row, register.filtered(accounts.visible_entries(user), _wanted(request)))
    return download("derogations.xlsx", register.workbook(rows, lang_of(request)))


@page("GET", "POST", roles=STUDY_ROLES)
def ask(request: HttpRequest, user: User, submission_id: UUID) -> HttpResponseBase:
    submission = get_object_or_404(accounts.visible_submissions(user), id=submission_id)
    test = {name: request.GET.get(name) for name in ("rule", "fact", "comparison")}
    if not register.may_request(user, submission):
        raise forbidden()

    def send() -> HttpResponse:
        values = test | posted(request, "reason", "conditions", "last_day") | {"elements": _elements(request)}
        files = projects.received(request.FILES.getlist("files"), required=False)
        return redirect(
            "derogation", register.request(user, submission, read(register.Asked, values), files).id
        )

    def show(error: InputError | None) -> HttpResponse:
        for rule in projects.latest_result(submission, lang_of(request)).rules:
            for findings in waivable(rule):
                if (rule.id, findings[0].fact, findings[0].comparison) == tuple(test.values()):
                    return render(request, "ask", error, submission=submission, rule=rule, findings=findings)
        raise error or Http404

    return form(request, send, show)


@page("GET", "POST", roles=STUDY_ROLES)
def derogation(request: HttpRequest, user: User, entry_id: UUID) -> HttpResponseBase:
    entry, lang = get_object_or_404(accounts.visible_entries(user), id=entry_id), lang_of(request)

    def act() -> HttpResponse:
        ground = {"reason": request.POST.get("ground")}
        match request.POST.get("action"):
            case "grant":
                values = posted(request, *register.Grant.model_fields) | {"elements": _elements(request)}
                register.grant(user, entry, read(register.Grant, values), lang)
            case "refuse":
                register.refuse(user, entry, read(register.Ground, ground))
            case "revoke":
                register.revoke(user, entry, read(register.Ground, ground), lang)
            case _:
                register.attach(user, entry, projects.received(request.FILES.getlist("files")))
        return redirect("derogation", entry.id)

    def show(error: InputError | None) -> HttpResponse:
        entry.refresh_from_db()
        dinepa, row = find_pack(DINEPA), register.row(entry)
        facts = load_vocabulary().facts(dinepa.rules[entry.rule].applies_to)
        return render(
            request,
            "derogation",
            error,
            entry=entry,
            row=row,
            rule=explain_rule(dinepa, entry.rule),
            fact=facts.get(row.terms.fact or ""),
            files=entry.files.all(),
            reports=entry.reports.order_by("created_at"),
            deciding=register.may_decide(user, entry),
            attaching=register.may_attach(user, entry),
        )

    return form(request, act, show)
