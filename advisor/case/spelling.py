"""The base of the case's models: keys and choices are taken in any letter case, with spaces or hyphens."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, Literal, get_args, get_origin

from pydantic import BaseModel, ConfigDict, model_validator

from advisor.case.errors import printable
from advisor.case.quantities import Quantity

MAX_TEXT = 10_000

# Other words for a choice, by key.
SYNONYMS = {
    "seal": dict.fromkeys(("2rs", "2rs1", "2rsh", "2rsr", "ddu", "llu"), "contact_seals")
    | {"zz": "shields", "2z": "shields", "2zr": "shields", "open": "none", "no": "none"},
    "shock": {"no": "none"},
    "clearance": {"normal": "CN", "c0": "CN"},
    "pairing": {"backtoback": "o", "db": "o", "facetoface": "x", "df": "x", "dt": "tandem"},
}


def folded(word: object) -> str:
    return re.sub(r"[\s_/-]+", "", str(word).casefold())


def nearest(word: object, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word that is most like this one, if any is."""
    from difflib import get_close_matches

    by_folded = {folded(name): name for name in known}
    typed = folded(word)[:60]
    close = get_close_matches(typed, by_folded, 1, cutoff)
    close = close or [name for name in by_folded if min(len(typed), len(name)) > 3 and (typed in name or name in typed)]
    return by_folded[close[0]] if close else None


@dataclass(frozen=True)
class Key:
    """What a model's field holds, as its annotation says."""

    name: str
    choices: dict[str, Any]  # by folded spelling
    quantity: Quantity | None
    model: "type[Model] | None"
    container: type | None  # tuple or dict, if it holds several
    scalar: type | None  # str, int or bool

    def tidy(self, value: Any) -> Any:
        """The value as the field's type wants it. One that cannot be mended is left for the type to refuse."""
        if isinstance(value, str) and not value.strip():
            return None
        if self.choices and self.container is tuple:
            words = re.split("[,;|]", value.strip("[] ")) if isinstance(value, str) else value
            return [self._choice(word) for word in words] if isinstance(words, list | tuple) else value
        if self.choices:
            return self._choice(value)
        if self.scalar is str and isinstance(value, str | int | float) and not isinstance(value, bool):
            lines = [" ".join(printable(line).split()) for line in str(value).splitlines()]
            return ("\n" if self.name == "notes" else " ").join(lines).strip() or None
        if self.scalar is int and isinstance(value, bool):
            return str(value).lower()
        return value.strip() if self.scalar is bool and isinstance(value, str) else value

    def _choice(self, value: Any) -> Any:
        if not isinstance(value, str | int):
            return value
        word = folded(value)
        fallback = str(value).lower() if isinstance(value, bool) else value
        return self.choices.get(word) or self.choices.get(re.sub("bearings?$", "", word), fallback)


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    if get_origin(annotation) is not Literal:
        for part in get_args(annotation):
            yield from _parts(part)


@cache
def keys_of(model: "type[Model]") -> dict[str, Key]:
    keys = {}
    for name, field in model.model_fields.items():
        parts = [*_parts(field.annotation), *field.metadata]
        choices = {folded(word): word for part in parts if get_origin(part) is Literal for word in get_args(part)}
        quantity = next((part for part in parts if isinstance(part, Quantity)), None)
        container = next((get_origin(part) for part in parts if get_origin(part) in (tuple, dict)), None)
        keys[name] = Key(
            name,
            choices and choices | SYNONYMS.get(name, {}),
            quantity,
            next((part for part in parts if isinstance(part, type) and issubclass(part, Model)), None),
            container,
            None if container else next((kind for kind in (str, int, bool) if kind in parts), None),
        )
    return keys


def known_key(model: "type[Model]", written: object) -> Key | None:
    """The key that is meant. `d` and `D` differ only in case, so an exact match comes first."""
    keys = keys_of(model)
    text = str(written).strip()
    return keys.get(text) or _folded_keys(model).get(folded(text))


@cache
def _folded_keys(model: "type[Model]") -> dict[str, Key]:
    return {folded(name): key for name, key in keys_of(model).items()}


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, str_max_length=MAX_TEXT)

    short_form: ClassVar[str | None] = None  # the key that a value alone stands for

    @model_validator(mode="before")
    @classmethod
    def _from_written(cls, data: Any) -> Any:
        return cls.tidied(data)

    @classmethod
    def tidied(cls, data: Any) -> Any:
        """The data with known keys in their own spelling, and without those that are empty."""
        if data is None:
            return {}
        if cls.short_form and isinstance(data, str | int) and not isinstance(data, bool):
            data = {cls.short_form: data}
        if not isinstance(data, Mapping):
            return data
        tidy: dict[str, Any] = {}
        for written, value in data.items():
            key = known_key(cls, written)
            if key is None or (key.name != written and (key.name in data or key.name in tidy)):
                tidy[str(written)] = value  # refused as unknown or repeated
            elif (value := key.tidy(value)) is not None:
                tidy[key.name] = value
        return tidy
