"""Coordinate systems: refusing degrees, reprojecting, and the unit of length."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
    QgsUnitTypes,
)

from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError, Notes, note, warning
from .....engine.tables.degrees import are_on_globe


def crs_of(wkt: str) -> Crs:
    return known(Crs.fromWkt(wkt)) if wkt else Crs()


def wkt_of(crs: Crs) -> str:
    return str(crs.toWkt(Crs.WktVariant.WKT_PREFERRED)) if crs.isValid() else ""


def name_of(crs: Crs) -> str:
    return str(crs.authid() or crs.description() or crs.toProj())


def known(crs: Crs) -> Crs:
    """A GeoPackage must name a system, so it names an undefined one for a local grid."""
    return Crs() if crs.isValid() and '["Undefined' in crs.toWkt()[:24] else crs


def measurable(crs: Crs, name: str, coordinates: Array | None = None) -> tuple[Crs, Notes]:
    """The system, unless it is in degrees. QGIS calls many layers WGS 84 for want of another."""
    crs = known(crs)
    if crs.isGeographic():
        if coordinates is None or are_on_globe(coordinates):
            raise InputError(
                "{name} is in degrees ({crs}), so distances would be wrong. Reproject it to a "
                "system in metres or feet.",
                name=name,
                crs=name_of(crs),
            )
        return Crs(), (
            warning(
                "{name} says it is in degrees ({crs}), but its coordinates can't be. They are "
                "taken as a local grid.",
                name=name,
                crs=name_of(crs),
            ),
        )
    if crs.authid() == "EPSG:3857":
        return crs, (
            warning(
                "{name} is in Web Mercator, which stretches distances and inflates tonnes. "
                "Reproject it to UTM.",
                name=name,
            ),
        )
    return crs, ()


def metres_per_unit(crs: Crs) -> float | None:
    if not crs.isValid() or crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceUnknownUnit:
        return None
    return float(
        QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    )


def differ(one: Crs, other: Crs) -> bool:
    return bool(one.isValid() and other.isValid() and one != other)


def reprojected(
    coordinates: Array, own: Crs, wanted: Crs, name: str, transforms: QgsCoordinateTransformContext
) -> tuple[Array, Notes]:
    """Coordinates in the `wanted` system. If either system is unknown, they are taken as one."""
    if not differ(own, wanted):
        return coordinates, ()
    names = {"name": name, "own": name_of(own), "wanted": name_of(wanted)}
    if coordinates.shape[1] == 3 and metres_per_unit(own) != metres_per_unit(wanted):
        raise InputError(
            "{name} is in {own}, whose unit is not that of {wanted}, and reprojecting would leave "
            "z in the old unit. Convert all three coordinates first.",
            **names,
        )
    transform = QgsCoordinateTransform(own, wanted, transforms)
    moved = coordinates.copy()
    try:
        for row in np.flatnonzero(~np.isnan(coordinates[:, :2]).any(axis=1)):
            point = transform.transform(QgsPointXY(*coordinates[row, :2].tolist()))
            moved[row, :2] = point.x(), point.y()
    except QgsCsException:
        raise InputError(
            "{name} can't be reprojected from {own} to {wanted}. Check both systems.", **names
        ) from None
    return moved, (note("{name} is reprojected from {own} to {wanted}.", **names),)


def collars_crs(own: Crs, chosen: Crs) -> Crs:
    """Holes are never reprojected, since their azimuths are from their own system's north."""
    if differ(chosen, own):
        raise InputError(
            "The collars are in {own}, but {chosen} was chosen. Reproject them first, or leave "
            "the system empty.",
            own=name_of(own),
            chosen=name_of(chosen),
        )
    return chosen if chosen.isValid() else own
