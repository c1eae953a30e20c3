"""Orestat's engine: all the mathematics, with no QGIS. These are its public names.

model = parse_model("0.15 nugget + 0.85 exponential(70, 70, 140)")
result = krige(samples, grid, model, Neighbourhood(max_samples=32))
"""

from .blockmodels.drilled import drilled_blocks
from .blockmodels.flagging import block_proportions, domains_from_polygons, domains_from_samples
from .blockmodels.reblocking import reblock
from .blockmodels.slicing import plan_slice, section_slice
from .blockmodels.tonnes import Rock
from .checks.comparison import check_accuracy, compare_realizations
from .checks.prediction import Prediction, check_prediction
from .checks.reconciliation import reconcile
from .checks.reproduction import check_reproduction
from .checks.swaths import swaths
from .checks.trainingimage import check_likeness
from .domains.indicators import indicator_categories, indicator_grades
from .domains.merging import merge_by_domain
from .domains.rule import Rule, parse_rule
from .domains.samplers.bounded import sample_bounded
from .domains.simulation import simulate_domains
from .drillholes.areas import choose_holes
from .drillholes.compositing import Compositing, composite
from .drillholes.holes import read_drillholes
from .drillholes.holetables import HoleColumns
from .drillholes.logs import read_assays, read_categories
from .estimation.automatic import fit_for_kriging
from .estimation.blockmodel import estimate_grid, krige
from .estimation.capproposal import CapProposal, propose_cap
from .estimation.crossvalidation import cross_validate
from .estimation.distance import InverseDistance, NearestNeighbour
from .estimation.estimate import estimate_targets
from .estimation.estimationvariance import estimation_variances, spacing_study
from .estimation.kriging import Kriging
from .estimation.neighbourhoods import neighbourhood_analysis
from .estimation.result import Estimate
from .estimation.targets import Targets
from .formats.grids.exporting import export_grids
from .formats.grids.gridfile import read_grid, read_provenance, write_bands, write_grid
from .formats.grids.importing import import_grids
from .formats.grids.placement import Layout
from .formats.tables.delimited import write_table
from .formats.tables.reader import read_table
from .gaussian.bigaussian import check_bigaussian
from .gaussian.methods import LU, SequentialGaussian, TurningBands
from .gaussian.simulation import Simulation, simulate_grades
from .patterns.directsampling.method import DirectSampling
from .patterns.filtersim.method import Filtersim
from .patterns.images.building import training_image
from .patterns.simulation import PatternSimulation, simulate_patterns
from .patterns.snesim.method import Snesim
from .patterns.target.localmean import local_mean
from .resources.changeofsupport import change_of_support
from .resources.classes import (
    call_ore_and_waste,
    classify_by_distance,
    classify_by_simulation,
    classify_by_variance,
    smooth_classes,
)
from .resources.economics import break_even_cutoff
from .resources.gradetonnage import GradeTonnage, grade_tonnage
from .resources.summary import summarise_categories, summarise_grades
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
from .samples.contacts import contact_analysis
from .samples.declustering import decluster_by_cells, decluster_by_polygons
from .samples.extraction import SampleColumns, samples_from_table
from .samples.normalscores import ScoreTable, normal_scores
from .samples.points import Samples
from .samples.statistics import describe_samples
from .samples.topcuts import top_cut
from .space.anisotropy import Axes
from .space.blocks import Blocks, Variable
from .space.grid import Grid
from .space.neighbourhood import Neighbourhood, Search, parse_search
from .space.polygons import Prism
from .study.example import example_deposit
from .study.firstchoices import design_study
from .tables.table import Table
from .tables.values import ValueRules, read_values
from .variogram.cloud import variogram_cloud
from .variogram.directions import Direction, parse_directions
from .variogram.experimental import experimental_variogram
from .variogram.fitting import fit_model, fit_to_samples
from .variogram.fromsamples import fit_by_likelihood
from .variogram.lattice import grid_variogram
from .variogram.maps import variogram_maps
from .variogram.model import Model, Term
from .variogram.modeltext import parse_model, parse_models

__all__ = [
    "LU",
    "VERSION",
    "Axes",
    "Blocks",
    "CancelledError",
    "CapProposal",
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
    "Prediction",
    "Prism",
    "Rock",
    "Rule",
    "SampleColumns",
    "Samples",
    "ScoreTable",
    "Search",
    "SequentialGaussian",
    "Simulation",
    "Snesim",
    "Table",
    "Targets",
    "Term",
    "TextError",
    "TurningBands",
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
    "check_prediction",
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
    "fit_by_likelihood",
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
    "propose_cap",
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
