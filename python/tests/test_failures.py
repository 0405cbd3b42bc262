"""Errors and warnings become Python's own, and the session goes on."""

import logging
import pickle
import warnings
from pathlib import Path

import numpy as np
import pytest

import juncta
from models import QUICK, SMALLEST, ball, glass

NODES, TRIANGLES = ball()


@pytest.mark.parametrize(
    ("case", "message"),
    [
        (glass(wavelenght=3), "^the case: wavelenght: unknown key; did you mean 'wavelength'"),
        (glass(frequency=1e9), "frequency"),
        (glass(wavelength=np.nan), "wavelength: expected .*NaN"),
        (glass(wavelength={600, 700}), "wavelength: expected .* not a set"),
        (glass(wavelength=np.ma.array([1, 2], mask=[0, 1])), "not a MaskedArray"),
        (glass(materials={1: {"epsilon": 2}, "1": {"epsilon": 3}}), "materials: .* twice"),
        (glass(geometry="absent.geo"), "no such file"),
        (glass(juncta.Mesh(NODES, TRIANGLES + 1, behind=1)), "has node 60, but there are 60"),
        (glass(juncta.Mesh(NODES, TRIANGLES, behind=[1, 1])), "expected 116 tags"),
        ("absent.yaml", "absent.yaml"),
        (SMALLEST.with_name("mesh.msh"), "not a case file"),
        ([1, 2], "a dictionary or a path, not a list"),
    ],
)
def test_bad_input_is_named(session, case, message):
    with pytest.raises(juncta.BadInputError, match=message) as raised:
        session.solve(case)
    assert isinstance(raised.value, ValueError) and raised.value.result is None


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"nodes": NODES.T}, r"nodes: expected rows of 3, not the shape \(3, 60\)"),
        ({"nodes": NODES + 0j}, "nodes: expected real numbers"),
        ({"nodes": [[0, 0, 0], [1, 0]]}, "not all of one length"),
        ({"triangles": TRIANGLES + 0.5}, "triangles: .*5 is no whole number"),
        ({"triangles": TRIANGLES.astype(int) + 2**32}, "no whole number of 32 bits"),
        ({"surfaces": {"cap": [True, False]}}, "a flag for each triangle"),
        ({"surfaces": {"cap": TRIANGLES}}, "not their nodes"),
        ({"domains": {"glass": 1}}, "the keys of domains"),
    ],
)
def test_arrays_that_would_be_misread_are_refused(arguments, message):
    with pytest.raises(juncta.BadInputError, match=message):
        juncta.Mesh(**{"nodes": NODES, "triangles": TRIANGLES, **arguments})


def test_the_picture_of_a_refused_mesh_outlives_the_error(session):
    with pytest.raises(juncta.BadInputError, match=r"mesh-defects\.vtk") as raised:
        session.solve(glass(juncta.Mesh(NODES, TRIANGLES[1:], behind=1, domains={1: "glass"})))
    (picture,) = (Path(word.rstrip(".")) for word in str(raised.value).split() if ".vtk" in word)
    del raised
    picture.unlink()
    picture.parent.rmdir()


def test_a_limit(session):
    with pytest.raises(juncta.LimitError):
        session.solve(glass(), {"mesh.refine": 8})


def test_a_solve_that_stops_short_raises_with_its_result(session, tmp_path):
    with pytest.warns(juncta.JunctaWarning), pytest.raises(juncta.NotConvergedError) as raised:
        session.solve(SMALLEST, {"solver.max-iterations": 2}, out=tmp_path)
    assert not raised.value.result.table("rcs")["converged"].any()
    assert pickle.loads(pickle.dumps(raised.value)).args == raised.value.args
    with pytest.warns(juncta.JunctaWarning), pytest.raises(juncta.NotConvergedError):
        session.open(tmp_path)


def test_a_doubt_warns_at_the_callers_line(session):
    with pytest.warns(juncta.DoubtWarning, match="too coarse") as said:
        result = session.solve(SMALLEST, {"wavenumber": 3})
    assert {warning.filename for warning in said} == {__file__}
    assert [str(warning.message) for warning in said] == result.summary["warnings"]


def test_a_stored_result_keeps_its_doubts(session, tmp_path):
    with pytest.warns(juncta.DoubtWarning):
        result = session.solve(SMALLEST, {"wavenumber": 3}, out=tmp_path)
    for again in (result.post, lambda: session.open(tmp_path)):
        with pytest.warns(juncta.DoubtWarning) as said:
            again()
        assert sorted(str(each.message) for each in said) == sorted(result.summary["warnings"])


def test_an_output_warns_once(session):
    with pytest.warns(juncta.JunctaWarning, match="lies on a surface") as said:
        session.solve(SMALLEST, {**QUICK, "outputs.near-field.points": [[1, 0.3, 0.4]]})
    assert len(said) == 1


def test_post_keeps_a_doubt_as_long_as_its_file(session, tmp_path):
    def causes(result):
        return [doubt["cause"] for doubt in result.summary["doubts"]]

    with pytest.warns(juncta.DoubtWarning):
        changes = {"wavenumber": [0.1, 0.2], "outputs": {"resonances": None}}
        solved = session.solve(SMALLEST, changes, out=tmp_path)
        (cause,) = causes(solved)
        assert causes(solved.post()) == [cause]
        for _ in range(2):
            assert causes(solved.post({"resonances": False}, out=tmp_path / "other")) == []
        (kept,) = causes(solved.post({"resonances": False}, out=tmp_path))
    assert kept.endswith(cause) and (tmp_path / "resonances.csv").exists()


def test_a_mesh_cannot_be_changed():
    mesh = juncta.Mesh(NODES, TRIANGLES)
    with pytest.raises(AttributeError):
        mesh.nodes = 2 * NODES
    with pytest.raises(ValueError, match="read-only"):
        mesh.nodes[0] = 0


def test_a_doubt_that_is_an_error_stops_the_solve(session):
    with warnings.catch_warnings(), pytest.raises(juncta.DoubtWarning):
        warnings.simplefilter("error", juncta.DoubtWarning)
        session.solve(SMALLEST, {"wavenumber": np.linspace(3, 4, 5000)})
    assert session.solve(glass()).summary["converged"]


def test_notes_are_logged(session, caplog):
    twice = juncta.Mesh(NODES[TRIANGLES].reshape(-1, 3), np.arange(348).reshape(-1, 3), behind=1)
    with caplog.at_level(logging.INFO, "juncta"):
        session.solve(glass(twice, materials={1: {"epsilon": 4}}))
    assert any(record.name == "juncta" for record in caplog.records)


def test_what_a_result_lacks_is_explained(session):
    result = session.solve(glass(outputs={"solution": False}))
    with pytest.raises(juncta.BadInputError, match="'solution' was turned off"):
        result.currents()
    with pytest.raises(juncta.BadInputError, match="needs 'ports'"):
        result.network()
    with pytest.raises(juncta.BadInputError, match="last axis"):
        result.fields(np.zeros((3, 5)))
    with pytest.raises(juncta.BadInputError, match="resume needs"):
        session.solve(glass(), resume=True)
