"""Addresses in the course's repository, and on Binder."""

import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from algograph_core.errors import InputError

_ADDRESS = re.compile(
    r"(?:(?:https?://|git@)?(?P<host>[\w-]+(?:\.[\w-]+)+)[/:])?"
    r"(?P<name>[\w.-]+(?:/[\w.-]+?)+?)(?:\.git)?/?",
    re.ASCII,
)


@dataclass(frozen=True)
class Repository:
    """A public repository, and the ``folder`` in it that holds the notebooks."""

    host: str
    name: str
    folder: str

    @classmethod
    def parse(cls, address: str, origin: Path | None) -> "Repository":
        found = _ADDRESS.fullmatch(address)
        host = ((found and found["host"]) or "github.com").lower().removeprefix("www.")
        if not found or (host == "github.com" and found["name"].count("/") != 1):
            raise InputError(
                f"--repository needs an address such as https://github.com/OWNER/NAME, "
                f"not {address!r}."
            )
        return cls(host, found["name"], _place_in_clone(origin) if origin else "notebooks")

    @property
    def url(self) -> str:
        return f"https://{self.host}/{self.name}"

    def file(self, path: str) -> str:
        return f"{self.url}/blob/HEAD/{quote(path)}"

    def binder(self, notebook: str) -> str:
        spec = f"gh/{self.name}" if self.host == "github.com" else f"git/{quote(self.url, safe='')}"
        path = Path(self.folder, notebook).as_posix()
        return f"https://mybinder.org/v2/{spec}/HEAD?labpath={quote(path)}"


def _place_in_clone(origin: Path) -> str:
    """Notebooks that are in no clone are taken to be published where ours are."""
    folder = origin.expanduser().resolve()
    root = next((top for top in [folder, *folder.parents] if (top / ".git").exists()), None)
    return folder.relative_to(root).as_posix() if root else "notebooks"
