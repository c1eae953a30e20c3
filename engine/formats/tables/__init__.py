"""Tables: text files and workbooks."""
