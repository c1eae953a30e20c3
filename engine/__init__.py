"""Orestat's engine: all the mathematics, with no QGIS. These are its public names.

model = parse_model("0.15 nugget + 0.85 exponential(70, 70, 140)")
result = krige(samples, grid, model, Neighbourhood(max_samples=32))
"""

from .estimation.automatic import fit_for_kriging
from .estimation.blockmodel import estimate_grid, krige
from .estimation.crossvalidation import cross_validate
from .estimation.distance import InverseDistance, NearestNeighbour
from .estimation.estimate import Estimate, estimate_targets
from .estimation.kriging import Kriging
from .estimation.targets import Targets
from .formats.delimited import write_table
from .formats.gridfile import read_grid, read_provenance, write_bands, write_grid
from .formats.tables import read_table
from .gaussian.bigaussian import check_bigaussian
from .gaussian.simulation import Simulation, simulate_grades
from .resources.changeofsupport import change_of_support
from .resources.comparison import check_accuracy, compare_realizations
from .resources.design import design_study
from .resources.drilled import drilled_blocks
from .resources.example import example_deposit
from .resources.gradetonnage import GradeTonnage, grade_tonnage
from .resources.reproduction import check_reproduction
from .resources.summary import summarise_categories, summarise_grades
from .resources.tonnes import Rock
from .runtime.job import Job
from .runtime.messages import (
    CancelledError,
    FileError,
    InputError,
    LimitError,
    Note,
    OrestatError,
    TextError,
    UnstableError,
)
from .runtime.version import VERSION
from .samples.compositing import Compositing, composite
from .samples.declustering import decluster_by_cells, decluster_by_polygons
from .samples.drillholes import HoleColumns, read_drillholes
from .samples.extraction import SampleColumns, samples_from_table
from .samples.logs import read_assays, read_categories
from .samples.normalscores import ScoreTable, normal_scores
from .samples.points import Samples
from .samples.table import Table
from .samples.values import ValueRules, read_values
from .space.anisotropy import Axes
from .space.blocks import Blocks, Variable
from .space.grid import Grid
from .space.neighbourhood import Neighbourhood, Search, parse_search
from .variogram.directions import Direction, parse_directions
from .variogram.experimental import experimental_variogram
from .variogram.fitting import fit_model, fit_to_samples
from .variogram.model import Model, Term
from .variogram.modeltext import parse_model, parse_models

__all__ = [
    "VERSION",
    "Axes",
    "Blocks",
    "CancelledError",
    "Compositing",
    "Direction",
    "Estimate",
    "FileError",
    "GradeTonnage",
    "Grid",
    "HoleColumns",
    "InputError",
    "InverseDistance",
    "Job",
    "Kriging",
    "LimitError",
    "Model",
    "NearestNeighbour",
    "Neighbourhood",
    "Note",
    "OrestatError",
    "Rock",
    "SampleColumns",
    "Samples",
    "ScoreTable",
    "Search",
    "Simulation",
    "Table",
    "Targets",
    "Term",
    "TextError",
    "UnstableError",
    "ValueRules",
    "Variable",
    "change_of_support",
    "check_accuracy",
    "check_bigaussian",
    "check_reproduction",
    "compare_realizations",
    "composite",
    "cross_validate",
    "decluster_by_cells",
    "decluster_by_polygons",
    "design_study",
    "drilled_blocks",
    "estimate_grid",
    "estimate_targets",
    "example_deposit",
    "experimental_variogram",
    "fit_for_kriging",
    "fit_model",
    "fit_to_samples",
    "grade_tonnage",
    "krige",
    "normal_scores",
    "parse_directions",
    "parse_model",
    "parse_models",
    "parse_search",
    "read_assays",
    "read_categories",
    "read_drillholes",
    "read_grid",
    "read_provenance",
    "read_table",
    "read_values",
    "samples_from_table",
    "simulate_grades",
    "summarise_categories",
    "summarise_grades",
    "write_bands",
    "write_grid",
    "write_table",
]
