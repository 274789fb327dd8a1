"""Two people editing one project or price book. This works on a file's plain data, whatever its keys.

`matching` tells which items of two lists are the same thing, `renames` makes references follow a new name, `merging`
joins two edits cell by cell, and `history` keeps the saves that an open form has to be merged with.
"""
