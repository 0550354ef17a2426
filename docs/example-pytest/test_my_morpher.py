"""Tests a morpher against one orthomorph process. In the checkout:

    ORTHOMORPH=./orthomorph pytest docs/example-pytest
"""

import json
import os
import shlex
import subprocess
from collections.abc import Callable, Iterator
from typing import Any

import pytest

Json = dict[str, Any]
Ask = Callable[..., Json]

ORTHOMORPH = shlex.split(os.environ.get("ORTHOMORPH", "orthomorph"))
FAMILY = "similar"  # Put "quarter-turn" here to see failures.
PAIRS = 50


def my_morph(source: Json, target: Json) -> Json:
    """The simplest morpher: one step. It is right for drawings with the same orders in x and y."""
    return {"steps": [{"from": source, "to": target}]}


@pytest.fixture(scope="session")
def ask() -> Iterator[Ask]:
    """Sends a request to `orthomorph batch`, and returns the result."""
    with subprocess.Popen(
        [*ORTHOMORPH, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as batch:

        def request(command: str, **keys: Json) -> Json:
            assert batch.stdin and batch.stdout
            print(json.dumps({"command": command, **keys}), file=batch.stdin, flush=True)
            answer = json.loads(batch.stdout.readline())
            assert answer["exit"] in (0, 1), answer["error"]
            return answer["result"]

        yield request


@pytest.fixture(scope="session")
def corpus(tmp_path_factory: pytest.TempPathFactory) -> list[Json]:
    """Generates all the pairs in one process."""
    folder = tmp_path_factory.mktemp("corpus")
    flags = ["--size", "12", "--count", str(PAIRS), "--no-summary", "-o", str(folder)]
    subprocess.run([*ORTHOMORPH, "generate", FAMILY, *flags], check=True)
    return [
        {end: json.loads((case / f"{end}.json").read_bytes()) for end in ("source", "target")}
        for case in sorted(folder.glob("equivalent/*"))
    ]


@pytest.mark.parametrize("number", range(PAIRS))
def test_my_morph_is_valid(ask: Ask, corpus: list[Json], number: int) -> None:
    pair = corpus[number]
    verdict = ask("verify", morph=my_morph(**pair), **pair)
    assert verdict["valid"], verdict["fault"]["message"]


def test_a_morph_that_stands_still_is_caught(ask: Ask, corpus: list[Json]) -> None:
    pair = corpus[0]
    verdict = ask("verify", morph=my_morph(pair["source"], pair["source"]), **pair)
    assert verdict["fault"]["kind"] == "wrong-target"
