Route #1: 1 3
Route #2: 2
Cost 42.3
