"""Every workflow as a function, with a signature and help made from its declaration."""

from __future__ import annotations

import difflib
import functools
import keyword
import os
import re
from inspect import Parameter, Signature
from typing import Any, Callable, Mapping

from . import _engine, _wire
from ._data import Measurement, tell
from ._errors import UsageError
from ._result import Result, Results

_DATA = "inputs"
_OPTIONS = {
    "threads": "The most cores to use; by default all",
    "seed": "The seed of anything random",
    "progress": "A function that gets the fraction done and the activity",
    "confirm": "A function that answers a question to the operator with True or False; by default it is asked",
}


def _identifier(name: str) -> str:
    word = re.sub(r"\W|^(?=\d)", "_", name)
    return word + "_" if keyword.iskeyword(word) else word


@functools.lru_cache(maxsize=None)
def _listed() -> dict[str, Mapping[str, Any]]:
    return {_identifier(entry["id"]): entry for entry in _engine.ask({"method": "describe"}).items}


def workflows() -> dict[str, str]:
    """What each workflow does, by the name of its function. Those of installed plug-ins are among them."""
    return {name: entry["description"] or entry["label"] for name, entry in _listed().items()}


def run(workflow: str, /, *inputs: Any, **settings: Any) -> Any:
    """Runs a workflow by its id: run("fit-series", spectra, ...) is fit_series(spectra, ...)."""
    return _function(workflow)(*inputs, **settings)


def close() -> None:
    """Ends the engine, as leaving Python does. The next call starts a new one, which sees new plug-ins."""
    _engine.stop()
    _listed.cache_clear()
    _function.cache_clear()


def named(name: str) -> Callable[..., Any]:
    if name not in _listed():
        near = difflib.get_close_matches(name, _listed(), 1)
        hint = f"did you mean {near[0]}?" if near else "argand.workflows() lists the workflows"
        raise AttributeError(f"module 'argand' has no attribute {name!r}; {hint}")
    return _function(_listed()[name]["id"])


@functools.lru_cache(maxsize=None)
def _function(workflow: str) -> Callable[..., Any]:
    return _Workflow(_engine.ask({"method": "describe", "workflow": workflow}).items[0]).function()


