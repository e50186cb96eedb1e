"""A PDF, set by Typst. The document reaches the template as data, so no text in it is ever read as markup."""

import json
from dataclasses import asdict
from importlib.resources import files
from importlib.util import find_spec

from advisor.case.errors import InputError
from advisor.report.document import Document


def require_typst() -> None:
    if find_spec("typst") is None:
        raise InputError(
            'A PDF needs the extra "pdf". Install it with: pip install "bearing-advisor[pdf]", '
            'or pip install ".[pdf]" in a checkout. HTML and Markdown need nothing more.'
        )


def write_pdf(document: Document) -> bytes:
    require_typst()
    import typst

    template = files(__package__).joinpath("report.typ").read_bytes()
    return typst.compile(template, format="pdf", sys_inputs={"document": json.dumps(asdict(document))})
