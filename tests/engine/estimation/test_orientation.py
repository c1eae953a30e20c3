import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from orestat import engine
from orestat.engine import InputError, Mesh, Neighbourhood, Samples
from orestat.engine.estimation.localorientation import longest_first
from support import plain_kriging, said, spherical

GRID = engine.Grid((5e5, 7e6, 0), (10, 8, 5), (5, 4, 3), azimuth=10)
RANDOM = np.random.default_rng(7)
SAMPLES = Samples(
    GRID.from_local(RANDOM.uniform(0, (50, 32, 15), (150, 3))),
    RANDOM.lognormal(size=150),
    holes=np.arange(150) // 5,
)
TURN = "azimuth=40, dip=-25, roll=15"


def everywhere(*angles, grid=GRID):
    return engine.Blocks.of(grid, np.repeat(angles, grid.blocks).reshape(len(angles), -1) * 1.0)


def axes_of(orientation):
    """Each block's axes in columns, by scipy's rotations and not by ours."""
    azimuth, dip, roll = (orientation.filled(member) for member in range(3))
    return Rotation.from_euler("ZYX", np.c_[90 - azimuth, -dip, roll], degrees=True).as_matrix()


def sheet(heights, xs, ys=(-50, 250)):
    """A surface whose height follows x alone."""
    vertices = [(x, y, heights(x)) for x in xs for y in ys]
    return Mesh(vertices, [(i, i + 1, i + 2) for i in range(len(vertices) - 2)])


@pytest.mark.parametrize("search", ["ellipsoid(30, 20, 8{})", "box(20, 15, 6{})", None])
@pytest.mark.parametrize("own", ["", ", azimuth=300, dip=10"])
def test_one_orientation_everywhere_is_plain_kriging_with_those_angles(search, own):
    def kriged(angles, **options):
        model = f"0.1 nugget + 1 sph(60, 30, 10{angles}) + 0.5 exp(20, 15, 4{angles}) + 0.2 sph(9)"
        near = Neighbourhood(search and search.format(angles), 3, 12, 2, 3, (1, 2))
        result = engine.krige(SAMPLES, GRID, model, near, diagnostics=True, **options)
        return [result.estimate, result.variance, result.diagnostics["slope"]]

    turned = kriged(own, orientation=everywhere(40, -25, 15))
    np.testing.assert_allclose(turned, kriged(f", {TURN}"), rtol=1e-6)


def test_one_orientation_everywhere_is_plain_inverse_distance_and_cross_validation():
    plain, turned = (
        [
            engine.estimate_grid(SAMPLES, GRID, engine.InverseDistance(), *near, **more).estimate,
            engine.cross_validate(SAMPLES, f"1 sph(60, 30, 9{angles})", *near, **more).errors,
        ]
        for angles, more in ((f", {TURN}", {}), ("", {"orientation": everywhere(40, -25, 15)}))
        for near in [[f"ellipsoid(40, 20, 8{angles})"]]
    )
    for one, other in zip(plain, turned):
        np.testing.assert_allclose(one, other, rtol=1e-8)


def test_each_block_is_kriged_as_a_plain_solve_with_its_own_angles():
    angles = RANDOM.uniform(-90, 90, (3, GRID.blocks))
    angles[1, 7] = np.nan
    few, model = SAMPLES.subset(np.arange(20)), "0.1 nugget + 1 spherical(60, 30, 10, azimuth=70)"
    options = {"discretization": [2], "orientation": engine.Blocks.of(GRID, angles)}
    result = engine.krige(few, GRID, model, "all", **options)
    offsets = (np.indices((2, 2, 2)).reshape(3, -1).T - 0.5) / 2 * GRID.steps @ GRID.axes
    for block in (0, 6, 7, 8, 59):
        gamma = spherical((60, 30, 10), *((70,) if block == 7 else angles[:, block]))
        centre = GRID.centres()[block]
        points = few.coordinates - centre
        *expected, weights = plain_kriging(gamma, points, few.values, offsets, nugget=0.1)
        assert [result.estimate.flat[block], result.variance.flat[block]] == pytest.approx(expected)
        own = engine.kriging_weights(few, centre, model, "all", grid=GRID, **options)
        assert own.weights == pytest.approx(weights[own.rows], abs=1e-8)
        first = gamma(points[0] - offsets).mean() - weights @ gamma(points[0] - points)
        assert own.lagrange == pytest.approx(first + 0.1 * weights[0])
    assert "own angles: 1." in said(result.notes)


def test_in_2d_a_raster_of_azimuths_turns_the_model():
    grid = engine.Grid(GRID.origin[:2], (10, 8), (5, 4))
    plain = engine.krige(SAMPLES, grid, "0.1 nugget + 1 sph(60, 20, azimuth=125)")
    turned = engine.krige(
        SAMPLES, grid, "0.1 nugget + 1 sph(60, 20)", orientation=everywhere(125, grid=grid)
    )
    np.testing.assert_allclose(turned.estimate, plain.estimate, rtol=1e-8)


def test_an_orientation_that_cannot_serve_is_refused_or_warned_of():
    for orientation, message in (
        (everywhere(30), "no grid of orientations"),
        (everywhere(30, np.nan, 0), "no value at any target"),
        (everywhere(30, -999, 0), "beyond 360"),
    ):
        with pytest.raises(InputError, match=message):
            engine.krige(SAMPLES, GRID, "1 nugget", orientation=orientation)
    for model, message in (("1 sph(30)", "nothing to turn"), ("1 sph(30, 9, 20)", "the shortest")):
        result = engine.krige(SAMPLES, GRID, model, orientation=everywhere(30, 0, 0))
        assert message in said(result.notes)


