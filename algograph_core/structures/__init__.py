"""Dynamic data structures: link-cut trees and dynamic connectivity."""

__all__: list[str] = []
