"""Why a breach that is no longer reported cannot be called closed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lpsaudit.auditing.comparison_types import CodedMessage
from lpsaudit.auditing.followup.checks import counterparts, misses_limit
from lpsaudit.auditing.followup.inventory_changes import InventoryChanges
from lpsaudit.auditing.result_types import AuditResult, CheckEntry, Finding
from lpsaudit.core.i18n import listed, t


@dataclass(frozen=True)
class FormerBreach:
    """A `breach` of the `old` result whose `successors` in the `new` one are not breaches."""

    breach: Finding
    successors: Sequence[Finding]
    old: AuditResult
    new: AuditResult
    changes: InventoryChanges

    def why_unverified(self) -> CodedMessage | None:
        """The most telling cause; None if the breach was put right."""
        return next(self._causes(), None)

    def _causes(self) -> Iterator[CodedMessage]:
        yield from self._causes_in_the_audits()
        passes = {each["status"] for each in self.successors} == {"pass"}
        if passes and self._is_corrected() and not any(self._eased_limits()):
            return
        yield from self._causes_in_the_rows()
        if not passes:
            yield self._why_not_passed()
        yield from self._eased_limits()
        for id in self._rows_involved():
            if lost := self.changes.lost_referrers(id):
                yield _cause("disconnected", id=id, rows=listed(lost))
        if names := self.changes.undeclared(self._rows_involved()):
            yield _cause("undeclared", names=listed(names))
        if not self._shows_work():
            yield _cause("no_work")

    def _causes_in_the_audits(self) -> Iterator[CodedMessage]:
        rule = self.breach["rule"]
        if (self.old["station"]["stage"], self.new["station"]["stage"]) == ("inspection", "design"):
            yield _cause("design_stage")
        if rule not in self.new["rule_digests"]:
            yield _cause("rule_gone")
        elif self.new["rule_digests"][rule] != self.old["rule_digests"].get(rule):
            yield _cause("rule_changed")

    def _causes_in_the_rows(self) -> Iterator[CodedMessage]:
        for id in filter(self.changes.is_gone, self._rows_involved()):
            new_id = self.changes.new_id(id)
            yield _cause("renamed", id=id, new_id=new_id) if new_id else _cause("removed", id=id)
        for id in (*self._rows_involved(), *(each["subjects"][0] for each in self.successors)):
            if self.changes.is_reclassified(id):
                yield _cause("reclassified", id=id)
        for id, fields in self._fields_read().items():
            # A row with no field named was handed whole to a calculation, such as the rolling sphere.
            used = fields if fields or id == "station" else self.changes.lasting_fields(id)
            if labels := self.changes.blanked(id, used):
                yield _cause("blanked", id=self._shown_id(id), fields=listed(labels))

    def _why_not_passed(self) -> CodedMessage:
        for each in self.successors:
            if each["status"] == "unknown":
                return _cause("undecided", detail=each["message"])
        return _cause("regraded" if self._is_grade_lower() else "not_applicable")

    def _eased_limits(self) -> Iterator[CodedMessage]:
        if self._is_grade_lower() and self._fields_read().get("station"):
            yield _cause("regraded")
        for old in self._unmet_checks():
            if (now := self._counterparts(old)) and all(self._falls_short(old, new) for new in now):
                yield _cause(
                    "limit_eased", label=now[0]["label"], found=now[0]["found"], required=old["required"]
                )

    def _falls_short(self, old: CheckEntry, new: CheckEntry) -> bool:
        """Whether a check that now holds is not shown to meet what was asked before."""
        if "value" in old and "value" in new:
            # Of two alternatives in one unit, meeting either old limit is enough.
            return all(misses_limit(new, each) for each in counterparts(old, self.breach))
        if "field" not in old:
            return False
        # Without exact numbers, a field that failed must have changed, and no station field that sets limits.
        conditions = set(self._fields_read().get("station", ())) - {"date", old["field"]}
        may_have_moved = any(self.changes.is_rewritten("station", name) for name in conditions)
        return may_have_moved or not any(self._is_rewritten(each) for each in self._unmet_checks())

    def _is_corrected(self) -> bool:
        """Whether every check that failed read one field, and that field was checked again."""
        return bool(self._unmet_checks()) and all(
            "field" in each and self._counterparts(each) for each in self._unmet_checks()
        )

    def _shows_work(self) -> bool:
        rewritten = (
            self.changes.is_rewritten(id, name) for id, names in self._fields_read().items() for name in names
        )
        return bool(self.changes.worked_on) or any(rewritten)

    def _counterparts(self, old: CheckEntry) -> list[CheckEntry]:
        return [new for each in self.successors for new in counterparts(old, each)]

    def _unmet_checks(self) -> list[CheckEntry]:
        return [check for check in self.breach["checks"] if check["holds"] is False]

    def _is_rewritten(self, check: CheckEntry) -> bool:
        field = check.get("field")
        if field is None:
            return False
        return any(self.changes.is_rewritten(id, field) for id in self._row_keys(check["id"]))

    def _is_grade_lower(self) -> bool:
        """Grade 1 is the highest."""
        old, new = self.old["grade"], self.new["grade"]
        return bool(old and new and new > old)

    def _fields_read(self) -> dict[str, list[str]]:
        return self.breach.get("read", {})

    def _rows_involved(self) -> list[str]:
        return list(dict.fromkeys([self.breach["subjects"][0], *self._fields_read()]))

    def _row_keys(self, id: str) -> list[str]:
        """The rows that a check's id may mean, since a building may have the station's id."""
        return [id, "station"] if id == self.old["station"]["id"] else [id]

    def _shown_id(self, key: str) -> str:
        return self.new["station"]["id"] if key == "station" else key


def _cause(code: str, /, **values: object) -> CodedMessage:
    return {"code": code, "message": t(f"followup.cause.{code}", **values)}
