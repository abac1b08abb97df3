"""This version's public interface, as plain data."""

import inspect
import json

from django.core.management import get_commands, load_command_class
from drf_spectacular.generators import SchemaGenerator

import alignapp
from annotation.formats.registry import FORMATS
from memory.methods.aligners.registry import ALIGNERS

OUR_APPS = ("alignapp", "annotation", "memory")
COLUMN_LIMITS = {limit for bits in (15, 31, 63) for limit in (-(2**bits), 2**bits - 1)}


def api_schema():
    text = json.dumps(SchemaGenerator().get_schema(public=True), default=str)
    return json.loads(text, object_hook=_on_either_database)


def _on_either_database(part):
    """The schema gives each integer the range of its column, which is wider on SQLite."""
    if part.get("type") != "integer":
        return part
    column = {key for key in ("minimum", "maximum") if part.get(key) in COLUMN_LIMITS}
    return {key: value for key, value in part.items() if key not in {"format", *column}}


def command_line():
    """The commands, and the names that their flags take."""
    commands = {
        name: describe(load_command_class(app, name).create_parser("alignapp", name))
        for name, app in sorted(get_commands().items())
        if app in OUR_APPS
    }
    names = {
        "aligner": sorted(ALIGNERS),
        "format to read": sorted(name for name, one in FORMATS.items() if one.can_read),
        "format to write": sorted(name for name, one in FORMATS.items() if one.can_write),
    }
    return {"commands": commands, "names": names}


def describe(parser):
    """By flag, or for the other arguments by place, since a script cannot see their names."""
    shown = [one for one in parser._actions if one.help != "==SUPPRESS==" and one.dest != "help"]
    by_place = [one for one in shown if not one.option_strings]
    named = {f"argument {place}": one for place, one in enumerate(by_place, 1)}
    named |= {flag: one for one in shown for flag in one.option_strings}
    return {
        name: {
            "values": action.nargs,
            "repeats": type(action).__name__ == "_AppendAction",
            "required": action.required,
            "choices": action.choices and [str(choice) for choice in action.choices],
            "default": str(action.default),
        }
        for name, action in named.items()
    }


def python_api():
    """By dotted name. `Model` is made by `load_model`, so no constructor is recorded."""
    named = {}
    for name in alignapp.__all__:
        named[name] = describe_object(value := getattr(alignapp, name))
        members = vars(value).items() if inspect.isclass(value) else ()
        named |= {f"{name}.{x}": describe_object(y) for x, y in members if not x.startswith("_")}
    return named


def describe_object(value):
    if inspect.isclass(value):
        bases = [base.__name__ for base in value.__mro__[1:] if base.__module__ == "builtins"]
        return {"is": "class", "bases": bases, "fields": list(getattr(value, "_fields", ()))}
    if not inspect.isfunction(value):
        return {"is": "attribute"}
    parameters = {
        name: {
            "place": None if one.kind is one.KEYWORD_ONLY else place,
            "by name": one.kind is not one.POSITIONAL_ONLY,
            "default": None if one.default is one.empty else repr(one.default),
        }
        for place, (name, one) in enumerate(inspect.signature(value).parameters.items())
    }
    return {"is": "function", "parameters": parameters}
