"""Catalogues, and the values that the codes derive from them."""
