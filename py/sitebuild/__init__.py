"""What build.py does. Standard library only, and not part of the wheel."""
