"""Orestat's engine: all the mathematics, with no QGIS. These are its public names.

What one call returns, the next takes:

    samples = samples_from_table(frame, "cu")
    fit = fit_model(experimental_variogram(samples))
    curve = grade_tonnage(krige(samples, grid, fit), [0, 0.3], Rock(density=2.7))
"""

from .blockmodels.calculating import Calculation, calculate_blocks
from .blockmodels.drilled import DrilledBlocks, drilled_blocks
from .blockmodels.flagging import block_proportions, domains_from_polygons, domains_from_samples
from .blockmodels.planes import Plane, section_planes
from .blockmodels.reblocking import Reblocked, reblock
from .blockmodels.sections import Section, cut_section
from .blockmodels.slicing import plan_slice, section_slice
from .blockmodels.soliddomains import domains_from_solids
from .blockmodels.subblocks import subblock
from .blockmodels.tonnes import Rock
from .checks.agreement import Agreement
from .checks.bydomain import DomainSplit, split_by_domain
from .checks.comparison import Accuracy, Comparison, check_accuracy, compare_realizations
from .checks.prediction import Prediction, check_prediction
from .checks.reconciliation import Reconciliation, reconcile
from .checks.reproduction import Reproduction, check_reproduction
from .checks.swaths import swaths
from .checks.trainingimage import Likeness, check_likeness
from .domains.implicit.model import model_domains
from .domains.implicit.result import DomainModel
from .domains.indicators import IndicatorSimulation, indicator_categories, indicator_grades
from .domains.merging import Merging, merge_by_domain
from .domains.rule import Rule, parse_rule
from .domains.samplers.bounded import Bounded, sample_bounded
from .domains.sequentialindicator import Walking
from .domains.simulation import DomainSimulation, simulate_domains
from .drillholes.areas import ChosenHoles, choose_holes
from .drillholes.compositing import Compositing, composite
from .drillholes.holes import Drillholes, read_drillholes
from .drillholes.holetables import HoleColumns
from .drillholes.logs import Log, read_assays, read_categories
from .estimation.automatic import fit_for_kriging
from .estimation.automaticcokriging import fit_for_cokriging
from .estimation.blockmodel import estimate_grid, krige
from .estimation.capproposal import CapProposal, propose_cap
from .estimation.cokriging import Cokriging
from .estimation.crossvalidation import CrossValidation, cross_validate
from .estimation.domainsettings import DomainSettings
from .estimation.domainvariance import domain_estimation_variances
from .estimation.estimate import estimate_targets
from .estimation.estimationvariance import estimation_variances, spacing_study
from .estimation.inversedistance import InverseDistance, NearestNeighbour
from .estimation.kriging import Kriging
from .estimation.krigingweights import KrigingWeights, kriging_weights
from .estimation.neighbourhoods import neighbourhood_analysis
from .estimation.result import Estimate
from .estimation.targets import Targets
from .formats.grids.exporting import export_grids
from .formats.grids.gridfile import read_grid, read_provenance, write_bands, write_grid
from .formats.grids.importing import ImportedModel, import_grids
from .formats.grids.placement import Layout
from .formats.meshes.reader import read_meshes
from .formats.meshes.writer import write_meshes
from .formats.omf.points import export_points
from .formats.tables.delimited import write_table
from .formats.tables.reader import read_table
from .gaussian.bigaussian import BiGaussian, check_bigaussian
from .gaussian.joint.equivalent import compare_equivalent
from .gaussian.joint.simulation import JointSimulation, simulate_jointly
from .gaussian.methods import LU, SequentialGaussian, TurningBands
from .gaussian.simulation import Simulation, simulate_grades
from .patterns.directsampling.method import DirectSampling
from .patterns.filtersim.classes import PatternClasses, pattern_classes
from .patterns.filtersim.method import Filtersim
from .patterns.images.building import training_image
from .patterns.simulation import PatternSimulation, simulate_patterns
from .patterns.snesim.method import Snesim
from .patterns.target.localmean import local_mean
from .public.conversions import make_public
from .resources.blockvalues import BlockValues, block_values
from .resources.changeofsupport import SupportChange, change_of_support
from .resources.changes import ModelChanges, compare_models
from .resources.classes import (
    call_ore_and_waste,
    classify_by_distance,
    classify_by_simulation,
    classify_by_variance,
    smooth_classes,
)
from .resources.economics import break_even_cutoff
from .resources.gradetonnage import GradeTonnage, grade_tonnage
from .resources.inventory import ResourceModel
from .resources.pits.result import Pit
from .resources.pits.ultimate import ultimate_pit
from .resources.statement import Statement, resource_statement
from .resources.summary import Summary, summarise_categories, summarise_grades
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
from .samples.declustering import Declustering, decluster_by_cells, decluster_by_polygons
from .samples.extraction import SampleColumns, samples_from_table
from .samples.normalscores import ScoreTable, normal_scores
from .samples.points import Samples
from .samples.quantilepairs import QuantilePairs, compare_samples
from .samples.statistics import describe_samples
from .samples.topcuts import TopCut, top_cut
from .solids.health import MeshHealth, mesh_health
from .solids.mesh import Mesh, Meshes
from .solids.orientation import local_orientation
from .solids.points import PointDomains, points_in_blocks, points_in_solids
from .solids.sections import mesh_plan, mesh_section
from .space.anisotropy import Axes
from .space.blocks import Band, Blocks, Variable
from .space.grid import Grid
from .space.neighbourhood import Neighbourhood, Search, parse_search
from .space.polygons import Prism
from .study.example import ExampleDeposit, example_deposit
from .study.firstchoices import StudyDesign, design_study
from .study.plan import Plan, parse_plan
from .tables.table import Table
from .tables.values import ValueRules, read_values
from .variogram.cloud import variogram_cloud
from .variogram.coregionalization import Coregionalization
from .variogram.crossfitting import CrossFit, fit_coregionalization
from .variogram.crossmodeltext import parse_coregionalizations
from .variogram.curves import Curve
from .variogram.directions import Direction, parse_directions
from .variogram.experimental import Variogram, experimental_variogram
from .variogram.fitting import Fit, fit_model, fit_to_samples
from .variogram.fromsamples import fit_by_likelihood
from .variogram.lattice import grid_variogram
from .variogram.maps import VariogramMap, variogram_maps
from .variogram.model import Model, Term
from .variogram.modeltext import parse_model, parse_models

