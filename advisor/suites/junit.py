"""Outcomes as JUnit XML, which build servers show."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from advisor.case.errors import printable
from advisor.suites.outcome import Outcome

_TAGS = {"failed": "failure", "unreadable": "error"}


def junit_xml(outcomes: Sequence[Outcome]) -> bytes:
    statuses = [outcome.status for outcome in outcomes]
    totals = {
        "tests": str(len(outcomes)),
        "failures": str(statuses.count("failed")),
        "errors": str(statuses.count("unreadable")),
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }
    root = Element("testsuites", totals)
    suite = SubElement(root, "testsuite", totals, name="bearing-advisor")
    for outcome in outcomes:
        file = outcome.file
        names = {"classname": file.parent.name or "scenarios", "name": file.stem, "file": file.as_posix()}
        test = SubElement(suite, "testcase", {key: printable(name) for key, name in names.items()})
        test.set("time", f"{outcome.seconds:.3f}")
        if outcome.status in _TAGS:
            lines = [printable(line) for line in outcome.report]
            SubElement(test, _TAGS[outcome.status], message=lines[0]).text = "\n".join(lines)
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
