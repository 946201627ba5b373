"""One toolbox entry per file: declare, read, call ``geodesy``, write."""
