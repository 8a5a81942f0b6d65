"""Laying out reinforcement."""
