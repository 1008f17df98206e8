"""pip upgrades from a git address only if the version differs, so every change must alter it."""

import subprocess

import pytest
from packaging.version import Version

from tools.version import version


@pytest.fixture
def project(tmp_path):
    (tmp_path / "notebooks").mkdir()
    (tmp_path / "notebooks" / "00_start.ipynb").write_text("{}")
    (tmp_path / "pyproject.toml").write_text("")
    return tmp_path


def commit(folder):
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for words in (["init", "-q"], ["add", "."], [*author, "commit", "-qm.", "--no-gpg-sign"]):
        subprocess.run(["git", *words], cwd=folder, check=True)
    return Version(version(folder))


def test_each_commit_is_later_than_the_last_and_than_the_releases(project):
    first = commit(project)
    (project / "README.md").write_text("More")
    assert Version("0.1.0") < first < commit(project)


def test_a_changed_notebook_changes_the_version_even_without_git(project):
    before = version(project)
    (project / "notebooks" / "__pycache__").mkdir()
    (project / "notebooks" / "__pycache__" / "x.pyc").write_text("compiled")
    assert version(project) == before
    (project / "notebooks" / "00_start.ipynb").write_text("[]")
    assert Version(version(project)) != Version(before)
