"""Python's values as the text of a case. The program judges them."""

import json
import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Complex, Real
from pathlib import Path

import numpy as np

from juncta._errors import BadInputError

# As deep as a case file may nest. A list that holds itself ends here too.
_MOST_LEVELS = 40


def absolute(path: str | os.PathLike[str]) -> str:
    """The program does not follow this process's working directory."""
    return str(Path(path).expanduser().absolute())


def text(value: object, key: str = "") -> str:
    """JSON, which is YAML too."""
    return json.dumps(_plain(value, key, 0))


def changes(values: Mapping[str, object]) -> dict[str, object]:
    """What a request says of the values to set, and of where their files are."""
    return {
        "set": [{"key": key, "value": text(value, key)} for key, value in values.items()],
        "directory": str(Path.cwd()),
    }


def _plain(value: object, key: str, level: int) -> object:
    if level > _MOST_LEVELS:
        raise BadInputError(f"{key}: nested more than {_MOST_LEVELS} levels deep")
    # Not a subclass, whose mask or unit would be lost.
    if type(value) is np.ndarray or isinstance(value, np.generic):
        value = value.tolist()
    if value is None or isinstance(value, bool | int | str):
        return value
    if isinstance(value, Real | Decimal):
        return float(value)
    if isinstance(value, Complex):
        number = complex(value)
        return f"{number.real!r}{number.imag:+}i" if number.imag else number.real
    if isinstance(value, os.PathLike):
        return absolute(value)
    if isinstance(value, Mapping):
        plain = {
            str(name): _plain(item, f"{key}.{name}".lstrip("."), level + 1)
            for name, item in value.items()
        }
        if len(plain) < len(value):
            raise BadInputError(f"{key or 'the case'}: a key is given twice, in two types")
        return plain
    if isinstance(value, Sequence) and not isinstance(value, bytes | bytearray):
        return [_plain(item, f"{key}[{i}]", level + 1) for i, item in enumerate(value)]
    raise BadInputError(
        f"{key}: expected a text, number, flag, path, list, array or dictionary,"
        f" not a {type(value).__name__}"
    )
