"""Method, limits and sources, and what it takes to make the report again."""

from collections.abc import Iterator
from importlib.metadata import version

from advisor.case.reader import case_to_yaml
from advisor.library.knowledge import knowledge
from advisor.report.chapters.dossier import Dossier
from advisor.report.document import Block, Bullets, Heading, Listing, Paragraph, table

_CHOOSING = (
    "Rules turn the requirements into needs, which exclude or favour types and arrangements. Sizes are searched in "
    "the catalogue. Hard limits exclude a design; the rest is ranked by the sum of its points."
)
_CHECKING = "The stated design is held against the rules. What the case leaves open is proposed, and is never passed."
_RATING = {
    "iso281_2007": "Rolling bearings are rated by ISO 281:2007 for life and ISO 76 for static safety.",
    "classic": "Rolling bearings are rated by the classic method: the older a1, the Fa/C0 tables and a23 as given.",
}
_LIMITS = (
    "The result is only as good as its loads and assumptions. It is advice for an engineer to review.",
    "The strength, stiffness and critical speeds of shaft and housing are not assessed.",
    "The drawing shows the arrangement. It is not a drawing to make parts from.",
)
_ROLLING_LIMITS = (
    "Rating life is a statistical fatigue life. Wear, corrosion, electric current and faulty mounting are not in it.",
    "A rolling bearing's temperature is stated or assumed; it does not come from a heat balance.",
)


def program() -> str:
    return f"bearing-advisor {version('bearing-advisor')}"


def method(dossier: Dossier) -> Iterator[Block]:
    case, result, rules, catalogue = dossier.case, dossier.result, dossier.rules, dossier.catalogue
    rolling = not result.designs or any(bearing.type != "plain" for _, _, bearing in dossier.bearings())
    rating = (
        _RATING[case.method or "iso281_2007"] if rolling else "A bush is rated by pressure, sliding speed and oil film."
    )
    yield Heading("Method, limits and sources", 1)
    yield Paragraph(f"{_CHECKING if result.mode == 'check' else _CHOOSING} {rating}")
    yield Bullets([*_LIMITS, *(_ROLLING_LIMITS if rolling else ())])
    if dossier.cited:
        titles = {key: entry["title"] for key, entry in knowledge("sources").items()}
        rows = [[dossier.cite(key), titles.get(key, key), dossier.standing(key)] for key in dossier.cited]
        yield table([("No.", 0.5), ("Source", 8), ("Standing", 1.3)], rows)
    yield Paragraph(
        "[judgement] marks our own judgement; [recalled], a figure from practice that no publication confirms.", "small"
    )
    yield Heading("To make this report again")
    units = " --units us" if dossier.units == "us" else ""
    packs = f", with the packs {', '.join(rules.packs)}" if rules.packs else ""
    names = f" ({', '.join(catalogue.names)})" if catalogue.names else ""
    yield Paragraph(
        f"{program()}; rules {rules.version}{packs}; catalogue {catalogue.version}{names}. With these, save the case "
        f"below as case.yaml and run: bearing-advisor report case.yaml -o report.html{units}",
        "muted",
    )
    yield Listing(case_to_yaml(case.model_copy(update={"expect": None})))
