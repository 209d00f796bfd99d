"""Why a breach that is no longer reported cannot be called closed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lpsaudit.auditing.followup.readings import Check, counterparts, misses_limit
from lpsaudit.auditing.followup.records import Changes
from lpsaudit.auditing.result_types import AuditResult, Finding
from lpsaudit.core.i18n import listed, t

Cause = dict[str, str]


@dataclass(frozen=True)
class Vanished:
    """A `breach` of the `old` result, and the findings of the `new` one, none a breach, that stand for it."""

    breach: Finding
    successors: Sequence[Finding]
    old: AuditResult
    new: AuditResult
    changes: Changes

    def doubt(self) -> Cause | None:
        """The most telling cause; None if the breach was put right."""
        return next(self._doubts(), None)

    def _doubts(self) -> Iterator[Cause]:
        yield from self._doubts_of_the_audit()
        passes = {each["status"] for each in self.successors} == {"pass"}
        if passes and self._is_corrected() and not any(self._eased_limits()):
            return
        yield from self._doubts_of_the_rows()
        if not passes:
            yield self._why_not_passed()
        yield from self._eased_limits()
        for id in self._grounds():
            if lost := self.changes.cut_off(id):
                yield _cause("disconnected", id=id, rows=listed(lost))
        if not self._shows_work():
            yield _cause("no_work")

    def _doubts_of_the_audit(self) -> Iterator[Cause]:
        rule = self.breach["rule"]
        if (self.old["station"]["stage"], self.new["station"]["stage"]) == ("inspection", "design"):
            yield _cause("design_stage")
        if rule not in self.new["rule_digests"]:
            yield _cause("rule_gone")
        elif self.new["rule_digests"][rule] != self.old["rule_digests"].get(rule):
            yield _cause("rule_changed")

    def _doubts_of_the_rows(self) -> Iterator[Cause]:
        for id in filter(self.changes.is_gone, self._grounds()):
            new_id = self.changes.new_id(id)
            yield _cause("renamed", id=id, new_id=new_id) if new_id else _cause("removed", id=id)
        for id in (*self._grounds(), *(each["subjects"][0] for each in self.successors)):
            if self.changes.is_reclassified(id):
                yield _cause("reclassified", id=id)
        for id, fields in self._read().items():
            # A row with no field named was handed whole to a calculation, such as the rolling sphere.
            used = fields if fields or id == "station" else self.changes.lasting_fields(id)
            if labels := self.changes.blanked(id, used):
                yield _cause("blanked", id=self._called(id), fields=listed(labels))

    def _why_not_passed(self) -> Cause:
        for each in self.successors:
            if each["status"] == "unknown":
                return _cause("undecided", detail=each["message"])
        return _cause("regraded" if self._is_grade_lower() else "not_applicable")

    def _eased_limits(self) -> Iterator[Cause]:
        if self._is_grade_lower() and self._read().get("station"):
            yield _cause("regraded")
        for old in self._unmet():
            if (now := self._counterparts(old)) and all(self._falls_short(old, new) for new in now):
                yield _cause(
                    "limit_eased", label=now[0]["label"], found=now[0]["found"], required=old["required"]
                )

    def _falls_short(self, old: Check, new: Check) -> bool:
        """Whether a check that now holds is not shown to meet what was asked before."""
        if "value" in old and "value" in new:
            # Of two alternatives in one unit, meeting either old limit is enough.
            return all(misses_limit(new, each) for each in counterparts(old, self.breach))
        if "field" not in old:
            return False
        # With no exact figures, some field must have changed, and nothing that may have moved its limit.
        conditions = set(self._read().get("station", ())) - {"date", old["field"]}
        may_have_moved = any(self.changes.is_rewritten("station", name) for name in conditions)
        return may_have_moved or not any(
            self._is_rewritten(each) for each in self._unmet() if "field" in each
        )

    def _is_corrected(self) -> bool:
        """Whether every check that failed read one field, and that field was checked again."""
        return bool(self._unmet()) and all(
            "field" in each and self._counterparts(each) for each in self._unmet()
        )

    def _shows_work(self) -> bool:
        rewritten = (
            self.changes.is_rewritten(id, name) for id, names in self._read().items() for name in names
        )
        return bool(self.changes.worked_on) or any(rewritten)

    def _counterparts(self, old: Check) -> list[Check]:
        return [new for each in self.successors for new in counterparts(old, each)]

    def _unmet(self) -> list[Check]:
        return [check for check in self.breach["checks"] if check["holds"] is False]

    def _is_rewritten(self, check: Check) -> bool:
        return any(self.changes.is_rewritten(id, check["field"]) for id in self._keys(check["id"]))

    def _is_grade_lower(self) -> bool:
        """Grade 1 is the highest."""
        old, new = self.old["grade"], self.new["grade"]
        return bool(old and new and new > old)

    def _read(self) -> dict[str, list[str]]:
        return dict(self.breach.get("read", {}))

    def _grounds(self) -> list[str]:
        return list(dict.fromkeys([self.breach["subjects"][0], *self._read()]))

    def _keys(self, id: str) -> list[str]:
        """A building may have the station's id."""
        return [id, "station"] if id == self.old["station"]["id"] else [id]

    def _called(self, key: str) -> str:
        return str(self.new["station"]["id"]) if key == "station" else key


def _cause(code: str, /, **values: object) -> Cause:
    return {"code": code, "message": t(f"followup.cause.{code}", **values)}
