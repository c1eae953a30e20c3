"""Processing algorithms: each reads its parameters, calls the engine and writes outputs."""
