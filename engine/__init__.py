"""Orestat's engine: all the mathematics, with no QGIS. These are its public names.

model = parse_model("0.15 nugget + 0.85 exponential(70, 70, 140)")
result = krige(samples, grid, model, Neighbourhood(max_samples=32))
"""

from .domains.bounded import sample_bounded
from .domains.indicators import indicator_categories, indicator_grades
from .domains.merging import merge_by_domain
from .domains.rule import Rule, parse_rule
from .domains.simulation import simulate_domains
from .estimation.automatic import fit_for_kriging
from .estimation.blockmodel import estimate_grid, krige
from .estimation.crossvalidation import cross_validate
from .estimation.distance import InverseDistance, NearestNeighbour
from .estimation.errors import estimation_variances, spacing_study
from .estimation.estimate import Estimate, estimate_targets
from .estimation.kriging import Kriging
from .estimation.neighbourhoods import neighbourhood_analysis
from .estimation.targets import Targets
from .formats.delimited import write_table
from .formats.exporting import export_grids
from .formats.gridfile import read_grid, read_provenance, write_bands, write_grid
from .formats.importing import import_grids
from .formats.placement import Layout
from .formats.tables import read_table
from .gaussian.bigaussian import check_bigaussian
from .gaussian.simulation import Simulation, simulate_grades
from .patterns.building import training_image
from .patterns.filtersim import Filtersim
from .patterns.localmean import local_mean
from .patterns.sampling import DirectSampling
from .patterns.simulation import PatternSimulation, simulate_patterns
from .patterns.snesim import Snesim
from .resources.changeofsupport import change_of_support
from .resources.classes import (
    call_ore_and_waste,
    classify_by_distance,
    classify_by_simulation,
    classify_by_variance,
    smooth_classes,
)
from .resources.comparison import check_accuracy, compare_realizations
from .resources.design import design_study
from .resources.drilled import drilled_blocks
from .resources.economics import break_even_cutoff
from .resources.example import example_deposit
from .resources.flagging import block_proportions, domains_from_polygons, domains_from_samples
from .resources.gradetonnage import GradeTonnage, grade_tonnage
from .resources.likeness import check_likeness
from .resources.reblocking import reblock
from .resources.reconciliation import reconcile
from .resources.reproduction import check_reproduction
from .resources.slicing import plan_slice, section_slice
from .resources.summary import summarise_categories, summarise_grades
from .resources.swaths import swaths
from .resources.tonnes import Rock
from .runtime.cluster import Cluster
from .runtime.job import Job
from .runtime.messages import (
    CancelledError,
    ClusterError,
    FileError,
    InputError,
    LimitError,
    Note,
    OrestatError,
    TextError,
    UnstableError,
)
from .runtime.version import VERSION
from .samples.areas import choose_holes
from .samples.compositing import Compositing, composite
from .samples.contacts import contact_analysis
from .samples.declustering import decluster_by_cells, decluster_by_polygons
from .samples.drillholes import read_drillholes
from .samples.extraction import SampleColumns, samples_from_table
from .samples.holetables import HoleColumns
from .samples.logs import read_assays, read_categories
from .samples.normalscores import ScoreTable, normal_scores
from .samples.points import Samples
from .samples.statistics import describe_samples
from .samples.table import Table
from .samples.topcuts import top_cut
from .samples.values import ValueRules, read_values
from .space.anisotropy import Axes
from .space.blocks import Blocks, Variable
from .space.grid import Grid
from .space.neighbourhood import Neighbourhood, Search, parse_search
from .space.polygons import Prism
from .variogram.cloud import variogram_cloud
from .variogram.directions import Direction, parse_directions
from .variogram.experimental import experimental_variogram
from .variogram.fitting import fit_model, fit_to_samples
from .variogram.lattice import grid_variogram
from .variogram.maps import variogram_maps
from .variogram.model import Model, Term
from .variogram.modeltext import parse_model, parse_models

__all__ = [
    "VERSION",
    "Axes",
    "Blocks",
    "CancelledError",
    "Cluster",
    "ClusterError",
    "Compositing",
    "DirectSampling",
    "Direction",
    "Estimate",
    "FileError",
    "Filtersim",
    "GradeTonnage",
    "Grid",
    "HoleColumns",
    "InputError",
    "InverseDistance",
    "Job",
    "Kriging",
    "Layout",
    "LimitError",
    "Model",
    "NearestNeighbour",
    "Neighbourhood",
    "Note",
    "OrestatError",
    "PatternSimulation",
    "Prism",
    "Rock",
    "Rule",
    "SampleColumns",
    "Samples",
    "ScoreTable",
    "Search",
    "Simulation",
    "Snesim",
    "Table",
    "Targets",
    "Term",
    "TextError",
    "UnstableError",
    "ValueRules",
    "Variable",
    "block_proportions",
    "break_even_cutoff",
    "call_ore_and_waste",
    "change_of_support",
    "check_accuracy",
    "check_bigaussian",
    "check_likeness",
    "check_reproduction",
    "choose_holes",
    "classify_by_distance",
    "classify_by_simulation",
    "classify_by_variance",
    "compare_realizations",
    "composite",
    "contact_analysis",
    "cross_validate",
    "decluster_by_cells",
    "decluster_by_polygons",
    "describe_samples",
    "design_study",
    "domains_from_polygons",
    "domains_from_samples",
    "drilled_blocks",
    "estimate_grid",
    "estimate_targets",
    "estimation_variances",
    "example_deposit",
    "experimental_variogram",
    "export_grids",
    "fit_for_kriging",
    "fit_model",
    "fit_to_samples",
    "grade_tonnage",
    "grid_variogram",
    "import_grids",
    "indicator_categories",
    "indicator_grades",
    "krige",
    "local_mean",
    "merge_by_domain",
    "neighbourhood_analysis",
    "normal_scores",
    "parse_directions",
    "parse_model",
    "parse_models",
    "parse_rule",
    "parse_search",
    "plan_slice",
    "read_assays",
    "read_categories",
    "read_drillholes",
    "read_grid",
    "read_provenance",
    "read_table",
    "read_values",
    "reblock",
    "reconcile",
    "sample_bounded",
    "samples_from_table",
    "section_slice",
    "simulate_domains",
    "simulate_grades",
    "simulate_patterns",
    "smooth_classes",
    "spacing_study",
    "summarise_categories",
    "summarise_grades",
    "swaths",
    "top_cut",
    "training_image",
    "variogram_cloud",
    "variogram_maps",
    "write_bands",
    "write_grid",
    "write_table",
]
