"""Reads data into a model with its types and conversions, but without its limits and rules."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar

from pydantic import BaseModel
from pydantic_core import SchemaValidator, core_schema

Model = TypeVar("Model", bound=BaseModel)

_LIMITS = {"min_length", "max_length", "pattern", "gt", "ge", "lt", "le", "multiple_of", "extra_behavior"}
_CONFIG_LIMITS = {"extra_fields_behavior", "str_min_length", "str_max_length"}
_NOT_SCHEMAS = {"default", "expected", "metadata", "serialization", "function"}


class _Fields:
    """Stands in for a model's class, given which pydantic would reuse the strict validator."""

    __slots__ = ("__dict__", "__pydantic_extra__", "__pydantic_fields_set__", "__pydantic_private__")


def validate_leniently(model: type[Model], data: Any) -> Model:
    """Validates `data`, dropping unknown keys. Only a wrong type or a missing value raises."""
    result: Model = _validator(model).validate_python(data)
    return result


@cache
def _validator(model: type[BaseModel]) -> SchemaValidator:
    model.model_rebuild()
    return SchemaValidator(_relaxed(model.__pydantic_core_schema__))


def _relaxed(node: Any) -> Any:
    """Copies part of a core schema, leaving out its limits."""
    if isinstance(node, list | tuple):
        return type(node)(map(_relaxed, node))
    if not isinstance(node, dict):
        return node
    kind = node.get("type")
    if not isinstance(kind, str):
        # These keys are names of fields, and a field may well be called `pattern`.
        return {name: _relaxed(value) for name, value in node.items()}
    schema: Any = {}
    for key, value in node.items():
        if key not in _LIMITS:
            schema[key] = value if key in _NOT_SCHEMAS else _relaxed(value)
    if kind in ("function-before", "function-after", "function-wrap"):
        forgiving = partial(_forgive, node["function"]["function"], kind == "function-wrap")
        schema["function"] = {**node["function"], "function": forgiving}
    if kind == "model":
        config = {key: value for key, value in node.get("config", {}).items() if key not in _CONFIG_LIMITS}
        fields = core_schema.model_schema(_Fields, schema["schema"], config=config)  # type: ignore[arg-type]
        construct = partial(_construct, node["cls"])
        return core_schema.no_info_after_validator_function(construct, fields, ref=node.get("ref"))
    return schema


def _forgive(validator: Callable[..., Any], wraps: bool, value: Any, *more: Any) -> Any:
    """Runs a validator for its conversion. A value that it objects to goes on as it is."""
    try:
        return validator(value, *more)
    except (ValueError, AssertionError):
        return more[0](value) if wraps else value


def _construct(model: type[BaseModel], fields: Any) -> BaseModel:
    return model.model_construct(fields.__pydantic_fields_set__, **vars(fields))
