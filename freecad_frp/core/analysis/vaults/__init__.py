"""Limit analysis of arches, barrel vaults and domes."""
