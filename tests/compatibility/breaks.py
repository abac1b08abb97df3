"""The changes that would break a script written for an earlier release. Additions break none."""

import re

METHODS = ("get", "put", "post", "patch", "delete")
# By bound, the sign of a change that refuses what used to be taken.
BOUNDS = {"maximum": -1, "maxLength": -1, "maxItems": -1}
BOUNDS |= {"minimum": 1, "minLength": 1, "minItems": 1}
# By a flag's `nargs`, those that take at least the same.
WIDER = {None: ("?", "*", "+"), "?": ("*",), "+": ("*",)}


def lost_from(old, new, where=""):
    """What the old data has and the new has not. Objects may have gained keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key in new:
                yield from lost_from(value, new[key], f"{where} {key}")
            else:
                yield f"{where} {key} is gone"
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for place, values in enumerate(zip(old, new, strict=True)):
            yield from lost_from(*values, f"{where} {place}")
    elif old != new:
        yield f"{where} was {old!r}, and is {new!r}"


def command_line_breaks(old, new):
    for kind, names in old["names"].items():
        yield from (f"the {kind} {x} is gone" for x in names if x not in new["names"][kind])
    for command, before, after in _kept(old["commands"], new["commands"]):
        if after is None:
            yield f"{command} is gone"
            continue
        for name, now in after.items():
            if now["required"] and not before.get(name, {}).get("required"):
                yield f"{command} {name} is now required"
        for name, was, now in _kept(before, after):
            yield from (f"{command} {name} {change}" for change in _flag_changes(was, now))


def _flag_changes(was, now):
    if now is None:
        yield "is gone"
        return
    if now["values"] not in (was["values"], *WIDER.get(was["values"], ())):
        yield "takes another number of values"
    if was["repeats"] and not now["repeats"]:
        yield "can no longer be repeated"
    if now["choices"] and not (was["choices"] and set(was["choices"]) <= set(now["choices"])):
        yield "has fewer choices"
    if was["default"] != now["default"] and not was["required"]:
        yield "has another default"


def python_breaks(old, new):
    for name, was, now in _kept(old, new):
        if now is None or now["is"] != was["is"]:
            yield f"the {was['is']} {name} is gone"
        elif was["is"] == "class":
            yield from (f"{name} is no longer a {x}" for x in was["bases"] if x not in now["bases"])
            if was["fields"] and now["fields"] != was["fields"]:  # One more breaks unpacking.
                yield f"{name} has other fields"
        elif was["is"] == "function":
            changes = _parameter_changes(was["parameters"], now["parameters"])
            yield from (f"{name} {change}" for change in changes)


def _parameter_changes(before, after):
    for name in after.keys() - before.keys():
        if after[name]["default"] is None:
            yield f"{name} is now required"
    for name, was, now in _kept(before, after):
        if now is None:
            yield f"{name} is gone"
        elif was["place"] not in (None, now["place"]) or was["by name"] > now["by name"]:
            yield f"{name} is passed in another way"
        elif was["default"] not in (None, now["default"]):
            yield f"{name} has another default"


def api_breaks(old, new):
    for name, was, now in _kept(_operations(old), _operations(new)):
        if now is None:
            yield f"{name} is gone"
            continue
        if any(way not in now.get("security", []) for way in was.get("security", [])):
            yield f"{name} has lost a way to sign in"
        for part, before, after in _kept(_parts(was), _parts(now)):
            comparison = _Comparison(old, new, is_sent=not part.startswith("answer"))
            yield from comparison.breaks(before, after, f"{name} {part}")
        if _needs_body(now) and not _needs_body(was):
            yield f"{name} now needs a body"


def _kept(old, new):
    return [(name, value, new.get(name)) for name, value in old.items()]


def _operations(schema):
    return {
        f"{method.upper()} {re.sub(r'{[^}]*}', '{}', path)}": operation
        for path, operations in schema["paths"].items()
        for method, operation in operations.items()
        if method in METHODS
    }


def _needs_body(operation):
    return operation.get("requestBody", {}).get("required", False)


def _parts(operation):
    """A schema for each thing that is sent or answered. The parameters count as one object."""
    parameters = [one for one in operation.get("parameters", []) if one["in"] != "path"]
    parts = {
        "parameters": {
            "properties": {one["name"]: one["schema"] for one in parameters},
            "required": [one["name"] for one in parameters if one.get("required")],
        }
    }
    bodies = {f"answer {status}": body for status, body in operation["responses"].items()}
    for name, body in {"body": operation.get("requestBody"), **bodies}.items():
        if body is not None:
            parts[name] = {}
            for media, content in body.get("content", {}).items():
                parts[f"{name} {media}"] = content.get("schema", {})
    return parts


class _Comparison:
    """What is sent may become looser, and what is answered stricter, but not the reverse."""

    def __init__(self, old_document, new_document, is_sent):
        self._documents, self._is_sent = (old_document, new_document), is_sent
        self._entered = set()

    def breaks(self, old, new, where):
        if new is None:
            yield f"{where} is gone"
            return
        if (id(old), id(new)) in self._entered:  # A schema may hold itself.
            return
        self._entered.add((id(old), id(new)))
        old, new = map(_flattened, (old, new), self._documents)
        changes = self._narrowings(old, new) if self._is_sent else self._widenings(old, new)
        yield from (f"{where} {change}" for change in changes)
        for key in ("type", "format"):
            if key in old and old[key] != new.get(key):
                yield f"{where} has another {key}"
        for name, before, after in _kept(_children(old), _children(new)):
            yield from self.breaks(before, after, f"{where} {name}")

    def _narrowings(self, old, new):
        for name in sorted({*new.get("required", ())} - {*old.get("required", ())}):
            yield f"{name} is now required"
        if old.get("nullable") and not new.get("nullable"):
            yield "can no longer be null"
        if "enum" in new and not ("enum" in old and {*old["enum"]} <= {*new["enum"]}):
            yield "has fewer choices"
        if "default" in old and old["default"] != new.get("default"):
            yield "has another default"
        if new.get("pattern") not in (None, old.get("pattern")):
            yield "has another pattern"
        for bound, sign in BOUNDS.items():
            if bound in new and (bound not in old or sign * (new[bound] - old[bound]) > 0):
                yield f"has a stricter {bound}"

    def _widenings(self, old, new):
        optional = new.get("properties", {}).keys() - {*new.get("required", ())}
        for name in sorted(optional.intersection(old.get("required", ()))):
            yield f"{name} may now be absent"
        if new.get("nullable") and not old.get("nullable"):
            yield "may now be null"


def _children(schema):
    inner = {key: schema.get(key) for key in ("items", "additionalProperties")}
    return schema.get("properties", {}) | {k: v for k, v in inner.items() if isinstance(v, dict)}


def _flattened(schema, document):
    """With references followed and alternatives merged, so that renaming a part breaks nothing."""
    parts = [part for key in ("allOf", "oneOf", "anyOf") for part in schema.get(key, ())]
    if "$ref" in schema:
        parts.append(document["components"]["schemas"][schema["$ref"].rpartition("/")[2]])
    merged = {}
    for part in [*(_flattened(part, document) for part in parts), schema]:
        choices = [*merged.get("enum", ()), *part.get("enum", ())]
        properties = merged.get("properties", {}) | part.get("properties", {})
        merged |= part | {"properties": properties} | ({"enum": choices} if choices else {})
    return {key: merged[key] for key in merged.keys() - {"$ref", "allOf", "oneOf", "anyOf"}}
