// In a class's PDFs, the page of a student whose own took too long to make.
#set page("us-letter")
#set document(title: sys.inputs.data)
= #sys.inputs.data

This hand-in took too long to make into a PDF. Open it on the site, and print it from your browser.
