"""The plugin: its life cycle, its list of algorithms and its settings."""
