"""`python -m cayleysort` is the `cayleysort` command."""

import sys

from cayleysort.cli import main

if __name__ == "__main__":
    sys.exit(main())
