"""The docks: thin Qt over the readers, engine calls and drawings of the algorithms."""
