"""Click in the user's language: help, and errors of usage."""

import os
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar

import click

from conformite._errors import nearest, quoted, refuse
from conformite.text import DEFAULT_LANG, Lang, Text, known_lang, languages

F = TypeVar("F", bound=Callable[..., Any])

_LANG: ContextVar[Lang] = ContextVar("lang", default=DEFAULT_LANG)


def lang() -> Lang:
    return _LANG.get()


def choose_lang(arguments: Sequence[str]) -> None:
    """Read `--lang` before Click does, so that even its errors are in the right language."""
    chosen = os.environ.get("CONFORMITE_LANG")
    for before, argument in zip(["", *arguments], arguments, strict=False):
        if before == "--lang" or argument.startswith("--lang="):
            chosen = argument.removeprefix("--lang=")
    _LANG.set(known_lang(chosen))


class Option(click.Option):
    def __init__(self, *args: Any, about: Text, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._about = about

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        self.help = self._about.render(lang())
        return super().get_help_record(ctx)

    def get_help_extra(self, ctx: click.Context) -> click.types.OptionHelpExtra:
        extra = super().get_help_extra(ctx)
        if "required" in extra:
            extra["required"] = Text("required", context="an option").render(lang())
        return extra


def option(*names: str, about: Text, **kwargs: Any) -> Callable[[F], F]:
    return click.option(*names, cls=Option, about=about, **kwargs)


class _Formatter(click.HelpFormatter):
    """Click's own gettext follows the system's locale, not `--lang`, so its few words are put in here."""

    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, Text("Usage:").render(lang()) + " ")

    def write_heading(self, heading: str) -> None:
        known = {"Options": Text("Options:"), "Commands": Text("Commands:")}
        self.write(known.get(heading, Text.of(heading)).render(lang()) + "\n")


class _Context(click.Context):
    formatter_class = _Formatter


class Command(click.Command):
    """A command whose help is a message. Every one takes `--lang`."""

    context_class = _Context

    def __init__(self, *args: Any, about: Text, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._about = about
        language = Text("Language of the messages (fr by default).")
        self.params.append(
            Option(["--lang"], about=language, type=click.Choice(languages()), expose_value=False)
        )

    def get_short_help_str(self, limit: int = 45) -> str:
        return self._about.render(lang()).partition("\n")[0]

    def get_help(self, ctx: click.Context) -> str:
        self.help = self._about.render(lang())
        if asks_help := self.get_help_option(ctx):
            asks_help.help = Text("Show this message and exit.").render(lang())
        return super().get_help(ctx)


class Group(Command, click.Group):
    command_class = Command

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        self.subcommand_metavar = Text("COMMAND [ARGS]...").render(lang())
        return super().collect_usage_pieces(ctx)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in (names := self.list_commands(ctx)):
            hint = nearest(args[0], names)
            raise refuse(Text("Unknown command: {c}.{h}", c=quoted(args[0]), h=hint))
        return super().resolve_command(ctx, args)


def usage_message(error: click.UsageError) -> Text:
    command = error.ctx.command_path if error.ctx else "conformite"
    return Text("{why} See: {c} --help", why=_why(error), c=command)


def _why(error: click.UsageError) -> Text:
    if isinstance(error, click.NoSuchOption):
        hint = nearest(error.option_name, error.possibilities or ())
        return Text("Unknown option: {o}.{h}", o=error.option_name, h=hint)
    if isinstance(error, click.BadOptionUsage):
        return Text("The option {o} is misused.", o=error.option_name)
    if isinstance(error, click.BadParameter) and error.param:
        name = (
            error.param.opts[0]
            if isinstance(error.param, click.Option)
            else error.param.human_readable_name.rstrip(".")
        )
        if isinstance(error, click.MissingParameter):
            return Text("{n} is missing.", n=name)
        if isinstance(error, BadValue):
            return Text("{n}: {why}", n=name, why=error.why)
        if isinstance(error.param.type, click.Choice):
            return Text("{n} takes one of: {c}.", n=name, c=tuple(error.param.type.choices))
    # What is left is rare, and Click's English names the argument at fault.
    return Text("Incorrect command ({e}).", e=error.format_message().rstrip("."))


class BadValue(click.BadParameter):
    def __init__(self, value: object, expected: Text) -> None:
        self.why = Text("expected {e}; found {v}.", e=expected, v=quoted(value))
        super().__init__(self.why.render("en"))