__all__ = [
    "LU",
    "VERSION",
    "Accuracy",
    "Agreement",
    "Axes",
    "Band",
    "BiGaussian",
    "BlockValues",
    "Blocks",
    "Bounded",
    "Calculation",
    "CancelledError",
    "CapProposal",
    "ChosenHoles",
    "Cluster",
    "ClusterError",
    "Cokriging",
    "Comparison",
    "Compositing",
    "Coregionalization",
    "CrossFit",
    "CrossValidation",
    "Curve",
    "Declustering",
    "DirectSampling",
    "Direction",
    "DomainModel",
    "DomainSettings",
    "DomainSimulation",
    "DomainSplit",
    "DrilledBlocks",
    "Drillholes",
    "Estimate",
    "ExampleDeposit",
    "FileError",
    "Filtersim",
    "Fit",
    "GradeTonnage",
    "Grid",
    "HoleColumns",
    "ImportedModel",
    "IndicatorSimulation",
    "InputError",
    "InverseDistance",
    "Job",
    "JointSimulation",
    "Kriging",
    "KrigingWeights",
    "Layout",
    "Likeness",
    "LimitError",
    "Log",
    "Merging",
    "Mesh",
    "MeshHealth",
    "Meshes",
    "Model",
    "ModelChanges",
    "NearestNeighbour",
    "Neighbourhood",
    "Note",
    "OrestatError",
    "PatternClasses",
    "PatternSimulation",
    "Pit",
    "Plan",
    "Plane",
    "PointDomains",
    "Prediction",
    "Prism",
    "QuantilePairs",
    "Reblocked",
    "Reconciliation",
    "Reproduction",
    "ResourceModel",
    "Rock",
    "Rule",
    "SampleColumns",
    "Samples",
    "ScoreTable",
    "Search",
    "Section",
    "SequentialGaussian",
    "Simulation",
    "Snesim",
    "Statement",
    "StudyDesign",
    "Summary",
    "SupportChange",
    "Table",
    "Targets",
    "Term",
    "TextError",
    "TopCut",
    "TurningBands",
    "UnstableError",
    "ValueRules",
    "Variable",
    "Variogram",
    "VariogramMap",
    "Walking",
    "block_proportions",
    "block_values",
    "break_even_cutoff",
    "calculate_blocks",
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
    "compare_equivalent",
    "compare_models",
    "compare_realizations",
    "compare_samples",
    "composite",
    "contact_analysis",
    "cross_validate",
    "cut_section",
    "decluster_by_cells",
    "decluster_by_polygons",
    "describe_samples",
    "design_study",
    "domain_estimation_variances",
    "domains_from_polygons",
    "domains_from_samples",
    "domains_from_solids",
    "drilled_blocks",
    "estimate_grid",
    "estimate_targets",
    "estimation_variances",
    "example_deposit",
    "experimental_variogram",
    "export_grids",
    "export_points",
    "fit_by_likelihood",
    "fit_coregionalization",
    "fit_for_cokriging",
    "fit_for_kriging",
    "fit_model",
    "fit_to_samples",
    "grade_tonnage",
    "grid_variogram",
    "import_grids",
    "indicator_categories",
    "indicator_grades",
    "krige",
    "kriging_weights",
    "local_mean",
    "local_orientation",
    "merge_by_domain",
    "mesh_health",
    "mesh_plan",
    "mesh_section",
    "model_domains",
    "neighbourhood_analysis",
    "normal_scores",
    "parse_coregionalizations",
    "parse_directions",
    "parse_model",
    "parse_models",
    "parse_plan",
    "parse_rule",
    "parse_search",
    "pattern_classes",
    "plan_slice",
    "points_in_blocks",
    "points_in_solids",
    "propose_cap",
    "read_assays",
    "read_categories",
    "read_drillholes",
    "read_grid",
    "read_meshes",
    "read_provenance",
    "read_table",
    "read_values",
    "reblock",
    "reconcile",
    "resource_statement",
    "sample_bounded",
    "samples_from_table",
    "section_planes",
    "section_slice",
    "simulate_domains",
    "simulate_grades",
    "simulate_jointly",
    "simulate_patterns",
    "smooth_classes",
    "spacing_study",
    "split_by_domain",
    "subblock",
    "summarise_categories",
    "summarise_grades",
    "swaths",
    "top_cut",
    "training_image",
    "ultimate_pit",
    "variogram_cloud",
    "variogram_maps",
    "write_bands",
    "write_grid",
    "write_meshes",
    "write_table",
]

make_public(globals())
