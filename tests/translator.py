"""A copy of the product to which a translator adds a language, touching nothing but catalogues."""

import io
import os
import re
import shutil
import subprocess
import sys

from babel.messages.pofile import read_po, write_po

from tests.studies import ROOT

LEFT_OUT = "Scope of the verdict"
_SET = {
    ("decimal mark", "."): "·",
    ("mark between thousands", ","): "'",
    ("the locale, among Babel’s, that dates are written in", "en_GB"): "es",
    ("the name of this language", "English"): "LOUD",
}


def shouted(english):
    """The language of these tests: English in capitals."""
    return re.sub(r"\{[^}]*\}|[^{]+", lambda part: part[0] if part[0][0] == "{" else part[0].upper(), english)


class Translated:
    def __init__(self, folder):
        self.folder = folder
        for name in ("conformite", "tools", "rules", "schemas", "templates"):
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        (folder / "conformite" / "locale" / "zz").mkdir()
        self.python("-m", "tools.catalogues")
        self._edit("zz", self._shout)
        self._edit("fr", self._reword)
        self.generated = self.python("-m", "tools.catalogues").stdout

    @staticmethod
    def _shout(message):
        if message.pluralizable:
            return tuple(map(shouted, message.id))
        return "" if message.id == LEFT_OUT else _SET.get((message.context, message.id), shouted(message.id))

    @staticmethod
    def _reword(message):
        """A sheet, a field, a unit and a choice, as a careful translator might."""
        reworded = {
            "Project": "Chantier",
            "Project name": "Intitulé",
            "years": "années",
            "gravity": "par gravitation",
        }
        return reworded.get(message.id, message.string)

    def _edit(self, lang, translate):
        path = self.folder / "conformite" / "locale" / lang / "LC_MESSAGES" / "conformite.po"
        catalogue, text = read_po(io.BytesIO(path.read_bytes())), io.BytesIO()
        for message in catalogue:
            if message.id:
                message.string = translate(message)
        write_po(text, catalogue)
        path.write_bytes(text.getvalue())

    def python(self, *arguments):
        environment = os.environ | {"PYTHONPATH": str(self.folder)}
        command = [sys.executable, *map(str, arguments)]
        ran = subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, encoding="utf-8")
        assert ran.returncode == 0, ran.stderr
        return ran

    def run(self, *arguments):
        return self.python("-m", "conformite", *arguments).stdout
