"""Every algorithm of the provider."""

from ..algorithms.blockmodels.creategrid import CreateGrid
from ..algorithms.blockmodels.drilledblocks import DrilledBlocks
from ..algorithms.blockmodels.flagblocks import FlagBlocks
from ..algorithms.estimation.krige import Krige
from ..algorithms.resources.gradetonnage import GradeTonnage
from ..algorithms.samples.backtransform import BackTransform
from ..algorithms.samples.composite import Composite
from ..algorithms.samples.decluster import Decluster
from ..algorithms.samples.normalscores import NormalScores
from ..algorithms.simulation.simulategrades import SimulateGrades
from ..algorithms.variography.fitvariogram import FitVariogram
from ..algorithms.variography.variogram import ExperimentalVariogram
from ..algorithms.workflows.exampledata import ExampleData
from ..algorithms.workflows.resourcestudy import ResourceStudy

ALGORITHMS = (
    ExampleData,
    ResourceStudy,
    BackTransform,
    Composite,
    Decluster,
    NormalScores,
    CreateGrid,
    DrilledBlocks,
    FlagBlocks,
    FitVariogram,
    ExperimentalVariogram,
    Krige,
    SimulateGrades,
    GradeTonnage,
)