class _Workflow:
    def __init__(self, declared: Mapping[str, Any]) -> None:
        self.declared = declared
        self.inputs = declared["inputs"]
        self.settings = {_identifier(setting["key"]): setting for setting in declared["settings"]}
        self.options = [name for name in _OPTIONS if name not in self.settings]
        self.data = _DATA + "_" if _DATA in self.settings else _DATA

    def function(self) -> Callable[..., Any]:
        signature = self.signature()

        def call(*arguments: Any, **keywords: Any) -> Any:
            bound = signature.bind(*arguments, **keywords)
            return self.run({**dict(zip(signature.parameters, bound.args)), **bound.kwargs})

        call.__name__ = call.__qualname__ = _identifier(self.declared["id"])
        call.__module__ = "argand"
        call.__doc__ = self.help()
        setattr(call, "__signature__", signature)
        return call

    def signature(self) -> Signature:
        """A sole required setting, such as a circuit, needs no keyword."""
        parameters = []
        needs_data = self.inputs["min"] > 0
        if self.inputs["max"] > 0:
            parameters.append(Parameter(self.data, Parameter.POSITIONAL_OR_KEYWORD,
                                        default=Parameter.empty if needs_data else None))
        needed = [name for name, one in self.settings.items() if one["required"] and not one["takes_other_keys"]]
        sole = len(needed) == 1 and (needs_data or not parameters)
        parameters += [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD if sole else Parameter.KEYWORD_ONLY)
                       for name in needed]
        parameters += [Parameter(name, Parameter.KEYWORD_ONLY, default=_default(one))
                       for name, one in self.settings.items() if name not in needed]
        parameters += [Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in self.options]
        if any(one["takes_other_keys"] for one in self.settings.values()):
            parameters.append(Parameter("other_keys", Parameter.VAR_KEYWORD))
        return Signature(parameters)

    def help(self) -> str:
        entries = {}
        if self.inputs["max"] > 0:
            entries[self.data] = f"Measurements or files, one or a list; it takes {self.inputs['text']}"
        entries.update({name: _help(setting) for name, setting in self.settings.items()})
        entries.update({name: _OPTIONS[name] for name in self.options})
        lines = [self.declared["description"] or self.declared["label"], "", "Parameters", "----------"]
        lines += [f"{name}\n    {text}" for name, text in entries.items()]
        several = ", or Results for a list or a file of several" if self.inputs["separately"] else ""
        lines += ["", "Returns", "-------", f"A Result{several}"]
        if self.declared["conditions"]:
            lines += ["", "Conditions", "----------", *self.declared["conditions"]]
        return "\n".join(lines)

    def run(self, given: dict[str, Any]) -> Any:
        data = given.pop(self.data, None)
        options = {name: given.pop(name, None) for name in self.options}
        alone = isinstance(data, (Measurement, str, os.PathLike))
        inputs = [data] if alone else [] if data is None else list(data)
        if data is None and self.inputs["min"] > 0:
            raise UsageError(f"{self.declared['id']} takes {self.inputs['text']}, but got None")
        settings = {}
        for name, value in given.items():
            setting = self.settings.get(name, {"key": name, "kind": ""})
            settings[setting["key"]] = _wire.span(name, value) if setting["kind"] == "sweep" else value
        sent = [_input(one, position) for position, one in enumerate(inputs)]
        # Plots take longer to send than a fit takes, and few of a loop's fits are looked at. A file might change.
        plots_later = self.declared["id"] == "fit" and not any(isinstance(one, str) for one in sent)
        request = {
            "method": "run", "workflow": self.declared["id"], "settings": _wire.settings(settings), "inputs": sent,
            **_wire.settings({"threads": options.get("threads"), "seed": options.get("seed")}),
        }
        listeners = options.get("progress"), options.get("confirm")
        reply = _engine.ask({**request, "plots": "none" if plots_later else "packed"}, *listeners)
        if plots_later and reply.items and reply.failures:  # which input gave which result is then not known
            plots_later = False
            reply = _engine.ask({**request, "plots": "packed"}, *listeners)
        results = Results(Result(item, sent[k] if plots_later else None) for k, item in enumerate(reply.items))
        for result in results:
            tell(result.name, result.notices)
        reply.raise_failures(results)
        return results[0] if len(results) == 1 and (alone or not self.inputs["separately"]) else results


def _input(one: Any, position: int) -> Any:
    """A measurement without a name is known by its position in the list."""
    if isinstance(one, (str, os.PathLike)):
        return os.path.expanduser(one)
    if not isinstance(one, Measurement):
        raise UsageError(f"an input must be a Spectrum, a TimeRecord or a file's name, not a {type(one).__name__}; "
                         "argand.Spectrum(frequency, z) makes one from arrays")
    return one._json() if one.file else {**one._json(), "file": "data", "index": position}


def _default(setting: Mapping[str, Any]) -> Any:
    """For the signature only: the engine applies the defaults."""
    text = setting["default"]
    if setting["kind"] == "flag":
        return text == "true"
    if setting["kind"] in ("integer", "number") and re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", text):
        return int(text) if text.isdigit() else float(text)
    return text or None


def _help(setting: Mapping[str, Any]) -> str:
    facts = [setting["unit"] and f"in {setting['unit']}", setting["range"], ", ".join(setting["choices"]),
             "a dict" if setting["kind"] == "assignments" else "",
             "or as keywords of their own" if setting["takes_other_keys"] else ""]
    known = "; ".join(fact for fact in facts if fact)
    return str(setting["help"]) + (f" ({known})" if known else "")
