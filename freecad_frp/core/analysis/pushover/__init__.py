"""Nonlinear static analysis of the frame. Arrays are indexed by load case first, so all cases advance together."""
