"""The section dock: it joins the choices, the picture and the map."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ....algorithms.support.inputs.layers.crs import crs_of
from ....algorithms.support.reports.drawings.scene import Scene
from ....algorithms.support.translation import tr
from ....engine.blockmodels.planes import Plane
from ....engine.blockmodels.slicing import level_at
from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import OrestatError
from ....engine.space.blocks import REALIZATIONS
from ....engine.text.numbers import parse_numbers
from ...dialogs import show_dialog
from ..background import Background, error_text
from ..base import Dock
from .exports import page_work, plane_parameters, shown_parameters
from .loading import Loaded, Model, Reading, stamp_of, without
from .maplink import Bench, band_of
from .onmap import OnMap
from .panel import Panel
from .readout import block_text, parameters_in, provenance_html, sample_text
from .weights import BlockWeights, is_kriged, weights_html, weights_work

_FILE_CHECK_MILLISECONDS = 1000


class SectionDock(Dock):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface)
        self.loaded: Loaded | None = None
        self._scene: Scene | None = None  # with the cut-offs
        self._parts: dict[str, Any] = {}
        self._planes: tuple[Plane, ...] = ()
        self._focus: Array | None = None  # a point that the plane keeps to as the view changes
        self._is_new_model, self._was_shown = True, False
        self._pointer: Array | None = None
        self.panel = panel = Panel()
        self.choices, self.controls, self.picture = panel.choices, panel.controls, panel.picture
        self.setWidget(panel)
        self.map = OnMap(self, iface.mapCanvas())
        self._reading, self._weighing, self._paging = (Background(self) for _ in range(3))
        self._soon, self._file_check = QTimer(self), QTimer(self)
        self._soon.setSingleShot(True)
        for signal, slot in (
            (self._soon.timeout, self._read),
            (self._file_check.timeout, self._check_file),
            (self._reading.failed, self._empty),
            (self._reading.busy, panel.show_busy),
            (self._weighing.failed, panel.say_fault),
            (self._paging.failed, panel.say_fault),
            (self.choices.changed, self._change),
            (self.choices.boxes["model"].layerChanged, self._choose_model),
            (self.choices.boxes["source"].layerChanged, self._guess_field),
            (self.controls.turned, self._turn),
            (self.controls.place.valueChanged, self._step),
            (self.controls.slab.valueChanged, self._step),
            (self.controls.member.valueChanged, self._choose_member),
            (self.controls.cutoffs.editingFinished, self._take_cutoffs),
            (self.controls.cutoffs.cleared, self._take_cutoffs),
            (self.controls.draw_line.clicked, self.map.draw_line),
            (self.map.line_drawn, self._take_line),
            (self.map.elevation.chosen, self._take_elevation),
            (self.picture.moved, self._move),
            (self.picture.hovered, self._hover),
            (self.picture.clicked, self._click),
            (panel.follow.toggled, self._lead_map),
            (panel.made_by.clicked, self._show_provenance),
            (panel.pdf.clicked, self._print),
            (panel.in_3d.clicked, self._show_in_3d),
            (QgsProject.instance().cleared, self._forget),
        ):
            signal.connect(slot)
        self._empty()

    @property
    def _model(self) -> Model | None:
        return None if self.loaded is None else self.loaded.model

    def is_busy(self) -> bool:
        return super().is_busy() or self._soon.isActive() or self.map.is_busy

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self._was_shown:
            self._was_shown, window = True, self.iface.mainWindow()
            window.resizeDocks([self], [window.width() // 2], Qt.Orientation.Horizontal)
        self._file_check.start(_FILE_CHECK_MILLISECONDS)
        if self.choices["model"] is None and self.choices["source"] is None:
            self.choices.guess_model(self.iface.activeLayer())
        self._soon.start(0)

    def hideEvent(self, event: Any) -> None:
        """The map goes back to what it was, unless the whole window is only minimized."""
        QWidget.hideEvent(self, event)
        if not event.spontaneous():
            self._rest()

    def _rest(self) -> None:
        self._soon.stop()
        self._file_check.stop()
        self._reading.cancel()
        self._weighing.cancel()
        self.map.draw_line(False)
        self.map.release_bench()
        self.map.show_section(None)

    def shut(self) -> None:
        self.hide()
        super().shut()
        self._rest()
        self.map.remove()

    def _forget(self) -> None:
        self.controls.take_line(None)
        self.controls.cutoffs.clearValue()
        self.map.draw_line(False)
        self._focus = None
        self._empty()

    def _choose_model(self) -> None:
        self._is_new_model = True

    def _change(self, part: str) -> None:
        self._parts = without(self._parts, part)
        self._reading.cancel()
        self._weighing.cancel()
        if part in ("model", "source"):
            self.map.release_bench()
        if self.isVisible():
            self._soon.start(0)

    def _choose_member(self) -> None:
        self._change("member")

    def _check_file(self) -> None:
        """Another program, such as qgis_process, may replace it."""
        model = self._parts.get("model")
        if model is not None and stamp_of(model.path) != model.stamp:
            self._change("model")

    def _read(self) -> None:
        self._check_file()
        self._soon.stop()
        if self.choices["model"] is None and self.choices["source"] is None:
            self._empty()
            return
        field, member = self.choices.field.currentField(), self.controls.member.value()
        try:
            reading = Reading(
                self.choices.layers, field, member * (not self._is_new_model), self._parts
            )
        except OrestatError as error:
            self._empty(error_text(error))
        else:
            self._reading.start(reading, self._take)

    def _empty(self, fault: str = "") -> None:
        self.loaded, self._scene, self._planes = None, None, ()
        self.map.release_bench()
        self.map.show_section(None)
        self.picture.show_section(None, None)
        self.controls.offer_members((), False, 0)
        self.panel.enable(False, False)
        self._hover(None)
        if fault:
            self.panel.say_fault(fault)
        else:
            self.panel.say(escape(tr("Choose a block model, samples, or both.")))

    def _take(self, loaded: Loaded) -> None:
        before = None if self.loaded is None else self.loaded.scene.blocks.grid
        self.loaded, self._parts, model = loaded, dict(loaded.parts), loaded.model
        grid, names = loaded.scene.blocks.grid, () if model is None else model.variable.members
        are_realizations = model is not None and model.variable.kind == REALIZATIONS
        self.controls.offer_members(names, are_realizations, loaded.member)
        self.panel.enable(True, model is not None)
        is_other = before is None or not before.matches(grid)
        if self._focus is None or (is_other and grid.locate(self._focus[None])[0] < 0):
            self._focus = loaded.heart.copy()
            layer = self.choices["model"]
            if layer is not None and layer.bandCount() > 1 and (band := band_of(layer)):
                self._focus[2] = grid.level_heights()[(band - 1) % grid.shape[0]]
        if self._is_new_model and model is not None:
            recorded = parameters_in(model.provenance).get("INPUT", "")
            self.choices.guess_samples(recorded, self._likely_fields())
        self._is_new_model = False
        self._take_cutoffs()

    def _likely_fields(self) -> list[str]:
        model = self._model
        if model is None:
            return []
        return [model.variable.name, parameters_in(model.provenance).get("FIELD", "")]

    def _guess_field(self) -> None:
        self.choices.guess_field(self._likely_fields())

    def _take_cutoffs(self) -> None:
        if self.loaded is None:
            return
        scene = self.loaded.scene
        try:
            cutoffs, notes = parse_numbers(self.controls.cutoffs.value() or "", tr("Cut-offs"))
        except OrestatError as error:
            cutoffs, notes = [], (replace(error.note, is_warning=True),)
        self._scene = scene.with_cutoffs(cutoffs)
        self.panel.rest_on([*notes, *self._scene.notes], is_kriged(self.loaded.model))
        self._turn()

    def _take_line(self, ends: Any) -> None:
        self.controls.draw_line.setChecked(False)
        if ends is not None and self._focus is not None:
            self.controls.take_line(np.array(ends))
            self._focus[:2] = np.mean(ends, axis=0)
            self.picture.look_at_all()
            self.picture.setFocus()
            self._turn()

    def _take_elevation(self, z: float) -> None:
        if self._scene is not None and self._focus is not None and self.isVisible():
            heights = self._scene.blocks.grid.level_heights()
            self._focus[2] = heights[np.abs(heights - z).argmin()]
            self._turn()

    def _turn(self) -> None:
        if self._scene is None or self._focus is None:
            return
        try:
            self._planes = self.controls.planes(self._scene.blocks.grid)
        except OrestatError as error:
            self._planes = ()
            self.picture.show_section(None, None)
            self.map.show_section(None)
            self.panel.say_fault(error_text(error))
            return
        self.controls.offer_planes(self._planes, self._focus)
        self._step()

    def _move(self, planes: int, members: int) -> None:
        for slider, count in ((self.controls.place, planes), (self.controls.member, members)):
            slider.setValue(slider.value() + count)

    def _step(self) -> None:
        if self._scene is None or self._focus is None or not self._planes:
            return
        plane = self._planes[self.controls.place.value()]
        self._focus = plane.point_at(*plane.project(self._focus[None])[0, :2])
        section = self._scene.cut(plane, self.controls.slab.value() or None)
        self._weighing.cancel()
        self.panel.rest()
        self.picture.show_section(self._scene, section)
        self._hover(self._pointer)
        if self.isVisible():
            self.map.show_section(section)
            self._lead_map()

    def _lead_map(self) -> None:
        """In a vertical section, the map keeps its last bench."""
        loaded, is_stale = self.loaded, self._soon.isActive() or self._reading.is_busy
        if not self.panel.follow.isChecked():
            self.map.release_bench()
        elif loaded is not None and self._focus is not None and not is_stale:
            blocks = loaded.scene.blocks
            level = level_at(blocks.grid, self._focus[2]) if blocks.grid.dimensions == 3 else 0
            bench = Bench(blocks, level, loaded.member, loaded.z_field, loaded.scene.block_key)
            points = None if loaded.scene.samples is None else self.choices["source"]
            self.map.show_bench(self.choices["model"], points, bench)

    def _hover(self, place: Array | None) -> None:
        self._pointer, scene, section = place, self.picture.scene, self.picture.section
        if place is None or scene is None or section is None:
            self.panel.read_out("", "")
        else:
            sample = sample_text(scene, section, self.picture.sample_near(place))
            self.panel.read_out(block_text(scene, section, place), sample)

    def _click(self, place: Array) -> None:
        section, model = self.picture.section, self._model
        if section is None:
            return
        (block, value), grid = section.block_at(*place), section.grid
        self._step()  # clears the last block's weights
        if model is None or not is_kriged(model) or math.isnan(value):
            return
        centre = grid.centres(np.array([block]))[0, : grid.dimensions]
        try:
            work = weights_work(model, self.choices["source"], centre, crs_of(grid.crs))
        except OrestatError as error:
            self.panel.say_fault(error_text(error))
        else:
            self.panel.say(escape(tr("Kriging the block…")))
            self._weighing.start(work, partial(self._show_weights, model, value))

    def _show_weights(self, model: Model, stored: float, found: BlockWeights) -> None:
        self.panel.say(weights_html(found, model, stored))
        self.picture.show_weights(found.centre, found.samples.coordinates, found.weights)

    def _show_provenance(self) -> None:
        if self._model is not None:
            self._weighing.cancel()
            self.panel.say(provenance_html(self._model.provenance))

    def _print(self) -> None:
        given = shown_parameters(self.choices, self.controls)
        if self.picture.section is not None:
            given.update(plane_parameters(self.controls, self.picture.section.plane))
        show_dialog("drawsections", given)

    def _show_in_3d(self) -> None:
        try:
            work = page_work(shown_parameters(self.choices, self.controls))
        except OrestatError as error:
            self.panel.say_fault(error_text(error))
        else:
            self.panel.say(escape(tr("Writing the 3-D page, which will open in your browser…")))
            self._paging.start(work, self._browse)

    def _browse(self, path: str) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))
        self.panel.say(escape(tr("The 3-D page is {path}.").format(path=path)))
