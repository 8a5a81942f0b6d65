"""Demand against resistance: the `Check` records, and `verify`."""
