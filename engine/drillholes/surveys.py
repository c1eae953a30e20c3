"""Each hole's stations: from the surveys, or else the assays' table, or else the collar."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import listed, note, warning
from ..space.anisotropy import direction_vectors
from ..tables import columns
from ..tables.columnsets import passed_over
from ..tables.table import Table
from .angles import FROM_VERTICAL, AngleColumns, find_angles, read_angles
from .desurvey import turn_angles
from .holenames import Aliases, rows_by_hole
from .holetables import Findings, HoleColumns

_SHARP_TURN = np.radians(30)


class Stations(NamedTuple):
    depths: Array
    azimuths: Array
    dips: Array

    @property
    def turns(self) -> Array:
        return turn_angles(direction_vectors(self.azimuths, self.dips))


class Collars(NamedTuple):
    """The usable collars. `grid` holds the words that their x column has for its grid."""

    table: Table
    labels: Array
    rows: Array
    aliases: Aliases
    elevations: Array
    lengths: Array
    grid: frozenset[str]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.labels[self.rows])


@dataclass
class SurveyReader:
    """`down` is as in `read_drillholes`. It becomes -1 once dips are turned from the vertical."""

    collars: Collars
    chosen: HoleColumns
    down: int | None
    found: Findings

    def _angles(self, table: Table, names: AngleColumns, holes: Array) -> tuple[Array, Array]:
        azimuths, dips, is_turned = read_angles(
            table, names, holes, self.down, self.collars.grid, self.found
        )
        self.down = -1 if is_turned else self.down
        return azimuths, dips

    def _station_depths(self, table: Table) -> Array:
        found, chosen = self.found, self.chosen.station
        rivals = [] if chosen else table.matches(columns.STATION)
        in_unit = [
            own for own in rivals if found.metres and table.metres_in(own.column) == found.metres
        ]
        is_twin = in_unit and in_unit[0].rank == rivals[0].rank
        column = in_unit[0].column if is_twin else table.require(columns.STATION, chosen)
        found.notes += passed_over(table, [column], rivals)
        found.notes.append(
            note("{table}: depths of the stations from {column}.", table=table.name, column=column)
        )
        depths = found.lengths(table, column)
        # Some programs count depths down from the collar as negative.
        return -depths if (depths < 0).sum() > max(1, 10 * (depths > 0).sum()) else depths

    def from_surveys(self, table: Table) -> dict[int, Stations]:
        collars, chosen, found = self.collars, self.chosen, self.found
        labels, holes = found.holes(collars.names, collars.aliases, table, chosen)
        depths = self._station_depths(table)
        for name in (chosen.azimuth, chosen.dip):
            if name and not collars.table.has(name):
                table.column(name)
        names = find_angles(table, chosen, collars.grid, found)
        names = AngleColumns(
            table.require(columns.AZIMUTH, names.azimuth), table.require(columns.DIP, names.dip)
        )
        azimuths, dips = self._angles(table, names, holes)
        usable = (depths >= 0) & ~np.isnan(dips) & ~np.isnan(azimuths)
        bad = note("The depth, azimuth or dip is blank or impossible, so this station is left out.")
        found.add(table, labels, (holes >= 0) & ~usable, bad)
        twice = note("This depth is surveyed twice; the first is used.")
        turn = note(
            "The hole turns over 30\u00b0 from the last station. Check the azimuth and the dip's "
            "sign."
        )
        stations = {}
        for hole, rows in rows_by_hole(holes, depths, usable & (holes >= 0)).items():
            repeated = np.append(False, np.diff(depths[rows]) == 0)
            found.add(table, labels, rows[repeated], twice)
            rows = rows[~repeated]
            if len(rows) == 1:
                found.add(
                    table, labels, rows, note("The hole has one station, so it runs straight.")
                )
            stations[hole] = Stations(depths[rows], azimuths[rows], dips[rows])
            found.add(table, labels, rows[1:][stations[hole].turns > _SHARP_TURN], turn)
        return stations

    def from_intervals(self, table: Table) -> dict[int, Stations]:
        """A station at the top of each interval, if the table has a hole's angles."""
        # The table's other faults are listed when its assays are read.
        trial = replace(self, found=Findings(metres=self.found.metres))
        names = find_angles(table, self.chosen, self.collars.grid, trial.found, strict=True)
        if not all(names):
            return {}
        aside = Findings(metres=self.found.metres)
        holes = aside.holes(self.collars.names, self.collars.aliases, table, self.chosen)[1]
        depths = aside.interval_ends(table, self.chosen)[0]
        azimuths, dips = trial._angles(table, names, holes)
        usable = (holes >= 0) & (depths >= 0) & ~np.isnan(dips) & ~np.isnan(azimuths)
        stations = {}
        for hole, rows in rows_by_hole(holes, depths, usable).items():
            rows = rows[np.append(True, np.diff(depths[rows]) > 0)]
            stations[hole] = Stations(depths[rows], azimuths[rows], dips[rows])
        turns = np.concatenate([[], *(part.turns for part in stations.values())])
        if (turns > _SHARP_TURN).sum() > max(1, len(turns) / 10):
            self.found.notes.append(
                warning(
                    "{table}: {azimuth} and {dip} change too fast to be a hole's, so they are not "
                    "used. If they are, give this table as the surveys too.",
                    table=table.name,
                    **names._asdict(),
                )
            )
            return {}
        self.down = trial.down
        self.found.notes += trial.found.notes
        return stations

    def from_collars(self, surveyed: dict[int, Stations], down: int | None) -> dict[int, Stations]:
        """The collar's direction for each hole not `surveyed`. `down` is the user's own choice."""
        collars, chosen, found = self.collars, self.chosen, self.found
        table, rows = collars.table, collars.rows
        lacking = [hole for hole in range(len(rows)) if hole not in surveyed]
        if not lacking:
            return {}
        names = find_angles(table, chosen, collars.grid, found)
        for name in (chosen.azimuth, chosen.dip) if not surveyed else ():
            if name:
                table.column(name)
        if surveyed:  # the collars' convention may not be the surveys'
            azimuths, dips = self._like_surveys(names, surveyed, down)
        else:
            azimuths, dips = (
                own[rows] for own in self._angles(table, names, np.arange(len(table)))
            )
            if not names.azimuth and (np.abs(dips) < 85).sum() > len(rows) / 2:
                table.require(columns.AZIMUTH)
            if names.azimuth and not names.dip:
                found.notes.append(
                    warning(
                        "{table} has azimuths in {column} but no dips. If the holes are inclined, "
                        "choose the dip field.",
                        table=table.name,
                        column=names.azimuth,
                    )
                )
        stations = {}
        for hole in lacking:
            if np.isnan(dips[hole]):
                what = note("The hole has no survey, so it is taken as vertical.")
            elif np.isnan(azimuths[hole]):
                what = note(
                    "The hole has a dip but no azimuth or survey, so it is taken as vertical."
                )
            else:
                what = note("The hole has no survey, so it keeps the collar's direction.")
                stations[hole] = Stations(np.zeros(1), azimuths[[hole]], dips[[hole]])
            found.add(table, collars.labels, rows[[hole]], what)
        return stations

    def _like_surveys(
        self, names: AngleColumns, surveyed: dict[int, Stations], down: int | None
    ) -> tuple[Array, Array]:
        """The collars' angles, in the convention that best fits the holes that have both."""
        table, rows, grid = self.collars.table, self.collars.rows, self.collars.grid
        is_turned = down != self.down
        raw = Findings().numbers(table, names.dip, True)[rows]
        holes = [hole for hole in surveyed if not np.isnan(raw[hole])]
        firsts = np.array([surveyed[hole].dips[0] for hole in holes])
        if holes:
            readings = np.array([raw[holes], -raw[holes], np.abs(raw[holes]) - 90])[: 2 + is_turned]
            best = int(np.argmin(np.median(np.abs(readings - firsts), axis=1)))
        else:
            best = 0 if not is_turned or (raw < 0).any() else 2
        own = FROM_VERTICAL if best == 2 else -1
        azimuths, dips, _ = read_angles(table, names, np.arange(len(table)), own, grid, self.found)
        return azimuths[rows], dips[rows] * (-1 if best == 1 else 1)

    def down_sign(self, stations: dict[int, Stations]) -> int:
        """The sign of dip that means down: the user's, or the one that most of the length has."""
        if not stations:
            return -1
        # Some databases end each survey at a dummy depth, which must not outvote the rest.
        deepest = [part.depths[-1] for part in stations.values() if part.depths[-1] > 0]
        usual = float(np.median(deepest)) if deepest else 1.0
        signed = flat = total = 0.0
        for hole, (depths, _, dips) in stations.items():
            length = self.collars.lengths[hole]
            end = length if length > 0 else min(depths[-1] or usual, 3 * usual)
            spans = np.diff(np.minimum(np.concatenate([[0], depths[1:], [end]]), end))
            signed, total = signed + spans @ np.sign(dips), total + end
            flat += spans @ (np.abs(dips) < 20)
        down = self.down or (1 if signed > 0 else -1)
        if self.down is None:
            self.found.notes.append(
                note(
                    "Dips of sign '{sign}' are taken as down, as most of the drilled length has "
                    "that sign.",
                    sign="+" if down > 0 else "-",
                )
            )
        if flat > total / 2:
            self.found.notes.append(
                warning(
                    "Most holes are within 20\u00b0 of horizontal. If the survey measures from the "
                    "vertical, choose that for the dips in the advanced parameters."
                )
            )
        self._report_rising(stations, down, abs(signed) < total / 2)
        return down

    def _report_rising(self, stations: dict[int, Stations], down: int, is_close: bool) -> None:
        names, elevations = np.array(self.collars.names, object), self.collars.elevations
        rising = sorted(hole for hole, part in stations.items() if part.dips[0] * down < 0)
        sinking = sorted(hole for hole, part in stations.items() if part.dips[0] * down > 0)
        if not rising:
            return
        self.found.notes.append(
            warning(
                "Holes that point upward: {count:,} ({holes}). Unless they were drilled from "
                "underground, check the sign of their dips.",
                count=len(rising),
                holes=listed(names[rising], 5),
            )
        )
        # Up-holes start underground, so below the others.
        if (
            self.down is None
            and sinking
            and (is_close or np.median(elevations[rising]) > np.quantile(elevations[sinking], 0.75))
        ):
            self.found.notes.append(
                warning(
                    "The sign of the dips may be wrong. With '{sign}' as down, {rising} rise from "
                    "collars near {high:,.0f}, and {sinking} go down from near {low:,.0f}. Choose "
                    "the sign in the advanced parameters.",
                    sign="+" if down > 0 else "-",
                    rising=listed(names[rising], 4),
                    high=float(np.median(elevations[rising])),
                    sinking=listed(names[sinking], 4),
                    low=float(np.median(elevations[sinking])),
                )
            )
