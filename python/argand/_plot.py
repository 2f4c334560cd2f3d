"""A result's plots: as Argand draws them, or on matplotlib's axes."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _engine, _wire

_MOST_IN_LEGEND = 12


def svg(request: Mapping[str, Any]) -> str:
    return str(_engine.ask({"method": "draw", **request}).items[0]["svg"])


def axes(given: Any) -> Any:
    if given is not None:
        return given
    from matplotlib import pyplot
    return pyplot.subplots(layout="constrained")[1]


def _literal(text: str) -> str:
    """Between dollar signs, matplotlib would read a file's name as a formula."""
    return text.replace("$", r"\$")


class Series(NamedTuple):
    """Numbers in the axes' units. z is the frequency of "points" and a "line", a top, or "cells"' colour."""

    label: str
    style: str
    x: NDArray[np.float64]
    y: NDArray[np.float64]
    z: NDArray[np.float64]


class Plot:
    """One plot. A notebook shows it by itself."""

    def __init__(self, json: Mapping[str, Any]) -> None:
        self._json = json
        self.title: str = json["title"]

    @property
    def series(self) -> list[Series]:
        return [Series(one["label"], one["style"], *(_wire.unpack(one[key]) for key in "xyz"))
                for one in self._json["series"]]

    def svg(self, **options: Any) -> str:
        """Argand's own picture, which needs no matplotlib. The options are width, height, x_range and y_range."""
        return svg({"plots": [self._json], "write": _wire.settings(options)})

    def draw(self, ax: Any = None) -> Any:
        """Draws onto matplotlib axes, or new ones, and returns them."""
        ax = axes(ax)
        colours: dict[str, Any] = {}
        for series in self.series:
            if series.style == "cells":
                _draw_cells(ax, series)
                continue
            label = None if series.label in colours else _literal(series.label)
            if series.style == "bars":
                ax.vlines(series.x, series.y, series.z, color=colours.get(series.label), linewidth=1)
                continue
            look = {"points": "o", "line": "-", "band": "-"}[series.style]
            line, = ax.plot(series.x, series.y, look, markersize=4, color=colours.get(series.label), label=label)
            colours[series.label] = line.get_color()
            if series.style == "band":
                line.set_data([], [])
                ax.fill_between(series.x, series.y, series.z, color=line.get_color(), alpha=0.25, linewidth=0)
        for name in "xy":
            axis = self._json[name]
            title = axis["label"] + (f" ({axis['symbol']})" if axis["symbol"] else "")
            ax.set(**{f"{name}label": _literal(title), f"{name}scale": "log" if axis["logarithmic"] else "linear"})
        ax.set_title(_literal(self.title))
        if self._json["equal_scales"]:
            ax.set_aspect("equal", adjustable="datalim")
        if 1 < len(colours) <= _MOST_IN_LEGEND:
            ax.legend()
        return ax

    def _repr_svg_(self) -> str:
        return self.svg()

    def __repr__(self) -> str:
        return f"<Plot {self.title}>"


def _draw_cells(ax: Any, series: Series) -> None:
    x, column = np.unique(series.x, return_inverse=True)
    y, row = np.unique(series.y, return_inverse=True)
    grid = np.full((y.size, x.size), np.nan)
    grid[row, column] = series.z
    ax.figure.colorbar(ax.pcolormesh(x, y, grid, shading="nearest"), ax=ax, label=_literal(series.label))
