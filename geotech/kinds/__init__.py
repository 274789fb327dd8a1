"""The kinds of foundation, each in a package of its own. No kind imports another."""
