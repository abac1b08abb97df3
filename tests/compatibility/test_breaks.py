"""The checks themselves: each kind of break is caught, and each kind of addition is let by."""

import copy
import json
from argparse import ArgumentParser

import pytest

from tests.compatibility.breaks import api_breaks, command_line_breaks, lost_from, python_breaks
from tests.compatibility.interface import describe, describe_object, python_api
from tests.compatibility.releases import RELEASES, recorded

GONE = object()
CORPUS, PAIRS = "/api/v1/corpora/{corpus_id}/", "/api/v1/corpora/{corpus_id}/pairs/"
SENT, ANSWERED = "components schemas PatchedCorpusRequest", "components schemas Corpus"
OPTIONAL = {"in": "query", "name": "new", "schema": {"type": "string"}}


@pytest.fixture(scope="module")
def schema():
    return recorded(RELEASES[0], "openapi.json")


def changed(document, path, value):
    """A function as the value is given the old one."""
    place = document = copy.deepcopy(document)
    *outer, key = path.split()
    for step in outer:
        place = place[step]
    if value is GONE:
        del place[key]
    else:
        place[key] = value(place[key]) if callable(value) else value
    return document


@pytest.mark.parametrize(
    ("path", "value", "complaint"),
    [
        (f"paths {CORPUS}", GONE, "GET /api/v1/corpora/{}/ is gone"),
        (f"paths {CORPUS} patch", GONE, "PATCH /api/v1/corpora/{}/ is gone"),
        (f"paths {CORPUS} get responses 200", GONE, "answer 200 is gone"),
        (f"paths {CORPUS} get security", [{"cookieAuth": []}], "lost a way to sign in"),
        (f"paths {CORPUS} patch requestBody content", {}, "body application/json is gone"),
        (f"paths {CORPUS} patch requestBody required", True, "now needs a body"),
        (f"paths {PAIRS} get parameters", [], "parameters page is gone"),
        (
            f"paths {PAIRS} get parameters",
            lambda old: [*old, OPTIONAL | {"required": True}],
            "new is now required",
        ),
        (f"{SENT} properties name", GONE, "name is gone"),
        (f"{SENT} required", ["name"], "name is now required"),
        (f"{SENT} properties name maxLength", 199, "stricter maxLength"),
        (f"{SENT} properties name enum", ["a"], "fewer choices"),
        (f"{SENT} properties link_labels items type", "integer", "items has another type"),
        ("components schemas AlignmentStatus enum", ["draft", "done"], "status has fewer choices"),
        (f"{ANSWERED} properties pair_count", GONE, "results items pair_count is gone"),
        (f"{ANSWERED} properties id type", "string", "id has another type"),
        (f"{ANSWERED} properties name nullable", True, "name may now be null"),
        (f"{ANSWERED} required", [], "id may now be absent"),
    ],
)
def test_a_break_in_the_api_is_named(schema, path, value, complaint):
    assert complaint in "\n".join(api_breaks(schema, changed(schema, path, value)))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths /api/v1/new/", {"get": {"responses": {}}}),
        (f"paths {CORPUS} get responses 429", {}),
        (f"paths {CORPUS} get description", "Reworded."),
        (f"paths {PAIRS} get parameters", lambda old: [*old, OPTIONAL]),
        (f"{SENT} properties new", {"type": "string"}),
        (f"{SENT} properties name maxLength", 201),
        (f"{SENT} properties name nullable", True),
        ("components schemas AlignmentStatus enum", lambda old: [*old, "new"]),
        (f"{ANSWERED} properties new", {"type": "string"}),
        (f"{ANSWERED} required", lambda old: [*old, "guidelines"]),
    ],
)
def test_an_addition_to_the_api_breaks_nothing(schema, path, value):
    assert not list(api_breaks(schema, changed(schema, path, value)))


def test_renaming_what_no_caller_sees_breaks_nothing(schema):
    text = json.dumps(schema).replace('Corpus"', 'Renamed"').replace("corpus_id", "renamed")
    assert not list(api_breaks(schema, json.loads(text)))


ARGUMENTS = {
    "name": {},
    "--view": {"choices": ["rows", "matrix"], "default": "rows"},
    "--layer": {"action": "append"},
    "--json": {"action": "store_true"},
}


def command_line_with(changes, aligners=("memory",), command="export"):
    parser = ArgumentParser()
    for name, options in (ARGUMENTS | changes).items():
        if options is not GONE:
            parser.add_argument(name, **options)
    return {"commands": {command: describe(parser)}, "names": {"aligner": aligners}}


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"--json": GONE}, "--json is gone"),
        ({"name": GONE}, "argument 1 is gone"),
        ({"file": {}}, "argument 2 is now required"),
        ({"--new": {"required": True}}, "--new is now required"),
        ({"--json": {"default": False}}, "--json takes another number of values"),
        ({"--layer": {}}, "--layer can no longer be repeated"),
        ({"--view": {"choices": ["rows"], "default": "rows"}}, "--view has fewer choices"),
        ({"--view": {"default": "matrix"}}, "--view has another default"),
        ({"--new": {}}, None),
        ({"file": {"nargs": "?"}}, None),
        ({"name": GONE, "renamed": {"nargs": "?"}}, None),
        ({"--view": {"choices": ["rows", "matrix", "new"], "default": "rows"}}, None),
    ],
)
def test_a_change_of_flags_is_judged(changes, complaint):
    found = list(command_line_breaks(command_line_with({}), command_line_with(changes)))
    assert found == ([f"export {complaint}"] if complaint else [])


def test_a_lost_command_or_aligner_is_a_break():
    found = command_line_breaks(command_line_with({}), command_line_with({}, ["new"], "other"))
    assert list(found) == ["the aligner memory is gone", "export is gone"]


@pytest.mark.parametrize(
    ("new", "losses"),
    [({"a": [{"b": 1, "c": 2}], "d": 3}, 0), ({"a": [{"b": 2}]}, 1), ({"a": []}, 1), ({}, 1)],
)
def test_data_may_gain_keys_and_change_in_no_other_way(new, losses):
    assert len(list(lost_from({"a": [{"b": 1}]}, new))) == losses


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        (lambda path, limit=1, more=None, *, encoder=None: None, []),
        (lambda path=None, limit=1, encoder=None: None, []),
        (lambda path, limit=2, *, encoder=None: None, ["limit has another default"]),
        (lambda path, *, limit=1, encoder=None: None, ["limit is passed in another way"]),
        (lambda path, /, limit=1, *, encoder=None: None, ["path is passed in another way"]),
        (lambda path, limit=1: None, ["encoder is gone"]),
        (lambda path, limit=1, *, more, encoder=None: None, ["more is now required"]),
    ],
)
def test_a_change_to_a_functions_parameters(now, broken):
    was = describe_object(lambda path, limit=1, *, encoder=None: None)
    found = python_breaks({"load": was}, {"load": describe_object(now)})
    assert list(found) == [f"load {change}" for change in broken]


@pytest.mark.parametrize(
    ("path", "value", "broken"),
    [
        ("Model.align", GONE, "the function Model.align is gone"),
        ("Model.languages", {"is": "function"}, "the attribute Model.languages is gone"),
        ("Link fields", lambda old: [*old, "label"], "Link has other fields"),
        ("Link bases", ["object"], "Link is no longer a tuple"),
    ],
)
def test_a_change_to_the_python_apis_classes(path, value, broken):
    assert list(python_breaks(python_api(), changed(python_api(), path, value))) == [broken]
