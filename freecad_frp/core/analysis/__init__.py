"""From walls and floors to forces: planes, mesh, loads, frame and mechanisms."""
