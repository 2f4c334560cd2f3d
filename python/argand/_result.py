"""What a workflow gives."""

from __future__ import annotations

import html
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Dict, List, Mapping, Optional, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _engine, _plot, _wire
from ._data import Sourced, Spectrum, TimeRecord, record_of, spectrum_of
from ._errors import UsageError
from ._plot import Plot

_ANSWER = "answer"
_MOST_SHOWN = 6


@dataclass(frozen=True)
class Value:
    """A number in an SI unit, or text. stderr is one standard error, and NaN where there is no finite one."""

    value: Any
    stderr: float
    unit: str

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        if isinstance(self.value, str):
            return self.value
        error = f" ± {self.stderr:.2g}" if self.stderr > 0 else ""
        return f"{self.value:.6g}{error} {self.unit}".strip()


@dataclass(frozen=True)
class Parameter(Value):
    """A fitted value. status tells how far to trust it: "free", "fixed", "tied", "at_bound" or "undetermined"."""

    status: str
    alias: str

    def __str__(self) -> str:
        return super().__str__() + ("" if self.status == "free" else f" ({self.status})")


class _Parameters(Dict[str, Parameter]):
    """By name. A named model's aliases, such as Rct, are found too."""

    def __missing__(self, key: str) -> Parameter:
        for parameter in self.values():
            if key and parameter.alias == key:
                return parameter
        raise KeyError(f"no parameter {key!r}; there are {', '.join(self)}")


class Fit:
    """A circuit with its fitted values."""

    def __init__(self, json: Mapping[str, Any]) -> None:
        self.circuit: str = json["circuit"]
        self.model: str = json["model"]
        self.chi2: float = _wire.number(json["chi2"])
        self.bic: float = _wire.number(json["bic"])
        self.frequency = np.array(json["fitted_frequency_hz"], dtype=float)
        self.parameters: dict[str, Parameter] = _Parameters(
            (name, Parameter(_wire.number(one["value"]), _wire.number(one["stderr"]), one["unit"], one["status"],
                             one.get("alias", "")))
            for name, one in json["parameters"].items())

    def predict(self, frequency: Optional[ArrayLike] = None) -> NDArray[np.complex128]:
        """The circuit's impedance at these frequencies in hertz, or at those that were fitted."""
        wanted = np.asarray(self.frequency if frequency is None else frequency, dtype=float)
        if not wanted.size:
            return wanted.astype(complex)
        values = {name: parameter.value for name, parameter in self.parameters.items()}
        settings = {"circuit": self.circuit, "values": values, "frequencies": wanted.ravel().tolist()}
        reply = _engine.ask({"method": "run", "workflow": "simulate", "settings": settings})
        reply.raise_failures([])
        return spectrum_of(reply.items[0]["spectra"][0]).z.reshape(wanted.shape).copy()

    def __repr__(self) -> str:
        names = (name + (f" ({one.alias})" if one.alias else "") for name, one in self.parameters.items())
        return "\n".join([self.circuit] + _aligned(dict(zip(names, self.parameters.values()))))


