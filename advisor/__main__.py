"""`python -m advisor` is the `bearing-advisor` command."""

from advisor.cli import main

if __name__ == "__main__":
    main()
