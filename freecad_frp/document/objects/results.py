"""The stored results, and the report made from them."""

from __future__ import annotations

from ...core.text import LANGUAGES, current_language, phrase, tr
from ..properties import HIDDEN, OUTPUT, READ_ONLY, DocumentObject, ensure
from .base import FrpObject


class ResultsObject(FrpObject):
    kind, title = "Results", phrase("Results")

    def set_up(self, obj: DocumentObject) -> None:
        shown = READ_ONLY | OUTPUT
        ensure(obj, "String", "Status", "Results", "pass, fail, not_checked", shown)
        ensure(
            obj, "Float", "SafetyIndex", "Results", tr("The least of the seismic checks; zero if there is none."), shown
        )
        ensure(obj, "Bool", "OutOfDate", "Results", tr("The model has changed since it was verified."), shown)
        ensure(obj, "String", "Data", "Results", "", HIDDEN | OUTPUT)
        ensure(obj, "String", "Fingerprint", "Results", "", HIDDEN | OUTPUT)


class ReportObject(FrpObject):
    """`Html` is made from the results when it is first needed, and before the document is saved."""

    kind, title = "Report", phrase("Report")

    def set_up(self, obj: DocumentObject) -> None:
        ensure(obj, "String", "Html", "Report", "", HIDDEN | OUTPUT)
        ensure(
            obj, "Bool", "OutOfDate", "Report", tr("The model has changed since it was verified."), READ_ONLY | OUTPUT
        )
        if ensure(obj, "Enumeration", "Language", "Report", tr("The language of the report.")):
            obj.Language = list(LANGUAGES)
            obj.Language = current_language()

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "Language" and not obj.Document.Restoring:
            obj.Html = ""
