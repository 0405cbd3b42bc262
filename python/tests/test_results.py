"""What comes out, against independent answers."""

import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import juncta
from models import CHECKOUT, QUICK, SMALLEST, Z0, ball, dipoles, glass

WAVENUMBER = 2 * np.pi / 0.2


def test_a_case_file_gives_the_reference(session):
    rcs = session.solve(CHECKOUT / "examples/two-cubes/case.yaml").table("rcs")
    theta, phi, expected = np.loadtxt(
        CHECKOUT / "examples/two-cubes/rcs.csv", delimiter=",", skiprows=1, unpack=True
    )
    assert_array_equal([rcs["theta_deg"], rcs["phi_deg"]], [theta, phi])
    assert np.linalg.norm(rcs["rcs_m2"] - expected) < 1e-3 * np.linalg.norm(expected)
    assert_allclose(4 * np.pi * (abs(rcs["f_theta"]) ** 2 + abs(rcs["f_phi"]) ** 2), rcs["rcs_m2"])
    assert rcs["frequency_hz"].dtype == float and rcs["converged"].dtype == bool


def test_a_lossy_ball_from_arrays_follows_rayleigh(session):
    epsilon = 4 - 1j
    runs = session.solve(glass(materials={"glass": {"epsilon": epsilon}})).table("runs")
    alpha = 4 * np.pi * 1e-9 * (epsilon - 1) / (epsilon + 2)
    assert_allclose(runs["absorption_m2"], -WAVENUMBER * alpha.imag, rtol=0.02)
    assert_allclose(runs["scattering_m2"], WAVENUMBER**4 * abs(alpha) ** 2 / 6 / np.pi, rtol=0.02)


def test_fields_keep_the_shape_of_their_points_and_are_in_si_units(session):
    points = np.array([[[0, 0, 0], [0, 0.3, 0]], [[3, 0, 0], [0, 3, 0]]])
    fields = session.solve(glass()).fields(np.asfortranarray(points))
    assert_array_equal(fields.domain, [["glass", "glass"], ["background", "background"]])
    # Inside 3 / (ε + 2), and outside the field of a dipole with (ε − 1) / (ε + 2).
    assert_allclose(fields.e[..., 0].real, [[0.5, 0.5], [1 + 1 / 27, 1 - 0.5 / 27]], atol=5e-3)
    assert_allclose(fields.h[..., 1].real, 1 / Z0, rtol=0.01)
    assert_allclose(fields.e[1] - fields.scattered_e[1], [[1, 0, 0]] * 2, atol=1e-12)
    assert_allclose(fields.h[1] - fields.scattered_h[1], [[0, 1 / Z0, 0]] * 2, atol=1e-9)
    assert not fields.on_surface.any() and not fields.on_source.any()


def test_one_point_and_none(session):
    result = session.solve(glass())
    on_node = result.fields(ball()[0][0])
    assert on_node.e.shape == (3,) and on_node.on_surface
    assert result.fields(np.empty((0, 3))).e.shape == (0, 3)


@pytest.mark.parametrize("own_triangles", [True, False])
def test_currents_follow_the_normals_of_their_triangles(session, tmp_path, own_triangles):
    nodes, triangles = ball()
    turned = np.arange(len(triangles)) % 3 == 0
    triangles[turned] = triangles[turned, ::-1]
    mesh = juncta.Mesh(nodes, triangles, behind=1 - turned, front=1 * turned, domains={1: "glass"})
    result = session.solve(glass(mesh), out=tmp_path)
    currents = (result if own_triangles else session.open(tmp_path)).currents()
    if own_triangles:
        assert_array_equal(currents.triangles, triangles)
    a, b, c = currents.nodes[currents.triangles].transpose(1, 0, 2)
    normal = np.cross(b - a, c - a)
    normal /= np.linalg.norm(normal, axis=1, keepdims=True)
    assert_allclose(np.linalg.norm(a, axis=1), np.linalg.norm(nodes[0]))
    assert_allclose(Z0 * currents.j.real, np.cross(normal, [0, 1, 0]), atol=0.03)
    assert_allclose(currents.m.real, np.cross([0.5, 0, 0], normal), atol=0.05)


def test_tetrahedra_give_the_answer_of_their_faces(session):
    nodes, faces = ball()
    cells = np.column_stack([faces, np.full(len(faces), len(nodes))])
    solid = juncta.Mesh([*nodes, [0, 0, 0]], tetrahedra=cells, tags=7, domains={7: "glass"})
    result = session.solve(glass(solid))
    expected = session.solve(glass()).table("runs")["scattering_m2"]
    assert_allclose(result.table("runs")["scattering_m2"], expected, rtol=1e-3)
    assert result.currents().j.shape == (len(faces), 3)


