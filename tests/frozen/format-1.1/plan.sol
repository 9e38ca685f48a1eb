Route #1: 7
Route #2: 3 4 5
