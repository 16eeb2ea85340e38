// One character, to learn whether any font has it. PDF/A needs a date.
#set document(date: datetime(year: 2000, month: 1, day: 1))
#sys.inputs.data