def test_two_dipoles_couple_as_in_nec(session):
    result = session.solve(dipoles([0, 250]), {"order": 2, "wavelength": np.array([1000, 1100])})
    network = result.network()
    assert network.s.shape == (2, 2, 2)
    s21 = network.s[np.argmax(network.frequency_hz), 1, 0]
    assert 20 * np.log10(abs(s21)) == pytest.approx(-9.10, abs=0.2)
    assert np.degrees(np.angle(s21)) == pytest.approx(-44, abs=4)
    line = 50 * np.eye(2)
    assert_allclose(network.s, (network.z - line) @ np.linalg.inv(network.z + line), atol=1e-9)
    assert list(result.table("ports")["name"][:2]) == ["=0", "=1"]
    with pytest.raises(juncta.BadInputError, match="4 runs; say which"):
        result.currents()
    with pytest.raises(juncta.BadInputError, match="no run 4"):
        result.currents(4)
    assert_array_equal(result.currents(-1).j, result.currents(3).j)


def test_the_current_on_a_strip_is_its_ports(session):
    result = session.solve(dipoles())
    at_the_gap = 4e-3 * result.currents().j[46:50, 2].mean()
    assert_allclose(at_the_gap, result.table("ports")["current"], rtol=0.03)


def test_fields_beside_a_tiny_feed_are_in_doubt(session):
    with pytest.warns(juncta.JunctaWarning) as said:
        session.solve(dipoles(cells=4), {"wavelength": 1e8, "solver": "lu"}).fields([50, 0, 0])
    assert any("E in these fields" in str(warning.message) for warning in said)


def test_post_adds_a_table_without_solving(session):
    result = session.solve(SMALLEST, QUICK)
    with pytest.raises(juncta.BadInputError, match=r"no table 'near-field', only runs, rcs"):
        result.table("near-field")
    table = result.post({"near-field": {"points": [[0.5, 0.5, 0.5]]}}).table("near-field.csv")
    assert table["domain"] == ["big"]
    assert_allclose(table["ex"], result.fields([0.5, 0.5, 0.5]).e[0], rtol=1e-6)


def test_an_output_without_a_value_is_on_and_its_indices_are_integers(session):
    traces = session.solve(SMALLEST, QUICK).post({"matrices": None}).table("matrices/traces")
    assert traces["trace"].dtype == traces["from_triangle"].dtype == int


def test_operators_are_kept_also_for_a_mesh_that_is_built_anew(session):
    first = session.solve(glass(wavelength=210))
    lit_from_the_side = {"plane-wave": {"direction": [1, 0, 0], "polarisation": [0, 1, 0]}}
    assert first.assemblies > 0
    assert session.solve(glass(wavelength=210, sources=[lit_from_the_side])).assemblies == 0


def test_a_result_never_shows_the_numbers_that_replaced_its_own(session, tmp_path):
    first = session.solve(glass(), out=tmp_path)
    session.solve(glass(wavelength=300), out=tmp_path)
    for use in (lambda: first.table("rcs"), lambda: first.fields([0, 0, 0]), first.post):
        with pytest.raises(juncta.BadInputError, match="no longer holds this result"):
            use()


def test_a_temporary_folder_goes_with_its_result(session):
    result = session.solve(glass())
    folder = result.folder
    assert (folder / "report.html").is_file()
    del result
    assert not folder.exists()


def test_files_are_relative_to_where_python_is_now(session, tmp_path, monkeypatch):
    place = tmp_path / "größe 🌍"
    place.mkdir()
    shutil.copy(SMALLEST.with_name("mesh.msh"), place)
    monkeypatch.chdir(place)
    case = {"geometry": "mesh.msh", "unit": "m", "materials": {"*": {"index": 1.5}}, **QUICK}
    assert session.solve(case, out="out").folder == place / "out"
    (place / "points.csv").write_text("0,0,9\n")
    probes = {"near-field": {"file": "points.csv"}}
    for result in (
        session.solve(SMALLEST, {**QUICK, "outputs": probes}),
        session.open("out").post(probes),
    ):
        assert result.table("near-field")["z_m"] == [9]
    assert "Junctions" in str(session.check("mesh.msh"))
    assert session.check(case, out="look").unknowns == session.open("out").summary["unknowns"]
    assert (place / "look/check.html").is_file()
