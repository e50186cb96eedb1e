"""SVG pictures for the web page and the reports. They hold no ids, styles or scripts, so any number may be inlined."""

from advisor.report.drawing.section import section_drawing

__all__ = ["section_drawing"]
