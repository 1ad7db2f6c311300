"""Figures: each is laid out once, as a scene, which the page plays and the writers print."""
