"""The building blocks of the models of files that users write."""

from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, WithJsonSchema

Item = TypeVar("Item")

Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
"""Text that an editor may well see as a number, such as the formula `0` or the seed `42`."""


def as_list(value: Any) -> Any:
    """Wraps a single item in a list."""
    return value if isinstance(value, list | tuple) else [value]


class _OneOrList:
    @staticmethod
    def __get_pydantic_json_schema__(core_schema: Any, handler: Any) -> dict[str, Any]:
        as_array = handler(core_schema)
        return {"anyOf": [as_array["items"], as_array]}


OneOrMore = Annotated[list[Item], BeforeValidator(as_list), _OneOrList]
"""A list, of which a single item may be written without the brackets."""


def _read_share(value: Any) -> Any:
    if isinstance(value, str) and value.strip().endswith("%"):
        try:
            return float(value.strip()[:-1]) / 100
        except ValueError:
            return value
    return value


def _check_share(share: float) -> float:
    if not 0 <= share <= 1:
        raise ValueError("a share lies between 0% and 100%; write it like 30% or 0.3")
    return share


Share = Annotated[
    float,
    BeforeValidator(_read_share),
    AfterValidator(_check_share),
    WithJsonSchema({"type": ["string", "number"], "examples": ["30%"]}),
]


class Section(BaseModel):
    """A mapping in a file that users write. A misspelt key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)
