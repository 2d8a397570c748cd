Route #1: 1 0 2 4
Route #2:
Cost 72
