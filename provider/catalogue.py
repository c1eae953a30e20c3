"""Every algorithm of the provider."""

from ..algorithms.blockmodels.creategrid import CreateGrid
from ..algorithms.blockmodels.drilledblocks import DrilledBlocks
from ..algorithms.blockmodels.flagblocks import FlagBlocks
from ..algorithms.estimation.krige import Krige
from ..algorithms.resources.checkrealizations import CheckRealizations
from ..algorithms.resources.gradetonnage import GradeTonnage
from ..algorithms.resources.summarise import Summarise
from ..algorithms.samples.backtransform import BackTransform
from ..algorithms.samples.composite import Composite
from ..algorithms.samples.decluster import Decluster
from ..algorithms.samples.normalscores import NormalScores
from ..algorithms.simulation.changeofsupport import ChangeOfSupport
from ..algorithms.simulation.simulategrades import SimulateGrades
from ..algorithms.variography.checkbigaussian import CheckBiGaussian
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
    CheckBiGaussian,
    FitVariogram,
    ExperimentalVariogram,
    Krige,
    ChangeOfSupport,
    SimulateGrades,
    CheckRealizations,
    GradeTonnage,
    Summarise,
)
