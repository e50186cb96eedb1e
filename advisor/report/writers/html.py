"""One HTML file that loads nothing and runs nothing."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, StrictUndefined, Template

from advisor.report.document import Document, Heading


@cache
def _template() -> Template:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(files(__package__).joinpath("report.html.j2").read_text(encoding="utf-8"))


def write_html(document: Document) -> bytes:
    chapters = [block.text for block in document.blocks if isinstance(block, Heading) and block.level == 1]
    return _template().render(document=document, chapters=chapters).encode()
