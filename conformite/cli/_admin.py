"""`conformite admin`: the operator's commands on a service's data."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformite._errors import quoted, refuse
from conformite.cli import _options as options
from conformite.cli._click import Group, lang, option
from conformite.cli._output import emit, keep_existing, show, tell
from conformite.cli._service import limit_option, open_service, place_options
from conformite.text import Text, some

if TYPE_CHECKING:
    from conformite.report.terminal import Screen
    from conformite.service.models import User
    from conformite.service.register import Rechecks


@click.group(cls=Group, about=Text("The service’s accounts, trail and backups."))
def admin() -> None:
    pass


def _password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    again = Text("Once more").render(lang())
    prompt = Text("Password").render(lang())
    return str(click.prompt(prompt, hide_input=True, confirmation_prompt=again, err=True))


def _account(name: str, place: dict[str, Any]) -> "User":
    open_service(**place)
    from conformite.service.models import User
    from conformite.service.startup import require_migrated

    require_migrated()
    if (found := User.objects.filter(username=name.lower()).first()) is None:
        raise refuse(Text("Unknown account: {n}.", n=quoted(name)))
    return found


@admin.command(
    about=Text(
        "Create an account; with no role or organisation, an administrator.\n\nThe password is asked for, or "
        "read from standard input."
    )
)
@click.argument("name")
@option(
    "--role",
    "roles",
    type=click.Choice(["reviewer", "approver", "administrator"]),
    multiple=True,
    about=Text("A role."),
)
@option("--organisation", about=Text("A contractor’s organisation."))
@option("--full-name", about=Text("The name that reports bear."))
@place_options
def user(
    name: str, roles: tuple[str, ...], organisation: str | None, full_name: str | None, **place: Any
) -> None:
    open_service(create=True, **place)
    from conformite.service.accounts import Account, save_account
    from conformite.service.refusals import read
    from conformite.service.startup import migrate

    held = list(roles or ([] if organisation else ["administrator"]))
    account = read(
        Account, {"username": name, "full_name": full_name, "organisation": organisation, "roles": held}
    )
    migrate()
    made = save_account(None, account, _password(), new=True)
    tell(Text("Account created: {n} ({r}).", n=made.username, r=tuple(made.roles)))


@admin.command(about=Text("Set an account’s password, which ends its tokens and logins."))
@click.argument("name")
@place_options
def password(name: str, **place: Any) -> None:
    account = _account(name, place)
    from conformite.service.accounts import change_password

    change_password(None, account, _password())


@admin.command(about=Text("Create and print an API token for an account."))
@click.argument("name")
@place_options
def token(name: str, **place: Any) -> None:
    account = _account(name, place)
    from conformite.service.accounts import new_token

    emit(new_token(None, account, "conformite admin token"))


@admin.command(about=Text("Verify the audit trail.\n\nExit code: 0 intact, 1 otherwise."))
@option("--expect", metavar="HASH", about=Text("A hash noted earlier, which must still be there."))
@place_options
def audit(expect: str | None, **place: Any) -> int:
    open_service(**place)
    from conformite.service.audit import trail_faults
    from conformite.service.backup import snapshot
    from conformite.service.models import Trail
    from conformite.service.startup import require_migrated

    require_migrated()
    with snapshot():
        found, trail = list(trail_faults(expect)), Trail.objects.get()
    intact = Text("Trail intact: {n} lines, hash {h}", n=trail.length, h=trail.head)
    emit("\n".join(line.render(lang()) for line in found or [intact]))
    return int(bool(found))


@admin.command(
    about=Text(
        "List the accepted projects that today’s rules would not pass. It alters nothing.\n\n"
        "Exit code: 0 none, 1 at least one, 3 none but some could not be judged again."
    )
)
@options.output_format("text", "json")
@limit_option("job_seconds", Text("Time of one check"))
@limit_option("job_memory_mb", Text("Memory of one check"))
@place_options
def recheck(form: str, **settings: Any) -> int:
    open_service(**settings)
    from conformite.service import register
    from conformite.service.startup import require_migrated

    require_migrated()
    found = register.recheck(lang())
    if form == "json":
        emit(found.model_dump_json(indent=1, context={"lang": lang()}))
    else:
        show(lambda screen: _draw_rechecks(screen, found))
    if found.projects:
        return 1
    return 3 if found.unchecked else 0


def _draw_rechecks(screen: "Screen", found: "Rechecks") -> None:
    from conformite.report import STATUSES, VERDICTS

    for entry in (*found.projects, *found.unchecked):
        screen.line(f"{entry.project} ({entry.name}, {entry.organisation})", style="bold")
        screen.line(
            Text(
                "Report {n} of {d}, revision {r}: {v}.",
                n=entry.report,
                d=entry.issued_on,
                r=entry.revision,
                v=VERDICTS[entry.verdict_then],
            ),
            indent=2,
        )
        if entry.verdict_now:
            today = VERDICTS[entry.verdict_now]
        elif entry in found.unchecked:
            today = Text("it could not be judged again")
        else:
            today = Text("its files are refused")
        screen.line(Text("Today: {v}.", v=today), indent=2)
        for problem in entry.problems:
            screen.bullet(problem)
        for rule in entry.rules:
            screen.bullet(
                Text(
                    "{id} ({title}): {now}; in the report: {then}.",
                    id=rule.id,
                    title=rule.title,
                    now=STATUSES[rule.status_now],
                    then=STATUSES[rule.status_then] if rule.status_then else Text("absent"),
                ),
                some(rule.elements) if rule.elements else None,
            )
        screen.line()
    screen.line(
        Text(
            "Accepted projects: {a}. Would no longer pass: {n}. Not judged again: {u}. Nothing was altered.",
            a=found.accepted,
            n=len(found.projects),
            u=len(found.unchecked),
        ),
        style="bold",
    )


@admin.command(about=Text("Back the service up, even while it runs, with its keys."))
@click.argument("file", type=options.PATH)
@place_options
def backup(file: Path, **place: Any) -> None:
    keep_existing(file)
    open_service(**place)
    from conformite.service.backup import write_backup
    from conformite.service.startup import require_known

    require_known()
    try:
        write_backup(file)
    except OSError as error:
        raise refuse(Text("Cannot be written ({e}).", e=error.strerror), str(file)) from None
    tell(Text("Written: {p}", p=str(file)))


@admin.command(about=Text("Restore a backup into an empty service."))
@click.argument("file", type=options.PATH)
@place_options
def restore(file: Path, **place: Any) -> None:
    open_service(create=True, **place)
    from conformite.service.backup import restore_backup

    restore_backup(file)
    tell(Text("Restored. Verify it: conformite admin audit"))
