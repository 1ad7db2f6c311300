"""The page's front door. The call "area.name" is the function `name` in `bridge/area.py`."""