class Result(Sourced):
    """One run of a workflow. result["chi2"] is short for result.values["chi2"].value."""

    def __init__(self, json: Mapping[str, Any], unplotted: Optional[Mapping[str, Any]] = None) -> None:
        """unplotted is the input of a result that came without its plots."""
        super().__init__(json)
        self._json = json
        self._unplotted = unplotted
        self.workflow: str = json.get("workflow", "")
        self.provenance: dict[str, Any] = json.get("provenance", {})

    @cached_property
    def values(self) -> dict[str, Value]:
        return {key: Value(_wire.number(one["value"]), _wire.number(one["stderr"]), one["unit"])
                for key, one in self._json["values"].items()}

    def __getitem__(self, key: str) -> Any:
        if key not in self.values:
            raise KeyError(f"no value {key!r}; there are {', '.join(self.values) or 'none'}")
        return self.values[key].value

    @property
    def answer(self) -> str:
        """The result in a few plain sentences; empty if the workflow gives none."""
        return str(self.values.get(_ANSWER, ""))

    @cached_property
    def fits(self) -> list[Fit]:
        """The fitted circuits, best first."""
        return [Fit(one) for one in self._json["fits"]]

    @property
    def fit(self) -> Fit:
        if not self.fits:
            raise UsageError(f"this result of {self.workflow} has no fitted circuit")
        return self.fits[0]

    @property
    def parameters(self) -> dict[str, Parameter]:
        """Those of the best fit."""
        return self.fit.parameters

    @cached_property
    def tables(self) -> dict[str, Any]:
        """Each a DataFrame, or without pandas a dict of arrays. `units` has the columns' units."""
        return {name: _table([column["key"] for column in self._json["columns"][name]], rows)
                for name, rows in self._json["tables"].items()}

    @property
    def units(self) -> dict[str, dict[str, str]]:
        """The unit of each table's columns. A cell with a unit of its own has it in the column KEY_unit."""
        return {name: {column["key"]: column["unit"] for column in columns}
                for name, columns in self._json["columns"].items()}

    @cached_property
    def spectra(self) -> list[Spectrum]:
        return [spectrum_of(one) for one in self._json["spectra"]]

    @cached_property
    def records(self) -> list[TimeRecord]:
        return [record_of(one) for one in self._json["records"]]

    @cached_property
    def _plots_json(self) -> list[Mapping[str, Any]]:
        """A run is seeded, so that the same one gives the missing plots."""
        if self._unplotted is None:
            return list(self._json["plots"])
        settings = {key: text for key, text in self.provenance["settings"].items() if key != "intervals"}
        reply = _engine.ask({"method": "run", "workflow": self.workflow, "settings": settings, "plots": "packed",
                             "inputs": [self._unplotted], "seed": self.provenance["seed"]})
        reply.raise_failures([])
        return list(reply.items[0]["plots"])

    @cached_property
    def plots(self) -> dict[str, Plot]:
        """By id. A repeated id gets a number, as in "nyquist-2"."""
        plots: dict[str, Plot] = {}
        for one in self._plots_json:
            key, count = one["id"], 1
            while key in plots:
                count += 1
                key = f"{one['id']}-{count}"
            plots[key] = Plot(one)
        return plots

    def plot(self, name: Optional[str] = None, ax: Any = None) -> Any:
        """Draws the named plot, or the first, onto matplotlib axes, or new ones, and returns them."""
        name = name or next(iter(self.plots), "")
        if name not in self.plots:
            raise UsageError(f"no plot {name!r}; there are {', '.join(self.plots) or 'none'}")
        return self.plots[name].draw(ax)

    def _details(self) -> str:
        lines = [repr(self.fit)] if self.fits else []
        lines += _aligned({key: value for key, value in self.values.items() if key != _ANSWER})
        lines += [f"{level}: {text}" for level, text in self.notices]
        parts = {"tables": self._json["tables"], "plots": self.plots}
        lines += [f".{part}: {', '.join(names)}" for part, names in parts.items() if names]
        lines += [f".{part}: {len(self._json[part])}" for part in ("spectra", "records") if self._json[part]]
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"{self.answer}\n\n{self._details()}".strip("\n")

    def _repr_html_(self) -> str:
        plots = self._plots_json[:_MOST_SHOWN]
        picture = _plot.svg({"plots": plots, "write": {"width": 440, "height": 320}}) if plots else ""
        return f"<p><b>{html.escape(self.answer)}</b></p><pre>{html.escape(self._details())}</pre>{picture}"


class Results(List[Result]):
    """The results of several inputs, in their order."""

    def table(self) -> Any:
        """A row for each, with its conditions, parameters and values: a DataFrame, or else a dict of arrays."""
        return _table(["file", "index"], [_row(result) for result in self])

    def __repr__(self) -> str:
        lines = [f"{result.name}: {result.answer or result.workflow}" for result in self[:_MOST_SHOWN]]
        return "\n".join(lines + [f"{len(self)} results; .table() has a row for each"])


def _row(result: Result) -> dict[str, Any]:
    """A condition gives way to a result of the same name, as "condition_NAME"."""
    found: dict[str, Any] = {"circuit": result.fit.circuit, "chi2": result.fit.chi2} if result.fits else {}
    for key, value in {**result.values, **(result.parameters if result.fits else {})}.items():
        found[key] = value.value
        if isinstance(value, Parameter) or not math.isnan(value.stderr):
            found[f"{key}_stderr"] = value.stderr
        if isinstance(value, Parameter):
            found[f"{key}_status"] = value.status
    row: dict[str, Any] = {"file": result.file, "index": result.index}
    for key, condition in result.conditions.items():
        row[f"condition_{key}" if key in found or key in row else key] = condition
    return {**row, **found}


def _aligned(values: Mapping[str, Value]) -> list[str]:
    width = max(map(len, values), default=0)
    return [f"  {key:{width}}  {value}" for key, value in values.items()]


def _table(keys: Sequence[str], rows: Sequence[Mapping[str, Any]]) -> Any:
    columns = {}
    for key in dict.fromkeys([*keys, *(key for row in rows for key in row)]):
        cells = [row.get(key) for row in rows]
        columns[key] = np.array(cells, dtype=object if any(isinstance(cell, str) for cell in cells) else float)
    try:
        import pandas
    except ImportError:
        return columns
    return pandas.DataFrame(columns)
