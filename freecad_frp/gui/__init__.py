"""Commands, task panels, view providers and overlays."""
