import json

import pytest

from algograph_course.cli.main import main


@pytest.fixture
def cost(tmp_path, capsys):
    """Run ``algograph cost`` on a text. Gives the refusal, or else the report or the printout."""

    def run(text, *flags):
        path = tmp_path / "costs.txt"
        path.write_text(text, encoding="utf-8")
        status, (out, err) = main(["cost", str(path), *flags]), capsys.readouterr()
        assert bool(status) == bool(err) != bool(out)
        return err or (json.loads(out) if "--json" in flags else out)

    return run