@pytest.mark.parametrize("axes", [f"10, 60, 30, {TURN}", "20, 50, azimuth=30", "9, 9, 30"])
def test_putting_the_ranges_in_order_keeps_the_variogram(axes):
    model = engine.parse_model(f"1 nugget + 1 exponential({axes})")
    ordered, lags = (
        longest_first(model),
        RANDOM.normal(0, 9, (50, len(model.terms[1].axes.lengths))),
    )
    assert list(ordered.terms[1].axes.lengths) == sorted(model.terms[1].axes.lengths, reverse=True)
    np.testing.assert_allclose(ordered.variogram(lags), model.variogram(lags), atol=0.02)


@pytest.mark.parametrize(
    ("corners", "expected"),
    [
        ([(0, 0, 0), (0, 90, 0), (90, 0, -90 / 3**0.5)], (90, -30, 0)),
        ([(0, 0, 0), (90, 0, 0), (0, 90, 90)], (180, -45, 0)),
        ([(9, 0, 0), (9, 90, 0), (9, 0, 90)], (90, -90, 0)),
        ([(0, 0, 5), (0, 90, 5), (90, 0, 5)], (0, 0, 0)),
    ],
)
def test_a_plane_gives_its_dip_direction_and_dip_whichever_way_it_faces(corners, expected):
    mesh = Mesh(GRID.corner + corners, [(0, 1, 2), (2, 1, 0), (0, 0, 1)])
    orientation = engine.local_orientation(GRID, mesh)
    for member, angle in enumerate(expected):
        assert orientation.member(member) == pytest.approx(np.full(GRID.shape, angle), abs=1e-4)


def test_with_an_azimuth_the_major_axis_is_the_line_in_the_surface_nearest_to_it():
    mesh = Mesh(GRID.corner + np.array([(0, 0, 0), (0, 90, 20), (90, 0, -50)]), [(0, 1, 2)])
    normal = np.array([50, -20, 90]) / np.linalg.norm([50, -20, 90])
    wanted = np.array([0.5 * 0.75**0.5, 0.75, -0.5])
    major = wanted - (wanted @ normal) * normal
    axes = axes_of(engine.local_orientation(GRID, mesh, 30, -30))
    assert np.abs(normal @ axes[:, :, 2].T) == pytest.approx(1)
    assert major @ axes[:, :, 0].T == pytest.approx(np.linalg.norm(major))


def test_each_block_follows_the_nearest_surface_within_the_reach():
    grid = engine.Grid((0, 0, -5), (10, 10, 10), (20, 1, 1))
    surfaces = [sheet(lambda x: x - 20, (0, 40)), sheet(lambda x: 180 - x, (160, 200))]
    azimuths = engine.local_orientation(grid, surfaces, reach=40).member().ravel()
    assert azimuths.tolist() == pytest.approx([270] * 7 + [np.nan] * 6 + [90] * 7, nan_ok=True)
    with pytest.raises(InputError, match="near no block"):
        engine.local_orientation(GRID, surfaces)


def folded_layer_errors(seed):
    """Holes 40 m apart through a layer of 24 m, whose bands follow folds that dip up to 45°."""
    random = np.random.default_rng(seed)
    waves = random.normal(size=(3, 200)) * np.array([[1 / 70], [1 / 70], [1 / 4]])
    phases = random.uniform(0, 2 * np.pi, 200)

    def height(x):
        return 40 * np.sin(x / 40)

    def grade(points):
        flat = points - np.outer(height(points[:, 0]), (0, 0, 1))
        return 0.1 * np.cos(flat @ waves + phases).sum(axis=1)

    grid = engine.Grid((0, 0, -56), (8, 20, 4), (30, 6, 28))
    centres = grid.centres()
    grid = grid.masked(np.abs(centres[:, 2] - height(centres[:, 0])) < 12)
    x, y, depth = np.mgrid[0:241:40, 0:121:40, -11:12:2].reshape(3, -1).astype(float)
    points = np.c_[x, y, depth + height(x)]
    samples, truth = Samples(points, grade(points)), grade(centres[grid.active.ravel()])
    orientation = engine.local_orientation(grid, sheet(height, np.arange(-20.0, 261, 4)))
    slopes = np.cos(centres[grid.active.ravel(), 0] / 40)
    normals = np.c_[-slopes, 0 * slopes, 1 + 0 * slopes] / np.hypot(1, slopes)[:, None]
    cosines = np.abs((axes_of(orientation)[:, :, 2] * normals).sum(axis=1))

    def error(ranges, **options):
        model = f"0.02 nugget + 1 spherical({ranges})"
        result = engine.krige(samples, grid, model, discretization=[1], **options)
        return np.sqrt(np.mean((result.estimate[grid.active] - truth) ** 2))

    plain = min(error(ranges) for ranges in ("150, 150, 15", "150, 40, 15", "150, 150, 50", "60"))
    tilt = np.degrees(np.arccos(np.minimum(cosines, 1))).mean()
    return error("150, 150, 15", orientation=orientation), plain, tilt


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_on_a_folded_layer_local_orientation_beats_each_fixed_anisotropy(seed):
    turned, plain, tilt = folded_layer_errors(seed)
    assert turned < 0.9 * plain
    assert tilt < 3  # the layer's half thickness over the folds' radius is 17 degrees
