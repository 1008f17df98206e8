"""Graphs on their way in: conversion to arrays, file readers, examples and generators."""

__all__: list[str] = []
