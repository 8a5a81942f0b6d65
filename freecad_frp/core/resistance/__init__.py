"""The formulas of the codes, as pure functions of numbers or arrays. Each records its steps in a `Trace`."""
