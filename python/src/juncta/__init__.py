"""The Python client of Juncta. docs/python.md is its manual.

with juncta.Session() as session:
    result = session.solve("case.yaml")
    rcs = result.table("rcs")["rcs_m2"]
"""

from juncta._errors import (
    BadInputError,
    DoubtWarning,
    FaultError,
    JunctaError,
    JunctaWarning,
    LimitError,
    NotConvergedError,
    SessionError,
)
from juncta._mesh import Mesh
from juncta._result import Currents, Fields, Network, Result
from juncta._session import Inspection, Session

__all__ = [
    "BadInputError",
    "Currents",
    "DoubtWarning",
    "FaultError",
    "Fields",
    "Inspection",
    "JunctaError",
    "JunctaWarning",
    "LimitError",
    "Mesh",
    "Network",
    "NotConvergedError",
    "Result",
    "Session",
    "SessionError",
]
