"""Inputs that several test files or the benchmarks share, one module to a subject."""
