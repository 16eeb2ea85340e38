// Characters, to learn whether the fonts have them all. PDF/A needs a date.
#set document(date: datetime(year: 2000, month: 1, day: 1))
#sys.inputs.data
