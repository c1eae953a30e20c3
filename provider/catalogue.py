"""Every algorithm of the provider, and those that its menu offers."""

from ..algorithms.blockmodels.calculateblocks import CalculateBlocks
from ..algorithms.blockmodels.creategrid import CreateGrid
from ..algorithms.blockmodels.drilledblocks import DrilledBlocks
from ..algorithms.blockmodels.exportgrid import ExportGrid
from ..algorithms.blockmodels.flagblocks import FlagBlocks
from ..algorithms.blockmodels.importgrid import ImportGrid
from ..algorithms.blockmodels.reblock import Reblock
from ..algorithms.blockmodels.slicegrid import SliceGrid
from ..algorithms.blockmodels.subblock import Subblock
from ..algorithms.domains.gibbs import Gibbs
from ..algorithms.domains.mergebydomain import MergeByDomain
from ..algorithms.domains.sequentialindicator import SequentialIndicator
from ..algorithms.domains.simulatedomains import SimulateDomains
from ..algorithms.estimation.crossvalidate import CrossValidate
from ..algorithms.estimation.estimationvariance import EstimationVariance
from ..algorithms.estimation.inversedistance import InverseDistanceBlocks
from ..algorithms.estimation.krige import Krige
from ..algorithms.estimation.krigepoints import KrigePoints
from ..algorithms.estimation.krigingweights import ShowKrigingWeights
from ..algorithms.estimation.nearestneighbour import NearestNeighbourBlocks
from ..algorithms.estimation.neighbourhoodanalysis import NeighbourhoodAnalysis
from ..algorithms.geology.exportmesh import ExportMesh
from ..algorithms.geology.flagsamples import FlagSamples
from ..algorithms.geology.importmesh import ImportMesh
from ..algorithms.geology.modeldomains import ModelDomains
from ..algorithms.geology.orientation import Orientation
from ..algorithms.patterns.directsampling import SimulateByDirectSampling
from ..algorithms.patterns.filtersim import SimulateByFiltersim
from ..algorithms.patterns.localmean import LocalMean
from ..algorithms.patterns.snesim import SimulateBySnesim
from ..algorithms.patterns.trainingimage import TrainingImage
from ..algorithms.resources.blockvalue import BlockValue
from ..algorithms.resources.checkrealizations import CheckRealizations
from ..algorithms.resources.classify import Classify
from ..algorithms.resources.cutoffgrade import CutoffGrade
from ..algorithms.resources.gradetonnage import GradeTonnage
from ..algorithms.resources.pitshell import PitShell
from ..algorithms.resources.reconcile import Reconcile
from ..algorithms.resources.statement import ResourceStatement
from ..algorithms.resources.summarise import Summarise
from ..algorithms.resources.swath import Swath
from ..algorithms.samples.backtransform import BackTransform
from ..algorithms.samples.composite import Composite
from ..algorithms.samples.contactanalysis import ContactAnalysis
from ..algorithms.samples.decluster import Decluster
from ..algorithms.samples.describe import Describe
from ..algorithms.samples.exportpoints import ExportPoints
from ..algorithms.samples.importpoints import ImportPoints
from ..algorithms.samples.importtable import ImportTable
from ..algorithms.samples.normalscores import NormalScores
from ..algorithms.samples.topcut import TopCut
from ..algorithms.simulation.changeofsupport import ChangeOfSupport
from ..algorithms.simulation.simulategrades import SimulateGrades
from ..algorithms.simulation.simulatejointly import SimulateJointly
from ..algorithms.variography.checkbigaussian import CheckBiGaussian
from ..algorithms.variography.fitvariogram import FitVariogram
from ..algorithms.variography.variogram import ExperimentalVariogram
from ..algorithms.variography.variogrammap import VariogramMaps
from ..algorithms.views.drawsections import DrawSections
from ..algorithms.views.view3d import View3d
from ..algorithms.workflows.exampledata import ExampleData
from ..algorithms.workflows.resourcestudy import ResourceStudy

FIRST = (ExampleData, ResourceStudy)
# A study by hand, in its order.
STEPS = (
    Composite,
    Describe,
    TopCut,
    Decluster,
    ExperimentalVariogram,
    FitVariogram,
    CreateGrid,
    FlagBlocks,
    Krige,
    Swath,
    Classify,
    SimulateGrades,
    GradeTonnage,
    ResourceStatement,
)
ALGORITHMS = (
    ExampleData,
    ResourceStudy,
    BackTransform,
    Composite,
    ContactAnalysis,
    Decluster,
    Describe,
    ExportPoints,
    ImportPoints,
    ImportTable,
    NormalScores,
    TopCut,
    ExportMesh,
    ImportMesh,
    Orientation,
    FlagSamples,
    ModelDomains,
    CheckBiGaussian,
    FitVariogram,
    ExperimentalVariogram,
    VariogramMaps,
    CalculateBlocks,
    CreateGrid,
    DrilledBlocks,
    ExportGrid,
    FlagBlocks,
    ImportGrid,
    Reblock,
    SliceGrid,
    Subblock,
    CrossValidate,
    EstimationVariance,
    InverseDistanceBlocks,
    Krige,
    KrigePoints,
    ShowKrigingWeights,
    NearestNeighbourBlocks,
    NeighbourhoodAnalysis,
    ChangeOfSupport,
    SimulateGrades,
    SimulateJointly,
    Gibbs,
    MergeByDomain,
    SequentialIndicator,
    SimulateDomains,
    SimulateByDirectSampling,
    SimulateByFiltersim,
    LocalMean,
    SimulateBySnesim,
    TrainingImage,
    BlockValue,
    PitShell,
    CheckRealizations,
    Classify,
    CutoffGrade,
    GradeTonnage,
    Reconcile,
    ResourceStatement,
    Summarise,
    Swath,
    DrawSections,
    View3d,
)
